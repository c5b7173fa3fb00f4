<?xml version="1.0" encoding="UTF-8"?>
<!--
  The types that shared-mime-info lacks. A file whose name fits one type only is never looked into, so:
  - an extension that other programs use too (.prg, .tap, .dsk, .arc, .cdt) has no glob, and the magic decides;
  - one that shared-mime-info gives to another type has a glob of weight 40, which makes the magic count and
    leaves the other type first.
  The translations are model-made.
-->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <!-- Sector dumps have no signature, and their directory lies beyond what a file manager reads. -->
  <mime-type type="application/x-d64">
    <comment>Commodore 1541 disk image</comment>
    <comment xml:lang="de">Commodore-1541-Diskettenabbild</comment>
    <comment xml:lang="es">imagen de disco de Commodore 1541</comment>
    <comment xml:lang="it">immagine disco Commodore 1541</comment>
    <comment xml:lang="fr">image de disquette Commodore 1541</comment>
    <generic-icon name="media-floppy"/>
    <glob pattern="*.d64"/>
  </mime-type>
  <mime-type type="application/x-d71">
    <comment>Commodore 1571 disk image</comment>
    <comment xml:lang="de">Commodore-1571-Diskettenabbild</comment>
    <comment xml:lang="es">imagen de disco de Commodore 1571</comment>
    <comment xml:lang="it">immagine disco Commodore 1571</comment>
    <comment xml:lang="fr">image de disquette Commodore 1571</comment>
    <generic-icon name="media-floppy"/>
    <glob pattern="*.d71"/>
  </mime-type>
  <mime-type type="application/x-d81">
    <comment>Commodore 1581 disk image</comment>
    <comment xml:lang="de">Commodore-1581-Diskettenabbild</comment>
    <comment xml:lang="es">imagen de disco de Commodore 1581</comment>
    <comment xml:lang="it">immagine disco Commodore 1581</comment>
    <comment xml:lang="fr">image de disquette Commodore 1581</comment>
    <generic-icon name="media-floppy"/>
    <glob pattern="*.d81"/>
  </mime-type>
  <mime-type type="application/x-d80">
    <comment>Commodore 8050 disk image</comment>
    <comment xml:lang="de">Commodore-8050-Diskettenabbild</comment>
    <comment xml:lang="es">imagen de disco de Commodore 8050</comment>
    <comment xml:lang="it">immagine disco Commodore 8050</comment>
    <comment xml:lang="fr">image de disquette Commodore 8050</comment>
    <generic-icon name="media-floppy"/>
    <glob pattern="*.d80"/>
  </mime-type>
  <mime-type type="application/x-d82">
    <comment>Commodore 8250 disk image</comment>
    <comment xml:lang="de">Commodore-8250-Diskettenabbild</comment>
    <comment xml:lang="es">imagen de disco de Commodore 8250</comment>
    <comment xml:lang="it">immagine disco Commodore 8250</comment>
    <comment xml:lang="fr">image de disquette Commodore 8250</comment>
    <generic-icon name="media-floppy"/>
    <glob pattern="*.d82"/>
  </mime-type>
  <mime-type type="application/x-gzd64">
    <comment>Commodore 1541 disk image (gzip)</comment>
    <comment xml:lang="de">Commodore-1541-Diskettenabbild (gzip)</comment>
    <comment xml:lang="es">imagen de disco de Commodore 1541 (gzip)</comment>
    <comment xml:lang="it">immagine disco Commodore 1541 (gzip)</comment>
    <comment xml:lang="fr">image de disquette Commodore 1541 (gzip)</comment>
    <sub-class-of type="application/gzip"/>
    <generic-icon name="media-floppy"/>
    <glob pattern="*.d64.gz"/>
  </mime-type>
  <mime-type type="application/x-x64">
    <comment>Commodore 1541 disk image (X64)</comment>
    <comment xml:lang="de">Commodore-1541-Diskettenabbild (X64)</comment>
    <comment xml:lang="es">imagen de disco de Commodore 1541 (X64)</comment>
    <comment xml:lang="it">immagine disco Commodore 1541 (X64)</comment>
    <comment xml:lang="fr">image de disquette Commodore 1541 (X64)</comment>
    <generic-icon name="media-floppy"/>
    <magic priority="50">
      <match type="string" offset="0" value="\x43\x15\x41\x64"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-g64">
    <comment>Commodore 1541 disk image (G64)</comment>
    <comment xml:lang="de">Commodore-1541-Diskettenabbild (G64)</comment>
    <comment xml:lang="es">imagen de disco de Commodore 1541 (G64)</comment>
    <comment xml:lang="it">immagine disco Commodore 1541 (G64)</comment>
    <comment xml:lang="fr">image de disquette Commodore 1541 (G64)</comment>
    <generic-icon name="media-floppy"/>
    <glob pattern="*.g64"/>
    <magic priority="50">
      <match type="string" offset="0" value="GCR-1541"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-cbm-zipcode">
    <comment>Commodore 1541 disk image (ZipCode)</comment>
    <comment xml:lang="de">Commodore-1541-Diskettenabbild (ZipCode)</comment>
    <comment xml:lang="es">imagen de disco de Commodore 1541 (ZipCode)</comment>
    <comment xml:lang="it">immagine disco Commodore 1541 (ZipCode)</comment>
    <comment xml:lang="fr">image de disquette Commodore 1541 (ZipCode)</comment>
    <generic-icon name="media-floppy"/>
    <glob pattern="*.z64" weight="40"/>
    <magic priority="40">
      <!-- A load address, in the first part the disk's id, and the part's first track and sector. -->
      <match type="string" offset="0" value="\xfe\x03\x00\x00\x01\x00" mask="0xffff00003fff"/>
      <match type="string" offset="0" value="\x00\x04\x09\x00" mask="0xffff3fff"/>
      <match type="string" offset="0" value="\x00\x04\x11\x00" mask="0xffff3fff"/>
      <match type="string" offset="0" value="\x00\x04\x1a\x00" mask="0xffff3fff"/>
      <match type="string" offset="0" value="\x00\x04\x24\x00" mask="0xffff3fff"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-cbm-tap">
    <comment>Commodore tape image</comment>
    <comment xml:lang="de">Commodore-Kassettenabbild</comment>
    <comment xml:lang="es">imagen de cinta de Commodore</comment>
    <comment xml:lang="it">immagine nastro Commodore</comment>
    <comment xml:lang="fr">image de cassette Commodore</comment>
    <generic-icon name="media-tape"/>
    <glob pattern="*.raw" weight="40"/>
    <magic priority="60">
      <match type="string" offset="0" value="C64-TAPE-RAW"/>
      <match type="string" offset="0" value="C16-TAPE-RAW"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-t64">
    <comment>T64 tape archive</comment>
    <comment xml:lang="de">T64-Kassettenarchiv</comment>
    <comment xml:lang="es">archivador de cinta T64</comment>
    <comment xml:lang="it">archivio nastro T64</comment>
    <comment xml:lang="fr">archive de cassette T64</comment>
    <generic-icon name="media-tape"/>
    <glob pattern="*.t64"/>
    <magic priority="50">
      <match type="string" offset="0" value="C64 tape image file"/>
      <match type="string" offset="0" value="C64S tape image file"/>
      <match type="string" offset="0" value="C64S tape file"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-cbm-lynx">
    <comment>Lynx archive</comment>
    <comment xml:lang="de">Lynx-Archiv</comment>
    <comment xml:lang="es">archivador Lynx</comment>
    <comment xml:lang="it">archivio Lynx</comment>
    <comment xml:lang="fr">archive Lynx</comment>
    <generic-icon name="package-x-generic"/>
    <glob pattern="*.lnx" weight="40"/>
    <glob pattern="*.lynx"/>
    <magic priority="50">
      <match type="string" offset="0" value="\x01\x08">
        <!-- The end of the BASIC stub; the header follows it. -->
        <match type="string" offset="16:200" value="\x00\x00\x00\x0d">
          <match type="string" offset="20:240" value="LYNX"/>
        </match>
      </match>
    </magic>
  </mime-type>
  <mime-type type="application/x-cbm-cpk">
    <comment>CPK archive</comment>
    <comment xml:lang="de">CPK-Archiv</comment>
    <comment xml:lang="es">archivador CPK</comment>
    <comment xml:lang="it">archivio CPK</comment>
    <comment xml:lang="fr">archive CPK</comment>
    <generic-icon name="package-x-generic"/>
    <magic priority="40">
      <match type="string" offset="0" value="\x01">
        <!-- The first name ends in its file type. -->
        <match type="string" offset="2:17" value=",P\0"/>
        <match type="string" offset="2:17" value=",S\0"/>
        <match type="string" offset="2:17" value=",U\0"/>
      </match>
    </magic>
  </mime-type>
  <mime-type type="application/x-cbm-prg">
    <comment>Commodore program</comment>
    <comment xml:lang="de">Commodore-Programm</comment>
    <comment xml:lang="es">programa de Commodore</comment>
    <comment xml:lang="it">programma Commodore</comment>
    <comment xml:lang="fr">programme Commodore</comment>
    <generic-icon name="application-x-executable"/>
    <glob pattern="*.c64"/>
    <magic priority="30">
      <!-- Loads at the start of BASIC, and its first line ends in the same page: C64, C128, PET, VIC-20, Plus/4. -->
      <match type="string" offset="0" value="\x01\x08\x00\x08" mask="0xffff00ff"/>
      <match type="string" offset="0" value="\x01\x1c\x00\x1c" mask="0xffff00ff"/>
      <match type="string" offset="0" value="\x01\x04\x00\x04" mask="0xffff00ff"/>
      <match type="string" offset="0" value="\x01\x12\x00\x12" mask="0xffff00ff"/>
      <match type="string" offset="0" value="\x01\x10\x00\x10" mask="0xffff00ff"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-cbm-p00">
    <comment>Commodore file (PC64)</comment>
    <comment xml:lang="de">Commodore-Datei (PC64)</comment>
    <comment xml:lang="es">archivo de Commodore (PC64)</comment>
    <comment xml:lang="it">file Commodore (PC64)</comment>
    <comment xml:lang="fr">fichier Commodore (PC64)</comment>
    <generic-icon name="application-x-executable"/>
    <magic priority="50">
      <match type="string" offset="0" value="C64File\0"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-cbm-cvt">
    <comment>GEOS file</comment>
    <comment xml:lang="de">GEOS-Datei</comment>
    <comment xml:lang="es">archivo de GEOS</comment>
    <comment xml:lang="it">file GEOS</comment>
    <comment xml:lang="fr">fichier GEOS</comment>
    <generic-icon name="application-x-executable"/>
    <magic priority="60">
      <match type="string" offset="30" value="PRG formatted GEOS file"/>
      <match type="string" offset="30" value="SEQ formatted GEOS file"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-cbm-crt">
    <comment>Commodore cartridge image</comment>
    <comment xml:lang="de">Commodore-Modulabbild</comment>
    <comment xml:lang="es">imagen de cartucho de Commodore</comment>
    <comment xml:lang="it">immagine cartuccia Commodore</comment>
    <comment xml:lang="fr">image de cartouche Commodore</comment>
    <generic-icon name="application-x-executable"/>
    <glob pattern="*.crt" weight="40"/>
    <magic priority="50">
      <match type="string" offset="0" value="C64 CARTRIDGE   "/>
      <match type="string" offset="0" value="C128 CARTRIDGE  "/>
      <match type="string" offset="0" value="CBM2 CARTRIDGE  "/>
      <match type="string" offset="0" value="VIC20 CARTRIDGE "/>
      <match type="string" offset="0" value="PLUS4 CARTRIDGE "/>
    </magic>
  </mime-type>
  <mime-type type="application/x-cbm-snapshot">
    <comment>C64 RAM snapshot</comment>
    <comment xml:lang="de">C64-Speicherabbild</comment>
    <comment xml:lang="es">instantánea de RAM de C64</comment>
    <comment xml:lang="it">istantanea della RAM del C64</comment>
    <comment xml:lang="fr">instantané de la RAM du C64</comment>
    <generic-icon name="application-x-executable"/>
    <glob pattern="*.snap" weight="40"/>
    <magic priority="50">
      <match type="string" offset="0" value="CBM\x64\0\0"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-cbm-sidlog">
    <comment>SID log</comment>
    <comment xml:lang="de">SID-Protokoll</comment>
    <comment xml:lang="es">registro de SID</comment>
    <comment xml:lang="it">registro SID</comment>
    <comment xml:lang="fr">journal SID</comment>
    <generic-icon name="audio-x-generic"/>
    <glob pattern="*.sidlog"/>
    <magic priority="50">
      <match type="string" offset="0" value="Commodore64 Audio File\n\0"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-cpc-dsk">
    <comment>Amstrad CPC disc image (DSK)</comment>
    <comment xml:lang="de">Amstrad-CPC-Diskettenabbild (DSK)</comment>
    <comment xml:lang="es">imagen de disco de Amstrad CPC (DSK)</comment>
    <comment xml:lang="it">immagine disco Amstrad CPC (DSK)</comment>
    <comment xml:lang="fr">image de disquette Amstrad CPC (DSK)</comment>
    <generic-icon name="media-floppy"/>
    <magic priority="50">
      <match type="string" offset="0" value="MV - CPC"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-cpc-edsk">
    <comment>Amstrad CPC disc image (Extended DSK)</comment>
    <comment xml:lang="de">Amstrad-CPC-Diskettenabbild (Extended DSK)</comment>
    <comment xml:lang="es">imagen de disco de Amstrad CPC (Extended DSK)</comment>
    <comment xml:lang="it">immagine disco Amstrad CPC (Extended DSK)</comment>
    <comment xml:lang="fr">image de disquette Amstrad CPC (Extended DSK)</comment>
    <generic-icon name="media-floppy"/>
    <glob pattern="*.edsk"/>
    <magic priority="50">
      <match type="string" offset="0" value="EXTENDED CPC DSK"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-cpc-xexor">
    <comment>Amstrad CPC disc image (Xexor ARC)</comment>
    <comment xml:lang="de">Amstrad-CPC-Diskettenabbild (Xexor ARC)</comment>
    <comment xml:lang="es">imagen de disco de Amstrad CPC (Xexor ARC)</comment>
    <comment xml:lang="it">immagine disco Amstrad CPC (Xexor ARC)</comment>
    <comment xml:lang="fr">image de disquette Amstrad CPC (Xexor ARC)</comment>
    <generic-icon name="media-floppy"/>
    <magic priority="40">
      <!-- The drive's flags and the first track's sector count are small. An AMSDOS header may come first. -->
      <match type="string" offset="0" value="XA">
        <match type="string" offset="2" value="\x00" mask="0xf0">
          <match type="string" offset="5" value="\x00" mask="0xe0"/>
        </match>
      </match>
      <match type="string" offset="128" value="XA">
        <match type="string" offset="130" value="\x00" mask="0xf0">
          <match type="string" offset="133" value="\x00" mask="0xe0"/>
        </match>
      </match>
    </magic>
  </mime-type>
  <mime-type type="application/x-cpc-cdt">
    <comment>Amstrad CPC tape image</comment>
    <comment xml:lang="de">Amstrad-CPC-Kassettenabbild</comment>
    <comment xml:lang="es">imagen de cinta de Amstrad CPC</comment>
    <comment xml:lang="it">immagine nastro Amstrad CPC</comment>
    <comment xml:lang="fr">image de cassette Amstrad CPC</comment>
    <generic-icon name="media-tape"/>
    <magic priority="40">
      <match type="string" offset="0" value="ZXTape!\x1a"/>
    </magic>
  </mime-type>
  <!-- Not for Shoebox to open. It has the signature of a CDT, and only its name keeps it from being taken for one. -->
  <mime-type type="application/x-spectrum-tzx">
    <comment>ZX Spectrum tape image</comment>
    <comment xml:lang="de">ZX-Spectrum-Kassettenabbild</comment>
    <comment xml:lang="es">imagen de cinta de ZX Spectrum</comment>
    <comment xml:lang="it">immagine nastro ZX Spectrum</comment>
    <comment xml:lang="fr">image de cassette ZX Spectrum</comment>
    <generic-icon name="media-tape"/>
    <glob pattern="*.tzx"/>
  </mime-type>
  <mime-type type="application/x-freearc">
    <comment>FreeArc archive</comment>
    <comment xml:lang="de">FreeArc-Archiv</comment>
    <comment xml:lang="es">archivador FreeArc</comment>
    <comment xml:lang="it">archivio FreeArc</comment>
    <comment xml:lang="fr">archive FreeArc</comment>
    <generic-icon name="package-x-generic"/>
    <magic priority="50">
      <match type="string" offset="0" value="ArC\x01"/>
    </magic>
  </mime-type>
</mime-info>
