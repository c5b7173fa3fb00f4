#pragma once

#include "app/cli/invocation.h"

namespace shoebox::cli {

[[nodiscard]] std::vector<Command> allCommands();
/// What a name in Command::options stands for.
[[nodiscard]] QCommandLineOption optionNamed(const Registry &registry, const QString &name);
/// What "extract --as" takes for any container.
[[nodiscard]] QStringList formsOf(const Registry &registry);

void runFormats(Invocation &call);
void runList(Invocation &call);
void runInfo(Invocation &call);
void runSet(Invocation &call);
void runExtract(Invocation &call);
void runCat(Invocation &call);
void runShow(Invocation &call);
void runNew(Invocation &call);
void runAdd(Invocation &call);
void runRemove(Invocation &call);
void runRename(Invocation &call);
void runConvert(Invocation &call);
void runSector(Invocation &call);
void runCheck(Invocation &call);
void runUndelete(Invocation &call);
void runDiff(Invocation &call);
void runFind(Invocation &call);
void runIndex(Invocation &call);
void runSearch(Invocation &call);

} // namespace shoebox::cli
