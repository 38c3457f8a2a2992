"""Finds English that is left on a Spanish page, and the catalogue's entries that scripts use."""

import json
import re
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
# Spelled alike in both languages, or typed in English.
SAME_WORDS = {
    "a",
    "h",
    "no",
    "campus",
    "use",
    "enter",
    "javascript",
    "horario",
    "edit",
    "balanced",
    "compact",
}
# Hidden or not, since some of it shows only on paper, on a phone or to a screen reader.
ALL_TEXT = """[document.title, ...[...document.querySelectorAll("body :not(script)")].flatMap((node) => [
  ...[...node.childNodes].filter((child) => child instanceof Text).map((child) => child.data),
  ...["title", "aria-label", "placeholder"].map((name) => node.getAttribute(name) ?? ""),
  ...["::before", "::after"].map((part) => getComputedStyle(node, part).content.match(/".*"/)?.[0] ?? ""),
])].join(" ").replace(/<\\/?p>/g, " ")"""


def words_of(text):
    return set(re.findall(r"[^\W\d_]+", text.lower()))


def words_on(browser):
    return words_of(browser.value(ALL_TEXT))


def left_in_english(english, spanish, names):
    """The words that the same views have in both languages, but for the user's own `names`."""
    return sorted((english & spanish) - words_of(names) - SAME_WORDS)


def scripts_of(*folders):
    return [path for folder in folders for path in sorted((ROOT / "model/src" / folder).glob("*.js"))]


def entries_extracted(scripts):
    """Those that a translator is given, each as its context and its English."""
    command = [ROOT / "model/translations/extract.sh", *(path.relative_to(ROOT) for path in scripts)]
    template = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout
    found = re.findall(r'^(?:msgctxt (".*")\n)?msgid (".+")$', template, re.MULTILINE)
    return {(json.loads(context or '""'), json.loads(english)) for context, english in found}


def entries_called(scripts):
    """The same, from every call. One whose pattern is no literal raises an error."""
    entries = set()
    for text in (path.read_text(encoding="utf-8") for path in scripts):
        for call in re.finditer(r"\btr(_for|_n)?\s*\(\s*", text):
            first, end = json.JSONDecoder().raw_decode(text, call.end())
            if call[1] == "_for":
                entries.add((first, json.JSONDecoder().raw_decode(text[end:].lstrip(", \n"))[0]))
            else:
                entries.add(("", first))
    return entries


def entries_carried(browser):
    return {tuple(key.split("\x04")) for key in browser.value("[...translations.keys()]")}
