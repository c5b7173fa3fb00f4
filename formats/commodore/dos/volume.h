#pragma once

#include "formats/commodore/dos/disk.h"

namespace shoebox::commodore::disk {

/// Where a 1541 with another DOS keeps the BAM of tracks 36 to 40.
enum class ExtendedBam { None, SpeedDos, DolphinDos, PrologicDos };

constexpr int extendedTracks = 40;
constexpr int tracksPerBamOn8050 = 50;

/// The variant that a 1541 header holds. Nothing flags it, and on full tracks it is all zeros and so unseen.
[[nodiscard]] ExtendedBam extendedBamIn(QByteArrayView header);
/// Of the entries for tracks 36 to 40.
[[nodiscard]] int extendedBamOffset(ExtendedBam variant);

/// Where the BAM says how many sectors of a track are free, and which.
struct BamEntry {
    SectorId countSector;
    int countOffset;
    SectorId bitsSector;
    int bitsOffset;
};

/// A header with its BAM: that of a disk, or of a subdirectory on a 1581.
struct Volume {
    static constexpr int versionOffset = 2;
    /// Of the byte in which a 1571 marks a disk as double-sided.
    static constexpr int sidesOffset = 3;
    static constexpr quint8 doubleSided = 0x80;
    static constexpr int borderOffset = 0xAB;
    static constexpr int idLength = 2;
    /// The ID, a space and the DOS type, which the listing shows as one.
    static constexpr int fullIdLength = 5;
    /// Of the copy that each BAM sector of a 1581 has.
    static constexpr int bamIdOffset = 4;

    const Geometry *geometry = nullptr;
    int directoryTrack = 0;
    /// The tracks that the BAM covers.
    int firstTrack = 1;
    int lastTrack = 0;
    SectorId header{};
    /// Apart from the header.
    std::vector<SectorId> bamSectors;
    Link firstDirectorySector;
    ExtendedBam extended = ExtendedBam::None;

    /// As the drive lays out a new disk, or with a track given, a subdirectory that starts there.
    [[nodiscard]] static Volume standard(const Geometry &geometry, std::optional<int> track = {});
    [[nodiscard]] static Volume ofDisk(const Disk &disk);
    /// Nothing unless the partition is formatted as a subdirectory.
    [[nodiscard]] static std::optional<Volume> ofPartition(const Disk &disk, Link start, int blocks);

    [[nodiscard]] int nameOffset() const;
    [[nodiscard]] int idOffset() const { return nameOffset() + 18; }
    [[nodiscard]] int dosTypeOffset() const { return nameOffset() + 21; }
    /// The name on a GEOS disk is ASCII.
    [[nodiscard]] Name name(const Disk &disk) const;
    [[nodiscard]] bool isGeos(const Disk &disk) const;
    /// The sector that a GEOS disk names for the files on its border.
    [[nodiscard]] std::optional<SectorId> border(const Disk &disk) const;
    /// Whether the DOS has written this header, as far as one can tell.
    [[nodiscard]] bool hasSaneHeader(const Disk &disk) const;

    [[nodiscard]] bool covers(int track) const { return track >= firstTrack && track <= lastTrack; }
    /// Whether the drive puts files on a track.
    [[nodiscard]] bool holdsFiles(int track) const;
    /// Of a 1571, whose BAM for that side is split between two sectors.
    [[nodiscard]] bool isOnSecondSide(int track) const;
    /// That side has a track that holds nothing but a BAM sector.
    [[nodiscard]] bool isSpare(int track) const;

    // These take a track that is covered.
    [[nodiscard]] BamEntry bamEntry(int track) const;
    [[nodiscard]] int statedFree(const Disk &disk, int track) const;
    /// Bit n is set if sector n is free.
    [[nodiscard]] quint64 freeBits(const Disk &disk, int track) const;
    [[nodiscard]] bool isFree(const Disk &disk, Link link) const;
    void setFree(Disk &disk, Link link, bool free) const;
    /// Makes the count agree with the bits.
    void recount(Disk &disk, int track) const;

    /// As the listing gives it: from the counts.
    [[nodiscard]] int blocksFree(const Disk &disk) const { return blocksFreeUpTo(disk, lastTrack); }
    [[nodiscard]] int blocksFreeUpTo(const Disk &disk, int last) const;
};

} // namespace shoebox::commodore::disk
