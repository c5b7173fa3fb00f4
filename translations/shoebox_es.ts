<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>shoebox::CoreText</name>
    <message>
        <source>Writing failed: %1.</source>
        <translation>Error al escribir: %1.</translation>
    </message>
    <message>
        <source>The data ends too early.</source>
        <translation>Los datos terminan antes de tiempo.</translation>
    </message>
    <message>
        <source>Reading failed: %1.</source>
        <translation>Error al leer: %1.</translation>
    </message>
    <message>
        <source>Another program has cut the file short.</source>
        <translation>Otro programa ha truncado el archivo.</translation>
    </message>
    <message>
        <source>It has %1; the limit for this is %2.</source>
        <translation>Ocupa %1; el límite para esto es de %2.</translation>
    </message>
    <message>
        <source>This format does not allow that.</source>
        <translation>Este formato no lo permite.</translation>
    </message>
    <message>
        <source>%1 can be read, but not created.</source>
        <translation>%1: este formato se puede leer, pero no crear.</translation>
    </message>
    <message>
        <source>“%1” cannot be a name in an archive: a name is not empty, “.” or “..”, and holds no slash.</source>
        <translation>«%1» no puede ser un nombre en un archivo comprimido: un nombre no puede estar vacío, ser «.» o «..» ni contener barras.</translation>
    </message>
    <message>
        <source>A name in an archive takes at most %1 bytes.</source>
        <translation>Un nombre en un archivo comprimido admite como máximo %1 bytes.</translation>
    </message>
    <message>
        <source>“%1” cannot be both a file and a folder.</source>
        <translation>«%1» no puede ser a la vez un archivo y una carpeta.</translation>
    </message>
    <message>
        <source>The name “%1” is taken.</source>
        <translation>El nombre «%1» ya está en uso.</translation>
    </message>
    <message>
        <source>A name that was stored under DOS cannot hold a backslash.</source>
        <translation>Un nombre guardado en DOS no puede contener barras invertidas.</translation>
    </message>
    <message>
        <source>Only the content of a file can be replaced.</source>
        <translation>Solo se puede reemplazar el contenido de un archivo.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Stored as</source>
        <translation>Guardado como</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Modificado</translation>
    </message>
    <message numerus="yes">
        <source>Paths that lead out of the archive are shown inside it, with “__” for “..”: %n member(s), starting with “%1”.</source>
        <translation>
            <numerusform>Las rutas que salen del archivo comprimido se muestran dentro de él, con «__» en lugar de «..»: %n elemento, «%1».</numerusform>
            <numerusform>Las rutas que salen del archivo comprimido se muestran dentro de él, con «__» en lugar de «..»: %n elementos, empezando por «%1».</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Parts of paths that are empty or “.” are not shown: %n member(s), starting with “%1”.</source>
        <translation>
            <numerusform>No se muestran las partes de las rutas que están vacías o son «.»: %n elemento, «%1».</numerusform>
            <numerusform>No se muestran las partes de las rutas que están vacías o son «.»: %n elementos, empezando por «%1».</numerusform>
        </translation>
    </message>
    <message>
        <source>A path in it has %1 levels of folders; the limit is %2.</source>
        <translation>Una de sus rutas tiene %1 niveles de carpetas; el límite es %2.</translation>
    </message>
    <message>
        <source>It has more than %1 entries, which is the limit.</source>
        <translation>Tiene más de %1 entradas, que es el límite.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>%1 takes a number from %2 to %3.</source>
        <translation>%1 admite un número de %2 a %3.</translation>
    </message>
    <message>
        <source>%1 takes “yes” or “no”.</source>
        <translation>%1 admite «yes» o «no».</translation>
    </message>
    <message>
        <source>%1 takes one of: %2.</source>
        <translation>%1 admite uno de estos valores: %2.</translation>
    </message>
    <message numerus="yes">
        <source>%1 takes at most %n character(s).</source>
        <translation>
            <numerusform>%1 admite como máximo %n carácter.</numerusform>
            <numerusform>%1 admite como máximo %n caracteres.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 takes the content of a file.</source>
        <translation>%1 admite el contenido de un archivo.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>%1 cannot be changed.</source>
        <translation>No se puede cambiar «%1».</translation>
    </message>
    <message>
        <source>“%1” has characters that %2 lacks.</source>
        <translation>«%1» tiene caracteres que no existen en %2.</translation>
    </message>
    <message>
        <source>There is no “%1” here, and nothing else to set.</source>
        <translation>Aquí no existe «%1», ni hay nada más que configurar.</translation>
    </message>
    <message>
        <source>There is no “%1” here. What can be set: %2.</source>
        <translation>Aquí no existe «%1». Se puede configurar: %2.</translation>
    </message>
    <message>
        <source>%1 was skipped: it is built for %2, and this program has %3.</source>
        <translation>Se ha omitido %1: está compilado para %2, y este programa tiene %3.</translation>
    </message>
    <message>
        <source>%1 was skipped: %2</source>
        <translation>Se ha omitido %1: %2</translation>
    </message>
    <message>
        <source>A second format with the id “%1” was skipped.</source>
        <translation>Se ha omitido un segundo formato con el identificador «%1».</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message numerus="yes">
        <source>This is no image or archive that Shoebox knows: it has %n byte(s) and starts with %1.</source>
        <translation>
            <numerusform>No es una imagen ni un archivo comprimido que Shoebox conozca: tiene %n byte y empieza por %1.</numerusform>
            <numerusform>No es una imagen ni un archivo comprimido que Shoebox conozca: tiene %n bytes y empieza por %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, side %2</source>
        <translation>%1, cara %2</translation>
    </message>
    <message>
        <source>Writing a temporary file failed: %1.</source>
        <translation>Error al escribir un archivo temporal: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation>
            <numerusform>%n byte</numerusform>
            <numerusform>%n bytes</numerusform>
        </translation>
    </message>
    <message>
        <source>The sound is too long for a WAV file.</source>
        <translation>El sonido es demasiado largo para un archivo WAV.</translation>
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
        <translation>BASIC protegido</translation>
    </message>
    <message>
        <source>Binary</source>
        <translation>Binario</translation>
    </message>
    <message>
        <source>Protected binary</source>
        <translation>Binario protegido</translation>
    </message>
    <message>
        <source>ASCII</source>
        <translation>ASCII</translation>
    </message>
    <message>
        <source>“%1” is no type of a CPC file. The types are: %2.</source>
        <translation>«%1» no es un tipo de archivo de CPC. Los tipos son: %2.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Loads at</source>
        <translation>Carga en</translation>
    </message>
    <message>
        <source>Runs at</source>
        <translation>Arranca en</translation>
    </message>
    <message>
        <source>AMSDOS header: user</source>
        <translation>Cabecera AMSDOS: usuario</translation>
    </message>
    <message>
        <source>AMSDOS header: name</source>
        <translation>Cabecera AMSDOS: nombre</translation>
    </message>
    <message>
        <source>Type: %1</source>
        <translation>Tipo: %1</translation>
    </message>
    <message>
        <source>Load address: %1</source>
        <translation>Dirección de carga: %1</translation>
    </message>
    <message>
        <source>Length in 16 bits</source>
        <translation>Longitud en 16 bits</translation>
    </message>
    <message>
        <source>Entry address: %1</source>
        <translation>Dirección de ejecución: %1</translation>
    </message>
    <message>
        <source>Length: %1</source>
        <translation>Longitud: %1</translation>
    </message>
    <message>
        <source>Checksum of the header</source>
        <translation>Suma de comprobación de la cabecera</translation>
    </message>
    <message>
        <source>Without the AMSDOS header</source>
        <translation>Sin la cabecera AMSDOS</translation>
    </message>
    <message>
        <source>UTF-8 text</source>
        <translation>Texto UTF-8</translation>
    </message>
    <message>
        <source>The inks are up to 16 numbers from 0 to 26, with commas between them.</source>
        <translation>Las tintas son hasta 16 números de 0 a 26, separados por comas.</translation>
    </message>
    <message>
        <source>CPC screen</source>
        <translation>Pantalla de CPC</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modo</translation>
    </message>
    <message>
        <source>0: 16 colours</source>
        <translation>0: 16 colores</translation>
    </message>
    <message>
        <source>1: 4 colours</source>
        <translation>1: 4 colores</translation>
    </message>
    <message>
        <source>2: 2 colours</source>
        <translation>2: 2 colores</translation>
    </message>
    <message>
        <source>Inks</source>
        <translation>Tintas</translation>
    </message>
    <message>
        <source>Locomotive BASIC</source>
        <translation>Locomotive BASIC</translation>
    </message>
    <message>
        <source>CP/M text</source>
        <translation>Texto de CP/M</translation>
    </message>
    <message>
        <source>Z80 disassembly</source>
        <translation>Desensamblado Z80</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>; The rest lies beyond the 64K that a Z80 can address.</source>
        <translation>; El resto queda más allá de los 64K que puede direccionar un Z80.</translation>
    </message>
    <message numerus="yes">
        <source>%n track(s)</source>
        <translation>
            <numerusform>%n pista</numerusform>
            <numerusform>%n pistas</numerusform>
        </translation>
    </message>
    <message>
        <source>2 sides</source>
        <translation>2 caras</translation>
    </message>
    <message>
        <source>The disc has no CP/M directory.</source>
        <translation>El disco no tiene directorio de CP/M.</translation>
    </message>
    <message>
        <source>user %1</source>
        <translation>usuario %1</translation>
    </message>
    <message numerus="yes">
        <source>“%1” holds %n byte(s) beyond the length in its header, which a copy on the host lacks.</source>
        <translation>
            <numerusform>«%1» contiene %n byte más de lo que indica su cabecera, que faltará en una copia en el anfitrión.</numerusform>
            <numerusform>«%1» contiene %n bytes más de lo que indica su cabecera, que faltarán en una copia en el anfitrión.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1K free</source>
        <translation>%1K libres</translation>
    </message>
    <message>
        <source>The disc has no CP/M directory, so only its sectors can be edited.</source>
        <translation>El disco no tiene directorio de CP/M, así que solo se pueden editar sus sectores.</translation>
    </message>
    <message>
        <source>The directory is damaged, and this change would hide a file.</source>
        <translation>El directorio está dañado y este cambio ocultaría un archivo.</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Pistas</translation>
    </message>
    <message>
        <source>Sides</source>
        <translation>Caras</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Estructura</translation>
    </message>
    <message>
        <source>Block size</source>
        <translation>Tam. de bloque</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Bloques</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Entradas</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Usuario</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>Solo lectura</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Sistema</translation>
    </message>
    <message>
        <source>Archived</source>
        <translation>Archivado</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Cabecera</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Extents</source>
        <translation>Extents</translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation>Empieza en</translation>
    </message>
    <message>
        <source>deleted mark</source>
        <translation>marca de borrado</translation>
    </message>
    <message>
        <source>The header of “%1” lies in a block that another file has too. Repair the disc first.</source>
        <translation>La cabecera de «%1» está en un bloque que también pertenece a otro archivo. Repare primero el disco.</translation>
    </message>
    <message>
        <source>A part of the directory cannot be read, so it is unknown which blocks are free.</source>
        <translation>No se puede leer una parte del directorio, así que no se sabe qué bloques están libres.</translation>
    </message>
    <message numerus="yes">
        <source>The disc is short of %n block(s) of %1K: it has %2 free, and %3 are needed.</source>
        <translation>
            <numerusform>Al disco le falta %n bloque de %1K (libres: %2; necesarios: %3).</numerusform>
            <numerusform>Al disco le faltan %n bloques de %1K (libres: %2; necesarios: %3).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The directory is short of %n entry(ies).</source>
        <translation>
            <numerusform>En el directorio falta sitio para %n entrada.</numerusform>
            <numerusform>En el directorio falta sitio para %n entradas.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is no CP/M name, which is 1 to 8 ASCII characters, with up to 3 more after a dot.</source>
        <translation>«%1» no es un nombre de CP/M, que consta de 1 a 8 caracteres ASCII y hasta 3 más tras un punto.</translation>
    </message>
    <message>
        <source>A CP/M name cannot contain “%1”.</source>
        <translation>Un nombre de CP/M no puede contener «%1».</translation>
    </message>
    <message>
        <source>Extent %2 of “%1” is missing from the directory.</source>
        <translation>Falta en el directorio el extent %2 de «%1».</translation>
    </message>
    <message>
        <source>Extent %2 of “%1” is in the directory twice; the first is read.</source>
        <translation>El extent %2 de «%1» figura dos veces en el directorio; se lee el primero.</translation>
    </message>
    <message>
        <source>The record count in extent %2 of “%1” does not agree with its blocks.</source>
        <translation>El número de registros del extent %2 de «%1» no concuerda con sus bloques.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” lists %n block(s) out of range, first block %2; zeros are read instead.</source>
        <translation>
            <numerusform>«%1» indica %n bloque fuera de rango, el %2; en su lugar se leen ceros.</numerusform>
            <numerusform>«%1» indica %n bloques fuera de rango, empezando por el %2; en su lugar se leen ceros.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” is cross-linked with “%3” in %n block(s), first in block %2.</source>
        <translation>
            <numerusform>«%1» está entrecruzado con «%3» en %n bloque, el %2.</numerusform>
            <numerusform>«%1» está entrecruzado con «%3» en %n bloques, empezando por el %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The image lacks sectors in %n block(s) of “%1”, first in block %2; zeros are read instead.</source>
        <translation>
            <numerusform>A la imagen le faltan sectores en %n bloque de «%1», el %2; en su lugar se leen ceros.</numerusform>
            <numerusform>A la imagen le faltan sectores en %n bloques de «%1», empezando por el %2; en su lugar se leen ceros.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” has read errors in %n block(s), first in block %2.</source>
        <translation>
            <numerusform>«%1» tiene errores de lectura en %n bloque, el %2.</numerusform>
            <numerusform>«%1» tiene errores de lectura en %n bloques, empezando por el %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Store the file as it reads now, with zeros for what is missing.</source>
        <translation>Guardar el archivo tal como se lee ahora, con ceros en lo que falta.</translation>
    </message>
    <message>
        <source>Remove the second entry, and keep any data that only it lists in a new file RESCUED.</source>
        <translation>Quitar la segunda entrada y conservar en un archivo nuevo, RESCUED, los datos que solo figuren en ella.</translation>
    </message>
    <message>
        <source>Make the entry agree with what the file reads as, and keep any data in blocks left over in a new file RESCUED.</source>
        <translation>Ajustar la entrada a lo que se lee del archivo y conservar en un archivo nuevo, RESCUED, los datos de los bloques sobrantes.</translation>
    </message>
    <message>
        <source>Give the file blocks of zeros in their place.</source>
        <translation>Dar al archivo bloques de ceros en su lugar.</translation>
    </message>
    <message>
        <source>Give the file its own copy of the shared blocks.</source>
        <translation>Dar al archivo su propia copia de los bloques compartidos.</translation>
    </message>
    <message numerus="yes">
        <source>The header of “%1” claims %n byte(s), but the file holds only %2.</source>
        <translation>
            <numerusform>La cabecera de «%1» declara %n byte, pero el archivo solo contiene %2.</numerusform>
            <numerusform>La cabecera de «%1» declara %n bytes, pero el archivo solo contiene %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Set the length in the header to %1. The data stays.</source>
        <translation>Poner %1 como longitud en la cabecera. Los datos se conservan.</translation>
    </message>
    <message numerus="yes">
        <source>No entries can be read in %n sector(s) of the directory, so files may be missing.</source>
        <translation>
            <numerusform>No se pueden leer las entradas de %n sector del directorio, así que pueden faltar archivos.</numerusform>
            <numerusform>No se pueden leer las entradas de %n sectores del directorio, así que pueden faltar archivos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The directory has %n entry(ies) of no file in users 0 to 15, first entry %1.</source>
        <translation>
            <numerusform>El directorio tiene %n entrada que no es de ningún archivo de los usuarios 0 a 15, la %1.</numerusform>
            <numerusform>El directorio tiene %n entradas que no son de ningún archivo de los usuarios 0 a 15, empezando por la %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is damaged. Repair or remove it first.</source>
        <translation>«%1» está dañado. Repárelo o bórrelo primero.</translation>
    </message>
    <message>
        <source>directory</source>
        <translation>directorio</translation>
    </message>
    <message>
        <source>not blank</source>
        <translation>no vacío</translation>
    </message>
    <message>
        <source>reserved</source>
        <translation>reservado</translation>
    </message>
    <message>
        <source>Unused entry</source>
        <translation>Entrada sin usar</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Borrado</translation>
    </message>
    <message>
        <source>Disc label</source>
        <translation>Etiqueta del disco</translation>
    </message>
    <message>
        <source>Time stamps</source>
        <translation>Marcas de tiempo</translation>
    </message>
    <message>
        <source>User: %1</source>
        <translation>Usuario: %1</translation>
    </message>
    <message>
        <source>Name, with flags in bit 7: %1</source>
        <translation>Nombre, con atributos en el bit 7: %1</translation>
    </message>
    <message>
        <source>Extent: %1</source>
        <translation>Extent: %1</translation>
    </message>
    <message>
        <source>Records: %1</source>
        <translation>Registros: %1</translation>
    </message>
    <message>
        <source>Block: %1</source>
        <translation>Bloque: %1</translation>
    </message>
    <message>
        <source>also used by “%1”</source>
        <translation>también lo usa «%1»</translation>
    </message>
    <message>
        <source>The file is no longer marked as protected.</source>
        <translation>El archivo deja de estar marcado como protegido.</translation>
    </message>
    <message>
        <source>“%1” has %2, which is more than any CP/M disc holds.</source>
        <translation>«%1» ocupa %2, más de lo que cabe en cualquier disco de CP/M.</translation>
    </message>
    <message>
        <source>User %1 has a file “%2” already.</source>
        <translation>El usuario %1 ya tiene un archivo «%2».</translation>
    </message>
    <message numerus="yes">
        <source>It loses %n byte(s) beyond the length in its header.</source>
        <translation>
            <numerusform>Pierde %n byte que excede la longitud de su cabecera.</numerusform>
            <numerusform>Pierde %n bytes que exceden la longitud de su cabecera.</numerusform>
        </translation>
    </message>
    <message>
        <source>The name is changed to one that CP/M accepts.</source>
        <translation>El nombre se cambia por uno válido en CP/M.</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n block(s) left</source>
        <translation>
            <numerusform>queda: %1 de %n bloque</numerusform>
            <numerusform>queda: %1 de %n bloques</numerusform>
        </translation>
    </message>
    <message>
        <source>only the first %1 left</source>
        <translation>solo queda el principio (%1)</translation>
    </message>
    <message>
        <source>perhaps overwritten by another deleted file</source>
        <translation>quizá sobrescrito por otro archivo borrado</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>dañado</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>completo</translation>
    </message>
    <message>
        <source>Nothing is left of “%1”.</source>
        <translation>No queda nada de «%1».</translation>
    </message>
    <message numerus="yes">
        <source>weak, with %n reading(s)</source>
        <translation>
            <numerusform>débil, con %n lectura</numerusform>
            <numerusform>débil, con %n lecturas</numerusform>
        </translation>
    </message>
    <message>
        <source>CRC error in the data</source>
        <translation>error de CRC en los datos</translation>
    </message>
    <message>
        <source>CRC error in the ID</source>
        <translation>error de CRC en el ID</translation>
    </message>
    <message>
        <source>data not found</source>
        <translation>datos no encontrados</translation>
    </message>
    <message>
        <source>short, with %1 of %2 bytes</source>
        <translation>corto, con %1 de %2 bytes</translation>
    </message>
    <message numerus="yes">
        <source>The image is cut off: it holds %1 of its %n track(s).</source>
        <translation>
            <numerusform>La imagen está truncada: contiene %1 de %n pista.</numerusform>
            <numerusform>La imagen está truncada: contiene %1 de sus %n pistas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Extended DSK</source>
        <translation>DSK extendido</translation>
    </message>
    <message>
        <source>DSK</source>
        <translation>DSK</translation>
    </message>
    <message>
        <source>Creator</source>
        <translation>Creador</translation>
    </message>
    <message numerus="yes">
        <source>The header is damaged in %n track(s), first in track %1.</source>
        <translation>
            <numerusform>La cabecera está dañada en %n pista, la %1.</numerusform>
            <numerusform>La cabecera está dañada en %n pistas, empezando por la %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file has no whole DSK header.</source>
        <translation>El archivo no tiene una cabecera DSK completa.</translation>
    </message>
    <message numerus="yes">
        <source>The DSK header claims %n side(s).</source>
        <translation>
            <numerusform>La cabecera DSK declara %n cara.</numerusform>
            <numerusform>La cabecera DSK declara %n caras.</numerusform>
        </translation>
    </message>
    <message>
        <source>Track %1 holds more data than a track of a DSK can.</source>
        <translation>La pista %1 contiene más datos de los que caben en una pista de un DSK.</translation>
    </message>
    <message numerus="yes">
        <source>The true length of %n short sector(s) is lost to padding.</source>
        <translation>
            <numerusform>La longitud real de %n sector corto se pierde con el relleno.</numerusform>
            <numerusform>La longitud real de %n sectores cortos se pierde con el relleno.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A DSK has no room for %n track(s).</source>
        <translation>
            <numerusform>En un DSK no hay sitio para %n pista.</numerusform>
            <numerusform>En un DSK no hay sitio para %n pistas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only the first reading of %n weak sector(s) is kept.</source>
        <translation>
            <numerusform>Solo se conserva la primera lectura de %n sector débil.</numerusform>
            <numerusform>Solo se conserva la primera lectura de %n sectores débiles.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The gap bytes after %n sector(s) are lost.</source>
        <translation>
            <numerusform>Se pierden los bytes del gap que sigue a %n sector.</numerusform>
            <numerusform>Se pierden los bytes del gap que sigue a %n sectores.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The CRC errors and other read errors of %n sector(s) are lost.</source>
        <translation>
            <numerusform>Se pierden los errores de CRC y demás errores de lectura de %n sector.</numerusform>
            <numerusform>Se pierden los errores de CRC y demás errores de lectura de %n sectores.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The unusual gap length, filler byte or recording mode of %n track(s) is lost.</source>
        <translation>
            <numerusform>Se pierden los valores inusuales de longitud del gap, byte de relleno o modo de grabación de %n pista.</numerusform>
            <numerusform>Se pierden los valores inusuales de longitud del gap, byte de relleno o modo de grabación de %n pistas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cylinder (C)</source>
        <translation>Cilindro (C)</translation>
    </message>
    <message>
        <source>Head (H)</source>
        <translation>Cabeza (H)</translation>
    </message>
    <message>
        <source>Sector (R)</source>
        <translation>Sector (R)</translation>
    </message>
    <message>
        <source>Size code (N)</source>
        <translation>Cód. de tamaño (N)</translation>
    </message>
    <message>
        <source>Deleted mark</source>
        <translation>Marca de borrado</translation>
    </message>
    <message>
        <source>Status 1</source>
        <translation>Estado 1</translation>
    </message>
    <message>
        <source>Status 2</source>
        <translation>Estado 2</translation>
    </message>
    <message>
        <source>Bytes stored</source>
        <translation>Bytes guardados</translation>
    </message>
    <message numerus="yes">
        <source>The disc has %n irregular sector(s), first %1: %2.</source>
        <translation>
            <numerusform>El disco tiene %n sector irregular, %1: %2.</numerusform>
            <numerusform>El disco tiene %n sectores irregulares, empezando por %1: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Xexor ARC</source>
        <translation>Xexor ARC</translation>
    </message>
    <message>
        <source>old</source>
        <translation>antigua</translation>
    </message>
    <message>
        <source>AMSDOS header</source>
        <translation>Cabecera AMSDOS</translation>
    </message>
    <message>
        <source>First track</source>
        <translation>Primera pista</translation>
    </message>
    <message>
        <source>Last track</source>
        <translation>Última pista</translation>
    </message>
    <message>
        <source>Drive byte</source>
        <translation>Byte de unidad</translation>
    </message>
    <message>
        <source>Double-sided</source>
        <translation>Doble cara</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Cabeza</translation>
    </message>
    <message>
        <source>Double-stepped</source>
        <translation>Doble paso</translation>
    </message>
    <message>
        <source>The file does not start with a range of tracks.</source>
        <translation>El archivo no empieza con un rango de pistas.</translation>
    </message>
    <message>
        <source>Sector %1 needs %2 bytes, and an ARC holds at most %3 for a sector.</source>
        <translation>El sector %1 necesita %2 bytes, y un ARC admite como máximo %3 por sector.</translation>
    </message>
    <message>
        <source>The disc has no tracks.</source>
        <translation>El disco no tiene pistas.</translation>
    </message>
    <message numerus="yes">
        <source>An ARC has no room for %n track(s).</source>
        <translation>
            <numerusform>En un ARC no hay sitio para %n pista.</numerusform>
            <numerusform>En un ARC no hay sitio para %n pistas.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2K free)</source>
        <translation>%1 (%2K libres)</translation>
    </message>
    <message numerus="yes">
        <source>Data outside the tracks is lost: %n byte(s).</source>
        <translation>
            <numerusform>Se pierden los datos de fuera de las pistas: %n byte.</numerusform>
            <numerusform>Se pierden los datos de fuera de las pistas: %n bytes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Amstrad CPC disc (Extended DSK)</source>
        <translation>Disco de Amstrad CPC (DSK extendido)</translation>
    </message>
    <message>
        <source>Amstrad CPC disc (standard DSK)</source>
        <translation>Disco de Amstrad CPC (DSK estándar)</translation>
    </message>
    <message>
        <source>Amstrad CPC disc (Xexor ARC)</source>
        <translation>Disco de Amstrad CPC (Xexor ARC)</translation>
    </message>
    <message>
        <source>This is a SEA ARC archive, as used on MS-DOS and CP/M, which is not supported.</source>
        <translation>Es un archivo comprimido ARC de SEA, como los de MS-DOS y CP/M, que no se admite.</translation>
    </message>
    <message>
        <source>This is a C64 ARC archive, which is not supported.</source>
        <translation>Es un archivo comprimido ARC de C64, que no se admite.</translation>
    </message>
    <message numerus="yes">
        <source>CDT, %n block(s)</source>
        <translation>
            <numerusform>CDT, %n bloque</numerusform>
            <numerusform>CDT, %n bloques</numerusform>
        </translation>
    </message>
    <message>
        <source>The tape has jumps that count blocks, so no block can come, go or move.</source>
        <translation>La cinta tiene saltos que cuentan bloques, así que no se puede añadir, quitar ni mover ninguno.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>1000 baud</source>
        <translation>1000 baudios</translation>
    </message>
    <message>
        <source>2000 baud</source>
        <translation>2000 baudios</translation>
    </message>
    <message>
        <source>The block of a custom loader has no name to change.</source>
        <translation>El bloque de un cargador especial no tiene nombre que cambiar.</translation>
    </message>
    <message>
        <source>A damaged file cannot be given new data. Remove it first.</source>
        <translation>No se pueden dar datos nuevos a un archivo dañado. Bórrelo primero.</translation>
    </message>
    <message>
        <source>The block of a custom loader can only be replaced by a whole CDT block.</source>
        <translation>El bloque de un cargador especial solo se puede reemplazar por un bloque CDT completo.</translation>
    </message>
    <message>
        <source>“%1” cannot move, since a group or a loop starts or ends inside it.</source>
        <translation>No se puede mover «%1», porque dentro empieza o termina un grupo o un bucle.</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versión</translation>
    </message>
    <message>
        <source>Baud</source>
        <translation>Baudios</translation>
    </message>
    <message>
        <source>header %2 of “%1”</source>
        <translation>cabecera %2 de «%1»</translation>
    </message>
    <message>
        <source>data %2 of “%1”</source>
        <translation>datos %2 de «%1»</translation>
    </message>
    <message>
        <source>Unread rest</source>
        <translation>Resto sin leer</translation>
    </message>
    <message>
        <source>Amstrad CPC tape (CDT)</source>
        <translation>Cinta de Amstrad CPC (CDT)</translation>
    </message>
    <message>
        <source>The file has no whole CDT header.</source>
        <translation>El archivo no tiene una cabecera CDT completa.</translation>
    </message>
    <message numerus="yes">
        <source>Block %1 is cut off or damaged, which leaves %n byte(s) unread.</source>
        <translation>
            <numerusform>El bloque %1 está truncado o dañado, por lo que queda %n byte sin leer.</numerusform>
            <numerusform>El bloque %1 está truncado o dañado, por lo que quedan %n bytes sin leer.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” has a CRC error or too little data in %n block(s), first in its block %2.</source>
        <translation>
            <numerusform>«%1» tiene un error de CRC o datos insuficientes en %n bloque, su bloque %2.</numerusform>
            <numerusform>«%1» tiene un error de CRC o datos insuficientes en %n bloques, empezando por su bloque %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” lacks its block %2.</source>
        <translation>A «%1» le falta su bloque %2.</translation>
    </message>
    <message>
        <source>The file header in block %1 has a CRC error.</source>
        <translation>La cabecera de archivo del bloque %1 tiene un error de CRC.</translation>
    </message>
    <message>
        <source>The tape ends after the file header in block %1, without its data.</source>
        <translation>La cinta termina tras la cabecera de archivo del bloque %1, sin sus datos.</translation>
    </message>
    <message numerus="yes">
        <source>A file of this type holds at most %1 bytes on tape, and this one has %n byte(s) more.</source>
        <translation>
            <numerusform>En cinta, un archivo de este tipo admite como máximo %1 bytes, y este tiene %n byte más.</numerusform>
            <numerusform>En cinta, un archivo de este tipo admite como máximo %1 bytes, y este tiene %n bytes más.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file is stored unscrambled, since a tape only marks it as protected.</source>
        <translation>El archivo se guarda descifrado, ya que una cinta solo lo marca como protegido.</translation>
    </message>
    <message numerus="yes">
        <source>The file loses %n byte(s) beyond the length in its header.</source>
        <translation>
            <numerusform>El archivo pierde %n byte que excede la longitud de su cabecera.</numerusform>
            <numerusform>El archivo pierde %n bytes que exceden la longitud de su cabecera.</numerusform>
        </translation>
    </message>
    <message>
        <source>The name becomes “%1”.</source>
        <translation>El nombre pasa a ser «%1».</translation>
    </message>
    <message>
        <source>“%1” is no name for a tape, which takes up to %2 characters of the CPC.</source>
        <translation>«%1» no es un nombre válido en una cinta, que admite hasta %2 caracteres del CPC.</translation>
    </message>
    <message>
        <source>Standard speed data</source>
        <translation>Datos a velocidad estándar</translation>
    </message>
    <message>
        <source>Turbo data</source>
        <translation>Datos turbo</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>Tono</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>Pulsos</translation>
    </message>
    <message>
        <source>Pure data</source>
        <translation>Datos puros</translation>
    </message>
    <message>
        <source>Direct recording</source>
        <translation>Grabación directa</translation>
    </message>
    <message>
        <source>CSW recording</source>
        <translation>Grabación CSW</translation>
    </message>
    <message>
        <source>Generalised data</source>
        <translation>Datos generalizados</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Group start</source>
        <translation>Inicio de grupo</translation>
    </message>
    <message>
        <source>Group end</source>
        <translation>Fin de grupo</translation>
    </message>
    <message>
        <source>Jump</source>
        <translation>Salto</translation>
    </message>
    <message>
        <source>Loop start</source>
        <translation>Inicio de bucle</translation>
    </message>
    <message>
        <source>Loop end</source>
        <translation>Fin de bucle</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Llamada</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Retorno</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Selección</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Mensaje</translation>
    </message>
    <message>
        <source>Archive information</source>
        <translation>Información de archivo</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Hardware</translation>
    </message>
    <message>
        <source>Emulation</source>
        <translation>Emulación</translation>
    </message>
    <message>
        <source>Custom information</source>
        <translation>Información personalizada</translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation>Instantánea</translation>
    </message>
    <message>
        <source>Joint of two files</source>
        <translation>Unión de dos archivos</translation>
    </message>
    <message>
        <source>Other block</source>
        <translation>Otro bloque</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Clase</translation>
    </message>
    <message>
        <source>Block ID</source>
        <translation>ID de bloque</translation>
    </message>
    <message>
        <source>Pause in ms</source>
        <translation>Pausa en ms</translation>
    </message>
    <message>
        <source>The tape has more than %1 blocks.</source>
        <translation>La cinta tiene más de %1 bloques.</translation>
    </message>
    <message>
        <source>This change would join blocks of two entries into one file.</source>
        <translation>Este cambio uniría bloques de dos entradas en un solo archivo.</translation>
    </message>
    <message>
        <source>After this change the file would no longer be recognised as an ARC. Convert it to a DSK first.</source>
        <translation>Tras este cambio, el archivo ya no se reconocería como ARC. Conviértalo primero a DSK.</translation>
    </message>
