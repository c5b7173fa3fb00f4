// A TAP file starts with a signature of 12 bytes, then one byte each for version, machine and video standard,
// an unused one, and the size of the pulse data in 32 bits. Where that size is false, the file's length
// counts.

#include "formats/commodore/tape/tap_image.h"

#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"
#include "formats/core/transfer_padding.h"

namespace shoebox::commodore::tape {
namespace {

constexpr QByteArrayView c64Signature = "C64-TAPE-RAW";
constexpr QByteArrayView c16Signature = "C16-TAPE-RAW";
constexpr qint64 versionOffset = 12;
constexpr qint64 computerOffset = 13;
constexpr qint64 videoOffset = 14;
constexpr qint64 sizeOffset = 16;

struct Clock {
    double pal;
    double ntsc;
};
/// By Computer.
constexpr std::array clocks{Clock{985'248, 1'022'730}, Clock{1'108'405, 1'022'727},
                            Clock{886'724, 894'886},   Clock{1'000'000, 1'000'000},
                            Clock{985'248, 1'022'730}, Clock{2'000'000, 2'000'000}};

qint64 statedSizeOf(QByteArrayView bytes)
{
    return ByteReader(bytes, sizeOffset).u32le();
}

QByteArray withHeaderByte(QByteArray bytes, qint64 offset, std::size_t value)
{
    bytes[offset] = static_cast<char>(value);
    return bytes;
}

} // namespace

std::vector<Choice> computerChoices()
{
    return {{"c64", Tr::tr("C64")}, {"vic20", Tr::tr("VIC-20")}, {"c16", Tr::tr("C16 and Plus/4")},
            {"pet", Tr::tr("PET")}, {"c5x0", Tr::tr("CBM 500")}, {"c6x0", Tr::tr("CBM 600, 700")}};
}

std::vector<Choice> videoChoices()
{
    return {{"pal", Tr::tr("PAL")},
            {"ntsc", Tr::tr("NTSC")},
            {"old_ntsc", Tr::tr("Old NTSC")},
            {"pal_n", Tr::tr("PAL-N")}};
}

TapImage::TapImage(QByteArray bytes, qint64 dataSize, Version version)
    : m_bytes(std::move(bytes))
    , m_dataSize(dataSize)
    , m_train(QByteArray::fromRawData(m_bytes.constData() + headerSize, dataSize), version)
{
}

bool TapImage::hasSignature(QByteArrayView bytes)
{
    return bytes.startsWith(c64Signature) || bytes.startsWith(c16Signature);
}

Result<TapImage> TapImage::parse(const QByteArray &bytes)
{
    if (bytes.size() < headerSize)
        return fail(ErrorKind::Damaged, Tr::tr("The tape is cut off inside its header."));
    const quint8 version = byteAt(bytes, versionOffset);
    if (version > indexOf(Version::HalfWaves)) {
        return fail(ErrorKind::Unsupported,
                    fill(Tr::tr("The tape is of TAP version %1; only 0, 1 and 2 are known."), version));
    }
    const QByteArrayView data = QByteArrayView(bytes).sliced(headerSize);
    const qint64 stated = statedSizeOf(bytes);
    const bool padded = stated < data.size() && data.size() - stated < largestTransferBlock &&
                        isTransferPadding(data.sliced(stated));
    return TapImage(bytes, padded ? stated : data.size(), static_cast<Version>(version));
}

QByteArray TapImage::blank(Computer computer, Video video, Version version)
{
    QByteArray bytes;
    ByteWriter out(bytes);
    out.bytes(computer == Computer::C16 ? c16Signature : c64Signature).u8(static_cast<quint8>(version));
    out.u8(static_cast<quint8>(computer)).u8(static_cast<quint8>(video)).u8(0).u32le(0);
    return bytes;
}

Computer TapImage::computer() const
{
    const quint8 stated = byteAt(m_bytes, computerOffset);
    if (m_bytes.startsWith(c16Signature))
        return Computer::C16;
    return stated < clocks.size() ? static_cast<Computer>(stated) : Computer::C64;
}

Video TapImage::video() const
{
    const quint8 stated = byteAt(m_bytes, videoOffset);
    return stated <= indexOf(Video::PalN) ? static_cast<Video>(stated) : Video::Pal;
}

double TapImage::cyclesPerSecond() const
{
    // PAL-N machines run within 0.1 % of the NTSC clock.
    const Clock &clock = clocks.at(indexOf(computer()));
    return video() == Video::Pal ? clock.pal : clock.ntsc;
}

qint64 TapImage::statedSize() const
{
    return statedSizeOf(m_bytes);
}

bool TapImage::endsInsideValue() const
{
    return pulseBytes().size() < m_dataSize;
}

QByteArray TapImage::with(Computer computer) const
{
    QByteArray bytes = withHeaderByte(m_bytes, computerOffset, indexOf(computer));
    if (computer != Computer::C16)
        ByteWriter(bytes, 0).bytes(c64Signature);
    return bytes;
}

QByteArray TapImage::with(Video video) const
{
    return withHeaderByte(m_bytes, videoOffset, indexOf(video));
}

QByteArray TapImage::withPulses(QByteArrayView pulses) const
{
    const qint64 oldSize = pulseBytes().size();
    QByteArray bytes = m_bytes;
    bytes.replace(headerSize, oldSize, pulses);
    if (pulses.size() != oldSize)
        ByteWriter(bytes, sizeOffset).u32le(m_dataSize - oldSize + pulses.size());
    return bytes;
}

QByteArray TapImage::withTrueSize() const
{
    QByteArray bytes = m_bytes;
    ByteWriter(bytes, sizeOffset).u32le(m_dataSize);
    return bytes;
}

} // namespace shoebox::commodore::tape
