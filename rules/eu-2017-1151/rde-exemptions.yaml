# The manufacturers that Annex IIIA, or its limits, do not bind. A claim to be one is reviewed in stage.yaml.
section: rde
inputs:
  vehicle.yearly_registrations:
    label: Registrations in the Union in a year
    type: count
    usual: 0 to 5000000
    hint: Of a small-volume manufacturer, in the year before the approval.
    cite: "2017/1151: Article 2(32c)"

rules:
  is_ultra_small_volume:
    title: The manufacturer is an ultra-small-volume one
    formula: is_small_volume and given(vehicle.yearly_registrations) and vehicle.yearly_registrations < 1000
    cite: Article 2(32c)
    source: read

  approval_day: {title: Day of the approval, formula: approved if purpose == "in_service" else date, quiet: yes}

  small_volume_days:
    title: First days on which a small-volume manufacturer owes the test on the road, and its limits
    table: |
      vehicle_class     | is_extension || test       | limits
      M, N1 I           | no           || 2017-09-01 | 2020-01-01
      M, N1 I           | yes          || 2019-09-01 | 2021-01-01
      N1 II, N1 III, N2 | no           || 2018-09-01 | 2021-01-01
      otherwise                        || 2020-09-01 | 2022-01-01
    where: {is_extension: given(approval) and approval == "extension"}
    quiet: yes
    reading: The periods of a small-volume manufacturer run from the dates for new types or, for an extension, from those for all new vehicles.
    cite: Article 15(4)(c) and (7)
    source: read

  is_free_of_road_test:
    title: Annex IIIA does not apply to this manufacturer
    formula: is_ultra_small_volume or is_small_volume and approval_day < small_volume_days.test
    cite: Article 3(11); Article 15(4)(c)
    source: read

  is_free_of_road_limits:
    title: The limits on the road do not bind this manufacturer
    formula: is_ultra_small_volume or is_small_volume and approval_day < small_volume_days.limits
    cite: Article 3(11); Article 15(7)
    source: read

change:
  row_applies:
    set_rows: |
      row                 || applies
      rde_gaseous, rde_pn || not is_free_of_road_test
