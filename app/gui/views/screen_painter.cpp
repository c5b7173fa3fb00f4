#include "app/gui/views/screen_painter.h"

#include "app/gui/support/widgets.h"

#include <QPainter>

#include <cmath>

namespace shoebox::gui {
namespace {

constexpr int glyphPixels = 8;

} // namespace

ScreenPainter::ScreenPainter(const Screen &screen, int zoom, const QWidget &widget)
    : m_charset(screen.charset)
    , m_background(screen.background)
    , m_pixelRatio(widget.devicePixelRatioF())
{
    for (const ScreenLine &line : screen.lines)
        m_columns = std::max(m_columns, line.cells.size());
    const int scale = std::max(1, qRound(zoom * m_pixelRatio));
    m_scale = {scale, scale};
    while (2 * (m_scale.width() - 1) >= scale && extent(0).width() > widget.width())
        m_scale.rwidth() -= 1;
}

QSizeF ScreenPainter::cell() const
{
    return QSizeF(m_scale * glyphPixels) / m_pixelRatio;
}

QSize ScreenPainter::extent(std::size_t lineCount) const
{
    return {qRound(cell().width() * static_cast<qreal>(m_columns + 1)),
            qRound(cell().height() * static_cast<qreal>(lineCount + 1))};
}

QPointF ScreenPainter::origin(std::size_t line) const
{
    return {cell().width() / 2, cell().height() * (static_cast<qreal>(line) + 0.5)};
}

qint64 ScreenPainter::lineAt(int y) const
{
    return static_cast<qint64>(std::floor(y / cell().height() - 0.5));
}

std::vector<std::size_t> ScreenPainter::linesIn(int top, int height, std::size_t lineCount) const
{
    std::vector<std::size_t> lines;
    for (qint64 line = std::max<qint64>(lineAt(top), 0);
         line <= lineAt(top + height) && std::cmp_less(line, lineCount); ++line)
        lines.push_back(static_cast<std::size_t>(line));
    return lines;
}

void ScreenPainter::paint(QPainter &painter, QPointF origin, std::span<const Cell> cells) const
{
    if (cells.empty())
        return;
    QImage pixels(static_cast<int>(cells.size()) * glyphPixels, glyphPixels, QImage::Format_RGB32);
    struct Letter {
        QRectF area;
        QChar character;
        QColor colour;
    };
    std::vector<Letter> letters;
    int left = 0;
    for (const Cell &shown : cells) {
        QColor ink = colourOf(shown.colour);
        QColor paper = colourOf(m_background);
        if (shown.reverse)
            std::swap(ink, paper);
        const std::optional<Glyph> glyph = m_charset->glyph(shown.byte);
        for (int y = 0; y < glyphPixels; ++y) {
            const int bits = glyph ? glyph->at(static_cast<std::size_t>(y)) : 0;
            for (int x = 0; x < glyphPixels; ++x)
                pixels.setPixel(left + x, y, ((bits << x & 0x80) != 0 ? ink : paper).rgb());
        }
        if (!glyph) {
            letters.push_back({{origin + QPointF(left * cell().width() / glyphPixels, 0), cell()},
                               m_charset->character(shown.byte).value_or(u'·'),
                               ink});
        }
        left += glyphPixels;
    }
    pixels = pixels.scaled(pixels.width() * m_scale.width(), pixels.height() * m_scale.height());
    pixels.setDevicePixelRatio(m_pixelRatio);
    painter.drawImage(origin, pixels);

    if (letters.empty())
        return;
    QFont font = fixedFont();
    font.setBold(true);
    font.setPixelSize(qRound(std::min(cell().height() * 0.9, cell().width() * 1.6)));
    painter.setFont(font);
    for (const Letter &letter : letters) {
        painter.setPen(letter.colour);
        painter.drawText(letter.area, Qt::AlignCenter, letter.character);
    }
}

} // namespace shoebox::gui
