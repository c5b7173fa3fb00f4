#include "formats/commodore/offers.h"
#include "formats/commodore/sid/log_format.h"
#include "formats/commodore/sid/log_viewers.h"
#include "formats/commodore/sid/tune_viewer.h"

namespace shoebox::commodore {

void offerSidSounds(Offer &offer)
{
    offer.formats.push_back(sid::logFormat());
    offer.viewers.push_back(sid::logSoundViewer());
    offer.viewers.push_back(sid::logTableViewer());
    offer.viewers.push_back(sid::tuneViewer());
}

} // namespace shoebox::commodore
