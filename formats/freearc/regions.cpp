#include "formats/freearc/regions.h"

#include "formats/freearc/tr.h"

#include <array>

namespace shoebox::freearc {
namespace {

const char *kindOf(BlockType type)
{
    constexpr std::array kinds{"unknown", "header", "solid", "directory", "footer", "recovery"};
    return indexOf(type) < kinds.size() ? kinds[indexOf(type)] : kinds.front();
}

} // namespace

Region Stretch::region() const
{
    const QString detail = method.isEmpty()
                               ? QString()
                               : fill(Tr::tr("%1, holds %2"), chainSummary(method), sizeText(decodedSize));
    return {name, detail, extent.size};
}

Properties Stretch::properties() const
{
    Properties facts{Property::fact("type", Tr::tr("Type"), QString(kind)),
                     Property::fact("offset", Tr::tr("Offset"), extent.position),
                     Property::fact("stored_size", Tr::tr("Stored", "a size"), extent.size)};
    if (!method.isEmpty()) {
        facts.push_back(Property::fact("decoded_size", Tr::tr("Decoded"), decodedSize));
        facts.push_back(Property::fact("method", Tr::tr("Method"), utf8Charset().decode(method)));
    }
    if (itemCount)
        facts.push_back(Property::fact("entries", Tr::tr("Entries"), *itemCount));
    if (crc)
        facts.push_back(Property::fact("crc", Tr::tr("CRC"), hexDigits(*crc, 8)));
    return facts;
}

std::vector<Stretch> stretchesOf(const Layout &layout)
{
    std::vector<Stretch> all;
    if (const qint64 size = layout.outline.start(); size > 0)
        all.push_back({"stub", Tr::tr("Self-extractor"), {0, size}});
    qint64 number = 0;
    for (const SolidBlock &block : layout.directory.blocks) {
        all.push_back({kindOf(BlockType::Solid),
                       fill(Tr::tr("Solid block %1"), ++number),
                       {block.position, block.storedSize},
                       block.method,
                       block.decodedSize,
                       static_cast<qint64>(block.itemCount)});
    }
    for (const ControlBlock &block : layout.controlBlocks()) {
        all.push_back({kindOf(block.type),
                       blockName(block.type),
                       {block.position, block.storedSize},
                       block.method,
                       block.decodedSize,
                       std::nullopt,
                       block.crc});
    }
    for (const Extent &gap : layout.gaps())
        all.push_back({"unused", Tr::tr("Unused"), gap});
    if (const qint64 size = layout.archive.size() - layout.outline.end; size > 0)
        all.push_back({"unused", Tr::tr("Trailing bytes"), {layout.outline.end, size}});
    std::ranges::stable_sort(all, {}, [](const Stretch &stretch) { return stretch.extent.position; });
    return all;
}

} // namespace shoebox::freearc
