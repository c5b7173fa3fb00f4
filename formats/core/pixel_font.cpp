#include "formats/core/pixel_font.h"

#include <algorithm>
#include <string_view>

namespace shoebox {
namespace {

#include "character_rom.inc"

/// Where the ROM's lower-case set has the characters of ASCII.
constexpr std::u16string_view romOrder = u"@abcdefghijklmnopqrstuvwxyz[£]↑← !\"#$%&'()*+,-./0123456789:;<=>?"
                                         u"─ABCDEFGHIJKLMNOPQRSTUVWXYZ";

constexpr std::array<std::pair<char16_t, Glyph>, 8> missingFromRom{{
    {u'\\', {0x00, 0x60, 0x30, 0x18, 0x0C, 0x06, 0x03, 0x00}},
    {u'^', {0x08, 0x1C, 0x36, 0x63, 0x00, 0x00, 0x00, 0x00}},
    {u'_', {0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0xFF}},
    {u'`', {0x30, 0x18, 0x0C, 0x00, 0x00, 0x00, 0x00, 0x00}},
    {u'{', {0x0E, 0x18, 0x18, 0x30, 0x18, 0x18, 0x0E, 0x00}},
    {u'|', {0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0x00}},
    {u'}', {0x70, 0x18, 0x18, 0x0C, 0x18, 0x18, 0x70, 0x00}},
    {u'~', {0x00, 0x00, 0x3B, 0x6E, 0x00, 0x00, 0x00, 0x00}},
}};

} // namespace

std::span<const quint8> characterRom()
{
    return embeddedRom;
}

std::optional<Glyph> asciiGlyph(QChar character)
{
    constexpr std::size_t lowerCaseSet = 256;
    if (characterRom().empty() || character.unicode() > u'~')
        return std::nullopt;
    for (const auto &[missing, glyph] : missingFromRom) {
        if (missing == character.unicode())
            return glyph;
    }
    const std::size_t code = romOrder.find(character.unicode());
    if (code == std::u16string_view::npos)
        return std::nullopt;
    Glyph rows{};
    std::ranges::copy(characterRom().subspan((lowerCaseSet + code) * rows.size(), rows.size()), rows.begin());
    return rows;
}

} // namespace shoebox
