#pragma once

#include "formats/commodore/cbm_file.h"
#include "formats/commodore/content/memory_image.h"
#include "formats/core/viewer.h"

namespace shoebox::commodore {

/// What is known of a subject before its content is judged. It borrows the subject's bytes.
struct ViewedFile {
    enum class Kind {
        /// A container, or a file of another machine: no Commodore viewer applies.
        Foreign,
        /// Nothing tells where it is from, so only its content can speak for a viewer.
        Untyped,
        /// A PRG file.
        Program,
        /// A SEQ, USR, REL or DEL file.
        Data,
        /// A cartridge chip or a memory dump: it has an address, but not in its first two bytes.
        Memory,
        /// A GEOS file in CVT form.
        Geos,
    };

    Kind kind = Kind::Foreign;
    /// Of a REL file; otherwise 0.
    int recordSize = 0;
    /// Where LOAD puts it.
    MemoryImage memory;

    [[nodiscard]] static ViewedFile of(const Subject &subject);

    /// Whether it is known to belong into a Commodore's memory.
    [[nodiscard]] bool isLoadable() const { return kind == Kind::Program || kind == Kind::Memory; }
    /// Whether its first two bytes may be a load address.
    [[nodiscard]] bool mayBeProgram() const
    {
        return kind == Kind::Program || kind == Kind::Data || kind == Kind::Untyped;
    }
};

} // namespace shoebox::commodore
