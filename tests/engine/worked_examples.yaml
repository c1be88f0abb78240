# Published results. Each is given as its source states it, and in the JSON's unit. The tolerance is relative and
# follows the source's rounding. docs/methods.md shows the same cases as a table.
- id: plastic-2in
  source: A plastics design note, "Pressure & velocity values"
  type: sleeve
  inputs:
    diameter: 2 in
    length: 2 in
    load: 140 lbf
    motion: rotating
    speed: 100 rpm
  tolerance: 0.001
  published:
    area: [2580.64 mm^2, 2580.64]
    p: [35 psi, 0.241317]
    v: [52.4 ft/min, 0.266192]
    pv: [1834 psi*ft/min, 0.0642365]
- id: same-pv-fast
  source: The same note
  type: sleeve
  inputs:
    diameter: 2 in
    pressure: 50 psi
    motion: rotating
    speed: 150 rpm
  tolerance: 0.001
  published:
    v: [78.6 ft/min, 0.399288]
    pv: [3930 psi*ft/min, 0.13765]
- id: same-pv-slow
  source: The same note
  type: sleeve
  inputs:
    diameter: 1.5 in
    pressure: 200 psi
    motion: rotating
    speed: 50 rpm
  tolerance: 0.001
  published:
    v: [19.65 ft/min, 0.099822]
    pv: [3930 psi*ft/min, 0.13765]
- id: nylonit
  source: Asicomo, NYLONIT calculation guidelines
  type: sleeve
  inputs:
    diameter: 10 mm
    length: 12 mm
    load: 30 N
    motion: rotating
    speed: 500 rpm
  tolerance: 0.001
  published:
    p: [25 N/cm^2, 0.25]
    v: [15.7 m/min, 0.261667]
    pv: [392.5 N/cm^2*m/min, 0.0654167]
- id: egb4040
  source: Schaeffler TPI 211, pp. 15-16
  type: sleeve
  inputs:
    diameter: 40 mm
    length: 40 mm
    load: 1200 N
    motion: rotating
    speed: 250 1/min
  tolerance: 0.01
  published:
    p: [0.75 MPa, 0.75]
    v: [0.52 m/s, 0.52]
    pv: [0.39 MPa*m/s, 0.39]
- id: zgb607060
  source: INA catalogue 238, p. 73
  type: sleeve
  inputs:
    diameter: 60 mm
    length: 60 mm
    load: 120 kN
    motion: oscillating
    swing: 30 deg
    frequency: 6 1/min
  tolerance: 0.001
  published:
    p: [33.34 MPa, 33.34]
    v: [3.14 mm/s, 0.00314]
- id: oil-free-slide
  source: MISUMI, selecting oil-free bushings
  type: sleeve
  inputs:
    diameter: 20 mm
    length: 20 mm
    load: 400 N
    motion: reciprocating
    stroke: 40 mm
    frequency: 2 Hz
  tolerance: 0.001
  published:
    v: [0.16 m/s, 0.16]
- id: tram-door
  source: SKF composite plain bearings (2012), p. 14
  type: sleeve
  inputs:
    diameter: 20 mm
    load_rating: 39 kN
    specific_load: 80 MPa
    load: 0.8 kN
    motion: oscillating
    half_angle: 90 deg
    frequency: 10 1/min
  tolerance: 0.05
  published:
    p: [1.64 MPa, 1.64]
    v: [0.01 m/s, 0.01]
- id: egf30260
  source: Schaeffler HG 1 (2014), pp. 296-298
  type: flanged_bush
  inputs:
    diameter: 30 mm
    length: 26 mm
    outer_diameter: 34 mm
    flange_diameter: 42 mm
    flange_thickness: 2 mm
    fillet_radius: 2 mm
    load: 14000 N
    axial_load: 3000 N
    motion: rotating
    speed: 25 rpm
  tolerance: 0.001
  published:
    area: [660 mm^2, 660.0]
    flange_area: [251.43 mm^2, 251.43]
- id: egw12
  source: Schaeffler HG 1 (2014), EGW table
  type: thrust_washer
  inputs:
    inner_diameter: 12 mm
    outer_diameter: 24 mm
    load: 47500 N
    motion: rotating
    speed: 1 rpm
  tolerance: 0.001
  published:
    p: [140 MPa, 140.0]
