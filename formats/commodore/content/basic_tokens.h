#pragma once

#include <QByteArrayView>

#include <string_view>
#include <vector>

namespace shoebox::commodore {

enum class BasicDialect { V2, V35, V4, V7 };

constexpr quint8 tokenSys = 0x9E;

/// A keyword or a single character of a BASIC line.
struct BasicPiece {
    enum class Kind {
        Keyword,
        /// Part of a statement: a name, digit or sign.
        Character,
        /// In a string, a remark or a DATA item, where nothing is a token.
        Literal,
        /// A token that the dialect does not have.
        UnknownToken,
    };

    Kind kind = Kind::Character;
    /// Of a token of two bytes, the first.
    quint8 byte = 0;
    /// In unshifted PETSCII.
    std::string_view keyword;
};

/// `text` is a line without its link, number and terminator.
[[nodiscard]] std::vector<BasicPiece> splitBasicLine(QByteArrayView text, BasicDialect dialect);

} // namespace shoebox::commodore
