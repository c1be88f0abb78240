"""Options that several commands share."""

from pathlib import Path

import click

as_json = click.option("--json", "as_json", is_flag=True, help="Print one JSON object in place of the text.")
base = click.option("--base", metavar="SPEC", help="Defaults for bearing lists. Default: _base.yaml beside the list.")
library = click.option("--library", metavar="FILE", help="A company's material library, for specs that name none.")
PATH = click.Path(path_type=Path, readable=False)
