// What ZIP, tar and 7z have in common, and what is peculiar to the last two.

#include "formats/archive/back_end.h"
#include "formats/core/limits.h"
#include "formats/core/path_tree.h"
#include "tests/formats/archive/seven_zip_seal.h"
#include "tests/formats/archive/workbench.h"

using namespace shoebox;
using namespace shoebox::test;

namespace {

/// Shell commands for the archive $A.
struct Tools {
    QString create;
    /// Into the current folder.
    QString extract;
    /// Prints the paths in their stored order.
    QString list;
};

Tools toolsFor(const QString &format)
{
    if (format == "zip")
        return {"zip -qy $A", "unzip -q $A", "unzip -Z1 $A"};
    if (format == "tar")
        return {"tar --no-recursion -cf $A", "tar -xf $A", "tar -tf $A"};
    return {"7z a -snl $A", "7z x $A", "7z l -ba -slt $A | sed -n 's/^Path = //p'"};
}

/// Makes "a.FORMAT" of a small tree, and returns the start of a script that sets $A to it.
QString packTree(const Workbench &bench, const QString &format)
{
    bench.put("in/zeta.txt", textOf(3000, 1));
    bench.put("in/dir/größe.bin", randomBytes(700));
    bench.put("in/dir/gone", textOf(500, 2));
    bench.put("in/old/run.sh", textOf(900, 3));
    bench.put("in/alpha", textOf(100, 4));
    bench.put("in/empty", {});
    const QString prelude = "export LC_ALL=C.UTF-8; A=$PWD/a." + format + "; ";
    bench.run(prelude +
              "cd in; ln -s zeta.txt link; chmod 750 old/run.sh; touch -d @600000000 zeta.txt old/run.sh; " +
              toolsFor(format).create + " zeta.txt dir/größe.bin dir/gone old/run.sh alpha empty link");
    return prelude;
}

Members membersAt(const QByteArrayList &paths)
{
    Members members;
    for (const QByteArray &path : paths)
        members.push_back({.path = {path}, .kind = path.endsWith('/') ? EntryKind::Folder : EntryKind::File});
    return members;
}

void addFormatRows()
{
    QTest::addColumn<QString>("format");
    for (const char *format : {"zip", "tar", "7z"})
        QTest::newRow(format) << format;
}

} // namespace

class ArchiveTest : public QObject {
    Q_OBJECT

private slots:
    void usesTheExpectedBackEnd()
    {
        for (const char *id : {"zip", "gzip", "bzip2", "xz", "tar", "7z"}) {
            const QStringList words = registry().format(id)->info().backEnd.split(' ');
            QCOMPARE(words.size(), 2);
            QVERIFY(words[0] == "KArchive" || words[0] == "libarchive");
            QCOMPARE(words[0], qEnvironmentVariable("SHOEBOX_EXPECT_BACK_END", words[0]));
        }
    }

    void showsUnsafePathsInside()
    {
        const PathTree tree =
            must(PathTree::build(membersAt({"../../a", "/etc/b", "./", "c//./d", "..", "", "c/"}), {}));
        QStringList shown;
        for (const Entry &entry : tree.listing().entries)
            shown += entry.name.text();
        QCOMPARE(shown, (QStringList{"__", "__", "a", "etc", "b", "c", "d", "__", "_"}));
        QCOMPARE(tree.listing().findings.size(), 2U);
        VERIFY_CONTAINS(tree.listing().findings[0].message, "3 members, starting with “../../a”");
        QCOMPARE(tree.members()[0].path.bytes, "../../a");
    }

    void refusesAbsurdTrees()
    {
        QVERIFY(PathTree::build(membersAt({QByteArray("a/").repeated(255) + 'b'}), {}));
        VERIFY_CONTAINS(errorOf(PathTree::build(membersAt({QByteArray("a/").repeated(300)}), {})),
                        "limit is 256");
        QVERIFY(!PathTree::acceptsCount(limits::entries + 1));
    }

    void reads_data() { addFormatRows(); }
    void reads()
    {
        QFETCH(QString, format);
        const Workbench bench;
        packTree(bench, format);
        const QByteArray padded = bench.get("a." + format) + QByteArray(100, '\x1A');
        const Opened opened = must(tryOpen(padded));
        const ContainerPtr &archive = opened.container;
        QCOMPARE(opened.format->info().id, format);
        QCOMPARE(findingsOf(archive), "");
        for (const QString path : {"zeta.txt", "dir/größe.bin", "old/run.sh", "empty"})
            QCOMPARE(readAt(archive, path), bench.get("in/" + path));
        QCOMPARE(archive->listing()[idAt(archive, "zeta.txt")].modified,
                 QDateTime::fromSecsSinceEpoch(600'000'000));
        QCOMPARE(archive->listing()[idAt(archive, "link")].kind, EntryKind::Raw);
        QCOMPARE(readAt(archive, "link"), "zeta.txt");
        QCOMPARE(saved(archive), padded);
    }

