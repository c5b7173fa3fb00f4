#pragma once

#include "formats/core/format.h"

namespace shoebox::amstrad {

[[nodiscard]] Machine cpcMachine();

/// The characters of the CPC's ROM, as far as Unicode has them. Codes below &20 are control codes.
[[nodiscard]] const Charset &cpcCharset();

/// Appends a character, or "{0C}" for a byte that has none.
void appendSpelt(QString &text, quint8 byte);

/// One of the 27 colours, by its firmware number.
[[nodiscard]] Rgb cpcColour(int number);

/// Firmware numbers of the colours that text is shown in.
enum class Ink { Blue = 1, BrightCyan = 20, BrightYellow = 24 };

/// An empty screen, and a line for it, in the colours that the machine starts with.
[[nodiscard]] Screen cpcScreen();
[[nodiscard]] ScreenLine cpcLine(QByteArrayView bytes, std::optional<EntryId> entry = {},
                                 Ink ink = Ink::BrightYellow);

/// "&C1", as the CPC writes hexadecimal.
[[nodiscard]] QString cpcHex(quint64 value, int width);

} // namespace shoebox::amstrad
