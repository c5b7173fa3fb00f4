// Pictures and records, and all Commodore viewers on damaged files.

#include "formats/commodore/colours.h"
#include "formats/commodore/geos_file.h"
#include "tests/formats/commodore/content/subjects.h"

#include <QRandomGenerator>

#include <numeric>

using namespace shoebox;
using namespace shoebox::commodore;
using namespace shoebox::test;

namespace {

/// The colour numbers of some pixels in a row, as hex digits.
QString coloursAt(const Picture &picture, int left, int y, int count = 8)
{
    QString digits;
    for (int x = left; x < left + count; ++x) {
        for (int number = 0; number < 16; ++number) {
            if (picture.pixels.at(y * picture.width + x) == c64Colour(number))
                digits += QString::number(number, 16);
        }
    }
    return digits;
}

QByteArray zerosWith(int size, const std::map<int, int> &bytes)
{
    QByteArray data(size, '\0');
    for (const auto &[offset, value] : bytes)
        data[offset] = static_cast<char>(value);
    return data;
}

/// The pattern 00 01 10 11 in row 2 of cell 41, and so at pixel 8, 10.
constexpr int testCell = 41;
constexpr int testByte = testCell * 8 + 2;
const QByteArray koala =
    zerosWith(10001, {{testByte, 0x1B}, {8000 + testCell, 0x23}, {9000 + testCell, 0xF4}, {10000, 0x06}});
const QByteArray doodle = zerosWith(9216, {{1024 + testByte, 0x1B}, {testCell, 0x23}, {5000, 0xFE}});

QByteArray packed(const QByteArray &plain)
{
    QByteArray runs;
    for (qsizetype start = 0, length = 0; start < plain.size(); start += length) {
        for (length = 1;
             length < 256 && start + length < plain.size() && plain[start + length] == plain[start];)
            ++length;
        if (length > 3 || plain[start] == '\xFE')
            ByteWriter(runs).u8(0xFE).u8(plain[start]).u8(length);
        else
            runs += plain.mid(start, length);
    }
    return runs;
}

/// A triangle, with `spare` as its last byte.
QByteArray sprite(int spare)
{
    QByteArray bytes;
    for (int row = 0; row < 21; ++row)
        ByteWriter(bytes).u8(0x1B).u16be(0xFFFF0000U >> (row * 3 / 4));
    return bytes + static_cast<char>(spare);
}

QByteArray geosApplication()
{
    return must(buildCvt({.name = "App",
                          .geosType = 6,
                          .date = QByteArray(5, '\1'),
                          .info = QByteArray("\x03\x15\xBF\xF0\x01\x02\x81").leftJustified(254, '\0'),
                          .data = "code"}));
}

const QByteArray threeRecords = QByteArray("ONE\r\0\0"
                                           "\xFF\0\0\0\0\0"
                                           "a\0\xC1%41",
                                           18);

Table recordsOf(const QByteArray &data, int recordSize = 6)
{
    return viewed<Table>("rel", diskFile(CbmType::Rel, data, recordSize), {{"charset", "lower"}});
}

} // namespace

class CbmDataViewersTest : public QObject {
    Q_OBJECT

private slots:
    void paintingsAreKnownAndDrawn_data()
    {
        QTest::addColumn<QString>("id");
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("colours");
        const auto row = [](const char *name, const char *id, const QByteArray &file, const char *colours) {
            QTest::newRow(name) << id << file << colours;
        };
        const QByteArray artStudio = zerosWith(9007, {{testByte, 0x1B}, {8000 + testCell, 0x23}});
        row("Koala", "koala", loadingAt(0x6000, koala), "66223344");
        row("Koala, moved", "koala", loadingAt(0x2000, koala), "66223344");
        row("Koala, padded", "koala", loadingAt(0x6000, koala).leftJustified(10112, '\x1A'), "66223344");
        row("Koala, padded, with the mark of a run", "koala",
            loadingAt(0x6000, "\xFE\1\x20" + koala.sliced(3)).leftJustified(10112, '\0'), "66223344");
        row("Koala, packed", "koala", loadingAt(0x6000, packed(koala)), "66223344");
        row("Art Studio", "art_studio", loadingAt(0x2000, artStudio), "33322322");
        row("Art Studio, short", "art_studio", loadingAt(0x2000, artStudio.first(9000)), "33322322");
        row("Advanced Art Studio", "advanced_art_studio",
            loadingAt(
                0x2000,
                zerosWith(10016,
                          {{testByte, 0x1B}, {8000 + testCell, 0x23}, {9001, 6}, {9016 + testCell, 4}})),
            "66223344");
        row("Doodle", "doodle", loadingAt(0x5C00, doodle), "33322322");
        row("Doodle, packed", "doodle", loadingAt(0x5C00, packed(doodle)), "33322322");
    }

