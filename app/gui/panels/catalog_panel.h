#pragma once

#include "app/gui/commands/documents.h"
#include "model/catalog/scan.h"
#include "model/catalog/search.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QMenu;

namespace shoebox::gui {

class DragList;
class LineLabel;

/// Searches the catalog as the user types, and keeps it up to date. A hit opens in the tree, or is dragged
/// out.
class CatalogPanel final : public QWidget {
    Q_OBJECT

public:
    CatalogPanel(Session &session, Documents &documents);
    /// Adds folders and reads what has changed in them; without any, in all.
    void index(const QStringList &folders);

private:
    void fillFolderMenu(QMenu &menu);
    void scan(const std::function<Result<model::ScanSummary>(Progress &)> &work);
    void loadTypes();
    void search(const QByteArray &hash = {});
    void fetchPage();
    void showHits(const std::vector<model::Found> &hits);
    void showHitMenu(QPoint position);
    void drag();

    Session &m_session;
    Documents &m_documents;
    QString m_path;
    QLineEdit *m_input;
    QComboBox *m_type;
    QComboBox *m_format;
    QComboBox *m_twins;
    DragList *m_list;
    LineLabel *m_summary;
    model::Query m_query;
    std::vector<model::Found> m_hits;
    bool m_hasMore = false;
    bool m_hasRebuilt = false;
    model::Job m_searcher;
    model::Job m_typeReader;
};

} // namespace shoebox::gui
