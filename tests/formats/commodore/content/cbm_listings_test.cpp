// BASIC, machine code and PETSCII text.

#include "formats/commodore/colours.h"
#include "tests/formats/commodore/content/subjects.h"

#include <QRegularExpression>
#include <QTemporaryDir>

using namespace shoebox;
using namespace shoebox::commodore;
using namespace shoebox::test;

namespace {

/// Lines numbered in tens, linked for `address`, and the end mark.
QByteArray basicAt(int address, const QByteArrayList &lines)
{
    QByteArray program;
    int number = 0;
    for (const QByteArray &line : lines)
        ByteWriter(program)
            .u16le(address + program.size() + line.size() + 5)
            .u16le(number += 10)
            .bytes(line)
            .u8(0);
    return program + QByteArray(2, '\0');
}

Subject basicFile(int address, const QByteArrayList &lines)
{
    return prgFile(address, basicAt(address, lines));
}

QString listingOf(const Subject &subject, const std::map<QString, QString> &settings = {})
{
    return viewed<ScreenText>("cbm_basic", subject, settings).text;
}

/// The lines of a disassembly that hold an instruction.
QStringList instructionsOf(const Subject &subject, const std::map<QString, QString> &settings = {})
{
    const QString text = viewed<PlainText>("6502", subject, settings).text;
    return text.split(u'\n').filter(QRegularExpression("^[0-9A-F]{4} "));
}

ScreenText printed(const QByteArray &petscii, const std::map<QString, QString> &settings = {})
{
    return viewed<ScreenText>("petscii", diskFile(CbmType::Seq, petscii), settings);
}

/// lda #$41, jsr $FFD2, sta $0400, rts
const QByteArray routine = QByteArray::fromHex("a941 20d2ff 8d0004 60");
const QByteArrayList threeLines{"\x99\"ONE\"",
                                "A\xB2\xFF\xAE"
                                "2",
                                "\x89 10"};
const QString threeLinesListed = "10 PRINT\"ONE\"\n20 A=π↑2\n30 GOTO 10\n";

} // namespace

class CbmListingsTest : public QObject {
    Q_OBJECT

private slots:
    void basicIsKnownWhereverItComesFrom()
    {
        const QByteArray file = loadingAt(0x0801, basicAt(0x0801, threeLines));
        for (const Subject &subject :
             {diskFile(CbmType::Prg, file), diskFile(CbmType::Usr, file), hostFile("intro.prg", file),
              hostFile("intro", file), prgFile(0x0800, '\0' + basicAt(0x0801, threeLines)),
              prgFile(0x0801, basicAt(0x1001, threeLines)), basicFile(0x3001, threeLines)}) {
            QCOMPARE(bestViewer(subject), "cbm_basic");
            QCOMPARE(listingOf(subject), threeLinesListed);
        }
    }

    void controlCodesAreReversedOnScreenAndNamedInText()
    {
        const auto listing = viewed<ScreenText>("cbm_basic", basicFile(0x0801, {"\x99\"\x93\x11\x99\x01\""}));
        QCOMPARE(listing.text, "10 PRINT\"{clr}{down}{lgrn}{$01}\"\n");
        QCOMPARE(listing.screen.text(), "10 PRINT\"♥Q┇A\"\n");
        const auto &cells = listing.screen.lines.at(0).cells;
        QVERIFY(!cells.at(8).reverse && cells.at(9).reverse && cells.at(12).reverse && !cells.at(13).reverse);
    }

    void remarksAndDataHoldNoTokens()
    {
        QCOMPARE(listingOf(basicFile(0x0801, {"\x8F \xC8I:\xD4HERE", "\x83 \xC1L,\":\":\x80"})),
                 "10 rem Hi:There\n20 data Al,\":\":end\n");
    }

    void dialectIsGuessed_data()
    {
        QTest::addColumn<int>("address");
        QTest::addColumn<QByteArray>("line");
        QTest::addColumn<QString>("listed");
        QTest::newRow("2.0") << 0x0801 << QByteArray("\x80:\xCB\xA4") << "END:GOTO";
        QTest::newRow("4.0") << 0x0401 << QByteArray("\xCC:\xDA") << "CONCAT:DIRECTORY";
        QTest::newRow("CBM-II") << 0x0003 << QByteArray("\xDC 15:\xE4 \x81") << "BANK 15:DISPOSE FOR";
        QTest::newRow("3.5") << 0x1001 << QByteArray("\xCC:\xCE(1):\xFD") << "RGR:RLUM(1):WHILE";
        QTest::newRow("7.0") << 0x1C01 << QByteArray("\xCE\x0A:\xFE\x02:\xFE\x21:\xFE\x26")
                             << "POINTER:BANK:FETCH:SLOW";
        QTest::newRow("7.0 saved on a C64") << 0x0801 << QByteArray("\xFE\x25:\xDE") << "FAST:GRAPHIC";
        QTest::newRow("7.0 saved on a Plus/4") << 0x1001 << QByteArray("\xCE\x02(1)") << "POT(1)";
        QTest::newRow("an extension") << 0x0801
                                      << QByteArray("\xFE"
                                                    "A")
                                      << "{$fe}A";
    }

