#include "formats/commodore/disk/formats.h"
#include "formats/commodore/offers.h"

namespace shoebox::commodore {

void offerDisks(Offer &offer)
{
    using disk::Drive;
    for (const Drive drive : {Drive::Cbm1541, Drive::Cbm1571, Drive::Cbm1581, Drive::Cbm8050, Drive::Cbm8250})
        offer.formats.push_back(disk::dumpFormat(drive));
    offer.formats.push_back(disk::x64Format());
    offer.formats.push_back(disk::g64Format());
    offer.formats.push_back(disk::zipCodeFormat());
}

} // namespace shoebox::commodore
