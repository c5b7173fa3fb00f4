#pragma once

#include "model/files/locator.h"

class QJsonArray;
class QJsonObject;

namespace shoebox::cli {

/// The exit status. With many inputs, the worst counts.
enum class Exit { Done = 0, Damaged = 1, Failed = 2 };

/// What one input gave, kept until it is its turn to be printed.
struct Outcome {
    QByteArray output;
    QByteArray messages;
    Exit exit = Exit::Done;

    void print(const QString &text) { output += text.toUtf8(); }
    void print(const QJsonObject &object);
    void worsen(Exit to) { exit = std::max(exit, to); }

    /// A message that names its file.
    void tell(const QString &path, const QString &message, Exit status = Exit::Done);
    /// Tells the error, if there is one.
    void record(const QString &path, const Status &status);
    /// Tells the warnings and errors; if there are `entries`, only those about them.
    void tellDamage(const QString &path, const Findings &findings, std::span<const EntryId> entries = {});
};

[[nodiscard]] QString severityId(Severity severity);
[[nodiscard]] QJsonArray toJson(const Findings &findings);

} // namespace shoebox::cli