    void dialectIsGuessed()
    {
        QFETCH(int, address);
        QFETCH(QByteArray, line);
        QFETCH(QString, listed);
        QCOMPARE(listingOf(basicFile(address, {line})), "10 " + listed + "\n");
    }

    void dialectCanBeChosen()
    {
        const Subject subject = basicFile(0x0801, {"\xD6"});
        QCOMPARE(listingOf(subject, {{"dialect", "2.0"}}), "10 {$d6}\n");
        QCOMPARE(listingOf(subject, {{"dialect", "3.5"}}), "10 RESUME\n");
        QCOMPARE(listingOf(subject, {{"dialect", "4.0"}}), "10 DLOAD\n");
    }

    void longLinesWrapOnScreenOnly()
    {
        const QByteArray line = "\x8F" + QByteArray(60, 'X');
        const auto onC64 = viewed<ScreenText>("cbm_basic", basicFile(0x0801, {line}));
        QCOMPARE(onC64.screen.text(), "10 REM" + QString(34, u'X') + "\n" + QString(26, u'X') + "\n");
        QCOMPARE(onC64.text.count(u'\n'), 1);
        QCOMPARE(viewed<ScreenText>("cbm_basic", basicFile(0x1201, {line})).screen.lines.at(0).cells.size(),
                 22U);
    }

    void cutOffBasicListsAsFarAsItGoes()
    {
        const QByteArray whole = basicAt(0x0801, threeLines);
        for (qsizetype size = 5; size < whole.size(); ++size)
            QVERIFY(threeLinesListed.startsWith(listingOf(prgFile(0x0801, whole.first(size))).trimmed()));
        QCOMPARE(listingOf(prgFile(0x0801, whole.chopped(4))), threeLinesListed.chopped(2) + "\n");
    }

    void falseLinksHideNothing()
    {
        constexpr int secondLine = 11;
        for (const int link : {0x0801, 0x0801 + secondLine, 0xFFFF}) {
            QByteArray program = basicAt(0x0801, threeLines);
            ByteWriter(program, secondLine).u16le(link);
            QCOMPARE(listingOf(prgFile(0x0801, program)), threeLinesListed);
        }
        QByteArray skipping = basicAt(0x0801, threeLines);
        ByteWriter(skipping, 0).bytes(skipping.mid(secondLine, 2));
        QCOMPARE(listingOf(prgFile(0x0801, skipping)), threeLinesListed);
        QCOMPARE(listingOf(basicFile(0x0801, {QByteArray("\0:\x80", 3), "\x90"})), "10 {$00}:END\n20 STOP\n");
    }

    void stubOpensAsItsCode()
    {
        const Subject stub = prgFile(0x0801, basicAt(0x0801, {"\x9E(2063)"}) + routine);
        QCOMPARE(viewerIds(stub).first(2), (QStringList{"6502", "cbm_basic"}));
        QCOMPARE(listingOf(stub), "10 SYS(2063)\n");
        const QStringList lines = instructionsOf(stub);
        QCOMPARE(lines.at(0), "080F  A9 41     lda #$41");
        QCOMPARE(lines.at(1), "0811  20 D2 FF  jsr $FFD2  ; CHROUT");
        QVERIFY(lines.at(4).startsWith("0801 "));

        QCOMPARE(bestViewer(basicFile(0x0801, {"\x9E"
                                               "49152"})),
                 "cbm_basic");
        const QByteArray longer = basicAt(0x0801, threeLines + threeLines +
                                                      QByteArrayList{"\x9E"
                                                                     "2304"});
        const Subject mixed = prgFile(0x0801, longer.leftJustified(0xFF, '\0') + routine);
        QCOMPARE(bestViewer(mixed), "cbm_basic");
        QVERIFY(instructionsOf(mixed).at(0).startsWith("0900  A9"));
    }

