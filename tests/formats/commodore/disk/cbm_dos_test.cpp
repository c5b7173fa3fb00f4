#include "formats/commodore/geos_file.h"
#include "formats/core/byte_writer.h"
#include "tests/formats/commodore/disk/disk_support.h"

#include <QDir>
#include <QRandomGenerator>
#include <QTemporaryDir>

using namespace shoebox;
using namespace shoebox::test;
using namespace shoebox::test::disks;

class CbmDosTest : public QObject {
    Q_OBJECT

    static void drives()
    {
        QTest::addColumn<QString>("format");
        QTest::addColumn<QString>("stem");
        for (const auto &[format, model] : std::map<QString, QString>{
                 {"d64", "1541"}, {"d71", "1571"}, {"d81", "1581"}, {"d80", "8050"}, {"d82", "8250"}})
            QTest::newRow(qPrintable(format)) << format << QString(format + "/dos" + model);
    }

private slots:
    void blankDiskIsTheDrives_data() { drives(); }
    void blankDiskIsTheDrives()
    {
        NEED_SAMPLES();
        QFETCH(QString, format);
        QFETCH(QString, stem);
        const auto real = sample(stem + "-blank." + format);
        const auto ours = create(format, {{"name", "shoebox"}, {"id", "sb"}});
        const auto usage = real->sectors()->usage();
        int compared = 0;
        for (std::size_t i = 0; i < usage.size(); ++i) {
            if (usage[i].role != SectorRole::Directory || usage[i].purpose == u"reserved")
                continue;
            QCOMPARE(ours->sectors()->readSector(static_cast<SectorId>(i)).toHex(),
                     real->sectors()->readSector(static_cast<SectorId>(i)).toHex());
            ++compared;
        }
        QVERIFY(compared >= 2);
        QCOMPARE(findingsOf(ours), "");
    }

    void allocatesAsTheDrive_data() { drives(); }
    void allocatesAsTheDrive()
    {
        NEED_SAMPLES();
        QFETCH(QString, format);
        QFETCH(QString, stem);
        const auto real = sample(stem + "-files." + format);
        // AFTER was written last, into the slot and blocks of a scratched file.
        for (const QString name : {"ONE", "B255", "LONG", "REL SMALL", "REL 254", "REL BIG"}) {
            const int index = indexNamed(real, name);
            if (index < 0)
                continue;
            std::vector<int> later;
            for (int i = index; i < names(real).size() && real->listing()[entryAt(i)].type != u"CBM"; ++i)
                later.push_back(i);
            const auto again = must(addFiles(without(real, later), {fileAt(real, index)}));
            QCOMPARE(chainText(again, index), chainText(real, index));
            const auto usage = real->sectors()->usage();
            for (const SectorId id : chainOf(real, index)) {
                if (usage[indexOf(id)].purpose.contains(u"side sector"))
                    QCOMPARE(again->sectors()->readSector(id).toHex(),
                             real->sectors()->readSector(id).toHex());
            }
        }
    }

    void fillsADiskAsThe1541()
    {
        NEED_SAMPLES();
        const auto real = sample("d64/dos1541-full.d64");
        std::vector<File> files;
        for (int i = 0; i < names(real).size(); ++i)
            files.push_back(fileAt(real, i));
        const auto ours = must(addFiles(create("d64"), files));
        // The last file, which the drive could not close, has an empty block more.
        for (int i = 0; i + 1 < names(real).size(); ++i)
            QCOMPARE(chainText(ours, i), chainText(real, i));
        for (int sector = 1; sector < 19; ++sector) {
            const SectorId id = sectorAt(real, 18, sector);
            QCOMPARE(ours->sectors()->readSector(id).left(2), real->sectors()->readSector(id).left(2));
        }
    }

