import re
import runpy
import string

import pytest
from designs import EXAMPLES, ROOT, design, example
from random_options import draw_any

import CamWorkbench
from CamWorkbench import DesignError, analyse, in_language
from CamWorkbench.api import synthesis_of
from CamWorkbench.cli.main import main
from CamWorkbench.core.advice.fixes import fix_for
from CamWorkbench.core.checks.parts import part_text
from CamWorkbench.core.design.parameters import BY_NAME
from CamWorkbench.core.language import TRANSLATIONS, catalogue, languages
from CamWorkbench.core.sheets import tables

SHIPPED = ("bg", "de", "ru", "zh_CN")
STEEP = design(base_radius=12.5)
# What stays in Latin letters in every language.
KEPT = {*BY_NAME, "min", "deg", "MPa", "HRC", "MnCr", "CrMo", "STEP", "DXF", "ISO", "DIN", "ASME"}


def fields(text):
    """Those without a name are numbered, so that a translation may reorder them."""
    found = [field[1:] for field in string.Formatter().parse(text) if field[1] is not None]
    return {(name or str(number), *form) for number, (name, *form) in enumerate(found)}


def english_in(*texts):
    return sorted({word for text in texts for word in re.findall("[A-Za-z_]{3,}", text)} - KEPT)


@pytest.fixture(scope="module")
def sources():
    return runpy.run_path(str(ROOT / "scripts" / "update_translations.py"))["texts"]()


@pytest.mark.parametrize("language", SHIPPED)
def test_a_translation_is_whole_and_keeps_every_placeholder_and_key(language, sources):
    texts = catalogue(language)
    assert language in languages() and sorted(texts) == sorted(sources)
    assert [source for source, text in texts.items() if fields(source) != fields(text)] == []

    def keys(text):
        return set(re.findall(r"\b[a-z]+(?:_[a-z]+)+\b", re.sub(r"\{.*?\}", "", text), re.ASCII))

    assert [source for source, text in texts.items() if keys(source) != keys(text)] == []
    assert "Model-translated" in (TRANSLATIONS / f"CamDesign_{language}.ts").read_text(encoding="utf-8")[:200]


def texts_of(data):
    cam = synthesis_of(data)
    yield from (cam.remark, cam.sized_by, *(check.message for check in cam.checks))
    for chart in cam.views.plot().charts:
        yield from (chart.title, *(part_text(series.label) for series in chart.series))
    for table in (tables.part_table(cam, ()), *(make(cam) for make in (tables.mechanism_table, tables.motion_table))):
        yield from (table.title, *table.head, *(" ".join(column) for column in zip(*table.rows, strict=True)))
    coordinates = tables.coordinates_table(cam)
    yield from (coordinates.title, *coordinates.head, *coordinates.groups, *cam.views.plate_titles())


def test_no_english_is_left_in_checks_errors_plots_and_tables():
    found = []
    with in_language("ru"):
        for data in (*map(example, EXAMPLES), *map(draw_any, range(10_000, 10_040))):
            try:
                found += texts_of(data)
            except DesignError as refusal:
                found.append(str(refusal))
    assert english_in(*found) == []


def test_ids_numbers_and_fixed_designs_are_the_same_in_every_language():
    def bare(report):
        return report["figures"], [[c[key] for key in ("id", "part", "status", "value")] for c in report["checks"]]

    plain, fixed = analyse(STEEP), fix_for(STEEP, "pressure_angle")
    for language in SHIPPED:
        with in_language(language):
            report, fix = analyse(STEEP), fix_for(STEEP, "pressure_angle")
        assert bare(report) == bare(plain) and fix.design == fixed.design
        assert fix.label != fixed.label and report["checks"][0]["label"] != plain["checks"][0]["label"]


def test_the_decimal_sign_is_the_languages_unless_it_is_given():
    def label(*language, **options):
        with in_language(*language, **options):
            return analyse(STEEP)["checks"][0]["label"]

    assert re.fullmatch(r"Pressungswinkel \d+,\d° > 30° bei \d+°", label("de"))
    assert re.match(r"Pressungswinkel \d+\.\d°", label("de", decimal_comma=False))
    assert re.match(r"Pressure angle \d+,\d°", label("en", decimal_comma=True))
    assert re.match(r"压力角 \d+\.\d°", label("zh_CN"))
    with pytest.raises(DesignError, match="language must be one of en, bg"):
        in_language("xx")


def test_files_for_machines_do_not_change_with_the_language(tmp_path):
    def written(language):
        with in_language(language):
            for kind in ("table", "points", "gcode", "knots"):
                getattr(CamWorkbench, f"export_{kind}")(example("barrel-roller"), tmp_path / kind)
            CamWorkbench.save_design(example("barrel-roller"), tmp_path / "design")
        return {path.name: path.read_bytes() for path in tmp_path.iterdir()}

    assert written("ru") == written("en")


@pytest.mark.filterwarnings("error:Glyph")
@pytest.mark.parametrize("name", ["disc-smallest-loaded", "groove", "machines/packaging"])
def test_the_report_is_translated_and_its_plots_have_every_letter(name, tmp_path):
    data = example(name)
    with in_language("zh_CN"):
        CamWorkbench.export_report(data, tmp_path / "报告.html")
    page = (tmp_path / "报告.html").read_text(encoding="utf-8")
    assert '<html lang="zh-CN">' in page
    names = english_in(*(cam["name"] for cam in data.get("cams", ())))
    assert english_in(re.sub(r"(?s)<style>.*?</style>|<[^>]*>|&\w+;", " ", page)) == names


def test_the_command_line_takes_a_language(tmp_path, capsys):
    CamWorkbench.save_design(STEEP, tmp_path / "cam.json")
    assert main(["build", str(tmp_path / "cam.json"), "--language", "bg"]) == 0
    assert "Ъгъл на налягане" in capsys.readouterr().err
    assert main(["build", str(tmp_path / "none.json"), "--language", "de"]) == 2
    assert "lässt sich nicht lesen" in capsys.readouterr().err


def test_a_drawing_keeps_its_language_until_that_is_changed(document):
    cam = CamWorkbench.make_cam(document, STEEP)
    with in_language("de"):
        page = CamWorkbench.make_drawing(cam)

    def texts():
        document.recompute()
        shown = (getattr(obj, name, "") for obj in document.Objects for name in ("AnnoText", "Symbol", "FormatSpec"))
        return " ".join([*shown, *page.Template.EditableTexts.values()])

    cam.BaseRadius = 12.25
    assert all(text in texts() for text in ("Pressungswinkel", "R12,25", "Einzelteilzeichnung", "Maßstab"))
    assert cam.Entries[0].Label.startswith("Pressure angle")
    source = document.getObject("CamSheet")
    source.Language, source.DecimalComma = "zh_CN", False
    assert all(text in texts() for text in ("压力角", "R12.25", "零件图", "比例"))
    assert page.Template.Template.endswith("zh_CN.svg")


def test_a_follower_made_in_one_language_follows_its_cams_name_in_another(document):
    cam = CamWorkbench.make_cam(document, example("disc-roller"))
    CamWorkbench.make_shaft(document, [cam])
    with in_language("de"):
        cam.Label = "Heber"
        document.recompute()
    assert CamWorkbench.follower_of(cam).Label == "Heber Eingriffsglied"
