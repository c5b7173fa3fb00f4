#pragma once

#include "formats/core/blob.h"
#include "formats/core/progress.h"

#include <array>
#include <optional>
#include <vector>

/// A 7z file is a start header of 32 bytes, packed blocks, and a header that is often packed itself. Each
/// block decodes to the contents of some files in a row, and the files with content follow the order of the
/// blocks. The header is a tree of tagged lists, with numbers of variable length.
namespace shoebox::archive {

constexpr QByteArrayView sevenZipMagic = "7z\xBC\xAF\x27\x1C";
constexpr qint64 startHeaderSize = 32;

constexpr quint32 hasModeAttribute = 0x8000;
constexpr qint64 ticksPerSecond = 10'000'000;
constexpr qint64 secondsFrom1601To1970 = 11'644'473'600;

enum class Tag : quint8 {
    End = 0,
    Header = 1,
    MainStreams = 4,
    Files = 5,
    PackInfo = 6,
    UnpackInfo = 7,
    SubStreams = 8,
    Size = 9,
    Crc = 10,
    Blocks = 11,
    CoderSizes = 12,
    StreamCounts = 13,
    EmptyStream = 14,
    EmptyFile = 15,
    Name = 17,
    Created = 18,
    Accessed = 19,
    Modified = 20,
    Attributes = 21,
    EncodedHeader = 23,
    Padding = 25,
};

enum class CoderId : quint64 {
    Copy = 0x00,
    Delta = 0x03,
    Arm64 = 0x0A,
    Lzma2 = 0x21,
    Lzma = 0x03'01'01,
    Ppmd = 0x03'04'01,
    Deflate = 0x04'01'08,
    Deflate64 = 0x04'01'09,
    Bzip2 = 0x04'02'02,
    X86 = 0x03'03'01'03,
    Bcj2 = 0x03'03'01'1B,
    PowerPc = 0x03'03'02'05,
    Ia64 = 0x03'03'04'01,
    Arm = 0x03'03'05'01,
    Thumb = 0x03'03'07'01,
    Sparc = 0x03'03'08'05,
    Zstandard = 0x04'F7'11'01,
    Aes = 0x06'F1'07'01,
};

struct Coder {
    CoderId id = CoderId::Copy;
    QByteArray properties;
};

/// The content of one file within a block.
struct Substream {
    qint64 size = 0;
    std::optional<quint32> crc;
};

/// What 7z calls a folder.
struct SolidBlock {
    /// The coders and how they are connected, as stored.
    QByteArray definition;
    /// Where they form a chain: the one that gives the content first, the one that reads the file last.
    std::vector<Coder> coders;
    /// Of what each coder gives, in the stored order.
    std::vector<qint64> coderSizes;
    std::vector<qint64> packSizes;
    qint64 offset = 0;
    qint64 size = 0;
    std::optional<quint32> crc;
    std::vector<Substream> streams;

    [[nodiscard]] qint64 packedSize() const;
    [[nodiscard]] bool uses(CoderId id) const;
};

struct StreamPlace {
    std::size_t block = 0;
    std::size_t stream = 0;
};

struct SevenZipItem {
    /// UTF-16, as stored.
    QByteArray name;
    /// Nothing for a folder or an empty file. Writing looks only at whether there is one.
    std::optional<StreamPlace> place;
    bool isFolder = false;
    /// In steps of 100 ns since 1601.
    std::optional<quint64> created;
    std::optional<quint64> accessed;
    std::optional<quint64> modified;
    /// Those of Windows; with bit 15 set, a Unix mode is in the upper half.
    std::optional<quint64> attributes;
};

/// A list in the header that holds one number for each item.
struct NumberList {
    Tag tag;
    std::optional<quint64> SevenZipItem::*field;
    bool isWide;
};

constexpr std::array<NumberList, 4> numberLists{{{Tag::Created, &SevenZipItem::created, true},
                                                 {Tag::Accessed, &SevenZipItem::accessed, true},
                                                 {Tag::Modified, &SevenZipItem::modified, true},
                                                 {Tag::Attributes, &SevenZipItem::attributes, false}}};

struct SevenZipHeader {
    std::vector<SolidBlock> blocks;
    std::vector<SevenZipItem> items;
    /// It holds something more than the above, such as the deletions of an update.
    bool hasUnknownParts = false;
    /// Where the archive ends in its file.
    qint64 end = 0;
};

[[nodiscard]] Result<SevenZipHeader> readSevenZipHeader(const Blob &data, Progress &progress);

/// What goes before and behind the blocks.
struct SevenZipFrame {
    QByteArray front;
    QByteArray back;
};

/// For blocks that lie one behind the other, straight after the front. A long header is packed.
[[nodiscard]] Result<SevenZipFrame> frameFor(const SevenZipHeader &header, Progress &progress);
/// Makes an archive of one block, with all of it as one file.
[[nodiscard]] SevenZipFrame frameAround(const SolidBlock &block);
/// A block with one coder, whose id is a single byte.
[[nodiscard]] SolidBlock simpleBlock(const Coder &coder, qint64 size, qint64 packedSize);

} // namespace shoebox::archive
