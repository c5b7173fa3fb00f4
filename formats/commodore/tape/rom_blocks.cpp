// A ROM block is a leader and two copies, each of them a countdown, the payload, its XOR, an end mark and a
// short trailer. Neither end marks nor pauses nor any length of leader can be relied on.

#include "formats/commodore/tape/rom_blocks.h"

#include "formats/commodore/tape/tone.h"

#include <algorithm>
#include <optional>

namespace shoebox::commodore::tape {
namespace {

// All in pulses.
/// More than any machine puts between two copies, and less than any leader that loads.
constexpr qint64 longestCopyGap = 1000;
constexpr qint64 narrowTrailer = 80;
constexpr qint64 wideTrailer = 194;
constexpr qint64 edgeTone = 12;

/// Beyond this many bytes on which good copies disagree, a checksum that holds is more likely chance.
constexpr int mostConflicts = 4;

// Merging

struct Merger {
    explicit Merger(qint64 size)
        : bytes(size, '\0')
        , known(static_cast<std::size_t>(size))
    {
    }

    /// Takes the good bytes of a run that are not known yet, and its guesses for want of better.
    void take(const Run &run)
    {
        // What follows a dropout is placed by its end, since the length of the dropout is uncertain.
        const bool adrift = run.copy == Copy::Unknown || run.afterSlip > 0;
        if (run.copy == Copy::Unknown && !run.closed)
            return;
        const qint64 shift = adrift && run.closed ? bytes.size() - run.bytes.size() : 0;
        for (qint64 i = 0; i < run.bytes.size(); ++i) {
            const qint64 place = i < run.afterSlip ? i : i + shift;
            const bool placed = i >= run.afterSlip || run.copy != Copy::Unknown;
            if (placed && place >= 0 && place < bytes.size())
                takeByte(place, run.bytes.at(i), run.good[i]);
        }
    }

    void takeByte(qint64 place, char byte, quint8 good)
    {
        reach = std::max(reach, place + 1);
        if (known[place] == 0) {
            bytes[place] = byte;
            known[place] = good;
        } else if (good != 0 && bytes.at(place) != byte) {
            ++conflicts;
        }
    }

    [[nodiscard]] bool holds() const
    {
        return conflicts <= mostConflicts && std::ranges::count(known, 0) == 0 && checksumOf(bytes) == 0;
    }

    QByteArray bytes;
    std::vector<quint8> known;
    qint64 reach = 0;
    int conflicts = 0;
};

const Run *trustedRun(const std::vector<Run> &runs, qint64 size)
{
    for (const Run &run : runs) {
        if (run.sound && run.bytes.size() == size)
            return &run;
    }
    // A copy that breaks off can pass the checksum by chance, so a short one needs its twin to agree.
    const Run &longest = *std::ranges::max_element(runs, {}, [](const Run &run) { return run.bytes.size(); });
    const bool twinned = runs.size() == 2 && runs[0].bytes == runs[1].bytes;
    return longest.sound && longest.closed && (twinned || longest.bytes.size() > size) ? &longest : nullptr;
}

Block blockFromRun(const RomRecording &recording, const Run &trusted)
{
    const std::vector<Run> &runs = recording.runs;
    const auto agrees = [&](const Run &run) { return run.sound && run.bytes == trusted.bytes; };
    const bool whole = runs.size() == 2 && std::ranges::all_of(runs, agrees);
    Block block{.health = whole ? Health::Sound : Health::Recovered,
                .extent = recording.extent,
                .payload = trusted.bytes.chopped(1)};
    if (whole && runs[0].afterSlip == 0 && runs[1].afterSlip == 0)
        block.copies = {runs[0].payloadStart, runs[1].payloadStart};
    return block;
}

// Grouping

class Grouper {
public:
    explicit Grouper(const PulseTrain &train)
        : m_train(train)
    {
    }

    std::vector<RomRecording> group(std::vector<Run> runs) &&
    {
        for (Run &run : runs) {
            if (run.copy == Copy::Unknown) {
                m_fragments.push_back(std::move(run));
                continue;
            }
            if (!continuesLast(run))
                startRecording(run);
            std::ranges::move(m_fragments, std::back_inserter(m_recordings.back().runs));
            m_fragments.clear();
            m_hasRepeat = m_hasRepeat || run.copy == Copy::Repeat;
            m_hasSoundRepeat = m_hasSoundRepeat || (run.copy == Copy::Repeat && run.sound);
            m_lastCopy = m_recordings.back().runs.size();
            m_recordings.back().runs.push_back(std::move(run));
        }
        giveFragmentsToLast();
        return std::move(m_recordings);
    }

private:
    [[nodiscard]] bool leaderBetween(const Run &earlier, const Run &later) const
    {
        return holdsTone(m_train, {earlier.span.end, later.span.first}, longestCopyGap);
    }

    [[nodiscard]] bool isOneCopyApart(const Run &earlier, const Run &later) const
    {
        const qint64 bytes = std::max(earlier.bytes.size(), later.bytes.size()) + countdownLength;
        const qint64 pulses = (later.span.first - earlier.span.first) / m_train.stride();
        return pulses <= bytes * romPulsesPerByte + longestCopyGap;
    }

