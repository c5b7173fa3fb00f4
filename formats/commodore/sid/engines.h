#pragma once

#include "formats/commodore/sid/module_api.h"
#include "formats/core/result.h"

/// These load their module on first use, from lib/shoebox/sound beside the program's folder.
namespace shoebox::commodore::sid {

[[nodiscard]] Result<std::unique_ptr<Chip>> makeChip(ChipModel model);
[[nodiscard]] Result<std::unique_ptr<Player>> makePlayer();

} // namespace shoebox::commodore::sid
