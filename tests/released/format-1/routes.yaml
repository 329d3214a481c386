# Written by ../record.py. Web routes.
GET /openapi.json:
  keys: []
  required: []
GET /:
  keys: []
  required: []
GET /check:
  keys: []
  required: []
POST /check:
  keys: []
  required: []
GET /plan:
  keys: []
  required: []
POST /plan:
  keys: []
  required: []
GET /screen:
  keys: []
  required: []
POST /screen:
  keys: []
  required: []
GET /book:
  keys: []
  required: []
POST /api/check:
  keys: [files, dossier, as_of, lang, format, format=json, format=jsonl, format=text, format=html, format=md, format=junit,
    format=pdf]
  required: [files]
POST /api/plan:
  keys: [files, dossier, as_of, lang]
  required: [files]
POST /api/new:
  keys: [settings, format, format=yaml, format=json, format=xlsx]
  required: []
POST /api/convert:
  keys: [files, dossier, format, format=yaml, format=json, format=xlsx]
  required: [files, format]
POST /api/verify:
  keys: [files, dossier, result]
  required: [files, result]
POST /api/screen:
  keys: [register_file, profile, stage, category, unit, as_of, lang, format, format=jsonl, format=text, format=csv, format=xlsx,
    format=html]
  required: [register_file]
GET /api/book:
  keys: [regulation, as_of, lang]
  required: []
GET /api/examples:
  keys: []
  required: []
GET /api/examples/{name}:
  keys: [name]
  required: [name]
