#pragma once

#include <QByteArrayView>

#include <optional>

namespace shoebox::commodore {

/// The address that the first SYS of a tokenised line calls, where that is known without running the program.
[[nodiscard]] std::optional<qint64> sysArgument(QByteArrayView line, qint64 programStart);

} // namespace shoebox::commodore
