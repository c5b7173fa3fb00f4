#pragma once

#include <QByteArrayList>
#include <QString>

/// Locomotive BASIC 1.0 and 1.1. A program is lines of a 16-bit length, a 16-bit number, tokens and a zero; a
/// length of zero ends it.
namespace shoebox::amstrad {

/// Whether a program starts with lines that hold together. The last may be cut off.
[[nodiscard]] bool looksLikeBasic(QByteArrayView program, int leastLines);
/// The lines as LIST prints them, in the CPC's characters, as far as they go.
[[nodiscard]] QByteArrayList listBasic(QByteArrayView program);
/// The same as text, with control codes as {0C}.
[[nodiscard]] QString basicText(const QByteArrayList &lines);

} // namespace shoebox::amstrad
