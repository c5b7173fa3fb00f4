#include "formats/amstrad/disc/dsk.h"

#include "formats/amstrad/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"

namespace shoebox::amstrad {
namespace {

bool startsInAnyCase(QByteArrayView bytes, QByteArrayView text)
{
    return bytes.size() >= text.size() && bytes.first(text.size()).compare(text, Qt::CaseInsensitive) == 0;
}

class DskImage final : public DiscImage {
public:
    DskImage(const QByteArray &image, DskForm form, int cylinderCount, int sides)
        : DiscImage(image)
        , m_form(form)
    {
        setSides(sides);
        readTracks(cylinderCount * sides);
    }

    QByteArray stored(SectorId id) const override
    {
        return bytes().mid(m_places.at(indexOf(id)).data, info(id).storedSize);
    }

    QString formatName() const override { return isExtended() ? Tr::tr("Extended DSK") : Tr::tr("DSK"); }
    bool hasStatus() const override { return true; }

    Properties properties() const override
    {
        const QByteArray field = bytes().mid(dsk::creatorAt, dsk::creatorSize);
        const QByteArray creator = field.left(field.indexOf('\0') < 0 ? field.size() : field.indexOf('\0'));
        return {Property::fact("creator", Tr::tr("Creator"), asciiCharset().decode(creator.trimmed()))};
    }

    Result<DiscImagePtr> withData(const SectorWrites &writes) const override
    {
        QByteArray image = bytes();
        for (const auto &[id, data] : writes) {
            // A changed byte goes into every reading of a weak sector; the other bytes stay weak.
            const QByteArray old = read(id);
            for (int reading = 0; reading < info(id).readings(); ++reading) {
                char *target = image.data() + m_places.at(indexOf(id)).data + reading * old.size();
                for (qsizetype i = 0; i < std::min(old.size(), data.size()); ++i) {
                    if (data[i] != old[i])
                        target[i] = data[i];
                }
            }
        }
        return parseDsk(image);
    }

    Result<DiscImagePtr> withInfo(SectorId id, const SectorInfo &changed) const override
    {
        QByteArray image = bytes();
        ByteWriter entry(image, m_places.at(indexOf(id)).entry);
        entry.u8(changed.cylinder).u8(changed.head).u8(changed.record).u8(changed.sizeCode);
        entry.u8(changed.status1).u8(changed.status2);
        return parseDsk(image);
    }

private:
    /// Offsets in the file.
    struct Place {
        qint64 entry = 0;
        qint64 data = 0;
    };

    enum class TrackState { Sound, Broken, CutOff };

    bool isExtended() const { return m_form == DskForm::Extended; }

    qint64 trackSize(int position) const
    {
        if (!isExtended())
            return ByteReader(bytes(), dsk::cylindersAt + 2).u16le();
        return position < dsk::mostExtendedTracks ? byteAt(bytes(), dsk::trackSizesAt + position) * 256 : 0;
    }

    void readTracks(int count)
    {
        qint64 start = dsk::headerSize;
        std::vector<int> broken;
        for (int position = 0; position < count; ++position) {
            const qint64 size = trackSize(position);
            const TrackState state = readTrack(position, start, size);
            if (state == TrackState::CutOff) {
                reportCutOff(count);
                break;
            }
            if (state == TrackState::Broken)
                broken.push_back(position / layout().sides);
            start = std::min<qint64>(start + size, bytes().size());
        }
        countStray(QByteArrayView(bytes()).sliced(start));
        if (!broken.empty()) {
            report({Severity::Error, fill(Tr::tr("The header is damaged in %n track(s), first in track %1.",
                                                 nullptr, plural(broken.size())),
                                          broken.front())});
        }
    }

    TrackState readTrack(int position, qint64 start, qint64 size)
    {
        const QByteArrayView rest = QByteArrayView(bytes()).sliced(start);
        const QByteArrayView block = rest.first(std::min<qint64>(size, rest.size()));
        const bool isWhole = block.size() == size;

        ByteReader header(block, dsk::trackNumberAt + 2);
        TrackFormat trackFormat{header.u8(), header.u8()};
        const int slotSize = dsk::standardSlotSize(header.u8());
        const int count = header.u8();
        trackFormat.gap = header.u8();
        trackFormat.filler = header.u8();
        if (!startsInAnyCase(block, "Track-Info") || dsk::trackHeaderSize(count) > block.size()) {
            if (!isWhole)
                return TrackState::CutOff;
            addTrack(position);
            countStray(block);
            // Some tools leave zeros where a track is unformatted.
            return block.count('\0') == block.size() ? TrackState::Sound : TrackState::Broken;
        }

        std::vector<std::pair<SectorInfo, Place>> found;
        qint64 dataAt = dsk::trackHeaderSize(count);
        for (int i = 0; i < count; ++i) {
            const Place place{start + header.position(), start + std::min<qint64>(dataAt, block.size())};
            SectorInfo sector{header.u8(), header.u8(), header.u8(), header.u8(), header.u8(), header.u8()};
            const int length = header.u16le();
            const int wanted = isExtended() ? length : std::min(slotSize, sector.nominalSize());
            sector.storedSize = static_cast<int>(std::clamp<qint64>(block.size() - dataAt, 0, wanted));
            dataAt += isExtended() ? length : slotSize;
            found.emplace_back(sector, place);
        }
        const bool overflows = dataAt > block.size();
        if (overflows && !isWhole)
            return TrackState::CutOff;

        addTrack(position, trackFormat);
        for (const auto &[sector, place] : found) {
            addSector(sector);
            m_places.push_back(place);
        }
        return overflows ? TrackState::Broken : TrackState::Sound;
    }

    DskForm m_form;
    std::vector<Place> m_places;
};

} // namespace

std::optional<DskForm> dskFormOf(QByteArrayView head)
{
    if (startsInAnyCase(head, "MV - CPC"))
        return DskForm::Standard;
    if (startsInAnyCase(head, "EXTENDED"))
        return DskForm::Extended;
    return std::nullopt;
}

Result<DiscImagePtr> parseDsk(const QByteArray &bytes)
{
    const std::optional<DskForm> form = dskFormOf(bytes);
    if (!form || bytes.size() < dsk::headerSize)
        return fail(ErrorKind::Damaged, Tr::tr("The file has no whole DSK header."));
    ByteReader header(bytes, dsk::cylindersAt);
    const int cylinders = header.u8();
    const int sides = header.u8();
    if (sides != 1 && sides != 2)
        return fail(ErrorKind::Damaged, Tr::tr("The DSK header claims %n side(s).", nullptr, sides));
    return std::make_shared<const DskImage>(bytes, *form, cylinders, sides);
}

} // namespace shoebox::amstrad
