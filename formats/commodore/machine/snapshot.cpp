// The RAM snapshot of the Power64 emulator, known only from its manual. Numbers are big-endian. A header with
// the CPU's registers points to the RAM. After that come 4 KiB of I/O if a flag says so, the REU's memory,
// and for as long as their signature follows, the states of 1541 drives: a header of the same form, 2 KiB of
// RAM and 512 bytes of I/O.

#include "formats/commodore/machine/snapshot.h"

#include "formats/commodore/cbm_file.h"
#include "formats/commodore/header_text.h"
#include "formats/commodore/machine/ram_programs.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"
#include "formats/core/limits.h"

namespace shoebox::commodore {
namespace {

constexpr QByteArrayView snapshotSignature("CBM\x64\0\0", 6);
constexpr QByteArrayView driveSignature("CBM\x15\x41\0", 6);

namespace state_field {
constexpr qint64 version = 0x08;
constexpr qint64 emulator = 0x0A;
constexpr qint64 ramStart = 0x0C;
constexpr qint64 ioFlags = 0x26;
constexpr qint64 pc = 0x28;
constexpr qint64 flags = 0x2D;
constexpr qint64 port = 0x2F;
/// Of the fields that are read here. The RAM may start anywhere behind them.
constexpr qint64 end = 0x30;
} // namespace state_field

constexpr qint64 ioAddress = 0xD000;
constexpr qint64 ioSize = 0x1000;
constexpr qint64 driveHeaderSize = 0x100;
constexpr qint64 driveRamSize = 0x800;
constexpr qint64 driveIoAddress = 0x1800;
constexpr qint64 driveIoSize = 0x200;
constexpr int mostDrives = 24;

/// The registers of one byte, in the order in which they follow the program counter.
constexpr std::array byteRegisters{"a", "x", "y", "flags", "sp"};

Properties registersAt(QByteArrayView image, qint64 header)
{
    ByteReader reader(image, header + state_field::pc);
    Properties all{Property::hex("pc", Tr::tr("PC"), reader.u16be(), 0xFFFF)};
    const std::array labels{Tr::tr("A"), Tr::tr("X"), Tr::tr("Y"), Tr::tr("Flags"), Tr::tr("SP")};
    for (std::size_t i = 0; i < byteRegisters.size(); ++i)
        all.push_back(Property::hex(byteRegisters[i], labels[i], reader.u8(), 0xFF));

    QString bits = QStringLiteral("NV-BDIZC");
    for (int bit = 0; bit < 8; ++bit) {
        if ((byteAt(image, header + state_field::flags) & (0x80 >> bit)) == 0)
            bits[bit] = u'.';
    }
    all.push_back(Property::fact("flags_set", Tr::tr("Flags set"), bits));
    return all;
}

void setRegister(QByteArray &image, qint64 header, const Setting &setting)
{
    if (setting.key == u"pc")
        ByteWriter(image, header + state_field::pc).u16be(setting.number());
    if (setting.key == u"port")
        ByteWriter(image, header + state_field::port).u8(setting.number());
    qint64 position = header + state_field::pc + 2;
    for (const char *key : byteRegisters) {
        if (setting.key == QLatin1String(key))
            ByteWriter(image, position).u8(setting.number());
        ++position;
    }
}

class Snapshot final : public ImageContainer {
public:
    explicit Snapshot(QByteArray image)
        : m_image(std::move(image))
        , m_listing{.variant = Tr::tr("RAM snapshot")}
    {
        ByteReader header(m_image, state_field::ramStart);
        m_position = header.u16be();
        const qint64 ramSize = header.u16be() * limits::KiB;
        const qint64 reuSize = header.u16be() * limits::KiB;
        addArea({Memory::Ram, 0}, QStringLiteral("RAM"), 0, ramSize);
        addArea({Memory::Io}, QStringLiteral("IO"), ioAddress,
                (byteAt(m_image, state_field::ioFlags) & 1) * ioSize);
        addArea({Memory::Reu}, QStringLiteral("REU"), 0, reuSize);
        for (int drive = 1; drive <= mostDrives && rest().startsWith(driveSignature); ++drive) {
            const qint64 driveHeader = std::exchange(m_position, m_position + driveHeaderSize);
            addArea({Memory::Drive, driveHeader}, fill(QStringLiteral("Drive %1 RAM"), drive), 0,
                    driveRamSize);
            addArea({Memory::Drive, driveHeader}, fill(QStringLiteral("Drive %1 IO"), drive), driveIoAddress,
                    driveIoSize);
        }
        if (!rest().isEmpty()) {
            m_listing.findings.push_back(
                {Severity::Note, Tr::tr("The snapshot ends with %n byte(s) of unknown meaning.", nullptr,
                                        plural(rest().size()))});
        }
    }

