#include "formats/freearc/archive.h"

#include "formats/core/unix_time.h"
#include "formats/freearc/extraction.h"
#include "formats/freearc/health.h"
#include "formats/freearc/tr.h"
#include "formats/freearc/writer.h"

namespace shoebox::freearc {
namespace {

Members membersOf(const Layout &layout)
{
    Members members;
    members.reserve(layout.directory.items.size());
    for (const Item &item : layout.directory.items) {
        const QByteArray path =
            item.folder.isEmpty() ? item.name : QByteArray(item.folder).replace('\\', '/') + '/' + item.name;
        members.push_back({.path = {path},
                           .kind = item.isFolder ? EntryKind::Folder : EntryKind::File,
                           .size = item.isFolder ? 0 : item.size,
                           .modified = unixTime(item.time),
                           .origin = members.size(),
                           .damaged = !layout.holds(item)});
    }
    return members;
}

bool isOfUnknownType(const ControlBlock &block)
{
    return block.type != BlockType::Header && block.type != BlockType::Directory &&
           block.type != BlockType::Recovery;
}

QString cipherNames(const Ciphers &ciphers)
{
    QByteArrayList names;
    for (const Method &method : ciphers)
        names += method.name;
    return utf8Charset().decode(names.join('+'));
}

} // namespace

Result<std::shared_ptr<const Archive>> Archive::open(Layout layout)
{
    Settings settings = Settings::of(layout.outline, layout.directory);
    const Listing frame{
        .variant = Tr::tr("FreeArc, %n solid block(s)", nullptr, plural(layout.directory.blocks.size())),
        .findings = layout.findings,
        .needsPassword = !settings.dataCiphers.empty() && !layout.password};
    SB_ASSIGN(PathTree tree, PathTree::build(membersOf(layout), frame));
    auto stored = std::make_shared<Stored>();
    stored->layout = std::move(layout);
    return std::make_shared<const Archive>(std::move(stored), std::move(tree), std::move(settings));
}

Archive::Archive(std::shared_ptr<const Stored> stored, PathTree tree, Settings settings)
    : PathArchive(stored->layout.archive, std::move(tree))
    , m_stored(std::move(stored))
    , m_settings(std::move(settings))
    , m_hasUnknownBlocks(std::ranges::any_of(layout().outline.footer.blocks, isOfUnknownType))
{
}

Capabilities Archive::capabilities() const
{
    return PathArchive::capabilities() | Capability::Solid;
}

QString Archive::restriction() const
{
    if (m_settings.locked)
        return Tr::tr("The archive is locked against changes.");
    if (layout().isIncomplete)
        return Tr::tr("Parts of the archive cannot be read, and a change would lose them for good.");
    if (layout().outline.precedesAnother)
        return Tr::tr("Another archive follows this one in the file, and a change could mix the two up.");
    if (m_hasUnknownBlocks)
        return Tr::tr("The archive has a block of an unknown type, which a change would lose.");
    return {};
}

Result<Fit> Archive::fit(const Arrival &arrival, const Placement &placement) const
{
    SB_ASSIGN(Fit fitted, PathArchive::fit(arrival, placement));
    for (const QString &folder : arrival.folders)
        SB_TRY(checkFolderName(folder));
    if (arrival.isFolder)
        SB_TRY(checkFolderName(fitted.name.text()));
    return fitted;
}

Edited Archive::rename(EntryId id, const QString &name) const
{
    if (listing()[id].kind == EntryKind::Folder)
        SB_TRY(checkFolderName(name));
    return PathArchive::rename(id, name);
}

Properties Archive::properties() const
{
    const Access access = restriction().isEmpty() ? Access::Editable : Access::ReadOnly;
    Properties all = m_settings.properties(access);
    all.push_back(Property::flag("locked", Tr::tr("Locked"), m_settings.locked, access));
    all.push_back(Property::fact("solid_blocks", Tr::tr("Solid blocks"),
                                 qint64{std::ssize(layout().directory.blocks)}));
    if (!m_settings.dataCiphers.empty()) {
        all.push_back(
            Property::fact("encryption", Tr::tr("Encryption"), cipherNames(m_settings.dataCiphers)));
        all.push_back(Property::flag("encrypt_names", Tr::tr("Names encrypted"),
                                     !m_settings.indexCiphers.empty(), Access::ReadOnly));
    }
    if (!m_settings.recovery.isEmpty())
        all.push_back(
            Property::fact("recovery", Tr::tr("Recovery"), utf8Charset().decode(m_settings.recovery)));
    if (const qint64 size = layout().outline.start(); size > 0)
        all.push_back(Property::fact("stub_size", Tr::tr("Self-extractor"), size));
    return all;
}

Edited Archive::setProperty(const Setting &setting) const
{
    if (!restriction().isEmpty())
        return refusal();
    Settings changed = m_settings;
    changed.set(setting);
    return editedTo(members(), std::move(changed));
}

Properties Archive::entryProperties(EntryId id) const
{
    Properties facts = PathArchive::entryProperties(id);
    if (const Member *found = member(id);
        found && found->origin && !found->data && found->kind == EntryKind::File) {
        const Item &item = layout().directory.items[*found->origin];
        facts.push_back(Property::fact("block", Tr::tr("Solid block"), static_cast<qint64>(item.block) + 1));
        facts.push_back(Property::fact("method", Tr::tr("Method"),
                                       chainSummary(layout().directory.blocks[item.block].method)));
        facts.push_back(Property::fact("crc", Tr::tr("CRC"), hexDigits(item.crc, 8)));
    }
    return facts;
}

std::vector<Region> Archive::regions() const
{
    std::vector<Region> all;
    std::ranges::transform(stretches(), std::back_inserter(all), &Stretch::region);
    return all;
}

Result<Blob> Archive::readRegion(RegionId id) const
{
    const Extent extent = stretches().at(indexOf(id)).extent;
    if (extent.position < 0 || extent.position + extent.size > original().size())
        return fail(ErrorKind::Damaged, Tr::tr("It lies outside the file."));
    return original().mid(extent.position, extent.size);
}

Properties Archive::regionProperties(RegionId id) const
{
    return stretches().at(indexOf(id)).properties();
}

Result<Findings> Archive::check(Progress &progress) const
{
    SB_ASSIGN(Findings findings, PathArchive::check(progress));
    return checkStructure(layout(), std::move(findings), restriction().isEmpty(), progress);
}

Edited Archive::repair(std::span<const Repair> repairs, Progress &progress) const
{
    if (asksForRewrite(repairs)) {
        SB_ASSIGN(const ContainerPtr edited, withMembers(members()));
        SB_ASSIGN(const Blob bytes, edited->saved(progress));
        return Layout::read(bytes, layout().password, progress).and_then(&Archive::open);
    }
    SB_ASSIGN(Layout mended, repaired(layout(), repairs, progress));
    if (!layout().isIncomplete && mended.directory.items != layout().directory.items)
        return fail(ErrorKind::Damaged,
                    Tr::tr("The recovery record contradicts a directory that is intact."));
    SB_ASSIGN(const auto archive, open(std::move(mended)));
    // Only an archive whose directories were all read can have edits, so their origins still hold.
    return tree().isEdited() ? archive->editedTo(members(), m_settings) : Edited(archive);
}

Edited Archive::withTree(PathTree tree) const
{
    SB_TRY(checkWritable(layout(), tree.members(), m_settings));
    return std::make_shared<const Archive>(m_stored, std::move(tree), m_settings);
}

Status Archive::readOriginal(std::size_t origin, const Sink &sink, Progress &progress) const
{
    const Item &item = layout().directory.items[origin];
    Job job{progress};
    return BlockReader(layout(), item.block, job).read(item, sink);
}

Status Archive::readOriginals(std::span<const std::size_t> origins, const OriginRecipient &recipient,
                              Progress &progress) const
{
    return extract(layout(), origins, recipient, progress);
}

Status Archive::write(QIODevice &device, Progress &progress) const
{
    return writeArchive(layout(), members(), m_settings, sinkTo(device), progress);
}

Edited Archive::editedTo(Members members, Settings settings) const
{
    SB_ASSIGN(PathTree changed, tree().edited(std::move(members)));
    return std::make_shared<const Archive>(m_stored, std::move(changed), std::move(settings));
}

const std::vector<Stretch> &Archive::stretches() const
{
    std::call_once(m_stored->stretchesMade, [this] { m_stored->stretches = stretchesOf(layout()); });
    return m_stored->stretches;
}

} // namespace shoebox::freearc
