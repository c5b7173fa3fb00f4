#include "formats/amstrad/tape/tzx.h"

#include "formats/amstrad/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"
#include "formats/core/limits.h"

namespace shoebox::amstrad {
namespace {

constexpr quint8 standardSpeedId = 0x10;
constexpr quint8 turboId = 0x11;
constexpr quint8 pureDataId = 0x14;
constexpr quint8 pauseId = 0x20;
constexpr quint8 groupStartId = 0x21;
constexpr quint8 textId = 0x30;
constexpr quint8 messageId = 0x31;
constexpr quint8 archiveInfoId = 0x32;

/// A body is `fixed` bytes, a count of `countSize` bytes, and that many items of `itemSize` bytes.
struct BlockShape {
    quint8 id = 0;
    int fixed = 0;
    int countSize = 0;
    int itemSize = 1;
    BlockRole role = BlockRole::Other;
    const char *name = "";

    [[nodiscard]] int payloadAt() const { return 1 + fixed + countSize; }
};

const BlockShape &shapeOf(quint8 id)
{
    using Role = BlockRole;
    static constexpr std::array<BlockShape, 26> shapes{{
        {0x10, 2, 2, 1, Role::Data, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Standard speed data")},
        {0x11, 15, 3, 1, Role::Data, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Turbo data")},
        {0x12, 4, 0, 1, Role::LeadIn, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Tone")},
        {0x13, 0, 1, 2, Role::LeadIn, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Pulses")},
        {0x14, 7, 3, 1, Role::Data, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Pure data")},
        {0x15, 5, 3, 1, Role::Data, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Direct recording")},
        {0x18, 0, 4, 1, Role::Data, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "CSW recording")},
        {0x19, 0, 4, 1, Role::Data, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Generalised data")},
        {0x20, 2, 0, 1, Role::Other, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Pause")},
        {0x21, 0, 1, 1, Role::Bracket, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Group start")},
        {0x22, 0, 0, 1, Role::Bracket, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Group end")},
        {0x23, 2, 0, 1, Role::Jump, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Jump")},
        {0x24, 2, 0, 1, Role::Bracket, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Loop start")},
        {0x25, 0, 0, 1, Role::Bracket, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Loop end")},
        {0x26, 0, 2, 2, Role::Jump, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Call")},
        {0x27, 0, 0, 1, Role::Other, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Return")},
        {0x28, 0, 2, 1, Role::Jump, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Selection")},
        {0x30, 0, 1, 1, Role::Other, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Text")},
        {0x31, 1, 1, 1, Role::Other, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Message")},
        {0x32, 0, 2, 1, Role::Other, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Archive information")},
        {0x33, 0, 1, 3, Role::Other, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Hardware")},
        {0x34, 8, 0, 1, Role::Other, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Emulation")},
        {0x35, 16, 4, 1, Role::Other, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Custom information")},
        {0x40, 1, 3, 1, Role::Other, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Snapshot")},
        {0x5A, 9, 0, 1, Role::Other, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Joint of two files")},
        // Any other starts with its length.
        {0x00, 0, 4, 1, Role::Other, QT_TRANSLATE_NOOP("shoebox::amstrad::Tr", "Other block")},
    }};
    return *std::find_if(shapes.begin(), shapes.end() - 1,
                         [&](const BlockShape &shape) { return shape.id == id; });
}

/// The title, from a list of texts that each have a kind and a length.
QByteArrayView archiveTitle(QByteArrayView payload)
{
    ByteReader in(payload);
    for (int count = in.u8(); count > 0 && in.ok(); --count) {
        const int kind = in.u8();
        const QByteArrayView text = in.bytes(in.u8());
        if (kind == 0)
            return text;
    }
    return {};
}

} // namespace

quint8 TzxBlock::id() const
{
    return byteAt(bytes, 0);
}

BlockRole TzxBlock::role() const
{
    return shapeOf(id()).role;
}

QString TzxBlock::kindName() const
{
    return Tr::tr(shapeOf(id()).name);
}

QByteArrayView TzxBlock::payload() const
{
    return bytes.sliced(shapeOf(id()).payloadAt());
}

bool TzxBlock::holdsBytes() const
{
    return id() == standardSpeedId || id() == turboId || id() == pureDataId;
}

int TzxBlock::baud() const
{
    constexpr int zeroPulseAt = 7;
    ByteReader in(bytes, zeroPulseAt);
    // A bit is two pulses, and half of all bits are ones.
    const int ticks = in.u16le() + in.u16le();
    return id() == turboId && ticks > 0 ? 3'500'000 / ticks : 0;
}

QString TzxBlock::summary() const
{
    switch (id()) {
    case pauseId:
        return fill(Tr::tr("%1 ms"), ByteReader(bytes, 1).u16le());
    case groupStartId:
    case textId:
    case messageId:
        return latin1Charset().decode(payload());
    case archiveInfoId:
        return latin1Charset().decode(archiveTitle(payload()));
    default:
        return {};
    }
}

Properties TzxBlock::properties() const
{
    Properties all{Property::fact("kind", Tr::tr("Kind"), kindName()),
                   Property::hex("block_id", Tr::tr("Block ID"), id(), 0xFF, Access::ReadOnly)};
    if (baud() > 0)
        all.push_back(Property::fact("baud", Tr::tr("Baud"), baud()));
    if (holdsBytes()) {
        const int pause = ByteReader(bytes, 1 + shapeOf(id()).fixed - 2).u16le();
        all.push_back(Property::fact("pause", Tr::tr("Pause in ms"), pause));
    }
    return all;
}

QByteArray TzxBlock::withPayload(QByteArrayView data) const
{
    const BlockShape &shape = shapeOf(id());
    QByteArray block = bytes.first(1 + shape.fixed).toByteArray();
    ByteWriter out(block);
    for (int i = 0; i < shape.countSize; ++i)
        out.u8(data.size() >> (8 * i));
    out.bytes(data);
    return block;
}

Result<TzxBlocks> splitBlocks(QByteArrayView bytes)
{
    TzxBlocks found{.rest = bytes};
    while (byteAt(found.rest, 0) >= standardSpeedId) {
        ByteReader in(found.rest);
        const BlockShape &shape = shapeOf(in.u8());
        in.skip(shape.fixed);
        qint64 count = 0;
        for (int i = 0; i < shape.countSize; ++i)
            count |= qint64{in.u8()} << (8 * i);
        // No block has the ID &1A: that is padding.
        if (!in.skip(count * shape.itemSize).ok() || found.rest.front() == '\x1A')
            break;
        if (std::ssize(found.blocks) == limits::entries)
            return fail(ErrorKind::Unsupported,
                        fill(Tr::tr("The tape has more than %1 blocks."), limits::entries));
        found.blocks.push_back({found.rest.first(in.position())});
        found.rest = in.rest();
    }
    return found;
}

QByteArray blankTzx()
{
    constexpr int leaderInMs = 3000;
    QByteArray image;
    ByteWriter(image).bytes(tzxSignature).u8(1).u8(10).u8(pauseId).u16le(leaderInMs);
    return image;
}

QByteArray firmwareBlock(QByteArrayView data, Baud baud, int pauseInMs)
{
    constexpr int pilotPulses = 4096;
    const int zero = baud == Baud::Fast ? 581 : 1165;
    const int one = 2 * zero;
    QByteArray block;
    ByteWriter out(block);
    out.u8(turboId).u16le(one).u16le(zero).u16le(zero).u16le(zero).u16le(one).u16le(pilotPulses);
    out.u8(8).u16le(pauseInMs).u24le(data.size()).bytes(data);
    return block;
}

} // namespace shoebox::amstrad
