#include "app/cli/commands.h"
#include "app/cli/path_groups.h"
#include "app/cli/tr.h"
#include "model/edit/addition.h"
#include "model/edit/conversion.h"
#include "model/edit/edits.h"

#include <QFileInfo>

namespace shoebox::cli {
namespace {

Result<model::Cargo> cargoFrom(const Invocation &call, const QString &source)
{
    if (QFileInfo::exists(source))
        return model::cargoFromHost({source}, Terminal::progress());
    return call.locate(source)
        .and_then([](const model::Location &location) {
            // "a.d64/" is all that is on the disk.
            const EntryIds &ids =
                location.entries.empty() ? location.image->index().childrenOf({}) : location.entries;
            return model::cargoFromImage(*location.image, ids, Terminal::progress());
        })
        .map_error([&](const Error &error) { return error.about(source); });
}

Result<model::Cargo> requestedCargo(const Invocation &call)
{
    model::Cargo cargo;
    for (const QString &source : call.arguments().sliced(1)) {
        SB_ASSIGN(model::Cargo more, cargoFrom(call, source));
        cargo.append(std::move(more));
    }
    if (call.has("name") && cargo.arrivals.size() != 1)
        return fail(Tr::tr("--name goes with exactly one file."));
    std::optional<int> recordSize;
    if (const auto typed = call.value("record-size")) {
        SB_ASSIGN(recordSize, parseInteger(QStringLiteral("--record-size"), *typed));
    }
    for (Arrival &arrival : cargo.arrivals) {
        arrival.name = call.value("name");
        arrival.type = call.value("type");
        arrival.recordSize = recordSize;
    }
    return cargo;
}

Status addTo(const Invocation &call, const QString &path, Outcome &outcome)
{
    SB_ASSIGN(const model::Location location, call.locate(path));
    SB_ASSIGN(const model::Place place, call.placeAt(location));
    SB_ASSIGN(const TypedSettings settings, call.settings());
    SB_ASSIGN(Options options, model::parseOptions(place.image->container().addOptions(), settings));
    SB_ASSIGN(model::Cargo cargo, requestedCargo(call));
    const Exit status = cargo.problems.isEmpty() ? Exit::Done : Exit::Damaged;

    model::Addition addition(place.image, std::move(cargo),
                             {.folder = place.folder, .options = std::move(options)});
    for (const QString &refusal : addition.refusals())
        outcome.tell(path, refusal, Exit::Failed);
    for (model::Addition::Clash &clash : addition.clashes()) {
        clash.answer = call.has("force") ? model::OnClash::Replace : model::OnClash::KeepBoth;
        if (!call.has("force") && !call.has("keep-both")) {
            outcome.tell(path,
                         fill(Tr::tr("“%1” exists already; use --force, --keep-both or --name."), clash.name),
                         Exit::Failed);
        }
    }
    if (outcome.exit == Exit::Failed)
        return {};
    const Edited edited = addition.apply();
    SB_TRY(call.commit(location, *place.image, edited));
    for (const QString &loss : addition.losses())
        outcome.tell(path, loss, status);
    outcome.tellDamage(path, (*edited)->listing().findings);
    return {};
}

Status removeGroup(const Invocation &call, const QString &leader, const QStringList &followers)
{
    SB_ASSIGN(std::vector<model::Location> locations, locateGroup(call, {leader}, followers));
    // The deepest first: removing entries moves the slots through which deeper images are reached.
    std::ranges::sort(locations, std::greater<>(),
                      [](const model::Location &l) { return l.image->route().size(); });
    const model::ImagePtr original = locations.front().image->root();
    model::ImagePtr root = original;
    for (const model::Location &location : locations) {
        if (location.entries.empty())
            return fail(Tr::tr("This is the image itself; name an entry in it."));
        SB_ASSIGN(model::ImagePtr image, location.image->below(root, Terminal::progress()));
        SB_ASSIGN(image, image->with(image->container().remove(location.entries), Terminal::progress()));
        root = image->root();
    }
    return call.commit(locations.front(), *original, root->sharedContainer());
}

} // namespace

void runAdd(Invocation &call)
{
    const QString path = call.arguments().first();
    call.run(path, [&](Outcome &outcome) { return addTo(call, path, outcome); });
}

void runRemove(Invocation &call)
{
    const PathGroups groups(call.arguments());
    for (const QString &leader : groups.leaders)
        call.run(leader, [&](Outcome &) { return removeGroup(call, leader, groups.followers[leader]); });
}

void runRename(Invocation &call)
{
    const QString path = call.arguments().first();
    call.run(path, [&](Outcome &) -> Status {
        SB_ASSIGN(const model::Location location, call.locate(path));
        SB_ASSIGN(const std::optional<EntryId> entry, location.single());
        if (!entry)
            return fail(Tr::tr("This is the image itself; name an entry in it."));
        return call.commit(location, *location.image,
                           model::renameEntry(*location.image, *entry, call.arguments()[1]));
    });
}

} // namespace shoebox::cli
