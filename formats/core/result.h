#pragma once

#include <QString>

#include <tl/expected.hpp>

#include <utility>

namespace shoebox {

enum class ErrorKind {
    Failed,
    Damaged,     ///< the input is broken
    Unsupported, ///< the input or the request is valid, but not something this code does
    NoRoom,
    PasswordNeeded,
    WrongPassword,
    ChangedOnDisk,
    Cancelled,
};

/// Why something was not done. The message is a translated sentence that gives the cause; whoever
/// knows the file's path puts it in front.
struct Error {
    ErrorKind kind = ErrorKind::Failed;
    QString message;

    bool operator==(const Error &) const = default;
    [[nodiscard]] Error about(const QString &subject) const { return {kind, subject + ": " + message}; }
};

template <class T>
using Result = tl::expected<T, Error>;
using Status = Result<void>;

[[nodiscard]] inline tl::unexpected<Error> fail(Error error)
{
    return tl::unexpected<Error>(std::move(error));
}

[[nodiscard]] inline tl::unexpected<Error> fail(ErrorKind kind, QString message)
{
    return fail(Error{kind, std::move(message)});
}

[[nodiscard]] inline tl::unexpected<Error> fail(QString message)
{
    return fail(ErrorKind::Failed, std::move(message));
}

} // namespace shoebox

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are declarations

/// Returns the error of a failed Result from the calling function.
#define SB_TRY(...)                                                                                          \
    do {                                                                                                     \
        if (auto sbOutcome = (__VA_ARGS__); !sbOutcome)                                                      \
            return ::shoebox::fail(std::move(sbOutcome.error()));                                            \
    } while (false)

/// As SB_TRY, but keeps the value: `SB_ASSIGN(const QByteArray bytes, blob.readAll());`
#define SB_ASSIGN(target, ...) SB_ASSIGN_VIA(SB_JOIN(sbResult, __LINE__), target, __VA_ARGS__)
#define SB_ASSIGN_VIA(result, target, ...)                                                                   \
    auto result = (__VA_ARGS__);                                                                             \
    if (!result)                                                                                             \
        return ::shoebox::fail(std::move(result.error()));                                                   \
    target = std::move(*result)
#define SB_JOIN(a, b) SB_JOIN_NOW(a, b)
#define SB_JOIN_NOW(a, b) a##b

// NOLINTEND(bugprone-macro-parentheses)
