#pragma once

#include "app/gui/support/preferences.h"
#include "model/session/draft_keeper.h"
#include "model/session/tree_loader.h"
#include "model/session/tree_rows.h"

#include <QItemSelectionModel>
#include <QTemporaryDir>

namespace shoebox::gui {

enum class Tab { Directory, Map, Hex, Preview };

/// What all parts of one window share: the workspace, its tree, the selection, and the one job that may
/// change things.
class Session final : public QObject {
    Q_OBJECT

public:
    Session(const Registry &registry, QWidget &window);

    [[nodiscard]] const Registry &registry() const { return m_workspace.registry(); }
    [[nodiscard]] QWidget *window() const { return &m_window; }
    [[nodiscard]] model::Workspace &workspace() { return m_workspace; }
    [[nodiscard]] model::TreeModel &tree() { return m_tree; }
    [[nodiscard]] model::TreeLoader &loader() { return m_loader; }
    [[nodiscard]] QItemSelectionModel &selectionModel() { return m_selectionModel; }
    [[nodiscard]] Preferences &preferences() { return m_preferences; }
    [[nodiscard]] model::DraftKeeper &drafts() { return m_drafts; }
    [[nodiscard]] model::Job &job() { return m_job; }
    /// Updates the catalog, alongside whatever else is done.
    [[nodiscard]] model::Job &indexer() { return m_indexer; }
    /// Those whose progress is shown, the most important first.
    [[nodiscard]] std::array<model::Job *, 3> visibleJobs() { return {&m_job, &m_loader.job(), &m_indexer}; }

    // Selection

    [[nodiscard]] const model::Selection &selection();
    [[nodiscard]] model::Entering entering() const { return m_entering; }
    /// How the next change of selection is meant. A view says so before it handles input.
    void expectSelection(model::Entering entering) { m_nextEntering = entering; }
    void select(const QModelIndexList &rows, model::Entering entering = model::Entering::Yes);
    /// These two name things in the image that is on show.
    void selectEntries(const EntryIds &ids);
    void selectSector(SectorId id);
    /// What a double click does: goes into a folder or container, and previews a file.
    void activate(const QModelIndex &row);
    /// Opens a row, asking for a password if need be.
    void openRow(const QModelIndex &row, const model::TreeLoader::Opened &then = {});
    /// Why a row that was glanced at did not open.
    [[nodiscard]] QString problemWith(const QModelIndex &row) const;

    // Work

    /// Runs `work`, which returns a Result, off this thread. An error is reported under `subject`; a value
    /// goes to `done`. While another job runs, it only says so.
    template <class Work, class Done>
    void run(const QString &title, const QString &subject, Work work, Done done)
    {
        if (!ensureIdle())
            return;
        m_job.start(title, std::move(work), [this, subject, done = std::move(done)](auto result) {
            if (!result)
                report(subject, result.error());
            else
                std::ignore = std::move(result).map(done);
        });
    }
    [[nodiscard]] bool ensureIdle();
    /// Runs `action` from the event loop, once no job is running and no dialog or menu is open.
    void whenIdle(const std::function<void()> &action);

    struct Edit {
        /// For the Undo command: "Rename".
        QString text;
        model::DocumentPtr document;
        model::ImagePtr image;
        std::function<Edited(const model::Image &, Progress &)> change;
        quint64 gesture = 0;
        std::function<void()> then;
    };
    void edit(const Edit &edit);
    /// Whether it took.
    bool commit(const QString &text, const model::Revisions &revisions, quint64 gesture = 0);

    /// The values chosen for a container's options for new files.
    [[nodiscard]] Options addOptions(const model::Image &image) const;
    void setAddOption(const model::Image &image, const Setting &setting);

    // Telling the user

    void report(const QString &subject, const Error &error);
    /// Nothing if the user declines.
    [[nodiscard]] model::Password askPassword(const QString &subject, const Error &reason);
    /// A new empty folder that lasts as long as the window.
    [[nodiscard]] Result<QString> scratchFolder();

signals:
    /// Another thing is selected, or the selected thing has changed.
    void refreshed();
    void tabWanted(shoebox::gui::Tab tab);
    /// Asks the hex editor to mark these bytes of what has just been selected.
    void bytesWanted(qint64 offset, qint64 count);
    /// For the status bar.
    void said(const QString &text);

private:
    void noteSelectionChange();
    void confineSelection();
    void invalidate();
    void glance();
    void handleOpenFailure(const QModelIndex &row, const Error &error, model::TreeLoader::Intent intent);

    QWidget &m_window;
    Preferences m_preferences;
    model::Workspace m_workspace;
    model::TreeModel m_tree;
    QItemSelectionModel m_selectionModel;
    std::optional<model::Selection> m_selection;
    model::Entering m_entering = model::Entering::Yes;
    model::Entering m_nextEntering = model::Entering::Yes;
    QTimer m_refresh;
    QPersistentModelIndex m_lastListRow;
    QPersistentModelIndex m_glanced;
    QString m_glanceProblem;
    std::map<const Format *, std::vector<Setting>> m_addOptions;
    std::optional<QTemporaryDir> m_scratch;
    int m_scratchCount = 0;
    // Last, so that their threads end before anything that they use.
    model::TreeLoader m_loader;
    model::DraftKeeper m_drafts;
    model::Job m_job;
    model::Job m_indexer;
};

} // namespace shoebox::gui
