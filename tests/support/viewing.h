#pragma once

#include "tests/support/support.h"

/// What the tests of viewers share.
namespace shoebox::test {

inline Subject hostFile(const QString &name, const QByteArray &bytes)
{
    return {.file = File{name, bytes}, .bytes = bytes.left(Subject::limit)};
}

/// The ids of the viewers that are offered, the best first.
inline QStringList viewerIds(const Subject &subject)
{
    QStringList ids;
    for (const Viewer *viewer : registry().viewersFor(subject))
        ids += viewer->info().id;
    return ids;
}

inline QString bestViewer(const Subject &subject)
{
    return viewerIds(subject).value(0);
}

/// `settings` are typed as on the command line.
inline Result<Preview> tryView(const QString &id, const Subject &subject,
                               const std::map<QString, QString> &settings = {})
{
    for (const Viewer *viewer : registry().viewersFor(subject)) {
        if (viewer->info().id != id)
            continue;
        const Properties offered = viewer->options(subject);
        Options options(offered);
        for (const auto &[key, typed] : settings)
            options.set(key, must(must(findProperty(offered, key)).parse(typed)));
        return viewer->show(subject, options);
    }
    return fail("The viewer " + id + " is not offered.");
}

template <class Kind>
Kind viewed(const QString &id, const Subject &subject, const std::map<QString, QString> &settings = {})
{
    return std::get<Kind>(must(tryView(id, subject, settings)));
}

} // namespace shoebox::test
