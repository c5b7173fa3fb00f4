#include "app/gui/support/widgets.h"

#include <QAction>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QHeaderView>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QToolButton>
#include <QTreeWidget>

namespace shoebox::gui {
namespace {

/// Keeps a right-aligned column from touching the next.
class GutterDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QString displayText(const QVariant &value, const QLocale &locale) const override
    {
        return QStyledItemDelegate::displayText(value, locale) + QChar(0x2003); // an em space
    }
};

} // namespace

QLabel *plainLabel(const QString &text)
{
    auto *label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel *hintLabel(const QString &text)
{
    QLabel *label = plainLabel(text);
    label->setAlignment(Qt::AlignCenter);
    label->setWordWrap(true);
    label->setMargin(12);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QString plainToolTip(const QString &text)
{
    return text.isEmpty() ? text : "<p style='white-space:pre'>" + text.toHtmlEscaped() + "</p>";
}

QString plainCaption(QString text)
{
    return text.replace(u'&', QLatin1String("&&"));
}

LineLabel::LineLabel()
{
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void LineLabel::paintEvent(QPaintEvent *)
{
    const QRect area = contentsRect();
    QPainter(this).drawText(area, static_cast<int>(alignment()),
                            fontMetrics().elidedText(text(), m_mode, area.width()));
}

QToolButton *toolButton(QAction *action)
{
    auto *button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setAccessibleName(action->iconText());
    return button;
}

QTreeWidget *columnList(const QString &accessibleName, const QStringList &headers)
{
    auto *list = new QTreeWidget;
    setUpColumnList(*list, accessibleName, headers);
    return list;
}

void setUpColumnList(QTreeWidget &list, const QString &accessibleName, const QStringList &headers)
{
    list.setAccessibleName(accessibleName);
    list.setHeaderLabels(headers);
    list.setItemDelegate(new GutterDelegate(&list));
    list.setRootIsDecorated(false);
    list.setUniformRowHeights(true);
    list.setAllColumnsShowFocus(true);
    list.header()->setResizeContentsPrecision(200);
    list.header()->setSectionResizeMode(QHeaderView::ResizeToContents);
}

QHBoxLayout *row(std::initializer_list<QWidget *> widgets, int margin)
{
    auto *layout = new QHBoxLayout;
    layout->setContentsMargins(margin, margin, margin, margin);
    layout->setSpacing(6);
    for (QWidget *widget : widgets) {
        if (widget)
            layout->addWidget(widget,
                              widget->sizePolicy().horizontalPolicy() == QSizePolicy::Ignored ? 1 : 0);
        else
            layout->addStretch(1);
    }
    return layout;
}

QVBoxLayout *column(QWidget *owner)
{
    auto *layout = new QVBoxLayout(owner);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    return layout;
}

void setScrollExtent(QAbstractScrollArea &area, QSize extent, QSize step)
{
    const auto set = [](QScrollBar &bar, int whole, int visible, int single) {
        bar.setRange(0, std::max(0, whole - visible));
        bar.setPageStep(visible);
        bar.setSingleStep(single);
    };
    set(*area.horizontalScrollBar(), extent.width(), area.viewport()->width(), step.width());
    set(*area.verticalScrollBar(), extent.height(), area.viewport()->height(), step.height());
}

QColor colourOf(Rgb rgb)
{
    return QColor::fromRgb(static_cast<QRgb>(rgb));
}

QColor blend(const QColor &a, const QColor &b, float share)
{
    const auto mix = [share](float from, float to) { return from + (to - from) * share; };
    return QColor::fromRgbF(mix(a.redF(), b.redF()), mix(a.greenF(), b.greenF()), mix(a.blueF(), b.blueF()));
}

QFont fixedFont()
{
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setStyleHint(QFont::Monospace);
    font.setPointSizeF(QGuiApplication::font().pointSizeF() + 0.5);
    return font;
}

} // namespace shoebox::gui
