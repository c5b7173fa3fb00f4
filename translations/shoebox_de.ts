<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>shoebox::CoreText</name>
    <message>
        <source>Writing failed: %1.</source>
        <translation>Das Schreiben ist fehlgeschlagen: %1.</translation>
    </message>
    <message>
        <source>The data ends too early.</source>
        <translation>Die Daten enden vorzeitig.</translation>
    </message>
    <message>
        <source>Reading failed: %1.</source>
        <translation>Das Lesen ist fehlgeschlagen: %1.</translation>
    </message>
    <message>
        <source>Another program has cut the file short.</source>
        <translation>Ein anderes Programm hat die Datei gekürzt.</translation>
    </message>
    <message>
        <source>It has %1; the limit for this is %2.</source>
        <translation>Die Größe beträgt %1; die Grenze hierfür liegt bei %2.</translation>
    </message>
    <message>
        <source>This format does not allow that.</source>
        <translation>Dieses Format erlaubt das nicht.</translation>
    </message>
    <message>
        <source>%1 can be read, but not created.</source>
        <translation>Das Format „%1“ lässt sich lesen, aber nicht erstellen.</translation>
    </message>
    <message>
        <source>“%1” cannot be a name in an archive: a name is not empty, “.” or “..”, and holds no slash.</source>
        <translation>„%1“ ist als Name in einem Archiv nicht möglich: Ein Name darf weder leer noch „.“ oder „..“ sein und keinen Schrägstrich enthalten.</translation>
    </message>
    <message>
        <source>A name in an archive takes at most %1 bytes.</source>
        <translation>Ein Name in einem Archiv darf höchstens %1 Bytes lang sein.</translation>
    </message>
    <message>
        <source>“%1” cannot be both a file and a folder.</source>
        <translation>„%1“ kann nicht zugleich Datei und Ordner sein.</translation>
    </message>
    <message>
        <source>The name “%1” is taken.</source>
        <translation>Der Name „%1“ ist bereits vergeben.</translation>
    </message>
    <message>
        <source>A name that was stored under DOS cannot hold a backslash.</source>
        <translation>Ein unter DOS gespeicherter Name darf keinen Backslash enthalten.</translation>
    </message>
    <message>
        <source>Only the content of a file can be replaced.</source>
        <translation>Nur der Inhalt einer Datei lässt sich ersetzen.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Stored as</source>
        <translation>Gespeichert als</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Geändert</translation>
    </message>
    <message numerus="yes">
        <source>Paths that lead out of the archive are shown inside it, with “__” for “..”: %n member(s), starting with “%1”.</source>
        <translation>
            <numerusform>Pfade, die aus dem Archiv hinausführen, werden darin mit „__“ statt „..“ angezeigt: %n Eintrag, nämlich „%1“.</numerusform>
            <numerusform>Pfade, die aus dem Archiv hinausführen, werden darin mit „__“ statt „..“ angezeigt: %n Einträge, beginnend mit „%1“.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Parts of paths that are empty or “.” are not shown: %n member(s), starting with “%1”.</source>
        <translation>
            <numerusform>Pfadteile, die leer oder „.“ sind, werden nicht angezeigt: %n Eintrag, nämlich „%1“.</numerusform>
            <numerusform>Pfadteile, die leer oder „.“ sind, werden nicht angezeigt: %n Einträge, beginnend mit „%1“.</numerusform>
        </translation>
    </message>
    <message>
        <source>A path in it has %1 levels of folders; the limit is %2.</source>
        <translation>Ein Pfad darin hat %1 Ordnerebenen; die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>It has more than %1 entries, which is the limit.</source>
        <translation>Die Zahl der Einträge überschreitet die Grenze von %1.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>%1 takes a number from %2 to %3.</source>
        <translation>%1: Erwartet wird eine Zahl von %2 bis %3.</translation>
    </message>
    <message>
        <source>%1 takes “yes” or “no”.</source>
        <translation>%1: Erwartet wird „yes“ oder „no“.</translation>
    </message>
    <message>
        <source>%1 takes one of: %2.</source>
        <translation>%1: Erwartet wird einer dieser Werte: %2.</translation>
    </message>
    <message numerus="yes">
        <source>%1 takes at most %n character(s).</source>
        <translation>
            <numerusform>%1: Erlaubt ist höchstens %n Zeichen.</numerusform>
            <numerusform>%1: Erlaubt sind höchstens %n Zeichen.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 takes the content of a file.</source>
        <translation>%1: Erwartet wird der Inhalt einer Datei.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>%1 cannot be changed.</source>
        <translation>„%1“ lässt sich nicht ändern.</translation>
    </message>
    <message>
        <source>“%1” has characters that %2 lacks.</source>
        <translation>„%1“ enthält Zeichen, die im Zeichensatz „%2“ fehlen.</translation>
    </message>
    <message>
        <source>There is no “%1” here, and nothing else to set.</source>
        <translation>„%1“ gibt es hier nicht, und auch sonst lässt sich nichts einstellen.</translation>
    </message>
    <message>
        <source>There is no “%1” here. What can be set: %2.</source>
        <translation>„%1“ gibt es hier nicht. Einstellbar: %2.</translation>
    </message>
    <message>
        <source>%1 was skipped: it is built for %2, and this program has %3.</source>
        <translation>%1 wurde übersprungen: Das Plugin ist für %2 gebaut, dieses Programm hat aber %3.</translation>
    </message>
    <message>
        <source>%1 was skipped: %2</source>
        <translation>%1 wurde übersprungen: %2</translation>
    </message>
    <message>
        <source>A second format with the id “%1” was skipped.</source>
        <translation>Ein zweites Format mit der ID „%1“ wurde übersprungen.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message numerus="yes">
        <source>This is no image or archive that Shoebox knows: it has %n byte(s) and starts with %1.</source>
        <translation>
            <numerusform>Dies ist kein Image oder Archiv, das Shoebox kennt: Die Datei hat %n Byte und beginnt mit %1.</numerusform>
            <numerusform>Dies ist kein Image oder Archiv, das Shoebox kennt: Die Datei hat %n Bytes und beginnt mit %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, side %2</source>
        <translation>%1, Seite %2</translation>
    </message>
    <message>
        <source>Writing a temporary file failed: %1.</source>
        <translation>Das Schreiben einer temporären Datei ist fehlgeschlagen: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation>
            <numerusform>%n Byte</numerusform>
            <numerusform>%n Bytes</numerusform>
        </translation>
    </message>
    <message>
        <source>The sound is too long for a WAV file.</source>
        <translation>Der Ton ist zu lang für eine WAV-Datei.</translation>
    </message>
</context>
<context>
    <name>shoebox::amstrad::Tr</name>
    <message>
        <source>BASIC</source>
        <translation>BASIC</translation>
    </message>
    <message>
        <source>Protected BASIC</source>
        <translation>BASIC, geschützt</translation>
    </message>
    <message>
        <source>Binary</source>
        <translation>Binär</translation>
    </message>
    <message>
        <source>Protected binary</source>
        <translation>Binär, geschützt</translation>
    </message>
    <message>
        <source>ASCII</source>
        <translation>ASCII</translation>
    </message>
    <message>
        <source>“%1” is no type of a CPC file. The types are: %2.</source>
        <translation>„%1“ ist kein CPC-Dateityp. Die Typen sind: %2.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Loads at</source>
        <translation>Ladeadresse</translation>
    </message>
    <message>
        <source>Runs at</source>
        <translation>Startadresse</translation>
    </message>
    <message>
        <source>AMSDOS header: user</source>
        <translation>AMSDOS-Header: User</translation>
    </message>
    <message>
        <source>AMSDOS header: name</source>
        <translation>AMSDOS-Header: Name</translation>
    </message>
    <message>
        <source>Type: %1</source>
        <translation>Typ: %1</translation>
    </message>
    <message>
        <source>Load address: %1</source>
        <translation>Ladeadresse: %1</translation>
    </message>
    <message>
        <source>Length in 16 bits</source>
        <translation>Länge in 16 Bit</translation>
    </message>
    <message>
        <source>Entry address: %1</source>
        <translation>Startadresse: %1</translation>
    </message>
    <message>
        <source>Length: %1</source>
        <translation>Länge: %1</translation>
    </message>
    <message>
        <source>Checksum of the header</source>
        <translation>Prüfsumme des Headers</translation>
    </message>
    <message>
        <source>Without the AMSDOS header</source>
        <translation>Ohne AMSDOS-Header</translation>
    </message>
    <message>
        <source>UTF-8 text</source>
        <translation>UTF-8-Text</translation>
    </message>
    <message>
        <source>The inks are up to 16 numbers from 0 to 26, with commas between them.</source>
        <translation>Die Inks sind bis zu 16 Zahlen von 0 bis 26, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>CPC screen</source>
        <translation>CPC-Bildschirm</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>0: 16 colours</source>
        <translation>0: 16 Farben</translation>
    </message>
    <message>
        <source>1: 4 colours</source>
        <translation>1: 4 Farben</translation>
    </message>
    <message>
        <source>2: 2 colours</source>
        <translation>2: 2 Farben</translation>
    </message>
    <message>
        <source>Inks</source>
        <translation>Inks</translation>
    </message>
    <message>
        <source>Locomotive BASIC</source>
        <translation>Locomotive BASIC</translation>
    </message>
    <message>
        <source>CP/M text</source>
        <translation>CP/M-Text</translation>
    </message>
    <message>
        <source>Z80 disassembly</source>
        <translation>Z80-Disassembly</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Anfangsadresse</translation>
    </message>
    <message>
        <source>; The rest lies beyond the 64K that a Z80 can address.</source>
        <translation>; Der Rest liegt jenseits der 64K, die ein Z80 adressieren kann.</translation>
    </message>
    <message numerus="yes">
        <source>%n track(s)</source>
        <translation>
            <numerusform>%n Spur</numerusform>
            <numerusform>%n Spuren</numerusform>
        </translation>
    </message>
    <message>
        <source>2 sides</source>
        <translation>2 Seiten</translation>
    </message>
    <message>
        <source>The disc has no CP/M directory.</source>
        <translation>Die Diskette hat kein CP/M-Verzeichnis.</translation>
    </message>
    <message>
        <source>user %1</source>
        <translation>User %1</translation>
    </message>
    <message numerus="yes">
        <source>“%1” holds %n byte(s) beyond the length in its header, which a copy on the host lacks.</source>
        <translation>
            <numerusform>„%1“ enthält über die Länge im Header hinaus %n Byte, das einer Kopie auf dem Host fehlt.</numerusform>
            <numerusform>„%1“ enthält über die Länge im Header hinaus %n Bytes, die einer Kopie auf dem Host fehlen.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1K free</source>
        <translation>%1K frei</translation>
    </message>
    <message>
        <source>The disc has no CP/M directory, so only its sectors can be edited.</source>
        <translation>Die Diskette hat kein CP/M-Verzeichnis, daher lassen sich nur ihre Sektoren bearbeiten.</translation>
    </message>
    <message>
        <source>The directory is damaged, and this change would hide a file.</source>
        <translation>Das Verzeichnis ist beschädigt, und diese Änderung würde eine Datei verbergen.</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Spuren</translation>
    </message>
    <message>
        <source>Sides</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Aufbau</translation>
    </message>
    <message>
        <source>Block size</source>
        <translation>Blockgröße</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Einträge</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>User</source>
        <translation>User</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>Schreibschutz</translation>
    </message>
    <message>
        <source>System</source>
        <translation>System</translation>
    </message>
    <message>
        <source>Archived</source>
        <translation>Archiviert</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Header</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Extents</source>
        <translation>Extents</translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation>Beginnt bei</translation>
    </message>
    <message>
        <source>deleted mark</source>
        <translation>Löschmarke</translation>
    </message>
    <message>
        <source>The header of “%1” lies in a block that another file has too. Repair the disc first.</source>
        <translation>Der Header von „%1“ liegt in einem Block, der auch zu einer anderen Datei gehört. Reparieren Sie zuerst die Diskette.</translation>
    </message>
    <message>
        <source>A part of the directory cannot be read, so it is unknown which blocks are free.</source>
        <translation>Ein Teil des Verzeichnisses ist nicht lesbar, daher ist unbekannt, welche Blöcke frei sind.</translation>
    </message>
    <message numerus="yes">
        <source>The disc is short of %n block(s) of %1K: it has %2 free, and %3 are needed.</source>
        <translation>
            <numerusform>Auf der Diskette fehlt %n Block zu %1K (frei: %2, benötigt: %3).</numerusform>
            <numerusform>Auf der Diskette fehlen %n Blöcke zu %1K (frei: %2, benötigt: %3).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The directory is short of %n entry(ies).</source>
        <translation>
            <numerusform>Im Verzeichnis fehlt Platz für %n Eintrag.</numerusform>
            <numerusform>Im Verzeichnis fehlt Platz für %n Einträge.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is no CP/M name, which is 1 to 8 ASCII characters, with up to 3 more after a dot.</source>
        <translation>„%1“ ist kein CP/M-Name: Erlaubt sind 1 bis 8 ASCII-Zeichen und bis zu 3 weitere nach einem Punkt.</translation>
    </message>
    <message>
        <source>A CP/M name cannot contain “%1”.</source>
        <translation>Ein CP/M-Name darf „%1“ nicht enthalten.</translation>
    </message>
    <message>
        <source>Extent %2 of “%1” is missing from the directory.</source>
        <translation>Extent %2 von „%1“ fehlt im Verzeichnis.</translation>
    </message>
    <message>
        <source>Extent %2 of “%1” is in the directory twice; the first is read.</source>
        <translation>Extent %2 von „%1“ steht zweimal im Verzeichnis; gelesen wird der erste.</translation>
    </message>
    <message>
        <source>The record count in extent %2 of “%1” does not agree with its blocks.</source>
        <translation>Die Record-Anzahl in Extent %2 von „%1“ passt nicht zu dessen Blöcken.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” lists %n block(s) out of range, first block %2; zeros are read instead.</source>
        <translation>
            <numerusform>„%1“ nennt %n Block außerhalb des gültigen Bereichs, nämlich Block %2; stattdessen werden Nullen gelesen.</numerusform>
            <numerusform>„%1“ nennt %n Blöcke außerhalb des gültigen Bereichs, zuerst Block %2; stattdessen werden Nullen gelesen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” is cross-linked with “%3” in %n block(s), first in block %2.</source>
        <translation>
            <numerusform>„%1“ ist in %n Block mit „%3“ querverbunden, nämlich in Block %2.</numerusform>
            <numerusform>„%1“ ist in %n Blöcken mit „%3“ querverbunden, zuerst in Block %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The image lacks sectors in %n block(s) of “%1”, first in block %2; zeros are read instead.</source>
        <translation>
            <numerusform>Dem Image fehlen Sektoren in %n Block von „%1“, nämlich in Block %2; stattdessen werden Nullen gelesen.</numerusform>
            <numerusform>Dem Image fehlen Sektoren in %n Blöcken von „%1“, zuerst in Block %2; stattdessen werden Nullen gelesen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” has read errors in %n block(s), first in block %2.</source>
        <translation>
            <numerusform>„%1“ hat Lesefehler in %n Block, nämlich in Block %2.</numerusform>
            <numerusform>„%1“ hat Lesefehler in %n Blöcken, zuerst in Block %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Store the file as it reads now, with zeros for what is missing.</source>
        <translation>Die Datei so speichern, wie sie jetzt gelesen wird, mit Nullen für das Fehlende.</translation>
    </message>
    <message>
        <source>Remove the second entry, and keep any data that only it lists in a new file RESCUED.</source>
        <translation>Den zweiten Eintrag entfernen und Daten, die nur er nennt, in einer neuen Datei RESCUED aufbewahren.</translation>
    </message>
    <message>
        <source>Make the entry agree with what the file reads as, and keep any data in blocks left over in a new file RESCUED.</source>
        <translation>Den Eintrag an den gelesenen Inhalt anpassen und Daten aus übrigen Blöcken in einer neuen Datei RESCUED aufbewahren.</translation>
    </message>
    <message>
        <source>Give the file blocks of zeros in their place.</source>
        <translation>Der Datei an deren Stelle Blöcke mit Nullen geben.</translation>
    </message>
    <message>
        <source>Give the file its own copy of the shared blocks.</source>
        <translation>Der Datei eine eigene Kopie der gemeinsamen Blöcke geben.</translation>
    </message>
    <message numerus="yes">
        <source>The header of “%1” claims %n byte(s), but the file holds only %2.</source>
        <translation>
            <numerusform>Der Header von „%1“ gibt %n Byte an, die Datei enthält aber nur %2.</numerusform>
            <numerusform>Der Header von „%1“ gibt %n Bytes an, die Datei enthält aber nur %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Set the length in the header to %1. The data stays.</source>
        <translation>Die Länge im Header auf %1 setzen. Die Daten bleiben erhalten.</translation>
    </message>
    <message numerus="yes">
        <source>No entries can be read in %n sector(s) of the directory, so files may be missing.</source>
        <translation>
            <numerusform>In %n Sektor des Verzeichnisses sind keine Einträge lesbar, daher können Dateien fehlen.</numerusform>
            <numerusform>In %n Sektoren des Verzeichnisses sind keine Einträge lesbar, daher können Dateien fehlen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The directory has %n entry(ies) of no file in users 0 to 15, first entry %1.</source>
        <translation>
            <numerusform>Das Verzeichnis hat %n Eintrag, der zu keiner Datei der User 0 bis 15 gehört, nämlich Eintrag %1.</numerusform>
            <numerusform>Das Verzeichnis hat %n Einträge, die zu keiner Datei der User 0 bis 15 gehören, zuerst Eintrag %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is damaged. Repair or remove it first.</source>
        <translation>„%1“ ist beschädigt. Reparieren oder entfernen Sie die Datei zuerst.</translation>
    </message>
    <message>
        <source>directory</source>
        <translation>Verzeichnis</translation>
    </message>
    <message>
        <source>not blank</source>
        <translation>nicht leer</translation>
    </message>
    <message>
        <source>reserved</source>
        <translation>reserviert</translation>
    </message>
    <message>
        <source>Unused entry</source>
        <translation>Unbenutzter Eintrag</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Gelöscht</translation>
    </message>
    <message>
        <source>Disc label</source>
        <translation>Diskettenname</translation>
    </message>
    <message>
        <source>Time stamps</source>
        <translation>Zeitstempel</translation>
    </message>
    <message>
        <source>User: %1</source>
        <translation>User: %1</translation>
    </message>
    <message>
        <source>Name, with flags in bit 7: %1</source>
        <translation>Name, mit Attributen in Bit 7: %1</translation>
    </message>
    <message>
        <source>Extent: %1</source>
        <translation>Extent: %1</translation>
    </message>
    <message>
        <source>Records: %1</source>
        <translation>Records: %1</translation>
    </message>
    <message>
        <source>Block: %1</source>
        <translation>Block: %1</translation>
    </message>
    <message>
        <source>also used by “%1”</source>
        <translation>auch von „%1“ belegt</translation>
    </message>
    <message>
        <source>The file is no longer marked as protected.</source>
        <translation>Die Datei ist nicht mehr als geschützt markiert.</translation>
    </message>
    <message>
        <source>“%1” has %2, which is more than any CP/M disc holds.</source>
        <translation>„%1“ ist %2 groß und passt damit auf keine CP/M-Diskette.</translation>
    </message>
    <message>
        <source>User %1 has a file “%2” already.</source>
        <translation>User %1 hat bereits eine Datei „%2“.</translation>
    </message>
    <message numerus="yes">
        <source>It loses %n byte(s) beyond the length in its header.</source>
        <translation>
            <numerusform>Die Datei verliert %n Byte, das über die Länge im Header hinausgeht.</numerusform>
            <numerusform>Die Datei verliert %n Bytes, die über die Länge im Header hinausgehen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The name is changed to one that CP/M accepts.</source>
        <translation>Der Name wird so geändert, dass CP/M ihn akzeptiert.</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n block(s) left</source>
        <translation>
            <numerusform>%1 von %n Block erhalten</numerusform>
            <numerusform>%1 von %n Blöcken erhalten</numerusform>
        </translation>
    </message>
    <message>
        <source>only the first %1 left</source>
        <translation>nur der Anfang erhalten (%1)</translation>
    </message>
    <message>
        <source>perhaps overwritten by another deleted file</source>
        <translation>vielleicht von einer anderen gelöschten Datei überschrieben</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>beschädigt</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>vollständig</translation>
    </message>
    <message>
        <source>Nothing is left of “%1”.</source>
        <translation>Von „%1“ ist nichts erhalten.</translation>
    </message>
    <message numerus="yes">
        <source>weak, with %n reading(s)</source>
        <translation>
            <numerusform>schwach, mit %n Lesung</numerusform>
            <numerusform>schwach, mit %n Lesungen</numerusform>
        </translation>
    </message>
    <message>
        <source>CRC error in the data</source>
        <translation>CRC-Fehler in den Daten</translation>
    </message>
    <message>
        <source>CRC error in the ID</source>
        <translation>CRC-Fehler in der ID</translation>
    </message>
    <message>
        <source>data not found</source>
        <translation>Daten nicht gefunden</translation>
    </message>
    <message>
        <source>short, with %1 of %2 bytes</source>
        <translation>verkürzt, mit %1 von %2 Bytes</translation>
    </message>
    <message numerus="yes">
        <source>The image is cut off: it holds %1 of its %n track(s).</source>
        <translation>
            <numerusform>Das Image ist abgeschnitten: Es enthält %1 von %n Spur.</numerusform>
            <numerusform>Das Image ist abgeschnitten: Es enthält %1 von %n Spuren.</numerusform>
        </translation>
    </message>
    <message>
        <source>Extended DSK</source>
        <translation>Extended DSK</translation>
    </message>
    <message>
        <source>DSK</source>
        <translation>DSK</translation>
    </message>
    <message>
        <source>Creator</source>
        <translation>Erstellt mit</translation>
    </message>
    <message numerus="yes">
        <source>The header is damaged in %n track(s), first in track %1.</source>
        <translation>
            <numerusform>Der Header ist auf %n Spur beschädigt, nämlich auf Spur %1.</numerusform>
            <numerusform>Der Header ist auf %n Spuren beschädigt, zuerst auf Spur %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file has no whole DSK header.</source>
        <translation>Die Datei hat keinen vollständigen DSK-Header.</translation>
    </message>
    <message numerus="yes">
        <source>The DSK header claims %n side(s).</source>
        <translation>
            <numerusform>Der DSK-Header gibt %n Seite an.</numerusform>
            <numerusform>Der DSK-Header gibt %n Seiten an.</numerusform>
        </translation>
    </message>
    <message>
        <source>Track %1 holds more data than a track of a DSK can.</source>
        <translation>Spur %1 enthält mehr Daten, als eine DSK-Spur fassen kann.</translation>
    </message>
    <message numerus="yes">
        <source>The true length of %n short sector(s) is lost to padding.</source>
        <translation>
            <numerusform>Die tatsächliche Länge von %n verkürzten Sektor geht durch Auffüllen verloren.</numerusform>
            <numerusform>Die tatsächliche Länge von %n verkürzten Sektoren geht durch Auffüllen verloren.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A DSK has no room for %n track(s).</source>
        <translation>
            <numerusform>Ein DSK-Image hat keinen Platz für %n Spur.</numerusform>
            <numerusform>Ein DSK-Image hat keinen Platz für %n Spuren.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only the first reading of %n weak sector(s) is kept.</source>
        <translation>
            <numerusform>Von %n schwachen Sektor bleibt nur die erste Lesung erhalten.</numerusform>
            <numerusform>Von %n schwachen Sektoren bleibt nur die erste Lesung erhalten.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The gap bytes after %n sector(s) are lost.</source>
        <translation>
            <numerusform>Die Gap-Bytes nach %n Sektor gehen verloren.</numerusform>
            <numerusform>Die Gap-Bytes nach %n Sektoren gehen verloren.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The CRC errors and other read errors of %n sector(s) are lost.</source>
        <translation>
            <numerusform>Die CRC-Fehler und anderen Lesefehler von %n Sektor gehen verloren.</numerusform>
            <numerusform>Die CRC-Fehler und anderen Lesefehler von %n Sektoren gehen verloren.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The unusual gap length, filler byte or recording mode of %n track(s) is lost.</source>
        <translation>
            <numerusform>Bei %n Spur gehen ungewöhnliche Werte für Gap-Länge, Füllbyte oder Aufzeichnungsart verloren.</numerusform>
            <numerusform>Bei %n Spuren gehen ungewöhnliche Werte für Gap-Länge, Füllbyte oder Aufzeichnungsart verloren.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cylinder (C)</source>
        <translation>Zylinder (C)</translation>
    </message>
    <message>
        <source>Head (H)</source>
        <translation>Kopf (H)</translation>
    </message>
    <message>
        <source>Sector (R)</source>
        <translation>Sektor (R)</translation>
    </message>
    <message>
        <source>Size code (N)</source>
        <translation>Größencode (N)</translation>
    </message>
    <message>
        <source>Deleted mark</source>
        <translation>Löschmarke</translation>
    </message>
    <message>
        <source>Status 1</source>
        <translation>Status 1</translation>
    </message>
    <message>
        <source>Status 2</source>
        <translation>Status 2</translation>
    </message>
    <message>
        <source>Bytes stored</source>
        <translation>Gespeicherte Bytes</translation>
    </message>
    <message numerus="yes">
        <source>The disc has %n irregular sector(s), first %1: %2.</source>
        <translation>
            <numerusform>Die Diskette hat %n irregulären Sektor, nämlich %1: %2.</numerusform>
            <numerusform>Die Diskette hat %n irreguläre Sektoren, zuerst %1: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Xexor ARC</source>
        <translation>Xexor ARC</translation>
    </message>
    <message>
        <source>old</source>
        <translation>alt</translation>
    </message>
    <message>
        <source>AMSDOS header</source>
        <translation>AMSDOS-Header</translation>
    </message>
    <message>
        <source>First track</source>
        <translation>Erste Spur</translation>
    </message>
    <message>
        <source>Last track</source>
        <translation>Letzte Spur</translation>
    </message>
    <message>
        <source>Drive byte</source>
        <translation>Laufwerksbyte</translation>
    </message>
    <message>
        <source>Double-sided</source>
        <translation>Doppelseitig</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Kopf</translation>
    </message>
    <message>
        <source>Double-stepped</source>
        <translation>Doppelschritt</translation>
    </message>
    <message>
        <source>The file does not start with a range of tracks.</source>
        <translation>Die Datei beginnt nicht mit einem Spurbereich.</translation>
    </message>
    <message>
        <source>Sector %1 needs %2 bytes, and an ARC holds at most %3 for a sector.</source>
        <translation>Sektor %1 benötigt %2 Bytes, ein ARC fasst aber höchstens %3 je Sektor.</translation>
    </message>
    <message>
        <source>The disc has no tracks.</source>
        <translation>Die Diskette hat keine Spuren.</translation>
    </message>
    <message numerus="yes">
        <source>An ARC has no room for %n track(s).</source>
        <translation>
            <numerusform>Ein ARC hat keinen Platz für %n Spur.</numerusform>
            <numerusform>Ein ARC hat keinen Platz für %n Spuren.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2K free)</source>
        <translation>%1 (%2K frei)</translation>
    </message>
    <message numerus="yes">
        <source>Data outside the tracks is lost: %n byte(s).</source>
        <translation>
            <numerusform>Daten außerhalb der Spuren gehen verloren: %n Byte.</numerusform>
            <numerusform>Daten außerhalb der Spuren gehen verloren: %n Bytes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Amstrad CPC disc (Extended DSK)</source>
        <translation>Amstrad-CPC-Diskette (Extended DSK)</translation>
    </message>
    <message>
        <source>Amstrad CPC disc (standard DSK)</source>
        <translation>Amstrad-CPC-Diskette (Standard-DSK)</translation>
    </message>
    <message>
        <source>Amstrad CPC disc (Xexor ARC)</source>
        <translation>Amstrad-CPC-Diskette (Xexor ARC)</translation>
    </message>
    <message>
        <source>This is a SEA ARC archive, as used on MS-DOS and CP/M, which is not supported.</source>
        <translation>Dies ist ein SEA-ARC-Archiv, wie es unter MS-DOS und CP/M üblich war; es wird nicht unterstützt.</translation>
    </message>
    <message>
        <source>This is a C64 ARC archive, which is not supported.</source>
        <translation>Dies ist ein C64-ARC-Archiv; es wird nicht unterstützt.</translation>
    </message>
    <message numerus="yes">
        <source>CDT, %n block(s)</source>
        <translation>
            <numerusform>CDT, %n Block</numerusform>
            <numerusform>CDT, %n Blöcke</numerusform>
        </translation>
    </message>
    <message>
        <source>The tape has jumps that count blocks, so no block can come, go or move.</source>
        <translation>Das Band enthält Sprünge, die Blöcke abzählen; daher kann kein Block hinzugefügt, entfernt oder verschoben werden.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>1000 baud</source>
        <translation>1000 Baud</translation>
    </message>
    <message>
        <source>2000 baud</source>
        <translation>2000 Baud</translation>
    </message>
    <message>
        <source>The block of a custom loader has no name to change.</source>
        <translation>Der Block eines Spezialladers hat keinen Namen, der sich ändern ließe.</translation>
    </message>
    <message>
        <source>A damaged file cannot be given new data. Remove it first.</source>
        <translation>Eine beschädigte Datei kann keine neuen Daten erhalten. Entfernen Sie sie zuerst.</translation>
    </message>
    <message>
        <source>The block of a custom loader can only be replaced by a whole CDT block.</source>
        <translation>Der Block eines Spezialladers kann nur durch einen ganzen CDT-Block ersetzt werden.</translation>
    </message>
    <message>
        <source>“%1” cannot move, since a group or a loop starts or ends inside it.</source>
        <translation>„%1“ kann nicht verschoben werden, da darin eine Gruppe oder Schleife beginnt oder endet.</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Baud</source>
        <translation>Baud</translation>
    </message>
    <message>
        <source>header %2 of “%1”</source>
        <translation>Header %2 von „%1“</translation>
    </message>
    <message>
        <source>data %2 of “%1”</source>
        <translation>Daten %2 von „%1“</translation>
    </message>
    <message>
        <source>Unread rest</source>
        <translation>Ungelesener Rest</translation>
    </message>
    <message>
        <source>Amstrad CPC tape (CDT)</source>
        <translation>Amstrad-CPC-Band (CDT)</translation>
    </message>
    <message>
        <source>The file has no whole CDT header.</source>
        <translation>Die Datei hat keinen vollständigen CDT-Header.</translation>
    </message>
    <message numerus="yes">
        <source>Block %1 is cut off or damaged, which leaves %n byte(s) unread.</source>
        <translation>
            <numerusform>Block %1 ist abgeschnitten oder beschädigt, daher bleibt %n Byte ungelesen.</numerusform>
            <numerusform>Block %1 ist abgeschnitten oder beschädigt, daher bleiben %n Bytes ungelesen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” has a CRC error or too little data in %n block(s), first in its block %2.</source>
        <translation>
            <numerusform>„%1“ hat in %n Block einen CRC-Fehler oder zu wenige Daten, nämlich in Block %2 der Datei.</numerusform>
            <numerusform>„%1“ hat in %n Blöcken einen CRC-Fehler oder zu wenige Daten, zuerst in Block %2 der Datei.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” lacks its block %2.</source>
        <translation>Block %2 von „%1“ fehlt.</translation>
    </message>
    <message>
        <source>The file header in block %1 has a CRC error.</source>
        <translation>Der Datei-Header in Block %1 hat einen CRC-Fehler.</translation>
    </message>
    <message>
        <source>The tape ends after the file header in block %1, without its data.</source>
        <translation>Das Band endet nach dem Datei-Header in Block %1, ohne die zugehörigen Daten.</translation>
    </message>
    <message numerus="yes">
        <source>A file of this type holds at most %1 bytes on tape, and this one has %n byte(s) more.</source>
        <translation>
            <numerusform>Eine Datei dieses Typs fasst auf Band höchstens %1 Bytes; diese hat %n Byte mehr.</numerusform>
            <numerusform>Eine Datei dieses Typs fasst auf Band höchstens %1 Bytes; diese hat %n Bytes mehr.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file is stored unscrambled, since a tape only marks it as protected.</source>
        <translation>Die Datei wird unverschlüsselt gespeichert, da ein Band sie nur als geschützt markiert.</translation>
    </message>
    <message numerus="yes">
        <source>The file loses %n byte(s) beyond the length in its header.</source>
        <translation>
            <numerusform>Die Datei verliert %n Byte, das über die Länge im Header hinausgeht.</numerusform>
            <numerusform>Die Datei verliert %n Bytes, die über die Länge im Header hinausgehen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The name becomes “%1”.</source>
        <translation>Der Name wird zu „%1“.</translation>
    </message>
    <message>
        <source>“%1” is no name for a tape, which takes up to %2 characters of the CPC.</source>
        <translation>„%1“ ist kein Name für ein Band: Erlaubt sind bis zu %2 Zeichen des CPC.</translation>
    </message>
    <message>
        <source>Standard speed data</source>
        <translation>Daten in Standardgeschwindigkeit</translation>
    </message>
    <message>
        <source>Turbo data</source>
        <translation>Turbo-Daten</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>Impulse</translation>
    </message>
    <message>
        <source>Pure data</source>
        <translation>Reine Daten</translation>
    </message>
    <message>
        <source>Direct recording</source>
        <translation>Direktaufzeichnung</translation>
    </message>
    <message>
        <source>CSW recording</source>
        <translation>CSW-Aufzeichnung</translation>
    </message>
    <message>
        <source>Generalised data</source>
        <translation>Verallgemeinerte Daten</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Group start</source>
        <translation>Gruppenanfang</translation>
    </message>
    <message>
        <source>Group end</source>
        <translation>Gruppenende</translation>
    </message>
    <message>
        <source>Jump</source>
        <translation>Sprung</translation>
    </message>
    <message>
        <source>Loop start</source>
        <translation>Schleifenanfang</translation>
    </message>
    <message>
        <source>Loop end</source>
        <translation>Schleifenende</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Aufruf</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Rücksprung</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Meldung</translation>
    </message>
    <message>
        <source>Archive information</source>
        <translation>Archivinformationen</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Hardware</translation>
    </message>
    <message>
        <source>Emulation</source>
        <translation>Emulation</translation>
    </message>
    <message>
        <source>Custom information</source>
        <translation>Eigene Informationen</translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation>Snapshot</translation>
    </message>
    <message>
        <source>Joint of two files</source>
        <translation>Nahtstelle zweier Dateien</translation>
    </message>
    <message>
        <source>Other block</source>
        <translation>Sonstiger Block</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Block ID</source>
        <translation>Block-ID</translation>
    </message>
    <message>
        <source>Pause in ms</source>
        <translation>Pause in ms</translation>
    </message>
    <message>
        <source>The tape has more than %1 blocks.</source>
        <translation>Das Band hat mehr als %1 Blöcke.</translation>
    </message>
    <message>
        <source>This change would join blocks of two entries into one file.</source>
        <translation>Diese Änderung würde Blöcke zweier Einträge zu einer Datei verbinden.</translation>
    </message>
    <message>
        <source>After this change the file would no longer be recognised as an ARC. Convert it to a DSK first.</source>
        <translation>Nach dieser Änderung würde die Datei nicht mehr als ARC erkannt. Konvertieren Sie sie zuerst in ein DSK.</translation>
    </message>
