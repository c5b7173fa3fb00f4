#pragma once

#include "formats/core/preview.h"

/// Pictures made without a window system, so that the command line gives what the window shows.
namespace shoebox::model {

/// In the machine's own glyphs, at twice their size. Fails where those are not at hand.
[[nodiscard]] Result<Picture> rasterize(const Screen &screen);

struct PulseSpan {
    std::size_t first = 0;
    std::size_t count = 0;
};

/// The pulse length at the top edge of a plot. Anything longer is a pause.
[[nodiscard]] quint32 plotCeiling(const Pulses &pulses);
/// Position from left to right and length upwards, with the marked blocks tinted.
[[nodiscard]] Picture plotPulses(const Pulses &pulses, PulseSpan span, int width, int height);

[[nodiscard]] Result<QByteArray> encodePng(const Picture &picture);

} // namespace shoebox::model
