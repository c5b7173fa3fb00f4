#pragma once

#include "tests/support/support.h"

#include <QProcess>

namespace shoebox::test {

constexpr int patience = 60'000;

/// Keeps this program's events running, which a drag needs.
inline QByteArray xdotool(const QString &commands)
{
    QProcess process;
    process.start("xdotool", QProcess::splitCommand(commands));
    if (!QTest::qWaitFor([&] { return process.state() == QProcess::NotRunning; }, patience) ||
        process.exitCode() != 0)
        abortWith({.message = "xdotool " + commands + ": " + process.readAllStandardError()});
    return process.readAllStandardOutput().trimmed();
}

} // namespace shoebox::test
