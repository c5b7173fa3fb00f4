#pragma once

#include "formats/core/format.h"

namespace shoebox::commodore {

/// The computer that all formats of this family belong to.
[[nodiscard]] Machine commodoreMachine();

/// The values are those of a directory entry's type byte.
enum class CbmType : quint8 { Del, Seq, Prg, Usr, Rel };

inline constexpr std::array allCbmTypes{CbmType::Prg, CbmType::Seq, CbmType::Usr, CbmType::Rel, CbmType::Del};
constexpr qsizetype cbmNameLength = 16;
/// The bytes of a file that one disk block holds.
constexpr qint64 blockPayload = 254;
constexpr Range recordSizes{1, 254};

[[nodiscard]] constexpr bool isRecordSize(qint64 size)
{
    return size >= recordSizes.minimum && size <= recordSizes.maximum;
}

/// A side sector of a REL file lists this many blocks, and belongs to a group of this many.
constexpr int blocksPerSideSector = 120;
constexpr int sideSectorsPerGroup = 6;

template <std::integral Count>
[[nodiscard]] constexpr Count sideSectorsFor(Count dataBlocks)
{
    return (dataBlocks + blocksPerSideSector - 1) / blocksPerSideSector;
}

[[nodiscard]] constexpr qint64 blocksFor(qint64 bytes)
{
    return (bytes + blockPayload - 1) / blockPayload;
}

/// The parts of a directory entry's type byte, which a CVT file has too.
namespace type_byte {
constexpr quint8 typeBits = 0x07;
constexpr quint8 unusedBits = 0x18;
constexpr quint8 lockedBit = 0x40;
constexpr quint8 closedBit = 0x80;
} // namespace type_byte

[[nodiscard]] constexpr int typeByteOf(CbmType type, bool locked, bool closed)
{
    return static_cast<int>(type) | (locked ? type_byte::lockedBit : 0) | (closed ? type_byte::closedBit : 0);
}

[[nodiscard]] constexpr bool canBeGeos(CbmType type)
{
    return type != CbmType::Rel && type != CbmType::Del;
}

/// "PRG".
[[nodiscard]] QString typeName(CbmType type);
/// The reverse of typeName(), in either letter case.
[[nodiscard]] std::optional<CbmType> typeNamed(QStringView name);
/// 'P', as DOS commands, Lynx, CPK and PC64 abbreviate it.
[[nodiscard]] char typeLetter(CbmType type);
[[nodiscard]] std::optional<CbmType> typeWithLetter(char letter);

/// A file as any Commodore container knows it.
struct CbmFile {
    /// Without padding. PETSCII, but ASCII for a GEOS file.
    QByteArray name;
    CbmType type = CbmType::Prg;
    bool locked = false;
    bool closed = true;
    /// Of a REL file; otherwise 0.
    int recordSize = 0;
    /// A GEOS file, with `data` in the CVT form. A CVT that lies on a disk as a plain file is not one.
    bool geos = false;
    /// The block count that a separator line shows, whatever it holds.
    std::optional<int> statedBlocks;
    /// A program starts with its load address.
    QByteArray data;

    [[nodiscard]] Name shownName() const;
    /// A line that only decorates a directory.
    [[nodiscard]] bool isSeparator() const
    {
        return data.isEmpty() && (type == CbmType::Del || statedBlocks);
    }
    bool operator==(const CbmFile &) const = default;
};

/// The file as it travels: a host name, and the attributes cbm.name (hex digits), cbm.type ("PRG") and, where
/// they apply, cbm.locked, cbm.unclosed, cbm.record_size, cbm.geos and cbm.blocks.
[[nodiscard]] File toFile(const CbmFile &file);
/// The reverse of toFile(), without the data. Nothing for a file that is not from this family.
[[nodiscard]] std::optional<CbmFile> describedBy(const File &file);

/// A name as a user typed it, with %XX for any byte. Refuses what is empty, too long or not in `charset`.
[[nodiscard]] Result<QByteArray> encodeName(const QString &typed, const Charset &charset);

} // namespace shoebox::commodore
