#pragma once

#include "formats/archive/seven_zip_header.h"
#include "formats/archive/streams.h"

/// liblzma, which both back ends stand on, for what they would hold in memory whole or cannot decode.
namespace shoebox::archive {

/// Of a dictionary or a model: the largest that 7-Zip and xz offer by default.
constexpr qint64 dictionaryLimit = 1536 * limits::MiB;
/// Somewhat more than LZMA achieves on nothing but zeros.
constexpr qint64 bestLzmaRatio = 8192;

[[nodiscard]] Error dictionaryError();

/// Declines a dictionary above the limit.
[[nodiscard]] Result<Run> decodeXz(const Blob &packed, const Sink &sink);

/// Whether these are LZMA or LZMA2 behind nothing but filters that liblzma has.
[[nodiscard]] bool isLzmaChain(const std::vector<Coder> &coders);
/// Delivers as much as can be decoded. `size` ends an LZMA stream, which need not mark its end.
[[nodiscard]] Result<Run> decodeLzmaChain(const std::vector<Coder> &coders, qint64 size, const Blob &packed,
                                          const Sink &sink);

/// The coder that reads what encodeLzma2() writes.
[[nodiscard]] Coder lzma2Coder();
[[nodiscard]] Result<Blob> encodeLzma2(const Blob &data, Progress &progress);

} // namespace shoebox::archive
