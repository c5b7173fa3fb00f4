// Images that could pass for healthier than they are.

#include "tests/support/support.h"

#include <QtEndian>

using namespace shoebox;
using namespace shoebox::test;

class DamageTest : public QObject {
    Q_OBJECT

private slots:
    void fileUnderALaterDeletedOneIsNotComplete()
    {
        ContainerPtr disk =
            must(add(must(add(create("d64"), "x.prg", randomBytes(100))), "a.prg", randomBytes(2000)));
        disk =
            must(add(must(disk->remove(std::array{EntryId{0}, EntryId{1}})), "b.prg", randomBytes(2200, 2)));
        const std::vector<Remnant> remnants = must(disk->remove(std::array{EntryId{0}}))->remnants();
        QCOMPARE(remnants.at(1).name.text(), "A");
        QVERIFY(!remnants[1].complete);
    }

    void cutOffT64IsNotEditedBeforeItsRepair()
    {
        const QByteArray whole = saved(must(add(create("t64"), "a.prg", "\x01\x08" + randomBytes(5000))));
        VERIFY_CONTAINS(errorOf(add(open(whole.first(3000)), "b.prg", "\x01\x08x")), "Repair it first");
    }

    void paddingGivesBlankT64SlotsNoFiles()
    {
        QByteArray tape = saved(must(add(create("t64"), "a.prg", "\x01\x08" + randomBytes(50))));
        const qint32 end = qToLittleEndian(static_cast<qint32>(tape.size()));
        tape[0x60] = 1;
        tape.replace(0x68, 4, QByteArray(reinterpret_cast<const char *>(&end), 4));
        QCOMPARE(names(open(tape + QByteArray(128 - tape.size() % 128, '\x1A'))), QStringList{"A"});
    }

    void cdtCutAfterAHeaderIsDamaged()
    {
        const ContainerPtr tape = must(add(create("cdt"), "a.bin", randomBytes(500)));
        const QByteArray cut = saved(tape).chopped(tape->regions().back().size);
        QVERIFY(showsDamage(open(cut)->listing().findings));
    }

    void foreignDirectoryIsNotTakenForFreeSpace()
    {
        const ContainerPtr blank = create("edsk", {{"layout", "romdos_d1"}});
        const QByteArray entry =
            QByteArray(1, '\0') + "GAME    COM" + QByteArray::fromHex("0000000801") + QByteArray(15, '\0');
        const Sectors &sectors = *blank->sectors();
        const ContainerPtr vortex =
            must(sectors.writeSector(*sectors.layout().find({1, 0, 1}), entry + QByteArray(480, '\xE5')));
        QVERIFY(add(blank, "a.bin", "x"));
        QVERIFY(!add(vortex, "a.bin", "x"));
    }

    void recordsBeyondAHeadersLengthAreNamed()
    {
        ContainerPtr disc = must(must(add(create("dsk"), "a.bin", randomBytes(1000)))
                                     ->setEntryProperty(EntryId{}, {"header", true}));
        disc = must(add(create("dsk"), "a.bin", content(disc, 0) + randomBytes(2000)));
        VERIFY_CONTAINS(findingsOf(disc), "beyond the length");
        QVERIFY(disc->describe(EntryId{}).attributes.contains(nativeOnlyAttribute));
    }
};

QTEST_GUILESS_MAIN(DamageTest)
#include "damage_test.moc"
