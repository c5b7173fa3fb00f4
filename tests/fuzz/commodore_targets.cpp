#include "formats/commodore/geos_file.h"
#include "formats/core/byte_writer.h"
#include "tests/formats/commodore/disk/disk_support.h"
#include "tests/formats/commodore/machine/snapshot_file.h"
#include "tests/formats/commodore/sid/sid_files.h"
#include "tests/fuzz/commodore_inputs.h"
#include "tests/fuzz/drivers.h"

namespace shoebox::fuzz {
namespace {

using namespace test;

/// The first byte of the data chooses the name, and the rest is the file.
File namedFile(const Trial &trial, const QStringList &names)
{
    return {names[byteAt(trial.data, 0) % names.size()], trial.data.mid(1)};
}

QByteArray namedSeed(const QStringList &names, const QString &name, const QByteArray &bytes)
{
    return static_cast<char>(names.indexOf(name)) + bytes;
}

void examineAndEdit(Trial &trial, const Source &source)
{
    // Each driver gets all the choices.
    const Choices choices = trial.choices;
    examine(trial, source);
    trial.choices = choices;
    edit(trial, source);
}

// Disks

bool hasFileInDirectory(const Container &disk)
{
    const std::vector<SectorUse> usage = disk.sectors()->usage();
    const auto isDirectory = [&](SectorId id) { return usage[indexOf(id)].role == SectorRole::Directory; };
    for (std::size_t i = 0; i < disk.listing().entries.size(); ++i) {
        if (disk.listing().entries[i].kind != EntryKind::Folder &&
            std::ranges::any_of(disk.sectors()->chain(static_cast<EntryId>(i)), isDirectory))
            return true;
    }
    return false;
}

/// A file that runs through the directory changes with every edit, so there edits only have to end well.
void editDisk(Trial &trial, const Source &source)
{
    const std::vector<Opened> opened = openAll(trial, source);
    if (opened.empty() || !hasFileInDirectory(*opened.front().container))
        return edit(trial, source);
    const ContainerPtr &disk = opened.front().container;
    const auto id = static_cast<EntryId>(trial.choices.below(disk->listing().entries.size()));
    std::ignore = disk->remove(std::array{id});
    std::ignore = disk->replace(id, trial.choices.content());
    std::ignore = add(disk, "new.prg", trial.choices.content());
    std::ignore = disks::repaired(disk, disks::Repairs::All);
}

void runEncodedDisk(Trial &trial)
{
    if (trial.choices.flag())
        editDisk(trial, encodedDisk(trial.data));
    else
        examine(trial, encodedDisk(trial.data));
}

// Files and archives

QStringList archiveNames()
{
    return {"a.lnx", "a.cpk", "a.t64", "a.p00", "a.r00", "a.prg", "a.cvt"};
}

void runArchive(Trial &trial)
{
    const File file = namedFile(trial, archiveNames());
    examineAndEdit(trial, {file.hostName, file.data});
}

QByteArrayList archiveSeeds()
{
    const QStringList names = archiveNames();
    const auto filled = [](const QString &format, const std::vector<File> &files) {
        return saved(must(disks::addFiles(create(format), files)));
    };
    const File program{"one.prg", "\x01\x08" + randomBytes(20) + QByteArray(9, '\xF7')};
    const File text{"two.seq", QByteArray("TEXT\r\x0E")};
    const QByteArray lynx = filled("lynx", {program, {"r.l02", QByteArray("abcd")}, text});
    QByteArray t64 = filled("t64", {program, text});
    ByteWriter(t64, 0x22).u16le(3);
    const QByteArray p00 = filled("p00", {program});
    return {
        namedSeed(names, "a.lnx", lynx),
        namedSeed(names, "a.lnx", QByteArray(" 1  LYNX BY EXCESS\r 1 \rA\r 1\rP\r").leftJustified(260, '\1')),
        namedSeed(names, "a.cpk", filled("cpk", {program, text})),
        namedSeed(names, "a.t64", t64),
        namedSeed(names, "a.t64",
                  t64.left(0xA0).replace(0x48, 4, QByteArray("\xA0\0\0\0", 4)) + randomBytes(40)),
        namedSeed(names, "a.p00", p00),
        namedSeed(names, "a.r00", p00),
        namedSeed(names, "a.prg", must(program.data.readAll())),
        namedSeed(names, "a.cvt", disks::vlirFile(10)),
        namedSeed(names, "a.cvt", must(commodore::buildCvt({.name = "Plain", .data = "data"})))};
}

// Cartridges, snapshots and SID logs

QByteArrayList machineSeeds()
{
    const std::vector<File> chips{{"bank0-8000.rom", randomBytes(40)},
                                  {"bank1-a000.flash", randomBytes(9)},
                                  {"bank2-e000.ram", QByteArray()}};
    QByteArray withProgram = snapshot(1, 0);
    ByteWriter(withProgram, snapshotHeaderSize + 0x2B).u16le(0x0101).u16le(0x010A);
    ByteWriter(withProgram, snapshotHeaderSize + 0x101).u16le(0x0107).u16le(10).u8(0x80);
    return {saved(must(disks::addFiles(create("crt"), chips))),
            saved(must(disks::addFiles(create("crt", {{"hardware", "easyflash"}}), chips))),
            saved(create("crt")),
            withProgram.left(0x220),
            withProgram,
            noteLog(palLogClock)};
}

// Viewers

QStringList viewedNames()
{
    return {"a.prg", "a.seq", "a.l05", "a.lfe", "a", "memory"};
}

/// Pictures have fixed, large sizes, so a choice can repeat the data up to one.
void runViewers(Trial &trial)
{
    constexpr std::array<qsizetype, 8> sizes{0, 0, 0, 1002, 9009, 9218, 10003, 10018};
    File file = namedFile(trial, viewedNames());
    const QByteArray bytes = must(file.data.readAll());
    if (const qsizetype size = trial.choices.among(sizes); size > 0 && !bytes.isEmpty())
        file.data = bytes.repeated(size / bytes.size() + 1).left(size);
    std::optional<qint64> address;
    if (file.hostName == u"memory")
        address = static_cast<qint64>(trial.choices.below(0x10000));
    else if (file.hostName != u"a" && trial.choices.flag())
        file.attributes = {{"cbm.name", "41"}, {"cbm.type", "SEQ"}};
    viewFile(trial, std::move(file), {}, address);
}

QByteArrayList viewerSeeds()
{
    const QStringList names = viewedNames();
    const auto program = [&](int address, const QByteArray &body) {
        QByteArray bytes;
        ByteWriter(bytes).u16le(address).bytes(body);
        return namedSeed(names, "a.prg", bytes);
    };
    const auto basic = [&](int address, const QByteArray &line) {
        QByteArray body;
        ByteWriter(body).u16le(address + line.size() + 5).u16le(10).bytes(line).repeat(3, 0);
        return program(address, body + QByteArray::fromHex("a900 8d20d0 20d2ff d0f6").repeated(4));
    };
    return {basic(0x0801, "\x9E\xC2(43)\xAA"
                          "256\xAC\xC2(44)\xAA"
                          "26"),
            basic(0x1C01, "\x99\"\x93\xC8I\":\xFE\x02:\x83 A:\x8F \xFF"),
            program(0x6000, QByteArray("\xFE\x55\0", 3).repeated(39) + QByteArray(17, '\1')),
            program(0x5C00, QByteArray("\xFE\x0F\0", 3).repeated(36)),
            program(0x2000, QByteArray::fromHex("183c667e66666600").repeated(32)),
            program(0x0400, QByteArray(1000, ' ')),
            program(0x8000, "\x09\x80\x09\x80\xC3\xC2\xCD"
                            "80\x60"),
            namedSeed(names, "a.seq",
                      "\x93\x0E\x05\xC8"
                      "ELLO\r\x12\x11\x1D\x9D\x91\x14\x94\x13TEXT\r"),
            namedSeed(names, "a.l05", QByteArray("ONE\0\0\xFF\0\0\0\0TH", 12)),
            namedSeed(names, "a", disks::vlirFile(10).left(330)),
            namedSeed(names, "a", tinyTune("PSID")),
            namedSeed(names, "a", tinyTune("RSID"))};
}

} // namespace

std::vector<Target> commodoreTargets()
{
    const QStringList dumps{"d64", "d71", "d81", "d80", "d82", "x64"};
    return {
        {.name = "cbm_disks",
         .formats = dumps,
         .run = [](Trial &trial) { examine(trial, patchedDisk(trial.data)); },
         .seeds = patchedDiskSeeds},
        {.name = "cbm_disk_edits",
         .formats = dumps,
         .run = [](Trial &trial) { editDisk(trial, patchedDisk(trial.data)); },
         .seeds = patchedDiskSeeds},
        {.name = "cbm_encoded_disks",
         .formats = {"g64", "zipcode"},
         .run = runEncodedDisk,
         .seeds = encodedDiskSeeds},
        {.name = "cbm_archives",
         .formats = {"lynx", "cpk", "t64", "p00", "prg", "cvt"},
         .run = runArchive,
         .seeds = archiveSeeds},
        {.name = "cbm_tapes",
         .formats = {"tap"},
         .viewers = {"pulses", "tape_sound"},
         .run = [](Trial &trial) { examine(trial, scriptedTape(trial.data)); },
         .seeds = scriptedTapeSeeds},
        {.name = "cbm_tape_edits",
         .formats = {"tap"},
         .run = [](Trial &trial) { edit(trial, scriptedTape(trial.data)); },
         .seeds = scriptedTapeSeeds},
        {.name = "cbm_machines",
         .formats = {"crt", "snapshot", "sidlog"},
         .viewers = {"snapshot_screen", "sid_sound", "sid_writes"},
         .run =
             [](Trial &trial) {
                 examineAndEdit(trial, {"a", trial.data});
             },
         .seeds = machineSeeds},
        {.name = "cbm_viewers",
         .viewers = {"rel", "geos_icon", "6502", "cbm_basic", "koala", "art_studio", "advanced_art_studio",
                     "doodle", "screen_dump", "petscii", "charset", "sprites", "sid_tune"},
         .run = runViewers,
         .seeds = viewerSeeds}};
}

} // namespace shoebox::fuzz
