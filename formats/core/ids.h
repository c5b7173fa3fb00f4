#pragma once

#include <QtGlobal>

#include <cstddef>
#include <type_traits>

namespace shoebox {

// Each is a position in a list that one container gives, and means nothing in another container.

enum class EntryId : quint32 {};  ///< in Listing::entries
enum class SectorId : quint32 {}; ///< in SectorLayout::sectors
enum class RegionId : quint32 {}; ///< in Container::regions()

template <class Id>
    requires std::is_enum_v<Id>
[[nodiscard]] constexpr std::size_t indexOf(Id id)
{
    return static_cast<std::size_t>(id);
}

} // namespace shoebox
