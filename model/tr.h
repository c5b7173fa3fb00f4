#pragma once

#include "formats/core/text.h"

namespace shoebox::model {

/// The translation context of the model.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(shoebox::model::Tr)
};

} // namespace shoebox::model