- id: ge20es
  source: SKF spherical plain bearings and rod ends (2013), example 1
  type: spherical
  inputs:
    sphere_diameter: 29 mm
    load_rating: 30 kN
    specific_load: 100 MPa
    load: 12 kN
    motion: oscillating
    half_angle: 15 deg
    frequency: 10 1/min
  tolerance: 0.02
  published:
    p: [40 MPa, 40.0]
    v: [0.0025 m/s, 0.0025]
- id: acme-jack
  source: Juvinall, 5th ed., sample problem 10.1, quoted second-hand, less its collar torque
  type: lead_screw
  inputs:
    thread: 1-5 ACME
    starts: 2
    nut_length: 1.5 in
    load: 1000 lbf
    speed: 10 rpm
  material:
    friction: 0.16
  tolerance: 0.001
  published:
    lead_angle: [8.05 deg, 8.05]
    torque: [141.3 lbf*in, 15.9648]
- id: tr16x8-light
  source: Derived from Lipsett's equations; no published figure
  type: lead_screw
  inputs:
    thread: Tr16x8(P4)
    nut_length: 32 mm
    load: 300 N
    speed: 300 rpm
    contact_factor: 0.75
  tolerance: 0.0001
  published:
    helix_length_per_turn: [44.704 mm, 44.704]
    helix_length: [357.63 mm, 357.63]
    v: [0.22352 m/s, 0.22352]
    pv: [0.125 MPa*m/s, 0.125]
- id: wear-1000h
  source: Derived from K·p·v·t; no published figure
  type: sleeve
  inputs:
    diameter: 20 mm
    length: 20 mm
    load: 400 N
    motion: rotating
    speed: 2 1/s
    operating_time: 1000 h
    wear_allow: 0.25 mm
  material:
    wear_factor: 1e-3 mm/(MPa*m/s*h)
  tolerance: 0.0001
  published:
    pv: [0.125664 MPa*m/s, 0.125664]
    wear: [0.125664 mm, 0.125664]
    life: [1989.44 h, 1989.44]
- id: shigley-12-8
  source: Shigley, example 12-8, at second hand; the area 2π·d·L of its least length, 1.34 in
  type: sleeve
  inputs:
    diameter: 0.75 in
    length: 1.34 in
    load: 50 lbf
    service_factor: 2
    speed: 300 rpm
    ambient_temperature: 70 °F
    cooling_area: 6.3146 in²
    heat_transfer: 2.7 Btu/(h·ft²·°F)
  material: {friction: 0.03}
  tolerance: 0.003
  published:
    running_temperature: [300 degF, 148.889]
- id: shigley-12-7
  source: Shigley, example 12-7, at second hand
  type: sleeve
  inputs: {diameter: 1 in, length: 1 in, load: 700 lbf, velocity: 33 ft/min, wear_allow: 0.005 in, wear_service_factor: 1.3}
  material: &oiles_500 {base: oiles-500sp1, wear_factor: library}
  tolerance: 0.002
  published:
    pv: [23100 psi*ft/min, 0.809086]
    life: [2180 h, 2180]
- id: shigley-12-8-wear
  source: The same, example 12-8, wear
  type: sleeve
  inputs: {diameter: 0.75 in, length: 1.5 in, load: 50 lbf, service_factor: 2, speed: 300 rpm, operating_time: 800 h,
    wear_service_factor: 1.5}
  material: *oiles_500
  tolerance: 0.001
  published:
    wear: [0.000480 in, 0.012192]
- id: shigley-tutorial-a
  source: A tutorial on Shigley's method, part a
  type: sleeve
  inputs: {diameter: 1 in, length: 1 in, load: 500 lbf, speed: 200 rpm, wear_allow: 0.005 in, wear_service_factor: 1.8}
  material: *oiles_500
  tolerance: 0.001
  published:
    life: [1389 h, 1389]
- id: shigley-tutorial-b
  source: The same, part b, with 4/π in the service factor
  type: sleeve
  inputs: {diameter: 1 in, length: 1 in, load: 800 lbf, speed: 80 rpm, operating_time: 1000000 revolutions,
    wear_service_factor: 2.5465}
  material: {wear_factor: 3e-10 in^3*min/(lbf*ft*h)}
  tolerance: 0.002
  published:
    wear: [0.00267 in, 0.067818]