</context>
<context>
    <name>shoebox::archive::Tr</name>
    <message>
        <source>Packing failed: %1.</source>
        <translation>Error al comprimir: %1.</translation>
    </message>
    <message>
        <source>There is not enough memory to unpack it.</source>
        <translation>No hay memoria suficiente para descomprimirlo.</translation>
    </message>
    <message>
        <source>Shoebox reads LHA archives, but does not write them.</source>
        <translation>Shoebox lee archivos LHA, pero no los escribe.</translation>
    </message>
    <message>
        <source>Its first header is damaged.</source>
        <translation>Su primera cabecera está dañada.</translation>
    </message>
    <message>
        <source>The header at byte %1 is cut off or damaged, so members may be missing.</source>
        <translation>La cabecera del byte %1 está truncada o dañada, así que pueden faltar elementos.</translation>
    </message>
    <message>
        <source>The archive lacks its end marker; it may be cut off.</source>
        <translation>Al archivo comprimido le falta la marca de fin; puede que esté truncado.</translation>
    </message>
    <message>
        <source>It needs a dictionary of more than %1, which is the limit.</source>
        <translation>Necesita un diccionario de más de %1, que es el límite.</translation>
    </message>
    <message>
        <source>Compressing failed.</source>
        <translation>Error al comprimir.</translation>
    </message>
    <message>
        <source>Code page 437</source>
        <translation>Página de códigos 437</translation>
    </message>
    <message>
        <source>%1 packs files of up to %2 into this format.</source>
        <translation>%1 empaqueta en este formato archivos de hasta %2.</translation>
    </message>
    <message>
        <source>ZIP archive</source>
        <translation>Archivo comprimido ZIP</translation>
    </message>
    <message>
        <source>gzip file</source>
        <translation>Archivo gzip</translation>
    </message>
    <message>
        <source>bzip2 file</source>
        <translation>Archivo bzip2</translation>
    </message>
    <message>
        <source>xz file</source>
        <translation>Archivo xz</translation>
    </message>
    <message>
        <source>tar archive</source>
        <translation>Archivo tar</translation>
    </message>
    <message>
        <source>7z archive</source>
        <translation>Archivo comprimido 7z</translation>
    </message>
    <message>
        <source>LHA archive</source>
        <translation>Archivo comprimido LHA</translation>
    </message>
    <message>
        <source>Solid blocks</source>
        <translation>Bloques sólidos</translation>
    </message>
    <message>
        <source>%1 What survives of the first files is shown in one piece, unchecked.</source>
        <translation>%1 Lo que queda de los primeros archivos se muestra de una pieza, sin comprobar.</translation>
    </message>
    <message>
        <source>The archive is read-only, because its header holds more than Shoebox can keep, such as the deletions of an update.</source>
        <translation>El archivo comprimido es de solo lectura, porque su cabecera contiene más de lo que Shoebox puede conservar, como los borrados de una actualización.</translation>
    </message>
    <message>
        <source>The settings of its method are damaged.</source>
        <translation>Los parámetros de su método están dañados.</translation>
    </message>
    <message>
        <source>Its data would lie beyond the end of the archive.</source>
        <translation>Sus datos quedarían más allá del final del archivo comprimido.</translation>
    </message>
    <message>
        <source>It is cut off, and the list of its members lay at its end.</source>
        <translation>Está truncado, y la lista de sus elementos estaba al final.</translation>
    </message>
    <message>
        <source>Writing failed: %1.</source>
        <translation>Error al escribir: %1.</translation>
    </message>
    <message>
        <source>Its data does not match its checksum (CRC).</source>
        <translation>Sus datos no coinciden con su suma de comprobación (CRC).</translation>
    </message>
    <message>
        <source>It holds more data than the archive says.</source>
        <translation>Contiene más datos de los que indica el archivo comprimido.</translation>
    </message>
    <message>
        <source>Its data is damaged: the last %1 cannot be read.</source>
        <translation>Sus datos están dañados: no se puede leer el final (%1).</translation>
    </message>
    <message>
        <source>The archive is read-only, because it is damaged. %1</source>
        <translation>El archivo comprimido es de solo lectura, porque está dañado. %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 Shoebox also cannot read %n other member(s).</source>
        <translation>
            <numerusform>%1 Shoebox tampoco puede leer %n elemento más.</numerusform>
            <numerusform>%1 Shoebox tampoco puede leer %n elementos más.</numerusform>
        </translation>
    </message>
    <message>
        <source>The archive is read-only, because one of its members cannot be read. %1</source>
        <translation>El archivo comprimido es de solo lectura, porque no se puede leer uno de sus elementos. %1</translation>
    </message>
    <message>
        <source>It is encrypted, and Shoebox does not decrypt this format.</source>
        <translation>Está cifrado, y Shoebox no descifra este formato.</translation>
    </message>
    <message>
        <source>It is packed with the method “%1”, which Shoebox cannot unpack.</source>
        <translation>Está comprimido con el método «%1», que Shoebox no puede descomprimir.</translation>
    </message>
    <message>
        <source>It claims a size of %1, which %2 of packed data cannot give.</source>
        <translation>Declara un tamaño de %1, imposible con %2 de datos comprimidos.</translation>
    </message>
    <message>
        <source>It is cut off; only the part before the cut survives.</source>
        <translation>Está truncado; solo queda la parte anterior al corte.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation>Tam. comprimido</translation>
    </message>
    <message>
        <source>CRC</source>
        <translation>CRC</translation>
    </message>
    <message>
        <source>Permissions</source>
        <translation>Permisos</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Comentario</translation>
    </message>
    <message>
        <source>Points to</source>
        <translation>Apunta a</translation>
    </message>
    <message>
        <source>“%1” is a hard link, and would lose its content. Remove it first.</source>
        <translation>«%1» es un enlace duro y perdería su contenido. Bórrelo primero.</translation>
    </message>
    <message>
        <source>Packing failed.</source>
        <translation>Error al empaquetar.</translation>
    </message>
    <message>
        <source>The header at byte %1 is damaged, so members may be missing.</source>
        <translation>La cabecera del byte %1 está dañada, así que pueden faltar elementos.</translation>
    </message>
    <message>
        <source>Other data follows the end of the archive.</source>
        <translation>Hay otros datos tras el final del archivo tar.</translation>
    </message>
    <message>
        <source>The archive is cut off.</source>
        <translation>El archivo tar está truncado.</translation>
    </message>
    <message>
        <source>It is a sparse file, which Shoebox cannot unpack.</source>
        <translation>Es un archivo disperso, que Shoebox no puede desempaquetar.</translation>
    </message>
    <message>
        <source>It is the rest of a file that starts in another volume.</source>
        <translation>Es el resto de un archivo que empieza en otro volumen.</translation>
    </message>
    <message>
        <source>The compressed data is damaged, or does not match its checksum (CRC).</source>
        <translation>Los datos comprimidos están dañados o no coinciden con su suma de comprobación (CRC).</translation>
    </message>
    <message>
        <source>The compressed data is followed by %1 of something else.</source>
        <translation>Tras los datos comprimidos hay %1 de otra cosa.</translation>
    </message>
    <message>
        <source>The file is read-only, because it is damaged. %1</source>
        <translation>El archivo es de solo lectura, porque está dañado. %1</translation>
    </message>
    <message>
        <source>The name is not kept: %1 stores none.</source>
        <translation>El nombre no se conserva: %1 no guarda ninguno.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>A file packed with %1 holds exactly one file.</source>
        <translation>Un archivo comprimido con %1 contiene exactamente un archivo.</translation>
    </message>
    <message>
        <source>“%1” cannot be the name in a gzip file.</source>
        <translation>«%1» no puede ser el nombre dentro de un archivo gzip.</translation>
    </message>
    <message>
        <source>It unpacks to more than %1, which is the limit.</source>
        <translation>Descomprimido ocupa más de %1, que es el límite.</translation>
    </message>
    <message>
        <source>Its header is cut off or damaged.</source>
        <translation>Su cabecera está truncada o dañada.</translation>
    </message>
    <message>
        <source>The archive counts %1 members, but its directory lists %2.</source>
        <translation>El número de elementos es %1 según el archivo comprimido, pero %2 según su directorio.</translation>
    </message>
    <message>
        <source>Its members claim the same data many times over.</source>
        <translation>Sus elementos reclaman muchas veces los mismos datos.</translation>
    </message>
    <message>
        <source>Some members overlap each other or the archive&apos;s directory.</source>
        <translation>Algunos elementos se solapan entre sí o con el directorio del archivo comprimido.</translation>
    </message>
    <message>
        <source>This is one part of a split archive, or its end is damaged.</source>
        <translation>Es una parte de un archivo comprimido dividido, o su final está dañado.</translation>
    </message>
    <message>
        <source>The archive&apos;s directory is cut off or damaged.</source>
        <translation>El directorio del archivo comprimido está truncado o dañado.</translation>
    </message>
    <message>
        <source>%1 No member was found.</source>
        <translation>%1 No se ha encontrado ningún elemento.</translation>
    </message>
    <message>
        <source>%1 The members shown were found by their own headers.</source>
        <translation>%1 Los elementos mostrados se han encontrado por sus propias cabeceras.</translation>
    </message>
    <message>
        <source>Its header is not where the archive&apos;s directory says.</source>
        <translation>Su cabecera no está donde indica el directorio del archivo comprimido.</translation>
    </message>
    <message>
        <source>The path is too long for a ZIP archive.</source>
        <translation>La ruta es demasiado larga para un archivo ZIP.</translation>
    </message>
    <message>
        <source>The list of its members is damaged.</source>
        <translation>La lista de sus elementos está dañada.</translation>
    </message>
    <message>
        <source>An empty file would be lost: %1 stores no name.</source>
        <translation>Un archivo vacío se perdería: %1 no guarda ningún nombre.</translation>
    </message>
