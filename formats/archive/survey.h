#pragma once

#include "formats/core/path_tree.h"
#include "formats/core/progress.h"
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

/// Shows a link as the text of its target, so that nothing ever follows it.
void markAsLink(Member &member);

[[nodiscard]] Error encryptionError();
[[nodiscard]] Error methodError(const QString &method);
[[nodiscard]] Error absurdSizeError(qint64 size, qint64 packedSize);
[[nodiscard]] Error cutOffError();

} // namespace shoebox::archive
