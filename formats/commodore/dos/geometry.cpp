#include "formats/commodore/dos/geometry.h"

#include "formats/core/text.h"

#include <deque>

namespace shoebox::commodore::disk {
namespace {

constexpr std::array<DriveTraits, 5> driveTraits{{
    {35, 42, 18, 10, 3, false},
    {70, 70, 18, 6, 3, false},
    {80, 83, 40, 1, 1, true},
    {77, 77, 39, 5, 3, false},
    {154, 154, 39, 5, 3, true},
}};

int sectorsOn8050(int track)
{
    return track <= 39 ? 29 : track <= 53 ? 27 : track <= 64 ? 25 : 23;
}

int sectorsOnTrack(Drive drive, int track)
{
    switch (drive) {
    case Drive::Cbm1541:
        return sectorsOn1541(track);
    case Drive::Cbm1571:
        return sectorsOn1541((track - 1) % 35 + 1);
    case Drive::Cbm1581:
        return 40;
    case Drive::Cbm8050:
    case Drive::Cbm8250:
        break;
    }
    return sectorsOn8050((track - 1) % 77 + 1);
}

} // namespace

int sectorsOn1541(int track)
{
    return track <= 17 ? 21 : track <= 24 ? 19 : track <= 30 ? 18 : 17;
}

const DriveTraits &traitsOf(Drive drive)
{
    return driveTraits[indexOf(drive)];
}

QString Link::text() const
{
    return fill(QStringLiteral("%1/%2"), track, sector);
}

const Geometry &Geometry::of(Drive drive, int tracks)
{
    static const auto known = [] {
        std::array<std::deque<Geometry>, driveTraits.size()> built;
        for (std::size_t i = 0; i < built.size(); ++i) {
            for (int count = driveTraits[i].usualTracks; count <= driveTraits[i].mostTracks; ++count)
                built[i].emplace_back(static_cast<Drive>(i), count);
        }
        return built;
    }();
    return known[indexOf(drive)].at(static_cast<std::size_t>(tracks - traitsOf(drive).usualTracks));
}

Geometry::Geometry(Drive drive, int tracks)
    : m_drive(drive)
    , m_tracks(tracks)
    , m_firstOfTrack{0}
{
    for (int track = 1; track <= tracks; ++track)
        m_firstOfTrack.push_back(m_firstOfTrack.back() + sectorsOnTrack(drive, track));
    m_all.resize(static_cast<std::size_t>(sectorCount()));
    for (std::size_t i = 0; i < m_all.size(); ++i)
        m_all[i] = static_cast<SectorId>(i);
}

Link Geometry::linkTo(SectorId id) const
{
    const auto index = static_cast<int>(id);
    const auto track =
        static_cast<int>(std::ranges::upper_bound(m_firstOfTrack, index) - m_firstOfTrack.begin());
    return {track, index - firstOf(track)};
}

const SectorLayout &Geometry::layout() const
{
    std::call_once(m_layoutBuilt, [this] {
        for (int track = 1; track <= m_tracks; ++track) {
            m_layout.tracks.push_back({track, 0, at({track, 0}), sectorsOn(track)});
            for (int sector = 0; sector < sectorsOn(track); ++sector)
                m_layout.sectors.push_back({{track, 0, sector}, sectorSize});
        }
    });
    return m_layout;
}

} // namespace shoebox::commodore::disk
