"""Other platforms and other people's files, each simulated as its test says."""

import errno
import io
import os
import pickle
import subprocess
import sys
import tomllib
import zipfile
from importlib import metadata
from pathlib import Path, PureWindowsPath
from types import SimpleNamespace

import pytest
import typer.core
from packaging.requirements import Requirement
from support import CASES, ROOT, run

import pushover
from pushover import cli
from pushover.cli import streams
from pushover.opensees import client, platforms
from pushover.present.report import provenance, word_parts
from pushover.studies.batch import cluster
from pushover.studies.batch.jobs import Job, written

CASE = CASES / "jtg-two-column.toml"
MPHI = ("mphi", CASE, "--axial", 5000)


def python(*arguments, cwd=None, stdout=subprocess.PIPE, **variables):
    command, variables = [sys.executable, *map(str, arguments)], os.environ | {"PYTHONPATH": str(ROOT)} | variables
    return subprocess.run(command, cwd=cwd, env=variables, stdout=stdout, stderr=subprocess.PIPE, encoding="utf-8")


@pytest.fixture
def main(monkeypatch, tmp_path):
    """The real entry point, with stdout sent to a file in a code page. Gives the exit code and the bytes."""

    def call(*arguments, encoding="utf-8"):
        with monkeypatch.context() as patch, (tmp_path / "stdout").open("w", encoding=encoding) as stream:
            patch.setattr(sys, "argv", ["pushover", *map(str, arguments)])
            patch.setattr(sys, "stdout", stream)
            patch.setattr(sys, "stderr", io.StringIO())
            with pytest.raises(SystemExit) as end:
                cli.main()
        return end.value.code, (tmp_path / "stdout").read_bytes()

    return call


# The binaries on PyPI: openseespywin for win_amd64 and python312.dll, openseespymac for macosx_13_0_arm64, and
# openseespylinux for x86-64. Darwin 22 is macOS 13.
@pytest.mark.parametrize("minor", [11, 12, 13])
@pytest.mark.parametrize(
    ("system", "machine", "release", "build", "minors"),
    [
        ("win32", "AMD64", "10", "win-amd64", [12]),
        ("win32", "ARM64", "11", "win-arm64", []),
        ("darwin", "arm64", "22.1.0", "macosx-11.0-arm64", [11, 12, 13]),
        ("darwin", "arm64", "21.6.0", "macosx-11.0-arm64", []),
        ("darwin", "x86_64", "23.0.0", "macosx-10.9-x86_64", []),
        ("linux", "x86_64", "6.1.0-13-amd64", "linux-x86_64", [11, 12, 13]),
        ("linux", "aarch64", "6.1.0-13-arm64", "linux-aarch64", []),
    ],
)
def test_opensees_is_installed_and_advised_only_where_it_loads(
    monkeypatch, system, machine, release, build, minors, minor
):
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    place = {"sys_platform": system, "platform_machine": machine, "python_version": f"3.{minor}"}
    place |= {"platform_release": release, "platform_version": f"Darwin Kernel Version {release}: Mon"}
    taken = [each for each in map(Requirement, listed) if each.name == "openseespy" and each.marker.evaluate(place)]
    assert len(taken) == (minor in minors)

    monkeypatch.setattr(
        platforms, "sys", SimpleNamespace(platform=system, version_info=(3, minor), executable="own/py")
    )
    monkeypatch.setattr(platforms, "platform", SimpleNamespace(machine=lambda: machine, release=lambda: release))
    monkeypatch.setattr(platforms, "sysconfig", SimpleNamespace(get_platform=lambda: build))
    advice = platforms.unavailable("missing")
    if taken:
        assert "`own/py -m pip install" in advice
        assert Requirement(advice.split('"')[1]).specifier == taken[0].specifier
    else:
        assert ("pip" in advice, "macOS 13" in advice, "py -3.12" in advice) == (False, True, system == "win32")


def test_a_report_names_the_version_of_the_binary():
    binary = {"linux": "openseespylinux", "win32": "openseespywin", "darwin": "openseespymac"}[sys.platform]
    assert f"{binary} {metadata.version(binary)}" in provenance.versions()


