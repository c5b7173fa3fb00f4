#include "formats/commodore/dos/chain.h"

#include "formats/commodore/cbm_file.h"

namespace shoebox::commodore::disk {

QByteArray Chain::read(const Disk &disk) const
{
    QByteArray data;
    data.reserve(size);
    for (const SectorId block : blocks)
        data.append(disk.sector(block).sliced(linkSize, std::min(blockPayload, size - data.size())));
    return data;
}

ChainWalker::ChainWalker(const Disk &disk)
    : m_disk(disk)
    , m_visited(disk.geometry().all().size())
{
    m_blocks.reserve(m_visited.size());
}

Chain ChainWalker::walk(Link start, const Stop &isForeign)
{
    Chain chain{.next = start};
    m_blocks.clear();
    do {
        const auto id = m_disk.geometry().find(chain.next);
        if (!id)
            chain.end = ChainEnd::BadLink;
        else if (m_visited[indexOf(*id)] == m_visit)
            chain.end = ChainEnd::Loop;
        else if (m_disk.isMissing(*id))
            chain.end = ChainEnd::Missing;
        else if (isForeign && isForeign(*id))
            chain.end = ChainEnd::Foreign;
        if (!chain.isSound())
            break;
        pass(*id);
        m_blocks.push_back(*id);
        chain.next = m_disk.linkIn(*id);
        chain.size += chain.next.track != 0 ? blockPayload : std::max(chain.next.sector - 1, 0);
    } while (chain.next.track != 0);
    chain.blocks = m_blocks;
    return chain;
}

} // namespace shoebox::commodore::disk
