#pragma once

#include "app/gui/views/screen_painter.h"

#include <QAbstractItemView>

namespace shoebox::gui {

/// A directory as the machine prints it. The lines that show entries are the rows below the root index.
class ListingView : public QAbstractItemView {
    Q_OBJECT

public:
    ListingView();

    /// `rows` are the entries of the root's rows. Lines of other entries are left out.
    void setScreen(Screen screen, std::span<const EntryId> rows, int zoom);

    [[nodiscard]] QRect visualRect(const QModelIndex &index) const override;
    [[nodiscard]] QModelIndex indexAt(const QPoint &point) const override;
    void scrollTo(const QModelIndex &index, ScrollHint hint = EnsureVisible) override;

protected:
    [[nodiscard]] QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    [[nodiscard]] int horizontalOffset() const override;
    [[nodiscard]] int verticalOffset() const override;
    [[nodiscard]] bool isIndexHidden(const QModelIndex &index) const override;
    void setSelection(const QRect &rect, QItemSelectionModel::SelectionFlags command) override;
    [[nodiscard]] QRegion visualRegionForSelection(const QItemSelection &selection) const override;
    void updateGeometries() override;
    void paintEvent(QPaintEvent *event) override;

private:
    [[nodiscard]] QModelIndex rowOfLine(qint64 line) const;
    [[nodiscard]] std::optional<std::size_t> lineOfRow(const QModelIndex &index) const;

    Screen m_screen;
    /// For each line; -1 for those without an entry.
    std::vector<int> m_rows;
    int m_zoom = 1;
    ScreenPainter m_painter;
};

} // namespace shoebox::gui
