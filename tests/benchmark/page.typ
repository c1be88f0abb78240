#let x = json(bytes(sys.inputs.data))
#set document(title: x.part, date: datetime(year: 2026, month: 12, day: 21))
#set page(paper: "a4", margin: 2cm, numbering: "1 of 1")
#set text(size: 10pt)
#set table(stroke: 0.5pt + luma(160))

= Sleeve bearing #x.part
Project Benchmark, prepared by Preparer

*Verdict: #x.verdict*
== Inputs
#table(
  columns: (3fr, 1fr, 1fr),
  table.header[Quantity][Value][Unit],
  [Shaft diameter], x.diameter, [mm], [Bearing length], x.length, [mm], [Radial load], x.load, [N],
  [Motion], [rotating], [], [Speed], x.speed, [1/min], [Material], [Sintered bronze], [],
  [Allowable pressure], [10], [N/mm²], [Allowable velocity], [2], [m/s], [Allowable p·v], [1.6], [N/mm²·m/s],
)
== Results
#table(
  columns: (1fr, 3fr),
  table.header[Result][Calculation],
  [Area], $A = d dot L = #x.diameter dot #x.length = #x.area "mm"^2$,
  [Pressure], $p = F / A = #x.load / #x.area = #x.p "MPa"$,
  [Velocity], $v = (pi d n) / 60000 = (pi dot #x.diameter dot #x.speed) / 60000 = #x.v "m/s"$,
  [p·v], $p v = #x.p dot #x.v = #x.pv "MPa" dot "m/s"$,
)
== Assessment
#table(columns: 5 * (1fr,), table.header[Criterion][Value][Limit][Utilisation][Rating], ..x.checks.flatten())
== Basis
#x.basis
