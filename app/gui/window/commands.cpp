#include "app/gui/window/commands.h"

#include "app/gui/commands/exporting.h"
#include "app/gui/dialogs/file_dialogs.h"
#include "app/gui/dialogs/preferences_dialog.h"
#include "app/gui/panels/catalog_panel.h"
#include "app/gui/panels/findings_panel.h"
#include "app/gui/panes/hex_page.h"
#include "app/gui/panes/hex_tools.h"
#include "app/gui/panes/pane.h"
#include "app/gui/support/messages.h"
#include "app/gui/support/widgets.h"
#include "app/gui/views/hex_view.h"
#include "app/gui/window/tree_view.h"
#include "model/files/extraction.h"
#include "model/inspect/previews.h"
#include "model/startup.h"

#include <QApplication>
#include <QLineEdit>

namespace shoebox::gui {
Commands::Commands(Session &session, Documents &documents, Transfers &transfers, Workbench &workbench,
                   ActionSet &actions)
    : m_session(session)
    , m_documents(documents)
    , m_transfers(transfers)
    , m_workbench(workbench)
    , m_actions(actions)
{
    addFileCommands();
    addEditCommands();
    addImageCommands();
    addViewCommands();
    addToolCommands();
    connect(&session.workspace(), &model::Workspace::changed, this, &Commands::showHistory);
    showHistory();
}

void Commands::addFileCommands()
{
    const auto idle = [this] { return needsIdle(); };
    const auto image = [this] { return needsImage(); };
    m_actions.add({"new_disk",
                   tr("New &Disk…"),
                   [this] { m_documents.create(tr("New Disk"), {Medium::Disk}); },
                   {},
                   QKeySequence::New,
                   "disk"});
    m_actions.add({"new_tape",
                   tr("New &Tape…"),
                   [this] { m_documents.create(tr("New Tape"), {Medium::Tape}); },
                   {},
                   Qt::CTRL | Qt::SHIFT | Qt::Key_N,
                   "tape"});
    m_actions.add({"new_other",
                   tr("New A&rchive or Other…"),
                   [this] {
                       m_documents.create(tr("New Archive or Other"),
                                          {Medium::Archive, Medium::Other, Medium::SingleFile});
                   },
                   {},
                   {},
                   "archive"});
    m_actions.add({"open", tr("&Open…"), [this] { m_documents.open(chooseImages(m_session, tr("Open"))); },
                   idle, QKeySequence::Open, "open"});
    const auto openFolder = [this] {
        if (const auto folder = chooseFolder(m_session, tr("Open Folder")))
            m_documents.open({*folder});
    };
    m_actions.add(
        {"open_folder", tr("Open &Folder…"), openFolder, idle, Qt::CTRL | Qt::SHIFT | Qt::Key_O, "folder"});
    m_actions.add(
        {"sample",
         tr("Sa&mple Disk"),
         [this] { m_documents.openSample(); },
         [this] { return unless(!m_session.registry().samples().empty(), tr("No plugin offers a sample.")); },
         {},
         "play"});

    const auto unsaved = [this] {
        const model::DocumentPtr &document = selection().document;
        const bool isBeingTyped = qobject_cast<QLineEdit *>(m_session.window()->focusWidget()) != nullptr;
        return needsImage() ? needsImage()
                            : unless(document->isModified() || document->path.isEmpty() || isBeingTyped,
                                     tr("Nothing has changed."));
    };
    const auto save = [this] {
        if (const model::DocumentPtr document = selection().document;
            document->isModified() || document->path.isEmpty())
            m_documents.save(document);
    };
    m_actions.add({"save", tr("&Save"), save, unsaved, QKeySequence::Save, "save"});
    m_actions.add({"save_as", tr("Save &As…"),
                   [this] {
                       m_documents.saveAs(model::DocumentPtr(selection().document),
                                          model::ImagePtr(selection().place.image));
                   },
                   image, Qt::CTRL | Qt::SHIFT | Qt::Key_S});
    m_actions.add(
        {"save_all", tr("Save A&ll"), [this] { m_documents.saveAll(m_session.workspace().unsaved()); },
         [this] {
             return needsIdle()
                        ? needsIdle()
                        : unless(!m_session.workspace().unsaved().empty(), tr("Nothing has changed."));
         }});
    const auto revert = [this] {
        const model::DocumentPtr document = selection().document;
        if (!document->isModified() ||
            confirm(m_session.window(), fill(tr("Give up the unsaved changes to %1?"), document->title()), {},
                    tr("&Revert")))
            m_documents.revert(document, document->root->password());
    };
    m_actions.add({"revert", tr("Re&vert"), revert,
                   [this] {
                       return needsImage() ? needsImage()
                                           : unless(!selection().document->path.isEmpty(),
                                                    tr("It has never been saved."));
                   },
                   Qt::Key_F5});
    m_actions.add(
        {"reread", tr("Read the Folder A&gain"),
         [this] { m_session.loader().open(selection().current, model::TreeLoader::Intent::Reread); },
         [this] { return needsFolder(); }, Qt::SHIFT | Qt::Key_F5});
    m_actions.add({"close", tr("&Close"), [this] { m_documents.close(*currentRoot()); },
                   [this] { return currentRoot() ? needsIdle() : tr("Select an image first."); },
                   Qt::CTRL | Qt::Key_W});
    m_actions.add({"quit", tr("&Quit"), [this] { m_session.window()->close(); }, {}, Qt::CTRL | Qt::Key_Q});
}

void Commands::addEditCommands()
{
    using Purpose = PayloadMime::Purpose;
    model::Workspace &workspace = m_session.workspace();
    m_actions
        .add({"undo",
              {},
              [&workspace] { workspace.undo(); },
              [&, this] { return workspace.undoText() ? needsIdle() : tr("There is nothing to undo."); },
              QKeySequence::Undo,
              "undo"})
        .setIconText(tr("Undo"));
    QAction &redo = m_actions.add(
        {"redo",
         {},
         [&workspace] { workspace.redo(); },
         [&, this] { return workspace.redoText() ? needsIdle() : tr("There is nothing to redo."); },
         {},
         "redo"});
    redo.setIconText(tr("Redo"));
    redo.setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});

    m_actions.add({"cut", tr("Cu&t"), [this] { m_transfers.copy(Purpose::Cut); },
                   [this] { return needsEntriesThatCan(Capability::Remove); }, QKeySequence::Cut});
    m_actions.add({"copy", tr("&Copy"),
                   [this] { focusedHex() ? focusedHex()->view().copy() : m_transfers.copy(Purpose::Copy); },
                   [this] { return focusedHex() ? std::nullopt : needsEntries(); }, QKeySequence::Copy});
    m_actions.add({"paste", tr("&Paste"),
                   [this] { focusedHex() ? focusedHex()->tools().paste() : m_transfers.paste(); },
                   [this] { return focusedHex() ? std::nullopt : needsPlaceThatCan(Capability::Add); },
                   QKeySequence::Paste});
    const auto remove = [this] {
        editEntries(
            tr("Delete %n File(s)", nullptr, plural(selection().entries().size())),
            [](const model::Image &image, const EntryIds &ids) { return image.container().remove(ids); });
    };
    m_actions.add({"delete", tr("&Delete"), remove,
                   [this] { return needsEntriesThatCan(Capability::Remove); }, Qt::Key_Delete, "delete"});
    m_actions.add({"rename", tr("Re&name"), [this] { m_workbench.renameInPlace(); },
                   [this] {
                       const Obstacle obstacle = needsEntriesThatCan(Capability::Rename);
                       return obstacle ? obstacle
                                       : unless(selection().entries().size() == 1 &&
                                                    m_session.tree().item(selection().current).entry(),
                                                tr("Select a single file."));
                   },
                   Qt::Key_F2});
    const auto selectAll = [this] {
        const model::TreeModel &tree = m_session.tree();
        QModelIndexList rows;
        for (int row = 0; row < tree.rowCount(selection().listRow); ++row)
            rows += tree.index(row, 0, selection().listRow);
        focusedHex() ? focusedHex()->view().select({0, focusedHex()->view().content().data.size()})
                     : m_session.select(rows, model::Entering::No);
    };
    m_actions.add(
        {"select_all", tr("Select &All"), selectAll,
         [this] { return unless(selection().place.image != nullptr, tr("Select an image first.")); },
         QKeySequence::SelectAll});
    m_actions.add({"preferences",
                   tr("Pr&eferences…"),
                   [this] { editPreferences(m_session); },
                   {},
                   Qt::CTRL | Qt::Key_Comma});
}

