// Members that keep their content are copied as they are stored. The back end packs each of the others into
// an archive of its own, from which it is copied in the same way.

#include "formats/archive/packing.h"
#include "formats/archive/tr.h"
#include "formats/archive/unix_mode.h"
#include "formats/archive/zip_directory.h"
#include "formats/core/byte_writer.h"

namespace shoebox::archive {
namespace {

/// Leaves room for the headers of the extra fields, one of which may repeat the path.
constexpr qint64 zipPathLimit = 65'000;

class ZipWriter {
public:
    ZipWriter(const Blob &original, const ZipDirectory &directory, const Sink &sink, Progress &progress)
        : m_original(original)
        , m_directory(directory)
        , m_sink(sink)
        , m_progress(progress)
    {
    }

    Status write(const Members &members)
    {
        std::vector<bool> kept(m_directory.records.size());
        for (const Member &member : members) {
            if (member.origin && !member.data) {
                const ZipRecord &record = m_directory.records[*member.origin];
                kept[*member.origin] = true;
                m_progress.expect(record.end - record.offset);
            } else {
                m_progress.expect(member.size);
            }
        }

        SB_TRY(put(m_original.mid(0, m_directory.prefixSize)));
        for (const Member &member : members) {
            if (const Status written = writeMember(member); !written)
                return fail(written.error().about(member.path.text()));
        }
        for (std::size_t i = 0; i < kept.size(); ++i) {
            if (!kept[i])
                SB_TRY(put(slackBehind(m_directory.records[i])));
        }
        const QByteArray end = endRecords(std::ssize(members));
        SB_TRY(put(m_central));
        SB_TRY(put(end));
        return put(m_directory.trailer);
    }

private:
    Status writeMember(const Member &member)
    {
        const ZipRecord *old = member.origin ? &m_directory.records[*member.origin] : nullptr;
        if (old && !member.data) {
            SB_TRY(copy(m_original, *old, member.renamed ? std::optional(member.path) : std::nullopt));
            return m_progress.advance(old->end - old->offset);
        }

        SB_ASSIGN(const Blob single, packMember(back_end::Layout::Zip, member, m_progress));
        Survey unused({});
        SB_ASSIGN(const ZipDirectory packed, readZipDirectory(single, unused, m_progress));
        if (packed.records.size() != 1 || packed.records[0].size != member.size)
            return fail(Tr::tr("Compressing failed."));
        ZipRecord record = packed.records[0];
        if (old) {
            record.madeBy = old->madeBy;
            record.attributes = old->attributes & ~folderAttribute;
            record.comment = old->comment;
        }
        return copy(single, record, pathToStore(member));
    }

    Status copy(const Blob &source, ZipRecord record, const std::optional<Name> &newPath)
    {
        qint64 start = std::exchange(record.offset, m_position - m_directory.shift);
        const auto header = readLocalHeader(source, start);
        // Opening reads no local header, so only now does it show how far the data reaches.
        if (header && header->dataOffset() + record.packedSize > record.end)
            return fail(overlapError());
        if (newPath) {
            if (newPath->bytes.size() > zipPathLimit)
                return fail(Tr::tr("The path is too long for a ZIP archive."));
            SB_TRY(header);
            SB_TRY(put(header->renamed(*newPath)));
            record.setPath(*newPath);
            start = header->dataOffset();
        }
        m_central += centralRecordBytes(record);
        return put(source.mid(start, record.end - start));
    }

    /// Bytes between a member and the next, which do not go when it goes.
    [[nodiscard]] Blob slackBehind(const ZipRecord &record) const
    {
        constexpr qint64 largestDescriptor = 24;
        const auto header = readLocalHeader(m_original, record.offset);
        const qint64 start = header ? header->dataOffset() + record.packedSize : record.end;
        const bool isDescriptor =
            (record.flags & zip::descriptorFlag) != 0 && record.end - start <= largestDescriptor;
        return isDescriptor ? Blob() : m_original.mid(start, record.end - start);
    }

    [[nodiscard]] QByteArray endRecords(qint64 count) const
    {
        const qint64 offset = m_position - m_directory.shift;
        const qint64 size = m_central.size();
        QByteArray bytes;
        ByteWriter writer(bytes);
        const auto u64le = [&](qint64 value) { writer.u32le(value).u32le(value >> 32); };
        if (count >= zip::overflow16 || std::max(offset, size) >= zip::overflow32) {
            writer.bytes(zip::end64Magic);
            u64le(zip::end64Size - 12);
            writer.u16le(zip::zip64Version).u16le(zip::zip64Version).u32le(0).u32le(0);
            for (const qint64 number : {count, count, size, offset})
                u64le(number);
            writer.bytes(zip::locatorMagic).u32le(0);
            u64le(offset + size);
            writer.u32le(1);
        }
        count = std::min(count, zip::overflow16);
        writer.bytes(zip::endMagic).u32le(0).u16le(count).u16le(count);
        writer.u32le(std::min(size, zip::overflow32)).u32le(std::min(offset, zip::overflow32));
        writer.u16le(m_directory.comment.size()).bytes(m_directory.comment);
        return bytes;
    }

    Status put(const Blob &bytes)
    {
        m_position += bytes.size();
        return bytes.streamTo([this](QByteArrayView piece) -> Status {
            SB_TRY(m_sink(piece));
            return m_progress.advance();
        });
    }

    const Blob &m_original;
    const ZipDirectory &m_directory;
    const Sink &m_sink;
    Progress &m_progress;
    qint64 m_position = 0;
    QByteArray m_central;
};

} // namespace

Status writeZip(const Blob &original, const ZipDirectory &directory, const Members &members, const Sink &sink,
                Progress &progress)
{
    return ZipWriter(original, directory, sink, progress).write(members);
}

} // namespace shoebox::archive
