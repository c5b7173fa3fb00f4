#include "tests/formats/amstrad/helpers.h"

#include "formats/amstrad/disc/run_length.h"
#include "formats/core/byte_writer.h"

#include <QDir>
#include <QRandomGenerator>
#include <QTemporaryDir>

using namespace shoebox;
using namespace shoebox::test;
using namespace shoebox::test::cpc;

namespace {

/// The place, the ID field, the deleted mark and the data of every sector.
QByteArrayList sectorFacts(const ContainerPtr &disc)
{
    QByteArrayList facts;
    const Sectors &sectors = *disc->sectors();
    for (std::size_t i = 0; i < sectors.layout().sectors.size(); ++i) {
        const auto id = static_cast<SectorId>(i);
        const Properties properties = sectors.sectorProperties(id);
        QString line = sectors.layout().label(id);
        for (const Property &property : std::span(properties).first(5))
            line += ' ' + property.plainValue();
        facts += line.toUtf8() + sectors.readSector(id);
    }
    return facts;
}

/// Two tracks of three sectors of 128 bytes, in encodings that Shoebox would not choose.
QByteArray handMadeTracks()
{
    QByteArray tracks;
    ByteWriter out(tracks);
    for (int track = 0; track < 2; ++track) {
        out.u8(3);
        for (int sector = 1; sector <= 3; ++sector)
            out.u8(track).u8(0).u8(sector + 0x60).u8(0);
        out.u16le(0x1FFF);
        out.u16le(0x4000 | 128).repeat(128, 'a');
        out.u16le(0xA000 | 6).bytes(QByteArray::fromHex("e50078e5ff79"));
    }
    return tracks;
}

/// Track 0 is an empty DATA track. Track 1 has a weak sector, a repeated ID with gap bytes, and a short
/// sector.
QByteArray protectedDsk()
{
    QByteArray image = saved(create("edsk")).left(256 + 0x1300);
    ByteWriter(image, 0x30).u8(2);
    ByteWriter(image, 0x35).u8(5).repeat(38, 0);
    QByteArray track;
    ByteWriter(track).padded("Track-Info\r\n", 16, 0).bytes(QByteArray::fromHex("0100000001034ee5"));
    track += QByteArray::fromHex("0100010120200002 0100010000009000 0100020200407001");
    return image + track.leftJustified(256, '\0') + randomBytes(1024) + "Offset-Info\r\n";
}

} // namespace

class AmstradDiscTest : public QObject {
    Q_OBJECT

private slots:
    void runLengthCodeIsAsDescribed()
    {
        const QByteArray data = QByteArray::fromHex("01e5020225252503e5e5");
        const QByteArray packed = QByteArray::fromHex("01e5000202e5032503e502e5");
        QCOMPARE(amstrad::packRuns(data), packed);
        QCOMPARE(amstrad::unpackRuns(packed, 512), data);
        QCOMPARE(amstrad::unpackRuns(packed, 6), data.left(6));
        QCOMPARE(amstrad::unpackRuns(packed.left(7), 512), data.left(4));
    }

    void runLengthCodeRoundTrips()
    {
        QRandomGenerator random(5);
        for (int round = 0; round < 300; ++round) {
            QByteArray data;
            for (int runs = random.bounded(60); runs > 0; --runs) {
                const char value = random.bounded(2) == 0 ? '\xE5' : static_cast<char>(random.bounded(3));
                data.append(random.bounded(10) == 0 ? random.bounded(250, 520) : random.bounded(4), value);
            }
            const QByteArray packed = amstrad::packRuns(data);
            QCOMPARE(amstrad::unpackRuns(packed, 1 << 16), data);
            QCOMPARE(amstrad::unpackedSize(packed, 1 << 16), data.size());
        }
    }

    void arcKeepsItsHeaderAndEncodings_data()
    {
        QTest::addColumn<QByteArray>("header");
        QTest::addColumn<bool>("amsdos");
        for (const bool amsdos : {false, true}) {
            QTest::addRow("old %d", amsdos) << QByteArray("\3\4") << amsdos;
            QTest::addRow("XA %d", amsdos) << QByteArray("XA\x0C\3\4") << amsdos;
        }
    }

