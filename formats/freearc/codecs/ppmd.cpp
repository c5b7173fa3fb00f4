// ppmd: Dmitry Shkarin's PPMd variant I, revision 1 (as in ZIP method 98), without a header. A symbol is
// looked for in the longest context first; each escape leads to a shorter one, and an escape from the
// shortest ends the stream. This file has the coding, ppmd_tree.cpp the learning.

#include "formats/freearc/codecs/codecs.h"
#include "formats/freearc/codecs/ppmd_tree.h"
#include "formats/freearc/tr.h"

namespace shoebox::freearc::ppmd {
namespace {

constexpr qint64 leastMemory = 2 * limits::KiB;
constexpr quint32 certainty = 16384;
constexpr int highestFrequency = 124;

struct Settings {
    int order;
    quint32 memory;
    /// The model is pruned or frozen when memory is full. Up to that moment the stream is the same.
    bool keepsFullModel;
};

/// Maps numbers to classes that grow wider: 0 to 5 to themselves, then two to 6, three to 7, and so on.
constexpr auto classOf = [] {
    std::array<quint8, 260> classes{0, 1, 2, 3, 4};
    for (std::size_t i = 5, width = 1; i < classes.size(); ++width) {
        for (const std::size_t end = std::min(i + width, classes.size()); i < end; ++i)
            classes[i] = static_cast<quint8>(4 + width);
    }
    return classes;
}();

int numbersUpToClass(std::size_t last)
{
    return static_cast<int>(std::ranges::upper_bound(classOf, last) - classOf.begin());
}

/// A range decoder without carries: it gives up part of its range instead.
class CarrylessDecoder {
public:
    explicit CarrylessDecoder(Input &in)
        : m_in(in)
    {
        for (int i = 0; i < 4; ++i)
            m_code = m_code << 8 | m_in.u8();
    }

    /// Not below `total` if the data is damaged.
    quint32 point(quint32 total)
    {
        m_range /= total;
        return m_range == 0 ? total : (m_code - m_low) / m_range;
    }

    void narrow(quint32 start, quint32 width)
    {
        constexpr quint32 topByte = 1U << 24;
        constexpr quint32 leastRange = 1U << 15;
        m_low += start * m_range;
        m_range *= width;
        while (m_in.ok()) {
            if ((m_low ^ (m_low + m_range)) >= topByte) {
                if (m_range >= leastRange)
                    return;
                m_range = (0 - m_low) % leastRange;
            }
            m_code = m_code << 8 | m_in.u8();
            m_range <<= 8;
            m_low <<= 8;
        }
    }

private:
    Input &m_in;
    quint32 m_low = 0;
    quint32 m_range = 0xFFFFFFFF;
    quint32 m_code = 0;
};

/// Learns the weight of escapes from contexts of one kind.
struct EscapeEstimator {
    quint16 sum = 0;
    quint8 shift = 3;
    quint8 timer = 7;

    quint32 takeWeight()
    {
        const auto weight = static_cast<quint16>(sum >> shift);
        sum -= weight;
        return std::max<quint32>(weight, 1);
    }

    void countSymbol()
    {
        if (shift < 7 && --timer == 0) {
            sum *= 2;
            timer = static_cast<quint8>(3 << shift++);
        }
    }
};

class Model {
public:
    enum class Outcome { Symbol, MemoryFull, End, Damage };

    Model(Input &in, const Settings &settings)
        : m_range(in)
        , m_tree(settings.order, settings.memory)
        , m_firstRun(-std::min(settings.order, 12) - 1)
    {
        restart();
    }

