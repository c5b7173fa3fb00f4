<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>shoebox::CoreText</name>
    <message>
        <source>Writing failed: %1.</source>
        <translation>L’écriture a échoué&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The data ends too early.</source>
        <translation>Les données s’arrêtent trop tôt.</translation>
    </message>
    <message>
        <source>Reading failed: %1.</source>
        <translation>La lecture a échoué&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Another program has cut the file short.</source>
        <translation>Un autre programme a tronqué le fichier.</translation>
    </message>
    <message>
        <source>It has %1; the limit for this is %2.</source>
        <translation>Sa taille est de %1&#xa0;; la limite est ici de %2.</translation>
    </message>
    <message>
        <source>This format does not allow that.</source>
        <translation>Ce format ne le permet pas.</translation>
    </message>
    <message>
        <source>%1 can be read, but not created.</source>
        <translation>Ce format (%1) peut être lu, mais pas créé.</translation>
    </message>
    <message>
        <source>“%1” cannot be a name in an archive: a name is not empty, “.” or “..”, and holds no slash.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas servir de nom dans une archive&#xa0;: un nom n’est ni vide, ni «&#xa0;.&#xa0;», ni «&#xa0;..&#xa0;», et ne contient pas de barre oblique.</translation>
    </message>
    <message>
        <source>A name in an archive takes at most %1 bytes.</source>
        <translation>Dans une archive, un nom occupe au plus %1 octets.</translation>
    </message>
    <message>
        <source>“%1” cannot be both a file and a folder.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas être à la fois un fichier et un dossier.</translation>
    </message>
    <message>
        <source>The name “%1” is taken.</source>
        <translation>Le nom «&#xa0;%1&#xa0;» est déjà pris.</translation>
    </message>
    <message>
        <source>A name that was stored under DOS cannot hold a backslash.</source>
        <translation>Un nom stocké sous DOS ne peut pas contenir de barre oblique inverse.</translation>
    </message>
    <message>
        <source>Only the content of a file can be replaced.</source>
        <translation>Seul le contenu d’un fichier peut être remplacé.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Stored as</source>
        <translation>Nom stocké</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Modifié le</translation>
    </message>
    <message numerus="yes">
        <source>Paths that lead out of the archive are shown inside it, with “__” for “..”: %n member(s), starting with “%1”.</source>
        <translation>
            <numerusform>Les chemins qui sortent de l’archive sont affichés à l’intérieur, avec «&#xa0;__&#xa0;» pour «&#xa0;..&#xa0;»&#xa0;: %n membre, à savoir «&#xa0;%1&#xa0;».</numerusform>
            <numerusform>Les chemins qui sortent de l’archive sont affichés à l’intérieur, avec «&#xa0;__&#xa0;» pour «&#xa0;..&#xa0;»&#xa0;: %n membres, à commencer par «&#xa0;%1&#xa0;».</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Parts of paths that are empty or “.” are not shown: %n member(s), starting with “%1”.</source>
        <translation>
            <numerusform>Les parties de chemin vides ou égales à «&#xa0;.&#xa0;» ne sont pas affichées&#xa0;: %n membre, à savoir «&#xa0;%1&#xa0;».</numerusform>
            <numerusform>Les parties de chemin vides ou égales à «&#xa0;.&#xa0;» ne sont pas affichées&#xa0;: %n membres, à commencer par «&#xa0;%1&#xa0;».</numerusform>
        </translation>
    </message>
    <message>
        <source>A path in it has %1 levels of folders; the limit is %2.</source>
        <translation>L’un de ses chemins compte %1 niveaux de dossiers&#xa0;; la limite est de %2.</translation>
    </message>
    <message>
        <source>It has more than %1 entries, which is the limit.</source>
        <translation>Le nombre d’entrées dépasse la limite de %1.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annulé.</translation>
    </message>
    <message>
        <source>%1 takes a number from %2 to %3.</source>
        <translation>«&#xa0;%1&#xa0;» attend un nombre de %2 à %3.</translation>
    </message>
    <message>
        <source>%1 takes “yes” or “no”.</source>
        <translation>«&#xa0;%1&#xa0;» attend «&#xa0;yes&#xa0;» ou «&#xa0;no&#xa0;».</translation>
    </message>
    <message>
        <source>%1 takes one of: %2.</source>
        <translation>«&#xa0;%1&#xa0;» attend l’une de ces valeurs&#xa0;: %2.</translation>
    </message>
    <message numerus="yes">
        <source>%1 takes at most %n character(s).</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» admet au plus %n caractère.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» admet au plus %n caractères.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 takes the content of a file.</source>
        <translation>«&#xa0;%1&#xa0;» attend le contenu d’un fichier.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>%1 cannot be changed.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas modifiable.</translation>
    </message>
    <message>
        <source>“%1” has characters that %2 lacks.</source>
        <translation>«&#xa0;%1&#xa0;» contient des caractères absents du jeu «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>There is no “%1” here, and nothing else to set.</source>
        <translation>Il n’y a pas de «&#xa0;%1&#xa0;» ici, ni rien d’autre à régler.</translation>
    </message>
    <message>
        <source>There is no “%1” here. What can be set: %2.</source>
        <translation>Il n’y a pas de «&#xa0;%1&#xa0;» ici. Réglages possibles&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 was skipped: it is built for %2, and this program has %3.</source>
        <translation>%1 a été ignoré&#xa0;: il est compilé pour %2, alors que ce programme utilise %3.</translation>
    </message>
    <message>
        <source>%1 was skipped: %2</source>
        <translation>%1 a été ignoré&#xa0;: %2</translation>
    </message>
    <message>
        <source>A second format with the id “%1” was skipped.</source>
        <translation>Un second format portant l’identifiant «&#xa0;%1&#xa0;» a été ignoré.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message numerus="yes">
        <source>This is no image or archive that Shoebox knows: it has %n byte(s) and starts with %1.</source>
        <translation>
            <numerusform>Ce fichier n’est ni une image ni une archive connue de Shoebox&#xa0;: il fait %n octet et commence par %1.</numerusform>
            <numerusform>Ce fichier n’est ni une image ni une archive connue de Shoebox&#xa0;: il fait %n octets et commence par %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, side %2</source>
        <translation>%1, face %2</translation>
    </message>
    <message>
        <source>Writing a temporary file failed: %1.</source>
        <translation>L’écriture d’un fichier temporaire a échoué&#xa0;: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation>
            <numerusform>%n octet</numerusform>
            <numerusform>%n octets</numerusform>
        </translation>
    </message>
    <message>
        <source>The sound is too long for a WAV file.</source>
        <translation>Le son est trop long pour un fichier WAV.</translation>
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
        <translation>BASIC protégé</translation>
    </message>
    <message>
        <source>Binary</source>
        <translation>Binaire</translation>
    </message>
    <message>
        <source>Protected binary</source>
        <translation>Binaire protégé</translation>
    </message>
    <message>
        <source>ASCII</source>
        <translation>ASCII</translation>
    </message>
    <message>
        <source>“%1” is no type of a CPC file. The types are: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un type de fichier CPC. Les types sont&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Loads at</source>
        <translation>Chargé en</translation>
    </message>
    <message>
        <source>Runs at</source>
        <translation>Exécuté en</translation>
    </message>
    <message>
        <source>AMSDOS header: user</source>
        <translation>En-tête AMSDOS&#xa0;: utilisateur</translation>
    </message>
    <message>
        <source>AMSDOS header: name</source>
        <translation>En-tête AMSDOS&#xa0;: nom</translation>
    </message>
    <message>
        <source>Type: %1</source>
        <translation>Type&#xa0;: %1</translation>
    </message>
    <message>
        <source>Load address: %1</source>
        <translation>Adresse de chargement&#xa0;: %1</translation>
    </message>
    <message>
        <source>Length in 16 bits</source>
        <translation>Longueur sur 16 bits</translation>
    </message>
    <message>
        <source>Entry address: %1</source>
        <translation>Adresse d’exécution&#xa0;: %1</translation>
    </message>
    <message>
        <source>Length: %1</source>
        <translation>Longueur&#xa0;: %1</translation>
    </message>
    <message>
        <source>Checksum of the header</source>
        <translation>Somme de contrôle de l’en-tête</translation>
    </message>
    <message>
        <source>Without the AMSDOS header</source>
        <translation>Sans l’en-tête AMSDOS</translation>
    </message>
    <message>
        <source>UTF-8 text</source>
        <translation>Texte UTF-8</translation>
    </message>
    <message>
        <source>The inks are up to 16 numbers from 0 to 26, with commas between them.</source>
        <translation>Les encres sont au plus 16 nombres de 0 à 26, séparés par des virgules.</translation>
    </message>
    <message>
        <source>CPC screen</source>
        <translation>Écran CPC</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mode</translation>
    </message>
    <message>
        <source>0: 16 colours</source>
        <translation>0&#xa0;: 16 couleurs</translation>
    </message>
    <message>
        <source>1: 4 colours</source>
        <translation>1&#xa0;: 4 couleurs</translation>
    </message>
    <message>
        <source>2: 2 colours</source>
        <translation>2&#xa0;: 2 couleurs</translation>
    </message>
    <message>
        <source>Inks</source>
        <translation>Encres</translation>
    </message>
    <message>
        <source>Locomotive BASIC</source>
        <translation>Locomotive BASIC</translation>
    </message>
    <message>
        <source>CP/M text</source>
        <translation>Texte CP/M</translation>
    </message>
    <message>
        <source>Z80 disassembly</source>
        <translation>Désassemblage Z80</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origine</translation>
    </message>
    <message>
        <source>; The rest lies beyond the 64K that a Z80 can address.</source>
        <translation>; Le reste se trouve au-delà des 64K qu’un Z80 peut adresser.</translation>
    </message>
    <message numerus="yes">
        <source>%n track(s)</source>
        <translation>
            <numerusform>%n piste</numerusform>
            <numerusform>%n pistes</numerusform>
        </translation>
    </message>
    <message>
        <source>2 sides</source>
        <translation>2 faces</translation>
    </message>
    <message>
        <source>The disc has no CP/M directory.</source>
        <translation>La disquette n’a pas de répertoire CP/M.</translation>
    </message>
    <message>
        <source>user %1</source>
        <translation>utilisateur %1</translation>
    </message>
    <message numerus="yes">
        <source>“%1” holds %n byte(s) beyond the length in its header, which a copy on the host lacks.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» contient %n octet au-delà de la longueur indiquée dans son en-tête&#xa0;; une copie sur l’hôte ne le contient pas.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» contient %n octets au-delà de la longueur indiquée dans son en-tête&#xa0;; une copie sur l’hôte ne les contient pas.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1K free</source>
        <translation>espace libre&#xa0;: %1K</translation>
    </message>
    <message>
        <source>The disc has no CP/M directory, so only its sectors can be edited.</source>
        <translation>La disquette n’a pas de répertoire CP/M&#xa0;; seuls ses secteurs sont donc modifiables.</translation>
    </message>
    <message>
        <source>The directory is damaged, and this change would hide a file.</source>
        <translation>Le répertoire est endommagé, et cette modification masquerait un fichier.</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Pistes</translation>
    </message>
    <message>
        <source>Sides</source>
        <translation>Faces</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Formatage</translation>
    </message>
    <message>
        <source>Block size</source>
        <translation>Taille de bloc</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocs</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Entrées</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Utilisateur</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>Lecture seule</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Système</translation>
    </message>
    <message>
        <source>Archived</source>
        <translation>Archivé</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>En-tête</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Extents</source>
        <translation>Extents</translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>deleted mark</source>
        <translation>marque d’effacement</translation>
    </message>
    <message>
        <source>The header of “%1” lies in a block that another file has too. Repair the disc first.</source>
        <translation>L’en-tête de «&#xa0;%1&#xa0;» se trouve dans un bloc qui appartient aussi à un autre fichier. Réparez d’abord la disquette.</translation>
    </message>
    <message>
        <source>A part of the directory cannot be read, so it is unknown which blocks are free.</source>
        <translation>Une partie du répertoire est illisible&#xa0;; on ne sait donc pas quels blocs sont libres.</translation>
    </message>
    <message numerus="yes">
        <source>The disc is short of %n block(s) of %1K: it has %2 free, and %3 are needed.</source>
        <translation>
            <numerusform>Il manque %n bloc de %1K sur la disquette&#xa0;: il en reste %2, et il en faut %3.</numerusform>
            <numerusform>Il manque %n blocs de %1K sur la disquette&#xa0;: il en reste %2, et il en faut %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The directory is short of %n entry(ies).</source>
        <translation>
            <numerusform>Il manque %n entrée libre dans le répertoire.</numerusform>
            <numerusform>Il manque %n entrées libres dans le répertoire.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is no CP/M name, which is 1 to 8 ASCII characters, with up to 3 more after a dot.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nom CP/M&#xa0;: il faut 1 à 8 caractères ASCII, et jusqu’à 3 autres après un point.</translation>
    </message>
    <message>
        <source>A CP/M name cannot contain “%1”.</source>
        <translation>Un nom CP/M ne peut pas contenir «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Extent %2 of “%1” is missing from the directory.</source>
        <translation>L’extent %2 de «&#xa0;%1&#xa0;» est absent du répertoire.</translation>
    </message>
    <message>
        <source>Extent %2 of “%1” is in the directory twice; the first is read.</source>
        <translation>L’extent %2 de «&#xa0;%1&#xa0;» figure deux fois dans le répertoire&#xa0;; c’est le premier qui est lu.</translation>
    </message>
    <message>
        <source>The record count in extent %2 of “%1” does not agree with its blocks.</source>
        <translation>Le nombre d’enregistrements de l’extent %2 de «&#xa0;%1&#xa0;» ne concorde pas avec ses blocs.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” lists %n block(s) out of range, first block %2; zeros are read instead.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» mentionne %n bloc hors limites&#xa0;: le bloc %2&#xa0;; des zéros sont lus à la place.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» mentionne %n blocs hors limites, à commencer par le bloc %2&#xa0;; des zéros sont lus à la place.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” is cross-linked with “%3” in %n block(s), first in block %2.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» a un lien croisé avec «&#xa0;%3&#xa0;» dans %n bloc&#xa0;: le bloc %2.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» a un lien croisé avec «&#xa0;%3&#xa0;» dans %n blocs, à commencer par le bloc %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The image lacks sectors in %n block(s) of “%1”, first in block %2; zeros are read instead.</source>
        <translation>
            <numerusform>Il manque à l’image des secteurs dans %n bloc de «&#xa0;%1&#xa0;»&#xa0;: le bloc %2&#xa0;; des zéros sont lus à la place.</numerusform>
            <numerusform>Il manque à l’image des secteurs dans %n blocs de «&#xa0;%1&#xa0;», à commencer par le bloc %2&#xa0;; des zéros sont lus à la place.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” has read errors in %n block(s), first in block %2.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» a des erreurs de lecture dans %n bloc&#xa0;: le bloc %2.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» a des erreurs de lecture dans %n blocs, à commencer par le bloc %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Store the file as it reads now, with zeros for what is missing.</source>
        <translation>Stocker le fichier tel qu’il se lit actuellement, avec des zéros pour ce qui manque.</translation>
    </message>
    <message>
        <source>Remove the second entry, and keep any data that only it lists in a new file RESCUED.</source>
        <translation>Supprimer la seconde entrée, et conserver dans un nouveau fichier RESCUED les données qu’elle seule mentionne.</translation>
    </message>
    <message>
        <source>Make the entry agree with what the file reads as, and keep any data in blocks left over in a new file RESCUED.</source>
        <translation>Faire concorder l’entrée avec le fichier tel qu’il se lit, et conserver dans un nouveau fichier RESCUED les données des blocs en trop.</translation>
    </message>
    <message>
        <source>Give the file blocks of zeros in their place.</source>
        <translation>Donner au fichier des blocs de zéros à leur place.</translation>
    </message>
    <message>
        <source>Give the file its own copy of the shared blocks.</source>
        <translation>Donner au fichier sa propre copie des blocs partagés.</translation>
    </message>
    <message numerus="yes">
        <source>The header of “%1” claims %n byte(s), but the file holds only %2.</source>
        <translation>
            <numerusform>L’en-tête de «&#xa0;%1&#xa0;» annonce %n octet, mais le fichier n’en contient que %2.</numerusform>
            <numerusform>L’en-tête de «&#xa0;%1&#xa0;» annonce %n octets, mais le fichier n’en contient que %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Set the length in the header to %1. The data stays.</source>
        <translation>Fixer à %1 la longueur dans l’en-tête. Les données sont conservées.</translation>
    </message>
    <message numerus="yes">
        <source>No entries can be read in %n sector(s) of the directory, so files may be missing.</source>
        <translation>
            <numerusform>Aucune entrée n’est lisible dans %n secteur du répertoire&#xa0;; il peut donc manquer des fichiers.</numerusform>
            <numerusform>Aucune entrée n’est lisible dans %n secteurs du répertoire&#xa0;; il peut donc manquer des fichiers.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The directory has %n entry(ies) of no file in users 0 to 15, first entry %1.</source>
        <translation>
            <numerusform>Le répertoire a %n entrée ne correspondant à aucun fichier des utilisateurs 0 à 15&#xa0;: l’entrée %1.</numerusform>
            <numerusform>Le répertoire a %n entrées ne correspondant à aucun fichier des utilisateurs 0 à 15, à commencer par l’entrée %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is damaged. Repair or remove it first.</source>
        <translation>«&#xa0;%1&#xa0;» est endommagé. Réparez-le ou supprimez-le d’abord.</translation>
    </message>
    <message>
        <source>directory</source>
        <translation>répertoire</translation>
    </message>
    <message>
        <source>not blank</source>
        <translation>non vierge</translation>
    </message>
    <message>
        <source>reserved</source>
        <translation>réservé</translation>
    </message>
    <message>
        <source>Unused entry</source>
        <translation>Entrée inutilisée</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Supprimé</translation>
    </message>
    <message>
        <source>Disc label</source>
        <translation>Nom de la disquette</translation>
    </message>
    <message>
        <source>Time stamps</source>
        <translation>Horodatages</translation>
    </message>
    <message>
        <source>User: %1</source>
        <translation>Utilisateur&#xa0;: %1</translation>
    </message>
    <message>
        <source>Name, with flags in bit 7: %1</source>
        <translation>Nom, avec les attributs dans le bit 7&#xa0;: %1</translation>
    </message>
    <message>
        <source>Extent: %1</source>
        <translation>Extent&#xa0;: %1</translation>
    </message>
    <message>
        <source>Records: %1</source>
        <translation>Enregistrements&#xa0;: %1</translation>
    </message>
    <message>
        <source>Block: %1</source>
        <translation>Bloc&#xa0;: %1</translation>
    </message>
    <message>
        <source>also used by “%1”</source>
        <translation>aussi utilisé par «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>The file is no longer marked as protected.</source>
        <translation>Le fichier n’est plus marqué comme protégé.</translation>
    </message>
    <message>
        <source>“%1” has %2, which is more than any CP/M disc holds.</source>
        <translation>«&#xa0;%1&#xa0;» fait %2, plus que n’en contient toute disquette CP/M.</translation>
    </message>
    <message>
        <source>User %1 has a file “%2” already.</source>
        <translation>L’utilisateur %1 a déjà un fichier «&#xa0;%2&#xa0;».</translation>
    </message>
    <message numerus="yes">
        <source>It loses %n byte(s) beyond the length in its header.</source>
        <translation>
            <numerusform>Le fichier perd %n octet au-delà de la longueur indiquée dans son en-tête.</numerusform>
            <numerusform>Le fichier perd %n octets au-delà de la longueur indiquée dans son en-tête.</numerusform>
        </translation>
    </message>
    <message>
        <source>The name is changed to one that CP/M accepts.</source>
        <translation>Le nom est remplacé par un nom que CP/M accepte.</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n block(s) left</source>
        <translation>
            <numerusform>reste %1 sur %n bloc</numerusform>
            <numerusform>reste %1 sur %n blocs</numerusform>
        </translation>
    </message>
    <message>
        <source>only the first %1 left</source>
        <translation>seul le début subsiste (%1)</translation>
    </message>
    <message>
        <source>perhaps overwritten by another deleted file</source>
        <translation>peut-être écrasé par un autre fichier supprimé</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>endommagé</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>complet</translation>
    </message>
    <message>
        <source>Nothing is left of “%1”.</source>
        <translation>Il ne reste rien de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message numerus="yes">
        <source>weak, with %n reading(s)</source>
        <translation>
            <numerusform>faible, avec %n lecture</numerusform>
            <numerusform>faible, avec %n lectures</numerusform>
        </translation>
    </message>
    <message>
        <source>CRC error in the data</source>
        <translation>erreur de CRC dans les données</translation>
    </message>
    <message>
        <source>CRC error in the ID</source>
        <translation>erreur de CRC dans l’ID</translation>
    </message>
    <message>
        <source>data not found</source>
        <translation>données introuvables</translation>
    </message>
    <message>
        <source>short, with %1 of %2 bytes</source>
        <translation>court, avec %1 sur %2 octets</translation>
    </message>
    <message numerus="yes">
        <source>The image is cut off: it holds %1 of its %n track(s).</source>
        <translation>
            <numerusform>L’image est tronquée&#xa0;: elle ne contient que %1 sur %n piste.</numerusform>
            <numerusform>L’image est tronquée&#xa0;: elle ne contient que %1 sur %n pistes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Extended DSK</source>
        <translation>DSK étendu</translation>
    </message>
    <message>
        <source>DSK</source>
        <translation>DSK</translation>
    </message>
    <message>
        <source>Creator</source>
        <translation>Créateur</translation>
    </message>
    <message numerus="yes">
        <source>The header is damaged in %n track(s), first in track %1.</source>
        <translation>
            <numerusform>L’en-tête est endommagé sur %n piste&#xa0;: la piste %1.</numerusform>
            <numerusform>L’en-tête est endommagé sur %n pistes, à commencer par la piste %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file has no whole DSK header.</source>
        <translation>Le fichier n’a pas d’en-tête DSK complet.</translation>
    </message>
    <message numerus="yes">
        <source>The DSK header claims %n side(s).</source>
        <translation>
            <numerusform>L’en-tête DSK annonce %n face.</numerusform>
            <numerusform>L’en-tête DSK annonce %n faces.</numerusform>
        </translation>
    </message>
    <message>
        <source>Track %1 holds more data than a track of a DSK can.</source>
        <translation>La piste %1 contient plus de données que n’en admet une piste de DSK.</translation>
    </message>
    <message numerus="yes">
        <source>The true length of %n short sector(s) is lost to padding.</source>
        <translation>
            <numerusform>Le remplissage fait perdre la longueur réelle de %n secteur court.</numerusform>
            <numerusform>Le remplissage fait perdre la longueur réelle de %n secteurs courts.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A DSK has no room for %n track(s).</source>
        <translation>
            <numerusform>Un DSK n’a pas de place pour %n piste.</numerusform>
            <numerusform>Un DSK n’a pas de place pour %n pistes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only the first reading of %n weak sector(s) is kept.</source>
        <translation>
            <numerusform>Seule la première lecture de %n secteur faible est conservée.</numerusform>
            <numerusform>Seule la première lecture de %n secteurs faibles est conservée.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The gap bytes after %n sector(s) are lost.</source>
        <translation>
            <numerusform>Les octets de gap qui suivent %n secteur sont perdus.</numerusform>
            <numerusform>Les octets de gap qui suivent %n secteurs sont perdus.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The CRC errors and other read errors of %n sector(s) are lost.</source>
        <translation>
            <numerusform>Les erreurs de CRC et autres erreurs de lecture de %n secteur sont perdues.</numerusform>
            <numerusform>Les erreurs de CRC et autres erreurs de lecture de %n secteurs sont perdues.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The unusual gap length, filler byte or recording mode of %n track(s) is lost.</source>
        <translation>
            <numerusform>Les particularités de %n piste (longueur de gap, octet de remplissage ou mode d’enregistrement) sont perdues.</numerusform>
            <numerusform>Les particularités de %n pistes (longueur de gap, octet de remplissage ou mode d’enregistrement) sont perdues.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cylinder (C)</source>
        <translation>Cylindre (C)</translation>
    </message>
    <message>
        <source>Head (H)</source>
        <translation>Tête (H)</translation>
    </message>
    <message>
        <source>Sector (R)</source>
        <translation>Secteur (R)</translation>
    </message>
    <message>
        <source>Size code (N)</source>
        <translation>Code de taille (N)</translation>
    </message>
    <message>
        <source>Deleted mark</source>
        <translation>Marque d’effacement</translation>
    </message>
    <message>
        <source>Status 1</source>
        <translation>État 1</translation>
    </message>
    <message>
        <source>Status 2</source>
        <translation>État 2</translation>
    </message>
    <message>
        <source>Bytes stored</source>
        <translation>Octets stockés</translation>
    </message>
    <message numerus="yes">
        <source>The disc has %n irregular sector(s), first %1: %2.</source>
        <translation>
            <numerusform>La disquette a %n secteur irrégulier, à savoir %1&#xa0;: %2.</numerusform>
            <numerusform>La disquette a %n secteurs irréguliers, à commencer par %1&#xa0;: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Xexor ARC</source>
        <translation>ARC Xexor</translation>
    </message>
    <message>
        <source>old</source>
        <translation>ancien</translation>
    </message>
    <message>
        <source>AMSDOS header</source>
        <translation>En-tête AMSDOS</translation>
    </message>
    <message>
        <source>First track</source>
        <translation>Première piste</translation>
    </message>
    <message>
        <source>Last track</source>
        <translation>Dernière piste</translation>
    </message>
    <message>
        <source>Drive byte</source>
        <translation>Octet de lecteur</translation>
    </message>
    <message>
        <source>Double-sided</source>
        <translation>Double face</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Tête</translation>
    </message>
    <message>
        <source>Double-stepped</source>
        <translation>Double pas</translation>
    </message>
    <message>
        <source>The file does not start with a range of tracks.</source>
        <translation>Le fichier ne commence pas par une plage de pistes.</translation>
    </message>
    <message>
        <source>Sector %1 needs %2 bytes, and an ARC holds at most %3 for a sector.</source>
        <translation>Le secteur %1 demande %2 octets, et un ARC en admet au plus %3 par secteur.</translation>
    </message>
    <message>
        <source>The disc has no tracks.</source>
        <translation>La disquette n’a aucune piste.</translation>
    </message>
    <message numerus="yes">
        <source>An ARC has no room for %n track(s).</source>
        <translation>
            <numerusform>Un ARC n’a pas de place pour %n piste.</numerusform>
            <numerusform>Un ARC n’a pas de place pour %n pistes.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2K free)</source>
        <translation>%1 (%2K libres)</translation>
    </message>
    <message numerus="yes">
        <source>Data outside the tracks is lost: %n byte(s).</source>
        <translation>
            <numerusform>Les données hors des pistes sont perdues&#xa0;: %n octet.</numerusform>
            <numerusform>Les données hors des pistes sont perdues&#xa0;: %n octets.</numerusform>
        </translation>
    </message>
    <message>
        <source>Amstrad CPC disc (Extended DSK)</source>
        <translation>Disquette Amstrad CPC (DSK étendu)</translation>
    </message>
    <message>
        <source>Amstrad CPC disc (standard DSK)</source>
        <translation>Disquette Amstrad CPC (DSK standard)</translation>
    </message>
    <message>
        <source>Amstrad CPC disc (Xexor ARC)</source>
        <translation>Disquette Amstrad CPC (ARC Xexor)</translation>
    </message>
    <message>
        <source>This is a SEA ARC archive, as used on MS-DOS and CP/M, which is not supported.</source>
        <translation>Il s’agit d’une archive ARC de SEA, utilisée sous MS-DOS et CP/M, qui n’est pas prise en charge.</translation>
    </message>
    <message>
        <source>This is a C64 ARC archive, which is not supported.</source>
        <translation>Il s’agit d’une archive ARC du C64, qui n’est pas prise en charge.</translation>
    </message>
    <message numerus="yes">
        <source>CDT, %n block(s)</source>
        <translation>
            <numerusform>CDT, %n bloc</numerusform>
            <numerusform>CDT, %n blocs</numerusform>
        </translation>
    </message>
    <message>
        <source>The tape has jumps that count blocks, so no block can come, go or move.</source>
        <translation>La cassette contient des sauts qui comptent les blocs&#xa0;; aucun bloc ne peut donc être ajouté, supprimé ou déplacé.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>1000 baud</source>
        <translation>1000 bauds</translation>
    </message>
    <message>
        <source>2000 baud</source>
        <translation>2000 bauds</translation>
    </message>
    <message>
        <source>The block of a custom loader has no name to change.</source>
        <translation>Le bloc d’un chargeur spécifique n’a pas de nom à modifier.</translation>
    </message>
    <message>
        <source>A damaged file cannot be given new data. Remove it first.</source>
        <translation>Un fichier endommagé ne peut pas recevoir de nouvelles données. Supprimez-le d’abord.</translation>
    </message>
    <message>
        <source>The block of a custom loader can only be replaced by a whole CDT block.</source>
        <translation>Le bloc d’un chargeur spécifique ne peut être remplacé que par un bloc CDT entier.</translation>
    </message>
    <message>
        <source>“%1” cannot move, since a group or a loop starts or ends inside it.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas être déplacé, car un groupe ou une boucle y commence ou s’y termine.</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Baud</source>
        <translation>Bauds</translation>
    </message>
    <message>
        <source>header %2 of “%1”</source>
        <translation>en-tête %2 de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>data %2 of “%1”</source>
        <translation>données %2 de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Unread rest</source>
        <translation>Reste non lu</translation>
    </message>
    <message>
        <source>Amstrad CPC tape (CDT)</source>
        <translation>Cassette Amstrad CPC (CDT)</translation>
    </message>
    <message>
        <source>The file has no whole CDT header.</source>
        <translation>Le fichier n’a pas d’en-tête CDT complet.</translation>
    </message>
    <message numerus="yes">
        <source>Block %1 is cut off or damaged, which leaves %n byte(s) unread.</source>
        <translation>
            <numerusform>Le bloc %1 est tronqué ou endommagé, ce qui laisse %n octet non lu.</numerusform>
            <numerusform>Le bloc %1 est tronqué ou endommagé, ce qui laisse %n octets non lus.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” has a CRC error or too little data in %n block(s), first in its block %2.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» a une erreur de CRC ou trop peu de données dans %n bloc&#xa0;: son bloc %2.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» a une erreur de CRC ou trop peu de données dans %n blocs, à commencer par son bloc %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” lacks its block %2.</source>
        <translation>Il manque à «&#xa0;%1&#xa0;» son bloc %2.</translation>
    </message>
    <message>
        <source>The file header in block %1 has a CRC error.</source>
        <translation>L’en-tête de fichier du bloc %1 a une erreur de CRC.</translation>
    </message>
    <message>
        <source>The tape ends after the file header in block %1, without its data.</source>
        <translation>La cassette se termine après l’en-tête de fichier du bloc %1, sans ses données.</translation>
    </message>
    <message numerus="yes">
        <source>A file of this type holds at most %1 bytes on tape, and this one has %n byte(s) more.</source>
        <translation>
            <numerusform>Sur cassette, un fichier de ce type contient au plus %1 octets, et celui-ci a %n octet de trop.</numerusform>
            <numerusform>Sur cassette, un fichier de ce type contient au plus %1 octets, et celui-ci a %n octets de trop.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file is stored unscrambled, since a tape only marks it as protected.</source>
        <translation>Le fichier est stocké sans brouillage, car une cassette ne fait que le marquer comme protégé.</translation>
    </message>
    <message numerus="yes">
        <source>The file loses %n byte(s) beyond the length in its header.</source>
        <translation>
            <numerusform>Le fichier perd %n octet au-delà de la longueur indiquée dans son en-tête.</numerusform>
            <numerusform>Le fichier perd %n octets au-delà de la longueur indiquée dans son en-tête.</numerusform>
        </translation>
    </message>
    <message>
        <source>The name becomes “%1”.</source>
        <translation>Le nom devient «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is no name for a tape, which takes up to %2 characters of the CPC.</source>
        <translation>«&#xa0;%1&#xa0;» ne convient pas sur cassette, où un nom compte au plus %2 caractères du CPC.</translation>
    </message>
    <message>
        <source>Standard speed data</source>
        <translation>Données à vitesse standard</translation>
    </message>
    <message>
        <source>Turbo data</source>
        <translation>Données turbo</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>Tonalité</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>Impulsions</translation>
    </message>
    <message>
        <source>Pure data</source>
        <translation>Données pures</translation>
    </message>
    <message>
        <source>Direct recording</source>
        <translation>Enregistrement direct</translation>
    </message>
    <message>
        <source>CSW recording</source>
        <translation>Enregistrement CSW</translation>
    </message>
    <message>
        <source>Generalised data</source>
        <translation>Données généralisées</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Group start</source>
        <translation>Début de groupe</translation>
    </message>
    <message>
        <source>Group end</source>
        <translation>Fin de groupe</translation>
    </message>
    <message>
        <source>Jump</source>
        <translation>Saut</translation>
    </message>
    <message>
        <source>Loop start</source>
        <translation>Début de boucle</translation>
    </message>
    <message>
        <source>Loop end</source>
        <translation>Fin de boucle</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Appel</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Sélection</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Message</translation>
    </message>
    <message>
        <source>Archive information</source>
        <translation>Informations d’archive</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Matériel</translation>
    </message>
    <message>
        <source>Emulation</source>
        <translation>Émulation</translation>
    </message>
    <message>
        <source>Custom information</source>
        <translation>Informations personnalisées</translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation>Instantané</translation>
    </message>
    <message>
        <source>Joint of two files</source>
        <translation>Jonction de deux fichiers</translation>
    </message>
    <message>
        <source>Other block</source>
        <translation>Autre bloc</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Nature</translation>
    </message>
    <message>
        <source>Block ID</source>
        <translation>ID du bloc</translation>
    </message>
    <message>
        <source>Pause in ms</source>
        <translation>Pause en ms</translation>
    </message>
    <message>
        <source>The tape has more than %1 blocks.</source>
        <translation>La cassette a plus de %1 blocs.</translation>
    </message>
    <message>
        <source>This change would join blocks of two entries into one file.</source>
        <translation>Cette modification réunirait des blocs de deux entrées en un seul fichier.</translation>
    </message>
    <message>
        <source>After this change the file would no longer be recognised as an ARC. Convert it to a DSK first.</source>
        <translation>Après cette modification, le fichier ne serait plus reconnu comme un ARC. Convertissez-le d’abord en DSK.</translation>
    </message>