    void stubMayWorkOutItsTarget()
    {
        const auto startOf = [](const QByteArray &line) {
            return instructionsOf(prgFile(0x1001, basicAt(0x1001, {line}) + routine.repeated(9)))
                .at(0)
                .first(4);
        };
        QCOMPARE(startOf("\x9E \xC2(43)\xAA"
                         "256\xAC\xC2(44)\xAA"
                         "32"),
                 "1021");
        QCOMPARE(startOf("\x99\"\x9E\":\x9E(41 30\xAB"
                         "2) TEAM"),
                 "1020");
        QCOMPARE(startOf("\x9E"
                         "4128\xAAX"),
                 "1001");
        QCOMPARE(startOf("\x8F\x9E"
                         "4128"),
                 "1001");
    }

    void stubWithoutEndMarkListsNoCode()
    {
        const Subject stub = prgFile(0x0801, basicAt(0x0801, {"\x9E"
                                                              "2059"})
                                                     .chopped(2) +
                                                 routine.repeated(9));
        QCOMPARE(bestViewer(stub), "6502");
        QCOMPARE(listingOf(stub), "10 SYS2059\n");
    }

    void allOpcodesAgreeWithDa65()
    {
        // Both operand bytes are opcodes of one byte, so every fourth byte starts an instruction.
        QByteArray code;
        for (int opcode = 0; opcode < 256; ++opcode)
            ByteWriter(code).u8(opcode).u8(opcode % 0x40 == 0x10 ? 0xE8 : 0x18).u8(0xC8).u8(0xEA);
        const QTemporaryDir folder;
        writeFile(folder.filePath("code"), code);
        const ToolRun run =
            runTool("da65", {"--cpu", "6502x", "--comments", "4", "-S", "0x4000", "code"}, folder.path());
        QCOMPARE(run.status, 0);

        // da65 names addresses after themselves, and those within an instruction as "label+1".
        const QRegularExpression line("^(?:L\\w{4}:)? +([a-z]{3}[^;\n]*); ([0-9A-F]{4}) ",
                                      QRegularExpression::MultilineOption);
        QStringList expected;
        for (const auto &match : line.globalMatch(QString(run.output)))
            expected += match.captured(2) + u' ' + match.captured(1).simplified().replace(u'L', u'$');

        QStringList ours;
        int undocumented = 0;
        for (const QString &instruction : instructionsOf(prgFile(0x4000, code))) {
            ours += instruction.first(5) + instruction.sliced(16);
            undocumented += instruction[15] == u'*' ? 1 : 0;
        }
        QCOMPARE(ours, expected);
        QCOMPARE(undocumented, 256 - 151);
    }

    void disassemblyStartsWhereItIsTold()
    {
        const Subject subject = prgFile(0xC000, routine.chopped(2));
        QCOMPARE(instructionsOf(subject).last(2),
                 (QStringList{"C005  8D        .byte $8D", "C006  00        .byte $00"}));
        QVERIFY(instructionsOf(subject, {{"start", "$C002"}}).at(0).startsWith("C002  20"));
        VERIFY_CONTAINS(errorOf(tryView("6502", subject, {{"start", "$1000"}})), "$C000-$C006");
        VERIFY_CONTAINS(viewed<PlainText>("6502", prgFile(0xFFFB, routine)).text, "4 byte");
        QCOMPARE(instructionsOf(prgFile(0xFFFC, "\xD0\x10")).at(0), "FFFC  D0 10     bne $000E");
    }

    void romsStartAtTheirVectors()
    {
        Subject chip = hostFile("bank0.bin", QByteArray::fromHex("0980 0980 c3c2cd3830") + routine);
        chip.address = 0x8000;
        QCOMPARE(bestViewer(chip), "6502");
        QVERIFY(instructionsOf(chip).at(0).startsWith("8009  A9"));
        const Subject kernal =
            prgFile(0xFF00, routine.leftJustified(0xFA, '\0') + QByteArray::fromHex("000002ff0000"));
        QVERIFY(instructionsOf(kernal).at(0).startsWith("FF02  20"));
    }

    void petsciiKeepsColoursAndReverse()
    {
        const ScreenText shown = printed("\x1C"
                                         "A\x12\x9E"
                                         "B\x92"
                                         "C\x12\rD");
        const auto &first = shown.screen.lines.at(0).cells;
        QCOMPARE(first.at(0).colour, c64Colour(Colour::Red));
        QCOMPARE(first.at(1).colour, c64Colour(Colour::Yellow));
        QVERIFY(!first.at(0).reverse && first.at(1).reverse && !first.at(2).reverse);
        QVERIFY(!shown.screen.lines.at(1).cells.at(0).reverse);
        QCOMPARE(shown.text, "ABC\nD\n");
        QVERIFY(printed("\x90"
                        "BLACK")
                    .screen.background != c64Colour(Colour::Black));
    }

