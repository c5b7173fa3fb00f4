#include "formats/freearc/codecs/bounds.h"

#include "formats/core/charset.h"
#include "formats/freearc/tr.h"

namespace shoebox::freearc::bounds {

Status check(QByteArrayView method, qint64 claimed, qint64 limit)
{
    if (claimed <= limit)
        return {};
    return fail(ErrorKind::Unsupported,
                fill(Tr::tr("The method “%1” asks for %2 of memory; the limit is %3."),
                     asciiCharset().decode(method), sizeText(claimed), sizeText(limit)));
}

} // namespace shoebox::freearc::bounds
