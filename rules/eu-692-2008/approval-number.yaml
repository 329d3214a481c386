# The character that follows the approval number.
section: vehicle
rules:
  character_class:
    title: The vehicle's class in Appendix 6
    table: |
      has_social_needs_limits | is_off_road || class
      no                      | any              || vehicle_class
      yes                     | no               || "social needs"
      yes                     | yes              || "social needs M1G"
    quiet: yes

  characters:
    title: Appendix 6 character
    table: |
      engine                | stage   | vehicle.obd_stage        | character_class  || character [word] | last_registration
      positive, compression | Euro 5a | Euro 5                   | M, N1 I          || A                | 2012-12-31
      compression           | Euro 5a | Euro 5                   | social needs     || B                | 2012-12-31
      compression           | Euro 5a | Euro 5                   | social needs M1G || C                | 2012-08-31
      positive, compression | Euro 5a | Euro 5                   | N1 II            || D                | 2012-12-31
      positive, compression | Euro 5a | Euro 5                   | N1 III, N2       || E                | 2012-12-31
      positive, compression | Euro 5b | Euro 5                   | M, N1 I          || F                | 2013-12-31
      compression           | Euro 5b | Euro 5                   | social needs     || G                | 2013-12-31
      positive, compression | Euro 5b | Euro 5                   | N1 II            || H                | 2013-12-31
      positive, compression | Euro 5b | Euro 5                   | N1 III, N2       || I                | 2013-12-31
      positive, compression | Euro 5b | Euro 5+                  | M, N1 I          || J                | 2015-08-31
      compression           | Euro 5b | Euro 5+                  | social needs     || K                | 2015-08-31
      positive, compression | Euro 5b | Euro 5+                  | N1 II            || L                | 2016-08-31
      positive, compression | Euro 5b | Euro 5+                  | N1 III, N2       || M                | 2016-08-31
      compression           | Euro 6a | Euro 6 interim           | M, N1 I          || N                | 2012-12-31
      compression           | Euro 6a | Euro 6 interim           | N1 II            || O                | 2012-12-31
      compression           | Euro 6a | Euro 6 interim           | N1 III, N2       || P                | 2012-12-31
      compression           | Euro 6b | Euro 6 interim           | M, N1 I          || Q                | 2013-12-31
      compression           | Euro 6b | Euro 6 interim           | N1 II            || R                | 2013-12-31
      compression           | Euro 6b | Euro 6 interim           | N1 III, N2       || S                | 2013-12-31
      compression           | Euro 6b | Euro 6 interim plus IUPR | M, N1 I          || T                | 2015-08-31
      compression           | Euro 6b | Euro 6 interim plus IUPR | N1 II            || U                | 2016-08-31
      compression           | Euro 6b | Euro 6 interim plus IUPR | N1 III, N2       || V                | 2016-08-31
      electric              | any     | any                      | any              || ZX               | -
      fuel_cell             | any     | any                      | any              || ZY               | -
      otherwise                                                                     || -                | -
    quiet: yes
    cite: Annex I, Appendix 6, Table 1
    source: parallel

  obd_stage_closes:
    title: First day on which the OBD stage is closed to new types
    table: |
      vehicle.obd_stage                        | vehicle_class     || day
      Euro 5                                   | any               || 2011-09-01
      Euro 6 interim, Euro 6 interim plus IUPR | M, N1 I           || 2014-09-01
      Euro 6 interim, Euro 6 interim plus IUPR | N1 II, N1 III, N2 || 2015-09-01
      otherwise                                                    || -
    reading: An OBD stage is taken to close to new types when Appendix 6 makes the next one apply to them.
    cite: Annex I, Appendix 6, Table 1
    source: parallel

  approval_character:
    title: Character of the approval number
    check: approval_character
    where: {due: characters.character, last_day: characters.last_registration, stated: information.approval_character}
    needs: each(stage, vehicle.obd_stage) if has_engine else none
    when: count(columns) > 0
    outcomes:
      - fail: given(vehicle.obd_stage) and due == none
        say: Appendix 6 has no character for {stage} with OBD stage {vehicle.obd_stage} for this vehicle.
      - fail: given(stated) and due != none and not same(stated, due)
        say: The approval number should carry {due}, not {stated}.
      - fail: last_day != none and date > last_day
        say: Vehicles with character {due} could be registered only until {last_day}.
      - fail: has_engine and obd_stage_closes != none and date >= obd_stage_closes and approval == "new_type"
        say: OBD stage {vehicle.obd_stage} closed to new types of this class on {obd_stage_closes}.
      - {otherwise: pass, say: "The approval number carries the character {due}."}
    cite: Annex I, Appendix 6, Table 1
    source: read

  approval_character_figure:
    title: Character of the approval number
    figure: approval_number/character
    value: characters.character
    cite: Annex I, Appendix 6, Table 1
    source: read
