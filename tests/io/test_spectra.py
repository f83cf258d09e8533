"""One spectrum, written as many programs and people write it. Conversions are by hand, with g = 9.80665 m/s²."""

import math

import openpyxl
import pytest
from support import two_column

import pushover
from pushover.core.errors import InputError
from pushover.core.units import SI
from pushover.io.fields import validate
from pushover.io.schema.site import SiteTable

CLEAN = [(0.05, 0.35), (0.1, 0.5), (0.4, 0.5), (1, 0.2), (2, 0.1), (4, 0.05), (10, 0.02)]
G = 9.80665
HERTZ = [(1 / period, acceleration) for period, acceleration in reversed(CLEAN)]
RADIANS = [(2 * math.pi * frequency, acceleration) for frequency, acceleration in HERTZ]


def scaled(factor, points=CLEAN):
    return [(period, acceleration * factor) for period, acceleration in points]


def site_spectrum(folder, spectrum):
    return validate(SiteTable, {"spectrum": spectrum}, SI).build(folder, "JTG-2231-2020").spectrum


def read(tmp_path, top, row="{},{}", points=CLEAN, encoding="utf-8", **keys):
    lines = [*top.splitlines(), *(row.format(*point) for point in points)]
    (tmp_path / "s.txt").write_text("\n".join(lines), encoding=encoding)
    return site_spectrum(tmp_path, {"file": "s.txt", **keys})


def assert_clean(points):
    assert list(points) == [pytest.approx(point) for point in CLEAN]


SGS = "*SGSw\n*TITLE, Site\n*X-AXIS, Period (sec)\n*Y-AXIS, Spectral Data\n*UNIT&TYPE, {}\n*FLAGS, 0, 0\n*DATA"


@pytest.mark.parametrize(
    ("top", "row", "points"),
    [
        ("", "{} {}", CLEAN),
        ("Bridge three", "{},{}", CLEAN),
        ("Site spectrum", "{} {}", CLEAN),
        ("# Design spectrum of bridge 3, 5% damping\n7", "{} {}", CLEAN),
        ("# freq[Hz] PSA[g]", "{}\t{}", HERTZ),
        ("# freq[Hz] PSA[g]", "{} {}", [(0, 0), *HERTZ]),
        ("% Frequency (Hz), Sa (g)\n% made in 2024", "{} {}", HERTZ),
        ("频率（Hz）,加速度（m/s²）", "{},{}", scaled(G, HERTZ)),
        ("f_Hz,Sa_g", "{},{}", HERTZ),
        ("#f Sa\n#Hz cm/s2", "{} {}", scaled(100 * G, HERTZ)),
        ("Hz,g", "{},{}", HERTZ),
        ("ω (rad/s);Sa/g", "{};{}", RADIANS),
        ("Frequency,Sa\nrad/s,g", "{},{}", RADIANS),
        ("omega,Sa", "{},{}", RADIANS),
        ("T/s\tS(T)/ms-2", "{}\t{}", scaled(G)),
        ("周期T(s),设计加速度反应谱S(T)/(m·s⁻²)", "{},{}", scaled(G)),
        ("周期(sec),频谱数据(g)", "{},{}", CLEAN),
        ("周期s,加速度gal", "{},{}", scaled(100 * G)),
        ("T,Sa,PGA (g)", "{},{},0.2", CLEAN),
        ("T Sa", "{} {}", [(str(period).replace(".", ","), str(value).replace(".", ",")) for period, value in CLEAN]),
        ("周期(T),加速度(Sa)", "{},{}", CLEAN),
        ("T(s),Sa(gal)", "{},{}", scaled(100 * G)),
        ("T(s),Sa(cm/s/s)", "{},{}", scaled(100 * G)),
        ("T(s),Sa (in/sec^2)", "{},{}", scaled(G / 0.0254)),
        ("T(s),Sa (ft/s²)", "{},{}", scaled(G / 0.3048)),
        ("T(s),Sa(%g)", "{},{}", scaled(100)),
        ("T(s),Sa(×10^-2 g)", "{},{}", scaled(100)),
        ("T(s);Sa(T,5%) [m/s2]", "{};{}", scaled(G)),
        ("Units: s, m/s2\nT,Sa", "{},{}", scaled(G)),
        ("Period,Value", "{},{}", CLEAN),
        ("Period\tAccel\nSec\tUnitless", "{}\t{}", CLEAN),
        ("Spectral Period (s),Ground Motion (g)", "{},{}", CLEAN),
        ("Period (s)   Spectral Acceleration (m/s2)", "{} {}", scaled(G)),
        ("Period in s   Acceleration in m/s2", "{} {}", scaled(G)),
        ("# T(s) Sa(g)", "{} {}", CLEAN),
        ("# T(s) Sa(m/s2)", "{},{}", scaled(G)),
        ("T Sa\n------ ------\n(s) (m/s2)", "{} {}", scaled(G)),
        ("Sa (g),T (s)", "{1},{0}", CLEAN),
        ("#,T,f,Sd (m),PSV (m/s),PSA (g)", "1,{},9,9,9,{}", CLEAN),
        ("TABLE: Function\nName,Period,Accel,FuncDamp\nText,Sec,Unitless,Unitless", "RS,{},{},0.05", CLEAN),
        ('TABLE:  "FUNCTION - RESPONSE SPECTRUM - USER"', "  Name=RS   Period={}   Accel={}", CLEAN),
        (SGS.format("GRAV, ACCEL"), "{}, {}", CLEAN),
        ("T,Sa", "{},{}", CLEAN[::-1]),
        ("T,Sa", "{},{}", [*CLEAN[:3], *CLEAN[2:], (20, 0), (100, 0)]),
        ("T,Sa", "{} s,{} m/s2", scaled(G)),
    ],
)
def test_ways_of_writing(tmp_path, top, row, points):
    assert_clean(read(tmp_path, top, row, points))


