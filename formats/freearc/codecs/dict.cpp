// dict: frequent words replaced by codes of one or two bytes. A chunk holds a kind for each byte value
// (0 itself, 1 the first of two, else the length of its word); for each two-byte code, how much its word
// shares with the one before; the words of one-byte codes; a terminator; the rests of the other words, each
// terminated; the escape byte; and the text.

#include "formats/core/byte_reader.h"
#include "formats/freearc/codecs/codecs.h"
#include "formats/freearc/codecs/signed_chunks.h"

#include <array>

namespace shoebox::freearc::dict {
namespace {

constexpr qint64 byteValues = 256;
constexpr quint8 standsForItself = 0;
constexpr quint8 startsPair = 1;

/// For each first byte, its one word, or one for each second byte.
using Words = std::array<QByteArrayList, byteValues>;

Words readWords(ByteReader &reader)
{
    const QByteArrayView kinds = reader.bytes(byteValues);
    ByteReader sharedLengths(reader.bytes(byteValues * std::ranges::count(kinds, char{startsPair})));

    Words words;
    for (qint64 code = 0; code < byteValues; ++code) {
        if (const quint8 kind = byteAt(kinds, code); kind == standsForItself)
            words[code].append(QByteArray(1, static_cast<char>(code)));
        else if (kind != startsPair)
            words[code].append(reader.bytes(kind).toByteArray());
    }

    const auto terminator = static_cast<char>(reader.u8());
    QByteArray previous;
    for (qint64 code = 0; code < byteValues; ++code) {
        for (qint64 second = 0; byteAt(kinds, code) == startsPair && second < byteValues; ++second) {
            previous = previous.left(sharedLengths.u8()).append(reader.until(terminator));
            words[code].append(previous);
        }
    }
    return words;
}

class DictDecoder final : public SignedChunks {
public:
    using SignedChunks::SignedChunks;

private:
    bool decode(QByteArrayView chunk, QByteArray &output) override
    {
        ByteReader reader(chunk);
        const Words words = readWords(reader);
        const quint8 escape = reader.u8();
        while (!reader.atEnd() && output.size() <= largestOutput()) {
            if (const quint8 code = reader.u8(); code == escape)
                output.append(reader.bytes(1));
            else
                output.append(words[code][words[code].size() > 1 ? reader.u8() : 0]);
        }
        return reader.ok() && output.size() <= largestOutput();
    }
};

} // namespace

Result<Codec> configure(const Method &method)
{
    const qint64 chunkSize = method.size({"", "b"}, 64 * limits::MiB);
    SB_TRY(bounds::check(method.name, chunkSize, bounds::chunk));
    return codecOf<DictDecoder>(2 * chunkSize, chunkSize);
}

} // namespace shoebox::freearc::dict
