#include "formats/amstrad/cpm/undelete.h"

#include "formats/amstrad/cpm/transfer.h"
#include "formats/amstrad/tr.h"

#include <set>

namespace shoebox::amstrad {
namespace {

/// A name may have been deleted more than once. An entry goes on with the first such file that reaches it.
std::vector<std::vector<Slot>> groupDeletedEntries(const Volume &volume)
{
    const std::vector<DirectoryEntry> &entries = volume.entries();
    const Layout &layout = volume.layout();
    std::vector<Slot> deleted;
    for (Slot slot = 0; slot < entries.size(); ++slot) {
        const DirectoryEntry &entry = entries[slot];
        if (entry.kind == DirectoryEntry::Kind::Deleted && entry.plausible && !entry.blocks.empty() &&
            entry.records > 0 && !entry.name.hasControlCodes())
            deleted.push_back(slot);
    }
    std::ranges::sort(deleted, {},
                      [&](Slot slot) { return std::pair(entries[slot].position(layout), slot); });

    std::vector<std::vector<Slot>> groups;
    for (const Slot slot : deleted) {
        const auto group = std::ranges::find_if(groups, [&](const std::vector<Slot> &members) {
            const DirectoryEntry &last = entries[members.back()];
            return last.name == entries[slot].name &&
                   last.position(layout) < entries[slot].position(layout) &&
                   last.length(layout) == layout.entryCapacity();
        });
        if (group == groups.end())
            groups.push_back({slot});
        else
            group->push_back(slot);
    }
    return groups;
}

/// With holes where other files have taken their blocks.
std::vector<CpmFile> deletedFiles(const Volume &volume)
{
    std::vector<CpmFile> files;
    for (const std::vector<Slot> &group : groupDeletedEntries(volume)) {
        CpmFile file = volume.assemble(group);
        file.name.user = 0;
        for (int &block : file.blocks) {
            if (volume.claims()[static_cast<std::size_t>(block)] > 0 || volume.sectorsOfBlock(block).empty())
                block = 0;
        }
        if (file.blocks.front() == 0)
            file.header.reset();
        files.push_back(std::move(file));
    }
    return files;
}

qint64 survivingBlocks(const CpmFile &file)
{
    return std::ssize(file.blocks) - std::ranges::count(file.blocks, 0);
}

bool sharesBlocks(const CpmFile &file, const std::vector<CpmFile> &all)
{
    return std::ranges::any_of(all, [&](const CpmFile &other) {
        return &other != &file && std::ranges::any_of(file.blocks, [&](int block) {
            return block != 0 && std::ranges::count(other.blocks, block) > 0;
        });
    });
}

/// Nothing if the file is whole.
std::optional<QString> whatIsLost(const CpmFile &file, const std::vector<CpmFile> &all)
{
    if (file.hasHoles())
        return fill(Tr::tr("%1 of %n block(s) left", nullptr, plural(file.blocks.size())),
                    survivingBlocks(file));
    if (file.isShort())
        return fill(Tr::tr("only the first %1 left"), sizeText(file.size));
    if (sharesBlocks(file, all))
        return Tr::tr("perhaps overwritten by another deleted file");
    if (!file.faults.empty())
        return Tr::tr("damaged");
    return std::nullopt;
}

} // namespace

std::vector<Remnant> findRemnants(const Volume &volume)
{
    const std::vector<CpmFile> files = deletedFiles(volume);
    std::vector<Remnant> remnants;
    for (const CpmFile &file : files) {
        const std::optional<QString> lost = whatIsLost(file, files);
        File travelling = describeFile(volume, file);
        travelling.data = volume.read(file).left(file.trueSize());
        const auto start = std::ranges::find_if(file.blocks, [](int block) { return block != 0; });
        remnants.push_back({file.name.name(), typeOf(file), lost.value_or(Tr::tr("complete")), !lost,
                            travelling,
                            start == file.blocks.end() ? volume.sectorOfSlot(file.entries.front())
                                                       : volume.sectorsOfBlock(*start).front()});
    }
    return remnants;
}

Status restoreRemnants(const Volume &volume, Editor &editor, std::span<const std::size_t> positions)
{
    const std::vector<CpmFile> all = deletedFiles(volume);
    std::vector<CpmFile> toMend;
    for (const std::size_t position : std::set(positions.begin(), positions.end())) {
        CpmFile file = all.at(position);
        if (survivingBlocks(file) == 0)
            return fail(ErrorKind::Damaged, fill(Tr::tr("Nothing is left of “%1”."), file.name.text()));
        const bool sound = file.faults.empty() && std::ranges::none_of(file.blocks, [&](int block) {
                               return block == 0 || editor.isClaimed(block);
                           });
        file.name = editor.unused(file.name);
        editor.rename(file, file.name);
        if (!sound)
            toMend.push_back(std::move(file));
    }
    // Only now, when none of the others' blocks count as free.
    for (const CpmFile &file : toMend)
        SB_TRY(editor.rewrite(file, volume.read(file)));
    return {};
}

} // namespace shoebox::amstrad
