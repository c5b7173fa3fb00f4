#pragma once

#include "model/edit/properties.h"

namespace shoebox::model {

struct ConversionTarget {
    const Format *format = nullptr;
    /// Of the file to be.
    QString name;
    /// For its creation options.
    TypedSettings settings;
};

/// The format that a file name asks for, among those that can be created. Where several have the extension,
/// the nearest to `preferred` wins: that itself, then one of its machine; without it, one of no machine.
[[nodiscard]] Result<const Format *> formatForName(const Registry &registry, const QString &fileName,
                                                   const Format *preferred = nullptr);

/// A whole image in another format: by sectors where both are the same medium, otherwise by entries.
[[nodiscard]] Result<Conversion> convertImage(const ImagePtr &source, const ConversionTarget &target,
                                              Progress &progress);

/// A new container with just these entries.
[[nodiscard]] Result<Conversion> convertEntries(const Image &source, std::span<const EntryId> ids,
                                                const ConversionTarget &target, Progress &progress);

} // namespace shoebox::model
