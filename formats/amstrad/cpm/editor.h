#pragma once

#include "formats/amstrad/cpm/volume.h"

namespace shoebox::amstrad {

struct NewFile {
    FileName name;
    NameFlags flags = 0;
    QByteArray data;
};

/// Gathers the sector writes of one edit. After a failure it is of no further use.
///
/// Blank blocks and entries are taken before used ones, which spares deleted files and track loaders for as
/// long as there is room.
class Editor {
public:
    explicit Editor(const Volume &volume);

    [[nodiscard]] const SectorWrites &writes() const { return m_writes; }
    [[nodiscard]] bool exists(const FileName &name) const;
    /// `name`, or its first copy that no file has.
    [[nodiscard]] FileName unused(const FileName &name) const;
    [[nodiscard]] bool isClaimed(int block) const { return m_claims[static_cast<std::size_t>(block)] > 0; }

    /// The names are unused and distinct.
    [[nodiscard]] Status add(std::span<const NewFile> files);
    /// Lists blocks that nothing claims as a new file.
    [[nodiscard]] Status adopt(const FileName &name, const std::vector<int> &blocks);
    void remove(const CpmFile &file);
    /// Gives a file new data and sound entries. It keeps each block that is its alone.
    [[nodiscard]] Status rewrite(const CpmFile &file, const QByteArray &data);
    /// Changes the AMSDOS header of a file that has one.
    [[nodiscard]] Status updateHeader(const CpmFile &file, const AmsdosHeader &header);
    /// Sets user and name in all entries of a file, which brings back a deleted one.
    void rename(const CpmFile &file, const FileName &name);
    void setFlag(const CpmFile &file, NameFlags flag, bool on);
    /// Deals out the entries of all files anew.
    void reorder(std::span<const CpmFile *const> order);

private:
    /// Room that has been found for an edit, and not yet been used.
    struct Room {
        std::vector<int> blocks;
        std::vector<Slot> entries;
    };

    [[nodiscard]] qint64 entriesFor(qint64 size) const;
    [[nodiscard]] Result<Room> findRoom(qint64 blockCount, qint64 entryCount) const;
    /// Takes from `room` for each block that is 0 and for the entries that are lacking.
    void store(const NewFile &file, std::vector<int> blocks, std::vector<Slot> entries, Room &room);
    void list(const NewFile &file, qint64 size, std::span<const int> blocks, std::span<const Slot> entries);

    [[nodiscard]] QByteArray sectorData(SectorId id) const;
    [[nodiscard]] QByteArray entryBytes(Slot slot) const;
    /// Writes over the start of an entry.
    void writeEntry(Slot slot, QByteArrayView bytes);
    void countClaims(Slot slot, int change);
    void clearTimeStamps(Slot slot);
    void writeBlock(int block, QByteArrayView data);
    void write(SectorId id, qint64 offset, QByteArrayView data);

    const Volume &m_volume;
    const Layout &m_layout;
    std::vector<DirectoryEntry> m_entries;
    std::vector<int> m_claims;
    SectorWrites m_writes;
};

} // namespace shoebox::amstrad
