"""An index with appended files against one in which they were linked with the wiki, and against its own tables."""

import json
import shutil
from collections import Counter, defaultdict

import duckdb
import numpy as np
import pyarrow.parquet as pq
import pytest

import wikiquery
from wikiquery import appending, datafiles
from wikiquery.appending import splicing
from wikiquery.store import recovery
from wikiquery.store.reader import Store
from wikiquery.store.schema import edges_around, stored_edges
from wikiquery.values.words import fingerprint, words

DUMP = datafiles.shipped("dumps/sample.xml")
FILES = {
    "guests.csv": (
        "name,birth_date,gift,runtime,favourite,wingspan\n"
        "Tom Hanks,1956-07-09,$500,95 min,Apollo 13,2 furlongs\n"
        "Meg Ryan,1961-11-19,€20,1 min,Top Gun,3 kg\n"
        "Aaa Zzyzx Ōtani,1801-01-01,$7,999 min,Top Gun,4 kg\n"
        "Universal Pictures,,$9,,,\n"
    ),
    "gifts.csv": (
        "donor,recipient,amount\nTom Hanks,Harbour Trust,5\nSteven Spielberg,Harbour Trust,7\nBo Ek,Meg Ryan,1\n"
    ),
    "club.json": json.dumps(
        {
            "people": [{"id": 1, "name": "Steven Spielberg"}, {"id": 2, "name": "Bo Ek"}],
            "teams": [{"id": 1, "name": "Harbour Rowers"}],
            "seats": [{"people_id": 1, "team_id": 1}, {"people_id": 2, "team_id": 1}],
        }
    ),
    "notes.txt": "Tom Hanks met Meg Ryan. It rained.",
}


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("files")
    for name, text in FILES.items():
        (folder / name).write_text(text, encoding="utf-8")
    return [folder / name for name in FILES]


@pytest.fixture(scope="module")
def together(files):
    return wikiquery.build([DUMP, *files], files[0].parent / "together.wq")


@pytest.fixture(scope="module", autouse=True)
def any_wiki_is_large(together):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(appending, "LEAST_WIKI", 0)
        patch.setattr(splicing, "_AT_ONCE", 97)
        yield


@pytest.fixture(scope="module")
def appended(files, any_wiki_is_large):
    return wikiquery.build([DUMP, *files], files[0].parent / "appended.wq")


@pytest.fixture
def alone(sample, tmp_path):
    return shutil.copytree(sample.path, tmp_path / "alone.wq")


def by_title(index):
    """What the arrays say, without any of their numbers."""
    store = Store(index.path)
    title = [name.partition(" (name ")[0] for name in store.entity_title.all()]
    said = {}
    for entity in range(store.entities):
        types = store.entity_types[entity]
        said[title[entity]] = {
            "shown": (store.entity_name[entity], store.entity_source[entity], store.entity_origin[entity]),
            "indegree": store.entity_indegree[entity],
            "names": [(store.name_text[row], store.name_kind[row]) for row in store.entity_names.rows(entity)],
            "types": sorted(
                zip(
                    (store.type_names[it] for it in store.entity_type[types]), store.entity_evidence[types], strict=True
                )
            ),
            "values": [
                (store.attribute_names[store.value_attribute[row]], store.value(row))
                for row in store.entity_values.rows(entity)
            ],
            "links": sorted(
                (store.attribute_names[slot >> 1], slot & 1, store.label_length[slot >> 1], title[other])
                for slot in store.bundle_slot[store.entity_bundles[entity]].tolist()
                for other in store.neighbours(entity, slot)
            ),
        }
    for kind, name in enumerate(store.type_names):
        roles, fields = store.type_roles[kind], store.type_fields[kind]
        said["type", name] = {
            "figures": (kind, store.type_stated[kind], pytest.approx(store.type_weight[kind])),
            "members": sorted(title[it] for it in store.member_entity[store.type_members[kind]]),
            "roles": {
                (store.attribute_names[slot >> 1], slot & 1): holders
                for slot, holders in zip(store.role_slot[roles], store.role_holders[roles], strict=True)
            },
            "fields": {
                store.attribute_names[it]: holders
                for it, holders in zip(store.field_attribute[fields], store.field_holders[fields], strict=True)
            },
        }
    for slot in range(store.slots):
        said["slot", store.attribute_names[slot >> 1], slot & 1] = store.slot_holders[slot], store.slot_links[slot]
    return said


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_it_says_what_linking_them_together_does(appended, together):
    ours, theirs = by_title(appended), by_title(together)
    assert appending.wiki_part(appended.path) and not appending.wiki_part(together.path)
    assert {key: (ours.get(key), theirs.get(key)) for key in {*ours, *theirs} if ours.get(key) != theirs.get(key)} == {}
    assert appended.summary() == together.summary()


@pytest.mark.parametrize(
    "query",
    [
        "Guest(runtime>90) | sort name",
        "*(birth_date<1940) | sort birth_date, name | select birth_date",
        "Recipient() | sort name",
        "Gift() AND Recipient(name=Meg Ryan) | sort name",
        "*(name=otani) | select gift, wingspan",
        "Film() | mean runtime",
    ],
)
def test_queries_are_answered_alike(appended, together, query):
    assert appended.query(query, k=None).table == together.query(query, k=None).table
    assert appended.query(query).total


