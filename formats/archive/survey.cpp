#include "formats/archive/survey.h"

#include "formats/archive/tr.h"

namespace shoebox::archive {

Status Survey::add(Member member, const Status &obstacle)
{
    if (!obstacle) {
        member.damaged = obstacle.error().kind == ErrorKind::Damaged;
        if (Tally &tally = member.damaged ? m_damaged : m_unsupported; tally.count++ == 0)
            tally.first = obstacle.error().about(member.path.text()).message;
    }
    member.origin = m_members.size();
    m_members.push_back(std::move(member));
    return PathTree::acceptsCount(m_members.size());
}

void Survey::remark(Severity severity, const QString &message)
{
    m_frame.findings.push_back({severity, message});
}

void Survey::damage(const QString &message)
{
    remark(Severity::Error, message);
    restrict(fill(Tr::tr("The archive is read-only, because it is damaged. %1"), message));
}

void Survey::restrict(const QString &reason)
{
    if (m_restriction.isEmpty())
        m_restriction = reason;
}

Result<PathTree> Survey::takeTree()
{
    report(m_damaged, Severity::Error);
    report(m_unsupported, Severity::Note);
    return PathTree::build(std::move(m_members), std::move(m_frame));
}

void Survey::report(const Tally &tally, Severity severity)
{
    if (tally.count == 0)
        return;
    const QString others =
        Tr::tr("%1 Shoebox also cannot read %n other member(s).", nullptr, plural(tally.count - 1));
    remark(severity, tally.count == 1 ? tally.first : fill(others, tally.first));
    restrict(
        fill(Tr::tr("The archive is read-only, because one of its members cannot be read. %1"), tally.first));
}

void markAsLink(Member &member)
{
    member.kind = EntryKind::Raw;
    member.type = QStringLiteral("LINK");
}

Error encryptionError()
{
    return {ErrorKind::Unsupported, Tr::tr("It is encrypted, and Shoebox does not decrypt this format.")};
}

Error methodError(const QString &method)
{
    return {ErrorKind::Unsupported,
            fill(Tr::tr("It is packed with the method “%1”, which Shoebox cannot unpack."), method)};
}

Error absurdSizeError(qint64 size, qint64 packedSize)
{
    return {ErrorKind::Damaged, fill(Tr::tr("It claims a size of %1, which %2 of packed data cannot give."),
                                     sizeText(size), sizeText(packedSize))};
}

Error cutOffError()
{
    return {ErrorKind::Damaged, Tr::tr("It is cut off; only the part before the cut survives.")};
}

} // namespace shoebox::archive