    void restart()
    {
        constexpr std::array escapes{15581, 7999, 22975, 18675, 25761, 23228, 26162, 24657};
        m_tree.restart();
        m_run = m_firstRun;
        m_hit = 0;
        for (std::size_t row = 0; row < m_chances.size(); ++row) {
            const int divisor = numbersUpToClass(row) + 1;
            for (std::size_t i = 0; i < m_chances[row].size(); ++i)
                m_chances[row][i] = static_cast<quint16>(certainty - escapes[i % escapes.size()] / divisor);
        }
        for (std::size_t row = 0; row < m_estimators.size(); ++row)
            m_estimators[row].fill({static_cast<quint16>(8 * (2 * numbersUpToClass(row + 3) - 1))});
    }

    /// `symbol` is set for the first two outcomes.
    Outcome read(char &symbol)
    {
        Context *context = &m_tree.top();
        Entry *found = context->isSingle() ? readInSingle(*context) : readInList(*context);
        ++m_serial;
        while (!found && !m_isDamaged) {
            const int excluded = context->count();
            for (const Entry &entry : m_tree.entries(*context))
                m_excludedAt[entry.symbol] = m_serial;
            while (context->count() <= excluded) {
                if (context->suffix == 0)
                    return Outcome::End;
                context = &m_tree.escapeFrom(*context);
            }
            found = readAfterEscape(*context, excluded);
        }
        if (m_isDamaged)
            return Outcome::Damage;
        symbol = static_cast<char>(found->symbol);
        return m_tree.update(*context, *found, m_seed) ? Outcome::Symbol : Outcome::MemoryFull;
    }

private:
    Entry *readInSingle(Context &context)
    {
        constexpr std::array seeds{25, 14, 9, 7, 5, 5, 4, 4, 4, 3, 3, 3, 2, 2, 2, 2};
        Entry &entry = context.only;
        const int shorter = m_tree.at(context.suffix).count();
        const int breadth = shorter <= 2 ? shorter - 1 : 2 + (shorter > 11 ? 1 : 0);
        quint16 &chance = m_chances[classOf[entry.frequency - 1]]
                                   [2 * breadth + m_hit + context.flags + (m_run < 0 ? 32 : 0)];

        const quint32 width = chance;
        chance -= static_cast<quint16>((width + 32) / 128);
        m_hit = m_range.point(certainty) < width ? 1 : 0;
        if (m_hit == 0) {
            m_range.narrow(width, certainty - width);
            m_seed = seeds[chance / 1024];
            return nullptr;
        }
        m_range.narrow(0, width);
        chance += 128;
        entry.frequency += entry.frequency < 196 ? 1 : 0;
        ++m_run;
        return &entry;
    }

    Entry *readInList(Context &context)
    {
        const quint32 total = context.list.total;
        const quint32 point = m_range.point(total);
        m_hit = 0;
        quint32 start = 0;
        for (Entry &entry : m_tree.entries(context)) {
            if (point >= start + entry.frequency) {
                start += entry.frequency;
                continue;
            }
            m_range.narrow(start, entry.frequency);
            if (start == 0) {
                m_hit = 2U * entry.frequency >= total ? 1 : 0;
                m_run += m_hit;
                return &count(context, entry);
            }
            Entry &before = *(&entry - 1);
            if (entry.frequency + 4 > before.frequency) {
                std::swap(entry, before);
                return &count(context, before);
            }
            entry.frequency += 4;
            context.list.total += 4;
            return &entry;
        }
        return escape(point, start, total);
    }

    Entry *readAfterEscape(Context &context, int excluded)
    {
        std::size_t candidates = 0;
        quint32 sum = 0;
        for (Entry &entry : m_tree.entries(context)) {
            const bool isOpen = m_excludedAt[entry.symbol] != m_serial;
            m_candidates[candidates] = &entry;
            candidates += isOpen ? 1 : 0;
            sum += isOpen ? entry.frequency : 0;
        }
        EscapeEstimator *const estimator = estimatorFor(context, excluded);
        const quint32 total = sum + (estimator ? estimator->takeWeight() : 1);
        const quint32 point = m_range.point(total);
        if (point >= sum) {
            if (estimator)
                estimator->sum += static_cast<quint16>(total);
            return escape(point, sum, total);
        }

        quint32 start = 0;
        Entry *const *chosen = m_candidates.data();
        for (; point >= start + (*chosen)->frequency; ++chosen)
            start += (*chosen)->frequency;
        m_range.narrow(start, (*chosen)->frequency);
        if (estimator)
            estimator->countSymbol();
        m_run = m_firstRun;
        return &count(context, **chosen);
    }

