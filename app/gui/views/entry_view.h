#pragma once

#include "app/gui/views/drop_handler.h"

#include <QDragEnterEvent>
#include <QPainter>
#include <QTreeView>

namespace shoebox::gui {

/// Gives the tree's rows their icons and their in-place editor.
void installRowDelegate(QAbstractItemView &view, model::TreeModel &tree);

/// An item view on the session's tree and selection, with dragging, dropping and renaming.
template <class Base>
class EntryView : public Base {
public:
    EntryView(Session &session, Transfers &transfers, model::Entering entering)
        : m_session(session)
        , m_transfers(transfers)
        , m_entering(entering)
        , m_drops(session, transfers, *this)
    {
        this->setModel(&session.tree());
        this->setSelectionModel(&session.selectionModel());
        this->setSelectionMode(QAbstractItemView::ExtendedSelection);
        this->setSelectionBehavior(QAbstractItemView::SelectRows);
        this->setEditTriggers(QAbstractItemView::NoEditTriggers);
        this->setDragDropMode(QAbstractItemView::DragDrop);
        this->setDropIndicatorShown(false);
        this->setContextMenuPolicy(Qt::CustomContextMenu);
        installRowDelegate(*this, session.tree());
    }

    /// What stands in the middle while there are no rows.
    void setHint(const QString &text, const QColor &ink)
    {
        m_hint = text;
        m_hintInk = ink;
        this->viewport()->update();
    }

protected:
    void mousePressEvent(QMouseEvent *event) override
    {
        m_session.expectSelection(m_entering);
        // Blank space in a directory stands for that directory.
        m_pressedBlank = this->rootIndex().isValid() && !this->indexAt(event->pos()).isValid();
        if (m_pressedBlank)
            m_session.select({this->rootIndex()});
        else
            Base::mousePressEvent(event);
    }

    void mouseMoveEvent(QMouseEvent *event) override
    {
        if (!m_pressedBlank || event->buttons() == Qt::NoButton)
            Base::mouseMoveEvent(event);
    }

    void keyPressEvent(QKeyEvent *event) override
    {
        m_session.expectSelection(m_entering);
        const bool isReturn = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
        if (isReturn && this->state() != QAbstractItemView::EditingState && this->currentIndex().isValid())
            m_session.activate(this->currentIndex());
        else if (event->matches(QKeySequence::Copy) || event->matches(QKeySequence::SelectAll))
            event->ignore(); // the window's commands
        else
            Base::keyPressEvent(event);
    }

    void startDrag(Qt::DropActions) override { m_transfers.startDrag(*this); }

    void dragEnterEvent(QDragEnterEvent *event) override
    {
        event->setAccepted(Payload::isIn(*event->mimeData()));
        this->setState(QAbstractItemView::DraggingState);
    }

    void dragMoveEvent(QDragMoveEvent *event) override
    {
        Base::dragMoveEvent(event); // scrolls at the edges, and expands rows
        m_drops.hover(*event);
    }

    void dragLeaveEvent(QDragLeaveEvent *event) override
    {
        Base::dragLeaveEvent(event);
        m_drops.leave();
    }

    void dropEvent(QDropEvent *event) override
    {
        this->stopAutoScroll();
        this->setState(QAbstractItemView::NoState);
        m_drops.drop(*event);
    }

    void paintEvent(QPaintEvent *event) override
    {
        Base::paintEvent(event);
        if (this->model()->rowCount(this->rootIndex()) == 0) {
            QPainter painter(this->viewport());
            painter.setPen(m_hintInk);
            painter.drawText(this->viewport()->rect().adjusted(12, 0, -12, 0),
                             Qt::AlignCenter | Qt::TextWordWrap, m_hint);
        }
        m_drops.paintIndicator();
    }

private:
    Session &m_session;
    Transfers &m_transfers;
    model::Entering m_entering;
    DropHandler m_drops;
    bool m_pressedBlank = false;
    QString m_hint;
    QColor m_hintInk;
};

} // namespace shoebox::gui
