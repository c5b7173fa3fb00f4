#include "formats/core/format.h"

#include "formats/core/text.h"

namespace shoebox {

Result<ContainerPtr> Format::create(const QString &, const Options &) const
{
    return fail(ErrorKind::Unsupported, fill(CoreText::tr("%1 can be read, but not created."), info().name));
}

std::optional<Result<Conversion>> Format::copyMedium(const Container &) const
{
    return std::nullopt;
}

} // namespace shoebox
