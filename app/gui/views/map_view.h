#pragma once

#include "model/files/image.h"

#include <QWidget>

namespace shoebox::gui {

/// A disk's sectors: a column for each track, a band for each side. A sector is as tall as it is large.
class MapView final : public QWidget {
    Q_OBJECT

public:
    MapView();

    /// Of a disk.
    void setImage(const model::ImagePtr &image);
    /// Each is drawn as a path from its first sector to its last.
    void setChains(std::vector<std::vector<SectorId>> chains);
    /// Sectors to pick out with no order among them.
    void setMarks(std::vector<SectorId> marks, const QString &meaning);
    void setCursorSector(std::optional<SectorId> id);

    [[nodiscard]] QRectF cellOf(SectorId id) const;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    void sectorChosen(shoebox::SectorId id);

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    [[nodiscard]] const SectorLayout &sectorLayout() const
    {
        return m_image->container().sectors()->layout();
    }
    [[nodiscard]] std::optional<SectorId> sectorAt(QPointF point) const;
    void arrange();
    void paintAxes(QPainter &painter) const;
    void paintChains(QPainter &painter) const;
    void paintLegend(QPainter &painter) const;

    model::ImagePtr m_image;
    std::vector<std::vector<SectorId>> m_chains;
    std::vector<SectorId> m_marks;
    QString m_marksMeaning;
    std::optional<SectorId> m_cursor;
    std::optional<SectorId> m_hovered;
    std::vector<QRectF> m_cells;
    /// The top of each track's column.
    std::vector<QRectF> m_heads;
    /// Whether a row has one sector number on all tracks, so that the numbers can stand beside the map.
    bool m_rowsAreNumbered = false;
};

} // namespace shoebox::gui
