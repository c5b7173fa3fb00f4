#pragma once

#include "formats/archive/seven_zip_header.h"
#include "formats/archive/streams.h"
#include "formats/archive/zip_records.h"

#include <QDateTime>

/// The seam to the library that compresses, decompresses and packs: KArchive, or else libarchive.
///
/// Neither can rewrite an archive without changing it. KArchive forgets the order of members, namesakes and
/// comments; libarchive forgets comments and needs a locale for names. So the directories are read and put
/// together on this side of the seam, and the library gets one member or block at a time.
namespace shoebox::archive::back_end {

/// "KArchive 6.13.0".
[[nodiscard]] QString name();

enum class Codec { Gzip, Bzip2, Xz };

/// Decodes the stream at the start of `packed`, and perhaps some that follow it. Verifies their checksums.
[[nodiscard]] Result<Run> decompress(Codec codec, const Blob &packed, const Sink &sink);
[[nodiscard]] Result<Blob> compress(Codec codec, const Blob &data, Progress &progress);

[[nodiscard]] bool decodes(ZipMethod method);
/// Delivers as much of a member as can be decoded. The caller checks it.
[[nodiscard]] Status unpack(const ZipRecord &record, const Blob &packed, const Sink &sink);

[[nodiscard]] bool decodes(const SolidBlock &block);
/// Delivers as much of a block as can be decoded. The caller checks it.
[[nodiscard]] Status unpack(const SolidBlock &block, const Blob &packed, const Sink &sink);

/// Delivers the content of a tar member, given its header and data. Gives nothing if the header is of a
/// dialect that the library does not know, or states another size than `size`.
[[nodiscard]] Status unpackTar(const Blob &member, qint64 size, const Sink &sink);

enum class Layout { Zip, Tar, SevenZip };

/// The most that pack() takes.
[[nodiscard]] qint64 packLimit(Layout layout);
/// An archive with a single member: a file, or without `data` a folder.
[[nodiscard]] Result<Blob> pack(Layout layout, const std::optional<Blob> &data, const QDateTime &modified,
                                Progress &progress);

} // namespace shoebox::archive::back_end
