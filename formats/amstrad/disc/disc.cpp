#include "formats/amstrad/disc/disc.h"

#include "formats/amstrad/tr.h"
#include "formats/core/transfer_padding.h"

namespace shoebox::amstrad {
namespace {

constexpr quint8 crcErrorBit = 0x20;
/// A CRC error, no such sector, or a missing address mark.
constexpr quint8 status1Errors = crcErrorBit | 0x04 | 0x01;
constexpr quint8 status2Errors = crcErrorBit | 0x01;

} // namespace

bool isBlank(QByteArrayView bytes)
{
    return bytes.count(blankByte) == bytes.size();
}

int SectorInfo::readings() const
{
    return storedSize > 0 && storedSize % nominalSize() == 0 ? storedSize / nominalSize() : 1;
}

bool SectorInfo::hasReadError() const
{
    return (status1 & status1Errors) != 0 || (status2 & status2Errors) != 0;
}

QString SectorInfo::fault() const
{
    if (readings() > 1)
        return Tr::tr("weak, with %n reading(s)", nullptr, readings());
    if ((status2 & crcErrorBit) != 0)
        return Tr::tr("CRC error in the data");
    if ((status1 & crcErrorBit) != 0)
        return Tr::tr("CRC error in the ID");
    if (hasReadError())
        return Tr::tr("data not found");
    if (storedSize < nominalSize())
        return fill(Tr::tr("short, with %1 of %2 bytes"), storedSize, nominalSize());
    return {};
}

const Track *Disc::track(int cylinder, int side) const
{
    const std::vector<Track> &tracks = m_layout.tracks;
    if (tracks.empty() || side >= m_layout.sides)
        return nullptr;
    const int index = (cylinder - tracks.front().number) * m_layout.sides + side - tracks.front().side;
    return index >= 0 && index < std::ssize(tracks) ? &tracks[static_cast<std::size_t>(index)] : nullptr;
}

const TrackFormat &Disc::format(const Track &track) const
{
    return m_formats.at(static_cast<std::size_t>(&track - m_layout.tracks.data()));
}

std::span<const SectorInfo> Disc::sectorsOn(const Track &track) const
{
    return std::span(m_sectors).subspan(indexOf(track.first), static_cast<std::size_t>(track.sectorCount));
}

int Disc::cylinders() const
{
    return m_layout.tracks.empty() ? 0 : m_layout.tracks.back().number + 1;
}

int Disc::storedCylinders() const
{
    return m_layout.tracks.empty() ? 0 : cylinders() - m_layout.tracks.front().number;
}

int Disc::fittingGap(const Track &track) const
{
    // In bytes of a double-density track.
    constexpr int usualGap = 0x52;
    constexpr int roomAfterIndex = 6250 - 146;
    constexpr int marksAndCrcs = 62;
    int room = roomAfterIndex;
    for (const SectorInfo &sector : sectorsOn(track))
        room -= marksAndCrcs + sector.size();
    return std::clamp(room / std::max(track.sectorCount, 1), 1, usualGap);
}

void Disc::addTrack(int position, const TrackFormat &format)
{
    m_layout.tracks.push_back(
        {position / m_layout.sides, position % m_layout.sides, static_cast<SectorId>(m_sectors.size())});
    m_formats.push_back(format);
}

void Disc::addSector(const SectorInfo &sector)
{
    Track &last = m_layout.tracks.back();
    ++last.sectorCount;
    m_layout.sectors.push_back({{last.number, last.side, sector.record}, sector.size()});
    m_sectors.push_back(sector);
}

void DiscImage::reportCutOff(int claimedTracks)
{
    report({Severity::Error,
            fill(Tr::tr("The image is cut off: it holds %1 of its %n track(s).", nullptr, claimedTracks),
                 layout().tracks.size())});
}

void DiscImage::countStray(QByteArrayView bytes)
{
    if (!withoutTransferPadding(bytes).isEmpty())
        m_strayBytes += bytes.size();
}

} // namespace shoebox::amstrad
