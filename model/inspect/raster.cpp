#include "model/inspect/raster.h"

#include "model/tr.h"

#include <png.h>

namespace shoebox::model {
namespace {

Picture blankPicture(int width, int height, Rgb colour)
{
    return {width, height,
            std::vector(static_cast<std::size_t>(width) * static_cast<std::size_t>(height), colour)};
}

struct Box {
    int left, top, width, height;
};

void fillBox(Picture &picture, Box box, Rgb colour)
{
    const int width = std::min(box.width, picture.width - box.left);
    for (int y = box.top; y < std::min(box.top + box.height, picture.height); ++y)
        std::fill_n(picture.pixels.begin() + qint64{y} * picture.width + box.left, width, colour);
}

constexpr int glyphSize = 8;
constexpr int rasterScale = 2;

void drawCell(Picture &picture, int column, int row, const Cell &cell, const Glyph &glyph)
{
    for (int y = 0; y < glyphSize; ++y) {
        for (int x = 0; x < glyphSize; ++x) {
            if (((glyph.at(static_cast<std::size_t>(y)) << x & 0x80) != 0) != cell.reverse) {
                fillBox(picture,
                        {(column * glyphSize + x) * rasterScale, (row * glyphSize + y) * rasterScale,
                         rasterScale, rasterScale},
                        cell.colour);
            }
        }
    }
}

} // namespace

Result<Picture> rasterize(const Screen &screen)
{
    constexpr std::size_t mostCells = 200'000;
    constexpr std::size_t margin = 1;
    if (!screen.charset->glyph('A')) {
        return fail(
            ErrorKind::Unsupported,
            fill(Tr::tr("This build has no font for %1; export text instead."), screen.charset->name()));
    }
    std::size_t columns = 1;
    for (const ScreenLine &line : screen.lines)
        columns = std::max(columns, line.cells.size());
    if (columns * screen.lines.size() > mostCells)
        return fail(ErrorKind::Unsupported, Tr::tr("This is too long for a picture; export text instead."));

    const auto pixels = [](std::size_t cells) {
        return static_cast<int>(cells + 2 * margin) * glyphSize * rasterScale;
    };
    Picture picture = blankPicture(pixels(columns), pixels(screen.lines.size()), screen.background);
    int row = margin;
    for (const ScreenLine &line : screen.lines) {
        int column = margin;
        for (const Cell &cell : line.cells)
            drawCell(picture, column++, row, cell, screen.charset->glyph(cell.byte).value_or(Glyph{}));
        ++row;
    }
    return picture;
}

quint32 plotCeiling(const Pulses &pulses)
{
    constexpr std::size_t samples = 4001;
    std::vector<quint32> some{1};
    for (std::size_t i = 0; i < pulses.lengths.size(); i += (pulses.lengths.size() / samples) | 1)
        some.push_back(pulses.lengths[i]);
    const auto typicalLongest = some.begin() + std::ssize(some) * 99 / 100;
    std::ranges::nth_element(some, typicalLongest);
    return *typicalLongest + *typicalLongest / 3;
}

Picture plotPulses(const Pulses &pulses, PulseSpan span, int width, int height)
{
    constexpr Rgb paper{0x14181F};
    constexpr std::array tints{Rgb{0x1D2F45}, Rgb{0x263B33}};
    constexpr Rgb faultTint{0x55232A};
    constexpr Rgb ink{0x8FE3A0};
    constexpr Rgb pauseInk{0xE8C15A};
    // More pulses to a column than this change nothing that the eye can see.
    constexpr std::size_t mostPerColumn = 256;

    Picture picture = blankPicture(width, height, paper);
    const std::size_t end = std::min(span.first + span.count, pulses.lengths.size());
    if (span.first >= end || width <= 0 || height < 4)
        return picture;
    const auto columns = static_cast<std::size_t>(width);
    const auto columnOf = [&](std::size_t pulse) {
        return static_cast<int>((std::clamp(pulse, span.first, end) - span.first) * columns / span.count);
    };

    std::size_t number = 0;
    for (const Pulses::Mark &mark : pulses.marks) {
        const int left = columnOf(mark.first);
        fillBox(picture, {left, 0, columnOf(mark.first + mark.count) - left, height},
                mark.faulty ? faultTint : tints.at(number % tints.size()));
        ++number;
    }

    const quint32 ceiling = plotCeiling(pulses);
    const int dot = std::clamp(static_cast<int>(columns / span.count), 1, 4);
    // An odd step does not fall into the rhythm of pulse pairs.
    const std::size_t step = (span.count / (columns * mostPerColumn)) | 1;
    for (std::size_t i = span.first; i < end; i += step) {
        const quint32 length = std::min(pulses.lengths[i], ceiling);
        const auto top = static_cast<int>(qint64{ceiling - length} * (height - 4) / ceiling);
        fillBox(picture, {columnOf(i), top, dot, std::max(dot, 2)}, length == ceiling ? pauseInk : ink);
    }
    return picture;
}

Result<QByteArray> encodePng(const Picture &picture)
{
    std::vector<quint8> bytes;
    bytes.reserve(picture.pixels.size() * 3);
    for (const Rgb pixel : picture.pixels) {
        for (const int shift : {16, 8, 0})
            bytes.push_back(static_cast<quint8>(static_cast<quint32>(pixel) >> shift));
    }
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    image.width = static_cast<png_uint_32>(picture.width);
    image.height = static_cast<png_uint_32>(picture.height);
    image.format = PNG_FORMAT_RGB;
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    QByteArray png(static_cast<qsizetype>(size), Qt::Uninitialized);
    if (png_image_write_to_memory(&image, png.data(), &size, 0, bytes.data(), 0, nullptr) == 0)
        return fail(fill(Tr::tr("The picture cannot be encoded: %1."), QString::fromUtf8(image.message)));
    return png.first(static_cast<qsizetype>(size));
}

} // namespace shoebox::model
