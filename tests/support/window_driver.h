#pragma once

#include "app/gui/panes/pane.h"
#include "app/gui/window/main_window.h"
#include "app/gui/window/tree_view.h"
#include "tests/support/images.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDialog>
#include <QLabel>

#include <deque>

namespace shoebox::test {

/// A window with settings and files of its own, and a user who answers its dialogs as told.
class WindowDriver : public QObject {
public:
    WindowDriver()
    {
        qputenv("XDG_DATA_HOME", at("data").toUtf8());
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, at("config"));
        QCoreApplication::setOrganizationName("shoebox");
        start();
        m_watch.callOnTimeout(this, [this] { QTimer::singleShot(0, this, &WindowDriver::answerDialog); });
        m_watch.start(5);
    }

    void start()
    {
        window.reset();
        window = std::make_unique<gui::MainWindow>(registry());
        window->show();
        if (!QTest::qWaitForWindowActive(window.get(), 60'000))
            abortWith({.message = "the window did not appear"});
    }

    QString at(const QString &name) const { return m_folder.filePath(name); }
    gui::Session &session() const { return window->session(); }
    const model::Selection &selection() const { return session().selection(); }
    gui::TreeView &tree() const { return window->workbench().treeView(); }

    /// Waits until all work is done and shown.
    void settle() const
    {
        for (int round = 0; round < 3; ++round) {
            QTest::qWait(5);
            const auto isIdle = [this] {
                return std::ranges::none_of(session().visibleJobs(), &model::Job::isRunning);
            };
            if (!QTest::qWaitFor(isIdle, 120'000))
                abortWith({.message = "a job did not end"});
        }
    }

    /// Writes a host file and opens it.
    QPersistentModelIndex open(const QString &name, const QByteArray &bytes) const
    {
        writeFile(at(name), bytes);
        window->documents().open({at(name)});
        settle();
        return selection().imageRow;
    }

    QModelIndex entryRow(const QModelIndex &imageRow, int entry) const
    {
        return model::entryRow(session().tree(), imageRow, static_cast<EntryId>(entry));
    }
    ContainerPtr container(const QModelIndex &imageRow) const
    {
        return session().tree().item(imageRow).inner->sharedContainer();
    }

    void trigger(const char *action) const
    {
        window->findChild<QAction *>(action)->trigger();
        settle();
    }

    void press(const QKeySequence &keys) const
    {
        QTest::keySequence(QApplication::focusWidget(), keys);
        settle();
    }

    void type(const QString &text) const
    {
        QTest::keyClicks(QApplication::focusWidget(), text);
        settle();
    }

    void click(QAbstractItemView &view, const QModelIndex &row, Qt::KeyboardModifiers modifiers = {}) const
    {
        view.scrollTo(row);
        QTest::mouseClick(view.viewport(), Qt::LeftButton, modifiers, view.visualRect(row).center());
        settle();
    }

    /// The one on show, once there is one.
    template <class Widget>
    Widget &visible(const QString &name = {}, QWidget *within = nullptr) const
    {
        Widget *found = nullptr;
        const auto look = [&] {
            for (Widget *candidate : (within ? within : window.get())->template findChildren<Widget *>(name))
                found = !found && candidate->isVisible() ? candidate : found;
            return found != nullptr;
        };
        if (!QTest::qWaitFor(look, 60'000))
            abortWith(
                {.message =
                     QString("nothing on show: %1 %2").arg(Widget::staticMetaObject.className(), name)});
        return *found;
    }

    /// What to do in the next dialog.
    void expect(const std::function<void(QDialog &)> &answer) { m_answers.push_back(answer); }

    void expectToPress(const QString &buttonText)
    {
        expect([buttonText](QDialog &dialog) { pressButton(dialog, buttonText); });
    }

    static void pressButton(const QDialog &dialog, const QString &text)
    {
        for (QAbstractButton *button : dialog.findChildren<QAbstractButton *>()) {
            if (button->text().remove('&').contains(QRegularExpression("^(" + text + ")$")))
                return button->click();
        }
        abortWith({.message = "no button " + text});
    }

    std::unique_ptr<gui::MainWindow> window;
    /// The text of the last dialog.
    QString dialogText;

private:
    void answerDialog()
    {
        auto *dialog = qobject_cast<QDialog *>(QApplication::activeModalWidget());
        if (!dialog || dialog->property("answered").toBool())
            return;
        dialog->setProperty("answered", true);
        dialogText.clear();
        for (const QLabel *label : dialog->findChildren<QLabel *>())
            dialogText += label->text();
        if (m_answers.empty())
            abortWith({.message = "unexpected dialog: " + dialogText});
        const auto answer = m_answers.front();
        m_answers.pop_front();
        answer(*dialog);
        window->activateWindow();
    }

    QTemporaryDir m_folder;
    QTimer m_watch;
    std::deque<std::function<void(QDialog &)>> m_answers;
};

} // namespace shoebox::test
