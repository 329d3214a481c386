"""A rules folder, with any drafts laid over it: its packs, their amendments, and the law on a date."""

from collections.abc import Iterable, Mapping
from copy import copy
from dataclasses import replace
from datetime import date
from functools import cached_property
from pathlib import Path
from threading import RLock

from compliance import store
from compliance.errors import InvalidRules, Problem, suggestion
from compliance.resources import shipped
from compliance.rulebook.history import PackHistory
from compliance.rulebook.inputs import gather_inputs
from compliance.rulebook.law import Layer, Origin
from compliance.rulebook.models import Pack
from compliance.rulebook.source_files import SourceFile, is_test_file, read_rule_file, yaml_files
from compliance.translation import Language, load_language
from compliance.values.fields import Field

PACK_FILE = "pack.yaml"
DEFAULT_PACK = "default-pack.txt"
COMMON = "common"
AMENDMENTS = "amendments"
MESSAGES = "messages"
NOT_RULES = ("translations", "schemas")

_loading = RLock()  # threads that share a rulebook must get the same objects from it


class Rulebook:
    """Every pack of a rules folder. Files are read when first needed, and once.

    A folder that holds no pack is taken as draft amendments to the built-in rules. `edited` gives
    other contents for some files.
    """

    def __init__(
        self,
        folder: str | Path | None = None,
        drafts: Iterable[str | Path] = (),
        edited: Mapping[Path, SourceFile] | None = None,
    ) -> None:
        self.folder, self.drafts = Path(folder or shipped("rules")), [Path(draft) for draft in drafts]
        for path in (self.folder, *self.drafts):
            if not path.exists():
                raise InvalidRules(Problem("There is no such folder of rules.", str(path)))
        if not any(self.folder.glob(f"*/{PACK_FILE}")):
            self.folder, self.drafts = shipped("rules"), [self.folder, *self.drafts]
        self.is_built_in = self.folder.resolve() == shipped("rules").resolve()
        self.pack_ids = sorted(path.parent.name for path in self.folder.glob(f"*/{PACK_FILE}"))
        self.files: dict[Path, SourceFile] = dict(edited or {})
        self._is_edited = bool(edited)
        self._packs: dict[str, PackHistory] = {}
        self._languages: dict[str, Language] = {}

    def pack(self, name: str) -> PackHistory:
        if name not in self.pack_ids:
            message = f"There is no pack '{name}'.{suggestion(name, self.pack_ids)}"
            raise InvalidRules(Problem(f"{message} Allowed: {', '.join(self.pack_ids)}."))
        with _loading:
            if name not in self._packs:
                self._packs[name] = self._read_pack(name) if self._is_edited else self._stored_pack(name)
        return self._packs[name]

    def with_draft(self, file: SourceFile) -> "Rulebook":
        """A copy with one more amendment, which is in memory alone: no file is read for it, and nothing is stored."""
        amendment = file.content.amendment
        assert amendment
        history, copied = self.pack(amendment.pack), copy(self)
        layers = [*history.amendments, Layer(amendment, file.node.at("amendment"), [file], True)]
        layers.sort(key=lambda layer: layer.amendment.in_force)
        copied._packs = {name: self.pack(name) for name in self.pack_ids}
        copied._packs[history.id] = replace(history, amendments=layers, key="", _states={})
        return copied

    def language(self, code: str) -> Language:
        if code not in self._languages:
            self._languages[code] = load_language(code, (shipped("rules"), self.folder, *self.drafts))
        return self._languages[code]

    @cached_property
    def common(self) -> list[SourceFile]:
        return self._read_all(yaml_files(self.folder / COMMON))

    @cached_property
    def message_files(self) -> list[SourceFile]:
        with _loading:
            return self._read_all(yaml_files(self.folder / MESSAGES))

    @cached_property
    def common_inputs(self) -> Field:
        """The inputs of the default pack, for a dossier whose own pack is not known."""
        return self.pack(self.default_pack).inputs

    @cached_property
    def default_pack(self) -> str:
        """The one that the folder names, so that adding a pack does not change it; else the first."""
        file = self.folder / DEFAULT_PACK
        named = file.read_text("utf-8-sig", "replace").split() if file.is_file() else []
        return next((name for name in named if name in self.pack_ids), self.pack_ids[0])

    @cached_property
    def draft_layers(self) -> list[Layer]:
        layers = []
        for draft in self.drafts:
            own = self._read_all([draft] if draft.is_file() else yaml_files(draft))
            if sum(file.content.amendment is not None for file in own) == 1:
                found = [self._layer(own, draft, True), *self._layers(draft, True, files=False)]
            else:
                found = self._layers(draft, True) if draft.is_dir() else []
            if not found:
                message = f"Found neither a pack (a folder with {PACK_FILE}) nor a file with `amendment:`."
                raise InvalidRules(Problem(message, str(draft)))
            layers += found
        return layers

    def _stored_pack(self, name: str) -> PackHistory:
        """What was stored for this folder is used only if every file that it was made from is unchanged."""
        key = repr((name, [(str(path), str(path.resolve())) for path in (self.folder, *self.drafts)]))
        history = store.fetch(key, PackHistory)
        if history and history.key == key + store.digest_of(history.sources):
            self.files = {**{file.path: file for file in history.files}, **self.files}
            return history
        history = self._read_pack(name)
        packs = [self.folder / each for each in (name, *(o.pack.based_on for o in history.whole.line)) if each]
        layered = [*(pack / AMENDMENTS for pack in packs), *self.drafts]
        folders = [self.folder / COMMON, *packs, *layered]
        folders += [inner for folder in layered if folder.is_dir() for inner in folder.iterdir() if inner.is_dir()]
        files = [*history.files, *(file for layer in self.draft_layers for file in layer.files)]
        attached = [Path(path) for file in files for _, path in file.attached.values()]
        history.sources = [*folders, *(file.path for file in files), *attached]
        if all(file.is_current() for file in files):
            history.key = key + store.digest_of(history.sources)
            store.keep(key, history)
        return history

    def head(self, name: str) -> Pack:
        """What a pack says of itself, without its rules."""
        [file] = self._read_all([self.folder / name / PACK_FILE])
        if file.content.pack is None:
            raise InvalidRules(file.node.problem("The key 'pack' is needed here."))
        return file.content.pack

    def _read_pack(self, name: str) -> PackHistory:
        read = self._read_files(name, [])
        acts = {str(file.path): each.pack.acts[0] for each in read.line[:-1] for file in each.own_files}
        return PackHistory(name, read.pack, read.base, read.layers, gather_inputs(read.files, acts), origin=read.origin)

    def _origin(self, head: SourceFile, pack: Pack, heirs: list[str]) -> Origin | None:
        """Drafts are not handed down, nor amendments that start after the pack that is based on it."""
        if pack.based_on is None:
            return None
        if pack.based_on in heirs or pack.based_on not in self.pack_ids:
            allowed = ", ".join(name for name in self.pack_ids if name not in heirs)
            message = f"Found '{pack.based_on}', which is no pack or is based on this one. Allowed: {allowed}."
            raise InvalidRules(head.node.at("pack", "based_on").problem(message))
        read, start = self._read_files(pack.based_on, heirs), pack.in_force or date.max
        enacted = [layer for layer in read.layers if not (layer.is_overlay or layer.amendment.draft)]
        return replace(read, layers=[layer for layer in enacted if layer.amendment.in_force <= start])

    def _read_files(self, name: str, heirs: list[str]) -> Origin:
        folder, pack = self.folder / name, self.head(name)
        head = self.files[folder / PACK_FILE]
        origin = self._origin(head, pack, [*heirs, name])
        inherited = origin.files if origin else []
        own = self._read_all(yaml_files(folder))
        for file in own:
            if file.content.amendment:
                raise InvalidRules(file.node.at("amendment").problem(f"An amendment belongs in {folder / AMENDMENTS}."))
        amendments = [*self._layers(folder / AMENDMENTS, False), *self.draft_layers]
        base = [*self.common, *self._included(head, pack.include, "pack"), *own]
        base = self._with_includes(base, {file.path for file in inherited})
        mine = sorted((a for a in amendments if a.amendment.pack == name), key=lambda a: a.amendment.in_force)
        for layer in amendments:
            if layer in mine and pack.in_force and layer.amendment.in_force < pack.in_force:
                message = f"Found {layer.amendment.in_force}, which is before the pack starts on {pack.in_force}."
                raise InvalidRules(layer.head.at("in_force").problem(message))
            if layer not in mine and not layer.is_overlay:
                raise InvalidRules(layer.head.problem(f"An amendment in this folder must have `pack: {name}`."))
        return Origin(pack, base, _each_file_once([*inherited, *base], mine), origin)

    def _layers(self, folder: Path, is_overlay: bool, files: bool = True) -> list[Layer]:
        groups = [[path] for path in yaml_files(folder)] if files else []
        inner = sorted(folder.iterdir()) if folder.is_dir() else []
        groups += [yaml_files(path) for path in inner if path.name not in NOT_RULES and not path.name.startswith(".")]
        return [self._layer(read, group[0], is_overlay) for group in groups if (read := self._read_all(group))]

    def _layer(self, files: list[SourceFile], place: Path, is_overlay: bool) -> Layer:
        heads = [(file, file.content.amendment) for file in files if file.content.amendment]
        if len(heads) != 1:
            raise InvalidRules(Problem("An amendment needs `amendment:` in exactly one of its files.", str(place)))
        [(head, amendment)] = heads
        if amendment.pack not in self.pack_ids:
            message = f"There is no pack '{amendment.pack}'. Allowed: {', '.join(self.pack_ids)}."
            raise InvalidRules(head.node.at("amendment", "pack").problem(message))
        included = self._included(head, amendment.include, "amendment")
        return Layer(amendment, head.node.at("amendment"), self._with_includes([*included, *files]), is_overlay)

    def _with_includes(self, files: list[SourceFile], seen: set[Path] | None = None) -> list[SourceFile]:
        """Each file once, after those that it builds on."""
        seen, found = set() if seen is None else seen, []
        for file in files:
            if file.path not in seen:
                seen.add(file.path)
                found += [*self._with_includes(self._included(file, file.content.include), seen), file]
        return found

    def _included(self, file: SourceFile, paths: list[str], *within: str) -> list[SourceFile]:
        for position, path in enumerate(paths):
            target = self.folder / path
            if not target.is_file() or not target.resolve().is_relative_to(self.folder.resolve()):
                place = file.node.at(*within, "include", position)
                raise InvalidRules(place.problem(f"There is no file '{path}' in the rules folder."))
        return self._read_all([self.folder / path for path in paths])

    def _read_all(self, paths: list[Path]) -> list[SourceFile]:
        problems: list[Problem] = []
        paths = [path for path in paths if not is_test_file(path)]
        for path in paths:
            try:
                if path not in self.files:
                    self.files[path] = read_rule_file(path)
            except InvalidRules as error:
                problems += error.problems
        if problems:
            raise InvalidRules(problems)
        return [self.files[path] for path in paths]


def _each_file_once(base: list[SourceFile], layers: list[Layer]) -> list[Layer]:
    """An amendment may build on a file that is in force already."""
    seen, result = {file.path for file in base}, []
    for layer in layers:
        result.append(replace(layer, files=[file for file in layer.files if file.path not in seen]))
        seen.update(file.path for file in layer.files)
    return result
