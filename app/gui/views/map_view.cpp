#include "app/gui/views/map_view.h"

#include "model/inspect/descriptions.h"

#include <QKeyEvent>

#include <cmath>

namespace shoebox::gui {
namespace {

constexpr qreal mapMargin = 10;
constexpr qreal largestCell = 30;

/// Small sectors still get a cell that can be hit, and huge ones do not crowd out the rest.
qreal weightOf(const SectorSlot &slot)
{
    return std::sqrt(std::clamp(slot.size, 128, 8192) / 256.0);
}

std::span<const SectorSlot> slotsOf(const SectorLayout &layout, const Track &track)
{
    return std::span(layout.sectors)
        .subspan(indexOf(track.first), static_cast<std::size_t>(track.sectorCount));
}

} // namespace

MapView::MapView()
{
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    setAccessibleName(tr("Map of the disk"));
}

void MapView::setImage(const model::ImagePtr &image)
{
    if (std::exchange(m_image, image) == image)
        return;
    m_chains.clear();
    m_marks.clear();
    m_cursor.reset();
    m_hovered.reset();
    arrange();
}

void MapView::setChains(std::vector<std::vector<SectorId>> chains)
{
    m_chains = std::move(chains);
    update();
}

void MapView::setMarks(std::vector<SectorId> marks, const QString &meaning)
{
    m_marks = std::move(marks);
    m_marksMeaning = meaning;
    update();
}

void MapView::setCursorSector(std::optional<SectorId> id)
{
    m_cursor = id;
    update();
}

QRectF MapView::cellOf(SectorId id) const
{
    return m_cells.at(indexOf(id));
}

QSize MapView::minimumSizeHint() const
{
    return {200, 160};
}

void MapView::arrange()
{
    m_cells.clear();
    m_heads.clear();
    update();
    if (!m_image || sectorLayout().tracks.empty())
        return;
    const SectorLayout &layout = sectorLayout();
    const int firstTrack = layout.tracks.front().number;
    const int trackCount = layout.tracks.back().number - firstTrack + 1;
    qreal heaviest = 1;
    m_rowsAreNumbered = true;
    for (const Track &track : layout.tracks) {
        qreal weight = 0;
        int position = 0;
        for (const SectorSlot &slot : slotsOf(layout, track)) {
            weight += weightOf(slot);
            m_rowsAreNumbered = m_rowsAreNumbered && slot.address.sector == position++ &&
                                slot.size == layout.sectors.front().size;
        }
        heaviest = std::max(heaviest, weight);
    }

    const qreal line = fontMetrics().height();
    const qreal left = mapMargin + 1.5 * line;
    const qreal gap = 1.6 * line;
    const QSizeF room(width() - left - mapMargin, height() - 2 * mapMargin - 4 * line);
    // A long disk is folded into several bands if that makes its cells larger.
    const auto tracksPerBand = [&](int folds) { return (trackCount + folds - 1) / folds; };
    const auto unitFor = [&](int folds) {
        const int bands = folds * layout.sides;
        return QSizeF(std::min(room.width() / tracksPerBand(folds), largestCell),
                      std::min((room.height() / bands - gap) / heaviest, largestCell));
    };
    constexpr std::array foldings{1, 2, 3};
    const int folds = *std::ranges::max_element(foldings, {}, [&](int n) {
        return std::min(unitFor(n).width(), unitFor(n).height()) / (n > 1 ? 1.2 : 1);
    });
    const int perBand = tracksPerBand(folds);
    const qreal pixel = 1 / devicePixelRatioF();
    const auto snapped = [pixel](qreal length) {
        return std::max(pixel, std::floor(length / pixel) * pixel);
    };
    const qreal unitWidth = snapped(unitFor(folds).width());
    const qreal unitHeight = snapped(std::min(unitFor(folds).height(), 1.5 * unitWidth));

    for (const Track &track : layout.tracks) {
        const int band = (layout.sides > 1 ? track.side * folds : 0) + (track.number - firstTrack) / perBand;
        const qreal x = snapped(left) + (track.number - firstTrack) % perBand * unitWidth;
        qreal y = snapped(mapMargin + gap + band * (gap + heaviest * unitHeight));
        m_heads.emplace_back(x, y - line - 2, unitWidth, line);
        for (const SectorSlot &slot : slotsOf(layout, track)) {
            m_cells.emplace_back(x, y, unitWidth, snapped(weightOf(slot) * unitHeight));
            y = m_cells.back().bottom();
        }
    }
}

std::optional<SectorId> MapView::sectorAt(QPointF point) const
{
    const auto cell = std::ranges::find_if(m_cells, [&](const QRectF &area) { return area.contains(point); });
    return cell == m_cells.end() ? std::nullopt
                                 : std::optional(static_cast<SectorId>(cell - m_cells.begin()));
}

void MapView::resizeEvent(QResizeEvent *)
{
    arrange();
}

void MapView::mouseMoveEvent(QMouseEvent *event)
{
    if (const auto id = sectorAt(event->position()); std::exchange(m_hovered, id) != id) {
        setCursor(id ? Qt::PointingHandCursor : Qt::ArrowCursor);
        update();
    }
}

void MapView::mouseReleaseEvent(QMouseEvent *event)
{
    if (const auto id = sectorAt(event->position()); id && event->button() == Qt::LeftButton)
        emit sectorChosen(*id);
}

void MapView::leaveEvent(QEvent *)
{
    m_hovered.reset();
    update();
}

void MapView::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    if (m_cursor && (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space)) {
        emit sectorChosen(*m_cursor);
        return;
    }
    if (m_cells.empty() || key < Qt::Key_Left || key > Qt::Key_Down) {
        QWidget::keyPressEvent(event);
        return;
    }
    constexpr std::array directions{QPointF(-1, 0), QPointF(0, -1), QPointF(1, 0), QPointF(0, 1)};
    const QPointF direction = directions.at(static_cast<std::size_t>(key - Qt::Key_Left));
    const QPointF from = cellOf(m_cursor.value_or(SectorId{})).center();
    const auto distance = [&](const QRectF &cell) {
        const QPointF way = cell.center() - from;
        const qreal ahead = QPointF::dotProduct(way, direction);
        return ahead < 1 ? std::numeric_limits<qreal>::max()
                         : ahead + 3 * (way - ahead * direction).manhattanLength();
    };
    const auto nearest = std::ranges::min_element(m_cells, {}, distance);
    if (!m_cursor || distance(*nearest) < std::numeric_limits<qreal>::max())
        m_cursor = m_cursor ? static_cast<SectorId>(nearest - m_cells.begin()) : SectorId{};
    m_hovered.reset();
    setAccessibleDescription(model::describeSector(*m_image, *m_cursor));
    update();
}

} // namespace shoebox::gui
