#include "formats/commodore/offers.h"

namespace shoebox::commodore {

void offerArchives(Offer &) {}

} // namespace shoebox::commodore
