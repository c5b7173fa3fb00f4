#pragma once

#include "formats/core/format.h"

namespace shoebox::freearc {

class FreeArcFormat final : public Format {
public:
    [[nodiscard]] FormatInfo info() const override;
    [[nodiscard]] Confidence probe(const Source &source) const override;
    [[nodiscard]] Result<ContainerPtr> open(const Source &source, Progress &progress) const override;
    [[nodiscard]] Properties createOptions() const override;
    [[nodiscard]] Result<ContainerPtr> create(const QString &name, const Options &options) const override;
};

} // namespace shoebox::freearc
