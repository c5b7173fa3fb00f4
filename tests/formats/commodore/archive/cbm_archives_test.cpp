#include "formats/core/byte_writer.h"
#include "tests/formats/commodore/archive/editing.h"

#include <QTemporaryDir>

using namespace shoebox;
using namespace shoebox::test;
using namespace shoebox::test::editing;

class CbmArchivesTest : public QObject {
    Q_OBJECT

    /// Data by host name.
    using Files = std::map<QString, QByteArray>;

    static QByteArray program(qsizetype size)
    {
        return "\x01\x08" + randomBytes(size - 2, static_cast<quint32>(size));
    }

    static Files programs()
    {
        Files files;
        for (const int size : {2, 253, 254, 255, 508})
            files[QString("p%1.prg").arg(size)] = program(size);
        return files;
    }

    static Files ofEveryType()
    {
        Files files = programs();
        files.insert({{"empty.seq", {}},
                      {"one.usr", "u"},
                      {"r1.l01", randomBytes(254 * 120)},
                      {"r2.lFE", randomBytes(254 * 121)},
                      {"text.seq", "text"}});
        return files;
    }

    static ContainerPtr holding(const QString &format, const Files &files)
    {
        std::vector<Arrival> arrivals;
        for (const auto &[name, data] : files)
            arrivals.push_back({{name, data}});
        return must(create(format)->add(arrivals, {}));
    }

    static void compareFiles(const ContainerPtr &container, const Files &files)
    {
        QCOMPARE(container->listing().entries.size(), files.size());
        quint32 entry = 0;
        for (const auto &[name, data] : files) {
            QCOMPARE(container->describe(EntryId{entry}).hostName.toLower(), name.toLower());
            QCOMPARE(content(container, static_cast<int>(entry++)), data);
        }
    }

    static void compareExtraction(const QString &tool, const QStringList &arguments,
                                  const ContainerPtr &container, const Files &files)
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("archive"), saved(container));
        const ToolRun run = runTool(tool, arguments + QStringList{"archive"}, folder.path());
        QVERIFY2(run.status == 0 && run.errors.isEmpty(), run.errors.constData());
        for (const auto &[name, data] : files)
            QCOMPARE(readFile(folder.filePath(name)), data);
    }

    static ContainerPtr packedBy(const QString &tool, QStringList arguments, const Files &files)
    {
        const QTemporaryDir folder;
        for (const auto &[name, data] : files) {
            writeFile(folder.filePath(name), data);
            arguments += name;
        }
        runTool(tool, arguments, folder.path());
        return open(readFile(folder.filePath("archive")));
    }

    static QByteArray bareLynx(const QByteArray &directory, const QByteArray &data)
    {
        return directory.leftJustified(254, '#') + data;
    }

