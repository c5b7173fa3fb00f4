#pragma once

#include "model/session/document.h"

#include <QLockFile>

#include <mutex>

/// What unsaved work leaves on disk, so that it outlasts a crash.
namespace shoebox::model {

/// A copy of a document with its unsaved changes.
struct Draft {
    /// The copy: an ordinary image, alone in a folder.
    QString copy;
    /// Of the document. Empty if it has never been saved.
    QString original;
    /// What the original's files held, to tell whether they still do.
    QStringList fingerprints;
    /// As Document::formerDonors.
    QStringList donors;
    QDateTime written;
    /// It was opened with a password, which is not stored.
    bool hadPassword = false;

    [[nodiscard]] QString title() const;
};

/// The drafts of one window, locked for as long as this lives. Any thread may use it.
///
/// Its index, drafts.json, is replaced only once all copies are written. So a move between two images is
/// in both drafts or in neither.
class DraftFolder {
public:
    /// Nothing is created until there is something to write.
    explicit DraftFolder(const QString &path);
    ~DraftFolder();
    Q_DISABLE_COPY_MOVE(DraftFolder)

    /// Where each window has its folder.
    [[nodiscard]] static QString home();
    /// The folders with drafts whose windows are gone. Those of a later release are left alone.
    [[nodiscard]] static std::vector<std::shared_ptr<DraftFolder>> abandoned();

    [[nodiscard]] std::vector<Draft> drafts() const;
    /// Replaces all drafts by those of these documents. After a failure the earlier ones stand.
    [[nodiscard]] Status write(const std::vector<Document> &documents, Progress &progress);
    void discard(const Draft &draft);
    void clear();

private:
    [[nodiscard]] bool adopt();
    [[nodiscard]] Status replaceDrafts(const std::vector<Document> &documents, Progress &progress);
    [[nodiscard]] Result<Draft> draftOf(const Document &document, Progress &progress);
    void removeStrayCopies() const;

    struct Kept {
        Draft draft;
        /// What was copied, so that it is not written again.
        std::weak_ptr<const Image> root;
    };

    QString m_path;
    QLockFile m_lock;
    mutable std::mutex m_mutex;
    std::vector<Kept> m_kept;
    int m_copyCount = 0;
};

struct Recovered {
    ImagePtr image;
    /// The file that it is an edit of, if that is still as it was.
    std::optional<Loaded> original;
};

[[nodiscard]] Result<Recovered> readDraft(const Registry &registry, const Draft &draft,
                                          const Password &password, Progress &progress);

} // namespace shoebox::model
