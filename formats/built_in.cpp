#include "formats/built_in.h"

Q_IMPORT_PLUGIN(CommodorePlugin)
Q_IMPORT_PLUGIN(AmstradPlugin)
Q_IMPORT_PLUGIN(ArchivePlugin)
Q_IMPORT_PLUGIN(FreeArcPlugin)
Q_IMPORT_PLUGIN(ContentPlugin)

namespace shoebox {

Registry builtInRegistry()
{
    Registry registry;
    registry.loadStaticPlugins();
    return registry;
}

} // namespace shoebox
