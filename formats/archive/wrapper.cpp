// gzip, bzip2 and xz: one file, compressed as one stream or as several in a row.
//
// Opening decodes all of it, since bzip2 states no size, and gzip only that of its last stream, modulo 4 GiB.
// Empty content without a stored name counts as no file at all, which is how a new one can be saved.

#include "formats/archive/facts.h"
#include "formats/archive/formats.h"
#include "formats/archive/gzip_header.h"
#include "formats/archive/lzma_streams.h"
#include "formats/archive/names.h"
#include "formats/archive/survey.h"
#include "formats/archive/tr.h"
#include "formats/core/byte_reader.h"

namespace shoebox::archive {
namespace {

using back_end::Codec;

constexpr qint64 unpackedLimit = 64 * 1024 * limits::MiB;
constexpr qint64 storedNameLimit = 255;

QString codecName(Codec codec)
{
    if (codec == Codec::Gzip)
        return QStringLiteral("gzip");
    return codec == Codec::Bzip2 ? QStringLiteral("bzip2") : QStringLiteral("xz");
}

QByteArrayView magicOf(Codec codec)
{
    if (codec == Codec::Gzip)
        return gzipMagic;
    return codec == Codec::Bzip2 ? QByteArrayView("BZh")
                                 : QByteArrayView("\xFD"
                                                  "7zXZ\0",
                                                  6);
}

qint64 behindZeros(const Blob &data, qint64 position)
{
    for (;;) {
        const QByteArray piece = rest(data, position).head(4 * limits::KiB);
        const auto other = std::ranges::find_if(piece, [](char byte) { return byte != 0; });
        position += other - piece.begin();
        if (piece.isEmpty() || other != piece.end())
            return position;
    }
}

Result<Run> decodeStreams(Codec codec, const Blob &data, const Sink &sink)
{
    for (qint64 start = 0;;) {
        SB_ASSIGN(const Run run, back_end::decompress(codec, rest(data, start), sink));
        const qint64 end = start + run.consumed;
        // xz allows zeros between streams.
        start = codec == Codec::Xz ? behindZeros(data, end) : end;
        const bool continues = rest(data, start).head(magicOf(codec).size()) == magicOf(codec);
        if (run.ending != Ending::Complete || run.consumed == 0 || !continues)
            return Run{run.ending, end};
    }
}

Error corruptStreamError()
{
    return {ErrorKind::Damaged,
            Tr::tr("The compressed data is damaged, or does not match its checksum (CRC).")};
}

struct Wrapping {
    Codec codec = Codec::Gzip;
    Blob original;
    Run run;
    /// Empty unless it is gzip.
    GzipHeader header;
    /// What the file's own name says about its content.
    QString impliedName;
    qint64 size = 0;
    /// Unless it is large and unchanged.
    std::optional<Blob> content;
    bool hasNewContent = false;
    bool hasNewName = false;

    [[nodiscard]] bool holdsFile() const
    {
        return size > 0 || hasNewContent || !header.name.isEmpty() || run.ending != Ending::Complete;
    }

    [[nodiscard]] Name name() const
    {
        const QByteArray leaf =
            header.name.sliced(std::max(header.name.lastIndexOf('/'), header.name.lastIndexOf('\\')) + 1);
        return leaf.count('.') == leaf.size() ? Name::fromText(impliedName)
                                              : guessedName(leaf, latin1Charset());
    }
};

class Wrapper final : public Container {
public:
    explicit Wrapper(Wrapping wrapping)
        : m_it(std::move(wrapping))
    {
        m_listing.variant = codecName(m_it.codec);
        const Ending ending = m_it.run.ending;
        if (m_it.holdsFile()) {
            Entry entry{.name = m_it.name(), .size = m_it.size, .damaged = ending != Ending::Complete};
            if (m_it.header.modified != 0)
                entry.modified = unixTime(m_it.header.modified);
            m_listing.entries.push_back(std::move(entry));
        }
        if (ending != Ending::Complete) {
            const Error cause = ending == Ending::CutOff ? cutOffError() : corruptStreamError();
            m_listing.findings.push_back({Severity::Error, cause.message, EntryId{}});
        } else if (!isPadding(trailer())) {
            m_listing.findings.push_back(
                {Severity::Warning, fill(Tr::tr("The compressed data is followed by %1 of something else."),
                                         sizeText(trailer().size()))});
        }
    }

    const Listing &listing() const override { return m_listing; }
    const Charset &charset() const override { return utf8Charset(); }

