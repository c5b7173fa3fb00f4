// All dialects share the tokens of BASIC 2.0. BASIC 4.0 and 3.5 continue from there in different ways;
// 7.0 is 3.5 with two prefixes, one of which takes the place of RLUM. $FF is no token but the character pi.

#include "formats/commodore/content/basic_tokens.h"

#include "formats/core/byte_reader.h"

#include <array>
#include <span>

namespace shoebox::commodore {
namespace {

constexpr quint8 firstToken = 0x80;
constexpr quint8 tokenData = 0x83;
constexpr quint8 tokenRem = 0x8F;
constexpr quint8 firstLaterToken = 0xCC;
constexpr quint8 functionPrefix = 0xCE;
constexpr quint8 commandPrefix = 0xFE;
constexpr quint8 firstPrefixedToken = 0x02;
constexpr quint8 tokenPi = 0xFF;

/// $80 to $CB.
constexpr std::array<std::string_view, 76> keywords2{
    "END",  "FOR",     "NEXT",   "DATA",   "INPUT#", "INPUT", "DIM",   "READ",   "LET",  "GOTO", "RUN",
    "IF",   "RESTORE", "GOSUB",  "RETURN", "REM",    "STOP",  "ON",    "WAIT",   "LOAD", "SAVE", "VERIFY",
    "DEF",  "POKE",    "PRINT#", "PRINT",  "CONT",   "LIST",  "CLR",   "CMD",    "SYS",  "OPEN", "CLOSE",
    "GET",  "NEW",     "TAB(",   "TO",     "FN",     "SPC(",  "THEN",  "NOT",    "STEP", "+",    "-",
    "*",    "/",       "^",      "AND",    "OR",     ">",     "=",     "<",      "SGN",  "INT",  "ABS",
    "USR",  "FRE",     "POS",    "SQR",    "RND",    "LOG",   "EXP",   "COS",    "SIN",  "TAN",  "ATN",
    "PEEK", "LEN",     "STR$",   "VAL",    "ASC",    "CHR$",  "LEFT$", "RIGHT$", "MID$", "GO",
};

/// $CC to $DA, and from there to $E8 what the CBM-II adds.
constexpr std::array<std::string_view, 29> keywords4{
    "CONCAT", "DOPEN",   "DCLOSE", "RECORD",  "HEADER",    "COLLECT", "BACKUP", "COPY",  "APPEND", "DSAVE",
    "DLOAD",  "CATALOG", "RENAME", "SCRATCH", "DIRECTORY", "DCLEAR",  "BANK",   "BLOAD", "BSAVE",  "KEY",
    "DELETE", "ELSE",    "TRAP",   "RESUME",  "DISPOSE",   "PUDEF",   "USING",  "ERR$",  "INSTR",
};

/// $CC to $FD.
constexpr std::array<std::string_view, 50> keywords35{
    "RGR",    "RCLR",   "RLUM",   "JOY",    "RDOT",      "DEC",   "HEX$",    "ERR$",   "INSTR",   "ELSE",
    "RESUME", "TRAP",   "TRON",   "TROFF",  "SOUND",     "VOL",   "AUTO",    "PUDEF",  "GRAPHIC", "PAINT",
    "CHAR",   "BOX",    "CIRCLE", "GSHAPE", "SSHAPE",    "DRAW",  "LOCATE",  "COLOR",  "SCNCLR",  "SCALE",
    "HELP",   "DO",     "LOOP",   "EXIT",   "DIRECTORY", "DSAVE", "DLOAD",   "HEADER", "SCRATCH", "COLLECT",
    "COPY",   "RENAME", "BACKUP", "DELETE", "RENUMBER",  "KEY",   "MONITOR", "USING",  "UNTIL",   "WHILE",
};

/// $CE $02 to $CE $0A.
constexpr std::array<std::string_view, 9> functions7{
    "POT", "BUMP", "PEN", "RSPPOS", "RSPRITE", "RSPCOLOR", "XOR", "RWINDOW", "POINTER",
};

/// $FE $02 to $FE $26, without the codes of space and quote.
constexpr std::array<std::string_view, 37> commands7{
    "BANK",     "FILTER", "PLAY",    "TEMPO",  "MOVSPR", "SPRITE",    "SPRCOLOR", "RREG",
    "ENVELOPE", "SLEEP",  "CATALOG", "DOPEN",  "APPEND", "DCLOSE",    "BSAVE",    "BLOAD",
    "RECORD",   "CONCAT", "DVERIFY", "DCLEAR", "SPRSAV", "COLLISION", "BEGIN",    "BEND",
    "WINDOW",   "BOOT",   "WIDTH",   "SPRDEF", "QUIT",   "STASH",     "",         "FETCH",
    "",         "SWAP",   "OFF",     "FAST",   "SLOW",
};

std::string_view keywordAt(std::span<const std::string_view> keywords, int index)
{
    return index >= 0 && index < std::ssize(keywords) ? keywords[static_cast<std::size_t>(index)] : "";
}

/// Empty if there is none. Takes a token's second byte from `rest`.
std::string_view keywordFor(quint8 token, ByteReader &rest, BasicDialect dialect)
{
    if (token < firstLaterToken || dialect == BasicDialect::V2)
        return keywordAt(keywords2, token - firstToken);
    if (dialect == BasicDialect::V4)
        return keywordAt(keywords4, token - firstLaterToken);
    if (dialect == BasicDialect::V35 || (token != functionPrefix && token != commandPrefix))
        return keywordAt(keywords35, token - firstLaterToken);

    const int index = byteAt(rest.rest(), 0) - firstPrefixedToken;
    const auto keyword = token == functionPrefix ? keywordAt(functions7, index) : keywordAt(commands7, index);
    if (!keyword.empty())
        rest.skip(1);
    return keyword;
}

} // namespace

std::vector<BasicPiece> splitBasicLine(QByteArrayView text, BasicDialect dialect)
{
    using Kind = BasicPiece::Kind;
    std::vector<BasicPiece> pieces;
    pieces.reserve(static_cast<std::size_t>(text.size()));
    bool inString = false;
    bool inData = false;
    bool inRemark = false;
    for (ByteReader reader(text); !reader.atEnd();) {
        const quint8 byte = reader.u8();
        inString = inString != (byte == '"');
        inData = inData && (inString || byte != ':');
        if (inString || inData || inRemark) {
            pieces.push_back({Kind::Literal, byte});
        } else if (byte < firstToken || byte == tokenPi) {
            pieces.push_back({Kind::Character, byte});
        } else {
            const std::string_view keyword = keywordFor(byte, reader, dialect);
            pieces.push_back({keyword.empty() ? Kind::UnknownToken : Kind::Keyword, byte, keyword});
            inData = byte == tokenData;
            inRemark = byte == tokenRem;
        }
    }
    return pieces;
}

} // namespace shoebox::commodore