    void cbmconvertReadsOurs_data()
    {
        QTest::addColumn<QString>("format");
        for (const char *format : {"d64", "d71", "d81"})
            QTest::newRow(format) << format;
    }
    void cbmconvertReadsOurs()
    {
        QFETCH(QString, format);

        std::vector<File> files{{"one.l01", randomBytes(700)}, {"wide.lFE", randomBytes(254 * 130)}};
        for (const int size : {2, 253, 254, 255, 508})
            files.push_back({QString("s%1.prg").arg(size), randomBytes(size, 5)});
        auto disk = must(addFiles(create(format), files));
        files.push_back({"rest.seq", randomBytes(blocksFree(disk) * 254)});
        disk = must(addFiles(disk, {files.back()}));
        QCOMPARE(blocksFree(disk), 0);
        QCOMPARE(findingsOf(disk), "");

        const QTemporaryDir folder;
        writeFile(folder.filePath("image"), saved(disk));
        const ToolRun run = runTool("cbmconvert", {"-v1", "-N", "-d", "image"}, folder.path());
        QCOMPARE(run.status, 0);
        // It does not know super side sectors, and complains about those of a real 1581 as well.
        QVERIFY2(format == "d81" || run.errors.isEmpty(), run.errors);
        for (const File &file : files)
            QCOMPARE(readFile(folder.filePath(file.hostName)), must(file.data.readAll()));
    }

    void readsWhatCc1541Writes_data()
    {
        QTest::addColumn<QString>("image");
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<int>("size");
        QTest::newRow("d64") << "a.d64" << QStringList{"-t"} << 168'000;
        QTest::newRow("speeddos") << "a.d64" << QStringList{"-4"} << 175'000;
        QTest::newRow("dolphindos") << "a.d64" << QStringList{"-5"} << 175'000;
        QTest::newRow("d71") << "a.d71" << QStringList() << 300'000;
        QTest::newRow("d81") << "a.d81" << QStringList() << 700'000;
    }
    void readsWhatCc1541Writes()
    {
        QFETCH(QString, image);
        QFETCH(QStringList, options);
        QFETCH(int, size);
        const QTemporaryDir folder;
        writeFile(folder.filePath("big"), randomBytes(size));
        writeFile(folder.filePath("small"), randomBytes(254));
        options +=
            QString("-n theirs -w big -T SEQ -P -w small -f again -l big -T DEL -f line -L").split(' ');
        QCOMPARE(runTool("cc1541", options << image, folder.path()).status, 0);
        const auto disk = openPath(folder.filePath(image));
        QCOMPARE(disk->listing().label.text(), "THEIRS");
        QCOMPARE(names(disk), QStringList({"BIG", "SMALL", "AGAIN", "LINE"}));
        QCOMPARE(contents(disk),
                 QByteArrayList({randomBytes(size), randomBytes(254), randomBytes(size), {}}));
        QCOMPARE(valueOf(disk->entryProperties(entryAt(1)), "locked"), "yes");
        QCOMPARE(damageOf(disk), "");
    }

    void copiesGeosFilesWhole()
    {
        NEED_SAMPLES();
        const auto source = sample("d64/c64net-geos.d64");
        std::vector<File> files;
        for (int i = 0; i < names(source).size(); ++i) {
            files.push_back(fileAt(source, i));
            QCOMPARE(source->listing()[entryAt(i)].size, content(source, i).size());
        }
        const auto copy = must(addFiles(create("d64"), files));
        QCOMPARE(contents(copy), contents(source));
        QCOMPARE(findingsOf(copy), "");
        QCOMPARE(blocksFree(without(copy, {0, 1, 2, 3, 4, 5})), 664);
    }

