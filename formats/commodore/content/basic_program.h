#pragma once

#include "formats/commodore/content/memory_image.h"

#include <optional>
#include <vector>

namespace shoebox::commodore {

struct BasicLine {
    int number = 0;
    /// Tokenised, without the terminator.
    QByteArrayView text;
    /// Whether its link points to where the next line is.
    bool isLinked = false;
};

/// A SYS line that starts machine code in the same file.
struct SysCall {
    int line = 0;
    qint64 target = 0;
};

/// The lines at the start of a program file, as far as they go. It borrows their bytes.
struct BasicProgram {
    /// The address of the first line.
    qint64 start = 0;
    std::vector<BasicLine> lines;
    /// The first one.
    std::optional<SysCall> sysCall;

    [[nodiscard]] static BasicProgram read(const MemoryImage &memory);

    /// Whether it is only there to start the machine code behind it.
    [[nodiscard]] bool isStub() const;
};

} // namespace shoebox::commodore
