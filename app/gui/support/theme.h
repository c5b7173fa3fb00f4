#pragma once

namespace shoebox::gui {

enum class Theme { System, Light, Dark };

void applyTheme(Theme theme);

} // namespace shoebox::gui
