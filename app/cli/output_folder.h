#pragma once

#include "formats/core/registry.h"
#include "model/files/batch.h"
#include "model/files/host_names.h"

namespace shoebox::cli {

/// Gives each input of a batch a path of its own below one folder, mirroring the folders it was found in.
class OutputFolder {
public:
    OutputFolder(const Registry &registry, const QString &path);

    /// The input's name with `suffix` in place of its extension.
    [[nodiscard]] Result<QString> claim(const model::Input &input, const QString &suffix = {});

private:
    struct Folder {
        Result<QString> path;
        model::HostNamer namer;
    };

    [[nodiscard]] Result<QString> claimIn(const QString &relativeFolder, const QString &name);

    const Registry &m_registry;
    /// By the path of the input folder that each mirrors.
    std::map<QString, Folder> m_folders;
};

} // namespace shoebox::cli
