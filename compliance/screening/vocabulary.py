"""What the words in a register's cells, and in the options, mean."""

import re
import unicodedata
from collections.abc import Iterable
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import NamedTuple

from compliance.dossier.scalars import not_allowed
from compliance.engine.row_records import typed_value
from compliance.errors import Unreadable
from compliance.screening.models import FUEL, Spellings
from compliance.screening.rules import ScreeningRules
from compliance.values.records import Given


class Meaning(NamedTuple):
    word: str  # as the rules spell it
    values: tuple[Given, ...]  # those that it leaves open
    pack: str = ""  # that knows it


@lru_cache(maxsize=4096)  # each profile and each pack asks of the same headings and spellings
def fold(text: str) -> str:
    """Without letter case, accents, spacing and punctuation."""
    plain = unicodedata.normalize("NFKD", text[:300].casefold()).replace(",", ".")
    return re.sub(r"[^\w+*.#]|_", "", plain).rstrip(".")


class Vocabulary:
    """The words of one column. Each stands for the values that it leaves open, such as the stages of a family."""

    def __init__(self, key: str, rules: ScreeningRules, spellings: Spellings) -> None:
        self.meanings: dict[str, tuple[Given, ...]] = {}
        self.field, self.pack = None, rules.setup.pack
        self.takes = [fold(text) for text in rules.setup.takes]
        labels = {}
        if key == FUEL:
            self.meanings = {word: (word,) for word in rules.fuels}
            labels = {fuel.label: word for word, fuel in rules.fuels.items()}
        else:
            fact = rules.facts[key]
            if fact.field.type != "choice":
                self.field = fact.field
            elif rules.setup.facts[key].candidates_from:
                self.meanings = {word: (word,) for word in fact.outside}
                self.meanings |= _with_families(map(str, fact.candidates))
            else:
                self.meanings = {word: (word,) for word in (*fact.outside, *fact.field.choices)}
        self.words = {fold(text): word for text, word in (labels | {word: word for word in self.meanings}).items()}
        self.patterns: list[tuple[str, str]] = []
        for given in (rules.setup.spellings, spellings):
            listed = [(fold(text), word) for word, texts in given.get(key, {}).items() for text in texts]
            self.words |= {text: self.words.get(fold(word), word) for text, word in listed}
            self.patterns[:0] = [(text, self.words[text]) for text, _ in listed if "*" in text]
        if key != FUEL:  # an approval under another act is outside, whatever stage it goes on to name
            self.patterns.sort(key=lambda pattern: pattern[1] not in rules.facts[key].outside)

    def read(self, text: str) -> Meaning:
        folded = fold(text)
        word = self.words.get(folded) or next((w for pattern, w in self.patterns if fnmatchcase(folded, pattern)), text)
        if self.field:
            return Meaning(word, (typed_value(self.field, word),), self.pack)
        if word not in self.meanings:
            raise Unreadable(not_allowed(text, list(self.meanings)))
        return Meaning(word, self.meanings[word], self.pack)


class Vocabularies:
    """Those of every pack. A word is read by a pack that takes it, else by `preferred`, else by the first that can."""

    def __init__(self, key: str, rules: ScreeningRules, spellings: Spellings, preferred: str | None = None) -> None:
        packs = sorted(rules.packs.values(), key=lambda pack: pack.setup.pack != preferred)
        self.each = [Vocabulary(key, pack, spellings) for pack in packs]
        self.read = lru_cache(1000)(self._read)

    def _read(self, text: str) -> Meaning:
        folded = fold(text)
        for vocabulary in sorted(self.each, key=lambda each: not any(fnmatchcase(folded, p) for p in each.takes)):
            try:
                return vocabulary.read(text)
            except Unreadable:
                if vocabulary.field:
                    raise
        raise Unreadable(not_allowed(text, list({word: 0 for each in self.each for word in each.meanings})))


def _with_families(words: Iterable[str]) -> dict[str, tuple[Given, ...]]:
    meanings: dict[str, tuple[Given, ...]] = {}
    for word in words:
        if lettered := re.fullmatch(r"(.*\d)[a-z].*", word):
            meanings[lettered[1]] = (*meanings.get(lettered[1], ()), word)
        meanings[word] = (*meanings.get(word, ()), word)
    return meanings
