"""Reading and writing a real PostGIS server. psql's view of it is the reference."""

import json
import subprocess

import pytest
from qgis.core import QgsVectorLayer
from support.contents import CONTENTS, corners, read, write_geopackage
from support.files import CASES
from support.qgis_runs import Log, cancelling, column, refused, run, vertices
from support.reference import MAINLAND, MM, assert_near, proj

from tools.postgis import server

pytestmark = pytest.mark.postgis
USUAL = (679969.7648, 4849984.6158)


@pytest.fixture(scope="module")
def connection():
    with server() as started:
        yield started


@pytest.fixture
def sql(connection):
    def ask(query):
        command = ["psql", connection, "-qAt", "-vON_ERROR_STOP=1", "-c", query]
        return subprocess.run(command, check=True, capture_output=True, text=True).stdout.strip()

    ask('DROP SCHEMA IF EXISTS "Città" CASCADE; CREATE SCHEMA "Città"')
    return ask


@pytest.fixture
def table(connection):
    return (
        lambda name="Out",
        prefix="postgres://": f'{prefix}{connection} table="Città"."{name}" (geom)'
    )


def rows_of(sql):
    return json.loads(sql("""SELECT json_agg(t) FROM "Città"."Out" t"""))


@pytest.mark.parametrize("name", CONTENTS)
def test_each_kind_of_content_goes_there_and_back(tmp_path, sql, table, name):
    source, log = CONTENTS[name].write(tmp_path), Log()
    output = run("transformlayer", log, INPUT=source, OUTPUT=table())["OUTPUT"]
    losses = [text for text in log.warnings if "Città.Out" in text]
    expected = {"Optional Z": "Z of 0", "Times": "not their time zone"}.get(name)
    assert [str(expected) in text for text in losses] == [True] * bool(expected), losses
    before = sorted(read(source)[0], key=lambda feature: feature[0])
    assert int(sql('SELECT count(*) FROM "Città"."Out"')) == len(before)
    if name == "Mixed types":
        assert sql('SELECT count(DISTINCT GeometryType(geom)) FROM "Città"."Out"') == "3"
        return
    back = run("transformlayer", INPUT=output, TARGET_CRS=3003, OUTPUT=tmp_path / "back.sqlite")
    for (_, meant, shape), (_, found, found_shape) in zip(before, read(back["OUTPUT"])[0]):
        assert_near(corners(found_shape), corners(shape), 0.1 * MM)
        assert name == "Times" or meant.items() <= found.items()


@pytest.mark.parametrize("prefix", ["postgres://", "postgis:"])
def test_a_table_has_its_crs_index_key_and_sequence(tmp_path, sql, table, prefix):
    source = tmp_path / "schema.gpkg"
    source.write_bytes((CASES / "schema.gpkg").read_bytes())
    run("transformlayer", log := Log(), INPUT=source, OUTPUT=table(prefix=prefix))
    assert log.warned("lose their domain")
    assert sql("SELECT srid FROM geometry_columns WHERE f_table_name = 'Out'") == "7791"
    assert "gist" in sql("SELECT indexdef FROM pg_indexes WHERE tablename = 'Out'")
    names = ", ".join(f'"{name}"' for name in read(source)[1])
    sql(f'INSERT INTO "Città"."Out" ({names}) SELECT {names} FROM "Città"."Out" LIMIT 1')
    assert [row["OBJECTID"] for row in rows_of(sql)] == [1, 3, 4]


def test_instants_and_local_times_stay_what_they_were(tmp_path, sql, table):
    fields = {
        "zoned": ("DATETIME", ["2024-06-01T10:00:00.456+02:00"]),
        "local": ("DATETIME", ["2024-06-01T10:00:00.123"]),
    }
    run(
        "transformlayer",
        INPUT=write_geopackage(tmp_path / "a.gpkg", ["POINT (A)"], fields),
        OUTPUT=table(),
    )
    found = sql("""SELECT zoned AT TIME ZONE 'UTC', "local" FROM "Città"."Out" """)
    assert found == "2024-06-01 08:00:00.456|2024-06-01 10:00:00.123"


def test_a_table_made_by_hand_is_read_whole(tmp_path, sql, table):
    sql(
        """CREATE TABLE "Città"."In" (gid serial PRIMARY KEY, ok boolean NOT NULL DEFAULT true,
        nome varchar(5) DEFAULT 'x' CHECK (nome <> ''), area numeric(8, 2), dati jsonb, n int[],
        visto timestamptz DEFAULT now(), geom geometry(Point, 3003));
        INSERT INTO "Città"."In" VALUES (7, false, 'Forlì', 12.34, '{"a": [1]}', '{1,2}',
        '2024-06-01 08:00:00.123456Z', 'SRID=3003;POINT(1680000.123 4850000.456)')"""
    )
    layer, log = QgsVectorLayer(table("In", ""), "in", "postgres"), Log()
    output = run("transformlayer", log, INPUT=layer, OUTPUT=tmp_path / "a.gpkg")["OUTPUT"]
    assert_near(vertices(output), [USUAL], 0.1 * MM)
    assert [column(output, name)[0] for name in ("gid", "ok", "nome", "area", "dati")] == [
        7,
        False,
        "Forlì",
        12.34,
        {"a": [1]},
    ]
    assert log.warned("text among numbers: visto")
    assert log.warned("CHECK")
    run("transformlayer", INPUT=layer, OUTPUT=table())
    (row,) = rows_of(sql)
    assert [row[key] for key in ("gid", "ok", "area", "dati", "n")] == [
        7,
        False,
        12.34,
        {"a": [1]},
        [1, 2],
    ]
    refused("transformlayer", "destroy", INPUT=layer, OUTPUT=table("In"))


@pytest.mark.parametrize("percent", [1, 55, 80, 100])
def test_a_cancelled_run_leaves_the_old_table_as_it_was(tmp_path, sql, table, percent):
    sql('CREATE TABLE "Città"."Out" AS SELECT 5 AS old')
    source = write_geopackage(tmp_path / "a.gpkg", ["POINT (A)"] * 9000)
    refused("transformlayer", "Cancelled", log=cancelling(percent), INPUT=source, OUTPUT=table())
    assert rows_of(sql) == [{"old": 5}]
    output = run("transformlayer", INPUT=source, OUTPUT=table())["OUTPUT"]
    assert output == table()
    layer = QgsVectorLayer(table(prefix=""), "", "postgres")
    assert_near(vertices(layer), proj(3003, 7791, vertices(source), MAINLAND), 0.01 * MM)


def test_a_view_is_not_dropped_with_its_table_and_both_outputs_wait(tmp_path, sql, table):
    sql('CREATE TABLE "Città"."Out" AS SELECT 5 AS old')
    sql('CREATE VIEW "Città".v AS TABLE "Città"."Out"')
    source = write_geopackage(tmp_path / "a.gpkg", ["POINT (A)"])
    refused("transformlayer", "depend", INPUT=source, OUTPUT=table(), REJECTED=table("Rejected"))
    assert sql("SELECT tablename FROM pg_tables WHERE schemaname = 'Città'") == "Out"
    assert sql('TABLE "Città".v') == "5"


def test_a_wrong_password_is_not_repeated_in_the_message(tmp_path, table):
    source = write_geopackage(tmp_path / "a.gpkg", ["POINT (A)"])
    with pytest.raises(Exception, match="authentication failed") as caught:
        run(
            "transformlayer", INPUT=source, OUTPUT=table().replace("password='", "password='secret")
        )
    assert "secret" not in str(caught.value)
