#pragma once

#include "app/gui/commands/transfers.h"

#include <QWidget>

class QTabWidget;

namespace shoebox::gui {

class HexPage;
class LineLabel;
class Page;

/// The tabs that show one image. A split window has two: the active one follows the selection, and the other
/// stays on what it last showed.
class Pane final : public QWidget {
    Q_OBJECT

public:
    enum class Role { Only, Active, Resting };

    Pane(Session &session, Transfers &transfers);

    void setRole(Role role);
    /// For a resting pane: the image to show.
    void rest(const QModelIndex &row);
    /// Makes what this pane shows the selection.
    void takeSelection();
    void refresh();
    void showTab(Tab tab);
    void focusPage();
    [[nodiscard]] Tab tab() const;
    [[nodiscard]] HexPage &hexPage();
    /// Whether a row is on show here, or has what is on show below it.
    [[nodiscard]] bool shows(const QModelIndex &row) const;

signals:
    void contextMenuWanted(QPoint globalPosition);

private:
    /// Made when it is first needed, which keeps the start quick.
    [[nodiscard]] Page &page(Tab tab);
    void followKindOfRow();

    Session &m_session;
    Transfers &m_transfers;
    Role m_role = Role::Only;
    model::Selection m_selection;
    model::Entering m_entering = model::Entering::Yes;
    /// The tab that the user had before a sector or a track brought up another.
    std::optional<Tab> m_tabToRestore;
    LineLabel *m_title;
    QTabWidget *m_tabs;
    std::map<Tab, Page *> m_pages;
};

} // namespace shoebox::gui
