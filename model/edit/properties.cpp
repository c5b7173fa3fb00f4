#include "model/edit/properties.h"

#include "model/edit/edits.h"
#include "model/files/host_file.h"
#include "model/tr.h"

namespace shoebox::model {
namespace {

constexpr QLatin1String nameKey("name");

Properties wholeProperties(const Image &image)
{
    Properties all = image.container().properties();
    if (!findProperty(all, QStringLiteral("format")))
        all.insert(all.begin(), Property::choice(QStringLiteral("format"), Tr::tr("Format"), image.info().id,
                                                 {{image.info().id, image.info().name}}, Access::ReadOnly));
    return all;
}

std::vector<SharedProperty> entryProperties(const Image &image, const EntryIds &ids)
{
    // Beyond this, asking every entry would hold up the window.
    constexpr std::size_t mostEntriesAsked = 2000;
    std::vector<SharedProperty> shared;
    if (ids.size() <= mostEntriesAsked) {
        for (Property &property : image.container().entryProperties(ids.front())) {
            if (ids.size() == 1 || property.key != nameKey)
                shared.push_back({std::move(property)});
        }
        for (const EntryId id : std::span(ids).subspan(1)) {
            const Properties own = image.container().entryProperties(id);
            std::erase_if(shared, [&](SharedProperty &common) {
                const auto same = std::ranges::find(own, common.property.key, &Property::key);
                if (same == own.end())
                    return true;
                common.mixed = common.mixed || same->value != common.property.value;
                if (same->access == Access::ReadOnly)
                    common.property.access = Access::ReadOnly;
                return false;
            });
        }
    }
    qint64 size = 0;
    for (const EntryId id : image.index().withDescendants(ids)) {
        if (const Entry &entry = image.listing()[id]; entry.kind != EntryKind::Folder)
            size += entry.size;
    }
    shared.push_back({Property::fact(QStringLiteral("size"), Tr::tr("Bytes"), size)});
    return shared;
}

Result<Property> findShared(const Image &image, const Aspect &aspect, const QString &key)
{
    Properties all;
    for (SharedProperty &shared : propertiesOf(image, aspect))
        all.push_back(std::move(shared.property));
    return findProperty(all, key);
}

Edited setOnEntries(const Image &image, const EntryIds &ids, const Setting &setting)
{
    if (setting.key == nameKey)
        return renameEntry(image, ids.front(), setting.text());
    ContainerPtr container = image.sharedContainer();
    for (const EntryId id : ids) {
        SB_ASSIGN(const Property own, findProperty(container->entryProperties(id), setting.key));
        if (own.value == setting.value)
            continue;
        const Edited edited =
            own.accepts(setting.value).and_then([&] { return container->setEntryProperty(id, setting); });
        if (!edited)
            return fail(ids.size() == 1 ? edited.error()
                                        : edited.error().about(image.listing()[id].name.text()));
        container = *edited;
    }
    return container;
}

} // namespace

std::vector<SharedProperty> propertiesOf(const Image &image, const Aspect &aspect)
{
    if (const auto *ids = std::get_if<EntryIds>(&aspect))
        return entryProperties(image, *ids);
    Properties own;
    if (const auto *sector = std::get_if<SectorId>(&aspect))
        own = image.container().sectors()->sectorProperties(*sector);
    else if (const auto *region = std::get_if<RegionId>(&aspect))
        own = image.container().regionProperties(*region);
    else
        own = wholeProperties(image);
    std::vector<SharedProperty> shared;
    for (Property &property : own)
        shared.push_back({std::move(property)});
    return shared;
}

Edited setProperty(const Image &image, const Aspect &aspect, const Setting &setting)
{
    SB_ASSIGN(const Property property, findShared(image, aspect, setting.key));
    const auto *ids = std::get_if<EntryIds>(&aspect);
    // Text is derived from the stored bytes, and never stored back unless it was edited.
    if (property.value == setting.value && (!ids || ids->size() == 1))
        return image.sharedContainer();
    SB_TRY(property.accepts(setting.value));
    if (ids)
        return setOnEntries(image, *ids, setting);
    if (const auto *sector = std::get_if<SectorId>(&aspect))
        return image.container().sectors()->setSectorProperty(*sector, setting);
    return image.container().setProperty(setting);
}

Edited setTypedProperty(const Image &image, const Aspect &aspect, const QString &key, const QString &typed)
{
    SB_ASSIGN(const Property property, findShared(image, aspect, key));
    SB_ASSIGN(Value value, property.parse(typed));
    return setProperty(image, aspect, {key, std::move(value)});
}

Result<Options> parseOptions(const Properties &described, const TypedSettings &settings)
{
    Options options(described);
    for (const auto &[key, typed] : settings) {
        SB_ASSIGN(const Property option, findProperty(described, key));
        if (option.type == PropertyType::Content) {
            const auto bytes = readHostFile(typed).and_then(&Blob::readAll);
            if (!bytes)
                return fail(bytes.error().about(printable(typed)));
            options.set(key, *bytes);
        } else {
            SB_ASSIGN(Value value, option.parse(typed));
            options.set(key, std::move(value));
        }
    }
    return options;
}

} // namespace shoebox::model
