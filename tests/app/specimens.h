#pragma once

#include "tests/support/support.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

/// For the tests that run over all samples.
namespace shoebox::test {

/// An image, as the one file or the several that it is stored in.
struct Specimen {
    QString format;
    /// The first is the one to open.
    std::vector<Part> files;
    std::optional<QString> password;

    [[nodiscard]] Result<Opened> open() const
    {
        const auto sibling = [all = files](const QString &name) -> Result<Blob> {
            for (const Part &file : all) {
                if (file.name.compare(name, Qt::CaseInsensitive) == 0)
                    return file.data;
            }
            return fail("It is missing.");
        };
        Progress progress;
        return registry().open({files.front().name, files.front().data, password, sibling}, progress);
    }

    /// Gives the path of the first file.
    QString writeTo(const QString &folder) const
    {
        for (const Part &file : files)
            writeFile(folder + '/' + file.name, must(file.data.readAll()));
        return folder + '/' + files.front().name;
    }

    [[nodiscard]] QStringList passwordArguments() const
    {
        return password ? QStringList{"--password", *password} : QStringList();
    }
};

/// By their paths below the folder of samples. Empty without that.
inline std::map<QString, Specimen> sampleSpecimens()
{
    std::map<QString, Specimen> all;
    for (const QString &family : QDir(samplePath()).entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        for (const auto item :
             QJsonDocument::fromJson(readFile(samplePath(family + "/expected.json"))).array()) {
            const QJsonObject expected = item.toObject();
            const QString path = family + '/' + expected["file"].toString();
            const QFileInfo first(samplePath(path));
            Specimen specimen{expected["format"].toString(),
                              {{first.fileName(), readFile(first.filePath())}}};
            // The names of a set differ in their first character.
            for (int part = 2; part <= expected["parts"].toInt(); ++part) {
                const QString name = QString::number(part) + first.fileName().sliced(1);
                specimen.files.push_back({name, readFile(first.dir().filePath(name))});
            }
            if (expected.contains("password"))
                specimen.password = expected["password"].toString();
            all.emplace(path, specimen);
        }
    }
    return all;
}

/// The program that was built, unless the environment names another, such as an installed one.
inline QString cliProgram()
{
    return qEnvironmentVariable("SHOEBOX_CLI", SHOEBOX_CLI);
}

} // namespace shoebox::test
