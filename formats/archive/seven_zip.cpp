#include "formats/archive/facts.h"
#include "formats/archive/formats.h"
#include "formats/archive/lzma_streams.h"
#include "formats/archive/names.h"
#include "formats/archive/seven_zip_blocks.h"
#include "formats/archive/seven_zip_members.h"
#include "formats/archive/surveyed_archive.h"
#include "formats/archive/tr.h"

namespace shoebox::archive {
namespace {

class SevenZipArchive final : public SurveyedArchive<SevenZipArchive, SevenZipHeader> {
public:
    using SurveyedArchive::SurveyedArchive;

    Capabilities capabilities() const override { return PathArchive::capabilities() | Capability::Solid; }

    Properties properties() const override
    {
        return {Property::fact("blocks", Tr::tr("Solid blocks"), std::ssize(stored().blocks))};
    }

    Properties entryProperties(EntryId id) const override
    {
        Properties facts = PathArchive::entryProperties(id);
        const auto origin = storedOrigin(id);
        if (!origin)
            return facts;
        const SevenZipItem &item = stored().items[*origin];
        if (item.place) {
            const SolidBlock &block = stored().blocks[item.place->block];
            facts.push_back(methodFact(methodName(block)));
            if (const auto crc = block.streams[item.place->stream].crc)
                facts.push_back(crcFact(*crc));
        }
        if (const auto mode = unixModeOf(item))
            facts.push_back(permissionsFact(*mode));
        return facts;
    }

private:
    Status readOriginal(std::size_t origin, const Sink &sink, Progress &progress) const override
    {
        const OriginRecipient only = [&](std::size_t) -> Result<Delivery> {
            return Delivery{sink, [](const Status &outcome) { return outcome; }};
        };
        return readOriginals({&origin, 1}, only, progress);
    }

    Status readOriginals(std::span<const std::size_t> origins, const OriginRecipient &recipient,
                         Progress &progress) const override
    {
        return readSevenZipItems(original(), stored(), origins, recipient, progress);
    }

    Status write(QIODevice &device, Progress &progress) const override
    {
        return writeSevenZip(original(), stored(), members(), device, progress);
    }
};

/// Without the header, names and boundaries are lost. But the first block most likely is LZMA2, which needs
/// no settings beyond a dictionary that is large enough.
Result<ContainerPtr> salvageFirstBlock(const Source &source, const Error &cause, Progress &progress)
{
    const Coder coder{CoderId::Lzma2, "\x20"}; // 256 MiB
    const Blob packed = rest(source.data, startHeaderSize);
    Meter meter(progress);
    SB_ASSIGN(const Run run, decodeLzmaChain({coder}, dictionaryLimit, packed, meter.sink()));
    const qint64 size = meter.size();
    if (size == 0)
        return fail(cause);

    SolidBlock block = simpleBlock(coder, size, run.consumed);
    block.offset = startHeaderSize;
    block.streams = {{size}};
    Survey survey(QStringLiteral("7z"));
    survey.damage(
        fill(Tr::tr("%1 What survives of the first files is shown in one piece, unchecked."), cause.message));
    SB_TRY(survey.add({.path = {"salvaged.bin"}, .kind = EntryKind::Raw, .size = size, .damaged = true}));
    return SevenZipArchive::make(source.data, {{block}, {{.place = StreamPlace{}}}}, survey);
}

} // namespace

Confidence probeSevenZip(const Source &source)
{
    return source.data.head(sevenZipMagic.size()) == sevenZipMagic ? Confidence::Signature : Confidence::No;
}

Result<ContainerPtr> openSevenZip(const Source &source, Progress &progress)
{
    Result<SevenZipHeader> header = readSevenZipHeader(source.data, progress);
    if (!header) {
        return header.error().kind == ErrorKind::Damaged ? salvageFirstBlock(source, header.error(), progress)
                                                         : fail(header.error());
    }
    std::vector<Status> obstacles;
    obstacles.reserve(header->blocks.size());
    for (const SolidBlock &block : header->blocks)
        obstacles.push_back(blockObstacle(block, source.data.size()));

    Survey survey(QStringLiteral("7z"));
    for (const SevenZipItem &item : header->items) {
        Member member = memberFor(*header, item);
        if (item.name.isEmpty())
            member.path = Name::fromText(unpackedName(source.name));
        SB_TRY(survey.add(std::move(member), item.place ? obstacles[item.place->block] : Status()));
    }
    if (header->hasUnknownParts) {
        survey.restrict(
            Tr::tr("The archive is read-only, because its header holds more than Shoebox can keep, "
                   "such as the deletions of an update."));
    }
    return SevenZipArchive::make(source.data, std::move(*header), survey);
}

Result<ContainerPtr> createSevenZip(const QString &name)
{
    Progress progress;
    SB_ASSIGN(const SevenZipFrame frame, frameFor({}, progress));
    return openSevenZip({name, frame.front}, progress);
}

} // namespace shoebox::archive
