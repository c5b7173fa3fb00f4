// CVT is a GEOS file flattened into blocks of 254 bytes: the directory entry with a signature, the info
// block, then either the data or an index of (blocks, index of the last byte) pairs followed by the records,
// each but the last padded to whole blocks. The entry's tracks, sectors and block count mean nothing, and
// only byte 21 tells the structure: tools disagree on the first word of the signature.

#include "formats/commodore/geos_file.h"

#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"

namespace shoebox::commodore {
namespace {

namespace cvt_layout {
constexpr qint64 name = 3;
constexpr qint64 structure = 21;
constexpr qint64 signature = 30;
constexpr qint64 info = blockPayload;
constexpr qint64 body = 2 * blockPayload;
constexpr qint64 records = 3 * blockPayload;
constexpr qint64 dateSize = 5;
constexpr quint8 typeBits = 0x07;
constexpr quint8 lockedBit = 0x40;
constexpr quint8 closedBit = 0x80;
constexpr quint8 emptyRecord = 0xFF;
constexpr qint64 mostRecordBlocks = 255;
} // namespace cvt_layout

quint8 cvtTypeByte(CbmType type, bool locked, bool closed)
{
    return static_cast<quint8>(static_cast<quint8>(type) | (locked ? cvt_layout::lockedBit : 0) |
                               (closed ? cvt_layout::closedBit : 0));
}

/// A chain has a block even when it holds nothing.
qint64 geosChainBlocks(const QByteArray &data)
{
    return std::max<qint64>(blocksFor(data.size()), 1);
}

Result<std::vector<GeosRecord>> parseCvtRecords(QByteArrayView cvt)
{
    std::vector<GeosRecord> records;
    ByteReader index(cvt, cvt_layout::body);
    qint64 position = cvt_layout::records;
    for (std::size_t number = 0; number < GeosFile::recordCount; ++number) {
        const qint64 blocks = index.u8();
        const qint64 lastByte = index.u8();
        if (!index.ok())
            return fail(ErrorKind::Damaged, Tr::tr("The CVT file ends within its index of records."));
        if (blocks == 0) {
            records.push_back({lastByte == 0 ? GeosRecord::State::Unused : GeosRecord::State::Empty});
            continue;
        }
        ByteReader reader(cvt, position);
        const auto data = reader.bytes((blocks - 1) * blockPayload + std::max<qint64>(lastByte - 1, 0));
        if (!reader.ok())
            return fail(ErrorKind::Damaged, fill(Tr::tr("The CVT file ends within record %1."), number));
        records.push_back({GeosRecord::State::Used, data.toByteArray()});
        position += blocks * blockPayload;
    }
    return records;
}

Status appendCvtRecords(QByteArray &cvt, const std::vector<GeosRecord> &records)
{
    ByteWriter(cvt).repeat(blockPayload, 0);
    ByteWriter index(cvt, cvt_layout::body);
    qint64 position = cvt_layout::records;
    for (std::size_t number = 0; number < std::min(records.size(), GeosFile::recordCount); ++number) {
        const GeosRecord &record = records[number];
        if (record.state != GeosRecord::State::Used) {
            index.u8(0).u8(record.state == GeosRecord::State::Empty ? cvt_layout::emptyRecord : 0);
            continue;
        }
        const qint64 blocks = geosChainBlocks(record.data);
        if (blocks > cvt_layout::mostRecordBlocks) {
            return fail(ErrorKind::Unsupported,
                        fill(Tr::tr("Record %1 has %2 blocks, and a CVT file holds at most %3 in one."),
                             number, blocks, cvt_layout::mostRecordBlocks));
        }
        index.u8(blocks).u8(record.data.size() - (blocks - 1) * blockPayload + 1);
        ByteWriter(cvt, position).bytes(record.data);
        position += blocks * blockPayload;
    }
    return {};
}

QString geosTypeName(quint8 type)
{
    const QStringList names{Tr::tr("Not GEOS"),       Tr::tr("BASIC"),
                            Tr::tr("Assembler"),      Tr::tr("Data"),
                            Tr::tr("System file"),    Tr::tr("Desk accessory"),
                            Tr::tr("Application"),    Tr::tr("Document"),
                            Tr::tr("Font"),           Tr::tr("Printer driver"),
                            Tr::tr("Input driver"),   Tr::tr("Disk driver"),
                            Tr::tr("Boot file"),      Tr::tr("Temporary file"),
                            Tr::tr("Auto-executing"), Tr::tr("C128 input driver")};
    return names.value(type, QString::number(type));
}

QString geosDateText(QByteArrayView date)
{
    // Writers store 2023 as 123 or as 23; GEOS itself dates from 1986.
    const int year = byteAt(date, 0);
    const QDateTime when(QDate(year + (year < 80 ? 2000 : 1900), byteAt(date, 1), byteAt(date, 2)),
                         QTime(byteAt(date, 3), byteAt(date, 4)));
    return when.toString(QStringLiteral("yyyy-MM-dd hh:mm"));
}

/// A text of the info block, by its offset in the sector.
QString geosInfoText(const QByteArray &info, qint64 offset, qint64 length)
{
    QByteArray text = info.mid(offset - 2, length);
    if (const qsizetype end = text.indexOf('\0'); end >= 0)
        text.truncate(end);
    return asciiCharset().decode(text.simplified());
}

} // namespace

qint64 GeosFile::blocks() const
{
    if (structure == GeosStructure::Sequential)
        return 1 + geosChainBlocks(data);
    qint64 total = 2;
    for (const GeosRecord &record : records)
        total += record.state == GeosRecord::State::Used ? geosChainBlocks(record.data) : 0;
    return total;
}

Properties GeosFile::facts() const
{
    Properties all{
        Property::fact("geos_type", Tr::tr("GEOS type"), geosTypeName(geosType)),
        Property::fact("geos_structure", Tr::tr("Structure"),
                       structure == GeosStructure::Vlir ? QStringLiteral("VLIR") : Tr::tr("Sequential")),
        Property::fact("geos_date", Tr::tr("Date"), geosDateText(date)),
        Property::fact("geos_class", Tr::tr("Class"), geosInfoText(info, 0x4D, 20)),
        Property::fact("geos_author", Tr::tr("Author"), geosInfoText(info, 0x61, 20)),
        Property::fact("geos_description", Tr::tr("Description"), geosInfoText(info, 0xA0, 96)),
    };
    std::erase_if(all, [](const Property &fact) { return fact.plainValue().isEmpty(); });
    return all;
}

bool hasCvtSignature(QByteArrayView bytes)
{
    ByteReader reader(bytes, cvt_layout::signature);
    return (reader.accept("PRG") || reader.accept("SEQ")) && reader.accept(" formatted GEOS file");
}

GeosFile parseCvtHeader(QByteArrayView cvt)
{
    const quint8 typeByte = byteAt(cvt, 0);
    const int type = typeByte & cvt_layout::typeBits;
    const bool usualType = type >= static_cast<int>(CbmType::Seq) && type <= static_cast<int>(CbmType::Usr);
    const QByteArrayView name = ByteReader(cvt, cvt_layout::name).bytes(cbmNameLength);
    const QByteArrayView info = ByteReader(cvt, cvt_layout::info).rest();
    ByteReader reader(cvt, cvt_layout::structure);
    return {.name = withoutPadding(name, "\xA0").toByteArray(),
            .type = usualType ? static_cast<CbmType>(type) : CbmType::Usr,
            .locked = (typeByte & cvt_layout::lockedBit) != 0,
            .closed = (typeByte & cvt_layout::closedBit) != 0,
            .structure = reader.u8() == 0 ? GeosStructure::Sequential : GeosStructure::Vlir,
            .geosType = reader.u8(),
            .date = reader.bytes(cvt_layout::dateSize).toByteArray(),
            .info = info.first(std::min<qint64>(info.size(), blockPayload)).toByteArray()};
}

Result<GeosFile> parseCvt(QByteArrayView cvt)
{
    if (!hasCvtSignature(cvt))
        return fail(ErrorKind::Damaged, Tr::tr("The data lacks the signature of a GEOS file in CVT form."));
    if (cvt.size() < cvt_layout::body)
        return fail(ErrorKind::Damaged, Tr::tr("The CVT file ends before its info block is complete."));
    GeosFile file = parseCvtHeader(cvt);
    if (file.structure == GeosStructure::Sequential) {
        file.data = cvt.sliced(cvt_layout::body).toByteArray();
        return file;
    }
    SB_ASSIGN(file.records, parseCvtRecords(cvt));
    return file;
}

Result<QByteArray> buildCvt(const GeosFile &file)
{
    QByteArray cvt;
    ByteWriter writer(cvt);
    writer.u8(cvtTypeByte(file.type, file.locked, file.closed)).u16le(0);
    writer.padded(file.name, cbmNameLength, shiftedSpace).u16le(0);
    writer.u8(static_cast<quint8>(file.structure)).u8(file.geosType);
    writer.padded(file.date, cvt_layout::dateSize, 0).u16le(file.blocks());
    writer.padded("PRG formatted GEOS file V1.0", cvt_layout::info - cvt_layout::signature, 0);
    writer.padded(file.info, blockPayload, 0);
    if (file.structure == GeosStructure::Sequential)
        writer.bytes(file.data);
    else
        SB_TRY(appendCvtRecords(cvt, file.records));
    return cvt;
}

CbmFile cbmFileOfCvt(const QByteArray &cvt)
{
    const GeosFile header = parseCvtHeader(cvt);
    return {.name = header.name,
            .type = header.type,
            .locked = header.locked,
            .closed = header.closed,
            .geos = true,
            .data = cvt};
}

QByteArray cvtOf(const CbmFile &file)
{
    const GeosFile stored = parseCvtHeader(file.data);
    QByteArray cvt = file.data;
    if (stored.type != file.type || stored.locked != file.locked || stored.closed != file.closed)
        ByteWriter(cvt, 0).u8(cvtTypeByte(file.type, file.locked, file.closed));
    if (stored.name != file.name)
        ByteWriter(cvt, cvt_layout::name).padded(file.name, cbmNameLength, shiftedSpace);
    return cvt;
}

} // namespace shoebox::commodore
