#include "formats/freearc/writer.h"

#include "formats/core/spool.h"
#include "formats/freearc/control_reader.h"
#include "formats/freearc/extraction.h"
#include "formats/freearc/fields.h"
#include "formats/freearc/recovery.h"
#include "formats/freearc/tr.h"

namespace shoebox::freearc {
namespace {

constexpr QByteArrayView newHeader("ArC\x01\x00\x00\x06\x07", 8);

using MemberSpan = std::span<const Member>;

/// The members that come from one solid block, or those that were added.
struct Run {
    MemberSpan members;
    std::optional<std::size_t> block;
    /// Of the data that is still in the block, and of that which waits in members.
    qint64 keptSize = 0;
    qint64 newSize = 0;
    bool isCopied = false;
};

std::vector<Run> runsOf(const Directory &directory, MemberSpan members)
{
    const auto blockOf = [&](const Member &member) {
        return member.origin ? std::optional(directory.items[*member.origin].block) : std::nullopt;
    };
    std::vector<Run> runs;
    while (!members.empty()) {
        Run run{.block = blockOf(members.front())};
        const auto end =
            std::ranges::find_if(members, [&](const Member &m) { return blockOf(m) != run.block; });
        run.members = {members.begin(), end};
        members = {end, members.end()};
        for (const Member &member : run.members)
            (member.data ? run.newSize : run.keptSize) += member.size;
        run.isCopied =
            run.block && run.newSize == 0 && run.keptSize == directory.blocks[*run.block].decodedSize;
        runs.push_back(run);
    }
    return runs;
}

/// Leading members of at most `limit` bytes together; a larger one gets a block to itself.
MemberSpan firstBlockOf(MemberSpan members, qint64 limit)
{
    qint64 size = 0;
    const auto end = std::ranges::find_if(members, [&](const Member &member) {
        const bool mayEnd = limit > 0 && size > 0 && member.size > 0;
        size += member.size;
        return mayEnd && size > limit;
    });
    return {members.begin(), end};
}

QByteArray folderOf(const Member &member)
{
    return member.path.bytes.first(std::max<qsizetype>(member.path.bytes.lastIndexOf('/'), 0));
}

Item itemFor(const Member &member, const Directory &stored)
{
    Item item =
        member.origin ? stored.items[*member.origin] : Item{.isFolder = member.kind == EntryKind::Folder};
    if (!member.origin || member.renamed) {
        item.folder = folderOf(member);
        item.name = member.path.bytes.sliced(member.path.bytes.lastIndexOf('/') + 1);
    }
    if (!member.origin || member.data) {
        const qint64 time = member.modified ? member.modified->toSecsSinceEpoch() : 0;
        item.time = static_cast<quint32>(std::clamp<qint64>(time, 0, std::numeric_limits<qint32>::max()));
        item.size = member.size;
        item.crc = 0;
    }
    return item;
}

/// Writes all from the stub to the first footer.
class BodyWriter {
public:
    BodyWriter(const Layout &layout, const Settings &settings, BlockWriter &out, Progress &progress)
        : m_layout(layout)
        , m_settings(settings)
        , m_out(out)
        , m_job{progress}
    {
    }

    Result<Footer> run(const Members &members)
    {
        const std::vector<Run> runs = runsOf(m_layout.directory, members);
        for (const Run &run : runs)
            m_job.progress.expect(run.isCopied ? m_layout.directory.blocks[*run.block].storedSize
                                               : run.keptSize + run.newSize);

        Footer footer{.locked = m_settings.locked, .comment = m_settings.comment};
        SB_ASSIGN(footer.blocks.emplace_back(), writeFront());
        for (const Run &run : runs)
            SB_TRY(run.isCopied ? copyBlock(run) : packBlocks(run));

        const Recipe recipe = m_settings.indexRecipe(m_layout.password);
        SB_ASSIGN(m_directory.appendix, m_settings.appendix(m_directory, m_layout.password));
        if (!m_directory.items.empty() || !m_directory.appendix.isEmpty()) {
            SB_ASSIGN(footer.blocks.emplace_back(),
                      m_out.write(BlockType::Directory, m_directory.encoded(m_out.position()), recipe));
        }
        SB_TRY(m_out.write(BlockType::Footer, footer.encoded(m_out.position()), recipe));
        return footer;
    }

private:
    /// The stub, the header, and whatever lay between the blocks.
    Result<ControlBlock> writeFront()
    {
        SB_TRY(copy({0, m_layout.outline.start()}));
        QByteArray content = newHeader.toByteArray();
        if (const auto &blocks = m_layout.outline.footer.blocks;
            !blocks.empty() && blocks.front().type == BlockType::Header)
            content = ControlReader(m_layout.archive, std::nullopt, m_job.progress)
                          .read(blocks.front())
                          .value_or(content);
        SB_ASSIGN(const ControlBlock header, m_out.write(BlockType::Header, content));
        for (const Extent &gap : m_layout.gaps())
            SB_TRY(copy(gap));
        return header;
    }

    Status copy(Extent extent)
    {
        m_job.progress.expect(extent.size);
        return m_out.copy(m_layout.archive.mid(extent.position, extent.size), m_job.progress);
    }

    Status copyBlock(const Run &run)
    {
        const SolidBlock &block = m_layout.directory.blocks[*run.block];
        m_directory.blocks.push_back(
            {block.method, m_out.position(), m_layout.bytesOf(block).size(), run.members.size()});
        for (const Member &member : run.members)
            m_directory.items.push_back(itemFor(member, m_layout.directory));
        return m_out.copy(m_layout.bytesOf(block), m_job.progress);
    }

