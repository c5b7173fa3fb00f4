// Character sets and sprites: rows of small pictures with no header. A character is 8 rows of one byte. A
// sprite is 21 rows of three bytes and one spare byte, whose top bit sprite editors set for multicolour.

#include "formats/commodore/content/canvas.h"
#include "formats/commodore/content/viewed_file.h"
#include "formats/commodore/content/viewers.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"

#include <bit>
#include <bitset>

namespace shoebox::commodore {
namespace {

constexpr int tileGap = 1;
/// The VIC-II sees no more at once, so no set of tiles is larger.
constexpr qint64 videoBankSize = 0x4000;

struct TileShape {
    const char *id;
    const char *name;
    int bytesPerRow;
    int rows;
    /// From one tile to the next.
    int stride;
    int tilesAcross;
    /// Of a file of these tiles: the fewest bytes, and what its load address, or else its size, is a multiple
    /// of.
    qint64 smallestFile;
    qint64 alignment;

    [[nodiscard]] int size() const { return bytesPerRow * rows; }
};

constexpr TileShape characterShape{
    "charset", QT_TRANSLATE_NOOP("shoebox::commodore::Tr", "Character set"), 1, 8, 8, 32, 208, 0x100};
constexpr TileShape spriteShape{
    "sprites", QT_TRANSLATE_NOOP("shoebox::commodore::Tr", "Sprites"), 3, 21, 64, 8, 63, 0x40};

/// The tiles, from the first address at which the VIC-II can see one.
QByteArrayView tilesIn(const Subject &subject, const TileShape &shape)
{
    const ViewedFile file = ViewedFile::of(subject);
    // Dumps of a character ROM and the exports of editors have no load address.
    const bool isBare = !file.isLoadable() && subject.bytes.size() % shape.stride == 0;
    const MemoryImage memory = isBare ? MemoryImage{0, subject.bytes} : file.memory;
    const qint64 first = (memory.address + shape.stride - 1) / shape.stride * shape.stride;
    return memory.between(first, first + MemoryImage::addressSpace).bytes;
}

/// The share, in percent, of bits that differ from those `distance` bytes on; 50 in noise. Blank areas do not
/// count.
qint64 changeAt(QByteArrayView bytes, int distance)
{
    qint64 changed = 0;
    qint64 compared = 0;
    for (qint64 i = distance; i < bytes.size(); ++i) {
        const quint8 byte = byteAt(bytes, i);
        const quint8 other = byteAt(bytes, i - distance);
        changed += std::popcount(static_cast<quint8>(byte ^ other));
        compared += byte != other || (byte != 0x00 && byte != 0xFF) ? 8 : 0;
    }
    return compared == 0 ? 100 : changed * 100 / compared;
}

/// A drawing often repeats a row and changes little otherwise, but more between bytes that are not above one
/// another.
bool looksDrawn(QByteArrayView tiles, const TileShape &shape)
{
    qint64 repeats = 0;
    for (qint64 i = shape.bytesPerRow; i < tiles.size(); ++i)
        repeats += tiles[i] == tiles[i - shape.bytesPerRow] ? 1 : 0;
    const qint64 down = changeAt(tiles, shape.bytesPerRow);
    const qint64 across = changeAt(tiles, shape.bytesPerRow == 1 ? spriteShape.bytesPerRow : 1);
    return repeats * 10 >= tiles.size() && down >= 3 && down <= 32 && down * 10 <= across * 9;
}

/// Not memory that was filled with a pattern.
bool isVaried(QByteArrayView tiles)
{
    constexpr std::size_t manyValues = 8;
    std::bitset<256> values;
    for (const char byte : tiles)
        values.set(static_cast<quint8>(byte));
    return values.count() >= std::min(manyValues, static_cast<std::size_t>(tiles.size()) / 16);
}

/// Letters keep clear of the line above or below, and of no row in their middle.
bool looksLikeLetters(QByteArrayView tiles)
{
    qint64 used = 0;
    qint64 spaced = 0;
    for (ByteReader reader(tiles); reader.remaining() >= characterShape.size();) {
        const QByteArrayView rows = reader.bytes(characterShape.size());
        const auto isClear = [&](int row) { return rows[row] == '\0' || rows[row] == '\xFF'; };
        used += rows.count(rows.front()) < rows.size() ? 1 : 0;
        spaced +=
            (isClear(0) || isClear(7)) && !(isClear(3) && isClear(4)) && !(isClear(2) && isClear(5)) ? 1 : 0;
    }
    return used >= characterShape.smallestFile / characterShape.stride && spaced * 4 >= used * 3;
}

bool isMarkedMulticolour(QByteArrayView tiles, const TileShape &shape)
{
    if (shape.stride == shape.size())
        return false;
    qint64 lead = 0;
    for (qint64 spare = shape.size(); spare < tiles.size(); spare += shape.stride)
        lead += (byteAt(tiles, spare) & 0x80) != 0 ? 1 : -1;
    return lead > 0;
}

Inks tileInks(bool multicolour)
{
    const Rgb paper = c64Colour(Colour::Black);
    const Rgb ink = c64Colour(Colour::White);
    if (!multicolour)
        return {.colours = {paper, ink}};
    return {.multicolour = true,
            .colours = {paper, c64Colour(Colour::LightRed), c64Colour(Colour::LightBlue), ink}};
}

class TileViewer final : public Viewer {
public:
    explicit TileViewer(const TileShape &shape)
        : m_shape(shape)
    {
    }

