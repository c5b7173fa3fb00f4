#include "formats/commodore/host_name.h"

#include "formats/commodore/petscii.h"
#include "formats/core/text.h"

#include <QRegularExpression>

namespace shoebox::commodore {
namespace {

/// Stands for the name that has no characters; ".prg" alone would be a hidden file.
constexpr QStringView namelessStem = u"%";

/// Signs that neither a host nor a DOS command minds, except at the start of a name.
constexpr std::string_view harmlessSigns = " !#$&'()+-.;@[]";
constexpr std::string_view riskyFirstSigns = " .-$#@";

bool isOneOf(char c, std::string_view signs)
{
    return signs.find(c) != std::string_view::npos;
}

/// Windows takes these for devices, whatever the extension.
bool namesDevice(const QByteArray &name)
{
    static const QRegularExpression device(QStringLiteral(R"(^(con|prn|aux|nul|(com|lpt)\d) *(\.|$))"),
                                           QRegularExpression::CaseInsensitiveOption);
    return device.match(QString::fromLatin1(name)).hasMatch();
}

std::optional<QChar> hostCharacter(char byte, bool ascii)
{
    if (byte >= 'A' && byte <= 'Z')
        return ascii ? QChar(byte) : QChar(byte).toLower();
    const bool asciiOnly = (byte >= 'a' && byte <= 'z') || byte == '_';
    if ((byte >= '0' && byte <= '9') || isOneOf(byte, harmlessSigns) || (ascii && asciiOnly))
        return QChar(byte);
    return std::nullopt;
}

QString hostExtension(const CbmFile &file)
{
    if (file.geos)
        return QStringLiteral("cvt");
    if (file.type == CbmType::Rel)
        return u'l' + hexDigits(static_cast<quint8>(file.recordSize), 2).toLower();
    return typeName(file.type).toLower();
}

/// Record sizes from $AA up can be spelt with letters alone, as other files' extensions are: .lab, .ldb. The
/// drive only writes whole records, which tells them apart. The largest size is too usual to be doubted.
std::optional<int> recordSizeInExtension(const QString &extension, std::optional<qint64> size)
{
    if (extension.size() != 3 || !extension.startsWith(u'l'))
        return std::nullopt;
    const int recordSize = leadingEscape(QString(u'%' + extension.sliced(1))).value_or(0);
    if (!isRecordSize(recordSize))
        return std::nullopt;
    const bool doubtful =
        extension[1].isLetter() && extension[2].isLetter() && recordSize != recordSizes.maximum;
    return doubtful && size.value_or(0) % recordSize != 0 ? std::nullopt : std::optional(recordSize);
}

/// For an extension in lower case that only states a type, and so is no part of the name.
std::optional<CbmFile> typedByExtension(const QString &extension, std::optional<qint64> size)
{
    if (const auto type = typeNamed(extension))
        return CbmFile{.type = *type};
    if (extension == u"c64")
        return CbmFile{.type = CbmType::Prg};
    if (const auto recordSize = recordSizeInExtension(extension, size))
        return CbmFile{.type = CbmType::Rel, .recordSize = *recordSize};
    return std::nullopt;
}

bool isTextExtension(const QString &extension)
{
    static const QStringList extensions{"txt", "text", "asc", "doc", "md",  "nfo", "diz", "log", "csv",
                                        "ini", "cfg",  "asm", "src", "inc", "s",   "c",   "h"};
    return extensions.contains(extension);
}

QByteArray typeableFor(QChar c)
{
    static const QHash<QChar, QByteArray> replacements{
        {u',', "."},  {u':', "-"},  {u'=', "-"},  {u'*', "+"}, {u'?', ""},  {u'"', "'"}, {u'{', "("},
        {u'}', ")"},  {u'`', "'"},  {u'‘', "'"},  {u'’', "'"}, {u'“', "'"}, {u'”', "'"}, {u'ß', "SS"},
        {u'Æ', "AE"}, {u'Œ', "OE"}, {u'Þ', "TH"}, {u'Ø', "O"}, {u'Ł', "L"}, {u'Ð', "D"}, {u'Đ', "D"}};
    if (const auto found = replacements.constFind(c.toUpper()); found != replacements.cend())
        return *found;
    if (c.isMark() || c.isLowSurrogate())
        return {};
    const auto byte = petsciiUpper().byteFor(c);
    return byte && *byte < 0x60 ? QByteArray(1, static_cast<char>(*byte)) : QByteArray("-");
}

} // namespace

QString hostStemOf(const CbmFile &file)
{
    const QByteArray &name = file.name;
    if (name.isEmpty())
        return namelessStem.toString();
    QString stem;
    for (qsizetype i = 0; i < name.size(); ++i) {
        const bool riskyStart = i == 0 && (isOneOf(name[i], riskyFirstSigns) || namesDevice(name));
        const bool riskyEnd = i == name.size() - 1 && name[i] == ' ';
        const auto plain = hostCharacter(name[i], file.geos);
        if (plain && !riskyStart && !riskyEnd)
            stem += *plain;
        else
            stem += escapedByte(static_cast<quint8>(name[i]));
    }
    return stem;
}

QString hostNameOf(const CbmFile &file)
{
    return hostStemOf(file) + u'.' + hostExtension(file);
}

CbmFile fromHostName(const QString &hostName, std::optional<qint64> size)
{
    const qsizetype dot = hostName.lastIndexOf(u'.');
    QString stem = dot > 0 ? hostName.first(dot) : hostName;
    const QString extension = dot > 0 ? hostName.sliced(dot + 1).toLower() : QString();

    // What extraction adds to keep namesakes apart. A "~1" is a shortened DOS name instead.
    static const QRegularExpression namesake(QStringLiteral(R"((?<=.)~([2-9]|[1-9]\d+)$)"));
    stem.remove(namesake);

    if (auto typed = typedByExtension(extension, size)) {
        if (stem != namelessStem)
            typed->name = typeableName(stem);
        return *typed;
    }
    return {.name = typeableName(dot > 0 ? QString(stem + u'.' + extension) : stem),
            .type = isTextExtension(extension) ? CbmType::Seq : CbmType::Prg};
}

QByteArray typeableName(QStringView text)
{
    // Decomposing parts accents from their letters.
    const QString decomposed = text.trimmed().toString().normalized(QString::NormalizationForm_KD);
    QByteArray name;
    for (QStringView rest = decomposed; !rest.isEmpty();) {
        if (const auto byte = leadingEscape(rest)) {
            name += static_cast<char>(*byte);
            rest = rest.sliced(3);
            continue;
        }
        const QByteArray bytes = typeableFor(rest.front());
        // At the start, these ask the drive for its directory, a buffer or an overwrite.
        const bool command = name.isEmpty() && bytes.size() == 1 && isOneOf(bytes.front(), "$#@");
        name += command ? QByteArray("-") : bytes;
        rest = rest.sliced(1);
    }
    return name.isEmpty() && !text.isEmpty() ? QByteArray("-") : name;
}

} // namespace shoebox::commodore
