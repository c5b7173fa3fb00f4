#include "formats/commodore/content/viewers.h"
#include "formats/commodore/offers.h"

namespace shoebox::commodore {

void offerViewers(Offer &offer)
{
    // The order breaks ties. Above all, a program that nothing recognises opens as a disassembly.
    offerRelViewer(offer);
    offerGeosIconViewer(offer);
    offerDisassemblyViewer(offer);
    offerBasicViewer(offer);
    offerBitmapViewers(offer);
    offerScreenDumpViewer(offer);
    offerPetsciiViewer(offer);
    offerTileViewers(offer);
}

} // namespace shoebox::commodore
