#include "formats/amstrad/content/content.h"
#include "formats/amstrad/tr.h"
#include "formats/core/byte_reader.h"

#include <z80ex/z80ex_dasm.h>

namespace shoebox::amstrad {
namespace {

constexpr int addressSpace = 0x10000;
/// Where CP/M loads a program.
constexpr int transientArea = 0x100;

struct Z80Code {
    QByteArrayView bytes;
    Z80EX_WORD origin = 0;
};

Z80EX_BYTE fetchZ80Byte(Z80EX_WORD address, void *context)
{
    const auto *code = static_cast<const Z80Code *>(context);
    return byteAt(code->bytes, static_cast<Z80EX_WORD>(address - code->origin));
}

void appendHexByte(QByteArray &text, int byte)
{
    static constexpr char digits[] = "0123456789ABCDEF";
    text.append(digits[byte >> 4 & 0xF]).append(digits[byte & 0xF]);
}

QByteArray disassemble(Z80Code code, std::optional<int> entry)
{
    constexpr int bytesColumnEnd = 19;
    QByteArray text;
    for (qsizetype offset = 0; offset < code.bytes.size();) {
        const auto address = static_cast<Z80EX_WORD>(code.origin + offset);
        std::array<char, 64> buffer{};
        int cycles = 0;
        int length =
            z80ex_dasm(buffer.data(), buffer.size(), 0, &cycles, &cycles, fetchZ80Byte, address, &code);
        QByteArray instruction(buffer.data());
        // An instruction may run neither off the end nor over the entry point.
        const bool hidesEntry = entry && address < *entry && address + length > *entry;
        if (length < 1 || offset + length > code.bytes.size() || hidesEntry) {
            length = 1;
            instruction = "DB #";
            appendHexByte(instruction, byteAt(code.bytes, offset));
        }

        const qsizetype start = text.size();
        appendHexByte(text, address >> 8);
        appendHexByte(text, address);
        text += ' ';
        for (const char byte : code.bytes.sliced(offset, length))
            appendHexByte(text.append(' '), byte);
        text.append(std::max<qsizetype>(start + bytesColumnEnd - text.size(), 1), ' ');
        text += instruction.replace('#', '&');
        text += entry == address ? "  ; entry\n" : "\n";
        offset += length;
    }
    return text;
}

int originOf(const Viewed &file)
{
    if (file.load)
        return file.load->loadAddress;
    return file.extension == u"COM" ? transientArea : 0;
}

class Z80Viewer final : public Viewer {
public:
    ViewerInfo info() const override { return {"z80", Tr::tr("Z80 disassembly")}; }

    Confidence probe(const Subject &subject) const override
    {
        const auto file = Viewed::of(subject);
        if (!file || file->body.isEmpty())
            return Confidence::No;
        // Away from a CP/M disc, a COM file is as likely to be for MS-DOS.
        if (file->extension == u"COM")
            return file->isCpc ? Confidence::Structure : Confidence::Possible;
        if (file->hasType(FileType::Binary))
            return file->load->entryAddress != 0 ? Confidence::Structure : Confidence::Size;
        return file->isCpc && !looksLikeText(file->body) ? Confidence::Possible : Confidence::No;
    }

    Properties options(const Subject &subject) const override
    {
        const int origin = originOf(Viewed::of(subject).value_or(Viewed()));
        return {Property::hex("origin", Tr::tr("Origin"), origin, addressSpace - 1)};
    }

    Result<Preview> show(const Subject &subject, const Options &options) const override
    {
        const Viewed file = Viewed::of(subject).value_or(Viewed());
        const qint64 origin = options.contains("origin") ? options["origin"].number() : originOf(file);
        std::optional<int> entry;
        if (file.load && file.load->entryAddress != 0)
            entry = file.load->entryAddress;

        const QByteArray code = file.body.left(addressSpace);
        QString text = QString::fromLatin1(disassemble({code, static_cast<Z80EX_WORD>(origin)}, entry));
        if (file.body.size() > addressSpace)
            text += Tr::tr("; The rest lies beyond the 64K that a Z80 can address.") + u'\n';
        return PlainText{text};
    }
};

} // namespace

std::unique_ptr<const Viewer> z80Viewer()
{
    return std::make_unique<Z80Viewer>();
}

} // namespace shoebox::amstrad
