#pragma once

#include "formats/core/result.h"

#include <QByteArray>

#include <functional>
#include <map>
#include <memory>
#include <span>
#include <variant>

struct sqlite3;
struct sqlite3_stmt;

namespace shoebox::model {

/// A connection to SQLite, for one thread at a time. A corrupt file gives ErrorKind::Damaged.
class Database {
public:
    /// An empty byte array is NULL.
    using Parameter = std::variant<qint64, QString, QByteArray>;
    using Parameters = std::vector<Parameter>;

    class Row {
    public:
        explicit Row(sqlite3_stmt &statement)
            : m_statement(statement)
        {
        }

        [[nodiscard]] qint64 number(int column) const;
        [[nodiscard]] QString text(int column) const;
        [[nodiscard]] QByteArray bytes(int column) const;

    private:
        sqlite3_stmt &m_statement;
    };

    /// Creates the file if need be.
    [[nodiscard]] static Result<Database> open(const QString &path);

    /// Several statements without parameters.
    [[nodiscard]] Status execute(const char *script);
    /// One statement, which stays prepared. Users' text only ever goes into `parameters`.
    [[nodiscard]] Status run(const QByteArray &sql, const Parameters &parameters = {},
                             const std::function<void(const Row &)> &eachRow = {});
    /// The first column of the last row; 0 if there is none.
    [[nodiscard]] Result<qint64> number(const QByteArray &sql, const Parameters &parameters = {});
    [[nodiscard]] qint64 lastRowId() const;

private:
    struct Closer {
        void operator()(sqlite3 *connection) const;
        void operator()(sqlite3_stmt *statement) const;
    };

    [[nodiscard]] tl::unexpected<Error> failure() const;

    std::unique_ptr<sqlite3, Closer> m_connection;
    std::map<QByteArray, std::unique_ptr<sqlite3_stmt, Closer>> m_statements;
};

} // namespace shoebox::model
