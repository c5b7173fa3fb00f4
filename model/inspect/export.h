#pragma once

#include "formats/core/blob.h"
#include "formats/core/preview.h"
#include "formats/core/progress.h"

/// From previews to files.
namespace shoebox::model {

enum class ExportKind { Text, Png, Wav, Csv };

[[nodiscard]] QString extensionOf(ExportKind kind);
/// The most natural first.
[[nodiscard]] std::vector<ExportKind> exportKindsOf(const Preview &preview);
[[nodiscard]] Status exportPreview(const Preview &preview, ExportKind kind, const Sink &sink,
                                   Progress &progress);

} // namespace shoebox::model
