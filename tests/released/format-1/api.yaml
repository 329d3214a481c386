# Written by ../record.py. The API.
compliance:
  Citation:
    takes: [act, point, amended_by=None, rule='']
    attributes: [act, amended_by, point, rule]
  Decision:
    takes: [finding, by, date, outcome, reason, unused_because=None]
    attributes: [by, date, finding, outcome, reason, unused_because]
  Dossier:
    takes: [record, tree, file='', sha256='', parts=..., part_paths=...]
    attributes: [date, file, id, part_paths, parts, record, regulation, sha256, tree]
  Figure:
    takes: [id, title, rule, section, context, steps=..., step_sources=..., cites=..., source=None, quantity=None, rounded=None,
      word=None, shown='']
    attributes: [caption, cites, context, id, quantity, reported, rounded, rule, section, shown, source, step_sources,
      steps, title, unit, value, word]
  Finding:
    takes: [id, title, rule, section, context, steps=..., step_sources=..., cites=..., source=None, quantity=None, rounded=None,
      word=None, shown='', status='missing', message='', upper=None, lower=None, absent=..., decidable=True, has_bar=False,
      in_table=False, decision=None, variables=...]
    attributes: [absent, caption, cites, context, decidable, decision, has_bar, id, in_table, limit, lower, message, quantity,
      reported, rounded, rule, section, shown, source, status, step_sources, steps, title, unit, upper, value, variables,
      word]
  InternalError:
    attributes: []
  InvalidInput:
    takes: [problems]
    attributes: [problems]
  InvalidRules:
    takes: [problems]
    attributes: [problems]
  Plan:
    takes: [dossier, title, as_of, entries, absent, doubts, warnings, wording]
    attributes: [absent, as_of, dossier, doubts, entries, title, warnings, wording]
  Problem:
    takes: [message, file='', line=None, cell=None, path='']
    attributes: [cell, file, line, message, path, place]
  Result:
    takes: [file, verdict, id=None, sha256='', parts=..., rules=None, required=..., findings=..., figures=..., decisions=...,
      warnings=..., notices=..., relied_on=..., sections=..., errors=..., language=..., make_sheets=..., dossier=None,
      wording=None]
    attributes: [decisions, dossier, errors, exit_code, figure, figures, file, finding, findings, id, language, make_sheets,
      notices, parts, readings, relied_on, required, rules, sections, sha256, sheets, sourced, verdict, warnings, with_status,
      wording]
    methods:
      figure: [id]
      finding: [id]
      sourced: [source]
      with_status: [status]
  Rulebook:
    takes: [folder=None, drafts=..., edited=None]
    attributes: [common, common_inputs, draft_layers, drafts, files, folder, is_built_in, language, pack, pack_ids]
    methods:
      language: [code]
      pack: [name]
  __version__: {}
  check:
    takes: [dossier, '*', rules=None, as_of=None, lang='en', files=None]
  load_dossier:
    takes: [dossier, '*', rules=None, files=None]
  load_rules:
    takes: [rules=None, drafts=...]
  plan:
    takes: [dossier, '*', rules=None, as_of=None, lang='en', files=None]
  render:
    takes: [result, format='text']
compliance.authoring:
  ENDINGS: {}
  blank_dossier:
    takes: [settings, rulebook, '*', also=...]
  convert:
    takes: [data, file, format, rulebook, folder=None]
  remarks_on:
    takes: [settings, rulebook]
  write_dossier:
    takes: [tree, format, rulebook, '*', offered=...]
compliance.screening:
  FORMATS: {}
  RowFinding:
    takes: [id, status, message, grounds, value=None, limit=None, highest_limit=None, pollutant=None, unknown=..., share=0,
      chart=None, cell=None, title='', json='']
    attributes: [cell, chart, grounds, highest_limit, id, json, limit, message, pollutant, share, status, title, unknown,
      value]
  ScreenedRow:
    takes: [number, outcome, name, fuel, stage, findings]
    attributes: [findings, fuel, name, number, outcome, stage]
  Screening:
    takes: [register, name='register', '*', stage=None, category=None, unit=None, profile=None, rules=None, as_of=None,
      lang='en']
    attributes: [given, language, layout, name, rows, rules, sha256, summary, table, unit, units]
    methods:
      rows: []
      sha256: []
  Summary:
    takes: []
    attributes: [add, add_note, distributions, exit_code, grounds, listed, note_count, notes, outcomes, reasons, rows,
      worst]
    methods:
      add: [row]
      add_note: [number]
      worst: [name]
  View:
    takes: [screening]
    attributes: [citations, cites, disclaimer, headline, histograms, how_read, label, language, law, listings, name, not_read,
      notices, outcome, readings, rules, screening, summary, tallies, warnings, wording]
    methods:
      cites: [finding]
      histograms: []
      how_read: []
      label: [outcome]
      listings: []
      not_read: []
      readings: []
      tallies: []
  lint_screening:
    takes: [rulebook]
  render:
    takes: [screening, '*formats']
  screening_texts:
    takes: [rulebook]
  write:
    takes: [screening, outputs]
compliance.verification:
  MAX_RESULT_BYTES: {}
  Verification:
    takes: [dossier, rules, findings, verdict, entries]
    attributes: [dossier, entries, findings, is_same, rules, verdict]
  read_result:
    takes: [data, file]
  verify:
    takes: [stored, dossier, '*', rules=None, files=None]
compliance.web:
  LOOPBACK_NAMES: {}
  create_app:
    takes: [rules=None, hosts=...]
