#include "formats/amstrad/content/basic.h"

#include "formats/amstrad/machine.h"
#include "formats/core/byte_reader.h"
#include "formats/core/text.h"

#include <QLocale>

#include <cmath>

namespace shoebox::amstrad {
namespace {

namespace token {
constexpr quint8 separator = 0x01;
/// Up to &0D. The first three have the suffixes %, $ and !.
constexpr quint8 firstVariable = 0x02;
/// Up to &18, for 0 to 10.
constexpr quint8 zero = 0x0E;
constexpr quint8 byteNumber = 0x19;
constexpr quint8 wordNumber = 0x1A;
constexpr quint8 binaryNumber = 0x1B;
constexpr quint8 hexNumber = 0x1C;
/// A running program turns line numbers into the address of the byte before the line.
constexpr quint8 lineAddress = 0x1D;
constexpr quint8 lineNumber = 0x1E;
constexpr quint8 realNumber = 0x1F;
constexpr quint8 quote = '"';
constexpr quint8 rsx = '|';
constexpr quint8 firstKeyword = 0x80;
constexpr quint8 data = 0x8C;
constexpr quint8 otherwise = 0x97;
constexpr quint8 apostrophe = 0xC0;
constexpr quint8 remark = 0xC5;
constexpr quint8 fn = 0xE4;
constexpr quint8 function = 0xFF;
} // namespace token

constexpr int programStart = 0x170;
constexpr int lineOverhead = 5;

bool isWordCharacter(quint8 byte)
{
    return byte < 0x80 && QChar(byte).isLetterOrNumber();
}

QByteArray unknownToken(quint8 code)
{
    return '{' + hexDigits(code, 2).toLatin1() + '}';
}

QByteArray keywordOf(quint8 code)
{
    // Sixteen to a row, from &80.
    static const QByteArrayList keywords =
        QByteArray(
            "AFTER,AUTO,BORDER,CALL,CAT,CHAIN,CLEAR,CLG,CLOSEIN,CLOSEOUT,CLS,CONT,DATA,DEF,DEFINT,DEFREAL,"
            "DEFSTR,DEG,DELETE,DIM,DRAW,DRAWR,EDIT,ELSE,END,ENT,ENV,ERASE,ERROR,EVERY,FOR,GOSUB,"
            "GOTO,IF,INK,INPUT,KEY,LET,LINE,LIST,LOAD,LOCATE,MEMORY,MERGE,MID$,MODE,MOVE,MOVER,"
            "NEXT,NEW,ON,ON BREAK,ON ERROR GOTO 0,ON SQ,OPENIN,OPENOUT,"
            "ORIGIN,OUT,PAPER,PEN,PLOT,PLOTR,POKE,PRINT,"
            "',RAD,RANDOMIZE,READ,RELEASE,REM,RENUM,RESTORE,RESUME,RETURN,RUN,SAVE,SOUND,SPEED,STOP,SYMBOL,"
            "TAG,TAGOFF,TROFF,TRON,WAIT,WEND,WHILE,WIDTH,WINDOW,WRITE,ZONE,DI,EI,FILL,GRAPHICS,MASK,"
            "FRAME,CURSOR,,ERL,FN,SPC,STEP,SWAP,,,TAB,THEN,TO,USING,>,=,"
            ">=,<,<>,<=,+,-,*,/,^,\\,AND,MOD,OR,XOR,NOT")
            .split(',');
    const QByteArray keyword = keywords.value(code - token::firstKeyword);
    return keyword.isEmpty() ? unknownToken(code) : keyword;
}

QByteArray functionOf(quint8 code)
{
    static const std::map<int, QByteArrayList> runs{
        {0x00, QByteArray("ABS,ASC,ATN,CHR$,CINT,COS,CREAL,EXP,FIX,FRE,INKEY,INP,INT,JOY,LEN,LOG,"
                          "LOG10,LOWER$,PEEK,REMAIN,SGN,SIN,SPACE$,SQ,SQR,STR$,TAN,UNT,UPPER$,VAL")
                   .split(',')},
        {0x40, QByteArray("EOF,ERR,HIMEM,INKEY$,PI,RND,TIME,XPOS,YPOS,DERR").split(',')},
        {0x71,
         QByteArray("BIN$,DEC$,HEX$,INSTR,LEFT$,MAX,MIN,POS,RIGHT$,ROUND,STRING$,TEST,TESTR,COPYCHR$,VPOS")
             .split(',')},
    };
    const auto run = std::prev(runs.upper_bound(code));
    return run->second.value(code - run->first, unknownToken(token::function) + unknownToken(code));
}

/// 32 bits of mantissa, whose highest is always 1 and holds the sign instead, then an exponent above 128.
QByteArray realText(ByteReader &in)
{
    constexpr int digits = 9;
    constexpr quint32 signBit = 0x80000000;
    const quint32 mantissa = in.u32le();
    const int exponent = in.u8();
    const double value = exponent == 0 ? 0 : std::ldexp(mantissa | signBit, exponent - 128 - 32);
    QByteArray text = QByteArray::number(value, 'G', digits);
    // BASIC writes a fraction out as long as it has no more than nine places.
    if (const QByteArray plain = QByteArray::number(text.toDouble(), 'f', QLocale::FloatingPointShortest);
        value < 1 && plain.size() <= digits + 2)
        text = plain;
    return (mantissa & signBit) != 0 && exponent != 0 ? '-' + text : text;
}

/// The last character of a name has bit 7 set.
QByteArray nameText(ByteReader &in)
{
    QByteArray name;
    while (!in.atEnd()) {
        const quint8 byte = in.u8();
        name += static_cast<char>(byte & 0x7F);
        if (byte >= 0x80)
            break;
    }
    return name;
}

/// Bytes that stand for themselves, up to one of `ends`, which is left.
QByteArray literalText(ByteReader &in, QByteArrayView ends)
{
    QByteArray text;
    while (!in.atEnd() && in.rest().front() != '\0' && !ends.contains(in.rest().front()))
        text += static_cast<char>(in.u8());
    return text;
}

/// After the opening quote. A line may end without the closing one.
QByteArray quotedText(ByteReader &in)
{
    const QByteArray text = '"' + literalText(in, "\"");
    return in.accept("\"") ? text + '"' : text;
}

QByteArray dataText(ByteReader &in)
{
    QByteArray text = literalText(in, "\x01\"");
    while (in.accept("\"")) {
        text += quotedText(in);
        text += literalText(in, "\x01\"");
    }
    return text;
}

struct BasicLine {
    qint64 offset = 0;
    int number = 0;
    QByteArrayView tokens;
    bool isWhole = false;
};

std::optional<BasicLine> nextBasicLine(ByteReader &in)
{
    BasicLine line{in.position()};
    const int length = in.u16le();
    line.number = in.u16le();
    if (!in.ok() || length < lineOverhead)
        return std::nullopt;
    line.isWhole = length - 4 <= in.remaining();
    line.tokens = in.bytes(std::min<qint64>(length - 4, in.remaining()));
    return line;
}

class Lister {
public:
    explicit Lister(QByteArrayView program)
    {
        ByteReader in(program);
        while (const auto line = nextBasicLine(in))
            m_lines.push_back(*line);
    }

