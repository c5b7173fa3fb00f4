#pragma once

#include "formats/core/text.h"

namespace shoebox::archive {

/// The translation context of this family.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(shoebox::archive::Tr)
};

} // namespace shoebox::archive
