# Regulation 2017/1151: real driving emissions.
"Declared maximum": "Maximum déclaré"
"The pollutants with a declared maximum": "Les polluants ayant un maximum déclaré"
"The most that a result may be under the declared maximum": "Le plus haut résultat que permet le maximum déclaré"
"Until Euro 6d a declared maximum below the Euro 6 limit is checked with the margin added, as in service. This is read as multiplying it by 1 + margin.":
  "Jusqu’à Euro 6d, un maximum déclaré inférieur à la limite Euro 6 est vérifié marge ajoutée, comme en service. Cela est lu comme une multiplication par 1 + marge."
"Declared maximum RDE value": "Valeur RDE maximale déclarée"
"{value} is declared, but an approval of this kind has no declared maximum.":
  "{value} est déclaré, mais une réception de ce genre n’a pas de maximum déclaré."
"Result against the declared maximum": "Résultat comparé au maximum déclaré"
"{value} is above the {limit} that the declared maximum allows.":
  "{value} dépasse les {limit} que permet le maximum déclaré."
"The trip does not count. Another is needed.": "Le parcours ne compte pas. Il en faut un autre."
"{value} is above the declared {declared_maximum}, which is not below the Euro 6 limit. Decide whether the margin may be added to it.":
  "{value} dépasse la valeur déclarée de {declared_maximum}, qui n’est pas inférieure à la limite Euro 6. Décidez si la marge peut y être ajoutée."
"{value} is within the {limit} that the declared maximum allows.":
  "{value} respecte les {limit} que permet le maximum déclaré."
"One entry per trip. Name its data exchange file, or give its results.":
  "Une entrée par parcours. Nommez son fichier d’échange de données, ou donnez ses résultats."
"Results of the urban part": "Résultats de la partie urbaine"
"after the divisor for extended conditions, before anything else":
  "après le diviseur des conditions étendues, avant toute autre correction"
"Share of the distance with the engine on": "Part de la distance parcourue moteur en marche"
"Results of the whole trip": "Résultats du parcours total"
"WLTP CO2 of the vehicle tested": "CO2 WLTP du véhicule essayé"
"Of a plug-in hybrid, charge-sustaining. Leave it out to take the file's header.":
  "Pour un hybride rechargeable, en maintien de la charge. À omettre pour prendre l’en-tête du fichier."
"Whole cycle": "Cycle complet"
"The evaluation factor of 2019 is asked for": "Le facteur d’évaluation de 2019 est demandé"
"Only for an approval granted before 2020.": "Seulement pour une réception accordée avant 2020."
"A regeneration occurred during the trip": "Une régénération a eu lieu pendant le parcours"
"Declared maximum RDE values": "Valeurs RDE maximales déclarées"
"As in point 48.2 of the certificate of conformity. Leave them out if none is declared.":
  "Comme au point 48.2 du certificat de conformité. À omettre si aucune n’est déclarée."
"Urban part": "Partie urbaine"
"Whole trip": "Parcours total"
"Declared maximum NOx": "Maximum déclaré de NOx"
"Declared maximum PN": "Maximum déclaré de PN"
"whole trip": "parcours total"
"The parts of a trip whose results are judged": "Les parties du parcours dont les résultats sont jugés"
"Emission on the road": "Émission sur route"
"Share of the distance with the engine on, IC": "Part de la distance parcourue moteur en marche, IC"
"Distance of the WLTC": "Distance du WLTC"
"WLTP CO2 that the part is compared with": "CO2 WLTP auquel la partie est comparée"
"The CO2 of the low and medium phases is weighted by their distances.":
  "Le CO2 des phases basse et moyenne est pondéré par leurs distances."
"Ratio of CO2 on the road to WLTP CO2, r": "Rapport du CO2 sur route au CO2 WLTP, r"
"The formula for a plug-in hybrid is an image that could not be read. Its 85 % is recalled.":
  "La formule de l’hybride rechargeable est une image qui n’a pas pu être lue. Ses 85 % sont cités de mémoire."
"The evaluation factor of 2019 applies": "Le facteur d’évaluation de 2019 s’applique"
"Bounds of the evaluation factor": "Bornes du facteur d’évaluation"
"Slope of the evaluation factor, a1": "Pente du facteur d’évaluation, a1"
"Intercept of the evaluation factor, b1": "Ordonnée à l’origine du facteur d’évaluation, b1"
"Result evaluation factor RF": "Facteur d’évaluation du résultat RF"
"The slope a1 and the factor above RFL2 are images that could not be read. They are rebuilt from the example in Appendix 8 of the 2018 text.":
  "La pente a1 et le facteur au-delà de RFL2 sont des images qui n’ont pas pu être lues. Ils sont reconstitués d’après l’exemple de l’appendice 8 du texte de 2018."
"The evaluation factor that applies": "Le facteur d’évaluation applicable"
"Results under the text of 2017, by windows or by power binning, are taken as given. It has no evaluation factor.":
  "Les résultats selon le texte de 2017, par fenêtres ou par classes de puissance, sont pris tels quels. Ce texte n’a pas de facteur d’évaluation."
