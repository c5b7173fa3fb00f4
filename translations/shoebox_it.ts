<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
<context>
    <name>shoebox::CoreText</name>
    <message>
        <source>Writing failed: %1.</source>
        <translation>Scrittura non riuscita: %1.</translation>
    </message>
    <message>
        <source>The data ends too early.</source>
        <translation>I dati terminano troppo presto.</translation>
    </message>
    <message>
        <source>Reading failed: %1.</source>
        <translation>Lettura non riuscita: %1.</translation>
    </message>
    <message>
        <source>Another program has cut the file short.</source>
        <translation>Un altro programma ha troncato il file.</translation>
    </message>
    <message>
        <source>It has %1; the limit for this is %2.</source>
        <translation>Occupa %1; per questa operazione il limite è di %2.</translation>
    </message>
    <message>
        <source>This format does not allow that.</source>
        <translation>Questo formato non lo consente.</translation>
    </message>
    <message>
        <source>%1 can be read, but not created.</source>
        <translation>Questo formato (%1) si può leggere, ma non creare.</translation>
    </message>
    <message>
        <source>“%1” cannot be a name in an archive: a name is not empty, “.” or “..”, and holds no slash.</source>
        <translation>«%1» non può essere un nome in un archivio: un nome non può essere vuoto, «.» o «..», né contenere barre.</translation>
    </message>
    <message>
        <source>A name in an archive takes at most %1 bytes.</source>
        <translation>Un nome in un archivio può occupare al massimo %1 byte.</translation>
    </message>
    <message>
        <source>“%1” cannot be both a file and a folder.</source>
        <translation>«%1» non può essere sia un file sia una cartella.</translation>
    </message>
    <message>
        <source>The name “%1” is taken.</source>
        <translation>Il nome «%1» è già in uso.</translation>
    </message>
    <message>
        <source>A name that was stored under DOS cannot hold a backslash.</source>
        <translation>Un nome memorizzato sotto DOS non può contenere una barra rovesciata.</translation>
    </message>
    <message>
        <source>Only the content of a file can be replaced.</source>
        <translation>Si può sostituire solo il contenuto di un file.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Stored as</source>
        <translation>Memorizzato come</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Modificato</translation>
    </message>
    <message numerus="yes">
        <source>Paths that lead out of the archive are shown inside it, with “__” for “..”: %n member(s), starting with “%1”.</source>
        <translation>
            <numerusform>I percorsi che portano fuori dall&apos;archivio sono mostrati al suo interno, con «__» al posto di «..»: %n elemento, «%1».</numerusform>
            <numerusform>I percorsi che portano fuori dall&apos;archivio sono mostrati al suo interno, con «__» al posto di «..»: %n elementi, a partire da «%1».</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Parts of paths that are empty or “.” are not shown: %n member(s), starting with “%1”.</source>
        <translation>
            <numerusform>Le parti di percorso vuote o uguali a «.» non sono mostrate: %n elemento, «%1».</numerusform>
            <numerusform>Le parti di percorso vuote o uguali a «.» non sono mostrate: %n elementi, a partire da «%1».</numerusform>
        </translation>
    </message>
    <message>
        <source>A path in it has %1 levels of folders; the limit is %2.</source>
        <translation>Un percorso al suo interno ha %1 livelli di cartelle; il limite è %2.</translation>
    </message>
    <message>
        <source>It has more than %1 entries, which is the limit.</source>
        <translation>Supera il limite di %1 voci.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Operazione annullata.</translation>
    </message>
    <message>
        <source>%1 takes a number from %2 to %3.</source>
        <translation>%1 accetta un numero da %2 a %3.</translation>
    </message>
    <message>
        <source>%1 takes “yes” or “no”.</source>
        <translation>%1 accetta «yes» o «no».</translation>
    </message>
    <message>
        <source>%1 takes one of: %2.</source>
        <translation>%1 accetta uno di questi valori: %2.</translation>
    </message>
    <message numerus="yes">
        <source>%1 takes at most %n character(s).</source>
        <translation>
            <numerusform>%1 accetta al massimo %n carattere.</numerusform>
            <numerusform>%1 accetta al massimo %n caratteri.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 takes the content of a file.</source>
        <translation>%1 accetta il contenuto di un file.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sì</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>%1 cannot be changed.</source>
        <translation>Impossibile modificare «%1».</translation>
    </message>
    <message>
        <source>“%1” has characters that %2 lacks.</source>
        <translation>«%1» contiene caratteri che mancano in %2.</translation>
    </message>
    <message>
        <source>There is no “%1” here, and nothing else to set.</source>
        <translation>Qui non esiste «%1», e non c&apos;è nient&apos;altro da impostare.</translation>
    </message>
    <message>
        <source>There is no “%1” here. What can be set: %2.</source>
        <translation>Qui non esiste «%1». Si può impostare: %2.</translation>
    </message>
    <message>
        <source>%1 was skipped: it is built for %2, and this program has %3.</source>
        <translation>%1 è stato ignorato: è compilato per %2, mentre questo programma ha %3.</translation>
    </message>
    <message>
        <source>%1 was skipped: %2</source>
        <translation>%1 è stato ignorato: %2</translation>
    </message>
    <message>
        <source>A second format with the id “%1” was skipped.</source>
        <translation>Un secondo formato con l&apos;id «%1» è stato ignorato.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Il file è vuoto.</translation>
    </message>
    <message numerus="yes">
        <source>This is no image or archive that Shoebox knows: it has %n byte(s) and starts with %1.</source>
        <translation>
            <numerusform>Non è un&apos;immagine né un archivio che Shoebox conosca: ha %n byte e inizia con %1.</numerusform>
            <numerusform>Non è un&apos;immagine né un archivio che Shoebox conosca: ha %n byte e inizia con %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, side %2</source>
        <translation>%1, lato %2</translation>
    </message>
    <message>
        <source>Writing a temporary file failed: %1.</source>
        <translation>Scrittura di un file temporaneo non riuscita: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation>
            <numerusform>%n byte</numerusform>
            <numerusform>%n byte</numerusform>
        </translation>
    </message>
    <message>
        <source>The sound is too long for a WAV file.</source>
        <translation>L&apos;audio è troppo lungo per un file WAV.</translation>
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
        <translation>BASIC protetto</translation>
    </message>
    <message>
        <source>Binary</source>
        <translation>Binario</translation>
    </message>
    <message>
        <source>Protected binary</source>
        <translation>Binario protetto</translation>
    </message>
    <message>
        <source>ASCII</source>
        <translation>ASCII</translation>
    </message>
    <message>
        <source>“%1” is no type of a CPC file. The types are: %2.</source>
        <translation>«%1» non è un tipo di file del CPC. I tipi sono: %2.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Loads at</source>
        <translation>Caricato a</translation>
    </message>
    <message>
        <source>Runs at</source>
        <translation>Eseguito da</translation>
    </message>
    <message>
        <source>AMSDOS header: user</source>
        <translation>Intestazione AMSDOS: utente</translation>
    </message>
    <message>
        <source>AMSDOS header: name</source>
        <translation>Intestazione AMSDOS: nome</translation>
    </message>
    <message>
        <source>Type: %1</source>
        <translation>Tipo: %1</translation>
    </message>
    <message>
        <source>Load address: %1</source>
        <translation>Indirizzo di caricamento: %1</translation>
    </message>
    <message>
        <source>Length in 16 bits</source>
        <translation>Lunghezza a 16 bit</translation>
    </message>
    <message>
        <source>Entry address: %1</source>
        <translation>Indirizzo di avvio: %1</translation>
    </message>
    <message>
        <source>Length: %1</source>
        <translation>Lunghezza: %1</translation>
    </message>
    <message>
        <source>Checksum of the header</source>
        <translation>Checksum dell&apos;intestazione</translation>
    </message>
    <message>
        <source>Without the AMSDOS header</source>
        <translation>Senza l&apos;intestazione AMSDOS</translation>
    </message>
    <message>
        <source>UTF-8 text</source>
        <translation>Testo UTF-8</translation>
    </message>
    <message>
        <source>The inks are up to 16 numbers from 0 to 26, with commas between them.</source>
        <translation>Gli inchiostri sono al massimo 16 numeri da 0 a 26, separati da virgole.</translation>
    </message>
    <message>
        <source>CPC screen</source>
        <translation>Schermata CPC</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modo</translation>
    </message>
    <message>
        <source>0: 16 colours</source>
        <translation>0: 16 colori</translation>
    </message>
    <message>
        <source>1: 4 colours</source>
        <translation>1: 4 colori</translation>
    </message>
    <message>
        <source>2: 2 colours</source>
        <translation>2: 2 colori</translation>
    </message>
    <message>
        <source>Inks</source>
        <translation>Inchiostri</translation>
    </message>
    <message>
        <source>Locomotive BASIC</source>
        <translation>Locomotive BASIC</translation>
    </message>
    <message>
        <source>CP/M text</source>
        <translation>Testo CP/M</translation>
    </message>
    <message>
        <source>Z80 disassembly</source>
        <translation>Disassemblato Z80</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origine</translation>
    </message>
    <message>
        <source>; The rest lies beyond the 64K that a Z80 can address.</source>
        <translation>; Il resto si trova oltre i 64K indirizzabili da uno Z80.</translation>
    </message>
    <message numerus="yes">
        <source>%n track(s)</source>
        <translation>
            <numerusform>%n traccia</numerusform>
            <numerusform>%n tracce</numerusform>
        </translation>
    </message>
    <message>
        <source>2 sides</source>
        <translation>2 lati</translation>
    </message>
    <message>
        <source>The disc has no CP/M directory.</source>
        <translation>Il disco non ha una directory CP/M.</translation>
    </message>
    <message>
        <source>user %1</source>
        <translation>utente %1</translation>
    </message>
    <message numerus="yes">
        <source>“%1” holds %n byte(s) beyond the length in its header, which a copy on the host lacks.</source>
        <translation>
            <numerusform>«%1» contiene %n byte oltre la lunghezza indicata nell&apos;intestazione, che manca in una copia sull&apos;host.</numerusform>
            <numerusform>«%1» contiene %n byte oltre la lunghezza indicata nell&apos;intestazione, che mancano in una copia sull&apos;host.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1K free</source>
        <translation>%1K liberi</translation>
    </message>
    <message>
        <source>The disc has no CP/M directory, so only its sectors can be edited.</source>
        <translation>Il disco non ha una directory CP/M, quindi se ne possono modificare solo i settori.</translation>
    </message>
    <message>
        <source>The directory is damaged, and this change would hide a file.</source>
        <translation>La directory è danneggiata e questa modifica nasconderebbe un file.</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Tracce</translation>
    </message>
    <message>
        <source>Sides</source>
        <translation>Lati</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Struttura</translation>
    </message>
    <message>
        <source>Block size</source>
        <translation>Dim. blocco</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocchi</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Voci</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Utente</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>Sola lettura</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Sistema</translation>
    </message>
    <message>
        <source>Archived</source>
        <translation>Archiviato</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Intestazione</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Lunghezza</translation>
    </message>
    <message>
        <source>Extents</source>
        <translation>Extent</translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation>Inizia a</translation>
    </message>
    <message>
        <source>deleted mark</source>
        <translation>marca di cancellazione</translation>
    </message>
    <message>
        <source>The header of “%1” lies in a block that another file has too. Repair the disc first.</source>
        <translation>L&apos;intestazione di «%1» si trova in un blocco che appartiene anche a un altro file. Ripara prima il disco.</translation>
    </message>
    <message>
        <source>A part of the directory cannot be read, so it is unknown which blocks are free.</source>
        <translation>Una parte della directory è illeggibile, quindi non si sa quali blocchi siano liberi.</translation>
    </message>
    <message numerus="yes">
        <source>The disc is short of %n block(s) of %1K: it has %2 free, and %3 are needed.</source>
        <translation>
            <numerusform>Sul disco manca %n blocco da %1K (liberi: %2, necessari: %3).</numerusform>
            <numerusform>Sul disco mancano %n blocchi da %1K (liberi: %2, necessari: %3).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The directory is short of %n entry(ies).</source>
        <translation>
            <numerusform>Nella directory manca lo spazio per %n voce.</numerusform>
            <numerusform>Nella directory manca lo spazio per %n voci.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is no CP/M name, which is 1 to 8 ASCII characters, with up to 3 more after a dot.</source>
        <translation>«%1» non è un nome CP/M, che ha da 1 a 8 caratteri ASCII, più al massimo altri 3 dopo un punto.</translation>
    </message>
    <message>
        <source>A CP/M name cannot contain “%1”.</source>
        <translation>Un nome CP/M non può contenere «%1».</translation>
    </message>
    <message>
        <source>Extent %2 of “%1” is missing from the directory.</source>
        <translation>L&apos;extent %2 di «%1» manca dalla directory.</translation>
    </message>
    <message>
        <source>Extent %2 of “%1” is in the directory twice; the first is read.</source>
        <translation>L&apos;extent %2 di «%1» compare due volte nella directory; viene letto il primo.</translation>
    </message>
    <message>
        <source>The record count in extent %2 of “%1” does not agree with its blocks.</source>
        <translation>Il numero di record nell&apos;extent %2 di «%1» non concorda con i suoi blocchi.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” lists %n block(s) out of range, first block %2; zeros are read instead.</source>
        <translation>
            <numerusform>«%1» elenca %n blocco fuori intervallo, il blocco %2; al suo posto vengono letti zeri.</numerusform>
            <numerusform>«%1» elenca %n blocchi fuori intervallo, a partire dal blocco %2; al loro posto vengono letti zeri.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” is cross-linked with “%3” in %n block(s), first in block %2.</source>
        <translation>
            <numerusform>«%1» ha un collegamento incrociato con «%3» in %n blocco, il blocco %2.</numerusform>
            <numerusform>«%1» ha un collegamento incrociato con «%3» in %n blocchi, a partire dal blocco %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The image lacks sectors in %n block(s) of “%1”, first in block %2; zeros are read instead.</source>
        <translation>
            <numerusform>Nell&apos;immagine mancano settori in %n blocco di «%1», il blocco %2; al loro posto vengono letti zeri.</numerusform>
            <numerusform>Nell&apos;immagine mancano settori in %n blocchi di «%1», a partire dal blocco %2; al loro posto vengono letti zeri.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” has read errors in %n block(s), first in block %2.</source>
        <translation>
            <numerusform>«%1» ha errori di lettura in %n blocco, il blocco %2.</numerusform>
            <numerusform>«%1» ha errori di lettura in %n blocchi, a partire dal blocco %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Store the file as it reads now, with zeros for what is missing.</source>
        <translation>Memorizza il file come lo si legge ora, con zeri al posto di ciò che manca.</translation>
    </message>
    <message>
        <source>Remove the second entry, and keep any data that only it lists in a new file RESCUED.</source>
        <translation>Rimuovi la seconda voce e conserva in un nuovo file RESCUED gli eventuali dati elencati solo da essa.</translation>
    </message>
    <message>
        <source>Make the entry agree with what the file reads as, and keep any data in blocks left over in a new file RESCUED.</source>
        <translation>Adegua la voce a ciò che si legge del file e conserva in un nuovo file RESCUED gli eventuali dati dei blocchi in eccesso.</translation>
    </message>
    <message>
        <source>Give the file blocks of zeros in their place.</source>
        <translation>Assegna al file dei blocchi di zeri al loro posto.</translation>
    </message>
    <message>
        <source>Give the file its own copy of the shared blocks.</source>
        <translation>Assegna al file una propria copia dei blocchi condivisi.</translation>
    </message>
    <message numerus="yes">
        <source>The header of “%1” claims %n byte(s), but the file holds only %2.</source>
        <translation>
            <numerusform>L&apos;intestazione di «%1» dichiara %n byte, ma il file ne contiene solo %2.</numerusform>
            <numerusform>L&apos;intestazione di «%1» dichiara %n byte, ma il file ne contiene solo %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Set the length in the header to %1. The data stays.</source>
        <translation>Imposta a %1 la lunghezza nell&apos;intestazione. I dati restano.</translation>
    </message>
    <message numerus="yes">
        <source>No entries can be read in %n sector(s) of the directory, so files may be missing.</source>
        <translation>
            <numerusform>In %n settore della directory non si può leggere alcuna voce, quindi potrebbero mancare dei file.</numerusform>
            <numerusform>In %n settori della directory non si può leggere alcuna voce, quindi potrebbero mancare dei file.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The directory has %n entry(ies) of no file in users 0 to 15, first entry %1.</source>
        <translation>
            <numerusform>La directory ha %n voce che non appartiene ad alcun file degli utenti da 0 a 15, la voce %1.</numerusform>
            <numerusform>La directory ha %n voci che non appartengono ad alcun file degli utenti da 0 a 15, a partire dalla voce %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is damaged. Repair or remove it first.</source>
        <translation>«%1» è danneggiato. Prima riparalo o rimuovilo.</translation>
    </message>
    <message>
        <source>directory</source>
        <translation>directory</translation>
    </message>
    <message>
        <source>not blank</source>
        <translation>non vuoto</translation>
    </message>
    <message>
        <source>reserved</source>
        <translation>riservato</translation>
    </message>
    <message>
        <source>Unused entry</source>
        <translation>Voce inutilizzata</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Eliminato</translation>
    </message>
    <message>
        <source>Disc label</source>
        <translation>Etichetta del disco</translation>
    </message>
    <message>
        <source>Time stamps</source>
        <translation>Marcature temporali</translation>
    </message>
    <message>
        <source>User: %1</source>
        <translation>Utente: %1</translation>
    </message>
    <message>
        <source>Name, with flags in bit 7: %1</source>
        <translation>Nome, con i flag nel bit 7: %1</translation>
    </message>
    <message>
        <source>Extent: %1</source>
        <translation>Extent: %1</translation>
    </message>
    <message>
        <source>Records: %1</source>
        <translation>Record: %1</translation>
    </message>
    <message>
        <source>Block: %1</source>
        <translation>Blocco: %1</translation>
    </message>
    <message>
        <source>also used by “%1”</source>
        <translation>usato anche da «%1»</translation>
    </message>
    <message>
        <source>The file is no longer marked as protected.</source>
        <translation>Il file non è più contrassegnato come protetto.</translation>
    </message>
    <message>
        <source>“%1” has %2, which is more than any CP/M disc holds.</source>
        <translation>«%1» occupa %2, più di quanto possa contenere qualsiasi disco CP/M.</translation>
    </message>
    <message>
        <source>User %1 has a file “%2” already.</source>
        <translation>L&apos;utente %1 ha già un file «%2».</translation>
    </message>
    <message numerus="yes">
        <source>It loses %n byte(s) beyond the length in its header.</source>
        <translation>
            <numerusform>Va perso %n byte oltre la lunghezza indicata nell&apos;intestazione.</numerusform>
            <numerusform>Vanno persi %n byte oltre la lunghezza indicata nell&apos;intestazione.</numerusform>
        </translation>
    </message>
    <message>
        <source>The name is changed to one that CP/M accepts.</source>
        <translation>Il nome viene cambiato in uno accettato dal CP/M.</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n block(s) left</source>
        <translation>
            <numerusform>blocchi rimasti: %1 su %n</numerusform>
            <numerusform>blocchi rimasti: %1 su %n</numerusform>
        </translation>
    </message>
    <message>
        <source>only the first %1 left</source>
        <translation>resta solo l&apos;inizio (%1)</translation>
    </message>
    <message>
        <source>perhaps overwritten by another deleted file</source>
        <translation>forse sovrascritto da un altro file eliminato</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>danneggiato</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>completo</translation>
    </message>
    <message>
        <source>Nothing is left of “%1”.</source>
        <translation>Di «%1» non resta nulla.</translation>
    </message>
    <message numerus="yes">
        <source>weak, with %n reading(s)</source>
        <translation>
            <numerusform>debole, con %n lettura</numerusform>
            <numerusform>debole, con %n letture</numerusform>
        </translation>
    </message>
    <message>
        <source>CRC error in the data</source>
        <translation>errore di CRC nei dati</translation>
    </message>
    <message>
        <source>CRC error in the ID</source>
        <translation>errore di CRC nell&apos;ID</translation>
    </message>
    <message>
        <source>data not found</source>
        <translation>dati non trovati</translation>
    </message>
    <message>
        <source>short, with %1 of %2 bytes</source>
        <translation>corto, con %1 byte su %2</translation>
    </message>
    <message numerus="yes">
        <source>The image is cut off: it holds %1 of its %n track(s).</source>
        <translation>
            <numerusform>L&apos;immagine è troncata: su %n traccia ne contiene %1.</numerusform>
            <numerusform>L&apos;immagine è troncata: delle sue %n tracce ne contiene %1.</numerusform>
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
        <translation>Creato da</translation>
    </message>
    <message numerus="yes">
        <source>The header is damaged in %n track(s), first in track %1.</source>
        <translation>
            <numerusform>L&apos;intestazione è danneggiata in %n traccia, la traccia %1.</numerusform>
            <numerusform>L&apos;intestazione è danneggiata in %n tracce, a partire dalla traccia %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file has no whole DSK header.</source>
        <translation>Il file non ha un&apos;intestazione DSK completa.</translation>
    </message>
    <message numerus="yes">
        <source>The DSK header claims %n side(s).</source>
        <translation>
            <numerusform>L&apos;intestazione DSK dichiara %n lato.</numerusform>
            <numerusform>L&apos;intestazione DSK dichiara %n lati.</numerusform>
        </translation>
    </message>
    <message>
        <source>Track %1 holds more data than a track of a DSK can.</source>
        <translation>La traccia %1 contiene più dati di quanti ne stiano in una traccia di un DSK.</translation>
    </message>
    <message numerus="yes">
        <source>The true length of %n short sector(s) is lost to padding.</source>
        <translation>
            <numerusform>Con il riempimento va persa la lunghezza reale di %n settore corto.</numerusform>
            <numerusform>Con il riempimento va persa la lunghezza reale di %n settori corti.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A DSK has no room for %n track(s).</source>
        <translation>
            <numerusform>In un DSK non c&apos;è spazio per %n traccia.</numerusform>
            <numerusform>In un DSK non c&apos;è spazio per %n tracce.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only the first reading of %n weak sector(s) is kept.</source>
        <translation>
            <numerusform>Viene conservata solo la prima lettura di %n settore debole.</numerusform>
            <numerusform>Viene conservata solo la prima lettura di %n settori deboli.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The gap bytes after %n sector(s) are lost.</source>
        <translation>
            <numerusform>Vanno persi i byte di gap dopo %n settore.</numerusform>
            <numerusform>Vanno persi i byte di gap dopo %n settori.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The CRC errors and other read errors of %n sector(s) are lost.</source>
        <translation>
            <numerusform>Vanno persi gli errori di CRC e gli altri errori di lettura di %n settore.</numerusform>
            <numerusform>Vanno persi gli errori di CRC e gli altri errori di lettura di %n settori.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The unusual gap length, filler byte or recording mode of %n track(s) is lost.</source>
        <translation>
            <numerusform>Vanno persi i valori insoliti di lunghezza del gap, byte di riempimento o modo di registrazione di %n traccia.</numerusform>
            <numerusform>Vanno persi i valori insoliti di lunghezza del gap, byte di riempimento o modo di registrazione di %n tracce.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cylinder (C)</source>
        <translation>Cilindro (C)</translation>
    </message>
    <message>
        <source>Head (H)</source>
        <translation>Testina (H)</translation>
    </message>
    <message>
        <source>Sector (R)</source>
        <translation>Settore (R)</translation>
    </message>
    <message>
        <source>Size code (N)</source>
        <translation>Codice dim. (N)</translation>
    </message>
    <message>
        <source>Deleted mark</source>
        <translation>Marca cancellazione</translation>
    </message>
    <message>
        <source>Status 1</source>
        <translation>Stato 1</translation>
    </message>
    <message>
        <source>Status 2</source>
        <translation>Stato 2</translation>
    </message>
    <message>
        <source>Bytes stored</source>
        <translation>Byte memorizzati</translation>
    </message>
    <message numerus="yes">
        <source>The disc has %n irregular sector(s), first %1: %2.</source>
        <translation>
            <numerusform>Il disco ha %n settore irregolare, %1: %2.</numerusform>
            <numerusform>Il disco ha %n settori irregolari; il primo è %1: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Xexor ARC</source>
        <translation>Xexor ARC</translation>
    </message>
    <message>
        <source>old</source>
        <translation>vecchia</translation>
    </message>
    <message>
        <source>AMSDOS header</source>
        <translation>Intestazione AMSDOS</translation>
    </message>
    <message>
        <source>First track</source>
        <translation>Prima traccia</translation>
    </message>
    <message>
        <source>Last track</source>
        <translation>Ultima traccia</translation>
    </message>
    <message>
        <source>Drive byte</source>
        <translation>Byte del drive</translation>
    </message>
    <message>
        <source>Double-sided</source>
        <translation>Doppia faccia</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Testina</translation>
    </message>
    <message>
        <source>Double-stepped</source>
        <translation>Doppio passo</translation>
    </message>
    <message>
        <source>The file does not start with a range of tracks.</source>
        <translation>Il file non inizia con un intervallo di tracce.</translation>
    </message>
    <message>
        <source>Sector %1 needs %2 bytes, and an ARC holds at most %3 for a sector.</source>
        <translation>Il settore %1 richiede %2 byte, ma un ARC ne contiene al massimo %3 per settore.</translation>
    </message>
    <message>
        <source>The disc has no tracks.</source>
        <translation>Il disco non ha tracce.</translation>
    </message>
    <message numerus="yes">
        <source>An ARC has no room for %n track(s).</source>
        <translation>
            <numerusform>In un ARC non c&apos;è spazio per %n traccia.</numerusform>
            <numerusform>In un ARC non c&apos;è spazio per %n tracce.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2K free)</source>
        <translation>%1 (%2K liberi)</translation>
    </message>
    <message numerus="yes">
        <source>Data outside the tracks is lost: %n byte(s).</source>
        <translation>
            <numerusform>Vanno persi i dati al di fuori delle tracce: %n byte.</numerusform>
            <numerusform>Vanno persi i dati al di fuori delle tracce: %n byte.</numerusform>
        </translation>
    </message>
    <message>
        <source>Amstrad CPC disc (Extended DSK)</source>
        <translation>Disco Amstrad CPC (Extended DSK)</translation>
    </message>
    <message>
        <source>Amstrad CPC disc (standard DSK)</source>
        <translation>Disco Amstrad CPC (DSK standard)</translation>
    </message>
    <message>
        <source>Amstrad CPC disc (Xexor ARC)</source>
        <translation>Disco Amstrad CPC (Xexor ARC)</translation>
    </message>
    <message>
        <source>This is a SEA ARC archive, as used on MS-DOS and CP/M, which is not supported.</source>
        <translation>Questo è un archivio SEA ARC, usato in MS-DOS e CP/M, che non è supportato.</translation>
    </message>
    <message>
        <source>This is a C64 ARC archive, which is not supported.</source>
        <translation>Questo è un archivio ARC del C64, che non è supportato.</translation>
    </message>
    <message numerus="yes">
        <source>CDT, %n block(s)</source>
        <translation>
            <numerusform>CDT, %n blocco</numerusform>
            <numerusform>CDT, %n blocchi</numerusform>
        </translation>
    </message>
    <message>
        <source>The tape has jumps that count blocks, so no block can come, go or move.</source>
        <translation>Il nastro contiene salti che contano i blocchi, quindi nessun blocco può essere aggiunto, rimosso o spostato.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocità</translation>
    </message>
    <message>
        <source>1000 baud</source>
        <translation>1000 baud</translation>
    </message>
    <message>
        <source>2000 baud</source>
        <translation>2000 baud</translation>
    </message>
    <message>
        <source>The block of a custom loader has no name to change.</source>
        <translation>Il blocco di un loader personalizzato non ha un nome da cambiare.</translation>
    </message>
    <message>
        <source>A damaged file cannot be given new data. Remove it first.</source>
        <translation>Non si possono assegnare nuovi dati a un file danneggiato. Prima rimuovilo.</translation>
    </message>
    <message>
        <source>The block of a custom loader can only be replaced by a whole CDT block.</source>
        <translation>Il blocco di un loader personalizzato si può sostituire solo con un blocco CDT intero.</translation>
    </message>
    <message>
        <source>“%1” cannot move, since a group or a loop starts or ends inside it.</source>
        <translation>Impossibile spostare «%1», perché al suo interno inizia o finisce un gruppo o un ciclo.</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versione</translation>
    </message>
    <message>
        <source>Baud</source>
        <translation>Baud</translation>
    </message>
    <message>
        <source>header %2 of “%1”</source>
        <translation>intestazione %2 di «%1»</translation>
    </message>
    <message>
        <source>data %2 of “%1”</source>
        <translation>dati %2 di «%1»</translation>
    </message>
    <message>
        <source>Unread rest</source>
        <translation>Resto non letto</translation>
    </message>
    <message>
        <source>Amstrad CPC tape (CDT)</source>
        <translation>Nastro Amstrad CPC (CDT)</translation>
    </message>
    <message>
        <source>The file has no whole CDT header.</source>
        <translation>Il file non ha un&apos;intestazione CDT completa.</translation>
    </message>
    <message numerus="yes">
        <source>Block %1 is cut off or damaged, which leaves %n byte(s) unread.</source>
        <translation>
            <numerusform>Il blocco %1 è troncato o danneggiato, per cui resta %n byte non letto.</numerusform>
            <numerusform>Il blocco %1 è troncato o danneggiato, per cui restano %n byte non letti.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” has a CRC error or too little data in %n block(s), first in its block %2.</source>
        <translation>
            <numerusform>«%1» ha un errore di CRC o dati insufficienti in %n blocco, il suo blocco %2.</numerusform>
            <numerusform>«%1» ha un errore di CRC o dati insufficienti in %n blocchi, a partire dal suo blocco %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” lacks its block %2.</source>
        <translation>A «%1» manca il blocco %2.</translation>
    </message>
    <message>
        <source>The file header in block %1 has a CRC error.</source>
        <translation>L&apos;intestazione di file nel blocco %1 ha un errore di CRC.</translation>
    </message>
    <message>
        <source>The tape ends after the file header in block %1, without its data.</source>
        <translation>Il nastro finisce dopo l&apos;intestazione di file nel blocco %1, senza i relativi dati.</translation>
    </message>
    <message numerus="yes">
        <source>A file of this type holds at most %1 bytes on tape, and this one has %n byte(s) more.</source>
        <translation>
            <numerusform>Su nastro un file di questo tipo contiene al massimo %1 byte, e questo ne ha %n in più.</numerusform>
            <numerusform>Su nastro un file di questo tipo contiene al massimo %1 byte, e questo ne ha %n in più.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file is stored unscrambled, since a tape only marks it as protected.</source>
        <translation>Il file viene memorizzato in chiaro, perché un nastro si limita a contrassegnarlo come protetto.</translation>
    </message>
    <message numerus="yes">
        <source>The file loses %n byte(s) beyond the length in its header.</source>
        <translation>
            <numerusform>Il file perde %n byte oltre la lunghezza indicata nell&apos;intestazione.</numerusform>
            <numerusform>Il file perde %n byte oltre la lunghezza indicata nell&apos;intestazione.</numerusform>
        </translation>
    </message>
    <message>
        <source>The name becomes “%1”.</source>
        <translation>Il nome diventa «%1».</translation>
    </message>
    <message>
        <source>“%1” is no name for a tape, which takes up to %2 characters of the CPC.</source>
        <translation>«%1» non è un nome valido su nastro, dove sono ammessi fino a %2 caratteri del CPC.</translation>
    </message>
    <message>
        <source>Standard speed data</source>
        <translation>Dati a velocità standard</translation>
    </message>
    <message>
        <source>Turbo data</source>
        <translation>Dati turbo</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>Tono</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>Impulsi</translation>
    </message>
    <message>
        <source>Pure data</source>
        <translation>Dati puri</translation>
    </message>
    <message>
        <source>Direct recording</source>
        <translation>Registrazione diretta</translation>
    </message>
    <message>
        <source>CSW recording</source>
        <translation>Registrazione CSW</translation>
    </message>
    <message>
        <source>Generalised data</source>
        <translation>Dati generalizzati</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Group start</source>
        <translation>Inizio gruppo</translation>
    </message>
    <message>
        <source>Group end</source>
        <translation>Fine gruppo</translation>
    </message>
    <message>
        <source>Jump</source>
        <translation>Salto</translation>
    </message>
    <message>
        <source>Loop start</source>
        <translation>Inizio ciclo</translation>
    </message>
    <message>
        <source>Loop end</source>
        <translation>Fine ciclo</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Chiamata</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Ritorno</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Selezione</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Testo</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Messaggio</translation>
    </message>
    <message>
        <source>Archive information</source>
        <translation>Informazioni d&apos;archivio</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Hardware</translation>
    </message>
    <message>
        <source>Emulation</source>
        <translation>Emulazione</translation>
    </message>
    <message>
        <source>Custom information</source>
        <translation>Informazioni personalizzate</translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation>Snapshot</translation>
    </message>
    <message>
        <source>Joint of two files</source>
        <translation>Giunzione di due file</translation>
    </message>
    <message>
        <source>Other block</source>
        <translation>Altro blocco</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Genere</translation>
    </message>
    <message>
        <source>Block ID</source>
        <translation>ID blocco</translation>
    </message>
    <message>
        <source>Pause in ms</source>
        <translation>Pausa in ms</translation>
    </message>
    <message>
        <source>The tape has more than %1 blocks.</source>
        <translation>Il nastro ha più di %1 blocchi.</translation>
    </message>
    <message>
        <source>This change would join blocks of two entries into one file.</source>
        <translation>Questa modifica unirebbe blocchi di due voci in un solo file.</translation>
    </message>
    <message>
        <source>After this change the file would no longer be recognised as an ARC. Convert it to a DSK first.</source>
        <translation>Dopo questa modifica il file non sarebbe più riconosciuto come ARC. Convertilo prima in DSK.</translation>
    </message>
