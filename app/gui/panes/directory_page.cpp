#include "app/gui/panes/directory_page.h"

#include "model/edit/edits.h"

#include <QHeaderView>
#include <QScrollBar>

namespace shoebox::gui {

DirectoryPage::DirectoryPage(Session &session, Transfers &transfers)
    : Page(session)
    , m_listing(new EntryView<ListingView>(session, transfers, model::Entering::No))
    , m_table(new EntryView<QTreeView>(session, transfers, model::Entering::No))
{
    m_table->setAccessibleName(tr("Directory"));
    m_table->setFrameShape(QFrame::NoFrame);
    m_table->setRootIsDecorated(false);
    m_table->setItemsExpandable(false);
    m_table->setExpandsOnDoubleClick(false);
    m_table->setUniformRowHeights(true);
    m_table->setAllColumnsShowFocus(true);
    QHeaderView *header = m_table->header();
    header->setStretchLastSection(false);
    header->setSectionResizeMode(0, QHeaderView::Stretch);
    const int digit = fontMetrics().horizontalAdvance(u'0');
    // Else a narrow pane leaves the names, which stretch, no room at all.
    header->setMinimumSectionSize(15 * digit);
    header->resizeSection(static_cast<int>(model::Column::Size), header->minimumSectionSize());
    header->resizeSection(static_cast<int>(model::Column::Detail), 18 * digit);
    header->swapSections(static_cast<int>(model::Column::Size), static_cast<int>(model::Column::Detail));
    connectView(*m_listing);
    connectView(*m_table);
}

void DirectoryPage::connectView(QAbstractItemView &view)
{
    addWidget(&view);
    // Not activated(): some styles send that on a single click, which here only selects.
    connect(&view, &QAbstractItemView::doubleClicked, &session(), &Session::activate);
    connect(&view, &QWidget::customContextMenuRequested, this, [this, &view](QPoint position) {
        emit contextMenuWanted(view.viewport()->mapToGlobal(position));
    });
}

void DirectoryPage::present(const model::Selection &selection)
{
    QString hint;
    if (!session().tree().filter().isEmpty())
        hint = tr("No name here passes the filter.");
    else if (selection.place.image && !model::obstacleTo(Capability::Add, *selection.place.image))
        hint = tr("Drop files here, or use Add.");
    m_listing->setHint(hint, Qt::white);
    m_table->setHint(hint, palette().color(QPalette::PlaceholderText));

    if (!selection.listRow.isValid()) {
        const QString problem = session().problemWith(selection.current);
        const bool isOpening = problem.isEmpty() && selection.current.isValid();
        showHint(isOpening           ? tr("Opening…")
                 : problem.isEmpty() ? tr("Select an image in the tree.")
                                     : problem);
    } else if (!presentListing(selection)) {
        if (m_table->rootIndex() != selection.listRow) {
            m_table->setRootIndex(selection.listRow);
            m_table->scrollToTop();
        }
        // What blocks have for a type is a whole method, which needs the room.
        const bool showsRegions = session().tree().item(selection.listRow).kind == model::ItemKind::Regions;
        m_table->setColumnHidden(static_cast<int>(model::Column::Detail),
                                 showsRegions || !selection.place.image);
        m_table->setColumnHidden(static_cast<int>(model::Column::Size), !selection.place.image);
        m_table->header()->setSectionResizeMode(static_cast<int>(model::Column::Type),
                                                showsRegions ? QHeaderView::Stretch : QHeaderView::Fixed);
        if (!showsRegions)
            m_table->header()->resizeSection(static_cast<int>(model::Column::Type),
                                             m_table->header()->minimumSectionSize());
        showView(m_table);
    }
}

bool DirectoryPage::presentListing(const model::Selection &selection)
{
    const model::Place &place = selection.place;
    if (!place.image || session().tree().item(selection.listRow).kind == model::ItemKind::Regions ||
        place.image->index().childrenOf(place.folder).size() > model::mostRows)
        return false;
    std::optional<Screen> screen = place.image->container().directory(place.folder);
    if (!screen)
        return false;
    screen->charset = &session().preferences().asShown(*screen->charset);
    const model::TreeModel &tree = session().tree();
    EntryIds rows;
    for (int row = 0; row < tree.rowCount(selection.listRow); ++row)
        rows.push_back(tree.item(tree.index(row, 0, selection.listRow)).entryId());

    const bool isAnother = m_listing->rootIndex() != selection.listRow;
    if (isAnother)
        m_listing->setRootIndex(selection.listRow);
    m_listing->setScreen(std::move(*screen), rows, session().preferences().zoom());
    showView(m_listing);
    if (isAnother) {
        m_listing->verticalScrollBar()->setValue(0);
        m_listing->scrollTo(selection.current);
    }
    return true;
}

} // namespace shoebox::gui
