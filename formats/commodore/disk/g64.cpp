#include "formats/commodore/disk/disk_format.h"
#include "formats/commodore/disk/formats.h"
#include "formats/commodore/disk/g64_file.h"
#include "formats/commodore/disk/gcr_track.h"
#include "formats/commodore/dos/dos_container.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"

#include <set>

namespace shoebox::commodore::disk {
namespace {

/// One for each whole track that a 1541 reaches, from track 1.
using TrackScans = std::vector<gcr::TrackScan>;

TrackScans scanTracks(const G64File &file)
{
    TrackScans scans;
    for (int track = 1; track <= traitsOf(Drive::Cbm1541).mostTracks; ++track)
        scans.push_back(gcr::scanTrack(file.bits(G64File::halfTrackOf(track)), track));
    return scans;
}

/// Dumps usually go on to track 42, whether or not anything was written there.
const Geometry &geometryOfScans(const TrackScans &scans)
{
    auto tracks = static_cast<int>(scans.size());
    while (tracks > traitsOf(Drive::Cbm1541).usualTracks &&
           scans[static_cast<std::size_t>(tracks - 1)].sectors.empty())
        --tracks;
    return Geometry::of(Drive::Cbm1541, tracks);
}

/// The drive takes the ID from the directory track. A vote keeps one odd sector there from spoiling all
/// others.
gcr::HeaderId prevailingId(const TrackScans &scans)
{
    constexpr int directoryWeight = 1000;
    std::map<gcr::HeaderId, int> votes{{{}, 0}};
    int track = 0;
    for (const gcr::TrackScan &scan : scans) {
        const int weight = ++track == traitsOf(Drive::Cbm1541).directoryTrack ? directoryWeight : 1;
        for (const gcr::FoundSector &found : scan.sectors)
            votes[found.id] += weight;
    }
    return std::ranges::max_element(votes, {}, [](const auto &vote) { return vote.second; })->first;
}

QString trackList(const std::vector<int> &halfTracks)
{
    QStringList numbers;
    for (const int halfTrack : halfTracks)
        numbers += QString::number(1 + halfTrack / 2.0);
    return numbers.join(u", ");
}

class G64Image final : public Image {
public:
    /// Without a geometry, the tracks that have sectors decide.
    explicit G64Image(G64File file, const Geometry *geometry = nullptr)
        : m_file(std::move(file))
        , m_scans(scanTracks(m_file))
        , m_id(prevailingId(m_scans))
        , m_disk(geometry ? *geometry : geometryOfScans(m_scans))
    {
        for (const SectorId id : m_disk.geometry().all())
            decode(id);
    }

    [[nodiscard]] QString formatId() const override { return QStringLiteral("g64"); }
    [[nodiscard]] const Disk &disk() const override { return m_disk; }
    [[nodiscard]] QString variant() const override { return variantText(QStringLiteral("G64"), m_disk); }
    [[nodiscard]] Result<QByteArray> bytes() const override { return m_file.bytes(); }

    [[nodiscard]] Findings findings() const override
    {
        Findings all;
        if (const auto cut = halfTracksWhere([&](int half) { return m_file.isCutOff(half); }); !cut.empty()) {
            all.push_back(
                {Severity::Error,
                 fill(
                     Tr::tr(
                         "The image is cut off: it lacks all or part of %n track(s), starting with track %1.",
                         nullptr, plural(cut.size())),
                     trackList({cut.front()}))});
        }
        if (const auto odd = unusualTracks(); !odd.empty()) {
            all.push_back({Severity::Note,
                           fill(Tr::tr("The image has data outside the standard sectors on %n track(s): %1.",
                                       nullptr, plural(odd.size())),
                                trackList(odd))});
        }
        return all;
    }

    [[nodiscard]] std::vector<ReadError> recordableErrors() const override
    {
        return {ReadError::None,         ReadError::NoHeader,       ReadError::NoData,
                ReadError::DataChecksum, ReadError::HeaderChecksum, ReadError::WrongId};
    }

