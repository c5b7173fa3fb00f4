#include "formats/amstrad/disc/xexor.h"

#include "formats/amstrad/amsdos.h"
#include "formats/amstrad/disc/other_arcs.h"
#include "formats/amstrad/disc/run_length.h"
#include "formats/amstrad/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"
#include "formats/core/limits.h"
#include "formats/core/transfer_padding.h"

namespace shoebox::amstrad {
namespace {

using xexor::SizeWord;

// What a real disc stays within. The format itself has no such limits.
constexpr int lastLikelyTrack = 167;
constexpr int mostLikelySectors = 64;
constexpr qint64 largestLikelyArc = 4 * limits::MiB;
/// From this size code up, a sector does not fit on a track, and is stored in part.
constexpr int oversizeCode = 6;

struct ArcHeader {
    std::optional<AmsdosHeader> amsdos;
    /// Absent in the old header.
    std::optional<quint8> drive;
    int first = 0;
    int last = 0;
    qint64 size = 0;

    static std::optional<ArcHeader> read(QByteArrayView bytes)
    {
        ArcHeader header{AmsdosHeader::read(bytes)};
        ByteReader in(bytes, header.amsdos ? amsdosHeaderSize : 0);
        if (in.accept("XA"))
            header.drive = in.u8();
        header.first = in.u8();
        header.last = in.u8();
        header.size = in.position();
        return in.ok() && header.first <= header.last ? std::optional(header) : std::nullopt;
    }

    [[nodiscard]] bool has(quint8 driveBit) const { return (drive.value_or(0) & driveBit) != 0; }
    [[nodiscard]] int trackCount() const { return last - first + 1; }

    /// The file without the padding that an AMSDOS header tells of.
    [[nodiscard]] QByteArrayView content(QByteArrayView bytes) const
    {
        return amsdos ? bytes.first(std::min<qint64>(bytes.size(), amsdosHeaderSize + amsdos->length))
                      : bytes;
    }
};

struct ArcSector {
    SectorInfo info;
    SizeWord word;
    qint64 idAt = 0;
    qint64 wordAt = 0;
};

/// Nothing if the track runs past the end.
std::optional<std::vector<ArcSector>> readArcTrack(ByteReader &in)
{
    std::vector<ArcSector> sectors(in.u8());
    for (ArcSector &sector : sectors) {
        sector.idAt = in.position();
        sector.info = {in.u8(), in.u8(), in.u8(), in.u8()};
    }
    for (ArcSector &sector : sectors) {
        sector.wordAt = in.position();
        sector.word = {in.u16le()};
        const QByteArrayView data = in.bytes(sector.word.size());
        const int nominal = sector.info.nominalSize();
        sector.info.status2 = sector.word.isDeleted() ? SectorInfo::deletedBit : 0;
        sector.info.storedSize = sector.word.isEmpty()    ? nominal
                                 : sector.word.isPacked() ? unpackedSize(data, nominal)
                                                          : std::min(sector.word.size(), nominal);
    }
    return in.ok() ? std::optional(std::move(sectors)) : std::nullopt;
}

/// What speaks for and against some bytes being the tracks of an ARC.
struct ArcEvidence {
    int sectors = 0;
    /// Sectors that chance hardly makes, and sectors that no writer makes.
    int convincing = 0;
    int wrong = 0;
    bool endsRight = false;

    static ArcEvidence gather(QByteArrayView bytes, const ArcHeader &header)
    {
        ArcEvidence evidence;
        ByteReader in(header.content(bytes), header.size);
        for (int track = 0; track < header.trackCount(); ++track) {
            if (!header.drive && byteAt(in.rest(), 0) > mostLikelySectors)
                return evidence;
            const auto found = readArcTrack(in);
            if (!found)
                return evidence;
            for (const ArcSector &sector : *found)
                evidence.weigh(sector);
            if (evidence.wrong > evidence.convincing + 1)
                return evidence;
        }
        evidence.endsRight = withoutTransferPadding(in.rest()).size() < recordSize;
        return evidence;
    }

    void weigh(const ArcSector &sector)
    {
        ++sectors;
        const int nominal = sector.info.nominalSize();
        if (sector.word.isEmpty())
            convincing += sector.word.value == SizeWord::usualEmpty ? 1 : 0;
        else if (sector.info.sizeCode < oversizeCode)
            ++(sector.info.storedSize == nominal && sector.word.size() <= 2 * nominal ? convincing : wrong);
    }

    [[nodiscard]] Confidence confidence(bool hasSignature) const
    {
        const bool flawless = endsRight && wrong == 0;
        if (hasSignature)
            return flawless         ? Confidence::Verified
                   : convincing > 0 ? Confidence::Signature
                                    : Confidence::Possible;
        if ((flawless && convincing > 0) || convincing >= 4 * (wrong + 1))
            return Confidence::Structure;
        return flawless && sectors > 0 ? Confidence::Possible : Confidence::No;
    }
};

class XexorImage final : public DiscImage {
public:
    XexorImage(const QByteArray &image, const ArcHeader &header)
        : DiscImage(image)
        , m_header(header)
    {
        setSides(header.has(xexor::doubleSided) ? 2 : 1);
        const QByteArrayView content = header.content(bytes());
        ByteReader in(content, header.size);
        qint64 end = in.position();
        for (int position = header.first; position <= header.last; ++position) {
            const auto found = readArcTrack(in);
            if (!found) {
                reportCutOff(header.trackCount());
                break;
            }
            addTrack(position);
            for (const ArcSector &sector : *found) {
                addSector(sector.info);
                m_places.push_back(sector);
            }
            end = in.position();
        }
        countStray(content.sliced(end));
        if (bytes().size() - content.size() >= recordSize)
            countStray(QByteArrayView(bytes()).sliced(content.size()));
    }

