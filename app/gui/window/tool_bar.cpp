#include "app/gui/window/tool_bar.h"

#include "app/gui/support/icons.h"
#include "app/gui/support/widgets.h"

#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

namespace shoebox::gui {

ToolBar::ToolBar(Session &session, const ActionSet &actions)
    : QToolBar(tr("Tool Bar"))
{
    setObjectName(QStringLiteral("tools"));
    setMovable(false);
    setIconSize({16, 16});
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toggleViewAction()->setVisible(false);

    auto *newMenu = new QMenu(tr("New"), this);
    newMenu->setIcon(icon("new"));
    actions.fill(*newMenu, {"new_disk", "new_tape", "new_other"});
    addAction(newMenu->menuAction());
    static_cast<QToolButton *>(widgetForAction(newMenu->menuAction()))
        ->setPopupMode(QToolButton::InstantPopup);
    if (auto *overflow = findChild<QToolButton *>(QStringLiteral("qt_toolbar_ext_button")))
        overflow->setAccessibleName(tr("More commands"));
    actions.fill(*this, {"open", "save", nullptr, "undo", "redo", nullptr, "add", "extract", "delete",
                         nullptr, "split"});

    addFilter(session, actions);
}

void ToolBar::addFilter(Session &session, const ActionSet &actions)
{
    auto *filter = new QLineEdit;
    filter->setPlaceholderText(tr("Filter by name (Ctrl+L)"));
    filter->setAccessibleName(tr("Filter"));
    filter->setClearButtonEnabled(true);
    filter->setFixedWidth(filter->fontMetrics().horizontalAdvance(filter->placeholderText()) + 50);
    auto *right = new QWidget;
    right->setLayout(row({nullptr, filter}, 2));
    right->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(right);
    connect(filter, &QLineEdit::textChanged, &session.tree(), &model::TreeModel::setFilter);
    connect(filter, &QLineEdit::returnPressed, actions["tree"], &QAction::trigger);
    session.window()->addAction(tr("Filter"), Qt::CTRL | Qt::Key_L, filter, [filter] {
        filter->setFocus();
        filter->selectAll();
    });
    QAction *clear = new QAction(filter);
    clear->setShortcut(Qt::Key_Escape);
    clear->setShortcutContext(Qt::WidgetShortcut);
    connect(clear, &QAction::triggered, filter, &QLineEdit::clear);
    filter->QWidget::addAction(clear);
}

void ToolBar::resizeEvent(QResizeEvent *event)
{
    if (toolButtonStyle() != Qt::ToolButtonIconOnly)
        m_widthWithText = sizeHint().width();
    setToolButtonStyle(width() < m_widthWithText ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
    QToolBar::resizeEvent(event);
}

} // namespace shoebox::gui
