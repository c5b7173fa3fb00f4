#include "formats/commodore/content/screen_editor.h"
#include "formats/commodore/content/text_style.h"
#include "formats/commodore/content/viewed_file.h"
#include "formats/commodore/content/viewers.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/transfer_padding.h"

namespace shoebox::commodore {
namespace {

constexpr qint64 censusSize = 0x4000;
/// Longer than any rule or border: such a run is empty memory.
constexpr qint64 longestRun = 256;

bool isLineEnd(quint8 byte)
{
    return static_cast<Control>(byte & 0x7F) == Control::Return;
}

/// Whether a text has a use for this control code.
bool isTextCode(quint8 code)
{
    constexpr std::array codes{Control::LineFeed, Control::LowerCase, Control::UpperCase,
                               Control::Clear,    Control::Delete,    Control::Insert};
    constexpr std::string_view bellLockAndTab = "\a\b\t";
    return isLineEnd(code) || isDrawingCode(code) ||
           std::ranges::count(codes, static_cast<Control>(code)) > 0 ||
           bellLockAndTab.find(static_cast<char>(code)) != std::string_view::npos;
}

/// How often each kind of byte occurs at the start of a text.
struct Census {
    explicit Census(QByteArrayView text)
        : size(std::min<qint64>(text.size(), censusSize))
    {
        for (const char raw : text.first(size))
            count(static_cast<quint8>(raw));
    }

    void count(quint8 byte)
    {
        run = byte == previous && byte != ' ' ? run + 1 : 1;
        previous = byte;
        if (run > longestRun) {
            ++stray;
        } else if (isControlCode(byte)) {
            stray += isTextCode(byte) ? 0 : 1;
            drawing += isDrawingCode(byte) ? 1 : 0;
            lineFeeds += byte == '\n' ? 1 : 0;
        }
        unshifted += byte >= 'A' && byte <= 'Z' ? 1 : 0;
        asciiSmall += byte >= 'a' && byte <= 'z' ? 1 : 0;
        high += byte >= 0x80 ? 1 : 0;
    }

    qint64 size;
    qint64 stray = 0;
    qint64 drawing = 0;
    qint64 lineFeeds = 0;
    qint64 unshifted = 0;
    qint64 asciiSmall = 0;
    qint64 high = 0;
    quint8 previous = 0;
    qint64 run = 0;
};

/// Without the padding of a transfer, and without a load address. Editors save text as PRG with and without
/// one.
QByteArrayView petsciiIn(const Subject &subject)
{
    const ViewedFile file = ViewedFile::of(subject);
    const auto isText = [](char raw) {
        const auto byte = static_cast<quint8>(raw);
        return !isControlCode(byte) || isTextCode(byte);
    };
    const bool hasLoadAddress =
        file.kind == ViewedFile::Kind::Program && !std::ranges::all_of(subject.bytes.left(2), isText);
    return withoutTransferPadding(hasLoadAddress ? file.memory.bytes : subject.bytes);
}

/// 80 for prose whose lines were broken for a wide screen or a printer.
int likelyColumns(QByteArrayView text)
{
    constexpr int narrow = 40;
    constexpr int wide = 80;
    const Census census(text);
    qint64 lines = 0;
    qint64 wideLines = 0;
    qint64 length = 0;
    for (const char byte : text.first(census.size)) {
        if (!isLineEnd(static_cast<quint8>(byte))) {
            ++length;
            continue;
        }
        lines += length > 0 ? 1 : 0;
        wideLines += length > narrow && length <= wide ? 1 : 0;
        length = 0;
    }
    return census.drawing == 0 && wideLines * 3 > lines ? wide : narrow;
}

class PetsciiViewer final : public Viewer {
public:
    ViewerInfo info() const override { return {"petscii", Tr::tr("PETSCII text")}; }

    Confidence probe(const Subject &subject) const override
    {
        const ViewedFile file = ViewedFile::of(subject);
        if (!file.mayBeProgram())
            return Confidence::No;
        const QByteArrayView text = petsciiIn(subject);
        const Census census(text);
        if (census.size == 0)
            return Confidence::No;

        // One in nine random bytes is a stray code.
        const bool isClean = census.stray * 50 <= census.size;
        const bool isModern = census.asciiSmall > census.unshifted + census.high + census.drawing ||
                              (census.high > 0 && text.isValidUtf8());
        if (file.kind == ViewedFile::Kind::Untyped) {
            const bool hasMarks = census.drawing > 0 || (census.high > 0 && text.contains('\r'));
            const bool isPetscii = isClean && !isModern && hasMarks && census.lineFeeds * 200 <= census.size;
            return isPetscii ? Confidence::Structure : Confidence::No;
        }
        if (isClean)
            return isModern ? Confidence::Size : Confidence::Structure;
        // Behind the disassembly of a program it does no harm; binary data is better off as a hex dump.
        return file.isLoadable() || census.stray * 16 <= census.size ? Confidence::Possible : Confidence::No;
    }

    Properties options(const Subject &subject) const override
    {
        const QByteArrayView text = petsciiIn(subject);
        // The last switch counts, since it changes all that is on the screen.
        const bool lowerCase = switchesToLowerCase(text).value_or(isMixedCase(text));
        return {charsetOption(lowerCase), columnsOption(likelyColumns(text))};
    }

    Result<Preview> show(const Subject &subject, const Options &options) const override
    {
        return printOnScreen(petsciiIn(subject), chosenColumns(options), chosenCharset(options));
    }
};

} // namespace

void offerPetsciiViewer(Offer &offer)
{
    offer.viewers.push_back(std::make_unique<PetsciiViewer>());
}

} // namespace shoebox::commodore
