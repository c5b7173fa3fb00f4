// The "Commodore64 Audio File" of the Power64 emulator. Numbers are big-endian. After the headers come the 25
// registers as they were at the start, padded to 32 bytes, and then commands.
//
// The first byte of a command has a delay in its top three bits and a register in the others. The delays 6
// and 7 stand for 6 and 262 plus the next byte. A value follows, except for register $1F, which only waits.
// $FF $FF ends the log.

#include "formats/commodore/sid/sid_log.h"

#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/property.h"

namespace shoebox::commodore::sid {
namespace {

constexpr QByteArrayView logSignature("Commodore64 Audio File\n\0", 24);
constexpr qint64 systemHeaderSize = 6;
constexpr qint64 registerPadding = 7;
/// Wide enough for any machine with a SID.
constexpr Range plausibleClocks{500'000, 4'000'000};
constexpr qint64 palClock = 982'800;
constexpr int palGrain = 63;

constexpr int extendedDelay = 6;
constexpr int noRegister = 0x1F;
constexpr int endDelay = extendedDelay + 256 + 255;

void settleTiming(SidLog &log)
{
    if (log.cyclesPerSecond < plausibleClocks.minimum || log.cyclesPerSecond > plausibleClocks.maximum) {
        log.findings.push_back(
            {.message = fill(Tr::tr("No SID runs at the %1 Hz in the header; %2 Hz is assumed."),
                             log.cyclesPerSecond, palClock)});
        log.cyclesPerSecond = palClock;
    }
    if (log.grain == 0) {
        log.findings.push_back(
            {.message =
                 fill(Tr::tr("The header gives no unit for delays; %1 cycles are assumed."), palGrain)});
        log.grain = palGrain;
    }
}

void readCommands(SidLog &log)
{
    qint64 reserved = 0;
    for (ByteReader in(log.commands);;) {
        const quint8 command = in.u8();
        const auto address = static_cast<quint8>(command & noRegister);
        int delay = command >> 5;
        if (delay >= extendedDelay)
            delay = extendedDelay + (delay - extendedDelay) * 256 + in.u8();
        if (delay == endDelay)
            break;
        const quint8 value = address == noRegister ? 0 : in.u8();
        if (!in.ok()) {
            log.findings.push_back(
                {Severity::Error, fill(Tr::tr("The log is cut off at %1: it has no end mark."),
                                       durationText(log.secondsAt(log.cycles)))});
            break;
        }
        log.cycles += delay * log.grain;
        if (address < registerCount)
            log.writes.push_back({log.cycles, address, value});
        else if (address != noRegister)
            ++reserved;
    }
    if (reserved > 0) {
        log.findings.push_back({.message = Tr::tr("Playing leaves out %n write(s) to reserved registers.",
                                                  nullptr, plural(reserved))});
    }
}

} // namespace

QString registerName(int address)
{
    constexpr int voiceRegisters = 7;
    constexpr int voices = 3;
    if (address >= voices * voiceRegisters) {
        const QStringList shared{Tr::tr("Filter cutoff low"), Tr::tr("Filter cutoff high"),
                                 Tr::tr("Resonance and routing"), Tr::tr("Filter mode and volume")};
        return shared.value(address - voices * voiceRegisters);
    }
    const QStringList ofVoice{Tr::tr("Voice %1 frequency low"),
                              Tr::tr("Voice %1 frequency high"),
                              Tr::tr("Voice %1 pulse width low"),
                              Tr::tr("Voice %1 pulse width high"),
                              Tr::tr("Voice %1 control"),
                              Tr::tr("Voice %1 attack and decay"),
                              Tr::tr("Voice %1 sustain and release")};
    return fill(ofVoice.at(address % voiceRegisters), address / voiceRegisters + 1);
}

bool SidLog::hasSignature(QByteArrayView bytes)
{
    return bytes.startsWith(logSignature);
}

Result<SidLog> SidLog::parse(const QByteArray &bytes)
{
    SidLog log;
    ByteReader in(bytes, logSignature.size());
    log.version = in.u16be();
    const qint64 systemSize = in.u16be();
    log.emulator = in.u8();
    log.emulatorVersion = in.skip(1).u16be();
    const qint64 privateSize = in.u16be();
    if (in.ok() && systemSize < systemHeaderSize)
        return fail(ErrorKind::Damaged,
                    Tr::tr("The header of the SID log leaves no room for the clock speed."));
    log.cyclesPerSecond = in.u32be();
    log.grain = in.u16be();
    log.privateHeader = in.skip(systemSize - systemHeaderSize).bytes(privateSize).toByteArray();
    log.initialRegisters = in.bytes(registerCount).toByteArray();
    log.commands = in.skip(registerPadding).rest().toByteArray();
    if (!in.ok())
        return fail(ErrorKind::Damaged, Tr::tr("The SID log is cut off inside its header."));
    settleTiming(log);
    readCommands(log);
    return log;
}

} // namespace shoebox::commodore::sid
