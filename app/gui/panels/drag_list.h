#pragma once

#include <QTreeWidget>

namespace shoebox::gui {

/// A flat list with columns, whose owner decides what dragging its rows offers.
class DragList final : public QTreeWidget {
    Q_OBJECT

public:
    DragList(const QString &accessibleName, const QStringList &headers);
    /// In ascending order.
    [[nodiscard]] std::vector<std::size_t> selectedPositions() const;

signals:
    void dragWanted();

protected:
    void startDrag(Qt::DropActions) override { emit dragWanted(); }
};

} // namespace shoebox::gui
