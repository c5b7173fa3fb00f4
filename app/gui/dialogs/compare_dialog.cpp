#include "app/gui/dialogs/compare_dialog.h"

#include "app/gui/support/icons.h"
#include "app/gui/support/widgets.h"
#include "app/gui/views/hex_view.h"
#include "app/gui/views/map_view.h"
#include "formats/core/limits.h"

#include <QDialogButtonBox>
#include <QScreen>
#include <QScrollBar>
#include <QSplitter>
#include <QTreeWidget>

namespace shoebox::gui {

using namespace std::chrono_literals;

CompareDialog::CompareDialog(QWidget *parent, const Side &left, const Side &right,
                             model::Comparison comparison)
    : QDialog(parent)
    , m_sides{left, right}
    , m_comparison(std::move(comparison))
    , m_list(columnList(tr("Differences"), {tr("What"), tr("Change")}))
    , m_map(new MapView)
    , m_reader(30ms)
{
    setWindowTitle(fill(tr("Compare %1 with %2"), left.title, right.title));
    auto *upper = new QSplitter;
    upper->addWidget(m_list);
    upper->addWidget(m_map);
    upper->setSizes({360, 840});
    auto *whole = new QSplitter(Qt::Vertical);
    whole->addWidget(upper);
    whole->addWidget(sideBySide());
    whole->setSizes({400, 380});

    const QString files = tr("%n file(s)", nullptr, plural(m_comparison.files.size()));
    const QString sectors = tr("%n sector(s)", nullptr, plural(m_comparison.sectors.size()));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(whole, 1);
    layout->addLayout(
        row({plainLabel(m_comparison.sectorsCompared
                            ? fill(tr("Different: %1, %2."), files, sectors)
                            : fill(tr("Different: %1. Sectors are compared between disks of one kind only."),
                                   files)),
             buttons},
            0));
    resize(QSize(1240, 840).boundedTo(screen()->availableSize() * 0.95));

    m_map->setVisible(m_comparison.sectorsCompared);
    if (m_comparison.sectorsCompared) {
        std::vector<SectorId> marks;
        for (const model::SectorDifference &sector : m_comparison.sectors) {
            if (sector.left)
                marks.push_back(*sector.left);
        }
        m_map->setImage(left.image);
        m_map->setMarks(std::move(marks), tr("Different"));
    }
    connect(m_map, &MapView::sectorChosen, this, [this](SectorId id) {
        const auto found = std::ranges::find(m_comparison.sectors, id, &model::SectorDifference::left);
        m_list->setCurrentItem(m_list->topLevelItem(
            static_cast<int>(std::ssize(m_comparison.files) + (found - m_comparison.sectors.begin()))));
    });
    connect(m_list, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem *item) {
        if (item)
            showDifference(m_list->indexOfTopLevelItem(item));
    });
    fillList();
}

QWidget *CompareDialog::sideBySide()
{
    auto *both = new QWidget;
    auto *grid = new QGridLayout(both);
    grid->setContentsMargins(0, 4, 0, 0);
    for (const std::size_t side : {0U, 1U}) {
        m_captions[side] = new LineLabel;
        m_views[side] = new HexView;
        m_views[side]->setFrameShape(QFrame::StyledPanel);
        m_views[side]->setCharset(m_sides[side].image->container().charset());
        grid->addWidget(m_captions[side], 0, static_cast<int>(side));
        grid->addWidget(m_views[side], 1, static_cast<int>(side));
    }
    for (const std::size_t side : {0U, 1U}) {
        // Only what the user does: the shorter side must not drag the longer one back to its end.
        connect(m_views[side]->verticalScrollBar(), &QScrollBar::valueChanged, this, [this, side](int value) {
            QScrollBar *other = m_views[1 - side]->verticalScrollBar();
            if (std::min(other->value(), m_views[side]->verticalScrollBar()->maximum()) != value)
                other->setValue(value);
        });
    }
    return both;
}

void CompareDialog::fillList()
{
    const QStringList changes{tr("added"), tr("removed"), tr("changed")};
    QList<QTreeWidgetItem *> items;
    const auto add = [&](const QString &what, model::Change change, const QIcon &picture) {
        items += new QTreeWidgetItem({what, changes.at(static_cast<qsizetype>(change))});
        items.last()->setIcon(0, picture);
    };
    for (const model::FileDifference &file : m_comparison.files)
        add(file.name, file.change, icon("file"));
    for (const model::SectorDifference &sector : m_comparison.sectors)
        add(fill(tr("Sector %1"), sector.label), sector.change, icon("block"));
    m_list->addTopLevelItems(items);
    m_list->setCurrentItem(m_list->topLevelItem(0));
}

void CompareDialog::showDifference(int row)
{
    using Both = std::array<std::optional<Blob>, 2>;
    if (const auto position = static_cast<std::size_t>(row); position >= m_comparison.files.size()) {
        const model::SectorDifference &sector = m_comparison.sectors[position - m_comparison.files.size()];
        const auto read = [](const Side &side, std::optional<SectorId> id) {
            return id ? std::optional<Blob>(side.image->container().sectors()->readSector(*id))
                      : std::nullopt;
        };
        m_reader.abandon();
        m_map->setCursorSector(sector.left);
        showBytes({read(m_sides[0], sector.left), read(m_sides[1], sector.right)});
        return;
    }
    m_map->setCursorSector({});
    const auto work = [sides = m_sides,
                       file = m_comparison.files[static_cast<std::size_t>(row)]](Progress &progress) {
        const auto read = [&](const Side &side, std::optional<EntryId> id) {
            return id ? std::optional(side.image->container().content(*id, progress).value_or(Blob()))
                      : std::nullopt;
        };
        return Both{read(sides[0], file.left), read(sides[1], file.right)};
    };
    m_reader.start({}, work, [this](const Both &bytes) { showBytes(bytes); });
}

void CompareDialog::showBytes(const std::array<std::optional<Blob>, 2> &bytes)
{
    for (const std::size_t side : {0U, 1U}) {
        m_captions[side]->setText(
            m_sides[side].title + ": " +
            (bytes[side] ? tr("%n byte(s)", nullptr, plural(bytes[side]->size())) : tr("not there")));
        m_views[side]->setContent({bytes[side].value_or(Blob()), bytes[1 - side]}, HexView::Position::Reset);
    }
    if (bytes[0] && bytes[1]) {
        const QByteArray left = bytes[0]->head(limits::inMemory);
        const QByteArray right = bytes[1]->head(limits::inMemory);
        const qint64 first = std::ranges::mismatch(left, right).in1 - left.begin();
        for (HexView *view : m_views)
            view->select({first, 1});
    }
}

} // namespace shoebox::gui
