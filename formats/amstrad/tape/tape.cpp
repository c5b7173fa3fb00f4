#include "formats/amstrad/tape/tape.h"

#include "formats/amstrad/machine.h"
#include "formats/amstrad/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/transfer_padding.h"

namespace shoebox::amstrad {
namespace {

bool continuesFile(const TapeItem &item, const PartHeader &next)
{
    if (!item.isFile())
        return false;
    const PartHeader &last = item.parts.back().header;
    return !last.isLast && !next.isFirst && next.name == last.name && next.number > last.number;
}

bool startsAsData(const TzxBlock &block)
{
    return block.holdsBytes() && byteAt(block.payload(), 0) == static_cast<quint8>(Sync::Data);
}

/// The number of the first part that a file lacks.
std::optional<int> missingPart(const TapeItem &file)
{
    if (!file.header().isFirst && file.header().number != 1)
        return 1;
    int expected = file.header().number;
    for (const TapePart &part : file.parts) {
        if (part.header.number != expected)
            return expected;
        ++expected;
    }
    return file.parts.back().header.isLast ? std::nullopt : std::optional(expected);
}

} // namespace

Result<Tape> Tape::parse(const QByteArray &image)
{
    if (!image.startsWith(tzxSignature) || image.size() < tzxHeaderSize)
        return fail(ErrorKind::Damaged, Tr::tr("The file has no whole CDT header."));
    SB_ASSIGN(TzxBlocks split, splitBlocks(QByteArrayView(image).sliced(tzxHeaderSize)));
    return Tape(image, std::move(split));
}

Tape::Tape(QByteArray image, TzxBlocks split)
    : m_image(std::move(image))
    , m_split(std::move(split))
    , m_hasJumps(std::ranges::count(blocks(), BlockRole::Jump, &TzxBlock::role) > 0)
{
    findItems();
    for (std::size_t index = 0; index < m_items.size(); ++index)
        inspect(index);
    if (isCutOff()) {
        m_findings.push_back(
            {Severity::Error, fill(Tr::tr("Block %1 is cut off or damaged, which leaves %n byte(s) unread.",
                                          nullptr, plural(rest().size())),
                                   blocks().size() + 1)});
    }
}

bool Tape::isCutOff() const
{
    return !withoutTransferPadding(rest()).isEmpty();
}

void Tape::findItems()
{
    for (BlockIndex index = 0; index < blocks().size(); ++index) {
        if (blocks()[index].role() != BlockRole::Data)
            continue;
        const std::optional<TapePart> part = partAt(index);
        if (!part || m_items.empty() || !continuesFile(m_items.back(), part->header))
            m_items.push_back({startOfLeadIn(index)});
        if (part) {
            m_items.back().parts.push_back(*part);
            index = part->dataBlock;
        }
        m_items.back().end = index + 1;
    }
}

std::optional<TapePart> Tape::partAt(BlockIndex index) const
{
    const auto header =
        blocks()[index].holdsBytes() ? PartHeader::read(blocks()[index].payload()) : std::nullopt;
    if (!header)
        return std::nullopt;
    BlockIndex data = index + 1;
    while (data < blocks().size() && blocks()[data].role() != BlockRole::Data)
        ++data;
    if (data == blocks().size() || !startsAsData(blocks()[data]))
        return std::nullopt;
    return TapePart{*header, index, data};
}

BlockIndex Tape::startOfLeadIn(BlockIndex index) const
{
    while (index > 0 && blocks()[index - 1].role() == BlockRole::LeadIn)
        --index;
    return index;
}

void Tape::inspect(std::size_t index)
{
    TapeItem &item = m_items[index];
    if (!item.isFile()) {
        inspectCustomBlock(index);
        return;
    }

    std::vector<int> bad;
    for (const TapePart &part : item.parts) {
        const QByteArrayView record = blocks()[part.dataBlock].payload();
        const bool sound = isSoundRecord(record, part.header.length);
        item.size += sound ? part.header.length : recordData(record, part.header.length).size();
        if (!sound)
            bad.push_back(part.header.number);
    }
    const auto report = [&](const QString &pattern, int number) {
        item.damaged = true;
        m_findings.push_back({Severity::Error, fill(pattern, cpcCharset().decode(item.header().name), number),
                              static_cast<EntryId>(index)});
    };
    if (!bad.empty()) {
        report(Tr::tr("“%1” has a CRC error or too little data in %n block(s), first in its block %2.",
                      nullptr, plural(bad.size())),
               bad.front());
    }
    if (const auto missing = missingPart(item))
        report(Tr::tr("“%1” lacks its block %2."), *missing);
}

void Tape::inspectCustomBlock(std::size_t index)
{
    TapeItem &item = m_items[index];
    item.size = blocks()[item.end - 1].bytes.end() - blocks()[item.first].bytes.begin();

    const TzxBlock &block = blocks()[item.end - 1];
    if (block.holdsBytes() && PartHeader::fits(block.payload()) && item.end < blocks().size() &&
        startsAsData(blocks()[item.end])) {
        m_findings.push_back({Severity::Error,
                              fill(Tr::tr("The file header in block %1 has a CRC error."), item.end),
                              static_cast<EntryId>(index)});
    } else if (block.holdsBytes() && item.end == blocks().size() && PartHeader::read(block.payload())) {
        m_findings.push_back(
            {Severity::Error,
             fill(Tr::tr("The tape ends after the file header in block %1, without its data."), item.end),
             static_cast<EntryId>(index)});
    }
}

QByteArray Tape::read(const TapeItem &item) const
{
    if (!item.isFile())
        return blocksOf(item);
    QByteArray data;
    for (const TapePart &part : item.parts)
        data += recordData(blocks()[part.dataBlock].payload(), part.header.length);
    return data;
}

QByteArray Tape::blocksOf(const TapeItem &item) const
{
    return QByteArrayView(blocks()[item.first].bytes.begin(), blocks()[item.end - 1].bytes.end())
        .toByteArray();
}

} // namespace shoebox::amstrad
