#pragma once

#include "formats/freearc/codecs/decoder.h"

// One function for each method, in the file of its name. Each refuses parameters beyond the bounds.

namespace shoebox::freearc {

// clang-format off
namespace delta { Result<Codec> configure(const Method &method); }
namespace dict { Result<Codec> configure(const Method &method); }
namespace exe { Result<Codec> configure(const Method &method); }
namespace four_by_four { Result<Codec> configure(const Method &method); }
namespace grzip { Result<Codec> configure(const Method &method); }
namespace lz4 { Result<Codec> configure(const Method &method); }
namespace lzma { Result<Codec> configure(const Method &method); }
namespace lzp { Result<Codec> configure(const Method &method); }
namespace mm { Result<Codec> configure(const Method &method); }
namespace ppmd { Result<Codec> configure(const Method &method); }
namespace rep { Result<Codec> configure(const Method &method); }
namespace storing { Result<Codec> configure(const Method &method); }
namespace tor { Result<Codec> configure(const Method &method); }
namespace tta { Result<Codec> configure(const Method &method); }
// clang-format on

/// Any of the above, by name.
[[nodiscard]] Result<Codec> codecFor(const Method &method);

[[nodiscard]] tl::unexpected<Error> unknownMethod(const Method &method);
/// The error for parameters that no encoder writes.
[[nodiscard]] tl::unexpected<Error> invalidParameters(const Method &method);

} // namespace shoebox::freearc
