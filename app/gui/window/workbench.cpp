#include "app/gui/window/workbench.h"

#include "app/gui/panels/catalog_panel.h"
#include "app/gui/panels/find_panel.h"
#include "app/gui/panels/findings_panel.h"
#include "app/gui/panels/properties_panel.h"
#include "app/gui/panels/undelete_panel.h"
#include "app/gui/panes/hex_page.h"
#include "app/gui/panes/pane.h"
#include "app/gui/support/icons.h"
#include "app/gui/window/tree_view.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDockWidget>
#include <QMainWindow>
#include <QScreen>
#include <QSplitter>
#include <QTabBar>

namespace shoebox::gui {

Workbench::Workbench(QMainWindow &window, Session &session, Documents &documents, Transfers &transfers)
    : m_window(window)
    , m_session(session)
    , m_transfers(transfers)
    , m_centre(new QStackedWidget)
    , m_panes(new QSplitter)
    , m_treeView(new TreeView(session, transfers))
{
    m_panes->setChildrenCollapsible(false);
    m_panes->setMinimumWidth(340);
    m_centre->addWidget(m_panes);
    m_active = addPane();
    window.setCentralWidget(m_centre);
    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    m_treeView->setParent(&window);
    addDock(Dock::Tree, "tree", tr("Images"), Qt::LeftDockWidgetArea, [this] { return m_treeView; });
    addDock(Dock::Properties, "properties", tr("Properties"), Qt::RightDockWidgetArea,
            [&] { return new PropertiesPanel(session); });
    addDock(Dock::Findings, "findings", tr("Findings"), Qt::RightDockWidgetArea,
            [&] { return new FindingsPanel(session); });
    addDock(Dock::Find, "find", tr("Find in Image"), Qt::BottomDockWidgetArea,
            [&] { return new FindPanel(session); });
    addDock(Dock::Undelete, "undelete", tr("Deleted Files"), Qt::BottomDockWidgetArea,
            [&] { return new UndeletePanel(session); });
    addDock(Dock::Catalog, "catalog", tr("Catalog"), Qt::BottomDockWidgetArea,
            [&] { return new CatalogPanel(session, documents); });
    window.tabifyDockWidget(&dock(Dock::Find), &dock(Dock::Undelete));
    window.tabifyDockWidget(&dock(Dock::Undelete), &dock(Dock::Catalog));

    connect(&session, &Session::refreshed, this, &Workbench::refresh);
    connect(&session, &Session::tabWanted, this, [this](Tab tab) {
        const bool hadFocus = m_active->isAncestorOf(QApplication::focusWidget());
        m_active->showTab(tab);
        if (hadFocus)
            m_active->focusPage();
    });
    connect(&session, &Session::bytesWanted, this, [this](qint64 offset, qint64 count) {
        m_active->hexPage().markBytes(offset, count);
        m_active->showTab(Tab::Hex);
    });
    connect(&documents, &Documents::opened, this, [this](const QModelIndex &row) {
        refresh();
        if (row == m_session.selection().current)
            m_active->showTab(Tab::Directory);
        m_treeView->unfold(row);
        m_treeView->scrollTo(m_treeView->currentIndex());
        if (!dock(Dock::Catalog).isAncestorOf(QApplication::focusWidget()))
            m_treeView->setFocus();
    });
    connect(m_treeView, &QWidget::customContextMenuRequested, this, [this](QPoint position) {
        emit contextMenuWanted(m_treeView->viewport()->mapToGlobal(position));
    });
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget *, QWidget *now) { followFocus(now); });
    session.loader().setInUse([this](const QModelIndex &row) {
        return m_treeView->isExpanded(row) || m_active->shows(row) || (m_other && m_other->shows(row));
    });
}

Pane *Workbench::addPane()
{
    auto *pane = new Pane(m_session, m_transfers);
    m_panes->addWidget(pane);
    connect(pane, &Pane::contextMenuWanted, this, &Workbench::contextMenuWanted);
    return pane;
}

void Workbench::addDock(Dock which, const char *id, const QString &title, Qt::DockWidgetArea area,
                        const std::function<QWidget *()> &make)
{
    auto *added = m_docks[which] = new QDockWidget(title, &m_window);
    added->setObjectName(QLatin1String(id));
    added->setFeatures(which == Dock::Tree
                           ? QDockWidget::DockWidgetMovable
                           : QDockWidget::DockWidgetMovable | QDockWidget::DockWidgetClosable);
    added->toggleViewAction()->setVisible(which != Dock::Tree);
    m_window.addDockWidget(area, added);
    if (area != Qt::BottomDockWidgetArea) {
        added->setWidget(make());
        return;
    }
    // The tools are made when they are first shown, which keeps the start quick.
    added->hide();
    connect(added->toggleViewAction(), &QAction::toggled, added, [added, make] {
        if (!added->widget())
            added->setWidget(make());
    });
}

