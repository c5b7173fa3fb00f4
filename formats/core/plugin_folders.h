#pragma once

#include <QStringList>

namespace shoebox {

/// The folders to load shared plugins from, each once: those in SHOEBOX_PLUGIN_PATH, the user's, and the
/// installation's. Only folders that exist are given.
[[nodiscard]] QStringList pluginFolders();

} // namespace shoebox
