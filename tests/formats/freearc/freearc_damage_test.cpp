#include "formats/freearc/control_reader.h"
#include "formats/freearc/recovery.h"
#include "tests/formats/freearc/kit.h"

using namespace shoebox;
using namespace shoebox::test;
using namespace shoebox::test::arc;

namespace {

const Files &threeFiles()
{
    static const Files files{
        {"a", randomBytes(4000, 1)}, {"b", randomBytes(4000, 2)}, {"c", randomBytes(2000, 3)}};
    return files;
}

/// With about four parity sectors.
QByteArray guardedArchive()
{
    return saved(with(create("freearc", {{"recovery", "19"}}), threeFiles()));
}

qint64 offsetOf(const QByteArray &bytes, const QString &type, std::size_t number = 0)
{
    return valueOf(regionsOf(test::open(bytes), type).at(number), "offset").toLongLong();
}

Edited mended(const ContainerPtr &archive)
{
    Progress progress;
    SB_ASSIGN(const Findings findings, archive->check(progress));
    std::vector<Repair> repairs;
    for (const Finding &finding : findings) {
        if (finding.repair)
            repairs.push_back(*finding.repair);
    }
    return archive->repair(repairs, progress);
}

bool isSound(const ContainerPtr &archive)
{
    Progress progress;
    return !showsDamage(must(archive->check(progress)));
}

} // namespace

class FreeArcDamageTest : public QObject {
    Q_OBJECT

private slots:
    void reportsABadCrcAndReadsTheOthers()
    {
        const QByteArray bytes = saved(with(create("freearc", {{"method", "storing"}}), threeFiles()));
        const ContainerPtr archive = test::open(flipped(bytes, 5000));
        QVERIFY(archive->listing().findings.empty());
        QVERIFY(failsAs(tryRead(archive, "b"), ErrorKind::Damaged));
        QCOMPARE(filesOf(archive).size(), 2U);
        VERIFY_CONTAINS(findingsOf(archive), "b: Its content is damaged");

        // Packing it anew would give the damage a valid CRC.
        Progress progress;
        VERIFY_CONTAINS(errorOf(must(removeAt(archive, "a"))->saved(progress)), "b: Its content is damaged");
        QVERIFY(isSound(reopened(must(removeAt(archive, "b")))));
    }

    void deliversWhatLiesBeforeTheDamage()
    {
        const ContainerPtr archive =
            test::open(flipped(saved(with(create("freearc"), threeFiles())), 9000, 100));
        QCOMPARE(filesOf(archive).size(), 2U);
        QVERIFY(failsAs(tryRead(archive, "c"), ErrorKind::Damaged));
    }

    void listsWhatSurvivesWithoutAFooter()
    {
        const QByteArray bytes = assemble({{"storing", "one", "one", "a"}, {"storing", "two", "two", "b"}});
        const ContainerPtr both = test::open(bytes.chopped(10));
        QCOMPARE(filesOf(both), (Files{{"a", "one"}, {"b", "two"}}));
        VERIFY_CONTAINS(both->listing().findings.at(0).message, "The footer is lost");
        VERIFY_CONTAINS(errorOf(add(both, "x", "x")), "would lose");

        const QByteArray cut = bytes.first(offsetOf(bytes, "directory", 1));
        QCOMPARE(filesOf(test::open(cut)), (Files{{"a", "one"}}));
        QCOMPARE(filesOf(test::open("MZ" + randomBytes(9000) + cut)), (Files{{"a", "one"}}));
        QCOMPARE(filesOf(test::open(flipped(bytes, offsetOf(bytes, "footer")))).size(), 2U);
    }

    void appendsAFooterAndDropsNothing()
    {
        const QByteArray bytes =
            assemble({{"storing", "one", "one", "a"}, {"storing", "orphan", "orphan", "b"}});
        const QByteArray cut = bytes.first(offsetOf(bytes, "directory", 1));
        const ContainerPtr archive = reopened(must(mended(test::open(cut))));
        QVERIFY(saved(archive).startsWith(cut));
        QVERIFY(isSound(archive));
        VERIFY_CONTAINS(findingsOf(archive), "accounts for 6 bytes");
        QVERIFY(saved(with(archive, {{"new", "data"}})).contains("orphan"));
    }