    quint8 driveByte() const { return m_header.drive.value_or(0); }

    QByteArray stored(SectorId id) const override
    {
        const ArcSector &sector = m_places.at(indexOf(id));
        if (sector.word.isEmpty())
            return QByteArray(sector.info.storedSize, blankByte);
        const QByteArray data = bytes().mid(sector.wordAt + 2, sector.word.size());
        return sector.word.isPacked() ? unpackRuns(data, sector.info.storedSize)
                                      : data.left(sector.info.storedSize);
    }

    QString formatName() const override { return Tr::tr("Xexor ARC"); }
    bool hasStatus() const override { return false; }

    Properties properties() const override
    {
        const int sides = layout().sides;
        Properties all{
            Property::fact("header", Tr::tr("Header"), m_header.drive ? QString("XA") : Tr::tr("old")),
            Property::flag("amsdos_header", Tr::tr("AMSDOS header"), m_header.amsdos.has_value(),
                           Access::ReadOnly),
            Property::fact("first_track", Tr::tr("First track"), m_header.first / sides),
            Property::fact("last_track", Tr::tr("Last track"), m_header.last / sides),
        };
        if (!m_header.drive)
            return all;
        all.push_back(Property::hex("drive", Tr::tr("Drive byte"), driveByte(), 0xFF, Access::ReadOnly));
        all.push_back(Property::flag("double_sided", Tr::tr("Double-sided"), sides == 2, Access::ReadOnly));
        if (sides == 1)
            all.push_back(Property::fact("head", Tr::tr("Head"), m_header.has(xexor::secondHead) ? 1 : 0));
        all.push_back(Property::flag("double_stepped", Tr::tr("Double-stepped"),
                                     m_header.has(xexor::doubleStepped), Access::ReadOnly));
        return all;
    }

    Result<DiscImagePtr> withData(const SectorWrites &writes) const override
    {
        SectorWrites encoded;
        for (const auto &[id, data] : writes) {
            if (data != stored(id)) {
                SB_ASSIGN(encoded[id], xexor::encodeSector(*this, id, info(id), data));
            }
        }
        return spliced(bytes(), encoded);
    }

    Result<DiscImagePtr> withInfo(SectorId id, const SectorInfo &changed) const override
    {
        const ArcSector &sector = m_places.at(indexOf(id));
        QByteArray image = bytes();
        ByteWriter(image, sector.idAt)
            .u8(changed.cylinder)
            .u8(changed.head)
            .u8(changed.record)
            .u8(changed.sizeCode);
        if (changed.isDeleted() == sector.word.isDeleted())
            return edited(image);
        if (sector.word.isEmpty()) {
            SB_ASSIGN(const QByteArray encoded, xexor::encodeSector(*this, id, changed, stored(id)));
            return spliced(image, {{id, encoded}});
        }
        ByteWriter(image, sector.wordAt).u16le((sector.word.value ^ SizeWord::deleted) | SizeWord::present);
        return edited(image);
    }

private:
    /// Little but its sound sectors tells an ARC from other data, so a damaged one can be edited out of
    /// recognition.
    Result<DiscImagePtr> edited(const QByteArray &image) const
    {
        const Confidence confidence = probeXexor(image);
        if (confidence < Confidence::Structure && confidence < probeXexor(bytes())) {
            return fail(ErrorKind::Damaged, Tr::tr("After this change the file would no longer be recognised "
                                                   "as an ARC. Convert it to a DSK first."));
        }
        return parseXexor(image);
    }

    /// Puts new size words and data in the place of the old.
    Result<DiscImagePtr> spliced(const QByteArray &old, const SectorWrites &encoded) const
    {
        QByteArray image;
        qint64 copied = 0;
        for (const auto &[id, replacement] : encoded) {
            const ArcSector &sector = m_places.at(indexOf(id));
            image += old.mid(copied, sector.wordAt - copied) + replacement;
            copied = sector.wordAt + 2 + sector.word.size();
        }
        image += old.mid(copied);
        if (auto amsdos = m_header.amsdos) {
            amsdos->length += image.size() - old.size();
            amsdos->update(image);
        }
        return edited(image);
    }

    ArcHeader m_header;
    std::vector<ArcSector> m_places;
};

} // namespace

Confidence probeXexor(const Blob &data)
{
    const QByteArray head = data.head(2 * amsdosHeaderSize);
    const auto header = ArcHeader::read(head);
    if (!header)
        return Confidence::No;
    if (!header->drive && (header->last > lastLikelyTrack || byteAt(head, header->size) > mostLikelySectors ||
                           data.size() > largestLikelyArc))
        return Confidence::No;
    const QByteArray bytes = data.head(largestLikelyArc);
    const Confidence confidence = ArcEvidence::gather(bytes, *header).confidence(header->drive.has_value());
    // The extension says nothing against the other formats that share it.
    return confidence == Confidence::Possible && explainOtherArc(data) ? Confidence::No : confidence;
}

Result<DiscImagePtr> parseXexor(const QByteArray &bytes)
{
    const auto header = ArcHeader::read(bytes);
    if (!header)
        return fail(ErrorKind::Damaged, Tr::tr("The file does not start with a range of tracks."));
    return std::make_shared<const XexorImage>(bytes, *header);
}

quint8 driveByteOf(const Disc &disc)
{
    const auto *image = dynamic_cast<const XexorImage *>(&disc);
    return image ? image->driveByte() : 0;
}

} // namespace shoebox::amstrad
