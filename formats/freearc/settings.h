#pragma once

#include "formats/core/property.h"
#include "formats/freearc/directory.h"
#include "formats/freearc/outline.h"

namespace shoebox::freearc {

/// How new data is packed.
struct Packing {
    bool compresses = true;
    qint64 dictionary = 16 * limits::MiB;
    /// Files are gathered into solid blocks up to this size; 0 means without limit.
    qint64 blockSize = 64 * limits::MiB;

    bool operator==(const Packing &) const = default;
};

/// All that is written besides the members.
struct Settings {
    Packing packing;
    Ciphers dataCiphers;
    /// For directories and footers.
    Ciphers indexCiphers;
    QByteArray comment;
    bool locked = false;
    /// Empty for no recovery record.
    QByteArray recovery;

    /// Those that keep an archive as it is.
    [[nodiscard]] static Settings of(const Outline &outline, const Directory &directory);
    /// The appendix for `directory`, from which of() restores what the archive does not show by itself.
    [[nodiscard]] Result<QByteArray> appendix(const Directory &directory, const Password &password) const;

    [[nodiscard]] Recipe dataRecipe(qint64 size, const Password &password) const;
    [[nodiscard]] Recipe indexRecipe(const Password &password) const;

    /// Those that users can change.
    [[nodiscard]] Properties properties(Access access) const;
    void set(const Setting &setting);
};

} // namespace shoebox::freearc
