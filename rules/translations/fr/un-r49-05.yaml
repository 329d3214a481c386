# UN Regulation No 49, 05 series.
"formula (a)": "formule a)"
"formula (b)": "formule b)"
"formula (c)": "formule c)"
"formula (d)": "formule d)"
"formula (e)": "formule e)"
"diluted": "gaz dilués"
"Water injection": "Injection d’eau"
"The two methods are needed. The readings of one mode or instant are optional; the report works them through.":
  "Les deux méthodes doivent être indiquées. Les relevés d’un mode ou d’un instant sont facultatifs ; le rapport en détaille le calcul."
"Dry-to-wet correction": "Correction sec/humide"
"The letter of the formula, or none if every gas was measured wet.":
  "La lettre de la formule, ou « none » si tous les gaz ont été mesurés en conditions humides."
"Exhaust flow method": "Méthode de détermination du débit des gaz d’échappement"
"From the air flow with a calculated or a measured lambda, or in any other way.":
  "D’après le débit d’air, avec un lambda calculé ou mesuré, ou de toute autre manière."
"Exhaust sampled": "Gaz d’échappement prélevés"
"Row of Table 6 for LPG": "Ligne du tableau 6 pour le GPL"
"Humidity of the intake air": "Humidité de l’air d’admission"
"Water per mass of dry air.": "Eau par masse d’air sec."
"Fuel flow": "Débit de carburant"
"Dry intake air flow": "Débit d’air d’admission sec"
"Wet intake air flow": "Débit d’air d’admission humide"
"Wet exhaust flow": "Débit des gaz d’échappement humides"
"Raw or diluted, as sampled. Not needed with lambda.": "Bruts ou dilués, selon le prélèvement. Inutile avec lambda."
"Water vapour pressure after the cooling bath": "Pression de vapeur d’eau après le bain de refroidissement"
"Lambda from the sensor": "Lambda donné par la sonde"
"Measured dry": "Mesure en conditions sèches"
"Measured wet": "Mesure en conditions humides"
"Molar ratios of the fuel": "Rapports molaires du carburant"
"Only where an analysis differs from the ratios that Annex 4A gives for the fuel.":
  "Seulement si une analyse s’écarte des rapports que l’annexe 4A donne pour ce carburant."
"Molar hydrogen ratio": "Rapport molaire de l’hydrogène"
"Molar oxygen ratio": "Rapport molaire de l’oxygène"
"Molar nitrogen ratio": "Rapport molaire de l’azote"
"Molar sulphur ratio": "Rapport molaire du soufre"
"The cycles on which gases are measured": "Cycles sur lesquels les gaz sont mesurés"
"The runs that must name their methods, or do": "Essais qui doivent indiquer leurs méthodes, ou qui les indiquent"
"What bars a dry-to-wet formula": "Motifs d’exclusion d’une formule de correction sec/humide"
"The dry-to-wet formulas stand in the appendix on the ESC. They and their bars are applied to the ETC too.":
  "Les formules de correction sec/humide figurent dans l’appendice consacré à l’essai ESC. Elles sont appliquées aussi à l’essai ETC, avec leurs exclusions."
"The run used {value}, which is barred for a fuel without carbon.":
  "L’essai a utilisé la {value}, qui est exclue pour un carburant sans carbone."
"The run used {value}, which is barred for an engine with water injection.":
  "L’essai a utilisé la {value}, qui est exclue pour un moteur à injection d’eau."
"The run used {value}, which is for {sample_kind} exhaust, on {run.calculation.sample} exhaust.":
  "L’essai a utilisé la {value}, prévue pour des {sample_kind}, sur des {run.calculation.sample}."
"Every gas was measured wet, so no correction is needed.":
  "Tous les gaz ont été mesurés en conditions humides ; aucune correction n’est donc nécessaire."
"The run used {value}, which is open to this engine.": "L’essai a utilisé la {value}, qui est admise pour ce moteur."
"The exhaust that was sampled": "Nature des gaz d’échappement prélevés"
"Lambda was calculated for a fuel without carbon": "Lambda a été calculé pour un carburant sans carbone"
"Lambda was calculated from the carbon in the exhaust, which is barred for a fuel without carbon. Use a lambda sensor.":
  "Lambda a été calculé d’après le carbone des gaz d’échappement, ce qui est exclu pour un carburant sans carbone. Utilisez une sonde lambda."
"Lambda may be calculated for this fuel. Confirm that the air flowmeter and the CO2 analyser meet paragraphs 2.2 and 3.3.2 of Annex 4A, Appendix 4, which these rules do not hold.":
  "Lambda peut être calculé pour ce carburant. Confirmez que le débitmètre d’air et l’analyseur de CO2 satisfont aux paragraphes 2.2 et 3.3.2 de l’appendice 4 de l’annexe 4A, que ces règles ne reprennent pas."
"A lambda sensor may be used. Confirm that the air flowmeter and the sensor meet paragraphs 2.2 and 3.3.6 of Annex 4A, Appendix 4, which these rules do not hold.":
  "Une sonde lambda peut être utilisée. Confirmez que le débitmètre d’air et la sonde satisfont aux paragraphes 2.2 et 3.3.6 de l’appendice 4 de l’annexe 4A, que ces règles ne reprennent pas."
"The exhaust flow was not taken from the air flow and lambda.":
  "Le débit des gaz d’échappement n’a pas été déduit du débit d’air et de lambda."
"The gases of Table 6": "Gaz du tableau 6"
"The gases of which a run gives a reading": "Gaz pour lesquels un essai fournit un relevé"
"The runs with readings to work through, by methods that are not barred":
  "Essais dont les relevés sont à exploiter, selon des méthodes non exclues"
"Readings": "Relevés"
"The readings are enough for the mass flow of: {gases_read}.":
  "Les relevés suffisent à calculer le débit massique de : {gases_read}."
