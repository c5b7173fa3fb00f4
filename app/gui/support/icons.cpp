#include "app/gui/support/icons.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace shoebox::gui {
namespace {

class TintedIcon final : public QIconEngine {
public:
    explicit TintedIcon(QString name)
        : m_name(std::move(name))
    {
    }

    QIconEngine *clone() const override { return new TintedIcon(m_name); } // Qt takes ownership

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State) override
    {
        const QString colour =
            QGuiApplication::palette()
                .color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                       mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::WindowText)
                .name();
        const QString key = m_name + colour + QString::number(size.width());
        QPixmap drawn;
        QFile file(":/icons/" + m_name + ".svg");
        if (QPixmapCache::find(key, &drawn) || !file.open(QIODevice::ReadOnly))
            return drawn;
        drawn = QPixmap(size);
        drawn.fill(Qt::transparent);
        QPainter painter(&drawn);
        QSvgRenderer(file.readAll().replace("currentColor", colour.toLatin1())).render(&painter);
        painter.end();
        QPixmapCache::insert(key, drawn);
        return drawn;
    }

private:
    QString m_name;
};

} // namespace

QIcon icon(const char *name)
{
    return QIcon(new TintedIcon(QLatin1String(name)));
}

QIcon iconFor(Medium medium)
{
    constexpr std::array names{"disk", "tape", "archive", "file", "chip"};
    return icon(names.at(static_cast<std::size_t>(medium)));
}

QIcon iconFor(Severity severity)
{
    constexpr std::array names{"note", "warning", "error"};
    return icon(names.at(static_cast<std::size_t>(severity)));
}

} // namespace shoebox::gui
