# Regulation (EC) No 692/2008.
"The vehicle's class in Appendix 6": "Classe du véhicule selon l’appendice 6"
"Appendix 6 character": "Caractère selon l’appendice 6"
"First day on which the OBD stage is closed to new types": "Premier jour où la norme OBD est fermée aux nouveaux types"
"An OBD stage is taken to close to new types when Appendix 6 makes the next one apply to them.":
  "Une norme OBD est réputée fermée aux nouveaux types dès que l’appendice 6 leur rend la suivante applicable."
"Character of the approval number": "Caractère du numéro de réception"
"Appendix 6 has no character for {stage} with OBD stage {vehicle.obd_stage} for this vehicle.":
  "Pour ce véhicule, l’appendice 6 ne prévoit aucun caractère pour {stage} avec la norme OBD {vehicle.obd_stage}."
"The approval number should carry {due}, not {stated}.":
  "Le numéro de réception devrait porter le caractère {due}, et non {stated}."
"Vehicles with character {due} could be registered only until {last_day}.":
  "Les véhicules portant le caractère {due} ne pouvaient être immatriculés que jusqu’au {last_day}."
"The approval number carries the character {due}.": "Le numéro de réception porte le caractère {due}."
"The vehicle is a member and runs on gas": "Le véhicule est membre d’une famille et fonctionne au gaz"
"Same manufacturer as the parent": "Même constructeur que le véhicule parent"
"Both are made by {vehicle.manufacturer}.": "Les deux véhicules sont construits par {vehicle.manufacturer}."
"The member has {vehicle.manufacturer}; the parent has {each(parent.vehicle.manufacturer for parent in family.parents)}.":
  "Membre de la famille : {vehicle.manufacturer} ; véhicule parent : {each(parent.vehicle.manufacturer for parent in family.parents)}."
"Same emission limits as the parent": "Mêmes limites d’émissions que le véhicule parent"
"The member has the limits of {limit_class} at {stage}, and the parent's are different.":
  "Le membre de la famille relève des limites {limit_class} de la norme {stage} ; celles du véhicule parent sont différentes."
"The limits that bind on gas are the same, but the member is at {stage} and a parent at another stage.":
  "Les limites applicables au gaz sont les mêmes, mais le membre de la famille relève de la norme {stage} et un véhicule parent d’une autre norme."
"Both have the limits of {limit_class} at {stage}.":
  "Les deux véhicules relèvent des limites {limit_class} de la norme {stage}."
"Certified power per cylinder": "Puissance certifiée par cylindre"
"The power that is compared": "Puissance comparée"
"Lowest power in the family": "Puissance minimale dans la famille"
"Highest power in the family": "Puissance maximale dans la famille"
"Power within the family's range": "Puissance comprise dans la plage de la famille"
"Same type of catalyst as the parent": "Même type de catalyseur que le véhicule parent"
"Both have: {vehicle.catalyst}.": "Pour les deux véhicules : {vehicle.catalyst}."
"The member has {vehicle.catalyst}; the parent has {each(parent.vehicle.catalyst for parent in family.parents)}.":
  "Membre de la famille : {vehicle.catalyst} ; véhicule parent : {each(parent.vehicle.catalyst for parent in family.parents)}."
"Same gas system as the parent": "Même système d’alimentation en gaz que le véhicule parent"
"The member has {own.maker}; the parent has {each(other.maker for other in theirs)}.":
  "Membre de la famille : {own.maker} ; véhicule parent : {each(other.maker for other in theirs)}."
"The member has {own.type}; the parent has {each(other.type for other in theirs)}.":
  "Membre de la famille : {own.type} ; véhicule parent : {each(other.type for other in theirs)}."
"The maker and type are the same, but the gas is metered differently.":
  "Le fabricant et le type sont les mêmes, mais le gaz est dosé différemment."
"Both have: {own.maker}, {own.type}.": "Pour les deux véhicules : {own.maker}, {own.type}."
"Same control unit as the parent": "Même unité électronique de gestion que le véhicule parent"
"Both have: {vehicle.gas_system.ecu}.": "Pour les deux véhicules : {vehicle.gas_system.ecu}."
"The member has {vehicle.gas_system.ecu}; the parent has {each(parent.vehicle.gas_system.ecu for parent in family.parents)}.":
  "Membre de la famille : {vehicle.gas_system.ecu} ; véhicule parent : {each(parent.vehicle.gas_system.ecu for parent in family.parents)}."
"The findings on a vehicle's own type 1 duties":
  "Constats sur les obligations propres d’un véhicule à l’essai du type 1"
"Further findings that count among the type 1 duties":
  "Autres constats comptés parmi les obligations de l’essai du type 1"
"The parent's own type 1 test": "Essai du type 1 du véhicule parent lui-même"
"The vehicle named as parent is itself a member.":
  "Le véhicule désigné comme véhicule parent est lui-même un membre de la famille."
"The parent must be tested on every reference gas of the member: {gas_test_fuels}.":
  "Le véhicule parent doit être essayé avec chacun des gaz de référence du membre : {gas_test_fuels}."
