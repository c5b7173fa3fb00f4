#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>

/// All that the program and its two sound modules know of each other. The modules do not use Qt.
namespace shoebox::commodore::sid {

enum class ChipModel { Mos6581, Mos8580 };

/// A SID on its own.
class Chip {
public:
    virtual ~Chip() = default;

    virtual void write(std::uint8_t address, std::uint8_t value) = 0;
    /// Runs the chip for a while, and gives its output afterwards, in the range of 16 bits.
    virtual int run(unsigned cycles) = 0;
};

/// A C64 that runs a PSID or RSID file.
class Player {
public:
    virtual ~Player() = default;

    /// Returns why the tune cannot be played, in English; empty if it can. Songs count from 1.
    virtual std::string load(std::span<const std::uint8_t> file, unsigned song, unsigned sampleRate) = 0;
    /// Gives fewer samples than asked for once the tune has crashed.
    virtual std::size_t play(std::span<std::int16_t> samples) = 0;
};

} // namespace shoebox::commodore::sid

// Each module has one of these. The result stays empty on failure.
extern "C" {
void shoeboxMakeSidChip(shoebox::commodore::sid::ChipModel model,
                        std::unique_ptr<shoebox::commodore::sid::Chip> &result);
void shoeboxMakeSidPlayer(std::unique_ptr<shoebox::commodore::sid::Player> &result);
}
