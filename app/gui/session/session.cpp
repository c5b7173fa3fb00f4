#include "app/gui/session/session.h"

#include "app/gui/support/messages.h"
#include "app/gui/support/widgets.h"
#include "formats/core/limits.h"

#include <QApplication>
#include <QDir>
#include <QInputDialog>

namespace shoebox::gui {

using namespace std::chrono_literals;
using model::Entering;
using Intent = model::TreeLoader::Intent;

Session::Session(const Registry &registry, QWidget &window)
    : m_window(window)
    , m_workspace(registry)
    , m_tree(m_workspace)
    , m_selectionModel(&m_tree)
    , m_loader(m_workspace, m_tree)
    , m_drafts(m_workspace)
    , m_job(50ms)
    , m_indexer(0ms)
{
    m_refresh.setSingleShot(true);
    m_refresh.callOnTimeout(this, [this] {
        confineSelection();
        glance();
        m_refresh.stop();
        emit refreshed();
    });
    connect(&m_selectionModel, &QItemSelectionModel::currentChanged, this, &Session::noteSelectionChange);
    connect(&m_selectionModel, &QItemSelectionModel::selectionChanged, this, &Session::noteSelectionChange);
    connect(&m_tree, &model::TreeModel::updated, this, [this] {
        // When the last row of a list goes, the list itself stays on show.
        if (!m_selectionModel.currentIndex().isValid())
            select({m_lastListRow});
        invalidate();
    });
    connect(&m_preferences, &Preferences::changed, this, &Session::invalidate);
    connect(&m_drafts, &model::DraftKeeper::failed, this, [this](const Error &error) {
        emit said(fill(tr("Your unsaved changes would not outlast a crash. %1"), error.message));
    });
    connect(&m_loader, &model::TreeLoader::failed, this, &Session::handleOpenFailure);
    connect(&m_tree, &model::TreeModel::renameWanted, this,
            [this](const QModelIndex &row, const QString &name) {
                const model::Item &item = m_tree.item(row);
                const Edit rename{tr("Rename"), item.document, item.image,
                                  [id = item.entryId(), name](const model::Image &image, Progress &) {
                                      return model::renameEntry(image, id, name);
                                  }};
                // Later, so that the view has closed its editor before a message can appear.
                QTimer::singleShot(0, this, [this, rename] { edit(rename); });
            });
}

const model::Selection &Session::selection()
{
    if (!m_selection) {
        QModelIndexList rows;
        for (const QItemSelectionRange &range : m_selectionModel.selection()) {
            for (int row = range.top(); range.isValid() && row <= range.bottom(); ++row)
                rows += m_tree.index(row, 0, range.parent());
        }
        m_selection = model::selectionOf(m_tree, m_selectionModel.currentIndex(), rows, m_entering);
        m_lastListRow = m_selection->listRow;
    }
    return *m_selection;
}

void Session::noteSelectionChange()
{
    if (!m_tree.isUpdating())
        m_entering = m_nextEntering;
    invalidate();
}

void Session::confineSelection()
{
    // Commands act on one image, so nothing in another may look selected.
    const model::ImagePtr image = m_tree.item(m_selectionModel.currentIndex()).image;
    QItemSelection elsewhere;
    for (const QItemSelectionRange &range : m_selectionModel.selection()) {
        if (const model::Item &item = m_tree.item(range.topLeft()); item.entry() && item.image != image)
            elsewhere += range;
    }
    if (!elsewhere.isEmpty()) {
        m_nextEntering = m_entering;
        m_selectionModel.select(elsewhere, QItemSelectionModel::Deselect);
    }
}

void Session::whenIdle(const std::function<void()> &action)
{
    const auto isBusy = [this] {
        return m_job.isRunning() || QApplication::activeModalWidget() || QApplication::activePopupWidget();
    };
    QTimer::singleShot(isBusy() ? 20 : 0, this,
                       [this, action, isBusy] { isBusy() ? whenIdle(action) : action(); });
}

void Session::invalidate()
{
    m_selection.reset();
    m_refresh.start();
}

void Session::select(const QModelIndexList &rows, Entering entering)
{
    QItemSelection chosen;
    for (const QModelIndex &row : rows) {
        if (!chosen.isEmpty() && chosen.last().parent() == row.parent() &&
            chosen.last().bottom() + 1 == row.row())
            chosen.last() = {chosen.last().topLeft(), row};
        else if (row.isValid())
            chosen.select(row, row);
    }
    if (chosen.isEmpty())
        return;
    m_nextEntering = entering;
    m_selectionModel.setCurrentIndex(chosen.first().topLeft(), QItemSelectionModel::NoUpdate);
    m_selectionModel.select(chosen, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    noteSelectionChange();
}

void Session::selectEntries(const EntryIds &ids)
{
    // Finding more rows than a screenful or two would take longer than it is worth.
    constexpr std::size_t mostRowsFound = 500;
    const QPersistentModelIndex imageRow = selection().imageRow;
    QModelIndexList rows;
    for (const EntryId id : std::span(ids).first(std::min(ids.size(), mostRowsFound)))
        rows += model::entryRow(m_tree, imageRow, id);
    if (std::ranges::none_of(rows, &QModelIndex::isValid) && !m_tree.filter().isEmpty())
        emit said(tr("The filter hides this file."));
    select(rows, Entering::No);
}

void Session::selectSector(SectorId id)
{
    select({model::sectorRow(m_tree, QModelIndex(selection().imageRow), id)});
    emit tabWanted(Tab::Hex);
}

void Session::activate(const QModelIndex &row)
{
    const QModelIndex own = row.siblingAtColumn(0);
    const model::Item &item = m_tree.item(own);
    if (item.kind == model::ItemKind::Entry && !item.isFolderEntry() && !m_tree.formatOf(own)) {
        emit tabWanted(Tab::Preview);
        return;
    }
    openRow(own, [this](const QModelIndex &opened) {
        select({opened});
        emit tabWanted(Tab::Directory);
    });
}

void Session::openRow(const QModelIndex &row, const model::TreeLoader::Opened &then)
{
    m_loader.open(row, Intent::Open, {}, then);
}

void Session::glance()
{
    const QModelIndex current = m_selectionModel.currentIndex().siblingAtColumn(0);
    if (current == m_glanced)
        return;
    m_glanced = current;
    m_glanceProblem.clear();
    const Entry *entry = m_tree.item(current).entry();
    const bool isWorthIt = !entry || (m_tree.formatOf(current) && entry->size <= limits::inMemory);
    if (m_tree.needsOpening(current) && isWorthIt)
        m_loader.open(current, Intent::Glance);
}

QString Session::problemWith(const QModelIndex &row) const
{
    return row == m_glanced ? m_glanceProblem : QString();
}

void Session::handleOpenFailure(const QModelIndex &row, const Error &error, Intent intent)
{
    const QString name = m_tree.item(row).text(model::Column::Name);
    if (intent == Intent::Glance) {
        m_glanceProblem = row == m_glanced ? error.message : m_glanceProblem;
        invalidate();
        return;
    }
    // Later, so that the loader is not held up by a dialog.
    QTimer::singleShot(0, this, [this, name, error, row = QPersistentModelIndex(row)] {
        const model::ImagePtr parent = m_tree.item(row).image;
        const bool isOwnPassword = !parent || !parent->listing().needsPassword;
        if (!isOwnPassword || !model::wantsPassword(error))
            report(name, error);
        else if (const model::Password password = askPassword(name, error))
            m_loader.open(row, Intent::Open, password);
    });
}

bool Session::ensureIdle()
{
    if (m_job.isRunning())
        emit said(fill(tr("Still busy: %1. Wait for it, or cancel it."), m_job.title()));
    return !m_job.isRunning();
}

void Session::edit(const Edit &edit)
{
    // The worker gets no callback and no index, which are this thread's.
    const auto work = [document = edit.document, image = edit.image,
                       change = edit.change](Progress &progress) {
        return model::revise(document, image, change(*image, progress), progress);
    };
    run(edit.text, edit.document->titleOf(*edit.image), work,
        [this, edit](const model::Revisions &revisions) {
            if (commit(edit.text, revisions, edit.gesture) && edit.then)
                edit.then();
        });
}

bool Session::commit(const QString &text, const model::Revisions &revisions, quint64 gesture)
{
    if (revisions.empty()) {
        invalidate();
        return false;
    }
    const QString title = revisions.front().document->title();
    const Status committed = m_workspace.commit(fill(tr("%1 in %2"), text, title), revisions, gesture);
    if (!committed)
        report(title, committed.error());
    return committed.has_value();
}

Options Session::addOptions(const model::Image &image) const
{
    const Properties described = image.container().addOptions();
    Options options(described);
    if (const auto chosen = m_addOptions.find(&image.format()); chosen != m_addOptions.end()) {
        for (const Setting &setting : chosen->second) {
            if (const auto option = findProperty(described, setting.key);
                option && option->accepts(setting.value))
                options.set(setting.key, setting.value);
        }
    }
    return options;
}

void Session::setAddOption(const model::Image &image, const Setting &setting)
{
    m_addOptions[&image.format()].push_back(setting);
}

void Session::report(const QString &subject, const Error &error)
{
    // Whatever showed the change in advance goes back to the truth.
    invalidate();
    if (error.kind == ErrorKind::Cancelled) {
        emit said(error.message);
        return;
    }
    inform(&m_window, QMessageBox::Warning, printable(subject), {error.message});
}

model::Password Session::askPassword(const QString &subject, const Error &reason)
{
    QInputDialog dialog(&m_window);
    dialog.setWindowTitle(tr("Password"));
    dialog.setLabelText("<p>" + printable(subject).toHtmlEscaped() + "</p><p>" +
                        reason.message.toHtmlEscaped() + "</p>");
    dialog.setTextEchoMode(QLineEdit::Password);
    dialog.resize(420, 0);
    return dialog.exec() == QDialog::Accepted ? model::Password(dialog.textValue()) : std::nullopt;
}

Result<QString> Session::scratchFolder()
{
    if (!m_scratch || !m_scratch->isValid())
        m_scratch.emplace();
    const QString path = m_scratch->filePath(QString::number(++m_scratchCount));
    if (!m_scratch->isValid() || !QDir().mkpath(path))
        return fail(fill(tr("No temporary folder can be made in %1."), QDir::tempPath()));
    return path;
}

} // namespace shoebox::gui
