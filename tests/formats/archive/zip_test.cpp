#include "formats/core/byte_writer.h"
#include "tests/formats/archive/workbench.h"

using namespace shoebox;
using namespace shoebox::test;

namespace {

// In an entry of the central directory.
constexpr qint64 centralHost = 5;
constexpr qint64 centralMethod = 10;
constexpr qint64 centralSize = 24;
constexpr qint64 centralCommentSize = 32;
// In a local header.
constexpr qint64 localExtraSize = 28;

qsizetype centralOffset(const QByteArray &zip)
{
    return zip.indexOf("PK\1\2");
}

/// Of the files "a", "b" and "c".
QByteArray zipOfThree(const Workbench &bench, const QString &command = "zip -qX a.zip a b c; cat a.zip")
{
    quint32 seed = 0;
    for (const char *name : {"a", "b", "c"})
        bench.put(name, textOf(4000, ++seed));
    return bench.run(command);
}

} // namespace

class ZipTest : public QObject {
    Q_OBJECT

private slots:
    void variants_data()
    {
        QTest::addColumn<QString>("command");
        QTest::newRow("stored") << "zip -q0 a.zip a b c; cat a.zip";
        QTest::newRow("descriptors") << "zip -q - a b c | cat";
        QTest::newRow("ZIP64") << "zip -qfz a.zip a b c; cat a.zip";
        QTest::newRow("bzip2") << "7z a -mm=BZip2 a.zip a b c >&2; cat a.zip";
        QTest::newRow("LZMA") << "7z a -mm=LZMA a.zip a b c >&2; cat a.zip";
        QTest::newRow("xz") << "7z a -mm=xz a.zip a b c >&2; cat a.zip";
        QTest::newRow("program")
            << "zip -q a.zip a b c; printf MZstub | cat - a.zip > b.zip; zip -qA b.zip; cat b.zip";
    }
    void variants()
    {
        QFETCH(QString, command);
        const Workbench bench;
        const QByteArray bytes = zipOfThree(bench, command);
        ContainerPtr zip = open(bytes);
        QCOMPARE(findingsOf(zip), "");
        QCOMPARE(readAt(zip, "b"), bench.get("b"));
        zip = must(add(must(removeAt(must(zip->rename(idAt(zip, "c"), "renamed")), "b")), "d", "d"));
        bench.put("new.zip", saved(zip));
        QCOMPARE(bench.run("7z x -so new.zip"), bench.get("a") + bench.get("c") + 'd');
        QCOMPARE(bench.get("new.zip").first(1000), bytes.first(1000));
    }

    void keepsWhatLiesAroundMembers()
    {
        const Workbench bench;
        QByteArray bytes = zipOfThree(
            bench, "zip -qX a.zip a b c; printf 'first\\nsecond\\nthird\\n' | zip -qXc a.zip a b c;"
                   "echo whole | zip -qz a.zip; cat a.zip");
        // Two members of one name, a prefix that the offsets do not count, and a trailer.
        bytes.replace("cthird", "athird");
        bytes[bytes.lastIndexOf("PK\3\4") + 30] = 'a';
        const ContainerPtr zip = open("MZstub" + bytes + "trailer");
        QCOMPARE(must(findProperty(zip->properties(), "comment")).plainValue(), "whole");

        const QByteArray edited = saved(must(zip->replace(idAt(zip, "b"), QByteArray("new"))));
        QVERIFY(edited.startsWith("MZstub") && edited.endsWith("wholetrailer"));
        bench.put("a.zip", edited.sliced(6));
        QCOMPARE(bench.run("unzip -p a.zip"), bench.get("a") + "new" + bench.get("c"));
        QCOMPARE(bench.lines("unzip -l a.zip | grep -xE 'whole|first|second|third'"),
                 (QStringList{"whole", "first", "second", "third"}));
    }

    void editsADiskInsideAFolder()
    {
        const Workbench bench;
        bench.put("first.prg", "\1\10first");
        bench.run("mkdir demos; cbmconvert -n -D4 demos/side.d64 first.prg; zip -qr a.zip first.prg demos; "
                  "rm -r demos");
        const ContainerPtr zip = bench.open("a.zip");
        const QByteArray program = "\1\10" + randomBytes(3000);
        const ContainerPtr disk =
            must(add(open(readAt(zip, "demos/side.d64"), "side.d64"), "second.prg", program));
        bench.put("a.zip", saved(must(zip->replace(idAt(zip, "demos/side.d64"), saved(disk)))));

        bench.run("unzip -q a.zip -d out; cd out/demos; cbmconvert -d -N side.d64");
        QCOMPARE(bench.get("out/demos/first.prg"), bench.get("first.prg"));
        QCOMPARE(bench.get("out/demos/second.prg"), program);
    }

