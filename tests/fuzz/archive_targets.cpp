#include "tests/fuzz/drivers.h"

namespace shoebox::fuzz {

std::vector<Target> archiveTargets()
{
    return {};
}

} // namespace shoebox::fuzz
