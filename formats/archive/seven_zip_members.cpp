#include "formats/archive/seven_zip_members.h"

#include "formats/archive/seven_zip_blocks.h"
#include "formats/archive/streams.h"
#include "formats/archive/survey.h"
#include "formats/archive/tr.h"
#include "formats/archive/unix_mode.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"
#include "formats/core/spool.h"

namespace shoebox::archive {
namespace {

constexpr quint32 folderAttribute = 0x10;
constexpr quint32 archiveAttribute = 0x20;
constexpr quint32 hasModeAttribute = 0x8000;
constexpr qint64 ticksPerSecond = 10'000'000;
constexpr qint64 secondsFrom1601To1970 = 11'644'473'600;

/// For a stream of a block: the origin of its item.
using WantedStreams = std::map<std::size_t, std::size_t>;

/// Hands the pieces of one decoded block to those who want them.
class BlockSplitter {
public:
    BlockSplitter(const SolidBlock &block, WantedStreams wanted, const OriginRecipient &recipient,
                  Progress &progress)
        : m_block(block)
        , m_wanted(std::move(wanted))
        , m_recipient(recipient)
        , m_progress(progress)
        , m_left(block.streams.front().size)
    {
    }

    Status run(const Blob &data)
    {
        Status decoded = vouchForUnchecked(data);
        if (decoded) {
            decoded = decodeBlock(data, m_block, [this](QByteArrayView piece) {
                m_fatal = split(piece);
                return m_fatal && !m_wanted.empty() ? Status() : fail(QString());
            });
        }
        if (m_fatal && decoded)
            m_fatal = split({});
        SB_TRY(m_fatal);
        SB_TRY(m_progress.advance());
        // The block gave out before these.
        while (!m_wanted.empty()) {
            SB_TRY(open());
            SB_TRY(close(decoded));
        }
        return {};
    }

private:
    /// Some programs store a checksum only for the whole block. That must hold before any member counts as
    /// good.
    Status vouchForUnchecked(const Blob &data) const
    {
        const auto isUnchecked = [this](const auto &wanted) { return !m_block.streams[wanted.first].crc; };
        if (!m_block.crc || std::ranges::none_of(m_wanted, isUnchecked))
            return {};
        return decodeBlock(data, m_block, [this](QByteArrayView) { return m_progress.advance(); });
    }

    Status split(QByteArrayView piece)
    {
        while (!m_wanted.empty() && (!piece.isEmpty() || m_left == 0)) {
            const QByteArrayView part = piece.first(std::min<qint64>(piece.size(), m_left));
            piece = piece.sliced(part.size());
            m_left -= part.size();
            if (m_wanted.begin()->first == m_stream)
                SB_TRY(deliver(part));
            if (m_left == 0 && ++m_stream < m_block.streams.size())
                m_left = m_block.streams[m_stream].size;
        }
        return m_progress.advance();
    }

    Status deliver(QByteArrayView part)
    {
        SB_TRY(open());
        if (const Status written = m_verifier->write(part); !written)
            return close(written);
        return m_left == 0 ? close(m_verifier->finish()) : Status();
    }

    Status open()
    {
        if (m_verifier)
            return {};
        const auto [stream, origin] = *m_wanted.begin();
        SB_ASSIGN(m_delivery, m_recipient(origin));
        m_verifier = std::make_unique<Verifier>(counting(m_delivery.write, m_progress),
                                                m_block.streams[stream].size, m_block.streams[stream].crc);
        return {};
    }

    Status close(const Status &outcome)
    {
        m_verifier.reset();
        m_wanted.erase(m_wanted.begin());
        return std::exchange(m_delivery, {}).close(outcome);
    }

