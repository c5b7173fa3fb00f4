#include "tests/support/images.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

using namespace shoebox;
using namespace shoebox::test;

class CliTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString at(const QString &name) const { return m_folder->filePath(name); }
    ToolRun cli(const QString &line) const
    {
        return runTool(SHOEBOX_CLI, QProcess::splitCommand(line), m_folder->path());
    }

    /// The output of a command that must succeed.
    QByteArray ok(const QString &line) const
    {
        const ToolRun run = cli(line);
        if (run.status != 0)
            abortWith({.message = line + ": " + run.errors});
        return run.output;
    }

    /// The message of a command that must be refused.
    QString refusal(const QString &line) const
    {
        const ToolRun run = cli(line);
        return run.status == 2 ? QString::fromUtf8(run.errors) : "<not refused>";
    }

    QJsonObject json(const QString &line) const { return QJsonDocument::fromJson(cli(line).output).object(); }

    QStringList namesIn(const QString &path) const
    {
        QStringList all;
        for (const auto entry : json("list --json " + path)["entries"].toArray())
            all += entry.toObject()["name"].toString();
        return all;
    }

private slots:
    void init()
    {
        m_folder.emplace();
        writeFile(at("hello.prg"), program(600));
        writeFile(at("a.d64"), imageBytes("d64", {{"intro.prg", program(2900)}, {"text.seq", "HELLO\r"}},
                                          {{"name", "SIDE A"}}));
    }

    void usageErrorsAreRefused()
    {
        VERIFY_CONTAINS(ok("--help"), "undelete");
        VERIFY_CONTAINS(ok("--version"), QRegularExpression("KArchive|libarchive"));
        VERIFY_CONTAINS(ok("search --help"), "files|disks  ");
        VERIFY_CONTAINS(refusal("frobnicate"), "no command");
        VERIFY_CONTAINS(refusal("rename a.d64/intro"), "Usage");
        VERIFY_CONTAINS(refusal("list --nonsense a.d64"), "nonsense");
        VERIFY_CONTAINS(refusal("extract a.d64"), "-o DIR");
        for (const QString &line : QString(ok("--help")).split('\n').filter(QRegularExpression("^  \\w")))
            VERIFY_CONTAINS(ok(line.trimmed().section(' ', 0, 0) + " --help"), "--password");
    }

    void jsonHasItsKeys()
    {
        const QJsonObject listing = json("list --json --hash a.d64");
        QCOMPARE(listing.keys(), (QStringList{"blocks_free", "entries", "findings", "format", "label", "path",
                                              "sectors_sha256"}));
        QCOMPARE(listing["blocks_free"].toInt(), 651);
        const QJsonObject expected{
            {"kind", "file"},
            {"name", "INTRO"},
            {"name_hex", "494e54524f"},
            {"type", "PRG"},
            {"size", 2900},
            {"sha256", QString(QCryptographicHash::hash(program(2900), QCryptographicHash::Sha256).toHex())}};
        QCOMPARE(listing["entries"].toArray().first().toObject(), expected);
        QCOMPARE(QJsonDocument::fromJson(ok("formats --json")).array().first().toObject().keys(),
                 (QStringList{"create", "extensions", "id", "name", "read", "write"}));
    }

    void lifeOfADisk()
    {
        ok("new b.d81 --set name=work --set id=42");
        VERIFY_CONTAINS(refusal("new b.d81"), "exists already");
        VERIFY_CONTAINS(refusal("new c.d64 --set colour=red"), "name");
        ok("add b.d81 hello.prg a.d64/*");
        ok("add b.d81 hello.prg --name data --type rel --record-size 30");
        QCOMPARE(namesIn("b.d81"), (QStringList{"HELLO", "INTRO", "TEXT", "DATA"}));
        VERIFY_CONTAINS(refusal("add b.d81 hello.prg"), "--force");
        ok("add b.d81 hello.prg --keep-both");
        ok("rename b.d81/intro start");
        ok("remove b.d81/hello* b.d81/text");
        QCOMPARE(namesIn("b.d81"), (QStringList{"START", "DATA"}));
        ok("set b.d81/start locked=yes load_address=$C000");
        ok("set b.d81 name=renamed");
        QCOMPARE(json("info --json b.d81/start")["properties"].toObject()["locked"], QJsonValue(true));
        QCOMPARE(json("info --json b.d81")["properties"].toObject()["name"], QJsonValue("RENAMED"));
        QCOMPARE(ok("cat b.d81/start"), QByteArray("\x00\xC0", 2) + program(2900).sliced(2));
        VERIFY_CONTAINS(ok("check b.d81"), "OK");
    }

    void refusalChangesNothing()
    {
        const QByteArray before = readFile(at("a.d64"));
        writeFile(at("huge.prg"), program(170'000));
        VERIFY_CONTAINS(refusal("add a.d64 hello.prg huge.prg"), "block");
        VERIFY_CONTAINS(refusal("add a.d64 hello.prg absent.prg"), "absent.prg");
        VERIFY_CONTAINS(refusal("remove a.d64/intro a.d64/absent"), "absent");
        VERIFY_CONTAINS(refusal("set a.d64 name=fine id=much-too-long"), "at most");
        VERIFY_CONTAINS(refusal("sector a.d64 18 0 --write hello.prg"), "256");
        VERIFY_CONTAINS(refusal("sector a.d64 36 0"), "no sector");
        QCOMPARE(readFile(at("a.d64")), before);
    }

    void equalNamesAreRemovedAsListed()
    {
        writeFile(at("t.d64"),
                  imageBytes("d64", {{"x.prg", program(3)}, {"x.prg", program(4)}, {"x.prg", program(5)}}));
        ok("remove t.d64/x t.d64/x~2");
        QCOMPARE(ok("cat t.d64/x"), program(5));
    }

    void damageIsFoundRepairedAndCounted()
    {
        QByteArray bam = ok("sector a.d64 18 0");
        bam.replace(4 * 17, 4, "\x15\xFF\xFF\x1F");
        writeFile(at("bam"), bam);
        ok("sector a.d64 18 0 --write bam");
        QCOMPARE(cli("list a.d64").status, 1);
        QCOMPARE(json("check --json a.d64")["findings"].toArray().first().toObject()["severity"],
                 QJsonValue("warning"));
        VERIFY_CONTAINS(ok("check --repair a.d64"), "repaired");
        QCOMPARE(cli("check a.d64").status, 0);
    }

    void oneBadInputDoesNotStopTheOthers()
    {
        writeFile(at("odd.d64"), QByteArray(1234, 'x'));
        const ToolRun run = cli("list --json odd.d64 a.d64 absent.d64");
        QCOMPARE(run.status, 2);
        QCOMPARE(run.output.count('\n'), 1);
        VERIFY_CONTAINS(run.errors,
                        QRegularExpression("odd.d64: .*1.?234.*\nabsent.d64: There is no such file"));
    }

    void controlCharactersNeverReachTheTerminal()
    {
        writeFile(at("e\x1B[2J.zip"),
                  imageBytes("zip", {{"d.d64", imageBytes("d64", {{"%1B%9B.prg", program(3)}})}}));
        const ToolRun run = cli("list -r . absent\x1B");
        QVERIFY(!(run.output + run.errors).contains('\x1B'));
        VERIFY_CONTAINS(run.output, "%1B%9B");
    }

    void extractionTakesManyInputs()
    {
        ok("extract a.d64/intro a.d64/text -o one --as text");
        QCOMPARE(QDir(at("one")).entryList(QDir::Files).size(), 2);
        QCOMPARE(readFile(at("one/text.txt")).toUpper(), "HELLO\n");
        VERIFY_CONTAINS(refusal("extract a.d64 -o one"), "exists already");
        ok("extract a.d64 -o one --force");
        ok("extract a.d64/intro -o p00 --as p00");
        QCOMPARE(readFile(at("p00/intro.p00")).sliced(26), program(2900));

        writeFile(at("in/sub/a.d64"), readFile(at("a.d64")));
        writeFile(at("in/a.t64"), imageBytes("t64", {{"x.prg", program(5)}}));
        writeFile(at("in/a.nfo"), "not an image");
        ok("extract a.d64 in -o many");
        QCOMPARE(readFile(at("many/a/intro.prg")), program(2900));
        QCOMPARE(readFile(at("many/a~2/x.prg")), program(5));
        QCOMPARE(readFile(at("many/sub/a/text.seq")), "HELLO\r");
    }

    void conversionNeedsConsentToLose()
    {
        ok("add a.d64 hello.prg --name data --type rel --record-size 30");
        VERIFY_CONTAINS(refusal("convert a.d64 a.cpk"), QRegularExpression("REL.*\n.*--allow-loss"));
        QVERIFY(!QFileInfo::exists(at("a.cpk")));
        ok("convert a.d64 a.cpk --allow-loss");
        QCOMPARE(namesIn("a.cpk"), (QStringList{"INTRO", "TEXT"}));
        ok("convert a.d64/intro i.p00");
        QCOMPARE(ok("cat i.p00"), program(2900));
        ok("convert --format d81 -o out a.d64 a.cpk");
        QCOMPARE(QDir(at("out")).entryList(QDir::Files), (QStringList{"a.d81", "a~2.d81"}));
        QCOMPARE(cli("diff a.d64 out/a.d81").status, 0);
        QCOMPARE(cli("diff a.d64 a.cpk").output, "removed DATA\n");
        QCOMPARE(cli("diff a.d64 a.cpk").status, 1);
    }

    void fileAddedInsideAZipIsThereForOtherTools()
    {
        writeFile(at("dir/a.d64"), readFile(at("a.d64")));
        QCOMPARE(runTool("zip", {"-r", "all.zip", "dir", "hello.prg"}, at("")).status, 0);
        ok("add all.zip/dir/a.d64 hello.prg");
        QCOMPARE(runTool("unzip", {"all.zip", "-d", "u"}, at("")).status, 0);
        QCOMPARE(runTool("cbmconvert", {"-N", "-d", "a.d64"}, at("u/dir")).status, 0);
        QCOMPARE(readFile(at("u/dir/hello.prg")), program(600));
        QCOMPARE(json("list -r --json all.zip")["entries"]
                     .toArray()[1]
                     .toObject()["container"]
                     .toObject()["label"],
                 QJsonValue("SIDE A"));
    }

    void compressedDiskIsEditedAsADisk()
    {
        QCOMPARE(runTool("gzip", {"a.d64"}, at("")).status, 0);
        ok("add a.d64.gz hello.prg");
        VERIFY_CONTAINS(ok("list a.d64.gz"), "HELLO");
        ok("extract a.d64.gz -o out");
        QCOMPARE(readFile(at("out/hello.prg")), program(600));
        QCOMPARE(runTool("gunzip", {"a.d64.gz"}, at("")).status, 0);
        QCOMPARE(namesIn("a.d64"), (QStringList{"INTRO", "TEXT", "HELLO"}));
    }

    void encryptedArchiveNeedsItsPassword()
    {
        ok("new s.arc --password sesame");
        ok("add s.arc hello.prg --password sesame");
        VERIFY_CONTAINS(refusal("cat s.arc/hello.prg"), "--password");
        VERIFY_CONTAINS(refusal("cat s.arc/hello.prg --password wrong"), "wrong");
        writeFile(at("key"), "sesame\r\n");
        QCOMPARE(ok("--password-file key cat s.arc/hello.prg"), program(600));
    }

    void uselessPasswordIsPointedOut()
    {
        VERIFY_CONTAINS(cli("new plain.zip --password s").errors, "not encrypted");
        QCOMPARE(cli("new secret.arc --password s").errors, "");
    }

    void undeleteShowAndFind()
    {
        ok("remove a.d64/text");
        VERIFY_CONTAINS(ok("undelete a.d64"), "TEXT");
        QCOMPARE(ok("find a.d64 hello"), "sector 17/3 +$02\n");
        ok("undelete a.d64 text");
        QCOMPARE(ok("show a.d64/text").toUpper(), "HELLO\n");
        VERIFY_CONTAINS(ok("show a.d64"), "651 BLOCKS FREE.");
        ok("show a.d64 -o listing.png");
        QVERIFY(readFile(at("listing.png")).startsWith("\x89PNG"));
        ok("new t.tap");
        ok("add t.tap hello.prg --set loader=turbo");
        ok("show t.tap -o t.wav");
        QVERIFY(readFile(at("t.wav")).startsWith("RIFF"));
    }

    void editsAtOnceLoseNothing()
    {
        std::array<QProcess, 8> runs;
        for (int i = 0; QProcess & run : runs)
            run.start(SHOEBOX_CLI, {"add", at("a.d64"), at("hello.prg"), "--name", QString::number(i++)});
        const auto succeeded = std::ranges::count_if(
            runs, [](QProcess &run) { return run.waitForFinished() && run.exitCode() == 0; });
        QVERIFY(succeeded > 0);
        QCOMPARE(namesIn("a.d64").size(), 2 + succeeded);
    }

    void batchSparesItsInputsAndStaysInItsFolder()
    {
        writeFile(at("in/game.cpk"), imageBytes("cpk", {{"x.prg", program(5)}}));
        writeFile(at("in/game.d64"), readFile(at("a.d64")));
        VERIFY_CONTAINS(refusal("convert in --format d64 -o in --force"), "one of the inputs");
        QCOMPARE(readFile(at("in/game.d64")), readFile(at("a.d64")));

        QVERIFY(QDir().mkpath(at("out")) && QDir().mkpath(at("elsewhere")) &&
                QFile::link(at("elsewhere"), at("out/a")));
        VERIFY_CONTAINS(refusal("extract a.d64 in/game.cpk -o out"), "link");
        QVERIFY(QDir(at("elsewhere")).isEmpty());

        QVERIFY(QDir().mkpath(at("set")));
        ok("convert a.d64 set/demo --format zipcode");
        QCOMPARE(ok("list --json set").count('\n'), 1);
        VERIFY_CONTAINS(refusal("index in --catalog a.d64"), "no catalog");
        QCOMPARE(readFile(at("in/game.d64")), readFile(at("a.d64")));
    }

    void namesThatAreNotUtf8AreReported()
    {
        QCOMPARE(runTool("sh", {"-c", "mkdir in && cp a.d64 \"in/$(printf 'm\\374ll.d64')\""}, at("")).status,
                 0);
        VERIFY_CONTAINS(refusal("list in"), "UTF-8");
        VERIFY_CONTAINS(refusal("add a.d64 in"), "UTF-8");
        QCOMPARE(runTool("rm", {"-r", "in"}, at("")).status, 0);
    }

    void nestedDamageIsTold()
    {
        QByteArray disk = readFile(at("a.d64"));
        disk[336 * 256] = 99;
        writeFile(at("all.zip"), imageBytes("zip", {{"v1/bad.d64", disk}, {"v2/x", "x"}}));
        QCOMPARE(cli("check all.zip").status, 0);
        QCOMPARE(cli("check -r all.zip").status, 1);
        VERIFY_CONTAINS(cli("extract -r all.zip -o out").errors, "v1/bad.d64: ");
        VERIFY_CONTAINS(refusal("diff all.zip/v1 all.zip/v2"), "folder");
    }

    void conversionKeepsOrNamesTheRest()
    {
        ok("set a.d64 id=42");
        ok("convert a.d64 b.d81.gz");
        QCOMPARE(json("info --json b.d81.gz")["format"], QJsonValue("d81"));
        QCOMPARE(json("info --json b.d81.gz")["properties"].toObject()["id"], QJsonValue("42"));
        ok("convert a.d64 c.tgz");
        QCOMPARE(runTool("tar", {"tzf", "c.tgz"}, at("")).output, "intro.prg\ntext.seq\n");
        ok("set a.d64/intro locked=yes");
        VERIFY_CONTAINS(refusal("convert a.d64 a.zip"), "lock");
        ok("convert a.d64 s.arc --allow-loss --password sesame");
        VERIFY_CONTAINS(refusal("convert s.arc s.zip --password sesame"), "not encrypted");
    }

    void indexAndSearch()
    {
        writeFile(at("in/a.d64"), readFile(at("a.d64")));
        VERIFY_CONTAINS(refusal("search x --catalog c.db"), "no catalog");
        VERIFY_CONTAINS(ok("index in --catalog c.db"), "1 read");
        const QByteArray hit = QFileInfo(at("in/a.d64")).canonicalFilePath().toUtf8() + "/INTRO\n";
        QCOMPARE(ok("search ntr --catalog c.db"), hit);
        QCOMPARE(ok("search --same-as a.d64/intro --catalog c.db"), hit);
        writeFile(at("c.db"), randomBytes(5000));
        QCOMPARE(ok("search ntr --catalog c.db"), hit);
    }
};

QTEST_GUILESS_MAIN(CliTest)
#include "cli_test.moc"
