#pragma once

#include "formats/commodore/sid/sid_log.h"
#include "formats/core/preview.h"
#include "formats/core/property.h"

namespace shoebox::commodore::sid {

[[nodiscard]] Properties logSoundOptions();
/// `options` are those of logSoundOptions().
[[nodiscard]] Sound soundOf(const std::shared_ptr<const SidLog> &log, const Options &options);

} // namespace shoebox::commodore::sid
