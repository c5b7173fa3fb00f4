#pragma once

#include "formats/core/sectors.h"

#include <QPalette>
#include <QRectF>

class QPainter;

namespace shoebox::gui {

enum class Emphasis {
    None,
    InChain, ///< a number or a line is drawn over it
    Marked,
};

constexpr QColor pickedColour(0xF5, 0xA8, 0x2E);

/// One sector of a map. Each kind has a shape of its own as well as a colour.
void paintSector(QPainter &painter, const QPalette &palette, const QRectF &cell, const SectorUse &use,
                 Emphasis emphasis);

} // namespace shoebox::gui
