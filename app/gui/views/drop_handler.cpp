#include "app/gui/views/drop_handler.h"

#include <QAbstractItemView>
#include <QDropEvent>
#include <QPainter>

namespace shoebox::gui {

using Where = Destination::Where;

DropHandler::DropHandler(Session &session, Transfers &transfers, QAbstractItemView &view)
    : m_session(session)
    , m_transfers(transfers)
    , m_view(view)
{
}

Destination DropHandler::destinationAt(QPoint position) const
{
    const QModelIndex row = m_view.indexAt(position).siblingAtColumn(0);
    if (!row.isValid())
        return {m_view.rootIndex()};
    const model::Item &item = m_session.tree().item(row);
    if (item.kind != model::ItemKind::Entry)
        return {row};
    const QRect area = m_view.visualRect(row);
    const int quarter = 4 * (position.y() - area.top()) / std::max(area.height(), 1);
    const Format *format = m_session.tree().formatOf(row);
    const bool holdsFiles = item.isFolderEntry() || (format && format->info().medium != Medium::SingleFile);
    if (holdsFiles && (quarter == 1 || quarter == 2))
        return {row};
    return {row, quarter < 2 ? Where::Before : Where::After};
}

bool DropHandler::opensAt(const Destination &destination) const
{
    const model::Item &item = m_session.tree().item(destination.row);
    return !item.image && item.kind != model::ItemKind::HostFile;
}

void DropHandler::hover(QDropEvent &event)
{
    const Destination destination = destinationAt(event.position().toPoint());
    const auto *own = qobject_cast<const PayloadMime *>(event.mimeData());
    const bool reorders = own && m_transfers.reorders(own->payload(), destination);
    bool accepted = !own;
    if (reorders) {
        accepted = own->payload().origin->image->can(Capability::Reorder);
    } else if (!opensAt(destination)) {
        const auto obstacle = m_transfers.obstacleAt(destination);
        accepted = !obstacle;
        emit m_session.said(obstacle.value_or(QString()));
    }
    // Files of other programs are only ever copied, or a file manager would delete what is not saved yet.
    const bool moves = own && own->payload().origin && (reorders || event.proposedAction() == Qt::MoveAction);
    event.setDropAction(moves ? Qt::MoveAction : Qt::CopyAction);
    event.setAccepted(accepted);
    m_destination = accepted ? std::optional(destination) : std::nullopt;
    m_view.viewport()->update();
}

void DropHandler::leave()
{
    m_destination.reset();
    m_view.viewport()->update();
}

void DropHandler::drop(QDropEvent &event)
{
    hover(event);
    const std::optional<Destination> destination = m_destination;
    leave();
    if (!destination)
        return;
    // Both run later: the source of the drag waits until this returns, and there may be questions.
    Transfers *transfers = &m_transfers;
    if (opensAt(*destination)) {
        QTimer::singleShot(0, transfers, [transfers, paths = localPathsIn(*event.mimeData())] {
            emit transfers->openWanted(paths);
        });
    } else if (const auto payload = Payload::from(*event.mimeData())) {
        const Transfer transfer = event.dropAction() == Qt::MoveAction ? Transfer::Move : Transfer::Copy;
        QTimer::singleShot(0, transfers, [=] { transfers->deliver(*payload, *destination, transfer); });
    }
}

void DropHandler::paintIndicator() const
{
    if (!m_destination)
        return;
    const QModelIndex row = m_destination->row;
    const model::ImagePtr image = m_session.tree().item(row).image;
    const bool isBetween = m_destination->where != Where::Into && image && image->can(Capability::Reorder);
    const bool isRow = row != m_view.rootIndex() && (isBetween || m_destination->where == Where::Into);
    QRect area = m_view.viewport()->rect();
    if (isRow) {
        area.setTop(m_view.visualRect(row).top());
        area.setBottom(m_view.visualRect(row).bottom());
    }
    QPainter painter(m_view.viewport());
    // Orange stands out from the palettes and from the machines' screens alike.
    painter.setPen(QPen(QColor(0xF29B1D), 2));
    if (isBetween) {
        const int y = m_destination->where == Where::Before ? area.top() : area.bottom() + 1;
        painter.drawLine(m_view.visualRect(row).left(), y, area.right(), y);
    } else {
        painter.drawRect(area.adjusted(1, 1, -1, -1));
    }
}

} // namespace shoebox::gui