"The fuel that the calculation is for": "Carburant sur lequel porte le calcul"
"What dual-fuel mode takes from Annex 11": "Données que le mode bicarburant tire de l’annexe 11"
"In dual-fuel mode the molar ratios and u values are those of Annex 11, Appendix 5, which these rules do not hold.":
  "En mode bicarburant, les rapports molaires et les valeurs u sont ceux de l’appendice 5 de l’annexe 11, que ces règles ne reprennent pas."
"The non-methane hydrocarbons of natural gas count as CH2.93; the u value of Table 6 allows for that.":
  "Les hydrocarbures non méthaniques du gaz naturel sont assimilés à CH2,93 ; la valeur u du tableau 6 en tient compte."
"Molar carbon ratio β": "Rapport molaire du carbone β"
"Molar hydrogen ratio α": "Rapport molaire de l’hydrogène α"
"Molar oxygen ratio ε": "Rapport molaire de l’oxygène ε"
"Molar nitrogen ratio δ": "Rapport molaire de l’azote δ"
"Molar sulphur ratio γ": "Rapport molaire du soufre γ"
"Molar mass of the fuel": "Masse molaire du carburant"
"An element of the fuel": "Un élément du carburant"
"Content of the fuel in per cent by mass": "Teneur du carburant, en pourcentage de la masse"
"The contents of a fuel by mass are derived from its molar ratios, with the atomic masses of the air-to-fuel formula.":
  "Les teneurs massiques d’un carburant sont déduites de ses rapports molaires, avec les masses atomiques de la formule du rapport air/carburant."
"Fuel factor kf": "Facteur propre au carburant kf"
"Share of water in the raw exhaust": "Part d’eau dans les gaz d’échappement bruts"
"Share of water in the intake air kw1": "Part d’eau dans l’air d’admission kw1"
"Dry-to-wet factor kw": "Facteur de correction sec/humide kw"
"The text defines kw1 only from the humidity of the intake air, so formulas (d) and (e) take that one.":
  "Le texte ne définit kw1 qu’à partir de l’humidité de l’air d’admission ; c’est donc cette valeur que prennent les formules d) et e)."
"Wet concentration": "Concentration en conditions humides"
"Dry-to-wet factor": "Facteur de correction sec/humide"
"Stoichiometric air-to-fuel ratio": "Rapport air/carburant stœchiométrique"
"The copy prints the deleted and the inserted formulas for the air-to-fuel ratio and lambda together. Those with β are used.":
  "L’exemplaire lu imprime ensemble les formules supprimées et les formules insérées du rapport air/carburant et de lambda. Celles qui comportent β sont utilisées."
"Excess air ratio λ": "Facteur d’excès d’air λ"
"The flow of the sampled exhaust comes from the air flow and lambda":
  "Le débit des gaz d’échappement prélevés est déduit du débit d’air et de lambda"
"u value of Table 6": "Valeur u du tableau 6"
"Table 6 has no u values for the diluted exhaust of hydrogen.":
  "Le tableau 6 ne donne pas de valeurs u pour les gaz d’échappement dilués de l’hydrogène."
"The hydrocarbon u value for hydrogen in Table 6 fits the density of hydrogen itself, and gives about a seventh of the mass that a hydrocarbon would have. It is used as printed.":
  "Dans le tableau 6, la valeur u des hydrocarbures pour l’hydrogène correspond à la masse volumique de l’hydrogène lui-même, et donne environ un septième de la masse qu’aurait un hydrocarbure. Elle est utilisée telle qu’imprimée."
"The column of Table 6 for a gas": "Colonne du tableau 6 pour un gaz"
"The total hydrocarbons of natural gas take the u value of methane.":
  "Les hydrocarbures totaux du gaz naturel prennent la valeur u du méthane."
"Mass flow": "Débit massique"
"The text gives the u values but not their formula. A mass flow is taken as u times the wet concentration times the wet exhaust flow, before any correction of NOx for humidity or of a diluted sample for its background. It illustrates one reading and does not enter the results.":
  "Le texte donne les valeurs u, mais pas leur formule. Le débit massique est pris égal au produit de u, de la concentration en conditions humides et du débit des gaz d’échappement humides, avant toute correction des NOx pour l’humidité ou d’un échantillon dilué pour les concentrations ambiantes. Il illustre un relevé et n’entre pas dans les résultats."
"Total hydrocarbons except methane": "Hydrocarbures totaux hors méthane"
"Nitrogen and argon": "Azote et argon"
"CO, formaldehyde and formic acid": "CO, formaldéhyde et acide formique"
"Total non-hydrogen gases": "Total des gaz autres que l’hydrogène"
"Test methods": "Méthodes d’essai"
"The methods used, or the document that lists them. Those of ISO 21087 are preferred.":
  "Les méthodes utilisées, ou le document qui les énumère. Celles de la norme ISO 21087 sont à privilégier."
"Contaminants exempted from analysis": "Contaminants dispensés d’analyse"
"Those that the production process cannot bring in. Leave it out if all were analysed.":
  "Ceux que le procédé de production ne peut pas introduire. À omettre si tous ont été analysés."
"Reason for the exemption": "Motif de la dispense"
"Heavy-duty reference fuel": "Carburant de référence pour véhicules lourds"
"Name the certificate of analysis.": "Indiquez le certificat d’analyse."
"The manufacturer asked for the reference fuel": "Le constructeur a demandé le carburant de référence"
"A contaminant of hydrogen": "Un contaminant de l’hydrogène"
"The fuels whose analysis is needed": "Carburants dont l’analyse est exigée"
"Of Annex 5 these rules hold only the table for hydrogen. Confirm that {certificates} meets the table for {fuel}.":
  "De l’annexe 5, ces règles ne reprennent que le tableau de l’hydrogène. Confirmez, d’après {certificates}, le respect du tableau de ce carburant : {fuel}."
