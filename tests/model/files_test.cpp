#include "tests/support/images.h"

#include "model/files/batch.h"
#include "model/files/contents.h"
#include "model/files/extraction.h"
#include "model/files/host_names.h"

#include <QDir>
#include <QThread>

#include <csignal>
#include <sys/resource.h>

using namespace shoebox;
using namespace shoebox::model;
using namespace shoebox::test;

class FilesTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString at(const QString &name) const { return m_folder->filePath(name); }
    QStringList hostFiles(const QString &folder = {}) const
    {
        return QDir(at(folder)).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot, QDir::Name);
    }
    Loaded load(const QString &name) const { return must(loadImage(registry(), at(name), {}, unwatched())); }

    Result<Stamps> storeEdited(const Loaded &loaded, const QString &name) const
    {
        return storeContainer(*must(add(loaded.image->sharedContainer(), "new.prg", program(99))), at(name),
                              Overwrite::Unchanged, loaded.stamps, unwatched());
    }

    Result<Extracted> extractAll(const ImagePtr &image, const ExtractOptions &options = {}) const
    {
        return extract(image, worthExtracting(*image, {}), at("out"), options, unwatched());
    }

private slots:
    void init() { m_folder.emplace(); }

    void savingKeepsPermissionsAndLinks()
    {
        writeFile(at("real.d64"), imageBytes("d64", {}));
        QFile::setPermissions(at("real.d64"), QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup);
        const auto permissions = QFile::permissions(at("real.d64"));
        QVERIFY(QFile::link(at("real.d64"), at("link.d64")));
        must(storeEdited(load("link.d64"), "link.d64"));
        QVERIFY(QFileInfo(at("link.d64")).isSymLink());
        QCOMPARE(QFile::permissions(at("real.d64")), permissions);
        QCOMPARE(bytesAt(at("real.d64/new")), program(99));
    }

    void savingNoticesAnotherProgram()
    {
        writeFile(at("a.d64"), imageBytes("d64", {}));
        const Loaded loaded = load("a.d64");
        const QDateTime time = QFileInfo(at("a.d64")).lastModified();
        const QByteArray theirs = imageBytes("d64", {{"score.seq", "12"}});
        writeFile(at("a.d64"), theirs);
        QFile file(at("a.d64"));
        QVERIFY(file.open(QIODevice::Append) && file.setFileTime(time, QFile::FileModificationTime));
        QCOMPARE(storeEdited(loaded, "a.d64").error().kind, ErrorKind::ChangedOnDisk);
        QCOMPARE(readFile(at("a.d64")), theirs);
    }

    void readOnlyFileIsNotReplaced()
    {
        writeFile(at("a.d64"), imageBytes("d64", {}));
        QFile::setPermissions(at("a.d64"), QFile::ReadOwner);
        QCOMPARE(errorOf(storeEdited(load("a.d64"), "a.d64")), "a.d64 is read-only.");
    }

    void fullDiskLeavesTheOldFile()
    {
        const QByteArray before = imageBytes("d64", {{"old.prg", program(500)}});
        writeFile(at("a.d64"), before);
        const Loaded loaded = load("a.d64");
        rlimit limit{};
        getrlimit(RLIMIT_FSIZE, &limit);
        std::signal(SIGXFSZ, SIG_IGN);
        for (const rlim_t room : {1000, 174'800}) {
            const rlimit tight{room, limit.rlim_max};
            setrlimit(RLIMIT_FSIZE, &tight);
            const QString error = errorOf(storeEdited(loaded, "a.d64"));
            setrlimit(RLIMIT_FSIZE, &limit);
            VERIFY_CONTAINS(error, "Writing failed");
            QCOMPARE(readFile(at("a.d64")), before);
            QCOMPARE(hostFiles(), QStringList{"a.d64"});
        }
    }

    void setIsSavedWholeOrNotAtAll()
    {
        must(storeContainer(*create("zipcode"), at("game"), Overwrite::Unchanged, {}, unwatched()));
        QCOMPARE(hostFiles(), (QStringList{"1!game", "2!game", "3!game", "4!game"}));
        const QByteArray third = readFile(at("3!game"));
        QFile::setPermissions(at("4!game"), QFile::ReadOwner);
        QCOMPARE(errorOf(storeEdited(load("2!game"), "2!game")), "4!game is read-only.");
        QCOMPARE(readFile(at("3!game")), third);
        QFile::setPermissions(at("4!game"), QFile::ReadOwner | QFile::WriteOwner);
        must(storeEdited(load("2!game"), "2!game"));
        QCOMPARE(bytesAt(at("4!game/new")), program(99));
        writeFile(at("5!other"), "x");
        VERIFY_CONTAINS(
            errorOf(storeContainer(*create("zipcode"), at("other"), Overwrite::Anything, {}, unwatched())),
            "5!other");
        QFile::remove(at("3!game"));
        VERIFY_CONTAINS(findingsOf(load("1!game").image->sharedContainer()), "3!game");
    }

    void pathsReachEveryEntry()
    {
        const QByteArray disk = imageBytes("d64", {{"a.prg", program(9, 1)},
                                                   {"a.prg", program(9, 2)},
                                                   {"x%2Fy.prg", program(9, 3)},
                                                   {"ab.seq", "s"}});
        writeFile(at("all.zip"), imageBytes("zip", {{"disks/one.d64", disk}, {"Read", "1"}, {"READ", "2"}}));
        QCOMPARE(bytesAt(at("all.zip/disks/one.d64/a")), program(9, 1));
        QCOMPARE(bytesAt(at("all.zip/DISKS/one.d64/A~2")), program(9, 2));
        QCOMPARE(bytesAt(at("all.zip/disks/one.d64/x%2Fy")), program(9, 3));
        QCOMPARE(bytesAt(at("all.zip/READ")), "2");
        VERIFY_CONTAINS(errorOf(locate(registry(), at("all.zip/read"), {}, unwatched())), "letter case");
        QCOMPARE(must(locate(registry(), at("all.zip/disks/one.d64/a*"), {}, unwatched())).entries.size(),
                 3U);
        QCOMPARE(errorOf(locate(registry(), at("all.zip/disks/one.d64/no"), {}, unwatched())),
                 "There is no “no” in one.d64.");
        writeFile(at("one.d64.gz"), imageBytes("gzip", {{"one.d64", disk}}));
        QCOMPARE(bytesAt(at("one.d64.gz/ab")), "s");
    }

    void nestedEditTravelsOutOrChangesNothing()
    {
        const QByteArray lynx = imageBytes("lynx", {{"in.prg", program(300)}});
        writeFile(at("a.zip"), imageBytes("zip", {{"a.d64", imageBytes("d64", {{"big.prg", program(160'000)},
                                                                               {"l.prg", lynx}})}}));
        const ImagePtr inner =
            must(enter(must(locate(registry(), at("a.zip/a.d64/l"), {}, unwatched())), unwatched())).image;
        const auto tooBig =
            inner->with(add(inner->sharedContainer(), "more.prg", program(20'000)), unwatched());
        VERIFY_CONTAINS(errorOf(tooBig), "cannot be stored in a.d64");
        QCOMPARE(tooBig.error().kind, ErrorKind::NoRoom);
        const ImagePtr edited =
            must(inner->with(add(inner->sharedContainer(), "more.prg", program(2000)), unwatched()));
        must(storeContainer(edited->root()->container(), at("b.zip"), Overwrite::Unchanged, {}, unwatched()));
        QCOMPARE(bytesAt(at("b.zip/a.d64/l/more")), program(2000));
        QCOMPARE(bytesAt(at("b.zip/a.d64/big")), program(160'000));
    }

    void setInsideADiskIsEdited()
    {
        NamedBytes parts;
        for (const Part &part : must(create("zipcode")->parts("demo")))
            parts.emplace_back(part.name + ".prg", must(part.data.readAll()));
        const ImagePtr set = must(imageOf("d81", parts)->openEntry(EntryId{2}, {}, unwatched()));
        const ImagePtr edited =
            must(set->with(add(set->sharedContainer(), "big.prg", program(90'000)), unwatched()));
        const ImagePtr again =
            must(imageFrom(saved(edited->root()->sharedContainer()))->openEntry(EntryId{0}, {}, unwatched()));
        QCOMPARE(content(again->sharedContainer(), 0), program(90'000));
    }

    void nestingHasALimit()
    {
        QByteArray bytes = imageBytes("tar", {{"x", "core"}});
        for (int level = 0; level < 17; ++level)
            bytes = imageBytes("tar", {{"x", bytes}});
        writeFile(at("deep.tar"), bytes);
        QVERIFY(locate(registry(), at("deep.tar") + QString("/x").repeated(17), {}, unwatched()));
        VERIFY_CONTAINS(
            errorOf(locate(registry(), at("deep.tar") + QString("/x").repeated(18), {}, unwatched())),
            "more than 16 deep");
    }

    void hostNamesAreSafeAndDistinct()
    {
        QCOMPARE(safeHostName(".."), "%2E.");
        QCOMPARE(safeHostName("a/b\\c\x1B"), "a%2Fb%5Cc%1B");
        QCOMPARE(safeHostName(""), "_");
        QVERIFY(safeHostName(QString(300, u'é') + ".prg").toUtf8().size() < 240);
        QVERIFY(safeHostName(QString(300, u'é') + ".prg").endsWith(".prg"));
        HostNamer namer;
        QCOMPARE((QStringList{namer.claim("a.prg"), namer.claim("A.PRG"), namer.claim("a~2.prg"),
                              namer.claim("a.prg")}),
                 (QStringList{"a.prg", "A~2.PRG", "a~2~2.prg", "a~3.prg"}));
    }

    void hostNamesSuitWindows()
    {
        const std::map<QString, QString> cases{{"what?.prg", "what%3F.prg"},
                                               {"a:b*\"<>|", "a%3Ab%2A%22%3C%3E%7C"},
                                               {"the end.", "the end%2E"},
                                               {"pad ", "pad%20"},
                                               {"con", "%43on"},
                                               {"AUX .prg", "%41UX .prg"},
                                               {"com1.tar.gz", "%43om1.tar.gz"},
                                               {"conan.prg", "conan.prg"},
                                               {QString(234, 'a') + " bbb", QString(234, 'a') + "%20"}};
        for (const auto &[name, safe] : cases)
            QCOMPARE(safeHostName(name, NameRules::Windows), safe);
        QCOMPARE(safeHostName("con.prg", NameRules::Unix), "con.prg");

        const ContainerPtr disk =
            open(imageBytes("d64", {{"what%3F.prg", program(9)}, {"%43on.prg", program(9)}}));
        QCOMPARE(names(disk), (QStringList{"WHAT?", "CON"}));
    }

    void extractionOverwritesNothingUnasked()
    {
        const ImagePtr disk = imageOf("d64", {{"a.prg", program(9)}, {"b.prg", program(10)}});
        writeFile(at("out/b.prg"), "mine");
        VERIFY_CONTAINS(errorOf(extractAll(disk)), "b.prg exists already");
        QCOMPARE(hostFiles("out"), QStringList{"b.prg"});
        QCOMPARE(must(extractAll(disk, {OnExisting::Skip})).fileCount, 1);
        must(extractAll(disk, {OnExisting::KeepBoth}));
        QCOMPARE(readFile(at("out/b.prg")), "mine");
        QCOMPARE(readFile(at("out/b~2.prg")), program(10));
        must(extractAll(disk, {OnExisting::Replace}));
        QCOMPARE(readFile(at("out/b.prg")), program(10));
    }

    void extractionStaysInItsFolder()
    {
        const char *script = "import zipfile\nwith zipfile.ZipFile('bad.zip', 'w') as z:\n"
                             "    for name in ['../up', '/abs', 'a/../../deep', 'c\\\\..\\\\..\\\\w', "
                             "'sub/f']: z.writestr(name, 'x')";
        QCOMPARE(runTool("python3", {"-c", script}, at("")).status, 0);
        QCOMPARE(must(extractAll(load("bad.zip").image)).fileCount, 5);
        QCOMPARE(hostFiles(), (QStringList{"bad.zip", "out"}));

        QVERIFY(QDir(at("out")).removeRecursively() && QDir().mkpath(at("out")) &&
                QDir().mkpath(at("elsewhere")));
        QVERIFY(QFile::link(at("elsewhere"), at("out/sub")));
        VERIFY_CONTAINS(errorOf(extractAll(load("bad.zip").image, {OnExisting::Replace})), "in the way");
        QCOMPARE(hostFiles("elsewhere"), QStringList());
    }

    void badMemberIsNotPassedOffAsGood()
    {
        writeFile(at("bad.txt"), QByteArray(3000, 'a'));
        writeFile(at("good.txt"), "good");
        QCOMPARE(runTool("zip", {"-0", "a.zip", "bad.txt", "good.txt"}, at("")).status, 0);
        QByteArray zip = readFile(at("a.zip"));
        zip[1000] = 'b';
        const Extracted extracted = must(extractAll(imageFrom(zip)));
        QCOMPARE(extracted.problems.size(), 1);
        QVERIFY(!QFileInfo::exists(at("out/bad.txt")));
        QCOMPARE(readFile(at("out/good.txt")), "good");
    }

    void outAndBackRestoresNameAndType()
    {
        const ImagePtr disk = imageOf("d64", {{"%C8i%2F%93.seq", "1"},
                                              {"twice.usr", "2"},
                                              {"twice.usr", "3"},
                                              {"data.l02", "abcd"},
                                              {"x.prg.prg", program(4)}});
        const Cargo cargo = must(cargoFromHost(must(extractAll(disk)).paths, unwatched()));
        const ContainerPtr back = must(create("d64")->add(cargo.arrivals, {}));
        QCOMPARE(saved(back), saved(disk->sharedContainer()));
    }

    void recursiveExtractionOpensWhatIsNested()
    {
        must(extractAll(
            imageOf("zip", {{"d/a.d64", imageBytes("d64", {{"x.prg", program(7)}})}, {"note", "n"}}),
            {.recursive = true}));
        QCOMPARE(readFile(at("out/d/a.d64/x.prg")), program(7));
        QCOMPARE(readFile(at("out/note")), "n");
    }

    void batchReportsInOrder()
    {
        for (const char *name : {"in/b", "in/a/z", "in/a/y", "in/c"})
            writeFile(at(name), "x");
        QVERIFY(QFile::link(at("in"), at("in/loop")));
        QStringList found;
        InputWalk walk({at("in"), "named"});
        while (const auto input = walk.next())
            found += input->relativePath;
        QCOMPARE(found, (QStringList{"a/y", "a/z", "b", "c", ""}));

        int next = 0;
        std::vector<int> order;
        runInOrder([&]() -> Task {
            if (next == 300)
                return {};
            return [&order, number = next++]() -> Report {
                QThread::usleep(number % 50 == 0 ? 3000 : 0);
                return [&order, number] { order.push_back(number); };
            };
        });
        QCOMPARE(order.size(), 300U);
        QVERIFY(std::ranges::is_sorted(order));
    }
};

QTEST_GUILESS_MAIN(FilesTest)
#include "files_test.moc"
