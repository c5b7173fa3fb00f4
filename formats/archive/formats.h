#pragma once

#include "formats/archive/back_end.h"
#include "formats/core/format.h"

/// The ways into each format. plugin.cpp makes formats of them.
namespace shoebox::archive {

[[nodiscard]] Confidence probeZip(const Source &source);
[[nodiscard]] Result<ContainerPtr> openZip(const Source &source, Progress &progress);
[[nodiscard]] Result<ContainerPtr> createZip(const QString &name);

[[nodiscard]] Confidence probeTar(const Source &source);
[[nodiscard]] Result<ContainerPtr> openTar(const Source &source, Progress &progress);
[[nodiscard]] Result<ContainerPtr> createTar(const QString &name);

[[nodiscard]] Confidence probeSevenZip(const Source &source);
[[nodiscard]] Result<ContainerPtr> openSevenZip(const Source &source, Progress &progress);
[[nodiscard]] Result<ContainerPtr> createSevenZip(const QString &name);

[[nodiscard]] Confidence probeLha(const Source &source);
[[nodiscard]] Result<ContainerPtr> openLha(const Source &source, Progress &progress);

[[nodiscard]] Confidence probeWrapper(back_end::Codec codec, const Source &source);
[[nodiscard]] Result<ContainerPtr> openWrapper(back_end::Codec codec, const Source &source,
                                               Progress &progress);
[[nodiscard]] Result<ContainerPtr> createWrapper(back_end::Codec codec, const QString &name);

} // namespace shoebox::archive
