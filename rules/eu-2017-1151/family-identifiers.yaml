# The identifier of each family: its kind, a name, the manufacturer's code and a digit.
section: information
rules:
  identifier_ending:
    title: The form of an identifier after its letters
    formula: '"-[0-9A-Z_]{1,15}-[0-9A-Z]{3}-[01]"'    # a name of up to 15 characters, the WMI, and 0 or 1
    quiet: yes

  family_identifier:
    title: Family identifier
    check: family_identifier/{line}
    for_each: {line: 'each("ip", "rl", "rm", "pr", "at", "ev")'}
    when: given(information.family_identifiers[line])
    value: information.family_identifiers[line]
    where: {fits: "has_form(value, line, identifier_ending)"}
    outcomes:
      - {pass: fits, say: "{value} has the prescribed form."}
      - review: not fits and (approval == "extension" or date < 2019-01-01)
        say: "{value} does not have the form of 2019. Confirm that it has the earlier one, which the rules do not hold."
      - {otherwise: fail, say: "{value} is not of the form {line}-name-WMI-x, with up to 15 letters, digits or _ in the name, and 0 or 1 for x."}
    cite: Annex XXI, point 5.0; Annex VI, point 5.5.4
    source: read
