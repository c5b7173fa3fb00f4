// Leaders have the full length that the machines give them: a motor needs the time to come up to speed.

#include "formats/commodore/tape/recorder.h"

#include "formats/core/byte_writer.h"

namespace shoebox::commodore::tape {
namespace {

/// Lengths of pulses in units, and of tones in pulses.
struct RomTiming {
    int shortPulse = 0x30;
    int mediumPulse = 0x42;
    int longPulse = 0x56;
    qint64 headerLeader = 0x6A00;
    qint64 dataLeader = 0x1500;
    qint64 trailer = 79;
    /// Only a C16 has one, and it ends a copy with a medium pulse instead of a long one.
    qint64 repeatLeader = 0;
};

RomTiming romTiming(Computer computer)
{
    switch (computer) {
    case Computer::Vic20:
    case Computer::Pet:
        return {0x2C, 0x3F, 0x54};
    case Computer::C16:
        return {0x36, 0x6B, 0xD5, 0x4000, 0x4000, 194, 242};
    case Computer::C6x0:
        return {0x60, 0x84, 0xAC}; // the same times at twice the clock
    default:
        return {};
    }
}

constexpr int turboZero = 0x1A;
constexpr int turboOne = 0x28;
// In bytes.
constexpr qint64 turboHeaderPilot = 1270;
constexpr qint64 turboDataPilot = 502;
constexpr qint64 turboTrailer = 255;

constexpr qint64 pauseCycles = 328'000;

class PulseWriter {
public:
    explicit PulseWriter(Version version)
        : m_halves(version == Version::HalfWaves)
    {
    }

    void pulse(int units)
    {
        if (m_halves)
            m_bytes.push_back(static_cast<char>(units / 2));
        m_bytes.push_back(static_cast<char>(m_halves ? units - units / 2 : units));
    }

    void tone(int units, qint64 count)
    {
        const qint64 start = m_bytes.size();
        pulse(units);
        m_bytes += m_bytes.sliced(start).repeated(count - 1);
    }

    [[nodiscard]] const QByteArray &bytes() const { return m_bytes; }

private:
    bool m_halves;
    QByteArray m_bytes;
};

QByteArray countdown(quint8 flag)
{
    QByteArray bytes;
    for (int count = countdownLength; count > 0; --count)
        bytes += static_cast<char>(flag | count);
    return bytes;
}

void writeRomCopy(PulseWriter &out, const RomTiming &timing, const QByteArray &bytes)
{
    for (const char byte : bytes) {
        const unsigned bits = withParity(static_cast<quint8>(byte));
        out.pulse(timing.longPulse);
        out.pulse(timing.mediumPulse);
        for (unsigned mask = 1; mask <= 0x100; mask <<= 1) {
            out.pulse((bits & mask) != 0 ? timing.mediumPulse : timing.shortPulse);
            out.pulse((bits & mask) != 0 ? timing.shortPulse : timing.mediumPulse);
        }
    }
    out.pulse(timing.repeatLeader > 0 ? timing.mediumPulse : timing.longPulse);
    out.tone(timing.shortPulse, timing.trailer);
}

void writeRomBlock(PulseWriter &out, const RomTiming &timing, const Block &block)
{
    const QByteArray checked = block.payload + static_cast<char>(checksumOf(block.payload));
    out.tone(timing.shortPulse, block.role == Role::Data ? timing.dataLeader : timing.headerLeader);
    writeRomCopy(out, timing, countdown(firstCopyFlag) + checked);
    if (timing.repeatLeader > 0) {
        out.pulse(timing.mediumPulse);
        out.tone(timing.shortPulse, timing.repeatLeader);
    } else {
        out.pulse(timing.shortPulse);
    }
    writeRomCopy(out, timing, countdown(0) + checked);
}

void writeTurboBlock(PulseWriter &out, const Block &block)
{
    QByteArray bytes;
    ByteWriter writer(bytes);
    const bool data = block.role == Role::Data;
    writer.repeat(data ? turboDataPilot : turboHeaderPilot, turboPilotByte).bytes(countdown(0));
    if (data)
        writer.u8(turboDataMark).bytes(block.payload).u8(checksumOf(block.payload)).repeat(turboTrailer, 0);
    else
        writer.bytes(block.payload);
    for (const char byte : std::as_const(bytes)) {
        for (int mask = 0x80; mask > 0; mask >>= 1)
            out.pulse((byte & mask) != 0 ? turboOne : turboZero);
    }
}

} // namespace

QByteArray recordBlock(const Block &block, Computer computer, Version version)
{
    PulseWriter out(version);
    if (block.loader == Loader::Rom)
        writeRomBlock(out, romTiming(computer), block);
    else
        writeTurboBlock(out, block);
    return out.bytes();
}

QByteArray recordPause(Version version, bool half)
{
    QByteArray bytes;
    ByteWriter out(bytes);
    if (version == Version::Plain)
        out.repeat(pauseCycles / untimedPauseCycles, 0);
    else
        out.u8(0).u24le(version == Version::Timed ? pauseCycles : pauseCycles / 2);
    return version == Version::HalfWaves && !half ? bytes.repeated(2) : bytes;
}

bool isBasicStart(int address, Computer computer)
{
    switch (computer) {
    case Computer::Vic20: // BASIC moves with the memory expansion
        return address == 0x1001 || address == 0x0401 || address == 0x1201;
    case Computer::C16:
        return address == 0x1001;
    case Computer::Pet: // it knows no other type of program, and moves none
        return true;
    default:
        return address == 0x0801;
    }
}

} // namespace shoebox::commodore::tape
