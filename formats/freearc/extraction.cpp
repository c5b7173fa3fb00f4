#include "formats/freearc/extraction.h"

#include "formats/freearc/fields.h"
#include "formats/freearc/tr.h"

#include <future>

namespace shoebox::freearc {
namespace {

/// The wanted items of one solid block.
struct Batch {
    std::span<const std::size_t> items;
    /// How far the block must be decoded.
    qint64 work = 0;
};

class Extraction {
public:
    Extraction(const Layout &layout, const OriginRecipient &recipient, Progress &progress)
        : m_layout(layout)
        , m_recipient(recipient)
        , m_job{progress}
    {
    }

    Status run(std::span<const std::size_t> wanted)
    {
        while (!wanted.empty()) {
            const std::size_t block = item(wanted.front()).block;
            const auto end =
                std::ranges::find_if(wanted, [&](std::size_t i) { return item(i).block != block; });
            const Item &last = item(*(end - 1));
            m_batches.push_back({{wanted.begin(), end}, last.offset + last.size});
            wanted = {end, wanted.end()};
        }
        // The longest first, so that no core is left alone with it at the end.
        std::ranges::stable_sort(m_batches, std::greater(), &Batch::work);

        std::vector<std::future<void>> others;
        for (qint64 i = 1; i < std::min<qint64>(Allowance::cores(), std::ssize(m_batches)); ++i)
            others.push_back(std::async(std::launch::async | std::launch::deferred, [this] { work(); }));
        work();
        for (auto &other : others)
            other.get();
        return m_status;
    }

private:
    [[nodiscard]] const Item &item(std::size_t position) const { return m_layout.directory.items[position]; }

    void work()
    {
        for (std::size_t i = m_next++; i < m_batches.size() && !m_job.isStopped; i = m_next++) {
            if (Status status = deliver(m_batches[i]); !status && !m_job.isStopped.exchange(true))
                m_status = std::move(status);
        }
    }

    Status deliver(const Batch &batch)
    {
        BlockReader reader(m_layout, item(batch.items.front()).block, m_job);
        for (const std::size_t position : batch.items) {
            SB_TRY(m_job.proceed());
            SB_ASSIGN(const Delivery delivery, m_recipient(position));
            SB_TRY(delivery.close(reader.read(item(position), delivery.write)));
        }
        return m_job.proceed();
    }

    const Layout &m_layout;
    const OriginRecipient &m_recipient;
    Job m_job;
    std::vector<Batch> m_batches;
    std::atomic<std::size_t> m_next = 0;
    /// Set by the thread that stops the job.
    Status m_status;
};

} // namespace

BlockReader::BlockReader(const Layout &layout, std::size_t block, Job &job)
    : m_layout(layout)
    , m_block(layout.directory.blocks[block])
    , m_job(job)
{
}

Status BlockReader::read(const Item &item, const Sink &sink)
{
    quint32 crc = 0;
    if (item.size > 0) {
        SB_TRY(seek(item.offset));
        const Sink verifying = [&](QByteArrayView piece) -> Status {
            crc = crcOf(piece, crc);
            SB_TRY(sink(piece));
            return m_job.progress.advance(piece.size());
        };
        SB_TRY(pass(item.size, verifying));
    }
    if (crc == item.crc)
        return {};
    return fail(ErrorKind::Damaged, fill(Tr::tr("Its content is damaged: the CRC is %1, not %2."),
                                         hexDigits(crc, 8), hexDigits(item.crc, 8)));
}

Status BlockReader::seek(qint64 offset)
{
    if (m_obstacle)
        return fail(*m_obstacle);
    if (!m_layout.holds(m_block))
        return fail(ErrorKind::Damaged, Tr::tr("Its solid block lies outside the file."));

    const Blob stored = m_layout.bytesOf(m_block);
    if (m_block.method == storingMethod && (!m_input || offset > m_offset + pieceSize)) {
        m_input.emplace(streamOf(stored.mid(offset, stored.size())), m_job);
        m_offset = offset;
    } else if (!m_input) {
        const auto chain = Chain::parse(m_block.method, m_layout.password);
        if (!chain)
            return fail(m_obstacle.emplace(chain.error()));
        // Windows and models take memory only as data fills them.
        m_lease = m_job.allowance.take(std::min(chain->memory(), 64 * m_block.decodedSize) + 4 * pieceSize);
        m_input.emplace(chain->open(stored, m_block.decodedSize, m_job), m_job);
    }
    return pass(offset - m_offset, [](QByteArrayView) { return Status(); });
}

Status BlockReader::pass(qint64 count, const Sink &sink)
{
    while (count > 0) {
        const QByteArrayView piece = m_input->partOf(count);
        SB_TRY(m_input->status());
        m_offset += piece.size();
        SB_TRY(sink(piece));
    }
    return {};
}

Status extract(const Layout &layout, std::span<const std::size_t> items, const OriginRecipient &recipient,
               Progress &progress)
{
    return Extraction(layout, recipient, progress).run(items);
}

} // namespace shoebox::freearc