    void cbmconvertReadsOurGeosFile()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("image"), saved(must(add(create("d64"), "a.cvt", vlirFile(600)))));
        QCOMPARE(runTool("cbmconvert", {"-N", "-d", "image"}, folder.path()).status, 0);
        const QString written = QDir(folder.path()).entryList({"*.*"}, QDir::Files).value(0);
        QVERIFY(must(commodore::parseCvt(readFile(folder.filePath(written)))) ==
                must(commodore::parseCvt(vlirFile(600))));
    }

    void keepsFilesOnTheGeosBorder()
    {
        auto disk = withFile(create("d64"), "parked", 500);
        const SectorId directory = sectorAt(disk, 18, 1);
        const SectorId border = sectorAt(disk, 19, 0);
        disk = poke(disk, border, 0, disk->sectors()->readSector(directory));
        disk = poke(disk, directory, 2, QByteArray(30, '\0'));
        disk = poke(disk, sectorAt(disk, 18, 0), 0xAB, linkTo(disk, border) + "GEOS format V1.0");
        disk = must(repaired(disk, Repairs::All));
        QCOMPARE(blocksFree(disk), 661);
        disk = withFile(disk, "rest", 661 * 254);
        QCOMPARE(names(disk), QStringList({"REST", "PARKED"}));
        QCOMPARE(content(disk, 1), randomBytes(500, 500));
    }

    void emptyFileStaysEmpty()
    {
        const auto disk = open(saved(must(add(create("d64"), "empty.seq", {}))));
        QCOMPARE(disk->listing().entries.at(0).kind, EntryKind::File);
        QCOMPARE(content(disk, 0), "");
        QCOMPARE(blocksFree(disk), 663);
    }

    void refusesWhatDoesNotFit()
    {
        const auto disk = withFile(create("d64"), "big", 650 * 254);
        const auto crowded = addFiles(disk, {{"a", randomBytes(10 * 254)}, {"b", randomBytes(7 * 254)}});
        QCOMPARE(crowded.error().kind, ErrorKind::NoRoom);
        VERIFY_CONTAINS(errorOf(crowded), "lacks 3 blocks");
        QCOMPARE(names(must(addFiles(disk, std::vector<File>(14, {"a", QByteArray("x")})))).size(), 15);

        const std::vector<File> many(146, {"a", QByteArray("x")});
        VERIFY_CONTAINS(errorOf(addFiles(create("d64"), many)), "lacks room for 2 entries");
        VERIFY_CONTAINS(errorOf(add(create("d71"), "r.l10", randomBytes(721 * 254))), "at most 720 blocks");
    }

    void addingSparesWhatALyingBamOffers()
    {
        auto disk =
            must(add(withFile(withFile(create("d64"), "a", 9000), "r.l20", 3200), "g.cvt", vlirFile()));
        const auto before = contents(disk);
        const int room = blocksFree(disk);
        disk =
            poke(disk, sectorAt(disk, 18, 0), 0, create("d64")->sectors()->readSector(sectorAt(disk, 18, 0)));
        disk = must(setOnSector(disk, sectorAt(disk, 18, 1), "allocated", "no"));
        disk = must(setOnSector(disk, sectorAt(disk, 3, 3), "error", "23"));
        VERIFY_CONTAINS(errorOf(add(disk, "all", randomBytes(room * 254))), "lacks 1 block:");
        disk = must(addFiles(disk, std::vector<File>(20, {"x", randomBytes(30 * 254)})));
        QCOMPARE(contents(disk).first(3), before);
        QCOMPARE(disk->sectors()->usage()[indexOf(sectorAt(disk, 3, 3))].role, SectorRole::Free);
    }

    void removingSparesWhatOthersUse()
    {
        auto disk = withFile(withFile(withFile(create("d64"), "a", 1000), "loop", 0), "line", 0);
        const SectorId directory = sectorAt(disk, 18, 1);
        disk = poke(disk, directory, 0x23, linkTo(disk, chainOf(disk, 0).front()));
        disk = must(repaired(poke(disk, directory, 0x43, linkTo(disk, directory)), Repairs::Usual));
        const int free = blocksFree(disk);
        disk = without(disk, {0, 2});
        QCOMPARE(blocksFree(disk), free);
        QCOMPARE(content(disk, 0), randomBytes(1000, 1000));
        QCOMPARE(damageOf(disk), "");
        QCOMPARE(blocksFree(without(disk, {0})), free + 4);
    }

    void replacesInPlace_data()
    {
        QTest::addColumn<QString>("format");
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArrayList>("versions");
        const QByteArrayList plain{randomBytes(2540), randomBytes(200'000), randomBytes(10),
                                   randomBytes(2540)};
        QTest::newRow("prg") << "d71"
                             << "a.prg" << plain;
        QTest::newRow("rel") << "d81"
                             << "a.l0a" << plain;
        QTest::newRow("vlir") << "d64"
                              << "a.cvt"
                              << QByteArrayList{vlirFile(), vlirFile(9000), vlirFile(1), vlirFile()};
    }
    void replacesInPlace()
    {
        QFETCH(QString, format);
        QFETCH(QString, name);
        QFETCH(QByteArrayList, versions);
        const auto start = withFile(must(add(create(format), name, versions[0])), "after", 3000);
        QByteArray changed = versions[0];
        changed[900] = static_cast<char>(~changed[900]);
        QCOMPARE(differingBytes(saved(must(start->replace(entryAt(0), changed))), saved(start)), 1);

        auto disk = start;
        for (const QByteArray &version : versions) {
            disk = must(disk->replace(entryAt(0), version));
            QCOMPARE(contents(disk), QByteArrayList({version, content(start, 1)}));
            QCOMPARE(chainOf(disk, 0).front(), chainOf(start, 0).front());
            QCOMPARE(findingsOf(disk), "");
        }
        QCOMPARE(blocksFree(disk), blocksFree(start));
    }

    void replacingALoopEntryLeavesItsTwin()
    {
        NEED_SAMPLES();
        const auto disk = sample("d64/flags.d64");
        const auto edited = must(disk->replace(entryAt(indexNamed(disk, "LOOP")), QByteArray("new")));
        QCOMPARE(content(edited, 0), content(disk, 0));
        QCOMPARE(content(edited, indexNamed(disk, "LOOP")), "new");
    }

    void placesAndReorders()
    {
        auto disk = create("d64");
        for (const char name : QByteArray("ABCDEFGH"))
            disk = withFile(disk, QString(name), name);
        disk = must(addFiles(without(disk, {1}), {{"x", QByteArray("1")}, {"y", QByteArray("2")}},
                             {.before = entryAt(3)}));
        QCOMPARE(names(disk).join(""), "ACDXYEFGH");
        EntryIds order;
        for (int i = 8; i >= 0; --i)
            order.push_back(entryAt(i));
        disk = must(disk->reorder(order));
        QCOMPARE(names(disk).join(""), "HGFEYXDCA");
        QCOMPARE(content(disk, 0), randomBytes('H', 'H'));
        QCOMPARE(findingsOf(disk), "");
    }

    void editsInsideSubdirectories()
    {
        NEED_SAMPLES();
        const auto start = sample("d81/dos1581-files.d81");
        const int folder = indexNamed(start, "SUB");
        QCOMPARE(start->listing()[entryAt(indexNamed(start, "RAW"))].kind, EntryKind::Raw);
        QCOMPARE(content(start, indexNamed(start, "RAW")).size(), 2560);
        const Placement inside{.folder = entryAt(folder)};
        VERIFY_CONTAINS(errorOf(addFiles(start, {{"new", randomBytes(108 * 254)}}, inside)),
                        "lacks 1 block:");
        const auto disk = must(addFiles(start, {{"new", randomBytes(107 * 254)}}, inside));
        QVERIFY(disk->listing().entries.back().parent == entryAt(folder));
        QCOMPARE(blocksFree(disk), blocksFree(start));
        QVERIFY(disk->directory(entryAt(folder))->text().endsWith("\n0 BLOCKS FREE.\n"));
        QCOMPARE(damageOf(disk), "");

        const auto removed = without(disk, {indexNamed(disk, "NEW"), folder});
        QCOMPARE(blocksFree(removed), blocksFree(start) + 160);
        QCOMPARE(removed->remnants().front().type, "CBM");
        QCOMPARE(saved(must(removed->restore(std::array<std::size_t, 1>{0}))), saved(disk));
    }

    void subdirectoriesNest()
    {
        auto disk = withSubdirectory(create("d81"), 40, "OUTER", 10, 8);
        disk = withSubdirectory(disk, 10, "INNER", 12, 3);
        QCOMPARE(findingsOf(disk), "");
        disk = must(addFiles(disk, {{"deep.l10", randomBytes(78 * 254)}}, {.folder = entryAt(1)}));
        disk = must(addFiles(disk, {{"middle", randomBytes(160 * 254)}}, {.folder = entryAt(0)}));
        disk = withFile(disk, "top", 2840 * 254);
        QCOMPARE(names(disk), QStringList({"OUTER", "TOP", "INNER", "MIDDLE", "DEEP"}));
        QVERIFY(disk->listing()[entryAt(4)].parent == entryAt(2));
        QCOMPARE(contents(disk).sliced(3), QByteArrayList({randomBytes(160 * 254), randomBytes(78 * 254)}));
        QCOMPARE(findingsOf(disk), "");

        const auto shallow = without(disk, {2});
        QCOMPARE(valueOf(shallow->entryProperties(entryAt(0)), "blocks_free"), "120");
        QCOMPARE(findingsOf(shallow), "");
        QCOMPARE(blocksFree(without(disk, {0})), 320);
    }

    void editNeverHidesOtherEntries()
    {
        // With a spoilt header, only the entries vouch for the directory.
        auto disk = withFile(withFile(withFile(create("d64"), "a", 10), "b", 20), "c", 30);
        disk = must(setOnEntry(disk, 0, "closed", "no"));
        disk = poke(disk, sectorAt(disk, 18, 0), 0, QByteArray(5, '\x55'));
        QCOMPARE(names(disk), QStringList({"A", "B", "C"}));
        VERIFY_CONTAINS(errorOf(disk->remove(std::array{entryAt(1)})), "would not read back");
        VERIFY_CONTAINS(errorOf(setOnEntry(disk, 1, "closed", "no")), "would not read back");
        QCOMPARE(names(without(disk, {0})), QStringList({"B", "C"}));
    }

    void separatorNeverTakesANewFilesData()
    {
        auto disk = must(add(create("d64"), "line.del", {}));
        disk = poke(disk, sectorAt(disk, 18, 1), 3, linkTo(disk, sectorAt(disk, 17, 10)));
        const QByteArray data = randomBytes(700);
        QCOMPARE(contents(must(add(disk, "full.del", data))), QByteArrayList({{}, data}));
        const File unclosed = commodore::toFile({.name = "OPEN", .closed = false, .data = data});
        QCOMPARE(contents(must(addFiles(disk, {unclosed}))), QByteArrayList({{}, data}));
        QCOMPARE(contents(must(must(add(disk, "short.del", "x"))->replace(entryAt(1), data))),
                 QByteArrayList({{}, data}));
    }

    void newFileStaysOffTheGeosBorder()
    {
        auto disk = create("d64");
        const SectorId border = sectorAt(disk, 17, 0);
        disk = poke(disk, border, 0, QByteArray(256, '\x1F'));
        disk = poke(disk, sectorAt(disk, 18, 0), 0xAB, linkTo(disk, border) + "GEOS format V1.0");
        disk = must(add(disk, "a.prg", "\x82\x11\x01"));
        QCOMPARE(names(disk), QStringList({"A"}));
        QCOMPARE(damageOf(disk), "");
    }

    void diskWithoutFileSystemHasOnlySectors()
    {
        for (const QByteArray &image :
             {randomBytes(174'848), QByteArray(174'848, '\0'), QByteArray(174'848, '\xE5')}) {
            const auto disk = open(image);
            QVERIFY(names(disk).isEmpty() && !disk->directory({}));
            QCOMPARE(damageOf(disk), "");
            VERIFY_CONTAINS(errorOf(add(disk, "a", "a")), "only its sectors");
            QCOMPARE(saved(poke(disk, SectorId{1}, 0, "ab")).mid(256, 2), "ab");
        }
    }

    void listsAsTheMachine()
    {
        auto disk = create("d64", {{"name", "demo"}, {"id", "64"}});
        disk = withFile(withFile(withFile(disk, "intro", 3000), "log.seq", 10), "x", 30'000);
        disk = must(addFiles(disk, {disk->separators().front()}, {.before = entryAt(1)}));
        disk = must(setOnEntry(must(setOnEntry(disk, 0, "locked", "yes")), 2, "closed", "no"));
        disk = must(disk->rename(entryAt(3), "go%A0,8,1"));
        const Screen screen = disk->directory({}).value();
        QCOMPARE(screen.text(), "0 \"DEMO            \" 64 2A\n"
                                "12   \"INTRO\"            PRG<\n"
                                "0    \"----------------\" DEL\n"
                                "1    \"LOG\"             *SEQ\n"
                                "119  \"GO\",8,1           PRG\n"
                                "532 BLOCKS FREE.\n");
        QVERIFY(!screen.lines[0].cells[1].reverse && screen.lines[0].cells[2].reverse);
        QVERIFY(screen.lines[2].entry == entryAt(1));
    }

    void editsProperties()
    {
        const auto start = withFile(create("d81"), "a", 1016);
        auto disk = must(setOnEntry(start, 0, "load_address", "$c000"));
        QCOMPARE(content(disk, 0).left(2).toHex(), "00c0");
        QCOMPARE(differingBytes(saved(disk), saved(start)), 2);
        disk = must(setOnEntry(must(setOnEntry(disk, 0, "type", "rel")), 0, "record_size", "8"));
        QCOMPARE(valueOf(disk->entryProperties(entryAt(0)), "records"), "127");
        QCOMPARE(findingsOf(disk), "");
        disk = must(setOnEntry(must(setOnEntry(disk, 0, "type", "del")), 0, "blocks", "1985"));
        QCOMPARE(blocksFree(disk), blocksFree(start));
        QCOMPARE(content(disk, 0).size(), 1016);
        VERIFY_CONTAINS(errorOf(setOnEntry(disk, 0, "closed", "no")), "would vanish");
        QCOMPARE(saved(must(setOnDisk(create("d81"), "id", "zz"))), saved(create("d81", {{"id", "zz"}})));
    }

    void explainsSectors()
    {
        const auto disk = must(add(withFile(create("d81"), "r.l0a", 600), "g.cvt", vlirFile()));
        QStringList labels;
        for (std::size_t i = 0; i < disk->sectors()->layout().sectors.size(); ++i) {
            int end = 0;
            for (const Field &field : disk->sectors()->fields(static_cast<SectorId>(i))) {
                QVERIFY(field.offset >= end && field.offset + field.size <= 256);
                end = field.offset + field.size;
                labels += field.label +
                          (field.link ? " > " + disk->sectors()->layout().label(*field.link) : QString());
            }
        }
        for (const char *label :
             {"Disk name: NEW DISK", "Track 40, free sectors: 4-39 > 40/0", "Record size: 10",
              "Super side sector: 39/2 > 39/2", "Data block 2: 39/3 > 39/3", "Record 2: 39/10 > 39/10",
              "Last block, with 92 bytes of data"})
            VERIFY_CONTAINS(labels.join('\n'), label);
    }

    void randomEditsAgreeWithAModel_data() { drives(); }
    void randomEditsAgreeWithAModel()
    {
        QFETCH(QString, format);
        QRandomGenerator random(7);
        auto disk = create(format);
        std::map<QString, QByteArray> model;
        for (int step = 0; step < 80; ++step) {
            const int count = static_cast<int>(model.size());
            const int choice = count == 0 ? 0 : random.bounded(5);
            const int entry = random.bounded(std::max(count, 1));
            const QString name = QString::number(step);
            const QByteArray data(random.bounded(40'000), static_cast<char>(step));
            if (choice <= 2) {
                if (const auto added = add(disk, name + (choice == 0 ? ".l01" : ".prg"), data)) {
                    disk = *added;
                    model[name] = data;
                }
            } else if (choice == 3) {
                model.erase(names(disk)[entry]);
                disk = without(disk, {entry});
            } else if (const auto replaced = disk->replace(entryAt(entry), data)) {
                disk = *replaced;
                model[names(disk)[entry]] = data;
            }
        }
        QCOMPARE(findingsOf(disk), "");
        QCOMPARE(names(disk).size(), std::ssize(model));
        for (const auto &[name, data] : model)
            QCOMPARE(content(disk, indexNamed(disk, name)), data);
    }
};

QTEST_GUILESS_MAIN(CbmDosTest)
#include "cbm_dos_test.moc"
