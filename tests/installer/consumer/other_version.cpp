// A plugin for another version of the interface. None of its code may run, not even on loading.

#include <QObject>

#include <cstdlib>

namespace {

[[maybe_unused]] const bool loaded = (std::abort(), true);

} // namespace

class OtherVersion final : public QObject {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "org.shoebox.Plugin/0")
};

#include "other_version.moc"