</context>
<context>
    <name>shoebox::cli::Tr</name>
    <message>
        <source>The catalog was damaged, and has been rebuilt.</source>
        <translation>El catálogo estaba dañado y se ha reconstruido.</translation>
    </message>
    <message>
        <source>There is no such folder.</source>
        <translation>Esa carpeta no existe.</translation>
    </message>
    <message>
        <source>Name a folder.</source>
        <translation>Indique una carpeta.</translation>
    </message>
    <message>
        <source>Files: %1 read, %2 unchanged, %3 gone</source>
        <translation>Archivos leídos: %1; sin cambios: %2; desaparecidos: %3</translation>
    </message>
    <message>
        <source>--duplicates takes “files” or “disks”.</source>
        <translation>--duplicates admite «files» o «disks».</translation>
    </message>
    <message>
        <source>There is no catalog yet; “shoebox-cli index DIR” makes one.</source>
        <translation>Aún no hay catálogo; «shoebox-cli index DIR» crea uno.</translation>
    </message>
    <message>
        <source>List the formats</source>
        <translation>Listar los formatos</translation>
    </message>
    <message>
        <source>List directories</source>
        <translation>Listar directorios</translation>
    </message>
    <message>
        <source>Show the properties of a container or an entry</source>
        <translation>Mostrar las propiedades de un contenedor o de una entrada</translation>
    </message>
    <message>
        <source>Change properties</source>
        <translation>Cambiar propiedades</translation>
    </message>
    <message>
        <source>Copy files to the host</source>
        <translation>Copiar archivos al equipo anfitrión</translation>
    </message>
    <message>
        <source>Print an entry&apos;s bytes</source>
        <translation>Mostrar los bytes de una entrada</translation>
    </message>
    <message>
        <source>Print a preview, or write it as text, PNG, WAV or CSV</source>
        <translation>Mostrar una vista previa, o escribirla como texto, PNG, WAV o CSV</translation>
    </message>
    <message>
        <source>Create a blank image</source>
        <translation>Crear una imagen en blanco</translation>
    </message>
    <message>
        <source>Add host files, or entries of other images</source>
        <translation>Añadir archivos del anfitrión o entradas de otras imágenes</translation>
    </message>
    <message>
        <source>Delete entries</source>
        <translation>Borrar entradas</translation>
    </message>
    <message>
        <source>Rename an entry</source>
        <translation>Cambiar el nombre de una entrada</translation>
    </message>
    <message>
        <source>Write an image in another format; with -o DIR, many</source>
        <translation>Escribir una imagen en otro formato; con -o DIR, varias</translation>
    </message>
    <message>
        <source>Print or overwrite a sector</source>
        <translation>Mostrar o sobrescribir un sector</translation>
    </message>
    <message>
        <source>Read everything and report what is wrong</source>
        <translation>Leerlo todo e informar de lo que está mal</translation>
    </message>
    <message>
        <source>List deleted files, or restore one</source>
        <translation>Listar los archivos borrados o restaurar uno</translation>
    </message>
    <message>
        <source>Show the files and sectors that differ</source>
        <translation>Mostrar los archivos y sectores que difieren</translation>
    </message>
    <message>
        <source>Find text or bytes in files and sectors</source>
        <translation>Buscar texto o bytes en archivos y sectores</translation>
    </message>
    <message>
        <source>Build or refresh the catalog</source>
        <translation>Crear o actualizar el catálogo</translation>
    </message>
    <message>
        <source>Print the PATHs in the catalog whose names contain TEXT</source>
        <translation>Mostrar los PATH del catálogo cuyo nombre contiene TEXT</translation>
    </message>
    <message>
        <source>Convert even if something cannot be kept.</source>
        <translation>Convertir aunque algo no se pueda conservar.</translation>
    </message>
    <message>
        <source>Another catalog than the user&apos;s own.</source>
        <translation>Un catálogo distinto del propio del usuario.</translation>
    </message>
    <message>
        <source>Only what exists more than once, in groups.</source>
        <translation>Solo lo que existe más de una vez, por grupos.</translation>
    </message>
    <message>
        <source>Replace what has the same name.</source>
        <translation>Reemplazar lo que tenga el mismo nombre.</translation>
    </message>
    <message>
        <source>Take the folders out of the catalog.</source>
        <translation>Quitar las carpetas del catálogo.</translation>
    </message>
    <message>
        <source>A format, as “formats” lists it.</source>
        <translation>Un formato, tal como lo lista «formats».</translation>
    </message>
    <message>
        <source>Add the SHA-256 of each entry and of all sectors.</source>
        <translation>Añadir el SHA-256 de cada entrada y de todos los sectores.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Mostrar esta ayuda.</translation>
    </message>
    <message>
        <source>TEXT is bytes in hex.</source>
        <translation>TEXT son bytes en hexadecimal.</translation>
    </message>
    <message>
        <source>Show the properties, not the bytes.</source>
        <translation>Mostrar las propiedades, no los bytes.</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>Dar la salida en JSON.</translation>
    </message>
    <message>
        <source>Number a new file whose name is taken.</source>
        <translation>Numerar un archivo nuevo si su nombre ya está en uso.</translation>
    </message>
    <message>
        <source>Stop after this many hits.</source>
        <translation>Parar tras este número de resultados.</translation>
    </message>
    <message>
        <source>The new entry&apos;s name.</source>
        <translation>El nombre de la nueva entrada.</translation>
    </message>
    <message>
        <source>Where to write.</source>
        <translation>Dónde escribir.</translation>
    </message>
    <message>
        <source>Opens encrypted archives.</source>
        <translation>Abre los archivos comprimidos cifrados.</translation>
    </message>
    <message>
        <source>The password is this file&apos;s first line.</source>
        <translation>La contraseña es la primera línea de este archivo.</translation>
    </message>
    <message>
        <source>For files that have records.</source>
        <translation>Para archivos con registros.</translation>
    </message>
    <message>
        <source>Descend into nested containers.</source>
        <translation>Entrar en los contenedores anidados.</translation>
    </message>
    <message>
        <source>Carry out the repairs that are safe.</source>
        <translation>Realizar las reparaciones que son seguras.</translation>
    </message>
    <message>
        <source>Also those that are made on request only.</source>
        <translation>También las que solo se hacen a petición.</translation>
    </message>
    <message>
        <source>Only files or disks that are identical to this one.</source>
        <translation>Solo los archivos o discos idénticos a este.</translation>
    </message>
    <message>
        <source>An option of the format or viewer; may be repeated.</source>
        <translation>Una opción del formato o del visor; se puede repetir.</translation>
    </message>
    <message>
        <source>0 or 1.</source>
        <translation>0 o 1.</translation>
    </message>
    <message>
        <source>A file type, as “list” shows it.</source>
        <translation>Un tipo de archivo, tal como lo muestra «list».</translation>
    </message>
    <message>
        <source>Use this viewer, not the best.</source>
        <translation>Usar este visor en lugar del más adecuado.</translation>
    </message>
    <message>
        <source>List the viewers that apply, the best first.</source>
        <translation>Listar los visores aplicables, el más adecuado primero.</translation>
    </message>
    <message>
        <source>Overwrite the sector with this file.</source>
        <translation>Sobrescribir el sector con este archivo.</translation>
    </message>
    <message>
        <source>Nothing was written. To convert in spite of these losses, add --allow-loss.</source>
        <translation>No se ha escrito nada. Para convertir a pesar de estas pérdidas, añada --allow-loss.</translation>
    </message>
    <message>
        <source>%1 is itself one of the inputs, and is not replaced.</source>
        <translation>%1 es uno de los archivos de origen, así que no se reemplaza.</translation>
    </message>
    <message>
        <source>Give SOURCE DEST, or any number of inputs with --format ID -o DIR.</source>
        <translation>Indique SOURCE DEST, o cualquier número de archivos de origen con --format ID -o DIR.</translation>
    </message>
    <message>
        <source>--name goes with exactly one file.</source>
        <translation>--name requiere exactamente un archivo.</translation>
    </message>
    <message>
        <source>“%1” exists already; use --force, --keep-both or --name.</source>
        <translation>«%1» ya existe; use --force, --keep-both o --name.</translation>
    </message>
    <message>
        <source>This is the image itself; name an entry in it.</source>
        <translation>Esto es la propia imagen; indique una de sus entradas.</translation>
    </message>
    <message>
        <source>This is a folder; name a whole image or archive.</source>
        <translation>Esto es una carpeta; indique una imagen o un archivo comprimido completos.</translation>
    </message>
    <message>
        <source>sector %1</source>
        <translation>sector %1</translation>
    </message>
    <message>
        <source>Only the first %1 hits are shown.</source>
        <translation>Solo se muestran los primeros resultados (%1).</translation>
    </message>
    <message>
        <source>Here --as takes one of: %1.</source>
        <translation>Aquí --as admite uno de estos valores: %1.</translation>
    </message>
    <message>
        <source>Say where to with -o DIR.</source>
        <translation>Indique el destino con -o DIR.</translation>
    </message>
    <message>
        <source>This holds files; name one of them.</source>
        <translation>Esto contiene archivos; indique uno de ellos.</translation>
    </message>
    <message>
        <source>It is damaged; this is what could be read.</source>
        <translation>Está dañado; esto es lo que se ha podido leer.</translation>
    </message>
    <message>
        <source>repaired</source>
        <translation>reparado</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>Correcto</translation>
    </message>
    <message>
        <source>Deleted files cannot be brought back here.</source>
        <translation>Aquí no se pueden recuperar archivos borrados.</translation>
    </message>
    <message>
        <source>There is no deleted file “%1”.</source>
        <translation>No hay ningún archivo borrado «%1».</translation>
    </message>
    <message>
        <source>There is no format “%1”; “shoebox-cli formats” lists them.</source>
        <translation>No existe el formato «%1»; «shoebox-cli formats» lista los disponibles.</translation>
    </message>
    <message>
        <source>Choose one with --format.</source>
        <translation>Elija uno con --format.</translation>
    </message>
    <message>
        <source>“%1” is not of the form KEY=VALUE.</source>
        <translation>«%1» no tiene la forma KEY=VALUE.</translation>
    </message>
    <message>
        <source>read, write, create</source>
        <translation>leer, escribir, crear</translation>
    </message>
    <message>
        <source>read, write</source>
        <translation>leer, escribir</translation>
    </message>
    <message>
        <source>read</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>Usage: shoebox-cli COMMAND [ARGUMENTS]</source>
        <translation>Uso: shoebox-cli COMMAND [ARGUMENTS]</translation>
    </message>
    <message>
        <source>A PATH continues into containers: demos.zip/side-a.d64/intro.
Exit status: 0 done; 1 done, but the input is damaged; 2 refused or failed.
“shoebox-cli COMMAND --help” lists a command&apos;s options.</source>
        <translation>Un PATH continúa dentro de los contenedores: demos.zip/side-a.d64/intro.
Estado de salida: 0 hecho; 1 hecho, pero el origen está dañado; 2 rechazado o fallido.
«shoebox-cli COMMAND --help» lista las opciones de una orden.</translation>
    </message>
    <message>
        <source>Usage: shoebox-cli %1 %2</source>
        <translation>Uso: shoebox-cli %1 %2</translation>
    </message>
    <message>
        <source>There is no command “%1”; “shoebox-cli --help” lists them.</source>
        <translation>No existe la orden «%1»; «shoebox-cli --help» lista las disponibles.</translation>
    </message>
    <message>
        <source>The output cannot be written.</source>
        <translation>No se puede escribir la salida.</translation>
    </message>
    <message>
        <source>Give it with --password or --password-file.</source>
        <translation>Indíquela con --password o --password-file.</translation>
    </message>
    <message>
        <source>%1 is in the way: it is a link, which could lead anywhere.</source>
        <translation>%1 lo impide: es un enlace, que podría llevar a cualquier parte.</translation>
    </message>
    <message>
        <source>“extract --as” makes: %1</source>
        <translation>«extract --as» genera: %1</translation>
    </message>
    <message>
        <source>A %1 has no sectors.</source>
        <translation>Este formato (%1) no tiene sectores.</translation>
    </message>
    <message>
        <source>There is no sector %1 on track %2, side %3.</source>
        <translation>No existe el sector %1 en la pista %2, cara %3.</translation>
    </message>
    <message>
        <source>Give either --write or --set.</source>
        <translation>Indique --write o --set, pero no ambos.</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>Directorio</translation>
    </message>
    <message>
        <source>No such viewer applies. These do: %1.</source>
        <translation>Ese visor no es aplicable. Estos sí lo son: %1.</translation>
    </message>
    <message>
        <source>This is a picture (%1); write it with -o FILE.png.</source>
        <translation>Esto es un gráfico (%1); escríbalo con -o FILE.png.</translation>
    </message>
    <message>
        <source>%1 % done; Ctrl+C cancels</source>
        <translation>%1 % hecho; Ctrl+C cancela</translation>
    </message>
    <message>
        <source>Working; Ctrl+C cancels</source>
        <translation>Trabajando; Ctrl+C cancela</translation>
    </message>
    <message>
        <source>%1, or a product that info lists.</source>
        <translation>%1 o un producto de los que lista info.</translation>
    </message>
    <message>
        <source>This format is not encrypted: the password protects nothing.</source>
        <translation>Este formato no se cifra: la contraseña no protege nada.</translation>
    </message>
