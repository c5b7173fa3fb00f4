#include "app/gui/support/inbox.h"

#include "model/files/safe_writing.h"

#include <QCryptographicHash>
#include <QDeadlineTimer>
#include <QDir>
#include <QFileOpenEvent>
#include <QGuiApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QStandardPaths>
#include <QThread>
#include <QWindow>

namespace shoebox::gui {
namespace {

/// One for each screen that the user sits at, even where machines share a home.
QString inboxFolder()
{
    const QStringList seat{QSysInfo::machineHostName(), QGuiApplication::platformName(),
                           qEnvironmentVariable("DISPLAY"), qEnvironmentVariable("WAYLAND_DISPLAY")};
    const QByteArray digest = QCryptographicHash::hash(seat.join(u'\n').toUtf8(), QCryptographicHash::Sha256);
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/shoebox/inbox-" +
           QString::fromLatin1(digest.first(8).toHex());
}

} // namespace

Inbox::Inbox()
    : m_folder(inboxFolder())
    , m_lock(m_folder + QLatin1String(".lock"))
{
    m_lock.setStaleLockTime(0);
#ifdef Q_OS_DARWIN
    qApp->installEventFilter(this);
#endif
}

bool Inbox::handOver(const QStringList &paths)
{
    if (paths.isEmpty() || !m_lock.getLockInfo(nullptr, nullptr, nullptr) || m_lock.tryLock())
        return false;
    QJsonArray absolute;
    for (const QString &path : paths)
        absolute += QFileInfo(path).absoluteFilePath();
    const QString letter =
        model::pathIn(m_folder, QString::number(QCoreApplication::applicationPid()) + ".json");
    if (!model::writeHostFile(letter, model::Overwrite::Anything,
                              [&](const Sink &sink) { return sink(QJsonDocument(absolute).toJson()); }))
        return false;
    for (const QDeadlineTimer patience(std::chrono::seconds(5));
         QFile::exists(letter) && !patience.hasExpired();)
        QThread::msleep(10);
    return !QFile::remove(letter);
}

void Inbox::listen()
{
    connect(qApp, &QGuiApplication::focusWindowChanged, this, &Inbox::collect, Qt::QueuedConnection);
    collect();
}

bool Inbox::claim()
{
    if (!m_watcher && QDir().mkpath(m_folder) && (m_lock.isLocked() || m_lock.tryLock())) {
        m_watcher.emplace(QStringList{m_folder});
        connect(&*m_watcher, &QFileSystemWatcher::directoryChanged, this, &Inbox::collect);
    }
    return m_watcher.has_value();
}

void Inbox::collect()
{
    // An open dialog may be the one that ends in quitting.
    if (!claim() || QGuiApplication::modalWindow())
        return;
    for (const QFileInfo &letter :
         QDir(m_folder).entryInfoList({"*.json"}, QDir::Files, QDir::Time | QDir::Reversed)) {
        const auto json = model::readHostFile(letter.filePath()).and_then(&Blob::readAll);
        if (json && QFile::remove(letter.filePath()))
            emit received(QJsonDocument::fromJson(*json).toVariant().toStringList());
    }
}

bool Inbox::eventFilter(QObject *, QEvent *event)
{
    if (event->type() != QEvent::FileOpen)
        return false;
    emit received({static_cast<QFileOpenEvent *>(event)->file()});
    return true;
}

} // namespace shoebox::gui