"The parent fails on: {failed}. Check its dossier for the details.":
  "Le véhicule parent n’est pas conforme sur : {failed}. Contrôlez son dossier pour en connaître le détail."
"The parent's dossier is incomplete on: {lacking}.": "Le dossier du véhicule parent est incomplet sur : {lacking}."
"The parent's dossier needs a decision on: {open}.": "Le dossier du véhicule parent appelle une décision sur : {open}."
"The parent's dossier names another regulation.": "Le dossier du véhicule parent relève d’un autre règlement."
"The parent has every type 1 run that it needs and meets the limits on each.":
  "Le véhicule parent a subi tous les essais du type 1 requis et respecte les limites dans chacun d’eux."
"The parent's reference gases": "Gaz de référence du véhicule parent"
"The parent's fuel analyses are not settled on: {unsettled}.":
  "Les analyses de carburant du véhicule parent restent à régler sur : {unsettled}."
"The ratio r holds only if the parent was run on the reference gases, so a member needs the parent's analyses of them.":
  "Le rapport r ne vaut que si le véhicule parent a été essayé avec les gaz de référence ; un membre a donc besoin de leurs analyses dans le dossier du véhicule parent."
"manufacturer": "constructeur"
"A parent vehicle": "Un véhicule parent"
"The vehicle is a member of a gas family": "Le véhicule est membre d’une famille de véhicules à gaz"
"The two extreme reference fuels": "Les deux carburants de référence extrêmes"
"The test fuel is one of a pair of gases": "Le carburant d’essai appartient à une paire de gaz"
"Every reference gas of the vehicle": "Tous les gaz de référence du véhicule"
"The reference fuels on which the type 1 test is due":
  "Carburants de référence avec lesquels l’essai du type 1 est requis"
"A gas vehicle that names no family stands alone and is tested like a parent.":
  "Un véhicule à gaz qui ne désigne aucune famille est considéré isolément et essayé comme un véhicule parent."
"Mean measured result": "Moyenne des résultats mesurés"
"Whether the runs on a pair of gases are measured or certified":
  "Nature, mesurée ou certifiée, des résultats obtenus avec une paire de gaz"
"The ratio for a pair of gases": "Rapport pour une paire de gaz"
"Ratio r of the results on the two gases": "Rapport r des résultats obtenus avec les deux gaz"
"Measured and certified values are mixed, so they give no ratio.":
  "Des valeurs mesurées sont mêlées à des valeurs certifiées ; aucun rapport ne peut en être tiré."
"The ratio comes from the parent's results, averaged for each fuel first. At a ratio of 1 nothing is corrected.":
  "Le rapport est tiré des résultats du véhicule parent, dont on fait d’abord la moyenne par carburant. Un rapport égal à 1 n’entraîne aucune correction."
"The member's results on this fuel are corrected": "Les résultats du membre avec ce carburant sont corrigés"
"Correction for r, never below 1": "Correction par r, jamais inférieure à 1"
"No correction is laid down for this fuel.": "Aucune correction n’est prévue pour ce carburant."
"The less favourable of the parents' corrections": "La moins favorable des corrections issues des véhicules parents"
"With two parents, each pollutant takes the less favourable correction.":
  "Lorsqu’il y a deux véhicules parents, chaque polluant reçoit la correction la moins favorable."
"The correction, which never lowers a result": "La correction, qui n’abaisse jamais un résultat"
"The first gas of each pair": "Le premier gaz de chaque paire"
"Ratio of the results on the two gases": "Rapport des résultats obtenus avec les deux gaz"
"The parent's ratio": "Rapport du véhicule parent"
"The gases on which type 1 was run": "Gaz avec lesquels l’essai du type 1 a été exécuté"
"The time allowed on petrol is applied to every type 1 run in gas mode, a parent's included.":
  "La durée admise de fonctionnement à l’essence s’applique à tout essai du type 1 en mode gaz, y compris à ceux d’un véhicule parent."
"Switch between gases": "Commutateur de gaz"
"A switch between the gases must not be used during the approval.":
  "Un commutateur permettant de passer d’un gaz à l’autre ne doit pas être utilisé durant la réception par type."
"A switch between the gases was used. The text forbids that for the parent, and is silent on a member.":
  "Un commutateur a servi à passer d’un gaz à l’autre. Le texte l’interdit pour le véhicule parent et ne dit rien d’un membre de la famille."
"No switch was used.": "Aucun commutateur n’a été utilisé."
"Role in the family": "Rôle dans la famille"
"A gas family is named, but the vehicle is not tested on LPG or natural gas.":
  "Une famille de véhicules à gaz est indiquée, mais le véhicule n’est essayé ni au GPL ni au gaz naturel."
"Parents are named, but the role is parent, so they were not used.":
  "Des véhicules parents sont indiqués, mais le véhicule a lui-même le rôle de parent ; ils n’ont donc pas été pris en compte."
"General limit for CO": "Limite générale pour le CO"
"The manufacturer's figure, if it is lower than the general limit":
  "La valeur du constructeur, si elle est inférieure à la limite générale"