def test_a_word_file_has_one_set_of_styles():
    stream = io.BytesIO()
    word_parts.blank_document(SimpleNamespace(title="Bent", subject="", language="en")).save(stream)
    with zipfile.ZipFile(stream) as parts:
        assert [name for name in parts.namelist() if "styles" in name] == ["word/styles.xml"]
        assert not any(b"stylesWithEffects" in parts.read(name) for name in parts.namelist())


def test_workers_start_under_a_chinese_user_name(tmp_path):
    (folder := tmp_path / "张三").mkdir()
    code = "from pushover.studies.batch.cores import on_cores; print(sorted(on_cores(abs, [-1, -2], 2)))"
    done = python("-c", code, JOBLIB_TEMP_FOLDER=str(folder), TMPDIR=str(folder))
    assert (done.stdout, done.stderr) == ("[(0, 1), (1, 2)]\n", "")


@pytest.fixture
def new_worker():
    client.stop_workers()
    yield
    client.stop_workers()


@pytest.mark.usefixtures("new_worker")
def test_an_old_backport_in_site_packages_does_not_reach_the_worker(tmp_path, monkeypatch):
    (tmp_path / "pickle.py").write_text("raise ImportError('written for Python 2')")
    monkeypatch.setattr(client, "HOME", tmp_path.resolve())
    monkeypatch.setattr(sys, "path", [*sys.path, str(ROOT), str(tmp_path)])
    assert client.run([("getNodeTags",)]) == [[]]


@pytest.mark.usefixtures("new_worker")
@pytest.mark.parametrize("words", ["'proxy configured'", "'x' * 200_000, end=''"])
def test_what_python_prints_as_it_starts_is_no_reply(tmp_path, monkeypatch, words):
    (tmp_path / "sitecustomize.py").write_text(f"print({words}, flush=True)")
    monkeypatch.syspath_prepend(tmp_path)
    assert client.run([("getNodeTags",)]) == [[]]


@pytest.mark.usefixtures("new_worker")
def test_a_worker_that_dies_says_why(tmp_path, monkeypatch):
    (tmp_path / "ctypes.py").write_text("raise ImportError('缺少 libffi')", encoding="utf-8")
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(pushover.AnalysisError, match=r"without an answer.*ImportError: 缺少 libffi"):
        client.run([])


def test_a_rejected_model_carries_only_its_own_complaint():
    client.run([("model", "basic", "-ndm", 2), ("getNodeTags",)])
    with pytest.raises(pushover.AnalysisError, match="rejected") as caught:
        client.run([("uniaxialMaterial", "Marble", 1)])
    assert "Marble" in caught.value.__notes__[0]
    assert "\0" not in caught.value.__notes__[0]


@pytest.mark.parametrize(
    ("own", "code"),
    [
        ("sections.py", "import pushover; pushover.load"),
        ("codes.py", "from pushover import load"),
        ("sections.py", "import codes"),
    ],
)
def test_a_file_that_hides_a_package_is_named(tmp_path, own, code):
    (tmp_path / own).write_text("")
    (tmp_path / "study.py").write_text(code)
    assert f"{own} hides" in python(tmp_path / "study.py").stderr


def test_the_module_runs_beside_such_a_file(tmp_path):
    (tmp_path / "sections.py").write_text("")
    assert python("-m", "pushover", "--version", cwd=tmp_path).stdout.startswith("bridge-pushover")


@pytest.mark.parametrize("name", ["pushover.py", "sections.py", "codes.py", "numpy.py"])
def test_no_script_is_exported_under_such_a_name(tmp_path, name):
    done = run("export", CASE, "--out", tmp_path / name)
    assert (done.exit_code, "would hide" in done.stderr, list(tmp_path.iterdir())) == (2, True, [])


