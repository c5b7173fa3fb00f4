#pragma once

#include "formats/core/plugin.h"

namespace shoebox::amstrad {

void offerDiscFormats(Offer &offer);

} // namespace shoebox::amstrad
