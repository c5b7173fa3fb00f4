// One set of register values gives one still picture: sprites, fine scrolling and changes in the middle of a
// frame are not drawn.

#include "formats/commodore/colours.h"
#include "formats/commodore/machine/snapshot.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"

namespace shoebox::commodore {
namespace {

/// Offsets from $D000.
namespace io_register {
constexpr int control1 = 0x011;
constexpr int control2 = 0x016;
constexpr int pointers = 0x018;
constexpr int border = 0x020;
constexpr int background = 0x021;
constexpr int colourRam = 0x800;
constexpr int bankPort = 0xD00;
constexpr int bankPortDirection = 0xD02;
} // namespace io_register

/// The registers and colours of a machine that was just switched on.
QByteArray ioAtPowerOn()
{
    QByteArray io(0x1000, static_cast<char>(Colour::LightBlue));
    io[io_register::control1] = 0x1B;
    io[io_register::control2] = 0x08;
    io[io_register::pointers] = 0x15;
    io[io_register::background] = static_cast<char>(Colour::Blue);
    io[io_register::bankPort] = 0x03;
    return io;
}

class VideoChip {
public:
    static constexpr int columns = 40;
    static constexpr int rows = 25;

    /// Eight pixels of one cell.
    struct Strip {
        quint8 bits = 0;
        /// Whether each pair of bits, rather than each bit, picks a colour.
        bool multicolour = false;
        std::array<int, 4> colours{};

        [[nodiscard]] int colourAt(int x) const
        {
            return colours.at(
                static_cast<std::size_t>(multicolour ? bits >> (6 - (x & 6)) & 3 : bits >> (7 - x) & 1));
        }
    };

    explicit VideoChip(const MachineMemory &memory)
        : m_ram(memory.ram)
        , m_io(memory.io.isEmpty() ? ioAtPowerOn() : memory.io)
        // A line that is not an output floats high, and the lines are inverted.
        , m_bank(~(io(io_register::bankPort) | ~io(io_register::bankPortDirection)) & 3)
        , m_extended((io(io_register::control1) & 0x40) != 0)
        , m_bitmap((io(io_register::control1) & 0x20) != 0)
        , m_multicolour((io(io_register::control2) & 0x10) != 0)
        , m_screen((io(io_register::pointers) >> 4) * 0x400)
        , m_shapes((io(io_register::pointers) & (m_bitmap ? 0x08 : 0x0E)) * 0x400)
    {
    }

    [[nodiscard]] int border() const { return io(io_register::border); }
    [[nodiscard]] bool needsCharacterRom() const { return !m_bitmap && isRom(m_shapes); }

    [[nodiscard]] Strip strip(int cell, int line) const
    {
        const int code = fetch(m_screen + cell);
        const int colour = io(io_register::colourRam + cell);
        // The chip shows black for the combinations that are no mode.
        if (m_extended && (m_bitmap || m_multicolour))
            return {};
        if (m_bitmap) {
            const quint8 bits = fetch(m_shapes + cell * 8 + line);
            return m_multicolour ? Strip{bits, true, {background(0), code >> 4, code, colour}}
                                 : Strip{bits, false, {code, code >> 4}};
        }
        const quint8 bits = fetch(m_shapes + (m_extended ? code & 0x3F : code) * 8 + line);
        if (m_multicolour && (colour & 8) != 0)
            return {bits, true, {background(0), background(1), background(2), colour & 7}};
        return {bits, false, {background(m_extended ? code >> 6 : 0), colour}};
    }

private:
    [[nodiscard]] int io(int offset) const { return byteAt(m_io, offset); }
    [[nodiscard]] int background(int number) const { return io(io_register::background + number); }
    /// In banks 0 and 2, the chip sees the character ROM at $1000.
    [[nodiscard]] bool isRom(int address) const { return m_bank % 2 == 0 && address >> 12 == 1; }

    [[nodiscard]] quint8 fetch(int address) const
    {
        if (!isRom(address))
            return byteAt(m_ram, m_bank * 0x4000 + address);
        return characterRom().empty() ? 0 : characterRom()[static_cast<std::size_t>(address & 0xFFF)];
    }

    QByteArray m_ram;
    QByteArray m_io;
    int m_bank;
    bool m_extended;
    bool m_bitmap;
    bool m_multicolour;
    /// Within the bank.
    int m_screen;
    int m_shapes;
};

Picture drawScreen(const VideoChip &chip)
{
    constexpr int margin = 32;
    Picture picture{VideoChip::columns * 8 + 2 * margin, VideoChip::rows * 8 + 2 * margin};
    picture.pixels.assign(static_cast<std::size_t>(picture.width) * static_cast<std::size_t>(picture.height),
                          c64Colour(chip.border()));
    for (int y = 0; y < VideoChip::rows * 8; ++y) {
        auto pixel = picture.pixels.begin() + (margin + y) * picture.width + margin;
        for (int column = 0; column < VideoChip::columns; ++column) {
            const VideoChip::Strip strip = chip.strip(y / 8 * VideoChip::columns + column, y % 8);
            for (int x = 0; x < 8; ++x)
                *pixel++ = c64Colour(strip.colourAt(x));
        }
    }
    return picture;
}

class SnapshotScreenViewer final : public Viewer {
public:
    ViewerInfo info() const override { return {"snapshot_screen", Tr::tr("Screen")}; }

    Confidence probe(const Subject &subject) const override
    {
        return memoryIn(subject) ? Confidence::Verified : Confidence::No;
    }

    Result<Preview> show(const Subject &subject, const Options &) const override
    {
        const VideoChip chip(memoryIn(subject).value_or(MachineMemory()));
        if (chip.needsCharacterRom() && characterRom().empty()) {
            return fail(ErrorKind::Unsupported,
                        Tr::tr("The screen uses the character ROM, and this build of Shoebox has none."));
        }
        return drawScreen(chip);
    }

private:
    static std::optional<MachineMemory> memoryIn(const Subject &subject)
    {
        return subject.container && !subject.file ? memoryOf(*subject.container) : std::nullopt;
    }
};

} // namespace

std::unique_ptr<const Viewer> snapshotScreenViewer()
{
    return std::make_unique<SnapshotScreenViewer>();
}

} // namespace shoebox::commodore
