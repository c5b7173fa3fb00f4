#include "tests/formats/commodore/tape/tape_support.h"

#include <QRandomGenerator>
#include <QRegularExpression>
#include <QtEndian>

#include <cmath>
#include <numeric>

using namespace shoebox;
using namespace shoebox::test;

namespace {

const QByteArrayList &mixedFiles()
{
    static const QByteArrayList files{program(0x0801, 300), QByteArray("TEXT\r").repeated(50),
                                      program(0xC000, 900, 2)};
    return files;
}

/// A program and a SEQ file for the ROM loader, and a program for `lastLoader`.
ContainerPtr mixedTape(const std::map<QString, QString> &settings = {}, const QString &lastLoader = "turbo")
{
    ContainerPtr tape = must(record(create("tap", settings), "one.prg", mixedFiles()[0]));
    tape = must(record(tape, "two.seq", mixedFiles()[1]));
    return must(record(tape, "three.prg", mixedFiles()[2], withLoader(lastLoader)));
}

/// One file with its leaders cut down, to keep tests quick that decode it many times.
Cycles shortTape(const QByteArray &data)
{
    Cycles pulses = cyclesOf(saved(must(record(create("tap"), "one.prg", data))));
    pulses.erase(pulses.begin(), pulses.begin() + 25'000);
    return pulses;
}

/// A letter for each pulse, by which of the `limits` it is below; pauses are left out.
QByteArray shapeOf(const QByteArray &tap, const Cycles &limits)
{
    QByteArray shape;
    for (const quint32 pulse : cyclesOf(tap)) {
        if (pulse < 4096)
            shape +=
                static_cast<char>('a' + (pulse > limits.front() ? 1 : 0) + (pulse > limits.back() ? 1 : 0));
    }
    return shape;
}

QByteArray wavOf(const ContainerPtr &tape, const QString &polarity)
{
    QByteArray wav;
    Progress progress;
    const Sink collect = [&](QByteArrayView bytes) {
        wav += bytes;
        return Status();
    };
    must(tape->produce("wav", Options().set("polarity", polarity), collect, progress));
    return wav;
}

/// The times, in samples, at which the signal swings through zero from well below to well above.
std::vector<double> risingEdges(const QByteArray &wav)
{
    const auto sample = [&](qsizetype i) { return qFromLittleEndian<qint16>(wav.constData() + 44 + 2 * i); };
    std::vector<double> edges;
    for (qsizetype i = 1; 44 + 2 * (i + 1) < wav.size(); ++i) {
        if (sample(i - 1) < 0 && sample(i) >= 0 && sample(i + 1) > 0)
            edges.push_back(static_cast<double>(i) -
                            sample(i) / static_cast<double>(sample(i) - sample(i - 1)));
    }
    return edges;
}

} // namespace

class TapTest : public QObject {
    Q_OBJECT

private slots:
    void readsWhatItRecords_data()
    {
        QTest::addColumn<QString>("machine");
        QTest::addColumn<QString>("version");
        for (const char *version : {"0", "1", "2"})
            QTest::addRow("c64 %s", version) << "c64" << version;
        QTest::newRow("vic20") << "vic20"
                               << "1";
        QTest::newRow("c16") << "c16"
                             << "2";
    }

    void readsWhatItRecords()
    {
        QFETCH(QString, machine);
        QFETCH(QString, version);
        const auto tape =
            mixedTape({{"machine", machine}, {"version", version}}, machine == u"c64" ? "turbo" : "rom");
        QCOMPARE(names(tape), QStringList({"ONE", "TWO", "THREE"}));
        QCOMPARE(filesOf(tape), mixedFiles());
        QCOMPARE(findingsOf(tape), "");
        QCOMPARE(must(findProperty(tape->properties(), "timing")).plainValue(), machine);
        QCOMPARE(saved(tape)[12], version.toInt());
    }

    void recordsThePulsesOfARealMachine_data()
    {
        QTest::addColumn<QString>("sample");
        QTest::addColumn<QString>("machine");
        QTest::newRow("C64") << "openroms-c64-pal.tap"
                             << "c64";
        QTest::newRow("VIC-20") << "openroms-vic20-pal.tap"
                                << "vic20";
        QTest::newRow("Plus/4") << "openroms-plus4-pal.tap"
                                << "c16";
    }

