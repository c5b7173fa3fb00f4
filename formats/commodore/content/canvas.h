#pragma once

#include "formats/commodore/colours.h"
#include "formats/core/preview.h"

namespace shoebox::commodore {

/// What the bits of a byte stand for.
struct Inks {
    /// Pairs of bits, each two pixels wide, and not single bits.
    bool multicolour = false;
    /// By the value of a bit or a pair.
    std::array<Rgb, 4> colours{};
};

/// A picture that is drawn a byte at a time, as the VIC-II draws.
class Canvas {
public:
    static constexpr int pixelsPerByte = 8;

    Canvas(int width, int height, Rgb background);

    /// Rows of `bytesPerRow` bytes, which must lie within the picture.
    void draw(int left, int top, QByteArrayView rows, int bytesPerRow, const Inks &inks);
    [[nodiscard]] Picture take() { return std::move(m_picture); }

private:
    Picture m_picture;
};

} // namespace shoebox::commodore