    void arcKeepsItsHeaderAndEncodings()
    {
        QFETCH(QByteArray, header);
        QFETCH(bool, amsdos);
        const auto wrapped = [&](const QByteArray &tracks) {
            return (amsdos ? withHeader(header + tracks) : header + tracks) + QByteArray(300, '\x1A');
        };
        const ContainerPtr disc = open(wrapped(handMadeTracks()));
        QCOMPARE(valueOf(disc->properties(), "first_track"), "3");
        QCOMPARE(sectorAt(disc, {3, 0, 0x61}), QByteArray(128, '\xE5'));
        QCOMPARE(sectorAt(disc, {4, 0, 0x62}), QByteArray(128, 'a'));
        QCOMPARE(sectorAt(disc, {4, 0, 0x63}), "\xE5x" + QByteArray(126, 'y'));
        QCOMPARE(valueOf(disc->sectors()->sectorProperties(SectorId{1}), "deleted"), "yes");

        const QByteArray edited = handMadeTracks().replace(13, 2, QByteArray::fromHex("04a07ae57fe5"));
        QCOMPARE(saved(poked(disc, {3, 0, 0x61}, 0, "z")), wrapped(edited));
        const QByteArray unmarked = handMadeTracks().replace(16, 1, "\x20");
        QCOMPARE(saved(withSectorValue(disc, {3, 0, 0x62}, "deleted", "no")), wrapped(unmarked));
    }

    void arcCountsSidesAsTracks()
    {
        const ContainerPtr disc = create("xexor", {{"layout", "romdos_d1"}});
        QCOMPARE(saved(disc).left(5).toHex(), "584103009f");
        QCOMPARE(disc->sectors()->layout().sides, 2);
        QCOMPARE(valueOf(disc->properties(), "last_track"), "79");

        const ContainerPtr part = open("XA\1\3\4" + handMadeTracks());
        QVERIFY(part->sectors()->layout().find({1, 1, 0x61}));
        QVERIFY(part->sectors()->layout().find({2, 0, 0x61}));
        QCOMPARE(sectorFacts(must(converted(part, "edsk")).container), sectorFacts(part));
    }

    void idsAndMarksSurviveConversion()
    {
        ContainerPtr disc = must(add(create("xexor"), "a.bin", randomBytes(5000)));
        disc = withSectorValue(disc, {7, 0, 0xC3}, "deleted", "yes");
        disc = withSectorValue(disc, {7, 0, 0xC4}, "c", "99");
        disc = withSectorValue(disc, {7, 0, 0xC4}, "h", "5");
        disc = withSectorValue(disc, {7, 0, 0xC4}, "r", "$C3");
        disc = withSectorValue(disc, {8, 0, 0xC1}, "n", "3");
        QCOMPARE(sectorAt(disc, {8, 0, 0xC1}).size(), 1024);
        for (const char *format : {"edsk", "dsk"}) {
            const Conversion there = must(converted(disc, format));
            QCOMPARE(there.losses, QStringList());
            QCOMPARE(sectorFacts(there.container), sectorFacts(disc));
            QCOMPARE(saved(must(converted(there.container, "xexor")).container), saved(disc));
        }
    }

    void sampleArcsSurviveConversion()
    {
        NEED_SAMPLES();
        const QFileInfoList files = QDir(samplePath("amstrad/xexor")).entryInfoList(QDir::Files);
        QVERIFY(!files.isEmpty());
        for (const QFileInfo &file : files) {
            const QByteArray bytes = readFile(file.filePath());
            const ContainerPtr disc = open(bytes);
            const ContainerPtr back =
                must(converted(must(converted(disc, "edsk")).container, "xexor")).container;
            QVERIFY2(sectorFacts(back) == sectorFacts(disc), qPrintable(file.fileName()));
            // WinAPE also packs one or two zeros at the end of a sector, and so may need a little more.
            if (file.fileName().startsWith("winape"))
                QVERIFY2(saved(back).size() <= bytes.size(), qPrintable(file.fileName()));
        }
    }

    void protectionSurvivesAnEditElsewhere()
    {
        const QByteArray image = protectedDsk();
        const ContainerPtr disc = open(image);
        QCOMPARE(sectorAt(disc, {1, 0, 1}), randomBytes(256));
        QCOMPARE(sectorAt(disc, {1, 0, 2}).size(), 0x170);
        VERIFY_CONTAINS(disc->sectors()->usage().at(9).fault, "weak");
        QCOMPARE(disc->listing().blocksFree, 2);

        const QByteArray edited = saved(must(add(disc, "a", randomBytes(2000))));
        QCOMPARE(edited.left(512), image.left(512));
        QCOMPARE(edited.mid(256 + 0x1300), image.mid(256 + 0x1300));
    }

