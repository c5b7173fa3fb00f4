#pragma once

#include "formats/amstrad/disc/disc.h"

/// The disc formats of CP/M on Amstrad machines. Sectors have 512 bytes and count by ID, then side, then
/// cylinder. Block 0 follows the reserved tracks, and is where the directory starts.
namespace shoebox::amstrad {

constexpr int cpmSectorSize = 512;
constexpr int cpmSizeCode = 2;
/// What one value of the extent counter stands for.
constexpr int logicalExtentSize = 16384;

struct Layout {
    const char *id = "";
    const char *name = "";
    int firstSector = 0;
    int sectorsPerTrack = 0;
    int cylinders = 0;
    int sides = 0;
    int reservedTracks = 0;
    int blockSize = 0;
    int directoryBlocks = 0;
    /// Its first sector starts with these figures, as on the PCW.
    bool describesItself = false;

    [[nodiscard]] int sectorsPerBlock() const { return blockSize / cpmSectorSize; }
    [[nodiscard]] int blockCount() const
    {
        return (cylinders * sides - reservedTracks) * sectorsPerTrack / sectorsPerBlock();
    }
    [[nodiscard]] qint64 blocksFor(qint64 size) const { return (size + blockSize - 1) / blockSize; }
    [[nodiscard]] bool hasWideBlockNumbers() const { return blockCount() > 256; }
    [[nodiscard]] int blocksPerEntry() const { return hasWideBlockNumbers() ? 8 : 16; }
    /// How much of a file one directory entry lists.
    [[nodiscard]] int entryCapacity() const { return blocksPerEntry() * blockSize; }
    [[nodiscard]] int extentsPerEntry() const { return entryCapacity() / logicalExtentSize; }
    /// For files, in bytes.
    [[nodiscard]] qint64 capacity() const { return qint64{blockCount() - directoryBlocks} * blockSize; }
};

[[nodiscard]] std::span<const Layout> knownLayouts();
/// The layouts that the sector IDs of a disc allow, the likeliest first.
[[nodiscard]] std::vector<Layout> possibleLayouts(const Disc &disc);

/// A freshly formatted disc.
class BlankDisc final : public Disc {
public:
    explicit BlankDisc(const Layout &cpm);
    [[nodiscard]] QByteArray stored(SectorId id) const override;

private:
    Layout m_cpm;
};

} // namespace shoebox::amstrad