</context>
<context>
    <name>shoebox::archive::Tr</name>
    <message>
        <source>Packing failed: %1.</source>
        <translation>Compressione non riuscita: %1.</translation>
    </message>
    <message>
        <source>There is not enough memory to unpack it.</source>
        <translation>La memoria non basta per la decompressione.</translation>
    </message>
    <message>
        <source>Shoebox reads LHA archives, but does not write them.</source>
        <translation>Shoebox legge gli archivi LHA, ma non li scrive.</translation>
    </message>
    <message>
        <source>Its first header is damaged.</source>
        <translation>La sua prima intestazione è danneggiata.</translation>
    </message>
    <message>
        <source>The header at byte %1 is cut off or damaged, so members may be missing.</source>
        <translation>L&apos;intestazione al byte %1 è troncata o danneggiata, quindi potrebbero mancare degli elementi.</translation>
    </message>
    <message>
        <source>The archive lacks its end marker; it may be cut off.</source>
        <translation>All&apos;archivio manca il marcatore di fine; potrebbe essere troncato.</translation>
    </message>
    <message>
        <source>It needs a dictionary of more than %1, which is the limit.</source>
        <translation>Serve un dizionario che supera il limite di %1.</translation>
    </message>
    <message>
        <source>Compressing failed.</source>
        <translation>Compressione non riuscita.</translation>
    </message>
    <message>
        <source>Code page 437</source>
        <translation>Codepage 437</translation>
    </message>
    <message>
        <source>%1 packs files of up to %2 into this format.</source>
        <translation>In questo formato %1 comprime file fino a %2.</translation>
    </message>
    <message>
        <source>ZIP archive</source>
        <translation>Archivio ZIP</translation>
    </message>
    <message>
        <source>gzip file</source>
        <translation>File gzip</translation>
    </message>
    <message>
        <source>bzip2 file</source>
        <translation>File bzip2</translation>
    </message>
    <message>
        <source>xz file</source>
        <translation>File xz</translation>
    </message>
    <message>
        <source>tar archive</source>
        <translation>Archivio tar</translation>
    </message>
    <message>
        <source>7z archive</source>
        <translation>Archivio 7z</translation>
    </message>
    <message>
        <source>LHA archive</source>
        <translation>Archivio LHA</translation>
    </message>
    <message>
        <source>Solid blocks</source>
        <translation>Blocchi solidi</translation>
    </message>
    <message>
        <source>%1 What survives of the first files is shown in one piece, unchecked.</source>
        <translation>%1 Ciò che resta dei primi file è mostrato in un unico pezzo, non verificato.</translation>
    </message>
    <message>
        <source>The archive is read-only, because its header holds more than Shoebox can keep, such as the deletions of an update.</source>
        <translation>L&apos;archivio è in sola lettura, perché la sua intestazione contiene più di quanto Shoebox possa conservare, ad esempio le eliminazioni di un aggiornamento.</translation>
    </message>
    <message>
        <source>The settings of its method are damaged.</source>
        <translation>Le impostazioni del suo metodo sono danneggiate.</translation>
    </message>
    <message>
        <source>Its data would lie beyond the end of the archive.</source>
        <translation>I suoi dati si troverebbero oltre la fine dell&apos;archivio.</translation>
    </message>
    <message>
        <source>It is cut off, and the list of its members lay at its end.</source>
        <translation>L&apos;archivio è troncato, e l&apos;elenco dei suoi elementi si trovava alla fine.</translation>
    </message>
    <message>
        <source>Writing failed: %1.</source>
        <translation>Scrittura non riuscita: %1.</translation>
    </message>
    <message>
        <source>Its data does not match its checksum (CRC).</source>
        <translation>I suoi dati non corrispondono al checksum (CRC).</translation>
    </message>
    <message>
        <source>It holds more data than the archive says.</source>
        <translation>Contiene più dati di quanti ne dichiari l&apos;archivio.</translation>
    </message>
    <message>
        <source>Its data is damaged: the last %1 cannot be read.</source>
        <translation>I suoi dati sono danneggiati: la parte finale (%1) è illeggibile.</translation>
    </message>
    <message>
        <source>The archive is read-only, because it is damaged. %1</source>
        <translation>L&apos;archivio è in sola lettura, perché è danneggiato. %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 Shoebox also cannot read %n other member(s).</source>
        <translation>
            <numerusform>%1 Shoebox non riesce a leggere neppure %n altro elemento.</numerusform>
            <numerusform>%1 Shoebox non riesce a leggere neppure altri %n elementi.</numerusform>
        </translation>
    </message>
    <message>
        <source>The archive is read-only, because one of its members cannot be read. %1</source>
        <translation>L&apos;archivio è in sola lettura, perché uno dei suoi elementi è illeggibile. %1</translation>
    </message>
    <message>
        <source>It is encrypted, and Shoebox does not decrypt this format.</source>
        <translation>È cifrato, e Shoebox non decifra questo formato.</translation>
    </message>
    <message>
        <source>It is packed with the method “%1”, which Shoebox cannot unpack.</source>
        <translation>È compresso con il metodo «%1», che Shoebox non sa decomprimere.</translation>
    </message>
    <message>
        <source>It claims a size of %1, which %2 of packed data cannot give.</source>
        <translation>Dichiara una dimensione di %1, impossibile da ottenere da %2 di dati compressi.</translation>
    </message>
    <message>
        <source>It is cut off; only the part before the cut survives.</source>
        <translation>È troncato; resta solo la parte che precede il taglio.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metodo</translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation>Dim. compressa</translation>
    </message>
    <message>
        <source>CRC</source>
        <translation>CRC</translation>
    </message>
    <message>
        <source>Permissions</source>
        <translation>Permessi</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Commento</translation>
    </message>
    <message>
        <source>Points to</source>
        <translation>Punta a</translation>
    </message>
    <message>
        <source>“%1” is a hard link, and would lose its content. Remove it first.</source>
        <translation>«%1» è un collegamento fisico e perderebbe il suo contenuto. Prima rimuovilo.</translation>
    </message>
    <message>
        <source>Packing failed.</source>
        <translation>Archiviazione non riuscita.</translation>
    </message>
    <message>
        <source>The header at byte %1 is damaged, so members may be missing.</source>
        <translation>L&apos;intestazione al byte %1 è danneggiata, quindi potrebbero mancare degli elementi.</translation>
    </message>
    <message>
        <source>Other data follows the end of the archive.</source>
        <translation>Dopo la fine dell&apos;archivio ci sono altri dati.</translation>
    </message>
    <message>
        <source>The archive is cut off.</source>
        <translation>L&apos;archivio è troncato.</translation>
    </message>
    <message>
        <source>It is a sparse file, which Shoebox cannot unpack.</source>
        <translation>È un file sparso, che Shoebox non sa estrarre.</translation>
    </message>
    <message>
        <source>It is the rest of a file that starts in another volume.</source>
        <translation>È il resto di un file che inizia in un altro volume.</translation>
    </message>
    <message>
        <source>The compressed data is damaged, or does not match its checksum (CRC).</source>
        <translation>I dati compressi sono danneggiati o non corrispondono al checksum (CRC).</translation>
    </message>
    <message>
        <source>The compressed data is followed by %1 of something else.</source>
        <translation>I dati compressi sono seguiti da %1 di dati estranei.</translation>
    </message>
    <message>
        <source>The file is read-only, because it is damaged. %1</source>
        <translation>Il file è in sola lettura, perché è danneggiato. %1</translation>
    </message>
    <message>
        <source>The name is not kept: %1 stores none.</source>
        <translation>Il nome non viene conservato: %1 non lo memorizza.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>A file packed with %1 holds exactly one file.</source>
        <translation>Un file compresso con %1 contiene esattamente un file.</translation>
    </message>
    <message>
        <source>“%1” cannot be the name in a gzip file.</source>
        <translation>«%1» non può essere usato come nome in un file gzip.</translation>
    </message>
    <message>
        <source>It unpacks to more than %1, which is the limit.</source>
        <translation>Una volta decompresso supera il limite di %1.</translation>
    </message>
    <message>
        <source>Its header is cut off or damaged.</source>
        <translation>La sua intestazione è troncata o danneggiata.</translation>
    </message>
    <message>
        <source>The archive counts %1 members, but its directory lists %2.</source>
        <translation>Il numero di elementi dichiarato dall&apos;archivio è %1, ma la sua directory ne elenca %2.</translation>
    </message>
    <message>
        <source>Its members claim the same data many times over.</source>
        <translation>I suoi elementi fanno riferimento molte volte agli stessi dati.</translation>
    </message>
    <message>
        <source>Some members overlap each other or the archive&apos;s directory.</source>
        <translation>Alcuni elementi si sovrappongono tra loro o alla directory dell&apos;archivio.</translation>
    </message>
    <message>
        <source>This is one part of a split archive, or its end is damaged.</source>
        <translation>Questa è una parte di un archivio suddiviso, oppure la sua fine è danneggiata.</translation>
    </message>
    <message>
        <source>The archive&apos;s directory is cut off or damaged.</source>
        <translation>La directory dell&apos;archivio è troncata o danneggiata.</translation>
    </message>
    <message>
        <source>%1 No member was found.</source>
        <translation>%1 Non è stato trovato alcun elemento.</translation>
    </message>
    <message>
        <source>%1 The members shown were found by their own headers.</source>
        <translation>%1 Gli elementi mostrati sono stati trovati grazie alle loro intestazioni.</translation>
    </message>
    <message>
        <source>Its header is not where the archive&apos;s directory says.</source>
        <translation>La sua intestazione non si trova dove indica la directory dell&apos;archivio.</translation>
    </message>
    <message>
        <source>The path is too long for a ZIP archive.</source>
        <translation>Il percorso è troppo lungo per un archivio ZIP.</translation>
    </message>
    <message>
        <source>The list of its members is damaged.</source>
        <translation>L&apos;elenco dei suoi elementi è danneggiato.</translation>
    </message>
    <message>
        <source>An empty file would be lost: %1 stores no name.</source>
        <translation>Un file vuoto andrebbe perso: %1 non memorizza alcun nome.</translation>
    </message>
