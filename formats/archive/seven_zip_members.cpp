#include "formats/archive/seven_zip_members.h"

#include "formats/archive/seven_zip_blocks.h"
#include "formats/archive/streams.h"
#include "formats/archive/survey.h"
#include "formats/archive/unix_mode.h"
#include "formats/core/byte_reader.h"

namespace shoebox::archive {
namespace {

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
    Member member{.path = Name::fromText(name), .dosPath = !unixModeOf(item)};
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

} // namespace shoebox::archive
