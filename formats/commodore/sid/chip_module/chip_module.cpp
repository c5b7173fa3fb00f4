// reSID, as libsidplay2 packages it: the only SID emulation in Debian whose registers can be written
// directly. It expects to sit in an emulated C64, but asks that for nothing except the time.

#include "formats/commodore/sid/module_api.h"

#include <sidplay/builders/resid.h>

namespace shoebox::commodore::sid {
namespace {

class Clock final : public EventContext {
public:
    void advance(unsigned cycles) { m_now += cycles; }

    [[nodiscard]] event_clock_t getTime(event_phase_t) const override { return m_now; }
    [[nodiscard]] event_clock_t getTime(event_clock_t since, event_phase_t) const override
    {
        return m_now - since;
    }
    [[nodiscard]] event_phase_t phase() const override { return EVENT_CLOCK_PHI1; }
    void cancel(Event *) override {}
    void schedule(Event *, event_clock_t, event_phase_t) override {}

private:
    event_clock_t m_now = 0;
};

class EmptyMachine final : public c64env {
public:
    using c64env::c64env;

    void interruptIRQ(bool) override {}
    void interruptNMI() override {}
    void interruptRST() override {}
    void signalAEC(bool) override {}
    uint8_t readMemRamByte(uint_least16_t) override { return 0; }
    void sid2crc(uint8_t) override {}
    void lightpen() override {}
};

class ResidChip final : public Chip {
public:
    bool start(ChipModel model)
    {
        if (m_builder.create(1) != 1)
            return false;
        m_builder.filter(true);
        m_sid = m_builder.lock(&m_machine, model == ChipModel::Mos8580 ? SID2_MOS8580 : SID2_MOS6581);
        if (!m_sid)
            return false;
        m_sid->optimisation(1); // several cycles a step
        m_sid->reset();
        return true;
    }

    void write(std::uint8_t address, std::uint8_t value) override { m_sid->write(address, value); }

    int run(unsigned cycles) override
    {
        constexpr int bits = 16;
        m_clock.advance(cycles);
        return m_sid->output(bits);
    }

private:
    Clock m_clock;
    EmptyMachine m_machine{&m_clock};
    ReSIDBuilder m_builder{"Shoebox"};
    /// The builder owns it.
    sidemu *m_sid = nullptr;
};

} // namespace
} // namespace shoebox::commodore::sid

void shoeboxMakeSidChip(shoebox::commodore::sid::ChipModel model,
                        std::unique_ptr<shoebox::commodore::sid::Chip> &result)
{
    if (auto chip = std::make_unique<shoebox::commodore::sid::ResidChip>(); chip->start(model))
        result = std::move(chip);
}