"Analysis that is not required": "Analyse non requise"
"No required run is on this fuel, so its analysis was not judged.":
  "Aucun essai requis n’utilise ce carburant ; son analyse n’a donc pas été évaluée."
"Range of gas qualities": "Gamme de qualités de gaz"
"Paragraph 4.1 says on which reference fuels a gas engine must show that it copes with its range of fuels, and these rules do not hold it. Confirm that the runs cover that range.":
  "Le paragraphe 4.1 précise avec quels carburants de référence un moteur à gaz doit démontrer qu’il s’adapte à sa gamme de carburants, et ces règles ne le reprennent pas. Confirmez que les essais couvrent cette gamme."
"Amount of a contaminant": "Teneur en un contaminant"
"A contaminant is exempted from analysis. The authority must accept the manufacturer's reason.":
  "Un contaminant est dispensé d’analyse. L’autorité doit accepter le motif avancé par le constructeur."
"An exempted contaminant is unknown, not zero, so each sum that holds it is left to review unless the rest already exceeds the limit.":
  "La teneur en un contaminant dispensé d’analyse est inconnue, et non nulle ; toute somme qui la comprend est donc à examiner, sauf si le reste dépasse déjà la limite."
"The total and the fuel index are computed from the listed gases, not taken from the certificate.":
  "Le total et l’indice de carburant sont calculés à partir des gaz énumérés, et non repris du certificat."
"Lowest fuel index": "Indice de carburant minimal"
"Hydrogen reference fuel": "Hydrogène de référence"
"The index is 100 % less the total.": "L’indice est égal à 100 % moins le total."
"The three are also limited together.": "La somme des trois est elle aussi limitée."
"The analyses of hydrogen": "Analyses de l’hydrogène"
"Test methods of the analysis": "Méthodes d’essai de l’analyse"
"Stated purity": "Pureté indiquée"
"The certificate states a purity of {analysis.purity}, below the {lowest_index} that the computed fuel index must reach.":
  "Le certificat indique une pureté de {analysis.purity}, inférieure au minimum de {lowest_index} que doit atteindre l’indice de carburant calculé."
"A hydrogen engine may be tested on market fuel.":
  "Un moteur à hydrogène peut être essayé avec un carburant du commerce."
"The reference fuel was used at the manufacturer's request.":
  "Le carburant de référence a été utilisé à la demande du constructeur."
"A hydrogen engine is tested on market hydrogen, or on the reference fuel if the manufacturer asks for it.":
  "Un moteur à hydrogène est essayé avec de l’hydrogène du commerce, ou avec le carburant de référence si le constructeur le demande."
"These rules hold the choice of fuel in paragraph 8.3.2 for hydrogen only. Confirm it; a gas engine laid out for one composition must be tested on that fuel (paragraph 8.3.2.7).":
  "Ces règles ne reprennent le choix du carburant prévu au paragraphe 8.3.2 que pour l’hydrogène. Confirmez ce choix ; un moteur à gaz conçu pour une composition donnée doit être essayé avec ce carburant (paragraphe 8.3.2.7)."
"0.1 make": "0.1 marque"
"0.2 type": "0.2 type"
"0.3 identification of the type": "0.3 identification du type"
"0.4 category of vehicle": "0.4 catégorie du véhicule"
"0.6 manufacturer": "0.6 constructeur"
"0.7 statutory plates": "0.7 plaques réglementaires"
"0.8 approval mark": "0.8 marque d’homologation"
"0.9 assembly plants": "0.9 usines de montage"
"Make": "Marque"
"How and where the type is marked": "Moyen et emplacement du marquage du type"
"Write none if it is not.": "Écrivez « néant » en l’absence de marquage."
"Category of engine": "Catégorie du moteur"
"Name and address of the manufacturer": "Nom et adresse du constructeur"
"Place and fixing of the statutory plates": "Emplacement et mode de fixation des plaques réglementaires"
"Place and fixing of the approval mark": "Emplacement et mode d’apposition de la marque d’homologation"
"Addresses of the assembly plants": "Adresses des usines de montage"
"Fuel of the engine": "Carburant du moteur"
"A dual-fuel engine names both.": "Pour un moteur bicarburant, indiquez les deux."
"General items of the information document": "Points généraux de la fiche de renseignements"
"Item 0.5, category of engine": "Point 0.5, catégorie du moteur"
"Stated: {information.engine_category}.": "Indication fournie : {information.engine_category}."
"The item says {information.engine_category}, but the engine runs on {tested_fuels}.":
  "La fiche indique : {information.engine_category}. Or le moteur utilise : {tested_fuels}."
"What item 1.14 calls hydrogen": "Désignation de l’hydrogène au point 1.14"
"Item 1.14 of Appendix 1 leaves out Hydrogen (U), which Appendix 3 and paragraph 4.6.3.3 have. It is accepted.":
  "Le point 1.14 de l’appendice 1 omet la mention « Hydrogène (U) », qui figure à l’appendice 3 et au paragraphe 4.6.3.3. Elle est acceptée."
"What item 1.14 may call a fuel": "Désignations admises d’un carburant au point 1.14"
"Item 1.14, fuel": "Point 1.14, carburant"
"Stated: {stated}.": "Indication fournie : {stated}."
"The item says {stated}. It must name each fuel of the engine and no other, from: {allowed}.":
  "La fiche indique : {stated}. Elle doit citer chaque carburant du moteur, et aucun autre, parmi : {allowed}."
