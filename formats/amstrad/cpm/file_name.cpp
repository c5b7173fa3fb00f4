#include "formats/amstrad/cpm/file_name.h"

#include "formats/amstrad/cpc_file.h"
#include "formats/amstrad/machine.h"
#include "formats/amstrad/tr.h"
#include "formats/core/byte_reader.h"

namespace shoebox::amstrad {
namespace {

/// What AMSDOS, the CP/M command line and every host take in a name.
bool isNameCharacter(char c)
{
    return (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || QByteArrayView("!#$&'+-@^`{}~").contains(c);
}

std::pair<QString, QString> splitAtLastDot(const QString &text)
{
    const qsizetype dot = text.lastIndexOf(u'.');
    return dot < 0 ? std::pair(text, QString()) : std::pair(text.left(dot), text.mid(dot + 1));
}

FileName joinedName(int user, const QByteArray &stem, const QByteArray &extension)
{
    return {user, stem.leftJustified(FileName::stemSize, ' ', true) +
                      extension.leftJustified(FileName::extensionSize, ' ', true)};
}

/// Nothing unless both parts fit, in bytes of seven bits.
std::optional<FileName> decodedName(int user, const QString &stemText, const QString &extensionText)
{
    const auto stem = asciiCharset().encode(stemText);
    const auto extension = asciiCharset().encode(extensionText);
    if (!stem || !extension || stem->size() > FileName::stemSize ||
        extension->size() > FileName::extensionSize)
        return std::nullopt;
    const FileName name = joinedName(user, *stem, *extension);
    const bool sevenBits = std::ranges::all_of(name.padded, [](char c) { return (c & 0x80) == 0; });
    return sevenBits ? std::optional(name) : std::nullopt;
}

QByteArray validPart(const QString &text)
{
    QByteArray part = plainCapitals(text).replace(" ", "");
    std::ranges::replace_if(part, std::not_fn(isNameCharacter), '-');
    return part;
}

} // namespace

Result<FileName> FileName::typed(const QString &text, int user)
{
    const bool literal = text.contains(u'%');
    const auto [stem, extension] = splitAtLastDot(literal ? text : text.toUpper());
    const auto name = decodedName(user, stem, extension);
    if (!name || stem.isEmpty()) {
        return fail(fill(Tr::tr("“%1” is no CP/M name, which is 1 to 8 ASCII characters, with up to 3 more "
                                "after a dot."),
                         printable(text)));
    }
    for (const QChar c : stem + extension) {
        if (!literal && QStringView(u"*?.:;,<>=[]").contains(c))
            return fail(fill(Tr::tr("A CP/M name cannot contain “%1”."), QString(c)));
    }
    return *name;
}

std::optional<FileName> FileName::restored(const QString &hostName)
{
    auto [stem, extension] = splitAtLastDot(hostName);
    int user = 0;
    if (const qsizetype mark = stem.lastIndexOf(u",u"); mark >= 0) {
        user = std::clamp(stem.mid(mark + 2).toInt(), 0, highestUser);
        stem.truncate(mark);
    }
    auto name = decodedName(user, stem, extension);
    return name && name->hostName() == hostName ? name : std::nullopt;
}

FileName FileName::nearest(const QString &text)
{
    const auto [stem, extension] = splitAtLastDot(text.startsWith(u'.') ? text.mid(1) : text);
    const QByteArray valid = validPart(stem);
    return joinedName(0, valid.isEmpty() ? QByteArray("NONAME") : valid, validPart(extension));
}

QByteArray FileName::stem() const
{
    return withoutPadding(QByteArrayView(padded).first(stemSize), " ").toByteArray();
}

QByteArray FileName::extension() const
{
    return withoutPadding(QByteArrayView(padded).sliced(stemSize), " ").toByteArray();
}

Name FileName::name() const
{
    const QByteArray ending = extension();
    return {ending.isEmpty() ? stem() : stem() + '.' + ending, &cpcCharset()};
}

QString FileName::hostName() const
{
    QString host = escapedName(stem().leftJustified(1, ' '), isNameCharacter);
    if (user != 0)
        host += ",u" + QString::number(user);
    if (const QByteArray ending = extension(); !ending.isEmpty())
        host += u'.' + escapedName(ending, isNameCharacter);
    return host;
}

FileName FileName::copy(int number) const
{
    return joinedName(user, numbered(stem(), stemSize, number), extension());
}

bool FileName::hasControlCodes() const
{
    return std::ranges::any_of(padded, [](char c) { return c < ' '; });
}

} // namespace shoebox::amstrad
