#include "app/gui/support/preferences.h"

#include <QDir>

namespace shoebox::gui {
namespace {

const QStringList &themeIds()
{
    static const QStringList ids{"system", "light", "dark"};
    return ids;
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

std::optional<model::Language> Preferences::language() const
{
    const QString code = m_settings.value("view/language").toString();
    return code.isEmpty() ? std::nullopt : std::optional(model::Language{code});
}

void Preferences::setLanguage(const std::optional<model::Language> &language)
{
    store("view/language", language.value_or(model::Language()).code);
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

} // namespace shoebox::gui
