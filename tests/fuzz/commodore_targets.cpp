#include "tests/fuzz/drivers.h"

namespace shoebox::fuzz {

std::vector<Target> commodoreTargets()
{
    return {};
}

} // namespace shoebox::fuzz
