#pragma once

#include "formats/commodore/cbm_file.h"
#include "formats/commodore/dos/disk.h"

namespace shoebox::commodore::disk {

/// The 32 bytes of a directory entry. The first two belong to the sector, not to the entry.
class DirectoryEntry {
public:
    static constexpr int size = 32;
    static constexpr int typeOffset = 0x02;
    static constexpr int startOffset = 0x03;
    static constexpr int nameOffset = 0x05;
    /// The first side sector of a REL file, or the info block of a GEOS file.
    static constexpr int sideOffset = 0x15;
    /// In a GEOS file, the structure.
    static constexpr int recordSizeOffset = 0x17;
    static constexpr int geosTypeOffset = 0x18;
    static constexpr int dateOffset = 0x19;
    static constexpr int dateSize = 5;
    static constexpr int blocksOffset = 0x1E;

    static constexpr int partitionCode = 5;

    explicit DirectoryEntry(QByteArrayView bytes)
        : m_bytes(bytes)
    {
    }

    [[nodiscard]] quint8 typeByte() const { return byteAt(m_bytes, typeOffset); }
    /// Never used, or scratched.
    [[nodiscard]] bool isFree() const { return typeByte() == 0; }
    [[nodiscard]] int typeCode() const { return typeByte() & type_byte::typeBits; }
    [[nodiscard]] bool is(CbmType type) const { return typeCode() == static_cast<int>(type); }
    /// Nothing for a partition, and for the codes that mean nothing.
    [[nodiscard]] std::optional<CbmType> type() const
    {
        return typeCode() < partitionCode ? std::optional(static_cast<CbmType>(typeCode())) : std::nullopt;
    }
    [[nodiscard]] bool isLocked() const { return (typeByte() & type_byte::lockedBit) != 0; }
    [[nodiscard]] bool isClosed() const { return (typeByte() & type_byte::closedBit) != 0; }

    [[nodiscard]] Link start() const { return Link::at(m_bytes, startOffset); }
    [[nodiscard]] QByteArrayView paddedName() const { return m_bytes.sliced(nameOffset, cbmNameLength); }
    [[nodiscard]] QByteArray name() const { return withoutPadding(paddedName(), "\xA0").toByteArray(); }
    [[nodiscard]] Link side() const { return Link::at(m_bytes, sideOffset); }
    [[nodiscard]] int recordSize() const { return byteAt(m_bytes, recordSizeOffset); }
    [[nodiscard]] quint8 geosType() const { return byteAt(m_bytes, geosTypeOffset); }
    [[nodiscard]] QByteArrayView date() const { return m_bytes.sliced(dateOffset, dateSize); }
    /// Only a label: it can say anything.
    [[nodiscard]] int statedBlocks() const { return ByteReader(m_bytes, blocksOffset).u16le(); }

    /// All but the sector's link.
    [[nodiscard]] QByteArrayView body() const { return m_bytes.sliced(typeOffset); }

private:
    QByteArrayView m_bytes;
};

/// The place of a directory entry.
struct Slot {
    SectorId sector{};
    int offset = 0;

    [[nodiscard]] DirectoryEntry in(const Disk &disk) const
    {
        return DirectoryEntry(disk.sector(sector).sliced(offset, DirectoryEntry::size));
    }
    void write(Disk &disk, int field, QByteArrayView bytes) const
    {
        disk.write(sector, offset + field, bytes);
    }
    void writeByte(Disk &disk, int field, qint64 value) const
    {
        disk.writeByte(sector, offset + field, value);
    }
    void writeLink(Disk &disk, int field, Link link) const { disk.writeLink(sector, offset + field, link); }
    void writeBlocks(Disk &disk, qint64 blocks) const
    {
        writeByte(disk, DirectoryEntry::blocksOffset, blocks);
        writeByte(disk, DirectoryEntry::blocksOffset + 1, blocks >> 8);
    }
    bool operator==(const Slot &) const = default;
};

constexpr std::size_t slotsPerSector = sectorSize / DirectoryEntry::size;

[[nodiscard]] inline std::array<Slot, slotsPerSector> slotsOf(SectorId sector)
{
    std::array<Slot, slotsPerSector> all;
    for (std::size_t i = 0; i < all.size(); ++i)
        all[i] = {sector, static_cast<int>(i) * DirectoryEntry::size};
    return all;
}

} // namespace shoebox::commodore::disk
