"""Drives Chromium through the pages. Without it these tests skip, except in CI."""

import os
import re
import shutil
from itertools import combinations
from urllib.parse import parse_qs, urlencode, urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

import wikiquery

QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
PATIENCE = 30_000  # milliseconds


@pytest.fixture(scope="module")
def tab():
    """One for all the tests, as each new one starts a process."""
    path = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on PATH")
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET).new_page()


@pytest.fixture
def visit(tab):
    """Opens a page. A test fails if a script does, or if the security policy has to block anything.

    Routes go on `tab` first: Chromium hands them to a page that is open already a moment too late for its next request.
    """
    faults = []
    watchers = {
        "pageerror": lambda error: faults.append(error),
        "dialog": lambda dialog: faults.append(dialog),
        "console": lambda message: "Policy" in message.text and faults.append(message.text),
    }
    for event, watcher in watchers.items():
        tab.on(event, watcher)
    tab.set_viewport_size({"width": 1280, "height": 800})

    def open_page(site, path="/", **parameters):
        tab.goto(f"{site.base_url.join(path)}?{urlencode(parameters, doseq=True)}")
        expect(tab.locator("main")).to_have_attribute("aria-busy", "false")
        return tab

    yield open_page
    tab.unroute_all(behavior="ignoreErrors")
    tab.evaluate("localStorage.clear()")
    for event, watcher in watchers.items():
        tab.remove_listener(event, watcher)
    assert faults == []


def link(page, name):
    return page.get_by_role("link", name=name, exact=isinstance(name, str)).first


def choose(page, column, action):
    page.get_by_role("columnheader").get_by_role("button", name=column).first.click()
    page.locator(".menu").get_by_role("link", name=action, exact=True).click()


def column(page, number):
    return page.locator(f".grid tbody td:nth-child({number})")


def test_typing_shows_answers_and_the_keyboard_takes_a_suggestion(visit, sample_site):
    page = visit(sample_site)
    page.keyboard.type("spielb han")
    expect(page.get_by_role("option").first).to_have_text("steven spielberg tom hanks")
    expect(page.locator(".answer").first.locator("mark")).to_have_count(2)
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator(".plan")).to_contain_text(re.compile("spielberg.+hanks", re.IGNORECASE))
    expect(page.locator("#query")).to_have_value("steven spielberg tom hanks")
    page.go_back()
    expect(page.locator(".examples a").first).to_be_visible()


def test_a_late_reply_never_replaces_a_newer_one(tab, visit, tiny_site):
    held = []
    tab.route(re.compile(r"complete\?q=alp&"), lambda route: held.append((route, route.fetch())))
    page = visit(tiny_site)
    with page.expect_request(re.compile(r"q=alp&")):
        page.locator("#query").fill("alp")
    page.locator("#query").fill("gamm")
    expect(page.locator(".card a").first).to_have_text("Gamma")
    while not held:
        page.wait_for_timeout(20)
    held[0][0].fulfill(response=held[0][1])
    page.wait_for_timeout(300)
    assert page.locator(".card a").first.inner_text() == "Gamma"


def test_a_constraint_is_completed_and_its_match_is_marked(visit, tiny_site):
    page = visit(tiny_site)
    page.keyboard.type("Film(country=It")
    page.get_by_role("option", name="Italy 2").click()
    expect(page.locator("#query")).to_have_value("Film(country=Italy)")
    expect(page.locator(".card mark")).to_have_text(["Italy", "Italy"])


def test_answers_are_grouped_by_shape_narrowed_and_downloaded(visit, tiny_site):
    page = visit(tiny_site, q="Person(name=Di) -- *()")
    expect(page.locator(".link")).to_have_count(3)
    link(page, "Group by shape").click()
    expect(page.locator(".shape")).to_have_count(2)
    page.locator(".shape", has_text="spouse").get_by_role("link", name="Only these").click()
    expect(page.locator(".card.focus a")).to_have_text(["Bob"])
    page.reload()
    expect(page.locator(".card.focus a")).to_have_text(["Bob"])
    with page.expect_download() as download:
        link(page, "Download CSV").click()
    assert len(download.value.path().read_text(encoding="utf-8-sig").splitlines()) == 4


