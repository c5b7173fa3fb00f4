#pragma once

#include "model/inspect/raster.h"

#include <QAbstractScrollArea>

namespace shoebox::gui {

/// A picture at the largest whole multiple of its size that fits.
class PictureView final : public QAbstractScrollArea {
    Q_OBJECT

public:
    PictureView();
    void showPicture(const Picture &picture);
    [[nodiscard]] const QImage &image() const { return m_image; }

protected:
    void resizeEvent(QResizeEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    [[nodiscard]] QSizeF shownSize() const;

    QImage m_image;
};

/// Pulse lengths along a tape. The wheel and the keys + and - zoom.
class PulsesView final : public QAbstractScrollArea {
    Q_OBJECT

public:
    PulsesView();
    void showPulses(std::shared_ptr<const Pulses> pulses);
    [[nodiscard]] model::PulseSpan span() const;

protected:
    void paintEvent(QPaintEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;

private:
    void setSpan(double first, double count);
    /// Keeps the pulse at `pivot`, a share of the width, in its place.
    void zoom(double factor, double pivot);
    [[nodiscard]] double secondsAt(std::size_t pulse) const;

    std::shared_ptr<const Pulses> m_pulses;
    /// The cycles before every so many pulses.
    std::vector<double> m_milestones;
};

} // namespace shoebox::gui
