// Undocumented opcodes have several names each; these are the ones of the cc65 tools.

#include "formats/commodore/content/mos6502.h"

#include "formats/core/byte_reader.h"

#include <array>
#include <string_view>

namespace shoebox::commodore {
namespace {

/// Addressing modes, in the order of `operandForms`. Unscoped, so that a row of the table fits a line.
enum AddressingMode { Imp, Acc, Imm, Zp, ZpX, ZpY, IzX, IzY, Rel, Abs, AbX, AbY, Ind };

struct OperandForm {
    int size;
    std::string_view prefix;
    std::string_view suffix;
};

constexpr std::array<OperandForm, 13> operandForms{{
    {0, "", ""},
    {0, " a", ""},
    {1, " #$", ""},
    {1, " $", ""},
    {1, " $", ",x"},
    {1, " $", ",y"},
    {1, " ($", ",x)"},
    {1, " ($", "),y"},
    {1, " $", ""},
    {2, " $", ""},
    {2, " $", ",x"},
    {2, " $", ",y"},
    {2, " ($", ")"},
}};

struct Opcode {
    std::string_view mnemonic;
    AddressingMode mode;

    [[nodiscard]] bool isDocumented() const { return mnemonic.front() != '*'; }
    [[nodiscard]] int size() const { return 1 + operandForms[mode].size; }
};

// clang-format off
constexpr std::array<Opcode, 256> opcodes{{
    {" brk",Imp}, {" ora",IzX}, {"*jam",Imp}, {"*slo",IzX}, {"*nop",Zp},  {" ora",Zp},  {" asl",Zp},  {"*slo",Zp},
    {" php",Imp}, {" ora",Imm}, {" asl",Acc}, {"*anc",Imm}, {"*nop",Abs}, {" ora",Abs}, {" asl",Abs}, {"*slo",Abs},
    {" bpl",Rel}, {" ora",IzY}, {"*jam",Imp}, {"*slo",IzY}, {"*nop",ZpX}, {" ora",ZpX}, {" asl",ZpX}, {"*slo",ZpX},
    {" clc",Imp}, {" ora",AbY}, {"*nop",Imp}, {"*slo",AbY}, {"*nop",AbX}, {" ora",AbX}, {" asl",AbX}, {"*slo",AbX},
    {" jsr",Abs}, {" and",IzX}, {"*jam",Imp}, {"*rla",IzX}, {" bit",Zp},  {" and",Zp},  {" rol",Zp},  {"*rla",Zp},
    {" plp",Imp}, {" and",Imm}, {" rol",Acc}, {"*anc",Imm}, {" bit",Abs}, {" and",Abs}, {" rol",Abs}, {"*rla",Abs},
    {" bmi",Rel}, {" and",IzY}, {"*jam",Imp}, {"*rla",IzY}, {"*nop",ZpX}, {" and",ZpX}, {" rol",ZpX}, {"*rla",ZpX},
    {" sec",Imp}, {" and",AbY}, {"*nop",Imp}, {"*rla",AbY}, {"*nop",AbX}, {" and",AbX}, {" rol",AbX}, {"*rla",AbX},
    {" rti",Imp}, {" eor",IzX}, {"*jam",Imp}, {"*sre",IzX}, {"*nop",Zp},  {" eor",Zp},  {" lsr",Zp},  {"*sre",Zp},
    {" pha",Imp}, {" eor",Imm}, {" lsr",Acc}, {"*alr",Imm}, {" jmp",Abs}, {" eor",Abs}, {" lsr",Abs}, {"*sre",Abs},
    {" bvc",Rel}, {" eor",IzY}, {"*jam",Imp}, {"*sre",IzY}, {"*nop",ZpX}, {" eor",ZpX}, {" lsr",ZpX}, {"*sre",ZpX},
    {" cli",Imp}, {" eor",AbY}, {"*nop",Imp}, {"*sre",AbY}, {"*nop",AbX}, {" eor",AbX}, {" lsr",AbX}, {"*sre",AbX},
    {" rts",Imp}, {" adc",IzX}, {"*jam",Imp}, {"*rra",IzX}, {"*nop",Zp},  {" adc",Zp},  {" ror",Zp},  {"*rra",Zp},
    {" pla",Imp}, {" adc",Imm}, {" ror",Acc}, {"*arr",Imm}, {" jmp",Ind}, {" adc",Abs}, {" ror",Abs}, {"*rra",Abs},
    {" bvs",Rel}, {" adc",IzY}, {"*jam",Imp}, {"*rra",IzY}, {"*nop",ZpX}, {" adc",ZpX}, {" ror",ZpX}, {"*rra",ZpX},
    {" sei",Imp}, {" adc",AbY}, {"*nop",Imp}, {"*rra",AbY}, {"*nop",AbX}, {" adc",AbX}, {" ror",AbX}, {"*rra",AbX},
    {"*nop",Imm}, {" sta",IzX}, {"*nop",Imm}, {"*sax",IzX}, {" sty",Zp},  {" sta",Zp},  {" stx",Zp},  {"*sax",Zp},
    {" dey",Imp}, {"*nop",Imm}, {" txa",Imp}, {"*xaa",Imm}, {" sty",Abs}, {" sta",Abs}, {" stx",Abs}, {"*sax",Abs},
    {" bcc",Rel}, {" sta",IzY}, {"*jam",Imp}, {"*ahx",IzY}, {" sty",ZpX}, {" sta",ZpX}, {" stx",ZpY}, {"*sax",ZpY},
    {" tya",Imp}, {" sta",AbY}, {" txs",Imp}, {"*tas",AbY}, {"*shy",AbX}, {" sta",AbX}, {"*shx",AbY}, {"*ahx",AbY},
    {" ldy",Imm}, {" lda",IzX}, {" ldx",Imm}, {"*lax",IzX}, {" ldy",Zp},  {" lda",Zp},  {" ldx",Zp},  {"*lax",Zp},
    {" tay",Imp}, {" lda",Imm}, {" tax",Imp}, {"*lax",Imm}, {" ldy",Abs}, {" lda",Abs}, {" ldx",Abs}, {"*lax",Abs},
    {" bcs",Rel}, {" lda",IzY}, {"*jam",Imp}, {"*lax",IzY}, {" ldy",ZpX}, {" lda",ZpX}, {" ldx",ZpY}, {"*lax",ZpY},
    {" clv",Imp}, {" lda",AbY}, {" tsx",Imp}, {"*las",AbY}, {" ldy",AbX}, {" lda",AbX}, {" ldx",AbY}, {"*lax",AbY},
    {" cpy",Imm}, {" cmp",IzX}, {"*nop",Imm}, {"*dcp",IzX}, {" cpy",Zp},  {" cmp",Zp},  {" dec",Zp},  {"*dcp",Zp},
    {" iny",Imp}, {" cmp",Imm}, {" dex",Imp}, {"*axs",Imm}, {" cpy",Abs}, {" cmp",Abs}, {" dec",Abs}, {"*dcp",Abs},
    {" bne",Rel}, {" cmp",IzY}, {"*jam",Imp}, {"*dcp",IzY}, {"*nop",ZpX}, {" cmp",ZpX}, {" dec",ZpX}, {"*dcp",ZpX},
    {" cld",Imp}, {" cmp",AbY}, {"*nop",Imp}, {"*dcp",AbY}, {"*nop",AbX}, {" cmp",AbX}, {" dec",AbX}, {"*dcp",AbX},
    {" cpx",Imm}, {" sbc",IzX}, {"*nop",Imm}, {"*isc",IzX}, {" cpx",Zp},  {" sbc",Zp},  {" inc",Zp},  {"*isc",Zp},
    {" inx",Imp}, {" sbc",Imm}, {" nop",Imp}, {"*sbc",Imm}, {" cpx",Abs}, {" sbc",Abs}, {" inc",Abs}, {"*isc",Abs},
    {" beq",Rel}, {" sbc",IzY}, {"*jam",Imp}, {"*isc",IzY}, {"*nop",ZpX}, {" sbc",ZpX}, {" inc",ZpX}, {"*isc",ZpX},
    {" sed",Imp}, {" sbc",AbY}, {"*nop",Imp}, {"*isc",AbY}, {"*nop",AbX}, {" sbc",AbX}, {" inc",AbX}, {"*isc",AbX},
}};
// clang-format on

constexpr quint8 opcodeBrk = 0x00;
constexpr quint8 opcodeJsr = 0x20;
constexpr quint8 opcodeJmp = 0x4C;

/// The KERNAL's jump table, which the VIC-20, C64, Plus/4 and C128 share. Each entry is one JMP.
constexpr qint64 kernalTable = 0xFF81;
constexpr qint64 kernalEntrySize = 3;
constexpr std::array<std::string_view, 39> kernalCalls{
    "CINT",   "IOINIT", "RAMTAS", "RESTOR", "VECTOR", "SETMSG", "SECOND", "TKSA",   "MEMTOP", "MEMBOT",
    "SCNKEY", "SETTMO", "ACPTR",  "CIOUT",  "UNTLK",  "UNLSN",  "LISTEN", "TALK",   "READST", "SETLFS",
    "SETNAM", "OPEN",   "CLOSE",  "CHKIN",  "CHKOUT", "CLRCHN", "CHRIN",  "CHROUT", "LOAD",   "SAVE",
    "SETTIM", "RDTIM",  "STOP",   "GETIN",  "CLALL",  "UDTIM",  "SCREEN", "PLOT",   "IOBASE",
};

std::string_view kernalCallAt(qint64 address)
{
    const qint64 offset = address - kernalTable;
    if (offset < 0 || offset % kernalEntrySize != 0 || offset / kernalEntrySize >= std::ssize(kernalCalls))
        return {};
    return kernalCalls[static_cast<std::size_t>(offset / kernalEntrySize)];
}

void appendHex(std::string &out, qint64 value, int digits)
{
    while (digits-- > 0)
        out += "0123456789ABCDEF"[(value >> (4 * digits)) & 0xF];
}

/// The columns before the mnemonic.
void appendPlace(std::string &out, qint64 address, QByteArrayView bytes)
{
    constexpr std::size_t width = 15;
    const std::size_t start = out.size();
    appendHex(out, address, 4);
    out += ' ';
    for (const char byte : bytes) {
        out += ' ';
        appendHex(out, byte, 2);
    }
    out.resize(start + width, ' ');
}

void appendInstruction(std::string &out, qint64 address, QByteArrayView bytes)
{
    const quint8 code = byteAt(bytes, 0);
    const Opcode &opcode = opcodes[code];
    const OperandForm &form = operandForms[opcode.mode];
    const qint64 operand = byteAt(bytes, 1) | byteAt(bytes, 2) << 8;

    appendPlace(out, address, bytes);
    out.append(opcode.mnemonic).append(form.prefix);
    if (opcode.mode == Rel)
        appendHex(out, address + bytes.size() + static_cast<qint8>(operand), 4);
    else
        appendHex(out, operand, 2 * form.size);
    out += form.suffix;
    if (const auto call = kernalCallAt(operand); !call.empty() && (code == opcodeJsr || code == opcodeJmp))
        out.append("  ; ").append(call);
    out += '\n';
}

void appendDataByte(std::string &out, qint64 address, QByteArrayView byte)
{
    appendPlace(out, address, byte);
    out += " .byte $";
    appendHex(out, byteAt(byte, 0), 2);
    out += '\n';
}

} // namespace

QString disassemble(const MemoryImage &code)
{
    std::string out;
    ByteReader reader(code.bytes);
    bool isCutOff = false;
    while (!reader.atEnd()) {
        const qint64 address = code.address + reader.position();
        const int size = opcodes[byteAt(reader.rest(), 0)].size();
        isCutOff = isCutOff || size > reader.remaining();
        if (isCutOff)
            appendDataByte(out, address, reader.bytes(1));
        else
            appendInstruction(out, address, reader.bytes(size));
    }
    return QString::fromLatin1(out.data(), std::ssize(out));
}

bool looksLikeCode(QByteArrayView bytes)
{
    constexpr int fewestInstructions = 12;
    constexpr int mostInstructions = 200;
    int count = 0;
    int odd = 0;
    int loadsAndStores = 0;
    for (qint64 offset = 0; offset < bytes.size() && count < mostInstructions; ++count) {
        const quint8 code = byteAt(bytes, offset);
        const Opcode &opcode = opcodes[code];
        const std::string_view stem = opcode.mnemonic.substr(1, 2);
        odd += !opcode.isDocumented() || code == opcodeBrk ? 1 : 0;
        loadsAndStores += stem == "ld" || stem == "st" ? 1 : 0;
        offset += opcode.size();
    }
    // Of random bytes, two in five are odd and one in eight loads or stores.
    return count >= fewestInstructions && odd * 6 <= count && loadsAndStores * 5 >= count;
}

} // namespace shoebox::commodore
