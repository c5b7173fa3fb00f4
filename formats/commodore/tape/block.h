#pragma once

#include "formats/commodore/checksum.h"
#include "formats/commodore/tape/pulse_train.h"

#include <bit>

namespace shoebox::commodore::tape {

enum class Loader { Rom, Turbo };

enum class Role {
    Header,
    Data,
    /// A header that tells the machine to stop searching.
    EndOfTape,
    /// Readable, but of no file.
    Stray,
};

enum class Health {
    Sound,
    /// The payload is certain, but one of its two copies is damaged or missing.
    Recovered,
    Damaged,
};

/// What a loader reads in one go.
struct Block {
    Loader loader = Loader::Rom;
    Role role = Role::Stray;
    Health health = Health::Sound;
    /// From leader to trailer.
    Span extent;
    /// Without sync bytes and checksum.
    QByteArray payload;
    /// Where the payload starts in each copy. Empty unless every pulse is in its place, so that single bits
    /// can be changed.
    std::vector<qint64> copies;
};

/// The nine bits that the ROM writes for a byte: the highest makes the parity odd.
[[nodiscard]] constexpr unsigned withParity(quint8 byte)
{
    return byte | (std::popcount(byte) % 2 == 0 ? 0x100U : 0U);
}

/// Both loaders count down from this to 1 before a payload.
constexpr int countdownLength = 9;
/// The ROM loader spends a marker, eight bits and a parity bit on a byte, and two pulses on each.
constexpr qint64 romPulsesPerByte = 20;
/// Set in the countdown of the first copy of a ROM block.
constexpr quint8 firstCopyFlag = 0x80;
constexpr qint64 turboPulsesPerByte = 8;
constexpr quint8 turboPilotByte = 0x02;
/// Stands between countdown and payload of a Turbo Tape data block.
constexpr quint8 turboDataMark = 0x00;

} // namespace shoebox::commodore::tape
