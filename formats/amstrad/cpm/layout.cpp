#include "formats/amstrad/cpm/layout.h"

#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"
#include "formats/core/limits.h"

#include <bit>
#include <set>
#include <string_view>

namespace shoebox::amstrad {
namespace {

// clang-format off
constexpr std::array layoutTable{
    //     id             name           first  sectors cylinders sides reserved block directory
    Layout{"data",       "DATA",         0xC1,  9,      40,       1,    0,       1024, 2},
    Layout{"system",     "SYSTEM",       0x41,  9,      40,       1,    2,       1024, 2},
    Layout{"ibm",        "IBM",          0x01,  8,      40,       1,    1,       1024, 2},
    Layout{"pcw180",     "PCW/+3 180K",  0x01,  9,      40,       1,    1,       1024, 2, true},
    Layout{"pcw720",     "PCW 720K",     0x01,  9,      80,       2,    1,       2048, 4, true},
    Layout{"parados80",  "ParaDOS 80",   0x91,  10,     80,       1,    0,       2048, 2},
    Layout{"parados41",  "ParaDOS 41",   0x81,  10,     41,       1,    0,       1024, 2},
    Layout{"parados40d", "ParaDOS 40D",  0xA1,  10,     40,       2,    0,       2048, 2},
    Layout{"romdos_d1",  "ROMDOS D1",    0x01,  9,      80,       2,    0,       2048, 2},
    Layout{"romdos_d2",  "ROMDOS D2",    0x21,  9,      80,       2,    0,       2048, 4},
    Layout{"romdos_d10", "ROMDOS D10",   0x11,  10,     80,       2,    0,       2048, 2},
    Layout{"romdos_d20", "ROMDOS D20",   0x31,  10,     80,       2,    0,       2048, 4},
};
// clang-format on

const Layout &layoutWithId(std::string_view id)
{
    return *std::ranges::find_if(layoutTable, [&](const Layout &layout) { return layout.id == id; });
}

/// Ten bytes: format, sides, cylinders, sectors, size code, reserved tracks, block shift, directory blocks
/// and two gaps.
QByteArray pcwSpecification(const Layout &layout)
{
    const bool large = layout.sides == 2;
    QByteArray bytes;
    ByteWriter out(bytes);
    out.u8(large ? 3 : 0).u8(large ? 0x81 : 0).u8(layout.cylinders).u8(layout.sectorsPerTrack);
    out.u8(cpmSizeCode).u8(layout.reservedTracks);
    out.u8(std::countr_zero(static_cast<unsigned>(layout.blockSize / 128))).u8(layout.directoryBlocks);
    out.u8(0x2A).u8(0x52).repeat(6, 0);
    return bytes;
}

/// Nothing if `sector` holds no specification; no layout if it holds one that cannot be followed.
std::optional<std::vector<Layout>> specifiedLayouts(QByteArrayView sector)
{
    ByteReader in(sector);
    const int format = in.u8();
    const int sideOrder = in.u8() & 3;
    Layout layout{.id = "pcw", .name = "PCW", .firstSector = 1, .describesItself = true};
    layout.cylinders = in.u8();
    layout.sectorsPerTrack = in.u8();
    const int sizeCode = in.u8();
    layout.reservedTracks = in.u8();
    const int blockShift = in.u8();
    layout.directoryBlocks = in.u8();
    if (format > 3 || sizeCode != cpmSizeCode || blockShift < 3 || blockShift > 7 ||
        layout.directoryBlocks < 1 || layout.directoryBlocks > 16)
        return std::nullopt;

    layout.sides = sideOrder + 1;
    layout.blockSize = 128 << blockShift;
    constexpr int largestDirectory = 32768;
    // More than any floppy holds. Checking takes the number of files times the size of the disc.
    constexpr qint64 largestDisc = 2 * limits::MiB;
    // Only alternating sides are known; a guess at another order would show wrong data.
    if (sideOrder > 1 || layout.directoryBlocks * layout.blockSize > largestDirectory ||
        layout.capacity() <= 0 || layout.capacity() > largestDisc || layout.extentsPerEntry() == 0)
        return std::vector<Layout>();
    for (const Layout &known : layoutTable) {
        if (known.describesItself && pcwSpecification(known) == pcwSpecification(layout))
            return std::vector{known};
    }
    return std::vector{layout};
}

/// Several formats count their sectors from 1.
std::vector<Layout> layoutsFromSectorOne(const Disc &disc, const Track &track)
{
    if (const auto first = disc.layout().find({0, 0, 1})) {
        if (auto specified = specifiedLayouts(disc.read(*first)))
            return std::move(*specified);
    }
    if (track.sectorCount == 8)
        return {layoutWithId("ibm")};
    if (track.sectorCount > 10)
        return {};
    const Track *back = disc.track(track.number, 1);
    return {layoutWithId(back && back->sectorCount > 0 ? "romdos_d1" : "pcw180")};
}

} // namespace

std::span<const Layout> knownLayouts()
{
    return layoutTable;
}

std::vector<Layout> possibleLayouts(const Disc &disc)
{
    // A part of a disc may lack track 0 and still have its directory.
    const std::vector<Track> &tracks = disc.layout().tracks;
    const auto track =
        std::ranges::find_if(tracks, [](const Track &t) { return t.side == 0 && t.sectorCount > 0; });
    if (track == tracks.end())
        return {};

    std::set<int> ids;
    for (const SectorInfo &sector : disc.sectorsOn(*track))
        ids.insert(sector.record);
    std::vector<Layout> layouts;
    for (const int id : ids) {
        const auto known = std::ranges::find(layoutTable, id, &Layout::firstSector);
        if (id == 1)
            layouts = layoutsFromSectorOne(disc, *track);
        else if (known != layoutTable.end() && !ids.contains(id - 1))
            layouts.push_back(*known);
    }
    return layouts;
}

BlankDisc::BlankDisc(const Layout &cpm)
    : m_cpm(cpm)
{
    setSides(cpm.sides);
    // AMSDOS interleaves by two. The IBM and PCW formats do not interleave.
    const bool interleaved = cpm.reservedTracks != 1;
    for (int position = 0; position < cpm.cylinders * cpm.sides; ++position) {
        addTrack(position);
        for (int i = 0; i < cpm.sectorsPerTrack; ++i) {
            const int offset = interleaved ? i / 2 + i % 2 * ((cpm.sectorsPerTrack + 1) / 2) : i;
            addSector({.cylinder = static_cast<quint8>(position / cpm.sides),
                       .head = static_cast<quint8>(position % cpm.sides),
                       .record = static_cast<quint8>(cpm.firstSector + offset),
                       .sizeCode = cpmSizeCode,
                       .storedSize = cpmSectorSize});
        }
    }
}

QByteArray BlankDisc::stored(SectorId id) const
{
    const bool specifies = m_cpm.describesItself && indexOf(id) == 0;
    return (specifies ? pcwSpecification(m_cpm) : QByteArray()).leftJustified(cpmSectorSize, blankByte);
}

} // namespace shoebox::amstrad
