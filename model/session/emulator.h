#pragma once

#include "model/files/image.h"

namespace shoebox::model {

/// Writes an image, saved or not, into an empty folder, and starts a command on it without a shell. In the
/// command, %f stands for the file; without it the file comes last.
[[nodiscard]] Status startEmulator(const Image &image, const QString &command, const QString &folder,
                                   Progress &progress);

} // namespace shoebox::model
