#pragma once

#include "formats/core/result.h"

#include <QByteArray>

#include <functional>
#include <memory>

class QFileDevice;
class QIODevice;

namespace shoebox {

/// Takes data piece by piece. An error stops the producer, which passes it on.
using Sink = std::function<Status(QByteArrayView)>;

[[nodiscard]] Sink sinkTo(QIODevice &device);

/// Bytes that never change, in memory or in an open file. Cheap to copy, and safe to share among threads.
class Blob {
public:
    Blob() = default;
    Blob(QByteArray bytes); // NOLINT(google-explicit-constructor)
    /// All of an open file. It stays open for as long as any copy lives.
    explicit Blob(std::unique_ptr<QFileDevice> file);

    [[nodiscard]] qint64 size() const { return m_size; }
    [[nodiscard]] bool isInMemory() const { return !m_file; }

    /// Exactly these bytes, or an error.
    [[nodiscard]] Result<QByteArray> read(qint64 offset, qint64 count) const;
    /// Refuses more than limits::wholeImage.
    [[nodiscard]] Result<QByteArray> readAll() const;
    /// Up to `count` bytes from the start; empty if they cannot be read. For probing.
    [[nodiscard]] QByteArray head(qint64 count) const;
    /// A part, cut to what exists.
    [[nodiscard]] Blob mid(qint64 offset, qint64 count) const;
    [[nodiscard]] Status streamTo(const Sink &sink) const;

private:
    struct SharedFile;

    QByteArray m_bytes;
    std::shared_ptr<SharedFile> m_file;
    qint64 m_offset = 0;
    qint64 m_size = 0;
};

} // namespace shoebox