</context>
<context>
    <name>shoebox::archive::Tr</name>
    <message>
        <source>Packing failed: %1.</source>
        <translation>La compression a échoué&#xa0;: %1.</translation>
    </message>
    <message>
        <source>There is not enough memory to unpack it.</source>
        <translation>Il n’y a pas assez de mémoire pour la décompression.</translation>
    </message>
    <message>
        <source>Shoebox reads LHA archives, but does not write them.</source>
        <translation>Shoebox lit les archives LHA, mais ne les écrit pas.</translation>
    </message>
    <message>
        <source>Its first header is damaged.</source>
        <translation>Son premier en-tête est endommagé.</translation>
    </message>
    <message>
        <source>The header at byte %1 is cut off or damaged, so members may be missing.</source>
        <translation>L’en-tête à l’octet %1 est tronqué ou endommagé&#xa0;; il peut donc manquer des membres.</translation>
    </message>
    <message>
        <source>The archive lacks its end marker; it may be cut off.</source>
        <translation>L’archive n’a pas de marque de fin&#xa0;; elle est peut-être tronquée.</translation>
    </message>
    <message>
        <source>It needs a dictionary of more than %1, which is the limit.</source>
        <translation>Il faudrait un dictionnaire dépassant la limite de %1.</translation>
    </message>
    <message>
        <source>Compressing failed.</source>
        <translation>La compression a échoué.</translation>
    </message>
    <message>
        <source>Code page 437</source>
        <translation>Page de codes 437</translation>
    </message>
    <message>
        <source>%1 packs files of up to %2 into this format.</source>
        <translation>%1 compresse dans ce format des fichiers de %2 au plus.</translation>
    </message>
    <message>
        <source>ZIP archive</source>
        <translation>Archive ZIP</translation>
    </message>
    <message>
        <source>gzip file</source>
        <translation>Fichier gzip</translation>
    </message>
    <message>
        <source>bzip2 file</source>
        <translation>Fichier bzip2</translation>
    </message>
    <message>
        <source>xz file</source>
        <translation>Fichier xz</translation>
    </message>
    <message>
        <source>tar archive</source>
        <translation>Archive tar</translation>
    </message>
    <message>
        <source>7z archive</source>
        <translation>Archive 7z</translation>
    </message>
    <message>
        <source>LHA archive</source>
        <translation>Archive LHA</translation>
    </message>
    <message>
        <source>Solid blocks</source>
        <translation>Blocs solides</translation>
    </message>
    <message>
        <source>%1 What survives of the first files is shown in one piece, unchecked.</source>
        <translation>%1 Ce qui subsiste des premiers fichiers est présenté d’un seul tenant, sans vérification.</translation>
    </message>
    <message>
        <source>The archive is read-only, because its header holds more than Shoebox can keep, such as the deletions of an update.</source>
        <translation>L’archive est en lecture seule, car son en-tête contient des informations que Shoebox ne peut pas conserver, comme les suppressions d’une mise à jour.</translation>
    </message>
    <message>
        <source>The settings of its method are damaged.</source>
        <translation>Les paramètres de sa méthode sont endommagés.</translation>
    </message>
    <message>
        <source>Its data would lie beyond the end of the archive.</source>
        <translation>Ses données se trouveraient au-delà de la fin de l’archive.</translation>
    </message>
    <message>
        <source>It is cut off, and the list of its members lay at its end.</source>
        <translation>L’archive est tronquée, et la liste de ses membres se trouvait à la fin.</translation>
    </message>
    <message>
        <source>Writing failed: %1.</source>
        <translation>L’écriture a échoué&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Its data does not match its checksum (CRC).</source>
        <translation>Ses données ne correspondent pas à leur somme de contrôle (CRC).</translation>
    </message>
    <message>
        <source>It holds more data than the archive says.</source>
        <translation>Le fichier contient plus de données que ne l’indique l’archive.</translation>
    </message>
    <message>
        <source>Its data is damaged: the last %1 cannot be read.</source>
        <translation>Ses données sont endommagées&#xa0;: la fin (%1) est illisible.</translation>
    </message>
    <message>
        <source>The archive is read-only, because it is damaged. %1</source>
        <translation>L’archive est en lecture seule, car elle est endommagée. %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 Shoebox also cannot read %n other member(s).</source>
        <translation>
            <numerusform>%1 Shoebox ne peut pas non plus lire %n autre membre.</numerusform>
            <numerusform>%1 Shoebox ne peut pas non plus lire %n autres membres.</numerusform>
        </translation>
    </message>
    <message>
        <source>The archive is read-only, because one of its members cannot be read. %1</source>
        <translation>L’archive est en lecture seule, car l’un de ses membres est illisible. %1</translation>
    </message>
    <message>
        <source>It is encrypted, and Shoebox does not decrypt this format.</source>
        <translation>Le contenu est chiffré, et Shoebox ne déchiffre pas ce format.</translation>
    </message>
    <message>
        <source>It is packed with the method “%1”, which Shoebox cannot unpack.</source>
        <translation>Le contenu est compressé avec la méthode «&#xa0;%1&#xa0;», que Shoebox ne sait pas décompresser.</translation>
    </message>
    <message>
        <source>It claims a size of %1, which %2 of packed data cannot give.</source>
        <translation>La taille annoncée, %1, est impossible avec %2 de données compressées.</translation>
    </message>
    <message>
        <source>It is cut off; only the part before the cut survives.</source>
        <translation>Le fichier est tronqué&#xa0;; seule subsiste la partie qui précède la coupure.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation>Taille compressée</translation>
    </message>
    <message>
        <source>CRC</source>
        <translation>CRC</translation>
    </message>
    <message>
        <source>Permissions</source>
        <translation>Droits d’accès</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Commentaire</translation>
    </message>
    <message>
        <source>Points to</source>
        <translation>Pointe vers</translation>
    </message>
    <message>
        <source>“%1” is a hard link, and would lose its content. Remove it first.</source>
        <translation>«&#xa0;%1&#xa0;» est un lien physique et perdrait son contenu. Supprimez-le d’abord.</translation>
    </message>
    <message>
        <source>Packing failed.</source>
        <translation>L’archivage a échoué.</translation>
    </message>
    <message>
        <source>The header at byte %1 is damaged, so members may be missing.</source>
        <translation>L’en-tête à l’octet %1 est endommagé&#xa0;; il peut donc manquer des membres.</translation>
    </message>
    <message>
        <source>Other data follows the end of the archive.</source>
        <translation>D’autres données suivent la fin de l’archive.</translation>
    </message>
    <message>
        <source>The archive is cut off.</source>
        <translation>L’archive est tronquée.</translation>
    </message>
    <message>
        <source>It is a sparse file, which Shoebox cannot unpack.</source>
        <translation>Il s’agit d’un fichier creux, que Shoebox ne sait pas extraire.</translation>
    </message>
    <message>
        <source>It is the rest of a file that starts in another volume.</source>
        <translation>Il s’agit de la suite d’un fichier qui commence dans un autre volume.</translation>
    </message>
    <message>
        <source>The compressed data is damaged, or does not match its checksum (CRC).</source>
        <translation>Les données compressées sont endommagées ou ne correspondent pas à leur somme de contrôle (CRC).</translation>
    </message>
    <message>
        <source>The compressed data is followed by %1 of something else.</source>
        <translation>Les données compressées sont suivies de %1 d’autres données.</translation>
    </message>
    <message>
        <source>The file is read-only, because it is damaged. %1</source>
        <translation>Le fichier est en lecture seule, car il est endommagé. %1</translation>
    </message>
    <message>
        <source>The name is not kept: %1 stores none.</source>
        <translation>Le nom n’est pas conservé&#xa0;: %1 n’en stocke pas.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>A file packed with %1 holds exactly one file.</source>
        <translation>Un fichier compressé avec %1 contient exactement un fichier.</translation>
    </message>
    <message>
        <source>“%1” cannot be the name in a gzip file.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas servir de nom dans un fichier gzip.</translation>
    </message>
    <message>
        <source>It unpacks to more than %1, which is the limit.</source>
        <translation>La taille décompressée dépasse la limite de %1.</translation>
    </message>
    <message>
        <source>Its header is cut off or damaged.</source>
        <translation>Son en-tête est tronqué ou endommagé.</translation>
    </message>
    <message>
        <source>The archive counts %1 members, but its directory lists %2.</source>
        <translation>Le nombre de membres annoncé par l’archive est de %1, mais son répertoire en liste %2.</translation>
    </message>
    <message>
        <source>Its members claim the same data many times over.</source>
        <translation>Ses membres revendiquent de nombreuses fois les mêmes données.</translation>
    </message>
    <message>
        <source>Some members overlap each other or the archive&apos;s directory.</source>
        <translation>Certains membres se chevauchent ou empiètent sur le répertoire de l’archive.</translation>
    </message>
    <message>
        <source>This is one part of a split archive, or its end is damaged.</source>
        <translation>Il s’agit d’une partie d’une archive fractionnée, ou bien sa fin est endommagée.</translation>
    </message>
    <message>
        <source>The archive&apos;s directory is cut off or damaged.</source>
        <translation>Le répertoire de l’archive est tronqué ou endommagé.</translation>
    </message>
    <message>
        <source>%1 No member was found.</source>
        <translation>%1 Aucun membre n’a été trouvé.</translation>
    </message>
    <message>
        <source>%1 The members shown were found by their own headers.</source>
        <translation>%1 Les membres affichés ont été trouvés grâce à leurs propres en-têtes.</translation>
    </message>
    <message>
        <source>Its header is not where the archive&apos;s directory says.</source>
        <translation>Son en-tête n’est pas là où l’indique le répertoire de l’archive.</translation>
    </message>
    <message>
        <source>The path is too long for a ZIP archive.</source>
        <translation>Le chemin est trop long pour une archive ZIP.</translation>
    </message>
    <message>
        <source>The list of its members is damaged.</source>
        <translation>La liste de ses membres est endommagée.</translation>
    </message>
    <message>
        <source>An empty file would be lost: %1 stores no name.</source>
        <translation>Un fichier vide serait perdu&#xa0;: %1 n’enregistre aucun nom.</translation>
    </message>
