<?xml version="1.0" encoding="UTF-8"?>
<!-- The project has no domain, so the id lies under the reserved .invalid. The translations are model-made. -->
<component type="desktop-application">
  <id>invalid.shoebox.Shoebox</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Shoebox</name>
  <summary>Open and edit retro disk, tape and archive images</summary>
  <summary xml:lang="de">Abbilder von Retro-Disketten, -Kassetten und -Archiven öffnen und bearbeiten</summary>
  <summary xml:lang="es">Abra y edite imágenes retro de discos, cintas y archivadores</summary>
  <summary xml:lang="it">Apre e modifica immagini retro di dischi, nastri e archivi</summary>
  <summary xml:lang="fr">Ouvrir et modifier des images rétro de disquettes, de cassettes et d’archives</summary>
  <description>
    <p>
      Shoebox opens the disks, tapes and archives of Commodore and Amstrad CPC computers. Drag files out and in,
      edit sectors, make blank disks and tapes, repair and compare disks, and search a whole collection. Opening
      never writes, and every edit can be undone.
    </p>
    <p xml:lang="de">
      Shoebox öffnet Disketten, Kassetten und Archive von Commodore- und Amstrad-CPC-Computern. Sie können Dateien
      heraus- und hineinziehen, Sektoren bearbeiten, leere Disketten und Kassetten anlegen, Disketten reparieren und
      vergleichen und eine ganze Sammlung durchsuchen. Beim Öffnen wird nie geschrieben, und jede Änderung lässt
      sich rückgängig machen.
    </p>
    <p xml:lang="es">
      Shoebox abre discos, cintas y archivadores de ordenadores Commodore y Amstrad CPC. Arrastre archivos hacia
      fuera y hacia dentro, edite sectores, cree discos y cintas en blanco, repare y compare discos, y busque en
      toda una colección. Al abrir nunca se escribe, y todo cambio se puede deshacer.
    </p>
    <p xml:lang="it">
      Shoebox apre dischi, nastri e archivi dei computer Commodore e Amstrad CPC. Permette di trascinare file fuori
      e dentro, modificare settori, creare dischi e nastri vuoti, riparare e confrontare dischi e cercare in
      un’intera collezione. L’apertura non scrive mai, e ogni modifica si può annullare.
    </p>
    <p xml:lang="fr">
      Shoebox ouvre les disquettes, les cassettes et les archives des ordinateurs Commodore et Amstrad CPC. Extrayez
      et ajoutez des fichiers par glisser-déposer, modifiez des secteurs, créez des disquettes et des cassettes
      vierges, réparez et comparez des disquettes, et cherchez dans toute une collection. L’ouverture n’écrit
      jamais, et toute modification peut être annulée.
    </p>
  </description>
  <launchable type="desktop-id">shoebox.desktop</launchable>
  <provides>
    <binary>shoebox</binary>
    <binary>shoebox-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
