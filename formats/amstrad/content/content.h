#pragma once

#include "formats/amstrad/cpc_file.h"
#include "formats/core/plugin.h"

/// Viewers and exporters for what is inside the files of a CPC.
namespace shoebox::amstrad {

/// The file that a viewer is shown, apart from its header.
struct Viewed : Unwrapped {
    /// In capitals, without the dot.
    QString extension;
    /// It comes from a disc or tape of this family, or has a header.
    bool isCpc = false;

    /// Nothing for a container, and for a file of another machine.
    [[nodiscard]] static std::optional<Viewed> of(const Subject &subject);
    [[nodiscard]] bool hasType(FileType type) const { return load && unprotected(load->type) == type; }
};

/// Text in the CPC's characters, up to its end mark, with line feeds and without control codes.
[[nodiscard]] QString decodedText(QByteArrayView bytes);

[[nodiscard]] std::unique_ptr<const Viewer> basicViewer();
[[nodiscard]] std::unique_ptr<const Viewer> textViewer();
[[nodiscard]] std::unique_ptr<const Viewer> screenViewer();
[[nodiscard]] std::unique_ptr<const Viewer> z80Viewer();
[[nodiscard]] std::unique_ptr<const Exporter> headerlessExporter();
[[nodiscard]] std::unique_ptr<const Exporter> textExporter();

} // namespace shoebox::amstrad
