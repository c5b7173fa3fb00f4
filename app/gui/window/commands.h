#pragma once

#include "app/gui/window/action_set.h"
#include "app/gui/window/workbench.h"

namespace shoebox::gui {

class HexPage;

/// What each command of the window does, and when it can.
class Commands final : public QObject {
    Q_OBJECT

public:
    Commands(Session &session, Documents &documents, Transfers &transfers, Workbench &workbench,
             ActionSet &actions);

    // Obstacles that the menus share

    [[nodiscard]] Obstacle needsImage() const;
    [[nodiscard]] Obstacle needsPlaceThatCan(Capability capability) const;

private:
    void addFileCommands();
    void addEditCommands();
    void addImageCommands();
    void addViewCommands();
    void addToolCommands();

    [[nodiscard]] const model::Selection &selection() const { return m_session.selection(); }
    [[nodiscard]] Obstacle needsIdle() const;
    [[nodiscard]] Obstacle needsFolder() const;
    [[nodiscard]] Obstacle needsEntries() const;
    [[nodiscard]] Obstacle needsEntriesThatCan(Capability capability) const;
    /// The hex editor, if the user is working in it: the commands for files then mean bytes.
    [[nodiscard]] HexPage *focusedHex() const;
    [[nodiscard]] std::optional<model::Workspace::Root> currentRoot() const;

    void editEntries(const QString &text,
                     const std::function<Edited(const model::Image &, const EntryIds &)> &change);
    void nudge(int direction);
    void sort(model::SortKey key);
    void showHistory();

    Session &m_session;
    Documents &m_documents;
    Transfers &m_transfers;
    Workbench &m_workbench;
    ActionSet &m_actions;
};

} // namespace shoebox::gui
