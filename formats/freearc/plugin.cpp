#include "formats/core/plugin.h"
#include "formats/freearc/format.h"

#include <QObject>

namespace shoebox::freearc {

class FreeArcPlugin final : public QObject, public Plugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID SHOEBOX_PLUGIN_IID)
    Q_INTERFACES(shoebox::Plugin)

public:
    void offer(Offer &offer) const override { offer.formats.push_back(std::make_unique<FreeArcFormat>()); }
};

} // namespace shoebox::freearc

#include "plugin.moc"
