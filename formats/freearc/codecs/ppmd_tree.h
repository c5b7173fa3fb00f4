#pragma once

#include "formats/freearc/codecs/ppmd_memory.h"

#include <span>

namespace shoebox::freearc::ppmd {

// The two records are packed so that a context, or two entries, fill one unit.
#pragma pack(push, 2)
struct Entry {
    quint8 symbol;
    quint8 frequency;
    /// Nothing, the context that follows, or the place in the text where that context can be read.
    Address link;
};

struct Context {
    enum Flag : quint8 { Halved = 4, HasHighEntry = 8, FollowsHighSymbol = 16 };

    struct List {
        /// The frequencies and the weight of the escape.
        quint16 total;
        Address address;
    };

    quint8 lastIndex;
    quint8 flags;
    union {
        Entry only;
        List list;
    };
    /// The context that is one symbol shorter.
    Address suffix;

    [[nodiscard]] int count() const { return lastIndex + 1; }
    [[nodiscard]] bool isSingle() const { return lastIndex == 0; }
};
#pragma pack(pop)

static_assert(sizeof(Context) == Memory::unitSize && 2 * sizeof(Entry) == Memory::unitSize);

/// The contexts of a PPMd model, and how they learn from each symbol.
class Tree {
public:
    Tree(int order, quint32 memorySize);

    void restart();

    /// Where the next symbol starts.
    [[nodiscard]] Context &top() const { return at(m_top); }
    [[nodiscard]] Context &at(Address address) const { return *m_memory.at<Context>(address); }
    [[nodiscard]] std::span<Entry> entries(Context &context) const
    {
        return {context.isSingle() ? &context.only : m_memory.at<Entry>(context.list.address),
                static_cast<std::size_t>(context.count())};
    }

    /// Steps down to a suffix, after an escape.
    [[nodiscard]] Context &escapeFrom(const Context &context);
    /// Halves all frequencies of a context. Gives the place that `chosen` has afterwards.
    [[nodiscard]] Entry &halve(Context &context, Entry &chosen);
    /// Learns that `entry` was found in `context`. `seed` is the escape weight of contexts that get their
    /// second entry. False if memory is full.
    [[nodiscard]] bool update(Context &context, Entry &entry, int seed);

private:
    enum class OwnEntry { Included, LeftOut };

    [[nodiscard]] Entry &find(Context &context, quint8 symbol) const;
    [[nodiscard]] Entry *rewardInSuffix(const Context &context, const Entry &entry);
    [[nodiscard]] Address grow(Context &context, Entry &entry, Entry *visited, OwnEntry own);
    [[nodiscard]] quint8 inheritedFrequency(Context &base, quint8 symbol) const;
    [[nodiscard]] Address attach(Context &context, Entry &entry, Entry *visited);
    [[nodiscard]] bool addEntry(Context &target, const Context &source, Entry entry, int seed);

    int m_order;
    Memory m_memory;
    Address m_root = 0;
    Address m_top = 0;
    /// By how much the current context is shorter than the order.
    int m_deficit = 0;
    std::vector<Entry *> m_collected;
};

} // namespace shoebox::freearc::ppmd
