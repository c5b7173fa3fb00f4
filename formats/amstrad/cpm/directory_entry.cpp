#include "formats/amstrad/cpm/directory_entry.h"

#include "formats/amstrad/amsdos.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"

namespace shoebox::amstrad {
namespace {

/// The low byte of the extent counter has five bits, the high one six.
constexpr int extentsInLowByte = 32;
constexpr int highExtentLimit = 64;

DirectoryEntry::Kind kindOfEntry(const DirectoryEntry &entry, QByteArrayView bytes)
{
    using Kind = DirectoryEntry::Kind;
    const int status = entry.name.user;
    if (status == DirectoryEntry::deleted)
        return Kind::Deleted;
    if (bytes.count(bytes.front()) == bytes.size())
        return Kind::Junk;
    if (status == DirectoryEntry::label && entry.records == 0)
        return Kind::Label;
    if (status == DirectoryEntry::timeStamps && (bytes.back() == 0 || bytes.back() == blankByte))
        return Kind::TimeStamps;
    if (status > highestUser)
        return entry.plausible ? Kind::Hidden : Kind::Junk;
    // A readable name makes it a damaged file, and possible counters make it catalogue art.
    return entry.plausible || !entry.name.hasControlCodes() ? Kind::File : Kind::Junk;
}

} // namespace

DirectoryEntry DirectoryEntry::read(QByteArrayView bytes, const Layout &layout, int blockLimit)
{
    if (isBlank(bytes))
        return {Kind::Blank};

    DirectoryEntry entry;
    ByteReader in(bytes);
    entry.name.user = in.u8();
    for (int i = 0; i < FileName::size; ++i) {
        const quint8 byte = in.u8();
        entry.name.padded += static_cast<char>(byte & 0x7F);
        entry.flags |= static_cast<NameFlags>((byte >> 7) << i);
    }
    const int low = in.u8();
    const int high = in.skip(1).u8();
    entry.extent = high % highExtentLimit * extentsInLowByte + low % extentsInLowByte;
    entry.records = in.u8();
    while (!in.atEnd())
        entry.blocks.push_back(layout.hasWideBlockNumbers() ? in.u16le() : in.u8());
    while (!entry.blocks.empty() && entry.blocks.back() == 0)
        entry.blocks.pop_back();

    entry.plausible = low < extentsInLowByte && high < highExtentLimit && entry.records <= fullRecords &&
                      std::ranges::all_of(entry.blocks, [&](int block) { return block < blockLimit; });
    entry.kind = kindOfEntry(entry, bytes);
    return entry;
}

QByteArray DirectoryEntry::build(const FileName &name, NameFlags flags, qint64 offset, qint64 length,
                                 std::span<const int> blocks, const Layout &layout)
{
    const qint64 end = offset + length;
    const qint64 extent = std::max<qint64>(end - 1, 0) / logicalExtentSize;
    QByteArray bytes = identity(name, flags);
    ByteWriter out(bytes);
    out.u8(extent % extentsInLowByte).u8(0).u8(extent / extentsInLowByte);
    out.u8((end - extent * logicalExtentSize) / recordSize);
    for (const int block : blocks) {
        if (layout.hasWideBlockNumbers())
            out.u16le(block);
        else
            out.u8(block);
    }
    return bytes.leftJustified(size, '\0');
}

QByteArray DirectoryEntry::identity(const FileName &name, NameFlags flags)
{
    QByteArray bytes;
    ByteWriter out(bytes);
    out.u8(name.user);
    for (int i = 0; i < FileName::size; ++i)
        out.u8(byteAt(name.padded, i) | (flags >> i & 1) << 7);
    return bytes;
}

int DirectoryEntry::length(const Layout &layout) const
{
    return extent % layout.extentsPerEntry() * logicalExtentSize +
           std::min(records, fullRecords) * recordSize;
}

bool DirectoryEntry::addsUp(const Layout &layout) const
{
    return records <= fullRecords && layout.blocksFor(length(layout)) == std::ssize(blocks) &&
           std::ranges::count(blocks, 0) == 0;
}

bool DirectoryEntry::isConvincing(const Layout &layout) const
{
    return kind == Kind::File && plausible && !blocks.empty() && addsUp(layout) && !name.hasControlCodes() &&
           std::ranges::adjacent_find(blocks) == blocks.end();
}

} // namespace shoebox::amstrad
