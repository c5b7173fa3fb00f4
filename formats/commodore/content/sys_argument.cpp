// Most stubs say SYS 2061. Those that run wherever they are loaded ask BASIC where they are, as in
// SYS PEEK(43)+256*PEEK(44)+26. So this knows sums and products of numbers and of those two PEEKs.

#include "formats/commodore/content/sys_argument.h"

#include "formats/commodore/content/basic_tokens.h"
#include "formats/commodore/content/memory_image.h"
#include "formats/core/byte_reader.h"

#include <limits>

namespace shoebox::commodore {
namespace {

constexpr QByteArrayView plusToken = "\xAA";
constexpr QByteArrayView minusToken = "\xAB";
constexpr QByteArrayView timesToken = "\xAC";
constexpr QByteArrayView peekToken = "\xC2";
/// Where the VIC-20, C64 and Plus/4 keep the address of the program.
constexpr double startPointer = 43;
/// Spreads through any sum or product.
constexpr double unknownValue = std::numeric_limits<double>::quiet_NaN();

class SysExpression {
public:
    SysExpression(QByteArrayView withoutSpaces, qint64 programStart)
        : m_reader(withoutSpaces)
        , m_programStart(programStart)
    {
    }

    double sum()
    {
        for (double value = product();;) {
            if (m_reader.accept(plusToken))
                value += product();
            else if (m_reader.accept(minusToken))
                value -= product();
            else
                return value;
        }
    }

private:
    double product()
    {
        double value = factor();
        while (m_reader.accept(timesToken))
            value *= factor();
        return value;
    }

    double factor()
    {
        if (m_reader.accept(peekToken))
            return peek(factor());
        if (!m_reader.accept("("))
            return number();
        const double value = sum();
        return m_reader.accept(")") ? value : unknownValue;
    }

    double number()
    {
        const auto isAtDigit = [&] {
            return byteAt(m_reader.rest(), 0) >= '0' && byteAt(m_reader.rest(), 0) <= '9';
        };
        double value = isAtDigit() ? 0 : unknownValue;
        while (isAtDigit())
            value = value * 10 + (m_reader.u8() - '0');
        return value;
    }

    [[nodiscard]] double peek(double address) const
    {
        if (address == startPointer)
            return static_cast<double>(m_programStart & 0xFF);
        return address == startPointer + 1 ? static_cast<double>(m_programStart >> 8) : unknownValue;
    }

    ByteReader m_reader;
    qint64 m_programStart;
};

} // namespace

std::optional<qint64> sysArgument(QByteArrayView line, qint64 programStart)
{
    if (!line.contains(static_cast<char>(tokenSys)))
        return std::nullopt;
    QByteArray statements;
    for (const BasicPiece &piece : splitBasicLine(line, BasicDialect::V7)) {
        if (piece.kind != BasicPiece::Kind::Literal && piece.byte != ' ')
            statements += static_cast<char>(piece.byte);
    }
    ByteReader reader(statements);
    reader.until(static_cast<char>(tokenSys));
    const double address = SysExpression(reader.rest(), programStart).sum();
    if (address >= 0 && address < MemoryImage::addressSpace)
        return static_cast<qint64>(address);
    return std::nullopt;
}

} // namespace shoebox::commodore
