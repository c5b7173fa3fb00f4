#pragma once

#include "formats/core/preview.h"
#include "model/files/image.h"

/// From entries to previews, and from previews to files.
namespace shoebox::model {

[[nodiscard]] Subject subjectFor(File file, ContainerPtr container = {});
/// `content` is what reading the entry gave.
[[nodiscard]] Subject subjectFor(const Image &image, EntryId id, const Blob &content);
/// For a format that is one wrapped file, the subject is that file.
[[nodiscard]] Subject subjectFor(const Image &image);

/// A folder's directory as the machine prints it, or else as plainListing().
[[nodiscard]] Preview directoryPreview(const Image &image, std::optional<EntryId> folder);
/// A line for each entry, with its size, its type and its name as a PATH takes it.
[[nodiscard]] QString plainListing(const Image &image, std::span<const EntryId> ids);

enum class ExportKind { Text, Png, Wav, Csv };

[[nodiscard]] QString extensionOf(ExportKind kind);
/// The most natural first.
[[nodiscard]] std::vector<ExportKind> exportKindsOf(const Preview &preview);
[[nodiscard]] Status exportPreview(const Preview &preview, ExportKind kind, const Sink &sink,
                                   Progress &progress);

} // namespace shoebox::model
