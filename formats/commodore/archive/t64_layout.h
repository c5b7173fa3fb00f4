#pragma once

#include "formats/commodore/archive/file_list.h"

/// A T64 is a header of 64 bytes, a directory of 32-byte slots, and the data of the files in any order. A
/// file's first two bytes are not in its data but in its slot, as the start address.
namespace shoebox::commodore::t64 {

constexpr qint64 versionOffset = 0x20;
/// The number of files follows it.
constexpr qint64 slotCountOffset = 0x22;
constexpr qint64 labelOffset = 0x28;
constexpr qint64 labelLength = 24;
constexpr qint64 headerSize = 0x40;

// Within a slot
constexpr qint64 typeOffset = 1;
constexpr qint64 startOffset = 2;
constexpr qint64 endOffset = 4;
constexpr qint64 dataOffset = 8;
constexpr qint64 nameOffset = 16;
constexpr qint64 slotSize = 32;

constexpr quint8 fileKind = 1;
constexpr quint8 freezeKind = 3;
constexpr quint8 seqType = 0x81;
constexpr quint8 prgType = 0x82;
/// Some emulators count on this many.
constexpr qint64 usualSlots = 30;
constexpr qint64 mostSlots = 0xFFFF;
constexpr qint64 memorySize = 0x10000;
/// The end address that a faulty converter gave every file.
constexpr qint64 faultyEnd = 0xC3C6;

[[nodiscard]] constexpr qint64 slotPosition(qint64 slot)
{
    return headerSize + slot * slotSize;
}

struct Member {
    qint64 slot = 0;
    quint8 kind = 0;
    qint64 start = 0;
    /// As stored.
    qint64 end = 0;
    qint64 offset = 0;
    /// The bytes up to the next higher offset, or to the end of the image.
    qint64 room = 0;
    /// Of the data at `offset`.
    qint64 size = 0;

    [[nodiscard]] bool isFile() const { return kind == fileKind; }
    [[nodiscard]] qint64 trueEnd() const { return (start + size) % memorySize; }
    /// Whether it would take in any bytes that were put behind it.
    [[nodiscard]] bool fillsItsRoom() const { return !isFile() || end == faultyEnd || end != trueEnd(); }
};

struct Layout {
    /// As many as really lie before the data.
    qint64 slotCount = 0;
    /// One for each entry.
    std::vector<Member> members;
    /// Slots that are marked as used, but describe nothing.
    std::vector<qint64> blankSlots;
    /// Slots of files whose data is not in the image.
    std::vector<qint64> lostSlots;
};

[[nodiscard]] Layout parse(const QByteArray &image, Contents &contents);
/// `image` rewritten to hold `plan`. `files` are its present entries.
[[nodiscard]] Result<QByteArray> write(const QByteArray &image, const Layout &layout,
                                       const std::vector<CbmFile> &files, const Plan &plan);
[[nodiscard]] QByteArray repaired(QByteArray image, const Layout &layout, std::span<const Repair> repairs);
[[nodiscard]] QByteArray blank(const QByteArray &label);

} // namespace shoebox::commodore::t64
