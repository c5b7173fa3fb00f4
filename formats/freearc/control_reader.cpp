#include "formats/freearc/control_reader.h"

#include "formats/freearc/fields.h"
#include "formats/freearc/tr.h"

namespace shoebox::freearc {
namespace {

qint64 budgetFor(qint64 archiveSize)
{
    // Somewhat more than LZMA achieves on nothing but zeros.
    constexpr qint64 bestRatio = 8192;
    return 2 * archiveSize + std::min(archiveSize, 2 * bounds::controlBlock / bestRatio) * bestRatio;
}

} // namespace

ControlReader::ControlReader(Blob archive, Password password, Progress &progress)
    : m_archive(std::move(archive))
    , m_password(std::move(password))
    , m_progress(progress)
    , m_budget(budgetFor(m_archive.size()))
{
}

Result<QByteArray> ControlReader::read(const ControlBlock &block)
{
    if (block.position < 0 || block.end() > m_archive.size())
        return fail(ErrorKind::Damaged, Tr::tr("It lies outside the file."));
    if (const qint64 limit = std::clamp<qint64>(m_budget, 0, bounds::controlBlock);
        block.decodedSize > limit) {
        return fail(ErrorKind::Unsupported,
                    fill(Tr::tr("A control block claims to hold %1; the limit is %2."),
                         sizeText(block.decodedSize), sizeText(limit)));
    }
    m_budget -= block.decodedSize + block.storedSize;

    SB_ASSIGN(const Chain chain, Chain::parse(block.method, m_password));
    Job job{m_progress};
    Input input(chain.open(m_archive.mid(block.position, block.storedSize), block.decodedSize, job), job);
    QByteArray content = input.bytes(block.decodedSize);
    SB_TRY(input.status());
    if (crcOf(content) != block.crc)
        return fail(ErrorKind::Damaged, Tr::tr("Its CRC is wrong."));
    return content;
}

Result<Directory> ControlReader::readDirectory(const ControlBlock &block)
{
    SB_ASSIGN(const QByteArray bytes, read(block));
    return Directory::parse(bytes, block.position);
}

Result<Footer> ControlReader::readFooter(const ControlBlock &block)
{
    SB_ASSIGN(const QByteArray bytes, read(block));
    return Footer::parse(bytes, block.position);
}

} // namespace shoebox::freearc
