#include "tests/support/viewing.h"

using namespace shoebox;
using namespace shoebox::test;

class PlainViewersTest : public QObject {
    Q_OBJECT

private slots:
    void textIsDecoded_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("text");
        const QString greeting = "Grüße aus Köln am Rhein\n";
        const auto row = [](const char *name, const QByteArray &bytes, const QString &text) {
            QTest::newRow(name) << bytes << text;
        };
        row("line ends", "one\rtwo\r\nthree\nfour\tfive", "one\ntwo\nthree\nfour\tfive");
        row("UTF-8", greeting.toUtf8(), greeting);
        row("UTF-8 with old line ends", "Grüße aus Köln\r", "Grüße aus Köln\n");
        row("UTF-8 mark", "\xEF\xBB\xBF" + greeting.toUtf8(), greeting);
        row("beyond the BMP", "a shoe: 👟\n", "a shoe: 👟\n");
        row("Latin-1", greeting.toLatin1(), greeting);
        row("UTF-16 LE mark", QByteArray::fromHex("fffe 4800 1a04 0d00 0a00"), "HК\n");
        row("UTF-16 BE mark", QByteArray::fromHex("feff 0048 00e4"), "Hä");
        row("UTF-16 bare", QByteArray("p\0l\0a\0i\0n\0 \0t\0e\0x\0t\0", 20), "plain text");
        row("CP/M record", "a line\r\n\x1A" + randomBytes(128 - 9), "a line\n");
        row("XMODEM", QByteArray("a line\n").leftJustified(1024, '\x1A'), "a line\n");
        row("zero padding", QByteArray("a line\n").leftJustified(256, '\0'), "a line\n");
    }

    void textIsDecoded()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, text);
        const Subject subject = hostFile("readme", bytes);
        QCOMPARE(bestViewer(subject), "text");
        QCOMPARE(viewed<PlainText>("text", subject).text, text);
    }

    void latin1CanEndInAnAccent()
    {
        QCOMPARE(viewed<PlainText>("text", hostFile("a", "un petit caf\xE9")).text, "un petit café");
    }

    void controlCharactersNeverPass()
    {
        const QByteArray filler(100, 'x');
        const Subject subject = hostFile("a", "\x1B[2J\a\xC2\x9B\xE2\x80\xAE" + filler);
        QCOMPARE(viewed<PlainText>("text", subject).text, "%1B[2J%07%9B%E2%80%AE" + QString(filler));
    }

    void optionsOverrideTheGuess()
    {
        const Subject subject = hostFile("a", "the first café\n\x1Athe second");
        QCOMPARE(viewed<PlainText>("text", subject).text, "the first café\n");
        QCOMPARE(viewed<PlainText>("text", subject, {{"past_end", "yes"}, {"encoding", "latin1"}}).text,
                 QString("the first cafÃ©\n%1Athe second"));
    }

    void binaryDataIsDumped()
    {
        QCOMPARE(viewerIds(hostFile("a", randomBytes(5000))), QStringList{"hex"});
        QCOMPARE(viewerIds(hostFile("a", "A few words\r\n\x1A" + randomBytes(5000))), QStringList{"hex"});
        QCOMPARE(viewerIds(hostFile("a", "\xFF\xFE" + randomBytes(5000))), QStringList{"hex"});
        QCOMPARE(viewerIds(hostFile("a", {})), QStringList{"hex"});
        QCOMPARE(viewed<PlainText>("hex", hostFile("a", "0123456789abcdef\x1B\xFF~")).text,
                 "0000  30 31 32 33 34 35 36 37 38 39 61 62 63 64 65 66  0123456789abcdef\n"
                 "0010  1B FF 7E                                         ..~\n");
    }

    void dumpIsBounded()
    {
        const QString dump = viewed<PlainText>("hex", hostFile("a", QByteArray(0x10000 + 77, '\0'))).text;
        VERIFY_CONTAINS(dump.right(200), "FFF0  00");
        VERIFY_CONTAINS(dump.right(200), "leaves out the last 77 byte");
    }
};

QTEST_GUILESS_MAIN(PlainViewersTest)
#include "plain_viewers_test.moc"
