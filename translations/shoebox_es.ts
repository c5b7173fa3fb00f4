<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>shoebox::CoreText</name>
    <message>
        <source>Writing failed: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data ends too early.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading failed: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program has cut the file short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has %1; the limit for this is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This format does not allow that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 can be read, but not created.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be a name in an archive: a name is not empty, “.” or “..”, and holds no slash.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name in an archive takes at most %1 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be both a file and a folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name “%1” is taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name that was stored under DOS cannot hold a backslash.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the content of a file can be replaced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modified</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Paths that lead out of the archive are shown inside it, with “__” for “..”: %n member(s), starting with “%1”.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Parts of paths that are empty or “.” are not shown: %n member(s), starting with “%1”.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>A path in it has %1 levels of folders; the limit is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has more than %1 entries, which is the limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 takes a number from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 takes “yes” or “no”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 takes one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 takes at most %n character(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 takes the content of a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has characters that %2 lacks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no “%1” here, and nothing else to set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no “%1” here. What can be set: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was skipped: it is built for %2, and this program has %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was skipped: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second format with the id “%1” was skipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>This is no image or archive that Shoebox knows: it has %n byte(s) and starts with %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1, side %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing a temporary file failed: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The sound is too long for a WAV file.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::amstrad::Tr</name>
    <message>
        <source>BASIC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Protected BASIC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Binary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Protected binary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ASCII</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is no type of a CPC file. The types are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loads at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AMSDOS header: user</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AMSDOS header: name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load address: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length in 16 bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entry address: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checksum of the header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without the AMSDOS header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>UTF-8 text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The inks are up to 16 numbers from 0 to 26, with commas between them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CPC screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0: 16 colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1: 4 colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2: 2 colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locomotive BASIC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CP/M text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Z80 disassembly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Origin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>; The rest lies beyond the 64K that a Z80 can address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n track(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>2 sides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disc has no CP/M directory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>user %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>“%1” holds %n byte(s) beyond the length in its header, which a copy on the host lacks.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1K free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disc has no CP/M directory, so only its sectors can be edited.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The directory is damaged, and this change would hide a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Archived</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>deleted mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header of “%1” lies in a block that another file has too. Repair the disc first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A part of the directory cannot be read, so it is unknown which blocks are free.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The disc is short of %n block(s) of %1K: it has %2 free, and %3 are needed.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The directory is short of %n entry(ies).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is no CP/M name, which is 1 to 8 ASCII characters, with up to 3 more after a dot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A CP/M name cannot contain “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extent %2 of “%1” is missing from the directory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extent %2 of “%1” is in the directory twice; the first is read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record count in extent %2 of “%1” does not agree with its blocks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>“%1” lists %n block(s) out of range, first block %2; zeros are read instead.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” is cross-linked with “%3” in %n block(s), first in block %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The image lacks sectors in %n block(s) of “%1”, first in block %2; zeros are read instead.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” has read errors in %n block(s), first in block %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Store the file as it reads now, with zeros for what is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the second entry, and keep any data that only it lists in a new file RESCUED.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the entry agree with what the file reads as, and keep any data in blocks left over in a new file RESCUED.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the file blocks of zeros in their place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the file its own copy of the shared blocks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The header of “%1” claims %n byte(s), but the file holds only %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Set the length in the header to %1. The data stays.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>No entries can be read in %n sector(s) of the directory, so files may be missing.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The directory has %n entry(ies) of no file in users 0 to 15, first entry %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is damaged. Repair or remove it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>directory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not blank</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reserved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unused entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disc label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time stamps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name, with flags in bit 7: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extent: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>also used by “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is no longer marked as protected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has %2, which is more than any CP/M disc holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User %1 has a file “%2” already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>It loses %n byte(s) beyond the length in its header.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The name is changed to one that CP/M accepts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n block(s) left</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>only the first %1 left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>perhaps overwritten by another deleted file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>complete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is left of “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>weak, with %n reading(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>CRC error in the data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CRC error in the ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>data not found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>short, with %1 of %2 bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The image is cut off: it holds %1 of its %n track(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Extended DSK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DSK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Creator</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The header is damaged in %n track(s), first in track %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The file has no whole DSK header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The DSK header claims %n side(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Track %1 holds more data than a track of a DSK can.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The true length of %n short sector(s) is lost to padding.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A DSK has no room for %n track(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only the first reading of %n weak sector(s) is kept.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The gap bytes after %n sector(s) are lost.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The CRC errors and other read errors of %n sector(s) are lost.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The unusual gap length, filler byte or recording mode of %n track(s) is lost.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Cylinder (C)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Head (H)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sector (R)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size code (N)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deleted mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes stored</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The disc has %n irregular sector(s), first %1: %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Xexor ARC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>old</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AMSDOS header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive byte</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-sided</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Head</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-stepped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not start with a range of tracks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sector %1 needs %2 bytes, and an ARC holds at most %3 for a sector.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disc has no tracks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>An ARC has no room for %n track(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2K free)</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Data outside the tracks is lost: %n byte(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Amstrad CPC disc (Extended DSK)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amstrad CPC disc (standard DSK)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amstrad CPC disc (Xexor ARC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a SEA ARC archive, as used on MS-DOS and CP/M, which is not supported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a C64 ARC archive, which is not supported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>CDT, %n block(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The tape has jumps that count blocks, so no block can come, go or move.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1000 baud</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2000 baud</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The block of a custom loader has no name to change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A damaged file cannot be given new data. Remove it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The block of a custom loader can only be replaced by a whole CDT block.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot move, since a group or a loop starts or ends inside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baud</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>header %2 of “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>data %2 of “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unread rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amstrad CPC tape (CDT)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no whole CDT header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Block %1 is cut off or damaged, which leaves %n byte(s) unread.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” has a CRC error or too little data in %n block(s), first in its block %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” lacks its block %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file header in block %1 has a CRC error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tape ends after the file header in block %1, without its data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>A file of this type holds at most %1 bytes on tape, and this one has %n byte(s) more.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The file is stored unscrambled, since a tape only marks it as protected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The file loses %n byte(s) beyond the length in its header.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The name becomes “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is no name for a tape, which takes up to %2 characters of the CPC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard speed data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turbo data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pure data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direct recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSW recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generalised data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Jump</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loop start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loop end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Message</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Archive information</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emulation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Custom information</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joint of two files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pause in ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tape has more than %1 blocks.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::archive::Tr</name>
    <message>
        <source>Packing failed: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory to unpack it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shoebox reads LHA archives, but does not write them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its first header is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header at byte %1 is cut off or damaged, so members may be missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The archive lacks its end marker; it may be cut off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs a dictionary of more than %1, which is the limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compressing failed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code page 437</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 packs files of up to %2 into this format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ZIP archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gzip file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bzip2 file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>xz file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tar archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>7z archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LHA archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solid blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 What survives of the first files is shown in one piece, unchecked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The archive is read-only, because its header holds more than Shoebox can keep, such as the deletions of an update.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings of its method are damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its data would lie beyond the end of the archive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is cut off, and the list of its members lay at its end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing failed: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its data does not match its checksum (CRC).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It holds more data than the archive says.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its data is damaged: the last %1 cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The archive is read-only, because it is damaged. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 Shoebox also cannot read %n other member(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The archive is read-only, because one of its members cannot be read. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is encrypted, and Shoebox does not decrypt this format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is packed with the method “%1”, which Shoebox cannot unpack.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It claims a size of %1, which %2 of packed data cannot give.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is cut off; only the part before the cut survives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CRC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Permissions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is a hard link, and would lose its content. Remove it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packing failed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header at byte %1 is damaged, so members may be missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other data follows the end of the archive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The archive is cut off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is a sparse file, which Shoebox cannot unpack.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is the rest of a file that starts in another volume.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The compressed data is damaged, or does not match its checksum (CRC).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The compressed data is followed by %1 of something else.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is read-only, because it is damaged. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name is not kept: %1 stores none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A file packed with %1 holds exactly one file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be the name in a gzip file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It unpacks to more than %1, which is the limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its header is cut off or damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The archive counts %1 members, but its directory lists %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its members claim the same data many times over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some members overlap each other or the archive&apos;s directory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is one part of a split archive, or its end is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The archive&apos;s directory is cut off or damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 No member was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The members shown were found by their own headers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its header is not where the archive&apos;s directory says.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The path is too long for a ZIP archive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list of its members is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::cli::Tr</name>
    <message>
        <source>The catalog was damaged, and has been rebuilt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files: %1 read, %2 unchanged, %3 gone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--duplicates takes “files” or “disks”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no catalog yet; “shoebox-cli index DIR” makes one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the formats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List directories</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the properties of a container or an entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change properties</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy files to the host</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print an entry&apos;s bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print a preview, or write it as text, PNG, WAV or CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create a blank image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add host files, or entries of other images</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete entries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename an entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write an image in another format; with -o DIR, many</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print or overwrite a sector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read everything and report what is wrong</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List deleted files, or restore one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the files and sectors that differ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find text or bytes in files and sectors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build or refresh the catalog</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the PATHs in the catalog whose names contain TEXT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert even if something cannot be kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>raw, p00, text, headerless, or a product that info lists.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another catalog than the user&apos;s own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only what exists more than once, in groups.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace what has the same name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the folders out of the catalog.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A format, as “formats” lists it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the SHA-256 of each entry and of all sectors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TEXT is bytes in hex.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the properties, not the bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number a new file whose name is taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop after this many hits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new entry&apos;s name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opens encrypted archives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The password is this file&apos;s first line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For files that have records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Descend into nested containers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carry out the repairs that are safe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also those that are made on request only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only files or disks that are identical to this one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An option of the format or viewer; may be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0 or 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A file type, as “list” shows it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this viewer, not the best.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the viewers that apply, the best first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overwrite the sector with this file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was written. To convert in spite of these losses, add --allow-loss.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is itself one of the inputs, and is not replaced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give SOURCE DEST, or any number of inputs with --format ID -o DIR.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--name goes with exactly one file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” exists already; use --force, --keep-both or --name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the image itself; name an entry in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a folder; name a whole image or archive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sector %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the first %1 hits are shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Here --as takes one of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say where to with -o DIR.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This holds files; name one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is damaged; this is what could be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>repaired</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deleted files cannot be brought back here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no deleted file “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no format “%1”; “shoebox-cli formats” lists them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one with --format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not of the form KEY=VALUE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>read, write, create</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>read, write</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: shoebox-cli COMMAND [ARGUMENTS]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A PATH continues into containers: demos.zip/side-a.d64/intro.
Exit status: 0 done; 1 done, but the input is damaged; 2 refused or failed.
“shoebox-cli COMMAND --help” lists a command&apos;s options.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: shoebox-cli %1 %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no command “%1”; “shoebox-cli --help” lists them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output cannot be written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it with --password or --password-file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in the way: it is a link, which could lead anywhere.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“extract --as” makes: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A %1 has no sectors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no sector %1 on track %2, side %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either --write or --set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Directory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No such viewer applies. These do: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a picture (%1); write it with -o FILE.png.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 % done; Ctrl+C cancels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working; Ctrl+C cancels</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::commodore::Tr</name>
    <message>
        <source>The GEOS file is stored as a plain file in CVT form.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 It is stored as a plain file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a Commodore file type. Use PRG, SEQ, USR, REL or DEL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A GEOS file cannot have the type %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a REL file has a record size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This format has no separator lines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This format cannot hold a REL file: it has no place for the record size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A REL file needs a record size from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A file of type %1 cannot be stored here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type %1 becomes %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The block count that the line shows is not kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is no longer locked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is no longer marked as unclosed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name is cut to &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name becomes &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With %1, the file is too large for any Commodore format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What its tape header holds after the name is not kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From offset %1 on, the archive is cut off or holds no readable file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The archive is cut off within &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An empty name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CPK archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PC64 files (P00)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name in this format cannot contain the byte $%1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loads at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rewrite it with only what can be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of this file is missing or unreadable, and an edit would hide that. Repair it first, or copy its files out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After this change, the files would not read back exactly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The REL file &quot;%1&quot; has the impossible record size %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The start of the Lynx directory is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Directory blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lynx archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a cartridge for the Atari Lynx, not a Commodore Lynx archive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This Lynx archive is cut off or damaged before its first entry.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a Commodore Lynx archive. Cartridges for the Atari Lynx have the same extension.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The archive is cut off: &quot;%1&quot; lacks its last %n byte(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The archive is cut off before its last %n file(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The directory is unreadable or cut off from entry %1 of %2 on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The archive is cut off within its directory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>A %1 file holds one file, so there is no room for %n more.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>A PRG file holds one program and no name: it is called after the host file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A PRG file cannot be empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commodore program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A PC64 file holds one file, whose type is the first letter of the host file&apos;s extension.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The extension .%1 stands for the type %2; a %3 file needs .%4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type %1 becomes %2. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PC64 file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PC64 file ends within its header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a GEOS file can be stored as CVT.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GEOS file (CVT)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tape name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Directory slots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A T64 cannot hold a file of less than two bytes: it keeps the first two as a load address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>A T64 takes a file&apos;s first two bytes as its load address, and from $%1 this one would run %n byte(s) past the end of memory.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>T64 tape archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The T64 image is cut off before its first file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>&quot;%1&quot; lacks its last %n byte(s): the image is cut off, or the end address $%2 is wrong.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Make the file end where the image does</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The end address of &quot;%1&quot; is $%2, but its data ends at $%3, which is used instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The same goes for %n more file(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Write the true end addresses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the true counts into the header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header gives the number of directory slots as %1, but it is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header gives the number of files as %1, but it is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The directory marks %n blank slot(s) as used.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Mark the blank slots as free</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The image is cut off or damaged: it lacks the data of %n file(s), starting with &quot;%1&quot;.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The directory lacks room for %n file(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Commodore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its lock is not kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That it is unclosed is not kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; has a character that %2 lacks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; has %2 characters; a Commodore name holds at most %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commodore BASIC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not start with a line of BASIC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Koala picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Art Studio picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Advanced Art Studio picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Doodle picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BASIC line %1 calls %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cartridge starts at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reset vector points to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>6502 disassembly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds no code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file lies at %1-%2, so nothing starts at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file lies at %1-%2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>This leaves out %n byte(s) beyond $FFFF.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>What lies before %1:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GEOS icon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no GEOS icon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PETSCII text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no record %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text takes %1 bytes, but a record of this file holds only %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A REL file holds at most %1 records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PETSCII has no character &quot;%1&quot;. Any byte can be typed as %XX.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is no REL file with a known record size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Content</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not have the size of a screen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Characters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capitals and graphics</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Small letters and capitals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Character set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sprites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multicolour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is too short to hold a picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tracks after track %1 are dropped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Zeros take the place of %n missing sector(s), and nothing marks the gap.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The error code of %n sector(s) is lost or changed, starting with %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The data of %n unreadable sector(s) is lost, starting with %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BAM beyond track 35</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This format cannot have %1 tracks; the next that it can have is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 tracks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commodore %1 disk (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has %1 bytes, but a %2 image of %3 tracks has %4, or %5 with error bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This looks like a %2 image, but it has %1 bytes; one of %3 tracks has %4, or %5 with error bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With %1 bytes, the file is too large for a %2 image.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, with error bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has %1 bytes, where an image of %2 tracks has %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The rest is kept, but not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 It is cut off: all sectors from %2 on are missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The copy lacks the %n byte(s) after the last sector.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Error bytes cannot be added or removed, because the image has an odd size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The error bytes record an error for %n sector(s), which would be lost.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The image is cut off: it lacks all or part of %n track(s), starting with track %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The image has data outside the standard sectors on %n track(s): %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The copy lacks %n half track(s): %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The copy lacks the non-standard data or speed of %n track(s): %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Sector ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This cannot be written to the raw tracks: the sector %1 would not read back as it should.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Track %1 would have to be formatted anew for this, which would destroy the non-standard data on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commodore 1541 raw tracks (G64)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a G71 image, with the raw tracks of a 1571. Only those of a 1541 are supported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The G64 image ends within its table of tracks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The image&apos;s table of tracks has no place for that track.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A track cannot be formatted anew in an image that is cut off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The comment “%1” is dropped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commodore 1541 disk with a header (X64)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The X64 image ends within its header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With %1 bytes, the X64 image is too large for the drive that it names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A ZipCode disk is a set of %1 files, and cannot be saved as one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The part “%1” is missing, and with it the tracks %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The part “%1” is cut off or damaged: it lacks %n sector(s), starting with %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Commodore 1541 disk in parts (ZipCode)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By its name this is a part of a six-pack ZipCode set, which holds raw tracks and is not supported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name is that of a ZipCode part, but the file does not start like one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not start like a part of a ZipCode set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Despite its name, this is part %1 of a ZipCode set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs the block %2, which the image lacks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 starts a chain at %2, which does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 starts a chain at %2, which is in use already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 runs in a loop: the block %2 links back to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is broken: the block %2 links to %3, which does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is broken: the block %2 links to %3, which holds something else.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk has a DOS header, but no directory at %1. Only its sectors can be shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk has no CBM DOS directory at %1. Only its sectors can be shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a read error in its block %2: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was never closed, so its end may be missing or junk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the file with what it holds now, and allocate its blocks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the chain there, keeping all that can be read, and set the block count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is cross-linked with the directory at the block %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is cross-linked with %2 at the block %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give %1 its own copy of the shared blocks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has the impossible record size %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The side sectors of %1 disagree with its data at %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rebuild the side sectors from the chain of data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The directory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the directory at that block.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The BAM marks %n block(s) in use as free, starting with %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Allocate these blocks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The BAM&apos;s count of free blocks disagrees with its bitmap on %n track(s), starting with track %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Take the counts from the bitmap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The directory has %n loop entry(ies) sharing the blocks of another file, starting with %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Give each its own copy of the blocks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The directory shows a false block count for %n file(s), starting with %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Show the true counts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The directory has %n entry(ies) pointing at the directory itself, starting with %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The BAM allocates %n block(s) that no file owns, starting with %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Free these blocks. A program that loads tracks directly may need them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>There is a read error in %n sector(s) that the DOS itself needs, starting with %1: %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There is a read error in %n sector(s) outside all files, starting with %1: %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 This also changes %2, which reads as the directory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) free</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1, and %2 beyond track 35</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>on the GEOS border</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This would change the sector %1, which the image lacks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk has no CBM DOS directory, so only its sectors can be edited.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sector has %1 bytes, not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allocated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DOS type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ID and type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header holds other data where that BAM would go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extra BAM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side sector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Info block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DOS version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GEOS border</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>True blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The disk lacks %n block(s): this needs %1, and there is room for %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The directory must grow for this, and its end is damaged. Repair the disk first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The directory is full: it lacks room for %n entry(ies).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Entries cannot be moved to the directory sector %1, which has a read error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be changed in place: its block %1 has a read error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be changed while its chain is broken. Repair the disk first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A partition cannot change its size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The block %1 of the partition is in other use as well.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A DEL entry that is neither closed nor locked is a scratched one, and would vanish.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On this kind of disk a REL file has at most %1 blocks of data, and this one has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>header not found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no sync mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>data block not found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>checksum error in the data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>decoding error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>verify error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>write protected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>checksum error in the header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>data block too long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>disk ID mismatch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>drive not ready</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These repairs would change what “%1” holds, so none was made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These repairs would change which files the disk lists, so none was made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signature of a C128 boot sector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If this was part of a file, its next block: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, which does not exist</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Track %1: %2 of %3 sectors free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Track %1, free sectors: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First BAM sector: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First directory sector: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DOS version: $%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-sided</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single-sided</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disk name: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disk ID: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DOS type: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GEOS border sector: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signature: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next sector: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last BAM sector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DOS version: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First track in this sector: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First track after this sector: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next directory sector: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last directory sector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>scratched</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not closed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File type: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record index: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First block: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File name: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Super side sector: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First side sector: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record size: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Info block: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Structure: VLIR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Structure: sequential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GEOS type: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Year, month, day, hour and minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark of a super side sector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First side sector of group %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next side sector: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last side sector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number in its group: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side sector %1 of the group: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data block %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Icon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DOS type, GEOS type and structure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load, end and start address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Author</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next block: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Last block, with %n byte(s) of data</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Load address: $%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>header and BAM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BAM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>directory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>boot sector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>free in the subdirectory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reserved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>allocated, but in no file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>side sector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>super side sector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>info block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>record index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cross-linked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the chain breaks here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>missing from the image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>read error %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in use, but marked free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>overwritten</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n block(s), with read errors</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) without an entry; the start may be lost</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) without an entry; the end is lost</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n block(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s); the end is lost</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) where the entry says %1; perhaps those of a later file</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s); perhaps overwritten by another deleted file</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>complete, %n block(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The subdirectory shares blocks with something else that is being restored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has been overwritten; nothing of it survives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The CVT file ends within its index of records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The CVT file ends within record %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record %1 has %2 blocks, and a CVT file holds at most %3 in one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not GEOS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BASIC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assembler</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>System file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Desk accessory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Application</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Font</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Printer driver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input driver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disk driver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boot file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temporary file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Auto-executing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C128 input driver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GEOS type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Structure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data lacks the signature of a GEOS file in CVT form.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The CVT file ends before its info block is complete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>8K</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>16K</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ultimax</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cartridge, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A chip has no name. Change its bank or its address instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file becomes the content of a chip, without its name and type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Machine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subtype</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EXROM line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GAME line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bank</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stated size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ROM image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cartridge has no ROM.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header&apos;s size is wrong. Repair that first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing can follow the chip that is cut off. Replace or remove it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commodore cartridge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a certificate in PEM form, not a Commodore cartridge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a certificate in DER form, not a Commodore cartridge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a Commodore cartridge file: it lacks the CRT header. If it is a plain ROM, create a cartridge from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ROM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the ROM suggests</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The packet is shorter than the stated size in %n chip(s), starting with %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The file ends within the packet of %1, after %2 of its %3 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>A chip packet in the last %n byte(s) is cut off or damaged.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The file ends with %n byte(s) outside any chip.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The cartridge file ends within its header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cartridge has more than a million chips.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header gives its own size as %1 bytes, but it has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the true header size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No bank number is left after the highest one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A chip is named after its place, as in &quot;bank 0 $8000&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An empty file cannot be a ROM.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With %1, a chip in %2 would run past the end of memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The ROM is %n byte(s) larger than the %1 that this cartridge shows at a time.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>An Ultimax ROM has 4, 8 or 16 KiB; this one has %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A chip has no record size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a chip type. Use ROM, RAM, FLASH or EEPROM.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The file is %n byte(s) larger than one chip can be.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>PC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flags set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The range ends before it starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The snapshot has no RAM from $%1 on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no BASIC program in the snapshot&apos;s memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RAM snapshot</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The snapshot ends with %n byte(s) of unknown meaning.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>A snapshot has fixed parts. Their bytes and the registers can be changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a fixed size of %2 bytes; the new data has %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CPU port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emulator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Memory range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BASIC program in memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The snapshot is cut off: %1 has %2 of its %3 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C64 RAM snapshot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a snapshot of the VICE emulator. Only the RAM snapshots of Power64 can be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The snapshot ends within its header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The snapshot says that its RAM starts within its header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screen uses the character ROM, and this build of Shoebox has none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screen codes, lower case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screen codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PETSCII, lower case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PETSCII</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SID emulation cannot be loaded: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SID emulation does not start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SID log, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A SID log is a recording and cannot be changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Register writes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clock (Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles a step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SID log (Power64)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Register</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No SID runs at the %1 Hz in the header; %2 Hz is assumed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header gives no unit for delays; %1 cycles are assumed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log is cut off at %1: it has no end mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Playing leaves out %n write(s) to reserved registers.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Filter cutoff low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter cutoff high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resonance and routing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter mode and volume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voice %1 frequency low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voice %1 frequency high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voice %1 pulse width low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voice %1 pulse width high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voice %1 control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voice %1 attack and decay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voice %1 sustain and release</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header of the SID log leaves no room for the clock speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SID log is cut off inside its header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tune is cut off before its program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tune cannot be played: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SID tune</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Song</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Title: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Author: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Released: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Song: %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tape holds at most %1; this needs %2 more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ROM loader</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turbo Tape 64</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loader</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>recovered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TAP, %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relocatable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extra in header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From that address the program would run past $FFFF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End of tape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block without header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Header of &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data of &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data %1 of &quot;%2&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound for a real machine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undecoded pulses can only be moved or removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commodore tape (TAP)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a ZX Spectrum tape, not a Commodore TAP file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a Commodore TAP file: it lacks the signature C64-TAPE-RAW. Tapes of other machines have the same extension.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TAP version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C64</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>VIC-20</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C16 and Plus/4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PET</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CBM 500</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CBM 600, 700</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PAL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NTSC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Old NTSC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PAL-N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tape is cut off inside its header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tape is of TAP version %1; only 0, 1 and 2 are known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This would join blocks of different files, because a file on the tape is incomplete. Remove that file first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A %1 file on tape holds at most %2 bytes; this one has %3 more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A real machine stops reading this SEQ file at its first zero byte.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The program is too short for a load address, and is filled up to 2 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The program runs past address $FFFF, so a real machine cannot load it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both copies of the file&apos;s header are damaged; writing it anew would hide that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turbo Tape is for the C64, and this tape is not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The extra bytes in the file&apos;s header are cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A program on tape needs at least the 2 bytes of its load address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 has a damaged or missing copy of a block, but can be read in full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 is not as long as its header says.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 has no end mark, so more of it may be missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header of &quot;%1&quot; at %2 is damaged, so its name and address may be wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data of &quot;%1&quot; at %2 is damaged: its checksum does not hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data of &quot;%1&quot; at %2 breaks off before its end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header of &quot;%1&quot; at %2 is followed by no data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The tape is cut off: it lacks %n byte(s) of the size in its header.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Put the size that is left into the header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The tape goes on for %n byte(s) beyond the size in its header.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Put the true size into the header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tape is cut off inside its last pause.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The same holds for %n more file(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Record those blocks anew, with two good copies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>No readable header belongs to %n block(s), the first at %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Files follow the end-of-tape mark at %1, where a real machine stops searching.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the end-of-tape marks that files follow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::content::Tr</name>
    <message>
        <source>Hex dump</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>[The preview leaves out the last %n byte(s).]</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on past the end mark</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::freearc::Tr</name>
    <message>
        <source>“%1” cannot name a folder here: FreeArc splits paths at a backslash.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>FreeArc, %n solid block(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The archive is locked against changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts of the archive cannot be read, and a change would lose them for good.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The archive has a block of an unknown type, which a change would lose.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solid blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names encrypted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Self-extractor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solid block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CRC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It lies outside the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method “%1” asks for %2 of memory; the limit is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chain of methods is too long; the limit is %1 methods in %2 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key is to be derived in %1 rounds; the limit is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is encrypted, and needs a password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The password is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method “%1” is not supported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method “%1” is not supported with the parameters “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data packed with “%1” is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory for a dictionary of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packing failed with error %1 of liblzma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method “ppmd” is not supported with a model that is pruned or frozen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory to unpack this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading was given up after another error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The packed data ends too early.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A control block claims to hold %1; the limit is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its CRC is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its content makes no sense.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its content is damaged: the CRC is %1, not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its solid block lies outside the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FreeArc archive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Encrypt names too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recovery record, %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its descriptor is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>There is damage in %n control block(s). %1</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Write the control blocks anew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rebuild the damaged sectors from the recovery record</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The recovery record shows %n damaged sector(s) that it can rebuild.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The recovery record shows %n damaged sector(s) that it has too little parity to rebuild.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The recovery record itself has %n damaged sector(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>FreeArc itself cannot open an archive that does not end in a footer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Append a footer that lists the blocks that survive</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>No known block accounts for %n byte(s) of the archive.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Its files claim to hold more than %1, which is the limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its paths take more than %1, which is the limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The files of %n directory block(s) are not listed. %1</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The data of %n file(s) is not in the archive.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The footer is lost. What is listed was found by scanning the file; the comment is gone, and files may be missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last footer is lost; its copy in front of the recovery record is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The footer is followed by %n byte(s), which FreeArc itself does not accept.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Directory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Footer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recovery block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block of type %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at offset %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No part of this FreeArc archive is intact.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, holds %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solid block %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trailing bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LZMA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dictionary, MiB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks, MiB (0: one)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The archive has damage that its recovery record can undo. Repair it first, since saving replaces the record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other files in solid block %1 would have to be packed anew. %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::CatalogPanel</name>
    <message>
        <source>Hits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of a file&apos;s or disk&apos;s name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Identical files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Identical disks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add a Folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Folder to the Catalog</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Update All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The catalog is being updated already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Updating the catalog</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Catalog: %1 read, %2 unchanged, %3 gone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n could not be read.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The catalog was damaged, and has been rebuilt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the folders. What has been read can be searched already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The catalog is empty. Add a folder of images with the Folders button.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The first %n hit(s); scroll for more</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hit(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find Identical &amp;Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find Identical &amp;Disks</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Commands</name>
    <message>
        <source>New &amp;Disk…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Disk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;Tape…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Tape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New A&amp;rchive or Other…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Archive or Other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sa&amp;mple Disk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plugin offers a sample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save A&amp;ll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give up the unsaved changes to %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Revert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;vert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has never been saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the Folder A&amp;gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select an image first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Delete %n File(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a single file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pr&amp;eferences…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add Files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;xtract…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move &amp;Up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move Do&amp;wn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By &amp;Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By &amp;Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By &amp;Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Directory Listing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter &amp;Password…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing in it waits for a password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open as &amp;Container</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a file first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open in &amp;Emulator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This format belongs to no machine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Directory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Hex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pre&amp;view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Up One Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the top.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Split</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Lower-Case Character Set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>La&amp;rger Listing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sm&amp;aller Listing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Check and Repair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undelete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search the Cata&amp;log…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add Folder to the Catalog</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A manager for retro disk, tape and archive images.
Free software under the GNU GPL, version 3 or later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Shoebox</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Still busy: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select an open folder first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select files first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sort</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::CompareDialog</name>
    <message>
        <source>Differences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare %1 with %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sector(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Different: %1, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Different: %1. Sectors are compared between disks of one kind only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Different</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>removed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sector %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>not there</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::DirectoryPage</name>
    <message>
        <source>Directory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select an image in the tree.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Documents</name>
    <message>
        <source>Opening %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was not saved. Your changes are still here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save As</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file is open here. Close it first, or choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Converting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot hold all of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save Anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revert %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save or undo your changes before you enter the password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its files are encrypted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files were moved here from other images, which no longer have them. Undo the move to keep them there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Discard Anyway</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::FindPanel</name>
    <message>
        <source>Hits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text or bytes to find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text or hex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The image has changed since this search.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select an image first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n hit(s) in files</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n in sectors</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n file(s) could not be searched.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>(there are more)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::FindingsPanel</name>
    <message>
        <source>Check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair Ticked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Findings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read everything in the image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n finding(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Repair: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everything was read, and nothing is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is amiss so far.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::HexPage</name>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow Link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Character set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a file or a sector to see its bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit Bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s) selected</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::HexTools</name>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste Over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F&amp;ill Selection…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Go to Address…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hex or text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address in hex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type some text that %1 can hold.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::HexView</name>
    <message>
        <source>Bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clipboard holds neither bytes nor text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text has characters that %1 lacks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Nothing was pasted: it would run %n byte(s) past the end.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::ListingView</name>
    <message>
        <source>Directory listing</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R&amp;ecent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expo&amp;rt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sort</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Insert Separator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Com&amp;pare With</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tool Bar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter by name (Ctrl+L)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This format has no separator lines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its &amp;Saved State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the saved state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another &amp;File…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::MapPage</name>
    <message>
        <source>Only disks have a map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selected</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::MapView</name>
    <message>
        <source>Map of the disk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Directory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No file system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selected</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Pane</name>
    <message>
        <source>Directory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PayloadMime</name>
    <message>
        <source>Extracting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The files cannot be handed over.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PictureView</name>
    <message>
        <source>Picture</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PlainTextView</name>
    <message>
        <source>Text</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PreviewPage</name>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Viewers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a file to see what is in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Directory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PropertiesPanel</name>
    <message numerus="yes">
        <source>%n entry(ies)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Sector %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files that are added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Property</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PropertyForm</name>
    <message>
        <source>Choose a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(various)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PulsesView</name>
    <message>
        <source>Pulse lengths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom with the wheel, + and −, or a double click</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n cycle(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::ScreenView</name>
    <message>
        <source>Screen</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Session</name>
    <message>
        <source>Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The filter hides this file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Still busy: %1. Wait for it, or cancel it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No temporary folder can be made in %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::SoundView</name>
    <message>
        <source>Sound cannot be played: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no sound device. Export gives a WAV file all the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::StatusBar</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n item(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n selected</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::TableView</name>
    <message>
        <source>Edit Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Append Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to row</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Tr</name>
    <message>
        <source>%1 and %2 have the same files and sectors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 have the same files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare With</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Extracted %n file(s) to %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Text (UTF-8)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>WAV sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extract To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extracting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The command can be set in Preferences.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starting the emulator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The emulator has a copy: what it writes does not come back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Images and archives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to set for this format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Continue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As they are</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Drag and extract files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emulator for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%f stands for the image. Put quotes around a path with spaces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keep Both</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Skip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a file called “%2” already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Do the same for %n &amp;other clash(es)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was added to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no files among this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot hold all of this as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add Anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add the Rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The folder has %n file(s) of the same name already.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to these images?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A manager for retro disk, tape and archive images.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the version and the libraries in use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Images or folders to open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no display. The command line, shoebox-cli, works without one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A plugin was not loaded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>… and %n more.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 keyboard (Ctrl+K)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Transfers</name>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pasting will move %n file(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pasting will copy %n file(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The clipboard holds no files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files can be dropped on images and archives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing can be put into itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The files were copied, not moved: the originals stay where they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Move %n File(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Add %n File(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::TreeView</name>
    <message>
        <source>Open images</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::UndeletePanel</name>
    <message>
        <source>Deleted files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What survives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undelete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a disk to see its deleted files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No deleted files were found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select files to restore, or drag them out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::WelcomePage</name>
    <message>
        <source>Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop a disk, tape or archive image here, or a folder of them.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Workbench</name>
    <message>
        <source>Images</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Properties</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Findings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find in Image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deleted Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Catalog</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>shoebox::model::Tr</name>
    <message>
        <source>The catalog is damaged: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The catalog cannot be used: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: There is no such folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not one of the catalog&apos;s folders.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a database of another program, not a catalog.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This catalog was made by a later release of Shoebox.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file is no catalog, and is left alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The catalog is damaged, and cannot be moved out of the way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: Another file has this name, so it gets a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No free name is left for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged: only what can be read is copied.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more than %1 files, which is the limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is neither a file nor a plain folder, and is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other program did not hand over the files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Only files are copied, not the data in %n sector(s) outside them.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The error information of %n sector(s) is not copied.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Folders are not kept: all files come to lie side by side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The extension names no format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the entries are copied, not the header of the %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The copy is not encrypted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a file, but becomes one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a file, and is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The entries lie in different folders.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This format (%1) does not allow that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another entry is called “%1” already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Sector %1 holds %n byte(s), not %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>allocated, but in no file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is damaged; what could be read was extracted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What could be read is in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its files are encrypted, and need a password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 exists already, so nothing was extracted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n other file(s) exist already, so nothing was extracted.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The folder %1 cannot be created.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in the way: it is not a plain folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in the way: it is not a plain file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder %1 does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 exists and is not a regular file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing failed: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name is not valid UTF-8; rename it to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This folder cannot be read: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This folder cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a regular file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be opened: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It lies in %1, which cannot be changed. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a plain file, not an image or archive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Containers are nested more than %1 deep here, which is the limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The change cannot be stored in %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several names differ from “%1” in letter case only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no “%1” in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>This matches %n entry(ies), but one is needed.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 lies in that folder, and would be taken for a part of this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes are written as pairs of hex digits, such as A9 00.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to look for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This view can be written to a .%1 file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This build has no font for %1; export text instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is too long for a picture; export text instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture cannot be encoded: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The move would replace the very place that it starts from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No emulator is set for this machine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” could not be started.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These bytes can only be looked at. Files and sectors can be edited.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files of more than %1 can only be looked at.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sector %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Track %1, side %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Track %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(no name)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has changed in the meantime, so nothing was done.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shoebox %1, with %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
