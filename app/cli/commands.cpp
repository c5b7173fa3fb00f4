#include "app/cli/commands.h"

#include "app/cli/tr.h"

namespace shoebox::cli {

std::vector<Command> allCommands()
{
    constexpr qsizetype any = std::numeric_limits<qsizetype>::max();
    // clang-format off
    return {
        {"formats", "", Tr::tr("List the formats"), 0, 0, {"json"}, runFormats},
        {"list", "PATH...", Tr::tr("List directories"), 1, any, {"recursive", "json", "hash"}, runList},
        {"info", "PATH", Tr::tr("Show the properties of a container or an entry"), 1, 1, {"json"}, runInfo},
        {"set", "PATH KEY=VALUE...", Tr::tr("Change properties"), 2, any, {}, runSet},
        {"extract", "PATH... -o DIR", Tr::tr("Copy files to the host"), 1, any,
         {"output", "recursive", "as", "set", "force"}, runExtract},
        {"cat", "PATH", Tr::tr("Print an entry's bytes"), 1, 1, {}, runCat},
        {"show", "PATH", Tr::tr("Print a preview, or write it as text, PNG, WAV or CSV"), 1, 1,
         {"output", "viewer", "viewers", "set", "force"}, runShow},
        {"new", "PATH", Tr::tr("Create a blank image"), 1, 1, {"format", "set", "force"}, runNew},
        {"add", "IMAGE SOURCE...", Tr::tr("Add host files, or entries of other images"), 2, any,
         {"name", "type", "record-size", "set", "force", "keep-both"}, runAdd},
        {"remove", "PATH...", Tr::tr("Delete entries"), 1, any, {}, runRemove},
        {"rename", "PATH NAME", Tr::tr("Rename an entry"), 2, 2, {}, runRename},
        {"convert", "SOURCE DEST", Tr::tr("Write an image in another format; with -o DIR, many"), 1, any,
         {"format", "output", "allow-loss", "set", "force"}, runConvert},
        {"sector", "IMAGE TRACK SECTOR", Tr::tr("Print or overwrite a sector"), 3, 3,
         {"side", "write", "info", "set"}, runSector},
        {"check", "PATH...", Tr::tr("Read everything and report what is wrong"), 1, any,
         {"repair", "repair-all", "json"}, runCheck},
        {"undelete", "IMAGE [NAME]", Tr::tr("List deleted files, or restore one"), 1, 2, {}, runUndelete},
        {"diff", "A B", Tr::tr("Show the files and sectors that differ"), 2, 2, {"json"}, runDiff},
        {"find", "IMAGE TEXT", Tr::tr("Find text or bytes in files and sectors"), 2, 2, {"hex"}, runFind},
    };
    // clang-format on
}

QCommandLineOption optionNamed(const QString &name)
{
    struct Row {
        QStringList names;
        const char *description;
        const char *valueName = "";
    };
    static const std::vector<Row> rows{
        {{"allow-loss"}, QT_TRANSLATE_NOOP("shoebox::cli::Tr", "Convert even if something cannot be kept.")},
        {{"as"},
         QT_TRANSLATE_NOOP("shoebox::cli::Tr", "raw, p00, text, headerless, or a product that info lists."),
         "FORM"},
        {{"force"}, QT_TRANSLATE_NOOP("shoebox::cli::Tr", "Replace what has the same name.")},
        {{"format"},
         QT_TRANSLATE_NOOP("shoebox::cli::Tr", "The format, where the extension does not say."),
         "ID"},
        {{"hash"},
         QT_TRANSLATE_NOOP("shoebox::cli::Tr", "Add the SHA-256 of each entry and of all sectors.")},
        {{"h", "help"}, QT_TRANSLATE_NOOP("shoebox::cli::Tr", "Show this help.")},
        {{"hex"}, QT_TRANSLATE_NOOP("shoebox::cli::Tr", "TEXT is bytes in hex.")},
        {{"info"}, QT_TRANSLATE_NOOP("shoebox::cli::Tr", "Show the properties, not the bytes.")},
        {{"json"}, QT_TRANSLATE_NOOP("shoebox::cli::Tr", "Print JSON.")},
        {{"keep-both"}, QT_TRANSLATE_NOOP("shoebox::cli::Tr", "Number a new file whose name is taken.")},
        {{"name"}, QT_TRANSLATE_NOOP("shoebox::cli::Tr", "The new entry's name."), "NAME"},
        {{"o", "output"}, QT_TRANSLATE_NOOP("shoebox::cli::Tr", "Where to write."), "PATH"},
        {{"password"}, QT_TRANSLATE_NOOP("shoebox::cli::Tr", "Opens encrypted archives."), "TEXT"},
        {{"password-file"},
         QT_TRANSLATE_NOOP("shoebox::cli::Tr", "The password is this file's first line."),
         "FILE"},
        {{"record-size"}, QT_TRANSLATE_NOOP("shoebox::cli::Tr", "For files that have records."), "N"},
        {{"r", "recursive"}, QT_TRANSLATE_NOOP("shoebox::cli::Tr", "Descend into nested containers.")},
        {{"repair"}, QT_TRANSLATE_NOOP("shoebox::cli::Tr", "Carry out the repairs that are safe.")},
        {{"repair-all"}, QT_TRANSLATE_NOOP("shoebox::cli::Tr", "Also those that are made on request only.")},
        {{"set"},
         QT_TRANSLATE_NOOP("shoebox::cli::Tr", "An option of the format or viewer; may be repeated."),
         "KEY=VALUE"},
        {{"side"}, QT_TRANSLATE_NOOP("shoebox::cli::Tr", "0 or 1."), "N"},
        {{"type"}, QT_TRANSLATE_NOOP("shoebox::cli::Tr", "The new entry's type."), "TYPE"},
        {{"viewer"}, QT_TRANSLATE_NOOP("shoebox::cli::Tr", "Use this viewer, not the best."), "ID"},
        {{"viewers"}, QT_TRANSLATE_NOOP("shoebox::cli::Tr", "List the viewers that apply, the best first.")},
        {{"write"}, QT_TRANSLATE_NOOP("shoebox::cli::Tr", "Overwrite the sector with this file."), "FILE"},
    };
    const auto row = std::ranges::find(rows, name, [](const Row &r) { return r.names.last(); });
    Q_ASSERT(row != rows.end());
    return {row->names, Tr::tr(row->description), QLatin1String(row->valueName)};
}

} // namespace shoebox::cli