"The cycles that have limits": "Cycles soumis à des limites"
"What Tables 1 and 2 limit": "Grandeurs limitées par les tableaux 1 et 2"
"The engine is small and fast": "Le moteur est de faible cylindrée et à régime élevé"
"Limit of Table 1": "Limite du tableau 1"
"The higher limit is for small and fast engines.":
  "La limite la plus élevée vaut pour les moteurs de faible cylindrée à régime élevé."
"Limit of Table 2": "Limite du tableau 2"
"The limit that binds": "Limite applicable"
"The hydrocarbon limits in dual-fuel mode are in Annex 11, which these rules do not hold.":
  "Les limites d’hydrocarbures en mode bicarburant figurent à l’annexe 11, que ces règles ne reprennent pas."
"This stage is not a row of Tables 1 and 2.": "Cette norme n’est pas une ligne des tableaux 1 et 2."
"On hydrogen, THC may be measured in place of NMHC, against the same limit.":
  "À l’hydrogène, les HCT peuvent être mesurés à la place des HCNM, avec la même limite."
"The hydrocarbons that an ETC run is judged on": "Hydrocarbures sur lesquels un essai ETC est évalué"
"The runs in which a pollutant is judged": "Essais dans lesquels un polluant est évalué"
"The pollutant has a limit on this cycle": "Le polluant est soumis à une limite sur ce cycle"
"For natural gas only.": "Pour le gaz naturel seulement."
"Not for gas engines at rows B1 and B2; Table B says which engines and rows.":
  "Ne s’applique pas aux moteurs à gaz aux lignes B1 et B2 ; le tableau B précise les moteurs et les lignes concernés."
"The pollutants with a limit on this cycle": "Polluants soumis à une limite sur ce cycle"
"Equipment of the engine": "Équipement du moteur"
"It decides which monitors are due.": "Il détermine les moniteurs exigés."
"Exhaust gas recirculation": "Recyclage des gaz d’échappement (RGE)"
"EGR cooler": "Refroidisseur RGE"
"Closed-loop control of fuel pressure": "Régulation en boucle fermée de la pression du carburant"
"Fuel pressure controlled apart from other parameters":
  "Pression du carburant réglée indépendamment des autres paramètres"
"Sensors of injection timing": "Capteurs de calage de l’injection"
"Fuel injection system": "Système d’injection de carburant"
"Variable turbine geometry": "Turbine à géométrie variable"
"Charge air cooler": "Refroidisseur d’air de suralimentation"
"Exhaust gas sensors": "Capteurs de gaz d’échappement"
"Oxygen sensors": "Sondes à oxygène"
"Three-way catalyst": "Catalyseur trois voies"
"OBD monitors": "Moniteurs OBD"
"Whether the OBD system has each monitor. Only those due for the engine are needed.":
  "Indique si le système OBD comporte chaque moniteur. Seuls ceux qui sont exigés pour le moteur sont à renseigner."
"EGR flow, against the emission thresholds": "Débit RGE, au regard des seuils d’émission"
"EGR flow, by performance": "Débit RGE, surveillance de l’efficacité"
"Slow response of the EGR actuator": "Réponse lente de l’actionneur RGE"
"Performance of the EGR cooler": "Efficacité du refroidisseur RGE"
"Fuel pressure control": "Régulation de la pression du carburant"
"Independent fuel pressure control": "Régulation indépendante de la pression du carburant"
"Injection timing": "Calage de l’injection"
"Control of the air-to-fuel ratio": "Régulation du rapport air/carburant"
"Boost pressure, against the emission thresholds": "Pression de suralimentation, au regard des seuils d’émission"
"Boost pressure, by performance": "Pression de suralimentation, surveillance de l’efficacité"
"Slow response of the variable geometry": "Réponse lente de la géométrie variable"
"Total failure of charge air cooling": "Défaillance totale du refroidissement de l’air de suralimentation"
"Misfire that may damage a catalyst": "Ratés d’allumage pouvant endommager un catalyseur"
"Circuits of the exhaust gas sensors": "Circuits des capteurs de gaz d’échappement"
"Primary and secondary oxygen sensors": "Sondes à oxygène primaire et secondaire"
"Conversion in the three-way catalyst": "Conversion dans le catalyseur trois voies"
"Monitors disabled at low fuel": "Désactivation des moniteurs à bas niveau de carburant"
"Disablement at low fuel is requested": "La désactivation à bas niveau de carburant est demandée"
"Fuel level that disables monitors": "Niveau de carburant qui désactive les moniteurs"
"For liquid storage.": "Pour un stockage liquide."
"Nominal capacity of the tank": "Capacité nominale du réservoir"
"Tank pressure that disables monitors": "Pression du réservoir qui désactive les moniteurs"
"For gaseous storage.": "Pour un stockage gazeux."
"Usable range of tank pressure": "Plage de pression utile du réservoir"
"The highest usable pressure less the lowest.": "La pression utile la plus haute moins la plus basse."
"OBD thresholds": "Seuils OBD"
"These rules hold neither the OBD thresholds (paragraph 5.4.4) nor their dates (paragraph 5.4.2). Confirm that {value} shows them to be met, or shows monitoring for major functional failure where paragraph 5.4.1.1 allows it.":
  "Ces règles ne reprennent ni les seuils OBD (paragraphe 5.4.4) ni leurs dates (paragraphe 5.4.2). Confirmez, d’après {value}, qu’ils sont respectés, ou que les défauts de fonctionnement majeurs sont surveillés dans les cas où le paragraphe 5.4.1.1 le permet."
"These rules hold neither the OBD thresholds (paragraph 5.4.4) nor their dates (paragraph 5.4.2). Confirm that {value} shows them to be met.":
  "Ces règles ne reprennent ni les seuils OBD (paragraphe 5.4.4) ni leurs dates (paragraphe 5.4.2). Confirmez, d’après {value}, qu’ils sont respectés."
