#include "model/inspect/previews.h"

#include "model/inspect/descriptions.h"

namespace shoebox::model {

Subject subjectFor(File file, ContainerPtr container)
{
    QByteArray bytes = file.data.head(Subject::limit);
    return {std::move(container), std::move(file), std::move(bytes)};
}

Subject subjectFor(const Image &image, EntryId id, const Blob &content)
{
    File file = image.container().describe(id);
    file.data = content.mid(0, image.container().trueSize(id));
    Subject subject = subjectFor(std::move(file), image.sharedContainer());
    subject.address = image.listing()[id].address;
    return subject;
}

Subject subjectFor(const Image &image)
{
    if (image.info().medium == Medium::SingleFile && image.listing().entries.size() == 1) {
        Progress unwatched;
        if (const auto content = image.container().content(EntryId{}, unwatched))
            return subjectFor(image, EntryId{}, *content);
    }
    return {image.sharedContainer()};
}

Preview directoryPreview(const Image &image, std::optional<EntryId> folder)
{
    if (const auto screen = image.container().directory(folder))
        return ScreenText{*screen, screen->text()};
    return PlainText{plainListing(image, image.index().withDescendants(image.index().childrenOf(folder)))};
}

} // namespace shoebox::model
