#include "formats/amstrad/content/content.h"
#include "formats/amstrad/machine.h"
#include "formats/amstrad/tr.h"
#include "formats/core/byte_reader.h"

#include <bit>

// Screen memory is 200 lines of 80 bytes. Line n of each row of characters lies in the nth 2K of it. A byte
// is 2, 4 or 8 pixels in modes 0, 1 and 2, with the bits of each pixel spread over it.
namespace shoebox::amstrad {
namespace {

constexpr int screenLines = 200;
constexpr int bytesPerLine = 80;
constexpr int screenMemory = 0x4000;
/// The last 48 bytes are not shown, and often not saved.
constexpr int shownMemory = screenMemory - 48;
constexpr int screenAddress = 0xC000;
constexpr int colourCount = 27;

/// For each mode, the bits of a byte that make its leftmost pixel, the lowest first.
const std::vector<int> &pixelBits(int mode)
{
    static const std::array<std::vector<int>, 3> bits{{{7, 3, 5, 1}, {7, 3}, {7}}};
    return bits.at(static_cast<std::size_t>(mode));
}

int pixelsPerByte(int mode)
{
    return 2 << mode;
}

int offsetOfLine(int line)
{
    return line / 8 * bytesPerLine + line % 8 * 0x800;
}

/// The pen of each pixel, for each value of a byte.
std::vector<std::size_t> penTable(int mode)
{
    std::vector<std::size_t> pens;
    for (std::size_t byte = 0; byte < 256; ++byte) {
        for (int pixel = 0; pixel < pixelsPerByte(mode); ++pixel) {
            std::size_t pen = 0;
            int weight = 0;
            for (const int bit : pixelBits(mode))
                pen |= (byte >> (bit - pixel) & 1) << weight++;
            pens.push_back(pen);
        }
    }
    return pens;
}

/// In the right mode, the last pixel of a byte is most like the first of the next.
int likeliestMode(QByteArrayView memory)
{
    int best = 1;
    double fewest = std::numeric_limits<double>::max();
    for (const int mode : {1, 0, 2}) {
        unsigned mask = 0;
        for (const int bit : pixelBits(mode))
            mask |= 1U << bit;
        const int shift = pixelsPerByte(mode) - 1;
        int changes = 0;
        unsigned left = 0;
        for (const char c : memory.first(std::min<qsizetype>(memory.size(), screenMemory))) {
            const auto right = static_cast<quint8>(c);
            changes += std::popcount((left << shift ^ right) & mask);
            left = right;
        }
        if (const double rate = static_cast<double>(changes) / std::popcount(mask); rate < fewest) {
            fewest = rate;
            best = mode;
        }
    }
    return best;
}

/// The inks that the machine starts with, but for those in `typed`. The last two flash, and are shown lit.
Result<std::array<Rgb, 16>> paletteOf(const QString &typed)
{
    std::array inks{1, 24, 20, 6, 26, 0, 2, 8, 10, 12, 14, 16, 18, 22, 24, 16};
    const QStringList numbers = QString(typed).replace(u',', u' ').split(u' ', Qt::SkipEmptyParts);
    for (qsizetype pen = 0; pen < numbers.size(); ++pen) {
        bool ok = false;
        const int ink = numbers[pen].toInt(&ok);
        if (!ok || ink < 0 || ink >= colourCount || pen >= std::ssize(inks))
            return fail(Tr::tr("The inks are up to 16 numbers from 0 to 26, with commas between them."));
        inks[static_cast<std::size_t>(pen)] = ink;
    }
    std::array<Rgb, 16> palette{};
    std::ranges::transform(inks, palette.begin(), cpcColour);
    return palette;
}

Picture paintScreen(QByteArrayView memory, int mode, const std::array<Rgb, 16> &palette)
{
    constexpr int width = bytesPerLine * 8;
    std::array<std::array<Rgb, 8>, 256> dots{};
    const std::vector<std::size_t> pens = penTable(mode);
    const auto perByte = static_cast<std::size_t>(pixelsPerByte(mode));
    for (std::size_t dot = 0; dot < dots.size() * 8; ++dot)
        dots[dot / 8][dot % 8] = palette[pens[dot * perByte / 8]];

    Picture picture{width, 2 * screenLines};
    picture.pixels.resize(std::size_t{width} * 2 * screenLines);
    Rgb *out = picture.pixels.data();
    for (int line = 0; line < screenLines; ++line) {
        for (int column = 0; column < bytesPerLine; ++column)
            out = std::copy_n(dots[byteAt(memory, offsetOfLine(line) + column)].data(), 8, out);
        out = std::copy_n(out - width, width, out);
    }
    return picture;
}

class CpcScreenViewer final : public Viewer {
public:
    ViewerInfo info() const override { return {"cpc_screen", Tr::tr("CPC screen")}; }

    Confidence probe(const Subject &subject) const override
    {
        const auto file = Viewed::of(subject);
        if (!file || file->hasType(FileType::Basic))
            return Confidence::No;
        const bool hasSize = file->body.size() >= shownMemory && file->body.size() <= screenMemory;
        const bool hasName = file->extension == u"SCR";
        const bool hasAddress = file->load && file->load->loadAddress == screenAddress;
        if (!file->isCpc)
            return hasSize && hasName ? Confidence::Size : Confidence::No;
        // A ROM has the size and the address of a screen.
        if (hasSize && (hasName || (hasAddress && file->extension != u"ROM")))
            return Confidence::Signature;
        if (hasSize)
            return Confidence::Size;
        return hasName || hasAddress || file->body.size() > screenMemory / 2 ? Confidence::Possible
                                                                             : Confidence::No;
    }

    Properties options(const Subject &subject) const override
    {
        const int mode = likeliestMode(Viewed::of(subject).value_or(Viewed()).body);
        return {Property::choice("mode", Tr::tr("Mode"), QString::number(mode),
                                 {{"0", Tr::tr("0: 16 colours")},
                                  {"1", Tr::tr("1: 4 colours")},
                                  {"2", Tr::tr("2: 2 colours")}}),
                Property::text("inks", Tr::tr("Inks"), {{}, &asciiCharset()}, 64)};
    }

    Result<Preview> show(const Subject &subject, const Options &options) const override
    {
        const QByteArray memory = Viewed::of(subject).value_or(Viewed()).body;
        const int mode = options.contains("mode") ? options["mode"].text().toInt() : likeliestMode(memory);
        SB_ASSIGN(const auto palette, paletteOf(options["inks"].text()));
        return paintScreen(memory, mode, palette);
    }
};

} // namespace

std::unique_ptr<const Viewer> screenViewer()
{
    return std::make_unique<CpcScreenViewer>();
}

} // namespace shoebox::amstrad
