<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
  <context>
    <name>roma40</name>
    <message>
      <source>To stop is to fail that dataset alone. Features can be set aside from vector files only, which are then rebuilt.</source>
      <translation>Interrompere fa fallire solo quel dataset. Gli elementi si possono mettere da parte solo dai file vettoriali, che vengono allora ricostruiti.</translation>
    </message>
    <message>
      <source>set the feature aside, in a file of its own</source>
      <translation>metti da parte l'elemento, in un file a sé</translation>
    </message>
    <message>
      <source>Leave out solids, proxies and embedded objects of drawings</source>
      <translation>Ometti solidi, proxy e oggetti incorporati dei disegni</translation>
    </message>
    <message>
      <source>They cannot be moved. Otherwise a drawing that has any fails.</source>
      <translation>Non si possono spostare. Altrimenti un disegno che ne contiene fallisce.</translation>
    </message>
    <message>
      <source>Overwrite files in the output folder</source>
      <translation>Sovrascrivi i file nella cartella di destinazione</translation>
    </message>
    <message>
      <source>Otherwise a dataset whose output exists fails.</source>
      <translation>Altrimenti un dataset il cui risultato esiste già fallisce.</translation>
    </message>
    <message>
      <source>Output folder</source>
      <translation>Cartella di destinazione</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Riepilogo</translation>
    </message>
    <message>
      <source>For each file: its result, operation, accuracy, counts and any reason for failing.</source>
      <translation>Per ogni file: esito, operazione, accuratezza, conteggi ed eventuale motivo del fallimento.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Relazione</translation>
    </message>
    <message>
      <source>The same, as a page to keep.</source>
      <translation>Lo stesso, come pagina da conservare.</translation>
    </message>
    <message>
      <source>Datasets done</source>
      <translation>Dataset completati</translation>
    </message>
    <message>
      <source>Datasets that failed</source>
      <translation>Dataset falliti</translation>
    </message>
    <message>
      <source>It is now the GeoTIFF {file}, so as not to lose quality.</source>
      <translation>Ora è il GeoTIFF {file}, per non perdere qualità.</translation>
    </message>
    <message>
      <source>The raster was warped, by nearest neighbour.</source>
      <translation>Il raster è stato ricampionato, con il vicino più prossimo.</translation>
    </message>
    <message>
      <source>GDAL failed on {file}: {reason}</source>
      <translation>GDAL non è riuscito a elaborare {file}: {reason}</translation>
    </message>
    <message>
      <source>It is a project: use “Transform project” (roma40:transformproject).</source>
      <translation>È un progetto: usare «Trasforma progetto» (roma40:transformproject).</translation>
    </message>
    <message>
      <source>It may hold datasets, but only ZIP files are opened. Unpack it first.</source>
      <translation>Può contenere dei dataset, ma vengono aperti solo i file ZIP. Estrarlo prima.</translation>
    </message>
    <message>
      <source>GDAL cannot open it</source>
      <translation>GDAL non riesce ad aprirlo</translation>
    </message>
    <message>
      <source>It holds coordinates that cannot be moved here. Make it again from the transformed data, or save it in another format, such as GeoPackage or DXF.</source>
      <translation>Contiene coordinate che qui non si possono spostare. Rigenerarlo dai dati trasformati, oppure salvarlo in un altro formato, ad esempio GeoPackage o DXF.</translation>
    </message>
    <message>
      <source>It is a workbook with coordinates: use “Transform list of coordinates” (roma40:transformtable).</source>
      <translation>È un foglio di calcolo con coordinate: usare «Trasforma elenco di coordinate» (roma40:transformtable).</translation>
    </message>
    <message>
      <source>No dataset could be transformed.
{reasons}</source>
      <translation>Non è stato possibile trasformare alcun dataset.
{reasons}</translation>
    </message>
    <message>
      <source>None of the files holds coordinates.</source>
      <translation>Nessuno dei file contiene coordinate.</translation>
    </message>
    <message>
      <source>Datasets done: {done}. Failed: {failed}. Other files copied: {copied}.</source>
      <translation>Dataset completati: {done}. Falliti: {failed}. Altri file copiati: {copied}.</translation>
    </message>
    <message>
      <source>{file} is in a format that holds WGS 84 only. Choose EPSG:4326 as the CRS, or another format.</source>
      <translation>{file} è in un formato che ammette solo WGS 84. Scegliere EPSG:4326 come SR, oppure un altro formato.</translation>
    </message>
    <message>
      <source>The file was rebuilt from its layers: its views and triggers are not kept.</source>
      <translation>Il file è stato ricostruito dai suoi layer: viste e trigger non sono conservati.</translation>
    </message>
    <message>
      <source>Features rejected, and put in {file}: {count}.</source>
      <translation>Elementi scartati e messi in {file}: {count}.</translation>
    </message>
    <message>
      <source>{code} (line {line})</source>
      <translation>{code} (riga {line})</translation>
    </message>
    <message>
      <source>These outlines cross or touch themselves, and are kept as they are: {codes}.</source>
      <translation>Questi contorni si autointersecano o si toccano, e sono mantenuti così come sono: {codes}.</translation>
    </message>
    <message>
      <source>Parcels</source>
      <translation>Particelle</translation>
    </message>
    <message>
      <source>Buildings</source>
      <translation>Fabbricati</translation>
    </message>
    <message>
      <source>Roads</source>
      <translation>Strade</translation>
    </message>
    <message>
      <source>Waters</source>
      <translation>Acque</translation>
    </message>
    <message>
      <source>Sheet boundary</source>
      <translation>Confine del foglio</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>Linee</translation>
    </message>
    <message>
      <source>Symbols</source>
      <translation>Simboli</translation>
    </message>
    <message>
      <source>Texts</source>
      <translation>Testi</translation>
    </message>
    <message>
      <source>Fiducial points</source>
      <translation>Punti fiduciali</translation>
    </message>
    <message>
      <source>it took too long</source>
      <translation>ha richiesto troppo tempo</translation>
    </message>
    <message>
      <source>integer</source>
      <translation>intero</translation>
    </message>
    <message>
      <source>decimal number</source>
      <translation>numero decimale</translation>
    </message>
    <message>
      <source>list</source>
      <translation>elenco</translation>
    </message>
    <message>
      <source>boolean</source>
      <translation>booleano</translation>
    </message>
    <message>
      <source>text</source>
      <translation>testo</translation>
    </message>
    <message>
      <source>date</source>
      <translation>data</translation>
    </message>
    <message>
      <source>time</source>
      <translation>ora</translation>
    </message>
    <message>
      <source>date and time</source>
      <translation>data e ora</translation>
    </message>
    <message>
      <source>binary</source>
      <translation>binario</translation>
    </message>
    <message>
      <source>these fields change type</source>
      <translation>questi campi cambiano tipo</translation>
    </message>
    <message>
      <source>the format leaves out these fields</source>
      <translation>il formato omette questi campi</translation>
    </message>
    <message>
      <source>the format renames these fields</source>
      <translation>il formato rinomina questi campi</translation>
    </message>
    <message>
      <source>these fields lose their NOT NULL constraint</source>
      <translation>questi campi perdono il vincolo NOT NULL</translation>
    </message>
    <message>
      <source>these fields lose their UNIQUE constraint</source>
      <translation>questi campi perdono il vincolo UNIQUE</translation>
    </message>
    <message>
      <source>these fields lose their default value</source>
      <translation>questi campi perdono il valore predefinito</translation>
    </message>
    <message>
      <source>these fields lose their domain</source>
      <translation>questi campi perdono il dominio</translation>
    </message>
    <message>
      <source>these fields lose their alias</source>
      <translation>questi campi perdono l'alias</translation>
    </message>
    <message>
      <source>{file} would hold {held} features in place of {count}: its format cannot take them as they are. Choose another, such as GeoPackage.</source>
      <translation>{file} conterrebbe {held} elementi anziché {count}: il suo formato non li accetta così come sono. Sceglierne un altro, ad esempio GeoPackage.</translation>
    </message>
    <message>
      <source>there is no CRS: the coordinates are in {crs}</source>
      <translation>manca il SR: le coordinate sono in {crs}</translation>
    </message>
    <message>
      <source>The format of {file} cannot state the CRS {crs}, so the file would open in the wrong place. Choose another, such as GeoPackage.</source>
      <translation>Il formato di {file} non può dichiarare il SR {crs}, quindi il file si aprirebbe nel posto sbagliato. Sceglierne un altro, ad esempio GeoPackage.</translation>
    </message>
    <message>
      <source>In {file}, {loss}.</source>
      <translation>In {file} {loss}.</translation>
    </message>
    <message>
      <source>{loss} (features: {count}; the first: {ids})</source>
      <translation>{loss} (elementi: {count}; i primi: {ids})</translation>
    </message>
    <message>
      <source>positions are rounded by up to {millimetres:.1f} mm</source>
      <translation>le posizioni sono arrotondate fino a {millimetres:.1f} mm</translation>
    </message>
    <message>
      <source>{file} would lose the geometry of feature {id}: its format cannot hold it. Choose another, such as GeoPackage.</source>
      <translation>{file} perderebbe la geometria dell'elemento {id}: il suo formato non può contenerla. Sceglierne un altro, ad esempio GeoPackage.</translation>
    </message>
    <message>
      <source>empty and missing geometries are not told apart</source>
      <translation>le geometrie vuote non si distinguono da quelle mancanti</translation>
    </message>
    <message>
      <source>parts or holes of geometries are grouped otherwise</source>
      <translation>le parti o i buchi delle geometrie sono raggruppati diversamente</translation>
    </message>
    <message>
      <source>vertices are repeated, merged or put in another order</source>
      <translation>i vertici sono ripetuti, fusi o messi in un altro ordine</translation>
    </message>
    <message>
      <source>geometries change type</source>
      <translation>le geometrie cambiano tipo</translation>
    </message>
    <message>
      <source>Z is lost</source>
      <translation>la Z va persa</translation>
    </message>
    <message>
      <source>vertices that have no Z get a Z of 0</source>
      <translation>i vertici senza Z ricevono una Z pari a 0</translation>
    </message>
    <message>
      <source>M is lost or changed</source>
      <translation>la M va persa o cambia</translation>
    </message>
    <message>
      <source>vertices that have no M get one</source>
      <translation>i vertici senza M ne ricevono una</translation>
    </message>
    <message>
      <source>{file} would move feature {id} by more than 5 cm: its format cannot hold the position. Choose another, such as GeoPackage.</source>
      <translation>{file} sposterebbe l'elemento {id} di oltre 5 cm: il suo formato non può conservarne la posizione. Sceglierne un altro, ad esempio GeoPackage.</translation>
    </message>
    <message>
      <source>empty values and NULL are not told apart in these fields</source>
      <translation>i valori vuoti non si distinguono da NULL in questi campi</translation>
    </message>
    <message>
      <source>NULL becomes a value in these fields</source>
      <translation>NULL diventa un valore in questi campi</translation>
    </message>
    <message>
      <source>values are lost from these fields</source>
      <translation>vanno persi dei valori di questi campi</translation>
    </message>
    <message>
      <source>values change in these fields</source>
      <translation>cambiano dei valori di questi campi</translation>
    </message>
    <message>
      <source>spaces around the text are dropped in these fields</source>
      <translation>gli spazi attorno al testo sono tolti in questi campi</translation>
    </message>
    <message>
      <source>text is truncated in these fields</source>
      <translation>il testo è troncato in questi campi</translation>
    </message>
    <message>
      <source>numbers are rounded in these fields</source>
      <translation>i numeri sono arrotondati in questi campi</translation>
    </message>
    <message>
      <source>times lose their time zone, or are given one, in these fields</source>
      <translation>gli orari perdono il fuso, o ne ricevono uno, in questi campi</translation>
    </message>
    <message>
      <source>times keep their instant but not their time zone in these fields</source>
      <translation>gli orari conservano l'istante ma non il fuso in questi campi</translation>
    </message>
    <message>
      <source>times lose their milliseconds in these fields</source>
      <translation>gli orari perdono i millisecondi in questi campi</translation>
    </message>
    <message>
      <source>Editing in place cannot change a layer's CRS, so nothing was moved. Set the target CRS to {crs}, or turn off editing in place.</source>
      <translation>La modifica sul posto non può cambiare il SR di un layer, quindi nulla è stato spostato. Impostare il SR di destinazione a {crs}, oppure disattivare la modifica sul posto.</translation>
    </message>
    <message>
      <source>Features left where they were: {count}. {reason}</source>
      <translation>Elementi lasciati dov'erano: {count}. {reason}</translation>
    </message>
    <message>
      <source>Roma40 {version}: {operation}</source>
      <translation>Roma40 {version}: {operation}</translation>
    </message>
    <message>
      <source>{file} cannot be opened as a vector layer.</source>
      <translation>Impossibile aprire {file} come layer vettoriale.</translation>
    </message>
    <message>
      <source>The layer “{name}”</source>
      <translation>Il layer «{name}»</translation>
    </message>
    <message>
      <source>The layer “{name}” is damaged, and cannot be read whole: {reason}. Restore it from a copy.</source>
      <translation>Il layer «{name}» è danneggiato e non può essere letto per intero: {reason}. Ripristinarlo da una copia.</translation>
    </message>
    <message>
      <source>“{name}” has no geometry, so there is nothing to move. For a list of coordinates, use “Transform list of coordinates” (roma40:transformtable), or make points of it with “Import table or points” (roma40:importtable).</source>
      <translation>«{name}» non ha geometria, quindi non c'è nulla da spostare. Per un elenco di coordinate usare «Trasforma elenco di coordinate» (roma40:transformtable), oppure ricavarne dei punti con «Importa tabella o punti» (roma40:importtable).</translation>
    </message>
    <message>
      <source>The file holds several layers, and only “{name}” was transformed. Left out: {others}. “Transform files or a folder” does them all.</source>
      <translation>Il file contiene più layer ed è stato trasformato solo «{name}». Esclusi: {others}. «Trasforma file o cartella» li trasforma tutti.</translation>
    </message>
    <message>
      <source>These further geometry columns are left out: {names}.</source>
      <translation>Queste altre colonne geometriche sono escluse: {names}.</translation>
    </message>
    <message>
      <source>These members of the features are left out: {names}.</source>
      <translation>Questi membri degli elementi sono esclusi: {names}.</translation>
    </message>
    <message>
      <source>“{name}” is read as plain features: the colours, symbols, text sizes and blocks in its file are not kept.</source>
      <translation>«{name}» è letto come semplici elementi: colori, simboli, altezze dei testi e blocchi del file non sono conservati.</translation>
    </message>
    <message>
      <source>These fields seem to hold the old coordinates, and stay as they were: {names}. Compute them again from the geometry.</source>
      <translation>Questi campi sembrano contenere le vecchie coordinate e restano com'erano: {names}. Ricalcolarli dalla geometria.</translation>
    </message>
    <message>
      <source>These fields hold values that cannot be read exactly, such as microseconds, very long numbers, or text among numbers: {names}.</source>
      <translation>Questi campi contengono valori che non si possono leggere esattamente, come microsecondi, numeri molto lunghi o testo tra i numeri: {names}.</translation>
    </message>
    <message>
      <source>Polyhedral and triangulated surfaces become multi-polygons.</source>
      <translation>Le superfici poliedriche e triangolate diventano multipoligoni.</translation>
    </message>
    <message>
      <source>The field {name} has characters that cannot be read. Set the layer's encoding in its properties, and run again.</source>
      <translation>Il campo {name} ha caratteri illeggibili. Impostare la codifica nelle proprietà del layer ed eseguire di nuovo.</translation>
    </message>
    <message>
      <source>The text of “{name}” is not in the encoding that QGIS expected, and was read as Windows-1252.</source>
      <translation>Il testo di «{name}» non è nella codifica attesa da QGIS ed è stato letto come Windows-1252.</translation>
    </message>
    <message>
      <source>Feature {id}: {reason}</source>
      <translation>Elemento {id}: {reason}</translation>
    </message>
    <message>
      <source>Features rejected, and missing from the output: {count}. The first are:
{reasons}</source>
      <translation>Elementi scartati, e assenti dal risultato: {count}. I primi sono:
{reasons}</translation>
    </message>
    <message>
      <source>To keep them, run again with an output under “Rejected”.</source>
      <translation>Per conservarli, eseguire di nuovo indicando un'uscita in «Elementi scartati».</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punto</translation>
    </message>
    <message>
      <source>Check point</source>
      <translation>Punto di verifica</translation>
    </message>
    <message>
      <source>Outlier</source>
      <translation>Errore grossolano</translation>
    </message>
    <message>
      <source>arrows × {factor:.0f}</source>
      <translation>frecce × {factor:.0f}</translation>
    </message>
    <message>
      <source>East</source>
      <translation>Est</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Nord</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>Quota</translation>
    </message>
    <message>
      <source>Horizontal</source>
      <translation>Planimetria</translation>
    </message>
    <message>
      <source>Residual (m)</source>
      <translation>Scarto (m)</translation>
    </message>
    <message>
      <source>Left out (m)</source>
      <translation>Validazione (m)</translation>
    </message>
    <message>
      <source>Redundancy</source>
      <translation>Ridondanza</translation>
    </message>
    <message>
      <source>Role</source>
      <translation>Ruolo</translation>
    </message>
    <message>
      <source>In the area of validity</source>
      <translation>Nell'area di validità</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Da</translation>
    </message>
    <message>
      <source>To</source>
      <translation>A</translation>
    </message>
    <message>
      <source>Slope distance</source>
      <translation>Distanza inclinata</translation>
    </message>
    <message>
      <source>Misclosure</source>
      <translation>Errore di chiusura</translation>
    </message>
    <message>
      <source>excluded</source>
      <translation>escluso</translation>
    </message>
    <message>
      <source>Checked by other vectors</source>
      <translation>Controllata da altre basi</translation>
    </message>
    <message>
      <source>Not checked</source>
      <translation>Non controllata</translation>
    </message>
    <message>
      <source>its format needs more than a layer, such as a data model</source>
      <translation>il suo formato richiede più di un layer, ad esempio un modello di dati</translation>
    </message>
    <message>
      <source>nothing can be read back, so check it yourself: types, time zones, domains, constraints, curves, Z and M may be lost</source>
      <translation>nulla può essere riletto, quindi occorre controllare: tipi, fusi orari, domini, vincoli, curve, Z e M possono andare persi</translation>
    </message>
    <message>
      <source>there is no layer, since there are no features</source>
      <translation>non c'è alcun layer, perché non ci sono elementi</translation>
    </message>
    <message>
      <source>there is the geometry alone: attributes, texts and styles are not kept</source>
      <translation>c'è la sola geometria: attributi, testi e stili non sono conservati</translation>
    </message>
    <message>
      <source>the features' ids are put in a new field</source>
      <translation>gli identificativi degli elementi sono messi in un nuovo campo</translation>
    </message>
    <message>
      <source>text that a spreadsheet would run as a formula gets an apostrophe in these fields</source>
      <translation>il testo che un foglio di calcolo eseguirebbe come formula riceve un apostrofo in questi campi</translation>
    </message>
    <message>
      <source>rows that are wholly empty are left out</source>
      <translation>le righe del tutto vuote sono omesse</translation>
    </message>
    <message>
      <source>single geometries become multi-part ones, like the others</source>
      <translation>le geometrie singole diventano multiparte, come le altre</translation>
    </message>
    <message>
      <source>{file} takes one kind of geometry, and the layer has these: {kinds}. Choose another format, such as GeoPackage.</source>
      <translation>{file} accetta un solo tipo di geometria e il layer ha questi: {kinds}. Scegliere un altro formato, ad esempio GeoPackage.</translation>
    </message>
    <message>
      <source>curves become straight segments, within 5 mm of them</source>
      <translation>le curve diventano segmenti rettilinei, entro 5 mm da esse</translation>
    </message>
    <message>
      <source>coordinates are written as WGS 84 degrees, which is all the format holds</source>
      <translation>le coordinate sono scritte in gradi WGS 84, gli unici che il formato ammette</translation>
    </message>
    <message>
      <source>features with no geometry are left out</source>
      <translation>gli elementi senza geometria sono omessi</translation>
    </message>
    <message>
      <source>each part of a multi-part geometry becomes an entity of its own</source>
      <translation>ogni parte di una geometria multiparte diventa un'entità a sé</translation>
    </message>
    <message>
      <source>{file} has the extension of no vector format. End it in .gpkg, for example.</source>
      <translation>L'estensione di {file} non è quella di un formato vettoriale. Usare ad esempio .gpkg.</translation>
    </message>
    <message>
      <source>these constraints and triggers are not kept</source>
      <translation>questi vincoli e trigger non sono conservati</translation>
    </message>
    <message>
      <source>{file} cannot be written: {reason}. If its format cannot hold this layer, choose another, such as GeoPackage.</source>
      <translation>Impossibile scrivere {file}: {reason}. Se il formato non può contenere questo layer, sceglierne un altro, ad esempio GeoPackage.</translation>
    </message>
    <message>
      <source>GDAL gives no reason</source>
      <translation>GDAL non ne indica il motivo</translation>
    </message>
    <message>
      <source>the geometry of feature {id} is too long for a cell</source>
      <translation>la geometria dell'elemento {id} è troppo lunga per una cella</translation>
    </message>
    <message>
      <source>the features' ids change</source>
      <translation>gli identificativi degli elementi cambiano</translation>
    </message>
    <message>
      <source>Transform</source>
      <translation>Trasformazione di dati</translation>
    </message>
    <message>
      <source>Make and test transformations</source>
      <translation>Stima e verifica di trasformazioni</translation>
    </message>
    <message>
      <source>Survey computations</source>
      <translation>Calcoli topografici</translation>
    </message>
    <message>
      <source>Cadastre and site grids</source>
      <translation>Catasto e sistemi locali</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tabelle</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>Esempio</translation>
    </message>
    <message>
      <source>“{name}” ({key}) is missing or cannot be used: {value}</source>
      <translation>«{name}» ({key}) manca o non è utilizzabile: {value}</translation>
    </message>
    <message>
      <source>With no such column, the layer's points are used.</source>
      <translation>Se la colonna manca, si usano i punti del layer.</translation>
    </message>
    <message>
      <source>Heights may be missing.</source>
      <translation>Le quote possono mancare.</translation>
    </message>
    <message>
      <source>Projected, geographic or geocentric.</source>
      <translation>Proiettato, geografico o geocentrico.</translation>
    </message>
    <message>
      <source>Source easting or longitude</source>
      <translation>Est o longitudine di origine</translation>
    </message>
    <message>
      <source>Source northing or latitude</source>
      <translation>Nord o latitudine di origine</translation>
    </message>
    <message>
      <source>Source height</source>
      <translation>Quota di origine</translation>
    </message>
    <message>
      <source>Target easting or longitude</source>
      <translation>Est o longitudine di destinazione</translation>
    </message>
    <message>
      <source>Target northing or latitude</source>
      <translation>Nord o latitudine di destinazione</translation>
    </message>
    <message>
      <source>Target height</source>
      <translation>Quota di destinazione</translation>
    </message>
    <message>
      <source>Source CRS</source>
      <translation>SR di origine</translation>
    </message>
    <message>
      <source>Target CRS</source>
      <translation>SR di destinazione</translation>
    </message>
    <message>
      <source>Point id</source>
      <translation>Identificativo del punto</translation>
    </message>
    <message>
      <source>Second table, with the target side</source>
      <translation>Seconda tabella, con le coordinate di destinazione</translation>
    </message>
    <message>
      <source>Where the two sides are in two tables. They are joined by id.</source>
      <translation>Quando le coordinate di origine e di destinazione sono in due tabelle. Vengono unite per identificativo.</translation>
    </message>
    <message>
      <source>Second table: point id</source>
      <translation>Seconda tabella: identificativo del punto</translation>
    </message>
    <message>
      <source>Second table: easting or longitude</source>
      <translation>Seconda tabella: est o longitudine</translation>
    </message>
    <message>
      <source>Second table: northing or latitude</source>
      <translation>Seconda tabella: nord o latitudine</translation>
    </message>
    <message>
      <source>Second table: height</source>
      <translation>Seconda tabella: quota</translation>
    </message>
    <message>
      <source>Left empty, a column with a usual name is used.</source>
      <translation>Se vuoto, si usa una colonna dal nome consueto.</translation>
    </message>
    <message>
      <source>Standard deviation of the height (m)</source>
      <translation>Deviazione standard della quota (m)</translation>
    </message>
    <message>
      <source>Left empty, it is that of the other coordinates.</source>
      <translation>Se vuoto, è quella delle altre coordinate.</translation>
    </message>
    <message>
      <source>Standard deviation (m)</source>
      <translation>Deviazione standard (m)</translation>
    </message>
    <message>
      <source>Of each coordinate. Left empty, all points weigh the same.</source>
      <translation>Di ogni coordinata. Se vuoto, tutti i punti hanno lo stesso peso.</translation>
    </message>
    <message>
      <source>Points with 1, yes or check here are kept out of the fit, to test it.</source>
      <translation>I punti che qui hanno 1, sì o verifica restano fuori dalla stima, per collaudarla.</translation>
    </message>
    <message>
      <source>For the report. It may be left empty.</source>
      <translation>Per la relazione. Si può lasciare vuoto.</translation>
    </message>
    <message>
      <source>Title of the report</source>
      <translation>Titolo della relazione</translation>
    </message>
    <message>
      <source>Author</source>
      <translation>Autore</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Luogo</translation>
    </message>
    <message>
      <source>A page that stands alone and can be printed, with the verdict first.</source>
      <translation>Una pagina autonoma e stampabile, con il giudizio in apertura.</translation>
    </message>
    <message>
      <source>Every point, with observed minus computed in metres, drawn as arrows.</source>
      <translation>Tutti i punti, con osservato meno calcolato in metri, disegnato come freccia.</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Scarti</translation>
    </message>
    <message>
      <source>Excluded observations stay in every output, marked as such.</source>
      <translation>Le osservazioni escluse restano in tutti i risultati, segnate come tali.</translation>
    </message>
    <message>
      <source>Outliers</source>
      <translation>Errori grossolani</translation>
    </message>
    <message>
      <source>flag</source>
      <translation>segnala</translation>
    </message>
    <message>
      <source>flag and exclude</source>
      <translation>segnala ed escludi</translation>
    </message>
    <message>
      <source>The kind of height on this side. With heights above sea level, the fit takes in the geoid.</source>
      <translation>Il tipo di quota di questo lato. Con quote sul livello del mare, la stima assorbe il geoide.</translation>
    </message>
    <message>
      <source>Kind of source heights</source>
      <translation>Tipo delle quote di origine</translation>
    </message>
    <message>
      <source>Kind of target heights</source>
      <translation>Tipo delle quote di destinazione</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parametri</translation>
    </message>
    <message>
      <source>Each parameter with its standard deviation and unit.</source>
      <translation>Ogni parametro con la sua deviazione standard e l'unità di misura.</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modello</translation>
    </message>
    <message>
      <source>Residual RMS (m)</source>
      <translation>RMS degli scarti (m)</translation>
    </message>
    <message>
      <source>Leave-one-out RMS (m)</source>
      <translation>RMS in validazione incrociata (m)</translation>
    </message>
    <message>
      <source>Leave-one-out RMS of the heights (m)</source>
      <translation>RMS delle quote in validazione incrociata (m)</translation>
    </message>
    <message>
      <source>RMS at the check points (m)</source>
      <translation>RMS sui punti di verifica (m)</translation>
    </message>
    <message>
      <source>Accuracy (m)</source>
      <translation>Accuratezza (m)</translation>
    </message>
    <message>
      <source>Metres along this geocentric axis, from the source datum to the target datum.</source>
      <translation>Metri lungo questo asse geocentrico, dal datum di origine a quello di destinazione.</translation>
    </message>
    <message>
      <source>Arc-seconds about this geocentric axis. A microradian is 0.206265″.</source>
      <translation>Secondi d'arco attorno a questo asse geocentrico. Un microradiante vale 0,206265″.</translation>
    </message>
    <message>
      <source>Translation {axis} (m)</source>
      <translation>Traslazione {axis} (m)</translation>
    </message>
    <message>
      <source>Rotation {axis} (″)</source>
      <translation>Rotazione {axis} (″)</translation>
    </message>
    <message>
      <source>Scale (ppm)</source>
      <translation>Fattore di scala (ppm)</translation>
    </message>
    <message>
      <source>Parts per million: 0 means no change of scale.</source>
      <translation>Parti per milione: 0 significa scala invariata.</translation>
    </message>
    <message>
      <source>Convention of the rotations</source>
      <translation>Convenzione delle rotazioni</translation>
    </message>
    <message>
      <source>Needed when a rotation is not zero, because the two conventions give the rotations opposite signs. The source of the parameters says which it uses.</source>
      <translation>Necessaria se una rotazione non è nulla, perché le due convenzioni danno alle rotazioni segni opposti. La fonte dei parametri indica quale usa.</translation>
    </message>
    <message>
      <source>position vector (EPSG method 9606)</source>
      <translation>vettore posizione (position vector, metodo EPSG 9606)</translation>
    </message>
    <message>
      <source>coordinate frame (EPSG method 9607)</source>
      <translation>rotazione degli assi (coordinate frame, metodo EPSG 9607)</translation>
    </message>
    <message>
      <source>“{name}” is {value:g}, too large for a change of datum. Check its unit.</source>
      <translation>«{name}» vale {value:g}, troppo per un cambio di datum. Controllare l'unità di misura.</translation>
    </message>
    <message>
      <source>Cancelled. No output was written.</source>
      <translation>Annullato. Non è stato scritto alcun risultato.</translation>
    </message>
    <message>
      <source>“{name}” must be a number.</source>
      <translation>«{name}» deve essere un numero.</translation>
    </message>
    <message>
      <source>“{name}”: QGIS does not know the CRS {crs}.</source>
      <translation>«{name}»: QGIS non conosce il SR {crs}.</translation>
    </message>
    <message>
      <source>“{name}” must be an area, in degrees or with its CRS.</source>
      <translation>«{name}» deve essere un'area, in gradi oppure con il suo SR.</translation>
    </message>
    <message>
      <source>Say where to write “{name}”.</source>
      <translation>Indicare dove scrivere «{name}».</translation>
    </message>
    <message>
      <source>en</source>
      <translation>it</translation>
    </message>
    <message>
      <source>The CRS to transform into: {usual}.</source>
      <translation>Il SR in cui trasformare: {usual}.</translation>
    </message>
    <message>
      <source>Any CRS on that datum: a transformation serves every CRS on its two datums.</source>
      <translation>Un SR qualsiasi di quel datum: una trasformazione vale per tutti i SR dei suoi due datum.</translation>
    </message>
    <message>
      <source>How far a grid may be from the transformation. The grid is made fine enough for it.</source>
      <translation>Di quanto un grigliato può discostarsi dalla trasformazione. Il passo è scelto di conseguenza.</translation>
    </message>
    <message>
      <source>Tolerance of the grid (m)</source>
      <translation>Tolleranza del grigliato (m)</translation>
    </message>
    <message>
      <source>The CRS that the coordinates are really in, if the layer states none or a wrong one.</source>
      <translation>Il SR in cui sono davvero le coordinate, se il layer non ne ha uno o ne ha uno sbagliato.</translation>
    </message>
    <message>
      <source>Source CRS, in place of the layer's</source>
      <translation>SR di origine, al posto di quello del layer</translation>
    </message>
    <message>
      <source>Transformations</source>
      <translation>Trasformazioni</translation>
    </message>
    <message>
      <source>Transformation file or grid</source>
      <translation>File di trasformazione o grigliato</translation>
    </message>
    <message>
      <source>A file made by this plugin, a grid, IGM's sheets, or the word national for the free grid (0.2 m). Leave it empty for the built-in EPSG parameters (about 4 m).</source>
      <translation>Un file creato da questo plugin, un grigliato, i fogli IGM, oppure la parola national per il grigliato gratuito (0,2 m). Lasciare vuoto per i parametri EPSG predefiniti (circa 4 m).</translation>
    </message>
    <message>
      <source>Folder of IGM grids</source>
      <translation>Cartella di grigliati IGM</translation>
    </message>
    <message>
      <source>A folder of GR1, GR2, GK1 or GK2 sheets, in place of a single file.</source>
      <translation>Una cartella di fogli GR1, GR2, GK1 o GK2, al posto di un singolo file.</translation>
    </message>
    <message>
      <source>Region of the built-in parameters</source>
      <translation>Zona dei parametri predefiniti</translation>
    </message>
    <message>
      <source>By position, each vertex gets the parameters of the mainland, Sardinia or Sicily.</source>
      <translation>In base alla posizione, ogni vertice riceve i parametri del continente, della Sardegna o della Sicilia.</translation>
    </message>
    <message>
      <source>Direction of the transformation</source>
      <translation>Verso della trasformazione</translation>
    </message>
    <message>
      <source>Needed only where the CRSs cannot tell, as with a grid between two datums on one ellipsoid.</source>
      <translation>Serve solo quando i SR non bastano a stabilirlo, come per un grigliato tra due datum con lo stesso ellissoide.</translation>
    </message>
    <message>
      <source>from the CRSs</source>
      <translation>dedotto dai SR</translation>
    </message>
    <message>
      <source>forward</source>
      <translation>verso diretto</translation>
    </message>
    <message>
      <source>reverse</source>
      <translation>verso inverso</translation>
    </message>
    <message>
      <source>Epoch, as a decimal year</source>
      <translation>Epoca, in anni decimali</translation>
    </message>
    <message>
      <source>Of coordinates in an ITRF, or in true WGS 84 as from PPP. Leave it empty for what Italian files and RTK networks call WGS 84.</source>
      <translation>Delle coordinate in un ITRF, o nel vero WGS 84 come quelle da PPP. Lasciare vuoto per ciò che i file e le reti RTK italiani chiamano WGS 84.</translation>
    </message>
    <message>
      <source>Geoids</source>
      <translation>Geoidi</translation>
    </message>
    <message>
      <source>Heights</source>
      <translation>Quote</translation>
    </message>
    <message>
      <source>When Z is kept, the plan position is computed at height zero. M is always kept.</source>
      <translation>Quando si mantiene la Z, la planimetria è calcolata a quota zero. La M è sempre mantenuta.</translation>
    </message>
    <message>
      <source>keep Z</source>
      <translation>mantieni la Z</translation>
    </message>
    <message>
      <source>ellipsoidal → ellipsoidal</source>
      <translation>quota ellissoidica → quota ellissoidica</translation>
    </message>
    <message>
      <source>above sea level → ellipsoidal</source>
      <translation>quota sul livello del mare → quota ellissoidica</translation>
    </message>
    <message>
      <source>ellipsoidal → above sea level</source>
      <translation>quota ellissoidica → quota sul livello del mare</translation>
    </message>
    <message>
      <source>Geoid</source>
      <translation>Geoide</translation>
    </message>
    <message>
      <source>For heights above sea level: a geoid raster, an IGM file, or the word egm2008 for the one that comes with the plugin (0.5 m). IGM grids given as the transformation bring their own.</source>
      <translation>Per le quote sul livello del mare: un raster del geoide, un file IGM, oppure la parola egm2008 per quello fornito con il plugin (0,5 m). I grigliati IGM indicati come trasformazione hanno il proprio.</translation>
    </message>
    <message>
      <source>stop</source>
      <translation>Interrompi</translation>
    </message>
    <message>
      <source>extrapolate and warn</source>
      <translation>estrapola e avvisa</translation>
    </message>
    <message>
      <source>Outside the area of validity</source>
      <translation>Fuori dall'area di validità</translation>
    </message>
    <message>
      <source>One file serves both directions, and every CRS on its two datums.</source>
      <translation>Un solo file vale nei due versi, e per tutti i SR dei suoi due datum.</translation>
    </message>
    <message>
      <source>Transformation file</source>
      <translation>File di trasformazione</translation>
    </message>
    <message>
      <source>Operation used</source>
      <translation>Operazione usata</translation>
    </message>
    <message>
      <source>The name of a new field for the error to expect at each feature, in metres.</source>
      <translation>Il nome di un nuovo campo per l'errore atteso di ogni elemento, in metri.</translation>
    </message>
    <message>
      <source>Field for the expected error</source>
      <translation>Campo per l'errore atteso</translation>
    </message>
    <message>
      <source>Both a transformation file and a folder of IGM grids were given. Keep one.</source>
      <translation>Sono stati indicati sia un file di trasformazione sia una cartella di grigliati IGM. Tenerne uno solo.</translation>
    </message>
    <message>
      <source>The region is not used: it applies to the built-in parameters only.</source>
      <translation>La zona non è usata: vale solo per i parametri predefiniti.</translation>
    </message>
    <message>
      <source>Decimetres are free: give “national” as the transformation, after running “Install the national grid” once.</source>
      <translation>La precisione decimetrica è gratuita: indicare «national» come trasformazione, dopo aver eseguito una volta «Installa il grigliato nazionale».</translation>
    </message>
    <message>
      <source>{file} holds the layers {names}, and writing it would destroy them. Choose “Save to GeoPackage” to add a layer to it, or choose another file.</source>
      <translation>{file} contiene i layer {names}, che la scrittura distruggerebbe. Scegliere «Salva come GeoPackage» per aggiungervi un layer, oppure scegliere un altro file.</translation>
    </message>
    <message>
      <source>{file} is also given as “{other}”, and writing it would destroy that. Choose another output.</source>
      <translation>{file} è indicato anche come «{other}», e scriverlo lo distruggerebbe. Scegliere un altro file di uscita.</translation>
    </message>
    <message>
      <source>Left empty, the column named {column} is used.</source>
      <translation>Se vuoto, si usa la colonna chiamata {column}.</translation>
    </message>
    <message>
      <source>{owner} has no CRS. Say which CRS the coordinates are in: Gauss-Boaga is EPSG:3003 where eastings begin with 1, and EPSG:3004 where they begin with 2.</source>
      <translation>{owner} non ha un SR. Indicare in quale SR sono le coordinate: Gauss-Boaga è EPSG:3003 se le Est iniziano con 1, EPSG:3004 se iniziano con 2.</translation>
    </message>
    <message>
      <source>The datum shift embedded in {crs} (TOWGS84 or a grid) is ignored: only the transformation named here is applied.</source>
      <translation>Il cambio di datum incorporato in {crs} (TOWGS84 o un grigliato) è ignorato: si applica solo la trasformazione qui indicata.</translation>
    </message>
    <message>
      <source>{crs} is not tied to the Earth by a datum. Choose a geographic, projected or geocentric CRS.</source>
      <translation>{crs} non è legato alla Terra da un datum. Scegliere un SR geografico, proiettato o geocentrico.</translation>
    </message>
    <message>
      <source>The CRS “{crs}” names no datum; its parameters show it to be {datum}.</source>
      <translation>Il SR «{crs}» non nomina alcun datum; dai suoi parametri risulta essere {datum}.</translation>
    </message>
    <message>
      <source>PROJ cannot compute the projection of {crs} both ways. Choose another CRS.</source>
      <translation>PROJ non sa calcolare la proiezione di {crs} nei due versi. Scegliere un altro SR.</translation>
    </message>
    <message>
      <source>The CRS that the file states cannot be read: {text}</source>
      <translation>Il SR dichiarato dal file non è leggibile: {text}</translation>
    </message>
    <message>
      <source>Only plan positions are transformed: heights pass through unchanged.</source>
      <translation>Si trasforma solo la planimetria: le quote restano invariate.</translation>
    </message>
    <message>
      <source>The area of validity is not enforced: far-off points get a result with no warning.</source>
      <translation>L'area di validità non è controllata: anche i punti lontani ricevono un risultato, senza avvisi.</translation>
    </message>
    <message>
      <source>A grid covers a rectangle, and gives no warning in its parts beyond the area of validity ({area}).</source>
      <translation>Un grigliato copre un rettangolo, e non dà avvisi nelle parti esterne all'area di validità ({area}).</translation>
    </message>
    <message>
      <source>The jump of several metres between regions is spread over one cell, at sea. The error stated leaves those cells out.</source>
      <translation>Il salto di alcuni metri tra le zone è distribuito su una cella, in mare. L'errore dichiarato esclude quelle celle.</translation>
    </message>
    <message>
      <source>The cross-check needs the Python package pyproj, which is not installed. Install it for QGIS's Python; every other algorithm works without it.</source>
      <translation>Il confronto richiede il pacchetto Python pyproj, che non è installato. Installarlo per il Python di QGIS; tutti gli altri algoritmi funzionano senza.</translation>
    </message>
    <message>
      <source>PROJ runs: {pipeline}</source>
      <translation>PROJ esegue: {pipeline}</translation>
    </message>
    <message>
      <source>PROJ cannot run this operation: {reason}</source>
      <translation>PROJ non riesce a eseguire questa operazione: {reason}</translation>
    </message>
    <message>
      <source>PROJ would misread these CRSs in WKT. Export between two plain geographic CRSs, such as EPSG:4265 and EPSG:6706, or export a pipeline.</source>
      <translation>PROJ interpreterebbe male questi SR in WKT. Esportare tra due semplici SR geografici, come EPSG:4265 ed EPSG:6706, oppure esportare una pipeline.</translation>
    </message>
    <message>
      <source>“{name}” has no exact form in WKT, which holds one set of Helmert parameters. Export a grid (.gsb or .tif) or, for the built-in parameters, choose one region.</source>
      <translation>«{name}» non ha una forma esatta in WKT, che contiene una sola rototraslazione. Esportare un grigliato (.gsb o .tif) oppure, per i parametri predefiniti, scegliere una zona.</translation>
    </message>
    <message>
      <source>{file} would be written over itself. Choose another folder.</source>
      <translation>{file} verrebbe scritto sopra sé stesso. Scegliere un'altra cartella.</translation>
    </message>
    <message>
      <source>{file} is in the output folder already. Allow overwriting, or choose another.</source>
      <translation>{file} è già nella cartella di destinazione. Consentire la sovrascrittura o sceglierne un'altra.</translation>
    </message>
    <message>
      <source>Its output would be inside the input. Choose another folder.</source>
      <translation>Il suo risultato finirebbe dentro i dati di partenza. Scegliere un'altra cartella.</translation>
    </message>
    <message>
      <source>“{name}” has an expression or a filter that seems to hold old coordinates: {text}</source>
      <translation>«{name}» ha un'espressione o un filtro che sembra contenere le vecchie coordinate: {text}</translation>
    </message>
    <message>
      <source>The labels of “{name}” that were placed by hand could not be moved.</source>
      <translation>Non è stato possibile spostare le etichette di «{name}» posizionate a mano.</translation>
    </message>
    <message>
      <source>Left to QGIS: {reason}</source>
      <translation>Lasciato a QGIS: {reason}</translation>
    </message>
    <message>
      <source>Temporary layers, whose features no project file holds: {names}.</source>
      <translation>Layer temporanei, i cui elementi non sono salvati in alcun file di progetto: {names}.</translation>
    </message>
    <message>
      <source>These layers could not be transformed, and still use the original files: {names}.</source>
      <translation>Questi layer non sono stati trasformati e usano ancora i file originali: {names}.</translation>
    </message>
    <message>
      <source>These services and databases stay as they are, and are drawn through the same transformation: {names}.</source>
      <translation>Questi servizi e database restano come sono e vengono disegnati con la stessa trasformazione: {names}.</translation>
    </message>
    <message>
      <source>{file} does not exist.</source>
      <translation>{file} non esiste.</translation>
    </message>
    <message>
      <source>it is not a QGIS project, or is cut short</source>
      <translation>non è un progetto QGIS, oppure è troncato</translation>
    </message>
    <message>
      <source>Its coordinates cannot be found, so it cannot be moved.</source>
      <translation>Le sue coordinate non sono state trovate, quindi non si può spostare.</translation>
    </message>
    <message>
      <source>a custom CRS</source>
      <translation>un SR personalizzato</translation>
    </message>
    <message>
      <source>{source} ↔ {target}: registered, in place of {before}.</source>
      <translation>{source} ↔ {target}: registrata; prima era: {before}.</translation>
    </message>
    <message>
      <source>{source} ↔ {target}: back to {before}.</source>
      <translation>{source} ↔ {target}: ripristinata: {before}.</translation>
    </message>
    <message>
      <source>QGIS's own choice</source>
      <translation>la scelta automatica di QGIS</translation>
    </message>
    <message>
      <source>the map view</source>
      <translation>la vista della mappa</translation>
    </message>
    <message>
      <source>an annotation</source>
      <translation>un'annotazione</translation>
    </message>
    <message>
      <source>a layout map</source>
      <translation>una mappa di un layout</translation>
    </message>
    <message>
      <source>This could not be moved, and should be checked: {name}.</source>
      <translation>Questo non è stato spostato e va controllato: {name}.</translation>
    </message>
    <message>
      <source>These layers reach outside the area of validity ({area}), and will not be drawn there: {names}.</source>
      <translation>Questi layer escono dall'area di validità ({area}), e lì non verranno disegnati: {names}.</translation>
    </message>
    <message>
      <source>These layers reach outside the area of validity ({area}), where they may be drawn wrongly: {names}.</source>
      <translation>Questi layer escono dall'area di validità ({area}), dove possono essere disegnati in posizione errata: {names}.</translation>
    </message>
    <message>
      <source>it is not a raster</source>
      <translation>non è un raster</translation>
    </message>
    <message>
      <source>it is not georeferenced</source>
      <translation>non è georeferenziato</translation>
    </message>
    <message>
      <source>it is a grid of horizontal shifts</source>
      <translation>è un grigliato di spostamenti planimetrici</translation>
    </message>
    <message>
      <source>{name}, good to about {accuracy}</source>
      <translation>{name}, accurato a circa {accuracy}</translation>
    </message>
    <message>
      <source>{file} cannot serve as a geoid: {reason}.</source>
      <translation>{file} non può fare da geoide: {reason}.</translation>
    </message>
    <message>
      <source>it holds values such as {value:.0f} m, which no geoid has</source>
      <translation>contiene valori come {value:.0f} m, impossibili per un geoide</translation>
    </message>
    <message>
      <source>The raster has a palette, whose numbers cannot be averaged: nearest neighbour is used.</source>
      <translation>Il raster ha una tavolozza, i cui indici non si possono mediare: si usa il vicino più prossimo.</translation>
    </message>
    <message>
      <source>This GDAL cannot average signed bytes: nearest neighbour is used.</source>
      <translation>Questo GDAL non sa mediare i byte con segno: si usa il vicino più prossimo.</translation>
    </message>
    <message>
      <source>The bands have different no-data values, and a GeoTIFF holds only one.</source>
      <translation>Le bande hanno valori nulli diversi, e un GeoTIFF ne contiene uno solo.</translation>
    </message>
    <message>
      <source>Where regions meet at sea, or outside the area of validity, pixels may be up to {distance} from where a vector layer would go.</source>
      <translation>Dove le zone si incontrano in mare, o fuori dall'area di validità, i pixel possono distare fino a {distance} da dove andrebbe un layer vettoriale.</translation>
    </message>
    <message>
      <source>{file} cannot be opened as a raster file.</source>
      <translation>Impossibile aprire {file} come file raster.</translation>
    </message>
    <message>
      <source>{file} is not georeferenced, or only by control points. Give it a world file, or run the Georeferencer first.</source>
      <translation>{file} non è georeferenziato, o lo è solo con punti di controllo. Aggiungere un world file, oppure usare prima il Georeferenziatore.</translation>
    </message>
    <message>
      <source>it is damaged, or the disk is full</source>
      <translation>è danneggiato, oppure il disco è pieno</translation>
    </message>
    <message>
      <source>{row} has no line.</source>
      <translation>{row} non ha una linea.</translation>
    </message>
    <message>
      <source>Each line goes from a point's source position to its target position.</source>
      <translation>Ogni linea va dalla posizione di origine di un punto a quella di destinazione.</translation>
    </message>
    <message>
      <source>The lines are in {own}, so their ends in {crs} are read back as this project draws that CRS. They hold only if the lines were drawn with the same settings.</source>
      <translation>Le linee sono in {own}, quindi i loro estremi in {crs} sono ricavati da come questo progetto disegna quel SR. Valgono solo se le linee sono state tracciate con le stesse impostazioni.</translation>
    </message>
    <message>
      <source>degrees as written: decimal, or sexagesimal with marks</source>
      <translation>gradi come scritti: sessadecimali, o sessagesimali con i simboli</translation>
    </message>
    <message>
      <source>packed: DD.MMSSsss</source>
      <translation>sessagesimali compatti: GG.PPSSsss</translation>
    </message>
    <message>
      <source>gon</source>
      <translation>gon (centesimali)</translation>
    </message>
    <message>
      <source>decimal degrees, for certain</source>
      <translation>gradi sessadecimali, con certezza</translation>
    </message>
    <message>
      <source>How longitudes and latitudes are written. The plugin never guesses between packed and decimal.</source>
      <translation>Come sono scritte longitudini e latitudini. Il plugin non tira mai a indovinare tra compatti e sessadecimali.</translation>
    </message>
    <message>
      <source>Angles</source>
      <translation>Angoli</translation>
    </message>
    <message>
      <source>Left empty, a column with a usual name is used, such as {names}.</source>
      <translation>Se vuoto, si usa una colonna con un nome consueto, come {names}.</translation>
    </message>
    <message>
      <source>Easting or longitude column</source>
      <translation>Colonna della Est o della longitudine</translation>
    </message>
    <message>
      <source>Northing or latitude column</source>
      <translation>Colonna della Nord o della latitudine</translation>
    </message>
    <message>
      <source>Height column</source>
      <translation>Colonna della quota</translation>
    </message>
    <message>
      <source>Leave it empty for points without Z.</source>
      <translation>Lasciare vuoto per punti senza Z.</translation>
    </message>
    <message>
      <source>Needed only where a column such as 1.324 could hold decimals or thousands.</source>
      <translation>Serve solo quando in una colonna un valore come 1.324 può avere decimali oppure migliaia.</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Separatore decimale</translation>
    </message>
    <message>
      <source>from each column</source>
      <translation>dedotto da ogni colonna</translation>
    </message>
    <message>
      <source>point</source>
      <translation>punto</translation>
    </message>
    <message>
      <source>comma</source>
      <translation>virgola</translation>
    </message>
    <message>
      <source>The side in {crs} has no columns, and the layer's points cannot serve for it: they are in {own}, on another datum. Choose its columns, or correct the CRSs.</source>
      <translation>Il lato in {crs} non ha colonne, e i punti del layer non possono sostituirle: sono in {own}, su un altro datum. Scegliere le colonne, oppure correggere i SR.</translation>
    </message>
    <message>
      <source>The column {column} is kept as text. {reason}</source>
      <translation>La colonna {column} è mantenuta come testo. {reason}</translation>
    </message>
    <message>
      <source>{file} has no sheet “{sheet}” with data. Those with data are: {sheets}.</source>
      <translation>{file} non ha un foglio «{sheet}» con dati. Quelli con dati sono: {sheets}.</translation>
    </message>
    <message>
      <source>{table}: {rows} rows from the sheet “{sheet}”, among: {sheets}.</source>
      <translation>{table}: {rows} righe dal foglio «{sheet}», tra: {sheets}.</translation>
    </message>
    <message>
      <source>{file} has cells formatted as hours, minutes and seconds. If those hold angles, they are read 24 times too small: save the sheet as CSV, and give that.</source>
      <translation>{file} ha celle in formato ore, minuti e secondi. Se contengono angoli, sono letti 24 volte più piccoli: salvare il foglio come CSV e usare quello.</translation>
    </message>
    <message>
      <source>{file} cannot be opened as a workbook: {reason}</source>
      <translation>Impossibile aprire {file} come foglio di calcolo: {reason}</translation>
    </message>
    <message>
      <source>Points from GNSS baselines</source>
      <translation>Punti da basi GNSS</translation>
    </message>
    <message>
      <source>Carries known points along GNSS vectors, to give new points in both datums.

