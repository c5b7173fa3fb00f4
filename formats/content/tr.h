#pragma once

#include "formats/core/text.h"

namespace shoebox::content {

/// The translation context of this family.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(shoebox::content::Tr)
};

} // namespace shoebox::content
