#include "tests/fuzz/drivers.h"
#include "tests/support/support.h"

namespace shoebox::fuzz {
namespace {

using test::must;

QByteArrayList cdtSeeds()
{
    return {test::saved(must(test::add(test::create("cdt"), "a.bin", test::randomBytes(300))))};
}

void runCdt(Trial &trial)
{
    const Source source{"a.cdt", trial.data};
    examine(trial, source);
    edit(trial, source);
}

} // namespace

std::vector<Target> amstradTargets()
{
    return {{.name = "cdt", .formats = {"cdt"}, .viewers = {"hex"}, .run = runCdt, .seeds = cdtSeeds}};
}

} // namespace shoebox::fuzz
