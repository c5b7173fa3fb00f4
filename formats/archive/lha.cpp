// LHA has no directory: each member is a header and its data, and a zero byte ends the archive. liblhasa
// reads the headers once; after that each member is decoded from its own place.
//
// Archives from a Commodore keep a file's type as a letter behind a zero byte in the name.

#include "formats/archive/facts.h"
#include "formats/archive/formats.h"
#include "formats/archive/names.h"
#include "formats/archive/surveyed_archive.h"
#include "formats/archive/tr.h"

#include <lhasa.h>

namespace shoebox::archive {
namespace {

constexpr qint64 lhaMethodOffset = 2;
constexpr qint64 lhaLevelOffset = 20;
constexpr qint64 lhaNameOffset = 21;

struct LhaRecord {
    QByteArray method;
    qint64 dataOffset = 0;
    qint64 packedSize = 0;
    qint64 size = 0;
    quint16 crc = 0;
    bool isCut = false;
    std::optional<QByteArray> linkTarget;

    [[nodiscard]] QString methodName() const { return asciiCharset().decode(method); }
};

/// A blob as liblhasa reads it: a few bytes at a time.
class LhaInput {
public:
    explicit LhaInput(Blob data)
        : m_data(std::move(data))
    {
    }

    [[nodiscard]] qint64 position() const { return m_position; }
    /// An error of the source, which liblhasa takes for the end.
    [[nodiscard]] const Status &status() const { return m_status; }

    static std::size_t supply(void *buffer, std::size_t wanted, void *context)
    {
        auto &self = *static_cast<LhaInput *>(context);
        const qint64 count =
            std::clamp<qint64>(self.m_data.size() - self.m_position, 0, static_cast<qint64>(wanted));
        if (count == 0 || !self.cover(count))
            return 0;
        std::copy_n(self.m_window.constData() + (self.m_position - self.m_windowOffset), count,
                    static_cast<char *>(buffer));
        self.m_position += count;
        return static_cast<std::size_t>(count);
    }

    static const LHAInputStreamType *streamType()
    {
        static const LHAInputStreamType type{[](void *context, void *buffer, std::size_t wanted) {
                                                 return static_cast<int>(supply(buffer, wanted, context));
                                             },
                                             [](void *context, std::size_t count) {
                                                 static_cast<LhaInput *>(context)->m_position +=
                                                     static_cast<qint64>(count);
                                                 return 1;
                                             },
                                             nullptr};
        return &type;
    }

private:
    bool cover(qint64 count)
    {
        if (m_position + count <= m_windowOffset + m_window.size())
            return true;
        const qint64 size = std::min(std::max(count, 4 * limits::KiB), m_data.size() - m_position);
        auto window = m_data.read(m_position, size);
        if (!window) {
            m_status = fail(window.error());
            return false;
        }
        m_window = std::move(*window);
        m_windowOffset = m_position;
        return true;
    }

    Blob m_data;
    qint64 m_position = 0;
    QByteArray m_window;
    qint64 m_windowOffset = 0;
    Status m_status;
};

auto *decoderFor(QByteArray method)
{
    return lha_decoder_for_name(method.data());
}

/// Delivers as much as can be decoded, and returns its checksum.
Result<quint16> decodeLha(const Blob &data, const LhaRecord &record, const Sink &sink)
{
    auto *type = decoderFor(record.method);
    if (!type)
        return fail(methodError(record.methodName()));
    LhaInput input(data.mid(record.dataOffset, record.packedSize));
    const std::unique_ptr<LHADecoder, void (*)(LHADecoder *)> decoder(
        lha_decoder_new(type, LhaInput::supply, &input, static_cast<std::size_t>(record.size)),
        lha_decoder_free);
    if (!decoder)
        return fail(Tr::tr("There is not enough memory to unpack it."));
    QByteArray piece(pieceSize, Qt::Uninitialized);
    while (const std::size_t count =
               lha_decoder_read(decoder.get(), reinterpret_cast<uint8_t *>(piece.data()), pieceSize))
        SB_TRY(sink(QByteArrayView(piece).first(static_cast<qsizetype>(count))));
    SB_TRY(input.status());
    return lha_decoder_get_crc(decoder.get());
}

/// The decoder of -pm1- reads zeros behind the end of its data, for as long as it is asked.
qint64 lhaRatio(const LhaRecord &record)
{
    return record.method == "-pm1-" ? 1024 : bestRatio;
}

Status lhaObstacle(const LhaRecord &record)
{
    if (record.method != LHA_COMPRESS_TYPE_DIR && !decoderFor(record.method))
        return fail(methodError(record.methodName()));
    if (record.isCut)
        return fail(cutOffError());
    if (record.method != LHA_COMPRESS_TYPE_DIR && record.size / lhaRatio(record) > record.packedSize)
        return fail(absurdSizeError(record.size, record.packedSize));
    return {};
}

class LhaArchive final : public SurveyedArchive<LhaArchive, std::vector<LhaRecord>> {
public:
    using SurveyedArchive::SurveyedArchive;

    File describe(EntryId id) const override
    {
        File described = PathArchive::describe(id);
        const Entry &entry = listing()[id];
        if (entry.kind == EntryKind::File && !entry.type.isEmpty())
            described.hostName += u'.' + entry.type.toLower();
        return described;
    }

