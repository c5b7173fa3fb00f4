// A plugin that reads SCL, the archive of the ZX Spectrum's TR-DOS files.
//
// An SCL is "SINCLAIR", the number of files, 14 bytes of directory for each, the sectors of all files in that
// order, and the sum of all bytes before it.

#include <formats/core/byte_reader.h>
#include <formats/core/plugin.h>
#include <formats/core/text.h>

#include <QObject>

#include <numeric>

using namespace shoebox;

namespace {

constexpr QByteArrayView signature = "SINCLAIR";
constexpr qint64 nameLength = 8;
constexpr qint64 sectorSize = 256;

struct Tr {
    Q_DECLARE_TR_FUNCTIONS(Scl)
};

struct SclFile {
    Entry entry;
    /// Without the padding of its last sector, where the directory tells.
    qint64 length = 0;
    QByteArrayView data;
};

SclFile readDirectoryEntry(ByteReader &in)
{
    Entry entry;
    entry.name = {withoutPadding(in.bytes(nameLength), " ").toByteArray(), &asciiCharset()};
    entry.type = asciiCharset().decode(in.bytes(1));
    const quint16 start = in.u16le();
    const quint16 length = in.u16le();
    entry.size = in.u8() * sectorSize;
    // The two words mean other things in other types of file.
    if (entry.type != u"C")
        return {entry, entry.size, {}};
    entry.address = start;
    return {entry, length, {}};
}

quint32 sumOf(QByteArrayView bytes)
{
    return std::accumulate(bytes.begin(), bytes.end(), quint32{0},
                           [](quint32 sum, char byte) { return sum + static_cast<quint8>(byte); });
}

/// It promises no edits, so Shoebox offers none.
class SclArchive final : public ImageContainer {
public:
    explicit SclArchive(QByteArray image)
        : m_image(std::move(image))
    {
        m_listing.variant = QStringLiteral("SCL");
        ByteReader in(m_image, signature.size());
        readDirectory(in);
        readSectors(in);

        const quint32 sum = sumOf(QByteArrayView(m_image).first(in.position()));
        const quint32 storedSum = in.u32le();
        if (!in.ok())
            report(Severity::Error, Tr::tr("The archive is cut short."));
        else if (storedSum != sum)
            report(Severity::Warning, Tr::tr("The checksum is wrong."));
    }

    const Listing &listing() const override { return m_listing; }
    Capabilities capabilities() const override { return {}; }
    QByteArray image() const override { return m_image; }
    QByteArray entryBytes(EntryId id) const override { return m_files[indexOf(id)].data.toByteArray(); }
    qint64 trueSize(EntryId id) const override
    {
        return std::min(m_files[indexOf(id)].length, m_listing[id].size);
    }

    File describe(EntryId id) const override
    {
        File file = ImageContainer::describe(id);
        file.hostName += u'.' + m_listing[id].type;
        return file;
    }

private:
    void readDirectory(ByteReader &in)
    {
        for (int left = in.u8(); left > 0; --left) {
            SclFile file = readDirectoryEntry(in);
            if (!in.ok())
                return;
            m_files.push_back(std::move(file));
        }
    }

    /// Damage is no reason to refuse: a file that is cut short gives what there is.
    void readSectors(ByteReader &in)
    {
        for (SclFile &file : m_files) {
            Entry entry = file.entry;
            file.data = in.bytes(std::min(entry.size, in.remaining()));
            entry.damaged = file.data.size() < entry.size;
            entry.size = file.data.size();
            if (entry.damaged) {
                report(Severity::Error, fill(Tr::tr("The end of “%1” is missing."), entry.name.text()),
                       static_cast<EntryId>(m_listing.entries.size()));
            }
            m_listing.entries.push_back(std::move(entry));
        }
    }

    void report(Severity severity, QString message, std::optional<EntryId> entry = {})
    {
        m_listing.findings.push_back({.severity = severity, .message = std::move(message), .entry = entry});
    }

    QByteArray m_image;
    /// Their data are views of m_image.
    std::vector<SclFile> m_files;
    Listing m_listing;
};

class SclFormat final : public Format {
public:
    FormatInfo info() const override
    {
        return {.id = QStringLiteral("scl"),
                .name = Tr::tr("ZX Spectrum TR-DOS archive (SCL)"),
                .extensions = {QStringLiteral("scl")},
                .medium = Medium::Archive,
                .canWrite = false,
                .canCreate = false};
    }

    Confidence probe(const Source &source) const override
    {
        return source.data.head(signature.size()) == signature ? Confidence::Signature : Confidence::No;
    }

    Result<ContainerPtr> open(const Source &source, Progress &) const override
    {
        SB_ASSIGN(QByteArray image, source.data.readAll());
        return std::make_shared<const SclArchive>(std::move(image));
    }
};

} // namespace

class SclPlugin final : public QObject, public Plugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID SHOEBOX_PLUGIN_IID)
    Q_INTERFACES(shoebox::Plugin)

public:
    void offer(Offer &offer) const override { offer.formats.push_back(std::make_unique<SclFormat>()); }
};

#include "scl.moc"