</context>
<context>
    <name>shoebox::cli::Tr</name>
    <message>
        <source>The catalog was damaged, and has been rebuilt.</source>
        <translation>Il catalogo era danneggiato ed è stato ricostruito.</translation>
    </message>
    <message>
        <source>There is no such folder.</source>
        <translation>La cartella non esiste.</translation>
    </message>
    <message>
        <source>Name a folder.</source>
        <translation>Indica una cartella.</translation>
    </message>
    <message>
        <source>Files: %1 read, %2 unchanged, %3 gone</source>
        <translation>File letti: %1, invariati: %2, scomparsi: %3</translation>
    </message>
    <message>
        <source>--duplicates takes “files” or “disks”.</source>
        <translation>--duplicates accetta «files» o «disks».</translation>
    </message>
    <message>
        <source>There is no catalog yet; “shoebox-cli index DIR” makes one.</source>
        <translation>Non c&apos;è ancora un catalogo; «shoebox-cli index DIR» ne crea uno.</translation>
    </message>
    <message>
        <source>List the formats</source>
        <translation>Elenca i formati</translation>
    </message>
    <message>
        <source>List directories</source>
        <translation>Elenca le directory</translation>
    </message>
    <message>
        <source>Show the properties of a container or an entry</source>
        <translation>Mostra le proprietà di un contenitore o di una voce</translation>
    </message>
    <message>
        <source>Change properties</source>
        <translation>Modifica le proprietà</translation>
    </message>
    <message>
        <source>Copy files to the host</source>
        <translation>Copia i file sull&apos;host</translation>
    </message>
    <message>
        <source>Print an entry&apos;s bytes</source>
        <translation>Stampa i byte di una voce</translation>
    </message>
    <message>
        <source>Print a preview, or write it as text, PNG, WAV or CSV</source>
        <translation>Stampa un&apos;anteprima o la scrive come testo, PNG, WAV o CSV</translation>
    </message>
    <message>
        <source>Create a blank image</source>
        <translation>Crea un&apos;immagine vuota</translation>
    </message>
    <message>
        <source>Add host files, or entries of other images</source>
        <translation>Aggiunge file dell&apos;host o voci di altre immagini</translation>
    </message>
    <message>
        <source>Delete entries</source>
        <translation>Elimina voci</translation>
    </message>
    <message>
        <source>Rename an entry</source>
        <translation>Rinomina una voce</translation>
    </message>
    <message>
        <source>Write an image in another format; with -o DIR, many</source>
        <translation>Scrive un&apos;immagine in un altro formato; con -o DIR, più di una</translation>
    </message>
    <message>
        <source>Print or overwrite a sector</source>
        <translation>Stampa o sovrascrive un settore</translation>
    </message>
    <message>
        <source>Read everything and report what is wrong</source>
        <translation>Legge tutto e segnala ciò che non va</translation>
    </message>
    <message>
        <source>List deleted files, or restore one</source>
        <translation>Elenca i file eliminati o ne recupera uno</translation>
    </message>
    <message>
        <source>Show the files and sectors that differ</source>
        <translation>Mostra i file e i settori che differiscono</translation>
    </message>
    <message>
        <source>Find text or bytes in files and sectors</source>
        <translation>Cerca testo o byte nei file e nei settori</translation>
    </message>
    <message>
        <source>Build or refresh the catalog</source>
        <translation>Crea o aggiorna il catalogo</translation>
    </message>
    <message>
        <source>Print the PATHs in the catalog whose names contain TEXT</source>
        <translation>Stampa i PATH del catalogo i cui nomi contengono TEXT</translation>
    </message>
    <message>
        <source>Convert even if something cannot be kept.</source>
        <translation>Converte anche se qualcosa non può essere conservato.</translation>
    </message>
    <message>
        <source>Another catalog than the user&apos;s own.</source>
        <translation>Un catalogo diverso da quello dell&apos;utente.</translation>
    </message>
    <message>
        <source>Only what exists more than once, in groups.</source>
        <translation>Solo ciò che esiste in più copie, a gruppi.</translation>
    </message>
    <message>
        <source>Replace what has the same name.</source>
        <translation>Sostituisce ciò che ha lo stesso nome.</translation>
    </message>
    <message>
        <source>Take the folders out of the catalog.</source>
        <translation>Toglie le cartelle dal catalogo.</translation>
    </message>
    <message>
        <source>A format, as “formats” lists it.</source>
        <translation>Un formato, come lo elenca «formats».</translation>
    </message>
    <message>
        <source>Add the SHA-256 of each entry and of all sectors.</source>
        <translation>Aggiunge lo SHA-256 di ogni voce e dell&apos;insieme dei settori.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Mostra questo aiuto.</translation>
    </message>
    <message>
        <source>TEXT is bytes in hex.</source>
        <translation>TEXT è una serie di byte in esadecimale.</translation>
    </message>
    <message>
        <source>Show the properties, not the bytes.</source>
        <translation>Mostra le proprietà anziché i byte.</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>Stampa in JSON.</translation>
    </message>
    <message>
        <source>Number a new file whose name is taken.</source>
        <translation>Numera un nuovo file se il suo nome è già in uso.</translation>
    </message>
    <message>
        <source>Stop after this many hits.</source>
        <translation>Si ferma dopo questo numero di risultati.</translation>
    </message>
    <message>
        <source>The new entry&apos;s name.</source>
        <translation>Il nome della nuova voce.</translation>
    </message>
    <message>
        <source>Where to write.</source>
        <translation>Dove scrivere.</translation>
    </message>
    <message>
        <source>Opens encrypted archives.</source>
        <translation>Apre gli archivi cifrati.</translation>
    </message>
    <message>
        <source>The password is this file&apos;s first line.</source>
        <translation>La password è la prima riga di questo file.</translation>
    </message>
    <message>
        <source>For files that have records.</source>
        <translation>Per i file composti da record.</translation>
    </message>
    <message>
        <source>Descend into nested containers.</source>
        <translation>Entra nei contenitori annidati.</translation>
    </message>
    <message>
        <source>Carry out the repairs that are safe.</source>
        <translation>Esegue le riparazioni sicure.</translation>
    </message>
    <message>
        <source>Also those that are made on request only.</source>
        <translation>Anche quelle eseguite solo su richiesta.</translation>
    </message>
    <message>
        <source>Only files or disks that are identical to this one.</source>
        <translation>Solo i file o i dischi identici a questo.</translation>
    </message>
    <message>
        <source>An option of the format or viewer; may be repeated.</source>
        <translation>Un&apos;opzione del formato o del visualizzatore; si può ripetere.</translation>
    </message>
    <message>
        <source>0 or 1.</source>
        <translation>0 o 1.</translation>
    </message>
    <message>
        <source>A file type, as “list” shows it.</source>
        <translation>Un tipo di file, come lo mostra «list».</translation>
    </message>
    <message>
        <source>Use this viewer, not the best.</source>
        <translation>Usa questo visualizzatore anziché il migliore.</translation>
    </message>
    <message>
        <source>List the viewers that apply, the best first.</source>
        <translation>Elenca i visualizzatori adatti, a partire dal migliore.</translation>
    </message>
    <message>
        <source>Overwrite the sector with this file.</source>
        <translation>Sovrascrive il settore con questo file.</translation>
    </message>
    <message>
        <source>Nothing was written. To convert in spite of these losses, add --allow-loss.</source>
        <translation>Non è stato scritto nulla. Per convertire nonostante queste perdite, aggiungi --allow-loss.</translation>
    </message>
    <message>
        <source>%1 is itself one of the inputs, and is not replaced.</source>
        <translation>%1 è a sua volta uno dei file in ingresso e non viene sostituito.</translation>
    </message>
    <message>
        <source>Give SOURCE DEST, or any number of inputs with --format ID -o DIR.</source>
        <translation>Indica SOURCE DEST, oppure un numero qualsiasi di file in ingresso con --format ID -o DIR.</translation>
    </message>
    <message>
        <source>--name goes with exactly one file.</source>
        <translation>--name richiede esattamente un file.</translation>
    </message>
    <message>
        <source>“%1” exists already; use --force, --keep-both or --name.</source>
        <translation>«%1» esiste già; usa --force, --keep-both o --name.</translation>
    </message>
    <message>
        <source>This is the image itself; name an entry in it.</source>
        <translation>Questa è l&apos;immagine stessa; indica una voce al suo interno.</translation>
    </message>
    <message>
        <source>This is a folder; name a whole image or archive.</source>
        <translation>Questa è una cartella; indica un&apos;immagine o un archivio interi.</translation>
    </message>
    <message>
        <source>sector %1</source>
        <translation>settore %1</translation>
    </message>
    <message>
        <source>Only the first %1 hits are shown.</source>
        <translation>I risultati mostrati sono limitati ai primi %1.</translation>
    </message>
    <message>
        <source>Here --as takes one of: %1.</source>
        <translation>Qui --as accetta uno di questi valori: %1.</translation>
    </message>
    <message>
        <source>Say where to with -o DIR.</source>
        <translation>Indica la destinazione con -o DIR.</translation>
    </message>
    <message>
        <source>This holds files; name one of them.</source>
        <translation>Contiene dei file; indicane uno.</translation>
    </message>
    <message>
        <source>It is damaged; this is what could be read.</source>
        <translation>I dati sono danneggiati; questo è quanto si è potuto leggere.</translation>
    </message>
    <message>
        <source>repaired</source>
        <translation>riparato</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Deleted files cannot be brought back here.</source>
        <translation>Qui non è possibile recuperare i file eliminati.</translation>
    </message>
    <message>
        <source>There is no deleted file “%1”.</source>
        <translation>Non c&apos;è alcun file eliminato «%1».</translation>
    </message>
    <message>
        <source>There is no format “%1”; “shoebox-cli formats” lists them.</source>
        <translation>Il formato «%1» non esiste; «shoebox-cli formats» elenca i formati.</translation>
    </message>
    <message>
        <source>Choose one with --format.</source>
        <translation>Scegline uno con --format.</translation>
    </message>
    <message>
        <source>“%1” is not of the form KEY=VALUE.</source>
        <translation>«%1» non è nella forma KEY=VALUE.</translation>
    </message>
    <message>
        <source>read, write, create</source>
        <translation>lettura, scrittura, creazione</translation>
    </message>
    <message>
        <source>read, write</source>
        <translation>lettura, scrittura</translation>
    </message>
    <message>
        <source>read</source>
        <translation>lettura</translation>
    </message>
    <message>
        <source>Usage: shoebox-cli COMMAND [ARGUMENTS]</source>
        <translation>Uso: shoebox-cli COMMAND [ARGUMENTS]</translation>
    </message>
    <message>
        <source>A PATH continues into containers: demos.zip/side-a.d64/intro.
Exit status: 0 done; 1 done, but the input is damaged; 2 refused or failed.
“shoebox-cli COMMAND --help” lists a command&apos;s options.</source>
        <translation>Un PATH prosegue all&apos;interno dei contenitori: demos.zip/side-a.d64/intro.
Stato di uscita: 0 eseguito; 1 eseguito, ma l&apos;input è danneggiato; 2 rifiutato o non riuscito.
«shoebox-cli COMMAND --help» elenca le opzioni di un comando.</translation>
    </message>
    <message>
        <source>Usage: shoebox-cli %1 %2</source>
        <translation>Uso: shoebox-cli %1 %2</translation>
    </message>
    <message>
        <source>There is no command “%1”; “shoebox-cli --help” lists them.</source>
        <translation>Il comando «%1» non esiste; «shoebox-cli --help» elenca i comandi.</translation>
    </message>
    <message>
        <source>The output cannot be written.</source>
        <translation>Impossibile scrivere l&apos;output.</translation>
    </message>
    <message>
        <source>Give it with --password or --password-file.</source>
        <translation>Indicala con --password o --password-file.</translation>
    </message>
    <message>
        <source>%1 is in the way: it is a link, which could lead anywhere.</source>
        <translation>%1 è di ostacolo: è un collegamento, che potrebbe portare ovunque.</translation>
    </message>
    <message>
        <source>“extract --as” makes: %1</source>
        <translation>«extract --as» produce: %1</translation>
    </message>
    <message>
        <source>A %1 has no sectors.</source>
        <translation>Questo formato (%1) non ha settori.</translation>
    </message>
    <message>
        <source>There is no sector %1 on track %2, side %3.</source>
        <translation>Il settore %1 non esiste sulla traccia %2, lato %3.</translation>
    </message>
    <message>
        <source>Give either --write or --set.</source>
        <translation>Indica --write oppure --set, non entrambi.</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>Directory</translation>
    </message>
    <message>
        <source>No such viewer applies. These do: %1.</source>
        <translation>Nessun visualizzatore con questo nome è adatto. Lo sono questi: %1.</translation>
    </message>
    <message>
        <source>This is a picture (%1); write it with -o FILE.png.</source>
        <translation>Questa è un&apos;immagine grafica (%1); scrivila con -o FILE.png.</translation>
    </message>
    <message>
        <source>%1 % done; Ctrl+C cancels</source>
        <translation>%1% completato; Ctrl+C annulla</translation>
    </message>
    <message>
        <source>Working; Ctrl+C cancels</source>
        <translation>Operazione in corso; Ctrl+C annulla</translation>
    </message>
    <message>
        <source>%1, or a product that info lists.</source>
        <translation>%1 o un prodotto elencato da info.</translation>
    </message>
    <message>
        <source>This format is not encrypted: the password protects nothing.</source>
        <translation>Questo formato non è cifrato: la password non protegge nulla.</translation>
    </message>