In the old datum the vectors are turned and scaled to suit the known points. Where they form loops they are adjusted by least squares and tested. Known points are held fixed, need ellipsoidal heights, and may be known on one side only.

The output goes straight into the fit, where the new points are marked as derived: they add nothing to what the known points say about the datums.</source>
      <translation>Trasporta i punti noti lungo i vettori GNSS, per ottenere nuovi punti nei due datum.

Nel vecchio datum i vettori sono ruotati e scalati in base ai punti noti. Dove formano poligoni chiusi sono compensati ai minimi quadrati e verificati. I punti noti sono tenuti fissi, richiedono quote ellissoidiche e possono essere noti in un solo datum.

Il risultato si usa direttamente nella stima, dove i nuovi punti sono segnati come derivati: non aggiungono nulla a ciò che i punti noti dicono dei datum.</translation>
    </message>
    <message>
      <source>Choose a table with one point known in EPSG:3003 and EPSG:7791, and a table of vectors with the columns from, to, dx, dy and dz.</source>
      <translation>Scegliere una tabella con un punto noto in EPSG:3003 ed EPSG:7791, e una tabella di basi con le colonne from, to, dx, dy e dz.</translation>
    </message>
    <message>
      <source>GNSS,GPS,baseline,network,adjustment,vector method</source>
      <translation>GNSS,GPS,baseline,basi,rete,compensazione,metodo vettoriale</translation>
    </message>
    <message>
      <source>Known points</source>
      <translation>Punti noti</translation>
    </message>
    <message>
      <source>A table or a point layer. Either side of a point may be empty.</source>
      <translation>Una tabella o un layer di punti. Uno dei due lati di un punto può essere vuoto.</translation>
    </message>
    <message>
      <source>Baselines</source>
      <translation>Basi</translation>
    </message>
    <message>
      <source>A table of geocentric vectors in metres, each from one point's id to another's.</source>
      <translation>Una tabella di vettori geocentrici in metri, ciascuno dall'identificativo di un punto a quello di un altro.</translation>
    </message>
    <message>
      <source>Vectors in the old datum</source>
      <translation>Vettori nel vecchio datum</translation>
    </message>
    <message>
      <source>An old datum's axes and scale differ from those of GNSS by up to 3 cm a kilometre.</source>
      <translation>Gli assi e la scala di un vecchio datum differiscono da quelli GNSS fino a 3 cm al chilometro.</translation>
    </message>
    <message>
      <source>turned and scaled, where two or more points are known</source>
      <translation>ruotati e scalati, se i punti noti sono almeno due</translation>
    </message>
    <message>
      <source>always turned and scaled: with one point, by the built-in parameters</source>
      <translation>sempre ruotati e scalati: con un solo punto, secondo i parametri predefiniti</translation>
    </message>
    <message>
      <source>as measured (the vector method)</source>
      <translation>come misurati (metodo vettoriale)</translation>
    </message>
    <message>
      <source>Component {axis} (m)</source>
      <translation>Componente {axis} (m)</translation>
    </message>
    <message>
      <source>Standard deviation {axis} (m)</source>
      <translation>Deviazione standard {axis} (m)</translation>
    </message>
    <message>
      <source>Covariance {axes} (m²)</source>
      <translation>Covarianza {axes} (m²)</translation>
    </message>
    <message>
      <source>Double points</source>
      <translation>Punti doppi</translation>
    </message>
    <message>
      <source>Every point that could be reached, in both datums.</source>
      <translation>Tutti i punti raggiunti, nei due datum.</translation>
    </message>
    <message>
      <source>Vectors</source>
      <translation>Vettori</translation>
    </message>
    <message>
      <source>Every vector as a line, with its slope distance and residuals.</source>
      <translation>Ogni base come linea, con la distanza inclinata e gli scarti.</translation>
    </message>
    <message>
      <source>Points that no vector reaches</source>
      <translation>Punti che nessuna base raggiunge</translation>
    </message>
    <message>
      <source>Check transformation on double points</source>
      <translation>Verifica trasformazione su punti doppi</translation>
    </message>
    <message>
      <source>Measures how far a transformation is from points known in both datums.