</context>
<context>
    <name>shoebox::archive::Tr</name>
    <message>
        <source>Packing failed: %1.</source>
        <translation>Das Packen ist fehlgeschlagen: %1.</translation>
    </message>
    <message>
        <source>There is not enough memory to unpack it.</source>
        <translation>Der Speicher reicht zum Entpacken nicht aus.</translation>
    </message>
    <message>
        <source>Shoebox reads LHA archives, but does not write them.</source>
        <translation>Shoebox liest LHA-Archive, schreibt sie aber nicht.</translation>
    </message>
    <message>
        <source>Its first header is damaged.</source>
        <translation>Der erste Header ist beschädigt.</translation>
    </message>
    <message>
        <source>The header at byte %1 is cut off or damaged, so members may be missing.</source>
        <translation>Der Header bei Byte %1 ist abgeschnitten oder beschädigt, daher können Einträge fehlen.</translation>
    </message>
    <message>
        <source>The archive lacks its end marker; it may be cut off.</source>
        <translation>Dem Archiv fehlt die Endmarke; es ist möglicherweise abgeschnitten.</translation>
    </message>
    <message>
        <source>It needs a dictionary of more than %1, which is the limit.</source>
        <translation>Das nötige Wörterbuch überschreitet die Grenze von %1.</translation>
    </message>
    <message>
        <source>Compressing failed.</source>
        <translation>Das Komprimieren ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>Code page 437</source>
        <translation>Codepage 437</translation>
    </message>
    <message>
        <source>%1 packs files of up to %2 into this format.</source>
        <translation>%1 packt Dateien bis zu einer Größe von %2 in dieses Format.</translation>
    </message>
    <message>
        <source>ZIP archive</source>
        <translation>ZIP-Archiv</translation>
    </message>
    <message>
        <source>gzip file</source>
        <translation>gzip-Datei</translation>
    </message>
    <message>
        <source>bzip2 file</source>
        <translation>bzip2-Datei</translation>
    </message>
    <message>
        <source>xz file</source>
        <translation>xz-Datei</translation>
    </message>
    <message>
        <source>tar archive</source>
        <translation>tar-Archiv</translation>
    </message>
    <message>
        <source>7z archive</source>
        <translation>7z-Archiv</translation>
    </message>
    <message>
        <source>LHA archive</source>
        <translation>LHA-Archiv</translation>
    </message>
    <message>
        <source>Solid blocks</source>
        <translation>Solid-Blöcke</translation>
    </message>
    <message>
        <source>%1 What survives of the first files is shown in one piece, unchecked.</source>
        <translation>%1 Was von den ersten Dateien erhalten ist, wird ungeprüft an einem Stück angezeigt.</translation>
    </message>
    <message>
        <source>The archive is read-only, because its header holds more than Shoebox can keep, such as the deletions of an update.</source>
        <translation>Das Archiv ist schreibgeschützt, weil sein Header mehr enthält, als Shoebox bewahren kann, etwa die Löschungen einer Aktualisierung.</translation>
    </message>
    <message>
        <source>The settings of its method are damaged.</source>
        <translation>Die Einstellungen der Methode sind beschädigt.</translation>
    </message>
    <message>
        <source>Its data would lie beyond the end of the archive.</source>
        <translation>Die Daten lägen hinter dem Ende des Archivs.</translation>
    </message>
    <message>
        <source>It is cut off, and the list of its members lay at its end.</source>
        <translation>Das Archiv ist abgeschnitten, und die Liste der Einträge lag an seinem Ende.</translation>
    </message>
    <message>
        <source>Writing failed: %1.</source>
        <translation>Das Schreiben ist fehlgeschlagen: %1.</translation>
    </message>
    <message>
        <source>Its data does not match its checksum (CRC).</source>
        <translation>Die Daten passen nicht zu ihrer Prüfsumme (CRC).</translation>
    </message>
    <message>
        <source>It holds more data than the archive says.</source>
        <translation>Der Eintrag enthält mehr Daten, als das Archiv angibt.</translation>
    </message>
    <message>
        <source>Its data is damaged: the last %1 cannot be read.</source>
        <translation>Die Daten sind beschädigt: Das Ende (%1) ist nicht lesbar.</translation>
    </message>
    <message>
        <source>The archive is read-only, because it is damaged. %1</source>
        <translation>Das Archiv ist schreibgeschützt, weil es beschädigt ist. %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 Shoebox also cannot read %n other member(s).</source>
        <translation>
            <numerusform>%1 Shoebox kann außerdem %n weiteren Eintrag nicht lesen.</numerusform>
            <numerusform>%1 Shoebox kann außerdem %n weitere Einträge nicht lesen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The archive is read-only, because one of its members cannot be read. %1</source>
        <translation>Das Archiv ist schreibgeschützt, weil einer seiner Einträge nicht lesbar ist. %1</translation>
    </message>
    <message>
        <source>It is encrypted, and Shoebox does not decrypt this format.</source>
        <translation>Der Inhalt ist verschlüsselt, und Shoebox entschlüsselt dieses Format nicht.</translation>
    </message>
    <message>
        <source>It is packed with the method “%1”, which Shoebox cannot unpack.</source>
        <translation>Der Inhalt ist mit der Methode „%1“ gepackt, die Shoebox nicht entpacken kann.</translation>
    </message>
    <message>
        <source>It claims a size of %1, which %2 of packed data cannot give.</source>
        <translation>Die angegebene Größe von %1 kann sich aus %2 gepackter Daten nicht ergeben.</translation>
    </message>
    <message>
        <source>It is cut off; only the part before the cut survives.</source>
        <translation>Der Inhalt ist abgeschnitten; nur der Teil davor ist erhalten.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation>Gepackte Größe</translation>
    </message>
    <message>
        <source>CRC</source>
        <translation>CRC</translation>
    </message>
    <message>
        <source>Permissions</source>
        <translation>Rechte</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>Points to</source>
        <translation>Zeigt auf</translation>
    </message>
    <message>
        <source>“%1” is a hard link, and would lose its content. Remove it first.</source>
        <translation>„%1“ ist ein Hardlink und würde seinen Inhalt verlieren. Entfernen Sie ihn zuerst.</translation>
    </message>
    <message>
        <source>Packing failed.</source>
        <translation>Das Packen ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The header at byte %1 is damaged, so members may be missing.</source>
        <translation>Der Header bei Byte %1 ist beschädigt, daher können Einträge fehlen.</translation>
    </message>
    <message>
        <source>Other data follows the end of the archive.</source>
        <translation>Auf das Ende des Archivs folgen weitere Daten.</translation>
    </message>
    <message>
        <source>The archive is cut off.</source>
        <translation>Das Archiv ist abgeschnitten.</translation>
    </message>
    <message>
        <source>It is a sparse file, which Shoebox cannot unpack.</source>
        <translation>Dies ist eine Sparse-Datei, die Shoebox nicht entpacken kann.</translation>
    </message>
    <message>
        <source>It is the rest of a file that starts in another volume.</source>
        <translation>Dies ist der Rest einer Datei, die in einem anderen Teilarchiv beginnt.</translation>
    </message>
    <message>
        <source>The compressed data is damaged, or does not match its checksum (CRC).</source>
        <translation>Die komprimierten Daten sind beschädigt oder passen nicht zu ihrer Prüfsumme (CRC).</translation>
    </message>
    <message>
        <source>The compressed data is followed by %1 of something else.</source>
        <translation>Auf die komprimierten Daten folgt noch etwas anderes (%1).</translation>
    </message>
    <message>
        <source>The file is read-only, because it is damaged. %1</source>
        <translation>Die Datei ist schreibgeschützt, weil sie beschädigt ist. %1</translation>
    </message>
    <message>
        <source>The name is not kept: %1 stores none.</source>
        <translation>Der Name bleibt nicht erhalten: %1 speichert keinen.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>A file packed with %1 holds exactly one file.</source>
        <translation>Eine mit %1 gepackte Datei enthält genau eine Datei.</translation>
    </message>
    <message>
        <source>“%1” cannot be the name in a gzip file.</source>
        <translation>„%1“ ist als Name in einer gzip-Datei nicht möglich.</translation>
    </message>
    <message>
        <source>It unpacks to more than %1, which is the limit.</source>
        <translation>Der entpackte Inhalt überschreitet die Grenze von %1.</translation>
    </message>
    <message>
        <source>Its header is cut off or damaged.</source>
        <translation>Der Header ist abgeschnitten oder beschädigt.</translation>
    </message>
    <message>
        <source>The archive counts %1 members, but its directory lists %2.</source>
        <translation>Das Archiv gibt die Zahl seiner Einträge mit %1 an, sein Verzeichnis nennt aber %2.</translation>
    </message>
    <message>
        <source>Its members claim the same data many times over.</source>
        <translation>Die Einträge beanspruchen vielfach dieselben Daten.</translation>
    </message>
    <message>
        <source>Some members overlap each other or the archive&apos;s directory.</source>
        <translation>Einige Einträge überlappen einander oder das Verzeichnis des Archivs.</translation>
    </message>
    <message>
        <source>This is one part of a split archive, or its end is damaged.</source>
        <translation>Dies ist ein Teil eines mehrteiligen Archivs, oder das Ende ist beschädigt.</translation>
    </message>
    <message>
        <source>The archive&apos;s directory is cut off or damaged.</source>
        <translation>Das Verzeichnis des Archivs ist abgeschnitten oder beschädigt.</translation>
    </message>
    <message>
        <source>%1 No member was found.</source>
        <translation>%1 Es wurde kein Eintrag gefunden.</translation>
    </message>
    <message>
        <source>%1 The members shown were found by their own headers.</source>
        <translation>%1 Die angezeigten Einträge wurden anhand ihrer eigenen Header gefunden.</translation>
    </message>
    <message>
        <source>Its header is not where the archive&apos;s directory says.</source>
        <translation>Der Header liegt nicht dort, wo das Verzeichnis des Archivs ihn angibt.</translation>
    </message>
    <message>
        <source>The path is too long for a ZIP archive.</source>
        <translation>Der Pfad ist zu lang für ein ZIP-Archiv.</translation>
    </message>
    <message>
        <source>The list of its members is damaged.</source>
        <translation>Die Liste der Einträge ist beschädigt.</translation>
    </message>
    <message>
        <source>An empty file would be lost: %1 stores no name.</source>
        <translation>Eine leere Datei ginge verloren: %1 speichert keinen Namen.</translation>
    </message>
