#include "tests/support/images.h"

#include "model/files/contents.h"
#include "model/language.h"

#include <QDirIterator>
#include <QXmlStreamReader>

using namespace shoebox;
using namespace shoebox::model;
using namespace shoebox::test;

namespace {

struct Message {
    QString context;
    QString source;
    QString comment;
    bool isPlural = false;
    bool isFinished = true;
    QStringList forms;
};

std::vector<Message> messagesIn(const QString &catalog)
{
    std::vector<Message> messages;
    QString context;
    for (QXmlStreamReader xml(readFile(catalog)); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        const QStringView tag = xml.name();
        if (tag == u"name")
            context = xml.readElementText();
        else if (tag == u"message")
            messages.push_back({.context = context, .isPlural = xml.attributes().hasAttribute("numerus")});
        else if (tag == u"source")
            messages.back().source = xml.readElementText();
        else if (tag == u"comment")
            messages.back().comment = xml.readElementText();
        else if (tag == u"translation" && xml.attributes().hasAttribute("type"))
            messages.back().isFinished = false;
        else if (tag == u"numerusform" || (tag == u"translation" && !messages.back().isPlural))
            messages.back().forms += xml.readElementText();
    }
    return messages;
}

/// What a translation must keep: placeholders, options, and whether there is an access key.
QStringList marksOf(const QString &text)
{
    static const QRegularExpression mark(R"(%[1-9nf]|--[a-z][a-z-]*|&(?=\w))");
    QStringList marks;
    for (const QRegularExpressionMatch &match : mark.globalMatch(text))
        marks += match.captured();
    marks.sort();
    marks.removeDuplicates();
    return marks;
}

QStringList keysOf(const Properties &properties)
{
    QStringList keys;
    for (const Property &property : properties) {
        keys +=
            property.key + '=' + (property.access == Access::Editable ? property.plainValue() : QString());
        std::ranges::transform(property.choices, std::back_inserter(keys), &Choice::id);
    }
    return keys;
}

/// All by which a script names something in an image.
QStringList idsOf(const ImagePtr &image)
{
    const Container &container = image->container();
    QStringList ids = keysOf(container.properties()) + keysOf(container.addOptions());
    std::ranges::transform(container.products(), std::back_inserter(ids), &Product::id);
    for (const EntryId id : allEntries(image->listing())) {
        ids += {image->index().path(id), image->listing()[id].type, container.describe(id).hostName};
        ids += keysOf(container.entryProperties(id));
    }
    return ids;
}

ToolRun cliWith(const QStringList &environment, const QStringList &arguments)
{
    return runTool("env", QStringList{"-u", "LANGUAGE", "-u", "LC_ALL", "-u", "LC_MESSAGES"} + environment +
                              QStringList{SHOEBOX_CLI} + arguments);
}

void addLanguageRows()
{
    QTest::addColumn<QString>("code");
    for (const char *code : {"de", "es", "fr", "it"})
        QTest::newRow(code) << code;
}

} // namespace

class TranslationsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString catalog(const QString &code) const { return m_folder.filePath("shoebox_" + code + ".ts"); }

