#pragma once

#include "formats/core/charset.h"

#include <span>

namespace shoebox::commodore {

/// Capitals and graphics, as the machine starts. Typed letters of either case give $41-$5A.
[[nodiscard]] const Charset &petsciiUpper();
/// Small letters at $41-$5A and capitals at $C1-$DA.
[[nodiscard]] const Charset &petsciiLower();
/// What screen memory holds. Codes from $80 are the same characters, with reversed glyphs.
[[nodiscard]] const Charset &screenCodesUpper();
[[nodiscard]] const Charset &screenCodesLower();

/// Pads names on disk.
constexpr quint8 shiftedSpace = 0xA0;
/// What reading strips from a name on tape. Only spaces are right, but the others occur.
constexpr QByteArrayView tapeNamePadding("\x20\xA0\x00", 3);

[[nodiscard]] constexpr bool isControlCode(quint8 petscii)
{
    return (petscii & 0x7F) < 0x20;
}

/// Whether the last switch of character sets in `text` is to the lower-case one. Nothing if it has none.
[[nodiscard]] std::optional<bool> switchesToLowerCase(QByteArrayView text);

/// The screen code that printing a byte gives. A control code gives the reversed character that stands for it
/// between quotes.
[[nodiscard]] constexpr quint8 screenCodeOf(quint8 petscii)
{
    constexpr quint8 pi = 0x5E;
    constexpr std::array<quint8, 8> rows{0x80, 0x20, 0x00, 0x40, 0xC0, 0x60, 0x40, 0x60};
    return petscii == 0xFF ? pi : static_cast<quint8>(rows[petscii >> 5] | (petscii & 0x1F));
}

/// The byte, in $20-$5F or $A0-$DF, that prints a screen code. The reverse bit is ignored.
[[nodiscard]] constexpr quint8 petsciiOf(quint8 screenCode)
{
    constexpr std::array<quint8, 4> rows{0x40, 0x20, 0xC0, 0xA0};
    return static_cast<quint8>(rows[(screenCode >> 5) & 3] | (screenCode & 0x1F));
}

} // namespace shoebox::commodore