</context>
<context>
    <name>shoebox::cli::Tr</name>
    <message>
        <source>The catalog was damaged, and has been rebuilt.</source>
        <translation>Der Katalog war beschädigt und wurde neu aufgebaut.</translation>
    </message>
    <message>
        <source>There is no such folder.</source>
        <translation>Diesen Ordner gibt es nicht.</translation>
    </message>
    <message>
        <source>Name a folder.</source>
        <translation>Geben Sie einen Ordner an.</translation>
    </message>
    <message>
        <source>Files: %1 read, %2 unchanged, %3 gone</source>
        <translation>Dateien: %1 gelesen, %2 unverändert, %3 verschwunden</translation>
    </message>
    <message>
        <source>--duplicates takes “files” or “disks”.</source>
        <translation>--duplicates erwartet „files“ oder „disks“.</translation>
    </message>
    <message>
        <source>There is no catalog yet; “shoebox-cli index DIR” makes one.</source>
        <translation>Es gibt noch keinen Katalog; „shoebox-cli index DIR“ legt einen an.</translation>
    </message>
    <message>
        <source>List the formats</source>
        <translation>Formate auflisten</translation>
    </message>
    <message>
        <source>List directories</source>
        <translation>Verzeichnisse auflisten</translation>
    </message>
    <message>
        <source>Show the properties of a container or an entry</source>
        <translation>Eigenschaften eines Containers oder Eintrags anzeigen</translation>
    </message>
    <message>
        <source>Change properties</source>
        <translation>Eigenschaften ändern</translation>
    </message>
    <message>
        <source>Copy files to the host</source>
        <translation>Dateien auf den Host kopieren</translation>
    </message>
    <message>
        <source>Print an entry&apos;s bytes</source>
        <translation>Bytes eines Eintrags ausgeben</translation>
    </message>
    <message>
        <source>Print a preview, or write it as text, PNG, WAV or CSV</source>
        <translation>Vorschau ausgeben oder als Text, PNG, WAV oder CSV schreiben</translation>
    </message>
    <message>
        <source>Create a blank image</source>
        <translation>Leeres Image erstellen</translation>
    </message>
    <message>
        <source>Add host files, or entries of other images</source>
        <translation>Host-Dateien oder Einträge anderer Images hinzufügen</translation>
    </message>
    <message>
        <source>Delete entries</source>
        <translation>Einträge löschen</translation>
    </message>
    <message>
        <source>Rename an entry</source>
        <translation>Eintrag umbenennen</translation>
    </message>
    <message>
        <source>Write an image in another format; with -o DIR, many</source>
        <translation>Image in einem anderen Format schreiben; mit -o DIR mehrere</translation>
    </message>
    <message>
        <source>Print or overwrite a sector</source>
        <translation>Sektor ausgeben oder überschreiben</translation>
    </message>
    <message>
        <source>Read everything and report what is wrong</source>
        <translation>Alles lesen und Fehler melden</translation>
    </message>
    <message>
        <source>List deleted files, or restore one</source>
        <translation>Gelöschte Dateien auflisten oder eine wiederherstellen</translation>
    </message>
    <message>
        <source>Show the files and sectors that differ</source>
        <translation>Abweichende Dateien und Sektoren anzeigen</translation>
    </message>
    <message>
        <source>Find text or bytes in files and sectors</source>
        <translation>Text oder Bytes in Dateien und Sektoren suchen</translation>
    </message>
    <message>
        <source>Build or refresh the catalog</source>
        <translation>Katalog anlegen oder aktualisieren</translation>
    </message>
    <message>
        <source>Print the PATHs in the catalog whose names contain TEXT</source>
        <translation>PATHs im Katalog ausgeben, deren Name TEXT enthält</translation>
    </message>
    <message>
        <source>Convert even if something cannot be kept.</source>
        <translation>Auch dann konvertieren, wenn etwas verloren geht.</translation>
    </message>
    <message>
        <source>Another catalog than the user&apos;s own.</source>
        <translation>Ein anderer Katalog als der eigene.</translation>
    </message>
    <message>
        <source>Only what exists more than once, in groups.</source>
        <translation>Nur mehrfach Vorhandenes, in Gruppen.</translation>
    </message>
    <message>
        <source>Replace what has the same name.</source>
        <translation>Gleichnamiges ersetzen.</translation>
    </message>
    <message>
        <source>Take the folders out of the catalog.</source>
        <translation>Die Ordner aus dem Katalog entfernen.</translation>
    </message>
    <message>
        <source>A format, as “formats” lists it.</source>
        <translation>Ein Format, wie „formats“ es nennt.</translation>
    </message>
    <message>
        <source>Add the SHA-256 of each entry and of all sectors.</source>
        <translation>Auch den SHA-256 jedes Eintrags und aller Sektoren ausgeben.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>TEXT is bytes in hex.</source>
        <translation>TEXT besteht aus Hex-Bytes.</translation>
    </message>
    <message>
        <source>Show the properties, not the bytes.</source>
        <translation>Die Eigenschaften statt der Bytes anzeigen.</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>JSON ausgeben.</translation>
    </message>
    <message>
        <source>Number a new file whose name is taken.</source>
        <translation>Eine neue Datei nummerieren, wenn ihr Name vergeben ist.</translation>
    </message>
    <message>
        <source>Stop after this many hits.</source>
        <translation>Nach so vielen Treffern aufhören.</translation>
    </message>
    <message>
        <source>The new entry&apos;s name.</source>
        <translation>Der Name des neuen Eintrags.</translation>
    </message>
    <message>
        <source>Where to write.</source>
        <translation>Das Ziel der Ausgabe.</translation>
    </message>
    <message>
        <source>Opens encrypted archives.</source>
        <translation>Öffnet verschlüsselte Archive.</translation>
    </message>
    <message>
        <source>The password is this file&apos;s first line.</source>
        <translation>Das Passwort ist die erste Zeile dieser Datei.</translation>
    </message>
    <message>
        <source>For files that have records.</source>
        <translation>Für Dateien mit Datensätzen.</translation>
    </message>
    <message>
        <source>Descend into nested containers.</source>
        <translation>Verschachtelte Container einbeziehen.</translation>
    </message>
    <message>
        <source>Carry out the repairs that are safe.</source>
        <translation>Die unbedenklichen Reparaturen ausführen.</translation>
    </message>
    <message>
        <source>Also those that are made on request only.</source>
        <translation>Auch die, die nur auf Wunsch ausgeführt werden.</translation>
    </message>
    <message>
        <source>Only files or disks that are identical to this one.</source>
        <translation>Nur Dateien oder Disketten, die mit dieser identisch sind.</translation>
    </message>
    <message>
        <source>An option of the format or viewer; may be repeated.</source>
        <translation>Eine Option des Formats oder Betrachters; mehrfach möglich.</translation>
    </message>
    <message>
        <source>0 or 1.</source>
        <translation>0 oder 1.</translation>
    </message>
    <message>
        <source>A file type, as “list” shows it.</source>
        <translation>Ein Dateityp, wie „list“ ihn anzeigt.</translation>
    </message>
    <message>
        <source>Use this viewer, not the best.</source>
        <translation>Diesen Betrachter statt des besten verwenden.</translation>
    </message>
    <message>
        <source>List the viewers that apply, the best first.</source>
        <translation>Die passenden Betrachter auflisten, den besten zuerst.</translation>
    </message>
    <message>
        <source>Overwrite the sector with this file.</source>
        <translation>Den Sektor mit dieser Datei überschreiben.</translation>
    </message>
    <message>
        <source>Nothing was written. To convert in spite of these losses, add --allow-loss.</source>
        <translation>Es wurde nichts geschrieben. Mit --allow-loss wird trotz dieser Verluste konvertiert.</translation>
    </message>
    <message>
        <source>%1 is itself one of the inputs, and is not replaced.</source>
        <translation>%1 ist selbst eine der Eingaben und wird nicht ersetzt.</translation>
    </message>
    <message>
        <source>Give SOURCE DEST, or any number of inputs with --format ID -o DIR.</source>
        <translation>Geben Sie SOURCE DEST an oder beliebig viele Eingaben mit --format ID -o DIR.</translation>
    </message>
    <message>
        <source>--name goes with exactly one file.</source>
        <translation>--name ist nur mit genau einer Datei möglich.</translation>
    </message>
    <message>
        <source>“%1” exists already; use --force, --keep-both or --name.</source>
        <translation>„%1“ existiert bereits; verwenden Sie --force, --keep-both oder --name.</translation>
    </message>
    <message>
        <source>This is the image itself; name an entry in it.</source>
        <translation>Dies ist das Image selbst; geben Sie einen Eintrag darin an.</translation>
    </message>
    <message>
        <source>This is a folder; name a whole image or archive.</source>
        <translation>Dies ist ein Ordner; geben Sie ein ganzes Image oder Archiv an.</translation>
    </message>
    <message>
        <source>sector %1</source>
        <translation>Sektor %1</translation>
    </message>
    <message>
        <source>Only the first %1 hits are shown.</source>
        <translation>Nur die ersten %1 Treffer werden angezeigt.</translation>
    </message>
    <message>
        <source>Here --as takes one of: %1.</source>
        <translation>Hier erwartet --as einen dieser Werte: %1.</translation>
    </message>
    <message>
        <source>Say where to with -o DIR.</source>
        <translation>Geben Sie mit -o DIR das Ziel an.</translation>
    </message>
    <message>
        <source>This holds files; name one of them.</source>
        <translation>Dies enthält Dateien; geben Sie eine davon an.</translation>
    </message>
    <message>
        <source>It is damaged; this is what could be read.</source>
        <translation>Der Inhalt ist beschädigt; dies ist der lesbare Teil.</translation>
    </message>
    <message>
        <source>repaired</source>
        <translation>repariert</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Deleted files cannot be brought back here.</source>
        <translation>Gelöschte Dateien lassen sich hier nicht wiederherstellen.</translation>
    </message>
    <message>
        <source>There is no deleted file “%1”.</source>
        <translation>Es gibt keine gelöschte Datei „%1“.</translation>
    </message>
    <message>
        <source>There is no format “%1”; “shoebox-cli formats” lists them.</source>
        <translation>Es gibt kein Format „%1“; „shoebox-cli formats“ listet alle auf.</translation>
    </message>
    <message>
        <source>Choose one with --format.</source>
        <translation>Wählen Sie eines mit --format.</translation>
    </message>
    <message>
        <source>“%1” is not of the form KEY=VALUE.</source>
        <translation>„%1“ hat nicht die Form KEY=VALUE.</translation>
    </message>
    <message>
        <source>read, write, create</source>
        <translation>lesen, schreiben, erstellen</translation>
    </message>
    <message>
        <source>read, write</source>
        <translation>lesen, schreiben</translation>
    </message>
    <message>
        <source>read</source>
        <translation>lesen</translation>
    </message>
    <message>
        <source>Usage: shoebox-cli COMMAND [ARGUMENTS]</source>
        <translation>Aufruf: shoebox-cli COMMAND [ARGUMENTS]</translation>
    </message>
    <message>
        <source>A PATH continues into containers: demos.zip/side-a.d64/intro.
Exit status: 0 done; 1 done, but the input is damaged; 2 refused or failed.
“shoebox-cli COMMAND --help” lists a command&apos;s options.</source>
        <translation>Ein PATH führt in Container hinein: demos.zip/side-a.d64/intro.
Exit-Status: 0 erledigt; 1 erledigt, aber Eingabe beschädigt; 2 abgelehnt oder fehlgeschlagen.
„shoebox-cli COMMAND --help“ listet die Optionen eines Befehls auf.</translation>
    </message>
    <message>
        <source>Usage: shoebox-cli %1 %2</source>
        <translation>Aufruf: shoebox-cli %1 %2</translation>
    </message>
    <message>
        <source>There is no command “%1”; “shoebox-cli --help” lists them.</source>
        <translation>Es gibt keinen Befehl „%1“; „shoebox-cli --help“ listet alle auf.</translation>
    </message>
    <message>
        <source>The output cannot be written.</source>
        <translation>Die Ausgabe kann nicht geschrieben werden.</translation>
    </message>
    <message>
        <source>Give it with --password or --password-file.</source>
        <translation>Geben Sie es mit --password oder --password-file an.</translation>
    </message>
    <message>
        <source>%1 is in the way: it is a link, which could lead anywhere.</source>
        <translation>%1 ist im Weg: Es ist eine Verknüpfung, die überallhin führen könnte.</translation>
    </message>
    <message>
        <source>“extract --as” makes: %1</source>
        <translation>„extract --as“ erzeugt: %1</translation>
    </message>
    <message>
        <source>A %1 has no sectors.</source>
        <translation>Das Format „%1“ hat keine Sektoren.</translation>
    </message>
    <message>
        <source>There is no sector %1 on track %2, side %3.</source>
        <translation>Auf Spur %2, Seite %3 gibt es keinen Sektor %1.</translation>
    </message>
    <message>
        <source>Give either --write or --set.</source>
        <translation>Geben Sie entweder --write oder --set an.</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>Verzeichnis</translation>
    </message>
    <message>
        <source>No such viewer applies. These do: %1.</source>
        <translation>Kein solcher Betrachter passt. Diese passen: %1.</translation>
    </message>
    <message>
        <source>This is a picture (%1); write it with -o FILE.png.</source>
        <translation>Dies ist ein Bild (%1); schreiben Sie es mit -o FILE.png.</translation>
    </message>
    <message>
        <source>%1 % done; Ctrl+C cancels</source>
        <translation>%1 % erledigt; Strg+C bricht ab</translation>
    </message>
    <message>
        <source>Working; Ctrl+C cancels</source>
        <translation>In Arbeit; Strg+C bricht ab</translation>
    </message>
    <message>
        <source>%1, or a product that info lists.</source>
        <translation>%1 oder ein Erzeugnis, das info nennt.</translation>
    </message>
    <message>
        <source>This format is not encrypted: the password protects nothing.</source>
        <translation>Dieses Format wird nicht verschlüsselt: Das Passwort schützt nichts.</translation>
    </message>
