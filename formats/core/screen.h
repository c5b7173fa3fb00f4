#pragma once

#include "formats/core/charset.h"
#include "formats/core/ids.h"

#include <vector>

namespace shoebox {

/// 0xRRGGBB.
enum class Rgb : quint32 {};

struct Cell {
    /// A byte of the screen's character set.
    quint8 byte = 0x20;
    bool reverse = false;
    Rgb colour{};
};

struct ScreenLine {
    std::vector<Cell> cells;
    /// In a directory, the entry that this line shows.
    std::optional<EntryId> entry;
};

/// Text as the old machine shows it.
struct Screen {
    const Charset *charset = &asciiCharset();
    Rgb background{};
    std::vector<ScreenLine> lines;

    /// One printable character a cell, each line ended by a line feed.
    [[nodiscard]] QString text() const;
};

} // namespace shoebox
