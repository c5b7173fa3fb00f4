#include "formats/archive/seven_zip_members.h"

#include "formats/archive/seven_zip_blocks.h"
#include "formats/archive/streams.h"
#include "formats/archive/tr.h"
#include "formats/archive/unix_mode.h"
#include "formats/core/byte_writer.h"
#include "formats/core/spool.h"

namespace shoebox::archive {
namespace {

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
        , m_unbroken(old.blocks.size())
    {
    }

    Status write(const Members &members)
    {
        plan(members);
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
    void plan(const Members &members)
    {
        std::optional<std::size_t> previous;
        for (const Member &member : members) {
            m_progress.expect(member.size);
            if (const auto place = placeOf(member); place && member.origin) {
                m_survivors[place->block].push_back(*member.origin);
                m_unbroken[place->block] = previous == place->block ? m_unbroken[place->block] + 1 : 1;
                previous = place->block;
            } else if (member.size > 0) {
                previous.reset();
            }
        }
    }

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
        if (place && m_unbroken[place->block] == m_old.blocks[place->block].streams.size()) {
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
        const Sink append = [&](QByteArrayView piece) -> Status {
            crc = crc32Of(piece, crc);
            SB_TRY(m_progress.advance());
            return sinkTo(*m_queue)(piece);
        };
        SB_TRY(content.streamTo(append));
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
    /// And how many of them come last in a row. An empty file that gets content splits the block around it.
    std::vector<std::size_t> m_unbroken;
    /// The survivors of one block that are yet to be queued, one behind the other.
    Blob m_unpacked;
    std::optional<std::size_t> m_unpackedBlock;
    /// The content of the next new block.
    std::unique_ptr<Spool> m_queue;
    std::vector<Substream> m_queued;
};

} // namespace

Status writeSevenZip(const Blob &original, const SevenZipHeader &header, const Members &members,
                     QIODevice &device, Progress &progress)
{
    return SevenZipWriter(original, header, device, progress).write(members);
}

} // namespace shoebox::archive
