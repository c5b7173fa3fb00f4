#include "formats/core/progress.h"

#include "formats/core/text.h"

namespace shoebox {

Status Progress::advance(qint64 amount)
{
    m_done += amount;
    if (m_cancelled)
        return fail(ErrorKind::Cancelled, CoreText::tr("Cancelled."));
    return {};
}

} // namespace shoebox
