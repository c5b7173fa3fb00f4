#pragma once

#include "app/gui/support/theme.h"
#include "formats/core/format.h"
#include "model/language.h"

#include <QSettings>

namespace shoebox::gui {

/// What is remembered between runs. The keys are part of what later releases must go on reading.
class Preferences final : public QObject {
    Q_OBJECT

public:
    [[nodiscard]] Theme theme() const;
    void setTheme(Theme theme);
    /// Nothing for that of the system. A change holds from the next start.
    [[nodiscard]] std::optional<model::Language> language() const;
    void setLanguage(const std::optional<model::Language> &language);

    /// Whether listings use the machine's set with small letters.
    [[nodiscard]] bool lowerCase() const;
    void setLowerCase(bool on);
    [[nodiscard]] const Charset &asShown(const Charset &charset) const;
    /// How many pixels of the screen one pixel of the machine takes.
    [[nodiscard]] int zoom() const;
    void setZoom(int zoom);
    /// The exporter that files pass through on their way to the host; empty for none.
    [[nodiscard]] QString exporter() const;
    void setExporter(const QString &id);
    [[nodiscard]] QString emulator(const Machine &machine) const;
    void setEmulator(const Machine &machine, const QString &command);

    [[nodiscard]] QStringList recentFiles() const;
    void noteRecentFile(const QString &path);
    void clearRecentFiles();
    /// Where file dialogs start.
    [[nodiscard]] QString lastFolder() const;
    void setLastFolder(const QString &folder);

    [[nodiscard]] QByteArray layout(const char *part) const;
    void setLayout(const char *part, const QByteArray &state);

signals:
    void changed();

private:
    void store(const QString &key, const QVariant &value);

    /// Named here, since the language is read before anything is set up.
    QSettings m_settings{QStringLiteral("shoebox"), QStringLiteral("shoebox")};
};

} // namespace shoebox::gui
