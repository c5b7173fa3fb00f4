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
constexpr quint8 emptyRecord = 0xFF;
constexpr qint64 mostRecordBlocks = 255;
} // namespace cvt_layout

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

bool hasCvtSignature(QByteArrayView bytes)
{
    ByteReader reader(bytes, cvt_layout::signature);
    return (reader.accept("PRG") || reader.accept("SEQ")) && reader.accept(" formatted GEOS file");
}

GeosFile parseCvtHeader(QByteArrayView cvt)
{
    const quint8 typeByte = byteAt(cvt, 0);
    const int type = typeByte & type_byte::typeBits;
    const bool usualType = type >= static_cast<int>(CbmType::Seq) && type <= static_cast<int>(CbmType::Usr);
    const QByteArrayView name = ByteReader(cvt, cvt_layout::name).bytes(cbmNameLength);
    const QByteArrayView info = ByteReader(cvt, cvt_layout::info).rest();
    ByteReader reader(cvt, cvt_layout::structure);
    return {.name = withoutPadding(name, "\xA0").toByteArray(),
            .type = usualType ? static_cast<CbmType>(type) : CbmType::Usr,
            .locked = (typeByte & type_byte::lockedBit) != 0,
            .closed = (typeByte & type_byte::closedBit) != 0,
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
    writer.u8(typeByteOf(file.type, file.locked, file.closed)).u16le(0);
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
        ByteWriter(cvt, 0).u8(typeByteOf(file.type, file.locked, file.closed));
    if (stored.name != file.name)
        ByteWriter(cvt, cvt_layout::name).padded(file.name, cbmNameLength, shiftedSpace);
    return cvt;
}

} // namespace shoebox::commodore
