# Rod ends, model-transcribed from the catalogues named, in the form of stock.yaml.
#
# Each row gives bore, width of the inner ring and sphere in mm, then the bearing's dynamic rating C and the eye's static
# rating C0 in kN. `eye_factor` is Schaeffler's f_b, or SKF's b6, which is lower where the eye has a grease hole.
# Schaeffler lists no f_b for GIKPR and GIPFR; they get that of the same eye with its other thread.
# A variant that is not `offered` is found by its number, but never proposed: left-hand threads and earlier names.
# INA prints C = 77.5 kN for GIKFR 25 PB. That is taken as a misprint for the 47.5 kN of GAKFR 25 PB; HG 1 has 47.1 kN.

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 172-173
  specific_load: 100 N/mm²
  eye_factor: 0.5
  variants:
    - {designation: "SI {bore} E", material: skf-spherical-steel-steel}
    - {designation: "SIL {bore} E", material: skf-spherical-steel-steel, offered: no}
  rows: |
    6 6 10 3.4 8.15
    8 8 13 5.5 12.9
    10 9 16 8.15 19
    12 10 18 10.8 25.5

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 172-173
  specific_load: 100 N/mm²
  eye_factor: 0.35
  variants:
    - {designation: "SI {bore} ES", material: skf-spherical-steel-steel}
    - {designation: "SIL {bore} ES", material: skf-spherical-steel-steel, offered: no}
  rows: |
    15 12 22 17 37.5
    17 14 25 21.2 44
    20 16 29 30 57
    25 20 35.5 48 90
    30 22 40.7 62 116

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 172-173
  specific_load: 100 N/mm²
  eye_factor: 0.35
  variants:
    - {designation: "SI {bore} ES-2RS", material: skf-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C}
    - {designation: "SIL {bore} ES-2RS", material: skf-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C, offered: no}
  rows: |
    35 25 47 80 134

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 172-173
  specific_load: 100 N/mm²
  eye_factor: 0.35
  variants:
    - {designation: "SI {bore} ES-2RS", material: skf-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C}
    - {designation: "SIL {bore} ES-2RS", material: skf-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C, offered: no}
    - {designation: "SIA {bore} ES-2RS", material: skf-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C}
  rows: |
    40 28 53 100 166
    45 32 60 127 224
    50 35 66 156 270
    60 44 80 245 400
    70 49 92 315 530
    80 55 105 400 655

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 178-179
  specific_load: 100 N/mm²
  eye_factor: 0.5
  variants:
    - {designation: "SA {bore} E", material: skf-spherical-steel-steel}
    - {designation: "SAL {bore} E", material: skf-spherical-steel-steel, offered: no}
  rows: |
    6 6 10 3.4 8.15
    8 8 13 5.5 12.9
    10 9 16 8.15 18.3
    12 10 18 10.8 24.5

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 178-179
  specific_load: 100 N/mm²
  eye_factor: 0.35
  variants:
    - {designation: "SA {bore} ES", material: skf-spherical-steel-steel}
    - {designation: "SAL {bore} ES", material: skf-spherical-steel-steel, offered: no}
  rows: |
    15 12 22 17 28
    17 14 25 21.2 31
    20 16 29 30 42.5
    25 20 35.5 48 78
    30 22 40.7 62 81.5

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 178-179
  specific_load: 100 N/mm²
  eye_factor: 0.35
  variants:
    - {designation: "SA {bore} ES-2RS", material: skf-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C}
    - {designation: "SAL {bore} ES-2RS", material: skf-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C, offered: no}
  rows: |
    35 25 47 80 110

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 178-179
  specific_load: 100 N/mm²
  eye_factor: 0.35
  variants:
    - {designation: "SA {bore} ES-2RS", material: skf-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C}
    - {designation: "SAL {bore} ES-2RS", material: skf-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C, offered: no}
    - {designation: "SAA {bore} ES-2RS", material: skf-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C}
  rows: |
    40 28 53 100 140
    45 32 60 127 200
    50 35 66 156 245
    60 44 80 245 360
    70 49 92 315 490
    80 55 105 400 585

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 174-177
  specific_load: 100 N/mm²
  eye_factor: 0.5
  variants:
    - {designation: "SIJ {bore} E", material: skf-spherical-steel-steel}
  rows: |
    12 10 18 10.8 21.2

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 174-177
  specific_load: 100 N/mm²
  eye_factor: 0.35
  variants:
    - {designation: "SIJ {bore} ES", material: skf-spherical-steel-steel}
  rows: |
    16 14 25 21.2 23.5
    20 16 29 30 51
    25 20 35.5 48 73.5
    30 22 40.7 62 112
    40 28 53 100 146
    50 35 66 156 216
    60 44 80 245 405
    80 55 105 400 610
    100 70 130 610 780

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 174-177
  specific_load: 100 N/mm²
  eye_factor: 0.35
  variants:
    - {designation: "SIQG {bore} ESA", material: skf-spherical-steel-steel}
  rows: |
    12 12 18 10.8 22

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 174-177
  specific_load: 100 N/mm²
  eye_factor: 0.35
  variants:
    - {designation: "SIQG {bore} ES", material: skf-spherical-steel-steel}
  rows: |
    16 16 23 17.6 32.5
    20 20 29 30 43
    25 25 35.5 48 69.5
    32 32 43 65.5 100
    40 40 53 100 176
    50 50 66 156 270
    63 63 83 255 375
    80 80 105 400 600
    100 100 130 610 930
    125 125 160 950 1430
    160 160 200 1370 2200
    200 200 250 2120 3400

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 174-177
  specific_load: 100 N/mm²
  eye_factor: 0.35
  variants:
    - {designation: "SIR {bore} ES", material: skf-spherical-steel-steel}
  rows: |
    25 20 35.5 48 52
    30 22 40.7 62 78
    35 25 47 80 118
    40 28 53 100 200
    50 35 66 156 280
    60 44 80 245 325
    70 49 92 315 450
    80 55 105 400 560
    100 70 130 610 950
    120 85 160 950 2450

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 184-185
  specific_load: 50 N/mm²
  eye_factor: 0.5
  variants:
    - {designation: "SIKAC {bore} M", material: skf-spherical-steel-bronze}
    - {designation: "SIKAC {bore} M/VZ019", material: skf-spherical-steel-bronze}
  rows: |
    5 8 11.1 3.25 5.4

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 184-185
  specific_load: 50 N/mm²
  eye_factor: 0.35
  variants:
    - {designation: "SIKAC {bore} M", material: skf-spherical-steel-bronze}
  rows: |
    6 9 12.7 4.3 5.4
    8 12 15.8 7.2 9.15
    14 19 25.4 17 20.4
    18 23 31.7 26 35.5
    20 25 34.9 31.5 35.5
    22 28 38.1 38 45
    25 31 42.8 47.5 53

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 184-185
  specific_load: 50 N/mm²
  eye_factor: 0.35
  variants:
    - {designation: "SIKAC {bore} M", material: skf-spherical-steel-bronze}
    - {designation: "SIKAC {bore} M/VZ019", material: skf-spherical-steel-bronze}
  rows: |
    10 14 19 10 12.2
    12 16 22.2 13.4 14
    16 21 28.5 21.6 29
    30 37 50.8 64 69.5

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 186-187
  specific_load: 50 N/mm²
  eye_factor: 0.5
  variants:
    - {designation: "SAKAC {bore} M", material: skf-spherical-steel-bronze}
  rows: |
    5 8 11.1 3.25 4.8

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 186-187
  specific_load: 50 N/mm²
  eye_factor: 0.35
  variants:
    - {designation: "SAKAC {bore} M", material: skf-spherical-steel-bronze}
  rows: |
    6 9 12.7 4.3 4.8
    8 12 15.8 7.2 8
    10 14 19 10 10.8
    12 16 22.2 12.2 12.2
    14 19 25.4 17 17.3
    16 21 28.5 21.6 23.2
    18 23 31.7 26 29
    20 25 34.9 29 29
    22 28 38.1 38 39
    25 31 42.8 46.5 46.5
    30 37 50.8 61 61

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 194-195
  specific_load: 100 N/mm²
  eye_factor: 0.5
  variants:
    - {designation: "SI {bore} C", material: skf-spherical-ptfe-bronze}
    - {designation: "SIL {bore} C", material: skf-spherical-ptfe-bronze, offered: no}
  rows: |
    6 6 10 3.6 8.15
    8 8 13 5.8 12.9
    10 9 16 8.65 19
    12 10 18 11.4 25.5
    15 12 22 18 37.5
    17 14 25 22.4 46.5
    20 16 29 31.5 57
    25 20 35.5 51 90
    30 22 40.7 65.5 118

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 196-197
  specific_load: 100 N/mm²
  eye_factor: 0.5
  variants:
    - {designation: "SA {bore} C", material: skf-spherical-ptfe-bronze}
    - {designation: "SAL {bore} C", material: skf-spherical-ptfe-bronze, offered: no}
  rows: |
    6 6 10 3.6 8.15
    8 8 13 5.85 12.9
    10 9 16 8.65 18.3
    12 10 18 11.4 24.5
    15 12 22 18 34.5
    17 14 25 22.4 42.5
    20 16 29 31.5 51
    25 20 35.5 51 78
    30 22 40.7 65.5 104

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 198-199
  specific_load: 300 N/mm²
  eye_factor: 0.5
  variants:
    - {designation: "SI {bore} TXE-2LS", material: skf-spherical-ptfe-fabric}
    - {designation: "SIL {bore} TXE-2LS", material: skf-spherical-ptfe-fabric, offered: no}
  rows: |
    35 25 47 224 134
    70 49 92 880 530
    80 55 105 1140 655

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 198-199
  specific_load: 300 N/mm²
  eye_factor: 0.5
  variants:
    - {designation: "SI {bore} TXE-2LS", material: skf-spherical-ptfe-fabric}
    - {designation: "SIL {bore} TXE-2LS", material: skf-spherical-ptfe-fabric, offered: no}
    - {designation: "SIA {bore} TXE-2LS", material: skf-spherical-ptfe-fabric}
  rows: |
    40 28 53 280 166
    45 32 60 360 224
    50 35 66 440 270
    60 44 80 695 400

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 200-201
  specific_load: 300 N/mm²
  eye_factor: 0.5
  variants:
    - {designation: "SA {bore} TXE-2LS", material: skf-spherical-ptfe-fabric}
    - {designation: "SAL {bore} TXE-2LS", material: skf-spherical-ptfe-fabric, offered: no}
  rows: |
    35 25 47 224 110
    70 49 92 880 490
    80 55 105 1140 585

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 200-201
  specific_load: 300 N/mm²
  eye_factor: 0.5
  variants:
    - {designation: "SA {bore} TXE-2LS", material: skf-spherical-ptfe-fabric}
    - {designation: "SAL {bore} TXE-2LS", material: skf-spherical-ptfe-fabric, offered: no}
    - {designation: "SAA {bore} TXE-2LS", material: skf-spherical-ptfe-fabric}
  rows: |
    40 28 53 280 140
    45 32 60 360 200
    50 35 66 440 245
    60 44 80 695 360

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 202-203
  specific_load: 50 N/mm²
  eye_factor: 0.5
  variants:
    - {designation: "SIKB {bore} F", material: skf-spherical-ptfe-frp}
  rows: |
    5 8 11.1 3.25 5.3
    6 9 12.7 4.25 6.8
    8 12 15.8 7.1 11.4
    14 19 25.4 17 27.5
    18 23 31.7 26 41.5
    20 25 34.9 31 50
    22 28 38.1 38 61

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 202-203
  specific_load: 50 N/mm²
  eye_factor: 0.5
  variants:
    - {designation: "SIKB {bore} F", material: skf-spherical-ptfe-frp}
    - {designation: "SIKB {bore} F/VZ019", material: skf-spherical-ptfe-frp}
  rows: |
    10 14 19 9.8 14.3
    12 16 22.2 13.2 17
    16 21 28.5 21.4 34.5

