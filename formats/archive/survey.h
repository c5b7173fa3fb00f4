#pragma once

#include "formats/core/path_archive.h"
#include "formats/core/unix_time.h"

namespace shoebox::archive {

/// Gathers what opening an archive finds: its members, and whatever makes it read-only.
class Survey {
public:
    explicit Survey(const QString &variant) { m_frame.variant = variant; }

    /// `obstacle` says why the member cannot be read, or not in full.
    [[nodiscard]] Status add(Member member, const Status &obstacle = {});
    void remark(Severity severity, const QString &message);
    /// Part of the archive is lost or makes no sense, so a new copy might lack something.
    void damage(const QString &message);
    /// The first reason stands.
    void restrict(const QString &reason);

    [[nodiscard]] const QString &restriction() const { return m_restriction; }
    /// The survey keeps only its restriction.
    [[nodiscard]] Result<PathTree> takeTree();

private:
    /// Members with one kind of obstacle, for a single finding.
    struct Tally {
        QString first;
        qint64 count = 0;
    };

    void report(const Tally &tally, Severity severity);

    Members m_members;
    Listing m_frame;
    QString m_restriction;
    Tally m_damaged;
    Tally m_unsupported;
};

/// What ZIP, tar, 7z and LHA share: all edited copies refer to one `Directory` of the original.
template <class Self, class Directory>
class SurveyedArchive : public PathArchive {
public:
    struct Basis {
        Directory directory;
        QString restriction;
    };

    SurveyedArchive(Blob data, PathTree members, std::shared_ptr<const Basis> basis)
        : PathArchive(std::move(data), std::move(members))
        , m_basis(std::move(basis))
    {
    }

    [[nodiscard]] static Result<ContainerPtr> make(const Blob &data, Directory found, Survey &survey)
    {
        SB_ASSIGN(PathTree members, survey.takeTree());
        auto basis = std::make_shared<const Basis>(Basis{std::move(found), survey.restriction()});
        return std::make_shared<const Self>(data, std::move(members), std::move(basis));
    }

    [[nodiscard]] QString restriction() const final { return m_basis->restriction; }

protected:
    [[nodiscard]] const Directory &stored() const { return m_basis->directory; }

    [[nodiscard]] Edited withTree(PathTree changed) const override
    {
        return std::make_shared<const Self>(original(), std::move(changed), m_basis);
    }

    /// The origin of an entry that still has its stored content.
    [[nodiscard]] std::optional<std::size_t> storedOrigin(EntryId id) const
    {
        const Member *found = member(id);
        return found && !found->data ? found->origin : std::nullopt;
    }

private:
    std::shared_ptr<const Basis> m_basis;
};

/// Shows a link as the text of its target, so that nothing ever follows it.
void markAsLink(Member &member);

[[nodiscard]] Error encryptionError();
[[nodiscard]] Error methodError(const QString &method);
[[nodiscard]] Error absurdSizeError(qint64 size, qint64 packedSize);
[[nodiscard]] Error cutOffError();

[[nodiscard]] Property methodFact(const QString &method);
[[nodiscard]] Property packedSizeFact(qint64 size);
[[nodiscard]] Property crcFact(quint32 crc, int digits = 8);
[[nodiscard]] Property permissionsFact(quint32 mode);
[[nodiscard]] Property commentFact(const Name &comment);

} // namespace shoebox::archive
