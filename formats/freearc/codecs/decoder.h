#pragma once

#include "formats/freearc/codecs/bounds.h"
#include "formats/freearc/codecs/method.h"
#include "formats/freearc/codecs/stream.h"

namespace shoebox::freearc {

/// A decoder's place in a chain.
struct Stage {
    QByteArray method;
    StreamPtr source;
    Job &job;
    /// More is damage. For the last stage it is the exact size.
    qint64 outputLimit = bounds::content;
    /// It decodes one chunk of the method 4x4.
    bool isChunk = false;
};

/// A method with its parameters understood and accepted.
struct Codec {
    /// About how much a decoder needs at most.
    qint64 memory = 0;
    std::function<StreamPtr(Stage)> open;
};

/// The frame of every decoder. Empty input gives empty output, and what was decoded before an error is
/// delivered before it, so that the files in front of the damage survive.
class Decoder : public Stream {
public:
    /// Takes the source out of `stage`.
    explicit Decoder(Stage &stage);

    [[nodiscard]] Result<QByteArrayView> next() final;

protected:
    /// Reads the stream's header.
    virtual void begin() {}
    /// Decodes some more, possibly nothing. Is not called again after finish() or an error.
    virtual QByteArrayView step() = 0;
    /// Whether step() still has output from before an error in the input.
    [[nodiscard]] virtual bool hasBacklog() const { return false; }

    /// These end the stream, and give an empty piece for step() to return.
    QByteArrayView finish();
    QByteArrayView reject();
    /// Whether a size that the stream claims is within `limit`; ends the stream if not.
    bool allows(qint64 claimed, qint64 limit);
    [[nodiscard]] Error damage() const;
    /// How much more it may deliver.
    [[nodiscard]] qint64 outputLeft() const { return m_outputLeft; }

    Input m_in;

private:
    QByteArray m_method;
    qint64 m_outputLeft;
    bool m_begun = false;
    bool m_finished = false;
};

/// A codec whose decoders are made as `T(stage, settings...)`.
template <class T, class... Settings>
[[nodiscard]] Codec codecOf(qint64 memory, Settings... settings)
{
    return {memory, [=](Stage stage) { return std::make_unique<T>(stage, settings...); }};
}

/// Appends `count` bytes, each a copy of the one that lies as far back as `from` does now.
void appendRepeat(QByteArray &output, qint64 from, qint64 count);
/// Copies byte by byte, so that a target which overlaps the source repeats it.
void copyForward(char *target, const char *source, qint64 count);

} // namespace shoebox::freearc