</context>
<context>
    <name>shoebox::commodore::Tr</name>
    <message>
        <source>The GEOS file is stored as a plain file in CVT form.</source>
        <translation>Die GEOS-Datei wird als gewöhnliche Datei in CVT-Form gespeichert.</translation>
    </message>
    <message>
        <source>%1 It is stored as a plain file.</source>
        <translation>%1 Die Datei wird als gewöhnliche Datei gespeichert.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a Commodore file type. Use PRG, SEQ, USR, REL or DEL.</source>
        <translation>„%1“ ist kein Commodore-Dateityp. Verwenden Sie PRG, SEQ, USR, REL oder DEL.</translation>
    </message>
    <message>
        <source>A GEOS file cannot have the type %1.</source>
        <translation>Eine GEOS-Datei kann nicht den Typ %1 haben.</translation>
    </message>
    <message>
        <source>Only a REL file has a record size.</source>
        <translation>Nur eine REL-Datei hat eine Datensatzlänge.</translation>
    </message>
    <message>
        <source>This format has no separator lines.</source>
        <translation>Dieses Format hat keine Trennlinien.</translation>
    </message>
    <message>
        <source>This format cannot hold a REL file: it has no place for the record size.</source>
        <translation>Dieses Format kann keine REL-Datei aufnehmen: Es hat keinen Platz für die Datensatzlänge.</translation>
    </message>
    <message>
        <source>A REL file needs a record size from %1 to %2.</source>
        <translation>Eine REL-Datei benötigt eine Datensatzlänge von %1 bis %2.</translation>
    </message>
    <message>
        <source>A file of type %1 cannot be stored here.</source>
        <translation>Eine Datei vom Typ %1 kann hier nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>The type %1 becomes %2.</source>
        <translation>Der Typ %1 wird zu %2.</translation>
    </message>
    <message>
        <source>The block count that the line shows is not kept.</source>
        <translation>Die in der Zeile angezeigte Blockzahl bleibt nicht erhalten.</translation>
    </message>
    <message>
        <source>The file is no longer locked.</source>
        <translation>Die Datei ist nicht mehr gesperrt.</translation>
    </message>
    <message>
        <source>The file is no longer marked as unclosed.</source>
        <translation>Die Datei verliert die Markierung „nicht geschlossen“.</translation>
    </message>
    <message>
        <source>The name is cut to &quot;%1&quot;.</source>
        <translation>Der Name wird auf „%1“ gekürzt.</translation>
    </message>
    <message>
        <source>The name becomes &quot;%1&quot;.</source>
        <translation>Der Name wird zu „%1“.</translation>
    </message>
    <message>
        <source>With %1, the file is too large for any Commodore format.</source>
        <translation>Mit %1 ist die Datei für jedes Commodore-Format zu groß.</translation>
    </message>
    <message>
        <source>What its tape header holds after the name is not kept.</source>
        <translation>Was im Band-Header nach dem Namen steht, bleibt nicht erhalten.</translation>
    </message>
    <message>
        <source>From offset %1 on, the archive is cut off or holds no readable file.</source>
        <translation>Ab Offset %1 ist das Archiv abgeschnitten oder enthält keine lesbare Datei.</translation>
    </message>
    <message>
        <source>The archive is cut off within &quot;%1&quot;.</source>
        <translation>Das Archiv ist innerhalb von „%1“ abgeschnitten.</translation>
    </message>
    <message>
        <source>Ends with</source>
        <translation>Abschluss</translation>
    </message>
    <message>
        <source>An empty name</source>
        <translation>Ein leerer Name</translation>
    </message>
    <message>
        <source>The last file</source>
        <translation>Die letzte Datei</translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation>Gepackte Größe</translation>
    </message>
    <message>
        <source>CPK archive</source>
        <translation>CPK-Archiv</translation>
    </message>
    <message>
        <source>PC64 files (P00)</source>
        <translation>PC64-Dateien (P00)</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>A name in this format cannot contain the byte $%1.</source>
        <translation>Ein Name darf in diesem Format das Byte $%1 nicht enthalten.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Geschlossen</translation>
    </message>
    <message>
        <source>Record size</source>
        <translation>Datensatzlänge</translation>
    </message>
    <message>
        <source>Loads at</source>
        <translation>Ladeadresse</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>Rewrite it with only what can be read</source>
        <translation>Nur mit dem lesbaren Inhalt neu schreiben</translation>
    </message>
    <message>
        <source>Part of this file is missing or unreadable, and an edit would hide that. Repair it first, or copy its files out.</source>
        <translation>Ein Teil dieser Datei fehlt oder ist nicht lesbar, und eine Änderung würde das verbergen. Reparieren Sie sie zuerst oder kopieren Sie die enthaltenen Dateien heraus.</translation>
    </message>
    <message>
        <source>After this change, the files would not read back exactly.</source>
        <translation>Nach dieser Änderung ließen sich die Dateien nicht mehr exakt zurücklesen.</translation>
    </message>
    <message>
        <source>The REL file &quot;%1&quot; has the impossible record size %2.</source>
        <translation>Die REL-Datei „%1“ hat die unmögliche Datensatzlänge %2.</translation>
    </message>
    <message>
        <source>The start of the Lynx directory is missing.</source>
        <translation>Der Anfang des Lynx-Verzeichnisses fehlt.</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Signatur</translation>
    </message>
    <message>
        <source>Directory blocks</source>
        <translation>Verzeichnisblöcke</translation>
    </message>
    <message>
        <source>Lynx archive</source>
        <translation>Lynx-Archiv</translation>
    </message>
    <message>
        <source>This is a cartridge for the Atari Lynx, not a Commodore Lynx archive.</source>
        <translation>Dies ist ein Modul für den Atari Lynx, kein Commodore-Lynx-Archiv.</translation>
    </message>
    <message>
        <source>This Lynx archive is cut off or damaged before its first entry.</source>
        <translation>Dieses Lynx-Archiv ist vor seinem ersten Eintrag abgeschnitten oder beschädigt.</translation>
    </message>
    <message>
        <source>This is not a Commodore Lynx archive. Cartridges for the Atari Lynx have the same extension.</source>
        <translation>Dies ist kein Commodore-Lynx-Archiv. Module für den Atari Lynx haben dieselbe Endung.</translation>
    </message>
    <message numerus="yes">
        <source>The archive is cut off: &quot;%1&quot; lacks its last %n byte(s).</source>
        <translation>
            <numerusform>Das Archiv ist abgeschnitten: Am Ende von „%1“ fehlt %n Byte.</numerusform>
            <numerusform>Das Archiv ist abgeschnitten: Am Ende von „%1“ fehlen %n Bytes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The archive is cut off before its last %n file(s).</source>
        <translation>
            <numerusform>Das Archiv ist abgeschnitten: Am Ende fehlt %n Datei.</numerusform>
            <numerusform>Das Archiv ist abgeschnitten: Am Ende fehlen %n Dateien.</numerusform>
        </translation>
    </message>
    <message>
        <source>The directory is unreadable or cut off from entry %1 of %2 on.</source>
        <translation>Das Verzeichnis ist ab Eintrag %1 von %2 nicht lesbar oder abgeschnitten.</translation>
    </message>
    <message>
        <source>The archive is cut off within its directory.</source>
        <translation>Das Archiv ist innerhalb seines Verzeichnisses abgeschnitten.</translation>
    </message>
    <message numerus="yes">
        <source>A %1 file holds one file, so there is no room for %n more.</source>
        <translation>
            <numerusform>Eine %1-Datei enthält nur eine Datei, daher ist kein Platz für %n weitere.</numerusform>
            <numerusform>Eine %1-Datei enthält nur eine Datei, daher ist kein Platz für %n weitere.</numerusform>
        </translation>
    </message>
    <message>
        <source>A PRG file holds one program and no name: it is called after the host file.</source>
        <translation>Eine PRG-Datei enthält ein Programm und keinen Namen: Es heißt wie die Host-Datei.</translation>
    </message>
    <message>
        <source>A PRG file cannot be empty.</source>
        <translation>Eine PRG-Datei darf nicht leer sein.</translation>
    </message>
    <message>
        <source>Commodore program</source>
        <translation>Commodore-Programm</translation>
    </message>
    <message>
        <source>A PC64 file holds one file, whose type is the first letter of the host file&apos;s extension.</source>
        <translation>Eine PC64-Datei enthält eine Datei, deren Typ sich aus dem ersten Buchstaben der Endung der Host-Datei ergibt.</translation>
    </message>
    <message>
        <source>The extension .%1 stands for the type %2; a %3 file needs .%4.</source>
        <translation>Die Endung .%1 steht für den Typ %2; eine %3-Datei benötigt .%4.</translation>
    </message>
    <message>
        <source>The type %1 becomes %2. %3</source>
        <translation>Der Typ %1 wird zu %2. %3</translation>
    </message>
    <message>
        <source>PC64 file</source>
        <translation>PC64-Datei</translation>
    </message>
    <message>
        <source>The PC64 file ends within its header.</source>
        <translation>Die PC64-Datei endet innerhalb ihres Headers.</translation>
    </message>
    <message>
        <source>Only a GEOS file can be stored as CVT.</source>
        <translation>Nur eine GEOS-Datei kann als CVT gespeichert werden.</translation>
    </message>
    <message>
        <source>GEOS file (CVT)</source>
        <translation>GEOS-Datei (CVT)</translation>
    </message>
    <message>
        <source>Tape name</source>
        <translation>Bandname</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Directory slots</source>
        <translation>Verzeichnisplätze</translation>
    </message>
    <message>
        <source>Ends before</source>
        <translation>Endet vor</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>A T64 cannot hold a file of less than two bytes: it keeps the first two as a load address.</source>
        <translation>Ein T64 kann keine Datei mit weniger als zwei Bytes aufnehmen: Es speichert die ersten beiden als Ladeadresse.</translation>
    </message>
    <message numerus="yes">
        <source>A T64 takes a file&apos;s first two bytes as its load address, and from $%1 this one would run %n byte(s) past the end of memory.</source>
        <translation>
            <numerusform>Ein T64 nimmt die ersten beiden Bytes einer Datei als Ladeadresse, und ab $%1 würde diese Datei %n Byte über das Speicherende hinausreichen.</numerusform>
            <numerusform>Ein T64 nimmt die ersten beiden Bytes einer Datei als Ladeadresse, und ab $%1 würde diese Datei %n Bytes über das Speicherende hinausreichen.</numerusform>
        </translation>
    </message>
    <message>
        <source>T64 tape archive</source>
        <translation>T64-Bandarchiv</translation>
    </message>
    <message>
        <source>The T64 image is cut off before its first file.</source>
        <translation>Das T64-Image ist vor seiner ersten Datei abgeschnitten.</translation>
    </message>
    <message numerus="yes">
        <source>&quot;%1&quot; lacks its last %n byte(s): the image is cut off, or the end address $%2 is wrong.</source>
        <translation>
            <numerusform>Am Ende von „%1“ fehlt %n Byte: Das Image ist abgeschnitten, oder die Endadresse $%2 ist falsch.</numerusform>
            <numerusform>Am Ende von „%1“ fehlen %n Bytes: Das Image ist abgeschnitten, oder die Endadresse $%2 ist falsch.</numerusform>
        </translation>
    </message>
    <message>
        <source>Make the file end where the image does</source>
        <translation>Die Datei dort enden lassen, wo das Image endet</translation>
    </message>
    <message>
        <source>The end address of &quot;%1&quot; is $%2, but its data ends at $%3, which is used instead.</source>
        <translation>Die Endadresse von „%1“ ist $%2, die Daten enden aber bei $%3; diese Adresse wird stattdessen verwendet.</translation>
    </message>
    <message numerus="yes">
        <source>The same goes for %n more file(s).</source>
        <translation>
            <numerusform>Dasselbe gilt für %n weitere Datei.</numerusform>
            <numerusform>Dasselbe gilt für %n weitere Dateien.</numerusform>
        </translation>
    </message>
    <message>
        <source>Write the true end addresses</source>
        <translation>Die tatsächlichen Endadressen eintragen</translation>
    </message>
    <message>
        <source>Write the true counts into the header</source>
        <translation>Die tatsächlichen Anzahlen in den Header eintragen</translation>
    </message>
    <message>
        <source>The header gives the number of directory slots as %1, but it is %2.</source>
        <translation>Der Header gibt die Zahl der Verzeichnisplätze mit %1 an, sie beträgt aber %2.</translation>
    </message>
    <message>
        <source>The header gives the number of files as %1, but it is %2.</source>
        <translation>Der Header gibt die Zahl der Dateien mit %1 an, sie beträgt aber %2.</translation>
    </message>
    <message numerus="yes">
        <source>The directory marks %n blank slot(s) as used.</source>
        <translation>
            <numerusform>Das Verzeichnis markiert %n leeren Platz als belegt.</numerusform>
            <numerusform>Das Verzeichnis markiert %n leere Plätze als belegt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Mark the blank slots as free</source>
        <translation>Die leeren Plätze als frei markieren</translation>
    </message>
    <message numerus="yes">
        <source>The image is cut off or damaged: it lacks the data of %n file(s), starting with &quot;%1&quot;.</source>
        <translation>
            <numerusform>Das Image ist abgeschnitten oder beschädigt: Es fehlen die Daten von %n Datei, nämlich „%1“.</numerusform>
            <numerusform>Das Image ist abgeschnitten oder beschädigt: Es fehlen die Daten von %n Dateien, beginnend mit „%1“.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The directory lacks room for %n file(s).</source>
        <translation>
            <numerusform>Im Verzeichnis fehlt Platz für %n Datei.</numerusform>
            <numerusform>Im Verzeichnis fehlt Platz für %n Dateien.</numerusform>
        </translation>
    </message>
    <message>
        <source>Commodore</source>
        <translation>Commodore</translation>
    </message>
    <message>
        <source>Its lock is not kept.</source>
        <translation>Die Sperre bleibt nicht erhalten.</translation>
    </message>
    <message>
        <source>That it is unclosed is not kept.</source>
        <translation>Die Markierung „nicht geschlossen“ bleibt nicht erhalten.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; has a character that %2 lacks.</source>
        <translation>Der Name „%1“ enthält ein Zeichen, das im Zeichensatz „%2“ fehlt.</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>Ein Name darf nicht leer sein.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; has %2 characters; a Commodore name holds at most %3.</source>
        <translation>Der Name „%1“ hat %2 Zeichen; ein Commodore-Name hat höchstens %3.</translation>
    </message>
    <message>
        <source>Commodore BASIC</source>
        <translation>Commodore BASIC</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialekt</translation>
    </message>
    <message>
        <source>The file does not start with a line of BASIC.</source>
        <translation>Die Datei beginnt nicht mit einer BASIC-Zeile.</translation>
    </message>
    <message>
        <source>Koala picture</source>
        <translation>Koala-Bild</translation>
    </message>
    <message>
        <source>Art Studio picture</source>
        <translation>Art-Studio-Bild</translation>
    </message>
    <message>
        <source>Advanced Art Studio picture</source>
        <translation>Advanced-Art-Studio-Bild</translation>
    </message>
    <message>
        <source>Doodle picture</source>
        <translation>Doodle-Bild</translation>
    </message>
    <message>
        <source>BASIC line %1 calls %2.</source>
        <translation>BASIC-Zeile %1 ruft %2 auf.</translation>
    </message>
    <message>
        <source>The cartridge starts at %1.</source>
        <translation>Das Modul startet bei %1.</translation>
    </message>
    <message>
        <source>The reset vector points to %1.</source>
        <translation>Der Reset-Vektor zeigt auf %1.</translation>
    </message>
    <message>
        <source>6502 disassembly</source>
        <translation>6502-Disassembly</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>The file holds no code.</source>
        <translation>Die Datei enthält keinen Code.</translation>
    </message>
    <message>
        <source>The file lies at %1-%2, so nothing starts at %3.</source>
        <translation>Die Datei liegt bei %1-%2, daher beginnt bei %3 nichts.</translation>
    </message>
    <message>
        <source>The file lies at %1-%2.</source>
        <translation>Die Datei liegt bei %1-%2.</translation>
    </message>
    <message numerus="yes">
        <source>This leaves out %n byte(s) beyond $FFFF.</source>
        <translation>
            <numerusform>%n Byte jenseits von $FFFF wird ausgelassen.</numerusform>
            <numerusform>%n Bytes jenseits von $FFFF werden ausgelassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>What lies before %1:</source>
        <translation>Was vor %1 liegt:</translation>
    </message>
    <message>
        <source>GEOS icon</source>
        <translation>GEOS-Piktogramm</translation>
    </message>
    <message>
        <source>The file has no GEOS icon.</source>
        <translation>Die Datei hat kein GEOS-Piktogramm.</translation>
    </message>
    <message>
        <source>PETSCII text</source>
        <translation>PETSCII-Text</translation>
    </message>
    <message>
        <source>There is no record %1.</source>
        <translation>Es gibt keinen Datensatz %1.</translation>
    </message>
    <message>
        <source>The text takes %1 bytes, but a record of this file holds only %2.</source>
        <translation>Der Text belegt %1 Bytes, ein Datensatz dieser Datei fasst aber nur %2.</translation>
    </message>
    <message>
        <source>A REL file holds at most %1 records.</source>
        <translation>Eine REL-Datei fasst höchstens %1 Datensätze.</translation>
    </message>
    <message>
        <source>PETSCII has no character &quot;%1&quot;. Any byte can be typed as %XX.</source>
        <translation>PETSCII hat kein Zeichen „%1“. Jedes Byte lässt sich als %XX eingeben.</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Datensätze</translation>
    </message>
    <message>
        <source>This is no REL file with a known record size.</source>
        <translation>Dies ist keine REL-Datei mit bekannter Datensatzlänge.</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Datensatz</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Saved screen</source>
        <translation>Gespeicherter Bildschirm</translation>
    </message>
    <message>
        <source>The file does not have the size of a screen.</source>
        <translation>Die Datei hat nicht die Größe eines Bildschirms.</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>Zeichen</translation>
    </message>
    <message>
        <source>Capitals and graphics</source>
        <translation>Großbuchstaben und Grafik</translation>
    </message>
    <message>
        <source>Small letters and capitals</source>
        <translation>Klein- und Großbuchstaben</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Zeichensatz</translation>
    </message>
    <message>
        <source>Sprites</source>
        <translation>Sprites</translation>
    </message>
    <message>
        <source>Multicolour</source>
        <translation>Multicolor</translation>
    </message>
    <message>
        <source>The file is too short to hold a picture.</source>
        <translation>Die Datei ist zu kurz für ein Bild.</translation>
    </message>
    <message>
        <source>The tracks after track %1 are dropped.</source>
        <translation>Die Spuren nach Spur %1 entfallen.</translation>
    </message>
    <message numerus="yes">
        <source>Zeros take the place of %n missing sector(s), and nothing marks the gap.</source>
        <translation>
            <numerusform>Nullen ersetzen %n fehlenden Sektor, und nichts kennzeichnet die Lücke.</numerusform>
            <numerusform>Nullen ersetzen %n fehlende Sektoren, und nichts kennzeichnet die Lücke.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The error code of %n sector(s) is lost or changed, starting with %1.</source>
        <translation>
            <numerusform>Bei %n Sektor geht der Fehlercode verloren oder ändert sich, nämlich bei %1.</numerusform>
            <numerusform>Bei %n Sektoren geht der Fehlercode verloren oder ändert sich, beginnend mit %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The data of %n unreadable sector(s) is lost, starting with %1.</source>
        <translation>
            <numerusform>Die Daten von %n unlesbaren Sektor gehen verloren, nämlich von %1.</numerusform>
            <numerusform>Die Daten von %n unlesbaren Sektoren gehen verloren, beginnend mit %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Spuren</translation>
    </message>
    <message>
        <source>BAM beyond track 35</source>
        <translation>BAM nach Spur 35</translation>
    </message>
    <message>
        <source>This format cannot have %1 tracks; the next that it can have is %2.</source>
        <translation>Dieses Format kann keine %1 Spuren haben; die nächste mögliche Anzahl ist %2.</translation>
    </message>
    <message>
        <source>%1, %2 tracks</source>
        <translation>%1, %2 Spuren</translation>
    </message>
    <message>
        <source>Commodore %1 disk (%2)</source>
        <translation>Commodore-%1-Diskette (%2)</translation>
    </message>
    <message>
        <source>The file has %1 bytes, but a %2 image of %3 tracks has %4, or %5 with error bytes.</source>
        <translation>Die Datei hat %1 Bytes, ein %2-Image mit %3 Spuren hat aber %4 oder, mit Fehlerbytes, %5.</translation>
    </message>
    <message>
        <source>This looks like a %2 image, but it has %1 bytes; one of %3 tracks has %4, or %5 with error bytes.</source>
        <translation>Dies sieht wie ein %2-Image aus, hat aber %1 Bytes; eines mit %3 Spuren hat %4 oder, mit Fehlerbytes, %5.</translation>
    </message>
    <message>
        <source>With %1 bytes, the file is too large for a %2 image.</source>
        <translation>Mit %1 Bytes ist die Datei zu groß für ein %2-Image.</translation>
    </message>
    <message>
        <source>Error bytes</source>
        <translation>Fehlerbytes</translation>
    </message>
    <message>
        <source>%1, with error bytes</source>
        <translation>%1, mit Fehlerbytes</translation>
    </message>
    <message>
        <source>The file has %1 bytes, where an image of %2 tracks has %3.</source>
        <translation>Die Datei hat %1 Bytes, ein Image mit %2 Spuren dagegen %3.</translation>
    </message>
    <message>
        <source>%1 The rest is kept, but not used.</source>
        <translation>%1 Der Rest bleibt erhalten, wird aber nicht verwendet.</translation>
    </message>
    <message>
        <source>%1 It is cut off: all sectors from %2 on are missing.</source>
        <translation>%1 Sie ist abgeschnitten: Alle Sektoren ab %2 fehlen.</translation>
    </message>
    <message numerus="yes">
        <source>The copy lacks the %n byte(s) after the last sector.</source>
        <translation>
            <numerusform>Der Kopie fehlt %n Byte nach dem letzten Sektor.</numerusform>
            <numerusform>Der Kopie fehlen die %n Bytes nach dem letzten Sektor.</numerusform>
        </translation>
    </message>
    <message>
        <source>Error bytes cannot be added or removed, because the image has an odd size.</source>
        <translation>Fehlerbytes lassen sich weder hinzufügen noch entfernen, weil das Image eine unübliche Größe hat.</translation>
    </message>
    <message numerus="yes">
        <source>The error bytes record an error for %n sector(s), which would be lost.</source>
        <translation>
            <numerusform>Die Fehlerbytes verzeichnen für %n Sektor einen Fehler, der verloren ginge.</numerusform>
            <numerusform>Die Fehlerbytes verzeichnen für %n Sektoren Fehler, die verloren gingen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The image is cut off: it lacks all or part of %n track(s), starting with track %1.</source>
        <translation>
            <numerusform>Das Image ist abgeschnitten: %n Spur fehlt ganz oder teilweise, nämlich Spur %1.</numerusform>
            <numerusform>Das Image ist abgeschnitten: %n Spuren fehlen ganz oder teilweise, beginnend mit Spur %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The image has data outside the standard sectors on %n track(s): %1.</source>
        <translation>
            <numerusform>Das Image enthält auf %n Spur Daten außerhalb der Standardsektoren: %1.</numerusform>
            <numerusform>Das Image enthält auf %n Spuren Daten außerhalb der Standardsektoren: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The copy lacks %n half track(s): %1.</source>
        <translation>
            <numerusform>Der Kopie fehlt %n Halbspur: %1.</numerusform>
            <numerusform>Der Kopie fehlen %n Halbspuren: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The copy lacks the non-standard data or speed of %n track(s): %1.</source>
        <translation>
            <numerusform>Der Kopie fehlen die vom Standard abweichenden Daten oder Geschwindigkeiten von %n Spur: %1.</numerusform>
            <numerusform>Der Kopie fehlen die vom Standard abweichenden Daten oder Geschwindigkeiten von %n Spuren: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Sector ID</source>
        <translation>Sektor-ID</translation>
    </message>
    <message>
        <source>This cannot be written to the raw tracks: the sector %1 would not read back as it should.</source>
        <translation>Dies lässt sich nicht auf die Rohspuren schreiben: Sektor %1 würde nicht korrekt zurückgelesen.</translation>
    </message>
    <message>
        <source>Track %1 would have to be formatted anew for this, which would destroy the non-standard data on it.</source>
        <translation>Spur %1 müsste dafür neu formatiert werden, was ihre vom Standard abweichenden Daten zerstören würde.</translation>
    </message>
    <message>
        <source>Commodore 1541 raw tracks (G64)</source>
        <translation>Commodore-1541-Rohspuren (G64)</translation>
    </message>
    <message>
        <source>This is a G71 image, with the raw tracks of a 1571. Only those of a 1541 are supported.</source>
        <translation>Dies ist ein G71-Image mit den Rohspuren einer 1571. Unterstützt werden nur die einer 1541.</translation>
    </message>
    <message>
        <source>The G64 image ends within its table of tracks.</source>
        <translation>Das G64-Image endet innerhalb seiner Spurtabelle.</translation>
    </message>
    <message>
        <source>The image&apos;s table of tracks has no place for that track.</source>
        <translation>Die Spurtabelle des Images hat keinen Platz für diese Spur.</translation>
    </message>
    <message>
        <source>A track cannot be formatted anew in an image that is cut off.</source>
        <translation>In einem abgeschnittenen Image kann keine Spur neu formatiert werden.</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>The comment “%1” is dropped.</source>
        <translation>Der Kommentar „%1“ entfällt.</translation>
    </message>
    <message>
        <source>Commodore 1541 disk with a header (X64)</source>
        <translation>Commodore-1541-Diskette mit Header (X64)</translation>
    </message>
    <message>
        <source>The X64 image ends within its header.</source>
        <translation>Das X64-Image endet innerhalb seines Headers.</translation>
    </message>
    <message>
        <source>With %1 bytes, the X64 image is too large for the drive that it names.</source>
        <translation>Mit %1 Bytes ist das X64-Image zu groß für das darin genannte Laufwerk.</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>A ZipCode disk is a set of %1 files, and cannot be saved as one.</source>
        <translation>Eine ZipCode-Diskette ist ein Satz von %1 Dateien und kann nicht als einzelne Datei gespeichert werden.</translation>
    </message>
    <message>
        <source>The part “%1” is missing, and with it the tracks %2 to %3.</source>
        <translation>Der Teil „%1“ fehlt und mit ihm die Spuren %2 bis %3.</translation>
    </message>
    <message numerus="yes">
        <source>The part “%1” is cut off or damaged: it lacks %n sector(s), starting with %2.</source>
        <translation>
            <numerusform>Der Teil „%1“ ist abgeschnitten oder beschädigt: Es fehlt %n Sektor, nämlich %2.</numerusform>
            <numerusform>Der Teil „%1“ ist abgeschnitten oder beschädigt: Es fehlen %n Sektoren, beginnend mit %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Commodore 1541 disk in parts (ZipCode)</source>
        <translation>Commodore-1541-Diskette in Teilen (ZipCode)</translation>
    </message>
    <message>
        <source>By its name this is a part of a six-pack ZipCode set, which holds raw tracks and is not supported.</source>
        <translation>Dem Namen nach ist dies ein Teil eines Sixpack-ZipCode-Satzes, der Rohspuren enthält und nicht unterstützt wird.</translation>
    </message>
    <message>
        <source>The name is that of a ZipCode part, but the file does not start like one.</source>
        <translation>Der Name ist der eines ZipCode-Teils, die Datei beginnt aber nicht wie einer.</translation>
    </message>
    <message>
        <source>The file does not start like a part of a ZipCode set.</source>
        <translation>Die Datei beginnt nicht wie ein Teil eines ZipCode-Satzes.</translation>
    </message>
    <message>
        <source>Despite its name, this is part %1 of a ZipCode set.</source>
        <translation>Trotz des Namens ist dies Teil %1 eines ZipCode-Satzes.</translation>
    </message>
    <message>
        <source>%1 needs the block %2, which the image lacks.</source>
        <translation>%1 benötigt den Block %2, der im Image fehlt.</translation>
    </message>
    <message>
        <source>%1 starts a chain at %2, which does not exist.</source>
        <translation>%1 beginnt eine Kette bei Block %2, den es nicht gibt.</translation>
    </message>
    <message>
        <source>%1 starts a chain at %2, which is in use already.</source>
        <translation>%1 beginnt eine Kette bei Block %2, der bereits benutzt wird.</translation>
    </message>
    <message>
        <source>%1 runs in a loop: the block %2 links back to %3.</source>
        <translation>%1 läuft im Kreis: Block %2 verweist zurück auf %3.</translation>
    </message>
    <message>
        <source>%1 is broken: the block %2 links to %3, which does not exist.</source>
        <translation>%1 ist unterbrochen: Block %2 verweist auf Block %3, den es nicht gibt.</translation>
    </message>
    <message>
        <source>%1 is broken: the block %2 links to %3, which holds something else.</source>
        <translation>%1 ist unterbrochen: Block %2 verweist auf Block %3, der etwas anderes enthält.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>The disk has a DOS header, but no directory at %1. Only its sectors can be shown.</source>
        <translation>Die Diskette hat einen DOS-Header, aber kein Verzeichnis bei %1. Nur ihre Sektoren lassen sich anzeigen.</translation>
    </message>
    <message>
        <source>The disk has no CBM DOS directory at %1. Only its sectors can be shown.</source>
        <translation>Die Diskette hat kein CBM-DOS-Verzeichnis bei %1. Nur ihre Sektoren lassen sich anzeigen.</translation>
    </message>
    <message>
        <source>%1 has a read error in its block %2: %3.</source>
        <translation>%1 hat einen Lesefehler in Block %2: %3.</translation>
    </message>
    <message>
        <source>%1 was never closed, so its end may be missing or junk.</source>
        <translation>%1 wurde nie geschlossen, daher kann das Ende fehlen oder aus Datenmüll bestehen.</translation>
    </message>
    <message>
        <source>Close the file with what it holds now, and allocate its blocks.</source>
        <translation>Die Datei mit ihrem jetzigen Inhalt schließen und ihre Blöcke belegen.</translation>
    </message>
    <message>
        <source>End the chain there, keeping all that can be read, and set the block count.</source>
        <translation>Die Kette dort beenden, alles Lesbare behalten und die Blockzahl anpassen.</translation>
    </message>
    <message>
        <source>%1 is cross-linked with the directory at the block %2.</source>
        <translation>%1 ist bei Block %2 mit dem Verzeichnis querverbunden.</translation>
    </message>
    <message>
        <source>%1 is cross-linked with %2 at the block %3.</source>
        <translation>%1 ist bei Block %3 mit %2 querverbunden.</translation>
    </message>
    <message>
        <source>Give %1 its own copy of the shared blocks.</source>
        <translation>Für %1 eine eigene Kopie der gemeinsamen Blöcke anlegen.</translation>
    </message>
    <message>
        <source>%1 has the impossible record size %2.</source>
        <translation>%1 hat die unmögliche Datensatzlänge %2.</translation>
    </message>
    <message>
        <source>The side sectors of %1 disagree with its data at %2.</source>
        <translation>Die Side-Sektoren von %1 stimmen bei %2 nicht mit den Daten überein.</translation>
    </message>
    <message>
        <source>Rebuild the side sectors from the chain of data.</source>
        <translation>Die Side-Sektoren aus der Datenkette neu aufbauen.</translation>
    </message>
    <message>
        <source>The directory</source>
        <translation>Das Verzeichnis</translation>
    </message>
    <message>
        <source>End the directory at that block.</source>
        <translation>Das Verzeichnis mit diesem Block beenden.</translation>
    </message>
    <message numerus="yes">
        <source>The BAM marks %n block(s) in use as free, starting with %1.</source>
        <translation>
            <numerusform>Die BAM markiert %n benutzten Block als frei, nämlich %1.</numerusform>
            <numerusform>Die BAM markiert %n benutzte Blöcke als frei, beginnend mit %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Allocate these blocks.</source>
        <translation>Diese Blöcke belegen.</translation>
    </message>
    <message numerus="yes">
        <source>The BAM&apos;s count of free blocks disagrees with its bitmap on %n track(s), starting with track %1.</source>
        <translation>
            <numerusform>Die Zahl der freien Blöcke in der BAM widerspricht auf %n Spur der Bitmap, nämlich auf Spur %1.</numerusform>
            <numerusform>Die Zahl der freien Blöcke in der BAM widerspricht auf %n Spuren der Bitmap, beginnend mit Spur %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take the counts from the bitmap.</source>
        <translation>Die Zahlen aus der Bitmap übernehmen.</translation>
    </message>
    <message numerus="yes">
        <source>The directory has %n loop entry(ies) sharing the blocks of another file, starting with %1.</source>
        <translation>
            <numerusform>Das Verzeichnis hat %n Loop-Eintrag, der die Blöcke einer anderen Datei mitbenutzt, nämlich %1.</numerusform>
            <numerusform>Das Verzeichnis hat %n Loop-Einträge, die die Blöcke einer anderen Datei mitbenutzen, beginnend mit %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give each its own copy of the blocks.</source>
        <translation>Für jeden eine eigene Kopie der Blöcke anlegen.</translation>
    </message>
    <message numerus="yes">
        <source>The directory shows a false block count for %n file(s), starting with %1.</source>
        <translation>
            <numerusform>Das Verzeichnis zeigt für %n Datei eine falsche Blockzahl, nämlich für %1.</numerusform>
            <numerusform>Das Verzeichnis zeigt für %n Dateien eine falsche Blockzahl, beginnend mit %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show the true counts.</source>
        <translation>Die tatsächlichen Blockzahlen eintragen.</translation>
    </message>
    <message numerus="yes">
        <source>The directory has %n entry(ies) pointing at the directory itself, starting with %1.</source>
        <translation>
            <numerusform>Das Verzeichnis hat %n Eintrag, der auf das Verzeichnis selbst zeigt, nämlich %1.</numerusform>
            <numerusform>Das Verzeichnis hat %n Einträge, die auf das Verzeichnis selbst zeigen, beginnend mit %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The BAM allocates %n block(s) that no file owns, starting with %1.</source>
        <translation>
            <numerusform>Die BAM belegt %n Block, der zu keiner Datei gehört, nämlich %1.</numerusform>
            <numerusform>Die BAM belegt %n Blöcke, die zu keiner Datei gehören, beginnend mit %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Free these blocks. A program that loads tracks directly may need them.</source>
        <translation>Diese Blöcke freigeben. Ein Programm, das Spuren direkt lädt, könnte sie benötigen.</translation>
    </message>
    <message numerus="yes">
        <source>There is a read error in %n sector(s) that the DOS itself needs, starting with %1: %2.</source>
        <translation>
            <numerusform>%n Sektor, den das DOS selbst benötigt, hat einen Lesefehler, nämlich %1: %2.</numerusform>
            <numerusform>%n Sektoren, die das DOS selbst benötigt, haben Lesefehler, beginnend mit %1: %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There is a read error in %n sector(s) outside all files, starting with %1: %2.</source>
        <translation>
            <numerusform>%n Sektor außerhalb aller Dateien hat einen Lesefehler, nämlich %1: %2.</numerusform>
            <numerusform>%n Sektoren außerhalb aller Dateien haben Lesefehler, beginnend mit %1: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 This also changes %2, which reads as the directory.</source>
        <translation>%1 Dies ändert auch die Datei %2, die das Verzeichnis als Inhalt hat.</translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) free</source>
        <translation>
            <numerusform>%n Block frei</numerusform>
            <numerusform>%n Blöcke frei</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, and %2 beyond track 35</source>
        <translation>%1, dazu %2 nach Spur 35</translation>
    </message>
    <message>
        <source>on the GEOS border</source>
        <translation>auf dem GEOS-Rand</translation>
    </message>
    <message>
        <source>This would change the sector %1, which the image lacks.</source>
        <translation>Dies würde den Sektor %1 ändern, der im Image fehlt.</translation>
    </message>
    <message>
        <source>The disk has no CBM DOS directory, so only its sectors can be edited.</source>
        <translation>Die Diskette hat kein CBM-DOS-Verzeichnis, daher lassen sich nur ihre Sektoren bearbeiten.</translation>
    </message>
    <message>
        <source>A sector has %1 bytes, not %2.</source>
        <translation>Ein Sektor hat %1 Bytes, nicht %2.</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Allocated</source>
        <translation>Belegt</translation>
    </message>
    <message>
        <source>DOS type</source>
        <translation>DOS-Typ</translation>
    </message>
    <message>
        <source>ID and type</source>
        <translation>ID und Typ</translation>
    </message>
    <message>
        <source>The header holds other data where that BAM would go.</source>
        <translation>Wo diese BAM liegen würde, enthält der Header andere Daten.</translation>
    </message>
    <message>
        <source>Extra BAM</source>
        <translation>Zusatz-BAM</translation>
    </message>
    <message>
        <source>Side sector</source>
        <translation>Side-Sektor</translation>
    </message>
    <message>
        <source>Info block</source>
        <translation>Infoblock</translation>
    </message>
    <message>
        <source>Blocks free</source>
        <translation>Freie Blöcke</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>DOS version</source>
        <translation>DOS-Version</translation>
    </message>
    <message>
        <source>GEOS border</source>
        <translation>GEOS-Rand</translation>
    </message>
    <message>
        <source>True blocks</source>
        <translation>Tatsächliche Blöcke</translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation>Beginnt bei</translation>
    </message>
    <message numerus="yes">
        <source>The disk lacks %n block(s): this needs %1, and there is room for %2.</source>
        <translation>
            <numerusform>Auf der Diskette fehlt %n Block (benötigt: %1, frei: %2).</numerusform>
            <numerusform>Auf der Diskette fehlen %n Blöcke (benötigt: %1, frei: %2).</numerusform>
        </translation>
    </message>
    <message>
        <source>The directory must grow for this, and its end is damaged. Repair the disk first.</source>
        <translation>Das Verzeichnis muss dafür wachsen, aber sein Ende ist beschädigt. Reparieren Sie zuerst die Diskette.</translation>
    </message>
    <message numerus="yes">
        <source>The directory is full: it lacks room for %n entry(ies).</source>
        <translation>
            <numerusform>Das Verzeichnis ist voll: Es fehlt Platz für %n Eintrag.</numerusform>
            <numerusform>Das Verzeichnis ist voll: Es fehlt Platz für %n Einträge.</numerusform>
        </translation>
    </message>
    <message>
        <source>Entries cannot be moved to the directory sector %1, which has a read error.</source>
        <translation>Einträge können nicht in den Verzeichnissektor %1 verschoben werden, da er einen Lesefehler hat.</translation>
    </message>
    <message>
        <source>The file cannot be changed in place: its block %1 has a read error.</source>
        <translation>Die Datei lässt sich nicht an Ort und Stelle ändern: Ihr Block %1 hat einen Lesefehler.</translation>
    </message>
    <message>
        <source>The file cannot be changed while its chain is broken. Repair the disk first.</source>
        <translation>Die Datei lässt sich nicht ändern, solange ihre Kette unterbrochen ist. Reparieren Sie zuerst die Diskette.</translation>
    </message>
    <message>
        <source>A partition cannot change its size.</source>
        <translation>Die Größe einer Partition lässt sich nicht ändern.</translation>
    </message>
    <message>
        <source>The block %1 of the partition is in other use as well.</source>
        <translation>Block %1 der Partition wird auch anderweitig benutzt.</translation>
    </message>
    <message>
        <source>A DEL entry that is neither closed nor locked is a scratched one, and would vanish.</source>
        <translation>Ein DEL-Eintrag, der weder geschlossen noch gesperrt ist, gilt als gelöscht und würde verschwinden.</translation>
    </message>
    <message>
        <source>On this kind of disk a REL file has at most %1 blocks of data, and this one has %2.</source>
        <translation>Auf einer Diskette dieser Art hat eine REL-Datei höchstens %1 Datenblöcke; diese hat %2.</translation>
    </message>
    <message>
        <source>header not found</source>
        <translation>Header nicht gefunden</translation>
    </message>
    <message>
        <source>no sync mark</source>
        <translation>keine Sync-Markierung</translation>
    </message>
    <message>
        <source>data block not found</source>
        <translation>Datenblock nicht gefunden</translation>
    </message>
    <message>
        <source>checksum error in the data</source>
        <translation>Prüfsummenfehler in den Daten</translation>
    </message>
    <message>
        <source>decoding error</source>
        <translation>Dekodierfehler</translation>
    </message>
    <message>
        <source>verify error</source>
        <translation>Verify-Fehler</translation>
    </message>
    <message>
        <source>write protected</source>
        <translation>schreibgeschützt</translation>
    </message>
    <message>
        <source>checksum error in the header</source>
        <translation>Prüfsummenfehler im Header</translation>
    </message>
    <message>
        <source>data block too long</source>
        <translation>Datenblock zu lang</translation>
    </message>
    <message>
        <source>disk ID mismatch</source>
        <translation>falsche Disketten-ID</translation>
    </message>
    <message>
        <source>drive not ready</source>
        <translation>Laufwerk nicht bereit</translation>
    </message>
    <message>
        <source>unknown code</source>
        <translation>unbekannter Code</translation>
    </message>
    <message>
        <source>No error</source>
        <translation>Kein Fehler</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>These repairs would change what “%1” holds, so none was made.</source>
        <translation>Diese Reparaturen würden den Inhalt von „%1“ ändern, daher wurde keine ausgeführt.</translation>
    </message>
    <message>
        <source>These repairs would change which files the disk lists, so none was made.</source>
        <translation>Diese Reparaturen würden ändern, welche Dateien die Diskette auflistet, daher wurde keine ausgeführt.</translation>
    </message>
    <message>
        <source>Signature of a C128 boot sector</source>
        <translation>Signatur eines C128-Bootsektors</translation>
    </message>
    <message>
        <source>If this was part of a file, its next block: %1</source>
        <translation>Falls dies Teil einer Datei war, ihr nächster Block: %1</translation>
    </message>
    <message>
        <source>%1, which does not exist</source>
        <translation>%1 (existiert nicht)</translation>
    </message>
    <message>
        <source>Track %1: %2 of %3 sectors free</source>
        <translation>Spur %1: %2 von %3 Sektoren frei</translation>
    </message>
    <message>
        <source>Track %1, free sectors: %2</source>
        <translation>Spur %1, freie Sektoren: %2</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>First BAM sector: %1</source>
        <translation>Erster BAM-Sektor: %1</translation>
    </message>
    <message>
        <source>First directory sector: %1</source>
        <translation>Erster Verzeichnissektor: %1</translation>
    </message>
    <message>
        <source>DOS version: $%1</source>
        <translation>DOS-Version: $%1</translation>
    </message>
    <message>
        <source>Double-sided</source>
        <translation>Doppelseitig</translation>
    </message>
    <message>
        <source>Single-sided</source>
        <translation>Einseitig</translation>
    </message>
    <message>
        <source>Disk name: %1</source>
        <translation>Diskettenname: %1</translation>
    </message>
    <message>
        <source>Disk ID: %1</source>
        <translation>Disketten-ID: %1</translation>
    </message>
    <message>
        <source>DOS type: %1</source>
        <translation>DOS-Typ: %1</translation>
    </message>
    <message>
        <source>GEOS border sector: %1</source>
        <translation>GEOS-Randsektor: %1</translation>
    </message>
    <message>
        <source>Signature: %1</source>
        <translation>Signatur: %1</translation>
    </message>
    <message>
        <source>Next sector: %1</source>
        <translation>Nächster Sektor: %1</translation>
    </message>
    <message>
        <source>Last BAM sector</source>
        <translation>Letzter BAM-Sektor</translation>
    </message>
    <message>
        <source>DOS version: %1</source>
        <translation>DOS-Version: %1</translation>
    </message>
    <message>
        <source>First track in this sector: %1</source>
        <translation>Erste Spur in diesem Sektor: %1</translation>
    </message>
    <message>
        <source>First track after this sector: %1</source>
        <translation>Erste Spur nach diesem Sektor: %1</translation>
    </message>
    <message>
        <source>Next directory sector: %1</source>
        <translation>Nächster Verzeichnissektor: %1</translation>
    </message>
    <message>
        <source>Last directory sector</source>
        <translation>Letzter Verzeichnissektor</translation>
    </message>
    <message>
        <source>scratched</source>
        <translation>gelöscht</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>gesperrt</translation>
    </message>
    <message>
        <source>not closed</source>
        <translation>nicht geschlossen</translation>
    </message>
    <message>
        <source>File type: %1</source>
        <translation>Dateityp: %1</translation>
    </message>
    <message>
        <source>Record index: %1</source>
        <translation>Datensatzindex: %1</translation>
    </message>
    <message>
        <source>First block: %1</source>
        <translation>Erster Block: %1</translation>
    </message>
    <message>
        <source>File name: %1</source>
        <translation>Dateiname: %1</translation>
    </message>
    <message>
        <source>Blocks: %1</source>
        <translation>Blöcke: %1</translation>
    </message>
    <message>
        <source>Super side sector: %1</source>
        <translation>Super-Side-Sektor: %1</translation>
    </message>
    <message>
        <source>First side sector: %1</source>
        <translation>Erster Side-Sektor: %1</translation>
    </message>
    <message>
        <source>Record size: %1</source>
        <translation>Datensatzlänge: %1</translation>
    </message>
    <message>
        <source>Info block: %1</source>
        <translation>Infoblock: %1</translation>
    </message>
    <message>
        <source>Structure: VLIR</source>
        <translation>Struktur: VLIR</translation>
    </message>
    <message>
        <source>Structure: sequential</source>
        <translation>Struktur: sequenziell</translation>
    </message>
    <message>
        <source>GEOS type: %1</source>
        <translation>GEOS-Typ: %1</translation>
    </message>
    <message>
        <source>Year, month, day, hour and minute</source>
        <translation>Jahr, Monat, Tag, Stunde und Minute</translation>
    </message>
    <message>
        <source>Mark of a super side sector</source>
        <translation>Kennung eines Super-Side-Sektors</translation>
    </message>
    <message>
        <source>First side sector of group %1: %2</source>
        <translation>Erster Side-Sektor der Gruppe %1: %2</translation>
    </message>
    <message>
        <source>Record %1: %2</source>
        <translation>Datensatz %1: %2</translation>
    </message>
    <message>
        <source>Next side sector: %1</source>
        <translation>Nächster Side-Sektor: %1</translation>
    </message>
    <message>
        <source>Last side sector</source>
        <translation>Letzter Side-Sektor</translation>
    </message>
    <message>
        <source>Number in its group: %1</source>
        <translation>Nummer in der Gruppe: %1</translation>
    </message>
    <message>
        <source>Side sector %1 of the group: %2</source>
        <translation>Side-Sektor %1 der Gruppe: %2</translation>
    </message>
    <message>
        <source>Data block %1: %2</source>
        <translation>Datenblock %1: %2</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Piktogramm</translation>
    </message>
    <message>
        <source>DOS type, GEOS type and structure</source>
        <translation>DOS-Typ, GEOS-Typ und Struktur</translation>
    </message>
    <message>
        <source>Load, end and start address</source>
        <translation>Lade-, End- und Startadresse</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Next block: %1</source>
        <translation>Nächster Block: %1</translation>
    </message>
    <message numerus="yes">
        <source>Last block, with %n byte(s) of data</source>
        <translation>
            <numerusform>Letzter Block, mit %n Datenbyte</numerusform>
            <numerusform>Letzter Block, mit %n Datenbytes</numerusform>
        </translation>
    </message>
    <message>
        <source>Load address: $%1</source>
        <translation>Ladeadresse: $%1</translation>
    </message>
    <message>
        <source>header and BAM</source>
        <translation>Header und BAM</translation>
    </message>
    <message>
        <source>header</source>
        <translation>Header</translation>
    </message>
    <message>
        <source>BAM</source>
        <translation>BAM</translation>
    </message>
    <message>
        <source>directory</source>
        <translation>Verzeichnis</translation>
    </message>
    <message>
        <source>boot sector</source>
        <translation>Bootsektor</translation>
    </message>
    <message>
        <source>free in the subdirectory</source>
        <translation>frei im Unterverzeichnis</translation>
    </message>
    <message>
        <source>reserved</source>
        <translation>reserviert</translation>
    </message>
    <message>
        <source>allocated, but in no file</source>
        <translation>belegt, aber in keiner Datei</translation>
    </message>
    <message>
        <source>side sector</source>
        <translation>Side-Sektor</translation>
    </message>
    <message>
        <source>super side sector</source>
        <translation>Super-Side-Sektor</translation>
    </message>
    <message>
        <source>info block</source>
        <translation>Infoblock</translation>
    </message>
    <message>
        <source>record index</source>
        <translation>Datensatzindex</translation>
    </message>
    <message>
        <source>cross-linked</source>
        <translation>querverbunden</translation>
    </message>
    <message>
        <source>the chain breaks here</source>
        <translation>die Kette bricht hier ab</translation>
    </message>
    <message>
        <source>missing from the image</source>
        <translation>fehlt im Image</translation>
    </message>
    <message>
        <source>read error %1</source>
        <translation>Lesefehler %1</translation>
    </message>
    <message>
        <source>in use, but marked free</source>
        <translation>benutzt, aber als frei markiert</translation>
    </message>
    <message>
        <source>overwritten</source>
        <translation>überschrieben</translation>
    </message>
    <message numerus="yes">
        <source>%n block(s), with read errors</source>
        <translation>
            <numerusform>%n Block, mit Lesefehlern</numerusform>
            <numerusform>%n Blöcke, mit Lesefehlern</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) without an entry; the start may be lost</source>
        <translation>
            <numerusform>%n Block ohne Eintrag; der Anfang ist vielleicht verloren</numerusform>
            <numerusform>%n Blöcke ohne Eintrag; der Anfang ist vielleicht verloren</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) without an entry; the end is lost</source>
        <translation>
            <numerusform>%n Block ohne Eintrag; das Ende ist verloren</numerusform>
            <numerusform>%n Blöcke ohne Eintrag; das Ende ist verloren</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n block(s)</source>
        <translation>
            <numerusform>%1 von %n Block</numerusform>
            <numerusform>%1 von %n Blöcken</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s); the end is lost</source>
        <translation>
            <numerusform>%n Block; das Ende ist verloren</numerusform>
            <numerusform>%n Blöcke; das Ende ist verloren</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) where the entry says %1; perhaps those of a later file</source>
        <translation>
            <numerusform>%n Block statt %1 laut Eintrag; vielleicht der einer späteren Datei</numerusform>
            <numerusform>%n Blöcke statt %1 laut Eintrag; vielleicht die einer späteren Datei</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s); perhaps overwritten by another deleted file</source>
        <translation>
            <numerusform>%n Block; vielleicht von einer anderen gelöschten Datei überschrieben</numerusform>
            <numerusform>%n Blöcke; vielleicht von einer anderen gelöschten Datei überschrieben</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>complete, %n block(s)</source>
        <translation>
            <numerusform>vollständig, %n Block</numerusform>
            <numerusform>vollständig, %n Blöcke</numerusform>
        </translation>
    </message>
    <message>
        <source>The subdirectory shares blocks with something else that is being restored.</source>
        <translation>Das Unterverzeichnis teilt sich Blöcke mit etwas anderem, das ebenfalls wiederhergestellt wird.</translation>
    </message>
    <message>
        <source>“%1” has been overwritten; nothing of it survives.</source>
        <translation>„%1“ wurde überschrieben; nichts davon ist erhalten.</translation>
    </message>
    <message>
        <source>The CVT file ends within its index of records.</source>
        <translation>Die CVT-Datei endet innerhalb ihres Datensatzindex.</translation>
    </message>
    <message>
        <source>The CVT file ends within record %1.</source>
        <translation>Die CVT-Datei endet innerhalb von Datensatz %1.</translation>
    </message>
    <message>
        <source>Record %1 has %2 blocks, and a CVT file holds at most %3 in one.</source>
        <translation>Datensatz %1 hat %2 Blöcke, eine CVT-Datei fasst aber höchstens %3 je Datensatz.</translation>
    </message>
    <message>
        <source>Not GEOS</source>
        <translation>Nicht GEOS</translation>
    </message>
    <message>
        <source>BASIC</source>
        <translation>BASIC</translation>
    </message>
    <message>
        <source>Assembler</source>
        <translation>Assembler</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>System file</source>
        <translation>Systemdatei</translation>
    </message>
    <message>
        <source>Desk accessory</source>
        <translation>Hilfsprogramm</translation>
    </message>
    <message>
        <source>Application</source>
        <translation>Anwendung</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Dokument</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Schriftart</translation>
    </message>
    <message>
        <source>Printer driver</source>
        <translation>Druckertreiber</translation>
    </message>
    <message>
        <source>Input driver</source>
        <translation>Eingabetreiber</translation>
    </message>
    <message>
        <source>Disk driver</source>
        <translation>Laufwerkstreiber</translation>
    </message>
    <message>
        <source>Boot file</source>
        <translation>Startdatei</translation>
    </message>
    <message>
        <source>Temporary file</source>
        <translation>Temporäre Datei</translation>
    </message>
    <message>
        <source>Auto-executing</source>
        <translation>Selbstausführend</translation>
    </message>
    <message>
        <source>C128 input driver</source>
        <translation>C128-Eingabetreiber</translation>
    </message>
    <message>
        <source>GEOS type</source>
        <translation>GEOS-Typ</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Struktur</translation>
    </message>
    <message>
        <source>Sequential</source>
        <translation>Sequenziell</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>The data lacks the signature of a GEOS file in CVT form.</source>
        <translation>Den Daten fehlt die Signatur einer GEOS-Datei in CVT-Form.</translation>
    </message>
    <message>
        <source>The CVT file ends before its info block is complete.</source>
        <translation>Die CVT-Datei endet, bevor ihr Infoblock vollständig ist.</translation>
    </message>
    <message>
        <source>8K</source>
        <translation>8K</translation>
    </message>
    <message>
        <source>16K</source>
        <translation>16K</translation>
    </message>
    <message>
        <source>Ultimax</source>
        <translation>Ultimax</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Type %1</source>
        <translation>Typ %1</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Hardware</translation>
    </message>
    <message>
        <source>%1 cartridge, %2</source>
        <translation>%1-Modul, %2</translation>
    </message>
    <message>
        <source>A chip has no name. Change its bank or its address instead.</source>
        <translation>Ein Chip hat keinen Namen. Ändern Sie stattdessen seine Bank oder Adresse.</translation>
    </message>
    <message>
        <source>The file becomes the content of a chip, without its name and type.</source>
        <translation>Die Datei wird zum Inhalt eines Chips, ohne ihren Namen und Typ.</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Rechner</translation>
    </message>
    <message>
        <source>Type number</source>
        <translation>Typnummer</translation>
    </message>
    <message>
        <source>Subtype</source>
        <translation>Untertyp</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>EXROM line</source>
        <translation>EXROM-Leitung</translation>
    </message>
    <message>
        <source>GAME line</source>
        <translation>GAME-Leitung</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>Bank</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Stated size</source>
        <translation>Angegebene Größe</translation>
    </message>
    <message>
        <source>ROM image</source>
        <translation>ROM-Image</translation>
    </message>
    <message>
        <source>The cartridge has no ROM.</source>
        <translation>Das Modul hat kein ROM.</translation>
    </message>
    <message>
        <source>The header&apos;s size is wrong. Repair that first.</source>
        <translation>Die Größe des Headers ist falsch. Reparieren Sie das zuerst.</translation>
    </message>
    <message>
        <source>Nothing can follow the chip that is cut off. Replace or remove it first.</source>
        <translation>Auf den abgeschnittenen Chip kann nichts folgen. Ersetzen oder entfernen Sie ihn zuerst.</translation>
    </message>
    <message>
        <source>Commodore cartridge</source>
        <translation>Commodore-Modul</translation>
    </message>
    <message>
        <source>This is a certificate in PEM form, not a Commodore cartridge.</source>
        <translation>Dies ist ein Zertifikat in PEM-Form, kein Commodore-Modul.</translation>
    </message>
    <message>
        <source>This is a certificate in DER form, not a Commodore cartridge.</source>
        <translation>Dies ist ein Zertifikat in DER-Form, kein Commodore-Modul.</translation>
    </message>
    <message>
        <source>This is not a Commodore cartridge file: it lacks the CRT header. If it is a plain ROM, create a cartridge from it.</source>
        <translation>Dies ist keine Commodore-Moduldatei: Der CRT-Header fehlt. Falls es ein reines ROM ist, erstellen Sie daraus ein Modul.</translation>
    </message>
    <message>
        <source>ROM</source>
        <translation>ROM</translation>
    </message>
    <message>
        <source>As the ROM suggests</source>
        <translation>Passend zum ROM</translation>
    </message>
    <message numerus="yes">
        <source>The packet is shorter than the stated size in %n chip(s), starting with %1.</source>
        <translation>
            <numerusform>Bei %n Chip ist das Paket kürzer als die angegebene Größe, nämlich bei %1.</numerusform>
            <numerusform>Bei %n Chips ist das Paket kürzer als die angegebene Größe, beginnend mit %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file ends within the packet of %1, after %2 of its %3 bytes.</source>
        <translation>Die Datei endet innerhalb des Pakets von %1, nach %2 von %3 Bytes.</translation>
    </message>
    <message numerus="yes">
        <source>A chip packet in the last %n byte(s) is cut off or damaged.</source>
        <translation>
            <numerusform>Ein Chip-Paket am Dateiende (%n Byte) ist abgeschnitten oder beschädigt.</numerusform>
            <numerusform>Ein Chip-Paket in den letzten %n Bytes ist abgeschnitten oder beschädigt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The file ends with %n byte(s) outside any chip.</source>
        <translation>
            <numerusform>Die Datei endet mit %n Byte, das zu keinem Chip gehört.</numerusform>
            <numerusform>Die Datei endet mit %n Bytes, die zu keinem Chip gehören.</numerusform>
        </translation>
    </message>
    <message>
        <source>The cartridge file ends within its header.</source>
        <translation>Die Moduldatei endet innerhalb ihres Headers.</translation>
    </message>
    <message>
        <source>The cartridge has more than a million chips.</source>
        <translation>Das Modul hat mehr als eine Million Chips.</translation>
    </message>
    <message>
        <source>The header gives its own size as %1 bytes, but it has %2.</source>
        <translation>Der Header gibt seine eigene Größe mit %1 Bytes an, hat aber %2.</translation>
    </message>
    <message>
        <source>Write the true header size</source>
        <translation>Die tatsächliche Header-Größe eintragen</translation>
    </message>
    <message>
        <source>No bank number is left after the highest one.</source>
        <translation>Nach der höchsten Banknummer ist keine mehr frei.</translation>
    </message>
    <message>
        <source>A chip is named after its place, as in &quot;bank 0 $8000&quot;.</source>
        <translation>Ein Chip wird nach seiner Lage benannt, etwa „bank 0 $8000“.</translation>
    </message>
    <message>
        <source>An empty file cannot be a ROM.</source>
        <translation>Eine leere Datei kann kein ROM sein.</translation>
    </message>
    <message>
        <source>With %1, a chip in %2 would run past the end of memory.</source>
        <translation>Mit %1 würde ein Chip in %2 über das Speicherende hinausreichen.</translation>
    </message>
    <message numerus="yes">
        <source>The ROM is %n byte(s) larger than the %1 that this cartridge shows at a time.</source>
        <translation>
            <numerusform>Das ROM ist %n Byte größer als die %1, die dieses Modul auf einmal einblendet.</numerusform>
            <numerusform>Das ROM ist %n Bytes größer als die %1, die dieses Modul auf einmal einblendet.</numerusform>
        </translation>
    </message>
    <message>
        <source>An Ultimax ROM has 4, 8 or 16 KiB; this one has %1.</source>
        <translation>Ein Ultimax-ROM hat 4, 8 oder 16 KiB; dieses hat %1.</translation>
    </message>
    <message>
        <source>A chip has no record size.</source>
        <translation>Ein Chip hat keine Datensatzlänge.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a chip type. Use ROM, RAM, FLASH or EEPROM.</source>
        <translation>„%1“ ist kein Chiptyp. Verwenden Sie ROM, RAM, FLASH oder EEPROM.</translation>
    </message>
    <message numerus="yes">
        <source>The file is %n byte(s) larger than one chip can be.</source>
        <translation>
            <numerusform>Die Datei ist %n Byte größer, als ein Chip sein kann.</numerusform>
            <numerusform>Die Datei ist %n Bytes größer, als ein Chip sein kann.</numerusform>
        </translation>
    </message>
    <message>
        <source>PC</source>
        <translation>PC</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Flags</translation>
    </message>
    <message>
        <source>SP</source>
        <translation>SP</translation>
    </message>
    <message>
        <source>Flags set</source>
        <translation>Gesetzte Flags</translation>
    </message>
    <message>
        <source>The range ends before it starts.</source>
        <translation>Der Bereich endet vor seinem Anfang.</translation>
    </message>
    <message>
        <source>The snapshot has no RAM from $%1 on.</source>
        <translation>Der Snapshot enthält ab $%1 kein RAM.</translation>
    </message>
    <message>
        <source>There is no BASIC program in the snapshot&apos;s memory.</source>
        <translation>Im Speicher des Snapshots liegt kein BASIC-Programm.</translation>
    </message>
    <message>
        <source>RAM snapshot</source>
        <translation>RAM-Snapshot</translation>
    </message>
    <message numerus="yes">
        <source>The snapshot ends with %n byte(s) of unknown meaning.</source>
        <translation>
            <numerusform>Der Snapshot endet mit %n Byte unbekannter Bedeutung.</numerusform>
            <numerusform>Der Snapshot endet mit %n Bytes unbekannter Bedeutung.</numerusform>
        </translation>
    </message>
    <message>
        <source>A snapshot has fixed parts. Their bytes and the registers can be changed.</source>
        <translation>Ein Snapshot hat feste Teile. Deren Bytes und die Register lassen sich ändern.</translation>
    </message>
    <message>
        <source>%1 has a fixed size of %2 bytes; the new data has %3.</source>
        <translation>%1 hat eine feste Größe von %2 Bytes; die neuen Daten haben %3.</translation>
    </message>
    <message>
        <source>CPU port</source>
        <translation>Prozessorport</translation>
    </message>
    <message>
        <source>Emulator</source>
        <translation>Emulator</translation>
    </message>
    <message>
        <source>First address</source>
        <translation>Erste Adresse</translation>
    </message>
    <message>
        <source>Last address</source>
        <translation>Letzte Adresse</translation>
    </message>
    <message>
        <source>Memory range</source>
        <translation>Speicherbereich</translation>
    </message>
    <message>
        <source>BASIC program in memory</source>
        <translation>BASIC-Programm im Speicher</translation>
    </message>
    <message>
        <source>The snapshot is cut off: %1 has %2 of its %3 bytes.</source>
        <translation>Der Snapshot ist abgeschnitten: %1 hat %2 von %3 Bytes.</translation>
    </message>
    <message>
        <source>C64 RAM snapshot</source>
        <translation>C64-RAM-Snapshot</translation>
    </message>
    <message>
        <source>This is a snapshot of the VICE emulator. Only the RAM snapshots of Power64 can be opened.</source>
        <translation>Dies ist ein Snapshot des Emulators VICE. Nur die RAM-Snapshots von Power64 lassen sich öffnen.</translation>
    </message>
    <message>
        <source>The snapshot ends within its header.</source>
        <translation>Der Snapshot endet innerhalb seines Headers.</translation>
    </message>
    <message>
        <source>The snapshot says that its RAM starts within its header.</source>
        <translation>Der Snapshot gibt an, dass sein RAM innerhalb seines Headers beginnt.</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Bildschirm</translation>
    </message>
    <message>
        <source>The screen uses the character ROM, and this build of Shoebox has none.</source>
        <translation>Der Bildschirm verwendet das Zeichen-ROM, das dieser Build von Shoebox nicht enthält.</translation>
    </message>
    <message>
        <source>Screen codes, lower case</source>
        <translation>Bildschirmcodes, Kleinschrift</translation>
    </message>
    <message>
        <source>Screen codes</source>
        <translation>Bildschirmcodes</translation>
    </message>
    <message>
        <source>PETSCII, lower case</source>
        <translation>PETSCII, Kleinschrift</translation>
    </message>
    <message>
        <source>PETSCII</source>
        <translation>PETSCII</translation>
    </message>
    <message>
        <source>The SID emulation cannot be loaded: %1</source>
        <translation>Die SID-Emulation kann nicht geladen werden: %1</translation>
    </message>
    <message>
        <source>The SID emulation does not start.</source>
        <translation>Die SID-Emulation startet nicht.</translation>
    </message>
    <message>
        <source>SID log, %1</source>
        <translation>SID-Log, %1</translation>
    </message>
    <message>
        <source>A SID log is a recording and cannot be changed.</source>
        <translation>Ein SID-Log ist eine Aufzeichnung und lässt sich nicht ändern.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Register writes</source>
        <translation>Schreibzugriffe</translation>
    </message>
    <message>
        <source>Clock (Hz)</source>
        <translation>Takt (Hz)</translation>
    </message>
    <message>
        <source>Cycles a step</source>
        <translation>Zyklen je Schritt</translation>
    </message>
    <message>
        <source>Recorded by</source>
        <translation>Aufgezeichnet mit</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>SID log (Power64)</source>
        <translation>SID-Log (Power64)</translation>
    </message>
    <message>
        <source>Chip</source>
        <translation>Chip</translation>
    </message>
    <message>
        <source>Length: %1</source>
        <translation>Länge: %1</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Register</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>No SID runs at the %1 Hz in the header; %2 Hz is assumed.</source>
        <translation>Kein SID läuft mit den %1 Hz aus dem Header; es werden %2 Hz angenommen.</translation>
    </message>
    <message>
        <source>The header gives no unit for delays; %1 cycles are assumed.</source>
        <translation>Der Header nennt keine Einheit für Wartezeiten; es werden %1 Zyklen angenommen.</translation>
    </message>
    <message>
        <source>The log is cut off at %1: it has no end mark.</source>
        <translation>Das Log ist bei %1 abgeschnitten: Es hat keine Endmarke.</translation>
    </message>
    <message numerus="yes">
        <source>Playing leaves out %n write(s) to reserved registers.</source>
        <translation>
            <numerusform>Beim Abspielen wird %n Schreibzugriff auf reservierte Register ausgelassen.</numerusform>
            <numerusform>Beim Abspielen werden %n Schreibzugriffe auf reservierte Register ausgelassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Filter cutoff low</source>
        <translation>Filter-Grenzfrequenz Low</translation>
    </message>
    <message>
        <source>Filter cutoff high</source>
        <translation>Filter-Grenzfrequenz High</translation>
    </message>
    <message>
        <source>Resonance and routing</source>
        <translation>Resonanz und Filterzuordnung</translation>
    </message>
    <message>
        <source>Filter mode and volume</source>
        <translation>Filtermodus und Lautstärke</translation>
    </message>
    <message>
        <source>Voice %1 frequency low</source>
        <translation>Stimme %1 Frequenz Low</translation>
    </message>
    <message>
        <source>Voice %1 frequency high</source>
        <translation>Stimme %1 Frequenz High</translation>
    </message>
    <message>
        <source>Voice %1 pulse width low</source>
        <translation>Stimme %1 Pulsbreite Low</translation>
    </message>
    <message>
        <source>Voice %1 pulse width high</source>
        <translation>Stimme %1 Pulsbreite High</translation>
    </message>
    <message>
        <source>Voice %1 control</source>
        <translation>Stimme %1 Steuerung</translation>
    </message>
    <message>
        <source>Voice %1 attack and decay</source>
        <translation>Stimme %1 Attack und Decay</translation>
    </message>
    <message>
        <source>Voice %1 sustain and release</source>
        <translation>Stimme %1 Sustain und Release</translation>
    </message>
    <message>
        <source>The header of the SID log leaves no room for the clock speed.</source>
        <translation>Der Header des SID-Logs lässt keinen Platz für die Taktfrequenz.</translation>
    </message>
    <message>
        <source>The SID log is cut off inside its header.</source>
        <translation>Das SID-Log ist innerhalb seines Headers abgeschnitten.</translation>
    </message>
    <message>
        <source>The tune is cut off before its program.</source>
        <translation>Das Musikstück ist vor seinem Programm abgeschnitten.</translation>
    </message>
    <message>
        <source>The tune cannot be played: %1</source>
        <translation>Das Musikstück kann nicht abgespielt werden: %1</translation>
    </message>
    <message>
        <source>SID tune</source>
        <translation>SID-Musik</translation>
    </message>
    <message>
        <source>Song</source>
        <translation>Song</translation>
    </message>
    <message>
        <source>Title: %1</source>
        <translation>Titel: %1</translation>
    </message>
    <message>
        <source>Author: %1</source>
        <translation>Autor: %1</translation>
    </message>
    <message>
        <source>Released: %1</source>
        <translation>Veröffentlicht: %1</translation>
    </message>
    <message>
        <source>Song: %1 of %2</source>
        <translation>Song: %1 von %2</translation>
    </message>
    <message>
        <source>A tape holds at most %1; this needs %2 more.</source>
        <translation>Ein Band fasst höchstens %1; dies benötigt %2 mehr.</translation>
    </message>
    <message>
        <source>ROM loader</source>
        <translation>ROM-Lader</translation>
    </message>
    <message>
        <source>Turbo Tape 64</source>
        <translation>Turbo Tape 64</translation>
    </message>
    <message>
        <source>Loader</source>
        <translation>Lader</translation>
    </message>
    <message>
        <source>sound</source>
        <translation>intakt</translation>
    </message>
    <message>
        <source>recovered</source>
        <translation>rekonstruiert</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>beschädigt</translation>
    </message>
    <message>
        <source>TAP, %1, %2</source>
        <translation>TAP, %1, %2</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Videonorm</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>Timing</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>Impulse</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Relocatable</source>
        <translation>Verschiebbar</translation>
    </message>
    <message>
        <source>Extra in header</source>
        <translation>Zusatz im Header</translation>
    </message>
    <message>
        <source>From that address the program would run past $FFFF.</source>
        <translation>Ab dieser Adresse würde das Programm über $FFFF hinausreichen.</translation>
    </message>
    <message>
        <source>End of tape</source>
        <translation>Bandende</translation>
    </message>
    <message>
        <source>Block without header</source>
        <translation>Block ohne Header</translation>
    </message>
    <message>
        <source>Header of &quot;%1&quot;</source>
        <translation>Header von „%1“</translation>
    </message>
    <message>
        <source>Data of &quot;%1&quot;</source>
        <translation>Daten von „%1“</translation>
    </message>
    <message>
        <source>Data %1 of &quot;%2&quot;</source>
        <translation>Daten %1 von „%2“</translation>
    </message>
    <message>
        <source>File offset</source>
        <translation>Datei-Offset</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Sound for a real machine</source>
        <translation>Ton für einen echten Rechner</translation>
    </message>
    <message>
        <source>Undecoded pulses can only be moved or removed.</source>
        <translation>Nicht dekodierte Impulse lassen sich nur verschieben oder entfernen.</translation>
    </message>
    <message>
        <source>Commodore tape (TAP)</source>
        <translation>Commodore-Band (TAP)</translation>
    </message>
    <message>
        <source>This is a ZX Spectrum tape, not a Commodore TAP file.</source>
        <translation>Dies ist ein ZX-Spectrum-Band, keine Commodore-TAP-Datei.</translation>
    </message>
    <message>
        <source>This is not a Commodore TAP file: it lacks the signature C64-TAPE-RAW. Tapes of other machines have the same extension.</source>
        <translation>Dies ist keine Commodore-TAP-Datei: Die Signatur C64-TAPE-RAW fehlt. Bänder anderer Rechner haben dieselbe Endung.</translation>
    </message>
    <message>
        <source>TAP version</source>
        <translation>TAP-Version</translation>
    </message>
    <message>
        <source>C64</source>
        <translation>C64</translation>
    </message>
    <message>
        <source>VIC-20</source>
        <translation>VC 20</translation>
    </message>
    <message>
        <source>C16 and Plus/4</source>
        <translation>C16 und Plus/4</translation>
    </message>
    <message>
        <source>PET</source>
        <translation>PET</translation>
    </message>
    <message>
        <source>CBM 500</source>
        <translation>CBM 500</translation>
    </message>
    <message>
        <source>CBM 600, 700</source>
        <translation>CBM 600, 700</translation>
    </message>
    <message>
        <source>PAL</source>
        <translation>PAL</translation>
    </message>
    <message>
        <source>NTSC</source>
        <translation>NTSC</translation>
    </message>
    <message>
        <source>Old NTSC</source>
        <translation>Altes NTSC</translation>
    </message>
    <message>
        <source>PAL-N</source>
        <translation>PAL-N</translation>
    </message>
    <message>
        <source>The tape is cut off inside its header.</source>
        <translation>Das Band ist innerhalb seines Headers abgeschnitten.</translation>
    </message>
    <message>
        <source>The tape is of TAP version %1; only 0, 1 and 2 are known.</source>
        <translation>Das Band hat die TAP-Version %1; bekannt sind nur 0, 1 und 2.</translation>
    </message>
    <message>
        <source>This would join blocks of different files, because a file on the tape is incomplete. Remove that file first.</source>
        <translation>Dies würde Blöcke verschiedener Dateien verbinden, weil eine Datei auf dem Band unvollständig ist. Entfernen Sie zuerst diese Datei.</translation>
    </message>
    <message>
        <source>A %1 file on tape holds at most %2 bytes; this one has %3 more.</source>
        <translation>Eine %1-Datei fasst auf Band höchstens %2 Bytes; diese hat %3 mehr.</translation>
    </message>
    <message>
        <source>A real machine stops reading this SEQ file at its first zero byte.</source>
        <translation>Ein echter Rechner liest diese SEQ-Datei nur bis zu ihrem ersten Nullbyte.</translation>
    </message>
    <message>
        <source>The program is too short for a load address, and is filled up to 2 bytes.</source>
        <translation>Das Programm ist zu kurz für eine Ladeadresse und wird auf 2 Bytes aufgefüllt.</translation>
    </message>
    <message>
        <source>The program runs past address $FFFF, so a real machine cannot load it.</source>
        <translation>Das Programm reicht über die Adresse $FFFF hinaus, daher kann ein echter Rechner es nicht laden.</translation>
    </message>
    <message>
        <source>Both copies of the file&apos;s header are damaged; writing it anew would hide that.</source>
        <translation>Beide Kopien des Datei-Headers sind beschädigt; ihn neu zu schreiben würde das verbergen.</translation>
    </message>
    <message>
        <source>Turbo Tape is for the C64, and this tape is not.</source>
        <translation>Turbo Tape ist für den C64, dieses Band aber nicht.</translation>
    </message>
    <message>
        <source>The extra bytes in the file&apos;s header are cut short.</source>
        <translation>Die Zusatzbytes im Header der Datei werden gekürzt.</translation>
    </message>
    <message>
        <source>A program on tape needs at least the 2 bytes of its load address.</source>
        <translation>Ein Programm auf Band benötigt mindestens die 2 Bytes seiner Ladeadresse.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 has a damaged or missing copy of a block, but can be read in full.</source>
        <translation>Bei „%1“ (Position %2) ist eine Kopie eines Blocks beschädigt oder fehlt; die Datei ist aber vollständig lesbar.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 is not as long as its header says.</source>
        <translation>„%1“ bei %2 hat nicht die im Header angegebene Länge.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 has no end mark, so more of it may be missing.</source>
        <translation>„%1“ bei %2 hat keine Endmarke, daher kann noch mehr davon fehlen.</translation>
    </message>
    <message>
        <source>The header of &quot;%1&quot; at %2 is damaged, so its name and address may be wrong.</source>
        <translation>Der Header von „%1“ bei %2 ist beschädigt, daher können Name und Adresse falsch sein.</translation>
    </message>
    <message>
        <source>The data of &quot;%1&quot; at %2 is damaged: its checksum does not hold.</source>
        <translation>Die Daten von „%1“ bei %2 sind beschädigt: Ihre Prüfsumme stimmt nicht.</translation>
    </message>
    <message>
        <source>The data of &quot;%1&quot; at %2 breaks off before its end.</source>
        <translation>Die Daten von „%1“ bei %2 brechen vorzeitig ab.</translation>
    </message>
    <message>
        <source>The header of &quot;%1&quot; at %2 is followed by no data.</source>
        <translation>Auf den Header von „%1“ bei %2 folgen keine Daten.</translation>
    </message>
    <message numerus="yes">
        <source>The tape is cut off: it lacks %n byte(s) of the size in its header.</source>
        <translation>
            <numerusform>Das Band ist abgeschnitten: Zur Größe im Header fehlt %n Byte.</numerusform>
            <numerusform>Das Band ist abgeschnitten: Zur Größe im Header fehlen %n Bytes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put the size that is left into the header.</source>
        <translation>Die verbliebene Größe in den Header eintragen.</translation>
    </message>
    <message numerus="yes">
        <source>The tape goes on for %n byte(s) beyond the size in its header.</source>
        <translation>
            <numerusform>Das Band reicht %n Byte über die Größe im Header hinaus.</numerusform>
            <numerusform>Das Band reicht %n Bytes über die Größe im Header hinaus.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put the true size into the header.</source>
        <translation>Die tatsächliche Größe in den Header eintragen.</translation>
    </message>
    <message>
        <source>The tape is cut off inside its last pause.</source>
        <translation>Das Band ist innerhalb seiner letzten Pause abgeschnitten.</translation>
    </message>
    <message numerus="yes">
        <source>The same holds for %n more file(s).</source>
        <translation>
            <numerusform>Dasselbe gilt für %n weitere Datei.</numerusform>
            <numerusform>Dasselbe gilt für %n weitere Dateien.</numerusform>
        </translation>
    </message>
    <message>
        <source>Record those blocks anew, with two good copies.</source>
        <translation>Diese Blöcke mit zwei intakten Kopien neu aufzeichnen.</translation>
    </message>
    <message numerus="yes">
        <source>No readable header belongs to %n block(s), the first at %1.</source>
        <translation>
            <numerusform>Zu %n Block gehört kein lesbarer Header; er liegt bei %1.</numerusform>
            <numerusform>Zu %n Blöcken gehört kein lesbarer Header; der erste liegt bei %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Files follow the end-of-tape mark at %1, where a real machine stops searching.</source>
        <translation>Auf die Bandende-Marke bei %1, an der ein echter Rechner die Suche beendet, folgen noch Dateien.</translation>
    </message>
    <message>
        <source>Remove the end-of-tape marks that files follow.</source>
        <translation>Die Bandende-Marken entfernen, auf die noch Dateien folgen.</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>Polarität</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Invertiert</translation>
    </message>
