# The head of every dossier. Each pack includes the other inputs that it uses, from inputs/.
inputs:
  format: {label: Format, reference: yes, choices: ["1"], hint: The version of the dossier's layout.}
  id: {label: Dossier id, reference: yes, type: text, hint: Your own reference.}
  regulation: {label: Regulation, reference: yes, type: text, required: yes, hint: "The pack of rules, such as eu-692-2008."}
  date: {label: Date of the application, reference: yes, type: date, required: yes, hint: "It picks the law in force. For a sample, the day of the check."}
