#pragma once

#include "app/gui/window/action_set.h"

#include <QToolBar>

namespace shoebox::gui {

/// The commonest commands, and the filter. Where their texts do not fit, it shows their icons alone.
class ToolBar final : public QToolBar {
    Q_OBJECT

public:
    ToolBar(Session &session, const ActionSet &actions);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void addFilter(Session &session, const ActionSet &actions);

    int m_widthWithText = 0;
};

} // namespace shoebox::gui
