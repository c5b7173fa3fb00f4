#pragma once

#include "formats/core/blob.h"

#include <QIODevice>

#include <vector>

namespace shoebox::archive {

/// Reads some blobs as the one file that they make when joined.
class JoinedDevice final : public QIODevice {
public:
    explicit JoinedDevice(std::vector<Blob> parts);

    [[nodiscard]] qint64 size() const override;
    /// The failure to read a blob, which a library would pass off as damage.
    [[nodiscard]] const Status &status() const { return m_status; }

protected:
    qint64 readData(char *data, qint64 count) override;
    qint64 writeData(const char *, qint64) override { return -1; }

private:
    std::vector<Blob> m_parts;
    Status m_status;
};

} // namespace shoebox::archive
