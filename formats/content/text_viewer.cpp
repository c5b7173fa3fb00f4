// Plain text. A byte order mark names the encoding; without one it is UTF-16 if every other byte is zero,
// UTF-8 if that is valid, and else Latin-1. CP/M stores whole records and ends a text with $1A, after which
// comes whatever was in the buffer. DOS editors and XMODEM leave the same mark.

#include "formats/content/tr.h"
#include "formats/content/viewers.h"
#include "formats/core/byte_reader.h"
#include "formats/core/transfer_padding.h"

#include <QStringDecoder>

namespace shoebox::content {
namespace {

using Encoding = QStringConverter::Encoding;

constexpr char endMark = 0x1A;
constexpr qint64 recordSize = 128;
/// The most that follows the mark in a text that was padded to a CP/M block or an XMODEM packet.
constexpr qint64 longestSlack = 1024;
constexpr qint64 probedBytes = 4096;

struct EncodingName {
    Encoding encoding;
    const char *id;
    const char *label;
};

constexpr std::array encodingNames{
    EncodingName{Encoding::Utf8, "utf8", "UTF-8"},
    EncodingName{Encoding::Latin1, "latin1", "Latin-1"},
    EncodingName{Encoding::Utf16LE, "utf16le", "UTF-16 LE"},
    EncodingName{Encoding::Utf16BE, "utf16be", "UTF-16 BE"},
};

bool isWide(Encoding encoding)
{
    return encoding == Encoding::Utf16LE || encoding == Encoding::Utf16BE;
}

QByteArrayView beforeEndMark(QByteArrayView bytes)
{
    const qsizetype mark = bytes.indexOf(endMark);
    return mark < 0 ? bytes : bytes.first(mark);
}

std::optional<Encoding> wideEncodingOf(QByteArrayView bytes)
{
    if (bytes.startsWith("\xFF\xFE"))
        return Encoding::Utf16LE;
    if (bytes.startsWith("\xFE\xFF"))
        return Encoding::Utf16BE;

    constexpr qint64 fewestUnits = 8;
    const qint64 units = std::min<qint64>(bytes.size(), probedBytes) / 2;
    const auto isMostlyAscii = [&](int lowByte) {
        qint64 ascii = 0;
        for (qint64 unit = 0; unit < units; ++unit) {
            const quint8 low = byteAt(bytes, 2 * unit + lowByte);
            ascii += low > 0 && low < 0x80 && byteAt(bytes, 2 * unit + 1 - lowByte) == 0 ? 1 : 0;
        }
        return units >= fewestUnits && ascii * 10 >= units * 8;
    };
    if (isMostlyAscii(0))
        return Encoding::Utf16LE;
    if (isMostlyAscii(1))
        return Encoding::Utf16BE;
    return std::nullopt;
}

/// Forgives a last character that is cut in two, where others before it speak for UTF-8.
bool isUtf8(QByteArrayView bytes)
{
    constexpr qsizetype longestStump = 3;
    for (qsizetype stump = 0; stump <= std::min(longestStump, bytes.size()); ++stump) {
        if (const QByteArrayView whole = bytes.chopped(stump); whole.isValidUtf8())
            return stump == 0 || std::ranges::any_of(whole, [](char c) { return (c & 0x80) != 0; });
    }
    return false;
}

Encoding encodingOf(QByteArrayView bytes)
{
    if (const auto wide = wideEncodingOf(bytes))
        return *wide;
    if (bytes.startsWith("\xEF\xBB\xBF"))
        return Encoding::Utf8;
    return isUtf8(beforeEndMark(bytes)) ? Encoding::Utf8 : Encoding::Latin1;
}

QString decoded(QByteArrayView bytes, Encoding encoding)
{
    return QStringDecoder(encoding, QStringDecoder::Flag::Stateless)(bytes);
}

/// With line feeds for all line ends, and all other control characters but tabs as %XX.
QString tamed(QString text)
{
    text.replace(QLatin1String("\r\n"), QLatin1String("\n")).replace(u'\r', u'\n').replace(u'\f', u'\n');
    QString safe;
    safe.reserve(text.size());
    for (const QChar c : std::as_const(text)) {
        if ((c >= u' ' && c <= u'~') || c == u'\n' || c == u'\t')
            safe += c;
        else if (c.unicode() < 0xA0)
            safe += escapedByte(c.cell());
        else
            safe += printable(c);
    }
    return safe;
}

/// Judges the characters alone.
Confidence textConfidence(const QString &text, Encoding encoding)
{
    qint64 controls = 0;
    qint64 beyondAscii = 0;
    for (const QChar c : text) {
        const bool isLayout = QStringView(u"\t\n\r\f\b\x1B").contains(c);
        controls +=
            !c.isPrint() && !c.isSurrogate() && c.category() != QChar::Other_Format && !isLayout ? 1 : 0;
        beyondAscii += c.unicode() >= 0x80 ? 1 : 0;
    }
    // Any bytes are valid Latin-1, so there the accents must be as rare as they are in a language.
    const bool isLanguage = encoding != Encoding::Latin1 || beyondAscii * 4 <= text.size();
    if (text.isEmpty() || controls * 10 > text.size())
        return Confidence::No;
    if (!isLanguage)
        return controls * 50 > text.size() ? Confidence::No : Confidence::Possible;
    return controls * 100 > text.size() ? Confidence::Possible : Confidence::Structure;
}

class TextViewer final : public Viewer {
public:
    ViewerInfo info() const override { return {"text", Tr::tr("Plain text")}; }

