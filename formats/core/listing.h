#pragma once

#include "formats/core/charset.h"
#include "formats/core/finding.h"

#include <QDateTime>

namespace shoebox {

enum class EntryKind {
    File,
    Folder,
    Separator, ///< a line that only decorates the directory
    Raw,       ///< bytes that are not a file: undecoded pulses, a memory freeze, a plain partition
};

struct Entry {
    Name name;
    EntryKind kind = EntryKind::File;
    /// Short and untranslated: "PRG".
    QString type;
    /// Of what Container::read() gives.
    qint64 size = 0;
    /// A folder, which comes earlier in the listing.
    std::optional<EntryId> parent;
    /// A few words beside the name: a position on tape, a user number.
    QString detail;
    std::optional<int> recordSize;
    /// Where the first byte lies in the machine's memory, for entries that are memory.
    std::optional<qint64> address;
    std::optional<QDateTime> modified;
    /// Reading gives only what survives; a finding says why.
    bool damaged = false;
    /// Names clash only within one area, such as a CP/M user's.
    int area = 0;
};

/// What opening a container found, without decoding any compressed data.
struct Listing {
    Name label;
    /// For the status bar: "D64, 35 tracks".
    QString variant;
    std::optional<qint64> blocksFree;
    /// For the status bar, where there is a limit: "612 blocks free".
    QString freeSpace;
    std::vector<Entry> entries;
    Findings findings;
    /// Some entries cannot be read until the container is opened again with a password.
    bool needsPassword = false;

    [[nodiscard]] const Entry &operator[](EntryId id) const { return entries.at(indexOf(id)); }
};

/// A stretch of a container below the level of files: a solid block, a block on tape.
struct Region {
    QString name;
    QString detail;
    qint64 size = 0;
};

} // namespace shoebox
