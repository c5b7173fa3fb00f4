#include "app/cli/commands.h"
#include "app/cli/tr.h"
#include "model/startup.h"

#include <QFile>
#include <QTextStream>

namespace shoebox::cli {
namespace {

constexpr QLatin1String programName("shoebox-cli");

QString overview(const std::vector<Command> &commands)
{
    QString text = Tr::tr("Usage: shoebox-cli COMMAND [ARGUMENTS]") + "\n\n";
    for (const Command &command : commands)
        text +=
            "  " + (command.name + u' ' + command.usage + "  ").leftJustified(28) + command.summary + u'\n';
    return text + u'\n' +
           Tr::tr("A PATH continues into containers: demos.zip/side-a.d64/intro.\n"
                  "Exit status: 0 done; 1 done, but the input is damaged; 2 refused or failed.\n"
                  "“shoebox-cli COMMAND --help” lists a command's options.") +
           u'\n';
}

QStringList optionsOf(const Command &command)
{
    return command.options + QStringList{"password", "password-file", "help"};
}

QString helpFor(const Registry &registry, const Command &command)
{
    QString text = fill(Tr::tr("Usage: shoebox-cli %1 %2"), command.name, command.usage) + u'\n' +
                   command.summary + "\n\n";
    for (const QString &name : optionsOf(command)) {
        const QCommandLineOption option = optionNamed(registry, name);
        const QString letter = option.names().size() > 1 ? u'-' + option.names().first() + ", " : QString();
        text += "  " + (letter + "--" + name + u' ' + option.valueName() + "  ").leftJustified(28) +
                option.description() + u'\n';
    }
    return text;
}

Result<model::Password> passwordFrom(const QCommandLineParser &parser)
{
    if (parser.isSet(QStringLiteral("password")))
        return parser.value(QStringLiteral("password"));
    if (!parser.isSet(QStringLiteral("password-file")))
        return std::nullopt;
    // Not through the model: this may well be a pipe.
    QFile file(parser.value(QStringLiteral("password-file")));
    if (!file.open(QIODevice::ReadOnly))
        return fail(Error{.message = file.errorString()}.about(file.fileName()));
    QTextStream text(&file);
    return text.readLine();
}

Result<Exit> dispatch(const Registry &registry, const QStringList &arguments, Terminal &terminal)
{
    const std::vector<Command> commands = allCommands();
    const QString word = arguments.value(1);
    if (word == u"--version" || word == u"--help" || word == u"-h" || word == u"help") {
        terminal.print(
            (word == u"--version" ? model::versionText(registry) + u'\n' : overview(commands)).toUtf8());
        return Exit::Done;
    }
    if (word.isEmpty()) {
        terminal.print({}, overview(commands).toUtf8());
        return Exit::Failed;
    }

    // The password may stand before the command as well as after it.
    const qsizetype position = !word.startsWith(u"--password") ? 1 : word.contains(u'=') ? 2 : 3;
    const auto command = std::ranges::find(commands, arguments.value(position), &Command::name);
    if (command == commands.end()) {
        return fail(fill(Tr::tr("There is no command “%1”; “shoebox-cli --help” lists them."),
                         arguments.value(position)));
    }
    QCommandLineParser parser;
    for (const QString &name : optionsOf(*command))
        parser.addOption(optionNamed(registry, name));
    if (!parser.parse(arguments.first(position) + arguments.sliced(position + 1)))
        return fail(parser.errorText());
    if (parser.isSet(QStringLiteral("help"))) {
        terminal.print(helpFor(registry, *command).toUtf8());
        return Exit::Done;
    }
    if (const qsizetype count = parser.positionalArguments().size();
        count < command->fewestArguments || count > command->mostArguments)
        return fail(fill(Tr::tr("Usage: shoebox-cli %1 %2"), command->name, command->usage));

    SB_ASSIGN(model::Password password, passwordFrom(parser));
    Invocation call(registry, parser, std::move(password), terminal);
    command->run(call);
    return call.exit();
}

Exit runProgram()
{
    // JSON is for programs, which compare its values too.
    const bool printsJson = QCoreApplication::arguments().contains(u"--json");
    const model::Startup startup = model::startUp(printsJson ? model::english() : model::systemLanguage());
    Terminal terminal;
    Outcome outcome;
    for (const QString &message : startup.messages)
        outcome.tell(programName, message);
    const Result<Exit> exit = dispatch(startup.registry, QCoreApplication::arguments(), terminal);
    if (exit)
        outcome.worsen(*exit);
    else
        outcome.record(programName, fail(exit.error()));
    if (!Terminal::flush() && outcome.exit != Exit::Failed)
        outcome.tell(programName, Tr::tr("The output cannot be written."), Exit::Failed);
    terminal.print({}, outcome.messages);
    return outcome.exit;
}

} // namespace
} // namespace shoebox::cli

int main(int argc, char **argv)
{
    shoebox::model::silenceLocaleWarning();
    const QCoreApplication application(argc, argv);
    return static_cast<int>(shoebox::cli::runProgram());
}
