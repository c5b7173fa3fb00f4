#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"
#include "tests/formats/commodore/disk/disk_support.h"
#include "tests/fuzz/commodore_inputs.h"

namespace shoebox::fuzz {
namespace {

using namespace test;
using namespace test::disks;

constexpr qsizetype cbmSectorSize = 256;

/// Two directory sectors with files of every shape, a separator and deleted files.
ContainerPtr furnished(ContainerPtr disk)
{
    using commodore::CbmType;
    const auto first = static_cast<int>(disk->listing().entries.size());
    disk = must(addFiles(disk, {{"program.prg", randomBytes(700)},
                                {"gone.prg", randomBytes(900, 2)},
                                {"text.seq", QByteArray(254, 'A')},
                                {"records.l20", randomBytes(640, 3)},
                                {"letter.cvt", vlirFile(300)},
                                commodore::toFile({.name = "----", .type = CbmType::Del}),
                                {"kept.del", randomBytes(30, 4)},
                                {"gone.l10", randomBytes(320, 5)},
                                {"gone.cvt", vlirFile(10)},
                                {"empty.usr", QByteArray()}}));
    return without(disk, {first + 1, first + 7, first + 8});
}

ContainerPtr geosDisk()
{
    ContainerPtr disk = furnished(create("d64"));
    const SectorId border = sectorAt(disk, 19, 18);
    const QByteArray entry = disk->sectors()->readSector(sectorAt(disk, 18, 1)).left(32);
    disk = poke(disk, sectorAt(disk, 1, 0), 0, QByteArray("CBM\0\0\0\2", 7));
    disk = poke(poke(disk, border, 0, entry), sectorAt(disk, 18, 1), 2, QByteArray(30, '\0'));
    return poke(disk, sectorAt(disk, 18, 0), 0xAB, linkTo(disk, border) + "GEOS format V1.0");
}

ContainerPtr nearlyFullDisk()
{
    const ContainerPtr disk = withFile(furnished(create("d64")), "long.l7f", 122 * 254);
    return withFile(disk, "filler", qsizetype{blocksFree(disk) - 3} * 254);
}

ContainerPtr partitionedDisk()
{
    ContainerPtr disk = withSubdirectory(create("d81"), 40, "OUTER", 10, 7);
    disk = withSubdirectory(disk, 10, "INNER", 12, 3);
    disk = must(addFiles(disk, {{"deep.l10", randomBytes(320)}}, {.folder = entryAt(1)}));
    QByteArray plain;
    ByteWriter(plain).u8(0x85).u8(30).u8(5).padded("PLAIN", 16, 0xA0).repeat(9, 0).u16le(4);
    return furnished(poke(disk, sectorAt(disk, 40, 3), 32 + 2, plain));
}

/// A saved disk, and the places in it that mean something.
struct Patient {
    Patient(const QString &formatId, const ContainerPtr &disk, qsizetype headerSize = 0)
        : name("a." + formatId)
        , image(saved(disk))
    {
        const Sectors &sectors = *disk->sectors();
        const std::vector<SectorUse> usage = sectors.usage();
        const auto errorBytes = headerSize + std::ssize(usage) * cbmSectorSize;
        for (qsizetype offset = 0; offset < std::min<qsizetype>(headerSize, 10); ++offset)
            bytes.push_back(offset);
        std::map<std::optional<EntryId>, int> blocksSeen;
        for (std::size_t index = 0; index < usage.size(); ++index) {
            const auto id = static_cast<SectorId>(index);
            const SectorUse &use = usage[index];
            const bool isWritten = sectors.readSector(id).count('\0') < cbmSectorSize;
            const bool isPlainData = use.role == SectorRole::Used && use.purpose.isEmpty();
            if (!isWritten || (isPlainData && ++blocksSeen[use.owner] > 4))
                continue;
            const qsizetype start = headerSize + static_cast<qsizetype>(index) * cbmSectorSize;
            targets += linkTo(disk, id);
            links.push_back(start);
            if (image.size() > errorBytes)
                bytes.push_back(errorBytes + static_cast<qsizetype>(index));
            addFields(sectors.fields(id), start);
        }
        for (const int track : {1, 16, 19, 35})
            targets += linkTo(disk, sectorAt(disk, track, 0));
    }

    void addFields(const std::vector<Field> &fields, qsizetype start)
    {
        // More would only be further lines of the same tables.
        constexpr std::size_t mostFields = 48;
        for (const Field &field : std::span(fields).first(std::min(fields.size(), mostFields))) {
            if (field.kind == FieldKind::Link)
                links.push_back(start + field.offset);
            for (int i = 0; i < std::min(field.size, 2); ++i)
                bytes.push_back(start + field.offset + i);
        }
    }

