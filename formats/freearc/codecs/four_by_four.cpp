// 4x4: independent chunks of another method, which its trailing parameters name. After a zero word, each
// chunk is its decoded size (-1 if it is stored), the size of its payload, and the payload.

#include "formats/freearc/codecs/codecs.h"
#include "formats/freearc/codecs/parallel_chunks.h"

namespace shoebox::freearc::four_by_four {
namespace {

constexpr qint64 storedMark = -1;

struct Inner {
    QByteArray name;
    Codec codec;
};

class ChunkDecoder final : public ParallelChunks {
public:
    ChunkDecoder(Stage &stage, Inner inner)
        : ParallelChunks(stage)
        , m_inner(std::move(inner))
    {
    }

private:
    void begin() override
    {
        if (m_in.u32le() != 0)
            reject();
    }

    std::optional<Chunk> readChunk() override
    {
        const qint64 size = static_cast<qint32>(m_in.u32le());
        const qint64 payloadSize = m_in.u32le();
        if (!allows(std::max(size, payloadSize), bounds::chunk) || size < storedMark || size > outputLeft()) {
            reject();
            return std::nullopt;
        }
        const QByteArray payload = m_in.bytes(payloadSize);
        if (size == storedMark)
            return Chunk{payloadSize, 0, [payload](const std::atomic<bool> &) { return Outcome{payload}; }};

        const auto decode = [payload, size, inner = m_inner, &shared = job(),
                             wrongSize = damage()](const std::atomic<bool> &abandoned) {
            Input decoded(inner.codec.open({inner.name, streamOf(payload), shared, size, true}), shared);
            QByteArray bytes;
            bytes.reserve(std::min(size, 64 * limits::MiB));
            while (!abandoned && bytes.size() < size && !decoded.atEnd())
                bytes.append(decoded.available(size - bytes.size()));
            if (bytes.size() < size)
                decoded.setError(wrongSize);
            return Outcome{bytes, decoded.status()};
        };
        return Chunk{payloadSize + size + m_inner.codec.memory, size, decode};
    }

    Inner m_inner;
};

/// Its own parameters are those with a digit in the first or second place.
bool startsInnerMethod(const QByteArray &parameter)
{
    return std::ranges::none_of(parameter.left(2), [](char c) { return c >= '0' && c <= '9'; });
}

} // namespace

Result<Codec> configure(const Method &method)
{
    const qsizetype ownCount =
        std::ranges::find_if(method.parameters, startsInnerMethod) - method.parameters.begin();
    const QByteArray innerText = method.parameters.sliced(ownCount).join(':');
    const Method inner = Method::parse(innerText.isEmpty() ? "tor" : innerText);
    SB_ASSIGN(const Codec codec, codecFor(inner));

    const Method own{method.name, method.parameters.first(ownCount)};
    const qint64 chunkSize = own.size({"", "b"}, 8 * limits::MiB);
    SB_TRY(bounds::check(method.name, chunkSize, bounds::chunk));
    return codecOf<ChunkDecoder>(2 * chunkSize + codec.memory, Inner{inner.name, codec});
}

} // namespace shoebox::freearc::four_by_four