void Workbench::setWelcomePage(const std::function<QWidget *()> &make)
{
    m_makeWelcomePage = make;
}

void Workbench::restoreLayout()
{
    const Preferences &preferences = m_session.preferences();
    if (!m_window.restoreGeometry(preferences.layout("window")))
        m_window.resize(QSize(1280, 800).boundedTo(m_window.screen()->availableSize() * 0.95));
    m_window.restoreState(preferences.layout("docks"));
    // The style's own cross is black on any palette. Restoring puts it back, so this comes after.
    for (auto *close : m_window.findChildren<QAbstractButton *>(QStringLiteral("qt_dockwidget_closebutton")))
        close->setIcon(icon("close"));
    setSplit(preferences.layout("split") == "yes");
    if (isSplit())
        m_panes->restoreState(preferences.layout("panes"));
}

void Workbench::storeLayout()
{
    for (QDockWidget *aside : std::exchange(m_steppedAside, {}))
        aside->show();
    Preferences &preferences = m_session.preferences();
    preferences.setLayout("window", m_window.saveGeometry());
    preferences.setLayout("docks", m_window.saveState());
    preferences.setLayout("split", isSplit() ? "yes" : "no");
    preferences.setLayout("panes", m_panes->saveState());
}

void Workbench::setSplit(bool split)
{
    if (split == isSplit())
        return;
    m_active->setRole(split ? Pane::Role::Active : Pane::Role::Only);
    if (!split) {
        const std::unique_ptr<Pane> closed(std::exchange(m_other, nullptr));
        return;
    }
    m_other = addPane();
    m_panes->setSizes({1 << 16, 1 << 16});
    // The neighbour of the image on show is the likeliest one to be wanted beside it.
    model::TreeModel &tree = m_session.tree();
    const QModelIndex shown = m_session.selection().imageRow;
    QModelIndex neighbour;
    for (QModelIndex row = shown; row.isValid() && !neighbour.isValid(); row = row.parent()) {
        for (const int step : {1, -1}) {
            if (const QModelIndex next = row.siblingAtRow(row.row() + step);
                !neighbour.isValid() && tree.item(next).inner)
                neighbour = next;
        }
    }
    m_other->rest(neighbour.isValid() ? neighbour : shown);
    if (!neighbour.isValid() && shown.isValid())
        followFocus(m_other);
}

void Workbench::followFocus(QWidget *focused)
{
    if (!m_other || !focused || !m_other->isAncestorOf(focused))
        return;
    std::swap(m_active, m_other);
    m_other->setRole(Pane::Role::Resting);
    m_active->setRole(Pane::Role::Active);
    m_active->takeSelection();
}

QList<QWidget *> Workbench::areas() const
{
    QList<QWidget *> all;
    // A dock behind another's tab counts as visible, but lies outside the window.
    for (const auto &[which, widget] : m_docks) {
        if (m_window.rect().intersects(widget->geometry()))
            all += widget;
        if (which == Dock::Tree)
            all += m_centre;
    }
    for (QTabBar *dockTabs : m_window.findChildren<QTabBar *>(Qt::FindDirectChildrenOnly)) {
        if (dockTabs->count() > 1)
            all += dockTabs;
    }
    return all;
}

QWidget &Workbench::showDock(Dock which)
{
    dock(which).show();
    dock(which).raise();
    dock(which).widget()->setFocus();
    return *dock(which).widget();
}

void Workbench::renameInPlace()
{
    auto *view = qobject_cast<QAbstractItemView *>(QApplication::focusWidget());
    const QModelIndex current = m_session.selection().current;
    if (!view || view->model() != &m_session.tree() || view->visualRect(current).isEmpty())
        view = m_treeView;
    view->scrollTo(current);
    view->edit(current);
}

void Workbench::refresh()
{
    const bool isEmpty = m_session.workspace().roots().empty();
    if (isEmpty && !m_welcomePage) {
        m_welcomePage = m_makeWelcomePage();
        m_centre->addWidget(m_welcomePage);
    }
    // Hidden, it would still keep the centre as wide as itself.
    if (const auto policy = isEmpty ? QSizePolicy::Preferred : QSizePolicy::Ignored; m_welcomePage)
        m_welcomePage->setSizePolicy(policy, policy);
    m_centre->setCurrentWidget(isEmpty ? m_welcomePage : m_panes);
    if (isEmpty) {
        for (const Dock which : {Dock::Tree, Dock::Properties, Dock::Findings}) {
            if (!dock(which).isHidden())
                m_steppedAside.emplace_back(&dock(which))->hide();
        }
    } else {
        for (QDockWidget *aside : std::exchange(m_steppedAside, {}))
            aside->show();
    }
    m_active->refresh();
    if (m_other)
        m_other->refresh();
}

} // namespace shoebox::gui
