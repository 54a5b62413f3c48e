#!/usr/bin/env python3
"""notices.py TARGET prints the notices that the crates, fonts and icons in a build for that target require.

The texts are read from the crates themselves, so they follow Cargo.lock. It fails for a crate whose terms nobody has
looked at, or whose text it cannot find.
"""

import html
import json
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

# A program may ship under any of these as long as the notice goes with it. MPL also asks where the source is.
KNOWN = {
    *("0BSD", "Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "BSL-1.0", "CC0-1.0", "ISC", "MIT", "MIT-0", "MPL-2.0"),
    *("OFL-1.1", "Ubuntu-font-1.0", "Unicode-3.0", "Unlicense", "Zlib"),
}
# Boost's terms ask for no notice in a binary, and the Ubuntu font's text lies beside that font.
NEED_NO_STANDARD_TEXT = {"BSL-1.0", "Ubuntu-font-1.0"}
NOTICE_FILE = re.compile(r"licen[cs]e|copying|copyright|notice", re.IGNORECASE)
NOT_IN_THE_PROGRAM = {"assets", "benches", "examples", "scripts", "sqlcipher", "tests"}

# These holders are named by the icons' own project, but not in the crate that carries the icons.
HOLDERS = {
    "lucide-icons": "Icons: Copyright (c) 2026 Lucide Icons and Contributors (ISC). "
    "Those derived from Feather: Copyright (c) 2013-present Cole Bemis (MIT).",
}
MINGW_NOTICES = Path("/usr/share/doc/mingw-w64-common/copyright")


@dataclass
class Crate:
    name: str
    version: str
    terms: str
    authors: list[str]
    repository: str | None
    folder: Path


def output(*command: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def linked_crates(target: str) -> list[Crate]:
    """Macros and build scripts leave none of their own code in the program."""
    tree = output("cargo", "tree", "--locked", "--target", target, "-e", "normal,no-proc-macro", "--prefix", "none")
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()}
    metadata = json.loads(output("cargo", "metadata", "--locked", "--format-version", "1", "--filter-platform", target))
    return [
        Crate(it["name"], it["version"], it["license"] or "", it["authors"], it["repository"], Path(it["manifest_path"]).parent)
        for it in sorted(metadata["packages"], key=lambda it: it["name"])
        if (it["name"], f"v{it['version']}") in linked and it["source"]
    ]


def chosen_terms(crate: Crate) -> list[str]:
    """Every part of an AND applies. Of an OR, the first that is known is taken."""
    chosen = []
    for part in crate.terms.split(" AND "):
        known = [name for name in re.split(r" OR | ?/ ?", part.strip("()")) if name in KNOWN]
        if not known:
            sys.exit(f"{crate.name} {crate.version} is under '{crate.terms}'. Read those terms before it ships.")
        chosen.append(known[0])
    return chosen


def notice_files(crate: Crate) -> list[Path]:
    found = []
    for path in sorted(crate.folder.rglob("*")):
        is_notice = NOTICE_FILE.search(path.name) or (path.parent.name == "fonts" and path.suffix == ".txt")
        is_shipped = NOT_IN_THE_PROGRAM.isdisjoint(path.relative_to(crate.folder).parts)
        if is_notice and is_shipped and path.is_file() and path.suffix != ".rs":
            found.append(path)
    return found


def heading(title: str) -> str:
    return f"\n{'=' * 100}\n{title}\n{'=' * 100}\n"


def main(target: str) -> None:
    toolchain = Path(output("rustc", "--print", "sysroot").strip()) / "share/doc/rust"
    print("Dotmark contains the work of others, which is listed here with its terms. These are not Dotmark's own terms.")
    print("The crates are unchanged. Each one's source is at its address, and in Rust's package registry.")
    print(heading("Crates, with the fonts and icons in them"))

    # Many crates have the same text, which is printed once.
    users: dict[str, list[str]] = {}
    for crate in linked_crates(target):
        terms, files = chosen_terms(crate), notice_files(crate)
        if not any(path.parent == crate.folder for path in files):
            files += [toolchain / f"licenses/{name}.txt" for name in terms if name not in NEED_NO_STANDARD_TEXT]
        print(f"{crate.name} {crate.version}: {crate.terms}")
        for detail in (", ".join(crate.authors), crate.repository, HOLDERS.get(crate.name)):
            if detail:
                print(f"    {detail}")
        for path in files:
            users.setdefault(path.read_text("utf-8", "replace").strip(), []).append(crate.name)

    for text, names in users.items():
        print(heading(f"For {', '.join(dict.fromkeys(names))}"), text, sep="\n")
    library = (toolchain / "COPYRIGHT-library.html").read_text("utf-8")
    print(heading("For Rust's standard library"), html.unescape(re.sub(r"<[^>]+>", "", library)).strip(), sep="\n")
    if "windows-gnu" in target:
        print(heading("For the MinGW-w64 runtime"), MINGW_NOTICES.read_text("utf-8"), sep="\n")


if __name__ == "__main__":
    main(sys.argv[1])
