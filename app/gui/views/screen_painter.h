#pragma once

#include "formats/core/screen.h"

#include <QPointF>
#include <QSizeF>

#include <span>

class QPainter;
class QWidget;

namespace shoebox::gui {

/// Paints lines in the machine's glyphs. Each of its pixels is a whole number of the display's, so that they
/// are sharp at any scale. Without the machine's font, it paints the nearest Unicode characters.
class ScreenPainter {
public:
    ScreenPainter() = default;
    /// Where the widest line would not fit the widget at this zoom, the characters get narrower.
    ScreenPainter(const Screen &screen, int zoom, const QWidget &widget);

    [[nodiscard]] QSizeF cell() const;
    /// Of all lines, with a margin of half a cell around them.
    [[nodiscard]] QSize extent(std::size_t lineCount) const;
    /// Of a line, in that extent.
    [[nodiscard]] QPointF origin(std::size_t line) const;
    /// Which may lie before the first or after the last.
    [[nodiscard]] qint64 lineAt(int y) const;
    /// Those of `lineCount` lines that a stretch of the extent touches.
    [[nodiscard]] std::vector<std::size_t> linesIn(int top, int height, std::size_t lineCount) const;

    void paint(QPainter &painter, QPointF origin, std::span<const Cell> cells) const;

private:
    const Charset *m_charset = &asciiCharset();
    Rgb m_background{};
    std::size_t m_columns = 0;
    qreal m_pixelRatio = 1;
    QSize m_scale{1, 1};
};

} // namespace shoebox::gui
