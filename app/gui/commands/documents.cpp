#include "app/gui/commands/documents.h"

#include "app/gui/dialogs/file_dialogs.h"
#include "app/gui/dialogs/options_dialog.h"
#include "app/gui/dialogs/questions.h"
#include "app/gui/support/messages.h"
#include "app/gui/support/widgets.h"
#include "model/edit/conversion.h"
#include "model/files/host_names.h"

#include <QDir>
#include <QPushButton>

namespace shoebox::gui {

using model::DocumentPtr;
using model::ImagePtr;

Documents::Documents(Session &session)
    : m_session(session)
{
    connect(&session.job(), &model::Job::runningChanged, this, &Documents::openNext, Qt::QueuedConnection);
}

void Documents::open(const QStringList &paths)
{
    for (const QString &path : paths)
        m_waiting += QDir::cleanPath(QFileInfo(path).absoluteFilePath());
    openNext();
}

void Documents::openNext()
{
    while (!m_waiting.isEmpty() && !m_session.job().isRunning()) {
        const QString path = m_waiting.takeFirst();
        if (!QFileInfo(path).isDir()) {
            openFile(path, {});
            continue;
        }
        m_session.workspace().addRoot(path);
        m_session.preferences().noteRecentFile(path);
        const auto &roots = m_session.workspace().roots();
        const QModelIndex row = m_session.tree().index(
            static_cast<int>(std::ranges::find(roots, model::Workspace::Root(path)) - roots.begin()), 0);
        m_session.select({row});
        emit opened(row);
    }
}

void Documents::openFile(const QString &path, const model::Password &password)
{
    const QString hostPath = model::hostPart(path);
    const DocumentPtr known = m_session.workspace().find(hostPath);
    const auto work = [&registry = m_session.registry(), path, hostPath, password,
                       root = known ? known->root : nullptr](Progress &progress) -> Result<model::Location> {
        SB_ASSIGN(model::Location location,
                  root ? model::locateBelow({hostPath, {}, root}, path.sliced(hostPath.size()), progress)
                       : model::locate(registry, path, password, progress));
        if (location.entries.empty())
            location.image = location.image->unwrapped(progress);
        std::ignore = location.image->index();
        return location;
    };
    m_session.job().start(
        fill(tr("Opening %1"), printable(QFileInfo(path).fileName())), work,
        [this, path, known](const Result<model::Location> &location) {
            if (location) {
                m_session.preferences().noteRecentFile(location->hostPath);
                show(known ? known
                           : m_session.workspace().adopt(location->hostPath,
                                                         {location->image->root(), location->stamps}),
                     *location);
                if (!known && location->image->listing().needsPassword)
                    QTimer::singleShot(0, this,
                                       [this, row = m_session.selection().imageRow] { unlock(row); });
            } else if (!model::wantsPassword(location.error())) {
                m_session.report(path, location.error());
            } else if (const model::Password typed = m_session.askPassword(path, location.error())) {
                openFile(path, typed);
            }
        });
}

void Documents::show(const DocumentPtr &document, const model::Location &location)
{
    model::TreeModel &tree = m_session.tree();
    if (!model::documentRow(tree, document).isValid())
        m_session.workspace().addRoot(document);
    const QPersistentModelIndex documentRow = model::documentRow(tree, document);
    const bool isCurrent = location.image->root() == document->root;
    const QPersistentModelIndex row =
        isCurrent ? m_session.loader().attach(documentRow, location.image) : QModelIndex(documentRow);
    m_session.select({row.isValid() ? row : documentRow});
    if (isCurrent && !location.entries.empty())
        m_session.selectEntries(location.entries);
    emit opened(row);
}

void Documents::showNew(const Result<ImagePtr> &image, const QString &name)
{
    if (image)
        show(m_session.workspace().adopt({}, {*image}), {.image = *image});
    else
        m_session.report(name, image.error());
}

void Documents::openSample()
{
    const Registry &registry = m_session.registry();
    const Sample &sample = registry.samples().front();
    Progress unwatched;
    showNew(sample.build(registry)
                .and_then([&](const Blob &data) {
                    return registry.open({sample.fileName, data}, unwatched);
                })
                .map([&](const Opened &read) {
                    return std::make_shared<const model::Image>(registry, read,
                                                                model::Image::Origin{sample.fileName});
                }),
            sample.fileName);
}

void Documents::create(const QString &title, std::initializer_list<Medium> media)
{
    const auto wanted = askForNewImage(m_session.window(), title, m_session.registry(), media);
    if (!wanted)
        return;
    const QString label = wanted->options[QStringLiteral("name")].text().trimmed().toLower();
    const QString extension = model::usualExtension(wanted->format->info().extensions);
    model::HostNamer namer;
    for (const model::Workspace::Root &root : m_session.workspace().roots()) {
        if (const auto *document = std::get_if<DocumentPtr>(&root))
            std::ignore = namer.claim((*document)->title());
    }
    const QString name = namer.claim((label.isEmpty() ? tr("untitled") : label) +
                                     (extension.isEmpty() ? QString() : u'.' + extension));
    showNew(model::createImage(m_session.registry(), *wanted->format, name, wanted->options), name);
}

void Documents::save(const DocumentPtr &document, const Then &then)
{
    if (document->path.isEmpty())
        saveAs(document, document->root, then);
    else
        store(document, document->path, model::Overwrite::Unchanged, then);
}

void Documents::saveAll(std::vector<DocumentPtr> documents, const Then &then)
{
    if (documents.empty()) {
        if (then)
            then();
        return;
    }
    const DocumentPtr first = documents.front();
    documents.erase(documents.begin());
    save(first, [this, documents, then] { saveAll(documents, then); });
}

void Documents::store(const DocumentPtr &document, const QString &path, model::Overwrite overwrite,
                      const Then &then)
{
    if (!m_session.ensureIdle())
        return;
    const ImagePtr root = document->root;
    const auto work = [root, path, overwrite, known = document->stamps](Progress &progress) {
        return model::storeContainer(root->container(), path, overwrite, known, progress);
    };
    m_session.job().start(
        fill(tr("Saving %1"), document->title()), work, [=, this](const Result<model::Stamps> &stamps) {
            if (stamps) {
                m_session.workspace().markSaved(document, root, *stamps);
                m_session.preferences().noteRecentFile(document->path);
                emit m_session.said(fill(tr("Saved %1."), printable(document->path)));
                if (then)
                    then();
                return;
            }
            if (stamps.error().kind == ErrorKind::Cancelled) {
                m_session.report(path, stamps.error());
                return;
            }
            QMessageBox box(m_session.window());
            prepareMessage(box, QMessageBox::Warning,
                           fill(tr("%1 was not saved. Your changes are still here."), printable(path)),
                           {stamps.error().message});
            QPushButton *elsewhere = box.addButton(tr("Save &As…"), QMessageBox::AcceptRole);
            const QPushButton *anyway =
                stamps.error().kind == ErrorKind::ChangedOnDisk && overwrite == model::Overwrite::Unchanged
                    ? box.addButton(tr("&Overwrite"), QMessageBox::DestructiveRole)
                    : nullptr;
            box.addButton(QMessageBox::Cancel);
            box.setDefaultButton(elsewhere);
            box.exec();
            if (box.clickedButton() == elsewhere)
                saveAs(document, document->root, then);
            else if (anyway && box.clickedButton() == anyway)
                store(document, path, model::Overwrite::Anything, then);
        });
}

void Documents::saveAs(const DocumentPtr &document, const ImagePtr &image, const Then &then)
{
    std::vector<const Format *> formats{&image->format()};
    std::ranges::copy_if(
        m_session.registry().formats(), std::back_inserter(formats),
        [&](const Format *format) { return format->info().canCreate && format != &image->format(); });
    std::vector<FileKind> kinds;
    kinds.reserve(formats.size());
    for (const Format *format : formats)
        kinds.push_back({format->info().name, format->info().extensions});
    const bool isStored = !image->parent() && !document->path.isEmpty();
    const auto target = chooseTarget(m_session, tr("Save As"),
                                     isStored ? document->path : model::safeHostName(image->name()), kinds);
    if (!target)
        return;
    const QString path = target->path;
    // An image in an open folder stays the file that its row stands for.
    const bool isOwnFile = m_session.workspace().find(path) == document;
    const bool staysItself = target->kind == 0 && !image->parent() &&
                             (isOwnFile || !model::isShownInFolder(m_session.tree(), document));
    if (const DocumentPtr other = m_session.workspace().find(path);
        other && !(other == document && staysItself)) {
        m_session.report(path,
                         {.message = tr("This file is open here. Close it first, or choose another name.")});
        return;
    }
    // The dialog has asked about the name that was typed, but not about the other files of a set.
    const auto overwrite = QFileInfo::exists(path) ? model::Overwrite::Anything : model::Overwrite::Unchanged;
    if (staysItself) {
        store(document, path, overwrite, then);
        return;
    }
    const auto convert =
        [image, wanted = model::ConversionTarget{formats[target->kind], QFileInfo(path).fileName()}](
            Progress &progress) { return model::convertImage(image, wanted, progress); };
    m_session.run(tr("Converting"), path, convert, [=, this](const Conversion &conversion) {
        const QString question = fill(tr("%1 cannot hold all of %2."), printable(QFileInfo(path).fileName()),
                                      printable(image->name()));
        if (conversion.losses.isEmpty() ||
            confirm(m_session.window(), question, conversion.losses, tr("&Save Anyway")))
            storeCopy(conversion.container, path, overwrite, then);
    });
}

void Documents::storeCopy(const ContainerPtr &container, const QString &path, model::Overwrite overwrite,
                          const Then &then)
{
    m_session.run(
        tr("Saving"), path,
        [=](Progress &progress) { return model::storeContainer(*container, path, overwrite, {}, progress); },
        [this, then](const model::Stamps &stamps) {
            // The original stays open beside it: a conversion may have lost something.
            if (then)
                then();
            else
                open({stamps.front().path});
        });
}

void Documents::revert(const DocumentPtr &document, const model::Password &password)
{
    m_session.run(
        tr("Reading"), document->path,
        [&registry = m_session.registry(), path = document->path, password](Progress &progress) {
            return model::loadImage(registry, path, password, progress);
        },
        [this, document](const model::Loaded &loaded) {
            m_session.workspace().reload(document, loaded, fill(tr("Revert %1"), document->title()));
        });
}

void Documents::unlock(const QModelIndex &imageRow)
{
    const QPersistentModelIndex row = imageRow;
    const model::Item item = m_session.tree().item(row);
    if (!item.inner)
        return;
    // It is read again from the host, which would drop them.
    if (!item.inner->parent() && item.document->isModified()) {
        m_session.report(item.inner->name(),
                         {.message = tr("Save or undo your changes before you enter the password.")});
        return;
    }
    const model::Password password =
        m_session.askPassword(item.inner->name(), {.message = tr("Its files are encrypted.")});
    if (password && item.inner->parent())
        m_session.loader().open(row, model::TreeLoader::Intent::Open, password);
    else if (password)
        m_session.whenIdle([this, document = item.document, password] { revert(document, password); });
}

void Documents::settle(const std::optional<model::Workspace::Root> &root, const Then &then)
{
    if (!m_session.ensureIdle())
        return;
    const std::vector<DocumentPtr> unsaved = m_session.workspace().unsaved(root);
    QStringList titles;
    std::ranges::transform(unsaved, std::back_inserter(titles), &model::Document::title);
    const Unsaved answer = unsaved.empty() ? Unsaved::Discard : askAboutUnsaved(m_session.window(), titles);
    if (answer == Unsaved::Save)
        saveAll(unsaved, then);
    else if (answer == Unsaved::Discard &&
             agreesToLoseMovedFiles(m_session.window(), m_session.workspace().donorsOf(unsaved)))
        then();
}

void Documents::close(const model::Workspace::Root &root)
{
    settle(root, [this, root] { m_session.workspace().closeRoot(root); });
}

} // namespace shoebox::gui