</context>
<context>
    <name>shoebox::cli::Tr</name>
    <message>
        <source>The catalog was damaged, and has been rebuilt.</source>
        <translation>Le catalogue était endommagé et a été reconstruit.</translation>
    </message>
    <message>
        <source>There is no such folder.</source>
        <translation>Ce dossier n’existe pas.</translation>
    </message>
    <message>
        <source>Name a folder.</source>
        <translation>Indiquez un dossier.</translation>
    </message>
    <message>
        <source>Files: %1 read, %2 unchanged, %3 gone</source>
        <translation>Fichiers lus&#xa0;: %1, inchangés&#xa0;: %2, disparus&#xa0;: %3</translation>
    </message>
    <message>
        <source>--duplicates takes “files” or “disks”.</source>
        <translation>--duplicates attend «&#xa0;files&#xa0;» ou «&#xa0;disks&#xa0;».</translation>
    </message>
    <message>
        <source>There is no catalog yet; “shoebox-cli index DIR” makes one.</source>
        <translation>Il n’y a pas encore de catalogue&#xa0;; «&#xa0;shoebox-cli index DIR&#xa0;» en crée un.</translation>
    </message>
    <message>
        <source>List the formats</source>
        <translation>Lister les formats</translation>
    </message>
    <message>
        <source>List directories</source>
        <translation>Lister les répertoires</translation>
    </message>
    <message>
        <source>Show the properties of a container or an entry</source>
        <translation>Afficher les propriétés d’un conteneur ou d’une entrée</translation>
    </message>
    <message>
        <source>Change properties</source>
        <translation>Modifier des propriétés</translation>
    </message>
    <message>
        <source>Copy files to the host</source>
        <translation>Copier des fichiers vers l’hôte</translation>
    </message>
    <message>
        <source>Print an entry&apos;s bytes</source>
        <translation>Afficher les octets d’une entrée</translation>
    </message>
    <message>
        <source>Print a preview, or write it as text, PNG, WAV or CSV</source>
        <translation>Afficher un aperçu, ou l’écrire en texte, PNG, WAV ou CSV</translation>
    </message>
    <message>
        <source>Create a blank image</source>
        <translation>Créer une image vierge</translation>
    </message>
    <message>
        <source>Add host files, or entries of other images</source>
        <translation>Ajouter des fichiers de l’hôte ou des entrées d’autres images</translation>
    </message>
    <message>
        <source>Delete entries</source>
        <translation>Supprimer des entrées</translation>
    </message>
    <message>
        <source>Rename an entry</source>
        <translation>Renommer une entrée</translation>
    </message>
    <message>
        <source>Write an image in another format; with -o DIR, many</source>
        <translation>Écrire une image dans un autre format&#xa0;; plusieurs avec -o DIR</translation>
    </message>
    <message>
        <source>Print or overwrite a sector</source>
        <translation>Afficher ou écraser un secteur</translation>
    </message>
    <message>
        <source>Read everything and report what is wrong</source>
        <translation>Tout lire et signaler les problèmes</translation>
    </message>
    <message>
        <source>List deleted files, or restore one</source>
        <translation>Lister les fichiers supprimés, ou en restaurer un</translation>
    </message>
    <message>
        <source>Show the files and sectors that differ</source>
        <translation>Afficher les fichiers et les secteurs qui diffèrent</translation>
    </message>
    <message>
        <source>Find text or bytes in files and sectors</source>
        <translation>Rechercher du texte ou des octets dans les fichiers et secteurs</translation>
    </message>
    <message>
        <source>Build or refresh the catalog</source>
        <translation>Créer ou mettre à jour le catalogue</translation>
    </message>
    <message>
        <source>Print the PATHs in the catalog whose names contain TEXT</source>
        <translation>Afficher les PATH du catalogue dont le nom contient TEXT</translation>
    </message>
    <message>
        <source>Convert even if something cannot be kept.</source>
        <translation>Convertir même si tout ne peut pas être conservé.</translation>
    </message>
    <message>
        <source>Another catalog than the user&apos;s own.</source>
        <translation>Un autre catalogue que celui de l’utilisateur.</translation>
    </message>
    <message>
        <source>Only what exists more than once, in groups.</source>
        <translation>Seulement ce qui existe plusieurs fois, par groupes.</translation>
    </message>
    <message>
        <source>Replace what has the same name.</source>
        <translation>Remplacer ce qui porte le même nom.</translation>
    </message>
    <message>
        <source>Take the folders out of the catalog.</source>
        <translation>Retirer les dossiers du catalogue.</translation>
    </message>
    <message>
        <source>A format, as “formats” lists it.</source>
        <translation>Un format, tel que le liste «&#xa0;formats&#xa0;».</translation>
    </message>
    <message>
        <source>Add the SHA-256 of each entry and of all sectors.</source>
        <translation>Ajouter le SHA-256 de chaque entrée et de l’ensemble des secteurs.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Afficher cette aide.</translation>
    </message>
    <message>
        <source>TEXT is bytes in hex.</source>
        <translation>TEXT est une suite d’octets en hexadécimal.</translation>
    </message>
    <message>
        <source>Show the properties, not the bytes.</source>
        <translation>Afficher les propriétés plutôt que les octets.</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>Produire du JSON.</translation>
    </message>
    <message>
        <source>Number a new file whose name is taken.</source>
        <translation>Numéroter un nouveau fichier dont le nom est déjà pris.</translation>
    </message>
    <message>
        <source>Stop after this many hits.</source>
        <translation>S’arrêter après ce nombre de résultats.</translation>
    </message>
    <message>
        <source>The new entry&apos;s name.</source>
        <translation>Le nom de la nouvelle entrée.</translation>
    </message>
    <message>
        <source>Where to write.</source>
        <translation>Où écrire.</translation>
    </message>
    <message>
        <source>Opens encrypted archives.</source>
        <translation>Ouvre les archives chiffrées.</translation>
    </message>
    <message>
        <source>The password is this file&apos;s first line.</source>
        <translation>Le mot de passe est la première ligne de ce fichier.</translation>
    </message>
    <message>
        <source>For files that have records.</source>
        <translation>Pour les fichiers à enregistrements.</translation>
    </message>
    <message>
        <source>Descend into nested containers.</source>
        <translation>Descendre dans les conteneurs imbriqués.</translation>
    </message>
    <message>
        <source>Carry out the repairs that are safe.</source>
        <translation>Effectuer les réparations sans risque.</translation>
    </message>
    <message>
        <source>Also those that are made on request only.</source>
        <translation>Y compris celles qui ne se font que sur demande.</translation>
    </message>
    <message>
        <source>Only files or disks that are identical to this one.</source>
        <translation>Seulement les fichiers ou disquettes identiques à celui-ci.</translation>
    </message>
    <message>
        <source>An option of the format or viewer; may be repeated.</source>
        <translation>Une option du format ou de l’afficheur&#xa0;; peut être répétée.</translation>
    </message>
    <message>
        <source>0 or 1.</source>
        <translation>0 ou 1.</translation>
    </message>
    <message>
        <source>A file type, as “list” shows it.</source>
        <translation>Un type de fichier, tel que l’affiche «&#xa0;list&#xa0;».</translation>
    </message>
    <message>
        <source>Use this viewer, not the best.</source>
        <translation>Utiliser cet afficheur plutôt que le meilleur.</translation>
    </message>
    <message>
        <source>List the viewers that apply, the best first.</source>
        <translation>Lister les afficheurs qui conviennent, le meilleur en premier.</translation>
    </message>
    <message>
        <source>Overwrite the sector with this file.</source>
        <translation>Écraser le secteur avec ce fichier.</translation>
    </message>
    <message>
        <source>Nothing was written. To convert in spite of these losses, add --allow-loss.</source>
        <translation>Rien n’a été écrit. Pour convertir malgré ces pertes, ajoutez --allow-loss.</translation>
    </message>
    <message>
        <source>%1 is itself one of the inputs, and is not replaced.</source>
        <translation>%1 est lui-même l’un des fichiers sources et n’est pas remplacé.</translation>
    </message>
    <message>
        <source>Give SOURCE DEST, or any number of inputs with --format ID -o DIR.</source>
        <translation>Indiquez SOURCE DEST, ou un nombre quelconque de sources avec --format ID -o DIR.</translation>
    </message>
    <message>
        <source>--name goes with exactly one file.</source>
        <translation>--name s’emploie avec un seul fichier.</translation>
    </message>
    <message>
        <source>“%1” exists already; use --force, --keep-both or --name.</source>
        <translation>«&#xa0;%1&#xa0;» existe déjà&#xa0;; utilisez --force, --keep-both ou --name.</translation>
    </message>
    <message>
        <source>This is the image itself; name an entry in it.</source>
        <translation>Il s’agit de l’image elle-même&#xa0;; indiquez l’une de ses entrées.</translation>
    </message>
    <message>
        <source>This is a folder; name a whole image or archive.</source>
        <translation>Il s’agit d’un dossier&#xa0;; indiquez une image ou une archive entière.</translation>
    </message>
    <message>
        <source>sector %1</source>
        <translation>secteur %1</translation>
    </message>
    <message>
        <source>Only the first %1 hits are shown.</source>
        <translation>Seuls les premiers résultats sont affichés (%1).</translation>
    </message>
    <message>
        <source>Here --as takes one of: %1.</source>
        <translation>Ici, --as attend l’une de ces valeurs&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Say where to with -o DIR.</source>
        <translation>Indiquez la destination avec -o DIR.</translation>
    </message>
    <message>
        <source>This holds files; name one of them.</source>
        <translation>Ceci contient des fichiers&#xa0;; indiquez l’un d’eux.</translation>
    </message>
    <message>
        <source>It is damaged; this is what could be read.</source>
        <translation>Le fichier est endommagé&#xa0;; voici ce qui a pu être lu.</translation>
    </message>
    <message>
        <source>repaired</source>
        <translation>réparé</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Deleted files cannot be brought back here.</source>
        <translation>Les fichiers supprimés ne peuvent pas être récupérés ici.</translation>
    </message>
    <message>
        <source>There is no deleted file “%1”.</source>
        <translation>Il n’y a pas de fichier supprimé «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>There is no format “%1”; “shoebox-cli formats” lists them.</source>
        <translation>Le format «&#xa0;%1&#xa0;» n’existe pas&#xa0;; «&#xa0;shoebox-cli formats&#xa0;» en donne la liste.</translation>
    </message>
    <message>
        <source>Choose one with --format.</source>
        <translation>Choisissez-en un avec --format.</translation>
    </message>
    <message>
        <source>“%1” is not of the form KEY=VALUE.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas de la forme KEY=VALUE.</translation>
    </message>
    <message>
        <source>read, write, create</source>
        <translation>lecture, écriture, création</translation>
    </message>
    <message>
        <source>read, write</source>
        <translation>lecture, écriture</translation>
    </message>
    <message>
        <source>read</source>
        <translation>lecture</translation>
    </message>
    <message>
        <source>Usage: shoebox-cli COMMAND [ARGUMENTS]</source>
        <translation>Utilisation&#xa0;: shoebox-cli COMMAND [ARGUMENTS]</translation>
    </message>
    <message>
        <source>A PATH continues into containers: demos.zip/side-a.d64/intro.
Exit status: 0 done; 1 done, but the input is damaged; 2 refused or failed.
“shoebox-cli COMMAND --help” lists a command&apos;s options.</source>
        <translation>Un PATH se prolonge dans les conteneurs&#xa0;: demos.zip/side-a.d64/intro.
Code de retour&#xa0;: 0 terminé&#xa0;; 1 terminé, mais la source est endommagée&#xa0;; 2 refus ou échec.
«&#xa0;shoebox-cli COMMAND --help&#xa0;» liste les options d’une commande.</translation>
    </message>
    <message>
        <source>Usage: shoebox-cli %1 %2</source>
        <translation>Utilisation&#xa0;: shoebox-cli %1 %2</translation>
    </message>
    <message>
        <source>There is no command “%1”; “shoebox-cli --help” lists them.</source>
        <translation>La commande «&#xa0;%1&#xa0;» n’existe pas&#xa0;; «&#xa0;shoebox-cli --help&#xa0;» en donne la liste.</translation>
    </message>
    <message>
        <source>The output cannot be written.</source>
        <translation>Impossible d’écrire la sortie.</translation>
    </message>
    <message>
        <source>Give it with --password or --password-file.</source>
        <translation>Indiquez-le avec --password ou --password-file.</translation>
    </message>
    <message>
        <source>%1 is in the way: it is a link, which could lead anywhere.</source>
        <translation>%1 fait obstacle&#xa0;: c’est un lien, qui pourrait mener n’importe où.</translation>
    </message>
    <message>
        <source>“extract --as” makes: %1</source>
        <translation>«&#xa0;extract --as&#xa0;» produit&#xa0;: %1</translation>
    </message>
    <message>
        <source>A %1 has no sectors.</source>
        <translation>Ce format (%1) n’a pas de secteurs.</translation>
    </message>
    <message>
        <source>There is no sector %1 on track %2, side %3.</source>
        <translation>Il n’y a pas de secteur %1 sur la piste %2, face %3.</translation>
    </message>
    <message>
        <source>Give either --write or --set.</source>
        <translation>Indiquez soit --write, soit --set.</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>Répertoire</translation>
    </message>
    <message>
        <source>No such viewer applies. These do: %1.</source>
        <translation>Aucun afficheur de ce nom ne convient. Ceux qui conviennent&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This is a picture (%1); write it with -o FILE.png.</source>
        <translation>Il s’agit d’une image graphique (%1)&#xa0;; écrivez-la avec -o FILE.png.</translation>
    </message>
    <message>
        <source>%1 % done; Ctrl+C cancels</source>
        <translation>Progression&#xa0;: %1&#xa0;%&#xa0;; Ctrl+C pour annuler</translation>
    </message>
    <message>
        <source>Working; Ctrl+C cancels</source>
        <translation>En cours&#xa0;; Ctrl+C pour annuler</translation>
    </message>
    <message>
        <source>%1, or a product that info lists.</source>
        <translation>%1, ou un produit listé par info.</translation>
    </message>
    <message>
        <source>This format is not encrypted: the password protects nothing.</source>
        <translation>Ce format n’est pas chiffré&#xa0;: le mot de passe ne protège rien.</translation>
    </message>
