#pragma once

#include "formats/freearc/control_block.h"

namespace shoebox::freearc {

/// The block that lists all control blocks but the footers, and holds what concerns the whole archive.
struct Footer {
    std::vector<ControlBlock> blocks;
    bool locked = false;
    /// How large the recovery record is to be, as its maker put it: "4%".
    QByteArray recoverySetting;
    /// In UTF-8.
    QByteArray comment;

    /// `position` is that of the footer.
    [[nodiscard]] static Result<Footer> parse(QByteArrayView bytes, qint64 position);
    [[nodiscard]] QByteArray encoded(qint64 position) const;
};

} // namespace shoebox::freearc
