#pragma once

#include <QtGlobal>

#include <unordered_map>
#include <vector>

namespace shoebox::freearc {

/// For each hash of a context, the position that last followed it. lzp and grzip start one for every chunk,
/// and a tiny chunk may ask for a huge one, so the array is made only once enough slots are in use.
class PredictionTable {
public:
    PredictionTable(int hashBits, quint32 initial)
        : m_mask((1U << hashBits) - 1)
        , m_initial(initial)
    {
    }

    /// Valid until the next call.
    quint32 &operator[](quint32 hash) { return m_all.empty() ? sparse(hash & m_mask) : m_all[hash & m_mask]; }

private:
    quint32 &sparse(quint32 slot)
    {
        if (m_used.size() < m_mask / 256)
            return m_used.try_emplace(slot, m_initial).first->second;
        m_all.assign(std::size_t{m_mask} + 1, m_initial);
        for (const auto &[used, position] : m_used)
            m_all[used] = position;
        return m_all[slot];
    }

    quint32 m_mask;
    quint32 m_initial;
    std::unordered_map<quint32, quint32> m_used;
    std::vector<quint32> m_all;
};

} // namespace shoebox::freearc
