#include "formats/commodore/machine/ram_programs.h"

#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"

namespace shoebox::commodore {

Result<QByteArray> memoryRange(const QByteArray &ram, qint64 from, qint64 to)
{
    if (from > to)
        return fail(Tr::tr("The range ends before it starts."));
    if (to >= ram.size())
        return fail(fill(Tr::tr("The snapshot has no RAM from $%1 on."),
                         hexDigits(static_cast<quint64>(ram.size()), 4)));
    QByteArray program;
    ByteWriter(program).u16le(from).bytes(ram.mid(from, to - from + 1));
    return program;
}

/// What SAVE would write: up to the start of the variables, which takes in code behind the last line. A
/// running program may have used that pointer for something else, so the lines decide where it falls short.
Result<QByteArray> basicProgramIn(const QByteArray &ram)
{
    constexpr qint64 programPointer = 0x2B;
    ByteReader pointers(ram, programPointer);
    const qint64 start = pointers.u16le();
    const qint64 variables = pointers.u16le();

    ByteReader lines(ram, start);
    int count = 0;
    bool linked = start > 0;
    for (qint64 next = lines.u16le(); linked && next > 0xFF; next = lines.u16le(), ++count) {
        lines.skip(2).until('\0');
        linked = lines.ok() && next >= lines.position();
        lines.seek(next);
    }
    const bool sound = linked && lines.ok();
    const bool bounded = variables > start + 2 && variables <= ram.size();
    if (count == 0 || !(sound || (count > 1 && bounded)))
        return fail(Tr::tr("There is no BASIC program in the snapshot's memory."));
    const qint64 end = std::max(sound ? lines.position() : 0, bounded ? variables : 0);
    return memoryRange(ram, start, end - 1);
}

} // namespace shoebox::commodore
