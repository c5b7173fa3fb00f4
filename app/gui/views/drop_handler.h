#pragma once

#include "app/gui/commands/transfers.h"

class QAbstractItemView;
class QDropEvent;

namespace shoebox::gui {

/// Works out what a drop on an item view would do, shows it, and does it.
class DropHandler {
public:
    DropHandler(Session &session, Transfers &transfers, QAbstractItemView &view);

    void hover(QDropEvent &event);
    void leave();
    void drop(QDropEvent &event);
    void paintIndicator() const;

private:
    [[nodiscard]] Destination destinationAt(QPoint position) const;
    /// Whether a drop there opens what is dropped, for lack of an image to put it into.
    [[nodiscard]] bool opensAt(const Destination &destination) const;

    Session &m_session;
    Transfers &m_transfers;
    QAbstractItemView &m_view;
    std::optional<Destination> m_destination;
};

} // namespace shoebox::gui
