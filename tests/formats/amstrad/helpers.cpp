#include "tests/formats/amstrad/helpers.h"

#include "formats/core/byte_writer.h"

namespace shoebox::test::cpc {
namespace {

Setting typedSetting(const Properties &properties, const QString &key, const QString &typed)
{
    return {key, must(must(findProperty(properties, key)).parse(typed))};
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

} // namespace shoebox::test::cpc
