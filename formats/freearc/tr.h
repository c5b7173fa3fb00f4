#pragma once

#include "formats/core/text.h"

namespace shoebox::freearc {

/// The translation context of this family.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(shoebox::freearc::Tr)
};

} // namespace shoebox::freearc
