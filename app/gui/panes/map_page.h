#pragma once

#include "app/gui/panes/page.h"

namespace shoebox::gui {

class MapView;

class MapPage final : public Page {
    Q_OBJECT

public:
    explicit MapPage(Session &session);
    void present(const model::Selection &selection) override;

private:
    MapView *m_map;
    QPersistentModelIndex m_imageRow;
};

} // namespace shoebox::gui
