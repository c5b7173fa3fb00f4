#pragma once

#include "app/gui/panels/panel.h"

class QLabel;
class QListWidget;
class QPushButton;

namespace shoebox::gui {

/// What is wrong with the image on show. A finding leads to its sector, and ticking it picks its repair.
class FindingsPanel final : public Panel {
    Q_OBJECT

public:
    explicit FindingsPanel(Session &session);
    /// Reads everything in the image.
    void check();
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void refresh() override;

private:
    void showFindings(Findings findings, bool checked);
    [[nodiscard]] std::vector<Repair> tickedRepairs() const;
    void refreshButtons();
    void reveal(int row);
    void repair();

    model::ImagePtr m_image;
    Findings m_findings;
    QListWidget *m_list;
    QLabel *m_nothing;
    QPushButton *m_check;
    QPushButton *m_repair;
};

} // namespace shoebox::gui
