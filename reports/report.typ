// The report as an archival PDF. All text arrives as JSON strings, so none of it is ever read as markup.
#let data = json(bytes(sys.inputs.data))
#let words = data.words
#let soft = rgb("#4a525c")
#let tint = rgb("#f0f2f5")
#let rule = 0.4pt + rgb("#b9c0c8")
#let colours = (pass: rgb("#17632f"), fail: rgb("#a8161c"), missing: rgb("#7a4b00"), incomplete: rgb("#7a4b00"), review: rgb("#4b2f94"))
#let colour(status) = colours.at(status, default: black)
#let status(it) = text(fill: colour(it.status), weight: "bold", it.label)
#let small(body) = text(size: 8pt, fill: soft, body)
#let cited(links) = small(links.map(((words, url)) => if url == "" { words } else { link(url, text(fill: rgb("#17477e"), words)) }).join())
// Each link is several objects in the file, so a step names its point and only the leading citation links to the act.
#let named(links) = small(links.map(((words, url)) => words).join())

#set document(title: data.title, date: datetime(year: data.day.at(0), month: data.day.at(1), day: data.day.at(2)))
#set text(font: ("Libertinus Serif", "DejaVu Sans Mono", "New Computer Modern Math"), size: 9.8pt, lang: data.language, ligatures: false)
#set par(spacing: 0.75em, leading: 0.5em)
#set page(
  paper: "a4",
  margin: (x: 17mm, top: 22mm, bottom: 20mm),
  header: [#data.short_name #h(1fr) #status(data.verdict) #v(-3pt) #line(length: 100%, stroke: rule)],
  footer: context small[#data.disclaimer #h(1fr) #counter(page).display("1 / 1", both: true)],
)
#show heading.where(level: 1): it => block(above: 15pt, below: 7pt, width: 100%, sticky: true, stroke: (bottom: 1pt), inset: (bottom: 4pt), text(size: 12.5pt, it.body))
#show heading.where(level: 2): set text(size: 10.5pt)
#set table(stroke: (x, y) => (bottom: rule), inset: (x: 4pt, y: 3pt), fill: (x, y) => if y == 0 { tint })

#let shown(cell) = if type(cell) == dictionary {
  if "status" in cell { status(cell) } else if "width" in cell {
    box(width: 100%, height: 6pt, fill: tint, {
      place(rect(width: float(cell.width) * 1%, height: 6pt, fill: colour(cell.colour)))
      place(dx: 80%, dy: -2pt, line(angle: 90deg, length: 10pt, stroke: 1pt))
    })
  } else if "strong" in cell { strong(cell.strong) } else {
    [#strong(cell.caption + ".") #cell.message \ #cited(cell.leading) #small[· #cell.id]]
    let steps = cell.steps.map(((step, links)) => [#step #h(3pt) #named(links)])
    if steps.len() > 0 { block(above: 4pt, below: 4pt, text(size: 8.8pt, enum(spacing: 3.5pt, ..steps))) }
    for (title, links) in cell.others { block(above: 4pt, below: 4pt, [#small(title) #h(3pt) #named(links)]) }
  }
} else { cell }

#let listing(it) = {
  set text(size: 8pt) if it.small
  table(
    columns: it.widths.map(width => if width == 0 { auto } else { width * 1fr }),
    align: (x, y) => if x in it.numbers { right } else { left },
    table.header(..it.headings.map(strong)),
    ..it.rows.flatten().map(cell => table.cell(breakable: it.breakable, shown(cell))),
  )
  if it.note != () { block(above: 4pt, cited(it.note)) }
}

#small(upper(words.kicker))

#text(size: 19pt, weight: "bold", data.name)

#data.subtitle

#for warning in data.warnings { block(width: 100%, inset: 6pt, stroke: (dash: "dashed", paint: colours.missing), strong(warning)) }

#block(width: 100%, inset: 9pt, stroke: 2pt + colour(data.verdict.status), grid(
  columns: (if data.verdict.label.len() > 24 { 1fr } else { auto }, 1fr), column-gutter: 16pt, align: horizon,
  text(size: 18pt, status(data.verdict)), [#data.summary \ #small[#data.counts #h(1em) #data.decided]],
))

#for part in data.parts {
  if part.kind == "heading" { heading(level: part.level, part.text) }
  else if part.kind == "text" { block(sticky: true, part.text) }
  else if part.kind == "list" { list(..part.items.map(item => [#strong(item.at(0)) #item.at(1) #cited(item.at(2))])) }
  else if part.kind == "plot" {
    block(breakable: false, above: 12pt, below: 12pt)[#strong(part.title) #block(above: 4pt, below: 4pt, image(bytes(part.svg), format: "svg", width: 150mm, alt: part.words)) #cited(part.note)]
  }
  else if part.rows.len() <= 14 and part.together { block(breakable: false, listing(part)) }
  else { listing(part) }
}

#if data.signed {
  block(breakable: false)[
    #heading(level: 1, words.signature_block)
    #table(columns: (1fr, 1fr), rows: 17mm, stroke: rule, fill: none, ..words.signature_fields.map(small))
  ]
}
