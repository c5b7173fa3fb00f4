// Drags with real mouse events, which xdotool sends through the X server. It runs inside with-desktop.

#include "tests/support/window_driver.h"

#include "app/gui/views/listing_view.h"
#include "tests/desktop/xdotool.h"

#include <QClipboard>
#include <QDir>
#include <QProcess>

using namespace shoebox;
using namespace shoebox::gui;
using namespace shoebox::test;

namespace {

void moveMouse(QPoint from, QPoint to, const QString &heldKey)
{
    const auto moveTo = [](QPoint at) {
        return QString(" mousemove %1 %2 sleep 0.2").arg(at.x()).arg(at.y());
    };
    QString commands =
        moveTo(from) + " mousedown 1 sleep 0.2" + moveTo(from + QPoint(8, 0)) + moveTo(from + QPoint(30, 0));
    if (!heldKey.isEmpty())
        commands += " keydown " + heldKey;
    commands += moveTo((from + to) / 2) + moveTo(to - QPoint(6, 0)) + moveTo(to - QPoint(3, 0)) + moveTo(to) +
                " mouseup 1 sleep 0.3";
    xdotool(heldKey.isEmpty() ? commands : commands + " keyup " + heldKey);
}

/// Drags until something has arrived. On a busy machine, the other side may not be ready the first time.
bool drag(QPoint from, QPoint to, const std::function<bool()> &hasArrived, const QString &heldKey = {})
{
    for (int attempt = 0; attempt < 3; ++attempt) {
        moveMouse(from, to, heldKey);
        if (QTest::qWaitFor(hasArrived, patience / 4))
            return true;
    }
    return false;
}

/// Another program, with its window to the right of ours.
class Neighbour {
public:
    static constexpr QRect area{1150, 40, 760, 600};

    Neighbour(const QString &program, const QStringList &arguments, const QString &title)
    {
        m_process.start(program, arguments);
        m_window = xdotool("search --sync --onlyvisible --name " + title).split('\n').last();
        xdotool(QString("windowsize %1 %2 %3 windowmove %1 %4 %5 sleep 1")
                    .arg(m_window)
                    .arg(area.width())
                    .arg(area.height())
                    .arg(area.x())
                    .arg(area.y()));
    }

    ~Neighbour()
    {
        m_process.kill();
        m_process.waitForFinished();
    }

    void press(const QString &keys) const { xdotool("windowactivate --sync " + m_window + " key " + keys); }

private:
    QProcess m_process;
    QString m_window;
};

} // namespace

class DragTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> ui;

    QPoint pointOf(const QModelIndex &row) const
    {
        ui->tree().scrollTo(row);
        return ui->tree().viewport()->mapToGlobal(ui->tree().visualRect(row).center());
    }

    std::function<bool()> holds(const QPersistentModelIndex &image, int count) const
    {
        return [this, image, count] { return names(ui->container(image)).size() == count; };
    }

    static std::function<bool()> hasSize(const QString &path, qint64 size)
    {
        return [path, size] { return QFileInfo(path).size() == size; };
    }

    Neighbour fileManager() const
    {
        writeFile(QDir::homePath() + "/.config/pcmanfm/default/pcmanfm.conf",
                  "[ui]\nside_pane_mode=hidden;places\nview_mode=icon\n");
        QDir().mkpath(ui->at("hostfolder"));
        return {"pcmanfm", {"--new-win", ui->at("hostfolder")}, "hostfolder"};
    }

