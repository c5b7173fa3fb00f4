#include "formats/freearc/layout.h"

#include "formats/core/path_tree.h"
#include "formats/freearc/control_reader.h"
#include "formats/freearc/settings.h"
#include "formats/freearc/tr.h"

namespace shoebox::freearc {
namespace {

/// Sums up what the directories claim, which a few bytes of them can make absurd.
class Claims {
public:
    Status add(const Directory &directory)
    {
        m_count += std::max(directory.items.size(), directory.blocks.size());
        SB_TRY(PathTree::acceptsCount(m_count));
        for (const Item &item : directory.items) {
            m_content += item.size;
            m_paths += item.folder.size() + item.name.size();
            if (m_content > bounds::content) {
                return fail(ErrorKind::Unsupported,
                            fill(Tr::tr("Its files claim to hold more than %1, which is the limit."),
                                 sizeText(bounds::content)));
            }
            if (m_paths > bounds::controlBlock) {
                return fail(ErrorKind::Unsupported,
                            fill(Tr::tr("Its paths take more than %1, which is the limit."),
                                 sizeText(bounds::controlBlock)));
            }
        }
        return {};
    }

private:
    std::size_t m_count = 0;
    qint64 m_content = 0;
    qint64 m_paths = 0;
};

Status readDirectories(Layout &layout, Progress &progress)
{
    const auto &blocks = layout.outline.footer.blocks;
    const bool hasSeveral = std::ranges::count(blocks, BlockType::Directory, &ControlBlock::type) > 1;
    ControlReader reader(layout.archive, layout.password, progress);
    Claims claims;
    QStringList failures;
    for (const ControlBlock &block : blocks) {
        if (block.type != BlockType::Directory)
            continue;
        auto directory = reader.readDirectory(block);
        if (directory) {
            SB_TRY(claims.add(*directory));
            layout.directory.join(std::move(*directory));
        } else if (const ErrorKind kind = directory.error().kind;
                   kind == ErrorKind::Damaged || (kind == ErrorKind::Unsupported && hasSeveral)) {
            failures += unreadableBlock(block, directory.error());
        } else {
            return fail(directory.error());
        }
    }
    if (!failures.isEmpty()) {
        layout.isIncomplete = true;
        layout.findings.push_back(
            {Severity::Error, fill(Tr::tr("The files of %n directory block(s) are not listed. %1", nullptr,
                                          plural(failures.size())),
                                   failures.first())});
    }
    return {};
}

/// Blocks that were appended later may have another password, so one block that accepts it is enough. Only
/// a few are asked, since each lets one wrong password in 65,536 pass.
Status verifyPassword(const Layout &layout)
{
    constexpr std::ptrdiff_t askedAtEachEnd = 4;
    Ciphers ciphers;
    for (const SolidBlock &block : layout.directory.blocks) {
        if (const Ciphers own = ciphersIn(block.method); !own.empty())
            ciphers.push_back(own.front());
    }
    if (ciphers.empty())
        ciphers = ciphersIn(layout.directory.appendix);
    if (std::ssize(ciphers) > 2 * askedAtEachEnd)
        ciphers.erase(ciphers.begin() + askedAtEachEnd, ciphers.end() - askedAtEachEnd);

    Status verdict;
    for (const Method &method : ciphers) {
        const auto codec = cipher::configure(method, layout.password);
        if (codec)
            return {};
        if (codec.error().kind == ErrorKind::WrongPassword)
            verdict = fail(codec.error());
    }
    return verdict;
}

/// Saving copies each solid block by itself, which would multiply bytes that they share.
Status refuseSharedBytes(const Layout &layout)
{
    qint64 stored = 0;
    for (const SolidBlock &block : layout.directory.blocks) {
        stored += layout.bytesOf(block).size();
        if (stored > 2 * layout.archive.size() + limits::MiB)
            return fail(ErrorKind::Damaged, Tr::tr("Its members claim the same data many times over."));
    }
    return {};
}

void noteOddities(Layout &layout)
{
    const auto &items = layout.directory.items;
    if (const auto missing =
            std::ranges::count_if(items, [&](const Item &item) { return !layout.holds(item); })) {
        layout.isIncomplete = true;
        layout.findings.push_back({Severity::Error, Tr::tr("The data of %n file(s) is not in the archive.",
                                                           nullptr, plural(missing))});
    }

    const Outline &outline = layout.outline;
    const qint64 trailing = layout.archive.size() - outline.end;
    if (outline.isFooterLost) {
        layout.isIncomplete = true;
        layout.findings.push_back(
            outline.footerBlocks.empty()
                ? Finding{Severity::Error,
                          Tr::tr("The footer is lost. What is listed was found by scanning the file; "
                                 "the comment is gone, and files may be missing.")}
                : Finding{
                      Severity::Warning,
                      Tr::tr("The last footer is lost; its copy in front of the recovery record is used.")});
    } else if (trailing > 0) {
        layout.findings.push_back(
            {endsAt(layout.archive, outline.end) ? Severity::Note : Severity::Warning,
             Tr::tr("The footer is followed by %n byte(s), which FreeArc itself does not accept.", nullptr,
                    plural(trailing))});
    }
}

} // namespace

Result<Layout> Layout::read(const Blob &archive, const Password &password, Progress &progress)
{
    Layout layout{archive, password};
    SB_ASSIGN(layout.outline, findOutline(archive, password, progress));
    SB_TRY(readDirectories(layout, progress));
    SB_TRY(refuseSharedBytes(layout));
    if (password && Settings::of(layout.outline, {}).indexCiphers.empty())
        SB_TRY(verifyPassword(layout));
    noteOddities(layout);
    return layout;
}

std::vector<ControlBlock> Layout::controlBlocks() const
{
    std::vector<ControlBlock> all = outline.footer.blocks;
    all.insert(all.end(), outline.footerBlocks.begin(), outline.footerBlocks.end());
    std::ranges::sort(all, {}, &ControlBlock::position);
    return all;
}

std::vector<Extent> Layout::gaps() const
{
    std::vector<Extent> used{{outline.end, 0}};
    for (const ControlBlock &block : controlBlocks())
        used.push_back({block.position, block.storedSize + block.descriptor().size()});
    for (const SolidBlock &block : directory.blocks) {
        if (holds(block))
            used.push_back({block.position, block.storedSize});
    }
    std::ranges::sort(used, {}, &Extent::position);

    std::vector<Extent> found;
    qint64 reached = outline.start();
    for (const Extent &extent : used) {
        if (extent.position > reached)
            found.push_back({reached, extent.position - reached});
        reached = std::max(reached, extent.position + extent.size);
    }
    return found;
}

bool Layout::holds(const SolidBlock &block) const
{
    return block.position >= 0 && block.position + block.storedSize <= outline.end;
}

bool Layout::holds(const Item &item) const
{
    const SolidBlock &block = directory.blocks[item.block];
    return item.size == 0 ||
           (holds(block) && (block.method != storingMethod || item.offset + item.size <= block.storedSize));
}

QString blockName(BlockType type)
{
    switch (type) {
    case BlockType::Header:
        return Tr::tr("Header");
    case BlockType::Solid:
        return Tr::tr("Solid block");
    case BlockType::Directory:
        return Tr::tr("Directory");
    case BlockType::Footer:
        return Tr::tr("Footer");
    case BlockType::Recovery:
        return Tr::tr("Recovery block");
    }
    return fill(Tr::tr("Block of type %1"), static_cast<qint64>(type));
}

QString unreadableBlock(const ControlBlock &block, const Error &cause)
{
    return cause.about(fill(Tr::tr("%1 at offset %2"), blockName(block.type), block.position)).message;
}

} // namespace shoebox::freearc
