#pragma once

#include "model/files/storage.h"

namespace shoebox::model {

/// What a PATH such as "demos.zip/side-a.d64/intro" names.
struct Location {
    QString hostPath;
    Stamps stamps;
    /// The innermost image that the PATH enters.
    ImagePtr image;
    /// Empty if the PATH ends at a host file; several if its last part has wildcards.
    EntryIds entries;
    bool hasWildcards = false;

    /// The whole PATH of `image`, or of one of its entries.
    [[nodiscard]] QString path(std::optional<EntryId> entry = {}) const;
    /// The one entry, if any; an error if wildcards matched several.
    [[nodiscard]] Result<std::optional<EntryId>> single() const;
};

/// A container or a folder in one.
struct Place {
    ImagePtr image;
    std::optional<EntryId> folder;
};

/// The PATH of an image, or of one of its entries, below the host file: empty, or "/side-a.d64/intro".
[[nodiscard]] QString innerPath(const Image &image, std::optional<EntryId> entry = {});

/// The longest leading part of a PATH that exists on the host.
[[nodiscard]] QString hostPart(const QString &path);

[[nodiscard]] Result<Location> locate(const Registry &registry, const QString &path, const Password &password,
                                      Progress &progress);
/// Follows a PATH below an image that is open already.
[[nodiscard]] Result<Location> locateBelow(Location start, const QString &rest, Progress &progress);

/// What a location names, taken as a place that holds entries: an entry is opened, unless it is a folder.
[[nodiscard]] Result<Place> enter(const Location &location, Progress &progress);

} // namespace shoebox::model
