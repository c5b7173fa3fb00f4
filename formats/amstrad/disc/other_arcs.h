#pragma once

#include "formats/core/blob.h"

#include <optional>

namespace shoebox::amstrad {

/// A sentence on what the file is, if it is one of the archives that share the extension of Xexor ARC.
[[nodiscard]] std::optional<QString> explainOtherArc(const Blob &data);

} // namespace shoebox::amstrad