    void readsDosNames()
    {
        const Workbench bench;
        bench.run("echo x > GR__E-M_LL.D64; zip -qX a.zip GR__E-M_LL.D64");
        const QByteArray stored = "GR\x99\xE1"
                                  "E\\M\x9ALL.D64";
        QByteArray bytes = bench.get("a.zip").replace("GR__E-M_LL.D64", stored);
        bytes[centralOffset(bytes) + centralHost] = 0;
        const ContainerPtr zip = open(bytes);
        QCOMPARE(pathsOf(zip), (QStringList{"GRÖßE", "GRÖßE/MÜLL.D64"}));

        const QByteArray grown =
            saved(must(zip->add(std::array{Arrival{.file = {"ñ→"}}}, {.folder = EntryId{}})));
        QCOMPARE(grown.count(stored), 2);
        QCOMPARE(pathsOf(open(grown)), (QStringList{"GRÖßE", "GRÖßE/MÜLL.D64", "GRÖßE/ñ→"}));
        QCOMPARE(pathsOf(open(saved(must(zip->rename({}, "→"))))).last(), "→/MÜLL.D64");

        bench.put("a.zip", saved(must(zip->rename({}, "→"))));
        QCOMPARE(bench.run("LC_ALL=C.UTF-8 unzip -Z1 a.zip").left(3), "→");
    }

    void renamesNoDosFileIntoAFolder()
    {
        const Workbench bench;
        VERIFY_CONTAINS(errorOf(open(zipOfThree(bench, "zip -qk a.zip a; cat a.zip"))->rename({}, "x\\y")),
                        "backslash");
    }