    void recordsThePulsesOfARealMachine()
    {
        NEED_SAMPLES();
        QFETCH(QString, sample);
        QFETCH(QString, machine);
        const QByteArray original = readFile(samplePath("cbm-tape/tap/" + sample));
        const ContainerPtr real = open(original);
        QCOMPARE(names(real), QStringList{"ROMEO & JULIET"});
        QCOMPARE(must(findProperty(real->properties(), "timing")).plainValue(), machine);

        const QByteArray ours = saved(
            must(record(create("tap", {{"machine", machine}}), "romeo & juliet.prg", content(real, 0))));
        const Cycles limits = machine == u"c16" ? Cycles{640, 1280} : Cycles{448, 608};
        const auto shape = [&](const QByteArray &tap) {
            QString letters = shapeOf(tap, limits);
            // The tones of a Plus/4 vary by a pulse or two.
            return machine == u"c16" ? letters.replace(QRegularExpression("a{100,}"), "-") : letters;
        };
        QVERIFY(shape(ours) == shape(original));
    }

    void recordsTurboTapeAsAnotherWriterDoes()
    {
        NEED_SAMPLES();
        const QByteArray original = readFile(samplePath("cbm-tape/tap/openroms-turbo.tap"));
        const ContainerPtr real = open(original);
        QCOMPARE(names(real), QStringList{"ROMEO & JULIET"});
        const QByteArray ours = shapeOf(
            saved(must(record(create("tap"), "romeo & juliet.prg", content(real, 0), withLoader("turbo")))),
            {263});
        const QByteArray wanted = shapeOf(original, {263});
        // From the end of the pilot: countdown, mark, 702 bytes and their checksum; and type and addresses.
        const QByteArray sync = "aaaaaacaaaaacaac";
        QVERIFY(wanted.contains(ours.mid(ours.indexOf(sync), 15 * 8)));
        const qsizetype data = ours.indexOf(sync, (1270 + 200) * 8);
        QVERIFY(data > 0 && wanted.contains(ours.mid(data, (11 + 702 + 1) * 8)));
    }

    void turboBlocksThatOverstateTheirLengthHideNothing()
    {
        const QByteArray sync = QByteArray::fromHex("0202 090807060504030201");
        const auto file = [&](const char *addresses) {
            return QByteArray(sync + '\1' + QByteArray::fromHex(addresses) + QByteArray(17, 'N') + sync +
                              QByteArray("\0AA", 3));
        };
        Cycles pulses;
        for (const char byte : QByteArray(file("0100 0000").repeated(500) + file("0108 0208"))) {
            for (int bit = 7; bit >= 0; --bit)
                pulses.push_back((byte >> bit & 1) != 0 ? 320 : 208);
        }
        const ContainerPtr tape = open(tapOf(pulses));
        QCOMPARE(names(tape).size(), 501);
        QCOMPARE(content(tape, 0), QByteArray("\1\0AA", 4));
        QCOMPARE(content(tape, 499), content(tape, 0));
        QVERIFY(tape->listing()[EntryId{499}].damaged && !tape->listing()[EntryId{500}].damaged);
    }

    void followsTheSpeedOfTheTape_data()
    {
        QTest::addColumn<double>("offset");
        QTest::addColumn<double>("wander");
        QTest::addColumn<double>("period");
        QTest::addColumn<QString>("machine");
        QTest::newRow("slow") << 0.1 << 0.0 << 1.0 << "c64";
        QTest::newRow("fast") << -0.1 << 0.0 << 1.0 << "c64";
        QTest::newRow("wow") << 0.0 << 0.1 << 1500.0 << "c64";
        QTest::newRow("flutter") << 0.0 << 0.1 << 60.0 << "c64";
        QTest::newRow("c16 wow") << 0.0 << 0.1 << 700.0 << "c16";
    }

    void followsTheSpeedOfTheTape()
    {
        QFETCH(double, offset);
        QFETCH(double, wander);
        QFETCH(double, period);
        QFETCH(QString, machine);
        Cycles pulses =
            cyclesOf(saved(mixedTape({{"machine", machine}}, machine == u"c64" ? "turbo" : "rom")));
        QRandomGenerator jitter(7);
        double time = 0;
        for (quint32 &pulse : pulses) {
            const double speed = 1 + offset + wander * std::sin(++time / period);
            pulse = static_cast<quint32>(pulse * speed + 4 + jitter.bounded(-14, 15));
        }
        const ContainerPtr tape = open(tapOf(pulses));
        QCOMPARE(filesOf(tape), mixedFiles());
        QCOMPARE(names(tape), QStringList({"ONE", "TWO", "THREE"}));
        QCOMPARE(findingsOf(tape), "");
    }

