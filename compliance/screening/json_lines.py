"""One line of JSON for each row. Written directly, so that no number passes through a float."""

import json
from functools import lru_cache
from json.encoder import encode_basestring as quoted
from typing import BinaryIO

from compliance.report.json_lines import cites_data
from compliance.screening.findings import Grounds, RowFinding, ScreenedRow
from compliance.screening.screening import Screening
from compliance.values.decimals import for_programs


class Writer:
    def __init__(self, screening: Screening, stream: BinaryIO) -> None:
        self.stream, self.language = stream, screening.language
        self.endings = lru_cache(2000)(self._ending)

    def add(self, row: ScreenedRow) -> None:
        findings = ", ".join([finding.json or self._written(finding) for finding in row.findings])
        line = (
            f'{{"row": {row.number}, "outcome": "{row.outcome}", "vehicle": {quoted(row.name)}, '
            f'"fuel": {quoted(row.fuel)}, "stage": {quoted(row.stage)}, '
            f'"regulation": {quoted(row.regulation)}, "findings": [{findings}]}}\n'
        )
        self.stream.write(line.encode(errors="replace"))

    def close(self) -> None:
        pass

    def _written(self, finding: RowFinding) -> str:
        finding.json = _opening(finding) + self.endings(finding.grounds)
        return finding.json

    def _ending(self, grounds: Grounds) -> str:
        cites = cites_data(grounds.cites, self.language)
        return json.dumps({"source": grounds.source, "cites": cites}, ensure_ascii=False)[1:]


def _opening(finding: RowFinding) -> str:
    text = f'{{"id": {quoted(finding.id)}, "status": "{finding.status}", "message": {quoted(finding.message)}, '
    if value := finding.value:
        text += f'"value": {for_programs(value.top, value.bottom)}, '
    if limit := finding.limit:
        text += f'"limit": {for_programs(limit.top, limit.bottom)}, '
    if highest := finding.highest_limit:
        text += f'"highest_limit": {for_programs(highest.top, highest.bottom)}, '
    if value and value.unit.symbol:
        text += f'"unit": {quoted(value.unit.symbol)}, '
    if finding.unknown:
        text += f'"missing": [{", ".join(quoted(path) for path, _ in finding.unknown)}], '
    if finding.cell:
        text += f'"cell": "{finding.cell}", '
    return text
