#pragma once

#include "formats/core/text.h"

namespace shoebox::cli {

/// The translation context of the command line.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(shoebox::cli::Tr)
};

} // namespace shoebox::cli
