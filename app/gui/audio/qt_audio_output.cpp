#include "app/gui/audio/audio_output.h"

#include <QAudioSink>
#include <QMediaDevices>

#include <cstring>

namespace shoebox::gui {
namespace {

class StreamDevice final : public QIODevice {
public:
    explicit StreamDevice(std::unique_ptr<SoundStream> stream)
        : m_stream(std::move(stream))
    {
        QIODevice::open(ReadOnly | Unbuffered);
    }

    bool isSequential() const override { return true; }
    qint64 bytesAvailable() const override { return m_ended ? 0 : SoundStream::sampleRate; }
    bool hasEnded() const { return m_ended; }

protected:
    qint64 readData(char *data, qint64 count) override
    {
        std::vector<qint16> samples(static_cast<std::size_t>(count) / sizeof(qint16));
        if (samples.empty() || m_ended)
            return 0;
        const std::size_t rendered = m_stream->render(samples);
        m_ended = rendered < samples.size();
        std::memcpy(data, samples.data(), rendered * sizeof(qint16));
        return static_cast<qint64>(rendered) * qint64{sizeof(qint16)};
    }

    qint64 writeData(const char *, qint64) override { return -1; }

private:
    std::unique_ptr<SoundStream> m_stream;
    bool m_ended = false;
};

class QtAudioOutput final : public AudioOutput {
public:
    bool play(std::unique_ptr<SoundStream> stream) override
    {
        stop();
        const QAudioDevice device = QMediaDevices::defaultAudioOutput();
        if (device.isNull())
            return false;
        QAudioFormat format;
        format.setSampleRate(SoundStream::sampleRate);
        format.setChannelCount(1);
        format.setSampleFormat(QAudioFormat::Int16);
        m_source = std::make_unique<StreamDevice>(std::move(stream));
        m_sink = std::make_unique<QAudioSink>(device, format);
        m_sink->start(m_source.get());
        return m_sink->error() == QAudio::NoError || m_sink->error() == QAudio::UnderrunError;
    }

    void stop() override
    {
        m_sink.reset();
        m_source.reset();
    }

    bool isPlaying() const override
    {
        return m_sink && m_sink->state() != QAudio::StoppedState &&
               !(m_source->hasEnded() && m_sink->state() == QAudio::IdleState);
    }

    double secondsPlayed() const override
    {
        return m_sink ? static_cast<double>(m_sink->processedUSecs()) / 1e6 : 0;
    }

private:
    // In this order, so that the sink stops before its source goes.
    std::unique_ptr<StreamDevice> m_source;
    std::unique_ptr<QAudioSink> m_sink;
};

} // namespace

extern "C" Q_DECL_EXPORT void shoeboxCreateAudioOutput(std::unique_ptr<AudioOutput> &output)
{
    output = std::make_unique<QtAudioOutput>();
}

} // namespace shoebox::gui
