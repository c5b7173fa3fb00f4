#include "app/gui/views/hex_view.h"

#include "app/gui/support/widgets.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"
#include "formats/core/limits.h"
#include "model/inspect/finder.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QMimeData>
#include <QScrollBar>
#include <QToolTip>

namespace shoebox::gui {
namespace {

constexpr QLatin1String bytesType("application/octet-stream");

/// Distinct across all views, since the workspace joins steps by it.
quint64 newGesture()
{
    static quint64 last = 0;
    return ++last;
}

} // namespace

HexView::HexView()
{
    setFont(fixedFont());
    setFrameShape(NoFrame);
    setAccessibleName(tr("Bytes"));
    viewport()->setCursor(Qt::IBeamCursor);
    arrange();
}

void HexView::setContent(HexContent content, Position position)
{
    m_content = std::move(content);
    m_unconfirmed.clear();
    arrange();
    if (position == Position::Reset || std::max(m_cursor, m_anchor) >= m_content.data.size())
        moveTo(0, Anchor::Move);
    emit cursorMoved();
}

void HexView::setCharset(const Charset &charset)
{
    m_charset = &charset;
    viewport()->update();
}

HexView::Span HexView::selection() const
{
    return {std::min(m_cursor, m_anchor), std::abs(m_cursor - m_anchor) + 1};
}

void HexView::select(Span span)
{
    moveTo(span.offset + span.count - 1, Anchor::Move);
    moveTo(span.offset, Anchor::Keep);
}

QByteArray HexView::bytes(Span span) const
{
    QByteArray shown = m_content.data.mid(span.offset, span.count).head(span.count);
    for (const auto &[offset, written] : m_unconfirmed) {
        const qint64 from = std::max(offset, span.offset);
        const qint64 to = std::min(offset + written.size(), span.offset + shown.size());
        if (from < to)
            ByteWriter(shown, from - span.offset)
                .bytes(QByteArrayView(written).sliced(from - offset, to - from));
    }
    return shown;
}

const Field *HexView::fieldAt(qint64 offset) const
{
    const auto field = std::ranges::find_if(
        m_content.fields, [&](const Field &f) { return offset >= f.offset && offset < f.offset + f.size; });
    return field == m_content.fields.end() ? nullptr : &*field;
}

void HexView::write(qint64 offset, const QByteArray &bytes)
{
    m_gesture = newGesture();
    m_atLowDigit = false;
    put(offset, bytes);
}

void HexView::put(qint64 offset, const QByteArray &bytes)
{
    const QByteArray fitting = bytes.left(m_content.data.size() - offset);
    if (!m_content.editable || fitting.isEmpty()) {
        emit writeRefused();
        return;
    }
    m_unconfirmed.emplace_back(offset, fitting);
    viewport()->update();
    emit written(offset, fitting, m_gesture);
}

void HexView::copy() const
{
    const QByteArray chosen = bytes({selection().offset, std::min(selection().count, limits::inMemory)});
    auto data = std::make_unique<QMimeData>();
    data->setData(bytesType, chosen);
    if (m_side == Side::Digits) {
        data->setText(QString::fromLatin1(chosen.toHex(' ').toUpper()));
    } else {
        QString text;
        for (const char byte : chosen)
            text += m_charset->character(static_cast<quint8>(byte)).value_or(u'.');
        data->setText(text);
    }
    QGuiApplication::clipboard()->setMimeData(data.release());
}

Status HexView::paste()
{
    const QMimeData *data = QGuiApplication::clipboard()->mimeData();
    if (!data || (!data->hasFormat(bytesType) && !data->hasText()))
        return fail(tr("The clipboard holds neither bytes nor text."));
    QByteArray pasted = data->data(bytesType);
    if (pasted.isEmpty() && m_side == Side::Digits) {
        SB_ASSIGN(pasted, model::parseHex(data->text()));
    } else if (pasted.isEmpty()) {
        const auto encoded = m_charset->encode(data->text());
        if (!encoded)
            return fail(fill(tr("The text has characters that %1 lacks."), m_charset->name()));
        pasted = *encoded;
    }
    const qint64 offset = selection().offset;
    if (const qint64 excess = offset + pasted.size() - m_content.data.size(); excess > 0)
        return fail(tr("Nothing was pasted: it would run %n byte(s) past the end.", nullptr, plural(excess)));
    write(offset, pasted);
    select({offset, pasted.size()});
    return {};
}

void HexView::moveTo(qint64 offset, Anchor anchor)
{
    m_cursor = std::clamp<qint64>(offset, 0, std::max<qint64>(m_content.data.size() - 1, 0));
    if (anchor == Anchor::Move)
        m_anchor = m_cursor;
    m_atLowDigit = false;
    const auto row = static_cast<int>(m_cursor / m_perRow);
    verticalScrollBar()->setValue(std::clamp(verticalScrollBar()->value(), row - visibleRows() + 1, row));
    viewport()->update();
    emit cursorMoved();
}

void HexView::type(QChar character)
{
    const qint64 offset = m_cursor;
    if (!m_content.editable) {
        emit writeRefused();
        return;
    }
    if (m_side == Side::Characters) {
        if (const auto byte = m_charset->byteFor(character)) {
            moveTo(offset + 1, Anchor::Move);
            write(offset, QByteArray(1, static_cast<char>(*byte)));
        }
        return;
    }
    bool isDigit = false;
    const int digit = QString(character).toInt(&isDigit, 16);
    if (!isDigit)
        return;
    const int old = byteAt(bytes({offset, 1}), 0);
    const bool low = m_atLowDigit;
    moveTo(low ? offset + 1 : offset, Anchor::Move);
    m_atLowDigit = !low;
    if (!low)
        m_gesture = newGesture();
    put(offset, QByteArray(1, static_cast<char>(low ? (old & 0xF0) | digit : digit << 4 | (old & 0x0F))));
}

std::optional<qint64> HexView::targetOfKey(const QKeyEvent &event) const
{
    const bool control = event.modifiers().testFlag(Qt::ControlModifier);
    const qint64 rowStart = m_cursor - m_cursor % m_perRow;
    if (event.modifiers().testFlag(Qt::AltModifier))
        return std::nullopt;
    switch (event.key()) {
    case Qt::Key_Left:
    case Qt::Key_Backspace:
        return m_atLowDigit ? m_cursor : m_cursor - 1;
    case Qt::Key_Right:
        return m_cursor + 1;
    case Qt::Key_Up:
        return m_cursor >= m_perRow ? m_cursor - m_perRow : m_cursor;
    case Qt::Key_Down:
        return m_cursor + m_perRow;
    case Qt::Key_PageUp:
        return m_cursor - m_perRow * visibleRows();
    case Qt::Key_PageDown:
        return m_cursor + m_perRow * visibleRows();
    case Qt::Key_Home:
        return control ? 0 : rowStart;
    case Qt::Key_End:
        return control ? m_content.data.size() : rowStart + m_perRow - 1;
    default:
        return std::nullopt;
    }
}

bool HexView::event(QEvent *event)
{
    if (event->type() == QEvent::KeyPress) {
        // Tab visits both columns before it leaves.
        const int key = static_cast<QKeyEvent *>(event)->key();
        if ((key == Qt::Key_Tab && m_side == Side::Digits) ||
            (key == Qt::Key_Backtab && m_side == Side::Characters)) {
            m_side = key == Qt::Key_Tab ? Side::Characters : Side::Digits;
            moveTo(m_cursor, Anchor::Keep);
            return true;
        }
    } else if (event->type() == QEvent::ShortcutOverride) {
        // Here every character is one to type.
        const auto *key = static_cast<QKeyEvent *>(event);
        const bool isPlain =
            !key->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier) && !key->text().isEmpty();
        if (isPlain) {
            event->accept();
            return true;
        }
    }
    return QAbstractScrollArea::event(event);
}

