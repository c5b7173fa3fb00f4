#pragma once

#include "formats/core/registry.h"
#include "model/language.h"

namespace shoebox::model {

struct Startup {
    Registry registry;
    /// A sentence for each plugin that was skipped.
    QStringList messages;
};

/// To be called before the application object is made. A newer Qt warns of any locale that is not UTF-8,
/// though it then does just what is wanted.
void silenceLocaleWarning();

/// What both programs do once their application object exists: names, the language and plugins.
[[nodiscard]] Startup startUp(const Language &language);

/// The version, and the libraries that were chosen at build time.
[[nodiscard]] QString versionText(const Registry &registry);

} // namespace shoebox::model