    void petsciiMovesTheCursor_data()
    {
        QTest::addColumn<QByteArray>("petscii");
        QTest::addColumn<QString>("text");
        const auto row = [](const char *name, const QByteArray &petscii, const QString &text) {
            QTest::newRow(name) << petscii << text;
        };
        row("keys", "X\x11\x1DY\x91Z\x9D\x9DW", "X WZ\n  Y\n");
        row("corner", "\x91\x9D\x14X", "X\n");
        row("left into the row above", "\r\x9DX", QString(39, u' ') + "X\n");
        row("delete and insert", "XYY\x14Z\x9D\x9D\x94-", "X-YZ\n");
        row("clear keeps the old screen", "\x93ONE\r\r\x93TWO\x13S", "ONE\n\nSWO\n");
        row("home after scrolling", QByteArray("X\r").repeated(26) + "\x13Y",
            "X\nX\nY\n" + QString("X\n").repeated(23));
        row("prose is not broken", QByteArray(90, 'X') + "\rY", QString(90, u'X') + "\nY\n");
        row("a picture is", "\x12" + QByteArray(41, 'X'), QString(40, u'X') + "\nX\n");
        row("line feeds", "X\r\nY\nZ", "X\nY\nZ\n");
    }

    void petsciiMovesTheCursor()
    {
        QFETCH(QByteArray, petscii);
        QFETCH(QString, text);
        QCOMPARE(printed(petscii).text, text);
    }

    void petsciiChoosesSetAndWidth()
    {
        QCOMPARE(printed("\xC8I \xD4HERE").text, "Hi There\n");
        QCOMPARE(printed("\x0EHI").text, "hi\n");
        QCOMPARE(printed("\x0E\xD3O\x8E").text, "♥O\n");
        QCOMPARE(printed("\x0EHI", {{"charset", "upper"}}).text, "HI\n");
        const QByteArray wide = (QByteArray(70, 'X') + '\r').repeated(3);
        QCOMPARE(printed(wide).screen.lines.size(), 3U);
        QCOMPARE(printed(wide, {{"columns", "40"}}).screen.lines.size(), 6U);
    }

    void endlessTextIsCut()
    {
        const ScreenText shown = printed(QByteArray("X\r").repeated(60000));
        QVERIFY(shown.screen.lines.size() < 51000 && shown.text.endsWith("[...]\n"));
    }

    void textOpensInItsOwnCode()
    {
        const QByteArray petscii = "\xC4"
                                   "EAR READER,\rTHIS IS A NOTE.\r";
        QCOMPARE(bestViewer(diskFile(CbmType::Seq, petscii)), "petscii");
        QCOMPARE(bestViewer(hostFile("note", petscii)), "petscii");
        QCOMPARE(bestViewer(diskFile(CbmType::Seq, "Dear reader,\r\nthis is a note.\r\n")), "text");
        QCOMPARE(bestViewer(diskFile(CbmType::Seq, randomBytes(3000))), "hex");
        QCOMPARE(bestViewer(prgFile(0x1000, randomBytes(3000))), "6502");
        QCOMPARE(bestViewer(prgFile(0x8000, QByteArray(0x4001, '\xFF') + routine)), "6502");
        for (const Subject &subject : {diskFile(CbmType::Prg, petscii), prgFile(0x0801, petscii)}) {
            QCOMPARE(bestViewer(subject), "petscii");
            QCOMPARE(viewed<ScreenText>("petscii", subject).text, "Dear reader,\nthis is a note.\n");
        }
    }

    void amstradFilesAreLeftAlone()
    {
        Subject fromCpm = hostFile("game.prg", loadingAt(0x0801, basicAt(0x0801, threeLines)));
        fromCpm.file->attributes["cpm.user"] = 0;
        QVERIFY(!viewerIds(fromCpm).contains("cbm_basic") && !viewerIds(fromCpm).contains("6502"));

        QByteArray header(128, '\0');
        ByteWriter(header, 1).bytes("AB");
        QVERIFY(viewerIds(hostFile("game.prg", header)).contains("6502"));
        ByteWriter(header, 67).u16le('A' + 'B');
        QVERIFY(!viewerIds(hostFile("game.prg", header)).contains("6502"));
    }
};

QTEST_GUILESS_MAIN(CbmListingsTest)
#include "cbm_listings_test.moc"