"On hydrogen, or where the engine never ran, there is no ratio of CO2. The result is not reduced.":
  "À l’hydrogène, ou si le moteur n’a jamais tourné, il n’y a pas de rapport de CO2. Le résultat n’est pas réduit."
"PEMS margin by which the result is divided": "Marge PEMS par laquelle le résultat est divisé"
"Result with the evaluation factor": "Résultat avec le facteur d’évaluation"
"Result before Ki, and never below zero": "Résultat avant Ki, jamais inférieur à zéro"
"Result with Ki": "Résultat avec Ki"
"A periodic regeneration occurred during the trip": "Une régénération périodique a eu lieu pendant le parcours"
"The result is judged without Ki, as it is too high with it and a regeneration occurred":
  "Le résultat est jugé sans Ki, car il est trop élevé avec lui et une régénération a eu lieu"
"Final result on the road": "Résultat final sur route"
"Emission on the road, before the evaluation factor": "Émission sur route, avant le facteur d’évaluation"
"the text of 2017": "le texte de 2017"
"the text of Regulation (EU) 2018/1832": "le texte du règlement (UE) 2018/1832"
"the text of Regulation (EU) 2023/443": "le texte du règlement (UE) 2023/443"
"The text of Annex IIIA that applies": "Le texte applicable de l’annexe IIIA"
"The approval picks the text of Annex IIIA, whatever the day of the trip. Euro 6e and later stages take that of 2023. Earlier stages take that of 2018 or, in a dossier dated before 2019, that of 2017.":
  "La réception détermine le texte de l’annexe IIIA, quel que soit le jour du parcours. Euro 6e et les phases suivantes relèvent de celui de 2023. Les phases antérieures relèvent de celui de 2018 ou, dans un dossier daté d’avant 2019, de celui de 2017."
"A matter that Annex IIIA lays down": "Une matière que règle l’annexe IIIA"
"Where Annex IIIA lays it down": "L’endroit où l’annexe IIIA la règle"
"temporary": "temporaire"
"PEMS margin": "marge PEMS"
"monitoring only": "suivi seulement"
"The conformity factors of the stage": "Les facteurs de conformité de la phase"
"Conformity factor": "Facteur de conformité"
"Limit on the road": "Limite sur route"
"The pollutant is judged on the road on this fuel": "Le polluant est jugé sur route avec ce carburant"
"NOx and the particle number are judged on the road, since the Annex gives final results for these two alone.":
  "Les NOx et le nombre de particules sont jugés sur route, car l’annexe ne donne de résultats finals que pour eux."
"The pollutants that are, or may turn out to be, judged on the road":
  "Les polluants qui sont, ou pourraient être, jugés sur route"
"The result as it is compared": "Le résultat tel qu’il est comparé"
"The result is above the limit": "Le résultat dépasse la limite"
"A final result of the trip is above its limit": "Un résultat final du parcours dépasse sa limite"
"A regeneration occurred, and a result is too high even without Ki":
  "Une régénération a eu lieu, et un résultat est trop élevé même sans Ki"
"The trip is void through a regeneration, and is no repeat of such a trip":
  "Le parcours est annulé par une régénération, et ne répète pas un tel parcours"
"Another trip follows on this fuel": "Un autre parcours suit avec ce carburant"
"The trip's results count": "Les résultats du parcours comptent"
"Result on the road": "Résultat sur route"
"{road_result} is above the limit of {road_limit}.": "{road_result} dépasse la limite de {road_limit}."
"A regeneration occurred, and a result is above its limit even without Ki. The trip is void. Repeat it once, and add the repeat after it.":
  "Une régénération a eu lieu, et un résultat dépasse sa limite même sans Ki. Le parcours est annulé. Répétez-le une fois, et ajoutez la répétition à sa suite."
"{rounded_road_result(result=road_result)} is within the limit of {road_limit}.":
  "{rounded_road_result(result=road_result)} respecte la limite de {road_limit}."
"The result is reported to one decimal": "Le résultat est donné à une décimale"
"The trip was void through a regeneration and has been repeated":
  "Le parcours a été annulé par une régénération, puis répété"
"A limit binds this result": "Une limite s’applique à ce résultat"
"The points that a final result rests on": "Les points sur lesquels repose un résultat final"
"Trip that is not held against a limit": "Parcours qui n’est pas comparé à une limite"
"At a stage before Euro 6d-TEMP the results are only recorded. A trip that was void through a regeneration gives way to its repeat.":
  "Avant Euro 6d-TEMP, les résultats sont seulement consignés. Un parcours annulé par une régénération cède la place à sa répétition."
"Result without Ki": "Résultat sans Ki"
"A regeneration is reported, so a result that is too high with Ki is judged without it. Confirm that it occurred.":
  "Une régénération est signalée : un résultat trop élevé avec Ki est donc jugé sans lui. Confirmez qu’elle a eu lieu."
"Validity of the trip": "Validité du parcours"
"The results are taken as given, not worked out from a recording. Confirm from the test report that the trip was valid.":
  "Les résultats sont pris tels quels, et non calculés d’après un enregistrement. Confirmez d’après le rapport d’essai que le parcours était valide."
