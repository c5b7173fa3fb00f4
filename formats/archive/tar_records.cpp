#include "formats/archive/tar_records.h"

#include "formats/archive/names.h"
#include "formats/archive/streams.h"
#include "formats/archive/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"

namespace shoebox::archive {
namespace {

struct TarField {
    qint64 offset;
    qint64 width;

    [[nodiscard]] QByteArrayView in(QByteArrayView header) const { return header.sliced(offset, width); }
};

constexpr TarField nameField{0, 100};
constexpr TarField modeField{100, 8};
constexpr TarField sizeField{124, 12};
constexpr TarField timeField{136, 12};
constexpr TarField checksumField{148, 8};
constexpr TarField typeField{156, 1};
constexpr TarField linkField{157, 100};
constexpr TarField magicField{257, 6};
constexpr TarField prefixField{345, 155};
/// In a GNU sparse header and in each block that extends it: whether another such block follows.
constexpr qint64 sparseContinuesOffset = 482;
constexpr qint64 extensionContinuesOffset = 504;

constexpr qint64 specialMemberLimit = limits::MiB;

QByteArray untilNul(QByteArrayView bytes)
{
    const qsizetype nul = bytes.indexOf('\0');
    return (nul < 0 ? bytes : bytes.first(nul)).toByteArray();
}

/// Octal digits, or with the top bit set a signed binary number.
std::optional<qint64> tarNumber(QByteArrayView field)
{
    if (byteAt(field, 0) >= 0x80) {
        ByteReader low(field, field.size() - 8);
        const quint64 upper = low.u32be();
        return static_cast<qint64>(upper << 32 | low.u32be());
    }
    const QByteArray digits = untilNul(field).trimmed();
    bool ok = true;
    const qint64 number = digits.isEmpty() ? 0 : digits.toLongLong(&ok, 8);
    return ok ? std::optional(number) : std::nullopt;
}

template <class Byte>
qint64 tarChecksum(QByteArrayView header)
{
    qint64 sum = ' ' * checksumField.width;
    for (const char byte : header)
        sum += static_cast<Byte>(byte);
    for (const char byte : checksumField.in(header))
        sum -= static_cast<Byte>(byte);
    return sum;
}

/// GNU's variant keeps other things where POSIX has the prefix.
bool hasPrefixField(QByteArrayView header)
{
    return hasUstarMagic(header) && magicField.in(header).back() == '\0';
}

void setText(QByteArray &header, TarField field, QByteArrayView text)
{
    ByteWriter(header, field.offset).padded(text, field.width, 0);
}

void setNumber(QByteArray &header, TarField field, qint64 number)
{
    const QByteArray digits = QByteArray::number(number, 8).rightJustified(field.width - 1, '0');
    if (number >= 0 && digits.size() < field.width)
        setText(header, field, digits);
    else
        ByteWriter(header, field.offset)
            .u32be(number < 0 ? -1 : 0x8000'0000)
            .u32be(number >> 32)
            .u32be(number);
}

QByteArray sealed(QByteArray header)
{
    const QByteArray digits = QByteArray::number(tarChecksum<quint8>(header), 8).rightJustified(6, '0');
    setText(header, checksumField, digits + '\0' + ' ');
    return header;
}

QByteArray specialMember(QByteArray header, char type, const QByteArray &content)
{
    setText(header, nameField, type == 'x' ? "PaxHeader" : "././@LongLink");
    setText(header, typeField, {&type, 1});
    setText(header, linkField, {});
    setNumber(header, sizeField, content.size());
    return sealed(header) + content.leftJustified(inTarBlocks(content.size()), '\0');
}

struct PaxLine {
    QByteArrayView whole;
    QByteArray key;
    QByteArray value;
};

std::optional<std::vector<PaxLine>> paxLines(QByteArrayView text)
{
    std::vector<PaxLine> lines;
    while (!text.isEmpty() && text.front() != '\0') {
        const qsizetype space = text.indexOf(' ');
        const qsizetype equals = text.indexOf('=');
        const qint64 length = space < 0 ? 0 : text.first(space).toByteArray().toLongLong();
        if (equals <= space || length < equals + 2 || length > text.size())
            return std::nullopt;
        lines.push_back({text.first(length), text.first(equals).sliced(space + 1).toByteArray(),
                         text.first(length - 1).sliced(equals + 1).toByteArray()});
        text = text.sliced(length);
    }
    return lines;
}

bool applyAttributes(TarRecord &record)
{
    const auto lines = paxLines(record.attributes);
    for (const PaxLine &line : lines.value_or(std::vector<PaxLine>())) {
        record.isSparse |= line.key.startsWith("GNU.sparse.");
        if (line.key == "path" || line.key == "GNU.sparse.name")
            record.path = untilNul(line.value);
        else if (line.key == "linkpath")
            record.linkTarget = untilNul(line.value);
        else if (line.key == "size")
            record.size = line.value.toLongLong();
        else if (line.key == "mtime")
            record.modified = line.value.split('.').front().toLongLong();
    }
    return lines.has_value();
}

Member tarMember(const TarRecord &record)
{
    Member member{.path = guessedName(record.path, latin1Charset()),
                  .size = record.size,
                  .modified = unixTime(record.modified)};
    if (record.isLink()) {
        markAsLink(member);
        member.size = record.linkTarget.size();
    } else if (record.type == '5' || record.type == 'D' || (record.size == 0 && record.path.endsWith('/'))) {
        member.kind = EntryKind::Folder;
        member.size = 0;
    } else if (record.type == '3' || record.type == '4' || record.type == '6') {
        member.kind = EntryKind::Raw;
        member.type = record.type == '6' ? "FIFO" : "DEV";
    }
    return member;
}

class TarScanner {
public:
    TarScanner(const Blob &data, Survey &survey)
        : m_data(data)
        , m_survey(survey)
    {
    }

    Result<TarDirectory> scan(Progress &progress)
    {
        while (m_position + tarBlock <= m_data.size()) {
            SB_TRY(progress.advance());
            SB_ASSIGN(const QByteArray header, m_data.read(m_position, tarBlock));
            if (isTarHeader(header)) {
                SB_TRY(take(header));
            } else if (isAtMarker(header)) {
                return finish(true);
            } else {
                skipBlock();
            }
        }
        return finish(false);
    }

private:
    /// One empty block with more behind it is rather a header that was wiped. And behind a bad header,
    /// empty blocks may be its data.
    [[nodiscard]] bool isAtMarker(const QByteArray &header) const
    {
        return !m_isLost && m_next.offset == m_position && header.count('\0') == tarBlock &&
               isPadding(m_data.mid(m_position + tarBlock, tarBlock));
    }

    Status take(const QByteArray &header)
    {
        m_isLost = false;
        const char type = typeField.in(header).front();
        const qint64 size = tarNumber(sizeField.in(header)).value_or(-1);
        if (!QByteArrayView("LKxXgV").contains(type))
            return takeMember(header, size);
        if (size < 0 || size > specialMemberLimit) {
            skipBlock();
            return {};
        }
        const QByteArray content = rest(m_data, m_position + tarBlock).head(size);
        m_position += tarBlock + inTarBlocks(size);
        if (type == 'L')
            m_next.path = untilNul(content);
        else if (type == 'K')
            m_next.linkTarget = untilNul(content);
        else if (type == 'x' || type == 'X')
            m_next.attributes = content;
        else
            m_next = {.preambleOffset = m_next.preambleOffset, .offset = m_position};
        return {};
    }

    Status takeMember(const QByteArray &header, qint64 size)
    {
        TarRecord record = m_next;
        record.type = typeField.in(header).front();
        record.size = size;
        record.mode = static_cast<quint32>(tarNumber(modeField.in(header)).value_or(0));
        record.modified = tarNumber(timeField.in(header)).value_or(0);
        record.isSparse = record.type == 'S';
        if (record.path.isEmpty()) {
            const QByteArray prefix =
                hasPrefixField(header) ? untilNul(prefixField.in(header)) : QByteArray();
            record.path = (prefix.isEmpty() ? prefix : prefix + '/') + untilNul(nameField.in(header));
        }
        if (record.linkTarget.isEmpty())
            record.linkTarget = untilNul(linkField.in(header));
        if (!applyAttributes(record) || record.size < 0) {
            skipBlock();
            return {};
        }

        record.dataOffset = m_position + tarBlock;
        for (bool more = record.type == 'S' && header[sparseContinuesOffset] != 0; more;
             record.dataOffset += tarBlock)
            more = byteAt(rest(m_data, record.dataOffset).head(tarBlock), extensionContinuesOffset) != 0;
        // Links, devices and folders have no data, whatever size they state.
        if (record.type >= '1' && record.type <= '6')
            record.size = 0;

        const qint64 available = std::max<qint64>(m_data.size() - record.dataOffset, 0);
        const Status obstacle = record.size > available ? fail(cutOffError()) : record.obstacle();
        record.size = std::min(record.size, available);
        m_position = record.end = m_directory.membersEnd = record.dataOffset + inTarBlocks(record.size);
        m_next = {.preambleOffset = m_position, .offset = m_position};
        m_directory.records.push_back(record);
        return m_survey.add(tarMember(record), obstacle);
    }

    /// Goes on to look for the next header.
    void skipBlock()
    {
        if (!m_firstLoss)
            m_firstLoss = m_position;
        m_isLost = true;
        m_position += tarBlock;
        m_next = {.preambleOffset = m_position, .offset = m_position};
    }

    TarDirectory finish(bool hasMarker)
    {
        m_directory.markerOffset = m_position;
        if (m_firstLoss) {
            m_survey.damage(
                fill(Tr::tr("The header at byte %1 is damaged, so members may be missing."), *m_firstLoss));
        } else if (hasMarker) {
            if (!isPadding(rest(m_data, m_position)))
                m_survey.remark(Severity::Note, Tr::tr("Other data follows the end of the archive."));
        } else if (m_position != m_data.size() || m_next.offset != m_position) {
            m_survey.damage(Tr::tr("The archive is cut off."));
        } else {
            m_survey.remark(Severity::Warning,
                            Tr::tr("The archive lacks its end marker; it may be cut off."));
        }
        return std::move(m_directory);
    }

    const Blob &m_data;
    Survey &m_survey;
    TarDirectory m_directory;
    qint64 m_position = 0;
    /// What special members have said about the next one.
    TarRecord m_next;
    bool m_isLost = false;
    std::optional<qint64> m_firstLoss;
};

} // namespace

Status TarRecord::obstacle() const
{
    if (isSparse)
        return fail(ErrorKind::Unsupported, Tr::tr("It is a sparse file, which Shoebox cannot unpack."));
    if (type == 'M')
        return fail(ErrorKind::Unsupported,
                    Tr::tr("It is the rest of a file that starts in another volume."));
    return {};
}

bool isTarHeader(QByteArrayView block)
{
    if (block.size() != tarBlock)
        return false;
    // Some old programs added signed bytes.
    const qint64 stated = tarNumber(checksumField.in(block)).value_or(0);
    return stated > 0 && (stated == tarChecksum<quint8>(block) || stated == tarChecksum<qint8>(block));
}

bool hasUstarMagic(QByteArrayView block)
{
    return block.size() == tarBlock && magicField.in(block).startsWith("ustar");
}

Result<TarDirectory> readTarDirectory(const Blob &data, Survey &survey, Progress &progress)
{
    return TarScanner(data, survey).scan(progress);
}

Result<QByteArray> changedTarHeaders(const Blob &data, const TarRecord &record, const TarChanges &changes)
{
    SB_ASSIGN(QByteArray header, data.read(record.dataOffset - tarBlock, tarBlock));
    if (hasPrefixField(header))
        setText(header, prefixField, {});
    setText(header, nameField, changes.path);
    setText(header, linkField, changes.linkTarget);
    QByteArrayList outdated{"path", "linkpath"};
    if (changes.size) {
        setNumber(header, sizeField, *changes.size);
        setNumber(header, timeField, changes.modified);
        outdated += {"size", "mtime"};
    }

    QByteArray attributes;
    for (const PaxLine &line : paxLines(record.attributes).value_or(std::vector<PaxLine>())) {
        if (!outdated.contains(line.key))
            attributes += line.whole;
    }
    QByteArray headers;
    if (!attributes.isEmpty())
        headers += specialMember(header, 'x', attributes);
    if (changes.linkTarget.size() > linkField.width)
        headers += specialMember(header, 'K', changes.linkTarget + '\0');
    if (changes.path.size() > nameField.width)
        headers += specialMember(header, 'L', changes.path + '\0');
    return headers + sealed(header);
}

} // namespace shoebox::archive
