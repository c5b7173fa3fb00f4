#include "formats/archive/facts.h"
#include "formats/archive/formats.h"
#include "formats/archive/lzma_streams.h"
#include "formats/archive/names.h"
#include "formats/archive/packing.h"
#include "formats/archive/surveyed_archive.h"
#include "formats/archive/tr.h"
#include "formats/archive/zip_directory.h"

#include <QHash>

namespace shoebox::archive {
namespace {

qint64 bestRatioOf(ZipMethod method)
{
    constexpr qint64 bestDeflateRatio = 1032;
    if (method == ZipMethod::Deflate)
        return bestDeflateRatio;
    return method == ZipMethod::Lzma || method == ZipMethod::Xz ? bestLzmaRatio : bestRatio;
}

Status zipObstacle(const ZipRecord &record, qint64 fileSize)
{
    using enum ZipMethod;
    if ((record.flags & zip::encryptedFlag) != 0)
        return fail(encryptionError());
    if (record.method != Stored && record.method != Lzma && !back_end::decodes(record.method))
        return fail(methodError(methodName(record.method)));
    if (record.offset + record.packedSize > fileSize)
        return fail(ErrorKind::Damaged, Tr::tr("Its data would lie beyond the end of the archive."));

    const bool isAbsurd = record.method == Stored
                              ? record.size != record.packedSize
                              : record.size / bestRatioOf(record.method) > record.packedSize;
    if (isAbsurd && !record.isCut)
        return fail(absurdSizeError(record.size, record.packedSize));
    return {};
}

/// The stream follows a version, and its properties with their size.
Status decodeZipLzma(qint64 size, const Blob &packed, const Sink &sink)
{
    constexpr qint64 propertiesOffset = 4;
    constexpr qint64 headerSize = 9;
    const Coder coder{CoderId::Lzma, packed.head(headerSize).mid(propertiesOffset)};
    SB_ASSIGN(const Run run, decodeLzmaChain({coder}, size, rest(packed, headerSize), sink));
    return run.ending == Ending::Declined ? fail(dictionaryError()) : Status();
}

/// Delivers as much as can be decoded, unchecked.
Status decodeZipMember(const Blob &data, ZipRecord record, const Sink &sink)
{
    SB_TRY(zipObstacle(record, data.size()));
    SB_ASSIGN(const LocalHeader header, readLocalHeader(data, record.offset));
    const Blob packed = data.mid(header.dataOffset(), record.packedSize);
    if (record.isCut)
        record.size = dictionaryLimit;
    if (record.method == ZipMethod::Stored)
        return packed.streamTo(sink);
    if (record.method == ZipMethod::Lzma)
        return decodeZipLzma(record.size, packed, sink);
    return back_end::unpack(record, packed, sink);
}

class ZipArchive final : public SurveyedArchive<ZipArchive, ZipDirectory> {
public:
    using SurveyedArchive::SurveyedArchive;

    Properties properties() const override
    {
        if (stored().comment.isEmpty())
            return {};
        return {commentFact(guessedName(stored().comment, cp437Charset()))};
    }

    Properties entryProperties(EntryId id) const override
    {
        Properties facts = PathArchive::entryProperties(id);
        const auto origin = storedOrigin(id);
        if (!origin)
            return facts;
        const ZipRecord &record = stored().records[*origin];
        if (listing()[id].kind != EntryKind::Folder) {
            facts.insert(facts.end(), {methodFact(methodName(record.method)),
                                       packedSizeFact(record.packedSize), crcFact(record.crc)});
        }
        if (const auto mode = record.unixMode())
            facts.push_back(permissionsFact(*mode));
        if (!record.comment.isEmpty())
            facts.push_back(commentFact(record.text(record.comment)));
        return facts;
    }

    Result<Fit> fit(const Arrival &arrival, const Placement &placement) const override
    {
        SB_TRY(acceptsSize(back_end::Layout::Zip, arrival.file.data.size()));
        return PathArchive::fit(arrival, placement);
    }

private:
    Status readOriginal(std::size_t origin, const Sink &sink, Progress &progress) const override
    {
        const ZipRecord &record = stored().records[origin];
        Verifier verifier(counting(sink, progress), record.size,
                          record.isCut ? std::nullopt : std::optional(record.crc));
        SB_TRY(decodeZipMember(original(), record, verifier.sink()));
        return verifier.finish();
    }

    Status write(QIODevice &device, Progress &progress) const override
    {
        return writeZip(original(), stored(), members(), sinkTo(device), progress);
    }
};

} // namespace

Confidence probeZip(const Source &source)
{
    const QByteArray head = source.data.head(8);
    // A split archive that fitted into one part starts with a marker.
    const bool isMarked = head.startsWith(zip::descriptorMagic) || head.startsWith("PK00");
    const QByteArray first = head.mid(isMarked ? 4 : 0);
    if (first.startsWith(zip::localMagic))
        return Confidence::Signature;
    if (first.startsWith(zip::endMagic))
        return source.data.size() >= zip::endSize ? Confidence::Signature : Confidence::No;
    const bool mayHavePrefix = head.startsWith("MZ") || source.name.endsWith(u".zip", Qt::CaseInsensitive);
    return mayHavePrefix ? probeZipEnd(source.data) : Confidence::No;
}

Result<ContainerPtr> openZip(const Source &source, Progress &progress)
{
    Survey survey(QStringLiteral("ZIP"));
    SB_ASSIGN(ZipDirectory directory, readZipDirectory(source.data, survey, progress));
    // Local times are costly to make, and members often share one.
    QHash<quint32, std::optional<QDateTime>> times;
    for (ZipRecord &record : directory.records) {
        Status obstacle = zipObstacle(record, source.data.size());
        if (obstacle && record.isCut) {
            Meter meter(progress);
            SB_TRY(decodeZipMember(source.data, record, meter.sink()));
            record.size = meter.size();
            obstacle = fail(cutOffError());
        }
        Member member = record.member();
        if (!member.modified) {
            const auto known = times.constFind(record.dosTime);
            member.modified =
                known != times.cend() ? *known : *times.insert(record.dosTime, fromDosTime(record.dosTime));
        }
        SB_TRY(survey.add(std::move(member), obstacle));
    }
    return ZipArchive::make(source.data, std::move(directory), survey);
}

Result<ContainerPtr> createZip(const QString &name)
{
    Progress progress;
    return openZip({name, zip::endMagic.toByteArray().leftJustified(zip::endSize, '\0')}, progress);
}

} // namespace shoebox::archive
