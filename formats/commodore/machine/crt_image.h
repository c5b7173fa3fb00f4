#pragma once

#include "formats/core/finding.h"
#include "formats/core/property.h"

/// A CRT file is a header and a run of CHIP packets, with big-endian numbers. Both are kept as their bytes,
/// so that joining them gives the file again.
namespace shoebox::commodore::crt {

constexpr qint64 signatureLength = 16;
constexpr qint64 headerSize = 0x40;
constexpr qint64 nameLength = 32;
constexpr int normalHardware = 0;

enum class ChipType { Rom, Ram, Flash, Eeprom };
constexpr std::array chipTypeNames{"ROM", "RAM", "FLASH", "EEPROM"};

/// What the EXROM and GAME lines select. The values are the two header bytes; 0 is an active line.
enum class Mode { Rom16k = 0x0000, Rom8k = 0x0001, Ultimax = 0x0100, Off = 0x0101 };

struct Place {
    int bank = 0;
    int address = 0;

    auto operator<=>(const Place &) const = default; // NOLINT(modernize-use-nullptr): a false alarm
};

class Chip {
public:
    static constexpr qint64 headerSize = 16;
    static constexpr qint64 largestSize = 0xFFFF;

    explicit Chip(QByteArray packet);
    Chip(ChipType type, Place place, const QByteArray &data);

    [[nodiscard]] const QByteArray &packet() const { return m_packet; }
    [[nodiscard]] ChipType type() const;
    /// The number, for an unknown type.
    [[nodiscard]] QString typeName() const;
    [[nodiscard]] Place place() const;
    /// "bank 0 $8000". Packets store no name.
    [[nodiscard]] QString name() const;
    [[nodiscard]] qint64 statedSize() const;
    /// Of the data that the packet really has. RAM need not have any.
    [[nodiscard]] qint64 size() const;
    [[nodiscard]] QByteArray data() const { return m_packet.mid(headerSize, size()); }
    /// Whether the file ends within this packet.
    [[nodiscard]] bool isCutOff() const;

    void setType(ChipType type);
    void setPlace(Place place);
    void setData(const QByteArray &data);

private:
    QByteArray m_packet;
};

struct Image {
    QByteArray header;
    std::vector<Chip> chips;
    QByteArray trailing;

    [[nodiscard]] static Result<Image> parse(const QByteArray &bytes);
    /// Of a C64 cartridge without chips.
    [[nodiscard]] static Image blank();
    [[nodiscard]] QByteArray joined() const;
    [[nodiscard]] Findings findings() const;

    /// "C64", "VIC20" and so on.
    [[nodiscard]] QString machine() const;
    [[nodiscard]] bool isForC64() const { return machine() == u"C64"; }
    [[nodiscard]] int version() const;
    [[nodiscard]] int hardware() const;
    [[nodiscard]] int subtype() const;
    [[nodiscard]] Mode mode() const;
    [[nodiscard]] QByteArray name() const;

    void setHardware(int type);
    void setSubtype(int subtype);
    void setMode(Mode mode);
    void setName(const QByteArray &name);
    void correctHeaderSize();
};

[[nodiscard]] bool hasSignature(QByteArrayView bytes);
/// The C64's hardware types, by their numbers.
[[nodiscard]] const std::vector<Choice> &hardwareTypes();

} // namespace shoebox::commodore::crt