</context>
<context>
    <name>shoebox::commodore::Tr</name>
    <message>
        <source>The GEOS file is stored as a plain file in CVT form.</source>
        <translation>Le fichier GEOS est stocké comme fichier ordinaire sous forme CVT.</translation>
    </message>
    <message>
        <source>%1 It is stored as a plain file.</source>
        <translation>%1 Il est stocké comme fichier ordinaire.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a Commodore file type. Use PRG, SEQ, USR, REL or DEL.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un type de fichier Commodore. Utilisez PRG, SEQ, USR, REL ou DEL.</translation>
    </message>
    <message>
        <source>A GEOS file cannot have the type %1.</source>
        <translation>Un fichier GEOS ne peut pas être de type %1.</translation>
    </message>
    <message>
        <source>Only a REL file has a record size.</source>
        <translation>Seul un fichier REL a une taille d’enregistrement.</translation>
    </message>
    <message>
        <source>This format has no separator lines.</source>
        <translation>Ce format n’a pas de lignes de séparation.</translation>
    </message>
    <message>
        <source>This format cannot hold a REL file: it has no place for the record size.</source>
        <translation>Ce format ne peut pas contenir de fichier REL&#xa0;: rien n’y est prévu pour la taille d’enregistrement.</translation>
    </message>
    <message>
        <source>A REL file needs a record size from %1 to %2.</source>
        <translation>Un fichier REL demande une taille d’enregistrement de %1 à %2.</translation>
    </message>
    <message>
        <source>A file of type %1 cannot be stored here.</source>
        <translation>Un fichier de type %1 ne peut pas être stocké ici.</translation>
    </message>
    <message>
        <source>The type %1 becomes %2.</source>
        <translation>Le type %1 devient %2.</translation>
    </message>
    <message>
        <source>The block count that the line shows is not kept.</source>
        <translation>Le nombre de blocs affiché sur la ligne n’est pas conservé.</translation>
    </message>
    <message>
        <source>The file is no longer locked.</source>
        <translation>Le fichier n’est plus verrouillé.</translation>
    </message>
    <message>
        <source>The file is no longer marked as unclosed.</source>
        <translation>Le fichier n’est plus marqué comme non fermé.</translation>
    </message>
    <message>
        <source>The name is cut to &quot;%1&quot;.</source>
        <translation>Le nom est raccourci en «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The name becomes &quot;%1&quot;.</source>
        <translation>Le nom devient «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>With %1, the file is too large for any Commodore format.</source>
        <translation>Avec %1, le fichier est trop gros pour tous les formats Commodore.</translation>
    </message>
    <message>
        <source>What its tape header holds after the name is not kept.</source>
        <translation>Ce qui suit le nom dans son en-tête de cassette n’est pas conservé.</translation>
    </message>
    <message>
        <source>From offset %1 on, the archive is cut off or holds no readable file.</source>
        <translation>À partir de la position %1, l’archive est tronquée ou ne contient aucun fichier lisible.</translation>
    </message>
    <message>
        <source>The archive is cut off within &quot;%1&quot;.</source>
        <translation>L’archive est tronquée dans «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Ends with</source>
        <translation>Se termine par</translation>
    </message>
    <message>
        <source>An empty name</source>
        <translation>Un nom vide</translation>
    </message>
    <message>
        <source>The last file</source>
        <translation>Le dernier fichier</translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation>Taille compressée</translation>
    </message>
    <message>
        <source>CPK archive</source>
        <translation>Archive CPK</translation>
    </message>
    <message>
        <source>PC64 files (P00)</source>
        <translation>Fichiers PC64 (P00)</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>A name in this format cannot contain the byte $%1.</source>
        <translation>Dans ce format, un nom ne peut pas contenir l’octet $%1.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Verrouillé</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Fermé</translation>
    </message>
    <message>
        <source>Record size</source>
        <translation>Taille d’enreg.</translation>
    </message>
    <message>
        <source>Loads at</source>
        <translation>Chargé en</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocs</translation>
    </message>
    <message>
        <source>Rewrite it with only what can be read</source>
        <translation>Réécrire en ne gardant que ce qui est lisible</translation>
    </message>
    <message>
        <source>Part of this file is missing or unreadable, and an edit would hide that. Repair it first, or copy its files out.</source>
        <translation>Une partie de ce fichier est manquante ou illisible, et une modification le masquerait. Réparez-le d’abord, ou copiez ses fichiers ailleurs.</translation>
    </message>
    <message>
        <source>After this change, the files would not read back exactly.</source>
        <translation>Après cette modification, les fichiers ne se reliraient pas à l’identique.</translation>
    </message>
    <message>
        <source>The REL file &quot;%1&quot; has the impossible record size %2.</source>
        <translation>Le fichier REL «&#xa0;%1&#xa0;» a une taille d’enregistrement impossible&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The start of the Lynx directory is missing.</source>
        <translation>Il manque le début du répertoire Lynx.</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Signature</translation>
    </message>
    <message>
        <source>Directory blocks</source>
        <translation>Blocs de répertoire</translation>
    </message>
    <message>
        <source>Lynx archive</source>
        <translation>Archive Lynx</translation>
    </message>
    <message>
        <source>This is a cartridge for the Atari Lynx, not a Commodore Lynx archive.</source>
        <translation>Il s’agit d’une cartouche pour l’Atari Lynx, et non d’une archive Lynx Commodore.</translation>
    </message>
    <message>
        <source>This Lynx archive is cut off or damaged before its first entry.</source>
        <translation>Cette archive Lynx est tronquée ou endommagée avant sa première entrée.</translation>
    </message>
    <message>
        <source>This is not a Commodore Lynx archive. Cartridges for the Atari Lynx have the same extension.</source>
        <translation>Il ne s’agit pas d’une archive Lynx Commodore. Les cartouches pour l’Atari Lynx ont la même extension.</translation>
    </message>
    <message numerus="yes">
        <source>The archive is cut off: &quot;%1&quot; lacks its last %n byte(s).</source>
        <translation>
            <numerusform>L’archive est tronquée&#xa0;: il manque %n octet à la fin de «&#xa0;%1&#xa0;».</numerusform>
            <numerusform>L’archive est tronquée&#xa0;: il manque %n octets à la fin de «&#xa0;%1&#xa0;».</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The archive is cut off before its last %n file(s).</source>
        <translation>
            <numerusform>L’archive est tronquée&#xa0;: il manque %n fichier à la fin.</numerusform>
            <numerusform>L’archive est tronquée&#xa0;: il manque %n fichiers à la fin.</numerusform>
        </translation>
    </message>
    <message>
        <source>The directory is unreadable or cut off from entry %1 of %2 on.</source>
        <translation>Le répertoire est illisible ou tronqué à partir de l’entrée %1 sur %2.</translation>
    </message>
    <message>
        <source>The archive is cut off within its directory.</source>
        <translation>L’archive est tronquée dans son répertoire.</translation>
    </message>
    <message numerus="yes">
        <source>A %1 file holds one file, so there is no room for %n more.</source>
        <translation>
            <numerusform>Un fichier %1 ne contient qu’un fichier&#xa0;; il n’y a donc pas de place pour %n autre.</numerusform>
            <numerusform>Un fichier %1 ne contient qu’un fichier&#xa0;; il n’y a donc pas de place pour %n autres.</numerusform>
        </translation>
    </message>
    <message>
        <source>A PRG file holds one program and no name: it is called after the host file.</source>
        <translation>Un fichier PRG contient un seul programme, sans nom&#xa0;: il porte celui du fichier sur l’hôte.</translation>
    </message>
    <message>
        <source>A PRG file cannot be empty.</source>
        <translation>Un fichier PRG ne peut pas être vide.</translation>
    </message>
    <message>
        <source>Commodore program</source>
        <translation>Programme Commodore</translation>
    </message>
    <message>
        <source>A PC64 file holds one file, whose type is the first letter of the host file&apos;s extension.</source>
        <translation>Un fichier PC64 contient un seul fichier, dont le type est donné par la première lettre de l’extension sur l’hôte.</translation>
    </message>
    <message>
        <source>The extension .%1 stands for the type %2; a %3 file needs .%4.</source>
        <translation>L’extension .%1 correspond au type %2&#xa0;; un fichier %3 demande .%4.</translation>
    </message>
    <message>
        <source>The type %1 becomes %2. %3</source>
        <translation>Le type %1 devient %2. %3</translation>
    </message>
    <message>
        <source>PC64 file</source>
        <translation>Fichier PC64</translation>
    </message>
    <message>
        <source>The PC64 file ends within its header.</source>
        <translation>Le fichier PC64 s’interrompt dans son en-tête.</translation>
    </message>
    <message>
        <source>Only a GEOS file can be stored as CVT.</source>
        <translation>Seul un fichier GEOS peut être stocké en CVT.</translation>
    </message>
    <message>
        <source>GEOS file (CVT)</source>
        <translation>Fichier GEOS (CVT)</translation>
    </message>
    <message>
        <source>Tape name</source>
        <translation>Nom de la cassette</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Directory slots</source>
        <translation>Emplacements</translation>
    </message>
    <message>
        <source>Ends before</source>
        <translation>Finit avant</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>A T64 cannot hold a file of less than two bytes: it keeps the first two as a load address.</source>
        <translation>Un T64 ne peut pas contenir de fichier de moins de deux octets&#xa0;: les deux premiers lui servent d’adresse de chargement.</translation>
    </message>
    <message numerus="yes">
        <source>A T64 takes a file&apos;s first two bytes as its load address, and from $%1 this one would run %n byte(s) past the end of memory.</source>
        <translation>
            <numerusform>Un T64 prend les deux premiers octets d’un fichier pour son adresse de chargement&#xa0;; à partir de $%1, celui-ci dépasserait de %n octet la fin de la mémoire.</numerusform>
            <numerusform>Un T64 prend les deux premiers octets d’un fichier pour son adresse de chargement&#xa0;; à partir de $%1, celui-ci dépasserait de %n octets la fin de la mémoire.</numerusform>
        </translation>
    </message>
    <message>
        <source>T64 tape archive</source>
        <translation>Archive de cassette T64</translation>
    </message>
    <message>
        <source>The T64 image is cut off before its first file.</source>
        <translation>L’image T64 est tronquée avant son premier fichier.</translation>
    </message>
    <message numerus="yes">
        <source>&quot;%1&quot; lacks its last %n byte(s): the image is cut off, or the end address $%2 is wrong.</source>
        <translation>
            <numerusform>Il manque %n octet à la fin de «&#xa0;%1&#xa0;»&#xa0;: l’image est tronquée, ou l’adresse de fin $%2 est fausse.</numerusform>
            <numerusform>Il manque %n octets à la fin de «&#xa0;%1&#xa0;»&#xa0;: l’image est tronquée, ou l’adresse de fin $%2 est fausse.</numerusform>
        </translation>
    </message>
    <message>
        <source>Make the file end where the image does</source>
        <translation>Faire finir le fichier là où finit l’image</translation>
    </message>
    <message>
        <source>The end address of &quot;%1&quot; is $%2, but its data ends at $%3, which is used instead.</source>
        <translation>L’adresse de fin de «&#xa0;%1&#xa0;» est $%2, mais ses données finissent en $%3, adresse utilisée à la place.</translation>
    </message>
    <message numerus="yes">
        <source>The same goes for %n more file(s).</source>
        <translation>
            <numerusform>Il en va de même pour %n autre fichier.</numerusform>
            <numerusform>Il en va de même pour %n autres fichiers.</numerusform>
        </translation>
    </message>
    <message>
        <source>Write the true end addresses</source>
        <translation>Écrire les adresses de fin réelles</translation>
    </message>
    <message>
        <source>Write the true counts into the header</source>
        <translation>Écrire les nombres réels dans l’en-tête</translation>
    </message>
    <message>
        <source>The header gives the number of directory slots as %1, but it is %2.</source>
        <translation>Selon l’en-tête, le nombre d’emplacements du répertoire est de %1, alors qu’il est de %2.</translation>
    </message>
    <message>
        <source>The header gives the number of files as %1, but it is %2.</source>
        <translation>Selon l’en-tête, le nombre de fichiers est de %1, alors qu’il est de %2.</translation>
    </message>
    <message numerus="yes">
        <source>The directory marks %n blank slot(s) as used.</source>
        <translation>
            <numerusform>Le répertoire marque %n emplacement vide comme occupé.</numerusform>
            <numerusform>Le répertoire marque %n emplacements vides comme occupés.</numerusform>
        </translation>
    </message>
    <message>
        <source>Mark the blank slots as free</source>
        <translation>Marquer les emplacements vides comme libres</translation>
    </message>
    <message numerus="yes">
        <source>The image is cut off or damaged: it lacks the data of %n file(s), starting with &quot;%1&quot;.</source>
        <translation>
            <numerusform>L’image est tronquée ou endommagée&#xa0;: il manque les données de %n fichier, à savoir «&#xa0;%1&#xa0;».</numerusform>
            <numerusform>L’image est tronquée ou endommagée&#xa0;: il manque les données de %n fichiers, à commencer par «&#xa0;%1&#xa0;».</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The directory lacks room for %n file(s).</source>
        <translation>
            <numerusform>Le répertoire manque de place pour %n fichier.</numerusform>
            <numerusform>Le répertoire manque de place pour %n fichiers.</numerusform>
        </translation>
    </message>
    <message>
        <source>Commodore</source>
        <translation>Commodore</translation>
    </message>
    <message>
        <source>Its lock is not kept.</source>
        <translation>Son verrouillage n’est pas conservé.</translation>
    </message>
    <message>
        <source>That it is unclosed is not kept.</source>
        <translation>Son état «&#xa0;non fermé&#xa0;» n’est pas conservé.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; has a character that %2 lacks.</source>
        <translation>Le nom «&#xa0;%1&#xa0;» contient un caractère absent du jeu «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>Un nom ne peut pas être vide.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; has %2 characters; a Commodore name holds at most %3.</source>
        <translation>Le nom «&#xa0;%1&#xa0;» compte %2 caractères&#xa0;; un nom Commodore en admet au plus %3.</translation>
    </message>
    <message>
        <source>Commodore BASIC</source>
        <translation>BASIC Commodore</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialecte</translation>
    </message>
    <message>
        <source>The file does not start with a line of BASIC.</source>
        <translation>Le fichier ne commence pas par une ligne de BASIC.</translation>
    </message>
    <message>
        <source>Koala picture</source>
        <translation>Image Koala</translation>
    </message>
    <message>
        <source>Art Studio picture</source>
        <translation>Image Art Studio</translation>
    </message>
    <message>
        <source>Advanced Art Studio picture</source>
        <translation>Image Advanced Art Studio</translation>
    </message>
    <message>
        <source>Doodle picture</source>
        <translation>Image Doodle</translation>
    </message>
    <message>
        <source>BASIC line %1 calls %2.</source>
        <translation>La ligne BASIC %1 appelle %2.</translation>
    </message>
    <message>
        <source>The cartridge starts at %1.</source>
        <translation>La cartouche démarre en %1.</translation>
    </message>
    <message>
        <source>The reset vector points to %1.</source>
        <translation>Le vecteur de reset pointe vers %1.</translation>
    </message>
    <message>
        <source>6502 disassembly</source>
        <translation>Désassemblage 6502</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>The file holds no code.</source>
        <translation>Le fichier ne contient pas de code.</translation>
    </message>
    <message>
        <source>The file lies at %1-%2, so nothing starts at %3.</source>
        <translation>Le fichier occupe %1-%2&#xa0;; rien ne commence donc en %3.</translation>
    </message>
    <message>
        <source>The file lies at %1-%2.</source>
        <translation>Le fichier occupe %1-%2.</translation>
    </message>
    <message numerus="yes">
        <source>This leaves out %n byte(s) beyond $FFFF.</source>
        <translation>
            <numerusform>%n octet au-delà de $FFFF est omis.</numerusform>
            <numerusform>%n octets au-delà de $FFFF sont omis.</numerusform>
        </translation>
    </message>
    <message>
        <source>What lies before %1:</source>
        <translation>Ce qui précède %1&#xa0;:</translation>
    </message>
    <message>
        <source>GEOS icon</source>
        <translation>Icône GEOS</translation>
    </message>
    <message>
        <source>The file has no GEOS icon.</source>
        <translation>Le fichier n’a pas d’icône GEOS.</translation>
    </message>
    <message>
        <source>PETSCII text</source>
        <translation>Texte PETSCII</translation>
    </message>
    <message>
        <source>There is no record %1.</source>
        <translation>Il n’y a pas d’enregistrement %1.</translation>
    </message>
    <message>
        <source>The text takes %1 bytes, but a record of this file holds only %2.</source>
        <translation>Le texte occupe %1 octets, mais un enregistrement de ce fichier n’en contient que %2.</translation>
    </message>
    <message>
        <source>A REL file holds at most %1 records.</source>
        <translation>Un fichier REL contient au plus %1 enregistrements.</translation>
    </message>
    <message>
        <source>PETSCII has no character &quot;%1&quot;. Any byte can be typed as %XX.</source>
        <translation>Le caractère «&#xa0;%1&#xa0;» n’existe pas en PETSCII. Tout octet peut être saisi sous la forme %XX.</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Enregistrements</translation>
    </message>
    <message>
        <source>This is no REL file with a known record size.</source>
        <translation>Il ne s’agit pas d’un fichier REL dont la taille d’enregistrement est connue.</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Enreg.</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Contenu</translation>
    </message>
    <message>
        <source>Saved screen</source>
        <translation>Écran sauvegardé</translation>
    </message>
    <message>
        <source>The file does not have the size of a screen.</source>
        <translation>Le fichier n’a pas la taille d’un écran.</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>Caractères</translation>
    </message>
    <message>
        <source>Capitals and graphics</source>
        <translation>Majuscules et graphiques</translation>
    </message>
    <message>
        <source>Small letters and capitals</source>
        <translation>Minuscules et majuscules</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colonnes</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Jeu de caractères</translation>
    </message>
    <message>
        <source>Sprites</source>
        <translation>Sprites</translation>
    </message>
    <message>
        <source>Multicolour</source>
        <translation>Multicolore</translation>
    </message>
    <message>
        <source>The file is too short to hold a picture.</source>
        <translation>Le fichier est trop court pour contenir une image graphique.</translation>
    </message>
    <message>
        <source>The tracks after track %1 are dropped.</source>
        <translation>Les pistes au-delà de la piste %1 sont perdues.</translation>
    </message>
    <message numerus="yes">
        <source>Zeros take the place of %n missing sector(s), and nothing marks the gap.</source>
        <translation>
            <numerusform>Des zéros remplacent %n secteur manquant, et rien ne signale la lacune.</numerusform>
            <numerusform>Des zéros remplacent %n secteurs manquants, et rien ne signale la lacune.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The error code of %n sector(s) is lost or changed, starting with %1.</source>
        <translation>
            <numerusform>Le code d’erreur est perdu ou modifié pour %n secteur, à savoir %1.</numerusform>
            <numerusform>Le code d’erreur est perdu ou modifié pour %n secteurs, à commencer par %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The data of %n unreadable sector(s) is lost, starting with %1.</source>
        <translation>
            <numerusform>Les données sont perdues pour %n secteur illisible, à savoir %1.</numerusform>
            <numerusform>Les données sont perdues pour %n secteurs illisibles, à commencer par %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Pistes</translation>
    </message>
    <message>
        <source>BAM beyond track 35</source>
        <translation>BAM après la piste 35</translation>
    </message>
    <message>
        <source>This format cannot have %1 tracks; the next that it can have is %2.</source>
        <translation>Ce format ne peut pas avoir %1 pistes&#xa0;; le nombre possible suivant est %2.</translation>
    </message>
    <message>
        <source>%1, %2 tracks</source>
        <translation>%1, %2 pistes</translation>
    </message>
    <message>
        <source>Commodore %1 disk (%2)</source>
        <translation>Disquette Commodore %1 (%2)</translation>
    </message>
    <message>
        <source>The file has %1 bytes, but a %2 image of %3 tracks has %4, or %5 with error bytes.</source>
        <translation>Le fichier fait %1 octets, mais une image %2 de %3 pistes en fait %4, ou %5 avec les octets d’erreur.</translation>
    </message>
    <message>
        <source>This looks like a %2 image, but it has %1 bytes; one of %3 tracks has %4, or %5 with error bytes.</source>
        <translation>Ce fichier ressemble à une image %2, mais il fait %1 octets&#xa0;; une image de %3 pistes en fait %4, ou %5 avec les octets d’erreur.</translation>
    </message>
    <message>
        <source>With %1 bytes, the file is too large for a %2 image.</source>
        <translation>Avec %1 octets, le fichier est trop gros pour une image %2.</translation>
    </message>
    <message>
        <source>Error bytes</source>
        <translation>Octets d’erreur</translation>
    </message>
    <message>
        <source>%1, with error bytes</source>
        <translation>%1, avec octets d’erreur</translation>
    </message>
    <message>
        <source>The file has %1 bytes, where an image of %2 tracks has %3.</source>
        <translation>Le fichier fait %1 octets, alors qu’une image de %2 pistes en fait %3.</translation>
    </message>
    <message>
        <source>%1 The rest is kept, but not used.</source>
        <translation>%1 Le reste est conservé, mais n’est pas utilisé.</translation>
    </message>
    <message>
        <source>%1 It is cut off: all sectors from %2 on are missing.</source>
        <translation>%1 Il est tronqué&#xa0;: tous les secteurs manquent à partir de %2.</translation>
    </message>
    <message numerus="yes">
        <source>The copy lacks the %n byte(s) after the last sector.</source>
        <translation>
            <numerusform>La copie omet %n octet situé après le dernier secteur.</numerusform>
            <numerusform>La copie omet %n octets situés après le dernier secteur.</numerusform>
        </translation>
    </message>
    <message>
        <source>Error bytes cannot be added or removed, because the image has an odd size.</source>
        <translation>Impossible d’ajouter ou de retirer les octets d’erreur, car l’image a une taille inhabituelle.</translation>
    </message>
    <message numerus="yes">
        <source>The error bytes record an error for %n sector(s), which would be lost.</source>
        <translation>
            <numerusform>Les octets d’erreur signalent une erreur pour %n secteur&#xa0;; cette information serait perdue.</numerusform>
            <numerusform>Les octets d’erreur signalent une erreur pour %n secteurs&#xa0;; cette information serait perdue.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The image is cut off: it lacks all or part of %n track(s), starting with track %1.</source>
        <translation>
            <numerusform>L’image est tronquée&#xa0;: il manque tout ou partie de %n piste&#xa0;: la piste %1.</numerusform>
            <numerusform>L’image est tronquée&#xa0;: il manque tout ou partie de %n pistes, à commencer par la piste %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The image has data outside the standard sectors on %n track(s): %1.</source>
        <translation>
            <numerusform>L’image a des données hors des secteurs standard sur %n piste&#xa0;: %1.</numerusform>
            <numerusform>L’image a des données hors des secteurs standard sur %n pistes&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The copy lacks %n half track(s): %1.</source>
        <translation>
            <numerusform>La copie omet %n demi-piste&#xa0;: %1.</numerusform>
            <numerusform>La copie omet %n demi-pistes&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The copy lacks the non-standard data or speed of %n track(s): %1.</source>
        <translation>
            <numerusform>La copie omet les données ou la vitesse non standard de %n piste&#xa0;: %1.</numerusform>
            <numerusform>La copie omet les données ou la vitesse non standard de %n pistes&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Sector ID</source>
        <translation>ID des secteurs</translation>
    </message>
    <message>
        <source>This cannot be written to the raw tracks: the sector %1 would not read back as it should.</source>
        <translation>Impossible d’écrire ceci sur les pistes brutes&#xa0;: le secteur %1 ne se relirait pas correctement.</translation>
    </message>
    <message>
        <source>Track %1 would have to be formatted anew for this, which would destroy the non-standard data on it.</source>
        <translation>Il faudrait pour cela reformater la piste %1, ce qui détruirait ses données non standard.</translation>
    </message>
    <message>
        <source>Commodore 1541 raw tracks (G64)</source>
        <translation>Pistes brutes Commodore 1541 (G64)</translation>
    </message>
    <message>
        <source>This is a G71 image, with the raw tracks of a 1571. Only those of a 1541 are supported.</source>
        <translation>Il s’agit d’une image G71, avec les pistes brutes d’un 1571. Seules celles d’un 1541 sont prises en charge.</translation>
    </message>
    <message>
        <source>The G64 image ends within its table of tracks.</source>
        <translation>L’image G64 s’interrompt dans sa table des pistes.</translation>
    </message>
    <message>
        <source>The image&apos;s table of tracks has no place for that track.</source>
        <translation>La table des pistes de l’image n’a pas de place pour cette piste.</translation>
    </message>
    <message>
        <source>A track cannot be formatted anew in an image that is cut off.</source>
        <translation>Impossible de reformater une piste dans une image tronquée.</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Commentaire</translation>
    </message>
    <message>
        <source>The comment “%1” is dropped.</source>
        <translation>Le commentaire «&#xa0;%1&#xa0;» est perdu.</translation>
    </message>
    <message>
        <source>Commodore 1541 disk with a header (X64)</source>
        <translation>Disquette Commodore 1541 avec en-tête (X64)</translation>
    </message>
    <message>
        <source>The X64 image ends within its header.</source>
        <translation>L’image X64 s’interrompt dans son en-tête.</translation>
    </message>
    <message>
        <source>With %1 bytes, the X64 image is too large for the drive that it names.</source>
        <translation>Avec %1 octets, l’image X64 est trop grosse pour le lecteur qu’elle indique.</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Parties</translation>
    </message>
    <message>
        <source>A ZipCode disk is a set of %1 files, and cannot be saved as one.</source>
        <translation>Une disquette ZipCode est un ensemble de %1 fichiers et ne peut pas être enregistrée en un seul.</translation>
    </message>
    <message>
        <source>The part “%1” is missing, and with it the tracks %2 to %3.</source>
        <translation>Il manque la partie «&#xa0;%1&#xa0;», et avec elle les pistes %2 à %3.</translation>
    </message>
    <message numerus="yes">
        <source>The part “%1” is cut off or damaged: it lacks %n sector(s), starting with %2.</source>
        <translation>
            <numerusform>La partie «&#xa0;%1&#xa0;» est tronquée ou endommagée&#xa0;: il lui manque %n secteur, à savoir %2.</numerusform>
            <numerusform>La partie «&#xa0;%1&#xa0;» est tronquée ou endommagée&#xa0;: il lui manque %n secteurs, à commencer par %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Commodore 1541 disk in parts (ZipCode)</source>
        <translation>Disquette Commodore 1541 en parties (ZipCode)</translation>
    </message>
    <message>
        <source>By its name this is a part of a six-pack ZipCode set, which holds raw tracks and is not supported.</source>
        <translation>D’après son nom, il s’agit d’une partie d’un ensemble ZipCode «&#xa0;six-pack&#xa0;», qui contient des pistes brutes et n’est pas pris en charge.</translation>
    </message>
    <message>
        <source>The name is that of a ZipCode part, but the file does not start like one.</source>
        <translation>Le fichier a le nom d’une partie ZipCode, mais ne commence pas comme telle.</translation>
    </message>
    <message>
        <source>The file does not start like a part of a ZipCode set.</source>
        <translation>Le fichier ne commence pas comme une partie d’un ensemble ZipCode.</translation>
    </message>
    <message>
        <source>Despite its name, this is part %1 of a ZipCode set.</source>
        <translation>Malgré son nom, il s’agit de la partie %1 d’un ensemble ZipCode.</translation>
    </message>
    <message>
        <source>%1 needs the block %2, which the image lacks.</source>
        <translation>%1 a besoin du bloc %2, absent de l’image.</translation>
    </message>
    <message>
        <source>%1 starts a chain at %2, which does not exist.</source>
        <translation>%1 commence une chaîne au bloc %2, qui n’existe pas.</translation>
    </message>
    <message>
        <source>%1 starts a chain at %2, which is in use already.</source>
        <translation>%1 commence une chaîne au bloc %2, qui est déjà utilisé.</translation>
    </message>
    <message>
        <source>%1 runs in a loop: the block %2 links back to %3.</source>
        <translation>%1 tourne en boucle&#xa0;: le bloc %2 renvoie à %3.</translation>
    </message>
    <message>
        <source>%1 is broken: the block %2 links to %3, which does not exist.</source>
        <translation>%1 a une chaîne rompue&#xa0;: le bloc %2 pointe vers %3, qui n’existe pas.</translation>
    </message>
    <message>
        <source>%1 is broken: the block %2 links to %3, which holds something else.</source>
        <translation>%1 a une chaîne rompue&#xa0;: le bloc %2 pointe vers %3, qui contient autre chose.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>The disk has a DOS header, but no directory at %1. Only its sectors can be shown.</source>
        <translation>La disquette a un en-tête DOS, mais pas de répertoire en %1. Seuls ses secteurs peuvent être affichés.</translation>
    </message>
    <message>
        <source>The disk has no CBM DOS directory at %1. Only its sectors can be shown.</source>
        <translation>La disquette n’a pas de répertoire CBM DOS en %1. Seuls ses secteurs peuvent être affichés.</translation>
    </message>
    <message>
        <source>%1 has a read error in its block %2: %3.</source>
        <translation>%1 a une erreur de lecture dans son bloc %2&#xa0;: %3.</translation>
    </message>
    <message>
        <source>%1 was never closed, so its end may be missing or junk.</source>
        <translation>%1 n’a jamais été fermé&#xa0;; sa fin peut donc être absente ou incohérente.</translation>
    </message>
    <message>
        <source>Close the file with what it holds now, and allocate its blocks.</source>
        <translation>Fermer le fichier avec son contenu actuel, et allouer ses blocs.</translation>
    </message>
    <message>
        <source>End the chain there, keeping all that can be read, and set the block count.</source>
        <translation>Terminer la chaîne à cet endroit en gardant tout ce qui est lisible, et ajuster le nombre de blocs.</translation>
    </message>
    <message>
        <source>%1 is cross-linked with the directory at the block %2.</source>
        <translation>%1 a un lien croisé avec le répertoire au bloc %2.</translation>
    </message>
    <message>
        <source>%1 is cross-linked with %2 at the block %3.</source>
        <translation>%1 a un lien croisé avec %2 au bloc %3.</translation>
    </message>
    <message>
        <source>Give %1 its own copy of the shared blocks.</source>
        <translation>Donner à %1 sa propre copie des blocs partagés.</translation>
    </message>
    <message>
        <source>%1 has the impossible record size %2.</source>
        <translation>%1 a une taille d’enregistrement impossible&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The side sectors of %1 disagree with its data at %2.</source>
        <translation>Les secteurs latéraux de %1 ne concordent pas avec ses données en %2.</translation>
    </message>
    <message>
        <source>Rebuild the side sectors from the chain of data.</source>
        <translation>Reconstruire les secteurs latéraux à partir de la chaîne de données.</translation>
    </message>
    <message>
        <source>The directory</source>
        <translation>Le répertoire</translation>
    </message>
    <message>
        <source>End the directory at that block.</source>
        <translation>Terminer le répertoire à ce bloc.</translation>
    </message>
    <message numerus="yes">
        <source>The BAM marks %n block(s) in use as free, starting with %1.</source>
        <translation>
            <numerusform>La BAM marque comme libre %n bloc utilisé, à savoir %1.</numerusform>
            <numerusform>La BAM marque comme libres %n blocs utilisés, à commencer par %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Allocate these blocks.</source>
        <translation>Allouer ces blocs.</translation>
    </message>
    <message numerus="yes">
        <source>The BAM&apos;s count of free blocks disagrees with its bitmap on %n track(s), starting with track %1.</source>
        <translation>
            <numerusform>Dans la BAM, le nombre de blocs libres ne concorde pas avec la table de bits sur %n piste&#xa0;: la piste %1.</numerusform>
            <numerusform>Dans la BAM, le nombre de blocs libres ne concorde pas avec la table de bits sur %n pistes, à commencer par la piste %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take the counts from the bitmap.</source>
        <translation>Recalculer les nombres d’après la table de bits.</translation>
    </message>
    <message numerus="yes">
        <source>The directory has %n loop entry(ies) sharing the blocks of another file, starting with %1.</source>
        <translation>
            <numerusform>Le répertoire a %n entrée alias partageant les blocs d’un autre fichier, à savoir %1.</numerusform>
            <numerusform>Le répertoire a %n entrées alias partageant les blocs d’un autre fichier, à commencer par %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give each its own copy of the blocks.</source>
        <translation>Donner à chacune sa propre copie des blocs.</translation>
    </message>
    <message numerus="yes">
        <source>The directory shows a false block count for %n file(s), starting with %1.</source>
        <translation>
            <numerusform>Le répertoire affiche un nombre de blocs faux pour %n fichier, à savoir %1.</numerusform>
            <numerusform>Le répertoire affiche un nombre de blocs faux pour %n fichiers, à commencer par %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show the true counts.</source>
        <translation>Afficher les nombres réels.</translation>
    </message>
    <message numerus="yes">
        <source>The directory has %n entry(ies) pointing at the directory itself, starting with %1.</source>
        <translation>
            <numerusform>Le répertoire a %n entrée pointant vers le répertoire lui-même, à savoir %1.</numerusform>
            <numerusform>Le répertoire a %n entrées pointant vers le répertoire lui-même, à commencer par %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The BAM allocates %n block(s) that no file owns, starting with %1.</source>
        <translation>
            <numerusform>La BAM alloue %n bloc n’appartenant à aucun fichier, à savoir %1.</numerusform>
            <numerusform>La BAM alloue %n blocs n’appartenant à aucun fichier, à commencer par %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Free these blocks. A program that loads tracks directly may need them.</source>
        <translation>Libérer ces blocs. Un programme qui charge directement des pistes peut en avoir besoin.</translation>
    </message>
    <message numerus="yes">
        <source>There is a read error in %n sector(s) that the DOS itself needs, starting with %1: %2.</source>
        <translation>
            <numerusform>Il y a une erreur de lecture dans %n secteur dont le DOS lui-même a besoin, à savoir %1&#xa0;: %2.</numerusform>
            <numerusform>Il y a une erreur de lecture dans %n secteurs dont le DOS lui-même a besoin, à commencer par %1&#xa0;: %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There is a read error in %n sector(s) outside all files, starting with %1: %2.</source>
        <translation>
            <numerusform>Il y a une erreur de lecture dans %n secteur hors de tout fichier, à savoir %1&#xa0;: %2.</numerusform>
            <numerusform>Il y a une erreur de lecture dans %n secteurs hors de tout fichier, à commencer par %1&#xa0;: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 This also changes %2, which reads as the directory.</source>
        <translation>%1 Cela modifie aussi %2, dont le contenu est le répertoire lui-même.</translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) free</source>
        <translation>
            <numerusform>%n bloc libre</numerusform>
            <numerusform>%n blocs libres</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, and %2 beyond track 35</source>
        <translation>%1, et %2 au-delà de la piste 35</translation>
    </message>
    <message>
        <source>on the GEOS border</source>
        <translation>sur la bordure GEOS</translation>
    </message>
    <message>
        <source>This would change the sector %1, which the image lacks.</source>
        <translation>Cela modifierait le secteur %1, absent de l’image.</translation>
    </message>
    <message>
        <source>The disk has no CBM DOS directory, so only its sectors can be edited.</source>
        <translation>La disquette n’a pas de répertoire CBM DOS&#xa0;; seuls ses secteurs sont donc modifiables.</translation>
    </message>
    <message>
        <source>A sector has %1 bytes, not %2.</source>
        <translation>Un secteur fait %1 octets, et non %2.</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erreur</translation>
    </message>
    <message>
        <source>Allocated</source>
        <translation>Alloué</translation>
    </message>
    <message>
        <source>DOS type</source>
        <translation>Type de DOS</translation>
    </message>
    <message>
        <source>ID and type</source>
        <translation>ID et type</translation>
    </message>
    <message>
        <source>The header holds other data where that BAM would go.</source>
        <translation>L’en-tête contient d’autres données là où irait cette BAM.</translation>
    </message>
    <message>
        <source>Extra BAM</source>
        <translation>BAM étendue</translation>
    </message>
    <message>
        <source>Side sector</source>
        <translation>Secteur latéral</translation>
    </message>
    <message>
        <source>Info block</source>
        <translation>Bloc d’infos</translation>
    </message>
    <message>
        <source>Blocks free</source>
        <translation>Blocs libres</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>DOS version</source>
        <translation>Version du DOS</translation>
    </message>
    <message>
        <source>GEOS border</source>
        <translation>Bordure GEOS</translation>
    </message>
    <message>
        <source>True blocks</source>
        <translation>Blocs réels</translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation>Début</translation>
    </message>
    <message numerus="yes">
        <source>The disk lacks %n block(s): this needs %1, and there is room for %2.</source>
        <translation>
            <numerusform>Il manque %n bloc sur la disquette&#xa0;: il en faut %1, et il y a de la place pour %2.</numerusform>
            <numerusform>Il manque %n blocs sur la disquette&#xa0;: il en faut %1, et il y a de la place pour %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The directory must grow for this, and its end is damaged. Repair the disk first.</source>
        <translation>Le répertoire doit s’agrandir pour cela, or sa fin est endommagée. Réparez d’abord la disquette.</translation>
    </message>
    <message numerus="yes">
        <source>The directory is full: it lacks room for %n entry(ies).</source>
        <translation>
            <numerusform>Le répertoire est plein&#xa0;: il manque de place pour %n entrée.</numerusform>
            <numerusform>Le répertoire est plein&#xa0;: il manque de place pour %n entrées.</numerusform>
        </translation>
    </message>
    <message>
        <source>Entries cannot be moved to the directory sector %1, which has a read error.</source>
        <translation>Impossible de déplacer des entrées vers le secteur de répertoire %1, qui a une erreur de lecture.</translation>
    </message>
    <message>
        <source>The file cannot be changed in place: its block %1 has a read error.</source>
        <translation>Le fichier ne peut pas être modifié sur place&#xa0;: son bloc %1 a une erreur de lecture.</translation>
    </message>
    <message>
        <source>The file cannot be changed while its chain is broken. Repair the disk first.</source>
        <translation>Le fichier ne peut pas être modifié tant que sa chaîne est rompue. Réparez d’abord la disquette.</translation>
    </message>
    <message>
        <source>A partition cannot change its size.</source>
        <translation>Une partition ne peut pas changer de taille.</translation>
    </message>
    <message>
        <source>The block %1 of the partition is in other use as well.</source>
        <translation>Le bloc %1 de la partition sert aussi à autre chose.</translation>
    </message>
    <message>
        <source>A DEL entry that is neither closed nor locked is a scratched one, and would vanish.</source>
        <translation>Une entrée DEL qui n’est ni fermée ni verrouillée est une entrée supprimée, et disparaîtrait.</translation>
    </message>
    <message>
        <source>On this kind of disk a REL file has at most %1 blocks of data, and this one has %2.</source>
        <translation>Sur ce type de disquette, un fichier REL a au plus %1 blocs de données, et celui-ci en a %2.</translation>
    </message>
    <message>
        <source>header not found</source>
        <translation>en-tête introuvable</translation>
    </message>
    <message>
        <source>no sync mark</source>
        <translation>pas de marque de synchronisation</translation>
    </message>
    <message>
        <source>data block not found</source>
        <translation>bloc de données introuvable</translation>
    </message>
    <message>
        <source>checksum error in the data</source>
        <translation>erreur de somme de contrôle dans les données</translation>
    </message>
    <message>
        <source>decoding error</source>
        <translation>erreur de décodage</translation>
    </message>
    <message>
        <source>verify error</source>
        <translation>erreur de vérification</translation>
    </message>
    <message>
        <source>write protected</source>
        <translation>protection en écriture</translation>
    </message>
    <message>
        <source>checksum error in the header</source>
        <translation>erreur de somme de contrôle dans l’en-tête</translation>
    </message>
    <message>
        <source>data block too long</source>
        <translation>bloc de données trop long</translation>
    </message>
    <message>
        <source>disk ID mismatch</source>
        <translation>ID de disquette non concordant</translation>
    </message>
    <message>
        <source>drive not ready</source>
        <translation>lecteur non prêt</translation>
    </message>
    <message>
        <source>unknown code</source>
        <translation>code inconnu</translation>
    </message>
    <message>
        <source>No error</source>
        <translation>Aucune erreur</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>These repairs would change what “%1” holds, so none was made.</source>
        <translation>Ces réparations changeraient le contenu de «&#xa0;%1&#xa0;»&#xa0;; aucune n’a donc été effectuée.</translation>
    </message>
    <message>
        <source>These repairs would change which files the disk lists, so none was made.</source>
        <translation>Ces réparations changeraient la liste des fichiers de la disquette&#xa0;; aucune n’a donc été effectuée.</translation>
    </message>
    <message>
        <source>Signature of a C128 boot sector</source>
        <translation>Signature d’un secteur d’amorçage C128</translation>
    </message>
    <message>
        <source>If this was part of a file, its next block: %1</source>
        <translation>Si ce bloc faisait partie d’un fichier, bloc suivant&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1, which does not exist</source>
        <translation>%1, qui n’existe pas</translation>
    </message>
    <message>
        <source>Track %1: %2 of %3 sectors free</source>
        <translation>Piste %1, secteurs libres&#xa0;: %2 sur %3</translation>
    </message>
    <message>
        <source>Track %1, free sectors: %2</source>
        <translation>Piste %1, secteurs libres&#xa0;: %2</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>First BAM sector: %1</source>
        <translation>Premier secteur de la BAM&#xa0;: %1</translation>
    </message>
    <message>
        <source>First directory sector: %1</source>
        <translation>Premier secteur du répertoire&#xa0;: %1</translation>
    </message>
    <message>
        <source>DOS version: $%1</source>
        <translation>Version du DOS&#xa0;: $%1</translation>
    </message>
    <message>
        <source>Double-sided</source>
        <translation>Double face</translation>
    </message>
    <message>
        <source>Single-sided</source>
        <translation>Simple face</translation>
    </message>
    <message>
        <source>Disk name: %1</source>
        <translation>Nom de la disquette&#xa0;: %1</translation>
    </message>
    <message>
        <source>Disk ID: %1</source>
        <translation>ID de la disquette&#xa0;: %1</translation>
    </message>
    <message>
        <source>DOS type: %1</source>
        <translation>Type de DOS&#xa0;: %1</translation>
    </message>
    <message>
        <source>GEOS border sector: %1</source>
        <translation>Secteur de la bordure GEOS&#xa0;: %1</translation>
    </message>
    <message>
        <source>Signature: %1</source>
        <translation>Signature&#xa0;: %1</translation>
    </message>
    <message>
        <source>Next sector: %1</source>
        <translation>Secteur suivant&#xa0;: %1</translation>
    </message>
    <message>
        <source>Last BAM sector</source>
        <translation>Dernier secteur de la BAM</translation>
    </message>
    <message>
        <source>DOS version: %1</source>
        <translation>Version du DOS&#xa0;: %1</translation>
    </message>
    <message>
        <source>First track in this sector: %1</source>
        <translation>Première piste dans ce secteur&#xa0;: %1</translation>
    </message>
    <message>
        <source>First track after this sector: %1</source>
        <translation>Première piste après ce secteur&#xa0;: %1</translation>
    </message>
    <message>
        <source>Next directory sector: %1</source>
        <translation>Secteur suivant du répertoire&#xa0;: %1</translation>
    </message>
    <message>
        <source>Last directory sector</source>
        <translation>Dernier secteur du répertoire</translation>
    </message>
    <message>
        <source>scratched</source>
        <translation>supprimé</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>verrouillé</translation>
    </message>
    <message>
        <source>not closed</source>
        <translation>non fermé</translation>
    </message>
    <message>
        <source>File type: %1</source>
        <translation>Type de fichier&#xa0;: %1</translation>
    </message>
    <message>
        <source>Record index: %1</source>
        <translation>Index des enregistrements&#xa0;: %1</translation>
    </message>
    <message>
        <source>First block: %1</source>
        <translation>Premier bloc&#xa0;: %1</translation>
    </message>
    <message>
        <source>File name: %1</source>
        <translation>Nom du fichier&#xa0;: %1</translation>
    </message>
    <message>
        <source>Blocks: %1</source>
        <translation>Blocs&#xa0;: %1</translation>
    </message>
    <message>
        <source>Super side sector: %1</source>
        <translation>Super-secteur latéral&#xa0;: %1</translation>
    </message>
    <message>
        <source>First side sector: %1</source>
        <translation>Premier secteur latéral&#xa0;: %1</translation>
    </message>
    <message>
        <source>Record size: %1</source>
        <translation>Taille d’enregistrement&#xa0;: %1</translation>
    </message>
    <message>
        <source>Info block: %1</source>
        <translation>Bloc d’infos&#xa0;: %1</translation>
    </message>
    <message>
        <source>Structure: VLIR</source>
        <translation>Structure&#xa0;: VLIR</translation>
    </message>
    <message>
        <source>Structure: sequential</source>
        <translation>Structure&#xa0;: séquentielle</translation>
    </message>
    <message>
        <source>GEOS type: %1</source>
        <translation>Type GEOS&#xa0;: %1</translation>
    </message>
    <message>
        <source>Year, month, day, hour and minute</source>
        <translation>Année, mois, jour, heure et minute</translation>
    </message>
    <message>
        <source>Mark of a super side sector</source>
        <translation>Marque d’un super-secteur latéral</translation>
    </message>
    <message>
        <source>First side sector of group %1: %2</source>
        <translation>Premier secteur latéral du groupe %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Record %1: %2</source>
        <translation>Enregistrement %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Next side sector: %1</source>
        <translation>Secteur latéral suivant&#xa0;: %1</translation>
    </message>
    <message>
        <source>Last side sector</source>
        <translation>Dernier secteur latéral</translation>
    </message>
    <message>
        <source>Number in its group: %1</source>
        <translation>Numéro dans son groupe&#xa0;: %1</translation>
    </message>
    <message>
        <source>Side sector %1 of the group: %2</source>
        <translation>Secteur latéral %1 du groupe&#xa0;: %2</translation>
    </message>
    <message>
        <source>Data block %1: %2</source>
        <translation>Bloc de données %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Icône</translation>
    </message>
    <message>
        <source>DOS type, GEOS type and structure</source>
        <translation>Type DOS, type GEOS et structure</translation>
    </message>
    <message>
        <source>Load, end and start address</source>
        <translation>Adresses de chargement, de fin et d’exécution</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Auteur</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Description</translation>
    </message>
    <message>
        <source>Next block: %1</source>
        <translation>Bloc suivant&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>Last block, with %n byte(s) of data</source>
        <translation>
            <numerusform>Dernier bloc, avec %n octet de données</numerusform>
            <numerusform>Dernier bloc, avec %n octets de données</numerusform>
        </translation>
    </message>
    <message>
        <source>Load address: $%1</source>
        <translation>Adresse de chargement&#xa0;: $%1</translation>
    </message>
    <message>
        <source>header and BAM</source>
        <translation>en-tête et BAM</translation>
    </message>
    <message>
        <source>header</source>
        <translation>en-tête</translation>
    </message>
    <message>
        <source>BAM</source>
        <translation>BAM</translation>
    </message>
    <message>
        <source>directory</source>
        <translation>répertoire</translation>
    </message>
    <message>
        <source>boot sector</source>
        <translation>secteur d’amorçage</translation>
    </message>
    <message>
        <source>free in the subdirectory</source>
        <translation>libre dans le sous-répertoire</translation>
    </message>
    <message>
        <source>reserved</source>
        <translation>réservé</translation>
    </message>
    <message>
        <source>allocated, but in no file</source>
        <translation>alloué, mais dans aucun fichier</translation>
    </message>
    <message>
        <source>side sector</source>
        <translation>secteur latéral</translation>
    </message>
    <message>
        <source>super side sector</source>
        <translation>super-secteur latéral</translation>
    </message>
    <message>
        <source>info block</source>
        <translation>bloc d’infos</translation>
    </message>
    <message>
        <source>record index</source>
        <translation>index des enregistrements</translation>
    </message>
    <message>
        <source>cross-linked</source>
        <translation>lien croisé</translation>
    </message>
    <message>
        <source>the chain breaks here</source>
        <translation>la chaîne se rompt ici</translation>
    </message>
    <message>
        <source>missing from the image</source>
        <translation>absent de l’image</translation>
    </message>
    <message>
        <source>read error %1</source>
        <translation>erreur de lecture %1</translation>
    </message>
    <message>
        <source>in use, but marked free</source>
        <translation>utilisé, mais marqué libre</translation>
    </message>
    <message>
        <source>overwritten</source>
        <translation>écrasé</translation>
    </message>
    <message numerus="yes">
        <source>%n block(s), with read errors</source>
        <translation>
            <numerusform>%n bloc, avec des erreurs de lecture</numerusform>
            <numerusform>%n blocs, avec des erreurs de lecture</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) without an entry; the start may be lost</source>
        <translation>
            <numerusform>%n bloc sans entrée&#xa0;; le début est peut-être perdu</numerusform>
            <numerusform>%n blocs sans entrée&#xa0;; le début est peut-être perdu</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) without an entry; the end is lost</source>
        <translation>
            <numerusform>%n bloc sans entrée&#xa0;; la fin est perdue</numerusform>
            <numerusform>%n blocs sans entrée&#xa0;; la fin est perdue</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n block(s)</source>
        <translation>
            <numerusform>%1 sur %n bloc</numerusform>
            <numerusform>%1 sur %n blocs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s); the end is lost</source>
        <translation>
            <numerusform>%n bloc&#xa0;; la fin est perdue</numerusform>
            <numerusform>%n blocs&#xa0;; la fin est perdue</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) where the entry says %1; perhaps those of a later file</source>
        <translation>
            <numerusform>%n bloc alors que l’entrée en indique %1&#xa0;; peut-être celui d’un fichier plus récent</numerusform>
            <numerusform>%n blocs alors que l’entrée en indique %1&#xa0;; peut-être ceux d’un fichier plus récent</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s); perhaps overwritten by another deleted file</source>
        <translation>
            <numerusform>%n bloc&#xa0;; peut-être écrasé par un autre fichier supprimé</numerusform>
            <numerusform>%n blocs&#xa0;; peut-être écrasés par un autre fichier supprimé</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>complete, %n block(s)</source>
        <translation>
            <numerusform>complet, %n bloc</numerusform>
            <numerusform>complet, %n blocs</numerusform>
        </translation>
    </message>
    <message>
        <source>The subdirectory shares blocks with something else that is being restored.</source>
        <translation>Le sous-répertoire partage des blocs avec un autre élément en cours de restauration.</translation>
    </message>
    <message>
        <source>“%1” has been overwritten; nothing of it survives.</source>
        <translation>«&#xa0;%1&#xa0;» a été écrasé&#xa0;; il n’en subsiste rien.</translation>
    </message>
    <message>
        <source>The CVT file ends within its index of records.</source>
        <translation>Le fichier CVT s’interrompt dans son index des enregistrements.</translation>
    </message>
    <message>
        <source>The CVT file ends within record %1.</source>
        <translation>Le fichier CVT s’interrompt dans l’enregistrement %1.</translation>
    </message>
    <message>
        <source>Record %1 has %2 blocks, and a CVT file holds at most %3 in one.</source>
        <translation>L’enregistrement %1 a %2 blocs, et un fichier CVT en admet au plus %3 par enregistrement.</translation>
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
        <translation>Assembleur</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Données</translation>
    </message>
    <message>
        <source>System file</source>
        <translation>Fichier système</translation>
    </message>
    <message>
        <source>Desk accessory</source>
        <translation>Accessoire de bureau</translation>
    </message>
    <message>
        <source>Application</source>
        <translation>Application</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Document</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Police</translation>
    </message>
    <message>
        <source>Printer driver</source>
        <translation>Pilote d’imprimante</translation>
    </message>
    <message>
        <source>Input driver</source>
        <translation>Pilote d’entrée</translation>
    </message>
    <message>
        <source>Disk driver</source>
        <translation>Pilote de disque</translation>
    </message>
    <message>
        <source>Boot file</source>
        <translation>Fichier d’amorçage</translation>
    </message>
    <message>
        <source>Temporary file</source>
        <translation>Fichier temporaire</translation>
    </message>
    <message>
        <source>Auto-executing</source>
        <translation>Auto-exécutable</translation>
    </message>
    <message>
        <source>C128 input driver</source>
        <translation>Pilote d’entrée C128</translation>
    </message>
    <message>
        <source>GEOS type</source>
        <translation>Type GEOS</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Structure</translation>
    </message>
    <message>
        <source>Sequential</source>
        <translation>Séquentielle</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>The data lacks the signature of a GEOS file in CVT form.</source>
        <translation>Les données n’ont pas la signature d’un fichier GEOS sous forme CVT.</translation>
    </message>
    <message>
        <source>The CVT file ends before its info block is complete.</source>
        <translation>Le fichier CVT s’interrompt avant la fin de son bloc d’infos.</translation>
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
        <translation>Mode</translation>
    </message>
    <message>
        <source>Type %1</source>
        <translation>Type %1</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Matériel</translation>
    </message>
    <message>
        <source>%1 cartridge, %2</source>
        <translation>Cartouche %1, %2</translation>
    </message>
    <message>
        <source>A chip has no name. Change its bank or its address instead.</source>
        <translation>Une puce n’a pas de nom. Modifiez plutôt sa banque ou son adresse.</translation>
    </message>
    <message>
        <source>The file becomes the content of a chip, without its name and type.</source>
        <translation>Le fichier devient le contenu d’une puce, sans son nom ni son type.</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Machine</translation>
    </message>
    <message>
        <source>Type number</source>
        <translation>Numéro de type</translation>
    </message>
    <message>
        <source>Subtype</source>
        <translation>Sous-type</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Désactivé</translation>
    </message>
    <message>
        <source>EXROM line</source>
        <translation>Ligne EXROM</translation>
    </message>
    <message>
        <source>GAME line</source>
        <translation>Ligne GAME</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>Banque</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Stated size</source>
        <translation>Taille déclarée</translation>
    </message>
    <message>
        <source>ROM image</source>
        <translation>Image ROM</translation>
    </message>
    <message>
        <source>The cartridge has no ROM.</source>
        <translation>La cartouche n’a pas de ROM.</translation>
    </message>
    <message>
        <source>The header&apos;s size is wrong. Repair that first.</source>
        <translation>La taille de l’en-tête est fausse. Réparez-la d’abord.</translation>
    </message>
    <message>
        <source>Nothing can follow the chip that is cut off. Replace or remove it first.</source>
        <translation>Rien ne peut suivre la puce tronquée. Remplacez-la ou supprimez-la d’abord.</translation>
    </message>
    <message>
        <source>Commodore cartridge</source>
        <translation>Cartouche Commodore</translation>
    </message>
    <message>
        <source>This is a certificate in PEM form, not a Commodore cartridge.</source>
        <translation>Il s’agit d’un certificat au format PEM, et non d’une cartouche Commodore.</translation>
    </message>
    <message>
        <source>This is a certificate in DER form, not a Commodore cartridge.</source>
        <translation>Il s’agit d’un certificat au format DER, et non d’une cartouche Commodore.</translation>
    </message>
    <message>
        <source>This is not a Commodore cartridge file: it lacks the CRT header. If it is a plain ROM, create a cartridge from it.</source>
        <translation>Il ne s’agit pas d’un fichier de cartouche Commodore&#xa0;: il n’a pas d’en-tête CRT. Si c’est une ROM brute, créez une cartouche à partir de celle-ci.</translation>
    </message>
    <message>
        <source>ROM</source>
        <translation>ROM</translation>
    </message>
    <message>
        <source>As the ROM suggests</source>
        <translation>D’après la ROM</translation>
    </message>
    <message numerus="yes">
        <source>The packet is shorter than the stated size in %n chip(s), starting with %1.</source>
        <translation>
            <numerusform>Le paquet est plus court que la taille déclarée pour %n puce, à savoir %1.</numerusform>
            <numerusform>Le paquet est plus court que la taille déclarée pour %n puces, à commencer par %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file ends within the packet of %1, after %2 of its %3 bytes.</source>
        <translation>Le fichier s’interrompt dans le paquet de %1, après %2 de ses %3 octets.</translation>
    </message>
    <message numerus="yes">
        <source>A chip packet in the last %n byte(s) is cut off or damaged.</source>
        <translation>
            <numerusform>Un paquet de puce est tronqué ou endommagé en fin de fichier, sur %n octet.</numerusform>
            <numerusform>Un paquet de puce est tronqué ou endommagé en fin de fichier, sur %n octets.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The file ends with %n byte(s) outside any chip.</source>
        <translation>
            <numerusform>Le fichier se termine par %n octet hors de toute puce.</numerusform>
            <numerusform>Le fichier se termine par %n octets hors de toute puce.</numerusform>
        </translation>
    </message>
    <message>
        <source>The cartridge file ends within its header.</source>
        <translation>Le fichier de cartouche s’interrompt dans son en-tête.</translation>
    </message>
    <message>
        <source>The cartridge has more than a million chips.</source>
        <translation>La cartouche a plus d’un million de puces.</translation>
    </message>
    <message>
        <source>The header gives its own size as %1 bytes, but it has %2.</source>
        <translation>L’en-tête déclare une taille de %1 octets, mais il en fait %2.</translation>
    </message>
    <message>
        <source>Write the true header size</source>
        <translation>Écrire la taille réelle de l’en-tête</translation>
    </message>
    <message>
        <source>No bank number is left after the highest one.</source>
        <translation>Il ne reste aucun numéro de banque après le plus élevé.</translation>
    </message>
    <message>
        <source>A chip is named after its place, as in &quot;bank 0 $8000&quot;.</source>
        <translation>Une puce est nommée d’après son emplacement, comme «&#xa0;bank 0 $8000&#xa0;».</translation>
    </message>
    <message>
        <source>An empty file cannot be a ROM.</source>
        <translation>Un fichier vide ne peut pas être une ROM.</translation>
    </message>
    <message>
        <source>With %1, a chip in %2 would run past the end of memory.</source>
        <translation>Avec %1, une puce placée en %2 dépasserait la fin de la mémoire.</translation>
    </message>
    <message numerus="yes">
        <source>The ROM is %n byte(s) larger than the %1 that this cartridge shows at a time.</source>
        <translation>
            <numerusform>La ROM dépasse de %n octet les %1 que cette cartouche présente à la fois.</numerusform>
            <numerusform>La ROM dépasse de %n octets les %1 que cette cartouche présente à la fois.</numerusform>
        </translation>
    </message>
    <message>
        <source>An Ultimax ROM has 4, 8 or 16 KiB; this one has %1.</source>
        <translation>Une ROM Ultimax fait 4, 8 ou 16 Kio&#xa0;; celle-ci fait %1.</translation>
    </message>
    <message>
        <source>A chip has no record size.</source>
        <translation>Une puce n’a pas de taille d’enregistrement.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a chip type. Use ROM, RAM, FLASH or EEPROM.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un type de puce. Utilisez ROM, RAM, FLASH ou EEPROM.</translation>
    </message>
    <message numerus="yes">
        <source>The file is %n byte(s) larger than one chip can be.</source>
        <translation>
            <numerusform>Le fichier dépasse de %n octet la taille maximale d’une puce.</numerusform>
            <numerusform>Le fichier dépasse de %n octets la taille maximale d’une puce.</numerusform>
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
        <translation>Indicateurs</translation>
    </message>
    <message>
        <source>SP</source>
        <translation>SP</translation>
    </message>
    <message>
        <source>Flags set</source>
        <translation>Indicateurs à 1</translation>
    </message>
    <message>
        <source>The range ends before it starts.</source>
        <translation>La plage finit avant de commencer.</translation>
    </message>
    <message>
        <source>The snapshot has no RAM from $%1 on.</source>
        <translation>L’instantané n’a pas de RAM à partir de $%1.</translation>
    </message>
    <message>
        <source>There is no BASIC program in the snapshot&apos;s memory.</source>
        <translation>Il n’y a pas de programme BASIC dans la mémoire de l’instantané.</translation>
    </message>
    <message>
        <source>RAM snapshot</source>
        <translation>Instantané de RAM</translation>
    </message>
    <message numerus="yes">
        <source>The snapshot ends with %n byte(s) of unknown meaning.</source>
        <translation>
            <numerusform>L’instantané se termine par %n octet de signification inconnue.</numerusform>
            <numerusform>L’instantané se termine par %n octets de signification inconnue.</numerusform>
        </translation>
    </message>
    <message>
        <source>A snapshot has fixed parts. Their bytes and the registers can be changed.</source>
        <translation>Un instantané a des parties fixes. Leurs octets et les registres sont modifiables.</translation>
    </message>
    <message>
        <source>%1 has a fixed size of %2 bytes; the new data has %3.</source>
        <translation>%1 a une taille fixe de %2 octets&#xa0;; les nouvelles données en font %3.</translation>
    </message>
    <message>
        <source>CPU port</source>
        <translation>Port du processeur</translation>
    </message>
    <message>
        <source>Emulator</source>
        <translation>Émulateur</translation>
    </message>
    <message>
        <source>First address</source>
        <translation>Première adresse</translation>
    </message>
    <message>
        <source>Last address</source>
        <translation>Dernière adresse</translation>
    </message>
    <message>
        <source>Memory range</source>
        <translation>Plage de mémoire</translation>
    </message>
    <message>
        <source>BASIC program in memory</source>
        <translation>Programme BASIC en mémoire</translation>
    </message>
    <message>
        <source>The snapshot is cut off: %1 has %2 of its %3 bytes.</source>
        <translation>L’instantané est tronqué&#xa0;: %1 n’a que %2 de ses %3 octets.</translation>
    </message>
    <message>
        <source>C64 RAM snapshot</source>
        <translation>Instantané de RAM C64</translation>
    </message>
    <message>
        <source>This is a snapshot of the VICE emulator. Only the RAM snapshots of Power64 can be opened.</source>
        <translation>Il s’agit d’un instantané de l’émulateur VICE. Seuls les instantanés de RAM de Power64 peuvent être ouverts.</translation>
    </message>
    <message>
        <source>The snapshot ends within its header.</source>
        <translation>L’instantané s’interrompt dans son en-tête.</translation>
    </message>
    <message>
        <source>The snapshot says that its RAM starts within its header.</source>
        <translation>L’instantané indique que sa RAM commence dans son en-tête.</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Écran</translation>
    </message>
    <message>
        <source>The screen uses the character ROM, and this build of Shoebox has none.</source>
        <translation>L’écran utilise la ROM de caractères, absente de cette version de Shoebox.</translation>
    </message>
    <message>
        <source>Screen codes, lower case</source>
        <translation>Codes écran, minuscules</translation>
    </message>
    <message>
        <source>Screen codes</source>
        <translation>Codes écran</translation>
    </message>
    <message>
        <source>PETSCII, lower case</source>
        <translation>PETSCII, minuscules</translation>
    </message>
    <message>
        <source>PETSCII</source>
        <translation>PETSCII</translation>
    </message>
    <message>
        <source>The SID emulation cannot be loaded: %1</source>
        <translation>Impossible de charger l’émulation du SID&#xa0;: %1</translation>
    </message>
    <message>
        <source>The SID emulation does not start.</source>
        <translation>L’émulation du SID ne démarre pas.</translation>
    </message>
    <message>
        <source>SID log, %1</source>
        <translation>Journal SID, %1</translation>
    </message>
    <message>
        <source>A SID log is a recording and cannot be changed.</source>
        <translation>Un journal SID est un enregistrement et ne peut pas être modifié.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Register writes</source>
        <translation>Écritures de registre</translation>
    </message>
    <message>
        <source>Clock (Hz)</source>
        <translation>Horloge (Hz)</translation>
    </message>
    <message>
        <source>Cycles a step</source>
        <translation>Cycles par pas</translation>
    </message>
    <message>
        <source>Recorded by</source>
        <translation>Enregistré par</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Son</translation>
    </message>
    <message>
        <source>SID log (Power64)</source>
        <translation>Journal SID (Power64)</translation>
    </message>
    <message>
        <source>Chip</source>
        <translation>Puce</translation>
    </message>
    <message>
        <source>Length: %1</source>
        <translation>Durée&#xa0;: %1</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Registre</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>No SID runs at the %1 Hz in the header; %2 Hz is assumed.</source>
        <translation>Aucun SID ne fonctionne aux %1 Hz de l’en-tête&#xa0;; la fréquence retenue est de %2 Hz.</translation>
    </message>
    <message>
        <source>The header gives no unit for delays; %1 cycles are assumed.</source>
        <translation>L’en-tête ne donne pas d’unité pour les délais&#xa0;; l’unité retenue est de %1 cycles.</translation>
    </message>
    <message>
        <source>The log is cut off at %1: it has no end mark.</source>
        <translation>Le journal est tronqué à %1&#xa0;: il n’a pas de marque de fin.</translation>
    </message>
    <message numerus="yes">
        <source>Playing leaves out %n write(s) to reserved registers.</source>
        <translation>
            <numerusform>La lecture omet %n écriture dans des registres réservés.</numerusform>
            <numerusform>La lecture omet %n écritures dans des registres réservés.</numerusform>
        </translation>
    </message>
    <message>
        <source>Filter cutoff low</source>
        <translation>Coupure du filtre, poids faible</translation>
    </message>
    <message>
        <source>Filter cutoff high</source>
        <translation>Coupure du filtre, poids fort</translation>
    </message>
    <message>
        <source>Resonance and routing</source>
        <translation>Résonance et routage</translation>
    </message>
    <message>
        <source>Filter mode and volume</source>
        <translation>Mode du filtre et volume</translation>
    </message>
    <message>
        <source>Voice %1 frequency low</source>
        <translation>Voix %1&#xa0;: fréquence, poids faible</translation>
    </message>
    <message>
        <source>Voice %1 frequency high</source>
        <translation>Voix %1&#xa0;: fréquence, poids fort</translation>
    </message>
    <message>
        <source>Voice %1 pulse width low</source>
        <translation>Voix %1&#xa0;: largeur d’impulsion, poids faible</translation>
    </message>
    <message>
        <source>Voice %1 pulse width high</source>
        <translation>Voix %1&#xa0;: largeur d’impulsion, poids fort</translation>
    </message>
    <message>
        <source>Voice %1 control</source>
        <translation>Voix %1&#xa0;: contrôle</translation>
    </message>
    <message>
        <source>Voice %1 attack and decay</source>
        <translation>Voix %1&#xa0;: attaque et déclin</translation>
    </message>
    <message>
        <source>Voice %1 sustain and release</source>
        <translation>Voix %1&#xa0;: maintien et relâchement</translation>
    </message>
    <message>
        <source>The header of the SID log leaves no room for the clock speed.</source>
        <translation>L’en-tête du journal SID ne laisse pas de place pour la fréquence d’horloge.</translation>
    </message>
    <message>
        <source>The SID log is cut off inside its header.</source>
        <translation>Le journal SID est tronqué dans son en-tête.</translation>
    </message>
    <message>
        <source>The tune is cut off before its program.</source>
        <translation>La musique est tronquée avant son programme.</translation>
    </message>
    <message>
        <source>The tune cannot be played: %1</source>
        <translation>Impossible de jouer la musique&#xa0;: %1</translation>
    </message>
    <message>
        <source>SID tune</source>
        <translation>Musique SID</translation>
    </message>
    <message>
        <source>Song</source>
        <translation>Morceau</translation>
    </message>
    <message>
        <source>Title: %1</source>
        <translation>Titre&#xa0;: %1</translation>
    </message>
    <message>
        <source>Author: %1</source>
        <translation>Auteur&#xa0;: %1</translation>
    </message>
    <message>
        <source>Released: %1</source>
        <translation>Publication&#xa0;: %1</translation>
    </message>
    <message>
        <source>Song: %1 of %2</source>
        <translation>Morceau&#xa0;: %1 sur %2</translation>
    </message>
    <message>
        <source>A tape holds at most %1; this needs %2 more.</source>
        <translation>Une cassette contient au plus %1&#xa0;; il faudrait %2 de plus.</translation>
    </message>
    <message>
        <source>ROM loader</source>
        <translation>Chargeur de la ROM</translation>
    </message>
    <message>
        <source>Turbo Tape 64</source>
        <translation>Turbo Tape 64</translation>
    </message>
    <message>
        <source>Loader</source>
        <translation>Chargeur</translation>
    </message>
    <message>
        <source>sound</source>
        <translation>intact</translation>
    </message>
    <message>
        <source>recovered</source>
        <translation>récupéré</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>endommagé</translation>
    </message>
    <message>
        <source>TAP, %1, %2</source>
        <translation>TAP, %1, %2</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vidéo</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>Cadence</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>Impulsions</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Relocatable</source>
        <translation>Relogeable</translation>
    </message>
    <message>
        <source>Extra in header</source>
        <translation>Surplus d’en-tête</translation>
    </message>
    <message>
        <source>From that address the program would run past $FFFF.</source>
        <translation>À partir de cette adresse, le programme dépasserait $FFFF.</translation>
    </message>
    <message>
        <source>End of tape</source>
        <translation>Fin de cassette</translation>
    </message>
    <message>
        <source>Block without header</source>
        <translation>Bloc sans en-tête</translation>
    </message>
    <message>
        <source>Header of &quot;%1&quot;</source>
        <translation>En-tête de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Data of &quot;%1&quot;</source>
        <translation>Données de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Data %1 of &quot;%2&quot;</source>
        <translation>Données %1 de «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>File offset</source>
        <translation>Position (fichier)</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Sound for a real machine</source>
        <translation>Son pour une vraie machine</translation>
    </message>
    <message>
        <source>Undecoded pulses can only be moved or removed.</source>
        <translation>Les impulsions non décodées ne peuvent qu’être déplacées ou supprimées.</translation>
    </message>
    <message>
        <source>Commodore tape (TAP)</source>
        <translation>Cassette Commodore (TAP)</translation>
    </message>
    <message>
        <source>This is a ZX Spectrum tape, not a Commodore TAP file.</source>
        <translation>Il s’agit d’une cassette ZX Spectrum, et non d’un fichier TAP Commodore.</translation>
    </message>
    <message>
        <source>This is not a Commodore TAP file: it lacks the signature C64-TAPE-RAW. Tapes of other machines have the same extension.</source>
        <translation>Il ne s’agit pas d’un fichier TAP Commodore&#xa0;: il n’a pas la signature C64-TAPE-RAW. Les cassettes d’autres machines ont la même extension.</translation>
    </message>
    <message>
        <source>TAP version</source>
        <translation>Version TAP</translation>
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
        <translation>C16 et Plus/4</translation>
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
        <translation>NTSC ancien</translation>
    </message>
    <message>
        <source>PAL-N</source>
        <translation>PAL-N</translation>
    </message>
    <message>
        <source>The tape is cut off inside its header.</source>
        <translation>La cassette est tronquée dans son en-tête.</translation>
    </message>
    <message>
        <source>The tape is of TAP version %1; only 0, 1 and 2 are known.</source>
        <translation>La cassette est en version TAP %1&#xa0;; seules les versions 0, 1 et 2 sont connues.</translation>
    </message>
    <message>
        <source>This would join blocks of different files, because a file on the tape is incomplete. Remove that file first.</source>
        <translation>Cela réunirait des blocs de fichiers différents, car un fichier de la cassette est incomplet. Supprimez d’abord ce fichier.</translation>
    </message>
    <message>
        <source>A %1 file on tape holds at most %2 bytes; this one has %3 more.</source>
        <translation>Sur cassette, un fichier %1 contient au plus %2 octets&#xa0;; celui-ci en a %3 de trop.</translation>
    </message>
    <message>
        <source>A real machine stops reading this SEQ file at its first zero byte.</source>
        <translation>Une vraie machine arrête la lecture de ce fichier SEQ à son premier octet nul.</translation>
    </message>
    <message>
        <source>The program is too short for a load address, and is filled up to 2 bytes.</source>
        <translation>Le programme est trop court pour une adresse de chargement&#xa0;; il est complété à 2 octets.</translation>
    </message>
    <message>
        <source>The program runs past address $FFFF, so a real machine cannot load it.</source>
        <translation>Le programme dépasse l’adresse $FFFF&#xa0;; une vraie machine ne peut donc pas le charger.</translation>
    </message>
    <message>
        <source>Both copies of the file&apos;s header are damaged; writing it anew would hide that.</source>
        <translation>Les deux copies de l’en-tête du fichier sont endommagées&#xa0;; le réécrire masquerait ce défaut.</translation>
    </message>
    <message>
        <source>Turbo Tape is for the C64, and this tape is not.</source>
        <translation>Turbo Tape est destiné au C64, ce qui n’est pas le cas de cette cassette.</translation>
    </message>
    <message>
        <source>The extra bytes in the file&apos;s header are cut short.</source>
        <translation>Les octets en surplus dans l’en-tête du fichier sont tronqués.</translation>
    </message>
    <message>
        <source>A program on tape needs at least the 2 bytes of its load address.</source>
        <translation>Sur cassette, un programme doit comporter au moins les 2 octets de son adresse de chargement.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 has a damaged or missing copy of a block, but can be read in full.</source>
        <translation>«&#xa0;%1&#xa0;», à %2, a une copie de bloc endommagée ou manquante, mais peut être lu en entier.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 is not as long as its header says.</source>
        <translation>«&#xa0;%1&#xa0;», à %2, n’a pas la longueur indiquée dans son en-tête.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 has no end mark, so more of it may be missing.</source>
        <translation>«&#xa0;%1&#xa0;», à %2, n’a pas de marque de fin&#xa0;; il peut donc en manquer une partie.</translation>
    </message>
    <message>
        <source>The header of &quot;%1&quot; at %2 is damaged, so its name and address may be wrong.</source>
        <translation>L’en-tête de «&#xa0;%1&#xa0;», à %2, est endommagé&#xa0;; son nom et son adresse peuvent donc être faux.</translation>
    </message>
    <message>
        <source>The data of &quot;%1&quot; at %2 is damaged: its checksum does not hold.</source>
        <translation>Les données de «&#xa0;%1&#xa0;», à %2, sont endommagées&#xa0;: leur somme de contrôle est fausse.</translation>
    </message>
    <message>
        <source>The data of &quot;%1&quot; at %2 breaks off before its end.</source>
        <translation>Les données de «&#xa0;%1&#xa0;», à %2, s’interrompent avant la fin.</translation>
    </message>
    <message>
        <source>The header of &quot;%1&quot; at %2 is followed by no data.</source>
        <translation>L’en-tête de «&#xa0;%1&#xa0;», à %2, n’est suivi d’aucune donnée.</translation>
    </message>
    <message numerus="yes">
        <source>The tape is cut off: it lacks %n byte(s) of the size in its header.</source>
        <translation>
            <numerusform>La cassette est tronquée&#xa0;: il manque %n octet par rapport à la taille indiquée dans son en-tête.</numerusform>
            <numerusform>La cassette est tronquée&#xa0;: il manque %n octets par rapport à la taille indiquée dans son en-tête.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put the size that is left into the header.</source>
        <translation>Écrire la taille restante dans l’en-tête.</translation>
    </message>
    <message numerus="yes">
        <source>The tape goes on for %n byte(s) beyond the size in its header.</source>
        <translation>
            <numerusform>La cassette dépasse de %n octet la taille indiquée dans son en-tête.</numerusform>
            <numerusform>La cassette dépasse de %n octets la taille indiquée dans son en-tête.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put the true size into the header.</source>
        <translation>Écrire la taille réelle dans l’en-tête.</translation>
    </message>
    <message>
        <source>The tape is cut off inside its last pause.</source>
        <translation>La cassette est tronquée dans sa dernière pause.</translation>
    </message>
    <message numerus="yes">
        <source>The same holds for %n more file(s).</source>
        <translation>
            <numerusform>Il en va de même pour %n autre fichier.</numerusform>
            <numerusform>Il en va de même pour %n autres fichiers.</numerusform>
        </translation>
    </message>
    <message>
        <source>Record those blocks anew, with two good copies.</source>
        <translation>Réenregistrer ces blocs, avec deux bonnes copies.</translation>
    </message>
    <message numerus="yes">
        <source>No readable header belongs to %n block(s), the first at %1.</source>
        <translation>
            <numerusform>%n bloc n’a pas d’en-tête lisible&#xa0;; il se trouve à %1.</numerusform>
            <numerusform>%n blocs n’ont pas d’en-tête lisible&#xa0;; le premier se trouve à %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Files follow the end-of-tape mark at %1, where a real machine stops searching.</source>
        <translation>Des fichiers suivent la marque de fin de cassette à %1, où une vraie machine cesse de chercher.</translation>
    </message>
    <message>
        <source>Remove the end-of-tape marks that files follow.</source>
        <translation>Supprimer les marques de fin de cassette suivies de fichiers.</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>Polarité</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normale</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Inversée</translation>
    </message>
