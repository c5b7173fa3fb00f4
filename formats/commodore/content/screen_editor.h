#pragma once

#include "formats/core/preview.h"

namespace shoebox::commodore {

/// The control codes that do more than set a colour.
enum class Control : quint8 {
    LineFeed = 0x0A,
    Return = 0x0D,
    LowerCase = 0x0E,
    Down = 0x11,
    ReverseOn = 0x12,
    Home = 0x13,
    Delete = 0x14,
    Right = 0x1D,
    ShiftReturn = 0x8D,
    UpperCase = 0x8E,
    Up = 0x91,
    ReverseOff = 0x92,
    Clear = 0x93,
    Insert = 0x94,
    Left = 0x9D,
};

/// Whether a control code colours, reverses or places text.
[[nodiscard]] bool isDrawingCode(quint8 code);

/// What printing `petscii` leaves on a screen of 25 rows, with all that was scrolled or cleared away above
/// it.
[[nodiscard]] ScreenText printOnScreen(QByteArrayView petscii, int columns, const Charset &charset);

} // namespace shoebox::commodore
