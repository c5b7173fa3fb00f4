#include "formats/amstrad/disc/losses.h"

#include "formats/amstrad/tr.h"

namespace shoebox::amstrad {
namespace {

/// Formatters differ within these bounds, and no program can depend on that.
bool hasUsualFormat(const Disc &disc, const Track &track)
{
    constexpr int largestUsualGap = 0x54;
    const TrackFormat &format = disc.format(track);
    const bool usualGap =
        format.gap == 0 || (format.gap <= largestUsualGap && format.gap >= disc.fittingGap(track) / 3);
    // 0 is unknown; otherwise double density and MFM.
    const bool usualRecording = format.dataRate <= 1 && format.recordingMode != 1;
    return track.sectorCount == 0 || (usualGap && usualRecording && format.filler == TrackFormat().filler);
}

} // namespace

QStringList surplusLosses(const Disc &disc)
{
    int weak = 0;
    int withGap = 0;
    for (const SectorInfo &sector : disc.sectors()) {
        if (sector.readings() > 1)
            ++weak;
        else if (sector.storedSize > sector.nominalSize())
            ++withGap;
    }
    QStringList losses;
    if (weak > 0)
        losses += Tr::tr("Only the first reading of %n weak sector(s) is kept.", nullptr, weak);
    if (withGap > 0)
        losses += Tr::tr("The gap bytes after %n sector(s) are lost.", nullptr, withGap);
    return losses;
}

QStringList controllerLosses(const Disc &disc)
{
    QStringList losses;
    if (const auto errors = std::ranges::count_if(disc.sectors(), &SectorInfo::hasReadError); errors > 0)
        losses +=
            Tr::tr("The CRC errors and other read errors of %n sector(s) are lost.", nullptr, plural(errors));
    const auto unusual = std::ranges::count_if(
        disc.layout().tracks, [&](const Track &track) { return !hasUsualFormat(disc, track); });
    if (unusual > 0) {
        losses += Tr::tr("The unusual gap length, filler byte or recording mode of %n track(s) is lost.",
                         nullptr, plural(unusual));
    }
    return losses;
}

} // namespace shoebox::amstrad
