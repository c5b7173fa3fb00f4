#pragma once

#include "app/gui/window/commands.h"

#include <QMainWindow>

namespace shoebox::gui {

/// Owns the window's parts, and arranges its commands in menus.
class MainWindow final : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(const Registry &registry);
    ~MainWindow() override;

    [[nodiscard]] Session &session() { return m_session; }
    [[nodiscard]] Documents &documents() { return m_documents; }
    [[nodiscard]] Workbench &workbench() { return *m_workbench; }

    /// Comes to the front, and opens files that were asked for from outside.
    void present(const QStringList &paths);

signals:
    /// What can wait starts on this, and so does not delay the first frame.
    void firstPainted();

protected:
    bool event(QEvent *event) override;
    bool focusNextPrevChild(bool next) override;
    void closeEvent(QCloseEvent *event) override;
    void showEvent(QShowEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void buildMenus();
    /// A submenu that is filled anew each time it opens.
    QMenu *addLiveMenu(QMenu &parent, const QString &title, void (MainWindow::*fillMenu)(QMenu &));
    void fillRecentMenu(QMenu &menu);
    void fillSeparatorMenu(QMenu &menu);
    void fillExportMenu(QMenu &menu);
    void fillCompareMenu(QMenu &menu);
    void showContextMenu(QPoint position);
    void showTitle();

    Session m_session;
    Documents m_documents;
    Transfers m_transfers;
    std::unique_ptr<Workbench> m_workbench;
    ActionSet m_actions;
    std::unique_ptr<Commands> m_commands;
    QMenu *m_separatorMenu = nullptr;
    bool m_mayClose = false;
    bool m_isPainted = false;
};

} // namespace shoebox::gui
