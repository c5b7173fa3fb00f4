#pragma once

#include "formats/archive/seven_zip_header.h"
#include "formats/core/path_archive.h"

/// Between the items of a 7z header and the members of an archive.
namespace shoebox::archive {

[[nodiscard]] std::optional<quint32> unixModeOf(const SevenZipItem &item);
[[nodiscard]] Member memberFor(const SevenZipHeader &header, const SevenZipItem &item);

/// Decodes each block at most once, and only as far as its last wanted member. `origins` ascend.
[[nodiscard]] Status readSevenZipItems(const Blob &data, const SevenZipHeader &header,
                                       std::span<const std::size_t> origins, const OriginRecipient &recipient,
                                       Progress &progress);

/// Blocks that keep all their content are copied as they are stored; the rest is packed anew.
[[nodiscard]] Status writeSevenZip(const Blob &original, const SevenZipHeader &header, const Members &members,
                                   QIODevice &device, Progress &progress);

} // namespace shoebox::archive
