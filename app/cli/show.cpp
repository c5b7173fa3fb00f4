#include "app/cli/commands.h"
#include "app/cli/tr.h"
#include "model/edit/conversion.h"
#include "model/inspect/export.h"
#include "model/inspect/previews.h"

#include <QFileInfo>

namespace shoebox::cli {
namespace {

struct View {
    ViewerInfo info;
    std::function<Result<Preview>()> show;
};
using Views = std::vector<View>;

void addViewers(Views &views, const Invocation &call, const Subject &subject)
{
    for (const Viewer *viewer : call.registry().viewersFor(subject)) {
        const auto show = [&call, viewer, subject]() -> Result<Preview> {
            SB_ASSIGN(const TypedSettings settings, call.settings());
            SB_ASSIGN(const Options options, model::parseOptions(viewer->options(subject), settings));
            return viewer->show(subject, options);
        };
        views.push_back({viewer->info(), show});
    }
}

Result<Views> viewsAt(const Invocation &call, const QString &path, Outcome &outcome)
{
    Views views;
    const auto location = call.locate(path);
    if (!location) {
        const auto content = model::readHostFile(path);
        if (!content || location.error().kind != ErrorKind::Unsupported)
            return fail(location.error());
        addViewers(views, call, model::subjectFor(File{QFileInfo(path).fileName(), *content}));
        return views;
    }

    SB_ASSIGN(const std::optional<EntryId> entry, location->single());
    const auto place = call.placeAt(*location);
    if (place) {
        if (!place->folder)
            addViewers(views, call, model::subjectFor(*place->image));
        views.push_back({{QStringLiteral("directory"), Tr::tr("Directory")},
                         [at = *place] { return model::directoryPreview(*at.image, at.folder); }});
    }
    if (entry && !(place && place->folder)) {
        SB_ASSIGN(const Blob content, location->image->container().content(*entry, Terminal::progress()));
        addViewers(views, call, model::subjectFor(*location->image, *entry, content));
    }
    outcome.tellDamage(path, location->image->listing().findings, location->entries);
    return views;
}

model::ExportKind kindForName(const QString &fileName)
{
    using enum model::ExportKind;
    for (const auto kind : {Png, Wav, Csv}) {
        if (fileName.endsWith(u'.' + model::extensionOf(kind), Qt::CaseInsensitive))
            return kind;
    }
    return Text;
}

/// The preview of the best view that can be written as `kind`; failing that, the best one.
Result<Preview> previewFor(const Views &views, model::ExportKind kind)
{
    const Result<Preview> best = views.front().show();
    for (const View &view : views) {
        const Result<Preview> preview = &view == &views.front() ? best : view.show();
        if (preview && std::ranges::count(model::exportKindsOf(*preview), kind) > 0)
            return preview;
    }
    return best;
}

Status showOne(const Invocation &call, const QString &path, Outcome &outcome)
{
    SB_ASSIGN(Views views, viewsAt(call, path, outcome));
    QStringList ids;
    for (const View &view : views) {
        ids += view.info.id;
        if (call.has("viewers"))
            outcome.print(view.info.id.leftJustified(20) + u' ' + view.info.name + u'\n');
    }
    if (call.has("viewers"))
        return {};
    if (const auto id = call.value("viewer"))
        std::erase_if(views, [&](const View &view) { return view.info.id != *id; });
    if (views.empty())
        return fail(fill(Tr::tr("No such viewer applies. These do: %1."), ids.join(u", ")));

    const auto file = call.value("output");
    if (!file) {
        SB_ASSIGN(const Preview preview, views.front().show());
        if (std::holds_alternative<Picture>(preview))
            return fail(
                fill(Tr::tr("This is a picture (%1); write it with -o FILE.png."), views.front().info.name));
        return model::exportPreview(preview, model::ExportKind::Text, call.terminal().sink(),
                                    Terminal::progress());
    }
    const model::ExportKind kind = kindForName(*file);
    SB_ASSIGN(const Preview preview, previewFor(views, kind));
    return model::writeHostFile(*file, call.overwrite(), [&](const Sink &sink) {
        return model::exportPreview(preview, kind, sink, Terminal::progress());
    });
}

} // namespace

void runShow(Invocation &call)
{
    const QString path = call.arguments().first();
    call.run(path, [&](Outcome &outcome) { return showOne(call, path, outcome); });
}

} // namespace shoebox::cli
