#include "formats/amstrad/cpc_file.h"
#include "formats/amstrad/disc/dsk.h"
#include "formats/amstrad/tape/record.h"
#include "formats/amstrad/tape/tzx.h"
#include "tests/fuzz/drivers.h"
#include "tests/support/support.h"

namespace shoebox::fuzz {
namespace {

using test::must;

/// A file with a header, a text, a file of two extents and a deleted one. They pack well, for small ARCs.
ContainerPtr withCpcFiles(ContainerPtr container, qsizetype longest)
{
    const std::array arrivals{Arrival{.file = {"one.bin", QByteArray(300, 'a')}, .type = "binary"},
                              Arrival{.file = {"two.txt", QByteArray("Some text\r\n")}},
                              Arrival{.file = {"long.dat", QByteArray(longest, '\1')}},
                              Arrival{.file = {"gone.bas", QByteArray(1500, 'c')}, .type = "basic"}};
    container = must(container->add(arrivals, {}));
    return must(container->remove(std::array{EntryId{3}}));
}

QByteArray filledDisc(const QString &format, const QString &layout)
{
    return test::saved(withCpcFiles(test::create(format, {{"layout", layout}}), 17000));
}

/// A DSK without its later cylinders.
QByteArray shortenedDsk(const QByteArray &image, int cylinders)
{
    using namespace amstrad::dsk;
    const qsizetype cylinderSize = (image.size() - headerSize) / byteAt(image, cylindersAt);
    QByteArray shorter = image.first(headerSize + cylinders * cylinderSize);
    shorter[cylindersAt] = static_cast<char>(cylinders);
    return shorter;
}

/// A disc with the places that its file system depends on.
struct CpmMould {
    QByteArray image;
    std::array<Stretch, 4> stretches;
};

const std::vector<CpmMould> &cpmMoulds()
{
    static const std::vector<CpmMould> all = [] {
        std::vector<CpmMould> moulds;
        for (const auto &[format, layout] : {std::pair{"dsk", "data"}, std::pair{"edsk", "system"},
                                             std::pair{"edsk", "pcw180"}, std::pair{"dsk", "pcw720"}}) {
            const QByteArray image = shortenedDsk(filledDisc(format, layout), 12);
            const QByteArrayView firstName("ONE     BIN");
            const Stretch sectorList{0x114, 76};
            const Stretch pcwSpecification{0x200, 10};
            const Stretch directory{image.indexOf(firstName) - 1, 384};
            const Stretch header{image.lastIndexOf(firstName) - 1, 69};
            moulds.push_back({image, {sectorList, pcwSpecification, directory, header}});
        }
        return moulds;
    }();
    return all;
}

/// Data that starts with this and the number of a mould is laid over that. Any other is an image.
constexpr QByteArrayView mouldMark("CP/M");

/// Makes the CRCs right in each record that ends in &FF, which leaves it to the input where they are wrong.
QByteArray withTapeCrcs(const QByteArray &image)
{
    using namespace amstrad;
    constexpr qint64 segmentWithCrc = 258;
    const TzxBlocks split = must(splitBlocks(ByteReader(image, tzxHeaderSize).rest()));
    QByteArray mended = image;
    for (const TzxBlock &block : split.blocks) {
        const QByteArrayView record = block.payload();
        const qint64 segments = (record.size() - 1) / segmentWithCrc;
        if (block.holdsBytes() && segments > 0 && record.endsWith('\xFF')) {
            const qint64 size = segments * segmentWithCrc;
            mended.replace(record.data() + 1 - image.constData(), size,
                           buildRecord(Sync::Data, recordData(record, segments * 256)).sliced(1, size));
        }
    }
    return mended;
}

Source cpcSource(const QByteArray &data)
{
    if (data.startsWith(amstrad::tzxSignature))
        return {"a.cdt", withTapeCrcs(data)};
    ByteReader in(data);
    if (!in.accept(mouldMark))
        return {"a.arc", data};
    const CpmMould &mould = cpmMoulds()[in.u8() % cpmMoulds().size()];
    return {"a.dsk", overlaid(mould.image, mould.stretches, in.rest())};
}

QByteArrayList cpcDiscSeeds()
{
    const QByteArray arc = filledDisc("xexor", "data");
    const QByteArray oldArc = arc.sliced(3);
    QByteArrayList seeds{arc, oldArc,
                         amstrad::AmsdosHeader{{}, oldArc.size()}.build(0, "DISC    ARC") + oldArc};
    for (const char *format : {"dsk", "edsk"})
        seeds += shortenedDsk(filledDisc(format, "data"), 1);
    char number = 0;
    for (const CpmMould &mould : cpmMoulds())
        seeds += mouldMark.toByteArray() + number++ + excerpt(mould.image, mould.stretches);
    return seeds;
}

QByteArrayList cdtSeeds()
{
    const QByteArray files = test::saved(withCpcFiles(test::create("cdt"), 2100));
    const QByteArray small = test::saved(must(test::add(test::create("cdt"), "a.bin", "\1\2\3")));
    // A group with a text, a tone, pulses and pure data; a loop; a title; standard data; a recording.
    const QByteArray custom = QByteArray::fromHex("21 01 47  30 02 4869  12 1000 0200  13 01 1000"
                                                  "14 1000 2000 08 0000 020000 AA55  22  24 0200  20 6400  25"
                                                  "32 0400 01 00 01 54  10 0000 0200 1601"
                                                  "15 4F00 0000 08 010000 F0");
    const QByteArray jump = QByteArray::fromHex("23 0100");
    return {files, small + custom + small.sliced(amstrad::tzxHeaderSize), small + jump};
}

/// The first line of the data is the file's name.
void viewCpcFile(Trial &trial)
{
    using namespace amstrad;
    const qsizetype end = trial.data.indexOf('\n');
    QByteArray body = trial.data.mid(end + 1);
    if (trial.choices.below(16) == 1)
        body = body.repeated(0x4000 / std::max<qsizetype>(body.size(), 1) + 1).left(0x4000);
    if (trial.choices.flag()) {
        const LoadInfo load{static_cast<FileType>(trial.choices.below(0x18)),
                            static_cast<quint16>(trial.choices.below(0x10000)),
                            static_cast<quint16>(trial.choices.below(0x10000))};
        body = AmsdosHeader{load, body.size()}.build(0, "FILE       ") +
               (isProtected(load.type) ? scrambled(body) : body);
    }
    File file{QString::fromUtf8(trial.data.first(std::max<qsizetype>(end, 0))), body};
    if (!trial.choices.flag())
        file.attributes.insert(attribute::origin, "disc");
    viewFile(trial, file);
}

QByteArrayList cpcFileSeeds()
{
    // PRINT with a string, a real and a function; an RSX, a variable, GOTO by address, DATA and a remark.
    const QByteArray basic =
        QByteArray::fromHex("1400 0A00 BF 22486922 3B 1F0000004082 FF03 28 00"
                            "1B00 1400 7C0041C2 01 0D0000E1 EF 1C3412 01 A0 1D6F01 01 8C31 01 00"
                            "0700 1E00 C578 00  0000");
    return {"A.BAS\n" + basic,
            "Game,0170-0000.bas\n" + basic,
            "A.COM\n" + QByteArray::fromHex("210040 DDCB0506 EDB0 18FE FD21 C9"),
            "A.SCR\n" + test::randomBytes(100),
            "A.TXT\nOne line,\r\nand another.\r\n\x1A",
            "a.txt\n\xEF\xBB\xBF\xC3\xA4 and \xE2\x80\xAE\n",
            "a.txt\n" + QByteArray::fromHex("FFFE 4100 0A00 3DD8 00DE")};
}

} // namespace

std::vector<Target> amstradTargets()
{
    const auto open = [](Trial &trial) { examine(trial, cpcSource(trial.data)); };
    return {
        {.name = "cpc_disc", .formats = {"dsk", "edsk", "xexor"}, .run = open, .seeds = cpcDiscSeeds},
        {.name = "cdt", .formats = {"cdt"}, .run = open, .seeds = cdtSeeds},
        {.name = "cpc_edit",
         .formats = {"dsk", "edsk", "xexor", "cdt"},
         .run = [](Trial &trial) { edit(trial, cpcSource(trial.data)); },
         .seeds = [] { return cpcDiscSeeds() + cdtSeeds(); }},
        // With the two viewers that belong to no machine.
        {.name = "cpc_viewers",
         .viewers = {"locomotive_basic", "cpm_text", "cpc_screen", "z80", "text", "hex"},
         .run = viewCpcFile,
         .seeds = cpcFileSeeds},
    };
}

} // namespace shoebox::fuzz
