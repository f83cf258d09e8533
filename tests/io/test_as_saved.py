"""Files as Chinese Windows, Excel and WPS save them. Each must read as the plain file does, or be refused."""

import csv
import io

import ezdxf
import numpy as np
import openpyxl
import pytest
from record_files import GAL, MOTION, OTHER, TIMES

import pushover
from pushover.core.errors import InputError
from pushover.core.units import SI
from pushover.io.piers.reading import read_piers
from pushover.io.records.reading import read_record
from pushover.io.spectra.reading import read_spectrum
from pushover.io.tables.loads import read_loads
from pushover.io.text.decoding import read_text
from pushover.io.text.quantities import quantity
from pushover.io.text.toml import parse_toml
from pushover.model.history import RecordFile

TONNE = 9806.65  # N
HEADER, ROWS = "工况,轴力(kN),顺桥向弯矩(kN·m)\n", "甲,21500,1200\n乙,640,-5200\n"


def saved(tmp_path, text, encoding="gb18030"):
    (path := tmp_path / "file.csv").write_bytes(text.replace("\n", "\r\n").encode(encoding, "replace"))
    return path


def forces(tmp_path, text, encoding="gb18030"):
    return [(load.axial, load.mx) for load in read_loads(saved(tmp_path, text, encoding), SI)[0]]


@pytest.mark.parametrize("text", ["Sa (m/s²)", "# m², kN/m⁴\nname = '3号墩'", "32⌀28", "\ufeffname", "\ufeff墩号"])
def test_gb18030_with_its_four_byte_characters(tmp_path, text):
    assert read_text(saved(tmp_path, text)) == text.lstrip("\ufeff")


def test_western_text_is_still_not_chinese(tmp_path):
    assert read_text(saved(tmp_path, "kN·m, m/s², Béton", "cp1252")) == "kN·m, m/s², Béton"


@pytest.mark.parametrize(
    ("text", "kind", "size"),
    [
        ("8×10³", "soil_modulus", 8e-6),
        ("8000 kN/m?", "soil_modulus", 8e-6),
        ("18.5千牛/立方米", "unit_weight", 18.5e-6),
        ("40千帕", "soil_stress", 0.04),
        ("3 kN?m", "moment", 3e6),
        ("3 kN・m", "moment", 3e6),
        ("9.80665米每二次方秒", "acceleration", 1),
    ],
)
def test_quantities(text, kind, size):
    assert quantity(text, kind, SI) == pytest.approx(size)


@pytest.mark.parametrize("text", ["①4", "① 400", "450①", "450¹", "⒈5", "5 ?m", "5 m?"])
def test_a_mark_never_joins_a_number(text):
    with pytest.raises(InputError):
        quantity(text, "length", SI)


def test_toml():
    assert parse_toml("name ＝ 「3号墩」")[1] == {"name": "3号墩"}
    for line in ("dead_load = 10⁴", "thickness = ①4"):
        with pytest.raises(InputError, match="not valid TOML"):
            parse_toml(line)


@pytest.mark.parametrize(
    "text",
    [
        "工况,轴力（单位：kN）,顺桥向弯矩〔kN•m〕\n" + ROWS,
        "工况,轴力(kN),弯矩(kN·m),\n,,顺桥向,横桥向\n" + ROWS.replace("\n", ",0\n"),
        "工况,内力,,\n,轴力,弯矩,\n,,顺桥向,横桥向\n,kN,kN·m,kN·m\n" + ROWS.replace("\n", ",0\n"),
        HEADER + ROWS + "注：,1. 数据来自整体计算。\n,2. 未尽事宜见总说明。\n编制：张三,复核：李四\n",
        HEADER + ROWS.replace("1200", "1200,,最大值,21500"),
        HEADER + ROWS.replace("21500", '="21500"').replace("640", "6.4×10²"),
        (HEADER + ROWS).replace(",", "\t,"),
        (HEADER + ROWS).replace(",", "\t").replace("21500", '"21,500"'),
        "Load combinations (N, M)\nname,N,Mx\n" + ROWS,
    ],
)
@pytest.mark.parametrize("encoding", ["gbk", "utf-16"])
def test_load_tables(tmp_path, text, encoding):
    text = text.replace("²", "^2") if encoding == "gbk" else text
    assert forces(tmp_path, text, encoding) == [pytest.approx((21.5e6, 1.2e9)), pytest.approx((640e3, -5.2e9))]


@pytest.mark.parametrize("form", ["{}：{}", "{}-{}", "{}({})*", "{}({})①", "{}({})max", "{}<{}>", "{}〔{}〕"])
def test_a_unit_anywhere_in_a_header_is_read(tmp_path, form):
    header = f"工况,{form.format('轴力', 'tonf')},{form.format('顺桥向弯矩', 'tonf·m')}\n"
    assert forces(tmp_path, header + ROWS)[0] == pytest.approx((21500 * TONNE, 1200e3 * TONNE))