- id: shigley-problem
  source: A solved Shigley exercise; the area of its least length, 1.7883 in
  type: sleeve
  inputs:
    diameter: 1 in
    length: 1.7883 in
    load: 100 lbf
    service_factor: 2
    speed: 200 rpm
    ambient_temperature: 70 °F
    cooling_area: 11.2362 in²
    heat_transfer: 2.7 Btu/(h·ft²·°F)
  material: {friction: 0.03}
  tolerance: 0.001
  published:
    running_temperature: [300 degF, 148.889]
# Starts and engagement depth are placeholders in these, and enter no result.
- id: thk-dcm32
  source: THK General Catalog, p. A-835
  type: lead_screw
  inputs: {thread: Tr32x6, rated_load: 21100 N, specific_load: 9.8 MPa, load: 1080 N, travel_speed: 3 m/min}
  tolerance: 0.005
  published:
    speed: [500 1/min, 500]
    p: [0.50 N/mm^2, 0.5]
    v: [45.6 m/min, 0.76]
    safety_factor: ["19.5", 19.5]
- id: thk-dcmb25t
  source: THK General Catalog, p. A-848, which takes the lead angle as 45°
  type: lead_screw
  inputs:
    pitch_diameter: 23.1 mm
    lead: 73.3 mm
    starts: 8
    engagement_depth: 2 mm
    rated_load: 12700 N
    specific_load: 9.8 MPa
    load: 1760 N
    travel_speed: 10 m/min
  tolerance: 0.006
  published:
    speed: [136 1/min, 136]
    p: [1.36 N/mm^2, 1.36]
    v: [14.0 m/min, 0.233333]
    safety_factor: ["7.2", 7.2]
- id: thk-dcm20
  source: THK General Catalog, p. A-836, which goes on with an efficiency of 0.25
  type: lead_screw
  inputs: {thread: Tr20x4, nut_length: 40 mm, torque: 19.6 N·m, motion: static}
  material: {friction: 0.2}
  tolerance: 0.003
  published:
    lead_angle: [4.05 deg, 4.05]
    best_efficiency: ["0.257", 0.257]
    thrust: [7700 N × 0.257/0.25, 7915.6]
- id: thk-dcmb20t
  source: THK General Catalog, p. A-849
  type: lead_screw
  inputs:
    pitch_diameter: 19.0986 mm
    lead: 60 mm
    starts: 8
    engagement_depth: 2 mm
    nut_length: 40 mm
    torque: 19.6 N·m
    motion: static
  material: {friction: 0.2}
  tolerance: 0.006
  published:
    best_efficiency: ["0.67", 0.67]
    thrust: [1370 N, 1370]
- id: misumi-washer
  source: MISUMI, selecting oil-free bushings
  type: thrust_washer
  inputs: {inner_diameter: 20 mm, outer_diameter: 28 mm, load: 3000 N, swing: 0.785 rad, frequency: 0.2 Hz}
  tolerance: 0.002
  published:
    p: [9.947 MPa, 9.947]
    v: [0.0044 m/s, 0.0044]
- id: misumi-sleeve
  source: The same page
  type: sleeve
  inputs: {diameter: 20 mm, length: 25 mm, load: 3000 N, stroke: 40 mm, frequency: 2 Hz}
  tolerance: 0.001
  published:
    p: [6.0 MPa, 6.0]
    v: [0.16 m/s, 0.16]
- id: egb4040-life
  source: Schaeffler TPI 211, pp. 15-16, life of E40
  type: sleeve
  inputs: {diameter: 40 mm, length: 40 mm, load: 1200 N, speed: 250 rpm, temperature: 35 degC,
    shaft_roughness: Rz 2 um, shaft_material: steel}
  material: {base: schaeffler-e40}
  tolerance: 0.02
  published:
    life_f_v: ["0.95", 0.95]
    life_f_r: ["0.97", 0.97]
    rating_life: [1181 h, 1181]
