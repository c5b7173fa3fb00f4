#include "formats/commodore/dos/bam_survey.h"

#include <bit>

namespace shoebox::commodore::disk {
namespace {

bool mustBeAllocated(const FileSystem &fileSystem, const Claim &claim)
{
    return claim.reserved != Reserved::No ||
           (claim.users > 0 && fileSystem.entry(fileSystem.item(claim.owner)).isClosed());
}

} // namespace

BamSurvey BamSurvey::of(const FileSystem &fileSystem, std::size_t directory)
{
    const Disk &disk = fileSystem.disk();
    const Volume &volume = fileSystem.directories()[directory].volume;
    BamSurvey survey;
    for (int track = volume.firstTrack; track <= volume.lastTrack; ++track) {
        if (disk.isMissing(volume.bamEntry(track).bitsSector))
            continue;
        const quint64 bits = volume.freeBits(disk, track);
        if (std::popcount(bits) != volume.statedFree(disk, track))
            survey.miscountedTracks.push_back(track);
        const bool inSubdirectory = fileSystem.directoryCovering(track) != directory;
        for (int sector = 0; sector < disk.geometry().sectorsOn(track); ++sector) {
            const SectorId id = disk.geometry().at({track, sector});
            const Claim &claim = fileSystem.claim(id);
            if (bits >> sector & 1) {
                if (inSubdirectory || mustBeAllocated(fileSystem, claim))
                    survey.usedButFree.push_back(id);
            } else if (!inSubdirectory && !claim.isUsed() && !volume.isSpare(track) && disk.isReadable(id)) {
                survey.unowned.push_back(id);
            }
        }
    }
    return survey;
}

} // namespace shoebox::commodore::disk
