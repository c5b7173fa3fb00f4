#include "formats/amstrad/cpm/disc_container.h"

#include "formats/amstrad/cpm/catalogue.h"
#include "formats/amstrad/cpm/health.h"
#include "formats/amstrad/cpm/sector_map.h"
#include "formats/amstrad/cpm/transfer.h"
#include "formats/amstrad/cpm/undelete.h"
#include "formats/amstrad/disc/sector_properties.h"
#include "formats/amstrad/machine.h"
#include "formats/amstrad/tr.h"

namespace shoebox::amstrad {
namespace {

std::optional<NameFlags> flagWithKey(const QString &key)
{
    if (key == u"read_only")
        return readOnlyFlag;
    if (key == u"system")
        return systemFlag;
    if (key == u"archived")
        return archivedFlag;
    return std::nullopt;
}

/// The entries of `after`, with those that `before` lacks in front of `place`.
EntryIds orderWithNewFilesAt(const Volume &before, const Volume &after, const FileName &place)
{
    EntryIds order;
    EntryIds added;
    for (std::size_t index = 0; index < after.files().size(); ++index) {
        const bool isOld = std::ranges::count(before.files(), after.files()[index].name, &CpmFile::name) > 0;
        (isOld ? order : added).push_back(static_cast<EntryId>(index));
    }
    const auto at =
        std::ranges::find(order, place, [&](EntryId id) { return after.files()[indexOf(id)].name; });
    order.insert(at, added.begin(), added.end());
    return order;
}

} // namespace

DiscContainer::DiscContainer(DiscImagePtr image)
    : m_image(std::move(image))
    , m_volume(Volume::mount(*m_image))
{
    QStringList variant{m_image->formatName(), Tr::tr("%n track(s)", nullptr, m_image->storedCylinders())};
    if (m_image->layout().sides == 2)
        variant += Tr::tr("2 sides");
    m_listing.findings = m_image->findings();
    if (m_volume) {
        variant += m_volume->layout().name;
        listFiles();
    } else {
        m_listing.findings.push_back({Severity::Note, Tr::tr("The disc has no CP/M directory.")});
    }
    m_listing.variant = variant.join(u", ");
}

Edited DiscContainer::over(const Result<DiscImagePtr> &image)
{
    if (!image)
        return fail(image.error());
    return std::make_shared<const DiscContainer>(*image);
}

void DiscContainer::listFiles()
{
    for (const CpmFile &file : volume().files()) {
        Entry entry{.name = file.name.name(),
                    .type = typeOf(file),
                    .size = file.size,
                    .damaged = isDamaged(file),
                    .area = file.name.user};
        if (file.name.user != 0)
            entry.detail = fill(Tr::tr("user %1"), file.name.user);
        if (const qint64 excess = file.size - file.trueSize(); excess >= recordSize) {
            m_listing.findings.push_back({Severity::Note,
                                          fill(Tr::tr("“%1” holds %n byte(s) beyond the length in its "
                                                      "header, which a copy on the host lacks.",
                                                      nullptr, plural(excess)),
                                               entry.name.text()),
                                          static_cast<EntryId>(m_listing.entries.size())});
        }
        m_listing.entries.push_back(std::move(entry));
    }
    const auto label =
        std::ranges::find(volume().entries(), DirectoryEntry::Kind::Label, &DirectoryEntry::kind);
    if (label != volume().entries().end())
        m_listing.label = label->name.name();
    const int blocks = volume().freeBlocks();
    m_listing.blocksFree = blocks;
    m_listing.freeSpace = fill(Tr::tr("%1K free"), blocks * volume().layout().blockSize / 1024);
    std::ranges::move(findFaults(volume()), std::back_inserter(m_listing.findings));
}

Capabilities DiscContainer::capabilities() const
{
    if (!m_volume)
        return {};
    Capabilities all = Capability::Add | Capability::Remove | Capability::Rename | Capability::Replace |
                       Capability::Undelete | Capability::CaseSensitive;
    // Time stamps belong to the slots in front of them, and a file in a lost sector would vanish if it moved.
    all.setFlag(Capability::Reorder, !volume().hasEntryOf(DirectoryEntry::Kind::TimeStamps) &&
                                         volume().lostDirectorySectors().empty());
    return all;
}

QString DiscContainer::restriction() const
{
    return m_volume ? QString()
                    : Tr::tr("The disc has no CP/M directory, so only its sectors can be edited.");
}

const Charset &DiscContainer::charset() const
{
    return cpcCharset();
}

File DiscContainer::describe(EntryId id) const
{
    return describeFile(volume(), fileOf(id));
}

std::optional<Screen> DiscContainer::directory(std::optional<EntryId>) const
{
    return m_volume ? std::optional(catalogue(*m_volume)) : std::nullopt;
}

Edited DiscContainer::edit(const std::function<Status(Editor &)> &change, std::size_t removals) const
{
    if (!m_volume)
        return refusal();
    Editor editor(*m_volume);
    SB_TRY(change(editor));
    SB_ASSIGN(ContainerPtr edited, over(m_image->withData(editor.writes())));
    // Among damaged entries, a file is told from junk by little more than its readable name.
    if (edited->listing().entries.size() + removals < m_listing.entries.size())
        return fail(ErrorKind::Damaged,
                    Tr::tr("The directory is damaged, and this change would hide a file."));
    return edited;
}

Result<Fit> DiscContainer::fit(const Arrival &arrival, const Placement &) const
{
    if (!m_volume)
        return refusal();
    return fitArrival(*m_volume, arrival);
}

Edited DiscContainer::add(std::span<const Arrival> arrivals, const Placement &placement) const
{
    SB_ASSIGN(ContainerPtr added, edit([&](Editor &editor) -> Status {
                  SB_ASSIGN(const std::vector<NewFile> files, admitArrivals(volume(), arrivals));
                  return editor.add(files);
              }));
    const auto &result = static_cast<const DiscContainer &>(*added);
    if (!placement.before || !result.capabilities().testFlag(Capability::Reorder))
        return added;
    return result.reorder(orderWithNewFilesAt(volume(), result.volume(), fileOf(*placement.before).name));
}

Edited DiscContainer::remove(std::span<const EntryId> ids) const
{
    return edit(
        [&](Editor &editor) {
            for (const EntryId id : ids)
                editor.remove(fileOf(id));
            return Status();
        },
        ids.size());
}

Edited DiscContainer::rename(EntryId id, const QString &name) const
{
    const FileName &old = fileOf(id).name;
    if (name == old.text())
        return renamed(id, old);
    SB_ASSIGN(const FileName typed, FileName::typed(name, old.user));
    return renamed(id, typed);
}

Edited DiscContainer::renamed(EntryId id, const FileName &name) const
{
    const CpmFile &file = fileOf(id);
    return edit([&](Editor &editor) -> Status {
        if (name != file.name && editor.exists(name))
            return nameTaken(name);
        editor.rename(file, name);
        return {};
    });
}

Edited DiscContainer::replace(EntryId id, const Blob &data) const
{
    SB_TRY(checkReplaceable(fileOf(id)));
    SB_ASSIGN(const QByteArray bytes, data.readAll());
    return edit([&](Editor &editor) { return editor.rewrite(fileOf(id), bytes); });
}

Edited DiscContainer::reorder(std::span<const EntryId> order) const
{
    if (!capabilities().testFlag(Capability::Reorder))
        return refusal();
    std::vector<const CpmFile *> files;
    for (const EntryId id : order)
        files.push_back(&fileOf(id));
    return edit([&](Editor &editor) {
        editor.reorder(files);
        return Status();
    });
}

Properties DiscContainer::properties() const
{
    Properties all{Property::fact("tracks", Tr::tr("Tracks"), m_image->storedCylinders()),
                   Property::fact("sides", Tr::tr("Sides"), layout().sides)};
    std::ranges::move(m_image->properties(), std::back_inserter(all));
    if (!m_volume)
        return all;
    const Layout &cpm = m_volume->layout();
    all.push_back(
        Property::choice("layout", Tr::tr("Layout"), cpm.id, {{cpm.id, cpm.name}}, Access::ReadOnly));
    all.push_back(Property::fact("block_size", Tr::tr("Block size"), cpm.blockSize));
    all.push_back(Property::fact("blocks", Tr::tr("Blocks"), cpm.blockCount()));
    all.push_back(Property::fact("directory_entries", Tr::tr("Entries"), std::ssize(m_volume->entries())));
    return all;
}

Properties DiscContainer::entryProperties(EntryId id) const
{
    const CpmFile &file = fileOf(id);
    Properties all{Property::text("name", Tr::tr("Name"), file.name.name(), FileName::size + 1),
                   Property::number("user", Tr::tr("User"), file.name.user, {0, highestUser}),
                   Property::flag("read_only", Tr::tr("Read-only"), (file.flags & readOnlyFlag) != 0),
                   Property::flag("system", Tr::tr("System"), (file.flags & systemFlag) != 0),
                   Property::flag("archived", Tr::tr("Archived"), (file.flags & archivedFlag) != 0),
                   Property::flag("header", Tr::tr("Header"), file.header.has_value())};
    if (file.header) {
        std::ranges::move(file.header->load.properties(), std::back_inserter(all));
        const qint64 length = file.header->length;
        all.push_back(Property::number("length", Tr::tr("Length"), length,
                                       {0, std::max(length, file.size - amsdosHeaderSize)}));
    }
    all.push_back(Property::fact("extents", Tr::tr("Extents"), std::ssize(file.entries)));
    if (const std::vector<SectorId> ids = chain(id); !ids.empty())
        all.push_back(
            Property::sectorLink("start", Tr::tr("Starts at"), layout().label(ids.front()), ids.front()));
    return all;
}

Edited DiscContainer::setEntryProperty(EntryId id, const Setting &setting) const
{
    const CpmFile &file = fileOf(id);
    if (setting.key == u"name")
        return rename(id, setting.text());
    if (setting.key == u"user")
        return renamed(id, {static_cast<int>(setting.number()), file.name.padded});
    if (setting.key == u"header" && setting.flag() != file.header.has_value())
        return replace(id, withHeaderToggled(volume(), file));
    return edit([&](Editor &editor) -> Status {
        if (const auto flag = flagWithKey(setting.key))
            editor.setFlag(file, *flag, setting.flag());
        else if (file.header && setting.key == u"length")
            return editor.updateHeader(file, {file.header->load, setting.number()});
        else if (file.header && setting.key != u"header")
            return editor.updateHeader(file, {file.header->load.with(setting), file.header->length});
        return {};
    });
}

Result<Findings> DiscContainer::check(Progress &progress) const
{
    // Opening has looked at every directory entry, and reading a file cannot fail.
    SB_TRY(progress.advance());
    Findings findings = m_listing.findings;
    std::ranges::move(findOddSectors(*m_image), std::back_inserter(findings));
    return findings;
}

Edited DiscContainer::repair(std::span<const Repair> repairs, Progress &) const
{
    return edit([&](Editor &editor) { return repairFaults(volume(), editor, repairs); });
}

std::vector<Remnant> DiscContainer::remnants() const
{
    return m_volume ? findRemnants(*m_volume) : std::vector<Remnant>();
}

Edited DiscContainer::restore(std::span<const std::size_t> positions) const
{
    return edit([&](Editor &editor) { return restoreRemnants(volume(), editor, positions); });
}

Edited DiscContainer::writeSector(SectorId id, const QByteArray &data) const
{
    return over(m_image->withData({{id, data}}));
}

std::vector<SectorUse> DiscContainer::usage() const
{
    std::vector<SectorUse> all =
        m_volume ? sectorUsage(*m_volume) : std::vector<SectorUse>(layout().sectors.size());
    for (std::size_t i = 0; i < all.size(); ++i) {
        const SectorInfo &sector = m_image->sectors()[i];
        if (all[i].fault.isEmpty())
            all[i].fault = sector.fault();
        if (all[i].purpose.isEmpty() && sector.isDeleted())
            all[i].purpose = Tr::tr("deleted mark");
    }
    return all;
}

std::vector<SectorId> DiscContainer::chain(EntryId id) const
{
    return sectorsOfFile(volume(), fileOf(id));
}

std::vector<Field> DiscContainer::fields(SectorId id) const
{
    return m_volume ? sectorFields(*m_volume, id) : std::vector<Field>();
}

Properties DiscContainer::sectorProperties(SectorId id) const
{
    return propertiesOfSector(*m_image, id);
}

Edited DiscContainer::setSectorProperty(SectorId id, const Setting &setting) const
{
    return over(m_image->withInfo(id, withSetting(m_image->info(id), setting)));
}

} // namespace shoebox::amstrad