    const SolidBlock &m_block;
    WantedStreams m_wanted;
    const OriginRecipient &m_recipient;
    Progress &m_progress;
    /// The stream that the next byte belongs to, and how much of it is to come.
    std::size_t m_stream = 0;
    qint64 m_left;
    Delivery m_delivery;
    std::unique_ptr<Verifier> m_verifier;
    Status m_fatal;
};

QByteArray inUtf16(const QByteArray &utf8)
{
    QByteArray bytes;
    ByteWriter writer(bytes);
    for (const QChar unit : QString::fromUtf8(utf8))
        writer.u16le(unit.unicode());
    return bytes;
}

class SevenZipWriter {
public:
    SevenZipWriter(const Blob &original, const SevenZipHeader &old, QIODevice &device, Progress &progress)
        : m_original(original)
        , m_old(old)
        , m_device(device)
        , m_progress(progress)
        , m_survivors(old.blocks.size())
    {
    }

    Status write(const Members &members)
    {
        for (const Member &member : members) {
            if (const auto place = placeOf(member); place && member.origin)
                m_survivors[place->block].push_back(*member.origin);
            m_progress.expect(member.size);
        }
        SB_TRY(sinkTo(m_device)(QByteArray(startHeaderSize, '\0')));
        for (const Member &member : members) {
            SevenZipItem item = itemFor(member);
            SB_ASSIGN(const bool hasStream, writeContent(member));
            item.place = hasStream ? std::optional(StreamPlace{}) : std::nullopt;
            m_new.items.push_back(std::move(item));
        }
        SB_TRY(flush());

        SB_ASSIGN(const SevenZipFrame frame, frameFor(m_new, m_progress));
        SB_TRY(put(frame.back));
        SB_TRY(put(rest(m_original, m_old.end)));
        const qint64 end = m_device.pos();
        SB_TRY(seek(0));
        SB_TRY(put(frame.front));
        return seek(end);
    }

private:
    /// Of a member that keeps its stored content.
    [[nodiscard]] std::optional<StreamPlace> placeOf(const Member &member) const
    {
        return member.origin && !member.data ? m_old.items[*member.origin].place : std::nullopt;
    }

    [[nodiscard]] SevenZipItem itemFor(const Member &member) const
    {
        SevenZipItem item{.isFolder = member.kind == EntryKind::Folder};
        item.attributes = item.isFolder ? newFolderMode << 16 | hasModeAttribute | folderAttribute
                                        : newFileMode << 16 | hasModeAttribute | archiveAttribute;
        if (member.origin)
            item = m_old.items[*member.origin];
        if (!member.origin || member.renamed || item.name.isEmpty())
            item.name = inUtf16(member.path.bytes);
        if ((!member.origin || member.data) && member.modified) {
            const qint64 seconds = member.modified->toSecsSinceEpoch() + secondsFrom1601To1970;
            item.modified = static_cast<quint64>(std::max<qint64>(seconds, 0)) * ticksPerSecond;
        }
        return item;
    }

    /// Whether the member has a stream.
    Result<bool> writeContent(const Member &member)
    {
        const auto place = placeOf(member);
        if (place && m_survivors[place->block].size() == m_old.blocks[place->block].streams.size()) {
            if (const SolidBlock &block = m_old.blocks[place->block]; place->stream == 0) {
                SB_TRY(flush());
                SB_TRY(put(m_original.mid(block.offset, block.packedSize())));
                SB_TRY(m_progress.advance(block.size));
                m_new.blocks.push_back(block);
            }
            return true;
        }
        if (member.size == 0)
            return false;
        if (!place) {
            SB_TRY(queue(member.data.value_or(Blob())));
            return true;
        }
        if (m_unpackedBlock != place->block)
            SB_TRY(unpackSurvivors(place->block));
        SB_TRY(queue(m_unpacked.mid(0, member.size)));
        m_unpacked = rest(m_unpacked, member.size);
        return true;
    }

    Status unpackSurvivors(std::size_t block)
    {
        Spool spool;
        const OriginRecipient collect = [&](std::size_t origin) -> Result<Delivery> {
            const auto close = [this, origin](const Status &outcome) -> Status {
                if (outcome)
                    return {};
                return fail(outcome.error().about(memberFor(m_old, m_old.items[origin]).path.text()));
            };
            return Delivery{sinkTo(spool), close};
        };
        m_progress.expect(m_old.blocks[block].size);
        SB_TRY(readSevenZipItems(m_original, m_old, m_survivors[block], collect, m_progress));
        SB_ASSIGN(m_unpacked, spool.finish());
        m_unpackedBlock = block;
        return {};
    }