"Type 2 result": "Résultat de l’essai du type 2"
"The type 2 test takes the general limits unless the dossier gives the manufacturer's.":
  "L’essai du type 2 est soumis aux limites générales, sauf si le dossier indique celles du constructeur."
"Atomic ratio": "Rapport atomique"
"The rules hold no atomic ratios for this fuel.": "Les règles ne donnent pas de rapports atomiques pour ce carburant."
"Lambda from the gas readings": "Lambda d’après les relevés de gaz"
"A type 2 run gives gas readings": "Un essai du type 2 fournit des relevés de gaz"
"Lowest lambda allowed": "Lambda minimal admis"
"Highest lambda allowed": "Lambda maximal admis"
"Lambda at high idle": "Lambda au ralenti accéléré"
"The type 2 runs that give gas readings, required or not":
  "Essais du type 2, requis ou non, qui fournissent des relevés de gaz"
"Stated lambda against the gas readings": "Lambda indiqué au regard des relevés de gaz"
"The pollutants with an OBD threshold": "Polluants soumis à un seuil OBD"
"OBD threshold": "Seuil OBD"
"On this date there is no threshold for this OBD stage and engine.":
  "À cette date, il n’existe aucun seuil pour cette norme OBD et ce moteur."
"At OBD stage Euro 5, petrol vehicles need not monitor NOx":
  "Sous la norme OBD Euro 5, les véhicules à essence n’ont pas à surveiller les NOx"
"The pollutant has an OBD threshold on this fuel": "Le polluant est soumis à un seuil OBD avec ce carburant"
"Emission before the OBD indicator lit": "Émission avant l’allumage du témoin OBD"
"The groups of monitors with an in-use ratio": "Groupes de moniteurs soumis à un rapport d’efficacité en service"
"Lowest in-use performance ratio": "Rapport minimal d’efficacité en service"
"In-use performance ratio": "Rapport d’efficacité en service"
"whole vehicle test": "essai sur véhicule complet"
"bench ageing": "vieillissement au banc"
"assigned factors": "facteurs attribués"
"Crankcase emissions (type 3)": "Émissions de gaz de carter (type 3)"
"The bag inflated in the additional test.": "Le sac s’est gonflé lors de l’essai complémentaire."
"The crankcase pressure rose above the atmosphere's ({pressures}). The manufacturer may ask for the additional test with a bag.":
  "La pression dans le carter a dépassé la pression atmosphérique ({pressures}). Le constructeur peut demander l’essai complémentaire avec un sac."
"The crankcase pressure never rose above the atmosphere's: {pressures}.":
  "La pression dans le carter n’a jamais dépassé la pression atmosphérique : {pressures}."
"The pressure rose above the atmosphere's, but the bag did not inflate in the additional test.":
  "La pression a dépassé la pression atmosphérique, mais le sac ne s’est pas gonflé lors de l’essai complémentaire."
"Evaporative limit": "Limite des émissions par évaporation"
"Evaporative emissions (type 4)": "Émissions par évaporation (type 4)"
"Durability method (type 5)": "Méthode de l’essai de durabilité (type 5)"
"There are no assigned factors for this engine at {stage}. They must be measured.":
  "Il n’existe pas de facteurs attribués pour ce moteur sous la norme {stage}. Ils doivent être mesurés."
"The method ({run.method}) does not agree with what the dossier gives under deterioration.":
  "La méthode ({run.method}) ne concorde pas avec ce que le dossier indique sous « deterioration »."
"Method: {run.method}.": "Méthode : {run.method}."
"The type 5 runs that measure the factors": "Essais du type 5 qui mesurent les facteurs"
"Durability distance (type 5)": "Distance de l’essai de durabilité (type 5)"
"Deterioration factor from the ageing test": "Facteur de détérioration issu de l’essai de vieillissement"
"Deterioration factor against the ageing test": "Facteur de détérioration au regard de l’essai de vieillissement"
"The ageing test gives {computed}, but the lower {value} is used.":
  "L’essai de vieillissement donne {computed}, alors que le facteur utilisé, {value}, est plus faible."
"The ageing test gives {computed}, as used.":
  "L’essai de vieillissement donne {computed}, qui est bien le facteur utilisé."
"The ageing test gives {computed}; the less favourable {value} is used.":
  "L’essai de vieillissement donne {computed} ; le facteur utilisé, {value}, est moins favorable."
"Results of the ageing test": "Résultats de l’essai de vieillissement"
"The ageing test gives {highest}, above the type 1 limit of {type1_limit}. Confirm that a factor may be taken from it.":
  "L’essai de vieillissement donne {highest}, au-dessus de la limite du type 1 de {type1_limit}. Confirmez qu’un facteur peut en être tiré."
"A vehicle must keep within the limits over the durability distance, so an ageing result above one is questioned.":
  "Un véhicule doit respecter les limites sur toute la distance de durabilité ; un résultat de vieillissement qui en dépasse une est donc mis en question."
