#include "formats/commodore/machine/crt_image.h"

#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"
#include "formats/core/limits.h"

namespace shoebox::commodore::crt {
namespace {

constexpr std::array signatures{"C64 CARTRIDGE   ", "C128 CARTRIDGE  ", "CBM2 CARTRIDGE  ",
                                "VIC20 CARTRIDGE ", "PLUS4 CARTRIDGE "};
constexpr QByteArrayView chipSignature("CHIP");

namespace header_field {
constexpr qint64 size = 0x10;
constexpr qint64 version = 0x14;
constexpr qint64 hardware = 0x16;
constexpr qint64 exrom = 0x18;
constexpr qint64 game = 0x19;
constexpr qint64 subtype = 0x1A;
constexpr qint64 name = 0x20;
} // namespace header_field

namespace chip_field {
constexpr qint64 length = 0x04;
constexpr qint64 type = 0x08;
constexpr qint64 place = 0x0A;
constexpr qint64 size = 0x0E;
} // namespace chip_field

void reportChips(const std::vector<Chip> &chips, Findings &findings)
{
    const auto idOf = [&](auto chip) { return static_cast<EntryId>(chip - chips.begin()); };
    const auto lacksData = [](const Chip &chip) {
        return !chip.isCutOff() && chip.size() < chip.statedSize() && chip.type() != ChipType::Ram;
    };
    if (const auto first = std::ranges::find_if(chips, lacksData); first != chips.end()) {
        findings.push_back(
            {Severity::Warning,
             fill(Tr::tr("The packet is shorter than the stated size in %n chip(s), starting with %1.",
                         nullptr, plural(std::ranges::count_if(chips, lacksData))),
                  first->name()),
             idOf(first)});
    }
    if (!chips.empty() && chips.back().isCutOff()) {
        const Chip &chip = chips.back();
        findings.push_back({chip.size() < chip.statedSize() ? Severity::Error : Severity::Warning,
                            fill(Tr::tr("The file ends within the packet of %1, after %2 of its %3 bytes."),
                                 chip.name(), chip.size(), chip.statedSize()),
                            idOf(chips.end() - 1)});
    }
}

void reportTrailing(const QByteArray &trailing, Findings &findings)
{
    if (trailing.isEmpty())
        return;
    if (trailing.contains(chipSignature) || chipSignature.startsWith(trailing)) {
        findings.push_back(
            {Severity::Error, Tr::tr("A chip packet in the last %n byte(s) is cut off or damaged.", nullptr,
                                     plural(trailing.size()))});
    } else {
        findings.push_back({Severity::Note, Tr::tr("The file ends with %n byte(s) outside any chip.", nullptr,
                                                   plural(trailing.size()))});
    }
}

} // namespace

Chip::Chip(QByteArray packet)
    : m_packet(std::move(packet))
{
}

Chip::Chip(ChipType type, Place place, const QByteArray &data)
{
    ByteWriter(m_packet).padded(chipSignature, headerSize, 0);
    setType(type);
    setPlace(place);
    setData(data);
}

ChipType Chip::type() const
{
    return static_cast<ChipType>(ByteReader(m_packet, chip_field::type).u16be());
}

QString Chip::typeName() const
{
    const std::size_t number = indexOf(type());
    return number < chipTypeNames.size() ? QString::fromLatin1(chipTypeNames[number])
                                         : QString::number(number);
}

Place Chip::place() const
{
    ByteReader reader(m_packet, chip_field::place);
    return {reader.u16be(), reader.u16be()};
}

QString Chip::name() const
{
    return fill(QStringLiteral("bank %1 $%2"), place().bank,
                hexDigits(static_cast<quint64>(place().address), 4));
}

qint64 Chip::statedSize() const
{
    return ByteReader(m_packet, chip_field::size).u16be();
}

qint64 Chip::size() const
{
    return std::min<qint64>(statedSize(), m_packet.size() - headerSize);
}

bool Chip::isCutOff() const
{
    return ByteReader(m_packet, chip_field::length).u32be() > m_packet.size();
}

void Chip::setType(ChipType type)
{
    ByteWriter(m_packet, chip_field::type).u16be(static_cast<quint16>(type));
}

void Chip::setPlace(Place place)
{
    ByteWriter(m_packet, chip_field::place).u16be(place.bank).u16be(place.address);
}

void Chip::setData(const QByteArray &data)
{
    m_packet.replace(headerSize, size(), data);
    ByteWriter(m_packet, chip_field::length).u32be(m_packet.size());
    ByteWriter(m_packet, chip_field::size).u16be(data.size());
}

Result<Image> Image::parse(const QByteArray &bytes)
{
    // Old files state $20 and still have the whole header.
    const qint64 start = std::max<qint64>(ByteReader(bytes, header_field::size).u32be(), headerSize);
    if (bytes.size() < headerSize)
        return fail(ErrorKind::Damaged, Tr::tr("The cartridge file ends within its header."));
    ByteReader reader(bytes);
    Image image{reader.bytes(start <= bytes.size() ? start : headerSize).toByteArray()};
    while (reader.remaining() >= Chip::headerSize && reader.rest().startsWith(chipSignature)) {
        if (std::ssize(image.chips) == limits::entries)
            return fail(ErrorKind::Unsupported, Tr::tr("The cartridge has more than a million chips."));
        const qint64 length = ByteReader(reader.rest(), chip_field::length).u32be();
        image.chips.emplace_back(
            reader.bytes(std::clamp(length, Chip::headerSize, reader.remaining())).toByteArray());
    }
    image.trailing = reader.rest().toByteArray();
    return image;
}

Image Image::blank()
{
    Image image;
    ByteWriter(image.header).bytes(signatures.front()).u32be(headerSize).u16be(0x0100);
    image.setName({});
    return image;
}

QByteArray Image::joined() const
{
    QByteArray bytes = header;
    for (const Chip &chip : chips)
        bytes += chip.packet();
    return bytes + trailing;
}

Findings Image::findings() const
{
    Findings all;
    if (const qint64 stated = ByteReader(header, header_field::size).u32be(); stated != header.size()) {
        all.push_back(
            {.severity = stated < header.size() ? Severity::Note : Severity::Warning,
             .message = fill(Tr::tr("The header gives its own size as %1 bytes, but it has %2."), stated,
                             header.size()),
             .repair = Repair{QStringLiteral("header_size"), Tr::tr("Write the true header size")}});
    }
    reportChips(chips, all);
    reportTrailing(trailing, all);
    return all;
}

QString Image::machine() const
{
    return QString::fromLatin1(header.left(header.indexOf(' ')));
}

int Image::version() const
{
    return ByteReader(header, header_field::version).u16be();
}

int Image::hardware() const
{
    return ByteReader(header, header_field::hardware).u16be();
}

int Image::subtype() const
{
    return byteAt(header, header_field::subtype);
}

Mode Image::mode() const
{
    const bool exrom = byteAt(header, header_field::exrom) == 0;
    if (byteAt(header, header_field::game) == 0)
        return exrom ? Mode::Rom16k : Mode::Ultimax;
    return exrom ? Mode::Rom8k : Mode::Off;
}

QByteArray Image::name() const
{
    const QByteArray field = header.mid(header_field::name, nameLength) + '\0';
    return withoutPadding(ByteReader(field).until('\0'), " ").toByteArray();
}

void Image::setHardware(int type)
{
    ByteWriter(header, header_field::hardware).u16be(type);
}

void Image::setSubtype(int subtype)
{
    constexpr int firstWithSubtype = 0x0101;
    ByteWriter(header, header_field::subtype).u8(subtype);
    if (subtype != 0 && version() < firstWithSubtype)
        ByteWriter(header, header_field::version).u16be(firstWithSubtype);
}

void Image::setMode(Mode mode)
{
    ByteWriter(header, header_field::exrom).u16be(static_cast<quint16>(mode));
}

void Image::setName(const QByteArray &name)
{
    ByteWriter(header, header_field::name).padded(name, nameLength, 0);
}

void Image::correctHeaderSize()
{
    ByteWriter(header, header_field::size).u32be(header.size());
}

bool hasSignature(QByteArrayView bytes)
{
    return std::ranges::any_of(signatures,
                               [&](const char *signature) { return bytes.startsWith(signature); });
}

} // namespace shoebox::commodore::crt
