#include "tests/formats/amstrad/helpers.h"

#include "formats/core/byte_writer.h"

using namespace shoebox;
using namespace shoebox::test;
using namespace shoebox::test::cpc;

namespace {

Subject subjectOf(const File &file)
{
    return {.file = file, .bytes = must(file.data.readAll())};
}

Subject onDisc(const QString &name, const QByteArray &data)
{
    return subjectOf(fileAt(must(add(create("edsk"), name, data)), 0));
}

QString bestViewer(const Subject &subject)
{
    return registry().viewersFor(subject).at(0)->info().id;
}

Preview shown(const Subject &subject, const QString &viewerId,
              const std::map<QString, QString> &settings = {})
{
    for (const Viewer *viewer : registry().viewersFor(subject)) {
        if (viewer->info().id != viewerId)
            continue;
        Options options(viewer->options(subject));
        for (const auto &[key, value] : settings)
            options.set(key, value);
        return must(viewer->show(subject, options));
    }
    abortWith({.message = viewerId + " is not offered"});
}

/// Lines 10, 20 ... from their tokens in hex.
QByteArray program(const QByteArrayList &lines)
{
    QByteArray bytes;
    ByteWriter out(bytes);
    int number = 0;
    for (const QByteArray &line : lines) {
        const QByteArray tokens = QByteArray::fromHex(line);
        out.u16le(tokens.size() + 5).u16le(number += 10).bytes(tokens).u8(0);
    }
    out.u16le(0);
    return bytes;
}

QString listed(const QByteArray &body, int type = 0)
{
    return std::get<ScreenText>(shown(onDisc("a.bas", withHeader(body, type, 0x170, 0)), "locomotive_basic"))
        .text;
}

} // namespace

class AmstradContentTest : public QObject {
    Q_OBJECT

private slots:
    void basicIsListed_data()
    {
        QTest::addColumn<QByteArray>("tokens");
        QTest::addColumn<QString>("text");
        QTest::newRow("integers") << QByteArray("bf20 0e2c 172c 19ff2c 1a39302c 1b05002c 1c00c0")
                                  << "PRINT 0,9,255,12345,&X101,&C000";
        QTest::newRow("reals") << QByteArray("1fa2da0f49822c 1f00000000802c 1f00000080812c 1f0000401c902c"
                                             "1f00f90215a22c 1f47acc52770")
                               << "3.14159265,0.5,-1,40000,1E+10,0.00001";
        QTest::newRow("variables") << QByteArray("020000e1 ef 03000061e2 f4 040000e3 f6 0d0500e4")
                                   << "a%=ab$+c!*d";
        QTest::newRow("else") << QByteArray("a120 0f 20eb20 1e0a00 20 019720 98 01c0 20bf")
                              << "IF 1 THEN 10 ELSE END' Ω";
        QTest::newRow("line address") << QByteArray("a020 1d6f01") << "GOTO 10";
        QTest::newRow("strings") << QByteArray("bf 220c41a322 3b 2242") << "PRINT\"{0C}A£\";\"B";
        QTest::newRow("data") << QByteArray("8c20 7c2c 220122 01 8a") << "DATA |,\"{01}\":CLS";
        QTest::newRow("rsx") << QByteArray("7c00 4449d2 01 ff03 28 ff44 29 ff7f") << "|DIR:CHR$(PI)VPOS";
        QTest::newRow("no spaces") << QByteArray("9e 0d0000e9 ef 0f ec e4 0d0000e6") << "FOR i=1 TO FNf";
        QTest::newRow("unknown") << QByteArray("e2 ff30") << "{E2}{FF}{30}";
    }

    void basicIsListed()
    {
        QFETCH(QByteArray, tokens);
        QFETCH(QString, text);
        QCOMPARE(listed(program({tokens})), "10 " + text + '\n');
    }

    void cutOffBasicListsAsFarAsItGoes()
    {
        const QByteArray whole = program({"8a", "bf201a3930"});
        QCOMPARE(listed(whole.left(14)), "10 CLS\n20 PRINT \n");
        QCOMPARE(listed(whole.left(8)), "10 CLS\n");
    }

    void protectedBasicIsListed()
    {
        // The start of the key stream, as other tools have it in a table.
        const QByteArray key = QByteArray::fromHex("ab2cedea6c373fec9bdf7a0c3bd46df5");
        QByteArray body = program({"8a", "bf200f"});
        for (qsizetype i = 0; i < body.size(); ++i)
            body[i] = static_cast<char>(body[i] ^ key[i]);
        QCOMPARE(listed(body, 1), "10 CLS\n20 PRINT 1\n");
        const ContainerPtr tape = must(add(create("cdt"), "a", withHeader(body, 1)));
        QCOMPARE(content(tape, 0), program({"8a", "bf200f"}));
    }

