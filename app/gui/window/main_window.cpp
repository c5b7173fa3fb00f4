#include "app/gui/window/main_window.h"

#include "app/gui/commands/comparing.h"
#include "app/gui/commands/exporting.h"
#include "app/gui/support/icons.h"
#include "app/gui/support/tab_order.h"
#include "app/gui/support/widgets.h"
#include "app/gui/support/x11_time_guard.h"
#include "app/gui/window/status_bar.h"
#include "app/gui/window/tool_bar.h"
#include "app/gui/window/welcome_page.h"

#include <QAbstractItemView>
#include <QCloseEvent>
#include <QDir>
#include <QDockWidget>
#include <QMenuBar>

namespace shoebox::gui {

MainWindow::MainWindow(const Registry &registry)
    : m_session(registry, *this)
    , m_documents(m_session)
    , m_transfers(m_session)
    , m_actions(m_session)
{
    if (const Theme theme = m_session.preferences().theme(); theme != Theme::System)
        applyTheme(theme);
    guardX11Time();
    setWindowIcon(icon("shoebox"));
    setAcceptDrops(true);
    m_workbench = std::make_unique<Workbench>(*this, m_session, m_documents, m_transfers);
    m_commands = std::make_unique<Commands>(m_session, m_documents, m_transfers, *m_workbench, m_actions);
    buildMenus();
    addToolBar(new ToolBar(m_session, m_actions));
    setStatusBar(new StatusBar(m_session));
    m_workbench->setWelcomePage([this] {
        return new WelcomePage(m_session, m_documents,
                               {m_actions["open"], m_actions["open_folder"], m_actions["new_disk"],
                                m_actions["new_tape"], m_actions["sample"]});
    });
    m_workbench->restoreLayout();
    m_actions["split"]->setChecked(m_workbench->isSplit());

    connect(&m_session, &Session::refreshed, this, &MainWindow::showTitle);
    connect(&m_transfers, &Transfers::openWanted, &m_documents, &Documents::open);
    connect(m_workbench.get(), &Workbench::contextMenuWanted, this, &MainWindow::showContextMenu);
}

MainWindow::~MainWindow()
{
    // The widgets refer to the members, which would otherwise go first.
    m_commands.reset();
    m_workbench.reset();
    m_session.disconnect();
    while (const auto *child = findChild<QWidget *>(QString(), Qt::FindDirectChildrenOnly))
        delete child;
}

void MainWindow::present(const QStringList &paths)
{
    setWindowState(windowState() & ~Qt::WindowMinimized);
    raise();
    activateWindow();
    // Not under an open dialog, whose answer is meant for what is selected now.
    m_session.whenIdle([this, paths] { m_documents.open(paths); });
}

void MainWindow::buildMenus()
{
    QMenu *file = menuBar()->addMenu(tr("&File"));
    m_actions.fill(*file, {"new_disk", "new_tape", "new_other", nullptr, "open", "open_folder"});
    addLiveMenu(*file, tr("R&ecent"), &MainWindow::fillRecentMenu);
    m_actions.fill(*file,
                   {nullptr, "save", "save_as", "save_all", "revert", "reread", nullptr, "close", "quit"});

    m_actions.fill(*menuBar()->addMenu(tr("&Edit")),
                   {"undo", "redo", nullptr, "cut", "copy", "paste", "delete", "rename", nullptr,
                    "select_all", "find", nullptr, "preferences"});

    QMenu *view = menuBar()->addMenu(tr("&View"));
    m_actions.fill(*view, {"tree", "directory", "map", "hex", "preview", "up", nullptr, "split", "lower_case",
                           "zoom_in", "zoom_out", nullptr});
    for (const Dock dock : {Dock::Properties, Dock::Findings})
        view->addAction(m_workbench->dock(dock).toggleViewAction());

    QMenu *image = menuBar()->addMenu(tr("&Image"));
    m_actions.fill(*image, {"add", "extract"});
    addLiveMenu(*image, tr("Expo&rt"), &MainWindow::fillExportMenu);
    m_actions.fill(*image, {nullptr, "move_up", "move_down"});
    m_actions.fill(*image->addMenu(tr("&Sort")), {"sort_name", "sort_type", "sort_size"});
    m_separatorMenu = addLiveMenu(*image, tr("&Insert Separator"), &MainWindow::fillSeparatorMenu);
    m_actions.fill(*image, {nullptr, "open_nested", "unlock", "emulator"});

    QMenu *tools = menuBar()->addMenu(tr("&Tools"));
    m_actions.fill(*tools, {"check", "undelete"});
    addLiveMenu(*tools, tr("Com&pare With"), &MainWindow::fillCompareMenu);
    m_actions.fill(*tools, {nullptr, "catalog", "index"});

    m_actions.fill(*menuBar()->addMenu(tr("&Help")), {"sample", "about"});

    for (QMenu *menu : menuBar()->findChildren<QMenu *>())
        explainObstacles(*menu);
}

QMenu *MainWindow::addLiveMenu(QMenu &parent, const QString &title, void (MainWindow::*fillMenu)(QMenu &))
{
    QMenu *menu = parent.addMenu(title);
    connect(menu, &QMenu::aboutToShow, this, [this, menu, fillMenu] {
        menu->clear();
        (this->*fillMenu)(*menu);
    });
    return menu;
}

void MainWindow::fillRecentMenu(QMenu &menu)
{
    const QStringList paths = m_session.preferences().recentFiles();
    for (const QString &path : paths)
        menu.addAction(plainCaption(printable(QDir::toNativeSeparators(path))), this,
                       [this, path] { m_documents.open({path}); });
    menu.addSeparator();
    setObstacle(
        *menu.addAction(tr("&Clear the List"), &m_session.preferences(), &Preferences::clearRecentFiles),
        unless(!paths.isEmpty(), tr("The list is empty.")));
}

void MainWindow::fillSeparatorMenu(QMenu &menu)
{
    if (const Obstacle obstacle = m_commands->needsPlaceThatCan(Capability::Add)) {
        menu.addAction(plainCaption(*obstacle))->setEnabled(false);
        return;
    }
    const Container &container = m_session.selection().place.image->container();
    for (const File &line : container.separators()) {
        if (const auto fit = container.fit({line}, {}))
            menu.addAction(plainCaption(fit->name.text()), this, [this, line] { m_transfers.insert(line); })
                ->setFont(fixedFont());
    }
    if (menu.isEmpty())
        menu.addAction(tr("This format has no separator lines."))->setEnabled(false);
}

void MainWindow::fillExportMenu(QMenu &menu)
{
    m_actions.fill(menu, {"export_listing"});
    const model::ImagePtr image = m_session.selection().place.image;
    for (const Product &product : image ? image->container().products() : std::vector<Product>())
        menu.addAction(plainCaption(product.name) + u'…', this,
                       [this, image, product] { exportProduct(m_session, image, product); });
}

void MainWindow::fillCompareMenu(QMenu &menu)
{
    if (const Obstacle obstacle = m_commands->needsImage()) {
        menu.addAction(plainCaption(*obstacle))->setEnabled(false);
        return;
    }
    const model::Selection &selection = m_session.selection();
    for (const model::Item &open : model::openImages(m_session.tree())) {
        if (open.inner != selection.place.image) {
            const QString title = open.document->titleOf(*open.inner);
            menu.addAction(plainCaption(title), this,
                           [this, image = open.inner, title] { compareWith(m_session, image, title); });
        }
    }
    menu.addSeparator();
    if (selection.document->isModified() && !selection.place.image->parent())
        menu.addAction(tr("Its &Saved State"), this, [this, saved = selection.document->saved] {
            compareWith(m_session, saved, tr("the saved state"), Order::OtherFirst);
        });
    menu.addAction(tr("Another &File…"), this, [this] { compareWith(m_session); });
}

void MainWindow::showContextMenu(QPoint position)
{
    m_actions.refresh();
    const model::Selection &selection = m_session.selection();
    const bool hasSeparators =
        selection.place.image && !selection.place.image->container().separators().empty();
    QMenu menu(this);
    explainObstacles(menu);
    if (!selection.entries().empty()) {
        m_actions.fill(menu, {"activate", "hex", "extract", nullptr, "cut", "copy", "paste", nullptr,
                              "rename", "delete"});
    } else if (selection.place.image) {
        m_actions.fill(menu, {"add", "paste", "extract", nullptr, "check", "emulator", nullptr, "save",
                              "save_as", "close"});
    } else {
        m_actions.fill(menu,
                       {"open", "open_folder", "new_disk", "new_tape", nullptr, "reread", "index", "close"});
    }
    if (hasSeparators) {
        menu.addSeparator();
        menu.addMenu(m_separatorMenu);
    }
    menu.exec(position);
}

void MainWindow::showTitle()
{
    const model::DocumentPtr &document = m_session.selection().document;
    setWindowTitle(document ? document->title().replace(QLatin1String("[*]"), QLatin1String("[*][*]")) + "[*]"
                            : QString());
    setWindowModified(document && document->isModified());
}

bool MainWindow::event(QEvent *event)
{
    // Del and Cut mean files only in a list of them, not in the bytes, records or hits beside it.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto *key = static_cast<QKeyEvent *>(event);
        const auto *view = qobject_cast<QAbstractItemView *>(focusWidget());
        if ((key->key() == Qt::Key_Delete || key->matches(QKeySequence::Cut)) &&
            !(view && view->model() == &m_session.tree())) {
            event->accept();
            return true;
        }
        m_actions.explain(*key);
    }
    if (event->type() == QEvent::Paint && !std::exchange(m_isPainted, true))
        QMetaObject::invokeMethod(this, &MainWindow::firstPainted, Qt::QueuedConnection);
    return QMainWindow::event(event);
}

