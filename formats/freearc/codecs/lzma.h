#pragma once

#include "formats/freearc/codecs/decoder.h"

namespace shoebox::freearc::lzma {

struct Settings {
    qint64 dictionary = 64 * limits::MiB;
    int literalContextBits = 3;
    int literalPositionBits = 0;
    int positionBits = 2;
};

/// The slower decoder for the settings that liblzma refuses. It takes all others too.
[[nodiscard]] Codec wideCodec(const Settings &settings);

/// Packs what `produce` gives as the method "lzma" with this dictionary and no other parameter.
[[nodiscard]] Status encode(qint64 dictionary, const Producer &produce, const Sink &sink);

} // namespace shoebox::freearc::lzma
