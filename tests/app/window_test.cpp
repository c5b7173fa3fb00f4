#include "tests/support/window_driver.h"

#include "app/gui/commands/comparing.h"
#include "app/gui/commands/recovering.h"
#include "app/gui/dialogs/compare_dialog.h"
#include "app/gui/panels/catalog_panel.h"
#include "app/gui/panels/drag_list.h"
#include "app/gui/panes/pane.h"
#include "app/gui/previews/picture_views.h"
#include "app/gui/previews/text_views.h"
#include "app/gui/views/hex_view.h"
#include "app/gui/views/listing_view.h"
#include "app/gui/views/map_view.h"
#include "app/gui/window/welcome_page.h"

#include <QCheckBox>
#include <QDockWidget>
#include <QFileDialog>
#include <QHeaderView>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSemaphore>
#include <QTableView>
#include <QToolButton>

using namespace shoebox;
using namespace shoebox::gui;
using namespace shoebox::test;

class WindowTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> ui;

    static QByteArray threeFiles()
    {
        return imageBytes(
            "d64", {{"one.prg", program(600, 1)}, {"two.prg", program(700, 2)}, {"three.seq", "THREE"}});
    }
    QStringList namesAt(const QModelIndex &row) const { return names(ui->container(row)); }

    /// Hovers and drops, as the window system would.
    bool drop(QAbstractItemView &view, QPoint position, const QMimeData &data,
              Qt::KeyboardModifiers modifiers = {}) const
    {
        QDragEnterEvent enter(position, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, modifiers);
        QApplication::sendEvent(view.viewport(), &enter);
        QDropEvent event(position, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, modifiers);
        QApplication::sendEvent(view.viewport(), &event);
        ui->settle();
        return event.isAccepted();
    }

    bool dropSelection(const QModelIndex &row, Qt::KeyboardModifiers modifiers = {}, int offset = 0) const
    {
        const PayloadMime data(ui->session(), Payload::ofEntries(ui->selection().holding(), {}));
        ui->tree().scrollTo(row);
        return drop(ui->tree(), ui->tree().visualRect(row).center() + QPoint(0, offset), data, modifiers);
    }

    void expectFileName(const QString &path)
    {
        ui->expect([path](QDialog &dialog) {
            dialog.findChild<QLineEdit *>("fileNameEdit")->setText(path);
            QMetaObject::invokeMethod(&dialog, "accept");
        });
    }

