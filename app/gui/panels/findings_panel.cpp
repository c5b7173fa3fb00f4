#include "app/gui/panels/findings_panel.h"

#include "app/gui/support/icons.h"
#include "app/gui/support/obstacles.h"
#include "app/gui/support/widgets.h"

#include <QListWidget>
#include <QPushButton>
#include <QStyledItemDelegate>

namespace shoebox::gui {

namespace {

/// The style wraps a row's text as if there were no check box beside it, and so comes out a line short.
class FindingDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const int beside = index.data(Qt::CheckStateRole).isValid() ? 62 : 40;
        const QRect room(0, 0, static_cast<const QListWidget *>(parent())->viewport()->width() - beside, 0);
        return {room.width(),
                option.fontMetrics.boundingRect(room, Qt::TextWordWrap, index.data().toString()).height() +
                    4};
    }
};

} // namespace

FindingsPanel::FindingsPanel(Session &session)
    : Panel(session)
    , m_list(new QListWidget)
    , m_nothing(hintLabel())
    , m_check(new QPushButton(tr("Check")))
    , m_repair(new QPushButton(tr("Repair Ticked")))
{
    m_list->setAccessibleName(tr("Findings"));
    m_list->setItemDelegate(new FindingDelegate(m_list));
    m_list->setWordWrap(true);
    m_list->setTextElideMode(Qt::ElideNone);
    m_list->setSpacing(3);
    m_list->setIconSize({16, 16});
    m_list->setResizeMode(QListView::Adjust);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setFrameShape(QFrame::NoFrame);
    m_repair->setObjectName(QStringLiteral("repair"));
    QVBoxLayout *layout = column(this);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_nothing, 1);
    layout->addLayout(row({m_check, nullptr, m_repair}));

    connect(m_check, &QPushButton::clicked, this, &FindingsPanel::check);
    connect(m_repair, &QPushButton::clicked, this, &FindingsPanel::repair);
    connect(m_list, &QListWidget::itemChanged, this, &FindingsPanel::refreshButtons);
    for (const auto signal : {&QListWidget::clicked, &QListWidget::activated})
        connect(m_list, signal, this, [this](const QModelIndex &index) { reveal(index.row()); });
    showFindings({}, false);
}

QSize FindingsPanel::sizeHint() const
{
    return {240, 220};
}

void FindingsPanel::refresh()
{
    const model::ImagePtr image = session().selection().place.image;
    if (std::exchange(m_image, image) != image)
        showFindings(image ? image->listing().findings : Findings(), false);
}

void FindingsPanel::check()
{
    refresh();
    if (!m_image)
        return;
    session().run(
        tr("Checking"), m_image->name(),
        [image = m_image](Progress &progress) { return image->container().check(progress); },
        [this, image = m_image](Findings findings) {
            emit session().said(fill(tr("%1 has %n finding(s).", nullptr, plural(findings.size())),
                                     printable(image->name())));
            if (image == m_image)
                showFindings(std::move(findings), true);
        });
}

void FindingsPanel::showFindings(Findings findings, bool checked)
{
    constexpr std::size_t mostShown = 500;
    m_findings = std::move(findings);
    std::ranges::stable_sort(m_findings, std::greater<>(), &Finding::severity);
    m_findings.resize(std::min(m_findings.size(), mostShown));
    m_list->clear();
    for (const Finding &finding : m_findings) {
        auto item = std::make_unique<QListWidgetItem>(iconFor(finding.severity), finding.message);
        if (finding.repair) {
            item->setText(finding.message + u'\n' + fill(tr("Repair: %1"), finding.repair->description));
            item->setCheckState(finding.repair->onRequestOnly ? Qt::Unchecked : Qt::Checked);
        }
        m_list->addItem(item.release());
    }
    m_list->setVisible(!m_findings.empty());
    m_nothing->setVisible(m_findings.empty());
    m_nothing->setText(!m_image  ? QString()
                       : checked ? tr("Everything was read, and nothing is wrong.")
                                 : tr("Nothing is amiss so far."));
    m_repair->setVisible(
        std::ranges::any_of(m_findings, [](const Finding &finding) { return finding.repair.has_value(); }));
    refreshButtons();
}

void FindingsPanel::refreshButtons()
{
    setObstacle(*m_check, unless(m_image != nullptr, tr("Select an image first.")));
    if (m_image)
        m_check->setToolTip(tr("Read everything in the image"));
    setObstacle(*m_repair, unless(!tickedRepairs().empty(), tr("Tick a repair first.")));
}

std::vector<Repair> FindingsPanel::tickedRepairs() const
{
    std::vector<Repair> repairs;
    for (int row = 0; row < m_list->count(); ++row) {
        if (m_list->item(row)->checkState() == Qt::Checked)
            repairs.push_back(*m_findings[static_cast<std::size_t>(row)].repair);
    }
    return repairs;
}

void FindingsPanel::reveal(int row)
{
    const Finding finding = m_findings.at(static_cast<std::size_t>(row));
    if (finding.sector)
        session().selectSector(*finding.sector);
    else if (finding.entry)
        session().selectEntries({*finding.entry});
}

void FindingsPanel::repair()
{
    const std::vector<Repair> repairs = tickedRepairs();
    session().edit({tr("Repair"), session().selection().document, m_image,
                    [repairs](const model::Image &image, Progress &progress) {
                        return image.container().repair(repairs, progress);
                    },
                    0, [this] { check(); }});
}

} // namespace shoebox::gui
