#include "formats/commodore/archive/exporters.h"
#include "formats/commodore/archive/formats.h"
#include "formats/commodore/offers.h"

namespace shoebox::commodore {

void offerArchives(Offer &offer)
{
    for (const auto make : {t64Format, lynxFormat, cpkFormat, prgFormat, p00Format, cvtFormat})
        offer.formats.push_back(make());
    offer.exporters.push_back(p00Exporter());
    offer.exporters.push_back(petsciiTextExporter());
}

} // namespace shoebox::commodore
