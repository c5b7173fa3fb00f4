#include "formats/commodore/content/basic_program.h"
#include "formats/commodore/content/mos6502.h"
#include "formats/commodore/content/viewed_file.h"
#include "formats/commodore/content/viewers.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"

namespace shoebox::commodore {
namespace {

constexpr qint64 resetVector = 0xFFFC;
constexpr qint64 cartridgeSignatureOffset = 4;

struct EntryPoint {
    enum class Source { FirstByte, Stub, SysLine, Cartridge, Reset };

    Source source = Source::FirstByte;
    qint64 address = 0;
    /// Of a stub or another SYS line.
    int line = 0;
};

QString addressText(qint64 address)
{
    return u'$' + hexDigits(static_cast<quint64>(address), 4);
}

/// A C64 or a VIC-20 starts a cartridge through its first two bytes if these letters follow.
bool hasAutostartSignature(const MemoryImage &memory)
{
    ByteReader reader(memory.bytes, cartridgeSignatureOffset);
    return reader.accept("\xC3\xC2\xCD\x38\x30") || reader.accept("\x41\x30\xC3\xC2\xCD");
}

EntryPoint entryPointOf(const MemoryImage &memory)
{
    using Source = EntryPoint::Source;
    if (const BasicProgram program = BasicProgram::read(memory); program.sysCall)
        return {program.isStub() ? Source::Stub : Source::SysLine, program.sysCall->target,
                program.sysCall->line};

    const qint64 coldStart = ByteReader(memory.bytes).u16le();
    if (hasAutostartSignature(memory) && memory.contains(coldStart))
        return {Source::Cartridge, coldStart};
    const qint64 reset = ByteReader(memory.bytes, resetVector - memory.address).u16le();
    if (memory.end() == MemoryImage::addressSpace && memory.address >= 0x8000 && memory.contains(reset))
        return {Source::Reset, reset};
    return {Source::FirstByte, memory.address};
}

QString explanationOf(const EntryPoint &entry)
{
    const QString address = addressText(entry.address);
    switch (entry.source) {
    case EntryPoint::Source::Stub:
    case EntryPoint::Source::SysLine:
        return fill(Tr::tr("BASIC line %1 calls %2."), entry.line, address);
    case EntryPoint::Source::Cartridge:
        return fill(Tr::tr("The cartridge starts at %1."), address);
    case EntryPoint::Source::Reset:
        return fill(Tr::tr("The reset vector points to %1."), address);
    case EntryPoint::Source::FirstByte:
        break;
    }
    return {};
}

QString asComment(const QString &sentence)
{
    return sentence.isEmpty() ? QString() : QString("; " + sentence + u'\n');
}

MemoryImage addressablePart(const ViewedFile &file)
{
    return file.memory.between(0, MemoryImage::addressSpace);
}

class DisassemblyViewer final : public Viewer {
public:
    ViewerInfo info() const override { return {"6502", Tr::tr("6502 disassembly")}; }

    Confidence probe(const Subject &subject) const override
    {
        const ViewedFile file = ViewedFile::of(subject);
        const MemoryImage memory = addressablePart(file);
        if (memory.bytes.isEmpty() || (!file.mayBeProgram() && !file.isLoadable()))
            return Confidence::No;
        const EntryPoint entry = entryPointOf(memory);
        if (entry.source == EntryPoint::Source::Stub || entry.source == EntryPoint::Source::Cartridge)
            return Confidence::Signature;
        if (looksLikeCode(memory.between(entry.address, memory.end()).bytes))
            return Confidence::Size;
        return file.isLoadable() || entry.source == EntryPoint::Source::SysLine ? Confidence::Possible
                                                                                : Confidence::No;
    }

    Properties options(const Subject &subject) const override
    {
        const qint64 start = entryPointOf(addressablePart(ViewedFile::of(subject))).address;
        return {Property::hex("start", Tr::tr("Start"), start, MemoryImage::addressSpace - 1)};
    }

    Result<Preview> show(const Subject &subject, const Options &options) const override
    {
        const ViewedFile file = ViewedFile::of(subject);
        const MemoryImage memory = addressablePart(file);
        if (memory.bytes.isEmpty())
            return fail(ErrorKind::Unsupported, Tr::tr("The file holds no code."));
        const EntryPoint entry = entryPointOf(memory);
        const qint64 start = options.contains("start") ? options["start"].number() : entry.address;
        const QString first = addressText(memory.address);
        const QString last = addressText(memory.end() - 1);
        if (!memory.contains(start))
            return fail(fill(Tr::tr("The file lies at %1-%2, so nothing starts at %3."), first, last,
                             addressText(start)));

        QString text = asComment(fill(Tr::tr("The file lies at %1-%2."), first, last));
        if (const qint64 beyond = file.memory.end() - memory.end(); beyond > 0)
            text += asComment(Tr::tr("This leaves out %n byte(s) beyond $FFFF.", nullptr, plural(beyond)));
        text += asComment(explanationOf(entry)) + u'\n' + disassemble(memory.between(start, memory.end()));
        // The start comes first, since that is what one looks for; nothing is left out for it.
        if (start > memory.address) {
            text += u'\n' + asComment(fill(Tr::tr("What lies before %1:"), addressText(start))) + u'\n' +
                    disassemble(memory.between(memory.address, start));
        }
        return PlainText{std::move(text)};
    }
};

} // namespace

void offerDisassemblyViewer(Offer &offer)
{
    offer.viewers.push_back(std::make_unique<DisassemblyViewer>());
}

} // namespace shoebox::commodore