    [[nodiscard]] QStringList extras() const override
    {
        QStringList all;
        std::vector<int> whole = unusualTracks();
        std::vector<int> halves = whole;
        std::erase_if(whole, [](int half) { return half % 2 == 1; });
        std::erase_if(halves, [](int half) { return half % 2 == 0; });
        if (!halves.empty())
            all += fill(Tr::tr("The copy lacks %n half track(s): %1.", nullptr, plural(halves.size())),
                        trackList(halves));
        if (!whole.empty())
            all += fill(Tr::tr("The copy lacks the non-standard data or speed of %n track(s): %1.", nullptr,
                               plural(whole.size())),
                        trackList(whole));
        return all;
    }

    [[nodiscard]] Properties properties() const override
    {
        const QByteArray id = QByteArray(1, static_cast<char>(m_id[1])) + static_cast<char>(m_id[0]);
        return {Property::text("header_id", Tr::tr("Sector ID"), {id, &petsciiUpper()}, id.size(),
                               Access::ReadOnly)};
    }

    [[nodiscard]] Result<ImagePtr> with(const Disk &wanted) const override
    {
        const Disk edited = recordable(wanted);
        G64File file = m_file;
        for (int track = 1; track <= m_disk.geometry().tracks(); ++track)
            SB_TRY(updateTrack(file, edited, track));
        // Odd tracks can overlap, or share their bits, so that writing one sector disturbs another.
        auto image = std::make_shared<G64Image>(std::move(file), &m_disk.geometry());
        for (const SectorId id : m_disk.geometry().all()) {
            if (differsAt(image->disk(), edited, id)) {
                return fail(ErrorKind::Unsupported,
                            fill(Tr::tr("This cannot be written to the raw tracks: the sector %1 would not "
                                        "read back as it should."),
                                 m_disk.geometry().label(id)));
            }
        }
        return image;
    }

private:
    static bool differsAt(const Disk &one, const Disk &other, SectorId id)
    {
        return one.sector(id) != other.sector(id) || one.error(id) != other.error(id);
    }

    [[nodiscard]] const gcr::TrackScan &scanOf(int track) const
    {
        return m_scans[static_cast<std::size_t>(track - 1)];
    }

    /// Error 21 is one of a whole track. Once a sector is written there, the others only lack their header.
    [[nodiscard]] Disk recordable(Disk edited) const
    {
        const Geometry &geometry = m_disk.geometry();
        std::set<int> written;
        for (const SectorId id : geometry.all()) {
            if (m_disk.error(id) != ReadError::NoSync || !differsAt(m_disk, edited, id))
                continue;
            written.insert(geometry.linkTo(id).track);
            if (edited.error(id) == ReadError::NoSync)
                edited.setError(id, ReadError::None);
        }
        for (const SectorId id : geometry.all()) {
            if (edited.error(id) == ReadError::NoSync && written.contains(geometry.linkTo(id).track))
                edited.setError(id, ReadError::NoHeader);
        }
        return edited;
    }

    void decode(SectorId id)
    {
        const Link link = m_disk.geometry().linkTo(id);
        const gcr::FoundSector *found = scanOf(link.track).find(link.sector);
        if (m_file.isCutOff(G64File::halfTrackOf(link.track)) &&
            (!found || found->error != ReadError::None)) {
            m_disk.markMissing(id);
        } else if (!found) {
            m_disk.setError(id, scanOf(link.track).hasSync ? ReadError::NoHeader : ReadError::NoSync);
        } else {
            const bool headerRead =
                found->error != ReadError::NoHeader && found->error != ReadError::HeaderChecksum;
            m_disk.setError(id, headerRead && found->id != m_id ? ReadError::WrongId : found->error);
            m_disk.write(id, 0, found->data);
        }
    }

    [[nodiscard]] std::vector<int> halfTracksWhere(const std::function<bool(int)> &holds) const
    {
        std::vector<int> found;
        for (int half = 0; half < m_file.halfTracks(); ++half) {
            if (holds(half))
                found.push_back(half);
        }
        return found;
    }

