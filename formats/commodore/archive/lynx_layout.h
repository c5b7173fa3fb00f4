#pragma once

#include "formats/commodore/archive/file_list.h"

namespace shoebox::commodore {

/// The bytes from `start` up to, but not including, `end`.
struct Stretch {
    qint64 start = 0;
    qint64 end = 0;

    [[nodiscard]] qint64 size() const { return end - start; }
    /// Cut to what `bytes` has.
    [[nodiscard]] QByteArray in(const QByteArray &bytes) const { return bytes.mid(start, size()); }
};

/// What comes before the entries of a Lynx directory.
struct LynxHeader {
    /// False if the BASIC program in front is not linked as one.
    bool soundStub = true;
    qint64 blocks = 0;
    Stretch blocksDigits;
    QByteArray signature;
    qint64 count = 0;
    Stretch countDigits;
    qint64 end = 0;
};

struct LynxMember {
    /// The name's line, and the lines after it.
    Stretch nameLine;
    Stretch numberLines;
    /// As the directory states it.
    qint64 blocks = 0;
    /// Absent in the last entry of some archives.
    std::optional<qint64> lastByte;
    /// All its blocks: side sectors, data and padding.
    Stretch extent;
    Stretch data;
};

/// How archives of lib1541img (V1541Commander) differ from all others.
struct LynxDialect {
    /// The block count of a REL file leaves out its side sectors, though they are stored.
    bool uncountedSideSectors = false;
    /// An empty block lies between a file that fills its last block and the next file.
    bool spareBlocks = false;

    [[nodiscard]] qint64 gapAfter(qint64 size) const
    {
        return spareBlocks && size > 0 && size % blockPayload == 0 ? blockPayload : 0;
    }
};

struct LynxLayout {
    LynxHeader header;
    LynxDialect dialect;
    /// One for each entry.
    std::vector<LynxMember> members;
    qint64 directoryEnd = 0;
};

/// A header lies within this many bytes from the start.
constexpr qint64 lynxHeaderReach = 1152;

[[nodiscard]] std::optional<LynxHeader> parseLynxHeader(QByteArrayView bytes);
/// Fills `contents` with the files that `image` has at least a part of.
[[nodiscard]] LynxLayout parseLynx(const QByteArray &image, const LynxHeader &header, Contents &contents);
/// `image` rewritten to hold `plan`. `files` are its present entries.
[[nodiscard]] QByteArray writeLynx(const QByteArray &image, const LynxLayout &layout,
                                   const std::vector<CbmFile> &files, const Plan &plan);
[[nodiscard]] QByteArray blankLynx();

} // namespace shoebox::commodore
