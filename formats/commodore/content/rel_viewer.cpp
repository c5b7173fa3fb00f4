// The data of a REL file is its records, one after the other. The drive fills a short record up with zeros,
// and marks one that was never written with $FF in its first byte.

#include "formats/commodore/content/text_style.h"
#include "formats/commodore/content/viewed_file.h"
#include "formats/commodore/content/viewers.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"

namespace shoebox::commodore {
namespace {

constexpr char unwrittenMark = '\xFF';
/// The DOS command that selects a record has two bytes for its number.
constexpr int mostRecords = 0xFFFF;

class RecordFile {
public:
    RecordFile(QByteArray data, int recordSize, const Charset &charset)
        : m_data(std::move(data))
        , m_recordSize(recordSize)
        , m_charset(charset)
    {
    }

    /// A last record that is cut off counts.
    [[nodiscard]] int count() const
    {
        return static_cast<int>((m_data.size() + m_recordSize - 1) / m_recordSize);
    }
    [[nodiscard]] QString text(int row) const { return m_charset.decode(content(row)); }

    [[nodiscard]] Result<QByteArray> edited(int row, const QString &typed) const
    {
        if (row < 0 || row >= count())
            return fail(fill(Tr::tr("There is no record %1."), qint64{row} + 1));
        if (typed == text(row))
            return m_data;
        SB_ASSIGN(const QByteArray bytes, encoded(typed, content(row)));
        if (bytes.size() > m_recordSize) {
            return fail(ErrorKind::NoRoom,
                        fill(Tr::tr("The text takes %1 bytes, but a record of this file holds only %2."),
                             bytes.size(), m_recordSize));
        }
        return withRecord(row, bytes);
    }

    [[nodiscard]] Result<QByteArray> appended() const
    {
        if (count() >= mostRecords)
            return fail(ErrorKind::NoRoom, fill(Tr::tr("A REL file holds at most %1 records."), mostRecords));
        return withRecord(count(), {});
    }

private:
    /// Without padding; empty for a record that was never written.
    [[nodiscard]] QByteArray content(int row) const
    {
        const QByteArray record = row < 0 ? QByteArray() : m_data.mid(row * m_recordSize, m_recordSize);
        const QByteArrayView used = withoutPadding(record, QByteArrayView("\0", 1));
        return used.size() == 1 && used.front() == unwrittenMark ? QByteArray() : used.toByteArray();
    }

    [[nodiscard]] QByteArray withRecord(int row, const QByteArray &bytes) const
    {
        QByteArray data = m_data;
        ByteWriter(data, row * m_recordSize)
            .padded(bytes.isEmpty() ? QByteArray(1, unwrittenMark) : bytes, m_recordSize, 0);
        return data;
    }

    /// PETSCII has two codes for many characters, and programs tell them apart. So a character keeps the code
    /// that it has in the old record: at the same place, or else anywhere.
    [[nodiscard]] std::optional<quint8> codeFor(QChar typed, qint64 place, QByteArrayView old) const
    {
        const auto shows = [&](char byte) { return m_charset.character(static_cast<quint8>(byte)) == typed; };
        if (place < old.size() && shows(old[place]))
            return byteAt(old, place);
        if (const auto found = std::ranges::find_if(old, shows); found != old.end())
            return static_cast<quint8>(*found);
        return m_charset.byteFor(typed);
    }

    [[nodiscard]] Result<QByteArray> encoded(QStringView typed, QByteArrayView old) const
    {
        constexpr qsizetype escapeLength = 3;
        QByteArray bytes;
        while (!typed.isEmpty()) {
            const auto escape = leadingEscape(typed);
            const auto code = escape ? escape : codeFor(typed.front(), bytes.size(), old);
            if (!code) {
                const QString character = typed.left(typed.front().isHighSurrogate() ? 2 : 1).toString();
                return fail(fill(Tr::tr("PETSCII has no character \"%1\". Any byte can be typed as %XX."),
                                 printable(character)));
            }
            bytes += static_cast<char>(*code);
            typed = typed.sliced(escape ? escapeLength : 1);
        }
        return bytes;
    }

    QByteArray m_data;
    qint64 m_recordSize;
    const Charset &m_charset;
};

std::optional<int> recordSizeOf(const Subject &subject)
{
    const int size = ViewedFile::of(subject).recordSize;
    return isRecordSize(size) ? std::optional(size) : std::nullopt;
}

class RelViewer final : public Viewer {
public:
    ViewerInfo info() const override { return {"rel", Tr::tr("Records")}; }

    Confidence probe(const Subject &subject) const override
    {
        return recordSizeOf(subject) ? Confidence::Verified : Confidence::No;
    }

    Properties options(const Subject &subject) const override
    {
        constexpr qsizetype judgedBytes = 0x4000;
        return {charsetOption(isMixedCase(subject.bytes.left(judgedBytes)))};
    }

    Result<Preview> show(const Subject &subject, const Options &options) const override
    {
        const auto recordSize = recordSizeOf(subject);
        if (!recordSize || !subject.file)
            return fail(ErrorKind::Unsupported, Tr::tr("This is no REL file with a known record size."));
        // An edit gives the whole file, so the subject's bytes, which may be only its start, will not do.
        SB_ASSIGN(QByteArray data, subject.file->data.readAll());
        const auto records =
            std::make_shared<const RecordFile>(std::move(data), *recordSize, chosenCharset(options));
        return Table{
            .columns = {Tr::tr("Record"), Tr::tr("Content")},
            .rowCount = records->count(),
            .cell =
                [records](int row, int column) {
                    return column == 0 ? QString::number(row + 1) : records->text(row);
                },
            .editableColumn = 1,
            .edit = [records](int row, const QString &text) { return records->edited(row, text); },
            .append = [records] { return records->appended(); },
        };
    }
};

} // namespace

void offerRelViewer(Offer &offer)
{
    offer.viewers.push_back(std::make_unique<RelViewer>());
}

} // namespace shoebox::commodore
