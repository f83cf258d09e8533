"""`pushover app`. The name `app` is taken, in this package, by the command line itself."""

from pathlib import Path
from typing import Annotated

import typer

from pushover.cli.shared import PageLang, exit_codes
from pushover.core.errors import InputError
from sections.text import Text, say

Start = Annotated[
    Path | None,
    typer.Argument(metavar="[FILE]", help="A project, a spreadsheet, a DXF or a folder; this folder if left out."),
]
Port = Annotated[int | None, typer.Option("--port", metavar="N", min=0, max=65535, help="8231, or the next free one.")]
NoBrowser = Annotated[bool, typer.Option("--no-browser", help="Only print the address.")]

_SERVING = Text("Open {address} and keep this window open; Ctrl+C stops it.")


def run(
    context: typer.Context, file: Start = None, port: Port = None, no_browser: NoBrowser = False, lang: PageLang = "en"
) -> None:
    """Work on a project in your browser, on this machine alone."""
    with exit_codes(lang):
        import gc
        import threading
        import webbrowser

        from pushover.app.folder import kind_of
        from pushover.app.server import Server

        path = (file or Path()).resolve()
        if not path.exists():
            raise InputError(Text("there is no such file"), file=str(file))
        if not path.is_dir():
            kind_of(path.name)
        server = Server(path if path.is_dir() else path.parent, port)
        # Unless it was asked for, the language is the browser's own.
        source = context.get_parameter_source("lang")
        address = server.address(
            None if path.is_dir() else path.name, lang if source and source.name != "DEFAULT" else None
        )
        print(say(_SERVING.fill(address=address), lang), flush=True)
        server.start_workers()
        if not no_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        gc.set_threshold(700, 10, 10)  # unlike the other commands, this one runs for hours
        server.serve_until_stopped()