- id: egf30260-life
  source: Schaeffler HG 1 (2014), pp. 296-298, life of E40
  type: flanged_bush
  inputs: {diameter: 30 mm, length: 26 mm, outer_diameter: 34 mm, flange_diameter: 42 mm, flange_thickness: 2 mm,
    fillet_radius: 2 mm, load: 14000 N, axial_load: 3000 N, speed: 25 rpm, temperature: 35 degC,
    shaft_roughness: Rz 2 um, shaft_material: steel}
  material: {base: schaeffler-e40}
  tolerance: 0.02
  published:
    life_f_pv: ["0.96", 0.96]
    flange_life_f_pv: ["0.98", 0.98]
    rating_life: [560 h, 560]
- id: tram-door-life
  source: SKF composite plain bearings (2012), p. 14, life of PTFE composite
  type: sleeve
  inputs: {diameter: 20 mm, load_rating: 39 kN, specific_load: 80 MPa, load: 0.8 kN, swing: 180 deg,
    frequency: 10 1/min, temperature: 30 degC, shaft_roughness: Ra 0.4 um, turning: bush}
  material: {base: skf-ptfe-composite, pv_allow: not rated}
  tolerance: 0.02
  published:
    life_f_p: ["1.3", 1.3]
    life_f_r: ["0.6", 0.6]
    rating_life: [22500 h, 22500]
- id: ge120uk
  source: INA catalogue 238, p. 70, life of ELGOGLIDE
  type: spherical
  inputs: {sphere_diameter: 160 mm, load_rating: 2685 kN, specific_load: 300 MPa, load: 389 kN, load_min: 33 kN,
    load_direction: pulsating, load_frequency: 0.125 Hz, swing: 48 deg, frequency: 7.5 1/min, temperature: 45 degC}
  material: {base: schaeffler-elgoglide}
  tolerance: 0.005
  published:
    p: [30.8 MPa, 30.8]
    v: [16.76 mm/s, 0.01676]
    life_f_v: ["1.313", 1.313]
    life_f_swing: ["1.182", 1.182]
    life_distance: [582058 m, 582058]
    life_cycles: ["4050688", 4050688]
    life_f_hz: ["0.5098", 0.5098]
    rating_life: [6424 h, 6424]
- id: ge25uk
  source: INA catalogue 238, p. 71, life of PTFE composite
  type: spherical
  inputs: {sphere_diameter: 35.5 mm, load_rating: 51 kN, specific_load: 100 MPa, load: 16 kN, axial_load: 1.2 kN,
    swing: 27 deg, frequency: 12 1/min, temperature: 100 degC}
  material: {base: schaeffler-spherical-ptfe-composite}
  tolerance: 0.005
  published:
    axial_factor: ["1.23", 1.23]
    p: [38.63 MPa, 38.63]
    v: [3.35 mm/s, 0.00335]
    life_f_v: ["1.998", 1.998]
    life_distance: [44567 m, 44567]
    life_cycles: ["3827970", 3827970]
    rating_life: [5316 h, 5316]
- id: speed-limit-elgoglide
  source: INA catalogue 238, pp. 64-67, ELGOGLIDE at its limit of 296 mm/s
  type: spherical
  inputs: {sphere_diameter: 30 mm, pressure: 5 MPa, speed: 188.43 rpm}
  material: {base: schaeffler-elgoglide}
  tolerance: 0.005
  published:
    life_f_v: ["0.2", 0.2]
- id: speed-limit-composite
  source: INA catalogue 238, pp. 64-67, PTFE composite at its limit of 398 mm/s
  type: spherical
  inputs: {sphere_diameter: 30 mm, pressure: 5 MPa, speed: 253.37 rpm}
  material: {base: schaeffler-spherical-ptfe-composite}
  tolerance: 0.005
  published:
    life_f_v: ["0.4", 0.4]
- id: speed-limit-film
  source: INA catalogue 238, pp. 64-67, PTFE film at its limit of 211 mm/s
  type: spherical
  inputs: {sphere_diameter: 30 mm, pressure: 2 MPa, speed: 134.32 rpm}
  material: {base: schaeffler-spherical-ptfe-film}
  tolerance: 0.005
  published:
    life_f_v: ["0.4", 0.4]
