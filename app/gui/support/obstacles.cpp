#include "app/gui/support/obstacles.h"

#include "app/gui/support/widgets.h"

#include <QAbstractButton>
#include <QAction>
#include <QHelpEvent>
#include <QMenu>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QToolTip>

namespace shoebox::gui {
namespace {

class ExplainingStyle final : public QProxyStyle {
public:
    int styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                  QStyleHintReturn *data) const override
    {
        return hint == SH_Menu_AllowActiveAndDisabled ? 1
                                                      : QProxyStyle::styleHint(hint, option, widget, data);
    }

    /// A style that expects no disabled item to be current does not show it.
    void drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                     const QWidget *widget) const override
    {
        QProxyStyle::drawControl(element, option, painter, widget);
        if (element == CE_MenuItem && option->state.testFlag(State_Selected) &&
            !option->state.testFlag(State_Enabled))
            painter->fillRect(option->rect, QColor(128, 128, 128, 48));
    }

    /// Tool tips for disabled items only: the others would repeat their text.
    bool eventFilter(QObject *menu, QEvent *event) override
    {
        if (event->type() != QEvent::ToolTip)
            return false;
        const auto *help = static_cast<QHelpEvent *>(event);
        const QAction *item = static_cast<QMenu *>(menu)->actionAt(help->pos());
        QToolTip::showText(help->globalPos(), plainToolTip(item ? item->statusTip() : QString()),
                           static_cast<QMenu *>(menu));
        return true;
    }
};

} // namespace

Obstacle unless(bool fine, const QString &reason)
{
    return fine ? std::nullopt : Obstacle(reason);
}

void setObstacle(QAction &action, const Obstacle &obstacle)
{
    action.setEnabled(!obstacle);
    action.setStatusTip(obstacle.value_or(QString()));
    QString tip = QAction(action.text()).iconText();
    if (!action.shortcut().isEmpty())
        tip += " (" + action.shortcut().toString(QKeySequence::NativeText) + u')';
    action.setToolTip(plainToolTip(obstacle ? tip + u'\n' + *obstacle : tip));
}

void setObstacle(QAbstractButton &button, const Obstacle &obstacle)
{
    const QString reason = obstacle.value_or(QString());
    button.setEnabled(!obstacle);
    button.setStatusTip(reason);
    button.setToolTip(plainToolTip(reason));
    button.setAccessibleDescription(reason);
}

void explainObstacles(QMenu &menu)
{
    // Only when it is first shown, since a style takes a while to make.
    const auto restyle = [&menu] {
        auto *style = new ExplainingStyle;
        style->setParent(&menu);
        menu.setStyle(style);
        menu.installEventFilter(style);
    };
    QObject::connect(&menu, &QMenu::aboutToShow, &menu, restyle, Qt::SingleShotConnection);
}

} // namespace shoebox::gui