- source: SKF, Spherical plain bearings and rod ends, PUB BU/P1 06116/1 EN (2013), pp. 204-205
  specific_load: 50 N/mm²
  eye_factor: 0.5
  variants:
    - {designation: "SAKB {bore} F", material: skf-spherical-ptfe-frp}
  rows: |
    5 8 11.1 3.25 5.3
    6 9 12.7 4.25 6.8
    8 12 15.8 7.1 10
    10 14 19 9.8 12.5
    12 16 22.2 13.2 15
    14 19 25.4 17 25.5
    16 21 28.5 21.4 34.5
    18 23 31.7 26 41.5
    20 25 34.9 31 50
    22 28 38.1 38 58.5

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 266-267
  specific_load: 100 N/mm²
  eye_factor: 3
  variants:
    - {designation: "GIR{bore}-DO", material: schaeffler-spherical-steel-steel}
    - {designation: "GIL{bore}-DO", material: schaeffler-spherical-steel-steel, offered: no}
  rows: |
    6 6 10 3.4 10.3
    8 8 13 5.59 16
    10 9 16 8.16 22
    12 10 18 10.8 30.4
    15 12 22 16.9 44.8

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 266-267
  specific_load: 100 N/mm²
  eye_factor: 3
  variants:
    - {designation: "GIR{bore}-DO", material: schaeffler-spherical-steel-steel}
    - {designation: "GIL{bore}-DO", material: schaeffler-spherical-steel-steel, offered: no}
    - {designation: "GIR{bore}-DO-2RS", material: schaeffler-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C}
    - {designation: "GIL{bore}-DO-2RS", material: schaeffler-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C, offered: no}
  rows: |
    17 14 25 21.3 56.5
    20 16 29 29.6 75.6
    25 20 35.5 48.3 88.3

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 266-267
  specific_load: 100 N/mm²
  eye_factor: 3
  variants:
    - {designation: "GIR{bore}-DO", material: schaeffler-spherical-steel-steel}
    - {designation: "GIL{bore}-DO", material: schaeffler-spherical-steel-steel, offered: no}
    - {designation: "GIR{bore}-DO-2RS", material: schaeffler-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C}
    - {designation: "GIL{bore}-DO-2RS", material: schaeffler-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C, offered: no}
    - {designation: "GIR{bore}-DO-2TS", material: schaeffler-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 100 °C}
    - {designation: "GIL{bore}-DO-2TS", material: schaeffler-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 100 °C, offered: no}
  rows: |
    30 22 40.7 62.3 119

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 266-267
  specific_load: 100 N/mm²
  eye_factor: 3
  variants:
    - {designation: "GIR{bore}-DO-2RS", material: schaeffler-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C}
    - {designation: "GIL{bore}-DO-2RS", material: schaeffler-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C, offered: no}
    - {designation: "GIR{bore}-DO-2TS", material: schaeffler-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 100 °C}
    - {designation: "GIL{bore}-DO-2TS", material: schaeffler-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 100 °C, offered: no}
  rows: |
    35 25 47 79.9 159
    40 28 53 99.1 194
    45 32 60 128 259
    50 35 66 157 314
    60 44 80 245 485
    70 49 92 313 564
    80 55 105 402 690

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 268-269
  specific_load: 100 N/mm²
  eye_factor: 3
  variants:
    - {designation: "GAR{bore}-DO", material: schaeffler-spherical-steel-steel}
    - {designation: "GAL{bore}-DO", material: schaeffler-spherical-steel-steel, offered: no}
  rows: |
    6 6 10 3.4 6.93
    8 8 13 5.59 12.9
    10 9 16 8.16 20.6
    12 10 18 10.8 30.2
    15 12 22 16.9 41.6

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 268-269
  specific_load: 100 N/mm²
  eye_factor: 3
  variants:
    - {designation: "GAR{bore}-DO", material: schaeffler-spherical-steel-steel}
    - {designation: "GAL{bore}-DO", material: schaeffler-spherical-steel-steel, offered: no}
    - {designation: "GAR{bore}-DO-2RS", material: schaeffler-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C}
    - {designation: "GAL{bore}-DO-2RS", material: schaeffler-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C, offered: no}
  rows: |
    17 14 25 21.3 56.5
    20 16 29 29.6 75.6
    25 20 35.5 48.3 88.3

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 268-269
  specific_load: 100 N/mm²
  eye_factor: 3
  variants:
    - {designation: "GAR{bore}-DO", material: schaeffler-spherical-steel-steel}
    - {designation: "GAL{bore}-DO", material: schaeffler-spherical-steel-steel, offered: no}
    - {designation: "GAR{bore}-DO-2RS", material: schaeffler-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C}
    - {designation: "GAL{bore}-DO-2RS", material: schaeffler-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C, offered: no}
    - {designation: "GAR{bore}-DO-2TS", material: schaeffler-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 100 °C}
    - {designation: "GAL{bore}-DO-2TS", material: schaeffler-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 100 °C, offered: no}
  rows: |
    30 22 40.7 62.3 119

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 268-269
  specific_load: 100 N/mm²
  eye_factor: 3
  variants:
    - {designation: "GAR{bore}-DO-2RS", material: schaeffler-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C}
    - {designation: "GAL{bore}-DO-2RS", material: schaeffler-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 130 °C, offered: no}
    - {designation: "GAR{bore}-DO-2TS", material: schaeffler-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 100 °C}
    - {designation: "GAL{bore}-DO-2TS", material: schaeffler-spherical-steel-steel, temperature_min: -30 °C, temperature_max: 100 °C, offered: no}
  rows: |
    35 25 47 79.9 159
    40 28 53 99.1 194
    45 32 60 128 259
    50 35 66 157 314
    60 44 80 245 485
    70 49 92 313 564
    80 55 105 402 690

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 270-271
  specific_load: 50 N/mm²
  eye_factor: 3
  variants:
    - {designation: "GIKR{bore}-PB", material: schaeffler-spherical-steel-bronze}
  rows: |
    6 9 12.7 4.32 7.99
    8 12 15.875 7.14 13.1
    10 14 19.05 10 18.5
    12 16 22.225 13.3 20.8
    14 19 25.4 17.1 32
    16 21 28.575 21.4 45.3
    20 25 34.925 31.4 45.6
    25 31 42.85 47.1 72.9
    30 37 50.8 63.5 95.9

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 272-273
  specific_load: 50 N/mm²
  eye_factor: 3
  variants:
    - {designation: "GAKR{bore}-PB", material: schaeffler-spherical-steel-bronze}
  rows: |
    6 9 12.7 4.32 6.93
    8 12 15.875 7.14 12.9
    10 14 19.05 10 18.5
    12 16 22.225 13.3 20.8
    14 19 25.4 17.1 32
    16 21 28.575 21.4 45.3
    20 25 34.925 31.4 45.6
    25 31 42.85 47.1 72.9
    30 37 50.8 63.5 95.9

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 274-275
  specific_load: 100 N/mm²
  eye_factor: 2
  variants:
    - {designation: "GIHNRK{bore}-LO", material: schaeffler-spherical-steel-steel}
  rows: |
    12 12 18 10.8 24
    16 16 23 17.7 35.4
    20 20 29 29.6 41.5
    25 25 35.5 48.3 69.9
    32 32 44 67.3 98.8
    40 40 53 99.1 176
    50 50 66 157 268
    63 63 83 254 321
    70 70 92 313 475
    80 80 105 402 528
    90 90 115 489 660
    100 100 130 608 840
    110 110 140 655 1100
    125 125 160 952 1390
    160 160 200 1360 2080
    200 200 250 2130 3460
    250 250 350 3570 5440

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 276-277
  specific_load: 100 N/mm²
  eye_factor: 2.75
  variants:
    - {designation: "GIHRK{bore}-DO", material: schaeffler-spherical-steel-steel}
  rows: |
    20 16 29 29.6 81.1
    25 20 35.5 48.3 65.5
    30 22 40.7 62.3 96.8
    35 25 47 79.9 140
    40 28 53 99.1 228
    50 35 66 157 333
    60 44 80 245 327
    70 49 92 313 441
    80 55 105 402 551
    90 60 115 489 811
    100 70 130 608 920
    110 70 140 655 1380
    120 85 160 952 2370

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 228-229
  specific_load: 100 N/mm²
  eye_factor: 2.25
  variants:
    - {designation: "GIR{bore}-UK", material: schaeffler-spherical-ptfe-composite}
    - {designation: "GIL{bore}-UK", material: schaeffler-spherical-ptfe-composite, offered: no}
  rows: |
    6 6 10 3.6 10.3
    8 8 13 5.85 16
    10 9 16 8.64 22
    12 10 18 11.3 30.4
    15 12 22 17.8 44.8
    17 14 25 22.5 56.5
    20 16 29 31.3 75.6
    25 20 35.5 51.1 105
    30 22 40.7 65.9 139

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 232-233
  specific_load: 100 N/mm²
  eye_factor: 3
  variants:
    - {designation: "GAR{bore}-UK", material: schaeffler-spherical-ptfe-composite}
    - {designation: "GAL{bore}-UK", material: schaeffler-spherical-ptfe-composite, offered: no}
  rows: |
    6 6 10 3.6 6.93
    8 8 13 5.85 12.9
    10 9 16 8.64 20.6
    12 10 18 11.3 30.2
    15 12 22 17.8 41.6
    17 14 25 22.5 56.5
    20 16 29 31.3 75.6
    25 20 35.5 51.1 105
    30 22 40.7 65.9 139

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 230-231
  specific_load: 300 N/mm²
  eye_factor: 2.25
  variants:
    - {designation: "GIR{bore}-UK-2RS", material: schaeffler-elgoglide, temperature_min: -30 °C, temperature_max: 130 °C}
    - {designation: "GIL{bore}-UK-2RS", material: schaeffler-elgoglide, temperature_min: -30 °C, temperature_max: 130 °C, offered: no}
  rows: |
    17 14 25 48.8 56.5
    20 16 29 67.9 75.6
    25 20 35.5 128 105

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 230-231
  specific_load: 300 N/mm²
  eye_factor: 2.25
  variants:
    - {designation: "GIR{bore}-UK-2RS", material: schaeffler-elgoglide, temperature_min: -30 °C, temperature_max: 130 °C}
    - {designation: "GIL{bore}-UK-2RS", material: schaeffler-elgoglide, temperature_min: -30 °C, temperature_max: 130 °C, offered: no}
    - {designation: "GIR{bore}-UK-2TS", material: schaeffler-elgoglide, temperature_min: -30 °C, temperature_max: 100 °C}
    - {designation: "GIL{bore}-UK-2TS", material: schaeffler-elgoglide, temperature_min: -30 °C, temperature_max: 100 °C, offered: no}
  rows: |
    30 22 40.7 165 139
    35 25 47 212 159
    40 28 53 280 194
    45 32 60 360 259
    50 35 66 444 314
    60 44 80 691 485
    70 49 92 883 564
    80 55 105 1130 690

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 234-235
  specific_load: 300 N/mm²
  eye_factor: 3
  variants:
    - {designation: "GAR{bore}-UK-2RS", material: schaeffler-elgoglide, temperature_min: -30 °C, temperature_max: 130 °C}
    - {designation: "GAL{bore}-UK-2RS", material: schaeffler-elgoglide, temperature_min: -30 °C, temperature_max: 130 °C, offered: no}
  rows: |
    17 14 25 48.8 56.5
    20 16 29 67.9 75.6
    25 20 35.5 128 105

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 234-235
  specific_load: 300 N/mm²
  eye_factor: 3
  variants:
    - {designation: "GAR{bore}-UK-2RS", material: schaeffler-elgoglide, temperature_min: -30 °C, temperature_max: 130 °C}
    - {designation: "GAL{bore}-UK-2RS", material: schaeffler-elgoglide, temperature_min: -30 °C, temperature_max: 130 °C, offered: no}
    - {designation: "GAR{bore}-UK-2TS", material: schaeffler-elgoglide, temperature_min: -30 °C, temperature_max: 100 °C}
    - {designation: "GAL{bore}-UK-2TS", material: schaeffler-elgoglide, temperature_min: -30 °C, temperature_max: 100 °C, offered: no}
  rows: |
    30 22 40.7 165 139
    35 25 47 212 159
    40 28 53 280 194
    45 32 60 360 259
    50 35 66 444 314
    60 44 80 691 485
    70 49 92 883 564
    80 55 105 1130 690

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 236-237
  specific_load: 100 N/mm²
  eye_factor: 2.25
  variants:
    - {designation: "GIKR{bore}-PW", material: schaeffler-spherical-ptfe-film}
  rows: |
    6 9 12.7 7.75 7.99
    8 12 15.875 12.9 13.1
    14 19 25.4 31 32
    20 25 34.925 56.6 45.6
    25 31 42.85 84.8 72.9

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 236-237
  specific_load: 100 N/mm²
  eye_factor: 2.25
  variants:
    - {designation: "GIKR{bore}-PW", material: schaeffler-spherical-ptfe-film}
    - {designation: "GIKPR{bore}-PW", material: schaeffler-spherical-ptfe-film}
  rows: |
    10 14 19.05 18.1 18.5
    12 16 22.225 24 20.8
    16 21 28.575 38.6 45.3
    30 37 50.8 114 95.9

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 238-239
  specific_load: 100 N/mm²
  eye_factor: 3
  variants:
    - {designation: "GAKR{bore}-PW", material: schaeffler-spherical-ptfe-film}
  rows: |
    6 9 12.7 7.75 6.93
    8 12 15.875 12.9 12.9
    10 14 19.05 18.1 18.5
    12 16 22.225 24 20.8
    14 19 25.4 31 32
    16 21 28.575 38.6 45.3
    20 25 34.925 56.6 45.6
    25 31 42.85 84.8 72.9
    30 37 50.8 114 95.9

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 240-241
  specific_load: 100 N/mm²
  eye_factor: 2.25
  variants:
    - {designation: "GIKSR{bore}-PS", material: schaeffler-spherical-ptfe-film}
    - {designation: "GIKPSR{bore}-PS", material: schaeffler-spherical-ptfe-film}
  rows: |
    5 8 11.1 6 3.8
    10 14 19 18 8
    12 16 22.2 24 9.1
    16 21 28.5 39 19
    30 37 50.8 114 47.5

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 240-241
  specific_load: 100 N/mm²
  eye_factor: 2.25
  variants:
    - {designation: "GIKSR{bore}-PS", material: schaeffler-spherical-ptfe-film}
  rows: |
    6 9 12.7 7.65 3.4
    8 12 15.8 12.9 5.7
    14 19 25.4 31 13.7
    18 23 31.7 47.5 23
    20 25 34.9 57 22.8
    22 28 38.1 68 30.4
    25 31 42.8 85 36.2

