#pragma once

#include "formats/core/blob.h"
#include "formats/core/limits.h"

#include <QIODevice>

namespace shoebox {

/// A seekable device that collects a Blob: in memory at first, in a temporary file once it grows large.
class Spool final : public QIODevice {
public:
    explicit Spool(qint64 memoryLimit = limits::inMemory);
    ~Spool() override;

    [[nodiscard]] qint64 size() const override;
    /// What was written. The spool is of no use afterwards.
    [[nodiscard]] Result<Blob> finish();

protected:
    qint64 readData(char *data, qint64 count) override;
    qint64 writeData(const char *data, qint64 count) override;

private:
    bool moveToFile();

    qint64 m_memoryLimit;
    QByteArray m_bytes;
    std::unique_ptr<QFileDevice> m_file;
};

} // namespace shoebox
