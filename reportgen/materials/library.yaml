# Material limits, model-transcribed from the sources named, in the units that each source prints.
# Where sources disagree or give a range, the lower figure stands. docs/materials.md describes the form.
materials:
  - id: ggb-du
    name: GGB DU (steel / bronze sinter / PTFE + lead)
    family: metal-polymer
    source: "GGB: DU Metal-Polymer Anti-Friction Plain Bearings, https://www.ggbearings.com/en/products/metal-polymer/du"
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
    name: Permaglide P20 / P21 / P22 (steel / bronze / PVDF + PTFE + lead)
    family: metal-polymer
    source: "AHR International (distributor flipbook, 2015): Plain Bearings, p. 7: Permaglide P20, P21, P22, https://fliphtml5.com/eobp/rbcn/PLAIN_BEARINGS_-_AHR_International/7/"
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
    source: "igus: iglide H - Material data, https://www.igus.com/info/plain-bearings-iglide-h-material-data-ca"
    remark: pv holds at 68 °F for a dry steel shaft, a steel housing and a wall of about 1 mm.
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
    source: "igus: iglide T500 - Material data, https://www.igus.com/info/plain-bearings-iglide-t500-material-data-ca"
    remark: pv holds at 68 °F for a dry steel shaft, a steel housing and a wall of about 1 mm. The pressure curve has only its two published ends.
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
    source: "CSB: EPB10 Plastic Plain Bearings, http://m.csbbearings.com/plastic-bearings/epb10-plastic-plain-bearings.html"
    remark: The source gives both 250 °C and 260 °C; this is the lower.
    p_static_allow: 160 MPa
    temperature_min: -100 °C
    temperature_max: 250 °C
    dry:
      v_allow: 1.5 m/s
      v_allow_oscillating: 1.1 m/s
      v_allow_reciprocating: 5.0 m/s
      pv_allow: 1.8 N/mm²·m/s
      friction: 0.10 to 0.25

  - id: csb-epb4h
    name: CSB-EPB4H
    family: tribo-polymer
    source: "CSB listing on ECROBOT: EPB4H Plastic Plain Bearings, https://ecrobot.com/product/product_view.php?idx=1055096"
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
    remark: For light loads. Above 135 °C the bush must be secured in its housing.
    cautions: [lubrication_inferred]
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
    remark: Two sources give 475 and 360 ft/min; this is the lower.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 380 psi
    dry:
      v_allow: 360 ft/min
      pv_allow: 3000 psi·ft/min

  - id: acetal-delrin
    name: Acetal (Delrin)
    family: acetal
    source: "Woodex Bearing Co. (copy on Scribd): WOODEX Oil-impregnated Wood Bearings: Design & Engineering Information, https://ru.scribd.com/document/243496004/WOODEX; jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md"
    remark: Two sources differ tenfold on v and slightly on pv; each figure is the lower.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 1000 psi
    dry:
      v_allow: 100 ft/min
      pv_allow: 2700 psi·ft/min

  - id: uhmw-pe
    name: UHMW-PE
    family: polyethylene
    source: "Woodex Bearing Co. (copy on Scribd): WOODEX Oil-impregnated Wood Bearings: Design & Engineering Information, https://ru.scribd.com/document/243496004/WOODEX; jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md"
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
    source: "Woodex Bearing Co. (copy on Scribd): WOODEX Oil-impregnated Wood Bearings: Design & Engineering Information, https://ru.scribd.com/document/243496004/WOODEX"
    cautions: [lubrication_inferred, pressure_basis_unstated]
    p_allow: 2000 psi
    dry:
      v_allow: 1200 ft/min
      pv_allow: 50000 psi·ft/min

  - id: c93200
    name: Bearing bronze C93200 (SAE 660)
    family: cast-bronze
    source: "Diversified Bronze: Bronze Material Specifications, https://diversifiedbronze.com/bronze-products/index.php"
    remark: A second source gives 4000 psi; this is the lower.
    cautions: [lubrication_inferred, pressure_basis_unstated]
    p_allow: 3000 psi
    temperature_min: -450 °F
    temperature_max: 500 °F
    periodic:
      v_allow: 750 ft/min
      pv_allow: 75000 psi·ft/min
    grease:
      v_allow: 750 ft/min
      pv_allow: 75000 psi·ft/min
    oil:
      v_allow: 750 ft/min
      pv_allow: 75000 psi·ft/min

  - id: c95400
    name: Aluminium bronze C95400
    family: cast-bronze
    source: "Diversified Bronze: Bronze Material Specifications, https://diversifiedbronze.com/bronze-products/index.php"
    cautions: [lubrication_inferred, pressure_basis_unstated]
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
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 1600 psi
    dry:
      v_allow: 1000 ft/min
      pv_allow: 40000 psi·ft/min

  - id: sae-863
    name: Oil-impregnated iron-copper SAE 863
    family: sintered-metal
    source: "jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md"
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 4000 psi
    dry:
      v_allow: 225 ft/min
      pv_allow: 35000 psi·ft/min

  - id: nylon-mos2
    name: "Nylon, MoS2-filled (listed as Nylon MDS #1)"
    family: nylon
    source: "jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md"
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 2000 psi
    dry:
      v_allow: 393 ft/min
      pv_allow: 3400 psi·ft/min

  - id: ptfe-unfilled
    name: PTFE
    family: ptfe
    source: "jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md"
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 500 psi
    dry:
      v_allow: 100 ft/min
      pv_allow: 1000 psi·ft/min

  - id: ptfe-glass-filled
    name: PTFE, glass-filled
    family: ptfe
    source: "jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md; OCR copy, Universitas Pertamina library: The Tribology Handbook, Characteristics of rubbing bearing materials (scan page 31), https://digilib.universitaspertamina.ac.id/ebook/The%20Tribology%20Handbook/files/basic-html/page31.html"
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
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 750 psi
    dry:
      v_allow: 400 ft/min
      pv_allow: 7500 psi·ft/min

  - id: rulon-641
    name: Rulon 641
    family: ptfe
    source: "jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md"
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 1000 psi
    dry:
      v_allow: 400 ft/min
      pv_allow: 10000 psi·ft/min

  - id: peek-blend-1
    name: PEEK (unnamed blend 1)
    family: peek
    source: "jordanrobot/Calculators on GitHub (a personal compilation): Bearings: Plain PV (docs/bearing_plainPV.md), https://github.com/jordanrobot/Calculators/blob/fe69f55d97d5e7c9d3fa9a5beefda212667c16aa/docs/bearing_plainPV.md"
    remark: The grade is unknown, and there is no second source.
    cautions: [indicative, lubrication_inferred, pressure_basis_unstated]
    p_allow: 8500 psi
    dry:
      v_allow: 400 ft/min
      pv_allow: 3500 psi·ft/min

  - id: poly-texx-p40
    name: Poly-Texx P40 (glass-filled PTFE)
    family: ptfe
    source: "Ensinger Precision Components: Poly-Texx P40, https://www.ensinger-pc.com/injection-molding-materials/poly-texx/poly-texx-p40/"
    remark: Needs a shaft of 35 HRC or harder. The source omits the unit of pv, which is taken from its sister page.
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
    remark: The base polymer is not named.
    cautions: [low_load_velocity, no_margin]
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
    remark: Grease it once for running-in. The source gives 0.3 to 1.0 m/s; this is the lower end.
    cautions: [lubrication_inferred]
    p_allow: 100 N/mm²
    p_static_allow: 150 N/mm²
    temperature_min: -100 °C
    temperature_max: 300 °C
    dry:
      v_allow: 0.3 m/s
      pv_allow: 1.5 N/mm²·m/s
      friction: 0.03 to 0.2

  - id: slsm-1002
    name: SLSM 1002 (sintered bronze, 7 % graphite)
    family: solid-lubricant-bronze
    source: "SL Gleitlagertechnik: SLSM 1002 - Sintered Bronze Plain Bearing, https://www.sl-gleitlagertechnik.de/en/materialgroup/slsm1002-sintered-bronze-bearing/"
    remark: A higher temperature needs an age-annealed part.
    cautions: [lubrication_inferred]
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
    remark: Needs a shaft harder than 300 HB.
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
    remark: The source gives no velocity limit with grease.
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
    remark: The source gives no velocity limit with grease.
    p_static_allow: 130 N/mm²
    oil:
      v_allow: 10 m/s
      pv_allow: 10 N/mm²·m/s
      friction: 0.06 to 0.16
    grease:
      pv_allow: 2.8 N/mm²·m/s