    void scanIgnoresArchivesStoredInside()
    {
        const QByteArray inner = fixture("lzp.arc");
        const QByteArray bytes = assemble({{"storing", inner, inner, "a"}, {"storing", inner, inner, "b"}});
        QCOMPARE(names(test::open(bytes.chopped(1))), (QStringList{"a", "b"}));
        QCOMPARE(names(test::open(bytes.first(offsetOf(bytes, "directory", 1)))), QStringList{"a"});
    }

    void changesNothingInFrontOfAnotherArchive()
    {
        const ContainerPtr first =
            test::open(assemble({{"storing", "one", "one", "a"}}) + fixture("lzp.arc"));
        QCOMPARE(filesOf(first), (Files{{"a", "one"}}));
        VERIFY_CONTAINS(errorOf(removeAt(first, "a")), "Another archive follows");
    }

    void scanTellsAWrongPasswordFromDamage()
    {
        const QByteArray cut = fixture("aes.arc").chopped(1);
        QVERIFY(failsAs(unlock(cut, std::nullopt), ErrorKind::PasswordNeeded));
        QVERIFY(failsAs(unlock(cut, "shoehorn"), ErrorKind::WrongPassword));
        QCOMPARE(filesOf(must(unlock(cut, "shoebox"))).size(), 1U);
        QVERIFY(failsAs(unlock(saved(must(mended(must(unlock(cut, "shoebox"))))), std::nullopt),
                        ErrorKind::PasswordNeeded));
    }

    void keepsTheOtherDirectories()
    {
        const QByteArray bytes = assemble({{"storing", "one", "one", "a"}, {"storing", "two", "two", "b"}});
        const ContainerPtr archive = test::open(flipped(bytes, offsetOf(bytes, "directory")));
        QCOMPARE(filesOf(archive), (Files{{"b", "two"}}));
        VERIFY_CONTAINS(findingsOf(archive), "Directory at offset 34: Its CRC is wrong");
        QVERIFY(!archive->restriction().isEmpty());
    }

    void rebuildsSectors_data()
    {
        const QByteArray bytes = guardedArchive();
        QTest::addColumn<QByteArray>("intact");
        QTest::addColumn<qint64>("position");
        QTest::addColumn<int>("count");
        QTest::newRow("header") << bytes << qint64{0} << 31;
        QTest::newRow("three sectors of data") << bytes << qint64{1024} << 1536;
        QTest::newRow("directory") << bytes << offsetOf(bytes, "directory") << 20;
        QTest::newRow("first footer") << bytes << offsetOf(bytes, "footer") << 20;
        QTest::newRow("its descriptor") << bytes << offsetOf(bytes, "recovery") - 5 << 5;
        QTest::newRow("parity") << bytes << offsetOf(bytes, "recovery") + 600 << 1;
        QTest::newRow("behind a stub") << "stub" + bytes << qint64{2000} << 1;
    }
    void rebuildsSectors()
    {
        QFETCH(QByteArray, intact);
        QFETCH(qint64, position);
        QFETCH(int, count);
        const ContainerPtr archive = test::open(flipped(intact, position, count));
        QVERIFY(!isSound(archive));
        const ContainerPtr repaired = must(mended(archive));
        QVERIFY(saved(repaired) == intact);
        QCOMPARE(findingsOf(repaired), "");
    }

    void rebuildsWithBothFootersLost()
    {
        const QByteArray bytes = guardedArchive();
        const QByteArray damaged = flipped(bytes, offsetOf(bytes, "directory"), 150).chopped(8);
        QVERIFY(names(test::open(damaged)).isEmpty());
        const ContainerPtr archive = reopened(must(mended(test::open(damaged))));
        QVERIFY(filesOf(archive) == threeFiles());
        QVERIFY(isSound(archive));
        QCOMPARE(regionsOf(reopened(with(archive, {{"new", "data"}})), "recovery").size(), 2U);
    }

