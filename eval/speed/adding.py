"""Times adding small files to a large index, and taking one out. The index itself is left as it is.

    python -m eval adding INDEX

Each file has 30 rows that bear the names of the index's entities. Prints a Markdown table. Needs the `dev` extra.
"""

import argparse
import csv
import os
import shutil
import tempfile
from pathlib import Path

import duckdb

from eval.speed.building import WIKIQUERY, measured, print_head, print_row

ROWS = 30


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("index", type=Path)
    index = parser.parse_args().index
    query = f"SELECT name FROM read_parquet(?) WHERE len(kinds) > 0 AND id % 50 = 0 ORDER BY id LIMIT {2 * ROWS}"
    names = [name for (name,) in duckdb.execute(query, [str(index / "entities.parquet")]).fetchall()]
    print_head("Work", "Time", "CPU", "Peak memory")
    with tempfile.TemporaryDirectory(dir=index.parent) as folder:
        copy = shutil.copytree(index, Path(folder, "copy.wq"), copy_function=os.link)
        first, second = Path(folder, "guests.csv"), Path(folder, "donors.csv")
        for path, some in (first, names[::2]), (second, names[1::2]):
            with path.open("w", encoding="utf-8", newline="") as file:
                csv.writer(file).writerows([("name", "birth_date"), *((name, 1900 + n) for n, name in enumerate(some))])
        changes = ("Add a file", "add", first), ("Add another", "add", second), ("Remove one", "remove", first)
        for work, *command in changes:
            run = measured([WIKIQUERY, *command, "-i", copy])
            print_row([work, f"{run.seconds:.1f} s", f"{run.cpu_seconds:.1f} s", f"{run.size / 1e6:,.0f} MB"])


if __name__ == "__main__":
    main()