</context>
<context>
    <name>shoebox::commodore::Tr</name>
    <message>
        <source>The GEOS file is stored as a plain file in CVT form.</source>
        <translation>El archivo GEOS se guarda como archivo normal, en formato CVT.</translation>
    </message>
    <message>
        <source>%1 It is stored as a plain file.</source>
        <translation>%1 Se guarda como archivo normal.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a Commodore file type. Use PRG, SEQ, USR, REL or DEL.</source>
        <translation>«%1» no es un tipo de archivo de Commodore. Use PRG, SEQ, USR, REL o DEL.</translation>
    </message>
    <message>
        <source>A GEOS file cannot have the type %1.</source>
        <translation>Un archivo GEOS no puede ser de tipo %1.</translation>
    </message>
    <message>
        <source>Only a REL file has a record size.</source>
        <translation>Solo los archivos REL tienen tamaño de registro.</translation>
    </message>
    <message>
        <source>This format has no separator lines.</source>
        <translation>Este formato no tiene líneas separadoras.</translation>
    </message>
    <message>
        <source>This format cannot hold a REL file: it has no place for the record size.</source>
        <translation>Este formato no admite archivos REL: no tiene dónde guardar el tamaño de registro.</translation>
    </message>
    <message>
        <source>A REL file needs a record size from %1 to %2.</source>
        <translation>Un archivo REL necesita un tamaño de registro de %1 a %2.</translation>
    </message>
    <message>
        <source>A file of type %1 cannot be stored here.</source>
        <translation>Aquí no se puede guardar un archivo de tipo %1.</translation>
    </message>
    <message>
        <source>The type %1 becomes %2.</source>
        <translation>El tipo %1 pasa a ser %2.</translation>
    </message>
    <message>
        <source>The block count that the line shows is not kept.</source>
        <translation>No se conserva el número de bloques que muestra la línea.</translation>
    </message>
    <message>
        <source>The file is no longer locked.</source>
        <translation>El archivo deja de estar bloqueado.</translation>
    </message>
    <message>
        <source>The file is no longer marked as unclosed.</source>
        <translation>El archivo deja de estar marcado como no cerrado.</translation>
    </message>
    <message>
        <source>The name is cut to &quot;%1&quot;.</source>
        <translation>El nombre se recorta a «%1».</translation>
    </message>
    <message>
        <source>The name becomes &quot;%1&quot;.</source>
        <translation>El nombre pasa a ser «%1».</translation>
    </message>
    <message>
        <source>With %1, the file is too large for any Commodore format.</source>
        <translation>Con %1, el archivo es demasiado grande para cualquier formato de Commodore.</translation>
    </message>
    <message>
        <source>What its tape header holds after the name is not kept.</source>
        <translation>No se conserva lo que su cabecera de cinta contiene tras el nombre.</translation>
    </message>
    <message>
        <source>From offset %1 on, the archive is cut off or holds no readable file.</source>
        <translation>A partir de la posición %1, el archivo comprimido está truncado o no contiene ningún archivo legible.</translation>
    </message>
    <message>
        <source>The archive is cut off within &quot;%1&quot;.</source>
        <translation>El archivo comprimido está truncado dentro de «%1».</translation>
    </message>
    <message>
        <source>Ends with</source>
        <translation>Termina con</translation>
    </message>
    <message>
        <source>An empty name</source>
        <translation>Un nombre vacío</translation>
    </message>
    <message>
        <source>The last file</source>
        <translation>El último archivo</translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation>Tam. comprimido</translation>
    </message>
    <message>
        <source>CPK archive</source>
        <translation>Archivo comprimido CPK</translation>
    </message>
    <message>
        <source>PC64 files (P00)</source>
        <translation>Archivos PC64 (P00)</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>A name in this format cannot contain the byte $%1.</source>
        <translation>En este formato, un nombre no puede contener el byte $%1.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Bloqueado</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Cerrado</translation>
    </message>
    <message>
        <source>Record size</source>
        <translation>Tam. de registro</translation>
    </message>
    <message>
        <source>Loads at</source>
        <translation>Carga en</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Bloques</translation>
    </message>
    <message>
        <source>Rewrite it with only what can be read</source>
        <translation>Reescribirlo solo con lo que se puede leer</translation>
    </message>
    <message>
        <source>Part of this file is missing or unreadable, and an edit would hide that. Repair it first, or copy its files out.</source>
        <translation>Una parte de este archivo falta o es ilegible, y editarlo lo ocultaría. Repárelo primero o copie fuera sus archivos.</translation>
    </message>
    <message>
        <source>After this change, the files would not read back exactly.</source>
        <translation>Tras este cambio, los archivos no se volverían a leer con exactitud.</translation>
    </message>
    <message>
        <source>The REL file &quot;%1&quot; has the impossible record size %2.</source>
        <translation>El archivo REL «%1» tiene un tamaño de registro imposible: %2.</translation>
    </message>
    <message>
        <source>The start of the Lynx directory is missing.</source>
        <translation>Falta el principio del directorio Lynx.</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Firma</translation>
    </message>
    <message>
        <source>Directory blocks</source>
        <translation>Bloques de directorio</translation>
    </message>
    <message>
        <source>Lynx archive</source>
        <translation>Archivo Lynx</translation>
    </message>
    <message>
        <source>This is a cartridge for the Atari Lynx, not a Commodore Lynx archive.</source>
        <translation>Es un cartucho de Atari Lynx, no un archivo Lynx de Commodore.</translation>
    </message>
    <message>
        <source>This Lynx archive is cut off or damaged before its first entry.</source>
        <translation>Este archivo Lynx está truncado o dañado antes de su primera entrada.</translation>
    </message>
    <message>
        <source>This is not a Commodore Lynx archive. Cartridges for the Atari Lynx have the same extension.</source>
        <translation>No es un archivo Lynx de Commodore. Los cartuchos de Atari Lynx tienen la misma extensión.</translation>
    </message>
    <message numerus="yes">
        <source>The archive is cut off: &quot;%1&quot; lacks its last %n byte(s).</source>
        <translation>
            <numerusform>El archivo Lynx está truncado: a «%1» le falta %n byte al final.</numerusform>
            <numerusform>El archivo Lynx está truncado: a «%1» le faltan los últimos %n bytes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The archive is cut off before its last %n file(s).</source>
        <translation>
            <numerusform>El archivo Lynx está truncado: le falta %n archivo al final.</numerusform>
            <numerusform>El archivo Lynx está truncado: le faltan los últimos %n archivos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The directory is unreadable or cut off from entry %1 of %2 on.</source>
        <translation>El directorio es ilegible o está truncado a partir de la entrada %1 de %2.</translation>
    </message>
    <message>
        <source>The archive is cut off within its directory.</source>
        <translation>El archivo Lynx está truncado dentro de su directorio.</translation>
    </message>
    <message numerus="yes">
        <source>A %1 file holds one file, so there is no room for %n more.</source>
        <translation>
            <numerusform>Un archivo %1 contiene un solo archivo, así que no hay sitio para %n más.</numerusform>
            <numerusform>Un archivo %1 contiene un solo archivo, así que no hay sitio para %n más.</numerusform>
        </translation>
    </message>
    <message>
        <source>A PRG file holds one program and no name: it is called after the host file.</source>
        <translation>Un archivo PRG contiene un programa y ningún nombre: toma el del archivo del anfitrión.</translation>
    </message>
    <message>
        <source>A PRG file cannot be empty.</source>
        <translation>Un archivo PRG no puede estar vacío.</translation>
    </message>
    <message>
        <source>Commodore program</source>
        <translation>Programa de Commodore</translation>
    </message>
    <message>
        <source>A PC64 file holds one file, whose type is the first letter of the host file&apos;s extension.</source>
        <translation>Un archivo PC64 contiene un solo archivo, cuyo tipo es la primera letra de la extensión del archivo del anfitrión.</translation>
    </message>
    <message>
        <source>The extension .%1 stands for the type %2; a %3 file needs .%4.</source>
        <translation>La extensión .%1 corresponde al tipo %2; un archivo %3 necesita .%4.</translation>
    </message>
    <message>
        <source>The type %1 becomes %2. %3</source>
        <translation>El tipo %1 pasa a ser %2. %3</translation>
    </message>
    <message>
        <source>PC64 file</source>
        <translation>Archivo PC64</translation>
    </message>
    <message>
        <source>The PC64 file ends within its header.</source>
        <translation>El archivo PC64 termina dentro de su cabecera.</translation>
    </message>
    <message>
        <source>Only a GEOS file can be stored as CVT.</source>
        <translation>Solo los archivos GEOS se pueden guardar como CVT.</translation>
    </message>
    <message>
        <source>GEOS file (CVT)</source>
        <translation>Archivo GEOS (CVT)</translation>
    </message>
    <message>
        <source>Tape name</source>
        <translation>Nombre de cinta</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versión</translation>
    </message>
    <message>
        <source>Directory slots</source>
        <translation>Huecos de directorio</translation>
    </message>
    <message>
        <source>Ends before</source>
        <translation>Acaba antes de</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>A T64 cannot hold a file of less than two bytes: it keeps the first two as a load address.</source>
        <translation>Un T64 no admite archivos de menos de dos bytes: guarda los dos primeros como dirección de carga.</translation>
    </message>
    <message numerus="yes">
        <source>A T64 takes a file&apos;s first two bytes as its load address, and from $%1 this one would run %n byte(s) past the end of memory.</source>
        <translation>
            <numerusform>Un T64 toma los dos primeros bytes de un archivo como su dirección de carga, y desde $%1 este rebasaría el final de la memoria en %n byte.</numerusform>
            <numerusform>Un T64 toma los dos primeros bytes de un archivo como su dirección de carga, y desde $%1 este rebasaría el final de la memoria en %n bytes.</numerusform>
        </translation>
    </message>
    <message>
        <source>T64 tape archive</source>
        <translation>Archivo de cinta T64</translation>
    </message>
    <message>
        <source>The T64 image is cut off before its first file.</source>
        <translation>La imagen T64 está truncada antes de su primer archivo.</translation>
    </message>
    <message numerus="yes">
        <source>&quot;%1&quot; lacks its last %n byte(s): the image is cut off, or the end address $%2 is wrong.</source>
        <translation>
            <numerusform>A «%1» le falta %n byte al final: la imagen está truncada o la dirección final $%2 es incorrecta.</numerusform>
            <numerusform>A «%1» le faltan los últimos %n bytes: la imagen está truncada o la dirección final $%2 es incorrecta.</numerusform>
        </translation>
    </message>
    <message>
        <source>Make the file end where the image does</source>
        <translation>Hacer que el archivo termine donde termina la imagen</translation>
    </message>
    <message>
        <source>The end address of &quot;%1&quot; is $%2, but its data ends at $%3, which is used instead.</source>
        <translation>La dirección final de «%1» es $%2, pero sus datos terminan en $%3, que es la que se usa.</translation>
    </message>
    <message numerus="yes">
        <source>The same goes for %n more file(s).</source>
        <translation>
            <numerusform>Lo mismo ocurre con %n archivo más.</numerusform>
            <numerusform>Lo mismo ocurre con %n archivos más.</numerusform>
        </translation>
    </message>
    <message>
        <source>Write the true end addresses</source>
        <translation>Escribir las direcciones finales reales</translation>
    </message>
    <message>
        <source>Write the true counts into the header</source>
        <translation>Escribir los recuentos reales en la cabecera</translation>
    </message>
    <message>
        <source>The header gives the number of directory slots as %1, but it is %2.</source>
        <translation>Según la cabecera, el número de huecos de directorio es %1, pero en realidad es %2.</translation>
    </message>
    <message>
        <source>The header gives the number of files as %1, but it is %2.</source>
        <translation>Según la cabecera, el número de archivos es %1, pero en realidad es %2.</translation>
    </message>
    <message numerus="yes">
        <source>The directory marks %n blank slot(s) as used.</source>
        <translation>
            <numerusform>El directorio marca como ocupado %n hueco vacío.</numerusform>
            <numerusform>El directorio marca como ocupados %n huecos vacíos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Mark the blank slots as free</source>
        <translation>Marcar como libres los huecos vacíos</translation>
    </message>
    <message numerus="yes">
        <source>The image is cut off or damaged: it lacks the data of %n file(s), starting with &quot;%1&quot;.</source>
        <translation>
            <numerusform>La imagen está truncada o dañada: le faltan los datos de %n archivo, «%1».</numerusform>
            <numerusform>La imagen está truncada o dañada: le faltan los datos de %n archivos, empezando por «%1».</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The directory lacks room for %n file(s).</source>
        <translation>
            <numerusform>En el directorio falta sitio para %n archivo.</numerusform>
            <numerusform>En el directorio falta sitio para %n archivos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Commodore</source>
        <translation>Commodore</translation>
    </message>
    <message>
        <source>Its lock is not kept.</source>
        <translation>No se conserva su bloqueo.</translation>
    </message>
    <message>
        <source>That it is unclosed is not kept.</source>
        <translation>No se conserva su marca de no cerrado.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; has a character that %2 lacks.</source>
        <translation>El nombre «%1» tiene un carácter que no existe en %2.</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>Un nombre no puede estar vacío.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; has %2 characters; a Commodore name holds at most %3.</source>
        <translation>El nombre «%1» tiene %2 caracteres; un nombre de Commodore admite como máximo %3.</translation>
    </message>
    <message>
        <source>Commodore BASIC</source>
        <translation>Commodore BASIC</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialecto</translation>
    </message>
    <message>
        <source>The file does not start with a line of BASIC.</source>
        <translation>El archivo no empieza con una línea de BASIC.</translation>
    </message>
    <message>
        <source>Koala picture</source>
        <translation>Gráfico de Koala</translation>
    </message>
    <message>
        <source>Art Studio picture</source>
        <translation>Gráfico de Art Studio</translation>
    </message>
    <message>
        <source>Advanced Art Studio picture</source>
        <translation>Gráfico de Advanced Art Studio</translation>
    </message>
    <message>
        <source>Doodle picture</source>
        <translation>Gráfico de Doodle</translation>
    </message>
    <message>
        <source>BASIC line %1 calls %2.</source>
        <translation>La línea %1 de BASIC llama a %2.</translation>
    </message>
    <message>
        <source>The cartridge starts at %1.</source>
        <translation>El cartucho arranca en %1.</translation>
    </message>
    <message>
        <source>The reset vector points to %1.</source>
        <translation>El vector de reset apunta a %1.</translation>
    </message>
    <message>
        <source>6502 disassembly</source>
        <translation>Desensamblado 6502</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>The file holds no code.</source>
        <translation>El archivo no contiene código.</translation>
    </message>
    <message>
        <source>The file lies at %1-%2, so nothing starts at %3.</source>
        <translation>El archivo ocupa %1-%2, así que no empieza nada en %3.</translation>
    </message>
    <message>
        <source>The file lies at %1-%2.</source>
        <translation>El archivo ocupa %1-%2.</translation>
    </message>
    <message numerus="yes">
        <source>This leaves out %n byte(s) beyond $FFFF.</source>
        <translation>
            <numerusform>Se omite %n byte más allá de $FFFF.</numerusform>
            <numerusform>Se omiten %n bytes más allá de $FFFF.</numerusform>
        </translation>
    </message>
    <message>
        <source>What lies before %1:</source>
        <translation>Lo que hay antes de %1:</translation>
    </message>
    <message>
        <source>GEOS icon</source>
        <translation>Icono GEOS</translation>
    </message>
    <message>
        <source>The file has no GEOS icon.</source>
        <translation>El archivo no tiene icono GEOS.</translation>
    </message>
    <message>
        <source>PETSCII text</source>
        <translation>Texto PETSCII</translation>
    </message>
    <message>
        <source>There is no record %1.</source>
        <translation>No existe el registro %1.</translation>
    </message>
    <message>
        <source>The text takes %1 bytes, but a record of this file holds only %2.</source>
        <translation>El texto ocupa %1 bytes, pero un registro de este archivo solo admite %2.</translation>
    </message>
    <message>
        <source>A REL file holds at most %1 records.</source>
        <translation>Un archivo REL admite como máximo %1 registros.</translation>
    </message>
    <message>
        <source>PETSCII has no character &quot;%1&quot;. Any byte can be typed as %XX.</source>
        <translation>PETSCII no tiene el carácter «%1». Cualquier byte se puede escribir como %XX.</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>This is no REL file with a known record size.</source>
        <translation>No es un archivo REL con un tamaño de registro conocido.</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Contenido</translation>
    </message>
    <message>
        <source>Saved screen</source>
        <translation>Pantalla guardada</translation>
    </message>
    <message>
        <source>The file does not have the size of a screen.</source>
        <translation>El archivo no tiene el tamaño de una pantalla.</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>Caracteres</translation>
    </message>
    <message>
        <source>Capitals and graphics</source>
        <translation>Mayúsculas y gráficos</translation>
    </message>
    <message>
        <source>Small letters and capitals</source>
        <translation>Minúsculas y mayúsculas</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Juego de caracteres</translation>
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
        <translation>El archivo es demasiado corto para contener un gráfico.</translation>
    </message>
    <message>
        <source>The tracks after track %1 are dropped.</source>
        <translation>Se descartan las pistas posteriores a la %1.</translation>
    </message>
    <message numerus="yes">
        <source>Zeros take the place of %n missing sector(s), and nothing marks the gap.</source>
        <translation>
            <numerusform>Se rellena con ceros %n sector que falta, y nada señala su ausencia.</numerusform>
            <numerusform>Se rellenan con ceros %n sectores que faltan, y nada señala su ausencia.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The error code of %n sector(s) is lost or changed, starting with %1.</source>
        <translation>
            <numerusform>Se pierde o cambia el código de error de %n sector, %1.</numerusform>
            <numerusform>Se pierde o cambia el código de error de %n sectores, empezando por %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The data of %n unreadable sector(s) is lost, starting with %1.</source>
        <translation>
            <numerusform>Se pierden los datos de %n sector ilegible, %1.</numerusform>
            <numerusform>Se pierden los datos de %n sectores ilegibles, empezando por %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Pistas</translation>
    </message>
    <message>
        <source>BAM beyond track 35</source>
        <translation>BAM tras la pista 35</translation>
    </message>
    <message>
        <source>This format cannot have %1 tracks; the next that it can have is %2.</source>
        <translation>Este formato no puede tener %1 pistas; el siguiente número posible es %2.</translation>
    </message>
    <message>
        <source>%1, %2 tracks</source>
        <translation>%1, %2 pistas</translation>
    </message>
    <message>
        <source>Commodore %1 disk (%2)</source>
        <translation>Disco de Commodore %1 (%2)</translation>
    </message>
    <message>
        <source>The file has %1 bytes, but a %2 image of %3 tracks has %4, or %5 with error bytes.</source>
        <translation>El archivo tiene %1 bytes, pero una imagen %2 de %3 pistas tiene %4, o %5 con bytes de error.</translation>
    </message>
    <message>
        <source>This looks like a %2 image, but it has %1 bytes; one of %3 tracks has %4, or %5 with error bytes.</source>
        <translation>Parece una imagen %2, pero tiene %1 bytes; una de %3 pistas tiene %4, o %5 con bytes de error.</translation>
    </message>
    <message>
        <source>With %1 bytes, the file is too large for a %2 image.</source>
        <translation>Con %1 bytes, el archivo es demasiado grande para una imagen %2.</translation>
    </message>
    <message>
        <source>Error bytes</source>
        <translation>Bytes de error</translation>
    </message>
    <message>
        <source>%1, with error bytes</source>
        <translation>%1, con bytes de error</translation>
    </message>
    <message>
        <source>The file has %1 bytes, where an image of %2 tracks has %3.</source>
        <translation>El archivo tiene %1 bytes, mientras que una imagen de %2 pistas tiene %3.</translation>
    </message>
    <message>
        <source>%1 The rest is kept, but not used.</source>
        <translation>%1 El resto se conserva, pero no se usa.</translation>
    </message>
    <message>
        <source>%1 It is cut off: all sectors from %2 on are missing.</source>
        <translation>%1 Está truncado: faltan todos los sectores a partir de %2.</translation>
    </message>
    <message numerus="yes">
        <source>The copy lacks the %n byte(s) after the last sector.</source>
        <translation>
            <numerusform>A la copia le falta %n byte que sigue al último sector.</numerusform>
            <numerusform>A la copia le faltan los %n bytes que siguen al último sector.</numerusform>
        </translation>
    </message>
    <message>
        <source>Error bytes cannot be added or removed, because the image has an odd size.</source>
        <translation>No se pueden añadir ni quitar bytes de error, porque la imagen tiene un tamaño anómalo.</translation>
    </message>
    <message numerus="yes">
        <source>The error bytes record an error for %n sector(s), which would be lost.</source>
        <translation>
            <numerusform>Los bytes de error registran un error en %n sector, que se perdería.</numerusform>
            <numerusform>Los bytes de error registran errores en %n sectores, y esos errores se perderían.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The image is cut off: it lacks all or part of %n track(s), starting with track %1.</source>
        <translation>
            <numerusform>La imagen está truncada: le falta, total o parcialmente, %n pista, la %1.</numerusform>
            <numerusform>La imagen está truncada: le faltan, total o parcialmente, %n pistas, empezando por la %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The image has data outside the standard sectors on %n track(s): %1.</source>
        <translation>
            <numerusform>La imagen tiene datos fuera de los sectores estándar en %n pista: %1.</numerusform>
            <numerusform>La imagen tiene datos fuera de los sectores estándar en %n pistas: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The copy lacks %n half track(s): %1.</source>
        <translation>
            <numerusform>A la copia le falta %n media pista: %1.</numerusform>
            <numerusform>A la copia le faltan %n medias pistas: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The copy lacks the non-standard data or speed of %n track(s): %1.</source>
        <translation>
            <numerusform>A la copia le faltan los datos o la velocidad no estándar de %n pista: %1.</numerusform>
            <numerusform>A la copia le faltan los datos o la velocidad no estándar de %n pistas: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Sector ID</source>
        <translation>ID de sector</translation>
    </message>
    <message>
        <source>This cannot be written to the raw tracks: the sector %1 would not read back as it should.</source>
        <translation>Esto no se puede escribir en las pistas en bruto: el sector %1 no se volvería a leer como es debido.</translation>
    </message>
    <message>
        <source>Track %1 would have to be formatted anew for this, which would destroy the non-standard data on it.</source>
        <translation>Para esto habría que formatear de nuevo la pista %1, lo que destruiría sus datos no estándar.</translation>
    </message>
    <message>
        <source>Commodore 1541 raw tracks (G64)</source>
        <translation>Pistas en bruto de Commodore 1541 (G64)</translation>
    </message>
    <message>
        <source>This is a G71 image, with the raw tracks of a 1571. Only those of a 1541 are supported.</source>
        <translation>Es una imagen G71, con las pistas en bruto de una 1571. Solo se admiten las de una 1541.</translation>
    </message>
    <message>
        <source>The G64 image ends within its table of tracks.</source>
        <translation>La imagen G64 termina dentro de su tabla de pistas.</translation>
    </message>
    <message>
        <source>The image&apos;s table of tracks has no place for that track.</source>
        <translation>La tabla de pistas de la imagen no tiene sitio para esa pista.</translation>
    </message>
    <message>
        <source>A track cannot be formatted anew in an image that is cut off.</source>
        <translation>No se puede formatear de nuevo una pista en una imagen truncada.</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Comentario</translation>
    </message>
    <message>
        <source>The comment “%1” is dropped.</source>
        <translation>Se descarta el comentario «%1».</translation>
    </message>
    <message>
        <source>Commodore 1541 disk with a header (X64)</source>
        <translation>Disco de Commodore 1541 con cabecera (X64)</translation>
    </message>
    <message>
        <source>The X64 image ends within its header.</source>
        <translation>La imagen X64 termina dentro de su cabecera.</translation>
    </message>
    <message>
        <source>With %1 bytes, the X64 image is too large for the drive that it names.</source>
        <translation>Con %1 bytes, la imagen X64 es demasiado grande para la unidad que indica.</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Partes</translation>
    </message>
    <message>
        <source>A ZipCode disk is a set of %1 files, and cannot be saved as one.</source>
        <translation>Un disco ZipCode es un conjunto de %1 archivos y no se puede guardar como uno solo.</translation>
    </message>
    <message>
        <source>The part “%1” is missing, and with it the tracks %2 to %3.</source>
        <translation>Falta la parte «%1», y con ella las pistas %2 a %3.</translation>
    </message>
    <message numerus="yes">
        <source>The part “%1” is cut off or damaged: it lacks %n sector(s), starting with %2.</source>
        <translation>
            <numerusform>La parte «%1» está truncada o dañada: le falta %n sector, %2.</numerusform>
            <numerusform>La parte «%1» está truncada o dañada: le faltan %n sectores, empezando por %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Commodore 1541 disk in parts (ZipCode)</source>
        <translation>Disco de Commodore 1541 en partes (ZipCode)</translation>
    </message>
    <message>
        <source>By its name this is a part of a six-pack ZipCode set, which holds raw tracks and is not supported.</source>
        <translation>Por su nombre, es una parte de un conjunto ZipCode «six-pack», que contiene pistas en bruto y no se admite.</translation>
    </message>
    <message>
        <source>The name is that of a ZipCode part, but the file does not start like one.</source>
        <translation>El nombre es el de una parte de ZipCode, pero el archivo no empieza como tal.</translation>
    </message>
    <message>
        <source>The file does not start like a part of a ZipCode set.</source>
        <translation>El archivo no empieza como una parte de un conjunto ZipCode.</translation>
    </message>
    <message>
        <source>Despite its name, this is part %1 of a ZipCode set.</source>
        <translation>A pesar de su nombre, es la parte %1 de un conjunto ZipCode.</translation>
    </message>
    <message>
        <source>%1 needs the block %2, which the image lacks.</source>
        <translation>%1 necesita el bloque %2, que falta en la imagen.</translation>
    </message>
    <message>
        <source>%1 starts a chain at %2, which does not exist.</source>
        <translation>%1 inicia una cadena en %2, que no existe.</translation>
    </message>
    <message>
        <source>%1 starts a chain at %2, which is in use already.</source>
        <translation>%1 inicia una cadena en %2, que ya está en uso.</translation>
    </message>
    <message>
        <source>%1 runs in a loop: the block %2 links back to %3.</source>
        <translation>%1 forma un bucle: el bloque %2 vuelve a enlazar con %3.</translation>
    </message>
    <message>
        <source>%1 is broken: the block %2 links to %3, which does not exist.</source>
        <translation>%1 tiene la cadena rota: el bloque %2 enlaza con %3, que no existe.</translation>
    </message>
    <message>
        <source>%1 is broken: the block %2 links to %3, which holds something else.</source>
        <translation>%1 tiene la cadena rota: el bloque %2 enlaza con %3, que contiene otra cosa.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>The disk has a DOS header, but no directory at %1. Only its sectors can be shown.</source>
        <translation>El disco tiene cabecera del DOS, pero no hay directorio en %1. Solo se pueden mostrar sus sectores.</translation>
    </message>
    <message>
        <source>The disk has no CBM DOS directory at %1. Only its sectors can be shown.</source>
        <translation>El disco no tiene directorio de CBM DOS en %1. Solo se pueden mostrar sus sectores.</translation>
    </message>
    <message>
        <source>%1 has a read error in its block %2: %3.</source>
        <translation>%1 tiene un error de lectura en su bloque %2: %3.</translation>
    </message>
    <message>
        <source>%1 was never closed, so its end may be missing or junk.</source>
        <translation>%1 no llegó a cerrarse, así que su final puede faltar o contener basura.</translation>
    </message>
    <message>
        <source>Close the file with what it holds now, and allocate its blocks.</source>
        <translation>Cerrar el archivo con lo que contiene ahora y asignar sus bloques.</translation>
    </message>
    <message>
        <source>End the chain there, keeping all that can be read, and set the block count.</source>
        <translation>Terminar ahí la cadena, conservando todo lo legible, y ajustar el número de bloques.</translation>
    </message>
    <message>
        <source>%1 is cross-linked with the directory at the block %2.</source>
        <translation>%1 está entrecruzado con el directorio en el bloque %2.</translation>
    </message>
    <message>
        <source>%1 is cross-linked with %2 at the block %3.</source>
        <translation>%1 está entrecruzado con %2 en el bloque %3.</translation>
    </message>
    <message>
        <source>Give %1 its own copy of the shared blocks.</source>
        <translation>Dar a %1 su propia copia de los bloques compartidos.</translation>
    </message>
    <message>
        <source>%1 has the impossible record size %2.</source>
        <translation>%1 tiene un tamaño de registro imposible: %2.</translation>
    </message>
    <message>
        <source>The side sectors of %1 disagree with its data at %2.</source>
        <translation>Los sectores laterales de %1 no concuerdan con sus datos en %2.</translation>
    </message>
    <message>
        <source>Rebuild the side sectors from the chain of data.</source>
        <translation>Reconstruir los sectores laterales a partir de la cadena de datos.</translation>
    </message>
    <message>
        <source>The directory</source>
        <translation>El directorio</translation>
    </message>
    <message>
        <source>End the directory at that block.</source>
        <translation>Terminar el directorio en ese bloque.</translation>
    </message>
    <message numerus="yes">
        <source>The BAM marks %n block(s) in use as free, starting with %1.</source>
        <translation>
            <numerusform>La BAM marca como libre %n bloque en uso, %1.</numerusform>
            <numerusform>La BAM marca como libres %n bloques en uso, empezando por %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Allocate these blocks.</source>
        <translation>Asignar estos bloques.</translation>
    </message>
    <message numerus="yes">
        <source>The BAM&apos;s count of free blocks disagrees with its bitmap on %n track(s), starting with track %1.</source>
        <translation>
            <numerusform>El recuento de bloques libres de la BAM no concuerda con su mapa de bits en %n pista, la %1.</numerusform>
            <numerusform>El recuento de bloques libres de la BAM no concuerda con su mapa de bits en %n pistas, empezando por la %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take the counts from the bitmap.</source>
        <translation>Tomar los recuentos del mapa de bits.</translation>
    </message>
    <message numerus="yes">
        <source>The directory has %n loop entry(ies) sharing the blocks of another file, starting with %1.</source>
        <translation>
            <numerusform>El directorio tiene %n entrada alias, %1, que comparte los bloques de otro archivo.</numerusform>
            <numerusform>El directorio tiene %n entradas alias que comparten los bloques de otro archivo, empezando por %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give each its own copy of the blocks.</source>
        <translation>Dar a cada una su propia copia de los bloques.</translation>
    </message>
    <message numerus="yes">
        <source>The directory shows a false block count for %n file(s), starting with %1.</source>
        <translation>
            <numerusform>El directorio muestra un número de bloques falso para %n archivo, %1.</numerusform>
            <numerusform>El directorio muestra un número de bloques falso para %n archivos, empezando por %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show the true counts.</source>
        <translation>Mostrar los números reales.</translation>
    </message>
    <message numerus="yes">
        <source>The directory has %n entry(ies) pointing at the directory itself, starting with %1.</source>
        <translation>
            <numerusform>El directorio tiene %n entrada que apunta al propio directorio: %1.</numerusform>
            <numerusform>El directorio tiene %n entradas que apuntan al propio directorio, empezando por %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The BAM allocates %n block(s) that no file owns, starting with %1.</source>
        <translation>
            <numerusform>La BAM asigna %n bloque que no pertenece a ningún archivo: %1.</numerusform>
            <numerusform>La BAM asigna %n bloques que no pertenecen a ningún archivo, empezando por %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Free these blocks. A program that loads tracks directly may need them.</source>
        <translation>Liberar estos bloques. Un programa que cargue pistas directamente puede necesitarlos.</translation>
    </message>
    <message numerus="yes">
        <source>There is a read error in %n sector(s) that the DOS itself needs, starting with %1: %2.</source>
        <translation>
            <numerusform>Hay un error de lectura en %n sector que necesita el propio DOS, %1: %2.</numerusform>
            <numerusform>Hay errores de lectura en %n sectores que necesita el propio DOS, empezando por %1: %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There is a read error in %n sector(s) outside all files, starting with %1: %2.</source>
        <translation>
            <numerusform>Hay un error de lectura en %n sector ajeno a los archivos, %1: %2.</numerusform>
            <numerusform>Hay errores de lectura en %n sectores ajenos a los archivos, empezando por %1: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 This also changes %2, which reads as the directory.</source>
        <translation>%1 Esto también cambia %2, cuyo contenido es el propio directorio.</translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) free</source>
        <translation>
            <numerusform>%n bloque libre</numerusform>
            <numerusform>%n bloques libres</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, and %2 beyond track 35</source>
        <translation>%1, y %2 tras la pista 35</translation>
    </message>
    <message>
        <source>on the GEOS border</source>
        <translation>en el borde de GEOS</translation>
    </message>
    <message>
        <source>This would change the sector %1, which the image lacks.</source>
        <translation>Esto cambiaría el sector %1, que falta en la imagen.</translation>
    </message>
    <message>
        <source>The disk has no CBM DOS directory, so only its sectors can be edited.</source>
        <translation>El disco no tiene directorio de CBM DOS, así que solo se pueden editar sus sectores.</translation>
    </message>
    <message>
        <source>A sector has %1 bytes, not %2.</source>
        <translation>Un sector tiene %1 bytes, no %2.</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Error</translation>
    </message>
    <message>
        <source>Allocated</source>
        <translation>Asignado</translation>
    </message>
    <message>
        <source>DOS type</source>
        <translation>Tipo de DOS</translation>
    </message>
    <message>
        <source>ID and type</source>
        <translation>ID y tipo</translation>
    </message>
    <message>
        <source>The header holds other data where that BAM would go.</source>
        <translation>La cabecera contiene otros datos donde iría esa BAM.</translation>
    </message>
    <message>
        <source>Extra BAM</source>
        <translation>BAM adicional</translation>
    </message>
    <message>
        <source>Side sector</source>
        <translation>Sector lateral</translation>
    </message>
    <message>
        <source>Info block</source>
        <translation>Bloque info</translation>
    </message>
    <message>
        <source>Blocks free</source>
        <translation>Bloques libres</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>DOS version</source>
        <translation>Versión del DOS</translation>
    </message>
    <message>
        <source>GEOS border</source>
        <translation>Borde de GEOS</translation>
    </message>
    <message>
        <source>True blocks</source>
        <translation>Bloques reales</translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation>Empieza en</translation>
    </message>
    <message numerus="yes">
        <source>The disk lacks %n block(s): this needs %1, and there is room for %2.</source>
        <translation>
            <numerusform>Al disco le falta %n bloque (necesarios: %1; disponibles: %2).</numerusform>
            <numerusform>Al disco le faltan %n bloques (necesarios: %1; disponibles: %2).</numerusform>
        </translation>
    </message>
    <message>
        <source>The directory must grow for this, and its end is damaged. Repair the disk first.</source>
        <translation>Para esto el directorio tiene que crecer, y su final está dañado. Repare primero el disco.</translation>
    </message>
    <message numerus="yes">
        <source>The directory is full: it lacks room for %n entry(ies).</source>
        <translation>
            <numerusform>El directorio está lleno: falta sitio para %n entrada.</numerusform>
            <numerusform>El directorio está lleno: falta sitio para %n entradas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Entries cannot be moved to the directory sector %1, which has a read error.</source>
        <translation>No se pueden mover entradas al sector de directorio %1, que tiene un error de lectura.</translation>
    </message>
    <message>
        <source>The file cannot be changed in place: its block %1 has a read error.</source>
        <translation>El archivo no se puede modificar en su sitio: su bloque %1 tiene un error de lectura.</translation>
    </message>
    <message>
        <source>The file cannot be changed while its chain is broken. Repair the disk first.</source>
        <translation>El archivo no se puede modificar mientras su cadena esté rota. Repare primero el disco.</translation>
    </message>
    <message>
        <source>A partition cannot change its size.</source>
        <translation>Una partición no puede cambiar de tamaño.</translation>
    </message>
    <message>
        <source>The block %1 of the partition is in other use as well.</source>
        <translation>El bloque %1 de la partición se usa también para otra cosa.</translation>
    </message>
    <message>
        <source>A DEL entry that is neither closed nor locked is a scratched one, and would vanish.</source>
        <translation>Una entrada DEL que no está cerrada ni bloqueada es una entrada borrada, y desaparecería.</translation>
    </message>
    <message>
        <source>On this kind of disk a REL file has at most %1 blocks of data, and this one has %2.</source>
        <translation>En este tipo de disco, un archivo REL tiene como máximo %1 bloques de datos, y este tiene %2.</translation>
    </message>
    <message>
        <source>header not found</source>
        <translation>cabecera no encontrada</translation>
    </message>
    <message>
        <source>no sync mark</source>
        <translation>sin marca de sincronismo</translation>
    </message>
    <message>
        <source>data block not found</source>
        <translation>bloque de datos no encontrado</translation>
    </message>
    <message>
        <source>checksum error in the data</source>
        <translation>error de suma de comprobación en los datos</translation>
    </message>
    <message>
        <source>decoding error</source>
        <translation>error de decodificación</translation>
    </message>
    <message>
        <source>verify error</source>
        <translation>error de verificación</translation>
    </message>
    <message>
        <source>write protected</source>
        <translation>protegido contra escritura</translation>
    </message>
    <message>
        <source>checksum error in the header</source>
        <translation>error de suma de comprobación en la cabecera</translation>
    </message>
    <message>
        <source>data block too long</source>
        <translation>bloque de datos demasiado largo</translation>
    </message>
    <message>
        <source>disk ID mismatch</source>
        <translation>el ID del disco no coincide</translation>
    </message>
    <message>
        <source>drive not ready</source>
        <translation>unidad no preparada</translation>
    </message>
    <message>
        <source>unknown code</source>
        <translation>código desconocido</translation>
    </message>
    <message>
        <source>No error</source>
        <translation>Sin error</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>These repairs would change what “%1” holds, so none was made.</source>
        <translation>Estas reparaciones cambiarían el contenido de «%1», así que no se ha hecho ninguna.</translation>
    </message>
    <message>
        <source>These repairs would change which files the disk lists, so none was made.</source>
        <translation>Estas reparaciones cambiarían qué archivos lista el disco, así que no se ha hecho ninguna.</translation>
    </message>
    <message>
        <source>Signature of a C128 boot sector</source>
        <translation>Firma de un sector de arranque de C128</translation>
    </message>
    <message>
        <source>If this was part of a file, its next block: %1</source>
        <translation>Si esto fue parte de un archivo, su siguiente bloque: %1</translation>
    </message>
    <message>
        <source>%1, which does not exist</source>
        <translation>%1, que no existe</translation>
    </message>
    <message>
        <source>Track %1: %2 of %3 sectors free</source>
        <translation>Pista %1, sectores libres: %2 de %3</translation>
    </message>
    <message>
        <source>Track %1, free sectors: %2</source>
        <translation>Pista %1, sectores libres: %2</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>First BAM sector: %1</source>
        <translation>Primer sector de la BAM: %1</translation>
    </message>
    <message>
        <source>First directory sector: %1</source>
        <translation>Primer sector del directorio: %1</translation>
    </message>
    <message>
        <source>DOS version: $%1</source>
        <translation>Versión del DOS: $%1</translation>
    </message>
    <message>
        <source>Double-sided</source>
        <translation>Doble cara</translation>
    </message>
    <message>
        <source>Single-sided</source>
        <translation>Una cara</translation>
    </message>
    <message>
        <source>Disk name: %1</source>
        <translation>Nombre del disco: %1</translation>
    </message>
    <message>
        <source>Disk ID: %1</source>
        <translation>ID del disco: %1</translation>
    </message>
    <message>
        <source>DOS type: %1</source>
        <translation>Tipo de DOS: %1</translation>
    </message>
    <message>
        <source>GEOS border sector: %1</source>
        <translation>Sector del borde de GEOS: %1</translation>
    </message>
    <message>
        <source>Signature: %1</source>
        <translation>Firma: %1</translation>
    </message>
    <message>
        <source>Next sector: %1</source>
        <translation>Siguiente sector: %1</translation>
    </message>
    <message>
        <source>Last BAM sector</source>
        <translation>Último sector de la BAM</translation>
    </message>
    <message>
        <source>DOS version: %1</source>
        <translation>Versión del DOS: %1</translation>
    </message>
    <message>
        <source>First track in this sector: %1</source>
        <translation>Primera pista de este sector: %1</translation>
    </message>
    <message>
        <source>First track after this sector: %1</source>
        <translation>Primera pista tras este sector: %1</translation>
    </message>
    <message>
        <source>Next directory sector: %1</source>
        <translation>Siguiente sector del directorio: %1</translation>
    </message>
    <message>
        <source>Last directory sector</source>
        <translation>Último sector del directorio</translation>
    </message>
    <message>
        <source>scratched</source>
        <translation>borrado</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>bloqueado</translation>
    </message>
    <message>
        <source>not closed</source>
        <translation>no cerrado</translation>
    </message>
    <message>
        <source>File type: %1</source>
        <translation>Tipo de archivo: %1</translation>
    </message>
    <message>
        <source>Record index: %1</source>
        <translation>Índice de registros: %1</translation>
    </message>
    <message>
        <source>First block: %1</source>
        <translation>Primer bloque: %1</translation>
    </message>
    <message>
        <source>File name: %1</source>
        <translation>Nombre del archivo: %1</translation>
    </message>
    <message>
        <source>Blocks: %1</source>
        <translation>Bloques: %1</translation>
    </message>
    <message>
        <source>Super side sector: %1</source>
        <translation>Supersector lateral: %1</translation>
    </message>
    <message>
        <source>First side sector: %1</source>
        <translation>Primer sector lateral: %1</translation>
    </message>
    <message>
        <source>Record size: %1</source>
        <translation>Tamaño de registro: %1</translation>
    </message>
    <message>
        <source>Info block: %1</source>
        <translation>Bloque de información: %1</translation>
    </message>
    <message>
        <source>Structure: VLIR</source>
        <translation>Estructura: VLIR</translation>
    </message>
    <message>
        <source>Structure: sequential</source>
        <translation>Estructura: secuencial</translation>
    </message>
    <message>
        <source>GEOS type: %1</source>
        <translation>Tipo GEOS: %1</translation>
    </message>
    <message>
        <source>Year, month, day, hour and minute</source>
        <translation>Año, mes, día, hora y minuto</translation>
    </message>
    <message>
        <source>Mark of a super side sector</source>
        <translation>Marca de supersector lateral</translation>
    </message>
    <message>
        <source>First side sector of group %1: %2</source>
        <translation>Primer sector lateral del grupo %1: %2</translation>
    </message>
    <message>
        <source>Record %1: %2</source>
        <translation>Registro %1: %2</translation>
    </message>
    <message>
        <source>Next side sector: %1</source>
        <translation>Siguiente sector lateral: %1</translation>
    </message>
    <message>
        <source>Last side sector</source>
        <translation>Último sector lateral</translation>
    </message>
    <message>
        <source>Number in its group: %1</source>
        <translation>Número dentro de su grupo: %1</translation>
    </message>
    <message>
        <source>Side sector %1 of the group: %2</source>
        <translation>Sector lateral %1 del grupo: %2</translation>
    </message>
    <message>
        <source>Data block %1: %2</source>
        <translation>Bloque de datos %1: %2</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Icono</translation>
    </message>
    <message>
        <source>DOS type, GEOS type and structure</source>
        <translation>Tipo de DOS, tipo GEOS y estructura</translation>
    </message>
    <message>
        <source>Load, end and start address</source>
        <translation>Direcciones de carga, final y de inicio</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Clase</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>Next block: %1</source>
        <translation>Siguiente bloque: %1</translation>
    </message>
    <message numerus="yes">
        <source>Last block, with %n byte(s) of data</source>
        <translation>
            <numerusform>Último bloque, con %n byte de datos</numerusform>
            <numerusform>Último bloque, con %n bytes de datos</numerusform>
        </translation>
    </message>
    <message>
        <source>Load address: $%1</source>
        <translation>Dirección de carga: $%1</translation>
    </message>
    <message>
        <source>header and BAM</source>
        <translation>cabecera y BAM</translation>
    </message>
    <message>
        <source>header</source>
        <translation>cabecera</translation>
    </message>
    <message>
        <source>BAM</source>
        <translation>BAM</translation>
    </message>
    <message>
        <source>directory</source>
        <translation>directorio</translation>
    </message>
    <message>
        <source>boot sector</source>
        <translation>sector de arranque</translation>
    </message>
    <message>
        <source>free in the subdirectory</source>
        <translation>libre en el subdirectorio</translation>
    </message>
    <message>
        <source>reserved</source>
        <translation>reservado</translation>
    </message>
    <message>
        <source>allocated, but in no file</source>
        <translation>asignado, pero a ningún archivo</translation>
    </message>
    <message>
        <source>side sector</source>
        <translation>sector lateral</translation>
    </message>
    <message>
        <source>super side sector</source>
        <translation>supersector lateral</translation>
    </message>
    <message>
        <source>info block</source>
        <translation>bloque de información</translation>
    </message>
    <message>
        <source>record index</source>
        <translation>índice de registros</translation>
    </message>
    <message>
        <source>cross-linked</source>
        <translation>entrecruzado</translation>
    </message>
    <message>
        <source>the chain breaks here</source>
        <translation>la cadena se rompe aquí</translation>
    </message>
    <message>
        <source>missing from the image</source>
        <translation>falta en la imagen</translation>
    </message>
    <message>
        <source>read error %1</source>
        <translation>error de lectura %1</translation>
    </message>
    <message>
        <source>in use, but marked free</source>
        <translation>en uso, pero marcado como libre</translation>
    </message>
    <message>
        <source>overwritten</source>
        <translation>sobrescrito</translation>
    </message>
    <message numerus="yes">
        <source>%n block(s), with read errors</source>
        <translation>
            <numerusform>%n bloque, con errores de lectura</numerusform>
            <numerusform>%n bloques, con errores de lectura</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) without an entry; the start may be lost</source>
        <translation>
            <numerusform>%n bloque sin entrada; puede haberse perdido el principio</numerusform>
            <numerusform>%n bloques sin entrada; puede haberse perdido el principio</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) without an entry; the end is lost</source>
        <translation>
            <numerusform>%n bloque sin entrada; se ha perdido el final</numerusform>
            <numerusform>%n bloques sin entrada; se ha perdido el final</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n block(s)</source>
        <translation>
            <numerusform>%1 de %n bloque</numerusform>
            <numerusform>%1 de %n bloques</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s); the end is lost</source>
        <translation>
            <numerusform>%n bloque; se ha perdido el final</numerusform>
            <numerusform>%n bloques; se ha perdido el final</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) where the entry says %1; perhaps those of a later file</source>
        <translation>
            <numerusform>%n bloque, aunque la entrada indica %1; quizá de un archivo posterior</numerusform>
            <numerusform>%n bloques, aunque la entrada indica %1; quizá de un archivo posterior</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s); perhaps overwritten by another deleted file</source>
        <translation>
            <numerusform>%n bloque; quizá sobrescrito por otro archivo borrado</numerusform>
            <numerusform>%n bloques; quizá sobrescritos por otro archivo borrado</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>complete, %n block(s)</source>
        <translation>
            <numerusform>completo, %n bloque</numerusform>
            <numerusform>completo, %n bloques</numerusform>
        </translation>
    </message>
    <message>
        <source>The subdirectory shares blocks with something else that is being restored.</source>
        <translation>El subdirectorio comparte bloques con otra cosa que se está restaurando.</translation>
    </message>
    <message>
        <source>“%1” has been overwritten; nothing of it survives.</source>
        <translation>«%1» se ha sobrescrito; no queda nada de él.</translation>
    </message>
    <message>
        <source>The CVT file ends within its index of records.</source>
        <translation>El archivo CVT termina dentro de su índice de registros.</translation>
    </message>
    <message>
        <source>The CVT file ends within record %1.</source>
        <translation>El archivo CVT termina dentro del registro %1.</translation>
    </message>
    <message>
        <source>Record %1 has %2 blocks, and a CVT file holds at most %3 in one.</source>
        <translation>El registro %1 tiene %2 bloques, y un archivo CVT admite como máximo %3 por registro.</translation>
    </message>
    <message>
        <source>Not GEOS</source>
        <translation>No GEOS</translation>
    </message>
    <message>
        <source>BASIC</source>
        <translation>BASIC</translation>
    </message>
    <message>
        <source>Assembler</source>
        <translation>Ensamblador</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>System file</source>
        <translation>Archivo del sistema</translation>
    </message>
    <message>
        <source>Desk accessory</source>
        <translation>Accesorio de escritorio</translation>
    </message>
    <message>
        <source>Application</source>
        <translation>Aplicación</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Documento</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Tipo de letra</translation>
    </message>
    <message>
        <source>Printer driver</source>
        <translation>Controlador de impresora</translation>
    </message>
    <message>
        <source>Input driver</source>
        <translation>Controlador de entrada</translation>
    </message>
    <message>
        <source>Disk driver</source>
        <translation>Controlador de disco</translation>
    </message>
    <message>
        <source>Boot file</source>
        <translation>Archivo de arranque</translation>
    </message>
    <message>
        <source>Temporary file</source>
        <translation>Archivo temporal</translation>
    </message>
    <message>
        <source>Auto-executing</source>
        <translation>Autoejecutable</translation>
    </message>
    <message>
        <source>C128 input driver</source>
        <translation>Controlador de entrada de C128</translation>
    </message>
    <message>
        <source>GEOS type</source>
        <translation>Tipo GEOS</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Estructura</translation>
    </message>
    <message>
        <source>Sequential</source>
        <translation>Secuencial</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>The data lacks the signature of a GEOS file in CVT form.</source>
        <translation>A los datos les falta la firma de un archivo GEOS en formato CVT.</translation>
    </message>
    <message>
        <source>The CVT file ends before its info block is complete.</source>
        <translation>El archivo CVT termina antes de completar su bloque de información.</translation>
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
        <translation>Cartucho de %1, %2</translation>
    </message>
    <message>
        <source>A chip has no name. Change its bank or its address instead.</source>
        <translation>Un chip no tiene nombre. En su lugar, cambie su banco o su dirección.</translation>
    </message>
    <message>
        <source>The file becomes the content of a chip, without its name and type.</source>
        <translation>El archivo pasa a ser el contenido de un chip, sin su nombre ni su tipo.</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Máquina</translation>
    </message>
    <message>
        <source>Type number</source>
        <translation>Número de tipo</translation>
    </message>
    <message>
        <source>Subtype</source>
        <translation>Subtipo</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Desactivado</translation>
    </message>
    <message>
        <source>EXROM line</source>
        <translation>Línea EXROM</translation>
    </message>
    <message>
        <source>GAME line</source>
        <translation>Línea GAME</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>Banco</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Stated size</source>
        <translation>Tam. declarado</translation>
    </message>
    <message>
        <source>ROM image</source>
        <translation>Imagen de ROM</translation>
    </message>
    <message>
        <source>The cartridge has no ROM.</source>
        <translation>El cartucho no tiene ROM.</translation>
    </message>
    <message>
        <source>The header&apos;s size is wrong. Repair that first.</source>
        <translation>El tamaño de la cabecera es incorrecto. Repárelo primero.</translation>
    </message>
    <message>
        <source>Nothing can follow the chip that is cut off. Replace or remove it first.</source>
        <translation>No puede ir nada tras el chip truncado. Reemplácelo o bórrelo primero.</translation>
    </message>
    <message>
        <source>Commodore cartridge</source>
        <translation>Cartucho de Commodore</translation>
    </message>
    <message>
        <source>This is a certificate in PEM form, not a Commodore cartridge.</source>
        <translation>Es un certificado en formato PEM, no un cartucho de Commodore.</translation>
    </message>
    <message>
        <source>This is a certificate in DER form, not a Commodore cartridge.</source>
        <translation>Es un certificado en formato DER, no un cartucho de Commodore.</translation>
    </message>
    <message>
        <source>This is not a Commodore cartridge file: it lacks the CRT header. If it is a plain ROM, create a cartridge from it.</source>
        <translation>No es un archivo de cartucho de Commodore: le falta la cabecera CRT. Si es una simple ROM, cree un cartucho a partir de ella.</translation>
    </message>
    <message>
        <source>ROM</source>
        <translation>ROM</translation>
    </message>
    <message>
        <source>As the ROM suggests</source>
        <translation>Según la ROM</translation>
    </message>
    <message numerus="yes">
        <source>The packet is shorter than the stated size in %n chip(s), starting with %1.</source>
        <translation>
            <numerusform>El paquete es más corto que el tamaño declarado en %n chip, %1.</numerusform>
            <numerusform>El paquete es más corto que el tamaño declarado en %n chips, empezando por %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file ends within the packet of %1, after %2 of its %3 bytes.</source>
        <translation>El archivo termina dentro del paquete de %1, tras %2 de sus %3 bytes.</translation>
    </message>
    <message numerus="yes">
        <source>A chip packet in the last %n byte(s) is cut off or damaged.</source>
        <translation>
            <numerusform>Hay un paquete de chip truncado o dañado al final (%n byte).</numerusform>
            <numerusform>Hay un paquete de chip truncado o dañado en los últimos %n bytes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The file ends with %n byte(s) outside any chip.</source>
        <translation>
            <numerusform>El archivo termina con %n byte que no es de ningún chip.</numerusform>
            <numerusform>El archivo termina con %n bytes que no son de ningún chip.</numerusform>
        </translation>
    </message>
    <message>
        <source>The cartridge file ends within its header.</source>
        <translation>El archivo de cartucho termina dentro de su cabecera.</translation>
    </message>
    <message>
        <source>The cartridge has more than a million chips.</source>
        <translation>El cartucho tiene más de un millón de chips.</translation>
    </message>
    <message>
        <source>The header gives its own size as %1 bytes, but it has %2.</source>
        <translation>La cabecera declara un tamaño propio de %1 bytes, pero tiene %2.</translation>
    </message>
    <message>
        <source>Write the true header size</source>
        <translation>Escribir el tamaño real de la cabecera</translation>
    </message>
    <message>
        <source>No bank number is left after the highest one.</source>
        <translation>No queda ningún número de banco tras el más alto.</translation>
    </message>
    <message>
        <source>A chip is named after its place, as in &quot;bank 0 $8000&quot;.</source>
        <translation>Un chip toma el nombre de su ubicación, como en «bank 0 $8000».</translation>
    </message>
    <message>
        <source>An empty file cannot be a ROM.</source>
        <translation>Un archivo vacío no puede ser una ROM.</translation>
    </message>
    <message>
        <source>With %1, a chip in %2 would run past the end of memory.</source>
        <translation>Con %1, un chip en %2 rebasaría el final de la memoria.</translation>
    </message>
    <message numerus="yes">
        <source>The ROM is %n byte(s) larger than the %1 that this cartridge shows at a time.</source>
        <translation>
            <numerusform>La ROM supera en %n byte los %1 que este cartucho muestra a la vez.</numerusform>
            <numerusform>La ROM supera en %n bytes los %1 que este cartucho muestra a la vez.</numerusform>
        </translation>
    </message>
    <message>
        <source>An Ultimax ROM has 4, 8 or 16 KiB; this one has %1.</source>
        <translation>Una ROM Ultimax tiene 4, 8 o 16 KiB; esta tiene %1.</translation>
    </message>
    <message>
        <source>A chip has no record size.</source>
        <translation>Un chip no tiene tamaño de registro.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a chip type. Use ROM, RAM, FLASH or EEPROM.</source>
        <translation>«%1» no es un tipo de chip. Use ROM, RAM, FLASH o EEPROM.</translation>
    </message>
    <message numerus="yes">
        <source>The file is %n byte(s) larger than one chip can be.</source>
        <translation>
            <numerusform>El archivo supera en %n byte el tamaño máximo de un chip.</numerusform>
            <numerusform>El archivo supera en %n bytes el tamaño máximo de un chip.</numerusform>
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
        <translation>Flags activos</translation>
    </message>
    <message>
        <source>The range ends before it starts.</source>
        <translation>El rango termina antes de empezar.</translation>
    </message>
    <message>
        <source>The snapshot has no RAM from $%1 on.</source>
        <translation>La instantánea no tiene RAM a partir de $%1.</translation>
    </message>
    <message>
        <source>There is no BASIC program in the snapshot&apos;s memory.</source>
        <translation>No hay ningún programa BASIC en la memoria de la instantánea.</translation>
    </message>
    <message>
        <source>RAM snapshot</source>
        <translation>Instantánea de RAM</translation>
    </message>
    <message numerus="yes">
        <source>The snapshot ends with %n byte(s) of unknown meaning.</source>
        <translation>
            <numerusform>La instantánea termina con %n byte de significado desconocido.</numerusform>
            <numerusform>La instantánea termina con %n bytes de significado desconocido.</numerusform>
        </translation>
    </message>
    <message>
        <source>A snapshot has fixed parts. Their bytes and the registers can be changed.</source>
        <translation>Una instantánea tiene partes fijas. Se pueden cambiar sus bytes y los registros.</translation>
    </message>
    <message>
        <source>%1 has a fixed size of %2 bytes; the new data has %3.</source>
        <translation>%1 tiene un tamaño fijo de %2 bytes; los datos nuevos tienen %3.</translation>
    </message>
    <message>
        <source>CPU port</source>
        <translation>Puerto de la CPU</translation>
    </message>
    <message>
        <source>Emulator</source>
        <translation>Emulador</translation>
    </message>
    <message>
        <source>First address</source>
        <translation>Primera dirección</translation>
    </message>
    <message>
        <source>Last address</source>
        <translation>Última dirección</translation>
    </message>
    <message>
        <source>Memory range</source>
        <translation>Rango de memoria</translation>
    </message>
    <message>
        <source>BASIC program in memory</source>
        <translation>Programa BASIC en memoria</translation>
    </message>
    <message>
        <source>The snapshot is cut off: %1 has %2 of its %3 bytes.</source>
        <translation>La instantánea está truncada: %1 tiene %2 de sus %3 bytes.</translation>
    </message>
    <message>
        <source>C64 RAM snapshot</source>
        <translation>Instantánea de RAM de C64</translation>
    </message>
    <message>
        <source>This is a snapshot of the VICE emulator. Only the RAM snapshots of Power64 can be opened.</source>
        <translation>Es una instantánea del emulador VICE. Solo se pueden abrir las instantáneas de RAM de Power64.</translation>
    </message>
    <message>
        <source>The snapshot ends within its header.</source>
        <translation>La instantánea termina dentro de su cabecera.</translation>
    </message>
    <message>
        <source>The snapshot says that its RAM starts within its header.</source>
        <translation>La instantánea indica que su RAM empieza dentro de su cabecera.</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Pantalla</translation>
    </message>
    <message>
        <source>The screen uses the character ROM, and this build of Shoebox has none.</source>
        <translation>La pantalla usa la ROM de caracteres, y esta compilación de Shoebox no la incluye.</translation>
    </message>
    <message>
        <source>Screen codes, lower case</source>
        <translation>Códigos de pantalla, minúsculas</translation>
    </message>
    <message>
        <source>Screen codes</source>
        <translation>Códigos de pantalla</translation>
    </message>
    <message>
        <source>PETSCII, lower case</source>
        <translation>PETSCII, minúsculas</translation>
    </message>
    <message>
        <source>PETSCII</source>
        <translation>PETSCII</translation>
    </message>
    <message>
        <source>The SID emulation cannot be loaded: %1</source>
        <translation>No se puede cargar la emulación del SID: %1</translation>
    </message>
    <message>
        <source>The SID emulation does not start.</source>
        <translation>La emulación del SID no arranca.</translation>
    </message>
    <message>
        <source>SID log, %1</source>
        <translation>Traza SID, %1</translation>
    </message>
    <message>
        <source>A SID log is a recording and cannot be changed.</source>
        <translation>Una traza SID es una grabación y no se puede modificar.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Register writes</source>
        <translation>Escrituras en registros</translation>
    </message>
    <message>
        <source>Clock (Hz)</source>
        <translation>Reloj (Hz)</translation>
    </message>
    <message>
        <source>Cycles a step</source>
        <translation>Ciclos por paso</translation>
    </message>
    <message>
        <source>Recorded by</source>
        <translation>Grabada por</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Sonido</translation>
    </message>
    <message>
        <source>SID log (Power64)</source>
        <translation>Traza SID (Power64)</translation>
    </message>
    <message>
        <source>Chip</source>
        <translation>Chip</translation>
    </message>
    <message>
        <source>Length: %1</source>
        <translation>Duración: %1</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>No SID runs at the %1 Hz in the header; %2 Hz is assumed.</source>
        <translation>Ningún SID funciona a los %1 Hz de la cabecera; se suponen %2 Hz.</translation>
    </message>
    <message>
        <source>The header gives no unit for delays; %1 cycles are assumed.</source>
        <translation>La cabecera no indica la unidad de los retardos; se suponen %1 ciclos.</translation>
    </message>
    <message>
        <source>The log is cut off at %1: it has no end mark.</source>
        <translation>La traza está truncada en %1: no tiene marca de fin.</translation>
    </message>
    <message numerus="yes">
        <source>Playing leaves out %n write(s) to reserved registers.</source>
        <translation>
            <numerusform>La reproducción omite %n escritura en registros reservados.</numerusform>
            <numerusform>La reproducción omite %n escrituras en registros reservados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Filter cutoff low</source>
        <translation>Corte del filtro, byte bajo</translation>
    </message>
    <message>
        <source>Filter cutoff high</source>
        <translation>Corte del filtro, byte alto</translation>
    </message>
    <message>
        <source>Resonance and routing</source>
        <translation>Resonancia y voces filtradas</translation>
    </message>
    <message>
        <source>Filter mode and volume</source>
        <translation>Modo del filtro y volumen</translation>
    </message>
    <message>
        <source>Voice %1 frequency low</source>
        <translation>Voz %1: frecuencia, byte bajo</translation>
    </message>
    <message>
        <source>Voice %1 frequency high</source>
        <translation>Voz %1: frecuencia, byte alto</translation>
    </message>
    <message>
        <source>Voice %1 pulse width low</source>
        <translation>Voz %1: ancho de pulso, byte bajo</translation>
    </message>
    <message>
        <source>Voice %1 pulse width high</source>
        <translation>Voz %1: ancho de pulso, byte alto</translation>
    </message>
    <message>
        <source>Voice %1 control</source>
        <translation>Voz %1: control</translation>
    </message>
    <message>
        <source>Voice %1 attack and decay</source>
        <translation>Voz %1: ataque y decaimiento</translation>
    </message>
    <message>
        <source>Voice %1 sustain and release</source>
        <translation>Voz %1: sostenimiento y relajación</translation>
    </message>
    <message>
        <source>The header of the SID log leaves no room for the clock speed.</source>
        <translation>La cabecera de la traza SID no deja sitio para la frecuencia del reloj.</translation>
    </message>
    <message>
        <source>The SID log is cut off inside its header.</source>
        <translation>La traza SID está truncada dentro de su cabecera.</translation>
    </message>
    <message>
        <source>The tune is cut off before its program.</source>
        <translation>La melodía está truncada antes de su programa.</translation>
    </message>
    <message>
        <source>The tune cannot be played: %1</source>
        <translation>No se puede reproducir la melodía: %1</translation>
    </message>
    <message>
        <source>SID tune</source>
        <translation>Melodía SID</translation>
    </message>
    <message>
        <source>Song</source>
        <translation>Canción</translation>
    </message>
    <message>
        <source>Title: %1</source>
        <translation>Título: %1</translation>
    </message>
    <message>
        <source>Author: %1</source>
        <translation>Autor: %1</translation>
    </message>
    <message>
        <source>Released: %1</source>
        <translation>Publicación: %1</translation>
    </message>
    <message>
        <source>Song: %1 of %2</source>
        <translation>Canción: %1 de %2</translation>
    </message>
    <message>
        <source>A tape holds at most %1; this needs %2 more.</source>
        <translation>Una cinta admite como máximo %1; esto necesita %2 más.</translation>
    </message>
    <message>
        <source>ROM loader</source>
        <translation>Cargador de la ROM</translation>
    </message>
    <message>
        <source>Turbo Tape 64</source>
        <translation>Turbo Tape 64</translation>
    </message>
    <message>
        <source>Loader</source>
        <translation>Cargador</translation>
    </message>
    <message>
        <source>sound</source>
        <translation>intacto</translation>
    </message>
    <message>
        <source>recovered</source>
        <translation>recuperado</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>dañado</translation>
    </message>
    <message>
        <source>TAP, %1, %2</source>
        <translation>TAP, %1, %2</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vídeo</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>Temporización</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>Pulsos</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Relocatable</source>
        <translation>Reubicable</translation>
    </message>
    <message>
        <source>Extra in header</source>
        <translation>Extra en cabecera</translation>
    </message>
    <message>
        <source>From that address the program would run past $FFFF.</source>
        <translation>Desde esa dirección, el programa rebasaría $FFFF.</translation>
    </message>
    <message>
        <source>End of tape</source>
        <translation>Fin de cinta</translation>
    </message>
    <message>
        <source>Block without header</source>
        <translation>Bloque sin cabecera</translation>
    </message>
    <message>
        <source>Header of &quot;%1&quot;</source>
        <translation>Cabecera de «%1»</translation>
    </message>
    <message>
        <source>Data of &quot;%1&quot;</source>
        <translation>Datos de «%1»</translation>
    </message>
    <message>
        <source>Data %1 of &quot;%2&quot;</source>
        <translation>Datos %1 de «%2»</translation>
    </message>
    <message>
        <source>File offset</source>
        <translation>Pos. en archivo</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Sound for a real machine</source>
        <translation>Sonido para una máquina real</translation>
    </message>
    <message>
        <source>Undecoded pulses can only be moved or removed.</source>
        <translation>Los pulsos sin decodificar solo se pueden mover o borrar.</translation>
    </message>
    <message>
        <source>Commodore tape (TAP)</source>
        <translation>Cinta de Commodore (TAP)</translation>
    </message>
    <message>
        <source>This is a ZX Spectrum tape, not a Commodore TAP file.</source>
        <translation>Es una cinta de ZX Spectrum, no un archivo TAP de Commodore.</translation>
    </message>
    <message>
        <source>This is not a Commodore TAP file: it lacks the signature C64-TAPE-RAW. Tapes of other machines have the same extension.</source>
        <translation>No es un archivo TAP de Commodore: le falta la firma C64-TAPE-RAW. Las cintas de otras máquinas tienen la misma extensión.</translation>
    </message>
    <message>
        <source>TAP version</source>
        <translation>Versión de TAP</translation>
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
        <translation>C16 y Plus/4</translation>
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
        <translation>NTSC antiguo</translation>
    </message>
    <message>
        <source>PAL-N</source>
        <translation>PAL-N</translation>
    </message>
    <message>
        <source>The tape is cut off inside its header.</source>
        <translation>La cinta está truncada dentro de su cabecera.</translation>
    </message>
    <message>
        <source>The tape is of TAP version %1; only 0, 1 and 2 are known.</source>
        <translation>La cinta es de la versión %1 de TAP; solo se conocen la 0, la 1 y la 2.</translation>
    </message>
    <message>
        <source>This would join blocks of different files, because a file on the tape is incomplete. Remove that file first.</source>
        <translation>Esto uniría bloques de archivos distintos, porque hay un archivo incompleto en la cinta. Borre primero ese archivo.</translation>
    </message>
    <message>
        <source>A %1 file on tape holds at most %2 bytes; this one has %3 more.</source>
        <translation>En cinta, un archivo %1 admite como máximo %2 bytes; este tiene %3 más.</translation>
    </message>
    <message>
        <source>A real machine stops reading this SEQ file at its first zero byte.</source>
        <translation>Una máquina real deja de leer este archivo SEQ en su primer byte cero.</translation>
    </message>
    <message>
        <source>The program is too short for a load address, and is filled up to 2 bytes.</source>
        <translation>El programa es demasiado corto para tener dirección de carga, y se rellena hasta 2 bytes.</translation>
    </message>
    <message>
        <source>The program runs past address $FFFF, so a real machine cannot load it.</source>
        <translation>El programa rebasa la dirección $FFFF, así que una máquina real no puede cargarlo.</translation>
    </message>
    <message>
        <source>Both copies of the file&apos;s header are damaged; writing it anew would hide that.</source>
        <translation>Las dos copias de la cabecera del archivo están dañadas; escribirla de nuevo lo ocultaría.</translation>
    </message>
    <message>
        <source>Turbo Tape is for the C64, and this tape is not.</source>
        <translation>Turbo Tape es para el C64, y esta cinta no.</translation>
    </message>
    <message>
        <source>The extra bytes in the file&apos;s header are cut short.</source>
        <translation>Se recortan los bytes extra de la cabecera del archivo.</translation>
    </message>
    <message>
        <source>A program on tape needs at least the 2 bytes of its load address.</source>
        <translation>Un programa en cinta necesita al menos los 2 bytes de su dirección de carga.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 has a damaged or missing copy of a block, but can be read in full.</source>
        <translation>«%1», en %2, tiene una copia de un bloque dañada o ausente, pero se puede leer entero.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 is not as long as its header says.</source>
        <translation>«%1», en %2, no tiene la longitud que indica su cabecera.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 has no end mark, so more of it may be missing.</source>
        <translation>«%1», en %2, no tiene marca de fin, así que puede faltarle una parte.</translation>
    </message>
    <message>
        <source>The header of &quot;%1&quot; at %2 is damaged, so its name and address may be wrong.</source>
        <translation>La cabecera de «%1», en %2, está dañada, así que su nombre y su dirección pueden ser incorrectos.</translation>
    </message>
    <message>
        <source>The data of &quot;%1&quot; at %2 is damaged: its checksum does not hold.</source>
        <translation>Los datos de «%1», en %2, están dañados: su suma de comprobación no coincide.</translation>
    </message>
    <message>
        <source>The data of &quot;%1&quot; at %2 breaks off before its end.</source>
        <translation>Los datos de «%1», en %2, se interrumpen antes del final.</translation>
    </message>
    <message>
        <source>The header of &quot;%1&quot; at %2 is followed by no data.</source>
        <translation>La cabecera de «%1», en %2, no va seguida de datos.</translation>
    </message>
    <message numerus="yes">
        <source>The tape is cut off: it lacks %n byte(s) of the size in its header.</source>
        <translation>
            <numerusform>La cinta está truncada: le falta %n byte para el tamaño que indica su cabecera.</numerusform>
            <numerusform>La cinta está truncada: le faltan %n bytes para el tamaño que indica su cabecera.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put the size that is left into the header.</source>
        <translation>Poner en la cabecera el tamaño que queda.</translation>
    </message>
    <message numerus="yes">
        <source>The tape goes on for %n byte(s) beyond the size in its header.</source>
        <translation>
            <numerusform>La cinta supera en %n byte el tamaño que indica su cabecera.</numerusform>
            <numerusform>La cinta supera en %n bytes el tamaño que indica su cabecera.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put the true size into the header.</source>
        <translation>Poner en la cabecera el tamaño real.</translation>
    </message>
    <message>
        <source>The tape is cut off inside its last pause.</source>
        <translation>La cinta está truncada dentro de su última pausa.</translation>
    </message>
    <message numerus="yes">
        <source>The same holds for %n more file(s).</source>
        <translation>
            <numerusform>Lo mismo ocurre con %n archivo más.</numerusform>
            <numerusform>Lo mismo ocurre con %n archivos más.</numerusform>
        </translation>
    </message>
    <message>
        <source>Record those blocks anew, with two good copies.</source>
        <translation>Grabar de nuevo esos bloques, con dos copias correctas.</translation>
    </message>
    <message numerus="yes">
        <source>No readable header belongs to %n block(s), the first at %1.</source>
        <translation>
            <numerusform>Hay %n bloque sin cabecera legible, en %1.</numerusform>
            <numerusform>Hay %n bloques sin cabecera legible, el primero en %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Files follow the end-of-tape mark at %1, where a real machine stops searching.</source>
        <translation>Hay archivos tras la marca de fin de cinta situada en %1, donde una máquina real deja de buscar.</translation>
    </message>
    <message>
        <source>Remove the end-of-tape marks that files follow.</source>
        <translation>Quitar las marcas de fin de cinta que van seguidas de archivos.</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>Polaridad</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Invertida</translation>
    </message>
