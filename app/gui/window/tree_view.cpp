#include "app/gui/window/tree_view.h"

#include <QHeaderView>

namespace shoebox::gui {

TreeView::TreeView(Session &session, Transfers &transfers)
    : EntryView(session, transfers, model::Entering::Yes)
    , m_tree(session.tree())
{
    setAccessibleName(tr("Open images"));
    setFrameShape(NoFrame);
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setIndentation(14);
    setAutoExpandDelay(900);
    setTextElideMode(Qt::ElideRight);
    hideColumn(static_cast<int>(model::Column::Size));
    hideColumn(static_cast<int>(model::Column::Detail));
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    int widestId = 0;
    for (const Format *format : session.registry().formats())
        widestId = std::max(widestId,
                            fontMetrics().horizontalAdvance(session.registry().infoOf(*format).id.toUpper()));
    header()->resizeSection(1, widestId + 10);
    setMinimumWidth(widestId + 20 * fontMetrics().horizontalAdvance(u'0'));

    connect(this, &QTreeView::doubleClicked, &session, [&session](const QModelIndex &row) {
        if (!session.tree().hasChildren(row.siblingAtColumn(0)))
            session.activate(row);
    });
    // The files are what an image is expanded for, even if they arrive after it.
    connect(this, &QTreeView::expanded, this, &TreeView::unfold);
    connect(&m_tree, &QAbstractItemModel::rowsInserted, this, [this](const QModelIndex &parent, int first) {
        if (first == 0 && isExpanded(parent))
            QTimer::singleShot(0, this, [this, row = QPersistentModelIndex(parent)] { unfold(row); });
    });
}

void TreeView::unfold(const QModelIndex &row)
{
    if (!row.isValid())
        return;
    m_tree.populate(row);
    expand(row);
    const QModelIndex first = m_tree.index(0, 0, row);
    const model::ImagePtr &inner = m_tree.item(row).inner;
    if (first.isValid() && inner &&
        (m_tree.item(first).kind == model::ItemKind::Files ||
         (inner->can(Capability::Wrapper) && m_tree.item(first).inner)))
        expand(first);
}

QSize TreeView::sizeHint() const
{
    return {fontMetrics().horizontalAdvance(u'0') * 38, 400};
}

void TreeView::keyPressEvent(QKeyEvent *event)
{
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && state() != EditingState)
        expand(currentIndex().siblingAtColumn(0));
    EntryView::keyPressEvent(event);
}

void TreeView::currentChanged(const QModelIndex &current, const QModelIndex &previous)
{
    // While rows go, the current one jumps about; following it would expand what it lands in.
    const bool scrolls = hasAutoScroll();
    setAutoScroll(scrolls && !m_tree.isUpdating());
    QTreeView::currentChanged(current, previous);
    setAutoScroll(scrolls);
}

} // namespace shoebox::gui
