#pragma once

#include "formats/archive/back_end.h"
#include "formats/core/path_tree.h"

namespace shoebox::archive {

/// Refuses a file that is too large for the back end to pack.
[[nodiscard]] Status acceptsSize(back_end::Layout layout, qint64 size);
/// Of a member that is new or has new content. In ZIP and tar, only a folder's ends in a separator.
[[nodiscard]] Name pathToStore(const Member &member);
/// An archive that holds only this member's pending content and time, under a name of no meaning.
[[nodiscard]] Result<Blob> packMember(back_end::Layout layout, const Member &member, Progress &progress);

} // namespace shoebox::archive
