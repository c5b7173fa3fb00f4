#pragma once

#include <QTranslator>

namespace shoebox {

/// Turns the source text "%n file(s)" into "1 file" and "2 files". It knows "(s)", "(es)" and "y(ies)", so
/// English needs no translation file.
class EnglishPlurals final : public QTranslator {
public:
    [[nodiscard]] bool isEmpty() const override { return false; }
    [[nodiscard]] QString translate(const char *context, const char *source, const char *disambiguation,
                                    int n) const override;
};

} // namespace shoebox