- id: ge50do
  source: INA catalogue 238, p. 100, life of steel/steel
  type: spherical
  inputs: {sphere_diameter: 66 mm, load_rating: 156 kN, specific_load: 100 MPa, load: 25 kN, axial_load: 5 kN,
    load_direction: alternating, swing: 35 deg, frequency: 6 1/min, temperature: 60 degC, lubrication: grease,
    relubrication_interval: 16 h}
  material: {base: schaeffler-spherical-steel-steel}
  tolerance: 0.005
  published:
    axial_factor: ["1.807", 1.807]
    p: [28.96 MPa, 28.96]
    v: [4.033 mm/s, 0.004033]
    life_cycles: ["169920", 169920]
    life_f_swing: ["5.64", 5.64]
    life_f_h: ["4.728", 4.728]
    rating_life: [12577 h, 12577]
- id: ge25pb
  source: INA catalogue 238, p. 101, life of steel/bronze
  type: spherical
  inputs: {sphere_diameter: 42.9 mm, load_rating: 47.5 kN, specific_load: 50 MPa, load: 30 kN, load_min: 16 kN,
    swing: 45 deg, frequency: 20 1/min, duty_cycle: 25 %, lubrication: grease, relubrication_interval: 40 h}
  material: {base: schaeffler-spherical-steel-bronze}
  tolerance: 0.005
  published:
    p: [25.31 MPa, 25.31]
    v: [11.24 mm/s, 0.01124]
    life_cycles: ["151993", 151993]
    life_f_swing: ["3.2", 3.2]
    life_f_h: ["2.89", 2.89]
    rating_life: [4685 h, 4685]
- id: ge80do-rod-1
  source: INA catalogue 238, pp. 102-103, rod end, case 1
  type: spherical
  inputs:
    <<: &ge80do {sphere_diameter: 105 mm, load_rating: 400 kN, specific_load: 100 MPa, load_direction: alternating,
      temperature: 180 degC, lubrication: grease, relubrication_interval: 24 h}
    swing: 50 deg
    load: 53 kN
    frequency: 5 1/min
  material: {base: schaeffler-spherical-steel-steel}
  tolerance: 0.005
  published:
    rating_life: [121013 h, 121013]
- id: ge80do-rod-2
  source: The same, rod end, case 2
  type: spherical
  inputs:
    <<: *ge80do
    swing: 50 deg
    load: 88 kN
    frequency: 3 1/min
  material: {base: schaeffler-spherical-steel-steel}
  tolerance: 0.005
  published:
    rating_life: [44427 h, 44427]
- id: ge80do-rod-3
  source: The same, rod end, case 3, where the source leaves the −1 out of f_H
  type: spherical
  inputs:
    <<: *ge80do
    swing: 50 deg
    load: 120 kN
    frequency: 2 1/min
  material: {base: schaeffler-spherical-steel-steel}
  tolerance: 0.055
  published:
    rating_life: [24543 h, 24543]
- id: ge80do-rod-all
  source: The same, rod end, all cases, which inherits that slip
  type: spherical
  inputs:
    <<: *ge80do
    swing: 50 deg
    cases:
    - {name: Case 1, share: 45 %, load: 53 kN, frequency: 5 1/min}
    - {name: Case 2, share: 30 %, load: 88 kN, frequency: 3 1/min}
    - {name: Case 3, share: 25 %, load: 120 kN, frequency: 2 1/min}
  material: {base: schaeffler-spherical-steel-steel}
  tolerance: 0.055
  published:
    rating_life: [48408 h, 48408]
- id: ge80do-base-1
  source: The same, base end, case 1
  type: spherical
  inputs:
    <<: *ge80do
    swing: 5 deg
    load: 53 kN
    frequency: 5 1/min
  material: {base: schaeffler-spherical-steel-steel}
  tolerance: 0.005
  published:
    rating_life_at_most: [3968 h, 3968]
- id: ge80do-base-2
  source: The same, base end, case 2, where the source leaves the −1 out of f_H
  type: spherical
  inputs:
    <<: *ge80do
    swing: 5 deg
    load: 88 kN
    frequency: 3 1/min
  material: {base: schaeffler-spherical-steel-steel}
  tolerance: 0.055
  published:
    rating_life_at_most: [1160 h, 1160]
