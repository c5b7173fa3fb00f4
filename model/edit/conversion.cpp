#include "model/edit/conversion.h"

#include "model/edit/addition.h"
#include "model/files/contents.h"
#include "model/files/storage.h"
#include "model/inspect/descriptions.h"
#include "model/tr.h"

#include <QFileInfo>

namespace shoebox::model {
namespace {

/// What a disk holds besides its files.
QStringList sectorLosses(const Image &source)
{
    const Sectors *sectors = source.container().sectors();
    if (!sectors)
        return {};
    int faulty = 0;
    int unowned = 0;
    const std::vector<SectorUse> &usage = source.usage();
    for (std::size_t i = 0; i < usage.size(); ++i) {
        const SectorUse &use = usage[i];
        faulty += use.fault.isEmpty() ? 0 : 1;
        if (use.role == SectorRole::Unknown || isInNoFile(use)) {
            const QByteArray data = sectors->readSector(static_cast<SectorId>(i)).mid(1);
            unowned += data.count(data.isEmpty() ? '\0' : data.front()) == data.size() ? 0 : 1;
        }
    }
    QStringList losses;
    if (unowned > 0)
        losses +=
            Tr::tr("Only files are copied, not the data in %n sector(s) outside them.", nullptr, unowned);
    if (faulty > 0)
        losses += Tr::tr("The error information of %n sector(s) is not copied.", nullptr, faulty);
    return losses;
}

Result<ImagePtr> blankFor(const Image &source, const ConversionTarget &target)
{
    const Properties described = target.format->createOptions();
    SB_ASSIGN(Options options, parseOptions(described, target.settings));
    Properties facts = source.container().properties();
    facts.insert(facts.begin(), Property::fact(QStringLiteral("name"), {}, source.listing().label.text()));
    for (const char *key : {"name", "id", "comment"}) {
        const auto option = findProperty(described, QLatin1String(key));
        const auto fact = findProperty(facts, QLatin1String(key));
        if (!option || !fact || options[option->key].value != option->value)
            continue;
        QString text = fact->plainValue();
        while (!text.isEmpty() && !option->accepts(text))
            text.chop(1);
        if (!text.isEmpty())
            options.set(option->key, text);
    }
    // By a name such as "x.tar.gz", mere compression would start out with something inside.
    SB_ASSIGN(ImagePtr blank, createImage(source.registry(), *target.format, target.name, options));
    if (blank->can(Capability::Wrapper) && !blank->listing().entries.empty())
        return createImage(source.registry(), *target.format, {}, options);
    return blank;
}

Result<Conversion> filled(const ImagePtr &blank, Cargo cargo)
{
    const bool flattens =
        !blank->can(Capability::Folders) && std::ranges::any_of(cargo.arrivals, &Arrival::isFolder);
    const Addition addition(blank, std::move(cargo), {.options = Options(blank->container().addOptions())});
    if (addition.count() == 0 && !addition.refusals().isEmpty())
        return fail(ErrorKind::Unsupported, addition.refusals().first());
    SB_ASSIGN(ContainerPtr container, addition.apply());
    QStringList losses = addition.refusals() + addition.losses();
    if (flattens)
        losses += Tr::tr("Folders are not kept: all files come to lie side by side.");
    return Conversion{std::move(container), losses};
}

} // namespace

Result<const Format *> formatForName(const Registry &registry, const QString &fileName,
                                     const Format *preferred)
{
    std::vector<const Format *> named = registry.formatsNamedLike(fileName);
    if (std::ranges::find(named, preferred) != named.end())
        return preferred;
    if (named.empty())
        return fail(Tr::tr("The extension names no format."));
    // "x.d64" is a disk, though it also fits a pattern such as "d??".
    const QString extension = fileName.section(u'.', -1).toLower();
    const auto machineOf = [](const Format *format) {
        return format ? format->info().machine.value_or(Machine()).id : QString();
    };
    return *std::ranges::max_element(named, {}, [&](const Format *format) {
        return std::tuple(format->info().extensions.contains(extension), format->info().canCreate,
                          machineOf(format) == machineOf(preferred), machineOf(format).isEmpty());
    });
}

Result<Conversion> convertImage(const ImagePtr &source, const ConversionTarget &target, Progress &progress)
{
    if (target.format == &source->format() && target.settings.empty())
        return Conversion{source->sharedContainer()};
    const ImagePtr image = source->unwrapped(progress);
    if (target.settings.empty()) {
        if (target.format == &image->format())
            return Conversion{image->sharedContainer()};
        if (auto copy = target.format->copyMedium(image->container()))
            return std::move(*copy);
    }

    SB_ASSIGN(const ImagePtr blank, blankFor(*image, target));
    if (blank->can(Capability::Wrapper) && !image->can(Capability::Wrapper)) {
        // "x.d64.gz" asks for a D64 inside.
        SB_ASSIGN(const ContainerPtr named,
                  target.format->create(target.name, Options(target.format->createOptions())));
        const QString innerName = named->listing().entries.empty()
                                      ? QFileInfo(target.name).completeBaseName()
                                      : named->listing().entries.front().name.text();
        const Format *inner = formatForName(image->registry(), innerName, &image->format()).value_or(nullptr);
        SB_ASSIGN(const Conversion content, inner ? convertImage(image, {inner, innerName}, progress)
                                                  : Conversion{image->sharedContainer()});
        SB_ASSIGN(const Blob bytes, content.container->saved(progress));
        SB_ASSIGN(Conversion packed,
                  filled(blank, {{Arrival{.file = {inner ? innerName : image->name(), bytes}}}}));
        packed.losses += content.losses;
        return packed;
    }

    QStringList losses = sectorLosses(*image);
    if (image->info().medium == Medium::Other)
        losses += fill(Tr::tr("Only the entries are copied, not the header of the %1."), image->info().name);
    const auto takesPassword = [](const Format &format) {
        return findProperty(format.createOptions(), QStringLiteral("password")).has_value();
    };
    const bool staysEncrypted = std::ranges::count(target.settings, QStringLiteral("password"),
                                                   &std::pair<QString, QString>::first) > 0;
    if (image->password() && takesPassword(image->format()) && !staysEncrypted)
        losses += Tr::tr("The copy is not encrypted.");
    EntryIds ids;
    for (const EntryId id : allEntries(image->listing())) {
        const Entry &entry = image->listing()[id];
        if (entry.kind == EntryKind::Raw) {
            losses += fill(entry.parent ? Tr::tr("%1 is not a file, but becomes one.")
                                        : Tr::tr("%1 is not a file, and is left out."),
                           image->index().path(id));
        } else if (!entry.parent) {
            ids.push_back(id);
        }
    }
    SB_ASSIGN(Cargo cargo, cargoFromImage(*image, ids, progress));
    SB_ASSIGN(Conversion conversion, filled(blank, std::move(cargo)));
    conversion.losses += losses;
    return conversion;
}

Result<Conversion> convertEntries(const Image &source, std::span<const EntryId> ids,
                                  const ConversionTarget &target, Progress &progress)
{
    SB_ASSIGN(const ImagePtr blank, blankFor(source, target));
    SB_ASSIGN(Cargo cargo, cargoFromImage(source, ids, progress));
    return filled(blank, std::move(cargo));
}

} // namespace shoebox::model
