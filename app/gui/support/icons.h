#pragma once

#include "formats/core/format.h"

#include <QIcon>

namespace shoebox::gui {

/// One of resources/icons, drawn in the palette's text colour at any size.
[[nodiscard]] QIcon icon(const char *name);
[[nodiscard]] QIcon iconFor(Medium medium);
[[nodiscard]] QIcon iconFor(Severity severity);

} // namespace shoebox::gui
