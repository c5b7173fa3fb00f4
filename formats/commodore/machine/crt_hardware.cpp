#include "formats/commodore/machine/crt_image.h"

#include <QRegularExpression>

namespace shoebox::commodore::crt {

const std::vector<Choice> &hardwareTypes()
{
    // Product names, so not translated. The numbers are VICE's.
    // clang-format off
    static constexpr std::array names{
        /*  0 */ "Normal", "Action Replay V5", "KCS Power", "Final Cartridge III", "Simons' BASIC",
        /*  5 */ "Ocean", "Expert", "Fun Play", "Super Games", "Atomic Power",
        /* 10 */ "Epyx FastLoad", "Westermann", "REX Utility", "Final Cartridge I", "Magic Formel",
        /* 15 */ "C64 Games System", "Warp Speed", "Dinamic", "Zaxxon", "Magic Desk",
        /* 20 */ "Super Snapshot V5", "Comal 80", "Structured BASIC", "ROSS", "Dela EP64",
        /* 25 */ "Dela EP7x8", "Dela EP256", "REX EP256", "Mikro Assembler", "Final Cartridge Plus",
        /* 30 */ "Action Replay MK4", "Stardos", "EasyFlash", "EasyFlash Xbank", "Capture",
        /* 35 */ "Action Replay MK3", "Retro Replay", "MMC64", "MMC Replay", "IDE64",
        /* 40 */ "Super Snapshot V4", "IEEE-488", "Game Killer", "Prophet64", "EXOS",
        /* 45 */ "Freeze Frame", "Freeze Machine", "Snapshot 64", "Super Explode V5", "Magic Voice",
        /* 50 */ "Action Replay MK2", "MACH 5", "Diashow-Maker", "Pagefox", "Kingsoft",
        /* 55 */ "Silverrock 128K", "Formel 64", "RGCD", "RR-Net MK3", "Easy Calc Result",
        /* 60 */ "GMod2", "MAX Basic", "GMod3", "ZIPP-CODE 48", "Blackbox V8",
        /* 65 */ "Blackbox V3", "Blackbox V4", "REX RAM-Floppy", "BIS-Plus", "SD-BOX",
        /* 70 */ "MultiMAX", "Blackbox V9", "Lt. Kernal", "RAMLink", "Drean",
        /* 75 */ "IEEE Flash! 64", "Turtle Graphics II", "Freeze Frame MK2", "Partner 64", "Hyper-BASIC",
        /* 80 */ "Universal Cartridge 1", "Universal Cartridge 1.5", "Universal Cartridge 2",
                 "BMP Data Turbo 2000", "Profi-DOS",
        /* 85 */ "Magic Desk 16K", "Megabyter",
    };
    // clang-format on
    static const std::vector<Choice> choices = [] {
        const QRegularExpression separators(QStringLiteral("[^a-z0-9]+"));
        std::vector<Choice> all;
        all.reserve(names.size());
        for (const QString name : names)
            all.push_back({name.toLower().replace(separators, QStringLiteral("_")), name});
        return all;
    }();
    return choices;
}

} // namespace shoebox::commodore::crt
