#include "formats/commodore/archive/file_list.h"

#include "formats/commodore/directory_screen.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"

#include <set>

namespace shoebox::commodore {
namespace {

CbmFile withoutData(CbmFile file)
{
    file.data.clear();
    return file;
}

Property typeChoice(CbmType current, const std::vector<CbmType> &types, Access access)
{
    std::vector<Choice> choices;
    choices.reserve(types.size());
    for (const CbmType type : types)
        choices.push_back({typeName(type), typeName(type)});
    return Property::choice("type", Tr::tr("Type"), typeName(current), std::move(choices),
                            types.size() > 1 ? access : Access::ReadOnly);
}

void applySetting(CbmFile &file, const Setting &setting)
{
    if (setting.key == u"type") {
        const bool wasRelative = file.type == CbmType::Rel;
        file.type = typeNamed(setting.text()).value_or(file.type);
        if (wasRelative != (file.type == CbmType::Rel))
            file.recordSize = wasRelative ? 0 : static_cast<int>(recordSizes.maximum);
    } else if (setting.key == u"record_size") {
        file.recordSize = static_cast<int>(setting.number());
    } else if (setting.key == u"load_address") {
        ByteWriter(file.data, 0).u16le(setting.number());
    } else if (setting.key == u"locked") {
        file.locked = setting.flag();
    } else if (setting.key == u"closed") {
        file.closed = setting.flag();
    }
}

} // namespace

Entry &Contents::append(const CbmFile &file, qint64 size)
{
    files.push_back(withoutData(file));
    listing.entries.push_back({
        .name = file.shownName(),
        .kind = file.type == CbmType::Del && size == 0 ? EntryKind::Separator : EntryKind::File,
        .type = typeName(file.type),
        .size = size,
        .recordSize = file.type == CbmType::Rel ? std::optional(file.recordSize) : std::nullopt,
    });
    return listing.entries.back();
}

FileList::FileList(QByteArray image, Contents contents)
    : m_image(std::move(image))
    , m_contents(std::move(contents))
{
}

Capabilities FileList::capabilities() const
{
    if (!restriction().isEmpty())
        return Capability::RepeatedNames;
    return Capability::Add | Capability::Remove | Capability::Rename | Capability::Reorder |
           Capability::Replace | Capability::RepeatedNames;
}

const Charset &FileList::charset() const
{
    return petsciiUpper();
}

File FileList::describe(EntryId id) const
{
    return toFile(fileAt(id));
}

std::optional<Screen> FileList::directory(std::optional<EntryId>) const
{
    DirectoryScreen screen;
    screen.addHeader(listing().label.bytes, listing().variant.left(5).toLatin1().toUpper());
    qint64 total = 0;
    for (std::size_t i = 0; i < m_contents.files.size(); ++i) {
        const CbmFile &file = m_contents.files[i];
        const Entry &entry = listing().entries[i];
        total += blocksFor(entry.size);
        screen.addEntry(static_cast<EntryId>(i),
                        {blocksFor(entry.size), file.name, entry.type.toLatin1(), file.locked, file.closed});
    }
    screen.addFooter(total, "BLOCKS USED.");
    return screen.take();
}

Result<Fit> FileList::fit(const Arrival &arrival, const Placement &) const
{
    SB_ASSIGN(const Admitted result, admitted(arrival));
    return result.fit();
}

Edited FileList::add(std::span<const Arrival> arrivals, const Placement &placement) const
{
    Plan added;
    for (const Arrival &arrival : arrivals) {
        SB_ASSIGN(const Admitted result, admitted(arrival));
        added.push_back({result.file, std::nullopt, true});
    }
    Plan plan = unchanged();
    const auto place =
        placement.before ? std::ranges::find(plan, placement.before, &Planned::origin) : plan.end();
    plan.insert(place, added.begin(), added.end());
    return carryOut(plan);
}

Edited FileList::remove(std::span<const EntryId> ids) const
{
    SB_TRY(require(Capability::Remove));
    const std::set<std::optional<EntryId>> doomed(ids.begin(), ids.end());
    Plan plan = unchanged();
    std::erase_if(plan, [&](const Planned &planned) { return doomed.contains(planned.origin); });
    return carryOut(plan);
}

Edited FileList::rename(EntryId id, const QString &name) const
{
    SB_TRY(require(Capability::Rename));
    Plan plan = unchanged();
    CbmFile &file = plan.at(indexOf(id)).file;
    SB_ASSIGN(const QByteArray bytes, encodeName(name, *file.shownName().charset));
    const Holding held = holding();
    for (const char byte : held.forbiddenInName) {
        if (bytes.contains(byte)) {
            return fail(fill(Tr::tr("A name in this format cannot contain the byte $%1."),
                             hexDigits(static_cast<quint8>(byte), 2)));
        }
    }
    file.name = withoutPadding(bytes, held.namePadding).toByteArray();
    return carryOut(plan);
}

Edited FileList::replace(EntryId id, const Blob &data) const
{
    CbmFile file = fileAt(id);
    SB_ASSIGN(file.data, loadForCommodore(data));
    return store(id, file);
}

Edited FileList::reorder(std::span<const EntryId> order) const
{
    SB_TRY(require(Capability::Reorder));
    Plan plan;
    for (const EntryId id : order)
        plan.push_back({fileAt(id), id});
    return carryOut(plan);
}

Properties FileList::entryProperties(EntryId id) const
{
    const auto accessFor = [this](Capability capability) {
        return capabilities().testFlag(capability) ? Access::Editable : Access::ReadOnly;
    };
    const Access access = accessFor(Capability::Replace);
    const Holding held = holding();
    const CbmFile &file = fileAt(id);
    const qint64 size = listing()[id].size;

    Properties all{Property::text("name", Tr::tr("Name"), file.shownName(), cbmNameLength,
                                  accessFor(Capability::Rename))};
    if (listing()[id].kind == EntryKind::Raw)
        return all;
    all.push_back(typeChoice(file.type, held.types, access));
    if (held.flags) {
        all.push_back(Property::flag("locked", Tr::tr("Locked"), file.locked, access));
        all.push_back(Property::flag("closed", Tr::tr("Closed"), file.closed, access));
    }
    if (file.type == CbmType::Rel)
        all.push_back(
            Property::number("record_size", Tr::tr("Record size"), file.recordSize, recordSizes, access));
    if (file.type == CbmType::Prg && !file.geos && size >= 2) {
        const qint64 address = ByteReader(entryBytes(id)).u16le();
        all.push_back(Property::hex("load_address", Tr::tr("Loads at"), address, 0xFFFF, access));
    }
    all.push_back(Property::fact("blocks", Tr::tr("Blocks"), blocksFor(size)));
    return all;
}

Edited FileList::setEntryProperty(EntryId id, const Setting &setting) const
{
    CbmFile file = withData(id);
    applySetting(file, setting);
    return store(id, file);
}

Edited FileList::repair(std::span<const Repair>, Progress &) const
{
    Plan plan = unchanged();
    for (std::size_t i = 0; i < plan.size(); ++i) {
        if (listing().entries[i].damaged)
            plan[i] = {withData(static_cast<EntryId>(i)), plan[i].origin, true};
    }
    return carryOut(plan);
}

Repair FileList::keepReadable()
{
    return {QStringLiteral("keep_readable"), Tr::tr("Rewrite it with only what can be read"), true};
}

Status FileList::adapt(Admitted &) const
{
    return {};
}

QString FileList::damageRestriction() const
{
    if (std::ranges::count(listing().findings, Severity::Error, &Finding::severity) == 0)
        return {};
    return Tr::tr("Part of this file is missing or unreadable, and an edit would hide that. Repair it first, "
                  "or copy its files out.");
}

Edited FileList::store(EntryId id, const CbmFile &file) const
{
    SB_TRY(require(Capability::Replace));
    Admitted changed{file};
    if (listing()[id].kind != EntryKind::Raw)
        SB_TRY(adapt(changed));
    const bool newData = changed.file.data != entryBytes(id);
    Plan plan = unchanged();
    plan.at(indexOf(id)) = {newData ? changed.file : withoutData(changed.file), id, newData};
    return carryOut(plan);
}

Status FileList::require(Capability capability) const
{
    if (!capabilities().testFlag(capability))
        return refusal();
    return {};
}

Result<Admitted> FileList::admitted(const Arrival &arrival) const
{
    SB_TRY(require(Capability::Add));
    SB_ASSIGN(Admitted result, admit(arrival, holding()));
    SB_TRY(adapt(result));
    return result;
}

Plan FileList::unchanged() const
{
    Plan plan;
    for (const CbmFile &file : m_contents.files)
        plan.push_back({file, static_cast<EntryId>(plan.size())});
    return plan;
}

CbmFile FileList::withData(EntryId id) const
{
    CbmFile file = fileAt(id);
    file.data = entryBytes(id);
    return file;
}

Edited FileList::carryOut(const Plan &plan) const
{
    SB_ASSIGN(ContainerPtr outcome, rebuilt(plan));
    const auto &result = static_cast<const FileList &>(*outcome);
    bool exact = result.m_contents.files.size() == plan.size();
    for (std::size_t i = 0; exact && i < plan.size(); ++i) {
        const Planned &planned = plan[i];
        const auto id = static_cast<EntryId>(i);
        exact = result.fileAt(id) == withoutData(planned.file);
        if (planned.newData)
            exact = exact && result.entryBytes(id) == planned.file.data;
        else if (planned.origin)
            exact = exact && result.listing()[id].size == listing()[*planned.origin].size;
    }
    if (!exact)
        return fail(ErrorKind::Unsupported,
                    Tr::tr("After this change, the files would not read back exactly."));
    return outcome;
}

Finding badRecordSize(const CbmFile &file, EntryId id)
{
    return {Severity::Warning,
            fill(Tr::tr("The REL file \"%1\" has the impossible record size %2."), file.shownName().text(),
                 file.recordSize),
            id};
}

} // namespace shoebox::commodore
