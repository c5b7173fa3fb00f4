#include "tests/fuzz/drivers.h"
#include "tests/support/support.h"

#include <set>

namespace shoebox::fuzz {
namespace {

/// Of entries, sectors and the like, so many are looked at closely: the first ones and a chosen one.
constexpr std::size_t closeLooks = 12;

template <class Id>
std::vector<Id> someOf(std::size_t count, Choices &choices)
{
    std::vector<Id> ids;
    for (std::size_t i = 0; i < std::min(count, closeLooks); ++i)
        ids.push_back(static_cast<Id>(i));
    if (count > closeLooks)
        ids.push_back(static_cast<Id>(count - 1 - choices.below(count)));
    return ids;
}

/// Whether ids that a container gives out lie in its lists.
struct Bounds {
    explicit Bounds(const Container &container)
        : entries(container.listing().entries.size())
        , sectors(container.sectors() ? container.sectors()->layout().sectors.size() : 0)
    {
    }

    void check(std::optional<EntryId> id) const { require(!id || indexOf(*id) < entries, "entries exist"); }
    void check(std::optional<SectorId> id) const { require(!id || indexOf(*id) < sectors, "sectors exist"); }

    void check(const Properties &properties) const
    {
        for (const Property &property : properties) {
            std::ignore = property.displayValue();
            check(property.link);
        }
    }

    void check(const Findings &findings) const
    {
        for (const Finding &finding : findings) {
            require(!finding.message.isEmpty(), "a finding says something");
            check(finding.entry);
            check(finding.sector);
        }
    }

