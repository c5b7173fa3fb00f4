#include "model/session/tree_loader.h"

#include "formats/core/limits.h"
#include "model/session/tree_rows.h"
#include "model/tr.h"

namespace shoebox::model {

using namespace std::chrono_literals;

TreeLoader::TreeLoader(Workspace &workspace, TreeModel &model)
    : m_workspace(workspace)
    , m_model(model)
    , m_job(25ms)
    , m_prober(0ms)
{
    // Queued, because views ask in the middle of laying out their rows.
    connect(&model, &TreeModel::openingWanted, this, [this](const QModelIndex &index) {
        QTimer::singleShot(0, this, [this, row = QPersistentModelIndex(index)] { open(row, Intent::Open); });
    });
    m_probeTimer.setSingleShot(true);
    m_probeTimer.setInterval(20ms);
    m_probeTimer.callOnTimeout(this, &TreeLoader::probeNext);
    connect(&model, &TreeModel::probingWanted, this, [this](const QModelIndex &index) {
        const Item &item = m_model.item(index);
        if (item.image->can(Capability::Solid) || item.entry()->size > limits::inMemory)
            return;
        m_toProbe.emplace_back(index);
        if (!m_probeTimer.isActive() && !m_prober.isRunning())
            m_probeTimer.start();
    });
}

void TreeLoader::open(const QModelIndex &index, Intent intent, const Password &password, Opened then)
{
    if (!index.isValid())
        return;
    std::erase_if(m_requests, [&](const Request &waiting) {
        return waiting.intent == Intent::Glance || (waiting.index == index && !waiting.then);
    });
    m_requests.push_back({index, intent, password, std::move(then)});
    if (m_running == Intent::Glance) {
        m_job.abandon();
        m_running.reset();
    }
    openNext();
}

void TreeLoader::openNext()
{
    if (m_running || m_requests.empty())
        return;
    const Request request = std::move(m_requests.front());
    m_requests.pop_front();
    const Item item = m_model.item(request.index);
    const bool readsAgain =
        request.intent == Intent::Reread || (request.password && item.kind == ItemKind::Entry);
    if (!request.index.isValid() || (!m_model.needsOpening(request.index) && !readsAgain)) {
        if (request.index.isValid() && request.then)
            request.then(request.index);
        openNext();
        return;
    }

    const DocumentPtr document = item.kind == ItemKind::HostFile ? m_workspace.find(item.hostPath) : nullptr;
    const auto work = [&registry = m_workspace.registry(), item, password = request.password,
                       alreadyOpen =
                           document ? document->root : nullptr](Progress &progress) -> Result<Read> {
        Read read{{alreadyOpen}};
        if (item.kind == ItemKind::HostFolder) {
            SB_ASSIGN(read.members, readHostFolder(item.hostPath, progress));
            return read;
        }
        if (item.kind == ItemKind::Entry) {
            SB_ASSIGN(read.loaded.image, item.image->openEntry(item.entryId(), password, progress));
        } else if (!alreadyOpen) {
            SB_ASSIGN(read.loaded, loadImage(registry, item.hostPath, password, progress));
        }
        read.loaded.image = read.loaded.image->unwrapped(progress);
        std::ignore = read.loaded.image->index();
        return read;
    };
    m_running = request.intent;
    m_job.start(fill(Tr::tr("Opening %1"), item.text(Column::Name)), work,
                [this, request, item](Result<Read> read) {
                    m_running.reset();
                    if (request.index.isValid())
                        finish(request, item, std::move(read));
                    openNext();
                });
}

void TreeLoader::finish(const Request &request, const Item &asked, Result<Read> read)
{
    if (m_model.item(request.index).image != asked.image) { // edited in the meantime
        m_requests.push_front(request);
        return;
    }
    if (!read) {
        if (read.error().kind == ErrorKind::Unsupported)
            m_model.setProbed(request.index, nullptr);
        emit failed(request.index, read.error(), request.intent);
        return;
    }
    if (asked.kind == ItemKind::HostFolder) {
        m_model.setMembers(request.index, std::move(read->members));
    } else {
        const ImagePtr &deepest = read->loaded.image;
        ImagePtr own = deepest;
        while (own->parent() != asked.image)
            own = own->parent();
        const DocumentPtr document = asked.kind == ItemKind::Entry
                                         ? asked.document
                                         : m_workspace.adopt(asked.hostPath, {own, read->loaded.stamps});
        const bool isCurrent = document->root == deepest->root();
        m_model.setOpened(request.index, document, isCurrent ? own : document->root);
        if (isCurrent)
            attach(documentRowOf(m_model, request.index), deepest);
        m_opened.push_back(request.index);
        letGo();
    }
    if (request.then && request.index.isValid())
        request.then(request.index);
}

QModelIndex TreeLoader::attach(const QModelIndex &documentRow, const ImagePtr &image)
{
    if (!image->parent())
        return documentRow;
    const QPersistentModelIndex row = entryRow(m_model, attach(documentRow, image->parent()), image->slot());
    if (row.isValid() && !m_model.item(row).inner)
        m_model.setOpened(row, m_model.item(row).document, image);
    return row;
}

void TreeLoader::letGo()
{
    std::erase_if(m_opened,
                  [this](const QModelIndex &row) { return !row.isValid() || !m_model.item(row).inner; });
    const auto isIdle = [this](const QModelIndex &row) {
        const Item &item = m_model.item(row);
        return !(item.kind == ItemKind::HostFile && item.document->isModified()) &&
               !(m_inUse && m_inUse(row));
    };
    if (std::cmp_greater(std::ranges::count_if(m_opened, isIdle), keptOpen)) {
        const auto oldest = std::ranges::find_if(m_opened, isIdle);
        const QPersistentModelIndex row = *oldest;
        m_opened.erase(oldest);
        m_model.setOpened(row, nullptr, nullptr);
    }
}

void TreeLoader::probeNext()
{
    // The latest first: those are the rows that the user has scrolled to.
    constexpr std::size_t batchSize = 32;
    std::vector<QPersistentModelIndex> rows;
    Items items;
    for (; !m_toProbe.empty() && rows.size() < batchSize; m_toProbe.pop_back()) {
        if (m_toProbe.back().isValid() && m_model.item(m_toProbe.back()).entry()) {
            rows.push_back(m_toProbe.back());
            items.push_back(m_model.item(rows.back()));
        }
    }
    if (rows.empty())
        return;
    // Nothing for a file that cannot be read, whose name is then all there is to go by.
    using Verdicts = std::vector<std::optional<const Format *>>;
    const auto work = [items](Progress &progress) {
        Verdicts verdicts;
        for (const Item &item : items) {
            const auto content = item.image->container().content(item.entryId(), progress);
            verdicts.push_back(content ? std::optional(item.image->identifyEntry(item.entryId(), *content))
                                       : std::nullopt);
        }
        return verdicts;
    };
    m_prober.start({}, work, [this, rows, items](const Verdicts &verdicts) {
        for (std::size_t i = 0; i < verdicts.size(); ++i) {
            if (verdicts[i] && rows[i].isValid() && m_model.item(rows[i]).image == items[i].image)
                m_model.setProbed(rows[i], *verdicts[i]);
        }
        m_probeTimer.start();
    });
}

} // namespace shoebox::model
