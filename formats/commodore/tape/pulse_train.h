#pragma once

#include <QByteArray>

#include <vector>

namespace shoebox::commodore::tape {

/// How a TAP file spells lengths. A byte from 1 up always counts units of eight cycles.
enum class Version : quint8 {
    Plain,     ///< a zero byte is a pause of unknown length
    Timed,     ///< a zero byte is followed by a 24-bit count of cycles
    HalfWaves, ///< as Timed, but each value is half a pulse
};

constexpr int cyclesPerUnit = 8;
/// What a zero byte is taken for in Version::Plain.
constexpr quint32 untimedPauseCycles = 20'000;

/// A range of positions. A position counts the values of a TAP file, whatever their width.
struct Span {
    qint64 first = 0;
    qint64 end = 0;

    [[nodiscard]] qint64 size() const { return end - first; }
};

/// The values of a TAP file, in a form that decoders can index.
///
/// Half waves are not paired up front, because one lone half shifts all pairs after it. Instead a pulse
/// starts at every position and the next one stride() further on, so decoders find the right pairing as they
/// find any other alignment.
class PulseTrain {
public:
    /// A last value that is cut short is left out.
    PulseTrain(QByteArray data, Version version);

    [[nodiscard]] Version version() const { return m_version; }
    [[nodiscard]] qint64 size() const { return m_units.size(); }
    [[nodiscard]] qint64 stride() const { return m_version == Version::HalfWaves ? 2 : 1; }

    /// For each position, the pulse that starts there in units: at most 255, and 0 for a pause.
    [[nodiscard]] const quint8 *units() const
    {
        return reinterpret_cast<const quint8 *>(m_units.constData());
    }
    [[nodiscard]] bool isPause(qint64 position) const;
    [[nodiscard]] qint64 cycles(Span span) const;
    [[nodiscard]] qint64 cyclesAt(qint64 position) const { return cycles({position, position + 1}); }
    /// As they stand in the file.
    [[nodiscard]] QByteArrayView bytes(Span span) const;

private:
    void collapseTimedValues();
    void pairHalfWaves();
    [[nodiscard]] std::size_t timedBefore(qint64 position) const;
    [[nodiscard]] quint32 timedCycles(std::size_t index) const;

    QByteArray m_data;
    Version m_version;
    QByteArray m_units;
    /// The positions of the values that take four bytes.
    std::vector<quint32> m_timed;
};

/// Tells the time at positions that never decrease.
class Odometer {
public:
    explicit Odometer(const PulseTrain &train)
        : m_train(train)
    {
    }

    qint64 cyclesBefore(qint64 position)
    {
        m_cycles += m_train.cycles({m_position, position});
        m_position = position;
        return m_cycles;
    }

private:
    const PulseTrain &m_train;
    qint64 m_position = 0;
    qint64 m_cycles = 0;
};

} // namespace shoebox::commodore::tape