    std::size_t entries;
    std::size_t sectors;
};

void examineDirectory(const Container &container, std::optional<EntryId> folder)
{
    if (const auto screen = container.directory(folder)) {
        std::ignore = screen->text();
        for (const ScreenLine &line : screen->lines)
            Bounds(container).check(line.entry);
    }
}

/// Says whether the container is small enough to be read whole.
bool examineEntries(Trial &trial, const ContainerPtr &container)
{
    const Listing &listing = container->listing();
    const auto contents = contentsOf(*container);
    qint64 total = 0;
    for (std::size_t i = 0; i < listing.entries.size(); ++i) {
        const Entry &entry = listing.entries[i];
        require(!entry.parent ||
                    (indexOf(*entry.parent) < i && listing[*entry.parent].kind == EntryKind::Folder),
                "a parent is an earlier folder");
        require(entry.size >= 0, "no size is negative");
        total += entry.kind == EntryKind::Folder ? 0 : std::min(entry.size, readingLimit);
    }
    for (const EntryId id : someOf<EntryId>(listing.entries.size(), trial.choices)) {
        const Entry &entry = listing[id];
        std::ignore = entry.name.text();
        Bounds(*container).check(container->entryProperties(id));
        if (entry.kind == EntryKind::Folder)
            examineDirectory(*container, id);
        if (const auto &content = contents[indexOf(id)]) {
            File file = container->describe(id);
            file.data = Blob(*content).mid(0, container->trueSize(id));
            viewFile(trial, std::move(file), container, entry.address);
        }
    }
    return total < readingLimit;
}

void examineSector(const Container &container, SectorId id)
{
    const Sectors &sectors = *container.sectors();
    const int size = sectors.layout()[id].size;
    require(sectors.readSector(id).size() == size, "a sector has its listed size");
    Bounds(container).check(sectors.sectorProperties(id));
    for (const Field &field : sectors.fields(id)) {
        require(field.offset >= 0 && field.size >= 0 && field.offset + field.size <= size,
                "a field lies in its sector");
        Bounds(container).check(field.link);
    }
}

void examineSectors(Trial &trial, const Container &container)
{
    const Sectors &sectors = *container.sectors();
    const Bounds bounds(container);
    const std::vector<SectorUse> usage = sectors.usage();
    require(usage.size() == bounds.sectors, "every sector has a use");
    for (const Track &track : sectors.layout().tracks)
        require(indexOf(track.first) + static_cast<std::size_t>(track.sectorCount) <= bounds.sectors,
                "a track's sectors exist");

    // One sector of each kind, since the fields depend on that.
    std::set<std::tuple<SectorRole, QString, bool>> kinds;
    for (std::size_t i = 0; i < usage.size(); ++i) {
        bounds.check(usage[i].owner);
        if (kinds.emplace(usage[i].role, usage[i].purpose, usage[i].fault.isEmpty()).second)
            examineSector(container, static_cast<SectorId>(i));
    }
    if (bounds.sectors > 0)
        examineSector(container, static_cast<SectorId>(trial.choices.below(bounds.sectors)));
    for (const EntryId id : someOf<EntryId>(bounds.entries, trial.choices)) {
        for (const SectorId link : sectors.chain(id))
            bounds.check(link);
    }
}

void examineWhole(Trial &trial, const Container &container)
{
    Progress progress;
    for (const RegionId id : someOf<RegionId>(container.regions().size(), trial.choices)) {
        Bounds(container).check(container.regionProperties(id));
        std::ignore = container.readRegion(id);
    }
    if (const auto findings = container.check(progress))
        Bounds(container).check(*findings);
    for (const Remnant &remnant : container.remnants())
        Bounds(container).check(remnant.start);
    // Products and copies are large, so only some trials ask for them.
    if (const auto products = container.products(); !products.empty() && trial.choices.below(8) == 1) {
        const Product product = trial.choices.among(products);
        QByteArray made;
        std::ignore = container.produce(product.id, trial.choices.options(product.options), appendingTo(made),
                                        progress);
    }
    if (container.sectors() && trial.choices.below(4) == 1)
        std::ignore =
            test::registry().format(trial.choices.among(trial.target.formats))->copyMedium(container);
}

} // namespace

Sink appendingTo(QByteArray &bytes)
{
    return [&bytes](QByteArrayView piece) -> Status {
        if (bytes.size() + piece.size() > readingLimit)
            return fail("That is enough.");
        bytes += piece;
        return {};
    };
}

std::vector<std::optional<QByteArray>> contentsOf(const Container &container)
{
    const std::vector<Entry> &entries = container.listing().entries;
    EntryIds ids;
    qint64 wanted = 0;
    for (std::size_t i = 0; i < entries.size() && wanted < readingLimit; ++i) {
        if (entries[i].kind != EntryKind::Folder) {
            ids.push_back(static_cast<EntryId>(i));
            wanted += std::min(entries[i].size, readingLimit);
        }
    }
    std::vector<QByteArray> pieces(entries.size());
    std::vector<std::optional<QByteArray>> contents(entries.size());
    const Recipient keep = [&](EntryId id) -> Result<Delivery> {
        const std::size_t i = indexOf(id);
        const auto close = [&, i](const Status &outcome) {
            require(outcome || !outcome.error().message.isEmpty(), "an error says something");
            if (outcome) {
                require(entries[i].damaged || pieces[i].size() == entries[i].size,
                        "an entry has its listed size");
                contents[i] = pieces[i];
            }
            return Status();
        };
        return Delivery{appendingTo(pieces[i]), close};
    };
    Progress progress;
    std::ignore = container.readMany(ids, keep, progress);
    return contents;
}

std::vector<Opened> openAll(Trial &trial, const Source &source)
{
    const bool isKnown = test::registry().identify(source) != nullptr;
    std::vector<Opened> all;
    for (const QString &id : trial.target.formats) {
        const Format *format = test::registry().format(id);
        if (!isKnown)
            std::ignore = format->explain(source);
        if (format->probe(source) == Confidence::No)
            continue;
        Progress progress;
        const auto opened = format->open(source, progress);
        require(opened || !opened.error().message.isEmpty(), "a refusal says something");
        if (opened) {
            all.push_back({format, *opened});
            trial.reached += id;
        }
    }
    return all;
}

void examine(Trial &trial, Source source)
{
    const TightBytes original(test::must(source.data.readAll()));
    source.data = original.bytes();
    for (const auto &[format, container] : openAll(trial, source)) {
        const Bounds bounds(*container);
        bounds.check(container->listing().findings);
        bounds.check(container->properties());
        examineDirectory(*container, {});
        if (examineEntries(trial, container))
            examineWhole(trial, *container);
        if (container->sectors())
            examineSectors(trial, *container);
        view(trial, {container});

        const auto parts = container->parts(source.name);
        if (test::registry().infoOf(*format).canWrite && parts && parts->empty())
            require(test::saved(container) == original.bytes(), "an untouched save gives the same bytes");
    }
}

} // namespace shoebox::fuzz
