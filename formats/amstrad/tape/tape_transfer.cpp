#include "formats/amstrad/tape/tape_transfer.h"

#include "formats/amstrad/cpc_file.h"
#include "formats/amstrad/machine.h"
#include "formats/amstrad/tape/tape_editor.h"
#include "formats/amstrad/tr.h"
#include "formats/core/limits.h"

namespace shoebox::amstrad {
namespace {

constexpr auto customExtension = ".cdtblock";

QByteArray tapeNameFor(const File &file)
{
    if (const auto label = TapeLabel::fromHostName(file.hostName))
        return label->name;
    return plainCapitals(file.hostName);
}

/// Takes off the AMSDOS header, whose facts go into the headers on tape.
void takeContent(const File &file, const QByteArray &bytes, TapeFile &admitted)
{
    const Unwrapped content = unwrap(file.hostName, bytes);
    admitted.data = content.body;
    admitted.load = content.load.value_or(
        LoadInfo::usual(looksLikeText(bytes) ? FileType::Ascii : FileType::Binary, bytes.size()));
    if (!content.hadAmsdosHeader)
        return;

    if (isProtected(admitted.load->type)) {
        admitted.data = scrambled(admitted.data);
        admitted.fit.losses +=
            Tr::tr("The file is stored unscrambled, since a tape only marks it as protected.");
    }
    const qint64 beyond = bytes.size() - amsdosHeaderSize - content.body.size() +
                          file.attributes.value(attribute::slack).toByteArray().size();
    if (beyond >= recordSize) {
        admitted.fit.losses +=
            Tr::tr("The file loses %n byte(s) beyond the length in its header.", nullptr, plural(beyond));
    }
}

} // namespace

Name itemName(const TapeItem &item)
{
    return {item.isFile() ? item.header().name : "Block " + QByteArray::number(qulonglong{item.end}),
            &cpcCharset()};
}

File describeItem(const TapeItem &item)
{
    return {.hostName = item.isFile() ? TapeLabel{item.header().name, item.header().load}.hostName()
                                      : itemName(item).text() + customExtension,
            .attributes = {{attribute::origin, "tape"}}};
}

Result<TapeFile> admitToTape(const Arrival &arrival)
{
    const File &file = arrival.file;
    if (file.data.size() > limits::inMemory)
        SB_TRY(checkTapeLength(FileType::Binary, file.data.size()));
    SB_ASSIGN(const QByteArray bytes, file.data.readAll());
    if (file.hostName.endsWith(QLatin1String(customExtension)) && isCustomItem(bytes))
        return TapeFile{{Name::fromText(file.hostName.section(u'.', 0, -2)), {}, true}, std::nullopt, bytes};

    TapeFile admitted;
    takeContent(file, bytes, admitted);
    if (arrival.type) {
        SB_ASSIGN(const FileType type, parseType(*arrival.type));
        admitted.load = unwrap(file.hostName, bytes).load.value_or(LoadInfo::usual(type, bytes.size()));
        admitted.load->type = type;
    }
    SB_TRY(checkTapeLength(admitted.load->type, admitted.data.size()));

    QByteArray name = tapeNameFor(file);
    if (arrival.name) {
        SB_ASSIGN(name, typedTapeName(*arrival.name));
    }
    admitted.fit.name = {numbered(name, tapeNameSize, arrival.copy), &cpcCharset()};
    if (name.size() > tapeNameSize) {
        admitted.fit.losses += fill(Tr::tr("The name becomes “%1”."), admitted.fit.name.text());
    }
    return admitted;
}

Result<QByteArray> typedTapeName(const QString &text)
{
    const auto name = cpcCharset().encode(text);
    if (!name || name->size() > tapeNameSize) {
        return fail(fill(Tr::tr("“%1” is no name for a tape, which takes up to %2 characters of the CPC."),
                         printable(text), tapeNameSize));
    }
    return *name;
}

bool isCustomItem(const QByteArray &bytes)
{
    const auto split = splitBlocks(bytes);
    if (!split || !split->rest.isEmpty() || split->blocks.empty())
        return false;
    const std::vector<TzxBlock> &blocks = split->blocks;
    return blocks.back().role() == BlockRole::Data &&
           std::ranges::count(blocks, BlockRole::LeadIn, &TzxBlock::role) == std::ssize(blocks) - 1;
}

} // namespace shoebox::amstrad