def test_the_plan_comes_first_and_distant_answers_only_when_asked_for(visit, sample_site):
    page = visit(sample_site, q="Film(name=Jaws) AND Composer()")
    expect(page.locator(".card.focus a")).to_have_text(["John Williams"])
    link(page, "Show more distant connections").click()
    expect(page.locator(".distant + .answers .rank b").first).to_have_text("2")
    page.locator(".plan a").click()
    expect(page.locator("#query")).to_have_value("Film(name=Jaws) -[music]-> Composer()")


def test_a_page_of_answers_says_how_many_there_are_and_downloads_them_all(visit, tiny_site):
    page = visit(tiny_site, q="Film()", k=2, view="table")
    expect(page.get_by_role("status")).to_have_text("2 of 6 answers")
    expect(page.locator(".result tbody a")).to_have_count(2)
    with page.expect_download() as download:
        link(page, "Download CSV").click()
    assert len(download.value.path().read_text(encoding="utf-8-sig").splitlines()) == 7


def test_a_count_opens_as_a_table_and_is_charted_by_its_sums(visit, tiny_site):
    page = visit(tiny_site, q="Film(budget=*) | count")
    expect(page.locator(".headline")).to_have_text("3")
    link(page, "Filter and chart").click()
    choose(page, "Country", "Chart")
    page.get_by_label("Show").select_option("sum budget")
    expect(page.locator(".bars a")).to_have_text(["Italy19M", "France12M"])
    expect(page.locator(".plan code")).to_have_text("Film(budget=*) | sum budget by country")


def test_the_graph_draws_each_entity_once(visit, tiny_site):
    page = visit(tiny_site, q="Director(name=Ann) AND Film()", view="graph")
    assert sorted(page.locator(".box .name").all_text_contents()) == ["Alpha", "Ann", "Beta", "Delta"]
    expect(page.locator(".arrow")).to_have_count(3)


def test_the_map_needs_no_network_and_the_timeline_is_in_order(visit, serve, towns):
    site = serve(towns)
    page = visit(site, q="Settlement()", view="map")
    expect(page.locator(".labels text")).to_have_count(3)
    lyon, oslo, lima = (page.locator(".place", has_text=name) for name in ("Lyon", "Oslo", "Lima"))
    (x1, y1), (x2, y2), (x3, y3) = ((box["x"], box["y"]) for box in (it.bounding_box() for it in (lima, lyon, oslo)))
    assert x1 < x2 < x3 and y1 > y2 > y3
    fetched = page.evaluate("performance.getEntriesByType('resource').map(({name}) => name)")
    assert [url for url in fetched if not url.startswith(str(site.base_url))] == []
    page = visit(site, "/table", type="person", view="map")
    page.locator(".place", has_text="Lyon: 2 rows").click()
    link(page, "Timeline").click()
    expect(page.locator(".timeline a")).to_have_text(["Al", "Bea"])


def test_the_ranking_is_switched(visit, tiny_site):
    page = visit(tiny_site, q="Person(name=Ann) AND Person(name=Cy)")
    with page.expect_response(re.compile("api/query.*ranking=gam")):
        page.get_by_label("Ranking").select_option("gam")
    expect(page.locator("main")).to_have_attribute("aria-busy", "false")
    expect(page.locator(".answer").first.locator(".link")).to_have_count(2)


def test_errors_and_empty_results_say_why(tab, visit, tiny_site):
    expect(visit(tiny_site, q="Flim()").get_by_role("alert")).to_contain_text("did you mean Film")
    expect(visit(tiny_site, q="Film(country=Mars)").locator(".state")).to_contain_text("Nothing matches")
    expect(visit(tiny_site, "/nowhere").get_by_role("alert")).to_contain_text("no page at this address")
    tab.route("**/api/complete*", lambda route: route.abort())
    page = visit(tiny_site)
    page.keyboard.type("a")
    expect(page.get_by_role("alert")).to_contain_text("server does not answer")


