#include "tests/formats/commodore/disk/disk_support.h"

#include <QRandomGenerator>

using namespace shoebox;
using namespace shoebox::test;
using namespace shoebox::test::disks;

class CbmRepairTest : public QObject {
    Q_OBJECT

    enum { First, Second, Records, Geos };

    static ContainerPtr healthy(const QString &format = "d64")
    {
        const auto disk = withFile(withFile(withFile(create(format), "first", 2000), "second.seq", 1500),
                                   "records.l20", 32'000);
        return must(add(disk, "g.cvt", vlirFile()));
    }

    static SectorId directoryOf(const ContainerPtr &disk) { return sectorAt(disk, 18, 1); }

    static ContainerPtr relinked(const ContainerPtr &disk, int entry, std::size_t block,
                                 const QByteArray &link)
    {
        return poke(disk, chainOf(disk, entry).at(block), 0, link);
    }

    /// The damage is named with its place, its repair leaves none, and no file reads otherwise than before.
    static void expectRepair(const ContainerPtr &broken, const QString &message,
                             std::optional<int> entry = {})
    {
        const Findings findings = checked(broken);
        const auto found =
            std::ranges::find_if(findings, [&](const Finding &f) { return f.message.contains(message); });
        QVERIFY2(found != findings.end(), qPrintable(findingsOf(broken)));
        QVERIFY(found->severity != Severity::Note && found->sector && found->repair);
        QVERIFY(!entry || found->entry == entryAt(*entry));
        QVERIFY(showsDamage(broken->listing().findings));
        const auto mended = must(repaired(broken));
        QCOMPARE(damageOf(mended), "");
        QCOMPARE(contents(mended), contents(broken));
    }

    static ContainerPtr restored(const ContainerPtr &disk, const std::vector<std::size_t> &positions)
    {
        return must(disk->restore(positions));
    }

private slots:
    void deletedFilesOnOneChainTakeBoundedMemory()
    {
        const auto full = without(withFile(create("d81"), "long", 3160 * 254), {0});
        QByteArray entries = full->sectors()->readSector(sectorAt(full, 40, 3)).left(32).repeated(8);
        auto disk = full;
        for (int sector = 3; sector < 40; ++sector) {
            entries.replace(
                0, 2, sector < 39 ? linkTo(disk, sectorAt(disk, 40, sector + 1)) : QByteArray("\0\xFF", 2));
            disk = poke(disk, sectorAt(disk, 40, sector), 0, entries);
        }
        const std::vector<Remnant> remnants = disk->remnants();
        QCOMPARE(std::ssize(remnants), 296);
        QCOMPARE(remnants[79].file.data.size(), 3160 * 254);
        QCOMPARE(remnants[80].condition, "overwritten");
    }

    void brokenChains()
    {
        const auto disk = healthy();
        QCOMPARE(findingsOf(disk), "");
        const auto broken = relinked(disk, First, 2, "\x63\x01");
        QCOMPARE(content(broken, First), content(disk, First).left(3 * 254));
        QVERIFY(broken->listing()[entryAt(First)].damaged);
        expectRepair(broken, "links to 99/1, which does not exist", First);
        expectRepair(relinked(disk, First, 4, linkTo(disk, chainOf(disk, First)[1])), "runs in a loop",
                     First);
        expectRepair(relinked(disk, Records, 50, "\x11\x40"), "is broken", Records);
        expectRepair(relinked(disk, Geos, 1, "\x50\x01"), "is broken", Geos);
        expectRepair(poke(disk, directoryOf(disk), 0x23, "\x63\x01"), "starts a chain at 99/1", Second);
    }

    void crossLinks()
    {
        const auto disk = healthy();
        expectRepair(relinked(disk, Second, 1, linkTo(disk, chainOf(disk, First)[3])),
                     "cross-linked with “FIRST”", Second);
        expectRepair(relinked(disk, First, 1, linkTo(disk, chainOf(disk, Records)[9])),
                     "cross-linked with “FIRST”", Records);
        expectRepair(relinked(disk, Second, 1, linkTo(disk, sectorAt(disk, 18, 0))),
                     "cross-linked with the directory", Second);

        // Each enters the same ring at another block, so no single cut suits both.
        const auto ring = relinked(disk, First, 5, linkTo(disk, chainOf(disk, First)[2]));
        expectRepair(relinked(ring, Second, 0, linkTo(disk, chainOf(disk, First)[4])), "runs in a loop",
                     First);
    }

    void crossLinkOnAFullDiskIsOnlyReported()
    {
        auto disk = healthy();
        disk = withFile(disk, "rest", blocksFree(disk) * 254);
        disk = relinked(disk, Second, 1, linkTo(disk, chainOf(disk, First)[3]));
        VERIFY_CONTAINS(damageOf(disk), "cross-linked");
        QCOMPARE(saved(must(repaired(disk))), saved(disk));
    }

    void brokenDirectory()
    {
        const auto disk = healthy();
        expectRepair(poke(disk, directoryOf(disk), 0, "\x12\x01"), "The directory runs in a loop");
        const auto astray = poke(disk, directoryOf(disk), 0, linkTo(disk, chainOf(disk, First)[1]));
        QCOMPARE(names(astray), names(disk));
        expectRepair(astray, "holds something else");
        VERIFY_CONTAINS(errorOf(addFiles(astray, std::vector<File>(5, {"a", QByteArray("a")}))),
                        "Repair the disk first");
    }

    void lyingBam()
    {
        const auto disk = healthy();
        const auto freed = must(setOnSector(disk, chainOf(disk, Geos).back(), "allocated", "no"));
        expectRepair(freed, "marks 1 block in use as free", Geos);
        QCOMPARE(saved(must(repaired(freed))), saved(disk));
        const auto miscounted = poke(disk, sectorAt(disk, 18, 0), 4 * 5, "\x03");
        expectRepair(miscounted, "starting with track 5");
        QCOMPARE(saved(must(repaired(miscounted))), saved(disk));
    }

    void sideSectors()
    {
        for (const QString format : {"d64", "d81"}) {
            const auto disk = healthy(format);
            const std::vector<SectorId> blocks = chainOf(disk, Records);
            for (const auto &[sector, offset] :
                 {std::pair(blocks[126], 0x20), {blocks[127], 3}, {blocks.back(), 4}}) {
                const auto broken = poke(disk, sector, offset, "\x05");
                expectRepair(broken, "side sectors of “RECORDS” disagree", Records);
                QCOMPARE(saved(must(repaired(broken))), saved(disk));
            }
            expectRepair(poke(disk, blocks[126], 0, "\x63\x63"), "side sectors", Records);
        }
        const auto disk = healthy();
        const auto astray = poke(disk, directoryOf(disk), 0x55, linkTo(disk, chainOf(disk, First)[0]));
        expectRepair(astray, "side sectors", Records);
    }

    void unclosedFiles()
    {
        const auto disk = healthy();
        for (const int entry : {First, Records, Geos}) {
            const auto open = must(setOnEntry(disk, entry, "closed", "no"));
            expectRepair(open, "never closed", entry);
            QCOMPARE(saved(must(repaired(open))), saved(disk));
        }
        const auto junk = relinked(must(setOnEntry(disk, First, "closed", "no")), First, 2,
                                   linkTo(disk, chainOf(disk, Second)[1]));
        QCOMPARE(content(junk, First).size(), 3 * 254);
        expectRepair(junk, "never closed", First);
    }

    void artIsLeftAloneUnlessAsked()
    {
        auto disk = must(setOnEntry(healthy(), Records, "blocks", "1985"));
        disk = must(addFiles(disk, disk->separators()));
        disk = poke(disk, directoryOf(disk), 0x23, linkTo(disk, chainOf(disk, First)[0]));
        QCOMPARE(damageOf(disk), "");
        for (const char *note :
             {"1 loop entry", "false block count for 1 file", "6 blocks that no file owns"})
            VERIFY_CONTAINS(findingsOf(disk), note);
        QCOMPARE(saved(must(repaired(disk))), saved(disk));
        const auto plain = must(repaired(disk, Repairs::All));
        QCOMPARE(damageOf(plain), "");
        QVERIFY(!findingsOf(plain).contains("loop") && !findingsOf(plain).contains("owns"));
        QCOMPARE(valueOf(plain->entryProperties(entryAt(Records)), "blocks"), "128");
        QCOMPARE(contents(plain), contents(disk));
    }

    void bootSectorsAreNeitherFreedNorOverwritten()
    {
        const QByteArray boot("CBM\x00\x13\x00\x02", 7);
        auto disk = poke(create("d71"), SectorId{0}, 0, boot);
        QCOMPARE(blocksFree(must(repaired(must(repaired(disk)), Repairs::All))), 1325);
        disk = withFile(disk, "all", 1325 * 254);
        QVERIFY(saved(disk).startsWith(boot));
    }

    void readErrorsAreNotRepairedAway()
    {
        auto disk = healthy();
        disk = must(setOnSector(disk, sectorAt(disk, 1, 0), "error", "21"));
        QCOMPARE(damageOf(disk), "");
        disk = must(setOnSector(disk, chainOf(disk, Second)[2], "error", "23"));
        VERIFY_CONTAINS(damageOf(disk), "“SECOND” has a read error");
        VERIFY_CONTAINS(errorOf(disk->replace(entryAt(Second), QByteArray("x"))), "read error");
        QCOMPARE(saved(must(repaired(disk, Repairs::All))), saved(disk));
    }

    void repairChangesNoSampleFile()
    {
        NEED_SAMPLES();
        const QStringList damaged{"d64/dos1541-full.d64",  "d64/flags.d64",           "d64/rel-sample1.d64",
                                  "d81/geoludo-geos.d81",  "d82/sample-052a-err.d82", "g64/flags.g64",
                                  "g64/flags-rotated.g64", "x64/test1.x64",           "zipcode/1!juice",
                                  "zipcode/1!sphere.z64"};
        for (const QString &name : diskSamples()) {
            const auto disk = sample(name);
            QVERIFY2(damageOf(disk).isEmpty() != damaged.contains(name),
                     qPrintable(name + ": " + damageOf(disk)));
            const QByteArrayList before = contents(disk);
            for (const Repairs which : {Repairs::Usual, Repairs::All})
                QVERIFY2(contents(must(repaired(disk, which))) == before, qPrintable(name));
        }
    }

    void undeletesEveryKind()
    {
        const auto disk = must(add(withFile(healthy("d81"), "one", 20), "text.seq", "HELLO\r"));
        const auto scratched = without(disk, {First, Records, Geos, 4, 5});
        QStringList found;
        for (const Remnant &remnant : scratched->remnants())
            found += remnant.name.text() + ' ' + remnant.type + ' ' + remnant.condition;
        QCOMPARE(found, QStringList({"FIRST PRG complete, 8 blocks", "RECORDS REL complete, 129 blocks",
                                     "Letter USR complete, 7 blocks", "ONE PRG complete, 1 block",
                                     "TEXT SEQ complete, 1 block"}));
        QCOMPARE(must(scratched->remnants()[2].file.data.readAll()), vlirFile());
        QCOMPARE(saved(restored(scratched, {0, 1, 2, 3, 4})), saved(disk));
    }

    void undeletesWhatSurvives()
    {
        const auto disk = healthy();
        auto reused = without(disk, {First, Second});
        reused = poke(reused, directoryOf(disk), 0x82,
                      QByteArray("\x82") + linkTo(disk, chainOf(disk, First)[5]) + "NEW");
        reused = must(repaired(poke(reused, directoryOf(disk), 0xA2,
                                    QByteArray("\x82") + linkTo(disk, chainOf(disk, Second)[0]) + "OVER")));
        const auto remnants = reused->remnants();
        QCOMPARE(remnants.size(), 2U);
        QCOMPARE(remnants[0].condition, "5 of 8 blocks");
        QCOMPARE(remnants[1].condition, "overwritten");
        VERIFY_CONTAINS(errorOf(reused->restore(std::array<std::size_t, 1>{1})), "nothing of it survives");
        const auto back = restored(reused, {0});
        QCOMPARE(contents(back), QByteArrayList{content(disk, First).left(5 * 254)} + contents(reused));
        QCOMPARE(damageOf(back), "");
    }

    void findsChainsAfterAQuickFormat()
    {
        const auto disk = withFile(withFile(create("d64"), "a", 2000), "b", 700);
        auto wiped = disk;
        for (const int sector : {0, 1})
            wiped = poke(wiped, sectorAt(disk, 18, sector), 0,
                         create("d64")->sectors()->readSector(sectorAt(disk, 18, sector)));
        QCOMPARE(wiped->remnants().size(), 2U);
        const auto back = restored(wiped, {0, 1});
        QCOMPARE(names(back), QStringList({"CHAIN 17-0", "CHAIN 17-1"}));
        QCOMPARE(contents(back), contents(disk));
        QCOMPARE(findingsOf(back), "");
    }

    void survivesWildLinks()
    {
        QRandomGenerator random(3);
        const auto disk = healthy();
        std::vector<SectorId> used{sectorAt(disk, 18, 0), directoryOf(disk)};
        for (const int entry : {First, Second, Geos})
            std::ranges::copy(chainOf(disk, entry), std::back_inserter(used));
        used.push_back(chainOf(disk, Records).back());
        const auto anyUsed = [&] { return used[random.bounded(static_cast<quint32>(used.size()))]; };
        for (int round = 0; round < 200; ++round) {
            auto broken = disk;
            for (int i = 0; i < 3; ++i)
                broken = poke(broken, anyUsed(), 0, linkTo(disk, anyUsed()));
            broken = poke(broken, directoryOf(disk),
                          random.bounded(4) * 32 + std::array{2, 3, 4, 21, 22, 23, 24}[random.bounded(7U)],
                          QByteArray(1, static_cast<char>(random.bounded(20))));
            const auto mended = repaired(broken);
            QVERIFY2(mended,
                     qPrintable(QString::number(round) + ": " + errorOf(mended) + '\n' + damageOf(broken)));
            QVERIFY2(contents(*mended) == contents(broken),
                     qPrintable(QString::number(round) + ": " + damageOf(broken)));
            QCOMPARE(broken->sectors()->usage().size(), 683U);
            if (const auto back =
                    broken->remnants().empty() ? broken : broken->restore(std::array<std::size_t, 1>{0}))
                QVERIFY(names(*back).size() >= names(broken).size());
        }
    }
};

QTEST_GUILESS_MAIN(CbmRepairTest)
#include "cbm_repair_test.moc"