    void editsKeepTheRest_data() { addFormatRows(); }
    void editsKeepTheRest()
    {
        QFETCH(QString, format);
        const Workbench bench;
        const QString prelude = packTree(bench, format);
        QStringList expected = bench.lines(prelude + toolsFor(format).list);
        const QString longName = QString(120, 'n') + "é";

        ContainerPtr archive = must(removeAt(bench.open("a." + format), "dir/gone"));
        const EntryId script = idAt(archive, "old/run.sh");
        archive = must(archive->rename(idAt(archive, "old"), longName));
        QCOMPARE(idAt(archive, longName + "/run.sh"), script);
        archive = must(archive->replace(idAt(archive, "alpha"), textOf(5000, 5)));
        const std::array arrivals{
            Arrival{.file = {"nëu.prg", QByteArray("new"), {}, QDateTime::fromSecsSinceEpoch(700'000'000)},
                    .copy = 2,
                    .folders = {"sub"}},
            Arrival{.file = {"void"}}, Arrival{.file = {"hollow"}, .isFolder = true}};
        archive = must(archive->add(arrivals, {.folder = idAt(archive, "dir")}));
        QCOMPARE(readAt(archive, "dir/sub/nëu~2.prg"), "new");
        bench.put("a." + format, saved(archive));
        QCOMPARE(pathsOf(bench.open("a." + format)), pathsOf(archive));
        QCOMPARE(findingsOf(bench.open("a." + format)), "");

        expected.removeOne("dir/gone");
        expected.replaceInStrings("old/", longName + '/');
        expected += {"dir/sub/nëu~2.prg", "dir/void", format == "7z" ? "dir/hollow" : "dir/hollow/"};
        QCOMPARE(bench.lines(prelude + toolsFor(format).list), expected);
        bench.run(prelude + "mkdir out; cd out; " + toolsFor(format).extract + "; test -d dir/hollow");
        QCOMPARE(bench.get("out/zeta.txt"), bench.get("in/zeta.txt"));
        QCOMPARE(bench.get("out/dir/größe.bin"), bench.get("in/dir/größe.bin"));
        QCOMPARE(bench.get("out/" + longName + "/run.sh"), bench.get("in/old/run.sh"));
        QCOMPARE(bench.get("out/alpha"), textOf(5000, 5));
        QCOMPARE(bench.get("out/dir/void"), "");
        QCOMPARE(bench.run("cd out; stat -c '%a %Y' nnn*/run.sh dir/sub/*; readlink link"),
                 "750 600000000\n644 700000000\nzeta.txt\n");
    }

