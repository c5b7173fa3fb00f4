// One set of register values gives one still picture: sprites, fine scrolling and changes in the middle of a
// frame are not drawn.

#include "formats/commodore/content/canvas.h"
#include "formats/commodore/machine/snapshot.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/pixel_font.h"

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

    /// The eight bytes that draw a cell, from the top.
    [[nodiscard]] QByteArray shape(int cell) const
    {
        const int code = fetch(m_screen + cell) & (m_extended ? 0x3F : 0xFF);
        QByteArray bytes;
        for (int line = 0; line < 8; ++line)
            bytes += static_cast<char>(fetch(m_shapes + (m_bitmap ? cell : code) * 8 + line));
        return bytes;
    }

    [[nodiscard]] Inks inks(int cell) const
    {
        const auto single = [](int clear, int set) {
            return Inks{false, {c64Colour(clear), c64Colour(set)}};
        };
        const auto multi = [this](int first, int second, int third) {
            return Inks{true,
                        {c64Colour(background(0)), c64Colour(first), c64Colour(second), c64Colour(third)}};
        };
        const int code = fetch(m_screen + cell);
        const int colour = io(io_register::colourRam + cell);
        // The chip shows black for the combinations that are no mode.
        if (m_extended && (m_bitmap || m_multicolour))
            return {};
        if (m_bitmap)
            return m_multicolour ? multi(code >> 4, code, colour) : single(code, code >> 4);
        if (m_multicolour && (colour & 8) != 0)
            return multi(background(1), background(2), colour & 7);
        return single(background(m_extended ? code >> 6 : 0), colour);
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
    Canvas canvas(VideoChip::columns * 8 + 2 * margin, VideoChip::rows * 8 + 2 * margin,
                  c64Colour(chip.border()));
    for (int cell = 0; cell < VideoChip::columns * VideoChip::rows; ++cell) {
        canvas.draw(margin + cell % VideoChip::columns * 8, margin + cell / VideoChip::columns * 8,
                    chip.shape(cell), 1, chip.inks(cell));
    }
    return canvas.take();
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
