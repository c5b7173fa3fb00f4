// lzma: a bare LZMA1 stream that closes with the end marker. Its properties are in the method's parameters.

#include "formats/freearc/codecs/lzma.h"

#include "formats/freearc/codecs/codecs.h"
#include "formats/freearc/tr.h"

#include <lzma.h>

#include <array>

namespace shoebox::freearc::lzma {
namespace {

/// A raw coder of liblzma, with a buffer for its output.
class Coder {
public:
    using Starter = lzma_ret (*)(lzma_stream *, const lzma_filter *);

    Coder() = default;
    ~Coder() { lzma_end(&m_stream); }
    Q_DISABLE_COPY_MOVE(Coder)

    Status start(Starter starter, const Settings &settings)
    {
        lzma_options_lzma options{};
        lzma_lzma_preset(&options, LZMA_PRESET_DEFAULT);
        options.dict_size = static_cast<quint32>(std::max<qint64>(settings.dictionary, LZMA_DICT_SIZE_MIN));
        options.lc = static_cast<quint32>(settings.literalContextBits);
        options.lp = static_cast<quint32>(settings.literalPositionBits);
        options.pb = static_cast<quint32>(settings.positionBits);
        const std::array<lzma_filter, 2> filters{
            {{LZMA_FILTER_LZMA1, &options}, {LZMA_VLI_UNKNOWN, nullptr}}};
        if (starter(&m_stream, filters.data()) == LZMA_OK)
            return {};
        return fail(
            fill(Tr::tr("There is not enough memory for a dictionary of %1."), sizeText(options.dict_size)));
    }

    [[nodiscard]] bool isHungry() const { return m_stream.avail_in == 0; }

    void feed(QByteArrayView bytes)
    {
        m_stream.next_in = reinterpret_cast<const quint8 *>(bytes.data());
        m_stream.avail_in = static_cast<std::size_t>(bytes.size());
    }

    lzma_ret run(lzma_action action)
    {
        m_stream.next_out = reinterpret_cast<quint8 *>(m_buffer.data());
        m_stream.avail_out = pieceSize;
        return lzma_code(&m_stream, action);
    }

    /// Of the last run().
    [[nodiscard]] QByteArrayView output() const
    {
        return {m_buffer.constData(), pieceSize - static_cast<qint64>(m_stream.avail_out)};
    }

private:
    lzma_stream m_stream{};
    QByteArray m_buffer{pieceSize, Qt::Uninitialized};
};

class LibraryDecoder final : public Decoder {
public:
    LibraryDecoder(Stage &stage, const Settings &settings)
        : Decoder(stage)
        , m_settings(settings)
    {
        m_settings.dictionary = std::min(settings.dictionary, stage.outputLimit);
    }

private:
    void begin() override
    {
        if (const Status started = m_coder.start(lzma_raw_decoder, m_settings); !started)
            m_in.setError(started.error());
    }

    QByteArrayView step() override
    {
        if (m_coder.isHungry())
            m_coder.feed(m_in.available());
        // Input that is cut off shows as two runs without progress, which liblzma reports.
        if (const lzma_ret result = m_coder.run(LZMA_RUN); result == LZMA_STREAM_END)
            finish();
        else if (result != LZMA_OK)
            reject();
        return m_coder.output();
    }

    Settings m_settings;
    Coder m_coder;
};

} // namespace

Result<Codec> configure(const Method &method)
{
    const Settings defaults;
    const qint64 dictionary = method.size({"", "d"}, defaults.dictionary);
    const qint64 lc = method.number({"lc"}, defaults.literalContextBits);
    const qint64 lp = method.number({"lp"}, defaults.literalPositionBits);
    const qint64 pb = method.number({"pb"}, defaults.positionBits);
    SB_TRY(bounds::check(method.name, dictionary, bounds::window));
    if (lc > 8 || lp > 4 || pb > 4)
        return invalidParameters(method);
    const Settings settings{dictionary, static_cast<int>(lc), static_cast<int>(lp), static_cast<int>(pb)};
    return lc + lp > LZMA_LCLP_MAX ? wideCodec(settings) : codecOf<LibraryDecoder>(dictionary, settings);
}

Status encode(qint64 dictionary, const Producer &produce, const Sink &sink)
{
    Coder coder;
    SB_TRY(coder.start(lzma_raw_encoder, {.dictionary = dictionary}));
    const auto pump = [&](lzma_action action) -> Status {
        lzma_ret result = LZMA_OK;
        while (result == LZMA_OK && (action == LZMA_FINISH || !coder.isHungry())) {
            result = coder.run(action);
            SB_TRY(sink(coder.output()));
        }
        if (result != LZMA_OK && result != LZMA_STREAM_END)
            return fail(fill(Tr::tr("Packing failed with error %1 of liblzma."), static_cast<int>(result)));
        return {};
    };
    SB_TRY(produce([&](QByteArrayView bytes) {
        coder.feed(bytes);
        return pump(LZMA_RUN);
    }));
    return pump(LZMA_FINISH);
}

} // namespace shoebox::freearc::lzma
