#include "formats/commodore/offers.h"

namespace shoebox::commodore {

void offerMachineStates(Offer &) {}

} // namespace shoebox::commodore