    Confidence probe(const Subject &subject) const override
    {
        const QByteArrayView all = subject.bytes;
        const QByteArrayView head = all.first(std::min<qint64>(all.size(), probedBytes));
        if (!subject.file)
            return Confidence::No;
        const Encoding encoding = encodingOf(head);
        if (isWide(encoding))
            return textConfidence(decoded(head, encoding), encoding);

        // Many binary formats start with a few words and the mark; then it is the whole that counts.
        const qint64 length = beforeEndMark(all).size();
        const bool endsAtMark = all.size() % recordSize == 0 && all.size() - length <= longestSlack &&
                                (all.size() - length <= recordSize || all.first(length).contains('\n'));
        const qint64 judged = endsAtMark ? withoutTransferPadding(all.first(length)).size()
                                         : withoutTransferPadding(all).size();
        return textConfidence(decoded(head.first(std::min<qint64>(head.size(), judged)), encoding), encoding);
    }

    Properties options(const Subject &subject) const override
    {
        const Encoding guess = encodingOf(subject.bytes);
        std::vector<Choice> choices;
        QString chosen;
        for (const EncodingName &name : encodingNames) {
            choices.push_back({name.id, name.label});
            if (name.encoding == guess)
                chosen = name.id;
        }
        Properties options{Property::choice("encoding", Tr::tr("Encoding"), chosen, std::move(choices))};
        if (!isWide(guess) && withoutTransferPadding(subject.bytes).contains(endMark))
            options.push_back(Property::flag("past_end", Tr::tr("Go on past the end mark"), false));
        return options;
    }

    Result<Preview> show(const Subject &subject, const Options &options) const override
    {
        const QString id = options["encoding"].text();
        const auto named =
            std::ranges::find_if(encodingNames, [&](const EncodingName &name) { return id == name.id; });
        const Encoding encoding = named == encodingNames.end() ? encodingOf(subject.bytes) : named->encoding;

        QByteArrayView bytes = subject.bytes;
        if (!isWide(encoding))
            bytes = withoutTransferPadding(options["past_end"].flag() ? bytes : beforeEndMark(bytes));
        return PlainText{tamed(decoded(bytes, encoding)) + noteOnRest(subject, subject.bytes.size())};
    }
};

} // namespace

std::unique_ptr<const Viewer> makeTextViewer()
{
    return std::make_unique<TextViewer>();
}

} // namespace shoebox::content
