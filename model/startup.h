#pragma once

#include "formats/core/registry.h"

namespace shoebox::model {

struct Startup {
    Registry registry;
    /// A sentence for each plugin that was skipped.
    QStringList messages;
};

/// What both programs do once their application object exists: names, plurals and plugins.
[[nodiscard]] Startup startUp();

/// The version, and the libraries that were chosen at build time.
[[nodiscard]] QString versionText(const Registry &registry);

} // namespace shoebox::model