- source: Schaeffler, Plain bearings, HG 1 (2014), pp. 242-243
  specific_load: 100 N/mm²
  eye_factor: 3
  variants:
    - {designation: "GAKSR{bore}-PS", material: schaeffler-spherical-ptfe-film}
  rows: |
    5 8 11.1 6 1.8
    6 9 12.7 7.65 2.5
    8 12 15.8 12.9 4.6
    10 14 19 18 7.3
    12 16 22.2 24 9.1
    14 19 25.4 31 13.7
    16 21 28.5 39 19
    18 23 31.7 47.5 23
    20 25 34.9 57 22.8
    22 28 38.1 68 30.4
    25 31 42.8 85 36.2
    30 37 50.8 114 47.5

- source: INA, catalogue 238, pp. 156-157
  specific_load: 50 N/mm²
  eye_factor: 3
  variants:
    - {designation: "GIKFR {bore} PB", material: schaeffler-spherical-steel-bronze, offered: no}
  rows: |
    5 8 11.112 3.25 9.18
    6 9 12.7 4.3 8
    8 12 15.875 7.2 13.1
    10 14 19.05 10 18.5
    12 16 22.225 13.4 20.8
    14 19 25.4 17 32
    16 21 28.575 21.6 45.2
    18 23 31.75 26 46.9
    20 25 34.925 31.5 45.6
    22 28 38.1 38 61.1
    25 31 42.85 47.5 72.8
    30 37 50.8 64 95.9

