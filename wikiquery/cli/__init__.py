"""The `wikiquery` command. Each subcommand is a module here, and a thin shell over the API."""

import atexit
import gc
import io
import os
import sys
from importlib import import_module

import click

from wikiquery import process
from wikiquery.errors import QueryError, WikiQueryError

# Summed up here, so that `--help` imports none of them.
_COMMANDS = {
    "build": "Make an index from dumps and other sources.",
    "add": "Add sources to an index.",
    "remove": "Take sources out of an index.",
    "enrich": "Give a sheet back with each row's page, and columns from it.",
    "fetch": "Download a wiki's dump, or crawl the wiki.",
    "update": "Bring a wiki's pages up to date through its API.",
    "query": "Answer a query, or open a prompt.",
    "explain": "Show where an entity's authority comes from.",
    "show": "Show one entity.",
    "schema": "List types, attributes and links.",
    "serve": "Search and browse in a web page.",
    "mcp": "Answer an AI assistant's questions, over MCP.",
    "export": "Write the data for other programs.",
    "eval": "Measure rankings against judgments.",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = import_module(f"wikiquery.cli.{cmd_name}").command
        command.name = cmd_name
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(_COMMANDS.items()))


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="wikiquery")
def group() -> None:
    """Ask questions that span a wiki's pages.

    \b
    Try it on the bundled sample:
      wikiquery query 'Director(name=Steven Spielberg) AND Actor(born>1980)'
    """


def _start_and_end_quickly() -> None:
    os.environ.update(process.LEAN_ENVIRONMENT | os.environ)
    # Imports make many objects and no garbage, and the end of the process frees everything.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)


def main(arguments: list[str] | None = None) -> int:
    """Run a command. The status is 0 if it is done, 2 for a wrong query or option, and 1 for anything else."""
    _start_and_end_quickly()
    # Only in the command's own process, and not where other libraries may want it.
    if arguments is None and not any(word.startswith(("--ner", "--scheduler")) for word in sys.argv):
        process.make_ours()
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    try:
        status = group.main(arguments, "wikiquery", standalone_mode=False)
    except click.ClickException as error:
        error.show()
        return error.exit_code
    except (click.Abort, KeyboardInterrupt):
        click.echo("Interrupted.", err=True)
        return 1
    except Exception as error:
        from wikiquery.cli.common import note, report

        if isinstance(error, WikiQueryError):
            report(error)
        elif os.environ.get("WIKIQUERY_DEBUG"):
            raise
        else:
            note(f"Error: {type(error).__name__}: {error}. Set WIKIQUERY_DEBUG=1 to see where.")
        return 2 if isinstance(error, QueryError) else 1
    return status if isinstance(status, int) else 0
