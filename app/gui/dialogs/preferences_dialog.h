#pragma once

#include "app/gui/session/session.h"

namespace shoebox::gui {

void editPreferences(Session &session);

} // namespace shoebox::gui
