#include "formats/commodore/archive/t64_layout.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"

#include <map>

namespace shoebox::commodore::t64 {
namespace {

/// A file on its way into the new image.
struct Placed {
    QByteArray slot;
    /// Its former self, if it had one.
    const Member *old = nullptr;
    /// What goes at its offset, if that changes.
    std::optional<QByteArray> data;
    /// From the end of the directory.
    std::optional<qint64> position;
};

Placed prepare(const QByteArray &image, const Layout &layout, const std::vector<CbmFile> &files,
               const Planned &planned)
{
    const CbmFile &file = planned.file;
    Placed placed;
    const CbmFile *was = nullptr;
    if (planned.origin) {
        was = &files.at(indexOf(*planned.origin));
        placed.old = &layout.members.at(indexOf(*planned.origin));
        placed.slot = image.mid(slotPosition(placed.old->slot), slotSize);
    } else {
        ByteWriter(placed.slot).u8(fileKind).repeat(slotSize - 1, 0);
    }
    if (!was || was->type != file.type)
        ByteWriter(placed.slot, typeOffset).u8(file.type == CbmType::Seq ? seqType : prgType);
    if (!was || was->name != file.name)
        ByteWriter(placed.slot, nameOffset).padded(file.name, cbmNameLength, ' ');
    if (planned.newData && placed.old && !placed.old->isFile()) {
        placed.data = file.data;
    } else if (planned.newData) {
        const qint64 start = ByteReader(file.data).u16le();
        placed.data = file.data.mid(2);
        ByteWriter(placed.slot, startOffset).u16le(start).u16le(start + placed.data->size());
    }
    return placed;
}

/// The data area: what stays in its old order, with the padding behind it, and then what is new.
QByteArray layOutData(const QByteArray &image, const Layout &layout, std::vector<Placed> &files)
{
    // Several slots may point to one place; the longest file there speaks for it.
    std::map<qint64, const Member *> places;
    for (const Member &member : layout.members) {
        if (const Member *&owner = places[member.offset]; !owner || owner->size < member.size)
            owner = &member;
    }
    std::map<qint64, std::vector<Placed *>> users;
    for (Placed &file : files) {
        if (file.old)
            users[file.old->offset].push_back(&file);
    }

    const qint64 dataStart = slotPosition(layout.slotCount);
    QByteArray area = image.mid(dataStart, places.empty() ? -1 : places.begin()->first - dataStart);
    bool openEnded = false;
    for (const auto &[offset, owner] : places) {
        std::vector<Placed *> here = users[offset];
        if (here.size() > 1)
            std::erase_if(here, [](const Placed *file) { return file->data.has_value(); });
        const QByteArray padding = image.mid(offset + owner->size, owner->room - owner->size);
        if (here.empty()) {
            // A file's padding goes with it, but what trails the image stays where that is harmless.
            if (offset + owner->room == image.size() && !openEnded)
                area += padding;
            continue;
        }
        for (Placed *file : here)
            file->position = area.size();
        area += here.front()->data.value_or(image.mid(offset, owner->size)) + padding;
        openEnded = std::ranges::any_of(here, [](const Placed *file) { return file->old->fillsItsRoom(); });
    }
    for (Placed &file : files) {
        if (!file.position) {
            file.position = area.size();
            area += file.data.value_or(QByteArray());
        }
    }
    return area;
}

} // namespace

Result<QByteArray> write(const QByteArray &image, const Layout &layout, const std::vector<CbmFile> &files,
                         const Plan &plan)
{
    const qint64 count = std::ssize(plan);
    if (count > mostSlots) {
        return fail(ErrorKind::NoRoom,
                    Tr::tr("The directory lacks room for %n file(s).", nullptr, plural(count - mostSlots)));
    }
    std::vector<Placed> placed;
    bool sameOrder = plan.size() == files.size();
    for (const Planned &planned : plan) {
        sameOrder = sameOrder && planned.origin == static_cast<EntryId>(placed.size());
        placed.push_back(prepare(image, layout, files, planned));
    }
    const QByteArray area = layOutData(image, layout, placed);

    QByteArray result = image.left(slotPosition(layout.slotCount));
    // A blank slot points to the end of the image, and would turn into a file if that moved.
    if (!sameOrder || result.size() + area.size() != image.size()) {
        for (const qint64 slot : layout.blankSlots)
            ByteWriter(result, slotPosition(slot)).u8(0);
    }
    if (!sameOrder) {
        // Files take the first slots, since some readers look at no others.
        for (const Member &member : layout.members)
            ByteWriter(result, slotPosition(member.slot)).repeat(slotSize, 0);
        const qint64 slotCount = count > layout.slotCount ? std::max(count, usualSlots) : layout.slotCount;
        ByteWriter(result).repeat((slotCount - layout.slotCount) * slotSize, 0);
        ByteWriter(result, slotCountOffset).u16le(slotCount).u16le(count);
    }
    qint64 nextSlot = 0;
    for (Placed &file : placed) {
        ByteWriter(file.slot, dataOffset).u32le(result.size() + file.position.value_or(0));
        ByteWriter(result, slotPosition(sameOrder ? file.old->slot : nextSlot++)).bytes(file.slot);
    }
    return result + area;
}

QByteArray blank(const QByteArray &label)
{
    QByteArray image;
    ByteWriter writer(image);
    writer.padded("C64S tape image file", versionOffset, 0).u16le(0x0100).u16le(usualSlots).u16le(0).u16le(0);
    writer.padded(label, labelLength, ' ').repeat(usualSlots * slotSize, 0);
    return image;
}

} // namespace shoebox::commodore::t64
