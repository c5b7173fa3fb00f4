#include "formats/commodore/tape/tape_findings.h"

#include "formats/commodore/petscii.h"
#include "formats/commodore/tape/tape_edits.h"
#include "formats/commodore/tr.h"

namespace shoebox::commodore::tape {
namespace {

constexpr auto sizeRepair = "size";
constexpr auto copiesRepair = "copies";
constexpr auto endMarkRepair = "end_mark";

/// %1 is the name and %2 the position.
QString faultPattern(Fault fault)
{
    switch (fault) {
    case Fault::None:
    case Fault::BadCopy:
        return Tr::tr("\"%1\" at %2 has a damaged or missing copy of a block, but can be read in full.");
    case Fault::OtherLength:
        return Tr::tr("\"%1\" at %2 is not as long as its header says.");
    case Fault::NoEndMark:
        return Tr::tr("\"%1\" at %2 has no end mark, so more of it may be missing.");
    case Fault::BadHeader:
        return Tr::tr("The header of \"%1\" at %2 is damaged, so its name and address may be wrong.");
    case Fault::BadData:
        return Tr::tr("The data of \"%1\" at %2 is damaged: its checksum does not hold.");
    case Fault::CutShort:
        return Tr::tr("The data of \"%1\" at %2 breaks off before its end.");
    case Fault::NoData:
        return Tr::tr("The header of \"%1\" at %2 is followed by no data.");
    }
    return {};
}

void checkImageSize(const TapImage &image, Findings &findings)
{
    const qint64 missing = image.statedSize() - image.dataSize();
    if (missing > 0) {
        findings.push_back(
            {.severity = Severity::Error,
             .message = Tr::tr("The tape is cut off: it lacks %n byte(s) of the size in its header.", nullptr,
                               plural(missing)),
             .repair = Repair{sizeRepair, Tr::tr("Put the size that is left into the header."), true}});
    } else if (missing < 0) {
        findings.push_back(
            {.message = Tr::tr("The tape goes on for %n byte(s) beyond the size in its header.", nullptr,
                               plural(-missing)),
             .repair = Repair{sizeRepair, Tr::tr("Put the true size into the header.")}});
    } else if (image.endsInsideValue()) {
        findings.push_back({.message = Tr::tr("The tape is cut off inside its last pause.")});
    }
}

std::vector<EntryId> filesWith(const Tape &tape, Fault fault)
{
    std::vector<EntryId> ids;
    for (std::size_t i = 0; i < tape.items().size(); ++i) {
        if (const auto &file = tape.items()[i].file; file && file->fault == fault)
            ids.push_back(static_cast<EntryId>(i));
    }
    return ids;
}

Finding faultFinding(const Tape &tape, EntryId id)
{
    const Item &item = tape.items()[indexOf(id)];
    const TapeFile &file = item.file.value();
    const QString name = petsciiUpper().decode(tape.headerOf(file).name());
    return {.severity = file.isDamaged() ? Severity::Error : Severity::Warning,
            .message = fill(faultPattern(file.fault), name, durationText(item.seconds)),
            .entry = id};
}

void checkFiles(const Tape &tape, Findings &findings)
{
    for (std::size_t i = 0; i < tape.items().size(); ++i) {
        if (const auto &file = tape.items()[i].file; file && file->fault > Fault::BadCopy)
            findings.push_back(faultFinding(tape, static_cast<EntryId>(i)));
    }
    const std::vector<EntryId> worn = filesWith(tape, Fault::BadCopy);
    if (worn.empty())
        return;
    Finding finding = faultFinding(tape, worn.front());
    if (worn.size() > 1)
        finding.message +=
            u' ' + Tr::tr("The same holds for %n more file(s).", nullptr, plural(worn.size() - 1));
    finding.repair = Repair{copiesRepair, Tr::tr("Record those blocks anew, with two good copies.")};
    findings.push_back(finding);
}

void checkLooseBlocks(const Tape &tape, Findings &findings)
{
    const std::vector<Block> &blocks = tape.blocks();
    const auto timeOf = [&](const Block &block) {
        const qint64 cycles = tape.train().cycles({0, block.extent.first});
        return durationText(static_cast<double>(cycles) / tape.image().cyclesPerSecond());
    };
    if (const auto stray = std::ranges::find(blocks, Role::Stray, &Block::role); stray != blocks.end()) {
        const auto count = std::ranges::count(blocks, Role::Stray, &Block::role);
        findings.push_back(
            {.message = fill(Tr::tr("No readable header belongs to %n block(s), the first at %1.", nullptr,
                                    plural(count)),
                             timeOf(*stray))});
    }
    const auto mark = std::ranges::find(blocks, Role::EndOfTape, &Block::role);
    if (std::ranges::find(mark, blocks.end(), Role::Header, &Block::role) != blocks.end()) {
        findings.push_back(
            {.severity = Severity::Note,
             .message = fill(Tr::tr("Files follow the end-of-tape mark at %1, where a real machine stops "
                                    "searching."),
                             timeOf(*mark)),
             .repair =
                 Repair{endMarkRepair, Tr::tr("Remove the end-of-tape marks that files follow."), true}});
    }
}

} // namespace

Findings findingsOf(const Tape &tape)
{
    Findings findings;
    checkImageSize(tape.image(), findings);
    checkFiles(tape, findings);
    checkLooseBlocks(tape, findings);
    return findings;
}

Result<Tape> repaired(const Tape &tape, std::span<const Repair> repairs)
{
    const auto wanted = [&](const QString &key) {
        return std::ranges::count(repairs, key, &Repair::key) > 0;
    };
    const auto worn = wanted(copiesRepair) ? filesWith(tape, Fault::BadCopy) : std::vector<EntryId>();
    SB_ASSIGN(Tape mended, mend(tape, worn, wanted(endMarkRepair)));
    return wanted(sizeRepair) ? Tape::parse(mended.image().withTrueSize()) : mended;
}

} // namespace shoebox::commodore::tape
