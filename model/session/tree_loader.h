#pragma once

#include "model/session/job.h"
#include "model/session/tree_model.h"

#include <QTimer>

namespace shoebox::model {

/// Does the tree's reading in the background: opens rows, probes the files on show for nested containers, and
/// lets go of images that were only looked at.
class TreeLoader final : public QObject {
    Q_OBJECT

public:
    enum class Intent {
        Glance, ///< the row was merely selected: the next glance replaces this one
        Open,
        Reread, ///< a host folder that is open already
    };
    using Opened = std::function<void(const QModelIndex &)>;

    /// How many images that are not in use stay open.
    static constexpr std::size_t keptOpen = 12;

    TreeLoader(Workspace &workspace, TreeModel &model);

    /// Opens a row, and through mere compression what is inside. `then` is called only if that succeeds.
    void open(const QModelIndex &index, Intent intent, const Password &password = {}, Opened then = {});
    /// Opens the rows along an image's route, below the row of its document. Returns the image's row.
    QModelIndex attach(const QModelIndex &documentRow, const ImagePtr &image);
    /// Tells which open rows must stay open: the expanded ones, and those on show.
    void setInUse(std::function<bool(const QModelIndex &)> inUse) { m_inUse = std::move(inUse); }

    [[nodiscard]] Job &job() { return m_job; }

signals:
    void failed(const QModelIndex &index, const shoebox::Error &error,
                shoebox::model::TreeLoader::Intent intent);

private:
    struct Request {
        QPersistentModelIndex index;
        Intent intent = Intent::Open;
        Password password;
        Opened then;
    };
    struct Read {
        /// The image, or for mere compression the innermost one.
        Loaded loaded;
        Items members;
    };

    void openNext();
    void finish(const Request &request, const Item &asked, Result<Read> read);
    void letGo();
    void probeNext();

    Workspace &m_workspace;
    TreeModel &m_model;
    std::function<bool(const QModelIndex &)> m_inUse;
    std::deque<Request> m_requests;
    std::optional<Intent> m_running;
    std::deque<QPersistentModelIndex> m_opened;
    std::vector<QPersistentModelIndex> m_toProbe;
    QTimer m_probeTimer;
    Job m_job;
    Job m_prober;
};

} // namespace shoebox::model
