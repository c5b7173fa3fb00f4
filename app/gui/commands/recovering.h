#pragma once

#include "app/gui/commands/documents.h"

namespace shoebox::gui {

/// Offers back the unsaved work of windows that did not close in order, if there is any.
void offerRecovery(Session &session, Documents &documents);

} // namespace shoebox::gui