    void survivesDamageToEitherCopy_data()
    {
        QTest::addColumn<int>("copy");
        QTest::addColumn<QString>("damage");
        for (const int copy : {0, 1}) {
            for (const char *damage :
                 {"bit", "two bits", "noise", "tone", "dropout", "countdown", "end", "all"})
                QTest::addRow("%d %s", copy, damage) << copy << damage;
        }
    }

    void survivesDamageToEitherCopy()
    {
        QFETCH(int, copy);
        QFETCH(QString, damage);
        static const Cycles sound = cyclesOf(saved(mixedTape()));
        static const std::vector<CopyPlace> copies = copiesIn(sound);
        QCOMPARE(copies.size(), 10U);
        Cycles pulses = sound;
        for (int i = 8 + copy; i >= 0; i -= 2) {
            const auto first = pulses.begin() + static_cast<std::ptrdiff_t>(copies[i].first);
            const auto end = pulses.begin() + static_cast<std::ptrdiff_t>(copies[i].end);
            if (damage.contains(u"bit"))
                std::iter_swap(first + 202, first + 203);
            if (damage == u"two bits")
                std::iter_swap(first + 204, first + 205);
            else if (damage == u"noise")
                std::ranges::copy(foreignPulses(333), first + 700);
            else if (damage == u"tone")
                std::fill_n(first + 1007, 1500, 0x30 * 8);
            else if (damage == u"dropout")
                *pulses.erase(first + 900, first + 1411) = pauseValue;
            else if (damage == u"countdown")
                std::ranges::copy(foreignPulses(250), first);
            else if (damage == u"end")
                std::ranges::copy(foreignPulses(250), end - 250);
            else if (damage == u"all")
                std::ranges::copy(foreignPulses(end - first), first);
        }
        const ContainerPtr tape = open(tapOf(pulses));
        QCOMPARE(filesOf(tape), mixedFiles());
        if (damage != u"all")
            QCOMPARE(names(tape), QStringList({"ONE", "TWO", "THREE"}));
        QCOMPARE(tape->listing().findings.size(), 1U);
        VERIFY_CONTAINS(findingsOf(tape), "can be read in full. The same holds for 1 more file.");
    }

    void mergesTwoDamagedCopies()
    {
        const QByteArray data = program(0x1000, 400);
        Cycles pulses = shortTape(data);
        const std::vector<CopyPlace> copies = copiesIn(pulses);
        const auto at = [&](int copy, std::size_t pulse) {
            return pulses.begin() + static_cast<std::ptrdiff_t>(copies[copy].first + pulse);
        };
        *pulses.erase(at(3, 4003), at(3, 4300)) = 123'456;
        std::ranges::copy(foreignPulses(500), at(2, 1000));
        std::iter_swap(at(2, 6002), at(2, 6003));
        const ContainerPtr tape = open(tapOf(pulses));
        QCOMPARE(filesOf(tape), QByteArrayList{data});
        QVERIFY(!tape->listing().entries[0].damaged);

        const ContainerPtr mended = fullyRepaired(tape);
        QCOMPARE(findingsOf(mended), "");
        QCOMPARE(saved(mended), tapOf(shortTape(data)));
    }

    void isNotMisledByFalseCountdowns()
    {
        const QByteArray data =
            program(0x1000, 40) + QByteArray::fromHex("898887868584838281") + randomBytes(40);
        const Cycles sound = shortTape(data);
        const std::vector<CopyPlace> copies = copiesIn(sound);
        const auto without = [&](std::size_t first, std::size_t count) {
            Cycles pulses = sound;
            const auto start = pulses.begin() + static_cast<std::ptrdiff_t>(first);
            pulses.erase(start, start + static_cast<std::ptrdiff_t>(count));
            return open(tapOf(pulses));
        };
        // Pulses are lost just before that data, and in the middle of each countdown.
        std::vector tapes{without(copies[2].first + 48 * 20 + 3, 7)};
        for (const CopyPlace &copy : copies)
            tapes.push_back(without(copy.first + 4 * 20 + 3, 7));
        for (const ContainerPtr &tape : tapes) {
            QCOMPARE(names(tape), QStringList{"ONE"});
            QCOMPARE(content(tape, 0), data);
        }
    }

    void doesNotTakeTheRepeatOfTheDataForThatOfTheHeader()
    {
        const QByteArray data = program(0x1000, 700);
        Cycles pulses = shortTape(data);
        const std::vector<CopyPlace> copies = copiesIn(pulses);
        for (const int copy : {2, 1}) {
            pulses.erase(pulses.begin() + static_cast<std::ptrdiff_t>(copies[copy].first),
                         pulses.begin() + static_cast<std::ptrdiff_t>(copies[copy].end));
        }
        QCOMPARE(filesOf(open(tapOf(pulses))), QByteArrayList{data});
    }

