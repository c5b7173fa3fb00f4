// grzip: block sorting. Independent blocks each have a header of seven 32-bit numbers. A block is stored;
// or is split into planes, which are blocks again; or is range-coded runs of a Burrows-Wheeler or an
// order-4 Schindler transform. Long repeats may have been taken out by prediction beforehand.

#include "formats/core/byte_reader.h"
#include "formats/freearc/codecs/codecs.h"
#include "formats/freearc/codecs/grzip_runs.h"
#include "formats/freearc/codecs/parallel_chunks.h"
#include "formats/freearc/codecs/prediction_table.h"

#include <QtEndian>

#include <array>
#include <numeric>

namespace shoebox::freearc::grzip {
namespace {

constexpr qint64 headerSize = 28;
constexpr qint64 largestBlock = 8 * limits::MiB;
/// Room for the padding of sorted data, and for the headers of inner blocks.
constexpr qint64 slack = 1024;
/// Undoing a sort takes this many bytes for each one.
constexpr qint64 memoryFactor = 11;

constexpr qint32 storedMode = -1;
constexpr qint32 planesMode = -2;
constexpr qint32 order4Bit = 2;
constexpr qint32 moveToFrontBit = 4;
constexpr qint32 firstPredictedMode = 256;

/// Nothing stands for damage.
using Bytes = std::optional<QByteArray>;

struct Header {
    qint64 size = 0;
    qint32 mode = 0;
    /// By mode: the settings of prediction, the kind of planes, or the size before sorting.
    qint32 argument = 0;
    quint32 index = 0;
    qint64 payloadSize = 0;

    static std::optional<Header> parse(QByteArrayView bytes)
    {
        ByteReader reader(bytes);
        const Header header{reader.u32le(), static_cast<qint32>(reader.u32le()),
                            static_cast<qint32>(reader.u32le()), reader.u32le(), reader.u32le()};
        const bool fits = header.size <= largestBlock && header.payloadSize <= largestBlock + slack;
        return fits && bytes.size() == headerSize ? std::optional(header) : std::nullopt;
    }
};

/// Where each byte value begins once `column` is sorted.
std::array<quint32, 256> sortedStarts(QByteArrayView column, quint32 first)
{
    std::array<quint32, 256> starts{};
    for (const char byte : column)
        ++starts[static_cast<quint8>(byte)];
    std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), first);
    return starts;
}

Bytes unsortFull(QByteArrayView column, quint32 index)
{
    constexpr quint32 markerBit = 1U << 30;
    const bool hasMarker = index & markerBit;
    index &= ~markerBit;
    // Each row holds its successor above its byte. The marker sorts first, and so leads to row 0.
    std::vector<quint32> rows(static_cast<std::size_t>(column.size()) + (hasMarker ? 1 : 0));
    if (index >= rows.size())
        return std::nullopt;
    auto starts = sortedStarts(column, hasMarker ? 1 : 0);
    for (quint32 i = 0; i < column.size(); ++i) {
        const auto byte = static_cast<quint8>(column[i]);
        rows[hasMarker && i >= index ? i + 1 : i] = starts[byte]++ << 8 | byte;
    }

    QByteArray output(column.size(), Qt::Uninitialized);
    quint32 row = hasMarker ? 0 : index;
    std::generate(output.rbegin(), output.rend(), [&] {
        const quint32 packed = rows[row];
        row = packed >> 8;
        return static_cast<char>(packed);
    });
    return output;
}

Bytes unsortOrder4(QByteArrayView column, quint32 index)
{
    const auto count = static_cast<quint32>(column.size());
    if (index >= count)
        return std::nullopt;
    const auto starts = sortedStarts(column, 0);

    // Each pass recovers one more byte of the keys that the rows were sorted by.
    std::vector<quint32> keys(count);
    std::vector<quint32> work(count);
    for (int pass = 0; pass < 4; ++pass) {
        auto places = starts;
        for (quint32 row = 0; row < count; ++row) {
            const auto byte = static_cast<quint8>(column[row]);
            work[places[byte]++] = quint32{byte} << 24 | keys[row] >> 8;
        }
        keys.swap(work);
    }

    // Rows with equal keys form a group, known by its first row. Each row leads to one group.
    std::vector<quint32> &groups = work;
    for (quint32 row = 0; row < count; ++row)
        groups[row] = row > 0 && keys[row] == keys[row - 1] ? groups[row - 1] : row;
    std::vector<quint32> &leadsTo = keys;
    auto places = starts;
    for (quint32 row = 0; row < count; ++row)
        leadsTo[row] = groups[places[static_cast<quint8>(column[row])]++];

    std::vector<quint32> &lowestUnused = work;
    std::iota(lowestUnused.begin(), lowestUnused.end(), 0U);
    QByteArray output(count, Qt::Uninitialized);
    quint32 row = index;
    for (char &byte : output) {
        row = lowestUnused[leadsTo[row]]++;
        if (row >= count)
            return std::nullopt;
        byte = column[row];
    }
    return output;
}

/// The amount by which a match is longer than the shortest, plus one; 0 for a literal flag byte.
qint64 readMatchExcess(ByteReader &reader)
{
    constexpr quint8 goesOn = 0xF3;
    constexpr quint8 mask = 0x0C;
    qint64 sum = 0;
    for (quint8 byte = goesOn; byte == goesOn; sum += byte ^ mask)
        byte = reader.u8();
    return sum;
}

