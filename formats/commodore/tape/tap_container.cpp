#include "formats/commodore/tape/tap_container.h"

#include "formats/commodore/petscii.h"
#include "formats/commodore/tape/tape_edits.h"
#include "formats/commodore/tape/tape_findings.h"
#include "formats/commodore/tape/tape_sound.h"
#include "formats/commodore/tr.h"
#include "formats/core/wav.h"

namespace shoebox::commodore::tape {
namespace {

constexpr qint64 highestAddress = 0xFFFF;

/// By Loader.
std::vector<Choice> loaderChoices()
{
    return {{"rom", Tr::tr("ROM loader")}, {"turbo", Tr::tr("Turbo Tape 64")}};
}

template <class Enum>
Property choiceOf(const QString &key, const QString &label, Enum value, const std::vector<Choice> &choices,
                  Access access)
{
    return Property::choice(key, label, choices.at(indexOf(value)).id, choices, access);
}

Property loaderProperty(Loader loader, Access access)
{
    return choiceOf("loader", Tr::tr("Loader"), loader, loaderChoices(), access);
}

Loader loaderFor(const Placement &placement)
{
    return placement.options["loader"].text() == u"turbo" ? Loader::Turbo : Loader::Rom;
}

QString healthText(Health health)
{
    if (health == Health::Sound)
        return Tr::tr("sound");
    return health == Health::Recovered ? Tr::tr("recovered") : Tr::tr("damaged");
}

Listing listingOf(const Tape &tape)
{
    Listing listing{.label = {{}, &petsciiUpper()},
                    .variant = fill(Tr::tr("TAP, %1, %2"), computerChoices().at(indexOf(tape.timing())).label,
                                    durationText(tape.seconds())),
                    .findings = findingsOf(tape)};
    int undecoded = 0;
    for (const Item &item : tape.items()) {
        Entry entry{.size = tape.contentOf(item).size(), .detail = durationText(item.seconds)};
        if (item.file) {
            entry.name = {tape.headerOf(*item.file).name(), &petsciiUpper()};
            entry.type = typeName(item.file->type);
            entry.damaged = item.file->isDamaged();
        } else {
            entry.name = {"undecoded-" + QByteArray::number(++undecoded)};
            entry.kind = EntryKind::Raw;
            entry.type = QStringLiteral("RAW");
        }
        listing.entries.push_back(std::move(entry));
    }
    return listing;
}

} // namespace

TapContainer::TapContainer(Tape tape)
    : m_tape(std::move(tape))
    , m_listing(listingOf(m_tape))
{
}

Edited TapContainer::of(Result<Tape> tape)
{
    SB_ASSIGN(Tape parsed, std::move(tape));
    return std::make_shared<TapContainer>(std::move(parsed));
}

Capabilities TapContainer::capabilities() const
{
    return Capability::Add | Capability::Remove | Capability::Rename | Capability::Reorder |
           Capability::Replace | Capability::RepeatedNames;
}

const Charset &TapContainer::charset() const
{
    return petsciiUpper();
}

QByteArray TapContainer::entryBytes(EntryId id) const
{
    return m_tape.contentOf(item(id)).toByteArray();
}

File TapContainer::describe(EntryId id) const
{
    const std::optional<TapeFile> &file = item(id).file;
    if (!file)
        return {.hostName = m_listing[id].name.text() + ".pulses"};
    const Header header = m_tape.headerOf(*file);
    File described = toFile({.name = header.name(), .type = file->type});
    described.attributes.insert(headerAttributes(header));
    return described;
}

Result<Fit> TapContainer::fit(const Arrival &arrival, const Placement &placement) const
{
    SB_ASSIGN(const NewFile file, admitToTape(m_tape, arrival, loaderFor(placement)));
    return file.admitted.fit();
}

Properties TapContainer::addOptions() const
{
    return {loaderProperty(Loader::Rom, Access::Editable)};
}

Edited TapContainer::add(std::span<const Arrival> arrivals, const Placement &placement) const
{
    std::vector<NewFile> files;
    for (const Arrival &arrival : arrivals) {
        SB_ASSIGN(NewFile file, admitToTape(m_tape, arrival, loaderFor(placement)));
        files.push_back(std::move(file));
    }
    return of(addFiles(m_tape, files, placement.before));
}

Edited TapContainer::remove(std::span<const EntryId> ids) const
{
    return of(removeItems(m_tape, ids));
}

Edited TapContainer::rename(EntryId id, const QString &name) const
{
    SB_ASSIGN(Header header, editableHeader(id));
    SB_ASSIGN(const QByteArray encoded, encodeName(name, petsciiUpper()));
    if (encoded != header.name())
        header.setName(encoded);
    return of(changeHeader(m_tape, id, header));
}

Edited TapContainer::replace(EntryId id, const Blob &data) const
{
    SB_TRY(editableHeader(id));
    SB_ASSIGN(const QByteArray bytes, data.readAll());
    return of(changeData(m_tape, id, bytes));
}

Edited TapContainer::reorder(std::span<const EntryId> order) const
{
    return of(reorderItems(m_tape, order));
}

Properties TapContainer::properties() const
{
    const TapImage &tap = m_tape.image();
    return {choiceOf("machine", Tr::tr("Machine"), tap.computer(), computerChoices(), Access::Editable),
            choiceOf("video", Tr::tr("Video"), tap.video(), videoChoices(), Access::Editable),
            choiceOf("timing", Tr::tr("Timing"), m_tape.timing(), computerChoices(), Access::ReadOnly),
            Property::fact("version", Tr::tr("Version"), static_cast<qint64>(tap.train().version())),
            Property::fact("duration", Tr::tr("Length"), durationText(m_tape.seconds())),
            Property::fact("pulses", Tr::tr("Pulses"), tap.train().size() / tap.train().stride())};
}

Edited TapContainer::setProperty(const Setting &setting) const
{
    const TapImage &tap = m_tape.image();
    if (setting.key == u"machine") {
        const auto computer = chosen<Computer>(computerChoices(), setting.text());
        return of(computer == tap.computer() ? m_tape : Tape::parse(tap.with(computer)));
    }
    if (setting.key == u"video") {
        const auto video = chosen<Video>(videoChoices(), setting.text());
        return of(video == tap.video() ? m_tape : Tape::parse(tap.with(video)));
    }
    return refusal();
}

Properties TapContainer::entryProperties(EntryId id) const
{
    const Item &shown = item(id);
    const Property position = Property::fact("position", Tr::tr("Position"), durationText(shown.seconds));
    if (!shown.file) {
        const PulseTrain &train = m_tape.train();
        return {position, Property::fact("duration", Tr::tr("Length"), timeText(train.cycles(shown.span))),
                Property::fact("pulses", Tr::tr("Pulses"), shown.span.size() / train.stride())};
    }
    const Header header = m_tape.headerOf(*shown.file);
    Properties all{Property::text("name", Tr::tr("Name"), m_listing[id].name, cbmNameLength),
                   Property::fact("type", Tr::tr("Type"), m_listing[id].type)};
    if (header.isProgram()) {
        all.push_back(Property::hex("load_address", Tr::tr("Loads at"), header.start(), highestAddress));
        all.push_back(Property::hex("end_address", Tr::tr("Ends before"), header.end(), highestAddress,
                                    Access::ReadOnly));
        all.push_back(
            Property::flag("relocatable", Tr::tr("Relocatable"), header.type() == BlockType::Relocatable));
    }
    all.push_back(loaderProperty(m_tape.blocks()[shown.file->blocks.front()].loader, Access::ReadOnly));
    all.push_back(position);
    if (const QByteArray filler = header.filler(); !filler.isEmpty())
        all.push_back(Property::fact("header_extra", Tr::tr("Extra in header"), sizeText(filler.size())));
    return all;
}

Edited TapContainer::setEntryProperty(EntryId id, const Setting &setting) const
{
    SB_ASSIGN(Header header, editableHeader(id));
    if (setting.key == u"relocatable") {
        header.setType(setting.flag() ? BlockType::Relocatable : BlockType::Absolute);
    } else if (setting.key == u"load_address") {
        const qint64 end = setting.number() + header.length();
        if (setting.number() != header.start() && end > highestAddress + 1)
            return fail(Tr::tr("From that address the program would run past $FFFF."));
        header.setAddresses(setting.number(), end);
    } else {
        return refusal();
    }
    return of(changeHeader(m_tape, id, header));
}

QStringList TapContainer::blockNames() const
{
    QStringList names;
    for (const Block &block : m_tape.blocks())
        names += block.role == Role::EndOfTape ? Tr::tr("End of tape") : Tr::tr("Block without header");
    for (std::size_t i = 0; i < m_tape.items().size(); ++i) {
        const std::optional<TapeFile> &file = m_tape.items()[i].file;
        if (!file)
            continue;
        const QString name = m_listing.entries[i].name.text();
        for (std::size_t number = 0; number < file->blocks.size(); ++number) {
            QString &label = names[static_cast<qsizetype>(file->blocks[number])];
            if (number == 0)
                label = fill(Tr::tr("Header of \"%1\""), name);
            else if (file->blocks.size() == 2)
                label = fill(Tr::tr("Data of \"%1\""), name);
            else
                label = fill(Tr::tr("Data %1 of \"%2\""), number, name);
        }
    }
    return names;
}

std::vector<Region> TapContainer::regions() const
{
    const QStringList names = blockNames();
    Odometer odometer(m_tape.train());
    std::vector<Region> all;
    for (const Block &block : m_tape.blocks()) {
        QString detail = timeText(odometer.cyclesBefore(block.extent.first));
        if (block.health != Health::Sound)
            detail += ", " + healthText(block.health);
        all.push_back({names.at(std::ssize(all)), detail, block.payload.size()});
    }
    return all;
}

Result<Blob> TapContainer::readRegion(RegionId id) const
{
    return Blob(m_tape.blocks().at(indexOf(id)).payload);
}

Properties TapContainer::regionProperties(RegionId id) const
{
    const Block &block = m_tape.blocks().at(indexOf(id));
    const PulseTrain &train = m_tape.train();
    const Span before{0, block.extent.first};
    return {
        loaderProperty(block.loader, Access::ReadOnly),
        Property::fact("position", Tr::tr("Position"), timeText(train.cycles(before))),
        Property::fact("duration", Tr::tr("Length"), timeText(train.cycles(block.extent))),
        Property::fact("pulses", Tr::tr("Pulses"), block.extent.size() / train.stride()),
        Property::fact("offset", Tr::tr("File offset"), TapImage::headerSize + train.bytes(before).size()),
        Property::fact("condition", Tr::tr("Condition"), healthText(block.health))};
}

Edited TapContainer::repair(std::span<const Repair> repairs, Progress &) const
{
    return of(repaired(m_tape, repairs));
}

std::vector<Product> TapContainer::products() const
{
    return {{"wav", Tr::tr("Sound for a real machine"), "wav", soundOptions()}};
}

Status TapContainer::produce(const QString &, const Options &options, const Sink &sink,
                             Progress &progress) const
{
    return writeWav(soundOf(m_tape.image(), options), sink, progress);
}

Result<Header> TapContainer::editableHeader(EntryId id) const
{
    if (const std::optional<TapeFile> &file = item(id).file)
        return m_tape.headerOf(*file);
    return fail(ErrorKind::Unsupported, Tr::tr("Undecoded pulses can only be moved or removed."));
}

QString TapContainer::timeText(qint64 cycles) const
{
    return durationText(static_cast<double>(cycles) / m_tape.image().cyclesPerSecond());
}

} // namespace shoebox::commodore::tape
