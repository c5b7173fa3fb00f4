#include "formats/commodore/offers.h"
#include "formats/commodore/petscii.h"

#include <QObject>

namespace shoebox::commodore {

class CommodorePlugin final : public QObject, public Plugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID SHOEBOX_PLUGIN_IID)
    Q_INTERFACES(shoebox::Plugin)

public:
    void offer(Offer &offer) const override
    {
        offerDisks(offer);
        offerTapes(offer);
        offerSidSounds(offer);
        offerArchives(offer);
        offerMachineStates(offer);
        offerViewers(offer);
        offerSampleDisk(offer);
        offer.charsets.insert(offer.charsets.end(),
                              {&petsciiUpper(), &petsciiLower(), &screenCodesUpper(), &screenCodesLower()});
    }
};

} // namespace shoebox::commodore

#include "plugin.moc"
