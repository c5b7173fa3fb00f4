#pragma once

#include <QtGlobal>

#include <array>
#include <cstdlib>
#include <memory>
#include <vector>

namespace shoebox::freearc::ppmd {

/// An offset into the model's memory; 0 stands for none.
using Address = quint32;

/// The memory of a PPMd model. Text grows from the bottom; the top is handed out in units of 12 bytes. The
/// model starts afresh when an allocation fails, so that has to happen at the very moment it did in the
/// encoder, and every rule here is part of the format.
class Memory {
public:
    static constexpr quint32 unitSize = 12;

    explicit Memory(quint32 size);

    void reset();

    template <class T>
    [[nodiscard]] T *at(Address address) const
    {
        return reinterpret_cast<T *>(m_base + address);
    }

    [[nodiscard]] bool isUnit(Address address) const { return address >= m_unitsStart; }
    [[nodiscard]] Address textEnd() const { return m_textEnd; }
    /// False once the text has reached the units.
    [[nodiscard]] bool appendText(quint8 symbol);
    void dropText() { --m_textEnd; }

    // These give 0 when memory is full.
    [[nodiscard]] Address allocateContext();
    [[nodiscard]] Address allocateList(quint32 units);
    /// By one unit. As with shrink(), the content moves along.
    [[nodiscard]] Address enlarge(Address list, quint32 units);

    [[nodiscard]] Address shrink(Address list, quint32 units, quint32 fewer);
    void releaseList(Address list, quint32 units);

private:
    static constexpr std::size_t sizeCount = 38;

    [[nodiscard]] Address pop(std::size_t size);
    [[nodiscard]] Address search(std::size_t size);
    void release(Address start, quint32 units);
    void merge();

    quint32 m_size;
    std::unique_ptr<void, void (*)(void *)> m_block;
    char *m_base = nullptr;
    Address m_textEnd = 0;
    Address m_unitsStart = 0;
    Address m_gapStart = 0;
    Address m_gapEnd = 0;
    quint32 m_untilMerge = 0;
    std::array<std::vector<Address>, sizeCount> m_free;
};

} // namespace shoebox::freearc::ppmd
