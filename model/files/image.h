#pragma once

#include "formats/core/registry.h"
#include "model/files/entry_index.h"

#include <mutex>

namespace shoebox::model {

class Image;
using ImagePtr = std::shared_ptr<const Image>;
using Password = std::optional<QString>;

/// Whether it is worth asking for a password, and trying again.
[[nodiscard]] inline bool wantsPassword(const Error &error)
{
    return error.kind == ErrorKind::PasswordNeeded || error.kind == ErrorKind::WrongPassword;
}

/// An open container together with where it lies: on the host, or in an entry of another image.
///
/// Like containers, images never change. An edit gives a new image with a new line of ancestors, which is how
/// a change travels out to the host file.
class Image : public std::enable_shared_from_this<Image> {
public:
    struct Origin {
        QString name;
        Password password;
        ImagePtr parent;
        EntryId slot{};
    };

    Image(const Registry &registry, Opened opened, Origin origin);

    [[nodiscard]] const Registry &registry() const { return m_registry; }
    [[nodiscard]] const Format &format() const { return *m_opened.format; }
    [[nodiscard]] const FormatInfo &info() const { return m_registry.infoOf(format()); }
    [[nodiscard]] const Container &container() const { return *m_opened.container; }
    [[nodiscard]] const ContainerPtr &sharedContainer() const { return m_opened.container; }
    [[nodiscard]] const Listing &listing() const { return container().listing(); }
    // These three are worked out once, when first asked for.
    [[nodiscard]] const EntryIndex &index() const;
    /// Empty unless it is a disk.
    [[nodiscard]] const std::vector<SectorUse> &usage() const;
    [[nodiscard]] const std::vector<Region> &regions() const;
    [[nodiscard]] bool can(Capability capability) const;

    [[nodiscard]] const QString &name() const { return m_origin.name; }
    [[nodiscard]] const Password &password() const { return m_origin.password; }
    /// Null for a host file.
    [[nodiscard]] const ImagePtr &parent() const { return m_origin.parent; }
    [[nodiscard]] EntryId slot() const { return m_origin.slot; }
    [[nodiscard]] ImagePtr root() const;
    /// The slots that lead from the root to this image.
    [[nodiscard]] EntryIds route() const;
    /// Why nothing in here can be changed, if an image around it is read-only.
    [[nodiscard]] std::optional<QString> lockedByAncestor() const;
    /// Whether this is a file of a set other than its first, so that a walk would meet the content twice.
    [[nodiscard]] bool isLaterPart() const;

    /// The format that an entry's content has, if it is one that expands in place.
    [[nodiscard]] const Format *identifyEntry(EntryId id, const Blob &content) const;
    [[nodiscard]] Result<ImagePtr> openEntry(EntryId id, const Password &password, Progress &progress) const;
    /// For content that has been read already. Null if it is no container.
    [[nodiscard]] Result<ImagePtr> openContent(EntryId id, const Blob &content, const Password &password,
                                               Progress &progress) const;
    /// What lies inside mere compression; otherwise this image.
    [[nodiscard]] ImagePtr unwrapped(Progress &progress) const;

    /// This image holding `edited`, saved out through each parent.
    [[nodiscard]] Result<ImagePtr> with(const Edited &edited, Progress &progress) const;
    /// The image at the same route below a later state of the root.
    [[nodiscard]] Result<ImagePtr> below(const ImagePtr &laterRoot, Progress &progress) const;

private:
    template <class T>
    class Lazy {
    public:
        const T &get(const auto &make) const
        {
            std::call_once(m_once, [&] { m_value.emplace(make()); });
            return *m_value;
        }

    private:
        mutable std::once_flag m_once;
        mutable std::optional<T> m_value;
    };

    [[nodiscard]] Source sourceOf(EntryId id, const Blob &content, const Password &password) const;
    [[nodiscard]] std::optional<EntryId> siblingOf(EntryId id, const QString &name) const;
    [[nodiscard]] Edited storing(EntryId id, const Container &child, Progress &progress) const;

    const Registry &m_registry;
    Opened m_opened;
    Origin m_origin;
    Lazy<EntryIndex> m_index;
    Lazy<std::vector<SectorUse>> m_usage;
    Lazy<std::vector<Region>> m_regions;
};

} // namespace shoebox::model