    [[nodiscard]] bool isUnusual(int half) const
    {
        const int track = half / 2 + 1;
        if (m_file.isCutOff(half))
            return false;
        if (half % 2 == 1 || track > std::ssize(m_scans))
            return gcr::scanTrack(m_file.bits(half), track).hasSync;
        const gcr::TrackScan &scan = scanOf(track);
        return scan.hasOtherData ||
               (scan.hasSync && std::cmp_not_equal(m_file.speed(half), gcr::speedOf(track)));
    }

    [[nodiscard]] std::vector<int> unusualTracks() const
    {
        return halfTracksWhere([this](int half) { return isUnusual(half); });
    }

    [[nodiscard]] Status updateTrack(G64File &file, const Disk &edited, int track) const
    {
        const int half = G64File::halfTrackOf(track);
        QByteArray bits = m_file.bits(half).toByteArray();
        for (int sector = 0; sector < sectorsOn1541(track); ++sector) {
            const SectorId id = m_disk.geometry().at({track, sector});
            if (!differsAt(m_disk, edited, id))
                continue;
            const gcr::FoundSector *found = scanOf(track).find(sector);
            if (!found || !found->dataBit)
                return reformatTrack(file, edited, track);
            if (edited.error(id) != m_disk.error(id))
                gcr::rewriteHeader(bits, found->headerBit, {track, sector}, m_id, edited.error(id));
            gcr::rewriteData(bits, *found->dataBit, edited.sector(id), edited.error(id));
        }
        if (bits != m_file.bits(half))
            file.overwrite(half, bits);
        return {};
    }

    /// For a sector that has no place on its track.
    [[nodiscard]] Status reformatTrack(G64File &file, const Disk &edited, int track) const
    {
        const int half = G64File::halfTrackOf(track);
        if (isUnusual(half)) {
            return fail(ErrorKind::Unsupported,
                        fill(Tr::tr("Track %1 would have to be formatted anew for this, which would destroy "
                                    "the non-standard data on it."),
                             track));
        }
        return file.store(half, gcr::formatTrack(edited, track, m_id), gcr::speedOf(track));
    }

    G64File m_file;
    TrackScans m_scans;
    gcr::HeaderId m_id;
    Disk m_disk;
};

class G64Format final : public DiskFormat {
public:
    G64Format()
        : DiskFormat(Drive::Cbm1541)
    {
    }

    [[nodiscard]] FormatInfo info() const override
    {
        return diskInfo("g64", Tr::tr("Commodore 1541 raw tracks (G64)"), {"g64"});
    }

    [[nodiscard]] Confidence probe(const Source &source) const override
    {
        return source.data.head(G64File::signature.size()) == G64File::signature ? Confidence::Signature
                                                                                 : Confidence::No;
    }

    [[nodiscard]] std::optional<QString> explain(const Source &source) const override
    {
        if (source.data.head(G64File::signature.size()) != "GCR-1571")
            return std::nullopt;
        return Tr::tr(
            "This is a G71 image, with the raw tracks of a 1571. Only those of a 1541 are supported.");
    }

    [[nodiscard]] Result<ContainerPtr> open(const Source &source, Progress &) const override
    {
        SB_ASSIGN(G64File file, source.data.readAll().and_then(G64File::parse));
        return DosContainer::of(std::make_shared<G64Image>(std::move(file)));
    }

private:
    [[nodiscard]] Result<ImagePtr> encode(const Disk &disk) const override
    {
        const QByteArray id = idOf(disk);
        G64File file = G64File::blank();
        for (int track = 1; track <= disk.geometry().tracks(); ++track) {
            SB_TRY(file.store(G64File::halfTrackOf(track),
                              gcr::formatTrack(disk, track, {byteAt(id, 1), byteAt(id, 0)}),
                              gcr::speedOf(track)));
        }
        return std::make_shared<G64Image>(std::move(file));
    }
};

} // namespace

std::unique_ptr<const Format> g64Format()
{
    return std::make_unique<G64Format>();
}

} // namespace shoebox::commodore::disk
