// The header is read here, so that looking at a tune loads no emulator. It is big-endian: the signature,
// version, data offset, three addresses, the number of songs, the first song, speed bits, and three texts of
// 32 bytes.

#include "formats/commodore/sid/tune_viewer.h"

#include "formats/commodore/sid/engines.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"

namespace shoebox::commodore::sid {
namespace {

constexpr qint64 shortestTuneHeader = 0x76;
constexpr qint64 songCountOffset = 0x0E;
constexpr qint64 textsOffset = 0x16;
constexpr qint64 textLength = 32;
constexpr int newestTuneVersion = 4;
constexpr qint64 mostSongs = 256;
/// A tune does not say how long it is.
constexpr qint64 usualSeconds = 180;
constexpr Range playingTimes{1, 3600};

struct TuneHeader {
    explicit TuneHeader(QByteArrayView bytes)
    {
        ByteReader in(bytes, songCountOffset);
        songs = std::clamp<qint64>(in.u16be(), 1, mostSongs);
        const qint64 stated = in.u16be();
        firstSong = stated >= 1 && stated <= songs ? stated : 1;
        in.seek(textsOffset);
        for (QString *text : {&title, &author, &released}) {
            const QByteArrayView field = in.bytes(textLength);
            *text =
                printable(QString::fromLatin1(field.contains('\0') ? ByteReader(field).until('\0') : field));
        }
    }

    qint64 songs = 1;
    qint64 firstSong = 1;
    QString title;
    QString author;
    QString released;
};

class TuneStream final : public SoundStream {
public:
    TuneStream(std::unique_ptr<Player> player, qint64 sampleCount)
        : m_player(std::move(player))
        , m_samplesLeft(static_cast<std::size_t>(sampleCount))
    {
    }

    std::size_t render(std::span<qint16> samples) override
    {
        samples = samples.first(std::min(samples.size(), m_samplesLeft));
        std::ranges::fill(samples.subspan(m_player->play(samples)), 0);
        m_samplesLeft -= samples.size();
        return samples.size();
    }

private:
    std::unique_ptr<Player> m_player;
    std::size_t m_samplesLeft;
};

Result<std::unique_ptr<SoundStream>> startTune(const QByteArray &bytes, qint64 song, qint64 sampleCount)
{
    // The library is not trusted with a data offset that lies outside the file.
    constexpr qint64 dataOffsetField = 6;
    if (ByteReader(bytes, dataOffsetField).u16be() + 2 > bytes.size())
        return fail(ErrorKind::Damaged, Tr::tr("The tune is cut off before its program."));

    SB_ASSIGN(auto player, makePlayer());
    const std::span file(reinterpret_cast<const quint8 *>(bytes.constData()),
                         static_cast<std::size_t>(bytes.size()));
    const std::string error = player->load(file, static_cast<unsigned>(song), SoundStream::sampleRate);
    if (!error.empty())
        return fail(ErrorKind::Damaged,
                    fill(Tr::tr("The tune cannot be played: %1"), QString::fromStdString(error)));
    return std::make_unique<TuneStream>(std::move(player), sampleCount);
}

class TuneViewer final : public Viewer {
public:
    [[nodiscard]] ViewerInfo info() const override { return {"sid_tune", Tr::tr("SID tune")}; }

    [[nodiscard]] Confidence probe(const Subject &subject) const override
    {
        ByteReader in(subject.bytes);
        if (subject.bytes.size() < shortestTuneHeader || !(in.accept("PSID") || in.accept("RSID")))
            return Confidence::No;
        const int version = in.u16be();
        return version >= 1 && version <= newestTuneVersion ? Confidence::Verified : Confidence::No;
    }

    [[nodiscard]] Properties options(const Subject &subject) const override
    {
        const TuneHeader header(subject.bytes);
        return {Property::number("song", Tr::tr("Song"), header.firstSong, {1, header.songs}),
                Property::number("seconds", Tr::tr("Seconds"), usualSeconds, playingTimes)};
    }

    [[nodiscard]] Result<Preview> show(const Subject &subject, const Options &options) const override
    {
        const TuneHeader header(subject.bytes);
        const qint64 song = options["song"].number();
        const qint64 sampleCount = options["seconds"].number() * SoundStream::sampleRate;
        return Sound{.facts = {fill(Tr::tr("Title: %1"), header.title),
                               fill(Tr::tr("Author: %1"), header.author),
                               fill(Tr::tr("Released: %1"), header.released),
                               fill(Tr::tr("Song: %1 of %2"), song, header.songs)},
                     .sampleCount = sampleCount,
                     .start = [=, bytes = subject.bytes] { return startTune(bytes, song, sampleCount); }};
    }
};

} // namespace

std::unique_ptr<const Viewer> tuneViewer()
{
    return std::make_unique<TuneViewer>();
}

} // namespace shoebox::commodore::sid
