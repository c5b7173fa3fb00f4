#include "formats/commodore/tape/tape_edits.h"

#include "formats/commodore/petscii.h"
#include "formats/commodore/tape/recorder.h"
#include "formats/commodore/tape/splicer.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"
#include "formats/core/limits.h"

namespace shoebox::commodore::tape {
namespace {

constexpr auto relocatableAttribute = "cbm.tape_relocatable";

constexpr qint64 addressBytes = 2;
constexpr qint64 addressSpace = 0x10000;
/// It plays for more than nine hours.
constexpr qint64 largestSequence = limits::MiB;

/// The data of each item; nothing for one that is no file.
using Contents = std::vector<std::optional<QByteArray>>;

Contents contentsOf(const Tape &tape)
{
    Contents contents;
    for (const Item &item : tape.items())
        contents.push_back(item.file ? std::optional(item.file->data) : std::nullopt);
    return contents;
}

/// Blocks belong to whichever header comes before them, so on a damaged tape a cut can join strangers.
Result<Tape> verified(Splicer &splicer, Contents expected)
{
    SB_ASSIGN(const QByteArray bytes, splicer.finish());
    SB_ASSIGN(Tape tape, Tape::parse(bytes));
    Contents found = contentsOf(tape);
    std::erase(expected, std::nullopt);
    std::erase(found, std::nullopt);
    if (found != expected) {
        return fail(ErrorKind::Damaged,
                    Tr::tr("This would join blocks of different files, because a file on the "
                           "tape is incomplete. Remove that file first."));
    }
    return tape;
}

Status checkSize(CbmType type, qint64 size)
{
    const qint64 most = type == CbmType::Prg ? addressBytes + addressSpace - 1 : largestSequence;
    if (size <= most)
        return {};
    return fail(ErrorKind::NoRoom,
                fill(Tr::tr("A %1 file on tape holds at most %2 bytes; this one has %3 more."),
                     typeName(type), most, size - most));
}

void noteLosses(Admitted &admitted)
{
    QByteArray &data = admitted.file.data;
    if (admitted.file.type == CbmType::Seq) {
        if (data.contains('\0'))
            admitted.losses += Tr::tr("A real machine stops reading this SEQ file at its first zero byte.");
    } else if (data.size() < addressBytes) {
        admitted.losses +=
            Tr::tr("The program is too short for a load address, and is filled up to 2 bytes.");
        data = data.leftJustified(addressBytes, '\0');
    } else if (ByteReader(data).u16le() + data.size() - addressBytes > addressSpace) {
        admitted.losses += Tr::tr("The program runs past address $FFFF, so a real machine cannot load it.");
    }
}

const Block *blockOf(const Tape &tape, const Piece &piece)
{
    const auto start = [](const Block &block) { return block.extent.first; };
    const auto found = std::ranges::lower_bound(tape.blocks(), piece.span.first, {}, start);
    const bool matches = found != tape.blocks().end() && start(*found) == piece.span.first;
    return matches && found->role != Role::Stray ? &*found : nullptr;
}

bool isEndMark(const Tape &tape, const Piece &piece)
{
    const Block *block = blockOf(tape, piece);
    return block && block->role == Role::EndOfTape;
}

/// For each item, whether it is one of `ids`.
std::vector<bool> marked(const Tape &tape, std::span<const EntryId> ids)
{
    std::vector<bool> marks(tape.items().size());
    for (const EntryId id : ids)
        marks.at(indexOf(id)) = true;
    return marks;
}

/// The start of the first item from `index` on that does not lie between the blocks of a file before it.
qint64 placeBefore(const Tape &tape, std::size_t index)
{
    const auto &pieces = tape.pieces();
    const auto earlier = std::find_if(pieces.rbegin(), pieces.rend(),
                                      [&](const Piece &piece) { return piece.item && *piece.item < index; });
    const auto place =
        std::find_if(earlier.base(), pieces.end(), [](const Piece &piece) { return piece.item.has_value(); });
    return place == pieces.end() ? tape.train().size() : place->span.first;
}

/// Where new files go by default: ahead of an end-of-tape mark that no file follows.
qint64 placeAtEnd(const Tape &tape)
{
    qint64 place = tape.train().size();
    for (const Block &block : tape.blocks()) {
        if (block.role == Role::EndOfTape)
            place = std::min(place, block.extent.first);
        else if (block.role != Role::Stray)
            place = tape.train().size();
    }
    return place;
}

void recordData(Splicer &splicer, Loader loader, std::span<const QByteArray> payloads)
{
    for (const QByteArray &payload : payloads)
        splicer.record({.loader = loader, .role = Role::Data, .payload = payload});
}

/// Gives the blocks of a file these payloads. With fewer, blocks go; with more, blocks are added.
Result<Tape> rewriteFile(const Tape &tape, EntryId id, std::span<const QByteArray> payloads,
                         const QByteArray &data)
{
    const TapeFile &file = tape.items().at(indexOf(id)).file.value();
    Splicer splicer(tape);
    std::size_t next = 0;
    for (const Piece &piece : tape.pieces()) {
        const Block *block = piece.item == indexOf(id) ? blockOf(tape, piece) : nullptr;
        if (!block) {
            splicer.keep(piece.span);
            continue;
        }
        if (next == payloads.size())
            continue;
        const QByteArray &payload = payloads[next++];
        if (payload == block->payload)
            splicer.keep(block->extent);
        else if (block->role == Role::Header && block->health == Health::Damaged)
            return fail(ErrorKind::Damaged, Tr::tr("Both copies of the file's header are damaged; writing it "
                                                   "anew would hide that."));
        else
            splicer.rewrite(*block, payload);
        splicer.keep({block->extent.end, piece.span.end});
        if (next == file.blocks.size())
            recordData(splicer, block->loader, payloads.subspan(next));
    }
    Contents contents = contentsOf(tape);
    contents.at(indexOf(id)) = data;
    return verified(splicer, contents);
}

} // namespace

QVariantMap headerAttributes(const Header &header)
{
    QVariantMap attributes;
    if (const QByteArray filler = header.filler(); !filler.isEmpty())
        attributes.insert(fillerAttribute, QString::fromLatin1(filler.toHex()));
    if (header.isProgram())
        attributes.insert(relocatableAttribute, header.type() == BlockType::Relocatable);
    return attributes;
}

Result<NewFile> admitToTape(const Tape &tape, const Arrival &arrival, Loader loader)
{
    const Holding holding{.types = {CbmType::Prg, CbmType::Seq},
                          .flags = false,
                          .geos = false,
                          .separators = false,
                          .namePadding = tapeNamePadding.toByteArray(),
                          .tapeFiller = true};
    SB_ASSIGN(Admitted admitted, admit(arrival, holding));
    const CbmFile &file = admitted.file;
    SB_TRY(checkSize(file.type, file.data.size()));
    noteLosses(admitted);

    if (file.type == CbmType::Seq)
        loader = Loader::Rom; // Turbo Tape only knows programs
    if (loader == Loader::Turbo &&
        (tape.image().computer() != Computer::C64 || tape.timing() == Computer::C16))
        return fail(ErrorKind::Unsupported, Tr::tr("Turbo Tape is for the C64, and this tape is not."));

    const QVariantMap &attributes = arrival.file.attributes;
    const bool basic = isBasicStart(ByteReader(file.data).u16le(), tape.timing());
    const BlockType programType =
        attributes.value(relocatableAttribute, basic).toBool() ? BlockType::Relocatable : BlockType::Absolute;
    const QByteArray filler = QByteArray::fromHex(attributes.value(fillerAttribute).toString().toLatin1());
    Header header = Header::blank(loader);
    header.setType(file.type == CbmType::Seq ? BlockType::SeqHeader : programType);
    header.setName(file.name).setFiller(filler);
    if (header.filler() != filler)
        admitted.losses += Tr::tr("The extra bytes in the file's header are cut short.");
    return NewFile{std::move(admitted), loader, header};
}

Result<Tape> addFiles(const Tape &tape, std::span<const NewFile> files, std::optional<EntryId> before)
{
    const qint64 place = before ? placeBefore(tape, indexOf(*before)) : placeAtEnd(tape);
    Contents contents = contentsOf(tape);
    auto slot = contents.begin() + std::ranges::count_if(tape.items(), [&](const Item &item) {
                    return item.span.first < place;
                });
    Splicer splicer(tape);
    splicer.keep({0, place});
    for (const NewFile &file : files) {
        Header header = file.header;
        const std::vector<QByteArray> payloads = splitFile(file.admitted.file.data, header);
        splicer.record({.loader = file.loader, .role = Role::Header, .payload = header.payload()});
        recordData(splicer, file.loader, payloads);
        slot = contents.insert(slot, file.admitted.file.data) + 1;
    }
    splicer.keep({place, tape.train().size()});
    return verified(splicer, contents);
}

Result<Tape> removeItems(const Tape &tape, std::span<const EntryId> ids)
{
    const std::vector<bool> removed = marked(tape, ids);
    Splicer splicer(tape);
    for (const Piece &piece : tape.pieces()) {
        if (!piece.item || !removed[*piece.item])
            splicer.keep(piece.span);
    }
    Contents contents = contentsOf(tape);
    for (const EntryId id : ids)
        contents[indexOf(id)].reset();
    return verified(splicer, contents);
}

Result<Tape> reorderItems(const Tape &tape, std::span<const EntryId> order)
{
    if (std::ranges::is_sorted(order))
        return tape;
    std::vector<std::vector<Span>> spans(tape.items().size());
    for (const Piece &piece : tape.pieces()) {
        if (piece.item)
            spans[*piece.item].push_back(piece.span);
    }

    // Each item takes the place of the first piece of another.
    const Contents before = contentsOf(tape);
    Contents contents;
    Splicer splicer(tape);
    for (const Piece &piece : tape.pieces()) {
        if (!piece.item) {
            splicer.keep(piece.span);
        } else if (*piece.item == contents.size()) {
            const std::size_t item = indexOf(order[*piece.item]);
            for (const Span &span : spans.at(item))
                splicer.keep(span);
            contents.push_back(before[item]);
        }
    }
    return verified(splicer, contents);
}

Result<Tape> changeHeader(const Tape &tape, EntryId id, const Header &header)
{
    const TapeFile &file = tape.items().at(indexOf(id)).file.value();
    std::vector<QByteArray> payloads;
    payloads.reserve(file.blocks.size());
    for (const std::size_t block : file.blocks)
        payloads.push_back(tape.blocks()[block].payload);
    payloads.front() = header.payload();
    QByteArray data = file.data;
    if (header.isProgram())
        ByteWriter(data, 0).u16le(header.start());
    return rewriteFile(tape, id, payloads, data);
}

Result<Tape> changeData(const Tape &tape, EntryId id, const QByteArray &data)
{
    const TapeFile &file = tape.items().at(indexOf(id)).file.value();
    if (data == file.data)
        return tape;
    SB_TRY(checkSize(file.type, data.size()));
    if (file.type == CbmType::Prg && data.size() < addressBytes)
        return fail(Tr::tr("A program on tape needs at least the 2 bytes of its load address."));
    Header header = tape.headerOf(file);
    std::vector<QByteArray> payloads = splitFile(data, header);
    payloads.insert(payloads.begin(), header.payload());
    if (const QByteArray &old = tape.blocks()[file.blocks.back()].payload;
        file.type == CbmType::Seq && payloads.size() == file.blocks.size() && old.size() == bufferSize) {
        // The stale bytes behind the end mark stay.
        const qint64 slack = payloads.back().lastIndexOf('\0') + 1;
        ByteWriter(payloads.back(), slack).bytes(old.sliced(slack));
    }
    return rewriteFile(tape, id, payloads, data);
}

Result<Tape> mend(const Tape &tape, std::span<const EntryId> ids, bool dropEndMarks)
{
    const std::vector<bool> mended = marked(tape, ids);
    const qint64 end = placeAtEnd(tape);
    Splicer splicer(tape);
    for (const Piece &piece : tape.pieces()) {
        const Block *block = blockOf(tape, piece);
        if (block && piece.item && mended[*piece.item] && block->health == Health::Recovered) {
            splicer.record(*block);
            splicer.keep({block->extent.end, piece.span.end});
        } else if (!dropEndMarks || piece.span.first >= end || !isEndMark(tape, piece)) {
            splicer.keep(piece.span);
        }
    }
    return verified(splicer, contentsOf(tape));
}

} // namespace shoebox::commodore::tape
