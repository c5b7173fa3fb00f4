#include "formats/amstrad/machine.h"

#include "formats/core/pixel_font.h"
#include "formats/core/text.h"

#include <string_view>

namespace shoebox::amstrad {
namespace {

class CpcCharset final : public Charset {
public:
    QString id() const override { return QStringLiteral("cpc"); }
    QString name() const override { return QStringLiteral("Amstrad CPC"); }

    std::optional<QChar> character(quint8 byte) const override
    {
        // A space stands for a shape that the basic plane of Unicode lacks.
        static constexpr std::u16string_view upperHalf = u"\u00A0▘▝▀▖▌▞▛▗▚▐▜▄▙▟█"
                                                         u"∙╵╶└╷│┌├╴┘─┴┐┤┬┼"
                                                         u"ˆ´¨£©¶§‘¼½¾±÷¬¿¡"
                                                         u"αβγδεθλμπσφψχωΣΩ"
                                                         u"          ◇╳╱╲ ▒"
                                                         u"▔▕▁▏◤◥◢◣        "
                                                         u"☺☹♣♦♥♠○●□■♂♀♩♪☼ "
                                                         u"↑↓←→▲▼▶◀      ↕↔";
        static_assert(upperHalf.size() == 0x80);
        if (byte < 0x80)
            return asciiCharset().character(byte);
        const char16_t shape = upperHalf[byte - 0x80U];
        return shape == u' ' ? std::nullopt : std::optional(QChar(shape));
    }

    std::optional<Glyph> glyph(quint8 byte) const override { return asciiGlyph(QChar(byte)); }
};

} // namespace

Machine cpcMachine()
{
    return {"cpc", "Amstrad CPC", "cap32 %f"};
}

const Charset &cpcCharset()
{
    static const CpcCharset charset;
    return charset;
}

void appendSpelt(QString &text, quint8 byte)
{
    if (const auto shown = cpcCharset().character(byte))
        text += *shown;
    else
        text += u'{' + hexDigits(byte, 2) + u'}';
}

Rgb cpcColour(int number)
{
    // The number is green, red and blue as three digits to the base of three.
    const auto level = [](int digit) { return static_cast<quint32>(std::min(digit % 3 * 0x80, 0xFF)); };
    return static_cast<Rgb>(level(number / 3) << 16 | level(number / 9) << 8 | level(number));
}

Screen cpcScreen()
{
    return {&cpcCharset(), cpcColour(static_cast<int>(Ink::Blue))};
}

ScreenLine cpcLine(QByteArrayView bytes, std::optional<EntryId> entry, Ink ink)
{
    const Rgb colour = cpcColour(static_cast<int>(ink));
    ScreenLine line{.entry = entry};
    line.cells.reserve(static_cast<std::size_t>(bytes.size()));
    for (const char byte : bytes)
        line.cells.push_back({static_cast<quint8>(byte), false, colour});
    return line;
}

QString cpcHex(quint64 value, int width)
{
    return u'&' + hexDigits(value, width);
}

} // namespace shoebox::amstrad
