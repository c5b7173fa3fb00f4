#include "formats/core/plugin.h"

#include <QObject>

namespace shoebox::amstrad {

class AmstradPlugin final : public QObject, public Plugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID SHOEBOX_PLUGIN_IID)
    Q_INTERFACES(shoebox::Plugin)

public:
    void offer(Offer &) const override {}
};

} // namespace shoebox::amstrad

#include "plugin.moc"