</context>
<context>
    <name>shoebox::commodore::Tr</name>
    <message>
        <source>The GEOS file is stored as a plain file in CVT form.</source>
        <translation>Il file GEOS viene memorizzato come file normale in forma CVT.</translation>
    </message>
    <message>
        <source>%1 It is stored as a plain file.</source>
        <translation>%1 Viene memorizzato come file normale.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a Commodore file type. Use PRG, SEQ, USR, REL or DEL.</source>
        <translation>«%1» non è un tipo di file Commodore. Usa PRG, SEQ, USR, REL o DEL.</translation>
    </message>
    <message>
        <source>A GEOS file cannot have the type %1.</source>
        <translation>Un file GEOS non può essere di tipo %1.</translation>
    </message>
    <message>
        <source>Only a REL file has a record size.</source>
        <translation>Solo un file REL ha una lunghezza del record.</translation>
    </message>
    <message>
        <source>This format has no separator lines.</source>
        <translation>Questo formato non ha righe separatrici.</translation>
    </message>
    <message>
        <source>This format cannot hold a REL file: it has no place for the record size.</source>
        <translation>Questo formato non può contenere un file REL: non ha posto per la lunghezza del record.</translation>
    </message>
    <message>
        <source>A REL file needs a record size from %1 to %2.</source>
        <translation>Un file REL richiede una lunghezza del record da %1 a %2.</translation>
    </message>
    <message>
        <source>A file of type %1 cannot be stored here.</source>
        <translation>Qui non si può memorizzare un file di tipo %1.</translation>
    </message>
    <message>
        <source>The type %1 becomes %2.</source>
        <translation>Il tipo %1 diventa %2.</translation>
    </message>
    <message>
        <source>The block count that the line shows is not kept.</source>
        <translation>Il numero di blocchi mostrato nella riga non viene conservato.</translation>
    </message>
    <message>
        <source>The file is no longer locked.</source>
        <translation>Il file non è più protetto.</translation>
    </message>
    <message>
        <source>The file is no longer marked as unclosed.</source>
        <translation>Il file non è più contrassegnato come non chiuso.</translation>
    </message>
    <message>
        <source>The name is cut to &quot;%1&quot;.</source>
        <translation>Il nome viene accorciato in «%1».</translation>
    </message>
    <message>
        <source>The name becomes &quot;%1&quot;.</source>
        <translation>Il nome diventa «%1».</translation>
    </message>
    <message>
        <source>With %1, the file is too large for any Commodore format.</source>
        <translation>Con %1, il file è troppo grande per qualsiasi formato Commodore.</translation>
    </message>
    <message>
        <source>What its tape header holds after the name is not kept.</source>
        <translation>Ciò che segue il nome nella sua intestazione su nastro non viene conservato.</translation>
    </message>
    <message>
        <source>From offset %1 on, the archive is cut off or holds no readable file.</source>
        <translation>Dall&apos;offset %1 in poi, l&apos;archivio è troncato o non contiene file leggibili.</translation>
    </message>
    <message>
        <source>The archive is cut off within &quot;%1&quot;.</source>
        <translation>L&apos;archivio è troncato all&apos;interno di «%1».</translation>
    </message>
    <message>
        <source>Ends with</source>
        <translation>Termina con</translation>
    </message>
    <message>
        <source>An empty name</source>
        <translation>Un nome vuoto</translation>
    </message>
    <message>
        <source>The last file</source>
        <translation>L&apos;ultimo file</translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation>Dim. compressa</translation>
    </message>
    <message>
        <source>CPK archive</source>
        <translation>Archivio CPK</translation>
    </message>
    <message>
        <source>PC64 files (P00)</source>
        <translation>File PC64 (P00)</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Testo</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>A name in this format cannot contain the byte $%1.</source>
        <translation>In questo formato un nome non può contenere il byte $%1.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Protetto</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Chiuso</translation>
    </message>
    <message>
        <source>Record size</source>
        <translation>Lungh. record</translation>
    </message>
    <message>
        <source>Loads at</source>
        <translation>Caricato a</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocchi</translation>
    </message>
    <message>
        <source>Rewrite it with only what can be read</source>
        <translation>Riscrivi il file solo con ciò che è leggibile</translation>
    </message>
    <message>
        <source>Part of this file is missing or unreadable, and an edit would hide that. Repair it first, or copy its files out.</source>
        <translation>Una parte di questo file manca o è illeggibile, e una modifica lo nasconderebbe. Prima riparalo, oppure copia altrove i file che contiene.</translation>
    </message>
    <message>
        <source>After this change, the files would not read back exactly.</source>
        <translation>Dopo questa modifica i file non verrebbero riletti in modo esatto.</translation>
    </message>
    <message>
        <source>The REL file &quot;%1&quot; has the impossible record size %2.</source>
        <translation>Il file REL «%1» ha una lunghezza del record impossibile: %2.</translation>
    </message>
    <message>
        <source>The start of the Lynx directory is missing.</source>
        <translation>Manca l&apos;inizio della directory Lynx.</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Firma</translation>
    </message>
    <message>
        <source>Directory blocks</source>
        <translation>Blocchi directory</translation>
    </message>
    <message>
        <source>Lynx archive</source>
        <translation>Archivio Lynx</translation>
    </message>
    <message>
        <source>This is a cartridge for the Atari Lynx, not a Commodore Lynx archive.</source>
        <translation>Questa è una cartuccia per l&apos;Atari Lynx, non un archivio Lynx Commodore.</translation>
    </message>
    <message>
        <source>This Lynx archive is cut off or damaged before its first entry.</source>
        <translation>Questo archivio Lynx è troncato o danneggiato già prima della voce iniziale.</translation>
    </message>
    <message>
        <source>This is not a Commodore Lynx archive. Cartridges for the Atari Lynx have the same extension.</source>
        <translation>Questo non è un archivio Lynx Commodore. Le cartucce per l&apos;Atari Lynx hanno la stessa estensione.</translation>
    </message>
    <message numerus="yes">
        <source>The archive is cut off: &quot;%1&quot; lacks its last %n byte(s).</source>
        <translation>
            <numerusform>L&apos;archivio è troncato: alla fine di «%1» manca %n byte.</numerusform>
            <numerusform>L&apos;archivio è troncato: alla fine di «%1» mancano %n byte.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The archive is cut off before its last %n file(s).</source>
        <translation>
            <numerusform>L&apos;archivio è troncato: alla fine manca %n file.</numerusform>
            <numerusform>L&apos;archivio è troncato: mancano gli ultimi %n file.</numerusform>
        </translation>
    </message>
    <message>
        <source>The directory is unreadable or cut off from entry %1 of %2 on.</source>
        <translation>La directory è illeggibile o troncata a partire dalla voce %1 di %2.</translation>
    </message>
    <message>
        <source>The archive is cut off within its directory.</source>
        <translation>L&apos;archivio è troncato all&apos;interno della sua directory.</translation>
    </message>
    <message numerus="yes">
        <source>A %1 file holds one file, so there is no room for %n more.</source>
        <translation>
            <numerusform>Un file %1 contiene un solo file, quindi non c&apos;è spazio per %n altro.</numerusform>
            <numerusform>Un file %1 contiene un solo file, quindi non c&apos;è spazio per altri %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>A PRG file holds one program and no name: it is called after the host file.</source>
        <translation>Un file PRG contiene un solo programma e nessun nome: prende il nome dal file dell&apos;host.</translation>
    </message>
    <message>
        <source>A PRG file cannot be empty.</source>
        <translation>Un file PRG non può essere vuoto.</translation>
    </message>
    <message>
        <source>Commodore program</source>
        <translation>Programma Commodore</translation>
    </message>
    <message>
        <source>A PC64 file holds one file, whose type is the first letter of the host file&apos;s extension.</source>
        <translation>Un file PC64 contiene un solo file, il cui tipo è dato dalla prima lettera dell&apos;estensione del file dell&apos;host.</translation>
    </message>
    <message>
        <source>The extension .%1 stands for the type %2; a %3 file needs .%4.</source>
        <translation>L&apos;estensione .%1 indica il tipo %2; un file %3 richiede .%4.</translation>
    </message>
    <message>
        <source>The type %1 becomes %2. %3</source>
        <translation>Il tipo %1 diventa %2. %3</translation>
    </message>
    <message>
        <source>PC64 file</source>
        <translation>File PC64</translation>
    </message>
    <message>
        <source>The PC64 file ends within its header.</source>
        <translation>Il file PC64 termina all&apos;interno dell&apos;intestazione.</translation>
    </message>
    <message>
        <source>Only a GEOS file can be stored as CVT.</source>
        <translation>Solo un file GEOS può essere memorizzato come CVT.</translation>
    </message>
    <message>
        <source>GEOS file (CVT)</source>
        <translation>File GEOS (CVT)</translation>
    </message>
    <message>
        <source>Tape name</source>
        <translation>Nome del nastro</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versione</translation>
    </message>
    <message>
        <source>Directory slots</source>
        <translation>Slot directory</translation>
    </message>
    <message>
        <source>Ends before</source>
        <translation>Termina prima di</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>A T64 cannot hold a file of less than two bytes: it keeps the first two as a load address.</source>
        <translation>Un T64 non può contenere un file di meno di due byte: conserva i primi due come indirizzo di caricamento.</translation>
    </message>
    <message numerus="yes">
        <source>A T64 takes a file&apos;s first two bytes as its load address, and from $%1 this one would run %n byte(s) past the end of memory.</source>
        <translation>
            <numerusform>Un T64 usa i primi due byte di un file come indirizzo di caricamento, e da $%1 questo supererebbe di %n byte la fine della memoria.</numerusform>
            <numerusform>Un T64 usa i primi due byte di un file come indirizzo di caricamento, e da $%1 questo supererebbe di %n byte la fine della memoria.</numerusform>
        </translation>
    </message>
    <message>
        <source>T64 tape archive</source>
        <translation>Archivio di nastro T64</translation>
    </message>
    <message>
        <source>The T64 image is cut off before its first file.</source>
        <translation>L&apos;immagine T64 è troncata prima del suo primo file.</translation>
    </message>
    <message numerus="yes">
        <source>&quot;%1&quot; lacks its last %n byte(s): the image is cut off, or the end address $%2 is wrong.</source>
        <translation>
            <numerusform>Alla fine di «%1» manca %n byte: l&apos;immagine è troncata, oppure l&apos;indirizzo finale $%2 è errato.</numerusform>
            <numerusform>Alla fine di «%1» mancano %n byte: l&apos;immagine è troncata, oppure l&apos;indirizzo finale $%2 è errato.</numerusform>
        </translation>
    </message>
    <message>
        <source>Make the file end where the image does</source>
        <translation>Fai terminare il file dove termina l&apos;immagine</translation>
    </message>
    <message>
        <source>The end address of &quot;%1&quot; is $%2, but its data ends at $%3, which is used instead.</source>
        <translation>L&apos;indirizzo finale di «%1» è $%2, ma i suoi dati terminano a $%3, che viene usato al suo posto.</translation>
    </message>
    <message numerus="yes">
        <source>The same goes for %n more file(s).</source>
        <translation>
            <numerusform>Lo stesso vale per %n altro file.</numerusform>
            <numerusform>Lo stesso vale per altri %n file.</numerusform>
        </translation>
    </message>
    <message>
        <source>Write the true end addresses</source>
        <translation>Scrivi gli indirizzi finali reali</translation>
    </message>
    <message>
        <source>Write the true counts into the header</source>
        <translation>Scrivi i conteggi reali nell&apos;intestazione</translation>
    </message>
    <message>
        <source>The header gives the number of directory slots as %1, but it is %2.</source>
        <translation>Secondo l&apos;intestazione il numero di slot della directory è %1, ma in realtà è %2.</translation>
    </message>
    <message>
        <source>The header gives the number of files as %1, but it is %2.</source>
        <translation>Secondo l&apos;intestazione il numero di file è %1, ma in realtà è %2.</translation>
    </message>
    <message numerus="yes">
        <source>The directory marks %n blank slot(s) as used.</source>
        <translation>
            <numerusform>La directory segna come usato %n slot vuoto.</numerusform>
            <numerusform>La directory segna come usati %n slot vuoti.</numerusform>
        </translation>
    </message>
    <message>
        <source>Mark the blank slots as free</source>
        <translation>Segna come liberi gli slot vuoti</translation>
    </message>
    <message numerus="yes">
        <source>The image is cut off or damaged: it lacks the data of %n file(s), starting with &quot;%1&quot;.</source>
        <translation>
            <numerusform>L&apos;immagine è troncata o danneggiata: mancano i dati di %n file, «%1».</numerusform>
            <numerusform>L&apos;immagine è troncata o danneggiata: mancano i dati di %n file, a partire da «%1».</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The directory lacks room for %n file(s).</source>
        <translation>
            <numerusform>Nella directory manca lo spazio per %n file.</numerusform>
            <numerusform>Nella directory manca lo spazio per %n file.</numerusform>
        </translation>
    </message>
    <message>
        <source>Commodore</source>
        <translation>Commodore</translation>
    </message>
    <message>
        <source>Its lock is not kept.</source>
        <translation>La sua protezione non viene conservata.</translation>
    </message>
    <message>
        <source>That it is unclosed is not kept.</source>
        <translation>Lo stato di file non chiuso non viene conservato.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; has a character that %2 lacks.</source>
        <translation>Il nome «%1» contiene un carattere che manca in %2.</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>Un nome non può essere vuoto.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; has %2 characters; a Commodore name holds at most %3.</source>
        <translation>Il nome «%1» ha %2 caratteri; un nome Commodore ne ha al massimo %3.</translation>
    </message>
    <message>
        <source>Commodore BASIC</source>
        <translation>Commodore BASIC</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialetto</translation>
    </message>
    <message>
        <source>The file does not start with a line of BASIC.</source>
        <translation>Il file non inizia con una riga di BASIC.</translation>
    </message>
    <message>
        <source>Koala picture</source>
        <translation>Immagine Koala</translation>
    </message>
    <message>
        <source>Art Studio picture</source>
        <translation>Immagine Art Studio</translation>
    </message>
    <message>
        <source>Advanced Art Studio picture</source>
        <translation>Immagine Advanced Art Studio</translation>
    </message>
    <message>
        <source>Doodle picture</source>
        <translation>Immagine Doodle</translation>
    </message>
    <message>
        <source>BASIC line %1 calls %2.</source>
        <translation>La riga BASIC %1 chiama %2.</translation>
    </message>
    <message>
        <source>The cartridge starts at %1.</source>
        <translation>La cartuccia si avvia da %1.</translation>
    </message>
    <message>
        <source>The reset vector points to %1.</source>
        <translation>Il vettore di reset punta a %1.</translation>
    </message>
    <message>
        <source>6502 disassembly</source>
        <translation>Disassemblato 6502</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inizio</translation>
    </message>
    <message>
        <source>The file holds no code.</source>
        <translation>Il file non contiene codice.</translation>
    </message>
    <message>
        <source>The file lies at %1-%2, so nothing starts at %3.</source>
        <translation>Il file occupa %1-%2, quindi a %3 non inizia nulla.</translation>
    </message>
    <message>
        <source>The file lies at %1-%2.</source>
        <translation>Il file occupa %1-%2.</translation>
    </message>
    <message numerus="yes">
        <source>This leaves out %n byte(s) beyond $FFFF.</source>
        <translation>
            <numerusform>Resta escluso %n byte oltre $FFFF.</numerusform>
            <numerusform>Restano esclusi %n byte oltre $FFFF.</numerusform>
        </translation>
    </message>
    <message>
        <source>What lies before %1:</source>
        <translation>Ciò che precede %1:</translation>
    </message>
    <message>
        <source>GEOS icon</source>
        <translation>Icona GEOS</translation>
    </message>
    <message>
        <source>The file has no GEOS icon.</source>
        <translation>Il file non ha un&apos;icona GEOS.</translation>
    </message>
    <message>
        <source>PETSCII text</source>
        <translation>Testo PETSCII</translation>
    </message>
    <message>
        <source>There is no record %1.</source>
        <translation>Il record %1 non esiste.</translation>
    </message>
    <message>
        <source>The text takes %1 bytes, but a record of this file holds only %2.</source>
        <translation>Il testo occupa %1 byte, ma un record di questo file ne contiene solo %2.</translation>
    </message>
    <message>
        <source>A REL file holds at most %1 records.</source>
        <translation>Un file REL contiene al massimo %1 record.</translation>
    </message>
    <message>
        <source>PETSCII has no character &quot;%1&quot;. Any byte can be typed as %XX.</source>
        <translation>Il carattere «%1» non esiste in PETSCII. Qualsiasi byte si può digitare come %XX.</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Record</translation>
    </message>
    <message>
        <source>This is no REL file with a known record size.</source>
        <translation>Questo non è un file REL con una lunghezza del record nota.</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Record</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Contenuto</translation>
    </message>
    <message>
        <source>Saved screen</source>
        <translation>Schermata salvata</translation>
    </message>
    <message>
        <source>The file does not have the size of a screen.</source>
        <translation>Il file non ha la dimensione di una schermata.</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>Caratteri</translation>
    </message>
    <message>
        <source>Capitals and graphics</source>
        <translation>Maiuscole e grafica</translation>
    </message>
    <message>
        <source>Small letters and capitals</source>
        <translation>Minuscole e maiuscole</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colonne</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Set di caratteri</translation>
    </message>
    <message>
        <source>Sprites</source>
        <translation>Sprite</translation>
    </message>
    <message>
        <source>Multicolour</source>
        <translation>Multicolore</translation>
    </message>
    <message>
        <source>The file is too short to hold a picture.</source>
        <translation>Il file è troppo corto per contenere un&apos;immagine grafica.</translation>
    </message>
    <message>
        <source>The tracks after track %1 are dropped.</source>
        <translation>Le tracce successive alla traccia %1 vengono scartate.</translation>
    </message>
    <message numerus="yes">
        <source>Zeros take the place of %n missing sector(s), and nothing marks the gap.</source>
        <translation>
            <numerusform>%n settore mancante viene sostituito da zeri, e nulla segnala la lacuna.</numerusform>
            <numerusform>%n settori mancanti vengono sostituiti da zeri, e nulla segnala la lacuna.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The error code of %n sector(s) is lost or changed, starting with %1.</source>
        <translation>
            <numerusform>Va perso o cambia il codice di errore di %n settore, %1.</numerusform>
            <numerusform>Va perso o cambia il codice di errore di %n settori, a partire da %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The data of %n unreadable sector(s) is lost, starting with %1.</source>
        <translation>
            <numerusform>Vanno persi i dati di %n settore illeggibile, %1.</numerusform>
            <numerusform>Vanno persi i dati di %n settori illeggibili, a partire da %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Tracce</translation>
    </message>
    <message>
        <source>BAM beyond track 35</source>
        <translation>BAM oltre la traccia 35</translation>
    </message>
    <message>
        <source>This format cannot have %1 tracks; the next that it can have is %2.</source>
        <translation>Questo formato non può avere %1 tracce; il successivo numero possibile è %2.</translation>
    </message>
    <message>
        <source>%1, %2 tracks</source>
        <translation>%1, %2 tracce</translation>
    </message>
    <message>
        <source>Commodore %1 disk (%2)</source>
        <translation>Disco Commodore %1 (%2)</translation>
    </message>
    <message>
        <source>The file has %1 bytes, but a %2 image of %3 tracks has %4, or %5 with error bytes.</source>
        <translation>Il file ha %1 byte, ma un&apos;immagine %2 di %3 tracce ne ha %4, o %5 con i byte di errore.</translation>
    </message>
    <message>
        <source>This looks like a %2 image, but it has %1 bytes; one of %3 tracks has %4, or %5 with error bytes.</source>
        <translation>Sembra un&apos;immagine %2, ma ha %1 byte; una di %3 tracce ne ha %4, o %5 con i byte di errore.</translation>
    </message>
    <message>
        <source>With %1 bytes, the file is too large for a %2 image.</source>
        <translation>Con %1 byte, il file è troppo grande per un&apos;immagine %2.</translation>
    </message>
    <message>
        <source>Error bytes</source>
        <translation>Byte di errore</translation>
    </message>
    <message>
        <source>%1, with error bytes</source>
        <translation>%1, con byte di errore</translation>
    </message>
    <message>
        <source>The file has %1 bytes, where an image of %2 tracks has %3.</source>
        <translation>Il file ha %1 byte, mentre un&apos;immagine di %2 tracce ne ha %3.</translation>
    </message>
    <message>
        <source>%1 The rest is kept, but not used.</source>
        <translation>%1 Il resto viene conservato, ma non usato.</translation>
    </message>
    <message>
        <source>%1 It is cut off: all sectors from %2 on are missing.</source>
        <translation>%1 È troncato: mancano tutti i settori da %2 in poi.</translation>
    </message>
    <message numerus="yes">
        <source>The copy lacks the %n byte(s) after the last sector.</source>
        <translation>
            <numerusform>Nella copia manca %n byte presente dopo l&apos;ultimo settore.</numerusform>
            <numerusform>Nella copia mancano i %n byte presenti dopo l&apos;ultimo settore.</numerusform>
        </translation>
    </message>
    <message>
        <source>Error bytes cannot be added or removed, because the image has an odd size.</source>
        <translation>Impossibile aggiungere o rimuovere i byte di errore, perché l&apos;immagine ha una dimensione anomala.</translation>
    </message>
    <message numerus="yes">
        <source>The error bytes record an error for %n sector(s), which would be lost.</source>
        <translation>
            <numerusform>I byte di errore registrano un errore per %n settore, che andrebbe perso.</numerusform>
            <numerusform>I byte di errore registrano errori per %n settori, che andrebbero persi.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The image is cut off: it lacks all or part of %n track(s), starting with track %1.</source>
        <translation>
            <numerusform>L&apos;immagine è troncata: manca in tutto o in parte %n traccia, la traccia %1.</numerusform>
            <numerusform>L&apos;immagine è troncata: mancano in tutto o in parte %n tracce, a partire dalla traccia %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The image has data outside the standard sectors on %n track(s): %1.</source>
        <translation>
            <numerusform>L&apos;immagine ha dati al di fuori dei settori standard su %n traccia: %1.</numerusform>
            <numerusform>L&apos;immagine ha dati al di fuori dei settori standard su %n tracce: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The copy lacks %n half track(s): %1.</source>
        <translation>
            <numerusform>Nella copia manca %n mezza traccia: %1.</numerusform>
            <numerusform>Nella copia mancano %n mezze tracce: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The copy lacks the non-standard data or speed of %n track(s): %1.</source>
        <translation>
            <numerusform>Nella copia mancano i dati o la velocità non standard di %n traccia: %1.</numerusform>
            <numerusform>Nella copia mancano i dati o la velocità non standard di %n tracce: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Sector ID</source>
        <translation>ID del settore</translation>
    </message>
    <message>
        <source>This cannot be written to the raw tracks: the sector %1 would not read back as it should.</source>
        <translation>Impossibile scrivere questi dati sulle tracce grezze: il settore %1 non verrebbe riletto correttamente.</translation>
    </message>
    <message>
        <source>Track %1 would have to be formatted anew for this, which would destroy the non-standard data on it.</source>
        <translation>Per farlo bisognerebbe riformattare la traccia %1, distruggendo i dati non standard che contiene.</translation>
    </message>
    <message>
        <source>Commodore 1541 raw tracks (G64)</source>
        <translation>Tracce grezze Commodore 1541 (G64)</translation>
    </message>
    <message>
        <source>This is a G71 image, with the raw tracks of a 1571. Only those of a 1541 are supported.</source>
        <translation>Questa è un&apos;immagine G71, con le tracce grezze di un 1571. Sono supportate solo quelle di un 1541.</translation>
    </message>
    <message>
        <source>The G64 image ends within its table of tracks.</source>
        <translation>L&apos;immagine G64 termina all&apos;interno della tabella delle tracce.</translation>
    </message>
    <message>
        <source>The image&apos;s table of tracks has no place for that track.</source>
        <translation>Nella tabella delle tracce dell&apos;immagine non c&apos;è posto per quella traccia.</translation>
    </message>
    <message>
        <source>A track cannot be formatted anew in an image that is cut off.</source>
        <translation>Non si può riformattare una traccia in un&apos;immagine troncata.</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Commento</translation>
    </message>
    <message>
        <source>The comment “%1” is dropped.</source>
        <translation>Il commento «%1» viene scartato.</translation>
    </message>
    <message>
        <source>Commodore 1541 disk with a header (X64)</source>
        <translation>Disco Commodore 1541 con intestazione (X64)</translation>
    </message>
    <message>
        <source>The X64 image ends within its header.</source>
        <translation>L&apos;immagine X64 termina all&apos;interno dell&apos;intestazione.</translation>
    </message>
    <message>
        <source>With %1 bytes, the X64 image is too large for the drive that it names.</source>
        <translation>Con %1 byte, l&apos;immagine X64 è troppo grande per il drive che indica.</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Parti</translation>
    </message>
    <message>
        <source>A ZipCode disk is a set of %1 files, and cannot be saved as one.</source>
        <translation>Un disco ZipCode è una serie di %1 file e non si può salvare come file unico.</translation>
    </message>
    <message>
        <source>The part “%1” is missing, and with it the tracks %2 to %3.</source>
        <translation>Manca la parte «%1», e con essa le tracce da %2 a %3.</translation>
    </message>
    <message numerus="yes">
        <source>The part “%1” is cut off or damaged: it lacks %n sector(s), starting with %2.</source>
        <translation>
            <numerusform>La parte «%1» è troncata o danneggiata: manca %n settore, %2.</numerusform>
            <numerusform>La parte «%1» è troncata o danneggiata: mancano %n settori, a partire da %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Commodore 1541 disk in parts (ZipCode)</source>
        <translation>Disco Commodore 1541 in più parti (ZipCode)</translation>
    </message>
    <message>
        <source>By its name this is a part of a six-pack ZipCode set, which holds raw tracks and is not supported.</source>
        <translation>Stando al nome, questa è una parte di una serie ZipCode six-pack, che contiene tracce grezze e non è supportata.</translation>
    </message>
    <message>
        <source>The name is that of a ZipCode part, but the file does not start like one.</source>
        <translation>Il nome è quello di una parte ZipCode, ma il file non inizia come tale.</translation>
    </message>
    <message>
        <source>The file does not start like a part of a ZipCode set.</source>
        <translation>Il file non inizia come una parte di una serie ZipCode.</translation>
    </message>
    <message>
        <source>Despite its name, this is part %1 of a ZipCode set.</source>
        <translation>Nonostante il nome, questa è la parte %1 di una serie ZipCode.</translation>
    </message>
    <message>
        <source>%1 needs the block %2, which the image lacks.</source>
        <translation>%1 richiede il blocco %2, che manca nell&apos;immagine.</translation>
    </message>
    <message>
        <source>%1 starts a chain at %2, which does not exist.</source>
        <translation>%1 inizia una catena dal blocco %2, che non esiste.</translation>
    </message>
    <message>
        <source>%1 starts a chain at %2, which is in use already.</source>
        <translation>%1 inizia una catena dal blocco %2, che è già in uso.</translation>
    </message>
    <message>
        <source>%1 runs in a loop: the block %2 links back to %3.</source>
        <translation>%1 ha una catena circolare: il blocco %2 rimanda indietro a %3.</translation>
    </message>
    <message>
        <source>%1 is broken: the block %2 links to %3, which does not exist.</source>
        <translation>%1 si interrompe: il blocco %2 rimanda a %3, che non esiste.</translation>
    </message>
    <message>
        <source>%1 is broken: the block %2 links to %3, which holds something else.</source>
        <translation>%1 si interrompe: il blocco %2 rimanda a %3, che contiene altro.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>The disk has a DOS header, but no directory at %1. Only its sectors can be shown.</source>
        <translation>Il disco ha un&apos;intestazione DOS, ma nessuna directory in %1. Se ne possono mostrare solo i settori.</translation>
    </message>
    <message>
        <source>The disk has no CBM DOS directory at %1. Only its sectors can be shown.</source>
        <translation>Il disco non ha una directory CBM DOS in %1. Se ne possono mostrare solo i settori.</translation>
    </message>
    <message>
        <source>%1 has a read error in its block %2: %3.</source>
        <translation>%1 ha un errore di lettura nel blocco %2: %3.</translation>
    </message>
    <message>
        <source>%1 was never closed, so its end may be missing or junk.</source>
        <translation>%1 non è mai stato chiuso, quindi la parte finale potrebbe mancare o contenere dati spuri.</translation>
    </message>
    <message>
        <source>Close the file with what it holds now, and allocate its blocks.</source>
        <translation>Chiudi il file con il contenuto attuale e alloca i suoi blocchi.</translation>
    </message>
    <message>
        <source>End the chain there, keeping all that can be read, and set the block count.</source>
        <translation>Termina lì la catena, conservando tutto ciò che è leggibile, e imposta il numero di blocchi.</translation>
    </message>
    <message>
        <source>%1 is cross-linked with the directory at the block %2.</source>
        <translation>%1 ha un collegamento incrociato con la directory nel blocco %2.</translation>
    </message>
    <message>
        <source>%1 is cross-linked with %2 at the block %3.</source>
        <translation>%1 ha un collegamento incrociato con %2 nel blocco %3.</translation>
    </message>
    <message>
        <source>Give %1 its own copy of the shared blocks.</source>
        <translation>Assegna a %1 una propria copia dei blocchi condivisi.</translation>
    </message>
    <message>
        <source>%1 has the impossible record size %2.</source>
        <translation>%1 ha una lunghezza del record impossibile: %2.</translation>
    </message>
    <message>
        <source>The side sectors of %1 disagree with its data at %2.</source>
        <translation>I settori laterali di %1 non concordano con i suoi dati in %2.</translation>
    </message>
    <message>
        <source>Rebuild the side sectors from the chain of data.</source>
        <translation>Ricostruisci i settori laterali dalla catena dei dati.</translation>
    </message>
    <message>
        <source>The directory</source>
        <translation>La directory</translation>
    </message>
    <message>
        <source>End the directory at that block.</source>
        <translation>Termina la directory a quel blocco.</translation>
    </message>
    <message numerus="yes">
        <source>The BAM marks %n block(s) in use as free, starting with %1.</source>
        <translation>
            <numerusform>La BAM segna come libero %n blocco in uso, %1.</numerusform>
            <numerusform>La BAM segna come liberi %n blocchi in uso, a partire da %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Allocate these blocks.</source>
        <translation>Alloca questi blocchi.</translation>
    </message>
    <message numerus="yes">
        <source>The BAM&apos;s count of free blocks disagrees with its bitmap on %n track(s), starting with track %1.</source>
        <translation>
            <numerusform>Il numero di blocchi liberi nella BAM non concorda con la sua mappa di bit su %n traccia, la traccia %1.</numerusform>
            <numerusform>Il numero di blocchi liberi nella BAM non concorda con la sua mappa di bit su %n tracce, a partire dalla traccia %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take the counts from the bitmap.</source>
        <translation>Ricava i conteggi dalla mappa di bit.</translation>
    </message>
    <message numerus="yes">
        <source>The directory has %n loop entry(ies) sharing the blocks of another file, starting with %1.</source>
        <translation>
            <numerusform>La directory ha %n voce «loop» che condivide i blocchi di un altro file, %1.</numerusform>
            <numerusform>La directory ha %n voci «loop» che condividono i blocchi di un altro file, a partire da %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give each its own copy of the blocks.</source>
        <translation>Assegna a ciascuna una propria copia dei blocchi.</translation>
    </message>
    <message numerus="yes">
        <source>The directory shows a false block count for %n file(s), starting with %1.</source>
        <translation>
            <numerusform>La directory mostra un numero di blocchi falso per %n file, %1.</numerusform>
            <numerusform>La directory mostra un numero di blocchi falso per %n file, a partire da %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show the true counts.</source>
        <translation>Mostra i conteggi reali.</translation>
    </message>
    <message numerus="yes">
        <source>The directory has %n entry(ies) pointing at the directory itself, starting with %1.</source>
        <translation>
            <numerusform>La directory ha %n voce che punta alla directory stessa: %1.</numerusform>
            <numerusform>La directory ha %n voci che puntano alla directory stessa, a partire da %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The BAM allocates %n block(s) that no file owns, starting with %1.</source>
        <translation>
            <numerusform>La BAM alloca %n blocco che non appartiene ad alcun file: %1.</numerusform>
            <numerusform>La BAM alloca %n blocchi che non appartengono ad alcun file, a partire da %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Free these blocks. A program that loads tracks directly may need them.</source>
        <translation>Libera questi blocchi. Potrebbero servire a un programma che carica direttamente le tracce.</translation>
    </message>
    <message numerus="yes">
        <source>There is a read error in %n sector(s) that the DOS itself needs, starting with %1: %2.</source>
        <translation>
            <numerusform>C&apos;è un errore di lettura in %n settore necessario al DOS stesso, %1: %2.</numerusform>
            <numerusform>Ci sono errori di lettura in %n settori necessari al DOS stesso, a partire da %1: %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There is a read error in %n sector(s) outside all files, starting with %1: %2.</source>
        <translation>
            <numerusform>C&apos;è un errore di lettura in %n settore esterno a tutti i file, %1: %2.</numerusform>
            <numerusform>Ci sono errori di lettura in %n settori esterni a tutti i file, a partire da %1: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 This also changes %2, which reads as the directory.</source>
        <translation>%1 Questo modifica anche %2, il cui contenuto è la directory stessa.</translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) free</source>
        <translation>
            <numerusform>%n blocco libero</numerusform>
            <numerusform>%n blocchi liberi</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, and %2 beyond track 35</source>
        <translation>%1, più %2 oltre la traccia 35</translation>
    </message>
    <message>
        <source>on the GEOS border</source>
        <translation>sul bordo GEOS</translation>
    </message>
    <message>
        <source>This would change the sector %1, which the image lacks.</source>
        <translation>Verrebbe modificato il settore %1, che manca nell&apos;immagine.</translation>
    </message>
    <message>
        <source>The disk has no CBM DOS directory, so only its sectors can be edited.</source>
        <translation>Il disco non ha una directory CBM DOS, quindi se ne possono modificare solo i settori.</translation>
    </message>
    <message>
        <source>A sector has %1 bytes, not %2.</source>
        <translation>Un settore ha %1 byte, non %2.</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Errore</translation>
    </message>
    <message>
        <source>Allocated</source>
        <translation>Allocato</translation>
    </message>
    <message>
        <source>DOS type</source>
        <translation>Tipo DOS</translation>
    </message>
    <message>
        <source>ID and type</source>
        <translation>ID e tipo</translation>
    </message>
    <message>
        <source>The header holds other data where that BAM would go.</source>
        <translation>L&apos;intestazione contiene altri dati dove andrebbe quella BAM.</translation>
    </message>
    <message>
        <source>Extra BAM</source>
        <translation>BAM aggiuntiva</translation>
    </message>
    <message>
        <source>Side sector</source>
        <translation>Settore laterale</translation>
    </message>
    <message>
        <source>Info block</source>
        <translation>Blocco info</translation>
    </message>
    <message>
        <source>Blocks free</source>
        <translation>Blocchi liberi</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nessuna</translation>
    </message>
    <message>
        <source>DOS version</source>
        <translation>Versione DOS</translation>
    </message>
    <message>
        <source>GEOS border</source>
        <translation>Bordo GEOS</translation>
    </message>
    <message>
        <source>True blocks</source>
        <translation>Blocchi reali</translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation>Inizia a</translation>
    </message>
    <message numerus="yes">
        <source>The disk lacks %n block(s): this needs %1, and there is room for %2.</source>
        <translation>
            <numerusform>Sul disco manca %n blocco: ne occorrono %1 e c&apos;è spazio per %2.</numerusform>
            <numerusform>Sul disco mancano %n blocchi: ne occorrono %1 e c&apos;è spazio per %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The directory must grow for this, and its end is damaged. Repair the disk first.</source>
        <translation>Per farlo la directory deve crescere, ma la sua fine è danneggiata. Ripara prima il disco.</translation>
    </message>
    <message numerus="yes">
        <source>The directory is full: it lacks room for %n entry(ies).</source>
        <translation>
            <numerusform>La directory è piena: manca lo spazio per %n voce.</numerusform>
            <numerusform>La directory è piena: manca lo spazio per %n voci.</numerusform>
        </translation>
    </message>
    <message>
        <source>Entries cannot be moved to the directory sector %1, which has a read error.</source>
        <translation>Impossibile spostare voci nel settore di directory %1, che ha un errore di lettura.</translation>
    </message>
    <message>
        <source>The file cannot be changed in place: its block %1 has a read error.</source>
        <translation>Impossibile modificare il file sul posto: il suo blocco %1 ha un errore di lettura.</translation>
    </message>
    <message>
        <source>The file cannot be changed while its chain is broken. Repair the disk first.</source>
        <translation>Impossibile modificare il file finché la sua catena è interrotta. Ripara prima il disco.</translation>
    </message>
    <message>
        <source>A partition cannot change its size.</source>
        <translation>Una partizione non può cambiare dimensione.</translation>
    </message>
    <message>
        <source>The block %1 of the partition is in other use as well.</source>
        <translation>Il blocco %1 della partizione è usato anche per altro.</translation>
    </message>
    <message>
        <source>A DEL entry that is neither closed nor locked is a scratched one, and would vanish.</source>
        <translation>Una voce DEL né chiusa né protetta è una voce eliminata, e sparirebbe.</translation>
    </message>
    <message>
        <source>On this kind of disk a REL file has at most %1 blocks of data, and this one has %2.</source>
        <translation>Su questo tipo di disco un file REL ha al massimo %1 blocchi di dati, e questo ne ha %2.</translation>
    </message>
    <message>
        <source>header not found</source>
        <translation>intestazione non trovata</translation>
    </message>
    <message>
        <source>no sync mark</source>
        <translation>nessuna marca di sincronismo</translation>
    </message>
    <message>
        <source>data block not found</source>
        <translation>blocco dati non trovato</translation>
    </message>
    <message>
        <source>checksum error in the data</source>
        <translation>errore di checksum nei dati</translation>
    </message>
    <message>
        <source>decoding error</source>
        <translation>errore di decodifica</translation>
    </message>
    <message>
        <source>verify error</source>
        <translation>errore di verifica</translation>
    </message>
    <message>
        <source>write protected</source>
        <translation>protetto da scrittura</translation>
    </message>
    <message>
        <source>checksum error in the header</source>
        <translation>errore di checksum nell&apos;intestazione</translation>
    </message>
    <message>
        <source>data block too long</source>
        <translation>blocco dati troppo lungo</translation>
    </message>
    <message>
        <source>disk ID mismatch</source>
        <translation>ID del disco non corrispondente</translation>
    </message>
    <message>
        <source>drive not ready</source>
        <translation>drive non pronto</translation>
    </message>
    <message>
        <source>unknown code</source>
        <translation>codice sconosciuto</translation>
    </message>
    <message>
        <source>No error</source>
        <translation>Nessun errore</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>These repairs would change what “%1” holds, so none was made.</source>
        <translation>Queste riparazioni cambierebbero il contenuto di «%1», quindi non ne è stata eseguita nessuna.</translation>
    </message>
    <message>
        <source>These repairs would change which files the disk lists, so none was made.</source>
        <translation>Queste riparazioni cambierebbero l&apos;elenco dei file del disco, quindi non ne è stata eseguita nessuna.</translation>
    </message>
    <message>
        <source>Signature of a C128 boot sector</source>
        <translation>Firma di un settore di avvio del C128</translation>
    </message>
    <message>
        <source>If this was part of a file, its next block: %1</source>
        <translation>Se faceva parte di un file, il blocco successivo: %1</translation>
    </message>
    <message>
        <source>%1, which does not exist</source>
        <translation>%1, che non esiste</translation>
    </message>
    <message>
        <source>Track %1: %2 of %3 sectors free</source>
        <translation>Traccia %1: settori liberi %2 su %3</translation>
    </message>
    <message>
        <source>Track %1, free sectors: %2</source>
        <translation>Traccia %1, settori liberi: %2</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nessuno</translation>
    </message>
    <message>
        <source>First BAM sector: %1</source>
        <translation>Primo settore della BAM: %1</translation>
    </message>
    <message>
        <source>First directory sector: %1</source>
        <translation>Primo settore della directory: %1</translation>
    </message>
    <message>
        <source>DOS version: $%1</source>
        <translation>Versione DOS: $%1</translation>
    </message>
    <message>
        <source>Double-sided</source>
        <translation>Doppia faccia</translation>
    </message>
    <message>
        <source>Single-sided</source>
        <translation>Singola faccia</translation>
    </message>
    <message>
        <source>Disk name: %1</source>
        <translation>Nome del disco: %1</translation>
    </message>
    <message>
        <source>Disk ID: %1</source>
        <translation>ID del disco: %1</translation>
    </message>
    <message>
        <source>DOS type: %1</source>
        <translation>Tipo DOS: %1</translation>
    </message>
    <message>
        <source>GEOS border sector: %1</source>
        <translation>Settore del bordo GEOS: %1</translation>
    </message>
    <message>
        <source>Signature: %1</source>
        <translation>Firma: %1</translation>
    </message>
    <message>
        <source>Next sector: %1</source>
        <translation>Settore successivo: %1</translation>
    </message>
    <message>
        <source>Last BAM sector</source>
        <translation>Ultimo settore della BAM</translation>
    </message>
    <message>
        <source>DOS version: %1</source>
        <translation>Versione DOS: %1</translation>
    </message>
    <message>
        <source>First track in this sector: %1</source>
        <translation>Prima traccia in questo settore: %1</translation>
    </message>
    <message>
        <source>First track after this sector: %1</source>
        <translation>Prima traccia dopo questo settore: %1</translation>
    </message>
    <message>
        <source>Next directory sector: %1</source>
        <translation>Settore successivo della directory: %1</translation>
    </message>
    <message>
        <source>Last directory sector</source>
        <translation>Ultimo settore della directory</translation>
    </message>
    <message>
        <source>scratched</source>
        <translation>eliminato</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>protetto</translation>
    </message>
    <message>
        <source>not closed</source>
        <translation>non chiuso</translation>
    </message>
    <message>
        <source>File type: %1</source>
        <translation>Tipo di file: %1</translation>
    </message>
    <message>
        <source>Record index: %1</source>
        <translation>Indice dei record: %1</translation>
    </message>
    <message>
        <source>First block: %1</source>
        <translation>Primo blocco: %1</translation>
    </message>
    <message>
        <source>File name: %1</source>
        <translation>Nome del file: %1</translation>
    </message>
    <message>
        <source>Blocks: %1</source>
        <translation>Blocchi: %1</translation>
    </message>
    <message>
        <source>Super side sector: %1</source>
        <translation>Super settore laterale: %1</translation>
    </message>
    <message>
        <source>First side sector: %1</source>
        <translation>Primo settore laterale: %1</translation>
    </message>
    <message>
        <source>Record size: %1</source>
        <translation>Lunghezza del record: %1</translation>
    </message>
    <message>
        <source>Info block: %1</source>
        <translation>Blocco info: %1</translation>
    </message>
    <message>
        <source>Structure: VLIR</source>
        <translation>Struttura: VLIR</translation>
    </message>
    <message>
        <source>Structure: sequential</source>
        <translation>Struttura: sequenziale</translation>
    </message>
    <message>
        <source>GEOS type: %1</source>
        <translation>Tipo GEOS: %1</translation>
    </message>
    <message>
        <source>Year, month, day, hour and minute</source>
        <translation>Anno, mese, giorno, ora e minuto</translation>
    </message>
    <message>
        <source>Mark of a super side sector</source>
        <translation>Contrassegno di un super settore laterale</translation>
    </message>
    <message>
        <source>First side sector of group %1: %2</source>
        <translation>Primo settore laterale del gruppo %1: %2</translation>
    </message>
    <message>
        <source>Record %1: %2</source>
        <translation>Record %1: %2</translation>
    </message>
    <message>
        <source>Next side sector: %1</source>
        <translation>Settore laterale successivo: %1</translation>
    </message>
    <message>
        <source>Last side sector</source>
        <translation>Ultimo settore laterale</translation>
    </message>
    <message>
        <source>Number in its group: %1</source>
        <translation>Numero nel suo gruppo: %1</translation>
    </message>
    <message>
        <source>Side sector %1 of the group: %2</source>
        <translation>Settore laterale %1 del gruppo: %2</translation>
    </message>
    <message>
        <source>Data block %1: %2</source>
        <translation>Blocco dati %1: %2</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Icona</translation>
    </message>
    <message>
        <source>DOS type, GEOS type and structure</source>
        <translation>Tipo DOS, tipo GEOS e struttura</translation>
    </message>
    <message>
        <source>Load, end and start address</source>
        <translation>Indirizzi di caricamento, di fine e di avvio</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autore</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descrizione</translation>
    </message>
    <message>
        <source>Next block: %1</source>
        <translation>Blocco successivo: %1</translation>
    </message>
    <message numerus="yes">
        <source>Last block, with %n byte(s) of data</source>
        <translation>
            <numerusform>Ultimo blocco, con %n byte di dati</numerusform>
            <numerusform>Ultimo blocco, con %n byte di dati</numerusform>
        </translation>
    </message>
    <message>
        <source>Load address: $%1</source>
        <translation>Indirizzo di caricamento: $%1</translation>
    </message>
    <message>
        <source>header and BAM</source>
        <translation>intestazione e BAM</translation>
    </message>
    <message>
        <source>header</source>
        <translation>intestazione</translation>
    </message>
    <message>
        <source>BAM</source>
        <translation>BAM</translation>
    </message>
    <message>
        <source>directory</source>
        <translation>directory</translation>
    </message>
    <message>
        <source>boot sector</source>
        <translation>settore di avvio</translation>
    </message>
    <message>
        <source>free in the subdirectory</source>
        <translation>libero nella sottodirectory</translation>
    </message>
    <message>
        <source>reserved</source>
        <translation>riservato</translation>
    </message>
    <message>
        <source>allocated, but in no file</source>
        <translation>allocato, ma in nessun file</translation>
    </message>
    <message>
        <source>side sector</source>
        <translation>settore laterale</translation>
    </message>
    <message>
        <source>super side sector</source>
        <translation>super settore laterale</translation>
    </message>
    <message>
        <source>info block</source>
        <translation>blocco info</translation>
    </message>
    <message>
        <source>record index</source>
        <translation>indice dei record</translation>
    </message>
    <message>
        <source>cross-linked</source>
        <translation>collegamento incrociato</translation>
    </message>
    <message>
        <source>the chain breaks here</source>
        <translation>la catena si interrompe qui</translation>
    </message>
    <message>
        <source>missing from the image</source>
        <translation>assente dall&apos;immagine</translation>
    </message>
    <message>
        <source>read error %1</source>
        <translation>errore di lettura %1</translation>
    </message>
    <message>
        <source>in use, but marked free</source>
        <translation>in uso, ma segnato come libero</translation>
    </message>
    <message>
        <source>overwritten</source>
        <translation>sovrascritto</translation>
    </message>
    <message numerus="yes">
        <source>%n block(s), with read errors</source>
        <translation>
            <numerusform>%n blocco, con errori di lettura</numerusform>
            <numerusform>%n blocchi, con errori di lettura</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) without an entry; the start may be lost</source>
        <translation>
            <numerusform>%n blocco senza voce; l&apos;inizio potrebbe essere perso</numerusform>
            <numerusform>%n blocchi senza voce; l&apos;inizio potrebbe essere perso</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) without an entry; the end is lost</source>
        <translation>
            <numerusform>%n blocco senza voce; la fine è persa</numerusform>
            <numerusform>%n blocchi senza voce; la fine è persa</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n block(s)</source>
        <translation>
            <numerusform>%1 su %n blocco</numerusform>
            <numerusform>%1 su %n blocchi</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s); the end is lost</source>
        <translation>
            <numerusform>%n blocco; la fine è persa</numerusform>
            <numerusform>%n blocchi; la fine è persa</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) where the entry says %1; perhaps those of a later file</source>
        <translation>
            <numerusform>%n blocco, mentre la voce ne indica %1; forse è di un file più recente</numerusform>
            <numerusform>%n blocchi, mentre la voce ne indica %1; forse sono di un file più recente</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s); perhaps overwritten by another deleted file</source>
        <translation>
            <numerusform>%n blocco; forse sovrascritto da un altro file eliminato</numerusform>
            <numerusform>%n blocchi; forse sovrascritti da un altro file eliminato</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>complete, %n block(s)</source>
        <translation>
            <numerusform>completo, %n blocco</numerusform>
            <numerusform>completo, %n blocchi</numerusform>
        </translation>
    </message>
    <message>
        <source>The subdirectory shares blocks with something else that is being restored.</source>
        <translation>La sottodirectory condivide dei blocchi con un altro elemento in corso di recupero.</translation>
    </message>
    <message>
        <source>“%1” has been overwritten; nothing of it survives.</source>
        <translation>«%1» è stato sovrascritto; non ne resta nulla.</translation>
    </message>
    <message>
        <source>The CVT file ends within its index of records.</source>
        <translation>Il file CVT termina all&apos;interno dell&apos;indice dei record.</translation>
    </message>
    <message>
        <source>The CVT file ends within record %1.</source>
        <translation>Il file CVT termina all&apos;interno del record %1.</translation>
    </message>
    <message>
        <source>Record %1 has %2 blocks, and a CVT file holds at most %3 in one.</source>
        <translation>Il record %1 ha %2 blocchi, ma un file CVT ne contiene al massimo %3 per record.</translation>
    </message>
    <message>
        <source>Not GEOS</source>
        <translation>Non GEOS</translation>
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
        <translation>Dati</translation>
    </message>
    <message>
        <source>System file</source>
        <translation>File di sistema</translation>
    </message>
    <message>
        <source>Desk accessory</source>
        <translation>Accessorio da scrivania</translation>
    </message>
    <message>
        <source>Application</source>
        <translation>Applicazione</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Documento</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Font</translation>
    </message>
    <message>
        <source>Printer driver</source>
        <translation>Driver di stampa</translation>
    </message>
    <message>
        <source>Input driver</source>
        <translation>Driver di input</translation>
    </message>
    <message>
        <source>Disk driver</source>
        <translation>Driver del disco</translation>
    </message>
    <message>
        <source>Boot file</source>
        <translation>File di avvio</translation>
    </message>
    <message>
        <source>Temporary file</source>
        <translation>File temporaneo</translation>
    </message>
    <message>
        <source>Auto-executing</source>
        <translation>Autoeseguibile</translation>
    </message>
    <message>
        <source>C128 input driver</source>
        <translation>Driver di input del C128</translation>
    </message>
    <message>
        <source>GEOS type</source>
        <translation>Tipo GEOS</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Struttura</translation>
    </message>
    <message>
        <source>Sequential</source>
        <translation>Sequenziale</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>The data lacks the signature of a GEOS file in CVT form.</source>
        <translation>Nei dati manca la firma di un file GEOS in forma CVT.</translation>
    </message>
    <message>
        <source>The CVT file ends before its info block is complete.</source>
        <translation>Il file CVT termina prima che il blocco info sia completo.</translation>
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
        <translation>Modo</translation>
    </message>
    <message>
        <source>Type %1</source>
        <translation>Tipo %1</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Hardware</translation>
    </message>
    <message>
        <source>%1 cartridge, %2</source>
        <translation>Cartuccia %1, %2</translation>
    </message>
    <message>
        <source>A chip has no name. Change its bank or its address instead.</source>
        <translation>Un chip non ha un nome. Cambiane piuttosto il banco o l&apos;indirizzo.</translation>
    </message>
    <message>
        <source>The file becomes the content of a chip, without its name and type.</source>
        <translation>Il file diventa il contenuto di un chip, senza nome né tipo.</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Macchina</translation>
    </message>
    <message>
        <source>Type number</source>
        <translation>Numero del tipo</translation>
    </message>
    <message>
        <source>Subtype</source>
        <translation>Sottotipo</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Disattivata</translation>
    </message>
    <message>
        <source>EXROM line</source>
        <translation>Linea EXROM</translation>
    </message>
    <message>
        <source>GAME line</source>
        <translation>Linea GAME</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>Banco</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Indirizzo</translation>
    </message>
    <message>
        <source>Stated size</source>
        <translation>Dim. dichiarata</translation>
    </message>
    <message>
        <source>ROM image</source>
        <translation>Immagine ROM</translation>
    </message>
    <message>
        <source>The cartridge has no ROM.</source>
        <translation>La cartuccia non ha ROM.</translation>
    </message>
    <message>
        <source>The header&apos;s size is wrong. Repair that first.</source>
        <translation>La dimensione dell&apos;intestazione è errata. Prima riparala.</translation>
    </message>
    <message>
        <source>Nothing can follow the chip that is cut off. Replace or remove it first.</source>
        <translation>Nulla può seguire il chip troncato. Prima sostituiscilo o rimuovilo.</translation>
    </message>
    <message>
        <source>Commodore cartridge</source>
        <translation>Cartuccia Commodore</translation>
    </message>
    <message>
        <source>This is a certificate in PEM form, not a Commodore cartridge.</source>
        <translation>Questo è un certificato in formato PEM, non una cartuccia Commodore.</translation>
    </message>
    <message>
        <source>This is a certificate in DER form, not a Commodore cartridge.</source>
        <translation>Questo è un certificato in formato DER, non una cartuccia Commodore.</translation>
    </message>
    <message>
        <source>This is not a Commodore cartridge file: it lacks the CRT header. If it is a plain ROM, create a cartridge from it.</source>
        <translation>Questo non è un file di cartuccia Commodore: manca l&apos;intestazione CRT. Se è una semplice ROM, usala per creare una cartuccia.</translation>
    </message>
    <message>
        <source>ROM</source>
        <translation>ROM</translation>
    </message>
    <message>
        <source>As the ROM suggests</source>
        <translation>In base alla ROM</translation>
    </message>
    <message numerus="yes">
        <source>The packet is shorter than the stated size in %n chip(s), starting with %1.</source>
        <translation>
            <numerusform>Il pacchetto è più corto della dimensione dichiarata in %n chip, %1.</numerusform>
            <numerusform>Il pacchetto è più corto della dimensione dichiarata in %n chip, a partire da %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file ends within the packet of %1, after %2 of its %3 bytes.</source>
        <translation>Il file termina all&apos;interno del pacchetto di %1, dopo %2 byte su %3.</translation>
    </message>
    <message numerus="yes">
        <source>A chip packet in the last %n byte(s) is cut off or damaged.</source>
        <translation>
            <numerusform>Un pacchetto di chip alla fine del file (%n byte) è troncato o danneggiato.</numerusform>
            <numerusform>Un pacchetto di chip negli ultimi %n byte è troncato o danneggiato.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The file ends with %n byte(s) outside any chip.</source>
        <translation>
            <numerusform>Il file termina con %n byte che non appartiene ad alcun chip.</numerusform>
            <numerusform>Il file termina con %n byte che non appartengono ad alcun chip.</numerusform>
        </translation>
    </message>
    <message>
        <source>The cartridge file ends within its header.</source>
        <translation>Il file della cartuccia termina all&apos;interno dell&apos;intestazione.</translation>
    </message>
    <message>
        <source>The cartridge has more than a million chips.</source>
        <translation>La cartuccia ha più di un milione di chip.</translation>
    </message>
    <message>
        <source>The header gives its own size as %1 bytes, but it has %2.</source>
        <translation>L&apos;intestazione dichiara di occupare %1 byte, ma ne ha %2.</translation>
    </message>
    <message>
        <source>Write the true header size</source>
        <translation>Scrivi la dimensione reale dell&apos;intestazione</translation>
    </message>
    <message>
        <source>No bank number is left after the highest one.</source>
        <translation>Dopo il numero di banco più alto non ne restano altri.</translation>
    </message>
    <message>
        <source>A chip is named after its place, as in &quot;bank 0 $8000&quot;.</source>
        <translation>Un chip prende il nome dalla sua posizione, come in «bank 0 $8000».</translation>
    </message>
    <message>
        <source>An empty file cannot be a ROM.</source>
        <translation>Un file vuoto non può essere una ROM.</translation>
    </message>
    <message>
        <source>With %1, a chip in %2 would run past the end of memory.</source>
        <translation>Con %1, un chip in %2 supererebbe la fine della memoria.</translation>
    </message>
    <message numerus="yes">
        <source>The ROM is %n byte(s) larger than the %1 that this cartridge shows at a time.</source>
        <translation>
            <numerusform>La ROM supera di %n byte lo spazio di %1 che questa cartuccia mostra per volta.</numerusform>
            <numerusform>La ROM supera di %n byte lo spazio di %1 che questa cartuccia mostra per volta.</numerusform>
        </translation>
    </message>
    <message>
        <source>An Ultimax ROM has 4, 8 or 16 KiB; this one has %1.</source>
        <translation>Una ROM Ultimax è di 4, 8 o 16 KiB; questa è di %1.</translation>
    </message>
    <message>
        <source>A chip has no record size.</source>
        <translation>Un chip non ha una lunghezza del record.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a chip type. Use ROM, RAM, FLASH or EEPROM.</source>
        <translation>«%1» non è un tipo di chip. Usa ROM, RAM, FLASH o EEPROM.</translation>
    </message>
    <message numerus="yes">
        <source>The file is %n byte(s) larger than one chip can be.</source>
        <translation>
            <numerusform>Il file supera di %n byte la dimensione massima di un chip.</numerusform>
            <numerusform>Il file supera di %n byte la dimensione massima di un chip.</numerusform>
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
        <translation>Flag</translation>
    </message>
    <message>
        <source>SP</source>
        <translation>SP</translation>
    </message>
    <message>
        <source>Flags set</source>
        <translation>Flag attivi</translation>
    </message>
    <message>
        <source>The range ends before it starts.</source>
        <translation>L&apos;intervallo finisce prima di iniziare.</translation>
    </message>
    <message>
        <source>The snapshot has no RAM from $%1 on.</source>
        <translation>Lo snapshot non ha RAM da $%1 in poi.</translation>
    </message>
    <message>
        <source>There is no BASIC program in the snapshot&apos;s memory.</source>
        <translation>Nella memoria dello snapshot non c&apos;è alcun programma BASIC.</translation>
    </message>
    <message>
        <source>RAM snapshot</source>
        <translation>Snapshot della RAM</translation>
    </message>
    <message numerus="yes">
        <source>The snapshot ends with %n byte(s) of unknown meaning.</source>
        <translation>
            <numerusform>Lo snapshot termina con %n byte dal significato sconosciuto.</numerusform>
            <numerusform>Lo snapshot termina con %n byte dal significato sconosciuto.</numerusform>
        </translation>
    </message>
    <message>
        <source>A snapshot has fixed parts. Their bytes and the registers can be changed.</source>
        <translation>Uno snapshot ha parti fisse. Si possono modificare i loro byte e i registri.</translation>
    </message>
    <message>
        <source>%1 has a fixed size of %2 bytes; the new data has %3.</source>
        <translation>%1 ha una dimensione fissa di %2 byte; i nuovi dati ne hanno %3.</translation>
    </message>
    <message>
        <source>CPU port</source>
        <translation>Porta della CPU</translation>
    </message>
    <message>
        <source>Emulator</source>
        <translation>Emulatore</translation>
    </message>
    <message>
        <source>First address</source>
        <translation>Primo indirizzo</translation>
    </message>
    <message>
        <source>Last address</source>
        <translation>Ultimo indirizzo</translation>
    </message>
    <message>
        <source>Memory range</source>
        <translation>Intervallo di memoria</translation>
    </message>
    <message>
        <source>BASIC program in memory</source>
        <translation>Programma BASIC in memoria</translation>
    </message>
    <message>
        <source>The snapshot is cut off: %1 has %2 of its %3 bytes.</source>
        <translation>Lo snapshot è troncato: %1 ha %2 byte su %3.</translation>
    </message>
    <message>
        <source>C64 RAM snapshot</source>
        <translation>Snapshot della RAM del C64</translation>
    </message>
    <message>
        <source>This is a snapshot of the VICE emulator. Only the RAM snapshots of Power64 can be opened.</source>
        <translation>Questo è uno snapshot dell&apos;emulatore VICE. Si possono aprire solo gli snapshot della RAM di Power64.</translation>
    </message>
    <message>
        <source>The snapshot ends within its header.</source>
        <translation>Lo snapshot termina all&apos;interno dell&apos;intestazione.</translation>
    </message>
    <message>
        <source>The snapshot says that its RAM starts within its header.</source>
        <translation>Lo snapshot dichiara che la sua RAM inizia all&apos;interno dell&apos;intestazione.</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Schermo</translation>
    </message>
    <message>
        <source>The screen uses the character ROM, and this build of Shoebox has none.</source>
        <translation>Lo schermo usa la ROM dei caratteri, che manca in questa build di Shoebox.</translation>
    </message>
    <message>
        <source>Screen codes, lower case</source>
        <translation>Codici schermo, minuscole</translation>
    </message>
    <message>
        <source>Screen codes</source>
        <translation>Codici schermo</translation>
    </message>
    <message>
        <source>PETSCII, lower case</source>
        <translation>PETSCII, minuscole</translation>
    </message>
    <message>
        <source>PETSCII</source>
        <translation>PETSCII</translation>
    </message>
    <message>
        <source>The SID emulation cannot be loaded: %1</source>
        <translation>Impossibile caricare l&apos;emulazione del SID: %1</translation>
    </message>
    <message>
        <source>The SID emulation does not start.</source>
        <translation>L&apos;emulazione del SID non si avvia.</translation>
    </message>
    <message>
        <source>SID log, %1</source>
        <translation>Log SID, %1</translation>
    </message>
    <message>
        <source>A SID log is a recording and cannot be changed.</source>
        <translation>Un log SID è una registrazione e non si può modificare.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Durata</translation>
    </message>
    <message>
        <source>Register writes</source>
        <translation>Scritture nei registri</translation>
    </message>
    <message>
        <source>Clock (Hz)</source>
        <translation>Clock (Hz)</translation>
    </message>
    <message>
        <source>Cycles a step</source>
        <translation>Cicli per passo</translation>
    </message>
    <message>
        <source>Recorded by</source>
        <translation>Registrato con</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>SID log (Power64)</source>
        <translation>Log SID (Power64)</translation>
    </message>
    <message>
        <source>Chip</source>
        <translation>Chip</translation>
    </message>
    <message>
        <source>Length: %1</source>
        <translation>Durata: %1</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondi</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valore</translation>
    </message>
    <message>
        <source>No SID runs at the %1 Hz in the header; %2 Hz is assumed.</source>
        <translation>Nessun SID funziona a %1 Hz, come indica l&apos;intestazione; si presumono %2 Hz.</translation>
    </message>
    <message>
        <source>The header gives no unit for delays; %1 cycles are assumed.</source>
        <translation>L&apos;intestazione non indica un&apos;unità per i ritardi; si presumono %1 cicli.</translation>
    </message>
    <message>
        <source>The log is cut off at %1: it has no end mark.</source>
        <translation>Il log è troncato a %1: manca il marcatore di fine.</translation>
    </message>
    <message numerus="yes">
        <source>Playing leaves out %n write(s) to reserved registers.</source>
        <translation>
            <numerusform>La riproduzione tralascia %n scrittura in registri riservati.</numerusform>
            <numerusform>La riproduzione tralascia %n scritture in registri riservati.</numerusform>
        </translation>
    </message>
    <message>
        <source>Filter cutoff low</source>
        <translation>Taglio del filtro, byte basso</translation>
    </message>
    <message>
        <source>Filter cutoff high</source>
        <translation>Taglio del filtro, byte alto</translation>
    </message>
    <message>
        <source>Resonance and routing</source>
        <translation>Risonanza e instradamento</translation>
    </message>
    <message>
        <source>Filter mode and volume</source>
        <translation>Modo del filtro e volume</translation>
    </message>
    <message>
        <source>Voice %1 frequency low</source>
        <translation>Voce %1: frequenza, byte basso</translation>
    </message>
    <message>
        <source>Voice %1 frequency high</source>
        <translation>Voce %1: frequenza, byte alto</translation>
    </message>
    <message>
        <source>Voice %1 pulse width low</source>
        <translation>Voce %1: larghezza d&apos;impulso, byte basso</translation>
    </message>
    <message>
        <source>Voice %1 pulse width high</source>
        <translation>Voce %1: larghezza d&apos;impulso, byte alto</translation>
    </message>
    <message>
        <source>Voice %1 control</source>
        <translation>Voce %1: controllo</translation>
    </message>
    <message>
        <source>Voice %1 attack and decay</source>
        <translation>Voce %1: attack e decay</translation>
    </message>
    <message>
        <source>Voice %1 sustain and release</source>
        <translation>Voce %1: sustain e release</translation>
    </message>
    <message>
        <source>The header of the SID log leaves no room for the clock speed.</source>
        <translation>L&apos;intestazione del log SID non lascia spazio per la frequenza di clock.</translation>
    </message>
    <message>
        <source>The SID log is cut off inside its header.</source>
        <translation>Il log SID è troncato all&apos;interno dell&apos;intestazione.</translation>
    </message>
    <message>
        <source>The tune is cut off before its program.</source>
        <translation>La musica è troncata prima del suo programma.</translation>
    </message>
    <message>
        <source>The tune cannot be played: %1</source>
        <translation>Impossibile riprodurre la musica: %1</translation>
    </message>
    <message>
        <source>SID tune</source>
        <translation>Musica SID</translation>
    </message>
    <message>
        <source>Song</source>
        <translation>Brano</translation>
    </message>
    <message>
        <source>Title: %1</source>
        <translation>Titolo: %1</translation>
    </message>
    <message>
        <source>Author: %1</source>
        <translation>Autore: %1</translation>
    </message>
    <message>
        <source>Released: %1</source>
        <translation>Pubblicazione: %1</translation>
    </message>
    <message>
        <source>Song: %1 of %2</source>
        <translation>Brano: %1 di %2</translation>
    </message>
    <message>
        <source>A tape holds at most %1; this needs %2 more.</source>
        <translation>Un nastro contiene al massimo %1; qui occorrono %2 in più.</translation>
    </message>
    <message>
        <source>ROM loader</source>
        <translation>Loader della ROM</translation>
    </message>
    <message>
        <source>Turbo Tape 64</source>
        <translation>Turbo Tape 64</translation>
    </message>
    <message>
        <source>Loader</source>
        <translation>Loader</translation>
    </message>
    <message>
        <source>sound</source>
        <translation>integro</translation>
    </message>
    <message>
        <source>recovered</source>
        <translation>recuperato</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>danneggiato</translation>
    </message>
    <message>
        <source>TAP, %1, %2</source>
        <translation>TAP, %1, %2</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>Temporizzazione</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>Impulsi</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posizione</translation>
    </message>
    <message>
        <source>Relocatable</source>
        <translation>Rilocabile</translation>
    </message>
    <message>
        <source>Extra in header</source>
        <translation>Extra intestazione</translation>
    </message>
    <message>
        <source>From that address the program would run past $FFFF.</source>
        <translation>Da quell&apos;indirizzo il programma andrebbe oltre $FFFF.</translation>
    </message>
    <message>
        <source>End of tape</source>
        <translation>Fine del nastro</translation>
    </message>
    <message>
        <source>Block without header</source>
        <translation>Blocco senza intestazione</translation>
    </message>
    <message>
        <source>Header of &quot;%1&quot;</source>
        <translation>Intestazione di «%1»</translation>
    </message>
    <message>
        <source>Data of &quot;%1&quot;</source>
        <translation>Dati di «%1»</translation>
    </message>
    <message>
        <source>Data %1 of &quot;%2&quot;</source>
        <translation>Dati %1 di «%2»</translation>
    </message>
    <message>
        <source>File offset</source>
        <translation>Offset nel file</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Stato</translation>
    </message>
    <message>
        <source>Sound for a real machine</source>
        <translation>Audio per una macchina reale</translation>
    </message>
    <message>
        <source>Undecoded pulses can only be moved or removed.</source>
        <translation>Gli impulsi non decodificati si possono solo spostare o rimuovere.</translation>
    </message>
    <message>
        <source>Commodore tape (TAP)</source>
        <translation>Nastro Commodore (TAP)</translation>
    </message>
    <message>
        <source>This is a ZX Spectrum tape, not a Commodore TAP file.</source>
        <translation>Questo è un nastro dello ZX Spectrum, non un file TAP Commodore.</translation>
    </message>
    <message>
        <source>This is not a Commodore TAP file: it lacks the signature C64-TAPE-RAW. Tapes of other machines have the same extension.</source>
        <translation>Questo non è un file TAP Commodore: manca la firma C64-TAPE-RAW. I nastri di altre macchine hanno la stessa estensione.</translation>
    </message>
    <message>
        <source>TAP version</source>
        <translation>Versione TAP</translation>
    </message>
    <message>
        <source>C64</source>
        <translation>C64</translation>
    </message>
    <message>
        <source>VIC-20</source>
        <translation>VIC-20</translation>
    </message>
    <message>
        <source>C16 and Plus/4</source>
        <translation>C16 e Plus/4</translation>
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
        <translation>Vecchio NTSC</translation>
    </message>
    <message>
        <source>PAL-N</source>
        <translation>PAL-N</translation>
    </message>
    <message>
        <source>The tape is cut off inside its header.</source>
        <translation>Il nastro è troncato all&apos;interno dell&apos;intestazione.</translation>
    </message>
    <message>
        <source>The tape is of TAP version %1; only 0, 1 and 2 are known.</source>
        <translation>Il nastro è in versione TAP %1; sono note solo le versioni 0, 1 e 2.</translation>
    </message>
    <message>
        <source>This would join blocks of different files, because a file on the tape is incomplete. Remove that file first.</source>
        <translation>Verrebbero uniti blocchi di file diversi, perché un file sul nastro è incompleto. Prima rimuovi quel file.</translation>
    </message>
    <message>
        <source>A %1 file on tape holds at most %2 bytes; this one has %3 more.</source>
        <translation>Su nastro un file %1 contiene al massimo %2 byte; questo ne ha %3 in più.</translation>
    </message>
    <message>
        <source>A real machine stops reading this SEQ file at its first zero byte.</source>
        <translation>Una macchina reale smette di leggere questo file SEQ al primo byte zero.</translation>
    </message>
    <message>
        <source>The program is too short for a load address, and is filled up to 2 bytes.</source>
        <translation>Il programma è troppo corto per un indirizzo di caricamento e viene portato a 2 byte.</translation>
    </message>
    <message>
        <source>The program runs past address $FFFF, so a real machine cannot load it.</source>
        <translation>Il programma va oltre l&apos;indirizzo $FFFF, quindi una macchina reale non può caricarlo.</translation>
    </message>
    <message>
        <source>Both copies of the file&apos;s header are damaged; writing it anew would hide that.</source>
        <translation>Entrambe le copie dell&apos;intestazione del file sono danneggiate; riscriverla nasconderebbe il danno.</translation>
    </message>
    <message>
        <source>Turbo Tape is for the C64, and this tape is not.</source>
        <translation>Turbo Tape è per il C64, ma questo nastro no.</translation>
    </message>
    <message>
        <source>The extra bytes in the file&apos;s header are cut short.</source>
        <translation>I byte extra nell&apos;intestazione del file vengono troncati.</translation>
    </message>
    <message>
        <source>A program on tape needs at least the 2 bytes of its load address.</source>
        <translation>Un programma su nastro richiede almeno i 2 byte dell&apos;indirizzo di caricamento.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 has a damaged or missing copy of a block, but can be read in full.</source>
        <translation>«%1» alla posizione %2 ha una copia di un blocco danneggiata o mancante, ma si può leggere per intero.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 is not as long as its header says.</source>
        <translation>«%1» alla posizione %2 non ha la lunghezza indicata nell&apos;intestazione.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 has no end mark, so more of it may be missing.</source>
        <translation>«%1» alla posizione %2 non ha un marcatore di fine, quindi potrebbe mancarne una parte.</translation>
    </message>
    <message>
        <source>The header of &quot;%1&quot; at %2 is damaged, so its name and address may be wrong.</source>
        <translation>L&apos;intestazione di «%1» alla posizione %2 è danneggiata, quindi nome e indirizzo potrebbero essere errati.</translation>
    </message>
    <message>
        <source>The data of &quot;%1&quot; at %2 is damaged: its checksum does not hold.</source>
        <translation>I dati di «%1» alla posizione %2 sono danneggiati: il checksum non corrisponde.</translation>
    </message>
    <message>
        <source>The data of &quot;%1&quot; at %2 breaks off before its end.</source>
        <translation>I dati di «%1» alla posizione %2 si interrompono prima della fine.</translation>
    </message>
    <message>
        <source>The header of &quot;%1&quot; at %2 is followed by no data.</source>
        <translation>L&apos;intestazione di «%1» alla posizione %2 non è seguita da dati.</translation>
    </message>
    <message numerus="yes">
        <source>The tape is cut off: it lacks %n byte(s) of the size in its header.</source>
        <translation>
            <numerusform>Il nastro è troncato: manca %n byte rispetto alla dimensione indicata nell&apos;intestazione.</numerusform>
            <numerusform>Il nastro è troncato: mancano %n byte rispetto alla dimensione indicata nell&apos;intestazione.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put the size that is left into the header.</source>
        <translation>Scrivi nell&apos;intestazione la dimensione rimasta.</translation>
    </message>
    <message numerus="yes">
        <source>The tape goes on for %n byte(s) beyond the size in its header.</source>
        <translation>
            <numerusform>Il nastro prosegue per %n byte oltre la dimensione indicata nell&apos;intestazione.</numerusform>
            <numerusform>Il nastro prosegue per %n byte oltre la dimensione indicata nell&apos;intestazione.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put the true size into the header.</source>
        <translation>Scrivi nell&apos;intestazione la dimensione reale.</translation>
    </message>
    <message>
        <source>The tape is cut off inside its last pause.</source>
        <translation>Il nastro è troncato all&apos;interno dell&apos;ultima pausa.</translation>
    </message>
    <message numerus="yes">
        <source>The same holds for %n more file(s).</source>
        <translation>
            <numerusform>Lo stesso vale per %n altro file.</numerusform>
            <numerusform>Lo stesso vale per altri %n file.</numerusform>
        </translation>
    </message>
    <message>
        <source>Record those blocks anew, with two good copies.</source>
        <translation>Registra di nuovo quei blocchi, con due copie integre.</translation>
    </message>
    <message numerus="yes">
        <source>No readable header belongs to %n block(s), the first at %1.</source>
        <translation>
            <numerusform>%n blocco, alla posizione %1, non ha un&apos;intestazione leggibile.</numerusform>
            <numerusform>%n blocchi non hanno un&apos;intestazione leggibile; il primo è alla posizione %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Files follow the end-of-tape mark at %1, where a real machine stops searching.</source>
        <translation>Ci sono file dopo il marcatore di fine nastro alla posizione %1, dove una macchina reale smette di cercare.</translation>
    </message>
    <message>
        <source>Remove the end-of-tape marks that files follow.</source>
        <translation>Rimuovi i marcatori di fine nastro seguiti da file.</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>Polarità</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normale</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Invertita</translation>
    </message>
