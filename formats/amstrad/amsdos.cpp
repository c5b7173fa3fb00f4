#include "formats/amstrad/amsdos.h"

#include "formats/amstrad/machine.h"
#include "formats/amstrad/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"

namespace shoebox::amstrad {
namespace {

constexpr int typeAt = 18;
constexpr int loadAddressAt = 21;
constexpr int shortLengthAt = 24;
constexpr int entryAddressAt = 26;
constexpr int lengthAt = 64;
constexpr int checksumAt = 67;

constexpr quint8 protectionBit = 1;

int headerSum(QByteArrayView header)
{
    int sum = 0;
    for (const char byte : header.first(checksumAt))
        sum += static_cast<quint8>(byte);
    return sum;
}

void writeHeaderLength(QByteArray &header, qint64 length)
{
    ByteWriter(header, shortLengthAt).u16le(length);
    ByteWriter(header, lengthAt).u24le(length);
}

void sealHeader(QByteArray &header)
{
    ByteWriter(header, checksumAt).u16le(headerSum(header));
}

std::map<FileType, Choice> knownTypes()
{
    return {{FileType::Basic, {"basic", Tr::tr("BASIC")}},
            {FileType::ProtectedBasic, {"protected_basic", Tr::tr("Protected BASIC")}},
            {FileType::Binary, {"binary", Tr::tr("Binary")}},
            {FileType::ProtectedBinary, {"protected_binary", Tr::tr("Protected binary")}},
            {FileType::Ascii, {"ascii", Tr::tr("ASCII")}}};
}

} // namespace

bool isProtected(FileType type)
{
    return type != unprotected(type);
}

FileType unprotected(FileType type)
{
    return static_cast<FileType>(static_cast<quint8>(type) & ~protectionBit);
}

QString typeName(FileType type)
{
    switch (unprotected(type)) {
    case FileType::Basic:
        return QStringLiteral("BASIC");
    case FileType::Binary:
        return QStringLiteral("binary");
    case FileType::Ascii:
        return QStringLiteral("ASCII");
    default:
        return cpcHex(static_cast<quint8>(type), 2);
    }
}

Result<FileType> parseType(const QString &typed)
{
    constexpr qsizetype abbreviation = 3;
    QStringList ids;
    for (const auto &[type, choice] : knownTypes()) {
        if (typed.size() >= abbreviation && choice.id.startsWith(typed, Qt::CaseInsensitive))
            return type;
        ids += choice.id;
    }
    return fail(
        fill(Tr::tr("“%1” is no type of a CPC file. The types are: %2."), printable(typed), ids.join(u", ")));
}

LoadInfo LoadInfo::usual(FileType type, qint64 length)
{
    constexpr quint16 basicStart = 0x170;
    constexpr qint64 binaryStart = 0x4000;
    if (unprotected(type) == FileType::Basic)
        return {type, basicStart};
    if (type == FileType::Ascii)
        return {type};
    return {type, static_cast<quint16>(std::clamp<qint64>(0x10000 - length, 0, binaryStart))};
}

LoadInfo LoadInfo::read(QByteArrayView header)
{
    return {static_cast<FileType>(byteAt(header, typeAt)), ByteReader(header, loadAddressAt).u16le(),
            ByteReader(header, entryAddressAt).u16le()};
}

void LoadInfo::write(QByteArray &header) const
{
    ByteWriter(header, typeAt).u8(static_cast<quint8>(type));
    ByteWriter(header, loadAddressAt).u16le(loadAddress);
    ByteWriter(header, entryAddressAt).u16le(entryAddress);
}

Properties LoadInfo::properties() const
{
    std::map<FileType, Choice> types = knownTypes();
    types.insert({type, {"other", cpcHex(static_cast<quint8>(type), 2)}});
    std::vector<Choice> choices;
    choices.reserve(types.size());
    for (const auto &[value, choice] : types)
        choices.push_back(choice);
    return {Property::choice("type", Tr::tr("Type"), types.at(type).id, choices),
            Property::hex("load_address", Tr::tr("Loads at"), loadAddress, 0xFFFF),
            Property::hex("entry_address", Tr::tr("Runs at"), entryAddress, 0xFFFF)};
}

LoadInfo LoadInfo::with(const Setting &setting) const
{
    LoadInfo changed = *this;
    if (setting.key == u"type")
        changed.type = parseType(setting.text()).value_or(type);
    else if (setting.key == u"load_address")
        changed.loadAddress = static_cast<quint16>(setting.number());
    else if (setting.key == u"entry_address")
        changed.entryAddress = static_cast<quint16>(setting.number());
    return changed;
}

std::optional<AmsdosHeader> AmsdosHeader::read(QByteArrayView file)
{
    if (file.size() < amsdosHeaderSize)
        return std::nullopt;
    // Zeros add up to their own checksum, but are no header.
    const int sum = headerSum(file);
    if (sum == 0 || sum != ByteReader(file, checksumAt).u16le())
        return std::nullopt;
    // Some tools fill in only the 16-bit length.
    const qint64 length = ByteReader(file, lengthAt).u24le();
    return AmsdosHeader{LoadInfo::read(file), length > 0 ? length : ByteReader(file, shortLengthAt).u16le()};
}

QByteArray AmsdosHeader::build(int user, QByteArrayView name) const
{
    QByteArray header;
    ByteWriter(header).u8(user).padded(name, amsdosHeaderSize - 1, 0);
    load.write(header);
    writeHeaderLength(header, length);
    sealHeader(header);
    return header;
}

void AmsdosHeader::update(QByteArray &file) const
{
    if (const auto old = read(file); !old || old->length != length)
        writeHeaderLength(file, length);
    load.write(file);
    sealHeader(file);
}

std::vector<Field> AmsdosHeader::fields() const
{
    return {
        {0, 1, FieldKind::Other, Tr::tr("AMSDOS header: user")},
        {1, 11, FieldKind::Name, Tr::tr("AMSDOS header: name")},
        {typeAt, 1, FieldKind::Type, fill(Tr::tr("Type: %1"), typeName(load.type))},
        {loadAddressAt, 2, FieldKind::Other, fill(Tr::tr("Load address: %1"), cpcHex(load.loadAddress, 4))},
        {shortLengthAt, 2, FieldKind::Size, Tr::tr("Length in 16 bits")},
        {entryAddressAt, 2, FieldKind::Other,
         fill(Tr::tr("Entry address: %1"), cpcHex(load.entryAddress, 4))},
        {lengthAt, 3, FieldKind::Size, fill(Tr::tr("Length: %1"), length)},
        {checksumAt, 2, FieldKind::Other, Tr::tr("Checksum of the header")},
    };
}

QByteArray scrambled(QByteArray data)
{
    // Two keys of the AMSDOS ROM, which both start afresh with each record.
    static constexpr std::array<quint8, 13> longKey{0xE2, 0x9D, 0xDB, 0x1A, 0x42, 0x29, 0x39,
                                                    0xC6, 0xB3, 0xC6, 0x90, 0x45, 0x8A};
    static constexpr std::array<quint8, 11> shortKey{0x49, 0xB1, 0x36, 0xF0, 0x2E, 0x1E,
                                                     0x06, 0x2A, 0x28, 0x19, 0xEA};
    std::size_t inRecord = 0;
    for (char &byte : data) {
        const int key = longKey[inRecord % longKey.size()] ^ shortKey[inRecord % shortKey.size()];
        byte = static_cast<char>(byte ^ key);
        inRecord = (inRecord + 1) % recordSize;
    }
    return data;
}

} // namespace shoebox::amstrad
