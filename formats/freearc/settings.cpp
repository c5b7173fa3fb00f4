// The format has no place for how an archive is to be extended, and one without data does not even show
// that it is to be encrypted. Where that matters, it is noted after the directory's end tag, in the form of
// a chain: "shoebox:d16mb:b0mb:storing+aes-256/ctr:...".

#include "formats/freearc/settings.h"

#include "formats/freearc/tr.h"

#include <bit>

namespace shoebox::freearc {
namespace {

constexpr auto appendixName = "shoebox";
constexpr Range dictionaryMiB{1, 1024};
constexpr Range blockMiB{0, 1024 * 1024};
constexpr qint64 longestComment = limits::MiB;

template <class Block>
Ciphers firstCiphers(const std::vector<Block> &blocks)
{
    for (const Block &block : blocks) {
        if (Ciphers ciphers = ciphersIn(block.method); !ciphers.empty())
            return ciphers;
    }
    return {};
}

template <class Block>
bool allStored(const std::vector<Block> &blocks)
{
    return std::ranges::all_of(blocks,
                               [](const Block &block) { return block.method.startsWith(storingMethod); });
}

qint64 wholeMiB(qint64 bytes, Range range)
{
    return std::clamp(bytes / limits::MiB, range.minimum, range.maximum) * limits::MiB;
}

/// A property shows control characters as escapes, which must not become text when a comment is edited.
QString withLineBreaks(QString text)
{
    for (const char control : {'\t', '\n', '\r'})
        text.replace(escapedByte(static_cast<quint8>(control)), QChar::fromLatin1(control));
    return text;
}

} // namespace

Settings Settings::of(const Outline &outline, const Directory &directory)
{
    const Footer &footer = outline.footer;
    Settings settings{.packing = {.compresses = !allStored(outline.footerBlocks) ||
                                                !allStored(footer.blocks) || !allStored(directory.blocks)},
                      .dataCiphers = firstCiphers(directory.blocks),
                      .indexCiphers = firstCiphers(outline.footerBlocks),
                      .comment = footer.comment,
                      .locked = footer.locked,
                      .recovery = footer.recoverySetting};

    const Method note = Method::parseChain(directory.appendix.left(bounds::chainText)).front();
    if (Packing &packing = settings.packing; note.name == appendixName) {
        packing = {!note.parameters.contains(storingMethod),
                   wholeMiB(note.size({"d"}, packing.dictionary), dictionaryMiB),
                   wholeMiB(note.size({"b"}, packing.blockSize), blockMiB)};
        if (settings.dataCiphers.empty())
            settings.dataCiphers = ciphersIn(directory.appendix);
    }
    if (settings.indexCiphers.empty())
        settings.indexCiphers = firstCiphers(footer.blocks);
    if (settings.dataCiphers.empty())
        settings.dataCiphers = settings.indexCiphers;
    return settings;
}

Result<QByteArray> Settings::appendix(const Directory &directory, const Password &password) const
{
    const bool showsPacking =
        packing == Packing{} || (packing == Packing{false} && allStored(directory.blocks));
    const bool showsCiphers =
        dataCiphers.empty() || !indexCiphers.empty() || !firstCiphers(directory.blocks).empty();
    if (showsPacking && showsCiphers)
        return QByteArray();

    QByteArray note = appendixName + (":d" + QByteArray::number(packing.dictionary / limits::MiB)) + "mb:b" +
                      QByteArray::number(packing.blockSize / limits::MiB) + "mb";
    if (!packing.compresses)
        note += QByteArray(":") + storingMethod;
    for (const Method &model : showsCiphers ? Ciphers() : dataCiphers) {
        // A cipher that has been used has a check for the password already.
        if (model.hex('c').isEmpty()) {
            SB_ASSIGN(const cipher::Sealed sealed, cipher::seal(model, password, {}));
            note += '+' + sealed.method;
        } else {
            note += '+' + model.name + ':' + model.parameters.join(':');
        }
    }
    return note;
}

Recipe Settings::dataRecipe(qint64 size, const Password &password) const
{
    if (size == 0)
        return {};
    Recipe recipe{.ciphers = dataCiphers, .password = password};
    // A dictionary beyond the data would only cost memory, in every reader too.
    const auto enough = static_cast<qint64>(std::bit_ceil(static_cast<quint64>(size)));
    if (packing.compresses)
        recipe.dictionary = std::clamp(enough, 64 * limits::KiB, packing.dictionary);
    return recipe;
}

Recipe Settings::indexRecipe(const Password &password) const
{
    return {packing.compresses ? std::optional(limits::MiB) : std::nullopt, indexCiphers, password};
}

Properties Settings::properties(Access access) const
{
    return {
        Property::text("comment", Tr::tr("Comment"), Name{comment}, longestComment, access),
        Property::choice("method", Tr::tr("New data"), packing.compresses ? "lzma" : storingMethod,
                         {{"lzma", Tr::tr("LZMA")}, {storingMethod, Tr::tr("Stored")}}, access),
        Property::number("dictionary", Tr::tr("Dictionary, MiB"), packing.dictionary / limits::MiB,
                         dictionaryMiB, access),
        Property::number("block_size", Tr::tr("Blocks, MiB (0: one)"), packing.blockSize / limits::MiB,
                         blockMiB, access),
    };
}

void Settings::set(const Setting &setting)
{
    if (setting.key == u"comment")
        comment = withLineBreaks(setting.text()).toUtf8();
    else if (setting.key == u"method")
        packing.compresses = setting.text() != QLatin1String(storingMethod);
    else if (setting.key == u"dictionary")
        packing.dictionary = setting.number() * limits::MiB;
    else if (setting.key == u"block_size")
        packing.blockSize = setting.number() * limits::MiB;
    else if (setting.key == u"locked")
        locked = setting.flag();
}

} // namespace shoebox::freearc
