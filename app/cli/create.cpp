#include "app/cli/commands.h"
#include "app/cli/output_folder.h"
#include "app/cli/tr.h"
#include "model/edit/conversion.h"
#include "model/files/host_names.h"

#include <QDir>

namespace shoebox::cli {
namespace {

Status storeNew(const Invocation &call, const Container &container, const QString &path)
{
    SB_TRY(model::storeContainer(container, path, call.overwrite(), {}, Terminal::progress()));
    return {};
}

/// With --password, what is created is encrypted too, where its format can be.
Result<TypedSettings> creationSettings(const Invocation &call, const Format &format)
{
    SB_ASSIGN(TypedSettings settings, call.settings());
    if (const auto option = findProperty(format.createOptions(), QStringLiteral("password"));
        option && call.password())
        settings.emplace(settings.begin(), option->key, *call.password());
    return settings;
}

Result<Conversion> conversionOf(const Invocation &call, const model::Location &location,
                                const QString &destination, Outcome &outcome)
{
    const auto place = model::enter(location, Terminal::progress());
    if (!place && place.error().kind != ErrorKind::Unsupported && !location.hasWildcards)
        return fail(place.error());
    SB_ASSIGN(const Format *format, call.formatFor(destination, place ? &place->image->format() : nullptr));
    // A copy in the same format is encrypted as it was.
    const bool isCopy = place && format == &place->image->format();
    SB_ASSIGN(TypedSettings settings,
              isCopy && !call.has("set") ? call.settings() : creationSettings(call, *format));
    const model::ConversionTarget target{format, QFileInfo(destination).fileName(), std::move(settings)};

    const bool wantsTheFile = location.hasWildcards || format->info().medium == Medium::SingleFile;
    if (!location.entries.empty() && (!place || place->folder || wantsTheFile)) {
        outcome.tellDamage(location.path(), location.image->listing().findings, location.entries);
        return model::convertEntries(*location.image, location.entries, target, Terminal::progress());
    }
    outcome.tellDamage(location.path(), place->image->listing().findings);
    return model::convertImage(place->image, target, Terminal::progress());
}

Result<ContainerPtr> agreedConversion(const Invocation &call, const model::Input &source,
                                      const QString &destination, Outcome &outcome)
{
    SB_ASSIGN(const model::Location location, call.locate(source));
    SB_ASSIGN(const Conversion conversion, conversionOf(call, location, destination, outcome));
    for (const QString &loss : conversion.losses)
        outcome.tell(source.path, loss);
    if (!conversion.losses.isEmpty() && !call.has("allow-loss"))
        return fail(Tr::tr("Nothing was written. To convert in spite of these losses, add --allow-loss."));
    return conversion.container;
}

/// Whether a file is one of the inputs, or lies in one. Even --force must not replace what is yet to be read.
bool isAmongInputs(const QString &path, const QStringList &inputs)
{
    const QString real = QFileInfo(path).canonicalFilePath() + u'/';
    return QFileInfo::exists(path) && std::ranges::any_of(inputs, [&](const QString &input) {
               const QString host = QFileInfo(model::hostPart(input)).canonicalFilePath();
               return !host.isEmpty() && real.startsWith(host + u'/');
           });
}

Status convertInBatch(const Invocation &call, const model::Input &source, const QString &destination,
                      Outcome &outcome)
{
    SB_ASSIGN(const ContainerPtr converted, agreedConversion(call, source, destination, outcome));
    if (isAmongInputs(destination, call.arguments()))
        return fail(fill(Tr::tr("%1 is itself one of the inputs, and is not replaced."), destination));
    QDir().mkpath(QFileInfo(destination).path());
    return storeNew(call, *converted, destination);
}

} // namespace

void runNew(Invocation &call)
{
    const QString path = call.arguments().first();
    call.run(path, [&](Outcome &outcome) -> Status {
        SB_ASSIGN(const Format *format, call.formatFor(path));
        SB_ASSIGN(const TypedSettings settings, creationSettings(call, *format));
        SB_ASSIGN(const Options options, model::parseOptions(format->createOptions(), settings));
        SB_ASSIGN(const ContainerPtr blank, format->create(QFileInfo(path).fileName(), options));
        if (call.password() && !options.contains(QStringLiteral("password")))
            outcome.tell(path, Tr::tr("This format is not encrypted: the password protects nothing."));
        return storeNew(call, *blank, path);
    });
}

void runConvert(Invocation &call)
{
    const QStringList &paths = call.arguments();
    const auto folder = call.value("output");
    const auto format = call.formatFor({});
    if (!folder || !format) {
        call.run(paths.first(), [&](Outcome &outcome) -> Status {
            if (folder && call.has("format"))
                return fail(format.error());
            if (folder || paths.size() != 2)
                return fail(Tr::tr("Give SOURCE DEST, or any number of inputs with --format ID -o DIR."));
            SB_ASSIGN(const ContainerPtr converted, agreedConversion(call, {paths[0]}, paths[1], outcome));
            return storeNew(call, *converted, paths[1]);
        });
        return;
    }
    const QString extension = model::usualExtension((*format)->info().extensions);
    OutputFolder output(call.registry(), *folder);
    call.runForEach(paths, [&](const model::Input &input) -> Work {
        const Result<QString> target =
            output.claim(input, extension.isEmpty() ? QString() : u'.' + extension);
        return [&call, input, target](Outcome &outcome) {
            return target.and_then(
                [&](const QString &path) { return convertInBatch(call, input, path, outcome); });
        };
    });
}

} // namespace shoebox::cli