@pytest.mark.parametrize(
    ("top", "points", "keys"),
    [
        ("x,y", scaled(G), {"columns": "period=x,acceleration=y", "units": "m/s2"}),
        ("x,y", HERTZ, {"columns": {"frequency": "x", "acceleration": "y"}}),
        ("x,y", RADIANS, {"columns": "frequency,acceleration", "units": ["rad/s", "g"]}),
        ("", scaled(100 * G, HERTZ), {"units": "Hz,gal"}),
        ("T,Sd (g)", CLEAN, {"columns": "acceleration=Sd"}),
        (SGS.format("M, ACCEL"), scaled(G), {"units": "m/s2"}),
    ],
)
def test_keys_name_the_columns_and_units(tmp_path, top, points, keys):
    assert_clean(read(tmp_path, top, points=points, **keys))


def test_one_of_several_spectra_is_picked_by_its_header(tmp_path):
    with pytest.raises(InputError, match=r"several columns.*X \(g\) \| Y \(g\).*columns ="):
        read(tmp_path, "T,X (g),Y (g)", "{},0.1,{}")
    assert_clean(read(tmp_path, "T,E1 (g),E2 (g)", "{},0.1,{}", columns="acceleration=E2"))
    assert_clean(read(tmp_path, "T,Sa (2%),Sa (5%)", "{},0.1,{}", columns="acceleration=Sa (5%)"))