private slots:
    void init() { ui = std::make_unique<WindowDriver>(); }
    void cleanup() { ui.reset(); }

    void blankDiskIsMadeFilledAndSaved()
    {
        ui->visible<WelcomePage>();
        ui->expect([](QDialog &dialog) {
            dialog.findChild<QLineEdit *>("name")->setText("my disk");
            WindowDriver::pressButton(dialog, "Create");
        });
        ui->trigger("new_disk");
        writeFile(ui->at("HELLO.PRG"), program(300));
        writeFile(ui->at("folder/b.prg"), program(20));
        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(ui->at("HELLO.PRG")), QUrl::fromLocalFile(ui->at("folder"))});
        QVERIFY(drop(ui->visible<ListingView>(), {50, 300}, files, Qt::ShiftModifier));
        QVERIFY(ui->window->isWindowModified());
        expectFileName(ui->at("mine"));
        ui->trigger("save");
        const ContainerPtr disk = open(readFile(ui->at("mine.d64")));
        QCOMPARE(disk->listing().label.text(), "MY DISK");
        QCOMPARE(names(disk), (QStringList{"HELLO", "B"}));
        QVERIFY(!ui->window->isWindowModified());
    }

    void sectorIsPatchedAndUndone()
    {
        const QPersistentModelIndex disk = ui->open("a.d64", threeFiles());
        ui->press(Qt::CTRL | Qt::Key_2);
        auto &map = ui->visible<MapView>();
        QTest::mouseClick(&map, Qt::LeftButton, {}, map.cellOf(SectorId{358}).center().toPoint());
        auto &hex = ui->visible<HexView>();
        ui->settle();
        QTest::mouseClick(hex.viewport(), Qt::LeftButton, {}, hex.digitsRect(5).center());
        QCOMPARE(hex.fieldAt(5)->kind, FieldKind::Name);
        ui->type("41");
        ui->press(Qt::Key_Tab);
        ui->type("c");
        QCOMPARE(namesAt(disk).first(), "ACE");
        QTRY_VERIFY(hex.content().baseline && hex.content().baseline->head(8).endsWith("ONE"));
        ui->press(QKeySequence::Delete);
        ui->press(QKeySequence::Undo);
        QCOMPARE(namesAt(disk).first(), "ANE");
        ui->press(QKeySequence::Undo);
        QCOMPARE(saved(ui->container(disk)), threeFiles());
        QTRY_COMPARE(hex.bytes({5, 3}), "ONE");

        hex.select({3, 1});
        ui->press(Qt::Key_Return);
        QTRY_COMPARE(hex.bytes({2, 254}), program(600, 1).first(254));
        ui->press(Qt::ALT | Qt::Key_Left);
        QTRY_COMPARE(hex.bytes({5, 3}), "ONE");
    }

    void fileIsEditedInHex()
    {
        const QPersistentModelIndex disk = ui->open("a.d64", threeFiles());
        ui->click(ui->visible<ListingView>(), ui->entryRow(disk, 2));
        ui->press(Qt::CTRL | Qt::Key_3);
        auto &hex = ui->visible<HexView>();
        hex.setFocus();
        ui->press(QKeySequence::Find);
        ui->type("45 45\r");
        QTRY_COMPARE(hex.selection().offset, 3);
        ui->press(Qt::Key_Escape);
        ui->press(QKeySequence::Copy);
        ui->press(Qt::CTRL | Qt::Key_G);
        ui->type("1\r");
        ui->press(QKeySequence::Paste);
        QCOMPARE(content(ui->container(disk), 2), "TEEEE");
        ui->press(QKeySequence::SelectAll);
        ui->press(Qt::CTRL | Qt::Key_I);
        ui->type("3132\r");
        QCOMPARE(content(ui->container(disk), 2), "12121");
    }

    void filesAreRenamedChangedAndDeleted()
    {
        const QPersistentModelIndex disk = ui->open("a.d64", threeFiles());
        auto &listing = ui->visible<ListingView>();
        ui->click(listing, ui->entryRow(disk, 0));
        ui->press(Qt::Key_F2);
        ui->type("first\r");
        QTRY_COMPARE(namesAt(disk).first(), "FIRST");
        ui->click(listing, ui->entryRow(disk, 1), Qt::ShiftModifier);
        ui->visible<QCheckBox>("locked").click();
        ui->settle();
        QCOMPARE(ui->container(disk)->directory({})->text().count('<'), 2);
        ui->press(QKeySequence::Undo);
        QCOMPARE(ui->container(disk)->directory({})->text().count('<'), 0);
        QCOMPARE(ui->selection().entries().size(), 2U);
        listing.setFocus();
        ui->press(QKeySequence::Delete);
        QCOMPARE(namesAt(disk), QStringList{"THREE"});

        ui->trigger("undelete");
        auto &deleted = ui->visible<DragList>();
        QTRY_COMPARE(deleted.topLevelItemCount(), 2);
        ui->click(deleted, deleted.model()->index(1, 0));
        ui->visible<QPushButton>("restore").click();
        ui->settle();
        QCOMPARE(content(ui->container(disk), 0), program(700, 2));
    }

    void graphicsAreTypedOnTheKeyboardAndSavedAtOnce()
    {
        ui->open("a.d64", threeFiles());
        auto &name = ui->visible<QLineEdit>("name");
        name.setFocus();
        name.selectAll();
        ui->type("a");
        ui->press(Qt::CTRL | Qt::Key_K);
        auto &keyboard = ui->visible<QFrame>("keyboard");
        for (QToolButton *key : keyboard.findChildren<QToolButton *>()) {
            if (key->toolTip() == "$D3")
                key->click();
        }
        keyboard.close();
        ui->window->activateWindow();
        name.setFocus();
        ui->settle();
        ui->press(QKeySequence::Save);
        QTRY_COMPARE(open(readFile(ui->at("a.d64")))->listing().label.bytes, "A\xD3");
    }

    void dropsCopyMoveAndReorder()
    {
        const QPersistentModelIndex blank = ui->open("b.d81", imageBytes("d81", {}));
        const QPersistentModelIndex disk = ui->open("a.d64", threeFiles());
        ui->click(ui->tree(), ui->entryRow(disk, 2));
        QVERIFY(dropSelection(ui->entryRow(disk, 0), {}, -6));
        QCOMPARE(namesAt(disk), (QStringList{"THREE", "ONE", "TWO"}));
        ui->click(ui->tree(), ui->entryRow(disk, 2), Qt::ControlModifier);
        QVERIFY(dropSelection(blank));
        QCOMPARE(namesAt(blank), (QStringList{"THREE", "TWO"}));

        ui->expectToPress("Skip");
        ui->expectToPress("Keep Both");
        QVERIFY(dropSelection(blank, Qt::ShiftModifier));
        QCOMPARE(namesAt(blank), (QStringList{"THREE", "TWO", "TWO-2"}));
        QCOMPARE(namesAt(disk).size(), 3);

        ui->click(ui->tree(), ui->entryRow(disk, 1));
        QVERIFY(dropSelection(blank, Qt::ShiftModifier));
        QCOMPARE(namesAt(disk), (QStringList{"THREE", "TWO"}));
        QCOMPARE(content(ui->container(blank), 3), program(600, 1));
        ui->press(QKeySequence::Undo);
        QCOMPARE(namesAt(disk).size() * 10 + namesAt(blank).size(), 33);
    }

    void slowFilesAreHandedToEveryoneWhoAsks()
    {
        QSemaphore asked;
        const auto read = [&](Progress &) {
            asked.acquire();
            return std::vector<File>{{"a.prg", program(9)}};
        };
        const PayloadMime data(ui->session(), Payload::ofFilesFrom(read, 9));
        QList<QUrl> second;
        QTimer::singleShot(0, this, [&] {
            asked.release();
            second = data.urls();
        });
        const QList<QUrl> first = data.urls();
        QCOMPARE(first.size(), 1);
        QCOMPARE(second, first);
        QCOMPARE(readFile(first[0].toLocalFile()), program(9));
    }

    void namesKeepTheirRoomInANarrowPane()
    {
        ui->open("a.zip", imageBytes("zip", {{"a.txt", "x"}}));
        ui->trigger("split");
        const auto &table = ui->visible<QTreeView>({}, &ui->window->workbench().activePane());
        QVERIFY(table.width() < table.header()->length());
        QVERIFY(table.columnWidth(0) >= table.fontMetrics().horizontalAdvance("side-a.d64"));
    }

    void narrowWindowKeepsItsTreeAndFilter()
    {
        ui->visible<WelcomePage>();
        ui->window->resize(800, 600);
        ui->open("a.d64", threeFiles());
        QCOMPARE(ui->window->width(), 800);
        QVERIFY(ui->tree().columnWidth(0) >= ui->tree().fontMetrics().horizontalAdvance("SIXTEEN LETTERS"));
        ui->press(Qt::CTRL | Qt::Key_L);
        QVERIFY(QApplication::focusWidget()->inherits("QLineEdit") &&
                QApplication::focusWidget()->isVisible());
    }

    void dropOnEmptySpaceOpens()
    {
        ui->open("a.d64", threeFiles());
        writeFile(ui->at("no extension"), imageBytes("t64", {}));
        QMimeData file;
        file.setUrls({QUrl::fromLocalFile(ui->at("no extension"))});
        QVERIFY(drop(ui->tree(), {50, ui->tree().viewport()->height() - 5}, file));
        QCOMPARE(ui->selection().place.image->info().id, "t64");
    }

    void fullDiskSaysSoAndChangesNothing()
    {
        const QPersistentModelIndex full =
            ui->open("b.d64", imageBytes("d64", {{"big.prg", program(662 * 254)}}));
        ui->click(ui->tree(), ui->entryRow(ui->open("a.d64", threeFiles()), 0));
        ui->expectToPress("OK");
        dropSelection(full, Qt::ShiftModifier);
        VERIFY_CONTAINS(ui->dialogText, "1 ");
        QVERIFY(ui->session().workspace().unsaved().empty());
    }

    void cutAndPasteCrossesSplitPanes()
    {
        const QPersistentModelIndex tape = ui->open("t.t64", imageBytes("t64", {}));
        const QPersistentModelIndex disk = ui->open("a.d64", threeFiles());
        ui->trigger("split");
        const auto listings = ui->window->findChildren<ListingView *>();
        QCOMPARE(listings.size(), 2);
        const bool isFirst = listings[0]->rootIndex().parent() == disk;
        ui->click(*listings[isFirst ? 0 : 1], ui->entryRow(disk, 1));
        ui->press(QKeySequence::Cut);
        QTest::mouseClick(listings[isFirst ? 1 : 0]->viewport(), Qt::LeftButton, {}, {50, 300});
        ui->settle();
        ui->press(QKeySequence::Paste);
        QCOMPARE(namesAt(tape), QStringList{"TWO"});
        QCOMPARE(namesAt(disk), (QStringList{"ONE", "THREE"}));
    }

    void diskInsideAZipIsEditedInPlace()
    {
        const QPersistentModelIndex zip =
            ui->open("all.zip", imageBytes("zip", {{"dir/a.d64", threeFiles()}}));
        const QPersistentModelIndex disk = ui->entryRow(zip, 1);
        ui->click(ui->tree(), disk);
        ui->click(ui->visible<ListingView>(), ui->entryRow(disk, 0));
        ui->press(QKeySequence::Delete);
        QVERIFY(ui->tree().isExpanded(disk));
        ui->press(QKeySequence::Save);
        QCOMPARE(names(open(bytesAt(ui->at("all.zip/dir/a.d64")))), (QStringList{"TWO", "THREE"}));
        ui->open("b.d64.gz", imageBytes("gzip", {{"b.d64", threeFiles()}}));
        QCOMPARE(ui->selection().place.image->info().id, "d64");
    }

    void imageStaysOnShowWithoutItsFiles()
    {
        writeFile(ui->at("in/a.d64"), threeFiles());
        ui->window->documents().open({ui->at("in")});
        ui->settle();
        ui->click(ui->tree(), ui->tree().model()->index(0, 0, ui->tree().currentIndex()));
        QTest::mouseClick(ui->visible<ListingView>().viewport(), Qt::LeftButton, {}, {50, 300});
        ui->press(QKeySequence::SelectAll);
        ui->press(Qt::Key_Delete);
        ui->press(QKeySequence::Save);
        QCOMPARE(names(open(readFile(ui->at("in/a.d64")))), QStringList());

        expectFileName(ui->at("in/copy.d64"));
        ui->trigger("save_as");
        const QModelIndex folder = ui->tree().model()->index(0, 0);
        ui->click(ui->tree(), folder);
        ui->trigger("reread");
        QCOMPARE(ui->tree().model()->index(0, 0, folder).data().toString(), "a.d64");
        QCOMPARE(ui->tree().model()->index(1, 0, folder).data().toString(), "copy.d64");
    }

    void nameThatIsBeingTypedIsSaved()
    {
        ui->click(ui->tree(), ui->entryRow(ui->open("a.d64", threeFiles()), 0));
        ui->press(Qt::Key_F2);
        ui->type("typed");
        ui->press(QKeySequence::Save);
        QTRY_COMPARE(names(open(readFile(ui->at("a.d64")))).first(), "TYPED");
    }

    void closingAsksAboutANameThatIsBeingTyped()
    {
        ui->click(ui->tree(), ui->entryRow(ui->open("a.d64", threeFiles()), 0));
        ui->press(Qt::Key_F2);
        ui->type("typed");
        ui->expectToPress("Save");
        QVERIFY(!ui->window->close());
        QTRY_VERIFY_WITH_TIMEOUT(!ui->window->isVisible(), 60'000);
        QCOMPARE(names(open(readFile(ui->at("a.d64")))).first(), "TYPED");
    }

    void unsavedWorkIsNeverLostUnasked()
    {
        const QPersistentModelIndex disk = ui->open("a.d64", threeFiles());
        ui->trigger("sort_name");
        ui->expectToPress("Cancel");
        QVERIFY(!ui->window->close());

        const QByteArray theirs = imageBytes("d64", {});
        writeFile(ui->at("a.d64"), theirs);
        ui->expectToPress("Save");
        ui->expectToPress("Cancel");
        ui->trigger("close");
        VERIFY_CONTAINS(ui->dialogText, "Another program");
        QCOMPARE(readFile(ui->at("a.d64")), theirs);

        ui->expectToPress("Revert");
        ui->trigger("revert");
        QCOMPARE(namesAt(disk), QStringList());
        ui->trigger("undo");
        ui->expectToPress("Save");
        ui->window->close();
        QTRY_VERIFY(!ui->window->isVisible());
        QCOMPARE(names(open(readFile(ui->at("a.d64")))), (QStringList{"ONE", "THREE", "TWO"}));
    }

    void workIsOfferedBackUntilItIsRecoveredOrDiscarded()
    {
        const auto crashAndAnswer = [this](const QString &button) {
            QTRY_VERIFY_WITH_TIMEOUT(!ui->session().drafts().isBehind(), 60'000);
            ui->start();
            ui->expectToPress(button);
            offerRecovery(ui->session(), ui->window->documents());
            ui->settle();
        };
        ui->click(ui->tree(), ui->entryRow(ui->open("a.d64", threeFiles()), 0));
        ui->trigger("delete");
        crashAndAnswer("Ask Next Time");
        VERIFY_CONTAINS(ui->dialogText, ui->at("a.d64"));
        QVERIFY(ui->session().workspace().roots().empty());
        crashAndAnswer("Recover");
        QTRY_VERIFY(ui->window->isWindowModified());
        QCOMPARE(namesAt(ui->selection().imageRow), (QStringList{"TWO", "THREE"}));
        QCOMPARE(readFile(ui->at("a.d64")), threeFiles());
        crashAndAnswer("Discard");
        QVERIFY(model::DraftFolder::abandoned().empty());
    }

    void filesFromOutsideWaitForAnOpenDialog()
    {
        const QPersistentModelIndex disk = ui->open("a.d64", threeFiles());
        writeFile(ui->at("b.d64"), imageBytes("d64", {}));
        writeFile(ui->at("new.prg"), program(9));
        ui->expect([this](QDialog &dialog) {
            ui->window->present({ui->at("b.d64")});
            ui->settle();
            dialog.findChild<QLineEdit *>("fileNameEdit")->setText(ui->at("new.prg"));
            QMetaObject::invokeMethod(&dialog, "accept");
        });
        ui->trigger("add");
        QTRY_COMPARE(ui->selection().document->title(), "b.d64");
        QCOMPARE(namesAt(disk).last(), "NEW");
    }

    void saveAsConvertsWithConsent()
    {
        ui->open("a.d64", imageBytes("d64", {{"a.prg", program(9)}, {"r.l03", "abcdef"}}));
        expectFileName(ui->at("b.cpk"));
        ui->expectToPress("Save Anyway");
        ui->trigger("save_as");
        VERIFY_CONTAINS(ui->dialogText, "REL");
        QCOMPARE(bytesAt(ui->at("b.cpk/a")), program(9));
        QCOMPARE(ui->session().workspace().roots().size(), 2U);
    }

    void passwordIsAskedUntilItIsRight()
    {
        for (const char *password : {"wrong", "sesame"}) {
            ui->expect([password](QDialog &dialog) {
                dialog.findChild<QLineEdit *>()->setText(password);
                dialog.accept();
            });
        }
        const QPersistentModelIndex archive =
            ui->open("s.arc", imageBytes("freearc", {{"a.txt", "secret"}}, {{"password", "sesame"}}));
        QTRY_VERIFY(!ui->container(archive)->listing().needsPassword);
        QCOMPARE(content(ui->container(archive), 0), "secret");
    }

    void sampleDiskIsPreviewed()
    {
        ui->trigger("sample");
        const QPersistentModelIndex disk = ui->selection().imageRow;
        const auto pick = [&](const char *name) {
            ui->click(ui->tree(), ui->entryRow(disk, static_cast<int>(namesAt(disk).indexOf(name))));
        };
        ui->press(Qt::CTRL | Qt::Key_4);
        pick("HELLO");
        ui->visible<ScreenView>();
        pick("SUNSET");
        QCOMPARE(ui->visible<PictureView>().image().size(), QSize(320, 200));
        pick("HIGH SCORES");
        auto &records = ui->visible<QTableView>();
        QVERIFY(
            records.model()->setData(records.model()->index(1, records.model()->columnCount() - 1), "NEW"));
        QTRY_COMPARE(content(ui->container(disk), 5).mid(20, 4), QByteArray("NEW\0", 4));
        records.setFocus();
        ui->press(Qt::Key_Delete);
        QVERIFY(namesAt(disk).contains("HIGH SCORES"));
    }

    void findingsLeadToTheSectorAndAreRepaired()
    {
        QByteArray bytes = threeFiles();
        bytes.replace(357 * 256 + 4 * 17, 4, "\x15\xFF\xFF\x1F");
        const QPersistentModelIndex disk = ui->open("a.d64", bytes);
        auto &list = ui->visible<QListWidget>({}, &ui->window->workbench().dock(Dock::Findings));
        ui->click(list, list.model()->index(0, 0));
        QVERIFY(std::holds_alternative<SectorId>(ui->selection().aspect));
        ui->visible<QPushButton>("repair").click();
        ui->settle();
        QCOMPARE(saved(ui->container(disk)), threeFiles());

        compareWith(ui->session(), ui->selection().document->saved, "saved");
        QCOMPARE(ui->visible<QTreeWidget>({}, &ui->visible<CompareDialog>()).topLevelItem(0)->text(0),
                 "Sector 18/0");
    }

    void hitsOpenInTheTree()
    {
        writeFile(ui->at("in/all.zip"), imageBytes("zip", {{"a.d64", threeFiles()}}));
        static_cast<CatalogPanel &>(ui->window->workbench().showDock(Dock::Catalog)).index({ui->at("in")});
        ui->settle();
        ui->type("hre");
        auto &hits = ui->visible<DragList>();
        QTRY_COMPARE(hits.topLevelItemCount(), 1);
        ui->click(hits, hits.model()->index(0, 0));
        ui->press(Qt::Key_Return);
        QCOMPARE(ui->tree().currentIndex().data().toString(), "THREE");

        ui->press(QKeySequence::Find);
        ui->type("ree\r");
        auto &found = ui->visible<QTreeWidget>({}, &ui->window->workbench().dock(Dock::Find));
        ui->click(found, found.model()->index(0, 0));
        QTRY_COMPARE(ui->visible<HexView>().selection().offset, 2);
    }

    void disabledCommandsSayWhy()
    {
        int disabled = 0;
        for (const QAction *action : ui->window->actions()) {
            disabled += action->isEnabled() ? 0 : 1;
            QVERIFY2(action->isEnabled() || !action->statusTip().isEmpty(), qPrintable(action->objectName()));
        }
        QVERIFY(disabled > 10);
    }

    void layoutAndRecentFilesAreRemembered()
    {
        ui->open("a.d64", threeFiles());
        ui->trigger("split");
        ui->window->workbench().dock(Dock::Findings).close();
        QVERIFY(ui->window->close());
        ui->start();
        auto &recent = ui->visible<QListWidget>();
        ui->click(recent, recent.model()->index(0, 0));
        QCOMPARE(ui->selection().document->title(), "a.d64");
        QVERIFY(ui->window->workbench().isSplit());
        QVERIFY(ui->window->workbench().dock(Dock::Properties).isVisible() &&
                !ui->window->workbench().dock(Dock::Findings).isVisible());
    }
};

QTEST_MAIN(WindowTest)
#include "window_test.moc"
