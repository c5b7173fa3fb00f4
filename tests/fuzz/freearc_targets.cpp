#include "formats/freearc/control_block.h"
#include "formats/freearc/fields.h"
#include "formats/freearc/writer.h"
#include "tests/formats/freearc/kit.h"
#include "tests/fuzz/renaming.h"

namespace shoebox::fuzz {
namespace {

using namespace test::arc;
using test::must;

constexpr auto seedPassword = "shoebox";

/// A stream of a codec target is the chain of methods, a line break, and the packed bytes.
QByteArray packedAs(const QByteArray &chain, const QByteArray &bytes)
{
    return chain + '\n' + bytes;
}

/// Nothing if the chain is refused.
std::optional<qint64> decodedSize(QByteArrayView stream, qint64 limit)
{
    ByteReader reader(stream);
    const auto chain = freearc::Chain::parse(reader.until('\n').toByteArray(), std::nullopt);
    if (!chain)
        return std::nullopt;
    Progress progress;
    freearc::Job job{progress};
    const TightBytes packed(reader.rest());
    freearc::Input input(chain->open(packed.bytes(), limit, job), job);
    const qint64 size = input.upTo(limit).size();
    require(input.ok() || !input.status().error().message.isEmpty(), "an error says something");
    return size;
}

void runCodec(Trial &trial)
{
    // The ring of a window wraps only after some hundred KiB, which takes too long to do each time.
    decodedSize(trial.data, trial.choices.below(8) == 1 ? 600 * limits::KiB : 48 * limits::KiB);
}

QByteArrayList allDecoding(const QByteArrayList &seeds)
{
    for (const QByteArray &seed : seeds) {
        if (decodedSize(seed, limits::MiB).value_or(0) == 0)
            qFatal("a seed decodes to nothing: %s", seed.split('\n').first().constData());
    }
    return seeds;
}

/// Most streams are valid up to a cut.
QByteArray fixtureStream(const QString &name, qsizetype size = -1)
{
    const RawBlock block = blockOf(name + ".arc");
    return packedAs(block.method, block.stored.mid(0, size));
}

QByteArray chunkOf(const QByteArray &bytes)
{
    return words({bytes.size()}) + bytes;
}

QByteArrayList matchSeeds()
{
    const QByteArray text = prose(300);
    const QByteArray lzma = lzmaOf(text + text);
    const QByteArray lz4 = QByteArray::fromHex("3f 616263 0300 40 50 6162636465");
    QByteArrayList seeds{
        packedAs("storing+lzma:64kb", lzma),
        packedAs("lzma:d12:lc8:lp1:pb1", fixture("squares-lc8.lzma1").left(500)),
        packedAs("lz4:b64kb", '\1' + chunkOf(lz4) + words({-3}) + "raw"),
        packedAs("rep:1mb", words({1024, 26, 1, 500'000, 3, 3, 3}) + "abcend" + words({0})),
        packedAs("tor", QByteArray::fromHex("0100 00040000 c00f0000 616263 fe 001200 00 030000"
                                            "fe 000040 01 090000  ff 3f fe ffff3f ff ffffff")),
        packedAs("4x4:b1kb:lzma:64kb", words({0, 600}) + chunkOf(lzma) + words({-1}) + chunkOf("raw")),
        packedAs("exe+4x4:lz4", words({0}) + (words({91}) + chunkOf('\1' + lz4)).repeated(2)),
        fixtureStream("rep-exe-delta-lzma")};
    for (const char *name : {"tor-1", "tor-2", "tor-3", "tor-5"})
        seeds += fixtureStream(name, 1500);
    return allDecoding(seeds);
}

QByteArray grzipBlock(qint64 size, qint64 mode, qint64 argument, const QByteArray &payload)
{
    return words({size, mode, argument, 0, payload.size(), 0, 0}) + payload;
}

QByteArrayList modelSeeds()
{
    const QByteArray ppmd = blockOf("ppmd.arc").stored;
    const QByteArray plane = grzipBlock(4, -1, 0, "abcd");
    const qint64 prediction = 4 << 16 | 8 << 8;
    QByteArrayList seeds{fixtureStream("grzip"), fixtureStream("grzip-m4"),
                         packedAs("grzip", grzipBlock(12, -1, prediction, "aaaaaa\xF2\x0F")),
                         packedAs("grzip", grzipBlock(8, -2, 1, plane.repeated(2)) +
                                               grzipBlock(16, -2, 4, plane.repeated(4)))};
    for (const char *chain : {"ppmd:10:1mb", "ppmd:2:2kb", "ppmd:4:9kb:r1", "ppmd:o64:m20kb"})
        seeds += {packedAs(chain, ppmd.left(400)), packedAs(chain, ppmd.left(40) + QByteArray(20, '\0'))};
    return allDecoding(seeds);
}

QByteArrayList filterSeeds()
{
    const QByteArray noise = test::randomBytes(120);
    QByteArray kinds(256, '\0');
    kinds['a'] = 1;
    kinds['b'] = 3;
    const QByteArray dict =
        kinds + QByteArray(256, '\2') + "one;" + "first" + QByteArray(256, ';') + "\\ab b\\b";
    QByteArrayList seeds{
        packedAs("exe", QByteArray::fromHex("e8 10000000 e9e8 00ff00ff 00 e8e8e8 ffffff00 90")),
        packedAs("delta", words({noise.size(), 8, 2, 5, 4, 0x15, 9, 12}) + noise),
        packedAs("dict:64kb", chunkOf(dict) + words({-3}) + "raw"),
        packedAs("lzp:64kb:4:h8:d9b:s2", chunkOf(QByteArray(14, 'a') + "\xB5z\x09")),
        packedAs("mm", QByteArray::fromHex("01 02 10 03000000") + noise),
        packedAs("tta", QByteArray::fromHex("01 02 03 18") + words({2}) + "hd" + words({19}) + noise),
        packedAs("tta", QByteArray::fromHex("02 01 01 20") + words({0, 16}) + chunkOf(noise)),
        packedAs("tta", QByteArray::fromHex("03 00 02 08") + words({0, 32}) + chunkOf(noise)),
        fixtureStream("lzp"),
        fixtureStream("tta")};
    return allDecoding(seeds);
}

QByteArray encryptedSeed(const QByteArray &chain, bool withNames)
{
    const auto ciphers = freearc::ciphersIn(chain);
    QByteArray bytes;
    Progress progress;
    must(freearc::writeArchive({.password = seedPassword}, {},
                               {{false}, ciphers, withNames ? ciphers : freearc::Ciphers()},
                               appendingTo(bytes), progress));
    return test::saved(with(must(unlock(bytes, seedPassword)), {{"a", "one"}, {"b", "two"}}));
}

QByteArrayList containerSeeds()
{
    const Files files{{"a", "one"}, {"d/b", prose(60)}, {"d/empty", {}}};
    const auto made = [&](const std::map<QString, QString> &settings) {
        return test::saved(with(test::create("freearc", settings), files));
    };
    const QByteArray stored = made({{"method", "storing"}, {"comment", "hi"}, {"block_size", "1"}});
    const QByteArray guarded = made({{"method", "storing"}, {"recovery", "1"}});
    const QByteArray several = assemble({{"lzma:64kb", lzmaOf("one"), "one", "a", "..\\x"},
                                         {"storing", stored, stored, "b\\c"},
                                         {"exe+storing", "two", "two", "c"}});
    return {stored,
            made({}),
            guarded,
            guarded.chopped(9),
            QByteArray(guarded).replace("one", "uno"),
            "MZ" + several + "\x1A",
            several.chopped(40),
            bytesOf(stored, regionsOf(test::open(stored), "directory").front()),
            encryptedSeed("aes-128/cfb:n1+twofish/ctr:n1:f", false),
            encryptedSeed("serpent-192/ctr:n1", true),
            encryptedSeed("blowfish-64/cfb:n1", false)};
}

/// Puts the CRCs of descriptors and stored control blocks right. Bytes without a signature are a directory.
QByteArray resealed(QByteArray bytes)
{
    using freearc::readNumber;
    if (!bytes.contains(freearc::signature))
        return withDirectory(bytes);
    for (qsizetype at = 0; (at = bytes.indexOf(freearc::signature, at + 1)) >= 0;) {
        ByteReader reader(bytes, at + freearc::signature.size());
        std::ignore = readNumber(reader);
        const bool isStored = freearc::readString(reader) == freearc::storingMethod;
        const qint64 size = readNumber(reader);
        const qint64 start = at - readNumber(reader);
        const QByteArray outdated = reader.bytes(4).toByteArray();
        const qint64 end = reader.position();
        if (!reader.skip(4).ok())
            continue;
        // Footers repeat the block's CRC.
        if (isStored && start >= 0 && size <= at - start) {
            const QByteArray crc = words({freearc::crcOf(bytes.sliced(start, size))});
            bytes = bytes.first(end - 4) + bytes.sliced(end - 4).replace(outdated, crc);
        }
        ByteWriter(bytes, end).u32le(freearc::crcOf(bytes.sliced(at, end - at)));
    }
    return bytes;
}

void runContainer(Trial &trial)
{
    Source source{"a.arc", trial.choices.below(8) == 1 ? trial.data : resealed(trial.data)};
    if (trial.choices.below(4) != 1)
        source.password = seedPassword;
    examine(trial, source);
    renameAndReopen(trial, source);
    edit(trial, source);
}

} // namespace

std::vector<Target> freeArcTargets()
{
    return {{.name = "freearc", .formats = {"freearc"}, .run = runContainer, .seeds = containerSeeds},
            {.name = "freearc-matches", .run = runCodec, .seeds = matchSeeds},
            {.name = "freearc-models", .run = runCodec, .seeds = modelSeeds},
            {.name = "freearc-filters", .run = runCodec, .seeds = filterSeeds}};
}

} // namespace shoebox::fuzz
