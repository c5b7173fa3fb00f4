#pragma once

#include "app/gui/commands/documents.h"
#include "app/gui/commands/transfers.h"

class QDockWidget;
class QLineEdit;
class QMainWindow;
class QSplitter;
class QStackedWidget;

namespace shoebox::gui {

class Pane;
class TreeView;

enum class Dock { Tree, Properties, Findings, Find, Undelete, Catalog };

/// The parts of the window, and how they are laid out: the panes in the centre and the docks around them.
class Workbench final : public QObject {
    Q_OBJECT

public:
    Workbench(QMainWindow &window, Session &session, Documents &documents, Transfers &transfers);

    /// Shown in place of the panes while nothing is open.
    void setWelcomePage(const std::function<QWidget *()> &make);
    void restoreLayout();
    void storeLayout();

    [[nodiscard]] Pane &activePane() const { return *m_active; }
    [[nodiscard]] TreeView &treeView() const { return *m_treeView; }
    [[nodiscard]] bool isSplit() const { return m_other != nullptr; }
    void setSplit(bool split);

    [[nodiscard]] QDockWidget &dock(Dock which) const { return *m_docks.at(which); }
    /// The docks and the centre, in the order that Tab takes.
    [[nodiscard]] QList<QWidget *> areas() const;
    /// Brings a dock to the front, and gives its content.
    QWidget &showDock(Dock which);
    /// Starts renaming the current row, in the view that the user is working in.
    void renameInPlace();

signals:
    void contextMenuWanted(QPoint globalPosition);

private:
    Pane *addPane();
    void addDock(Dock which, const char *id, const QString &title, Qt::DockWidgetArea area,
                 const std::function<QWidget *()> &make);
    void followFocus(QWidget *focused);
    void refresh();

    QMainWindow &m_window;
    Session &m_session;
    Transfers &m_transfers;
    QStackedWidget *m_centre;
    QSplitter *m_panes;
    Pane *m_active = nullptr;
    Pane *m_other = nullptr;
    TreeView *m_treeView;
    std::function<QWidget *()> m_makeWelcomePage;
    QWidget *m_welcomePage = nullptr;
    std::map<Dock, QDockWidget *> m_docks;
    /// The docks that stepped aside for the welcome page.
    std::vector<QDockWidget *> m_steppedAside;
};

} // namespace shoebox::gui