It tests the built-in parameters, a grid or a transformation file. The figures are honest only on points that the transformation was not made from.</source>
      <translation>Misura quanto una trasformazione si discosta da punti noti nei due datum.

Verifica i parametri predefiniti, un grigliato o un file di trasformazione. I valori sono attendibili solo su punti che non sono serviti a stimare la trasformazione.</translation>
    </message>
    <message>
      <source>Leave the transformation empty to learn what the built-in parameters are worth in your area.</source>
      <translation>Lasciare vuota la trasformazione per sapere quanto valgono i parametri predefiniti nella propria zona.</translation>
    </message>
    <message>
      <source>double points,residuals,accuracy,test,verify</source>
      <translation>punti doppi,scarti,accuratezza,collaudo,verifica</translation>
    </message>
    <message>
      <source>A table or a point layer, with one row for each point.</source>
      <translation>Una tabella o un layer di punti, con una riga per ogni punto.</translation>
    </message>
    <message>
      <source>Horizontal RMS (m)</source>
      <translation>RMS planimetrico (m)</translation>
    </message>
    <message>
      <source>Largest (m)</source>
      <translation>Massimo (m)</translation>
    </message>
    <message>
      <source>Height RMS (m)</source>
      <translation>RMS in quota (m)</translation>
    </message>
    <message>
      <source>It lies too deep within other ZIP files. Unpack those first.</source>
      <translation>È annidato troppo in profondità in altri file ZIP. Estrarre prima quelli.</translation>
    </message>
    <message>
      <source>{file} cannot be copied: {reason}.</source>
      <translation>Impossibile copiare {file}: {reason}.</translation>
    </message>
    <message>
      <source>It is not a file that can be read.</source>
      <translation>Non è un file leggibile.</translation>
    </message>
    <message>
      <source>transformed</source>
      <translation>trasformato</translation>
    </message>
    <message>
      <source>already in the target CRS</source>
      <translation>già nel SR di destinazione</translation>
    </message>
    <message>
      <source>copied: no coordinates found</source>
      <translation>copiato: nessuna coordinata trovata</translation>
    </message>
    <message>
      <source>failed</source>
      <translation>fallito</translation>
    </message>
    <message>
      <source>{file} is also the name of another output.</source>
      <translation>{file} è anche il nome di un altro risultato.</translation>
    </message>
    <message>
      <source>It belongs with {file}, which cannot be unpacked.</source>
      <translation>Fa parte di {file}, che non si può estrarre.</translation>
    </message>
    <message>
      <source>{file} would unpack to {size} MB, and the limit is {limit} MB. If you trust it, unpack it yourself and give the folder.</source>
      <translation>{file} occuperebbe {size} MB una volta estratto, e il limite è {limit} MB. Se è affidabile, estrarlo a parte e indicare la cartella.</translation>
    </message>
    <message>
      <source>Its name leads out of the folder, or is not allowed on Windows.</source>
      <translation>Il suo nome porta fuori dalla cartella, o non è ammesso in Windows.</translation>
    </message>
    <message>
      <source>It cannot be unpacked: {reason}.</source>
      <translation>Impossibile estrarlo: {reason}.</translation>
    </message>
    <message>
      <source>{file}, line {line}: {problem}</source>
      <translation>{file}, riga {line}: {problem}</translation>
    </message>
    <message>
      <source>the sheet is cut short, or a count before this line is wrong.</source>
      <translation>il foglio è troncato, oppure un conteggio prima di questa riga è errato.</translation>
    </message>
    <message>
      <source>“{text}” stands where a number should. A count before it may be wrong.</source>
      <translation>al posto di un numero c'è «{text}». Un conteggio precedente può essere errato.</translation>
    </message>
    <message>
      <source>the count {count:g} is impossible here.</source>
      <translation>il conteggio {count:g} qui è impossibile.</translation>
    </message>
    <message>
      <source>the holes have more vertices than the whole outline.</source>
      <translation>le isole hanno più vertici dell'intero contorno.</translation>
    </message>
    <message>
      <source>a ring of {code} does not close, so its count is probably wrong.</source>
      <translation>un anello di {code} non si chiude, quindi il suo conteggio è probabilmente errato.</translation>
    </message>
    <message>
      <source>it does not begin as a CXF sheet does, with MAPPA.</source>
      <translation>non comincia con MAPPA, come un foglio CXF.</translation>
    </message>
    <message>
      <source>“{text}” is no keyword of CXF. If it is a number, the count before it is wrong.</source>
      <translation>«{text}» non è una parola chiave del CXF. Se è un numero, il conteggio precedente è errato.</translation>
    </message>
    <message>
      <source>What follows EOF, on line {line}, is not read.</source>
      <translation>Ciò che segue EOF, alla riga {line}, non viene letto.</translation>
    </message>
    <message>
      <source>LIBRETTO and RIFERIMENTO_RASTER are read as lines, by a layout that is unverified: check them.</source>
      <translation>LIBRETTO e RIFERIMENTO_RASTER sono letti come linee, secondo un tracciato non verificato: vanno controllati.</translation>
    </message>
    <message>
      <source>Rows of type {type} ({what}) are not computed: {count}, on lines {lines}.</source>
      <translation>Le righe di tipo {type} ({what}) non vengono calcolate: {count}, alle righe {lines}.</translation>
    </message>
    <message>
      <source>The covariances of {ids} are not positive definite in the order xx, xy, xz, yy, yz, zz, which is unverified. The positions are kept, and the baselines have no weights.</source>
      <translation>Le covarianze di {ids} non sono definite positive nell'ordine xx, xy, xz, yy, yz, zz, che non è verificato. Le posizioni sono mantenute, e le basi restano senza pesi.</translation>
    </message>
    <message>
      <source>The covariances are read in the order xx, xy, xz, yy, yz, zz, which is unverified.</source>
      <translation>Le covarianze sono lette nell'ordine xx, xy, xz, yy, yz, zz, che non è verificato.</translation>
    </message>
    <message>
      <source>Only some vectors have covariances, so the baselines have no weights.</source>
      <translation>Solo alcune basi hanno le covarianze, quindi restano tutte senza pesi.</translation>
    </message>
    <message>
      <source>Antenna heights are given for {ids}, and are not taken off: whether the vectors are already reduced to the ground is unverified. Check the heights.</source>
      <translation>Per {ids} sono indicate altezze d'antenna, che non vengono sottratte: non è verificato se le basi siano già ridotte a terra. Controllare le quote.</translation>
    </message>
    <message>
      <source>Measured more than once, and given once for each time: {ids}.</source>
      <translation>Misurati più volte, e riportati una volta per ogni misura: {ids}.</translation>
    </message>
    <message>
      <source>heading</source>
      <translation>intestazione</translation>
    </message>
    <message>
      <source>total station</source>
      <translation>celerimensura</translation>
    </message>
    <message>
      <source>traverse</source>
      <translation>poligonale</translation>
    </message>
    <message>
      <source>alignments and levelling</source>
      <translation>allineamenti e livellazione</translation>
    </message>
    <message>
      <source>comments</source>
      <translation>commenti</translation>
    </message>
    <message>
      <source>outlines</source>
      <translation>contorni</translation>
    </message>
    <message>
      <source>fiducial points</source>
      <translation>punti fiduciali</translation>
    </message>
    <message>
      <source>precisions</source>
      <translation>precisioni</translation>
    </message>
    <message>
      <source>unknown</source>
      <translation>non nota</translation>
    </message>
    <message>
      <source>“{value}” is not {count} numbers parted by commas.</source>
      <translation>«{value}» non è una serie di {count} numeri separati da virgole.</translation>
    </message>
    <message>
      <source>The base {id} is not on the Earth's surface. Give its geocentric X, Y and Z.</source>
      <translation>La stazione {id} non è sulla superficie terrestre. Indicarne le coordinate geocentriche X, Y e Z.</translation>
    </message>
    <message>
      <source>The vector to {id} has no GNSS base before it.</source>
      <translation>La base verso {id} non è preceduta da una stazione GNSS.</translation>
    </message>
    <message>
      <source>The vector to {id} does not end on the Earth's surface.</source>
      <translation>La base verso {id} non termina sulla superficie terrestre.</translation>
    </message>
    <message>
      <source>The row is cut short, or has no id.</source>
      <translation>La riga è troncata, o non ha identificativo.</translation>
    </message>
    <message>
      <source>{file} has no GNSS rows, and only those are computed.</source>
      <translation>{file} non ha righe GNSS, le sole che vengono calcolate.</translation>
    </message>
    <message>
      <source>{file}, line {line}</source>
      <translation>{file}, riga {line}</translation>
    </message>
    <message>
      <source>{code} is not among the CRSs known without QGIS. Give the EPSG code of a geographic, geocentric, Gauss-Boaga, UTM or Web Mercator CRS used in Italy, or use the Processing algorithms, which take any CRS.</source>
      <translation>{code} non è tra i SR noti senza QGIS. Indicare il codice EPSG di un SR geografico, geocentrico, Gauss-Boaga, UTM o Web Mercator usato in Italia, oppure usare gli algoritmi di Processing, che accettano qualsiasi SR.</translation>
    </message>
    <message>
      <source>The CRS “{crs}” cannot be read without QGIS. Use roma40:transformfiles.</source>
      <translation>Il SR «{crs}» non si può leggere senza QGIS. Usare roma40:transformfiles.</translation>
    </message>
    <message>
      <source>local plane {mark}</source>
      <translation>piano locale {mark}</translation>
    </message>
    <message>
      <source>Gauss-Boaga West</source>
      <translation>Gauss-Boaga Ovest</translation>
    </message>
    <message>
      <source>Gauss-Boaga East</source>
      <translation>Gauss-Boaga Est</translation>
    </message>
    <message>
      <source>Roma40 geographic</source>
      <translation>Roma40 geografiche</translation>
    </message>
    <message>
      <source>Roma40 from Monte Mario</source>
      <translation>Roma40 da Monte Mario</translation>
    </message>
    <message>
      <source>ED50 geographic</source>
      <translation>ED50 geografiche</translation>
    </message>
    <message>
      <source>RDN2008 geographic</source>
      <translation>RDN2008 geografiche</translation>
    </message>
    <message>
      <source>WGS 84 geographic</source>
      <translation>WGS 84 geografiche</translation>
    </message>
    <message>
      <source>The data lies {degrees:.1f}° from the middle of the zone of {crs}, where lengths and areas are distorted. Its own zone is {zone}.</source>
      <translation>I dati distano {degrees:.1f}° dal centro del fuso di {crs}, dove lunghezze e aree sono deformate. Il loro fuso è {zone}.</translation>
    </message>
    <message>
      <source>The file spells its CRS out in GeoTIFF keys, which are not read.</source>
      <translation>Il file descrive il suo SR per esteso con chiavi GeoTIFF, che non vengono lette.</translation>
    </message>
    <message>
      <source>The directions of the waveforms are not turned with the points.</source>
      <translation>Le direzioni delle forme d'onda non ruotano con i punti.</translation>
    </message>
    <message>
      <source>COPC's index does not survive, so the output is plain LAZ.</source>
      <translation>L'indice COPC non si conserva, quindi il risultato è un semplice LAZ.</translation>
    </message>
    <message>
      <source>Point {index}</source>
      <translation>Punto {index}</translation>
    </message>
    <message>
      <source>its points lie far beyond the bounds in its header</source>
      <translation>i suoi punti sono molto oltre i limiti dichiarati nell'intestazione</translation>
    </message>
    <message>
      <source>it does not begin as its format does</source>
      <translation>non inizia come prevede il suo formato</translation>
    </message>
    <message>
      <source>its header makes no sense</source>
      <translation>la sua intestazione non ha senso</translation>
    </message>
    <message>
      <source>{file} is compressed, and needs the Python packages laspy and lazrs. Install them for QGIS's Python with “python -m pip install laspy lazrs” (on Windows, in the OSGeo4W Shell), or decompress it to LAS.</source>
      <translation>{file} è compresso e richiede i pacchetti Python laspy e lazrs. Installarli per il Python di QGIS con «python -m pip install laspy lazrs» (in Windows, nella OSGeo4W Shell), oppure decomprimerlo in LAS.</translation>
    </message>
    <message>
      <source>holds geometries as WKT</source>
      <translation>contiene geometrie in WKT</translation>
    </message>
    <message>
      <source>These columns seem to hold coordinates too, and stay as they were: {names}.</source>
      <translation>Anche queste colonne sembrano contenere coordinate, e restano com'erano: {names}.</translation>
    </message>
    <message>
      <source>it has {rows} rows for {shapes} shapes</source>
      <translation>ha {rows} righe per {shapes} geometrie</translation>
    </message>
    <message>
      <source>{file} is a drawing, which cannot be in degrees. Choose a projected CRS.</source>
      <translation>{file} è un disegno, che non può essere in gradi. Scegliere un SR proiettato.</translation>
    </message>
    <message>
      <source>The drawing's geographic location is still the old one.</source>
      <translation>La posizione geografica del disegno è ancora quella vecchia.</translation>
    </message>
    <message>
      <source>The layouts' viewports still look at the old coordinates.</source>
      <translation>Le finestre dei layout inquadrano ancora le vecchie coordinate.</translation>
    </message>
    <message>
      <source>The drawing refers to other drawings, which must be transformed too.</source>
      <translation>Il disegno ha riferimenti ad altri disegni, che vanno anch'essi trasformati.</translation>
    </message>
    <message>
      <source>{file} has solids, proxies or embedded objects, which cannot be moved: {names}. Explode them in a CAD program, or choose to leave them out.</source>
      <translation>{file} contiene solidi, proxy o oggetti incorporati, che non si possono spostare: {names}. Esploderli in un CAD, oppure scegliere di ometterli.</translation>
    </message>
    <message>
      <source>These entities cannot be moved, and are left out: {names}.</source>
      <translation>Queste entità non si possono spostare e sono omesse: {names}.</translation>
    </message>
    <message>
      <source>In {file}, {entity} is too large to move as a whole: it would be {distance} off. Explode it in a CAD program.</source>
      <translation>In {file}, {entity} è troppo grande per essere spostato in blocco: l'errore sarebbe di {distance}. Esploderlo in un CAD.</translation>
    </message>
    <message>
      <source>Blocks and arcs move as a whole, which puts {entity} up to {distance} off.</source>
      <translation>Blocchi e archi si spostano rigidamente, con un errore fino a {distance} su {entity}.</translation>
    </message>
    <message>
      <source>{entity} has an x with no y</source>
      <translation>{entity} ha una x senza y</translation>
    </message>
    <message>
      <source>“{text}” stands where a group code should</source>
      <translation>«{text}» si trova al posto di un codice di gruppo</translation>
    </message>
    <message>
      <source>its features state different CRSs</source>
      <translation>i suoi elementi dichiarano SR diversi</translation>
    </message>
    <message>
      <source>a geometry is cut short or unreadable</source>
      <translation>una geometria è troncata o illeggibile</translation>
    </message>
    <message>
      <source>another program is writing to it</source>
      <translation>un altro programma vi sta scrivendo</translation>
    </message>
    <message>
      <source>has rasters that must be warped</source>
      <translation>contiene raster da ricampionare</translation>
    </message>
    <message>
      <source>some of its rows cannot be read</source>
      <translation>alcune sue righe non sono leggibili</translation>
    </message>
    <message>
      <source>Any georeferencing inside the image is still the old one. Keep the .aux.xml and the world file with it, and have other programs use them.</source>
      <translation>L'eventuale georeferenziazione interna all'immagine è ancora quella vecchia. Tenere con essa il file .aux.xml e il world file, e farli usare agli altri programmi.</translation>
    </message>
    <message>
      <source>spells its CRS out in GeoTIFF keys</source>
      <translation>descrive il suo SR per esteso con chiavi GeoTIFF</translation>
    </message>
    <message>
      <source>is an image of another kind</source>
      <translation>è un'immagine di altro tipo</translation>
    </message>
    <message>
      <source>has to be written again</source>
      <translation>va riscritto</translation>
    </message>
    <message>
      <source>must be warped</source>
      <translation>va ricampionato</translation>
    </message>
    <message>
      <source>it does not hold six numbers</source>
      <translation>non contiene sei numeri</translation>
    </message>
    <message>
      <source>{file} is in {stated}, and the transformer is from {source}. Make one for that CRS, or use roma40:transformfiles, which takes each file's own.</source>
      <translation>{file} è in {stated}, mentre il Transformer parte da {source}. Crearne uno per quel SR, oppure usare roma40:transformfiles, che usare quello di ogni file.</translation>
    </message>
    <message>
      <source>is in no format that the core knows</source>
      <translation>non è in un formato noto al nucleo di calcolo</translation>
    </message>
    <message>
      <source>{file} cannot be the copy of {source}: give another file with the same extension.</source>
      <translation>{file} non può essere la copia di {source}: indicare un altro file con la stessa estensione.</translation>
    </message>
    <message>
      <source>its contents make no sense ({detail})</source>
      <translation>il suo contenuto non ha senso ({detail})</translation>
    </message>
    <message>
      <source>its {ending} file is missing</source>
      <translation>manca il suo file {ending}</translation>
    </message>
    <message>
      <source>There is no .dbf file, so there are no attributes.</source>
      <translation>Manca il file .dbf, quindi non ci sono attributi.</translation>
    </message>
    <message>
      <source>its records overlap</source>
      <translation>i suoi record si sovrappongono</translation>
    </message>
    <message>
      <source>{file} states no CRS. Say which it is in, under “CRS of files that state none”.</source>
      <translation>{file} non dichiara alcun SR. Indicarlo in «SR dei file che non lo dichiarano».</translation>
    </message>
    <message>
      <source>This works in plan. Choose geographic or projected CRSs.</source>
      <translation>Questo calcolo è planimetrico. Scegliere SR geografici o proiettati.</translation>
    </message>
    <message>
      <source>The values of a raster are not converted as heights.</source>
      <translation>I valori di un raster non vengono convertiti come quote.</translation>
    </message>
    <message>
      <source>There is no Z, so no heights were converted.</source>
      <translation>Manca la Z, quindi nessuna quota è stata convertita.</translation>
    </message>
    <message>
      <source>{file} is damaged: {reason}. Restore it from a copy.</source>
      <translation>{file} è danneggiato: {reason}. Ripristinarlo da una copia.</translation>
    </message>
    <message>
      <source>it is cut short, or claims to hold more than it does</source>
      <translation>è troncato, o dichiara più di quanto contiene</translation>
    </message>
    <message>
      <source>{file} {reason}, which takes GDAL. Use roma40:transformfiles in QGIS.</source>
      <translation>{file} {reason}, e per questo serve GDAL. Usare roma40:transformfiles in QGIS.</translation>
    </message>
    <message>
      <source>{file} holds {size} MB; the limit for this kind of file is {limit} MB.</source>
      <translation>{file} contiene {size} MB; il limite per questo tipo di file è {limit} MB.</translation>
    </message>
    <message>
      <source>{file} cannot be read: {reason}. Check its path and permissions.</source>
      <translation>Impossibile leggere {file}: {reason}. Controllare il percorso e i permessi.</translation>
    </message>
    <message>
      <source>{file} cannot be written: {reason}. Choose another output, or close the program that has it open.</source>
      <translation>Impossibile scrivere {file}: {reason}. Scegliere un'altra uscita, oppure chiudi il programma che lo tiene aperto.</translation>
    </message>
    <message>
      <source>Outside the area of validity, and extrapolated: {ids}. They count in the figures.</source>
      <translation>Fuori dall'area di validità, ed estrapolati: {ids}. Sono compresi nelle statistiche.</translation>
    </message>
    <message>
      <source>{count} points were derived from baselines, so they are not independent evidence about the datums, and figures that include them are too good.</source>
      <translation>{count} punti sono derivati da basi, quindi non sono informazione indipendente sui datum, e le statistiche che li comprendono sono ottimistiche.</translation>
    </message>
    <message>
      <source>The transformation holds in plan only, so the heights are not checked.</source>
      <translation>La trasformazione è solo planimetrica, quindi le quote non sono verificate.</translation>
    </message>
    <message>
      <source>The check points are {check} off, far more than the {own} found among the other points. Find the cause before using this transformation.</source>
      <translation>I punti di verifica scartano di {check}, molto più dei {own} trovati sugli altri punti. Trovare la causa prima di usare questa trasformazione.</translation>
    </message>
    <message>
      <source>With only {count} points the accuracy stated is itself uncertain: the true error may well be two or three times as large. Check it on further points.</source>
      <translation>Con soli {count} punti l'accuratezza dichiarata è essa stessa incerta: l'errore vero può essere anche due o tre volte maggiore. Va verificata su altri punti.</translation>
    </message>
    <message>
      <source>The points lie in {count} close groups, whose members vouch for each other, so the leave-one-out figures are too good. The accuracy stated allows for the gaps.</source>
      <translation>I punti formano {count} gruppi ravvicinati, i cui membri si confermano a vicenda, quindi gli errori della validazione incrociata sono troppo ottimisti. L'accuratezza dichiarata tiene conto dei vuoti.</translation>
    </message>
    <message>
      <source>The points with heights lie along a line, so the tilt across it is undetermined. Away from the line, heights may be off by 0.1 m for each kilometre. Add a point on each side.</source>
      <translation>I punti quotati sono disposti lungo una linea, quindi la pendenza trasversale è indeterminata. Lontano dalla linea le quote possono essere errate di 0,1 m per chilometro. Aggiungere un punto su ciascun lato.</translation>
    </message>
    <message>
      <source>Each side needs one row of two or three numbers for each point: {reason}</source>
      <translation>Ogni lato richiede una riga di due o tre numeri per ogni punto: {reason}</translation>
    </message>
    <message>
      <source>Collocation for few points</source>
      <translation>Collocazione per pochi punti</translation>
    </message>
    <message>
      <source>Translation with collocation</source>
      <translation>Traslazione con collocazione</translation>
    </message>
    <message>
      <source>Too few points have heights to collocate them: they follow Bursa-Wolf.</source>
      <translation>I punti quotati sono troppo pochi per la collocazione delle quote, che seguono Bursa-Wolf.</translation>
    </message>
    <message>
      <source>Bursa-Wolf with collocation</source>
      <translation>Bursa-Wolf con collocazione</translation>
    </message>
    <message>
      <source>Every point is marked as a check point, which leaves none to fit.</source>
      <translation>Tutti i punti sono segnati come punti di verifica, e non ne resta nessuno per la stima.</translation>
    </message>
    <message>
      <source>The accuracy is unknown: there are too few independent points to validate the fit.</source>
      <translation>L'accuratezza è ignota: i punti indipendenti sono troppo pochi per validare la stima.</translation>
    </message>
    <message>
      <source>Flagged as outliers, and still in the fit: {ids}. Correct them, or fit again and exclude outliers.</source>
      <translation>Segnalati come errori grossolani, ma ancora nella stima: {ids}. Correggerli, oppure ripetere la stima escludendoli.</translation>
    </message>
    <message>
      <source>Excluded as outliers: {ids}.</source>
      <translation>Esclusi come errori grossolani: {ids}.</translation>
    </message>
    <message>
      <source>Fewer than {count} points have a height on both sides, so the fit is in plan only and will not transform heights.</source>
      <translation>Meno di {count} punti hanno la quota in entrambi i datum, quindi la stima è solo planimetrica e non trasformerà le quote.</translation>
    </message>
    <message>
      <source>Used in plan only, for lack of a height: {ids}.</source>
      <translation>Usati solo in planimetria, perché privi di una quota: {ids}.</translation>
    </message>
    <message>
      <source>The heights fit badly, and these points have a height of exactly zero: {ids}. If that stands for no height, leave those cells empty.</source>
      <translation>Le quote si accordano male, e questi punti hanno quota esattamente zero: {ids}. Se lo zero indica una quota mancante, lasciare vuote quelle celle.</translation>
    </message>
    <message>
      <source>When Z is kept, plan positions are computed at height zero, which at these points' heights moves them by {distance}. To avoid that, transform the heights too, or fit without heights.</source>
      <translation>Quando si mantiene la Z, la planimetria è calcolata a quota zero, il che alle quote di questi punti la sposta di {distance}. Per evitarlo, trasformare anche le quote, oppure stimare senza quote.</translation>
    </message>
    <message>
      <source>These points are outside the base's area ({area}): {ids}. Remove them, choose a base that covers them, or fit with no base.</source>
      <translation>Questi punti sono fuori dall'area della trasformazione da correggere ({area}): {ids}. Toglierli, sceglierne una che li copra, oppure stimare senza.</translation>
    </message>
    <message>
      <source>{base}, corrected: {fit}</source>
      <translation>{base}, con correzione: {fit}</translation>
    </message>
    <message>
      <source>One point cannot be checked: any error in it goes into every result.</source>
      <translation>Un solo punto non si può controllare: ogni suo errore passa in tutti i risultati.</translation>
    </message>
    <message>
      <source>{row} has no point geometry.</source>
      <translation>{row} non ha una geometria puntuale.</translation>
    </message>
    <message>
      <source>These benchmarks are outside the geoid {name}: {ids}. Remove them, or choose a base that covers them.</source>
      <translation>Questi capisaldi sono fuori dal geoide {name}: {ids}. Toglierli, oppure scegliere un geoide che li copra.</translation>
    </message>
    <message>
      <source>The benchmarks are about {offset} from the geoid {name}, which no geoid is. Check that the two heights are not swapped, and that the ellipsoidal ones come from GNSS.</source>
      <translation>I capisaldi distano circa {offset} dal geoide {name}, troppo per qualsiasi geoide. Controllare che le due quote non siano scambiate e che quelle ellissoidiche provengano dal GNSS.</translation>
    </message>
    <message>
      <source>Constant offset</source>
      <translation>Scostamento costante</translation>
    </message>
    <message>
      <source>Tilted plane</source>
      <translation>Piano inclinato</translation>
    </message>
    <message>
      <source>Tilted plane with collocation</source>
      <translation>Piano inclinato con collocazione</translation>
    </message>
    <message>
      <source>{model} from {count} benchmarks</source>
      <translation>{model} da {count} capisaldi</translation>
    </message>
    <message>
      <source>An origin serves the model “Cassini origin” alone. Choose that, or leave the origin empty.</source>
      <translation>L'origine serve solo al modello «Origine Cassini». Scegliere quel modello, oppure lasciare vuota l'origine.</translation>
    </message>
    <message>
      <source>A Cassini origin needs a target CRS, and coordinates within 250 km of zero. Give the CRS, or choose another model.</source>
      <translation>Un'origine Cassini richiede un SR di destinazione, e coordinate entro 250 km dallo zero. Indicare il SR, oppure scegliere un altro modello.</translation>
    </message>
    <message>
      <source>One point says nothing of the orientation: the plane is taken to be turned to the north.</source>
      <translation>Un solo punto non dice nulla dell'orientamento: il piano si considera orientato a nord.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatico</translation>
    </message>
    <message>
      <source>Shift (rototraslazione orientata)</source>
      <translation>Rototraslazione orientata</translation>
    </message>
    <message>
      <source>Rigid (rototraslazione rigida)</source>
      <translation>Rototraslazione rigida</translation>
    </message>
    <message>
      <source>Similarity (rototraslazione conforme)</source>
      <translation>Rototraslazione conforme</translation>
    </message>
    <message>
      <source>Affine</source>
      <translation>Affine</translation>
    </message>
    <message>
      <source>Cassini origin</source>
      <translation>Origine Cassini</translation>
    </message>
    <message>
      <source>Similarity with collocation</source>
      <translation>Rototraslazione conforme con collocazione</translation>
    </message>
    <message>
      <source>The origin at latitude {lat:.6g}° and longitude {lon:.6g}° is not where {crs} is used. Give the latitude first, then the longitude from Greenwich.</source>
      <translation>L'origine a latitudine {lat:.6g}° e longitudine {lon:.6g}° non è dove si usa {crs}. Indicare prima la latitudine, poi la longitudine da Greenwich.</translation>
    </message>
    <message>
      <source>The origin is read on {datum}, the datum of the target CRS.</source>
      <translation>L'origine è letta in {datum}, il datum del SR di destinazione.</translation>
    </message>
    <message>
      <source>Cassini origin at {lat:.7f}° N, {lon:.7f}° E</source>
      <translation>Origine Cassini a {lat:.7f}° N, {lon:.7f}° E</translation>
    </message>
    <message>
      <source>The scale can be held at 1 only with the automatic model, a translation or Bursa-Wolf. Choose one of those, or let the scale free.</source>
      <translation>La scala si può fissare a 1 solo con il modello automatico, la traslazione o Bursa-Wolf. Scegliere uno di questi, oppure lasciare libera la scala.</translation>
    </message>
    <message>
      <source>the vector method or a translation</source>
      <translation>il metodo vettoriale o una traslazione</translation>
    </message>
    <message>
      <source>{model} from {count} double points</source>
      <translation>{model} da {count} punti doppi</translation>
    </message>
    <message>
      <source>The points have no differences in height, so the terms in h are dropped: {terms}.</source>
      <translation>I punti non hanno dislivelli, quindi si omettono i termini in h: {terms}.</translation>
    </message>
    <message>
      <source>Its terms in h are unsafe at other heights.</source>
      <translation>I suoi termini in h non sono affidabili ad altre quote.</translation>
    </message>
    <message>
      <source>Translation</source>
      <translation>Traslazione</translation>
    </message>
    <message>
      <source>Bursa-Wolf</source>
      <translation>Rototraslazione di Bursa-Wolf</translation>
    </message>
    <message>
      <source>Bursa-Wolf with the scale held at 1</source>
      <translation>Bursa-Wolf con scala fissata a 1</translation>
    </message>
    <message>
      <source>Conformal polynomial</source>
      <translation>Polinomio conforme</translation>
    </message>
    <message>
      <source>Conformal polynomial as published</source>
      <translation>Polinomio conforme come pubblicato</translation>
    </message>
    <message>
      <source>General quadratic</source>
      <translation>Polinomio quadratico generale</translation>
    </message>
    <message>
      <source>{row} repeats the id of row {first}. Give each point its own id.</source>
      <translation>{row} ripete l'identificativo della riga {first}. Dare a ogni punto il suo identificativo.</translation>
    </message>
    <message>
      <source>No column of ids was found, so the points are numbered in order, from 1.</source>
      <translation>Non è stata trovata una colonna di identificativi, quindi i punti sono numerati in ordine, da 1.</translation>
    </message>
    <message>
      <source>Standard deviations for the heights need those for the plan position as well, so that the two can be weighed against each other.</source>
      <translation>Le deviazioni standard delle quote richiedono anche quelle planimetriche, per poter pesare le une rispetto alle altre.</translation>
    </message>
    <message>
      <source>The two tables have no id in common: {first} has {first_ids}, and {second} has {second_ids}. The ids must match exactly.</source>
      <translation>Le due tabelle non hanno identificativi in comune: {first} ha {first_ids}, e {second} ha {second_ids}. Gli identificativi devono coincidere esattamente.</translation>
    </message>
    <message>
      <source>{file}: {problem}</source>
      <translation>{file}: {problem}</translation>
    </message>
    <message>
      <source>Only in {table}, and so left out: {ids}.</source>
      <translation>Presenti solo in {table}, e quindi tralasciati: {ids}.</translation>
    </message>
    <message>
      <source>The points fit only mirrored, so the axes of one side are swapped. Here x is east and y is north, while fiducial points and the libretto give north first. Swap the columns.</source>
      <translation>I punti si adattano solo se specchiati, quindi su un lato gli assi sono scambiati. Qui x è l'est e y il nord, mentre i punti fiduciali e il libretto danno prima il nord. Scambiare le colonne.</translation>
    </message>
    <message>
      <source>millimetres</source>
      <translation>millimetri</translation>
    </message>
    <message>
      <source>centimetres</source>
      <translation>centimetri</translation>
    </message>
    <message>
      <source>inches</source>
      <translation>pollici</translation>
    </message>
    <message>
      <source>decimetres</source>
      <translation>decimetri</translation>
    </message>
    <message>
      <source>feet</source>
      <translation>piedi</translation>
    </message>
    <message>
      <source>yards</source>
      <translation>iarde</translation>
    </message>
    <message>
      <source>kilometres</source>
      <translation>chilometri</translation>
    </message>
    <message>
      <source>The scale is {scale:.6g}, so the local coordinates look like {unit}, and not metres. Convert their unit, or choose a model with a free scale.</source>
      <translation>La scala è {scale:.6g}, quindi le coordinate locali sembrano in {unit} e non in metri. Convertirne l'unità, oppure scegliere un modello a scala libera.</translation>
    </message>
    <message>
      <source>The scale is {scale:.6g}, and not about 1. Check the units of both sides and the pairing of the points, or choose a model with a free scale.</source>
      <translation>La scala è {scale:.6g}, anziché circa 1. Controllare le unità dei due lati e l'abbinamento dei punti, oppure scegliere un modello a scala libera.</translation>
    </message>
    <message>
      <source>The columns of {table} can be read in more than one way: {options}. Choose them under the advanced parameters.</source>
      <translation>Le colonne di {table} si possono leggere in più modi: {options}. Sceglierle tra i parametri avanzati.</translation>
    </message>
    <message>
      <source>The columns are recognised: {source} for the source, and {target} for the target.</source>
      <translation>Colonne riconosciute: {source} per l'origine, e {target} per la destinazione.</translation>
    </message>
    <message>
      <source>degrees</source>
      <translation>gradi</translation>
    </message>
    <message>
      <source>packed angles</source>
      <translation>sessagesimali compatti</translation>
    </message>
    <message>
      <source>As read, the two sides disagree by about {now}; with the angles read as {unit}, by {then}. Choose {unit} under “Angles”.</source>
      <translation>Così letti, i due lati differiscono di circa {now}; leggendo gli angoli come {unit}, di {then}. Scegliere {unit} in «Angoli».</translation>
    </message>
    <message>
      <source>The source and the target look swapped.</source>
      <translation>Origine e destinazione sembrano scambiate.</translation>
    </message>
    <message>
      <source>The coordinates look like those of a neighbouring zone.</source>
      <translation>Le coordinate sembrano quelle di un fuso adiacente.</translation>
    </message>
    <message>
      <source>The two sides lie about {distance} from where their datums would put them. Check the two CRSs, the columns and the choice under “Angles”.</source>
      <translation>I due lati distano circa {distance} da dove li porrebbero i loro datum. Controllare i due SR, le colonne e la scelta in «Angoli».</translation>
    </message>
    <message>
      <source>The double points in this project are damaged, or come from a newer Roma40. They stay in it until you change the list.</source>
      <translation>I punti doppi di questo progetto sono danneggiati, o provengono da un Roma40 più recente. Vi restano finché non si modifica l'elenco.</translation>
    </message>
    <message>
      <source>{model} needs {needed} double points; {count} were found.</source>
      <translation>{model} richiede {needed} punti doppi; ne sono stati trovati {count}.</translation>
    </message>
    <message>
      <source>{model} needs {needed} double points in different places, and some of these coincide.</source>
      <translation>{model} richiede {needed} punti doppi distinti, e alcuni di questi coincidono.</translation>
    </message>
    <message>
      <source>{model} needs points spread over an area, and these are collinear: they lie within {width} of one line.</source>
      <translation>{model} richiede punti distribuiti su un'area, e questi sono allineati: stanno entro {width} da una retta.</translation>
    </message>
    <message>
      <source>{model} is not determined by the layout of these points: it needs them spread more widely, in plan and in height.</source>
      <translation>{model}: la disposizione di questi punti non basta a determinare il modello. Servono punti più distribuiti, in planimetria e in quota.</translation>
    </message>
    <message>
      <source>{objection} Add points, or choose {instead}.</source>
      <translation>{objection} Aggiungere punti, oppure scegliere {instead}.</translation>
    </message>
    <message>
      <source>Not tried on more than {count} points.</source>
      <translation>Non provato su più di {count} punti.</translation>
    </message>
    <message>
      <source>Too few points to validate it.</source>
      <translation>Troppo pochi punti per validarlo.</translation>
    </message>
    <message>
      <source>Vector method</source>
      <translation>Metodo vettoriale</translation>
    </message>
    <message>
      <source>{file} cannot be read as a GeoTIFF grid: {reason}.</source>
      <translation>{file} non si può leggere come grigliato GeoTIFF: {reason}.</translation>
    </message>
    <message>
      <source>it is compressed with something other than DEFLATE</source>
      <translation>è compresso con un metodo diverso da DEFLATE</translation>
    </message>
    <message>
      <source>it is not upright in longitude and latitude</source>
      <translation>non è orientato secondo longitudine e latitudine</translation>
    </message>
    <message>
      <source>it is not a grid of horizontal shifts</source>
      <translation>non è un grigliato di spostamenti planimetrici</translation>
    </message>
    <message>
      <source>it holds impossible shifts</source>
      <translation>contiene spostamenti impossibili</translation>
    </message>
    <message>
      <source>it is not a geoid</source>
      <translation>non è un geoide</translation>
    </message>
    <message>
      <source>{file} is not a sound GTX geoid: its header does not match its size. Obtain the file again.</source>
      <translation>{file} non è un geoide GTX integro: l'intestazione non corrisponde alla dimensione. Procurarsi di nuovo il file.</translation>
    </message>
    <message>
      <source>{file} is truncated: it ends where {expected} should follow. Obtain it again.</source>
      <translation>{file} è troncato: finisce dove dovrebbe seguire {expected}. Procurarselo di nuovo.</translation>
    </message>
    <message>
      <source>{file} does not have the layout of an IGM grid: line {line} holds “{found}” where {expected} should be.</source>
      <translation>{file} non ha la struttura di un grigliato IGM: la riga {line} contiene «{found}» dove dovrebbe esserci {expected}.</translation>
    </message>
    <message>
      <source>the year of block {label}</source>
      <translation>l'anno del blocco {label}</translation>
    </message>
    <message>
      <source>a number</source>
      <translation>un numero</translation>
    </message>
    <message>
      <source>an origin on the national lattice</source>
      <translation>un'origine sul reticolo nazionale</translation>
    </message>
    <message>
      <source>FOGLIO or PUNTO</source>
      <translation>FOGLIO o PUNTO</translation>
    </message>
    <message>
      <source>a line that begins with K</source>
      <translation>una riga che inizia con K</translation>
    </message>
    <message>
      <source>IGM grids ({files})</source>
      <translation>grigliati IGM ({files})</translation>
    </message>
    <message>
      <source>These sheets end at IGM95, so they do not reach RDN2008: {files}.</source>
      <translation>Questi fogli si fermano a IGM95, quindi non arrivano a RDN2008: {files}.</translation>
    </message>
    <message>
      <source>{folder} holds no GR1, GR2, GK1 or GK2 file.</source>
      <translation>{folder} non contiene file GR1, GR2, GK1 o GK2.</translation>
    </message>
    <message>
      <source>{file} is implausible: its shifts from {source} to {target} are up to {distance} from the built-in parameters, and at most {limit} is expected. It is damaged, or not laid out as this plugin expects.</source>
      <translation>{file} non è plausibile: i suoi spostamenti da {source} a {target} distano fino a {distance} dai parametri predefiniti, mentre sono attesi al massimo {limit}. È danneggiato, o non ha la struttura che il plugin si aspetta.</translation>
    </message>
    <message>
      <source>{file} is implausible: its geoid runs from {low} to {high}, which it does nowhere in Italy. It is damaged, or not laid out as this plugin expects.</source>
      <translation>{file} non è plausibile: il suo geoide va da {low} a {high}, il che non accade in nessun luogo d'Italia. È danneggiato, o non ha la struttura che il plugin si aspetta.</translation>
    </message>
    <message>
      <source>{first} and {second} give different values for the nodes that they share. One is damaged, or they are of different editions.</source>
      <translation>{first} e {second} danno valori diversi nei nodi in comune. Uno è danneggiato, oppure sono di edizioni diverse.</translation>
    </message>
    <message>
      <source>{file} is not a sound NTv2 grid: {problem}. Obtain the file again.</source>
      <translation>{file} non è un grigliato NTv2 integro: {problem}. Procurarsi di nuovo il file.</translation>
    </message>
    <message>
      <source>it is truncated: its header claims {claimed} nodes, and {held} follow</source>
      <translation>è troncato: l'intestazione dichiara {claimed} nodi, e ne seguono {held}</translation>
    </message>
    <message>
      <source>a header is truncated or unreadable</source>
      <translation>un'intestazione è troncata o illeggibile</translation>
    </message>
    <message>
      <source>{key} is missing where a header should begin</source>
      <translation>manca {key} dove dovrebbe iniziare un'intestazione</translation>
    </message>
    <message>
      <source>the line “{line}” is not a node</source>
      <translation>la riga «{line}» non è un nodo</translation>
    </message>
    <message>
      <source>its counts of records and sub-grids are impossible</source>
      <translation>il numero di record o di sottogriglie è impossibile</translation>
    </message>
    <message>
      <source>its unit “{unit}” is unknown</source>
      <translation>la sua unità «{unit}» è sconosciuta</translation>
    </message>
    <message>
      <source>it holds more than its headers declare</source>
      <translation>contiene più di quanto dichiarano le intestazioni</translation>
    </message>
    <message>
      <source>This is Globo's grid as published, which is wrong by 1 to 30 m from 15° E eastwards. “Install the national grid” repairs it: then give “national” as the transformation.</source>
      <translation>Questo è il grigliato di Globo così come è pubblicato, errato da 1 a 30 m a est di 15° E. «Installa il grigliato nazionale» lo ripara: indicare poi «national» come trasformazione.</translation>
    </message>
    <message>
      <source>the limits and steps of sub-grid “{name}” do not give its {count} nodes</source>
      <translation>i limiti e i passi della sottogriglia «{name}» non danno i suoi {count} nodi</translation>
    </message>
    <message>
      <source>sub-grid “{name}” holds impossible shifts</source>
      <translation>la sottogriglia «{name}» contiene spostamenti impossibili</translation>
    </message>
    <message>
      <source>the ellipsoids {first} and {second}</source>
      <translation>gli ellissoidi {first} e {second}</translation>
    </message>
    <message>
      <source>two datums whose ellipsoids are both {name}</source>
      <translation>due datum entrambi sull'ellissoide {name}</translation>
    </message>
    <message>
      <source>The shifts in {name} are about {distance} from those expected between {first} and {second}, so it is a grid for other datums. Supply a grid between these two, or correct the CRSs.</source>
      <translation>Gli spostamenti in {name} distano circa {distance} da quelli attesi tra {first} e {second}, quindi è un grigliato per altri datum. Fornire un grigliato tra questi due, oppure correggere i SR.</translation>
    </message>
    <message>
      <source>NTv2 grid {file}</source>
      <translation>grigliato NTv2 {file}</translation>
    </message>
    <message>
      <source>GeoTIFF grid {file}</source>
      <translation>grigliato GeoTIFF {file}</translation>
    </message>
    <message>
      <source>Both sides of this transformation are on one datum, so the CRSs do not prove its direction. Check the direction stated above, and set it if it is wrong.</source>
      <translation>I due lati di questa trasformazione sono sullo stesso datum, quindi i SR non ne provano il verso. Controllare il verso indicato sopra, e impostarlo se è sbagliato.</translation>
    </message>
    <message>
      <source>{name} joins {source} and {target}, but the CRSs are on {first} and {second}. Give a local plane as the text that the fit returned (LOCAL_CRS), or as a layer with no CRS.</source>
      <translation>{name} collega {source} e {target}, ma i SR sono in {first} e {second}. Indicare un piano locale con il testo restituito dalla stima (LOCAL_CRS), oppure con un layer senza SR.</translation>
    </message>
    <message>
      <source>{file} is damaged, or is not a transformation file: it does not read as JSON ({reason}). Restore it from a copy, or make it again.</source>
      <translation>{file} è danneggiato, o non è un file di trasformazione: non si legge come JSON ({reason}). Ripristinarlo da una copia, o crearlo di nuovo.</translation>
    </message>
    <message>
      <source>{file} is not a Roma40 transformation file. Give a file made by this plugin, an NTv2 grid or an IGM grid.</source>
      <translation>{file} non è un file di trasformazione di Roma40. Indicare un file creato da questo plugin, un grigliato NTv2 o un grigliato IGM.</translation>
    </message>
    <message>
      <source>{file} is in format version {version}, newer than the version {known} that this release reads. Update the Roma40 plugin.</source>
      <translation>{file} è nella versione {version} del formato, più recente della versione {known} che questo rilascio sa leggere. Aggiornare il plugin Roma40.</translation>
    </message>
    <message>
      <source>{file} is damaged: the value of {key} is missing or impossible. Restore it from a copy, or make it again.</source>
      <translation>{file} è danneggiato: il valore di {key} manca o è impossibile. Ripristinarlo da una copia, o crearlo di nuovo.</translation>
    </message>
    <message>
      <source>0.5</source>
      <translation>0,5</translation>
    </message>
    <message>
      <source>{items} and {count} more</source>
      <translation>{items} e altri {count}</translation>
    </message>
    <message>
      <source>mainland Italy</source>
      <translation>Italia continentale</translation>
    </message>
    <message>
      <source>Sardinia</source>
      <translation>Sardegna</translation>
    </message>
    <message>
      <source>Sicily</source>
      <translation>Sicilia</translation>
    </message>
    <message>
      <source>Italy</source>
      <translation>Italia</translation>
    </message>
    <message>
      <source>no stated limit</source>
      <translation>nessun limite dichiarato</translation>
    </message>
    <message>
      <source>longitude {west:.3f}° to {east:.3f}°, latitude {south:.3f}° to {north:.3f}°</source>
      <translation>longitudine da {west:.3f}° a {east:.3f}°, latitudine da {south:.3f}° a {north:.3f}°</translation>
    </message>
    <message>
      <source>the hull of the double points and {margin} around it, within {box}</source>
      <translation>l'inviluppo convesso dei punti doppi con un margine di {margin}, entro {box}</translation>
    </message>
    <message>
      <source>{radius:.0f} km around each double point, within {box}</source>
      <translation>{radius:.0f} km attorno a ogni punto doppio, entro {box}</translation>
    </message>
    <message>
      <source>no datum change</source>
      <translation>nessun cambio di datum</translation>
    </message>
    <message>
      <source>no datum shift</source>
      <translation>nessuno spostamento tra i datum</translation>
    </message>
    <message>
      <source>offshore, Adriatic north of Ancona</source>
      <translation>in mare, Adriatico a nord di Ancona</translation>
    </message>
    <message>
      <source>offshore, Adriatic from Ancona to the Gargano</source>
      <translation>in mare, Adriatico da Ancona al Gargano</translation>
    </message>
    <message>
      <source>offshore, Adriatic south of the Gargano</source>
      <translation>in mare, Adriatico a sud del Gargano</translation>
    </message>
    <message>
      <source>offshore, Strait of Otranto</source>
      <translation>in mare, Canale d'Otranto</translation>
    </message>
    <message>
      <source>offshore, northern Ionian Sea</source>
      <translation>in mare, Ionio settentrionale</translation>
    </message>
    <message>
      <source>offshore, Strait of Sicily east of 13° E</source>
      <translation>in mare, Canale di Sicilia a est di 13° E</translation>
    </message>
    <message>
      <source>offshore, Strait of Sicily west of 13° E</source>
      <translation>in mare, Canale di Sicilia a ovest di 13° E</translation>
    </message>
    <message>
      <source>by position</source>
      <translation>in base alla posizione</translation>
    </message>
    <message>
      <source>Only its own transformation ties {plane} to the Earth. Give the file that “Fit local or cadastral system” made.</source>
      <translation>Solo la sua trasformazione lega il {plane} alla Terra. Indicare il file creato da «Stima sistema locale o catastale».</translation>
    </message>
    <message>
      <source>There are no built-in parameters between {first} and {second}: they cover Roma40, ED50, WGS 84, ETRS89, IGM95 and RDN2008. If a CRS is one of these under another name, give its EPSG code. Otherwise supply a transformation: a grid, or a file made from double points or from published parameters.</source>
      <translation>Non ci sono parametri predefiniti tra {first} e {second}: coprono Roma40, ED50, WGS 84, ETRS89, IGM95 e RDN2008. Se un SR è uno di questi con un altro nome, indicare il suo codice EPSG. Altrimenti fornire una trasformazione: un grigliato, o un file ricavato da punti doppi o da parametri pubblicati.</translation>
    </message>
    <message>
      <source>built-in parameters for ED50 (EPSG:1133)</source>
      <translation>parametri predefiniti per ED50 (EPSG:1133)</translation>
    </message>
    <message>
      <source>built-in parameters by position (mainland EPSG:1660, Sardinia EPSG:1662, Sicily EPSG:1664)</source>
      <translation>parametri predefiniti in base alla posizione (continente EPSG:1660, Sardegna EPSG:1662, Sicilia EPSG:1664)</translation>
    </message>
    <message>
      <source>built-in parameters for {region}</source>
      <translation>parametri predefiniti per {region}</translation>
    </message>
    <message>
      <source>{first}, then EPSG:1133 in reverse</source>
      <translation>{first}, poi EPSG:1133 in verso inverso</translation>
    </message>
    <message>
      <source>{name} is for {joins}, but the CRSs are on the datums {first} and {second}. Supply a transformation between these two, or correct the CRSs.</source>
      <translation>{name} vale per {joins}, ma i SR sono sui datum {first} e {second}. Fornire una trasformazione tra questi due, oppure correggere i SR.</translation>
    </message>
    <message>
      <source>Nothing in {name} tells whether going from {first} to {second} is its forward or its reverse direction. Say which, under “Direction of the transformation”.</source>
      <translation>Nulla in {name} indica se andare da {first} a {second} sia il suo verso diretto o inverso. Indicarlo in «Verso della trasformazione».</translation>
    </message>
    <message>
      <source>The direction asked for is the opposite of the one in which {name} goes from {first} to {second}. Let the direction follow from the CRSs.</source>
      <translation>Il verso richiesto è opposto a quello in cui {name} va da {first} a {second}. Lasciare che il verso sia dedotto dai SR.</translation>
    </message>
    <message>
      <source>{given} stands in for {stated}. WGS 84, ETRS89, IGM95 and RDN2008 differ by up to about a metre.</source>
      <translation>{given} è usato al posto di {stated}. WGS 84, ETRS89, IGM95 e RDN2008 differiscono fino a circa un metro.</translation>
    </message>
    <message>
      <source>“{given}” is taken to be “{stated}” only because they share an ellipsoid. Check that they are the same datum.</source>
      <translation>«{given}» è considerato uguale a «{stated}» solo perché hanno lo stesso ellissoide. Controllare che siano lo stesso datum.</translation>
    </message>
    <message>
      <source>{frame} at epoch {epoch:.2f} (EPSG:{code})</source>
      <translation>{frame} all'epoca {epoch:.2f} (EPSG:{code})</translation>
    </message>
    <message>
      <source>The epoch is not used: neither CRS needs one.</source>
      <translation>L'epoca non è usata: nessuno dei due SR la richiede.</translation>
    </message>
    <message>
      <source>Coordinates in {frame} change by about 2.7 cm a year in Italy, so they need their epoch. Give it as a decimal year from 1988 on, such as 2026.5.</source>
      <translation>In Italia le coordinate in {frame} cambiano di circa 2,7 cm l'anno, quindi serve la loro epoca. Indicarla in anni decimali dal 1988 in poi, per esempio 2026,5.</translation>
    </message>
    <message>
      <source>{first}, then {second}</source>
      <translation>{first}, poi {second}</translation>
    </message>
    <message>
      <source>{first}, and elsewhere {second}</source>
      <translation>{first}, e altrove {second}</translation>
    </message>
    <message>
      <source>EGM2008 (NGA), good to about 0.5 m</source>
      <translation>EGM2008 (NGA), accurato a circa 0,5 m</translation>
    </message>
    <message>
      <source>The rotations have no convention. Choose position vector or coordinate frame, as the source of the parameters says: the two differ in the rotations' signs, and the wrong one can move points by hundreds of metres.</source>
      <translation>Le rotazioni non hanno una convenzione. Scegliere vettore posizione o rotazione degli assi, come indica la fonte dei parametri: le due differiscono nel segno delle rotazioni, e quella sbagliata può spostare i punti di centinaia di metri.</translation>
    </message>
    <message>
      <source>Parts of {name} are up to {distance} from the built-in parameters, and cannot be right. They lie within {area}: there, check the grid on double points before use.</source>
      <translation>Alcune parti di {name} distano fino a {distance} dai parametri predefiniti e non possono essere corrette. Si trovano entro {area}: lì, verificare il grigliato su punti doppi prima di usarlo.</translation>
    </message>
    <message>
      <source>The pivot is not near the Earth's surface. Give its geocentric X, Y and Z, in metres.</source>
      <translation>Il centro di rotazione non è vicino alla superficie terrestre. Indicare le sue X, Y e Z geocentriche, in metri.</translation>
    </message>
    <message>
      <source>These parameters land about {distance} from the built-in ones. Check their direction, their signs, their units and the convention.</source>
      <translation>Questi parametri portano a circa {distance} da quelli predefiniti. Controllare il verso, i segni, le unità di misura e la convenzione.</translation>
    </message>
    <message>
      <source>ellipsoidal</source>
      <translation>quota ellissoidica</translation>
    </message>
    <message>
      <source>above sea level</source>
      <translation>quota sul livello del mare</translation>
    </message>
    <message>
      <source>“{name}” cannot serve as a base.</source>
      <translation>«{name}» non si può usare come trasformazione da correggere.</translation>
    </message>
    <message>
      <source>near the control points, within x {west:.0f} to {east:.0f} and y {south:.0f} to {north:.0f}</source>
      <translation>vicino ai punti d'appoggio, entro x da {west:.0f} a {east:.0f} e y da {south:.0f} a {north:.0f}</translation>
    </message>
    <message>
      <source>Italy's land and the waters near its coasts</source>
      <translation>il territorio italiano e le acque vicine alle coste</translation>
    </message>
    <message>
      <source>On Pantelleria and on the Pelagie and Aeolian islands nothing shows whether the national grid is right, so EPSG's parameters are used there: expect 10 m or more.</source>
      <translation>A Pantelleria, nelle Pelagie e nelle Eolie nulla dimostra che il grigliato nazionale sia corretto, quindi vi si usano i parametri EPSG: l'errore atteso è di 10 m o più.</translation>
    </message>
    <message>
      <source>The national grid is not installed, or is damaged. Install it, for free and only once, with “Install the national grid” (roma40:installgrid) or, in Python, with roma40.install_grid().</source>
      <translation>Il grigliato nazionale non è installato, o è danneggiato. Si installa gratis, una volta sola, con «Installa il grigliato nazionale» (roma40:installgrid) oppure, in Python, con roma40.install_grid().</translation>
    </message>
    <message>
      <source>national grid (Globo's, altered)</source>
      <translation>grigliato nazionale (di Globo, modificato)</translation>
    </message>
    <message>
      <source>{file} could not be obtained: {reason}. Nothing was installed. Get {names} from {address} in a browser, put them in a folder, and install from that folder.</source>
      <translation>Impossibile ottenere {file}: {reason}. Non è stato installato nulla. Scaricare {names} da {address} con un browser, metterli in una cartella e installare da quella cartella.</translation>
    </message>
    <message>
      <source>it is not in {folder}</source>
      <translation>non si trova in {folder}</translation>
    </message>
    <message>
      <source>a web page came instead, perhaps a proxy's login</source>
      <translation>al suo posto è arrivata una pagina web, forse quella di accesso a un proxy</translation>
    </message>
    <message>
      <source>its checksum is not the expected one</source>
      <translation>la sua impronta non è quella attesa</translation>
    </message>
    <message>
      <source>The national grid is Globo's, under the licence CC BY 3.0 IT ({address}). Roma40 altered it: it is rebuilt east of 15° E, and has EPSG's parameters on the far islands.</source>
      <translation>Il grigliato nazionale è di Globo, con licenza CC BY 3.0 IT ({address}). Roma40 lo ha modificato: è ricostruito a est di 15° E, e sulle isole lontane contiene i parametri EPSG.</translation>
    </message>
    <message>
      <source>Feature {id}</source>
      <translation>Elemento {id}</translation>
    </message>
    <message>
      <source>No feature can be transformed. {reason}</source>
      <translation>Nessun elemento può essere trasformato. {reason}</translation>
    </message>
    <message>
      <source>No coordinate was moved.</source>
      <translation>Nessuna coordinata è stata spostata.</translation>
    </message>
    <message>
      <source>Features extrapolated, for which the stated accuracy does not hold: {count}. {reason}</source>
      <translation>Elementi estrapolati, per i quali l'accuratezza dichiarata non vale: {count}. {reason}</translation>
    </message>
    <message>
      <source>{where}: {reason}</source>
      <translation>{where}: {reason}</translation>
    </message>
    <message>
      <source>{where}: {reason} Use a transformation that covers it, or choose what to do under “Outside the area of validity”.</source>
      <translation>{where}: {reason} Usare una trasformazione che lo copra, oppure scegliere che cosa fare in «Fuori dall'area di validità».</translation>
    </message>
    <message>
      <source>These numbers suit no usual Italian system. Choose theirs from the list.</source>
      <translation>Questi numeri non corrispondono a nessun sistema italiano consueto. Scegliere il loro dall'elenco.</translation>
    </message>
    <message>
      <source>From its numbers, it is taken to be {name}.</source>
      <translation>Dai numeri, il sistema risulta {name}.</translation>
    </message>
    <message>
      <source>It could also be {names}.</source>
      <translation>Potrebbe anche essere {names}.</translation>
    </message>
    <message>
      <source>The numbers cannot show the datum: if it is ED50 or Roma40, choose that.</source>
      <translation>I numeri non rivelano il datum: se è ED50 o Roma40, va scelto dall'elenco.</translation>
    </message>
    <message>
      <source>As given.</source>
      <translation>Come indicata.</translation>
    </message>
    <message>
      <source>Height above sea level</source>
      <translation>Quota sul livello del mare</translation>
    </message>
    <message>
      <source>Ellipsoidal height</source>
      <translation>Quota ellissoidica</translation>
    </message>
    <message>
      <source>For more than {count} lines, use “Transform list of coordinates”.</source>
      <translation>Per più di {count} righe, usare «Trasforma elenco di coordinate».</translation>
    </message>
    <message>
      <source>The longitudes may count from the other meridian: EPSG:4806 counts from Monte Mario, EPSG:4265 from Greenwich.</source>
      <translation>Forse le longitudini partono dall'altro meridiano: EPSG:4806 le conta da Monte Mario, EPSG:4265 da Greenwich.</translation>
    </message>
    <message>
      <source>The coordinates look like degrees, but the CRS is in metres. Set a geographic CRS.</source>
      <translation>Le coordinate sembrano gradi, ma il SR è in metri. Impostare un SR geografico.</translation>
    </message>
    <message>
      <source>The coordinates look like metres, but the CRS is in degrees. Set a projected CRS.</source>
      <translation>Le coordinate sembrano metri, ma il SR è in gradi. Impostare un SR proiettato.</translation>
    </message>
    <message>
      <source>The axes look swapped: x must be the easting or longitude, and y the northing or latitude.</source>
      <translation>Gli assi sembrano scambiati: x deve essere la Est o la longitudine, y la Nord o la latitudine.</translation>
    </message>
    <message>
      <source>The coordinates look like the other Gauss-Boaga zone: eastings begin with 1 in zone 1 (EPSG:3003) and with 2 in zone 2 (EPSG:3004).</source>
      <translation>Le coordinate sembrano dell'altro fuso Gauss-Boaga: le Est iniziano con 1 nel fuso Ovest (EPSG:3003) e con 2 nel fuso Est (EPSG:3004).</translation>
    </message>
    <message>
      <source>The easting looks like UTM, not Gauss-Boaga, whose eastings begin with 1 or 2 million. Check the CRS.</source>
      <translation>La Est sembra UTM e non Gauss-Boaga, le cui Est iniziano con 1 o 2 milioni. Controllare il SR.</translation>
    </message>
    <message>
      <source>The easting looks like Gauss-Boaga (EPSG:3003 or EPSG:3004), not UTM. Check the CRS.</source>
      <translation>La Est sembra Gauss-Boaga (EPSG:3003 o EPSG:3004) e non UTM. Controllare il SR.</translation>
    </message>
    <message>
      <source>The raster cannot be transformed. {reason}</source>
      <translation>Il raster non può essere trasformato. {reason}</translation>
    </message>
    <message>
      <source>About {share:.0f} % of the raster cannot be transformed. {reason} Clip it, use a transformation that covers it, or allow extrapolation.</source>
      <translation>Una parte del raster (circa {share:.0f} %) non può essere trasformata. {reason} Ritagliarlo, usare una trasformazione che lo copra, oppure consentire l'estrapolazione.</translation>
    </message>
    <message>
      <source>About {share:.0f} % of the raster is extrapolated, and the stated accuracy does not hold there.</source>
      <translation>Una parte del raster (circa {share:.0f} %) è estrapolata, e lì l'accuratezza dichiarata non vale.</translation>
    </message>
    <message>
      <source>Rewriting the georeferencing alone would be up to {error:.2f} pixels off, and the limit is a quarter of a pixel. Let the raster be resampled, or cut it into smaller sheets.</source>
      <translation>Riscrivere solo la georeferenziazione darebbe errori fino a {error:.2f} pixel, e il limite è un quarto di pixel. Lasciare ricampionare il raster, oppure dividerlo in fogli più piccoli.</translation>
    </message>
    <message>
      <source>The pixels are untouched, and the georeferencing is within {error:.3f} pixels.</source>
      <translation>I pixel sono intatti, e la georeferenziazione è corretta entro {error:.3f} pixel.</translation>
    </message>
    <message>
      <source>This transformation has no area of validity to make a grid of. Give an extent.</source>
      <translation>Questa trasformazione non ha un'area di validità su cui creare un grigliato. Indicare un'estensione.</translation>
    </message>
    <message>
      <source>A grid of the largest size, {nodes} nodes, would still be {error} from the transformation. Allow a larger tolerance, or choose a smaller extent.</source>
      <translation>Un grigliato della dimensione massima, {nodes} nodi, disterebbe ancora {error} dalla trasformazione. Consentire una tolleranza maggiore, o scegliere un'estensione minore.</translation>
    </message>
    <message>
      <source>Z is kept</source>
      <translation>la Z è mantenuta</translation>
    </message>
    <message>
      <source>heights: {before} → {after}</source>
      <translation>quote: {before} → {after}</translation>
    </message>
    <message>
      <source>{heights}, through the geoid {name}</source>
      <translation>{heights}, con il geoide {name}</translation>
    </message>
    <message>
      <source>{heights}, accuracy {accuracy}</source>
      <translation>{heights}, accuratezza {accuracy}</translation>
    </message>
    <message>
      <source>Heights above sea level need a geoid. Supply a geoid raster or IGM's grids, or keep Z as it is.</source>
      <translation>Le quote sul livello del mare richiedono un geoide. Fornire un raster del geoide o i grigliati IGM, oppure mantenere la Z.</translation>
    </message>
    <message>
      <source>A geoid gives heights over the ellipsoid of WGS 84, ETRS89, IGM95 or RDN2008, and neither {source} nor {target} is one of those. Keep Z as it is.</source>
      <translation>Un geoide dà quote sull'ellissoide di WGS 84, ETRS89, IGM95 o RDN2008, e né {source} né {target} è tra questi. Mantenere la Z.</translation>
    </message>
    <message>
      <source>“{name}” holds in plan only, so it cannot transform ellipsoidal heights. Keep Z as it is, or fit a transformation from double points with heights.</source>
      <translation>«{name}» è solo planimetrica, quindi non può trasformare quote ellissoidiche. Mantenere la Z, oppure stimare una trasformazione da punti doppi quotati.</translation>
    </message>
    <message>
      <source>In this direction “{name}” takes heights {before} → {after}, which is not what was asked for. Choose that under “Heights”, or keep Z as it is.</source>
      <translation>In questo verso «{name}» trasforma {before} → {after}, che non è quanto richiesto. Scegliere questa voce in «Quote», oppure mantenere la Z.</translation>
    </message>
    <message>
      <source>The geoid is not used, since no height above sea level is converted.</source>
      <translation>Il geoide non è usato, perché non si converte alcuna quota sul livello del mare.</translation>
    </message>
    <message>
      <source>{name}, {direction} ({first} → {second})</source>
      <translation>{name}, {direction} ({first} → {second})</translation>
    </message>
    <message>
      <source>{source} → {target}: {step}; accuracy {accuracy}; {heights}</source>
      <translation>{source} → {target}: {step}; accuratezza {accuracy}; {heights}</translation>
    </message>
    <message>
      <source>There is no Z to transform. Supply heights, or keep Z as it is.</source>
      <translation>Non c'è una Z da trasformare. Fornire le quote, oppure mantenere la Z.</translation>
    </message>
    <message>
      <source>The position {position} in {crs} is outside the area of validity ({area}).</source>
      <translation>La posizione {position} in {crs} è fuori dall'area di validità ({area}).</translation>
    </message>
    <message>
      <source>The position {position} in {crs} is outside the geoid.</source>
      <translation>La posizione {position} in {crs} è fuori dal geoide.</translation>
    </message>
    <message>
      <source>The position {position} in {crs} is beyond the reach of {target}.</source>
      <translation>La posizione {position} in {crs} non è rappresentabile in {target}.</translation>
    </message>
    <message>
      <source>The position {position} cannot be in {crs}.</source>
      <translation>La posizione {position} non può essere in {crs}.</translation>
    </message>
    <message>
      <source>{crs} is geocentric, so it has no heights above sea level.</source>
      <translation>{crs} è geocentrico, quindi non ha quote sul livello del mare.</translation>
    </message>
    <message>
      <source>PROJ cannot use a grid with any of # , ; = in its path: {file}. Choose another place.</source>
      <translation>PROJ non può usare un grigliato il cui percorso contiene uno tra # , ; =: {file}. Scegliere un'altra posizione.</translation>
    </message>
    <message>
      <source>{option} cannot be {value}. Give one of: {choices}.</source>
      <translation>{option} non può essere {value}. Indicare uno tra: {choices}.</translation>
    </message>
    <message>
      <source>Coordinates must be numbers, or arrays of one shape: {reason}</source>
      <translation>Le coordinate devono essere numeri, o array della stessa forma: {reason}</translation>
    </message>
    <message>
      <source>Coordinates are always x then y here: leave always_xy out.</source>
      <translation>Qui le coordinate sono sempre x e poi y: omettere always_xy.</translation>
    </message>
    <message>
      <source>Point {index}: {reason}</source>
      <translation>Punto {index}: {reason}</translation>
    </message>
    <message>
      <source>Points outside the area of validity, and extrapolated: {count}.</source>
      <translation>Punti fuori dall'area di validità, ed estrapolati: {count}.</translation>
    </message>
    <message>
      <source>{start} → {end} (row {row})</source>
      <translation>{start} → {end} (riga {row})</translation>
    </message>
    <message>
      <source>{row}: the vector goes from {id} to itself.</source>
      <translation>{row}: la base va da {id} a sé stesso.</translation>
    </message>
    <message>
      <source>the vector has no length.</source>
      <translation>la base ha lunghezza nulla.</translation>
    </message>
    <message>
      <source>{row}: the covariance is not positive definite. Check that it is in square metres, and that no column holds correlations.</source>
      <translation>{row}: la covarianza non è definita positiva. Controllare che sia in metri quadrati, e che nessuna colonna contenga correlazioni.</translation>
    </message>
    <message>
      <source>da = {da:g} m and df = {df:g} are not the differences of two Earth ellipsoids. Give target minus source, and the flattening itself, not its inverse: from Hayford to WGS 84 they are −251 m and −0.0000141927.</source>
      <translation>da = {da:g} m e df = {df:g} non sono le differenze tra due ellissoidi terrestri. Indicare destinazione meno origine, e lo schiacciamento, non il suo inverso: da Hayford a WGS 84 valgono −251 m e −0,0000141927.</translation>
    </message>
    <message>
      <source>{crs} is geocentric. Choose a geographic or projected CRS.</source>
      <translation>{crs} è geocentrico. Scegliere un SR geografico o proiettato.</translation>
    </message>
    <message>
      <source>The refraction coefficient is very large: it is usually near 0.13.</source>
      <translation>Il coefficiente di rifrazione è molto grande: di solito è vicino a 0,13.</translation>
    </message>
    <message>
      <source>The instrument or the target stands very high. Check that both are in metres.</source>
      <translation>Lo strumento o il segnale sono molto alti. Controllare che le due altezze siano in metri.</translation>
    </message>
    <message>
      <source>the zenith is impossible: it must lie between 0° and 360° (400 gon), and not point straight up or down. Check the choice under “Angles”.</source>
      <translation>l'angolo zenitale è impossibile: deve stare tra 0° e 360° (400 gon), e non puntare allo zenit o al nadir. Controllare la scelta in «Angoli».</translation>
    </message>
    <message>
      <source>the two faces do not add up to a full turn. Check them, and the choice under “Angles”.</source>
      <translation>la somma delle due letture coniugate non dà un angolo giro. Controllarle, e controllare la scelta in «Angoli».</translation>
    </message>
    <message>
      <source>The two faces differ by more than an index error should. Check both readings.</source>
      <translation>Le due letture coniugate differiscono più di un normale errore d'indice. Controllarle entrambe.</translation>
    </message>
    <message>
      <source>These sights would be nearly level if degrees and gon were exchanged. Check the choice under “Angles”.</source>
      <translation>Queste visuali sarebbero quasi orizzontali scambiando gradi sessadecimali e gon. Controllare la scelta in «Angoli».</translation>
    </message>
    <message>
      <source>The approximate position disagrees with the measured distance by {distance}. Check both, and the choice under “Angles”.</source>
      <translation>La posizione approssimata differisce di {distance} dalla distanza misurata. Controllarle entrambe, e controllare la scelta in «Angoli».</translation>
    </message>
    <message>
      <source>The height, {height}, is far from what is expected. Check the zenith, its unit and which point is the station.</source>
      <translation>La quota, {height}, è lontana da quella attesa. Controllare l'angolo zenitale, la sua unità e quale punto è la stazione.</translation>
    </message>
    <message>
      <source>No vector starts or ends at a known point. The vectors name {vectors}; the known points are {known}. The ids must match exactly.</source>
      <translation>Nessuna base parte da un punto noto o vi arriva. Le basi nominano {vectors}; i punti noti sono {known}. Gli identificativi devono coincidere esattamente.</translation>
    </message>
    <message>
      <source>{row} has no height in {crs}. A vector can only start from a point with an ellipsoidal height.</source>
      <translation>{row} non ha la quota in {crs}. Una base può partire solo da un punto con quota ellissoidica.</translation>
    </message>
    <message>
      <source>The network fails the global χ² test: χ² is {statistic:.1f}, and the limit for {freedom} degrees of freedom is {limit:.1f}. The vectors are worse than their stated precision.</source>
      <translation>La rete non supera il test globale χ²: χ² vale {statistic:.1f}, e il limite per {freedom} gradi di libertà è {limit:.1f}. I vettori sono peggiori della precisione dichiarata.</translation>
    </message>
    <message>
      <source>In {crs} the vectors are used unturned and unscaled, as in the vector method. New points there may be off by {error} for each kilometre from a known one, which their sigmas do not include.</source>
      <translation>In {crs} i vettori sono usati senza rotazione né scala, come nel metodo vettoriale. I nuovi punti vi possono essere errati di {error} per ogni chilometro da un punto noto, e i loro sigma non ne tengono conto.</translation>
    </message>
    <message>
      <source>No chain of vectors joins these points to a known point, so they have no coordinates and are not in the output: {ids}.</source>
      <translation>Nessuna catena di basi collega questi punti a un punto noto, quindi non hanno coordinate e non sono nel risultato: {ids}.</translation>
    </message>
    <message>
      <source>No point known in {crs} is joined to these, so that side is left empty: {ids}.</source>
      <translation>Nessun punto noto in {crs} è collegato a questi, quindi quel lato resta vuoto: {ids}.</translation>
    </message>
    <message>
      <source>No vector touches these known points: {ids}.</source>
      <translation>Nessuna base tocca questi punti noti: {ids}.</translation>
    </message>
    <message>
      <source>Bad vectors, excluded: {vectors}.</source>
      <translation>Basi errate, escluse: {vectors}.</translation>
    </message>
    <message>
      <source>Bad vectors, still in the adjustment: {vectors}. Correct them, or run again and exclude outliers.</source>
      <translation>Basi errate, ancora nella compensazione: {vectors}. Correggerle, oppure eseguire di nuovo escludendo gli errori grossolani.</translation>
    </message>
    <message>
      <source>A loop does not close, and the network cannot tell which of these vectors is wrong: {vectors}. They are all still in the adjustment.</source>
      <translation>Un poligono non chiude, e la rete non permette di dire quale di queste basi sia errata: {vectors}. Sono tutte ancora nella compensazione.</translation>
    </message>
    <message>
      <source>The search stops at {count} bad vectors; there may be more.</source>
      <translation>La ricerca si ferma a {count} basi errate; potrebbero essercene altre.</translation>
    </message>
    <message>
      <source>The loops close far worse than they should (σ₀ = {sigma0:.3g}), and no single vector explains it. Several may be wrong, or their precision is overstated.</source>
      <translation>I poligoni chiudono molto peggio del dovuto (σ₀ = {sigma0:.3g}), e nessuna singola base lo spiega. Più basi possono essere errate, oppure la loro precisione è sovrastimata.</translation>
    </message>
    <message>
      <source>These ids differ only in case, and are taken for different points: {ids}.</source>
      <translation>Questi identificativi differiscono solo per maiuscole e minuscole, e sono presi per punti diversi: {ids}.</translation>
    </message>
    <message>
      <source>The known points in {crs} disagree with the vectors, by up to {distance} at {id}. They were held fixed, so the difference is spread over the new points. Check that point, and the vectors that touch it.</source>
      <translation>I punti noti in {crs} discordano dalle basi, fino a {distance} in {id}. Sono stati tenuti fissi, quindi la differenza è ripartita sui nuovi punti. Controllare quel punto e le basi che lo toccano.</translation>
    </message>
    <message>
      <source>“{value}” is in degrees, but gon were chosen under “Angles”.</source>
      <translation>«{value}» è in gradi, ma in «Angoli» sono stati scelti i gon.</translation>
    </message>
    <message>
      <source>“{value}” is not an angle. Write it as 12.0460288 or as 12°02′45.70″; if a spreadsheet has altered it, go back to the original.</source>
      <translation>«{value}» non è un angolo. Scriverlo come 12,0460288 o come 12°02′45,70″; se un foglio di calcolo lo ha alterato, tornare all'originale.</translation>
    </message>
    <message>
      <source>“{value}” gives its side twice. Keep either the sign or one hemisphere letter.</source>
      <translation>«{value}» indica l'emisfero due volte. Tenere il segno oppure una sola lettera.</translation>
    </message>
    <message>
      <source>The hemisphere letter in “{value}” belongs to the other axis, so the axes look swapped: x is the longitude and y the latitude.</source>
      <translation>La lettera dell'emisfero in «{value}» appartiene all'altro asse, quindi gli assi sembrano scambiati: x è la longitudine e y la latitudine.</translation>
    </message>
    <message>
      <source>“{value}” has {minutes:g} minutes, and there must be fewer than 60.</source>
      <translation>«{value}» ha {minutes:g} primi, che devono essere meno di 60.</translation>
    </message>
    <message>
      <source>“{value}” has {seconds:g} seconds, and there must be fewer than 60.</source>
      <translation>«{value}» ha {seconds:g} secondi, che devono essere meno di 60.</translation>
    </message>
    <message>
      <source>“{value}” cannot be a packed angle: it would have {minutes:g} minutes and {seconds:g} seconds. If it is in decimal degrees, choose degrees under “Angles”.</source>
      <translation>«{value}» non può essere un angolo compatto: avrebbe {minutes:g} primi e {seconds:g} secondi. Se è sessadecimale, scegliere i gradi in «Angoli».</translation>
    </message>
    <message>
      <source>An angle of {value} degrees cannot be written with {decimals} decimals.</source>
      <translation>Un angolo di {value} gradi non si può scrivere con {decimals} decimali.</translation>
    </message>
    <message>
      <source>Rows kept with no new coordinates: {count}.
{reasons}</source>
      <translation>Righe conservate senza nuove coordinate: {count}.
{reasons}</translation>
    </message>
    <message>
      <source>No row can be transformed.
{reasons}</source>
      <translation>Nessuna riga può essere trasformata.
{reasons}</translation>
    </message>
    <message>
      <source>{row}: the position ({x:.10g}, {y:.10g}) does not fit {crs}. {cause}</source>
      <translation>{row}: la posizione ({x:.10g}; {y:.10g}) non è compatibile con {crs}. {cause}</translation>
    </message>
    <message>
      <source>{file} is not text in UTF-8, UTF-16 or Windows-1252. Save it again in one of those.</source>
      <translation>{file} non è testo in UTF-8, UTF-16 o Windows-1252. Salvarlo di nuovo in una di queste codifiche.</translation>
    </message>
    <message>
      <source>Turned off in the Georeferencer, and so left out: rows {rows}.</source>
      <translation>Disattivate nel Georeferenziatore, e quindi tralasciate: righe {rows}.</translation>
    </message>
    <message>
      <source>The coordinates are taken from the columns {names}.</source>
      <translation>Le coordinate sono lette dalle colonne {names}.</translation>
    </message>
    <message>
      <source>The column {column} is given for both x and y.</source>
      <translation>La colonna {column} è indicata sia per x sia per y.</translation>
    </message>
    <message>
      <source>Read as angles, and written in decimal degrees: {columns}.</source>
      <translation>Colonne lette come angoli, e scritte in gradi sessadecimali: {columns}.</translation>
    </message>
    <message>
      <source>Row {row} has {found} cells where {width} are expected. Look for a missing cell, or for a separator or decimal comma that is not in quotes.</source>
      <translation>La riga {row} ha {found} celle invece di {width}. Cercare una cella mancante, oppure un separatore o una virgola decimale non racchiusi tra virgolette.</translation>
    </message>
    <message>
      <source>{table} is empty.</source>
      <translation>{table} è vuoto.</translation>
    </message>
    <message>
      <source>Row {row} is not read as data: “{text}”.</source>
      <translation>La riga {row} non è letta come dati: «{text}».</translation>
    </message>
    <message>
      <source>{table} is too large: the limit here is {rows} rows and {columns} columns. Split it, or thin it out.</source>
      <translation>{table} è troppo grande: qui il limite è di {rows} righe e {columns} colonne. Dividere i dati, o diradarli.</translation>
    </message>
    <message>
      <source>{table} has a header and no rows.</source>
      <translation>{table} ha l'intestazione ma nessuna riga.</translation>
    </message>
    <message>
      <source>{table} has {count} columns named “{column}”. Rename all but one.</source>
      <translation>{table} ha {count} colonne chiamate «{column}». Rinominarle tutte tranne una.</translation>
    </message>
    <message>
      <source>{table} has no column “{column}”. Choose among its columns: {names}.</source>
      <translation>{table} non ha una colonna «{column}». Scegliere tra le sue colonne: {names}.</translation>
    </message>
    <message>
      <source>With no header, the columns are taken to be: {names}.</source>
      <translation>In mancanza di intestazione, si assume che le colonne siano: {names}.</translation>
    </message>
    <message>
      <source>Row {row} ({id})</source>
      <translation>Riga {row} ({id})</translation>
    </message>
    <message>
      <source>Row {row}</source>
      <translation>Riga {row}</translation>
    </message>
    <message>
      <source>{row}, column {column}: {problem}</source>
      <translation>{row}, colonna {column}: {problem}</translation>
    </message>
    <message>
      <source>the cell is empty. Fill it in, or remove the row.</source>
      <translation>la cella è vuota. Compilarla, o eliminare la riga.</translation>
    </message>
    <message>
      <source>“{value}” does not fit the column's decimal mark, which is “{mark}”. If a spreadsheet has altered it, go back to the original.</source>
      <translation>«{value}» non è coerente con il separatore decimale della colonna, che è «{mark}». Se un foglio di calcolo lo ha alterato, tornare all'originale.</translation>
    </message>
    <message>
      <source>“{value}” is not a number.</source>
      <translation>«{value}» non è un numero.</translation>
    </message>
    <message>
      <source>“{value}” reads as {number:.12g}, which is too large here. Check its unit and its decimal mark.</source>
      <translation>«{value}» si legge come {number:.12g}, che qui è troppo grande. Controllare l'unità di misura e il separatore decimale.</translation>
    </message>
    <message>
      <source>the value must be greater than zero.</source>
      <translation>il valore deve essere maggiore di zero.</translation>
    </message>
    <message>
      <source>“{value}” is neither yes nor no. Write 1 or 0.</source>
      <translation>«{value}» non è né sì né no. Scrivere 1 o 0.</translation>
    </message>
    <message>
      <source>The angles in {columns} look packed (DD.MMSSsss): none has 60 or more where the minutes and seconds would be. Under “Angles” choose packed or, if they are decimal after all, “decimal degrees, for certain”.</source>
      <translation>Gli angoli in {columns} sembrano compatti (GG.PPSSsss): nessuno ha 60 o più dove sarebbero i primi e i secondi. In «Angoli» scegliere i compatti oppure, se sono davvero sessadecimali, «gradi sessadecimali, con certezza».</translation>
    </message>
    <message>
      <source>in “{value}” the mark may stand for decimals or for thousands, and the table does not show which. Say which under “Decimal mark”.</source>
      <translation>in «{value}» il separatore può indicare i decimali o le migliaia, e la tabella non permette di stabilirlo. Indicarlo in «Separatore decimale».</translation>
    </message>
    <message>
      <source>{table} cannot be split into cells: {reason}.</source>
      <translation>Impossibile dividere {table} in celle: {reason}.</translation>
    </message>
    <message>
      <source>tabs</source>
      <translation>tabulazioni</translation>
    </message>
    <message>
      <source>spaces</source>
      <translation>spazi</translation>
    </message>
    <message>
      <source>{table}: {rows} rows in {encoding}, separated by {separator}.</source>
      <translation>{table}: {rows} righe in {encoding}, con separatore {separator}.</translation>
    </message>
    <message>
      <source>“{text}” is not a coordinate. Give two numbers or angles, and perhaps a height, such as 1681000 4849000 or 43°46′N 11°15′E.</source>
      <translation>«{text}» non è una coordinata. Indicare due numeri o angoli, ed eventualmente una quota, per esempio 1681000 4849000 oppure 43°46′N 11°15′E.</translation>
    </message>
    <message>
      <source>Cross-check with PROJ and QGIS</source>
      <translation>Confronta con PROJ e QGIS</translation>
    </message>
    <message>
      <source>Shows how far this plugin is from PROJ running the same operation, and from what QGIS would do unaided.

The first should be under 0.1 mm, or 3 mm in reverse, where PROJ only approximates the inverse. It checks the arithmetic, not the accuracy. PROJ has no operation for polynomials, collocation or IGM's files. This algorithm alone needs pyproj.</source>
      <translation>Mostra quanto questo plugin dista da PROJ che esegue la stessa operazione, e da ciò che QGIS farebbe da solo.

La prima differenza deve restare sotto 0,1 mm, o 3 mm in verso inverso, che PROJ approssima soltanto. Controllare i calcoli, non l'accuratezza. PROJ non ha operazioni per i polinomi, la collocazione o i file IGM. Solo questo algoritmo richiede pyproj.</translation>
    </message>
    <message>
      <source>Run it on a Gauss-Boaga layer with the target EPSG:7791: QGIS unaided is about 70 m away.</source>
      <translation>Eseguirlo su un layer Gauss-Boaga con destinazione EPSG:7791: QGIS da solo sbaglia di circa 70 m.</translation>
    </message>
    <message>
      <source>pyproj,PROJ,compare,verify</source>
      <translation>pyproj,PROJ,confronto,verifica</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>Layer in ingresso</translation>
    </message>
    <message>
      <source>Any geometry type. It is never changed.</source>
      <translation>Qualsiasi tipo di geometria. Non viene mai modificato.</translation>
    </message>
    <message>
      <source>Compared</source>
      <translation>Confronto</translation>
    </message>
    <message>
      <source>The features transformed, each with its two largest differences in metres.</source>
      <translation>Gli elementi trasformati, ciascuno con le sue due differenze massime in metri.</translation>
    </message>
    <message>
      <source>Largest difference from PROJ (m)</source>
      <translation>Differenza massima da PROJ (m)</translation>
    </message>
    <message>
      <source>Largest difference from QGIS unaided (m)</source>
      <translation>Differenza massima da QGIS da solo (m)</translation>
    </message>
    <message>
      <source>PROJ has no such operation, so there is nothing to compare with.</source>
      <translation>PROJ non ha questa operazione, quindi non c'è nulla con cui confrontare.</translation>
    </message>
    <message>
      <source>Largest difference from PROJ: {millimetres:.4f} mm.</source>
      <translation>Differenza massima da PROJ: {millimetres:.4f} mm.</translation>
    </message>
    <message>
      <source>Largest difference from QGIS unaided: {distance}.</source>
      <translation>Differenza massima da QGIS da solo: {distance}.</translation>
    </message>
    <message>
      <source>Effect of a datum change</source>
      <translation>Effetto di un cambio di datum</translation>
    </message>
    <message>
      <source>Explains a shift: how much of it, at each point, comes from translation, rotation, scale and ellipsoid.

It uses Borre's first-order formula, and gives its error against the rigorous transformation, which can reach a metre. It does not move the points.</source>
      <translation>Spiega uno spostamento: quanto, in ogni punto, è dovuto a traslazione, rotazione, scala ed ellissoide.

Usa la formula al primo ordine di Borre, e ne dà l'errore rispetto alla trasformazione rigorosa, che può arrivare a un metro. Non sposta i punti.</translation>
    </message>
    <message>
      <source>From ED50 to WGS 84 in the North Sea (−89.5, −93.8, −123.1 m, rotation Z −0.156″ as position vector, 1.2 ppm, da −251 m, df −0.0000141927), a point at 56° N, 3° E changes by −91.7 m east, −74.6 m north and 41.6 m up.</source>
      <translation>Da ED50 a WGS 84 nel Mare del Nord (−89,5; −93,8; −123,1 m, rotazione Z −0,156″ come vettore posizione, 1,2 ppm, da −251 m, df −0,0000141927), un punto a 56° N, 3° E varia di −91,7 m in Est, −74,6 m in Nord e 41,6 m in quota.</translation>
    </message>
    <message>
      <source>shift,differential,Molodensky,ellipsoid,Borre</source>
      <translation>spostamento,differenziale,Molodensky,ellissoide,Borre</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Punti</translation>
    </message>
    <message>
      <source>On the source datum. Z, if there is one, is the ellipsoidal height.</source>
      <translation>Nel datum di origine. La Z, se presente, è la quota ellissoidica.</translation>
    </message>
    <message>
      <source>Change of semi-major axis, da (m)</source>
      <translation>Variazione del semiasse maggiore, da (m)</translation>
    </message>
    <message>
      <source>Target minus source: −251 from Hayford to WGS 84.</source>
      <translation>Destinazione meno origine: −251 da Hayford a WGS 84.</translation>
    </message>
    <message>
      <source>Change of flattening, df</source>
      <translation>Variazione dello schiacciamento, df</translation>
    </message>
    <message>
      <source>Target minus source: −0.0000141927 from Hayford to WGS 84.</source>
      <translation>Destinazione meno origine: −0,0000141927 da Hayford a WGS 84.</translation>
    </message>
    <message>
      <source>Changes</source>
      <translation>Variazioni</translation>
    </message>
    <message>
      <source>The points, with the changes in metres: in total, and for each cause.</source>
      <translation>I punti, con le variazioni in metri: totali, e per ogni causa.</translation>
    </message>
    <message>
      <source>These features are not single points, so they get no values: {ids}.</source>
      <translation>Questi elementi non sono punti singoli, quindi non ricevono valori: {ids}.</translation>
    </message>
    <message>
      <source>Export transformation</source>
      <translation>Esportare trasformazione</translation>
    </message>
    <message>
      <source>Writes a transformation for other software, such as PROJ, GDAL and PostGIS.

The output's extension chooses the format: .gsb for an NTv2 grid, .tif for PROJ's GeoTIFF grid, .txt for a PROJ pipeline, .wkt for WKT2. A pipeline for a model that PROJ lacks gets a grid beside it; WKT2 holds Helmert parameters only. The log gives the error that was measured, and says what the format loses.</source>
      <translation>Scrive una trasformazione per altri programmi, come PROJ, GDAL e PostGIS.

L'estensione del file sceglie il formato: .gsb per un grigliato NTv2, .tif per un grigliato GeoTIFF di PROJ, .txt per una pipeline PROJ, .wkt per WKT2. La pipeline di un modello che PROJ non conosce è accompagnata da un grigliato; WKT2 contiene solo rototraslazioni. Il log riporta l'errore misurato e ciò che il formato perde.</translation>
    </message>
    <message>
      <source>Choose a fitted file, the CRSs EPSG:3003 and EPSG:7791, and the output local.gsb. Then give the pipeline in the results to ogr2ogr with -ct.</source>
      <translation>Scegliere un file stimato, i SR EPSG:3003 ed EPSG:7791, e l'uscita locale.gsb. Poi passare a ogr2ogr, con -ct, la pipeline che si trova nei risultati.</translation>
    </message>
    <message>
      <source>NTv2,GeoTIFF,grid,pipeline,WKT,PROJ,ogr2ogr,PostGIS</source>
      <translation>NTv2,GeoTIFF,grigliato,pipeline,WKT,PROJ,ogr2ogr,PostGIS</translation>
    </message>
    <message>
      <source>Extent of the grid</source>
      <translation>Estensione del grigliato</translation>
    </message>
    <message>
      <source>Left empty, the grid covers the whole area of validity.</source>
      <translation>Se vuota, il grigliato copre tutta l'area di validità.</translation>
    </message>
    <message>
      <source>Exported transformation</source>
      <translation>Trasformazione esportata</translation>
    </message>
    <message>
      <source>Its extension chooses the format.</source>
      <translation>L'estensione del file sceglie il formato.</translation>
    </message>
    <message>
      <source>PROJ pipeline, in x, y order</source>
      <translation>Pipeline PROJ, nell'ordine x, y</translation>
    </message>
    <message>
      <source>PROJ pipeline, in the official axis order</source>
      <translation>Pipeline PROJ, nell'ordine ufficiale degli assi</translation>
    </message>
    <message>
      <source>Largest error of the export (m)</source>
      <translation>Errore massimo dell'esportazione (m)</translation>
    </message>
    <message>
      <source>Only a PROJ pipeline can hold a local plane. Let {file} end in .txt.</source>
      <translation>Solo una pipeline PROJ può contenere un piano locale. {file} deve terminare in .txt.</translation>
    </message>
    <message>
      <source>{file} must end in .gsb, .tif, .txt or .wkt, which chooses the format.</source>
      <translation>{file} deve finire con .gsb, .tif, .txt o .wkt, che sceglie il formato.</translation>
    </message>
    <message>
      <source>The export is within {error} of the transformation.</source>
      <translation>L'esportazione dista al massimo {error} dalla trasformazione.</translation>
    </message>
    <message>
      <source>That is beyond the tolerance, since PROJ inverts parameters only roughly. A grid would meet it.</source>
      <translation>È oltre la tolleranza, perché PROJ inverte i parametri solo in modo approssimato. Un grigliato la rispetterebbe.</translation>
    </message>
    <message>
      <source>The pipeline needs the grid {file}: keep the two together.</source>
      <translation>La pipeline richiede il grigliato {file}: tenerli insieme.</translation>
    </message>
    <message>
      <source>PROJ cannot read a path with any of # , ; = in it, so the pipeline names a copy of the grid: {file}.</source>
      <translation>PROJ non sa leggere un percorso che contiene uno tra # , ; =, quindi la pipeline indica una copia del grigliato: {file}.</translation>
    </message>
    <message>
      <source>Fit transformation to double points</source>
      <translation>Stima trasformazione da punti doppi</translation>
    </message>
    <message>
      <source>Fits a transformation to points known in two datums, and says how good it is.

The accuracy stated depends on position: it is best at the points, and worse in the gaps between them. The automatic choice is collocation, unless a simpler model does as well. The result holds within the hull of the points, with a margin.

Columns named id, source_x, source_y, source_z, target_x, target_y and target_z are found by themselves. Choose others under the advanced parameters.</source>
      <translation>Stima una trasformazione da punti noti in due datum, e ne dichiara la qualità.

L'accuratezza dichiarata dipende dalla posizione: è migliore sui punti e peggiore nei vuoti tra di essi. La scelta automatica è la collocazione, a meno che un modello più semplice non faccia altrettanto. Il risultato vale entro l'inviluppo dei punti, con un margine.

Le colonne id, source_x, source_y, source_z, target_x, target_y e target_z sono riconosciute da sole. Le altre si scelgono tra i parametri avanzati.</translation>
    </message>
    <message>
      <source>Choose a table of points known in Gauss-Boaga and in RDN2008, set the CRSs to EPSG:3003 and EPSG:7791, and run. Read the report, then give the file to “Transform vector layer”.</source>
      <translation>Scegliere una tabella di punti noti in Gauss-Boaga e in RDN2008, impostare i SR a EPSG:3003 ed EPSG:7791, ed eseguire. Leggere la relazione, poi passare il file a «Trasforma layer vettoriale».</translation>
    </message>
    <message>
      <source>double points,least squares,Bursa-Wolf,collocation,polynomial,calibration,residuals</source>
      <translation>punti doppi,minimi quadrati,rototraslazione,Bursa-Wolf,collocazione,polinomio,calibrazione,scarti</translation>
    </message>
    <message>
      <source>The report compares all the models that the points support.</source>
      <translation>La relazione confronta tutti i modelli che i punti consentono.</translation>
    </message>
    <message>
      <source>Transformation to correct</source>
      <translation>Trasformazione da correggere</translation>
    </message>
    <message>
      <source>With only a few points, give the word national, a grid or a transformation file: the points then correct its errors. One point is enough.</source>
      <translation>Con pochi punti, indicare la parola national, un grigliato o un file di trasformazione: i punti ne correggono gli errori. Basta un punto.</translation>
    </message>
    <message>
      <source>Hold the scale at 1</source>
      <translation>Fissa la scala a 1</translation>
    </message>
    <message>
      <source>Distances are kept. The model is then a translation or Bursa-Wolf.</source>
      <translation>Le distanze si conservano. Il modello è allora una traslazione o Bursa-Wolf.</translation>
    </message>
    <message>
      <source>Fit local geoid to benchmarks</source>
      <translation>Stima geoide locale da capisaldi</translation>
    </message>
    <message>
      <source>Fits a geoid to points with both a GNSS height and a height above sea level.

The benchmarks correct a base geoid, by a constant, a tilt or collocation. The result serves as the geoid of any transformation, also with no change of datum. Columns named id, x, y, ellipsoidal and sea_level are found by themselves.</source>
      <translation>Stima un geoide da punti che hanno sia la quota GNSS sia la quota sul livello del mare.

I capisaldi correggono un geoide di base, con una costante, un piano inclinato o la collocazione. Il risultato serve da geoide per qualsiasi trasformazione, anche senza cambio di datum. Le colonne id, x, y, ellipsoidal e sea_level sono riconosciute da sole.</translation>
    </message>
    <message>
      <source>Choose a table of levelled GNSS points in EPSG:7791, and run. Then, in “Transform vector layer”, keep the layer's CRS, choose the heights, and give the file as the geoid.</source>
      <translation>Scegliere una tabella di punti GNSS livellati in EPSG:7791 ed eseguire. Poi, in «Trasforma layer vettoriale», mantenere il SR del layer, scegliere le quote e indicare il file come geoide.</translation>
    </message>
    <message>
      <source>geoid,heights,benchmarks,levelling,orthometric,undulation,EGM2008</source>
      <translation>geoide,quote,capisaldi,livellazione,ortometrica,ondulazione,EGM2008</translation>
    </message>
    <message>
      <source>Benchmarks</source>
      <translation>Capisaldi</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>SR</translation>
    </message>
    <message>
      <source>Of the benchmarks' positions.</source>
      <translation>Delle posizioni dei capisaldi.</translation>
    </message>
    <message>
      <source>Geoid to correct</source>
      <translation>Geoide da correggere</translation>
    </message>
    <message>
      <source>Left empty, it is EGM2008.</source>
      <translation>Se vuoto, è EGM2008.</translation>
    </message>
    <message>
      <source>Local geoid</source>
      <translation>Geoide locale</translation>
    </message>
    <message>
      <source>A grid of undulations, in metres.</source>
      <translation>Un grigliato di ondulazioni, in metri.</translation>
    </message>
    <message>
      <source>Fit local or cadastral system</source>
      <translation>Stima sistema locale o catastale</translation>
    </message>
    <message>
      <source>Ties plane coordinates with no CRS, such as a site's grid or a cadastral map, to a CRS or to another plane.

The fit is made at ground scale. With few points the automatic choice keeps the scale and, if it can, the orientation. The result is a transformation like any other, and takes a layer or a drawing that has no CRS. To go backwards, choose the local plane as the target CRS: it is then among the recent ones.</source>
      <translation>Lega coordinate piane senza SR, come quelle di un cantiere o di una mappa catastale, a un SR o a un altro piano.

La stima è fatta alla scala del terreno. Con pochi punti la scelta automatica conserva la scala e, se può, l'orientamento. Il risultato è una trasformazione come le altre, e accetta un layer o un disegno senza SR. Per il verso opposto si sceglie il piano locale come SR di destinazione: si trova tra quelli recenti.</translation>
    </message>
    <message>
      <source>Choose a table of fiducial points with their map coordinates, east first, and their GNSS positions. Set the target CRS to that of the GNSS positions, and run.</source>
      <translation>Scegliere una tabella di punti fiduciali con le coordinate di mappa, prima l'est, e le posizioni GNSS. Impostare come SR di destinazione quello delle posizioni GNSS ed eseguire.</translation>
    </message>
    <message>
      <source>cadastre,Cassini,Soldner,site,local,fiducial,similarity,affine,staking out</source>
      <translation>catasto,Cassini,Soldner,cantiere,locale,fiduciale,rototraslazione,affine,tracciamento</translation>
    </message>
    <message>
      <source>Control points</source>
      <translation>Punti d'appoggio</translation>
    </message>
    <message>
      <source>The source side is on the local plane, in metres.</source>
      <translation>Le coordinate di origine sono sul piano locale, in metri.</translation>
    </message>
    <message>
      <source>Leave it empty where the target is another plane.</source>
      <translation>Lasciare vuoto se la destinazione è un altro piano.</translation>
    </message>
    <message>
      <source>Known Cassini origin (latitude, longitude)</source>
      <translation>Origine Cassini nota (latitudine, longitudine)</translation>
    </message>
    <message>
      <source>On the datum of the target CRS. No points are then needed, and any given only test it.</source>
      <translation>Nel datum del SR di destinazione. I punti allora non servono, e quelli indicati fanno solo da verifica.</translation>
    </message>
    <message>
      <source>CRS of the local plane</source>
      <translation>SR del piano locale</translation>
    </message>
    <message>
      <source>CRS of the target plane</source>
      <translation>SR del piano di destinazione</translation>
    </message>
    <message>
      <source>Give control points or, for the model “Cassini origin”, a known origin.</source>
      <translation>Indicare i punti d'appoggio oppure, per il modello «Origine Cassini», un'origine nota.</translation>
    </message>
    <message>
      <source>{name}. Its accuracy is unknown.</source>
      <translation>{name}. L'accuratezza non è nota.</translation>
    </message>
    <message>
      <source>Published lists of origins disagree by metres. Test this one on a known point.</source>
      <translation>Gli elenchi di origini pubblicati differiscono di metri. Verificare questa su un punto noto.</translation>
    </message>
    <message>
      <source>Transformation from parameters</source>
      <translation>Trasformazione da parametri</translation>
    </message>
    <message>
      <source>Makes a transformation file from published Helmert parameters.

The parameters go from the source datum to the target datum. Many data sheets give them from WGS 84 to Roma40: then WGS 84 is the source. The file works both ways.</source>
      <translation>Crea un file di trasformazione dai parametri pubblicati di una rototraslazione.

I parametri vanno dal datum di origine a quello di destinazione. Molte monografie li danno da WGS 84 a Roma40: in quel caso l'origine è WGS 84. Il file vale nei due versi.</translation>
    </message>
    <message>
      <source>For ED50 to WGS 84 in the North Sea: source EPSG:4230, target EPSG:4326, translations −89.5, −93.8 and −123.1 m, rotation Z −0.156″ as position vector, scale 1.2 ppm.</source>
      <translation>Da ED50 a WGS 84 nel Mare del Nord: origine EPSG:4230, destinazione EPSG:4326, traslazioni −89,5; −93,8 e −123,1 m, rotazione Z −0,156″ come vettore posizione, scala 1,2 ppm.</translation>
    </message>
    <message>
      <source>seven parameters,Bursa-Wolf,Molodensky-Badekas,IGM95,data sheet</source>
      <translation>sette parametri,rototraslazione,Bursa-Wolf,Molodensky-Badekas,IGM95,monografia</translation>
    </message>
    <message>
      <source>The geocentric point that Molodensky-Badekas parameters turn about. Zero for Bursa-Wolf.</source>
      <translation>Il punto geocentrico attorno a cui ruotano i parametri di Molodensky-Badekas. Zero per Bursa-Wolf.</translation>
    </message>
    <message>
      <source>Pivot {axis} (m)</source>
      <translation>Centro di rotazione {axis} (m)</translation>
    </message>
    <message>
      <source>In plan, as the source states it. Left empty, it is unknown.</source>
      <translation>Planimetrica, come la dichiara la fonte. Se vuota, non è nota.</translation>
    </message>
    <message>
      <source>Area of validity</source>
      <translation>Area di validità</translation>
    </message>
    <message>
      <source>Left empty, the parameters are applied anywhere.</source>
      <translation>Se vuota, i parametri si applicano ovunque.</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <source>Shown in the log whenever the transformation is used.</source>
      <translation>Compare nel log ogni volta che si usa la trasformazione.</translation>
    </message>
    <message>
      <source>published Helmert parameters</source>
      <translation>parametri di Helmert pubblicati</translation>
    </message>
    <message>
      <source>Import cadastral sheets (CXF)</source>
      <translation>Importa fogli catastali (CXF)</translation>
    </message>
    <message>
      <source>Reads one CXF sheet, or a folder of them, into a GeoPackage that is styled as a cadastral map.

A CXF file states no CRS. With no target CRS its coordinates stay as they are. A sheet in Cassini-Soldner needs a transformation from “Fit local or cadastral system”. A damaged sheet is named with its line, and does not stop the others.</source>
      <translation>Legge un foglio CXF, o una cartella di fogli, in un GeoPackage vestito come una mappa catastale.

Un file CXF non dichiara il SR. Senza SR di destinazione le coordinate restano come sono. Un foglio in Cassini-Soldner richiede una trasformazione fatta con «Stima sistema locale o catastale». Un foglio danneggiato viene segnalato con la sua riga, e non ferma gli altri.</translation>
    </message>
    <message>
      <source>For a sheet in Gauss-Boaga, set the source CRS to EPSG:3003, the target CRS to EPSG:7791, and the transformation to national.</source>
      <translation>Per un foglio in Gauss-Boaga, impostare il SR di origine a EPSG:3003, quello di destinazione a EPSG:7791 e la trasformazione a national.</translation>
    </message>
    <message>
      <source>cadastre,CXF,parcels,sheet,map,Cassini</source>
      <translation>catasto,CXF,particelle,foglio,mappa,Cassini</translation>
    </message>
    <message>
      <source>CXF sheet</source>
      <translation>Foglio CXF</translation>
    </message>
    <message>
      <source>Give either this or a folder.</source>
      <translation>Indicare questo oppure una cartella.</translation>
    </message>
    <message>
      <source>Folder, with its subfolders</source>
      <translation>Cartella, con le sottocartelle</translation>
    </message>
    <message>
      <source>All its sheets must be in one system.</source>
      <translation>Tutti i suoi fogli devono essere nello stesso sistema.</translation>
    </message>
    <message>
      <source>Leave it empty for Cassini-Soldner, or if it is not known.</source>
      <translation>Lasciare vuoto per Cassini-Soldner, o se non è noto.</translation>
    </message>
    <message>
      <source>Leave it empty to keep the coordinates.</source>
      <translation>Lasciare vuoto per mantenere le coordinate.</translation>
    </message>
    <message>
      <source>A file made by this plugin, a grid, or the word national.</source>
      <translation>Un file creato da questo plugin, un grigliato, oppure la parola national.</translation>
    </message>
    <message>
      <source>A sheet's frame and its titles usually reach beyond the control points.</source>
      <translation>La cornice e le scritte di un foglio di solito vanno oltre i punti d'appoggio.</translation>
    </message>
    <message>
      <source>leave the element out, and warn</source>
      <translation>tralascia l'elemento e avvisa</translation>
    </message>
    <message>
      <source>Cadastral map</source>
      <translation>Mappa catastale</translation>
    </message>
    <message>
      <source>A GeoPackage of nine layers.</source>
      <translation>Un GeoPackage di nove layer.</translation>
    </message>
    <message>
      <source>Sheets done</source>
      <translation>Fogli importati</translation>
    </message>
    <message>
      <source>Sheets that failed</source>
      <translation>Fogli non riusciti</translation>
    </message>
    <message>
      <source>{file} must end in .gpkg: the output is a GeoPackage.</source>
      <translation>{file} deve terminare in .gpkg: il risultato è un GeoPackage.</translation>
    </message>
    <message>
      <source>The sheet {name} is also in {file}: both are imported.</source>
      <translation>Il foglio {name} è anche in {file}: sono importati entrambi.</translation>
    </message>
    <message>
      <source>Elements left out: {count}. {reason}</source>
      <translation>Elementi tralasciati: {count}. {reason}</translation>
    </message>
    <message>
      <source>No sheet could be imported.
{reasons}</source>
      <translation>Non è stato possibile importare alcun foglio.
{reasons}</translation>
    </message>
    <message>
      <source>Give either one CXF sheet or a folder of them.</source>
      <translation>Indicare un foglio CXF oppure una cartella di fogli.</translation>
    </message>
    <message>
      <source>There is no CXF sheet in {folder}.</source>
      <translation>In {folder} non c'è alcun foglio CXF.</translation>
    </message>
    <message>
      <source>With no target CRS the transformation is not used, and the coordinates stay as they are.</source>
      <translation>Senza SR di destinazione la trasformazione non viene usata, e le coordinate restano come sono.</translation>
    </message>
    <message>
      <source>A CXF sheet states no CRS. Give its source CRS or, for Cassini-Soldner, a transformation from “Fit local or cadastral system”.</source>
      <translation>Un foglio CXF non dichiara il SR. Indicare il SR di origine oppure, per Cassini-Soldner, una trasformazione fatta con «Stima sistema locale o catastale».</translation>
    </message>
    <message>
      <source>Import GNSS survey from PreGeo libretto</source>
      <translation>Importa rilievo GNSS da libretto PreGeo</translation>
    </message>
    <message>
      <source>Computes the GNSS rows of a PreGeo libretto as points, and as a table of baselines.

The base's coordinates are taken to be in RDN2008, and Z is the ellipsoidal height on it. Other rows, such as those of a total station, are counted in the log and are not computed. The surveyor's details are left out.</source>
      <translation>Calcola le righe GNSS di un libretto PreGeo, come punti e come tabella di basi.

Le coordinate della stazione si considerano in RDN2008, e Z è la quota ellissoidica in quel sistema. Le altre righe, come quelle celerimetriche, sono contate nel log e non vengono calcolate. I dati del tecnico sono tralasciati.</translation>
    </message>
    <message>
      <source>Choose the .dat file, set the target CRS to EPSG:7791, and run.</source>
      <translation>Scegliere il file .dat, impostare il SR di destinazione a EPSG:7791 ed eseguire.</translation>
    </message>
    <message>
      <source>cadastre,PreGeo,libretto,GNSS,baselines,survey</source>
      <translation>catasto,PreGeo,libretto,GNSS,basi,baseline,rilievo</translation>
    </message>
    <message>
      <source>Libretto</source>
      <translation>Libretto</translation>
    </message>
    <message>
      <source>PreGeo's text file.</source>
      <translation>Il file di testo di PreGeo.</translation>
    </message>
    <message>
      <source>For a target CRS on another datum, or on a local plane.</source>
      <translation>Per un SR di destinazione in un altro datum, o su un piano locale.</translation>
    </message>
    <message>
      <source>Surveyed points</source>
      <translation>Punti rilevati</translation>
    </message>
    <message>
      <source>The bases, and the end of every vector.</source>
      <translation>Le stazioni, e l'estremo di ogni base.</translation>
    </message>
    <message>
      <source>A table for “Points from GNSS baselines”.</source>
      <translation>Una tabella per «Punti da basi GNSS».</translation>
    </message>
    <message>
      <source>Rows not computed</source>
      <translation>Righe non calcolate</translation>
    </message>
    <message>
      <source>The base's coordinates are taken to be in RDN2008. The points are as good as they are.</source>
      <translation>Le coordinate della stazione si considerano in RDN2008. I punti valgono quanto esse.</translation>
    </message>
    <message>
      <source>Import table or points</source>
      <translation>Importa tabella o punti</translation>
    </message>
    <message>
      <source>Reads a text file or a workbook as people really save them, and gives points or a clean table.

It finds the encoding, the separator, the header and each column's decimal mark, and reads sexagesimal angles. What is ambiguous is refused by row and column. The other algorithms read their tables in the same way, so this step is not needed before them.</source>
      <translation>Legge un file di testo o un foglio di calcolo così come viene davvero salvato, e dà dei punti o una tabella pulita.

Riconosce la codifica, il separatore, l'intestazione e il separatore decimale di ogni colonna, e legge gli angoli sessagesimali. Ciò che è ambiguo è rifiutato indicando riga e colonna. Gli altri algoritmi leggono le tabelle allo stesso modo, quindi non serve eseguirlo prima.</translation>
    </message>
    <message>
      <source>For an Excel file with Gauss-Boaga coordinates in the columns Est and Nord, choose the file and the CRS EPSG:3003. With no CRS you get a table.</source>
      <translation>Per un file Excel con coordinate Gauss-Boaga nelle colonne Est e Nord, scegliere il file e il SR EPSG:3003. Senza SR si ottiene una tabella.</translation>
    </message>
    <message>
      <source>CSV,Excel,XLSX,ODS,text,sexagesimal,decimal comma,field book</source>
      <translation>CSV,Excel,XLSX,ODS,testo,sessagesimali,virgola decimale,libretto</translation>
    </message>
    <message>
      <source>File</source>
      <translation>File</translation>
    </message>
    <message>
      <source>CSV, TSV, TXT, XLSX or ODS.</source>
      <translation>CSV, TSV, TXT, XLSX o ODS.</translation>
    </message>
    <message>
      <source>CRS of the points</source>
      <translation>SR dei punti</translation>
    </message>
    <message>
      <source>Leave it empty to get a table with no geometry.</source>
      <translation>Lasciare vuoto per ottenere una tabella senza geometria.</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Foglio</translation>
    </message>
    <message>
      <source>Of a workbook. Left empty, the first sheet with data is used.</source>
      <translation>Di un foglio di calcolo. Se vuoto, si usa il primo foglio con dati.</translation>
    </message>
    <message>
      <source>Imported</source>
      <translation>Importato</translation>
    </message>
    <message>
      <source>Every row and column, with angles in decimal degrees.</source>
      <translation>Tutte le righe e le colonne, con gli angoli in gradi sessadecimali.</translation>
    </message>
    <message>
      <source>These rows have no coordinates, and get no geometry: {rows}.</source>
      <translation>Queste righe non hanno coordinate, e restano senza geometria: {rows}.</translation>
    </message>
    <message>
      <source>These rows have no height, so their Z is NaN: {rows}.</source>
      <translation>Queste righe non hanno la quota, quindi la loro Z è NaN: {rows}.</translation>
    </message>
    <message>
      <source>Install the national grid</source>
      <translation>Installa il grigliato nazionale</translation>
    </message>
    <message>
      <source>Installs a free grid that takes Roma40 and ED50 to RDN2008 within about 0.2 m.

It downloads two files of 1 MB, checks them, and repairs a defect east of 15° E. This is needed only once. Dialogs then start with “national” as the transformation.</source>
      <translation>Installa un grigliato gratuito che porta Roma40 ed ED50 in RDN2008 entro circa 0,2 m.

Scarica due file da 1 MB, li verifica e ripara un difetto a est di 15° E. Serve una volta sola. Da allora le finestre propongono «national» come trasformazione.</translation>
    </message>
    <message>
      <source>Leave the folder empty and run. With no network, get NadRoma40.gsb and NadRoma40ED50.gsb elsewhere, and choose the folder that holds them.</source>
      <translation>Lasciare vuota la cartella ed eseguire. Senza rete, procurarsi altrove NadRoma40.gsb e NadRoma40ED50.gsb e scegliere la cartella che li contiene.</translation>
    </message>
    <message>
      <source>national,grid,NTv2,Globo,download,free</source>
      <translation>nazionale,grigliato,NTv2,Globo,scarica,gratuito</translation>
    </message>
    <message>
      <source>Folder that holds the files already</source>
      <translation>Cartella che contiene già i file</translation>
    </message>
    <message>
      <source>Leave it empty to download them, through QGIS's network settings.</source>
      <translation>Lasciare vuoto per scaricarli, con le impostazioni di rete di QGIS.</translation>
    </message>
    <message>
      <source>Where the grid is installed</source>
      <translation>Dove è installato il grigliato</translation>
    </message>
    <message>
      <source>The national grid is installed in {folder}.</source>
      <translation>Il grigliato nazionale è installato in {folder}.</translation>
    </message>
    <message>
      <source>residuals</source>
      <translation>scarti</translation>
    </message>
    <message>
      <source>leave-one-out errors</source>
      <translation>errori di validazione incrociata</translation>
    </message>
    <message>
      <source>{errors} in height</source>
      <translation>{errors} in quota</translation>
    </message>
    <message>
      <source>On these points ({count}) the transformation is off by {rms} in plan (RMS), and by {largest} at worst.</source>
      <translation>Su questi punti ({count}) la trasformazione sbaglia di {rms} in planimetria (RMS), e di {largest} al massimo.</translation>
    </message>
    <message>
      <source>That is worse than its stated accuracy, {accuracy}.</source>
      <translation>È peggio della sua accuratezza dichiarata, {accuracy}.</translation>
    </message>
    <message>
      <source>That agrees with its stated accuracy, {accuracy}.</source>
      <translation>È coerente con la sua accuratezza dichiarata, {accuracy}.</translation>
    </message>
    <message>
      <source>The mean residual is {east} east and {north} north.</source>
      <translation>Lo scarto medio è {east} in Est e {north} in Nord.</translation>
    </message>
    <message>
      <source>The heights are off by {rms} (RMS).</source>
      <translation>Le quote sbagliano di {rms} (RMS).</translation>
    </message>
    <message>
      <source>Outliers found: {count}.</source>
      <translation>Errori grossolani trovati: {count}.</translation>
    </message>
    <message>
      <source>All points</source>
      <translation>Tutti i punti</translation>
    </message>
    <message>
      <source>Without the outliers</source>
      <translation>Senza gli errori grossolani</translation>
    </message>
    <message>
      <source>Transformation</source>
      <translation>Trasformazione</translation>
    </message>
    <message>
      <source>Degrees of freedom</source>
      <translation>Gradi di libertà</translation>
    </message>
    <message>
      <source>Credit</source>
      <translation>Attribuzione</translation>
    </message>
    <message>
      <source>Check of a datum transformation</source>
      <translation>Verifica di una trasformazione di datum</translation>
    </message>
    <message>
      <source>Arrows: {errors}, to the scale of the black arrow. Dashed arrows are cut short.</source>
      <translation>Frecce: {errors}, nella scala della freccia nera. Le frecce tratteggiate sono accorciate.</translation>
    </message>
    <message>
      <source>One point in {count} is drawn, and every outlier.</source>
      <translation>È disegnato un punto ogni {count}, oltre a tutti gli errori grossolani.</translation>
    </message>
    <message>
      <source>Known point</source>
      <translation>Punto noto</translation>
    </message>
    <message>
      <source>New point</source>
      <translation>Punto nuovo</translation>
    </message>
    <message>
      <source>The points and the vectors.</source>
      <translation>I punti e le basi.</translation>
    </message>
    <message>
      <source>Error ellipses are of one sigma; the longest semi-axis is {size}.</source>
      <translation>Le ellissi d'errore sono a un sigma; il semiasse più lungo è di {size}.</translation>
    </message>
    <message>
      <source>in height</source>
      <translation>in quota</translation>
    </message>
    <message>
      <source>in plan</source>
      <translation>in planimetria</translation>
    </message>
    <message>
      <source>The RMS error to expect {where}. The dots are the fitted points.</source>
      <translation>Errore quadratico medio atteso {where}. I pallini sono i punti usati nella stima.</translation>
    </message>
    <message>
      <source>Number of points by size, in metres: {errors}.</source>
      <translation>Numero di punti per modulo, in metri: {errors}.</translation>
    </message>
    <message>
      <source>The last bar runs to {distance}.</source>
      <translation>L'ultima barra arriva a {distance}.</translation>
    </message>
    <message>
      <source>Dataset</source>
      <translation>Dataset</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Esito</translation>
    </message>
    <message>
      <source>Operation</source>
      <translation>Operazione</translation>
    </message>
    <message>
      <source>Accuracy</source>
      <translation>Accuratezza</translation>
    </message>
    <message>
      <source>Features</source>
      <translation>Elementi</translation>
    </message>
    <message>
      <source>Vertices</source>
      <translation>Vertici</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Tutti</translation>
    </message>
    <message>
      <source>Failed, and not in the output</source>
      <translation>Falliti, e assenti dal risultato</translation>
    </message>
    <message>
      <source>Done</source>
      <translation>Completati</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Avvisi</translation>
    </message>
    <message>
      <source>Other files, copied as they are</source>
      <translation>Altri file, copiati così come sono</translation>
    </message>
    <message>
      <source>Transformation of files to {crs}</source>
      <translation>Trasformazione di file in {crs}</translation>
    </message>
    <message>
      <source>{name}. Expect errors of about {accuracy} in plan (RMS) on new points among them.</source>
      <translation>{name}. L'errore atteso in planimetria su nuovi punti interni è di circa {accuracy} (RMS).</translation>
    </message>
    <message>
      <source>Each point was predicted from the others: the RMS error was {rms}, and the largest {largest}.</source>
      <translation>Ogni punto è stato previsto dagli altri: l'errore RMS è {rms}, e il massimo {largest}.</translation>
    </message>
    <message>
      <source>It holds in plan only, and will not transform heights.</source>
      <translation>È solo planimetrica, e non trasformerà le quote.</translation>
    </message>
    <message>
      <source>Heights go from {before} to {after}; their accuracy is {accuracy}.</source>
      <translation>Passa da {before} a {after}; l'accuratezza in quota è {accuracy}.</translation>
    </message>
    <message>
      <source>On the check points ({count}), which took no part in the fit, the RMS error is {rms}.</source>
      <translation>Sui punti di verifica ({count}), che non hanno partecipato alla stima, l'errore RMS è {rms}.</translation>
    </message>
    <message>
      <source>Residuals of the fit</source>
      <translation>Scarti della stima</translation>
    </message>
    <message>
      <source>Leave-one-out errors</source>
      <translation>Errori di validazione incrociata</translation>
    </message>
    <message>
      <source>Check points</source>
      <translation>Punti di verifica</translation>
    </message>
    <message>
      <source>Fit of a local system</source>
      <translation>Stima di un sistema locale</translation>
    </message>
    <message>
      <source>Fit of a datum transformation</source>
      <translation>Stima di una trasformazione di datum</translation>
    </message>
    <message>
      <source>Expected error</source>
      <translation>Errore atteso</translation>
    </message>
    <message>
      <source>used</source>
      <translation>usato</translation>
    </message>
    <message>
      <source>Remarks</source>
      <translation>Note</translation>
    </message>
    <message>
      <source>The model was set by the user.</source>
      <translation>Il modello è stato imposto dall'utente.</translation>
    </message>
    <message>
      <source>The model is the simplest that the points show to be as good as any other.</source>
      <translation>Il modello è il più semplice che, in base ai punti, risulta buono quanto gli altri.</translation>
    </message>
    <message>
      <source>Residuals shrink with every term that a model gains, so the leave-one-out figures say more. Among few or clustered points, the expected error says more still.</source>
      <translation>Gli scarti calano a ogni termine aggiunto al modello, quindi la validazione incrociata dice di più. Con punti pochi o raggruppati, dice ancora di più l'errore atteso.</translation>
    </message>
    <message>
      <source>Comparison of models</source>
      <translation>Confronto tra i modelli</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Parametro</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valore</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unità</translation>
    </message>
    <message>
      <source>The same rotations in the coordinate frame convention</source>
      <translation>Le stesse rotazioni nella convenzione di rotazione degli assi (coordinate frame)</translation>
    </message>
    <message>
      <source>About the centroid (Molodensky-Badekas): the same rotations and scale, with</source>
      <translation>Attorno al baricentro (Molodensky-Badekas): stesse rotazioni e scala, con</translation>
    </message>
    <message>
      <source>These parameters are only the trend. The collocated distortion is in the transformation file, and without it they do not reach the accuracy stated.</source>
      <translation>Questi parametri sono solo l'andamento generale. La deformazione stimata per collocazione è nel file di trasformazione, e senza di essa non raggiungono l'accuratezza dichiarata.</translation>
    </message>
    <message>
      <source>About the Earth's centre, in the position vector convention</source>
      <translation>Attorno al centro della Terra, nella convenzione del vettore posizione (position vector)</translation>
    </message>
    <message>
      <source>The centre goes to east and north, and rotations are clockwise. For a target CRS, these are on a Cassini plane about the origin given, so north is true north.</source>
      <translation>Il centro va in east e north, e le rotazioni sono orarie. Con un SR di destinazione i valori sono su un piano di Cassini attorno all'origine indicata, quindi il nord è quello geografico.</translation>
    </message>
    <message>
      <source>Correlations</source>
      <translation>Correlazioni</translation>
    </message>
    <message>
      <source>The strongest correlations; the transformation file has the whole covariance</source>
      <translation>Le correlazioni più forti; la covarianza completa è nel file di trasformazione</translation>
    </message>
    <message>
      <source>{name}. Expect errors of about {accuracy} in height (RMS) on new points among them.</source>
      <translation>{name}. L'errore atteso in quota su nuovi punti interni è di circa {accuracy} (RMS).</translation>
    </message>
    <message>
      <source>The mean correction to the base geoid is {offset}.</source>
      <translation>La correzione media al geoide di base è di {offset}.</translation>
    </message>
    <message>
      <source>Each point was predicted from the others: the RMS error was {rms}.</source>
      <translation>Ogni punto è stato previsto dagli altri: l'errore RMS è risultato di {rms}.</translation>
    </message>
    <message>
      <source>Fit of a local geoid</source>
      <translation>Stima di un geoide locale</translation>
    </message>
    <message>
      <source>Base geoid</source>
      <translation>Geoide di base</translation>
    </message>
    <message>
      <source>Coordinates</source>
      <translation>Coordinate</translation>
    </message>
    <message>
      <source>{year}-{month}-{day}</source>
      <translation>{day}/{month}/{year}</translation>
    </message>
    <message>
      <source>Made by the Roma40 plugin, version {version}, on {date}.</source>
      <translation>Prodotto dal plugin Roma40, versione {version}, in data {date}.</translation>
    </message>
    <message>
      <source>New points: {new}, from known points: {known}, and vectors: {vectors}.</source>
      <translation>Punti nuovi: {new}, da punti noti: {known}, e basi: {vectors}.</translation>
    </message>
    <message>
      <source>No vector is checked by another, so a blunder would not show.</source>
      <translation>Nessuna base è controllata da un'altra, quindi un errore grossolano non si vedrebbe.</translation>
    </message>
    <message>
      <source>The adjustment has {freedom} degrees of freedom, and σ₀ is {sigma}.</source>
      <translation>La compensazione ha {freedom} gradi di libertà, e σ₀ vale {sigma}.</translation>
    </message>
    <message>
      <source>In {crs}, the largest standard deviation in plan is {sigma}.</source>
      <translation>In {crs}, la massima deviazione standard planimetrica è {sigma}.</translation>
    </message>
    <message>
      <source>Derived points repeat the known points' shift between the datums: they are not independent evidence about it.</source>
      <translation>I punti derivati ripetono lo spostamento tra i datum dei punti noti: non sono informazione indipendente su di esso.</translation>
    </message>
    <message>
      <source>Weights</source>
      <translation>Pesi</translation>
    </message>
    <message>
      <source>from the standard deviations given</source>
      <translation>dalle deviazioni standard indicate</translation>
    </message>
    <message>
      <source>equal</source>
      <translation>uguali</translation>
    </message>
    <message>
      <source>Vectors excluded as outliers</source>
      <translation>Basi escluse come errori grossolani</translation>
    </message>
    <message>
      <source>none</source>
      <translation>nessuno</translation>
    </message>
    <message>
      <source>Network of GNSS baselines</source>
      <translation>Rete di basi GNSS</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mappa</translation>
    </message>
    <message>
      <source>Vectors in {crs}</source>
      <translation>Vettori in {crs}</translation>
    </message>
    <message>
      <source>turned by {x:.3f}″, {y:.3f}″ and {z:.3f}″ (position vector), and scaled by {scale:.2f} ppm</source>
      <translation>ruotati di {x:.3f}″, {y:.3f}″ e {z:.3f}″ (position vector) e scalati di {scale:.2f} ppm</translation>
    </message>
    <message>
      <source>The worst vector: {vector}</source>
      <translation>La base peggiore: {vector}</translation>
    </message>
    <message>
      <source>Known points in {crs}</source>
      <translation>Punti noti in {crs}</translation>
    </message>
    <message>
      <source>Vectors are tested on the free network, at a level such that a sound network has any flagged once in a hundred. The smallest blunder is that which would be found four times in five.</source>
      <translation>Le basi sono verificate sulla rete libera, a un livello tale che in una rete sana ne venga segnalata qualcuna una volta su cento. Il minimo errore rilevabile è quello che verrebbe trovato quattro volte su cinque.</translation>
    </message>
    <message>
      <source>Each known point, minus where the vectors alone put it, in metres.</source>
      <translation>Ogni punto noto, meno la posizione data dalle sole basi, in metri.</translation>
    </message>
    <message>
      <source>outlier</source>
      <translation>errore grossolano</translation>
    </message>
    <message>
      <source>Residuals are observed minus computed, in metres.</source>
      <translation>Gli scarti sono osservato meno calcolato, in metri.</translation>
    </message>
    <message>
      <source>Smallest blunder</source>
      <translation>Minimo errore rilevabile</translation>
    </message>
    <message>
      <source>known</source>
      <translation>noto</translation>
    </message>
    <message>
      <source>Points in {crs}</source>
      <translation>Punti in {crs}</translation>
    </message>
    <message>
      <source>Semi-major axis</source>
      <translation>Semiasse maggiore</translation>
    </message>
    <message>
      <source>Semi-minor axis</source>
      <translation>Semiasse minore</translation>
    </message>
    <message>
      <source>Bearing (°)</source>
      <translation>Azimut (°)</translation>
    </message>
    <message>
      <source>In metres, in {crs}. The ellipses are of one sigma: multiply them by 2.45 for 95 %. They take the known points as exact, and leave out an old network's distortion.</source>
      <translation>In metri, in {crs}. Le ellissi sono a un sigma: per il 95 % vanno moltiplicate per 2,45. Considerano esatti i punti noti, e non comprendono la deformazione di una vecchia rete.</translation>
    </message>
    <message>
      <source>Precision and error ellipses</source>
      <translation>Precisione ed ellissi d'errore</translation>
    </message>
    <message>
      <source>Vectors as measured</source>
      <translation>Basi misurate</translation>
    </message>
    <message>
      <source>Double points ({count})</source>
      <translation>Punti doppi ({count})</translation>
    </message>
    <message>
      <source>Kept out as check points: {ids}.</source>
      <translation>Tenuti fuori come punti di verifica: {ids}.</translation>
    </message>
    <message>
      <source>Points not used</source>
      <translation>Punti non usati</translation>
    </message>
    <message>
      <source>The level is that for one point, such that a sound set has any point flagged once in a hundred. The smallest blunder is that which would be found four times in five.</source>
      <translation>Il livello è quello del singolo punto, tale che in un insieme sano ne venga segnalato qualcuno una volta su cento. Il minimo errore rilevabile è quello che verrebbe trovato quattro volte su cinque.</translation>
    </message>
    <message>
      <source>No error under {least} is flagged {where}.</source>
      <translation>Non si segnalano errori {where} inferiori a {least}.</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Origine</translation>
    </message>
    <message>
      <source>Target</source>
      <translation>Destinazione</translation>
    </message>
    <message>
      <source>Only the first {count} rows are listed. The checksum identifies the whole.</source>
      <translation>Sono elencate solo le prime {count} righe. L'impronta identifica l'insieme.</translation>
    </message>
    <message>
      <source>Of {count} rows, these are the outliers and the largest others. The output layers have them all.</source>
      <translation>Di {count} righe, queste sono gli errori grossolani e le maggiori tra le altre. I layer in uscita le contengono tutte.</translation>
    </message>
    <message>
      <source>Left out, horizontal</source>
      <translation>Validazione, planimetria</translation>
    </message>
    <message>
      <source>Left out, up</source>
      <translation>Validazione, quota</translation>
    </message>
    <message>
      <source>Smallest blunder {where}</source>
      <translation>Minimo errore rilevabile {where}</translation>
    </message>
    <message>
      <source>check point</source>
      <translation>punto di verifica</translation>
    </message>
    <message>
      <source>derived</source>
      <translation>derivato</translation>
    </message>
    <message>
      <source>outside the area</source>
      <translation>fuori dall'area</translation>
    </message>
    <message>
      <source>Map and histogram</source>
      <translation>Mappa e istogramma</translation>
    </message>
    <message>
      <source>Place and date</source>
      <translation>Luogo e data</translation>
    </message>
    <message>
      <source>Signature</source>
      <translation>Firma</translation>
    </message>
    <message>
      <source>SHA-256 of the file</source>
      <translation>SHA-256 del file</translation>
    </message>
    <message>
      <source>SHA-256 of the values read</source>
      <translation>SHA-256 dei valori letti</translation>
    </message>
    <message>
      <source>not passed</source>
      <translation>non superato</translation>
    </message>
    <message>
      <source>passed</source>
      <translation>superato</translation>
    </message>
    <message>
      <source>Global test of the variance factor</source>
      <translation>Test globale sul fattore di varianza</translation>
    </message>
    <message>
      <source>The worst point in plan, against one formula</source>
      <translation>Il punto peggiore in planimetria, rispetto a un'unica formula</translation>
    </message>
    <message>
      <source>The worst point in plan, against its neighbours</source>
      <translation>Il punto peggiore in planimetria, rispetto ai vicini</translation>
    </message>
    <message>
      <source>The worst point in height, against one formula</source>
      <translation>Il punto peggiore in quota, rispetto a un'unica formula</translation>
    </message>
    <message>
      <source>The worst point in height, against its neighbours</source>
      <translation>Il punto peggiore in quota, rispetto ai vicini</translation>
    </message>
    <message>
      <source>too small to flag</source>
      <translation>troppo piccolo per segnalarlo</translation>
    </message>
    <message>
      <source>Test</source>
      <translation>Test</translation>
    </message>
    <message>
      <source>Law</source>
      <translation>Distribuzione</translation>
    </message>
    <message>
      <source>Statistic</source>
      <translation>Statistica</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>Livello</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>Soglia</translation>
    </message>
    <message>
      <source>Outcome</source>
      <translation>Esito</translation>
    </message>
    <message>
      <source>There is too little redundancy for any test.</source>
      <translation>La ridondanza non basta per alcun test.</translation>
    </message>
    <message>
      <source>The global χ² test needs standard deviations, and none were given.</source>
      <translation>Il test globale χ² richiede le deviazioni standard, che non sono state fornite.</translation>
    </message>
    <message>
      <source>Tests</source>
      <translation>Test statistici</translation>
    </message>
    <message>
      <source>Transform files or a folder</source>
      <translation>Trasforma file o cartella</translation>
    </message>
    <message>
      <source>Copies a file, a ZIP or a whole folder into another CRS, changing only the coordinates.

Shapefiles, GeoPackages, DXF drawings, point clouds, georeferenced images, GeoJSON and lists of coordinates keep everything else that they hold. Each dataset's own CRS is used. One that fails does not stop the others, and the report says why it failed.</source>
      <translation>Copia un file, uno ZIP o un'intera cartella in un altro SR, cambiando solo le coordinate.

Shapefile, GeoPackage, disegni DXF, nuvole di punti, immagini georeferenziate, GeoJSON ed elenchi di coordinate conservano tutto il resto. Si usa il SR proprio di ogni dataset. Un dataset che fallisce non ferma gli altri, e la relazione ne indica il motivo.</translation>
    </message>
    <message>
      <source>For an archive of shapefiles and drawings in Gauss-Boaga, choose the folder, set the CRS of files that state none to EPSG:3003, and choose an output folder.</source>
      <translation>Per un archivio di shapefile e disegni in Gauss-Boaga, scegliere la cartella, impostare a EPSG:3003 il SR dei file che non lo dichiarano e scegliere una cartella di destinazione.</translation>
    </message>
    <message>
      <source>folder,batch,archive,ZIP,DXF,CAD,LAS,LAZ,shapefile,world file,ConveRgo</source>
      <translation>cartella,serie,archivio,ZIP,DXF,CAD,LAS,LAZ,shapefile,world file,ConveRgo</translation>
    </message>
    <message>
      <source>Give a file or a folder. It is never changed.</source>
      <translation>Indicare un file o una cartella. Non viene mai modificato nulla.</translation>
    </message>
    <message>
      <source>File or ZIP</source>
      <translation>File o ZIP</translation>
    </message>
    <message>
      <source>CRS of files that state none</source>
      <translation>SR dei file che non lo dichiarano</translation>
    </message>
    <message>
      <source>Drawings, lists and many scans state none. A file's own CRS is never overridden.</source>
      <translation>Disegni, elenchi e molte scansioni non lo dichiarano. Il SR proprio di un file non viene mai sostituito.</translation>
    </message>
    <message>
      <source>It gets the same names and subfolders as the input.</source>
      <translation>Riceve gli stessi nomi e le stesse sottocartelle dei dati di partenza.</translation>
    </message>
    <message>
      <source>Give either a file or a folder to transform.</source>
      <translation>Indicare un file oppure una cartella da trasformare.</translation>
    </message>
    <message>
      <source>The output folder {folder} is inside the input. Choose one outside it.</source>
      <translation>La cartella di destinazione {folder} è dentro quella di partenza. Sceglierne una esterna.</translation>
    </message>
    <message>
      <source>Transform vector layer</source>
      <translation>Trasforma layer vettoriale</translation>
    </message>
    <message>
      <source>Moves a vector layer to another datum and CRS, and states the accuracy.

With no transformation file it uses the EPSG parameters of the mainland, Sardinia or Sicily, vertex by vertex: about 4 m. The free national grid gives decimetres. For centimetres, give IGM's grids or a transformation fitted to double points. The direction follows from the two CRSs.</source>
      <translation>Porta un layer vettoriale in un altro datum e SR, e ne dichiara l'accuratezza.

Senza un file di trasformazione usa i parametri EPSG della penisola, della Sardegna o della Sicilia, vertice per vertice: circa 4 m. Il grigliato nazionale gratuito dà i decimetri. Per i centimetri servono i grigliati IGM o una trasformazione stimata da punti doppi. Il verso si deduce dai due SR.</translation>
    </message>
    <message>
      <source>To bring a Gauss-Boaga layer (EPSG:3003) into RDN2008, choose it, set the target CRS to EPSG:7791 and run.</source>
      <translation>Per portare un layer Gauss-Boaga (EPSG:3003) in RDN2008, sceglierlo, impostare il SR di destinazione a EPSG:7791 ed eseguire.</translation>
    </message>
    <message>
      <source>reproject,convert,coordinates,NTv2,grid,geoid,Verto</source>
      <translation>riproietta,converti,coordinate,NTv2,grigliato,grigliati,geoide,Verto</translation>
    </message>
    <message>
      <source>What to do with a feature that has a vertex where the transformation does not hold.</source>
      <translation>Cosa fare di un elemento che ha un vertice dove la trasformazione non vale.</translation>
    </message>
    <message>
      <source>send the feature to the rejected layer</source>
      <translation>manda l'elemento nel layer degli elementi scartati</translation>
    </message>
    <message>
      <source>Transformed</source>
      <translation>Trasformato</translation>
    </message>
    <message>
      <source>The features in the target CRS, with all their attributes.</source>
      <translation>Gli elementi nel SR di destinazione, con tutti i loro attributi.</translation>
    </message>
    <message>
      <source>The features that were not transformed, as they came, with the reason.</source>
      <translation>Gli elementi non trasformati, così come erano, con il motivo.</translation>
    </message>
    <message>
      <source>Rejected</source>
      <translation>Elementi scartati</translation>
    </message>
    <message>
      <source>Rejected features</source>
      <translation>Elementi scartati</translation>
    </message>
    <message>
      <source>The layer has no Z, which converting heights and geocentric coordinates needs. Give it Z first, or keep Z as it is.</source>
      <translation>Il layer non ha la Z, necessaria per convertire quote e coordinate geocentriche. Aggiungere prima la Z, oppure scegliere di mantenerla.</translation>
    </message>
    <message>
      <source>Transform project</source>
      <translation>Trasforma progetto</translation>
    </message>
    <message>
      <source>Makes a copy of a project, and of its local data, in another CRS.

Styles, labels, filters, joins and relations stay. Views, bookmarks, annotations, layout maps and labels that were placed by hand move with the data. Web services and databases stay as they are, and are drawn through the same transformation. The original is never changed.</source>
      <translation>Crea una copia di un progetto, e dei suoi dati locali, in un altro SR.

Stili, etichette, filtri, join e relazioni restano. Viste, segnalibri, annotazioni, mappe dei layout ed etichette posizionate a mano si spostano con i dati. Servizi web e database restano come sono e vengono disegnati con la stessa trasformazione. L'originale non viene mai modificato.</translation>
    </message>
    <message>
      <source>With a Gauss-Boaga project open, set the target CRS to EPSG:7791, choose an empty output folder and run. Then open the project in that folder.</source>
      <translation>Con un progetto Gauss-Boaga aperto, impostare il SR di destinazione a EPSG:7791, scegliere una cartella vuota ed eseguire. Poi aprire il progetto in quella cartella.</translation>
    </message>
    <message>
      <source>project,qgz,layout,bookmark,package,migrate</source>
      <translation>progetto,qgz,layout,segnalibro,pacchetto,migrare</translation>
    </message>
    <message>
      <source>Project file</source>
      <translation>File di progetto</translation>
    </message>
    <message>
      <source>Leave it empty for the project that is open.</source>
      <translation>Lasciare vuoto per il progetto aperto.</translation>
    </message>
    <message>
      <source>It gets the project and its data, with relative paths.</source>
      <translation>Riceve il progetto e i suoi dati, con percorsi relativi.</translation>
    </message>
    <message>
      <source>The new project</source>
      <translation>Il nuovo progetto</translation>
    </message>
    <message>
      <source>No project is open.</source>
      <translation>Nessun progetto è aperto.</translation>
    </message>
    <message>
      <source>Transform raster</source>
      <translation>Trasforma raster</translation>
    </message>
    <message>
      <source>Moves a raster to another datum and CRS, with the same transformations as vector layers.

Bands, data type, palette, no-data value and mask are kept, and pixel values are not treated as heights. The output is a tiled, compressed GeoTIFF. For a small sheet it is often enough to rewrite the georeferencing, which leaves every pixel as it is.</source>
      <translation>Porta un raster in un altro datum e SR, con le stesse trasformazioni dei layer vettoriali.

Bande, tipo di dato, tavolozza, valore nullo e maschera sono mantenuti, e i valori dei pixel non sono trattati come quote. Il risultato è un GeoTIFF a tasselli, compresso. Per un foglio piccolo spesso basta riscrivere la georeferenziazione, che lascia intatto ogni pixel.</translation>
    </message>
    <message>
      <source>For a scanned sheet with a world file and no CRS, set the source CRS to EPSG:3003 under the advanced parameters, and the target CRS to EPSG:7791.</source>
      <translation>Per un foglio scansionato con world file e senza SR, impostare il SR di origine a EPSG:3003 nei parametri avanzati, e il SR di destinazione a EPSG:7791.</translation>
    </message>
    <message>
      <source>warp,reproject,scan,orthophoto,world file,georeference</source>
      <translation>warp,riproietta,scansione,ortofoto,CTR,world file,georeferenziazione</translation>
    </message>
    <message>
      <source>nearest neighbour</source>
      <translation>vicino più prossimo</translation>
    </message>
    <message>
      <source>bilinear</source>
      <translation>bilineare</translation>
    </message>
    <message>
      <source>cubic</source>
      <translation>cubico</translation>
    </message>
    <message>
      <source>cubic spline</source>
      <translation>spline cubica</translation>
    </message>
    <message>
      <source>average</source>
      <translation>media</translation>
    </message>
    <message>
      <source>mode</source>
      <translation>moda</translation>
    </message>
    <message>
      <source>Input raster</source>
      <translation>Raster in ingresso</translation>
    </message>
    <message>
      <source>Any georeferenced raster file. It is never changed.</source>
      <translation>Qualsiasi file raster georeferenziato. Non viene mai modificato.</translation>
    </message>
    <message>
      <source>Resampling</source>
      <translation>Ricampionamento</translation>
    </message>
    <message>
      <source>A raster with a palette takes nearest neighbour or mode only.</source>
      <translation>Un raster con tavolozza ammette solo il vicino più prossimo o la moda.</translation>
    </message>
    <message>
      <source>Rewrite the georeferencing only</source>
      <translation>Riscrivi solo la georeferenziazione</translation>
    </message>
    <message>
      <source>The pixels stay untouched. It is refused where the error would pass a quarter of a pixel.</source>
      <translation>I pixel restano intatti. È rifiutato se l'errore supera un quarto di pixel.</translation>
    </message>
    <message>
      <source>Extrapolate outside the area of validity</source>
      <translation>Estrapola fuori dall'area di validità</translation>
    </message>
    <message>
      <source>Otherwise a raster that reaches beyond the area is refused.</source>
      <translation>Altrimenti un raster che esce dall'area è rifiutato.</translation>
    </message>
    <message>
      <source>A GeoTIFF file.</source>
      <translation>Un file GeoTIFF.</translation>
    </message>
    <message>
      <source>Error of rewriting the georeferencing only (pixels)</source>
      <translation>Errore della sola riscrittura della georeferenziazione (pixel)</translation>
    </message>
    <message>
      <source>{file} must end in .tif: the output is a GeoTIFF.</source>
      <translation>{file} deve finire con .tif: il risultato è un GeoTIFF.</translation>
    </message>
    <message>
      <source>No-data values set in the layer's properties are not in the file, and are treated as data. Set them on the output too.</source>
      <translation>I valori nulli impostati nelle proprietà del layer non sono nel file e sono trattati come dati. Impostarli anche sul risultato.</translation>
    </message>
    <message>
      <source>Transform list of coordinates</source>
      <translation>Trasforma elenco di coordinate</translation>
    </message>
    <message>
      <source>Gives a list of coordinates back with the new coordinates beside the old.

It reads text files, workbooks and tables. A text file written as .csv or .txt keeps its separator, decimal mark, encoding and titles. A row that cannot be read is kept, with the reason.</source>
      <translation>Restituisce un elenco di coordinate con le nuove accanto alle vecchie.

Legge file di testo, fogli di calcolo e tabelle. Un file di testo salvato come .csv o .txt conserva separatore, segno decimale, codifica e titoli. Una riga illeggibile viene conservata, con il motivo.</translation>
    </message>
    <message>
      <source>For a list with the columns Est and Nord in Gauss-Boaga, set the source CRS to EPSG:3003 and the target CRS to EPSG:6706, and choose degrees, minutes and seconds.</source>
      <translation>Per un elenco con le colonne Est e Nord in Gauss-Boaga, impostare il SR di origine a EPSG:3003 e quello di destinazione a EPSG:6706, e scegliere gradi, primi e secondi.</translation>
    </message>
    <message>
      <source>CSV,Excel,list,points,convert,sexagesimal,text</source>
      <translation>CSV,Excel,elenco,punti,convertire,sessagesimali,testo</translation>
    </message>
    <message>
      <source>List of coordinates</source>
      <translation>Elenco di coordinate</translation>
    </message>
    <message>
      <source>The CRS that the list is in.</source>
      <translation>Il SR in cui è l'elenco.</translation>
    </message>
    <message>
      <source>Write angles as</source>
      <translation>Scrivi gli angoli in</translation>
    </message>
    <message>
      <source>For a geographic target CRS. Sexagesimal and packed angles are text.</source>
      <translation>Per un SR di destinazione geografico. Gli angoli sessagesimali e compatti sono testo.</translation>
    </message>
    <message>
      <source>decimal degrees</source>
      <translation>gradi sessadecimali</translation>
    </message>
    <message>
      <source>degrees, minutes and seconds</source>
      <translation>gradi, primi e secondi</translation>
    </message>
    <message>
      <source>What to do with a row where the transformation does not hold.</source>
      <translation>Che cosa fare di una riga dove la trasformazione non vale.</translation>
    </message>
    <message>
      <source>keep the row, with the reason</source>
      <translation>conserva la riga, con il motivo</translation>
    </message>
    <message>
      <source>Transformed list</source>
      <translation>Elenco trasformato</translation>
    </message>
    <message>
      <source>The list's columns, then target_x, target_y, target_z and reason.</source>
      <translation>Le colonne dell'elenco, poi target_x, target_y, target_z e reason.</translation>
    </message>
    <message>
      <source>Rows with no result</source>
      <translation>Righe senza risultato</translation>
    </message>
    <message>
      <source>Easting or longitude of the known point</source>
      <translation>Est o longitudine del punto noto</translation>
    </message>
    <message>
      <source>Northing or latitude of the known point</source>
      <translation>Nord o latitudine del punto noto</translation>
    </message>
    <message>
      <source>Ellipsoidal height of the known point</source>
      <translation>Quota ellissoidica del punto noto</translation>
    </message>
    <message>
      <source>Approximate easting or longitude of the new point</source>
      <translation>Est o longitudine approssimata del punto nuovo</translation>
    </message>
    <message>
      <source>Approximate northing or latitude of the new point</source>
      <translation>Nord o latitudine approssimata del punto nuovo</translation>
    </message>
    <message>
      <source>Approximate height of the new point</source>
      <translation>Quota approssimata del punto nuovo</translation>
    </message>
    <message>
      <source>Slope distance (m)</source>
      <translation>Distanza inclinata (m)</translation>
    </message>
    <message>
      <source>Zenith angle</source>
      <translation>Angolo zenitale</translation>
    </message>
    <message>
      <source>Zenith angle in face two</source>
      <translation>Angolo zenitale, lettura coniugata</translation>
    </message>
    <message>
      <source>Instrument height (m)</source>
      <translation>Altezza strumentale (m)</translation>
    </message>
    <message>
      <source>Target height above its mark (m)</source>
      <translation>Altezza del segnale sul punto (m)</translation>
    </message>
    <message>
      <source>Refraction coefficient of each sight</source>
      <translation>Coefficiente di rifrazione di ogni visuale</translation>
    </message>
    <message>
      <source>Deflection of the vertical to the north, ξ (″)</source>
      <translation>Deviazione della verticale verso nord, ξ (″)</translation>
    </message>
    <message>
      <source>Deflection of the vertical to the east, η (″)</source>
      <translation>Deviazione della verticale verso est, η (″)</translation>
    </message>
    <message>
      <source>Trigonometric heights</source>
      <translation>Quote trigonometriche</translation>
    </message>
    <message>
      <source>Gives a point's ellipsoidal height from a slope distance and a zenith angle.

The new point's position is needed only roughly, as read from a map. The deflection of the vertical is ignored unless it is given: 5″ over 12 km is 0.29 m.

Columns named known_x, known_y, known_z, approx_x, approx_y, distance and zenith are found by themselves. Choose others under the advanced parameters.</source>
      <translation>Dà la quota ellissoidica di un punto da una distanza inclinata e un angolo zenitale.

Del punto nuovo basta una posizione approssimata, letta dalla carta. La deviazione della verticale è trascurata se non viene indicata: 5″ su 12 km valgono 0,29 m.

Le colonne chiamate known_x, known_y, known_z, approx_x, approx_y, distance e zenith sono trovate da sole. Sceglierne altre nei parametri avanzati.</translation>
    </message>
    <message>
      <source>From a station at 68.924 m, a sight of 11727.616 m at a zenith of 86°38′16.9″ across the hills of Calabria gives 766.147 m.</source>
      <translation>Da una stazione a 68,924 m, una visuale di 11727,616 m con zenitale 86°38′16,9″ sulle colline calabresi dà 766,147 m.</translation>
    </message>
    <message>
      <source>height,levelling,zenith,total station,refraction</source>
      <translation>quota,livellazione trigonometrica,zenitale,stazione totale,rifrazione</translation>
    </message>
    <message>
      <source>One standard deviation. It serves only for the sigma of each height.</source>
      <translation>Una deviazione standard. Serve solo per il sigma di ogni quota.</translation>
    </message>
    <message>
      <source>Sights</source>
      <translation>Visuali</translation>
    </message>
    <message>
      <source>A table with one row for each sight.</source>
      <translation>Una tabella con una riga per ogni visuale.</translation>
    </message>
    <message>
      <source>Geographic or projected.</source>
      <translation>Geografico o proiettato.</translation>
    </message>
    <message>
      <source>How the zenith angles are written.</source>
      <translation>Come sono scritti gli angoli zenitali.</translation>
    </message>
    <message>
      <source>The instrument stands</source>
      <translation>Lo strumento è in stazione</translation>
    </message>
    <message>
      <source>Where the zenith was measured.</source>
      <translation>Dove è stato misurato l'angolo zenitale.</translation>
    </message>
    <message>
      <source>on the known point</source>
      <translation>sul punto noto</translation>
    </message>
    <message>
      <source>on the new point</source>
      <translation>sul punto nuovo</translation>
    </message>
    <message>
      <source>Refraction coefficient</source>
      <translation>Coefficiente di rifrazione</translation>
    </message>
    <message>
      <source>For all sights, unless the table has a column for it.</source>
      <translation>Per tutte le visuali, a meno che la tabella non abbia una colonna apposita.</translation>
    </message>
    <message>
      <source>Angles of the coordinates</source>
      <translation>Angoli delle coordinate</translation>
    </message>
    <message>
      <source>Precision of the distance (m)</source>
      <translation>Precisione della distanza (m)</translation>
    </message>
    <message>
      <source>Precision of the zenith (″)</source>
      <translation>Precisione dell'angolo zenitale (″)</translation>
    </message>
    <message>
      <source>Precision of the refraction coefficient</source>
      <translation>Precisione del coefficiente di rifrazione</translation>
    </message>
    <message>
      <source>Precision of the known, instrument and target heights (m)</source>
      <translation>Precisione di quota nota e altezze di strumento e segnale (m)</translation>
    </message>
    <message>
      <source>Each sight's row at the approximate position, with the height and its sigma.</source>
      <translation>La riga di ogni visuale nella posizione approssimata, con la quota e il suo sigma.</translation>
    </message>
    <message>
      <source>Doubtful sights</source>
      <translation>Visuali dubbie</translation>
    </message>
    <message>
      <source>Use transformation in the project</source>
      <translation>Usa trasformazione nel progetto</translation>
    </message>
    <message>
      <source>Makes the map, the layouts and other algorithms of the open project use a transformation.

It is registered for each pair of CRSs in the project that it serves, and is saved with the project. No layer is changed. Any grid that it needs is kept beside the project file. Run it again after adding a layer in another CRS.</source>
      <translation>Fa usare una trasformazione alla mappa, ai layout e agli altri algoritmi del progetto aperto.

Viene registrata per ogni coppia di SR del progetto a cui si applica, ed è salvata con il progetto. Nessun layer è modificato. L'eventuale grigliato necessario è tenuto accanto al file di progetto. Eseguirlo di nuovo dopo aver aggiunto un layer in un altro SR.</translation>
    </message>
    <message>
      <source>In an EPSG:7791 project, Gauss-Boaga layers are drawn about 70 m off. Run this with no transformation file, and they fall into place.</source>
      <translation>In un progetto EPSG:7791 i layer Gauss-Boaga sono disegnati a circa 70 m dal vero. Eseguirlo senza file di trasformazione, e vanno al loro posto.</translation>
    </message>
    <message>
      <source>project,on the fly,canvas,NTv2,grid,proj.db</source>
      <translation>progetto,al volo,mappa,NTv2,grigliato,proj.db</translation>
    </message>
    <message>
      <source>A CRS to register as well, although nothing in the project has it yet.</source>
      <translation>Un altro SR da registrare, anche se nel progetto nulla lo usa ancora.</translation>
    </message>
    <message>
      <source>Undo: restore what the project had before</source>
      <translation>Annulla: ripristina ciò che il progetto aveva prima</translation>
    </message>
    <message>
      <source>Removes all that this algorithm registered. Grid files are left in place.</source>
      <translation>Rimuove tutto ciò che questo algoritmo ha registrato. I file dei grigliati restano dove sono.</translation>
    </message>
    <message>
      <source>Further source CRS</source>
      <translation>Ulteriore SR di origine</translation>
    </message>
    <message>
      <source>Further target CRS</source>
      <translation>Ulteriore SR di destinazione</translation>
    </message>
    <message>
      <source>Pairs of CRSs changed</source>
      <translation>Coppie di SR modificate</translation>
    </message>
    <message>
      <source>What was replaced</source>
      <translation>Che cosa è stato sostituito</translation>
    </message>
    <message>
      <source>There was nothing to undo.</source>
      <translation>Non c'era nulla da annullare.</translation>
    </message>
    <message>
      <source>The transformation serves no pair of the project's CRSs ({crss}). Add the layers and set the project's CRS first.
{reasons}</source>
      <translation>La trasformazione non si applica a nessuna coppia dei SR del progetto ({crss}). Aggiungere prima i layer e impostare il SR del progetto.
{reasons}</translation>
    </message>
    <message>
      <source>Parcels (synthetic)</source>
      <translation>Particelle (sintetiche)</translation>
    </message>
    <message>
      <source>True corners (synthetic)</source>
      <translation>Vertici veri (sintetici)</translation>
    </message>
    <message>
      <source>Double points (synthetic)</source>
      <translation>Punti doppi (dati sintetici)</translation>
    </message>
    <message>
      <source>The parcels are 70 m off. Fit the double points, then transform the parcels.</source>
      <translation>Le particelle sono fuori di 70 m. Stimare dai punti doppi, poi trasformarle.</translation>
    </message>
    <message>
      <source>The example models are in the Processing toolbox, under Models.</source>
      <translation>I modelli di esempio sono negli Strumenti di Processing, sotto Modelli.</translation>
    </message>
    <message>
      <source>Reads an angle as decimal degrees. The unit is 'degrees' (decimal, or sexagesimal with its marks), 'packed' or 'gon'.</source>
      <translation>Legge un angolo come gradi sessadecimali. L'unità è 'degrees' (sessadecimali, o sessagesimali con i simboli), 'packed' (compatti) o 'gon'.</translation>
    </message>
    <message>
      <source>Writes decimal degrees as text. The unit is 'degrees' (sexagesimal), 'packed', 'gon' or 'decimal'. The axis, 'lon' or 'lat', adds a hemisphere letter.</source>
      <translation>Scrive gradi sessadecimali come testo. L'unità è 'degrees' (sessagesimali), 'packed' (compatti), 'gon' o 'decimal'. L'asse, 'lon' o 'lat', aggiunge la lettera dell'emisfero.</translation>
    </message>
    <message>
      <source>Transforms a geometry between two CRSs, and keeps Z. With no transformation file or grid it uses the built-in parameters, good to about 4 m; with 'national', the free grid. A vertex outside the area of validity is an error.</source>
      <translation>Trasforma una geometria tra due SR, mantenendo la Z. Senza file di trasformazione né grigliato usa i parametri predefiniti, accurati a circa 4 m; con 'national', il grigliato gratuito. Un vertice fuori dall'area di validità è un errore.</translation>
    </message>
    <message>
      <source>{name} was given a value of the wrong type: {reason}</source>
      <translation>{name} ha ricevuto un valore del tipo sbagliato: {reason}</translation>
    </message>
    <message>
      <source>The national grid is installed, and dialogs now start with it.</source>
      <translation>Il grigliato nazionale è installato, e viene ora proposto nelle finestre di dialogo.</translation>
    </message>
    <message>
      <source>A free grid transforms Roma40 layers within decimetres instead of metres.</source>
      <translation>Un grigliato gratuito trasforma i layer Roma40 con errori di decimetri anziché di metri.</translation>
    </message>
    <message>
      <source>Download and install it</source>
      <translation>Scarica e installa</translation>
    </message>
    <message>
      <source>Choose my usual transformation…</source>
      <translation>Scegli la trasformazione abituale…</translation>
    </message>
    <message>
      <source>Dialogs will now start with {file}.</source>
      <translation>D'ora in poi le finestre proporranno {file}.</translation>
    </message>
    <message>
      <source>Transform with Roma40 into</source>
      <translation>Trasforma con Roma40 in</translation>
    </message>
    <message>
      <source>Convert a coordinate</source>
      <translation>Converti una coordinata</translation>
    </message>
    <message>
      <source>Forget my usual transformation</source>
      <translation>Dimentica la trasformazione abituale</translation>
    </message>
    <message>
      <source>Open the example</source>
      <translation>Apri l'esempio</translation>
    </message>
    <message>
      <source>Add the example models to the toolbox</source>
      <translation>Aggiungi i modelli di esempio agli strumenti</translation>
    </message>
    <message>
      <source>Help</source>
      <translation>Guida</translation>
    </message>
    <message>
      <source>The next dialog will offer this transformation. It is temporary until you save it.</source>
      <translation>La prossima finestra proporrà questa trasformazione. È temporanea finché non viene salvata.</translation>
    </message>
    <message>
      <source>Save transformation…</source>
      <translation>Salva trasformazione…</translation>
    </message>
    <message>
      <source>“{name}” is drawn {distance} from its result, because the map converts between the two CRSs in another way. The result's coordinates are not affected.</source>
      <translation>«{name}» è disegnato a {distance} dal suo risultato, perché la mappa converte tra i due SR in un altro modo. Le coordinate del risultato non ne risentono.</translation>
    </message>
    <message>
      <source>Draw them together</source>
      <translation>Sovrapponili</translation>
    </message>
    <message>
      <source>Roma40: converter</source>
      <translation>Roma40: convertitore</translation>
    </message>
    <message>
      <source>Type or paste coordinates, one point to a line: 1681000 4849000</source>
      <translation>Scrivere o incollare le coordinate, un punto per riga: 1681000 4849000</translation>
    </message>
    <message>
      <source>Suggest the system</source>
      <translation>Riconosci il sistema</translation>
    </message>
    <message>
      <source>From the map</source>
      <translation>Dalla mappa</translation>
    </message>
    <message>
      <source>Show on the map</source>
      <translation>Mostra sulla mappa</translation>
    </message>
    <message>
      <source>The map has no CRS, so a click on it names no place.</source>
      <translation>La mappa non ha un SR, quindi un clic non indica alcun luogo.</translation>
    </message>
    <message>
      <source>The project's CRS</source>
      <translation>SR del progetto</translation>
    </message>
    <message>
      <source>Click a row to copy it.</source>
      <translation>Un clic su una riga la copia.</translation>
    </message>
    <message>
      <source>Copied: {name}.</source>
      <translation>Copiato: {name}.</translation>
    </message>
    <message>
      <source>System</source>
      <translation>Sistema</translation>
    </message>
    <message>
      <source>Roma40: double points</source>
      <translation>Roma40: punti doppi</translation>
    </message>
    <message>
      <source>Local or cadastral plane</source>
      <translation>Piano locale o catastale</translation>
    </message>
    <message>
      <source>Another plane</source>
      <translation>Un altro piano</translation>
    </message>
    <message>
      <source>Load table…</source>
      <translation>Carica tabella…</translation>
    </message>
    <message>
      <source>Pick pairs</source>
      <translation>Indica coppie</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Annulla</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Ripeti</translation>
    </message>
    <message>
      <source>Remove the selected points</source>
      <translation>Elimina i punti selezionati</translation>
    </message>
    <message>
      <source>Only a local plane can be fitted to another plane. Choose a target CRS.</source>
      <translation>Solo un piano locale si può adattare a un altro piano. Scegliere un SR di destinazione.</translation>
    </message>
    <message>
      <source>That place is beyond the reach of the CRS.</source>
      <translation>Quel luogo non è rappresentabile nel SR.</translation>
    </message>
    <message>
      <source>Now click where that point belongs. The right button drops it.</source>
      <translation>Ora indicare dove va quel punto. Il tasto destro lo annulla.</translation>
    </message>
    <message>
      <source>Click a point on the old map, and then where it belongs.</source>
      <translation>Indicare un punto sulla vecchia mappa, e poi dove deve andare.</translation>
    </message>
    <message>
      <source>Load a table of points known in both systems, or pick pairs on the map.</source>
      <translation>Caricare una tabella di punti noti nei due sistemi, oppure indicare le coppie sulla mappa.</translation>
    </message>
    <message>
      <source>{model}: the expected error is {error}.</source>
      <translation>{model}: l'errore atteso è {error}.</translation>
    </message>
    <message>
      <source>Open report</source>
      <translation>Apri relazione</translation>
    </message>
    <message>
      <source>Apply to layer</source>
      <translation>Applica a un layer</translation>
    </message>
    <message>
      <source>Use in the project</source>
      <translation>Usa nel progetto</translation>
    </message>
    <message>
      <source>All these layers</source>
      <translation>Tutti questi layer</translation>
    </message>
    <message>
      <source>No layer of the project is in the source system</source>
      <translation>Nessun layer del progetto è nel sistema di origine</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Verifica</translation>
    </message>
    <message>
      <source>Another CRS…</source>
      <translation>Altro SR…</translation>
    </message>
    <message>
      <source>Roma40: transformations between Italy's datums</source>
      <translation>Roma40: trasformazioni tra i datum italiani</translation>
    </message>
    <message>
      <source>Turn on the Processing plugin in the plugin manager first.</source>
      <translation>Attivare prima il plugin Processing nel gestore dei plugin.</translation>
    </message>
    <message>
      <source>transformation</source>
      <translation>trasformazione</translation>
    </message>
    <message>
      <source>Done: {name}.</source>
      <translation>Eseguito: {name}.</translation>
    </message>
    <message>
      <source>Computes new points from GNSS baselines, fits a transformation to all the points, and exports it. Its accuracy rests on the known points alone.</source>
      <translation>Calcola nuovi punti da basi GNSS, stima una trasformazione da tutti i punti e la esporta. La sua accuratezza poggia solo sui punti noti.</translation>
    </message>
    <message>
      <source>From baselines to a grid</source>
      <translation>Dalle basi a un grigliato</translation>
    </message>
    <message>
      <source>Roma40 examples</source>
      <translation>Esempi di Roma40</translation>
    </message>
    <message>
      <source>Compile three datums into RDN2008</source>
      <translation>Riunisci tre datum in RDN2008</translation>
    </message>
    <message>
      <source>ED50 layer</source>
      <translation>Layer ED50</translation>
    </message>
    <message>
      <source>From ED50</source>
      <translation>Da ED50</translation>
    </message>
    <message>
      <source>From Roma40</source>
      <translation>Da Roma40</translation>
    </message>
    <message>
      <source>From WGS 84</source>
      <translation>Da WGS 84</translation>
    </message>
    <message>
      <source>GeoPackage</source>
      <translation>GeoPackage</translation>
    </message>
    <message>
      <source>Name the layer</source>
      <translation>Dai il nome al layer</translation>
    </message>
    <message>
      <source>Roma40 layer</source>
      <translation>Layer Roma40</translation>
    </message>
    <message>
      <source>Transforms a Roma40, an ED50 and a WGS 84 layer with the built-in parameters, and writes them into one GeoPackage. Set a grid in a step to do better than metres.</source>
      <translation>Trasforma un layer Roma40, uno ED50 e uno WGS 84 con i parametri predefiniti, e li scrive in un solo GeoPackage. Per fare meglio del metro, impostare un grigliato in un passaggio.</translation>
    </message>
    <message>
      <source>WGS 84 layer</source>
      <translation>Layer WGS 84</translation>
    </message>
    <message>
      <source>Write one GeoPackage</source>
      <translation>Scrivi un solo GeoPackage</translation>
    </message>
    <message>
      <source>Fit, test and transform</source>
      <translation>Stima, controlla e trasforma</translation>
    </message>
    <message>
      <source>Fits a transformation to double points, stops if its leave-one-out RMS is above the limit or unknown, and otherwise transforms the layer.</source>
      <translation>Stima una trasformazione da punti doppi, si ferma se il suo RMS in validazione incrociata supera il limite o non è noto, e altrimenti trasforma il layer.</translation>
    </message>
    <message>
      <source>Highest leave-one-out RMS allowed (m)</source>
      <translation>Massimo RMS ammesso in validazione incrociata (m)</translation>
    </message>
    <message>
      <source>Stop if the fit is poor</source>
      <translation>Interrompi se la stima è scadente</translation>
    </message>
    <message>
      <source>fit</source>
      <translation>fit</translation>
    </message>
    <message>
      <source>Computes the GNSS rows of a libretto, fits the map to the fiducial points among them, and gives the survey in the map's coordinates. The table of fiducial points has the columns id, est and nord.</source>
      <translation>Calcola le righe GNSS di un libretto, adatta la mappa ai punti fiduciali rilevati e restituisce il rilievo nelle coordinate della mappa. La tabella dei punti fiduciali ha le colonne id, est e nord.</translation>
    </message>
    <message>
      <source>Place a GNSS survey on the cadastral map</source>
      <translation>Inquadra un rilievo GNSS sulla mappa catastale</translation>
    </message>
  </context>
</TS>
