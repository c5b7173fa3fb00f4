#pragma once

#include "formats/core/finding.h"
#include "formats/core/sectors.h"

#include <QStringList>

#include <span>

/// The medium: tracks of sectors as the uPD765 controller sees them, whatever file they are stored in.
namespace shoebox::amstrad {

/// What formatting fills a sector with.
constexpr char blankByte = '\xE5';
constexpr int largestSizeCode = 8;

[[nodiscard]] bool isBlank(QByteArrayView bytes);

[[nodiscard]] constexpr int sizeOfCode(int sizeCode)
{
    return 128 << std::min(sizeCode, largestSizeCode);
}

struct SectorInfo {
    static constexpr quint8 deletedBit = 0x40;

    // The ID field: C, H, R and N. Any of them may be false.
    quint8 cylinder = 0;
    quint8 head = 0;
    quint8 record = 0;
    quint8 sizeCode = 0;
    // The controller's status registers after reading it.
    quint8 status1 = 0;
    quint8 status2 = 0;
    /// Less than the nominal size in a short sector; more where further readings or gap bytes follow.
    int storedSize = 0;

    [[nodiscard]] int nominalSize() const { return sizeOfCode(sizeCode); }
    [[nodiscard]] int size() const { return std::min(storedSize, nominalSize()); }
    /// More than one for a weak sector, which reads differently each time.
    [[nodiscard]] int readings() const;
    [[nodiscard]] bool isDeleted() const { return (status2 & deletedBit) != 0; }
    [[nodiscard]] bool hasReadError() const;
    /// A few words on what is wrong with it, if anything.
    [[nodiscard]] QString fault() const;
};

/// How a track was formatted. Only DSK records it.
struct TrackFormat {
    quint8 dataRate = 0;
    quint8 recordingMode = 0;
    /// 0 when unknown.
    quint8 gap = 0;
    quint8 filler = static_cast<quint8>(blankByte);
};

class Disc {
public:
    virtual ~Disc() = default;

    [[nodiscard]] const SectorLayout &layout() const { return m_layout; }
    [[nodiscard]] const std::vector<SectorInfo> &sectors() const { return m_sectors; }
    [[nodiscard]] const SectorInfo &info(SectorId id) const { return m_sectors.at(indexOf(id)); }
    /// Null if the image does not reach there.
    [[nodiscard]] const Track *track(int cylinder, int side) const;
    /// `track` is one of layout().
    [[nodiscard]] const TrackFormat &format(const Track &track) const;
    [[nodiscard]] std::span<const SectorInfo> sectorsOn(const Track &track) const;
    /// One more than the highest cylinder.
    [[nodiscard]] int cylinders() const;
    /// Fewer, where the image starts after cylinder 0.
    [[nodiscard]] int storedCylinders() const;
    /// The usual gap between sectors, or as much of it as the track has room for.
    [[nodiscard]] int fittingGap(const Track &track) const;

    /// SectorInfo::storedSize bytes.
    [[nodiscard]] virtual QByteArray stored(SectorId id) const = 0;
    [[nodiscard]] QByteArray read(SectorId id) const { return stored(id).left(info(id).size()); }

protected:
    void setSides(int sides) { m_layout.sides = sides; }
    /// `position` counts the sides of all cylinders. Tracks are added without leaving any out.
    void addTrack(int position, const TrackFormat &format = {});
    void addSector(const SectorInfo &sector);

private:
    SectorLayout m_layout{.hexPrefix = u'&'};
    std::vector<SectorInfo> m_sectors;
    std::vector<TrackFormat> m_formats;
};

[[nodiscard]] inline SectorId sectorOf(const Track &track, int position)
{
    return static_cast<SectorId>(indexOf(track.first) + static_cast<std::size_t>(position));
}

class DiscImage;
using DiscImagePtr = std::shared_ptr<const DiscImage>;
/// New data for some sectors, each of the size that Disc::read() gives.
using SectorWrites = std::map<SectorId, QByteArray>;

/// A disc with the file that it was parsed from. An edit gives a new image, in which all else is as it was.
class DiscImage : public Disc {
public:
    explicit DiscImage(QByteArray bytes)
        : m_bytes(std::move(bytes))
    {
    }

    [[nodiscard]] const QByteArray &bytes() const { return m_bytes; }
    [[nodiscard]] const Findings &findings() const { return m_findings; }
    /// How many bytes of the file belong to no whole track, padding aside.
    [[nodiscard]] qint64 strayBytes() const { return m_strayBytes; }

    [[nodiscard]] virtual QString formatName() const = 0;
    [[nodiscard]] virtual Properties properties() const = 0;
    /// Whether the format records the status registers, beyond the deleted mark.
    [[nodiscard]] virtual bool hasStatus() const = 0;

    [[nodiscard]] virtual Result<DiscImagePtr> withData(const SectorWrites &writes) const = 0;
    /// Takes the ID field and the status from `changed`.
    [[nodiscard]] virtual Result<DiscImagePtr> withInfo(SectorId id, const SectorInfo &changed) const = 0;

protected:
    void report(Finding finding) { m_findings.push_back(std::move(finding)); }
    void reportCutOff(int claimedTracks);
    void countStray(QByteArrayView bytes);

private:
    QByteArray m_bytes;
    Findings m_findings;
    qint64 m_strayBytes = 0;
};

/// A file that a disc was written to.
struct WrittenImage {
    QByteArray bytes;
    QStringList losses;
};

} // namespace shoebox::amstrad