    void flagsWhatBothCopiesLack()
    {
        const QByteArray data = program(0x1000, 100);
        Cycles pulses = shortTape(data);
        const std::vector<CopyPlace> copies = copiesIn(pulses);
        for (const int copy : {2, 3})
            std::swap(pulses[copies[copy].first + 382], pulses[copies[copy].first + 383]);
        const ContainerPtr tape = open(tapOf(pulses));
        QVERIFY(tape->listing().entries.at(0).damaged);
        VERIFY_CONTAINS(findingsOf(tape), "checksum does not hold");
        QByteArray survives = data;
        survives[12] = static_cast<char>(survives[12] ^ 1);
        QCOMPARE(content(tape, 0), survives);
    }

    void doesNotTrustACopyThatBreaksOffAtAZeroChecksum()
    {
        const QByteArray data = program(0x1000, 0) + QByteArray(300, '\0') + "END";
        Cycles pulses = shortTape(data);
        pulses.resize(copiesIn(pulses)[2].first + 100 * 20);
        VERIFY_CONTAINS(findingsOf(open(tapOf(pulses))), "breaks off");
    }

    void takesDataThatLooksLikeAHeaderForData()
    {
        const QByteArray data = program(0x1000, 0) + QByteArray("\3\1\10\5\10NAME").leftJustified(192);
        QCOMPARE(filesOf(open(tapOf(shortTape(data)))), QByteArrayList{data});
    }

    void doesNotTakeTheNextHeaderForLostData()
    {
        Cycles first = shortTape(program(0x1000, 50));
        first.resize(copiesIn(first)[1].end + 80);
        const ContainerPtr tape = open(tapOf(joined({first, shortTape(program(0x2000, 60))})));
        QCOMPARE(filesOf(tape), QByteArrayList({program(0x1000, 0), program(0x2000, 60)}));
        VERIFY_CONTAINS(findingsOf(tape), "followed by no data");
    }

    void longTrailersBelongToTheirFile()
    {
        const Cycles turbo =
            cyclesOf(saved(must(record(create("tap"), "t.prg", program(1, 9), withLoader("turbo")))));
        const auto lengthened = [](Cycles pulses) {
            pulses.insert(pulses.end() - 1, 3000, *(pulses.end() - 2));
            return pulses;
        };
        const Cycles pulses = joined({lengthened(turbo), lengthened(shortTape(program(1, 9)))});
        QCOMPARE(names(open(tapOf(pulses))), QStringList({"T", "ONE"}));
    }

    void findsTheRightPairsOfHalfWaves()
    {
        const Cycles halves = cyclesOf(saved(mixedTape({{"version", "2"}})));
        QCOMPARE(filesOf(open(tapOf(joined({{pauseValue}, halves}), 2))), mixedFiles());
    }

    void cutOffTapeYieldsTheFilesBeforeTheCut()
    {
        const ContainerPtr tape = open(saved(mixedTape()).chopped(5000));
        QCOMPARE(filesOf(tape).first(2), mixedFiles().first(2));
        QVERIFY(tape->listing().entries.at(2).damaged);
        QVERIFY(mixedFiles()[2].startsWith(content(tape, 2)));
        VERIFY_CONTAINS(findingsOf(tape), "lacks 5000 bytes");
        VERIFY_CONTAINS(findingsOf(tape), "\"THREE\" at 0:50 breaks off");
    }

    void goesByTheFileWhereTheSizeIsTooSmall()
    {
        const QByteArray whole = tapOf(shortTape(program(0x0801, 10)));
        const ContainerPtr tape = open(QByteArray(whole).replace(16, 4, QByteArray(4, '\0')));
        QCOMPARE(filesOf(tape), QByteArrayList{program(0x0801, 10)});
        QCOMPARE(saved(fullyRepaired(tape)), whole);
    }