"The pollutants of the type 6 test": "Polluants de l’essai du type 6"
"Low temperature limit": "Limite à basse température"
"Low temperature result (type 6)": "Résultat à basse température (type 6)"
"The type 6 test counts its runs as the type 1 test does, without any factor.":
  "Pour le type 6, le nombre d’essais se détermine comme pour le type 1, sans aucun facteur."
"What the in-service programme must cover": "Couverture exigée du programme de conformité en service"
"Result in service": "Résultat en service"
"The highest result, {value}, is within the limit of {limit}.":
  "Le résultat le plus élevé, {value}, respecte la limite de {limit}."
"Regulation (EC) No 692/2008, emissions of light passenger and commercial vehicles":
  "Règlement (CE) n° 692/2008, émissions des véhicules particuliers et utilitaires légers"
"No copy of Regulation (EC) No 692/2008 as first adopted, or of UN Regulations 24, 83 and 101, could be read. Their provisions are taken from amending and parallel acts, or are marked as unverified.":
  "Aucun exemplaire du règlement (CE) n° 692/2008 dans sa version initiale, ni des règlements ONU n° 24, 83 et 101, n’a pu être lu. Leurs dispositions sont reprises d’actes modificatifs ou parallèles, ou signalées comme non vérifiées."
"Scope and stage": "Champ d’application et norme"
"Required tests": "Essais requis"
"Other tests": "Autres essais"
"CO2, fuel consumption and electric energy": "CO2, consommation de carburant et énergie électrique"
"Bag calculations": "Calculs sur les sacs de prélèvement"
"What a market gas must lie between": "Bornes entre lesquelles doit se situer un gaz du commerce"
"A market gas passes between the nominal values of the two reference fuels. Between those and the ends of the reference fuels' tolerances, a person decides.":
  "Un gaz du commerce est conforme entre les valeurs nominales des deux carburants de référence. Entre celles-ci et les bornes de tolérance de ces carburants, une personne tranche."
"C3/C4 ratio or Wobbe index of the market gas": "Rapport C3/C4 ou indice de Wobbe du gaz du commerce"
"Market gas for conformity of production": "Gaz du commerce pour la conformité de la production"
"Add an entry for {fuel} under fuel_analyses.": "Ajoutez sous « fuel_analyses » une entrée pour ce carburant : {fuel}."
"The vehicle does not run on {market_gas.kind}.": "Le véhicule n’utilise pas ce carburant : {market_gas.kind}."
"The gas holds no C4, so its C3/C4 ratio is above that of either reference fuel.":
  "Le gaz ne contient pas de C4 ; son rapport C3/C4 dépasse donc celui des deux carburants de référence."
"{value} is not between the reference fuels' {market_gas.low} and {market_gas.high}.":
  "{value} ne se situe pas entre les valeurs des carburants de référence, {market_gas.low} et {market_gas.high}."
"{value} is between the reference fuels' {market_gas.low} and {market_gas.high}.":
  "{value} se situe entre les valeurs des carburants de référence, {market_gas.low} et {market_gas.high}."
"{value} is not between the nominal {market_gas.low} and {market_gas.high}, but is within the reference fuels' tolerances.":
  "{value} ne se situe pas entre les valeurs nominales, {market_gas.low} et {market_gas.high}, mais reste dans les tolérances des carburants de référence."
"Fuel for conformity of production": "Carburant pour la conformité de la production"
"It is a reference fuel of the vehicle.": "C’est un carburant de référence du véhicule."
"It is neither a reference fuel of the vehicle nor a market gas that the text allows.":
  "Ce n’est ni un carburant de référence du véhicule ni un gaz du commerce admis par le texte."
"Gaseous pollutants (type 1)": "Polluants gazeux (type 1)"
"Particulate mass and number (type 1)": "Masse et nombre de particules (type 1)"
"both fuels": "les deux carburants"
"A row of Figure I.2.4": "Une ligne de la figure I.2.4"
"The rows of Figure I.2.4": "Lignes de la figure I.2.4"
"For the time being, until there are requirements for biodiesel and hydrogen.":
  "À titre provisoire, dans l’attente de prescriptions pour le biodiesel et l’hydrogène."
"Figure I.2.4 as first adopted was not found. The figure of Regulation 566/2011 stands in for it.":
  "La figure I.2.4 n’a pas été retrouvée dans sa version initiale. Celle du règlement 566/2011 en tient lieu."
"The fuels that a cell of the figure names": "Carburants désignés par une case de la figure"
"The type 6 test is also run on ethanol": "L’essai du type 6 est aussi exécuté à l’éthanol"
"The vehicle's fuels that a row applies to": "Carburants du véhicule auxquels une ligne s’applique"
"The row of the figure that calls for a test": "Ligne de la figure qui impose un essai"
"The test fuels on which a test is due": "Carburants d’essai avec lesquels un essai est requis"
"The tests that are run on a reference fuel of known analysis":
  "Essais exécutés avec un carburant de référence dont l’analyse est connue"
