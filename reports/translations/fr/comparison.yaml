# A dossier under another pack, and the choice of a pack.
"No regulation was given, so it is made for {name}, which is in force on {day}.":
  "Aucun règlement n’a été indiqué : le dossier est établi pour {name}, en vigueur le {day}."
"The draft amendment {title} is not applied: it amends {pack}, and drafts are not handed down.":
  "Le projet de modification {title} n’est pas appliqué : il modifie {pack}, et les projets ne se transmettent pas."
"The dossier was made for another regulation. An approval needs a dossier for this one.":
  "Le dossier a été établi pour un autre règlement. Une réception exige un dossier pour celui-ci."
"This is a comparison, not a check for approval. The dossier was made for {own} and is dated {day}. It was tried under {other} with: {taken}.":
  "Ceci est une comparaison, et non un contrôle en vue de la réception. Le dossier a été établi pour {own} et porte la date du {day}. Il a été essayé sous {other} avec : {taken}."
"Carries over ({count}), in these parts: {names}.": "Reste valable ({count}), dans ces parties : {names}."
"Fails ({count}): {names}.": "Non conforme ({count}) : {names}."
"New ({count}): {names}.": "Nouveau ({count}) : {names}."
"Application under this regulation": "Demande au titre du présent règlement"
"Open, or left to a person, under its own regulation too: {count}.": "Également en suspens, ou laissé à une personne, sous son propre règlement : {count}."
"Comparison": "Comparaison"
