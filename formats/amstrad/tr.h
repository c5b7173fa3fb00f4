#pragma once

#include "formats/core/text.h"

namespace shoebox::amstrad {

/// The translation context of this family.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(shoebox::amstrad::Tr)
};

} // namespace shoebox::amstrad