</context>
<context>
    <name>shoebox::content::Tr</name>
    <message>
        <source>Hex dump</source>
        <translation>Hexdump</translation>
    </message>
    <message numerus="yes">
        <source>[The preview leaves out the last %n byte(s).]</source>
        <translation>
            <numerusform>[Die Vorschau lässt am Ende %n Byte aus.]</numerusform>
            <numerusform>[Die Vorschau lässt die letzten %n Bytes aus.]</numerusform>
        </translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Einfacher Text</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Go on past the end mark</source>
        <translation>Nach der Endmarke weiterlesen</translation>
    </message>
</context>
<context>
    <name>shoebox::freearc::Tr</name>
    <message>
        <source>“%1” cannot name a folder here: FreeArc splits paths at a backslash.</source>
        <translation>„%1“ ist hier als Ordnername nicht möglich: FreeArc trennt Pfade an einem Backslash.</translation>
    </message>
    <message numerus="yes">
        <source>FreeArc, %n solid block(s)</source>
        <translation>
            <numerusform>FreeArc, %n Solid-Block</numerusform>
            <numerusform>FreeArc, %n Solid-Blöcke</numerusform>
        </translation>
    </message>
    <message>
        <source>The archive is locked against changes.</source>
        <translation>Das Archiv ist gegen Änderungen gesperrt.</translation>
    </message>
    <message>
        <source>Parts of the archive cannot be read, and a change would lose them for good.</source>
        <translation>Teile des Archivs sind nicht lesbar und gingen bei einer Änderung endgültig verloren.</translation>
    </message>
    <message>
        <source>The archive has a block of an unknown type, which a change would lose.</source>
        <translation>Das Archiv enthält einen Block unbekannten Typs, der bei einer Änderung verloren ginge.</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Solid blocks</source>
        <translation>Solid-Blöcke</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Verschlüsselung</translation>
    </message>
    <message>
        <source>Names encrypted</source>
        <translation>Namen verschlüsselt</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Recovery</translation>
    </message>
    <message>
        <source>Self-extractor</source>
        <translation>Selbstentpacker</translation>
    </message>
    <message>
        <source>Solid block</source>
        <translation>Solid-Block</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>CRC</source>
        <translation>CRC</translation>
    </message>
    <message>
        <source>It lies outside the file.</source>
        <translation>Der Bereich liegt außerhalb der Datei.</translation>
    </message>
    <message>
        <source>The method “%1” asks for %2 of memory; the limit is %3.</source>
        <translation>Die Methode „%1“ verlangt %2 Speicher; die Grenze liegt bei %3.</translation>
    </message>
    <message>
        <source>The chain of methods is too long; the limit is %1 methods in %2 characters.</source>
        <translation>Die Methodenkette ist zu lang; die Grenze liegt bei %1 Methoden in %2 Zeichen.</translation>
    </message>
    <message>
        <source>The key is to be derived in %1 rounds; the limit is %2.</source>
        <translation>Der Schlüssel soll in %1 Runden abgeleitet werden; die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>It is encrypted, and needs a password.</source>
        <translation>Der Inhalt ist verschlüsselt und erfordert ein Passwort.</translation>
    </message>
    <message>
        <source>The password is wrong.</source>
        <translation>Das Passwort ist falsch.</translation>
    </message>
    <message>
        <source>The method “%1” is not supported.</source>
        <translation>Die Methode „%1“ wird nicht unterstützt.</translation>
    </message>
    <message>
        <source>The method “%1” is not supported with the parameters “%2”.</source>
        <translation>Die Methode „%1“ wird mit den Parametern „%2“ nicht unterstützt.</translation>
    </message>
    <message>
        <source>The data packed with “%1” is damaged.</source>
        <translation>Die mit „%1“ gepackten Daten sind beschädigt.</translation>
    </message>
    <message>
        <source>There is not enough memory for a dictionary of %1.</source>
        <translation>Der Speicher reicht für ein Wörterbuch von %1 nicht aus.</translation>
    </message>
    <message>
        <source>Packing failed with error %1 of liblzma.</source>
        <translation>Das Packen ist mit dem liblzma-Fehler %1 fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The method “ppmd” is not supported with a model that is pruned or frozen.</source>
        <translation>Die Methode „ppmd“ wird mit einem beschnittenen oder eingefrorenen Modell nicht unterstützt.</translation>
    </message>
    <message>
        <source>There is not enough memory to unpack this.</source>
        <translation>Der Speicher reicht zum Entpacken nicht aus.</translation>
    </message>
    <message>
        <source>Reading was given up after another error.</source>
        <translation>Das Lesen wurde nach einem anderen Fehler aufgegeben.</translation>
    </message>
    <message>
        <source>The packed data ends too early.</source>
        <translation>Die gepackten Daten enden vorzeitig.</translation>
    </message>
    <message>
        <source>A control block claims to hold %1; the limit is %2.</source>
        <translation>Ein Steuerblock gibt eine Größe von %1 an; die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>Its CRC is wrong.</source>
        <translation>Die CRC ist falsch.</translation>
    </message>
    <message>
        <source>Its content makes no sense.</source>
        <translation>Der Inhalt ergibt keinen Sinn.</translation>
    </message>
    <message>
        <source>Its content is damaged: the CRC is %1, not %2.</source>
        <translation>Der Inhalt ist beschädigt: Die CRC ist %1 statt %2.</translation>
    </message>
    <message>
        <source>Its solid block lies outside the file.</source>
        <translation>Der zugehörige Solid-Block liegt außerhalb der Datei.</translation>
    </message>
    <message>
        <source>FreeArc archive</source>
        <translation>FreeArc-Archiv</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Encrypt names too</source>
        <translation>Auch Namen verschlüsseln</translation>
    </message>
    <message>
        <source>Recovery record, %</source>
        <translation>Recovery-Record, %</translation>
    </message>
    <message>
        <source>Its descriptor is damaged.</source>
        <translation>Der Deskriptor ist beschädigt.</translation>
    </message>
    <message numerus="yes">
        <source>There is damage in %n control block(s). %1</source>
        <translation>
            <numerusform>%n Steuerblock ist beschädigt. %1</numerusform>
            <numerusform>%n Steuerblöcke sind beschädigt. %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Write the control blocks anew</source>
        <translation>Die Steuerblöcke neu schreiben</translation>
    </message>
    <message>
        <source>Rebuild the damaged sectors from the recovery record</source>
        <translation>Die beschädigten Sektoren aus dem Recovery-Record rekonstruieren</translation>
    </message>
    <message numerus="yes">
        <source>The recovery record shows %n damaged sector(s) that it can rebuild.</source>
        <translation>
            <numerusform>Der Recovery-Record zeigt %n beschädigten Sektor, den er rekonstruieren kann.</numerusform>
            <numerusform>Der Recovery-Record zeigt %n beschädigte Sektoren, die er rekonstruieren kann.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The recovery record shows %n damaged sector(s) that it has too little parity to rebuild.</source>
        <translation>
            <numerusform>Der Recovery-Record zeigt %n beschädigten Sektor, für dessen Rekonstruktion seine Paritätsdaten nicht reichen.</numerusform>
            <numerusform>Der Recovery-Record zeigt %n beschädigte Sektoren, für deren Rekonstruktion seine Paritätsdaten nicht reichen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The recovery record itself has %n damaged sector(s).</source>
        <translation>
            <numerusform>Der Recovery-Record hat selbst %n beschädigten Sektor.</numerusform>
            <numerusform>Der Recovery-Record hat selbst %n beschädigte Sektoren.</numerusform>
        </translation>
    </message>
    <message>
        <source>FreeArc itself cannot open an archive that does not end in a footer.</source>
        <translation>FreeArc selbst kann ein Archiv nicht öffnen, das nicht mit einem Footer endet.</translation>
    </message>
    <message>
        <source>Append a footer that lists the blocks that survive</source>
        <translation>Einen Footer anhängen, der die erhaltenen Blöcke auflistet</translation>
    </message>
    <message numerus="yes">
        <source>No known block accounts for %n byte(s) of the archive.</source>
        <translation>
            <numerusform>%n Byte des Archivs gehört zu keinem bekannten Block.</numerusform>
            <numerusform>%n Bytes des Archivs gehören zu keinem bekannten Block.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its files claim to hold more than %1, which is the limit.</source>
        <translation>Die angegebene Größe der Dateien überschreitet die Grenze von %1.</translation>
    </message>
    <message>
        <source>Its paths take more than %1, which is the limit.</source>
        <translation>Die Pfade überschreiten zusammen die Grenze von %1.</translation>
    </message>
    <message numerus="yes">
        <source>The files of %n directory block(s) are not listed. %1</source>
        <translation>
            <numerusform>Die Dateien aus %n Verzeichnisblock werden nicht aufgelistet. %1</numerusform>
            <numerusform>Die Dateien aus %n Verzeichnisblöcken werden nicht aufgelistet. %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The data of %n file(s) is not in the archive.</source>
        <translation>
            <numerusform>Die Daten von %n Datei fehlen im Archiv.</numerusform>
            <numerusform>Die Daten von %n Dateien fehlen im Archiv.</numerusform>
        </translation>
    </message>
    <message>
        <source>The footer is lost. What is listed was found by scanning the file; the comment is gone, and files may be missing.</source>
        <translation>Der Footer ist verloren. Das Aufgelistete wurde beim Absuchen der Datei gefunden; der Kommentar fehlt, möglicherweise auch Dateien.</translation>
    </message>
    <message>
        <source>The last footer is lost; its copy in front of the recovery record is used.</source>
        <translation>Der letzte Footer ist verloren; verwendet wird seine Kopie vor dem Recovery-Record.</translation>
    </message>
    <message numerus="yes">
        <source>The footer is followed by %n byte(s), which FreeArc itself does not accept.</source>
        <translation>
            <numerusform>Auf den Footer folgt %n Byte, was FreeArc selbst nicht akzeptiert.</numerusform>
            <numerusform>Auf den Footer folgen %n Bytes, was FreeArc selbst nicht akzeptiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Header</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>Verzeichnis</translation>
    </message>
    <message>
        <source>Footer</source>
        <translation>Footer</translation>
    </message>
    <message>
        <source>Recovery block</source>
        <translation>Recovery-Block</translation>
    </message>
    <message>
        <source>Block of type %1</source>
        <translation>Block vom Typ %1</translation>
    </message>
    <message>
        <source>%1 at offset %2</source>
        <translation>%1 bei Offset %2</translation>
    </message>
    <message>
        <source>No part of this FreeArc archive is intact.</source>
        <translation>Kein Teil dieses FreeArc-Archivs ist intakt.</translation>
    </message>
    <message>
        <source>%1, holds %2</source>
        <translation>%1, enthält %2</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Gespeichert</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>Dekodiert</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Einträge</translation>
    </message>
    <message>
        <source>Solid block %1</source>
        <translation>Solid-Block %1</translation>
    </message>
    <message>
        <source>Unused</source>
        <translation>Unbenutzt</translation>
    </message>
    <message>
        <source>Trailing bytes</source>
        <translation>Angehängte Bytes</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>New data</source>
        <translation>Neue Daten</translation>
    </message>
    <message>
        <source>LZMA</source>
        <translation>LZMA</translation>
    </message>
    <message>
        <source>Dictionary, MiB</source>
        <translation>Wörterbuch, MiB</translation>
    </message>
    <message>
        <source>Blocks, MiB (0: one)</source>
        <translation>Blöcke, MiB (0: einer)</translation>
    </message>
    <message>
        <source>The archive has damage that its recovery record can undo. Repair it first, since saving replaces the record.</source>
        <translation>Das Archiv hat Schäden, die sein Recovery-Record beheben kann. Reparieren Sie es zuerst, denn beim Speichern wird der Record ersetzt.</translation>
    </message>
    <message>
        <source>The other files in solid block %1 would have to be packed anew. %2</source>
        <translation>Die anderen Dateien in Solid-Block %1 müssten neu gepackt werden. %2</translation>
    </message>
    <message>
        <source>Another archive follows this one in the file, and a change could mix the two up.</source>
        <translation>In der Datei folgt auf dieses Archiv ein weiteres, und eine Änderung könnte die beiden vermischen.</translation>
    </message>
    <message>
        <source>The recovery record contradicts a directory that is intact.</source>
        <translation>Der Recovery-Record widerspricht einem unversehrten Verzeichnis.</translation>
    </message>
    <message>
        <source>Its members claim the same data many times over.</source>
        <translation>Seine Einträge beanspruchen dieselben Daten vielfach.</translation>
    </message>
    <message>
        <source>Stored</source>
        <comment>a size</comment>
        <translation>Gespeichert</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::CatalogPanel</name>
    <message>
        <source>Hits</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Part of a file&apos;s or disk&apos;s name</source>
        <translation>Teil eines Datei- oder Diskettennamens</translation>
    </message>
    <message>
        <source>Any type</source>
        <translation>Alle Typen</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Any format</source>
        <translation>Alle Formate</translation>
    </message>
    <message>
        <source>Duplicates</source>
        <translation>Duplikate</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Identical files</source>
        <translation>Identische Dateien</translation>
    </message>
    <message>
        <source>Identical disks</source>
        <translation>Identische Disketten</translation>
    </message>
    <message>
        <source>Folders</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>&amp;Add a Folder…</source>
        <translation>Ordner &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>Add a Folder to the Catalog</source>
        <translation>Ordner zum Katalog hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Update All</source>
        <translation>Alle &amp;aktualisieren</translation>
    </message>
    <message>
        <source>Forget %1</source>
        <translation>%1 vergessen</translation>
    </message>
    <message>
        <source>The catalog is being updated already.</source>
        <translation>Der Katalog wird bereits aktualisiert.</translation>
    </message>
    <message>
        <source>Updating the catalog</source>
        <translation>Aktualisieren des Katalogs</translation>
    </message>
    <message>
        <source>Catalog: %1 read, %2 unchanged, %3 gone.</source>
        <translation>Katalog: %1 gelesen, %2 unverändert, %3 verschwunden.</translation>
    </message>
    <message numerus="yes">
        <source>%n could not be read.</source>
        <translation>
            <numerusform>%n konnte nicht gelesen werden.</numerusform>
            <numerusform>%n konnten nicht gelesen werden.</numerusform>
        </translation>
    </message>
    <message>
        <source>The catalog was damaged, and has been rebuilt.</source>
        <translation>Der Katalog war beschädigt und wurde neu aufgebaut.</translation>
    </message>
    <message>
        <source>Reading the folders. What has been read can be searched already.</source>
        <translation>Die Ordner werden gelesen. Bereits Gelesenes lässt sich schon durchsuchen.</translation>
    </message>
    <message>
        <source>The catalog is empty. Add a folder of images with the Folders button.</source>
        <translation>Der Katalog ist leer. Fügen Sie mit dem Knopf „Ordner“ einen Ordner mit Images hinzu.</translation>
    </message>
    <message numerus="yes">
        <source>The first %n hit(s); scroll for more</source>
        <translation>
            <numerusform>%n Treffer bisher; weitere beim Blättern</numerusform>
            <numerusform>Die ersten %n Treffer; weitere beim Blättern</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hit(s)</source>
        <translation>
            <numerusform>%n Treffer</numerusform>
            <numerusform>%n Treffer</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>Ö&amp;ffnen</translation>
    </message>
    <message>
        <source>Find Identical &amp;Files</source>
        <translation>Identische &amp;Dateien suchen</translation>
    </message>
    <message>
        <source>Find Identical &amp;Disks</source>
        <translation>Identische D&amp;isketten suchen</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n Datei</numerusform>
            <numerusform>%n Dateien</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a folder first.</source>
        <translation>Fügen Sie zuerst einen Ordner hinzu.</translation>
    </message>
    <message>
        <source>Part of a name</source>
        <translation>Teil eines Namens</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Commands</name>
    <message>
        <source>New &amp;Disk…</source>
        <translation>Neue &amp;Diskette…</translation>
    </message>
    <message>
        <source>New Disk</source>
        <translation>Neue Diskette</translation>
    </message>
    <message>
        <source>New &amp;Tape…</source>
        <translation>Neues &amp;Band…</translation>
    </message>
    <message>
        <source>New Tape</source>
        <translation>Neues Band</translation>
    </message>
    <message>
        <source>New A&amp;rchive or Other…</source>
        <translation>Neues A&amp;rchiv oder Sonstiges…</translation>
    </message>
    <message>
        <source>New Archive or Other</source>
        <translation>Neues Archiv oder Sonstiges</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation>Ordner öffnen</translation>
    </message>
    <message>
        <source>Open &amp;Folder…</source>
        <translation>&amp;Ordner öffnen…</translation>
    </message>
    <message>
        <source>Sa&amp;mple Disk</source>
        <translation>&amp;Beispieldiskette</translation>
    </message>
    <message>
        <source>No plugin offers a sample.</source>
        <translation>Kein Plugin bietet ein Beispiel an.</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Save A&amp;ll</source>
        <translation>A&amp;lle speichern</translation>
    </message>
    <message>
        <source>Give up the unsaved changes to %1?</source>
        <translation>Die ungespeicherten Änderungen an %1 verwerfen?</translation>
    </message>
    <message>
        <source>&amp;Revert</source>
        <translation>&amp;Neu laden</translation>
    </message>
    <message>
        <source>Re&amp;vert</source>
        <translation>&amp;Neu laden</translation>
    </message>
    <message>
        <source>It has never been saved.</source>
        <translation>Das Image wurde noch nie gespeichert.</translation>
    </message>
    <message>
        <source>Read the Folder A&amp;gain</source>
        <translation>Ordner neu e&amp;inlesen</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>Select an image first.</source>
        <translation>Wählen Sie zuerst ein Image aus.</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>B&amp;eenden</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>Es gibt nichts rückgängig zu machen.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>Es gibt nichts zu wiederholen.</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message numerus="yes">
        <source>Delete %n File(s)</source>
        <translation>
            <numerusform>%n Datei löschen</numerusform>
            <numerusform>%n Dateien löschen</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>&amp;Umbenennen</translation>
    </message>
    <message>
        <source>Select a single file.</source>
        <translation>Wählen Sie eine einzelne Datei aus.</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Alles auswä&amp;hlen</translation>
    </message>
    <message>
        <source>Pr&amp;eferences…</source>
        <translation>E&amp;instellungen…</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Dateien hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Add Files…</source>
        <translation>&amp;Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>E&amp;xtract…</source>
        <translation>E&amp;xtrahieren…</translation>
    </message>
    <message>
        <source>Move &amp;Up</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Move Do&amp;wn</source>
        <translation>Nach &amp;unten</translation>
    </message>
    <message>
        <source>By &amp;Name</source>
        <translation>Nach &amp;Name</translation>
    </message>
    <message>
        <source>By &amp;Type</source>
        <translation>Nach &amp;Typ</translation>
    </message>
    <message>
        <source>By &amp;Size</source>
        <translation>Nach &amp;Größe</translation>
    </message>
    <message>
        <source>&amp;Directory Listing…</source>
        <translation>&amp;Verzeichnislisting…</translation>
    </message>
    <message>
        <source>Enter &amp;Password…</source>
        <translation>P&amp;asswort eingeben…</translation>
    </message>
    <message>
        <source>Nothing in it waits for a password.</source>
        <translation>Nichts darin benötigt noch ein Passwort.</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>Ö&amp;ffnen</translation>
    </message>
    <message>
        <source>Open as &amp;Container</source>
        <translation>Als &amp;Container öffnen</translation>
    </message>
    <message>
        <source>Select a file first.</source>
        <translation>Wählen Sie zuerst eine Datei aus.</translation>
    </message>
    <message>
        <source>Open in &amp;Emulator</source>
        <translation>Im E&amp;mulator öffnen</translation>
    </message>
    <message>
        <source>This format belongs to no machine.</source>
        <translation>Dieses Format gehört zu keinem Rechner.</translation>
    </message>
    <message>
        <source>Nothing is open.</source>
        <translation>Es ist nichts geöffnet.</translation>
    </message>
    <message>
        <source>&amp;Directory</source>
        <translation>&amp;Verzeichnis</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>Bele&amp;gung</translation>
    </message>
    <message>
        <source>&amp;Hex</source>
        <translation>&amp;Hex</translation>
    </message>
    <message>
        <source>Pre&amp;view</source>
        <translation>V&amp;orschau</translation>
    </message>
    <message>
        <source>&amp;Tree</source>
        <translation>&amp;Baum</translation>
    </message>
    <message>
        <source>&amp;Up One Level</source>
        <translation>&amp;Eine Ebene höher</translation>
    </message>
    <message>
        <source>This is the top.</source>
        <translation>Dies ist die oberste Ebene.</translation>
    </message>
    <message>
        <source>&amp;Split</source>
        <translation>&amp;Teilen</translation>
    </message>
    <message>
        <source>&amp;Lower-Case Character Set</source>
        <translation>&amp;Kleinschrift-Zeichensatz</translation>
    </message>
    <message>
        <source>La&amp;rger Listing</source>
        <translation>Listing ve&amp;rgrößern</translation>
    </message>
    <message>
        <source>Sm&amp;aller Listing</source>
        <translation>&amp;Listing verkleinern</translation>
    </message>
    <message>
        <source>&amp;Check and Repair</source>
        <translation>&amp;Prüfen und reparieren</translation>
    </message>
    <message>
        <source>&amp;Undelete</source>
        <translation>&amp;Gelöschtes wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Suchen…</translation>
    </message>
    <message>
        <source>Search the Cata&amp;log…</source>
        <translation>&amp;Katalog durchsuchen…</translation>
    </message>
    <message>
        <source>&amp;Add Folder to the Catalog</source>
        <translation>Ordner zum Katalog &amp;hinzufügen</translation>
    </message>
    <message>
        <source>A manager for retro disk, tape and archive images.
