"""What a finding rests on, in order: the citation that leads, those of each step, and the rest."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from compliance.rulebook.citations import SOURCES, Basis, Citation


@dataclass(frozen=True, eq=False)
class Grounds:
    """One object for all findings that rest on the same, so that reports can word it once."""

    cites: tuple[Citation, ...] = ()
    source: str | None = None  # the weakest
    leading: Basis | None = None  # with its one citation
    steps: tuple[Basis | None, ...] = ()
    others: tuple[Basis, ...] = ()  # provisions that were applied and left no step

    @cached_property
    def step_sources(self) -> list[str | None]:
        return [basis.source if basis else None for basis in self.steps]


NO_GROUNDS = Grounds()


@lru_cache(maxsize=4096)
def grounds_of(bases: tuple[Basis, ...], steps: tuple[Basis | None, ...], setting: Basis | None) -> Grounds:
    """`setting` is the provision that sets the requirement. Without it, the first that cites anything leads."""
    cites, source = merge_bases(bases)
    cited = [basis for basis in bases if basis.cites]
    if not cited:
        return Grounds(steps=steps)
    options = [(basis, cite) for basis in (*filter(None, [setting]), *cited) for cite in basis.cites]
    first, point = min(options, key=lambda option: option[1].is_parallel)  # a parallel act sets no requirement
    amended_by = next(cite.amended_by for cite in cites if cite[:2] == point[:2])
    leading = replace(first, cites=(point._replace(amended_by=amended_by),))
    shown = {(cite[:2], basis.source) for basis in (leading, *steps) if basis for cite in basis.cites}
    others = []
    for basis in cited:
        if rest := tuple(cite for cite in basis.cites if (cite[:2], basis.source) not in shown):
            others.append(replace(basis, cites=rest))
            shown |= {(cite[:2], basis.source) for cite in rest}
    return Grounds(cites, source, leading, steps, tuple(others))


@lru_cache(maxsize=4096)
def merge_bases(bases: tuple[Basis, ...]) -> tuple[tuple[Citation, ...], str | None]:
    """Each point once, with the latest act that amended it; and the weakest source."""
    latest: dict[tuple[str, str], Citation] = {}
    for basis in sorted(bases, key=lambda basis: -basis.age):
        latest = {cite[:2]: cite for cite in basis.cites} | latest
    cites = {cite[:2]: latest[cite[:2]] for basis in bases for cite in basis.cites}
    binding_first = tuple(sorted(cites.values(), key=lambda cite: cite.is_parallel))
    return binding_first, max((b.source for b in bases if b.source), key=SOURCES.index, default=None)