Bytes unpredict(QByteArrayView data, qint32 settings, qint64 size)
{
    constexpr quint8 matchFlag = 0xF2;
    const int hashBits = settings >> 8 & 0xFF;
    const qint64 shortest = settings >> 16;
    if (hashBits > 24 || shortest < 0)
        return std::nullopt;

    PredictionTable positions(hashBits, 0);
    ByteReader reader(data);
    QByteArray output = reader.bytes(4).toByteArray();
    output.reserve(size);
    while (!reader.atEnd() && output.size() < size) {
        const auto context = qFromBigEndian<quint32>(output.constData() + output.size() - 4);
        const quint32 from = std::exchange(positions[context ^ context >> 3 ^ context >> 15],
                                           static_cast<quint32>(output.size()));
        const quint8 byte = reader.u8();
        const qint64 excess = byte == matchFlag && from != 0 ? readMatchExcess(reader) : 0;
        const qint64 length = excess + shortest - 1;
        if (excess == 0)
            output.append(static_cast<char>(byte));
        else if (from < output.size() && length <= size - output.size())
            appendRepeat(output, from, length);
        else
            return std::nullopt;
    }
    return output;
}

QByteArray interleave(QByteArrayView planes, qint64 count)
{
    QByteArray output(planes.size(), Qt::Uninitialized);
    const char *next = planes.data();
    for (qint64 plane = 0; plane < count; ++plane) {
        for (qint64 i = plane; i < output.size(); i += count)
            output[i] = *next++;
    }
    return output;
}

/// The planes hold the highest byte of each difference, then the others from the lowest up.
QByteArray sumDifferences(QByteArrayView planes, int width)
{
    const qint64 count = planes.size() / width;
    QByteArray output;
    output.reserve(planes.size());
    quint32 word = 0;
    for (qint64 i = 0; i < count; ++i) {
        quint32 code = 0;
        for (int plane = 0; plane < width; ++plane)
            code |= quint32{byteAt(planes, plane * count + i)} << 8 * ((plane + width - 1) % width);
        word += code & 1 ? ~(code >> 1) : code >> 1;
        for (int byte = 0; byte < width; ++byte)
            output.append(static_cast<char>(word >> 8 * byte));
    }
    return output.append(planes.sliced(count * width));
}

Bytes decodeSorted(const Header &header, QByteArrayView payload)
{
    if (header.argument < 0 || header.argument > header.size + slack)
        return std::nullopt;
    const Ranking ranking = header.mode & moveToFrontBit ? Ranking::MoveToFront : Ranking::Weighted;
    const Bytes column = decodeRuns(payload, ranking, header.argument + slack);
    if (!column)
        return std::nullopt;
    Bytes data =
        header.mode & order4Bit ? unsortOrder4(*column, header.index) : unsortFull(*column, header.index);
    if (!data)
        return std::nullopt;
    data->truncate(header.argument);
    return header.mode >= firstPredictedMode ? unpredict(*data, header.mode, header.size) : data;
}

Bytes decodeBlock(const Header &header, QByteArrayView payload, int depth);

Bytes decodePlanes(const Header &header, QByteArrayView payload, int depth)
{
    constexpr int deepest = 4;
    if (header.argument < 1 || header.argument > 4 || depth >= deepest)
        return std::nullopt;
    const int count = header.argument % 2 == 1 ? 2 : 4;
    ByteReader reader(payload);
    QByteArray planes;
    for (int i = 0; i < count; ++i) {
        const auto inner = Header::parse(reader.bytes(headerSize));
        if (!inner || planes.size() + inner->size > header.size)
            return std::nullopt;
        const Bytes plane = decodeBlock(*inner, reader.bytes(inner->payloadSize), depth + 1);
        if (!plane)
            return std::nullopt;
        planes += *plane;
    }
    return header.argument <= 2 ? interleave(planes, count) : sumDifferences(planes, count);
}

Bytes decodeBlock(const Header &header, QByteArrayView payload, int depth)
{
    Bytes data;
    if (header.mode >= 0)
        data = decodeSorted(header, payload);
    else if (header.mode == planesMode)
        data = decodePlanes(header, payload, depth);
    else if (header.mode == storedMode)
        data =
            header.argument == 0 ? payload.toByteArray() : unpredict(payload, header.argument, header.size);
    return data && data->size() == header.size ? data : std::nullopt;
}

class GrzipDecoder final : public ParallelChunks {
public:
    using ParallelChunks::ParallelChunks;

private:
    std::optional<Chunk> readChunk() override
    {
        const auto header = Header::parse(m_in.bytes(headerSize));
        if (!header || header->size > outputLeft()) {
            reject();
            return std::nullopt;
        }
        const auto decode = [block = *header, payload = m_in.bytes(header->payloadSize),
                             error = damage()](const std::atomic<bool> &) {
            const Bytes data = decodeBlock(block, payload, 0);
            return data ? Outcome{*data} : Outcome{{}, fail(error)};
        };
        return Chunk{memoryFactor * header->size, header->size, decode};
    }
};

} // namespace

Result<Codec> configure(const Method &method)
{
    return codecOf<GrzipDecoder>(memoryFactor * std::min(method.size({"", "b"}, largestBlock), largestBlock));
}

} // namespace shoebox::freearc::grzip