Free software under the GNU GPL, version 3 or later.</source>
        <translation>Ein Manager für Retro-Images von Disketten, Bändern und Archiven.
Freie Software unter der GNU GPL, Version 3 oder neuer.</translation>
    </message>
    <message>
        <source>&amp;About Shoebox</source>
        <translation>Über &amp;Shoebox</translation>
    </message>
    <message>
        <source>Still busy: %1.</source>
        <translation>Ein Vorgang läuft noch: %1.</translation>
    </message>
    <message>
        <source>Select an open folder first.</source>
        <translation>Wählen Sie zuerst einen geöffneten Ordner aus.</translation>
    </message>
    <message>
        <source>Select files first.</source>
        <translation>Wählen Sie zuerst Dateien aus.</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>Umordnen</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>Sortieren</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>It holds no files.</source>
        <translation>Es enthält keine Dateien.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::CompareDialog</name>
    <message>
        <source>Differences</source>
        <translation>Unterschiede</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Compare %1 with %2</source>
        <translation>Vergleich: %1 und %2</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n Datei</numerusform>
            <numerusform>%n Dateien</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sector(s)</source>
        <translation>
            <numerusform>%n Sektor</numerusform>
            <numerusform>%n Sektoren</numerusform>
        </translation>
    </message>
    <message>
        <source>Different: %1, %2.</source>
        <translation>Abweichend: %1, %2.</translation>
    </message>
    <message>
        <source>Different: %1. Sectors are compared between disks of one kind only.</source>
        <translation>Abweichend: %1. Sektoren werden nur bei Disketten gleicher Art verglichen.</translation>
    </message>
    <message>
        <source>Different</source>
        <translation>Abweichend</translation>
    </message>
    <message>
        <source>added</source>
        <translation>hinzugefügt</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>entfernt</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>geändert</translation>
    </message>
    <message>
        <source>Sector %1</source>
        <translation>Sektor %1</translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation>
            <numerusform>%n Byte</numerusform>
            <numerusform>%n Bytes</numerusform>
        </translation>
    </message>
    <message>
        <source>not there</source>
        <translation>nicht vorhanden</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::DirectoryPage</name>
    <message>
        <source>Directory</source>
        <translation>Verzeichnis</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Wird geöffnet…</translation>
    </message>
    <message>
        <source>Select an image in the tree.</source>
        <translation>Wählen Sie im Baum ein Image aus.</translation>
    </message>
    <message>
        <source>No name here passes the filter.</source>
        <translation>Kein Name hier passt zum Filter.</translation>
    </message>
    <message>
        <source>Drop files here, or use Add.</source>
        <translation>Ziehen Sie Dateien hierher oder wählen Sie „Hinzufügen“.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Documents</name>
    <message>
        <source>Opening %1</source>
        <translation>Öffnen von %1</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>unbenannt</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>Speichern von %1</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 wurde gespeichert.</translation>
    </message>
    <message>
        <source>%1 was not saved. Your changes are still here.</source>
        <translation>%1 wurde nicht gespeichert. Ihre Änderungen sind noch vorhanden.</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>Über&amp;schreiben</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>This file is open here. Close it first, or choose another name.</source>
        <translation>Diese Datei ist hier geöffnet. Schließen Sie sie zuerst oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Converting</source>
        <translation>Konvertieren</translation>
    </message>
    <message>
        <source>%1 cannot hold all of %2.</source>
        <translation>%1 kann nicht alles aus %2 aufnehmen.</translation>
    </message>
    <message>
        <source>&amp;Save Anyway</source>
        <translation>Trotzdem &amp;speichern</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Revert %1</source>
        <translation>%1 neu laden</translation>
    </message>
    <message>
        <source>Save or undo your changes before you enter the password.</source>
        <translation>Speichern Sie Ihre Änderungen oder machen Sie sie rückgängig, bevor Sie das Passwort eingeben.</translation>
    </message>
    <message>
        <source>Its files are encrypted.</source>
        <translation>Die enthaltenen Dateien sind verschlüsselt.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::FindPanel</name>
    <message>
        <source>Hits</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>Sektor</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Gefunden</translation>
    </message>
    <message>
        <source>Text or bytes to find</source>
        <translation>Suchtext oder Bytes</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Text or hex</source>
        <translation>Text oder Hex</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>The image has changed since this search.</source>
        <translation>Das Image hat sich seit dieser Suche geändert.</translation>
    </message>
    <message>
        <source>Select an image first.</source>
        <translation>Wählen Sie zuerst ein Image aus.</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Suchen</translation>
    </message>
    <message numerus="yes">
        <source>%n hit(s) in files</source>
        <translation>
            <numerusform>%n Treffer in Dateien</numerusform>
            <numerusform>%n Treffer in Dateien</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n in sectors</source>
        <translation>
            <numerusform>%n in Sektoren</numerusform>
            <numerusform>%n in Sektoren</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n file(s) could not be searched.</source>
        <translation>
            <numerusform>%n Datei konnte nicht durchsucht werden.</numerusform>
            <numerusform>%n Dateien konnten nicht durchsucht werden.</numerusform>
        </translation>
    </message>
    <message>
        <source>(there are more)</source>
        <translation>(es gibt weitere)</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::FindingsPanel</name>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Repair Ticked</source>
        <translation>Markierte reparieren</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Read everything in the image</source>
        <translation>Alles im Image lesen</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Prüfen</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n finding(s).</source>
        <translation>
            <numerusform>%1 hat %n Befund.</numerusform>
            <numerusform>%1 hat %n Befunde.</numerusform>
        </translation>
    </message>
    <message>
        <source>Repair: %1</source>
        <translation>Reparatur: %1</translation>
    </message>
    <message>
        <source>Everything was read, and nothing is wrong.</source>
        <translation>Alles wurde gelesen und ist in Ordnung.</translation>
    </message>
    <message>
        <source>Nothing is amiss so far.</source>
        <translation>Bisher ist nichts aufgefallen.</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparieren</translation>
    </message>
    <message>
        <source>Select an image first.</source>
        <translation>Wählen Sie zuerst ein Image aus.</translation>
    </message>
    <message>
        <source>Tick a repair first.</source>
        <translation>Haken Sie zuerst eine Reparatur an.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::HexPage</name>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vorwärts</translation>
    </message>
    <message>
        <source>Follow Link</source>
        <translation>Verweis folgen</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Zeichensatz</translation>
    </message>
    <message>
        <source>Select a file or a sector to see its bytes.</source>
        <translation>Wählen Sie eine Datei oder einen Sektor aus, um die Bytes zu sehen.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1 (schreibgeschützt)</translation>
    </message>
    <message>
        <source>Edit Bytes</source>
        <translation>Bytes bearbeiten</translation>
    </message>
    <message>
        <source>There are no bytes.</source>
        <translation>Es gibt keine Bytes.</translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s) selected</source>
        <translation>
            <numerusform>%n Byte ausgewählt</numerusform>
            <numerusform>%n Bytes ausgewählt</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was on show before this.</source>
        <translation>Davor wurde nichts angezeigt.</translation>
    </message>
    <message>
        <source>Nothing was on show after this.</source>
        <translation>Danach wurde nichts angezeigt.</translation>
    </message>
    <message>
        <source>Put the cursor on an underlined link first.</source>
        <translation>Setzen Sie den Cursor zuerst auf einen unterstrichenen Verweis.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::HexTools</name>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste Over</source>
        <translation>Überschreibend &amp;einfügen</translation>
    </message>
    <message>
        <source>F&amp;ill Selection…</source>
        <translation>Auswahl &amp;füllen…</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Suchen…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>&amp;Weitersuchen</translation>
    </message>
    <message>
        <source>&amp;Go to Address…</source>
        <translation>&amp;Gehe zu Adresse…</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Hex or text</source>
        <translation>Hex oder Text</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Gehe zu</translation>
    </message>
    <message>
        <source>Fill with</source>
        <translation>Füllen mit</translation>
    </message>
    <message>
        <source>Address in hex</source>
        <translation>Adresse (hex)</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Not found.</source>
        <translation>Nicht gefunden.</translation>
    </message>
    <message>
        <source>The address</source>
        <translation>Die Adresse</translation>
    </message>
    <message>
        <source>Type some text that %1 can hold.</source>
        <translation>Geben Sie Text ein, den der Zeichensatz „%1“ darstellen kann.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::HexView</name>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>The clipboard holds neither bytes nor text.</source>
        <translation>Die Zwischenablage enthält weder Bytes noch Text.</translation>
    </message>
    <message>
        <source>The text has characters that %1 lacks.</source>
        <translation>Der Text enthält Zeichen, die im Zeichensatz „%1“ fehlen.</translation>
    </message>
    <message numerus="yes">
        <source>Nothing was pasted: it would run %n byte(s) past the end.</source>
        <translation>
            <numerusform>Es wurde nichts eingefügt: Die Daten würden %n Byte über das Ende hinausreichen.</numerusform>
            <numerusform>Es wurde nichts eingefügt: Die Daten würden %n Bytes über das Ende hinausreichen.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::ListingView</name>
    <message>
        <source>Directory listing</source>
        <translation>Verzeichnislisting</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>R&amp;ecent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Image</source>
        <translation>&amp;Image</translation>
    </message>
    <message>
        <source>Expo&amp;rt</source>
        <translation>Ex&amp;portieren</translation>
    </message>
    <message>
        <source>&amp;Sort</source>
        <translation>&amp;Sortieren</translation>
    </message>
    <message>
        <source>&amp;Insert Separator</source>
        <translation>&amp;Trennlinie einfügen</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>E&amp;xtras</translation>
    </message>
    <message>
        <source>Com&amp;pare With</source>
        <translation>&amp;Vergleichen mit</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Liste leeren</translation>
    </message>
    <message>
        <source>This format has no separator lines.</source>
        <translation>Dieses Format hat keine Trennlinien.</translation>
    </message>
    <message>
        <source>Its &amp;Saved State</source>
        <translation>Dem &amp;gespeicherten Stand</translation>
    </message>
    <message>
        <source>the saved state</source>
        <translation>gespeicherter Stand</translation>
    </message>
    <message>
        <source>Another &amp;File…</source>
        <translation>Einer anderen &amp;Datei…</translation>
    </message>
    <message>
        <source>The list is empty.</source>
        <translation>Die Liste ist leer.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::MapPage</name>
    <message>
        <source>Only disks have a map.</source>
        <translation>Nur Disketten haben einen Belegungsplan.</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Ausgewählt</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::MapView</name>
    <message>
        <source>Map of the disk</source>
        <translation>Belegungsplan der Diskette</translation>
    </message>
    <message>
        <source>Side %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Frei</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Belegt</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>Verzeichnis</translation>
    </message>
    <message>
        <source>No file system</source>
        <translation>Kein Dateisystem</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Ausgewählt</translation>
    </message>
    <message>
        <source>In no file</source>
        <translation>In keiner Datei</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Pane</name>
    <message>
        <source>Directory</source>
        <translation>Verzeichnis</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Belegung</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PayloadMime</name>
    <message>
        <source>Extracting</source>
        <translation>Extrahieren</translation>
    </message>
    <message>
        <source>The files cannot be handed over.</source>
        <translation>Die Dateien können nicht übergeben werden.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PictureView</name>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PlainTextView</name>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PreviewPage</name>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Viewers</source>
        <translation>Betrachter</translation>
    </message>
    <message>
        <source>Select a file to see what is in it.</source>
        <translation>Wählen Sie eine Datei aus, um ihren Inhalt zu sehen.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>There is nothing to show.</source>
        <translation>Es gibt nichts anzuzeigen.</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>Verzeichnis</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>Kopiert.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PropertiesPanel</name>
    <message numerus="yes">
        <source>%n entry(ies)</source>
        <translation>
            <numerusform>%n Eintrag</numerusform>
            <numerusform>%n Einträge</numerusform>
        </translation>
    </message>
    <message>
        <source>Sector %1</source>
        <translation>Sektor %1</translation>
    </message>
    <message>
        <source>Inside</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Files that are added</source>
        <translation>Neu hinzugefügte Dateien</translation>
    </message>
    <message>
        <source>Change Property</source>
        <translation>Eigenschaft ändern</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PropertyForm</name>
    <message>
        <source>Choose a file</source>
        <translation>Datei auswählen</translation>
    </message>
    <message>
        <source>(various)</source>
        <translation>(verschieden)</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PulsesView</name>
    <message>
        <source>Pulse lengths</source>
        <translation>Impulslängen</translation>
    </message>
    <message>
        <source>Zoom with the wheel, + and −, or a double click</source>
        <translation>Zoomen mit dem Mausrad, + und − oder per Doppelklick</translation>
    </message>
    <message numerus="yes">
        <source>%n cycle(s)</source>
        <translation>
            <numerusform>%n Zyklus</numerusform>
            <numerusform>%n Zyklen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::ScreenView</name>
    <message>
        <source>Screen</source>
        <translation>Bildschirm</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Session</name>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>The filter hides this file.</source>
        <translation>Der Filter blendet diese Datei aus.</translation>
    </message>
    <message>
        <source>Still busy: %1. Wait for it, or cancel it.</source>
        <translation>Ein Vorgang läuft noch: %1. Warten Sie oder brechen Sie ihn ab.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>No temporary folder can be made in %1.</source>
        <translation>In %1 kann kein temporärer Ordner angelegt werden.</translation>
    </message>
    <message>
        <source>Your unsaved changes would not outlast a crash. %1</source>
        <translation>Ihre ungespeicherten Änderungen würden einen Absturz nicht überstehen. %1</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::SoundView</name>
    <message>
        <source>Sound cannot be played: %1</source>
        <translation>Ton kann nicht abgespielt werden: %1</translation>
    </message>
    <message>
        <source>There is no sound device. Export gives a WAV file all the same.</source>
        <translation>Es gibt kein Audiogerät. „Exportieren“ erzeugt trotzdem eine WAV-Datei.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::StatusBar</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s)</source>
        <translation>
            <numerusform>%n Element</numerusform>
            <numerusform>%n Elemente</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n selected</source>
        <translation>
            <numerusform>%n ausgewählt</numerusform>
            <numerusform>%n ausgewählt</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::TableView</name>
    <message>
        <source>Edit Record</source>
        <translation>Datensatz bearbeiten</translation>
    </message>
    <message>
        <source>Append Record</source>
        <translation>Datensatz anhängen</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Go to row</source>
        <translation>Gehe zu Zeile</translation>
    </message>
    <message>
        <source>Append Record</source>
        <comment>a step to undo</comment>
        <translation>Datensatz anhängen</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::ToolBar</name>
    <message>
        <source>Tool Bar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>More commands</source>
        <translation>Weitere Befehle</translation>
    </message>
    <message>
        <source>Filter by name (Ctrl+L)</source>
        <translation>Namensfilter (Strg+L)</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Tr</name>
    <message>
        <source>%1 and %2 have the same files and sectors.</source>
        <translation>Dateien und Sektoren sind gleich: %1 und %2.</translation>
    </message>
    <message>
        <source>%1 and %2 have the same files.</source>
        <translation>Die Dateien sind gleich: %1 und %2.</translation>
    </message>
    <message>
        <source>Compare With</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 wurde geschrieben.</translation>
    </message>
    <message numerus="yes">
        <source>Extracted %n file(s) to %1.</source>
        <translation>
            <numerusform>%n Datei wurde nach %1 extrahiert.</numerusform>
            <numerusform>%n Dateien wurden nach %1 extrahiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Text (UTF-8)</source>
        <translation>Text (UTF-8)</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>WAV sound</source>
        <translation>WAV-Audio</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV-Tabelle</translation>
    </message>
    <message>
        <source>Extract To</source>
        <translation>Extrahieren nach</translation>
    </message>
    <message>
        <source>Extracting</source>
        <translation>Extrahieren</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>The command can be set in Preferences.</source>
        <translation>Der Befehl lässt sich in den Einstellungen festlegen.</translation>
    </message>
    <message>
        <source>Starting the emulator</source>
        <translation>Starten des Emulators</translation>
    </message>
    <message>
        <source>The emulator has a copy: what it writes does not come back.</source>
        <translation>Der Emulator arbeitet mit einer Kopie: Was er schreibt, wird nicht übernommen.</translation>
    </message>
    <message>
        <source>Images and archives</source>
        <translation>Images und Archive</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>There is nothing to set for this format.</source>
        <translation>Für dieses Format gibt es nichts einzustellen.</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Erstellen</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Farben</translation>
    </message>
    <message>
        <source>As they are</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>&amp;Drag and extract files</source>
        <translation>&amp;Dateien ziehen und extrahieren</translation>
    </message>
    <message>
        <source>Emulator for %1</source>
        <translation>Emulator für %1</translation>
    </message>
    <message>
        <source>%f stands for the image. Put quotes around a path with spaces.</source>
        <translation>%f steht für das Image. Setzen Sie Pfade mit Leerzeichen in Anführungszeichen.</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Ersetzen</translation>
    </message>
    <message>
        <source>&amp;Keep Both</source>
        <translation>&amp;Beide behalten</translation>
    </message>
    <message>
        <source>&amp;Skip</source>
        <translation>Über&amp;springen</translation>
    </message>
    <message>
        <source>%1 has a file called “%2” already.</source>
        <translation>%1 enthält bereits eine Datei namens „%2“.</translation>
    </message>
    <message numerus="yes">
        <source>Do the same for %n &amp;other clash(es)</source>
        <translation>
            <numerusform>Auch auf %n &amp;weiteren Konflikt anwenden</numerusform>
            <numerusform>Auch auf %n &amp;weitere Konflikte anwenden</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was added to %1.</source>
        <translation>Zu %1 wurde nichts hinzugefügt.</translation>
    </message>
    <message>
        <source>There are no files among this.</source>
        <translation>Es sind keine Dateien darunter.</translation>
    </message>
    <message>
        <source>%1 cannot hold all of this as it is.</source>
        <translation>%1 kann nicht alles davon unverändert aufnehmen.</translation>
    </message>
    <message>
        <source>&amp;Add Anyway</source>
        <translation>Trotzdem &amp;hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Add the Rest</source>
        <translation>Den Rest &amp;hinzufügen</translation>
    </message>
    <message numerus="yes">
        <source>The folder has %n file(s) of the same name already.</source>
        <translation>
            <numerusform>Der Ordner enthält bereits %n gleichnamige Datei.</numerusform>
            <numerusform>Der Ordner enthält bereits %n gleichnamige Dateien.</numerusform>
        </translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Die Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>Save the changes to these images?</source>
        <translation>Die Änderungen an diesen Images speichern?</translation>
    </message>
    <message>
        <source>A manager for retro disk, tape and archive images.</source>
        <translation>Ein Manager für Retro-Images von Disketten, Bändern und Archiven.</translation>
    </message>
    <message>
        <source>Show the version and the libraries in use.</source>
        <translation>Die Version und die verwendeten Bibliotheken anzeigen.</translation>
    </message>
    <message>
        <source>Images or folders to open.</source>
        <translation>Zu öffnende Images oder Ordner.</translation>
    </message>
    <message>
        <source>There is no display. The command line, shoebox-cli, works without one.</source>
        <translation>Es gibt keine grafische Anzeige. Die Befehlszeile, shoebox-cli, kommt ohne aus.</translation>
    </message>
    <message>
        <source>A plugin was not loaded.</source>
        <translation>Ein Plugin wurde nicht geladen.</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more.</source>
        <translation>
            <numerusform>… und %n mehr.</numerusform>
            <numerusform>… und %n weitere.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 keyboard (Ctrl+K)</source>
        <translation>Tastatur für %1 (Strg+K)</translation>
    </message>
    <message>
        <source>%1 has changed since, or is gone. What was recovered is open as a new image, which you can save under any name.</source>
        <translation>%1 wurde seitdem geändert oder ist nicht mehr da. Das Wiederhergestellte ist als neues Image geöffnet, das Sie unter beliebigem Namen speichern können.</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Öffnen von %1</translation>
    </message>
    <message>
        <source>Its files are encrypted.</source>
        <translation>Die enthaltenen Dateien sind verschlüsselt.</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>It changes at the next start. The translations are model-made.</source>
        <translation>Gilt ab dem nächsten Start. Die Übersetzungen stammen von einem Sprachmodell.</translation>
    </message>
    <message>
        <source>Shoebox ended before these changes were saved. Recovering opens them again, and writes nothing until you save.</source>
        <translation>Shoebox wurde beendet, bevor diese Änderungen gespeichert waren. Das Wiederherstellen öffnet sie erneut; geschrieben wird erst, wenn Sie speichern.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>&amp;Ask Next Time</source>
        <translation>&amp;Nächstes Mal fragen</translation>
    </message>
    <message>
        <source>Open the PATHs in a new window, not in the running one.</source>
        <translation>Die PATHs in einem neuen Fenster öffnen, nicht im laufenden.</translation>
    </message>
    <message>
        <source>Files were moved here from other images, which no longer have them. Move them back to keep them.</source>
        <translation>Aus anderen Images wurden Dateien hierher verschoben, die dort nun fehlen. Verschieben Sie sie zurück, um sie zu behalten.</translation>
    </message>
    <message>
        <source>&amp;Discard Anyway</source>
        <translation>Trotzdem &amp;verwerfen</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Transfers</name>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n Datei</numerusform>
            <numerusform>%n Dateien</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pasting will move %n file(s).</source>
        <translation>
            <numerusform>Beim Einfügen wird %n Datei verschoben.</numerusform>
            <numerusform>Beim Einfügen werden %n Dateien verschoben.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pasting will copy %n file(s).</source>
        <translation>
            <numerusform>Beim Einfügen wird %n Datei kopiert.</numerusform>
            <numerusform>Beim Einfügen werden %n Dateien kopiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>The clipboard holds no files.</source>
        <translation>Die Zwischenablage enthält keine Dateien.</translation>
    </message>
    <message>
        <source>Files can be dropped on images and archives.</source>
        <translation>Dateien können auf Images und Archiven abgelegt werden.</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>Umordnen</translation>
    </message>
    <message>
        <source>Nothing can be put into itself.</source>
        <translation>Nichts kann in sich selbst abgelegt werden.</translation>
    </message>
    <message>
        <source>Reading the files</source>
        <translation>Lesen der Dateien</translation>
    </message>
    <message>
        <source>The files were copied, not moved: the originals stay where they are.</source>
        <translation>Die Dateien wurden kopiert, nicht verschoben: Die Originale bleiben, wo sie sind.</translation>
    </message>
    <message numerus="yes">
        <source>Move %n File(s)</source>
        <translation>
            <numerusform>%n Datei verschieben</numerusform>
            <numerusform>%n Dateien verschieben</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Add %n File(s)</source>
        <translation>
            <numerusform>%n Datei hinzufügen</numerusform>
            <numerusform>%n Dateien hinzufügen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::TreeView</name>
    <message>
        <source>Open images</source>
        <translation>Geöffnete Images</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::UndeletePanel</name>
    <message>
        <source>Deleted files</source>
        <translation>Gelöschte Dateien</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>What survives</source>
        <translation>Erhalten</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Undelete</source>
        <translation>Gelöschtes wiederherstellen</translation>
    </message>
    <message>
        <source>Select a disk to see its deleted files.</source>
        <translation>Wählen Sie eine Diskette aus, um ihre gelöschten Dateien zu sehen.</translation>
    </message>
    <message>
        <source>No deleted files were found.</source>
        <translation>Es wurden keine gelöschten Dateien gefunden.</translation>
    </message>
    <message>
        <source>Select files to restore, or drag them out.</source>
        <translation>Wählen Sie Dateien zum Wiederherstellen aus oder ziehen Sie sie heraus.</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n Datei</numerusform>
            <numerusform>%n Dateien</numerusform>
        </translation>
    </message>
    <message>
        <source>Select files first.</source>
        <translation>Wählen Sie zuerst Dateien aus.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::WelcomePage</name>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnete Dateien</translation>
    </message>
    <message>
        <source>Drop a disk, tape or archive image here, or a folder of them.</source>
        <translation>Ziehen Sie ein Disketten-, Band- oder Archiv-Image hierher oder einen ganzen Ordner davon.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Workbench</name>
    <message>
        <source>Images</source>
        <translation>Images</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Eigenschaften</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Find in Image</source>
        <translation>Im Image suchen</translation>
    </message>
    <message>
        <source>Deleted Files</source>
        <translation>Gelöschte Dateien</translation>
    </message>
    <message>
        <source>Catalog</source>
        <translation>Katalog</translation>
    </message>
