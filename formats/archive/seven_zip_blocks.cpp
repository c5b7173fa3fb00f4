#include "formats/archive/seven_zip_blocks.h"

#include "formats/archive/back_end.h"
#include "formats/archive/lzma_streams.h"
#include "formats/archive/survey.h"
#include "formats/archive/tr.h"

#include <numeric>

namespace shoebox::archive {
namespace {

QString coderName(CoderId id)
{
    using enum CoderId;
    static const std::map<CoderId, const char *> names{
        {Copy, "Copy"},           {Delta, "Delta"}, {Arm64, "ARM64"},     {Lzma2, "LZMA2"},
        {Lzma, "LZMA"},           {Ppmd, "PPMd"},   {Deflate, "Deflate"}, {Deflate64, "Deflate64"},
        {Bzip2, "BZip2"},         {X86, "BCJ"},     {Bcj2, "BCJ2"},       {PowerPc, "PPC"},
        {Ia64, "IA64"},           {Arm, "ARM"},     {Thumb, "ARMT"},      {Sparc, "SPARC"},
        {Zstandard, "Zstandard"}, {Aes, "AES"}};
    const auto found = names.find(id);
    return found == names.end() ? hexDigits(static_cast<quint64>(id), 2) : QString::fromLatin1(found->second);
}

/// The size of the dictionary or the model; nothing if the properties make no sense.
std::optional<qint64> memoryOf(const Coder &coder)
{
    ByteReader properties(coder.properties);
    if (coder.id == CoderId::Lzma || coder.id == CoderId::Ppmd) {
        const qint64 size = properties.skip(1).u32le();
        return properties.ok() ? std::optional(size) : std::nullopt;
    }
    if (coder.id == CoderId::Lzma2) {
        constexpr int largest = 40;
        const int code = properties.u8();
        if (coder.properties.size() != 1 || code > largest)
            return std::nullopt;
        return qint64{2 | (code & 1)} << (code / 2 + 11);
    }
    return 0;
}

bool isStored(const SolidBlock &block)
{
    return block.coders.size() == 1 && block.uses(CoderId::Copy);
}

} // namespace

qint64 SolidBlock::packedSize() const
{
    return std::accumulate(packSizes.begin(), packSizes.end(), qint64{0});
}

bool SolidBlock::uses(CoderId id) const
{
    return std::ranges::find(coders, id, &Coder::id) != coders.end();
}

QString methodName(const SolidBlock &block)
{
    QStringList names;
    for (const Coder &coder : block.coders)
        names += coderName(coder.id);
    names.removeDuplicates();
    return names.join(u" + ");
}

Status blockObstacle(const SolidBlock &block, qint64 fileSize)
{
    if (block.uses(CoderId::Aes))
        return fail(encryptionError());
    if (!isStored(block) && !isLzmaChain(block.coders) && !back_end::decodes(block))
        return fail(methodError(methodName(block)));
    for (const Coder &coder : block.coders) {
        const std::optional<qint64> memory = memoryOf(coder);
        if (!memory)
            return fail(ErrorKind::Damaged, Tr::tr("The settings of its method are damaged."));
        if (*memory > dictionaryLimit)
            return fail(dictionaryError());
    }
    const qint64 packedSize = block.packedSize();
    if (packedSize > fileSize - block.offset)
        return fail(ErrorKind::Damaged, Tr::tr("Its data would lie beyond the end of the archive."));
    const qint64 ratio = isLzmaChain(block.coders) ? bestLzmaRatio : bestRatio;
    if (isStored(block) ? block.size != packedSize : block.size / ratio > packedSize)
        return fail(absurdSizeError(block.size, packedSize));
    return {};
}

Status decodeBlock(const Blob &data, const SolidBlock &block, const Sink &sink)
{
    SB_TRY(blockObstacle(block, data.size()));
    const Blob packed = data.mid(block.offset, block.packedSize());
    Verifier verifier(sink, block.size, block.crc);
    Relay relay(verifier.sink());
    if (isStored(block))
        SB_TRY(packed.streamTo(relay.nextRunner()));
    else if (back_end::decodes(block))
        SB_TRY(back_end::unpack(block, packed, relay.nextRunner()));

    // liblzma takes over where the back end declines, and saves what it drops in front of damage.
    if (verifier.missing() > 0 && isLzmaChain(block.coders))
        SB_TRY(decodeLzmaChain(block.coders, block.size, packed, relay.nextRunner()));
    return verifier.finish();
}

Result<PackedBlock> packBlock(const Blob &content, Progress &progress)
{
    constexpr auto layout = back_end::Layout::SevenZip;
    if (content.size() > back_end::packLimit(layout)) {
        SB_ASSIGN(const Blob packed, encodeLzma2(content, progress));
        return PackedBlock{simpleBlock(lzma2Coder(), content.size(), packed.size()), packed};
    }
    SB_ASSIGN(const Blob single, back_end::pack(layout, content, unixTime(0), progress));
    SB_ASSIGN(const SevenZipHeader header, readSevenZipHeader(single, progress));
    if (header.blocks.size() != 1 || header.blocks[0].size != content.size())
        return fail(Tr::tr("Compressing failed."));
    SolidBlock block = header.blocks[0];
    block.streams.clear();
    block.crc.reset();
    return PackedBlock{block, single.mid(block.offset, block.packedSize())};
}

} // namespace shoebox::archive
