#include "tests/fuzz/drivers.h"

namespace shoebox::fuzz {

std::vector<Target> freeArcTargets()
{
    return {};
}

} // namespace shoebox::fuzz
