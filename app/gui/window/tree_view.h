#pragma once

#include "app/gui/views/entry_view.h"

namespace shoebox::gui {

/// The tree of all that is open.
class TreeView final : public EntryView<QTreeView> {
    Q_OBJECT

public:
    TreeView(Session &session, Transfers &transfers);
    /// Expands a row that has just been opened, down to its files.
    void unfold(const QModelIndex &row);
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void currentChanged(const QModelIndex &current, const QModelIndex &previous) override;

private:
    model::TreeModel &m_tree;
};

} // namespace shoebox::gui
