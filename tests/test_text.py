"""Messages find their Chinese in the catalogue, and nothing else is looked up."""

import copy
import pickle
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from sections.text import ENUMERATION, Text, joined, restored, say, stored, verbatim

COLUMN = Text("column {number}")


def test_a_message_is_its_english_and_finds_its_chinese():
    assert {Text("transverse"): 1}["transverse"] == 1
    assert say(Text("transverse"), "zh") == "横桥向"


def test_a_users_words_are_never_looked_up():
    assert Text("failed").zh != "failed"
    assert say("failed", "zh") == verbatim("failed").zh == joined(["failed"]).zh == "failed"
    assert COLUMN.fill(number="failed").zh == "failed 号墩柱"
    assert COLUMN.fill(number="{number} {").zh == "{number} { 号墩柱"


def test_a_context_chooses_between_two_chinese_forms():
    assert joined("ab") == joined("ab", ENUMERATION) == "a, b"
    assert (joined("ab").zh, joined("ab", ENUMERATION).zh) == ("a，b", "a、b")


def test_another_seismic_code_supplies_its_own_words_or_stays_english():
    assert Text("Drift {x:.1%}", "位移角 {x:.2f}").fill(x=np.float32(0.25)).zh == "位移角 0.25"
    assert Text("Drift {x:.1%}, {way}").fill(x=0.25, way=Text("transverse")).zh == "Drift 25.0%, 横桥向"
    assert Text("").zh == ""


def test_adding_keeps_the_chinese():
    assert ("P1 " + Text("transverse") + " *").zh == "P1 横桥向 *"


@pytest.mark.parametrize(
    "travel", [copy.deepcopy, lambda text: pickle.loads(pickle.dumps(text)), lambda text: restored(stored(text))]
)
def test_both_languages_survive_a_worker_and_a_journal(travel):
    text = travel(joined([COLUMN.fill(number=2), Text("transverse"), verbatim("failed")]))
    assert (text, text.zh) == ("column 2, transverse, failed", "2 号墩柱，横桥向，failed")


def test_an_english_run_never_opens_the_catalogue(tmp_path):
    script = """
import sys, sections.text
sections.text.CATALOGUE = None
from pushover.cli import app
app(["mphi", sys.argv[1], "--axial", "5000"])
"""
    example = Path(__file__).parents[1] / "examples" / "jtg-two-column.toml"
    done = subprocess.run([sys.executable, "-c", script, example], capture_output=True, cwd=tmp_path)
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize(
    ("template", "a", "b", "english"),
    [
        ("{a} spans need {b} bents", 1, 0, "1 span needs 0 bents"),
        ("{a} of {b} loads fail", 1, 4, "1 of 4 loads fails"),
        ("{a} of {b} loads fail", 1, 1, "1 of 1 load fails"),
        ("{a} of {b} loads fail", 2, 11, "2 of 11 loads fail"),
        ("Of {a:,} piers, {b} pass as they are", 1, 1, "Of 1 pier, 1 passes as it is"),
        ("the {a} records' peaks; the first {b} modes hold", 1, 1, "the 1 record's peaks; the first mode holds"),
        ("column {a} is {b} times as high", 1, 1.0, "column 1 is 1.0 times as high"),
    ],
)
def test_one_thing_is_singular_in_english_alone(template, a, b, english):
    message = Text(template, "{a} 个，{b} 个").fill(a=a, b=b)
    assert (message, message.zh) == (english, f"{a} 个，{b} 个")
