// The program as a process: started twice, and killed.

#include "tests/desktop/xdotool.h"
#include "tests/support/images.h"

#include <QDirIterator>

#include <csignal>

using namespace shoebox;
using namespace shoebox::test;

namespace {

class Shoebox : public QProcess {
public:
    explicit Shoebox(const QStringList &arguments) { start(SHOEBOX_GUI, arguments); }
    ~Shoebox() override
    {
        kill();
        waitForFinished();
    }
    Q_DISABLE_COPY_MOVE(Shoebox)

    /// Waits until a window of this process with such a title has the focus.
    void await(const QString &title) const
    {
        const QString window = xdotool(
            QString("search --sync --all --onlyvisible --pid %1 --name %2").arg(processId()).arg(title));
        xdotool("windowactivate --sync " + window.split('\n').last());
    }

    bool endsWell()
    {
        return (state() == NotRunning || waitForFinished(patience)) && exitStatus() == NormalExit &&
               exitCode() == 0;
    }
};

bool appears(const QString &name)
{
    return QTest::qWaitFor(
        [&] {
            return QDirIterator(QDir::homePath(), {name}, QDir::Files | QDir::Hidden,
                                QDirIterator::Subdirectories)
                .hasNext();
        },
        patience);
}

} // namespace

class StartsTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString at(const QString &name) const { return m_folder->filePath(name); }

private slots:
    void init()
    {
        m_folder.emplace();
        qputenv("HOME", m_folder->path().toUtf8());
        for (const char *name : {"first.d64", "zweite ü.d64"})
            writeFile(at(name), imageBytes("d64", {{"a.prg", program(9)}, {"b.prg", program(9)}}));
    }

    void secondStartOpensInTheRunningWindow()
    {
        const Shoebox running({at("first.d64")});
        QVERIFY(appears("inbox-*.lock"));
        QVERIFY(Shoebox({QDir::current().relativeFilePath(at("zweite ü.d64"))}).endsWell());
        running.await("zweite");

        Shoebox({"--new-window", at("first.d64")}).await("first");
    }

    void windowThatHangsTakesNothing()
    {
        const Shoebox running({at("first.d64")});
        QVERIFY(appears("inbox-*.lock"));
        ::kill(static_cast<pid_t>(running.processId()), SIGSTOP);
        Shoebox({at("zweite ü.d64")}).await("zweite");
    }

    void windowThatIsDeadIsSucceeded()
    {
        {
            const Shoebox doomed({at("first.d64")});
            QVERIFY(appears("inbox-*.lock"));
        }
        const Shoebox heir({at("first.d64")});
        heir.await("first");
        QVERIFY(QTest::qWaitFor(
            [&] {
                return runTool("grep", {"-rqx", QString::number(heir.processId()), at(".cache/shoebox")})
                           .status == 0;
            },
            patience));
        QVERIFY(Shoebox({at("zweite ü.d64")}).endsWell());
        heir.await("zweite");
    }

    void editsOutlastAKill()
    {
        {
            const Shoebox doomed({at("first.d64")});
            doomed.await("first");
            // Again if need be: on a busy machine, the key may come before the command is enabled.
            const auto deletesLastFile = [] {
                return xdotool("key ctrl+1 sleep 0.3 key End sleep 0.3 key Delete sleep 1 getactivewindow "
                               "getwindowname")
                    .contains('*');
            };
            QVERIFY(QTest::qWaitFor(deletesLastFile, patience));
            QVERIFY(QTest::qWaitFor(
                [&] {
                    return runTool("grep", {"-rq", "first.d64", at(".local")}).status == 0;
                },
                patience));
        }
        QCOMPARE(names(open(readFile(at("first.d64")))).size(), 2);

        Shoebox next({});
        const auto isAsking = [&] {
            const QByteArray window = runTool("xdotool", {"getwindowfocus"}).output.trimmed();
            return runTool("xprop", {"-id", window, "_NET_WM_STATE"}).output.contains("MODAL");
        };
        QVERIFY(QTest::qWaitFor(isAsking, patience));
        xdotool("key Return");
        next.await("first.d64\\*");
        xdotool("key ctrl+s");
        next.await("first.d64($|[^*])");
        xdotool("key ctrl+q");
        QVERIFY(next.endsWell());
        QVERIFY(!names(open(readFile(at("first.d64")))).contains("B"));
        QVERIFY(QDir(at(".local/share/shoebox/recovery")).isEmpty());
    }
};

QTEST_GUILESS_MAIN(StartsTest)
#include "starts_test.moc"
