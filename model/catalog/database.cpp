#include "model/catalog/database.h"

#include "model/tr.h"

#include <QScopeGuard>

#include <sqlite3.h>

namespace shoebox::model {

qint64 Database::Row::number(int column) const
{
    return sqlite3_column_int64(&m_statement, column);
}

QString Database::Row::text(int column) const
{
    return QString::fromUtf8(bytes(column));
}

QByteArray Database::Row::bytes(int column) const
{
    const auto *data = static_cast<const char *>(sqlite3_column_blob(&m_statement, column));
    return {data, sqlite3_column_bytes(&m_statement, column)};
}

void Database::Closer::operator()(sqlite3 *connection) const
{
    sqlite3_close_v2(connection);
}

void Database::Closer::operator()(sqlite3_stmt *statement) const
{
    sqlite3_finalize(statement);
}

Result<Database> Database::open(const QString &path)
{
    constexpr int busyMilliseconds = 10'000;
    sqlite3 *connection = nullptr;
    const int code =
        sqlite3_open_v2(qUtf8Printable(path), &connection,
                        SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_NOMUTEX, nullptr);
    Database database;
    database.m_connection.reset(connection);
    if (code != SQLITE_OK)
        return database.failure();
    sqlite3_busy_timeout(connection, busyMilliseconds);
    return database;
}

Status Database::execute(const char *script)
{
    if (sqlite3_exec(m_connection.get(), script, nullptr, nullptr, nullptr) != SQLITE_OK)
        return failure();
    return {};
}

Status Database::run(const QByteArray &sql, const Parameters &parameters,
                     const std::function<void(const Row &)> &eachRow)
{
    auto &statement = m_statements[sql];
    if (!statement) {
        sqlite3_stmt *prepared = nullptr;
        if (sqlite3_prepare_v2(m_connection.get(), sql.constData(), -1, &prepared, nullptr) != SQLITE_OK)
            return failure();
        statement.reset(prepared);
    }
    const auto reset = qScopeGuard([&] { sqlite3_reset(statement.get()); });
    int position = 0;
    for (const Parameter &parameter : parameters) {
        ++position;
        if (const auto *value = std::get_if<qint64>(&parameter)) {
            sqlite3_bind_int64(statement.get(), position, *value);
        } else if (const auto *text = std::get_if<QString>(&parameter)) {
            const QByteArray utf8 = text->toUtf8();
            sqlite3_bind_text(statement.get(), position, utf8.constData(), static_cast<int>(utf8.size()),
                              SQLITE_TRANSIENT); // NOLINT(performance-no-int-to-ptr)
        } else {
            const auto &blob = std::get<QByteArray>(parameter);
            sqlite3_bind_blob(statement.get(), position, blob.isEmpty() ? nullptr : blob.constData(),
                              static_cast<int>(blob.size()), SQLITE_STATIC);
        }
    }
    int code = SQLITE_ROW;
    while ((code = sqlite3_step(statement.get())) == SQLITE_ROW) {
        if (eachRow)
            eachRow(Row(*statement));
    }
    if (code != SQLITE_DONE)
        return failure();
    return {};
}

Result<qint64> Database::number(const QByteArray &sql, const Parameters &parameters)
{
    qint64 value = 0;
    SB_TRY(run(sql, parameters, [&](const Row &row) { value = row.number(0); }));
    return value;
}

qint64 Database::lastRowId() const
{
    return sqlite3_last_insert_rowid(m_connection.get());
}

tl::unexpected<Error> Database::failure() const
{
    const int code = sqlite3_errcode(m_connection.get());
    const QString cause = QString::fromUtf8(sqlite3_errmsg(m_connection.get()));
    if (code == SQLITE_CORRUPT || code == SQLITE_NOTADB || cause.startsWith(u"no such table"))
        return fail(ErrorKind::Damaged, fill(Tr::tr("The catalog is damaged: %1."), cause));
    return fail(fill(Tr::tr("The catalog cannot be used: %1."), cause));
}

} // namespace shoebox::model
