#pragma once

#include "model/session/workspace.h"

namespace shoebox::model {

enum class ItemKind {
    Top, ///< the invisible parent of the roots
    HostFolder,
    HostFile,
    Entry,
    Files,
    Tracks,
    Track,
    Sector,
    Regions,
    Region,
    Range, ///< stands for some thousand rows of a very long list
};

enum class Column { Name, Type, Size, Detail };
constexpr int columnCount = 4;

struct Item;
using Items = std::vector<Item>;

/// What one row of the tree stands for.
struct Item {
    ItemKind kind = ItemKind::Top;
    DocumentPtr document;
    /// The image that it lies in; null for things on the host.
    ImagePtr image;
    /// The id of an entry, sector or region; the position of a track or range.
    std::size_t number = 0;
    QString hostPath;
    /// The image that a file is, once it has been opened.
    ImagePtr inner;
    /// The rows of a range, or of a host folder that has been read.
    std::shared_ptr<const Items> members;
    /// A range of entries has their ids, and only its first and last row among the members.
    std::shared_ptr<const EntryIds> entries;

    [[nodiscard]] EntryId entryId() const { return static_cast<EntryId>(number); }
    /// Null unless it is an entry.
    [[nodiscard]] const Entry *entry() const;
    [[nodiscard]] bool isFolderEntry() const { return entry() && entry()->kind == EntryKind::Folder; }
    /// Whether it has content that could be a container.
    [[nodiscard]] bool isFile() const;
    [[nodiscard]] QString text(Column column) const;
    /// The same for the same thing before and after most edits.
    [[nodiscard]] QString identity() const;
};

/// More rows than this would hold up a view, and are split into ranges.
constexpr std::size_t mostRows = 10'000;

[[nodiscard]] Items rootItems(const Workspace &workspace);
/// Of an item that is open already. With a filter, only the files whose names contain it, and the way to
/// them.
[[nodiscard]] Items childItems(const Item &item, const QString &filter);
/// Folders first, then files, in the order of a file manager.
[[nodiscard]] Result<Items> readHostFolder(const QString &path, Progress &progress);

} // namespace shoebox::model