void Commands::addImageCommands()
{
    const auto add = [this] {
        if (const QStringList paths = chooseFiles(m_session, tr("Add Files")); !paths.isEmpty())
            m_transfers.addHostFiles(paths);
    };
    m_actions
        .add({"add", tr("&Add Files…"), add, [this] { return needsPlaceThatCan(Capability::Add); },
              Qt::CTRL | Qt::SHIFT | Qt::Key_A, "add"})
        .setIconText(tr("Add"));
    const auto extract = [this] {
        const model::Selection chosen = selection();
        if (chosen.entries().empty())
            extractEntries(m_session, chosen.place.image,
                           model::worthExtracting(*chosen.place.image, chosen.place.folder));
        else
            extractEntries(m_session, chosen.image, chosen.entries());
    };
    const auto hasFiles = [this] {
        return needsImage() ? needsImage()
                            : unless(!selection().image->listing().entries.empty(), tr("It holds no files."));
    };
    m_actions.add({"extract", tr("E&xtract…"), extract, hasFiles, Qt::CTRL | Qt::Key_E, "extract"});

    const auto movable = [this] { return needsEntriesThatCan(Capability::Reorder); };
    m_actions.add(
        {"move_up", tr("Move &Up"), [this] { nudge(-1); }, movable, Qt::CTRL | Qt::SHIFT | Qt::Key_Up});
    m_actions.add(
        {"move_down", tr("Move Do&wn"), [this] { nudge(1); }, movable, Qt::CTRL | Qt::SHIFT | Qt::Key_Down});
    const auto sortable = [this] { return needsPlaceThatCan(Capability::Reorder); };
    m_actions.add({"sort_name", tr("By &Name"), [this] { sort(model::SortKey::Name); }, sortable});
    m_actions.add({"sort_type", tr("By &Type"), [this] { sort(model::SortKey::Type); }, sortable});
    m_actions.add({"sort_size", tr("By &Size"), [this] { sort(model::SortKey::Size); }, sortable});

    const auto exportListing = [this] {
        const model::Place place = selection().place;
        exportPreview(m_session,
                      std::make_shared<Preview>(model::directoryPreview(*place.image, place.folder)),
                      place.image->name());
    };
    m_actions.add(
        {"export_listing", tr("&Directory Listing…"), exportListing, [this] { return needsImage(); }});
    m_actions.add({"unlock", tr("Enter &Password…"), [this] { m_documents.unlock(selection().imageRow); },
                   [this] {
                       return needsImage() ? needsImage()
                                           : unless(selection().place.image->listing().needsPassword,
                                                    tr("Nothing in it waits for a password."));
                   }});
    m_actions.add({"activate", tr("&Open"), [this] { m_session.activate(selection().current); },
                   [this] { return needsEntries(); }});
    m_actions.add({"open_nested", tr("Open as &Container"),
                   [this] {
                       m_session.openRow(selection().current,
                                         [this](const QModelIndex &row) { m_session.select({row}); });
                   },
                   [this] {
                       return unless(m_session.tree().item(selection().current).isFile(),
                                     tr("Select a file first."));
                   }});
    m_actions.add({"emulator", tr("Open in &Emulator"), [this] { openInEmulator(m_session); },
                   [this] {
                       return needsImage() ? needsImage()
                                           : unless(selection().place.image->info().machine.has_value(),
                                                    tr("This format belongs to no machine."));
                   },
                   Qt::CTRL | Qt::Key_R, "play"});
}

