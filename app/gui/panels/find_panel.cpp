#include "app/gui/panels/find_panel.h"

#include "app/gui/support/icons.h"
#include "app/gui/support/widgets.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace shoebox::gui {

FindPanel::FindPanel(Session &session)
    : Panel(session)
    , m_input(new QLineEdit)
    , m_kind(new QComboBox)
    , m_summary(new LineLabel)
    , m_list(columnList(tr("Hits"), {tr("File"), tr("Sector"), tr("Offset"), tr("Found")}))
{
    m_input->setAccessibleName(tr("Text or bytes to find"));
    m_input->setPlaceholderText(m_input->accessibleName());
    m_input->setMinimumWidth(220);
    m_kind->addItems({tr("Text"), tr("Hex")});
    m_kind->setAccessibleName(tr("Text or hex"));
    m_list->setFrameShape(QFrame::NoFrame);
    auto *button = new QPushButton(tr("Find"));
    QVBoxLayout *layout = column(this);
    layout->addLayout(row({m_input, m_kind, button, m_summary}));
    layout->addWidget(m_list);
    setFocusProxy(m_input);
    connect(m_input, &QLineEdit::returnPressed, this, &FindPanel::find);
    connect(button, &QPushButton::clicked, this, &FindPanel::find);
    connect(m_list, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem *item) {
        if (item)
            reveal(m_list->indexOfTopLevelItem(item));
    });
}

void FindPanel::refresh()
{
    // Sectors keep their ids through an edit, but files may not.
    if (m_image && session().tree().item(m_imageRow).inner != m_image)
        m_summary->setText(tr("The image has changed since this search."));
}

void FindPanel::find()
{
    const model::Selection &selection = session().selection();
    const model::ImagePtr image = selection.place.image;
    if (!image) {
        m_summary->setText(tr("Select an image first."));
        return;
    }
    const auto pattern = m_kind->currentIndex() == 0
                             ? model::Pattern::fromText(m_input->text(), image->container().charset())
                             : model::Pattern::fromHex(m_input->text());
    if (!pattern) {
        m_summary->setText(pattern.error().message);
        return;
    }
    session().run(
        tr("Searching"), image->name(),
        [image, pattern](Progress &progress) { return model::findInImage(*image, *pattern, progress); },
        [this, image, row = selection.imageRow, length = pattern->size()](const model::Hits &hits) {
            m_image = image;
            m_imageRow = row;
            m_length = length;
            showHits(hits);
        });
}

void FindPanel::showHits(const model::Hits &hits)
{
    const QSignalBlocker quiet(m_list);
    m_list->clear();
    m_hits = hits.inFiles;
    m_hits.insert(m_hits.end(), hits.inSectors.begin(), hits.inSectors.end());
    const Charset &charset = session().preferences().asShown(m_image->container().charset());
    const std::array icons{icon("file"), icon("block")};
    QList<QTreeWidgetItem *> items;
    for (const model::Hit &hit : m_hits) {
        const auto file = hit.entry ? hit.entry : hit.owner;
        QString excerpt;
        for (const char byte : hit.excerpt)
            excerpt += charset.character(static_cast<quint8>(byte)).value_or(u'·');
        items += new QTreeWidgetItem(
            {file ? m_image->index().path(*file) : QString(),
             hit.sector ? m_image->container().sectors()->layout().label(*hit.sector) : QString(),
             u'$' + hexDigits(static_cast<quint64>(hit.offset), 2), excerpt});
        items.last()->setIcon(0, icons.at(hit.sector ? 1 : 0));
    }
    m_list->addTopLevelItems(items);
    const QString inFiles = tr("%n hit(s) in files", nullptr, plural(hits.inFiles.size()));
    const QString inSectors = m_image->container().sectors()
                                  ? ", " + tr("%n in sectors", nullptr, plural(hits.inSectors.size()))
                                  : QString();
    if (!hits.unreadable.isEmpty())
        emit session().said(tr("%n file(s) could not be searched.", nullptr, plural(hits.unreadable.size())));
    m_summary->setText(printable(m_image->name()) + ": " + inFiles + inSectors +
                       (hits.truncated ? u' ' + tr("(there are more)") : QString()));
}

void FindPanel::reveal(int row)
{
    const model::Hit &hit = m_hits.at(static_cast<std::size_t>(row));
    model::TreeModel &tree = session().tree();
    const model::ImagePtr now = tree.item(m_imageRow).inner;
    if (!now)
        return;
    QModelIndex target;
    if (hit.sector) {
        target = model::sectorRow(tree, m_imageRow, *hit.sector);
    } else if (indexOf(*hit.entry) < now->listing().entries.size() &&
               now->listing()[*hit.entry].name == m_image->listing()[*hit.entry].name) {
        target = model::entryRow(tree, m_imageRow, *hit.entry);
    }
    if (target.isValid()) {
        session().select({target}, model::Entering::No);
        emit session().bytesWanted(hit.offset, m_length);
    }
}

} // namespace shoebox::gui
