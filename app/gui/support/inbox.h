#pragma once

#include <QFileSystemWatcher>
#include <QLockFile>

#include <optional>

namespace shoebox::gui {

/// How files reach the window that is running already: from a second start, or on macOS from the system.
///
/// A start leaves a letter in a folder, and whoever removes the letter opens its files. A local socket would
/// need Qt Network, and loading that would slow every start.
class Inbox final : public QObject {
    Q_OBJECT

public:
    Inbox();

    /// Whether a running window has taken them. One that hangs, or shows a dialog, is given a few seconds.
    [[nodiscard]] bool handOver(const QStringList &paths);
    /// Receives from now on, or once the window that does so has gone.
    void listen();

signals:
    void received(const QStringList &paths);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    [[nodiscard]] bool claim();
    void collect();

    QString m_folder;
    QLockFile m_lock;
    std::optional<QFileSystemWatcher> m_watcher;
};

} // namespace shoebox::gui
