"""Times the requests behind each web page, on an index's largest type.

    python -m eval web INDEX

Prints a Markdown table of seconds. The routes are called in this process, so HTTP and the browser are left out.
"""

import argparse
import time
from typing import Any

from starlette.datastructures import QueryParams

import wikiquery
from wikiquery.web.endpoints import Endpoints
from wikiquery.web.parameters import Parameters


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("index")
    index = wikiquery.open(parser.parse_args().index)
    endpoints = Endpoints(index, timeout=600)

    def timed(name: str, route: str, **parameters: str) -> Any:
        seconds = []
        for _ in range(2):
            start = time.perf_counter()
            reply = getattr(endpoints, route)(Parameters(QueryParams(parameters)))
            seconds.append(time.perf_counter() - start)
        print(f"| {name} | {seconds[0]:.2f} | {seconds[1]:.2f} |", flush=True)
        return reply

    print("| Request | First | Again |\n|---|--:|--:|")
    type = max(timed("Schema", "schema")["types"][:3], key=lambda kind: kind["entities"])["name"]
    timed("Examples", "examples")
    timed("Search for the type", "query", q=f"{type}()", k="20", details="1")
    table = timed("Table", "table", type=type)
    offered = table["tables"][0]
    timed("Facets", "facets", type=type)
    timed("Sort by title", "table", type=type, sort="@")
    for join in offered["joins"][:1]:
        timed("Join", "table", type=type, join=join["key"])
    for column in [column["key"] for column in offered["columns"] if column["kind"] == "text"][:1]:
        group = timed("Groups", "groups", type=type, by=column)["by"]["groups"][0]
        timed("One group's rows", "table", type=type, where=group["filter"])
    for column in table["dated"][:1]:
        timed("Sort by date", "table", type=type, sort=column)
        timed("Timeline", "timeline", type=type, by=column)
    for column in table["mapped"][:1]:
        timed("Map", "map", type=type, by=column)
    print(f"\n{index.summary()['entities']:,} entities, of which {table['total']:,} are of the type {type}.")


if __name__ == "__main__":
    main()