</context>
<context>
    <name>shoebox::content::Tr</name>
    <message>
        <source>Hex dump</source>
        <translation>Volcado hex</translation>
    </message>
    <message numerus="yes">
        <source>[The preview leaves out the last %n byte(s).]</source>
        <translation>
            <numerusform>[La vista previa omite %n byte al final.]</numerusform>
            <numerusform>[La vista previa omite los últimos %n bytes.]</numerusform>
        </translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Texto sin formato</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificación</translation>
    </message>
    <message>
        <source>Go on past the end mark</source>
        <translation>Seguir tras la marca de fin</translation>
    </message>
</context>
<context>
    <name>shoebox::freearc::Tr</name>
    <message>
        <source>“%1” cannot name a folder here: FreeArc splits paths at a backslash.</source>
        <translation>«%1» no puede ser aquí el nombre de una carpeta: FreeArc divide las rutas por las barras invertidas.</translation>
    </message>
    <message numerus="yes">
        <source>FreeArc, %n solid block(s)</source>
        <translation>
            <numerusform>FreeArc, %n bloque sólido</numerusform>
            <numerusform>FreeArc, %n bloques sólidos</numerusform>
        </translation>
    </message>
    <message>
        <source>The archive is locked against changes.</source>
        <translation>El archivo comprimido está bloqueado contra cambios.</translation>
    </message>
    <message>
        <source>Parts of the archive cannot be read, and a change would lose them for good.</source>
        <translation>Hay partes del archivo comprimido que no se pueden leer, y con un cambio se perderían para siempre.</translation>
    </message>
    <message>
        <source>The archive has a block of an unknown type, which a change would lose.</source>
        <translation>El archivo comprimido tiene un bloque de tipo desconocido, que se perdería con un cambio.</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Bloqueado</translation>
    </message>
    <message>
        <source>Solid blocks</source>
        <translation>Bloques sólidos</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Cifrado</translation>
    </message>
    <message>
        <source>Names encrypted</source>
        <translation>Nombres cifrados</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Recuperación</translation>
    </message>
    <message>
        <source>Self-extractor</source>
        <translation>Autoextractor</translation>
    </message>
    <message>
        <source>Solid block</source>
        <translation>Bloque sólido</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>CRC</source>
        <translation>CRC</translation>
    </message>
    <message>
        <source>It lies outside the file.</source>
        <translation>Queda fuera del archivo.</translation>
    </message>
    <message>
        <source>The method “%1” asks for %2 of memory; the limit is %3.</source>
        <translation>El método «%1» pide %2 de memoria; el límite es de %3.</translation>
    </message>
    <message>
        <source>The chain of methods is too long; the limit is %1 methods in %2 characters.</source>
        <translation>La cadena de métodos es demasiado larga; el límite es de %1 métodos en %2 caracteres.</translation>
    </message>
    <message>
        <source>The key is to be derived in %1 rounds; the limit is %2.</source>
        <translation>La clave debe derivarse en %1 rondas; el límite es %2.</translation>
    </message>
    <message>
        <source>It is encrypted, and needs a password.</source>
        <translation>Está cifrado y necesita una contraseña.</translation>
    </message>
    <message>
        <source>The password is wrong.</source>
        <translation>La contraseña es incorrecta.</translation>
    </message>
    <message>
        <source>The method “%1” is not supported.</source>
        <translation>No se admite el método «%1».</translation>
    </message>
    <message>
        <source>The method “%1” is not supported with the parameters “%2”.</source>
        <translation>No se admite el método «%1» con los parámetros «%2».</translation>
    </message>
    <message>
        <source>The data packed with “%1” is damaged.</source>
        <translation>Los datos comprimidos con «%1» están dañados.</translation>
    </message>
    <message>
        <source>There is not enough memory for a dictionary of %1.</source>
        <translation>No hay memoria suficiente para un diccionario de %1.</translation>
    </message>
    <message>
        <source>Packing failed with error %1 of liblzma.</source>
        <translation>La compresión ha fallado con el error %1 de liblzma.</translation>
    </message>
    <message>
        <source>The method “ppmd” is not supported with a model that is pruned or frozen.</source>
        <translation>No se admite el método «ppmd» con un modelo podado o congelado.</translation>
    </message>
    <message>
        <source>There is not enough memory to unpack this.</source>
        <translation>No hay memoria suficiente para descomprimir esto.</translation>
    </message>
    <message>
        <source>Reading was given up after another error.</source>
        <translation>Se ha abandonado la lectura tras otro error.</translation>
    </message>
    <message>
        <source>The packed data ends too early.</source>
        <translation>Los datos comprimidos terminan antes de tiempo.</translation>
    </message>
    <message>
        <source>A control block claims to hold %1; the limit is %2.</source>
        <translation>Un bloque de control declara contener %1; el límite es de %2.</translation>
    </message>
    <message>
        <source>Its CRC is wrong.</source>
        <translation>Su CRC es incorrecto.</translation>
    </message>
    <message>
        <source>Its content makes no sense.</source>
        <translation>Su contenido no tiene sentido.</translation>
    </message>
    <message>
        <source>Its content is damaged: the CRC is %1, not %2.</source>
        <translation>Su contenido está dañado: el CRC es %1, no %2.</translation>
    </message>
    <message>
        <source>Its solid block lies outside the file.</source>
        <translation>Su bloque sólido queda fuera del archivo.</translation>
    </message>
    <message>
        <source>FreeArc archive</source>
        <translation>Archivo comprimido FreeArc</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>Encrypt names too</source>
        <translation>Cifrar también los nombres</translation>
    </message>
    <message>
        <source>Recovery record, %</source>
        <translation>Reg. de recuperación, %</translation>
    </message>
    <message>
        <source>Its descriptor is damaged.</source>
        <translation>Su descriptor está dañado.</translation>
    </message>
    <message numerus="yes">
        <source>There is damage in %n control block(s). %1</source>
        <translation>
            <numerusform>Hay daños en %n bloque de control. %1</numerusform>
            <numerusform>Hay daños en %n bloques de control. %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Write the control blocks anew</source>
        <translation>Escribir de nuevo los bloques de control</translation>
    </message>
    <message>
        <source>Rebuild the damaged sectors from the recovery record</source>
        <translation>Reconstruir los sectores dañados a partir del registro de recuperación</translation>
    </message>
    <message numerus="yes">
        <source>The recovery record shows %n damaged sector(s) that it can rebuild.</source>
        <translation>
            <numerusform>El registro de recuperación señala %n sector dañado que puede reconstruir.</numerusform>
            <numerusform>El registro de recuperación señala %n sectores dañados que puede reconstruir.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The recovery record shows %n damaged sector(s) that it has too little parity to rebuild.</source>
        <translation>
            <numerusform>El registro de recuperación señala %n sector dañado, pero no tiene paridad suficiente para reconstruirlo.</numerusform>
            <numerusform>El registro de recuperación señala %n sectores dañados, pero no tiene paridad suficiente para reconstruirlos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The recovery record itself has %n damaged sector(s).</source>
        <translation>
            <numerusform>El propio registro de recuperación tiene %n sector dañado.</numerusform>
            <numerusform>El propio registro de recuperación tiene %n sectores dañados.</numerusform>
        </translation>
    </message>
    <message>
        <source>FreeArc itself cannot open an archive that does not end in a footer.</source>
        <translation>El propio FreeArc no puede abrir un archivo comprimido que no termine en un bloque de cierre.</translation>
    </message>
    <message>
        <source>Append a footer that lists the blocks that survive</source>
        <translation>Añadir un bloque de cierre que liste los bloques que quedan</translation>
    </message>
    <message numerus="yes">
        <source>No known block accounts for %n byte(s) of the archive.</source>
        <translation>
            <numerusform>Hay %n byte del archivo comprimido que no corresponde a ningún bloque conocido.</numerusform>
            <numerusform>Hay %n bytes del archivo comprimido que no corresponden a ningún bloque conocido.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its files claim to hold more than %1, which is the limit.</source>
        <translation>Sus archivos declaran contener más de %1, que es el límite.</translation>
    </message>
    <message>
        <source>Its paths take more than %1, which is the limit.</source>
        <translation>Sus rutas ocupan más de %1, que es el límite.</translation>
    </message>
    <message numerus="yes">
        <source>The files of %n directory block(s) are not listed. %1</source>
        <translation>
            <numerusform>No se listan los archivos de %n bloque de directorio. %1</numerusform>
            <numerusform>No se listan los archivos de %n bloques de directorio. %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The data of %n file(s) is not in the archive.</source>
        <translation>
            <numerusform>Los datos de %n archivo no están en el archivo comprimido.</numerusform>
            <numerusform>Los datos de %n archivos no están en el archivo comprimido.</numerusform>
        </translation>
    </message>
    <message>
        <source>The footer is lost. What is listed was found by scanning the file; the comment is gone, and files may be missing.</source>
        <translation>Se ha perdido el bloque de cierre. Lo que se lista se ha encontrado explorando el archivo; el comentario ha desaparecido y pueden faltar archivos.</translation>
    </message>
    <message>
        <source>The last footer is lost; its copy in front of the recovery record is used.</source>
        <translation>Se ha perdido el último bloque de cierre; se usa su copia situada antes del registro de recuperación.</translation>
    </message>
    <message numerus="yes">
        <source>The footer is followed by %n byte(s), which FreeArc itself does not accept.</source>
        <translation>
            <numerusform>Tras el bloque de cierre hay %n byte, cosa que el propio FreeArc no acepta.</numerusform>
            <numerusform>Tras el bloque de cierre hay %n bytes, cosa que el propio FreeArc no acepta.</numerusform>
        </translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Cabecera</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>Directorio</translation>
    </message>
    <message>
        <source>Footer</source>
        <translation>Bloque de cierre</translation>
    </message>
    <message>
        <source>Recovery block</source>
        <translation>Bloque de recuperación</translation>
    </message>
    <message>
        <source>Block of type %1</source>
        <translation>Bloque de tipo %1</translation>
    </message>
    <message>
        <source>%1 at offset %2</source>
        <translation>%1 en la posición %2</translation>
    </message>
    <message>
        <source>No part of this FreeArc archive is intact.</source>
        <translation>Ninguna parte de este archivo FreeArc está intacta.</translation>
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
        <translation>Posición</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Guardado</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>Decodificado</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Entradas</translation>
    </message>
    <message>
        <source>Solid block %1</source>
        <translation>Bloque sólido %1</translation>
    </message>
    <message>
        <source>Unused</source>
        <translation>Sin usar</translation>
    </message>
    <message>
        <source>Trailing bytes</source>
        <translation>Bytes sobrantes</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Comentario</translation>
    </message>
    <message>
        <source>New data</source>
        <translation>Datos nuevos</translation>
    </message>
    <message>
        <source>LZMA</source>
        <translation>LZMA</translation>
    </message>
    <message>
        <source>Dictionary, MiB</source>
        <translation>Diccionario, MiB</translation>
    </message>
    <message>
        <source>Blocks, MiB (0: one)</source>
        <translation>Bloques, MiB (0: uno)</translation>
    </message>
    <message>
        <source>The archive has damage that its recovery record can undo. Repair it first, since saving replaces the record.</source>
        <translation>El archivo comprimido tiene daños que su registro de recuperación puede corregir. Repárelo primero, ya que al guardar se reemplaza el registro.</translation>
    </message>
    <message>
        <source>The other files in solid block %1 would have to be packed anew. %2</source>
        <translation>Habría que comprimir de nuevo los demás archivos del bloque sólido %1. %2</translation>
    </message>
    <message>
        <source>Another archive follows this one in the file, and a change could mix the two up.</source>
        <translation>En el archivo sigue a este otro archivo comprimido, y un cambio podría mezclar los dos.</translation>
    </message>
    <message>
        <source>The recovery record contradicts a directory that is intact.</source>
        <translation>El registro de recuperación contradice un directorio que está intacto.</translation>
    </message>
    <message>
        <source>Its members claim the same data many times over.</source>
        <translation>Sus elementos reclaman los mismos datos muchas veces.</translation>
    </message>
    <message>
        <source>Stored</source>
        <comment>a size</comment>
        <translation>Tamaño guardado</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::CatalogPanel</name>
    <message>
        <source>Hits</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Ubicación</translation>
    </message>
    <message>
        <source>Part of a file&apos;s or disk&apos;s name</source>
        <translation>Parte del nombre de un archivo o disco</translation>
    </message>
    <message>
        <source>Any type</source>
        <translation>Cualquier tipo</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Any format</source>
        <translation>Cualquier formato</translation>
    </message>
    <message>
        <source>Duplicates</source>
        <translation>Duplicados</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>Identical files</source>
        <translation>Archivos idénticos</translation>
    </message>
    <message>
        <source>Identical disks</source>
        <translation>Discos idénticos</translation>
    </message>
    <message>
        <source>Folders</source>
        <translation>Carpetas</translation>
    </message>
    <message>
        <source>&amp;Add a Folder…</source>
        <translation>&amp;Añadir una carpeta…</translation>
    </message>
    <message>
        <source>Add a Folder to the Catalog</source>
        <translation>Añadir una carpeta al catálogo</translation>
    </message>
    <message>
        <source>&amp;Update All</source>
        <translation>Actualizar &amp;todo</translation>
    </message>
    <message>
        <source>Forget %1</source>
        <translation>Olvidar %1</translation>
    </message>
    <message>
        <source>The catalog is being updated already.</source>
        <translation>El catálogo ya se está actualizando.</translation>
    </message>
    <message>
        <source>Updating the catalog</source>
        <translation>Actualizando el catálogo</translation>
    </message>
    <message>
        <source>Catalog: %1 read, %2 unchanged, %3 gone.</source>
        <translation>Catálogo. Leídos: %1; sin cambios: %2; desaparecidos: %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n could not be read.</source>
        <translation>
            <numerusform>No se ha podido leer %n.</numerusform>
            <numerusform>No se han podido leer %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>The catalog was damaged, and has been rebuilt.</source>
        <translation>El catálogo estaba dañado y se ha reconstruido.</translation>
    </message>
    <message>
        <source>Reading the folders. What has been read can be searched already.</source>
        <translation>Leyendo las carpetas. Ya se puede buscar en lo leído.</translation>
    </message>
    <message>
        <source>The catalog is empty. Add a folder of images with the Folders button.</source>
        <translation>El catálogo está vacío. Añada una carpeta de imágenes con el botón Carpetas.</translation>
    </message>
    <message numerus="yes">
        <source>The first %n hit(s); scroll for more</source>
        <translation>
            <numerusform>%n resultado por ahora; desplácese para ver más</numerusform>
            <numerusform>Primeros %n resultados; desplácese para ver más</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hit(s)</source>
        <translation>
            <numerusform>%n resultado</numerusform>
            <numerusform>%n resultados</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Abrir</translation>
    </message>
    <message>
        <source>Find Identical &amp;Files</source>
        <translation>Buscar a&amp;rchivos idénticos</translation>
    </message>
    <message>
        <source>Find Identical &amp;Disks</source>
        <translation>Buscar &amp;discos idénticos</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n archivo</numerusform>
            <numerusform>%n archivos</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a folder first.</source>
        <translation>Añada primero una carpeta.</translation>
    </message>
    <message>
        <source>Part of a name</source>
        <translation>Parte de un nombre</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Commands</name>
    <message>
        <source>New &amp;Disk…</source>
        <translation>Nuevo &amp;disco…</translation>
    </message>
    <message>
        <source>New Disk</source>
        <translation>Nuevo disco</translation>
    </message>
    <message>
        <source>New &amp;Tape…</source>
        <translation>Nueva cin&amp;ta…</translation>
    </message>
    <message>
        <source>New Tape</source>
        <translation>Nueva cinta</translation>
    </message>
    <message>
        <source>New A&amp;rchive or Other…</source>
        <translation>&amp;Nuevo archivo comprimido u otro…</translation>
    </message>
    <message>
        <source>New Archive or Other</source>
        <translation>Nuevo archivo comprimido u otro</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation>Abrir carpeta</translation>
    </message>
    <message>
        <source>Open &amp;Folder…</source>
        <translation>Abrir car&amp;peta…</translation>
    </message>
    <message>
        <source>Sa&amp;mple Disk</source>
        <translation>Disco de &amp;ejemplo</translation>
    </message>
    <message>
        <source>No plugin offers a sample.</source>
        <translation>Ningún complemento ofrece un ejemplo.</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>No hay cambios.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
        <source>Save A&amp;ll</source>
        <translation>G&amp;uardar todo</translation>
    </message>
    <message>
        <source>Give up the unsaved changes to %1?</source>
        <translation>¿Descartar los cambios sin guardar de %1?</translation>
    </message>
    <message>
        <source>&amp;Revert</source>
        <translation>&amp;Revertir</translation>
    </message>
    <message>
        <source>Re&amp;vert</source>
        <translation>&amp;Revertir</translation>
    </message>
    <message>
        <source>It has never been saved.</source>
        <translation>No se ha guardado nunca.</translation>
    </message>
    <message>
        <source>Read the Folder A&amp;gain</source>
        <translation>&amp;Volver a leer la carpeta</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Cerrar</translation>
    </message>
    <message>
        <source>Select an image first.</source>
        <translation>Seleccione primero una imagen.</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>No hay nada que deshacer.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>No hay nada que rehacer.</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message numerus="yes">
        <source>Delete %n File(s)</source>
        <translation>
            <numerusform>Borrar %n archivo</numerusform>
            <numerusform>Borrar %n archivos</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>B&amp;orrar</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>Cambiar &amp;nombre</translation>
    </message>
    <message>
        <source>Select a single file.</source>
        <translation>Seleccione un solo archivo.</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Seleccionar todo</translation>
    </message>
    <message>
        <source>Pr&amp;eferences…</source>
        <translation>Pre&amp;ferencias…</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Añadir archivos</translation>
    </message>
    <message>
        <source>&amp;Add Files…</source>
        <translation>&amp;Añadir archivos…</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>E&amp;xtract…</source>
        <translation>E&amp;xtraer…</translation>
    </message>
    <message>
        <source>Move &amp;Up</source>
        <translation>&amp;Subir</translation>
    </message>
    <message>
        <source>Move Do&amp;wn</source>
        <translation>&amp;Bajar</translation>
    </message>
    <message>
        <source>By &amp;Name</source>
        <translation>Por &amp;nombre</translation>
    </message>
    <message>
        <source>By &amp;Type</source>
        <translation>Por &amp;tipo</translation>
    </message>
    <message>
        <source>By &amp;Size</source>
        <translation>Por ta&amp;maño</translation>
    </message>
    <message>
        <source>&amp;Directory Listing…</source>
        <translation>&amp;Listado del directorio…</translation>
    </message>
    <message>
        <source>Enter &amp;Password…</source>
        <translation>I&amp;ntroducir contraseña…</translation>
    </message>
    <message>
        <source>Nothing in it waits for a password.</source>
        <translation>Nada de su contenido necesita contraseña.</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Abrir</translation>
    </message>
    <message>
        <source>Open as &amp;Container</source>
        <translation>Abrir como &amp;contenedor</translation>
    </message>
    <message>
        <source>Select a file first.</source>
        <translation>Seleccione primero un archivo.</translation>
    </message>
    <message>
        <source>Open in &amp;Emulator</source>
        <translation>Abrir en el &amp;emulador</translation>
    </message>
    <message>
        <source>This format belongs to no machine.</source>
        <translation>Este formato no pertenece a ninguna máquina.</translation>
    </message>
    <message>
        <source>Nothing is open.</source>
        <translation>No hay nada abierto.</translation>
    </message>
    <message>
        <source>&amp;Directory</source>
        <translation>&amp;Directorio</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>&amp;Mapa</translation>
    </message>
    <message>
        <source>&amp;Hex</source>
        <translation>&amp;Hex</translation>
    </message>
    <message>
        <source>Pre&amp;view</source>
        <translation>&amp;Vista previa</translation>
    </message>
    <message>
        <source>&amp;Tree</source>
        <translation>Á&amp;rbol</translation>
    </message>
    <message>
        <source>&amp;Up One Level</source>
        <translation>&amp;Subir un nivel</translation>
    </message>
    <message>
        <source>This is the top.</source>
        <translation>Este es el nivel superior.</translation>
    </message>
    <message>
        <source>&amp;Split</source>
        <translation>D&amp;ividir</translation>
    </message>
    <message>
        <source>&amp;Lower-Case Character Set</source>
        <translation>&amp;Juego de caracteres en minúsculas</translation>
    </message>
    <message>
        <source>La&amp;rger Listing</source>
        <translation>&amp;Ampliar el listado</translation>
    </message>
    <message>
        <source>Sm&amp;aller Listing</source>
        <translation>R&amp;educir el listado</translation>
    </message>
    <message>
        <source>&amp;Check and Repair</source>
        <translation>Co&amp;mprobar y reparar</translation>
    </message>
    <message>
        <source>&amp;Undelete</source>
        <translation>&amp;Recuperar borrados</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Buscar…</translation>
    </message>
    <message>
        <source>Search the Cata&amp;log…</source>
        <translation>&amp;Buscar en el catálogo…</translation>
    </message>
    <message>
        <source>&amp;Add Folder to the Catalog</source>
        <translation>Añadir &amp;la carpeta al catálogo</translation>
    </message>
    <message>
        <source>A manager for retro disk, tape and archive images.
