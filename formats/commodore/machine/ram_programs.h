#pragma once

#include "formats/core/result.h"

/// PRG files made of a C64's RAM.
namespace shoebox::commodore {

/// `from` and `to` are both included.
[[nodiscard]] Result<QByteArray> memoryRange(const QByteArray &ram, qint64 from, qint64 to);
[[nodiscard]] Result<QByteArray> basicProgramIn(const QByteArray &ram);

} // namespace shoebox::commodore
