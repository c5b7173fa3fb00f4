#include "formats/amstrad/cpm/transfer.h"

#include "formats/amstrad/cpc_file.h"
#include "formats/amstrad/machine.h"
#include "formats/amstrad/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/limits.h"

#include <set>

namespace shoebox::amstrad {
namespace {

constexpr auto headerlessType = "raw";
/// The most that CP/M 2.2 can address in a file, and far more than a disc holds.
constexpr qint64 largestCpmFile = 8 * limits::MiB;

/// All that is known of an arrival without reading it.
struct Admission {
    FileName name;
    /// The name is only like the file's own, so a file that has it already is another one.
    bool renamed = false;
    /// What the header is to say, unless the file stays as it is.
    std::optional<LoadInfo> load;
    std::optional<FileType> type;
    QStringList losses;
};

Result<Admission> planAdmission(const Arrival &arrival)
{
    const File &file = arrival.file;
    const auto label = TapeLabel::fromHostName(file.hostName);
    const auto restored = FileName::restored(file.hostName);
    const QString ownName = label ? cpcCharset().decode(label->name) : file.hostName;

    Admission plan{restored.value_or(FileName::nearest(ownName))};
    plan.name.user =
        std::clamp(file.attributes.value(attribute::user, plan.name.user).toInt(), 0, highestUser);
    if (arrival.name) {
        SB_ASSIGN(plan.name, FileName::typed(*arrival.name, plan.name.user));
    } else {
        plan.renamed = !restored && plan.name.text() != ownName.toUpper();
    }
    plan.name = plan.name.copy(arrival.copy);

    if (label && label->load.type != FileType::Ascii) {
        // A tape only marks a file as protected, whereas AMSDOS would take it to be scrambled.
        plan.load = label->load;
        plan.load->type = unprotected(label->load.type);
        if (isProtected(label->load.type))
            plan.losses += Tr::tr("The file is no longer marked as protected.");
    }
    if (arrival.type && arrival.type->compare(QLatin1String(headerlessType), Qt::CaseInsensitive) != 0) {
        SB_ASSIGN(plan.type, parseType(*arrival.type));
    }
    return plan;
}

Result<QByteArray> admittedData(const File &file, const Admission &plan)
{
    if (file.data.size() > largestCpmFile) {
        return fail(ErrorKind::NoRoom, fill(Tr::tr("“%1” has %2, which is more than any CP/M disc holds."),
                                            printable(file.hostName), sizeText(file.data.size())));
    }
    SB_ASSIGN(QByteArray data, file.data.readAll());
    if (auto header = plan.load ? std::nullopt : AmsdosHeader::read(data)) {
        if (data.size() == amsdosHeaderSize + header->length)
            data += file.attributes.value(attribute::slack).toByteArray();
        header->load.type = plan.type.value_or(header->load.type);
        header->update(data);
        return data;
    }
    if (plan.type ? plan.type == FileType::Ascii : !plan.load)
        return data;
    LoadInfo load = plan.load.value_or(LoadInfo::usual(plan.type.value_or(FileType::Binary), data.size()));
    load.type = plan.type.value_or(load.type);
    return AmsdosHeader{load, data.size()}.build(plan.name.user, plan.name.padded) + data;
}

bool holdsName(const Volume &volume, const FileName &name)
{
    return std::ranges::count(volume.files(), name, &CpmFile::name) > 0;
}

/// Without a header, only padding tells where a file ends. A few such bytes may be data, and are kept.
qint64 lengthBeforePadding(QByteArrayView data)
{
    constexpr qint64 shortestPadding = 4;
    const qint64 padding = data.size() - withoutPadding(data, QByteArrayView(&endOfText, 1)).size();
    return padding >= shortestPadding && padding < recordSize ? data.size() - padding : data.size();
}

} // namespace

tl::unexpected<Error> nameTaken(const FileName &name)
{
    return fail(fill(Tr::tr("User %1 has a file “%2” already."), name.user, name.text()));
}

QString typeOf(const CpmFile &file)
{
    return file.header ? typeName(file.header->load.type) : QString(headerlessType);
}

File describeFile(const Volume &volume, const CpmFile &file)
{
    File described{file.name.hostName()};
    described.attributes = {
        {attribute::origin, "disc"}, {attribute::user, file.name.user}, {attribute::flags, int{file.flags}}};
    if (file.trueSize() < file.size)
        described.attributes.insert(attribute::slack, volume.read(file).mid(file.trueSize()));
    if (const qint64 excess = file.size - file.trueSize(); excess >= recordSize) {
        described.attributes.insert(
            nativeOnlyAttribute,
            QStringList{cpcMachine().id, Tr::tr("It loses %n byte(s) beyond the length in its header.",
                                                nullptr, plural(excess))});
    }
    return described;
}

Result<Fit> fitArrival(const Volume &volume, const Arrival &arrival)
{
    SB_ASSIGN(Admission plan, planAdmission(arrival));
    const FileName wanted = plan.name;
    for (int copy = 2; plan.renamed && holdsName(volume, plan.name); ++copy)
        plan.name = wanted.copy(copy);
    if (plan.renamed)
        plan.losses += Tr::tr("The name is changed to one that CP/M accepts.");

    // admitArrivals() tells changed names apart.
    return Fit{plan.name.name(), plan.losses, plan.renamed, plan.name.user};
}

Result<std::vector<NewFile>> admitArrivals(const Volume &volume, std::span<const Arrival> arrivals)
{
    std::vector<NewFile> files;
    std::set<std::pair<int, QByteArray>> taken;
    for (const CpmFile &file : volume.files())
        taken.emplace(file.name.user, file.name.padded);

    // Files that keep their names choose first.
    std::vector<Admission> plans;
    for (const Arrival &arrival : arrivals) {
        SB_ASSIGN(const Admission plan, planAdmission(arrival));
        if (!plan.renamed && !taken.emplace(plan.name.user, plan.name.padded).second)
            return nameTaken(plan.name);
        plans.push_back(plan);
    }
    for (std::size_t i = 0; i < plans.size(); ++i) {
        Admission &plan = plans[i];
        const FileName wanted = plan.name;
        for (int copy = 2; plan.renamed && !taken.emplace(plan.name.user, plan.name.padded).second; ++copy)
            plan.name = wanted.copy(copy);
        const File &file = arrivals[i].file;
        SB_ASSIGN(const QByteArray data, admittedData(file, plan));
        files.push_back(
            {plan.name, static_cast<NameFlags>(file.attributes.value(attribute::flags).toUInt()), data});
    }
    return files;
}

QByteArray withHeaderToggled(const Volume &volume, const CpmFile &file)
{
    const QByteArray data = volume.read(file);
    if (!file.header) {
        const qint64 length = lengthBeforePadding(data);
        const AmsdosHeader header{LoadInfo::usual(FileType::Binary, length), length};
        return header.build(file.name.user, file.name.padded) + data;
    }
    // Whole records beyond the header's length are not slack: something put them there.
    const bool hasMore = file.size - file.trueSize() >= recordSize;
    return data.left(hasMore ? file.size : file.trueSize()).mid(amsdosHeaderSize);
}

} // namespace shoebox::amstrad
