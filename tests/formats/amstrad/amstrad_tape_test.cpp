#include "tests/formats/amstrad/helpers.h"

using namespace shoebox;
using namespace shoebox::test;
using namespace shoebox::test::cpc;

namespace {

/// A text, then a tone and a block of Spectrum timing.
const QByteArray textBlock = QByteArray("\x30\5Notes");
const QByteArray customBlocks = QByteArray::fromHex("12 7808 1000  10 e803 0400 ff010203");

ContainerPtr tapeWithLoader()
{
    const ContainerPtr tape = must(add(create("cdt"), "game", withHeader(randomBytes(5000))));
    return open(saved(tape) + textBlock + customBlocks + QByteArray(40, '\x1A'));
}

QByteArrayList recordsOf(const ContainerPtr &tape)
{
    QByteArrayList records;
    const std::vector<Region> regions = tape->regions();
    for (std::size_t i = 0; i < regions.size(); ++i) {
        if (regions[i].name.endsWith("data"))
            records += must(must(tape->readRegion(static_cast<RegionId>(i))).readAll());
    }
    return records;
}

} // namespace

class AmstradTapeTest : public QObject {
    Q_OBJECT

private slots:
    void fileIsWrittenAsTheFirmwareDoes()
    {
        const ContainerPtr tape = must(add(create("cdt"), "a", withHeader(QByteArray(2049, '\0'))));
        QCOMPARE(saved(tape).left(32).toHex(), "5a5854617065211a010a"
                                               "20b80b"
                                               "118a044502450245028a040010080a00070100");
        const QByteArrayList records = recordsOf(tape);
        QCOMPARE(records.size(), 4);
        QCOMPARE(records[0].mid(17, 12).toHex(), "01000200080040ff01081040");
        QCOMPARE(records[2].mid(17, 12).toHex(), "02ff02010000480001081040");
        // The CRC is that of Python's binascii.crc_hqx from 0xFFFF, inverted.
        QCOMPARE(records[3], '\x16' + QByteArray(256, '\0') + QByteArray::fromHex("be17ffffffff"));
    }

    void recordsAreThoseOf2cdt()
    {
        NEED_SAMPLES();
        const ContainerPtr theirs = open(readFile(samplePath("amstrad/cdt/made-2cdt.cdt")));
        const ContainerPtr ours =
            must(addFiles(create("cdt"), {viaHost(fileAt(theirs, 0)), viaHost(fileAt(theirs, 1)),
                                          viaHost(fileAt(theirs, 2))}));
        QCOMPARE(recordsOf(ours), recordsOf(theirs));
    }

    void customBlocksAreKept()
    {
        const ContainerPtr tape = tapeWithLoader();
        QCOMPARE(findingsOf(tape), "");
        QCOMPARE(tape->listing().entries.at(1).kind, EntryKind::Raw);
        QCOMPARE(tape->regions().at(7).detail, "Notes");
        const QByteArray blank = saved(create("cdt"));
        const QByteArray padding(40, '\x1A');
        QCOMPARE(saved(removed(tape, 0)), blank + textBlock + customBlocks + padding);
        QCOMPARE(saved(must(addFiles(create("cdt"), {viaHost(fileAt(tape, 1))}))), blank + customBlocks);
        QCOMPARE(saved(removed(must(add(tape, "more", "text")), 2)), saved(tape));

        const std::array swapped{EntryId{1}, EntryId{0}};
        const ContainerPtr reordered = must(tape->reorder(swapped));
        QVERIFY(saved(reordered).startsWith(blank + customBlocks + textBlock));
        QCOMPARE(saved(must(reordered->reorder(swapped))), saved(tape));
    }

    void jumpsForbidMovingBlocks()
    {
        const ContainerPtr tape = open(saved(create("cdt")) + QByteArray::fromHex("230100") + customBlocks);
        VERIFY_CONTAINS(errorOf(tape->remove(std::array{EntryId{0}})), "jumps");
    }

