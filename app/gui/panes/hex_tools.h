#pragma once

#include "app/gui/session/session.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QToolButton;

namespace shoebox::gui {

class HexView;

/// The hex editor's commands, and the bar below it that asks what to find, where to go or what to fill with.
class HexTools final : public QWidget {
    Q_OBJECT

public:
    enum class Mode { Find, GoTo, Fill };

    HexTools(Session &session, HexView &view);

    [[nodiscard]] QToolButton *menuButton() const { return m_menuButton; }
    void ask(Mode mode);
    void paste();

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    void carryOut();
    void dismiss();
    [[nodiscard]] Status find();
    [[nodiscard]] Status goTo();
    [[nodiscard]] Status fillSelection();

    Session &m_session;
    HexView &m_view;
    Mode m_mode = Mode::Find;
    QToolButton *m_menuButton;
    QLabel *m_prompt;
    QLineEdit *m_input;
    QComboBox *m_kind;
    model::Job m_finder;
};

} // namespace shoebox::gui
