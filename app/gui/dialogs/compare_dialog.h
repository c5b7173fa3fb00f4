#pragma once

#include "model/inspect/comparison.h"
#include "model/session/job.h"

#include <QDialog>

class QTreeWidget;

namespace shoebox::gui {

class HexView;
class LineLabel;
class MapView;

/// What differs between two images, as they were when it was opened: a list, a map, and both sides in hex.
class CompareDialog final : public QDialog {
    Q_OBJECT

public:
    struct Side {
        QString title;
        model::ImagePtr image;
    };

    CompareDialog(QWidget *parent, const Side &left, const Side &right, model::Comparison comparison);

private:
    [[nodiscard]] QWidget *sideBySide();
    void fillList();
    void showDifference(int row);
    void showBytes(const std::array<std::optional<Blob>, 2> &bytes);

    std::array<Side, 2> m_sides;
    model::Comparison m_comparison;
    QTreeWidget *m_list;
    MapView *m_map;
    std::array<HexView *, 2> m_views{};
    std::array<LineLabel *, 2> m_captions{};
    model::Job m_reader;
};

} // namespace shoebox::gui