    void paintingsAreKnownAndDrawn()
    {
        QFETCH(QString, id);
        QFETCH(QByteArray, file);
        QFETCH(QString, colours);
        QCOMPARE(bestViewer(hostFile("picture", file)), id);
        const Subject subject = diskFile(CbmType::Prg, file);
        QCOMPARE(bestViewer(subject), id);
        const auto picture = viewed<Picture>(id, subject);
        QVERIFY(picture.width == 320 && picture.height == 200);
        QCOMPARE(coloursAt(picture, 8, 10), colours);
    }

    void cutOffPaintingIsGrey()
    {
        QCOMPARE(coloursAt(viewed<Picture>("koala", prgFile(0x6000, koala.first(4000))), 8, 10), "00bbccff");
    }

    void characterSetIsKnownAndDrawn()
    {
        const QByteArray letters = QByteArray::fromHex("183c66c3ffc3c300 7cc6c0c0c0c67c00 f8ccd8f0d8cce600");
        const QByteArray font = letters.repeated(86).first(2048);
        QCOMPARE(bestViewer(prgFile(0x3800, font)), "charset");
        QCOMPARE(bestViewer(hostFile("chargen", font)), "charset");
        QCOMPARE(bestViewer(prgFile(0x3800, randomBytes(2048))), "6502");
        QCOMPARE(bestViewer(prgFile(0x3800, QByteArray(2040, 1) + "LAST ROW")), "6502");
        QByteArray ramp(256, '\0');
        std::iota(ramp.begin(), ramp.end(), quint8{0});
        QCOMPARE(bestViewer(prgFile(0x3800, ramp)), "6502");
        const auto sheet = viewed<Picture>("charset", prgFile(0x3800, font));
        QVERIFY(sheet.width == 32 * 9 + 1 && sheet.height == 8 * 9 + 1);
        QCOMPARE(coloursAt(sheet, 1, 1, 17), "00011000b01111100");
    }

    void spritesAreKnownAndDrawn()
    {
        const Subject hires = prgFile(0x2000, sprite(0).repeated(9).chopped(1));
        QCOMPARE(bestViewer(hires), "sprites");
        const auto sheet = viewed<Picture>("sprites", hires);
        QVERIFY(sheet.width == 8 * 25 + 1 && sheet.height == 2 * 22 + 1);
        QCOMPARE(coloursAt(sheet, 1, 23), "00011011");
        QCOMPARE(coloursAt(viewed<Picture>("sprites", hires, {{"multicolour", "yes"}}), 1, 1), "00aaee11");
        QCOMPARE(coloursAt(viewed<Picture>("sprites", prgFile(0x2000, sprite(0x81))), 1, 1), "00aaee11");
        QCOMPARE(coloursAt(viewed<Picture>("sprites", prgFile(0x1FFD, "JMP" + sprite(0))), 1, 1), "00011011");
    }

    void savedScreenIsNoText()
    {
        const QByteArray codes = QByteArray("\x08\x89").leftJustified(80) + "\x53";
        const Subject wide = prgFile(0x8000, codes.leftJustified(2000));
        QCOMPARE(bestViewer(wide), "screen_dump");
        const auto shown = viewed<ScreenText>("screen_dump", wide);
        QCOMPARE(shown.text.trimmed(), QString("HI\n♥"));
        QVERIFY(shown.screen.lines.size() == 25 && shown.screen.lines.at(0).cells.at(1).reverse);
        QCOMPARE(viewed<ScreenText>("screen_dump", prgFile(0x0400, codes.leftJustified(1024))).text.trimmed(),
                 QString("HI\n\n♥"));
    }

    void geosFileShowsItsIcon()
    {
        const Subject subject = hostFile("app.cvt", geosApplication());
        QCOMPARE(bestViewer(subject), "geos_icon");
        const auto icon = viewed<Picture>("geos_icon", subject);
        QVERIFY(icon.width == 24 && icon.height == 21);
        QCOMPARE(coloursAt(icon, 0, 0, 24), "0000fffffffffff0ffffff0f");
        QCOMPARE(coloursAt(icon, 0, 1), "0ffffff0");
    }

