// A Lynx archive is made of 254-byte blocks. The directory is text with a CR after each line, usually behind
// a BASIC program: its size in blocks with a signature, the number of files, then for each file the name, its
// blocks, a type letter, for REL the record size, and the bytes in the last block plus one. Creators differ
// in the spaces round numbers and in padding names, and leave junk after the last entry. Each file starts on
// a block; a REL file starts with its side sectors.

#include "formats/commodore/archive/lynx_layout.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/transfer_padding.h"

namespace shoebox::commodore {
namespace {

constexpr qint64 longestSignature = 80;
constexpr qint64 mostDigits = 6;

struct LynxNumber {
    qint64 value = 0;
    Stretch digits;
};

void skipSpaces(ByteReader &reader)
{
    while (reader.accept(" ")) {
    }
}

std::optional<LynxNumber> readLynxNumber(ByteReader &reader)
{
    skipSpaces(reader);
    LynxNumber number{0, {reader.position(), reader.position()}};
    while (number.digits.size() < mostDigits && std::isdigit(byteAt(reader.rest(), 0)) != 0) {
        number.value = number.value * 10 + reader.u8() - '0';
        ++number.digits.end;
    }
    skipSpaces(reader);
    return number.digits.size() > 0 ? std::optional(number) : std::nullopt;
}

/// Leaves the reader where it was if no line with a number comes next.
std::optional<LynxNumber> readNumberLine(ByteReader &reader)
{
    ByteReader ahead = reader;
    const auto number = readLynxNumber(ahead);
    if (!number || !ahead.accept("\r"))
        return std::nullopt;
    reader = ahead;
    return number;
}

std::optional<LynxHeader> readLynxHeader(ByteReader reader)
{
    reader.accept("\r");
    const auto blocks = readLynxNumber(reader);
    if (!blocks || blocks->value == 0)
        return std::nullopt;
    const QByteArrayView signature = reader.until('\r');
    const auto count = readNumberLine(reader);
    if (!count || signature.size() > longestSignature)
        return std::nullopt;
    return LynxHeader{.blocks = blocks->value,
                      .blocksDigits = blocks->digits,
                      .signature = signature.toByteArray(),
                      .count = count->value,
                      .countDigits = count->digits,
                      .end = reader.position()};
}

struct LynxEntry {
    CbmFile file;
    LynxMember member;
};

std::optional<LynxEntry> readLynxEntry(ByteReader reader, qint64 nameLength, bool isLast)
{
    LynxEntry entry;
    entry.member.nameLine.start = reader.position();
    entry.file.name = withoutPadding(reader.bytes(nameLength), "\xA0").toByteArray();
    if (nameLength > cbmNameLength || !reader.accept("\r"))
        return std::nullopt;
    entry.member.nameLine.end = reader.position();

    const auto blocks = readNumberLine(reader);
    const QByteArray letter = reader.until('\r').toByteArray().trimmed();
    const auto type = letter.size() == 1 ? typeWithLetter(static_cast<char>(letter[0] & 0x5F)) : std::nullopt;
    if (!blocks || !type)
        return std::nullopt;
    entry.member.blocks = blocks->value;
    entry.file.type = *type;
    if (type == CbmType::Rel) {
        const auto recordSize = readNumberLine(reader);
        if (!recordSize)
            return std::nullopt;
        entry.file.recordSize = static_cast<int>(recordSize->value);
    }
    if (const auto lastByte = readNumberLine(reader))
        entry.member.lastByte = lastByte->value;
    if (entry.member.lastByte ? *entry.member.lastByte > 0xFF : !isLast)
        return std::nullopt;
    entry.member.numberLines = {entry.member.nameLine.end, reader.position()};
    return entry;
}

std::vector<LynxEntry> readLynxEntries(QByteArrayView directory, const LynxHeader &header)
{
    std::vector<LynxEntry> entries;
    ByteReader reader(directory, header.end);
    while (std::ssize(entries) < header.count) {
        const bool isLast = std::ssize(entries) + 1 == header.count;
        auto entry = readLynxEntry(reader, reader.rest().indexOf('\r'), isLast);
        // A padded name may have a CR in it.
        if (!entry)
            entry = readLynxEntry(reader, cbmNameLength, isLast);
        if (!entry)
            break;
        reader.seek(entry->member.numberLines.end);
        entries.push_back(*entry);
    }
    return entries;
}

/// Sets where each file lies, and returns where the data of the last one ends.
qint64 placeLynxEntries(std::vector<LynxEntry> &entries, qint64 start, LynxDialect dialect)
{
    qint64 end = start;
    for (auto &[file, member] : entries) {
        qint64 dataBlocks = member.blocks;
        qint64 sideSectors = 0;
        if (file.type == CbmType::Rel && dialect.uncountedSideSectors) {
            sideSectors = sideSectorsFor(dataBlocks);
        } else if (file.type == CbmType::Rel) {
            sideSectors = (member.blocks + blocksPerSideSector) / (blocksPerSideSector + 1);
            dataBlocks -= sideSectors;
        }
        const qint64 data = start + sideSectors * blockPayload;
        const qint64 inLastBlock = std::max<qint64>(member.lastByte.value_or(0xFF) - 1, 0);
        end = dataBlocks == 0 ? data : data + (dataBlocks - 1) * blockPayload + inLastBlock;
        member.data = {data, end};
        member.extent = {start, data + dataBlocks * blockPayload};
        start = member.extent.end + dialect.gapAfter(member.data.size());
    }
    return end;
}

/// Nothing flags a dialect, but only the right one ends where the archive does.
LynxDialect likelyDialect(std::vector<LynxEntry> entries, const LynxHeader &header, const QByteArray &image)
{
    std::vector<LynxDialect> dialects{{}, {.uncountedSideSectors = true}};
    if (header.signature.contains("BY EXCESS"))
        dialects.insert(dialects.begin(), {.uncountedSideSectors = true, .spareBlocks = true});
    const auto endOf = [&](LynxDialect dialect) {
        return placeLynxEntries(entries, header.blocks * blockPayload, dialect);
    };

    // With a size that a transfer may have padded to, an exact end could be chance.
    for (const LynxDialect dialect : dialects) {
        if (image.size() % smallestTransferBlock != 0 && endOf(dialect) == image.size())
            return dialect;
    }
    for (const LynxDialect dialect : dialects) {
        const qint64 end = endOf(dialect);
        if (end <= image.size() && isTransferPadding(ByteReader(image, blocksFor(end) * blockPayload).rest()))
            return dialect;
    }
    return dialects.front();
}

void reportLynxDamage(Contents &contents, const QString &message, std::optional<EntryId> entry = {})
{
    contents.listing.findings.push_back({Severity::Error, message, entry, {}, FileList::keepReadable()});
}

/// False if none of the file is in the image.
bool listLynxEntry(LynxEntry &entry, qint64 imageSize, Contents &contents)
{
    Stretch &data = entry.member.data;
    if (data.size() > 0 && data.start >= imageSize)
        return false;
    // Without a last-block value, the file may end anywhere in its last block.
    const qint64 leastEnd = entry.member.lastByte ? data.end : data.end - blockPayload + 1;
    const qint64 missing = data.size() > 0 ? leastEnd - imageSize : 0;
    data.end = std::max(data.start, std::min(data.end, imageSize));
    contents.append(entry.file, data.size()).damaged = missing > 0;
    if (missing > 0) {
        reportLynxDamage(contents,
                         fill(Tr::tr("The archive is cut off: \"%1\" lacks its last %n byte(s).", nullptr,
                                     plural(missing)),
                              entry.file.shownName().text()),
                         contents.lastId());
    }
    if (entry.file.type == CbmType::Rel && !isRecordSize(entry.file.recordSize))
        contents.listing.findings.push_back(badRecordSize(entry.file, contents.lastId()));
    return true;
}

} // namespace

std::optional<LynxHeader> parseLynxHeader(QByteArrayView bytes)
{
    if (auto bare = readLynxHeader(ByteReader(bytes)))
        return bare;
    constexpr QByteArrayView stubEnd("\0\0\0\r", 4);
    const qint64 found = bytes.first(std::min<qint64>(bytes.size(), 1024)).indexOf(stubEnd);
    auto header = found < 0 ? std::nullopt : readLynxHeader(ByteReader(bytes, found + stubEnd.size()));
    if (header) {
        ByteReader stub(bytes);
        const int loadAddress = stub.u16le();
        const int firstLine = stub.u16le() - loadAddress;
        header->soundStub = (loadAddress & 0xFF) == 1 && firstLine > 4 && firstLine < 256;
    }
    return header;
}

LynxLayout parseLynx(const QByteArray &image, const LynxHeader &header, Contents &contents)
{
    const qint64 dataStart = header.blocks * blockPayload;
    std::vector<LynxEntry> entries =
        readLynxEntries(QByteArrayView(image).first(std::min<qint64>(dataStart, image.size())), header);
    LynxLayout layout{.header = header,
                      .dialect = likelyDialect(entries, header, image),
                      .directoryEnd = entries.empty() ? header.end : entries.back().member.numberLines.end};
    placeLynxEntries(entries, dataStart, layout.dialect);

    qint64 lost = 0;
    for (LynxEntry &entry : entries) {
        if (listLynxEntry(entry, image.size(), contents))
            layout.members.push_back(entry.member);
        else
            ++lost;
    }
    if (lost > 0)
        reportLynxDamage(contents,
                         Tr::tr("The archive is cut off before its last %n file(s).", nullptr, plural(lost)));
    if (std::ssize(entries) < header.count) {
        reportLynxDamage(contents,
                         fill(Tr::tr("The directory is unreadable or cut off from entry %1 of %2 on."),
                              entries.size() + 1, header.count));
    } else if (entries.empty() && dataStart > image.size() + blockPayload) {
        reportLynxDamage(contents, Tr::tr("The archive is cut off within its directory."));
    }
    return layout;
}

} // namespace shoebox::commodore
