// Screen memory as a program saved it: a screen code for each cell of 25 rows, and no colours.

#include "formats/commodore/colours.h"
#include "formats/commodore/content/text_style.h"
#include "formats/commodore/content/viewed_file.h"
#include "formats/commodore/content/viewers.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"

namespace shoebox::commodore {
namespace {

constexpr qint64 dumpRows = 25;
constexpr qint64 screenAlignment = 0x400;
constexpr quint8 reverseBit = 0x80;

/// For the size of a screen, with or without the spare bytes of its last page.
std::optional<int> columnsOfDump(qint64 size)
{
    if (size == 1000 || size == 1024)
        return 40;
    if (size == 2000 || size == 2048)
        return 80;
    return std::nullopt;
}

class ScreenDumpViewer final : public Viewer {
public:
    ViewerInfo info() const override { return {"screen_dump", Tr::tr("Saved screen")}; }

    Confidence probe(const Subject &subject) const override
    {
        const ViewedFile file = ViewedFile::of(subject);
        const QByteArrayView codes = file.memory.bytes;
        if (!file.isLoadable() || file.memory.address % screenAlignment != 0 || !columnsOfDump(codes.size()))
            return Confidence::No;
        const qint64 blanks = codes.count(' ') + codes.count(static_cast<char>(' ' | reverseBit));
        return blanks * 8 >= codes.size() ? Confidence::Structure : Confidence::Possible;
    }

    Properties options(const Subject &subject) const override
    {
        QByteArray petscii = ViewedFile::of(subject).memory.bytes.toByteArray();
        for (char &code : petscii)
            code = static_cast<char>(petsciiOf(static_cast<quint8>(code)));
        return {charsetOption(isMixedCase(petscii))};
    }

    Result<Preview> show(const Subject &subject, const Options &options) const override
    {
        const QByteArrayView codes = ViewedFile::of(subject).memory.bytes;
        const auto columns = columnsOfDump(codes.size());
        if (!columns)
            return fail(ErrorKind::Unsupported, Tr::tr("The file does not have the size of a screen."));
        Screen screen{&chosenCharset(options), c64Colour(Colour::Black)};
        for (qint64 row = 0; row < dumpRows; ++row) {
            auto &cells = screen.lines.emplace_back().cells;
            for (const char raw : codes.sliced(row * *columns, *columns)) {
                const auto code = static_cast<quint8>(raw);
                cells.push_back({petsciiOf(code), (code & reverseBit) != 0, c64Colour(Colour::LightGrey)});
            }
        }
        QString text = screen.text();
        return ScreenText{std::move(screen), std::move(text)};
    }
};

} // namespace

void offerScreenDumpViewer(Offer &offer)
{
    offer.viewers.push_back(std::make_unique<ScreenDumpViewer>());
}

} // namespace shoebox::commodore
