#include "tests/formats/amstrad/helpers.h"

#include "formats/core/byte_writer.h"

#include <QRandomGenerator>

namespace shoebox::test::cpc {
namespace {

Setting typedSetting(const Properties &properties, const QString &key, const QString &typed)
{
    return {key, must(must(findProperty(properties, key)).parse(typed))};
}

QByteArrayList allContents(const ContainerPtr &container)
{
    QByteArrayList all;
    for (int i = 0; i < std::ssize(container->listing().entries); ++i)
        all += content(container, i);
    return all;
}

bool keepsAll(const Edited &edited, const QByteArrayList &contents)
{
    if (!edited)
        return true;
    const QByteArrayList after = allContents(*edited);
    return std::ranges::all_of(contents, [&](const QByteArray &data) { return after.contains(data); });
}

void lookBelowTheFiles(const ContainerPtr &container)
{
    for (std::size_t i = 0; i < container->regions().size(); ++i) {
        must(container->readRegion(static_cast<RegionId>(i)));
        std::ignore = container->regionProperties(static_cast<RegionId>(i));
    }
    if (const Sectors *sectors = container->sectors(); sectors && !sectors->usage().empty()) {
        std::ignore = sectors->fields({});
        std::ignore = sectors->writeSector({}, randomBytes(sectors->readSector({}).size()));
    }
}

QString exerciseDamaged(const ContainerPtr &container)
{
    Progress progress;
    const QByteArrayList contents = allContents(container);
    for (int i = 0; i < contents.size(); ++i) {
        const auto id = static_cast<EntryId>(i);
        if (contents[i].size() != container->listing()[id].size || fileAt(container, i).hostName.isEmpty())
            return "an entry is not as listed";
        std::ignore = container->entryProperties(id);
    }
    std::ignore = container->directory({});
    lookBelowTheFiles(container);

    std::vector<Repair> repairs;
    for (const Finding &finding : must(container->check(progress))) {
        if (finding.repair && !finding.repair->onRequestOnly)
            repairs.push_back(*finding.repair);
    }
    if (!keepsAll(container->repair(repairs, progress), contents))
        return "a repair changed a file";
    if (!keepsAll(add(container, "added.bin", randomBytes(3000)), contents))
        return "adding changed a file";
    if (!container->remnants().empty() && !keepsAll(container->restore(std::array{std::size_t{0}}), contents))
        return "undeleting changed a file";
    if (!contents.isEmpty()) {
        std::ignore = container->rename({}, "OTHER");
        if (!keepsAll(container->replace({}, randomBytes(2500)), contents.mid(1)))
            return "replacing changed another file";
    }
    return {};
}

} // namespace

QByteArray withHeader(const QByteArray &body, int type, int load, int entry)
{
    QByteArray header(128, '\0');
    ByteWriter(header, 1).bytes("TEST    BIN");
    ByteWriter(header, 18).u8(type).u16le(0).u16le(load).u8(0).u16le(body.size()).u16le(entry);
    ByteWriter(header, 64).u24le(body.size());
    int sum = 0;
    for (const char byte : std::as_const(header))
        sum += static_cast<quint8>(byte);
    ByteWriter(header, 67).u16le(sum).bytes("left over");
    return header + body;
}

File fileAt(const ContainerPtr &container, int entry)
{
    Progress progress;
    return must(container->file(static_cast<EntryId>(entry), progress));
}

File viaHost(const File &file)
{
    return {file.hostName, file.data};
}

Edited addFiles(const ContainerPtr &container, const std::vector<File> &files)
{
    std::vector<Arrival> arrivals;
    arrivals.reserve(files.size());
    for (const File &file : files)
        arrivals.push_back({file});
    return container->add(arrivals, {});
}

ContainerPtr removed(const ContainerPtr &container, int entry)
{
    return must(container->remove(std::array{static_cast<EntryId>(entry)}));
}

Result<Conversion> converted(const ContainerPtr &container, const QString &formatId)
{
    return registry().format(formatId)->copyMedium(*container).value_or(fail("another medium"));
}

QString valueOf(const Properties &properties, const QString &key)
{
    return must(findProperty(properties, key)).plainValue();
}

QString entryValue(const ContainerPtr &container, int entry, const QString &key)
{
    return valueOf(container->entryProperties(static_cast<EntryId>(entry)), key);
}

Edited withEntryValue(const ContainerPtr &container, int entry, const QString &key, const QString &typed)
{
    const auto id = static_cast<EntryId>(entry);
    return container->setEntryProperty(id, typedSetting(container->entryProperties(id), key, typed));
}

ContainerPtr withSectorValue(const ContainerPtr &disc, SectorAddress address, const QString &key,
                             const QString &typed)
{
    const Sectors &sectors = *disc->sectors();
    const SectorId id = sectors.layout().find(address).value();
    return must(sectors.setSectorProperty(id, typedSetting(sectors.sectorProperties(id), key, typed)));
}

QByteArray sectorAt(const ContainerPtr &disc, SectorAddress address)
{
    return disc->sectors()->readSector(disc->sectors()->layout().find(address).value());
}

ContainerPtr poked(const ContainerPtr &disc, SectorAddress address, int offset, const QByteArray &bytes)
{
    const QByteArray data = sectorAt(disc, address).replace(offset, bytes.size(), bytes);
    return must(disc->sectors()->writeSector(disc->sectors()->layout().find(address).value(), data));
}

QString mistreat(const QByteArray &image, const QString &name, qsizetype sensitiveBytes)
{
    QRandomGenerator random(7);
    const auto somewhere = [&](int round) {
        return random.bounded(static_cast<int>(round % 8 < 6 ? sensitiveBytes : image.size()));
    };
    int opened = 0;
    for (int round = 0; round < 60; ++round) {
        QByteArray bytes = image;
        for (int flips = round % 3 * 4; flips > 0; --flips)
            bytes[somewhere(round)] = static_cast<char>(random.generate() >> random.bounded(24, 32));
        if (bytes == image)
            bytes.truncate(somewhere(round + 4));
        const auto outcome = tryOpen(bytes, name);
        if (!outcome)
            continue;
        ++opened;
        const QString problem =
            saved(outcome->container) == bytes ? exerciseDamaged(outcome->container) : "saving changed it";
        if (!problem.isEmpty())
            return QString("round %1: %2").arg(round).arg(problem);
    }
    return opened < 20 ? "hardly any copy opened" : "";
}

} // namespace shoebox::test::cpc
