// A plugin that Qt loads into any program (QT_QPA_GENERIC_PLUGINS=first-paint:CLASS). It ends the program as
// soon as a view of that class has been painted, so that the real window is measured, unchanged.

#undef QT_STATICPLUGIN

#include <QApplication>
#include <QGenericPlugin>
#include <QTimer>

#include <cstdlib>

class FirstPaintWatcher final : public QObject {
public:
    explicit FirstPaintWatcher(QByteArray viewClass)
        : m_viewClass(std::move(viewClass))
    {
        QCoreApplication::instance()->installEventFilter(this);
    }

    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (event->type() == QEvent::Paint && watched->parent() &&
            watched->parent()->inherits(m_viewClass.constData()))
            QTimer::singleShot(0, [] { std::_Exit(0); });
        return false;
    }

private:
    QByteArray m_viewClass;
};

class FirstPaintPlugin final : public QGenericPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID QGenericPluginFactoryInterface_iid FILE "first_paint.json")

public:
    QObject *create(const QString &, const QString &viewClass) override
    {
        return new FirstPaintWatcher(viewClass.toLatin1());
    }
};

#include "first_paint.moc"
