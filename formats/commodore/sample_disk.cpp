#include "formats/commodore/cbm_file.h"
#include "formats/commodore/offers.h"
#include "formats/core/byte_writer.h"
#include "formats/core/registry.h"

#include <cmath>

namespace shoebox::commodore {
namespace {

/// Each line is tokenised already.
QByteArray basicProgram(std::initializer_list<QByteArrayView> lines)
{
    constexpr int start = 0x0801;
    QByteArray program;
    ByteWriter out(program);
    out.u16le(start);
    int number = 0;
    for (const QByteArrayView line : lines) {
        const qint64 next = start + program.size() - 2 + line.size() + 5;
        out.u16le(next).u16le(number += 10).bytes(line).u8(0);
    }
    out.u16le(0);
    return program;
}

/// A sun over striped water, as Koala Painter saves it.
QByteArray sunsetPicture()
{
    constexpr int columns = 40;
    constexpr int rows = 25;
    constexpr int horizon = 128;
    constexpr std::array<quint8, 6> bands{6, 4, 10, 8, 14, 6};
    const auto pixelAt = [](int x, int y) {
        const double wave = y < horizon ? 0 : 5 * std::sin(y * 0.9);
        const bool inSun =
            std::hypot(2.0 * (x - 80) + wave, (y - horizon + 8) * (y < horizon ? 1.0 : 1.3)) < 56;
        if (inSun && (y < horizon || y % 3 == 0))
            return 3;
        return y % 32 >= 16 && (x + y) % 2 == 0 ? 2 : 1;
    };
    QByteArray bitmap;
    QByteArray screen;
    for (int cell = 0; cell < columns * rows; ++cell) {
        const int top = cell / columns * 8;
        for (int y = top; y < top + 8; ++y) {
            int byte = 0;
            for (int x = 0; x < 4; ++x)
                byte = byte << 2 | pixelAt(cell % columns * 4 + x, y);
            ByteWriter(bitmap).u8(byte);
        }
        const auto band = std::min<std::size_t>(static_cast<std::size_t>(top / 32), bands.size() - 1);
        const std::size_t below = band == 3 ? band : std::min(band + 1, bands.size() - 1);
        ByteWriter(screen).u8(bands.at(band) << 4 | bands.at(below));
    }
    QByteArray picture;
    ByteWriter(picture).u16le(0x6000).bytes(bitmap).bytes(screen).repeat(columns * rows, 7).u8(0);
    return picture;
}

QByteArray scoreRecords(int recordSize)
{
    QByteArray records;
    for (const char *score : {"LEVEL 9   48200", "LEVEL 7   31050", "LEVEL 4   12900", "LEVEL 1     750"})
        ByteWriter(records).padded(score, recordSize, 0);
    return records;
}

Result<Blob> containerOf(const Registry &registry, const QString &formatId, const QString &label,
                         std::initializer_list<CbmFile> files)
{
    const Format &format = *registry.format(formatId);
    Options options(format.createOptions());
    options.set(QStringLiteral("name"), label);
    SB_ASSIGN(ContainerPtr container, format.create({}, options));
    std::vector<Arrival> arrivals;
    for (const CbmFile &file : files)
        arrivals.push_back({toFile(file)});
    SB_ASSIGN(container, container->add(arrivals, {}));
    Progress unwatched;
    return container->saved(unwatched);
}

Result<Blob> buildSampleDisk(const Registry &registry)
{
    const CbmFile hello{.name = "HELLO",
                        .data =
                            basicProgram({"\x8F A FIRST PROGRAM", "\x99\"\x93\x05HELLO FROM SHOEBOX\x11\"",
                                          "\x81 I\xB2 0 \xA4 15", "\x97 646,I:\x99\"\x12  \";", "\x82 I"})};
    const CbmFile maze{.name = "MAZE", .data = basicProgram({"\x99 \xC7(205.5\xAA\xBB(1));", "\x89 10"})};
    // SYS (octal 236) 2061, and there: INC $D020, JMP $080D.
    const CbmFile border{.name = "BORDER FLASH",
                         .locked = true,
                         .data = basicProgram({"\2362061"}) + "\xEE\x20\xD0\x4C\x0D\x08"};
    const CbmFile readMe{.name = "READ ME",
                         .type = CbmType::Seq,
                         .data = "\x05WELCOME TO SHOEBOX\r\r\x9A"
                                 "DRAG A FILE OUT TO YOUR DESKTOP, OR\rDROP ONE IN.\r\r"
                                 "THE MAP SHOWS WHERE A FILE LIES. CLICK\rA BLOCK THERE TO EDIT IT.\r\r"
                                 "\x9E"
                                 "EVERYTHING CAN BE UNDONE.\r"};
    const CbmFile line{.name = QByteArray(cbmNameLength, '\xC0'), .type = CbmType::Del, .statedBlocks = 0};
    constexpr int recordSize = 20;
    SB_ASSIGN(const QByteArray archive,
              containerOf(registry, QStringLiteral("lynx"), {}, {maze, border}).and_then(&Blob::readAll));
    return containerOf(registry, QStringLiteral("d64"), QStringLiteral("SHOEBOX SAMPLE"),
                       {hello,
                        maze,
                        border,
                        line,
                        {.name = "SUNSET", .data = sunsetPicture()},
                        {.name = "HIGH SCORES",
                         .type = CbmType::Rel,
                         .recordSize = recordSize,
                         .data = scoreRecords(recordSize)},
                        {.name = "EXTRAS.LNX", .data = archive},
                        line,
                        readMe});
}

} // namespace

void offerSampleDisk(Offer &offer)
{
    offer.samples.push_back({QStringLiteral("sample.d64"), buildSampleDisk});
}

} // namespace shoebox::commodore
