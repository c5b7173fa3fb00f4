#pragma once

#include "formats/core/byte_writer.h"

/// SID logs and tunes, built from their descriptions.
namespace shoebox::test {

constexpr qint64 palLogClock = 982'800;

inline qint64 frequencyRegister(double hertz, qint64 clock)
{
    return qRound64(hertz * (1 << 24) / static_cast<double>(clock));
}

inline QByteArray sidLog(const QByteArray &commands, qint64 clock = palLogClock,
                         const QByteArray &registers = {})
{
    QByteArray log("Commodore64 Audio File\n\0", 24);
    // Both headers are longer than usual, as later versions may make them.
    ByteWriter out(log);
    out.u16be(0x0100).u16be(8).u8('/').u8(0).u16be(0x0409).u16be(3).u32be(clock).u16be(63).u16be(0).bytes(
        "own");
    out.padded(registers, 32, 0).bytes(commands).repeat(3, 0xFF);
    return log;
}

/// A triangle of 440 Hz on the first voice, for about a second.
inline QByteArray noteLog(qint64 clock)
{
    const qint64 frequency = frequencyRegister(440, clock);
    QByteArray commands;
    ByteWriter out(commands);
    out.u8(0x18)
        .u8(0x0F)
        .u8(0x00)
        .u8(frequency)
        .u8(0x01)
        .u8(frequency >> 8)
        .u8(0x06)
        .u8(0xF0)
        .u8(0x24)
        .u8(0x11);
    out.bytes(QByteArray("\xFF\xFE").repeated(30));
    return sidLog(commands, clock);
}

/// Song 1 is a triangle of 440 Hz, and song 2 one an octave higher.
inline QByteArray tinyTune(const QByteArray &signature)
{
    const bool real = signature == "RSID";
    QByteArray tune = signature;
    ByteWriter out(tune);
    out.u16be(2).u16be(0x7C).u16be(0).u16be(0x1000).u16be(real ? 0 : 0x101B).u16be(2).u16be(1).u32be(0);
    out.padded("A title that fills all its bytes", 32, 0).padded("J\xF6rg", 32, 0).padded("1986\x1B", 32, 0);
    out.u16be(0x14).u32be(0).u16le(0x1000);
    out.bytes(QByteArray::fromHex("aa"            // tax
                                  "bd1c10 8d00d4" // frequency from the tables below
                                  "bd1e10 8d01d4"
                                  "a9ff 8d06d4" // sustain
                                  "a90f 8d18d4" // volume
                                  "4c2010 ea"   // jmp $1020
                                  "60"));       // $101B: the play routine
    const qint64 low = frequencyRegister(440, 985'248);
    out.u8(low).u8(2 * low).u8(low >> 8).u8(2 * low >> 8);
    out.bytes(QByteArray::fromHex("a911 8d04d4 60")); // start the note
    return tune;
}

} // namespace shoebox::test
