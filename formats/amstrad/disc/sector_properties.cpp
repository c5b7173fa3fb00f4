#include "formats/amstrad/disc/sector_properties.h"

#include "formats/amstrad/tr.h"

namespace shoebox::amstrad {

Properties propertiesOfSector(const DiscImage &image, SectorId id)
{
    const SectorInfo &sector = image.info(id);
    Properties all{Property::number("c", Tr::tr("Cylinder (C)"), sector.cylinder, {0, 0xFF}),
                   Property::number("h", Tr::tr("Head (H)"), sector.head, {0, 0xFF}),
                   Property::hex("r", Tr::tr("Sector (R)"), sector.record, 0xFF),
                   Property::number("n", Tr::tr("Size code (N)"), sector.sizeCode, {0, 0xFF}),
                   Property::flag("deleted", Tr::tr("Deleted mark"), sector.isDeleted())};
    if (image.hasStatus()) {
        all.push_back(Property::hex("st1", Tr::tr("Status 1"), sector.status1, 0xFF));
        all.push_back(Property::hex("st2", Tr::tr("Status 2"), sector.status2, 0xFF));
    }
    if (sector.storedSize != sector.nominalSize())
        all.push_back(Property::fact("stored_size", Tr::tr("Bytes stored"), sector.storedSize));
    return all;
}

SectorInfo withSetting(SectorInfo sector, const Setting &setting)
{
    const std::map<QString, quint8 *> bytes{{"c", &sector.cylinder},  {"h", &sector.head},
                                            {"r", &sector.record},    {"n", &sector.sizeCode},
                                            {"st1", &sector.status1}, {"st2", &sector.status2}};
    if (const auto found = bytes.find(setting.key); found != bytes.end())
        *found->second = static_cast<quint8>(setting.number());
    else if (setting.key == u"deleted" && setting.flag() != sector.isDeleted())
        sector.status2 ^= SectorInfo::deletedBit;
    return sector;
}

Findings findOddSectors(const Disc &disc)
{
    const auto isOdd = [](const SectorInfo &sector) { return !sector.fault().isEmpty(); };
    const auto first = std::ranges::find_if(disc.sectors(), isOdd);
    if (first == disc.sectors().end())
        return {};
    const auto id = static_cast<SectorId>(first - disc.sectors().begin());
    return {{Severity::Note,
             fill(Tr::tr("The disc has %n irregular sector(s), first %1: %2.", nullptr,
                         plural(std::ranges::count_if(disc.sectors(), isOdd))),
                  disc.layout().label(id), first->fault()),
             std::nullopt, id}};
}

} // namespace shoebox::amstrad
