# The authority's decisions, and trials.
"Pass on the authority's decisions": "Conforme sur décision de l’autorité"
"Pass on the applicant's own decisions": "Conforme sur décisions fournies par le demandeur"
"It passes only with the decisions in the authority's own file, which are listed below.":
  "Le dossier n’est conforme que grâce aux décisions du fichier de l’autorité, énumérées ci-dessous."
"It passes only with decisions that the applicant's own file supplied. The authority must confirm them.":
  "Le dossier n’est conforme que grâce à des décisions tirées du fichier du demandeur. L’autorité doit les confirmer."
"Trial": "Simulation"
"This is a trial: the dossier was changed in the browser. Download it and check that file.":
  "Ceci est une simulation : le dossier a été modifié dans le navigateur. Téléchargez-le et contrôlez ce fichier."
"It is in the applicant's file, and the authority's own decisions were given.":
  "Elle figure dans le fichier du demandeur, et l’autorité a fourni ses propres décisions."
"These rules take no decisions.": "Ces règles n’admettent aucune décision."
"A file of decisions has the keys dossier_sha256 and decisions. For this dossier the first is [{digests}].":
  "Un fichier de décisions a les clés dossier_sha256 et decisions. Pour ce dossier, la première vaut [{digests}]."
"These decisions are for another dossier, or another version of it. Its digest was {found}; this one has {own}.":
  "Ces décisions portent sur un autre dossier, ou sur une autre version. Son empreinte était {found} ; celle de ce dossier est {own}."
"These decisions were made for another version of: {files}.": "Ces décisions portent sur une autre version de : {files}."
"These decisions were made when the dossier named other files.":
  "Ces décisions ont été prises quand le dossier renvoyait à d’autres fichiers."
