// Paint programs save the parts of a VIC-II bitmap screen, each in its own order and with no header: 8000
// bytes of pixels, eight to each of the 40 by 25 cells, and a byte of screen memory for each cell, which
// holds two colours. A multicolour picture adds a byte of colour memory for each cell, and one background
// colour. Koala files named GG... and Doodle files named JJ... are packed: $FE, a byte, and how often it
// repeats.

#include "formats/commodore/content/canvas.h"
#include "formats/commodore/content/viewed_file.h"
#include "formats/commodore/content/viewers.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"

namespace shoebox::commodore {
namespace {

constexpr int cellsAcross = 40;
constexpr int cellsDown = 25;
constexpr int cellSide = 8;
/// What a transfer or a copy by whole blocks may add to a file.
constexpr qint64 mostPadding = 256;

struct MulticolourParts {
    qint64 colours;
    qint64 background;
};

/// Offsets and sizes count from after the load address.
struct BitmapLayout {
    const char *id;
    const char *name;
    std::array<qint64, 2> loadAddresses;
    /// Up to the last byte that is shown, and as the program saves it.
    Range size;
    qint64 bitmap;
    qint64 screen;
    std::optional<MulticolourParts> multicolour;
    bool mayBePacked = false;
};

constexpr std::array bitmapLayouts{
    BitmapLayout{.id = "koala",
                 .name = QT_TRANSLATE_NOOP("shoebox::commodore::Tr", "Koala picture"),
                 .loadAddresses = {0x6000, 0x4400},
                 .size = {10001, 10001},
                 .bitmap = 0,
                 .screen = 8000,
                 .multicolour = MulticolourParts{9000, 10000},
                 .mayBePacked = true},
    BitmapLayout{.id = "art_studio",
                 .name = QT_TRANSLATE_NOOP("shoebox::commodore::Tr", "Art Studio picture"),
                 .loadAddresses = {0x2000, 0x2000},
                 .size = {9000, 9007},
                 .bitmap = 0,
                 .screen = 8000},
    BitmapLayout{.id = "advanced_art_studio",
                 .name = QT_TRANSLATE_NOOP("shoebox::commodore::Tr", "Advanced Art Studio picture"),
                 .loadAddresses = {0x2000, 0x2000},
                 .size = {10016, 10016},
                 .bitmap = 0,
                 .screen = 8000,
                 .multicolour = MulticolourParts{9016, 9001}},
    BitmapLayout{.id = "doodle",
                 .name = QT_TRANSLATE_NOOP("shoebox::commodore::Tr", "Doodle picture"),
                 .loadAddresses = {0x5C00, 0x1C00},
                 .size = {9024, 9216},
                 .bitmap = 1024,
                 .screen = 0,
                 .mayBePacked = true},
};

bool isSavedSize(const BitmapLayout &layout, qint64 size)
{
    return size == layout.size.minimum || size == layout.size.maximum;
}

bool isPaddedSize(const BitmapLayout &layout, qint64 size)
{
    return size >= layout.size.minimum && size <= layout.size.maximum + mostPadding;
}

/// Stops a run after `limit` bytes.
QByteArray expandRuns(QByteArrayView packed, qint64 limit)
{
    constexpr quint8 runMark = 0xFE;
    QByteArray plain;
    for (ByteReader reader(packed); !reader.atEnd() && plain.size() <= limit;) {
        if (const quint8 byte = reader.u8(); byte != runMark) {
            plain += static_cast<char>(byte);
        } else {
            const auto repeated = static_cast<char>(reader.u8());
            const quint8 count = reader.u8();
            plain.append(count == 0 ? 256 : count, repeated);
        }
    }
    return plain;
}

/// The picture's bytes, if `bytes` unpack to just one picture.
std::optional<QByteArray> unpackedPicture(const BitmapLayout &layout, QByteArrayView bytes)
{
    if (!layout.mayBePacked || isSavedSize(layout, bytes.size()))
        return std::nullopt;
    QByteArray plain = expandRuns(bytes, layout.size.maximum + mostPadding);
    // A padded picture that is not packed may hold the mark by chance.
    const bool fits = isPaddedSize(layout, bytes.size()) ? isSavedSize(layout, plain.size())
                                                         : isPaddedSize(layout, plain.size());
    return fits ? std::optional(std::move(plain)) : std::nullopt;
}

Inks inksOfCell(const BitmapLayout &layout, QByteArrayView bytes, int cell)
{
    // Where a cut-off file has lost its colours, greys keep the pixels visible.
    const auto byteOr = [&](qint64 offset, int fallback) {
        return offset < bytes.size() ? byteAt(bytes, offset) : fallback;
    };
    constexpr int whiteOnBlack = 0x10;
    constexpr int darkAndMiddleGrey = 0xBC;
    const int pair = byteOr(layout.screen + cell, layout.multicolour ? darkAndMiddleGrey : whiteOnBlack);
    if (!layout.multicolour)
        return {.colours = {c64Colour(pair), c64Colour(pair >> 4)}};
    const int third = byteOr(layout.multicolour->colours + cell, static_cast<int>(Colour::LightGrey));
    return {.multicolour = true,
            .colours = {c64Colour(byteAt(bytes, layout.multicolour->background)), c64Colour(pair >> 4),
                        c64Colour(pair), c64Colour(third)}};
}

class BitmapViewer final : public Viewer {
public:
    explicit BitmapViewer(const BitmapLayout &layout)
        : m_layout(layout)
    {
    }

