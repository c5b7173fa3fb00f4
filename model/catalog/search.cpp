#include "model/catalog/search.h"

#include "formats/core/text.h"
#include "model/catalog/store.h"

namespace shoebox::model {
namespace {

/// One way to the records of a query. The order of the tables is chosen here, since SQLite cannot know how
/// common a piece of text is.
struct Approach {
    /// Ends in the records, as r.
    QByteArray tables;
    QByteArray condition;
    Database::Parameters parameters;
    QByteArray order;
};

/// Looking up this many rows one by one takes a few milliseconds.
constexpr qint64 fewRows = 3000;

QString asPhrase(QString text)
{
    return u'"' + text.replace(u'"', QLatin1String("\"\"")) + u'"';
}

Result<std::vector<Found>> fetch(Database &database, Approach approach, const Query &query, ResultPage page)
{
    // A unary plus keeps SQLite from starting at that column's index.
    const auto require = [&](const char *condition, std::initializer_list<Database::Parameter> values) {
        approach.condition += " AND " + QByteArray(condition);
        approach.parameters.insert(approach.parameters.end(), values);
    };
    if (!query.type.isEmpty())
        require("+r.type = ?", {query.type});
    if (!query.format.isEmpty())
        require("(+r.format = ? OR +r.own_format = ?)", {query.format, query.format});
    approach.parameters.insert(approach.parameters.end(), {page.limit, page.offset});

    std::vector<Found> found;
    SB_TRY(database.run("SELECT f.path, r.inner_path, r.name, r.type, r.format, r.size, r.file_hash, "
                        "r.own_format, r.label, r.disk_hash FROM " +
                            approach.tables + " CROSS JOIN files f ON f.id = r.file WHERE " +
                            approach.condition + approach.order + " LIMIT ? OFFSET ?",
                        approach.parameters, [&](const Database::Row &row) {
                            found.push_back(
                                {row.text(0),
                                 {row.text(1), row.text(2), row.text(3), row.text(4), row.number(5),
                                  row.bytes(6), row.text(7), row.text(8), row.bytes(9)}});
                        }));
    return found;
}

/// The records that an index finds, with the text checked on each.
Approach byIndex(const QByteArray &condition, Database::Parameters parameters, const QString &text)
{
    if (text.isEmpty())
        return {"records r", condition, std::move(parameters)};
    parameters.emplace_back(text);
    return {"records r CROSS JOIN names n ON n.id = r.name_id", condition + " AND instr(n.text, ?) > 0",
            std::move(parameters)};
}

Approach byTwins(const Query &query)
{
    const QByteArray column = query.twins == Twins::Disks ? "disk_hash" : "file_hash";
    if (!query.hash.isEmpty())
        return byIndex("r." + column + " = ?", {query.hash}, query.text);
    Approach approach =
        byIndex("r." + column + " IS NOT NULL AND r.size > 0 AND EXISTS (SELECT 1 FROM records o WHERE o." +
                    column + " = r." + column + " AND o.id <> r.id)",
                {}, query.text);
    approach.order = " ORDER BY r." + column;
    return approach;
}

/// The way through a filter's index, if there is no text or the filter leaves few records.
Result<std::optional<Approach>> byFilter(Database &database, const Query &query)
{
    std::vector<std::pair<QByteArray, Database::Parameters>> filters;
    if (!query.type.isEmpty())
        filters.push_back({"r.type = ?", {query.type}});
    if (!query.format.isEmpty())
        filters.push_back(
            {"(r.format = ? OR (r.own_format = ? AND r.own_format <> ''))", {query.format, query.format}});
    for (const auto &[condition, parameters] : filters) {
        SB_ASSIGN(const qint64 count,
                  database.number("SELECT count(*) FROM (SELECT 1 FROM records r WHERE " + condition +
                                      " LIMIT " + QByteArray::number(fewRows) + ')',
                                  parameters));
        if (count < fewRows)
            return byIndex(condition, parameters, query.text);
    }
    if (!query.text.isEmpty())
        return std::nullopt;
    return filters.empty() ? byIndex("1", {}, {})
                           : byIndex(filters.front().first, filters.front().second, {});
}

Result<Approach> byText(Database &database, const QString &text)
{
    QString match = asPhrase(text);
    if (text.toUcs4().size() < 3) {
        // Too short for a trigram. Common text is found soonest by reading the names; rare text through the
        // few trigrams that start with it.
        constexpr qint64 commonFrom = 6;
        SB_ASSIGN(
            const qint64 count,
            database.number("SELECT count(*) FROM (SELECT text FROM names LIMIT ?) WHERE instr(text, ?) > 0",
                            {fewRows, text}));
        if (count >= commonFrom)
            return Approach{"names n NOT INDEXED CROSS JOIN records r ON r.name_id = n.id",
                            "instr(n.text, ?) > 0",
                            {text}};
        QStringList phrases{match};
        SB_TRY(database.run("SELECT term FROM vocabulary WHERE term >= ? AND term <= ?",
                            {text, text + QString::fromUcs4(U"\U0010FFFF")},
                            [&](const Database::Row &row) { phrases += asPhrase(row.text(0)); }));
        match = phrases.join(u" OR ");
    }
    return Approach{"trigrams t CROSS JOIN records r ON r.name_id = t.rowid", "trigrams MATCH ?", {match}};
}

} // namespace

Result<std::vector<Found>> searchCatalog(const QString &catalogPath, const Query &query, ResultPage page)
{
    SB_ASSIGN(Database database, openCatalog(catalogPath));
    Query folded = query;
    folded.text = printable(query.text).toCaseFolded();
    folded.type = query.type.toUpper();
    folded.format = query.format.toLower();
    if (query.twins != Twins::Any)
        return fetch(database, byTwins(folded), folded, page);
    SB_ASSIGN(std::optional<Approach> approach, byFilter(database, folded));
    if (!approach) {
        SB_ASSIGN(approach, byText(database, folded.text));
    }
    return fetch(database, *approach, folded, page);
}

Result<QStringList> catalogTypes(const QString &catalogPath)
{
    constexpr qsizetype mostTypes = 200;
    SB_ASSIGN(Database database, openCatalog(catalogPath));
    // From one to the next through the index; DISTINCT would read all of it.
    QStringList types;
    for (qsizetype known = -1; known < types.size() && types.size() < mostTypes;) {
        known = types.size();
        SB_TRY(database.run("SELECT type FROM records WHERE type > ? ORDER BY type LIMIT 1",
                            {types.value(known - 1)},
                            [&](const Database::Row &row) { types += row.text(0); }));
    }
    return types;
}

} // namespace shoebox::model
