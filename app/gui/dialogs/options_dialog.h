#pragma once

#include "formats/core/registry.h"

class QWidget;

/// Dialogs that are generated from a description of options.
namespace shoebox::gui {

[[nodiscard]] std::optional<Options> askForOptions(QWidget *parent, const QString &title,
                                                   const Properties &options);

struct NewImage {
    const Format *format = nullptr;
    Options options;
};
/// Offers the formats of these media that can be created.
[[nodiscard]] std::optional<NewImage> askForNewImage(QWidget *parent, const QString &title,
                                                     const Registry &registry,
                                                     std::initializer_list<Medium> media);

} // namespace shoebox::gui
