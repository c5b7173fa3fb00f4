#pragma once

#include "formats/core/property.h"

#include <memory>

namespace shoebox {

class Container;
using ContainerPtr = std::shared_ptr<const Container>;
/// What every edit gives: a new container. The old one is left as it was.
using Edited = Result<ContainerPtr>;

struct SectorAddress {
    int track = 0;
    int side = 0;
    int sector = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): it sees a 0 in the generated comparison
    auto operator<=>(const SectorAddress &) const = default;
};

struct SectorSlot {
    /// The track and side where it lies, and the number that it answers to. Numbers may repeat.
    SectorAddress address;
    /// Of what Sectors::readSector() gives.
    int size = 0;
};

struct Track {
    int number = 0;
    int side = 0;
    SectorId first{};
    /// 0 when unformatted.
    int sectorCount = 0;
};

/// Tracks by number and then side; the sectors of each in physical order.
struct SectorLayout {
    int sides = 1;
    std::vector<Track> tracks;
    std::vector<SectorSlot> sectors;
    /// Set where sector numbers are customarily written in hex, as "&C1".
    std::optional<QChar> hexPrefix;

    [[nodiscard]] const SectorSlot &operator[](SectorId id) const { return sectors.at(indexOf(id)); }
    [[nodiscard]] std::optional<SectorId> find(SectorAddress address) const;
    [[nodiscard]] QString numberText(SectorId id) const;
    /// "18/1", with the side where there are two.
    [[nodiscard]] QString label(SectorId id) const;
};

enum class SectorRole {
    Unknown, ///< no file system says
    Free,
    Used,      ///< by a file, or allocated with no owner
    Directory, ///< or the header, the allocation map, reserved tracks
};

struct SectorUse {
    SectorRole role = SectorRole::Unknown;
    std::optional<EntryId> owner;
    /// A word or two, where the owner does not say all: "BAM", "side sector".
    QString purpose;
    /// What is wrong here, if anything: a read error, two owners, in use but marked free.
    QString fault;
};

enum class FieldKind { Link, Name, Type, Size, Allocation, Other };

/// A labelled range of bytes in a sector.
struct Field {
    int offset = 0;
    int size = 0;
    FieldKind kind = FieldKind::Other;
    /// What it is and what it says: "Next block: 17/10".
    QString label;
    std::optional<SectorId> link;
};

/// A container seen as tracks and sectors. No edit changes the layout's order.
class Sectors {
public:
    virtual ~Sectors() = default;

    [[nodiscard]] virtual const SectorLayout &layout() const = 0;
    [[nodiscard]] virtual QByteArray readSector(SectorId id) const = 0;
    /// `data` has the sector's size.
    [[nodiscard]] virtual Edited writeSector(SectorId id, const QByteArray &data) const = 0;

    /// One for each sector.
    [[nodiscard]] virtual std::vector<SectorUse> usage() const = 0;
    /// All sectors of an entry, its data in reading order.
    [[nodiscard]] virtual std::vector<SectorId> chain(EntryId id) const = 0;
    /// Ranges that do not overlap.
    [[nodiscard]] virtual std::vector<Field> fields(SectorId id) const = 0;

    [[nodiscard]] virtual Properties sectorProperties(SectorId id) const = 0;
    [[nodiscard]] virtual Edited setSectorProperty(SectorId id, const Setting &setting) const = 0;
};

} // namespace shoebox
