# Written by ../record.py. The other modules that docs/architecture.md named.
compliance.api:
  DossierSource: {}
  RulesSource: {}
  load_rules:
    takes: [rules=None, drafts=...]
  load_dossier:
    takes: [dossier, '*', rules=None, files=None]
  check:
    takes: [dossier, '*', rules=None, as_of=None, lang='en', files=None]
  plan:
    takes: [dossier, '*', rules=None, as_of=None, lang='en', files=None]
  as_day:
    takes: [day]
compliance.values: {}
compliance.values.quantity:
  Working: {}
  Quantity: {}
  Absent: {}
  Unknown: {}
  merge_unknown:
    takes: [values]
  Range: {}
compliance.reading: {}
compliance.reading.tree:
  Node: {}
  tree_of:
    takes: [data, file='']
  fold:
    takes: [key]
  with_value:
    takes: [tree, path, value]
compliance.rulebook: {}
compliance.rulebook.models:
  Source: {}
  Status: {}
  Day: {}
  InputType: {}
  key:
    takes: [description, default=None, '**options']
  Model: {}
  Sourced: {}
  Note: {}
  Rule: {}
  Variable: {}
  Value: {}
  Tabular: {}
  Table: {}
  Listing: {}
  Output: {}
  Outcome: {}
  Check: {}
  Figure: {}
  Requirement: {}
  Line: {}
  Sheet: {}
  Planned: {}
  RULE_KINDS: {}
  Input: {}
  Act: {}
  Pack: {}
  Amendment: {}
  RuleFile: {}
compliance.rulebook.law:
  Layer: {}
  Law: {}
compliance.rulebook.signatures:
  MANY: {}
  Signature: {}
  LIST: {}
  SIGNATURES: {}
compliance.dossier: {}
compliance.dossier.loading:
  MAX_NAMED_FILES: {}
  MAX_PROBLEMS: {}
  Folder: {}
  Uploads: {}
  read_dossier:
    takes: [file, rulebook, folder=None]
  dossier_from:
    takes: [data, rulebook, folder=None]
  read_tree:
    takes: [data, file, problems=None]
compliance.engine: {}
compliance.engine.assessment:
  law_for:
    takes: [dossier, rulebook, as_of=None]
  assess:
    takes: [dossier, rulebook, as_of=None, language=..., program=None]
  assess_together:
    takes: [dossiers, rulebook, as_of=None, language=...]
  warnings_for:
    takes: [rulebook, law, day, own_date]
compliance.engine.checks:
  UNDECIDED: {}
  CompiledCheck: {}
  compiled_check:
    takes: [program, definition]
compliance.engine.judging:
  CompiledOutcome: {}
  Judge: {}
  leave_open:
    takes: [finding, unknown, language]
compliance.engine.functions:
  NO_VALUES: {}
  is_given:
    takes: [value]
  mean:
    takes: [items]
  whole:
    takes: [number]
  FUNCTIONS: {}
compliance.engine.durable:
  MAX_RULES: {}
  MAX_TESTS: {}
  MAX_ALTERNATIVES: {}
  SENTINEL: {}
  DurableMatcher: {}
compliance.report:
  FORMATS: {}
  render:
    takes: [result, format='text']
compliance.report.view:
  SIGNS: {}
  NAMES: {}
  SOURCES: {}
  NEXT_STEPS: {}
  SUMMARIES: {}
  DISCLAIMER: {}
  BAR_SCALE: {}
  Task: {}
  Bar: {}
  Bounds: {}
  Section: {}
  View: {}
  status_label:
    takes: [status, language]
  place_text:
    takes: [problem, language]
  problem_text:
    takes: [problem, language]
  citation_text:
    takes: [cite, language, with_act=True]
compliance.authoring.skeleton:
  DECISIONS: {}
  blank_dossier:
    takes: [settings, rulebook, '*', also=...]
  remarks_on:
    takes: [settings, rulebook]
  paths_that_apply:
    takes: [settings, rulebook]
compliance.screening.screening:
  SAMPLE: {}
  Screening: {}
compliance.workbench: {}
compliance.workbench.lint:
  Lint: {}
  lint:
    takes: [rulebook]
compliance.cli:
  COMMANDS: {}
  compliance: {}
  run:
    takes: [arguments=None]
  main:
    takes: []
compliance.cli.check:
  check: {}
compliance.web.pages:
  VALUE: {}
  TEXT: {}
  router: {}
  Visit: {}
  served:
    takes: [path, '*methods']
  home:
    takes: [visit]
  check_page:
    takes: [visit]
  plan_page:
    takes: [visit]
  screen_page:
    takes: [visit]
  book_page:
    takes: [visit]
