#include "formats/commodore/archive/formats.h"
#include "formats/commodore/archive/t64_layout.h"
#include "formats/commodore/host_name.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"

namespace shoebox::commodore {
namespace {

Property tapeNameProperty(const QByteArray &label)
{
    return Property::text("name", Tr::tr("Tape name"), {label, &petsciiUpper()}, t64::labelLength);
}

class T64Image final : public FileList {
public:
    T64Image(const QByteArray &bytes, Contents contents, t64::Layout layout)
        : FileList(bytes, std::move(contents))
        , m_layout(std::move(layout))
    {
    }

    static ContainerPtr of(const QByteArray &bytes)
    {
        Contents contents;
        t64::Layout layout = t64::parse(bytes, contents);
        return std::make_shared<T64Image>(bytes, std::move(contents), std::move(layout));
    }

    /// Data that is added or moved would be taken for that of the lost files.
    QString restriction() const override { return damageRestriction(); }

    QByteArray entryBytes(EntryId id) const override
    {
        const t64::Member &member = m_layout.members.at(indexOf(id));
        const QByteArray all = image();
        const QByteArray data = all.mid(member.offset, member.size);
        return member.isFile() ? all.mid(t64::slotPosition(member.slot) + t64::startOffset, 2) + data : data;
    }

    File describe(EntryId id) const override
    {
        if (listing()[id].kind != EntryKind::Raw)
            return FileList::describe(id);
        return {.hostName = hostStemOf(fileAt(id)) + u'.' + listing()[id].type.toLower()};
    }

    Properties properties() const override
    {
        const QByteArray all = image();
        QByteArray signature = all.left(t64::versionOffset);
        signature.truncate(std::ranges::find_if(signature, isControlCode) - signature.begin());
        return {tapeNameProperty(listing().label.bytes),
                Property::fact("signature", Tr::tr("Signature"), asciiCharset().decode(signature)),
                Property::hex("version", Tr::tr("Version"), ByteReader(all, t64::versionOffset).u16le(),
                              0xFFFF, Access::ReadOnly),
                Property::fact("slots", Tr::tr("Directory slots"), m_layout.slotCount)};
    }

    Edited setProperty(const Setting &setting) const override
    {
        QByteArray bytes = image();
        ByteWriter(bytes, t64::labelOffset).padded(setting.encoded(petsciiUpper()), t64::labelLength, ' ');
        return of(bytes);
    }

    Properties entryProperties(EntryId id) const override
    {
        Properties all = FileList::entryProperties(id);
        const t64::Member &member = m_layout.members.at(indexOf(id));
        if (member.isFile() && fileAt(id).type == CbmType::Prg)
            all.push_back(Property::hex("end_address", Tr::tr("Ends before"), member.trueEnd(), 0xFFFF,
                                        Access::ReadOnly));
        all.push_back(Property::fact("offset", Tr::tr("Offset"), member.offset));
        return all;
    }

    Edited repair(std::span<const Repair> repairs, Progress &) const override
    {
        return of(t64::repaired(image(), m_layout, repairs));
    }

private:
    Holding holding() const override
    {
        return {.types = {CbmType::Prg, CbmType::Seq},
                .flags = false,
                .geos = false,
                .separators = false,
                .namePadding = tapeNamePadding.toByteArray()};
    }

    Status adapt(Admitted &admitted) const override
    {
        const QByteArray &data = admitted.file.data;
        if (data.size() < 2) {
            return fail(ErrorKind::Unsupported,
                        Tr::tr("A T64 cannot hold a file of less than two bytes: it keeps "
                               "the first two as a load address."));
        }
        const quint16 start = ByteReader(data).u16le();
        if (const qint64 excess = start + data.size() - 2 - t64::memorySize; excess > 0) {
            return fail(
                ErrorKind::Unsupported,
                fill(Tr::tr("A T64 takes a file's first two bytes as its load address, and from $%1 this "
                            "one would run %n byte(s) past the end of memory.",
                            nullptr, plural(excess)),
                     hexDigits(start, 4)));
        }
        return {};
    }

    Edited rebuilt(const Plan &plan) const override
    {
        SB_ASSIGN(const QByteArray bytes, t64::write(image(), m_layout, files(), plan));
        return of(bytes);
    }

    t64::Layout m_layout;
};

class T64Format final : public Format {
public:
    FormatInfo info() const override
    {
        return {.id = "t64",
                .name = Tr::tr("T64 tape archive"),
                .extensions = {"t64"},
                .medium = Medium::Tape,
                .machine = commodoreMachine()};
    }

    Confidence probe(const Source &source) const override
    {
        const QByteArray head = source.data.head(t64::headerSize);
        if (!head.startsWith("C64") || head.startsWith("C64-TAPE-RAW") || head.startsWith("C64 CARTRIDGE") ||
            head.startsWith("C64File") || !head.left(t64::versionOffset).toLower().contains("tape"))
            return Confidence::No;
        // A text about C64 tapes has no zero where the counts would be.
        return head.contains('\0') ? Confidence::Signature : Confidence::Possible;
    }

    Result<ContainerPtr> open(const Source &source, Progress &) const override
    {
        SB_ASSIGN(const QByteArray bytes, source.data.readAll());
        if (bytes.size() < t64::slotPosition(1) && bytes.size() != t64::headerSize)
            return fail(ErrorKind::Damaged, Tr::tr("The T64 image is cut off before its first file."));
        return T64Image::of(bytes);
    }

    Properties createOptions() const override { return {tapeNameProperty({})}; }

    Result<ContainerPtr> create(const QString &, const Options &options) const override
    {
        return T64Image::of(t64::blank(options["name"].encoded(petsciiUpper())));
    }
};

} // namespace

std::unique_ptr<const Format> t64Format()
{
    return std::make_unique<T64Format>();
}

} // namespace shoebox::commodore