"The tests that may give bag readings": "Essais pouvant fournir des relevés de sacs"
"The vehicle's column of Figure I.2.4": "Colonne du véhicule dans la figure I.2.4"
"Required test": "Essai requis"
"What a test measures, and against which limit": "Grandeurs mesurées par un essai et limites correspondantes"
"Limit in the type 2 test": "Limite de l’essai du type 2"
"N1 class I": "N1 classe I"
"N1 class II": "N1 classe II"
"N1 class III": "N1 classe III"
"special purpose vehicle": "véhicule à usage spécial"
"seven or more occupants": "sept occupants ou plus"
"wheelchair use": "accès en fauteuil roulant"
"Highest reference mass in scope": "Masse de référence maximale dans le champ d’application"
"Scope": "Champ d’application"
"The regulation does not cover category {vehicle.category}.":
  "Le règlement ne s’applique pas à la catégorie {vehicle.category}."
"The reference mass of {value} is above the {limit} that the regulation covers for this kind of approval.":
  "La masse de référence de {value} dépasse le maximum de {limit} que le règlement couvre pour une réception de cette nature."
"Category {vehicle.category} with a reference mass of {value} is in scope (up to {limit}).":
  "La catégorie {vehicle.category}, avec une masse de référence de {value}, entre dans le champ d’application (jusqu’à {limit})."
"Vehicle class": "Classe du véhicule"
"The regulation has no limits for this category.": "Le règlement ne fixe pas de limites pour cette catégorie."
"The dossier claims the limits for specific social needs":
  "Le dossier invoque les limites prévues pour des besoins sociaux spécifiques"
"The vehicle is designed for a specific social need": "Le véhicule est conçu pour un besoin social spécifique"
"The limits for specific social needs apply": "Les limites prévues pour des besoins sociaux spécifiques s’appliquent"
"The class whose tailpipe limits apply": "Classe dont les limites à l’échappement s’appliquent"
"Specific social needs": "Besoins sociaux spécifiques"
"The vehicle does not meet the definition for this need: {vehicle.social_needs}.":
  "Le véhicule ne répond pas à la définition de ce besoin : {vehicle.social_needs}."
"The limits of N1 class III apply.": "Les limites de la catégorie N1, classe III, s’appliquent."
"The higher limits for specific social needs exist at Euro 5 only.":
  "Les limites plus élevées prévues pour des besoins sociaux spécifiques n’existent que sous la norme Euro 5."
"First day on which the stage is closed": "Premier jour où la norme est fermée"
"The stages of this regulation": "Normes du présent règlement"
"On {date} the stages of this regulation are {stages}; {stage} is not one.":
  "Au {date}, les normes de ce règlement sont : {stages}. {stage} n’en fait pas partie."
"{stage} closed to new types of this class on {stage_closes}.":
  "La norme {stage} est fermée aux nouveaux types de cette classe depuis le {stage_closes}."
"{stage} closed to all new vehicles of this class on {stage_closes}.":
  "La norme {stage} est fermée à tous les véhicules neufs de cette classe depuis le {stage_closes}."
"An approval can be extended at a stage until the day on which that stage closes to all new vehicles.":
  "Une réception peut être étendue sous une norme jusqu’au jour où celle-ci est fermée à tous les véhicules neufs."
"{stage} is open on {date} for this kind of approval: {approval}.":
  "Au {date}, la norme {stage} est ouverte pour une réception de cette nature : {approval}."
"Nominal gas flow G": "Flux nominal de gaz G"
"The flow, or the nearest end of the table": "Le flux, ou l’extrémité du tableau la plus proche"
"Limit of the absorption coefficient": "Limite du coefficient d’absorption"
"The flow is outside the table.": "Le flux sort des limites du tableau."
"Smoke at steady speed": "Fumées en régime stabilisé"
"Absorption in free acceleration, XM": "Absorption en accélération libre, XM"
"Limit in free acceleration of a turbocharged engine": "Limite en accélération libre d’un moteur à turbocompresseur"
"Smoke in free acceleration": "Fumées en accélération libre"
"Corrected absorption coefficient XL, to be marked on the vehicle":
  "Coefficient d’absorption corrigé XL, à apposer sur le véhicule"
"The pollutants of the type 1 test": "Polluants de l’essai du type 1"
"Euro 5 limit": "Limite Euro 5"
"Euro 6 limit": "Limite Euro 6"
"Particulate limit under the earlier measurement procedure":
  "Limite de particules selon l’ancienne procédure de mesure"
"The limit at the vehicle's stage": "Limite sous la norme du véhicule"
"This stage is not one of this regulation.": "Cette norme ne relève pas de ce règlement."
"The particulate limits bind this fuel and engine":
  "Les limites de particules s’imposent à ce carburant et à ce moteur"
"The pollutant is determined on this fuel": "Le polluant est déterminé avec ce carburant"
"The pollutant has a limit on this fuel": "Le polluant est soumis à une limite avec ce carburant"
"The pollutants that have, or may turn out to have, a limit on this fuel":
  "Polluants soumis, ou susceptibles d’être soumis, à une limite avec ce carburant"
