#pragma once

#include "app/gui/views/screen_painter.h"

#include <QPlainTextEdit>
#include <QTimer>

namespace shoebox::gui {

/// Text that can be selected and copied. A long one comes in piece by piece, so that the first screen is
/// there at once.
class PlainTextView final : public QPlainTextEdit {
    Q_OBJECT

public:
    PlainTextView();
    void showText(const QString &text);

private:
    void appendPiece();

    QString m_text;
    qsizetype m_shown = 0;
    QTimer m_timer;
};

/// Text in the machine's glyphs and colours.
class ScreenView final : public QAbstractScrollArea {
    Q_OBJECT

public:
    ScreenView();
    void showScreen(Screen screen, int zoom);

protected:
    void resizeEvent(QResizeEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    void arrange();

    Screen m_screen;
    int m_zoom = 1;
    ScreenPainter m_painter;
};

} // namespace shoebox::gui