</context>
<context>
    <name>shoebox::content::Tr</name>
    <message>
        <source>Hex dump</source>
        <translation>Dump esadecimale</translation>
    </message>
    <message numerus="yes">
        <source>[The preview leaves out the last %n byte(s).]</source>
        <translation>
            <numerusform>[L&apos;anteprima tralascia %n byte alla fine.]</numerusform>
            <numerusform>[L&apos;anteprima tralascia gli ultimi %n byte.]</numerusform>
        </translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Testo semplice</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codifica</translation>
    </message>
    <message>
        <source>Go on past the end mark</source>
        <translation>Prosegui oltre il marcatore di fine</translation>
    </message>
</context>
<context>
    <name>shoebox::freearc::Tr</name>
    <message>
        <source>“%1” cannot name a folder here: FreeArc splits paths at a backslash.</source>
        <translation>Qui «%1» non può essere il nome di una cartella: FreeArc divide i percorsi alla barra rovesciata.</translation>
    </message>
    <message numerus="yes">
        <source>FreeArc, %n solid block(s)</source>
        <translation>
            <numerusform>FreeArc, %n blocco solido</numerusform>
            <numerusform>FreeArc, %n blocchi solidi</numerusform>
        </translation>
    </message>
    <message>
        <source>The archive is locked against changes.</source>
        <translation>L&apos;archivio è protetto dalle modifiche.</translation>
    </message>
    <message>
        <source>Parts of the archive cannot be read, and a change would lose them for good.</source>
        <translation>Alcune parti dell&apos;archivio sono illeggibili, e con una modifica andrebbero perse per sempre.</translation>
    </message>
    <message>
        <source>The archive has a block of an unknown type, which a change would lose.</source>
        <translation>L&apos;archivio ha un blocco di tipo sconosciuto, che con una modifica andrebbe perso.</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Protetto</translation>
    </message>
    <message>
        <source>Solid blocks</source>
        <translation>Blocchi solidi</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Cifratura</translation>
    </message>
    <message>
        <source>Names encrypted</source>
        <translation>Nomi cifrati</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Recupero</translation>
    </message>
    <message>
        <source>Self-extractor</source>
        <translation>Autoestrattore</translation>
    </message>
    <message>
        <source>Solid block</source>
        <translation>Blocco solido</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metodo</translation>
    </message>
    <message>
        <source>CRC</source>
        <translation>CRC</translation>
    </message>
    <message>
        <source>It lies outside the file.</source>
        <translation>Si trova al di fuori del file.</translation>
    </message>
    <message>
        <source>The method “%1” asks for %2 of memory; the limit is %3.</source>
        <translation>Il metodo «%1» richiede %2 di memoria; il limite è di %3.</translation>
    </message>
    <message>
        <source>The chain of methods is too long; the limit is %1 methods in %2 characters.</source>
        <translation>La catena di metodi è troppo lunga; il limite è di %1 metodi in %2 caratteri.</translation>
    </message>
    <message>
        <source>The key is to be derived in %1 rounds; the limit is %2.</source>
        <translation>La derivazione della chiave richiede %1 iterazioni; il limite è %2.</translation>
    </message>
    <message>
        <source>It is encrypted, and needs a password.</source>
        <translation>È cifrato e richiede una password.</translation>
    </message>
    <message>
        <source>The password is wrong.</source>
        <translation>La password è errata.</translation>
    </message>
    <message>
        <source>The method “%1” is not supported.</source>
        <translation>Il metodo «%1» non è supportato.</translation>
    </message>
    <message>
        <source>The method “%1” is not supported with the parameters “%2”.</source>
        <translation>Il metodo «%1» non è supportato con i parametri «%2».</translation>
    </message>
    <message>
        <source>The data packed with “%1” is damaged.</source>
        <translation>I dati compressi con «%1» sono danneggiati.</translation>
    </message>
    <message>
        <source>There is not enough memory for a dictionary of %1.</source>
        <translation>La memoria non basta per un dizionario di %1.</translation>
    </message>
    <message>
        <source>Packing failed with error %1 of liblzma.</source>
        <translation>Compressione non riuscita: errore %1 di liblzma.</translation>
    </message>
    <message>
        <source>The method “ppmd” is not supported with a model that is pruned or frozen.</source>
        <translation>Il metodo «ppmd» non è supportato con un modello potato o congelato.</translation>
    </message>
    <message>
        <source>There is not enough memory to unpack this.</source>
        <translation>La memoria non basta per la decompressione.</translation>
    </message>
    <message>
        <source>Reading was given up after another error.</source>
        <translation>La lettura è stata abbandonata dopo un altro errore.</translation>
    </message>
    <message>
        <source>The packed data ends too early.</source>
        <translation>I dati compressi terminano troppo presto.</translation>
    </message>
    <message>
        <source>A control block claims to hold %1; the limit is %2.</source>
        <translation>Un blocco di controllo dichiara di contenere %1; il limite è di %2.</translation>
    </message>
    <message>
        <source>Its CRC is wrong.</source>
        <translation>Il suo CRC è errato.</translation>
    </message>
    <message>
        <source>Its content makes no sense.</source>
        <translation>Il suo contenuto non ha senso.</translation>
    </message>
    <message>
        <source>Its content is damaged: the CRC is %1, not %2.</source>
        <translation>Il suo contenuto è danneggiato: il CRC è %1 anziché %2.</translation>
    </message>
    <message>
        <source>Its solid block lies outside the file.</source>
        <translation>Il suo blocco solido si trova al di fuori del file.</translation>
    </message>
    <message>
        <source>FreeArc archive</source>
        <translation>Archivio FreeArc</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Password</translation>
    </message>
    <message>
        <source>Encrypt names too</source>
        <translation>Cifra anche i nomi</translation>
    </message>
    <message>
        <source>Recovery record, %</source>
        <translation>Record di recupero, %</translation>
    </message>
    <message>
        <source>Its descriptor is damaged.</source>
        <translation>Il suo descrittore è danneggiato.</translation>
    </message>
    <message numerus="yes">
        <source>There is damage in %n control block(s). %1</source>
        <translation>
            <numerusform>%n blocco di controllo è danneggiato. %1</numerusform>
            <numerusform>%n blocchi di controllo sono danneggiati. %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Write the control blocks anew</source>
        <translation>Riscrivi i blocchi di controllo</translation>
    </message>
    <message>
        <source>Rebuild the damaged sectors from the recovery record</source>
        <translation>Ricostruisci i settori danneggiati dal record di recupero</translation>
    </message>
    <message numerus="yes">
        <source>The recovery record shows %n damaged sector(s) that it can rebuild.</source>
        <translation>
            <numerusform>Il record di recupero rileva %n settore danneggiato che è in grado di ricostruire.</numerusform>
            <numerusform>Il record di recupero rileva %n settori danneggiati che è in grado di ricostruire.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The recovery record shows %n damaged sector(s) that it has too little parity to rebuild.</source>
        <translation>
            <numerusform>Il record di recupero rileva %n settore danneggiato, ma non ha abbastanza parità per ricostruirlo.</numerusform>
            <numerusform>Il record di recupero rileva %n settori danneggiati, ma non ha abbastanza parità per ricostruirli.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The recovery record itself has %n damaged sector(s).</source>
        <translation>
            <numerusform>Il record di recupero stesso ha %n settore danneggiato.</numerusform>
            <numerusform>Il record di recupero stesso ha %n settori danneggiati.</numerusform>
        </translation>
    </message>
    <message>
        <source>FreeArc itself cannot open an archive that does not end in a footer.</source>
        <translation>FreeArc stesso non può aprire un archivio che non termina con un blocco finale.</translation>
    </message>
    <message>
        <source>Append a footer that lists the blocks that survive</source>
        <translation>Accoda un blocco finale che elenchi i blocchi rimasti</translation>
    </message>
    <message numerus="yes">
        <source>No known block accounts for %n byte(s) of the archive.</source>
        <translation>
            <numerusform>%n byte dell&apos;archivio non appartiene ad alcun blocco noto.</numerusform>
            <numerusform>%n byte dell&apos;archivio non appartengono ad alcun blocco noto.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its files claim to hold more than %1, which is the limit.</source>
        <translation>La dimensione dichiarata dai suoi file supera il limite di %1.</translation>
    </message>
    <message>
        <source>Its paths take more than %1, which is the limit.</source>
        <translation>Lo spazio occupato dai suoi percorsi supera il limite di %1.</translation>
    </message>
    <message numerus="yes">
        <source>The files of %n directory block(s) are not listed. %1</source>
        <translation>
            <numerusform>I file di %n blocco di directory non sono elencati. %1</numerusform>
            <numerusform>I file di %n blocchi di directory non sono elencati. %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The data of %n file(s) is not in the archive.</source>
        <translation>
            <numerusform>I dati di %n file non sono nell&apos;archivio.</numerusform>
            <numerusform>I dati di %n file non sono nell&apos;archivio.</numerusform>
        </translation>
    </message>
    <message>
        <source>The footer is lost. What is listed was found by scanning the file; the comment is gone, and files may be missing.</source>
        <translation>Il blocco finale è andato perso. Ciò che è elencato è stato trovato scandendo il file; il commento non c&apos;è più e potrebbero mancare dei file.</translation>
    </message>
    <message>
        <source>The last footer is lost; its copy in front of the recovery record is used.</source>
        <translation>L&apos;ultimo blocco finale è andato perso; viene usata la sua copia che precede il record di recupero.</translation>
    </message>
    <message numerus="yes">
        <source>The footer is followed by %n byte(s), which FreeArc itself does not accept.</source>
        <translation>
            <numerusform>Il blocco finale è seguito da %n byte, cosa che FreeArc stesso non accetta.</numerusform>
            <numerusform>Il blocco finale è seguito da %n byte, cosa che FreeArc stesso non accetta.</numerusform>
        </translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Intestazione</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>Directory</translation>
    </message>
    <message>
        <source>Footer</source>
        <translation>Blocco finale</translation>
    </message>
    <message>
        <source>Recovery block</source>
        <translation>Blocco di recupero</translation>
    </message>
    <message>
        <source>Block of type %1</source>
        <translation>Blocco di tipo %1</translation>
    </message>
    <message>
        <source>%1 at offset %2</source>
        <translation>%1 all&apos;offset %2</translation>
    </message>
    <message>
        <source>No part of this FreeArc archive is intact.</source>
        <translation>Nessuna parte di questo archivio FreeArc è integra.</translation>
    </message>
    <message>
        <source>%1, holds %2</source>
        <translation>%1, contiene %2</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Memorizzato</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>Decodificati</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Voci</translation>
    </message>
    <message>
        <source>Solid block %1</source>
        <translation>Blocco solido %1</translation>
    </message>
    <message>
        <source>Unused</source>
        <translation>Inutilizzato</translation>
    </message>
    <message>
        <source>Trailing bytes</source>
        <translation>Byte in coda</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Commento</translation>
    </message>
    <message>
        <source>New data</source>
        <translation>Nuovi dati</translation>
    </message>
    <message>
        <source>LZMA</source>
        <translation>LZMA</translation>
    </message>
    <message>
        <source>Dictionary, MiB</source>
        <translation>Dizionario, MiB</translation>
    </message>
    <message>
        <source>Blocks, MiB (0: one)</source>
        <translation>Blocchi, MiB (0: unico)</translation>
    </message>
    <message>
        <source>The archive has damage that its recovery record can undo. Repair it first, since saving replaces the record.</source>
        <translation>L&apos;archivio ha danni a cui il suo record di recupero può rimediare. Prima riparalo, perché il salvataggio sostituisce il record.</translation>
    </message>
    <message>
        <source>The other files in solid block %1 would have to be packed anew. %2</source>
        <translation>Bisognerebbe ricomprimere gli altri file del blocco solido %1. %2</translation>
    </message>
    <message>
        <source>Another archive follows this one in the file, and a change could mix the two up.</source>
        <translation>Nel file un altro archivio segue questo, e una modifica potrebbe mescolarli.</translation>
    </message>
    <message>
        <source>The recovery record contradicts a directory that is intact.</source>
        <translation>Il record di recupero contraddice una directory intatta.</translation>
    </message>
    <message>
        <source>Its members claim the same data many times over.</source>
        <translation>I suoi elementi rivendicano più volte gli stessi dati.</translation>
    </message>
    <message>
        <source>Stored</source>
        <comment>a size</comment>
        <translation>Memorizzati</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::CatalogPanel</name>
    <message>
        <source>Hits</source>
        <translation>Risultati</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Byte</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Posizione</translation>
    </message>
    <message>
        <source>Part of a file&apos;s or disk&apos;s name</source>
        <translation>Parte del nome di un file o di un disco</translation>
    </message>
    <message>
        <source>Any type</source>
        <translation>Tutti i tipi</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Any format</source>
        <translation>Tutti i formati</translation>
    </message>
    <message>
        <source>Duplicates</source>
        <translation>Duplicati</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Tutto</translation>
    </message>
    <message>
        <source>Identical files</source>
        <translation>File identici</translation>
    </message>
    <message>
        <source>Identical disks</source>
        <translation>Dischi identici</translation>
    </message>
    <message>
        <source>Folders</source>
        <translation>Cartelle</translation>
    </message>
    <message>
        <source>&amp;Add a Folder…</source>
        <translation>&amp;Aggiungi una cartella…</translation>
    </message>
    <message>
        <source>Add a Folder to the Catalog</source>
        <translation>Aggiungi una cartella al catalogo</translation>
    </message>
    <message>
        <source>&amp;Update All</source>
        <translation>Aggiorna &amp;tutto</translation>
    </message>
    <message>
        <source>Forget %1</source>
        <translation>Dimentica %1</translation>
    </message>
    <message>
        <source>The catalog is being updated already.</source>
        <translation>L&apos;aggiornamento del catalogo è già in corso.</translation>
    </message>
    <message>
        <source>Updating the catalog</source>
        <translation>Aggiornamento del catalogo</translation>
    </message>
    <message>
        <source>Catalog: %1 read, %2 unchanged, %3 gone.</source>
        <translation>Catalogo – letti: %1, invariati: %2, scomparsi: %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n could not be read.</source>
        <translation>
            <numerusform>Non è stato possibile leggerne %n.</numerusform>
            <numerusform>Non è stato possibile leggerne %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>The catalog was damaged, and has been rebuilt.</source>
        <translation>Il catalogo era danneggiato ed è stato ricostruito.</translation>
    </message>
    <message>
        <source>Reading the folders. What has been read can be searched already.</source>
        <translation>Lettura delle cartelle in corso. Si può già cercare in ciò che è stato letto.</translation>
    </message>
    <message>
        <source>The catalog is empty. Add a folder of images with the Folders button.</source>
        <translation>Il catalogo è vuoto. Aggiungi una cartella di immagini con il pulsante Cartelle.</translation>
    </message>
    <message numerus="yes">
        <source>The first %n hit(s); scroll for more</source>
        <translation>
            <numerusform>%n risultato; scorri per vederne altri</numerusform>
            <numerusform>Primi %n risultati; scorri per vederne altri</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hit(s)</source>
        <translation>
            <numerusform>%n risultato</numerusform>
            <numerusform>%n risultati</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Apri</translation>
    </message>
    <message>
        <source>Find Identical &amp;Files</source>
        <translation>Trova &amp;file identici</translation>
    </message>
    <message>
        <source>Find Identical &amp;Disks</source>
        <translation>Trova &amp;dischi identici</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n file</numerusform>
            <numerusform>%n file</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a folder first.</source>
        <translation>Aggiungi prima una cartella.</translation>
    </message>
    <message>
        <source>Part of a name</source>
        <translation>Parte di un nome</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Commands</name>
    <message>
        <source>New &amp;Disk…</source>
        <translation>Nuovo &amp;disco…</translation>
    </message>
    <message>
        <source>New Disk</source>
        <translation>Nuovo disco</translation>
    </message>
    <message>
        <source>New &amp;Tape…</source>
        <translation>Nuovo &amp;nastro…</translation>
    </message>
    <message>
        <source>New Tape</source>
        <translation>Nuovo nastro</translation>
    </message>
    <message>
        <source>New A&amp;rchive or Other…</source>
        <translation>Nuovo arc&amp;hivio o altro…</translation>
    </message>
    <message>
        <source>New Archive or Other</source>
        <translation>Nuovo archivio o altro</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Apri…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Apri</translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation>Apri cartella</translation>
    </message>
    <message>
        <source>Open &amp;Folder…</source>
        <translation>Apri car&amp;tella…</translation>
    </message>
    <message>
        <source>Sa&amp;mple Disk</source>
        <translation>&amp;Disco di esempio</translation>
    </message>
    <message>
        <source>No plugin offers a sample.</source>
        <translation>Nessun plugin offre un esempio.</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>Non è cambiato nulla.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salva</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Salva c&amp;on nome…</translation>
    </message>
    <message>
        <source>Save A&amp;ll</source>
        <translation>Sa&amp;lva tutto</translation>
    </message>
    <message>
        <source>Give up the unsaved changes to %1?</source>
        <translation>Scartare le modifiche non salvate a %1?</translation>
    </message>
    <message>
        <source>&amp;Revert</source>
        <translation>&amp;Ripristina</translation>
    </message>
    <message>
        <source>Re&amp;vert</source>
        <translation>Ri&amp;pristina</translation>
    </message>
    <message>
        <source>It has never been saved.</source>
        <translation>L&apos;immagine non è mai stata salvata.</translation>
    </message>
    <message>
        <source>Read the Folder A&amp;gain</source>
        <translation>Rile&amp;ggi la cartella</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Chiudi</translation>
    </message>
    <message>
        <source>Select an image first.</source>
        <translation>Seleziona prima un&apos;immagine.</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Esci</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>Non c&apos;è nulla da annullare.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>Non c&apos;è nulla da rifare.</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rifai</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Taglia</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copia</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Incolla</translation>
    </message>
    <message numerus="yes">
        <source>Delete %n File(s)</source>
        <translation>
            <numerusform>Elimina %n file</numerusform>
            <numerusform>Elimina %n file</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Elimina</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>Ri&amp;nomina</translation>
    </message>
    <message>
        <source>Select a single file.</source>
        <translation>Seleziona un solo file.</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Seleziona tutto</translation>
    </message>
    <message>
        <source>Pr&amp;eferences…</source>
        <translation>&amp;Preferenze…</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Aggiungi file</translation>
    </message>
    <message>
        <source>&amp;Add Files…</source>
        <translation>A&amp;ggiungi file…</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Aggiungi</translation>
    </message>
    <message>
        <source>E&amp;xtract…</source>
        <translation>Est&amp;rai…</translation>
    </message>
    <message>
        <source>Move &amp;Up</source>
        <translation>Sposta in &amp;alto</translation>
    </message>
    <message>
        <source>Move Do&amp;wn</source>
        <translation>Sposta in &amp;basso</translation>
    </message>
    <message>
        <source>By &amp;Name</source>
        <translation>Per &amp;nome</translation>
    </message>
    <message>
        <source>By &amp;Type</source>
        <translation>Per &amp;tipo</translation>
    </message>
    <message>
        <source>By &amp;Size</source>
        <translation>Per &amp;dimensione</translation>
    </message>
    <message>
        <source>&amp;Directory Listing…</source>
        <translation>Elenco della &amp;directory…</translation>
    </message>
    <message>
        <source>Enter &amp;Password…</source>
        <translation>&amp;Inserisci la password…</translation>
    </message>
    <message>
        <source>Nothing in it waits for a password.</source>
        <translation>Nulla al suo interno richiede una password.</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Apri</translation>
    </message>
    <message>
        <source>Open as &amp;Container</source>
        <translation>Apri come &amp;contenitore</translation>
    </message>
    <message>
        <source>Select a file first.</source>
        <translation>Seleziona prima un file.</translation>
    </message>
    <message>
        <source>Open in &amp;Emulator</source>
        <translation>Apri nell&apos;&amp;emulatore</translation>
    </message>
    <message>
        <source>This format belongs to no machine.</source>
        <translation>Questo formato non appartiene ad alcuna macchina.</translation>
    </message>
    <message>
        <source>Nothing is open.</source>
        <translation>Non c&apos;è nulla di aperto.</translation>
    </message>
    <message>
        <source>&amp;Directory</source>
        <translation>&amp;Directory</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>&amp;Mappa</translation>
    </message>
    <message>
        <source>&amp;Hex</source>
        <translation>&amp;Hex</translation>
    </message>
    <message>
        <source>Pre&amp;view</source>
        <translation>Ante&amp;prima</translation>
    </message>
    <message>
        <source>&amp;Tree</source>
        <translation>&amp;Albero</translation>
    </message>
    <message>
        <source>&amp;Up One Level</source>
        <translation>&amp;Livello superiore</translation>
    </message>
    <message>
        <source>This is the top.</source>
        <translation>Questo è il livello più alto.</translation>
    </message>
    <message>
        <source>&amp;Split</source>
        <translation>Di&amp;vidi</translation>
    </message>
    <message>
        <source>&amp;Lower-Case Character Set</source>
        <translation>Set di &amp;caratteri minuscoli</translation>
    </message>
    <message>
        <source>La&amp;rger Listing</source>
        <translation>In&amp;grandisci l&apos;elenco</translation>
    </message>
    <message>
        <source>Sm&amp;aller Listing</source>
        <translation>&amp;Riduci l&apos;elenco</translation>
    </message>
    <message>
        <source>&amp;Check and Repair</source>
        <translation>&amp;Verifica e ripara</translation>
    </message>
    <message>
        <source>&amp;Undelete</source>
        <translation>&amp;Recupera file eliminati</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>Tro&amp;va…</translation>
    </message>
    <message>
        <source>Search the Cata&amp;log…</source>
        <translation>&amp;Cerca nel catalogo…</translation>
    </message>
    <message>
        <source>&amp;Add Folder to the Catalog</source>
        <translation>Aggiungi la cartella al cata&amp;logo</translation>
    </message>
    <message>
        <source>A manager for retro disk, tape and archive images.
