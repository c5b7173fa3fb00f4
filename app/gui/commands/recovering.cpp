#include "app/gui/commands/recovering.h"

#include "app/gui/dialogs/questions.h"
#include "app/gui/support/messages.h"
#include "app/gui/support/widgets.h"

namespace shoebox::gui {
namespace {

struct Orphan {
    std::shared_ptr<model::DraftFolder> folder;
    model::Draft draft;
};

void showRecovered(Session &session, Documents &documents, const Orphan &orphan,
                   const model::Recovered &recovered)
{
    const QString &path = orphan.draft.original;
    model::Workspace &workspace = session.workspace();
    const model::DocumentPtr original =
        recovered.original ? workspace.adopt(path, *recovered.original) : nullptr;
    const model::DocumentPtr document = workspace.recover(recovered.image, original, orphan.draft.donors);
    session.drafts().supersede(orphan.folder, orphan.draft);
    documents.show(document, {.image = document->root});
    if (!path.isEmpty() && document != original) {
        inform(session.window(), QMessageBox::Information,
               fill(Tr::tr("%1 has changed since, or is gone. What was recovered is open as a new image, "
                           "which you can save under any name."),
                    orphan.draft.title()));
    }
}

void recoverWithPassword(Session &session, Documents &documents, const Orphan &orphan, const Error &reason);

void recoverDraft(Session &session, Documents &documents, const Orphan &orphan,
                  const model::Password &password)
{
    const auto read = [&registry = session.registry(), draft = orphan.draft, password](Progress &progress) {
        return model::readDraft(registry, draft, password, progress);
    };
    const auto done = [&session, &documents, orphan](const Result<model::Recovered> &recovered) {
        if (recovered)
            showRecovered(session, documents, orphan, *recovered);
        else if (model::wantsPassword(recovered.error()))
            recoverWithPassword(session, documents, orphan, recovered.error());
        else
            session.report(orphan.draft.copy, recovered.error());
    };
    session.whenIdle(
        [=, &session] { session.job().start(fill(Tr::tr("Opening %1"), orphan.draft.title()), read, done); });
}

void recoverWithPassword(Session &session, Documents &documents, const Orphan &orphan, const Error &reason)
{
    if (const model::Password password = session.askPassword(orphan.draft.title(), reason))
        recoverDraft(session, documents, orphan, password);
}

} // namespace

void offerRecovery(Session &session, Documents &documents)
{
    std::vector<Orphan> orphans;
    QStringList titles;
    QStringList donors;
    for (const auto &folder : model::DraftFolder::abandoned()) {
        for (const model::Draft &draft : folder->drafts()) {
            orphans.push_back({folder, draft});
            donors += draft.donors;
            titles += draft.title() + " (" +
                      QLocale().toString(draft.written.toLocalTime(), QLocale::ShortFormat) + u')';
        }
    }
    const Recovery answer = orphans.empty() ? Recovery::Later : askAboutRecovery(session.window(), titles);
    if (answer == Recovery::Discard && !agreesToLoseMovedFiles(session.window(), donors))
        return;
    for (const Orphan &orphan : orphans) {
        if (answer == Recovery::Discard)
            orphan.folder->discard(orphan.draft);
        else if (answer == Recovery::Recover && orphan.draft.hadPassword)
            recoverWithPassword(session, documents, orphan, {.message = Tr::tr("Its files are encrypted.")});
        else if (answer == Recovery::Recover)
            recoverDraft(session, documents, orphan, {});
    }
}

} // namespace shoebox::gui