    Capabilities capabilities() const override
    {
        if (!m_it.holdsFile())
            return Capability::Add | Capability::Wrapper;
        if (m_it.run.ending != Ending::Complete)
            return Capability::Wrapper;
        return Capabilities(Capability::Wrapper | Capability::Replace)
            .setFlag(Capability::Rename, storesName());
    }

    QString restriction() const override
    {
        if (m_it.run.ending == Ending::Complete)
            return {};
        return fill(Tr::tr("The file is read-only, because it is damaged. %1"),
                    m_listing.findings.front().message);
    }

    Status read(EntryId, const Sink &sink, Progress &progress) const override
    {
        if (m_it.run.ending == Ending::Corrupt)
            return fail(corruptStreamError());
        if (m_it.content)
            return m_it.content->streamTo(counting(sink, progress));
        Verifier verifier(counting(sink, progress), m_it.size, std::nullopt);
        SB_ASSIGN(const Run run, decodeStreams(m_it.codec, m_it.original, verifier.sink()));
        return run.ending == m_it.run.ending ? verifier.finish() : fail(corruptStreamError());
    }

    /// Opening has read everything.
    Result<Findings> check(Progress &) const override { return m_listing.findings; }

    Result<Fit> fit(const Arrival &arrival, const Placement &) const override
    {
        if (m_it.holdsFile() || arrival.isFolder)
            return onlyOneFile();
        const QString name = arrival.name.value_or(arrival.file.hostName);
        if (storesName()) {
            SB_TRY(checkStoredName(name));
            return Fit{Name::fromText(name)};
        }
        Fit fitted{m_it.name()};
        if (name != m_it.impliedName)
            fitted.losses += fill(Tr::tr("The name is not kept: %1 stores none."), codecName(m_it.codec));
        return fitted;
    }

    Edited add(std::span<const Arrival> arrivals, const Placement &placement) const override
    {
        if (arrivals.size() != 1)
            return onlyOneFile();
        SB_ASSIGN(const Fit fitted, fit(arrivals[0], placement));
        SB_ASSIGN(Wrapping next, withContent(arrivals[0].file.data));
        if (storesName()) {
            const qint64 modified = arrivals[0].file.modified.value_or(unixTime(0)).toSecsSinceEpoch();
            next.header.name = fitted.name.bytes;
            next.header.modified = std::in_range<quint32>(modified) ? static_cast<quint32>(modified) : 0;
        }
        return std::make_shared<const Wrapper>(std::move(next));
    }

    Edited remove(std::span<const EntryId>) const override { return onlyOneFile(); }

    Edited rename(EntryId, const QString &name) const override
    {
        if (!capabilities().testFlag(Capability::Rename))
            return refusal();
        SB_TRY(checkStoredName(name));
        Wrapping next = m_it;
        next.header.name = name.toUtf8();
        next.hasNewName = true;
        return std::make_shared<const Wrapper>(std::move(next));
    }

    Edited replace(EntryId, const Blob &data) const override
    {
        if (!capabilities().testFlag(Capability::Replace))
            return refusal();
        SB_ASSIGN(Wrapping next, withContent(data));
        return std::make_shared<const Wrapper>(std::move(next));
    }

    Properties properties() const override
    {
        if (m_it.header.comment.isEmpty())
            return {};
        return {commentFact(guessedName(m_it.header.comment, latin1Charset()))};
    }

    Properties entryProperties(EntryId) const override
    {
        const bool renames = capabilities().testFlag(Capability::Rename);
        Properties facts{Property::text("name", Tr::tr("Name"), Name::fromText(m_it.name().text()),
                                        storedNameLimit, renames ? Access::Editable : Access::ReadOnly)};
        if (!m_it.hasNewContent)
            facts.push_back(packedSizeFact(m_it.run.consumed));
        return facts;
    }

    Status save(QIODevice &device, Progress &progress) const override
    {
        const Sink sink = sinkTo(device);
        if (!m_it.hasNewContent && !m_it.hasNewName)
            return m_it.original.streamTo(sink);
        Blob streams = m_it.original.mid(0, m_it.run.consumed);
        if (m_it.hasNewContent) {
            progress.expect(m_it.size);
            SB_ASSIGN(streams, back_end::compress(m_it.codec, m_it.content.value_or(Blob()), progress));
        }
        if (const auto outdated = GzipHeader::read(streams)) {
            SB_TRY(sink(m_it.header.bytes()));
            streams = rest(streams, outdated->size);
        }
        SB_TRY(streams.streamTo(sink));
        return trailer().streamTo(sink);
    }

private:
    [[nodiscard]] bool storesName() const { return m_it.codec == Codec::Gzip; }
    [[nodiscard]] Blob trailer() const { return rest(m_it.original, m_it.run.consumed); }

