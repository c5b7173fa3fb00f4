#include "tests/formats/commodore/disk/disk_support.h"

#include "formats/commodore/geos_file.h"
#include "formats/core/byte_writer.h"

#include <QDir>

#include <numeric>

namespace shoebox::test::disks {
namespace {

Result<Setting> settingFor(const Properties &properties, const QString &key, const QString &typed)
{
    SB_ASSIGN(const Property property, findProperty(properties, key));
    SB_ASSIGN(const Value value, property.parse(typed));
    return Setting{key, value};
}

} // namespace

ContainerPtr sample(const QString &relative)
{
    return openPath(samplePath("cbm-disk/" + relative));
}

ContainerPtr openPath(const QString &path)
{
    const QFileInfo file(path);
    const auto sibling = [&](const QString &name) -> Result<Blob> {
        if (!file.dir().exists(name))
            return fail("no such file");
        return Blob(readFile(file.dir().filePath(name)));
    };
    Progress progress;
    return must(registry().open({file.fileName(), readFile(path), {}, sibling}, progress)).container;
}

QStringList diskSamples()
{
    QStringList all;
    for (const QString folder : {"d64", "d71", "d81", "d80", "d82", "x64", "g64", "zipcode"}) {
        const QStringList patterns{folder == u"zipcode" ? "1!*" : "*"};
        for (const QString &name : QDir(samplePath("cbm-disk/" + folder)).entryList(patterns, QDir::Files))
            all += folder + u'/' + name;
    }
    return all;
}

int indexNamed(const ContainerPtr &disk, const QString &name)
{
    return static_cast<int>(names(disk).indexOf(name));
}

int blocksFree(const ContainerPtr &disk)
{
    return valueOf(disk->properties(), "blocks_free").toInt();
}

QByteArrayList contents(const ContainerPtr &disk)
{
    QByteArrayList all;
    for (int entry = 0; entry < std::ssize(disk->listing().entries); ++entry)
        all += content(disk, entry);
    return all;
}

File fileAt(const ContainerPtr &disk, int entry)
{
    Progress progress;
    return must(disk->file(entryAt(entry), progress));
}

Edited addFiles(const ContainerPtr &disk, const std::vector<File> &files, const Placement &placement)
{
    std::vector<Arrival> arrivals;
    arrivals.reserve(files.size());
    for (const File &file : files)
        arrivals.push_back({file});
    return disk->add(arrivals, placement);
}

ContainerPtr withFile(const ContainerPtr &disk, const QString &hostName, qsizetype size)
{
    return must(add(disk, hostName, randomBytes(size, static_cast<quint32>(size))));
}

ContainerPtr without(const ContainerPtr &disk, const std::vector<int> &entries)
{
    EntryIds ids;
    std::ranges::transform(entries, std::back_inserter(ids), entryAt);
    return must(disk->remove(ids));
}

QByteArray vlirFile(qsizetype firstRecordSize)
{
    using namespace commodore;
    return must(buildCvt({.name = "Letter",
                          .structure = GeosStructure::Vlir,
                          .geosType = 7,
                          .date = "\x58\x08\x08\x0C\x01",
                          .info = "\x03\x15\xBF" + randomBytes(63) + "\x83\x07\x01" + randomBytes(185),
                          .records = {{GeosRecord::State::Used, randomBytes(firstRecordSize, 2)},
                                      {GeosRecord::State::Empty},
                                      {GeosRecord::State::Used, randomBytes(300, 3)}}}));
}

QString valueOf(const Properties &properties, const QString &key)
{
    return must(findProperty(properties, key)).plainValue();
}

Edited setOnDisk(const ContainerPtr &disk, const QString &key, const QString &typed)
{
    SB_ASSIGN(const Setting setting, settingFor(disk->properties(), key, typed));
    return disk->setProperty(setting);
}

Edited setOnEntry(const ContainerPtr &disk, int entry, const QString &key, const QString &typed)
{
    SB_ASSIGN(const Setting setting, settingFor(disk->entryProperties(entryAt(entry)), key, typed));
    return disk->setEntryProperty(entryAt(entry), setting);
}

Edited setOnSector(const ContainerPtr &disk, SectorId sector, const QString &key, const QString &typed)
{
    SB_ASSIGN(const Setting setting, settingFor(disk->sectors()->sectorProperties(sector), key, typed));
    return disk->sectors()->setSectorProperty(sector, setting);
}

SectorId sectorAt(const ContainerPtr &disk, int track, int sector)
{
    return disk->sectors()->layout().find({track, 0, sector}).value();
}

std::vector<SectorId> chainOf(const ContainerPtr &disk, int entry)
{
    return disk->sectors()->chain(entryAt(entry));
}

QString chainText(const ContainerPtr &disk, int entry)
{
    QStringList labels;
    for (const SectorId id : chainOf(disk, entry))
        labels += disk->sectors()->layout().label(id);
    return labels.join(u' ');
}

QByteArray linkTo(const ContainerPtr &disk, SectorId sector)
{
    const SectorAddress address = disk->sectors()->layout()[sector].address;
    return QByteArray(1, static_cast<char>(address.track)) + static_cast<char>(address.sector);
}

ContainerPtr poke(const ContainerPtr &disk, SectorId sector, int offset, const QByteArray &bytes)
{
    QByteArray data = disk->sectors()->readSector(sector);
    return must(disk->sectors()->writeSector(sector, data.replace(offset, bytes.size(), bytes)));
}

ContainerPtr withSubdirectory(ContainerPtr disk, int parentTrack, const QByteArray &name, int first,
                              int tracks)
{
    QByteArray entry;
    ByteWriter(entry).u8(0x85).u8(first).u8(0).padded(name, 16, 0xA0).repeat(9, 0).u16le(tracks * 40);
    QByteArray bam;
    ByteWriter(bam).u8(first).u8(2).u8('D');
    for (int track = first; track < first + tracks; ++track) {
        ByteWriter(bam, 0x0A + 6 * track)
            .u8(track == first ? 36 : 40)
            .u8(track == first ? 0xF0 : 0xFF)
            .repeat(4, 0xFF);
        disk = poke(disk, sectorAt(disk, parentTrack, 1), 0x0A + 6 * track, QByteArray(6, '\0'));
    }
    disk = poke(disk, sectorAt(disk, first, 0), 0, linkTo(disk, sectorAt(disk, first, 3)) + 'D');
    disk = poke(disk, sectorAt(disk, first, 1), 0, bam);
    return poke(disk, sectorAt(disk, parentTrack, 3), 2, entry);
}

QByteArray allSectors(const ContainerPtr &disk)
{
    QByteArray all;
    for (std::size_t index = 0; index < disk->sectors()->layout().sectors.size(); ++index)
        all += disk->sectors()->readSector(static_cast<SectorId>(index));
    return all;
}

qsizetype differingBytes(const QByteArray &one, const QByteArray &other)
{
    const qsizetype common = std::min(one.size(), other.size());
    return std::inner_product(one.begin(), one.begin() + common, other.begin(),
                              std::abs(one.size() - other.size()), std::plus(), std::not_equal_to());
}

Findings checked(const ContainerPtr &disk)
{
    Progress progress;
    return must(disk->check(progress));
}

QString damageOf(const ContainerPtr &disk)
{
    QStringList messages;
    for (const Finding &finding : checked(disk)) {
        if (finding.severity != Severity::Note)
            messages += finding.message;
    }
    return messages.join(u'\n');
}

Edited repaired(const ContainerPtr &disk, Repairs which)
{
    std::vector<Repair> repairs;
    for (const Finding &finding : checked(disk)) {
        if (finding.repair && (which == Repairs::All || !finding.repair->onRequestOnly))
            repairs.push_back(*finding.repair);
    }
    Progress progress;
    return disk->repair(repairs, progress);
}

} // namespace shoebox::test::disks
