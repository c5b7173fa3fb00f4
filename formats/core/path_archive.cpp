#include "formats/core/path_archive.h"

#include "formats/core/text.h"

#include <QHash>

namespace shoebox {
namespace {

/// In bytes. Far above what any host allows, and far below what any of the formats can store.
constexpr qint64 memberNameLimit = 1024;

Status checkMemberName(const QString &name)
{
    if (name.isEmpty() || name == u"." || name == u".." || name.contains(u'/') ||
        name.contains(QChar::Null)) {
        return fail(
            fill(CoreText::tr("“%1” cannot be a name in an archive: a name is not empty, “.” or “..”, "
                              "and holds no slash."),
                 printable(name)));
    }
    if (name.toUtf8().size() > memberNameLimit)
        return fail(fill(CoreText::tr("A name in an archive takes at most %1 bytes."), memberNameLimit));
    return {};
}

QString numberedCopy(QString name, int copy)
{
    if (copy < 2)
        return name;
    const qsizetype dot = name.lastIndexOf(u'.');
    return name.insert(dot > 0 ? dot : name.size(), u'~' + QString::number(copy));
}

bool isPlainAscii(const Name &name)
{
    return std::ranges::all_of(name.bytes, [](char byte) { return static_cast<quint8>(byte) < 0x80; });
}

QByteArray inUtf8(const Name &name)
{
    return name.charset == &utf8Charset() || isPlainAscii(name) ? name.bytes : name.text().toUtf8();
}

/// Keeps the character set where one does for both, so that other programs see the same folder.
Name concatenated(const Name &first, const Name &second)
{
    if (isPlainAscii(second))
        return {first.bytes + second.bytes, first.charset};
    if (isPlainAscii(first) || first.charset == second.charset)
        return {first.bytes + second.bytes, second.charset};
    return {inUtf8(first) + inUtf8(second)};
}

Name pathBelow(const Name &folder, const Name &name)
{
    return folder.bytes.isEmpty() ? name : concatenated({folder.bytes + '/', folder.charset}, name);
}

/// Changes one part of a member's path, and leaves the rest as it is stored.
void renamePart(Member &member, std::size_t level, const Name &name)
{
    const std::vector<QByteArrayView> parts = pathParts(member);
    const auto &[bytes, charset] = member.path;
    if (level < parts.size()) {
        const qsizetype start = parts[level].data() - bytes.constData();
        const Name front = concatenated({bytes.left(start), charset}, name);
        member.path = concatenated(front, {bytes.mid(start + parts[level].size()), charset});
    } else {
        member.path = name;
    }
    member.renamed = true;
}

/// Which paths are in use while files arrive, and by what.
class PathsInUse {
public:
    explicit PathsInUse(const Listing &listing)
    {
        std::vector<QByteArray> paths;
        paths.reserve(listing.entries.size());
        for (const Entry &entry : listing.entries) {
            paths.push_back((entry.parent ? paths[indexOf(*entry.parent)] + '/' : QByteArray()) +
                            inUtf8(entry.name));
            m_isFolder[paths.back()] |= entry.kind == EntryKind::Folder;
        }
    }

