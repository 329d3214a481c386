pack:
  title: Made-up Boats Act
  acts: [act]
  in_force: 2020-01-01
  known_until: 2022-01-01
  notices: [This act is made up.]
  sections: {boat: The boat, language: The language}
  include: [shared/functions.yaml]
