#pragma once

#include "formats/core/screen.h"

#include <array>

namespace shoebox::commodore {

/// The VIC-II's colours, by their numbers.
enum class Colour : quint8 {
    Black,
    White,
    Red,
    Cyan,
    Purple,
    Green,
    Blue,
    Yellow,
    Orange,
    Brown,
    LightRed,
    DarkGrey,
    Grey,
    LightGreen,
    LightBlue,
    LightGrey,
};

/// The colour that the low four bits of `number` select, in the Colodore palette.
[[nodiscard]] constexpr Rgb c64Colour(int number)
{
    constexpr std::array<quint32, 16> palette{0x000000, 0xFFFFFF, 0x813338, 0x75CEC8, 0x8E3C97, 0x56AC4D,
                                              0x2E2C9B, 0xEDF171, 0x8E5029, 0x553800, 0xC46C71, 0x4A4A4A,
                                              0x7B7B7B, 0xA9FF9F, 0x706DEB, 0xB2B2B2};
    return Rgb{palette[static_cast<std::size_t>(number & 0x0F)]};
}

[[nodiscard]] constexpr Rgb c64Colour(Colour colour)
{
    return c64Colour(static_cast<int>(colour));
}

} // namespace shoebox::commodore
