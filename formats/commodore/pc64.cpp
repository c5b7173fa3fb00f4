#include "formats/commodore/pc64.h"

#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"

namespace shoebox::commodore::pc64 {
namespace {

constexpr QByteArrayView signature("C64File\0", 8);
constexpr qsizetype stemLength = 8;

/// Shortens `stem` towards eight characters by removing those that `isDispensable`, from the right.
void shorten(QString &stem, bool (*isDispensable)(QChar))
{
    for (qsizetype i = stem.size() - 1; i >= 0 && stem.size() > stemLength; --i) {
        if (isDispensable(stem[i]))
            stem.remove(i, 1);
    }
}

} // namespace

bool hasSignature(QByteArrayView bytes)
{
    return bytes.startsWith(signature);
}

std::optional<CbmType> typeOfHostName(const QString &hostName)
{
    const QString end = hostName.right(4).toUpper();
    if (end.size() < 4 || end[0] != u'.' || !end[2].isDigit() || !end[3].isDigit())
        return std::nullopt;
    const auto type = typeWithLetter(end[1].toLatin1());
    // .d64 and its kin are disks.
    return type == CbmType::Del && end[2] != u'0' ? std::nullopt : type;
}

CbmFile unwrap(QByteArrayView bytes, CbmType type)
{
    QByteArrayView name = ByteReader(bytes, nameOffset).bytes(cbmNameLength);
    if (const qsizetype end = name.indexOf('\0'); end >= 0)
        name.truncate(end);
    return {.name = withoutPadding(name, "\xA0").toByteArray(),
            .type = type,
            .recordSize = type == CbmType::Rel ? byteAt(bytes, recordSizeOffset) : 0,
            .data = ByteReader(bytes, headerSize).rest().toByteArray()};
}

QByteArray wrap(const CbmFile &file)
{
    QByteArray bytes;
    ByteWriter(bytes)
        .bytes(signature)
        .padded(file.name, cbmNameLength, 0)
        .u8(0)
        .u8(file.recordSize)
        .bytes(file.data);
    return bytes;
}

QString hostName(const CbmFile &file)
{
    QString stem;
    for (const char byte : file.name) {
        const QChar c = QChar::fromLatin1(byte);
        const QChar unshifted = QChar::fromLatin1(static_cast<char>(byte & 0x7F));
        if (c == u' ' || c == u'-')
            stem += u'_';
        else if (unshifted.isUpper() || (c == unshifted && c.isLetterOrNumber()))
            stem += unshifted.toLower();
    }
    shorten(stem, [](QChar c) { return c == u'_'; });
    shorten(stem, [](QChar c) { return QStringView(u"aeiou").contains(c); });
    shorten(stem, [](QChar c) { return c.isLetter(); });
    stem.truncate(stemLength);
    if (stem.isEmpty())
        stem = u'_';
    return stem + u'.' + QChar(typeLetter(file.type)).toLower() + QStringLiteral("00");
}

} // namespace shoebox::commodore::pc64
