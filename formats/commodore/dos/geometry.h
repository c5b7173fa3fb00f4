#pragma once

#include "formats/core/byte_reader.h"
#include "formats/core/sectors.h"

#include <mutex>

namespace shoebox::commodore::disk {

constexpr int sectorSize = 256;

enum class Drive { Cbm1541, Cbm1571, Cbm1581, Cbm8050, Cbm8250 };

struct DriveTraits {
    /// What the drive formats, and what images hold at most.
    int usualTracks;
    int mostTracks;
    int directoryTrack;
    int fileInterleave;
    int directoryInterleave;
    bool superSideSectors;
};

[[nodiscard]] const DriveTraits &traitsOf(Drive drive);

/// A track and a sector as the DOS stores them. They need not exist.
struct Link {
    int track = 0;
    int sector = 0;

    [[nodiscard]] static Link at(QByteArrayView bytes, qint64 offset = 0)
    {
        return {byteAt(bytes, offset), byteAt(bytes, offset + 1)};
    }
    /// "18/1".
    [[nodiscard]] QString text() const;
    bool operator==(const Link &) const = default;
};

/// The tracks and sectors of a kind of disk. As in the DOS, a second side is just more tracks.
class Geometry {
public:
    /// `tracks` lies between the drive's usual and most. The result lives as long as the program.
    [[nodiscard]] static const Geometry &of(Drive drive, int tracks);
    Geometry(Drive drive, int tracks);

    [[nodiscard]] Drive drive() const { return m_drive; }
    [[nodiscard]] const DriveTraits &traits() const { return traitsOf(m_drive); }
    [[nodiscard]] int tracks() const { return m_tracks; }
    [[nodiscard]] int sectorCount() const { return m_firstOfTrack.back(); }
    [[nodiscard]] qint64 byteCount() const { return qint64{sectorCount()} * sectorSize; }
    [[nodiscard]] int sectorsOn(int track) const { return firstOf(track + 1) - firstOf(track); }

    [[nodiscard]] std::optional<SectorId> find(Link link) const
    {
        if (link.track < 1 || link.track > m_tracks || link.sector >= sectorsOn(link.track))
            return std::nullopt;
        return at(link);
    }
    /// For a sector that is known to exist.
    [[nodiscard]] SectorId at(Link link) const
    {
        return static_cast<SectorId>(firstOf(link.track) + link.sector);
    }
    [[nodiscard]] Link linkTo(SectorId id) const;
    [[nodiscard]] QString label(SectorId id) const { return linkTo(id).text(); }

    /// Every sector, in order.
    [[nodiscard]] const std::vector<SectorId> &all() const { return m_all; }
    [[nodiscard]] const SectorLayout &layout() const;

private:
    [[nodiscard]] int firstOf(int track) const { return m_firstOfTrack[static_cast<std::size_t>(track - 1)]; }

    Drive m_drive;
    int m_tracks;
    /// With one more for the end.
    std::vector<int> m_firstOfTrack;
    std::vector<SectorId> m_all;
    mutable std::once_flag m_layoutBuilt;
    mutable SectorLayout m_layout;
};

/// The sectors on a track of a 1541.
[[nodiscard]] int sectorsOn1541(int track);

} // namespace shoebox::commodore::disk
