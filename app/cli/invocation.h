#pragma once

#include "app/cli/outcome.h"
#include "app/cli/terminal.h"
#include "model/edit/properties.h"
#include "model/files/batch.h"

#include <QCommandLineParser>

namespace shoebox::cli {

using model::TypedSettings;
/// The work for one input. An error is told under that input's name.
using Work = std::function<Status(Outcome &)>;

/// One run of a command: its arguments, and the means to carry it out.
class Invocation {
public:
    Invocation(const Registry &registry, const QCommandLineParser &parser, model::Password password,
               Terminal &terminal);

    [[nodiscard]] const Registry &registry() const { return m_registry; }
    [[nodiscard]] const model::Password &password() const { return m_password; }
    [[nodiscard]] Terminal &terminal() const { return m_terminal; }
    [[nodiscard]] Exit exit() const { return m_exit; }

    [[nodiscard]] const QStringList &arguments() const { return m_arguments; }
    [[nodiscard]] bool has(const char *option) const;
    [[nodiscard]] std::optional<QString> value(const char *option) const;
    /// The pairs of all --set options.
    [[nodiscard]] Result<TypedSettings> settings() const;
    /// The one of --format, or else the one that the name's extension stands for.
    [[nodiscard]] Result<const Format *> formatFor(const QString &path,
                                                   const Format *preferred = nullptr) const;
    /// What --force allows.
    [[nodiscard]] model::Overwrite overwrite() const;

    [[nodiscard]] Result<model::Location> locate(const QString &path) const;
    /// In a folder, a set of files counts once: its later parts give an error that is never told.
    [[nodiscard]] Result<model::Location> locate(const model::Input &input) const;
    /// The container or folder that a PATH names, looking through mere compression.
    [[nodiscard]] Result<model::Place> placeAt(const model::Location &location) const;
    /// Saves an edit of `image`, which lies at or below `location`, out to the host file.
    [[nodiscard]] Status commit(const model::Location &location, const model::Image &image,
                                const Edited &edited) const;

    void run(const QString &path, const Work &work);
    /// Runs over PATHs and folders in parallel, and prints in their order. `prepare` runs for one input at
    /// a time; the work that it returns runs alongside others.
    void runForEach(const QStringList &paths, const std::function<Work(const model::Input &)> &prepare);

private:
    void emitOutcome(const Outcome &outcome);

    const Registry &m_registry;
    const QCommandLineParser &m_parser;
    QStringList m_arguments;
    model::Password m_password;
    Terminal &m_terminal;
    Exit m_exit = Exit::Done;
};

[[nodiscard]] Result<TypedSettings> splitSettings(const QStringList &pairs);
[[nodiscard]] Result<int> parseInteger(const QString &label, const QString &typed);

struct Command {
    QString name;
    /// The arguments, as help shows them.
    QString usage;
    QString summary;
    qsizetype fewestArguments = 1;
    qsizetype mostArguments = 1;
    /// Names from the table of options.
    QStringList options;
    void (*run)(Invocation &) = nullptr;
};

} // namespace shoebox::cli