    void showsPositionsBlocksAndPulses()
    {
        const ContainerPtr tape = mixedTape();
        const Cycles pulses = cyclesOf(saved(tape));
        const std::vector<Region> regions = tape->regions();
        QCOMPARE(regions.size(), 7U);
        QCOMPARE(regions[4].name, "Data 2 of \"TWO\"");
        QCOMPARE(must(must(tape->readRegion(RegionId{1})).readAll()), mixedFiles()[0].mid(2));

        const Subject subject{.container = tape};
        const auto viewers = registry().viewersFor(subject);
        const auto shown = std::get<Pulses>(must(viewers.at(0)->show(subject, {})));
        QVERIFY(shown.lengths == pulses);
        QCOMPARE(shown.marks.size(), regions.size());
        QCOMPARE(shown.marks[2].label, "Header of \"TWO\"");
        const auto second = pulses.begin() + static_cast<std::ptrdiff_t>(shown.marks[2].first);
        QCOMPARE(std::accumulate(pulses.begin(), second, qint64{0}) / 985'248, 23);
        QCOMPARE(tape->listing().entries[1].detail, "0:23");
        QVERIFY(std::holds_alternative<Sound>(must(viewers.at(1)->show(subject, {}))));
    }

    void zeroCrossingsOfTheWavGiveBackThePulses_data()
    {
        QTest::addColumn<int>("version");
        QTest::newRow("whole waves") << 1;
        QTest::newRow("half waves") << 2;
    }

    void zeroCrossingsOfTheWavGiveBackThePulses()
    {
        QFETCH(int, version);
        const Cycles pulses =
            joined({foreignPulses(300), {pauseValue, 208, 320, 208, 208, 1712, 3000}, foreignPulses(300, 2)});
        Cycles values;
        for (const quint32 pulse : pulses) {
            if (version == 2)
                values.push_back(pulse / 16 * 8);
            values.push_back(pulse - (version == 2 ? values.back() : 0));
        }
        const ContainerPtr tape = open(tapOf(values, version));
        const QByteArray wav = wavOf(tape, "normal");
        const std::vector<double> edges = risingEdges(wav);
        QCOMPARE(edges.size(), pulses.size() + 1);
        for (std::size_t i = 0; i < pulses.size(); ++i)
            QVERIFY(std::abs((edges[i + 1] - edges[i]) * 985'248 / 44'100 - pulses[i]) < 4);

        const QByteArray inverted = wavOf(tape, "inverted");
        for (qsizetype at = 44; at < wav.size(); at += 2)
            QVERIFY(qFromLittleEndian<qint16>(&wav.data()[at]) ==
                    -qFromLittleEndian<qint16>(&inverted.data()[at]));
    }

    void explainsOtherTapes()
    {
        const QByteArray spectrum =
            QByteArray::fromHex("13000003524f4d2020202020202002000000 0080f1 0400fff3afa3");
        VERIFY_CONTAINS(errorOf(tryOpen(spectrum, "rom.TAP")), "ZX Spectrum");
        VERIFY_CONTAINS(errorOf(tryOpen("\x16\x16\x16\x24 an Oric tape", "x.tap")), "not a Commodore TAP");
        VERIFY_CONTAINS(errorOf(tryOpen(tapOf({}, 3))), "version 3");
        VERIFY_CONTAINS(errorOf(tryOpen(tapOf({}).first(15))), "cut off");
    }

    void survivesCutsAndFlips()
    {
        const auto turbo = must(record(create("tap"), "t.prg", program(0x0801, 40), withLoader("turbo")));
        const Cycles turboPulses = cyclesOf(saved(turbo));
        const Cycles pulses =
            joined({shortTape(program(0x0801, 40)), {turboPulses.begin() + 9000, turboPulses.end()}});
        Cycles halves;
        for (const quint32 pulse : pulses)
            halves.insert(halves.end(), 2, pulse / 2);
        const QByteArrayList tapes{tapOf(pulses, 0), tapOf(pulses), tapOf(halves, 2)};

        QRandomGenerator random(3);
        for (int round = 0; round < 45; ++round) {
            QByteArray bytes = tapes[round % 3];
            for (int flips = round * round / 4; flips > 0; --flips)
                bytes[random.bounded(tapHeaderSize, bytes.size())] = static_cast<char>(random.bounded(120));
            if (round % 2 == 0)
                bytes.truncate(random.bounded(tapHeaderSize, bytes.size()));
            const ContainerPtr tape = open(bytes);
            QCOMPARE(saved(tape), bytes);
            const QByteArrayList files = filesOf(tape);
            std::ignore = tape->regions();
            if (round % 2 == 0)
                QVERIFY(!findingsOf(tape).isEmpty());
            if (files.isEmpty())
                continue;
            for (const Edited &edited : {tape->rename(EntryId{0}, "x"), tape->remove(std::array{EntryId{0}})})
                QVERIFY(!edited || filesOf(*edited).size() >= files.size() - 1);
        }
    }
};

QTEST_GUILESS_MAIN(TapTest)
#include "tap_test.moc"
