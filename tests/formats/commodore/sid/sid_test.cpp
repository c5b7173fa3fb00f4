#include "formats/core/byte_writer.h"
#include "tests/formats/commodore/sid/sid_files.h"
#include "tests/support/viewing.h"

#include <QRandomGenerator>
#include <QtEndian>

using namespace shoebox;
using namespace shoebox::test;

namespace {

using Samples = std::vector<qint16>;

/// From the swings of the second half, when the note has settled.
double pitchOf(const Samples &samples)
{
    const std::span settled = std::span(samples).subspan(samples.size() / 2);
    const auto range = std::ranges::minmax(settled);
    const int swing = range.max - range.min;
    std::vector<std::size_t> peaks;
    bool low = false;
    for (std::size_t i = 0; i < settled.size(); ++i) {
        if (settled[i] < range.min + swing / 3)
            low = true;
        else if (settled[i] > range.max - swing / 3 && std::exchange(low, false))
            peaks.push_back(i);
    }
    if (swing < 1000 || peaks.size() < 2)
        return 0;
    return static_cast<double>(peaks.size() - 1) * SoundStream::sampleRate /
           static_cast<double>(peaks.back() - peaks.front());
}

Samples played(const Sound &sound)
{
    Samples samples(static_cast<std::size_t>(sound.sampleCount) + 10);
    samples.resize(must(sound.start())->render(samples));
    return samples;
}

Sound tuneSound(const QByteArray &tune, const QString &song = "1")
{
    return viewed<Sound>("sid_tune", hostFile("tune.sid", tune), {{"seconds", "1"}, {"song", song}});
}

} // namespace

#define VERIFY_PITCH(samples, hertz)                                                                         \
    do {                                                                                                     \
        const double pitch = pitchOf(samples);                                                               \
        QVERIFY2(qAbs(pitch / (hertz)-1) < 0.01, qPrintable(QString::number(pitch)));                        \
    } while (false)

class SidTest : public QObject {
    Q_OBJECT

private slots:
    void logListsTimedWrites()
    {
        // Delays of 5, 6 + 10, 516 and 2 without a write, and 262 + 1 steps.
        const QByteArray bytes = sidLog(QByteArray::fromHex("a0 11  cb 0a 41  ff fe  5f  f8 01 0f"));
        const ContainerPtr log = open(bytes);
        QCOMPARE(saved(log), bytes);
        QCOMPARE(findingsOf(log), "");
        QCOMPARE(names(log), QStringList({"private-header", "registers", "commands"}));
        QCOMPARE(content(log, 0), "own");
        QCOMPARE(must(findProperty(log->properties(), "emulator")).plainValue(), "Power64 4.9");

        const auto table = viewed<Table>("sid_writes", {.container = log});
        QStringList rows;
        for (int row = 0; row < table.rowCount; ++row)
            rows +=
                QStringList{table.cell(row, 0), table.cell(row, 1), table.cell(row, 2), table.cell(row, 3)}
                    .join('|');
        QCOMPARE(rows, QStringList({"0.000321|$D400|Voice 1 frequency low|$11",
                                    "0.001346|$D40B|Voice 2 control|$41",
                                    "0.051410|$D418|Filter mode and volume|$0F"}));
    }

    void noteHasItsPitchInTheWav_data()
    {
        QTest::addColumn<qint64>("clock");
        QTest::addColumn<QString>("chip");
        QTest::newRow("PAL") << palLogClock << "6581";
        QTest::newRow("NTSC") << qint64{1'021'800} << "8580";
    }

    void noteHasItsPitchInTheWav()
    {
        QFETCH(qint64, clock);
        QFETCH(QString, chip);
        QByteArray wav;
        const Sink collect = [&](QByteArrayView bytes) {
            wav += bytes;
            return Status();
        };
        Progress progress;
        must(open(noteLog(clock))->produce("wav", Options().set("chip", chip), collect, progress));
        Samples samples(static_cast<std::size_t>(wav.size() - 44) / 2);
        qFromLittleEndian<qint16>(wav.constData() + 44, std::ssize(samples), samples.data());
        QCOMPARE(std::ssize(samples), qint64{30 * 516 + 1} * 63 * SoundStream::sampleRate / clock);
        VERIFY_PITCH(samples, 440);
    }

