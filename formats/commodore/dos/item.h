#pragma once

#include "formats/commodore/dos/chain.h"
#include "formats/commodore/dos/directory_entry.h"

namespace shoebox::commodore::disk {

enum class Shape {
    /// A directory line that holds nothing.
    Line,
    Plain,
    Relative,
    GeosSequential,
    GeosVlir,
    /// A run of sectors on a 1581, without links.
    Partition,
    /// A partition that is formatted as a subdirectory.
    Folder,
};

/// A directory entry with the blocks that belong to it.
struct Item {
    Slot slot;
    /// In FileSystem::directories().
    std::size_t directory = 0;
    Shape shape = Shape::Line;
    Chain data;

    // Of a REL file
    std::vector<SectorId> sideSectors;
    std::optional<SectorId> superSideSector;

    // Of a GEOS file
    std::optional<SectorId> infoBlock;
    std::optional<SectorId> recordIndex;
    /// A record that holds nothing is a sound chain without blocks.
    std::vector<Chain> records;
    /// It lies on the border of the GEOS desktop, where the drive does not list it.
    bool onBorder = false;

    /// The first of its blocks that the directory or an earlier entry has as well.
    std::optional<SectorId> crossing;

    [[nodiscard]] bool isGeos() const { return shape == Shape::GeosSequential || shape == Shape::GeosVlir; }
    [[nodiscard]] bool isPartition() const { return shape == Shape::Partition || shape == Shape::Folder; }
    /// The first chain that does not end properly; null if there is none.
    [[nodiscard]] const Chain *brokenChain() const;
    [[nodiscard]] qint64 blockCount() const;

    /// The data in reading order, then the rest.
    template <class Visit>
    void forEachBlock(Visit visit) const
    {
        std::ranges::for_each(data.blocks, visit);
        for (const Chain &record : records)
            std::ranges::for_each(record.blocks, visit);
        std::ranges::for_each(sideSectors, visit);
        for (const auto &single : {superSideSector, infoBlock, recordIndex}) {
            if (single)
                visit(*single);
        }
    }
};

/// Whether the fields of an entry are those of a GEOS file, whatever its type.
[[nodiscard]] bool hasGeosFields(const DirectoryEntry &entry, const Geometry &geometry);
/// From the entry alone, and so never Folder.
[[nodiscard]] Shape shapeOf(const DirectoryEntry &entry, const Geometry &geometry);

/// Finds the blocks of an item whose slot and shape are set.
void trace(Item &item, const Disk &disk, ChainWalker &walker, const ChainWalker::Stop &isForeign = {});

} // namespace shoebox::commodore::disk
