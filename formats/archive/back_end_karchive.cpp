#include "formats/archive/back_end.h"
#include "formats/archive/joined_device.h"
#include "formats/archive/lzma_streams.h"
#include "formats/archive/tar_records.h"
#include "formats/archive/tr.h"
#include "formats/archive/unix_mode.h"
#include "formats/core/byte_reader.h"
#include "formats/core/spool.h"

#include <QLoggingCategory>

#include <K7Zip>
#include <KCompressionDevice>
#include <KFilterBase>
#include <KTar>
#include <KZip>
#include <karchive_version.h>

#include <mutex>

namespace shoebox::archive::back_end {
namespace {

/// Damage is reported as a finding; KArchive would also write about it to the terminal.
void silenceKArchive()
{
    static std::once_flag once;
    std::call_once(once, QLoggingCategory::setFilterRules, QStringLiteral("kf.archive.warning=false"));
}

/// One of KArchive's codecs. KCompressionDevice would hide whether a stream ended, broke or was cut off.
class Filter {
public:
    Filter(Codec codec, QIODevice::OpenModeFlag mode,
           KFilterBase::FilterFlags flags = KFilterBase::WithHeaders)
        : m_filter(KCompressionDevice::filterForCompressionType(typeOf(codec)))
        , m_isGzip(codec == Codec::Gzip)
        , m_needsHeader(m_isGzip && flags == KFilterBase::WithHeaders && mode == QIODevice::WriteOnly)
    {
        silenceKArchive();
        if (m_filter)
            m_filter->setFilterFlags(flags);
        if (m_filter && !m_filter->init(mode))
            m_filter.reset();
    }

    ~Filter()
    {
        if (m_filter)
            m_filter->terminate();
    }

    Q_DISABLE_COPY_MOVE(Filter)

    Result<Run> decode(const Blob &packed, const Sink &sink)
    {
        if (!m_filter)
            return Run{Ending::Declined};
        const Stepper step = [this](Buffers &buffers) -> std::optional<Ending> {
            // Without input, the gzip filter reports the end and keeps back what it has decoded. So the last
            // byte goes in alone, with room for all that is pending.
            if (m_isGzip && buffers.input.isEmpty())
                return Ending::CutOff;
            const qsizetype held = m_isGzip && buffers.input.size() > 1 ? 1 : 0;
            offer(buffers, held);
            return take(m_filter->uncompress(), buffers, held);
        };
        return pump(packed, step, sink);
    }

    Result<Blob> encode(const Blob &data, Progress &progress)
    {
        const Stepper step = [this](Buffers &buffers) -> std::optional<Ending> {
            if (!m_filter)
                return Ending::Declined;
            offer(buffers, 0);
            if (std::exchange(m_needsHeader, false))
                m_filter->writeHeader({});
            return take(m_filter->compress(buffers.isLast), buffers, 0);
        };
        return encodeWith(step, data, progress);
    }

private:
    static KCompressionDevice::CompressionType typeOf(Codec codec)
    {
        if (codec == Codec::Gzip)
            return KCompressionDevice::GZip;
        return codec == Codec::Bzip2 ? KCompressionDevice::BZip2 : KCompressionDevice::Xz;
    }

    void offer(const Buffers &buffers, qsizetype held)
    {
        m_filter->setInBuffer(buffers.input.data(), static_cast<uint>(buffers.input.size() - held));
        m_filter->setOutBuffer(buffers.output.data(), static_cast<uint>(buffers.output.size()));
    }

    std::optional<Ending> take(KFilterBase::Result result, Buffers &buffers, qsizetype held)
    {
        buffers.leave(m_filter->inBufferAvailable() + held,
                      static_cast<std::size_t>(m_filter->outBufferAvailable()));
        if (result == KFilterBase::Ok)
            return std::nullopt;
        return result == KFilterBase::End ? Ending::Complete : Ending::Corrupt;
    }

