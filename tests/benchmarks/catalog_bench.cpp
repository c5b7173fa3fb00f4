// usage: catalog-bench CATALOG ENTRIES
// Fills a new catalog, and prints the milliseconds that the first page of each of some searches takes.

#include "model/catalog/search.h"
#include "model/catalog/store.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QRandomGenerator>

#include <cstdio>

using namespace shoebox;
using namespace shoebox::model;

namespace {

/// Two words of made-up syllables: about one name in three is new, as names repeat in real collections.
QString inventName(QRandomGenerator &random)
{
    const auto word = [](quint32 number) {
        QString text;
        for (; number > 0; number /= 90)
            text.append(QLatin1Char("BCDFGHKLMNPRSTVWYZ"[number % 18]))
                .append(QLatin1Char("AEIOU"[number / 18 % 5]));
        return text;
    };
    const quint32 number = random.bounded(1'100'000U);
    return word(90 + number % 4001) + u' ' + word(1 + number * 7919 % 700'001);
}

Status fillCatalog(const QString &path, int entries)
{
    constexpr int perDisk = 30;
    SB_ASSIGN(Database database, openCatalog(path));
    SB_TRY(database.execute("PRAGMA cache_size = -1000000; BEGIN"));
    QRandomGenerator random(1);
    for (int disk = 0; disk < entries / perDisk; ++disk) {
        std::vector<Record> records;
        for (int i = 0; i < perDisk; ++i) {
            const QString name = inventName(random);
            const QString type = random.bounded(2000) == 0 ? "REL" : random.bounded(10) == 0 ? "SEQ" : "PRG";
            records.push_back({u'/' + name, name, type, disk % 20 == 0 ? "t64" : "d64", 5000,
                               QByteArray::number(random.generate64(), 16)});
        }
        SB_TRY(storeFile(database, QStringLiteral("/collection/disk%1.zip").arg(disk), FileState{}, records));
    }
    return database.execute("COMMIT");
}

} // namespace

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const QString path = QCoreApplication::arguments().at(1);
    if (!fillCatalog(path, QCoreApplication::arguments().at(2).toInt()))
        return 1;
    for (const Query &query : std::vector<Query>{{"b"},
                                                 {"ka"},
                                                 {"kam"},
                                                 {"kamo"},
                                                 {"kamo ta"},
                                                 {"q"},
                                                 {"xq"},
                                                 {"nothing like it"},
                                                 {"kam", "SEQ"},
                                                 {"kam", "REL"},
                                                 {"ka", "", "t64"},
                                                 {"", "REL"},
                                                 {"a", "SEQ", "t64"}}) {
        QElapsedTimer timer;
        timer.start();
        const auto found = searchCatalog(path, query, {0, 200});
        if (!found)
            return 1;
        std::printf("%.2f %zu hits for \"%s\" %s %s\n", static_cast<double>(timer.nsecsElapsed()) / 1e6,
                    found->size(), qPrintable(query.text), qPrintable(query.type), qPrintable(query.format));
    }
    return 0;
}