    /// New blocks stay small, so that reading or changing one member later costs little.
    Status queue(const Blob &content)
    {
        if (m_queue && m_queue->size() + content.size() > limits::inMemory)
            SB_TRY(flush());
        if (!m_queue)
            m_queue = std::make_unique<Spool>();
        quint32 crc = 0;
        SB_TRY(content.streamTo([&](QByteArrayView piece) -> Status {
            crc = crc32Of(piece, crc);
            SB_TRY(m_progress.advance());
            return sinkTo(*m_queue)(piece);
        }));
        m_queued.push_back({content.size(), crc});
        return {};
    }

    Status flush()
    {
        if (!m_queue)
            return {};
        SB_ASSIGN(const Blob content, std::exchange(m_queue, {})->finish());
        SB_ASSIGN(PackedBlock packed, packBlock(content, m_progress));
        packed.block.streams = std::exchange(m_queued, {});
        m_new.blocks.push_back(std::move(packed.block));
        return put(packed.packed);
    }

    Status put(const Blob &bytes)
    {
        return bytes.streamTo([this](QByteArrayView piece) -> Status {
            SB_TRY(m_progress.advance());
            return sinkTo(m_device)(piece);
        });
    }

    Status seek(qint64 position)
    {
        if (m_device.seek(position))
            return {};
        return fail(fill(Tr::tr("Writing failed: %1."), m_device.errorString()));
    }

    const Blob &m_original;
    const SevenZipHeader &m_old;
    QIODevice &m_device;
    Progress &m_progress;
    SevenZipHeader m_new;
    /// For each old block: the origins of the members that keep their content.
    std::vector<std::vector<std::size_t>> m_survivors;
    /// Those of one block that are yet to be queued, one behind the other.
    Blob m_unpacked;
    std::optional<std::size_t> m_unpackedBlock;
    /// The content of the next new block.
    std::unique_ptr<Spool> m_queue;
    std::vector<Substream> m_queued;
};

} // namespace

std::optional<quint32> unixModeOf(const SevenZipItem &item)
{
    const auto attributes = static_cast<quint32>(item.attributes.value_or(0));
    return (attributes & hasModeAttribute) != 0 ? std::optional(attributes >> 16) : std::nullopt;
}

Member memberFor(const SevenZipHeader &header, const SevenZipItem &item)
{
    QString name;
    for (ByteReader units(item.name); !units.atEnd();)
        name += QChar(units.u16le());
    Member member{.path = Name::fromText(name), .dosPath = !unixModeOf(item) && name.contains(u'\\')};
    if (item.place)
        member.size = header.blocks[item.place->block].streams[item.place->stream].size;
    if (item.modified)
        member.modified =
            unixTime(static_cast<qint64>(*item.modified / ticksPerSecond) - secondsFrom1601To1970);
    if (item.isFolder)
        member.kind = EntryKind::Folder;
    else if (isLinkMode(unixModeOf(item).value_or(0)))
        markAsLink(member);
    return member;
}

Status readSevenZipItems(const Blob &data, const SevenZipHeader &header, std::span<const std::size_t> origins,
                         const OriginRecipient &recipient, Progress &progress)
{
    std::map<std::size_t, WantedStreams> blocks;
    for (const std::size_t origin : origins) {
        if (const auto &place = header.items[origin].place) {
            blocks[place->block][place->stream] = origin;
        } else {
            SB_ASSIGN(const Delivery delivery, recipient(origin));
            SB_TRY(delivery.close({}));
        }
    }
    for (auto &[block, wanted] : blocks)
        SB_TRY(BlockSplitter(header.blocks[block], std::move(wanted), recipient, progress).run(data));
    return {};
}

Status writeSevenZip(const Blob &original, const SevenZipHeader &header, const Members &members,
                     QIODevice &device, Progress &progress)
{
    return SevenZipWriter(original, header, device, progress).write(members);
}

} // namespace shoebox::archive
