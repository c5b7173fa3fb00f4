#pragma once

#include "formats/commodore/tape/pulse_train.h"
#include "formats/core/property.h"

namespace shoebox::commodore::tape {

/// The values are those of the header, which may hold others.
enum class Computer { C64, Vic20, C16, Pet, C5x0, C6x0 };
enum class Video { Pal, Ntsc, OldNtsc, PalN };

/// In the order of the values.
[[nodiscard]] std::vector<Choice> computerChoices();
[[nodiscard]] std::vector<Choice> videoChoices();

/// The value that one of `choices` stands for.
template <class Enum>
[[nodiscard]] Enum chosen(const std::vector<Choice> &choices, const QString &id)
{
    return static_cast<Enum>(std::ranges::find(choices, id, &Choice::id) - choices.begin());
}

/// A TAP file: a header, the pulses, and perhaps padding from a file transfer.
class TapImage {
public:
    static constexpr qint64 headerSize = 20;

    [[nodiscard]] static bool hasSignature(QByteArrayView bytes);
    [[nodiscard]] static Result<TapImage> parse(const QByteArray &bytes);
    [[nodiscard]] static QByteArray blank(Computer computer, Video video, Version version);

    [[nodiscard]] const QByteArray &bytes() const { return m_bytes; }
    [[nodiscard]] const PulseTrain &train() const { return m_train; }
    /// What the header says, which is often C64 for a tape of any machine.
    [[nodiscard]] Computer computer() const;
    [[nodiscard]] Video video() const;
    [[nodiscard]] double cyclesPerSecond() const;

    [[nodiscard]] qint64 statedSize() const;
    [[nodiscard]] qint64 dataSize() const { return m_dataSize; }
    [[nodiscard]] bool endsInsideValue() const;

    [[nodiscard]] QByteArray with(Computer computer) const;
    [[nodiscard]] QByteArray with(Video video) const;
    [[nodiscard]] QByteArray withPulses(QByteArrayView pulses) const;
    [[nodiscard]] QByteArray withTrueSize() const;

private:
    TapImage(QByteArray bytes, qint64 dataSize, Version version);

    [[nodiscard]] QByteArrayView pulseBytes() const { return m_train.bytes({0, m_train.size()}); }

    QByteArray m_bytes;
    qint64 m_dataSize;
    /// Points into m_bytes, which is never changed.
    PulseTrain m_train;
};

} // namespace shoebox::commodore::tape