    void keepsACommentThatUtf8WouldMakeTooLong()
    {
        const Workbench bench;
        QByteArray bytes = zipOfThree(bench, "zip -qX a.zip a; cat a.zip");
        const QByteArray comment(30'000, '\xC4');
        const qsizetype start = centralOffset(bytes);
        bytes.insert(bytes.size() - 22, comment);
        ByteWriter(bytes, start + centralCommentSize).u16le(comment.size());
        ByteWriter(bytes, bytes.size() - 10).u32le(bytes.size() - 22 - start);

        const QByteArray renamed = saved(must(open(bytes)->rename({}, "ä")));
        QVERIFY(renamed.contains(comment));
        QCOMPARE(findingsOf(open(renamed)), "");
    }

    void emptiedSelfExtractorStillOpens()
    {
        const Workbench bench;
        const ContainerPtr zip = open("MZstub" + zipOfThree(bench, "zip -q a.zip a; cat a.zip"));
        QCOMPARE(readAt(must(add(open(saved(must(removeAt(zip, "a")))), "b", "new")), "b"), "new");
    }

    void cutsNoMemberThatReachesIntoTheNext()
    {
        const Workbench bench;
        QByteArray bytes = zipOfThree(bench, "touch e; zip -qX a.zip a e; cat a.zip");
        ByteWriter(bytes, bytes.lastIndexOf("PK\3\4") + localExtraSize).u16le(100);
        Progress progress;
        VERIFY_CONTAINS(errorOf(must(removeAt(open(bytes), "a"))->saved(progress)), "overlap");
    }

    void isReadOnlyWithWhatItCannotRead()
    {
        const Workbench bench;
        const ContainerPtr locked =
            open(zipOfThree(bench, "zip -q a.zip a; zip -qP secret a.zip b c; cat a.zip"));
        QCOMPARE(readAt(locked, "a"), bench.get("a"));
        QVERIFY(failsAs(tryRead(locked, "b"), ErrorKind::Unsupported));
        QVERIFY(!locked->capabilities().testFlag(Capability::Add));
        VERIFY_CONTAINS(errorOf(add(locked, "d", "d")), "b: It is encrypted");

        QByteArray bytes = bench.run("zip -q b.zip a; cat b.zip");
        for (const auto &[method, name] : std::map<int, QString>{{1, "shrink"}, {6, "implode"}, {77, "77"}}) {
            ByteWriter(bytes, centralOffset(bytes) + centralMethod).u16le(method);
            VERIFY_CONTAINS(open(bytes)->restriction(), name);
            VERIFY_CONTAINS(errorOf(tryRead(open(bytes), "a")), name);
        }
    }

    void reportsBadChecksums()
    {
        const Workbench bench;
        for (const QString level : {"-0", "-6"}) {
            const ContainerPtr zip =
                open(flipped(zipOfThree(bench, "zip -q " + level + " a.zip a b; cat a.zip"), 900));
            QVERIFY(failsAs(tryRead(zip, "a"), ErrorKind::Damaged));
            QCOMPARE(readAt(zip, "b"), bench.get("b"));
            QVERIFY(findingsOf(zip).startsWith("a: "));
        }
    }

    void holdsMembersToTheirSizes()
    {
        const Workbench bench;
        QByteArray bytes = zipOfThree(bench);
        ByteWriter(bytes, centralOffset(bytes) + centralSize).u32le(0xF000'0000);
        VERIFY_CONTAINS(open(bytes)->restriction(), "cannot give");
        ByteWriter(bytes, centralOffset(bytes) + centralSize).u32le(10);
        QVERIFY(failsAs(tryRead(open(bytes), "a"), ErrorKind::Damaged));

        bytes = bench.run("printf %0999d 0 > z; zip -qX -Z bzip2 b.zip z; cat b.zip");
        ByteWriter(bytes, centralOffset(bytes) + centralSize).u32le(0xF000'0000);
        VERIFY_CONTAINS(open(bytes)->restriction(), "cannot give");
    }

    void refusesMembersThatShareTheirData()
    {
        const Workbench bench;
        const QByteArray one = zipOfThree(bench, "zip -qX a.zip a; cat a.zip");
        const qsizetype start = centralOffset(one);
        const QByteArray directory = one.sliced(start).chopped(22).repeated(20);
        QByteArray bomb = one.first(start) + directory;
        ByteWriter(bomb)
            .bytes("PK\5\6")
            .u32le(0)
            .u16le(20)
            .u16le(20)
            .u32le(directory.size())
            .u32le(start)
            .u16le(0);
        VERIFY_CONTAINS(errorOf(tryOpen(bomb)), "same data");
    }

    void cutArchiveGivesWhatLiesBeforeTheCut_data()
    {
        QTest::addColumn<QString>("command");
        QTest::newRow("sizes in front") << "zip -q a.zip a b c; cat a.zip";
        QTest::newRow("sizes behind") << "zip -q - a b c | cat";
    }
    void cutArchiveGivesWhatLiesBeforeTheCut()
    {
        QFETCH(QString, command);
        const Workbench bench;
        const QByteArray bytes = zipOfThree(bench, command);
        const ContainerPtr zip = open(bytes.first(centralOffset(bytes) - 1000));
        QCOMPARE(readAt(zip, "b"), bench.get("b"));
        QVERIFY(zip->listing()[idAt(zip, "c")].damaged);
        QVERIFY(readAt(zip, "c").size() > 1000 && bench.get("c").startsWith(readAt(zip, "c")));
        VERIFY_CONTAINS(zip->restriction(), "cut off");
    }

    void cutArchiveIsNotTakenForOneInsideIt()
    {
        const Workbench bench;
        const QByteArray outer = zipOfThree(bench, "zip -q a.zip a b; zip -q0 b.zip a.zip c; cat b.zip");
        QCOMPARE(names(open(outer.chopped(3000))), (QStringList{"a.zip", "c"}));
    }

    /// A long run ends in a few bits that stand for much, which a decoder may be slow to hand out.
    void readsRunsToTheirEnd()
    {
        const Workbench bench;
        for (int extra = 0; extra < 600; extra += 50)
            bench.put(QString::number(extra) + ".bin", QByteArray(65'536 + extra, '\0'));
        QCOMPARE(findingsOf(open(bench.run("zip -q a.zip *.bin; cat a.zip"))), "");
    }

    void writesMoreMembersThanSixteenBitsCount()
    {
        constexpr int count = 65'536;
        const Workbench bench;
        const QByteArray one = bench.run("touch a; zip -qX a.zip a; cat a.zip");
        const QByteArray local = one.first(centralOffset(one));
        QByteArray bytes = local.repeated(count);
        for (int i = 0; i < count; ++i)
            ByteWriter(bytes).bytes(one.sliced(local.size(), 42)).u32le(i * local.size()).bytes("a");
        const qint64 start = count * local.size();
        const qint64 size = bytes.size() - start;
        ByteWriter(bytes).bytes("PK\5\6").u32le(0).u16le(count).u16le(count).u32le(size).u32le(start).u16le(
            0);

        bench.put("a.zip", saved(must(add(open(bytes), "last", "x"))));
        QVERIFY(bench.run("unzip -Zt a.zip").startsWith("65537 files"));
        QCOMPARE(bench.run("unzip -p a.zip last"), "x");
    }
};

QTEST_GUILESS_MAIN(ZipTest)
#include "zip_test.moc"
