#include "formats/archive/back_end.h"
#include "formats/archive/joined_device.h"
#include "formats/archive/lzma_streams.h"
#include "formats/archive/tr.h"
#include "formats/archive/unix_mode.h"
#include "formats/core/spool.h"

#include <QScopeGuard>

// On Windows, these include windows.h.
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <archive.h>
#include <archive_entry.h>
#include <zlib.h>

#include <cerrno>

namespace shoebox::archive::back_end {
namespace {

using Handle = ::archive;

/// Reads the first member of the archive that some blobs make when joined.
class FirstMember {
public:
    explicit FirstMember(std::vector<Blob> parts)
        : m_device(std::move(parts))
    {
    }

    [[nodiscard]] Handle *handle() const { return m_handle.get(); }

    /// With `size`, a member that states another is declined.
    Result<Run> decode(const Sink &sink, std::optional<qint64> size = {})
    {
        archive_read_set_seek_callback(handle(), seek);
        archive_entry *entry = nullptr;
        int status = archive_read_open(handle(), this, nullptr, read, nullptr);
        if (status >= ARCHIVE_WARN)
            status = archive_read_next_header(handle(), &entry);
        if (status == ARCHIVE_OK && size && archive_entry_size(entry) != *size)
            return Run{Ending::Declined};
        while (status == ARCHIVE_OK) {
            const void *piece = nullptr;
            std::size_t count = 0;
            la_int64_t offset = 0;
            status = archive_read_data_block(handle(), &piece, &count, &offset);
            if (status >= ARCHIVE_WARN && count > 0)
                SB_TRY(sink({static_cast<const char *>(piece), static_cast<qsizetype>(count)}));
        }
        SB_TRY(m_device.status());
        if (status == ARCHIVE_EOF)
            return Run{Ending::Complete, archive_filter_bytes(handle(), -1)};
        const bool isCut = QByteArrayView(archive_error_string(handle())).contains("truncated");
        return Run{isCut ? Ending::CutOff : Ending::Corrupt, m_device.pos()};
    }

private:
    static la_ssize_t read(Handle *, void *context, const void **buffer)
    {
        auto &self = *static_cast<FirstMember *>(context);
        self.m_piece = self.m_device.read(pieceSize);
        *buffer = self.m_piece.constData();
        return self.m_device.status() ? self.m_piece.size() : ARCHIVE_FATAL;
    }

    static la_int64_t seek(Handle *, void *context, la_int64_t offset, int whence)
    {
        JoinedDevice &device = static_cast<FirstMember *>(context)->m_device;
        if (whence != SEEK_SET)
            offset += whence == SEEK_CUR ? device.pos() : device.size();
        return offset >= 0 && device.seek(offset) ? offset : ARCHIVE_FATAL;
    }