"The monitors, by ignition and equipment": "Moniteurs, selon l’allumage et l’équipement"
"OBD monitor": "Moniteur OBD"
"The OBD system has this monitor.": "Le système OBD comporte ce moniteur."
"This engine needs the monitor, and the dossier says that the OBD system lacks it.":
  "Ce moniteur est exigé pour ce moteur, et le dossier indique que le système OBD en est dépourvu."
"How a fuel is stored": "Mode de stockage d’un carburant"
"Monitors are disabled at low fuel": "Des moniteurs sont désactivés à bas niveau de carburant"
"Highest level allowed": "Niveau maximal admis"
"Highest pressure allowed": "Pression maximale admise"
"The pressure that disables monitors is itself held to a fifth of the usable range, not counted from the bottom of that range.":
  "La pression qui désactive les moniteurs est elle-même limitée à un cinquième de la plage utile, sans être comptée à partir du bas de cette plage."
"UN Regulation No 49, 05 series, heavy-duty engines (its hydrogen provisions are a proposal)":
  "Règlement ONU n° 49, série 05 d’amendements, moteurs de véhicules lourds (ses dispositions sur l’hydrogène sont une proposition)"
"The hydrogen provisions come from a proposal of 31 October 2023 for a supplement to the 05 series, not from adopted law. No date of entry into force is known, so these rules apply at any date and close no row.":
  "Les dispositions sur l’hydrogène proviennent d’une proposition de complément à la série 05 d’amendements, datée du 31 octobre 2023, et non d’un texte adopté. Aucune date d’entrée en vigueur n’étant connue, ces règles s’appliquent à toute date et ne ferment aucune ligne."
"Only the paragraphs of UN Regulation No 49 that the proposal amends could be read. Where they refer to another provision, a person must decide. The rest of the Regulation is not checked.":
  "Seuls les paragraphes du règlement ONU n° 49 que la proposition modifie ont pu être lus. Lorsqu’ils renvoient à une autre disposition, une personne doit trancher. Le reste du règlement n’est pas contrôlé."
"Scope and approval mark": "Champ d’application et marque d’homologation"
"Emission results (Annex 2A)": "Résultats d’émissions (annexe 2A)"
"Test conditions": "Conditions d’essai"
"Calculation methods": "Méthodes de calcul"
"Test fuels": "Carburants d’essai"
"Information document (Annex 1)": "Fiche de renseignements (annexe 1)"
"Advanced after-treatment": "Post-traitement avancé"
"A de-NOx system or a particulate filter. At row A it decides whether compression ignition runs the ETC.":
  "Un système dé-NOx ou un filtre à particules. À la ligne A, il détermine si un moteur à allumage par compression subit l’essai ETC."
"Durability": "Durabilité"
"Name the report from which the deterioration factors come.":
  "Indiquez le procès-verbal d’où proviennent les facteurs de détérioration."
"A row of Table B": "Une ligne du tableau B"
"The rows of Table B": "Lignes du tableau B"
"Table B, the requirements that apply": "Tableau B, prescriptions applicables"
"Only at row C of Table 2.": "Seulement à la ligne C du tableau 2."
"From the dates of paragraph 5.4.2.": "À partir des dates du paragraphe 5.4.2."
"Note b of Table 2 frees gas engines from the particulate limit at rows B1 and B2, but Table B asks for particulates on hydrogen at every row. Table B is the more specific and governs.":
  "La note b du tableau 2 dispense les moteurs à gaz de la limite de particules aux lignes B1 et B2, mais le tableau B exige les particules à toutes les lignes pour l’hydrogène. Plus spécifique, le tableau B prévaut."
"A row of Table B applies to the engine": "Une ligne du tableau B s’applique au moteur"
"Table B asks something of the engine": "Le tableau B impose au moins une prescription au moteur"
"The engine's fuels that Table B applies to": "Carburants du moteur auxquels le tableau B s’applique"
"The engine's column of Table B": "Colonne du moteur dans le tableau B"
"Gaseous pollutants": "Polluants gazeux"
"Particulates": "Particules"
"Petrol engine": "Moteur à essence"
"Table B asks for no test on a petrol engine, so nothing was checked and these rules cannot pass it.":
  "Le tableau B n’impose aucun essai à un moteur à essence ; rien n’a donc été contrôlé, et ces règles ne peuvent pas le déclarer conforme."
"The engine burns diesel and a gas together": "Le moteur brûle simultanément du diesel et un gaz"
"Dual-fuel engine": "Moteur bicarburant"
"Annex 11 sets the runs and limits of a dual-fuel engine, and these rules do not hold it, so they cannot pass the engine. The runs given were compared with the general limits of paragraph 5.2.1.":
  "L’annexe 11 fixe les essais et les limites d’un moteur bicarburant ; comme ces règles ne la reprennent pas, elles ne peuvent pas déclarer le moteur conforme. Les essais fournis ont été comparés aux limites générales du paragraphe 5.2.1."
"The names that a run may give its fuel, the usual one first":
  "Noms sous lesquels un essai peut désigner son carburant, le plus courant d’abord"
"The test fuels of the engine": "Carburants d’essai du moteur"
"The engine's fuel that a test fuel stands for": "Carburant du moteur que représente un carburant d’essai"
"Which cycles an engine runs": "Cycles auxquels un moteur est soumis"
"The text does not say which cycles an engine runs. Positive ignition is taken to run the ETC. Compression ignition runs the ESC, the ELR except on hydrogen, and the ETC, at row A only with advanced after-treatment.":
  "Le texte ne dit pas à quels cycles un moteur est soumis. Un moteur à allumage commandé est réputé subir l’essai ETC. Un moteur à allumage par compression subit l’essai ESC, l’essai ELR sauf à l’hydrogène, et l’essai ETC, lequel n’est exigé à la ligne A qu’en cas de post-traitement avancé."
