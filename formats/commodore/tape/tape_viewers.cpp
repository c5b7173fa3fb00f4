#include "formats/commodore/tape/tape_viewers.h"

#include "formats/commodore/tape/tap_container.h"
#include "formats/commodore/tape/tape_sound.h"
#include "formats/commodore/tr.h"

namespace shoebox::commodore::tape {
namespace {

const TapContainer *tapOf(const Subject &subject)
{
    return subject.file ? nullptr : dynamic_cast<const TapContainer *>(subject.container.get());
}

/// Half waves are paired from the start of the span.
void appendLengths(std::vector<quint32> &lengths, const PulseTrain &train, Span span)
{
    const qint64 stride = train.stride();
    for (qint64 at = span.first; at < span.end; at += stride)
        lengths.push_back(static_cast<quint32>(train.cycles({at, std::min(at + stride, span.end)})));
}

Pulses pulsesOf(const TapContainer &tap)
{
    const PulseTrain &train = tap.tape().train();
    const QStringList names = tap.blockNames();
    Pulses pulses{.cyclesPerSecond = tap.tape().image().cyclesPerSecond()};
    pulses.lengths.reserve(static_cast<std::size_t>(train.size() / train.stride()));
    qint64 done = 0;
    for (const Block &block : tap.tape().blocks()) {
        appendLengths(pulses.lengths, train, {done, block.extent.first});
        const std::size_t first = pulses.lengths.size();
        appendLengths(pulses.lengths, train, block.extent);
        pulses.marks.push_back({first, pulses.lengths.size() - first, names.at(std::ssize(pulses.marks)),
                                block.health != Health::Sound});
        done = block.extent.end;
    }
    appendLengths(pulses.lengths, train, {done, train.size()});
    return pulses;
}

class PulsesViewer final : public Viewer {
public:
    [[nodiscard]] ViewerInfo info() const override { return {"pulses", Tr::tr("Pulses")}; }

    [[nodiscard]] Confidence probe(const Subject &subject) const override
    {
        return tapOf(subject) ? Confidence::Verified : Confidence::No;
    }

    [[nodiscard]] Result<Preview> show(const Subject &subject, const Options &) const override
    {
        return pulsesOf(*tapOf(subject));
    }
};

class SignalViewer final : public Viewer {
public:
    [[nodiscard]] ViewerInfo info() const override { return {"tape_sound", Tr::tr("Sound")}; }

    [[nodiscard]] Confidence probe(const Subject &subject) const override
    {
        return tapOf(subject) ? Confidence::Signature : Confidence::No;
    }

    [[nodiscard]] Properties options(const Subject &) const override { return soundOptions(); }

    [[nodiscard]] Result<Preview> show(const Subject &subject, const Options &options) const override
    {
        return soundOf(tapOf(subject)->tape().image(), options);
    }
};

} // namespace

std::unique_ptr<const Viewer> pulsesViewer()
{
    return std::make_unique<PulsesViewer>();
}

std::unique_ptr<const Viewer> signalViewer()
{
    return std::make_unique<SignalViewer>();
}

} // namespace shoebox::commodore::tape