void Commands::addViewCommands()
{
    const auto anything = [this] {
        return unless(!m_session.workspace().roots().empty(), tr("Nothing is open."));
    };
    const std::array tabs{std::pair{"directory", tr("&Directory")}, std::pair{"map", tr("&Map")},
                          std::pair{"hex", tr("&Hex")}, std::pair{"preview", tr("Pre&view")}};
    int number = 0;
    for (const auto &[id, text] : tabs) {
        const auto show = [this, tab = static_cast<Tab>(number++)] {
            m_workbench.activePane().showTab(tab);
            m_workbench.activePane().focusPage();
        };
        m_actions.add({id, text, show, anything, Qt::CTRL | static_cast<Qt::Key>(Qt::Key_0 + number)});
    }
    m_actions.add(
        {"tree", tr("&Tree"), [this] { m_workbench.treeView().setFocus(); }, anything, Qt::CTRL | Qt::Key_0});
    const auto goUp = [this] {
        const QModelIndex list = selection().place.folder ? selection().listRow : selection().imageRow;
        m_session.select({list}, model::Entering::No);
    };
    m_actions.add({"up", tr("&Up One Level"), goUp,
                   [this] {
                       return unless(selection().place.folder || selection().imageRow.parent().isValid(),
                                     tr("This is the top."));
                   },
                   Qt::ALT | Qt::Key_Up});

    QAction &split =
        m_actions.add({"split", tr("&Split"), [this] { m_workbench.setSplit(!m_workbench.isSplit()); },
                       anything, Qt::CTRL | Qt::Key_D, "split"});
    split.setCheckable(true);
    Preferences &preferences = m_session.preferences();
    QAction &lowerCase = m_actions.add({"lower_case",
                                        tr("&Lower-Case Character Set"),
                                        [&] { preferences.setLowerCase(!preferences.lowerCase()); },
                                        {},
                                        Qt::CTRL | Qt::Key_U});
    lowerCase.setCheckable(true);
    lowerCase.setChecked(preferences.lowerCase());
    m_actions.add({"zoom_in",
                   tr("La&rger Listing"),
                   [&] { preferences.setZoom(preferences.zoom() + 1); },
                   {},
                   QKeySequence::ZoomIn});
    m_actions.add({"zoom_out",
                   tr("Sm&aller Listing"),
                   [&] { preferences.setZoom(preferences.zoom() - 1); },
                   {},
                   QKeySequence::ZoomOut});
}

