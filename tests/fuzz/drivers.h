#pragma once

#include "formats/core/registry.h"
#include "tests/fuzz/target.h"

/// What a target can do with a file. Drivers know only the interfaces of formats/core, and hold every format
/// and viewer to what those promise.
namespace shoebox::fuzz {

/// Lets all formats probe the source, and opens it with each of the target's that does not say No. The
/// containers may refer to the source's bytes.
[[nodiscard]] std::vector<Opened> openAll(Trial &trial, const Source &source);

/// Opens the source and asks for all that can be read: entries, properties, sectors, regions, findings,
/// remnants, products, and the target's viewers. Saving must give the same bytes.
void examine(Trial &trial, Source source);

/// Opens the source, makes the edits that the trial chooses, saves, and opens that again. No edit may change
/// a file that it is not about.
void edit(Trial &trial, Source source);

/// Shows the subject in each of the target's viewers that does not say No.
void view(Trial &trial, const Subject &subject);
/// As view(), and through every exporter.
void viewFile(Trial &trial, File file, ContainerPtr container = {}, std::optional<qint64> address = {});

/// The most that one entry, or one product, is read of. Good compression is no fault.
constexpr qint64 readingLimit = qint64{4} * 1024 * 1024;
/// Fails beyond readingLimit.
[[nodiscard]] Sink appendingTo(QByteArray &bytes);
/// For each entry, what reading gave; nothing for folders and where it failed.
[[nodiscard]] std::vector<std::optional<QByteArray>> contentsOf(const Container &container);

} // namespace shoebox::fuzz
