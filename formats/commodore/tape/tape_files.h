#pragma once

#include "formats/commodore/cbm_file.h"
#include "formats/commodore/tape/rom_blocks.h"
#include "formats/commodore/tape/tape_header.h"

namespace shoebox::commodore::tape {

/// The worst that is wrong with a file. From BadHeader on, its data cannot be trusted.
enum class Fault {
    None,
    /// A block was read from one copy, or pieced together.
    BadCopy,
    /// The data is sound, but not as long as the header says.
    OtherLength,
    /// A SEQ file that was never closed, or has lost its last blocks.
    NoEndMark,
    BadHeader,
    BadData,
    CutShort,
    NoData,
};

struct TapeFile {
    /// Positions in the tape's list of blocks, the header first.
    std::vector<std::size_t> blocks;
    CbmType type = CbmType::Prg;
    /// A program starts with its load address.
    QByteArray data;
    Fault fault = Fault::None;

    [[nodiscard]] bool isDamaged() const { return fault >= Fault::BadHeader; }
};

/// All blocks of all loaders in the order of the tape, each with its role.
[[nodiscard]] std::vector<Block> findBlocks(const PulseTrain &train,
                                            const std::vector<RomRecording> &recordings);
[[nodiscard]] std::vector<TapeFile> assembleFiles(const std::vector<Block> &blocks);

/// The reverse of assembleFiles(): the payloads of the data blocks of a file. Fills in what `header` says
/// about them. A program must have its load address.
[[nodiscard]] std::vector<QByteArray> splitFile(const QByteArray &data, Header &header);

} // namespace shoebox::commodore::tape