"These rules do not hold the durability procedure (paragraph 5.3, Annex 7). Confirm that {value} supports the deterioration factors.":
  "Ces règles ne reprennent pas la procédure de durabilité (paragraphe 5.3, annexe 7). Confirmez, d’après {value}, que les facteurs de détérioration sont justifiés."
"These rules do not hold the in-service procedure (paragraph 9, Annex 8). Confirm that {value} meets it.":
  "Ces règles ne reprennent pas la procédure de conformité en service (paragraphe 9, annexe 8). Confirmez, d’après {value}, qu’elle est respectée."
"With regeneration": "Avec régénération"
"For after-treatment that regenerates periodically. The run's own results are then those without regeneration.":
  "Pour un post-traitement à régénération périodique. Les résultats de l’essai lui-même sont alors ceux obtenus sans régénération."
"Cycles between two regenerations": "Cycles entre deux régénérations"
"Cycles that a regeneration takes": "Cycles que dure une régénération"
"CO with regeneration": "CO avec régénération"
"THC with regeneration": "HCT avec régénération"
"NMHC with regeneration": "HCNM avec régénération"
"CH4 with regeneration": "CH4 avec régénération"
"NOx with regeneration": "NOx avec régénération"
"PM with regeneration": "PM avec régénération"
"A deterioration factor below 1 is taken as 1.": "Un facteur de détérioration inférieur à 1 est pris égal à 1."
"The run has results with regeneration": "L’essai comporte des résultats avec régénération"
"Result weighted for regeneration": "Résultat pondéré pour la régénération"
"Annex 2A asks for a weighted result but gives no formula. The results with and without regeneration are weighted by their numbers of cycles.":
  "L’annexe 2A demande un résultat pondéré sans donner de formule. Les résultats avec et sans régénération sont pondérés par leurs nombres de cycles."
"Measured or weighted result": "Résultat mesuré ou pondéré"
"The result is multiplied by a deterioration factor": "Le résultat est multiplié par un facteur de détérioration"
"The final value is the result times its deterioration factor. Smoke and certified final values take none.":
  "La valeur finale est le produit du résultat par son facteur de détérioration. Aucun facteur ne s’applique aux fumées ni aux valeurs finales certifiées."
"A value on the limit passes. Where a cycle was run more than once, each run must meet the limit.":
  "Une valeur égale à la limite est conforme. Lorsqu’un cycle a été exécuté plusieurs fois, chaque essai doit respecter la limite."
"The pollutants whose deterioration factor is needed": "Polluants dont le facteur de détérioration est nécessaire"
"Deterioration factor below 1": "Facteur de détérioration inférieur à 1"
"{deterioration[pollutant]} would lower the result, so 1 was used. Confirm that it is a multiplicative factor, not an additive one.":
  "{deterioration[pollutant]} abaisserait le résultat ; la valeur 1 a donc été utilisée. Confirmez qu’il s’agit d’un facteur multiplicatif, et non additif."
"Periodic regeneration": "Régénération périodique"
"The ETC results allow for regeneration, so the Ki factors were not used.":
  "Les résultats de l’essai ETC tiennent compte de la régénération ; les facteurs Ki n’ont donc pas été utilisés."
"The dossier gives Ki factors, which this Regulation does not use. Give each ETC run its results under with_regeneration.":
  "Le dossier indique des facteurs Ki, que ce règlement n’utilise pas. Indiquez les résultats de chaque essai ETC sous « with_regeneration »."
"Results with regeneration beside final values": "Résultats avec régénération à côté de valeurs finales"
"Final values are weighted already, so the results with regeneration were not used. Keep one kind.":
  "Les valeurs finales sont déjà pondérées ; les résultats avec régénération n’ont donc pas été utilisés. Ne gardez qu’une seule sorte."
"{pollutant} of {run[pollutant]} is more than the THC of {run.thc} that includes it.":
  "La valeur {pollutant} ({run[pollutant]}) dépasse la valeur HCT ({run.thc}), qui l’inclut pourtant."
"Emission results": "Résultats d’émissions"
"Measured with regeneration, run {position(run)}": "Valeur mesurée avec régénération, essai {position(run)}"
"Measured without regeneration, run {position(run)}": "Valeur mesurée sans régénération, essai {position(run)}"
"Measured or weighted, run {position(run)}": "Valeur mesurée ou pondérée, essai {position(run)}"
"Calculated with DF, run {position(run)}": "Valeur calculée avec DF, essai {position(run)}"
"Final value as given, run {position(run)}": "Valeur finale indiquée, essai {position(run)}"
"hydrogen, positive ignition": "hydrogène, allumage commandé"
"hydrogen, compression ignition": "hydrogène, allumage par compression"
"dual-fuel": "bicarburant"
"The fuels of the engine": "Carburants du moteur"
"The engine runs on hydrogen alone": "Le moteur fonctionne uniquement à l’hydrogène"
"Column of Tables A and B": "Colonne des tableaux A et B"
"Table B asks nothing on petrol, so an engine for petrol and a gas is judged as a gas engine.":
  "Le tableau B n’impose rien pour l’essence ; un moteur à essence et à gaz est donc évalué comme un moteur à gaz."
"Regulation that Table A names": "Règlement désigné par le tableau A"
"The dual-fuel cell of Table A is printed once, and is read as spanning every category.":
  "La case « bicarburant » du tableau A n’est imprimée qu’une fois ; elle est lue comme couvrant toutes les catégories."
"UN Regulation No 83 may be used instead": "Le règlement ONU n° 83 peut être appliqué à la place"
"Where Table A says R49 or R83, the reference mass limits only the use of R83. R49 is open at any mass.":
  "Lorsque le tableau A indique R49 ou R83, la masse de référence ne restreint que le recours au R83. Le R49 est applicable quelle que soit la masse."
