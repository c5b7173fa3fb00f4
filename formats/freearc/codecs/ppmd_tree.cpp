#include "formats/freearc/codecs/ppmd_tree.h"

#include <algorithm>

namespace shoebox::freearc::ppmd {
namespace {

constexpr int rewardLimit = 115;

constexpr int oneIf(bool condition)
{
    return condition ? 1 : 0;
}

quint8 flagIfHigh(quint8 symbol, Context::Flag flag)
{
    return symbol >= 64 ? flag : 0;
}

quint32 unitsFor(std::size_t entries)
{
    return static_cast<quint32>(entries + 1) / 2;
}

void raiseInList(Context &context, Entry &entry, quint8 amount)
{
    if (entry.frequency < rewardLimit) {
        entry.frequency += amount;
        context.list.total += amount;
    }
}

void reward(Context &context, Entry &entry)
{
    if (!context.isSingle())
        raiseInList(context, entry, 2);
    else if (entry.frequency < 32)
        ++entry.frequency;
}

} // namespace

Tree::Tree(int order, quint32 memorySize)
    : m_order(order)
    , m_memory(memorySize)
{
}

void Tree::restart()
{
    m_memory.reset();
    m_deficit = m_order;
    m_top = m_root = m_memory.allocateContext();
    top() = {.lastIndex = 255, .flags = 0, .list = {257, m_memory.allocateList(unitsFor(256))}, .suffix = 0};
    quint8 symbol = 0;
    for (Entry &entry : entries(top()))
        entry = {symbol++, 1, 0};
}

Context &Tree::escapeFrom(const Context &context)
{
    ++m_deficit;
    return at(context.suffix);
}

Entry &Tree::halve(Context &context, Entry &chosen)
{
    const std::span<Entry> all = entries(context);
    std::rotate(all.data(), &chosen, &chosen + 1);
    all.front().frequency += 4;
    int escape = context.list.total + 4;
    int sum = 0;
    for (Entry &entry : all) {
        escape -= entry.frequency;
        entry.frequency = static_cast<quint8>((entry.frequency + oneIf(m_deficit != 0)) / 2);
        sum += entry.frequency;
    }
    std::stable_sort(all.begin(), all.end(), [](Entry a, Entry b) { return a.frequency > b.frequency; });

    const auto removed = std::ranges::count_if(all, [](Entry entry) { return entry.frequency == 0; });
    const std::span<Entry> kept = all.first(all.size() - static_cast<std::size_t>(removed));
    escape += static_cast<int>(removed);
    context.lastIndex = static_cast<quint8>(kept.size() - 1);
    if (removed > 0) {
        context.flags &= Context::FollowsHighSymbol;
        for (const Entry &entry : kept)
            context.flags |= flagIfHigh(entry.symbol, Context::HasHighEntry);
    }

    if (context.isSingle()) {
        Entry only = kept.front();
        only.frequency =
            static_cast<quint8>(std::min(41, (2 * only.frequency + escape - 1) / std::max(escape, 1)));
        m_memory.releaseList(context.list.address, unitsFor(all.size()));
        context.only = only;
    } else {
        context.list = {static_cast<quint16>(sum + (escape + 1) / 2),
                        m_memory.shrink(context.list.address, unitsFor(all.size()), unitsFor(kept.size()))};
        context.flags |= Context::Halved;
    }
    return entries(context).front();
}

bool Tree::update(Context &context, Entry &entry, int seed)
{
    if (m_deficit == 0 && m_memory.isUnit(entry.link)) {
        m_top = entry.link;
        return true;
    }
    Entry *const visited = rewardInSuffix(context, entry);
    if (m_deficit == 0 && entry.link != 0) {
        m_top = entry.link = grow(context, entry, visited, OwnEntry::LeftOut);
        return m_top != 0;
    }

    if (!m_memory.appendText(entry.symbol))
        return false;
    Entry added{entry.symbol, entry.frequency, m_memory.textEnd()};
    Address next = entry.link;
    if (next == 0)
        next = attach(context, entry, visited);
    else if (!m_memory.isUnit(next))
        next = grow(context, entry, visited, OwnEntry::Included);
    if (next == 0)
        return false;

    if (--m_deficit == 0) {
        added.link = next;
        if (&context != &top())
            m_memory.dropText();
    }
    for (Context *longer = &top(); longer != &context; longer = &at(longer->suffix)) {
        if (!addEntry(*longer, context, added, seed))
            return false;
    }
    m_top = next;
    return true;
}

/// A suffix has every symbol that the longer context has.
Entry &Tree::find(Context &context, quint8 symbol) const
{
    const std::span<Entry> all = entries(context);
    return *std::find_if(all.begin(), all.end() - 1,
                         [=](const Entry &entry) { return entry.symbol == symbol; });
}

/// Gives the entry that was rewarded, if any, so that later steps do not count the symbol there again.
Entry *Tree::rewardInSuffix(const Context &context, const Entry &entry)
{
    if (entry.frequency >= 31 || context.suffix == 0)
        return nullptr;
    Context &suffix = at(context.suffix);
    Entry *found = &find(suffix, entry.symbol);
    if (found != entries(suffix).data() && found->frequency >= found[-1].frequency) {
        std::swap(found[0], found[-1]);
        --found;
    }
    reward(suffix, *found);
    return found;
}

/// Makes real contexts for an entry that links into the text, and for those of its suffixes that link to
/// the same place. Gives the longest, or 0.
Address Tree::grow(Context &context, Entry &entry, Entry *visited, OwnEntry own)
{
    const Address position = entry.link;
    m_collected.clear();
    if (own == OwnEntry::Included)
        m_collected.push_back(&entry);

    Address base = m_root;
    for (Context *shorter = &context; shorter->suffix != 0; visited = nullptr) {
        shorter = &at(shorter->suffix);
        Entry &found = visited ? *visited : find(*shorter, entry.symbol);
        if (!visited && !shorter->isSingle())
            raiseInList(*shorter, found, 1);
        else if (!visited && found.frequency < 24 && at(shorter->suffix).isSingle())
            ++found.frequency;
        if (found.link != position) {
            base = found.link;
            break;
        }
        m_collected.push_back(&found);
    }
    if (m_collected.empty())
        return base;

    const quint8 following = *m_memory.at<quint8>(position);
    const Entry only{following, inheritedFrequency(at(base), following), position + 1};
    const auto flags = static_cast<quint8>(flagIfHigh(entry.symbol, Context::FollowsHighSymbol) |
                                           flagIfHigh(following, Context::HasHighEntry));
    for (; !m_collected.empty(); m_collected.pop_back()) {
        const Address made = m_memory.allocateContext();
        if (made == 0)
            return 0;
        at(made) = {.lastIndex = 0, .flags = flags, .only = only, .suffix = base};
        base = m_collected.back()->link = made;
    }
    return base;
}

quint8 Tree::inheritedFrequency(Context &base, quint8 symbol) const
{
    if (base.isSingle())
        return base.only.frequency;
    const int own = find(base, symbol).frequency - 1;
    const int others = std::max(base.list.total - base.lastIndex - own, 1);
    return static_cast<quint8>(
        1 + (2 * own <= others ? oneIf(5 * own > others) : (own + 2 * others - 3) / others));
}

/// Links an entry that has no link yet to the end of the text, and its like in the suffixes too. Gives the
/// context to go on with, or 0.
Address Tree::attach(Context &context, Entry &entry, Entry *visited)
{
    Context *shorter = &context;
    Entry *found = &entry;
    for (; found->link == 0; visited = nullptr) {
        found->link = m_memory.textEnd();
        ++m_deficit;
        if (shorter->suffix == 0)
            return m_root;
        shorter = &at(shorter->suffix);
        found = visited ? visited : &find(*shorter, entry.symbol);
        if (!visited)
            reward(*shorter, *found);
    }
    if (!m_memory.isUnit(found->link))
        found->link = grow(*shorter, *found, nullptr, OwnEntry::Included);
    if (m_deficit == 1 && &context == &top()) {
        entry.link = found->link;
        m_memory.dropText();
    }
    return found->link;
}

/// `entry` comes with the frequency that it has in `source`, from which its new one is estimated.
bool Tree::addEntry(Context &target, const Context &source, Entry entry, int seed)
{
    Address list = 0;
    int total = 0;
    if (target.isSingle()) {
        list = m_memory.allocateList(1);
        if (list == 0)
            return false;
        Entry first = target.only;
        first.frequency = static_cast<quint8>(first.frequency < 30 ? 2 * first.frequency : 120);
        *m_memory.at<Entry>(list) = first;
        total = first.frequency + seed + oneIf(source.count() > 3);
    } else {
        list = target.list.address;
        if (target.count() % 2 == 0)
            list = m_memory.enlarge(list, unitsFor(target.count()));
        if (list == 0)
            return false;
        total = target.list.total + oneIf(3 * target.count() - 1 < source.count());
    }

    const int share = 2 * entry.frequency * (total + 6);
    const int rest = source.list.total - source.lastIndex - entry.frequency + total;
    const int frequency =
        share < 6 * rest ? 1 + oneIf(share > rest) + oneIf(share >= 4 * rest)
                         : 4 + oneIf(share > 9 * rest) + oneIf(share > 12 * rest) + oneIf(share > 15 * rest);
    entry.frequency = static_cast<quint8>(frequency);
    target.list = {static_cast<quint16>(total + std::max(frequency, 4)), list};
    target.flags |= flagIfHigh(entry.symbol, Context::HasHighEntry);
    ++target.lastIndex;
    entries(target).back() = entry;
    return true;
}

} // namespace shoebox::freearc::ppmd
