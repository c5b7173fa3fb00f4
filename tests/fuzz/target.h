#pragma once

#include "formats/core/format.h"
#include "tests/fuzz/choices.h"

#include <QByteArrayList>
#include <QSet>

/// docs/hardening.md says how targets are run and added.
namespace shoebox::fuzz {

struct Trial;

struct Target {
    /// Also that of its folder in inputs/.
    QString name;
    /// The ids of the formats and viewers that it covers. Its seeds must reach each.
    QStringList formats;
    QStringList viewers;
    /// Makes a file from the trial's data and hands it to a driver.
    std::function<void(Trial &)> run;
    /// Small, valid data to start from.
    std::function<QByteArrayList()> seeds;
};

/// One run of a target.
struct Trial {
    const Target &target;
    /// The input up to its last choicesMark, or all of it.
    QByteArray data;
    /// The rest.
    Choices choices;
    /// The formats that opened it and the viewers that showed it.
    QSet<QString> reached;
};

constexpr QByteArrayView choicesMark("<choices>");

// Each is defined in <family>_targets.cpp.
[[nodiscard]] std::vector<Target> commodoreTargets();
[[nodiscard]] std::vector<Target> amstradTargets();
[[nodiscard]] std::vector<Target> archiveTargets();
[[nodiscard]] std::vector<Target> freeArcTargets();

[[nodiscard]] const std::vector<Target> &targets();
/// Null if there is none.
[[nodiscard]] const Target *findTarget(const QString &name);
/// Each seed as it is, and again with choices behind it.
[[nodiscard]] QByteArrayList seedInputs(const Target &target);
/// Gives Trial::reached. A fault ends the program.
QSet<QString> run(const Target &target, QByteArrayView input);

/// Ends the program unless a promise holds.
void require(bool holds, const char *promise);

/// A copy with no spare byte behind it. A QByteArray has a terminator and often more, where AddressSanitizer
/// would not see an overrun.
class TightBytes {
public:
    explicit TightBytes(QByteArrayView bytes)
        : m_bytes(bytes.begin(), bytes.end())
    {
    }

    /// Valid for as long as this object lives.
    [[nodiscard]] QByteArray bytes() const
    {
        return QByteArray::fromRawData(m_bytes.data(), std::ssize(m_bytes));
    }

private:
    std::vector<char> m_bytes;
};

/// For images of a fixed, large size: the data of a trial stands for some stretches only.
struct Stretch {
    qsizetype offset = 0;
    qsizetype size = 0;
};
/// The stretches of an image, joined: a seed.
[[nodiscard]] QByteArray excerpt(const QByteArray &image, std::span<const Stretch> stretches);
/// The image with its stretches filled from `data`, as far as that goes.
[[nodiscard]] QByteArray overlaid(QByteArray image, std::span<const Stretch> stretches, QByteArrayView data);

} // namespace shoebox::fuzz