    const Listing &listing() const override { return m_listing; }
    Capabilities capabilities() const override { return Capability::Replace; }
    const Charset &charset() const override { return petsciiUpper(); }
    QByteArray image() const override { return m_image; }

    QString restriction() const override
    {
        return Tr::tr("A snapshot has fixed parts. Their bytes and the registers can be changed.");
    }

    QByteArray entryBytes(EntryId id) const override
    {
        return m_image.mid(area(id).offset, m_listing[id].size);
    }

    File describe(EntryId id) const override
    {
        return {.hostName = m_listing[id].name.text().toLower().replace(u' ', u'-') + QStringLiteral(".bin")};
    }

    Edited replace(EntryId id, const Blob &data) const override
    {
        if (data.size() != m_listing[id].size) {
            return fail(fill(Tr::tr("%1 has a fixed size of %2 bytes; the new data has %3."),
                             m_listing[id].name.text(), m_listing[id].size, data.size()));
        }
        SB_ASSIGN(const QByteArray bytes, data.readAll());
        QByteArray changed = m_image;
        ByteWriter(changed, area(id).offset).bytes(bytes);
        return std::make_shared<Snapshot>(changed);
    }

    Properties properties() const override
    {
        Properties all = registersAt(m_image, 0);
        const quint8 emulator = byteAt(m_image, state_field::emulator);
        all.push_back(Property::hex("port", Tr::tr("CPU port"), byteAt(m_image, state_field::port), 0xFF));
        all.push_back(Property::fact("emulator", Tr::tr("Emulator"), emulatorName(emulator)));
        all.push_back(Property::fact("version", Tr::tr("Version"),
                                     versionText(ByteReader(m_image, state_field::version).u16be())));
        return all;
    }

    Edited setProperty(const Setting &setting) const override { return withRegister(0, setting); }

    Properties entryProperties(EntryId id) const override
    {
        Properties all{Property::hex("address", Tr::tr("Address"), m_listing[id].address.value_or(0), 0xFFFF,
                                     Access::ReadOnly)};
        if (const auto header = area(id).cpuHeader)
            std::ranges::move(registersAt(m_image, *header), std::back_inserter(all));
        return all;
    }

    Edited setEntryProperty(EntryId id, const Setting &setting) const override
    {
        return withRegister(area(id).cpuHeader.value_or(0), setting);
    }

    std::vector<Product> products() const override
    {
        const Properties range{Property::hex("from", Tr::tr("First address"), 0x0801, 0xFFFF),
                               Property::hex("to", Tr::tr("Last address"), 0x9FFF, 0xFFFF)};
        return {{"range", Tr::tr("Memory range"), "prg", range},
                {"basic", Tr::tr("BASIC program in memory"), "prg", {}}};
    }

    Status produce(const QString &id, const Options &options, const Sink &sink, Progress &) const override
    {
        const QByteArray ram = memory().ram;
        SB_ASSIGN(const QByteArray program,
                  id == u"basic" ? basicProgramIn(ram)
                                 : memoryRange(ram, options["from"].number(), options["to"].number()));
        return sink(program);
    }