bool HexView::viewportEvent(QEvent *event)
{
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    const Field *field = fieldAt(offsetAt(help->pos(), sideAt(help->pos())));
    QToolTip::showText(help->globalPos(), plainToolTip(field ? field->label : QString()), this);
    return true;
}

void HexView::keyPressEvent(QKeyEvent *event)
{
    const bool isReturn = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (const auto target = targetOfKey(*event))
        moveTo(*target, event->modifiers().testFlag(Qt::ShiftModifier) ? Anchor::Keep : Anchor::Move);
    else if (event->matches(QKeySequence::SelectAll))
        select({0, m_content.data.size()});
    else if (const Field *field = fieldAt(m_cursor); isReturn && field && field->link)
        emit linkFollowed(*field->link);
    else if (event->text().size() == 1 && event->text().front().isPrint())
        type(event->text().front());
    else
        event->ignore();
}

void HexView::mousePressEvent(QMouseEvent *event)
{
    if (event->button() != Qt::LeftButton)
        return;
    m_side = sideAt(event->pos());
    moveTo(offsetAt(event->pos(), m_side),
           event->modifiers().testFlag(Qt::ShiftModifier) ? Anchor::Keep : Anchor::Move);
}

void HexView::mouseMoveEvent(QMouseEvent *event)
{
    if (event->buttons().testFlag(Qt::LeftButton))
        moveTo(offsetAt(event->pos(), m_side), Anchor::Keep);
}

void HexView::mouseDoubleClickEvent(QMouseEvent *)
{
    if (const Field *field = fieldAt(m_cursor); field && field->link)
        emit linkFollowed(*field->link);
    else if (field)
        select({field->offset, field->size});
}

void HexView::resizeEvent(QResizeEvent *)
{
    arrange();
}

} // namespace shoebox::gui