"The Regulation covers combustion engines, and this vehicle has none.":
  "Le règlement vise les moteurs à combustion, et ce véhicule n’en a pas."
"The engine runs on {engine_fuels}. The Regulation has no requirements yet for dual-fuel hydrogen engines.":
  "Le moteur utilise : {engine_fuels}. Le règlement ne comporte pas encore de prescriptions pour les moteurs bicarburants à hydrogène."
"Table A has no column for this kind of engine on {engine_fuels}, so nothing was judged. Check the fuels and the ignition.":
  "Le tableau A n’a pas de colonne pour ce type de moteur avec ces carburants ({engine_fuels}) ; rien n’a donc été évalué. Vérifiez les carburants et l’allumage."
"Category {vehicle.category} is in scope. At {vehicle.reference_mass}, UN Regulation No 83 may be used instead.":
  "La catégorie {vehicle.category} entre dans le champ d’application. À {vehicle.reference_mass}, le règlement ONU n° 83 peut être appliqué à la place."
"Category {vehicle.category} is in scope. At {vehicle.reference_mass}, UN Regulation No 83 is not open for this approval.":
  "La catégorie {vehicle.category} entre dans le champ d’application. À {vehicle.reference_mass}, le règlement ONU n° 83 n’est pas applicable à cette homologation."
"Category {vehicle.category} is in scope with this engine at any mass.":
  "Avec ce moteur, la catégorie {vehicle.category} entre dans le champ d’application quelle que soit la masse."
"Row of the limit tables": "Ligne des tableaux de limites"
"The limits of row {stage} apply.": "Les limites de la ligne {stage} s’appliquent."
"The rows of this Regulation are A, B1, B2 and C; {stage} is not one.":
  "Les lignes de ce règlement sont A, B1, B2 et C ; {stage} n’en fait pas partie."
"Letters for this engine": "Lettres correspondant à ce moteur"
"Paragraph 2.1.37 counts TD as positive ignition, but paragraph 4.6.3.3 makes it compression ignition and governs.":
  "Le paragraphe 2.1.37 range TD dans l’allumage commandé, mais le paragraphe 4.6.3.3, qui prévaut, le range dans l’allumage par compression."
"Letters of the approval mark": "Lettres de la marque d’homologation"
"The letters {vehicle.approval_letters} are only for engines that run on hydrogen alone.":
  "La mention {vehicle.approval_letters} est réservée aux moteurs fonctionnant uniquement à l’hydrogène."
"The mark has {vehicle.approval_letters}, but {vehicle.ignition} on {vehicle.hydrogen_storage} hydrogen takes {letters_due}.":
  "La marque porte la mention {vehicle.approval_letters}, alors qu’un moteur à {vehicle.ignition} alimenté en hydrogène {vehicle.hydrogen_storage} doit porter {letters_due}."
"{letters_due} stands for {vehicle.ignition} on {vehicle.hydrogen_storage} hydrogen.":
  "La mention {letters_due} désigne un moteur à {vehicle.ignition} alimenté en hydrogène {vehicle.hydrogen_storage}."
"Sampling system": "Système de prélèvement"
"For hydrogen engines. Take the run and the part, dryers aside, with the least margin over the dew point.":
  "Pour les moteurs à hydrogène. Retenez l’essai et l’élément, hors sécheurs, dont la marge au-dessus du point de rosée est la plus faible."
"The system suits the highest water content expected": "Le système convient à la plus forte teneur en eau attendue"
"Temperature of the sampling part": "Température de l’élément de prélèvement"
"Dew point of the sample there": "Point de rosée de l’échantillon à cet endroit"
"Run-in on the ETC": "Rodage sur le cycle ETC"
"For natural gas, LPG and hydrogen engines.": "Pour les moteurs au gaz naturel, au GPL et à l’hydrogène."
"Run-in cycles": "Cycles de rodage"
"CO in the last run-in cycle but one": "CO de l’avant-dernier cycle de rodage"
"CO in the last run-in cycle": "CO du dernier cycle de rodage"
"Interference check of the CO analyser": "Contrôle d’interférence de l’analyseur de CO"
"CO2 span gas as a share of full scale": "Gaz d’étalonnage CO2, en part de la pleine échelle"
"Of the highest range used in the tests.": "De la gamme la plus élevée utilisée lors des essais."
"Response of the CO analyser": "Réponse de l’analyseur de CO"
"Mean CO expected in the tests": "CO moyen attendu lors des essais"
"Carbon flow check": "Contrôle du flux de carbone"
"A carbon flow check was made": "Un contrôle du flux de carbone a été effectué"
"It is recommended for a partial flow system.": "Il est recommandé pour un système à dilution partielle."
"Fuel of the engine used for the check": "Carburant du moteur utilisé pour le contrôle"
"It was made before the hydrogen engine was installed": "Il a été effectué avant l’installation du moteur à hydrogène"
"It was made at peak torque": "Il a été effectué au couple maximal"
"CO2 in the raw exhaust": "CO2 dans les gaz d’échappement bruts"
"Dilution factor of the check": "Facteur de dilution du contrôle"
"Carbon flow in the fuel": "Flux de carbone dans le carburant"
"Carbon flow in the raw exhaust": "Flux de carbone dans les gaz d’échappement bruts"
"Carbon flow from the partial flow system": "Flux de carbone issu du système à dilution partielle"
"Scaled to the whole exhaust.": "Rapporté à la totalité des gaz d’échappement."
"Molecular mass taken for the exhaust (g/mol)": "Masse molaire retenue pour les gaz d’échappement (g/mol)"
"Water content of the exhaust": "Teneur en eau des gaz d’échappement"
"The measuring system suits the highest water content expected.":
  "Le système de mesure convient à la plus forte teneur en eau attendue."
