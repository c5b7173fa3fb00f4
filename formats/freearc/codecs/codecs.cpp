#include "formats/freearc/codecs/codecs.h"

#include "formats/core/charset.h"
#include "formats/freearc/tr.h"

#include <array>

namespace shoebox::freearc {

Result<Codec> codecFor(const Method &method)
{
    struct Known {
        const char *name;
        Result<Codec> (*configure)(const Method &);
    };
    static constexpr std::array<Known, 14> known{{
        {"4x4", four_by_four::configure},
        {"delta", delta::configure},
        {"dict", dict::configure},
        {"exe", exe::configure},
        {"grzip", grzip::configure},
        {"lz4", lz4::configure},
        {"lzma", lzma::configure},
        {"lzp", lzp::configure},
        {"mm", mm::configure},
        {"ppmd", ppmd::configure},
        {"rep", rep::configure},
        {"storing", storing::configure},
        {"tor", tor::configure},
        {"tta", tta::configure},
    }};
    for (const Known &codec : known) {
        if (method.name == codec.name)
            return codec.configure(method);
    }
    return unknownMethod(method);
}

tl::unexpected<Error> unknownMethod(const Method &method)
{
    return fail(ErrorKind::Unsupported,
                fill(Tr::tr("The method “%1” is not supported."), asciiCharset().decode(method.name)));
}

tl::unexpected<Error> invalidParameters(const Method &method)
{
    return fail(ErrorKind::Unsupported,
                fill(Tr::tr("The method “%1” is not supported with the parameters “%2”."),
                     asciiCharset().decode(method.name), asciiCharset().decode(method.parameters.join(':'))));
}

} // namespace shoebox::freearc
