#pragma once

#include "formats/commodore/machine/crt_image.h"
#include "formats/core/file.h"

/// Between a cartridge's chips and plain binaries.
namespace shoebox::commodore::crt {

/// The chips that hold `binary` in a cartridge that has none yet. Sets the mode if it is Off and the
/// cartridge is a normal one.
[[nodiscard]] Result<std::vector<Chip>> firstChips(Image &image, const QByteArray &binary);

/// Puts an arrival into the image, in front of the chip at `position`. Returns its chips.
[[nodiscard]] Result<std::vector<Chip>> insertArrival(Image &image, std::size_t position,
                                                      const Arrival &arrival);

/// Whether an arrival says by its name where it goes. Any other takes the next free place.
[[nodiscard]] bool namesPlace(const Arrival &arrival);

/// The data for one chip, or why it cannot be that.
[[nodiscard]] Result<QByteArray> loadChipData(const Blob &data);

/// A name from which insertArrival() restores place and type: "bank0-8000.rom".
[[nodiscard]] QString hostNameOf(const Chip &chip);
[[nodiscard]] std::optional<ChipType> chipTypeNamed(const QString &name);

/// All ROM as one binary, in the order of the hardware's address space.
[[nodiscard]] QByteArray wholeRom(const Image &image);

} // namespace shoebox::commodore::crt
