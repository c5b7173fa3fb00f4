#pragma once

#include "formats/core/charset.h"
#include "formats/core/result.h"

namespace shoebox::amstrad {

constexpr int highestUser = 15;

/// What tells a CP/M file from all others on its disc.
struct FileName {
    static constexpr int stemSize = 8;
    static constexpr int extensionSize = 3;
    static constexpr int size = stemSize + extensionSize;

    int user = 0;
    /// Both parts, padded with spaces and without the flags in bit 7.
    QByteArray padded;

    /// As a user types it. Letters become capitals, unless there is a %XX: then any byte goes.
    [[nodiscard]] static Result<FileName> typed(const QString &text, int user);
    /// The reverse of hostName(); nothing for a name that it cannot have given.
    [[nodiscard]] static std::optional<FileName> restored(const QString &hostName);
    /// The nearest name that AMSDOS accepts.
    [[nodiscard]] static FileName nearest(const QString &text);

    [[nodiscard]] QByteArray stem() const;
    [[nodiscard]] QByteArray extension() const;
    /// "NAME.EXT", without the user.
    [[nodiscard]] Name name() const;
    [[nodiscard]] QString text() const { return name().text(); }
    /// "NAME.EXT" or "NAME,u3.EXT", with %XX for what AMSDOS or a host would not take.
    [[nodiscard]] QString hostName() const;
    /// From 2 up, with the number at the end of the stem.
    [[nodiscard]] FileName copy(int number) const;
    /// Catalogue art draws with control codes in its names.
    [[nodiscard]] bool hasControlCodes() const;

    bool operator==(const FileName &) const = default;
};

} // namespace shoebox::amstrad