void Commands::addToolCommands()
{
    m_actions.add({"check", tr("&Check and Repair"),
                   [this] { static_cast<FindingsPanel &>(m_workbench.showDock(Dock::Findings)).check(); },
                   [this] { return needsImage(); }, Qt::Key_F7});
    m_actions.add({"undelete", tr("&Undelete"), [this] { m_workbench.showDock(Dock::Undelete); },
                   [this] { return needsPlaceThatCan(Capability::Undelete); }});
    const auto find = [this] {
        if (HexPage *hex = focusedHex())
            hex->tools().ask(HexTools::Mode::Find);
        else
            m_workbench.showDock(Dock::Find);
    };
    m_actions.add({"find", tr("&Find…"), find, [this] { return focusedHex() ? std::nullopt : needsImage(); },
                   QKeySequence::Find, "find"});
    m_actions.add({"catalog",
                   tr("Search the Cata&log…"),
                   [this] { m_workbench.showDock(Dock::Catalog); },
                   {},
                   Qt::CTRL | Qt::SHIFT | Qt::Key_F});
    const auto index = [this] {
        const QString folder = m_session.tree().item(selection().current).hostPath;
        static_cast<CatalogPanel &>(m_workbench.showDock(Dock::Catalog)).index({folder});
    };
    m_actions.add({"index", tr("&Add Folder to the Catalog"), index, [this] { return needsFolder(); }});
    const auto about = [this] {
        QMessageBox box(m_session.window());
        prepareMessage(box, QMessageBox::NoIcon, model::versionText(m_session.registry()),
                       {tr("A manager for retro disk, tape and archive images.\nFree software under the GNU "
                           "GPL, version 3 or later.")});
        box.setIconPixmap(m_session.window()->windowIcon().pixmap(64));
        box.exec();
    };
    m_actions.add({"about", tr("&About Shoebox"), about});
}

