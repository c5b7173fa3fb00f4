#include "formats/core/plugin.h"
#include "formats/content/viewers.h"

#include <QObject>

namespace shoebox::content {

class ContentPlugin final : public QObject, public Plugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID SHOEBOX_PLUGIN_IID)
    Q_INTERFACES(shoebox::Plugin)

public:
    void offer(Offer &offer) const override
    {
        offer.viewers.push_back(makeTextViewer());
        offer.viewers.push_back(makeHexViewer());
    }
};

} // namespace shoebox::content

#include "plugin.moc"
