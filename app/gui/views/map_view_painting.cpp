// The painting of MapView; map_view.cpp has its geometry and its input.

#include "app/gui/views/map_view.h"

#include "app/gui/support/widgets.h"
#include "app/gui/views/sector_cell.h"
#include "model/inspect/descriptions.h"

#include <QPainter>

namespace shoebox::gui {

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
    const auto key = [&](const SectorUse &use, const QString &text, Emphasis emphasis = Emphasis::None) {
        const qreal extent = 1.9 * line + fontMetrics().horizontalAdvance(text);
        if (at.x() + extent > width())
            at = {m_heads.front().left(), at.y() + 1.2 * line};
        paintSector(painter, palette(), {at + QPointF(0, 1), QSizeF(line, line)}, use, emphasis);
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(QRectF(at.x() + line + 3, at.y(), width(), line), Qt::AlignVCenter, text);
        at.rx() += extent;
    };
    const auto unknown = std::ranges::count(m_image->usage(), SectorRole::Unknown, &SectorUse::role);
    if (unknown < std::ssize(m_cells)) {
        key({SectorRole::Free}, tr("Free"));
        key({SectorRole::Used, EntryId{}}, tr("Used"));
        key({SectorRole::Directory}, tr("Directory"));
    }
    if (std::ranges::any_of(m_image->usage(), model::isInNoFile))
        key({SectorRole::Used}, tr("In no file"));
    if (unknown > 0)
        key({}, tr("No file system"));
    key({.fault = QStringLiteral("!")}, tr("Error"));
    if (!m_chains.empty() || !m_marks.empty())
        key({SectorRole::Used, EntryId{}}, m_marks.empty() ? tr("Selected") : m_marksMeaning,
            m_marks.empty() ? Emphasis::InChain : Emphasis::Marked);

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
    std::vector<Emphasis> emphases(m_cells.size());
    for (const SectorId id : m_marks)
        emphases[indexOf(id)] = Emphasis::Marked;
    for (const auto &chain : m_chains) {
        for (const SectorId id : chain)
            emphases[indexOf(id)] = Emphasis::InChain;
    }
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.8);
    painter.setFont(small);
    const QSizeF idSize = painter.fontMetrics().size(0, QStringLiteral("DD"));
    for (std::size_t i = 0; i < m_cells.size(); ++i) {
        const SectorUse &use = m_image->usage()[i];
        paintSector(painter, palette(), m_cells[i], use, emphases[i]);
        if (!m_rowsAreNumbered && emphases[i] == Emphasis::None && use.fault.isEmpty() &&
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
    if (hasFocus() && !m_cursor)
        painter.drawRect(rect().adjusted(1, 1, -1, -1));
    painter.setFont(font());
    paintLegend(painter);
}

} // namespace shoebox::gui
