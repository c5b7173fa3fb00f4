// Many T64 files in circulation are faulty, so little is taken on trust: not the version, not the counts, and
// an end address only if the file fits before the next one. Each correction is a finding that can be made
// permanent.

#include "formats/commodore/archive/t64_layout.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"
#include "formats/core/transfer_padding.h"

#include <set>

namespace shoebox::commodore::t64 {
namespace {

namespace repair_key {
constexpr auto counts = "counts";
constexpr auto blanks = "blank_slots";
constexpr auto ends = "end_addresses";
constexpr auto cut = "cut";
} // namespace repair_key

QByteArray nameIn(const QByteArray &image, qint64 slot)
{
    const QByteArrayView padded = ByteReader(image, slotPosition(slot) + nameOffset).bytes(cbmNameLength);
    return withoutPadding(padded, tapeNamePadding).toByteArray();
}

Layout readSlots(const QByteArray &image)
{
    ByteReader header(image, slotCountOffset);
    const qint64 stated = std::max<qint64>({header.u16le(), header.u16le(), 1});
    Layout layout;
    qint64 dataStart = image.size();
    const qint64 paddingStart = withoutTransferPadding(image).size();
    for (qint64 slot = 0; slot < stated && slotPosition(slot + 1) <= dataStart; ++slot) {
        layout.slotCount = slot + 1;
        ByteReader reader(image, slotPosition(slot));
        const Member member{.slot = slot,
                            .kind = reader.u8(),
                            .start = reader.skip(1).u16le(),
                            .end = reader.u16le(),
                            .offset = reader.skip(2).u32le()};
        if (member.kind == 0)
            continue;
        const bool blank = member.start == 0 && member.end == 0 && nameIn(image, slot).isEmpty();
        const bool onlyAddress = member.isFile() && member.start == member.end && !blank;
        const bool inPadding = blank && member.offset >= paddingStart;
        if (!inPadding && member.offset >= slotPosition(slot + 1) &&
            member.offset < image.size() + (onlyAddress ? 1 : 0)) {
            layout.members.push_back(member);
            dataStart = std::min(dataStart, member.offset);
        } else {
            (blank ? layout.blankSlots : layout.lostSlots).push_back(slot);
        }
    }
    return layout;
}

void measure(std::vector<Member> &members, qint64 imageSize)
{
    std::multiset<qint64> offsets;
    for (const Member &member : members)
        offsets.insert(member.offset);
    for (Member &member : members) {
        const auto next = offsets.upper_bound(member.offset);
        member.room = (next == offsets.end() ? imageSize : *next) - member.offset;
        // From $0000 to $0000 is all of memory, or nothing if another file starts at the same place.
        const bool nothing = member.start == 0 && member.room < memorySize &&
                             std::next(offsets.lower_bound(member.offset)) != next;
        const qint64 stated = (member.end == 0 && !nothing ? memorySize : member.end) - member.start;
        if (!member.isFile())
            member.size = member.room;
        else if (stated < 0 || stated > member.room || (member.end == faultyEnd && stated != 0))
            member.size = std::min(member.room, memorySize - member.start);
        else
            member.size = stated;
    }
}

/// How much of the image's last file is missing. Some writers count the start address in, which is no loss.
qint64 missingOf(const Member &member, qint64 imageSize)
{
    if (!member.isFile() || member.end == faultyEnd || member.offset + member.size < imageSize ||
        member.end == member.trueEnd())
        return 0;
    const qint64 missing = (member.end == 0 ? memorySize : member.end) - member.start - member.size;
    return missing > 2 ? missing : 0;
}

bool hasWrongEnd(const Member &member, qint64 imageSize)
{
    return member.isFile() && member.end != member.trueEnd() && missingOf(member, imageSize) == 0;
}

void listMember(const QByteArray &image, const Member &member, Contents &contents)
{
    const bool sequential = byteAt(image, slotPosition(member.slot) + typeOffset) == seqType;
    const CbmFile file{nameIn(image, member.slot), sequential ? CbmType::Seq : CbmType::Prg};
    Entry &entry = contents.append(file, member.size + (member.isFile() ? 2 : 0));
    if (!member.isFile()) {
        entry.kind = EntryKind::Raw;
        entry.type = member.kind == freezeKind ? QStringLiteral("FRZ") : QStringLiteral("RAW");
    }
    if (const qint64 missing = missingOf(member, image.size()); missing > 0) {
        entry.damaged = true;
        contents.listing.findings.push_back(
            {Severity::Error,
             fill(Tr::tr("\"%1\" lacks its last %n byte(s): the image is cut off, or the end address $%2 is "
                         "wrong.",
                         nullptr, plural(missing)),
                  entry.name.text(), hexDigits(static_cast<quint64>(member.end), 4)),
             contents.lastId(),
             {},
             Repair{repair_key::cut, Tr::tr("Make the file end where the image does")}});
    }
}

void reportWrongEnds(const Layout &layout, qint64 imageSize, Listing &listing)
{
    const auto isWrong = [&](const Member &member) { return hasWrongEnd(member, imageSize); };
    const auto first = std::ranges::find_if(layout.members, isWrong);
    if (first == layout.members.end())
        return;
    const auto id = static_cast<EntryId>(first - layout.members.begin());
    QString message =
        fill(Tr::tr("The end address of \"%1\" is $%2, but its data ends at $%3, which is used instead."),
             listing[id].name.text(), hexDigits(static_cast<quint64>(first->end), 4),
             hexDigits(static_cast<quint64>(first->trueEnd()), 4));
    if (const auto more = std::count_if(first + 1, layout.members.end(), isWrong); more > 0)
        message += u' ' + Tr::tr("The same goes for %n more file(s).", nullptr, plural(more));
    listing.findings.push_back({Severity::Warning,
                                message,
                                id,
                                {},
                                Repair{repair_key::ends, Tr::tr("Write the true end addresses")}});
}

void reportSlots(const QByteArray &image, const Layout &layout, Findings &findings)
{
    ByteReader header(image, slotCountOffset);
    const qint64 statedSlots = header.u16le();
    const qint64 statedFiles = header.u16le();
    const qint64 files = std::ssize(layout.members) + std::ssize(layout.lostSlots);
    const Repair recount{repair_key::counts, Tr::tr("Write the true counts into the header")};
    if (statedSlots != layout.slotCount) {
        findings.push_back(
            {.message = fill(Tr::tr("The header gives the number of directory slots as %1, but it is %2."),
                             statedSlots, layout.slotCount),
             .repair = recount});
    }
    if (statedFiles != files) {
        findings.push_back(
            {.message = fill(Tr::tr("The header gives the number of files as %1, but it is %2."), statedFiles,
                             files),
             .repair = recount});
    }
    if (!layout.blankSlots.empty()) {
        findings.push_back({.message = Tr::tr("The directory marks %n blank slot(s) as used.", nullptr,
                                              plural(layout.blankSlots.size())),
                            .repair = Repair{repair_key::blanks, Tr::tr("Mark the blank slots as free")}});
    }
    if (!layout.lostSlots.empty()) {
        findings.push_back({.severity = Severity::Error,
                            .message = fill(Tr::tr("The image is cut off or damaged: it lacks the data of %n "
                                                   "file(s), starting with \"%1\".",
                                                   nullptr, plural(layout.lostSlots.size())),
                                            petsciiUpper().decode(nameIn(image, layout.lostSlots.front()))),
                            .repair = FileList::keepReadable()});
    }
}

} // namespace

Layout parse(const QByteArray &image, Contents &contents)
{
    Layout layout = readSlots(image);
    measure(layout.members, image.size());
    const QByteArrayView label = ByteReader(image, labelOffset).bytes(labelLength);
    contents.listing.label = {withoutPadding(label, tapeNamePadding).toByteArray(), &petsciiUpper()};
    contents.listing.variant = QStringLiteral("T64");
    for (const Member &member : layout.members)
        listMember(image, member, contents);
    reportWrongEnds(layout, image.size(), contents.listing);
    reportSlots(image, layout, contents.listing.findings);
    return layout;
}

QByteArray repaired(QByteArray image, const Layout &layout, std::span<const Repair> repairs)
{
    const auto wanted = [&](const QString &key) {
        return std::ranges::count(repairs, key, &Repair::key) > 0;
    };
    const auto release = [&](const std::vector<qint64> &numbers) {
        for (const qint64 slot : numbers)
            ByteWriter(image, slotPosition(slot)).u8(0);
    };
    const bool ends = wanted(repair_key::ends);
    const bool cut = wanted(repair_key::cut);
    const bool dropLost = wanted(FileList::keepReadable().key);
    for (const Member &member : layout.members) {
        if ((ends && hasWrongEnd(member, image.size())) || (cut && missingOf(member, image.size()) > 0))
            ByteWriter(image, slotPosition(member.slot) + endOffset).u16le(member.trueEnd());
    }
    if (wanted(repair_key::blanks))
        release(layout.blankSlots);
    if (dropLost)
        release(layout.lostSlots);
    if (dropLost || wanted(repair_key::counts)) {
        const qint64 files = std::ssize(layout.members) + (dropLost ? 0 : std::ssize(layout.lostSlots));
        ByteWriter(image, slotCountOffset).u16le(std::max<qint64>(layout.slotCount, 1)).u16le(files);
        if (layout.slotCount == 0)
            ByteWriter(image, headerSize).repeat(slotSize, 0);
    }
    return image;
}

} // namespace shoebox::commodore::t64
