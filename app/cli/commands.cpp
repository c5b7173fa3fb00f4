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
         {"recursive", "repair", "repair-all", "json"}, runCheck},
        {"undelete", "IMAGE [NAME]", Tr::tr("List deleted files, or restore one"), 1, 2, {}, runUndelete},
        {"diff", "A B", Tr::tr("Show the files and sectors that differ"), 2, 2, {"json"}, runDiff},
        {"find", "IMAGE TEXT", Tr::tr("Find text or bytes in files and sectors"), 2, 2, {"hex"}, runFind},
        {"index", "DIR...", Tr::tr("Build or refresh the catalog"), 0, any, {"catalog", "forget"}, runIndex},
        {"search", "TEXT", Tr::tr("Print the PATHs in the catalog whose names contain TEXT"), 0, 1,
         {"catalog", "type", "format", "duplicates", "same-as", "limit", "json"}, runSearch},
    };
    // clang-format on
}

QStringList formsOf(const Registry &registry)
{
    QStringList forms{QStringLiteral("raw")};
    std::ranges::transform(registry.exporters(), std::back_inserter(forms), &Exporter::id);
    return forms;
}

QCommandLineOption optionNamed(const Registry &registry, const QString &name)
{
    struct Row {
        QStringList names;
        QString valueName;
        QString description;
    };
    static const std::vector<Row> rows{
        {{"allow-loss"}, "", Tr::tr("Convert even if something cannot be kept.")},
        {{"as"}, "FORM", fill(Tr::tr("%1, or a product that info lists."), formsOf(registry).join(u", "))},
        {{"catalog"}, "FILE", Tr::tr("Another catalog than the user's own.")},
        {{"duplicates"}, "files|disks", Tr::tr("Only what exists more than once, in groups.")},
        {{"force"}, "", Tr::tr("Replace what has the same name.")},
        {{"forget"}, "", Tr::tr("Take the folders out of the catalog.")},
        {{"format"}, "ID", Tr::tr("A format, as “formats” lists it.")},
        {{"hash"}, "", Tr::tr("Add the SHA-256 of each entry and of all sectors.")},
        {{"h", "help"}, "", Tr::tr("Show this help.")},
        {{"hex"}, "", Tr::tr("TEXT is bytes in hex.")},
        {{"info"}, "", Tr::tr("Show the properties, not the bytes.")},
        {{"json"}, "", Tr::tr("Print JSON.")},
        {{"keep-both"}, "", Tr::tr("Number a new file whose name is taken.")},
        {{"limit"}, "N", Tr::tr("Stop after this many hits.")},
        {{"name"}, "NAME", Tr::tr("The new entry's name.")},
        {{"o", "output"}, "PATH", Tr::tr("Where to write.")},
        {{"password"}, "TEXT", Tr::tr("Opens encrypted archives.")},
        {{"password-file"}, "FILE", Tr::tr("The password is this file's first line.")},
        {{"record-size"}, "N", Tr::tr("For files that have records.")},
        {{"r", "recursive"}, "", Tr::tr("Descend into nested containers.")},
        {{"repair"}, "", Tr::tr("Carry out the repairs that are safe.")},
        {{"repair-all"}, "", Tr::tr("Also those that are made on request only.")},
        {{"same-as"}, "PATH", Tr::tr("Only files or disks that are identical to this one.")},
        {{"set"}, "KEY=VALUE", Tr::tr("An option of the format or viewer; may be repeated.")},
        {{"side"}, "N", Tr::tr("0 or 1.")},
        {{"type"}, "TYPE", Tr::tr("A file type, as “list” shows it.")},
        {{"viewer"}, "ID", Tr::tr("Use this viewer, not the best.")},
        {{"viewers"}, "", Tr::tr("List the viewers that apply, the best first.")},
        {{"write"}, "FILE", Tr::tr("Overwrite the sector with this file.")},
    };
    const auto row = std::ranges::find(rows, name, [](const Row &r) { return r.names.last(); });
    Q_ASSERT(row != rows.end());
    return {row->names, row->description, row->valueName};
}

} // namespace shoebox::cli
