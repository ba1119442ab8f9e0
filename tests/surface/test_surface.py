"""What a release promises. A line of `promised.txt` may be added or gain an option, but none may be lost."""

import copy
import inspect
import pickle
import re
from pathlib import Path

import pytest

import wikiquery
from wikiquery.api import explanation
from wikiquery.api.options import SourceOptions
from wikiquery.cli import group

# Not exported, but results hold them.
HELD = ("AddedTerm", "Feedback", "Flow", "FlowPath", "RateChange")


def parameters(function):
    signature = inspect.signature(function)
    bare = [it.replace(annotation=it.empty) for it in signature.parameters.values() if it.name != "self"]
    return str(inspect.Signature(bare))


def python_surface():
    public = [getattr(wikiquery, name) for name in wikiquery.__all__]
    for thing in [*public, *(getattr(explanation, name) for name in HELD)]:
        name = thing.__name__
        if inspect.isclass(thing) and issubclass(thing, Exception):
            yield f"{name} derives from {thing.__base__.__name__}"
            continue
        yield name + parameters(thing)
        for member, value in sorted(vars(thing).items()):
            if not member.startswith("_") and isinstance(value, property):
                yield f"{name}.{member}"
            elif not member.startswith("_") and inspect.isroutine(value):
                yield f"{name}.{member}{parameters(getattr(thing, member))}"
    yield "**options: " + ", ".join(SourceOptions.__annotations__)


def command_surface():
    for name in group.list_commands(None):
        flags = [flag for it in group.get_command(None, name).params for flag in it.opts if flag.startswith("-")]
        yield " ".join(["wikiquery", name, *sorted(flags)])


def keeps(line, promise):
    """Whether a line is the promised one, perhaps with more flags, or with more parameters that have defaults."""
    if promise.startswith(("wikiquery ", "**options")):
        (name, *flags), (promised, *had) = (re.split(r",? ", it.removeprefix("wikiquery ")) for it in (line, promise))
        return name == promised and set(had) <= set(flags)
    (name, _, given), (promised, _, had) = (it.partition("(") for it in (line, promise))
    if name != promised or not had:
        return line == promise
    (positional, named), (old_positional, old_named) = map(split_parameters, (given, had))
    added = [*positional[len(old_positional) :], *set(named) - set(old_named)]
    kept = positional[: len(old_positional)] == old_positional and set(old_named) <= set(named)
    return kept and all("=" in parameter for parameter in added)


def split_parameters(text):
    positional, _, named = text.removesuffix(")").partition("*, ")
    return [[each for each in part.split(", ") if each] for part in (positional, named)]


def test_every_promise_is_kept():
    promised = Path(__file__).with_name("promised.txt").read_text("utf-8").splitlines()
    surface = [*python_surface(), *command_surface()]
    assert [promise for promise in promised if not any(keeps(line, promise) for line in surface)] == []


def test_results_can_be_copied_and_sent_to_another_process(sample):
    liking = sample.query("spielberg", ranking="objectrank", liked=["Jaws"], explain=True)
    for result in (liking, sample.query("heat", explain=True), sample.entity("Heat"), sample.complete("hea")):
        assert pickle.loads(pickle.dumps(result)) == copy.deepcopy(result) == result


@pytest.mark.parametrize(
    ("method", "arguments", "message"),
    [
        ("entity", {"title": 3}, "a title is text"),
        ("entity", {"title": "Heat", "links": -1}, "links must be"),
        ("schema", {"type": 3}, "a type is text"),
        ("query", {"query": "heat", "focus": "0"}, "focus cannot be"),
        ("explain", {"query": "heat", "title": "Heat", "paths": 0}, "paths must be"),
    ],
)
def test_a_wrong_argument_is_named(sample, method, arguments, message):
    with pytest.raises(wikiquery.QueryError, match=message):
        getattr(sample, method)(**arguments)


def test_paths_may_start_at_home(sample, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.chdir(tmp_path)
    (tmp_path / "topics.tsv").write_text("1\tjaws\n")
    (tmp_path / "qrels.txt").write_text("1 0 Jaws_(film) 1\n")
    wikiquery.Index(str(sample.path)).export("~/films.csv", type="film")
    wikiquery.evaluate(sample, "~/topics.tsv", "~/qrels.txt").write_runs("~/runs")
    assert {path.name for path in tmp_path.iterdir()} == {"topics.tsv", "qrels.txt", "films.csv", "runs"}