private slots:
    void cbmconvertReadsOurLynx()
    {
        Files files = ofEveryType();
        for (int i = 0; i < 90; ++i)
            files[QString("x%1.prg").arg(i)] = program(3 + i);
        compareExtraction("cbmconvert", {"-v0", "-N", "-l"}, holding("lynx", files), files);
    }

    void readsLynxOfCbmconvert()
    {
        const ContainerPtr archive = packedBy("cbmconvert", {"-L", "archive", "-n"}, ofEveryType());
        compareFiles(archive, ofEveryType());
        QCOMPARE(findingsOf(archive), "");
        QCOMPARE(saved(create("lynx")).left(95), saved(archive).left(95));
    }

    void lynxMayLackItsLastValue()
    {
        const ContainerPtr archive = open(bareLynx(" 1   LYNX IX\r 1 \rA\r 2 \rP\r", program(300)));
        compareFiles(archive, {{"a.prg", program(300)}});
        compareFiles(must(add(archive, "b.seq", "b")), {{"a.prg", program(300)}, {"b.seq", "b"}});
    }

    void lynxMayLeaveSideSectorsUncounted()
    {
        const QByteArray block(254, '\0');
        const ContainerPtr archive =
            open(bareLynx(" 1  *LYNX ARCHIVE BY EXCESS!\r 2 \rA\r 1 \rR\r 127 \r 255 \rB\r 1 \rS\r 3 \r",
                          block + program(254) + block + "hi"));
        Files files{{"a.l7F", program(254)}, {"b.seq", "hi"}};
        compareFiles(archive, files);
        files["c.l02"] = "ab";
        compareFiles(must(add(archive, "c.l02", "ab")), files);
    }

    void lynxEditsKeepJunk()
    {
        const QByteArray bytes =
            bareLynx(" 1 LYNX\r 2\rSIXTEEN LETTERS!\r1\rP\r3\rB\r 1\rS\r 2 \r",
                     QByteArray("ab").leftJustified(254, '+') + QByteArray("c").leftJustified(300, '\x1A'));
        const ContainerPtr archive = open(bytes);
        QCOMPARE(saved(must(archive->rename({}, "sixteen letters?"))), QByteArray(bytes).replace('!', '?'));
        QCOMPARE(saved(must(archive->replace({}, QByteArray("xy")))), QByteArray(bytes).replace("ab", "xy"));
        QVERIFY(saved(must(add(archive, "n.seq", "n"))).endsWith(QByteArray(46, '\x1A')));
        VERIFY_CONTAINS(errorOf(archive->rename({}, "a%0D")), "$0D");
    }

    void otherMachinesFilesAreExplained()
    {
        VERIFY_CONTAINS(errorOf(tryOpen(QByteArray("LYNX\0\x02", 6) + randomBytes(500), "game.lnx")),
                        "Atari");
        // As the first sector of a disk would hold it.
        QVERIFY(!tryOpen("\x01\x08" + saved(holding("lynx", programs()))));
    }

    void uncpkAgrees()
    {
        const QByteArray runs =
            QByteArray(247, '\0') + QByteArray("\xF7\0abbbcccc", 10) + QByteArray(600, '\xF7');
        const ContainerPtr ours = holding("cpk", {{"a.prg", runs}, {"b,c.seq", {}}, {"d.usr", program(999)}});
        compareExtraction("uncpk", {"x"}, ours, {{"A,P", runs}, {"B.C,S", {}}, {"D,U", program(999)}});
        compareFiles(packedBy("uncpk", {"c", "archive"}, {{"A", runs}, {"B,C,S", "x"}}),
                     {{"a.prg", runs}, {"b%2Cc.seq", "x"}});
    }

    void cpkKeepsItsEnding()
    {
        const QByteArray first("\x01"
                               "A\0\xF7\x03x\xF7\0",
                               8);
        for (const QByteArray &ending : {QByteArray(), QByteArray(1, '\0'), QByteArray(120, '\x1A')}) {
            const ContainerPtr archive = open(first + ending);
            compareFiles(archive, {{"a.prg", "xxx"}});
            QCOMPARE(saved(must(add(archive, "b.seq", "b"))), first + QByteArray("B,S\0b\xF7\0", 7) + ending);
        }
        VERIFY_CONTAINS(errorOf(add(create("cpk"), "r.l02", "ab")), "record size");
    }

    void cbmconvertReadsOurT64()
    {
        Files files = programs();
        for (int i = 0; i < 40; ++i)
            files[QString("x%1.prg").arg(i)] = program(3 + i);
        files["text.seq"] = "SOME TEXT";
        ContainerPtr tape = create("t64");
        for (const auto &[name, data] : files)
            tape = must(add(tape, name, data));
        QCOMPARE(findingsOf(tape), "");
        files.erase(files.begin());
        compareExtraction("cbmconvert", {"-v0", "-N", "-t"}, must(withoutEntry(tape, 0)), files);
    }

    void t64HoldsFilesExactlyOrNotAtAll()
    {
        const Files edges{{"a.prg", QByteArray(2, '\0') + randomBytes(0x10000)},
                          {"b.prg", QByteArray(2, '\0')},
                          {"c.prg", "\xC0\xC3six..."},
                          {"d.prg", "\xFF\xFFx"},
                          {"e.prg", "\x01\x08"}};
        const ContainerPtr tape = open(saved(holding("t64", edges)));
        compareFiles(tape, edges);
        QCOMPARE(findingsOf(tape), "");
        VERIFY_CONTAINS(errorOf(add(tape, "x.prg", "\xFF\xFFxy")), "1 byte past");
        VERIFY_CONTAINS(errorOf(add(tape, "x.seq", "x")), "less than two bytes");
        VERIFY_CONTAINS(errorOf(tape->replace({}, QByteArray("x"))), "less than two bytes");
        QCOMPARE(must(tape->fit({{"x%20.usr", QByteArray("AB")}}, {})).losses.size(), 2);
    }

    void faultyT64IsReadAndRepaired()
    {
        const Files files{{"a.prg", program(100)}, {"b.prg", program(200)}};
        const QByteArray sound = saved(holding("t64", files));
        QByteArray faulty = sound;
        ByteWriter(faulty, 0x24).u16le(0);
        ByteWriter(faulty, 0x44).u16le(0xC3C6);
        ByteWriter(faulty, 0x64).u16le(0xC3C6);
        const ContainerPtr tape = open(faulty);
        compareFiles(tape, files);
        VERIFY_CONTAINS(findingsOf(tape), "is $C3C6, but its data ends at $0863");
        VERIFY_CONTAINS(findingsOf(tape), "number of files as 0");
        QCOMPARE(saved(fullyRepaired(tape)), sound);
        ByteWriter(faulty, 0x50).u8('Z');
        QCOMPARE(saved(must(tape->rename({}, "z"))), faulty);
    }

    void t64KeepsFreezesAndUnknownBytes()
    {
        QByteArray bytes =
            saved(holding("t64", {{"a.prg", program(50)}, {"b.prg", program(60)}, {"c.prg", program(70)}}));
        ByteWriter(bytes, 0x60).u8(3);
        ByteWriter(bytes, 0x8C).bytes("mine");
        const ContainerPtr tape =
            must(add(must(withoutEntry(open(bytes + "trailing"), 0)), "d.prg", program(9)));
        QCOMPARE(tape->listing()[{}].kind, EntryKind::Raw);
        QCOMPARE(allContents(tape), (QByteArrayList{program(60).mid(2), program(70), program(9)}));
        QVERIFY(saved(tape).contains("mine") && saved(tape).contains("trailing"));
    }

    void editsAgreeWithAPlainList_data()
    {
        QTest::addColumn<QString>("format");
        for (const char *format : {"lynx", "cpk", "t64"})
            QTest::newRow(format) << format;
    }

    void editsAgreeWithAPlainList()
    {
        QFETCH(QString, format);
        ContainerPtr archive = create(format);
        QByteArrayList contents;
        QRandomGenerator random(1);
        for (int step = 0; step < 150; ++step) {
            const QByteArray data =
                program(random.bounded(2) == 0 ? 2 + random.bounded(600) : 2 + 252 * random.bounded(2));
            const quint32 at = contents.isEmpty() ? 0 : random.bounded(static_cast<quint32>(contents.size()));
            const int action = contents.size() < 2 ? 0 : random.bounded(5);
            if (action < 2) {
                const auto before = contents.isEmpty() ? std::nullopt : std::optional(EntryId{at});
                archive = must(archive->add(std::array{Arrival{{"same.prg", data}}}, {.before = before}));
                contents.insert(at, data);
            } else if (action == 2) {
                archive = must(withoutEntry(archive, at));
                contents.removeAt(at);
            } else if (action == 3) {
                archive = must(archive->replace(EntryId{at}, data));
                contents[at] = data;
            } else {
                EntryIds order;
                for (auto i = static_cast<quint32>(contents.size()); i-- > 0;)
                    order.push_back(EntryId{i});
                archive = must(archive->reorder(order));
                std::ranges::reverse(contents);
            }
            QCOMPARE(allContents(archive), contents);
            QCOMPARE(findingsOf(archive), "");
        }
    }

    void cutOffGivesTheFilesBefore_data() { editsAgreeWithAPlainList_data(); }

    void cutOffGivesTheFilesBefore()
    {
        QFETCH(QString, format);
        const QByteArray bytes = saved(
            holding(format, {{"a.prg", program(300)}, {"b.prg", program(2000)}, {"c.prg", program(10)}}));
        const ContainerPtr archive = open(bytes.chopped(1000));
        QCOMPARE(names(archive), (QStringList{"A", "B"}));
        QCOMPARE(content(archive, 0), program(300));
        QVERIFY(archive->listing()[EntryId{1}].damaged && program(2000).startsWith(content(archive, 1)));
        VERIFY_CONTAINS(findingsOf(archive), "cut off");
        VERIFY_CONTAINS(errorOf(add(archive, "x.prg", "xx")), "Repair it first");
        QCOMPARE(findingsOf(fullyRepaired(archive)), "");
    }

    void survivesDamage_data() { editsAgreeWithAPlainList_data(); }

    void survivesDamage()
    {
        QFETCH(QString, format);
        Files files = programs();
        if (format == u"lynx")
            files["a.l02"] = "ab";
        const QString name = "x." + registry().format(format)->info().extensions.first();
        verifySurvivesDamage(saved(holding(format, files)), name, 320);
    }

    void listsLikeADrive()
    {
        const ContainerPtr tape =
            must(withSetting(holding("t64", {{"a.seq", program(255)}}), "name", "tape"));
        QCOMPARE(tape->directory({}).value_or(Screen()).text(),
                 "0 \"TAPE            \" T64\n2    \"A\"                SEQ\n2 BLOCKS USED.\n");
    }

    void samplesSurviveEdits()
    {
        NEED_SAMPLES();
        for (const char *folder : {"cbm-disk/lynx", "cbm-disk/cpk", "cbm-tape/t64"}) {
            for (const QFileInfo &file : QDir(samplePath(folder)).entryInfoList(QDir::Files)) {
                const QByteArray bytes = readFile(file.filePath());
                QVERIFY2(add(open(bytes), "new.prg", program(9)) && withoutEntry(open(bytes), 0),
                         qPrintable(file.fileName()));
                QCOMPARE(findingsOf(fullyRepaired(open(bytes))), "");
                verifySound(bytes, {});
            }
        }
    }
};

QTEST_GUILESS_MAIN(CbmArchivesTest)
#include "cbm_archives_test.moc"