Free software under the GNU GPL, version 3 or later.</source>
        <translation>Un gestore di immagini di dischi, nastri e archivi per il retrocomputing.
Software libero sotto licenza GNU GPL, versione 3 o successiva.</translation>
    </message>
    <message>
        <source>&amp;About Shoebox</source>
        <translation>&amp;Informazioni su Shoebox</translation>
    </message>
    <message>
        <source>Still busy: %1.</source>
        <translation>Operazione ancora in corso: %1.</translation>
    </message>
    <message>
        <source>Select an open folder first.</source>
        <translation>Seleziona prima una cartella aperta.</translation>
    </message>
    <message>
        <source>Select files first.</source>
        <translation>Seleziona prima dei file.</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>Riordina</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>Ordina</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Annulla: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rifai: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annulla</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rifai</translation>
    </message>
    <message>
        <source>It holds no files.</source>
        <translation>Non contiene file.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::CompareDialog</name>
    <message>
        <source>Differences</source>
        <translation>Differenze</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Elemento</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modifica</translation>
    </message>
    <message>
        <source>Compare %1 with %2</source>
        <translation>Confronto tra %1 e %2</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n file</numerusform>
            <numerusform>%n file</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sector(s)</source>
        <translation>
            <numerusform>%n settore</numerusform>
            <numerusform>%n settori</numerusform>
        </translation>
    </message>
    <message>
        <source>Different: %1, %2.</source>
        <translation>Differenze: %1, %2.</translation>
    </message>
    <message>
        <source>Different: %1. Sectors are compared between disks of one kind only.</source>
        <translation>Differenze: %1. I settori si confrontano solo tra dischi dello stesso tipo.</translation>
    </message>
    <message>
        <source>Different</source>
        <translation>Diverso</translation>
    </message>
    <message>
        <source>added</source>
        <translation>aggiunto</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>rimosso</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>modificato</translation>
    </message>
    <message>
        <source>Sector %1</source>
        <translation>Settore %1</translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation>
            <numerusform>%n byte</numerusform>
            <numerusform>%n byte</numerusform>
        </translation>
    </message>
    <message>
        <source>not there</source>
        <translation>assente</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::DirectoryPage</name>
    <message>
        <source>Directory</source>
        <translation>Directory</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Apertura…</translation>
    </message>
    <message>
        <source>Select an image in the tree.</source>
        <translation>Seleziona un&apos;immagine nell&apos;albero.</translation>
    </message>
    <message>
        <source>No name here passes the filter.</source>
        <translation>Nessun nome qui corrisponde al filtro.</translation>
    </message>
    <message>
        <source>Drop files here, or use Add.</source>
        <translation>Trascina qui dei file, oppure usa «Aggiungi».</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Documents</name>
    <message>
        <source>Opening %1</source>
        <translation>Apertura di %1</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>senza nome</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>Salvataggio di %1</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>File %1 salvato.</translation>
    </message>
    <message>
        <source>%1 was not saved. Your changes are still here.</source>
        <translation>Il file %1 non è stato salvato. Le modifiche sono ancora qui.</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>&amp;Salva con nome…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>S&amp;ovrascrivi</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Salva con nome</translation>
    </message>
    <message>
        <source>This file is open here. Close it first, or choose another name.</source>
        <translation>Questo file è aperto qui. Prima chiudilo, oppure scegli un altro nome.</translation>
    </message>
    <message>
        <source>Converting</source>
        <translation>Conversione</translation>
    </message>
    <message>
        <source>%1 cannot hold all of %2.</source>
        <translation>%1 non può accogliere tutto il contenuto di %2.</translation>
    </message>
    <message>
        <source>&amp;Save Anyway</source>
        <translation>&amp;Salva comunque</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Salvataggio</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lettura</translation>
    </message>
    <message>
        <source>Revert %1</source>
        <translation>Ripristina %1</translation>
    </message>
    <message>
        <source>Save or undo your changes before you enter the password.</source>
        <translation>Salva o annulla le modifiche prima di inserire la password.</translation>
    </message>
    <message>
        <source>Its files are encrypted.</source>
        <translation>I suoi file sono cifrati.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::FindPanel</name>
    <message>
        <source>Hits</source>
        <translation>Risultati</translation>
    </message>
    <message>
        <source>File</source>
        <translation>File</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>Settore</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Trovato</translation>
    </message>
    <message>
        <source>Text or bytes to find</source>
        <translation>Testo o byte da cercare</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Testo</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Text or hex</source>
        <translation>Testo o hex</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Trova</translation>
    </message>
    <message>
        <source>The image has changed since this search.</source>
        <translation>L&apos;immagine è cambiata dopo questa ricerca.</translation>
    </message>
    <message>
        <source>Select an image first.</source>
        <translation>Seleziona prima un&apos;immagine.</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Ricerca</translation>
    </message>
    <message numerus="yes">
        <source>%n hit(s) in files</source>
        <translation>
            <numerusform>%n risultato nei file</numerusform>
            <numerusform>%n risultati nei file</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n in sectors</source>
        <translation>
            <numerusform>%n nei settori</numerusform>
            <numerusform>%n nei settori</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n file(s) could not be searched.</source>
        <translation>
            <numerusform>Non è stato possibile cercare in %n file.</numerusform>
            <numerusform>Non è stato possibile cercare in %n file.</numerusform>
        </translation>
    </message>
    <message>
        <source>(there are more)</source>
        <translation>(ce ne sono altri)</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::FindingsPanel</name>
    <message>
        <source>Check</source>
        <translation>Verifica</translation>
    </message>
    <message>
        <source>Repair Ticked</source>
        <translation>Ripara ciò che è spuntato</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Segnalazioni</translation>
    </message>
    <message>
        <source>Read everything in the image</source>
        <translation>Leggi tutto il contenuto dell&apos;immagine</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Verifica</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n finding(s).</source>
        <translation>
            <numerusform>%1 ha %n segnalazione.</numerusform>
            <numerusform>%1 ha %n segnalazioni.</numerusform>
        </translation>
    </message>
    <message>
        <source>Repair: %1</source>
        <translation>Riparazione: %1</translation>
    </message>
    <message>
        <source>Everything was read, and nothing is wrong.</source>
        <translation>È stato letto tutto e non ci sono problemi.</translation>
    </message>
    <message>
        <source>Nothing is amiss so far.</source>
        <translation>Finora nessun problema.</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Ripara</translation>
    </message>
    <message>
        <source>Select an image first.</source>
        <translation>Seleziona prima un&apos;immagine.</translation>
    </message>
    <message>
        <source>Tick a repair first.</source>
        <translation>Spunta prima una riparazione.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::HexPage</name>
    <message>
        <source>Back</source>
        <translation>Indietro</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Avanti</translation>
    </message>
    <message>
        <source>Follow Link</source>
        <translation>Segui il collegamento</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Set di caratteri</translation>
    </message>
    <message>
        <source>Select a file or a sector to see its bytes.</source>
        <translation>Seleziona un file o un settore per vederne i byte.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lettura…</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1 (sola lettura)</translation>
    </message>
    <message>
        <source>Edit Bytes</source>
        <translation>Modifica byte</translation>
    </message>
    <message>
        <source>There are no bytes.</source>
        <translation>Non ci sono byte.</translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s) selected</source>
        <translation>
            <numerusform>%n byte selezionato</numerusform>
            <numerusform>%n byte selezionati</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was on show before this.</source>
        <translation>Prima di questo non è stato mostrato nulla.</translation>
    </message>
    <message>
        <source>Nothing was on show after this.</source>
        <translation>Dopo questo non è stato mostrato nulla.</translation>
    </message>
    <message>
        <source>Put the cursor on an underlined link first.</source>
        <translation>Porta prima il cursore su un collegamento sottolineato.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::HexTools</name>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copia</translation>
    </message>
    <message>
        <source>&amp;Paste Over</source>
        <translation>&amp;Incolla sovrascrivendo</translation>
    </message>
    <message>
        <source>F&amp;ill Selection…</source>
        <translation>&amp;Riempi la selezione…</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>Tro&amp;va…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>Trova &amp;successivo</translation>
    </message>
    <message>
        <source>&amp;Go to Address…</source>
        <translation>V&amp;ai all&apos;indirizzo…</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Byte</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Testo</translation>
    </message>
    <message>
        <source>Hex or text</source>
        <translation>Hex o testo</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Chiudi</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Trova</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Vai a</translation>
    </message>
    <message>
        <source>Fill with</source>
        <translation>Riempi con</translation>
    </message>
    <message>
        <source>Address in hex</source>
        <translation>Indirizzo esadecimale</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Ricerca…</translation>
    </message>
    <message>
        <source>Not found.</source>
        <translation>Non trovato.</translation>
    </message>
    <message>
        <source>The address</source>
        <translation>L&apos;indirizzo</translation>
    </message>
    <message>
        <source>Type some text that %1 can hold.</source>
        <translation>Digita un testo rappresentabile in %1.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::HexView</name>
    <message>
        <source>Bytes</source>
        <translation>Byte</translation>
    </message>
    <message>
        <source>The clipboard holds neither bytes nor text.</source>
        <translation>Gli appunti non contengono né byte né testo.</translation>
    </message>
    <message>
        <source>The text has characters that %1 lacks.</source>
        <translation>Il testo contiene caratteri che mancano in %1.</translation>
    </message>
    <message numerus="yes">
        <source>Nothing was pasted: it would run %n byte(s) past the end.</source>
        <translation>
            <numerusform>Non è stato incollato nulla: si supererebbe la fine di %n byte.</numerusform>
            <numerusform>Non è stato incollato nulla: si supererebbe la fine di %n byte.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::ListingView</name>
    <message>
        <source>Directory listing</source>
        <translation>Elenco della directory</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;File</translation>
    </message>
    <message>
        <source>R&amp;ecent</source>
        <translation>&amp;Recenti</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Modifica</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Visualizza</translation>
    </message>
    <message>
        <source>&amp;Image</source>
        <translation>&amp;Immagine</translation>
    </message>
    <message>
        <source>Expo&amp;rt</source>
        <translation>E&amp;sporta</translation>
    </message>
    <message>
        <source>&amp;Sort</source>
        <translation>&amp;Ordina</translation>
    </message>
    <message>
        <source>&amp;Insert Separator</source>
        <translation>Inserisci se&amp;paratore</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Strumenti</translation>
    </message>
    <message>
        <source>Com&amp;pare With</source>
        <translation>Con&amp;fronta con</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Aiuto</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Svuota l&apos;elenco</translation>
    </message>
    <message>
        <source>This format has no separator lines.</source>
        <translation>Questo formato non ha righe separatrici.</translation>
    </message>
    <message>
        <source>Its &amp;Saved State</source>
        <translation>La sua versione &amp;salvata</translation>
    </message>
    <message>
        <source>the saved state</source>
        <translation>la versione salvata</translation>
    </message>
    <message>
        <source>Another &amp;File…</source>
        <translation>Un altro &amp;file…</translation>
    </message>
    <message>
        <source>The list is empty.</source>
        <translation>L’elenco è vuoto.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::MapPage</name>
    <message>
        <source>Only disks have a map.</source>
        <translation>Solo i dischi hanno una mappa.</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Selezionato</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::MapView</name>
    <message>
        <source>Map of the disk</source>
        <translation>Mappa del disco</translation>
    </message>
    <message>
        <source>Side %1</source>
        <translation>Lato %1</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Libero</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Usato</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>Directory</translation>
    </message>
    <message>
        <source>No file system</source>
        <translation>Nessun file system</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Errore</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Selezionato</translation>
    </message>
    <message>
        <source>In no file</source>
        <translation>In nessun file</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Pane</name>
    <message>
        <source>Directory</source>
        <translation>Directory</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mappa</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Anteprima</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PayloadMime</name>
    <message>
        <source>Extracting</source>
        <translation>Estrazione</translation>
    </message>
    <message>
        <source>The files cannot be handed over.</source>
        <translation>Impossibile consegnare i file.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PictureView</name>
    <message>
        <source>Picture</source>
        <translation>Immagine</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PlainTextView</name>
    <message>
        <source>Text</source>
        <translation>Testo</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PreviewPage</name>
    <message>
        <source>Copy</source>
        <translation>Copia</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Esporta…</translation>
    </message>
    <message>
        <source>Viewers</source>
        <translation>Visualizzatori</translation>
    </message>
    <message>
        <source>Select a file to see what is in it.</source>
        <translation>Seleziona un file per vederne il contenuto.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lettura…</translation>
    </message>
    <message>
        <source>There is nothing to show.</source>
        <translation>Non c&apos;è nulla da mostrare.</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>Directory</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>Copiato.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PropertiesPanel</name>
    <message numerus="yes">
        <source>%n entry(ies)</source>
        <translation>
            <numerusform>%n voce</numerusform>
            <numerusform>%n voci</numerusform>
        </translation>
    </message>
    <message>
        <source>Sector %1</source>
        <translation>Settore %1</translation>
    </message>
    <message>
        <source>Inside</source>
        <translation>All&apos;interno</translation>
    </message>
    <message>
        <source>Files that are added</source>
        <translation>File da aggiungere</translation>
    </message>
    <message>
        <source>Change Property</source>
        <translation>Modifica proprietà</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PropertyForm</name>
    <message>
        <source>Choose a file</source>
        <translation>Scegli un file</translation>
    </message>
    <message>
        <source>(various)</source>
        <translation>(vari)</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PulsesView</name>
    <message>
        <source>Pulse lengths</source>
        <translation>Durate degli impulsi</translation>
    </message>
    <message>
        <source>Zoom with the wheel, + and −, or a double click</source>
        <translation>Zoom con la rotellina, con + e − o con un doppio clic</translation>
    </message>
    <message numerus="yes">
        <source>%n cycle(s)</source>
        <translation>
            <numerusform>%n ciclo</numerusform>
            <numerusform>%n cicli</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::ScreenView</name>
    <message>
        <source>Screen</source>
        <translation>Schermo</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Session</name>
    <message>
        <source>Rename</source>
        <translation>Rinomina</translation>
    </message>
    <message>
        <source>The filter hides this file.</source>
        <translation>Il filtro nasconde questo file.</translation>
    </message>
    <message>
        <source>Still busy: %1. Wait for it, or cancel it.</source>
        <translation>Operazione ancora in corso: %1. Attendi che finisca, oppure annullala.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Password</translation>
    </message>
    <message>
        <source>No temporary folder can be made in %1.</source>
        <translation>Impossibile creare una cartella temporanea in %1.</translation>
    </message>
    <message>
        <source>Your unsaved changes would not outlast a crash. %1</source>
        <translation>Le modifiche non salvate non sopravvivrebbero a un arresto anomalo. %1</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::SoundView</name>
    <message>
        <source>Sound cannot be played: %1</source>
        <translation>Impossibile riprodurre l&apos;audio: %1</translation>
    </message>
    <message>
        <source>There is no sound device. Export gives a WAV file all the same.</source>
        <translation>Non c&apos;è alcun dispositivo audio. Con Esporta si ottiene comunque un file WAV.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Ferma</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Riproduci</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::StatusBar</name>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Avanzamento</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s)</source>
        <translation>
            <numerusform>%n elemento</numerusform>
            <numerusform>%n elementi</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n selected</source>
        <translation>
            <numerusform>%n selezionato</numerusform>
            <numerusform>%n selezionati</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::TableView</name>
    <message>
        <source>Edit Record</source>
        <translation>Modifica record</translation>
    </message>
    <message>
        <source>Append Record</source>
        <translation>Accoda record</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabella</translation>
    </message>
    <message>
        <source>Go to row</source>
        <translation>Vai alla riga</translation>
    </message>
    <message>
        <source>Append Record</source>
        <comment>a step to undo</comment>
        <translation>Accoda record</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::ToolBar</name>
    <message>
        <source>Tool Bar</source>
        <translation>Barra degli strumenti</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuovo</translation>
    </message>
    <message>
        <source>More commands</source>
        <translation>Altri comandi</translation>
    </message>
    <message>
        <source>Filter by name (Ctrl+L)</source>
        <translation>Filtra per nome (Ctrl+L)</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtro</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Tr</name>
    <message>
        <source>%1 and %2 have the same files and sectors.</source>
        <translation>%1 e %2 hanno gli stessi file e settori.</translation>
    </message>
    <message>
        <source>%1 and %2 have the same files.</source>
        <translation>%1 e %2 hanno gli stessi file.</translation>
    </message>
    <message>
        <source>Compare With</source>
        <translation>Confronta con</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Confronto</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Esportazione</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>File %1 scritto.</translation>
    </message>
    <message numerus="yes">
        <source>Extracted %n file(s) to %1.</source>
        <translation>
            <numerusform>%n file estratto in %1.</numerusform>
            <numerusform>%n file estratti in %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Text (UTF-8)</source>
        <translation>Testo (UTF-8)</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Immagine PNG</translation>
    </message>
    <message>
        <source>WAV sound</source>
        <translation>Audio WAV</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>Tabella CSV</translation>
    </message>
    <message>
        <source>Extract To</source>
        <translation>Estrai in</translation>
    </message>
    <message>
        <source>Extracting</source>
        <translation>Estrazione</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Esporta</translation>
    </message>
    <message>
        <source>The command can be set in Preferences.</source>
        <translation>Il comando si può impostare nelle Preferenze.</translation>
    </message>
    <message>
        <source>Starting the emulator</source>
        <translation>Avvio dell&apos;emulatore</translation>
    </message>
    <message>
        <source>The emulator has a copy: what it writes does not come back.</source>
        <translation>L&apos;emulatore lavora su una copia: ciò che scrive non viene riportato qui.</translation>
    </message>
    <message>
        <source>Images and archives</source>
        <translation>Immagini e archivi</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tutti i file</translation>
    </message>
    <message>
        <source>There is nothing to set for this format.</source>
        <translation>Per questo formato non c&apos;è nulla da impostare.</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continua</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Crea</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Preferenze</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Come il sistema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Chiari</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Scuri</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Colori</translation>
    </message>
    <message>
        <source>As they are</source>
        <translation>Così come sono</translation>
    </message>
    <message>
        <source>&amp;Drag and extract files</source>
        <translation>&amp;Trascina ed estrai i file</translation>
    </message>
    <message>
        <source>Emulator for %1</source>
        <translation>Emulatore per %1</translation>
    </message>
    <message>
        <source>%f stands for the image. Put quotes around a path with spaces.</source>
        <translation>%f rappresenta l&apos;immagine. Racchiudi tra virgolette i percorsi che contengono spazi.</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Sostituisci</translation>
    </message>
    <message>
        <source>&amp;Keep Both</source>
        <translation>&amp;Mantieni entrambi</translation>
    </message>
    <message>
        <source>&amp;Skip</source>
        <translation>Sa&amp;lta</translation>
    </message>
    <message>
        <source>%1 has a file called “%2” already.</source>
        <translation>%1 contiene già un file chiamato «%2».</translation>
    </message>
    <message numerus="yes">
        <source>Do the same for %n &amp;other clash(es)</source>
        <translation>
            <numerusform>&amp;Fai lo stesso per %n altro conflitto</numerusform>
            <numerusform>&amp;Fai lo stesso per altri %n conflitti</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was added to %1.</source>
        <translation>Non è stato aggiunto nulla a %1.</translation>
    </message>
    <message>
        <source>There are no files among this.</source>
        <translation>Tra questi elementi non ci sono file.</translation>
    </message>
    <message>
        <source>%1 cannot hold all of this as it is.</source>
        <translation>%1 non può accogliere tutto così com&apos;è.</translation>
    </message>
    <message>
        <source>&amp;Add Anyway</source>
        <translation>A&amp;ggiungi comunque</translation>
    </message>
    <message>
        <source>&amp;Add the Rest</source>
        <translation>A&amp;ggiungi il resto</translation>
    </message>
    <message numerus="yes">
        <source>The folder has %n file(s) of the same name already.</source>
        <translation>
            <numerusform>La cartella contiene già %n file con lo stesso nome.</numerusform>
            <numerusform>La cartella contiene già %n file con gli stessi nomi.</numerusform>
        </translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Salvare le modifiche a %1?</translation>
    </message>
    <message>
        <source>Save the changes to these images?</source>
        <translation>Salvare le modifiche a queste immagini?</translation>
    </message>
    <message>
        <source>A manager for retro disk, tape and archive images.</source>
        <translation>Un gestore di immagini di dischi, nastri e archivi per il retrocomputing.</translation>
    </message>
    <message>
        <source>Show the version and the libraries in use.</source>
        <translation>Mostra la versione e le librerie in uso.</translation>
    </message>
    <message>
        <source>Images or folders to open.</source>
        <translation>Immagini o cartelle da aprire.</translation>
    </message>
    <message>
        <source>There is no display. The command line, shoebox-cli, works without one.</source>
        <translation>Non è disponibile un display. La riga di comando, shoebox-cli, funziona anche senza.</translation>
    </message>
    <message>
        <source>A plugin was not loaded.</source>
        <translation>Un plugin non è stato caricato.</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more.</source>
        <translation>
            <numerusform>… e %n altro.</numerusform>
            <numerusform>… e altri %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 keyboard (Ctrl+K)</source>
        <translation>Tastiera %1 (Ctrl+K)</translation>
    </message>
    <message>
        <source>%1 has changed since, or is gone. What was recovered is open as a new image, which you can save under any name.</source>
        <translation>%1 nel frattempo è cambiato o non c’è più. Ciò che è stato recuperato è aperto come nuova immagine, che puoi salvare con qualsiasi nome.</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Apertura di %1</translation>
    </message>
    <message>
        <source>Its files are encrypted.</source>
        <translation>I suoi file sono cifrati.</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Lingua</translation>
    </message>
    <message>
        <source>It changes at the next start. The translations are model-made.</source>
        <translation>Cambia al prossimo avvio. Le traduzioni sono opera di un modello linguistico.</translation>
    </message>
    <message>
        <source>Shoebox ended before these changes were saved. Recovering opens them again, and writes nothing until you save.</source>
        <translation>Shoebox è terminato prima che queste modifiche fossero salvate. Il recupero le riapre e non scrive nulla finché non salvi.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Recupera</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Scarta</translation>
    </message>
    <message>
        <source>&amp;Ask Next Time</source>
        <translation>&amp;Chiedi la prossima volta</translation>
    </message>
    <message>
        <source>Open the PATHs in a new window, not in the running one.</source>
        <translation>Apre i PATH in una nuova finestra, non in quella già aperta.</translation>
    </message>
    <message>
        <source>Files were moved here from other images, which no longer have them. Move them back to keep them.</source>
        <translation>Alcuni file sono stati spostati qui da altre immagini, che non li contengono più. Riportali indietro per conservarli.</translation>
    </message>
    <message>
        <source>&amp;Discard Anyway</source>
        <translation>&amp;Scarta comunque</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Transfers</name>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n file</numerusform>
            <numerusform>%n file</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pasting will move %n file(s).</source>
        <translation>
            <numerusform>Incollando verrà spostato %n file.</numerusform>
            <numerusform>Incollando verranno spostati %n file.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pasting will copy %n file(s).</source>
        <translation>
            <numerusform>Incollando verrà copiato %n file.</numerusform>
            <numerusform>Incollando verranno copiati %n file.</numerusform>
        </translation>
    </message>
    <message>
        <source>The clipboard holds no files.</source>
        <translation>Gli appunti non contengono file.</translation>
    </message>
    <message>
        <source>Files can be dropped on images and archives.</source>
        <translation>I file si possono rilasciare su immagini e archivi.</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>Riordina</translation>
    </message>
    <message>
        <source>Nothing can be put into itself.</source>
        <translation>Non si può mettere un elemento dentro sé stesso.</translation>
    </message>
    <message>
        <source>Reading the files</source>
        <translation>Lettura dei file</translation>
    </message>
    <message>
        <source>The files were copied, not moved: the originals stay where they are.</source>
        <translation>I file sono stati copiati, non spostati: gli originali restano dove sono.</translation>
    </message>
    <message numerus="yes">
        <source>Move %n File(s)</source>
        <translation>
            <numerusform>Sposta %n file</numerusform>
            <numerusform>Sposta %n file</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Add %n File(s)</source>
        <translation>
            <numerusform>Aggiungi %n file</numerusform>
            <numerusform>Aggiungi %n file</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::TreeView</name>
    <message>
        <source>Open images</source>
        <translation>Immagini aperte</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::UndeletePanel</name>
    <message>
        <source>Deleted files</source>
        <translation>File eliminati</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Byte</translation>
    </message>
    <message>
        <source>What survives</source>
        <translation>Cosa resta</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Recupera</translation>
    </message>
    <message>
        <source>Undelete</source>
        <translation>Recupera</translation>
    </message>
    <message>
        <source>Select a disk to see its deleted files.</source>
        <translation>Seleziona un disco per vederne i file eliminati.</translation>
    </message>
    <message>
        <source>No deleted files were found.</source>
        <translation>Non è stato trovato alcun file eliminato.</translation>
    </message>
    <message>
        <source>Select files to restore, or drag them out.</source>
        <translation>Seleziona i file da recuperare, oppure trascinali fuori.</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n file</numerusform>
            <numerusform>%n file</numerusform>
        </translation>
    </message>
    <message>
        <source>Select files first.</source>
        <translation>Seleziona prima dei file.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::WelcomePage</name>
    <message>
        <source>Recent</source>
        <translation>Recenti</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>File recenti</translation>
    </message>
    <message>
        <source>Drop a disk, tape or archive image here, or a folder of them.</source>
        <translation>Trascina qui l&apos;immagine di un disco, di un nastro o di un archivio, o una cartella di immagini.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Workbench</name>
    <message>
        <source>Images</source>
        <translation>Immagini</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Proprietà</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Segnalazioni</translation>
    </message>
    <message>
        <source>Find in Image</source>
        <translation>Trova nell&apos;immagine</translation>
    </message>
    <message>
        <source>Deleted Files</source>
        <translation>File eliminati</translation>
    </message>
    <message>
        <source>Catalog</source>
        <translation>Catalogo</translation>
    </message>
