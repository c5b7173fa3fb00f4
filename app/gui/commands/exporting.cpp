#include "app/gui/commands/exporting.h"

#include "app/gui/dialogs/file_dialogs.h"
#include "app/gui/dialogs/options_dialog.h"
#include "app/gui/dialogs/questions.h"
#include "app/gui/support/messages.h"
#include "app/gui/support/widgets.h"
#include "model/files/host_names.h"
#include "model/inspect/export.h"
#include "model/inspect/previews.h"
#include "model/session/emulator.h"

#include <QFileInfo>

namespace shoebox::gui {
namespace {

void writeExport(Session &session, const QString &path,
                 const std::function<Status(const Sink &, Progress &)> &produce)
{
    session.run(
        Tr::tr("Exporting"), path,
        [path, produce](Progress &progress) {
            return model::writeHostFile(path, model::Overwrite::Anything,
                                        [&](const Sink &sink) { return produce(sink, progress); });
        },
        [&session, path] { emit session.said(fill(Tr::tr("Wrote %1."), printable(path))); });
}

void tellExtracted(Session &session, const QString &folder, const model::Extracted &extracted)
{
    const QString summary =
        fill(Tr::tr("Extracted %n file(s) to %1.", nullptr, extracted.fileCount), printable(folder));
    emit session.said(summary);
    if (!extracted.problems.isEmpty()) {
        inform(session.window(), QMessageBox::Warning, summary, extracted.problems);
    }
}

QString descriptionOf(model::ExportKind kind)
{
    const QStringList names{Tr::tr("Text (UTF-8)"), Tr::tr("PNG picture"), Tr::tr("WAV sound"),
                            Tr::tr("CSV table")};
    return names.at(static_cast<qsizetype>(kind));
}

} // namespace

void extractEntries(Session &session, const model::ImagePtr &image, const EntryIds &ids)
{
    const auto chosen = chooseFolder(session, Tr::tr("Extract To"));
    if (!chosen)
        return;
    const QString &folder = *chosen;
    const model::ExtractOptions wanted{.exporter = session.preferences().exporter()};
    const auto look = [=](Progress &progress) {
        return model::existingTargets(image, ids, folder, wanted, progress);
    };
    session.run(Tr::tr("Extracting"), image->name(), look, [=, &session](const QStringList &existing) {
        const auto answer =
            existing.isEmpty() ? model::OnExisting::Refuse : askAboutExisting(session.window(), existing);
        if (!answer)
            return;
        const model::ExtractOptions options{*answer, wanted.exporter};
        session.run(
            Tr::tr("Extracting"), image->name(),
            [=](Progress &progress) { return model::extract(image, ids, folder, options, progress); },
            [&session, folder](const model::Extracted &extracted) {
                tellExtracted(session, folder, extracted);
            });
    });
}

void exportPreview(Session &session, const std::shared_ptr<const Preview> &preview, const QString &name)
{
    const std::vector<model::ExportKind> kinds = model::exportKindsOf(*preview);
    std::vector<FileKind> offered;
    offered.reserve(kinds.size());
    for (const model::ExportKind kind : kinds)
        offered.push_back({descriptionOf(kind), {model::extensionOf(kind)}});
    const QString stem = QFileInfo(model::safeHostName(name)).completeBaseName();
    if (const auto target = chooseTarget(session, Tr::tr("Export"),
                                         stem + u'.' + model::extensionOf(kinds.front()), offered)) {
        writeExport(session, target->path,
                    [preview, kind = kinds[target->kind]](const Sink &sink, Progress &progress) {
                        return model::exportPreview(*preview, kind, sink, progress);
                    });
    }
}

void exportProduct(Session &session, const model::ImagePtr &image, const Product &product)
{
    const auto options =
        product.options.empty() ? Options() : askForOptions(session.window(), product.name, product.options);
    const QString name =
        QFileInfo(model::safeHostName(image->name())).completeBaseName() + u'.' + product.extension;
    if (const auto target =
            options ? chooseTarget(session, product.name, name, {{product.name, {product.extension}}})
                    : std::nullopt) {
        writeExport(session, target->path,
                    [image, id = product.id, options = *options](const Sink &sink, Progress &progress) {
                        return image->container().produce(id, options, sink, progress);
                    });
    }
}

void openInEmulator(Session &session)
{
    const model::ImagePtr image = session.selection().place.image;
    const Machine machine = *image->info().machine;
    const auto work = [image, folder = session.scratchFolder(),
                       command = session.preferences().emulator(machine)](Progress &progress) {
        return folder
            .and_then(
                [&](const QString &path) { return model::startEmulator(*image, command, path, progress); })
            .map_error([](Error error) {
                error.message += u' ' + Tr::tr("The command can be set in Preferences.");
                return error;
            });
    };
    session.run(Tr::tr("Starting the emulator"), image->name(), work, [&session] {
        emit session.said(Tr::tr("The emulator has a copy: what it writes does not come back."));
    });
}

} // namespace shoebox::gui
