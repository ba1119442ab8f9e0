"""Questions on databases, whose columns no lexicon lists."""

import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import wikiquery
from wikiquery.evaluation.questions import said_by

SCHOOL = Path(__file__).parents[2] / "eval/quality/questions/school.sql"
ATLAS = """
CREATE TABLE shire (shire_name, shire_population, capital);
INSERT INTO shire VALUES ('kerrow', 900, 'aldby'), ('marsh', 400, 'tolland'), ('ember', 650, 'ash'),
    ('tor', 80, 'crag');
CREATE TABLE river (river_name, length, traverse);
INSERT INTO river VALUES ('wend', 310, 'kerrow'), ('wend', 310, 'marsh'), ('wend', 310, 'ember'),
    ('lode', 120, 'marsh'), ('skell', 75, 'tor'), ('ember', 40, 'ember');
CREATE TABLE mountain (mountain_name, mountain_altitude, shire_name);
INSERT INTO mountain VALUES ('mt grey', 1200, 'tor'), ('mt hale', 950, 'tor'), ('mt orn', 700, 'kerrow');
CREATE TABLE border_info (shire_name, border);
INSERT INTO border_info VALUES ('kerrow', 'marsh'), ('marsh', 'kerrow'), ('marsh', 'ember'), ('ember', 'marsh'),
    ('kerrow', 'tor'), ('tor', 'kerrow');
"""


def built(folder, script):
    with closing(sqlite3.connect(folder / "own.sqlite")) as database:
        database.executescript(script)
    return wikiquery.build(folder / "own.sqlite", folder / "own.wq")


@pytest.fixture(scope="module")
def school(tmp_path_factory):
    return built(tmp_path_factory.mktemp("school"), SCHOOL.read_text("utf-8"))


@pytest.fixture(scope="module")
def atlas(tmp_path_factory):
    return built(tmp_path_factory.mktemp("atlas"), ATLAS)


@pytest.mark.parametrize(
    ("question", "sql"),
    [
        ("What is the average age of all students?", "SELECT avg(age) FROM student"),
        ("What is the total budget of all departments?", "SELECT sum(annual_budget) FROM department"),
        ("Who earns the most?", "SELECT name FROM instructor ORDER BY salary DESC"),
        ("When was Ivo Tarn hired?", "SELECT hire_date FROM instructor WHERE name = 'Ivo Tarn'"),
        ("How many students take Counterpoint?", "SELECT count(*) FROM enrolment WHERE course_id = 4"),
        ("What is the most common home city?", "SELECT home_city FROM student GROUP BY 1 ORDER BY count(*) DESC"),
        (
            "Which course has the most students?",
            "SELECT title FROM course JOIN enrolment USING (course_id) GROUP BY 1 ORDER BY count(*) DESC",
        ),
        (
            "Which students are not enrolled in any course?",
            "SELECT first_name || ' ' || last_name FROM student "
            "LEFT JOIN enrolment USING (student_id) WHERE grade IS NULL",
        ),
    ],
)
def test_a_question_gives_what_its_sql_does(school, question, sql):
    with closing(sqlite3.connect(":memory:")) as database:
        database.executescript(SCHOOL.read_text("utf-8"))
        assert said_by(school.query(question)) == pytest.approx(list(database.execute(sql).fetchone()))


@pytest.mark.parametrize(
    ("question", "said"),
    [
        ("how high is mount hale", [950]),
        ("what is the population of marsh", [400]),
        ("what is the highest mountain in kerrow", ["mt orn"]),
        ("how many rivers are there", [4]),  # the Wend has three rows
        ("which river runs through the most shires", ["wend"]),
        ("how long is the ember", [40]),  # which is a shire too
        ("what is the tallest building in tor", []),
        ("which shires border both kerrow and ember", ["marsh"]),
        ("how many shires border marsh and tor", [1]),
    ],
)
def test_flat_tables_without_keys(atlas, question, said):
    assert said_by(atlas.query(question)) == said
