"""Scores answers as a reader would take them: right, wrong or declined."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Literal, NamedTuple, Protocol

from tqdm import tqdm

from wikiquery.columns import aligned
from wikiquery.errors import QueryError, SourceError
from wikiquery.evaluation.rows import read_lines
from wikiquery.evaluation.runs import AnswerLike
from wikiquery.sources.decoding import Warn
from wikiquery.values.titles import unqualified
from wikiquery.values.words import words

NO_ANSWER = "-"
_CLOSE = 0.005  # for a number with a fraction, which may have been rounded or converted
_DATE = re.compile(r"-?\d{4}(-\d\d){0,2}")
_HEADERS = {("question", "answer"), ("question", "answers"), ("query", "answer")}

Mark = Literal["right", "wrong", "declined"]


class DirectAnswer(AnswerLike, Protocol):
    @property
    def direct(self) -> bool: ...


class Reply(Protocol):
    @property
    def value(self) -> object: ...

    @property
    def answers(self) -> Sequence[DirectAnswer]: ...


class Askable(Protocol):
    def query(self, text: str, /, *, k: int, timeout: float) -> Reply: ...


class Question(NamedTuple):
    text: str
    answers: tuple[str, ...]  # any of them is right; with none, the question must be declined


class Marked(NamedTuple):
    question: Question
    said: list[object]
    mark: Mark

    @property
    def is_good(self) -> bool:
        return self.mark == ("right" if self.question.answers else "declined")


def read_questions(path: Path, encoding: str | None, warn: Warn) -> list[Question]:
    """A line has a question and then its right answers, all between tabs."""
    questions: list[Question] = []
    for number, line in read_lines(path, encoding, warn).items():
        text, *answers = [_unquoted(cell.strip()) for cell in line.split("\t") if cell.strip()]
        if not answers:
            raise SourceError(f"{path}, line {number}: expected a question, a tab, and its answer or {NO_ANSWER}")
        if questions or (text.lower(), answers[0].lower()) not in _HEADERS:
            questions.append(Question(text, () if answers == [NO_ANSWER] else tuple(answers)))
    if not questions:
        raise SourceError(f"{path} holds no questions: write a question, a tab and its answer on each line")
    return questions


def _unquoted(cell: str) -> str:
    """A spreadsheet quotes a cell that has a comma or a quotation mark."""
    is_quoted = re.fullmatch(r'"(?:[^"]|"")*"', cell) and ("," in cell or '""' in cell)
    return cell[1:-1].replace('""', '"') if is_quoted else cell


def said_by(reply: Reply) -> list[object]:
    """The value, or else the first direct answer. That of a connection is all its entities."""
    if reply.value is not None:
        return list(reply.value) if isinstance(reply.value, list) else [reply.value]
    first = next((answer for answer in reply.answers if answer.direct), None)
    return [] if first is None else [first.focus] if first.focus else [node.title for node in first.nodes]


def marked(question: Question, said: list[object]) -> Marked:
    is_right = any(agrees(item, answer) for item in said for answer in question.answers)
    return Marked(question, said, "right" if is_right else "wrong" if said else "declined")


def agrees(item: object, answer: str) -> bool:
    """
    >>> agrees("1975-06-20", "1975"), agrees("Jaws (film)", "jaws"), agrees(False, "no"), agrees(31.0, "32")
    (True, True, True, False)
    """
    if isinstance(item, bool):
        return answer.lower() in (("yes", "true") if item else ("no", "false"))
    if isinstance(item, int | float):
        try:
            wanted = float(answer.replace(",", ""))
        except ValueError:
            return False
        return math.isclose(item, wanted, rel_tol=_CLOSE if "." in answer else 1e-9)
    text = str(item)
    if _DATE.fullmatch(answer) and _DATE.fullmatch(text):
        return text.startswith(answer)
    return words(answer) in (words(text), words(unqualified(text)))


def ask(index: Askable, questions: Sequence[Question], timeout: float) -> list[Marked]:
    results = []
    for question in tqdm(questions, unit="question", leave=False, disable=None):
        try:
            said = said_by(index.query(question.text, k=1, timeout=timeout))
        except QueryError:
            said = []
        results.append(marked(question, said))
    return results


def summary(results: Sequence[Marked], *, each: bool = False) -> dict[str, Any]:
    """The JSON of `wikiquery eval --questions`."""
    report: dict[str, Any] = {}
    for name, has_answer in ("answerable", True), ("unanswerable", False):
        marks = Counter(it.mark for it in results if bool(it.question.answers) == has_answer)
        report[name] = {"questions": marks.total(), **{mark: marks[mark] for mark in ("right", "wrong", "declined")}}
    if each:
        report["per_question"] = [{"question": it.question.text, "said": it.said, "mark": it.mark} for it in results]
    return report


def table(results: Sequence[Marked], *, each: bool = False) -> str:
    rows = [["", "questions", "right", "wrong", "declined"]]
    for name, counts in summary(results).items():
        if total := counts.pop("questions"):
            rows.append([name, str(total), *(f"{count} ({count / total:.0%})" for count in counts.values())])
    misses = [[it.mark, it.question.text, "; ".join(map(str, it.said[:3]))] for it in results if not it.is_good]
    return "\n".join([*aligned(rows), *(["", *aligned(misses)] if each and misses else [])])
