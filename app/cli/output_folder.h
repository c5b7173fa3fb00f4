#pragma once

#include "formats/core/registry.h"
#include "model/files/batch.h"
#include "model/files/host_names.h"

namespace shoebox::cli {

/// Gives each input of a batch a path of its own below one folder, mirroring the folders it was found in.
class OutputFolder {
public:
    OutputFolder(const Registry &registry, QString path);

    /// The input's name with `suffix` in place of its extension.
    [[nodiscard]] QString claim(const model::Input &input, const QString &suffix = {});

private:
    const Registry &m_registry;
    QString m_path;
    std::map<QString, model::HostNamer> m_namers;
};

} // namespace shoebox::cli
