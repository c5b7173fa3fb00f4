#include "tests/support/images.h"

#include "model/catalog/scan.h"
#include "model/catalog/search.h"
#include "model/catalog/store.h"

#include <QDir>

using namespace shoebox;
using namespace shoebox::model;
using namespace shoebox::test;

namespace {

/// A format that cancels the scan when it is shown a certain file.
class Tripwire final : public Format, public Plugin {
public:
    static inline std::atomic<Progress *> progress = nullptr;

    FormatInfo info() const override { return {.id = "tripwire"}; }
    Confidence probe(const Source &source) const override
    {
        if (source.name == "d20.d64" && progress)
            progress.load()->cancel();
        return Confidence::No;
    }
    Result<ContainerPtr> open(const Source &, Progress &) const override { return fail("never"); }
    void offer(Offer &offer) const override { offer.formats.push_back(std::make_unique<Tripwire>()); }
};

} // namespace

class CatalogTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString at(const QString &name) const { return m_folder->filePath("images/" + name); }
    QString catalog() const { return m_folder->filePath("data/catalog.sqlite"); }
    ScanSummary scan() const { return must(updateCatalog(registry(), catalog(), {at("")}, unwatched())); }

    QStringList find(const Query &query) const
    {
        QStringList paths;
        for (const Found &found : must(searchCatalog(catalog(), query)))
            paths += found.path().sliced(at("").size());
        paths.sort();
        return paths;
    }

