<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
  <context>
    <name>roma40</name>
    <message>
      <source>Transform</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Make and test transformations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Survey computations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tables</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Example</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{name}” ({key}) is missing or cannot be used: {value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{owner} has no CRS. Say which CRS the coordinates are in: Gauss-Boaga is EPSG:3003 where eastings begin with 1, and EPSG:3004 where they begin with 2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The datum shift embedded in {crs} (TOWGS84 or a grid) is ignored: only the transformation named here is applied.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{crs} is not tied to the Earth by a datum. Choose a geographic, projected or geocentric CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The CRS “{crs}” names no datum; its parameters show it to be {datum}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PROJ cannot compute the projection of {crs} both ways. Choose another CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With no such column, the layer's points are used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heights may be missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Projected, geographic or geocentric.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Source easting or longitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Source northing or latitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Source height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Target easting or longitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Target northing or latitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Target height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Source CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Target CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A page that stands alone and can be printed, with the verdict first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every point, with observed minus computed in metres, drawn as arrows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residuals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Excluded observations stay in every output, marked as such.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outliers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>flag</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>flag and exclude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} cannot be opened as a vector layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The layer “{name}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is not a raster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is not georeferenced</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is a grid of horizontal shifts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} cannot serve as a geoid: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it holds values such as {value:.0f} m, which no geoid has</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Metres along this geocentric axis, from the source datum to the target datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Arc-seconds about this geocentric axis. A microradian is 0.206265″.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Translation {axis} (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rotation {axis} (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scale (ppm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parts per million: 0 means no change of scale.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Convention of the rotations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Needed when a rotation is not zero, because the two conventions give the rotations opposite signs. The source of the parameters says which it uses.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>position vector (EPSG method 9606)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>coordinate frame (EPSG method 9607)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{name}” is {value:g}, too large for a change of datum. Check its unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancelled. No output was written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{name}” must be a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{name}”: QGIS does not know the CRS {crs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{name}” must be an area, in degrees or with its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Say where to write “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No feature can be transformed. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Features extrapolated, for which the stated accuracy does not hold: {count}. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feature {id}: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feature {id}: {reason} Use a transformation that covers it, or choose what to do under “Outside the area of validity”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The CRS to transform into. EPSG:7791 and EPSG:7792 are RDN2008 in UTM zones 32 and 33.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Any CRS on that datum: a transformation serves every CRS on its two datums.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How far a grid may be from the transformation. The grid is made fine enough for it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerance of the grid (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The CRS that the coordinates are really in, if the layer states none or a wrong one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Source CRS, in place of the layer's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transformation file or grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A file made by this plugin, an NTv2 grid or an IGM grid. Leave it empty for the built-in EPSG parameters, which are good to about 4 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transformations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Folder of IGM grids</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A folder of GR1, GR2, GK1 or GK2 sheets, in place of a single file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Region of the built-in parameters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By position, each vertex gets the parameters of the mainland, Sardinia or Sicily.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Direction of the transformation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Needed only where the CRSs cannot tell, as with a grid between two datums on one ellipsoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from the CRSs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>forward</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>reverse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One file serves both directions, and every CRS on its two datums.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transformation file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Accuracy (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Operation used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Both a transformation file and a folder of IGM grids were given. Keep one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The region is not used: it applies to the built-in parameters only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is also given as “{other}”, and writing it would destroy that. Choose another output.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left empty, the column named {column} is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cross-check needs the Python package pyproj, which is not installed. Install it for QGIS's Python; every other algorithm works without it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PROJ runs: {pipeline}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PROJ cannot run this operation: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only plan positions are transformed: heights pass through unchanged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The area of validity is not enforced: far-off points get a result with no warning.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A grid covers a rectangle, and gives no warning in its parts beyond the area of validity ({area}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The jump of several metres between regions is spread over one cell, at sea. The error stated leaves those cells out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a custom CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{source} ↔ {target}: registered, in place of {before}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{source} ↔ {target}: back to {before}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>QGIS's own choice</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where regions meet at sea, or outside the area of validity, pixels may be up to {distance} from where a vector layer would go.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} cannot be opened as a raster file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not georeferenced, or only by control points. Give it a world file, or run the Georeferencer first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The raster has a palette, whose numbers cannot be averaged: nearest neighbour is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GDAL failed on {file}: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Features rejected, and missing from the output: {count}. The first are:
{reasons}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To keep them, run again with an output under “Rejected”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Features with text that a spreadsheet would run as a formula: {count}. An apostrophe was put before that text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no vector format has this extension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is in a format that holds WGS 84 only. Choose EPSG:4326 as the CRS, or another format.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is a workbook, so it gets the attributes and no geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outlier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Checked by other vectors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not checked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>degrees as written: decimal, or sexagesimal with marks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>packed: DD.MMSSsss</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gon</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>decimal degrees, for certain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How longitudes and latitudes are written. The plugin never guesses between packed and decimal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Angles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Needed only where a column such as 1.324 could hold decimals or thousands.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decimal mark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from each column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>comma</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The side in {crs} has no columns, and the layer's points cannot serve for it: they are in {own}, on another datum. Choose its columns, or correct the CRSs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column {column} is kept as text. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PROJ would misread these CRSs in WKT. Export between two plain geographic CRSs, such as EPSG:4265 and EPSG:6706, or export a pipeline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{name}” has no exact form in WKT, which holds one set of Helmert parameters. Export a grid (.gsb or .tif) or, for the built-in parameters, choose one region.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} cannot be opened as a workbook: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no sheet “{sheet}” with data. Those with data are: {sheets}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{table}: {rows} rows from the sheet “{sheet}”, among: {sheets}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds {size} MB; the limit for this kind of file is {limit} MB.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points from GNSS baselines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Carries known points along GNSS vectors, to give new points in both datums.

A geocentric vector is taken to be the same in the two datums. Where the vectors form loops they are adjusted by least squares and tested. Known points are held fixed, need ellipsoidal heights, and may be known on one side only.

The output goes straight into the fit, where the new points are marked as derived: they add nothing to what the known points say about the datums.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose a table with one point known in EPSG:3003 and EPSG:7791, and a table of vectors with the columns from, to, dx, dy and dz.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GNSS,GPS,baseline,network,adjustment,vector method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Known points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table or a point layer. Either side of a point may be empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Baselines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table of geocentric vectors in metres, each from one point's id to another's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Component {axis} (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation {axis} (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Covariance {axes} (m²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Double points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every point that could be reached, in both datums.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vectors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every vector as a line, with its slope distance and residuals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points that no vector reaches</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check transformation on double points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measures how far a transformation is from points known in both datums.

It tests the built-in parameters, a grid or a transformation file. The figures are honest only on points that the transformation was not made from.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave the transformation empty to learn what the built-in parameters are worth in your area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>double points,residuals,accuracy,test,verify</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table or a point layer, with one row for each point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Horizontal RMS (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height RMS (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{code} is not among the CRSs known without QGIS. Give the EPSG code of a geographic, geocentric, Gauss-Boaga, UTM or Web Mercator CRS used in Italy, or use the Processing algorithms, which take any CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each side needs one row of two or three numbers for each point: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outside the area of validity, and extrapolated: {ids}. They count in the figures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} points were derived from baselines, so they are not independent evidence about the datums, and figures that include them are too good.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The transformation holds in plan only, so the heights are not checked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Too few points have heights to collocate them: they follow Bursa-Wolf.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{table} has a header and no rows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{row} has no point geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{row} repeats the id of row {first}. Give each point its own id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviations for the heights need those for the plan position as well, so that the two can be weighed against each other.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Automatic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Translation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bursa-Wolf</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vector method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Conformal polynomial</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Conformal polynomial as published</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>General quadratic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bursa-Wolf with collocation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every point is marked as a check point, which leaves none to fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{model} from {count} double points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The accuracy is unknown: there are too few independent points to validate the fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flagged as outliers, and still in the fit: {ids}. Correct them, or fit again and exclude outliers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Excluded as outliers: {ids}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fewer than {count} points have a height on both sides, so the fit is in plan only and will not transform heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used in plan only, for lack of a height: {ids}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When Z is kept, plan positions are computed at height zero, which at these points' heights moves them by {distance}. To avoid that, transform the heights too, or fit without heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points have no differences in height, so the terms in h are dropped: {terms}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>degrees</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>packed angles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As read, the two sides disagree by about {now}; with the angles read as {unit}, by {then}. Choose {unit} under “Angles”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The source and the target look swapped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The coordinates look like those of a neighbouring zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The two sides lie about {distance} from where their datums would put them. Check the two CRSs, the columns and the choice under “Angles”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{model} needs {needed} double points; {count} were found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{model} needs {needed} double points in different places, and some of these coincide.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{model} needs points spread over an area, and these are collinear: they lie within {width} of one line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{model} is not determined by the layout of these points: it needs them spread more widely, in plan and in height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{objection} Add points, or choose {instead}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the vector method or a translation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not tried on more than {count} points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Too few points to validate it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its terms in h are unsafe at other heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} cannot be read: {reason}. Check its path and permissions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} cannot be written: {reason}. Choose another output, or close the program that has it open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not a sound GTX geoid: its header does not match its size. Obtain the file again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is truncated: it ends where {expected} should follow. Obtain it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not have the layout of an IGM grid: line {line} holds “{found}” where {expected} should be.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the year of block {label}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>an origin on the national lattice</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>FOGLIO or PUNTO</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a line that begins with K</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>IGM grids ({files})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{folder} mixes GR sheets, which end at IGM95, with GK sheets, which go on to RDN2008: {first} and {second}. Keep each kind in its own folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sheets mix the geoids ITALGEO99 and ITALGEO2005, whose heights differ. Keep the files that end in 1 and those that end in 2 in separate folders.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{folder} holds no GR1, GR2, GK1 or GK2 file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is implausible: its shifts from {source} to {target} are up to {distance} from the built-in parameters, and at most {limit} is expected. It is damaged, or not laid out as this plugin expects.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is implausible: its geoid runs from {low} to {high}, which it does nowhere in Italy. It is damaged, or not laid out as this plugin expects.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} and {second} give different values for the nodes that they share. One is damaged, or they are of different editions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not a sound NTv2 grid: {problem}. Obtain the file again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is truncated: its header claims {claimed} nodes, and {held} follow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a header is truncated or unreadable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{key} is missing where a header should begin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the line “{line}” is not a node</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its counts of records and sub-grids are impossible</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its unit “{unit}” is unknown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it holds more than its headers declare</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the limits and steps of sub-grid “{name}” do not give its {count} nodes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sub-grid “{name}” holds impossible shifts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is damaged, or is not a transformation file: it does not read as JSON ({reason}). Restore it from a copy, or make it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not a Roma40 transformation file. Give a file made by this plugin, an NTv2 grid or an IGM grid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is in format version {version}, newer than the version {known} that this release reads. Update the Roma40 plugin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is damaged: the value of {key} is missing or impossible. Restore it from a copy, or make it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file}: {problem}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{items} and {count} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>unknown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no stated limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>longitude {west:.3f}° to {east:.3f}°, latitude {south:.3f}° to {north:.3f}°</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the hull of the double points and {margin} around it, within {box}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{radius:.0f} km around each double point, within {box}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>offshore, Adriatic north of Ancona</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>offshore, Adriatic from Ancona to the Gargano</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>offshore, Adriatic south of the Gargano</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>offshore, Strait of Otranto</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>offshore, northern Ionian Sea</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>offshore, Strait of Sicily east of 13° E</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>offshore, Strait of Sicily west of 13° E</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>by position</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are no built-in parameters between {first} and {second}: they cover Roma40, ED50, WGS 84, ETRS89, IGM95 and RDN2008. If a CRS is one of these under another name, give its EPSG code. Otherwise supply a transformation: a grid, or a file made from double points or from published parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>built-in parameters for ED50 (EPSG:1133)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>built-in parameters by position (mainland EPSG:1660, Sardinia EPSG:1662, Sicily EPSG:1664)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>built-in parameters for {region}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first}, then EPSG:1133 in reverse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rotations have no convention. Choose position vector or coordinate frame, as the source of the parameters says: the two differ in the rotations' signs, and the wrong one can move points by hundreds of metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>mainland Italy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sardinia</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sicily</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Italy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pivot is not near the Earth's surface. Give its geocentric X, Y and Z, in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These parameters land about {distance} from the built-in ones. Check their direction, their signs, their units and the convention.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ellipsoidal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>above sea level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Both sides of this transformation are on one datum, so the CRSs do not prove its direction. Check the direction stated above, and set it if it is wrong.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no datum change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no datum shift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is for {joins}, but the CRSs are on the datums {first} and {second}. Supply a transformation between these two, or correct the CRSs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing in {name} tells whether going from {first} to {second} is its forward or its reverse direction. Say which, under “Direction of the transformation”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The direction asked for is the opposite of the one in which {name} goes from {first} to {second}. Let the direction follow from the CRSs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the ellipsoids ({first}) and ({second})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The shifts in {name} are about {distance} from those expected between {first} and {second}, so it is a grid for other datums. Supply a grid between these two, or correct the CRSs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>NTv2 grid {file}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} stands in for {stated}. WGS 84, ETRS89, IGM95 and RDN2008 differ by up to about a metre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{given}” is taken to be “{stated}” only because they share an ellipsoid. Check that they are the same datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The longitudes may count from the other meridian: EPSG:4806 counts from Monte Mario, EPSG:4265 from Greenwich.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The coordinates look like degrees, but the CRS is in metres. Set a geographic CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The coordinates look like metres, but the CRS is in degrees. Set a projected CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The axes look swapped: x must be the easting or longitude, and y the northing or latitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The coordinates look like the other Gauss-Boaga zone: eastings begin with 1 in zone 1 (EPSG:3003) and with 2 in zone 2 (EPSG:3004).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The easting looks like UTM, not Gauss-Boaga, whose eastings begin with 1 or 2 million. Check the CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The easting looks like Gauss-Boaga (EPSG:3003 or EPSG:3004), not UTM. Check the CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This works in plan. Choose geographic or projected CRSs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The raster cannot be transformed. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>About {share:.0f} % of the raster cannot be transformed. {reason} Clip it, use a transformation that covers it, or allow extrapolation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>About {share:.0f} % of the raster is extrapolated, and the stated accuracy does not hold there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rewriting the georeferencing alone would be up to {error:.2f} pixels off, and the limit is a quarter of a pixel. Let the raster be resampled, or cut it into smaller sheets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pixels are untouched, and the georeferencing is within {error:.3f} pixels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This transformation has no area of validity to make a grid of. Give an extent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A grid of the largest size, {nodes} nodes, would still be {error} from the transformation. Allow a larger tolerance, or choose a smaller extent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Z is kept</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>heights: {before} → {after}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{heights}, through the geoid {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{heights}, accuracy {accuracy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heights above sea level need a geoid. Supply a geoid raster or IGM's grids, or keep Z as it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A geoid gives heights over the ellipsoid of WGS 84, ETRS89, IGM95 or RDN2008, and neither {source} nor {target} is one of those. Keep Z as it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{name}” holds in plan only, so it cannot transform ellipsoidal heights. Keep Z as it is, or fit a transformation from double points with heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In this direction “{name}” takes heights {before} → {after}, which is not what was asked for. Choose that under “Heights”, or keep Z as it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The geoid is not used, since no height above sea level is converted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}, {direction} ({first} → {second})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{source} → {target}: {step}; accuracy {accuracy}; {heights}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no Z to transform. Supply heights, or keep Z as it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The position {position} in {crs} is outside the area of validity ({area}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The position {position} in {crs} is outside the geoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The position {position} in {crs} is beyond the reach of {target}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The position {position} cannot be in {crs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{crs} is geocentric, so it has no heights above sea level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PROJ cannot use a grid with a comma in its path: {file}. Choose another place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{option} cannot be {value}. Give one of: {choices}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coordinates are always x then y here: leave always_xy out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coordinates must be numbers, or arrays of one shape: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point {index}: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points outside the area of validity, and extrapolated: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{start} → {end} (row {row})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{row}: the vector goes from {id} to itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the vector has no length.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{row}: the covariance is not positive definite. Check that it is in square metres, and that no column holds correlations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>da = {da:g} m and df = {df:g} are not the differences of two Earth ellipsoids. Give target minus source, and the flattening itself, not its inverse: from Hayford to WGS 84 they are −251 m and −0.0000141927.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{crs} is geocentric. Choose a geographic or projected CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the zenith is impossible: it must lie between 0° and 360° (400 gon), and not point straight up or down. Check the choice under “Angles”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the two faces do not add up to a full turn. Check them, and the choice under “Angles”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The approximate position disagrees with the measured distance by {distance}. Check both, and the choice under “Angles”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The height, {height}, is far from what is expected. Check the zenith, its unit and which point is the station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No vector starts or ends at a known point. The vectors name {vectors}; the known points are {known}. The ids must match exactly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{row} has no height in {crs}. A vector can only start from a point with an ellipsoidal height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No chain of vectors joins these points to a known point, so they have no coordinates and are not in the output: {ids}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No point known in {crs} is joined to these, so that side is left empty: {ids}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No vector touches these known points: {ids}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bad vectors, excluded: {vectors}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bad vectors, still in the adjustment: {vectors}. Correct them, or run again and exclude outliers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A loop does not close, and the network cannot tell which of these vectors is wrong: {vectors}. They are all still in the adjustment.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The search stops at {count} bad vectors; there may be more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The known points in {crs} disagree with the vectors, by up to {distance} at {id}. They were held fixed, so the difference is spread over the new points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” is in degrees, but gon were chosen under “Angles”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” is not an angle. Write it as 12.0460288 or as 12°02′45.70″; if a spreadsheet has altered it, go back to the original.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” gives its side twice. Keep either the sign or one hemisphere letter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The hemisphere letter in “{value}” belongs to the other axis, so the axes look swapped: x is the longitude and y the latitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” has {minutes:g} minutes, and there must be fewer than 60.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” has {seconds:g} seconds, and there must be fewer than 60.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” cannot be a packed angle: it would have {minutes:g} minutes and {seconds:g} seconds. If it is in decimal degrees, choose degrees under “Angles”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An angle of {value} degrees cannot be written with {decimals} decimals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{row}: the position ({x:.10g}, {y:.10g}) does not fit {crs}. {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not text in UTF-8, UTF-16 or Windows-1252. Save it again in one of those.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column {column} is given for both x and y.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read as angles, and written in decimal degrees: {columns}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{table} is empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row {row} has {found} cells where {width} are expected. Look for a missing cell, or for a separator or decimal comma that is not in quotes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row {row} is not read as data: “{text}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{table} is too large: the limit here is {rows} rows and {columns} columns. Split it, or thin it out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{table} has {count} columns named “{column}”. Rename all but one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{table} has no column “{column}”. Choose among its columns: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With no header, the columns are taken to be: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row {row} ({id})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row {row}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{row}, column {column}: {problem}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the cell is empty. Fill it in, or remove the row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” does not fit the column's decimal mark, which is “{mark}”. If a spreadsheet has altered it, go back to the original.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” is not a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” reads as {number:.12g}, which is too large here. Check its unit and its decimal mark.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the value must be greater than zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{value}” is neither yes nor no. Write 1 or 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The angles in {columns} look packed (DD.MMSSsss): none has 60 or more where the minutes and seconds would be. Under “Angles” choose packed or, if they are decimal after all, “decimal degrees, for certain”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>in “{value}” the mark may stand for decimals or for thousands, and the table does not show which. Say which under “Decimal mark”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{table} cannot be split into cells: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tabs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>spaces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{table}: {rows} rows in {encoding}, separated by {separator}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cross-check with PROJ and QGIS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shows how far this plugin is from PROJ running the same operation, and from what QGIS would do unaided.

The first should be under 0.1 mm, or 3 mm in reverse, where PROJ only approximates the inverse. It checks the arithmetic, not the accuracy. PROJ has no operation for polynomials, collocation or IGM's files. This algorithm alone needs pyproj.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Run it on a Gauss-Boaga layer with the target EPSG:7791: QGIS unaided is about 70 m away.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pyproj,PROJ,compare,verify</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Input layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Any geometry type. It is never changed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The features transformed, each with its two largest differences in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest difference from PROJ (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest difference from QGIS unaided (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PROJ has no such operation, so there is nothing to compare with.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest difference from PROJ: {millimetres:.4f} mm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest difference from QGIS unaided: {distance}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effect of a datum change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Explains a shift: how much of it, at each point, comes from translation, rotation, scale and ellipsoid.

It uses Borre's first-order formula, and gives its error against the rigorous transformation, which can reach a metre. It does not move the points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From ED50 to WGS 84 in the North Sea (−89.5, −93.8, −123.1 m, rotation Z −0.156″ as position vector, 1.2 ppm, da −251 m, df −0.0000141927), a point at 56° N, 3° E changes by −91.7 m east, −74.6 m north and 41.6 m up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>shift,differential,Molodensky,ellipsoid,Borre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On the source datum. Z, if there is one, is the ellipsoidal height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change of semi-major axis, da (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Target minus source: −251 from Hayford to WGS 84.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change of flattening, df</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Target minus source: −0.0000141927 from Hayford to WGS 84.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Changes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points, with the changes in metres: in total, and for each cause.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These features are not single points, so they get no values: {ids}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export transformation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Writes a transformation for other software, such as PROJ, GDAL and PostGIS.

The output's extension chooses the format: .gsb for an NTv2 grid, .tif for PROJ's GeoTIFF grid, .txt for a PROJ pipeline, .wkt for WKT2. A pipeline for a model that PROJ lacks gets a grid beside it; WKT2 holds Helmert parameters only. The log gives the error that was measured, and says what the format loses.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose a fitted file, the CRSs EPSG:3003 and EPSG:7791, and the output local.gsb. Then give the pipeline in the results to ogr2ogr with -ct.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>NTv2,GeoTIFF,grid,pipeline,WKT,PROJ,ogr2ogr,PostGIS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Extent of the grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left empty, the grid covers the whole area of validity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exported transformation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its extension chooses the format.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PROJ pipeline, in x, y order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PROJ pipeline, in the official axis order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest error of the export (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} must end in .gsb, .tif, .txt or .wkt, which chooses the format.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The export is within {error} of the transformation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is beyond the tolerance, since PROJ inverts parameters only roughly. A grid would meet it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pipeline needs the grid {file}: keep the two together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fit transformation to double points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fits a transformation to points known in two datums, and says how good it is.

Each point is predicted from the others, and the accuracy stated is the error of those predictions. The automatic choice is the simplest model that no other clearly beats. The result holds within the hull of the points, with a margin.

Columns named id, source_x, source_y, source_z, target_x, target_y and target_z are found by themselves. Choose others under the advanced parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose a table of points known in Gauss-Boaga and in RDN2008, set the CRSs to EPSG:3003 and EPSG:7791, and run. Read the report, then give the file to “Transform vector layer”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>double points,least squares,Bursa-Wolf,collocation,polynomial,calibration,residuals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The kind of height on this side. With heights above sea level, the fit takes in the geoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The report compares all the models that the points support.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of each coordinate. Left empty, all points weigh the same.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation of the height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left empty, it is that of the other coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points with 1, yes or check here are kept out of the fit, to test it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kind of source heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kind of target heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parameters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each parameter with its standard deviation and unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual RMS (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave-one-out RMS (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave-one-out RMS of the heights (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>RMS at the check points (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transformation from parameters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Makes a transformation file from published Helmert parameters.

The parameters go from the source datum to the target datum. Many data sheets give them from WGS 84 to Roma40: then WGS 84 is the source. The file works both ways.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For ED50 to WGS 84 in the North Sea: source EPSG:4230, target EPSG:4326, translations −89.5, −93.8 and −123.1 m, rotation Z −0.156″ as position vector, scale 1.2 ppm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>seven parameters,Bursa-Wolf,Molodensky-Badekas,IGM95,data sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The geocentric point that Molodensky-Badekas parameters turn about. Zero for Bursa-Wolf.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pivot {axis} (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In plan, as the source states it. Left empty, it is unknown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area of validity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left empty, the parameters are applied anywhere.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shown in the log whenever the transformation is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>published Helmert parameters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Import table or points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reads a text file or a workbook as people really save them, and gives points or a clean table.

It finds the encoding, the separator, the header and each column's decimal mark, and reads sexagesimal angles. What is ambiguous is refused by row and column. The other algorithms read their tables in the same way, so this step is not needed before them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For an Excel file with Gauss-Boaga coordinates in the columns Est and Nord, choose the file and the CRS EPSG:3003. With no CRS you get a table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CSV,Excel,XLSX,ODS,text,sexagesimal,decimal comma,field book</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left empty, a column with a usual name is used, such as {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>File</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CSV, TSV, TXT, XLSX or ODS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CRS of the points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave it empty to get a table with no geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Easting or longitude column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Northing or latitude column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave it empty for points without Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of a workbook. Left empty, the first sheet with data is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Imported</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every row and column, with angles in decimal degrees.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These rows have no coordinates, and get no geometry: {rows}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These rows have no height, so their Z is NaN: {rows}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{errors} × {factor:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>residuals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>leave-one-out errors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On these points ({count}) the transformation is off by {rms} in plan (RMS), and by {largest} at worst.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is worse than its stated accuracy, {accuracy}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That agrees with its stated accuracy, {accuracy}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mean residual is {east} east and {north} north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The heights are off by {rms} (RMS).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outliers found: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without the outliers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transformation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check of a datum transformation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Arrows: {errors}, to the scale of the black arrow. Dashed arrows are cut short.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One point in {count} is drawn, and every outlier.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Known point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points and the vectors.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of points by horizontal size, in metres: {errors}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The last bar runs to {distance}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}. Its accuracy is unknown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}. Expect errors of about {accuracy} in plan (RMS) on new points among them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each point was predicted from the others: the RMS error was {rms}, and the largest {largest}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On the check points ({count}), which took no part in the fit, the RMS error is {rms}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It holds in plan only, and will not transform heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heights go from {before} to {after}; their accuracy is {accuracy}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from the standard deviations given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>equal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residuals of the fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave-one-out errors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fit of a datum transformation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remarks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model was set by the user.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model is the simplest that no other clearly beats in leave-one-out validation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residuals shrink with every term that a model gains, so only the leave-one-out figures tell how it will do on new points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Comparison of models</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same rotations in the coordinate frame convention</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>About the centroid (Molodensky-Badekas): the same rotations and scale, with</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These parameters are only the trend. The collocated distortion is in the transformation file, and without it they do not reach the accuracy stated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>About the Earth's centre, in the position vector convention</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Correlations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The strongest correlations; the transformation file has the whole covariance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Made by the Roma40 plugin on {date}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>en</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New points: {new}, from known points: {known}, and vectors: {vectors}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No vector is checked by another, so a blunder would not show.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The adjustment has {freedom} degrees of freedom, and σ₀ is {sigma}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The largest standard deviation in plan is {sigma}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Derived points repeat the known points' shift between the datums: they are not independent evidence about it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network of GNSS baselines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Known points in {crs}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each known point, minus where the vectors alone put it, in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>East</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>North</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>excluded</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>outlier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slope distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residuals are observed minus computed, in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Redundancy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Misclosure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>known</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points in {crs}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of {count} rows, these are the outliers and the largest others. The output layers have them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Horizontal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left out, horizontal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left out, up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>check point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>derived</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>outside the area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Map and histogram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transform vector layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moves a vector layer to another datum and CRS, and states the accuracy.

With no transformation file it uses the EPSG parameters of the mainland, Sardinia or Sicily, vertex by vertex: about 4 m. For centimetres, give a grid or a transformation fitted to double points. The direction follows from the two CRSs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To bring a Gauss-Boaga layer (EPSG:3003) into RDN2008, choose it, set the target CRS to EPSG:7791 and run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>reproject,convert,coordinates,NTv2,grid,geoid,Verto</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When Z is kept, the plan position is computed at height zero. M is always kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>keep Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ellipsoidal → ellipsoidal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>above sea level → ellipsoidal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ellipsoidal → above sea level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For heights above sea level: a geoid raster or an IGM file. IGM grids given as the transformation bring their own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geoids</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outside the area of validity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What to do with a feature that has a vertex where the transformation does not hold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>send the feature to the rejected layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>extrapolate and warn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transformed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The features in the target CRS, with all their attributes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The features that were not transformed, as they came, with the reason.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rejected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rejected features</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The layer has no Z, which converting heights and geocentric coordinates needs. Give it Z first, or keep Z as it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transform raster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moves a raster to another datum and CRS, with the same transformations as vector layers.

Bands, data type, palette, no-data value and mask are kept, and pixel values are not treated as heights. The output is a tiled, compressed GeoTIFF. For a small sheet it is often enough to rewrite the georeferencing, which leaves every pixel as it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a scanned sheet with a world file and no CRS, set the source CRS to EPSG:3003 under the advanced parameters, and the target CRS to EPSG:7791.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>warp,reproject,scan,orthophoto,world file,georeference</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>nearest neighbour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bilinear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cubic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cubic spline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>average</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>mode</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Input raster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Any georeferenced raster file. It is never changed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Resampling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A raster with a palette takes nearest neighbour or mode only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rewrite the georeferencing only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pixels stay untouched. It is refused where the error would pass a quarter of a pixel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Extrapolate outside the area of validity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Otherwise a raster that reaches beyond the area is refused.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A GeoTIFF file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Error of rewriting the georeferencing only (pixels)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} must end in .tif: the output is a GeoTIFF.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Easting or longitude of the known point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Northing or latitude of the known point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ellipsoidal height of the known point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Approximate easting or longitude of the new point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Approximate northing or latitude of the new point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Approximate height of the new point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slope distance (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zenith angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zenith angle in face two</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Instrument height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Target height above its mark (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Refraction coefficient of each sight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deflection of the vertical to the north, ξ (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deflection of the vertical to the east, η (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trigonometric heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives a point's ellipsoidal height from a slope distance and a zenith angle.

The new point's position is needed only roughly, as read from a map. The deflection of the vertical is ignored unless it is given: 5″ over 12 km is 0.29 m.

Columns named known_x, known_y, known_z, approx_x, approx_y, distance and zenith are found by themselves. Choose others under the advanced parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From a station at 68.924 m, a sight of 11727.616 m at a zenith of 86°38′16.9″ across the hills of Calabria gives 766.147 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>height,levelling,zenith,total station,refraction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One standard deviation. It serves only for the sigma of each height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table with one row for each sight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geographic or projected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How the zenith angles are written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The instrument stands</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where the zenith was measured.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>on the known point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>on the new point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Refraction coefficient</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For all sights, unless the table has a column for it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Angles of the coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Precision of the distance (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Precision of the zenith (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Precision of the refraction coefficient</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Precision of the known, instrument and target heights (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each sight's row at the approximate position, with the height and its sigma.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Doubtful sights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use transformation in the project</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Makes the map, the layouts and other algorithms of the open project use a transformation.

It is registered for each pair of CRSs in the project that it serves, and is saved with the project. No layer is changed. Any grid that it needs is kept beside the project file. Run it again after adding a layer in another CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In an EPSG:7791 project, Gauss-Boaga layers are drawn about 70 m off. Run this with no transformation file, and they fall into place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>project,on the fly,canvas,NTv2,grid,proj.db</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A CRS to register as well, although nothing in the project has it yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Undo: restore what the project had before</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Removes all that this algorithm registered. Grid files are left in place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Further source CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Further target CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pairs of CRSs changed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What was replaced</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No project is open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There was nothing to undo.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The transformation serves no pair of the project's CRSs ({crss}). Add the layers and set the project's CRS first.
{reasons}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left to QGIS: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parcels, Gauss-Boaga (synthetic)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Their corners by GNSS (synthetic)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Double points (synthetic)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>QGIS draws the parcels 70 m from their corners. Fit the double points from EPSG:3003 to EPSG:7791, then transform the parcels with the file that you get.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The example models are in the Processing toolbox, under Models.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reads an angle as decimal degrees. The unit is 'degrees' (decimal, or sexagesimal with its marks), 'packed' or 'gon'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Writes decimal degrees as text. The unit is 'degrees' (sexagesimal), 'packed', 'gon' or 'decimal'. The axis, 'lon' or 'lat', adds a hemisphere letter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transforms a geometry between two CRSs, and keeps Z. With no transformation file or grid it uses the built-in parameters, good to about 4 m. A vertex outside the area of validity is an error.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} was given a value of the wrong type: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turn on the Processing plugin in the plugin manager first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open the example</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add the example models to the toolbox</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roma40: transformations between Italy's datums</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
