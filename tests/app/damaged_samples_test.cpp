// Every sample, cut short and with bytes flipped, before the command line with limits on time and memory.
// SHOEBOX_DAMAGE_ROUNDS asks for more copies of each.

#include "tests/app/specimens.h"

#include <QProcess>
#include <QRandomGenerator>

#include <sys/resource.h>

using namespace shoebox;
using namespace shoebox::test;

namespace {

constexpr int usualRounds = 3;

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
constexpr bool isSanitized = true;
#elif defined(__has_feature)
constexpr bool isSanitized = __has_feature(address_sanitizer) || __has_feature(thread_sanitizer);
#else
constexpr bool isSanitized = false;
#endif

/// The time is that of the processor, so a busy machine does not count against the program.
ToolRun runWithinLimits(const QStringList &arguments)
{
    QProcess process;
    process.setChildProcessModifier([] {
        const rlimit seconds{5, 6};
        const rlimit memory{4'000'000'000, 4'000'000'000};
        if (setrlimit(RLIMIT_CPU, &seconds) != 0 || setrlimit(RLIMIT_AS, &memory) != 0)
            std::abort();
    });
    process.start(cliProgram(), arguments, QIODevice::ReadOnly);
    const bool exited = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

/// Where an image keeps its structure: at both ends, and in the directory of a disk.
std::vector<qsizetype> tenderSpots(const QByteArray &image, const Container &container)
{
    std::vector<qsizetype> spots{0, std::max<qsizetype>(image.size() - 256, 0)};
    const Sectors *sectors = container.sectors();
    const std::vector<SectorUse> usage = sectors ? sectors->usage() : std::vector<SectorUse>();
    for (std::size_t i = 0; i < usage.size() && spots.size() < 8; ++i) {
        if (usage[i].role == SectorRole::Directory)
            spots.push_back(
                std::max<qsizetype>(image.indexOf(sectors->readSector(static_cast<SectorId>(i))), 0));
    }
    return spots;
}

QByteArray cutShort(const QByteArray &image, QRandomGenerator &random)
{
    // Near an end as often as in between.
    const qint64 distance = random.bounded(qint64{image.size()}) >> (random.bounded(2) * random.bounded(12));
    return image.first(random.bounded(2) == 0 ? distance : image.size() - 1 - distance);
}

QByteArray withFlips(QByteArray image, const std::vector<qsizetype> &spots, QRandomGenerator &random)
{
    for (int flips = 1 << random.bounded(7); flips > 0; --flips) {
        const auto spot = static_cast<std::size_t>(random.bounded(static_cast<int>(spots.size()) + 1));
        const qint64 offset = spot == spots.size() ? random.bounded(qint64{image.size()})
                                                   : (spots[spot] + random.bounded(256)) % image.size();
        image[offset] =
            static_cast<char>(random.bounded(4) == 0 ? 0xFF : image[offset] ^ random.bounded(1, 256));
    }
    return image;
}

/// Empty if the answer is that all is well, what is wrong, or why the file is refused.
QString complaintAbout(const ToolRun &run, const QString &name)
{
    const QString said = QString::fromUtf8(run.output + run.errors);
    if (run.status < 0 || run.status > 2)
        return "it was killed, or went beyond a limit: " + said.right(500);
    if (run.status == 1 && said.trimmed().isEmpty())
        return "it says nothing about the damage";
    if (run.status == 2 && !QString::fromUtf8(run.errors).contains(name))
        return "the refusal does not name the file: " + said.right(500);
    return {};
}

/// Of the files in a listing. None for a single file, which has no length of its own to be held against.
QSet<QString> fileHashes(const ToolRun &run)
{
    const QJsonObject listing = QJsonDocument::fromJson(run.output).object();
    const Format *format = registry().format(listing["format"].toString());
    QSet<QString> hashes;
    for (const auto entry : listing["entries"].toArray()) {
        if (entry.toObject().value("kind") == "file" && format->info().medium != Medium::SingleFile)
            hashes += entry.toObject().value("sha256").toString();
    }
    return hashes;
}

} // namespace

class DamagedSamplesTest : public QObject {
    Q_OBJECT

    std::map<QString, Specimen> m_samples;

private slots:
    void initTestCase()
    {
        NEED_SAMPLES();
        if (isSanitized && !qEnvironmentVariableIsSet("SHOEBOX_CLI"))
            QSKIP("A sanitizer needs more address space than the limit allows");
        m_samples = sampleSpecimens();
        QVERIFY(!m_samples.empty());
    }

    void damageIsAnswered_data()
    {
        QTest::addColumn<QString>("sample");
        for (const auto &[sample, specimen] : m_samples)
            QTest::newRow(qPrintable(sample)) << sample;
    }
    void damageIsAnswered()
    {
        QFETCH(QString, sample);
        Specimen specimen = m_samples.at(sample);
        Part &first = specimen.files.front();
        const QByteArray image = must(first.data.readAll());
        const std::vector<qsizetype> spots = tenderSpots(image, *must(specimen.open()).container);

        QTemporaryDir folder;
        const QString path = specimen.writeTo(folder.path());
        const QStringList check = QStringList{"check", "-r", path} + specimen.passwordArguments();
        const QStringList list = QStringList{"list", "--json", "--hash", path} + specimen.passwordArguments();
        const QSet<QString> trueFiles = fileHashes(runWithinLimits(list));

        const int rounds = std::max(qEnvironmentVariableIntValue("SHOEBOX_DAMAGE_ROUNDS"), usualRounds);
        for (int round = 0; round < rounds; ++round) {
            QRandomGenerator random(static_cast<quint32>(round) << 16 | qChecksum(sample.toUtf8()));
            const bool cuts = round % 3 == 0;
            writeFile(path, cuts ? cutShort(image, random) : withFlips(image, spots, random));
            const ToolRun checked = runWithinLimits(check);
            const ToolRun listed = runWithinLimits(list);
            QString complaint = complaintAbout(checked, first.name) + complaintAbout(listed, first.name);
            if (cuts && checked.status == 0 && !trueFiles.contains(fileHashes(listed)))
                complaint += "a file that was cut off passes the check";
            folder.setAutoRemove(complaint.isEmpty());
            QVERIFY2(complaint.isEmpty(), qPrintable(path + ": " + complaint));
        }
    }
};

QTEST_GUILESS_MAIN(DamagedSamplesTest)
#include "damaged_samples_test.moc"
