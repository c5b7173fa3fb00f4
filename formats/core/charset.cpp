#include "formats/core/charset.h"

#include "formats/core/text.h"

#include <cctype>

namespace shoebox {
namespace {

class Ascii : public Charset {
public:
    QString id() const override { return QStringLiteral("ascii"); }
    QString name() const override { return QStringLiteral("ASCII"); }

    std::optional<QChar> character(quint8 byte) const override
    {
        if (byte < 0x20 || byte > 0x7E)
            return std::nullopt;
        return QChar(byte);
    }
};

class Latin1 final : public Ascii {
public:
    QString id() const override { return QStringLiteral("latin1"); }
    QString name() const override { return QStringLiteral("Latin-1"); }

    std::optional<QChar> character(quint8 byte) const override
    {
        return byte >= 0xA0 ? QChar(byte) : Ascii::character(byte);
    }
};

class Utf8 final : public Ascii {
public:
    QString id() const override { return QStringLiteral("utf8"); }
    QString name() const override { return QStringLiteral("UTF-8"); }
    QString decode(QByteArrayView bytes) const override { return printable(QString::fromUtf8(bytes)); }
    std::optional<QByteArray> encode(QStringView text) const override { return text.toUtf8(); }
};

} // namespace

std::optional<quint8> Charset::byteFor(QChar character) const
{
    for (const QChar wanted : {character, character.toUpper(), character.toLower()}) {
        for (int byte = 0; byte < 256; ++byte) {
            if (this->character(static_cast<quint8>(byte)) == wanted)
                return static_cast<quint8>(byte);
        }
    }
    return std::nullopt;
}

std::optional<Glyph> Charset::glyph(quint8) const
{
    return std::nullopt;
}

QString Charset::decode(QByteArrayView bytes) const
{
    // Built from the end, to see whether a stored percent sign would read back as the start of an escape.
    QString text;
    for (qsizetype i = bytes.size() - 1; i >= 0; --i) {
        const auto byte = static_cast<quint8>(bytes[i]);
        const auto shown = character(byte);
        if (shown && !(shown == u'%' && leadingEscape(u'%' + text.left(2))))
            text.prepend(*shown);
        else
            text.prepend(escapedByte(byte));
    }
    return text;
}

std::optional<QByteArray> Charset::encode(QStringView text) const
{
    QByteArray bytes;
    while (!text.isEmpty()) {
        const auto escape = leadingEscape(text);
        const auto byte = escape ? escape : byteFor(text.front());
        if (!byte)
            return std::nullopt;
        bytes += static_cast<char>(*byte);
        text = text.sliced(escape ? 3 : 1);
    }
    return bytes;
}

std::optional<quint8> leadingEscape(QStringView text)
{
    const auto isHex = [](QChar c) { return c.unicode() < 0x80 && std::isxdigit(c.unicode()) != 0; };
    if (text.size() < 3 || text[0] != u'%' || !isHex(text[1]) || !isHex(text[2]))
        return std::nullopt;
    return static_cast<quint8>(text.sliced(1, 2).toUInt(nullptr, 16));
}

const Charset &asciiCharset()
{
    static const Ascii charset;
    return charset;
}

const Charset &latin1Charset()
{
    static const Latin1 charset;
    return charset;
}

const Charset &utf8Charset()
{
    static const Utf8 charset;
    return charset;
}

} // namespace shoebox