    void rewritesDamagedControlBlocks()
    {
        const QByteArray bytes = guardedArchive();
        const QByteArray damaged = flipped(bytes, offsetOf(bytes, "recovery", 1) + 20);
        VERIFY_CONTAINS(findingsOf(test::open(damaged)), "Recovery block at offset");
        QVERIFY(saved(must(mended(test::open(damaged)))) == bytes);

        const QByteArray twice = flipped(damaged, 700);
        QVERIFY(saved(must(mended(test::open(twice)))) == twice);
    }

    void saysWhatItCannotRebuild()
    {
        const ContainerPtr archive = test::open(flipped(guardedArchive(), 512, 5 * 512));
        VERIFY_CONTAINS(findingsOf(archive), "3 damaged sectors that it can rebuild");
        const ContainerPtr partly = must(mended(archive));
        VERIFY_CONTAINS(findingsOf(partly), "2 damaged sectors that it has too little parity");
        QVERIFY(!findingsOf(partly).contains("it can rebuild"));
    }

    void wantsRepairBeforeItReplacesTheRecord()
    {
        const ContainerPtr edited = with(test::open(flipped(guardedArchive(), 700)), {{"new", "data"}});
        Progress progress;
        VERIFY_CONTAINS(errorOf(edited->saved(progress)), "Repair it first");

        const QByteArray bytes = saved(must(mended(edited)));
        QCOMPARE(filesOf(test::open(bytes)).size(), 4U);
        QCOMPARE(valueOf(test::open(bytes)->properties(), "recovery"), "19%");
        QVERIFY(saved(must(mended(test::open(flipped(bytes, 3000))))) == bytes);
    }

    void takesNoRepairThatChangesASoundDirectory()
    {
        const auto holding = [](const QString &name) {
            return saved(
                with(create("freearc", {{"method", "storing"}, {"recovery", "1"}}), {{name, "data"}}));
        };
        // The files and footers of one archive, with the record of another.
        Progress progress;
        const QByteArray own = holding("a");
        QByteArray mixed = own.first(offsetOf(own, "recovery"));
        freearc::BlockWriter writer(collectingIn(mixed), mixed.size());
        const auto record = must(
            freearc::RecoveryRecord::write(holding("b").first(mixed.size()), {512, 1}, writer, progress));
        freearc::Footer footer = must(freearc::findOutline(own, std::nullopt, progress)).footer;
        std::ranges::copy(record, footer.blocks.end() - 2);
        must(writer.write(freearc::BlockType::Footer, footer.encoded(writer.position())));
        VERIFY_CONTAINS(errorOf(mended(test::open(mixed))), "contradicts");
    }

    void agreesWithTheRecordsOfFreeArc()
    {
        NEED_SAMPLES();
        for (const char *name : {"container/recovery.arc", "container/sfx.arc", "public/patool.arc"}) {
            const QByteArray bytes = readFile(samplePath(QString("freearc/") + name));
            const ContainerPtr archive = test::open(bytes);
            for (const char *type : {"solid", "directory", "footer"})
                QVERIFY2(saved(must(mended(test::open(flipped(bytes, offsetOf(bytes, type)))))) == bytes,
                         name);
            QCOMPARE(names(test::open(bytes.first(offsetOf(bytes, "recovery", 1) - 30))), names(archive));

            const qint64 start = offsetOf(bytes, "header");
            const qint64 end = offsetOf(bytes, "recovery");
            QByteArray rewritten = bytes.first(end);
            freearc::BlockWriter writer(collectingIn(rewritten), end);
            Progress progress;
            const auto geometry = freearc::RecoveryRecord::geometryFor(
                valueOf(archive->properties(), "recovery").toLatin1(), end - start, std::nullopt);
            must(
                freearc::RecoveryRecord::write(bytes.sliced(start, end - start), geometry, writer, progress));
            QVERIFY2(rewritten == bytes.first(offsetOf(bytes, "footer", 1)), name);
        }
    }

