text: Made-up Boats Act
pack: boats
points: |
  point     | treatment | rules            | note
  Article 1 | editorial | -                | It names the act
  Article 2 | automated | limits, emission | -
  Article 6 | review    | paint            | A person must look