    QString name;
    QByteArray image;
    std::vector<qsizetype> bytes;
    std::vector<qsizetype> links;
    /// Links to sectors that are worth linking to.
    QByteArrayList targets;
};

const std::vector<Patient> &patients()
{
    static const std::vector<Patient> all{
        {"d64", furnished(create("d64"))},
        {"d64", geosDisk()},
        {"d64", nearlyFullDisk()},
        {"d64", furnished(create("d64", {{"tracks", "40"}, {"error_bytes", "yes"}}))},
        {"d64", furnished(create("d64", {{"tracks", "42"}, {"bam", "prologicdos"}}))},
        {"x64", furnished(create("x64", {{"tracks", "40"}, {"bam", "none"}})), 64},
        {"d71", furnished(create("d71"))},
        {"d81", partitionedDisk()},
        {"d80", furnished(create("d80"))},
        {"d82", furnished(create("d82"))}};
    return all;
}

enum class Patch { Byte, Bit, Link, Relink, NearLink, InSector, Copy, Resize, Count };

void applyPatch(QByteArray &image, const Patient &patient, ByteReader &input)
{
    const auto patch = static_cast<Patch>(input.u8() % static_cast<int>(Patch::Count));
    const std::size_t place = input.u16le();
    const quint8 value = input.u8();
    const qsizetype byte = patient.bytes[place % patient.bytes.size()];
    const qsizetype link = patient.links[place % patient.links.size()];
    const auto put = [&](qsizetype offset, QByteArrayView bytes) {
        if (offset + bytes.size() <= image.size())
            ByteWriter(image, offset).bytes(bytes);
    };
    const auto one = [](std::size_t number) { return QByteArray(1, static_cast<char>(number)); };
    const qsizetype otherLink = patient.links[value % patient.links.size()];
    switch (patch) {
    case Patch::Byte:
        return put(byte, one(value));
    case Patch::Bit:
        return put(byte, one(byteAt(image, byte) ^ 1U << value % 8));
    case Patch::Link:
        return put(link, patient.targets[value % patient.targets.size()]);
    case Patch::Relink:
        return put(link, image.mid(otherLink, 2));
    case Patch::NearLink:
        return put(link + 1, one(value % 24U));
    case Patch::InSector:
        return put(patient.links[(place >> 8) % patient.links.size()] + static_cast<qsizetype>(place & 0xFF),
                   one(value));
    case Patch::Copy:
        return put(link / 32 * 32, image.mid(otherLink / 32 * 32, 32));
    case Patch::Resize:
    case Patch::Count:
        image = value < 128 ? image.left(byte + value)
                            : image + QByteArray(static_cast<qsizetype>(place % 1100),
                                                 static_cast<char>(value - 128));
    }
}

const std::vector<Part> &zipCodeSet()
{
    static const std::vector<Part> parts = must(furnished(create("zipcode"))->parts("a"));
    return parts;
}

/// The first sectors of the tracks that furnished() fills.
QByteArray shortG64(qsizetype trackSize)
{
    constexpr int halfTracks = 38;
    const QByteArray whole = saved(furnished(create("g64")));
    QByteArray image = whole.left(12);
    ByteWriter(image, 9).u8(halfTracks);
    ByteWriter(image).repeat(qint64{halfTracks} * 8, 0);
    for (const int half : {32, 34}) {
        const qint64 start = ByteReader(whole, 12 + half * 4).u32le();
        ByteWriter(image, 12 + half * 4).u32le(image.size());
        ByteWriter(image, 12 + (halfTracks + half) * 4).u32le(half == 32 ? 3 : 2);
        ByteWriter(image).u16le(trackSize).bytes(whole.mid(start + 2, trackSize));
    }
    return image;
}

} // namespace

Source patchedDisk(QByteArrayView input)
{
    ByteReader reader(input);
    const Patient &patient = patients()[reader.u8() % patients().size()];
    QByteArray image = patient.image;
    while (!reader.atEnd())
        applyPatch(image, patient, reader);
    return {patient.name, image};
}

QByteArrayList patchedDiskSeeds()
{
    QByteArrayList seeds;
    for (quint32 i = 0; i < patients().size(); ++i) {
        const QByteArray choice(1, static_cast<char>(i));
        seeds << choice << choice + randomBytes(12, i);
    }
    return seeds;
}

Source encodedDisk(const QByteArray &input)
{
    const auto sibling = [](const QString &name) -> Result<Blob> {
        const auto part = std::ranges::find(zipCodeSet(), name, &Part::name);
        return part == zipCodeSet().end() ? fail("It is missing.") : Result<Blob>(part->data);
    };
    return {.name = "3!a", .data = input, .sibling = sibling};
}

QByteArrayList encodedDiskSeeds()
{
    return {shortG64(760), shortG64(1900), must(zipCodeSet().at(2).data.readAll())};
}

} // namespace shoebox::fuzz
