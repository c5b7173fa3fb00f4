#pragma once

#include "formats/core/property.h"

/// What the viewers of PETSCII text have in common.
namespace shoebox::commodore {

/// Whether `text` reads better in the set with small letters than in the one with graphics.
[[nodiscard]] bool isMixedCase(QByteArrayView text);

[[nodiscard]] Property charsetOption(bool lowerCase);
[[nodiscard]] const Charset &chosenCharset(const Options &options);

[[nodiscard]] Property columnsOption(int columns);
[[nodiscard]] int chosenColumns(const Options &options);

/// The name that printed listings give a control code: "{clr}", or "{$01}" for one that has none.
[[nodiscard]] QString controlName(quint8 code);

} // namespace shoebox::commodore
