#pragma once

#include "formats/freearc/directory.h"
#include "formats/freearc/footer.h"

namespace shoebox::freearc {

/// Decodes and verifies control blocks. Descriptors may all point at the same well-packed bytes, so what one
/// reader decodes in all is limited by the size of the archive.
class ControlReader {
public:
    ControlReader(Blob archive, Password password, Progress &progress);

    [[nodiscard]] Result<QByteArray> read(const ControlBlock &block);
    [[nodiscard]] Result<Directory> readDirectory(const ControlBlock &block);
    [[nodiscard]] Result<Footer> readFooter(const ControlBlock &block);

private:
    Blob m_archive;
    Password m_password;
    Progress &m_progress;
    qint64 m_budget;
};

} // namespace shoebox::freearc
