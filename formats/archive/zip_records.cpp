#include "formats/archive/zip_records.h"

#include "formats/archive/names.h"
#include "formats/archive/streams.h"
#include "formats/archive/survey.h"
#include "formats/archive/tr.h"
#include "formats/archive/unix_mode.h"
#include "formats/core/byte_writer.h"

namespace shoebox::archive {
namespace {

enum class ExtraId : quint16 { Zip64 = 0x0001, UnixTime = 0x5455, UnicodePath = 0x7075 };
enum class ZipHost { Amiga = 1, Unix = 3, MacOsX = 19 };

constexpr qint64 localFlagsOffset = 6;
constexpr qint64 localLengthsOffset = 26;
constexpr qint64 extraHeaderSize = 4;

ZipHost hostOf(const ZipRecord &record)
{
    return static_cast<ZipHost>(record.madeBy >> 8);
}

/// A view of `extra`, without the field's header.
std::optional<QByteArrayView> extraField(QByteArrayView extra, ExtraId id)
{
    for (ByteReader fields(extra); !fields.atEnd();) {
        const auto found = static_cast<ExtraId>(fields.u16le());
        const QByteArrayView content = fields.bytes(fields.u16le());
        if (fields.ok() && found == id)
            return content;
    }
    return std::nullopt;
}

QByteArray withoutField(QByteArray extra, ExtraId id)
{
    if (const auto field = extraField(extra, id))
        extra.remove(field->data() - extra.constData() - extraHeaderSize, field->size() + extraHeaderSize);
    return extra;
}

/// The fields that both kinds of record have, in the same order.
void readSharedFields(ByteReader &reader, ZipRecord &record)
{
    record.needs = reader.u16le();
    record.flags = reader.u16le();
    record.method = static_cast<ZipMethod>(reader.u16le());
    record.dosTime = reader.u32le();
    record.crc = reader.u32le();
    record.packedSize = reader.u32le();
    record.size = reader.u32le();
}

void widen(const QByteArray &extra, std::initializer_list<qint64 *> numbers)
{
    ByteReader wide(extraField(extra, ExtraId::Zip64).value_or(QByteArrayView()));
    // Low enough that sums of such numbers cannot overflow.
    constexpr quint64 ceiling = quint64{1} << 60;
    for (qint64 *number : numbers) {
        if (*number == zip::overflow32 && !wide.atEnd())
            *number = static_cast<qint64>(std::min(wide.u64le(), ceiling));
    }
}

/// The ZIP64 field for those of the numbers that need it; empty if none does.
QByteArray zip64Field(std::initializer_list<qint64> numbers)
{
    QByteArray wide;
    for (const qint64 number : numbers) {
        if (number >= zip::overflow32)
            ByteWriter(wide).u32le(number).u32le(number >> 32);
    }
    QByteArray field;
    if (!wide.isEmpty())
        ByteWriter(field).u16le(static_cast<quint16>(ExtraId::Zip64)).u16le(wide.size()).bytes(wide);
    return field;
}

void writeSharedFields(ByteWriter &writer, const ZipRecord &record, bool isWide)
{
    writer.u16le(isWide ? std::max(record.needs, zip::zip64Version) : record.needs);
    writer.u16le(record.flags).u16le(static_cast<quint16>(record.method));
    writer.u32le(record.dosTime).u32le(record.crc);
    writer.u32le(std::min(record.packedSize, zip::overflow32)).u32le(std::min(record.size, zip::overflow32));
}

} // namespace

std::optional<quint32> ZipRecord::unixMode() const
{
    const bool isUnix = hostOf(*this) == ZipHost::Unix || hostOf(*this) == ZipHost::MacOsX;
    return isUnix ? std::optional(attributes >> 16) : std::nullopt;
}

Name ZipRecord::text(const QByteArray &bytes) const
{
    // The flag for UTF-8 decides nothing: many programs that write UTF-8 leave it clear.
    return guessedName(bytes, hostOf(*this) == ZipHost::Amiga ? latin1Charset() : cp437Charset());
}

Name ZipRecord::path() const
{
    if (const auto field = extraField(extra, ExtraId::UnicodePath)) {
        // It counts only as long as the name that it translates has not been changed.
        ByteReader unicode(*field);
        if (unicode.u8() == 1 && unicode.u32le() == crc32Of(name) && !unicode.atEnd())
            return {unicode.rest().toByteArray()};
    }
    return text(name);
}

void ZipRecord::setPath(const Name &path)
{
    name = path.bytes;
    extra = withoutField(extra, ExtraId::UnicodePath);
    if (isAscii(name))
        return;
    if (path.charset != &utf8Charset()) {
        flags &= ~zip::utf8Flag;
        return;
    }
    flags |= zip::utf8Flag;
    // Without any extra field, Info-ZIP's unzip overlooks the flag.
    if (extra.isEmpty()) {
        QByteArray field;
        ByteWriter(field).u8(1).u32le(crc32Of(name)).bytes(name);
        ByteWriter(extra).u16le(static_cast<quint16>(ExtraId::UnicodePath)).u16le(field.size()).bytes(field);
    }
    // The flag covers the comment too.
    if (comment.isValidUtf8())
        return;
    if (const QByteArray recoded = text(comment).text().toUtf8(); recoded.size() <= zip::overflow16)
        comment = recoded;
}

Member ZipRecord::member() const
{
    Member member{.path = path(), .size = size};
    const QByteArray &bytes = member.path.bytes;
    member.dosPath = !unixMode() && !bytes.contains('/');
    const bool endsLikeFolder = bytes.endsWith(member.dosPath ? '\\' : '/');
    if (size == 0 && (endsLikeFolder || (attributes & folderAttribute) != 0))
        member.kind = EntryKind::Folder;
    else if (isLinkMode(unixMode().value_or(0)))
        markAsLink(member);

    ByteReader times(extraField(extra, ExtraId::UnixTime).value_or(QByteArrayView()));
    if ((times.u8() & 1) != 0 && times.remaining() >= 4) {
        // The seconds are signed, unless the DOS date says that they lie after 2038.
        constexpr quint32 dosYear2038 = quint32{2038 - 1980} << 25;
        const quint32 seconds = times.u32le();
        member.modified = unixTime(dosTime >= dosYear2038 ? qint64{seconds} : static_cast<qint32>(seconds));
    }
    return member;
}

QByteArray LocalHeader::renamed(const Name &path) const
{
    ZipRecord changed = record;
    changed.setPath(path);
    QByteArray header = bytes.first(zip::localSize) + changed.name + changed.extra;
    ByteWriter(header, localFlagsOffset).u16le(changed.flags);
    ByteWriter(header, localLengthsOffset).u16le(changed.name.size()).u16le(changed.extra.size());
    return header;
}

Result<LocalHeader> readLocalHeader(const Blob &data, qint64 offset)
{
    SB_ASSIGN(const QByteArray fixed, data.read(offset, zip::localSize));
    ByteReader reader(fixed);
    if (!reader.accept(zip::localMagic))
        return fail(ErrorKind::Damaged, Tr::tr("Its header is not where the archive's directory says."));
    ZipRecord record{.offset = offset};
    readSharedFields(reader, record);
    const qint64 nameSize = reader.u16le();
    SB_ASSIGN(const QByteArray variable, data.read(offset + zip::localSize, nameSize + reader.u16le()));
    record.name = variable.first(nameSize);
    record.extra = variable.sliced(nameSize);
    widen(record.extra, {&record.size, &record.packedSize});
    return LocalHeader{std::move(record), fixed + variable};
}

std::optional<ZipRecord> readCentralRecord(ByteReader &reader)
{
    if (!reader.accept(zip::centralMagic))
        return std::nullopt;
    ZipRecord record{.madeBy = reader.u16le()};
    readSharedFields(reader, record);
    const qint64 nameSize = reader.u16le();
    const qint64 extraSize = reader.u16le();
    const qint64 commentSize = reader.u16le();
    record.internalAttributes = reader.skip(2).u16le();
    record.attributes = reader.u32le();
    record.offset = reader.u32le();
    record.name = reader.bytes(nameSize).toByteArray();
    record.extra = reader.bytes(extraSize).toByteArray();
    record.comment = reader.bytes(commentSize).toByteArray();
    widen(record.extra, {&record.size, &record.packedSize, &record.offset});
    return reader.ok() ? std::optional(std::move(record)) : std::nullopt;
}

QByteArray centralRecordBytes(const ZipRecord &record)
{
    const QByteArray wide = zip64Field({record.size, record.packedSize, record.offset});
    const QByteArray extra = wide + withoutField(record.extra, ExtraId::Zip64);
    QByteArray bytes;
    ByteWriter writer(bytes);
    writer.bytes(zip::centralMagic).u16le(record.madeBy);
    writeSharedFields(writer, record, !wide.isEmpty());
    writer.u16le(record.name.size()).u16le(extra.size()).u16le(record.comment.size()).u16le(0);
    writer.u16le(record.internalAttributes).u32le(record.attributes);
    writer.u32le(std::min(record.offset, zip::overflow32));
    writer.bytes(record.name).bytes(extra).bytes(record.comment);
    return bytes;
}

QByteArray bareLocalHeader(const ZipRecord &record)
{
    const QByteArray wide = zip64Field({record.size, record.packedSize});
    QByteArray bytes;
    ByteWriter writer(bytes);
    writer.bytes(zip::localMagic);
    writeSharedFields(writer, {.method = record.method, .packedSize = record.packedSize, .size = record.size},
                      !wide.isEmpty());
    writer.u16le(1).u16le(wide.size()).bytes("x").bytes(wide);
    return bytes;
}

QByteArray bareDirectory(const ZipRecord &record)
{
    QByteArray bytes = centralRecordBytes(
        {.method = record.method, .packedSize = record.packedSize, .size = record.size, .name = "x"});
    const qint64 size = bytes.size();
    ByteWriter writer(bytes, size);
    writer.bytes(zip::endMagic).u32le(0).u16le(1).u16le(1).u32le(size);
    writer.u32le(bareLocalHeader(record).size() + record.packedSize).u16le(0);
    return bytes;
}

QString methodName(ZipMethod method)
{
    static const std::map<int, const char *> names{
        {0, "store"},    {1, "shrink"},  {2, "reduce"},     {3, "reduce"},    {4, "reduce"},
        {5, "reduce"},   {6, "implode"}, {8, "deflate"},    {9, "Deflate64"}, {10, "DCL implode"},
        {12, "bzip2"},   {14, "LZMA"},   {93, "Zstandard"}, {95, "xz"},       {96, "JPEG"},
        {97, "WavPack"}, {98, "PPMd"},   {99, "AES"}};
    const auto number = static_cast<int>(method);
    const auto found = names.find(number);
    return found == names.end() ? QString::number(number) : QString::fromLatin1(found->second);
}

std::optional<QDateTime> fromDosTime(quint32 dosTime)
{
    const auto bits = [dosTime](int shift, int width) {
        return static_cast<int>(dosTime >> shift & ((1U << width) - 1));
    };
    const QDate date(1980 + bits(25, 7), bits(21, 4), bits(16, 5));
    const QTime time(bits(11, 5), bits(5, 6), 2 * bits(0, 5));
    return date.isValid() && time.isValid() ? std::optional(QDateTime(date, time)) : std::nullopt;
}

} // namespace shoebox::archive
