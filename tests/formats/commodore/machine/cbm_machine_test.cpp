#include "formats/commodore/cbm_file.h"
#include "formats/commodore/colours.h"
#include "formats/core/byte_writer.h"
#include "tests/formats/commodore/archive/editing.h"
#include "tests/formats/commodore/machine/snapshot_file.h"

using namespace shoebox;
using namespace shoebox::test;
using namespace shoebox::test::editing;

class CbmMachineTest : public QObject {
    Q_OBJECT

    static Result<QByteArray> product(const ContainerPtr &container, const QString &id,
                                      const Options &options = {})
    {
        QByteArray bytes;
        Progress progress;
        const Sink append = [&](QByteArrayView piece) {
            bytes += piece;
            return Status();
        };
        SB_TRY(container->produce(id, options, append, progress));
        return bytes;
    }

    static Result<ContainerPtr> cartridge(const QByteArray &rom, const QString &mode)
    {
        const Format *format = registry().format("crt");
        return format->create("x.crt", Options(format->createOptions()).set("rom", rom).set("mode", mode));
    }

    static QByteArray rom(qsizetype kilobytes, quint16 resetVector = 0)
    {
        QByteArray bytes = randomBytes(kilobytes * 1024);
        ByteWriter(bytes, bytes.size() - 4).u16le(resetVector);
        return bytes;
    }

    static constexpr qint64 ramAt = snapshotHeaderSize;
    static constexpr qint64 ioAt = ramAt + 0x10000;

private slots:
    void cartridgeIsLaidOutAsDescribed()
    {
        const QByteArray expected = "C64 CARTRIDGE   " + QByteArray::fromHex("00000040 0100 0000 00 01") +
                                    QByteArray(38, '\0') + "CHIP" +
                                    QByteArray::fromHex("00002010 0000 0000 8000 2000") + rom(8);
        QCOMPARE(saved(must(cartridge(rom(8), "8k"))), expected);
        QCOMPARE(saved(must(add(open(saved(create("crt"))), "game.bin", rom(8)))), expected);
        QCOMPARE(saved(must(add(create("crt"), "game.prg", QByteArray("\0\x80", 2) + rom(8)))), expected);
    }

    void romDecidesTheMode()
    {
        const auto layout = [](const QByteArray &binary, const QString &mode) {
            const ContainerPtr made = must(cartridge(binary, mode));
            const QString same = must(product(made, "rom")) == binary ? ": " : " differs: ";
            return QString(shownValue(made->properties(), "mode") + same + names(made).join(", "));
        };
        QCOMPARE(layout(rom(16), "auto"), "16K: bank 0 $8000");
        QCOMPARE(layout(rom(8), "16k"), "16K: bank 0 $8000");
        QCOMPARE(layout(rom(8, 0xE000), "auto"), "Ultimax: bank 0 $E000");
        QCOMPARE(layout(rom(8, 0xFFFF), "auto"), "8K: bank 0 $8000");
        QCOMPARE(layout(rom(4), "ultimax"), "Ultimax: bank 0 $F000");
        QCOMPARE(layout(rom(16), "ultimax"), "Ultimax: bank 0 $8000, bank 0 $E000");
        VERIFY_CONTAINS(errorOf(cartridge(rom(9), "8k")), "1024 bytes larger");
        VERIFY_CONTAINS(errorOf(cartridge(rom(5), "ultimax")), "4, 8 or 16");
    }

    void headerEditsChangeOnlyTheirBytes()
    {
        QByteArray bytes = saved(must(cartridge(rom(8), "8k"))) + "stray";
        ContainerPtr edited = open(bytes);
        for (const auto &[key, typed] : std::map<QString, QString>{
                 {"hardware", "retro_replay"}, {"subtype", "1"}, {"game", "0"}, {"name", "Mine"}})
            edited = must(withSetting(edited, key, typed));
        edited = must(withSetting(must(withSetting(edited, 0, "bank", "3")), 0, "type", "flash"));
        ByteWriter(bytes, 0x14).u16be(0x0101).u16be(36).u16be(0).u8(1);
        ByteWriter(bytes, 0x20).bytes("Mine");
        ByteWriter(bytes, 0x48).u16be(2).u16be(3);
        QCOMPARE(saved(edited), bytes);
        QCOMPARE(shownValue(must(withSetting(edited, "hardware_type", "86"))->properties(), "hardware"),
                 "Megabyter");
        QCOMPARE(shownValue(must(withSetting(edited, "hardware_type", "999"))->properties(), "hardware"),
                 "Type 999");
    }