Obstacle Commands::needsIdle() const
{
    return unless(!m_session.job().isRunning(), fill(tr("Still busy: %1."), m_session.job().title()));
}

Obstacle Commands::needsFolder() const
{
    return unless(m_session.tree().item(selection().current).kind == model::ItemKind::HostFolder,
                  tr("Select an open folder first."));
}

Obstacle Commands::needsImage() const
{
    return selection().place.image ? needsIdle() : tr("Select an image first.");
}

Obstacle Commands::needsPlaceThatCan(Capability capability) const
{
    return needsImage() ? needsImage() : model::obstacleTo(capability, *selection().place.image);
}

Obstacle Commands::needsEntries() const
{
    return std::holds_alternative<EntryIds>(selection().aspect) ? needsIdle() : tr("Select files first.");
}

Obstacle Commands::needsEntriesThatCan(Capability capability) const
{
    return needsEntries() ? needsEntries() : model::obstacleTo(capability, *selection().image);
}

HexPage *Commands::focusedHex() const
{
    Pane &pane = m_workbench.activePane();
    return pane.tab() == Tab::Hex && pane.hexPage().view().hasFocus() ? &pane.hexPage() : nullptr;
}

std::optional<model::Workspace::Root> Commands::currentRoot() const
{
    QModelIndex row = selection().current;
    while (row.parent().isValid())
        row = row.parent();
    return row.isValid()
               ? std::optional(m_session.workspace().roots().at(static_cast<std::size_t>(row.row())))
               : std::nullopt;
}

void Commands::editEntries(const QString &text,
                           const std::function<Edited(const model::Image &, const EntryIds &)> &change)
{
    const model::Holding holding = selection().holding();
    m_session.edit(
        {text, holding.document, holding.image,
         [change, ids = holding.ids](const model::Image &image, Progress &) { return change(image, ids); }});
}

void Commands::nudge(int direction)
{
    editEntries(tr("Reorder"), [direction](const model::Image &image, const EntryIds &ids) {
        const EntryIds &siblings = image.index().childrenOf(image.listing()[ids.front()].parent);
        const auto edge =
            std::ranges::find(siblings, direction < 0 ? ids.front() : ids.back()) - siblings.begin();
        const auto gap =
            static_cast<std::size_t>(std::max<std::ptrdiff_t>(direction < 0 ? edge - 1 : edge + 2, 0));
        return model::moveEntries(image, ids,
                                  gap < siblings.size() ? std::optional(siblings[gap]) : std::nullopt);
    });
}

void Commands::sort(model::SortKey key)
{
    // Several selected files are sorted among themselves; otherwise all are.
    const model::Selection &chosen = selection();
    const EntryIds ids = chosen.entries().size() > 1
                             ? chosen.entries()
                             : chosen.place.image->index().childrenOf(chosen.place.folder);
    if (!ids.empty())
        m_session.edit({tr("Sort"), chosen.document, chosen.place.image,
                        [ids, key](const model::Image &image, Progress &) {
                            return model::sortEntries(image, ids, key);
                        }});
}

void Commands::showHistory()
{
    const model::Workspace &workspace = m_session.workspace();
    const auto undo = workspace.undoText();
    const auto redo = workspace.redoText();
    m_actions["undo"]->setText(undo ? fill(tr("&Undo %1"), plainCaption(*undo)) : tr("&Undo"));
    m_actions["redo"]->setText(redo ? fill(tr("&Redo %1"), plainCaption(*redo)) : tr("&Redo"));
}

} // namespace shoebox::gui
