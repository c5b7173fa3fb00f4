#include "app/gui/dialogs/file_dialogs.h"

#include "app/gui/support/widgets.h"
#include "model/files/host_names.h"

#include <QFileDialog>
#include <QStandardPaths>

namespace shoebox::gui {
namespace {

QString filterFor(const FileKind &kind)
{
    QStringList patterns;
    for (const QString &extension : kind.extensions)
        patterns += "*." + extension;
    // Brackets in the description would be taken for the patterns.
    const QString description = QString(kind.description).replace(u'(', u'[').replace(u')', u']');
    return description + " (" + (patterns.isEmpty() ? QStringLiteral("*") : patterns.join(u' ')) + u')';
}

/// Qt's own dialog knows only the home folder.
void addUsualPlaces(QFileDialog &dialog)
{
    QList<QUrl> places = dialog.sidebarUrls();
    for (const auto place : {QStandardPaths::DesktopLocation, QStandardPaths::DocumentsLocation,
                             QStandardPaths::DownloadLocation}) {
        const QString folder = QStandardPaths::writableLocation(place);
        if (QFileInfo(folder).isDir() && !places.contains(QUrl::fromLocalFile(folder)))
            places += QUrl::fromLocalFile(folder);
    }
    dialog.setSidebarUrls(places);
}

QStringList chooseExisting(Session &session, const QString &title, QFileDialog::FileMode mode,
                           const QString &filter = {})
{
    const bool wantsFolder = mode == QFileDialog::Directory;
    QFileDialog dialog(session.window(), title, session.preferences().lastFolder(), filter);
    dialog.setFileMode(mode);
    dialog.setOption(wantsFolder ? QFileDialog::ShowDirsOnly : QFileDialog::HideNameFilterDetails);
    addUsualPlaces(dialog);
    const QStringList paths = dialog.exec() == QDialog::Accepted ? dialog.selectedFiles() : QStringList();
    if (!paths.isEmpty())
        session.preferences().setLastFolder(wantsFolder ? paths.first() : QFileInfo(paths.first()).path());
    return paths;
}

} // namespace

QStringList chooseImages(Session &session, const QString &title)
{
    // All files come first: images are told by their content, and often lack their extension.
    FileKind known{Tr::tr("Images and archives")};
    for (const Format *format : session.registry().formats())
        known.extensions += format->info().extensions;
    return chooseExisting(session, title, QFileDialog::ExistingFiles,
                          filterFor({Tr::tr("All files")}) + ";;" + filterFor(known));
}

QStringList chooseFiles(Session &session, const QString &title)
{
    return chooseExisting(session, title, QFileDialog::ExistingFiles);
}

std::optional<QString> chooseFolder(Session &session, const QString &title)
{
    const QStringList folders = chooseExisting(session, title, QFileDialog::Directory);
    return folders.isEmpty() ? std::nullopt : std::optional(folders.first());
}

std::optional<ChosenTarget> chooseTarget(Session &session, const QString &title, const QString &suggestion,
                                         const std::vector<FileKind> &kinds)
{
    QStringList filters;
    std::ranges::transform(kinds, std::back_inserter(filters), filterFor);
    QFileDialog dialog(session.window(), title);
    const auto picked = [&] {
        return static_cast<std::size_t>(std::max<qsizetype>(filters.indexOf(dialog.selectedNameFilter()), 0));
    };
    const auto adoptSuffix = [&] {
        dialog.setDefaultSuffix(model::usualExtension(kinds[picked()].extensions));
    };
    const QFileInfo suggested(QDir(session.preferences().lastFolder()), suggestion);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    addUsualPlaces(dialog);
    dialog.setNameFilters(filters);
    dialog.setDirectory(suggested.path());
    dialog.selectFile(suggested.fileName());
    adoptSuffix();
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, adoptSuffix);
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty())
        return std::nullopt;

    ChosenTarget target{dialog.selectedFiles().first(), picked()};
    session.preferences().setLastFolder(QFileInfo(target.path).path());
    const auto suits = [&](const FileKind &kind) {
        return QDir::match(filterFor(kind).section(u'(', 1).chopped(1), QFileInfo(target.path).fileName());
    };
    const auto named = std::ranges::find_if(
        kinds, [&](const FileKind &kind) { return !kind.extensions.isEmpty() && suits(kind); });
    if (!suits(kinds[target.kind]) && named != kinds.end())
        target.kind = static_cast<std::size_t>(named - kinds.begin());
    return target;
}

} // namespace shoebox::gui
