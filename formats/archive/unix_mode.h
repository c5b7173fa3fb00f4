#pragma once

#include <QtGlobal>

/// The type and permission bits of a Unix file, which ZIP, tar and 7z all store, and their like from DOS.
namespace shoebox::archive {

constexpr quint32 permissionBits = 07777;
constexpr quint32 newFileMode = 0100644;
constexpr quint32 newFolderMode = 0040755;

constexpr quint32 folderAttribute = 0x10;
constexpr quint32 archiveAttribute = 0x20;

[[nodiscard]] constexpr bool isLinkMode(quint32 mode)
{
    return (mode & 0170000) == 0120000;
}

} // namespace shoebox::archive