    void recordsAreListed()
    {
        QCOMPARE(bestViewer(diskFile(CbmType::Rel, threeRecords, 6)), "rel");
        QCOMPARE(bestViewer(hostFile("people.l06", threeRecords)), "rel");
        QVERIFY(!viewerIds(diskFile(CbmType::Rel, threeRecords, 0)).contains("rel"));
        const Table table = recordsOf(threeRecords);
        QCOMPARE(table.rowCount, 3);
        QCOMPARE(table.cell(0, 0), "1");
        QCOMPARE(table.cell(0, 1), "one%0D");
        QCOMPARE(table.cell(1, 1), "");
        QCOMPARE(table.cell(2, 1), "A%00A%2541");
    }

    void editChangesOnlyItsRecord()
    {
        const Table table = recordsOf(threeRecords);
        const auto with = [](int row, const QByteArray &bytes) {
            return QByteArray(threeRecords).replace(row * 6, 6, bytes.leftJustified(6, '\0'));
        };
        QCOMPARE(must(table.edit(1, "Two%0d")), with(1, "\xD4WO\r"));
        QCOMPARE(must(table.edit(0, "sixsix")), with(0, "SIXSIX"));
        QCOMPARE(must(table.edit(0, "")), with(0, "\xFF"));
        QCOMPARE(must(table.edit(2, "A%00A!")), with(2, QByteArray("a\0\xC1!", 4)));
        VERIFY_CONTAINS(errorOf(table.edit(0, "seven..")), "7 bytes, but a record of this file holds only 6");
        VERIFY_CONTAINS(errorOf(table.edit(0, "€")), "no character \"€\"");
        VERIFY_CONTAINS(errorOf(table.edit(3, "x")), "no record 4");
    }

    void unchangedTextKeepsItsBytes()
    {
        const QByteArray data = QByteArray(20, '\0') + randomBytes(2003);
        const Table table = recordsOf(data, 20);
        for (int row = 0; row < table.rowCount; ++row)
            QCOMPARE(must(table.edit(row, table.cell(row, 1))), data);
    }

    void appendAddsAnEmptyRecord()
    {
        const QByteArray empty = QByteArray("\xFF").leftJustified(6, '\0');
        QCOMPARE(must(recordsOf(threeRecords).append()), threeRecords + empty);
        QCOMPARE(must(recordsOf({}).append()), empty);
        QCOMPARE(must(recordsOf("CUT").append()), QByteArray("CUT\0\0\0", 6) + empty);
        VERIFY_CONTAINS(errorOf(recordsOf(QByteArray(0xFFFF, 'X'), 1).append()), "at most 65535");
    }

    void editKeepsWhatThePreviewLimitLeavesOut()
    {
        const QByteArray data(254 * 9000, 'X');
        QCOMPARE(must(recordsOf(data, 254).edit(0, "y")).sliced(254), data.sliced(254));
    }

    void damagedFilesAreShownOrRefused()
    {
        const QByteArrayList files{
            QByteArray::fromHex("0108 0b08 0a00 9e32303639 00 1308 1400 fe0222 00 0000 a94120d2ff60"),
            loadingAt(0x6000, packed(koala)),
            loadingAt(0x5C00, packed(doodle)),
            loadingAt(0xFFC0, sprite(0).repeated(2)),
            "\x93\x12TITLE\r\x11\x1D\x14\x94TEXT\x9D\x91\x13\x93\r",
            geosApplication()};
        QRandomGenerator random(6502);
        for (const QByteArray &whole : files) {
            for (int round = 0; round < 40; ++round) {
                QByteArray bytes = whole.left(round < 24 ? round : whole.size() - round % 2);
                for (int flip = 0; flip < 3 && round >= 24; ++flip)
                    bytes[random.bounded(bytes.size())] = static_cast<char>(random.generate());
                for (const Subject &subject :
                     {diskFile(CbmType::Prg, bytes), diskFile(CbmType::Rel, bytes, 7)}) {
                    for (const QString &id : viewerIds(subject)) {
                        const auto shown = tryView(id, subject);
                        QVERIFY2(shown, qPrintable(id + ": " + errorOf(shown)));
                    }
                }
            }
        }
    }
};

QTEST_GUILESS_MAIN(CbmDataViewersTest)
#include "cbm_data_viewers_test.moc"