def test_an_entity_page_leads_along_its_links(visit, tiny_site):
    page = visit(tiny_site, q="Film(name=Alpha)")
    link(page, "Alpha").click()
    expect(page.locator(".infobox")).to_contain_text("$2 million")
    page.locator(".infobox").get_by_role("link", name="Cy").click()
    expect(page.get_by_role("region", name="Links in")).to_contain_text("Starring")
    assert sorted(page.get_by_role("region", name="Links in").get_by_role("link").all_inner_texts()) == [
        "Alpha",
        "Beta",
    ]


def test_an_entity_links_to_its_wiki_and_its_links_open_as_a_table(visit, sample_site, sample):
    entity = sample.entity("Steven Spielberg")
    page = visit(sample_site, "/entity", title=entity.title)
    expect(link(page, re.compile("Read on"))).to_have_attribute("href", entity.url)
    link(page, "As a table").click()
    expect(page.get_by_role("status")).to_have_text(f"{entity.links_in[0].count} rows")


def test_wiki_text_and_query_text_stay_text(visit, tiny_site, odd_text):
    markup = odd_text["markup"]
    for path, parameters in [
        ("/entity", {"title": "Épsilon"}),
        ("/table", {"type": "film", "view": "pie", "by": "tagline"}),
        ("/", {"q": "Film(tagline=*) | select tagline"}),
        ("/", {"q": markup}),
    ]:
        page = visit(tiny_site, path, **parameters)
        expect(page.locator("main")).to_contain_text(markup)
        assert page.locator("main img").count() == 0


def test_the_schema_is_clicked_through_to_a_table(visit, tiny_site):
    page = visit(tiny_site, "/schema")
    page.locator(".ring a", has_text="Film").locator("circle").click()
    expect(page.locator(".diagram:not(.ring)")).to_contain_text("director")
    page.locator(".box.strong").click()
    expect(page.get_by_role("status")).to_have_text("6 rows")


def test_a_table_is_joined_filtered_sorted_cut_down_and_restored(visit, tiny_site):
    page = visit(tiny_site, "/table", type="film")
    choose(page, "Director", "Join")
    expect(page.get_by_role("status")).to_have_text("7 rows")
    page.get_by_role("button", name="Birth date").click()
    page.get_by_label("Value").fill("1950")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_have_text("3 rows")
    choose(page, "Released", "Sort descending")
    expect(column(page, 1)).to_have_text(["=1+1", re.compile("elta"), "Gamma"])
    choose(page, "Film", "Drop column")
    expect(column(page, 1)).to_have_text(["2005", "1999", "1988"])
    page.reload()
    expect(column(page, 1)).to_have_text(["2005", "1999", "1988"])
    link(page, "Remove Joined: Director").click()
    expect(page.get_by_role("status")).to_have_text("6 rows")


def test_a_backward_join_a_facet_and_the_next_page(visit, tiny_site, sample_site):
    page = visit(tiny_site, "/table", type="person")
    page.get_by_role("button", name="Join").click()
    link(page, "Starring (links in)").click()
    expect(page.get_by_role("status")).to_have_text("6 rows")
    page.get_by_role("region", name="Birth date").get_by_role("link").last.click()
    expect(column(page, 1)).to_have_text(["Di", "Di"])
    page = visit(sample_site, "/table", type="person")
    first = column(page, 1).first.inner_text()
    link(page, "Next").click()
    expect(page.locator(".pager")).to_contain_text("51–")
    assert first not in column(page, 1).all_inner_texts()


def test_nested_groups_and_folders_open_down_to_the_rows(visit, tiny_site):
    page = visit(tiny_site, "/table", type="film")
    choose(page, "Country", "Group by")
    page.get_by_label("Then by").select_option("director")
    expect(page.get_by_label("And then by")).to_be_visible()
    link(page, "Italy 2").click()
    link(page, "Bob 1").click()
    expect(column(page, 1)).to_have_text(["Gamma"])
    link(page, "Folders").click()
    page.locator(".folder", has_text="Italy").click()
    page.locator(".folder", has_text="Ann").click()
    expect(page.locator(".file")).to_have_text(["Beta"])


def test_a_cell_of_a_cross_tab_leads_to_its_rows(visit, tiny_site):
    page = visit(tiny_site, "/table", type="film", view="crosstab", by=["country", "director"])
    page.get_by_role("row", name="Italy").get_by_role("link").first.click()
    expect(column(page, 1)).to_have_text(["Beta"])


