#pragma once

#include "formats/amstrad/cpm/editor.h"
#include "formats/core/file.h"

/// Files as they leave and reach a CP/M disc.
namespace shoebox::amstrad {

[[nodiscard]] tl::unexpected<Error> nameTaken(const FileName &name);

/// For Entry::type.
[[nodiscard]] QString typeOf(const CpmFile &file);
[[nodiscard]] File describeFile(const Volume &volume, const CpmFile &file);

[[nodiscard]] Result<Fit> fitArrival(const Volume &volume, const Arrival &arrival);
/// The files that arrivals become, with distinct names.
[[nodiscard]] Result<std::vector<NewFile>> admitArrivals(const Volume &volume,
                                                         std::span<const Arrival> arrivals);

/// The content of a file that has no header with one, or that of a file that has one without.
[[nodiscard]] QByteArray withHeaderToggled(const Volume &volume, const CpmFile &file);

} // namespace shoebox::amstrad
