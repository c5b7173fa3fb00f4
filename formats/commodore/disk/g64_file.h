#pragma once

#include "formats/core/result.h"

#include <QByteArray>

namespace shoebox::commodore::disk {

/// The file of a G64: a header, an offset and then a speed for each half track, and the tracks, each as a
/// length and its bits. Half tracks count from 0, so track t is number 2 * (t - 1).
class G64File {
public:
    static constexpr QByteArrayView signature = "GCR-1541";

    [[nodiscard]] static Result<G64File> parse(QByteArray bytes);
    /// Without any tracks.
    [[nodiscard]] static G64File blank();
    [[nodiscard]] static constexpr int halfTrackOf(int track) { return 2 * (track - 1); }

    [[nodiscard]] const QByteArray &bytes() const { return m_bytes; }
    [[nodiscard]] int halfTracks() const;
    /// As much of it as the file has; empty if it is absent.
    [[nodiscard]] QByteArrayView bits(int halfTrack) const;
    /// The file ends before the track does.
    [[nodiscard]] bool isCutOff(int halfTrack) const;
    /// A zone from 0 to 3; anything larger points to a map of speeds.
    [[nodiscard]] quint32 speed(int halfTrack) const;

    /// `bits` are as many as before.
    void overwrite(int halfTrack, QByteArrayView bits);
    /// Stores a new track: where the old one is, if that is long enough, or else at the end.
    [[nodiscard]] Status store(int halfTrack, const QByteArray &bits, int speed);

private:
    explicit G64File(QByteArray bytes)
        : m_bytes(std::move(bytes))
    {
    }

    [[nodiscard]] qint64 offsetOf(int halfTrack) const;
    [[nodiscard]] qint64 speedPosition(int halfTrack) const;

    QByteArray m_bytes;
};

} // namespace shoebox::commodore::disk
