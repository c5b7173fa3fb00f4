// Runs the fuzz targets on their seeds and on the inputs that once showed a fault. A fault ends the program.

#include "tests/fuzz/target.h"
#include "tests/support/support.h"

#include <QDirIterator>
#include <QPluginLoader>
#include <QRandomGenerator>

using namespace shoebox;
using namespace shoebox::test;

class ReplayTest : public QObject {
    Q_OBJECT

    static void addTargetRows()
    {
        QTest::addColumn<QString>("name");
        for (const fuzz::Target &target : fuzz::targets())
            QTest::newRow(qPrintable(target.name)) << target.name;
    }

private slots:
    void everyFormatAndViewerHasATarget()
    {
        QStringList formats;
        QStringList viewers;
        for (const fuzz::Target &target : fuzz::targets()) {
            formats += target.formats;
            viewers += target.viewers;
        }
        Offer offer;
        for (QObject *instance : QPluginLoader::staticInstances())
            qobject_cast<Plugin *>(instance)->offer(offer);
        QVERIFY(!offer.formats.empty() && !offer.viewers.empty());
        for (const auto &format : offer.formats)
            QVERIFY2(formats.contains(format->info().id), qPrintable(format->info().id));
        for (const auto &viewer : offer.viewers)
            QVERIFY2(viewers.contains(viewer->info().id), qPrintable(viewer->info().id));
    }

    void seedsReachAllThatATargetCovers_data() { addTargetRows(); }
    void seedsReachAllThatATargetCovers()
    {
        QFETCH(QString, name);
        const fuzz::Target &target = *fuzz::findTarget(name);
        const QByteArrayList inputs = fuzz::seedInputs(target);
        QVERIFY(!inputs.isEmpty());
        QSet<QString> reached;
        for (const QByteArray &input : inputs)
            reached += fuzz::run(target, input);
        for (const QString &id : target.formats + target.viewers)
            QVERIFY2(reached.contains(id), qPrintable(id));
    }

    void alteredSeedsShowNoFault_data() { addTargetRows(); }
    void alteredSeedsShowNoFault()
    {
        QFETCH(QString, name);
        const fuzz::Target &target = *fuzz::findTarget(name);
        const QByteArrayList inputs = fuzz::seedInputs(target);
        QRandomGenerator random(7);
        for (int round = 0; round < 40; ++round) {
            QByteArray input = inputs[random.bounded(qint64{inputs.size()})];
            const auto somewhere = [&] { return random.bounded(qint64{input.size()}); };
            for (int flips = round % 4 * 3; flips > 0 && !input.isEmpty(); --flips)
                input[somewhere()] = static_cast<char>(random.generate());
            if (round % 4 == 0 && !input.isEmpty())
                input.truncate(somewhere());
            fuzz::run(target, input);
        }
    }

    void keptInputShowsNoFault_data()
    {
        QTest::addColumn<QString>("path");
        const QDir folder(sourcePath("tests/fuzz/inputs"));
        for (QDirIterator files(folder.path(), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            const QString path = files.next();
            QTest::newRow(qPrintable(folder.relativeFilePath(path))) << path;
        }
    }
    void keptInputShowsNoFault()
    {
        QFETCH(QString, path);
        const fuzz::Target *target = fuzz::findTarget(QFileInfo(path).dir().dirName());
        QVERIFY2(target, "The folder is not named after a target.");
        fuzz::run(*target, readFile(path));
    }
};

QTEST_GUILESS_MAIN(ReplayTest)
#include "replay_test.moc"
