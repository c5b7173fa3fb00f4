#include "app/gui/panes/map_page.h"

#include "app/gui/views/map_view.h"

namespace shoebox::gui {

MapPage::MapPage(Session &session)
    : Page(session)
    , m_map(new MapView)
{
    addWidget(m_map);
    connect(m_map, &MapView::sectorChosen, this, [this, &session](SectorId id) {
        session.select({model::sectorRow(session.tree(), m_imageRow, id)});
        emit session.tabWanted(Tab::Hex);
    });
}

void MapPage::present(const model::Selection &selection)
{
    // For an archive that lies on a disk, the map of that disk shows where.
    const auto isDisk = [](const model::ImagePtr &image) { return image && image->container().sectors(); };
    const model::ImagePtr disk = isDisk(selection.place.image) ? selection.place.image : selection.image;
    if (!isDisk(disk)) {
        showHint(tr("Only disks have a map."));
        return;
    }
    m_imageRow = model::rowOfImage(session().tree(), selection.imageRow, disk);
    m_map->setImage(disk);

    const Sectors &sectors = *disk->container().sectors();
    std::vector<std::vector<SectorId>> chains;
    if (selection.image == disk)
        std::ranges::transform(selection.entries(), std::back_inserter(chains),
                               [&](EntryId id) { return sectors.chain(id); });
    m_map->setChains(std::move(chains));

    const model::Item &current = session().tree().item(selection.current);
    std::vector<SectorId> marks;
    if (current.kind == model::ItemKind::Track) {
        const Track &track = sectors.layout().tracks.at(current.number);
        for (int i = 0; i < track.sectorCount; ++i)
            marks.push_back(
                static_cast<SectorId>(shoebox::indexOf(track.first) + static_cast<std::size_t>(i)));
    }
    m_map->setMarks(std::move(marks), tr("Selected"));
    const auto *sector = std::get_if<SectorId>(&selection.aspect);
    m_map->setCursorSector(sector ? std::optional(*sector) : std::nullopt);
    showView(m_map);
}

} // namespace shoebox::gui