- source: INA, catalogue 238, pp. 158-159
  specific_load: 50 N/mm²
  eye_factor: 3
  variants:
    - {designation: "GAKFR {bore} PB", material: schaeffler-spherical-steel-bronze, offered: no}
  rows: |
    5 8 11.112 3.25 4.89
    6 9 12.7 4.3 6.92
    8 12 15.875 7.2 12.9
    10 14 19.05 10 18.5
    12 16 22.225 13.4 20.8
    14 19 25.4 17 32
    16 21 28.575 21.6 45.2
    18 23 31.75 26 46.9
    20 25 34.925 31.5 45.6
    22 28 38.1 38 61.1
    25 31 42.85 47.5 72.8
    30 37 50.8 64 95.9

- source: INA, catalogue 238, pp. 160-161
  specific_load: 100 N/mm²
  eye_factor: 2
  variants:
    - {designation: "GIHN-K {bore} LO", material: schaeffler-spherical-steel-steel, offered: no}
  rows: |
    12 12 18 10.8 24
    16 16 23 17.6 35.3
    20 20 29 30 41.4
    25 25 35.5 48 69.9
    32 32 44 67 98.8
    40 40 53 100 175
    50 50 66 156 268
    63 63 83 255 320
    70 70 92 315 475
    80 80 105 400 527
    90 90 115 490 660
    100 100 130 610 840
    110 110 140 655 1100
    125 125 160 950 1393
    160 160 200 1370 2080
    200 200 250 2120 3456

