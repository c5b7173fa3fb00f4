#include "formats/commodore/tape/tape.h"

namespace shoebox::commodore::tape {
namespace {

/// Fewer pulses than this are a click of the motor, and not worth an entry.
constexpr qint64 fewestListedPulses = 64;
/// Silence of this many cycles, a quarter of a second, parts two undecoded stretches.
constexpr qint64 partingSilence = 250'000;

Computer timingOf(Computer stated, const std::vector<RomRecording> &recordings)
{
    // A bit lasts 107 units on a VIC-20 and 114 on a C64, and each machine reads the other's tapes.
    constexpr Range vicBit{104, 108};
    if (recordings.empty())
        return stated;
    const Run &run = recordings.front().runs.front();
    if (run.wide)
        return Computer::C16;
    if (stated != Computer::C64 && stated != Computer::C16)
        return stated;
    return run.bitUnits >= vicBit.minimum && run.bitUnits <= vicBit.maximum ? Computer::Vic20 : Computer::C64;
}

/// The stretches of `span` that hold enough pulses to be listed, without the pauses around them.
std::vector<Span> signalsIn(const PulseTrain &train, Span span)
{
    std::vector<Span> found;
    Span current;
    qint64 pulses = 0;
    qint64 silence = 0;
    const auto close = [&] {
        if (std::exchange(pulses, 0) >= fewestListedPulses * train.stride())
            found.push_back(current);
    };
    const QByteArrayView units(train.units(), span.end);
    for (qint64 at = span.first; at < span.end;) {
        if (train.isPause(at)) {
            silence += train.cyclesAt(at++);
            if (silence >= partingSilence)
                close();
            continue;
        }
        const qint64 next = units.indexOf('\0', at + 1);
        current = {pulses == 0 ? at : current.first, next < 0 ? span.end : next};
        pulses += current.end - at;
        silence = 0;
        at = current.end;
    }
    close();
    return found;
}

} // namespace

Result<Tape> Tape::parse(const QByteArray &bytes)
{
    SB_ASSIGN(TapImage image, TapImage::parse(bytes));
    return Tape(std::move(image));
}

Tape::Tape(TapImage image)
    : m_image(std::move(image))
{
    const std::vector<RomRecording> recordings = findRomRecordings(train());
    m_timing = timingOf(m_image.computer(), recordings);
    m_blocks = findBlocks(train(), recordings);
    layOut(assembleFiles(m_blocks));

    Odometer odometer(train());
    const auto secondsAt = [&](qint64 position) {
        return static_cast<double>(odometer.cyclesBefore(position)) / m_image.cyclesPerSecond();
    };
    for (Item &item : m_items)
        item.seconds = secondsAt(item.span.first);
    m_seconds = secondsAt(train().size());
}

void Tape::layOut(std::vector<TapeFile> files)
{
    auto nextFile = files.begin();
    std::array<std::size_t, 2> lastItemOf{};
    qint64 done = 0;
    for (const Block &block : m_blocks) {
        if (block.role == Role::Stray)
            continue;
        std::size_t &last = lastItemOf.at(indexOf(block.loader));
        addGap({done, block.extent.first}, block.role == Role::Data ? std::optional(last) : std::nullopt);
        if (block.role == Role::Header) {
            last = m_items.size();
            m_items.push_back({.file = std::move(*nextFile++), .span = block.extent});
        }
        done = afterPauses({block.extent.end, train().size()});
        m_pieces.push_back(
            {{block.extent.first, done}, block.role == Role::EndOfTape ? std::nullopt : std::optional(last)});
    }
    addGap({done, train().size()}, std::nullopt);
}

void Tape::addGap(Span gap, std::optional<std::size_t> surroundingItem)
{
    const auto addUnlistedUpTo = [&](qint64 end) {
        if (end > gap.first)
            m_pieces.push_back({{gap.first, end}, surroundingItem});
    };
    for (const Span &signal : signalsIn(train(), gap)) {
        addUnlistedUpTo(signal.first);
        gap.first = afterPauses({signal.end, gap.end});
        m_pieces.push_back({{signal.first, gap.first}, m_items.size()});
        m_items.push_back({.span = signal});
    }
    addUnlistedUpTo(gap.end);
}

qint64 Tape::afterPauses(Span span) const
{
    while (span.first < span.end && train().isPause(span.first))
        ++span.first;
    return span.first;
}

Header Tape::headerOf(const TapeFile &file) const
{
    const Block &block = m_blocks.at(file.blocks.front());
    return {block.loader, block.payload};
}

QByteArrayView Tape::contentOf(const Item &item) const
{
    return item.file ? QByteArrayView(item.file->data) : train().bytes(item.span);
}

} // namespace shoebox::commodore::tape
