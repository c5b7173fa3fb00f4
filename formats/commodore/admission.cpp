#include "formats/commodore/admission.h"

#include "formats/commodore/geos_file.h"
#include "formats/commodore/host_name.h"
#include "formats/commodore/pc64.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"

namespace shoebox::commodore {
namespace {

CbmFile unwrapArrival(const Arrival &arrival, const QByteArray &data)
{
    const File &file = arrival.file;
    if (auto described = describedBy(file)) {
        described->data = data;
        return *described;
    }
    if (const auto type = pc64::typeOfHostName(file.hostName); type && pc64::hasSignature(data)) {
        if (data.size() >= pc64::headerSize)
            return pc64::unwrap(data, *type);
    }
    if (file.hostName.endsWith(u".cvt", Qt::CaseInsensitive) && hasCvtSignature(data))
        return cbmFileOfCvt(data);
    const bool meantAsRel = arrival.recordSize || typeNamed(arrival.type.value_or(QString())) == CbmType::Rel;
    CbmFile plain = meantAsRel ? fromHostName(file.hostName) : fromHostName(file.hostName, data.size());
    plain.data = data;
    return plain;
}

/// Leaves a file that is GEOS only if it can be stored as one.
void settleGeos(Admitted &admitted, const Holding &holding)
{
    CbmFile &file = admitted.file;
    if (!file.geos)
        return;
    const auto parsed = parseCvt(file.data);
    if (parsed && holding.geos)
        return;
    admitted.losses += parsed ? Tr::tr("The GEOS file is stored as a plain file in CVT form.")
                              : fill(Tr::tr("%1 It is stored as a plain file."), parsed.error().message);
    // The CVT keeps the true name, type and flags.
    file = {.name = typeableName(file.shownName().text()), .data = file.data};
}

Status applyRequestedType(CbmFile &file, const Arrival &arrival)
{
    if (arrival.type) {
        const auto type = typeNamed(*arrival.type);
        if (!type) {
            return fail(fill(Tr::tr("\"%1\" is not a Commodore file type. Use PRG, SEQ, USR, REL or DEL."),
                             printable(*arrival.type)));
        }
        if (file.geos && !canBeGeos(*type))
            return fail(fill(Tr::tr("A GEOS file cannot have the type %1."), typeName(*type)));
        file.type = *type;
    } else if (arrival.recordSize && !file.geos) {
        file.type = CbmType::Rel;
    }
    if (arrival.recordSize && file.type != CbmType::Rel)
        return fail(Tr::tr("Only a REL file has a record size."));
    file.recordSize = file.type == CbmType::Rel ? arrival.recordSize.value_or(file.recordSize) : 0;
    return {};
}

Status settleType(Admitted &admitted, const Arrival &arrival, const Holding &holding)
{
    const auto holds = [&](CbmType type) { return std::ranges::count(holding.types, type) > 0; };
    CbmFile &file = admitted.file;
    if (file.isSeparator() && !holding.separators && (file.type != CbmType::Del || !holds(CbmType::Del)))
        return fail(ErrorKind::Unsupported, Tr::tr("This format has no separator lines."));
    if (file.type == CbmType::Rel) {
        if (!holds(CbmType::Rel)) {
            return fail(ErrorKind::Unsupported,
                        Tr::tr("This format cannot hold a REL file: it has no place for the record size."));
        }
        if (!isRecordSize(file.recordSize)) {
            return fail(fill(Tr::tr("A REL file needs a record size from %1 to %2."), recordSizes.minimum,
                             recordSizes.maximum));
        }
    }
    if (holds(file.type))
        return {};
    if (arrival.type || !(holds(CbmType::Seq) || holds(CbmType::Prg))) {
        return fail(ErrorKind::Unsupported,
                    fill(Tr::tr("A file of type %1 cannot be stored here."), typeName(file.type)));
    }
    const CbmType substitute = holds(CbmType::Seq) ? CbmType::Seq : CbmType::Prg;
    admitted.losses += fill(Tr::tr("The type %1 becomes %2."), typeName(file.type), typeName(substitute));
    file.type = substitute;
    return {};
}

void settleFlags(Admitted &admitted, const Holding &holding)
{
    CbmFile &file = admitted.file;
    if (!holding.separators && std::exchange(file.statedBlocks, std::nullopt).value_or(0) != 0)
        admitted.losses += Tr::tr("The block count that the line shows is not kept.");
    if (holding.flags)
        return;
    if (std::exchange(file.locked, false))
        admitted.losses += Tr::tr("The file is no longer locked.");
    if (!std::exchange(file.closed, true))
        admitted.losses += Tr::tr("The file is no longer marked as unclosed.");
}

Status settleName(Admitted &admitted, const Arrival &arrival, const Holding &holding)
{
    CbmFile &file = admitted.file;
    if (arrival.name) {
        SB_ASSIGN(file.name, encodeName(*arrival.name, *file.shownName().charset));
    }
    const QByteArray wanted = file.name;
    const QByteArray suffix = arrival.copy > 1 ? '-' + QByteArray::number(arrival.copy) : QByteArray();
    for (const char byte : holding.forbiddenInName)
        file.name.replace(byte, '-');
    file.name = withoutPadding(file.name.left(cbmNameLength - suffix.size()) + suffix, holding.namePadding)
                    .toByteArray();

    // With a number worked in, the user has asked for another name already.
    if (!suffix.isEmpty() || file.name == wanted)
        return {};
    const QString pattern = wanted.size() > cbmNameLength ? Tr::tr("The name is cut to \"%1\".")
                                                          : Tr::tr("The name becomes \"%1\".");
    admitted.losses += fill(pattern, file.shownName().text());
    return {};
}

} // namespace

Result<QByteArray> loadForCommodore(const Blob &data)
{
    if (data.size() > largestCbmFile) {
        return fail(
            ErrorKind::NoRoom,
            fill(Tr::tr("With %1, the file is too large for any Commodore format."), sizeText(data.size())));
    }
    return data.readAll();
}

Result<Admitted> admit(const Arrival &arrival, const Holding &holding)
{
    SB_ASSIGN(const QByteArray data, loadForCommodore(arrival.file.data));
    Admitted admitted{unwrapArrival(arrival, data)};
    settleGeos(admitted, holding);
    SB_TRY(applyRequestedType(admitted.file, arrival));
    SB_TRY(settleType(admitted, arrival, holding));
    settleFlags(admitted, holding);
    if (!holding.tapeFiller && arrival.file.attributes.contains(fillerAttribute))
        admitted.losses += Tr::tr("What its tape header holds after the name is not kept.");
    SB_TRY(settleName(admitted, arrival, holding));
    if (admitted.file.geos)
        admitted.file.data = cvtOf(admitted.file);
    return admitted;
}

} // namespace shoebox::commodore
