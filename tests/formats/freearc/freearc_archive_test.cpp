#include "formats/freearc/fields.h"
#include "formats/freearc/writer.h"
#include "tests/formats/freearc/kit.h"

#include <QTemporaryDir>

using namespace shoebox;
using namespace shoebox::test;
using namespace shoebox::test::arc;

namespace {

const Files &someFiles()
{
    static const Files files{
        {"a.txt", prose(3000)}, {"empty", {}}, {"Größe/b/привет.bin", randomBytes(2000)}};
    return files;
}

/// Three solid blocks, with the files "0" and "1", "2" and "3", and "4".
ContainerPtr inThreeBlocks()
{
    Files files;
    for (quint32 i = 0; i < 5; ++i)
        files[QString::number(i)] = QByteArray(400'000, static_cast<char>('a' + i));
    return reopened(with(reopened(create("freearc", {{"block_size", "1"}})), files));
}

QByteArrayList solidBytes(const ContainerPtr &archive)
{
    QByteArrayList all;
    for (const Properties &region : regionsOf(archive, "solid"))
        all += bytesOf(saved(archive), region);
    return all;
}

} // namespace

class FreeArcArchiveTest : public QObject {
    Q_OBJECT

private slots:
    void writesTheKnownExample()
    {
        const QByteArray example = QByteArray::fromHex(
            "4172430100000607 41724301 02 73746f72696e6700 10 10 4fbf7087 670b7ac5 68690a"
            "02 02 73746f72696e6700 06 06 02 00 68692e74787400 00 06 f0eb3d4b 00 7a7a6fed 00"
            "41724301 06 73746f72696e6700 42 42 d3412114 7ef5f9ce"
            "04 02 73746f72696e6700 b4 10 10 4fbf7087 06 73746f72696e6700 70 42 42 d3412114 00 00 00 00"
            "41724301 08 73746f72696e6700 4a 4a 59b46009 5ed12644");
        const QDateTime time = QDateTime::fromString("2010-01-01T12:34:56Z", Qt::ISODate);
        const std::array arrivals{
            Arrival{.file = {.hostName = "hi.txt", .data = QByteArray("hi\n"), .modified = time}}};
        QCOMPARE(example.size(), 150);
        QCOMPARE(saved(must(create("freearc", {{"method", "storing"}})->add(arrivals, {}))), example);
        QCOMPARE(test::open(example)->listing().entries.at(0).modified, time);
    }

    void writesNumbersInTheShortestForm()
    {
        const std::map<qint64, QByteArray> forms{{0, "00"},
                                                 {127, "fe"},
                                                 {128, "0102"},
                                                 {16384, "030002"},
                                                 {(1LL << 56) - 1, "7fffffffffffffff"},
                                                 {1LL << 56, "ff0000000000000001"}};
        for (const auto &[value, hex] : forms) {
            QByteArray bytes;
            ByteWriter writer(bytes);
            freearc::writeNumber(writer, value);
            QCOMPARE(bytes.toHex(), hex);
            ByteReader reader(bytes);
            QCOMPARE(freearc::readNumber(reader), value);
        }
    }

