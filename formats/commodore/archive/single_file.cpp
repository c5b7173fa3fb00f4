#include "formats/commodore/archive/single_file.h"

#include "formats/commodore/tr.h"

namespace shoebox::commodore {

Capabilities SingleFile::capabilities() const
{
    return Capability::Add | Capability::Remove | Capability::Rename | Capability::Replace;
}

Edited SingleFile::rebuilt(const Plan &plan) const
{
    if (plan.size() > 1) {
        return fail(ErrorKind::NoRoom,
                    fill(Tr::tr("A %1 file holds one file, so there is no room for %n more.", nullptr,
                                plural(plan.size() - 1)),
                         listing().variant));
    }
    if (plan.empty())
        return with(std::nullopt);
    CbmFile file = plan.front().file;
    if (!plan.front().newData)
        file.data = entryBytes(EntryId{});
    return with(file);
}

} // namespace shoebox::commodore
