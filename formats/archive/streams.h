#pragma once

#include "formats/core/blob.h"
#include "formats/core/limits.h"
#include "formats/core/progress.h"

#include <optional>
#include <span>

namespace shoebox::archive {

constexpr qint64 pieceSize = 64 * limits::KiB;
/// Somewhat more than any method achieves on nothing but zeros; bzip2 and LHA come closest.
constexpr qint64 bestRatio = 1 << 22;

/// How a run of a codec ended. Failures of the source or the sink travel as errors instead.
enum class Ending {
    Complete,
    CutOff,
    Corrupt,
    /// Valid, perhaps, but beyond this decoder or its limits.
    Declined,
};

struct Run {
    Ending ending = Ending::Complete;
    /// Of the input.
    qint64 consumed = 0;
};

/// What a codec works on in one step. It shortens each from the front by what it took or filled.
struct Buffers {
    QByteArrayView input;
    std::span<char> output;
    /// Nothing follows this input.
    bool isLast = false;

    void leave(qint64 inputLeft, std::size_t outputLeft)
    {
        input = input.last(inputLeft);
        output = output.last(outputLeft);
    }
};

/// Gives nothing while there is more to do.
using Stepper = std::function<std::optional<Ending>(Buffers &)>;

/// Drives a codec over `input` in bounded memory. `progress`, if given, advances by the input.
[[nodiscard]] Result<Run> pump(const Blob &input, const Stepper &step, const Sink &sink,
                               Progress *progress = nullptr);
/// What an encoder makes of `input`.
[[nodiscard]] Result<Blob> encodeWith(const Stepper &step, const Blob &input, Progress &progress);

/// `sink`, with `progress` advancing by what passes.
[[nodiscard]] Sink counting(Sink sink, Progress &progress);
[[nodiscard]] Blob rest(const Blob &data, qint64 offset);
/// Whether it holds nothing but the zeros or $1A bytes that tapes and XMODEM leave behind a file.
[[nodiscard]] bool isPadding(const Blob &data);
/// The first `needle` at or after `from`.
[[nodiscard]] Result<std::optional<qint64>> search(const Blob &data, QByteArrayView needle, qint64 from);

[[nodiscard]] quint32 crc32Of(QByteArrayView bytes, quint32 soFar = 0);
[[nodiscard]] Error checksumError();

/// Counts what a decoder gives, for content whose size is stated nowhere.
class Meter {
public:
    explicit Meter(Progress &progress)
        : m_progress(progress)
    {
    }

    [[nodiscard]] Sink sink();
    [[nodiscard]] qint64 size() const { return m_size; }

private:
    Progress &m_progress;
    qint64 m_size = 0;
};

/// Lets one decoder take over from another. Each starts at the beginning, and the sink gets every byte once.
class Relay {
public:
    explicit Relay(Sink sink)
        : m_sink(std::move(sink))
    {
    }

    /// The sink for the next decoder.
    [[nodiscard]] Sink nextRunner();
    [[nodiscard]] qint64 delivered() const { return m_delivered; }

private:
    Sink m_sink;
    qint64 m_delivered = 0;
    qint64 m_repeated = 0;
};

/// Passes a member's content on, and holds it to the size and checksum that the archive states.
class Verifier {
public:
    Verifier(Sink sink, qint64 size, std::optional<quint32> crc);

    [[nodiscard]] Status write(QByteArrayView piece);
    [[nodiscard]] Sink sink();
    [[nodiscard]] qint64 missing() const { return m_missing; }
    [[nodiscard]] Status finish() const;

private:
    Sink m_sink;
    qint64 m_missing;
    std::optional<quint32> m_expected;
    quint32 m_crc = 0;
};

} // namespace shoebox::archive