    void headersAreEdited()
    {
        ContainerPtr tape = must(tapeWithLoader()->rename({}, "My game/2"));
        tape = must(withEntryValue(tape, 0, "load_address", "&1000"));
        tape = must(withEntryValue(tape, 0, "type", "protected_binary"));
        QCOMPARE(findingsOf(tape), "");
        QCOMPARE(fileAt(tape, 0).hostName, "My game%2F2,1000-4010.t03");
        QCOMPARE(recordsOf(must(addFiles(create("cdt"), {viaHost(fileAt(tape, 0))}))),
                 recordsOf(tape).mid(0, 6));
        VERIFY_CONTAINS(errorOf(tape->rename({}, "seventeen letters")), "up to 16");
    }

    void replacingKeepsTheRest()
    {
        for (const int size : {0, 1, 2048, 4096, 5000, 6144, 20000}) {
            const ContainerPtr tape = must(tapeWithLoader()->replace({}, randomBytes(size, 2)));
            const ContainerPtr fresh = must(add(create("cdt"), "game", withHeader(randomBytes(size, 2))));
            QCOMPARE(content(tape, 0), randomBytes(size, 2));
            QCOMPARE(saved(tape), saved(fresh) + textBlock + customBlocks + QByteArray(40, '\x1A'));
        }
    }

    void headerIsBuiltAndDropped()
    {
        const ContainerPtr disc =
            must(addFiles(create("edsk"), {{"game.bin", withHeader(randomBytes(5000))},
                                           {"notes.txt", QByteArray("Some text\r\n")}}));
        const ContainerPtr tape = must(addFiles(create("cdt"), {fileAt(disc, 0), fileAt(disc, 1)}));
        QCOMPARE(content(tape, 0), randomBytes(5000));
        QCOMPARE(entryValue(tape, 0, "entry_address"), "$4010");
        QCOMPARE(entryValue(tape, 1, "type"), "ascii");

        const ContainerPtr back = must(addFiles(create("dsk"), {fileAt(tape, 0), fileAt(tape, 1)}));
        QCOMPARE(names(back), names(disc));
        QCOMPARE(entryValue(back, 0, "load_address"), "$4000");
        QCOMPARE(entryValue(back, 0, "entry_address"), "$4010");
        QCOMPARE(must(fileAt(back, 0).data.readAll()).mid(128), randomBytes(5000));
        QCOMPARE(content(back, 1), content(disc, 1));
    }

    void overlongFileIsRefused()
    {
        VERIFY_CONTAINS(errorOf(add(create("cdt"), "a", randomBytes(65537))), "2 bytes more");
    }

    void damageIsFound()
    {
        const QByteArray image = saved(must(add(create("cdt"), "game", randomBytes(5000))));
        VERIFY_CONTAINS(findingsOf(open(QByteArray(image).replace(3000, 2, "xy"))), "first in its block 2");
        VERIFY_CONTAINS(findingsOf(open(QByteArray(image).replace(40, 2, "xy"))),
                        "header in block 2 has a CRC");

        const ContainerPtr cut = open(image.left(5500));
        VERIFY_CONTAINS(findingsOf(cut), "Block 7 is cut off");
        VERIFY_CONTAINS(findingsOf(cut), "lacks its block 3");
        QCOMPARE(content(cut, 0), randomBytes(4096));
    }

    void strayPartsOfTwoFilesAreNotJoined()
    {
        const ContainerPtr first = must(add(create("cdt"), "a", randomBytes(2100)));
        const ContainerPtr second = must(add(create("cdt"), "b", randomBytes(2100, 2)));
        // A header and a data block of one segment each.
        constexpr int lastPartSize = 2 * (19 + 263);
        const ContainerPtr tape = open(saved(first).chopped(lastPartSize) + saved(second).last(lastPartSize));
        QCOMPARE(names(tape), QStringList({"A", "B"}));
        VERIFY_CONTAINS(errorOf(tape->rename(EntryId{1}, "A")), "would join");
        QVERIFY(tape->rename(EntryId{1}, "C"));
    }
};

QTEST_GUILESS_MAIN(AmstradTapeTest)
#include "amstrad_tape_test.moc"