private slots:
    void init()
    {
        ui = std::make_unique<WindowDriver>();
        ui->window->setGeometry(10, 40, 1100, 700);
        QTest::qWait(300);
    }

    void cleanup() { ui.reset(); }

    void toTheFileManagerAndBack()
    {
        const QPersistentModelIndex blank = ui->open("blank.d64", imageBytes("d64", {}));
        const QPersistentModelIndex disk =
            ui->open("a.d64", imageBytes("d64", {{"%C8i there.usr", program(5000)}}));
        const Neighbour manager = fileManager();
        const auto &listing = ui->visible<ListingView>();
        const QString path = ui->at("hostfolder/%C8i there.usr");
        const QPoint line =
            listing.viewport()->mapToGlobal(listing.visualRect(ui->entryRow(disk, 0)).center());
        QVERIFY(drag(line, Neighbour::area.center(), hasSize(path, 5000)));
        QCOMPARE(readFile(path), program(5000));
        QVERIFY(!ui->selection().document->isModified());

        manager.press("F5 sleep 1");
        QVERIFY(drag(Neighbour::area.topLeft() + QPoint(55, 125), pointOf(blank), holds(blank, 1)));
        QCOMPARE(saved(ui->container(blank)), saved(ui->container(disk)));
        QCOMPARE(readFile(path), program(5000));

        // Dragging and the clipboard still work afterwards; see x11_time_guard.h.
        QVERIFY(QFile::remove(path));
        QVERIFY(drag(pointOf(ui->entryRow(blank, 0)), Neighbour::area.center(), hasSize(path, 5000)));
        ui->trigger("copy");
        QVERIFY(QGuiApplication::clipboard()->ownsClipboard());
    }

    void betweenImages()
    {
        const QPersistentModelIndex disk = ui->open("b.d64", imageBytes("d64", {}));
        const QPersistentModelIndex tape =
            ui->open("a.tap", imageBytes("tap", {{"one.prg", program(900)}, {"two.prg", program(700, 2)}}));
        QVERIFY(drag(pointOf(ui->entryRow(tape, 0)), pointOf(disk), holds(disk, 1)));
        QCOMPARE(names(ui->container(disk)), QStringList{"ONE"});
        QCOMPARE(content(ui->container(disk), 0), program(900));
        QCOMPARE(names(ui->container(tape)).size(), 2);

        QVERIFY(drag(pointOf(ui->entryRow(tape, 1)), pointOf(ui->entryRow(disk, 0)) - QPoint(0, 6),
                     holds(disk, 2), "shift"));
        QCOMPARE(names(ui->container(disk)), (QStringList{"TWO", "ONE"}));
        QCOMPARE(content(ui->container(disk), 0), program(700, 2));
        QCOMPARE(names(ui->container(tape)), QStringList{"ONE"});
    }

    void fromAnArcToADskAndTheHost()
    {
        // With a header, the file has a length of its own that is no multiple of a record.
        const ContainerPtr bare = must(add(create("xexor"), "game.bin", randomBytes(1000)));
        const QPersistentModelIndex arc =
            ui->open("a.arc", saved(must(bare->setEntryProperty(EntryId{}, {"header", true}))));
        const QPersistentModelIndex dsk = ui->open("b.dsk", imageBytes("dsk", {}));
        QVERIFY(drag(pointOf(ui->entryRow(arc, 0)), pointOf(dsk), holds(dsk, 1)));
        QCOMPARE(names(ui->container(dsk)), QStringList{"GAME.BIN"});
        QCOMPARE(content(ui->container(dsk), 0), content(ui->container(arc), 0));

        const Neighbour manager = fileManager();
        QVERIFY(drag(pointOf(ui->entryRow(arc, 0)), Neighbour::area.center(),
                     hasSize(ui->at("hostfolder/GAME.BIN"), ui->container(arc)->trueSize(EntryId{}))));
        QCOMPARE(readFile(ui->at("hostfolder/GAME.BIN")).mid(128, 1000), randomBytes(1000));
    }

    void toAnotherShoebox()
    {
        const ContainerPtr plain = must(add(create("d64"), "%D3%93 odd.l05", "0123456789"));
        const QByteArray locked = saved(must(plain->setEntryProperty(EntryId{}, {"locked", true})));
        const QPersistentModelIndex disk = ui->open("a.d64", locked);
        writeFile(ui->at("theirs.d64"), imageBytes("d64", {}));
        const Neighbour other(SHOEBOX_GUI, {ui->at("theirs.d64")}, "theirs.d64");
        const auto isSavedThere = [&] {
            other.press("ctrl+s sleep 0.3");
            return readFile(ui->at("theirs.d64")) != imageBytes("d64", {});
        };
        QVERIFY(drag(pointOf(ui->entryRow(disk, 0)), Neighbour::area.center(), isSavedThere));
        QCOMPARE(readFile(ui->at("theirs.d64")), locked);
    }
};

QTEST_MAIN(DragTest)
#include "drag_test.moc"
