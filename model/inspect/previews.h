#pragma once

#include "formats/core/preview.h"
#include "model/files/image.h"

/// From entries to previews.
namespace shoebox::model {

[[nodiscard]] Subject subjectFor(File file, ContainerPtr container = {});
/// `content` is what reading the entry gave.
[[nodiscard]] Subject subjectFor(const Image &image, EntryId id, const Blob &content);
/// For a format that is one wrapped file, the subject is that file.
[[nodiscard]] Subject subjectFor(const Image &image);

/// A folder's directory as the machine prints it, or else as plainListing().
[[nodiscard]] Preview directoryPreview(const Image &image, std::optional<EntryId> folder);
} // namespace shoebox::model
