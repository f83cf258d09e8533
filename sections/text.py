"""Messages: English in the source, with their Chinese in the gettext catalogue under `locale`."""

import json
from collections.abc import Iterable
from functools import cache, lru_cache
from pathlib import Path
from string import Formatter
from typing import TYPE_CHECKING, Any, Literal, Self

from sections.singular import singular

if TYPE_CHECKING:
    from gettext import GNUTranslations

Language = Literal["en", "zh"]

CATALOGUE = Path(__file__).parent / "locale" / "zh" / "LC_MESSAGES" / "messages.mo"
_COMPACT = json.JSONEncoder(separators=(",", ":"), check_circular=False)

# The Chinese itself, or how to get it when it is asked for: ["look up", English, context],
# ["fill", template, {placeholder: value}] or ["join", separator, parts]. Plain data, so that it can be stored.
_Recipe = str | list[Any]


class Text(str):
    """An English string that can also be said in Chinese.

    Args:
        english: Looked up in the catalogue when the Chinese is first asked for; it stays English if it is not there.
        chinese: For code outside this project, such as another seismic code, to supply its own words.
        context: Tells apart two messages that are the same in English only.
    """

    _recipe: _Recipe

    def __new__(cls, english: str, chinese: str = "", *, context: str = "") -> Self:
        text = super().__new__(cls, english)
        text._recipe = chinese or ["look up", str(english), context]
        return text

    @property
    def zh(self) -> str:
        return _chinese(self._recipe)

    def fill(self, **values: object) -> "Text":
        """`str.format` in both languages at once. A value may be another `Text`, or an error.

        After a count of 1, the English noun and verb become singular.
        """
        filled: dict[str, _Recipe] = {}
        for _, placeholder in pieces(self._recipe if isinstance(self._recipe, str) else str(self)):
            value = values.get(placeholder[1:-1])
            is_message = isinstance(value, Text | BaseException)
            filled[placeholder] = as_text(value)._recipe if is_message else placeholder.format(**values)
        ones = tuple(name for name, value in values.items() if type(value) is int and value == 1)
        english = singular(str(self), ones) if ones else self
        return _made(english.format(**values), ["fill", self._recipe, filled])

    def __add__(self, other: str) -> "Text":
        return joined([self, other], "") if isinstance(other, str) else NotImplemented

    def __radd__(self, other: str) -> "Text":
        return joined([other, self], "") if isinstance(other, str) else NotImplemented


class TranslatedError(Exception):
    """An error whose `str` is its reason itself, so that a `Text` keeps its Chinese."""

    def __str__(self) -> str:
        return self.args[0] if len(self.args) == 1 and isinstance(self.args[0], str) else super().__str__()


COMMA = Text(", ")
ENUMERATION = Text(", ", context="between names")
SEMICOLON = Text("; ")
COLON = Text(": ")


def verbatim(words: str) -> Text:
    """A user's own words, or a symbol: the same in every language, and never looked up."""
    return _made(words, str(words))


def as_text(value: object) -> Text:
    """A `Text` as it is, an error's message in both languages, and anything else verbatim."""
    words = value if isinstance(value, str) else str(value)
    return words if isinstance(words, Text) else verbatim(words)


def say(value: object, language: Language) -> object:
    """A `Text` or an error's message in the language asked for; anything else as it is."""
    if isinstance(value, BaseException):
        value = as_text(value)
    return value.zh if language == "zh" and isinstance(value, Text) else value


def joined(parts: Iterable[str | Exception | None], separator: str = COMMA, *, distinct: bool = False) -> Text:
    """The parts that are not empty, with the separator between them. `distinct` drops each language's repeats."""
    kept = [as_text(part) for part in parts if part]
    recipe = ["join distinct" if distinct else "join", as_text(separator)._recipe, [part._recipe for part in kept]]
    return _made(separator.join(dict.fromkeys(kept) if distinct else kept), recipe)


def stored(words: str) -> str:
    """A form for a file, from which `restored` gives both languages."""
    return _COMPACT.encode([words, as_text(words)._recipe])


@lru_cache(maxsize=4096)  # thousands of rows repeat the same few words
def restored(record: str) -> Text:
    return _made(*json.loads(record))


@lru_cache(maxsize=4096)
def pieces(template: str) -> tuple[tuple[str, str], ...]:
    """Each run of words, and the placeholder after it as written: ``{axial:,.1f}``, or nothing."""
    return tuple(
        (words, "" if name is None else f"{{{name}{'!' + kind if kind else ''}{':' + spec if spec else ''}}}")
        for words, name, spec, kind in Formatter().parse(template)
    )


def _made(english: str, recipe: _Recipe) -> Text:
    text = str.__new__(Text, english)
    text._recipe = recipe
    return text


@cache
def _catalogue() -> "GNUTranslations":
    from gettext import GNUTranslations

    with CATALOGUE.open("rb") as stream:
        return GNUTranslations(stream)


def _chinese(recipe: _Recipe) -> str:
    if isinstance(recipe, str):
        return recipe
    step, subject, detail = recipe
    if step == "join":
        return _chinese(subject).join(map(_chinese, detail))
    if step == "join distinct":
        return _chinese(subject).join(dict.fromkeys(map(_chinese, detail)))
    if step == "fill":
        return "".join(words + _chinese(detail.get(place, place)) for words, place in pieces(_chinese(subject)))
    if detail:
        return _catalogue().pgettext(detail, subject)
    return _catalogue().gettext(subject) if subject else ""  # gettext answers "" with the catalogue's header
