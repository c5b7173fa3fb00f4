#include "tests/support/images.h"

#include "model/session/emulator.h"
#include "model/session/item_bytes.h"
#include "model/session/tree_loader.h"
#include "model/session/tree_rows.h"

#include <QAbstractItemModelTester>
#include <QRandomGenerator>
#include <QThread>
#include <QtEndian>

using namespace shoebox;
using namespace shoebox::model;
using namespace shoebox::test;
using namespace std::chrono_literals;

namespace {

struct Bench {
    Workspace workspace{registry()};
    TreeModel tree{workspace};
    TreeLoader loader{workspace, tree};

    DocumentPtr open(const ImagePtr &image)
    {
        DocumentPtr document = workspace.adopt({}, {image});
        workspace.addRoot(document);
        return document;
    }

    void edit(const DocumentPtr &document, const ImagePtr &image, const Edited &edited, quint64 gesture = 0)
    {
        must(workspace.commit("edit", must(revise(document, image, edited, unwatched())), gesture));
    }

    QPersistentModelIndex opened(const QModelIndex &row, TreeLoader::Intent intent = TreeLoader::Intent::Open)
    {
        const QPersistentModelIndex kept = row;
        loader.open(row, intent);
        if (!QTest::qWaitFor([&] { return !tree.needsOpening(kept); }, 60'000))
            abortWith({.message = "the row did not open"});
        return kept;
    }

    QStringList rows(const QModelIndex &parent)
    {
        tree.populate(parent);
        QStringList texts;
        for (int row = 0; row < tree.rowCount(parent); ++row)
            texts += tree.index(row, 0, parent).data().toString();
        return texts;
    }
};

/// The free count of each track agrees with its bitmap, and the two with the files.
bool hasConsistentBam(const QByteArray &disk, const std::map<QString, QByteArray> &files)
{
    qint64 free = 0;
    for (int track = 1; track <= 35; ++track) {
        const QByteArray entry = disk.sliced(357 * 256 + 4 * track, 4);
        if (std::popcount(qFromLittleEndian<quint32>(entry.constData()) >> 8) != entry[0])
            return false;
        free += track == 18 ? 0 : entry[0];
    }
    for (const auto &[name, data] : files)
        free += (data.size() + 253) / 254;
    return free == 664;
}

} // namespace

class SessionTest : public QObject {
    Q_OBJECT

private slots:
    void randomRunAgreesWithAPlainModel_data()
    {
        QTest::addColumn<quint32>("seed");
        for (const quint32 seed : {1U, 2U, 3U})
            QTest::addRow("%u", seed) << seed;
    }