    void writesLzmaThatXzReads()
    {
        const ContainerPtr archive = reopened(with(create("freearc"), {{"a", prose(50'000)}}));
        QCOMPARE(valueOf(regionsOf(archive, "solid").at(0), "method"), "lzma:64kb");
        const QTemporaryDir folder;
        writeFile(folder.filePath("block"), solidBytes(archive).at(0));
        const ToolRun run =
            runTool("xz", {"-dc", "--format=raw", "--lzma1=dict=64KiB", folder.filePath("block")});
        QCOMPARE(run.status, 0);
        QVERIFY(run.output == prose(50'000));
    }

    void keepsFoldersNamesAndComment()
    {
        ContainerPtr archive = with(create("freearc"), someFiles());
        archive = must(archive->add(std::array{Arrival{.file = {"void"}, .isFolder = true}}, {}));
        archive = reopened(must(archive->setProperty({"comment", QString("Größe\nпривет")})));
        QCOMPARE(filesOf(archive), someFiles());
        QVERIFY(archive->listing()[idAt(archive, "void")].kind == EntryKind::Folder);
        const QString shown = valueOf(archive->properties(), "comment");
        QCOMPARE(shown, "Größe%0Aпривет");
        const ContainerPtr stored = must(archive->setProperty({"method", QString("storing")}));
        QVERIFY(saved(must(stored->setProperty({"comment", shown + '!'}))).contains("Größe\nпривет!"));
        QCOMPARE(findingsOf(archive), "");
        QVERIFY(archive->capabilities().testFlag(Capability::Solid));
        VERIFY_CONTAINS(errorOf(archive->rename(idAt(archive, "void"), "a\\b")), "backslash");
    }

    void addsNothingBelowAFolderThatWouldSplit()
    {
        const ContainerPtr archive = test::open(assemble({{"storing", "1", "1", "a\\b/c"}}));
        const std::array arrivals{Arrival{.file = {"new"}}};
        VERIFY_CONTAINS(errorOf(archive->add(arrivals, {.folder = idAt(archive, "a\\b")})), "backslash");
        VERIFY_CONTAINS(errorOf(archive->rename(idAt(archive, "a\\b/c"), "d")), "backslash");
        QCOMPARE(filesOf(reopened(must(archive->rename(idAt(archive, "a\\b"), "a")))), (Files{{"a/c", "1"}}));
    }

    void showsHostilePathsInside()
    {
        const ContainerPtr archive = test::open(
            assemble({{"storing", "1", "1", "a", "..\\..\\etc"}, {"storing", "2", "2", "b", "/tmp"}}));
        QCOMPARE(filesOf(archive), (Files{{"__/__/etc/a", "1"}, {"tmp/b", "2"}}));
    }

    void splitsAdditionsIntoBlocks()
    {
        const ContainerPtr archive = inThreeBlocks();
        QCOMPARE(regionsOf(archive, "solid").size(), 3U);
        const ContainerPtr single =
            reopened(with(reopened(create("freearc", {{"block_size", "0"}})), filesOf(archive)));
        QCOMPARE(regionsOf(single, "solid").size(), 1U);
        QCOMPARE(valueOf(single->properties(), "block_size"), "0");
        QVERIFY(filesOf(single) == filesOf(archive));
    }

    void copiesUntouchedBlocks()
    {
        const ContainerPtr before = inThreeBlocks();
        ContainerPtr after = must(before->rename(idAt(before, "0"), "zero"));
        after = must(after->replace(idAt(after, "2"), QByteArray("two")));
        after = reopened(with(must(removeAt(after, "4")), {{"new", "data"}}));

        QCOMPARE(names(after), (QStringList{"zero", "1", "2", "3", "new"}));
        QCOMPARE(solidBytes(after).at(0), solidBytes(before).at(0));
        QCOMPARE(must(tryRead(after, "2")), "two");
        QVERIFY(must(tryRead(after, "3")) == must(tryRead(before, "3")));
        QCOMPARE(findingsOf(after), "");
    }

    void copiesBlocksOfMethodsThatItCannotWrite()
    {
        const ContainerPtr before = test::open(fixture("dict-lzp-ppmd.arc"));
        const ContainerPtr after = reopened(with(before, {{"new", "data"}}));
        QCOMPARE(solidBytes(after).at(0), solidBytes(before).at(0));
        QCOMPARE(after->listing().entries.at(0).modified, before->listing().entries.at(0).modified);
        QCOMPARE(filesOf(after).size(), 2U);
    }

    void respectsTheLock()
    {
        const ContainerPtr archive =
            reopened(must(with(create("freearc"), someFiles())->setProperty({"locked", true})));
        QVERIFY(!archive->capabilities().testFlag(Capability::Add));
        VERIFY_CONTAINS(errorOf(add(archive, "x", "x")), "locked");
        VERIFY_CONTAINS(errorOf(removeAt(archive, "a.txt")), "locked");
        VERIFY_CONTAINS(errorOf(archive->setProperty({"locked", false})), "locked");
    }

    void keepsStubAndPadding()
    {
        const QByteArray stub = "any program ArC\x01" + randomBytes(5000);
        const QByteArray padding(77, '\x1A');
        const QByteArray bytes =
            saved(with(test::open(stub + fixture("lzma.arc") + padding), {{"new", "data"}}));
        QVERIFY(bytes.startsWith(stub + "ArC\x01") && bytes.endsWith(padding));
        QCOMPARE(filesOf(test::open(bytes)).size(), 2U);
        QVERIFY(!showsDamage(test::open(bytes)->listing().findings));
    }

    void listsItsBlocks()
    {
        const QByteArray bytes = "stub" + saved(with(create("freearc", {{"recovery", "5"}}), someFiles()));
        const ContainerPtr archive = test::open(bytes);
        QStringList types;
        for (quint32 i = 0; i < archive->regions().size(); ++i) {
            const Properties region = archive->regionProperties(RegionId{i});
            types += valueOf(region, "type");
            QCOMPARE(must(must(archive->readRegion(RegionId{i})).readAll()), bytesOf(bytes, region));
        }
        QCOMPARE(types.join(' '), "stub header solid directory footer recovery recovery footer");
        QCOMPARE(valueOf(regionsOf(archive, "solid").at(0), "decoded_size"), "5000");
    }

    void countsProgressAndStopsWhenCancelled()
    {
        const ContainerPtr archive = inThreeBlocks();
        Progress whole;
        must(archive->check(whole));
        QCOMPARE(whole.done(), 2'000'000);

        Progress progress;
        const Recipient cancelAtOnce = [&](EntryId) {
            progress.cancel();
            return Delivery{[](QByteArrayView) { return Status(); }, [](const Status &) { return Status(); }};
        };
        QVERIFY(failsAs(archive->readMany(std::array{EntryId{1}, EntryId{3}}, cancelAtOnce, progress),
                        ErrorKind::Cancelled));
        QCOMPARE(progress.done(), 0);
        QVERIFY(failsAs(must(removeAt(archive, "1"))->saved(progress), ErrorKind::Cancelled));
    }

    void passesOnTheErrorOfARecipient()
    {
        const Recipient full = [](EntryId) {
            return Delivery{[](QByteArrayView) -> Status { return fail("full"); },
                            [](const Status &outcome) { return outcome; }};
        };
        Progress progress;
        QCOMPARE(errorOf(inThreeBlocks()->readMany(std::array{EntryId{0}, EntryId{3}, EntryId{4}}, full,
                                                   progress)),
                 "full");
    }

    void needsThePasswordForEncryptedHeaders()
    {
        QVERIFY(failsAs(unlock(fixture("aes.arc"), std::nullopt), ErrorKind::PasswordNeeded));
        QVERIFY(failsAs(unlock(fixture("aes.arc"), "shoehorn"), ErrorKind::WrongPassword));

        const QByteArray bytes = saved(with(must(unlock(fixture("aes.arc"), "shoebox")), {{"new", "data"}}));
        QVERIFY(failsAs(unlock(bytes, std::nullopt), ErrorKind::PasswordNeeded));
        const ContainerPtr archive = must(unlock(bytes, "shoebox"));
        QCOMPARE(must(tryRead(archive, "new")), "data");
        for (const char *type : {"solid", "directory", "footer"})
            VERIFY_CONTAINS(valueOf(regionsOf(archive, type).back(), "method"), "+aes-256/ctr:");
    }

    void neverStoresPlainDataInAnEncryptedArchive()
    {
        const QByteArray empty =
            saved(create("freearc", {{"method", "storing"}, {"password", "pw"}, {"encrypt_names", "no"}}));
        QVERIFY(failsAs(add(test::open(empty), "x", "top secret"), ErrorKind::PasswordNeeded));
        QVERIFY(failsAs(unlock(empty, "other"), ErrorKind::WrongPassword));

        const QByteArray bytes =
            saved(with(must(unlock(empty, "pw")), {{"one", "top secret"}, {"two", "top secret"}}));
        QVERIFY(bytes.contains("one") && !bytes.contains("top secret"));
        QVERIFY(failsAs(unlock(bytes, "other"), ErrorKind::WrongPassword));

        const ContainerPtr closed = test::open(bytes);
        QVERIFY(closed->listing().needsPassword);
        QVERIFY(failsAs(tryRead(closed, "one"), ErrorKind::PasswordNeeded));
        QVERIFY(failsAs(add(closed, "x", "x"), ErrorKind::PasswordNeeded));
        QVERIFY(failsAs(removeAt(closed, "one"), ErrorKind::PasswordNeeded));
        QCOMPARE(must(tryRead(reopened(must(closed->rename(EntryId{0}, "uno")), "pw"), "uno")), "top secret");

        const ContainerPtr emptied = reopened(must(closed->remove(std::array{EntryId{0}, EntryId{1}})), "pw");
        QVERIFY(!saved(with(emptied, {{"three", "top secret"}})).contains("top secret"));

        QByteArray damaged = bytes;
        damaged[31] = static_cast<char>(~damaged[31]);
        QVERIFY(failsAs(tryRead(must(unlock(damaged, "pw")), "one"), ErrorKind::Damaged));
    }

    void extendsWithTheCipherItFinds_data()
    {
        QTest::addColumn<QByteArray>("chain");
        for (const char *chain :
             {"aes-128/cfb", "aes-192/ctr:f", "blowfish-448/ctr", "blowfish-128/cfb", "twofish-256/ctr",
              "twofish-128/cfb", "serpent-256/ctr", "serpent-128/cfb", "aes-256/ctr+twofish-256/cfb"}) {
            QTest::newRow(chain) << QByteArray(chain);
        }
    }
    void extendsWithTheCipherItFinds()
    {
        QFETCH(QByteArray, chain);
        QByteArray bytes;
        const auto ciphers = freearc::ciphersIn(chain);
        Progress progress;
        must(freearc::writeArchive({.password = "пароль"}, {}, {{false}, ciphers, ciphers},
                                   collectingIn(bytes), progress));

        const Files files{{"file", prose(140'003)}};
        const ContainerPtr archive = reopened(with(must(unlock(bytes, "пароль")), files), "пароль");
        QVERIFY(filesOf(archive) == files);
        QCOMPARE(valueOf(archive->entryProperties(EntryId{0}), "method"),
                 "storing+" + chain.replace(":f", ""));
        QVERIFY(!saved(archive).contains(prose(16)));
    }

    void editsEverySample()
    {
        NEED_SAMPLES();
        for (const char *name :
             {"container/recovery", "container/sfx", "container/directory-blocks", "container/solid-blocks",
              "crypt/ciphers", "crypt/data-aes", "crypt/headers-aes", "crypt/fixed-hex", "public/patool"}) {
            const ContainerPtr before =
                must(unlock(readFile(samplePath(QString("freearc/") + name + ".arc")), "shoebox"));
            QCOMPARE(findingsOf(before), "");
            Files files = filesOf(before);
            const ContainerPtr after =
                reopened(with(must(removeAt(before, files.rbegin()->first)), {{"new", "data"}}), "shoebox");
            files.erase(std::prev(files.end()));
            files["new"] = "data";
            QVERIFY2(filesOf(after) == files, name);
            QCOMPARE(findingsOf(after), "");
            QCOMPARE(regionsOf(after, "recovery").size(), regionsOf(before, "recovery").size());
        }
    }
};

QTEST_GUILESS_MAIN(FreeArcArchiveTest)
#include "freearc_archive_test.moc"
