# Materials and lubricants, in English and German. Every part's name is searched for them, so this file is kept small.

families:  # a material's word, under the library's families that it may mean
  cast-bronze sintered-metal solid-lubricant-bronze wrapped-bronze bimetal:
    [bronze, brass, gunmetal, cusn, cuzn, cual, Messing, Rotguss]
  sintered-metal: [oilite, sintered, Sinter]
  nylon: [nylon, polyamide, pa6, pa66, nylatron, Polyamid]
  acetal: [delrin]
  acetal metal-polymer: [acetal, pom]
  ptfe metal-polymer fibre-composite: [ptfe, teflon]
  ptfe: [rulon]
  metal-polymer: [du, dx, permaglide]
  tribo-polymer: [igus, iglide, iglidur]
  peek: [peek]
  polyethylene: [uhmw, uhmwpe, hdpe, polyethylene]
  polyimide: [vespel, torlon]
  babbitt: [babbitt, Weißmetall]
  wood: [wood, wooden]
  nylon acetal ptfe tribo-polymer peek polyethylene polyimide fibre-composite: [plastic, Kunststoff]
materials:  # those that mean a bearing's material wherever they stand, unlike the wood of a wood chipper
  [bronze, brass, nylon, polyamide, acetal, delrin, pom, ptfe, teflon, peek, uhmw, uhmwpe, oilite, iglide, iglidur,
   ggb, csb, sae, du, dx, babbitt, rulon, vespel, torlon, pa6, pa66, graphite, phenolic,
   Messing, Rotguss, Polyamid, Sinterbronze, Kunststoff]
lubricants:
  grease: [grease, greased, Fett, gefettet, Fettschmierung, fettgeschmiert, Schmierfett, Lithiumfett, Mehrzweckfett]
  oil: [oil, oiled, Öl, geölt, Ölschmierung, ölgeschmiert, Hydrauliköl, Getriebeöl, Bettbahnöl, Gleitbahnöl, Ölbad]
  dry: [dry, none, unlubricated, trocken, Trockenlauf, ungeschmiert, keine]
  water: [water, seawater, saltwater, freshwater, Wasser, Seewasser, Meerwasser, Salzwasser, wassergeschmiert]
