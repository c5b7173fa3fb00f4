#include "tests/formats/amstrad/helpers.h"

#include <QDir>
#include <QTemporaryDir>

using namespace shoebox;
using namespace shoebox::test;
using namespace shoebox::test::cpc;

namespace {

constexpr SectorAddress directoryStart{0, 0, 0xC1};

/// LONG has entries 0 to 2 and blocks 2 to 41. SHORT has entry 3 and blocks 42 to 44.
ContainerPtr discWithTwoFiles()
{
    return must(
        addFiles(create("edsk"), {{"long", randomBytes(40 * 1024)}, {"short", randomBytes(3072, 2)}}));
}

ContainerPtr repaired(const ContainerPtr &disc, bool alsoOnRequest = false)
{
    Progress progress;
    std::vector<Repair> repairs;
    for (const Finding &finding : must(disc->check(progress))) {
        if (finding.repair && (alsoOnRequest || !finding.repair->onRequestOnly))
            repairs.push_back(*finding.repair);
    }
    return repairs.empty() ? disc : must(disc->repair(repairs, progress));
}

QByteArray bytesOfFile(const File &file)
{
    return must(file.data.readAll());
}

} // namespace

class AmstradCpmTest : public QObject {
    Q_OBJECT

private slots:
    void specificationBeyondAnyFloppyIsNotFollowed()
    {
        const ContainerPtr disc = create("edsk", {{"layout", "pcw720"}});
        const auto withCylinders = [&](const char *count) { return poked(disc, {0, 0, 1}, 2, count); };
        QCOMPARE(valueOf(withCylinders("\x54")->properties(), "blocks"), "375");
        VERIFY_CONTAINS(findingsOf(withCylinders("\xFF")), "no CP/M directory");
    }

    void cpmtoolsAgrees_data()
    {
        QTest::addColumn<int>("tracks");
        QTest::addColumn<int>("sectors");
        QTest::addColumn<int>("blockSize");
        QTest::addColumn<int>("entries");
        QTest::addColumn<int>("reserved");
        QTest::addColumn<int>("firstId");
        QTest::addColumn<int>("sides");
        QTest::newRow("data") << 40 << 9 << 1024 << 64 << 0 << 0xC1 << 1;
        QTest::newRow("system") << 40 << 9 << 1024 << 64 << 2 << 0x41 << 1;
        QTest::newRow("ibm") << 40 << 8 << 1024 << 64 << 1 << 1 << 1;
        QTest::newRow("pcw180") << 40 << 9 << 1024 << 64 << 1 << 1 << 1;
        QTest::newRow("pcw720") << 160 << 9 << 2048 << 256 << 1 << 1 << 2;
        QTest::newRow("parados80") << 80 << 10 << 2048 << 128 << 0 << 0x91 << 1;
        QTest::newRow("parados41") << 41 << 10 << 1024 << 64 << 0 << 0x81 << 1;
        QTest::newRow("parados40d") << 80 << 10 << 2048 << 128 << 0 << 0xA1 << 2;
        QTest::newRow("romdos_d1") << 160 << 9 << 2048 << 128 << 0 << 1 << 2;
        QTest::newRow("romdos_d2") << 160 << 9 << 2048 << 256 << 0 << 0x21 << 2;
        QTest::newRow("romdos_d10") << 160 << 10 << 2048 << 128 << 0 << 0x11 << 2;
        QTest::newRow("romdos_d20") << 160 << 10 << 2048 << 256 << 0 << 0x31 << 2;
    }

