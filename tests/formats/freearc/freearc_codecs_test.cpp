#include "formats/core/byte_reader.h"
#include "formats/freearc/codecs/lzma.h"
#include "formats/freearc/codecs/prediction_table.h"
#include "tests/formats/freearc/kit.h"

#include <QCryptographicHash>
#include <QDir>
#include <QRandomGenerator>

using namespace shoebox;
using namespace shoebox::test;
using namespace shoebox::test::arc;

namespace {

Result<QByteArray> decoded(const RawBlock &block)
{
    return tryRead(test::open(assemble({block})), "file");
}

void addFixtureRows()
{
    QTest::addColumn<QString>("name");
    for (const QString &name : QDir(sourcePath("tests/formats/freearc/fixtures")).entryList({"*.arc"}))
        QTest::newRow(qPrintable(name)) << name;
}

} // namespace

class FreeArcCodecsTest : public QObject {
    Q_OBJECT

private slots:
    void decodesWhatFreeArcPacked_data() { addFixtureRows(); }
    void decodesWhatFreeArcPacked()
    {
        const std::map<QString, QByteArray> hashes{
            {"calls.bin", "50b4accf1cbd46a53e6140b40c1aa8cafdf49c958e0fdd5a4812548510c1cd20"},
            {"repeats.dat", "cc117fdde06e1eb68bad9af987a9fad7687a47cfb71e9df8703b6b7db227c59f"},
            {"table.dat", "e2973c3e64d1bdeff182d6c7a5bbc2eac697b05ad2c19196555cab742a2ace8c"},
            {"text.txt", "e29c3399523c1f6cf98284fcd6b85e90b91320b38af66f5d58a345586f8dc205"},
            {"tone.wav", "ae274de837bf57164d7bccb895959d24e7ca42555e6a2f446ec16efc55492bdb"},
            {"long-repeats.dat", "9fede1f49e89c7629f5272516b4eaac2db85f893a7c3452d2850851e2be14351"},
        };
        QFETCH(QString, name);
        const ContainerPtr archive = must(unlock(fixture(name), "shoebox"));
        QCOMPARE(findingsOf(archive), "");
        QCOMPARE(names(archive).size(), 1);
        QCOMPARE(QCryptographicHash::hash(content(archive, 0), QCryptographicHash::Sha256).toHex(),
                 hashes.at(names(archive).first()));
    }

    void neverPassesDamageOffAsGood_data() { addFixtureRows(); }
    void neverPassesDamageOffAsGood()
    {
        QFETCH(QString, name);
        const RawBlock intact = blockOf(name);
        QRandomGenerator random(7);
        for (int round = 0; round < 16; ++round) {
            RawBlock block = intact;
            // Half of the damage goes to the first bytes, where the sizes are.
            const qint64 place = random.bounded(round % 2 == 0 ? 32 : block.stored.size());
            if (round % 8 < 2)
                block.stored.truncate(place);
            else
                block.stored[place] = static_cast<char>(block.stored[place] ^ random.bounded(1, 256));
            const auto result = tryRead(must(unlock(assemble({block}), "shoebox")), "file");
            QVERIFY(result == intact.content || failsAs(result, ErrorKind::Damaged) ||
                    failsAs(result, ErrorKind::Unsupported));
        }
    }

    void decodesLzmaThatLiblzmaRefuses()
    {
        QByteArray squares;
        for (int i = 0; i < 500; ++i)
            squares += QByteArray::number(i) + " squared is " + QByteArray::number(i * i) + '\n';
        QCOMPARE(must(decoded({"lzma:64kb:lc8:lp1:pb1", fixture("squares-lc8.lzma1"), squares})), squares);
    }

    void wideLzmaAgreesWithLiblzmaBeyondItsWindow()
    {
        const QByteArray plain = prose(600'000) + QByteArray(300'000, 'x') + randomBytes(2000);
        Progress progress;
        freearc::Job job{progress};
        const freearc::Codec codec = freearc::lzma::wideCodec({.dictionary = 64 * limits::KiB});
        freearc::Input input(codec.open({"lzma", freearc::streamOf(lzmaOf(plain)), job}), job);
        QVERIFY(input.upTo(plain.size() + 1) == plain);
        QVERIFY(input.ok());
    }

