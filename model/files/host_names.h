#pragma once

#include <QSet>
#include <QString>

namespace shoebox::model {

/// One path component that this host can store and that cannot lead out of its folder.
[[nodiscard]] QString safeHostName(const QString &name);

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
