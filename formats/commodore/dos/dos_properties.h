#pragma once

#include "formats/commodore/dos/file_system.h"

/// The properties of a disk and of its entries. Each setter gives the edited disk.
namespace shoebox::commodore::disk {

[[nodiscard]] Properties volumeProperties(const FileSystem &fileSystem);
[[nodiscard]] Result<Disk> withVolumeSetting(const FileSystem &fileSystem, const Setting &setting);

[[nodiscard]] Properties itemProperties(const FileSystem &fileSystem, const Item &item);
[[nodiscard]] Result<Disk> withItemSetting(const FileSystem &fileSystem, const Item &item,
                                           const Setting &setting);

/// In the order of ExtendedBam.
[[nodiscard]] std::vector<Choice> extendedBamChoices();
[[nodiscard]] ExtendedBam extendedBamNamed(const QString &id);

} // namespace shoebox::commodore::disk