    ViewerInfo info() const override { return {m_layout.id, Tr::tr(m_layout.name)}; }

    Confidence probe(const Subject &subject) const override
    {
        const ViewedFile file = ViewedFile::of(subject);
        if (!file.mayBeProgram())
            return Confidence::No;
        const qint64 size = file.memory.bytes.size();
        if (std::ranges::count(m_layout.loadAddresses, file.memory.address) == 0) {
            // Demos move pictures to where they need them, and converters leave the address at zero.
            const bool isPlaced = file.memory.address % 0x400 == 0;
            if (size == m_layout.size.maximum && isPlaced)
                return Confidence::Size;
            return isSavedSize(m_layout, size) && file.isLoadable() ? Confidence::Possible : Confidence::No;
        }
        const auto unpacked = unpackedPicture(m_layout, file.memory.bytes);
        if (isSavedSize(m_layout, unpacked ? unpacked->size() : size))
            return Confidence::Structure;
        if (unpacked || isPaddedSize(m_layout, size))
            return Confidence::Size;
        return file.isLoadable() && size > m_layout.bitmap && size < m_layout.size.minimum
                   ? Confidence::Possible
                   : Confidence::No;
    }

    Result<Preview> show(const Subject &subject, const Options &) const override
    {
        const QByteArrayView stored = ViewedFile::of(subject).memory.bytes;
        const auto unpacked = unpackedPicture(m_layout, stored);
        const MemoryImage picture{0, unpacked ? QByteArrayView(*unpacked) : stored};

        Canvas canvas(cellsAcross * cellSide, cellsDown * cellSide, c64Colour(Colour::Black));
        for (int cell = 0; cell < cellsAcross * cellsDown; ++cell) {
            const qint64 first = m_layout.bitmap + cell * cellSide;
            canvas.draw(cell % cellsAcross * cellSide, cell / cellsAcross * cellSide,
                        picture.between(first, first + cellSide).bytes, 1,
                        inksOfCell(m_layout, picture.bytes, cell));
        }
        return canvas.take();
    }

private:
    const BitmapLayout &m_layout;
};

} // namespace

void offerBitmapViewers(Offer &offer)
{
    for (const BitmapLayout &layout : bitmapLayouts)
        offer.viewers.push_back(std::make_unique<BitmapViewer>(layout));
}

} // namespace shoebox::commodore
