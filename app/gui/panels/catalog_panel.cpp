#include "app/gui/panels/catalog_panel.h"

#include "app/gui/dialogs/file_dialogs.h"
#include "app/gui/panels/drag_list.h"
#include "app/gui/session/payload.h"
#include "app/gui/support/icons.h"
#include "app/gui/support/obstacles.h"
#include "app/gui/support/widgets.h"
#include "model/catalog/store.h"

#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QScrollBar>

namespace shoebox::gui {

using namespace std::chrono_literals;

namespace {

constexpr qint64 hitsPerPage = 200;

Result<File> fileAt(const Registry &registry, const model::Found &hit, Progress &progress)
{
    if (hit.record.innerPath.isEmpty())
        return model::readHostFile(hit.hostPath).map([&](const Blob &data) {
            return File{hit.record.name, data};
        });
    SB_ASSIGN(const model::Location location, model::locate(registry, hit.path(), {}, progress));
    return location.image->container().file(location.entries.front(), progress);
}

} // namespace

CatalogPanel::CatalogPanel(Session &session, Documents &documents)
    : m_session(session)
    , m_documents(documents)
    , m_path(model::defaultCatalogPath())
    , m_input(new QLineEdit)
    , m_type(new QComboBox)
    , m_format(new QComboBox)
    , m_twins(new QComboBox)
    , m_list(new DragList(tr("Hits"), {tr("Name"), tr("Type"), tr("Bytes"), tr("Where")}))
    , m_summary(new LineLabel)
    , m_searcher(20ms)
    , m_typeReader(0ms)
{
    m_input->setPlaceholderText(tr("Part of a name"));
    m_input->setAccessibleName(tr("Part of a file's or disk's name"));
    m_input->setClearButtonEnabled(true);
    m_type->setAccessibleName(tr("Type"));
    m_type->addItem(tr("Any type"));
    m_format->setAccessibleName(tr("Format"));
    m_format->addItem(tr("Any format"));
    for (const Format *format : session.registry().formats())
        m_format->addItem(format->info().id.toUpper(), format->info().id);
    m_twins->setAccessibleName(tr("Duplicates"));
    m_twins->addItems({tr("Everything"), tr("Identical files"), tr("Identical disks")});
    m_list->setContextMenuPolicy(Qt::CustomContextMenu);
    m_list->setTextElideMode(Qt::ElideLeft);
    m_list->header()->setSectionResizeMode(3, QHeaderView::Stretch);
    m_summary->setContentsMargins(6, 3, 6, 3);
    auto *folders = new QPushButton(tr("Folders"));
    folders->setMenu(new QMenu(folders));
    explainObstacles(*folders->menu());
    connect(folders->menu(), &QMenu::aboutToShow, this,
            [this, folders] { fillFolderMenu(*folders->menu()); });

    QVBoxLayout *layout = column(this);
    layout->addLayout(row({m_input, m_type, m_format, m_twins, folders}));
    layout->addWidget(m_list);
    layout->addWidget(m_summary);
    setFocusProxy(m_input);

    connect(m_input, &QLineEdit::textEdited, this, [this] { search(); });
    for (const QComboBox *filter : {m_type, m_format, m_twins})
        connect(filter, &QComboBox::activated, this, [this] { search(); });
    connect(m_list, &DragList::activated, this, [this](const QModelIndex &hit) {
        m_documents.open({m_hits.at(static_cast<std::size_t>(hit.row())).path()});
    });
    connect(m_list, &DragList::dragWanted, this, &CatalogPanel::drag);
    connect(m_list, &QWidget::customContextMenuRequested, this, &CatalogPanel::showHitMenu);
    connect(m_list->verticalScrollBar(), &QScrollBar::valueChanged, this, [this](int value) {
        if (value == m_list->verticalScrollBar()->maximum() && std::exchange(m_hasMore, false))
            fetchPage();
    });
    loadTypes();
    search();
}

void CatalogPanel::fillFolderMenu(QMenu &menu)
{
    menu.clear();
    const QStringList folders = model::catalogFolders(m_path);
    menu.addAction(tr("&Add a Folder…"), this, [this] {
        if (const auto folder = chooseFolder(m_session, tr("Add a Folder to the Catalog")))
            index({*folder});
    });
    setObstacle(*menu.addAction(tr("&Update All"), this, [this] { index({}); }),
                unless(!folders.isEmpty(), tr("Add a folder first.")));
    menu.addSeparator();
    for (const QString &folder : folders) {
        menu.addAction(fill(tr("Forget %1"), plainCaption(printable(folder))), this, [this, folder] {
            scan([path = m_path, folder](Progress &) {
                return model::forgetFolder(path, folder).map([] { return model::ScanSummary(); });
            });
        });
    }
}

void CatalogPanel::index(const QStringList &folders)
{
    scan([&registry = m_session.registry(), path = m_path, folders](Progress &progress) {
        return model::updateCatalog(registry, path, folders, progress);
    });
}

void CatalogPanel::scan(const std::function<Result<model::ScanSummary>(Progress &)> &work)
{
    if (m_session.indexer().isRunning()) {
        emit m_session.said(tr("The catalog is being updated already."));
        return;
    }
    m_session.indexer().start(
        tr("Updating the catalog"), work, [this](const Result<model::ScanSummary> &summary) {
            loadTypes();
            search();
            if (!summary) {
                m_session.report(m_path, summary.error());
                return;
            }
            QString text = fill(tr("Catalog: %1 read, %2 unchanged, %3 gone."), summary->read,
                                summary->unchanged, summary->removed);
            if (!summary->problems.isEmpty())
                text += u' ' + tr("%n could not be read.", nullptr, plural(summary->problems.size()));
            m_summary->setToolTip(plainToolTip(summary->problems.mid(0, 20).join(u'\n')));
            emit m_session.said(summary->rebuilt ? tr("The catalog was damaged, and has been rebuilt.")
                                                 : text);
        });
    if (m_session.indexer().isRunning() && m_hits.empty())
        m_summary->setText(tr("Reading the folders. What has been read can be searched already."));
}

void CatalogPanel::loadTypes()
{
    m_typeReader.start(
        {}, [path = m_path](Progress &) { return model::catalogTypes(path).value_or(QStringList()); },
        [this](const QStringList &types) {
            for (const QString &type : types) {
                if (m_type->findData(type) < 0)
                    m_type->addItem(type, type);
            }
        });
}

void CatalogPanel::search(const QByteArray &hash)
{
    m_query = {m_input->text(), m_type->currentData().toString(), m_format->currentData().toString(),
               static_cast<model::Twins>(m_twins->currentIndex()), hash};
    m_hasMore = false;
    m_hits.clear();
    m_list->clear();
    fetchPage();
}

void CatalogPanel::fetchPage()
{
    const auto work = [path = m_path, query = m_query, offset = std::ssize(m_hits)](Progress &) {
        return model::searchCatalog(path, query, {offset, hitsPerPage});
    };
    m_searcher.start({}, work, [this](const Result<std::vector<model::Found>> &hits) {
        if (hits) {
            showHits(*hits);
            return;
        }
        m_summary->setText(hits.error().message);
        if (hits.error().kind == ErrorKind::Damaged && !std::exchange(m_hasRebuilt, true))
            scan([&registry = m_session.registry(), path = m_path](Progress &progress) {
                return model::rebuildCatalog(registry, path, progress);
            });
    });
}

void CatalogPanel::showHits(const std::vector<model::Found> &hits)
{
    QList<QTreeWidgetItem *> items;
    for (const model::Found &hit : hits) {
        const model::Record &record = hit.record;
        const Format *format = m_session.registry().format(record.ownFormat);
        items += new QTreeWidgetItem(
            {printable(record.label.isEmpty() ? record.name : record.name + " “" + record.label + u'”'),
             format ? record.ownFormat.toUpper() : record.type, QLocale().toString(record.size),
             printable(hit.path().section(u'/', 0, -2))});
        items.last()->setIcon(0,
                              format ? iconFor(m_session.registry().infoOf(*format).medium) : icon("file"));
        items.last()->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
    }
    m_hits.insert(m_hits.end(), hits.begin(), hits.end());
    m_list->addTopLevelItems(items);
    m_hasMore = std::ssize(hits) == hitsPerPage;
    const int count = plural(m_hits.size());
    if (count == 0 && model::catalogFolders(m_path).isEmpty())
        m_summary->setText(tr("The catalog is empty. Add a folder of images with the Folders button."));
    else
        m_summary->setText(m_hasMore ? tr("The first %n hit(s); scroll for more", nullptr, count)
                                     : tr("%n hit(s)", nullptr, count));
}

void CatalogPanel::showHitMenu(QPoint position)
{
    const QModelIndex index = m_list->indexAt(position);
    if (!index.isValid())
        return;
    const model::Found hit = m_hits.at(static_cast<std::size_t>(index.row()));
    const auto findTwins = [this](model::Twins twins, const QByteArray &hash) {
        m_input->clear();
        m_type->setCurrentIndex(0);
        m_format->setCurrentIndex(0);
        m_twins->setCurrentIndex(static_cast<int>(twins));
        search(hash);
    };
    QMenu menu(this);
    menu.addAction(tr("&Open"), this, [&] { m_documents.open({hit.path()}); });
    if (!hit.record.fileHash.isEmpty())
        menu.addAction(tr("Find Identical &Files"), this,
                       [&] { findTwins(model::Twins::Files, hit.record.fileHash); });
    if (!hit.record.diskHash.isEmpty())
        menu.addAction(tr("Find Identical &Disks"), this,
                       [&] { findTwins(model::Twins::Disks, hit.record.diskHash); });
    menu.exec(m_list->viewport()->mapToGlobal(position));
}

void CatalogPanel::drag()
{
    std::vector<model::Found> hits;
    qint64 size = 0;
    for (const std::size_t position : m_list->selectedPositions())
        size += hits.emplace_back(m_hits[position]).record.size;
    const auto read = [&registry = m_session.registry(),
                       hits](Progress &progress) -> Result<std::vector<File>> {
        std::vector<File> files;
        for (const model::Found &hit : hits) {
            SB_ASSIGN(File file, fileAt(registry, hit, progress).map_error([&](const Error &error) {
                return error.about(printable(hit.path()));
            }));
            files.push_back(std::move(file));
        }
        return files;
    };
    dragPayload(m_session, *m_list, Payload::ofFilesFrom(read, size),
                tr("%n file(s)", nullptr, plural(hits.size())));
}

} // namespace shoebox::gui
