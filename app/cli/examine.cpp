#include "app/cli/commands.h"
#include "app/cli/tr.h"
#include "model/inspect/comparison.h"
#include "model/inspect/finder.h"

#include <QJsonArray>
#include <QJsonObject>

namespace shoebox::cli {
namespace {

Result<model::ImagePtr> imageAt(const Invocation &call, const QString &path)
{
    SB_ASSIGN(const model::Location location, call.locate(path));
    SB_ASSIGN(const model::Place place, call.placeAt(location));
    if (place.folder)
        return fail(Tr::tr("This is a folder; name a whole image or archive."));
    return place.image;
}

QString changeId(model::Change change)
{
    constexpr std::array ids{"added", "removed", "changed"};
    return QLatin1String(ids.at(static_cast<std::size_t>(change)));
}

QJsonObject comparisonJson(const QStringList &paths, const model::Comparison &comparison)
{
    QJsonArray files;
    for (const model::FileDifference &file : comparison.files)
        files += QJsonObject{{"change", changeId(file.change)}, {"name", file.name}};
    QJsonArray sectors;
    for (const model::SectorDifference &sector : comparison.sectors) {
        sectors += QJsonObject{{"change", changeId(sector.change)},
                               {"track", sector.address.track},
                               {"side", sector.address.side},
                               {"sector", sector.address.sector}};
    }
    return {{"a", paths[0]},
            {"b", paths[1]},
            {"files", files},
            {"sectors", sectors},
            {"sectors_compared", comparison.sectorsCompared}};
}

QString comparisonText(const model::Comparison &comparison)
{
    QString text;
    for (const model::FileDifference &file : comparison.files)
        text += changeId(file.change).leftJustified(8) + file.name + u'\n';
    for (const model::SectorDifference &sector : comparison.sectors)
        text += changeId(sector.change).leftJustified(8) + fill(Tr::tr("sector %1"), sector.label) + u'\n';
    return text;
}

} // namespace

void runDiff(Invocation &call)
{
    const QStringList &paths = call.arguments();
    call.run(paths[0], [&](Outcome &outcome) -> Status {
        SB_ASSIGN(const model::ImagePtr left, imageAt(call, paths[0]));
        const auto right = imageAt(call, paths[1]);
        if (!right) {
            outcome.record(paths[1], fail(right.error()));
            return {};
        }
        SB_ASSIGN(const model::Comparison comparison, model::compare(*left, **right, Terminal::progress()));
        if (call.has("json"))
            outcome.print(comparisonJson(paths, comparison));
        else
            outcome.print(comparisonText(comparison));
        if (!comparison.isEmpty())
            outcome.worsen(Exit::Damaged);
        return {};
    });
}

void runFind(Invocation &call)
{
    const QString path = call.arguments()[0];
    const QString typed = call.arguments()[1];
    call.run(path, [&](Outcome &outcome) -> Status {
        SB_ASSIGN(const model::ImagePtr image, imageAt(call, path));
        SB_ASSIGN(const model::Pattern pattern,
                  call.has("hex") ? model::Pattern::fromHex(typed)
                                  : model::Pattern::fromText(typed, image->container().charset()));
        SB_ASSIGN(const model::Hits hits, model::findInImage(*image, pattern, Terminal::progress()));
        const auto print = [&](const QString &place, const model::Hit &hit) {
            outcome.print(place + " +$" + hexDigits(static_cast<quint64>(hit.offset), 2) + u'\n');
        };
        for (const model::Hit &hit : hits.inFiles)
            print(image->index().path(*hit.entry), hit);
        for (const model::Hit &hit : hits.inSectors)
            print(fill(Tr::tr("sector %1"), image->container().sectors()->layout().label(*hit.sector)), hit);
        for (const QString &problem : hits.unreadable)
            outcome.tell(path, problem, Exit::Damaged);
        outcome.tellDamage(path, image->listing().findings);
        if (hits.truncated)
            outcome.tell(path, fill(Tr::tr("Only the first %1 hits are shown."), model::Hits::limit));
        return {};
    });
}

} // namespace shoebox::cli