    void initialRegistersSound()
    {
        QByteArray registers;
        ByteWriter(registers, 7)
            .u16le(frequencyRegister(220, palLogClock))
            .u16le(0x800)
            .u8(0x41)
            .u8(0)
            .u8(0xF0);
        ByteWriter(registers, 0x18).u8(0x0F);
        const QByteArray log = sidLog(QByteArray("\xFF\xFE").repeated(15), palLogClock, registers);
        VERIFY_PITCH(played(viewed<Sound>("sid_sound", {.container = open(log)})), 220);
    }

    void damagedLogsGiveFindings()
    {
        const ContainerPtr cut = open(noteLog(palLogClock).chopped(4));
        VERIFY_CONTAINS(findingsOf(cut), "cut off");
        QCOMPARE(viewed<Table>("sid_writes", {.container = cut}).rowCount, 5);
        VERIFY_CONTAINS(findingsOf(open(sidLog({}, 0))), "982800 Hz is assumed");
        VERIFY_CONTAINS(findingsOf(open(sidLog("\x19\x01"))), "1 write to reserved");
        VERIFY_CONTAINS(errorOf(tryOpen(sidLog({}).first(50))), "inside its header");
    }

    void logsSurviveCutsAndFlips()
    {
        QRandomGenerator random(5);
        const QByteArray whole = noteLog(palLogClock);
        for (qsizetype size = 24; size <= whole.size(); ++size) {
            QByteArray bytes = whole.first(size);
            bytes[random.bounded(qsizetype{23}, size)] = static_cast<char>(random.bounded(256));
            const auto opened = tryOpen(bytes);
            if (!opened)
                continue;
            QCOMPARE(saved(opened->container), bytes);
            Samples start(50);
            const auto sound = viewed<Sound>("sid_sound", {.container = opened->container});
            QCOMPARE(qint64(must(sound.start())->render(start)), std::min<qint64>(50, sound.sampleCount));
        }
    }

    void tunePlaysTheChosenSong()
    {
        const QByteArray tune = tinyTune("PSID");
        QCOMPARE(bestViewer(hostFile("tune", tune)), "sid_tune");
        const auto first = tuneSound(tune);
        QCOMPARE(first.facts, QStringList({"Title: A title that fills all its bytes", "Author: Jörg",
                                           "Released: 1986%1B", "Song: 1 of 2"}));
        const Samples samples = played(first);
        QCOMPARE(std::ssize(samples), SoundStream::sampleRate);
        VERIFY_PITCH(samples, 440);
        VERIFY_PITCH(played(tuneSound(tune, "2")), 880);
    }

    void realMachineTunePlays() { VERIFY_PITCH(played(tuneSound(tinyTune("RSID"))), 440); }

    void brokenTunesShowTheirTitle()
    {
        const auto cut = tuneSound(tinyTune("PSID").first(0x7D));
        VERIFY_CONTAINS(cut.facts.first(), "A title");
        VERIFY_CONTAINS(errorOf(cut.start()), "cut off");

        QByteArray misplaced = tinyTune("RSID");
        ByteWriter(misplaced, 0x7C).u16le(0x0002);
        VERIFY_CONTAINS(errorOf(tuneSound(misplaced).start()), "cannot be played");

        QByteArray jammed = tinyTune("PSID");
        ByteWriter(jammed, 0x7E).u8(0x02);
        QCOMPARE(std::ssize(played(tuneSound(jammed))), SoundStream::sampleRate);
    }
};

QTEST_GUILESS_MAIN(SidTest)
#include "sid_test.moc"