@pytest.mark.parametrize("ranking", ["wikiquery", "paper", "banks", "gam"])
def test_every_ranking_follows_the_new_links(appended, ranking):
    [answer] = appended.query("*(name=Harbour Trust) AND *(name=Steven Spielberg)", k=1, ranking=ranking)
    assert "recipient" in {edge.label for edge in answer.edges}


def test_words_list_the_texts_that_hold_them(appended):
    store, holders = Store(appended.path), defaultdict(lambda: ([], []))
    for field, texts in enumerate((store.value_text, store.name_text)):
        for number, text in enumerate(texts.all()):
            for word in set(words(text)):
                holders[word][field].append(number)
    assert store.word_text.all() == sorted(holders)
    for number, word in enumerate(store.word_text.all()):
        assert (
            store.posted_value[store.word_values[number]].tolist(),
            store.posted_name[store.word_names[number]].tolist(),
        ) == holders[word]
    for number, text in enumerate(store.name_text.all()):
        assert [store.word_text[word] for word in store.name_word[store.name_words[number]]] == words(text)
        assert store.name_print[number] == fingerprint(words(text))


def test_attributes_list_their_values_and_scales_are_sorted(appended):
    store = Store(appended.path)
    for attribute in range(len(store.attribute_names)):
        uses = store.use_value[store.attribute_uses[attribute]]
        assert uses.tolist() == np.flatnonzero(store.value_attribute == attribute).tolist()
        scales = [store.scale_points[scale] for scale in store.attribute_scales.rows(attribute)]
        assert {value for points in scales for value in store.point_value[points]} == set(uses[store.scales(uses) >= 0])
        assert all((np.diff(store.point_low[points]) >= 0).all() for points in scales)
    for kind in range(len(store.type_names)):
        fields = store.type_fields[kind]
        assert store.value_attribute[store.field_example[fields]].tolist() == store.field_attribute[fields].tolist()


def test_a_new_type_has_the_edges_that_its_links_give(appended):
    store = Store(appended.path)
    guest, stored = store.type_names.index("guest"), stored_edges(store)
    counted, stored = edges_around(store, guest), stored.take((stored.source == guest) | (stored.target == guest))
    assert len(stored.links) > 3
    assert np.array(stored) == pytest.approx(np.array(counted))


@pytest.mark.parametrize("read", [pq.read_table, lambda path: duckdb.read_parquet(str(path)).to_arrow_table()])
def test_the_tables_hold_what_the_arrays_do(appended, read):
    store = Store(appended.path)
    entities, values, links = (read(appended.path / f"{name}.parquet") for name in ("entities", "values", "links"))
    assert entities["id"].to_pylist() == list(range(store.entities))
    assert entities["title"].to_pylist() == store.entity_title.all()
    assert values["entity"].to_pylist() == store.value_entity.tolist()
    assert values["text"].to_pylist() == store.value_text.all()
    assert Counter(links["label"].to_pylist()) == dict(zip(store.attribute_names, store.slot_links[::2], strict=False))
    assert all(
        it["target"] in store.neighbours(it["source"], 2 * store.attribute_names.index(it["label"]))
        for it in links.to_pylist()
    )


def test_the_index_depends_on_its_sources_and_not_on_their_history(appended, alone, files, tmp_path, monkeypatch):
    recovered, recover = [], recovery._recover
    monkeypatch.setattr(recovery, "_recover", lambda *given: recovered.append(given[1]) or recover(*given))
    (other := tmp_path / "other.csv").write_text(
        "patron,beneficiary,zzz\nTom Hanks,Brad Pitt,5 kg\nBrad Pitt,Quux Ltd,6 kg\n"
    )
    (draft := tmp_path / files[0].name).write_text("name,spouse\nStanley Kubrick,Brad Pitt\n")
    wikiquery.add([other, draft], alone)
    wikiquery.add(files[:2], alone)
    wikiquery.remove("other.csv", alone)
    changed = wikiquery.add(files[2:], alone)
    assert recovered and 0 not in recovered
    assert contents(alone / "arrays") == contents(appended.path / "arrays")
    assert changed.summary() == appended.summary()
    for table in ("entities", "values", "links", "redirects"):
        assert pq.read_table(alone / f"{table}.parquet") == pq.read_table(appended.path / f"{table}.parquet")


def test_removing_the_last_file_leaves_the_wiki_as_it_was(sample, alone, files):
    wikiquery.add(files[1], alone)
    wikiquery.remove(files[1].name, alone)
    before, after = Store(sample.path).arrays, Store(alone).arrays
    assert [name for name in before if not np.array_equal(before[name], after[name], equal_nan=True)] == []


def test_a_file_that_is_too_large_is_linked_with_the_wiki(together, alone, files, monkeypatch):
    wikiquery.add(files[:2], alone)
    monkeypatch.setattr(appending, "MOST_ADDED", 0)
    wikiquery.add(files[2:], alone)
    assert contents(alone / "arrays") == contents(together.path / "arrays")


def test_newer_pages_are_linked_and_the_files_appended_again(appended, files, tmp_path):
    path = shutil.copytree(appended.path, tmp_path / "copy.wq")
    header = DUMP.read_text(encoding="utf-8").partition("<page>")[0]
    page = "<page><title>Bo Ek</title><revision><text>{{Infobox person|birth_date=1950}}</text></revision></page>"
    (newer := tmp_path / "newer.xml").write_text(f"{header}{page}</mediawiki>", encoding="utf-8")
    index = wikiquery.add(newer, path)
    assert index.query("Person(name===Bo Ek) | select birth_date").value == "1950"
    assert appending.wiki_part(path).has_additions
