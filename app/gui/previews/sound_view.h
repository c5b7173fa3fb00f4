#pragma once

#include "app/gui/audio/audio_output.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QPushButton;

namespace shoebox::gui {

/// What is known of a sound, and a button that plays and stops it.
class SoundView final : public QWidget {
    Q_OBJECT

public:
    SoundView();
    void showSound(const Sound &sound);

protected:
    void hideEvent(QHideEvent *event) override;

private:
    [[nodiscard]] Status play();
    void stop();
    void showState();

    Sound m_sound;
    std::unique_ptr<AudioOutput> m_output;
    QLabel *m_facts;
    QPushButton *m_button;
    QLabel *m_position;
    QLabel *m_problem;
    QTimer m_clock;
};

} // namespace shoebox::gui