    void chipsGoToTheirPlaces()
    {
        ContainerPtr flash = create("crt", {{"hardware", "easyflash"}});
        for (const char *name :
             {"bank0-a000.flash", "bank0-8000.flash", "bank2-8000.flash", "next.bin", "next.bin"})
            flash = must(add(flash, name, rom(8)));
        QCOMPARE(names(flash), (QStringList{"bank 0 $A000", "bank 0 $8000", "bank 2 $8000", "bank 2 $A000",
                                            "bank 3 $8000"}));
        QCOMPARE(flash->describe(EntryId{4}).hostName, "bank3-8000.flash");
        QCOMPARE(flash->listing()[{}].address, 0xA000);
        QCOMPARE(must(flash->fit({commodore::toFile({.name = "A", .data = "ab"})}, {})).losses.size(), 1);
        const QByteArray erased(0x2000, '\xFF');
        QCOMPARE(must(product(flash, "rom")),
                 rom(8) + rom(8) + erased + erased + rom(8) + rom(8) + rom(8) + erased);
        QCOMPARE(content(open(saved(must(flash->replace({}, rom(4))))), 0), rom(4));
    }

    void cutOffCartridgeIsNotBuiltOn()
    {
        const ContainerPtr cut = open(saved(must(cartridge(rom(16), "ultimax"))).chopped(100));
        QCOMPARE(content(cut, 0), rom(16).left(0x2000));
        VERIFY_CONTAINS(findingsOf(cut), "after 8092 of its 8192 bytes");
        VERIFY_CONTAINS(errorOf(add(cut, "x.bin", rom(8))), "cut off");
        QCOMPARE(findingsOf(must(cut->replace(EntryId{1}, rom(8)))), "");
    }

    void cartridgeSurvivesDamage()
    {
        verifySurvivesDamage(saved(must(add(must(cartridge("short", "8k")), "b.bin", "second"))), "x.crt",
                             200);
    }

    void sampleCartridgesAreNamed()
    {
        NEED_SAMPLES();
        const auto variant = [](const QString &name) {
            return open(readFile(samplePath("cbm-tape/crt/" + name)))->listing().variant;
        };
        QCOMPARE(variant("magicdesk.crt"), "C64 cartridge, Magic Desk");
        QCOMPARE(variant("v20-vic20.crt"), "VIC20 cartridge, Normal");
        const QByteArray original = readFile(samplePath("cbm-tape/crt/normal-16k.crt"));
        const ContainerPtr remade = must(cartridge(must(product(open(original), "rom")), "auto"));
        QCOMPARE(saved(must(withSetting(remade, "name", "VICE CART"))), original);
    }

    void otherFilesAreExplained()
    {
        VERIFY_CONTAINS(errorOf(tryOpen("-----BEGIN CERTIFICATE-----\nMIIB\n", "site.crt")), "certificate");
        VERIFY_CONTAINS(errorOf(tryOpen("VICE Snapshot File\x1A\x02", "a.vsf")), "VICE");
    }

    void snapshotHasPartsAndRegisters()
    {
        QByteArray bytes = snapshot();
        const ContainerPtr state = open(bytes);
        QCOMPARE(names(state), (QStringList{"RAM", "IO", "REU", "Drive 1 RAM", "Drive 1 IO"}));
        QCOMPARE(findingsOf(state), "");
        QCOMPARE(state->listing()[EntryId{1}].address, 0xD000);
        QCOMPARE(content(state, 4), QByteArray(0x200, 'V'));
        QCOMPARE(shownValue(state->properties(), "pc"), "$E5CD");
        QCOMPARE(shownValue(state->properties(), "flags_set"), "N.....ZC");
        QCOMPARE(shownValue(state->entryProperties(EntryId{3}), "pc"), "$EBFF");

        ContainerPtr edited = must(withSetting(must(withSetting(state, "y", "$99")), 3, "pc", "$0300"));
        edited = must(edited->replace(EntryId{1}, rom(4)));
        ByteWriter(bytes, 0x2C).u8(0x99);
        ByteWriter(bytes, bytes.size() - 2816 + 0x28).u16be(0x0300);
        ByteWriter(bytes, ioAt).bytes(rom(4));
        QCOMPARE(saved(edited), bytes);
        VERIFY_CONTAINS(errorOf(state->replace({}, rom(4))), "fixed size");
    }

