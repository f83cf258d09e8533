"""A list of OpenSees commands, with its tags and its remarks."""

from typing import Any

from pushover.opensees.driver import Command


class Script:
    """A three-dimensional model in N and mm."""

    def __init__(self) -> None:
        self.commands: list[Command] = [("model", "basic", "-ndm", 3, "-ndf", 6)]
        self.remarks: dict[int, str] = {}  # by the index of the command that follows
        self._tags: dict[str, int] = {}
        self._shared: dict[Command, int] = {}

    def remark(self, text: str) -> None:
        self.remarks[len(self.commands)] = text

    def add(self, *command: Any) -> None:
        self.commands.append(command)

    def tag(self, family: str) -> int:
        tag = self._tags[family] = self._tags.get(family, 0) + 1
        return tag

    def define(self, family: str, kind: str, *arguments: Any) -> int:
        """Add a command of the form `family kind tag ...`, and return its tag."""
        tag = self.tag(family)
        self.commands.append((family, kind, tag, *arguments))
        return tag

    def shared(self, *definition: Any) -> int:
        """As `define`, but once only for equal arguments."""
        if (tag := self._shared.get(definition)) is None:
            tag = self._shared[definition] = self.define(*definition)
        return tag
