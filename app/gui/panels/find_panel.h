#pragma once

#include "app/gui/panels/panel.h"
#include "model/inspect/finder.h"

class QComboBox;
class QLineEdit;
class QTreeWidget;

namespace shoebox::gui {

class LineLabel;

/// Finds text or bytes in all files and sectors of the image on show.
class FindPanel final : public Panel {
    Q_OBJECT

public:
    explicit FindPanel(Session &session);

protected:
    void refresh() override;

private:
    void find();
    void showHits(const model::Hits &hits);
    void reveal(int row);

    QLineEdit *m_input;
    QComboBox *m_kind;
    LineLabel *m_summary;
    QTreeWidget *m_list;
    /// What was searched.
    model::ImagePtr m_image;
    QPersistentModelIndex m_imageRow;
    qint64 m_length = 0;
    std::vector<model::Hit> m_hits;
};

} // namespace shoebox::gui
