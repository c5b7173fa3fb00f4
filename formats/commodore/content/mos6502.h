#pragma once

#include "formats/commodore/content/memory_image.h"

#include <QString>

/// The NMOS 6502, and so the 6510, 7501 and 8502.
namespace shoebox::commodore {

/// A line for each instruction: address, bytes, mnemonic and operand. Undocumented opcodes have a star
/// before their mnemonic. An instruction that the end cuts off becomes a `.byte` line.
[[nodiscard]] QString disassemble(const MemoryImage &code);

/// Whether the first instructions are those that programs are made of.
[[nodiscard]] bool looksLikeCode(QByteArrayView bytes);

} // namespace shoebox::commodore
