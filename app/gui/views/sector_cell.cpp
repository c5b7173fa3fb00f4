#include "app/gui/views/sector_cell.h"

#include "app/gui/support/widgets.h"
#include "model/inspect/descriptions.h"

#include <QPainter>

namespace shoebox::gui {
namespace {

constexpr QColor usedColour(0x4F, 0x9D, 0x69);
constexpr QColor directoryColour(0x4C, 0x7F, 0xD6);
constexpr QColor faultColour(0xD9, 0x3F, 0x45);

} // namespace

void paintSector(QPainter &painter, const QPalette &palette, const QRectF &cell, const SectorUse &use,
                 Emphasis emphasis)
{
    const QColor paper = palette.color(QPalette::Base);
    const QColor ink = palette.color(QPalette::Text);
    const qreal joint = cell.width() >= 12 ? 2 : 1;
    const QRectF face = cell.adjusted(0, 0, -joint, -joint);
    const qreal inset = std::min(face.width(), face.height()) * 0.28;
    const QRectF core = face.adjusted(inset, inset, -inset, -inset);
    const qreal stroke = std::max(1.0, inset / 3);
    const bool isPicked = emphasis != Emphasis::None;
    const bool isFaulty = !use.fault.isEmpty();

    const std::array byRole{blend(paper, ink, 0.35F), blend(paper, ink, 0.25F), usedColour, directoryColour};
    painter.fillRect(face, isPicked   ? pickedColour
                           : isFaulty ? faultColour
                                      : byRole.at(static_cast<std::size_t>(use.role)));

    if (isFaulty) {
        painter.setPen(QPen(isPicked ? faultColour : QColor(Qt::white), stroke));
        painter.drawLine(core.topLeft(), core.bottomRight());
        painter.drawLine(core.bottomLeft(), core.topRight());
    } else if (use.role == SectorRole::Directory) {
        painter.fillRect(QRectF(core.left(), face.bottom() - 3, core.width(), 1.5), Qt::white);
    } else if (!isPicked && use.role == SectorRole::Free) {
        painter.fillRect(face.adjusted(1, 1, -1, -1), paper);
    } else if (!isPicked && use.role == SectorRole::Unknown) {
        painter.setPen(QPen(paper, stroke));
        painter.drawLine(face.bottomLeft(), face.topRight());
    } else if (!isPicked && model::isInNoFile(use)) {
        painter.fillRect(core, paper);
    }

    if (emphasis == Emphasis::Marked) {
        const QPointF corner = face.topLeft();
        painter.setPen(Qt::NoPen);
        painter.setBrush(Qt::black);
        painter.drawPolygon(
            QPolygonF{corner, corner + QPointF(2 * inset, 0), corner + QPointF(0, 2 * inset)});
    }
}

} // namespace shoebox::gui
