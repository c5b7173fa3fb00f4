#include "model/inspect/comparison.h"

#include "model/files/contents.h"

namespace shoebox::model {
namespace {

struct Fingerprint {
    EntryId id{};
    QString path;
    /// As it would be on the host, which is what a ZIP of a disk's files has.
    QString hostPath;
    /// Empty if it cannot be read.
    QByteArray digest;
    bool paired = false;
};

Result<std::vector<Fingerprint>> fingerprintsOf(const Image &image, Progress &progress)
{
    std::vector<Fingerprint> all;
    const auto note = [&](EntryId id, const Result<Blob> &content) -> Status {
        if (!content && content.error().kind == ErrorKind::PasswordNeeded)
            return fail(content.error());
        const auto folder = image.listing()[id].parent;
        Fingerprint print{id, image.index().path(id),
                          (folder ? image.index().path(*folder) + u'/' : QString()) +
                              image.container().describe(id).hostName};
        if (content) {
            SB_ASSIGN(print.digest, sha256Of(content->mid(0, image.container().trueSize(id))));
        }
        all.push_back(std::move(print));
        return {};
    };
    SB_TRY(readContents(image.container(), allEntries(image.listing()), progress, note));
    std::ranges::sort(all, {}, &Fingerprint::id);
    return all;
}

Result<std::vector<FileDifference>> compareFiles(const Image &left, const Image &right, Progress &progress)
{
    SB_ASSIGN(const std::vector<Fingerprint> before, fingerprintsOf(left, progress));
    SB_ASSIGN(std::vector<Fingerprint> after, fingerprintsOf(right, progress));
    QHash<QString, Fingerprint *> byPath;
    QHash<QString, Fingerprint *> byHostPath;
    for (Fingerprint &print : after) {
        byPath.insert(print.path, &print);
        byHostPath.insert(print.hostPath, &print);
    }
    for (const Fingerprint &print : before) {
        if (Fingerprint *twin = byPath.value(print.path))
            twin->paired = true;
    }

    std::vector<FileDifference> differences;
    for (const Fingerprint &print : before) {
        Fingerprint *twin = byPath.value(print.path);
        if (Fingerprint *hostTwin = byHostPath.value(print.hostPath); !twin && hostTwin && !hostTwin->paired)
            twin = hostTwin;
        if (!twin) {
            differences.push_back({Change::Removed, print.path, print.id});
            continue;
        }
        twin->paired = true;
        const QString &leftType = left.listing()[print.id].type;
        const QString &rightType = right.listing()[twin->id].type;
        const bool retyped = leftType != rightType && print.hostPath != twin->hostPath;
        if (print.digest.isEmpty() || print.digest != twin->digest || retyped)
            differences.push_back({Change::Changed, print.path, print.id, twin->id});
    }
    for (const Fingerprint &print : after) {
        if (!print.paired)
            differences.push_back({Change::Added, print.path, {}, print.id});
    }
    return differences;
}

/// Error codes, IDs and marks. Whether a sector is allocated is stored in another, which differs for it.
bool differInMarks(const Properties &left, const Properties &right)
{
    return std::ranges::any_of(left, [&](const Property &own) {
        const auto other = std::ranges::find(right, own.key, &Property::key);
        return own.access == Access::Editable && own.key != u"allocated" && other != right.end() &&
               other->value != own.value;
    });
}

void compareSectors(const Sectors &left, const Sectors &right, Comparison &comparison)
{
    // The second of two sectors with one number pairs with the other disk's second.
    std::multimap<SectorAddress, SectorId> unpaired;
    for (std::size_t i = 0; i < right.layout().sectors.size(); ++i)
        unpaired.emplace(right.layout().sectors[i].address, static_cast<SectorId>(i));

    std::vector<SectorDifference> differences;
    std::size_t alike = 0;
    for (std::size_t i = 0; i < left.layout().sectors.size(); ++i) {
        const auto id = static_cast<SectorId>(i);
        const SectorSlot &slot = left.layout()[id];
        const auto twin = unpaired.lower_bound(slot.address);
        if (twin == unpaired.end() || twin->first != slot.address) {
            differences.push_back({Change::Removed, slot.address, left.layout().label(id), id});
            continue;
        }
        alike += slot.size == right.layout()[twin->second].size ? 1 : 0;
        if (left.readSector(id) != right.readSector(twin->second) ||
            differInMarks(left.sectorProperties(id), right.sectorProperties(twin->second)))
            differences.push_back({Change::Changed, slot.address, left.layout().label(id), id, twin->second});
        unpaired.erase(twin);
    }
    for (const auto &[address, id] : unpaired)
        differences.push_back({Change::Added, address, right.layout().label(id), {}, id});

    // Between disks of different drives nearly every sector would differ, which tells nothing.
    comparison.sectorsCompared =
        4 * alike > 3 * std::max(left.layout().sectors.size(), right.layout().sectors.size());
    if (comparison.sectorsCompared)
        comparison.sectors = std::move(differences);
}

} // namespace

Result<Comparison> compare(const Image &left, const Image &right, Progress &progress)
{
    Comparison comparison;
    SB_ASSIGN(comparison.files, compareFiles(left, right, progress));
    if (left.container().sectors() && right.container().sectors())
        compareSectors(*left.container().sectors(), *right.container().sectors(), comparison);
    return comparison;
}

} // namespace shoebox::model