    void randomRunAgreesWithAPlainModel()
    {
        QFETCH(quint32, seed);
        QRandomGenerator random(seed);
        Bench bench;
        const DocumentPtr document = bench.open(imageOf("d64"));
        const QPersistentModelIndex files = listRow(bench.tree, bench.tree.index(0, 0), {});
        std::vector<std::map<QString, QByteArray>> states(1);
        std::size_t now = 0;
        int refusals = 0;
        for (int step = 0; step < 400; ++step) {
            auto next = states[now];
            const ImagePtr image = document->root;
            const QString fresh = QString("F%1").arg(step);
            const int kind = random.bounded(next.empty() ? 4 : 10);
            const auto victim =
                static_cast<EntryId>(random.bounded(std::max<int>(static_cast<int>(next.size()), 1)));
            Edited edited = image->sharedContainer();
            if (kind < 4) {
                next[fresh] =
                    program(2 + random.bounded(random.bounded(2) == 0 ? 600 : 40'000), random.generate());
                edited = Addition(image, cargoOf({{fresh + ".prg", next[fresh]}}), {}).apply();
            } else if (kind < 6) {
                next.erase(image->listing()[victim].name.text());
                edited = image->container().remove(std::array{victim});
            } else if (kind == 6) {
                next[fresh] = next.extract(image->listing()[victim].name.text()).mapped();
                edited = renameEntry(*image, victim, fresh);
            } else if (kind < 9) {
                now -= now > 0 ? 1 : 0;
                bench.workspace.undo();
            } else {
                now += now + 1 < states.size() ? 1 : 0;
                bench.workspace.redo();
            }
            if (!edited) {
                QCOMPARE(edited.error().kind, ErrorKind::NoRoom);
                qint64 blocks = 0;
                for (const auto &[name, data] : next)
                    blocks += (data.size() + 253) / 254;
                QVERIFY(blocks > 664);
                ++refusals;
            } else if (kind < 7) {
                bench.edit(document, image, edited);
                states.resize(++now);
                states.push_back(next);
            }

            const ContainerPtr container = document->root->sharedContainer();
            std::map<QString, QByteArray> actual;
            for (const QString &name : names(container))
                actual.emplace(name, content(container, static_cast<int>(actual.size())));
            QVERIFY(actual == states[now]);
            QVERIFY(hasConsistentBam(saved(container), actual));
            QVERIFY(!showsDamage(container->listing().findings));
            QCOMPARE(bench.rows(files), names(container));
            QCOMPARE(document->isModified(), now != 0);
        }
        QVERIFY(refusals > 0);
    }

    void treePassesTheModelTester()
    {
        Bench bench;
        const QAbstractItemModelTester tester(&bench.tree);
        const QByteArray tape =
            imageBytes("t64", {{"a.prg", program(9)}, {"b.prg", program(10)}, {"c.prg", program(11)}});
        const DocumentPtr zip =
            bench.open(imageOf("zip", {{"dir/tape.t64", tape}, {"dir/x", "x"}, {"y", "y"}}));
        const QPersistentModelIndex tapeRow =
            bench.opened(entryRow(bench.tree, bench.tree.index(0, 0), EntryId{1}));
        const auto inner = [&] { return bench.tree.item(tapeRow).inner; };
        const QPersistentModelIndex b = entryRow(bench.tree, tapeRow, EntryId{1});

        bench.edit(zip, inner(), moveEntries(*inner(), std::array{EntryId{1}}, EntryId{0}));
        QCOMPARE(b.row(), 0);
        bench.edit(zip, inner(), renameEntry(*inner(), EntryId{0}, "renamed"));
        QCOMPARE(b.data().toString(), "RENAMED");
        bench.edit(zip, inner(), inner()->container().remove(std::array{EntryId{1}, EntryId{2}}));
        bench.edit(zip, zip->root, add(zip->root->sharedContainer(), "z", "z"));
        QCOMPARE(bench.rows(tapeRow), QStringList{"RENAMED"});
        QCOMPARE(inner()->root(), zip->root);
        while (bench.workspace.undoText())
            bench.workspace.undo();
        QCOMPARE(bench.rows(tapeRow), (QStringList{"A", "B", "C"}));
        QCOMPARE(b.data().toString(), "B");

        bench.tree.setFilter("c");
        QCOMPARE(bench.rows(tapeRow), QStringList{"C"});
        QCOMPARE(bench.rows(bench.tree.index(0, 0)), QStringList{"dir"});
        bench.tree.setFilter({});
        bench.workspace.closeRoot(zip);

        const DocumentPtr disk = bench.open(imageOf("d64", {{"a.prg", program(9)}}));
        QCOMPARE(bench.rows(bench.tree.index(0, 0)), (QStringList{"Files", "Tracks"}));
        const QModelIndex bam = sectorRow(bench.tree, bench.tree.index(0, 0), SectorId{357});
        QCOMPARE(bam.parent().data().toString() + bam.data().toString(), "Track 18Sector 0");
    }

    void filterNeverHandsOneRowsImageToAnother()
    {
        Bench bench;
        bench.open(imageOf("zip", {{"alpha", imageBytes("lynx", {{"a.prg", program(9)}})},
                                   {"zulu", imageBytes("lynx", {{"z.prg", program(9)}})}}));
        const QModelIndex zip = bench.tree.index(0, 0);
        bench.tree.setFilter("alp");
        bench.opened(entryRow(bench.tree, zip, EntryId{0}));
        bench.tree.setFilter("zul");
        QCOMPARE(bench.rows(bench.opened(bench.tree.index(0, 0, zip))), QStringList{"Z"});
    }

    void discardedMoveCanStillBeUndone()
    {
        Bench bench;
        const DocumentPtr from = bench.open(imageOf("d64", {{"a.prg", program(9)}}));
        const DocumentPtr to = bench.open(imageOf("d81"));
        const Revisions copy =
            must(revise(to, to->root, add(to->root->sharedContainer(), "a.prg", program(9)), unwatched()));
        must(bench.workspace.commit(
            "move", must(removingOriginals(copy, {from, from->root, {EntryId{}}}, unwatched()))));
        bench.workspace.closeRoot(to);
        bench.workspace.undo();
        QVERIFY(!from->isModified());
    }

    void sectorEditShowsInTheFilesAtOnce()
    {
        Bench bench;
        const DocumentPtr disk = bench.open(imageOf("d64", {{"a.prg", program(9)}}));
        const QPersistentModelIndex sector = sectorRow(bench.tree, bench.tree.index(0, 0), SectorId{358});
        for (const char *letter : {"Y", "Z"})
            bench.edit(disk, disk->root,
                       patchBytes(bench.tree.item(sector), std::array{Patch{5, letter}}, unwatched()), 7);
        QCOMPARE(bench.rows(listRow(bench.tree, bench.tree.index(0, 0), {})), QStringList{"Z"});
        QCOMPARE(savedBytes(bench.tree.item(sector), disk->saved, unwatched())->head(6).back(), 'A');
        bench.workspace.undo();
        QVERIFY(!disk->isModified());
    }

    void moveBetweenDocumentsIsOneStep()
    {
        Bench bench;
        const DocumentPtr from = bench.open(imageOf("d64", {{"a.prg", program(9)}}));
        const DocumentPtr to = bench.open(imageOf("d81"));
        const Holding holding{from, from->root, {EntryId{}}};
        const Edited copied =
            Addition(to->root, must(cargoFromImage(*from->root, holding.ids, unwatched())), {}).apply();
        const Revisions move =
            must(removingOriginals(must(revise(to, to->root, copied, unwatched())), holding, unwatched()));
        must(bench.workspace.commit("move", move));
        QCOMPARE(names(from->root->sharedContainer()).size() * 10 + names(to->root->sharedContainer()).size(),
                 1);
        VERIFY_CONTAINS(errorOf(bench.workspace.commit("again", move)), "in the meantime");
        bench.workspace.undo();
        QVERIFY(bench.workspace.unsaved().empty());
        bench.workspace.redo();
        QCOMPARE(bench.workspace.donorsOf({to}), QStringList{from->title()});
        QVERIFY(bench.workspace.donorsOf({to, from}).empty());
        // Undoing what is left of it would take the file out of the only image that has it.
        bench.workspace.closeRoot(from);
        QVERIFY(!bench.workspace.undoText());
        QCOMPARE(bench.workspace.unsaved().size(), 1U);
    }

    void moveOutOfANestedImageIntoItsParent()
    {
        Bench bench;
        const DocumentPtr disk = bench.open(
            imageOf("d64", {{"l.prg", imageBytes("lynx", {{"a.prg", program(9)}, {"b.prg", program(8)}})}}));
        const Holding holding{disk, must(disk->root->openEntry(EntryId{}, {}, unwatched())), {EntryId{}}};
        QVERIFY(encloses({disk, disk->root, {EntryId{}}}, *holding.image, {}));
        QVERIFY(!encloses(holding, *disk->root, {}));
        const Edited copied =
            Addition(disk->root, must(cargoFromImage(*holding.image, holding.ids, unwatched())),
                     {.before = EntryId{}})
                .apply();
        must(bench.workspace.commit(
            "move", must(removingOriginals(must(revise(disk, disk->root, copied, unwatched())), holding,
                                           unwatched()))));
        QCOMPARE(names(disk->root->sharedContainer()), (QStringList{"A", "L"}));
        QCOMPARE(names(must(disk->root->openEntry(EntryId{1}, {}, unwatched()))->sharedContainer()),
                 QStringList{"B"});
        bench.workspace.undo();
        QVERIFY(!disk->isModified());
    }

    void moveNeverLandsInWhatItRemoves()
    {
        Bench bench;
        const DocumentPtr zip = bench.open(imageOf("zip", {{"g/g/g/f", "x"}}));
        const Holding holding{zip, zip->root, {EntryId{1}}};
        const Edited copied =
            Addition(zip->root, must(cargoFromImage(*zip->root, holding.ids, unwatched())), {}).apply();
        VERIFY_CONTAINS(errorOf(removingOriginals(must(revise(zip, zip->root, copied, unwatched())), holding,
                                                  unwatched())),
                        "the very place");
    }

    void nestedContainersAreFoundByContent()
    {
        Bench bench;
        bench.open(imageOf("d64", {{"plain.lnx.prg", program(900)},
                                   {"secret.prg", imageBytes("lynx", {{"a.prg", program(9)}})}}));
        const QModelIndex plain = entryRow(bench.tree, bench.tree.index(0, 0), EntryId{0});
        const QModelIndex secret = plain.siblingAtRow(1);
        QTRY_COMPARE(secret.siblingAtColumn(1).data().toString() + plain.siblingAtColumn(1).data().toString(),
                     "LYNXPRG");
        QVERIFY(bench.tree.hasChildren(secret) && !bench.tree.hasChildren(plain));
    }

    void imagesThatWereOnlyLookedAtAreLetGo()
    {
        const QTemporaryDir folder;
        const QByteArray tape = imageBytes("t64", {{"a.prg", program(9)}});
        for (int i = 1; i <= 30; ++i)
            writeFile(folder.filePath(QString("tape%1.t64").arg(i)), tape);
        Bench bench;
        bench.workspace.addRoot(folder.path());
        const QPersistentModelIndex top = bench.opened(bench.tree.index(0, 0));
        QCOMPARE(bench.rows(top).mid(8, 2), (QStringList{"tape9.t64", "tape10.t64"}));
        const DocumentPtr edited = bench.tree.item(bench.opened(bench.tree.index(0, 0, top))).document;
        bench.edit(edited, edited->root, renameEntry(*edited->root, EntryId{}, "kept"));
        const std::weak_ptr<const Document> glanced =
            bench.tree.item(bench.opened(bench.tree.index(1, 0, top))).document;
        for (int row = 2; row < 30; ++row)
            bench.opened(bench.tree.index(row, 0, top), TreeLoader::Intent::Glance);
        QTRY_VERIFY(glanced.expired());
        QCOMPARE(openImages(bench.tree).size(), TreeLoader::keptOpen + 1);
        QCOMPARE(bench.rows(bench.tree.index(0, 0, top)), QStringList{"KEPT"});
        QCOMPARE(bench.workspace.unsaved(folder.path()).size(), 1U);
    }

    void longListsAreSplitIntoRanges()
    {
        NamedBytes files;
        for (std::size_t i = 0; i <= mostRows; ++i)
            files.emplace_back(QString::number(i), "");
        Bench bench;
        const ImagePtr blank = imageOf("tar");
        bench.open(must(blank->with(blank->container().add(cargoOf(files).arrivals, {}), unwatched())));
        QCOMPARE(bench.rows(bench.tree.index(0, 0)),
                 (QStringList{"0 … 4999", "5000 … 9999", "10000 … 10000"}));
        QCOMPARE(entryRow(bench.tree, bench.tree.index(0, 0), EntryId{7777}).data().toString(), "7777");
    }

    void jobIsCancelledOrAbandoned()
    {
        Job job(1ms);
        const auto endless = [](Progress &progress) -> Status {
            while (true) {
                SB_TRY(progress.advance());
                QThread::msleep(1);
            }
        };
        QStringList results;
        job.start("first", endless, [&](const Status &) { results += "first"; });
        job.start("second", endless, [&](const Status &status) { results += errorOf(status); });
        QVERIFY(job.isRunning());
        job.cancel();
        QTRY_VERIFY(!job.isRunning());
        QCOMPARE(results, QStringList{"Cancelled."});
    }

    void emulatorGetsTheUnsavedImageWithoutAShell()
    {
        const QTemporaryDir folder;
        const QTemporaryDir out;
        const QByteArray bytes = imageBytes("d64", {{"a.prg", program(9)}});
        must(startEmulator(*imageFrom(bytes, "a b; $(touch x)"), "cp %f \"" + out.path() + '"', folder.path(),
                           unwatched()));
        const QString copy = out.filePath("a b; $(touch x).d64");
        QTRY_COMPARE(QFileInfo(copy).size(), bytes.size());
        QCOMPARE(readFile(copy), bytes);
        VERIFY_CONTAINS(
            errorOf(startEmulator(*imageFrom(bytes), "no-such-emulator", folder.path(), unwatched())),
            "could not be started");
    }
};

QTEST_GUILESS_MAIN(SessionTest)
#include "session_test.moc"
