#include "formats/archive/lzma_streams.h"

#include "formats/archive/tr.h"

#include <QScopeGuard>

#include <lzma.h>

namespace shoebox::archive {
namespace {

class LzmaStream {
public:
    LzmaStream() = default;
    ~LzmaStream() { lzma_end(&m_stream); }
    Q_DISABLE_COPY_MOVE(LzmaStream)

    [[nodiscard]] lzma_stream *get() { return &m_stream; }

    [[nodiscard]] Stepper stepper()
    {
        return [this](Buffers &buffers) -> std::optional<Ending> {
            m_stream.next_in = reinterpret_cast<const uint8_t *>(buffers.input.data());
            m_stream.avail_in = static_cast<std::size_t>(buffers.input.size());
            m_stream.next_out = reinterpret_cast<uint8_t *>(buffers.output.data());
            m_stream.avail_out = buffers.output.size();
            const lzma_ret status = lzma_code(&m_stream, buffers.isLast ? LZMA_FINISH : LZMA_RUN);
            buffers.leave(static_cast<qint64>(m_stream.avail_in), m_stream.avail_out);
            if (status == LZMA_OK || status == LZMA_BUF_ERROR)
                return std::nullopt;
            if (status == LZMA_MEMLIMIT_ERROR || status == LZMA_MEM_ERROR)
                return Ending::Declined;
            return status == LZMA_STREAM_END ? Ending::Complete : Ending::Corrupt;
        };
    }

private:
    lzma_stream m_stream{};
};

lzma_vli filterFor(CoderId id)
{
    using enum CoderId;
    static const std::map<CoderId, lzma_vli> filters{
        {Lzma, LZMA_FILTER_LZMA1EXT}, {Lzma2, LZMA_FILTER_LZMA2},     {Delta, LZMA_FILTER_DELTA},
        {X86, LZMA_FILTER_X86},       {PowerPc, LZMA_FILTER_POWERPC}, {Ia64, LZMA_FILTER_IA64},
        {Arm, LZMA_FILTER_ARM},       {Thumb, LZMA_FILTER_ARMTHUMB},  {Sparc, LZMA_FILTER_SPARC},
        {Arm64, LZMA_FILTER_ARM64}};
    const auto found = filters.find(id);
    return found == filters.end() ? LZMA_VLI_UNKNOWN : found->second;
}

bool isCompressor(const Coder &coder)
{
    return coder.id == CoderId::Lzma || coder.id == CoderId::Lzma2;
}

lzma_options_lzma defaultOptions()
{
    lzma_options_lzma options{};
    lzma_lzma_preset(&options, LZMA_PRESET_DEFAULT);
    return options;
}

} // namespace

Error dictionaryError()
{
    return {ErrorKind::Unsupported, fill(Tr::tr("It needs a dictionary of more than %1, which is the limit."),
                                         sizeText(dictionaryLimit))};
}

Result<Run> decodeXz(const Blob &packed, const Sink &sink)
{
    LzmaStream stream;
    if (lzma_stream_decoder(stream.get(), dictionaryLimit + limits::MiB, 0) != LZMA_OK)
        return Run{Ending::Declined};
    return pump(packed, stream.stepper(), sink);
}

bool isLzmaChain(const std::vector<Coder> &coders)
{
    const auto isFilter = [](const Coder &coder) {
        return !isCompressor(coder) && filterFor(coder.id) != LZMA_VLI_UNKNOWN;
    };
    return !coders.empty() && coders.size() <= LZMA_FILTERS_MAX && isCompressor(coders.back()) &&
           std::all_of(coders.begin(), coders.end() - 1, isFilter);
}

Result<Run> decodeLzmaChain(const std::vector<Coder> &coders, qint64 size, const Blob &packed,
                            const Sink &sink)
{
    std::array<lzma_filter, LZMA_FILTERS_MAX + 1> filters{};
    filters.fill({LZMA_VLI_UNKNOWN, nullptr});
    const auto release = qScopeGuard([&] { lzma_filters_free(filters.data(), nullptr); });
    for (std::size_t i = 0; i < coders.size(); ++i) {
        const QByteArray &properties = coders[i].properties;
        filters.at(i).id = filterFor(coders[i].id);
        if (lzma_properties_decode(&filters.at(i), nullptr,
                                   reinterpret_cast<const uint8_t *>(properties.data()),
                                   static_cast<std::size_t>(properties.size())) != LZMA_OK)
            return Run{Ending::Corrupt};
    }

    auto &options = *static_cast<lzma_options_lzma *>(filters.at(coders.size() - 1).options);
    // No match reaches further back than the start.
    const qint64 reach = std::min(size, bestLzmaRatio * packed.size());
    options.dict_size = static_cast<uint32_t>(std::min<qint64>(options.dict_size, reach));
    options.ext_flags = LZMA_LZMA1EXT_ALLOW_EOPM;
    lzma_set_ext_size(options, size);

    LzmaStream stream;
    if (options.dict_size > dictionaryLimit || lzma_raw_decoder(stream.get(), filters.data()) != LZMA_OK)
        return Run{Ending::Declined};
    return pump(packed, stream.stepper(), sink);
}

Coder lzma2Coder()
{
    lzma_options_lzma options = defaultOptions();
    const lzma_filter filter{LZMA_FILTER_LZMA2, &options};
    uint8_t property = 0;
    [[maybe_unused]] const lzma_ret status = lzma_properties_encode(&filter, &property);
    return {CoderId::Lzma2, QByteArray(1, static_cast<char>(property))};
}

Result<Blob> encodeLzma2(const Blob &data, Progress &progress)
{
    lzma_options_lzma options = defaultOptions();
    const std::array<lzma_filter, 2> filters{{{LZMA_FILTER_LZMA2, &options}, {LZMA_VLI_UNKNOWN, nullptr}}};
    LzmaStream stream;
    if (lzma_raw_encoder(stream.get(), filters.data()) != LZMA_OK)
        return fail(Tr::tr("Compressing failed."));
    return encodeWith(stream.stepper(), data, progress);
}

} // namespace shoebox::archive
