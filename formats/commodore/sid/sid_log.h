#pragma once

#include "formats/core/finding.h"
#include "formats/core/result.h"

namespace shoebox::commodore::sid {

constexpr int registerCount = 25;

/// "Voice 1 control".
[[nodiscard]] QString registerName(int address);

struct RegisterWrite {
    /// From the start of the recording.
    qint64 cycle = 0;
    quint8 address = 0;
    quint8 value = 0;
};

/// A recording of what a program wrote to the SID, and when.
struct SidLog {
    [[nodiscard]] static bool hasSignature(QByteArrayView bytes);
    [[nodiscard]] static Result<SidLog> parse(const QByteArray &bytes);

    [[nodiscard]] double secondsAt(qint64 cycle) const
    {
        return static_cast<double>(cycle) / static_cast<double>(cyclesPerSecond);
    }

    /// Both have the major number in the high byte.
    quint16 version = 0;
    quint16 emulatorVersion = 0;
    quint8 emulator = 0;
    qint64 cyclesPerSecond = 0;
    /// Delays count in these many cycles.
    int grain = 0;

    QByteArray privateHeader;
    QByteArray initialRegisters;
    QByteArray commands;
    std::vector<RegisterWrite> writes;
    /// The length of the recording.
    qint64 cycles = 0;
    Findings findings;
};

} // namespace shoebox::commodore::sid