    void conversionNamesItsLosses()
    {
        const ContainerPtr disc = open(protectedDsk());
        const Conversion arc = must(converted(disc, "xexor"));
        for (const char *loss : {"1 weak sector", "gap bytes", "CRC errors", "13 bytes"})
            VERIFY_CONTAINS(arc.losses.join('\n'), loss);
        QCOMPARE(sectorFacts(arc.container), sectorFacts(disc));
        VERIFY_CONTAINS(must(converted(disc, "dsk")).losses.join('\n'), "1 weak sector");
        QCOMPARE(saved(must(converted(disc, "edsk")).container), protectedDsk());
    }

    void arcRefusesWhatItCannotStore()
    {
        const ContainerPtr disc = withSectorValue(create("xexor"), {0, 0, 0xC1}, "n", "6");
        VERIFY_CONTAINS(errorOf(disc->sectors()->writeSector({}, randomBytes(8192))), "at most 8191");
    }

    void manySectorsOverflowTheTrackHeader()
    {
        QByteArray arc("XA\0\0\0\x20", 6);
        ByteWriter out(arc);
        for (int sector = 0; sector < 32; ++sector)
            out.u16le(0).u8(sector).u8(0);
        for (int sector = 0; sector < 32; ++sector)
            out.u16le(0x2080).repeat(128, static_cast<quint8>(sector));
        const ContainerPtr dsk = must(converted(open(arc), "edsk")).container;
        QCOMPARE(saved(dsk).size(), 256 + 512 + 32 * 128);
        QCOMPARE(sectorFacts(dsk), sectorFacts(open(arc)));
    }

    void libdskReadsWhatIsWritten()
    {
        const QTemporaryDir folder;
        for (const char *format : {"dsk", "edsk"}) {
            const ContainerPtr disc =
                poked(create(format, {{"layout", "pcw720"}}), {3, 1, 5}, 0, randomBytes(512));
            writeFile(folder.filePath("a.dsk"), saved(disc));
            // With no format given, libdsk goes by the specification in the first sector.
            QCOMPARE(runTool("dsktrans", {"-otype", "raw", "a.dsk", "a.raw"}, folder.path()).status, 0);
            const QByteArray raw = readFile(folder.filePath("a.raw"));
            QCOMPARE(raw.size(), 720 * 1024);
            QCOMPARE(raw.mid((7 * 9 + 4) * 512, 512), randomBytes(512));
        }
    }

    void formatsAreToldByContent()
    {
        QByteArray image = saved(create("dsk"));
        QCOMPARE(must(tryOpen(image.replace(0, 8, "mv - Cpc"), "a.arc")).format->info().id, "dsk");
        QCOMPARE(registry().formatsNamedLike("a.dsk").front()->info().id, "edsk");
        QCOMPARE(must(tryOpen(saved(create("xexor")).mid(3), "a.dsk")).format->info().id, "xexor");

        const QByteArray sea = "\x1A\x08" + QByteArray("README.TXT").leftJustified(13, '\0');
        VERIFY_CONTAINS(errorOf(tryOpen(sea + randomBytes(900), "a.arc")), "SEA ARC");
        const QByteArray c64 = QByteArray::fromHex("0102341200080003005005") + "HELLO";
        VERIFY_CONTAINS(errorOf(tryOpen(c64 + randomBytes(900), "a.arc")), "C64 ARC");

        const Format &xexor = *registry().format("xexor");
        for (const QByteArray &foreign :
             {"ArC\1" + randomBytes(900), QByteArray(900, '\0'), withHeader(randomBytes(900))})
            QCOMPARE(xexor.probe({"a.arc", foreign}), Confidence::No);
        for (quint32 seed = 0; seed < 200; ++seed)
            QVERIFY(xexor.probe({"a", "\1\x08\x0B" + randomBytes(3000, seed)}) == Confidence::No);
        QVERIFY(!tryOpen(QByteArray("Extended play. ").repeated(40), "notes"));
        QVERIFY(!tryOpen(QByteArray("XAbcdefg ").repeated(400), "notes"));
    }

    void cutOffImageKeepsItsWholeTracks()
    {
        for (const char *format : {"dsk", "edsk", "xexor"}) {
            const QByteArray data = randomBytes(30720);
            const ContainerPtr disc = open(saved(must(add(create(format), "a", data))).left(17000));
            QCOMPARE(disc->sectors()->layout().tracks.size(), 3U + (format == QByteArray("xexor") ? 1 : 0));
            VERIFY_CONTAINS(findingsOf(disc), "cut off");
            QVERIFY(disc->listing().entries.at(0).damaged);
            QCOMPARE(content(disc, 0).left(11 * 1024), data.left(11 * 1024));
        }
    }
};

QTEST_GUILESS_MAIN(AmstradDiscTest)
#include "amstrad_disc_test.moc"
