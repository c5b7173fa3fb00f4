#include "app/gui/previews/sound_view.h"

#include "app/gui/support/icons.h"
#include "app/gui/support/widgets.h"

#include <QLibrary>
#include <QPushButton>

namespace shoebox::gui {

SoundView::SoundView()
    : m_facts(plainLabel())
    , m_button(new QPushButton)
    , m_position(plainLabel())
    , m_problem(hintLabel())
{
    m_facts->setAlignment(Qt::AlignCenter);
    m_facts->setWordWrap(true);
    m_facts->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_button->setObjectName(QStringLiteral("play"));
    QVBoxLayout *layout = column(this);
    layout->addStretch();
    layout->addWidget(m_facts);
    layout->addLayout(row({nullptr, m_button, m_position, nullptr}, 16));
    layout->addWidget(m_problem);
    layout->addStretch();
    connect(m_button, &QPushButton::clicked, this, [this] {
        if (m_clock.isActive())
            stop();
        else if (const Status started = play(); !started)
            m_problem->setText(started.error().message);
    });
    m_clock.callOnTimeout(this, [this] { m_output->isPlaying() ? showState() : stop(); });
}

void SoundView::showSound(const Sound &sound)
{
    m_sound = sound;
    m_facts->setText(sound.facts.join(u'\n'));
    m_problem->clear();
    stop();
}

Status SoundView::play()
{
    if (!m_output) {
        QLibrary module(QCoreApplication::applicationDirPath() + "/../lib/shoebox/shoebox-audio");
        const auto create = reinterpret_cast<AudioOutputFactory>(module.resolve("shoeboxCreateAudioOutput"));
        if (!create)
            return fail(fill(tr("Sound cannot be played: %1"), module.errorString()));
        create(m_output);
    }
    SB_ASSIGN(auto stream, m_sound.start());
    if (!m_output->play(std::move(stream)))
        return fail(tr("There is no sound device. Export gives a WAV file all the same."));
    m_problem->clear();
    m_clock.start(200);
    showState();
    return {};
}

void SoundView::stop()
{
    m_clock.stop();
    if (m_output)
        m_output->stop();
    showState();
}

void SoundView::showState()
{
    const bool playing = m_clock.isActive();
    m_button->setText(playing ? tr("Stop") : tr("Play"));
    m_button->setIcon(icon(playing ? "block" : "play"));
    m_position->setText(durationText(playing ? m_output->secondsPlayed() : 0) + " / " +
                        durationText(static_cast<double>(m_sound.sampleCount) / SoundStream::sampleRate));
}

void SoundView::hideEvent(QHideEvent *event)
{
    if (!event->spontaneous())
        stop();
}

} // namespace shoebox::gui