@pytest.mark.parametrize("row", ["{},{}", "{} {}"])
@pytest.mark.parametrize(
    ("top", "keys", "message"),
    [
        ("T(s),Sd(m)", {}, "displacement or velocity"),
        ("# T,SV", {}, "displacement or velocity"),
        ("T,S (cm/s)", {}, "displacement or velocity"),
        ("T,Value\ns,mm", {}, "displacement or velocity"),
        ("周期,速度", {}, "displacement or velocity"),
        ("T,Sd(m)", {"columns": "acceleration=Sd"}, "displacement or velocity"),
        ("T,PSV", {"columns": "period,acceleration", "units": "g"}, "displacement or velocity"),
        ("Displacement spectrum\nPeriod,Value", {}, "speaks of Displacement"),
        ("位移反应谱", {}, "speaks of 位移"),
        ("# spectrum against frequency", {}, "speaks of frequency"),
        ("Spectrum of the site in m/s2", {}, 'units = "m/s2"'),
        ("x,Sd", {}, r"header is x \| Sd.*columns ="),
        ("Hertz?,y", {}, "columns ="),
        ("# column 1: f\n# column 2: Sa", {}, "speaks of f"),
        ("T,log_acceleration", {}, "no column headed acceleration"),
        ("T,Acceleration_gal_E2", {}, '"gal" is not read as a unit'),
        ("T,Sa%", {}, '"%" is not read as a unit'),
        ("T,β", {}, "no column headed acceleration"),
        ("T,Sa/PGA", {}, '"PGA" is not read as a unit'),
        ("T,Sa(furlongs)", {}, '"furlongs" is not read as a unit'),
        ("T(Hz),Sa", {}, "speaks of frequency"),
        ("f(Hz),Sa", {"columns": "period,acceleration"}, "speaks of frequency"),
        ("T,Sa(g)", {"units": "m/s2"}, "but units says"),
        ("T,Sa\n#DIV/0!,0.2", {"units": "s"}, "A2 = #DIV/0!: is not a number"),
        ("T,Sa", {"units": "mm"}, "units = mm"),
        ("T,Sa\n0,n/a", {}, "B2 = n/a: is not a number"),
    ],
)
def test_what_is_in_doubt_is_refused(tmp_path, top, keys, message, row):
    with pytest.raises(InputError, match=message):
        read(tmp_path, top if "," in row else top.replace(",", " "), row, **keys)


def test_bare_numbers_that_look_like_hertz_are_refused(tmp_path):
    with pytest.raises(InputError, match=r"peaks at 2\.5"):
        read(tmp_path, "", points=HERTZ)


@pytest.mark.parametrize("kind", ["M, ACCEL", "GRAV, DISP"])
def test_midas_s_other_kinds_are_not_taken_for_g(tmp_path, kind):
    with pytest.raises(InputError, match=kind.replace(",", "")):
        read(tmp_path, SGS.format(kind))


def test_the_peak_ground_acceleration_is_the_period_of_zero(tmp_path):
    assert read(tmp_path, "Period,Sa\nPGA,0.2", encoding="utf-16")[:2] == ((0, 0.2), CLEAN[0])


def test_a_workbook_with_periods_along_a_row(tmp_path):
    book = openpyxl.Workbook()
    for name, values in zip(("T (s)", "Sa (gal)"), zip(*scaled(100 * G), strict=True), strict=True):
        book.active.append([name, *values])
    book.save(tmp_path / "s.xlsx")
    assert_clean(site_spectrum(tmp_path, "s.xlsx"))


def test_listed_points_may_fall_and_end_in_zero(tmp_path):
    assert_clean(site_spectrum(tmp_path, [[20, 0], *map(list, CLEAN[::-1])]))
    with pytest.raises(InputError, match="negative or zero"):
        site_spectrum(tmp_path, [[0, 0.2], [1, 0], [2, 0.1]])


THIRD_AND_WHOLE = [(period, acceleration / 3, acceleration) for period, acceleration in CLEAN]


def site(tmp_path, **keys):
    return validate(SiteTable, keys, SI).build(tmp_path, "JTG-2231-2020")


@pytest.mark.parametrize(
    ("top", "size"),
    [
        ("T,E1,E2", 1),
        ("T(s),E1 Sa(g),E2", 1),
        ("T,Sa_E1,Sa_E2", 1),
        ("周期(s),E1加速度(g),E2(g)", 1),
        ("周期,多遇地震,罕遇地震", 1),
        ("周期(s),加速度(g),\n,E1,E2", 1),
        ("周期(s),加速度(m/s2),\n,E1地震,E2地震", G),
        (",加速度(m/s2),\n周期(s),E1,E2", G),
        (",E1,E2\nT,Sa(g),Sa(g)", 1),
    ],
)
def test_each_earthquake_takes_its_own_column(tmp_path, top, size):
    points = [(period, e1 * size, e2 * size) for period, e1, e2 in THIRD_AND_WHOLE]
    assert_clean(read(tmp_path, top, "{},{},{}", points))
    assert_clean(scaled(3, site(tmp_path, spectrum_e1="s.txt").spectrum_e1))


