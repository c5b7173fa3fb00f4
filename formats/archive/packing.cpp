#include "formats/archive/packing.h"

#include "formats/archive/tr.h"

namespace shoebox::archive {

Status acceptsSize(back_end::Layout layout, qint64 size)
{
    if (size <= back_end::packLimit(layout))
        return {};
    return fail(ErrorKind::Unsupported, fill(Tr::tr("%1 packs files of up to %2 into this format."),
                                             back_end::name(), sizeText(back_end::packLimit(layout))));
}

Name pathToStore(const Member &member)
{
    const auto &[bytes, charset] = member.path;
    if (member.kind == EntryKind::Folder)
        return {bytes + '/', charset};
    return {withoutPadding(bytes, member.dosPath ? "/\\" : "/").toByteArray(), charset};
}

Result<Blob> packMember(back_end::Layout layout, const Member &member, Progress &progress)
{
    SB_TRY(acceptsSize(layout, member.size));
    return back_end::pack(layout, member.data, member.modified.value_or(QDateTime::currentDateTime()),
                          progress);
}

} // namespace shoebox::archive
