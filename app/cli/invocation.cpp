#include "app/cli/invocation.h"

#include "app/cli/tr.h"
#include "model/edit/conversion.h"

namespace shoebox::cli {

Invocation::Invocation(const Registry &registry, const QCommandLineParser &parser, model::Password password,
                       Terminal &terminal)
    : m_registry(registry)
    , m_parser(parser)
    , m_arguments(parser.positionalArguments())
    , m_password(std::move(password))
    , m_terminal(terminal)
{
}

bool Invocation::has(const char *option) const
{
    return m_parser.isSet(QLatin1String(option));
}

std::optional<QString> Invocation::value(const char *option) const
{
    return has(option) ? std::optional(m_parser.value(QLatin1String(option))) : std::nullopt;
}

Result<TypedSettings> Invocation::settings() const
{
    return splitSettings(m_parser.values(QStringLiteral("set")));
}

Result<const Format *> Invocation::formatFor(const QString &path, const Format *preferred) const
{
    if (const auto id = value("format")) {
        if (const Format *format = m_registry.format(id->toLower()))
            return format;
        return fail(fill(Tr::tr("There is no format “%1”; “shoebox-cli formats” lists them."), *id));
    }
    return model::formatForName(m_registry, path, preferred).map_error([](Error error) {
        error.message += u' ' + Tr::tr("Choose one with --format.");
        return error;
    });
}

model::Overwrite Invocation::overwrite() const
{
    return has("force") ? model::Overwrite::Anything : model::Overwrite::Unchanged;
}

Result<model::Location> Invocation::locate(const QString &path) const
{
    return model::locate(m_registry, path, m_password, Terminal::progress());
}

Result<model::Location> Invocation::locate(const model::Input &input) const
{
    SB_ASSIGN(model::Location location, locate(input.path));
    if (!input.relativePath.isEmpty() && location.stamps.size() > 1 && location.image->isLaterPart())
        return fail(ErrorKind::Unsupported, {});
    return location;
}

Result<model::Place> Invocation::placeAt(const model::Location &location) const
{
    SB_ASSIGN(model::Place place, model::enter(location, Terminal::progress()));
    place.image = place.image->unwrapped(Terminal::progress());
    return place;
}

Status Invocation::commit(const model::Location &location, const model::Image &image,
                          const Edited &edited) const
{
    if (edited && *edited == image.sharedContainer())
        return {};
    Progress &progress = Terminal::progress();
    SB_ASSIGN(const model::ImagePtr changed, image.with(edited, progress));
    SB_TRY(model::storeContainer(changed->root()->container(), location.hostPath, model::Overwrite::Unchanged,
                                 location.stamps, progress));
    return {};
}

void Invocation::run(const QString &path, const Work &work)
{
    Outcome outcome;
    outcome.record(path, work(outcome));
    emitOutcome(outcome);
}

void Invocation::runForEach(const QStringList &paths,
                            const std::function<Work(const model::Input &)> &prepare)
{
    model::InputWalk walk(paths);
    bool cancelled = false;
    model::runInOrder([&]() -> model::Task {
        const auto input = walk.next();
        cancelled = input && Terminal::progress().isCancelled();
        if (!input || cancelled)
            return {};
        return [this, input = *input, work = prepare(*input)]() -> model::Report {
            Outcome outcome;
            const Status status = work(outcome);
            // A folder's other files are no one's concern, unless they claim to be images.
            const bool bystander =
                !status && status.error().kind == ErrorKind::Unsupported && !input.relativePath.isEmpty() &&
                (status.error().message.isEmpty() || m_registry.formatsNamedLike(input.path).empty());
            if (!bystander)
                outcome.record(input.path, status);
            return [this, outcome = std::move(outcome)] { emitOutcome(outcome); };
        };
    });
    if (cancelled)
        run(QStringLiteral("shoebox-cli"), [](Outcome &) { return Terminal::progress().advance(); });
}

void Invocation::emitOutcome(const Outcome &outcome)
{
    m_terminal.print(outcome.output, outcome.messages);
    m_exit = std::max(m_exit, outcome.exit);
}

Result<TypedSettings> splitSettings(const QStringList &pairs)
{
    TypedSettings settings;
    for (const QString &pair : pairs) {
        const qsizetype equals = pair.indexOf(u'=');
        if (equals <= 0)
            return fail(fill(Tr::tr("“%1” is not of the form KEY=VALUE."), pair));
        settings.emplace_back(pair.first(equals), pair.sliced(equals + 1));
    }
    return settings;
}

Result<int> parseInteger(const QString &label, const QString &typed)
{
    SB_ASSIGN(const Value value, Property::number({}, label, 0, {0, 0xFFFF}).parse(typed));
    return static_cast<int>(std::get<qint64>(value));
}

} // namespace shoebox::cli
