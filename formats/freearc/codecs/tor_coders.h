#pragma once

#include "formats/freearc/codecs/stream.h"

namespace shoebox::freearc::tor {

/// As length and distance it ends the stream; a greater length is this plus the width of a table's rows.
constexpr quint32 special = (1U << 30) - 1;
constexpr quint32 widestRow = 4;

struct Token {
    quint32 length = 0;
    quint32 distance = 0;
    std::optional<quint8> literal;

    static Token ofByte(quint32 byte) { return {.literal = static_cast<quint8>(byte)}; }
};

class Coder {
public:
    virtual ~Coder() = default;
    virtual Token read() = 0;
};

/// Null for a number that no coder has. `shortest` is the length that matches start at.
[[nodiscard]] std::unique_ptr<Coder> makeCoder(quint8 number, Input &in, quint32 shortest);

} // namespace shoebox::freearc::tor
