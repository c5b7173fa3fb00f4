#include "app/gui/panes/hex_tools.h"

#include "app/gui/support/widgets.h"
#include "app/gui/views/hex_view.h"
#include "model/inspect/finder.h"

#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace shoebox::gui {

using namespace std::chrono_literals;

HexTools::HexTools(Session &session, HexView &view)
    : m_session(session)
    , m_view(view)
    , m_menuButton(new QToolButton)
    , m_prompt(plainLabel())
    , m_input(new QLineEdit)
    , m_kind(new QComboBox)
    , m_finder(30ms)
{
    // Copy, Paste and Find have their keys from the window, whose commands come here when the view has the
    // focus.
    auto *menu = new QMenu(this);
    const auto hinted = [](const QString &text, QKeySequence::StandardKey key) {
        return text + u'\t' + QKeySequence(key).toString(QKeySequence::NativeText);
    };
    menu->addAction(hinted(tr("&Copy"), QKeySequence::Copy), &view, &HexView::copy);
    menu->addAction(hinted(tr("&Paste Over"), QKeySequence::Paste), this, &HexTools::paste);
    QAction *fillAction =
        menu->addAction(tr("F&ill Selection…"), Qt::CTRL | Qt::Key_I, this, [this] { ask(Mode::Fill); });
    menu->addSeparator();
    menu->addAction(hinted(tr("&Find…"), QKeySequence::Find), this, [this] { ask(Mode::Find); });
    QAction *next = menu->addAction(tr("Find &Next"), Qt::Key_F3, this, [this] {
        m_mode == Mode::Find && !m_input->text().isEmpty() ? carryOut() : ask(Mode::Find);
    });
    QAction *goToAction =
        menu->addAction(tr("&Go to Address…"), Qt::CTRL | Qt::Key_G, this, [this] { ask(Mode::GoTo); });
    for (QAction *action : {fillAction, next, goToAction}) {
        action->setShortcutContext(Qt::WidgetShortcut);
        view.addAction(action);
        m_input->addAction(action);
    }
    m_menuButton->setText(tr("Bytes"));
    m_menuButton->setMenu(menu);
    m_menuButton->setPopupMode(QToolButton::InstantPopup);
    m_menuButton->setAutoRaise(true);
    view.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&view, &QWidget::customContextMenuRequested, menu,
            [menu, &view](QPoint at) { menu->popup(view.viewport()->mapToGlobal(at)); });

    m_kind->addItems({tr("Hex"), tr("Text")});
    m_kind->setAccessibleName(tr("Hex or text"));
    auto *confirmButton = new QPushButton(tr("OK"));
    auto *closeButton = new QPushButton(tr("Close"));
    setLayout(row({m_prompt, m_input, m_kind, confirmButton, closeButton}));
    connect(m_input, &QLineEdit::returnPressed, this, &HexTools::carryOut);
    connect(confirmButton, &QPushButton::clicked, this, &HexTools::carryOut);
    connect(closeButton, &QPushButton::clicked, this, &HexTools::dismiss);
    hide();
}

void HexTools::ask(Mode mode)
{
    if (std::exchange(m_mode, mode) != mode)
        m_input->clear();
    const QStringList prompts{tr("Find"), tr("Go to"), tr("Fill with")};
    m_prompt->setText(prompts.at(static_cast<qsizetype>(mode)));
    m_input->setAccessibleName(m_prompt->text());
    m_input->setPlaceholderText(mode == Mode::GoTo ? tr("Address in hex") : QString());
    m_kind->setVisible(mode != Mode::GoTo);
    show();
    m_input->selectAll();
    m_input->setFocus();
}

void HexTools::paste()
{
    if (const Status pasted = m_view.paste(); !pasted)
        emit m_session.said(pasted.error().message);
}

void HexTools::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Escape)
        dismiss();
    else if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        event->ignore();
}

void HexTools::dismiss()
{
    m_finder.abandon();
    m_view.setFocus();
    hide();
}

void HexTools::carryOut()
{
    const Status done = m_mode == Mode::Find ? find() : m_mode == Mode::GoTo ? goTo() : fillSelection();
    if (!done)
        emit m_session.said(done.error().message);
    else if (m_mode != Mode::Find)
        dismiss();
}

Status HexTools::find()
{
    SB_ASSIGN(const model::Pattern pattern,
              m_kind->currentIndex() == 0 ? model::Pattern::fromHex(m_input->text())
                                          : model::Pattern::fromText(m_input->text(), m_view.charset()));
    const auto work = [pattern, data = m_view.content().data,
                       from = m_view.selection().offset + 1](Progress &progress) {
        std::optional<qint64> found;
        for (const qint64 start : {from, qint64{0}}) {
            std::ignore = found ? Status() : pattern.scan(data, start, progress, [&](qint64 offset) {
                found = offset;
                return false;
            });
        }
        return found;
    };
    emit m_session.said(tr("Searching…"));
    m_finder.start({}, work, [this, count = pattern.size()](std::optional<qint64> found) {
        emit m_session.said(found ? QString() : tr("Not found."));
        if (found)
            m_view.select({*found, count});
    });
    return {};
}

Status HexTools::goTo()
{
    const qint64 first = m_view.content().firstAddress;
    Property address = Property::hex({}, tr("The address"), first, first + m_view.content().data.size() - 1);
    address.range.minimum = first;
    const QString typed = m_input->text().trimmed();
    const bool hasPrefix = typed.startsWith(u'$') || typed.startsWith(u'&') || typed.startsWith(u"0x");
    SB_ASSIGN(const Value value, address.parse(hasPrefix ? typed : u'$' + typed));
    m_view.select({std::get<qint64>(value) - first, 1});
    return {};
}

Status HexTools::fillSelection()
{
    QByteArray unit = m_view.charset().encode(m_input->text()).value_or(QByteArray());
    if (m_kind->currentIndex() == 0) {
        SB_ASSIGN(unit, model::parseHex(m_input->text()));
    }
    if (unit.isEmpty())
        return fail(fill(tr("Type some text that %1 can hold."), m_view.charset().name()));
    const HexView::Span span = m_view.selection();
    m_view.write(span.offset, m_view.content().editable
                                  ? unit.repeated(span.count / unit.size() + 1).first(span.count)
                                  : unit);
    return {};
}

} // namespace shoebox::gui