    /// Null for a context that has every symbol.
    EscapeEstimator *estimatorFor(const Context &context, int excluded)
    {
        const int entries = context.count();
        if (entries == 256)
            return nullptr;
        const int isWorn = context.list.total > 11 * entries ? 1 : 0;
        const int isNarrow = 2 * entries < excluded + m_tree.at(context.suffix).count() ? 2 : 0;
        return &m_estimators[classOf[entries + 1] - 3][isWorn + isNarrow + context.flags];
    }

    Entry *escape(quint32 point, quint32 start, quint32 total)
    {
        m_isDamaged = point >= total;
        if (!m_isDamaged)
            m_range.narrow(start, total - start);
        return nullptr;
    }

    Entry &count(Context &context, Entry &entry)
    {
        entry.frequency += 4;
        context.list.total += 4;
        return entry.frequency > highestFrequency ? m_tree.halve(context, entry) : entry;
    }

    CarrylessDecoder m_range;
    Tree m_tree;
    qint64 m_firstRun;
    /// Rises with each symbol that was well predicted.
    qint64 m_run = 0;
    int m_hit = 0;
    int m_seed = 0;
    bool m_isDamaged = false;
    /// Counts symbols, which spares clearing the exclusions for each.
    quint64 m_serial = 0;
    std::array<quint64, 256> m_excludedAt{};
    std::array<Entry *, 256> m_candidates{};
    /// That the entry of a single context comes.
    std::array<std::array<quint16, 64>, 25> m_chances{};
    std::array<std::array<EscapeEstimator, 32>, 24> m_estimators;
};

class PpmdDecoder final : public Decoder {
public:
    PpmdDecoder(Stage &stage, const Settings &settings)
        : Decoder(stage)
        , m_settings(settings)
    {
    }

private:
    void begin() override
    {
        m_in.allowReadAhead();
        m_model = std::make_unique<Model>(m_in, m_settings);
    }

    QByteArrayView step() override
    {
        char *const start = m_output.data();
        qint64 size = 0;
        for (; size < pieceSize && m_in.ok(); ++size) {
            const Model::Outcome outcome = m_model->read(start[size]);
            if (outcome == Model::Outcome::MemoryFull) {
                restartModel();
            } else if (outcome != Model::Outcome::Symbol) {
                if (outcome == Model::Outcome::Damage)
                    reject();
                finish();
                break;
            }
        }
        return {start, size};
    }

    void restartModel()
    {
        if (m_settings.keepsFullModel) {
            m_in.setError(
                {ErrorKind::Unsupported,
                 Tr::tr("The method “ppmd” is not supported with a model that is pruned or frozen.")});
        }
        m_model->restart();
    }

    Settings m_settings;
    std::unique_ptr<Model> m_model;
    QByteArray m_output{pieceSize, Qt::Uninitialized};
};

} // namespace

Result<Codec> configure(const Method &method)
{
    const qint64 order = method.number({"", "o"}, 10);
    const qint64 memory = method.size({"", "m", "mem"}, 48 * limits::MiB);
    SB_TRY(bounds::check(method.name, memory, bounds::window));
    if (order < 2 || order > 128 || memory < leastMemory)
        return invalidParameters(method);
    const bool keepsFullModel = method.parameters.contains("r") || method.number({"r"}, 0) != 0;
    return codecOf<PpmdDecoder>(
        memory, Settings{static_cast<int>(order), static_cast<quint32>(memory), keepsFullModel});
}

} // namespace shoebox::freearc::ppmd
