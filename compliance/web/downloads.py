"""A file to save."""

from pathlib import PurePath
from urllib.parse import quote

from fastapi import Response

_MEDIA_TYPES = {
    ".html": "text/html; charset=utf-8",
    ".json": "application/json",
    ".jsonl": "application/jsonl",
    ".pdf": "application/pdf",
    ".csv": "text/csv; charset=utf-8",
    ".xml": "application/xml",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def download(data: bytes, name: str, ending: str, status: int = 200) -> Response:
    file = quote(PurePath(name).stem + ending, safe="", errors="replace")
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{file}"}
    return Response(data, status, headers, _MEDIA_TYPES.get(ending, "text/plain; charset=utf-8"))
