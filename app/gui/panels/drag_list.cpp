#include "app/gui/panels/drag_list.h"

#include "app/gui/support/widgets.h"

namespace shoebox::gui {

DragList::DragList(const QString &accessibleName, const QStringList &headers)
{
    setUpColumnList(*this, accessibleName, headers);
    setFrameShape(NoFrame);
    setSelectionMode(ExtendedSelection);
    setDragDropMode(DragOnly);
}

std::vector<std::size_t> DragList::selectedPositions() const
{
    std::vector<std::size_t> positions;
    for (const QModelIndex &index : selectionModel()->selectedRows())
        positions.push_back(static_cast<std::size_t>(index.row()));
    std::ranges::sort(positions);
    return positions;
}

} // namespace shoebox::gui
