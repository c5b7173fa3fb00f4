#pragma once

#include "tests/support/support.h"

/// Takes tapes apart and puts them together without the code under test.
namespace shoebox::test {

/// The values of a TAP file, in cycles.
using Cycles = std::vector<quint32>;

constexpr qsizetype tapHeaderSize = 20;
constexpr quint32 pauseValue = 300'000;

/// Of a file of version 1 or 2.
Cycles cyclesOf(const QByteArray &tap);
QByteArray tapOf(const Cycles &values, int version = 1);
/// Pulses of two lengths that no known loader reads.
Cycles foreignPulses(std::size_t count, quint32 seed = 1);
Cycles joined(std::initializer_list<Cycles> parts);

/// Where the copies of ROM blocks lie among the pulses of a C64 tape at its true speed: from the countdown to
/// the end mark.
struct CopyPlace {
    std::size_t first = 0;
    std::size_t end = 0;
};
std::vector<CopyPlace> copiesIn(const Cycles &pulses);

QByteArray program(int address, qsizetype size, quint32 seed = 1);
Placement withLoader(const QString &loader);
Edited record(const ContainerPtr &tape, const QString &hostName, const QByteArray &data,
              const Placement &placement = {});
/// The data of all entries that are files.
QByteArrayList filesOf(const ContainerPtr &tape);
/// Carries out every repair on offer.
ContainerPtr fullyRepaired(const ContainerPtr &tape);

} // namespace shoebox::test
