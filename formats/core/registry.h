#pragma once

#include "formats/core/plugin.h"

namespace shoebox {

struct Opened {
    const Format *format = nullptr;
    ContainerPtr container;
};

/// All formats, viewers and exporters. Filled once at start-up; after that any thread may use it.
class Registry {
public:
    Registry();

    /// The plugins that are linked into the program.
    void loadStaticPlugins();
    /// The shared plugins in a folder. Returns a sentence for each that was skipped.
    QStringList loadPluginsFrom(const QString &folder);
    /// Returns a sentence for each format that was skipped because its id is taken.
    QStringList add(const Plugin &plugin);

    [[nodiscard]] std::vector<const Format *> formats() const;
    [[nodiscard]] const std::vector<const Charset *> &charsets() const { return m_offer.charsets; }
    [[nodiscard]] const std::vector<Sample> &samples() const { return m_offer.samples; }
    /// One for each id.
    [[nodiscard]] std::vector<const Exporter *> exporters() const;

    /// As Format::info(), at no cost.
    [[nodiscard]] const FormatInfo &infoOf(const Format &format) const;
    /// Null if there is none.
    [[nodiscard]] const Format *format(const QString &id) const;
    /// The formats whose extension the name has.
    [[nodiscard]] std::vector<const Format *> formatsNamedLike(const QString &fileName) const;

    /// The likeliest format; null if there is none.
    [[nodiscard]] const Format *identify(const Source &source) const;
    /// For a file of no known format, the error says what was found.
    [[nodiscard]] Result<Opened> open(const Source &source, Progress &progress) const;

    /// The best first.
    [[nodiscard]] std::vector<const Viewer *> viewersFor(const Subject &subject) const;
    /// The file in the shape of the first exporter with this id that applies; otherwise as it is.
    [[nodiscard]] File exported(const QString &exporterId, const File &file) const;

private:
    [[nodiscard]] bool isNamedLike(std::size_t format, const QString &fileName) const;
    [[nodiscard]] QString explain(const Source &source) const;

    Offer m_offer;
    /// Of each format. Kept because probing runs for every entry, and info() translates.
    std::vector<FormatInfo> m_infos;
};

} // namespace shoebox
