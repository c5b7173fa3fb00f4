#include "formats/freearc/codecs/ppmd_memory.h"

#include <cstring>
#include <unordered_map>

namespace shoebox::freearc::ppmd {
namespace {

constexpr quint32 mostUnits = 128;

/// The sizes that blocks come in, in units.
constexpr auto blockUnits = [] {
    std::array<quint32, 38> units{1, 2, 3, 4, 6, 8, 10, 12, 15, 18, 21, 24};
    for (std::size_t i = 12; i < units.size(); ++i)
        units[i] = units[i - 1] + 4;
    return units;
}();

/// For a number of units, the smallest size that holds them.
constexpr auto sizeFor = [] {
    std::array<quint8, mostUnits + 1> sizes{};
    for (quint32 units = 1; units <= mostUnits; ++units)
        sizes[units] = static_cast<quint8>(sizes[units - 1] + (blockUnits[sizes[units - 1]] < units ? 1 : 0));
    return sizes;
}();

} // namespace

// With calloc, the system provides only the pages that the model comes to use.
Memory::Memory(quint32 size)
    : m_size(size)
    , m_block(std::calloc(std::size_t{size} + unitSize, 1), std::free)
{
    if (!m_block)
        throw std::bad_alloc();
    // Units are counted from the top, which is therefore aligned.
    m_base = static_cast<char *>(m_block.get()) + (4 - size % 4);
}

void Memory::reset()
{
    m_textEnd = 0;
    m_gapEnd = m_size;
    m_gapStart = m_unitsStart = m_size - 7 * unitSize * (m_size / (8 * unitSize));
    m_untilMerge = 0;
    for (auto &stack : m_free)
        stack.clear();
}

bool Memory::appendText(quint8 symbol)
{
    *at<quint8>(m_textEnd++) = symbol;
    return m_textEnd < m_unitsStart;
}

Address Memory::allocateContext()
{
    if (m_gapEnd > m_gapStart)
        return m_gapEnd -= unitSize;
    const Address popped = pop(0);
    return popped ? popped : search(0);
}

Address Memory::allocateList(quint32 units)
{
    const std::size_t size = sizeFor[units];
    if (const Address popped = pop(size))
        return popped;
    const quint32 bytes = blockUnits[size] * unitSize;
    return bytes <= m_gapEnd - m_gapStart ? std::exchange(m_gapStart, m_gapStart + bytes) : search(size);
}

Address Memory::enlarge(Address list, quint32 units)
{
    if (sizeFor[units] == sizeFor[units + 1])
        return list;
    const Address larger = allocateList(units + 1);
    if (larger) {
        std::memcpy(at<char>(larger), at<char>(list), std::size_t{units} * unitSize);
        releaseList(list, units);
    }
    return larger;
}

Address Memory::shrink(Address list, quint32 units, quint32 fewer)
{
    if (sizeFor[units] == sizeFor[fewer])
        return list;
    if (const Address smaller = pop(sizeFor[fewer])) {
        std::memcpy(at<char>(smaller), at<char>(list), std::size_t{fewer} * unitSize);
        releaseList(list, units);
        return smaller;
    }
    const quint32 kept = blockUnits[sizeFor[fewer]];
    release(list + kept * unitSize, blockUnits[sizeFor[units]] - kept);
    return list;
}

void Memory::releaseList(Address list, quint32 units)
{
    m_free[sizeFor[units]].push_back(list);
}

Address Memory::pop(std::size_t size)
{
    auto &stack = m_free[size];
    if (stack.empty())
        return 0;
    const Address top = stack.back();
    stack.pop_back();
    return top;
}

Address Memory::search(std::size_t size)
{
    if (m_untilMerge == 0) {
        merge();
        m_untilMerge = 8192;
    }
    const quint32 units = blockUnits[size];
    for (std::size_t larger = size; larger < sizeCount; ++larger) {
        if (const Address block = pop(larger)) {
            release(block + units * unitSize, blockUnits[larger] - units);
            return block;
        }
    }
    --m_untilMerge;
    if (m_unitsStart - m_textEnd <= units * unitSize)
        return 0;
    return m_unitsStart -= units * unitSize;
}

/// Of any length, as the fewest blocks.
void Memory::release(Address start, quint32 units)
{
    while (units > 0) {
        std::size_t size = sizeFor[std::min(units, mostUnits)];
        if (blockUnits[size] > units)
            --size;
        m_free[size].push_back(start);
        start += blockUnits[size] * unitSize;
        units -= blockUnits[size];
    }
}

void Memory::merge()
{
    std::vector<Address> popped;
    std::unordered_map<Address, quint32> unitsAt;
    for (std::size_t size = 0; size < sizeCount; ++size) {
        while (const Address block = pop(size)) {
            popped.push_back(block);
            unitsAt.emplace(block, blockUnits[size]);
        }
    }
    for (const Address block : popped) {
        const auto found = unitsAt.find(block);
        if (found == unitsAt.end())
            continue;
        while (const auto neighbour = unitsAt.extract(block + found->second * unitSize))
            found->second += neighbour.mapped();
    }
    for (const Address block : popped) {
        if (const auto survivor = unitsAt.find(block); survivor != unitsAt.end())
            release(block, survivor->second);
    }
}

} // namespace shoebox::freearc::ppmd
