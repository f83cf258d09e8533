"""English messages are written for several things. This words them for one."""

import re
from functools import lru_cache

_NOUNS = (
    "acceleration|bar|bent|cage|cell|check|circle|column|component|girder|layer|line|load|member|mode|number|period|"
    "pier|pile|point|record|rerun|row|rule|run|span|support|table|time|trial|unit"
)
_VERBS = {"are": "is", "were": "was", "have": "has", "pass as they are": "passes as it is"}
_VERBS |= {"gave no answer and were": "gave no answer and was"}
_VERBS |= {verb: f"{verb}s" for verb in ("fail", "hold", "need", "resist")}


@lru_cache(maxsize=256)
def singular(template: str, ones: tuple[str, ...]) -> str:
    """With the noun and the verb after each of these placeholders in the singular."""
    one = rf"\{{(?:{'|'.join(ones)})(?::[,d]*)?\}}"
    noun = rf" (?:more |lighter |bare )?(?:{_NOUNS})"
    subject = rf"{one}(?:{noun}s| of (?:the |its )?\{{\w+\}}{noun}s)?"
    template = re.sub(rf"({subject}) ({'|'.join(_VERBS)})\b", lambda own: f"{own[1]} {_VERBS[own[2]]}", template)
    template = re.sub(rf"({one}{noun})s(')?(?!\w)", lambda own: own[1] + ("'s" if own[2] else ""), template)
    return re.sub(rf"first {one}(?={noun})", "first", template)