    JoinedDevice m_device;
    QByteArray m_piece;
    std::unique_ptr<Handle, int (*)(Handle *)> m_handle{archive_read_new(), archive_read_free};
};

/// `configure` chooses the format and the filter.
Result<Blob> writeSingle(const std::function<int(Handle *)> &configure, const std::optional<Blob> &data,
                         qint64 modified, Progress &progress)
{
    Spool spool;
    const std::unique_ptr<Handle, int (*)(Handle *)> writer(archive_write_new(), archive_write_free);
    const auto checked = [&](bool succeeded) -> Status {
        if (succeeded)
            return {};
        return fail(
            fill(Tr::tr("Packing failed: %1."), QString::fromUtf8(archive_error_string(writer.get()))));
    };
    const auto collect = [](Handle *handle, void *context, const void *bytes,
                            std::size_t size) -> la_ssize_t {
        auto &device = *static_cast<Spool *>(context);
        const qint64 written = device.write(static_cast<const char *>(bytes), static_cast<qint64>(size));
        if (written < 0)
            archive_set_error(handle, EIO, "%s", qUtf8Printable(device.errorString()));
        return written;
    };

    const std::unique_ptr<archive_entry, void (*)(archive_entry *)> entry(archive_entry_new(),
                                                                          archive_entry_free);
    archive_entry_set_pathname(entry.get(), "x");
    archive_entry_set_mode(entry.get(), data ? newFileMode : newFolderMode);
    archive_entry_set_size(entry.get(), data ? data->size() : 0);
    archive_entry_set_mtime(entry.get(), modified, 0);

    SB_TRY(checked(configure(writer.get()) == ARCHIVE_OK));
    archive_write_set_bytes_per_block(writer.get(), 0);
    SB_TRY(checked(archive_write_open(writer.get(), &spool, nullptr, collect, nullptr) == ARCHIVE_OK));
    SB_TRY(checked(archive_write_header(writer.get(), entry.get()) == ARCHIVE_OK));
    const Sink sink = [&](QByteArrayView piece) {
        return checked(archive_write_data(writer.get(), piece.data(),
                                          static_cast<std::size_t>(piece.size())) == piece.size());
    };
    SB_TRY(data.value_or(Blob()).streamTo(counting(sink, progress)));
    SB_TRY(checked(archive_write_close(writer.get()) == ARCHIVE_OK));
    return spool.finish();
}

Result<Run> inflateGzip(const Blob &packed, const Sink &sink)
{
    constexpr int withGzipHeader = 16;
    z_stream stream{};
    if (inflateInit2(&stream, MAX_WBITS + withGzipHeader) != Z_OK)
        return Run{Ending::Declined};
    const auto release = qScopeGuard([&] { inflateEnd(&stream); });
    const Stepper step = [&](Buffers &buffers) -> std::optional<Ending> {
        stream.next_in = reinterpret_cast<Bytef *>(const_cast<char *>(buffers.input.data()));
        stream.avail_in = static_cast<uInt>(buffers.input.size());
        stream.next_out = reinterpret_cast<Bytef *>(buffers.output.data());
        stream.avail_out = static_cast<uInt>(buffers.output.size());
        const int status = inflate(&stream, Z_NO_FLUSH);
        buffers.leave(stream.avail_in, stream.avail_out);
        if (status == Z_OK || status == Z_BUF_ERROR)
            return std::nullopt;
        return status == Z_STREAM_END ? Ending::Complete : Ending::Corrupt;
    };
    return pump(packed, step, sink);
}

} // namespace

QString name()
{
    return QString::fromLatin1(archive_version_string());
}

Result<Run> decompress(Codec codec, const Blob &packed, const Sink &sink)
{
    // libarchive checks no gzip checksum and takes any xz dictionary, so these go to the libraries below it.
    if (codec == Codec::Gzip)
        return inflateGzip(packed, sink);
    if (codec == Codec::Xz)
        return decodeXz(packed, sink);
    FirstMember stream({packed});
    // Left to choose, it would also unpack a stream inside the stream.
    archive_read_append_filter(stream.handle(), ARCHIVE_FILTER_BZIP2);
    archive_read_support_format_raw(stream.handle());
    archive_read_support_format_empty(stream.handle());
    return stream.decode(sink);
}

Result<Blob> compress(Codec codec, const Blob &data, Progress &progress)
{
    const auto configure = [codec](Handle *writer) {
        archive_write_set_format_raw(writer);
        if (codec == Codec::Gzip)
            return archive_write_add_filter_gzip(writer);
        return codec == Codec::Bzip2 ? archive_write_add_filter_bzip2(writer)
                                     : archive_write_add_filter_xz(writer);
    };
    return writeSingle(configure, data, 0, progress);
}

bool decodes(ZipMethod method)
{
    using enum ZipMethod;
    return method == Deflate || method == Bzip2 || method == Xz || method == Ppmd;
}

Status unpack(const ZipRecord &record, const Blob &packed, const Sink &sink)
{
    if (record.method == ZipMethod::Xz) {
        SB_TRY(decodeXz(packed, sink));
        return {};
    }
    // The stored header may leave the sizes open, or hold a name that the locale cannot show.
    FirstMember member({bareLocalHeader(record), packed});
    archive_read_support_format_zip_streamable(member.handle());
    archive_read_set_format_option(member.handle(), "zip", "ignorecrc32", "1");
    SB_TRY(member.decode(sink));
    return {};
}

bool decodes(const SolidBlock &block)
{
    using enum CoderId;
    const auto isKnown = [&](const Coder &coder) {
        const bool isAlone = coder.id == Bzip2 || coder.id == Deflate || coder.id == Ppmd;
        return coder.id == Lzma || coder.id == Lzma2 || coder.id == Bcj2 ||
               (isAlone && block.coders.size() == 1);
    };
    return std::ranges::all_of(block.coders, isKnown);
}

Status unpack(const SolidBlock &block, const Blob &packed, const Sink &sink)
{
    const SevenZipFrame frame = frameAround(block);
    FirstMember member({frame.front, packed, frame.back});
    archive_read_support_format_7zip(member.handle());
    SB_TRY(member.decode(sink));
    return {};
}

Status unpackTar(const Blob &member, qint64 size, const Sink &sink)
{
    FirstMember first({member});
    archive_read_support_format_tar(first.handle());
    SB_TRY(first.decode(sink, size));
    return {};
}

qint64 packLimit(Layout)
{
    return std::numeric_limits<qint64>::max();
}

Result<Blob> pack(Layout layout, const std::optional<Blob> &data, const QDateTime &modified,
                  Progress &progress)
{
    const auto configure = [layout](Handle *writer) {
        if (layout == Layout::Zip)
            return archive_write_set_format_zip(writer);
        if (layout == Layout::Tar)
            return archive_write_set_format_gnutar(writer);
        archive_write_set_format_7zip(writer);
        return archive_write_set_format_option(writer, "7zip", "compression", "lzma2");
    };
    return writeSingle(configure, data, modified.toSecsSinceEpoch(), progress);
}

} // namespace shoebox::archive::back_end
