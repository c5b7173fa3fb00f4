#pragma once

#include "model/files/image.h"
#include "model/files/safe_writing.h"

/// Images from and to the host.
namespace shoebox::model {

struct Loaded {
    ImagePtr image;
    Stamps stamps;
};

[[nodiscard]] Result<Loaded> loadImage(const Registry &registry, const QString &path,
                                       const Password &password, Progress &progress);

/// A blank image that is not stored anywhere yet.
[[nodiscard]] Result<ImagePtr> createImage(const Registry &registry, const Format &format,
                                           const QString &name, const Options &options);

/// Returns the stamps of the files that were written, the main one first.
[[nodiscard]] Result<Stamps> storeContainer(const Container &container, const QString &path,
                                            Overwrite overwrite, const Stamps &known, Progress &progress);

} // namespace shoebox::model
