#pragma once

#include "formats/commodore/dos/image.h"

namespace shoebox::commodore::disk {

/// How the bytes of a dump divide: all sectors in order, then perhaps one error byte for each.
struct DumpShape {
    const Geometry *geometry = nullptr;
    bool hasErrorBytes = false;

    [[nodiscard]] qint64 size() const
    {
        return geometry->byteCount() + (hasErrorBytes ? geometry->sectorCount() : 0);
    }

    /// The shape that has just this size.
    [[nodiscard]] static std::optional<DumpShape> ofSize(Drive drive, qint64 size);
    /// For a dump of any size: the shape that it has before a few extra bytes, or else that it was cut from.
    /// Nothing if it is far too large.
    [[nodiscard]] static std::optional<DumpShape> nearest(Drive drive, const Blob &dump);
};

/// Whether all after `end` is what a file transfer has added.
[[nodiscard]] bool isPadded(const Blob &file, qint64 end);

/// A D64 or one of its relatives, and the body of an X64.
class DumpImage : public Image {
public:
    /// The dump starts at `offset`. Whatever lies before or after it is kept.
    DumpImage(QString formatId, QByteArray bytes, qint64 offset, DumpShape shape);
    /// The bytes of a new dump.
    [[nodiscard]] static QByteArray dumpOf(const Disk &disk);
    [[nodiscard]] static DumpShape shapeOf(const Disk &disk)
    {
        return {&disk.geometry(), !disk.errorBytes().isEmpty()};
    }

    [[nodiscard]] QString formatId() const override { return m_formatId; }
    [[nodiscard]] const Disk &disk() const override { return m_disk; }
    [[nodiscard]] QString variant() const override;
    [[nodiscard]] Findings findings() const override;
    [[nodiscard]] std::vector<ReadError> recordableErrors() const override { return allReadErrors(); }
    [[nodiscard]] QStringList extras() const override;
    [[nodiscard]] Result<ImagePtr> with(const Disk &edited) const override;
    [[nodiscard]] Properties properties() const override;
    [[nodiscard]] Result<ImagePtr> withSetting(const Setting &setting) const override;
    [[nodiscard]] Result<QByteArray> bytes() const override { return m_bytes; }

protected:
    [[nodiscard]] const QByteArray &rawBytes() const { return m_bytes; }
    /// An image of the same kind.
    [[nodiscard]] virtual ImagePtr reopened(QByteArray bytes, DumpShape shape) const;

private:
    /// Negative if the dump is cut off.
    [[nodiscard]] qint64 excess() const { return m_bytes.size() - m_offset - m_shape.size(); }
    [[nodiscard]] bool hasOddSize() const;

    QString m_formatId;
    QByteArray m_bytes;
    qint64 m_offset;
    DumpShape m_shape;
    Disk m_disk;
};

} // namespace shoebox::commodore::disk
