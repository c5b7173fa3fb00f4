#pragma once

#include "formats/core/text.h"

/// Fields that the headers of cartridges, snapshots and SID logs have in common.
namespace shoebox::commodore {

/// The major number is the high byte.
[[nodiscard]] inline QString versionText(int version)
{
    return fill(QStringLiteral("%1.%2"), version >> 8, version & 0xFF);
}

/// The emulator that wrote a snapshot or a SID log.
[[nodiscard]] inline QString emulatorName(quint8 id)
{
    return id == '/' ? QStringLiteral("Power64") : u'$' + hexDigits(id, 2);
}

} // namespace shoebox::commodore
