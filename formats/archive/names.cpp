#include "formats/archive/names.h"

#include "formats/archive/tr.h"

namespace shoebox::archive {
namespace {

class Cp437 final : public Charset {
public:
    QString id() const override { return QStringLiteral("cp437"); }
    QString name() const override { return Tr::tr("Code page 437"); }

    std::optional<QChar> character(quint8 byte) const override
    {
        constexpr std::u16string_view upperHalf = u"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ"
                                                  u"áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐"
                                                  u"└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀"
                                                  u"αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0";
        static_assert(upperHalf.size() == 0x80);
        return byte < 0x80 ? asciiCharset().character(byte) : QChar(upperHalf[byte - 0x80]);
    }
};

} // namespace

const Charset &cp437Charset()
{
    static const Cp437 charset;
    return charset;
}

bool isAscii(QByteArrayView bytes)
{
    return std::ranges::all_of(bytes, [](char byte) { return static_cast<quint8>(byte) < 0x80; });
}

Name guessedName(const QByteArray &bytes, const Charset &otherwise)
{
    return {bytes, bytes.isValidUtf8() ? &utf8Charset() : &otherwise};
}

QString unpackedName(const QString &fileName)
{
    const qsizetype dot = fileName.lastIndexOf(u'.');
    const QString extension = dot < 0 ? QString() : fileName.sliced(dot + 1).toLower();
    if (QStringList{"tgz", "tbz", "tbz2", "txz"}.contains(extension))
        return fileName.first(dot) + ".tar";
    const QString name =
        QStringList{"gz", "bz2", "xz", "7z"}.contains(extension) ? fileName.first(dot) : fileName;
    return name.count(u'.') == name.size() ? QStringLiteral("data") : name;
}

} // namespace shoebox::archive