    [[nodiscard]] bool continuesLast(const Run &run) const
    {
        if (m_recordings.empty())
            return false;
        const Run &last = m_recordings.back().runs.back();
        if (!leaderBetween(last, run)) {
            // Damage can cut a countdown in two, or uncover data that looks like one.
            if (!run.sound)
                return true;
            if (run.copy == Copy::First)
                return last.bytes.isEmpty();
            return !m_hasSoundRepeat || run.bytes.endsWith(last.bytes);
        }
        // The tone may be an unusually long gap between the copies, or damage to the first.
        if (run.copy != Copy::Repeat || m_hasRepeat)
            return false;
        const bool stranger = last.sound && !run.bytes.startsWith(last.bytes);
        return last.bytes == run.bytes || (isOneCopyApart(last, run) && !stranger);
    }

    /// Hands over the fragments up to the next leader.
    void giveFragmentsToLast()
    {
        if (m_recordings.empty())
            return;
        std::vector<Run> &runs = m_recordings.back().runs;
        auto fragment = m_fragments.begin();
        for (; fragment != m_fragments.end() && !leaderBetween(runs.back(), *fragment); ++fragment) {
            if (!isOneCopyApart(runs.at(m_lastCopy), *fragment) || (runs.back().sound && m_hasRepeat))
                break;
            runs.push_back(std::move(*fragment));
        }
        m_fragments.erase(m_fragments.begin(), fragment);
    }

    /// Leaves only the fragments that can be of the first copy of `run`.
    void startRecording(const Run &run)
    {
        giveFragmentsToLast();
        std::erase_if(m_fragments, [&](const Run &fragment) {
            return run.copy == Copy::First || !isOneCopyApart(fragment, run);
        });
        m_recordings.emplace_back();
        m_hasRepeat = false;
        m_hasSoundRepeat = false;
    }

    const PulseTrain &m_train;
    std::vector<RomRecording> m_recordings;
    /// The runs without a countdown since the last one with.
    std::vector<Run> m_fragments;
    // Of the last recording.
    /// Its last run with a countdown.
    std::size_t m_lastCopy = 0;
    bool m_hasRepeat = false;
    bool m_hasSoundRepeat = false;
};

// Leaders and trailers

bool isShortTone(const PulseTrain &train, qint64 position, const Run &run)
{
    const auto shortUnits = static_cast<quint8>(run.wide ? run.bitUnits / 3 : run.bitUnits * 5 / 12);
    return areAlike(train.units()[position], shortUnits) &&
           toneLength(train, {position, position + edgeTone * train.stride()}) == edgeTone;
}

/// How far from a run its leader or trailer may lie, when `bytes` of its copy are unreadable.
qint64 searchRange(const PulseTrain &train, qint64 bytes)
{
    return (std::max<qint64>(bytes, 0) + 1) * romPulsesPerByte * train.stride();
}

qint64 leaderStart(const PulseTrain &train, const RomRecording &recording, qint64 limit)
{
    const Run &run = recording.runs.front();
    const qint64 lost = run.copy == Copy::Unknown ? recording.apparentSize() + 1 - run.bytes.size() : 0;
    const qint64 toneSpan = edgeTone * train.stride();
    const qint64 earliest =
        std::max(limit + toneSpan, run.payloadStart - searchRange(train, lost + countdownLength));
    for (qint64 end = run.span.first; end >= earliest; end -= train.stride()) {
        if (isShortTone(train, end - toneSpan, run))
            return startOfRepetition(train, {limit, end}, 1);
    }
    return run.span.first;
}

qint64 trailerEnd(const PulseTrain &train, const RomRecording &recording, qint64 limit)
{
    const Run &run = recording.runs.back();
    const qint64 stride = train.stride();
    const qint64 lost = run.closed ? 0 : recording.apparentSize() + 1 - run.bytes.size();
    const qint64 latest = std::min(limit - edgeTone * stride, run.span.end + searchRange(train, lost));
    for (qint64 start = run.span.end; start <= latest; start += stride) {
        if (isShortTone(train, start, run))
            return endOfTrailer(train, {start, limit}, run.wide ? wideTrailer : narrowTrailer);
    }
    return run.span.end;
}

} // namespace

qint64 RomRecording::apparentSize() const
{
    qint64 size = 0;
    for (const Run &run : runs)
        size = std::max<qint64>(size, run.bytes.size() - 1);
    return size;
}

Block RomRecording::merged(qint64 expected) const
{
    if (const Run *trusted = trustedRun(runs, expected + 1))
        return blockFromRun(*this, *trusted);

    Merger forward(expected + 1);
    Merger backward(expected + 1);
    for (std::size_t i = 0; i < runs.size(); ++i) {
        forward.take(runs[i]);
        backward.take(runs[runs.size() - 1 - i]);
    }
    const Merger &best = !forward.holds() && backward.holds() ? backward : forward;
    return {.health = best.holds() ? Health::Recovered : Health::Damaged,
            .extent = extent,
            .payload = best.bytes.first(std::min(best.reach, expected))};
}

std::vector<RomRecording> findRomRecordings(const PulseTrain &train)
{
    std::vector<RomRecording> recordings = Grouper(train).group(findRuns(train));
    qint64 taken = 0;
    for (std::size_t i = 0; i < recordings.size(); ++i) {
        const qint64 next =
            i + 1 < recordings.size() ? recordings[i + 1].runs.front().span.first : train.size();
        RomRecording &recording = recordings[i];
        recording.extent = {leaderStart(train, recording, taken), trailerEnd(train, recording, next)};
        taken = recording.extent.end;
    }
    return recordings;
}

} // namespace shoebox::commodore::tape
