acts:
  act: {title: Made-up Boats Act}
words: {oil: fuel oil}
rules:
  run: {title: A run, variable: tests}
  fuel: {title: A fuel, variable: choices(tests.fuel)}
  sister: {title: A sister boat, variable: sisters, quiet: yes}
  pollutant: {title: A pollutant, variable: anything}
  load: {title: A load, variable: number in kg}
