// PETSCII prints 128 different characters in each of its two sets, so both are tables by screen code. The
// exact graphics exist in Unicode only outside the BMP, where few fonts have them. The tables use the nearest
// common character instead, and a different one for each code, so that text can be turned back into bytes.

#include "formats/commodore/petscii.h"

#include "formats/commodore/tr.h"
#include "formats/core/pixel_font.h"

#include <QHash>

#include <algorithm>

namespace shoebox::commodore {
namespace {

enum class LetterCase { Upper, Lower };

constexpr std::u16string_view upperCaseCharacters = u"@ABCDEFGHIJKLMNOPQRSTUVWXYZ[£]↑←"
                                                    u" !\"#$%&'()*+,-./0123456789:;<=>?"
                                                    u"─♠┃━┄┈╌┆┊╮╰╯⌞╲╱⌜⌝●┅♥╎╭╳○♣┇♦┼▓│π◥"
                                                    u"\u00A0▌▄▔▁▏▒▕░◤▐├▗└┐▂┌┴┬┤▎▍▮‾▀▃⌟▖▝┘▘▚";
constexpr std::u16string_view lowerCaseCharacters = u"@abcdefghijklmnopqrstuvwxyz[£]↑←"
                                                    u" !\"#$%&'()*+,-./0123456789:;<=>?"
                                                    u"─ABCDEFGHIJKLMNOPQRSTUVWXYZ┼▓│▩▧"
                                                    u"\u00A0▌▄▔▁▏▒▕░▨▐├▗└┐▂┌┴┬┤▎▍▮‾▀▃✓▖▝┘▘▚";
constexpr quint8 charactersPerSet = 128;
static_assert(upperCaseCharacters.size() == charactersPerSet);
static_assert(lowerCaseCharacters.size() == charactersPerSet);

class ScreenCodes final : public Charset {
public:
    explicit ScreenCodes(LetterCase letters)
        : m_lower(letters == LetterCase::Lower)
        , m_characters(m_lower ? lowerCaseCharacters : upperCaseCharacters)
    {
        for (quint8 code = 0; code < charactersPerSet; ++code)
            m_codes.insert(m_characters[code], code);
        if (!m_lower) {
            for (char16_t letter = u'a'; letter <= u'z'; ++letter)
                m_codes.insert(letter, static_cast<quint8>(letter - u'a' + 1));
        }
        // Keys of a PC keyboard that have a near likeness.
        m_codes.insert(u'^', m_codes.value(u'↑'));
        m_codes.insert(u'_', m_codes.value(u'▁'));
        m_codes.insert(u'|', m_codes.value(u'│'));
    }

    QString id() const override
    {
        return m_lower ? QStringLiteral("screen_lower") : QStringLiteral("screen_upper");
    }

    QString name() const override
    {
        return m_lower ? Tr::tr("Screen codes, lower case") : Tr::tr("Screen codes");
    }

    std::optional<QChar> character(quint8 byte) const override
    {
        return QChar(m_characters[byte % charactersPerSet]);
    }

    std::optional<quint8> byteFor(QChar character) const override
    {
        const auto found = m_codes.constFind(character.unicode());
        return found == m_codes.cend() ? std::nullopt : std::optional(*found);
    }

    std::optional<Glyph> glyph(quint8 byte) const override
    {
        const std::span rom = characterRom();
        if (rom.empty())
            return std::nullopt;
        Glyph rows{};
        const std::size_t position = (m_lower ? 256U : 0U) + byte;
        std::ranges::copy(rom.subspan(position * rows.size(), rows.size()), rows.begin());
        // Open ROMs leaves the # of its upper-case set blank.
        if (!m_lower && character(byte) == u'#')
            return screenCodesLower().glyph(byte);
        return rows;
    }

    const Charset &lowerCaseSet() const override { return screenCodesLower(); }

private:
    bool m_lower;
    std::u16string_view m_characters;
    QHash<char16_t, quint8> m_codes;
};

class Petscii final : public Charset {
public:
    explicit Petscii(LetterCase letters)
        : m_lower(letters == LetterCase::Lower)
        , m_screen(m_lower ? screenCodesLower() : screenCodesUpper())
        , m_characters(m_lower ? lowerCaseCharacters : upperCaseCharacters)
    {
    }

    QString id() const override
    {
        return m_lower ? QStringLiteral("petscii_lower") : QStringLiteral("petscii_upper");
    }

    QString name() const override { return m_lower ? Tr::tr("PETSCII, lower case") : Tr::tr("PETSCII"); }

    std::optional<QChar> character(quint8 byte) const override
    {
        if (isControlCode(byte))
            return std::nullopt;
        return QChar(m_characters[screenCodeOf(byte)]);
    }

    std::optional<quint8> byteFor(QChar character) const override
    {
        const auto code = m_screen.byteFor(character);
        return code ? std::optional(petsciiOf(*code)) : std::nullopt;
    }

    std::optional<Glyph> glyph(quint8 byte) const override
    {
        return isControlCode(byte) ? std::nullopt : m_screen.glyph(screenCodeOf(byte));
    }

    const Charset &lowerCaseSet() const override { return petsciiLower(); }

    /// Nearly all names need no escapes, and are filled in place.
    QString decode(QByteArrayView bytes) const override
    {
        QString text(bytes.size(), Qt::Uninitialized);
        QChar *next = text.data();
        for (const char raw : bytes) {
            const auto byte = static_cast<quint8>(raw);
            if (isControlCode(byte) || byte == '%')
                return Charset::decode(bytes);
            *next++ = m_characters[screenCodeOf(byte)];
        }
        return text;
    }

private:
    bool m_lower;
    const Charset &m_screen;
    std::u16string_view m_characters;
};

} // namespace

std::optional<bool> switchesToLowerCase(QByteArrayView text)
{
    const qsizetype lower = text.lastIndexOf('\x0E');
    const qsizetype upper = text.lastIndexOf('\x8E');
    return lower == upper ? std::nullopt : std::optional(lower > upper);
}

const Charset &petsciiUpper()
{
    static const Petscii charset(LetterCase::Upper);
    return charset;
}

const Charset &petsciiLower()
{
    static const Petscii charset(LetterCase::Lower);
    return charset;
}

const Charset &screenCodesUpper()
{
    static const ScreenCodes charset(LetterCase::Upper);
    return charset;
}

const Charset &screenCodesLower()
{
    static const ScreenCodes charset(LetterCase::Lower);
    return charset;
}

} // namespace shoebox::commodore