@pytest.mark.parametrize(
    "top", ["T,Vertical Sa,Horizontal", "T,加速度(g),\n,竖向,水平向", "T,Sa (20% damping),Sa (5% damping)", "T,β,Sa"]
)
def test_a_column_that_is_plainly_something_else_is_passed_over(tmp_path, top):
    assert_clean(read(tmp_path, top, "{},{},{}", THIRD_AND_WHOLE))


def test_row_numbers_and_the_same_spectrum_in_other_units_are_passed_over(tmp_path):
    points = [(number, *point, round(point[1] * 9.81, 2)) for number, point in enumerate(CLEAN, 1)]
    assert_clean(read(tmp_path, "序号,T,Sa,SI,备注", "{},{},{},{},x", points))


@pytest.mark.parametrize(
    "top",
    ["T,X (g),rare", "T,Sa,Horizontal", "T,Sa", "T,Sa,E2", "T,Sa (5%),Sa (2%)", "T,E1 Sa,PGA (g)", "T,E1 (gal),E2"],
)
def test_a_column_that_may_be_the_spectrum_is_not_passed_over(tmp_path, top):
    with pytest.raises(InputError, match=r"(columns|units) ="):
        read(tmp_path, top, "{},{},{}", THIRD_AND_WHOLE)


@pytest.mark.parametrize(
    ("top", "row", "message"),
    [
        ("T(s),Sa(E1)", "{},{}", r"Sa\(E1\).*site.spectrum_e1"),
        ("E1地震作用反应谱\n周期(s),加速度(g)", "{},{}", "E1地震作用反应谱.*site.spectrum_e1"),
        ("# E1 spectrum", "{} {}", "site.spectrum_e1"),
        ("Name,Period,Accel", "RS-E1,{},{}", "site.spectrum_e1"),
        ("Period (s),Vertical Sa (g)", "{},{}", "a vertical spectrum"),
        ("周期(s),竖向加速度(g)", "{},{}", "a vertical spectrum"),
        ("竖向设计反应谱\nT,Sa", "{},{}", "a vertical spectrum"),
        ("Period (s),Sa (g) (20% damping)", "{},{}", "0.2, but site.damping is 0.05"),
        ("T,Sa(20%)", "{},{}", "0.2, but site.damping"),
        ("阻尼比：0.20\nT,Sa", "{},{}", "0.2, but site.damping"),
        ("E2 damping = 20%\nT,Sa", "{},{}", "0.2, but site.damping"),
        ("Period,Accel,FuncDamp", "{},{},0.2", "0.2, but site.damping"),
        ("", "Name=RS Period={} Accel={} FuncDamp=0.2", "0.2, but site.damping"),
    ],
)
def test_words_that_speak_of_another_spectrum_are_refused(tmp_path, top, row, message):
    with pytest.raises(InputError, match=message) as caught:
        read(tmp_path, top, row)
    assert caught.value.reason.zh != caught.value.reason


@pytest.mark.parametrize(
    "title",
    [
        "E2地震水平向反应谱 阻尼比0.05",
        "E2 damping 5%",
        "2% in 50 years; 5% damped",
        "TABLE1 ZONE1",
        "Scale factor = 1.0",
        "阻尼调整系数 1.0 场地调整系数 1.2 动力放大系数 2.5",
        "竖向取0.65倍",
    ],
)
def test_words_that_agree_are_no_obstacle(tmp_path, title):
    assert_clean(read(tmp_path, f"{title}\nT,Sa(g)"))


def test_keys_settle_what_the_words_put_in_doubt(tmp_path):
    top = "放大系数: 1.3\n周期,加速度(g)"
    assert_clean(read(tmp_path, top, points=scaled(1 / 1.3), units="1.3 g"))
    assert_clean(read(tmp_path, top, units="s,1 g"))
    assert_clean(read(tmp_path, "T,Sa (20% damping)", columns="acceleration=Sa (20% damping)"))
    assert_clean(site(tmp_path, spectrum="s.txt", damping=0.2).spectrum)
    with pytest.raises(InputError, match="spectrum_e1"):
        read(tmp_path, "T,Sa (E1)", columns="acceleration=Sa")