bool MainWindow::focusNextPrevChild(bool next)
{
    // Qt also calls this when the focused widget goes, as it does when the window is destroyed.
    return (m_workbench && moveFocus(m_workbench->areas() << findChild<QToolBar *>(), next)) ||
           QMainWindow::focusNextPrevChild(next);
}

void MainWindow::showEvent(QShowEvent *event)
{
    QMainWindow::showEvent(event);
    if (!event->spontaneous())
        emit m_session.refreshed();
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (finishTyping()) {
        event->ignore();
        m_session.whenIdle([this] { close(); });
        return;
    }
    // Saving may finish at once or later; in the second case the window is closed again then.
    const auto isWaiting = std::make_shared<bool>(true);
    if (!m_mayClose) {
        m_documents.settle({}, [this, isWaiting] {
            m_mayClose = true;
            if (!*isWaiting)
                close();
        });
    }
    *isWaiting = false;
    event->setAccepted(m_mayClose);
    if (std::exchange(m_mayClose, false)) {
        m_session.drafts().finish();
        m_workbench->storeLayout();
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    if (!event->source() && event->mimeData()->hasUrls()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent *event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    QTimer::singleShot(0, this,
                       [this, paths = localPathsIn(*event->mimeData())] { m_documents.open(paths); });
}

} // namespace shoebox::gui
