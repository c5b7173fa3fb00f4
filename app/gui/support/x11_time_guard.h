#pragma once

namespace shoebox::gui {

/// Guards the clipboard and drags against a fault of PCManFM's library, which asks for dragged files with the
/// time of day in place of the X server's time. Qt then answers only by luck; it also adopts that time, and
/// the server then refuses each later claim on a selection as coming from the future. Does nothing on other
/// window systems.
void guardX11Time();

} // namespace shoebox::gui