"The measuring system must suit the highest water content expected, and the dossier says that it does not.":
  "Le système de mesure doit convenir à la plus forte teneur en eau attendue, et le dossier indique que ce n’est pas le cas."
"Margin over the dew point": "Marge au-dessus du point de rosée"
"The engine must be run in": "Le moteur doit être rodé"
"CO of the cycle before, plus 10 %": "CO du cycle précédent, majoré de 10 %"
"Span gas of the CO interference check, as a share of full scale":
  "Gaz d’étalonnage du contrôle d’interférence du CO, en part de la pleine échelle"
"Highest response allowed": "Réponse maximale admise"
"Deleted and inserted words run together in the copy of the CO interference check. The limit is 2 % of the expected CO or 20 ppm, whichever is larger, and binds a response of either sign.":
  "Dans l’exemplaire lu, les mots supprimés et les mots insérés du contrôle d’interférence du CO se confondent. La limite est de 2 % du CO attendu ou de 20 ppm, la plus grande valeur étant retenue, et elle vaut quel que soit le signe de la réponse."
"Response of the CO analyser to water and CO2": "Réponse de l’analyseur de CO à l’eau et au CO2"
"What the dossier gives of the carbon flow check": "Données du dossier sur le contrôle du flux de carbone"
"The three carbon flows": "Les trois flux de carbone"
"The check is only recommended, and none was made.":
  "Ce contrôle est seulement recommandé, et il n’a pas été effectué."
"Engine mode of the carbon flow check": "Mode du moteur lors du contrôle du flux de carbone"
"The engine ran at peak torque, or in a mode with {least} of CO2 or more.":
  "Le moteur a fonctionné au couple maximal, ou dans un mode donnant au moins {least} de CO2."
"Away from peak torque the mode must give {least} of CO2 or more, and it gave {carbon_check.co2}.":
  "Hors du couple maximal, le mode doit donner au moins {least} de CO2 ; or il a donné {carbon_check.co2}."
"Dilution factor of the carbon flow check": "Facteur de dilution du contrôle du flux de carbone"
"{value} rounds to the {about} that is asked for.": "{value} donne, après arrondi, la valeur demandée de {about}."
"The factor must be about {about}, and the text gives no tolerance. Decide whether {value} is near enough.":
  "Le facteur doit être d’environ {about}, et le texte ne fixe aucune tolérance. Décidez si {value} en est assez proche."
"Spread of the carbon flows": "Écart entre les flux de carbone"
"Engine used for the carbon flow check": "Moteur utilisé pour le contrôle du flux de carbone"
"The check was made on a diesel engine before the hydrogen engine was installed.":
  "Le contrôle a été effectué sur un moteur diesel avant l’installation du moteur à hydrogène."
"Molecular mass of the exhaust that may be taken, in g/mol":
  "Masse molaire des gaz d’échappement pouvant être retenue, en g/mol"
"Molecular mass of the exhaust": "Masse molaire des gaz d’échappement"
"{value} g/mol is the fixed value for {carbon_check.fuel}.":
  "{value} g/mol est la valeur fixée pour ce carburant : {carbon_check.fuel}."
"{value} g/mol is not a fixed value for {carbon_check.fuel}, and the copy of paragraph 2.4 has lost its formula. Confirm the calculation.":
  "{value} g/mol n’est pas une valeur fixée pour ce carburant ({carbon_check.fuel}), et la formule du paragraphe 2.4 manque dans l’exemplaire lu. Confirmez le calcul."
"The flows differ by {value}, within the {limit} that is recommended.":
  "Les débits diffèrent de {value}, dans la limite recommandée de {limit}."
"The flows should agree to within {limit}, and they differ by {value}. Decide whether the partial flow system can be relied on.":
  "Les débits devraient concorder à {limit} près, et ils diffèrent de {value}. Décidez si le système à flux partiel est fiable."
"Where the text says \"should\" of the carbon flow check, a departure is left to review; where it says \"shall\", it fails. The spread of the flows is taken against the smallest.":
  "Pour le contrôle du débit de carbone, un écart par rapport à une recommandation du texte est soumis à examen ; un écart par rapport à une obligation est non conforme. La dispersion des débits est rapportée au plus faible."
"The check should be made on a diesel engine before the hydrogen engine is installed, and it was not. Decide whether it serves.":
  "Le contrôle devrait être fait sur un moteur diesel avant l’installation du moteur à hydrogène, ce qui n’a pas été le cas. Décidez s’il convient."
"Only some types of dual-fuel engine seem to run the ESC, so it is not asked for. A run that is given is judged.":
  "Seuls certains types de moteurs à double carburant semblent soumis à l’essai ESC ; il n’est donc pas demandé. Un essai fourni est évalué."
"Fixed deterioration factor": "Facteur de détérioration fixe"
"The dossier takes the fixed factor, and there is one": "Le dossier retient le facteur fixe, et il en existe un"
"These rules hold no fixed factor for this engine on: {lacking}. Give a measured factor for each of: {factors_used}.":
  "Ces règles ne contiennent pas de facteur fixe pour ce moteur pour : {lacking}. Indiquez un facteur mesuré pour chacun des polluants suivants : {factors_used}."
"The Regulation allows fixed factors, but their table could not be read. Confirm those used for {factors_used}: {each(fixed_factor for pollutant in factors_used)}.":
  "Le règlement admet des facteurs fixes, mais leur tableau n’a pas pu être lu. Confirmez ceux qui ont été utilisés pour {factors_used} : {each(fixed_factor for pollutant in factors_used)}."
"Consistency of the dossier": "Cohérence du dossier"
"The computed index or, if the certificate states a purity that is too low, that":
  "L’indice calculé ou, si le certificat indique une pureté trop faible, celle-ci"
"Highest measured value that passes": "Valeur mesurée conforme la plus élevée"
