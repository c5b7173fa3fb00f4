#pragma once

#include "formats/core/preview.h"

namespace shoebox::gui {

/// The sound device. It lives in a module of its own that is loaded at the first Play, because Qt Multimedia
/// and the sound server's libraries would slow down every start.
class AudioOutput {
public:
    virtual ~AudioOutput() = default;

    /// False if there is no device.
    [[nodiscard]] virtual bool play(std::unique_ptr<SoundStream> stream) = 0;
    virtual void stop() = 0;
    [[nodiscard]] virtual bool isPlaying() const = 0;
    [[nodiscard]] virtual double secondsPlayed() const = 0;
};

/// The one function that the module exports, as "shoeboxCreateAudioOutput".
using AudioOutputFactory = void (*)(std::unique_ptr<AudioOutput> &output);

} // namespace shoebox::gui
