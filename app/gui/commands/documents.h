#pragma once

#include "app/gui/session/session.h"

namespace shoebox::gui {

/// Opening, creating, saving and closing.
class Documents final : public QObject {
    Q_OBJECT

public:
    using Then = std::function<void()>;

    explicit Documents(Session &session);

    /// Host files and folders, or PATHs that lead into images.
    void open(const QStringList &paths);
    /// Puts a document into the tree, and selects a place in it.
    void show(const model::DocumentPtr &document, const model::Location &location);
    void openSample();
    void create(const QString &title, std::initializer_list<Medium> media);

    /// `then` is called only once it is saved.
    void save(const model::DocumentPtr &document, const Then &then = {});
    void saveAll(std::vector<model::DocumentPtr> documents, const Then &then = {});
    /// The image on show, which may be a nested one, in its own format or another.
    void saveAs(const model::DocumentPtr &document, const model::ImagePtr &image, const Then &then = {});
    void revert(const model::DocumentPtr &document, const model::Password &password);
    /// Opens an image again with a password.
    void unlock(const QModelIndex &imageRow);

    /// Calls `then` once the unsaved work of a root, or of all, is saved or given up.
    void settle(const std::optional<model::Workspace::Root> &root, const Then &then);
    void close(const model::Workspace::Root &root);

signals:
    /// A row has been opened at the user's wish.
    void opened(const QModelIndex &row);

private:
    void openNext();
    void openFile(const QString &path, const model::Password &password);
    void showNew(const Result<model::ImagePtr> &image, const QString &name);
    void store(const model::DocumentPtr &document, const QString &path, model::Overwrite overwrite,
               const Then &then);
    void storeCopy(const ContainerPtr &container, const QString &path, model::Overwrite overwrite,
                   const Then &then);

    Session &m_session;
    QStringList m_waiting;
};

} // namespace shoebox::gui
