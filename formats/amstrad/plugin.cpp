#include "formats/core/plugin.h"
#include "formats/amstrad/content/content.h"
#include "formats/amstrad/disc_formats.h"
#include "formats/amstrad/machine.h"
#include "formats/amstrad/tape/cdt.h"

#include <QObject>

namespace shoebox::amstrad {

class AmstradPlugin final : public QObject, public Plugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID SHOEBOX_PLUGIN_IID)
    Q_INTERFACES(shoebox::Plugin)

public:
    void offer(Offer &offer) const override
    {
        offerDiscFormats(offer);
        offer.formats.push_back(cdtFormat());
        for (const auto make : {basicViewer, screenViewer, z80Viewer, textViewer})
            offer.viewers.push_back(make());
        offer.exporters.push_back(headerlessExporter());
        offer.exporters.push_back(textExporter());
        offer.charsets.push_back(&cpcCharset());
    }
};

} // namespace shoebox::amstrad

#include "plugin.moc"