    [[nodiscard]] Result<Wrapping> withContent(const Blob &data) const
    {
        Wrapping next = m_it;
        if (data.size() == 0 && next.header.name.isEmpty()) {
            if (!storesName())
                return fail(
                    ErrorKind::Unsupported,
                    fill(Tr::tr("An empty file would be lost: %1 stores no name."), codecName(m_it.codec)));
            next.header.name = m_it.name().bytes;
        }
        next.content = data;
        next.size = data.size();
        next.hasNewContent = true;
        if (next.header.indexesData())
            next.header.extra.clear();
        return next;
    }

    [[nodiscard]] tl::unexpected<Error> onlyOneFile() const
    {
        return fail(ErrorKind::Unsupported,
                    fill(Tr::tr("A file packed with %1 holds exactly one file."), codecName(m_it.codec)));
    }

    static Status checkStoredName(const QString &name)
    {
        const bool hasSeparator = name.contains(u'/') || name.contains(u'\\') || name.contains(QChar::Null);
        if (hasSeparator || name.count(u'.') == name.size() || name.toUtf8().size() > storedNameLimit)
            return fail(fill(Tr::tr("“%1” cannot be the name in a gzip file."), printable(name)));
        return {};
    }

    Wrapping m_it;
    Listing m_listing;
};

} // namespace

Confidence probeWrapper(Codec codec, const Source &source)
{
    const QByteArray head = source.data.head(10);
    ByteReader reader(head);
    if (!reader.accept(magicOf(codec)))
        return Confidence::No;
    constexpr quint8 reservedGzipFlags = 0xE0;
    const quint8 next = reader.u8();
    if (codec == Codec::Gzip)
        return (next & reservedGzipFlags) == 0 ? Confidence::Signature : Confidence::No;
    if (codec == Codec::Xz)
        return Confidence::Signature;
    // The block size, then the mark of a block or of the end.
    const bool isMarked = reader.accept("1AY&SY") || reader.accept("\x17rE8P\x90");
    return next >= '1' && next <= '9' && isMarked ? Confidence::Signature : Confidence::Possible;
}

Result<ContainerPtr> openWrapper(Codec codec, const Source &source, Progress &progress)
{
    Wrapping it{.codec = codec, .original = source.data, .impliedName = unpackedName(source.name)};
    QByteArray content;
    const Sink measure = [&](QByteArrayView piece) -> Status {
        it.size += piece.size();
        if (it.size <= limits::inMemory)
            content += piece;
        if (it.size > unpackedLimit) {
            return fail(
                ErrorKind::Unsupported,
                fill(Tr::tr("It unpacks to more than %1, which is the limit."), sizeText(unpackedLimit)));
        }
        return progress.advance();
    };
    SB_ASSIGN(it.run, decodeStreams(codec, source.data, measure));
    if (it.run.ending == Ending::Declined)
        return fail(dictionaryError());
    if (it.size <= limits::inMemory)
        it.content = content;
    if (codec == Codec::Gzip) {
        const auto header = GzipHeader::read(source.data);
        if (!header)
            return fail(ErrorKind::Damaged, Tr::tr("Its header is cut off or damaged."));
        it.header = *header;
    }
    return std::make_shared<const Wrapper>(std::move(it));
}

Result<ContainerPtr> createWrapper(Codec codec, const QString &name)
{
    Progress progress;
    Blob content;
    // Whoever asks for "a.tar.gz" wants to put files into the tar archive.
    if (unpackedName(name).endsWith(u".tar", Qt::CaseInsensitive)) {
        SB_ASSIGN(const ContainerPtr tar, createTar({}));
        SB_ASSIGN(content, tar->saved(progress));
    }
    SB_ASSIGN(const Blob packed, back_end::compress(codec, content, progress));
    SB_ASSIGN(QByteArray bytes, packed.readAll());
    // Without the time of day that a back end puts there.
    if (const auto header = GzipHeader::read(packed))
        bytes.replace(0, header->size, GzipHeader{.system = header->system}.bytes());
    return openWrapper(codec, {name, bytes}, progress);
}

} // namespace shoebox::archive
