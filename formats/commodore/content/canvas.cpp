#include "formats/commodore/content/canvas.h"

namespace shoebox::commodore {

Canvas::Canvas(int width, int height, Rgb background)
    : m_picture{width, height, std::vector(static_cast<std::size_t>(width * height), background)}
{
}

void Canvas::draw(int left, int top, QByteArrayView rows, int bytesPerRow, const Inks &inks)
{
    for (int i = 0; i < rows.size(); ++i) {
        const int x = left + i % bytesPerRow * pixelsPerByte;
        const int y = top + i / bytesPerRow;
        Q_ASSERT(x + pixelsPerByte <= m_picture.width && y < m_picture.height);
        const unsigned byte = static_cast<quint8>(rows[i]);
        auto pixel = m_picture.pixels.begin() + (y * m_picture.width + x);
        for (int bit = pixelsPerByte - 1; bit >= 0; --bit)
            *pixel++ = inks.colours[inks.multicolour ? byte >> (bit & ~1) & 3 : byte >> bit & 1];
    }
}

} // namespace shoebox::commodore