    void cpmtoolsAgrees()
    {
        QFETCH(int, tracks);
        QFETCH(int, sectors);
        QFETCH(int, blockSize);
        QFETCH(int, entries);
        QFETCH(int, reserved);
        QFETCH(int, firstId);
        QFETCH(int, sides);
        // libdsk looks for its own formats in the home folder, and cpmtools in the current one.
        const QTemporaryDir folder;
        writeFile(folder.filePath(".libdskrc"),
                  QString("[test]\nsides = alt\ncylinders = %1\nheads = %2\nsectors = %3\nsecbase = %4\n"
                          "secsize = 512\ndatarate = DD\n")
                      .arg(tracks / sides)
                      .arg(sides)
                      .arg(sectors)
                      .arg(firstId)
                      .toLatin1());
        writeFile(
            folder.filePath("diskdefs"),
            QString("diskdef test\n seclen 512\n tracks %1\n sectrk %2\n blocksize %3\n maxdir %4\n skew 1\n"
                    " boottrk %5\n os 2.2\n libdsk:format test\nend\n")
                .arg(tracks)
                .arg(sectors)
                .arg(blockSize)
                .arg(entries)
                .arg(reserved)
                .toLatin1());
        const auto run = [&](const QString &tool, const QStringList &arguments) {
            const QStringList start{"HOME=" + folder.path(), tool, "-f", "test", "-T", "edsk"};
            const ToolRun outcome = runTool("env", start + arguments, folder.path());
            return outcome.status == 0 ? QByteArray() : "failed: " + outcome.output + outcome.errors;
        };

        const ContainerPtr blank = create("edsk", {{"layout", QTest::currentDataTag()}});
        const qint64 room = blank->listing().blocksFree.value() * blockSize;
        QCOMPARE(room, (tracks - reserved) * sectors * 512 / blockSize * blockSize - entries * 32);
        const QByteArray ours = randomBytes(room - 50 * 1024 - 128);
        writeFile(folder.filePath("a.dsk"), saved(must(add(blank, "OURS,u3.BIN", ours))));
        QCOMPARE(run("fsck.cpm", {"-n", "a.dsk"}), "");
        QCOMPARE(run("cpmcp", {"a.dsk", "3:ours.bin", "out"}), "");
        QVERIFY(readFile(folder.filePath("out")) == ours);

        const QByteArray theirs = randomBytes(50 * 1024 - 256, 2);
        writeFile(folder.filePath("in"), theirs);
        QCOMPARE(run("cpmcp", {"a.dsk", "in", "5:theirs.bin"}), "");
        const ContainerPtr full = open(readFile(folder.filePath("a.dsk")));
        QCOMPARE(valueOf(full->properties(), "layout"), QTest::currentDataTag());
        QCOMPARE(names(full), QStringList({"OURS.BIN", "THEIRS.BIN"}));
        QVERIFY(content(full, 1) == theirs);
        QCOMPARE(entryValue(full, 1, "user"), "5");
        QCOMPARE(full->listing().blocksFree, 0);
        QCOMPARE(findingsOf(full), "");
    }