    void createsAndEmpties_data() { addFormatRows(); }
    void createsAndEmpties()
    {
        QFETCH(QString, format);
        const Workbench bench;
        const QString name = "a." + format;
        bench.put(name, saved(must(add(open(saved(create(format)), name), "one", textOf(200'000)))));
        bench.run("A=" + name + "; " + toolsFor(format).extract);
        QCOMPARE(bench.get("one"), textOf(200'000));
        QCOMPARE(saved(must(removeAt(bench.open(name), "one"))), saved(create(format)));
    }

    void refusesBadNames()
    {
        const ContainerPtr archive = must(add(must(add(create("zip"), "a", "1")), "b", "2"));
        for (const char *name : {"", ".", "..", "x/y"}) {
            VERIFY_CONTAINS(errorOf(add(archive, name, "3")), "cannot be a name");
            VERIFY_CONTAINS(errorOf(archive->rename({}, name)), "cannot be a name");
        }
        VERIFY_CONTAINS(errorOf(archive->rename({}, "b")), "is taken");
        VERIFY_CONTAINS(errorOf(archive->add(std::array{Arrival{.file = {"c"}, .folders = {"a"}}}, {})),
                        "both a file and a folder");
    }

    void survivesBadInput_data() { addFormatRows(); }
    void survivesBadInput()
    {
        QFETCH(QString, format);
        const Workbench bench;
        packTree(bench, format);
        QVERIFY(survivesDamage(bench.get("a." + format), "a." + format, format != "tar"));
    }

    void tarDialects_data()
    {
        QTest::addColumn<QString>("dialect");
        for (const char *dialect : {"gnu", "ustar", "pax --pax-option=comment=all,uname:=someone"})
            QTest::newRow(dialect) << dialect;
    }
    void tarDialects()
    {
        QFETCH(QString, dialect);
        const Workbench bench;
        const QString deep = QString(90, 'd') + '/' + QString(90, 'f');
        bench.put(deep, "deep");
        bench.put("twin", "first");
        bench.run("tar -cf a.tar --owner=someone:77 --format=" + dialect + " ./twin " + deep +
                  "; echo second > twin; tar -rf a.tar ./twin");
        ContainerPtr archive = bench.open("a.tar");
        QCOMPARE(readAt(archive, deep), "deep");
        QCOMPARE(names(archive).count("twin"), 2);

        archive = must(archive->replace(idAt(archive, deep), QByteArray("deeper")));
        bench.put("a.tar", saved(must(archive->rename(idAt(archive, deep), "short"))));
        QCOMPARE(bench.run("tar -xOf a.tar"), "firstdeepersecond\n");
        VERIFY_CONTAINS(bench.lines("tar -tvf a.tar").at(1), "someone/");
        QCOMPARE(bench.lines("tar -tf a.tar"), (QStringList{"./twin", deep.left(91) + "short", "./twin"}));
    }

    void theLibraryReadsTarMembers_data() { tarDialects_data(); }
    void theLibraryReadsTarMembers()
    {
        QFETCH(QString, dialect);
        const Workbench bench;
        const QByteArray data = randomBytes(200 * 1024);
        bench.put("dir/a.d64", data);
        const QByteArray tar = bench.run("tar -cf - --format=" + dialect + " dir/a.d64");
        const QByteArray member = tar.mid(tar.indexOf(data) - 512, 512 + data.size());
        QByteArray delivered;
        const Sink sink = collectingIn(delivered);
        must(archive::back_end::unpackTar(member, data.size() + 1, sink));
        QVERIFY(delivered.isEmpty());
        must(archive::back_end::unpackTar(member, data.size(), sink));
        QVERIFY(delivered == data);
    }

    void tarHardLinksKeepTheirContent()
    {
        const Workbench bench;
        bench.run("printf data > a; ln a b; tar -cf a.tar a b; rm a b");
        const ContainerPtr archive = bench.open("a.tar");
        VERIFY_CONTAINS(errorOf(removeAt(archive, "a")), "hard link");
        VERIFY_CONTAINS(errorOf(archive->replace(idAt(archive, "a"), {})), "hard link");
        QVERIFY(removeAt(must(removeAt(archive, "b")), "a"));
        bench.put("a.tar", saved(must(archive->rename(idAt(archive, "a"), QString(110, 'c')))));
        QCOMPARE(bench.run("tar -xf a.tar; cat b"), "data");
    }

    void tarShowsWhatSurvives()
    {
        const Workbench bench;
        for (const char *name : {"a", "b", "c"})
            bench.put(name, textOf(1000));
        const QByteArray sound = bench.run("tar -cf - a b c");
        const ContainerPtr cut = open(sound.first(2500));
        QCOMPARE(readAt(cut, "a"), textOf(1000));
        QCOMPARE(readAt(cut, "b"), textOf(1000).first(452));
        QVERIFY(cut->listing()[idAt(cut, "b")].damaged);
        VERIFY_CONTAINS(errorOf(removeAt(cut, "a")), "cut off");
        VERIFY_CONTAINS(findingsOf(open(sound.first(1536))), "may be cut off");

        const ContainerPtr holed = open(flipped(sound, 1540));
        QCOMPARE(names(holed), (QStringList{"a", "c"}));
        VERIFY_CONTAINS(holed->restriction(), "byte 1536");
    }

    void tarOpensWithoutItsFirstHeader()
    {
        const Workbench bench;
        const QByteArray sound = bench.run("echo 1 > a; echo 2 > b; tar -cf - a b");
        QCOMPARE(readAt(open(QByteArray(512, '\0') + sound.sliced(512), "a.tar"), "b"), "2\n");

        const ContainerPtr emptied = must(removeAt(must(removeAt(open(sound + "more"), "a")), "b"));
        VERIFY_CONTAINS(findingsOf(open(saved(emptied), "a.tar")), "Other data follows");
    }

    void emptiedFileStaysAFile()
    {
        const Workbench bench;
        bench.put("a_", "data");
        for (const QByteArray &bytes : {bench.run("tar -cf - --transform=s,_,/, a_"),
                                        bench.run("zip -qX a.zip a_; cat a.zip").replace("a_", "a/")}) {
            const ContainerPtr emptied = open(saved(must(open(bytes)->replace({}, {}))));
            QCOMPARE(emptied->listing()[{}].kind, EntryKind::File);
        }
    }

    void tarNamesSparseFiles()
    {
        const Workbench bench;
        bench.run("truncate -s 1M holes; echo x > after; tar -cSf a.tar holes after");
        const ContainerPtr archive = bench.open("a.tar");
        QCOMPARE(readAt(archive, "after"), "x\n");
        // Where the file system has no holes, tar stores the zeros.
        if (const auto holes = tryRead(archive, "holes"))
            QCOMPARE(holes->size(), limits::MiB);
        else
            VERIFY_CONTAINS(archive->restriction(), "sparse");
    }

    void sevenZipMethods_data()
    {
        QTest::addColumn<QString>("switches");
        for (const char *switches :
             {"-m0=LZMA", "-m0=Copy", "-m0=BZip2", "-m0=Deflate", "-m0=BCJ -m1=LZMA", "-m0=Delta:4 -m1=LZMA2",
              "-ms=off -mhc=off -mtc -mta", "-m0=PPMd", "-mf=BCJ2"})
            QTest::newRow(switches) << switches;
    }
    void sevenZipMethods()
    {
        QFETCH(QString, switches);
        const Workbench bench;
        bench.put("a", textOf(70'000));
        bench.put("b", randomBytes(999) + "\xE8\1\2");
        const QString facts =
            "7z l -ba -slt a.7z b | grep -E '^(Size|CRC|Modified|Created|Accessed|Attributes)'";
        bench.run("7z a " + switches + " a.7z a b");
        const QByteArray before = bench.run(facts);
        const ContainerPtr archive = bench.open("a.7z");
        QVERIFY(archive->capabilities().testFlag(Capability::Solid));
        const bool lacksMethod = switches == "-m0=PPMd" || switches == "-mf=BCJ2";
        if (lacksMethod && registry().format("7z")->info().backEnd.startsWith("KArchive")) {
            VERIFY_CONTAINS(archive->restriction(), switches.mid(4));
            return;
        }
        QCOMPARE(readAt(archive, "b"), bench.get("b"));
        bench.put("a.7z", saved(must(add(archive, "c", "c"))));
        bench.run("7z t a.7z");
        bench.put("a.7z", saved(must(removeAt(bench.open("a.7z"), "a"))));
        QCOMPARE(bench.run("7z x -so a.7z"), bench.get("b") + 'c');
        QCOMPARE(bench.run(facts), before);
    }

    void sevenZipFillsAnEmptyFileBetweenOthers()
    {
        const Workbench bench;
        ContainerPtr archive = must(add(must(add(must(add(create("7z"), "a", "1")), "b", "")), "c", "3"));
        archive = open(saved(archive));
        bench.put("a.7z", saved(must(archive->replace(idAt(archive, "b"), QByteArray("2")))));
        QCOMPARE(bench.run("7z x a.7z >&2; cat a b c"), "123");
    }

    void sevenZipStreamsLargeMembers()
    {
        const Workbench bench;
        const QByteArray large(limits::inMemory + 1, 'z');
        bench.put("a.7z", saved(must(add(create("7z"), "large", large))));
        bench.run("7z t a.7z");
        const Blob data = must(contentAt(bench.open("a.7z"), "large"));
        QVERIFY(!data.isInMemory());
        QVERIFY(must(data.readAll()) == large);
    }

    void sevenZipTakesNoListTwice()
    {
        const auto withLists = [](const QByteArray &lists) {
            const QByteArray header = QByteArray::fromHex("01 05 01 0e 01 80" + lists + "00 00");
            return open(resealedSevenZip(saved(create("7z")) + header));
        };
        QCOMPARE(withLists("0f 01 80")->listing()[{}].kind, EntryKind::File);
        VERIFY_CONTAINS(findingsOf(withLists("0f 01 80 0f 01 80")), "list of its members is damaged");
    }

    void sevenZipSaysWhatIsEncrypted()
    {
        const Workbench bench;
        bench.run("echo x > a; 7z a -psecret data.7z a; 7z a -psecret -mhe all.7z a");
        VERIFY_CONTAINS(bench.open("data.7z")->restriction(), "encrypted");
        VERIFY_CONTAINS(errorOf(tryOpen(bench.get("all.7z"))), "encrypted");
    }

    void sevenZipShowsWhatSurvives()
    {
        const Workbench bench;
        bench.put("a", textOf(20'000, 1));
        bench.put("b", textOf(20'000, 2));
        bench.run("7z a a.7z a b; 7z a -m0=Copy plain.7z a");
        const ContainerPtr holed = open(flipped(bench.get("a.7z"), 15'000));
        QCOMPARE(readAt(holed, "a"), bench.get("a"));
        QVERIFY(failsAs(tryRead(holed, "b"), ErrorKind::Damaged));
        Progress progress;
        QVERIFY(failsAs(must(removeAt(holed, "a"))->saved(progress), ErrorKind::Damaged));
        VERIFY_CONTAINS(findingsOf(open(flipped(bench.get("plain.7z"), 100))), "CRC");

        const ContainerPtr cut = open(bench.get("a.7z").first(15'000));
        VERIFY_CONTAINS(findingsOf(cut), "cut off");
        QVERIFY(content(cut, 0).startsWith(bench.get("a")));
    }
};

QTEST_GUILESS_MAIN(ArchiveTest)
#include "archive_test.moc"
