// A line is a link (the address of the next line), a line number, tokenised text and a zero. A link whose
// high byte is zero ends the program. LOAD rebuilds all links from the zeros, so programs with false or
// looping links run well. The lines are therefore read in the order they are stored in, and links only
// serve as evidence that a line is one.

#include "formats/commodore/content/basic_program.h"

#include "formats/commodore/content/basic_tokens.h"
#include "formats/commodore/content/sys_argument.h"
#include "formats/core/byte_reader.h"

namespace shoebox::commodore {
namespace {

constexpr qint64 linkSize = 2;
constexpr qint64 lineHeaderSize = 4;
/// BASIC walks along a line with an index of one byte.
constexpr qint64 longestLine = 256;
constexpr int highestLineNumber = 63999;
constexpr std::size_t mostStubLines = 4;

qint64 linkAt(const MemoryImage &memory, qint64 line)
{
    return ByteReader(memory.bytes, line - memory.address).u16le();
}

/// The address after the first zero in the text of the line at `line`; the end of a line that is cut off.
std::optional<qint64> afterTerminator(const MemoryImage &memory, qint64 line)
{
    const MemoryImage text = memory.between(line + lineHeaderSize, line + longestLine);
    if (const qsizetype zero = text.bytes.indexOf('\0'); zero >= 0)
        return text.address + zero + 1;
    return text.end() == memory.end() ? std::optional(text.end()) : std::nullopt;
}

/// Where the line after the one at `line` starts. Links are `shift` above the addresses they mean.
std::optional<qint64> nextLine(const MemoryImage &memory, qint64 line, qint64 shift)
{
    const qint64 linked = linkAt(memory, line) - shift;
    const auto scanned = afterTerminator(memory, line);
    if (!scanned || linked <= *scanned || linked > line + longestLine)
        return scanned;
    // The link leads further: either past lines that it hides, or past a zero within this line.
    const bool followsZero =
        memory.contains(linked) && byteAt(memory.bytes, linked - memory.address - 1) == 0;
    const bool hidesLine = afterTerminator(memory, *scanned) == linkAt(memory, *scanned) - shift;
    return followsZero && !hidesLine ? linked : *scanned;
}

/// Whether a line that its link does not vouch for could have been typed.
bool isTypeable(const BasicLine &line, int previousNumber)
{
    const auto isStray = [](const BasicPiece &piece) {
        return piece.kind == BasicPiece::Kind::UnknownToken ||
               (piece.kind == BasicPiece::Kind::Character && (piece.byte < ' ' || piece.byte > 'Z') &&
                piece.byte != 0xFF);
    };
    return line.number >= previousNumber && line.number <= highestLineNumber && !line.text.isEmpty() &&
           std::ranges::none_of(splitBasicLine(line.text, BasicDialect::V7), isStray);
}

/// Whether a line that ends before `next` belongs to the program, although its link is false.
bool isCredible(const BasicLine &line, qint64 next, const BasicProgram &program)
{
    if (program.lines.empty())
        return line.text.startsWith(static_cast<char>(tokenSys)) || isTypeable(line, 0);
    // A stub may do without an end mark.
    const bool reachesCode = program.sysCall && program.sysCall->target < next;
    return !reachesCode && isTypeable(line, program.lines.back().number);
}

std::optional<SysCall> sysCallIn(const BasicLine &line, qint64 programStart, const MemoryImage &memory)
{
    const auto target = sysArgument(line.text, programStart);
    if (!target || !memory.contains(*target))
        return std::nullopt;
    return SysCall{line.number, *target};
}

} // namespace

BasicProgram BasicProgram::read(const MemoryImage &memory)
{
    BasicProgram program;
    // Some tools save the zero that precedes a program too.
    const bool hasLeadingZero = memory.address % 0x100 == 0 && memory.bytes.startsWith('\0');
    program.start = memory.address + (hasLeadingZero ? 1 : 0);

    qint64 place = program.start;
    // A program may have been saved from another address than the one its header names.
    qint64 shift = 0;
    // The CBM-II gives BASIC a bank of its own, so its first links are in page zero.
    const qint64 lowestLink = program.start < 0x100 ? 1 : 0x100;
    while (place + lineHeaderSize <= memory.end() && linkAt(memory, place) >= lowestLink) {
        const auto next = nextLine(memory, place, shift);
        if (!next)
            break;
        const qint64 link = linkAt(memory, place);
        ByteReader reader(memory.between(place + linkSize, *next).bytes);
        BasicLine line{reader.u16le(), reader.rest(), link == *next || link - shift == *next};
        if (line.text.endsWith('\0'))
            line.text.chop(1);
        if (!line.isLinked && !isCredible(line, *next, program))
            break;
        if (!program.sysCall)
            program.sysCall = sysCallIn(line, program.start, memory);
        program.lines.push_back(line);
        shift = link - *next;
        place = *next;
    }
    return program;
}

bool BasicProgram::isStub() const
{
    return sysCall && lines.size() <= mostStubLines;
}

} // namespace shoebox::commodore
