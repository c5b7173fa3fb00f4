#include "app/gui/commands/recovering.h"
#include "app/gui/support/inbox.h"
#include "app/gui/support/widgets.h"
#include "app/gui/window/main_window.h"
#include "model/startup.h"

#include <QApplication>
#include <QCommandLineParser>

#include <cstdio>

namespace shoebox::gui {
namespace {

bool needsNoWindow(std::span<char *> arguments)
{
    return std::ranges::any_of(arguments, [](QByteArrayView argument) {
        return argument == "--version" || argument == "--help" || argument == "-h";
    });
}

bool hasDisplay()
{
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

model::Startup startUpAsPreferred()
{
    return model::startUp(Preferences().language().value_or(model::systemLanguage()));
}

/// Ends the program for --help and for a wrong option.
void parseArguments(QCommandLineParser &parser)
{
    parser.setApplicationDescription(Tr::tr("A manager for retro disk, tape and archive images."));
    parser.addHelpOption();
    parser.addOption({QStringLiteral("version"), Tr::tr("Show the version and the libraries in use.")});
    parser.addOption(
        {QStringLiteral("new-window"), Tr::tr("Open the PATHs in a new window, not in the running one.")});
    parser.addPositionalArgument(QStringLiteral("PATH"), Tr::tr("Images or folders to open."),
                                 QStringLiteral("[PATH...]"));
    parser.process(*QCoreApplication::instance());
}

int runWithoutWindow(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const model::Startup startup = startUpAsPreferred();
    QCommandLineParser parser;
    parseArguments(parser);
    if (parser.isSet(QStringLiteral("version"))) {
        std::puts(qUtf8Printable(model::versionText(startup.registry)));
        return 0;
    }
    std::fputs(qUtf8Printable(
                   Tr::tr("There is no display. The command line, shoebox-cli, works without one.") + u'\n'),
               stderr);
    return 2;
}

int runWindow(int argc, char **argv)
{
    const QApplication application(argc, argv);
    const model::Startup startup = startUpAsPreferred();
    QApplication::setApplicationDisplayName(QStringLiteral("Shoebox"));
    QApplication::setDesktopFileName(QStringLiteral("shoebox"));
    QCommandLineParser parser;
    parseArguments(parser);

    Inbox inbox;
    if (!parser.isSet(QStringLiteral("new-window")) && inbox.handOver(parser.positionalArguments()))
        return 0;

    MainWindow window(startup.registry);
    QObject::connect(&inbox, &Inbox::received, &window, &MainWindow::present);
    // Before it is shown, so that its first frame has the directory.
    window.documents().open(parser.positionalArguments());
    window.show();
    QObject::connect(&window, &MainWindow::firstPainted, &window, [&] {
        inbox.listen();
        for (const QString &message : startup.messages)
            window.session().report(Tr::tr("A plugin was not loaded."), {.message = message});
        window.session().whenIdle([&] { offerRecovery(window.session(), window.documents()); });
    });
    return QApplication::exec();
}

} // namespace
} // namespace shoebox::gui

int main(int argc, char **argv)
{
    using namespace shoebox::gui;
    shoebox::model::silenceLocaleWarning();
    const bool windowless = needsNoWindow({argv, static_cast<std::size_t>(argc)}) || !hasDisplay();
    return windowless ? runWithoutWindow(argc, argv) : runWindow(argc, argv);
}
