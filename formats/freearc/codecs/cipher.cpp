// Ciphers are methods such as "aes-256/ctr:n1000:r0:i<vector>:s<salt>:c<check>". PBKDF2 with HMAC-SHA-512
// turns password and salt into the key and, after it, the check.
//
// Unless the parameter "f" is given, two slips of FreeArc are part of the format: a password is the low
// byte of each character, and the hex digits a to f of key and vector count as 0 to 5.

#include "formats/freearc/codecs/cipher.h"

#include "formats/freearc/codecs/codecs.h"
#include "formats/freearc/tr.h"

#include <QRandomGenerator>

#include <nettle/aes.h>
#include <nettle/blowfish.h>
#include <nettle/cfb.h>
#include <nettle/memxor.h>
#include <nettle/pbkdf2.h>
#include <nettle/serpent.h>
#include <nettle/twofish.h>

#include <array>

namespace shoebox::freearc::cipher {
namespace {

constexpr qint64 checkSize = 2;

const quint8 *bytesIn(const QByteArray &bytes)
{
    return reinterpret_cast<const quint8 *>(bytes.constData());
}

quint8 *bytesOut(QByteArray &bytes)
{
    return reinterpret_cast<quint8 *>(bytes.data());
}

std::size_t lengthOf(const QByteArray &bytes)
{
    return static_cast<std::size_t>(bytes.size());
}

/// Encrypts whole blocks under one key. Both modes need nothing else, in either direction.
using BlockCipher = std::function<void(std::size_t length, quint8 *target, const quint8 *source)>;

template <class Context, auto setKey, auto encrypt>
BlockCipher keyed(const QByteArray &key)
{
    Context context{};
    if constexpr (std::is_invocable_v<decltype(setKey), Context *, const quint8 *>)
        setKey(&context, bytesIn(key));
    else
        setKey(&context, lengthOf(key), bytesIn(key));
    return [context](std::size_t length, quint8 *target, const quint8 *source) {
        encrypt(&context, length, target, source);
    };
}

struct Algorithm {
    const char *name;
    qint64 blockSize;
    qint64 fewestBits;
    qint64 mostBits;
    BlockCipher (*withKey)(const QByteArray &);
};

/// The first of a name has the default key length as its longest.
constexpr std::array<Algorithm, 6> algorithms{{
    {"aes", 16, 256, 256, keyed<aes256_ctx, aes256_set_encrypt_key, aes256_encrypt>},
    {"aes", 16, 192, 192, keyed<aes192_ctx, aes192_set_encrypt_key, aes192_encrypt>},
    {"aes", 16, 128, 128, keyed<aes128_ctx, aes128_set_encrypt_key, aes128_encrypt>},
    {"blowfish", 8, 64, 448, keyed<blowfish_ctx, blowfish_set_key, blowfish_encrypt>},
    {"serpent", 16, 128, 256, keyed<serpent_ctx, serpent_set_key, serpent_encrypt>},
    {"twofish", 16, 128, 256, keyed<twofish_ctx, twofish_set_key, twofish_encrypt>},
}};

QByteArray algorithmName(const Method &method)
{
    return method.name.split('/').first().split('-').first();
}

struct Scheme {
    const Algorithm *algorithm = nullptr;
    qint64 keySize = 0;
    bool usesFeedback = false;
    bool isFixed = false;
    qint64 iterations = 0;
};

Result<Scheme> schemeOf(const Method &method)
{
    const QByteArrayList parts = method.name.split('/');
    const QByteArray mode = parts.value(1, "ctr");
    const QByteArray bitsText = parts.first().split('-').value(1);
    const qint64 iterations = method.number({"n"}, 1000);
    if (iterations > bounds::keyIterations) {
        return fail(ErrorKind::Unsupported,
                    fill(Tr::tr("The key is to be derived in %1 rounds; the limit is %2."), iterations,
                         bounds::keyIterations));
    }
    if (iterations < 1 || method.number({"r"}, 0) != 0)
        return invalidParameters(method);
    for (const Algorithm &algorithm : algorithms) {
        const qint64 bits = bitsText.isEmpty() ? algorithm.mostBits : bitsText.toInt();
        if (algorithmName(method) == algorithm.name && (mode == "ctr" || mode == "cfb") && bits % 8 == 0 &&
            bits >= algorithm.fewestBits && bits <= algorithm.mostBits) {
            return Scheme{&algorithm, bits / 8, mode == "cfb", method.parameters.contains("f"), iterations};
        }
    }
    return unknownMethod(method);
}

/// The key, followed by `extra` bytes of check.
Result<QByteArray> derive(const Scheme &scheme, const Password &password, const QByteArray &salt,
                          qint64 extra)
{
    if (!password)
        return fail(ErrorKind::PasswordNeeded, Tr::tr("It is encrypted, and needs a password."));
    QByteArray secret;
    if (scheme.isFixed) {
        secret = password->toUtf8();
    } else {
        for (const uint character : password->toUcs4())
            secret += static_cast<char>(character);
    }
    QByteArray derived(scheme.keySize + extra, '\0');
    pbkdf2_hmac_sha512(lengthOf(secret), bytesIn(secret), static_cast<unsigned>(scheme.iterations),
                       lengthOf(salt), bytesIn(salt), lengthOf(derived), bytesOut(derived));
    return derived;
}

QByteArray folded(QByteArray bytes)
{
    for (char &byte : bytes)
        byte = static_cast<char>((byte >> 4 & 15) % 10 << 4 | (byte & 15) % 10);
    return bytes;
}

enum class Direction { Encrypt, Decrypt };

/// A cipher in its mode, part of the way through some data.
class Transform {
public:
    Transform(const Scheme &scheme, const QByteArray &key, const QByteArray &vector, Direction direction)
        : m_cipher(scheme.algorithm->withKey(scheme.isFixed ? key : folded(key)))
        , m_vector(scheme.isFixed ? vector : folded(vector))
        , m_usesFeedback(scheme.usesFeedback)
        , m_direction(direction)
    {
    }

