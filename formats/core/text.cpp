#include "formats/core/text.h"

#include <QLocale>

#include <algorithm>

namespace shoebox {
namespace {

bool isUnprintable(QChar c)
{
    const char16_t code = c.unicode();
    const bool control = code < 0x20 || (code >= 0x7F && code < 0xA0);
    const bool layout = (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    return control || layout;
}

} // namespace

QString hexDigits(quint64 value, int width)
{
    return QString::number(value, 16).toUpper().rightJustified(width, u'0');
}

QString escapedByte(quint8 byte)
{
    return u'%' + hexDigits(byte, 2);
}

QString printable(const QString &text)
{
    if (std::ranges::none_of(text, isUnprintable))
        return text;
    QString safe;
    for (const QChar c : text) {
        if (!isUnprintable(c)) {
            safe += c;
            continue;
        }
        for (const char byte : QString(c).toUtf8())
            safe += escapedByte(static_cast<quint8>(byte));
    }
    return safe;
}

QString sizeText(qint64 bytes)
{
    if (bytes < 1024)
        return CoreText::tr("%n byte(s)", nullptr, plural(bytes));
    return QLocale().formattedDataSize(bytes, 1);
}

QString durationText(double seconds)
{
    const auto whole = static_cast<qint64>(seconds);
    return QStringLiteral("%1:%2").arg(whole / 60).arg(whole % 60, 2, 10, QLatin1Char('0'));
}

} // namespace shoebox