    void ppmdRunsOutOfMemoryWhere7ZipDoes()
    {
        const QByteArray plain = prose(60'000) + randomBytes(90'000).toBase64() + prose(60'000, 2);
        const QTemporaryDir folder;
        writeFile(folder.filePath("file"), plain);
        QCOMPARE(runTool("7z", {"a", "-mm=PPMd:o=12:mem=1m:a=0", "a.zip", "file"}, folder.path()).status, 0);

        // ZIP has the same stream, behind the member's header and two bytes of settings.
        const QByteArray zip = readFile(folder.filePath("a.zip"));
        ByteReader lengths(zip, 26);
        const QByteArray stream = zip.mid(30 + lengths.u16le() + lengths.u16le() + 2);
        QVERIFY(must(decoded({"ppmd:12:1mb", stream, plain})) == plain);
        QVERIFY(failsAs(decoded({"ppmd:12:2mb", stream, plain}), ErrorKind::Damaged));
        VERIFY_CONTAINS(errorOf(decoded({"ppmd:12:1mb:r1", stream, plain})), "pruned");
    }

    void copiesAcrossTheWrapOfTheWindow()
    {
        const QByteArray seed = randomBytes(1000);
        const QByteArray plain = seed.repeated(1001) + "end";
        const QByteArray rep =
            words({1024, 20 + 1003, 1, 1'000'000, 1000, 1000, 3}) + seed + "end" + words({0});
        QVERIFY(must(decoded({"rep", rep, plain})) == plain);

        // Three literals, a long copy from 3 back, and the end.
        const QByteArray tor = QByteArray::fromHex("0100") + words({1024, 0x3C0}) + "abc" +
                               QByteArray::fromHex("fe 001200 00 030000  ff 3f fe ffff3f ff ffffff");
        const QByteArray repeated = QByteArray("abc").repeated(0x60001);
        QVERIFY(must(decoded({"tor", tor, repeated})) == repeated);
    }

    void refusesACopyFromBeforeTheStart()
    {
        const QByteArray rep = words({1024, 22, 1, 10, 3, 2, 0}) + "ab" + words({0});
        VERIFY_CONTAINS(errorOf(decoded({"rep", rep, "abababababab"})), "packed with “rep” is damaged");
    }

    void exeLeavesALastPieceOfFiveBytes()
    {
        const QByteArray call = QByteArray::fromHex("e8 10000000");
        QCOMPARE(must(decoded({"exe", call, call})), call);
        const QByteArray restored = QByteArray::fromHex("e8 0b000000 90");
        QCOMPARE(must(decoded({"exe", call + '\x90', restored})), restored);

        // The second piece starts four bytes before the end of the first.
        const QByteArray padding(256 * limits::KiB - 4, '\x90');
        QVERIFY(decoded({"exe", padding + call, padding + call}).has_value());
        const QByteArray across = padding + QByteArray::fromHex("e8 0f00fcff 90");
        QVERIFY(decoded({"exe", padding + call + '\x90', across}).has_value());
    }

    void keepsTheOrderOfParallelChunks()
    {
        RawBlock block{"4x4:b16kb:lzma:64kb", words({0})};
        for (quint32 i = 0; i < 24; ++i) {
            const QByteArray part = prose(i % 3 == 0 ? 16'000 : 100, i);
            const bool isStored = i % 5 == 0;
            const QByteArray payload = isStored ? part : lzmaOf(part);
            block.stored += words({isStored ? -1 : part.size(), payload.size()}) + payload;
            block.content += part;
        }
        QVERIFY(must(decoded(block)) == block.content);
    }

    void refusesAbsurdClaims_data()
    {
        QTest::addColumn<QByteArray>("method");
        QTest::addColumn<QByteArray>("stored");
        for (const char *method : {"lzma:4gb", "lzma:d40", "lzma:99999999999999999999999gb", "ppmd:10:3gb",
                                   "lzp:2gb", "dict:2gb", "lz4:b2gb", "4x4:b2gb:lzma", "4x4:lzma:8gb",
                                   "lzma:2000mb+lzma:2000mb+lzma:2000mb", "aes:n999999999"}) {
            QTest::newRow(method) << QByteArray(method) << QByteArray("data");
        }
        QTest::newRow("long chain") << QByteArray("exe+").repeated(40) + "exe" << QByteArray("data");
        QTest::newRow("deep 4x4") << QByteArray("4x4:").repeated(40) + "tor" << QByteArray("data");
        QTest::newRow("rep window") << QByteArray("rep") << words({0xFFFFFFFF, 0});
        QTest::newRow("tor window") << QByteArray("tor") << "\x01\x04" + words({0xFFFFFFFF, 0});
        QTest::newRow("delta chunk") << QByteArray("delta") << words({0xFFFFFFFF, 0});
        QTest::newRow("4x4 chunk") << QByteArray("exe+4x4") << words({0, 0x7FFFFFFF, 4, 0});
    }
    void refusesAbsurdClaims()
    {
        QFETCH(QByteArray, method);
        QFETCH(QByteArray, stored);
        const auto result = decoded({method, stored, "data"});
        QVERIFY(failsAs(result, ErrorKind::Unsupported));
        VERIFY_CONTAINS(errorOf(result), "the limit is");
    }

    void refusesWorkThatGivesNoOutput_data()
    {
        QTest::addColumn<QByteArray>("method");
        QTest::addColumn<QByteArray>("stored");
        // Gigabytes of zeros, which are empty chunks to the next method.
        const QByteArray zeros = words({1024, 21, 1, 0xFFFFFFFF, 1, 1, 0}) + '\0' + words({0});
        for (const char *method : {"lzp+rep", "dict+rep", "delta+rep", "4x4:storing+rep"})
            QTest::newRow(method) << QByteArray(method) << zeros;
        QTest::newRow("large chunk") << QByteArray("exe+4x4:rep")
                                     << words({0, 1 << 29, zeros.size()}) + zeros;
    }
    void refusesWorkThatGivesNoOutput()
    {
        QFETCH(QByteArray, method);
        QFETCH(QByteArray, stored);
        VERIFY_CONTAINS(errorOf(decoded({method, stored, QByteArray(4, '\0')})), "” is damaged");
    }

    void predictsAlikeBeforeAndAfterItsTableIsMade()
    {
        freearc::PredictionTable table(12, 5);
        for (quint32 hash = 0; hash < 100; ++hash)
            QCOMPARE(std::exchange(table[hash], hash), 5U);
        for (quint32 hash = 0; hash < 100; ++hash)
            QCOMPARE(table[4096 + hash], hash);
    }

    void namesAnUnknownMethodAndReadsTheRest()
    {
        const ContainerPtr archive = test::open(
            assemble({{"precomp:c-+lzma", "???", "one", "first"}, {"storing", "two", "two", "second"}}));
        const auto result = tryRead(archive, "first");
        QVERIFY(failsAs(result, ErrorKind::Unsupported));
        VERIFY_CONTAINS(errorOf(result), "“precomp”");
        QCOMPARE(filesOf(archive), (Files{{"second", "two"}}));
        VERIFY_CONTAINS(findingsOf(archive), "“precomp”");
    }

    void readsTheParametersOfAMethod()
    {
        const auto method = freearc::Method::parse("lzp:527kb:92%:145:*h20:d20");
        QCOMPARE(method.size({"", "b"}, 0), 527 * limits::KiB);
        QCOMPARE(method.number({"", "l"}, 0), 145);
        QCOMPARE(method.number({"h"}, 0), 20);
        QCOMPARE(method.size({"d"}, 0), limits::MiB);
        QCOMPARE(method.number({"s"}, 32), 32);
    }
};

QTEST_GUILESS_MAIN(FreeArcCodecsTest)
#include "freearc_codecs_test.moc"