    ViewerInfo info() const override { return {m_shape.id, Tr::tr(m_shape.name)}; }

    Confidence probe(const Subject &subject) const override
    {
        const ViewedFile file = ViewedFile::of(subject);
        if (!file.mayBeProgram() && !file.isLoadable())
            return Confidence::No;
        const QByteArrayView tiles = tilesIn(subject, m_shape);
        if (tiles.size() < m_shape.smallestFile)
            return Confidence::No;

        // Programs that save "up to" an address are often one byte out.
        const bool isWhole = (tiles.size() + 1) % m_shape.stride <= 2 && tiles.size() <= videoBankSize + 1;
        const qint64 place =
            tiles.size() == subject.bytes.size() && !file.isLoadable() ? tiles.size() : file.memory.address;
        const bool isFont = &m_shape == &characterShape;
        if (isWhole && place % m_shape.alignment == 0 && isVaried(tiles) &&
            (looksDrawn(tiles, m_shape) || (isFont && looksLikeLetters(tiles))))
            return Confidence::Size;
        return file.isLoadable() ? Confidence::Possible : Confidence::No;
    }

    Properties options(const Subject &subject) const override
    {
        return {Property::flag("multicolour", Tr::tr("Multicolour"),
                               isMarkedMulticolour(tilesIn(subject, m_shape), m_shape))};
    }

    Result<Preview> show(const Subject &subject, const Options &options) const override
    {
        const MemoryImage tiles{0, tilesIn(subject, m_shape)};
        const auto count = static_cast<int>((tiles.end() + m_shape.stride - 2) / m_shape.stride);
        if (count == 0)
            return fail(ErrorKind::Unsupported, Tr::tr("The file is too short to hold a picture."));
        const int across = std::min(count, m_shape.tilesAcross);
        const int down = (count + across - 1) / across;
        const int pitchX = m_shape.bytesPerRow * Canvas::pixelsPerByte + tileGap;
        const int pitchY = m_shape.rows + tileGap;
        const Inks inks = tileInks(options["multicolour"].flag());

        Canvas canvas(across * pitchX + tileGap, down * pitchY + tileGap, c64Colour(Colour::DarkGrey));
        for (int tile = 0; tile < count; ++tile) {
            const qint64 first = tile * m_shape.stride;
            canvas.draw(tile % across * pitchX + tileGap, tile / across * pitchY + tileGap,
                        tiles.between(first, first + m_shape.size()).bytes, m_shape.bytesPerRow, inks);
        }
        return canvas.take();
    }

private:
    const TileShape &m_shape;
};

} // namespace

void offerTileViewers(Offer &offer)
{
    offer.viewers.push_back(std::make_unique<TileViewer>(characterShape));
    offer.viewers.push_back(std::make_unique<TileViewer>(spriteShape));
}

} // namespace shoebox::commodore
