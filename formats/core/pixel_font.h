#pragma once

#include "formats/core/charset.h"

#include <span>

/// The one free 8 x 8 font at hand, for all machines that have none of their own.
namespace shoebox {

/// The 4096 bytes of Open ROMs' character ROM, upper-case set first; empty where the build found none.
[[nodiscard]] std::span<const quint8> characterRom();

/// Nothing for a character outside ASCII, or without the ROM.
[[nodiscard]] std::optional<Glyph> asciiGlyph(QChar character);

} // namespace shoebox