private slots:
    void init()
    {
        m_folder.emplace();
        const QByteArray games =
            imageBytes("d64", {{"elite.prg", program(900)}, {"notes.seq", "n"}}, {{"name", "SPACE GAMES"}});
        writeFile(at("a/pack.zip"), imageBytes("zip", {{"disks/games.d64", games}}));
        writeFile(at("b/tape.t64"), imageBytes("t64", {{"elite copy.prg", program(900)}}));
        writeFile(at("b/same.x64"),
                  saved(must(*registry().format("x64")->copyMedium(*open(games))).container));
        writeFile(at("b/readme.txt"), "not an image");
    }

    void findsFilesAndDisksByPartOfTheName()
    {
        QCOMPARE(scan().problems, QStringList());
        const QStringList all{"a/pack.zip/disks/games.d64/ELITE", "b/same.x64/ELITE",
                              "b/tape.t64/ELITE COPY"};
        QCOMPARE(find({"lit"}), all);
        QCOMPARE(find({"Li"}), all);
        QCOMPARE(find({"y"}), QStringList{all[2]});
        QCOMPARE(find({"ce gam"}), (QStringList{"a/pack.zip/disks/games.d64", "b/same.x64"}));
        QCOMPARE(find({"lit", "", "T64"}), QStringList{all[2]});
        QCOMPARE(find({"", "seq"}).size(), 2);
        QCOMPARE(find({"elite", "seq"}), QStringList());
        QCOMPARE(must(searchCatalog(catalog(), {"lit"}, {1, 5})).size(), 2U);
        QVERIFY(must(catalogTypes(catalog())).contains("SEQ"));
        QCOMPARE(bytesAt(at(all[0])), program(900));
    }

    void findsTwinsByHash()
    {
        scan();
        QCOMPARE(find({.twins = Twins::Disks}), (QStringList{"a/pack.zip/disks/games.d64", "b/same.x64"}));
        const Record record = must(
            recordAt(must(locate(registry(), at("b/tape.t64/elite copy"), {}, unwatched())), unwatched()));
        QCOMPARE(find({.twins = Twins::Files, .hash = record.fileHash}).size(), 3);
        QCOMPARE(find({.twins = Twins::Files}).size(), 5);
    }

    void searchTextIsOnlyText()
    {
        const QStringList odd{"100% \"pure\"",
                              "a*b",
                              "it's",
                              "under_score",
                              "NEAR(a OR b)",
                              "x\"; DROP TABLE names; --",
                              "ÄÖÜ"};
        NamedBytes files;
        for (const QString &name : odd)
            files.emplace_back(name, name.toUtf8());
        writeFile(at("odd.zip"), imageBytes("zip", files));
        scan();
        for (const QString &name : odd)
            QCOMPARE(find({name.toLower()}), QStringList{"odd.zip/" + name});
        for (const auto &[text, count] : {std::pair{"%", 1},
                                          {"*", 1},
                                          {"\"", 2},
                                          {"\"\"", 0},
                                          {"'", 1},
                                          {"_", 1},
                                          {"e%e", 0},
                                          {"el*", 0},
                                          {"\"\"\"", 0},
                                          {"^", 0},
                                          {"\n", 0}})
            QCOMPARE(find({text}).size(), count);
    }

    void rescanReadsOnlyWhatChanged()
    {
        QCOMPARE(scan().read, 4);
        ScanSummary summary = scan();
        QCOMPARE((QList{summary.read, summary.unchanged, summary.removed}), (QList{0, 4, 0}));

        writeFile(at("b/tape.t64"), imageBytes("t64", {{"paradroid.prg", program(950)}}));
        QVERIFY(QFile::rename(at("a/pack.zip"), at("b/moved.zip")));
        QVERIFY(QFile::remove(at("b/same.x64")));
        summary = scan();
        QCOMPARE((QList{summary.read, summary.unchanged, summary.removed}), (QList{2, 1, 2}));
        QCOMPARE(find({"elite"}), QStringList{"b/moved.zip/disks/games.d64/ELITE"});
        QCOMPARE(find({"droid"}), QStringList{"b/tape.t64/PARADROID"});
        QCOMPARE(find({"copy"}), QStringList());
    }

    void absentFolderKeepsItsPlaceUntilForgotten()
    {
        scan();
        QVERIFY(QDir(at("")).removeRecursively());
        QCOMPARE(must(updateCatalog(registry(), catalog(), {}, unwatched())).problems.size(), 1);
        QCOMPARE(find({"elite"}).size(), 3);
        must(forgetFolder(catalog(), at("")));
        QCOMPARE(find({}), QStringList());
    }

    void badFileDoesNotStopTheScan()
    {
        writeFile(at("a/0-cut.d64"), "too short");
        const ScanSummary summary = scan();
        VERIFY_CONTAINS(summary.problems.join('\n'), "0-cut.d64");
        QCOMPARE(find({"elite"}).size(), 3);
    }

    void cancelledScanResumes()
    {
        const QByteArray disk = imageBytes("d64", {{"many.prg", program(9)}});
        for (int i = 10; i < 200; ++i)
            writeFile(at(QString("c/d%1.d64").arg(i)), disk);
        Registry wired;
        wired.loadStaticPlugins();
        wired.add(Tripwire());
        Progress progress;
        Tripwire::progress = &progress;
        QCOMPARE(updateCatalog(wired, catalog(), {at("")}, progress).error().kind, ErrorKind::Cancelled);
        const qsizetype before = find({"many"}).size();
        QVERIFY(before > 0 && before < 190);
        QCOMPARE(scan().read, 190 - before);
        QCOMPARE(find({"many"}).size(), 190);
    }

    void damagedCatalogIsRebuilt()
    {
        scan();
        const QByteArray good = readFile(catalog());
        for (const QByteArray &bad : {randomBytes(9000), good.first(good.size() / 2),
                                      good.first(4096) + randomBytes(good.size() - 4096)}) {
            writeFile(catalog(), bad);
            QCOMPARE(searchCatalog(catalog(), {"elite"}).error().kind, ErrorKind::Damaged);
            QVERIFY(must(updateCatalog(registry(), catalog(), {}, unwatched())).rebuilt);
            QCOMPARE(find({"elite"}).size(), 3);
        }
        QCOMPARE(readFile(catalog() + ".damaged"), randomBytes(9000));
    }

    void otherDatabasesAreLeftAlone()
    {
        scan();
        must(must(openCatalog(catalog())).execute("PRAGMA user_version = 2"));
        VERIFY_CONTAINS(errorOf(updateCatalog(registry(), catalog(), {}, unwatched())), "later release");
        const QString foreign = m_folder->filePath("mail.sqlite");
        must(must(Database::open(foreign)).execute("CREATE TABLE mail (text)"));
        const QByteArray before = readFile(foreign);
        VERIFY_CONTAINS(errorOf(updateCatalog(registry(), foreign, {at("")}, unwatched())),
                        "another program");
        QCOMPARE(readFile(foreign), before);
    }
};

QTEST_GUILESS_MAIN(CatalogTest)
#include "catalog_test.moc"
