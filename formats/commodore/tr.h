#pragma once

#include "formats/core/text.h"

namespace shoebox::commodore {

/// The translation context of this family.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(shoebox::commodore::Tr)
};

} // namespace shoebox::commodore