    /// Whether the path is new. A file and a folder of one name could not both be extracted.
    Result<bool> claim(const Name &path, bool isFolder)
    {
        const QByteArray key = inUtf8(path);
        const auto known = m_isFolder.constFind(key);
        if (known == m_isFolder.cend()) {
            m_isFolder.insert(key, isFolder);
            return true;
        }
        if (*known != isFolder)
            return fail(fill(CoreText::tr("“%1” cannot be both a file and a folder."), path.text()));
        return false;
    }

private:
    QHash<QByteArray, bool> m_isFolder;
};

} // namespace

PathArchive::PathArchive(Blob original, PathTree tree)
    : m_original(std::move(original))
    , m_tree(std::move(tree))
{
}

Capabilities PathArchive::capabilities() const
{
    using enum Capability;
    if (!restriction().isEmpty())
        return CaseSensitive;
    return Add | Remove | Rename | Replace | Folders | CaseSensitive;
}

const Member *PathArchive::member(EntryId id) const
{
    const auto position = m_tree.memberOf(id);
    return position ? &members()[*position] : nullptr;
}

Status PathArchive::read(EntryId id, const Sink &sink, Progress &progress) const
{
    const Member *found = member(id);
    return found ? readMember(*found, sink, progress) : Status();
}

Status PathArchive::readMember(const Member &member, const Sink &sink, Progress &progress) const
{
    if (member.data) {
        return member.data->streamTo([&](QByteArrayView piece) -> Status {
            SB_TRY(sink(piece));
            return progress.advance(piece.size());
        });
    }
    if (member.kind == EntryKind::Folder || !member.origin)
        return {};
    return readOriginal(*member.origin, sink, progress);
}

Status PathArchive::readMany(std::span<const EntryId> ids, const Recipient &recipient,
                             Progress &progress) const
{
    std::map<std::size_t, EntryId> stored;
    EntryIds others;
    for (const EntryId id : ids) {
        const Member *found = member(id);
        const bool isStored = found && found->origin && !found->data && found->kind != EntryKind::Folder;
        if (!isStored || !stored.emplace(*found->origin, id).second)
            others.push_back(id);
    }
    SB_TRY(Container::readMany(others, recipient, progress));
    if (stored.empty())
        return {};

    std::vector<std::size_t> origins;
    origins.reserve(stored.size());
    for (const auto &[origin, id] : stored)
        origins.push_back(origin);
    return readOriginals(
        origins, [&](std::size_t origin) { return recipient(stored.at(origin)); }, progress);
}

Status PathArchive::readOriginals(std::span<const std::size_t> origins, const OriginRecipient &recipient,
                                  Progress &progress) const
{
    for (const std::size_t origin : origins) {
        SB_ASSIGN(const Delivery delivery, recipient(origin));
        SB_TRY(delivery.close(readOriginal(origin, delivery.write, progress)));
        SB_TRY(progress.advance());
    }
    return {};
}

Result<Fit> PathArchive::fit(const Arrival &arrival, const Placement &) const
{
    if (!capabilities().testFlag(Capability::Add))
        return refusal();
    for (const QString &folder : arrival.folders)
        SB_TRY(checkMemberName(folder));
    const QString name = arrival.name.value_or(arrival.file.hostName);
    SB_TRY(checkMemberName(name));
    return Fit{Name::fromText(numberedCopy(name, arrival.copy))};
}

Edited PathArchive::add(std::span<const Arrival> arrivals, const Placement &placement) const
{
    Name place;
    for (const Name &name : m_tree.namesTo(placement.folder))
        place = pathBelow(place, name);

    const QDateTime now = QDateTime::currentDateTime();
    PathsInUse inUse(listing());
    Members all = members();
    for (const Arrival &arrival : arrivals) {
        SB_ASSIGN(const Fit fitted, fit(arrival, placement));
        Member added{.path = place, .modified = arrival.file.modified.value_or(now)};
        for (const QString &folder : arrival.folders) {
            added.path = pathBelow(added.path, Name::fromText(folder));
            SB_TRY(inUse.claim(added.path, true));
        }
        added.path = pathBelow(added.path, fitted.name);
        SB_ASSIGN(const bool isNew, inUse.claim(added.path, arrival.isFolder));
        if (arrival.isFolder) {
            added.kind = EntryKind::Folder;
        } else {
            added.data = arrival.file.data;
            added.size = arrival.file.data.size();
        }
        if (isNew || !arrival.isFolder)
            all.push_back(std::move(added));
    }
    return withMembers(std::move(all));
}

Edited PathArchive::remove(std::span<const EntryId> ids) const
{
    if (!capabilities().testFlag(Capability::Remove))
        return refusal();
    const std::vector<std::size_t> going = m_tree.membersWithin({ids.begin(), ids.end()});
    Members kept;
    for (std::size_t i = 0; i < members().size(); ++i) {
        if (!std::ranges::binary_search(going, i))
            kept.push_back(members()[i]);
    }
    return withMembers(std::move(kept));
}

Edited PathArchive::rename(EntryId id, const QString &name) const
{
    if (!capabilities().testFlag(Capability::Rename))
        return refusal();
    SB_TRY(checkMemberName(name));
    // Two folders of one name would merge, and the entries would lose their ids.
    const Entry &entry = listing()[id];
    const Name wanted = Name::fromText(name);
    for (const Entry &other : listing().entries) {
        if (&other != &entry && other.parent == entry.parent && inUtf8(other.name) == wanted.bytes)
            return fail(fill(CoreText::tr("The name “%1” is taken."), wanted.text()));
    }

    const std::size_t level = m_tree.namesTo(entry.parent).size();
    Members all = members();
    for (const std::size_t position : m_tree.membersWithin({id})) {
        if (all[position].dosPath && name.contains(u'\\'))
            return fail(CoreText::tr("A name that was stored under DOS cannot hold a backslash."));
        renamePart(all[position], level, wanted);
    }
    return withMembers(std::move(all));
}

Edited PathArchive::replace(EntryId id, const Blob &data) const
{
    if (!capabilities().testFlag(Capability::Replace))
        return refusal();
    const auto position = m_tree.memberOf(id);
    if (!position || listing()[id].kind != EntryKind::File)
        return fail(ErrorKind::Unsupported, CoreText::tr("Only the content of a file can be replaced."));
    Members all = members();
    Member &changed = all[*position];
    changed.data = data;
    changed.size = data.size();
    changed.modified = QDateTime::currentDateTime();
    changed.damaged = false;
    return withMembers(std::move(all));
}

Edited PathArchive::withMembers(Members members) const
{
    SB_ASSIGN(PathTree changed, m_tree.edited(std::move(members)));
    return withTree(std::move(changed));
}

Properties PathArchive::entryProperties(EntryId id) const
{
    const Entry &entry = listing()[id];
    const Access access = capabilities().testFlag(Capability::Rename) ? Access::Editable : Access::ReadOnly;
    Properties facts{Property::text("name", CoreText::tr("Name"), Name::fromText(entry.name.text()),
                                    memberNameLimit, access)};
    if (const Member *found = member(id))
        facts.push_back(Property::fact("path", CoreText::tr("Stored as"), found->path.text()));
    if (entry.modified) {
        facts.push_back(Property::fact("modified", CoreText::tr("Modified"),
                                       entry.modified->toLocalTime().toString(u"yyyy-MM-dd HH:mm:ss")));
    }
    return facts;
}

Status PathArchive::save(QIODevice &device, Progress &progress) const
{
    if (m_tree.isEdited())
        return write(device, progress);
    const Sink sink = sinkTo(device);
    progress.expect(m_original.size());
    return m_original.streamTo([&](QByteArrayView piece) -> Status {
        SB_TRY(sink(piece));
        return progress.advance(piece.size());
    });
}

} // namespace shoebox
