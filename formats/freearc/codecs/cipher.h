#pragma once

#include "formats/freearc/codecs/decoder.h"

namespace shoebox::freearc {

using Password = std::optional<QString>;

namespace cipher {

/// What new archives use.
constexpr auto usualMethod = "aes-256/ctr:n1000";

/// Also for a cipher that is not supported.
[[nodiscard]] bool isCipher(const Method &method);

/// Derives the key, and so fails with PasswordNeeded or WrongPassword.
[[nodiscard]] Result<Codec> configure(const Method &method, const Password &password);

/// Encrypted data, and the method that decrypts it.
struct Sealed {
    QByteArray method;
    Producer produce;
};

/// Encrypts with the cipher, mode and strength of `model`, and a fresh salt and vector.
[[nodiscard]] Result<Sealed> seal(const Method &model, const Password &password, Producer plain);

} // namespace cipher
} // namespace shoebox::freearc
