#include "formats/amstrad/cpc_file.h"

#include "formats/core/byte_reader.h"
#include "formats/core/text.h"

#include <QRegularExpression>

namespace shoebox::amstrad {
namespace {

QString tapeExtension(FileType type)
{
    switch (type) {
    case FileType::Basic:
        return QStringLiteral("bas");
    case FileType::Binary:
        return QStringLiteral("bin");
    case FileType::Ascii:
        return QStringLiteral("asc");
    default:
        return u't' + hexDigits(static_cast<quint8>(type), 2);
    }
}

FileType typeOfTapeExtension(const QString &extension)
{
    for (const FileType type : {FileType::Basic, FileType::Binary, FileType::Ascii}) {
        if (extension == tapeExtension(type))
            return type;
    }
    return static_cast<FileType>(extension.mid(1).toUInt(nullptr, 16));
}

bool isSafeOnHosts(char c)
{
    return c >= ' ' && c <= '~' && !QByteArrayView("%/\\:*?\"<>|").contains(c);
}

} // namespace

bool isFromCpc(const File &file)
{
    return file.attributes.contains(attribute::origin);
}

std::optional<TapeLabel> TapeLabel::fromHostName(const QString &hostName)
{
    // The host may have put a mark in front of the extension, to tell namesakes apart.
    static const QRegularExpression form(
        QStringLiteral(R"(^(.*),([0-9A-F]{4})-([0-9A-F]{4})[^.,]*\.(bas|bin|asc|t[0-9A-F]{2})$)"));
    if (!hostName.contains(u','))
        return std::nullopt;
    const QRegularExpressionMatch match = form.match(hostName);
    if (!match.hasMatch())
        return std::nullopt;
    const QString name = match.captured(1);
    return TapeLabel{asciiCharset().encode(name).value_or(plainCapitals(name)),
                     {typeOfTapeExtension(match.captured(4)), match.captured(2).toUShort(nullptr, 16),
                      match.captured(3).toUShort(nullptr, 16)}};
}

QString TapeLabel::hostName() const
{
    QString stem = escapedName(name, isSafeOnHosts);
    if (stem.startsWith(u'.') || stem.startsWith(u' '))
        stem = escapedByte(byteAt(name, 0)) + stem.mid(1);
    return fill(QStringLiteral("%1,%2-%3.%4"), stem, hexDigits(load.loadAddress, 4),
                hexDigits(load.entryAddress, 4), tapeExtension(load.type));
}

Unwrapped unwrap(const QString &hostName, const QByteArray &data)
{
    if (const auto label = TapeLabel::fromHostName(hostName))
        return {label->load, data};
    if (const auto header = AmsdosHeader::read(data))
        return {header->load, data.mid(amsdosHeaderSize, header->length), true};
    return {std::nullopt, data};
}

QByteArrayView textOf(QByteArrayView bytes)
{
    const qsizetype end = bytes.indexOf(endOfText);
    return end < 0 ? bytes : bytes.first(end);
}

bool looksLikeText(QByteArrayView bytes)
{
    constexpr quint8 escape = 0x1B;
    constexpr qsizetype sampleSize = 2048;
    const QByteArrayView text = withoutPadding(textOf(bytes), QByteArrayView("\0", 1));
    // In a program, a few printable bytes may come before the first &1A by chance.
    if (text.isEmpty() || (text.size() < 32 && bytes.size() > recordSize))
        return false;
    const QByteArrayView sample = text.first(std::min(text.size(), sampleSize));
    qsizetype oddness = 0;
    for (const char c : sample) {
        const auto byte = static_cast<quint8>(c);
        if (byte > '~' || byte == escape)
            oddness += 1;
        else if (byte < ' ' && (byte < '\t' || byte > '\r'))
            oddness += 4;
    }
    return oddness * 5 <= sample.size();
}

QString escapedName(QByteArrayView bytes, bool (*isPlain)(char))
{
    QString text;
    for (const char c : bytes)
        text += isPlain(c) ? QString(QLatin1Char(c)) : escapedByte(static_cast<quint8>(c));
    return text;
}

QByteArray plainCapitals(const QString &name)
{
    QByteArray bytes;
    for (const QChar c : name.normalized(QString::NormalizationForm_KD).toUpper()) {
        if (!c.isMark() && !c.isLowSurrogate())
            bytes += c >= u' ' && c <= u'~' ? c.toLatin1() : '-';
    }
    return bytes;
}

QByteArray numbered(const QByteArray &name, qsizetype length, int copy)
{
    const QByteArray mark = copy > 1 ? QByteArray::number(copy).prepend('-').right(length) : QByteArray();
    return name.left(length - mark.size()) + mark;
}

} // namespace shoebox::amstrad
