#pragma once

#include "formats/commodore/tape/tap_image.h"
#include "formats/commodore/tape/tape_files.h"

namespace shoebox::commodore::tape {

/// What a listing shows: a file, or a stretch that no loader reads.
struct Item {
    /// Absent for an undecoded stretch.
    std::optional<TapeFile> file;
    /// The header block of a file; all of an undecoded stretch, without the pauses around it.
    Span span;
    double seconds = 0;
};

/// A part of the tape that moves as one. The pause after something is part of its piece.
struct Piece {
    Span span;
    /// Pieces of no item stay where they are through every edit: silence, clicks, an end-of-tape mark.
    std::optional<std::size_t> item;
};

/// A TAP file with all that was decoded from it.
class Tape {
public:
    [[nodiscard]] static Result<Tape> parse(const QByteArray &bytes);

    [[nodiscard]] const TapImage &image() const { return m_image; }
    [[nodiscard]] const PulseTrain &train() const { return m_image.train(); }
    [[nodiscard]] const std::vector<Block> &blocks() const { return m_blocks; }
    [[nodiscard]] const std::vector<Item> &items() const { return m_items; }
    /// In order. Together they are the whole tape.
    [[nodiscard]] const std::vector<Piece> &pieces() const { return m_pieces; }
    [[nodiscard]] double seconds() const { return m_seconds; }
    /// The machine whose pulse lengths the tape has, whatever its header says.
    [[nodiscard]] Computer timing() const { return m_timing; }

    [[nodiscard]] Header headerOf(const TapeFile &file) const;
    /// A file's data, or an undecoded stretch as it stands in the TAP file.
    [[nodiscard]] QByteArrayView contentOf(const Item &item) const;

private:
    explicit Tape(TapImage image);

    void layOut(std::vector<TapeFile> files);
    void addGap(Span gap, std::optional<std::size_t> surroundingItem);
    [[nodiscard]] qint64 afterPauses(Span span) const;

    TapImage m_image;
    std::vector<Block> m_blocks;
    std::vector<Item> m_items;
    std::vector<Piece> m_pieces;
    double m_seconds = 0;
    Computer m_timing = Computer::C64;
};

} // namespace shoebox::commodore::tape
