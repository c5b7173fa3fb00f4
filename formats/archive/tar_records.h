#pragma once

#include "formats/archive/survey.h"

/// A tar file is a run of 512-byte blocks: for each member a header and its data, and two empty blocks at the
/// end. What does not fit a header precedes it as a member of a special type: GNU's long names (L, K), or pax
/// attributes (x), which are lines of the form "LENGTH KEY=VALUE".
namespace shoebox::archive {

constexpr qint64 tarBlock = 512;

struct TarRecord {
    /// Where what precedes it but belongs to the whole archive starts: a label, global attributes.
    qint64 preambleOffset = 0;
    /// Of its first special member, or else of its header.
    qint64 offset = 0;
    qint64 dataOffset = 0;
    qint64 size = 0;
    qint64 end = 0;
    qint64 modified = 0;
    quint32 mode = 0;
    char type = 0;
    bool isSparse = false;
    QByteArray path;
    QByteArray linkTarget;
    /// As stored.
    QByteArray attributes;

    [[nodiscard]] bool isHardLink() const { return type == '1'; }
    [[nodiscard]] bool isLink() const { return isHardLink() || type == '2'; }
    /// Why its content cannot be read, apart from damage.
    [[nodiscard]] Status obstacle() const;
};

struct TarDirectory {
    std::vector<TarRecord> records;
    /// Where the last member ends, and where the empty blocks start.
    qint64 membersEnd = 0;
    qint64 markerOffset = 0;
};

/// What is to differ from a stored record.
struct TarChanges {
    QByteArray path;
    QByteArray linkTarget;
    /// With these, the content is new.
    std::optional<qint64> size;
    qint64 modified = 0;
};

[[nodiscard]] bool isTarHeader(QByteArrayView block);
[[nodiscard]] bool hasUstarMagic(QByteArrayView block);
[[nodiscard]] constexpr qint64 inTarBlocks(qint64 size)
{
    return (size + tarBlock - 1) / tarBlock * tarBlock;
}

[[nodiscard]] Result<TarDirectory> readTarDirectory(const Blob &data, Survey &survey, Progress &progress);
/// All that goes before a record's data, with its owner, permissions and other attributes as they are.
[[nodiscard]] Result<QByteArray> changedTarHeaders(const Blob &data, const TarRecord &record,
                                                   const TarChanges &changes);

} // namespace shoebox::archive