def test_a_job_from_windows_holds_no_path_object():
    project = SimpleNamespace(source=SimpleNamespace(data={"spectrum": PureWindowsPath(r"site\e2.csv")}), bents=[1])
    job = Job(written(project), Path("piers.csv"), cross_check=False, version="9")
    object.__setattr__(job, "path", PureWindowsPath(r"D:\桥\piers.csv"))
    sent = pickle.dumps(job)
    assert b"pathlib" not in sent
    assert pickle.loads(sent) == Job({"spectrum": "site/e2.csv"}, Path("D:/桥/piers.csv"), False, "9")


def test_a_job_that_the_cluster_cannot_read_is_a_clear_error(tmp_path):
    distributed = pytest.importorskip("distributed")

    class Foreign:
        def __reduce__(self):
            return eval, (f"__import__('pathlib').{'Posix' if os.name == 'nt' else 'Windows'}Path('x')",)

    local = {"host": "127.0.0.1", "protocol": "tcp://", "dashboard_address": None, "local_directory": str(tmp_path)}
    with (
        distributed.LocalCluster(n_workers=1, processes=False, silence_logs=50, **local) as own,
        cluster.connected(own.scheduler_address) as connection,
        pytest.raises(pushover.AnalysisError, match="could not take a job"),
    ):
        list(cluster.on_cluster(str, [Foreign()], connection))


def test_a_closed_pipe_is_no_verdict():
    reading, writing = os.pipe()
    os.close(reading)
    done = python("-m", "pushover", "--help", stdout=writing)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, "")


@pytest.mark.parametrize(("number", "code"), [(errno.EPIPE, 141), (errno.EINVAL, 141), (errno.ENOSPC, 2)])
def test_lost_output_still_leaves_the_files(main, monkeypatch, tmp_path, number, code):
    """Windows reports a closed pipe as EINVAL."""

    class Failing(io.FileIO):
        def write(self, data):
            raise OSError(number, os.strerror(number))

    monkeypatch.setattr(streams, "_Outlet", type("Outlet", (streams._Outlet, Failing), {}))
    assert main(*MPHI, "--csv", tmp_path / "curve.csv") == (code, b"")
    assert (tmp_path / "curve.csv").stat().st_size > 1000


def test_brackets_in_a_name_are_no_pattern_on_windows(main, monkeypatch, tmp_path):
    monkeypatch.setattr(typer.core, "os", SimpleNamespace(**vars(os) | {"name": "nt"}))
    monkeypatch.setenv("USERPROFILE" if os.name == "nt" else "HOME", str(tmp_path))
    (tmp_path / "pier[1].toml").write_bytes(CASE.read_bytes())
    (tmp_path / "pier1.toml").write_text("another pier")
    assert main("mphi", "~/pier[1].toml", "--axial", 5000)[0] == 0


@pytest.mark.parametrize(("page", "written_in"), [("cp1252", "utf-8"), ("cp950", "utf-8"), ("gbk", "gbk")])
def test_chinese_survives_a_pipe(main, page, written_in):
    code, output = main(*MPHI, "--lang", "zh", encoding=page)
    assert (code, "弯矩" in output.decode(written_in), b"\\u" in output) == (0, True, False)


def test_help_is_spelt_out_in_a_western_code_page(main):
    for command in ([], *([each.name] for each in cli.app.registered_commands)):
        code, output = main(*command, "--help", encoding="cp1252")
        assert (code, b"\\u" in output) == (0, False), command
    assert b"M-phi" in main("--help", encoding="cp1252")[1]


def test_the_command_limits_its_threads_before_numpy_loads():
    script = (
        "import os, sys; from pushover.__main__ import main; sys.argv[1:] = ['--version']; "
        "sys.addaudithook(lambda event, what: event == 'import' and what[0] == 'numpy' and "
        "print(os.environ.get('OPENBLAS_NUM_THREADS'))); main()"
    )
    plain = {name: value for name, value in os.environ.items() if name != "OPENBLAS_NUM_THREADS"}
    done = subprocess.run([sys.executable, "-c", script], env=plain, capture_output=True, text=True, check=True)
    assert done.stdout.split()[0] == "1"
