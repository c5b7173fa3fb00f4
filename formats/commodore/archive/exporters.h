#pragma once

#include "formats/core/format.h"

namespace shoebox::commodore {

/// Wraps a file as PC64 does.
[[nodiscard]] std::unique_ptr<const Exporter> p00Exporter();
/// Turns a SEQ or USR file from PETSCII into UTF-8.
[[nodiscard]] std::unique_ptr<const Exporter> petsciiTextExporter();

} // namespace shoebox::commodore