    Properties entryProperties(EntryId id) const override
    {
        Properties facts = PathArchive::entryProperties(id);
        if (const auto origin = storedOrigin(id); origin && listing()[id].kind == EntryKind::File) {
            const LhaRecord &record = stored()[*origin];
            facts.insert(facts.end(), {methodFact(record.methodName()), packedSizeFact(record.packedSize),
                                       crcFact(record.crc, 4)});
        }
        return facts;
    }

private:
    Status readOriginal(std::size_t origin, const Sink &sink, Progress &progress) const override
    {
        const LhaRecord &record = stored()[origin];
        if (record.linkTarget)
            return counting(sink, progress)(*record.linkTarget);
        if (!record.isCut)
            SB_TRY(lhaObstacle(record));
        Verifier verifier(counting(sink, progress), record.size, std::nullopt);
        SB_ASSIGN(const quint16 crc, decodeLha(original(), record, verifier.sink()));
        SB_TRY(verifier.finish());
        return crc == record.crc || record.isCut ? Status() : fail(checksumError());
    }

    Status write(QIODevice &, Progress &) const override { return refusal(); }
};

QString commodoreType(const LHAFileHeader &header)
{
    ByteReader reader({header.raw_data, static_cast<qsizetype>(header.raw_data_len)}, lhaNameOffset);
    const QByteArrayView name = reader.bytes(reader.u8());
    if (header.header_level != 0 || name.size() < 3 || name[name.size() - 2] != '\0')
        return {};
    for (const char *type : {"PRG", "SEQ", "USR"}) {
        if (name.back() == type[0])
            return QString::fromLatin1(type);
    }
    return {};
}

Member lhaMember(const LHAFileHeader &header, const LhaRecord &record)
{
    const Charset &legacy = header.os_type == LHA_OS_TYPE_MSDOS ? cp437Charset() : latin1Charset();
    Member member{.path = guessedName(QByteArray(header.path) + header.filename, legacy),
                  .size = record.size,
                  .type = commodoreType(header)};
    if (header.timestamp != 0)
        member.modified = unixTime(header.timestamp);
    if (record.linkTarget) {
        markAsLink(member);
        member.size = record.linkTarget->size();
    } else if (record.method == LHA_COMPRESS_TYPE_DIR) {
        member.kind = EntryKind::Folder;
    }
    return member;
}

bool startsWithLhaHeader(QByteArrayView bytes)
{
    const QByteArrayView method = ByteReader(bytes, lhaMethodOffset).bytes(5);
    const bool isKnown = method.startsWith("-lh") || method.startsWith("-lz") || method.startsWith("-pm");
    return isKnown && method.endsWith('-') && bytes.size() > lhaNameOffset &&
           byteAt(bytes, lhaLevelOffset) <= 3;
}

} // namespace

Confidence probeLha(const Source &source)
{
    const QByteArray head = source.data.head(lhaNameOffset + 1);
    if (startsWithLhaHeader(head))
        return Confidence::Signature;
    // The self-extractors for the C64 and C128, and for DOS.
    if (!head.startsWith("\x01\x1C\x28\x1C\xC6\x07") && !head.startsWith("MZ"))
        return Confidence::No;
    const QByteArray program = source.data.head(4 * limits::KiB);
    for (qsizetype at = lhaMethodOffset; (at = program.indexOf("-lh", at + 1)) >= 0;) {
        if (startsWithLhaHeader(QByteArrayView(program).sliced(at - lhaMethodOffset)))
            return Confidence::Signature;
    }
    return Confidence::No;
}

Result<ContainerPtr> openLha(const Source &source, Progress &progress)
{
    LhaInput input(source.data);
    const std::unique_ptr<LHAInputStream, void (*)(LHAInputStream *)> stream(
        lha_input_stream_new(LhaInput::streamType(), &input), lha_input_stream_free);
    const std::unique_ptr<LHAReader, void (*)(LHAReader *)> reader(lha_reader_new(stream.get()),
                                                                   lha_reader_free);

    Survey survey(QStringLiteral("LHA"));
    survey.restrict(Tr::tr("Shoebox reads LHA archives, but does not write them."));
    std::vector<LhaRecord> records;
    while (const LHAFileHeader *header = lha_reader_next_file(reader.get())) {
        SB_TRY(progress.advance());
        LhaRecord record{header->compress_method, input.position(),
                         static_cast<qint64>(header->compressed_length), static_cast<qint64>(header->length),
                         header->crc};
        if (header->symlink_target)
            record.linkTarget = header->symlink_target;
        record.isCut = record.dataOffset + record.packedSize > source.data.size();
        if (record.isCut && decoderFor(record.method)) {
            record.size =
                std::min(record.size, lhaRatio(record) * rest(source.data, record.dataOffset).size());
            Meter meter(progress);
            SB_TRY(decodeLha(source.data, record, meter.sink()));
            record.size = meter.size();
        }
        SB_TRY(survey.add(lhaMember(*header, record), lhaObstacle(record)));
        records.push_back(std::move(record));
    }
    SB_TRY(input.status());
    if (records.empty())
        return fail(ErrorKind::Damaged, Tr::tr("Its first header is damaged."));

    const qint64 end = records.back().dataOffset + records.back().packedSize;
    const Blob tail = rest(source.data, end);
    // A wiped length byte would look like the end, but for the header behind it.
    const QByteArray next = tail.head(lhaNameOffset + 1);
    if (!isPadding(tail) && (byteAt(next, 0) != 0 || startsWithLhaHeader(next))) {
        survey.damage(
            fill(Tr::tr("The header at byte %1 is cut off or damaged, so members may be missing."), end));
    } else if (end == source.data.size()) {
        survey.remark(Severity::Note, Tr::tr("The archive lacks its end marker; it may be cut off."));
    }
    return LhaArchive::make(source.data, std::move(records), survey);
}

} // namespace shoebox::archive
