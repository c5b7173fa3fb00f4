#pragma once

#include "formats/core/sectors.h"

/// The header that AMSDOS puts in front of a file on disc. It is the 64-byte header of a tape block, then a
/// 24-bit length and the sum of all that; the rest of its 128 bytes is whatever was in memory.
namespace shoebox::amstrad {

constexpr int recordSize = 128;
constexpr int amsdosHeaderSize = recordSize;
/// Ends a text, and fills the last record of a file.
constexpr char endOfText = 0x1A;

/// Any other value may occur too.
enum class FileType {
    Basic = 0,
    ProtectedBasic = 1,
    Binary = 2,
    ProtectedBinary = 3,
    Ascii = 0x16,
};

[[nodiscard]] bool isProtected(FileType type);
[[nodiscard]] FileType unprotected(FileType type);
/// For Entry::type.
[[nodiscard]] QString typeName(FileType type);
/// The type that a user names: "binary", "bas".
[[nodiscard]] Result<FileType> parseType(const QString &typed);

/// What the headers on disc and on tape both say.
struct LoadInfo {
    FileType type = FileType::Binary;
    quint16 loadAddress = 0;
    quint16 entryAddress = 0;

    /// For a file that comes without addresses.
    [[nodiscard]] static LoadInfo usual(FileType type, qint64 length);
    [[nodiscard]] static LoadInfo read(QByteArrayView header);
    void write(QByteArray &header) const;

    [[nodiscard]] Properties properties() const;
    /// With one of properties() changed.
    [[nodiscard]] LoadInfo with(const Setting &setting) const;
};

struct AmsdosHeader {
    LoadInfo load;
    /// Of the file without its header.
    qint64 length = 0;

    /// Nothing unless `file` starts with a header whose checksum is right.
    [[nodiscard]] static std::optional<AmsdosHeader> read(QByteArrayView file);
    /// A new header. `name` has 11 bytes.
    [[nodiscard]] QByteArray build(int user, QByteArrayView name) const;
    /// Changes what differs in the header that `file` starts with, and its checksum.
    void update(QByteArray &file) const;
    /// For a sector that starts with this header.
    [[nodiscard]] std::vector<Field> fields() const;
};

/// AMSDOS scrambles what follows the header of a protected file. Doing it again gives the data back.
[[nodiscard]] QByteArray scrambled(QByteArray data);

} // namespace shoebox::amstrad
