#include "formats/freearc/recovery.h"

#include "formats/core/spool.h"
#include "formats/freearc/control_reader.h"
#include "formats/freearc/fields.h"

#include <nettle/memxor.h>

#include <cmath>
#include <map>

namespace shoebox::freearc {
namespace {

constexpr qint64 largestSector = 16 * limits::MiB;
constexpr double usualPercentage = 4;

using SectorVisitor = std::function<void(qint64 sector, QByteArrayView bytes)>;

Status visitSectors(const Blob &range, qint64 sectorSize, qint64 firstNumber, Progress &progress,
                    const SectorVisitor &visitor)
{
    const qint64 step = std::max<qint64>(limits::MiB / sectorSize, 1) * sectorSize;
    for (qint64 start = 0; start < range.size(); start += step) {
        SB_ASSIGN(const QByteArray bytes, range.mid(start, step).readAll());
        for (ByteReader reader(bytes); !reader.atEnd();)
            visitor(firstNumber++, reader.bytes(std::min(sectorSize, reader.remaining())));
        SB_TRY(progress.advance(bytes.size()));
    }
    return {};
}

void xorInto(char *target, QByteArrayView bytes)
{
    memxor(target, bytes.data(), static_cast<std::size_t>(bytes.size()));
}

/// `patches` are by position, and do not overlap.
Result<Blob> patched(const Blob &archive, const std::map<qint64, QByteArray> &patches, Progress &progress)
{
    Spool spool;
    BlockWriter writer(sinkTo(spool), 0);
    progress.expect(archive.size());
    for (const auto &[position, bytes] : patches) {
        SB_TRY(writer.copy(archive.mid(writer.position(), position - writer.position()), progress));
        SB_TRY(writer.copy(bytes, progress));
    }
    SB_TRY(writer.copy(archive.mid(writer.position(), archive.size()), progress));
    return spool.finish();
}

} // namespace

std::optional<RecoveryRecord> RecoveryRecord::find(const Blob &archive, const Outline &outline)
{
    const auto &blocks = outline.footer.blocks;
    const auto last =
        std::ranges::find(blocks.rbegin(), blocks.rend(), BlockType::Recovery, &ControlBlock::type);
    if (last == blocks.rend())
        return std::nullopt;
    Progress unwatched;
    const auto bytes = ControlReader(archive, std::nullopt, unwatched).read(*last);
    return bytes ? parse(*bytes, last->position) : std::nullopt;
}

std::optional<RecoveryRecord> RecoveryRecord::parse(QByteArrayView bytes, qint64 position)
{
    ByteReader reader(bytes);
    RecoveryRecord record;
    const QByteArray version = readString(reader);
    record.m_size = readNumber(reader);
    record.m_start = position - readNumber(reader);
    const qint64 geometries = readNumber(reader);
    record.m_geometry = {readNumber(reader), readNumber(reader)};
    const auto [sectorSize, paritySectors] = record.m_geometry;
    if ((version != "0.36" && version != "0.39") || geometries != 1 || record.m_start < 0 || sectorSize < 1 ||
        sectorSize > largestSector || record.m_size > position || paritySectors > position / sectorSize) {
        return std::nullopt;
    }
    record.m_crcs = reader.bytes(4 * (record.sectorCount() + paritySectors)).toByteArray();
    if (!reader.ok() || record.parityStart() + record.paritySize() > position)
        return std::nullopt;
    return record;
}

RecoveryRecord::Geometry RecoveryRecord::geometryFor(const QByteArray &setting, qint64 size,
                                                     std::optional<Geometry> previous)
{
    constexpr qint64 mostSectors = 1 << 20;
    bool isPercentage = false;
    double percentage = setting.endsWith('%') ? setting.chopped(1).toDouble(&isPercentage) : 0;
    if (!isPercentage && previous && size / previous->sectorSize <= 16 * mostSectors)
        return *previous;
    if (!isPercentage || !(percentage >= 0))
        percentage = usualPercentage;

    Geometry geometry = previous.value_or(Geometry());
    while (size / geometry.sectorSize > mostSectors && 2 * geometry.sectorSize <= largestSector)
        geometry.sectorSize *= 2;
    // The parity is summed up in memory.
    const double bytes =
        std::min(static_cast<double>(size) * std::min(percentage, 100.0) / 100, double{bounds::controlBlock});
    geometry.paritySectors = static_cast<qint64>(std::ceil(bytes / static_cast<double>(geometry.sectorSize)));
    return geometry;
}

Result<std::vector<ControlBlock>> RecoveryRecord::write(const Blob &range, Geometry geometry,
                                                        BlockWriter &writer, Progress &progress)
{
    RecoveryRecord record;
    record.m_start = writer.position() - range.size();
    record.m_size = range.size();
    record.m_geometry = geometry;

    QByteArray parity(record.paritySize(), '\0');
    ByteWriter crcs(record.m_crcs);
    progress.expect(range.size() + parity.size());
    SB_TRY(visitSectors(range, geometry.sectorSize, 0, progress, [&](qint64 sector, QByteArrayView bytes) {
        crcs.u32le(crcOf(bytes));
        if (!parity.isEmpty())
            xorInto(parity.data() + record.groupOf(sector) * geometry.sectorSize, bytes);
    }));
    SB_TRY(visitSectors(parity, geometry.sectorSize, 0, progress,
                        [&](qint64, QByteArrayView bytes) { crcs.u32le(crcOf(bytes)); }));
    SB_ASSIGN(const ControlBlock first, writer.write(BlockType::Recovery, parity));

    QByteArray content;
    ByteWriter fields(content);
    writeString(fields, parity.isEmpty() ? "0.39" : "0.36");
    for (const qint64 number : {record.m_size, writer.position() - record.m_start, qint64{1},
                                geometry.sectorSize, geometry.paritySectors})
        writeNumber(fields, number);
    fields.bytes(record.m_crcs);
    SB_ASSIGN(const ControlBlock second, writer.write(BlockType::Recovery, content));
    return std::vector{first, second};
}

Result<SectorDamage> RecoveryRecord::verify(const Blob &archive, Progress &progress) const
{
    std::map<qint64, std::vector<qint64>> damagedIn;
    SB_TRY(visit(archive, progress, [&](qint64 sector, QByteArrayView bytes) {
        if (crcOf(bytes) != expectedCrc(sector))
            damagedIn[groupOf(sector)].push_back(sector);
    }));

    SectorDamage damage;
    for (const auto &[group, sectors] : damagedIn) {
        const bool isAlone = sectors.size() == 1 && m_geometry.paritySectors > 0;
        for (const qint64 sector : sectors) {
            if (sector < sectorCount())
                (isAlone ? damage.rebuildable : damage.lost).push_back(sector);
            else if (isAlone)
                damage.parity.push_back(sector);
        }
    }
    return damage;
}

Result<Blob> RecoveryRecord::rebuild(const Blob &archive, Progress &progress) const
{
    struct Sum {
        qint64 damagedSector = 0;
        QByteArray bytes;
    };
    SB_ASSIGN(const SectorDamage damage, verify(archive, progress));
    std::map<qint64, Sum> sums;
    for (const auto *sectors : {&damage.rebuildable, &damage.parity}) {
        for (const qint64 sector : *sectors)
            sums[groupOf(sector)] = {sector, QByteArray(m_geometry.sectorSize, '\0')};
    }
    // A group and its parity add up to zero, so all the others add up to the one that is damaged.
    SB_TRY(visit(archive, progress, [&](qint64 sector, QByteArrayView bytes) {
        if (const auto sum = sums.find(groupOf(sector));
            sum != sums.end() && sum->second.damagedSector != sector)
            xorInto(sum->second.bytes.data(), bytes);
    }));

    std::map<qint64, QByteArray> patches;
    for (auto &[group, sum] : sums) {
        const qint64 position = positionOf(sum.damagedSector);
        if (position < parityStart())
            sum.bytes.truncate(parityStart() - position);
        if (crcOf(sum.bytes) == expectedCrc(sum.damagedSector))
            patches[position] = std::move(sum.bytes);
    }
    return patched(archive, patches, progress);
}

/// The last sector belongs to the last parity sector.
qint64 RecoveryRecord::groupOf(qint64 sector) const
{
    const qint64 groups = std::max<qint64>(m_geometry.paritySectors, 1);
    return ((sector - sectorCount()) % groups + groups) % groups;
}

quint32 RecoveryRecord::expectedCrc(qint64 sector) const
{
    return ByteReader(m_crcs, 4 * sector).u32le();
}

qint64 RecoveryRecord::positionOf(qint64 sector) const
{
    return sector < sectorCount() ? m_start + sector * m_geometry.sectorSize
                                  : parityStart() + (sector - sectorCount()) * m_geometry.sectorSize;
}

Status RecoveryRecord::visit(const Blob &archive, Progress &progress, const SectorVisitor &visitor) const
{
    progress.expect(m_size + paritySize());
    SB_TRY(visitSectors(archive.mid(m_start, m_size), m_geometry.sectorSize, 0, progress, visitor));
    return visitSectors(archive.mid(parityStart(), paritySize()), m_geometry.sectorSize, sectorCount(),
                        progress, visitor);
}

} // namespace shoebox::freearc