    void textEndsAtItsMark()
    {
        const Subject text = onDisc("a.doc", "One\r\n\tTwo \xA3\x1B\r\n\x1Aleft over");
        QCOMPARE(bestViewer(text), "cpm_text");
        const File exported = registry().exported("text", text.file.value());
        QCOMPARE(exported.hostName, "A.DOC.txt");
        QCOMPARE(must(exported.data.readAll()), "One\n\tTwo £{1B}\n");
        QCOMPARE(registry().exported("text", onDisc("a.com", randomBytes(900)).file.value()).hostName,
                 "A.COM");
    }

    void screenPixelsAreDecoded()
    {
        QByteArray memory(0x4000, '\0');
        memory[0x800 + 80 + 1] = '\x8C';
        const Subject screen = onDisc("a.bin", withHeader(memory, 2, 0xC000));
        QCOMPARE(bestViewer(screen), "cpc_screen");
        const auto dots = [&](const QString &mode, const QString &inks = {}) {
            const auto picture =
                std::get<Picture>(shown(screen, "cpc_screen", {{"mode", mode}, {"inks", inks}}));
            QStringList colours;
            for (std::size_t x = 8; x < 16; x += 2)
                colours += QString::number(static_cast<quint32>(picture.pixels.at(19 * 640 + x)), 16);
            return colours.join(' ');
        };
        QCOMPARE(dots("0"), "ff0000 ff0000 ffff ffff");
        QCOMPARE(dots("1"), "ff0000 ffff 80 80");
        QCOMPARE(dots("2"), "ffff00 80 ffff00 80");
        QCOMPARE(dots("2", "0,13"), "808080 0 808080 0");
    }

    void z80IsDisassembled()
    {
        const QByteArray code = QByteArray::fromHex("3e41 cd5abb 18f9 3e c9 21");
        const Subject binary = onDisc("a.bin", withHeader(code, 2, 0x8000, 0x8008));
        QCOMPARE(bestViewer(binary), "z80");
        QCOMPARE(std::get<PlainText>(shown(binary, "z80")).text, "8000  3E 41        LD A,&41\n"
                                                                 "8002  CD 5A BB     CALL &BB5A\n"
                                                                 "8005  18 F9        JR &8000\n"
                                                                 "8007  3E           DB &3E\n"
                                                                 "8008  C9           RET  ; entry\n"
                                                                 "8009  21           DB &21\n");
        QVERIFY(std::get<PlainText>(shown(onDisc("a.com", code), "z80")).text.startsWith("0100  3E 41"));
    }

    void viewersTrustNothing()
    {
        for (quint32 seed = 1; seed <= 20; ++seed) {
            const QByteArray noise = randomBytes(seed * 97, seed);
            QVERIFY(!listed(program({noise.left(200).toHex()}) + noise).isEmpty());
            const Subject subject = onDisc("a.scr", withHeader(noise));
            QVERIFY(!std::get<PlainText>(shown(subject, "z80")).text.isEmpty());
            QCOMPARE(std::get<Picture>(shown(subject, "cpc_screen")).pixels.size(), 640U * 400);
        }
    }

    void commodoreFilesAreLeftAlone()
    {
        const Subject subject =
            subjectOf({"a.scr", withHeader(randomBytes(0x4000), 2, 0xC000), {{"cbm.type", "PRG"}}});
        for (const Viewer *viewer : registry().viewersFor(subject))
            QVERIFY(!QStringList({"cpc_screen", "z80", "cpm_text", "locomotive_basic"})
                         .contains(viewer->info().id));
    }

    void samplesGetTheRightViewer()
    {
        NEED_SAMPLES();
        const auto sample = [](const QString &image, const QString &name) {
            const ContainerPtr container = open(readFile(samplePath("amstrad/" + image)));
            return subjectOf(fileAt(container, static_cast<int>(names(container).indexOf(name))));
        };
        QCOMPARE(bestViewer(sample("dsk/ramtests.dsk", "SPHERE.BAS")), "locomotive_basic");
        QCOMPARE(bestViewer(sample("dsk/ramtests.dsk", "RAMTEST.ASC")), "cpm_text");
        QCOMPARE(bestViewer(sample("dsk/romdump.dsk", "ROMDUMP.BAS")), "cpm_text");
        QCOMPARE(bestViewer(sample("dsk/joyce-pcw720.dsk", "QUIT.COM")), "z80");
        QCOMPARE(bestViewer(sample("cdt/mastering.cdt", "MYGAME")), "locomotive_basic");
        const Subject picture = sample("cdt/mastering.cdt", "LOADING");
        QCOMPARE(bestViewer(picture), "cpc_screen");
        QCOMPARE(valueOf(registry().viewersFor(picture).front()->options(picture), "mode"), "0");
    }
};

QTEST_GUILESS_MAIN(AmstradContentTest)
#include "amstrad_content_test.moc"
