// CPK is the byte $01, then for each file its name (with ",P", ",S" or ",U" unless it is a PRG), a zero, and
// packed data: $F7 count value is a run, and $F7 $00 ends the file. That pair also occurs inside runs, so
// files are found only by decoding from the start. The archive ends with the input or with an empty name.

#include "formats/commodore/archive/file_list.h"
#include "formats/commodore/archive/formats.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"
#include "formats/core/transfer_padding.h"

namespace shoebox::commodore {
namespace {

constexpr QByteArrayView cpkVersion("\x01");
constexpr char runMarker = '\xF7';
constexpr qint64 shortestRun = 4;
constexpr qint64 longestRun = 255;
/// The format sets no limit, and its author's packer stores host paths.
constexpr qint64 longestCpkName = 255;

/// Reads one file's packed data, giving `take` each stretch and how often it repeats. False if it has no end.
template <class Take>
bool walkPacked(ByteReader &reader, Take take)
{
    while (true) {
        const qint64 marker = reader.rest().indexOf(runMarker);
        take(reader.bytes(marker < 0 ? reader.remaining() : marker), 1);
        const qint64 count = reader.skip(1).u8();
        if (count == 0)
            return reader.ok();
        take(reader.bytes(1), count);
    }
}

QByteArray cpkPacked(const QByteArray &data)
{
    QByteArray packed;
    ByteWriter writer(packed);
    for (qint64 position = 0; position < data.size();) {
        const char value = data[position];
        qint64 count = 1;
        while (count < longestRun && position + count < data.size() && data[position + count] == value)
            ++count;
        if (count >= shortestRun || value == runMarker)
            writer.u8(runMarker).u8(count).u8(value);
        else
            writer.repeat(count, static_cast<quint8>(value));
        position += count;
    }
    writer.u8(runMarker).u8(0);
    return packed;
}

std::optional<CbmType> typeOfSuffix(QByteArrayView name)
{
    if (!name.endsWith(",P") && !name.endsWith(",S") && !name.endsWith(",U"))
        return std::nullopt;
    return typeWithLetter(name.back());
}

/// A name as it is stored, if one comes next.
std::optional<QByteArrayView> readCpkName(ByteReader &reader)
{
    const qint64 length = reader.rest().first(std::min(reader.remaining(), longestCpkName + 1)).indexOf('\0');
    return length > 0 ? std::optional(reader.until('\0')) : std::nullopt;
}

struct CpkRecord {
    qint64 start = 0;
    qint64 data = 0;
    qint64 end = 0;
};

struct CpkLayout {
    Contents contents{{.variant = QStringLiteral("CPK")}};
    std::vector<CpkRecord> records;
    /// Where what is no file starts: the empty name, padding or damage.
    qint64 tail = 0;
    bool broken = false;

    void report(const QString &message, std::optional<EntryId> entry = {})
    {
        broken = true;
        contents.listing.findings.push_back({Severity::Error, message, entry, {}, FileList::keepReadable()});
    }
};

CpkLayout parseCpk(const QByteArray &image)
{
    CpkLayout layout;
    ByteReader reader(image, cpkVersion.size());
    const qint64 paddingStart = withoutTransferPadding(image).size();
    while (!layout.broken) {
        const qint64 start = layout.tail = reader.position();
        if (byteAt(image, start) == 0 || start >= paddingStart)
            break;
        const auto name = readCpkName(reader);
        const qint64 data = reader.position();
        qint64 size = 0;
        const bool ended = name && walkPacked(reader, [&](QByteArrayView bytes, qint64 count) {
                               size += bytes.size() * count;
                           });
        if (!name || size > largestCbmFile || std::ssize(layout.records) == limits::entries) {
            layout.report(
                fill(Tr::tr("From offset %1 on, the archive is cut off or holds no readable file."), start));
            break;
        }
        const auto type = typeOfSuffix(*name);
        const CbmFile file{name->chopped(type ? 2 : 0).toByteArray(), type.value_or(CbmType::Prg)};
        layout.contents.append(file, size).damaged = !ended;
        layout.records.push_back({start, data, reader.position()});
        if (!ended) {
            layout.report(fill(Tr::tr("The archive is cut off within \"%1\"."), file.shownName().text()),
                          layout.contents.lastId());
        }
    }
    return layout;
}

class CpkArchive final : public FileList {
public:
    CpkArchive(const QByteArray &bytes, CpkLayout layout)
        : FileList(bytes, std::move(layout.contents))
        , m_records(std::move(layout.records))
        , m_tail(layout.broken ? QByteArray() : bytes.mid(layout.tail))
    {
    }

