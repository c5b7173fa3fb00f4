#include "formats/commodore/content/text_style.h"

#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"

namespace shoebox::commodore {
namespace {

constexpr std::array screenWidths{22, 40, 80};
constexpr int usualWidth = 40;

/// Of the codes $00 to $1F and $80 to $9F, as VICE's petcat reads them.
// clang-format off
constexpr std::array<std::string_view, 64> controlNames{
    "",     "",     "",     "stop", "",     "wht",  "",     "",
    "dish", "ensh", "",     "",     "",     "",     "swlc", "",
    "",     "down", "rvon", "home", "del",  "",     "",     "",
    "",     "",     "",     "esc",  "red",  "rght", "grn",  "blu",
    "",     "orng", "",     "",     "",     "f1",   "f3",   "f5",
    "f7",   "f2",   "f4",   "f6",   "f8",   "sret", "swuc", "",
    "blk",  "up",   "rvof", "clr",  "inst", "brn",  "lred", "gry1",
    "gry2", "lgrn", "lblu", "gry3", "pur",  "left", "yel",  "cyn",
};
// clang-format on

bool isUnshiftedLetter(quint8 byte)
{
    return byte >= 'A' && byte <= 'Z';
}

bool isShiftedLetter(quint8 byte)
{
    return (byte >= 0xC1 && byte <= 0xDA) || (byte >= 0x61 && byte <= 0x7A);
}

} // namespace

bool isMixedCase(QByteArrayView text)
{
    // A capital starts a word; a graphic character stands among its like, or touches a word by chance.
    qint64 capitalisedWords = 0;
    qint64 shiftedRuns = 0;
    for (qint64 i = 0; i < text.size(); ++i) {
        if (!isShiftedLetter(byteAt(text, i)) || isShiftedLetter(byteAt(text, i - 1)))
            continue;
        ++shiftedRuns;
        capitalisedWords += isUnshiftedLetter(byteAt(text, i + 1)) ? 1 : 0;
    }
    return capitalisedWords > 0 && capitalisedWords * 4 >= shiftedRuns;
}

Property charsetOption(bool lowerCase)
{
    return Property::choice(
        "charset", Tr::tr("Characters"), lowerCase ? "lower" : "upper",
        {{"upper", Tr::tr("Capitals and graphics")}, {"lower", Tr::tr("Small letters and capitals")}});
}

const Charset &chosenCharset(const Options &options)
{
    return options["charset"].text() == u"lower" ? petsciiLower() : petsciiUpper();
}

Property columnsOption(int columns)
{
    std::vector<Choice> choices;
    choices.reserve(screenWidths.size());
    for (const int width : screenWidths)
        choices.push_back({QString::number(width), QString::number(width)});
    return Property::choice("columns", Tr::tr("Columns"), QString::number(columns), std::move(choices));
}

int chosenColumns(const Options &options)
{
    const int columns = options["columns"].text().toInt();
    return std::ranges::count(screenWidths, columns) > 0 ? columns : usualWidth;
}

QString controlName(quint8 code)
{
    const std::string_view name =
        isControlCode(code) ? controlNames[(code & 0x1FU) | (code & 0x80U) >> 2] : "";
    if (name.empty())
        return "{$" + hexDigits(code, 2).toLower() + u'}';
    return u'{' + QString::fromLatin1(name.data(), std::ssize(name)) + u'}';
}

} // namespace shoebox::commodore