- source: INA, catalogue 238, pp. 136-137
  specific_load: 100 N/mm²
  eye_factor: 2.25
  variants:
    - {designation: "GIKFR {bore} PW", material: schaeffler-spherical-ptfe-film, offered: no}
    - {designation: "GIPFR {bore} PW", material: schaeffler-spherical-ptfe-film, offered: no}
  rows: |
    5 8 11.112 6 9.18
    10 14 19.05 18 18.5
    12 16 22.225 24 20.8
    16 21 28.575 39 45.2
    30 37 50.8 114 95.9

- source: INA, catalogue 238, pp. 136-137
  specific_load: 100 N/mm²
  eye_factor: 2.25
  variants:
    - {designation: "GIKFR {bore} PW", material: schaeffler-spherical-ptfe-film, offered: no}
  rows: |
    6 9 12.7 7.65 8
    8 12 15.875 12.9 13.1
    14 19 25.4 31 32
    18 23 31.75 47.5 46.9
    20 25 34.925 57 45.6
    22 28 38.1 68 61.1
    25 31 42.85 85 72.8

- source: INA, catalogue 238, pp. 138-139
  specific_load: 100 N/mm²
  eye_factor: 3
  variants:
    - {designation: "GAKFR {bore} PW", material: schaeffler-spherical-ptfe-film, offered: no}
  rows: |
    5 8 11.112 6 4.89
    6 9 12.7 7.65 6.92
    8 12 15.875 12.9 12.9
    10 14 19.05 18 18.5
    12 16 22.225 24 20.8
    14 19 25.4 31 32
    16 21 28.575 39 45.2
    18 23 31.75 47.5 46.9
    20 25 34.925 57 45.6
    22 28 38.1 68 61.1
    25 31 42.85 85 72.8
    30 37 50.8 114 95.9
