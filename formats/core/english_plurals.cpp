#include "formats/core/english_plurals.h"

namespace shoebox {

QString EnglishPlurals::translate(const char *, const char *source, const char *, int n) const
{
    if (n < 0)
        return {};
    const bool one = n == 1;
    return QString::fromUtf8(source)
        .replace(QLatin1String("y(ies)"), QLatin1String(one ? "y" : "ies"))
        .replace(QLatin1String("(es)"), QLatin1String(one ? "" : "es"))
        .replace(QLatin1String("(s)"), QLatin1String(one ? "" : "s"));
}

} // namespace shoebox
