#include "formats/commodore/offers.h"

namespace shoebox::commodore {

void offerTapes(Offer &) {}

} // namespace shoebox::commodore
