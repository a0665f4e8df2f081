import shutil

import numpy as np
import pytest
from qgis.core import (
    QgsAnnotationMarkerItem,
    QgsAuxiliaryLayer,
    QgsBookmark,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutSize,
    QgsPalLayerSettings,
    QgsPoint,
    QgsPointXY,
    QgsPrintLayout,
    QgsProject,
    QgsProperty,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsTextAnnotation,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
    QgsVectorLayerSimpleLabeling,
)
from support.contents import write_geopackage
from support.datasets import USUAL, listed, write_image, write_vector
from support.qgis_runs import Log, cancelling, column, refused, run, vertices
from support.reference import ED50, MAINLAND, MM, assert_near, proj

OLD = QgsCoordinateReferenceSystem("EPSG:3003")
VIEW = QgsRectangle(1_679_900, 4_849_900, 1_680_300, 4_850_100)
LABEL = (1_680_010.0, 4_850_020.0)
X, Y = QgsPalLayerSettings.Property.PositionX, QgsPalLayerSettings.Property.PositionY


def there(*points):
    return proj(3003, 7792, points, MAINLAND)


def labelled(layer, fields=()):
    settings = QgsPalLayerSettings()
    for key, name in zip((X, Y), fields):
        settings.dataDefinedProperties().setProperty(key, QgsProperty.fromField(name))
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))


def add_layers(project, home, elsewhere):
    fields = {"lx": ("REAL", [LABEL[0], None]), "ly": ("REAL", [LABEL[1], None])}
    write_geopackage(home / "a.gpkg", ["POINT (A)", "POINT (B)"], fields)
    (home / "owners.csv").write_text("nome,owner\nn0,Rossi\n")
    (home / "punti 1.csv").write_text("a;b\n1680000,123;4850000,456\n")
    write_vector(home / "dati" / "senza.shp", crs=None)
    write_vector(elsewhere / "ed50.shp", ["POINT (68e4 485e4)"], 23032)
    shutil.make_archive(str(home / "z"), "zip", write_vector(elsewhere / "z" / "in.shp").parent)
    text = (home / "punti 1.csv").as_uri()
    text += "?delimiter=;&decimalPoint=,&xField=a&yField=b&crs=EPSG:3003"
    layers = {
        "plain": QgsVectorLayer(str(home / "dati" / "senza.shp")),
        "twice": QgsVectorLayer(f"{home / 'dati' / 'senza.shp'}|subset=nome = 'n0'"),
        "ed50": QgsVectorLayer(str(elsewhere / "ed50.shp")),
        "packed": QgsVectorLayer(f"{home / 'a.gpkg'}|layername=source|subset=lx > 1680005"),
        "zipped": QgsVectorLayer(f"/vsizip/{home / 'z.zip'}/in.shp"),
        "owners": QgsVectorLayer(str(home / "owners.csv")),
        "text": QgsVectorLayer(text, "", "delimitedtext"),
        "sheet": QgsRasterLayer(str(write_image(home / "sheet.tif"))),
    }
    for name, layer in layers.items():
        layer.setName(name)
        project.addMapLayer(layer)
    for name in ("plain", "twice"):
        layers[name].setCrs(OLD)
    layers["ed50"].renderer().symbol().setSize(7.5)
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(layers["owners"])
    join.setJoinFieldName("nome")
    join.setTargetFieldName("nome")
    layers["plain"].addJoin(join)
    labelled(layers["packed"], ("lx", "ly"))
    layer = layers["twice"]
    labelled(layer)
    layer.setAuxiliaryLayer(
        project.auxiliaryStorage().createAuxiliaryLayer(layer.fields()[0], layer)
    )
    placed = {QgsAuxiliaryLayer.createProperty(key, layer): at for key, at in zip((X, Y), LABEL)}
    layer.startEditing()
    layer.changeAttributeValues(0, placed)
    layer.commitChanges()


