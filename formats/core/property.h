#pragma once

#include "formats/core/charset.h"
#include "formats/core/ids.h"
#include "formats/core/result.h"

#include <map>
#include <variant>
#include <vector>

namespace shoebox {

using Value = std::variant<QString, qint64, bool, QByteArray>;

enum class PropertyType {
    Text,    ///< QString
    Number,  ///< qint64
    Hex,     ///< qint64, shown as $0801
    Flag,    ///< bool
    Choice,  ///< QString: the id of one of the choices
    Content, ///< QByteArray: the bytes of a host file that the user picks; for options only
};

enum class Access { ReadOnly, Editable };

struct Choice {
    QString id;
    QString label;
};

struct Range {
    qint64 minimum = 0;
    qint64 maximum = 0;
};

/// A fact about a container, entry or sector, or an option of an operation. Panes, dialogs and commands
/// are generated from these.
struct Property {
    /// Lower case with underscores, and the same in every language and release.
    QString key;
    QString label;
    PropertyType type = PropertyType::Text;
    Value value;
    Access access = Access::ReadOnly;
    /// Of a number; or of a text's length, in bytes of `charset`.
    Range range;
    std::vector<Choice> choices;
    /// Of a text. With this set, only what it can encode is accepted.
    const Charset *charset = nullptr;
    /// The sector that the value points to.
    std::optional<SectorId> link;

    static Property fact(QString key, QString label, QString value);
    static Property fact(QString key, QString label, qint64 value);
    static Property sectorLink(QString key, QString label, QString value, std::optional<SectorId> target);
    static Property text(QString key, QString label, const Name &value, qint64 maximumLength,
                         Access access = Access::Editable);
    static Property number(QString key, QString label, qint64 value, Range range,
                           Access access = Access::Editable);
    static Property hex(QString key, QString label, qint64 value, qint64 maximum,
                        Access access = Access::Editable);
    static Property flag(QString key, QString label, bool value, Access access = Access::Editable);
    static Property choice(QString key, QString label, QString value, std::vector<Choice> choices,
                           Access access = Access::Editable);
    static Property content(QString key, QString label);

    /// The value as parse() takes it back: a choice's id, "yes" or "no", "$0801".
    [[nodiscard]] QString plainValue() const;
    /// The value for people: a choice's label, a translated flag.
    [[nodiscard]] QString displayValue() const;
    /// A checked value from what a user typed. Numbers may start with $, & or 0x.
    [[nodiscard]] Result<Value> parse(const QString &typed) const;
    /// Whether `candidate` may be stored here. Formats are only handed values that passed.
    [[nodiscard]] Status accepts(const Value &candidate) const;
};

using Properties = std::vector<Property>;

/// The property with this key, or an error that lists the keys there are.
[[nodiscard]] Result<Property> findProperty(const Properties &properties, const QString &key);

/// A value with the key of its property.
struct Setting {
    QString key;
    Value value;

    // Each gives an empty value if the type is another.
    [[nodiscard]] QString text() const;
    [[nodiscard]] qint64 number() const;
    [[nodiscard]] bool flag() const;
    [[nodiscard]] QByteArray content() const;
    /// The text in a character set that is known to hold it.
    [[nodiscard]] QByteArray encoded(const Charset &charset) const;
};

/// The values chosen for a set of options.
class Options {
public:
    Options() = default;
    /// Every option at its default.
    explicit Options(const Properties &options);

    Options &set(const QString &key, Value value);
    [[nodiscard]] Setting operator[](const QString &key) const;
    [[nodiscard]] bool contains(const QString &key) const { return m_values.contains(key); }

private:
    std::map<QString, Value> m_values;
};

} // namespace shoebox
