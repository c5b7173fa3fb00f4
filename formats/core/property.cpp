#include "formats/core/property.h"

#include "formats/core/text.h"

#include <QStringList>

#include <algorithm>

namespace shoebox {
namespace {

template <class T>
T valueOrEmpty(const Value &value)
{
    const T *held = std::get_if<T>(&value);
    return held ? *held : T{};
}

std::optional<qint64> parseNumber(QStringView typed)
{
    int base = 10;
    for (const QStringView prefix : {QStringView(u"$"), QStringView(u"&"), QStringView(u"0x")}) {
        if (typed.startsWith(prefix, Qt::CaseInsensitive)) {
            typed = typed.sliced(prefix.size());
            base = 16;
            break;
        }
    }
    bool ok = false;
    const qint64 number = typed.toLongLong(&ok, base);
    return ok ? std::optional(number) : std::nullopt;
}

std::optional<bool> parseFlag(const QString &typed)
{
    if (QStringList{"yes", "true", "on", "1"}.contains(typed, Qt::CaseInsensitive))
        return true;
    if (QStringList{"no", "false", "off", "0"}.contains(typed, Qt::CaseInsensitive))
        return false;
    return std::nullopt;
}

QString numberText(const Property &property, qint64 number)
{
    if (property.type != PropertyType::Hex)
        return QString::number(number);
    const auto width = static_cast<int>(QString::number(property.range.maximum, 16).size());
    return u'$' + hexDigits(static_cast<quint64>(number), width);
}

/// What a property takes, for the message that refuses something else.
QString demand(const Property &property)
{
    switch (property.type) {
    case PropertyType::Number:
    case PropertyType::Hex:
        return fill(CoreText::tr("%1 takes a number from %2 to %3."), property.label,
                    numberText(property, property.range.minimum),
                    numberText(property, property.range.maximum));
    case PropertyType::Flag:
        return fill(CoreText::tr("%1 takes “yes” or “no”."), property.label);
    case PropertyType::Choice: {
        QStringList ids;
        for (const Choice &choice : property.choices)
            ids += choice.id;
        return fill(CoreText::tr("%1 takes one of: %2."), property.label, ids.join(u", "));
    }
    case PropertyType::Text:
        return fill(
            CoreText::tr("%1 takes at most %n character(s).", nullptr, plural(property.range.maximum)),
            property.label);
    case PropertyType::Content:
        break;
    }
    return fill(CoreText::tr("%1 takes the content of a file."), property.label);
}

} // namespace

Property Property::fact(QString key, QString label, QString value)
{
    return {std::move(key), std::move(label), PropertyType::Text, std::move(value)};
}

Property Property::fact(QString key, QString label, qint64 value)
{
    return {std::move(key), std::move(label), PropertyType::Number, value};
}

Property Property::sectorLink(QString key, QString label, QString value, std::optional<SectorId> target)
{
    Property property = fact(std::move(key), std::move(label), std::move(value));
    property.link = target;
    return property;
}

Property Property::text(QString key, QString label, const Name &value, qint64 maximumLength, Access access)
{
    return {
        std::move(key), std::move(label), PropertyType::Text, value.text(), access, {0, maximumLength}, {},
        value.charset};
}

Property Property::number(QString key, QString label, qint64 value, Range range, Access access)
{
    return {std::move(key), std::move(label), PropertyType::Number, value, access, range};
}

Property Property::hex(QString key, QString label, qint64 value, qint64 maximum, Access access)
{
    return {std::move(key), std::move(label), PropertyType::Hex, value, access, {0, maximum}};
}

Property Property::flag(QString key, QString label, bool value, Access access)
{
    return {std::move(key), std::move(label), PropertyType::Flag, value, access};
}

Property Property::choice(QString key, QString label, QString value, std::vector<Choice> choices,
                          Access access)
{
    return {std::move(key),    std::move(label), PropertyType::Choice, std::move(value), access, {},
            std::move(choices)};
}

Property Property::content(QString key, QString label)
{
    return {std::move(key), std::move(label), PropertyType::Content, QByteArray(), Access::Editable};
}

QString Property::plainValue() const
{
    if (const auto *number = std::get_if<qint64>(&value))
        return numberText(*this, *number);
    if (const auto *flag = std::get_if<bool>(&value))
        return *flag ? QStringLiteral("yes") : QStringLiteral("no");
    return valueOrEmpty<QString>(value);
}

QString Property::displayValue() const
{
    if (const auto *flag = std::get_if<bool>(&value))
        return *flag ? CoreText::tr("yes") : CoreText::tr("no");
    const QString plain = plainValue();
    const auto chosen = std::ranges::find(choices, plain, &Choice::id);
    return chosen == choices.end() ? plain : chosen->label;
}

Result<Value> Property::parse(const QString &typed) const
{
    Value parsed = typed;
    if (type == PropertyType::Number || type == PropertyType::Hex) {
        if (const auto number = parseNumber(QStringView(typed).trimmed()))
            parsed = *number;
    } else if (type == PropertyType::Flag) {
        if (const auto flag = parseFlag(typed))
            parsed = *flag;
    } else if (type == PropertyType::Choice) {
        for (const Choice &choice : choices) {
            if (choice.id.compare(typed, Qt::CaseInsensitive) == 0)
                parsed = choice.id;
        }
    }
    SB_TRY(accepts(parsed));
    return parsed;
}

Status Property::accepts(const Value &candidate) const
{
    if (access != Access::Editable)
        return fail(fill(CoreText::tr("%1 cannot be changed."), label));
    bool fits = candidate.index() == value.index();
    if (const auto *number = std::get_if<qint64>(&candidate); fits && number)
        fits = *number >= range.minimum && *number <= range.maximum;
    if (const auto *text = std::get_if<QString>(&candidate); fits && text) {
        if (type == PropertyType::Choice) {
            fits = std::ranges::find(choices, *text, &Choice::id) != choices.end();
        } else if (charset) {
            const auto bytes = charset->encode(*text);
            if (!bytes) {
                return fail(fill(CoreText::tr("“%1” has characters that %2 lacks."), printable(*text),
                                 charset->name()));
            }
            fits = bytes->size() <= range.maximum;
        }
    }
    if (!fits)
        return fail(demand(*this));
    return {};
}

Result<Property> findProperty(const Properties &properties, const QString &key)
{
    QStringList keys;
    for (const Property &property : properties) {
        if (property.key == key)
            return property;
        if (property.access == Access::Editable)
            keys += property.key;
    }
    if (keys.isEmpty())
        return fail(fill(CoreText::tr("There is no “%1” here, and nothing else to set."), printable(key)));
    return fail(
        fill(CoreText::tr("There is no “%1” here. What can be set: %2."), printable(key), keys.join(u", ")));
}

QString Setting::text() const
{
    return valueOrEmpty<QString>(value);
}

qint64 Setting::number() const
{
    return valueOrEmpty<qint64>(value);
}

bool Setting::flag() const
{
    return valueOrEmpty<bool>(value);
}

QByteArray Setting::content() const
{
    return valueOrEmpty<QByteArray>(value);
}

QByteArray Setting::encoded(const Charset &charset) const
{
    return charset.encode(text()).value_or(QByteArray());
}

Options::Options(const Properties &options)
{
    for (const Property &option : options)
        set(option.key, option.value);
}

Options &Options::set(const QString &key, Value value)
{
    m_values.insert_or_assign(key, std::move(value));
    return *this;
}

Setting Options::operator[](const QString &key) const
{
    const auto found = m_values.find(key);
    return {key, found == m_values.end() ? Value() : found->second};
}

} // namespace shoebox