    Status packBlocks(const Run &run)
    {
        std::optional<BlockReader> reader;
        if (run.block)
            reader.emplace(m_layout, *run.block, m_job);
        for (MemberSpan rest = run.members; !rest.empty();) {
            const MemberSpan members = firstBlockOf(rest, m_settings.packing.blockSize);
            rest = rest.subspan(members.size());

            SolidBlock block{.position = m_out.position(), .itemCount = members.size()};
            for (const Member &member : members)
                block.decodedSize += member.size;
            const Producer produce = [&](const Sink &sink) -> Status {
                for (const Member &member : members)
                    SB_TRY(addMember(member, reader, sink));
                return {};
            };
            SB_ASSIGN(block.method, pack(m_settings.dataRecipe(block.decodedSize, m_layout.password), produce,
                                         m_out.sink()));
            block.storedSize = m_out.position() - block.position;
            m_directory.blocks.push_back(std::move(block));
        }
        return {};
    }

    Status addMember(const Member &member, std::optional<BlockReader> &reader, const Sink &sink)
    {
        Item &item = m_directory.items.emplace_back(itemFor(member, m_layout.directory));
        item.size = member.size;
        if (member.data) {
            return member.data->streamTo([&](QByteArrayView piece) -> Status {
                item.crc = crcOf(piece, item.crc);
                SB_TRY(sink(piece));
                return m_job.progress.advance(piece.size());
            });
        }
        if (item.size == 0)
            return {};
        return reader->read(item, sink).map_error([&](const Error &error) {
            return error.kind == ErrorKind::Damaged ? error.about(member.path.text()) : error;
        });
    }

    const Layout &m_layout;
    const Settings &m_settings;
    BlockWriter &m_out;
    Job m_job;
    Directory m_directory;
};

/// A new record would make the damage that the old one can undo permanent.
Status refuseRebuildable(const RecoveryRecord &record, const Blob &archive, Progress &progress)
{
    SB_ASSIGN(const SectorDamage damage, record.verify(archive, progress));
    if (damage.rebuildable.empty())
        return {};
    return fail(ErrorKind::Damaged,
                Tr::tr("The archive has damage that its recovery record can undo. Repair it "
                       "first, since saving replaces the record."));
}

Status writeWithRecord(const Layout &layout, const Members &members, const Settings &settings,
                       BlockWriter &out, Progress &progress)
{
    std::optional<RecoveryRecord::Geometry> previous;
    if (const auto record = RecoveryRecord::find(layout.archive, layout.outline)) {
        SB_TRY(refuseRebuildable(*record, layout.archive, progress));
        previous = record->geometry();
    }

    // Which parity sector a sector belongs to depends on how many follow it, so the body is written first.
    Spool spool;
    BlockWriter spooled(sinkTo(spool), 0);
    SB_ASSIGN(Footer footer, BodyWriter(layout, settings, spooled, progress).run(members));
    SB_ASSIGN(const Blob body, spool.finish());
    progress.expect(body.size());
    SB_TRY(out.copy(body, progress));

    const Blob range = body.mid(layout.outline.start(), body.size());
    const auto geometry = RecoveryRecord::geometryFor(settings.recovery, range.size(), previous);
    SB_ASSIGN(const auto blocks, RecoveryRecord::write(range, geometry, out, progress));
    footer.blocks.insert(footer.blocks.end(), blocks.begin(), blocks.end());
    footer.recoverySetting = settings.recovery;
    SB_TRY(
        out.write(BlockType::Footer, footer.encoded(out.position()), settings.indexRecipe(layout.password)));
    return {};
}

} // namespace

Status checkFolderName(const QString &name)
{
    if (name.contains(u'\\'))
        return fail(fill(Tr::tr("“%1” cannot name a folder here: FreeArc splits paths at a backslash."),
                         printable(name)));
    return {};
}

Status checkWritable(const Layout &layout, const Members &members, const Settings &settings)
{
    // The name of an item may hold a backslash, and an empty folder is such an item.
    for (const Member &member : members) {
        if (!member.origin || member.renamed)
            SB_TRY(checkFolderName(Name{folderOf(member)}.text()));
    }
    bool packsData = false;
    for (const Run &run : runsOf(layout.directory, members)) {
        packsData = packsData || (!run.isCopied && run.keptSize + run.newSize > 0);
        if (run.isCopied || run.keptSize == 0)
            continue;
        if (const auto chain = Chain::parse(layout.directory.blocks[*run.block].method, layout.password);
            !chain) {
            return fail(chain.error().kind,
                        fill(Tr::tr("The other files in solid block %1 would have to be packed anew. %2"),
                             *run.block + 1, chain.error().message));
        }
    }
    for (const Method &model : packsData ? settings.dataCiphers : Ciphers())
        SB_TRY(cipher::seal(model, layout.password, {}));
    return {};
}

Status writeArchive(const Layout &layout, const Members &members, const Settings &settings, const Sink &sink,
                    Progress &progress)
{
    BlockWriter out(sink, 0);
    const auto &listed = layout.outline.footer.blocks;
    if (!settings.recovery.isEmpty() ||
        std::ranges::count(listed, BlockType::Recovery, &ControlBlock::type) > 0)
        SB_TRY(writeWithRecord(layout, members, settings, out, progress));
    else
        SB_TRY(BodyWriter(layout, settings, out, progress).run(members));

    const Blob trailing = layout.archive.mid(layout.outline.end, layout.archive.size());
    progress.expect(trailing.size());
    return out.copy(trailing, progress);
}

} // namespace shoebox::freearc
