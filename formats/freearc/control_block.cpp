#include "formats/freearc/control_block.h"

#include "formats/core/path_tree.h"
#include "formats/freearc/fields.h"

namespace shoebox::freearc {
namespace {

/// `bytes` start at `position` in the archive.
std::optional<Descriptor> parseDescriptor(QByteArrayView bytes, qint64 position)
{
    ByteReader reader(bytes.first(std::min<qint64>(bytes.size(), descriptorReach)));
    if (!reader.accept(signature))
        return std::nullopt;
    ControlBlock block{.type = static_cast<BlockType>(readNumber(reader)),
                       .method = readString(reader),
                       .decodedSize = readNumber(reader),
                       .storedSize = readNumber(reader),
                       .crc = reader.u32le()};
    block.position = position - block.storedSize;
    const quint32 crc = crcOf(bytes.first(reader.position()));
    if (reader.u32le() != crc || !reader.ok())
        return std::nullopt;
    return Descriptor{block, position + reader.position()};
}

} // namespace

QByteArray ControlBlock::descriptor() const
{
    QByteArray bytes = signature.toByteArray();
    ByteWriter writer(bytes);
    writeNumber(writer, static_cast<qint64>(type));
    writeString(writer, method);
    writeNumber(writer, decodedSize);
    writeNumber(writer, storedSize);
    writer.u32le(crc);
    writer.u32le(crcOf(bytes));
    return bytes;
}

Result<std::vector<Descriptor>> findDescriptors(const Blob &archive, qint64 start, qint64 end,
                                                Progress &progress)
{
    std::vector<Descriptor> found;
    for (; start < end; start += limits::MiB) {
        const qint64 count = std::min(limits::MiB, end - start);
        SB_ASSIGN(const QByteArray bytes, archive.mid(start, count + descriptorReach).readAll());
        for (qint64 at = bytes.indexOf(signature); at >= 0 && at < count;
             at = bytes.indexOf(signature, at + 1)) {
            if (auto descriptor = parseDescriptor(QByteArrayView(bytes).sliced(at), start + at))
                found.push_back(std::move(*descriptor));
        }
        SB_TRY(PathTree::acceptsCount(found.size()));
        SB_TRY(progress.advance(count));
    }
    return found;
}

std::optional<Descriptor> lastDescriptor(const Blob &archive, qint64 end)
{
    Progress unwatched;
    const auto found =
        findDescriptors(archive.mid(0, end), std::max<qint64>(end - descriptorReach, 0), end, unwatched);
    return found && !found->empty() ? std::optional(found->back()) : std::nullopt;
}

std::optional<Descriptor> descriptorAt(const Blob &archive, qint64 position)
{
    return position < 0
               ? std::nullopt
               : parseDescriptor(archive.mid(position, descriptorReach).head(descriptorReach), position);
}

} // namespace shoebox::freearc
