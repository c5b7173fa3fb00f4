#pragma once

#include "formats/core/byte_reader.h"
#include "formats/core/path_tree.h"

/// A ZIP file is a run of members, each a local header and its data, then a central directory that repeats
/// and completes the headers, then an end record that says where the directory is. Numbers that outgrow
/// their fields are all ones there, and stand in a ZIP64 extra field or end record.
namespace shoebox::archive {

enum class ZipMethod : quint16 { Stored = 0, Deflate = 8, Bzip2 = 12, Lzma = 14, Xz = 95, Ppmd = 98 };

namespace zip {

constexpr QByteArrayView localMagic = "PK\3\4";
constexpr QByteArrayView centralMagic = "PK\1\2";
constexpr QByteArrayView descriptorMagic = "PK\7\10";
constexpr QByteArrayView endMagic = "PK\5\6";
constexpr QByteArrayView end64Magic = "PK\6\6";
constexpr QByteArrayView locatorMagic = "PK\6\7";

constexpr qint64 localSize = 30;
constexpr qint64 endSize = 22;
constexpr qint64 end64Size = 56;
constexpr qint64 locatorSize = 20;
constexpr qint64 overflow16 = 0xFFFF;
constexpr qint64 overflow32 = 0xFFFF'FFFF;
constexpr quint16 zip64Version = 45;

constexpr quint16 encryptedFlag = 1 << 0;
/// The checksum and sizes follow the data.
constexpr quint16 descriptorFlag = 1 << 3;
constexpr quint16 utf8Flag = 1 << 11;

} // namespace zip

/// A local header, or an entry of the central directory.
struct ZipRecord {
    quint16 madeBy = 0;
    quint16 needs = 0;
    quint16 flags = 0;
    ZipMethod method = ZipMethod::Stored;
    quint32 dosTime = 0;
    quint32 crc = 0;
    qint64 packedSize = 0;
    qint64 size = 0;
    quint16 internalAttributes = 0;
    quint32 attributes = 0;
    QByteArray name;
    QByteArray extra;
    QByteArray comment;
    /// In the file: where the local header starts, and where the next thing does.
    qint64 offset = 0;
    qint64 end = 0;
    /// The file ends inside its data; the sizes are of what survives.
    bool isCut = false;

    [[nodiscard]] std::optional<quint32> unixMode() const;
    [[nodiscard]] Name text(const QByteArray &bytes) const;
    [[nodiscard]] Name path() const;
    /// Sets the name, and what says how to read it.
    void setPath(const Name &path);
    /// Without the time, unless an extra field has it.
    [[nodiscard]] Member member() const;
};

/// A local header with the bytes it was read from.
struct LocalHeader {
    ZipRecord record;
    QByteArray bytes;

    [[nodiscard]] qint64 dataOffset() const { return record.offset + bytes.size(); }
    /// The same bytes but for the name.
    [[nodiscard]] QByteArray renamed(const Name &path) const;
};

[[nodiscard]] Result<LocalHeader> readLocalHeader(const Blob &data, qint64 offset);
[[nodiscard]] std::optional<ZipRecord> readCentralRecord(ByteReader &reader);
[[nodiscard]] QByteArray centralRecordBytes(const ZipRecord &record);
/// A header that states only the method and the sizes.
[[nodiscard]] QByteArray bareLocalHeader(const ZipRecord &record);
/// What completes that header and the member's data to an archive. For sizes that need no ZIP64.
[[nodiscard]] QByteArray bareDirectory(const ZipRecord &record);

[[nodiscard]] QString methodName(ZipMethod method);
[[nodiscard]] std::optional<QDateTime> fromDosTime(quint32 dosTime);

} // namespace shoebox::archive