    std::unique_ptr<KFilterBase> m_filter;
    bool m_isGzip;
    bool m_needsHeader;
};

Result<Run> decodeGzip(const Blob &packed, const Sink &sink)
{
    SB_ASSIGN(const Run run, Filter(Codec::Gzip, QIODevice::ReadOnly).decode(packed, sink));
    if (run.ending == Ending::Complete)
        return run;
    // The filter takes whatever follows a stream for another, and stumbles over its first two bytes. That
    // looks like damage, unless all is well without them.
    const qint64 end = run.consumed - (run.ending == Ending::CutOff ? 1 : 2);
    // Empty pieces let the caller cancel.
    const Sink discard = [&](QByteArrayView) { return sink({}); };
    SB_ASSIGN(const Run again, Filter(Codec::Gzip, QIODevice::ReadOnly).decode(packed.mid(0, end), discard));
    return again.ending == Ending::Complete ? again : run;
}

Status decodeBare(Codec codec, const Blob &packed, const Sink &sink)
{
    SB_TRY(Filter(codec, QIODevice::ReadOnly, KFilterBase::NoHeaders).decode(packed, sink));
    return {};
}

/// Streams the one file of the archive that `parts` make. Gives nothing unless that has `size` bytes.
template <class Archive>
Status unpackSingle(std::vector<Blob> parts, qint64 size, const Sink &sink)
{
    JoinedDevice device(std::move(parts));
    Archive archive(&device);
    silenceKArchive();
    const KArchiveEntry *entry = archive.open(QIODevice::ReadOnly) ? archive.directory() : nullptr;
    while (const auto *folder = dynamic_cast<const KArchiveDirectory *>(entry))
        entry = folder->entry(folder->entries().value(0));
    const auto *file = dynamic_cast<const KArchiveFile *>(entry);
    const std::unique_ptr<QIODevice> content(file && file->size() == size ? file->createDevice() : nullptr);
    if (content && (content->isOpen() || content->open(QIODevice::ReadOnly))) {
        for (QByteArray piece; !(piece = content->read(pieceSize)).isEmpty();)
            SB_TRY(sink(piece));
    }
    return device.status();
}

/// Unlike a block's header, the chunks of an LZMA2 stream cannot understate what it decodes to.
qint64 sizeOfLzma2(QByteArrayView packed)
{
    constexpr quint8 compressed = 0x80;
    constexpr quint8 withProperties = 0xC0;
    qint64 size = 0;
    ByteReader chunks(packed);
    while (const quint8 control = chunks.u8()) {
        const qint64 low = chunks.u16be() + 1;
        size += control < compressed ? low : low + ((control & 0x1F) << 16);
        chunks.skip(control < compressed ? low : chunks.u16be() + 1 + (control >= withProperties ? 1 : 0));
    }
    return size;
}

/// K7Zip decodes into memory, without a bound. Other blocks are left to the caller, which streams them.
Status unpackWithK7Zip(const SolidBlock &block, const Blob &packed, const Sink &sink)
{
    if (std::max(block.size, packed.size()) > limits::inMemory)
        return {};
    SB_ASSIGN(const QByteArray bytes, packed.readAll());
    if (sizeOfLzma2(bytes) != block.size)
        return {};
    const SevenZipFrame frame = frameAround(block);
    return unpackSingle<K7Zip>({frame.front, bytes, frame.back}, block.size, sink);
}

/// KZip takes no ZIP64, and drops what it has decoded in front of damage. Its own filter then goes on.
Status unpackWithKZip(const ZipRecord &record, const Blob &packed, const Sink &sink)
{
    Relay relay(sink);
    if (!record.isCut && std::max(record.size, record.packedSize) < packLimit(Layout::Zip))
        SB_TRY(unpackSingle<KZip>({bareLocalHeader(record), packed, bareDirectory(record)}, record.size,
                                  relay.nextRunner()));
    const bool isDone = relay.delivered() > 0 && relay.delivered() >= record.size;
    return isDone ? Status() : decodeBare(Codec::Gzip, packed, relay.nextRunner());
}

std::unique_ptr<KArchive> writerFor(Layout layout, QIODevice *device)
{
    if (layout == Layout::Tar)
        return std::make_unique<KTar>(device);
    if (layout == Layout::SevenZip)
        return std::make_unique<K7Zip>(device);
    auto zip = std::make_unique<KZip>(device);
    zip->setExtraField(KZip::ModificationTime);
    return zip;
}

} // namespace

QString name()
{
    return QStringLiteral("KArchive " KARCHIVE_VERSION_STRING);
}

Result<Run> decompress(Codec codec, const Blob &packed, const Sink &sink)
{
    if (codec == Codec::Gzip)
        return decodeGzip(packed, sink);
    bool delivered = false;
    SB_ASSIGN(const Run run, Filter(codec, QIODevice::ReadOnly).decode(packed, [&](QByteArrayView piece) {
        delivered = true;
        return sink(piece);
    }));
    // KArchive's limit for the dictionary is lower than ours, and it reports a larger one as damage.
    if (codec == Codec::Xz && run.ending == Ending::Corrupt && !delivered)
        return decodeXz(packed, sink);
    return run;
}

Result<Blob> compress(Codec codec, const Blob &data, Progress &progress)
{
    return Filter(codec, QIODevice::WriteOnly).encode(data, progress);
}

bool decodes(ZipMethod method)
{
    using enum ZipMethod;
    return method == Deflate || method == Bzip2 || method == Xz;
}

Status unpack(const ZipRecord &record, const Blob &packed, const Sink &sink)
{
    if (record.method == ZipMethod::Deflate)
        return unpackWithKZip(record, packed, sink);
    SB_TRY(decompress(record.method == ZipMethod::Bzip2 ? Codec::Bzip2 : Codec::Xz, packed, sink));
    return {};
}

bool decodes(const SolidBlock &block)
{
    using enum CoderId;
    return block.coders.size() == 1 && (block.uses(Lzma2) || block.uses(Bzip2) || block.uses(Deflate));
}

Status unpack(const SolidBlock &block, const Blob &packed, const Sink &sink)
{
    if (block.uses(CoderId::Lzma2))
        return unpackWithK7Zip(block, packed, sink);
    return decodeBare(block.uses(CoderId::Deflate) ? Codec::Gzip : Codec::Bzip2, packed, sink);
}

Status unpackTar(const Blob &member, qint64 size, const Sink &sink)
{
    return unpackSingle<KTar>({member, QByteArray(2 * tarBlock, '\0')}, size, sink);
}

qint64 packLimit(Layout layout)
{
    // K7Zip works in memory, KZip writes no ZIP64, and KTar has eleven octal digits for a size.
    if (layout == Layout::SevenZip)
        return limits::inMemory;
    return layout == Layout::Zip ? 4000 * limits::MiB : (qint64{1} << 33) - 1;
}

Result<Blob> pack(Layout layout, const std::optional<Blob> &data, const QDateTime &modified,
                  Progress &progress)
{
    Spool spool;
    const std::unique_ptr<KArchive> archive = writerFor(layout, &spool);
    const auto checked = [&](bool succeeded) -> Status {
        return succeeded ? Status() : fail(fill(Tr::tr("Packing failed: %1."), archive->errorString()));
    };
    const QString path = QStringLiteral("x");
    // KZip takes the date and time as they stand, and ZIP has them in local time.
    const QDateTime time = modified.toLocalTime();

    SB_TRY(checked(archive->open(QIODevice::WriteOnly)));
    if (data) {
        SB_TRY(checked(archive->prepareWriting(path, {}, {}, data->size(), newFileMode, time, time, time)));
        const Sink sink = [&](QByteArrayView piece) {
            return checked(archive->writeData(piece.data(), piece.size()));
        };
        SB_TRY(data->streamTo(counting(sink, progress)));
        SB_TRY(checked(archive->finishWriting(data->size())));
    } else {
        SB_TRY(checked(archive->writeDir(path, {}, {}, newFolderMode, time, time, time)));
    }
    SB_TRY(checked(archive->close()));
    return spool.finish();
}

} // namespace shoebox::archive::back_end
