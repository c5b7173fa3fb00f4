#include "tests/support/support.h"

#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"
#include "formats/core/spool.h"
#include "formats/core/text.h"

using namespace shoebox;
using namespace shoebox::test;

class CoreTest : public QObject {
    Q_OBJECT

private slots:
    void readerStaysFailedAfterAnOverrun()
    {
        const QByteArray bytes("\x01\x02\x03");
        ByteReader reader(bytes);
        QCOMPARE(reader.u16be(), 0x0102);
        QVERIFY(reader.ok());
        QCOMPARE(reader.u16le(), 0);
        QCOMPARE(reader.seek(0).u24le(), 0x030201U);
        QVERIFY(!reader.ok());
        QVERIFY(!ByteReader(bytes).skip(-1).ok());
    }

    void writerOverwritesAndExtends()
    {
        QByteArray bytes("abcd");
        ByteWriter(bytes, 2).u16le(0x5958).padded("e", 3, '.').padded("toolong", 3, '.');
        QCOMPARE(bytes, "abXYe..too");
    }

    void spoolMovesLargeDataToAFile()
    {
        QByteArray data = randomBytes(5000);
        Spool spool(1000);
        spool.write(data.first(600));
        spool.write(data.sliced(600));
        spool.seek(1);
        spool.write("xy");
        const Blob blob = must(spool.finish());
        QVERIFY(!blob.isInMemory());
        QCOMPARE(must(blob.readAll()), data.replace(1, 2, "xy"));
        QCOMPARE(must(blob.mid(4990, 100).readAll()), data.last(10));
        QVERIFY(!blob.read(4999, 2));
    }

    void namesSurviveDecodingAndEncoding()
    {
        QCOMPARE(asciiCharset().decode("a\x1B 50% %41"), "a%1B 50% %2541");
        for (quint32 seed = 0; seed < 200; ++seed) {
            const QByteArray bytes = randomBytes(6, seed) + '%' + randomBytes(1, seed).toHex();
            QCOMPARE(asciiCharset().encode(asciiCharset().decode(bytes)), bytes);
        }
        QVERIFY(!asciiCharset().encode(u"é"));
        QCOMPARE(utf8Charset().decode("\x1B[2Jé"), "%1B[2Jé");
    }

    void placeholdersInNamesStayText() { QCOMPARE(fill("%1 %2", QString("%2F"), 7), "%2F 7"); }

    void pluralsAreEnglish()
    {
        QCOMPARE(sizeText(1), "1 byte");
        QCOMPARE(sizeText(2), "2 bytes");
    }

    void propertiesCheckWhatIsTyped()
    {
        const Property address = Property::hex("load", "Load", 0x801, 0xFFFF);
        QCOMPARE(address.plainValue(), "$0801");
        QVERIFY(must(address.parse("0xC000")) == Value(qint64{0xC000}));
        QCOMPARE(errorOf(address.parse("70000")), "Load takes a number from $0000 to $FFFF.");
        const Property name = Property::text("name", "Name", {"", &asciiCharset()}, 2);
        QVERIFY(name.parse("%00a"));
        QCOMPARE(errorOf(name.parse("abc")), "Name takes at most 2 characters.");
        QCOMPARE(errorOf(Property::fact("size", "Size", 1).parse("2")), "Size cannot be changed.");
    }
};

QTEST_GUILESS_MAIN(CoreTest)
#include "core_test.moc"