- id: ge80do-base-3
  source: The same, base end, case 3, where the source leaves the −1 out of f_H
  type: spherical
  inputs:
    <<: *ge80do
    swing: 5 deg
    load: 120 kN
    frequency: 2 1/min
  material: {base: schaeffler-spherical-steel-steel}
  tolerance: 0.055
  published:
    rating_life_at_most: [653 h, 653]
- id: ge80do-base-all
  source: The same, base end, all cases, which inherits that slip
  type: spherical
  inputs:
    <<: *ge80do
    swing: 5 deg
    cases:
    - {name: Case 1, share: 45 %, load: 53 kN, frequency: 5 1/min}
    - {name: Case 2, share: 30 %, load: 88 kN, frequency: 3 1/min}
    - {name: Case 3, share: 25 %, load: 120 kN, frequency: 2 1/min}
  material: {base: schaeffler-spherical-steel-steel}
  tolerance: 0.055
  published:
    rating_life_at_most: [1324 h, 1324]
# The whole tables are in fits/published_limits.yaml.
- id: tilted-pin
  source: calcs.org.uk, a pin under a pure moment, less its factor 4/π
  type: sleeve
  inputs: {diameter: 5.5 mm, length: 2.5 mm, load: 0 N, moment: 9.1 N*mm, motion: static}
  tolerance: 0.001
  published:
    edge_p: [2.022 × π/4, 1.58808]
- id: overhung-pair
  source: Derived by statics
  type: sleeve
  inputs: {diameter: 20 mm, length: 20 mm, pair_load: 500 N, pair_spacing: 80 mm, load_offset: 160 mm, motion: static}
  tolerance: 0.000001
  published:
    bush_load: [1250 N, 1250]
    other_bush_load: [750 N, 750]
- id: two-to-one
  source: PBC Linear and igus, the 2:1 rule
  type: sleeve
  inputs: {diameter: 1 in, length: 2 in, pair_load: 10 lbf, pair_spacing: 5 in, load_offset: 0 in, drive_offset: 10 in,
    stroke: 10 in, frequency: 10 1/min}
  material: {friction: 0.25}
  tolerance: 0.000001
  published:
    binding: [binds, 1]
- id: skf-si15es
  source: SKF rod ends (2013), p. 67
  type: spherical
  designation: SI 15 ES
  inputs: &skf_link {load: 5.5 kN, load_direction: alternating, half_angle: 15 deg, frequency: 25 1/min,
    temperature: 70 degC, lubrication: grease}
  tolerance: 0.005
  published:
    p: [32.4 MPa, 32.4]
    v: [0.0048 m/s, 0.0048]
    eye_allow: [13.125 kN, 13125]
- id: skf-si20es
  source: The same, p. 68
  type: spherical
  designation: SI 20 ES
  inputs: *skf_link
  tolerance: 0.005
  published:
    p: [18.3 MPa, 18.3]
    v: [0.0063 m/s, 0.0063]
- id: skf-ge25es
  source: The same, p. 63
  type: spherical
  designation: GE 25 ES
  inputs: {load: 12 kN, half_angle: 15 deg, frequency: 10 1/min, temperature: 80 degC, lubrication: grease}
  tolerance: 0.005
  published:
    p: [25 MPa, 25]
    v: [0.0031 m/s, 0.0031]
- id: ina238-gir40uk
  source: INA catalogue 238, p. 130, GIR 40 UK-2RS
  type: spherical
  inputs: {sphere_diameter: 53 mm, load_rating: 277 kN, specific_load: 300 MPa, static_load_rating: 194 kN,
    eye_factor: 2.25, load: 75 kN, load_min: 22 kN, load_frequency: 0.09 Hz, swing: 47 deg, frequency: 5.4 1/min,
    temperature: 110 degC}
  material: {base: schaeffler-elgoglide}
  tolerance: 0.002
  published:
    p: [59.86 MPa, 59.86]
    eye_allow: [75 kN × 194/168.75, 86222.2]
    rating_life: [16440 h, 16440]