</context>
<context>
    <name>shoebox::model::Tr</name>
    <message>
        <source>The catalog is damaged: %1.</source>
        <translation>Der Katalog ist beschädigt: %1.</translation>
    </message>
    <message>
        <source>The catalog cannot be used: %1.</source>
        <translation>Der Katalog kann nicht verwendet werden: %1.</translation>
    </message>
    <message>
        <source>%1: There is no such folder.</source>
        <translation>%1: Diesen Ordner gibt es nicht.</translation>
    </message>
    <message>
        <source>%1 is not one of the catalog&apos;s folders.</source>
        <translation>%1 gehört nicht zu den Ordnern des Katalogs.</translation>
    </message>
    <message>
        <source>This is a database of another program, not a catalog.</source>
        <translation>Dies ist die Datenbank eines anderen Programms, kein Katalog.</translation>
    </message>
    <message>
        <source>This catalog was made by a later release of Shoebox.</source>
        <translation>Dieser Katalog stammt von einer neueren Version von Shoebox.</translation>
    </message>
    <message>
        <source>This file is no catalog, and is left alone.</source>
        <translation>Diese Datei ist kein Katalog und bleibt unangetastet.</translation>
    </message>
    <message>
        <source>The catalog is damaged, and cannot be moved out of the way.</source>
        <translation>Der Katalog ist beschädigt und lässt sich nicht beiseitelegen.</translation>
    </message>
    <message>
        <source>%1: Another file has this name, so it gets a number.</source>
        <translation>%1: Eine andere Datei hat bereits diesen Namen, daher erhält er eine Nummer.</translation>
    </message>
    <message>
        <source>No free name is left for it.</source>
        <translation>Dafür ist kein Name mehr frei.</translation>
    </message>
    <message>
        <source>%1 is damaged: only what can be read is copied.</source>
        <translation>%1 ist beschädigt: Nur der lesbare Teil wird kopiert.</translation>
    </message>
    <message>
        <source>There are more than %1 files, which is the limit.</source>
        <translation>Die Zahl der Dateien überschreitet die Grenze von %1.</translation>
    </message>
    <message>
        <source>%1 is neither a file nor a plain folder, and is left out.</source>
        <translation>%1 ist weder eine Datei noch ein gewöhnlicher Ordner und wird ausgelassen.</translation>
    </message>
    <message>
        <source>The other program did not hand over the files.</source>
        <translation>Das andere Programm hat die Dateien nicht übergeben.</translation>
    </message>
    <message numerus="yes">
        <source>Only files are copied, not the data in %n sector(s) outside them.</source>
        <translation>
            <numerusform>Nur Dateien werden kopiert, nicht die Daten in %n Sektor außerhalb von ihnen.</numerusform>
            <numerusform>Nur Dateien werden kopiert, nicht die Daten in %n Sektoren außerhalb von ihnen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The error information of %n sector(s) is not copied.</source>
        <translation>
            <numerusform>Die Fehlerinformationen von %n Sektor werden nicht kopiert.</numerusform>
            <numerusform>Die Fehlerinformationen von %n Sektoren werden nicht kopiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Folders are not kept: all files come to lie side by side.</source>
        <translation>Ordner bleiben nicht erhalten: Alle Dateien landen auf einer Ebene.</translation>
    </message>
    <message>
        <source>The extension names no format.</source>
        <translation>Die Endung bezeichnet kein Format.</translation>
    </message>
    <message>
        <source>Only the entries are copied, not the header of the %1.</source>
        <translation>Nur die Einträge werden kopiert, nicht der Header des Formats „%1“.</translation>
    </message>
    <message>
        <source>The copy is not encrypted.</source>
        <translation>Die Kopie ist nicht verschlüsselt.</translation>
    </message>
    <message>
        <source>%1 is not a file, but becomes one.</source>
        <translation>%1 ist keine Datei, wird aber zu einer.</translation>
    </message>
    <message>
        <source>%1 is not a file, and is left out.</source>
        <translation>%1 ist keine Datei und wird ausgelassen.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>The entries lie in different folders.</source>
        <translation>Die Einträge liegen in verschiedenen Ordnern.</translation>
    </message>
    <message>
        <source>This format (%1) does not allow that.</source>
        <translation>Dieses Format (%1) erlaubt das nicht.</translation>
    </message>
    <message>
        <source>Another entry is called “%1” already.</source>
        <translation>Ein anderer Eintrag heißt bereits „%1“.</translation>
    </message>
    <message numerus="yes">
        <source>Sector %1 holds %n byte(s), not %2.</source>
        <translation>
            <numerusform>Sektor %1 fasst %n Byte, nicht %2.</numerusform>
            <numerusform>Sektor %1 fasst %n Bytes, nicht %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n Datei</numerusform>
            <numerusform>%n Dateien</numerusform>
        </translation>
    </message>
    <message>
        <source>free</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>allocated, but in no file</source>
        <translation>belegt, aber in keiner Datei</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>It is damaged; what could be read was extracted.</source>
        <translation>Die Datei ist beschädigt; der lesbare Teil wurde extrahiert.</translation>
    </message>
    <message>
        <source>What could be read is in %1.</source>
        <translation>Der lesbare Teil liegt in %1.</translation>
    </message>
    <message>
        <source>Its files are encrypted, and need a password.</source>
        <translation>Die enthaltenen Dateien sind verschlüsselt und erfordern ein Passwort.</translation>
    </message>
    <message>
        <source>%1 exists already, so nothing was extracted.</source>
        <translation>%1 existiert bereits, daher wurde nichts extrahiert.</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n other file(s) exist already, so nothing was extracted.</source>
        <translation>
            <numerusform>%1 und %n weitere Datei existieren bereits, daher wurde nichts extrahiert.</numerusform>
            <numerusform>%1 und %n weitere Dateien existieren bereits, daher wurde nichts extrahiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>The folder %1 cannot be created.</source>
        <translation>Der Ordner %1 kann nicht angelegt werden.</translation>
    </message>
    <message>
        <source>%1 is not a folder.</source>
        <translation>%1 ist kein Ordner.</translation>
    </message>
    <message>
        <source>%1 is in the way: it is not a plain folder.</source>
        <translation>%1 ist im Weg: Es ist kein gewöhnlicher Ordner.</translation>
    </message>
    <message>
        <source>%1 is in the way: it is not a plain file.</source>
        <translation>%1 ist im Weg: Es ist keine gewöhnliche Datei.</translation>
    </message>
    <message>
        <source>The folder %1 does not exist.</source>
        <translation>Der Ordner %1 existiert nicht.</translation>
    </message>
    <message>
        <source>%1 exists and is not a regular file.</source>
        <translation>%1 existiert und ist keine reguläre Datei.</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 existiert bereits.</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened.</source>
        <translation>Ein anderes Programm hat %1 seit dem Öffnen geändert.</translation>
    </message>
    <message>
        <source>Writing failed: %1.</source>
        <translation>Das Schreiben ist fehlgeschlagen: %1.</translation>
    </message>
    <message>
        <source>Its name is not valid UTF-8; rename it to open it.</source>
        <translation>Der Name ist kein gültiges UTF-8; benennen Sie die Datei um, um sie zu öffnen.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>This folder cannot be read: %1.</source>
        <translation>Dieser Ordner kann nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>This is a folder.</source>
        <translation>Dies ist ein Ordner.</translation>
    </message>
    <message>
        <source>This folder cannot be read.</source>
        <translation>Dieser Ordner kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>This is not a regular file.</source>
        <translation>Dies ist keine reguläre Datei.</translation>
    </message>
    <message>
        <source>It cannot be opened: %1.</source>
        <translation>Die Datei kann nicht geöffnet werden: %1.</translation>
    </message>
    <message>
        <source>It lies in %1, which cannot be changed. %2</source>
        <translation>Dies liegt in %1, wo keine Änderungen möglich sind. %2</translation>
    </message>
    <message>
        <source>This is a plain file, not an image or archive.</source>
        <translation>Dies ist eine gewöhnliche Datei, kein Image oder Archiv.</translation>
    </message>
    <message>
        <source>Containers are nested more than %1 deep here, which is the limit.</source>
        <translation>Die Verschachtelung der Container überschreitet hier die Grenze von %1 Ebenen.</translation>
    </message>
    <message>
        <source>The change cannot be stored in %1. %2</source>
        <translation>Die Änderung kann nicht in %1 gespeichert werden. %2</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>Several names differ from “%1” in letter case only.</source>
        <translation>Mehrere Namen unterscheiden sich von „%1“ nur in der Groß- und Kleinschreibung.</translation>
    </message>
    <message>
        <source>There is no “%1” in %2.</source>
        <translation>„%1“ gibt es in %2 nicht.</translation>
    </message>
    <message numerus="yes">
        <source>This matches %n entry(ies), but one is needed.</source>
        <translation>
            <numerusform>Dies passt auf %n Eintrag, nötig ist aber genau einer.</numerusform>
            <numerusform>Dies passt auf %n Einträge, nötig ist aber genau einer.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 lies in that folder, and would be taken for a part of this.</source>
        <translation>%1 liegt in diesem Ordner und würde für einen Teil dieses Images gehalten.</translation>
    </message>
    <message>
        <source>Bytes are written as pairs of hex digits, such as A9 00.</source>
        <translation>Bytes werden als Paare von Hex-Ziffern geschrieben, etwa A9 00.</translation>
    </message>
    <message>
        <source>There is nothing to look for.</source>
        <translation>Es gibt nichts zu suchen.</translation>
    </message>
    <message>
        <source>%1 has no “%2”.</source>
        <translation>Der Zeichensatz „%1“ kann „%2“ nicht darstellen.</translation>
    </message>
    <message>
        <source>This view can be written to a .%1 file.</source>
        <translation>Diese Ansicht lässt sich in eine Datei mit der Endung .%1 schreiben.</translation>
    </message>
    <message>
        <source>This build has no font for %1; export text instead.</source>
        <translation>Dieser Build hat keine Schrift für „%1“; exportieren Sie stattdessen Text.</translation>
    </message>
    <message>
        <source>This is too long for a picture; export text instead.</source>
        <translation>Dies ist zu lang für ein Bild; exportieren Sie stattdessen Text.</translation>
    </message>
    <message>
        <source>The picture cannot be encoded: %1.</source>
        <translation>Das Bild kann nicht kodiert werden: %1.</translation>
    </message>
    <message>
        <source>The move would replace the very place that it starts from.</source>
        <translation>Das Verschieben würde seinen eigenen Ausgangsort ersetzen.</translation>
    </message>
    <message>
        <source>No emulator is set for this machine.</source>
        <translation>Für diesen Rechner ist kein Emulator eingestellt.</translation>
    </message>
    <message>
        <source>“%1” could not be started.</source>
        <translation>„%1“ konnte nicht gestartet werden.</translation>
    </message>
    <message>
        <source>These bytes can only be looked at. Files and sectors can be edited.</source>
        <translation>Diese Bytes lassen sich nur ansehen. Bearbeiten lassen sich Dateien und Sektoren.</translation>
    </message>
    <message>
        <source>Files of more than %1 can only be looked at.</source>
        <translation>Dateien mit mehr als %1 lassen sich nur ansehen.</translation>
    </message>
    <message>
        <source>Sector %1</source>
        <translation>Sektor %1</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Spuren</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>Track %1, side %2</source>
        <translation>Spur %1, Seite %2</translation>
    </message>
    <message>
        <source>Track %1</source>
        <translation>Spur %1</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Öffnen von %1</translation>
    </message>
    <message>
        <source>(no name)</source>
        <translation>(ohne Namen)</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>%1 has changed in the meantime, so nothing was done.</source>
        <translation>%1 hat sich inzwischen geändert, daher wurde nichts ausgeführt.</translation>
    </message>
    <message>
        <source>Shoebox %1, with %2</source>
        <translation>Shoebox %1, mit %2</translation>
    </message>
    <message>
        <source>The folder %1 is read-only.</source>
        <translation>Der Ordner %1 ist schreibgeschützt.</translation>
    </message>
</context>
</TS>
