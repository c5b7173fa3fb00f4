#include "app/gui/previews/picture_views.h"

#include "app/gui/support/widgets.h"

#include <QPainter>
#include <QScrollBar>
#include <QWheelEvent>

#include <cmath>
#include <numeric>

namespace shoebox::gui {
namespace {

constexpr std::ptrdiff_t pulsesPerMilestone = 4096;

QImage imageOf(const Picture &picture)
{
    QImage image(picture.width, picture.height, QImage::Format_RGB32);
    std::ranges::transform(picture.pixels, reinterpret_cast<QRgb *>(image.bits()),
                           [](Rgb pixel) { return static_cast<QRgb>(pixel) | 0xFF000000; });
    return image;
}

} // namespace

PictureView::PictureView()
{
    setFrameShape(NoFrame);
    setAccessibleName(tr("Picture"));
}

void PictureView::showPicture(const Picture &picture)
{
    m_image = imageOf(picture);
    resizeEvent(nullptr);
    viewport()->update();
}

QSizeF PictureView::shownSize() const
{
    if (m_image.isNull())
        return {0, 0};
    const QSizeF room = maximumViewportSize() * devicePixelRatioF();
    const qreal fitting =
        std::floor(std::min(room.width() / m_image.width(), room.height() / m_image.height()));
    return QSizeF(m_image.size()) * std::clamp(fitting, 1.0, std::floor(8 * devicePixelRatioF())) /
           devicePixelRatioF();
}

void PictureView::resizeEvent(QResizeEvent *)
{
    setScrollExtent(*this, shownSize().toSize(), {16, 16});
}

void PictureView::paintEvent(QPaintEvent *)
{
    const QSize spare = (viewport()->size() - shownSize().toSize()).expandedTo({0, 0}) / 2;
    const QPoint corner(spare.width() - horizontalScrollBar()->value(),
                        spare.height() - verticalScrollBar()->value());
    QPainter(viewport()).drawImage(QRectF(corner, shownSize()), m_image);
}

PulsesView::PulsesView()
{
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setAccessibleName(tr("Pulse lengths"));
}

void PulsesView::showPulses(std::shared_ptr<const Pulses> pulses)
{
    m_pulses = std::move(pulses);
    const std::vector<quint32> &lengths = m_pulses->lengths;
    m_milestones = {0};
    for (auto at = lengths.begin(); lengths.end() - at >= pulsesPerMilestone; at += pulsesPerMilestone)
        m_milestones.push_back(m_milestones.back() +
                               static_cast<double>(std::accumulate(at, at + pulsesPerMilestone, qint64{0})));
    setSpan(0, static_cast<double>(lengths.size()));
}

model::PulseSpan PulsesView::span() const
{
    return {static_cast<std::size_t>(horizontalScrollBar()->value()),
            static_cast<std::size_t>(horizontalScrollBar()->pageStep())};
}

void PulsesView::setSpan(double first, double count)
{
    constexpr double fewestShown = 40;
    const auto total = static_cast<double>(m_pulses->lengths.size());
    const auto shown = static_cast<int>(std::max(std::min(count, total), fewestShown));
    horizontalScrollBar()->setRange(0, std::max(0, static_cast<int>(total) - shown));
    horizontalScrollBar()->setPageStep(shown);
    horizontalScrollBar()->setSingleStep(shown / 10);
    horizontalScrollBar()->setValue(static_cast<int>(first));
    viewport()->update();
}

void PulsesView::zoom(double factor, double pivot)
{
    const auto count = static_cast<double>(span().count);
    setSpan(static_cast<double>(span().first) + pivot * (count - count / factor), count / factor);
}

double PulsesView::secondsAt(std::size_t pulse) const
{
    const auto at = static_cast<std::ptrdiff_t>(std::min(pulse, m_pulses->lengths.size()));
    const auto begin = m_pulses->lengths.begin();
    return std::accumulate(begin + at - at % pulsesPerMilestone, begin + at,
                           m_milestones[static_cast<std::size_t>(at / pulsesPerMilestone)]) /
           m_pulses->cyclesPerSecond;
}

void PulsesView::paintEvent(QPaintEvent *)
{
    if (!m_pulses)
        return;
    QPainter painter(viewport());
    const int line = fontMetrics().height() + 6;
    const QRect plot = viewport()->rect().adjusted(0, line, 0, -line);
    const QSize pixels = plot.size().expandedTo({1, 1});
    painter.drawImage(plot, imageOf(model::plotPulses(*m_pulses, span(), pixels.width(), pixels.height())));

    const auto xOf = [&](std::size_t pulse) {
        const double share = (static_cast<double>(pulse) - static_cast<double>(span().first)) /
                             static_cast<double>(span().count);
        return qRound(std::clamp(share, 0.0, 1.0) * plot.width());
    };
    for (const Pulses::Mark &mark : m_pulses->marks) {
        const QRect above(xOf(mark.first), 0, xOf(mark.first + mark.count) - xOf(mark.first), line);
        if (above.width() < 2)
            continue;
        painter.fillRect(above.left(), 3, 1, line - 3, palette().placeholderText());
        painter.drawText(above.adjusted(4, 0, 0, 0), Qt::AlignVCenter,
                         fontMetrics().elidedText(mark.label, Qt::ElideRight, above.width() - 6));
    }

    const QRect below(4, plot.bottom() + 1, plot.width() - 8, line);
    painter.drawText(below, Qt::AlignVCenter, durationText(secondsAt(span().first)));
    painter.drawText(below, Qt::AlignVCenter | Qt::AlignRight,
                     durationText(secondsAt(span().first + span().count)));
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(below, Qt::AlignCenter, tr("Zoom with the wheel, + and −, or a double click"));

    constexpr quint32 cyclesPerRule = 200;
    const quint32 ceiling = model::plotCeiling(*m_pulses);
    const quint32 step = cyclesPerRule * (1 + ceiling / (10 * cyclesPerRule));
    painter.setPen(QColor(0xAEB4BD));
    for (quint32 cycles = step; cycles < ceiling; cycles += step) {
        const int y = plot.top() + static_cast<int>(qint64{ceiling - cycles} * (plot.height() - 4) / ceiling);
        painter.drawLine(0, y, 4, y);
        painter.drawText(QRect(8, y - line / 2, 200, line), Qt::AlignVCenter,
                         tr("%n cycle(s)", nullptr, plural(cycles)));
    }
}

void PulsesView::wheelEvent(QWheelEvent *event)
{
    if (event->angleDelta().y() == 0)
        QAbstractScrollArea::wheelEvent(event);
    else
        zoom(std::pow(1.5, event->angleDelta().y() / 120.0), event->position().x() / viewport()->width());
}

void PulsesView::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal || event->key() == Qt::Key_Minus)
        zoom(event->key() == Qt::Key_Minus ? 0.5 : 2, 0.5);
    else
        QAbstractScrollArea::keyPressEvent(event);
}

void PulsesView::mouseDoubleClickEvent(QMouseEvent *event)
{
    zoom(4, event->position().x() / viewport()->width());
}

} // namespace shoebox::gui
