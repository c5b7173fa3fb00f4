#include "formats/commodore/offers.h"

namespace shoebox::commodore {

void offerViewers(Offer &) {}

} // namespace shoebox::commodore