"Assigned deterioration factor": "Facteur de détérioration attribué"
"Euro 6 compression ignition has no assigned deterioration factors; they must be measured.":
  "Sous la norme Euro 6, l’allumage par compression n’a pas de facteurs de détérioration attribués ; ils doivent être mesurés."
"Measured deterioration factor": "Facteur de détérioration mesuré"
"The dossier takes the assigned factors": "Le dossier retient les facteurs attribués"
"Deterioration factor": "Facteur de détérioration"
"A run gives THC+NOx but not THC": "Un essai donne HCT+NOx, mais pas les HCT"
"THC+NOx, each part with its own Ki": "HCT+NOx, chaque terme avec son propre Ki"
"Final value": "Valeur finale"
"The final values in the order run": "Valeurs finales dans l’ordre des essais"
"The runs that hold certified final values": "Essais qui portent des valeurs finales certifiées"
"Share of the limit up to which one run is enough": "Part de la limite jusqu’à laquelle un seul essai suffit"
"Share of the limit that no run may exceed": "Part de la limite qu’aucun essai ne peut dépasser"
"Type 1 result": "Résultat de l’essai du type 1"
"A final value ({value}) is above {never_above}, the most that any run may reach: {highest_share} × the limit of {limit}.":
  "Une valeur finale ({value}) dépasse {never_above}, le maximum admis pour tout essai : {highest_share} × la limite de {limit}."
"Two runs are at or above the limit of {limit}. Final values: {value}.":
  "Deux essais atteignent ou dépassent la limite de {limit}. Valeurs finales : {value}."
"The mean of three runs, {mean(first(value, 3))}, is not below the limit of {limit}.":
  "La moyenne de trois essais, {mean(first(value, 3))}, n’est pas inférieure à la limite de {limit}."
"{V1} is above {two_runs} ({first_share} × the limit of {limit}), up to which two runs can be enough. Two more runs are needed.":
  "{V1} dépasse {two_runs} ({first_share} × la limite de {limit}), seuil jusqu’auquel deux essais peuvent suffire. Deux autres essais sont nécessaires."
"{V1} is above {one_run} ({share} × the limit of {limit}), up to which one run is enough. At least one more run is needed.":
  "{V1} dépasse {one_run} ({share} × la limite de {limit}), seuil jusqu’auquel un seul essai suffit. Au moins un autre essai est nécessaire."
"Two runs are enough only if the first is at most {two_runs} ({first_share} × the limit), the second at most {limit} and their sum at most {two_together} ({sum_share} × the limit). They are {value}, so one more run is needed.":
  "Deux essais ne suffisent que si le premier ne dépasse pas {two_runs} ({first_share} × la limite), le second {limit} et leur somme {two_together} ({sum_share} × la limite). Ils donnent {value} : un autre essai est donc nécessaire."
"The procedure has three runs at most, and there are {N}. Final values: {value}; limit {limit}.":
  "La procédure compte trois essais au plus, et il y en a {N}. Valeurs finales : {value}. Limite : {limit}."
"{V1} is at most {one_run} ({share} × the limit of {limit}), so one run is enough.":
  "{V1} ne dépasse pas {one_run} ({share} × la limite de {limit}) : un seul essai suffit donc."
"Two runs ({value}) show that the limit of {limit} is met: the first is at most {two_runs} ({first_share} × the limit) and their sum at most {two_together} ({sum_share} × the limit).":
  "Deux essais ({value}) établissent que la limite de {limit} est respectée : le premier ne dépasse pas {two_runs} ({first_share} × la limite) et leur somme ne dépasse pas {two_together} ({sum_share} × la limite)."
"The mean of the three runs, {mean(value)}, is below the limit of {limit}.":
  "La moyenne des trois essais, {mean(value)}, est inférieure à la limite de {limit}."
"The number of runs is judged for each fuel and pollutant, on exact values, for parents and members alike.":
  "Le nombre d’essais s’apprécie par carburant et par polluant, sur les valeurs exactes, pour les véhicules parents comme pour les membres."
"Certified type 1 result": "Résultat certifié de l’essai du type 1"
"A certified value is above the limit of {limit}: {value}.":
  "Une valeur certifiée dépasse la limite de {limit} : {value}."
"A final value ({value}) is above the most that any run may reach: {highest_share} × the limit of {limit}.":
  "Une valeur finale ({value}) dépasse le maximum admis pour tout essai : {highest_share} × la limite de {limit}."
"Certified and measured runs are mixed, so the number of runs cannot be judged. Keep one kind. Final values: {value}; limit {limit}.":
  "Des essais certifiés sont mêlés à des essais mesurés ; le nombre d’essais ne peut donc pas être apprécié. Ne gardez qu’une seule sorte. Valeurs finales : {value}. Limite : {limit}."
"The certified value ({value}) is within the limit of {limit}.":
  "La valeur certifiée ({value}) respecte la limite de {limit}."
"Certified final values take no factor and no count of runs. They pass at or below the limit.":
  "Les valeurs finales certifiées ne sont soumises à aucun facteur ni à aucun décompte des essais. Elles sont conformes si elles ne dépassent pas la limite."