</context>
<context>
    <name>shoebox::model::Tr</name>
    <message>
        <source>The catalog is damaged: %1.</source>
        <translation>Il catalogo è danneggiato: %1.</translation>
    </message>
    <message>
        <source>The catalog cannot be used: %1.</source>
        <translation>Impossibile usare il catalogo: %1.</translation>
    </message>
    <message>
        <source>%1: There is no such folder.</source>
        <translation>%1: la cartella non esiste.</translation>
    </message>
    <message>
        <source>%1 is not one of the catalog&apos;s folders.</source>
        <translation>%1 non è una delle cartelle del catalogo.</translation>
    </message>
    <message>
        <source>This is a database of another program, not a catalog.</source>
        <translation>Questo è un database di un altro programma, non un catalogo.</translation>
    </message>
    <message>
        <source>This catalog was made by a later release of Shoebox.</source>
        <translation>Questo catalogo è stato creato da una versione più recente di Shoebox.</translation>
    </message>
    <message>
        <source>This file is no catalog, and is left alone.</source>
        <translation>Questo file non è un catalogo e non viene toccato.</translation>
    </message>
    <message>
        <source>The catalog is damaged, and cannot be moved out of the way.</source>
        <translation>Il catalogo è danneggiato e non è possibile metterlo da parte.</translation>
    </message>
    <message>
        <source>%1: Another file has this name, so it gets a number.</source>
        <translation>%1: un altro file ha questo nome, quindi viene aggiunto un numero.</translation>
    </message>
    <message>
        <source>No free name is left for it.</source>
        <translation>Non resta alcun nome libero da assegnargli.</translation>
    </message>
    <message>
        <source>%1 is damaged: only what can be read is copied.</source>
        <translation>%1 è danneggiato: viene copiato solo ciò che è leggibile.</translation>
    </message>
    <message>
        <source>There are more than %1 files, which is the limit.</source>
        <translation>È stato superato il limite di %1 file.</translation>
    </message>
    <message>
        <source>%1 is neither a file nor a plain folder, and is left out.</source>
        <translation>%1 non è né un file né una cartella normale e viene tralasciato.</translation>
    </message>
    <message>
        <source>The other program did not hand over the files.</source>
        <translation>L&apos;altro programma non ha consegnato i file.</translation>
    </message>
    <message numerus="yes">
        <source>Only files are copied, not the data in %n sector(s) outside them.</source>
        <translation>
            <numerusform>Vengono copiati solo i file, non i dati di %n settore esterno a essi.</numerusform>
            <numerusform>Vengono copiati solo i file, non i dati di %n settori esterni a essi.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The error information of %n sector(s) is not copied.</source>
        <translation>
            <numerusform>Le informazioni di errore di %n settore non vengono copiate.</numerusform>
            <numerusform>Le informazioni di errore di %n settori non vengono copiate.</numerusform>
        </translation>
    </message>
    <message>
        <source>Folders are not kept: all files come to lie side by side.</source>
        <translation>Le cartelle non vengono conservate: tutti i file finiscono sullo stesso livello.</translation>
    </message>
    <message>
        <source>The extension names no format.</source>
        <translation>L&apos;estensione non indica alcun formato.</translation>
    </message>
    <message>
        <source>Only the entries are copied, not the header of the %1.</source>
        <translation>Vengono copiate solo le voci, non l&apos;intestazione dell&apos;originale (%1).</translation>
    </message>
    <message>
        <source>The copy is not encrypted.</source>
        <translation>La copia non è cifrata.</translation>
    </message>
    <message>
        <source>%1 is not a file, but becomes one.</source>
        <translation>%1 non è un file, ma lo diventa.</translation>
    </message>
    <message>
        <source>%1 is not a file, and is left out.</source>
        <translation>%1 non è un file e viene tralasciato.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Byte</translation>
    </message>
    <message>
        <source>The entries lie in different folders.</source>
        <translation>Le voci si trovano in cartelle diverse.</translation>
    </message>
    <message>
        <source>This format (%1) does not allow that.</source>
        <translation>Questo formato (%1) non lo consente.</translation>
    </message>
    <message>
        <source>Another entry is called “%1” already.</source>
        <translation>Un&apos;altra voce si chiama già «%1».</translation>
    </message>
    <message numerus="yes">
        <source>Sector %1 holds %n byte(s), not %2.</source>
        <translation>
            <numerusform>Il settore %1 contiene %n byte, non %2.</numerusform>
            <numerusform>Il settore %1 contiene %n byte, non %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n file</numerusform>
            <numerusform>%n file</numerusform>
        </translation>
    </message>
    <message>
        <source>free</source>
        <translation>libero</translation>
    </message>
    <message>
        <source>allocated, but in no file</source>
        <translation>allocato, ma in nessun file</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>Impossibile scrivere %1: %2.</translation>
    </message>
    <message>
        <source>It is damaged; what could be read was extracted.</source>
        <translation>È danneggiato; è stato estratto quanto si è potuto leggere.</translation>
    </message>
    <message>
        <source>What could be read is in %1.</source>
        <translation>Quanto si è potuto leggere si trova in %1.</translation>
    </message>
    <message>
        <source>Its files are encrypted, and need a password.</source>
        <translation>I suoi file sono cifrati e richiedono una password.</translation>
    </message>
    <message>
        <source>%1 exists already, so nothing was extracted.</source>
        <translation>%1 esiste già, quindi non è stato estratto nulla.</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n other file(s) exist already, so nothing was extracted.</source>
        <translation>
            <numerusform>%1 e %n altro file esistono già, quindi non è stato estratto nulla.</numerusform>
            <numerusform>%1 e altri %n file esistono già, quindi non è stato estratto nulla.</numerusform>
        </translation>
    </message>
    <message>
        <source>The folder %1 cannot be created.</source>
        <translation>Impossibile creare la cartella %1.</translation>
    </message>
    <message>
        <source>%1 is not a folder.</source>
        <translation>%1 non è una cartella.</translation>
    </message>
    <message>
        <source>%1 is in the way: it is not a plain folder.</source>
        <translation>%1 è di ostacolo: non è una cartella normale.</translation>
    </message>
    <message>
        <source>%1 is in the way: it is not a plain file.</source>
        <translation>%1 è di ostacolo: non è un file normale.</translation>
    </message>
    <message>
        <source>The folder %1 does not exist.</source>
        <translation>La cartella %1 non esiste.</translation>
    </message>
    <message>
        <source>%1 exists and is not a regular file.</source>
        <translation>%1 esiste e non è un file regolare.</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 è in sola lettura.</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 esiste già.</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened.</source>
        <translation>Un altro programma ha modificato %1 dopo l&apos;apertura.</translation>
    </message>
    <message>
        <source>Writing failed: %1.</source>
        <translation>Scrittura non riuscita: %1.</translation>
    </message>
    <message>
        <source>Its name is not valid UTF-8; rename it to open it.</source>
        <translation>Il suo nome non è UTF-8 valido; per aprirlo, rinominalo.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Il file non esiste.</translation>
    </message>
    <message>
        <source>This folder cannot be read: %1.</source>
        <translation>Impossibile leggere questa cartella: %1.</translation>
    </message>
    <message>
        <source>This is a folder.</source>
        <translation>Questa è una cartella.</translation>
    </message>
    <message>
        <source>This folder cannot be read.</source>
        <translation>Impossibile leggere questa cartella.</translation>
    </message>
    <message>
        <source>This is not a regular file.</source>
        <translation>Questo non è un file regolare.</translation>
    </message>
    <message>
        <source>It cannot be opened: %1.</source>
        <translation>Apertura non riuscita: %1.</translation>
    </message>
    <message>
        <source>It lies in %1, which cannot be changed. %2</source>
        <translation>Si trova in %1, che non si può modificare. %2</translation>
    </message>
    <message>
        <source>This is a plain file, not an image or archive.</source>
        <translation>Questo è un file normale, non un&apos;immagine o un archivio.</translation>
    </message>
    <message>
        <source>Containers are nested more than %1 deep here, which is the limit.</source>
        <translation>Qui l&apos;annidamento dei contenitori supera il limite di %1 livelli.</translation>
    </message>
    <message>
        <source>The change cannot be stored in %1. %2</source>
        <translation>Impossibile memorizzare la modifica in %1. %2</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Manca %1.</translation>
    </message>
    <message>
        <source>Several names differ from “%1” in letter case only.</source>
        <translation>Più nomi differiscono da «%1» solo per maiuscole e minuscole.</translation>
    </message>
    <message>
        <source>There is no “%1” in %2.</source>
        <translation>«%1» non esiste in %2.</translation>
    </message>
    <message numerus="yes">
        <source>This matches %n entry(ies), but one is needed.</source>
        <translation>
            <numerusform>Corrisponde a %n voce, ma ne serve una sola.</numerusform>
            <numerusform>Corrisponde a %n voci, ma ne serve una sola.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 lies in that folder, and would be taken for a part of this.</source>
        <translation>%1 si trova in quella cartella e verrebbe scambiato per una parte di questa immagine.</translation>
    </message>
    <message>
        <source>Bytes are written as pairs of hex digits, such as A9 00.</source>
        <translation>I byte si scrivono come coppie di cifre esadecimali, ad esempio A9 00.</translation>
    </message>
    <message>
        <source>There is nothing to look for.</source>
        <translation>Non c&apos;è nulla da cercare.</translation>
    </message>
    <message>
        <source>%1 has no “%2”.</source>
        <translation>In %1 non esiste «%2».</translation>
    </message>
    <message>
        <source>This view can be written to a .%1 file.</source>
        <translation>Questa vista si può scrivere in un file .%1.</translation>
    </message>
    <message>
        <source>This build has no font for %1; export text instead.</source>
        <translation>Questa build non ha un font per %1; esporta invece come testo.</translation>
    </message>
    <message>
        <source>This is too long for a picture; export text instead.</source>
        <translation>È troppo lungo per un&apos;immagine grafica; esporta invece come testo.</translation>
    </message>
    <message>
        <source>The picture cannot be encoded: %1.</source>
        <translation>Impossibile codificare l&apos;immagine grafica: %1.</translation>
    </message>
    <message>
        <source>The move would replace the very place that it starts from.</source>
        <translation>Lo spostamento sostituirebbe proprio la posizione da cui parte.</translation>
    </message>
    <message>
        <source>No emulator is set for this machine.</source>
        <translation>Per questa macchina non è impostato alcun emulatore.</translation>
    </message>
    <message>
        <source>“%1” could not be started.</source>
        <translation>Impossibile avviare «%1».</translation>
    </message>
    <message>
        <source>These bytes can only be looked at. Files and sectors can be edited.</source>
        <translation>Questi byte si possono solo visualizzare. File e settori si possono modificare.</translation>
    </message>
    <message>
        <source>Files of more than %1 can only be looked at.</source>
        <translation>I file di oltre %1 si possono solo visualizzare.</translation>
    </message>
    <message>
        <source>Sector %1</source>
        <translation>Settore %1</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>File</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Tracce</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocchi</translation>
    </message>
    <message>
        <source>Track %1, side %2</source>
        <translation>Traccia %1, lato %2</translation>
    </message>
    <message>
        <source>Track %1</source>
        <translation>Traccia %1</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Apertura di %1</translation>
    </message>
    <message>
        <source>(no name)</source>
        <translation>(senza nome)</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Dettagli</translation>
    </message>
    <message>
        <source>%1 has changed in the meantime, so nothing was done.</source>
        <translation>Nel frattempo %1 ha subito modifiche, quindi non è stato fatto nulla.</translation>
    </message>
    <message>
        <source>Shoebox %1, with %2</source>
        <translation>Shoebox %1, con %2</translation>
    </message>
    <message>
        <source>The folder %1 is read-only.</source>
        <translation>La cartella %1 è di sola lettura.</translation>
    </message>
</context>
</TS>
