#include "app/gui/previews/text_views.h"

#include "app/gui/support/widgets.h"

#include <QPainter>
#include <QScrollBar>

namespace shoebox::gui {

PlainTextView::PlainTextView()
{
    setReadOnly(true);
    setUndoRedoEnabled(false);
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    setFont(fixedFont());
    setFrameShape(NoFrame);
    setAccessibleName(tr("Text"));
    m_timer.setSingleShot(true);
    m_timer.callOnTimeout(this, &PlainTextView::appendPiece);
}

void PlainTextView::showText(const QString &text)
{
    m_text = text;
    m_shown = 0;
    clear();
    appendPiece();
    moveCursor(QTextCursor::Start);
}

void PlainTextView::appendPiece()
{
    constexpr qsizetype pieceSize = 32'768;
    QTextCursor end(document());
    end.movePosition(QTextCursor::End);
    end.insertText(m_text.mid(m_shown, pieceSize));
    m_shown += pieceSize;
    if (m_shown < m_text.size())
        m_timer.start(m_shown == pieceSize ? 100 : 0);
}

ScreenView::ScreenView()
{
    setFrameShape(NoFrame);
    setAccessibleName(tr("Screen"));
}

void ScreenView::showScreen(Screen screen, int zoom)
{
    m_screen = std::move(screen);
    m_zoom = zoom;
    arrange();
    verticalScrollBar()->setValue(0);
}

void ScreenView::arrange()
{
    m_painter = ScreenPainter(m_screen, m_zoom, *viewport());
    setScrollExtent(*this, m_painter.extent(m_screen.lines.size()), m_painter.cell().toSize());
    viewport()->update();
}

void ScreenView::resizeEvent(QResizeEvent *)
{
    arrange();
}

void ScreenView::paintEvent(QPaintEvent *)
{
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), colourOf(m_screen.background));
    const QPoint offset(horizontalScrollBar()->value(), verticalScrollBar()->value());
    for (const std::size_t line : m_painter.linesIn(offset.y(), viewport()->height(), m_screen.lines.size()))
        m_painter.paint(painter, m_painter.origin(line) - offset, m_screen.lines[line].cells);
}

} // namespace shoebox::gui
