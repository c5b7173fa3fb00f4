// Saving on real file systems that are full or read-only, and in a process that dies half way.

#include "tests/support/images.h"

#include "model/files/storage.h"

#include <QDir>

#include <csignal>
#include <sys/wait.h>
#include <unistd.h>

using namespace shoebox;
using namespace shoebox::test;

class SavingTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString at(const QString &name) const { return m_folder->filePath(name); }
    static QByteArray disk() { return imageBytes("d64", {{"old.prg", program(500)}}); }

    /// Runs a script, in which $0 is shoebox-cli, under a command such as "unshare".
    ToolRun under(QStringList command, const QString &script) const
    {
        const QString program = command.takeFirst();
        return runTool(program, command + QStringList{"sh", "-c", script, SHOEBOX_CLI}, m_folder->path());
    }

    /// With a small private file system on the folder "medium", which has a.d64. Nothing where none can be
    /// mounted.
    std::optional<ToolRun> onMedium(const QString &script) const
    {
        QDir().mkpath(at("medium"));
        const QStringList unshare =
            geteuid() == 0 ? QStringList{"unshare", "-m"} : QStringList{"unshare", "-rm"};
        const QString mount = "mount -t tmpfs -o size=256k none medium && cp a.d64 medium";
        if (under(unshare + QStringList{"--propagation", "private"}, mount).status != 0)
            return std::nullopt;
        return under(unshare, mount + "; " + script);
    }

    static QString addAndShow(const QString &folder)
    {
        return QString(
                   R"("$0" add %1/a.d64 new.prg; echo $?; ls -A %1; cmp a.d64 %1/a.d64 && "$0" cat %1/a.d64/old | wc -c)")
            .arg(folder);
    }
    static constexpr const char *refusedAndWhole = "2\na.d64\n500\n";

private slots:
    void init()
    {
        m_folder.emplace();
        writeFile(at("a.d64"), disk());
        writeFile(at("new.prg"), program(99));
    }

    void fullDisk()
    {
        const auto run = onMedium(addAndShow("medium"));
        if (!run)
            QSKIP("no file system can be mounted here");
        QCOMPARE(run->output, refusedAndWhole);
        VERIFY_CONTAINS(run->errors, QRegularExpression("medium/a.d64: .*No space left"));
    }

    void readOnlyMedium()
    {
        const auto run = onMedium("mount -o remount,ro medium && " + addAndShow("medium"));
        if (!run)
            QSKIP("no file system can be mounted here");
        QCOMPARE(run->output, refusedAndWhole);
        VERIFY_CONTAINS(run->errors, "a.d64 is read-only");
    }

    void readOnlyFolder()
    {
        writeFile(at("locked/a.d64"), disk());
        // Permissions hold for root only once it gives up overriding them.
        const QStringList asUser =
            geteuid() == 0 ? QStringList{"setpriv", "--inh-caps=-all", "--bounding-set=-dac_override"}
                           : QStringList{"env"};
        const ToolRun run = under(asUser, "chmod 555 locked; " + addAndShow("locked") + "; chmod 755 locked");
        QCOMPARE(run.output, refusedAndWhole);
        VERIFY_CONTAINS(run.errors, QRegularExpression("The folder .*locked is read-only"));
    }

    void deathAtAnyByteLeavesTheOldFile_data()
    {
        QTest::addColumn<QString>("format");
        for (const char *format : {"d64", "zip", "freearc", "tap"})
            QTest::newRow(format) << format;
    }
    void deathAtAnyByteLeavesTheOldFile()
    {
        QFETCH(QString, format);
        const QByteArray before = imageBytes(format, {{"old.prg", program(9000)}});
        writeFile(at("work/image"), before);
        // The kernel ends a process at the write that passes its limit.
        for (const qsizetype limit : {qsizetype{1}, before.size() / 2, before.size() - 1}) {
            const ToolRun run = under(
                {"env"},
                QString(R"(prlimit --core=0 --fsize=%1 "$0" add work/image new.prg; echo $?)").arg(limit));
            QCOMPARE(run.output.trimmed().toInt(), 128 + SIGXFSZ);
            QCOMPARE(readFile(at("work/image")), before);
        }
        QCOMPARE(under({"env"}, R"("$0" add work/image new.prg)").status, 0);
        QCOMPARE(open(readFile(at("work/image")))->listing().entries.size(), 2U);
    }

    void killInMidWrite()
    {
        const pid_t child = fork();
        if (child == 0) {
            std::ignore = model::writeHostFile(at("a.d64"), model::Overwrite::Anything, [](const Sink &sink) {
                return sink(randomBytes(100'000)).map([] { raise(SIGKILL); });
            });
            _exit(0);
        }
        int status = 0;
        QCOMPARE(waitpid(child, &status, 0), child);
        QVERIFY(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
        QCOMPARE(readFile(at("a.d64")), disk());
    }

    void changeByAnotherProgramInMidWrite()
    {
        const model::Stamps stamps{must(model::Stamp::take(at("a.d64")))};
        const auto write = [&](QIODevice &device) {
            writeFile(at("a.d64"), "theirs");
            return sinkTo(device)("ours");
        };
        QCOMPARE(
            model::writeHostFiles({{at("a.d64"), write}}, model::Overwrite::Unchanged, stamps).error().kind,
            ErrorKind::ChangedOnDisk);
        QCOMPARE(readFile(at("a.d64")), "theirs");
    }
};

QTEST_GUILESS_MAIN(SavingTest)
#include "saving_test.moc"
