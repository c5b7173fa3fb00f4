#pragma once

#include "formats/core/screen.h"
#include "formats/core/text.h"

#include <QBoxLayout>
#include <QLabel>

class QAbstractScrollArea;
class QToolButton;
class QTreeWidget;

/// Small parts that keep users' text from being read as markup, and layouts from being spelt out at length.
namespace shoebox::gui {

/// The translation context of code outside widget classes.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(shoebox::gui::Tr)
};

[[nodiscard]] QLabel *plainLabel(const QString &text = {});
/// Centred, wrapped and subdued: what stands in a view that has nothing to show.
[[nodiscard]] QLabel *hintLabel(const QString &text = {});
[[nodiscard]] QString plainToolTip(const QString &text);
/// For menus, tabs and buttons, where & marks a shortcut.
[[nodiscard]] QString plainCaption(QString text);

/// One line that is cut short rather than widening its window.
class LineLabel final : public QLabel {
public:
    LineLabel();
    void setElideMode(Qt::TextElideMode mode) { m_mode = mode; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    Qt::TextElideMode m_mode = Qt::ElideRight;
};

[[nodiscard]] QToolButton *toolButton(QAction *action);
/// A flat list with columns.
[[nodiscard]] QTreeWidget *columnList(const QString &accessibleName, const QStringList &headers);
void setUpColumnList(QTreeWidget &list, const QString &accessibleName, const QStringList &headers);

/// Where a null widget stands, the space left over goes.
[[nodiscard]] QHBoxLayout *row(std::initializer_list<QWidget *> widgets, int margin = 4);
/// A vertical layout for `owner`, without margins.
QVBoxLayout *column(QWidget *owner);

/// Sets the scroll bars of a view that scrolls by pixels.
void setScrollExtent(QAbstractScrollArea &area, QSize extent, QSize step);

[[nodiscard]] QColor colourOf(Rgb rgb);
/// `a` with a share of `b` mixed in.
[[nodiscard]] QColor blend(const QColor &a, const QColor &b, float share);
[[nodiscard]] QFont fixedFont();

} // namespace shoebox::gui
