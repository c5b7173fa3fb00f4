#pragma once

#include "formats/core/charset.h"

class QLineEdit;

namespace shoebox::gui {

/// For a character set whose names may hold graphics, gives a text field a button that opens an on-screen
/// keyboard with all of them.
void offerKeyboard(QLineEdit &line, const Charset &charset);

} // namespace shoebox::gui
