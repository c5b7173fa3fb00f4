#include "app/gui/views/listing_view.h"

#include "app/gui/support/widgets.h"

#include <QPainter>
#include <QScrollBar>

namespace shoebox::gui {

ListingView::ListingView()
{
    setFrameShape(NoFrame);
    setVerticalScrollMode(ScrollPerPixel);
    setAccessibleName(tr("Directory listing"));
}

void ListingView::setScreen(Screen screen, std::span<const EntryId> rows, int zoom)
{
    m_rows.clear();
    std::erase_if(screen.lines, [&](const ScreenLine &line) {
        return line.entry && !std::ranges::binary_search(rows, *line.entry);
    });
    for (const ScreenLine &line : screen.lines)
        m_rows.push_back(
            line.entry ? static_cast<int>(std::ranges::lower_bound(rows, *line.entry) - rows.begin()) : -1);
    m_screen = std::move(screen);
    m_zoom = zoom;
    updateGeometries();
    viewport()->update();
}

QModelIndex ListingView::rowOfLine(qint64 line) const
{
    if (line < 0 || line >= std::ssize(m_rows))
        return {};
    return model()->index(m_rows[static_cast<std::size_t>(line)], 0, rootIndex());
}

std::optional<std::size_t> ListingView::lineOfRow(const QModelIndex &index) const
{
    const auto line = std::ranges::find(m_rows, index.row());
    if (!index.isValid() || index.parent() != rootIndex() || line == m_rows.end())
        return std::nullopt;
    return static_cast<std::size_t>(line - m_rows.begin());
}

QRect ListingView::visualRect(const QModelIndex &index) const
{
    const auto line = lineOfRow(index);
    if (!line)
        return {};
    const QPointF origin(0, m_painter.origin(*line).y() - verticalOffset());
    return QRectF(origin, QSizeF(viewport()->width(), m_painter.cell().height())).toRect();
}

QModelIndex ListingView::indexAt(const QPoint &point) const
{
    return rowOfLine(m_painter.lineAt(point.y() + verticalOffset()));
}

void ListingView::scrollTo(const QModelIndex &index, ScrollHint)
{
    const QRect area = visualRect(index);
    if (area.isEmpty())
        return;
    // With room to spare, so that the header and the last line come into view with their neighbours.
    const int above = area.top() - 2 * area.height();
    const int below = area.bottom() + 2 * area.height() - viewport()->height();
    if (area.top() < 0 || area.bottom() > viewport()->height())
        verticalScrollBar()->setValue(verticalOffset() + (area.top() < 0 ? above : below));
}

QModelIndex ListingView::moveCursor(CursorAction action, Qt::KeyboardModifiers)
{
    const auto count = std::ssize(m_rows);
    const auto current = lineOfRow(currentIndex());
    const auto page = static_cast<qint64>(viewport()->height() / m_painter.cell().height());
    qint64 step = 0;
    if (action == MoveDown || action == MoveUp)
        step = action == MoveDown ? 1 : -1;
    else if (action == MovePageDown || action == MovePageUp)
        step = action == MovePageDown ? page : -page;
    else if (action == MoveEnd || action == MoveHome)
        step = action == MoveEnd ? count : -count;
    if (step == 0 || count == 0)
        return {};

    const qint64 wanted =
        std::clamp<qint64>(current ? static_cast<qint64>(*current) + step : step - 1, 0, count - 1);
    for (const qint64 direction : {step > 0 ? 1 : -1, step > 0 ? -1 : 1}) {
        for (qint64 line = wanted; line >= 0 && line < count; line += direction) {
            if (const QModelIndex row = rowOfLine(line); row.isValid())
                return row;
        }
    }
    return {};
}

int ListingView::horizontalOffset() const
{
    return horizontalScrollBar()->value();
}

int ListingView::verticalOffset() const
{
    return verticalScrollBar()->value();
}

bool ListingView::isIndexHidden(const QModelIndex &index) const
{
    return index.column() != 0;
}

void ListingView::setSelection(const QRect &rect, QItemSelectionModel::SelectionFlags command)
{
    const auto [top, bottom] = std::minmax({rect.top(), rect.bottom()});
    QItemSelection chosen;
    for (const std::size_t line : m_painter.linesIn(top + verticalOffset(), bottom - top, m_rows.size())) {
        if (const QModelIndex row = rowOfLine(static_cast<qint64>(line)); row.isValid())
            chosen.select(row, row);
    }
    selectionModel()->select(chosen, command);
}

QRegion ListingView::visualRegionForSelection(const QItemSelection &) const
{
    return viewport()->rect();
}

void ListingView::updateGeometries()
{
    m_painter = ScreenPainter(m_screen, m_zoom, *viewport());
    setScrollExtent(*this, m_painter.extent(m_screen.lines.size()), m_painter.cell().toSize());
    QAbstractItemView::updateGeometries();
}

void ListingView::paintEvent(QPaintEvent *)
{
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), colourOf(m_screen.background));
    // Until a file is chosen, the first line shows that the keys come here.
    const auto focusLine = hasFocus() ? std::optional(lineOfRow(currentIndex()).value_or(0)) : std::nullopt;
    for (const std::size_t line : m_painter.linesIn(verticalOffset(), viewport()->height(), m_rows.size())) {
        std::vector<Cell> cells = m_screen.lines[line].cells;
        const QPointF origin = m_painter.origin(line) - QPoint(horizontalOffset(), verticalOffset());
        const QModelIndex row = rowOfLine(static_cast<qint64>(line));
        const bool selected = row.isValid() && selectionModel()->isSelected(row);
        const QRectF bar(0, origin.y(), viewport()->width(), m_painter.cell().height());
        if (selected) {
            // White, to tell it from what the machine itself shows in reverse.
            painter.fillRect(bar, Qt::white);
            for (Cell &cell : cells)
                cell = {cell.byte, !cell.reverse, Rgb{0xFFFFFF}};
        }
        m_painter.paint(painter, origin, cells);
        if (line == focusLine)
            painter.fillRect(QRectF(bar.topLeft(), QSizeF(3, bar.height())), QColor(0xF29B1D));
    }
}

} // namespace shoebox::gui
