#pragma once

#include "formats/amstrad/amsdos.h"
#include "formats/core/file.h"

/// CPC files on their way between discs, tapes and the host.
namespace shoebox::amstrad {

/// Keys of File::attributes.
namespace attribute {
/// "disc" or "tape". Every file of this family has it.
constexpr auto origin = "cpm.origin";
constexpr auto user = "cpm.user";
/// Bit 7 of the 11 bytes of the name, the first byte lowest: read-only is 256, system 512, archived 1024.
constexpr auto flags = "cpm.flags";
/// What the records of a file hold after its true end.
constexpr auto slack = "cpm.slack";
} // namespace attribute

[[nodiscard]] bool isFromCpc(const File &file);

/// A file on tape has no header in its data, so its host name says what the header said:
/// "Game,4000-446D.bin".
struct TapeLabel {
    QByteArray name;
    LoadInfo load;

    [[nodiscard]] static std::optional<TapeLabel> fromHostName(const QString &hostName);
    [[nodiscard]] QString hostName() const;
};

/// A file apart from its header, wherever that was kept.
struct Unwrapped {
    std::optional<LoadInfo> load;
    QByteArray body;
    bool hadAmsdosHeader = false;
};

[[nodiscard]] Unwrapped unwrap(const QString &hostName, const QByteArray &data);

/// The bytes before the end-of-text mark.
[[nodiscard]] QByteArrayView textOf(QByteArrayView bytes);
[[nodiscard]] bool looksLikeText(QByteArrayView bytes);

/// `bytes` for a host name, with %XX for each byte that `isPlain` rejects.
[[nodiscard]] QString escapedName(QByteArrayView bytes, bool (*isPlain)(char));
/// A name in capitals and plain ASCII, with accents dropped and a hyphen for anything else.
[[nodiscard]] QByteArray plainCapitals(const QString &name);
/// `name` cut to `length`, with the number of a copy at its end from 2 up.
[[nodiscard]] QByteArray numbered(const QByteArray &name, qsizetype length, int copy);

} // namespace shoebox::amstrad