    static ContainerPtr of(const QByteArray &bytes)
    {
        return std::make_shared<CpkArchive>(bytes, parseCpk(bytes));
    }

    QString restriction() const override { return damageRestriction(); }

    QByteArray entryBytes(EntryId id) const override
    {
        const QByteArray all = image();
        ByteReader reader(all, m_records.at(indexOf(id)).data);
        QByteArray data;
        walkPacked(reader, [&](QByteArrayView bytes, qint64 count) {
            if (bytes.size() == 1)
                data.append(count, bytes.front());
            else
                data.append(bytes);
        });
        return data;
    }

    Properties properties() const override
    {
        return {Property::fact("ending", Tr::tr("Ends with"),
                               m_tail.startsWith('\0') ? Tr::tr("An empty name") : Tr::tr("The last file"))};
    }

    Properties entryProperties(EntryId id) const override
    {
        Properties all = FileList::entryProperties(id);
        const CpkRecord &record = m_records.at(indexOf(id));
        all.push_back(Property::fact("packed_size", Tr::tr("Packed size"), record.end - record.data));
        return all;
    }

private:
    Holding holding() const override
    {
        return {.types = {CbmType::Prg, CbmType::Seq, CbmType::Usr},
                .flags = false,
                .geos = false,
                .separators = false,
                .namePadding = {},
                .forbiddenInName = QByteArray(1, '\0')};
    }

    Edited rebuilt(const Plan &plan) const override
    {
        const QByteArray old = image();
        QByteArray bytes = cpkVersion.toByteArray();
        for (const Planned &planned : plan) {
            const CbmFile &file = planned.file;
            const CpkRecord record = planned.origin ? m_records.at(indexOf(*planned.origin)) : CpkRecord();
            if (planned.origin && fileAt(*planned.origin).name == file.name &&
                fileAt(*planned.origin).type == file.type)
                bytes += old.sliced(record.start, record.data - record.start);
            else
                bytes += file.name + ',' + typeLetter(file.type) + '\0';
            bytes +=
                planned.newData ? cpkPacked(file.data) : old.sliced(record.data, record.end - record.data);
        }
        return of(bytes + m_tail);
    }

    std::vector<CpkRecord> m_records;
    QByteArray m_tail;
};

class CpkFormat final : public Format {
public:
    FormatInfo info() const override
    {
        return {.id = "cpk",
                .name = Tr::tr("CPK archive"),
                .extensions = {"cpk"},
                .medium = Medium::Archive,
                .machine = commodoreMachine()};
    }

    /// Most programs start with $01 too, but go on with a control code where the first name would be.
    Confidence probe(const Source &source) const override
    {
        const QByteArray head = source.data.head(cpkVersion.size() + longestCpkName + 1);
        ByteReader reader(head);
        if (!reader.accept(cpkVersion))
            return Confidence::No;
        const auto name = readCpkName(reader);
        if (!name)
            return Confidence::Possible;
        const bool legible = std::ranges::none_of(*name, isControlCode);
        const bool typed = typeOfSuffix(*name).has_value();
        if ((legible && typed) || ((legible || typed) && decodesCleanly(source.data)))
            return Confidence::Structure;
        return Confidence::Possible;
    }

    Result<ContainerPtr> open(const Source &source, Progress &) const override
    {
        SB_ASSIGN(const QByteArray bytes, source.data.readAll());
        return CpkArchive::of(bytes);
    }

    Result<ContainerPtr> create(const QString &, const Options &) const override
    {
        return CpkArchive::of(cpkVersion.toByteArray());
    }

private:
    static bool decodesCleanly(const Blob &data)
    {
        if (data.size() > limits::inMemory)
            return false;
        const QByteArray bytes = data.head(data.size());
        const CpkLayout layout = parseCpk(bytes);
        return !layout.broken && isTransferPadding(QByteArrayView(bytes).sliced(layout.tail));
    }
};

} // namespace

std::unique_ptr<const Format> cpkFormat()
{
    return std::make_unique<CpkFormat>();
}

} // namespace shoebox::commodore
