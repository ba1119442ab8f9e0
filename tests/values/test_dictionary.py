import pytest
import simplemma

from wikiquery.values import dictionary


@pytest.fixture
def fresh(tmp_path, monkeypatch):
    """Gives the English lemmatiser of a new process."""
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    return lambda: dictionary.lemmatiser.__wrapped__("en")


@pytest.mark.parametrize(
    ("word", "language"),
    [(word, "en") for word in ("wolves", "Wolves", "london", "tarrantino", "mater")] + [("haus", "de"), ("hauz", "de")],
)
def test_it_knows_the_words_that_simplemma_does(word, language):
    assert dictionary.is_known(word, language) == simplemma.is_known(word, language, low_memory=True)


def test_the_copy_spares_simplemma_and_is_made_again_if_it_is_damaged(fresh, tmp_path, monkeypatch):
    assert fresh()("geese") == "goose"
    [copy] = tmp_path.glob("wikiquery/english-*")
    whole = copy.read_bytes()
    with monkeypatch.context() as patch:
        patch.setattr(simplemma.strategies, "DefaultDictionaryFactory", None)
        assert fresh()("mice") == "mouse"
    copy.write_bytes(whole[:5000])
    assert fresh()("mice") == "mouse"
    assert copy.read_bytes() == whole


def test_without_a_cache_folder(fresh, tmp_path):
    (tmp_path / "wikiquery").write_text("a file in its place")
    lemma = fresh()
    assert (lemma("geese"), lemma("\ud800")) == ("goose", None)
