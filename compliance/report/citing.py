"""Citations in words, and as links to their act's official page and to the rule that applies them."""

from collections.abc import Sequence
from functools import lru_cache
from html import escape
from typing import NamedTuple

from compliance.engine.grounds import Grounds
from compliance.errors import say
from compliance.rulebook.citations import Basis, Citation
from compliance.translation import Language

SOURCES = {"read": say("read"), "parallel": say("from a parallel act"), "unverified": say("unverified")}


class Html(str):
    def __html__(self) -> str:
        return self


class Cited(NamedTuple):
    """Citations with their source mark. Each link is a text and its address, if it has one."""

    title: str = ""
    text: str = ""
    html: str = ""
    links: tuple[tuple[str, str], ...] = ()


class Worded(NamedTuple):
    leading: Cited
    steps: list[Cited]
    others: list[Cited]
    after_steps: list[str]  # these two are HTML, made once as a page has hundreds
    after_working: str


UNCITED = Cited()


@lru_cache(maxsize=4096)  # the same few recur in every report
def worded(grounds: Grounds, language: Language, rule_page: str) -> Worded:
    def of(basis: Basis | None) -> Cited:
        if basis is None or not basis.cites:
            return UNCITED
        return cited(basis.cites, basis.source, language, rule_page)._replace(title=language(basis.title))

    steps: list[Cited] = []
    others = list(map(of, grounds.others))
    for at, basis in enumerate(grounds.steps):
        # A provision is cited at the first step that uses it; an unverified one at each.
        is_repeat = basis is not None and basis.source != "unverified" and basis in grounds.steps[:at]
        steps.append(UNCITED if is_repeat else of(basis))
    also = escape(language("Also applied") + language.colon)
    after_steps = [each.html and f' <span class="cites">{each.html}</span>' for each in steps]
    after_working = "".join(f'<p class="cites">{also}{escape(each.title)} · {each.html}</p>' for each in others)
    return Worded(of(grounds.leading), steps, others, list(map(Html, after_steps)), Html(after_working))


@lru_cache(maxsize=4096)
def cited(cites: tuple[Citation, ...], source: str | None, language: Language, rule_page: str = "") -> Cited:
    """`rule_page`, followed by a rule's name, is the address of that rule in the rule book."""
    acts = [cite.act for cite in cites]
    links: list[tuple[str, str]] = []
    for cite, text in in_turn(sorted(cites, key=lambda cite: acts.index(cite.act)), language):
        links += [(language("; "), "")] * bool(links) + [(text, cite.url or "")]
    plain = "".join(text for text, _ in links)
    for rule in dict.fromkeys(cite.rule for cite in cites if cite.rule and rule_page):
        links += [(" · ", ""), (language("rule"), rule_page + rule)]
    html = "".join(f'<a href="{escape(url)}">{escape(text)}</a>' if url else escape(text) for text, url in links)
    if not (source and cites):
        return Cited("", plain, Html(html), tuple(links))
    mark = language(SOURCES[source])
    html += f' <span class="source {source}">{escape(mark)}</span>'
    return Cited("", f"{plain} [{mark}]", Html(html), (*links, (f" [{mark}]", "")))


def in_turn(cites: Sequence[Citation], language: Language) -> list[tuple[Citation, str]]:
    """Each with its text. An act is named once for the points of it that follow each other."""
    before = [None, *(cite.act for cite in cites)]
    return [(cite, citation_text(cite, language, with_act=cite.act != before[at])) for at, cite in enumerate(cites)]


def citation_text(cite: Citation, language: Language, with_act: bool = True) -> str:
    text = (f"{language.citation(cite.act)}, " if with_act else "") + language.citation(cite.point)
    if cite.amended_by:
        return language("{point}, as amended by {act}", point=text, act=language.citation(cite.amended_by))
    return text
