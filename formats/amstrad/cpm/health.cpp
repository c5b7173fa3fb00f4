#include "formats/amstrad/cpm/health.h"

#include "formats/amstrad/tr.h"

#include <set>

namespace shoebox::amstrad {
namespace {

using FaultKind = Fault::Kind;

QString entriesRepairKey(std::size_t file)
{
    return "entries " + QString::number(file);
}

QString headerRepairKey(std::size_t file)
{
    return "header " + QString::number(file);
}

QString firstOwnerOf(const Volume &volume, int block)
{
    for (const CpmFile &file : volume.files()) {
        if (!file.name.hasControlCodes() && std::ranges::count(file.blocks, block) > 0)
            return file.name.text();
    }
    return {};
}

/// `count` faults of this kind, of which `fault` is the first.
QString faultMessage(const Volume &volume, const CpmFile &file, const Fault &fault, int count)
{
    const QString name = file.name.text();
    switch (fault.kind) {
    case FaultKind::MissingExtent:
        return fill(Tr::tr("Extent %2 of “%1” is missing from the directory."), name, fault.number);
    case FaultKind::DuplicateExtent:
        return fill(Tr::tr("Extent %2 of “%1” is in the directory twice; the first is read."), name,
                    fault.number);
    case FaultKind::RecordCount:
        return fill(Tr::tr("The record count in extent %2 of “%1” does not agree with its blocks."), name,
                    fault.number);
    case FaultKind::BlockOutOfRange:
        return fill(Tr::tr("“%1” lists %n block(s) out of range, first block %2; zeros are read instead.",
                           nullptr, count),
                    name, fault.number);
    case FaultKind::CrossLink:
        return fill(
            Tr::tr("“%1” is cross-linked with “%3” in %n block(s), first in block %2.", nullptr, count), name,
            fault.number, firstOwnerOf(volume, fault.number));
    case FaultKind::AbsentSector:
        return fill(
            Tr::tr("The image lacks sectors in %n block(s) of “%1”, first in block %2; zeros are read "
                   "instead.",
                   nullptr, count),
            name, fault.number);
    case FaultKind::BadSector:
        break;
    }
    return fill(Tr::tr("“%1” has read errors in %n block(s), first in block %2.", nullptr, count), name,
                fault.number);
}

/// Empty where there is no repair.
QString repairText(FaultKind kind)
{
    switch (kind) {
    case FaultKind::MissingExtent:
        return Tr::tr("Store the file as it reads now, with zeros for what is missing.");
    case FaultKind::DuplicateExtent:
        return Tr::tr("Remove the second entry, and keep any data that only it lists in a new file RESCUED.");
    case FaultKind::RecordCount:
        return Tr::tr(
            "Make the entry agree with what the file reads as, and keep any data in blocks left over "
            "in a new file RESCUED.");
    case FaultKind::BlockOutOfRange:
        return Tr::tr("Give the file blocks of zeros in their place.");
    case FaultKind::CrossLink:
        return Tr::tr("Give the file its own copy of the shared blocks.");
    case FaultKind::AbsentSector:
    case FaultKind::BadSector:
        break;
    }
    return {};
}

Severity severityOf(const CpmFile &file, FaultKind kind)
{
    const bool readable = kind == FaultKind::CrossLink || kind == FaultKind::DuplicateExtent ||
                          (kind == FaultKind::RecordCount && !file.hasHoles());
    return readable ? Severity::Warning : Severity::Error;
}

std::optional<SectorId> sectorOfFault(const Volume &volume, const Fault &fault)
{
    if (fault.kind == FaultKind::BadSector) {
        for (const SectorId id : volume.sectorsOfBlock(fault.number)) {
            if (volume.disc().info(id).hasReadError())
                return id;
        }
    }
    return volume.sectorOfSlot(fault.slot);
}

Status repairEntries(const Volume &volume, Editor &editor, const CpmFile &file)
{
    // Blocks that the file lists but does not read are adopted first, so that it is not given them anew.
    Editor without = editor;
    without.remove(file);
    std::vector<int> spare;
    for (const Slot slot : file.entries) {
        for (const int block : volume.entries()[slot].blocks) {
            if (volume.isDataBlock(block) && !without.isClaimed(block) && !volume.isBlankBlock(block) &&
                std::ranges::count(file.blocks, block) + std::ranges::count(spare, block) == 0)
                spare.push_back(block);
        }
    }
    if (!spare.empty())
        SB_TRY(editor.adopt(editor.unused(FileName::nearest("RESCUED")), spare));
    return editor.rewrite(file, volume.read(file));
}

/// Storing a file again would hide that sectors of it are lost.
bool canRepairEntries(const Volume &volume, const CpmFile &file)
{
    if (file.has(FaultKind::AbsentSector) || file.has(FaultKind::BadSector))
        return false;
    Editor trial(volume);
    return repairEntries(volume, trial, file).has_value();
}

void addFileFindings(const Volume &volume, std::size_t index, Findings &findings)
{
    const CpmFile &file = volume.files()[index];
    const auto id = static_cast<EntryId>(index);
    const bool repairable = !file.faults.empty() && canRepairEntries(volume, file);
    std::set<FaultKind> told;
    for (const Fault &fault : file.faults) {
        if (!told.insert(fault.kind).second)
            continue;
        const int count = plural(std::ranges::count(file.faults, fault.kind, &Fault::kind));
        Finding finding{severityOf(file, fault.kind), faultMessage(volume, file, fault, count), id,
                        sectorOfFault(volume, fault)};
        if (repairable)
            finding.repair = Repair{entriesRepairKey(index), repairText(fault.kind)};
        findings.push_back(std::move(finding));
    }
    if (file.header && file.isShort()) {
        const qint64 held = file.size - amsdosHeaderSize;
        Finding finding{Severity::Warning,
                        fill(Tr::tr("The header of “%1” claims %n byte(s), but the file holds only %2.",
                                    nullptr, plural(file.header->length)),
                             file.name.text(), held),
                        id, volume.sectorsOfBlock(file.blocks.front()).front()};
        // The header is part of what the file reads as, so this repair is never made unasked.
        if (file.faults.empty()) {
            finding.repair =
                Repair{headerRepairKey(index),
                       fill(Tr::tr("Set the length in the header to %1. The data stays."), held), true};
        }
        findings.push_back(std::move(finding));
    }
}

void addDirectoryFindings(const Volume &volume, Findings &findings)
{
    const std::vector<int> &lost = volume.lostDirectorySectors();
    if (!lost.empty()) {
        findings.push_back(
            {Severity::Warning,
             Tr::tr("No entries can be read in %n sector(s) of the directory, so files may be missing.",
                    nullptr, plural(lost.size())),
             std::nullopt, volume.sector(lost.front())});
    }
    std::vector<Slot> strange;
    for (Slot slot = 0; slot < volume.entries().size(); ++slot) {
        const DirectoryEntry::Kind kind = volume.entries()[slot].kind;
        if ((kind == DirectoryEntry::Kind::Hidden || kind == DirectoryEntry::Kind::Junk) &&
            std::ranges::count(lost, static_cast<int>(slot / DirectoryEntry::perSector)) == 0)
            strange.push_back(slot);
    }
    if (!strange.empty()) {
        findings.push_back(
            {Severity::Note,
             fill(Tr::tr("The directory has %n entry(ies) of no file in users 0 to 15, first entry %1.",
                         nullptr, plural(strange.size())),
                  strange.front()),
             std::nullopt, volume.sectorOfSlot(strange.front())});
    }
}

} // namespace

Findings findFaults(const Volume &volume)
{
    Findings findings;
    addDirectoryFindings(volume, findings);
    for (std::size_t index = 0; index < volume.files().size(); ++index) {
        const CpmFile &file = volume.files()[index];
        if (!file.name.hasControlCodes() || isDamaged(file))
            addFileFindings(volume, index, findings);
    }
    return findings;
}

Status repairFaults(const Volume &volume, Editor &editor, std::span<const Repair> repairs)
{
    const auto isWanted = [&](const QString &key) {
        return std::ranges::count(repairs, key, &Repair::key) > 0;
    };
    for (std::size_t index = 0; index < volume.files().size(); ++index) {
        const CpmFile &file = volume.files()[index];
        if (isWanted(entriesRepairKey(index)))
            SB_TRY(repairEntries(volume, editor, file));
    }
    for (std::size_t index = 0; index < volume.files().size(); ++index) {
        const CpmFile &file = volume.files()[index];
        if (file.header && isWanted(headerRepairKey(index)))
            SB_TRY(editor.updateHeader(file, {file.header->load, file.size - amsdosHeaderSize}));
    }
    return {};
}

bool isDamaged(const CpmFile &file)
{
    // The entries of catalogue art need not add up, unless they are those of a program.
    if (file.name.hasControlCodes() && !file.header)
        return false;
    return std::ranges::any_of(
        file.faults, [&](const Fault &fault) { return severityOf(file, fault.kind) == Severity::Error; });
}

Status checkReplaceable(const CpmFile &file)
{
    if (std::ranges::count(file.faults, FaultKind::CrossLink, &Fault::kind) == std::ssize(file.faults))
        return {};
    return fail(ErrorKind::Damaged,
                fill(Tr::tr("“%1” is damaged. Repair or remove it first."), file.name.text()));
}

} // namespace shoebox::amstrad
