#include "formats/core/path_tree.h"

#include "formats/core/limits.h"
#include "formats/core/text.h"

#include <QHash>

namespace shoebox {
namespace {

bool separatesParts(const Member &member, char byte)
{
    return byte == '/' || (member.dosPath && byte == '\\');
}

bool isRun(QByteArrayView part, qsizetype dots)
{
    return part.size() == dots && part.front() == '.' && part.back() == '.';
}

} // namespace

std::vector<QByteArrayView> pathParts(const Member &member)
{
    const QByteArrayView path = member.path.bytes;
    std::vector<QByteArrayView> parts;
    qsizetype start = 0;
    for (qsizetype end = 0; end <= path.size(); ++end) {
        if (end < path.size() && !separatesParts(member, path[end]))
            continue;
        if (const QByteArrayView part = path.sliced(start, end - start); !part.isEmpty() && !isRun(part, 1))
            parts.push_back(part);
        start = end + 1;
    }
    return parts;
}

class PathTree::Builder {
public:
    explicit Builder(PathTree &tree)
        : m_tree(tree)
        , m_entries(tree.m_listing.entries)
    {
    }

    Status run()
    {
        m_entries.reserve(m_tree.m_members.size());
        for (std::size_t i = 0; i < m_tree.m_members.size(); ++i) {
            SB_TRY(place(i));
            SB_TRY(acceptsCount(m_entries.size()));
        }
        if (m_escaping.count > 0) {
            report(m_escaping, Severity::Warning,
                   CoreText::tr("Paths that lead out of the archive are shown inside it, with “__” for “..”: "
                                "%n member(s), starting with “%1”.",
                                nullptr, plural(m_escaping.count)));
        }
        if (m_redundant.count > 0) {
            report(m_redundant, Severity::Note,
                   CoreText::tr("Parts of paths that are empty or “.” are not shown: %n member(s), starting "
                                "with “%1”.",
                                nullptr, plural(m_redundant.count)));
        }
        return {};
    }

private:
    /// Members with one kind of oddity, for a single finding.
    struct Oddity {
        qint64 count = 0;
        std::size_t first = 0;

        void note(std::size_t member) { first = count++ == 0 ? member : first; }
    };

    Status place(std::size_t position)
    {
        const Member &member = m_tree.m_members[position];
        std::vector<QByteArrayView> parts = pathParts(member);
        if (parts.size() > depthLimit) {
            return fail(ErrorKind::Unsupported,
                        fill(CoreText::tr("A path in it has %1 levels of folders; the limit is %2."),
                             parts.size(), depthLimit));
        }
        inspect(position, parts);

        Name leaf{"_"};
        if (member.kind != EntryKind::Folder && !parts.empty()) {
            leaf = shown(member, parts.back());
            parts.pop_back();
        }
        std::optional<EntryId> id;
        for (const QByteArrayView part : parts)
            id = folder(id, shown(member, part));
        if (member.kind != EntryKind::Folder)
            id = append({.name = leaf, .kind = member.kind, .size = member.size, .parent = id});

        m_tree.m_entryOf.push_back(id);
        if (id) {
            m_tree.m_memberOf[indexOf(*id)] = position;
            Entry &entry = m_entries[indexOf(*id)];
            entry.type = member.type;
            entry.detail = member.detail;
            entry.modified = member.modified;
            entry.damaged = member.damaged;
        }
        return {};
    }

    void inspect(std::size_t position, const std::vector<QByteArrayView> &parts)
    {
        const Member &member = m_tree.m_members[position];
        const QByteArray &path = member.path.bytes;
        // What the path measures with one separator after each part.
        qsizetype plainSize = 0;
        bool escapes = !path.isEmpty() && separatesParts(member, path.front());
        for (const QByteArrayView part : parts) {
            plainSize += part.size() + 1;
            escapes |= isRun(part, 2);
        }
        if (escapes)
            m_escaping.note(position);
        else if (parts.empty() || path.size() > plainSize)
            m_redundant.note(position);
    }

    static Name shown(const Member &member, QByteArrayView part)
    {
        return {isRun(part, 2) ? QByteArray("__") : part.toByteArray(), member.path.charset};
    }

    EntryId folder(std::optional<EntryId> parent, const Name &name)
    {
        // By text, since the members of one folder may differ in their character sets.
        const std::pair key{parent ? indexOf(*parent) + 1 : 0,
                            name.charset == &utf8Charset() ? name.bytes : name.text().toUtf8()};
        if (const auto known = m_folders.constFind(key); known != m_folders.cend())
            return *known;
        return *m_folders.insert(key, append({.name = name, .kind = EntryKind::Folder, .parent = parent}));
    }

    EntryId append(Entry entry)
    {
        m_entries.push_back(std::move(entry));
        m_tree.m_memberOf.emplace_back();
        return static_cast<EntryId>(m_entries.size() - 1);
    }

    void report(const Oddity &oddity, Severity severity, const QString &pattern)
    {
        m_tree.m_listing.findings.push_back({severity,
                                             fill(pattern, m_tree.m_members[oddity.first].path.text()),
                                             m_tree.m_entryOf[oddity.first]});
    }

    PathTree &m_tree;
    std::vector<Entry> &m_entries;
    QHash<std::pair<std::size_t, QByteArray>, EntryId> m_folders;
    Oddity m_escaping;
    Oddity m_redundant;
};

Result<PathTree> PathTree::build(Members members, Listing frame)
{
    SB_TRY(acceptsCount(members.size()));
    PathTree tree;
    tree.m_members = std::move(members);
    tree.m_listing = frame;
    tree.m_frame = std::move(frame);
    SB_TRY(Builder(tree).run());
    return tree;
}

Result<PathTree> PathTree::edited(Members members) const
{
    SB_ASSIGN(PathTree tree, build(std::move(members), m_frame));
    tree.m_edited = true;
    return tree;
}

Status PathTree::acceptsCount(quint64 count)
{
    if (count <= limits::entries)
        return {};
    return fail(ErrorKind::Unsupported,
                fill(CoreText::tr("It has more than %1 entries, which is the limit."), limits::entries));
}

std::vector<std::size_t> PathTree::membersWithin(const std::vector<EntryId> &ids) const
{
    std::vector<bool> within(m_listing.entries.size());
    for (const EntryId id : ids)
        within.at(indexOf(id)) = true;
    for (std::size_t i = 0; i < within.size(); ++i) {
        if (const auto parent = m_listing.entries[i].parent; parent && within[indexOf(*parent)])
            within[i] = true;
    }
    std::vector<std::size_t> positions;
    for (std::size_t i = 0; i < m_members.size(); ++i) {
        if (const auto id = m_entryOf[i]; id && within[indexOf(*id)])
            positions.push_back(i);
    }
    return positions;
}

std::vector<Name> PathTree::namesTo(std::optional<EntryId> id) const
{
    std::vector<Name> names;
    for (; id; id = m_listing[*id].parent)
        names.push_back(m_listing[*id].name);
    std::ranges::reverse(names);
    return names;
}

} // namespace shoebox