    /// Only the last piece may end inside a block.
    void apply(QByteArray &piece)
    {
        if (!m_usesFeedback) {
            applyCounter(piece);
            return;
        }
        const auto encrypt = [](const void *cipher, std::size_t length, quint8 *target,
                                const quint8 *source) {
            (*static_cast<const BlockCipher *>(cipher))(length, target, source);
        };
        quint8 *const bytes = bytesOut(piece);
        const auto run = m_direction == Direction::Encrypt ? cfb_encrypt : cfb_decrypt;
        run(&m_cipher, encrypt, lengthOf(m_vector), bytesOut(m_vector), lengthOf(piece), bytes, bytes);
    }

private:
    /// The counter is little-endian, unlike Nettle's.
    void applyCounter(QByteArray &piece)
    {
        QByteArray pad;
        pad.reserve(piece.size() + m_vector.size());
        while (pad.size() < piece.size()) {
            pad.append(m_vector.constData(), m_vector.size());
            for (char &byte : m_vector) {
                byte = static_cast<char>(byte + 1);
                if (byte != 0)
                    break;
            }
        }
        m_cipher(lengthOf(pad), bytesOut(pad), bytesIn(pad));
        memxor(piece.data(), pad.constData(), lengthOf(piece));
    }

    BlockCipher m_cipher;
    QByteArray m_vector;
    bool m_usesFeedback;
    Direction m_direction;
};

class Decrypter final : public Decoder {
public:
    Decrypter(Stage &stage, Transform transform)
        : Decoder(stage)
        , m_transform(std::move(transform))
    {
    }

private:
    QByteArrayView step() override
    {
        if (m_in.atEnd())
            return finish();
        m_piece = m_in.upTo(pieceSize);
        m_transform.apply(m_piece);
        return m_piece;
    }

    Transform m_transform;
    QByteArray m_piece;
};

Status encryptTo(const Sink &sink, Transform transform, const Producer &plain)
{
    QByteArray waiting;
    const auto flush = [&](qint64 count) {
        QByteArray piece = waiting.first(count);
        waiting.remove(0, count);
        transform.apply(piece);
        return sink(piece);
    };
    SB_TRY(plain(
        [&](QByteArrayView bytes) { return flush(waiting.append(bytes).size() / pieceSize * pieceSize); }));
    return flush(waiting.size());
}

QByteArray unpredictableBytes(qint64 count)
{
    QByteArray bytes(count, '\0');
    for (char &byte : bytes)
        byte = static_cast<char>(QRandomGenerator::system()->generate());
    return bytes;
}

} // namespace

bool isCipher(const Method &method)
{
    const QByteArray name = algorithmName(method);
    return method.name.contains('/') ||
           std::ranges::any_of(algorithms, [&](const Algorithm &known) { return name == known.name; });
}

Result<Codec> configure(const Method &method, const Password &password)
{
    SB_ASSIGN(const Scheme scheme, schemeOf(method));
    const QByteArray vector = method.hex('i');
    const QByteArray check = method.hex('c');
    if (vector.size() != scheme.algorithm->blockSize || check.size() > scheme.keySize)
        return invalidParameters(method);
    SB_ASSIGN(const QByteArray derived, derive(scheme, password, method.hex('s'), check.size()));
    if (!derived.endsWith(check))
        return fail(ErrorKind::WrongPassword, Tr::tr("The password is wrong."));
    return codecOf<Decrypter>(2 * pieceSize,
                              Transform(scheme, derived.first(scheme.keySize), vector, Direction::Decrypt));
}

Result<Sealed> seal(const Method &model, const Password &password, Producer plain)
{
    SB_ASSIGN(const Scheme scheme, schemeOf(model));
    const QByteArray salt = unpredictableBytes(scheme.keySize);
    const QByteArray vector = unpredictableBytes(scheme.algorithm->blockSize);
    SB_ASSIGN(const QByteArray derived, derive(scheme, password, salt, checkSize));
    const Transform transform(scheme, derived.first(scheme.keySize), vector, Direction::Encrypt);
    return Sealed{model.name + (scheme.isFixed ? ":f" : "") + ":n" + QByteArray::number(scheme.iterations) +
                      ":r0:i" + vector.toHex() + ":s" + salt.toHex() + ":c" + derived.last(checkSize).toHex(),
                  [transform, source = std::move(plain)](const Sink &sink) {
                      return encryptTo(sink, transform, source);
                  }};
}

} // namespace shoebox::freearc::cipher
