// What holds for every registered format. A new format is covered as soon as it is registered.

#include "tests/support/support.h"

using namespace shoebox;
using namespace shoebox::test;

namespace {

/// Something that every format takes: a program's load address, a cartridge's size, whole CP/M records.
QByteArray payload(quint32 seed)
{
    return "\x01\x08" + randomBytes(8190, seed);
}

QString fileNameFor(const Format &format)
{
    return "test." + format.info().extensions.value(0).replace('?', '0');
}

/// Stores a container as its one file or its several, and opens that again.
Result<Opened> reopen(const Format &format, const ContainerPtr &container, double keptShare = 1)
{
    std::vector<Part> parts = must(container->parts(fileNameFor(format)));
    if (parts.empty())
        parts.push_back({fileNameFor(format), saved(container)});
    const auto sibling = [parts](const QString &name) -> Result<Blob> {
        const auto part = std::ranges::find(parts, name, &Part::name);
        return part == parts.end() ? fail("missing") : Result<Blob>(part->data);
    };
    const Blob &whole = parts.front().data;
    Progress progress;
    return registry().open({parts.front().name,
                            whole.mid(0, static_cast<qint64>(static_cast<double>(whole.size()) * keptShare)),
                            {},
                            sibling},
                           progress);
}

ContainerPtr reopened(const Format &format, const ContainerPtr &container)
{
    const Opened opened = must(reopen(format, container));
    if (opened.format != &format)
        abortWith({.message = "reopened as " + opened.format->info().id});
    return opened.container;
}

} // namespace

class ContractTest : public QObject {
    Q_OBJECT

    static void addFormatRows()
    {
        QTest::addColumn<QString>("id");
        for (const Format *format : registry().formats()) {
            if (format->info().canCreate)
                QTest::newRow(qPrintable(format->info().id)) << format->info().id;
        }
    }

    /// Two files, or one where the format holds no more; none where it takes only files of its own kind.
    static ContainerPtr filled(const QString &id)
    {
        ContainerPtr container = create(id);
        if (!container->fit({.file = {"one.prg", payload(1)}}, {.options = Options(container->addOptions())}))
            return container;
        container = must(add(container, "one.prg", payload(1)));
        const bool holdsOne = registry().format(id)->info().medium == Medium::SingleFile ||
                              container->capabilities().testFlag(Capability::Wrapper);
        return holdsOne ? container : must(add(container, "two.prg", payload(2)));
    }

private slots:
    void allFormatsOfTheManualAreThere()
    {
        for (const QString &id :
             QString("d64 d71 d81 d80 d82 x64 g64 zipcode lynx cpk p00 prg cvt t64 tap crt snapshot sidlog "
                     "xexor dsk edsk cdt freearc zip gzip bzip2 xz tar 7z lha")
                 .split(' '))
            QVERIFY2(registry().format(id), qPrintable(id));
    }

    void blankReopensClean_data() { addFormatRows(); }
    void blankReopensClean()
    {
        QFETCH(QString, id);
        const ContainerPtr blank = create(id);
        const ContainerPtr again = reopened(*registry().format(id), blank);
        QCOMPARE(again->listing().entries.size(), blank->listing().entries.size());
        QVERIFY(!showsDamage(again->listing().findings));
        for (const Property &property : again->properties())
            QVERIFY2(property.access == Access::ReadOnly || property.accepts(property.value),
                     qPrintable(property.key));
    }

    void lifeOfAFile_data() { addFormatRows(); }
    void lifeOfAFile()
    {
        QFETCH(QString, id);
        const Format &format = *registry().format(id);
        ContainerPtr container = reopened(format, filled(id));
        if (id == "cvt") {
            VERIFY_CONTAINS(errorOf(add(container, "one.prg", payload(1))), "GEOS");
            return;
        }
        const int count = static_cast<int>(container->listing().entries.size());
        QVERIFY(count >= 1);
        for (int i = 0; i < count; ++i) {
            QCOMPARE(content(container, i), payload(static_cast<quint32>(i) + 1));
            QCOMPARE(container->listing().entries.at(static_cast<std::size_t>(i)).size, payload(1).size());
        }
        Progress progress;
        QVERIFY2(!showsDamage(must(container->check(progress))), qPrintable(findingsOf(container)));

        const ContainerPtr untouched = container;
        const auto can = [&](Capability capability) {
            return container->capabilities().testFlag(capability);
        };
        if (can(Capability::Rename)) {
            container = reopened(format, must(container->rename(EntryId{}, "OTHER")));
            QCOMPARE(names(container).first(), "OTHER");
        } else {
            QVERIFY(!container->rename(EntryId{}, "OTHER"));
        }
        if (can(Capability::Replace)) {
            container = reopened(format, must(container->replace(EntryId{}, payload(3))));
            QCOMPARE(content(container, 0), payload(3));
        }
        if (can(Capability::Reorder) && count == 2) {
            const ContainerPtr swapped =
                reopened(format, must(container->reorder(std::array{EntryId{1}, EntryId{0}})));
            QCOMPARE(content(swapped, 0), payload(2));
        }
        if (can(Capability::Remove) && count == 2) {
            container = reopened(format, must(container->remove(std::array{EntryId{}})));
            QCOMPARE(container->listing().entries.size(), 1U);
            QCOMPARE(content(container, 0), payload(2));
        }
        QCOMPARE(content(untouched, 0), payload(1));
    }

    void cutOffImageSaysSoOrIsWhole_data() { addFormatRows(); }
    void cutOffImageSaysSoOrIsWhole()
    {
        QFETCH(QString, id);
        const Format &format = *registry().format(id);
        const ContainerPtr whole = filled(id);
        for (const double share : {0.0, 0.001, 0.1, 0.5, 0.9}) {
            const auto cut = reopen(format, whole, share);
            if (!cut) {
                QVERIFY(!cut.error().message.isEmpty());
                continue;
            }
            // Whatever passes the check is true, unless the format has no means to tell.
            Progress progress;
            const bool claimsHealth = !showsDamage(must(cut->container->check(progress)));
            if (!claimsHealth || cut->format->info().medium == Medium::SingleFile)
                continue;
            for (std::size_t i = 0; i < cut->container->listing().entries.size(); ++i) {
                if (cut->container->listing().entries[i].kind == EntryKind::File)
                    QCOMPARE(content(cut->container, static_cast<int>(i)),
                             payload(static_cast<quint32>(i) + 1));
            }
        }
    }

    void sampleImagesAreSound()
    {
        QVERIFY(!registry().samples().empty());
        for (const Sample &sample : registry().samples()) {
            const ContainerPtr image = open(must(must(sample.build(registry())).readAll()), sample.fileName);
            QVERIFY(image->listing().entries.size() > 1);
            QCOMPARE(findingsOf(image), "");
        }
    }
};

QTEST_GUILESS_MAIN(ContractTest)
#include "contract_test.moc"
