#pragma once

#include "formats/amstrad/tape/tape.h"

namespace shoebox::amstrad {

/// Refuses a file whose length the headers cannot count.
[[nodiscard]] Status checkTapeLength(FileType type, qint64 length);
/// The blocks of a new file.
[[nodiscard]] QByteArray fileBlocks(const QByteArray &name, const LoadInfo &load, const QByteArray &data,
                                    Baud baud);

/// Gathers the changes of one edit. Blocks that it does not touch keep their bytes.
class TapeEditor {
public:
    explicit TapeEditor(const Tape &tape);

    /// `index` may be the number of blocks.
    void insertBefore(BlockIndex index, const QByteArray &blocks);
    /// Pauses and texts between the parts of a file go with it, but groups and loops stay whole.
    void remove(const TapeItem &item);
    /// Puts other blocks in the place of all of an item's.
    void exchange(const TapeItem &item, const QByteArray &blocks);
    void changeHeaders(const TapeItem &file, const std::function<void(PartHeader &)> &change);
    /// Fills the parts that a sound file has, and adds or drops parts at its end.
    void rewrite(const TapeItem &file, const QByteArray &data);

    [[nodiscard]] QByteArray image() const;

private:
    void writeHeader(const TapePart &part, const PartHeader &header);

    const Tape &m_tape;
    std::map<BlockIndex, QByteArray> m_replaced;
    std::map<BlockIndex, QByteArray> m_inserted;
};

} // namespace shoebox::amstrad
