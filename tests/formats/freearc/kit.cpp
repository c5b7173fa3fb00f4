#include "tests/formats/freearc/kit.h"

#include "formats/freearc/block_writer.h"
#include "formats/freearc/codecs/lzma.h"
#include "formats/freearc/directory.h"
#include "formats/freearc/fields.h"
#include "formats/freearc/footer.h"

namespace shoebox::test::arc {
namespace {

using namespace freearc;

/// `writeBody` gives the directories that it wrote.
QByteArray framed(const std::function<std::vector<ControlBlock>(BlockWriter &)> &writeBody)
{
    QByteArray bytes;
    BlockWriter writer(collectingIn(bytes), 0);
    Footer footer{{must(writer.write(BlockType::Header, QByteArray::fromHex("4172430100000607")))}};
    std::ranges::copy(writeBody(writer), std::back_inserter(footer.blocks));
    must(writer.write(BlockType::Footer, footer.encoded(writer.position())));
    return bytes;
}

} // namespace

QByteArray fixture(const QString &name)
{
    return readFile(sourcePath("tests/formats/freearc/fixtures/" + name));
}

QByteArray words(std::initializer_list<qint64> values)
{
    QByteArray bytes;
    for (const qint64 value : values)
        ByteWriter(bytes).u32le(value);
    return bytes;
}

QByteArray prose(qsizetype size, quint32 seed)
{
    const QByteArray letters = randomBytes(512, seed).toBase64();
    QByteArray text;
    for (const char pick : randomBytes(size / 16 + 1, seed))
        text += letters.mid(2 * static_cast<quint8>(pick), 16 + (pick & 15));
    return text.left(size);
}

QByteArray lzmaOf(const QByteArray &plain)
{
    QByteArray packed;
    must(freearc::lzma::encode(
        64 * limits::KiB, [&](const Sink &sink) { return sink(plain); }, collectingIn(packed)));
    return packed;
}

RawBlock blockOf(const QString &name)
{
    const QByteArray bytes = fixture(name);
    const ContainerPtr archive = must(unlock(bytes, "shoebox"));
    const Properties region = regionsOf(archive, "solid").back();
    return {valueOf(region, "method").toLatin1(), bytesOf(bytes, region), filesOf(archive).begin()->second};
}

QByteArray assemble(const std::vector<RawBlock> &blocks)
{
    return framed([&](BlockWriter &writer) {
        std::vector<ControlBlock> directories;
        for (const RawBlock &block : blocks) {
            const Item item{.folder = block.folder,
                            .name = block.name,
                            .size = block.claimedSize.value_or(block.content.size()),
                            .crc = crcOf(block.content)};
            const Directory directory{{{block.method, writer.position(), block.stored.size(), 1}}, {item}};
            must(writer.sink()(block.stored));
            directories.push_back(
                must(writer.write(BlockType::Directory, directory.encoded(writer.position()))));
        }
        return directories;
    });
}

QByteArray withDirectory(const QByteArray &content, const Recipe &recipe)
{
    return framed([&](BlockWriter &writer) {
        return std::vector{must(writer.write(BlockType::Directory, content, recipe))};
    });
}

Result<ContainerPtr> unlock(const QByteArray &bytes, const std::optional<QString> &password)
{
    Progress progress;
    SB_ASSIGN(const Opened opened, registry().open({"test.arc", bytes, password}, progress));
    return opened.container;
}

ContainerPtr with(const ContainerPtr &archive, const Files &files)
{
    std::vector<Arrival> arrivals;
    for (const auto &[path, data] : files) {
        QStringList folders = path.split(u'/');
        const QString name = folders.takeLast();
        arrivals.push_back({.file = {name, data}, .folders = folders});
    }
    return must(archive->add(arrivals, {}));
}

ContainerPtr reopened(const ContainerPtr &archive, const std::optional<QString> &password)
{
    return must(unlock(saved(archive), password));
}

Files filesOf(const ContainerPtr &archive)
{
    EntryIds ids;
    for (quint32 i = 0; i < archive->listing().entries.size(); ++i) {
        if (archive->listing().entries[i].kind == EntryKind::File)
            ids.push_back(EntryId{i});
    }
    const QStringList paths = pathsOf(archive);
    std::mutex mutex;
    Files files;
    const Recipient collect = [&](EntryId id) {
        const auto data = std::make_shared<QByteArray>();
        const auto close = [&, data, id](const Status &outcome) {
            const std::scoped_lock lock(mutex);
            if (outcome)
                files[paths[static_cast<qsizetype>(id)]] = *data;
            return Status();
        };
        return Delivery{collectingIn(*data), close};
    };
    Progress progress;
    must(archive->readMany(ids, collect, progress));
    return files;
}

QString valueOf(const Properties &properties, const QString &key)
{
    return must(findProperty(properties, key)).plainValue();
}

std::vector<Properties> regionsOf(const ContainerPtr &archive, const QString &type)
{
    std::vector<Properties> found;
    for (quint32 i = 0, count = static_cast<quint32>(archive->regions().size()); i < count; ++i) {
        if (Properties region = archive->regionProperties(RegionId{i}); valueOf(region, "type") == type)
            found.push_back(std::move(region));
    }
    return found;
}

QByteArray bytesOf(const QByteArray &archive, const Properties &region)
{
    return archive.mid(valueOf(region, "offset").toLongLong(), valueOf(region, "stored_size").toLongLong());
}

} // namespace shoebox::test::arc
