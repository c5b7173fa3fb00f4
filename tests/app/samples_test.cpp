#include "tests/app/specimens.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace shoebox;
using namespace shoebox::test;

class SamplesTest : public QObject {
    Q_OBJECT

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
        const auto samples = sampleSpecimens();
        QVERIFY(!samples.empty());
        for (const auto &[name, specimen] : samples) {
            const QString path = samplePath(name);
            const QTemporaryDir folder;
            QStringList arguments{"convert", path, folder.filePath(QFileInfo(path).fileName()), "--format",
                                  specimen.format};
            arguments += specimen.passwordArguments();
            const ToolRun run = runTool(SHOEBOX_CLI, arguments);
            QVERIFY2(run.status == 0 || run.status == 1, run.errors);
            const QStringList written = QDir(folder.path()).entryList(QDir::Files);
            QVERIFY(!written.isEmpty());
            for (const QString &file : written)
                QVERIFY2(readFile(folder.filePath(file)) == readFile(QFileInfo(path).dir().filePath(file)),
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
        for (const auto &[name, specimen] : sampleSpecimens()) {
            const auto opened = specimen.open();
            if (specimen.files.size() > 1 || !opened || !opened->container->sectors())
                continue;
            const QString path = samplePath(name);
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
