#include "model/language.h"

#include "formats/core/english_plurals.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>

namespace shoebox::model {
namespace {

constexpr QLatin1String catalogFolder(":/translations");

QString catalogOf(const Language &language)
{
    return catalogFolder + "/shoebox_" + language.code + ".qm";
}

} // namespace

QString Language::name() const
{
    // Qt would add the country to English and Spanish.
    if (*this == english())
        return QStringLiteral("English");
    const QString native = QLocale(code).nativeLanguageName().section(u' ', 0, 0);
    return native.left(1).toUpper() + native.mid(1);
}

Language english()
{
    return {QStringLiteral("en")};
}

std::vector<Language> languages()
{
    std::vector all{english()};
    for (const QFileInfo &catalog : QDir(catalogFolder).entryInfoList(QDir::Files, QDir::Name))
        all.push_back({catalog.baseName().section(u'_', 1)});
    return all;
}

Language systemLanguage()
{
    // As with gettext, this is how a script asks for English, whatever LANGUAGE says.
    if (qEnvironmentVariable("LC_ALL") == u"C")
        return english();
    for (const QString &tag : QLocale::system().uiLanguages()) {
        const Language wanted{tag.section(u'-', 0, 0).section(u'_', 0, 0)};
        if (wanted == english() || QFileInfo::exists(catalogOf(wanted)))
            return wanted;
    }
    return english();
}

void useLanguage(const Language &language)
{
    static EnglishPlurals plurals;
    static QTranslator qts;
    static QTranslator own;
    for (QTranslator *translator : std::initializer_list<QTranslator *>{&plurals, &qts, &own})
        QCoreApplication::removeTranslator(translator);

    // The last one installed is asked first.
    QCoreApplication::installTranslator(&plurals);
    if (language == english() || !own.load(catalogOf(language)))
        return;
    if (qts.load("qtbase_" + language.code, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&qts);
    QCoreApplication::installTranslator(&own);
}

} // namespace shoebox::model