    [[nodiscard]] QByteArrayList lines() const
    {
        QByteArrayList all;
        for (const BasicLine &line : m_lines)
            all += QByteArray::number(line.number) + ' ' + listLine(line.tokens);
        return all;
    }

private:
    [[nodiscard]] QByteArray listLine(QByteArrayView tokens) const
    {
        QByteArray text;
        ByteReader in(tokens);
        bool afterWord = false;
        while (const quint8 code = in.u8()) {
            const QByteArray piece = code < ' ' ? operand(code, in) : word(code, in);
            // Half a number would be a wrong one.
            if (!in.ok())
                break;
            // Programs are stored without spaces to save memory, and LIST keeps the words apart.
            const bool isToken = code < ' ' || code >= token::firstKeyword;
            if (afterWord && isToken && isWordCharacter(byteAt(piece, 0)))
                text += ' ';
            afterWord = isToken && code != token::fn && isWordCharacter(byteAt(piece, piece.size() - 1));
            text += piece;
        }
        return text;
    }

    [[nodiscard]] QByteArray operand(quint8 code, ByteReader &in) const
    {
        switch (code) {
        case token::separator: {
            // ELSE and the apostrophe are stored after a colon that is not listed.
            const quint8 next = byteAt(in.rest(), 0);
            return next == token::otherwise || next == token::apostrophe ? "" : ":";
        }
        case token::byteNumber:
            return QByteArray::number(in.u8());
        case token::wordNumber:
        case token::lineNumber:
            return QByteArray::number(in.u16le());
        case token::binaryNumber:
            return "&X" + QByteArray::number(in.u16le(), 2);
        case token::hexNumber:
            return '&' + QByteArray::number(in.u16le(), 16).toUpper();
        case token::lineAddress:
            return lineAt(in.u16le());
        case token::realNumber:
            return realText(in);
        default:
            break;
        }
        if (code >= token::zero)
            return QByteArray::number(code - token::zero);
        return nameText(in.skip(2)) + QByteArray("%$!").mid(code - token::firstVariable, 1);
    }

    static QByteArray word(quint8 code, ByteReader &in)
    {
        switch (code) {
        case token::quote:
            return quotedText(in);
        case token::rsx:
            return '|' + nameText(in.skip(1));
        case token::data:
            return keywordOf(code) + dataText(in);
        case token::apostrophe:
        case token::remark:
            return keywordOf(code) + literalText(in, {});
        case token::function:
            return functionOf(in.u8());
        default:
            return code >= token::firstKeyword ? keywordOf(code) : QByteArray(1, static_cast<char>(code));
        }
    }

    [[nodiscard]] QByteArray lineAt(int address) const
    {
        const qint64 offset = address + 1 - programStart;
        const auto line = std::ranges::lower_bound(m_lines, offset, {}, &BasicLine::offset);
        if (line != m_lines.end() && line->offset == offset)
            return QByteArray::number(line->number);
        return '{' + cpcHex(static_cast<quint64>(address), 4).toLatin1() + '}';
    }

    std::vector<BasicLine> m_lines;
};

} // namespace

bool looksLikeBasic(QByteArrayView program, int leastLines)
{
    constexpr int linesToTest = 8;
    constexpr int longestLine = 512;
    ByteReader in(program);
    int count = 0;
    int previous = -1;
    for (; count < linesToTest; ++count) {
        const auto line = nextBasicLine(in);
        if (!line || !line->isWhole)
            break;
        if (line->tokens.back() != '\0' || line->tokens.size() > longestLine || line->number <= previous)
            return false;
        previous = line->number;
    }
    return count >= leastLines;
}

QByteArrayList listBasic(QByteArrayView program)
{
    return Lister(program).lines();
}

QString basicText(const QByteArrayList &lines)
{
    QString text;
    for (const QByteArray &line : lines) {
        for (const char c : line)
            appendSpelt(text, static_cast<quint8>(c));
        text += u'\n';
    }
    return text;
}

} // namespace shoebox::amstrad