    void memoryBecomesAProgram()
    {
        QByteArray bytes = snapshot();
        VERIFY_CONTAINS(errorOf(product(open(bytes), "basic")), "no BASIC program");
        const QByteArray basic = QByteArray::fromHex("0108 0708 0a00 80 00 0000");
        ByteWriter(bytes, ramAt + 0x801).bytes(basic.mid(2)).bytes("code");
        ByteWriter(bytes, ramAt + 0x2B).u16le(0x0801);
        QCOMPARE(must(product(open(bytes), "basic")), basic);
        ByteWriter(bytes, ramAt + 0x2D).u16le(0x080D);
        QCOMPARE(must(product(open(bytes), "basic")), basic + "code");

        const auto range = [&](qint64 from, qint64 to) {
            return product(open(bytes), "range", Options().set("from", from).set("to", to));
        };
        QCOMPARE(must(range(0x0809, 0x080A)), QByteArray::fromHex("0908") + "co");
        QCOMPARE(must(range(0, 0xFFFF)).size(), 0x10002);
        QVERIFY(!range(2, 1));
    }

    void screenIsDrawn_data()
    {
        QTest::addColumn<int>("control1");
        QTest::addColumn<int>("control2");
        QTest::addColumn<QString>("colours");
        QTest::newRow("text") << 0x1B << 0x08 << "666dd6dd";
        QTest::newRow("multicolour text") << 0x1B << 0x18 << "66778855";
        QTest::newRow("extended colour") << 0x5B << 0x08 << "dddd7777";
        QTest::newRow("bitmap") << 0x3B << 0x08 << "41111114";
        QTest::newRow("multicolour bitmap") << 0x3B << 0x18 << "11666644";
    }

    void screenIsDrawn()
    {
        QFETCH(int, control1);
        QFETCH(int, control2);
        QByteArray bytes = snapshot();
        // Bank 1, with the screen at $4400 and shapes at $6000.
        const std::map<qint64, int> pokes{
            {ioAt + 0x11, control1}, {ioAt + 0x16, control2}, {ioAt + 0x18, 0x18},    {ioAt + 0x20, 2},
            {ioAt + 0x21, 6},        {ioAt + 0x22, 7},        {ioAt + 0x23, 8},       {ioAt + 0x800, 13},
            {ioAt + 0xD00, 0x96},    {ioAt + 0xD02, 0x3F},    {ramAt + 0x4400, 0x41}, {ramAt + 0x6000, 0x81},
            {ramAt + 0x6008, 0xF0},  {ramAt + 0x6208, 0x1B}};
        for (const auto &[position, value] : pokes)
            ByteWriter(bytes, position).u8(value);
        const Subject subject{open(bytes)};
        const auto picture = std::get<Picture>(must(registry().viewersFor(subject).at(0)->show(subject, {})));
        QCOMPARE(picture.pixels.front(), commodore::c64Colour(2));
        QFETCH(QString, colours);
        for (int x = 0; x < 8; ++x)
            QCOMPARE(picture.pixels.at(32 * picture.width + 32 + x),
                     commodore::c64Colour(colours.mid(x, 1).toInt(nullptr, 16)));
    }

    void snapshotSurvivesDamage()
    {
        const ContainerPtr cut = open(snapshot().left(ioAt + 10));
        QCOMPARE(names(cut), (QStringList{"RAM", "IO"}));
        VERIFY_CONTAINS(findingsOf(cut), "IO has 10 of its 4096 bytes");
        verifySurvivesDamage(snapshot(), "x.snap", 0x40);
    }
};

QTEST_GUILESS_MAIN(CbmMachineTest)
#include "cbm_machine_test.moc"
