#pragma once

#include "app/gui/panels/panel.h"

class QPushButton;

namespace shoebox::gui {

class DragList;
class LineLabel;

/// The deleted files of the image on show, to restore or to drag out.
class UndeletePanel final : public Panel {
    Q_OBJECT

public:
    explicit UndeletePanel(Session &session);

protected:
    void refresh() override;

private:
    void showRemnants(std::vector<Remnant> remnants);
    void refreshButton();
    void drag();

    model::ImagePtr m_image;
    std::vector<Remnant> m_remnants;
    DragList *m_list;
    LineLabel *m_summary;
    QPushButton *m_restore;
    model::Job m_finder;
};

} // namespace shoebox::gui