Free software under the GNU GPL, version 3 or later.</source>
        <translation>Un gestor de imágenes de disco, imágenes de cinta y archivos comprimidos retro.
Software libre bajo la GNU GPL, versión 3 o posterior.</translation>
    </message>
    <message>
        <source>&amp;About Shoebox</source>
        <translation>&amp;Acerca de Shoebox</translation>
    </message>
    <message>
        <source>Still busy: %1.</source>
        <translation>Hay una tarea en curso: %1.</translation>
    </message>
    <message>
        <source>Select an open folder first.</source>
        <translation>Seleccione primero una carpeta abierta.</translation>
    </message>
    <message>
        <source>Select files first.</source>
        <translation>Seleccione primero algún archivo.</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>Reordenar</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>Ordenar</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Deshacer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rehacer: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>It holds no files.</source>
        <translation>No contiene archivos.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::CompareDialog</name>
    <message>
        <source>Differences</source>
        <translation>Diferencias</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Elemento</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Compare %1 with %2</source>
        <translation>Comparar %1 con %2</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n archivo</numerusform>
            <numerusform>%n archivos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sector(s)</source>
        <translation>
            <numerusform>%n sector</numerusform>
            <numerusform>%n sectores</numerusform>
        </translation>
    </message>
    <message>
        <source>Different: %1, %2.</source>
        <translation>Diferencias: %1, %2.</translation>
    </message>
    <message>
        <source>Different: %1. Sectors are compared between disks of one kind only.</source>
        <translation>Diferencias: %1. Los sectores solo se comparan entre discos del mismo tipo.</translation>
    </message>
    <message>
        <source>Different</source>
        <translation>Diferente</translation>
    </message>
    <message>
        <source>added</source>
        <translation>añadido</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>quitado</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>modificado</translation>
    </message>
    <message>
        <source>Sector %1</source>
        <translation>Sector %1</translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation>
            <numerusform>%n byte</numerusform>
            <numerusform>%n bytes</numerusform>
        </translation>
    </message>
    <message>
        <source>not there</source>
        <translation>no existe</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::DirectoryPage</name>
    <message>
        <source>Directory</source>
        <translation>Directorio</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Abriendo…</translation>
    </message>
    <message>
        <source>Select an image in the tree.</source>
        <translation>Seleccione una imagen en el árbol.</translation>
    </message>
    <message>
        <source>No name here passes the filter.</source>
        <translation>Ningún nombre de aquí pasa el filtro.</translation>
    </message>
    <message>
        <source>Drop files here, or use Add.</source>
        <translation>Suelte archivos aquí o use «Añadir».</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Documents</name>
    <message>
        <source>Opening %1</source>
        <translation>Abriendo %1</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>sin nombre</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>Guardando %1</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Se ha guardado %1.</translation>
    </message>
    <message>
        <source>%1 was not saved. Your changes are still here.</source>
        <translation>No se ha guardado %1. Sus cambios siguen aquí.</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>&amp;Sobrescribir</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>This file is open here. Close it first, or choose another name.</source>
        <translation>Este archivo está abierto aquí. Ciérrelo primero o elija otro nombre.</translation>
    </message>
    <message>
        <source>Converting</source>
        <translation>Convirtiendo</translation>
    </message>
    <message>
        <source>%1 cannot hold all of %2.</source>
        <translation>%1 no puede guardar todo el contenido de %2.</translation>
    </message>
    <message>
        <source>&amp;Save Anyway</source>
        <translation>&amp;Guardar de todos modos</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Guardando</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Leyendo</translation>
    </message>
    <message>
        <source>Revert %1</source>
        <translation>Revertir %1</translation>
    </message>
    <message>
        <source>Save or undo your changes before you enter the password.</source>
        <translation>Guarde o deshaga los cambios antes de introducir la contraseña.</translation>
    </message>
    <message>
        <source>Its files are encrypted.</source>
        <translation>Sus archivos están cifrados.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::FindPanel</name>
    <message>
        <source>Hits</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>Sector</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Encontrado</translation>
    </message>
    <message>
        <source>Text or bytes to find</source>
        <translation>Texto o bytes que buscar</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Text or hex</source>
        <translation>Texto o hex</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>The image has changed since this search.</source>
        <translation>La imagen ha cambiado desde esta búsqueda.</translation>
    </message>
    <message>
        <source>Select an image first.</source>
        <translation>Seleccione primero una imagen.</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Buscando</translation>
    </message>
    <message numerus="yes">
        <source>%n hit(s) in files</source>
        <translation>
            <numerusform>%n resultado en archivos</numerusform>
            <numerusform>%n resultados en archivos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n in sectors</source>
        <translation>
            <numerusform>%n en sectores</numerusform>
            <numerusform>%n en sectores</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n file(s) could not be searched.</source>
        <translation>
            <numerusform>No se ha podido buscar en %n archivo.</numerusform>
            <numerusform>No se ha podido buscar en %n archivos.</numerusform>
        </translation>
    </message>
    <message>
        <source>(there are more)</source>
        <translation>(hay más)</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::FindingsPanel</name>
    <message>
        <source>Check</source>
        <translation>Comprobar</translation>
    </message>
    <message>
        <source>Repair Ticked</source>
        <translation>Reparar lo marcado</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Incidencias</translation>
    </message>
    <message>
        <source>Read everything in the image</source>
        <translation>Leer todo el contenido de la imagen</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Comprobando</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n finding(s).</source>
        <translation>
            <numerusform>%1 tiene %n incidencia.</numerusform>
            <numerusform>%1 tiene %n incidencias.</numerusform>
        </translation>
    </message>
    <message>
        <source>Repair: %1</source>
        <translation>Reparación: %1</translation>
    </message>
    <message>
        <source>Everything was read, and nothing is wrong.</source>
        <translation>Se ha leído todo y no hay ningún problema.</translation>
    </message>
    <message>
        <source>Nothing is amiss so far.</source>
        <translation>Por ahora no hay ningún problema.</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparar</translation>
    </message>
    <message>
        <source>Select an image first.</source>
        <translation>Seleccione primero una imagen.</translation>
    </message>
    <message>
        <source>Tick a repair first.</source>
        <translation>Marque primero una reparación.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::HexPage</name>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Adelante</translation>
    </message>
    <message>
        <source>Follow Link</source>
        <translation>Seguir el enlace</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Juego de caracteres</translation>
    </message>
    <message>
        <source>Select a file or a sector to see its bytes.</source>
        <translation>Seleccione un archivo o un sector para ver sus bytes.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1 (solo lectura)</translation>
    </message>
    <message>
        <source>Edit Bytes</source>
        <translation>Editar bytes</translation>
    </message>
    <message>
        <source>There are no bytes.</source>
        <translation>No hay bytes.</translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s) selected</source>
        <translation>
            <numerusform>%n byte seleccionado</numerusform>
            <numerusform>%n bytes seleccionados</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was on show before this.</source>
        <translation>Antes de esto no se mostró nada.</translation>
    </message>
    <message>
        <source>Nothing was on show after this.</source>
        <translation>Después de esto no se mostró nada.</translation>
    </message>
    <message>
        <source>Put the cursor on an underlined link first.</source>
        <translation>Sitúe primero el cursor en un enlace subrayado.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::HexTools</name>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste Over</source>
        <translation>&amp;Pegar encima</translation>
    </message>
    <message>
        <source>F&amp;ill Selection…</source>
        <translation>&amp;Rellenar la selección…</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Buscar…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>Buscar &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Go to Address…</source>
        <translation>&amp;Ir a la dirección…</translation>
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
        <translation>Texto</translation>
    </message>
    <message>
        <source>Hex or text</source>
        <translation>Hex o texto</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Ir a</translation>
    </message>
    <message>
        <source>Fill with</source>
        <translation>Rellenar con</translation>
    </message>
    <message>
        <source>Address in hex</source>
        <translation>Dirección en hexadecimal</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>Not found.</source>
        <translation>No se ha encontrado.</translation>
    </message>
    <message>
        <source>The address</source>
        <translation>La dirección</translation>
    </message>
    <message>
        <source>Type some text that %1 can hold.</source>
        <translation>Escriba un texto que se pueda representar en %1.</translation>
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
        <translation>El portapapeles no contiene bytes ni texto.</translation>
    </message>
    <message>
        <source>The text has characters that %1 lacks.</source>
        <translation>El texto tiene caracteres que no existen en %1.</translation>
    </message>
    <message numerus="yes">
        <source>Nothing was pasted: it would run %n byte(s) past the end.</source>
        <translation>
            <numerusform>No se ha pegado nada: rebasaría el final en %n byte.</numerusform>
            <numerusform>No se ha pegado nada: rebasaría el final en %n bytes.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::ListingView</name>
    <message>
        <source>Directory listing</source>
        <translation>Listado del directorio</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>R&amp;ecent</source>
        <translation>R&amp;ecientes</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Image</source>
        <translation>&amp;Imagen</translation>
    </message>
    <message>
        <source>Expo&amp;rt</source>
        <translation>Expo&amp;rtar</translation>
    </message>
    <message>
        <source>&amp;Sort</source>
        <translation>&amp;Ordenar</translation>
    </message>
    <message>
        <source>&amp;Insert Separator</source>
        <translation>&amp;Insertar separador</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Herramientas</translation>
    </message>
    <message>
        <source>Com&amp;pare With</source>
        <translation>Com&amp;parar con</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Vaciar la lista</translation>
    </message>
    <message>
        <source>This format has no separator lines.</source>
        <translation>Este formato no tiene líneas separadoras.</translation>
    </message>
    <message>
        <source>Its &amp;Saved State</source>
        <translation>Su estado &amp;guardado</translation>
    </message>
    <message>
        <source>the saved state</source>
        <translation>el estado guardado</translation>
    </message>
    <message>
        <source>Another &amp;File…</source>
        <translation>Otro &amp;archivo…</translation>
    </message>
    <message>
        <source>The list is empty.</source>
        <translation>La lista está vacía.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::MapPage</name>
    <message>
        <source>Only disks have a map.</source>
        <translation>Solo los discos tienen mapa.</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Seleccionado</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::MapView</name>
    <message>
        <source>Map of the disk</source>
        <translation>Mapa del disco</translation>
    </message>
    <message>
        <source>Side %1</source>
        <translation>Cara %1</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Libre</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Ocupado</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>Directorio</translation>
    </message>
    <message>
        <source>No file system</source>
        <translation>Sin sistema de archivos</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Error</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Seleccionado</translation>
    </message>
    <message>
        <source>In no file</source>
        <translation>En ningún archivo</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Pane</name>
    <message>
        <source>Directory</source>
        <translation>Directorio</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PayloadMime</name>
    <message>
        <source>Extracting</source>
        <translation>Extrayendo</translation>
    </message>
    <message>
        <source>The files cannot be handed over.</source>
        <translation>No se pueden entregar los archivos.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PictureView</name>
    <message>
        <source>Picture</source>
        <translation>Gráfico</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PlainTextView</name>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PreviewPage</name>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Viewers</source>
        <translation>Visores</translation>
    </message>
    <message>
        <source>Select a file to see what is in it.</source>
        <translation>Seleccione un archivo para ver su contenido.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>There is nothing to show.</source>
        <translation>No hay nada que mostrar.</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>Directorio</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>Copiado.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PropertiesPanel</name>
    <message numerus="yes">
        <source>%n entry(ies)</source>
        <translation>
            <numerusform>%n entrada</numerusform>
            <numerusform>%n entradas</numerusform>
        </translation>
    </message>
    <message>
        <source>Sector %1</source>
        <translation>Sector %1</translation>
    </message>
    <message>
        <source>Inside</source>
        <translation>Interior</translation>
    </message>
    <message>
        <source>Files that are added</source>
        <translation>Archivos que se añadan</translation>
    </message>
    <message>
        <source>Change Property</source>
        <translation>Cambiar propiedad</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PropertyForm</name>
    <message>
        <source>Choose a file</source>
        <translation>Elegir un archivo</translation>
    </message>
    <message>
        <source>(various)</source>
        <translation>(varios)</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::PulsesView</name>
    <message>
        <source>Pulse lengths</source>
        <translation>Duración de los pulsos</translation>
    </message>
    <message>
        <source>Zoom with the wheel, + and −, or a double click</source>
        <translation>Amplíe o reduzca con la rueda, con + y − o con doble clic</translation>
    </message>
    <message numerus="yes">
        <source>%n cycle(s)</source>
        <translation>
            <numerusform>%n ciclo</numerusform>
            <numerusform>%n ciclos</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::ScreenView</name>
    <message>
        <source>Screen</source>
        <translation>Pantalla</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Session</name>
    <message>
        <source>Rename</source>
        <translation>Cambiar nombre</translation>
    </message>
    <message>
        <source>The filter hides this file.</source>
        <translation>El filtro oculta este archivo.</translation>
    </message>
    <message>
        <source>Still busy: %1. Wait for it, or cancel it.</source>
        <translation>Hay una tarea en curso: %1. Espere a que termine o cancélela.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>No temporary folder can be made in %1.</source>
        <translation>No se puede crear una carpeta temporal en %1.</translation>
    </message>
    <message>
        <source>Your unsaved changes would not outlast a crash. %1</source>
        <translation>Sus cambios sin guardar no sobrevivirían a un cierre inesperado. %1</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::SoundView</name>
    <message>
        <source>Sound cannot be played: %1</source>
        <translation>No se puede reproducir el sonido: %1</translation>
    </message>
    <message>
        <source>There is no sound device. Export gives a WAV file all the same.</source>
        <translation>No hay dispositivo de sonido. Aun así, Exportar genera un archivo WAV.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::StatusBar</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s)</source>
        <translation>
            <numerusform>%n elemento</numerusform>
            <numerusform>%n elementos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n selected</source>
        <translation>
            <numerusform>%n seleccionado</numerusform>
            <numerusform>%n seleccionados</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::TableView</name>
    <message>
        <source>Edit Record</source>
        <translation>Editar registro</translation>
    </message>
    <message>
        <source>Append Record</source>
        <translation>Añadir registro</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Go to row</source>
        <translation>Ir a la fila</translation>
    </message>
    <message>
        <source>Append Record</source>
        <comment>a step to undo</comment>
        <translation>Añadir registro</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::ToolBar</name>
    <message>
        <source>Tool Bar</source>
        <translation>Barra de herramientas</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>More commands</source>
        <translation>Más órdenes</translation>
    </message>
    <message>
        <source>Filter by name (Ctrl+L)</source>
        <translation>Filtrar por nombre (Ctrl+L)</translation>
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
        <translation>%1 y %2 tienen los mismos archivos y sectores.</translation>
    </message>
    <message>
        <source>%1 and %2 have the same files.</source>
        <translation>%1 y %2 tienen los mismos archivos.</translation>
    </message>
    <message>
        <source>Compare With</source>
        <translation>Comparar con</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Comparando</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportando</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>Se ha escrito %1.</translation>
    </message>
    <message numerus="yes">
        <source>Extracted %n file(s) to %1.</source>
        <translation>
            <numerusform>Se ha extraído %n archivo en %1.</numerusform>
            <numerusform>Se han extraído %n archivos en %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Text (UTF-8)</source>
        <translation>Texto (UTF-8)</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Gráfico PNG</translation>
    </message>
    <message>
        <source>WAV sound</source>
        <translation>Sonido WAV</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>Tabla CSV</translation>
    </message>
    <message>
        <source>Extract To</source>
        <translation>Extraer en</translation>
    </message>
    <message>
        <source>Extracting</source>
        <translation>Extrayendo</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>The command can be set in Preferences.</source>
        <translation>La orden se puede configurar en Preferencias.</translation>
    </message>
    <message>
        <source>Starting the emulator</source>
        <translation>Iniciando el emulador</translation>
    </message>
    <message>
        <source>The emulator has a copy: what it writes does not come back.</source>
        <translation>El emulador usa una copia: lo que escriba no vuelve aquí.</translation>
    </message>
    <message>
        <source>Images and archives</source>
        <translation>Imágenes y archivos comprimidos</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>There is nothing to set for this format.</source>
        <translation>No hay nada que configurar para este formato.</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Crear</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Preferencias</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Como el sistema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claros</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuros</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>C&amp;olores</translation>
    </message>
    <message>
        <source>As they are</source>
        <translation>Tal como están</translation>
    </message>
    <message>
        <source>&amp;Drag and extract files</source>
        <translation>A&amp;rrastrar y extraer archivos</translation>
    </message>
    <message>
        <source>Emulator for %1</source>
        <translation>Emulador de %1</translation>
    </message>
    <message>
        <source>%f stands for the image. Put quotes around a path with spaces.</source>
        <translation>%f representa la imagen. Ponga entre comillas las rutas con espacios.</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Reemplazar</translation>
    </message>
    <message>
        <source>&amp;Keep Both</source>
        <translation>&amp;Mantener ambos</translation>
    </message>
    <message>
        <source>&amp;Skip</source>
        <translation>&amp;Omitir</translation>
    </message>
    <message>
        <source>%1 has a file called “%2” already.</source>
        <translation>%1 ya tiene un archivo llamado «%2».</translation>
    </message>
    <message numerus="yes">
        <source>Do the same for %n &amp;other clash(es)</source>
        <translation>
            <numerusform>&amp;Hacer lo mismo con %n conflicto más</numerusform>
            <numerusform>&amp;Hacer lo mismo con %n conflictos más</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was added to %1.</source>
        <translation>No se ha añadido nada a %1.</translation>
    </message>
    <message>
        <source>There are no files among this.</source>
        <translation>Esto no incluye ningún archivo.</translation>
    </message>
    <message>
        <source>%1 cannot hold all of this as it is.</source>
        <translation>%1 no puede guardar todo esto tal como está.</translation>
    </message>
    <message>
        <source>&amp;Add Anyway</source>
        <translation>&amp;Añadir de todos modos</translation>
    </message>
    <message>
        <source>&amp;Add the Rest</source>
        <translation>&amp;Añadir el resto</translation>
    </message>
    <message numerus="yes">
        <source>The folder has %n file(s) of the same name already.</source>
        <translation>
            <numerusform>La carpeta ya tiene %n archivo con el mismo nombre.</numerusform>
            <numerusform>La carpeta ya tiene %n archivos con los mismos nombres.</numerusform>
        </translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>¿Guardar los cambios en %1?</translation>
    </message>
    <message>
        <source>Save the changes to these images?</source>
        <translation>¿Guardar los cambios en estas imágenes?</translation>
    </message>
    <message>
        <source>A manager for retro disk, tape and archive images.</source>
        <translation>Un gestor de imágenes de disco, imágenes de cinta y archivos comprimidos retro.</translation>
    </message>
    <message>
        <source>Show the version and the libraries in use.</source>
        <translation>Mostrar la versión y las bibliotecas en uso.</translation>
    </message>
    <message>
        <source>Images or folders to open.</source>
        <translation>Imágenes o carpetas que abrir.</translation>
    </message>
    <message>
        <source>There is no display. The command line, shoebox-cli, works without one.</source>
        <translation>No hay entorno gráfico. La línea de órdenes, shoebox-cli, funciona sin él.</translation>
    </message>
    <message>
        <source>A plugin was not loaded.</source>
        <translation>No se ha cargado un complemento.</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more.</source>
        <translation>
            <numerusform>… y %n más.</numerusform>
            <numerusform>… y %n más.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 keyboard (Ctrl+K)</source>
        <translation>Teclado %1 (Ctrl+K)</translation>
    </message>
    <message>
        <source>%1 has changed since, or is gone. What was recovered is open as a new image, which you can save under any name.</source>
        <translation>%1 ha cambiado desde entonces o ya no existe. Lo recuperado está abierto como una imagen nueva, que puede guardar con cualquier nombre.</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Abriendo %1</translation>
    </message>
    <message>
        <source>Its files are encrypted.</source>
        <translation>Sus archivos están cifrados.</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>It changes at the next start. The translations are model-made.</source>
        <translation>Cambia en el próximo inicio. Las traducciones son obra de un modelo de lenguaje.</translation>
    </message>
    <message>
        <source>Shoebox ended before these changes were saved. Recovering opens them again, and writes nothing until you save.</source>
        <translation>Shoebox terminó antes de que se guardaran estos cambios. Al recuperarlos se abren de nuevo, y no se escribe nada hasta que guarde.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Recuperar</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
    <message>
        <source>&amp;Ask Next Time</source>
        <translation>&amp;Preguntar la próxima vez</translation>
    </message>
    <message>
        <source>Open the PATHs in a new window, not in the running one.</source>
        <translation>Abrir los PATH en una ventana nueva, no en la que ya está abierta.</translation>
    </message>
    <message>
        <source>Files were moved here from other images, which no longer have them. Move them back to keep them.</source>
        <translation>Se han movido aquí archivos de otras imágenes, que ya no los tienen. Devuélvalos a su sitio para conservarlos.</translation>
    </message>
    <message>
        <source>&amp;Discard Anyway</source>
        <translation>&amp;Descartar de todos modos</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Transfers</name>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n archivo</numerusform>
            <numerusform>%n archivos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pasting will move %n file(s).</source>
        <translation>
            <numerusform>Al pegar se moverá %n archivo.</numerusform>
            <numerusform>Al pegar se moverán %n archivos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pasting will copy %n file(s).</source>
        <translation>
            <numerusform>Al pegar se copiará %n archivo.</numerusform>
            <numerusform>Al pegar se copiarán %n archivos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The clipboard holds no files.</source>
        <translation>El portapapeles no contiene archivos.</translation>
    </message>
    <message>
        <source>Files can be dropped on images and archives.</source>
        <translation>Los archivos se pueden soltar sobre imágenes y archivos comprimidos.</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>Reordenar</translation>
    </message>
    <message>
        <source>Nothing can be put into itself.</source>
        <translation>No se puede meter nada dentro de sí mismo.</translation>
    </message>
    <message>
        <source>Reading the files</source>
        <translation>Leyendo los archivos</translation>
    </message>
    <message>
        <source>The files were copied, not moved: the originals stay where they are.</source>
        <translation>Los archivos se han copiado, no movido: los originales siguen donde estaban.</translation>
    </message>
    <message numerus="yes">
        <source>Move %n File(s)</source>
        <translation>
            <numerusform>Mover %n archivo</numerusform>
            <numerusform>Mover %n archivos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Add %n File(s)</source>
        <translation>
            <numerusform>Añadir %n archivo</numerusform>
            <numerusform>Añadir %n archivos</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>shoebox::gui::TreeView</name>
    <message>
        <source>Open images</source>
        <translation>Imágenes abiertas</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::UndeletePanel</name>
    <message>
        <source>Deleted files</source>
        <translation>Archivos borrados</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>What survives</source>
        <translation>Qué queda</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Undelete</source>
        <translation>Recuperar borrados</translation>
    </message>
    <message>
        <source>Select a disk to see its deleted files.</source>
        <translation>Seleccione un disco para ver sus archivos borrados.</translation>
    </message>
    <message>
        <source>No deleted files were found.</source>
        <translation>No se han encontrado archivos borrados.</translation>
    </message>
    <message>
        <source>Select files to restore, or drag them out.</source>
        <translation>Seleccione los archivos que quiera restaurar, o arrástrelos fuera.</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n archivo</numerusform>
            <numerusform>%n archivos</numerusform>
        </translation>
    </message>
    <message>
        <source>Select files first.</source>
        <translation>Seleccione primero algún archivo.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::WelcomePage</name>
    <message>
        <source>Recent</source>
        <translation>Recientes</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Archivos recientes</translation>
    </message>
    <message>
        <source>Drop a disk, tape or archive image here, or a folder of them.</source>
        <translation>Suelte aquí una imagen de disco o de cinta, un archivo comprimido o una carpeta que los contenga.</translation>
    </message>