def test_a_sheet_s_name_counts_as_a_title(tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "E1"
    for row in [("T", "Sa"), *CLEAN]:
        book.active.append(row)
    book.save(tmp_path / "s.xlsx")
    assert_clean(site(tmp_path, spectrum_e1="s.xlsx").spectrum_e1)
    with pytest.raises(InputError, match="spectrum_e1"):
        site_spectrum(tmp_path, "s.xlsx")


@pytest.mark.parametrize(
    ("top", "row", "doubt"),
    [
        ("T,Sa,rare", "{},{},{}", "column 3 that may be another spectrum"),
        ("T,Sa,2475 yr (g)", "{},{},{}", "column 3 that may be another spectrum"),
        ("周期,加速度,地震影响系数", "{},{},{}", "several columns"),
        ("x y", "{} {}", "header is x | y"),
        ("Scale factor = 1.3\nPeriod,Value", "{},{}", 'NOT APPLIED; give units = "1.3 g"'),
        ("放大系数: 1.3\n周期,加速度(g)", "{},{}", 'NOT APPLIED; give units = "1.3 g"'),
        ("放大系数: 1.3", "{},{}", 'NOT APPLIED; give units = "1.3 g"'),
        ("T,Sa,Scale", "{},{},1.3", 'NOT APPLIED; give units = "1.3 g"'),
        ("Time (s) Acceleration (g)", "{} {}", "no column headed period"),
        ("Amax=0.2g Tg=0.4s βmax=2.5", "{} {}", "speaks of β"),
        ("PGA = 200 gal\nT,Sa", "{},{}", "200 gal"),
        ("阻尼比 0.03\nT,Sa", "{},{}", "site.damping is 0.05"),
    ],
)
def test_a_doubtful_file_that_the_first_release_read_still_opens_with_a_warning(tmp_path, top, row, doubt):
    assert_clean(read(tmp_path, top, row, [(period, sa, 1.3 * sa) for period, sa in CLEAN]))
    [warning] = site(tmp_path, spectrum="s.txt").warnings
    assert doubt in warning
    assert "column 2 of s.txt" in warning
    assert "峰值 0.5 g" in warning.zh


@pytest.mark.parametrize(
    ("top", "row", "points"),
    [
        ("x,y", "{},{}", CLEAN),
        ("x y", "{} {}", HERTZ),
        ("Pier 3, f = 1.2 Hz", "{} {}", HERTZ),
        ("βmax=2.5", "{} {}", scaled(5)),
        ("放大系数: 2.5", "{} {}", scaled(5)),
        ("PGA = 1.96 m/s2\nT,Sa", "{},{}", scaled(8)),
        ("注：加速度以m/s²计\n周期,加速度", "{},{}", scaled(8)),
        ("T,加速度β,rare", "{0},{1},{1}", scaled(5)),
    ],
)
def test_numbers_that_bear_the_doubt_out_are_refused(tmp_path, top, row, points):
    with pytest.raises(InputError, match=r"(columns|units) ="):
        read(tmp_path, top, row, points)


def test_the_warning_reaches_the_check_until_columns_settles_it(tmp_path):
    read(tmp_path, "T,Sa,rare", "{},{},{}", THIRD_AND_WHOLE)
    file = str(tmp_path / "s.txt")
    doubtful, settled = (
        pushover.load(two_column() | {"site": {"spectrum": spectrum, "category": "B"}})
        for spectrum in (file, {"file": file, "columns": "acceleration=Sa"})
    )
    assert sum("CHECK THE SPECTRUM" in warning for warning in doubtful.hazard.warnings) == 1
    assert not any("CHECK THE SPECTRUM" in warning for warning in settled.hazard.warnings)
    assert doubtful.site == settled.site


@pytest.mark.parametrize(("top", "row"), [("Pier 3, f = 1.2 Hz\nT,Sa", "{},{}"), ("Pier 3, f = 1.2 Hz", "{} {}")])
def test_a_title_that_states_a_frequency_heads_no_column(tmp_path, top, row):
    assert_clean(read(tmp_path, top, row, CLEAN))