- id: ina238-gihrk70-eye
  source: The same, p. 149, GIHR-K 70 DO
  type: spherical
  inputs: {sphere_diameter: 92 mm, load_rating: 315 kN, specific_load: 100 MPa, static_load_rating: 440 kN,
    eye_factor: 2.75, load: 160 kN, load_direction: alternating, motion: static}
  tolerance: 0.000001
  published:
    eye_allow: [160 kN, 160000]
- id: shigley-8-1
  source: Shigley, example 8-1, at second hand
  type: lead_screw
  inputs: {thread: Sq 32x8(P4), root_diameter: 28 mm, nut_length: 60 mm, load: 6.4 kN, speed: 30 rpm,
    collar_diameter: 40 mm, collar_friction: 0.08}
  material: {friction: 0.08}
  tolerance: 0.001
  published:
    collar_torque: [10.24 N*m, 10.24]
    torque: [26.18 N*m, 26.18]
    lowering_torque: [9.77 N*m, 9.77]
    overall_efficiency: ['0.311', 0.311]
    axial_stress: [10.39 MPa, 10.39]
    torsional_stress: [6.07 MPa, 6.07]
    thread_bending_stress: [41.5 MPa, 41.5]
    root_stress: [48.7 MPa, 48.7]
- id: shigley-8-4
  source: Shigley's solutions, problem 8-4
  type: lead_screw
  inputs: {thread: Sq 25x5, nut_length: 50 mm, load: 6 kN, motion: static, collar_diameter: 40 mm, collar_friction: 0.05}
  material: {friction: 0.08}
  tolerance: 0.001
  published:
    torque: [16.23 N*m, 16.23]
    lowering_torque: [6.622 N*m, 6.622]
    overall_efficiency: ['0.294', 0.294]
- id: shigley-8-6
  source: The same, problem 8-6
  type: lead_screw
  inputs: {thread: 3"-2 ACME, nut_length: 4 in, load: 2500 lbf, motion: static, collar_diameter: 5 in, collar_friction: 0.06}
  material: {friction: 0.05}
  tolerance: 0.001
  published:
    thread_torque: [377.6 lbf*in, 42.6631]
    torque: [753 lbf*in, 85.0776]
- id: tpi211-clearance-e40
  source: Schaeffler TPI 211, pp. 22-23, E40 25 × 28
  type: sleeve
  inputs: {diameter: 25 mm, outer_diameter: 28 mm, pressure: 1 MPa, motion: static, shaft_fit: f7, housing_fit: H7}
  material: {wall_series: B}
  tolerance: 0.0001
  published:
    clearance_min: [10 um, 0.01]
    clearance_max: [112 um, 0.112]
- id: tpi211-clearance-e50
  source: Schaeffler TPI 211, pp. 22-23, E50 25 × 28
  type: sleeve
  inputs: {diameter: 25 mm, outer_diameter: 28 mm, pressure: 1 MPa, motion: static, shaft_fit: h8, housing_fit: H7}
  material: {wall_series: D}
  tolerance: 0.0001
  published:
    clearance_min: [50 um, 0.05]
    clearance_max: [164 um, 0.164]
- id: skf-clearance
  source: SKF, Composite plain bearings, pp. 16-18, PTFE 37 × 40
  type: sleeve
  inputs: {diameter: 37 mm, outer_diameter: 40 mm, pressure: 1 MPa, motion: static, shaft_fit: f7, housing_fit: H7}
  material: {wall_series: B}
  tolerance: 0.0001
  published:
    clearance_min: [15 um, 0.015]
    clearance_max: [125 um, 0.125]
- id: iso286-igus
  source: igus, tolerances of plain bearings, E10 and h9 at 30 mm
  type: sleeve
  inputs: {diameter: 30 mm, pressure: 1 MPa, motion: static, shaft_fit: h9, bore_fit: E10}
  tolerance: 0.0001
  published:
    clearance_min: [40 - 0 um, 0.04]
    clearance_max: [124 + 52 um, 0.176]
- id: iso286-hg1
  source: Schaeffler HG 1, pp. 126-130, K8 and f7 at 50 mm
  type: sleeve
  inputs: {diameter: 50 mm, pressure: 1 MPa, motion: static, shaft_fit: f7, bore_fit: K8}
  tolerance: 0.0001
  published:
    clearance_min: [-27 + 25 um, -0.002]
    clearance_max: [12 + 50 um, 0.062]
