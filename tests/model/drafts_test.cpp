#include "tests/support/images.h"

#include "model/session/draft_keeper.h"

#include <QDirIterator>
#include <QSignalSpy>

using namespace shoebox;
using namespace shoebox::model;
using namespace shoebox::test;

namespace {

/// A window's workspace. Destroying it without finish() is a crash.
struct Run {
    Workspace workspace{registry()};
    DraftKeeper keeper{workspace};

    DocumentPtr open(const QString &path, const Password &password = {})
    {
        DocumentPtr document =
            workspace.adopt(path, must(loadImage(registry(), path, password, unwatched())));
        workspace.addRoot(document);
        return document;
    }

    void edit(const DocumentPtr &document, const QString &name, const QByteArray &data = program(300))
    {
        const Edited edited = add(document->root->sharedContainer(), name, data);
        must(workspace.commit("add", must(revise(document, document->root, edited, unwatched()))));
    }

    void addTo(const DocumentPtr &document, const QString &name, const QByteArray &data = program(300))
    {
        edit(document, name, data);
        catchUp();
    }

    void catchUp() const
    {
        if (!QTest::qWaitFor([&] { return !keeper.isBehind(); }, 60'000))
            abortWith({.message = "no draft was written"});
    }
};

std::vector<Draft> abandonedDrafts()
{
    std::vector<Draft> all;
    for (const auto &folder : DraftFolder::abandoned())
        std::ranges::copy(folder->drafts(), std::back_inserter(all));
    return all;
}

Recovered onlyDraft(const Password &password = {})
{
    const std::vector<Draft> drafts = abandonedDrafts();
    if (drafts.size() != 1)
        abortWith({.message = QString("%1 drafts").arg(drafts.size())});
    return must(readDraft(registry(), drafts.front(), password, unwatched()));
}

QStringList storedFiles()
{
    QStringList paths;
    for (QDirIterator walk(DraftFolder::home(), QDir::Files, QDirIterator::Subdirectories); walk.hasNext();)
        paths += walk.next();
    return paths;
}

} // namespace

class DraftsTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString at(const QString &name) const { return m_folder->filePath(name); }
    static QByteArray disk() { return imageBytes("d64", {{"old.prg", program(500)}}); }

    void crashAfterAdding(const QString &name = "a.d64") const
    {
        Run run;
        run.addTo(run.open(at(name)), "new.prg");
    }

private slots:
    void init()
    {
        m_folder.emplace();
        qputenv("XDG_DATA_HOME", at("data").toUtf8());
        writeFile(at("a.d64"), disk());
    }

    void editsComeBackOnTheirFile()
    {
        crashAfterAdding();
        QCOMPARE(readFile(at("a.d64")), disk());
        const Recovered recovered = onlyDraft();
        Workspace workspace(registry());
        const DocumentPtr original = workspace.adopt(at("a.d64"), recovered.original.value());
        QCOMPARE(workspace.recover(recovered.image, original), original);
        QCOMPARE(content(original->root->sharedContainer(), 1), program(300));
        QVERIFY(original->isModified());
        QCOMPARE(saved(original->saved->sharedContainer()), disk());
    }

    void draftNeverLandsOnAFileThatHasChanged()
    {
        crashAfterAdding();
        writeFile(at("a.d64"), imageBytes("d64", {{"score.seq", "12"}}));
        QVERIFY(!onlyDraft().original);
        QFile::remove(at("a.d64"));

        Workspace workspace(registry());
        const DocumentPtr document = workspace.recover(onlyDraft().image, nullptr);
        workspace.undo();
        QCOMPARE(workspace.unsaved(), std::vector{document});
        QCOMPARE(document->path, QString());
        QCOMPARE(names(document->root->sharedContainer()), (QStringList{"OLD", "NEW"}));
    }

    void draftNeverHidesOtherChanges()
    {
        crashAfterAdding();
        const Recovered recovered = onlyDraft();
        Run run;
        const DocumentPtr document = run.open(at("a.d64"));
        run.addTo(document, "other.prg");
        QVERIFY(run.workspace.recover(recovered.image, document) != document);
        QCOMPARE(names(document->root->sharedContainer()), (QStringList{"OLD", "OTHER"}));
    }

    void movedFilesAreStillKnownToBeTheOnlyCopy()
    {
        writeFile(at("b.d64"), imageBytes("d64", {}));
        {
            Run run;
            const DocumentPtr from = run.open(at("a.d64"));
            const DocumentPtr to = run.open(at("b.d64"));
            const Revisions copy = must(
                revise(to, to->root, add(to->root->sharedContainer(), "old.prg", program(500)), unwatched()));
            must(run.workspace.commit(
                "move", must(removingOriginals(copy, {from, from->root, {EntryId{}}}, unwatched()))));
            run.catchUp();
        }
        Workspace workspace(registry());
        std::map<QString, QStringList> donors;
        for (const Draft &draft : abandonedDrafts()) {
            const Recovered recovered = must(readDraft(registry(), draft, {}, unwatched()));
            const DocumentPtr document = workspace.recover(
                recovered.image, workspace.adopt(draft.original, recovered.original.value()), draft.donors);
            donors[document->title()] = workspace.donorsOf({document});
        }
        QCOMPARE(donors.at("a.d64"), QStringList());
        QCOMPARE(donors.at("b.d64"), QStringList{"a.d64"});
        QVERIFY(!workspace.undoText());
    }

