#pragma once

#include "tests/support/support.h"

#include <QRandomGenerator>

/// Edits as a user makes them, for the tests of Commodore archives and machine states.
namespace shoebox::test::editing {

inline Edited withArrival(const ContainerPtr &container, const Arrival &arrival)
{
    return container->add(std::array{arrival}, {});
}

inline Edited withoutEntry(const ContainerPtr &container, quint32 entry)
{
    return container->remove(std::array{EntryId{entry}});
}

inline QString shownValue(const Properties &properties, const QString &key)
{
    return must(findProperty(properties, key)).displayValue();
}

inline Edited withSetting(const ContainerPtr &container, const QString &key, const QString &typed)
{
    SB_ASSIGN(const Value value, must(findProperty(container->properties(), key)).parse(typed));
    return container->setProperty({key, value});
}

inline Edited withSetting(const ContainerPtr &container, quint32 entry, const QString &key,
                          const QString &typed)
{
    SB_ASSIGN(const Value value,
              must(findProperty(container->entryProperties(EntryId{entry}), key)).parse(typed));
    return container->setEntryProperty(EntryId{entry}, {key, value});
}

inline ContainerPtr fullyRepaired(const ContainerPtr &container)
{
    std::vector<Repair> repairs;
    for (const Finding &finding : container->listing().findings) {
        if (finding.repair)
            repairs.push_back(*finding.repair);
    }
    Progress progress;
    return repairs.empty() ? container : must(container->repair(repairs, progress));
}

inline QByteArrayList allContents(const ContainerPtr &container)
{
    QByteArrayList all;
    for (std::size_t i = 0; i < container->listing().entries.size(); ++i)
        all += content(container, static_cast<int>(i));
    return all;
}

/// Whatever opens saves as it was, reads as it lists, and keeps its other files through an edit.
inline void verifySound(const QByteArray &bytes, const QString &name)
{
    const auto opened = tryOpen(bytes, name);
    if (!opened)
        return;
    const ContainerPtr container = opened->container;
    QCOMPARE(saved(container), bytes);
    const QByteArrayList before = allContents(container);
    for (quint32 i = 0; i < container->listing().entries.size(); ++i) {
        QCOMPARE(before[i].size(), container->listing()[EntryId{i}].size);
        QVERIFY(!container->entryProperties(EntryId{i}).empty());
    }
    QCOMPARE(findingsOf(container).isEmpty(), container->listing().findings.empty());
    static_cast<void>(container->properties());
    if (const auto added = add(container, "new.prg", "\x01\x08new"))
        QCOMPARE(allContents(*added), before + QByteArrayList{"\x01\x08new"});
    if (const auto removed = before.isEmpty() ? Edited(fail(QString())) : withoutEntry(container, 0))
        QCOMPARE(allContents(*removed), before.mid(1));
    QCOMPARE(allContents(fullyRepaired(container)), before);
}

/// Cuts and byte flips, within the first `reach` bytes.
inline void verifySurvivesDamage(const QByteArray &image, const QString &name, qsizetype reach)
{
    reach = std::min(reach, image.size());
    for (qsizetype size = 0; size < reach && !QTest::currentTestFailed(); size += 7)
        verifySound(image.left(size), name);
    QRandomGenerator random(64);
    for (int round = 0; round < 200 && !QTest::currentTestFailed(); ++round) {
        QByteArray flipped = image;
        for (int flip = 0; flip < 3; ++flip)
            flipped[random.bounded(static_cast<int>(reach))] = static_cast<char>(random.generate());
        verifySound(flipped, name);
    }
}

} // namespace shoebox::test::editing
