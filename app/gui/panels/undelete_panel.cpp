#include "app/gui/panels/undelete_panel.h"

#include "app/gui/panels/drag_list.h"
#include "app/gui/session/payload.h"
#include "app/gui/support/icons.h"
#include "app/gui/support/obstacles.h"
#include "app/gui/support/widgets.h"

#include <QPushButton>

namespace shoebox::gui {

using namespace std::chrono_literals;

UndeletePanel::UndeletePanel(Session &session)
    : Panel(session)
    , m_list(new DragList(tr("Deleted files"), {tr("Name"), tr("Type"), tr("Bytes"), tr("What survives")}))
    , m_summary(new LineLabel)
    , m_restore(new QPushButton(tr("Restore")))
    , m_finder(30ms)
{
    m_restore->setObjectName(QStringLiteral("restore"));
    QVBoxLayout *layout = column(this);
    layout->addWidget(m_list);
    layout->addLayout(row({m_summary, m_restore}));
    setFocusProxy(m_list);
    connect(m_list, &DragList::dragWanted, this, &UndeletePanel::drag);
    connect(m_list, &DragList::itemSelectionChanged, this, &UndeletePanel::refreshButton);
    connect(m_list, &DragList::activated, this, [this, &session](const QModelIndex &index) {
        if (const auto start = m_remnants.at(static_cast<std::size_t>(index.row())).start)
            session.selectSector(*start);
    });
    connect(m_restore, &QPushButton::clicked, this, [this, &session] {
        session.edit({tr("Undelete"), session.selection().document, m_image,
                      [positions = m_list->selectedPositions()](const model::Image &image, Progress &) {
                          return image.container().restore(positions);
                      }});
    });
    showRemnants({});
}

void UndeletePanel::refresh()
{
    const model::ImagePtr image = session().selection().place.image;
    if (std::exchange(m_image, image) == image)
        return;
    m_finder.abandon();
    showRemnants({});
    if (image && image->can(Capability::Undelete)) {
        m_finder.start(
            {}, [image](Progress &) { return image->container().remnants(); },
            [this](std::vector<Remnant> remnants) { showRemnants(std::move(remnants)); });
    }
}

void UndeletePanel::showRemnants(std::vector<Remnant> remnants)
{
    m_list->clear();
    m_remnants = std::move(remnants);
    for (const Remnant &remnant : m_remnants) {
        auto *item =
            new QTreeWidgetItem(m_list, {remnant.name.text(), remnant.type,
                                         QLocale().toString(remnant.file.data.size()), remnant.condition});
        item->setIcon(0, remnant.complete ? icon("file") : iconFor(Severity::Warning));
        item->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
    }
    refreshButton();
    if (!m_image || !m_image->can(Capability::Undelete))
        m_summary->setText(tr("Select a disk to see its deleted files."));
    else
        m_summary->setText(m_remnants.empty() ? tr("No deleted files were found.")
                                              : tr("Select files to restore, or drag them out."));
}

void UndeletePanel::refreshButton()
{
    setObstacle(*m_restore, unless(!m_list->selectedPositions().empty(), tr("Select files first.")));
}

void UndeletePanel::drag()
{
    std::vector<File> files;
    for (const std::size_t position : m_list->selectedPositions())
        files.push_back(m_remnants[position].file);
    dragPayload(session(), *m_list, Payload::ofFiles(files), tr("%n file(s)", nullptr, plural(files.size())));
}

} // namespace shoebox::gui
