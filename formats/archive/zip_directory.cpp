#include "formats/archive/zip_directory.h"

#include "formats/archive/streams.h"
#include "formats/archive/tr.h"

namespace shoebox::archive {
namespace {

/// What the end records say.
struct ZipEnd {
    /// Of the first of them, which is where the central directory ends.
    qint64 position = 0;
    quint64 count = 0;
    quint64 directorySize = 0;
    quint64 directoryOffset = 0;
    bool isSplit = false;
    QByteArray comment;
    qint64 trailerOffset = 0;
};

void widenEnd(const Blob &data, ZipEnd &end)
{
    const qint64 position = end.position - zip::locatorSize - zip::end64Size;
    const QByteArray bytes = data.read(position, end.position - position).value_or(QByteArray());
    ByteReader reader(bytes);
    if (!reader.accept(zip::end64Magic) || !bytes.sliced(zip::end64Size).startsWith(zip::locatorMagic))
        return;
    end.position = position;
    end.isSplit = reader.skip(12).u32le() != 0;
    end.count = reader.skip(12).u64le();
    end.directorySize = reader.u64le();
    end.directoryOffset = reader.u64le();
}

std::optional<ZipEnd> endWithin(const Blob &data, qint64 reach)
{
    const qint64 start = std::max<qint64>(data.size() - reach, 0);
    const QByteArray tail = rest(data, start).head(reach);
    for (qsizetype at = tail.size(); at > 0 && (at = tail.lastIndexOf(zip::endMagic, at - 1)) >= 0;) {
        ByteReader reader(tail, at + zip::endMagic.size());
        ZipEnd end{.position = start + at, .isSplit = reader.u16le() != 0};
        end.count = reader.skip(4).u16le();
        end.directorySize = reader.u32le();
        end.directoryOffset = reader.u32le();
        const qint64 commentSize = reader.u16le();
        if (!reader.ok())
            continue;
        end.comment = reader.bytes(std::min(commentSize, reader.remaining())).toByteArray();
        end.trailerOffset = start + reader.position();
        widenEnd(data, end);
        // The signature may also occur in a comment, or in the data of a file that is cut off.
        const auto room = static_cast<quint64>(end.position);
        if (end.isSplit || (end.directorySize <= room && end.directoryOffset <= room - end.directorySize))
            return end;
    }
    return std::nullopt;
}

std::optional<ZipEnd> findEnd(const Blob &data)
{
    constexpr qint64 usualReach = 2 * limits::KiB;
    const auto close = endWithin(data, usualReach);
    return close && !close->isSplit ? close : endWithin(data, zip::overflow16 + usualReach);
}

/// Gives each record its end. False if some overlap.
bool measureExtents(ZipDirectory &directory, qint64 directoryStart)
{
    std::vector<ZipRecord *> inFileOrder;
    inFileOrder.reserve(directory.records.size());
    for (ZipRecord &record : directory.records)
        inFileOrder.push_back(&record);
    std::ranges::stable_sort(inFileOrder, std::greater(), &ZipRecord::offset);

    bool disjoint = true;
    qint64 next = directoryStart;
    for (ZipRecord *record : inFileOrder) {
        record->end = next;
        disjoint &= record->offset + zip::localSize + record->packedSize <= next;
        next = std::min(next, record->offset);
    }
    directory.prefixSize = next;
    return disjoint;
}

/// Members that share their data let a small file claim any size.
bool isOverlapBomb(const ZipDirectory &directory, qint64 fileSize)
{
    qint64 claimed = 0;
    for (const ZipRecord &record : directory.records)
        claimed += record.packedSize <= fileSize ? record.packedSize : 0;
    return claimed > 2 * fileSize;
}

/// Nothing if the directory cannot be used.
Result<std::optional<ZipDirectory>> readCentral(const Blob &data, const ZipEnd &end, Survey &survey,
                                                Progress &progress)
{
    const qint64 start = end.position - static_cast<qint64>(end.directorySize);
    ZipDirectory directory{.shift = start - static_cast<qint64>(end.directoryOffset),
                           .comment = end.comment,
                           .trailer = rest(data, end.trailerOffset)};
    // Then this is the end of an archive that is stored in another, whose own end is lost.
    if (directory.shift != 0 && data.head(4) == zip::localMagic)
        return std::nullopt;
    SB_TRY(PathTree::acceptsCount(end.count));
    SB_ASSIGN(const QByteArray bytes, data.mid(start, end.position - start).readAll());

    for (ByteReader reader(bytes); !reader.atEnd();) {
        std::optional<ZipRecord> record = readCentralRecord(reader);
        if (!record)
            return std::nullopt;
        record->offset += directory.shift;
        directory.records.push_back(std::move(*record));
        SB_TRY(PathTree::acceptsCount(directory.records.size()));
        SB_TRY(progress.advance());
    }
    // Some programs let the count wrap around instead of using ZIP64.
    if (static_cast<quint16>(directory.records.size()) != static_cast<quint16>(end.count) &&
        end.count != zip::overflow16) {
        survey.damage(fill(Tr::tr("The archive counts %1 members, but its directory lists %2."), end.count,
                           directory.records.size()));
    }
    if (isOverlapBomb(directory, data.size()))
        return fail(ErrorKind::Damaged, Tr::tr("Its members claim the same data many times over."));
    if (!measureExtents(directory, start))
        survey.damage(overlapError().message);
    return directory;
}

/// Completes a record from the descriptor behind its data, which is known by the distance that it states.
Result<bool> findDescriptor(const Blob &data, qint64 dataOffset, ZipRecord &record)
{
    for (qint64 from = dataOffset;;) {
        SB_ASSIGN(const std::optional<qint64> hit, search(data, zip::descriptorMagic, from));
        if (!hit)
            return false;
        const QByteArray bytes = rest(data, *hit + zip::descriptorMagic.size()).head(20);
        ByteReader reader(bytes);
        record.crc = reader.u32le();
        record.packedSize = reader.u32le();
        record.size = reader.u32le();
        if (reader.ok() && record.packedSize == *hit - dataOffset) {
            // With ZIP64, that was the upper half of the packed size, and no header follows yet.
            if (record.size == 0 && !reader.rest().startsWith("PK"))
                record.size = reader.u32le();
            return true;
        }
        from = *hit + 1;
    }
}

Result<ZipDirectory> salvage(const Blob &data, Progress &progress)
{
    ZipDirectory directory;
    for (qint64 from = 0;;) {
        SB_TRY(progress.advance());
        SB_ASSIGN(const std::optional<qint64> hit, search(data, zip::localMagic, from));
        if (!hit)
            return directory;
        const auto header = readLocalHeader(data, *hit);
        if (!header) {
            from = *hit + 1;
            continue;
        }
        ZipRecord record = header->record;
        bool hasSizes = (record.flags & zip::descriptorFlag) == 0;
        if (!hasSizes) {
            SB_ASSIGN(hasSizes, findDescriptor(data, header->dataOffset(), record));
        }
        const qint64 available = data.size() - header->dataOffset();
        record.isCut = !hasSizes || record.packedSize > available;
        if (record.isCut)
            record.packedSize = available;
        from = record.end = header->dataOffset() + record.packedSize;
        directory.records.push_back(std::move(record));
        SB_TRY(PathTree::acceptsCount(directory.records.size()));
    }
}

} // namespace

Confidence probeZipEnd(const Blob &data)
{
    const auto end = findEnd(data);
    if (!end || end->isSplit)
        return Confidence::No;
    // Without members it is mostly zeros, which may as well follow the signature in some program.
    return end->count > 0 || end->trailerOffset == data.size() ? Confidence::Structure : Confidence::Possible;
}

Error overlapError()
{
    return {ErrorKind::Damaged, Tr::tr("Some members overlap each other or the archive's directory.")};
}

Result<ZipDirectory> readZipDirectory(const Blob &data, Survey &survey, Progress &progress)
{
    const std::optional<ZipEnd> end = findEnd(data);
    if (end && !end->isSplit) {
        SB_ASSIGN(std::optional<ZipDirectory> central, readCentral(data, *end, survey, progress));
        if (central)
            return std::move(*central);
    }
    SB_ASSIGN(ZipDirectory salvaged, salvage(data, progress));
    const QString cause = end && end->isSplit
                              ? Tr::tr("This is one part of a split archive, or its end is damaged.")
                              : Tr::tr("The archive's directory is cut off or damaged.");
    if (salvaged.records.empty())
        return fail(ErrorKind::Damaged, fill(Tr::tr("%1 No member was found."), cause));
    survey.damage(fill(Tr::tr("%1 The members shown were found by their own headers."), cause));
    return salvaged;
}

} // namespace shoebox::archive
