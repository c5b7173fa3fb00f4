// The geometry and painting of HexView; hex_view.cpp has its editing.

#include "app/gui/views/hex_view.h"

#include "app/gui/support/widgets.h"

#include <QPainter>
#include <QScrollBar>

#include <cmath>

namespace shoebox::gui {
namespace {

constexpr int bytesInGroup = 8;
constexpr int digitGap = 6;

QColor tintOf(FieldKind kind)
{
    constexpr std::array<QRgb, 6> byKind{0x3D8BFF, 0x35B566, 0xC05BD9, 0xF2A01D, 0x1FB5BF, 0x8E939B};
    return byKind.at(static_cast<std::size_t>(kind));
}

} // namespace

void HexView::arrange()
{
    m_letter = {fontMetrics().horizontalAdvance(u'0'), fontMetrics().height() + 4};
    const qint64 lastAddress = m_content.firstAddress + std::max<qint64>(m_content.data.size() - 1, 0);
    m_addressDigits = static_cast<int>(hexDigits(static_cast<quint64>(lastAddress), 4).size());
    const auto widthNeeded = [this] {
        return characterRect(m_perRow - 1).right() + horizontalScrollBar()->value() + 4;
    };
    const qint64 firstShown = qint64{verticalScrollBar()->value()} * m_perRow;
    m_perRow = 2 * bytesInGroup;
    if (widthNeeded() > maximumViewportSize().width() - verticalScrollBar()->sizeHint().width())
        m_perRow = bytesInGroup;

    const qint64 rows =
        std::min<qint64>((m_content.data.size() + m_perRow - 1) / m_perRow, std::numeric_limits<int>::max());
    verticalScrollBar()->setRange(0, std::max(0, static_cast<int>(rows) - visibleRows()));
    verticalScrollBar()->setPageStep(visibleRows());
    verticalScrollBar()->setValue(static_cast<int>(firstShown / m_perRow));
    horizontalScrollBar()->setRange(0, std::max(0, widthNeeded() - viewport()->width()));
    horizontalScrollBar()->setPageStep(viewport()->width());
    viewport()->update();
}

int HexView::visibleRows() const
{
    return std::max(1, viewport()->height() / m_letter.height() - 1);
}

QRect HexView::digitsRect(qint64 offset) const
{
    const auto column = static_cast<int>(offset % m_perRow);
    const auto row = static_cast<int>(offset / m_perRow - verticalScrollBar()->value());
    const int width = 2 * m_letter.width() + digitGap;
    const int left =
        (m_addressDigits + 2) * m_letter.width() + column * width + column / bytesInGroup * digitGap;
    return {left - horizontalScrollBar()->value(), (row + 1) * m_letter.height(), width, m_letter.height()};
}

QRect HexView::characterRect(qint64 offset) const
{
    const qint64 column = offset % m_perRow;
    const QRect lastDigits = digitsRect(offset - column + m_perRow - 1);
    const int width = m_letter.width() + 1;
    return {lastDigits.right() + m_letter.width() + static_cast<int>(column) * width, lastDigits.top(), width,
            m_letter.height()};
}

HexView::Side HexView::sideAt(QPoint point) const
{
    return point.x() < characterRect(0).left() ? Side::Digits : Side::Characters;
}

qint64 HexView::offsetAt(QPoint point, Side side) const
{
    int column = 0;
    while (column + 1 < m_perRow &&
           (side == Side::Digits ? digitsRect(column) : characterRect(column)).right() < point.x())
        ++column;
    const auto row = static_cast<qint64>(std::floor(static_cast<double>(point.y()) / m_letter.height())) - 1;
    return (row + verticalScrollBar()->value()) * m_perRow + column;
}

void HexView::paintRuler(QPainter &painter) const
{
    painter.setPen(palette().color(QPalette::PlaceholderText));
    for (int column = 0; column < m_perRow; ++column) {
        QRect area = digitsRect(column);
        area.moveTop(0);
        painter.drawText(area, Qt::AlignCenter,
                         hexDigits(static_cast<quint64>((m_content.firstAddress + column) % 16), 2));
    }
}

void HexView::paintByte(QPainter &painter, qint64 offset, quint8 byte, bool changed) const
{
    const QColor paper = palette().color(QPalette::Base);
    const Span chosen = selection();
    const bool selected =
        chosen.count > 1 && offset >= chosen.offset && offset < chosen.offset + chosen.count;
    const Field *field = fieldAt(offset);
    const QRect digits = digitsRect(offset);
    const QRect letter = characterRect(offset);
    if (selected) {
        painter.fillRect(digits, palette().highlight());
        painter.fillRect(letter, palette().highlight());
    } else if (field) {
        const QColor tint = blend(paper, tintOf(field->kind), 0.24F);
        const int starts = offset == field->offset ? 1 : 0;
        const int ends = offset == field->offset + field->size - 1 ? 1 : 0;
        painter.fillRect(digits.adjusted(starts, 1, -ends, -1), tint);
        painter.fillRect(letter.adjusted(0, 1, 0, -1), tint);
    }

    const QColor changedInk(paper.lightness() > 128 ? 0xD0181F : 0xFF7B7B);
    const auto inkFor = [&](bool faint) {
        if (selected)
            return palette().color(QPalette::HighlightedText);
        return changed ? changedInk : palette().color(faint ? QPalette::PlaceholderText : QPalette::Text);
    };
    QFont style = font();
    style.setBold(changed);
    style.setUnderline(field && field->link);
    painter.setFont(style);
    painter.setPen(inkFor(byte == 0));
    painter.drawText(digits, Qt::AlignCenter, hexDigits(byte, 2));
    style.setUnderline(false);
    painter.setFont(style);
    const std::optional<QChar> character = m_charset->character(byte);
    painter.setPen(inkFor(!character));
    painter.drawText(letter, Qt::AlignCenter, character.value_or(u'·'));

    if (offset != m_cursor)
        return;
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawRect(digits.adjusted(1, 0, -2, -1));
    painter.drawRect(letter.adjusted(0, 0, -1, -1));
    if (hasFocus()) {
        const int left = m_side == Side::Characters
                             ? letter.left()
                             : digits.left() + digitGap / 2 + (m_atLowDigit ? m_letter.width() : 0);
        painter.fillRect(QRect(left, digits.bottom() - 2, m_letter.width(), 3),
                         selected ? palette().highlightedText() : palette().highlight());
    }
}

void HexView::paintEvent(QPaintEvent *)
{
    QPainter painter(viewport());
    paintRuler(painter);
    const Span shown{qint64{verticalScrollBar()->value()} * m_perRow, (visibleRows() + 1) * m_perRow};
    const QByteArray now = bytes(shown);
    const QByteArray before =
        m_content.baseline.value_or(m_content.data).mid(shown.offset, shown.count).head(shown.count);
    for (qsizetype i = 0; i < now.size(); ++i) {
        const qint64 offset = shown.offset + i;
        if (i % m_perRow == 0) {
            QRect address = digitsRect(offset);
            address.setLeft(m_letter.width() - horizontalScrollBar()->value());
            painter.setFont(font());
            painter.setPen(palette().color(QPalette::PlaceholderText));
            painter.drawText(
                address, Qt::AlignVCenter,
                hexDigits(static_cast<quint64>(m_content.firstAddress + offset), m_addressDigits));
        }
        paintByte(painter, offset, static_cast<quint8>(now[i]), i >= before.size() || before[i] != now[i]);
    }
}

} // namespace shoebox::gui
