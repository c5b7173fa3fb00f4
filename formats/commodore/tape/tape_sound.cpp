// A pulse is one period of a square wave, and the machine measures the time between edges of one direction.
// At 44.1 kHz a sample lasts 22 cycles, too coarse for turbo loaders. So each edge is a ramp two samples
// wide, whose zero crossing lies at the exact time.

#include "formats/commodore/tape/tape_sound.h"

#include "formats/commodore/tr.h"

#include <cmath>
#include <deque>

namespace shoebox::commodore::tape {
namespace {

constexpr double amplitude = 24'000;
/// The silence before and after the tape, in samples.
constexpr double margin = SoundStream::sampleRate / 4.0;
/// How long the level is held at both ends of a pause, to give its edges, in samples.
constexpr double edgeHold = 20;

class TapeStream final : public SoundStream {
public:
    TapeStream(TapImage image, bool inverted, qint64 sampleCount)
        : m_image(std::move(image))
        , m_samplesPerCycle(sampleRate / m_image.cyclesPerSecond())
        , m_sign(inverted ? -1 : 1)
        , m_samplesLeft(sampleCount)
        , m_steps{{0, margin - edgeHold}, {-m_sign, edgeHold}}
    {
    }

    std::size_t render(std::span<qint16> samples) override
    {
        samples = samples.first(std::min(samples.size(), static_cast<std::size_t>(m_samplesLeft)));
        for (qint16 &sample : samples) {
            const double mean = meanOfNextSample();
            sample = static_cast<qint16>(std::lround((mean + m_previousMean) * (amplitude / 2)));
            m_previousMean = mean;
        }
        m_samplesLeft -= std::ssize(samples);
        return samples.size();
    }

private:
    struct Step {
        double level = 0;
        /// In samples.
        double length = 0;
    };

    double meanOfNextSample()
    {
        double sum = 0;
        double wanted = 1;
        while (m_step.length < wanted) {
            sum += m_step.level * m_step.length;
            wanted -= m_step.length;
            if (m_steps.empty())
                queueNextValue();
            m_step = m_steps.front();
            m_steps.pop_front();
        }
        m_step.length -= wanted;
        return sum + m_step.level * wanted;
    }

    void queueNextValue()
    {
        const PulseTrain &train = m_image.train();
        if (m_position >= train.size()) {
            // One more edge ends the last pulse.
            m_steps = {{m_position++ == train.size() ? m_sign : 0, edgeHold}};
            return;
        }
        const double length = static_cast<double>(train.cyclesAt(m_position)) * m_samplesPerCycle;
        const double hold = train.isPause(m_position) ? std::min(edgeHold, length / 2) : length / 2;
        const bool half = train.version() == Version::HalfWaves;
        m_steps.push_back({m_sign, hold});
        m_steps.push_back({0, length - 2 * hold});
        m_steps.push_back({half ? m_sign : -m_sign, hold});
        m_sign = half ? -m_sign : m_sign;
        ++m_position;
    }

    TapImage m_image;
    double m_samplesPerCycle;
    /// Of the next half wave.
    double m_sign;
    qint64 m_samplesLeft;
    std::deque<Step> m_steps;
    Step m_step;
    qint64 m_position = 0;
    double m_previousMean = 0;
};

} // namespace

Properties soundOptions()
{
    return {Property::choice("polarity", Tr::tr("Polarity"), "normal",
                             {{"normal", Tr::tr("Normal")}, {"inverted", Tr::tr("Inverted")}})};
}

Sound soundOf(const TapImage &image, const Options &options)
{
    const PulseTrain &train = image.train();
    const double seconds = static_cast<double>(train.cycles({0, train.size()})) / image.cyclesPerSecond();
    const auto sampleCount = static_cast<qint64>(seconds * SoundStream::sampleRate + 2 * margin);
    const bool inverted = options["polarity"].text() == u"inverted";
    return {.facts = {fill(Tr::tr("Length: %1"), durationText(seconds))},
            .sampleCount = sampleCount,
            .start = [=]() -> Result<std::unique_ptr<SoundStream>> {
                return std::make_unique<TapeStream>(image, inverted, sampleCount);
            }};
}

} // namespace shoebox::commodore::tape
