# Ki and deterioration.
"Write none if nothing regenerates; a blank is missing. Or give the Ki factors, or offsets with a unit. A pollutant then left out has no Ki.":
  "Indiquez « none » (aucun) en l’absence de régénération ; un blanc compte comme manquant. Sinon, indiquez les facteurs Ki, ou des valeurs additives avec leur unité. Un polluant alors omis n’a pas de Ki."
"Measurements for Ki": "Mesures pour Ki"
"regeneration {number}": "régénération {number}"
"One entry per regeneration, instead of or beside the Ki factors.":
  "Une entrée par régénération, à la place ou en plus des facteurs Ki."
"Cycles between two regenerations, D": "Cycles entre deux régénérations, D"
"Cycles that a regeneration takes, d": "Cycles que dure une régénération, d"
"Mean emissions without regeneration": "Émissions moyennes sans régénération"
"Mean emissions during regeneration": "Émissions moyennes pendant la régénération"
"A regeneration": "Une régénération"
"The dossier gives measurements for this Ki": "Le dossier donne des mesures pour ce Ki"
"Ki is an offset": "Ki est additif"
"Mean emission without regeneration, Ms": "Émission moyenne sans régénération, Ms"
"Mean emission with regeneration, Mp": "Émission moyenne avec régénération, Mp"
"Ki from its measurements": "Ki d’après ses mesures"
"Ki is computed as a factor, unless the dossier states it as an offset. Of a stated and a computed Ki, the higher is used.":
  "Ki est calculé comme facteur multiplicatif, sauf si le dossier le donne comme additif. Du Ki indiqué et du Ki calculé, le plus élevé est retenu."
"The result with Ki": "Le résultat avec Ki"
"The result before Ki": "Le résultat avant Ki"
"Stated Ki against its measurements": "Ki indiqué au regard de ses mesures"
"The measurements give a Ki of {computed_ki}, which was used in place of the lower {stated}.":
  "Les mesures donnent un Ki de {computed_ki}, retenu à la place de la valeur plus faible {stated}."
"Write assigned, or give a factor for each limited pollutant. With a unit, it is an offset.":
  "Écrire assigned, ou donner un facteur pour chaque polluant limité. Avec une unité, il est additif."
"Measurements for deterioration": "Mesures pour la détérioration"
"ageing result {number}": "résultat de vieillissement {number}"
"One entry per type 1 result of the ageing test, instead of or beside the factors.":
  "Une entrée par résultat de type 1 de l’essai de vieillissement, à la place ou en plus des facteurs."
"A result of the ageing test": "Un résultat de l’essai de vieillissement"
"A distance on the line": "Une distance sur la droite"
"The dossier gives measurements for this deterioration factor":
  "Le dossier donne des mesures pour ce facteur de détérioration"
"The ageing results that count, which are those after 0 km":
  "Les résultats de vieillissement qui comptent, soit ceux après 0 km"
"Mean of the ageing results at one distance, which counts as one result":
  "Moyenne des résultats de vieillissement à une même distance, qui compte pour un seul résultat"
"Emission on the least-squares line": "Émission sur la droite des moindres carrés"
"Distance at which the line starts": "Distance à laquelle commence la droite"
"Distance at which the line ends": "Distance à laquelle finit la droite"
"The deterioration factor is an offset": "Le facteur de détérioration est additif"
"Deterioration from the line": "Détérioration d’après la droite"
"The line through the ageing results does not start above zero, so it gives no factor.":
  "La droite des résultats de vieillissement ne commence pas au-dessus de zéro ; elle ne donne donc aucun facteur."
"Deterioration is computed as a factor, unless the dossier states it as an offset. Of a stated and a computed one, the higher is used.":
  "La détérioration est calculée comme facteur multiplicatif, sauf si le dossier la donne comme additive. De la valeur indiquée et de la valeur calculée, la plus élevée est retenue."
"The dossier states this factor, or takes the assigned one":
  "Le dossier indique ce facteur, ou prend le facteur attribué"
"The result with deterioration": "Le résultat avec la détérioration"
"The result before deterioration": "Le résultat avant la détérioration"
"Stated deterioration against its measurements": "Détérioration indiquée au regard de ses mesures"
"The ageing results give {computed_deterioration}, which was used in place of the lower {stated_deterioration}.":
  "Les résultats de vieillissement donnent {computed_deterioration}, retenu à la place de la valeur plus faible {stated_deterioration}."
"Line through the ageing results": "Droite des résultats de vieillissement"
"The line runs from {M1} to {M2}, and so beyond the limit of {limit}. It gives no factor.":
  "La droite va de {M1} à {M2}, et dépasse donc la limite de {limit}. Elle ne donne aucun facteur."
"The results end at {farthest}. They must reach {end_of_ageing}.":
  "Les résultats s’arrêtent à {farthest}. Ils doivent atteindre {end_of_ageing}."
"The line runs from {M1} to {M2}, within the limit of {limit}.":
  "La droite va de {M1} à {M2}, dans la limite de {limit}."
"The line falls from {M1} to {M2}, and the last result, {last}, is within the limit of {limit}.":
  "La droite descend de {M1} à {M2}, et le dernier résultat, {last}, respecte la limite de {limit}."
"A result that a factor or an offset applies to": "Un résultat auquel s’applique un facteur multiplicatif ou additif"
"Highest THC+NOx that its two Ki take to the result, with the run's NOx or, without it, with any":
  "Valeur maximale de HCT+NOx que ses deux Ki portent au résultat, avec les NOx de l’essai ou, à défaut, quels qu’ils soient"
"The Ki of THC or NOx is an offset": "Le Ki des HCT ou des NOx est additif"
"Ki or deterioration is an offset": "Ki ou la détérioration est additif"
"Ageing result above the limit, in a mean that is within it": "Résultat de vieillissement supérieur à la limite, dans une moyenne qui la respecte"
"The ageing test gives {hidden}, above the type 1 limit of {type1_limit}, though the mean at that distance is within it. Confirm that the results may be averaged.":
  "L’essai de vieillissement donne {hidden}, au-dessus de la limite du type 1 de {type1_limit}, bien que la moyenne à cette distance la respecte. Confirmez que la moyenne des résultats peut être prise."