def add_places(project, home):
    bookmark = QgsBookmark()
    bookmark.setName("here")
    bookmark.setExtent(QgsReferencedRectangle(VIEW, OLD))
    project.bookmarkManager().addBookmark(bookmark)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(VIEW, OLD))
    note = QgsTextAnnotation()
    note.setMapPosition(QgsPointXY(*USUAL))
    note.setMapPositionCrs(OLD)
    project.annotationManager().addAnnotation(note)
    project.mainAnnotationLayer().setCrs(OLD)
    project.mainAnnotationLayer().addItem(QgsAnnotationMarkerItem(QgsPoint(*USUAL)))
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName("tavola")
    item, logo = QgsLayoutItemMap(layout), QgsLayoutItemPicture(layout)
    item.attemptResize(QgsLayoutSize(200, 100))
    item.setExtent(VIEW)
    item.grid().setCrs(OLD)
    (home / "logo.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"/>')
    logo.setPicturePath(str(home / "logo.svg"))
    for one in (item, logo):
        layout.addLayoutItem(one)
    project.layoutManager().addLayout(layout)


@pytest.fixture
def office(project, tmp_path):
    (home := tmp_path / "ufficio").mkdir()
    project.setCrs(OLD)
    add_layers(project, home, tmp_path / "altrove")
    add_places(project, home)
    return home


def layout_items(project, kind):
    return [
        i for i in project.layoutManager().layoutByName("tavola").items() if isinstance(i, kind)
    ]


def ground(project):
    return [
        (p.x(), p.y()) for p in layout_items(project, QgsLayoutItemMap)[0].visibleExtentPolygon()
    ]


@pytest.mark.parametrize("how", ["a.qgz", "a.qgs", "open"])
def test_the_copy_opens_from_another_folder_and_shows_the_same_ground(
    project, office, tmp_path, how
):
    assert project.write(str(office / (how if "." in how else "a.qgz")))
    files, name, log = listed(office), project.fileName(), Log()
    given = {
        "PROJECT": name if "." in how else None,
        "TARGET_CRS": 7792,
        "OUTPUT": tmp_path / "out",
    }
    result = run("transformproject", log, **given)
    assert (result["DONE_COUNT"], result["FAILED_COUNT"]) == (6, 0)
    assert (listed(office), project.fileName(), project.crs(), project.isDirty()) == (
        files,
        name,
        OLD,
        False,
    )
    assert log.warned("“packed” has an expression or a filter that seems to hold old coordinates")
    moved, copy = (tmp_path / "out").rename(tmp_path / "moved"), QgsProject()
    assert copy.read(str(moved / result["PROJECT_FILE"].rpartition("/")[2]))
    layers = {layer.name(): layer for layer in copy.mapLayers().values()}
    assert set(copy.mapLayers()) == set(project.mapLayers())
    assert all(layer.isValid() and str(moved) in layer.source() for layer in layers.values())
    assert {x.crs().authid() for x in (copy, *layers.values()) if x is not layers["owners"]} == {
        "EPSG:7792"
    }
    for key in ("plain", "twice", "zipped", "text"):
        assert_near(vertices(layers[key]), there(USUAL), 0.1 * MM)
    assert_near(vertices(layers["ed50"]), proj(23032, 7792, [(68e4, 485e4)], ED50), 0.1 * MM)
    assert layers["ed50"].renderer().symbol().size() == 7.5
    assert column(layers["plain"], "owners_owner") == ["Rossi"]
    assert layers["twice"].subsetString() == "nome = 'n0'"
    layers["packed"].setSubsetString("lx > 0")
    for key in ("packed", "twice"):
        assert_near([next(layers[key].getFeatures()).attributes()[-2:]], there(LABEL), 0.1 * MM)

    assert_near(ground(copy), there(*ground(project)), 0.3)
    assert layout_items(copy, QgsLayoutItemMap)[0].grid().crs().authid() == "EPSG:7792"
    assert layout_items(copy, QgsLayoutItemPicture)[0].picturePath() == str(moved / "logo.svg")
    for box in (
        copy.bookmarkManager().bookmarks()[0].extent(),
        copy.viewSettings().defaultViewExtent(),
    ):
        assert_near([tuple(box.center())], there(tuple(VIEW.center())), 0.01)
        assert box.crs().authid() == "EPSG:7792"
    # From 3.40, QGIS reads a text annotation into the annotation layer, with a callout.
    points = [note.mapPosition() for note in copy.annotationManager().annotations()] + [
        item.geometry() if item.type() == "marker" else item.calloutAnchor().asPoint()
        for item in copy.mainAnnotationLayer().items().values()
    ]
    assert len(points) == 2
    for point in points:
        assert_near([tuple(point)], there(USUAL), 0.1 * MM)


def test_what_stays_is_listed_and_drawn_through_the_same_transformation(project, office, tmp_path):
    project.addMapLayer(QgsVectorLayer("Point?crs=EPSG:3004", "scratch", "memory"))
    assert project.write(str(office / "a.qgs"))
    service = (
        "<maplayer type='raster'><id>w</id><layername>web</layername><provider>wms</provider>"
        "<datasource>url=http://127.0.0.1:9/&amp;password=secret</datasource></maplayer>"
    )
    text = (office / "a.qgs").read_text()
    (office / "a.qgs").write_text(text.replace("</projectlayers>", f"{service}</projectlayers>"))
    (office / "dati" / "senza.dbf").write_bytes(b"cut")
    given = {"PROJECT": office / "a.qgs", "OUTPUT": tmp_path / "out", "REPORT": tmp_path / "r.html"}
    result = run("transformproject", TARGET_CRS=7792, **given)
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert all(
        words in report
        for words in (
            "transformation: web",
            "holds: scratch",
            "original files",
            "senza.dbf is damaged",
        )
    )
    assert "secret" not in report
    copy = QgsProject()
    copy.read(result["PROJECT_FILE"], QgsProject.ReadFlag.FlagDontResolveLayers)
    (layer,) = copy.mapLayersByName("plain")
    assert (layer.source(), layer.crs()) == (str(office / "dati" / "senza.shp"), OLD)
    drawn = QgsCoordinateTransform(OLD, copy.crs(), copy).transform(*USUAL)
    assert_near(np.array([tuple(drawn)]), there(USUAL), 5 * MM)


def test_refusals_leave_nothing(project, office, tmp_path):
    assert project.write(str(office / "a.qgz"))
    refused("transformproject", "over itself", PROJECT=office / "a.qgz", OUTPUT=office)
    refused("transformproject", "Cancelled", log=cancelling(30), OUTPUT=tmp_path / "out")
    (office / "b.qgs").write_text("<qgis><title>")
    refused(
        "transformproject", "b.qgs is damaged", PROJECT=office / "b.qgs", OUTPUT=tmp_path / "out"
    )
    project.clear()
    refused("transformproject", "No project", OUTPUT=tmp_path / "out")
    assert not (tmp_path / "out").exists()