</context>
<context>
    <name>shoebox::gui::Workbench</name>
    <message>
        <source>Images</source>
        <translation>Imágenes</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Propiedades</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Incidencias</translation>
    </message>
    <message>
        <source>Find in Image</source>
        <translation>Buscar en la imagen</translation>
    </message>
    <message>
        <source>Deleted Files</source>
        <translation>Archivos borrados</translation>
    </message>
    <message>
        <source>Catalog</source>
        <translation>Catálogo</translation>
    </message>
</context>
<context>
    <name>shoebox::model::Tr</name>
    <message>
        <source>The catalog is damaged: %1.</source>
        <translation>El catálogo está dañado: %1.</translation>
    </message>
    <message>
        <source>The catalog cannot be used: %1.</source>
        <translation>No se puede usar el catálogo: %1.</translation>
    </message>
    <message>
        <source>%1: There is no such folder.</source>
        <translation>%1: Esa carpeta no existe.</translation>
    </message>
    <message>
        <source>%1 is not one of the catalog&apos;s folders.</source>
        <translation>%1 no es una de las carpetas del catálogo.</translation>
    </message>
    <message>
        <source>This is a database of another program, not a catalog.</source>
        <translation>Es una base de datos de otro programa, no un catálogo.</translation>
    </message>
    <message>
        <source>This catalog was made by a later release of Shoebox.</source>
        <translation>Este catálogo se creó con una versión posterior de Shoebox.</translation>
    </message>
    <message>
        <source>This file is no catalog, and is left alone.</source>
        <translation>Este archivo no es un catálogo, y se deja como está.</translation>
    </message>
    <message>
        <source>The catalog is damaged, and cannot be moved out of the way.</source>
        <translation>El catálogo está dañado y no se puede apartar.</translation>
    </message>
    <message>
        <source>%1: Another file has this name, so it gets a number.</source>
        <translation>%1: Otro archivo tiene este nombre, así que se le añade un número.</translation>
    </message>
    <message>
        <source>No free name is left for it.</source>
        <translation>No queda ningún nombre libre para él.</translation>
    </message>
    <message>
        <source>%1 is damaged: only what can be read is copied.</source>
        <translation>%1 está dañado: solo se copia lo que se puede leer.</translation>
    </message>
    <message>
        <source>There are more than %1 files, which is the limit.</source>
        <translation>Hay más de %1 archivos, que es el límite.</translation>
    </message>
    <message>
        <source>%1 is neither a file nor a plain folder, and is left out.</source>
        <translation>%1 no es un archivo ni una carpeta normal, y se omite.</translation>
    </message>
    <message>
        <source>The other program did not hand over the files.</source>
        <translation>El otro programa no ha entregado los archivos.</translation>
    </message>
    <message numerus="yes">
        <source>Only files are copied, not the data in %n sector(s) outside them.</source>
        <translation>
            <numerusform>Solo se copian los archivos, no los datos de %n sector ajeno a ellos.</numerusform>
            <numerusform>Solo se copian los archivos, no los datos de %n sectores ajenos a ellos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The error information of %n sector(s) is not copied.</source>
        <translation>
            <numerusform>No se copia la información de error de %n sector.</numerusform>
            <numerusform>No se copia la información de error de %n sectores.</numerusform>
        </translation>
    </message>
    <message>
        <source>Folders are not kept: all files come to lie side by side.</source>
        <translation>Las carpetas no se conservan: todos los archivos quedan al mismo nivel.</translation>
    </message>
    <message>
        <source>The extension names no format.</source>
        <translation>La extensión no corresponde a ningún formato.</translation>
    </message>
    <message>
        <source>Only the entries are copied, not the header of the %1.</source>
        <translation>Solo se copian las entradas, no la cabecera del original (%1).</translation>
    </message>
    <message>
        <source>The copy is not encrypted.</source>
        <translation>La copia no se cifra.</translation>
    </message>
    <message>
        <source>%1 is not a file, but becomes one.</source>
        <translation>%1 no es un archivo, pero se convierte en uno.</translation>
    </message>
    <message>
        <source>%1 is not a file, and is left out.</source>
        <translation>%1 no es un archivo, y se omite.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>The entries lie in different folders.</source>
        <translation>Las entradas están en carpetas distintas.</translation>
    </message>
    <message>
        <source>This format (%1) does not allow that.</source>
        <translation>Este formato (%1) no lo permite.</translation>
    </message>
    <message>
        <source>Another entry is called “%1” already.</source>
        <translation>Ya hay otra entrada llamada «%1».</translation>
    </message>
    <message numerus="yes">
        <source>Sector %1 holds %n byte(s), not %2.</source>
        <translation>
            <numerusform>El sector %1 contiene %n byte, no %2.</numerusform>
            <numerusform>El sector %1 contiene %n bytes, no %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n archivo</numerusform>
            <numerusform>%n archivos</numerusform>
        </translation>
    </message>
    <message>
        <source>free</source>
        <translation>libre</translation>
    </message>
    <message>
        <source>allocated, but in no file</source>
        <translation>asignado, pero a ningún archivo</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>No se puede escribir %1: %2.</translation>
    </message>
    <message>
        <source>It is damaged; what could be read was extracted.</source>
        <translation>Está dañado; se ha extraído lo que se ha podido leer.</translation>
    </message>
    <message>
        <source>What could be read is in %1.</source>
        <translation>Lo que se ha podido leer está en %1.</translation>
    </message>
    <message>
        <source>Its files are encrypted, and need a password.</source>
        <translation>Sus archivos están cifrados y necesitan una contraseña.</translation>
    </message>
    <message>
        <source>%1 exists already, so nothing was extracted.</source>
        <translation>%1 ya existe, así que no se ha extraído nada.</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n other file(s) exist already, so nothing was extracted.</source>
        <translation>
            <numerusform>%1 y %n archivo más ya existen, así que no se ha extraído nada.</numerusform>
            <numerusform>%1 y %n archivos más ya existen, así que no se ha extraído nada.</numerusform>
        </translation>
    </message>
    <message>
        <source>The folder %1 cannot be created.</source>
        <translation>No se puede crear la carpeta %1.</translation>
    </message>
    <message>
        <source>%1 is not a folder.</source>
        <translation>%1 no es una carpeta.</translation>
    </message>
    <message>
        <source>%1 is in the way: it is not a plain folder.</source>
        <translation>%1 lo impide: no es una carpeta normal.</translation>
    </message>
    <message>
        <source>%1 is in the way: it is not a plain file.</source>
        <translation>%1 lo impide: no es un archivo normal.</translation>
    </message>
    <message>
        <source>The folder %1 does not exist.</source>
        <translation>La carpeta %1 no existe.</translation>
    </message>
    <message>
        <source>%1 exists and is not a regular file.</source>
        <translation>%1 existe y no es un archivo normal.</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 es de solo lectura.</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 ya existe.</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened.</source>
        <translation>Otro programa ha modificado %1 desde que se abrió.</translation>
    </message>
    <message>
        <source>Writing failed: %1.</source>
        <translation>Error al escribir: %1.</translation>
    </message>
    <message>
        <source>Its name is not valid UTF-8; rename it to open it.</source>
        <translation>Su nombre no es UTF-8 válido; cámbielo para poder abrirlo.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ese archivo no existe.</translation>
    </message>
    <message>
        <source>This folder cannot be read: %1.</source>
        <translation>No se puede leer esta carpeta: %1.</translation>
    </message>
    <message>
        <source>This is a folder.</source>
        <translation>Es una carpeta.</translation>
    </message>
    <message>
        <source>This folder cannot be read.</source>
        <translation>No se puede leer esta carpeta.</translation>
    </message>
    <message>
        <source>This is not a regular file.</source>
        <translation>No es un archivo normal.</translation>
    </message>
    <message>
        <source>It cannot be opened: %1.</source>
        <translation>No se puede abrir: %1.</translation>
    </message>
    <message>
        <source>It lies in %1, which cannot be changed. %2</source>
        <translation>Está dentro de %1, que no se puede modificar. %2</translation>
    </message>
    <message>
        <source>This is a plain file, not an image or archive.</source>
        <translation>Es un archivo normal, no una imagen ni un archivo comprimido.</translation>
    </message>
    <message>
        <source>Containers are nested more than %1 deep here, which is the limit.</source>
        <translation>Aquí los contenedores se anidan a más de %1 niveles, que es el límite.</translation>
    </message>
    <message>
        <source>The change cannot be stored in %1. %2</source>
        <translation>El cambio no se puede guardar en %1. %2</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Falta %1.</translation>
    </message>
    <message>
        <source>Several names differ from “%1” in letter case only.</source>
        <translation>Hay varios nombres que solo difieren de «%1» en mayúsculas y minúsculas.</translation>
    </message>
    <message>
        <source>There is no “%1” in %2.</source>
        <translation>No existe «%1» en %2.</translation>
    </message>
    <message numerus="yes">
        <source>This matches %n entry(ies), but one is needed.</source>
        <translation>
            <numerusform>Esto coincide con %n entrada, pero se necesita una sola.</numerusform>
            <numerusform>Esto coincide con %n entradas, pero se necesita una sola.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 lies in that folder, and would be taken for a part of this.</source>
        <translation>%1 está en esa carpeta y se tomaría por una parte de esta imagen.</translation>
    </message>
    <message>
        <source>Bytes are written as pairs of hex digits, such as A9 00.</source>
        <translation>Los bytes se escriben como pares de dígitos hexadecimales, por ejemplo A9 00.</translation>
    </message>
    <message>
        <source>There is nothing to look for.</source>
        <translation>No hay nada que buscar.</translation>
    </message>
    <message>
        <source>%1 has no “%2”.</source>
        <translation>En %1 no existe «%2».</translation>
    </message>
    <message>
        <source>This view can be written to a .%1 file.</source>
        <translation>Esta vista se puede escribir en un archivo .%1.</translation>
    </message>
    <message>
        <source>This build has no font for %1; export text instead.</source>
        <translation>Esta compilación no tiene tipo de letra para %1; exporte como texto.</translation>
    </message>
    <message>
        <source>This is too long for a picture; export text instead.</source>
        <translation>Es demasiado largo para un gráfico; exporte como texto.</translation>
    </message>
    <message>
        <source>The picture cannot be encoded: %1.</source>
        <translation>No se puede codificar el gráfico: %1.</translation>
    </message>
    <message>
        <source>The move would replace the very place that it starts from.</source>
        <translation>El movimiento reemplazaría su propio lugar de origen.</translation>
    </message>
    <message>
        <source>No emulator is set for this machine.</source>
        <translation>No hay ningún emulador configurado para esta máquina.</translation>
    </message>
    <message>
        <source>“%1” could not be started.</source>
        <translation>No se ha podido iniciar «%1».</translation>
    </message>
    <message>
        <source>These bytes can only be looked at. Files and sectors can be edited.</source>
        <translation>Estos bytes solo se pueden ver. Los archivos y los sectores sí se pueden editar.</translation>
    </message>
    <message>
        <source>Files of more than %1 can only be looked at.</source>
        <translation>Los archivos de más de %1 solo se pueden ver.</translation>
    </message>
    <message>
        <source>Sector %1</source>
        <translation>Sector %1</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Archivos</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Pistas</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Bloques</translation>
    </message>
    <message>
        <source>Track %1, side %2</source>
        <translation>Pista %1, cara %2</translation>
    </message>
    <message>
        <source>Track %1</source>
        <translation>Pista %1</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Abriendo %1</translation>
    </message>
    <message>
        <source>(no name)</source>
        <translation>(sin nombre)</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>%1 has changed in the meantime, so nothing was done.</source>
        <translation>%1 ha cambiado entretanto, así que no se ha hecho nada.</translation>
    </message>
    <message>
        <source>Shoebox %1, with %2</source>
        <translation>Shoebox %1, con %2</translation>
    </message>
    <message>
        <source>The folder %1 is read-only.</source>
        <translation>La carpeta %1 es de solo lectura.</translation>
    </message>
</context>
</TS>
