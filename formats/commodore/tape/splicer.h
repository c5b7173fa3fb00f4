#pragma once

#include "formats/commodore/tape/tape.h"

namespace shoebox::commodore::tape {

/// Makes a new tape from stretches of an old one and from new blocks. Where two things meet that did not meet
/// before, there is a pause between them.
class Splicer {
public:
    explicit Splicer(const Tape &tape);

    void keep(Span span);
    void record(const Block &block);
    /// Puts a block with this payload in the place of `old`. Where it can, it keeps all pulses but those of
    /// the bits that differ.
    void rewrite(const Block &old, const QByteArray &payload);

    /// The new TAP file.
    [[nodiscard]] Result<QByteArray> finish();

private:
    void startAt(qint64 position);
    void append(QByteArrayView bytes);
    void appendPause();
    void patch(const Block &block, const QByteArray &payload);
    void flipBit(const Block &block, qint64 copy, qint64 byte, int bit, bool value);

    const Tape &m_tape;
    const PulseTrain &m_train;
    QByteArray m_pulses;
    /// Of what was appended. It goes on counting where m_pulses stops at the limit.
    qint64 m_size = 0;
    /// The position on the old tape that would continue the new one without a cut.
    std::optional<qint64> m_continuation = 0;
    bool m_endsInPause = true;
    /// Whether the next half wave is a second half.
    bool m_midWave = false;
};

} // namespace shoebox::commodore::tape
