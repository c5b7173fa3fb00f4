#include "formats/commodore/cbm_file.h"

#include "formats/commodore/host_name.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"

namespace shoebox::commodore {
namespace {

constexpr std::array typeNames{"DEL", "SEQ", "PRG", "USR", "REL"};

namespace attribute {
constexpr auto name = "cbm.name";
constexpr auto type = "cbm.type";
constexpr auto locked = "cbm.locked";
constexpr auto unclosed = "cbm.unclosed";
constexpr auto recordSize = "cbm.record_size";
constexpr auto geos = "cbm.geos";
constexpr auto blocks = "cbm.blocks";
} // namespace attribute

} // namespace

Machine commodoreMachine()
{
    return {QStringLiteral("commodore"), Tr::tr("Commodore"), QStringLiteral("x64sc %f")};
}

QString typeName(CbmType type)
{
    return QString::fromLatin1(typeNames.at(indexOf(type)));
}

std::optional<CbmType> typeNamed(QStringView name)
{
    for (const CbmType type : allCbmTypes) {
        if (name.compare(QLatin1String(typeNames.at(indexOf(type))), Qt::CaseInsensitive) == 0)
            return type;
    }
    return std::nullopt;
}

char typeLetter(CbmType type)
{
    return typeNames.at(indexOf(type))[0];
}

std::optional<CbmType> typeWithLetter(char letter)
{
    const auto found = std::ranges::find(allCbmTypes, letter, typeLetter);
    return found == allCbmTypes.end() ? std::nullopt : std::optional(*found);
}

Name CbmFile::shownName() const
{
    return {name, geos ? &asciiCharset() : &petsciiUpper()};
}

File toFile(const CbmFile &file)
{
    QVariantMap attributes{{attribute::name, QString::fromLatin1(file.name.toHex())},
                           {attribute::type, typeName(file.type)}};
    if (file.locked)
        attributes.insert(attribute::locked, true);
    if (!file.closed)
        attributes.insert(attribute::unclosed, true);
    if (file.type == CbmType::Rel)
        attributes.insert(attribute::recordSize, file.recordSize);
    if (file.geos)
        attributes.insert(attribute::geos, true);
    if (file.statedBlocks)
        attributes.insert(attribute::blocks, *file.statedBlocks);
    if (file.locked || !file.closed) {
        attributes.insert(
            nativeOnlyAttribute,
            QStringList{commodoreMachine().id, file.locked ? Tr::tr("Its lock is not kept.")
                                                           : Tr::tr("That it is unclosed is not kept.")});
    }
    return {.hostName = hostNameOf(file), .data = file.data, .attributes = attributes};
}

std::optional<CbmFile> describedBy(const File &file)
{
    const QVariantMap &attributes = file.attributes;
    const auto type = typeNamed(attributes.value(attribute::type).toString());
    if (!type || !attributes.contains(attribute::name))
        return std::nullopt;
    CbmFile described{.name = QByteArray::fromHex(attributes.value(attribute::name).toString().toLatin1()),
                      .type = *type,
                      .locked = attributes.value(attribute::locked).toBool(),
                      .closed = !attributes.value(attribute::unclosed).toBool(),
                      .recordSize = attributes.value(attribute::recordSize).toInt(),
                      .geos = attributes.value(attribute::geos).toBool()};
    if (attributes.contains(attribute::blocks))
        described.statedBlocks = attributes.value(attribute::blocks).toInt();
    return described;
}

Result<QByteArray> encodeName(const QString &typed, const Charset &charset)
{
    const auto bytes = charset.encode(typed);
    if (!bytes) {
        return fail(
            fill(Tr::tr("The name \"%1\" has a character that %2 lacks."), printable(typed), charset.name()));
    }
    if (bytes->isEmpty())
        return fail(Tr::tr("A name cannot be empty."));
    if (bytes->size() > cbmNameLength) {
        return fail(fill(Tr::tr("The name \"%1\" has %2 characters; a Commodore name holds at most %3."),
                         printable(typed), bytes->size(), cbmNameLength));
    }
    return *bytes;
}

} // namespace shoebox::commodore
