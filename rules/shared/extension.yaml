# An extension has a wider scope and later closing days than a new type, so the word alone is not enough.
act: 715/2007
section: vehicle
rules:
  extended_approval:
    title: Approval that is extended
    check: extension
    where: {is_extension: given(approval) and approval == "extension"}
    when: is_extension or given(extends)
    needs: each(approval, extends)
    outcomes:
      - missing: is_extension and any(same(extends, listed_word) for listed_word in ["none", "no", "n/a", "na", "unknown", "tbd", "pending", "0", "?"])
        say: "{extends} names no approval. Give the number of the one that is extended."
      - review: approval == "new_type"
        say: "The dossier is for a new type, yet it names {extends} as the approval that it extends. Correct one of the two."
      - {otherwise: pass, say: "The dossier extends approval {extends}."}
    decidable: no
    cite: "Article 2(2) or R101: paragraph 7 or R49: paragraph 1.1, Table A, note c"
    source: read