private slots:
    /// Copies of the catalogs, with whatever the source has that they lack.
    void initTestCase()
    {
        QStringList arguments = QString(SHOEBOX_LUPDATE_OPTIONS " -ts").split(' ');
        for (const Language &language : languages()) {
            if (language != english() &&
                QFile::copy(sourcePath("translations/shoebox_" + language.code + ".ts"),
                            catalog(language.code)))
                arguments += catalog(language.code);
        }
        const ToolRun run = runTool(SHOEBOX_LUPDATE, arguments, sourcePath("."));
        QCOMPARE(run.status, 0);
        QCOMPARE(run.errors, "");
    }
    void cleanup() { useLanguage(english()); }

    void everyMessageIsTranslated_data() { addLanguageRows(); }
    void everyMessageIsTranslated()
    {
        QFETCH(QString, code);
        useLanguage({code});
        const std::vector<Message> messages = messagesIn(catalog(code));
        QVERIFY(messages.size() > 1000);
        for (const Message &message : messages) {
            const QByteArray source = message.source.toUtf8();
            // Any other context is one that lupdate has mistaken, and that the program never asks for.
            QVERIFY2(message.context.startsWith("shoebox::"), source);
            QVERIFY2(message.isFinished && message.forms.size() == (message.isPlural ? 2 : 1), source);
            for (const int form : {0, 1}) {
                const QString text = message.forms.value(form, message.forms.first());
                QVERIFY2(!text.isEmpty() && marksOf(text) == marksOf(message.source), source);
                const int count = message.isPlural ? form + 1 : -1;
                QCOMPARE(QCoreApplication::translate(message.context.toUtf8(), source,
                                                     message.comment.toUtf8(), count),
                         QString(text).replace("%n", QString::number(count)));
            }
        }
    }

    void catalogsHaveNothingStale_data() { addLanguageRows(); }
    void catalogsHaveNothingStale()
    {
        QFETCH(QString, code);
        QCOMPARE(messagesIn(sourcePath("translations/shoebox_" + code + ".ts")).size(),
                 messagesIn(catalog(code)).size());
    }

    void languagesHaveTheirOwnNames()
    {
        QStringList all;
        std::ranges::transform(languages(), std::back_inserter(all), &Language::name);
        QCOMPARE(all, (QStringList{"English", "Deutsch", "Español", "Français", "Italiano"}));
    }

    void systemLanguageIsFollowed()
    {
        const auto usageWith = [](const QStringList &environment) {
            return QString(cliWith(environment, {"--help"}).output).section(':', 0, 0);
        };
        const QString german = usageWith({"LANG=de_AT.UTF-8"});
        QVERIFY(!german.isEmpty() && german != "Usage");
        QCOMPARE(usageWith({"LANG=en_US.UTF-8", "LANGUAGE=fi:de:fr"}), german);
        QCOMPARE(usageWith({"LANG=de_DE.UTF-8", "LANGUAGE=en:de"}), "Usage");
        QCOMPARE(usageWith({"LANG=fi_FI.UTF-8"}), "Usage");
        QCOMPARE(usageWith({"LC_ALL=C", "LANGUAGE=de"}), "Usage");
        QCOMPARE(cliWith({"LC_ALL=C"}, {"--help"}).errors, "");
    }

    void messagesChangeButJsonDoesNot_data() { addLanguageRows(); }
    void messagesChangeButJsonDoesNot()
    {
        QFETCH(QString, code);
        const QString path = m_folder.filePath("cut.tar");
        writeFile(path, imageBytes("tar", {{"a", program(2000)}}).first(1500));
        for (const QStringList &command : {QStringList{"formats"}, {"list", path}, {"check", path}}) {
            const ToolRun translated = cliWith({"LANGUAGE=" + code}, command);
            const ToolRun plain = cliWith({"LANGUAGE=en"}, command);
            QVERIFY(translated.output + translated.errors != plain.output + plain.errors);
            const QByteArray json = cliWith({"LANGUAGE=en"}, command + QStringList{"--json"}).output;
            QVERIFY(!json.isEmpty());
            QCOMPARE(cliWith({"LANGUAGE=" + code}, command + QStringList{"--json"}).output, json);
        }
    }

    void idsDoNotChangeWithTheLanguage()
    {
        const auto allIds = [] {
            QStringList ids;
            for (const Format *format : registry().formats()) {
                ids += QStringList{format->info().id} + keysOf(format->createOptions());
                if (const auto blank = format->create({}, Options(format->createOptions())))
                    ids += idsOf(std::make_shared<Image>(
                        registry(), Opened{format, add(*blank, "a.prg", program(9)).value_or(*blank)},
                        Image::Origin()));
            }
            return ids;
        };
        compareAcrossLanguages(allIds);
    }

    void idsInSamplesDoNotChangeWithTheLanguage()
    {
        NEED_SAMPLES();
        compareAcrossLanguages([] {
            QStringList ids;
            for (QDirIterator walk(samplePath(), QDir::Files, QDirIterator::Subdirectories);
                 walk.hasNext();) {
                if (const auto loaded = loadImage(registry(), walk.next(), {}, unwatched()))
                    ids += idsOf(loaded->image);
            }
            return ids;
        });
    }

private:
    static void compareAcrossLanguages(const std::function<QStringList()> &collect)
    {
        const QStringList inEnglish = collect();
        QVERIFY(inEnglish.size() > 100);
        for (const char *code : {"de", "fr"}) {
            useLanguage({code});
            QCOMPARE(collect(), inEnglish);
        }
    }
};

QTEST_GUILESS_MAIN(TranslationsTest)
#include "translations_test.moc"
