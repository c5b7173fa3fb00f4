#include "app/cli/commands.h"
#include "app/cli/output_folder.h"
#include "app/cli/tr.h"
#include "model/edit/conversion.h"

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

enum class Folders { MustExist, Create };

Status convertOne(const Invocation &call, const QString &source, const QString &destination, Folders folders,
                  Outcome &outcome)
{
    SB_ASSIGN(const model::Location location, call.locate(source));
    SB_ASSIGN(const Conversion conversion, conversionOf(call, location, destination, outcome));
    for (const QString &loss : conversion.losses)
        outcome.tell(source, loss);
    if (!conversion.losses.isEmpty() && !call.has("allow-loss"))
        return fail(Tr::tr("Nothing was written. To convert in spite of these losses, add --allow-loss."));
    if (folders == Folders::Create)
        QDir().mkpath(QFileInfo(destination).path());
    return storeNew(call, *conversion.container, destination);
}

} // namespace

void runNew(Invocation &call)
{
    const QString path = call.arguments().first();
    call.run(path, [&](Outcome &) -> Status {
        SB_ASSIGN(const Format *format, call.formatFor(path));
        SB_ASSIGN(const TypedSettings settings, creationSettings(call, *format));
        SB_ASSIGN(const Options options, model::parseOptions(format->createOptions(), settings));
        SB_ASSIGN(const ContainerPtr blank, format->create(QFileInfo(path).fileName(), options));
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
            return convertOne(call, paths[0], paths[1], Folders::MustExist, outcome);
        });
        return;
    }
    const QString extension = (*format)->info().extensions.value(0).replace(u'?', u'0');
    OutputFolder output(call.registry(), *folder);
    call.runForEach(paths, [&](const model::Input &input) -> Work {
        const QString target = output.claim(input, extension.isEmpty() ? QString() : u'.' + extension);
        return [&call, target, source = input.path](Outcome &outcome) {
            return convertOne(call, source, target, Folders::Create, outcome);
        };
    });
}

} // namespace shoebox::cli
