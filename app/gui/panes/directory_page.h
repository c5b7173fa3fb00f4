#pragma once

#include "app/gui/panes/page.h"
#include "app/gui/views/entry_view.h"
#include "app/gui/views/listing_view.h"

namespace shoebox::gui {

/// A directory as its machine prints it, or as a table where there is no such thing.
class DirectoryPage final : public Page {
    Q_OBJECT

public:
    DirectoryPage(Session &session, Transfers &transfers);
    void present(const model::Selection &selection) override;

signals:
    void contextMenuWanted(QPoint globalPosition);

private:
    void connectView(QAbstractItemView &view);
    [[nodiscard]] bool presentListing(const model::Selection &selection);

    EntryView<ListingView> *m_listing;
    EntryView<QTreeView> *m_table;
};

} // namespace shoebox::gui
