#pragma once

#include <QOperatingSystemVersion>
#include <QSet>
#include <QStringList>

namespace shoebox::model {

/// Windows forbids more characters, a dot or space at the end, and the names of devices.
enum class NameRules { Unix, Windows };
constexpr NameRules hostNameRules = QOperatingSystemVersion::currentType() == QOperatingSystemVersion::Windows
                                        ? NameRules::Windows
                                        : NameRules::Unix;

/// One path component that the host can store and that cannot lead out of its folder.
[[nodiscard]] QString safeHostName(const QString &name, NameRules rules = hostNameRules);

/// The extension for a new file, without a dot, from a format's list of them. Empty if that is.
[[nodiscard]] QString usualExtension(const QStringList &extensions);

/// "intro~2.prg".
[[nodiscard]] QString numberedHostName(const QString &name, int number);

/// Hands out the names for one folder, distinct even on a file system that ignores letter case.
class HostNamer {
public:
    [[nodiscard]] QString claim(const QString &wanted);

private:
    QSet<QString> m_taken;
    QHash<QString, int> m_lastNumber;
};

} // namespace shoebox::model
