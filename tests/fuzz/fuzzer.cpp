// The libFuzzer program. libFuzzer leaves arguments that start with two dashes alone.

#include "tests/fuzz/target.h"
#include "tests/support/support.h"

#include <cstdio>

using namespace shoebox;

namespace {

const fuzz::Target *chosen = nullptr;

QString argument(const QString &prefix)
{
    for (const QString &word : QCoreApplication::arguments()) {
        if (word.startsWith(prefix))
            return word.sliced(prefix.size());
    }
    return {};
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    static const QCoreApplication application(*argc, *argv);
    if (QCoreApplication::arguments().contains("--list")) {
        for (const fuzz::Target &target : fuzz::targets())
            std::puts(qPrintable(target.name));
        std::exit(0);
    }
    chosen = fuzz::findTarget(argument("--target="));
    if (!chosen) {
        std::fputs("usage: shoebox-fuzz --list\n"
                   "       shoebox-fuzz --target=NAME [--seeds=FOLDER] [LIBFUZZER ARGUMENTS]\n"
                   "--seeds writes the target's seeds to a folder before the run.\n",
                   stderr);
        std::exit(2);
    }
    if (const QString folder = argument("--seeds="); !folder.isEmpty()) {
        int number = 0;
        for (const QByteArray &input : fuzz::seedInputs(*chosen))
            test::writeFile(folder + "/seed-" + QString::number(++number), input);
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const quint8 *data, std::size_t size)
{
    fuzz::run(*chosen, QByteArrayView(data, static_cast<qsizetype>(size)));
    return 0;
}