    void everyFormatComesBack()
    {
        for (const Format *format : registry().formats()) {
            const FormatInfo info = format->info();
            if (!info.canCreate || !create(info.id)->capabilities().testFlag(Capability::Add) ||
                !add(create(info.id), "new.prg", program(300)))
                continue;
            qputenv("XDG_DATA_HOME", at("data-" + info.id).toUtf8());
            ContainerPtr expected;
            {
                Run run;
                const ImagePtr blank = must(createImage(registry(), *format, "x." + info.extensions.value(0),
                                                        Options(format->createOptions())));
                const DocumentPtr document = run.workspace.adopt({}, {blank});
                run.addTo(document, "new.prg");
                expected = document->root->sharedContainer();
            }
            const ImagePtr image = onlyDraft().image;
            QCOMPARE(image->info().id, info.id);
            QCOMPARE(content(image->sharedContainer(), 0), content(expected, 0));
        }
    }

    void setOfFilesIsRecognisedFromAnyPart()
    {
        must(storeContainer(*create("zipcode"), at("game"), Overwrite::Unchanged, {}, unwatched()));
        crashAfterAdding("3!game");
        QVERIFY(onlyDraft().original);
        QCOMPARE(names(onlyDraft().image->sharedContainer()), QStringList{"NEW"});
    }

    void secretsStayEncrypted()
    {
        const QByteArray secret = randomBytes(400);
        writeFile(at("s.arc"), imageBytes("freearc", {{"a", "x"}}, {{"password", "sesame"}}));
        {
            Run run;
            run.addTo(run.open(at("s.arc"), "sesame"), "b", secret);
        }
        for (const QString &path : storedFiles())
            QVERIFY(!readFile(path).contains(secret.mid(100, 16)) && !readFile(path).contains("sesame"));
        QVERIFY(abandonedDrafts().at(0).hadPassword);
        QCOMPARE(content(onlyDraft("sesame").image->sharedContainer(), 1), secret);
    }

    void runningWindowKeepsItsDrafts()
    {
        Run run;
        const DocumentPtr document = run.open(at("a.d64"));
        run.addTo(document, "one.prg");
        run.addTo(document, "two.prg");
        QCOMPARE(storedFiles().filter("a.d64").size(), 1);
        QVERIFY(abandonedDrafts().empty());
    }

    void nothingIsLeftOfWorkThatIsUndoneOrGivenUp()
    {
        for (const bool undo : {true, false}) {
            {
                Run run;
                run.addTo(run.open(at("a.d64")), "new.prg");
                undo ? run.workspace.undo() : run.keeper.finish();
                run.catchUp();
            }
            QCOMPARE(storedFiles(), QStringList());
        }
    }

    void recoveredDraftOutlastsASecondCrash()
    {
        crashAfterAdding();
        for (const bool crashesAtOnce : {true, false}) {
            {
                Run run;
                const auto folder = DraftFolder::abandoned().at(0);
                const Draft draft = folder->drafts().at(0);
                const auto document = run.workspace.recover(
                    must(readDraft(registry(), draft, {}, unwatched())).image, nullptr, {});
                run.keeper.supersede(folder, draft);
                if (!crashesAtOnce)
                    run.catchUp();
            }
            QCOMPARE(names(onlyDraft().image->sharedContainer()), (QStringList{"OLD", "NEW"}));
        }
    }

    void failureIsToldAndKeepsTheEarlierDraft()
    {
        {
            Run run;
            const QSignalSpy failures(&run.keeper, &DraftKeeper::failed);
            const DocumentPtr document = run.open(at("a.d64"));
            run.addTo(document, "one.prg");
            // A file where the next copy's folder would go.
            writeFile(QFileInfo(storedFiles().filter("drafts.json").at(0)).dir().filePath("2"), {});
            run.edit(document, "two.prg");
            QTRY_COMPARE_WITH_TIMEOUT(failures.size(), 1, 60'000);
            QVERIFY(run.keeper.isBehind());
        }
        QCOMPARE(names(onlyDraft().image->sharedContainer()), (QStringList{"OLD", "ONE"}));
    }

    /// What version 1 stores must open in every later release.
    void versionOneOpensAndALaterOneIsLeftAlone()
    {
        const QByteArray index = R"({"version": %1, "drafts": [{"copy": "7/a.d64", "original": "%2",
            "fingerprints": ["174848 %3"], "donors": ["b.d64"], "written": "2026-12-20T10:00:00Z", "had_password": false}]})";
        const QString digest = runTool("sha256sum", {at("a.d64")}).output.first(64);
        for (const int version : {1, 2}) {
            const QString folder = DraftFolder::home() + '/' + QString::number(version);
            writeFile(folder + "/7/a.d64", imageBytes("d64", {{"new.prg", program(9)}}));
            writeFile(folder + "/drafts.json", QString(index).arg(version).arg(at("a.d64"), digest).toUtf8());
        }
        QVERIFY(onlyDraft().original);
        QCOMPARE(abandonedDrafts().at(0).written.toSecsSinceEpoch(), 1'797'760'800);
        DraftFolder::abandoned().at(0)->clear();
        QCOMPARE(storedFiles().size(), 2);
        QCOMPARE(storedFiles().filter("/2/").size(), 2);
    }
};

QTEST_GUILESS_MAIN(DraftsTest)
#include "drafts_test.moc"