</context>
<context>
    <name>shoebox::content::Tr</name>
    <message>
        <source>Hex dump</source>
        <translation>Vidage hexadécimal</translation>
    </message>
    <message numerus="yes">
        <source>[The preview leaves out the last %n byte(s).]</source>
        <translation>
            <numerusform>[L’aperçu omet %n octet à la fin.]</numerusform>
            <numerusform>[L’aperçu omet %n octets à la fin.]</numerusform>
        </translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Texte brut</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Encodage</translation>
    </message>
    <message>
        <source>Go on past the end mark</source>
        <translation>Continuer après la marque de fin</translation>
    </message>
</context>
<context>
    <name>shoebox::freearc::Tr</name>
    <message>
        <source>“%1” cannot name a folder here: FreeArc splits paths at a backslash.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas nommer un dossier ici&#xa0;: FreeArc coupe les chemins aux barres obliques inverses.</translation>
    </message>
    <message numerus="yes">
        <source>FreeArc, %n solid block(s)</source>
        <translation>
            <numerusform>FreeArc, %n bloc solide</numerusform>
            <numerusform>FreeArc, %n blocs solides</numerusform>
        </translation>
    </message>
    <message>
        <source>The archive is locked against changes.</source>
        <translation>L’archive est verrouillée contre les modifications.</translation>
    </message>
    <message>
        <source>Parts of the archive cannot be read, and a change would lose them for good.</source>
        <translation>Des parties de l’archive sont illisibles, et une modification les ferait perdre définitivement.</translation>
    </message>
    <message>
        <source>The archive has a block of an unknown type, which a change would lose.</source>
        <translation>L’archive a un bloc de type inconnu, qu’une modification ferait perdre.</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Verrouillée</translation>
    </message>
    <message>
        <source>Solid blocks</source>
        <translation>Blocs solides</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Chiffrement</translation>
    </message>
    <message>
        <source>Names encrypted</source>
        <translation>Noms chiffrés</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Récupération</translation>
    </message>
    <message>
        <source>Self-extractor</source>
        <translation>Auto-extracteur</translation>
    </message>
    <message>
        <source>Solid block</source>
        <translation>Bloc solide</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>CRC</source>
        <translation>CRC</translation>
    </message>
    <message>
        <source>It lies outside the file.</source>
        <translation>Ses données se trouvent hors du fichier.</translation>
    </message>
    <message>
        <source>The method “%1” asks for %2 of memory; the limit is %3.</source>
        <translation>La méthode «&#xa0;%1&#xa0;» demande %2 de mémoire&#xa0;; la limite est de %3.</translation>
    </message>
    <message>
        <source>The chain of methods is too long; the limit is %1 methods in %2 characters.</source>
        <translation>La chaîne de méthodes est trop longue&#xa0;; la limite est de %1 méthodes en %2 caractères.</translation>
    </message>
    <message>
        <source>The key is to be derived in %1 rounds; the limit is %2.</source>
        <translation>La dérivation de la clé demande %1 itérations&#xa0;; la limite est de %2.</translation>
    </message>
    <message>
        <source>It is encrypted, and needs a password.</source>
        <translation>Le contenu est chiffré et demande un mot de passe.</translation>
    </message>
    <message>
        <source>The password is wrong.</source>
        <translation>Le mot de passe est incorrect.</translation>
    </message>
    <message>
        <source>The method “%1” is not supported.</source>
        <translation>La méthode «&#xa0;%1&#xa0;» n’est pas prise en charge.</translation>
    </message>
    <message>
        <source>The method “%1” is not supported with the parameters “%2”.</source>
        <translation>La méthode «&#xa0;%1&#xa0;» n’est pas prise en charge avec les paramètres «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The data packed with “%1” is damaged.</source>
        <translation>Les données compressées avec «&#xa0;%1&#xa0;» sont endommagées.</translation>
    </message>
    <message>
        <source>There is not enough memory for a dictionary of %1.</source>
        <translation>Il n’y a pas assez de mémoire pour un dictionnaire de %1.</translation>
    </message>
    <message>
        <source>Packing failed with error %1 of liblzma.</source>
        <translation>La compression a échoué avec l’erreur %1 de liblzma.</translation>
    </message>
    <message>
        <source>The method “ppmd” is not supported with a model that is pruned or frozen.</source>
        <translation>La méthode «&#xa0;ppmd&#xa0;» n’est pas prise en charge avec un modèle élagué ou figé.</translation>
    </message>
    <message>
        <source>There is not enough memory to unpack this.</source>
        <translation>Il n’y a pas assez de mémoire pour la décompression.</translation>
    </message>
    <message>
        <source>Reading was given up after another error.</source>
        <translation>La lecture a été abandonnée après une autre erreur.</translation>
    </message>
    <message>
        <source>The packed data ends too early.</source>
        <translation>Les données compressées s’arrêtent trop tôt.</translation>
    </message>
    <message>
        <source>A control block claims to hold %1; the limit is %2.</source>
        <translation>Un bloc de contrôle annonce %1&#xa0;; la limite est de %2.</translation>
    </message>
    <message>
        <source>Its CRC is wrong.</source>
        <translation>Son CRC est faux.</translation>
    </message>
    <message>
        <source>Its content makes no sense.</source>
        <translation>Son contenu est incohérent.</translation>
    </message>
    <message>
        <source>Its content is damaged: the CRC is %1, not %2.</source>
        <translation>Son contenu est endommagé&#xa0;: le CRC est %1, et non %2.</translation>
    </message>
    <message>
        <source>Its solid block lies outside the file.</source>
        <translation>Son bloc solide se trouve hors du fichier.</translation>
    </message>
    <message>
        <source>FreeArc archive</source>
        <translation>Archive FreeArc</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Mot de passe</translation>
    </message>
    <message>
        <source>Encrypt names too</source>
        <translation>Chiffrer aussi les noms</translation>
    </message>
    <message>
        <source>Recovery record, %</source>
        <translation>Données de récupération, %</translation>
    </message>
    <message>
        <source>Its descriptor is damaged.</source>
        <translation>Son descripteur est endommagé.</translation>
    </message>
    <message numerus="yes">
        <source>There is damage in %n control block(s). %1</source>
        <translation>
            <numerusform>%n bloc de contrôle est endommagé. %1</numerusform>
            <numerusform>%n blocs de contrôle sont endommagés. %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Write the control blocks anew</source>
        <translation>Réécrire les blocs de contrôle</translation>
    </message>
    <message>
        <source>Rebuild the damaged sectors from the recovery record</source>
        <translation>Reconstruire les secteurs endommagés à partir des données de récupération</translation>
    </message>
    <message numerus="yes">
        <source>The recovery record shows %n damaged sector(s) that it can rebuild.</source>
        <translation>
            <numerusform>Les données de récupération révèlent %n secteur endommagé qu’elles permettent de reconstruire.</numerusform>
            <numerusform>Les données de récupération révèlent %n secteurs endommagés qu’elles permettent de reconstruire.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The recovery record shows %n damaged sector(s) that it has too little parity to rebuild.</source>
        <translation>
            <numerusform>Les données de récupération révèlent %n secteur endommagé qu’elles ne permettent pas de reconstruire, faute de parité suffisante.</numerusform>
            <numerusform>Les données de récupération révèlent %n secteurs endommagés qu’elles ne permettent pas de reconstruire, faute de parité suffisante.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The recovery record itself has %n damaged sector(s).</source>
        <translation>
            <numerusform>Les données de récupération ont elles-mêmes %n secteur endommagé.</numerusform>
            <numerusform>Les données de récupération ont elles-mêmes %n secteurs endommagés.</numerusform>
        </translation>
    </message>
    <message>
        <source>FreeArc itself cannot open an archive that does not end in a footer.</source>
        <translation>FreeArc lui-même ne peut pas ouvrir une archive qui ne se termine pas par un bloc final.</translation>
    </message>
    <message>
        <source>Append a footer that lists the blocks that survive</source>
        <translation>Ajouter un bloc final listant les blocs qui subsistent</translation>
    </message>
    <message numerus="yes">
        <source>No known block accounts for %n byte(s) of the archive.</source>
        <translation>
            <numerusform>%n octet de l’archive n’appartient à aucun bloc connu.</numerusform>
            <numerusform>%n octets de l’archive n’appartiennent à aucun bloc connu.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its files claim to hold more than %1, which is the limit.</source>
        <translation>La taille annoncée de ses fichiers dépasse la limite de %1.</translation>
    </message>
    <message>
        <source>Its paths take more than %1, which is the limit.</source>
        <translation>La taille de ses chemins dépasse la limite de %1.</translation>
    </message>
    <message numerus="yes">
        <source>The files of %n directory block(s) are not listed. %1</source>
        <translation>
            <numerusform>Les fichiers de %n bloc de répertoire ne sont pas listés. %1</numerusform>
            <numerusform>Les fichiers de %n blocs de répertoire ne sont pas listés. %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The data of %n file(s) is not in the archive.</source>
        <translation>
            <numerusform>Les données de %n fichier ne sont pas dans l’archive.</numerusform>
            <numerusform>Les données de %n fichiers ne sont pas dans l’archive.</numerusform>
        </translation>
    </message>
    <message>
        <source>The footer is lost. What is listed was found by scanning the file; the comment is gone, and files may be missing.</source>
        <translation>Le bloc final est perdu. Ce qui est listé a été trouvé en parcourant le fichier&#xa0;; le commentaire a disparu, et il peut manquer des fichiers.</translation>
    </message>
    <message>
        <source>The last footer is lost; its copy in front of the recovery record is used.</source>
        <translation>Le dernier bloc final est perdu&#xa0;; sa copie située avant les données de récupération est utilisée.</translation>
    </message>
    <message numerus="yes">
        <source>The footer is followed by %n byte(s), which FreeArc itself does not accept.</source>
        <translation>
            <numerusform>Le bloc final est suivi de %n octet, ce que FreeArc lui-même n’accepte pas.</numerusform>
            <numerusform>Le bloc final est suivi de %n octets, ce que FreeArc lui-même n’accepte pas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Header</source>
        <translation>En-tête</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>Répertoire</translation>
    </message>
    <message>
        <source>Footer</source>
        <translation>Bloc final</translation>
    </message>
    <message>
        <source>Recovery block</source>
        <translation>Bloc de récupération</translation>
    </message>
    <message>
        <source>Block of type %1</source>
        <translation>Bloc de type %1</translation>
    </message>
    <message>
        <source>%1 at offset %2</source>
        <translation>%1 à la position %2</translation>
    </message>
    <message>
        <source>No part of this FreeArc archive is intact.</source>
        <translation>Aucune partie de cette archive FreeArc n’est intacte.</translation>
    </message>
    <message>
        <source>%1, holds %2</source>
        <translation>%1, contient %2</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Stocké</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>Décodé</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Entrées</translation>
    </message>
    <message>
        <source>Solid block %1</source>
        <translation>Bloc solide %1</translation>
    </message>
    <message>
        <source>Unused</source>
        <translation>Inutilisé</translation>
    </message>
    <message>
        <source>Trailing bytes</source>
        <translation>Octets en fin de fichier</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Commentaire</translation>
    </message>
    <message>
        <source>New data</source>
        <translation>Nouvelles données</translation>
    </message>
    <message>
        <source>LZMA</source>
        <translation>LZMA</translation>
    </message>
    <message>
        <source>Dictionary, MiB</source>
        <translation>Dictionnaire, Mio</translation>
    </message>
    <message>
        <source>Blocks, MiB (0: one)</source>
        <translation>Blocs, Mio (0&#xa0;: un seul)</translation>
    </message>
    <message>
        <source>The archive has damage that its recovery record can undo. Repair it first, since saving replaces the record.</source>
        <translation>L’archive a des dommages que ses données de récupération peuvent corriger. Réparez-la d’abord, car l’enregistrement remplace ces données.</translation>
    </message>
    <message>
        <source>The other files in solid block %1 would have to be packed anew. %2</source>
        <translation>Il faudrait recompresser les autres fichiers du bloc solide %1. %2</translation>
    </message>
    <message>
        <source>Another archive follows this one in the file, and a change could mix the two up.</source>
        <translation>Une autre archive suit celle-ci dans le fichier, et une modification pourrait les mélanger.</translation>
    </message>
    <message>
        <source>The recovery record contradicts a directory that is intact.</source>
        <translation>Les données de récupération contredisent un répertoire intact.</translation>
    </message>
    <message>
        <source>Its members claim the same data many times over.</source>
        <translation>Ses membres revendiquent de nombreuses fois les mêmes données.</translation>
    </message>
    <message>
        <source>Stored</source>
        <comment>a size</comment>
        <translation>Taille stockée</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::CatalogPanel</name>
    <message>
        <source>Hits</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Octets</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Emplacement</translation>
    </message>
    <message>
        <source>Part of a file&apos;s or disk&apos;s name</source>
        <translation>Partie d’un nom de fichier ou de disquette</translation>
    </message>
    <message>
        <source>Any type</source>
        <translation>Tous les types</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Any format</source>
        <translation>Tous les formats</translation>
    </message>
    <message>
        <source>Duplicates</source>
        <translation>Doublons</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Tout</translation>
    </message>
    <message>
        <source>Identical files</source>
        <translation>Fichiers identiques</translation>
    </message>
    <message>
        <source>Identical disks</source>
        <translation>Disquettes identiques</translation>
    </message>
    <message>
        <source>Folders</source>
        <translation>Dossiers</translation>
    </message>
    <message>
        <source>&amp;Add a Folder…</source>
        <translation>&amp;Ajouter un dossier…</translation>
    </message>
    <message>
        <source>Add a Folder to the Catalog</source>
        <translation>Ajouter un dossier au catalogue</translation>
    </message>
    <message>
        <source>&amp;Update All</source>
        <translation>&amp;Tout mettre à jour</translation>
    </message>
    <message>
        <source>Forget %1</source>
        <translation>Oublier %1</translation>
    </message>
    <message>
        <source>The catalog is being updated already.</source>
        <translation>La mise à jour du catalogue est déjà en cours.</translation>
    </message>
    <message>
        <source>Updating the catalog</source>
        <translation>Mise à jour du catalogue</translation>
    </message>
    <message>
        <source>Catalog: %1 read, %2 unchanged, %3 gone.</source>
        <translation>Catalogue – lus&#xa0;: %1, inchangés&#xa0;: %2, disparus&#xa0;: %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n could not be read.</source>
        <translation>
            <numerusform>%n n’a pas pu être lu.</numerusform>
            <numerusform>%n n’ont pas pu être lus.</numerusform>
        </translation>
    </message>
    <message>
        <source>The catalog was damaged, and has been rebuilt.</source>
        <translation>Le catalogue était endommagé et a été reconstruit.</translation>
    </message>
    <message>
        <source>Reading the folders. What has been read can be searched already.</source>
        <translation>Lecture des dossiers. La recherche est déjà possible dans ce qui a été lu.</translation>
    </message>
    <message>
        <source>The catalog is empty. Add a folder of images with the Folders button.</source>
        <translation>Le catalogue est vide. Ajoutez un dossier d’images avec le bouton Dossiers.</translation>
    </message>
    <message numerus="yes">
        <source>The first %n hit(s); scroll for more</source>
        <translation>
            <numerusform>%n résultat affiché&#xa0;; faites défiler pour la suite</numerusform>
            <numerusform>Les %n premiers résultats&#xa0;; faites défiler pour la suite</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hit(s)</source>
        <translation>
            <numerusform>%n résultat</numerusform>
            <numerusform>%n résultats</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Ouvrir</translation>
    </message>
    <message>
        <source>Find Identical &amp;Files</source>
        <translation>Rechercher les &amp;fichiers identiques</translation>
    </message>
    <message>
        <source>Find Identical &amp;Disks</source>
        <translation>Rechercher les &amp;disquettes identiques</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n fichier</numerusform>
            <numerusform>%n fichiers</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a folder first.</source>
        <translation>Ajoutez d’abord un dossier.</translation>
    </message>
    <message>
        <source>Part of a name</source>
        <translation>Partie d’un nom</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Commands</name>
    <message>
        <source>New &amp;Disk…</source>
        <translation>Nouvelle &amp;disquette…</translation>
    </message>
    <message>
        <source>New Disk</source>
        <translation>Nouvelle disquette</translation>
    </message>
    <message>
        <source>New &amp;Tape…</source>
        <translation>Nouvelle &amp;cassette…</translation>
    </message>
    <message>
        <source>New Tape</source>
        <translation>Nouvelle cassette</translation>
    </message>
    <message>
        <source>New A&amp;rchive or Other…</source>
        <translation>&amp;Nouvelle archive ou autre…</translation>
    </message>
    <message>
        <source>New Archive or Other</source>
        <translation>Nouvelle archive ou autre</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation>Ouvrir un dossier</translation>
    </message>
    <message>
        <source>Open &amp;Folder…</source>
        <translation>Ouvrir &amp;un dossier…</translation>
    </message>
    <message>
        <source>Sa&amp;mple Disk</source>
        <translation>&amp;Disquette d’exemple</translation>
    </message>
    <message>
        <source>No plugin offers a sample.</source>
        <translation>Aucun module externe ne propose d’exemple.</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>Rien n’a changé.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>Save A&amp;ll</source>
        <translation>&amp;Tout enregistrer</translation>
    </message>
    <message>
        <source>Give up the unsaved changes to %1?</source>
        <translation>Abandonner les modifications non enregistrées de %1&#xa0;?</translation>
    </message>
    <message>
        <source>&amp;Revert</source>
        <translation>&amp;Recharger</translation>
    </message>
    <message>
        <source>Re&amp;vert</source>
        <translation>Rechar&amp;ger</translation>
    </message>
    <message>
        <source>It has never been saved.</source>
        <translation>Cette image n’a jamais été enregistrée.</translation>
    </message>
    <message>
        <source>Read the Folder A&amp;gain</source>
        <translation>Re&amp;lire le dossier</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Fermer</translation>
    </message>
    <message>
        <source>Select an image first.</source>
        <translation>Sélectionnez d’abord une image.</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>Il n’y a rien à annuler.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>Il n’y a rien à rétablir.</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Co&amp;uper</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Co&amp;ller</translation>
    </message>
    <message numerus="yes">
        <source>Delete %n File(s)</source>
        <translation>
            <numerusform>Suppression de %n fichier</numerusform>
            <numerusform>Suppression de %n fichiers</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>Re&amp;nommer</translation>
    </message>
    <message>
        <source>Select a single file.</source>
        <translation>Sélectionnez un seul fichier.</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Tout sélectionner</translation>
    </message>
    <message>
        <source>Pr&amp;eferences…</source>
        <translation>&amp;Préférences…</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Ajouter des fichiers</translation>
    </message>
    <message>
        <source>&amp;Add Files…</source>
        <translation>&amp;Ajouter des fichiers…</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>E&amp;xtract…</source>
        <translation>E&amp;xtraire…</translation>
    </message>
    <message>
        <source>Move &amp;Up</source>
        <translation>&amp;Monter</translation>
    </message>
    <message>
        <source>Move Do&amp;wn</source>
        <translation>&amp;Descendre</translation>
    </message>
    <message>
        <source>By &amp;Name</source>
        <translation>Par &amp;nom</translation>
    </message>
    <message>
        <source>By &amp;Type</source>
        <translation>Par &amp;type</translation>
    </message>
    <message>
        <source>By &amp;Size</source>
        <translation>Par t&amp;aille</translation>
    </message>
    <message>
        <source>&amp;Directory Listing…</source>
        <translation>&amp;Listing du répertoire…</translation>
    </message>
    <message>
        <source>Enter &amp;Password…</source>
        <translation>&amp;Saisir le mot de passe…</translation>
    </message>
    <message>
        <source>Nothing in it waits for a password.</source>
        <translation>Rien ici n’attend de mot de passe.</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Ouvrir</translation>
    </message>
    <message>
        <source>Open as &amp;Container</source>
        <translation>Ouvrir comme &amp;conteneur</translation>
    </message>
    <message>
        <source>Select a file first.</source>
        <translation>Sélectionnez d’abord un fichier.</translation>
    </message>
    <message>
        <source>Open in &amp;Emulator</source>
        <translation>&amp;Ouvrir dans l’émulateur</translation>
    </message>
    <message>
        <source>This format belongs to no machine.</source>
        <translation>Ce format n’est propre à aucune machine.</translation>
    </message>
    <message>
        <source>Nothing is open.</source>
        <translation>Rien n’est ouvert.</translation>
    </message>
    <message>
        <source>&amp;Directory</source>
        <translation>&amp;Répertoire</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>&amp;Carte</translation>
    </message>
    <message>
        <source>&amp;Hex</source>
        <translation>&amp;Hexa</translation>
    </message>
    <message>
        <source>Pre&amp;view</source>
        <translation>A&amp;perçu</translation>
    </message>
    <message>
        <source>&amp;Tree</source>
        <translation>&amp;Arborescence</translation>
    </message>
    <message>
        <source>&amp;Up One Level</source>
        <translation>&amp;Niveau supérieur</translation>
    </message>
    <message>
        <source>This is the top.</source>
        <translation>Il n’y a pas de niveau supérieur.</translation>
    </message>
    <message>
        <source>&amp;Split</source>
        <translation>&amp;Scinder</translation>
    </message>
    <message>
        <source>&amp;Lower-Case Character Set</source>
        <translation>Jeu de caractères &amp;minuscules</translation>
    </message>
    <message>
        <source>La&amp;rger Listing</source>
        <translation>A&amp;grandir le listing</translation>
    </message>
    <message>
        <source>Sm&amp;aller Listing</source>
        <translation>Ré&amp;duire le listing</translation>
    </message>
    <message>
        <source>&amp;Check and Repair</source>
        <translation>&amp;Vérifier et réparer</translation>
    </message>
    <message>
        <source>&amp;Undelete</source>
        <translation>&amp;Restaurer des fichiers supprimés</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>Rec&amp;hercher…</translation>
    </message>
    <message>
        <source>Search the Cata&amp;log…</source>
        <translation>Rec&amp;hercher dans le catalogue…</translation>
    </message>
    <message>
        <source>&amp;Add Folder to the Catalog</source>
        <translation>&amp;Ajouter le dossier au catalogue</translation>
    </message>
    <message>
        <source>A manager for retro disk, tape and archive images.
Free software under the GNU GPL, version 3 or later.</source>
        <translation>Un gestionnaire d’images de disquettes, de cassettes et d’archives rétro.
Logiciel libre sous licence GNU GPL, version 3 ou ultérieure.</translation>
    </message>
    <message>
        <source>&amp;About Shoebox</source>
        <translation>À &amp;propos de Shoebox</translation>
    </message>
    <message>
        <source>Still busy: %1.</source>
        <translation>Opération en cours&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Select an open folder first.</source>
        <translation>Sélectionnez d’abord un dossier ouvert.</translation>
    </message>
    <message>
        <source>Select files first.</source>
        <translation>Sélectionnez d’abord des fichiers.</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>Réorganisation</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>Tri</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Annuler&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rétablir&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>It holds no files.</source>
        <translation>Elle ne contient aucun fichier.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::CompareDialog</name>
    <message>
        <source>Differences</source>
        <translation>Différences</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Élément</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Changement</translation>
    </message>
    <message>
        <source>Compare %1 with %2</source>
        <translation>Comparer %1 avec %2</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n fichier</numerusform>
            <numerusform>%n fichiers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sector(s)</source>
        <translation>
            <numerusform>%n secteur</numerusform>
            <numerusform>%n secteurs</numerusform>
        </translation>
    </message>
    <message>
        <source>Different: %1, %2.</source>
        <translation>Différences&#xa0;: %1, %2.</translation>
    </message>
    <message>
        <source>Different: %1. Sectors are compared between disks of one kind only.</source>
        <translation>Différences&#xa0;: %1. Les secteurs ne sont comparés qu’entre disquettes de même type.</translation>
    </message>
    <message>
        <source>Different</source>
        <translation>Différent</translation>
    </message>
    <message>
        <source>added</source>
        <translation>ajouté</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>supprimé</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>modifié</translation>
    </message>
    <message>
        <source>Sector %1</source>
        <translation>Secteur %1</translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation>
            <numerusform>%n octet</numerusform>
            <numerusform>%n octets</numerusform>
        </translation>
    </message>
    <message>
        <source>not there</source>
        <translation>absent</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::DirectoryPage</name>
    <message>
        <source>Directory</source>
        <translation>Répertoire</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Ouverture…</translation>
    </message>
    <message>
        <source>Select an image in the tree.</source>
        <translation>Sélectionnez une image dans l’arborescence.</translation>
    </message>
    <message>
        <source>No name here passes the filter.</source>
        <translation>Aucun nom ici ne passe le filtre.</translation>
    </message>
    <message>
        <source>Drop files here, or use Add.</source>
        <translation>Déposez des fichiers ici, ou utilisez «&#xa0;Ajouter&#xa0;».</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Documents</name>
    <message>
        <source>Opening %1</source>
        <translation>Ouverture de %1</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>sans-titre</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>Enregistrement de %1</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 a été enregistré.</translation>
    </message>
    <message>
        <source>%1 was not saved. Your changes are still here.</source>
        <translation>%1 n’a pas été enregistré. Vos modifications sont toujours là.</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>É&amp;craser</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Enregistrer sous</translation>
    </message>
    <message>
        <source>This file is open here. Close it first, or choose another name.</source>
        <translation>Ce fichier est ouvert ici. Fermez-le d’abord, ou choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Converting</source>
        <translation>Conversion</translation>
    </message>
    <message>
        <source>%1 cannot hold all of %2.</source>
        <translation>%1 ne peut pas conserver tout le contenu de %2.</translation>
    </message>
    <message>
        <source>&amp;Save Anyway</source>
        <translation>&amp;Enregistrer quand même</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Enregistrement</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Revert %1</source>
        <translation>Rechargement de %1</translation>
    </message>
    <message>
        <source>Save or undo your changes before you enter the password.</source>
        <translation>Enregistrez ou annulez vos modifications avant de saisir le mot de passe.</translation>
    </message>
    <message>
        <source>Its files are encrypted.</source>
        <translation>Ses fichiers sont chiffrés.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::FindPanel</name>
    <message>
        <source>Hits</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>Secteur</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Trouvé</translation>
    </message>
    <message>
        <source>Text or bytes to find</source>
        <translation>Texte ou octets à rechercher</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hexa</translation>
    </message>
    <message>
        <source>Text or hex</source>
        <translation>Texte ou hexa</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>The image has changed since this search.</source>
        <translation>L’image a changé depuis cette recherche.</translation>
    </message>
    <message>
        <source>Select an image first.</source>
        <translation>Sélectionnez d’abord une image.</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Recherche</translation>
    </message>
    <message numerus="yes">
        <source>%n hit(s) in files</source>
        <translation>
            <numerusform>%n résultat dans les fichiers</numerusform>
            <numerusform>%n résultats dans les fichiers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n in sectors</source>
        <translation>
            <numerusform>%n dans les secteurs</numerusform>
            <numerusform>%n dans les secteurs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n file(s) could not be searched.</source>
        <translation>
            <numerusform>La recherche a été impossible dans %n fichier.</numerusform>
            <numerusform>La recherche a été impossible dans %n fichiers.</numerusform>
        </translation>
    </message>
    <message>
        <source>(there are more)</source>
        <translation>(il y en a d’autres)</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::FindingsPanel</name>
    <message>
        <source>Check</source>
        <translation>Vérifier</translation>
    </message>
    <message>
        <source>Repair Ticked</source>
        <translation>Réparer les cochés</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Constats</translation>
    </message>
    <message>
        <source>Read everything in the image</source>
        <translation>Lire tout le contenu de l’image</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Vérification</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n finding(s).</source>
        <translation>
            <numerusform>%1&#xa0;: %n constat.</numerusform>
            <numerusform>%1&#xa0;: %n constats.</numerusform>
        </translation>
    </message>
    <message>
        <source>Repair: %1</source>
        <translation>Réparation&#xa0;: %1</translation>
    </message>
    <message>
        <source>Everything was read, and nothing is wrong.</source>
        <translation>Tout a été lu, et tout est en ordre.</translation>
    </message>
    <message>
        <source>Nothing is amiss so far.</source>
        <translation>Rien à signaler pour l’instant.</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Réparation</translation>
    </message>
    <message>
        <source>Select an image first.</source>
        <translation>Sélectionnez d’abord une image.</translation>
    </message>
    <message>
        <source>Tick a repair first.</source>
        <translation>Cochez d’abord une réparation.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::HexPage</name>
    <message>
        <source>Back</source>
        <translation>Précédent</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>Follow Link</source>
        <translation>Suivre le lien</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Jeu de caractères</translation>
    </message>
    <message>
        <source>Select a file or a sector to see its bytes.</source>
        <translation>Sélectionnez un fichier ou un secteur pour voir ses octets.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1 (lecture seule)</translation>
    </message>
    <message>
        <source>Edit Bytes</source>
        <translation>Modification d’octets</translation>
    </message>
    <message>
        <source>There are no bytes.</source>
        <translation>Il n’y a aucun octet.</translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s) selected</source>
        <translation>
            <numerusform>%n octet sélectionné</numerusform>
            <numerusform>%n octets sélectionnés</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was on show before this.</source>
        <translation>Rien n’a été affiché avant.</translation>
    </message>
    <message>
        <source>Nothing was on show after this.</source>
        <translation>Rien n’a été affiché après.</translation>
    </message>
    <message>
        <source>Put the cursor on an underlined link first.</source>
        <translation>Placez d’abord le curseur sur un lien souligné.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::HexTools</name>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Paste Over</source>
        <translation>Co&amp;ller par-dessus</translation>
    </message>
    <message>
        <source>F&amp;ill Selection…</source>
        <translation>&amp;Remplir la sélection…</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>Rec&amp;hercher…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>Rechercher le &amp;suivant</translation>
    </message>
    <message>
        <source>&amp;Go to Address…</source>
        <translation>&amp;Aller à l’adresse…</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Octets</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hexa</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Hex or text</source>
        <translation>Hexa ou texte</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Aller à</translation>
    </message>
    <message>
        <source>Fill with</source>
        <translation>Remplir avec</translation>
    </message>
    <message>
        <source>Address in hex</source>
        <translation>Adresse en hexa</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Recherche…</translation>
    </message>
    <message>
        <source>Not found.</source>
        <translation>Introuvable.</translation>
    </message>
    <message>
        <source>The address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Type some text that %1 can hold.</source>
        <translation>Saisissez un texte que le jeu de caractères «&#xa0;%1&#xa0;» peut représenter.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::HexView</name>
    <message>
        <source>Bytes</source>
        <translation>Octets</translation>
    </message>
    <message>
        <source>The clipboard holds neither bytes nor text.</source>
        <translation>Le presse-papiers ne contient ni octets ni texte.</translation>
    </message>
    <message>
        <source>The text has characters that %1 lacks.</source>
        <translation>Le texte contient des caractères absents du jeu «&#xa0;%1&#xa0;».</translation>
    </message>
    <message numerus="yes">
        <source>Nothing was pasted: it would run %n byte(s) past the end.</source>
        <translation>
            <numerusform>Rien n’a été collé&#xa0;: les données dépasseraient la fin de %n octet.</numerusform>
            <numerusform>Rien n’a été collé&#xa0;: les données dépasseraient la fin de %n octets.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::ListingView</name>
    <message>
        <source>Directory listing</source>
        <translation>Listing du répertoire</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>R&amp;ecent</source>
        <translation>&amp;Récemment ouverts</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Image</source>
        <translation>&amp;Image</translation>
    </message>
    <message>
        <source>Expo&amp;rt</source>
        <translation>&amp;Exporter</translation>
    </message>
    <message>
        <source>&amp;Sort</source>
        <translation>&amp;Trier</translation>
    </message>
    <message>
        <source>&amp;Insert Separator</source>
        <translation>&amp;Insérer un séparateur</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Outils</translation>
    </message>
    <message>
        <source>Com&amp;pare With</source>
        <translation>&amp;Comparer avec</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Effacer la liste</translation>
    </message>
    <message>
        <source>This format has no separator lines.</source>
        <translation>Ce format n’a pas de lignes de séparation.</translation>
    </message>
    <message>
        <source>Its &amp;Saved State</source>
        <translation>Sa version &amp;enregistrée</translation>
    </message>
    <message>
        <source>the saved state</source>
        <translation>la version enregistrée</translation>
    </message>
    <message>
        <source>Another &amp;File…</source>
        <translation>Un autre &amp;fichier…</translation>
    </message>
    <message>
        <source>The list is empty.</source>
        <translation>La liste est vide.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::MapPage</name>
    <message>
        <source>Only disks have a map.</source>
        <translation>Seules les disquettes ont une carte.</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Sélection</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::MapView</name>
    <message>
        <source>Map of the disk</source>
        <translation>Carte de la disquette</translation>
    </message>
    <message>
        <source>Side %1</source>
        <translation>Face %1</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Libre</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Occupé</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>Répertoire</translation>
    </message>
    <message>
        <source>No file system</source>
        <translation>Sans système de fichiers</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erreur</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Sélection</translation>
    </message>
    <message>
        <source>In no file</source>
        <translation>Dans aucun fichier</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Pane</name>
    <message>
        <source>Directory</source>
        <translation>Répertoire</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hexa</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PayloadMime</name>
    <message>
        <source>Extracting</source>
        <translation>Extraction</translation>
    </message>
    <message>
        <source>The files cannot be handed over.</source>
        <translation>Impossible de transmettre les fichiers.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PictureView</name>
    <message>
        <source>Picture</source>
        <translation>Image</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PlainTextView</name>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PreviewPage</name>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Viewers</source>
        <translation>Afficheurs</translation>
    </message>
    <message>
        <source>Select a file to see what is in it.</source>
        <translation>Sélectionnez un fichier pour voir son contenu.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message>
        <source>There is nothing to show.</source>
        <translation>Il n’y a rien à afficher.</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>Répertoire</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>Copié.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PropertiesPanel</name>
    <message numerus="yes">
        <source>%n entry(ies)</source>
        <translation>
            <numerusform>%n entrée</numerusform>
            <numerusform>%n entrées</numerusform>
        </translation>
    </message>
    <message>
        <source>Sector %1</source>
        <translation>Secteur %1</translation>
    </message>
    <message>
        <source>Inside</source>
        <translation>Contenu</translation>
    </message>
    <message>
        <source>Files that are added</source>
        <translation>Fichiers à ajouter</translation>
    </message>
    <message>
        <source>Change Property</source>
        <translation>Modification de propriété</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PropertyForm</name>
    <message>
        <source>Choose a file</source>
        <translation>Choisir un fichier</translation>
    </message>
    <message>
        <source>(various)</source>
        <translation>(divers)</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PulsesView</name>
    <message>
        <source>Pulse lengths</source>
        <translation>Durées des impulsions</translation>
    </message>
    <message>
        <source>Zoom with the wheel, + and −, or a double click</source>
        <translation>Zoomez avec la molette, + et −, ou un double-clic</translation>
    </message>
    <message numerus="yes">
        <source>%n cycle(s)</source>
        <translation>
            <numerusform>%n cycle</numerusform>
            <numerusform>%n cycles</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::ScreenView</name>
    <message>
        <source>Screen</source>
        <translation>Écran</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Session</name>
    <message>
        <source>Rename</source>
        <translation>Renommage</translation>
    </message>
    <message>
        <source>The filter hides this file.</source>
        <translation>Le filtre masque ce fichier.</translation>
    </message>
    <message>
        <source>Still busy: %1. Wait for it, or cancel it.</source>
        <translation>Opération en cours&#xa0;: %1. Attendez qu’elle se termine, ou annulez-la.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 dans %2</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Mot de passe</translation>
    </message>
    <message>
        <source>No temporary folder can be made in %1.</source>
        <translation>Impossible de créer un dossier temporaire dans %1.</translation>
    </message>
    <message>
        <source>Your unsaved changes would not outlast a crash. %1</source>
        <translation>Vos modifications non enregistrées ne survivraient pas à un plantage. %1</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::SoundView</name>
    <message>
        <source>Sound cannot be played: %1</source>
        <translation>Impossible de jouer le son&#xa0;: %1</translation>
    </message>
    <message>
        <source>There is no sound device. Export gives a WAV file all the same.</source>
        <translation>Il n’y a pas de périphérique audio. L’exportation produit tout de même un fichier WAV.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Écouter</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::StatusBar</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s)</source>
        <translation>
            <numerusform>%n élément</numerusform>
            <numerusform>%n éléments</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n selected</source>
        <translation>
            <numerusform>%n sélectionné</numerusform>
            <numerusform>%n sélectionnés</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::TableView</name>
    <message>
        <source>Edit Record</source>
        <translation>Modification d’enregistrement</translation>
    </message>
    <message>
        <source>Append Record</source>
        <translation>Ajouter un enregistrement</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>Go to row</source>
        <translation>Aller à la ligne n°</translation>
    </message>
    <message>
        <source>Append Record</source>
        <comment>a step to undo</comment>
        <translation>Ajout d’un enregistrement</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::ToolBar</name>
    <message>
        <source>Tool Bar</source>
        <translation>Barre d’outils</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouveau</translation>
    </message>
    <message>
        <source>More commands</source>
        <translation>Autres commandes</translation>
    </message>
    <message>
        <source>Filter by name (Ctrl+L)</source>
        <translation>Filtrer par nom (Ctrl+L)</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Tr</name>
    <message>
        <source>%1 and %2 have the same files and sectors.</source>
        <translation>%1 et %2 ont les mêmes fichiers et les mêmes secteurs.</translation>
    </message>
    <message>
        <source>%1 and %2 have the same files.</source>
        <translation>%1 et %2 ont les mêmes fichiers.</translation>
    </message>
    <message>
        <source>Compare With</source>
        <translation>Comparer avec</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportation</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 a été écrit.</translation>
    </message>
    <message numerus="yes">
        <source>Extracted %n file(s) to %1.</source>
        <translation>
            <numerusform>%n fichier extrait dans %1.</numerusform>
            <numerusform>%n fichiers extraits dans %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Text (UTF-8)</source>
        <translation>Texte (UTF-8)</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Image PNG</translation>
    </message>
    <message>
        <source>WAV sound</source>
        <translation>Son WAV</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>Tableau CSV</translation>
    </message>
    <message>
        <source>Extract To</source>
        <translation>Extraire vers</translation>
    </message>
    <message>
        <source>Extracting</source>
        <translation>Extraction</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>The command can be set in Preferences.</source>
        <translation>La commande se définit dans les préférences.</translation>
    </message>
    <message>
        <source>Starting the emulator</source>
        <translation>Lancement de l’émulateur</translation>
    </message>
    <message>
        <source>The emulator has a copy: what it writes does not come back.</source>
        <translation>L’émulateur travaille sur une copie&#xa0;: ce qu’il écrit n’est pas repris ici.</translation>
    </message>
    <message>
        <source>Images and archives</source>
        <translation>Images et archives</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
    <message>
        <source>There is nothing to set for this format.</source>
        <translation>Il n’y a rien à régler pour ce format.</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuer</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Créer</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Préférences</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Celles du système</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claires</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombres</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Couleurs</translation>
    </message>
    <message>
        <source>As they are</source>
        <translation>Tels quels</translation>
    </message>
    <message>
        <source>&amp;Drag and extract files</source>
        <translation>&amp;Fichiers glissés ou extraits</translation>
    </message>
    <message>
        <source>Emulator for %1</source>
        <translation>Émulateur pour %1</translation>
    </message>
    <message>
        <source>%f stands for the image. Put quotes around a path with spaces.</source>
        <translation>%f représente l’image. Mettez entre guillemets droits un chemin qui contient des espaces.</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Remplacer</translation>
    </message>
    <message>
        <source>&amp;Keep Both</source>
        <translation>&amp;Garder les deux</translation>
    </message>
    <message>
        <source>&amp;Skip</source>
        <translation>&amp;Ignorer</translation>
    </message>
    <message>
        <source>%1 has a file called “%2” already.</source>
        <translation>%1 contient déjà un fichier nommé «&#xa0;%2&#xa0;».</translation>
    </message>
    <message numerus="yes">
        <source>Do the same for %n &amp;other clash(es)</source>
        <translation>
            <numerusform>Faire de &amp;même pour %n autre conflit</numerusform>
            <numerusform>Faire de &amp;même pour %n autres conflits</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was added to %1.</source>
        <translation>Rien n’a été ajouté à %1.</translation>
    </message>
    <message>
        <source>There are no files among this.</source>
        <translation>Il n’y a aucun fichier parmi ces éléments.</translation>
    </message>
    <message>
        <source>%1 cannot hold all of this as it is.</source>
        <translation>%1 ne peut pas recevoir tout cela tel quel.</translation>
    </message>
    <message>
        <source>&amp;Add Anyway</source>
        <translation>A&amp;jouter quand même</translation>
    </message>
    <message>
        <source>&amp;Add the Rest</source>
        <translation>A&amp;jouter le reste</translation>
    </message>
    <message numerus="yes">
        <source>The folder has %n file(s) of the same name already.</source>
        <translation>
            <numerusform>Le dossier contient déjà %n fichier de même nom.</numerusform>
            <numerusform>Le dossier contient déjà %n fichiers de même nom.</numerusform>
        </translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Enregistrer les modifications de %1&#xa0;?</translation>
    </message>
    <message>
        <source>Save the changes to these images?</source>
        <translation>Enregistrer les modifications de ces images&#xa0;?</translation>
    </message>
    <message>
        <source>A manager for retro disk, tape and archive images.</source>
        <translation>Un gestionnaire d’images de disquettes, de cassettes et d’archives rétro.</translation>
    </message>
    <message>
        <source>Show the version and the libraries in use.</source>
        <translation>Afficher la version et les bibliothèques utilisées.</translation>
    </message>
    <message>
        <source>Images or folders to open.</source>
        <translation>Images ou dossiers à ouvrir.</translation>
    </message>
    <message>
        <source>There is no display. The command line, shoebox-cli, works without one.</source>
        <translation>Aucun affichage n’est disponible. La ligne de commande, shoebox-cli, n’en a pas besoin.</translation>
    </message>
    <message>
        <source>A plugin was not loaded.</source>
        <translation>Un module externe n’a pas été chargé.</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more.</source>
        <translation>
            <numerusform>… et %n autre.</numerusform>
            <numerusform>… et %n autres.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 keyboard (Ctrl+K)</source>
        <translation>Clavier %1 (Ctrl+K)</translation>
    </message>
    <message>
        <source>%1 has changed since, or is gone. What was recovered is open as a new image, which you can save under any name.</source>
        <translation>%1 a changé depuis, ou n’existe plus. Ce qui a été récupéré est ouvert comme une nouvelle image, que vous pouvez enregistrer sous n’importe quel nom.</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Ouverture de %1</translation>
    </message>
    <message>
        <source>Its files are encrypted.</source>
        <translation>Ses fichiers sont chiffrés.</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>It changes at the next start. The translations are model-made.</source>
        <translation>Elle change au prochain démarrage. Les traductions sont faites par un modèle de langage.</translation>
    </message>
    <message>
        <source>Shoebox ended before these changes were saved. Recovering opens them again, and writes nothing until you save.</source>
        <translation>Shoebox s’est arrêté avant l’enregistrement de ces modifications. La récupération les rouvre et n’écrit rien tant que vous n’enregistrez pas.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Récupérer</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>Aban&amp;donner</translation>
    </message>
    <message>
        <source>&amp;Ask Next Time</source>
        <translation>Demander la &amp;prochaine fois</translation>
    </message>
    <message>
        <source>Open the PATHs in a new window, not in the running one.</source>
        <translation>Ouvrir les PATH dans une nouvelle fenêtre, et non dans celle déjà ouverte.</translation>
    </message>
    <message>
        <source>Files were moved here from other images, which no longer have them. Move them back to keep them.</source>
        <translation>Des fichiers ont été déplacés ici depuis d’autres images, qui ne les contiennent plus. Remettez-les à leur place pour les conserver.</translation>
    </message>
    <message>
        <source>&amp;Discard Anyway</source>
        <translation>Aban&amp;donner quand même</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Transfers</name>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n fichier</numerusform>
            <numerusform>%n fichiers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pasting will move %n file(s).</source>
        <translation>
            <numerusform>Le collage déplacera %n fichier.</numerusform>
            <numerusform>Le collage déplacera %n fichiers.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pasting will copy %n file(s).</source>
        <translation>
            <numerusform>Le collage copiera %n fichier.</numerusform>
            <numerusform>Le collage copiera %n fichiers.</numerusform>
        </translation>
    </message>
    <message>
        <source>The clipboard holds no files.</source>
        <translation>Le presse-papiers ne contient aucun fichier.</translation>
    </message>
    <message>
        <source>Files can be dropped on images and archives.</source>
        <translation>Les fichiers peuvent être déposés sur des images et des archives.</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>Réorganisation</translation>
    </message>
    <message>
        <source>Nothing can be put into itself.</source>
        <translation>Un élément ne peut pas être placé dans lui-même.</translation>
    </message>
    <message>
        <source>Reading the files</source>
        <translation>Lecture des fichiers</translation>
    </message>
    <message>
        <source>The files were copied, not moved: the originals stay where they are.</source>
        <translation>Les fichiers ont été copiés, et non déplacés&#xa0;: les originaux restent en place.</translation>
    </message>
    <message numerus="yes">
        <source>Move %n File(s)</source>
        <translation>
            <numerusform>Déplacement de %n fichier</numerusform>
            <numerusform>Déplacement de %n fichiers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Add %n File(s)</source>
        <translation>
            <numerusform>Ajout de %n fichier</numerusform>
            <numerusform>Ajout de %n fichiers</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::TreeView</name>
    <message>
        <source>Open images</source>
        <translation>Images ouvertes</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::UndeletePanel</name>
    <message>
        <source>Deleted files</source>
        <translation>Fichiers supprimés</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Octets</translation>
    </message>
    <message>
        <source>What survives</source>
        <translation>Ce qui subsiste</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurer</translation>
    </message>
    <message>
        <source>Undelete</source>
        <translation>Restauration</translation>
    </message>
    <message>
        <source>Select a disk to see its deleted files.</source>
        <translation>Sélectionnez une disquette pour voir ses fichiers supprimés.</translation>
    </message>
    <message>
        <source>No deleted files were found.</source>
        <translation>Aucun fichier supprimé n’a été trouvé.</translation>
    </message>
    <message>
        <source>Select files to restore, or drag them out.</source>
        <translation>Sélectionnez les fichiers à restaurer, ou faites-les glisser ailleurs.</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n fichier</numerusform>
            <numerusform>%n fichiers</numerusform>
        </translation>
    </message>
    <message>
        <source>Select files first.</source>
        <translation>Sélectionnez d’abord des fichiers.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::WelcomePage</name>
    <message>
        <source>Recent</source>
        <translation>Récemment ouverts</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Fichiers récents</translation>
    </message>
    <message>
        <source>Drop a disk, tape or archive image here, or a folder of them.</source>
        <translation>Déposez ici une image de disquette ou de cassette, une archive, ou un dossier qui en contient.</translation>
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
        <translation>Propriétés</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Constats</translation>
    </message>
    <message>
        <source>Find in Image</source>
        <translation>Rechercher dans l’image</translation>
    </message>
    <message>
        <source>Deleted Files</source>
        <translation>Fichiers supprimés</translation>
    </message>
    <message>
        <source>Catalog</source>
        <translation>Catalogue</translation>
    </message>