@pytest.mark.parametrize(
    "note", ["注：内力均以吨、米计", "本表以t、m为单位", "墩底内力表（t，m）", "All forces in tonf"]
)
def test_a_note_of_other_units_is_not_passed_over(tmp_path, note):
    table = "工况,轴力,顺桥向弯矩\n" + ROWS
    for text in (f"{note}\n{table}", table + note):
        with pytest.raises(InputError, match="speaks of tonf"):
            forces(tmp_path, text)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name;N;Mx\na;21.500;1.200\n", "may mean 21500"),
        ("name\tN\tMx\na\t21.500\t0\nb\t850\t0\n", "may mean 21500"),
        ("工况,轴力 t,Mx\n" + ROWS, "measures a mass"),
        ("工况,轴力(10kN)*,Mx\n" + ROWS, "10kN"),
        (HEADER + ROWS.replace("-5200", "(5200)"), "write -5200 or 5200"),
        (HEADER + "甲,21,500,1200\n", "4 cells"),
        (HEADER + ROWS + "注：丙,n/a,300\n", "not a number"),
        ("<html><table><tr><td>N</td></tr></table></html>", "web page"),
    ],
)
def test_what_is_in_doubt_is_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        forces(tmp_path, text)


def test_tabs_that_only_pad_do_not_part_a_spectrum(tmp_path):
    points, _ = read_spectrum(saved(tmp_path, "周期(s)\t,加速度(gal)\t\n0\t,450\t\n1\t,225\t\n2\t,112\t\n"))
    assert points[0] == pytest.approx((0, 450 / GAL))


GROUPED = """墩号,规范,墩柱(m),,纵筋,,箍筋(mm),,保护层(cm)*,恒载(kN),桩基,,土层,
,,直径,高度,根数,直径(mm),直径,间距,,,直径(m),长度(m),厚度(m),m值(kN/m⁴)
1,JTG-2231-2020,1.5,8,32根,28,16,100,5,4500,1.8,28,4.5，30,8000，20000
"""
FLAT = """墩号,规范,直径(m),墩高(m),纵筋根数,纵筋直径(mm),箍筋直径(mm),箍筋间距(mm),保护层(cm),恒载(kN),\
桩径(m),桩长(m),土层厚度(m),m值(kN/m⁴)
1,JTG-2231-2020,1.5,8,32根,28,16,100,5,4500,1.8,28,4.5;30,8000;20000
"""


def pier(path):
    sheet = read_piers(path)
    assert not sheet.warnings
    return sheet.project(sheet.rows[0])


def test_piers_under_merged_headings(tmp_path):
    plain = pier(saved(tmp_path, FLAT))
    assert plain["sections"]["column"]["cover"] == "5 cm"
    assert [layer["thickness"] for layer in plain["soils"]["site"]["layers"]] == ["4.5 m", "30 m"]
    assert pier(saved(tmp_path, GROUPED)) == plain
    book = openpyxl.Workbook()
    for row in csv.reader(io.StringIO(GROUPED)):
        book.active.append(row)
    for cells in ("A1:A2", "B1:B2", "C1:D1", "E1:F1", "G1:H1", "I1:I2", "J1:J2", "K1:L1", "M1:N1"):
        book.active.merge_cells(cells)
    book.save(tmp_path / "piers.xlsx")
    assert pier(tmp_path / "piers.xlsx") == plain


def record(tmp_path, header, remarks=()):
    rows = [f"{at:.2f},{up * GAL:.5f},{along * GAL:.5f}" for at, up, along in zip(TIMES, OTHER, MOTION, strict=True)]
    for place in remarks:
        rows[place] += ",,峰值,294"
    return read_record(RecordFile(file=str(saved(tmp_path, "\n".join([header, *rows])))))


@pytest.mark.parametrize(
    "header",
    [
        "时间,加速度UD(gal),加速度NS(gal)",
        "t,Acc_Z (cm/s²),Acc_X (cm/s²)",
        "时间,垂直向(cm/s?),南北向(cm/s?)",
        "时间,竖向分量(gal),东西分量(gal)",
        "时间,竖向,南北\n(s),(gal),(gal)",
        "时间,竖向,南北\ns,gal,gal",
        "时间,加速度(gal),\n,竖向,南北",
    ],
)
def test_a_vertical_column_is_not_taken_for_the_record(tmp_path, header):
    found = record(tmp_path, header)
    assert not found.vertical
    assert np.allclose(found.accelerations, MOTION, atol=1e-7)


def test_remarks_beside_a_record_lose_none_of_it(tmp_path):
    found = record(tmp_path, "时间,UD(gal),NS(gal),备注", remarks=(0, 1, 200))
    assert np.allclose(found.accelerations, MOTION, atol=1e-7)


@pytest.mark.parametrize(
    ("version", "page", "encoding"),
    [("R2000", "gbk", "gbk"), ("R2000", "gbk", "utf-8"), ("R2000", "cp1252", "gbk"), ("R2018", "gbk", "gbk")],
)
def test_a_drawing_s_layers_whatever_its_header_says_of_the_encoding(tmp_path, version, page, encoding):
    drawing, text = ezdxf.new(version, units=4), io.StringIO()
    drawing.encoding, space = page, drawing.modelspace()
    space.add_lwpolyline([(0, 0), (1500, 0), (1500, 1000), (0, 1000)], close=True, dxfattribs={"layer": "轮廓"})
    for at in ((80, 80), (1420, 80), (1420, 920), (80, 920)):
        space.add_circle(at, 14, dxfattribs={"layer": "主筋"})
    space.add_circle((750, 500), 14, dxfattribs={"layer": "标注"})
    drawing.write(text)
    (path := tmp_path / "pier.dxf").write_bytes(text.getvalue().encode(encoding))
    section = {"shape": "dxf", "file": str(path), "concrete": "C40", "steel": "HRB400"}
    read = pushover.load({"code": "JTG-2231-2020", "sections": {"pier": section}}).sections["pier"]
    assert sum(len(group.at) for group in read.bars) == 4
