#include "formats/commodore/offers.h"
#include "formats/commodore/tape/tap_format.h"
#include "formats/commodore/tape/tape_viewers.h"

namespace shoebox::commodore {

void offerTapes(Offer &offer)
{
    offer.formats.push_back(tape::tapFormat());
    offer.viewers.push_back(tape::pulsesViewer());
    offer.viewers.push_back(tape::signalViewer());
}

} // namespace shoebox::commodore
