#include "formats/core/sectors.h"

#include "formats/core/text.h"

#include <algorithm>

namespace shoebox {

std::optional<SectorId> SectorLayout::find(SectorAddress address) const
{
    const auto found = std::ranges::find(sectors, address, &SectorSlot::address);
    if (found == sectors.end())
        return std::nullopt;
    return static_cast<SectorId>(found - sectors.begin());
}

QString SectorLayout::numberText(SectorId id) const
{
    const int number = (*this)[id].address.sector;
    return hexPrefix ? *hexPrefix + hexDigits(static_cast<quint64>(number), 2) : QString::number(number);
}

QString SectorLayout::label(SectorId id) const
{
    const SectorAddress at = (*this)[id].address;
    const QString place = fill(QStringLiteral("%1/%2"), at.track, numberText(id));
    return sides > 1 ? fill(CoreText::tr("%1, side %2"), place, at.side) : place;
}

} // namespace shoebox
