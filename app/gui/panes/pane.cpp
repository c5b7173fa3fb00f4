#include "app/gui/panes/pane.h"

#include "app/gui/panes/directory_page.h"
#include "app/gui/panes/hex_page.h"
#include "app/gui/panes/map_page.h"
#include "app/gui/panes/preview_page.h"
#include "app/gui/support/widgets.h"

#include <QTabBar>
#include <QTabWidget>

namespace shoebox::gui {

Pane::Pane(Session &session, Transfers &transfers)
    : m_session(session)
    , m_transfers(transfers)
    , m_title(new LineLabel)
    , m_tabs(new QTabWidget)
{
    m_title->setContentsMargins(8, 4, 8, 4);
    m_title->setElideMode(Qt::ElideLeft);
    m_title->setAutoFillBackground(true);
    m_title->setFocusPolicy(Qt::ClickFocus);
    m_tabs->setDocumentMode(true);
    m_tabs->tabBar()->setFocusPolicy(Qt::StrongFocus);
    for (const QString &name : {tr("Directory"), tr("Map"), tr("Hex"), tr("Preview")}) {
        auto *holder = new QWidget;
        column(holder);
        m_tabs->addTab(holder, name);
    }
    QVBoxLayout *layout = column(this);
    layout->addWidget(m_title);
    layout->addWidget(m_tabs);
    setRole(Role::Only);
    connect(m_tabs, &QTabWidget::currentChanged, this, [this] {
        m_tabToRestore.reset();
        refresh();
    });
}

void Pane::setRole(Role role)
{
    m_role = role;
    m_title->setVisible(role != Role::Only);
    m_title->setBackgroundRole(role == Role::Active ? QPalette::Highlight : QPalette::Window);
    m_title->setForegroundRole(role == Role::Active ? QPalette::HighlightedText : QPalette::WindowText);
}

void Pane::rest(const QModelIndex &row)
{
    setRole(Role::Resting);
    m_selection = {row};
    m_entering = model::Entering::Yes;
    refresh();
}

void Pane::takeSelection()
{
    m_session.select({m_selection.current}, m_entering);
}

void Pane::refresh()
{
    if (m_role != Role::Resting) {
        const bool isAnother = m_selection.current != m_session.selection().current;
        m_selection = m_session.selection();
        m_entering = m_session.entering();
        if (isAnother)
            followKindOfRow();
    } else {
        if (!m_selection.current.isValid()) {
            m_selection.current = m_selection.listRow;
            m_entering = model::Entering::Yes;
        }
        const QModelIndex current = m_selection.current;
        m_selection = model::selectionOf(m_session.tree(), current, {current}, m_entering);
    }
    const model::Place &place = m_selection.place;
    QString title;
    if (place.image)
        title = m_selection.document->titleOf(*place.image, place.folder);
    m_title->setText(title);
    page(tab()).present(m_selection);
}

void Pane::followKindOfRow()
{
    using enum model::ItemKind;
    const model::ItemKind kind = m_session.tree().item(m_selection.current).kind;
    std::optional<Tab> needed;
    if (kind == Sector || kind == Region)
        needed = Tab::Hex;
    else if (kind == Track || kind == Tracks)
        needed = Tab::Map;

    const QSignalBlocker quiet(m_tabs);
    if (needed && !m_tabToRestore)
        m_tabToRestore = tab();
    if (const auto next = needed ? needed : std::exchange(m_tabToRestore, std::nullopt))
        m_tabs->setCurrentIndex(static_cast<int>(*next));
}

void Pane::showTab(Tab tab)
{
    refresh();
    m_tabs->setCurrentIndex(static_cast<int>(tab));
}

void Pane::focusPage()
{
    page(tab()).setFocus();
}

Tab Pane::tab() const
{
    return static_cast<Tab>(m_tabs->currentIndex());
}

HexPage &Pane::hexPage()
{
    return static_cast<HexPage &>(page(Tab::Hex));
}

bool Pane::shows(const QModelIndex &row) const
{
    for (QModelIndex shown = m_selection.current; shown.isValid(); shown = shown.parent()) {
        if (shown == row)
            return true;
    }
    return false;
}

Page &Pane::page(Tab tab)
{
    Page *&made = m_pages[tab];
    if (made)
        return *made;
    if (tab == Tab::Directory) {
        auto *directory = new DirectoryPage(m_session, m_transfers);
        connect(directory, &DirectoryPage::contextMenuWanted, this, &Pane::contextMenuWanted);
        made = directory;
    } else if (tab == Tab::Map) {
        made = new MapPage(m_session);
    } else if (tab == Tab::Hex) {
        made = new HexPage(m_session);
    } else {
        made = new PreviewPage(m_session);
    }
    m_tabs->widget(static_cast<int>(tab))->layout()->addWidget(made);
    made->show();
    return *made;
}

} // namespace shoebox::gui