    void refusesAbsurdDirectories()
    {
        const QByteArray manyBlocks = QByteArray::fromHex("ff ffffffffffffff7f");
        VERIFY_CONTAINS(errorOf(tryOpen(withDirectory(manyBlocks))), "the limit");
        VERIFY_CONTAINS(errorOf(tryOpen(withDirectory("\x02" + manyBlocks))), "the limit");
        VERIFY_CONTAINS(findingsOf(test::open(withDirectory(QByteArray::fromHex("02 fdff 00 00 00 00")))),
                        "makes no sense");
        VERIFY_CONTAINS(errorOf(tryOpen(assemble({{.method = "lzma", .claimedSize = 1LL << 55}}))),
                        "the limit");

        const ContainerPtr archive =
            test::open(assemble({{.method = "storing", .stored = "x", .claimedSize = 1LL << 40}}));
        QVERIFY(archive->listing().entries.at(0).damaged);
        QVERIFY(failsAs(tryRead(archive, "file"), ErrorKind::Damaged));
    }

    void refusesControlBlocksOutOfProportion()
    {
        const QByteArray zeros = words({1024, 21, 1, 0xFFFFFFFF, 1, 1, 0}) + '\0' + words({0});
        const freearc::ControlBlock block{freearc::BlockType::Footer, "rep", 0, limits::MiB, zeros.size()};
        const QByteArray padded = zeros + QByteArray(300, '\0');
        Progress progress;
        freearc::ControlReader reader(padded, std::nullopt, progress);
        VERIFY_CONTAINS(errorOf(reader.read(block)), "CRC");
        VERIFY_CONTAINS(errorOf(reader.read(block)), "CRC");
        VERIFY_CONTAINS(errorOf(reader.read(block)), "the limit");
    }

    void refusesBlocksThatShareTheirBytes()
    {
        // Behind the header, each block takes in the 31 bytes of that.
        freearc::Directory directory;
        directory.blocks.assign(100'000, {"storing", 0, 31});
        const QByteArray bytes = withDirectory(directory.encoded(31), {.dictionary = 64 * limits::KiB});
        VERIFY_CONTAINS(errorOf(tryOpen(bytes)), "many times over");
    }

    void claimsNoForeignFile()
    {
        const Format *format = registry().format("freearc");
        for (const QByteArray &bytes : {QByteArray(), randomBytes(9000), "\x1A\x08 SEA ARC" + randomBytes(99),
                                        QByteArray("MZ ArC\x01")})
            QVERIFY(format->probe({"other.arc", bytes}) == Confidence::No);
        QVERIFY(format->probe({"x", "tar" + fixture("lzp.arc") + QByteArray(1024, '\0')}) == Confidence::No);
    }

    void survivesCutsAndFlips()
    {
        const Files files{{"d/a", "one"}, {"b", "two"}};
        const QByteArray bytes =
            saved(with(create("freearc", {{"method", "storing"}, {"recovery", "1"}}), files));
        for (qint64 position = 0; position < bytes.size(); position += 3) {
            for (const QByteArray &damaged : {bytes.first(position), flipped(bytes, position)}) {
                const auto archive = unlock(damaged, std::nullopt);
                if (!archive)
                    continue;
                QVERIFY(std::ranges::includes(files, filesOf(*archive)));
                QVERIFY(std::ranges::includes(files, filesOf(reopened(must(mended(*archive))))));
                Progress progress;
                const auto edited = add(*archive, "new", "data").and_then([&](const ContainerPtr &c) {
                    return c->saved(progress);
                });
                if (edited)
                    QCOMPARE(filesOf(test::open(must(edited->readAll()))).size(),
                             filesOf(*archive).size() + 1);
            }
        }
    }
};

QTEST_GUILESS_MAIN(FreeArcDamageTest)
#include "freearc_damage_test.moc"
