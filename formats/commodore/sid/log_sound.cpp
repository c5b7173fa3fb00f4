#include "formats/commodore/sid/log_sound.h"

#include "formats/commodore/sid/engines.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"

namespace shoebox::commodore::sid {
namespace {

/// The chip's output has overtones far beyond hearing. Averaging these many readings keeps them from folding
/// back.
constexpr int readingsPerSample = 4;
constexpr quint8 volumeRegister = 0x18;
constexpr std::array<quint8, 3> controlRegisters{0x04, 0x0B, 0x12};
/// Enough for the click of setting the volume to die away.
constexpr unsigned settlingCycles = 100'000;

class LogStream final : public SoundStream {
public:
    LogStream(std::shared_ptr<const SidLog> log, std::unique_ptr<Chip> chip, qint64 sampleCount)
        : m_log(std::move(log))
        , m_chip(std::move(chip))
        , m_readingCount(sampleCount * readingsPerSample)
    {
        restoreRegisters();
    }

    std::size_t render(std::span<qint16> samples) override
    {
        std::size_t count = 0;
        for (; count < samples.size() && m_reading < m_readingCount; ++count) {
            int sum = 0;
            for (int i = 0; i < readingsPerSample; ++i)
                sum += playTo(++m_reading * m_log->cyclesPerSecond / (sampleRate * readingsPerSample));
            samples[count] = static_cast<qint16>(std::clamp(sum / readingsPerSample, -0x8000, 0x7FFF));
        }
        return count;
    }

private:
    /// The control registers come last, since they start the notes.
    void restoreRegisters()
    {
        const auto restore = [this](quint8 address) {
            m_chip->write(address, byteAt(m_log->initialRegisters, address));
        };
        for (quint8 address = 0; address <= volumeRegister; ++address) {
            if (std::ranges::count(controlRegisters, address) == 0)
                restore(address);
        }
        m_chip->run(settlingCycles);
        std::ranges::for_each(controlRegisters, restore);
    }

    int playTo(qint64 cycle)
    {
        const std::vector<RegisterWrite> &writes = m_log->writes;
        for (; m_nextWrite < writes.size() && writes[m_nextWrite].cycle <= cycle; ++m_nextWrite) {
            const RegisterWrite &write = writes[m_nextWrite];
            runTo(write.cycle);
            m_chip->write(write.address, write.value);
        }
        return runTo(cycle);
    }

    int runTo(qint64 cycle)
    {
        return m_chip->run(static_cast<unsigned>(cycle - std::exchange(m_cycle, cycle)));
    }

    std::shared_ptr<const SidLog> m_log;
    std::unique_ptr<Chip> m_chip;
    qint64 m_readingCount;
    qint64 m_reading = 0;
    qint64 m_cycle = 0;
    std::size_t m_nextWrite = 0;
};

} // namespace

Properties logSoundOptions()
{
    return {Property::choice("chip", Tr::tr("Chip"), "6581", {{"6581", "MOS 6581"}, {"8580", "MOS 8580"}})};
}

Sound soundOf(const std::shared_ptr<const SidLog> &log, const Options &options)
{
    const double seconds = log->secondsAt(log->cycles);
    const auto sampleCount = static_cast<qint64>(seconds * SoundStream::sampleRate);
    const ChipModel model = options["chip"].text() == u"8580" ? ChipModel::Mos8580 : ChipModel::Mos6581;
    return {.facts = {fill(Tr::tr("Length: %1"), durationText(seconds))},
            .sampleCount = sampleCount,
            .start = [=]() -> Result<std::unique_ptr<SoundStream>> {
                SB_ASSIGN(auto chip, makeChip(model));
                return std::make_unique<LogStream>(log, std::move(chip), sampleCount);
            }};
}

} // namespace shoebox::commodore::sid
