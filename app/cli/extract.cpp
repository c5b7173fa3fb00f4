#include "app/cli/commands.h"
#include "app/cli/output_folder.h"
#include "app/cli/path_groups.h"
#include "app/cli/tr.h"
#include "model/edit/conversion.h"
#include "model/files/extraction.h"

#include <QDir>

namespace shoebox::cli {
namespace {

Status extractProduct(const Invocation &call, const model::Location &location, const QString &id,
                      const QString &folder)
{
    SB_ASSIGN(const model::Place place, call.placeAt(location));
    const Container &container = place.image->container();
    const std::vector<Product> products = container.products();
    const auto product = std::ranges::find(products, id, &Product::id);
    if (product == products.end()) {
        QStringList forms = formsOf(call.registry());
        std::ranges::transform(products, std::back_inserter(forms), &Product::id);
        return fail(fill(Tr::tr("Here --as takes one of: %1."), forms.join(u", ")));
    }
    SB_ASSIGN(const TypedSettings settings, call.settings());
    SB_ASSIGN(const Options options, model::parseOptions(product->options, settings));
    QDir().mkpath(folder);
    const QString name = QFileInfo(place.image->name()).completeBaseName() + u'.' + product->extension;
    return model::writeHostFile(
        model::pathIn(folder, model::safeHostName(name)), call.overwrite(),
        [&](const Sink &sink) { return container.produce(id, options, sink, Terminal::progress()); });
}

Status extractLocation(const Invocation &call, const model::Location &location, const QString &folder,
                       Outcome &outcome)
{
    const QString form = call.value("as").value_or(QStringLiteral("raw"));
    if (!formsOf(call.registry()).contains(form))
        return extractProduct(call, location, form, folder);

    const model::ExtractOptions options{call.has("force") ? model::OnExisting::Replace
                                                          : model::OnExisting::Refuse,
                                        form == u"raw" ? QString() : form, call.has("recursive")};
    const model::ImagePtr image =
        location.entries.empty() ? location.image->unwrapped(Terminal::progress()) : location.image;
    const EntryIds ids = location.entries.empty() ? model::worthExtracting(*image, {}) : location.entries;
    SB_ASSIGN(const model::Extracted extracted,
              model::extract(image, ids, folder, options, Terminal::progress()));
    outcome.tellDamage(location.path(), image->listing().findings, location.entries);
    for (const QString &problem : extracted.problems)
        outcome.tell(location.path(), problem, Exit::Damaged);
    return {};
}

Status extractGroup(const Invocation &call, const model::Input &first, const QStringList &others,
                    const QString &folder, Outcome &outcome)
{
    SB_ASSIGN(const std::vector<model::Location> locations, locateGroup(call, first, others));
    if (locations.size() == 1)
        return extractLocation(call, locations.front(), folder, outcome);
    OutputFolder below(call.registry(), folder);
    for (const model::Location &location : locations)
        outcome.record(location.path(), below.claim({location.path()}).and_then([&](const QString &own) {
            return extractLocation(call, location, own, outcome);
        }));
    return {};
}

} // namespace

void runExtract(Invocation &call)
{
    const auto folder = call.value("output");
    if (!folder || folder->isEmpty()) {
        call.run(call.arguments().first(),
                 [](Outcome &) { return fail(Tr::tr("Say where to with -o DIR.")); });
        return;
    }
    const PathGroups groups(call.arguments());
    OutputFolder output(call.registry(), *folder);
    call.runForEach(groups.leaders, [&](const model::Input &input) -> Work {
        const bool isNamed = input.relativePath.isEmpty();
        const Result<QString> target =
            isNamed && groups.leaders.size() == 1
                ? *folder
                : output.claim({isNamed ? model::hostPart(input.path) : input.path, input.relativePath});
        return [&call, input, target,
                others = isNamed ? groups.followers[input.path] : QStringList()](Outcome &outcome) {
            return target.and_then(
                [&](const QString &path) { return extractGroup(call, input, others, path, outcome); });
        };
    });
}

void runCat(Invocation &call)
{
    const QString path = call.arguments().first();
    call.run(path, [&](Outcome &outcome) -> Status {
        SB_ASSIGN(const model::Location location, call.locate(path));
        const Listing &listing = location.image->listing();
        const bool isOneFile =
            location.image->can(Capability::Wrapper) || location.image->info().medium == Medium::SingleFile;
        EntryIds ids = location.entries;
        if (ids.empty() && isOneFile)
            ids = location.image->index().childrenOf({});
        if (ids.empty() ||
            std::ranges::any_of(ids, [&](EntryId id) { return listing[id].kind == EntryKind::Folder; }))
            return fail(Tr::tr("This holds files; name one of them."));
        for (const EntryId id : ids) {
            Terminal::progress().expect(listing[id].size);
            const Status status =
                location.image->container().read(id, call.terminal().sink(), Terminal::progress());
            if (!status && status.error().kind != ErrorKind::Damaged)
                return status;
            if (!status || listing[id].damaged) {
                outcome.tell(location.path(id),
                             status ? Tr::tr("It is damaged; this is what could be read.")
                                    : status.error().message,
                             Exit::Damaged);
            }
        }
        outcome.tellDamage(path, listing.findings, ids);
        return {};
    });
}

} // namespace shoebox::cli
