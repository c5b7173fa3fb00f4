#pragma once

#include "formats/core/viewer.h"

#include <QtPlugin>

namespace shoebox {

class Registry;

/// An image to try the program on, built on request.
struct Sample {
    QString fileName;
    std::function<Result<Blob>(const Registry &)> build;
};

/// What a plugin adds. Among equally sure formats or viewers, the earlier one wins.
struct Offer {
    std::vector<std::unique_ptr<const Format>> formats;
    std::vector<std::unique_ptr<const Viewer>> viewers;
    std::vector<std::unique_ptr<const Exporter>> exporters;
    /// For the text column of the hex editor.
    std::vector<const Charset *> charsets;
    std::vector<Sample> samples;
};

class Plugin {
public:
    virtual ~Plugin() = default;
    virtual void offer(Offer &offer) const = 0;
};

} // namespace shoebox

/// The number rises with any change to the headers of formats/core that breaks built plugins.
#define SHOEBOX_PLUGIN_IID "org.shoebox.Plugin/1"
Q_DECLARE_INTERFACE(shoebox::Plugin, SHOEBOX_PLUGIN_IID)
