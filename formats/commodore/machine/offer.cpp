#include "formats/commodore/machine/crt.h"
#include "formats/commodore/machine/snapshot.h"
#include "formats/commodore/offers.h"

namespace shoebox::commodore {

void offerMachineStates(Offer &offer)
{
    offer.formats.push_back(crtFormat());
    offer.formats.push_back(snapshotFormat());
    offer.viewers.push_back(snapshotScreenViewer());
}

} // namespace shoebox::commodore
