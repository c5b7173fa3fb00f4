#pragma once

#include "model/files/image.h"

/// Reading and setting the properties of whatever is selected.
namespace shoebox::model {

struct WholeImage {
    bool operator==(const WholeImage &) const = default;
};
/// What properties belong to.
using Aspect = std::variant<WholeImage, EntryIds, SectorId, RegionId>;

struct SharedProperty {
    Property property;
    /// Whether the selected entries disagree; the value is then the first one's.
    bool mixed = false;
};

/// For several entries, the properties that all of them have, without their names.
[[nodiscard]] std::vector<SharedProperty> propertiesOf(const Image &image, const Aspect &aspect);

[[nodiscard]] Edited setProperty(const Image &image, const Aspect &aspect, const Setting &setting);
/// The same for a value as a user typed it.
[[nodiscard]] Edited setTypedProperty(const Image &image, const Aspect &aspect, const QString &key,
                                      const QString &typed);

/// KEY and VALUE pairs as a user typed them.
using TypedSettings = std::vector<std::pair<QString, QString>>;

/// Options at their defaults, but for these settings. The value of an option that takes content
/// is the path of a host file.
[[nodiscard]] Result<Options> parseOptions(const Properties &described, const TypedSettings &settings);

} // namespace shoebox::model
