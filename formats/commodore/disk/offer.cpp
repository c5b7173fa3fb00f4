#include "formats/commodore/offers.h"

namespace shoebox::commodore {

void offerDisks(Offer &) {}

} // namespace shoebox::commodore
