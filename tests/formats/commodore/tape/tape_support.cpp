#include "tests/formats/commodore/tape/tape_support.h"

#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"

namespace shoebox::test {

Cycles cyclesOf(const QByteArray &tap)
{
    Cycles values;
    const auto *const bytes = reinterpret_cast<const quint8 *>(tap.constData());
    for (qsizetype at = tapHeaderSize, size = tap.size(); at < size; at += bytes[at] != 0 ? 1 : 4)
        values.push_back(bytes[at] != 0 ? bytes[at] * 8U : ByteReader(tap, at + 1).u24le());
    return values;
}

QByteArray tapOf(const Cycles &values, int version)
{
    std::string data;
    for (const quint32 value : values) {
        if (value / 8 >= 1 && value / 8 <= 255)
            data += static_cast<char>(value / 8);
        else
            data += {'\0', static_cast<char>(value), static_cast<char>(value >> 8),
                     static_cast<char>(value >> 16)};
    }
    QByteArray tap = "C64-TAPE-RAW";
    ByteWriter(tap).u32le(version).u32le(std::ssize(data));
    return tap + QByteArray::fromStdString(data);
}

Cycles foreignPulses(std::size_t count, quint32 seed)
{
    Cycles pulses;
    for (const char byte : randomBytes(static_cast<qsizetype>(count), seed))
        pulses.push_back((byte & 1) != 0 ? 288 : 688);
    return pulses;
}

Cycles joined(std::initializer_list<Cycles> parts)
{
    Cycles all;
    for (const Cycles &part : parts)
        all.insert(all.end(), part.begin(), part.end());
    return all;
}

std::vector<CopyPlace> copiesIn(const Cycles &pulses)
{
    const auto isMarker = [&](std::size_t at) {
        return pulses[at] == 0x56 * 8 && pulses[at + 1] == 0x42 * 8;
    };
    std::vector<CopyPlace> copies;
    for (std::size_t at = 0; at + 1 < pulses.size(); ++at) {
        const std::size_t first = at;
        while (isMarker(at))
            at += 20;
        if (at > first)
            copies.push_back({first, at});
    }
    return copies;
}

QByteArray program(int address, qsizetype size, quint32 seed)
{
    QByteArray bytes;
    ByteWriter(bytes).u16le(address).bytes(randomBytes(size, seed));
    return bytes;
}

Placement withLoader(const QString &loader)
{
    return {.options = Options().set("loader", loader)};
}

Edited record(const ContainerPtr &tape, const QString &hostName, const QByteArray &data,
              const Placement &placement)
{
    return tape->add(std::array{Arrival{.file = {hostName, data}}}, placement);
}

QByteArrayList filesOf(const ContainerPtr &tape)
{
    QByteArrayList files;
    int index = 0;
    for (const Entry &entry : tape->listing().entries) {
        if (entry.kind == EntryKind::File)
            files += content(tape, index);
        ++index;
    }
    return files;
}

ContainerPtr fullyRepaired(const ContainerPtr &tape)
{
    std::vector<Repair> repairs;
    for (const Finding &finding : tape->listing().findings) {
        if (finding.repair)
            repairs.push_back(*finding.repair);
    }
    Progress progress;
    return must(tape->repair(repairs, progress));
}

} // namespace shoebox::test
