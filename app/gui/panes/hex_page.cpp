#include "app/gui/panes/hex_page.h"

#include "app/gui/panes/hex_tools.h"
#include "app/gui/support/icons.h"
#include "app/gui/support/obstacles.h"
#include "app/gui/support/widgets.h"
#include "app/gui/views/hex_view.h"
#include "formats/core/byte_reader.h"
#include "model/inspect/descriptions.h"

#include <QAction>
#include <QComboBox>
#include <QToolButton>

namespace shoebox::gui {

using namespace std::chrono_literals;

HexPage::HexPage(Session &session)
    : Page(session)
    , m_editor(new QWidget)
    , m_view(new HexView)
    , m_tools(new HexTools(session, *m_view))
    , m_charsets(new QComboBox)
    , m_title(new LineLabel)
    , m_status(new LineLabel)
    , m_reader(30ms)
{
    m_back = addTool("back", tr("Back"), QKeySequence::Back, [this] { step(-1); });
    m_forward = addTool("forward", tr("Forward"), QKeySequence::Forward, [this] { step(1); });
    m_follow = addTool("link", tr("Follow Link"), Qt::ALT | Qt::Key_Down,
                       [this] { follow(*m_view->fieldAt(m_view->cursorOffset())->link); });
    for (const Charset *charset : session.registry().charsets())
        m_charsets->addItem(charset->name());
    m_charsets->setAccessibleName(tr("Character set"));
    m_charsets->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_charsets->setMinimumWidth(80);
    m_status->setContentsMargins(6, 4, 6, 4);

    QVBoxLayout *layout = column(m_editor);
    layout->addLayout(row({toolButton(m_back), toolButton(m_forward), toolButton(m_follow), m_title,
                           m_tools->menuButton(), m_charsets}));
    layout->addWidget(m_view, 1);
    layout->addWidget(m_tools);
    layout->addWidget(m_status);
    m_editor->setFocusProxy(m_view);
    addWidget(m_editor);

    connect(m_charsets, &QComboBox::currentIndexChanged, this, [this](int position) {
        m_view->setCharset(*this->session().registry().charsets().at(static_cast<std::size_t>(position)));
    });
    connect(m_view, &HexView::cursorMoved, this, &HexPage::showStatus);
    connect(m_view, &HexView::linkFollowed, this, &HexPage::follow);
    connect(m_view, &HexView::writeRefused, this, [this, &session] {
        emit session.said(model::obstacleToPatching(session.tree().item(m_row)).value_or(QString()));
    });
    connect(m_view, &HexView::written, this, [this](qint64 offset, const QByteArray &bytes, quint64 gesture) {
        if (m_pending.empty() || m_pending.back().row != m_row)
            m_pending.push_back({m_row, {}, gesture});
        m_pending.back().patches.push_back({offset, bytes});
        m_asked = {};
        flush();
    });
    connect(&session.job(), &model::Job::runningChanged, this, &HexPage::flush);
}

QAction *HexPage::addTool(const char *iconName, const QString &text, const QKeySequence &key,
                          const std::function<void()> &run)
{
    QAction *action = m_editor->addAction(icon(iconName), text, key, this, run);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    return action;
}

void HexPage::present(const model::Selection &selection)
{
    const model::Item item = session().tree().item(selection.current);
    if (!model::hasBytes(item)) {
        m_reader.abandon();
        m_asked = {};
        showHint(tr("Select a file or a sector to see its bytes."));
        return;
    }
    if (item.image) {
        const Charset &native = session().preferences().asShown(item.image->container().charset());
        if (std::exchange(m_nativeCharset, &native) != &native)
            chooseCharset(native);
    }
    const std::tuple asked{selection.current, item.document ? item.document->root : nullptr,
                           item.document ? item.document->saved : nullptr};
    const bool awaitsEdit = m_row == selection.current && (!m_pending.empty() || session().job().isRunning());
    if (!awaitsEdit && std::exchange(m_asked, asked) != asked)
        load(selection.current, item);
}

void HexPage::load(const QPersistentModelIndex &row, const model::Item &item)
{
    const bool isModified = item.document && item.document->isModified();
    // A host file that nothing has changed is at hand, however large it is.
    const bool isAtHand = item.kind == model::ItemKind::HostFile && item.document && !isModified &&
                          !item.document->stamps.empty();
    if (isAtHand) {
        m_reader.abandon();
        showBytes(row, item, {item.document->stamps.front().content});
        return;
    }
    const auto work = [item, savedRoot = isModified ? item.document->saved : nullptr](Progress &progress) {
        return model::readBytes(item, progress).map([&](const Blob &data) {
            return Read{data, savedRoot ? model::savedBytes(item, savedRoot, progress) : std::nullopt};
        });
    };
    m_reader.start({}, work, [this, row, item](const Result<Read> &read) {
        if (std::get<0>(m_asked) != row)
            return; // typed over in the meantime
        if (read)
            showBytes(row, item, *read);
        else
            showHint(read.error().message);
    });
    if (m_reader.isRunning() && row != m_row)
        showHint(tr("Reading…"));
}

void HexPage::showBytes(const QPersistentModelIndex &row, const model::Item &item, const Read &read)
{
    HexContent content{read.data, read.saved};
    content.editable = !model::obstacleToPatching(item);
    QString title = item.text(model::Column::Name);
    if (item.kind == model::ItemKind::Sector) {
        const Sectors &sectors = *item.image->container().sectors();
        content.fields = sectors.fields(static_cast<SectorId>(item.number));
        title = model::describeSector(*item.image, static_cast<SectorId>(item.number));
    } else if (const Entry *entry = item.entry()) {
        content.firstAddress = entry->address.value_or(0);
    }
    m_title->setText(content.editable ? title : fill(tr("%1 (read-only)"), title));

    const bool isAnother = std::exchange(m_row, row) != row;
    if (isAnother && (m_visit < 0 || m_visited[static_cast<std::size_t>(m_visit)] != row)) {
        constexpr std::ptrdiff_t mostVisits = 200;
        m_visited.erase(m_visited.begin() + (m_visit + 1), m_visited.end());
        m_visited.erase(m_visited.begin(), m_visited.end() - std::min(m_visit + 1, mostVisits));
        m_visit = std::ssize(m_visited);
        m_visited.push_back(row);
    }
    m_view->setContent(std::move(content), isAnother ? HexView::Position::Reset : HexView::Position::Keep);
    showView(m_editor);
    if (const auto mark = std::exchange(m_mark, std::nullopt))
        m_view->select({mark->first, mark->second});
}

void HexPage::markBytes(qint64 offset, qint64 count)
{
    m_mark = {offset, count};
    m_asked = {};
}

void HexPage::flush()
{
    while (!m_pending.empty() && !session().job().isRunning()) {
        const Pending next = std::move(m_pending.front());
        m_pending.pop_front();
        if (const model::Item item = session().tree().item(next.row); item.image) {
            session().edit({tr("Edit Bytes"), item.document, item.image,
                            [item, patches = next.patches](const model::Image &, Progress &progress) {
                                return model::patchBytes(item, patches, progress);
                            },
                            next.gesture});
        }
    }
}

void HexPage::follow(SectorId id)
{
    model::TreeModel &tree = session().tree();
    session().select({model::sectorRow(tree, model::rowOfImage(tree, m_row, tree.item(m_row).image), id)});
}

void HexPage::step(int direction)
{
    for (std::ptrdiff_t visit = m_visit + direction; visit >= 0 && visit < std::ssize(m_visited);
         visit += direction) {
        if (const QModelIndex row = m_visited[static_cast<std::size_t>(visit)]; row.isValid()) {
            m_visit = visit;
            session().select({row});
            return;
        }
    }
}

void HexPage::chooseCharset(const Charset &charset)
{
    const auto &all = session().registry().charsets();
    const auto found = std::ranges::find(all, &charset);
    m_charsets->setCurrentIndex(found == all.end() ? 0 : static_cast<int>(found - all.begin()));
}

void HexPage::showStatus()
{
    const qint64 offset = m_view->cursorOffset();
    const Field *field = m_view->fieldAt(offset);
    setObstacle(*m_back, unless(m_visit > 0, tr("Nothing was on show before this.")));
    setObstacle(*m_forward,
                unless(m_visit + 1 < std::ssize(m_visited), tr("Nothing was on show after this.")));
    setObstacle(*m_follow, unless(field && field->link, tr("Put the cursor on an underlined link first.")));
    if (m_view->content().data.size() == 0) {
        m_status->setText(tr("There are no bytes."));
        return;
    }
    const quint8 byte = byteAt(m_view->bytes({offset, 1}), 0);
    QStringList parts{fill(QStringLiteral("$%1: $%2 = %3"),
                           hexDigits(static_cast<quint64>(m_view->content().firstAddress + offset), 4),
                           hexDigits(byte, 2), int{byte})};
    if (const qint64 count = m_view->selection().count; count > 1)
        parts += tr("%n byte(s) selected", nullptr, plural(count));
    if (field)
        parts += field->label;
    m_status->setText(parts.join(u" · "));
    m_view->setAccessibleDescription(m_status->text());
}

} // namespace shoebox::gui