    MachineMemory memory() const
    {
        const auto bytesOf = [this](Memory kind) {
            const auto found = std::ranges::find(m_areas, kind, &Area::kind);
            return found == m_areas.end() ? QByteArray()
                                          : entryBytes(static_cast<EntryId>(found - m_areas.begin()));
        };
        return {bytesOf(Memory::Ram).left(64 * limits::KiB), bytesOf(Memory::Io)};
    }

private:
    enum class Memory { Ram, Io, Reu, Drive };

    struct Area {
        Memory kind = Memory::Ram;
        /// Where the header with the registers of its CPU starts.
        std::optional<qint64> cpuHeader;
        qint64 offset = 0;
    };

    const Area &area(EntryId id) const { return m_areas.at(indexOf(id)); }
    QByteArrayView rest() const { return ByteReader(m_image, m_position).rest(); }

    /// Lists what the image has of the next `size` bytes.
    void addArea(Area added, const QString &name, qint64 address, qint64 size)
    {
        const qint64 present = std::min<qint64>(size, rest().size());
        added.offset = std::exchange(m_position, m_position + size);
        std::optional<EntryId> id;
        if (present > 0) {
            id = static_cast<EntryId>(m_areas.size());
            m_areas.push_back(added);
            m_listing.entries.push_back({.name = Name::fromText(name),
                                         .type = QStringLiteral("MEM"),
                                         .size = present,
                                         .detail = u'$' + hexDigits(static_cast<quint64>(address), 4),
                                         .address = address,
                                         .damaged = present < size});
        }
        if (present < size && m_listing.findings.empty()) {
            m_listing.findings.push_back(
                {Severity::Error,
                 fill(Tr::tr("The snapshot is cut off: %1 has %2 of its %3 bytes."), name, present, size),
                 id});
        }
    }

    Edited withRegister(qint64 header, const Setting &setting) const
    {
        QByteArray changed = m_image;
        setRegister(changed, header, setting);
        return std::make_shared<Snapshot>(changed);
    }

    QByteArray m_image;
    Listing m_listing;
    /// One for each entry.
    std::vector<Area> m_areas;
    /// The end of what has been listed.
    qint64 m_position = 0;
};

class SnapshotFormat final : public Format {
public:
    FormatInfo info() const override
    {
        return {.id = "snapshot",
                .name = Tr::tr("C64 RAM snapshot"),
                .extensions = {"snap"},
                .machine = commodoreMachine(),
                .canCreate = false};
    }

    Confidence probe(const Source &source) const override
    {
        return source.data.head(snapshotSignature.size()).startsWith(snapshotSignature)
                   ? Confidence::Signature
                   : Confidence::No;
    }

    std::optional<QString> explain(const Source &source) const override
    {
        if (!source.data.head(32).startsWith("VICE Snapshot File"))
            return std::nullopt;
        return Tr::tr(
            "This is a snapshot of the VICE emulator. Only the RAM snapshots of Power64 can be opened.");
    }

    Result<ContainerPtr> open(const Source &source, Progress &) const override
    {
        SB_ASSIGN(const QByteArray bytes, source.data.readAll());
        if (bytes.size() < state_field::end)
            return fail(ErrorKind::Damaged, Tr::tr("The snapshot ends within its header."));
        if (ByteReader(bytes, state_field::ramStart).u16be() < state_field::end)
            return fail(ErrorKind::Damaged,
                        Tr::tr("The snapshot says that its RAM starts within its header."));
        return std::make_shared<Snapshot>(bytes);
    }
};

} // namespace

std::unique_ptr<const Format> snapshotFormat()
{
    return std::make_unique<SnapshotFormat>();
}

std::optional<MachineMemory> memoryOf(const Container &container)
{
    const auto *snapshot = dynamic_cast<const Snapshot *>(&container);
    return snapshot ? std::optional(snapshot->memory()) : std::nullopt;
}

} // namespace shoebox::commodore
