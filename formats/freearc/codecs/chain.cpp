#include "formats/freearc/codecs/chain.h"

#include "formats/core/charset.h"
#include "formats/freearc/codecs/codecs.h"
#include "formats/freearc/codecs/lzma.h"
#include "formats/freearc/tr.h"

namespace shoebox::freearc {

Result<Chain> Chain::parse(const QByteArray &text, const Password &password)
{
    // Counting 4x4 bounds how deep it nests.
    if (text.size() > bounds::chainText || text.count('+') + text.count("4x4") >= bounds::chainMethods) {
        return fail(
            ErrorKind::Unsupported,
            fill(Tr::tr("The chain of methods is too long; the limit is %1 methods in %2 characters."),
                 bounds::chainMethods, bounds::chainText));
    }
    Chain chain;
    for (const Method &method : Method::parseChain(text)) {
        SB_ASSIGN(Codec codec,
                  cipher::isCipher(method) ? cipher::configure(method, password) : codecFor(method));
        chain.m_memory += codec.memory;
        SB_TRY(bounds::check(text, chain.m_memory, bounds::chainMemory));
        chain.m_links.push_back({method.name, std::move(codec)});
    }
    return chain;
}

StreamPtr Chain::open(const Blob &stored, qint64 decodedSize, Job &job) const
{
    // No method expands its input nearly as much. Without a limit, a few bytes could feed the next method
    // without end on what gives no output.
    const qint64 betweenMethods = 8 * decodedSize + 256 * limits::KiB;
    StreamPtr stream = streamOf(stored);
    for (std::size_t i = m_links.size(); i-- > 0;) {
        const qint64 outputLimit = i == 0 ? decodedSize : betweenMethods;
        stream = m_links[i].codec.open({m_links[i].name, std::move(stream), job, outputLimit});
    }
    return stream;
}

Ciphers ciphersIn(const QByteArray &chain)
{
    Ciphers methods = Method::parseChain(chain.left(bounds::chainText));
    std::erase_if(methods, std::not_fn(cipher::isCipher));
    return methods;
}

QString chainSummary(const QByteArray &chain)
{
    QByteArrayList links = chain.left(bounds::chainText).split('+');
    for (QByteArray &link : links) {
        if (const Method method = Method::parse(link); cipher::isCipher(method))
            link = method.name;
    }
    return utf8Charset().decode(links.join('+'));
}

Result<QByteArray> pack(const Recipe &recipe, Producer produce, const Sink &sink)
{
    QByteArray chain = storingMethod;
    if (const auto size = recipe.dictionary) {
        chain = "lzma:" + (*size % limits::MiB == 0 ? QByteArray::number(*size / limits::MiB) + "mb"
                                                    : QByteArray::number(*size / limits::KiB) + "kb");
        produce = [size, plain = produce](const Sink &packed) { return lzma::encode(*size, plain, packed); };
    }
    for (const Method &model : recipe.ciphers) {
        SB_ASSIGN(const cipher::Sealed sealed, cipher::seal(model, recipe.password, produce));
        chain += '+' + sealed.method;
        produce = sealed.produce;
    }
    SB_TRY(produce(sink));
    return chain;
}

} // namespace shoebox::freearc
