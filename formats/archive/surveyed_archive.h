#pragma once

#include "formats/archive/survey.h"
#include "formats/core/path_archive.h"

namespace shoebox::archive {

/// What ZIP, tar, 7z and LHA share: all edited copies refer to one `Directory` of the original.
template <class Self, class Directory>
class SurveyedArchive : public PathArchive {
public:
    struct Basis {
        Directory directory;
        QString restriction;
    };

    SurveyedArchive(Blob data, PathTree members, std::shared_ptr<const Basis> basis)
        : PathArchive(std::move(data), std::move(members))
        , m_basis(std::move(basis))
    {
    }

    [[nodiscard]] static Result<ContainerPtr> make(const Blob &data, Directory found, Survey &survey)
    {
        SB_ASSIGN(PathTree members, survey.takeTree());
        auto basis = std::make_shared<const Basis>(Basis{std::move(found), survey.restriction()});
        return std::make_shared<const Self>(data, std::move(members), std::move(basis));
    }

    [[nodiscard]] QString restriction() const final { return m_basis->restriction; }

protected:
    [[nodiscard]] const Directory &stored() const { return m_basis->directory; }

    [[nodiscard]] Edited withTree(PathTree changed) const override
    {
        return std::make_shared<const Self>(original(), std::move(changed), m_basis);
    }

    /// The origin of an entry that still has its stored content.
    [[nodiscard]] std::optional<std::size_t> storedOrigin(EntryId id) const
    {
        const Member *found = member(id);
        return found && !found->data ? found->origin : std::nullopt;
    }

private:
    std::shared_ptr<const Basis> m_basis;
};

} // namespace shoebox::archive