    void discsOfLibdskAreRead()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("in"), randomBytes(20480));
        for (const char *type : {"dsk", "edsk"}) {
            QCOMPARE(runTool("dskform", {"-type", type, "-format", "cpcsys", "a.dsk"}, folder.path()).status,
                     0);
            QCOMPARE(runTool("cpmcp", {"-f", "cpcsys", "-T", type, "a.dsk", "in", "0:in.bin"}, folder.path())
                         .status,
                     0);
            const Opened opened = must(tryOpen(readFile(folder.filePath("a.dsk"))));
            QCOMPARE(opened.format->info().id, type);
            QCOMPARE(content(opened.container, 0), randomBytes(20480));
        }
    }

    void fileTravelsWithItsHeader()
    {
        const QByteArray file = withHeader(randomBytes(1000));
        ContainerPtr disc = must(add(create("xexor"), "game.bin", file));
        disc = poked(must(withEntryValue(disc, 0, "read_only", "yes")), {0, 0, 0xC7}, 110, "slack");
        QCOMPARE(content(disc, 0).size(), 1152);
        QCOMPARE(bytesOfFile(fileAt(disc, 0)), file);
        QCOMPARE(bytesOfFile(registry().exported("headerless", fileAt(disc, 0))), randomBytes(1000));
        QCOMPARE(bytesOfFile(registry().exported("headerless", viaHost(fileAt(disc, 0)))), file);

        const ContainerPtr copy = must(addFiles(create("dsk"), {fileAt(disc, 0)}));
        QCOMPARE(content(copy, 0), content(disc, 0));
        QCOMPARE(entryValue(copy, 0, "read_only"), "yes");
    }

    void headerIsEdited()
    {
        ContainerPtr disc = must(add(create("edsk"), "game.bin", withHeader(randomBytes(1000))));
        disc = must(withEntryValue(disc, 0, "type", "basic"));
        disc = must(withEntryValue(disc, 0, "load_address", "&170"));
        disc = must(withEntryValue(disc, 0, "entry_address", "0"));
        QCOMPARE(bytesOfFile(fileAt(disc, 0)), withHeader(randomBytes(1000), 0, 0x170, 0));

        disc = must(withEntryValue(disc, 0, "header", "no"));
        QCOMPARE(content(disc, 0), randomBytes(1000) + QByteArray(24, '\x1A'));
        disc = must(withEntryValue(disc, 0, "header", "yes"));
        QCOMPARE(entryValue(disc, 0, "type"), "binary");
        QCOMPARE(bytesOfFile(fileAt(disc, 0)).mid(128), randomBytes(1000));
    }

    void zerosAreNoHeader()
    {
        const ContainerPtr disc = must(add(create("edsk"), "zeros", QByteArray(512, '\0')));
        QCOMPARE(entryValue(disc, 0, "header"), "no");
        QCOMPARE(disc->trueSize({}), 512);
    }

    void hostNamesBecomeValidAndDistinct()
    {
        std::vector<File> files;
        for (const char *name :
             {"A long file name.text", "a long file too.text", "alongfil.tex", "é_1.tar.gz", ".x", "..."})
            files.push_back({QString::fromUtf8(name), QByteArray("x")});
        const ContainerPtr disc = must(addFiles(create("edsk"), files));
        QCOMPARE(names(disc),
                 QStringList({"ALONGF-2.TEX", "ALONGF-3.TEX", "ALONGFIL.TEX", "E-1-TAR.GZ", "X", "-"}));
        QCOMPARE(must(disc->fit({.file = {"x"}, .copy = 12}, {})).name.text(), "X-12");
        VERIFY_CONTAINS(errorOf(add(disc, "x", "y")), "already");
        VERIFY_CONTAINS(errorOf(disc->rename({}, "x")), "already");
        VERIFY_CONTAINS(errorOf(disc->rename({}, "ninechars")), "no CP/M name");
        VERIFY_CONTAINS(errorOf(disc->rename({}, "a*")), "cannot contain");
    }

    void oddNamesAndUsersComeBackFromTheHost()
    {
        ContainerPtr disc = must(addFiles(create("edsk"), {{"a"}, {"b"}, {"c"}, {"d"}}));
        disc = must(withEntryValue(must(disc->rename({}, "same.txt")), 0, "user", "3"));
        disc = poked(disc, directoryStart, 33, "SAME    TXT");
        disc = poked(disc, directoryStart, 65, "a.b/%41\x1F,u1");
        disc = poked(disc, directoryStart, 97, "           ");
        std::vector<File> files;
        files.reserve(4);
        for (int i = 0; i < 4; ++i)
            files.push_back(viaHost(fileAt(disc, i)));
        QCOMPARE(files[0].hostName, "SAME,u3.TXT");
        QCOMPARE(sectorAt(must(addFiles(create("edsk"), files)), directoryStart),
                 sectorAt(disc, directoryStart));
    }

    void namesakeOfAnotherUserIsNeverReplaced()
    {
        const ContainerPtr disc = must(add(create("edsk"), "A,u3", "x"));
        QCOMPARE(disc->listing().entries[0].area, 3);
        QCOMPARE(must(disc->fit({{"a"}}, {})).area, 0);
        QCOMPARE(must(disc->fit({{"A,u3"}}, {})).area, 3);
    }

    void filesThatDoNotFitAreRefused()
    {
        const Edited tooLarge =
            addFiles(create("edsk"), {{"a", randomBytes(100 * 1024)}, {"b", randomBytes(80 * 1024)}});
        VERIFY_CONTAINS(errorOf(tooLarge), "short of 2 blocks");
        QCOMPARE(tooLarge.error().kind, ErrorKind::NoRoom);
        VERIFY_CONTAINS(errorOf(addFiles(create("edsk"), std::vector<File>(65, {"a long name"}))),
                        "short of 1 entry");
    }

    void replacingAndReorderingKeepTheRest()
    {
        ContainerPtr disc = must(discWithTwoFiles()->reorder(std::array{EntryId{1}, EntryId{0}}));
        disc = must(disc->add(std::array{Arrival{{"new"}}}, {.before = EntryId{1}}));
        disc = must(disc->replace(EntryId{0}, randomBytes(20480, 3)));
        QCOMPARE(names(disc), QStringList({"SHORT", "NEW", "LONG"}));
        QCOMPARE(content(disc, 0), randomBytes(20480, 3));
        QCOMPARE(content(disc, 2), randomBytes(40 * 1024));
        disc = must(disc->replace(EntryId{2}, randomBytes(128)));
        QCOMPARE(disc->listing().blocksFree, 157);
        QVERIFY(disc->remnants().empty());
    }

    void sectorsAreExplained()
    {
        ContainerPtr disc =
            must(add(create("edsk", {{"layout", "system"}}), "a.bin", withHeader(randomBytes(1000))));
        const Sectors &sectors = *disc->sectors();
        const SectorId first = sectors.layout().find({2, 0, 0x45}).value();
        QCOMPARE(sectors.chain({}).front(), first);
        QCOMPARE(sectors.usage().at(indexOf(first)).owner, EntryId{0});
        QCOMPARE(sectors.usage().front().role, SectorRole::Directory);
        QCOMPARE(sectors.fields(first).at(3).label, "Load address: &4000");
        QCOMPARE(sectors.fields(sectors.layout().find({2, 0, 0x41}).value()).at(4).link, first);
        disc = must(withEntryValue(disc, 0, "read_only", "yes"));
        QCOMPARE(disc->directory({}).value().text(), "Drive A: user  0\n\nA       .BIN*  2K\n\n167K free\n");
    }

    void otherDataIsNoDirectory()
    {
        for (const QByteArray &data :
             {randomBytes(512), QByteArray(512, '\0'), QByteArray("Some text. ").repeated(47)}) {
            const ContainerPtr disc = poked(create("edsk"), directoryStart, 0, data.left(512));
            QCOMPARE(names(disc), QStringList());
            VERIFY_CONTAINS(errorOf(add(disc, "a", "x")), "no CP/M directory");
        }
        const ContainerPtr partly = poked(discWithTwoFiles(), {0, 0, 0xC2}, 0, randomBytes(512));
        QCOMPARE(names(partly), QStringList({"LONG", "SHORT"}));
        VERIFY_CONTAINS(errorOf(add(partly, "a", "x")), "unknown which blocks are free");
    }

    void editThatWouldHideAFileIsRefused()
    {
        const ContainerPtr disc = poked(discWithTwoFiles(), directoryStart, 113, "\xF0");
        VERIFY_CONTAINS(errorOf(disc->rename(EntryId{1}, "A%01")), "would hide a file");
    }

    void hiddenEntriesKeepTheirBlocks()
    {
        const ContainerPtr disc = poked(discWithTwoFiles(), directoryStart, 96, "\x63");
        QCOMPARE(names(disc), QStringList{"LONG"});
        QCOMPARE(disc->listing().blocksFree, 135);
    }

    void faultsAreFoundAndRepaired_data()
    {
        QTest::addColumn<int>("offset");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        QTest::addColumn<int>("rescuedBlocks");
        QTest::newRow("cross-link") << 113 << QByteArray("\5") << "cross-linked with “LONG”" << 0;
        QTest::newRow("own block twice") << 113 << QByteArray("\x2A") << "cross-linked with “SHORT”" << 0;
        QTest::newRow("beyond the disc") << 113 << QByteArray("\xF0") << "out of range" << 0;
        QTest::newRow("in the directory") << 113 << QByteArray("\1") << "out of range" << 0;
        QTest::newRow("missing extent") << 32 << QByteArray("\xE5") << "Extent 1 of “LONG” is missing" << 0;
        QTest::newRow("far extent") << 78 << QByteArray("\x3F") << "Extent 2 of “LONG” is missing" << 0;
        QTest::newRow("duplicate extent") << 76 << QByteArray("\1") << "twice" << 8;
        QTest::newRow("too many records") << 111 << QByteArray("\x70") << "record count" << 0;
        QTest::newRow("impossible count") << 15 << QByteArray("\xFF") << "record count" << 0;
        QTest::newRow("too few records") << 111 << QByteArray("\x08") << "record count" << 2;
        QTest::newRow("too few in the middle") << 47 << QByteArray("\x10") << "record count" << 0;
    }

    void faultsAreFoundAndRepaired()
    {
        QFETCH(int, offset);
        QFETCH(QByteArray, bytes);
        QFETCH(QString, message);
        QFETCH(int, rescuedBlocks);
        const ContainerPtr broken = poked(discWithTwoFiles(), directoryStart, offset, bytes);
        VERIFY_CONTAINS(findingsOf(broken), message);
        QCOMPARE(broken->listing().findings.at(0).sector, SectorId{0});

        const ContainerPtr mended = repaired(broken);
        QCOMPARE(findingsOf(mended), "");
        QCOMPARE(content(mended, 0), content(broken, 0));
        QCOMPARE(content(mended, 1), content(broken, 1));
        QCOMPARE(names(mended).size(), rescuedBlocks > 0 ? 3 : 2);
        if (rescuedBlocks > 0)
            QCOMPARE(content(mended, 2),
                     content(discWithTwoFiles(), offset < 96 ? 0 : 1).right(rescuedBlocks * 1024));
    }

    void longHeaderIsRepairedOnRequest()
    {
        const ContainerPtr disc = must(add(create("edsk"), "a", withHeader(randomBytes(5000)).left(1024)));
        VERIFY_CONTAINS(findingsOf(disc), "claims 5000 bytes");
        QCOMPARE(saved(repaired(disc)), saved(disc));
        QCOMPARE(content(repaired(disc, true), 0), withHeader(randomBytes(896)));
    }

    void catalogueArtIsNoDamage()
    {
        const QByteArray art =
            QByteArray::fromHex("00 41061f0112 0f0315064115 00000080 0102030405").leftJustified(32, '\0');
        const QByteArray line = QByteArray("\0-----------", 12).leftJustified(32, '\0');
        const ContainerPtr disc = poked(discWithTwoFiles(), directoryStart, 128, art + art + line + line);
        QCOMPARE(names(disc).at(2), "A%06%1F%01%12%0F%03%15.%06A%15");
        QCOMPARE(findingsOf(disc), "");
    }

    void samplesAreSound()
    {
        NEED_SAMPLES();
        const QFileInfoList files = QDir(samplePath("amstrad/dsk")).entryInfoList(QDir::Files);
        QVERIFY(!files.isEmpty());
        for (const QFileInfo &file : files) {
            const ContainerPtr disc = open(readFile(file.filePath()));
            QVERIFY2(!showsDamage(disc->listing().findings), qPrintable(file.fileName() + findingsOf(disc)));
        }
    }

    void deletedFileComesBack()
    {
        const ContainerPtr disc =
            must(add(removed(discWithTwoFiles(), 0), "long", "spares the deleted file"));
        QCOMPARE(disc->remnants().size(), 1U);
        QVERIFY(disc->remnants().at(0).complete);
        const ContainerPtr restored = must(disc->restore(std::array{std::size_t{0}}));
        QCOMPARE(names(restored), QStringList({"LONG-2", "SHORT", "LONG"}));
        QCOMPARE(content(restored, 0), randomBytes(40 * 1024));
    }

    void overwrittenFileComesBackInPart()
    {
        const ContainerPtr disc = poked(removed(discWithTwoFiles(), 0), directoryStart, 112, "\2");
        QCOMPARE(disc->remnants().at(0).condition, "39 of 40 blocks left");
        const ContainerPtr restored = must(disc->restore(std::array{std::size_t{0}}));
        QCOMPARE(content(restored, 0), QByteArray(1024, '\0') + randomBytes(40 * 1024).mid(1024));
        QCOMPARE(content(restored, 1), content(disc, 0));
        QCOMPARE(findingsOf(restored), "");
    }
};

QTEST_GUILESS_MAIN(AmstradCpmTest)
#include "amstrad_cpm_test.moc"