"Highest measured value that passes in one run": "Plus haute valeur mesurée conforme en un seul essai"
"Results that cannot both be right": "Résultats qui ne peuvent pas être exacts tous les deux"
"Part above its whole": "Partie supérieure au tout"
"{line.part} of {run[line.part]} is more than the {line.whole} of {run[line.whole]} that includes it.":
  "La valeur {line.part} ({run[line.part]}) dépasse la valeur {line.whole} ({run[line.whole]}), qui l’inclut pourtant."
"THC+NOx against its parts": "HCT+NOx au regard de ses termes"
"THC+NOx has no Ki of its own. Give those of THC and NOx.":
  "HCT+NOx n’a pas de Ki propre. Indiquez ceux des HCT et des NOx."
"THC+NOx has no Ki of its own, so the one given was not used. Those of THC and NOx were.":
  "HCT+NOx n’a pas de Ki propre : celui qui est indiqué a donc été écarté au profit de ceux des HCT et des NOx."
"Size of Ki": "Ordre de grandeur de Ki"
"Size of the results": "Ordre de grandeur des résultats"
"Type 1 test of a plug-in hybrid": "Essai du type 1 d’un hybride rechargeable"
"The rules do not hold the type 1 procedure for plug-in hybrids. Confirm that the limits are met with the battery both full and at minimum charge.":
  "Les règles ne reprennent pas la procédure du type 1 propre aux hybrides rechargeables. Confirmez que les limites sont respectées tant à pleine charge qu’à la charge minimale de la batterie."
"Type 1 results": "Résultats de l’essai du type 1"
"Run {position(run)}": "Essai {position(run)}"
"Mean M": "Moyenne M"
"Correction for r": "Correction selon r"
"Corrected mean M": "Moyenne M corrigée"
"Deterioration factor DF": "Facteur de détérioration DF"
"OBD stage {vehicle.obd_stage} closed to new types of this class on {obd_stage_closes}.":
  "La norme OBD {vehicle.obd_stage} est fermée aux nouveaux types de cette classe depuis le {obd_stage_closes}."
"Number of different steady speeds": "Nombre de régimes stabilisés différents"
"The text sets no number of steady speeds, but asks for both ends of the speed range, maximum power and maximum torque. Fewer than three are questioned, and one is never enough.":
  "Le texte ne fixe pas le nombre de régimes stabilisés, mais exige les deux extrémités de la plage de régimes, la puissance maximale et le couple maximal. Moins de trois régimes sont soumis à examen, et un seul ne suffit jamais."
"Steady speeds of the smoke test": "Régimes stabilisés de l’essai de fumée"
"One speed cannot cover both ends of the speed range, maximum power and maximum torque. Add the other readings.":
  "Un seul régime ne peut pas couvrir les deux extrémités de la plage de régimes, la puissance maximale et le couple maximal. Ajoutez les autres relevés."
"Smoke was measured at only {value} speeds. Confirm that they cover both ends of the speed range, maximum power and maximum torque.":
  "La fumée n’a été mesurée qu’à {value} régimes. Confirmez qu’ils couvrent les deux extrémités de la plage de régimes, la puissance maximale et le couple maximal."
"Smoke was measured at {value} speeds.": "La fumée a été mesurée à {value} régimes."
"The type 6 results in the order run": "Résultats de l’essai de type 6 dans l’ordre d’exécution"
"The first runs leave room for the series of ten": "Les premiers essais permettent la série de dix"
"If the mean of three type 6 runs is from 100 to 110 % of the limit, the manufacturer may go on to ten. Then only the mean of the ten must be below the limit.":
  "Si la moyenne de trois essais de type 6 est comprise entre 100 et 110 % de la limite, le constructeur peut aller jusqu’à dix essais. Seule la moyenne des dix doit alors être inférieure à la limite."
"The type 6 runs are judged as a series of ten": "Les essais de type 6 sont évalués comme une série de dix"
"Both runs ({value}) are at or above the limit of {limit}. A third is needed, and only a series of ten can then pass.":
  "Les deux essais ({value}) atteignent ou dépassent la limite de {limit}. Un troisième est nécessaire, et seule une série de dix peut ensuite être conforme."
"The mean of three runs, {mean(first(value, 3))}, is not below the limit of {limit}. The vehicle fails unless the manufacturer goes on to ten runs; there are {count(runs)}.":
  "La moyenne de trois essais, {mean(first(value, 3))}, n’est pas inférieure à la limite de {limit}. Le véhicule n’est pas conforme, sauf si le constructeur va jusqu’à dix essais ; il y en a {count(runs)}."
"The mean of ten runs, {mean_of_ten}, is not below the limit of {limit}.":
  "La moyenne de dix essais, {mean_of_ten}, n’est pas inférieure à la limite de {limit}."
"The mean of the first ten of {count(runs)} runs, {mean_of_ten}, is below the limit of {limit}. The text that allows ten runs could not be read. Confirm that it applies.":
  "La moyenne des dix premiers des {count(runs)} essais, {mean_of_ten}, est inférieure à la limite de {limit}. Le texte qui permet dix essais n’a pas pu être lu. Confirmez qu’il s’applique."
