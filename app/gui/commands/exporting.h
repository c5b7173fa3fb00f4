#pragma once

#include "app/gui/session/session.h"
#include "formats/core/preview.h"

/// Commands that write something to the host and leave the images alone. Each asks where to.
namespace shoebox::gui {

void extractEntries(Session &session, const model::ImagePtr &image, const EntryIds &ids);
/// `name` is that of what the preview shows.
void exportPreview(Session &session, const std::shared_ptr<const Preview> &preview, const QString &name);
void exportProduct(Session &session, const model::ImagePtr &image, const Product &product);

/// Hands the image on show, as it is now, to the emulator of its machine.
void openInEmulator(Session &session);

} // namespace shoebox::gui
