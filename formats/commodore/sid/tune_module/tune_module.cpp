#include "formats/commodore/sid/module_api.h"

#include <sidplayfp/SidConfig.h>
#include <sidplayfp/SidTune.h>
#include <sidplayfp/builders/residfp.h>
#include <sidplayfp/sidplayfp.h>

#include <mutex>

namespace shoebox::commodore::sid {
namespace {

/// A tune may ask for up to three.
constexpr unsigned chipCount = 3;

class SidplayPlayer final : public Player {
public:
    std::string load(std::span<const std::uint8_t> file, unsigned song, unsigned sampleRate) override
    {
        // The library fills shared tables on first use, and promises nothing about threads.
        static std::mutex tables;
        const std::scoped_lock lock(tables);

        m_tune.read(file.data(), static_cast<uint_least32_t>(file.size()));
        if (!m_tune.getStatus())
            return m_tune.statusString();
        m_tune.selectSong(song);
        m_chips.create(chipCount);
        if (!m_chips.getStatus())
            return m_chips.error();

        SidConfig config;
        config.sidEmulation = &m_chips;
        config.frequency = sampleRate;
        config.playback = SidConfig::MONO;
        config.samplingMethod = SidConfig::INTERPOLATE;
        config.powerOnDelay = 0; // by default it is random
        return m_machine.config(config) && m_machine.load(&m_tune) ? "" : m_machine.error();
    }

    std::size_t play(std::span<std::int16_t> samples) override
    {
        // After a crash the library would start the tune again.
        if (m_crashed || samples.empty())
            return 0;
        const std::size_t count = m_machine.play(samples.data(), static_cast<uint_least32_t>(samples.size()));
        m_crashed = count < samples.size();
        return count;
    }

private:
    // The machine points to both of the others, so it goes first.
    SidTune m_tune{static_cast<const char *>(nullptr)};
    ReSIDfpBuilder m_chips{"Shoebox"};
    sidplayfp m_machine;
    bool m_crashed = false;
};

} // namespace
} // namespace shoebox::commodore::sid

void shoeboxMakeSidPlayer(std::unique_ptr<shoebox::commodore::sid::Player> &result)
{
    result = std::make_unique<shoebox::commodore::sid::SidplayPlayer>();
}
