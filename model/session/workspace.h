#pragma once

#include "model/session/document.h"

#include <QObject>

#include <deque>

namespace shoebox::model {

/// What the user has open, with one history for all of it: a move between two images is a single step.
class Workspace final : public QObject {
    Q_OBJECT

public:
    /// A row at the top of the tree: a document or a host folder.
    using Root = std::variant<DocumentPtr, QString>;

    static constexpr std::size_t undoLimit = 500;

    explicit Workspace(const Registry &registry);

    [[nodiscard]] const Registry &registry() const { return m_registry; }
    [[nodiscard]] const std::vector<Root> &roots() const { return m_roots; }

    /// Null unless that file is open. A document stays open while anything holds it, or while it is modified.
    [[nodiscard]] DocumentPtr find(const QString &path) const;
    /// The document of a file just loaded; or the one that it has already. An empty path is a new image.
    DocumentPtr adopt(const QString &path, const Loaded &loaded);
    /// Gives `original` the changes of a draft. Where that would hide other changes, or there is no original,
    /// the draft becomes a new document. It is no step to undo, which would take back half of a move.
    DocumentPtr recover(const ImagePtr &draft, const DocumentPtr &original, const QStringList &donors = {});

    void addRoot(const Root &root);
    /// Drops the root's unsaved work and its history.
    void closeRoot(const Root &root);
    /// All modified documents, or those that closing a root would drop.
    [[nodiscard]] std::vector<DocumentPtr> unsaved(const std::optional<Root> &root = {}) const;

    /// The titles of the other documents from which files were moved into these.
    [[nodiscard]] QStringList donorsOf(const std::vector<DocumentPtr> &documents) const;

    /// Makes an edit one undo step. A step with the same non-zero `gesture` as the last one joins it.
    /// Fails if a document has changed since the edit was worked out.
    Status commit(const QString &text, const Revisions &revisions, quint64 gesture = 0);
    void markSaved(const DocumentPtr &document, const ImagePtr &root, const Stamps &stamps);
    /// Takes the file as it is on the host, as a step that can be undone.
    void reload(const DocumentPtr &document, const Loaded &loaded, const QString &text);

    /// What would be undone or redone.
    [[nodiscard]] std::optional<QString> undoText() const;
    [[nodiscard]] std::optional<QString> redoText() const;
    void undo();
    void redo();

signals:
    /// `images` are the deepest ones that changed, which saves opening them again.
    void changed(const std::vector<shoebox::model::ImagePtr> &images);

private:
    struct Step {
        QString text;
        Revisions revisions;
        quint64 gesture = 0;
    };

    Document &writable(const DocumentPtr &document);
    [[nodiscard]] bool belongsTo(const DocumentPtr &document, const Root &root) const;
    [[nodiscard]] bool hasHistory(const DocumentPtr &document) const;
    void announce(const std::vector<ImagePtr> &images = {});

    const Registry &m_registry;
    std::vector<Root> m_roots;
    std::vector<std::weak_ptr<Document>> m_documents;
    std::vector<DocumentPtr> m_modified;
    std::deque<Step> m_done;
    std::deque<Step> m_undone;
};

} // namespace shoebox::model
