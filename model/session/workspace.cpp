#include "model/session/workspace.h"

#include "model/tr.h"

#include <QFileInfo>

namespace shoebox::model {

Workspace::Workspace(const Registry &registry)
    : m_registry(registry)
{
}

DocumentPtr Workspace::find(const QString &path) const
{
    const QFileInfo wanted(path);
    for (const auto &known : m_documents) {
        DocumentPtr document = known.lock();
        if (document && std::ranges::any_of(document->stamps, [&](const Stamp &stamp) {
                return stamp.path == path || (wanted.exists() && QFileInfo(stamp.path) == wanted);
            }))
            return document;
    }
    return nullptr;
}

DocumentPtr Workspace::adopt(const QString &path, const Loaded &loaded)
{
    if (DocumentPtr open = path.isEmpty() ? nullptr : find(path))
        return open;
    std::erase_if(m_documents, [](const auto &document) { return document.expired(); });
    const auto document =
        std::make_shared<Document>(Document{path, loaded.image, loaded.image, loaded.stamps});
    m_documents.push_back(document);
    return document;
}

DocumentPtr Workspace::recover(const ImagePtr &draft, const DocumentPtr &original, const QStringList &donors)
{
    DocumentPtr document = original;
    if (!original || original->isModified() || hasHistory(original)) {
        // A twin stands for its saved state, so that it counts as modified.
        document = adopt(
            {}, {std::make_shared<const Image>(m_registry, Opened{&draft->format(), draft->sharedContainer()},
                                               Image::Origin{draft->name(), draft->password()})});
    }
    writable(document).root = draft;
    writable(document).formerDonors = donors;
    announce();
    return document;
}

bool Workspace::hasHistory(const DocumentPtr &document) const
{
    const auto concernsIt = [&](const Step &step) {
        return std::ranges::find(step.revisions, document, &Revision::document) != step.revisions.end();
    };
    return std::ranges::any_of(m_done, concernsIt) || std::ranges::any_of(m_undone, concernsIt);
}

void Workspace::addRoot(const Root &root)
{
    if (std::ranges::find(m_roots, root) != m_roots.end())
        return;
    m_roots.push_back(root);
    announce();
}

void Workspace::closeRoot(const Root &root)
{
    const Root closing = root;
    const auto isDropped = [&](const DocumentPtr &document) {
        return !document || belongsTo(document, closing);
    };
    // A move adds first, and removes last. What is left of one must never take a file out of the only image
    // that has it; such a step goes, and with it all that depend on it.
    for (std::deque<Step> *steps : {&m_done, &m_undone}) {
        const auto wouldLoseFiles = [&](const Step &step) {
            const bool receiverGoes = isDropped(step.revisions.front().document);
            return receiverGoes != isDropped(step.revisions.back().document) &&
                   receiverGoes == (steps == &m_undone);
        };
        steps->erase(steps->begin(), std::find_if(steps->rbegin(), steps->rend(), wouldLoseFiles).base());
        for (Step &step : *steps)
            std::erase_if(step.revisions,
                          [&](const Revision &revision) { return isDropped(revision.document); });
        std::erase_if(*steps, [](const Step &step) { return step.revisions.empty(); });
    }
    std::erase_if(m_documents, [&](const auto &document) { return isDropped(document.lock()); });
    std::erase(m_roots, closing);
    announce();
}

std::vector<DocumentPtr> Workspace::unsaved(const std::optional<Root> &root) const
{
    std::vector<DocumentPtr> documents = m_modified;
    if (root)
        std::erase_if(documents, [&](const DocumentPtr &document) { return !belongsTo(document, *root); });
    return documents;
}

QStringList Workspace::donorsOf(const std::vector<DocumentPtr> &documents) const
{
    QStringList donors;
    for (const DocumentPtr &document : documents)
        donors += document->formerDonors;
    for (const Step &step : m_done) {
        // A move adds first, and removes last.
        const DocumentPtr &donor = step.revisions.back().document;
        const bool isLeftWithout = !donor->isModified() || std::ranges::count(documents, donor) == 0;
        if (isLeftWithout && std::ranges::count(documents, step.revisions.front().document) > 0)
            donors += donor->title();
    }
    donors.removeDuplicates();
    return donors;
}

bool Workspace::belongsTo(const DocumentPtr &document, const Root &root) const
{
    const auto shows = [&](const Root &candidate) {
        const auto *folder = std::get_if<QString>(&candidate);
        return folder ? document->path.startsWith(pathIn(*folder, {}))
                      : std::get<DocumentPtr>(candidate) == document;
    };
    return shows(root) &&
           std::ranges::none_of(m_roots, [&](const Root &other) { return other != root && shows(other); });
}

Status Workspace::commit(const QString &text, const Revisions &revisions, quint64 gesture)
{
    if (revisions.empty())
        return {};
    std::map<DocumentPtr, ImagePtr> roots;
    for (const Revision &revision : revisions) {
        ImagePtr &root = roots.try_emplace(revision.document, revision.document->root).first->second;
        const bool isOpen = std::ranges::any_of(
            m_documents, [&](const auto &open) { return open.lock() == revision.document; });
        if (!isOpen || root != revision.before->root())
            return fail(fill(Tr::tr("%1 has changed in the meantime, so nothing was done."),
                             revision.document->title()));
        root = revision.after->root();
    }

    std::vector<ImagePtr> images;
    for (const Revision &revision : revisions) {
        writable(revision.document).root = revision.after->root();
        images.push_back(revision.after);
    }
    if (gesture != 0 && !m_done.empty() && m_done.back().gesture == gesture &&
        m_done.back().revisions.back().after->root() == revisions.front().before->root())
        m_done.back().revisions.back().after = revisions.back().after;
    else
        m_done.push_back({text, revisions, gesture});
    if (m_done.size() > undoLimit)
        m_done.pop_front();
    m_undone.clear();
    announce(images);
    return {};
}

void Workspace::markSaved(const DocumentPtr &document, const ImagePtr &root, const Stamps &stamps)
{
    Document &saved = writable(document);
    if (std::ranges::find(stamps, saved.path, &Stamp::path) == stamps.end())
        saved.path = stamps.front().path;
    saved.saved = root;
    saved.stamps = stamps;
    saved.formerDonors.clear();
    announce();
}

void Workspace::reload(const DocumentPtr &document, const Loaded &loaded, const QString &text)
{
    Document &reloaded = writable(document);
    const bool hadChanges = reloaded.isModified();
    reloaded.saved = loaded.image;
    reloaded.stamps = loaded.stamps;
    if (hadChanges || hasHistory(document) || !m_undone.empty()) {
        std::ignore = commit(text, {{document, reloaded.root, loaded.image}});
    } else {
        reloaded.root = loaded.image;
        announce();
    }
}

std::optional<QString> Workspace::undoText() const
{
    return m_done.empty() ? std::nullopt : std::optional(m_done.back().text);
}

std::optional<QString> Workspace::redoText() const
{
    return m_undone.empty() ? std::nullopt : std::optional(m_undone.back().text);
}

void Workspace::undo()
{
    if (m_done.empty())
        return;
    Step &step = m_undone.emplace_back(std::move(m_done.back()));
    m_done.pop_back();
    step.gesture = 0;
    std::vector<ImagePtr> images;
    std::for_each(step.revisions.rbegin(), step.revisions.rend(), [&](const Revision &revision) {
        writable(revision.document).root = revision.before->root();
        images.push_back(revision.before);
    });
    announce(images);
}

void Workspace::redo()
{
    if (m_undone.empty())
        return;
    const Step &step = m_done.emplace_back(std::move(m_undone.back()));
    m_undone.pop_back();
    std::vector<ImagePtr> images;
    for (const Revision &revision : step.revisions) {
        writable(revision.document).root = revision.after->root();
        images.push_back(revision.after);
    }
    announce(images);
}

Document &Workspace::writable(const DocumentPtr &document)
{
    // adopt() made each one, and not as a constant.
    return *std::const_pointer_cast<Document>(document);
}

void Workspace::announce(const std::vector<ImagePtr> &images)
{
    std::vector<DocumentPtr> modified;
    for (const auto &known : m_documents) {
        if (DocumentPtr document = known.lock(); document && document->isModified())
            modified.push_back(std::move(document));
    }
    m_modified = std::move(modified);
    emit changed(images);
}

} // namespace shoebox::model
