# Material limits, model-transcribed from the sources named, in the units that each source prints.
# Where sources disagree or give a range, the lower figure stands. docs/materials.md describes the form.
# Each entry begins with its id, and is read by itself.
# A new entry takes `since`, the number of the method that adds it, because a company's library may have its id already.
# Other names of the bronzes are from Dura-Bar Metal Services, KMM Bronze, Precision Bronze, Diversified Bronze, Technoslide,
# Conex Casting, St. Paul Foundry and KP Bronze.
materials:
  - id: ggb-du
    name: GGB DU (steel / bronze sinter / PTFE + lead)
    family: metal-polymer
    source: "GGB: DU Metal-Polymer Anti-Friction Plain Bearings, https://www.ggbearings.com/en/products/metal-polymer/du"
    other_names: [DU, Glacier DU, DU bush, DU bushing, DU-Buchse]
    described_as: [steel-backed, PTFE, PTFE-lined, self-lubricating, dry bearing, Trockengleitlager]
    remark: Contains lead. The source does not say whether pv is a continuous rating.
    p_allow: 140 N/mm²
    p_static_allow: 250 N/mm²
    temperature_min: -200 °C
    temperature_max: 280 °C
    dry:
      v_allow: 2.5 m/s
      pv_allow: 1.8 N/mm²·m/s
      friction: 0.02 to 0.25
    oil:
      v_allow: 5.0 m/s
      pv_allow: 5.0 N/mm²·m/s
      friction: 0.02 to 0.12

  - id: ggb-dp4-b
    name: GGB DP4-B (bronze back / bronze sinter / filled PTFE)
    family: metal-polymer
    source: "GGB: DP4-B Metal-Polymer Bronze Backed PTFE Plain Bearing, https://www.ggbearings.com/en/products/metal-polymer/dp4-b"
    other_names: [DP4-B]
    remark: Lead-free, with a bronze back. These are not the figures of the steel-backed DP4.
    p_allow: 140 N/mm²
    p_static_allow: 140 N/mm²
    temperature_min: -200 °C
    temperature_max: 280 °C
    dry:
      v_allow: 2.5 m/s
      pv_allow: 1.0 N/mm²·m/s
      friction: 0.04 to 0.25
    oil:
      v_allow: 5.0 m/s
      pv_allow: 10.0 N/mm²·m/s
      friction: 0.02 to 0.08

  - id: ggb-ds
    name: GGB DS (steel / bronze sinter / modified POM)
    family: metal-polymer
    source: "GGB: DS Metal-Polymer Self-Lubricating Bearings, https://www.ggbearings.com/en/products/metal-polymer/ds"
    other_names: [DS]
    remark: For mixed-film running. These are not the figures of DX.
    p_allow: 45 N/mm²
    p_static_allow: 110 N/mm²
    temperature_min: -60 °C
    temperature_max: 130 °C
    dry:
      v_allow: 1.5 m/s
      pv_allow: 1.4 N/mm²·m/s
      friction: 0.15 to 0.30
    grease:
      v_allow: 2.5 m/s
      pv_allow: 2.8 N/mm²·m/s
      friction: 0.05 to 0.10
    oil:
      v_allow: 10.0 m/s
      pv_allow: 10.0 N/mm²·m/s
      friction: 0.03 to 0.08

  - id: permaglide-p20
    name: Permaglide P20 / P21 / P22 / P23 (steel / bronze / PVDF + PTFE + lead)
    family: metal-polymer
    source: "AHR International (distributor flipbook, 2015): Plain Bearings, p. 7: Permaglide P20, P21, P22, https://fliphtml5.com/eobp/rbcn/PLAIN_BEARINGS_-_AHR_International/7/; for the grease, Permaglide: KS P20, P22 and P23, https://www.permaglide.com/en/plain-bearings/material-information/ks-p20-p22-and-p23/"
    family_names: [Permaglide]
    other_names: [P20, P22, P23, Permaglide P21, Permaglide P22, Permaglide P23, KS P20]
    remark: Must be relubricated.
    p_static_allow: 250 N/mm²
    temperature_min: -40 °C
    temperature_max: 110 °C
    grease:
      v_allow: 3 m/s
      pv_allow: 3 N/mm²·m/s
      friction: 0.02 to 0.2

  - id: sbs-pom-met
    name: SBS POM-MET (steel / bronze sinter / POM with pockets)
    family: metal-polymer
    source: "SBS Singa Bearings Solutions: POM-MET wrapped steel bearing, https://sbs-bearings.com/products/pom-met-wrapped-steel-bearing/"
    other_names: [POM-MET]
    remark: Grease it at assembly and relubricate it in service.
    p_allow: 140 N/mm²
    p_static_allow: 250 N/mm²
    temperature_min: -40 °C
    temperature_max: 130 °C
    grease:
      v_allow: 2.5 m/s
      pv_allow: 2.8 N/mm²·m/s
      friction: 0.04 to 0.12

  - id: omt-steel-ptfe
    name: OMT dry bush (steel / porous bronze / lead-free PTFE)
    family: metal-polymer
    source: "OMT Bearing: Dry Bush (steel-backed PTFE), http://omtbearing.com/archives/119"
    remark: The figures equal those of the leaded GGB DU, so they may not have been measured.
    cautions: [lubrication_inferred]
    p_allow: 140 N/mm²
    p_static_allow: 250 N/mm²
    temperature_min: -200 °C
    temperature_max: 280 °C
    dry:
      v_allow: 2.5 m/s
      pv_allow: 1.8 N/mm²·m/s
      friction: 0.02 to 0.25

  - id: ggb-high-strength-gar-max
    name: GGB High-Strength GAR-MAX (filament wound)
    family: fibre-composite
    source: "GGB press release on Thomasnet: Filament-Wound Plain Bearings for Extreme Loads, Slow Movements (March 2004), https://news.thomasnet.com/fullstory/plain-bearings-withstand-high-loads-under-slow-speeds-450327"
    remark: For slow motion. The figures date from its launch in 2004; check the current data sheet.
    p_allow: 140 MPa
    p_static_allow: 300 MPa
    temperature_min: -100 °C
    temperature_max: 160 °C
    dry:
      v_allow: 0.13 m/s
      pv_allow: 1.4 MPa·m/s
      friction: 0.05 to 0.30

  - id: omt-106
    name: OMT-106 (woven PTFE fibre liner on glass-epoxy)
    family: fibre-composite
    source: "OMT Bearing: Dry Bush OMT-106, http://omtbearing.com/archives/199"
    remark: Needs a shaft harder than 350 HB.
    cautions: [lubrication_inferred]
    p_allow: 140 N/mm²
    p_static_allow: 250 N/mm²
    temperature_min: -100 °C
    temperature_max: 180 °C
    dry:
      v_allow: 0.25 m/s
      pv_allow: 1.6 N/mm²·m/s
      friction: 0.03 to 0.12

  - id: iglide-h
    name: igus iglide H
    family: tribo-polymer
    source: "igus: iglide H - Material data, https://www.igus.com/info/plain-bearings-iglide-h-material-data-ca; for the wear limit, igus: iglide plastic bushings - Wear resistance, Table 1.8, https://igus.ca/info/plain-bearings-iglide-plastic-bushings-resistance-ca"
    other_names: [igus H, iglidur H, igus iglidur H]
    family_names: [igus, iglide, iglidur]
    remark: pv holds at 68 °F for a dry steel shaft, a steel housing and a wall of about 1 mm.
    provisos:
      - {temperature_max: 248 °F, remark: "igus gives a wear limit of 248 °F (120 °C), above which wear may climb steeply."}
    p_static_allow: 13050 psi
    temperature_min: -40 °F
    temperature_max: 392 °F
    dry:
      v_allow: 196 ft/min
      v_allow_oscillating: 137 ft/min
      v_allow_reciprocating: 590 ft/min
      pv_allow: 39000 psi·ft/min
      friction: 0.07 to 0.2

  - id: iglide-t500
    name: igus iglide T500
    family: tribo-polymer
    source: "igus: iglide T500 - Material data, https://www.igus.com/info/plain-bearings-iglide-t500-material-data-ca; for the wear limit, igus: iglide plastic bushings - Wear resistance, Table 1.8, https://igus.ca/info/plain-bearings-iglide-plastic-bushings-resistance-ca"
    other_names: [igus T500]
    family_names: [igus, iglide, iglidur]
    remark: pv holds at 68 °F for a dry steel shaft, a steel housing and a wall of about 1 mm. The pressure curve has only its two published ends.
    provisos:
      - {temperature_max: 410 °F, remark: "igus gives a wear limit of 410 °F (210 °C), above which wear may climb steeply."}
    p_static_allow: 21760 psi
    temperature_min: -148 °F
    temperature_max: 482 °F
    p_derating: {68 °F: 1, 482 °F: 0.1999}  # 4350 psi of 21760 psi
    dry:
      v_allow: 295 ft/min
      v_allow_oscillating: 216 ft/min
      v_allow_reciprocating: 984 ft/min
      pv_allow: 37700 psi·ft/min
      friction: 0.09 to 0.27

  - id: iglide-j350
    name: igus iglide J350
    family: tribo-polymer
    source: "igus: iglide J350 - Material data, https://www.igus.com/info/plain-bearings-j350-material-data-com"
    other_names: [igus J350, iglidur J350, igus iglidur J350]
    family_names: [igus, iglide, iglidur]
    remark: pv holds at 68 °F for a dry steel shaft.
    p_static_allow: 8702 psi
    temperature_min: -148 °F
    temperature_max: 356 °F
    dry:
      v_allow: 256 ft/min
      v_allow_oscillating: 197 ft/min
      v_allow_reciprocating: 787 ft/min
      pv_allow: 13000 psi·ft/min
      friction: 0.10 to 0.20

  - id: iglide-a350
    name: igus iglide A350
    family: tribo-polymer
    source: "igus: iglide A350 - Material data, https://www.igus.com/info/plain-bearings-a350-material-data-com"
    other_names: [igus A350, iglidur A350, igus iglidur A350]
    family_names: [igus, iglide, iglidur]
    remark: The source's table gives 8702 psi and its text 2900 psi; this is the lower.
    p_static_allow: 2900 psi
    temperature_min: -148 °F
    temperature_max: 356 °F
    dry:
      v_allow: 196 ft/min
      v_allow_oscillating: 157 ft/min
      v_allow_reciprocating: 492 ft/min
      pv_allow: 11500 psi·ft/min
      friction: 0.10 to 0.20

  - id: csb-epb10
    name: CSB-EPB10
    family: tribo-polymer
    source: "CSB: EPB10 Plastic Plain Bearings, http://m.csbbearings.com/plastic-bearings/epb10-plastic-plain-bearings.html; for p and pv, http://csb-ep.com/products/epb10-plastic-plain-bearings-402.html"
    other_names: [EPB10]
    remark: The maker's two sites differ on p and pv; each figure is the lower.
    p_allow: 80 MPa
    p_static_allow: 125 MPa
    temperature_min: -100 °C
    temperature_max: 250 °C
    dry:
      v_allow: 1.5 m/s
      v_allow_oscillating: 1.1 m/s
      v_allow_reciprocating: 5.0 m/s
      pv_allow: 1.35 N/mm²·m/s
      friction: 0.10 to 0.25

  - id: csb-epb4h
    name: CSB-EPB4H
    family: tribo-polymer
    source: "CSB listing on ECROBOT: EPB4H Plastic Plain Bearings, https://ecrobot.com/product/product_view.php?idx=1055096"
    other_names: [EPB4H]
    remark: The source misprints its friction, which is left out.
    p_static_allow: 100 MPa
    temperature_min: -40 °C
    temperature_max: 200 °C
    dry:
      v_allow: 1.0 m/s
      v_allow_oscillating: 0.7 m/s
      v_allow_reciprocating: 1.0 m/s
      pv_allow: 0.7 N/mm²·m/s

  - id: csb-epbh
    name: CSB-EPBH
    family: tribo-polymer
    source: "CSB: EPBH Plastic plain bearings, http://csb-ep.com/products/epbh-plastic-plain-bearings-414.html"
    other_names: [EPBH]
    remark: Measured at 23 °C by the maker's own method.
    cautions: [lubrication_inferred]
    p_allow: 12 MPa
    p_static_allow: 30 MPa
    temperature_min: -40 °C
    temperature_max: 80 °C
    dry:
      v_allow: 0.8 m/s
      pv_allow: 0.30 N/mm²·m/s
      friction: 0.05 to 0.20

  - id: csb-epb12
    name: CSB-EPB12
    family: tribo-polymer
    source: "CSB: EPB12 Plastic plain bearings, https://csb-ep.com/products/epb12-plastic-plain-bearings-400.html"
    other_names: [EPB12]
    remark: Measured at 23 °C by the maker's own method.
    cautions: [lubrication_inferred]
    p_allow: 43 MPa
    p_static_allow: 75 MPa
    temperature_min: -40 °C
    temperature_max: 135 °C
    dry:
      v_allow: 1.0 m/s
      pv_allow: 0.55 N/mm²·m/s
      friction: 0.05 to 0.20

  - id: savi-epj
    name: SAVI EPJ
    family: tribo-polymer
    source: "SAVI (cnsavi.com): EPJ Plastic Bearings, https://cnsavi.com/ep_5_en.html"
    cautions: [lubrication_inferred]
    p_static_allow: 35 MPa
    temperature_min: -50 °C
    temperature_max: 90 °C
    dry:
      v_allow: 1.5 m/s
      pv_allow: 0.4 N/mm²·m/s
      friction: 0.05 to 0.15

  - id: savi-eps
    name: SAVI EPS
    family: tribo-polymer
    source: "SAVI (cnsavi.com): EPS Plastic Bearings, https://cnsavi.com/ep_6_en.html"
    remark: For light loads.
    cautions: [lubrication_inferred]
    provisos:
      - {temperature_max: 135 °C, remark: "Above 135 °C the bush must be secured in its housing."}
    p_static_allow: 8 MPa
    temperature_min: -200 °C
    temperature_max: 260 °C
    dry:
      v_allow: 2.0 m/s
      pv_allow: 0.3 N/mm²·m/s
      friction: 0.03 to 0.15

  - id: hengxing-ept
    name: Hengxing EPT
    family: tribo-polymer
    source: "Hengxing (cnhxob.com): EPT Plastic bearings, http://cnhxob.com/en/ept.html"
    p_static_allow: 35 MPa
    temperature_min: -40 °C
    temperature_max: 80 °C
    dry:
      v_allow: 1.0 m/s
      pv_allow: 0.4 MPa·m/s
      friction: 0.05 to 0.15

  - id: oiles-80
    name: Oiles 80 (oil-impregnated polyacetal)
    family: acetal
    source: "Oiles Corporation (copy on Sekorm): Oiles bearings catalogue: Oiles 80, https://en.sekorm.com/doc/docPdfToHtmlByHtmlCall?cssFont=1&docId=2151523&fileCountLimit=10000&showPage=2"
    family_names: [POM, polyacetal, Oiles]
    described_as: [oil-impregnated]
    remark: Its pv is more than 20 times that of plain acetal, for which it must not stand.
    cautions: [pressure_basis_unstated]
    p_allow: 17.5 N/mm²
    temperature_min: -40 °C
    temperature_max: 80 °C
    dry:
      v_allow: 0.85 m/s
      pv_allow: 2.45 N/mm²·m/s

  - id: oiles-300
    name: Oiles 300 (oil-impregnated expanded cast iron)
    family: cast-iron
    source: "Oiles Corporation: Oiles e-catalogue: Oiles 300, http://www.oiles.co.jp/en/bearing/e_catalog/bearing/spdfdata/bearing_256sp.htm"
    family_names: [Oiles]
    cautions: [pressure_basis_unstated]
    p_allow: 10 N/mm²
    temperature_min: -40 °C
    temperature_max: 100 °C
    periodic:
      v_allow: 1.00 m/s
      pv_allow: 1.25 N/mm²·m/s
    oil:
      v_allow: 3.35 m/s
      pv_allow: 3.25 N/mm²·m/s
      temperature_max: 150 °C

  - id: woodex-maple
    name: Woodex oil-impregnated maple
    family: wood
    source: "Woodex Bearing Co. (copy on Scribd): WOODEX Oil-impregnated Wood Bearings: Design & Engineering Information, https://ru.scribd.com/document/243496004/WOODEX"
    other_names: [Woodex]
    cautions: [pressure_basis_unstated]
    p_allow: 2000 psi
    temperature_min: -50 °F
    temperature_max: 160 °F
    dry:
      v_allow: 2000 ft/min
      pv_allow: 12000 psi·ft/min
      friction: 0.07 to 0.115

  - id: nylon-101
    name: Nylon 101, injection moulded
    family: nylon
    source: "Woodex Bearing Co. (copy on Scribd): WOODEX Oil-impregnated Wood Bearings: Design & Engineering Information, https://ru.scribd.com/document/243496004/WOODEX; jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md"
    family_names: [PA, polyamide, Polyamid]
    described_as: [unfilled, PA66, Nylon 66, Polyamid 66]
    remark: Two sources give 475 and 360 ft/min; this is the lower.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    provisos:
      - {pv_allow: 2000 psi·ft/min, remark: "Shigley's wear table gives this kind of nylon a pv of only 2000 psi·ft/min."}
    wear: {factor: 200e-10 in^3*min/(lbf*ft*h), up_to: 2000 psi·ft/min}
    p_allow: 380 psi
    dry:
      v_allow: 360 ft/min
      pv_allow: 3000 psi·ft/min

  - id: acetal-delrin
    name: Acetal (Delrin)
    family: acetal
    source: "Woodex Bearing Co. (copy on Scribd): WOODEX Oil-impregnated Wood Bearings: Design & Engineering Information, https://ru.scribd.com/document/243496004/WOODEX; jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md"
    other_names: [Delrin, POM-H, acetal homopolymer]
    family_names: [POM, polyacetal]
    described_as: [unfilled, homopolymer, DuPont, black, schwarz]
    remark: Two sources differ tenfold on v and slightly on pv; each figure is the lower.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    wear: {factor: 60e-10 in^3*min/(lbf*ft*h), up_to: 3000 psi·ft/min}
    p_allow: 1000 psi
    dry:
      v_allow: 100 ft/min
      pv_allow: 2700 psi·ft/min

  - id: uhmw-pe
    name: UHMW-PE
    family: polyethylene
    source: "Woodex Bearing Co. (copy on Scribd): WOODEX Oil-impregnated Wood Bearings: Design & Engineering Information, https://ru.scribd.com/document/243496004/WOODEX; jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md"
    other_names: [UHMW, PE-UHMW, UHMW polyethylene]
    described_as: [unfilled]
    remark: Two sources differ on all three limits; each figure is the lower.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 1000 psi
    dry:
      v_allow: 50 ft/min
      pv_allow: 2000 psi·ft/min

  - id: babbitt-10-tin
    name: Babbitt, 10 % tin
    family: babbitt
    source: "Woodex Bearing Co. (copy on Scribd): WOODEX Oil-impregnated Wood Bearings: Design & Engineering Information, https://ru.scribd.com/document/243496004/WOODEX"
    cautions: [lubrication_inferred, pressure_basis_unstated]
    provisos:
      - {v_allow: 0.5 m/s, lubrications: [periodic, grease], remark: "The source's velocity limit names no lubrication. With less than steady oil it may be far too high: SKF allows greased cast bronze 0.5 m/s."}
    p_allow: 1300 psi
    periodic:
      v_allow: 1400 ft/min
      pv_allow: 18000 psi·ft/min
    grease:
      v_allow: 1400 ft/min
      pv_allow: 18000 psi·ft/min
    oil:
      v_allow: 1400 ft/min
      pv_allow: 18000 psi·ft/min

  - id: sae-841
    name: Oil-impregnated sintered bronze (Oilite, SAE 841)
    family: sintered-metal
    source: "Woodex Bearing Co. (copy on Scribd): WOODEX Oil-impregnated Wood Bearings: Design & Engineering Information, https://ru.scribd.com/document/243496004/WOODEX; for the temperatures, SKF: Bushing data (sintered bronze), http://www.skf.com/uk/products/bearings-units-housings/plain-bearings/bushings-thrust-washers-strips/bushings/bushing-data/index.html"
    other_names: [Oilite, Oilite bronze, 841 bronze, SAE 841 bronze, oil-impregnated bronze]
    described_as: [ASTM B438]
    family_names: [bronze, sintered bronze, Sinterbronze]
    cautions: [lubrication_inferred, pressure_basis_unstated]
    provisos:
      - {p_allow: 10 N/mm², remark: "SKF allows its own sintered bronze only 10 N/mm²."}
      - {temperature_max: 150 °F, remark: "Shigley's limit for porous bronze is 150 °F (66 °C)."}
    wear: {factor: 102e-10 in^3*min/(lbf*ft*h), up_to: 8500 psi·ft/min}
    p_allow: 2000 psi
    temperature_min: -10 °C
    temperature_max: 90 °C
    dry:
      v_allow: 1200 ft/min
      pv_allow: 50000 psi·ft/min

  - id: c93200
    name: Bearing bronze C93200 (SAE 660)
    family: cast-bronze
    source: "Diversified Bronze: Bronze Material Specifications, https://diversifiedbronze.com/bronze-products/index.php; for the temperatures and v without oil, SKF: Bushing data, http://www.skf.com/uk/products/bearings-units-housings/plain-bearings/bushings-thrust-washers-strips/bushings/bushing-data/index.html"
    other_names: [SAE 660, "660", 660 bronze, SAE 660 bronze, C932, CDA 932, 932 bronze, alloy 932, C93200 bronze, 83-7-7-3, Rg 7, "2.1090", CC493K, CB493K, CuSn7ZnPb, CuSn7Zn4Pb7, CuSn7Zn4Pb7-C, GC-CuSn7ZnPb, UNS C93200]
    family_names: [bronze, Rotguss, gunmetal, bearing bronze]
    described_as: [leaded, leaded tin bronze, high-leaded tin bronze, tin bronze]
    remark: Each figure is the lower of two sources. SKF rates this alloy at 0.5 m/s with grease; the other source's 750 ft/min names no lubrication, and is kept for oil alone.
    cautions: [lubrication_inferred, pressure_basis_unstated]
    p_allow: 3000 psi
    temperature_min: -40 °C
    temperature_max: 250 °C
    periodic:
      v_allow: 0.5 m/s
      pv_allow: 75000 psi·ft/min
    grease:
      v_allow: 0.5 m/s
      pv_allow: 75000 psi·ft/min
    oil:
      v_allow: 750 ft/min
      pv_allow: 75000 psi·ft/min

  - id: c95400
    name: Aluminium bronze C95400
    family: cast-bronze
    source: "Diversified Bronze: Bronze Material Specifications, https://diversifiedbronze.com/bronze-products/index.php"
    other_names: [C954, CDA 954, 954 bronze, alloy 954, UNS C95400]
    family_names: [bronze, aluminium bronze, aluminum bronze, Aluminiumbronze]
    cautions: [lubrication_inferred, pressure_basis_unstated]
    provisos:
      - {v_allow: 0.5 m/s, lubrications: [periodic, grease], remark: "The source's velocity limit names no lubrication. With less than steady oil it may be far too high: SKF allows greased cast bronze 0.5 m/s."}
    p_allow: 4000 psi
    temperature_min: -450 °F
    temperature_max: 750 °F
    periodic:
      v_allow: 225 ft/min
      pv_allow: 125000 psi·ft/min
    grease:
      v_allow: 225 ft/min
      pv_allow: 125000 psi·ft/min
    oil:
      v_allow: 225 ft/min
      pv_allow: 125000 psi·ft/min

  - id: sae-841-graphite
    name: Graphite SAE 841
    family: sintered-metal
    source: "jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md"
    family_names: [bronze, sintered bronze, Sinterbronze]
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 1600 psi
    dry:
      v_allow: 1000 ft/min
      pv_allow: 40000 psi·ft/min

  - id: sae-863
    name: Oil-impregnated iron-copper SAE 863
    family: sintered-metal
    source: "jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md"
    other_names: [Super Oilite]
    described_as: [sintered iron]
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 4000 psi
    dry:
      v_allow: 225 ft/min
      pv_allow: 35000 psi·ft/min

  - id: nylon-mos2
    name: "Nylon, MoS2-filled (listed as Nylon MDS #1)"
    family: nylon
    source: "jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md"
    other_names: [MoS2-filled nylon, Nylon MDS]
    family_names: [PA, polyamide, Polyamid]
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    provisos:
      - {pv_allow: 2000 psi·ft/min, remark: "Shigley's wear table gives this kind of nylon a pv of only 2000 psi·ft/min."}
    wear: {factor: 200e-10 in^3*min/(lbf*ft*h), up_to: 2000 psi·ft/min}
    p_allow: 2000 psi
    dry:
      v_allow: 393 ft/min
      pv_allow: 3400 psi·ft/min

  - id: ptfe-unfilled
    name: PTFE
    family: ptfe
    source: "jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md"
    other_names: [Teflon, virgin PTFE, unfilled PTFE, pure PTFE]
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 500 psi
    dry:
      v_allow: 100 ft/min
      pv_allow: 1000 psi·ft/min

  - id: ptfe-glass-filled
    name: PTFE, glass-filled
    family: ptfe
    source: "jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md; OCR copy, Universitas Pertamina library: The Tribology Handbook, Characteristics of rubbing bearing materials (scan page 31), https://digilib.universitaspertamina.ac.id/ebook/The%20Tribology%20Handbook/files/basic-html/page31.html"
    other_names: [glass-filled PTFE, glass-filled Teflon]
    described_as: [25 %, "+"]
    remark: The compilation gives a pv of 11000 psi·ft/min; this is the handbook's lower figure for filled PTFE.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 1000 psi
    dry:
      v_allow: 400 ft/min
      pv_allow: 10000 psi·ft/min

  - id: rulon-lr
    name: Rulon LR
    family: ptfe
    source: "jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md; PolyTech Industrial (fabricator): Rulon LR, http://www.polytechindustrial.com/products/plastic-stock-shapes/rulon-lr"
    family_names: [Rulon]
    remark: A fabricator gives the same p as a static figure and the same v at no load.
    cautions: [indicative, lubrication_inferred, low_load_velocity]
    p_static_allow: 1000 psi
    dry:
      v_allow: 400 ft/min
      pv_allow: 10000 psi·ft/min

  - id: rulon-j
    name: Rulon J
    family: ptfe
    source: "jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md"
    family_names: [Rulon]
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 750 psi
    dry:
      v_allow: 400 ft/min
      pv_allow: 7500 psi·ft/min

  - id: rulon-641
    name: Rulon 641
    family: ptfe
    source: "jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md"
    family_names: [Rulon]
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 1000 psi
    dry:
      v_allow: 400 ft/min
      pv_allow: 10000 psi·ft/min

  - id: peek-blend-1
    name: PEEK (unnamed blend 1)
    family: peek
    source: "jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md"
    remark: The grade is unknown, and there is no second source. The figures may be those of a branded compound, not of plain PEEK.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 8500 psi
    dry:
      v_allow: 400 ft/min
      pv_allow: 3500 psi·ft/min

  - id: poly-texx-p40
    name: Poly-Texx P40 (glass-filled PTFE)
    family: ptfe
    source: "Ensinger Precision Components: Poly-Texx P40, https://www.ensinger-pc.com/injection-molding-materials/poly-texx/poly-texx-p40/"
    remark: Needs a shaft of 35 HRC or harder. The source omits the unit of pv, which is taken from its sister page. The two ends of the friction are the sliding and the static one.
    cautions: [lubrication_inferred, low_load_velocity]
    p_static_allow: 1500 psi
    dry:
      v_allow: 400 ft/min
      pv_allow: 10000 psi·ft/min
      friction: 0.12 to 0.2

  - id: poly-texx-ar
    name: Poly-Texx AR (abrasion-resistant filled polymer)
    family: tribo-polymer
    source: "Ensinger Precision Components: Poly-Texx AR, https://www.ensinger-pc.com/injection-molding-materials/poly-texx/poly-texx-350ar/"
    remark: The base polymer is not named. The two ends of the friction are the sliding and the static one.
    cautions: [low_load_velocity, no_margin]
    provisos:
      - {p_allow: 1500 psi, p_static_allow: 1500 psi, remark: "Its compressive yield is only 1500 psi."}
    p_static_allow: 3100 psi
    dry:
      v_allow: 50 ft/min
      pv_allow: 5000 psi·ft/min
      friction: 0.09 to 0.14

  - id: carbon-graphite
    name: Carbon-graphite
    family: carbon-graphite
    source: "OCR copy, Universitas Pertamina library: The Tribology Handbook, Characteristics of rubbing bearing materials (scan page 29), https://digilib.universitaspertamina.ac.id/ebook/The%20Tribology%20Handbook/files/basic-html/page29.html"
    remark: For continuous dry running. Where the source gives a range, this is its lower end.
    p_allow: 1.4 MN/m²
    temperature_max: 350 °C
    dry:
      v_allow: 1.25 m/s
      pv_allow: 0.11 MN/m²·m/s

  - id: sbs-lub-met
    name: SBS LUB-MET (CuZn25Al5 with solid-lubricant plugs)
    family: solid-lubricant-bronze
    source: "SBS Singa Bearings Solutions: LUB-MET solid bronze bearing, https://sbs-bearings.com/products/lub-met-solid-bronze-bearing/"
    other_names: [LUB-MET]
    family_names: [bronze, CuZn25Al5]
    remark: Grease it once for running-in. The source gives 0.3 to 1.0 m/s; this is the lower end.
    cautions: [lubrication_inferred]
    p_allow: 100 N/mm²
    p_static_allow: 150 N/mm²
    temperature_min: -100 °C
    temperature_max: 300 °C
    dry:
      v_allow: 0.3 m/s
      pv_allow: 1.5 N/mm²·m/s
      friction: 0.2

  - id: slsm-1002
    name: SLSM 1002 (sintered bronze, 7 % graphite)
    family: solid-lubricant-bronze
    source: "SL Gleitlagertechnik: SLSM 1002 - Sintered Bronze Plain Bearing, https://www.sl-gleitlagertechnik.de/en/materialgroup/slsm1002-sintered-bronze-bearing/"
    family_names: [bronze]
    cautions: [lubrication_inferred]
    provisos:
      - {p_allow: 46.6 MPa, p_static_allow: 93.3 MPa, pv_allow: 1.0 MPa·m/s, remark: "The maker calculates with 1.5 times the mean pressure, and its limits may be meant for that."}
    remark: A higher temperature needs an age-annealed part.
    p_allow: 70 MPa
    p_static_allow: 140 MPa
    temperature_min: -150 °C
    temperature_max: 150 °C
    dry:
      v_allow: 0.5 m/s
      pv_allow: 1.5 MPa·m/s
      friction: 0.1 to 0.15

  - id: sl-1-cuzn25al5
    name: SLPI B SL-1 (solid CuZn25Al5)
    family: cast-bronze
    source: "SL Gleitlagertechnik: SLPI B - Bronze Plain Bearing, https://www.sl-gleitlagertechnik.de/en/materialgroup/slpib-bronze-plain-bearing/"
    family_names: [bronze, CuZn25Al5]
    provisos:
      - {p_allow: 80 MPa, p_static_allow: 200 MPa, pv_allow: 1.86 MPa·m/s, remark: "The maker calculates with 1.5 times the mean pressure, and its limits may be meant for that."}
    remark: The shaft must be 100 HB harder than the bearing; above 300 HB is advised.
    p_allow: 120 MPa
    p_static_allow: 300 MPa
    temperature_min: -40 °C
    temperature_max: 150 °C
    grease:
      v_allow: 2.5 m/s
      pv_allow: 2.8 MPa·m/s
      friction: 0.05 to 0.2
    oil:
      v_allow: 2.5 m/s
      pv_allow: 2.8 MPa·m/s
      friction: 0.05 to 0.2

  - id: jf-800
    name: JF-800 bimetal (steel / leaded bronze, 9-11 % Pb, 9-11 % Sn)
    family: bimetal
    source: "Huanya Bearing: JF bimetal bushing: physical properties, http://www.huanya-bearing.com/en/sizesfs/jf-size-125.html"
    family_names: [CuPb10Sn10]
    other_names: [SAE 797]
    remark: The source gives no velocity limit with grease.
    provisos:
      - {p_allow: 60 N/mm², v_allow: 2 m/s, pv_allow: 2.8 N/mm²·m/s, remark: "Another maker rates the same lining at only 60 N/mm² running, 2 m/s and a pv of 2.8 N/mm²·m/s."}
    p_static_allow: 150 N/mm²
    oil:
      v_allow: 5 m/s
      pv_allow: 10 N/mm²·m/s
      friction: 0.06 to 0.14
    grease:
      pv_allow: 2.8 N/mm²·m/s

  - id: jf-720
    name: JF-720 bimetal (steel / leaded bronze, 21-27 % Pb, 3-4.5 % Sn)
    family: bimetal
    source: "Huanya Bearing: JF bimetal bushing: physical properties, http://www.huanya-bearing.com/en/sizesfs/jf-size-125.html"
    family_names: [CuPb24Sn4]
    other_names: [SAE 799]
    remark: The source gives no velocity limit with grease.
    provisos:
      - {p_allow: 60 N/mm², v_allow: 2 m/s, pv_allow: 2.8 N/mm²·m/s, remark: "Another maker rates the same lining at only 60 N/mm² running, 2 m/s and a pv of 2.8 N/mm²·m/s."}
    p_static_allow: 130 N/mm²
    oil:
      v_allow: 10 m/s
      pv_allow: 10 N/mm²·m/s
      friction: 0.06 to 0.16
    grease:
      pv_allow: 2.8 N/mm²·m/s

  - id: schaeffler-e40
    since: 2
    name: Schaeffler E40 (steel / bronze sinter / PTFE + MoS2)
    family: metal-polymer
    life_model: schaeffler-e40
    source: "Schaeffler (text copy on GitHub): Plain Bearings, catalogue HG 1 (August 2014), pp. 52, 61, 71, 95, 102, 290-293, https://github.com/ArtemFilin1990/BearingsInfo/tree/8a16e58"
    other_names: [E40, INA E40]
    described_as: [steel-backed, PTFE, PTFE-lined, self-lubricating]
    remark: Grease or a little oil makes a paste with the wear debris and shortens the life.
    forbids: [periodic, grease]
    wall_series: B
    p_allow: 140 N/mm²
    p_static_allow: 250 N/mm²
    temperature_min: -200 °C
    temperature_max: 280 °C
    dry:
      v_allow: 2.5 m/s
      pv_allow: 1.8 N/mm²·m/s
      friction: 0.03 to 0.25

  - id: schaeffler-e40-b
    since: 2
    name: Schaeffler E40-B (bronze back / bronze sinter / PTFE + MoS2)
    family: metal-polymer
    life_model: schaeffler-e40
    source: "Schaeffler (text copy on GitHub): Plain Bearings, catalogue HG 1 (August 2014), pp. 52, 61, 71, 95, 102, 290-293, https://github.com/ArtemFilin1990/BearingsInfo/tree/8a16e58"
    other_names: [E40-B, INA E40-B]
    remark: Grease or a little oil makes a paste with the wear debris and shortens the life.
    forbids: [periodic, grease]
    p_allow: 140 N/mm²
    p_static_allow: 250 N/mm²
    temperature_min: -200 °C
    temperature_max: 280 °C
    dry:
      v_allow: 2.5 m/s
      pv_allow: 1.8 N/mm²·m/s
      friction: 0.03 to 0.25

  - id: schaeffler-e50
    since: 2
    name: Schaeffler E50 (steel / bronze sinter / POM with pockets)
    family: metal-polymer
    life_model: schaeffler-e50
    source: "Schaeffler (text copy on GitHub): Plain Bearings, catalogue HG 1 (August 2014), pp. 52, 102, 348-349, https://github.com/ArtemFilin1990/BearingsInfo/tree/8a16e58"
    other_names: [E50, INA E50]
    described_as: [steel-backed, POM, POM-lined]
    remark: Grease it at assembly, with at most 5 % MoS2 in the grease.
    wall_series: D
    p_allow: 70 N/mm²
    p_static_allow: 140 N/mm²
    temperature_min: -40 °C
    temperature_max: 110 °C
    grease:
      v_allow: 2.5 m/s
      pv_allow: 3 N/mm²·m/s
      friction: 0.02 to 0.2
    oil:
      v_allow: 2.5 m/s
      pv_allow: 3 N/mm²·m/s
      friction: 0.02 to 0.2

  - id: schaeffler-elgotex
    since: 2
    name: Schaeffler ELGOTEX (filament wound)
    family: fibre-composite
    source: "Schaeffler (text copy on GitHub): Plain Bearings, catalogue HG 1 (August 2014), pp. 52, 94, 102, 324-325, https://github.com/ArtemFilin1990/BearingsInfo/tree/8a16e58"
    other_names: [ELGOTEX]
    remark: Water shortens its life.
    provisos:
      - {p_static_allow: 180 N/mm², remark: "Ask the maker about a static pressure above 180 N/mm²."}
    forbids: [periodic, grease, oil]
    p_allow: 140 N/mm²
    p_static_allow: 200 N/mm²
    temperature_min: -20 °C
    temperature_max: 130 °C
    dry:
      v_allow: 0.18 m/s
      pv_allow: 2.8 N/mm²·m/s
      friction: 0.03 to 0.2

  - id: schaeffler-elgoglide
    since: 2
    name: Schaeffler ELGOGLIDE (spherical bearings and bushes)
    family: fibre-composite
    part_types: [spherical, sleeve]
    life_model: ina-elgoglide
    source: "Schaeffler (text copy on GitHub): Plain Bearings, catalogue HG 1 (August 2014), pp. 50, 52, 60, 71, https://github.com/ArtemFilin1990/BearingsInfo/tree/8a16e58"
    other_names: [ELGOGLIDE]
    remark: These are the bounds within which the maker calculates a life. p is that for a varying load; a steady one may reach 300 N/mm².
    cautions: [lubrication_inferred]
    p_allow: 150 N/mm²
    temperature_min: -40 °C
    temperature_max: 150 °C
    dry:
      v_allow: 0.3 m/s
      pv_allow: 6.9 N/mm²·m/s
      friction: 0.02 to 0.2

  - id: schaeffler-spherical-ptfe-composite
    since: 2
    name: Schaeffler spherical bearing, PTFE composite
    family: metal-polymer
    part_types: [spherical]
    life_model: ina-ptfe-composite
    source: "Schaeffler (text copy on GitHub): Plain Bearings, catalogue HG 1 (August 2014), pp. 50, 52, 60, 71, https://github.com/ArtemFilin1990/BearingsInfo/tree/8a16e58"
    remark: These are the bounds within which the maker calculates a life. p is that for a varying load; a steady one may reach 100 N/mm².
    cautions: [lubrication_inferred]
    p_allow: 60 N/mm²
    temperature_min: -50 °C
    temperature_max: 200 °C
    dry:
      v_allow: 0.4 m/s
      pv_allow: 2 N/mm²·m/s
      friction: 0.05 to 0.2

  - id: schaeffler-spherical-ptfe-film
    since: 2
    name: Schaeffler spherical bearing, PTFE film
    family: ptfe
    part_types: [spherical]
    life_model: ina-ptfe-film
    source: "Schaeffler (text copy on GitHub): Plain Bearings, catalogue HG 1 (August 2014), pp. 50, 52, 60, 71, https://github.com/ArtemFilin1990/BearingsInfo/tree/8a16e58"
    remark: These are the bounds within which the maker calculates a life. p is that for a varying load; a steady one may reach 100 N/mm².
    cautions: [lubrication_inferred]
    p_allow: 50 N/mm²
    temperature_min: -50 °C
    temperature_max: 200 °C
    dry:
      v_allow: 0.21 m/s
      pv_allow: 1.2 N/mm²·m/s
      friction: 0.05 to 0.2

  - id: schaeffler-spherical-steel-steel
    since: 2
    name: Schaeffler spherical bearing, steel/steel
    family: steel
    part_types: [spherical]
    life_model: ina-steel-steel
    source: "Schaeffler (text copy on GitHub): Plain Bearings, catalogue HG 1 (August 2014), pp. 50, 52, 60, 71, https://github.com/ArtemFilin1990/BearingsInfo/tree/8a16e58"
    family_names: [steel/steel, steel on steel, Stahl/Stahl]
    other_names: [INA steel/steel]
    remark: These are the bounds within which the maker calculates a life. p is that for a steady load; an alternating one may reach 100 N/mm². Must be relubricated.
    cautions: [lubrication_inferred]
    p_allow: 60 N/mm²
    temperature_min: -60 °C
    temperature_max: 200 °C
    grease:
      v_allow: 0.1 m/s
      pv_allow: 0.4 N/mm²·m/s
      friction: 0.08 to 0.22

  - id: schaeffler-spherical-steel-bronze
    since: 2
    name: Schaeffler spherical bearing, steel/bronze
    family: cast-bronze
    part_types: [spherical]
    life_model: ina-steel-bronze
    source: "Schaeffler (text copy on GitHub): Plain Bearings, catalogue HG 1 (August 2014), pp. 50, 52, 60, 71, https://github.com/ArtemFilin1990/BearingsInfo/tree/8a16e58"
    family_names: [bronze]
    remark: These are the bounds within which the maker calculates a life. Must be relubricated.
    cautions: [lubrication_inferred]
    p_allow: 50 N/mm²
    temperature_min: -60 °C
    temperature_max: 250 °C
    grease:
      v_allow: 0.1 m/s
      pv_allow: 0.4 N/mm²·m/s
      friction: 0.1 to 0.25

  - id: skf-ptfe-composite
    since: 2
    name: SKF PTFE composite, suffix E (steel / bronze sinter / PTFE + MoS2)
    family: metal-polymer
    life_model: skf-ptfe
    source: "SKF (copy on GitHub): SKF composite plain bearings, PUB BU/P2 11004 EN (October 2012), pp. 7, 10, 12, 13, 15, https://github.com/ArtemFilin1990/BearingsInfo/tree/8a16e58"
    other_names: [SKF PCM E]
    remark: The maker prints no pv limit. Its p holds up to 0.02 m/s, and its v up to 1 N/mm².
    wall_series: B
    p_allow: 80 N/mm²
    p_static_allow: 250 N/mm²
    temperature_min: -200 °C
    temperature_max: 250 °C
    dry:
      v_allow: 2 m/s
      friction: 0.03 to 0.25

  - id: skf-pom-composite
    since: 2
    name: SKF POM composite, suffix M (steel / bronze sinter / POM with pockets)
    family: metal-polymer
    life_model: skf-pom
    source: "SKF (copy on GitHub): SKF composite plain bearings, PUB BU/P2 11004 EN (October 2012), pp. 7, 11, 12, 13, 15, https://github.com/ArtemFilin1990/BearingsInfo/tree/8a16e58"
    other_names: [SKF PCM M]
    remark: The maker prints no pv limit. Grease it at assembly. Two of its catalogues give 2.5 and 2 m/s; this is the lower.
    wall_series: D
    p_allow: 120 N/mm²
    p_static_allow: 250 N/mm²
    temperature_min: -40 °C
    temperature_max: 110 °C
    grease:
      v_allow: 2.0 m/s
      friction: 0.02 to 0.20

  - id: skf-spherical-steel-steel
    since: 2
    name: SKF spherical bearing, steel/steel, metric
    family: steel
    part_types: [spherical]
    specific_load: 100 N/mm²
    source: "SKF: Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (May 2013), pp. 45, 52, 102, https://github.com/ArtemFilin1990/Baza (text copy)"
    family_names: [steel/steel, steel on steel, Stahl/Stahl]
    remark: p is the maker's guideline, half the load rating. Its limits of v and pv are a diagram that was not seen. Must be relubricated.
    provisos:
      - {temperature_max: 120 °C, remark: "It carries less above 120 °C."}
    p_static_allow: 500 N/mm²
    temperature_min: -50 °C
    temperature_max: 180 °C
    grease:
      p_allow: 50 N/mm²

  - id: skf-spherical-steel-bronze
    since: 3
    name: SKF spherical bearing, steel/bronze
    family: cast-bronze
    part_types: [spherical]
    specific_load: 50 N/mm²
    source: "SKF: Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (May 2013), pp. 39-68, 171, https://github.com/ArtemFilin1990/Baza (text copy)"
    remark: p is the maker's guideline, half the load rating. Its limits of v and pv are a diagram that was not seen. Must be relubricated.
    provisos:
      - {temperature_max: 120 °C, remark: "It carries less above 120 °C."}
    temperature_min: -30 °C
    temperature_max: 180 °C
    grease:
      p_allow: 25 N/mm²

  - id: skf-spherical-ptfe-bronze
    since: 3
    name: SKF spherical bearing, steel/PTFE sintered bronze
    family: metal-polymer
    part_types: [spherical]
    specific_load: 100 N/mm²
    source: "SKF: Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (May 2013), pp. 39-68, 192, https://github.com/ArtemFilin1990/Baza (text copy)"
    remark: p is that for a load that varies at up to 5 Hz; a steady one may reach 100 N/mm². Its limits of v and pv are a diagram that was not seen.
    provisos:
      - {temperature_max: 80 °C, remark: "It carries less above 80 °C."}
    temperature_min: -50 °C
    temperature_max: 150 °C
    dry:
      p_allow: 40 N/mm²

  - id: skf-spherical-ptfe-fabric
    since: 3
    name: SKF spherical bearing, steel/PTFE fabric
    family: fibre-composite
    part_types: [spherical]
    specific_load: 300 N/mm²
    source: "SKF: Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (May 2013), pp. 39-68, 192, https://github.com/ArtemFilin1990/Baza (text copy)"
    remark: p is half the load rating, where the maker starts to size. Its limits of v and pv are a diagram that was not seen.
    provisos:
      - {temperature_max: 65 °C, remark: "It carries less above 65 °C."}
    cautions: [indicative]
    temperature_min: -40 °C
    temperature_max: 110 °C
    dry:
      p_allow: 150 N/mm²

  - id: skf-spherical-ptfe-frp
    since: 3
    name: SKF spherical bearing, steel/PTFE FRP
    family: fibre-composite
    part_types: [spherical]
    specific_load: 50 N/mm²
    source: "SKF: Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (May 2013), pp. 39-68, 192, https://github.com/ArtemFilin1990/Baza (text copy)"
    remark: p is half the load rating, where the maker starts to size. Its limits of v and pv are a diagram that was not seen.
    provisos:
      - {temperature_max: 50 °C, remark: "It carries less above 50 °C."}
    cautions: [indicative]
    temperature_min: -40 °C
    temperature_max: 75 °C
    dry:
      p_allow: 25 N/mm²

  - id: skf-solid-bronze
    since: 2
    name: SKF solid bronze, PBM (CuSn7Zn4Pb7-B)
    family: cast-bronze
    source: "SKF: Bushing data, http://www.skf.com/uk/products/bearings-units-housings/plain-bearings/bushings-thrust-washers-strips/bushings/bushing-data/index.html"
    other_names: [SKF PBM]
    family_names: [bronze, Rotguss, gunmetal, bearing bronze]
    remark: The maker prints no pv limit.
    cautions: [lubrication_inferred]
    p_allow: 25 N/mm²
    p_static_allow: 45 N/mm²
    temperature_min: -40 °C
    temperature_max: 250 °C
    grease:
      v_allow: 0.5 m/s
      friction: 0.08 to 0.15

  - id: skf-sintered-bronze
    since: 2
    name: SKF sintered bronze, PSM (SINT A51, oil-impregnated)
    family: sintered-metal
    source: "SKF: Bushing data, http://www.skf.com/uk/products/bearings-units-housings/plain-bearings/bushings-thrust-washers-strips/bushings/bushing-data/index.html"
    other_names: [SKF PSM]
    family_names: [bronze, sintered bronze, Sinterbronze]
    described_as: [oil-impregnated]
    remark: The maker prints no pv limit.
    provisos:
      - {v_least: 0.25 m/s, remark: "The maker rates it only from 0.25 m/s up."}
    p_allow: 10 N/mm²
    p_static_allow: 20 N/mm²
    temperature_min: -10 °C
    temperature_max: 90 °C
    dry:
      v_allow: 5.0 m/s
      friction: 0.05 to 0.10

  - id: skf-wrapped-bronze
    since: 2
    name: SKF wrapped bronze, PRM (CuSn8 with pockets)
    family: wrapped-bronze
    source: "SKF: Bushing data, http://www.skf.com/uk/products/bearings-units-housings/plain-bearings/bushings-thrust-washers-strips/bushings/bushing-data/index.html"
    other_names: [SKF PRM]
    family_names: [bronze, CuSn8]
    remark: The maker prints no pv limit.
    cautions: [lubrication_inferred]
    p_allow: 40 N/mm²
    p_static_allow: 120 N/mm²
    temperature_min: -40 °C
    temperature_max: 150 °C
    grease:
      v_allow: 1.0 m/s
      friction: 0.08 to 0.15

  - id: skf-ptfe-polyamide
    since: 2
    name: SKF PTFE polyamide, PPM
    family: nylon
    source: "SKF (copy on Scribd): SKF Bushings - Product Guide and Technical Data, https://www.scribd.com/document/466632833/PREGLEDNICA-SKF-DRSNI-LE%C5%BDAJI-ANG"
    other_names: [SKF PPM]
    family_names: [PA, polyamide, Polyamid]
    remark: The maker prints no pv limit.
    cautions: [lubrication_inferred]
    p_allow: 40 N/mm²
    p_static_allow: 80 N/mm²
    temperature_min: -30 °C
    temperature_max: 110 °C
    dry:
      v_allow: 1.0 m/s
      friction: 0.06 to 0.15

  - id: skf-filament-wound
    since: 2
    name: SKF filament wound, PWM
    family: fibre-composite
    source: "SKF (copy on Scribd): SKF Bushings - Product Guide and Technical Data, https://www.scribd.com/document/466632833/PREGLEDNICA-SKF-DRSNI-LE%C5%BDAJI-ANG"
    other_names: [SKF PWM]
    remark: The maker prints no pv limit.
    cautions: [lubrication_inferred]
    p_allow: 140 N/mm²
    p_static_allow: 200 N/mm²
    temperature_min: -50 °C
    temperature_max: 140 °C
    dry:
      v_allow: 0.5 m/s
      friction: 0.03 to 0.08

  - id: iglide-j
    since: 2
    name: igus iglide J
    family: tribo-polymer
    source: "igus: iglide J - Material data, https://www.igus.com/plastic-bearings/resources/iglide-material-j; for v, igus: iglidur - Prędkość powierzchniowa, Table 01 (long-term), https://www.igus.pl/info/plain-bearings-iglidur-surface-speed; for the wear limit, igus: iglide plastic bushings - Wear resistance, Table 1.8, https://igus.ca/info/plain-bearings-iglide-plastic-bushings-resistance-ca"
    other_names: [igus J, iglidur J, igus iglidur J]
    family_names: [igus, iglide, iglidur]
    remark: p is a strength at room temperature.
    cautions: [low_load_velocity]
    provisos:
      - {temperature_max: 60 °C, remark: "Above 60 °C the bush must be held axially."}
      - {temperature_max: 158 °F, remark: "igus gives a wear limit of 158 °F (70 °C), above which wear may climb steeply."}
    p_static_allow: 5076 psi
    temperature_min: -58 °F
    temperature_max: 194 °F
    dry:
      v_allow: 1.5 m/s
      v_allow_oscillating: 1.1 m/s
      v_allow_reciprocating: 8 m/s
      pv_allow: 9700 psi·ft/min
      friction: 0.06 to 0.18

  - id: iglide-l250
    since: 2
    name: igus iglide L250
    family: tribo-polymer
    source: "igus: iglide L250 - Material data, https://www.igus.com/info/plain-bearings-iglide-l250-material-data-ca; for v, igus: iglidur - Prędkość powierzchniowa, Table 01 (long-term), https://www.igus.pl/info/plain-bearings-iglidur-surface-speed"
    other_names: [igus L250, iglidur L250, igus iglidur L250]
    family_names: [igus, iglide, iglidur]
    remark: p is a strength at room temperature.
    cautions: [low_load_velocity]
    p_static_allow: 6527 psi
    temperature_min: -40 °F
    temperature_max: 194 °F
    dry:
      v_allow: 1 m/s
      v_allow_oscillating: 0.7 m/s
      v_allow_reciprocating: 2 m/s
      pv_allow: 11500 psi·ft/min
      friction: 0.08 to 0.19

  - id: iglidur-j260
    since: 2
    name: igus iglidur J260
    family: tribo-polymer
    source: "igus: iglidur J260 - Material data, https://www.igus.eu/info/plain-bearings-j-260-material-data; for v, igus: iglidur - Prędkość powierzchniowa, Table 01 (long-term), https://www.igus.pl/info/plain-bearings-iglidur-surface-speed"
    other_names: [igus J260, iglide J260, igus iglide J260]
    family_names: [igus, iglide, iglidur]
    remark: p is a strength at room temperature.
    cautions: [low_load_velocity]
    p_static_allow: 40 MPa
    temperature_min: -100 °C
    temperature_max: 120 °C
    dry:
      v_allow: 1 m/s
      v_allow_oscillating: 0.7 m/s
      v_allow_reciprocating: 3 m/s
      pv_allow: 0.35 MPa·m/s
      friction: 0.06 to 0.20

  - id: iglidur-p210
    since: 2
    name: igus iglidur P210
    family: tribo-polymer
    source: "igus: iglidur P210 - Material data, https://igus.co.uk/info/plain-bearings-p210-material-data?contentview=1"
    other_names: [igus P210, iglide P210, igus iglide P210]
    family_names: [igus, iglide, iglidur]
    remark: p is a strength at room temperature. No velocity limit is recorded.
    p_static_allow: 50 MPa
    temperature_min: -40 °C
    temperature_max: 100 °C
    dry:
      pv_allow: 0.4 MPa·m/s
      friction: 0.07 to 0.19

  - id: iglidur-a160
    since: 2
    name: igus iglidur A160
    family: tribo-polymer
    source: "igus: iglidur A160 - Material data, https://www.igus.de/info/plain-bearings-a160-material-data?contentview=1"
    other_names: [igus A160, iglide A160, igus iglide A160]
    family_names: [igus, iglide, iglidur]
    remark: p is a strength at room temperature. No velocity limit is recorded.
    p_static_allow: 15 MPa
    temperature_min: -50 °C
    temperature_max: 90 °C
    dry:
      pv_allow: 0.25 MPa·m/s
      friction: 0.09 to 0.19

  - id: iglidur-b
    since: 2
    name: igus iglidur B
    family: tribo-polymer
    source: "igus: iglidur B - Material data, https://igus.co.uk/info/plain-bearings-b-material-data?contentview=1; for v, igus: iglidur - Prędkość powierzchniowa, Table 01 (long-term), https://www.igus.pl/info/plain-bearings-iglidur-surface-speed"
    other_names: [igus B, iglide B, igus iglide B]
    family_names: [igus, iglide, iglidur]
    remark: p is a strength at room temperature.
    cautions: [low_load_velocity]
    p_static_allow: 40 MPa
    temperature_min: -40 °C
    temperature_max: 100 °C
    dry:
      v_allow: 0.7 m/s
      v_allow_oscillating: 0.5 m/s
      v_allow_reciprocating: 2 m/s
      pv_allow: 0.15 MPa·m/s
      friction: 0.18 to 0.28

  - id: iglidur-hsd350
    since: 2
    name: igus iglidur HSD350
    family: tribo-polymer
    source: "igus: iglidur HSD350 - Material data, https://www.igus.eu/info/plain-bearings-hsd350-material-data"
    other_names: [igus HSD350, iglide HSD350, igus iglide HSD350]
    family_names: [igus, iglide, iglidur]
    remark: p is a strength at room temperature. No velocity limit is recorded.
    p_static_allow: 30 MPa
    temperature_min: -40 °C
    temperature_max: 180 °C
    dry:
      pv_allow: 0.30 MPa·m/s
      friction: 0.07 to 0.23

  - id: iglidur-g
    since: 2
    name: igus iglidur G
    family: tribo-polymer
    source: "igus (flipbook copy): Bearing technology catalogue, p. 90, https://ebookservicepro.com/showcase/2023/IGUS_Bearing/files/basic-html/page90.html; for pv and the lowest temperature, Turnantenna design report on GitHub (quotes igus), Table 3-2, https://github.com/Musuuu/Turnantenna/blob/0d66551/source/solutions.rst; for v, igus: iglidur - Prędkość powierzchniowa, Table 01 (long-term), https://www.igus.pl/info/plain-bearings-iglidur-surface-speed"
    other_names: [igus G, iglide G, igus iglide G, G300, igus G300, iglide G300, igus iglide G300]
    family_names: [igus, iglide, iglidur]
    remark: p is a strength at room temperature.
    cautions: [indicative, low_load_velocity]
    p_static_allow: 80 MPa
    temperature_min: -40 °C
    temperature_max: 130 °C
    dry:
      v_allow: 1 m/s
      v_allow_oscillating: 0.7 m/s
      v_allow_reciprocating: 4 m/s
      pv_allow: 0.42 MPa·m/s

  - id: iglidur-a180
    since: 2
    name: igus iglidur A180
    family: tribo-polymer
    source: "Turnantenna design report on GitHub (quotes igus), Table 3-3, https://github.com/Musuuu/Turnantenna/blob/0d66551/source/solutions.rst; for v, igus: iglidur - Prędkość powierzchniowa, Table 01 (long-term), https://www.igus.pl/info/plain-bearings-iglidur-surface-speed; for the wear limit, igus: iglide plastic bushings - Wear resistance, Table 1.8, https://igus.ca/info/plain-bearings-iglide-plastic-bushings-resistance-ca"
    other_names: [igus A180, iglide A180, igus iglide A180]
    family_names: [igus, iglide, iglidur]
    remark: p is a strength at room temperature.
    cautions: [indicative, low_load_velocity]
    provisos:
      - {temperature_max: 158 °F, remark: "igus gives a wear limit of 158 °F (70 °C), above which wear may climb steeply."}
    p_static_allow: 28 MPa
    temperature_min: -50 °C
    temperature_max: 90 °C
    dry:
      v_allow: 0.8 m/s
      v_allow_oscillating: 0.6 m/s
      v_allow_reciprocating: 3.5 m/s
      pv_allow: 0.31 MPa·m/s

  - id: iglidur-p
    since: 2
    name: igus iglidur P
    family: tribo-polymer
    source: "igus (flipbook copy): Bearing technology catalogue, p. 140, https://ebookservicepro.com/showcase/2023/IGUS_Bearing/files/basic-html/page140.html; for pv and friction, General Motors (copy on mydoc123): Material Specification GME17367, Bearing Material (April 2016), http://m.mydoc123.com/d-754914.html; for v, igus: iglidur - Prędkość powierzchniowa, Table 01 (long-term), https://www.igus.pl/info/plain-bearings-iglidur-surface-speed"
    other_names: [igus P, iglide P, igus iglide P]
    family_names: [igus, iglide, iglidur]
    remark: p is a strength at room temperature.
    cautions: [low_load_velocity]
    p_static_allow: 50 MPa
    temperature_max: 130 °C
    dry:
      v_allow: 1 m/s
      v_allow_oscillating: 0.7 m/s
      v_allow_reciprocating: 3 m/s
      pv_allow: 0.39 MPa·m/s
      friction: 0.06 to 0.21

  - id: c86300
    since: 2
    name: Manganese bronze C86300 (SAE 430B)
    family: cast-bronze
    source: "Diversified Bronze: Bronze Material Specifications, https://diversifiedbronze.com/bronze-products/index.php; for v, Rapidaccu: Custom Bronze Bushings, https://rapidaccu.com/bushings/bronze-bushings; for pv also Mott, Table 16-1, where it is that of C86200, quoted in mech325-solver (on GitHub), https://github.com/robertliu4/mech325-solver"
    other_names: [SAE 430B, C863, CDA 863, 863 manganese bronze, UNS C86300]
    family_names: [bronze, manganese bronze]
    described_as: [high-strength, high-tensile]
    remark: Two sources give 4000 and 250 ft/min; this is the lower.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    provisos:
      - {v_allow: 0.5 m/s, lubrications: [periodic, grease], remark: "The source's velocity limit names no lubrication. With less than steady oil it may be far too high: SKF allows greased cast bronze 0.5 m/s."}
    p_allow: 8000 psi
    temperature_min: -450 °F
    temperature_max: 400 °F
    periodic:
      v_allow: 250 ft/min
      pv_allow: 150000 psi·ft/min
    grease:
      v_allow: 250 ft/min
      pv_allow: 150000 psi·ft/min
    oil:
      v_allow: 250 ft/min
      pv_allow: 150000 psi·ft/min

  - id: vespel-sp-21
    since: 2
    name: Vespel SP-21 (polyimide)
    family: polyimide
    source: "jordanrobot/Calculators on GitHub (personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md; for the study, PBI Performance Products (copy on dokumen.tips, abstract): High-PV Wear Study of Six High Performance Wear Grade Engineering Plastics (2012), https://dokumen.tips/documents/high-pv-wear-study-of-six-high-performance-2010mar10-celazole-tl-60-made-with.html"
    family_names: [Vespel]
    other_names: [Vespel SP21]
    described_as: [DuPont]
    remark: The compilation names no grade; a textbook's table gives the same pv for SP-21.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    provisos:
      - {pv_allow: 125000 psi·ft/min, remark: "In a competitor's thrust-washer study it did not survive 2500 psi at 50 ft/min, so its p is not safe at speed."}
    p_allow: 4900 psi
    dry:
      v_allow: 3000 ft/min
      pv_allow: 300000 psi·ft/min

  - id: ggb-cbm
    since: 2
    name: GGB-CBM (thin-walled bimetal with graphite)
    family: solid-lubricant-bronze
    source: "GGB: GGB-CBM Thin Walled Bimetal Bearings made by Metallurgic Powder, https://www.ggbearings.com/en/products/metals-and-bimetals/ggb-cbm"
    other_names: [CBM]
    family_names: [bronze]
    remark: The source gives ranges across its grades; each figure is the lower end.
    p_allow: 80 N/mm²
    p_static_allow: 260 N/mm²
    temperature_min: -150 °C
    temperature_max: 280 °C
    dry:
      v_allow: 0.3 m/s
      pv_allow: 0.5 N/mm²·m/s
      friction: 0.10 to 0.20

  - id: ggb-dx10
    since: 2
    name: GGB DX10
    family: metal-polymer
    source: "unnamed textbook, quoted on Filo: Table 16-1, Typical Performance Parameters for Bearing Materials in Boundary Lubrication at Room Temperature, https://askfilo.com/user-question-answers-smart-solutions/table-16-1-typical-performance-parameters-for-bearing-3431323838343039"
    other_names: [DX10]
    remark: The source gives only pv. These are not the figures of DX.
    dry:
      pv_allow: 80000 psi·ft/min
    oil:
      pv_allow: 80000 psi·ft/min

  - id: ggb-dp11
    since: 2
    name: GGB DP11
    family: metal-polymer
    source: "unnamed textbook, quoted on Filo: Table 16-1, Typical Performance Parameters for Bearing Materials in Boundary Lubrication at Room Temperature, https://askfilo.com/user-question-answers-smart-solutions/table-16-1-typical-performance-parameters-for-bearing-3431323838343039"
    other_names: [DP11]
    remark: The source gives only pv. These are not the figures of DP4.
    dry:
      pv_allow: 28600 psi·ft/min
    oil:
      pv_allow: 286000 psi·ft/min

  - id: sbs-gap-met-m
    since: 2
    name: SBS GAP-MET/M (bronze with dispersed graphite)
    family: solid-lubricant-bronze
    source: "SBS Singa Bearings Solutions: GAP-MET/M solid bronze bearing, https://sbs-bearings.com/products/gap-met-m-solid-bronze-bearing/"
    other_names: [GAP-MET/M]
    family_names: [bronze]
    p_allow: 130 N/mm²
    p_static_allow: 250 N/mm²
    temperature_min: -50 °C
    temperature_max: 350 °C
    dry:
      v_allow: 0.5 m/s
      pv_allow: 1.5 N/mm²·m/s
      friction: 0.10 to 0.20

  - id: ptfe-fabric
    since: 2
    name: Woven PTFE bonded to metal (generic)
    family: fibre-composite
    source: "OCR copy, Universitas Pertamina library: The Tribology Handbook, Characteristics of rubbing bearing materials (scan page 31), https://digilib.universitaspertamina.ac.id/ebook/The%20Tribology%20Handbook/files/basic-html/page31.html"
    remark: pv is the upper bound for this class of material. The source gives no velocity limit.
    cautions: [pressure_basis_unstated]
    p_allow: 420 MN/m²
    temperature_max: 250 °C
    dry:
      pv_allow: 1.60 MN/m²·m/s
      friction: 0.03 to 0.30

  - id: permaglide-p10
    since: 2
    name: Permaglide P10 (with lead)
    family: metal-polymer
    source: "Permaglide lead-free, Technical Product Information (copy on Scribd), Table 1, https://scribd.com/document/352387860/%C5%81o%C5%BCyska-PAF-PTFE; for the temperature, Schaeffler (copy on Scribd): Permaglide-Gleitlager, Katalog 706 (2005), material P1, https://de.scribd.com/document/361916536"
    other_names: [P10, KS P10, KS Permaglide P10, INA Permaglide P10]
    family_names: [Permaglide]
    described_as: [steel-backed, PTFE, PTFE-lined, self-lubricating]
    remark: p is that for rotating and oscillating; at very low speed it may reach 140 N/mm².
    p_allow: 56 N/mm²
    p_static_allow: 250 N/mm²
    temperature_max: 280 °C
    dry:
      v_allow: 2 m/s
      pv_allow: 1.8 N/mm²·m/s

  - id: permaglide-p14
    since: 2
    name: Permaglide P14 (lead-free)
    family: metal-polymer
    source: "Permaglide lead-free, Technical Product Information (copy on Scribd), Table 1, https://scribd.com/document/352387860/%C5%81o%C5%BCyska-PAF-PTFE"
    other_names: [P14, KS P14, KS Permaglide P14, INA Permaglide P14]
    family_names: [Permaglide]
    remark: p is that for rotating and oscillating; at very low speed it may reach 140 N/mm². The part of the source that was read gives no temperatures.
    p_allow: 56 N/mm²
    p_static_allow: 250 N/mm²
    dry:
      v_allow: 2 m/s
      pv_allow: 1.8 N/mm²·m/s

  - id: oiles-500sp1
    since: 2
    name: Oiles 500SP1 (brass with solid-lubricant plugs)
    family: solid-lubricant-bronze
    source: "Shigley's Mechanical Engineering Design, 11th ed. (McGraw-Hill; picture of the printed table on GitHub), Table 12-11, https://github.com/xmy314/Mech325-Deus-Ex-Machina/blob/39a4f9d/References/Shigley/Table/12-11.png"
    other_names: [Oiles 500 SP, Oiles SP 500, 500SP, 500SP1]
    family_names: [Oiles, Oiles 500]
    described_as: [brass, solid-lubricant plugs]
    remark: The maker's catalogue, quoted second-hand, gives 29 N/mm² and 0.50 m/s.
    cautions: [lubrication_inferred]
    provisos:
      - {p_allow: 2796 psi, p_static_allow: 2796 psi, remark: "The textbook holds its 3560 psi against the peak pressure, which is 4/π times the mean."}
    wear: {factor: 0.6e-10 in^3*min/(lbf*ft*h), up_to: 46700 psi·ft/min}
    p_allow: 3560 psi
    temperature_max: 300 °F
    dry:
      v_allow: 100 ft/min
      pv_allow: 46700 psi·ft/min

  - id: sbs-bro-met-l
    since: 2
    name: SBS BRO-MET/L (wrapped CuSn8P with holes)
    family: wrapped-bronze
    source: "SBS Singa Bearings Solutions: BRO-MET/L wrapped bronze bearing, https://sbs-bearings.com/products/bro-met-l-wrapped-bronze-bearing/"
    other_names: [BRO-MET/L]
    family_names: [bronze, CuSn8, CuSn8P]
    remark: Must be relubricated, and v depends on the lubrication.
    provisos:
      - {v_allow: 1.0 m/s, temperature_max: 150 °C, remark: "SKF rates its own CuSn8 bush at only 1.0 m/s and 150 °C."}
    p_allow: 40 N/mm²
    p_static_allow: 120 N/mm²
    temperature_min: -40 °C
    temperature_max: 250 °C
    grease:
      v_allow: 2.5 m/s
      pv_allow: 2.8 N/mm²·m/s
      friction: 0.05 to 0.12

  - id: quadrant-nylon-101
    since: 2
    name: Quadrant Nylon 101 (extruded PA66)
    family: nylon
    source: "Laird Plastics (data from Quadrant): Nylon 101, http://lairdplastics.com/product/manufacturer/quadrant/3350-nylon-101"
    other_names: [extruded Nylon 101]
    described_as: [unfilled, PA66, Nylon 66, Polyamid 66]
    family_names: [PA, polyamide, Polyamid]
    remark: The source gives no p or v. Its pv includes a safety factor of 4.
    temperature_max: 210 °F
    dry:
      pv_allow: 2700 psi·ft/min
      friction: 0.25

  - id: iglidur-h4
    since: 2
    name: igus iglidur H4
    family: tribo-polymer
    source: "General Motors (copy on mydoc123): Material Specification GME17367, Bearing Material (March 2015), http://m.mydoc123.com/p-754913.html; for v, igus: iglidur - Prędkość powierzchniowa, Table 01 (long-term), https://www.igus.pl/info/plain-bearings-iglidur-surface-speed; for the wear limit, igus: iglide plastic bushings - Wear resistance, Table 1.8, https://igus.ca/info/plain-bearings-iglide-plastic-bushings-resistance-ca"
    other_names: [igus H4, iglide H4, igus iglide H4]
    family_names: [igus, iglide, iglidur]
    cautions: [low_load_velocity]
    provisos:
      - {p_allow: 50 MPa, p_static_allow: 50 MPa, remark: "The source's compressive strength of 50 MPa is below this p."}
      - {temperature_max: 248 °F, remark: "igus gives a wear limit of 248 °F (120 °C), above which wear may climb steeply."}
    p_static_allow: 65 MPa
    temperature_min: -40 °C
    temperature_max: 200 °C
    dry:
      v_allow: 1 m/s
      v_allow_oscillating: 0.7 m/s
      v_allow_reciprocating: 1 m/s
      pv_allow: 0.7 MPa·m/s
      friction: 0.08 to 0.25

  - id: iglide-t220
    since: 2
    name: igus iglide T220
    family: tribo-polymer
    source: "igus: iglide T220 - Material data, https://www.igus.com/info/plain-bearings-t-220-material-data-ca; for v, igus (flipbook copy): Bearing technology catalogue, p. 465, https://ebookservicepro.com/showcase/2023/IGUS_Bearing/files/basic-html/page465.html; for the wear limit, igus: iglide plastic bushings - Wear resistance, Table 1.8, https://igus.ca/info/plain-bearings-iglide-plastic-bushings-resistance-ca"
    other_names: [igus T220, iglidur T220, igus iglidur T220]
    family_names: [igus, iglide, iglidur]
    remark: The source's table gives 5802 psi and its text 6527 psi; this is the lower.
    provisos:
      - {temperature_max: 194 °F, remark: "igus gives a wear limit of 194 °F (90 °C), above which wear may climb steeply."}
    p_static_allow: 5802 psi
    temperature_min: -40 °F
    temperature_max: 212 °F
    dry:
      v_allow: 0.4 m/s
      v_allow_oscillating: 0.3 m/s
      v_allow_reciprocating: 1.0 m/s
      pv_allow: 8000 psi·ft/min
      friction: 0.20 to 0.32

  - id: ertalyte-tx
    since: 2
    name: Ertalyte TX (PET-P with solid lubricant)
    family: tribo-polymer
    source: "Mitsubishi Chemical Advanced Materials (copy on Scribd): Ertalyte TX PET-P, https://www.scribd.com/document/546868563/MCAM-FOOD-Ertalyte-TX-PET-P-EN-LIT-280420; for the temperature and friction, Eagle Plastics: PET-TX, https://eagle-plastics.com/materials/pet-tx/"
    other_names: [PET-TX]
    family_names: [PET, PET-P, Ertalyte]
    remark: The parts of the sources that were read give no p or v. These are not the figures of unfilled Ertalyte.
    cautions: [lubrication_inferred]
    temperature_max: 210 °F
    dry:
      pv_allow: 6000 psi·ft/min
      friction: 0.19

  - id: torlon-4203
    since: 2
    name: Torlon 4203 (polyamide-imide)
    family: polyimide
    source: "PolyTech Industrial (fabricator): Torlon 4203 (Polyamide-imide), http://www.polytechindustrial.com/products/plastic-stock-shapes/torlon-4203"
    family_names: [Torlon, PAI]
    remark: The source gives no p or v. These are not the figures of the bearing grade 4301.
    wear: {factor: 35e-10 in^3*min/(lbf*ft*h), up_to: 12000 psi·ft/min}
    dry:
      pv_allow: 12000 psi·ft/min
      friction: 0.35

  - id: frelon-gold
    since: 2
    name: PBC Linear FrelonGOLD (liner of Simplicity bearings)
    family: ptfe
    source: "PBC Linear: Calculating PV for a Plain Bearing in 3 Steps (October 2011), http://www.pbclinear.com/Blog/Calculating-PV-for-a-Plain-Bearing-in-3-Steps; for the temperatures, PBC Linear (copy on Scribd): Round Shaft Technology, https://ja.scribd.com/document/349413810/Round-Shaft-Technology-Catalog"
    other_names: [FrelonGOLD]
    family_names: [Frelon]
    remark: The parts of the sources that were read give no p or v. The unit of pv is that of the source's own p and v. The temperatures are those of the whole bearing.
    temperature_min: -400 °F
    temperature_max: 400 °F
    dry:
      pv_allow: 20000 psi·ft/min

  - id: thorplas
    since: 2
    name: Thordon ThorPlas
    family: tribo-polymer
    source: "Thordon Bearings (copy on Yumpu): ThorPlas Engineering Manual, Introduction, https://www.yumpu.com/en/document/view/6787762/thorplas-engineering-manual-thordon-bearings/4"
    other_names: [ThorPlas]
    family_names: [Thordon]
    remark: The page that was read gives only p, for a bush with an interference fit. A trade article gives 45 MPa for ThorPlas-Blue. These are not the figures of Thordon's elastomers, such as SXL.
    cautions: [lubrication_inferred]
    p_allow: 31 MPa

  - id: nylonit
    since: 2
    name: NYLONIT bush
    family: nylon
    source: "asicomo.dk: Calculation and Fitting of NYLONIT-bearings, https://asicomo.dk/nylonit-bearing/calculation-guidelines"
    family_names: [PA, polyamide, Polyamid]
    remark: The source gives no velocity limit. Its pv holds above 25 m/min; below that it allows more. The figure for oil is that for a submerged or automatically greased bush.
    p_static_allow: 550 N/cm²
    temperature_max: 65 °C
    dry:
      pv_allow: 500 N/cm²·m/min
      friction: 0.11
    periodic:  # greased at fitting
      pv_allow: 1000 N/cm²·m/min
    grease:
      pv_allow: 2000 N/cm²·m/min
    oil:
      pv_allow: 5000 N/cm²·m/min
      friction: 0.01

  - id: technymon-mp-g
    since: 2
    name: Technymon MP-G
    family: tribo-polymer
    source: "Technymon: MP-G, http://technymon.com/mp-g.html"
    other_names: [MP-G]
    remark: The source prints pv as 0,42 N/mm², without the m/s. It misprints its friction, which is left out.
    p_static_allow: 80 N/mm²
    temperature_min: -40 °C
    temperature_max: 130 °C
    dry:
      v_allow: 1 m/s
      v_allow_reciprocating: 4.0 m/s
      pv_allow: 0.42 N/mm²·m/s

  - id: sbs-fer-mas
    since: 2
    name: SBS FER-MAS (hardened steel, 58-62 HRC)
    family: steel
    source: "SBS Singa Bearings Solutions: FER-MAS solid steel bearing, https://sbs-bearings.com/products/fer-mas-solid-steel-bearing/"
    other_names: [FER-MAS]
    family_names: [hardened steel]
    remark: Needs grease grooves, frequent greasing and a hardened shaft.
    p_allow: 150 N/mm²
    p_static_allow: 250 N/mm²
    temperature_min: -100 °C
    temperature_max: 250 °C
    grease:
      v_allow: 0.6 m/s
      pv_allow: 1.2 N/mm²·m/s
      friction: 0.05 to 0.25

  - id: isb-sf-1
    since: 2
    name: ISB SF-1 (steel / bronze sinter / PTFE)
    family: metal-polymer
    source: "ISB (copy on Scribd): Bushes catalogue, chapter 1, https://it.scribd.com/document/554808195/catalogo-buchas-sinterizadas-isb; for the temperatures, sbitaly.it (distributor): Boccole autolubrificanti flangiate ISB, https://sbitaly.it/prodotti/boccole-isb/boccole-autolubrificanti-flangiate-isb?page=10"
    family_names: [SF-1]
    remark: The part of the source that was read gives no limit of v or pv.
    p_static_allow: 140 N/mm²
    temperature_min: -195 °C
    temperature_max: 280 °C
    dry:
      p_allow: 56 N/mm²

  - id: technymon-sint-a50
    since: 2
    name: Technymon sintered bronze (Sint A50, oil-impregnated)
    family: sintered-metal
    source: "Technymon: Sintered Bronze, https://technymon.com/sintered-bronze.html"
    other_names: [Technymon Sint A50]
    family_names: [bronze, sintered bronze, Sinterbronze, Sint A50]
    described_as: [oil-impregnated]
    remark: The maker prints no pv limit.
    provisos:
      - {v_allow: 5 m/s, remark: "SKF rates its own sintered bronze at only 5 m/s."}
    p_allow: 5 N/mm²
    p_static_allow: 10 N/mm²
    temperature_min: -5 °C
    temperature_max: 90 °C
    dry:
      v_allow: 10 m/s
      friction: 0.08 to 0.12

  - id: technymon-sintered-steel
    since: 2
    name: Technymon sintered steel (Sint A00, oil-impregnated)
    family: sintered-metal
    source: "Technymon: Sintered Steel, https://technymon.com/product/self-lubricated-bearings/sintered-steel/"
    family_names: [sintered iron, sintered steel, Sintereisen, Sint A00]
    remark: The maker prints no pv limit. A shaft harder than 350 HB is advised.
    p_allow: 10 N/mm²
    p_static_allow: 40 N/mm²
    temperature_min: -20 °C
    temperature_max: 100 °C
    dry:
      v_allow: 4 m/s
      friction: 0.08 to 0.12

  - id: technymon-mr-5
    since: 2
    name: Technymon MR-5 (steel / filled PTFE tape)
    family: metal-polymer
    source: "Technymon: MR-5, https://technymon.com/product/self-lubricated-bearings/mr-5/"
    other_names: [MR-5]
    p_allow: 150 N/mm²
    p_static_allow: 200 N/mm²
    temperature_min: -200 °C
    temperature_max: 180 °C
    dry:
      v_allow: 1.5 m/s
      pv_allow: 1.8 N/mm²·m/s
      friction: 0.05 to 0.15

  - id: permaglide-p141
    since: 2
    name: Permaglide P141 (lead-free)
    family: metal-polymer
    source: "Permaglide lead-free, Technical Product Information (copy on Scribd), Table 1, https://scribd.com/document/352387860/%C5%81o%C5%BCyska-PAF-PTFE"
    other_names: [P141]
    family_names: [Permaglide]
    remark: Meant for oil, but may run dry. p is that for rotating and oscillating; at very low speed it may reach 140 N/mm². The part of the source that was read gives no temperatures.
    p_allow: 56 N/mm²
    p_static_allow: 250 N/mm²
    dry:
      v_allow: 2 m/s
      pv_allow: 2 N/mm²·m/s

  - id: mecmove-turned-bronze
    since: 2
    name: Mecmove turned bronze bush, JR / JF (alloy not named)
    family: cast-bronze
    source: "Mecmove: Lathed bronze bearing, https://mecmove.se/produkter/sliding-bearings-bushings/lathed-bronze-bearing/?lang=en; for pv also Johnson Metall: About slide bearings, https://www.johnson-metall.com/products-and-services/about-slide-bearings"
    family_names: [bronze, bearing bronze]
    remark: Must be lubricated. pv is the figure that both sources give for most bronzes. Neither gives a velocity limit.
    p_allow: 25 N/mm²
    p_static_allow: 90 N/mm²
    grease:
      pv_allow: 1.75 N/mm²·m/s
    oil:
      pv_allow: 1.75 N/mm²·m/s

  - id: graphalloy
    since: 2
    name: Graphalloy (metal-impregnated graphite, grade not named)
    family: carbon-graphite
    source: "Machine Design: article on graphite/metal alloy bearings, https://machinedesign.com/mechanical-motion-systems/graphitemetal-alloy-bearings-rescue"
    remark: The part of the source that was read gives only pv, as an approximate figure. A textbook, quoted second-hand, gives 15000 psi·ft/min.
    cautions: [indicative]
    dry:
      pv_allow: 12000 psi·ft/min

  - id: c93800
    since: 2
    name: High-lead tin bronze C93800
    family: cast-bronze
    source: "National Bronze: High Lead Tin Bronzes Load Speeds, https://www.nationalbronze.com/News/high-lead-tin-bronzes-load-speeds/; for v with grease, SKF: Bushing data, http://www.skf.com/uk/products/bearings-units-housings/plain-bearings/bushings-thrust-washers-strips/bushings/bushing-data/index.html"
    other_names: [CDA 938, CC496K, CuSn7Pb15-C, CuPb15Sn]
    family_names: [bronze, leaded bronze]
    remark: The figures are those of its alloy group. The source gives no pv limit. Needs a shaft of 165 HB or harder. Not for shock loads. Its v names no lubrication, and is kept for oil alone; with grease, SKF's figure for solid bronze stands.
    cautions: [indicative, lubrication_inferred]
    p_allow: 1500 psi
    p_static_allow: 6000 psi
    temperature_max: 450 °F
    grease:
      v_allow: 0.5 m/s
    oil:
      v_allow: 1000 ft/min

  - id: c93700
    since: 2
    name: Leaded tin bronze C93700 (SAE 64)
    family: cast-bronze
    source: "The Metal Chic (blog): Bearing Design Guide, Chapter Four: Load Speed Categories and Usages, Day 2, http://www.themetalchic.com/2016/08/bearing-design-guide-chapter-four-load_23.html; for v with grease, SKF: Bushing data, http://www.skf.com/uk/products/bearings-units-housings/plain-bearings/bushings-thrust-washers-strips/bushings/bushing-data/index.html"
    other_names: [SAE 64, C937, CDA 937, 80-10-10]
    family_names: [bronze, leaded bronze, bearing bronze]
    remark: The figures are those of its alloy group. The source gives no pv limit. Needs a shaft of 250 HB or harder. Its v names no lubrication, and is kept for oil alone; with grease, SKF's figure for solid bronze stands.
    cautions: [indicative, lubrication_inferred]
    p_allow: 3000 psi
    p_static_allow: 8600 psi
    temperature_max: 500 °F
    grease:
      v_allow: 0.5 m/s
    oil:
      v_allow: 500 ft/min

  - id: c90500
    since: 2
    name: Tin bronze C90500 (SAE 62)
    family: cast-bronze
    source: "The Metal Chic (blog): Bearing Design Guide, Chapter Four: Load Speed Categories and Usages, Day 3, http://www.themetalchic.com/2016/08/bearing-design-guide-chapter-four-load_24.html; for the lower temperature, MakeItFrom: UNS C90500 Gun Metal Bronze, http://www.makeitfrom.com/material-properties/UNS-C90500-Gun-Metal-Bronze"
    other_names: [SAE 62, CDA 905, UNS C90500, 88-10-0-2, CuSn10Zn2, CuSn10Zn2-C]
    family_names: [bronze, tin bronze, gunmetal]
    remark: The figures are those of its alloy group. The source gives no pv limit. Needs a shaft of 350 HB or harder. Needs good lubrication.
    cautions: [indicative, lubrication_inferred]
    provisos:
      - {v_allow: 0.5 m/s, lubrications: [grease], remark: "The source's velocity limit names no lubrication. With less than steady oil it may be far too high: SKF allows greased cast bronze 0.5 m/s."}
    p_allow: 5000 psi
    p_static_allow: 10000 psi
    temperature_max: 170 °C
    grease:
      v_allow: 250 ft/min
    oil:
      v_allow: 250 ft/min

  - id: c90700
    since: 2
    name: Tin bronze C90700 (SAE 65)
    family: cast-bronze
    source: "The Metal Chic (blog): Bearing Design Guide, Chapter Four: Load Speed Categories and Usages, Day 3, http://www.themetalchic.com/2016/08/bearing-design-guide-chapter-four-load_24.html"
    other_names: [SAE 65, CDA 907]
    family_names: [bronze, tin bronze]
    remark: The figures are those of its alloy group. The source gives no pv limit. Needs a shaft of 350 HB or harder. Needs good lubrication.
    cautions: [indicative, lubrication_inferred]
    provisos:
      - {v_allow: 0.5 m/s, lubrications: [grease], remark: "The source's velocity limit names no lubrication. With less than steady oil it may be far too high: SKF allows greased cast bronze 0.5 m/s."}
    p_allow: 5000 psi
    p_static_allow: 10000 psi
    temperature_max: 550 °F
    grease:
      v_allow: 250 ft/min
    oil:
      v_allow: 250 ft/min

  - id: nylon-66
    since: 2
    name: Nylon 66, unfilled (generic)
    family: nylon
    source: "Woodex Bearing Co. (copy on Scribd): WOODEX Oil-impregnated Wood Bearings: Design & Engineering Information, https://ru.scribd.com/document/243496004/WOODEX; jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md; for pv, temperature and friction, Laird Plastics (data from Quadrant): Nylon 101, http://lairdplastics.com/product/manufacturer/quadrant/3350-nylon-101"
    other_names: [PA66, PA 6.6, Nylon 6/6, polyamide 66, Polyamid 66, Polyamid 6.6]
    family_names: [PA, polyamide, Polyamid]
    described_as: [extruded]
    remark: p and v are those of moulded Nylon 101, the rest those of extruded.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    provisos:
      - {pv_allow: 2000 psi·ft/min, remark: "Shigley's wear table gives this kind of nylon a pv of only 2000 psi·ft/min."}
    wear: {factor: 200e-10 in^3*min/(lbf*ft*h), up_to: 2000 psi·ft/min}
    p_allow: 380 psi
    temperature_max: 210 °F
    dry:
      v_allow: 360 ft/min
      pv_allow: 2700 psi·ft/min
      friction: 0.25

  - id: textbook-acetal
    since: 3
    name: Acetal (textbook family)
    family: acetal
    family_names: [POM, polyacetal]
    source: "Shigley's Mechanical Engineering Design, 11th ed. (McGraw-Hill; picture of the printed table on GitHub), Tables 12-8 and 12-9, https://github.com/xmy314/Mech325-Deus-Ex-Machina/blob/39a4f9d/References/Shigley/Table/12-8.png; lowered to the library's figures for acetal-delrin and oiles-80"
    remark: These are design values for a family, and the rating of no grade.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    wear: {factor: 60e-10 in^3*min/(lbf*ft*h), up_to: 3000 psi·ft/min}
    p_allow: 1000 psi
    temperature_max: 80 °C
    dry:
      v_allow: 100 ft/min
      pv_allow: 2700 psi·ft/min

  - id: textbook-nylon
    since: 3
    name: Nylon (textbook family)
    family: nylon
    family_names: [PA, polyamide, Polyamid]
    source: "Shigley's Mechanical Engineering Design, 11th ed. (McGraw-Hill; picture of the printed table on GitHub), Tables 12-8 and 12-9, https://github.com/xmy314/Mech325-Deus-Ex-Machina/blob/39a4f9d/References/Shigley/Table/12-8.png; lowered to the library's figures for nylon-101, nylonit and skf-ptfe-polyamide"
    remark: These are design values for a family, and the rating of no grade.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    wear: {factor: 200e-10 in^3*min/(lbf*ft*h), up_to: 2000 psi·ft/min}
    p_allow: 380 psi
    temperature_max: 65 °C
    dry:
      v_allow: 1.0 m/s
      pv_allow: 2000 psi·ft/min

  - id: textbook-ptfe
    since: 3
    name: Unfilled PTFE (textbook family)
    family: ptfe
    source: "Shigley's Mechanical Engineering Design, 11th ed. (McGraw-Hill; picture of the printed table on GitHub), Tables 12-8 and 12-9, https://github.com/xmy314/Mech325-Deus-Ex-Machina/blob/39a4f9d/References/Shigley/Table/12-8.png; lowered to the library's figures for frelon-gold"
    remark: These are design values for a family, and the rating of no grade.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 500 psi
    temperature_max: 400 °F
    dry:
      v_allow: 100 ft/min
      pv_allow: 1000 psi·ft/min

  - id: textbook-filled-ptfe
    since: 3
    name: Filled PTFE (textbook family)
    family: filled-ptfe
    family_names: [Rulon]
    source: "Shigley's Mechanical Engineering Design, 11th ed. (McGraw-Hill; picture of the printed table on GitHub), Tables 12-8 and 12-9, https://github.com/xmy314/Mech325-Deus-Ex-Machina/blob/39a4f9d/References/Shigley/Table/12-8.png; for dry running, The Tribology Handbook, Characteristics of rubbing bearing materials (scan page 31 of an OCR copy at the Universitas Pertamina library), https://digilib.universitaspertamina.ac.id/ebook/The%20Tribology%20Handbook/files/basic-html/page31.html; lowered to the library's figures for rulon-j and frelon-gold"
    remark: These are design values for a family, and the rating of no grade.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 750 psi
    temperature_max: 400 °F
    dry:
      v_allow: 400 ft/min
      pv_allow: 7500 psi·ft/min

  - id: textbook-ptfe-fabric
    since: 3
    name: PTFE fabric (textbook family)
    family: fibre-composite
    source: "Shigley's Mechanical Engineering Design, 11th ed. (McGraw-Hill; picture of the printed table on GitHub), Tables 12-8 and 12-9, https://github.com/xmy314/Mech325-Deus-Ex-Machina/blob/39a4f9d/References/Shigley/Table/12-8.png; lowered to the library's figures for feroform-pr, ggb-high-strength-gar-max and schaeffler-elgotex"
    remark: These are design values for a family, and the rating of no grade.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 60 MPa
    temperature_max: 130 °C
    dry:
      v_allow: 0.13 m/s
      pv_allow: 25000 psi·ft/min

  - id: textbook-cast-bronze
    since: 3
    name: Cast bronze (textbook family)
    family: cast-bronze
    family_names: [bronze, bearing bronze, tin bronze, gunmetal, Rotguss]
    source: "Shigley's Mechanical Engineering Design, 11th ed. (McGraw-Hill; picture of the printed table on GitHub), Tables 12-8 and 12-9, https://github.com/xmy314/Mech325-Deus-Ex-Machina/blob/39a4f9d/References/Shigley/Table/12-8.png; lowered to the library's figures for c93800, c95400, skf-solid-bronze, mecmove-turned-bronze and sl-1-cuzn25al5"
    remark: These are design values for a family, and the rating of no grade.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 1500 psi
    temperature_max: 150 °C
    periodic:
      v_allow: 0.5 m/s
      pv_allow: 1.75 N/mm²·m/s
    grease:
      v_allow: 0.5 m/s
      pv_allow: 1.75 N/mm²·m/s
    oil:
      v_allow: 225 ft/min
      pv_allow: 1.75 N/mm²·m/s

  - id: textbook-porous-bronze
    since: 3
    name: Oil-impregnated sintered bronze (textbook family)
    family: sintered-bronze
    family_names: [bronze, Sinterbronze]
    source: "Shigley's Mechanical Engineering Design, 11th ed. (McGraw-Hill; picture of the printed table on GitHub), Tables 12-8 and 12-9, https://github.com/xmy314/Mech325-Deus-Ex-Machina/blob/39a4f9d/References/Shigley/Table/12-8.png; lowered to the library's figures for technymon-sint-a50 and skf-sintered-bronze"
    remark: These are design values for a family, and the rating of no grade.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    wear: {factor: 102e-10 in^3*min/(lbf*ft*h), up_to: 8500 psi·ft/min}
    p_allow: 5 N/mm²
    temperature_max: 150 °F
    dry:
      v_allow: 5 m/s
      pv_allow: 8500 psi·ft/min

  - id: textbook-porous-iron
    since: 3
    name: Oil-impregnated sintered iron (textbook family)
    family: sintered-iron
    family_names: [sintered steel, Sintereisen]
    source: "Shigley's Mechanical Engineering Design, 11th ed. (McGraw-Hill; picture of the printed table on GitHub), Tables 12-8 and 12-9, https://github.com/xmy314/Mech325-Deus-Ex-Machina/blob/39a4f9d/References/Shigley/Table/12-8.png; lowered to the library's figures for sae-863 and technymon-sintered-steel"
    remark: These are design values for a family, and the rating of no grade.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 10 N/mm²
    temperature_max: 150 °F
    dry:
      v_allow: 225 ft/min
      pv_allow: 35000 psi·ft/min

  - id: textbook-carbon-graphite
    since: 3
    name: Carbon-graphite (textbook family)
    family: carbon-graphite
    source: "Shigley's Mechanical Engineering Design, 11th ed. (McGraw-Hill; picture of the printed table on GitHub), Tables 12-8 and 12-9, https://github.com/xmy314/Mech325-Deus-Ex-Machina/blob/39a4f9d/References/Shigley/Table/12-8.png; lowered to the library's figures for carbon-graphite"
    remark: These are design values for a family, and the rating of no grade.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 1.4 N/mm²
    temperature_max: 350 °C
    dry:
      v_allow: 1.25 m/s
      pv_allow: 0.11 N/mm²·m/s

  - id: textbook-phenolic
    since: 3
    name: Phenolic (textbook family)
    family: phenolic
    source: "Shigley's Mechanical Engineering Design, 11th ed. (McGraw-Hill; picture of the printed table on GitHub), Tables 12-8 and 12-9, https://github.com/xmy314/Mech325-Deus-Ex-Machina/blob/39a4f9d/References/Shigley/Table/12-8.png"
    remark: These are design values for a family, and the rating of no grade.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 6000 psi
    temperature_max: 200 °F
    periodic:
      v_allow: 2500 ft/min
      pv_allow: 11500 psi·ft/min
    grease:
      v_allow: 2500 ft/min
      pv_allow: 11500 psi·ft/min
    oil:
      v_allow: 2500 ft/min
      pv_allow: 11500 psi·ft/min

  - id: textbook-wood
    since: 3
    name: Wood (textbook family)
    family: wood
    source: "Shigley's Mechanical Engineering Design, 11th ed. (McGraw-Hill; picture of the printed table on GitHub), Tables 12-8 and 12-9, https://github.com/xmy314/Mech325-Deus-Ex-Machina/blob/39a4f9d/References/Shigley/Table/12-8.png; lowered to the library's figures for woodex-maple"
    remark: These are design values for a family, and the rating of no grade.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 2000 psi
    temperature_max: 150 °F
    periodic:
      v_allow: 2000 ft/min
      pv_allow: 12000 psi·ft/min
    grease:
      v_allow: 2000 ft/min
      pv_allow: 12000 psi·ft/min
    oil:
      v_allow: 2000 ft/min
      pv_allow: 12000 psi·ft/min

  - id: textbook-rubber
    since: 3
    name: Rubber (textbook family)
    family: rubber
    source: "Shigley's Mechanical Engineering Design, 11th ed. (McGraw-Hill; picture of the printed table on GitHub), Tables 12-8 and 12-9, https://github.com/xmy314/Mech325-Deus-Ex-Machina/blob/39a4f9d/References/Shigley/Table/12-8.png"
    remark: These are design values for a family, and the rating of no grade.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 50 psi
    temperature_max: 150 °F
    periodic:
      v_allow: 4000 ft/min
      pv_allow: not rated
    grease:
      v_allow: 4000 ft/min
      pv_allow: not rated
    oil:
      v_allow: 4000 ft/min
      pv_allow: not rated

  - id: textbook-thermoplastic-on-metal
    since: 3
    name: Thermoplastic on a metal back (textbook family)
    family: metal-polymer
    source: "The Tribology Handbook, Characteristics of rubbing bearing materials (scan page 31 of an OCR copy at the Universitas Pertamina library), https://digilib.universitaspertamina.ac.id/ebook/The%20Tribology%20Handbook/files/basic-html/page31.html; lowered to the library's figures for ggb-ds and, for v, skf-pom-composite"
    remark: These are design values for a family, and the rating of no grade.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    provisos:
      - {pv_allow: 0.35 N/mm²·m/s, lubrications: [grease], remark: "Its pv needs fresh grease every 500 to 1000 h. Greased only at assembly, it is 0.35 N/mm²·m/s."}
    p_allow: 45 N/mm²
    temperature_max: 105 °C
    periodic:
      v_allow: 2.0 m/s
      pv_allow: 0.35 N/mm²·m/s
    grease:
      v_allow: 2.0 m/s
      pv_allow: 40000 psi·ft/min

  - id: textbook-nut-bronze
    since: 3
    name: Bronze nut on a steel screw (textbook family)
    family: metal-nut
    family_names: [bronze]
    source: "Autodesk: Inventor 2016 help, allowable thread pressure of power screws (in Czech), https://help.autodesk.com/cloudhelp/2016/CSY/Inventor-Help/files/GUID-97CD15CC-FB1F-4692-A0AD-9FE85051A158.htm; for v, Bimeccanica (copy on Scribd): Technical data for sizing trapezoidal profiled screws and nuts, https://it.scribd.com/document/470578040/Fuso-trapezoidal-dados-tecnicos-BIMECCANICA"
    remark: These are design values for a family, and the rating of no grade.
    cautions: [indicative, lubrication_inferred, whole_flank]
    part_types: [lead_screw]
    p_allow: 5 MPa
    v_allow: 25 m/min
    pv_allow: not rated
    periodic: {}
    grease: {}
    oil: {}

  - id: textbook-nut-cast-iron
    since: 3
    name: Cast iron nut on a steel screw (textbook family)
    family: metal-nut
    family_names: [cast iron]
    source: "Autodesk: Inventor 2016 help, allowable thread pressure of power screws (in Czech), https://help.autodesk.com/cloudhelp/2016/CSY/Inventor-Help/files/GUID-97CD15CC-FB1F-4692-A0AD-9FE85051A158.htm"
    remark: These are design values for a family, and the rating of no grade.
    cautions: [indicative, lubrication_inferred, whole_flank]
    part_types: [lead_screw]
    p_allow: 5 MPa
    v_allow: not rated
    pv_allow: not rated
    periodic: {}
    grease: {}
    oil: {}

  - id: textbook-nut-steel
    since: 3
    name: Steel nut on a steel screw (textbook family)
    family: metal-nut
    family_names: [steel]
    source: "Autodesk: Inventor 2016 help, allowable thread pressure of power screws (in Czech), https://help.autodesk.com/cloudhelp/2016/CSY/Inventor-Help/files/GUID-97CD15CC-FB1F-4692-A0AD-9FE85051A158.htm"
    remark: These are design values for a family, and the rating of no grade.
    cautions: [indicative, lubrication_inferred, whole_flank]
    part_types: [lead_screw]
    p_allow: 7.5 MPa
    v_allow: not rated
    pv_allow: not rated
    periodic: {}
    grease: {}
    oil: {}

  - id: spb-cuzn24al6
    since: 3
    name: SPB bush (CuZn24Al6 with graphite plugs)
    family: solid-lubricant-bronze
    family_names: [bronze]
    source: "bearing-sleeve.com: Self-lubricated Brass Alloy Bushings SPB, https://bearing-sleeve.com/en/product/self-lubricated-brass-alloy-bushings_SPB.html"
    remark: The source prints one pv, which is kept for oil alone. The dry figure is that of SBS LUB-MET.
    cautions: [lubrication_inferred]
    p_allow: 100 N/mm²
    temperature_min: -40 °C
    temperature_max: 300 °C
    dry:
      v_allow: 0.4 m/s
      pv_allow: 1.5 N/mm²·m/s
    oil:
      v_allow: 5 m/s
      pv_allow: 3.8 N/mm²·m/s

  - id: polylube
    since: 3
    name: Polygon PolyLube (PTFE fabric on wound glass-epoxy)
    family: fibre-composite
    source: "Polygon Composites: What is a composite bearing?, http://polygoncomposites.com/bearings-master/bearings-applications/"
    remark: Headline figures for the whole range. v is the velocity up to which p holds. The source gives no pv limit.
    other_names: [PolyLube]
    p_allow: 30000 psi
    temperature_min: -325 °F
    temperature_max: 500 °F
    dry:
      v_allow: 5 ft/min

  - id: feroform-pr
    since: 3
    name: Feroform PR grades (fibre-reinforced resin)
    family: fibre-composite
    family_names: [Feroform]
    source: "Apex Precision (seller): Feroform PR advantages, http://apexprecision.co.in/pumadv1.html"
    remark: The source gives only p, which includes a safety factor of 4.
    cautions: [pressure_basis_unstated]
    other_names: [Feroform PR]
    p_allow: 60 MPa

  - id: nycast-pa6
    since: 3
    name: Nycast cast PA6
    family: nylon
    family_names: [PA, polyamide, Polyamid, Nycast]
    source: "Nycast (copy on Scribd): Technical Bulletin 107, Bearing Design, https://ja.scribd.com/document/117338022/Bearing; for the dry pv, Shigley's Mechanical Engineering Design, 11th ed. (McGraw-Hill; picture of the printed table on GitHub), Table 12-9, https://github.com/xmy314/Mech325-Deus-Ex-Machina/blob/39a4f9d/References/Shigley/Table/12-9.png; for the temperature, The Plastics Distributor and Fabricator: Guide to selecting nylon stock shapes for wear-resistant applications, http://plasticsmag.com/ta.asp?aid=2833"
    remark: The source gives no p or v, and leaves open which of its grades its pv is for. The dry pv is Shigley's lower one.
    cautions: [indicative]
    wear: {factor: 200e-10 in^3*min/(lbf*ft*h), up_to: 2000 psi·ft/min}
    temperature_max: 200 °F
    dry:
      pv_allow: 2000 psi·ft/min
    oil:
      pv_allow: 14000 psi·ft/min