@pytest.mark.parametrize(("kind", "mark"), [("bar", ".bars a"), ("line", ".line a"), ("pie", ".pie path")])
def test_a_chart_drills_down_to_the_next_chart_and_then_to_the_rows(visit, tiny_site, kind, mark):
    page = visit(tiny_site, "/table", type="film", view=kind, by=["country", "director"])
    page.locator(mark).nth(1).click()
    expect(page.locator(".chart h2")).to_have_text("Director")
    page.locator(mark).nth(1).click()
    expect(column(page, 1)).to_have_text(["Gamma"])
    assert parse_qs(urlsplit(page.url).query)["where"] == ["country~Italy", "director~Bob"]


def test_a_like_shows_what_changed_and_its_rates_can_be_kept(visit, sample_site):
    page = visit(sample_site, q="spielberg", ranking="objectrank")
    before = page.locator(".rank small").all_inner_texts()
    page.get_by_role("button", name="Like The Terminal").click()
    changes = page.get_by_role("region", name="What changed")
    expect(changes).to_contain_text(re.compile(r"Also searching for.+count more.*director\+\d+%"))
    expect(page.get_by_role("button", name="Like The Terminal", pressed=True)).to_be_focused()
    page.get_by_role("button", name="Remember for later searches").click()
    expect(changes).to_contain_text("favoured earlier")
    assert visit(sample_site, q="spielberg", ranking="objectrank").locator(".rank small").all_inner_texts() != before
    page.get_by_role("button", name="Forget them").click()
    expect(page.locator(".rank small")).to_have_text(before)


def test_an_explanation_draws_more_flow_wider(visit, tiny_site):
    page = visit(tiny_site, q="ann", ranking="objectrank")
    link(page, "Why Cy?").click()
    expect(page.locator(".box.strong .name")).to_have_text("Cy")
    flows = [float(text.rpartition(" ")[2][:-1]) for text in page.locator(".arrow title").all_text_contents()]
    widths = [float(path.get_attribute("stroke-width")) for path in page.locator(".arrow path").all()]
    assert len(set(flows)) > 1
    assert widths == pytest.approx([1 + 8 * flow / max(flows) for flow in flows], rel=0.06)


def test_no_label_of_an_explanation_is_covered(visit, sample_site):
    page = visit(sample_site, "/explain", q="spielberg", title="Tom Hanks", paths=25)
    shapes = page.locator(".arrow-label, .box rect").evaluate_all("all => all.map(it => it.getBoundingClientRect())")
    assert len(shapes) > 30
    for one, other in combinations(shapes, 2):
        across = min(one["right"], other["right"]) - max(one["left"], other["left"])
        assert min(across, min(one["bottom"], other["bottom"]) - max(one["top"], other["top"])) <= 0


def test_pages_say_where_a_row_of_another_source_came_from(visit, serve, dump_of, tmp_path):
    table = tmp_path / "guests.csv"
    table.write_text("name,city\nZed Quill,Lyon\nYan Reed,Oslo\n", encoding="utf-8")
    site = serve(
        wikiquery.build([dump_of({"Lyon": "{{Infobox settlement | country = [[France]]}}"}), table], tmp_path / "i")
    )
    page = visit(site, q="Zed Quill")
    expect(page.locator(".card .origin").first).to_contain_text("guests.csv")
    link(page, "Zed Quill").click()
    expect(page.locator(".heading .origin")).to_contain_text("guests.csv")
    page.locator(".heading .chip").first.click()
    expect(page.get_by_role("status")).to_have_text("2 rows")


def test_no_page_is_wider_than_a_phone(visit, sample_site):
    for path, parameters in [
        ("/", {"q": "Actor, Director Steven Spielberg"}),
        ("/entity", {"title": "Tom Hanks"}),
        ("/schema", {"type": "film"}),
        ("/table", {"type": "film"}),
        ("/", {"q": "Film(director=Spielberg) | sort gross desc | select released, budget, gross, starring"}),
    ]:
        page = visit(sample_site, path, **parameters)
        page.set_viewport_size({"width": 360, "height": 740})
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, path
