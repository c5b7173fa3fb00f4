// The window for those who use the keyboard, a screen reader, another language, or no colours.

#include "tests/support/window_driver.h"

#include "app/gui/panes/pane.h"
#include "app/gui/views/sector_cell.h"
#include "model/language.h"

#include <QAccessible>
#include <QMenuBar>
#include <QPainter>
#include <QStatusBar>

using namespace shoebox;
using namespace shoebox::gui;
using namespace shoebox::test;

namespace {

/// What is wrong with the controls on show, a line for each.
QStringList faultsIn(const QWidget &top)
{
    QStringList faults;
    for (QWidget *widget : top.findChildren<QWidget *>()) {
        const auto *button = qobject_cast<QAbstractButton *>(widget);
        if (!widget->isVisible() || (!button && !(widget->focusPolicy() & Qt::TabFocus)) ||
            widget->focusProxy())
            continue;
        const QString name = QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
        const QString what =
            QString("%1 “%2” in %3 ")
                .arg(widget->metaObject()->className(), name, widget->parent()->metaObject()->className());
        // A tab bar goes by the name of its current tab. Qt keeps empty ones in reserve for docks.
        if (name.isEmpty() && !(widget->inherits("QTabBar") && widget->property("count") == 0))
            faults += what + "has no name";
        // The arrows of a tab bar that is scrolled to its end are Qt's, and need no words.
        if (!widget->isEnabled() && widget->statusTip().isEmpty() && !widget->parent()->inherits("QTabBar"))
            faults += what + "gives no reason";
        if (button && !widget->parent()->inherits("QLineEdit") && !button->text().isEmpty() &&
            button->width() < button->sizeHint().width())
            faults += what + "is clipped";
    }
    return faults;
}

QStringList clashingKeysIn(const QWidget &menu)
{
    QStringList faults;
    QSet<QKeySequence> taken;
    for (const QAction *item : menu.actions()) {
        const QKeySequence key = QKeySequence::mnemonic(item->text());
        if (!key.isEmpty() && taken.contains(key))
            faults += item->text();
        taken += key;
        if (item->menu())
            faults += clashingKeysIn(*item->menu());
    }
    return faults;
}

/// Which pixels of a sector differ from the colour at its edge: what is left of it without colours.
QByteArray shapeOf(const SectorUse &use, Emphasis emphasis = Emphasis::None)
{
    QImage image(16, 16, QImage::Format_RGB32);
    QPainter painter(&image);
    paintSector(painter, QPalette(), {0, 0, 18, 18}, use, emphasis);
    QByteArray shape;
    for (int i = 0; i < 16 * 16; ++i)
        shape += image.pixel(i % 16, i / 16) == image.pixel(15, 8) ? '.' : '#';
    return shape;
}

} // namespace

class AccessTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { model::useLanguage(model::english()); }

    void controlsAreNamedExplainedAndWhole_data()
    {
        QTest::addColumn<QString>("code");
        for (const model::Language &language : model::languages())
            QTest::newRow(qPrintable(language.code)) << language.code;
    }
    void controlsAreNamedExplainedAndWhole()
    {
        QFETCH(QString, code);
        model::useLanguage({code});
        WindowDriver ui;
        QStringList faults = faultsIn(*ui.window) + clashingKeysIn(*ui.window->menuBar());
        for (const char *command : {"new_disk", "new_tape", "new_other", "preferences"}) {
            ui.expect([&](QDialog &dialog) {
                faults += faultsIn(dialog);
                dialog.reject();
            });
            ui.trigger(command);
        }
        ui.trigger("sample");
        const QPersistentModelIndex disk = ui.selection().imageRow;
        for (const char *command : {"map", "check", "undelete", "find", "catalog", "hex", "preview"}) {
            ui.trigger(command);
            faults += faultsIn(*ui.window);
        }
        for (int entry = 0; entry < names(ui.container(disk)).size(); ++entry) {
            ui.click(ui.tree(), ui.entryRow(disk, entry));
            for (const char *tab : {"hex", "preview"}) {
                ui.trigger(tab);
                faults += faultsIn(*ui.window);
            }
        }
        faults += clashingKeysIn(*ui.window->menuBar());
        faults.removeDuplicates();
        QVERIFY2(faults.isEmpty(), qUtf8Printable(faults.join("; ")));
    }

    void keyOfADisabledCommandSaysWhy()
    {
        const WindowDriver ui;
        ui.open("a.d64", imageBytes("d64", {}));
        ui.press(Qt::Key_F2);
        QCOMPARE(ui.window->statusBar()->currentMessage(), "Select files first.");
    }

    void arrowKeysReachTheReasonInAMenu()
    {
        const WindowDriver ui;
        QMenu *edit = ui.window->menuBar()->actions().at(1)->menu();
        QTest::keyClick(ui.window->windowHandle(), Qt::Key_E, Qt::AltModifier);
        QTRY_VERIFY(edit->isVisible());
        QTest::keyClick(edit, Qt::Key_Down);
        QCOMPARE(ui.window->statusBar()->currentMessage(), "There is nothing to redo.");
        edit->close();
    }

    void tabGoesRoundAsOneReads()
    {
        const WindowDriver ui;
        const QPersistentModelIndex zip =
            ui.open("a.zip", imageBytes("zip", {{"a.d64", imageBytes("d64", {{"a.prg", program(9)}})}}));
        ui.press(Qt::Key_Down);
        ui.press(Qt::Key_Return);
        QVERIFY(ui.tree().isExpanded(ui.entryRow(zip, 0)));
        QStringList stops;
        do {
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
            stops +=
                QAccessible::queryAccessibleInterface(QApplication::focusWidget())->text(QAccessible::Name);
        } while (!ui.tree().hasFocus() && stops.size() < 100);
        QCOMPARE(stops.first(3), (QStringList{"Directory", "Directory listing", "Name"}));
        QCOMPARE(stops.last(3), (QStringList{"Check", "Filter", "Open images"}));
    }

    void blankTapeIsMadeAndFilledByKeyboard()
    {
        WindowDriver ui;
        ui.open("a.d64", imageBytes("d64", {{"a.prg", program(9)}}));
        for (const QKeyCombination keys :
             {Qt::CTRL | Qt::Key_1, Qt::CTRL | Qt::Key_A, Qt::CTRL | Qt::Key_C, Qt::CTRL | Qt::Key_2})
            ui.press(keys);
        ui.expect([](QDialog &dialog) {
            std::ignore = QTest::qWaitForWindowActive(&dialog);
            QTest::keyClick(dialog.focusWidget(), Qt::Key_Tab);
            QVERIFY2(dialog.focusWidget()->inherits("QComboBox"),
                     dialog.focusWidget()->metaObject()->className());
            QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
        });
        ui.press(Qt::CTRL | Qt::SHIFT | Qt::Key_N);
        QCOMPARE(ui.window->workbench().activePane().tab(), Tab::Directory);
        ui.trigger("paste");
        QCOMPARE(ui.selection().entries().size(), 1U);
        QCOMPARE(ui.selection().image->info().id, "tap");
    }

    void eachKindOfSectorHasItsShape()
    {
        const SectorUse owned{SectorRole::Used, EntryId{}};
        const QByteArrayList shapes{shapeOf({SectorRole::Free}),
                                    shapeOf(owned),
                                    shapeOf({SectorRole::Used, {}, "allocated"}),
                                    shapeOf({SectorRole::Directory}),
                                    shapeOf({SectorRole::Unknown}),
                                    shapeOf({.fault = "!"}),
                                    shapeOf(owned, Emphasis::Marked)};
        QCOMPARE(QSet(shapes.begin(), shapes.end()).size(), shapes.size());
    }
};

QTEST_MAIN(AccessTest)
#include "access_test.moc"
