#include "tests/support/support.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace shoebox;
using namespace shoebox::test;

class SamplesTest : public QObject {
    Q_OBJECT

    /// The path and the expected values of each sample.
    static std::vector<std::pair<QString, QJsonObject>> allSamples()
    {
        std::vector<std::pair<QString, QJsonObject>> all;
        for (const QString &family : QDir(samplePath()).entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
            for (const auto sample :
                 QJsonDocument::fromJson(readFile(samplePath(family + "/expected.json"))).array())
                all.emplace_back(samplePath(family + '/' + sample.toObject()["file"].toString()),
                                 sample.toObject());
        }
        return all;
    }

private slots:
    void listingsAreAsExpected()
    {
        NEED_SAMPLES();
        const ToolRun run = runTool("python3", {samplePath("../tools/check-samples"), "--cli", SHOEBOX_CLI});
        QVERIFY2(run.status == 0, run.output + run.errors);
    }

    void untouchedSaveGivesTheSameBytes()
    {
        NEED_SAMPLES();
        const auto samples = allSamples();
        QVERIFY(!samples.empty());
        for (const auto &[path, expected] : samples) {
            const QTemporaryDir folder;
            QStringList arguments{"convert", path, folder.filePath(QFileInfo(path).fileName()), "--format",
                                  expected["format"].toString()};
            if (expected.contains("password"))
                arguments += {"--password", expected["password"].toString()};
            const ToolRun run = runTool(SHOEBOX_CLI, arguments);
            QVERIFY2(run.status == 0 || run.status == 1, run.errors);
            const QStringList written = QDir(folder.path()).entryList(QDir::Files);
            QVERIFY(!written.isEmpty());
            for (const QString &name : written)
                QVERIFY2(readFile(folder.filePath(name)) == readFile(QFileInfo(path).dir().filePath(name)),
                         qPrintable(path));
        }
    }

    void repairChangesNoFilesContent()
    {
        NEED_SAMPLES();
        const auto hashesOf = [](const QString &path) {
            QStringList hashes;
            const QJsonObject listing =
                QJsonDocument::fromJson(runTool(SHOEBOX_CLI, {"list", "--json", "--hash", path}).output)
                    .object();
            for (const auto entry : listing["entries"].toArray()) {
                if (entry.toObject()["kind"] == "file")
                    hashes += entry.toObject()["name_hex"].toString() + entry.toObject()["sha256"].toString();
            }
            return hashes;
        };
        int repaired = 0;
        for (const auto &[path, expected] : allSamples()) {
            if (!expected.contains("sectors_sha256") || expected["format"] == "zipcode")
                continue;
            const QTemporaryDir folder;
            const QString copy = folder.filePath(QFileInfo(path).fileName());
            writeFile(copy, readFile(path));
            const ToolRun run = runTool(SHOEBOX_CLI, {"check", "--repair", copy});
            QVERIFY2(run.status == 0 || run.status == 1, run.errors);
            if (readFile(copy) != readFile(path)) {
                QVERIFY2(hashesOf(copy) == hashesOf(path), qPrintable(path));
                ++repaired;
            }
        }
        QVERIFY(repaired > 0);
    }
};

QTEST_GUILESS_MAIN(SamplesTest)
#include "samples_test.moc"
