// A scan meets descriptors that are not the archive's own: those of archives stored inside it, and copies
// of its own in the parity of a small recovery record. They are told apart by where they lie and by the
// header that their footer points to.

#include "formats/freearc/outline.h"

#include "formats/core/byte_reader.h"
#include "formats/core/transfer_padding.h"
#include "formats/freearc/control_reader.h"
#include "formats/freearc/tr.h"

#include <set>

namespace shoebox::freearc {
namespace {

bool isOfType(const Descriptor &descriptor, BlockType type)
{
    return descriptor.block.type == type;
}

class OutlineFinder {
public:
    OutlineFinder(const Blob &archive, const Password &password, Progress &progress)
        : m_archive(archive)
        , m_reader(archive, password, progress)
        , m_progress(progress)
    {
    }

    Result<Outline> run()
    {
        const auto last = lastDescriptor(m_archive, m_archive.size());
        if (last && isOfType(*last, BlockType::Footer) && endsAt(m_archive, last->end)) {
            auto outline = fromFooter(*last);
            if (outline ? outline->start() == 0 || !m_archive.head(signature.size()).startsWith(signature)
                        : outline.error().kind != ErrorKind::Damaged) {
                return outline;
            }
        }
        m_progress.expect(m_archive.size());
        SB_ASSIGN(m_found, findDescriptors(m_archive, 0, m_archive.size(), m_progress));
        if (m_found.empty())
            return fail(ErrorKind::Damaged, Tr::tr("No part of this FreeArc archive is intact."));
        SB_ASSIGN(Outline outline, fromScan());
        outline.precedesAnother = std::ranges::any_of(m_found, [&](const Descriptor &found) {
            return isOfType(found, BlockType::Footer) && found.end > outline.end;
        });
        return outline;
    }

private:
    Result<Outline> fromFooter(const Descriptor &descriptor)
    {
        const ControlBlock &block = descriptor.block;
        SB_ASSIGN(Footer footer, m_reader.readFooter(block));
        Outline outline{std::move(footer), {block}, descriptor.end};

        // No footer lists the one in front of the recovery record.
        const auto &listed = outline.footer.blocks;
        if (const auto parity = std::ranges::find(listed, BlockType::Recovery, &ControlBlock::type);
            parity != listed.end()) {
            const auto first = lastDescriptor(m_archive, parity->position);
            if (first && isOfType(*first, BlockType::Footer) && first->end == parity->position)
                outline.footerBlocks.insert(outline.footerBlocks.begin(), first->block);
        }
        return outline;
    }

    Result<Outline> fromScan()
    {
        const auto header =
            std::ranges::find_if(m_found, [](const Descriptor &d) { return isOfType(d, BlockType::Header); });
        const qint64 latestStart = header != m_found.end() ? header->block.position : m_archive.size();
        for (const Descriptor &found : latestFirst()) {
            if (!isOfType(found, BlockType::Footer))
                continue;
            auto outline = fromFooter(found);
            SB_TRY(m_progress.advance());
            if (outline && outline->start() <= latestStart)
                return withLaterRecord(std::move(*outline));
            if (outline) {
                for (const ControlBlock &block : outline->footer.blocks)
                    m_foreign.insert(block.position);
            } else if (outline.error().kind != ErrorKind::Damaged) {
                m_obstacle = outline.error();
            }
        }
        return fromSurvivors(latestStart);
    }

    /// A footer that a recovery record follows is the first of two.
    [[nodiscard]] Outline withLaterRecord(Outline outline) const
    {
        if (outline.footerBlocks.size() > 1)
            return outline;
        for (const Descriptor &found : m_found) {
            if (isOfType(found, BlockType::Recovery) && found.block.position >= outline.end &&
                !m_foreign.contains(found.block.position)) {
                outline.footer.blocks.push_back(found.block);
                outline.end = found.end;
                outline.isFooterLost = true;
            }
        }
        return outline;
    }

    /// Goes backwards, since each block says how much in front of it is its own.
    Result<Outline> fromSurvivors(qint64 headerPosition)
    {
        Outline outline{.isFooterLost = true};
        auto &blocks = outline.footer.blocks;
        qint64 claimedFrom = m_archive.size();
        for (const Descriptor &found : latestFirst()) {
            const ControlBlock &block = found.block;
            const bool isOwnHeader = block.type == BlockType::Header && block.position == headerPosition;
            const bool isListable = block.type == BlockType::Directory || block.type == BlockType::Recovery;
            if (found.end > claimedFrom || m_foreign.contains(block.position) || !(isOwnHeader || isListable))
                continue;
            claimedFrom = block.type == BlockType::Directory ? startOfData(block) : block.position;
            SB_TRY(m_progress.advance());
            outline.end = std::max(outline.end, found.end);
            blocks.push_back(block);
        }
        std::ranges::reverse(blocks);
        if (m_obstacle && std::ranges::count(blocks, BlockType::Directory, &ControlBlock::type) == 0)
            return fail(*m_obstacle);
        return outline;
    }

    [[nodiscard]] std::vector<Descriptor> latestFirst() const { return {m_found.rbegin(), m_found.rend()}; }

    qint64 startOfData(const ControlBlock &block)
    {
        const auto directory = m_reader.readDirectory(block);
        qint64 start = block.position;
        for (std::size_t i = 0; directory && i < directory->blocks.size(); ++i)
            start = std::min(start, directory->blocks[i].position);
        return start;
    }

    const Blob &m_archive;
    ControlReader m_reader;
    Progress &m_progress;
    std::vector<Descriptor> m_found;
    /// The positions of blocks that belong to other archives.
    std::set<qint64> m_foreign;
    /// Why a footer could not be read, if it was not for damage.
    std::optional<Error> m_obstacle;
};

} // namespace

qint64 Outline::start() const
{
    const bool hasHeader = !footer.blocks.empty() && footer.blocks.front().type == BlockType::Header;
    return hasHeader ? std::max<qint64>(footer.blocks.front().position, 0) : 0;
}

Result<Outline> findOutline(const Blob &archive, const Password &password, Progress &progress)
{
    return OutlineFinder(archive, password, progress).run();
}

bool endsAt(const Blob &archive, qint64 position)
{
    constexpr qint64 longestPacket = 1024;
    const qint64 rest = archive.size() - position;
    return rest < longestPacket && isTransferPadding(archive.mid(position, rest).head(rest));
}

} // namespace shoebox::freearc