</context>
<context>
    <name>shoebox::model::Tr</name>
    <message>
        <source>The catalog is damaged: %1.</source>
        <translation>Le catalogue est endommagé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The catalog cannot be used: %1.</source>
        <translation>Le catalogue est inutilisable&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1: There is no such folder.</source>
        <translation>%1&#xa0;: ce dossier n’existe pas.</translation>
    </message>
    <message>
        <source>%1 is not one of the catalog&apos;s folders.</source>
        <translation>%1 ne fait pas partie des dossiers du catalogue.</translation>
    </message>
    <message>
        <source>This is a database of another program, not a catalog.</source>
        <translation>Il s’agit d’une base de données d’un autre programme, et non d’un catalogue.</translation>
    </message>
    <message>
        <source>This catalog was made by a later release of Shoebox.</source>
        <translation>Ce catalogue a été créé par une version plus récente de Shoebox.</translation>
    </message>
    <message>
        <source>This file is no catalog, and is left alone.</source>
        <translation>Ce fichier n’est pas un catalogue&#xa0;; il est laissé tel quel.</translation>
    </message>
    <message>
        <source>The catalog is damaged, and cannot be moved out of the way.</source>
        <translation>Le catalogue est endommagé et ne peut pas être mis de côté.</translation>
    </message>
    <message>
        <source>%1: Another file has this name, so it gets a number.</source>
        <translation>%1&#xa0;: un autre fichier porte ce nom&#xa0;; un numéro est donc ajouté.</translation>
    </message>
    <message>
        <source>No free name is left for it.</source>
        <translation>Il ne reste aucun nom libre pour ce fichier.</translation>
    </message>
    <message>
        <source>%1 is damaged: only what can be read is copied.</source>
        <translation>%1 est endommagé&#xa0;: seul ce qui est lisible est copié.</translation>
    </message>
    <message>
        <source>There are more than %1 files, which is the limit.</source>
        <translation>Le nombre de fichiers dépasse la limite de %1.</translation>
    </message>
    <message>
        <source>%1 is neither a file nor a plain folder, and is left out.</source>
        <translation>%1 n’est ni un fichier ni un dossier ordinaire, et est omis.</translation>
    </message>
    <message>
        <source>The other program did not hand over the files.</source>
        <translation>L’autre programme n’a pas transmis les fichiers.</translation>
    </message>
    <message numerus="yes">
        <source>Only files are copied, not the data in %n sector(s) outside them.</source>
        <translation>
            <numerusform>Seuls les fichiers sont copiés, pas les données de %n secteur situé en dehors.</numerusform>
            <numerusform>Seuls les fichiers sont copiés, pas les données de %n secteurs situés en dehors.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The error information of %n sector(s) is not copied.</source>
        <translation>
            <numerusform>Les informations d’erreur de %n secteur ne sont pas copiées.</numerusform>
            <numerusform>Les informations d’erreur de %n secteurs ne sont pas copiées.</numerusform>
        </translation>
    </message>
    <message>
        <source>Folders are not kept: all files come to lie side by side.</source>
        <translation>Les dossiers ne sont pas conservés&#xa0;: tous les fichiers se retrouvent au même niveau.</translation>
    </message>
    <message>
        <source>The extension names no format.</source>
        <translation>L’extension ne désigne aucun format.</translation>
    </message>
    <message>
        <source>Only the entries are copied, not the header of the %1.</source>
        <translation>Seules les entrées sont copiées, pas l’en-tête de l’original (%1).</translation>
    </message>
    <message>
        <source>The copy is not encrypted.</source>
        <translation>La copie n’est pas chiffrée.</translation>
    </message>
    <message>
        <source>%1 is not a file, but becomes one.</source>
        <translation>%1 n’est pas un fichier, mais en devient un.</translation>
    </message>
    <message>
        <source>%1 is not a file, and is left out.</source>
        <translation>%1 n’est pas un fichier, et est omis.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Octets</translation>
    </message>
    <message>
        <source>The entries lie in different folders.</source>
        <translation>Les entrées se trouvent dans des dossiers différents.</translation>
    </message>
    <message>
        <source>This format (%1) does not allow that.</source>
        <translation>Ce format (%1) ne le permet pas.</translation>
    </message>
    <message>
        <source>Another entry is called “%1” already.</source>
        <translation>Une autre entrée s’appelle déjà «&#xa0;%1&#xa0;».</translation>
    </message>
    <message numerus="yes">
        <source>Sector %1 holds %n byte(s), not %2.</source>
        <translation>
            <numerusform>Le secteur %1 contient %n octet, et non %2.</numerusform>
            <numerusform>Le secteur %1 contient %n octets, et non %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n fichier</numerusform>
            <numerusform>%n fichiers</numerusform>
        </translation>
    </message>
    <message>
        <source>free</source>
        <translation>libre</translation>
    </message>
    <message>
        <source>allocated, but in no file</source>
        <translation>alloué, mais dans aucun fichier</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>Impossible d’écrire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>It is damaged; what could be read was extracted.</source>
        <translation>Le fichier est endommagé&#xa0;; ce qui a pu être lu a été extrait.</translation>
    </message>
    <message>
        <source>What could be read is in %1.</source>
        <translation>Ce qui a pu être lu se trouve dans %1.</translation>
    </message>
    <message>
        <source>Its files are encrypted, and need a password.</source>
        <translation>Ses fichiers sont chiffrés et demandent un mot de passe.</translation>
    </message>
    <message>
        <source>%1 exists already, so nothing was extracted.</source>
        <translation>%1 existe déjà&#xa0;; rien n’a donc été extrait.</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n other file(s) exist already, so nothing was extracted.</source>
        <translation>
            <numerusform>%1 et %n autre fichier existent déjà&#xa0;; rien n’a donc été extrait.</numerusform>
            <numerusform>%1 et %n autres fichiers existent déjà&#xa0;; rien n’a donc été extrait.</numerusform>
        </translation>
    </message>
    <message>
        <source>The folder %1 cannot be created.</source>
        <translation>Impossible de créer le dossier %1.</translation>
    </message>
    <message>
        <source>%1 is not a folder.</source>
        <translation>%1 n’est pas un dossier.</translation>
    </message>
    <message>
        <source>%1 is in the way: it is not a plain folder.</source>
        <translation>%1 fait obstacle&#xa0;: ce n’est pas un dossier ordinaire.</translation>
    </message>
    <message>
        <source>%1 is in the way: it is not a plain file.</source>
        <translation>%1 fait obstacle&#xa0;: ce n’est pas un fichier ordinaire.</translation>
    </message>
    <message>
        <source>The folder %1 does not exist.</source>
        <translation>Le dossier %1 n’existe pas.</translation>
    </message>
    <message>
        <source>%1 exists and is not a regular file.</source>
        <translation>%1 existe et n’est pas un fichier ordinaire.</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 est en lecture seule.</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 existe déjà.</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened.</source>
        <translation>Un autre programme a modifié %1 depuis son ouverture.</translation>
    </message>
    <message>
        <source>Writing failed: %1.</source>
        <translation>L’écriture a échoué&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Its name is not valid UTF-8; rename it to open it.</source>
        <translation>Son nom n’est pas en UTF-8 valide&#xa0;; renommez le fichier pour l’ouvrir.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ce fichier n’existe pas.</translation>
    </message>
    <message>
        <source>This folder cannot be read: %1.</source>
        <translation>Impossible de lire ce dossier&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This is a folder.</source>
        <translation>Il s’agit d’un dossier.</translation>
    </message>
    <message>
        <source>This folder cannot be read.</source>
        <translation>Impossible de lire ce dossier.</translation>
    </message>
    <message>
        <source>This is not a regular file.</source>
        <translation>Il ne s’agit pas d’un fichier ordinaire.</translation>
    </message>
    <message>
        <source>It cannot be opened: %1.</source>
        <translation>Ouverture impossible&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It lies in %1, which cannot be changed. %2</source>
        <translation>Cet élément se trouve dans %1, qui n’est pas modifiable. %2</translation>
    </message>
    <message>
        <source>This is a plain file, not an image or archive.</source>
        <translation>Il s’agit d’un fichier ordinaire, et non d’une image ou d’une archive.</translation>
    </message>
    <message>
        <source>Containers are nested more than %1 deep here, which is the limit.</source>
        <translation>L’imbrication des conteneurs dépasse ici la limite de %1 niveaux.</translation>
    </message>
    <message>
        <source>The change cannot be stored in %1. %2</source>
        <translation>Impossible de stocker la modification dans %1. %2</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 est introuvable.</translation>
    </message>
    <message>
        <source>Several names differ from “%1” in letter case only.</source>
        <translation>Plusieurs noms ne diffèrent de «&#xa0;%1&#xa0;» que par la casse.</translation>
    </message>
    <message>
        <source>There is no “%1” in %2.</source>
        <translation>Il n’y a pas de «&#xa0;%1&#xa0;» dans %2.</translation>
    </message>
    <message numerus="yes">
        <source>This matches %n entry(ies), but one is needed.</source>
        <translation>
            <numerusform>Ceci correspond à %n entrée, alors qu’il en faut exactement une.</numerusform>
            <numerusform>Ceci correspond à %n entrées, alors qu’il en faut exactement une.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 lies in that folder, and would be taken for a part of this.</source>
        <translation>%1 se trouve dans ce dossier, et serait pris pour une partie de cette image.</translation>
    </message>
    <message>
        <source>Bytes are written as pairs of hex digits, such as A9 00.</source>
        <translation>Les octets s’écrivent par paires de chiffres hexadécimaux, par exemple A9 00.</translation>
    </message>
    <message>
        <source>There is nothing to look for.</source>
        <translation>Il n’y a rien à rechercher.</translation>
    </message>
    <message>
        <source>%1 has no “%2”.</source>
        <translation>Le jeu de caractères «&#xa0;%1&#xa0;» ne contient pas «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>This view can be written to a .%1 file.</source>
        <translation>Cette vue peut être écrite dans un fichier .%1.</translation>
    </message>
    <message>
        <source>This build has no font for %1; export text instead.</source>
        <translation>Cette version n’a pas de police pour %1&#xa0;; exportez plutôt du texte.</translation>
    </message>
    <message>
        <source>This is too long for a picture; export text instead.</source>
        <translation>Le contenu est trop long pour une image graphique&#xa0;; exportez plutôt du texte.</translation>
    </message>
    <message>
        <source>The picture cannot be encoded: %1.</source>
        <translation>Impossible d’encoder l’image graphique&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The move would replace the very place that it starts from.</source>
        <translation>Le déplacement remplacerait son propre point de départ.</translation>
    </message>
    <message>
        <source>No emulator is set for this machine.</source>
        <translation>Aucun émulateur n’est défini pour cette machine.</translation>
    </message>
    <message>
        <source>“%1” could not be started.</source>
        <translation>Impossible de lancer «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>These bytes can only be looked at. Files and sectors can be edited.</source>
        <translation>Ces octets peuvent seulement être consultés. Les fichiers et les secteurs sont modifiables.</translation>
    </message>
    <message>
        <source>Files of more than %1 can only be looked at.</source>
        <translation>Les fichiers de plus de %1 peuvent seulement être consultés.</translation>
    </message>
    <message>
        <source>Sector %1</source>
        <translation>Secteur %1</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Fichiers</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Pistes</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocs</translation>
    </message>
    <message>
        <source>Track %1, side %2</source>
        <translation>Piste %1, face %2</translation>
    </message>
    <message>
        <source>Track %1</source>
        <translation>Piste %1</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Ouverture de %1</translation>
    </message>
    <message>
        <source>(no name)</source>
        <translation>(sans nom)</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>%1 has changed in the meantime, so nothing was done.</source>
        <translation>%1 a changé entre-temps&#xa0;; rien n’a donc été fait.</translation>
    </message>
    <message>
        <source>Shoebox %1, with %2</source>
        <translation>Shoebox %1, avec %2</translation>
    </message>
    <message>
        <source>The folder %1 is read-only.</source>
        <translation>Le dossier %1 est en lecture seule.</translation>
    </message>
</context>
</TS>
