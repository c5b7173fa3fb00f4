#include "app/gui/views/map_view.h"

#include "app/gui/support/widgets.h"
#include "model/inspect/descriptions.h"

#include <QKeyEvent>
#include <QPainter>

#include <cmath>

namespace shoebox::gui {
namespace {

constexpr QColor usedColour(0x4F, 0x9D, 0x69);
constexpr QColor directoryColour(0x4C, 0x7F, 0xD6);
constexpr QColor faultColour(0xD9, 0x3F, 0x45);
constexpr QColor pickedColour(0xF5, 0xA8, 0x2E);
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
    const QSizeF room(width() - left - mapMargin, height() - 2 * mapMargin - 3 * line);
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

void MapView::paintCell(QPainter &painter, const QRectF &cell, const SectorUse &use, bool picked) const
{
    const QColor paper = palette().color(QPalette::Base);
    const QColor ink = palette().color(QPalette::Text);
    const qreal joint = cell.width() >= 12 ? 2 : 1;
    const QRectF face = cell.adjusted(0, 0, -joint, -joint);
    const std::array byRole{
        blend(paper, ink, 0.35F), blend(paper, ink, 0.1F),
        use.owner || !use.purpose.isEmpty() ? usedColour : blend(usedColour, paper, 0.45F), directoryColour};
    const bool faulty = !use.fault.isEmpty();
    painter.fillRect(face, picked   ? pickedColour
                           : faulty ? faultColour
                                    : byRole.at(static_cast<std::size_t>(use.role)));

    // Shapes say it too, for those who cannot tell the colours apart.
    const qreal inset = std::min(face.width(), face.height()) * 0.28;
    const QRectF core = face.adjusted(inset, inset, -inset, -inset);
    if (faulty) {
        painter.setPen(QPen(picked ? faultColour : QColor(Qt::white), std::max(1.0, inset / 3)));
        painter.drawLine(core.topLeft(), core.bottomRight());
        painter.drawLine(core.bottomLeft(), core.topRight());
    } else if (use.role == SectorRole::Directory) {
        painter.fillRect(QRectF(core.left(), face.bottom() - 3, core.width(), 1.5), Qt::white);
    }
}

void MapView::paintAxes(QPainter &painter) const
{
    const SectorLayout &layout = sectorLayout();
    painter.setPen(palette().color(QPalette::PlaceholderText));
    const auto stepFor = [](qreal needed, qreal each) {
        return needed <= each ? 1 : needed <= 5 * each ? 5 : 10;
    };
    const int trackStep =
        stepFor(painter.fontMetrics().horizontalAdvance(QString::number(layout.tracks.back().number)) + 4,
                m_heads.front().width());
    for (std::size_t i = 0; i < layout.tracks.size(); ++i) {
        const Track &track = layout.tracks[i];
        const QRectF &head = m_heads[i];
        if (track.number % trackStep == 0)
            painter.drawText(head.adjusted(-20, 0, 19, 0), Qt::AlignCenter, QString::number(track.number));
        if (head.left() != m_heads.front().left())
            continue;
        if (layout.sides > 1) {
            painter.save();
            painter.translate(head.left() - head.height() - 4, head.bottom());
            painter.rotate(-90);
            painter.drawText(QRectF(-200, 0, 198, head.height()), Qt::AlignRight,
                             fill(tr("Side %1"), track.side));
            painter.restore();
        }
        for (int sector = 0; m_rowsAreNumbered && layout.sides == 1 && sector < track.sectorCount; ++sector) {
            const QRectF &cell = m_cells[indexOf(track.first) + static_cast<std::size_t>(sector)];
            if (sector % stepFor(painter.fontMetrics().height(), cell.height()) == 0)
                painter.drawText(QRectF(0, cell.top() - 10, cell.left() - 5, cell.height() + 19),
                                 Qt::AlignRight | Qt::AlignVCenter, QString::number(sector));
        }
    }
}

void MapView::paintChains(QPainter &painter) const
{
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor ink(0x3A, 0x26, 0x00);
    for (const std::vector<SectorId> &chain : m_chains) {
        if (chain.empty())
            continue;
        const QRectF first = cellOf(chain.front()).adjusted(0, 0, -2, -2);
        const bool numbersFit =
            painter.fontMetrics().horizontalAdvance(QString::number(chain.size())) <= first.width() &&
            painter.fontMetrics().ascent() <= first.height();
        painter.setPen(numbersFit ? ink : blend(palette().color(QPalette::Text), pickedColour, 0.5F));
        QPolygonF path;
        for (const SectorId id : chain) {
            const QRectF face = cellOf(id).adjusted(0, 0, -2, -2);
            path += face.center();
            if (numbersFit)
                painter.drawText(face, Qt::AlignCenter | Qt::TextDontClip, QString::number(path.size()));
        }
        if (!numbersFit) {
            painter.drawPolyline(path);
            painter.setBrush(ink);
            painter.drawEllipse(path.front(), first.width() / 3, first.width() / 3);
        }
    }
    painter.setRenderHint(QPainter::Antialiasing, false);
}

void MapView::paintLegend(QPainter &painter) const
{
    const qreal line = fontMetrics().height();
    const qreal bottom = std::ranges::max_element(m_cells, {}, &QRectF::bottom)->bottom();
    QPointF at(m_heads.front().left(), bottom + 0.6 * line);
    const auto key = [&](const SectorUse &use, const QString &text, bool picked = false) {
        paintCell(painter, {at + QPointF(0, 1), QSizeF(line, line)}, use, picked);
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(QRectF(at.x() + line + 3, at.y(), width(), line), Qt::AlignVCenter, text);
        at.rx() += 1.9 * line + fontMetrics().horizontalAdvance(text);
    };
    const auto unknown = std::ranges::count(m_image->usage(), SectorRole::Unknown, &SectorUse::role);
    if (unknown < std::ssize(m_cells)) {
        key({SectorRole::Free}, tr("Free"));
        key({SectorRole::Used, EntryId{}}, tr("Used"));
        key({SectorRole::Directory}, tr("Directory"));
    }
    if (unknown > 0)
        key({}, tr("No file system"));
    key({.fault = QStringLiteral("!")}, tr("Error"));
    if (!m_chains.empty() || !m_marks.empty())
        key({}, m_marks.empty() ? tr("Selected") : m_marksMeaning, true);

    if (const auto told = m_hovered ? m_hovered : m_cursor) {
        const QRectF area(m_heads.front().left(), at.y() + 1.4 * line, width() - m_heads.front().left(),
                          line);
        painter.drawText(area, Qt::AlignVCenter,
                         fontMetrics().elidedText(model::describeSector(*m_image, *told), Qt::ElideRight,
                                                  qRound(area.width())));
    }
}

void MapView::paintEvent(QPaintEvent *)
{
    if (m_cells.empty())
        return;
    QPainter painter(this);
    std::vector<bool> picked(m_cells.size());
    for (const SectorId id : m_marks)
        picked[indexOf(id)] = true;
    for (const auto &chain : m_chains) {
        for (const SectorId id : chain)
            picked[indexOf(id)] = true;
    }
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.8);
    painter.setFont(small);
    const QSizeF idSize = painter.fontMetrics().size(0, QStringLiteral("DD"));
    for (std::size_t i = 0; i < m_cells.size(); ++i) {
        const SectorUse &use = m_image->usage()[i];
        paintCell(painter, m_cells[i], use, picked[i]);
        if (!m_rowsAreNumbered && !picked[i] && use.fault.isEmpty() &&
            idSize.width() + 1 < m_cells[i].width() && idSize.height() < m_cells[i].height()) {
            painter.setPen(use.role == SectorRole::Free ? palette().color(QPalette::PlaceholderText)
                                                        : QColor(Qt::white));
            painter.drawText(m_cells[i].adjusted(0, 0, -2, -2), Qt::AlignCenter,
                             hexDigits(static_cast<quint64>(sectorLayout().sectors[i].address.sector), 2));
        }
    }
    paintAxes(painter);
    paintChains(painter);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(palette().text(), 2));
    for (const auto &id : {m_cursor, m_hovered}) {
        if (id)
            painter.drawRect(cellOf(*id).adjusted(-1, -1, -1, -1));
    }
    painter.setFont(font());
    paintLegend(painter);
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