"Eco-innovation": "Éco-innovation"
"Leave it out if no saving of CO2 is claimed.": "À omettre si aucune réduction de CO2 n’est revendiquée."
"An eco-innovation is fitted": "Le véhicule est équipé d’une éco-innovation"
"Baseline vehicle": "Véhicule de base de la comparaison"
"Its type, variant and version.": "Son type, sa variante et sa version."
"Commission decision that approved the innovation": "Décision de la Commission approuvant l’innovation"
"CO2 saved against the baseline vehicle": "Réduction de CO2 par rapport au véhicule de base"
"The lowest on any test fuel.": "La plus faible, tous carburants d’essai confondus."
"What the dossier gives of an eco-innovation": "Indications du dossier sur l’éco-innovation"
"The dossier claims an eco-innovation, or describes one": "Le dossier déclare ou décrit une éco-innovation"
"An eco-innovation is described, yet none is said to be fitted.":
  "Une éco-innovation est décrite, alors que le véhicule est déclaré ne pas en être équipé."
"Eco-innovations are for categories M1 and N1 only, and this vehicle is {vehicle.category}.":
  "Les éco-innovations ne concernent que les catégories M1 et N1, et ce véhicule est de catégorie {vehicle.category}."
"The vehicle is fitted with an eco-innovation.": "Le véhicule est équipé d’une éco-innovation."
"CO2 saved by the eco-innovation": "Réduction de CO2 due à l’éco-innovation"
"The acts of 2013 on eco-innovations could not be read. Confirm that on this date they cover this vehicle, and that a saving of {value} is enough.":
  "Les actes de 2013 sur les éco-innovations n’ont pas pu être lus. Confirmez qu’à cette date ils couvrent ce véhicule et qu’une réduction de {value} suffit."
"How the saving was determined": "Mode de détermination de la réduction"
"Confirm that the saving against {eco_innovation.baseline_vehicle} was determined as {eco_innovation.decision} lays down.":
  "Confirmez que la réduction par rapport à {eco_innovation.baseline_vehicle} a été déterminée comme le prévoit {eco_innovation.decision}."
"The other findings on which a vehicle's type 1 results rest":
  "Les autres constats sur lesquels reposent les résultats de type 1 d’un véhicule"
"Further findings on which the type 1 results rest":
  "Constats supplémentaires sur lesquels reposent les résultats de type 1"
"What the parent's results rest on": "Ce sur quoi reposent les résultats du véhicule parent"
"The parent's type 1 results rest on findings that are still open in its own dossier: {unsettled}.":
  "Les résultats de type 1 du véhicule parent reposent sur des constats encore ouverts dans son propre dossier : {unsettled}."
"A member cannot pass unless its parent meets its own type 1 duties, judged under the law that applies to the member. A parent that is out of scope, or whose fuel or deterioration factors fail, does not meet them.":
  "Un membre de la famille ne peut être conforme que si le véhicule parent remplit ses propres obligations de type 1, jugées selon le droit applicable au membre. Un véhicule parent hors du champ d’application, ou dont le carburant ou les facteurs de détérioration ne sont pas conformes, ne les remplit pas."
"Lambda, stated or from the gas readings; of both, the one further from the middle of the band":
  "Lambda, indiqué ou tiré des mesures de gaz ; des deux, le plus éloigné du milieu de la plage"
"Where Figure I.2.4 says only yes for a vehicle with two fuels, a run on either is enough. A run on hydrogen does not stand for petrol, since only NOx is determined on it. Nor does an OBD run on gas, where the particulate threshold binds on petrol.":
  "Lorsque la figure I.2.4 indique seulement oui pour un véhicule à deux carburants, un essai avec l’un ou l’autre suffit. Un essai à l’hydrogène ne vaut pas pour l’essence, car seuls les NOx y sont déterminés. Il en va de même d’un essai OBD au gaz, lorsque le seuil de particules s’applique à l’essence."
"The category is written with the G of an off-road vehicle":
  "La catégorie est écrite avec le G d’un véhicule hors route"
"The vehicle is an off-road vehicle": "Le véhicule est un véhicule hors route"
"The least final value that the other figures of a certified run allow":
  "La plus faible valeur finale que permettent les autres chiffres d’un essai certifié"
"Highest THC+NOx that passes with the first run's NOx or, without it, with any":
  "Valeur conforme la plus élevée de THC+NOx avec les NOx du premier essai ou, à défaut, quels qu’ils soient"
"{line.part} of {part} is more than the {line.whole} of {whole} that includes it.":
  "La valeur de {line.part}, {part}, dépasse celle de {line.whole}, {whole}, qui la comprend."
"Certified value against the run's other figures": "Valeur certifiée au regard des autres chiffres de l’essai"
"{run[pollutant]} is given as final, but the run's other figures give {final_value_by_readings}, which was judged.":
  "La valeur {run[pollutant]} est donnée comme finale, mais les autres chiffres de l’essai donnent {final_value_by_readings}, valeur qui a été jugée."
