#include "formats/core/screen.h"

namespace shoebox {

QString Screen::text() const
{
    QString all;
    for (const ScreenLine &line : lines) {
        for (const Cell &cell : line.cells)
            all += charset->character(cell.byte).value_or(u'·');
        while (all.endsWith(u' '))
            all.chop(1);
        all += u'\n';
    }
    return all;
}

} // namespace shoebox
