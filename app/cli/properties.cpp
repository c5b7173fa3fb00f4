#include "app/cli/commands.h"
#include "app/cli/tr.h"
#include "model/edit/edits.h"

#include <QJsonArray>
#include <QJsonObject>

namespace shoebox::cli {
namespace {

struct Described {
    model::ImagePtr image;
    model::Aspect aspect;
};

/// What a PATH's properties belong to. An entry that is a container is both, the container first.
std::vector<Described> describedAt(const Invocation &call, const model::Location &location)
{
    std::vector<Described> all;
    if (const auto place = call.placeAt(location); place && !place->folder && !location.hasWildcards) {
        all.push_back({place->image, model::WholeImage{}});
        if (place->image->info().medium == Medium::SingleFile && !place->image->listing().entries.empty())
            all.push_back({place->image, EntryIds{EntryId{}}});
    }
    if (!location.entries.empty())
        all.push_back({location.image, location.entries});
    return all;
}

QJsonValue jsonValue(const Property &property)
{
    if (const auto *number = std::get_if<qint64>(&property.value))
        return *number;
    if (const auto *flag = std::get_if<bool>(&property.value))
        return *flag;
    return property.plainValue();
}

void printProperties(const std::vector<Described> &described, Outcome &outcome,
                     std::optional<QJsonObject> json)
{
    QJsonObject values;
    QJsonArray editable;
    QString text;
    for (const auto &[image, aspect] : described) {
        for (const auto &[property, mixed] : model::propertiesOf(*image, aspect)) {
            if (mixed || values.contains(property.key))
                continue;
            const bool isEditable = property.access == Access::Editable;
            values.insert(property.key, jsonValue(property));
            if (isEditable)
                editable += property.key;
            QString value = property.plainValue();
            if (property.type == PropertyType::Choice &&
                property.displayValue().compare(value, Qt::CaseInsensitive) != 0)
                value += " (" + property.displayValue() + u')';
            text += (property.key + (isEditable ? " =" : " :")).rightJustified(18) + u' ' + printable(value) +
                    u'\n';
        }
    }
    if (!json) {
        outcome.print(text);
        return;
    }
    json->insert(u"properties", values);
    json->insert(u"editable", editable);
    outcome.print(*json);
}

Status printInfo(const Invocation &call, const QString &path, Outcome &outcome)
{
    SB_ASSIGN(const model::Location location, call.locate(path));
    const std::vector<Described> described = describedAt(call, location);
    const model::Image &image = *described.front().image;
    const bool isWhole = std::holds_alternative<model::WholeImage>(described.front().aspect);
    QStringList products;
    if (isWhole)
        std::ranges::transform(image.container().products(), std::back_inserter(products), &Product::id);

    std::optional<QJsonObject> json;
    if (call.has("json"))
        json = {
            {"path", path}, {"format", image.info().id}, {"products", QJsonArray::fromStringList(products)}};
    printProperties(described, outcome, json);
    if (!json && !products.isEmpty())
        outcome.print(fill(Tr::tr("“extract --as” makes: %1"), products.join(u", ")) + u'\n');
    outcome.tellDamage(path, image.listing().findings, isWhole ? EntryIds() : location.entries);
    return {};
}

bool hasKey(const Described &described, const QString &key)
{
    return std::ranges::any_of(
        model::propertiesOf(*described.image, described.aspect),
        [&](const model::SharedProperty &shared) { return shared.property.key == key; });
}

Status applySettings(const Invocation &call, const model::Location &location, const Described &described,
                     const TypedSettings &settings)
{
    // Each step goes through the parents, so that the next finds the image as it now is.
    model::ImagePtr image = described.image;
    for (const auto &[key, typed] : settings) {
        SB_ASSIGN(const ContainerPtr edited, model::setTypedProperty(*image, described.aspect, key, typed));
        if (edited != image->sharedContainer()) {
            SB_ASSIGN(image, image->with(edited, Terminal::progress()));
        }
    }
    return call.commit(location, *described.image, image->sharedContainer());
}

Result<SectorId> sectorNamed(const Invocation &call, const model::Image &image)
{
    const Sectors *sectors = image.container().sectors();
    if (!sectors)
        return fail(fill(Tr::tr("A %1 has no sectors."), image.info().name));
    SB_ASSIGN(const int track, parseInteger(QStringLiteral("TRACK"), call.arguments()[1]));
    SB_ASSIGN(const int sector, parseInteger(QStringLiteral("SECTOR"), call.arguments()[2]));
    SB_ASSIGN(const int side, parseInteger(QStringLiteral("--side"), call.value("side").value_or("0")));
    if (const auto id = sectors->layout().find({track, side, sector}))
        return *id;
    return fail(fill(Tr::tr("There is no sector %1 on track %2, side %3."), sector, track, side));
}

Status accessSector(const Invocation &call, const QString &path, Outcome &outcome)
{
    SB_ASSIGN(const model::Location location, call.locate(path));
    SB_ASSIGN(const model::Place place, call.placeAt(location));
    const model::Image &image = *place.image;
    SB_ASSIGN(const SectorId id, sectorNamed(call, image));
    if (call.has("write") && call.has("set"))
        return fail(Tr::tr("Give either --write or --set."));
    if (const auto source = call.value("write")) {
        const auto data = model::readHostFile(*source).and_then(&Blob::readAll);
        if (!data)
            return fail(data.error().about(*source));
        return call.commit(location, image, model::writeSector(image, id, *data));
    }
    if (call.has("set")) {
        SB_ASSIGN(const TypedSettings settings, call.settings());
        return applySettings(call, location, {place.image, id}, settings);
    }
    if (call.has("info"))
        printProperties({{place.image, id}}, outcome, {});
    else
        outcome.output = image.container().sectors()->readSector(id);
    return {};
}

} // namespace

void runInfo(Invocation &call)
{
    const QString path = call.arguments().first();
    call.run(path, [&](Outcome &outcome) { return printInfo(call, path, outcome); });
}

void runSet(Invocation &call)
{
    const QString path = call.arguments().first();
    call.run(path, [&](Outcome &) -> Status {
        SB_ASSIGN(const TypedSettings settings, splitSettings(call.arguments().sliced(1)));
        SB_ASSIGN(const model::Location location, call.locate(path));
        const std::vector<Described> all = describedAt(call, location);
        const auto owner = std::ranges::find_if(all, [&](const Described &described) {
            return std::ranges::all_of(settings,
                                       [&](const auto &pair) { return hasKey(described, pair.first); });
        });
        return applySettings(call, location, owner == all.end() ? all.front() : *owner, settings);
    });
}

void runSector(Invocation &call)
{
    const QString path = call.arguments().first();
    call.run(path, [&](Outcome &outcome) { return accessSector(call, path, outcome); });
}

} // namespace shoebox::cli
