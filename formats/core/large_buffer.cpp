#include "formats/core/large_buffer.h"

#ifdef Q_OS_LINUX
#include <sys/mman.h>
#endif

#include <memory>

namespace shoebox {

QByteArray largeBuffer(qint64 size)
{
    QByteArray bytes(size, Qt::Uninitialized);
#ifdef MADV_HUGEPAGE
    constexpr std::size_t largePage = std::size_t{2} << 20;
    void *start = bytes.data();
    auto room = static_cast<std::size_t>(size);
    if (std::align(largePage, largePage, start, room))
        madvise(start, room - room % largePage, MADV_HUGEPAGE); // only a hint, so it may fail
#endif
    return bytes;
}

} // namespace shoebox
