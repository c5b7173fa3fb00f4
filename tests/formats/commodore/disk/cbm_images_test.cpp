#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"
#include "tests/formats/commodore/disk/disk_support.h"

#include <QRandomGenerator>
#include <QTemporaryDir>

using namespace shoebox;
using namespace shoebox::test;
using namespace shoebox::test::disks;

class CbmImagesTest : public QObject {
    Q_OBJECT

    /// With sectors that pack in each of ZipCode's three ways.
    static ContainerPtr filled(const QString &format, const std::map<QString, QString> &options = {})
    {
        const auto disk =
            must(add(create(format, options), "runs.seq", (QByteArray(40, 'a') + "bcd").repeated(300)));
        return withFile(disk, "noise", 60'000);
    }

    static Conversion converted(const ContainerPtr &source, const QString &format)
    {
        return must(registry().format(format)->copyMedium(*source).value());
    }

    static void writeParts(const ContainerPtr &disk, const QTemporaryDir &folder, const QString &name)
    {
        for (const Part &part : must(disk->parts(name)))
            writeFile(folder.filePath(part.name), must(part.data.readAll()));
    }

    static QString errorAt(const ContainerPtr &disk, int track, int sector)
    {
        return valueOf(disk->sectors()->sectorProperties(sectorAt(disk, track, sector)), "error");
    }

    /// Where the bits of a track start in a G64.
    static qint64 trackOffset(const QByteArray &g64, int track)
    {
        return ByteReader(g64, 12 + 8 * (track - 1)).u32le() + 2;
    }

private slots:
    void createsEveryD64()
    {
        for (int tracks = 35; tracks <= 42; ++tracks) {
            const auto disk =
                open(saved(create("d64", {{"tracks", QString::number(tracks)}, {"error_bytes", "yes"}})));
            QCOMPARE(saved(disk).size(), (683 + (tracks - 35) * 17) * 257);
            QCOMPARE(blocksFree(disk), 664 + (std::min(tracks, 40) - 35) * 17);
        }
        for (const QString bam : {"speeddos", "dolphindos", "prologicdos"}) {
            const auto disk = open(saved(
                withFile(create("d64", {{"tracks", "40"}, {"bam", bam}, {"name", "wide"}}), "a", 740 * 254)));
            QCOMPARE(valueOf(disk->properties(), "bam"), bam);
            QCOMPARE(disk->listing().label.text(), "WIDE");
            QCOMPARE(without(disk, {0})->listing().freeSpace, "664 blocks free, and 85 beyond track 35");
        }
        const auto bare = create("d64", {{"tracks", "40"}, {"bam", "none"}});
        QCOMPARE(blocksFree(bare), 664);
        QCOMPARE(saved(must(setOnDisk(bare, "bam", "speeddos"))), saved(create("d64", {{"tracks", "40"}})));
    }

    void addsErrorBytesWhenNeeded()
    {
        const auto disk = filled("d64");
        const auto marked = must(setOnSector(disk, SectorId{2}, "error", "27"));
        QCOMPARE(saved(marked), saved(disk) + QByteArray(683, 1).replace(2, 1, "\x09"));
        VERIFY_CONTAINS(errorOf(setOnDisk(marked, "error_bytes", "no")), "would be lost");
        QCOMPARE(saved(must(setOnDisk(must(setOnSector(marked, SectorId{2}, "error", "none")), "error_bytes",
                                      "no"))),
                 saved(disk));
    }

    void keepsTransferPadding()
    {
        for (const QString errorBytes : {"no", "yes"}) {
            for (const char padding : {'\x1A', '\0'}) {
                QByteArray image = saved(filled("d64", {{"error_bytes", errorBytes}}));
                const qsizetype size = image.size();
                image.append(1024 - size % 1024, padding);
                const auto disk = open(image);
                QCOMPARE(findingsOf(disk), "");
                QCOMPARE(valueOf(disk->properties(), "error_bytes"), errorBytes);
                QCOMPARE(saved(withFile(disk, "more", 9)).mid(size), image.mid(size));
                QCOMPARE(errorAt(open(saved(must(setOnSector(disk, SectorId{0}, "error", "20")))), 1, 0),
                         "20");
            }
        }
    }

    void opensWhatACutOffImageHas()
    {
        const auto whole = withFile(withFile(create("d64"), "low", 21 * 254), "high", 30'000);
        const QByteArray cut = saved(whole).left(100'000);
        const auto disk = open(cut, "a.d64");
        VERIFY_CONTAINS(damageOf(disk), "100000 bytes, where an image of 35 tracks has 174848");
        VERIFY_CONTAINS(damageOf(disk), "“HIGH” needs the block");
        QCOMPARE(content(disk, 0), content(whole, 0));
        QCOMPARE(saved(must(repaired(disk, Repairs::All))), cut);
        QCOMPARE(saved(withFile(disk, "more", 20'000)).size(), cut.size());
        VERIFY_CONTAINS(errorOf(disk->sectors()->writeSector(SectorId{682}, randomBytes(256))),
                        "image lacks");
        VERIFY_CONTAINS(converted(disk, "x64").losses.join(' '), "293 missing sectors");

        VERIFY_CONTAINS(damageOf(open(saved(whole) + '\0', "a.d64")), "174849 bytes");
        VERIFY_CONTAINS(errorOf(tryOpen(cut)), "looks like a D64 image, but it has 100000 bytes");
        VERIFY_CONTAINS(errorOf(tryOpen(cut.left(5000), "a.d64")),
                        "5000 bytes, but a D64 image of 35 tracks has 174848");
    }

    void x64HasAComment()
    {
        const auto disk = open(saved(filled("x64", {{"comment", "Grüße"}})));
        QCOMPARE(saved(disk).left(10).toHex(), "43154164010201230000");
        QCOMPARE(saved(disk).mid(64), saved(filled("d64")));
        QCOMPARE(valueOf(disk->properties(), "comment"), "Grüße");
        VERIFY_CONTAINS(converted(disk, "d64").losses.join(' '), "Grüße");
    }

    void convertsAmongAllImagesOfOneGeometry()
    {
        const auto start = filled("d64", {{"tracks", "40"}});
        auto disk = start;
        for (const QString format : {"g64", "zipcode", "x64", "d64"}) {
            const Conversion conversion = converted(disk, format);
            QCOMPARE(conversion.losses, QStringList());
            disk = conversion.container;
        }
        QCOMPARE(saved(disk), saved(start));
        QVERIFY(!registry().format("d81")->copyMedium(*start));

        const auto rich = must(setOnSector(create("d64", {{"tracks", "42"}}), SectorId{0}, "error", "23"));
        QCOMPARE(converted(rich, "zipcode").losses,
                 QStringList({"The tracks after track 40 are dropped.",
                              "The error code of 1 sector is lost or changed, starting with 1/0."}));
    }

    void zipCodeAgreesWithTheTools()
    {
        const QTemporaryDir folder;
        const auto disk = filled("d64");
        writeParts(converted(disk, "zipcode").container, folder, "ours");
        QCOMPARE(runTool("zip2disk", {"ours", "out.d64"}, folder.path()).status, 0);
        QCOMPARE(readFile(folder.filePath("out.d64")), saved(disk));

        QCOMPARE(runTool("disk2zip", {"out.d64", "theirs"}, folder.path()).status, 0);
        for (const char *part : {"1!theirs", "2!theirs", "3!theirs", "4!theirs"})
            QCOMPARE(allSectors(openPath(folder.filePath(part))), saved(disk));

        const auto edited = poke(openPath(folder.filePath("3!theirs")), SectorId{200}, 7, "edit");
        const std::vector<Part> parts = must(edited->parts("3!theirs"));
        QCOMPARE(parts.size(), 4U);
        for (const Part &part : parts)
            QCOMPARE(must(part.data.readAll()) == readFile(folder.filePath(part.name)),
                     part.name != "2!theirs");
        writeParts(edited, folder, "1!theirs");
        QCOMPARE(runTool("zip2disk", {"theirs", "edited.d64"}, folder.path()).status, 0);
        QCOMPARE(readFile(folder.filePath("edited.d64")), allSectors(edited));
        Progress progress;
        VERIFY_CONTAINS(errorOf(edited->saved(progress)), "set of 4 files");
    }

    void namesAMissingZipCodePart()
    {
        const QTemporaryDir folder;
        const auto disk = withFile(create("zipcode", {{"tracks", "40"}}), "big", 700 * 254);
        for (const QString part : {"2!Set.prg", "5!Set.prg"}) {
            writeParts(disk, folder, "4!Set.prg");
            QCOMPARE(contents(openPath(folder.filePath("5!Set.prg"))), contents(disk));
            QVERIFY(QFile::remove(folder.filePath(part)));
            const auto rest = openPath(folder.filePath("1!Set.prg"));
            VERIFY_CONTAINS(damageOf(rest), "“" + part + "” is missing");
            QCOMPARE(must(rest->parts("1!Set.prg")).size(), 4U);
        }
        writeFile(folder.filePath("4!Set.prg"), readFile(folder.filePath("4!Set.prg")).left(3000));
        VERIFY_CONTAINS(damageOf(openPath(folder.filePath("1!Set.prg"))), "“4!Set.prg” is cut off");
    }

    void readsTheG64OfCc1541()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("file"), randomBytes(100'000));
        QCOMPARE(runTool("cc1541", {"-w", "file", "-g", "a.g64", "a.d64"}, folder.path()).status, 0);
        const Conversion conversion = converted(openPath(folder.filePath("a.g64")), "d64");
        QCOMPARE(conversion.losses, QStringList());
        QCOMPARE(saved(conversion.container), readFile(folder.filePath("a.d64")));
    }

    void encodesSectorsAsAnotherWriter()
    {
        NEED_SAMPLES();
        const QByteArray theirs = saved(sample("g64/scan35.g64"));
        const QString id = valueOf(sample("g64/scan35.g64")->properties(), "header_id");
        const auto dump = must(setOnDisk(converted(sample("g64/scan35.g64"), "d64").container, "id", id));
        const QByteArray ours = saved(converted(dump, "g64").container);
        // Writers differ in the gap between sectors.
        constexpr int sectorBytes = 354;
        for (const int track : {1, 19, 25, 35})
            QCOMPARE(ours.mid(trackOffset(ours, track), sectorBytes).toHex(),
                     theirs.mid(trackOffset(theirs, track), sectorBytes).toHex());
    }

    void g64FaultsAreDosErrors()
    {
        QByteArray image = saved(filled("g64"));
        // A sector is 5 bytes of sync, 10 of header, 9 of gap, 5 of sync and 325 of data.
        ByteWriter(image, trackOffset(image, 1)).repeat(7692, 0x55);
        ByteWriter(image, trackOffset(image, 2)).repeat(5, 0x55);
        ByteWriter(image, trackOffset(image, 3) + 24).repeat(5, 0x55);
        ByteWriter(image, trackOffset(image, 4) + 100).repeat(5, 0x55);
        ByteWriter(image, trackOffset(image, 5) + 11).u8(0x55);
        const auto disk = open(image);
        QCOMPARE(QStringList({errorAt(disk, 1, 7), errorAt(disk, 2, 0), errorAt(disk, 3, 0),
                              errorAt(disk, 4, 0), errorAt(disk, 5, 0), errorAt(disk, 5, 1)}),
                 QStringList({"21", "20", "22", "23", "27", "none"}));
        VERIFY_CONTAINS(converted(disk, "d64").losses.join(' '), "non-standard data or speed of 1 track: 2.");
        VERIFY_CONTAINS(errorOf(disk->sectors()->writeSector(sectorAt(disk, 2, 0), randomBytes(256))),
                        "would destroy");
        const auto revived = open(saved(poke(disk, sectorAt(disk, 1, 7), 0, "new")));
        QCOMPARE(errorAt(revived, 1, 7), "none");
        QVERIFY(revived->sectors()->readSector(sectorAt(disk, 1, 7)).startsWith("new"));
    }

    void errorsSurviveG64()
    {
        auto dump = filled("d64");
        auto raw = converted(dump, "g64").container;
        int sector = 0;
        for (const QString error : {"20", "22", "23", "27", "29"}) {
            dump = must(setOnSector(dump, sectorAt(dump, 17, sector), "error", error));
            raw = must(setOnSector(raw, sectorAt(dump, 17, sector++), "error", error));
        }
        QCOMPARE(saved(converted(dump, "g64").container), saved(raw));
        QCOMPARE(saved(converted(open(saved(raw)), "d64").container), saved(dump));
    }

    void g64EditsChangeOnlyTheirBits()
    {
        NEED_SAMPLES();
        const auto disk = sample("g64/flags-rotated.g64");
        // One of these sectors wraps round the end of the track.
        for (int sector = 0; sector < 17; ++sector) {
            const auto edited = poke(disk, sectorAt(disk, 35, sector), 100, "x");
            const qsizetype changed = differingBytes(saved(edited), saved(disk));
            QVERIFY(changed > 0 && changed <= 6);
            QCOMPARE(errorAt(edited, 35, sector), "none");
        }
    }

    void namesHalfTracks()
    {
        QByteArray image = saved(create("g64"));
        ByteWriter(image, 12 + 4).u32le(image.size());
        ByteWriter(image).u16le(100).repeat(10, 0xFF).repeat(90, 0x52);
        QCOMPARE(converted(open(image), "d64").losses, QStringList("The copy lacks 1 half track: 1.5."));
        QCOMPARE(saved(converted(open(image), "g64").container), image);
        QVERIFY(saved(withFile(open(image), "a", 10)).endsWith(image.right(102)));
    }

    void survivesCutsAndFlips_data()
    {
        QTest::addColumn<QString>("format");
        QTest::addColumn<int>("hotspot");
        for (const auto &[format, hotspot] : std::map<QString, int>{{"d64", 0x16500},
                                                                    {"d71", 0x16500},
                                                                    {"d81", 0x61800},
                                                                    {"d80", 0x44E00},
                                                                    {"d82", 0x44E00},
                                                                    {"x64", 0},
                                                                    {"g64", 0},
                                                                    {"zipcode", 0}})
            QTest::newRow(qPrintable(format)) << format << hotspot;
    }
    void survivesCutsAndFlips()
    {
        QFETCH(QString, format);
        QFETCH(int, hotspot);
        const auto start = must(add(withFile(filled(format), "r.l10", 800), "g.cvt", vlirFile()));
        const bool inParts = format == "zipcode";
        const QByteArray whole = inParts ? must(must(start->parts("a")).at(2).data.readAll()) : saved(start);
        QRandomGenerator random(11);
        int opened = 0;
        for (int round = 0; round < 10; ++round) {
            QByteArray image = whole;
            for (int flip = 0; flip < 12; ++flip)
                image[hotspot + 12 + random.bounded(900)] =
                    static_cast<char>(random.bounded(2) ? random.bounded(42) : random.bounded(256));
            if (round % 2 == 1)
                image.truncate(random.bounded(static_cast<int>(image.size())));
            const auto result = tryOpen(image, inParts ? "3!a" : "a." + format);
            if (!result || !result->container->sectors())
                continue;
            ++opened;
            const ContainerPtr &disk = result->container;
            QVERIFY(inParts || saved(disk) == image);
            const QByteArrayList before = contents(disk);
            for (int i = 0; i < before.size(); ++i)
                QCOMPARE(disk->listing()[entryAt(i)].size, before[i].size());
            if (const auto mended = repaired(disk))
                QCOMPARE(contents(*mended), before);
            if (const auto added = add(disk, "new", randomBytes(3000)))
                QCOMPARE(content(*added, indexNamed(*added, "NEW")), randomBytes(3000));
        }
        QVERIFY(opened > 0);
    }
};

QTEST_GUILESS_MAIN(CbmImagesTest)
#include "cbm_images_test.moc"
