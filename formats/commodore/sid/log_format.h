#pragma once

#include "formats/commodore/sid/sid_log.h"
#include "formats/core/format.h"

namespace shoebox::commodore::sid {

[[nodiscard]] std::unique_ptr<const Format> logFormat();
/// Null for a container of another format.
[[nodiscard]] std::shared_ptr<const SidLog> logIn(const Container *container);

} // namespace shoebox::commodore::sid
