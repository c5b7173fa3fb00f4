#pragma once

#include "formats/freearc/codecs/cipher.h"

namespace shoebox::freearc {

constexpr auto storingMethod = "storing";

/// The methods of one block, ready to decode it.
class Chain {
public:
    /// Fails for an unknown method, a claim beyond the bounds, and a missing or wrong password.
    [[nodiscard]] static Result<Chain> parse(const QByteArray &text, const Password &password);

    [[nodiscard]] qint64 memory() const { return m_memory; }
    [[nodiscard]] StreamPtr open(const Blob &stored, qint64 decodedSize, Job &job) const;

private:
    struct Link {
        QByteArray name;
        Codec codec;
    };

    std::vector<Link> m_links;
    qint64 m_memory = 0;
};

using Ciphers = std::vector<Method>;

[[nodiscard]] Ciphers ciphersIn(const QByteArray &chain);
/// A chain for people: without the salts and vectors of its ciphers.
[[nodiscard]] QString chainSummary(const QByteArray &chain);

/// How to pack one block.
struct Recipe {
    /// Of LZMA, a multiple of 1 KiB; nothing for storing.
    std::optional<qint64> dictionary;
    Ciphers ciphers;
    Password password;
};

/// Gives the chain that decodes what `sink` received.
[[nodiscard]] Result<QByteArray> pack(const Recipe &recipe, Producer produce, const Sink &sink);

} // namespace shoebox::freearc
