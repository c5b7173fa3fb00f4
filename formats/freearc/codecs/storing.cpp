#include "formats/freearc/codecs/codecs.h"

namespace shoebox::freearc::storing {

Result<Codec> configure(const Method &)
{
    return Codec{0, [](Stage stage) { return std::move(stage.source); }};
}

} // namespace shoebox::freearc::storing
