#include "formats/freearc/health.h"

#include "formats/core/spool.h"
#include "formats/freearc/control_reader.h"
#include "formats/freearc/recovery.h"
#include "formats/freearc/settings.h"
#include "formats/freearc/tr.h"

namespace shoebox::freearc {
namespace {

constexpr auto sectorRepair = "sectors";
constexpr auto footerRepair = "footer";
constexpr auto rewriteRepair = "rewrite";

Status verifyDescriptor(const Blob &archive, const ControlBlock &block)
{
    const auto descriptor = descriptorAt(archive, block.end());
    if (!descriptor || descriptor->block != block)
        return fail(ErrorKind::Damaged, Tr::tr("Its descriptor is damaged."));
    return {};
}

Result<Findings> checkControlBlocks(const Layout &layout, const std::optional<RecoveryRecord> &record,
                                    Progress &progress)
{
    ControlReader reader(layout.archive, layout.password, progress);
    QStringList failures;
    for (const ControlBlock &block : layout.controlBlocks()) {
        // Opening has read the directories, and parity has a CRC for each sector.
        const bool isParity = record && block.position == record->parityStart();
        const auto content =
            block.type == BlockType::Directory || isParity ? QByteArray() : reader.read(block);
        const Status status = content ? verifyDescriptor(layout.archive, block) : fail(content.error());
        SB_TRY(progress.advance());
        if (!status)
            failures += unreadableBlock(block, status.error());
    }
    if (failures.isEmpty())
        return Findings();
    return Findings{{.message = fill(Tr::tr("There is damage in %n control block(s). %1", nullptr,
                                            plural(failures.size())),
                                     failures.first()),
                     .repair = Repair{rewriteRepair, Tr::tr("Write the control blocks anew")}}};
}

Result<Findings> checkSectors(const RecoveryRecord &record, const Blob &archive, Progress &progress)
{
    SB_ASSIGN(const SectorDamage damage, record.verify(archive, progress));
    const Repair repair{sectorRepair, Tr::tr("Rebuild the damaged sectors from the recovery record")};
    Findings findings;
    if (const std::size_t count = damage.rebuildable.size()) {
        findings.push_back(
            {.severity = Severity::Error,
             .message = Tr::tr("The recovery record shows %n damaged sector(s) that it can rebuild.", nullptr,
                               plural(count)),
             .repair = repair});
    }
    if (const std::size_t count = damage.lost.size()) {
        findings.push_back(
            {Severity::Error, Tr::tr("The recovery record shows %n damaged sector(s) that it has too "
                                     "little parity to rebuild.",
                                     nullptr, plural(count))});
    }
    if (const std::size_t count = damage.parity.size()) {
        findings.push_back({.message = Tr::tr("The recovery record itself has %n damaged sector(s).", nullptr,
                                              plural(count)),
                            .repair = repair});
    }
    return findings;
}

/// What is left of the old footer stays in front of the new one, since it might be the start of a solid
/// block.
Result<Blob> withNewFooter(const Layout &layout, Progress &progress)
{
    Footer footer = layout.outline.footer;
    if (const auto record = RecoveryRecord::find(layout.archive, layout.outline)) {
        const auto [sectorSize, paritySectors] = record->geometry();
        footer.recoverySetting =
            QByteArray::number(paritySectors) + '*' + QByteArray::number(sectorSize) + 'b';
    } else {
        std::erase_if(footer.blocks,
                      [](const ControlBlock &block) { return block.type == BlockType::Recovery; });
    }
    Spool spool;
    BlockWriter writer(sinkTo(spool), 0);
    progress.expect(layout.archive.size());
    SB_TRY(writer.copy(layout.archive, progress));
    const Recipe recipe = Settings::of(layout.outline, layout.directory).indexRecipe(layout.password);
    SB_TRY(writer.write(BlockType::Footer, footer.encoded(writer.position()), recipe));
    return spool.finish();
}

/// Writing anew replaces the recovery record and moves bytes, so it is the last resort, for an archive
/// whose files are all sound.
void withdrawUnsafeRewrite(Findings &findings, bool isWritable)
{
    const auto offersRewrite = [](const Finding &f) {
        return f.repair && f.repair->key == QLatin1String(rewriteRepair);
    };
    const auto forbids = [&](const Finding &f) {
        return f.severity == Severity::Error || (f.repair && !offersRewrite(f));
    };
    const auto offer = std::ranges::find_if(findings, offersRewrite);
    if (offer != findings.end() && (!isWritable || std::ranges::any_of(findings, forbids)))
        offer->repair.reset();
}

bool asksFor(std::span<const Repair> repairs, const char *key)
{
    return std::ranges::count(repairs, QString(key), &Repair::key) > 0;
}

} // namespace

Result<Findings> checkStructure(const Layout &layout, Findings findings, bool isWritable, Progress &progress)
{
    const auto record = RecoveryRecord::find(layout.archive, layout.outline);
    SB_ASSIGN(const Findings control, checkControlBlocks(layout, record, progress));
    findings.insert(findings.end(), control.begin(), control.end());
    if (record) {
        SB_ASSIGN(const Findings sectors, checkSectors(*record, layout.archive, progress));
        findings.insert(findings.end(), sectors.begin(), sectors.end());
    }
    if (layout.outline.isFooterLost && (record || !layout.directory.items.empty())) {
        findings.push_back(
            {.message = Tr::tr("FreeArc itself cannot open an archive that does not end in a footer."),
             .repair = Repair{footerRepair, Tr::tr("Append a footer that lists the blocks that survive")}});
    }
    qint64 unused = 0;
    for (const Extent &gap : layout.gaps())
        unused += gap.size;
    if (unused > 0)
        findings.push_back({Severity::Note, Tr::tr("No known block accounts for %n byte(s) of the archive.",
                                                   nullptr, plural(unused))});
    withdrawUnsafeRewrite(findings, isWritable);
    return findings;
}

bool asksForRewrite(std::span<const Repair> repairs)
{
    return asksFor(repairs, rewriteRepair);
}

Result<Layout> repaired(Layout layout, std::span<const Repair> repairs, Progress &progress)
{
    // Sectors come first, since they may bring back the directories and the footer's copy.
    if (const auto record = RecoveryRecord::find(layout.archive, layout.outline);
        record && asksFor(repairs, sectorRepair)) {
        SB_ASSIGN(const Blob rebuilt, record->rebuild(layout.archive, progress));
        SB_ASSIGN(layout, Layout::read(rebuilt, layout.password, progress));
    }
    if (layout.outline.isFooterLost && asksFor(repairs, footerRepair)) {
        SB_ASSIGN(const Blob closed, withNewFooter(layout, progress));
        SB_ASSIGN(layout, Layout::read(closed, layout.password, progress));
    }
    return layout;
}

} // namespace shoebox::freearc
