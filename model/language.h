#pragma once

#include <QString>

#include <vector>

namespace shoebox::model {

struct Language {
    /// Of ISO 639: "de".
    QString code;

    /// In that language: "Deutsch".
    [[nodiscard]] QString name() const;
    bool operator==(const Language &) const = default;
};

[[nodiscard]] Language english();
/// English, and each that there is a translation into.
[[nodiscard]] std::vector<Language> languages();
/// The first of the user's languages that Shoebox has.
[[nodiscard]] Language systemLanguage();

/// Has all text from here on, Qt's own too, in this language. One that Shoebox lacks gives English.
void useLanguage(const Language &language);

} // namespace shoebox::model
