#include "formats/commodore/tape/block.h"
#include "formats/commodore/tape/tap_image.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"
#include "tests/fuzz/commodore_inputs.h"

namespace shoebox::fuzz {
namespace {

using namespace commodore::tape;

/// Each is followed by a count, and those up to Pulses by that many bytes.
enum class Cue {
    RomBlock,
    RomBuffer,
    FirstCopy,
    RepeatCopy,
    TurboHeader,
    TurboData,
    Pulses,
    Tone,
    Pause,
    Speed,
    Dropout,
    Glitch,
    Count
};

/// Records with leaders that are just long enough.
class Deck {
public:
    explicit Deck(quint8 setup)
        : m_version(static_cast<Version>(setup % 3))
        , m_wide(setup / 3 % 4 == 1)
    {
    }

    void play(ByteReader &script)
    {
        const auto cue = static_cast<Cue>(script.u8() % static_cast<int>(Cue::Count));
        const qint64 count = script.u8();
        const QByteArray bytes =
            script.bytes(cue <= Cue::Pulses ? std::min(count, script.remaining()) : 0).toByteArray();
        // Damage lies within the last few thousand pulses.
        const qint64 back = std::max<qint64>(m_pulses.size() - count * count / 8, 0);
        switch (cue) {
        case Cue::RomBlock:
            return romBlock(bytes);
        case Cue::RomBuffer:
            return romBlock(bytes.leftJustified(192, ' '));
        case Cue::FirstCopy:
        case Cue::RepeatCopy:
            return romCopy(cue == Cue::FirstCopy ? firstCopyFlag : 0, bytes);
        case Cue::TurboHeader:
            return turboBlock(bytes.leftJustified(30, ' '));
        case Cue::TurboData:
            return turboBlock('\0' + checked(bytes) + QByteArray(4, '\0'));
        case Cue::Pulses:
            m_pulses += bytes;
            break;
        case Cue::Tone:
            return tone(count * 8);
        case Cue::Pause:
            ByteWriter(m_pulses).u8(0).u24le(count * count * 8);
            break;
        case Cue::Speed:
            m_speed = 64 + count / 2;
            break;
        case Cue::Dropout:
            m_pulses.remove(back, script.u8());
            break;
        case Cue::Glitch:
        case Cue::Count:
            ByteWriter(m_pulses, back).u8(script.u8());
        }
    }

    [[nodiscard]] QByteArray tape() const
    {
        QByteArray bytes = TapImage::blank(m_wide ? Computer::C16 : Computer::C64, Video::Pal, m_version);
        ByteWriter(bytes, TapImage::headerSize - 4).u32le(m_pulses.size()).bytes(m_pulses);
        return bytes;
    }

private:
    static QByteArray checked(const QByteArray &bytes)
    {
        return bytes + static_cast<char>(commodore::checksumOf(bytes));
    }

    static QByteArray countdown(quint8 flag)
    {
        QByteArray bytes;
        for (int count = countdownLength; count > 0; --count)
            bytes += static_cast<char>(flag | count);
        return bytes;
    }

    [[nodiscard]] QByteArray pulse(qint64 units) const
    {
        const int parts = m_version == Version::HalfWaves ? 2 : 1;
        return {parts, static_cast<char>(std::min<qint64>(units * m_speed / 128 / parts, 255))};
    }

    [[nodiscard]] QByteArray shortPulse() const { return pulse(m_wide ? 0x36 : 0x30); }
    void tone(qint64 count) { m_pulses += shortPulse().repeated(count); }

    void romCopy(quint8 flag, const QByteArray &payload)
    {
        const QByteArray medium = pulse(m_wide ? 0x6B : 0x42);
        const QByteArray mark = pulse(m_wide ? 0xD5 : 0x56);
        const std::array bits{QByteArray(shortPulse() + medium), QByteArray(medium + shortPulse())};
        for (const char byte : QByteArray(countdown(flag) + checked(payload))) {
            m_pulses.append(mark).append(medium);
            for (int bit = 0; bit < 9; ++bit)
                m_pulses += bits[withParity(static_cast<quint8>(byte)) >> bit & 1];
        }
        m_pulses += mark;
        tone(79);
    }

    void romBlock(const QByteArray &payload)
    {
        tone(1100);
        romCopy(firstCopyFlag, payload);
        romCopy(0, payload);
    }

    void turboBlock(const QByteArray &payload)
    {
        const std::array bits{pulse(0x1A), pulse(0x28)};
        for (const char byte : QByteArray(QByteArray(12, turboPilotByte) + countdown(0) + payload)) {
            for (int bit = 7; bit >= 0; --bit)
                m_pulses += bits[static_cast<quint8>(byte) >> bit & 1];
        }
    }

    Version m_version;
    bool m_wide;
    /// 128 is the true one.
    qint64 m_speed = 128;
    QByteArray m_pulses;
};

QByteArray cue(Cue kind, const QByteArray &bytes)
{
    QByteArray script;
    ByteWriter(script).u8(static_cast<int>(kind)).u8(bytes.size()).bytes(bytes);
    return script;
}

QByteArray cue(Cue kind, std::initializer_list<quint8> arguments)
{
    QByteArray script(1, static_cast<char>(kind));
    for (const quint8 argument : arguments)
        script += static_cast<char>(argument);
    return script;
}

} // namespace

Source scriptedTape(const QByteArray &input)
{
    if (TapImage::hasSignature(input))
        return {"a.tap", input};
    ByteReader script(input);
    Deck deck(script.u8());
    for (int cues = 0; cues < 24 && !script.atEnd(); ++cues)
        deck.play(script);
    return {"a.tap", deck.tape()};
}

QByteArrayList scriptedTapeSeeds()
{
    const QByteArray pause = cue(Cue::Pause, {200});
    const QByteArray header = cue(Cue::RomBuffer, "\x01\x01\x08\x06\x08ROM");
    const QByteArray rom = header + pause + cue(Cue::RomBlock, "HELLO");
    const QByteArray sequence =
        cue(Cue::RomBuffer, "\x04\x3C\x03\xFC\x03SEQ") + cue(Cue::RomBuffer, QByteArray("\x02TEXT\0", 6));
    const QByteArray turbo =
        cue(Cue::TurboHeader, "\x01\x01\x08\x04\x08 TURBO") + cue(Cue::TurboData, "RUN") + pause;
    const QByteArray worn = header + cue(Cue::Dropout, {220, 33}) + cue(Cue::Tone, {200}) +
                            cue(Cue::Speed, {140}) + cue(Cue::FirstCopy, "HELLO") +
                            cue(Cue::Glitch, {35, 20}) + cue(Cue::RepeatCopy, "HELLO");
    const QByteArray foreign = cue(Cue::Pulses, QByteArray("\x20\x70\x70").repeated(30)) + pause;
    return {'\1' + rom,
            '\0' + sequence,
            '\2' + turbo + rom,
            '\4' + rom,
            '\1' + worn,
            '\1' + turbo + foreign + cue(Cue::RomBuffer, "\x05") + turbo,
            scriptedTape('\1' + turbo + cue(Cue::FirstCopy, "STRAY")).data.head(2000)};
}

} // namespace shoebox::fuzz
