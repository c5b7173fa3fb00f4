#include "app/gui/support/theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace shoebox::gui {
namespace {

/// Fusion outlines a check box in a shade darker than the window, which on a dark palette cannot be seen.
class OutlinedCheckBoxes final : public QProxyStyle {
public:
    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_IndicatorCheckBox && option->palette.color(QPalette::Window).lightness() < 128) {
            painter->save();
            painter->setPen(option->palette.color(QPalette::PlaceholderText));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }
};

QPalette paletteFor(Theme theme)
{
    const bool dark = theme == Theme::Dark;
    const QColor window(dark ? 0x2E3136 : 0xEFEFEF);
    const QColor text(dark ? 0xE6E8EB : 0x1B1D20);
    QPalette palette(dark ? QColor(0x3A3E44) : window, window);
    palette.setColor(QPalette::Base, QColor(dark ? 0x1E2024 : 0xFFFFFF));
    palette.setColor(QPalette::AlternateBase, QColor(dark ? 0x26292D : 0xF6F6F6));
    palette.setColor(QPalette::Highlight, QColor(dark ? 0x3D6FB4 : 0x2F74C8));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, QColor(dark ? 0x7DB4FF : 0x1A5FB4));
    palette.setColor(QPalette::PlaceholderText, QColor(dark ? 0x9CA2AB : 0x666B73));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, QColor(dark ? 0x7B8088 : 0xA0A3A8));
    }
    palette.setColor(QPalette::Disabled, QPalette::Light, window); // no embossing
    return palette;
}

} // namespace

void applyTheme(Theme theme)
{
    QApplication::setPalette(theme == Theme::System ? QPalette() : paletteFor(theme));
    if (theme == Theme::Dark && QApplication::style()->name() == u"fusion")
        QApplication::setStyle(new OutlinedCheckBoxes); // Qt takes ownership
}

} // namespace shoebox::gui
