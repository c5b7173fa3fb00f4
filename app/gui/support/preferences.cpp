#include "app/gui/support/preferences.h"

#include <QApplication>
#include <QDir>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace shoebox::gui {
namespace {

const QStringList &themeIds()
{
    static const QStringList ids{"system", "light", "dark"};
    return ids;
}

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

Theme Preferences::theme() const
{
    return static_cast<Theme>(
        std::max<qsizetype>(themeIds().indexOf(m_settings.value("view/theme").toString()), 0));
}

void Preferences::setTheme(Theme theme)
{
    applyTheme(theme);
    store("view/theme", themeIds().at(static_cast<qsizetype>(theme)));
}

bool Preferences::lowerCase() const
{
    return m_settings.value("view/lower_case").toBool();
}

void Preferences::setLowerCase(bool on)
{
    store("view/lower_case", on);
}

const Charset &Preferences::asShown(const Charset &charset) const
{
    return lowerCase() ? charset.lowerCaseSet() : charset;
}

int Preferences::zoom() const
{
    return std::clamp(m_settings.value("view/zoom", 2).toInt(), 1, 6);
}

void Preferences::setZoom(int zoom)
{
    store("view/zoom", zoom);
}

QString Preferences::exporter() const
{
    return m_settings.value("files/exporter").toString();
}

void Preferences::setExporter(const QString &id)
{
    store("files/exporter", id);
}

QString Preferences::emulator(const Machine &machine) const
{
    return m_settings.value("emulators/" + machine.id, machine.emulator).toString();
}

void Preferences::setEmulator(const Machine &machine, const QString &command)
{
    store("emulators/" + machine.id, command);
}

QStringList Preferences::recentFiles() const
{
    return m_settings.value("files/recent").toStringList();
}

void Preferences::noteRecentFile(const QString &path)
{
    constexpr qsizetype mostRecentFiles = 10;
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    store("files/recent", paths.mid(0, mostRecentFiles));
}

void Preferences::clearRecentFiles()
{
    store("files/recent", QStringList());
}

QString Preferences::lastFolder() const
{
    return m_settings.value("files/last_folder", QDir::homePath()).toString();
}

void Preferences::setLastFolder(const QString &folder)
{
    m_settings.setValue("files/last_folder", folder);
}

QByteArray Preferences::layout(const char *part) const
{
    return m_settings.value(QLatin1String("layout/") + QLatin1String(part)).toByteArray();
}

void Preferences::setLayout(const char *part, const QByteArray &state)
{
    m_settings.setValue(QLatin1String("layout/") + QLatin1String(part), state);
}

void Preferences::store(const QString &key, const QVariant &value)
{
    m_settings.setValue(key, value);
    emit changed();
}

void applyTheme(Theme theme)
{
    QApplication::setPalette(theme == Theme::System ? QPalette() : paletteFor(theme));
    if (theme == Theme::Dark && QApplication::style()->name() == u"fusion")
        QApplication::setStyle(new OutlinedCheckBoxes); // Qt takes ownership
}

} // namespace shoebox::gui
