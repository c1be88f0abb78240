# The trade's English words for the spec's keys and choices. The keys themselves, and the labels that the report
# prints, are known without being listed. Case, punctuation, spaces and the order of words do not count.
# A word under part types holds for those types only, and there it goes before a key of the same spelling.
# List a word only if it, the value's unit and the part type leave one meaning.

short:  # written out before a word is looked up
  diameter: [dia, diam, ø]
  temperature: [temp]
  length: [len, lg, lgth]
  thickness: [thk, thick]
  max: [maximum]
  min: [minimum]
  number: ["no", nr, num, "#"]
  bush: [bushing]
  bearing: [brg]
  allowable: [allow, allowed, permissible, admissible, permitted]
  material: [matl, mat]
  velocity: [vel]
  rotational: [rot]
  coefficient: [coeff, coef]
  frequency: [freq]
  drawing: [dwg, drg]
  description: [desc, descr]
  quantity: [qty]
  outer: [outside, external]
  inner: [inside, internal]
  lubrication: [lube, lub, lubr, lubn]
  each: [ea]
  required: [reqd, req]
  operating: [op, oper, operational]
  nominal: [nom]
  oscillation: [osc]
  radial: [radially]

keys:
  inputs: [input, input data, duty, operating conditions, conditions, parameters]
  part: [bearing, component]
  material: [bearing material, bush material, nut material, washer material, pad material, plate material,
             liner material, material data, material properties, moc, material of construction, sleeve material]
  project.name: [project name, project title]
  project.number: [project number, order number, job number]
  project.client: [customer]
  project.revision: [project revision]
  project.prepared_by: [prepared, calculated by]
  project.checked_by: [checked]
  project.approved_by: [approved]
  part.name: [part name, item name, component name, bearing name, nomenclature]
  part.position: [pos, pos number, position number, item number, find number]
  part.drawing: [drawing number]
  part.description: [part description, item description]
  part.type: [part type, bearing type, bush type, bearing style, bush style, component type, bearing form]

  inputs.size:
    any: [dimensions, bush size, bearing size, bush dimensions, bearing dimensions, id x od x l, id x od x length,
          d x d x l, d x d x b]
    slide_plate: [pad size, plate size]
    thrust_washer: [washer size]
  inputs.diameter:
    sleeve flanged_bush spherical:
      [shaft diameter, journal diameter, pin diameter, axle diameter, rod diameter, shaft size, shaft od, shaft, bore,
       bore diameter, bore size, bearing bore, bush bore, id, bearing id, bush id, inner diameter,
       bolt diameter, pivot diameter, trunnion diameter, spindle diameter, stem diameter, kingpin diameter, axle, pin,
       journal, axle size, pin size, bolt size, rod size, journal size, pin od, rod od, hinge pin diameter,
       guide rod diameter, piston rod diameter, shaft outer diameter, pin outer diameter, stock diameter, post diameter,
       bar diameter, tube od, wrist pin diameter, crank pin diameter, pivot pin diameter, pivot shaft diameter,
       bearing bore diameter, bush bore diameter, sleeve id, sleeve bore, sleeve inner diameter, bearing journal diameter,
       guide shaft diameter, drive shaft diameter, axle shaft diameter, idler shaft diameter, clevis pin diameter, bearing inner diameter, bush inner diameter, nominal diameter]
  inputs.length:
    any: [bearing length]
    sleeve flanged_bush: [length/thickness, bush length, overall length, total length, oal, width, bearing width, bush width,
                          axial length, axial width, bearing height, bush height, loaded length, supported length]
    sleeve: [sleeve length, journal length]
    sleeve flanged_bush slide_plate: [contact length]
    slide_plate: [plate length, pad length, strip length, slider length, block length, liner length, shoe length]
  inputs.width:
    slide_plate: [plate width, pad width, strip width, slider width, block width, liner width, shoe width, bearing width,
                  contact width, effective width]
    spherical: [bearing width, inner ring width]
  inputs.inner_diameter:
    thrust_washer: [id, bore, bore diameter, washer id, hole diameter]
  inputs.outer_diameter:
    any: [od, outer diameter, bearing od, bush od, washer od, sleeve od, bush outer diameter, bearing outer diameter]
  inputs.thickness:
    thrust_washer: [washer thickness, length, height, length/thickness]
    slide_plate: [plate thickness, pad thickness, strip thickness, liner thickness, height]
  inputs.wall_thickness:
    any: [wall]
    sleeve: [thickness]
  inputs.flange_diameter:
    any: [flange od, flange outer diameter]
    flanged_bush: [collar diameter, collar od]
  inputs.flange_thickness: [flange width, collar thickness, flange length, flange height, flange t, collar width]
  inputs.fillet_radius: [fillet]
  inputs.velocity_at: [velocity taken at]
  inputs.sphere_diameter: [ball diameter, spherical diameter, sphere od, ball od, inner ring sphere diameter]
  inputs.load_rating:
    any: [dynamic load rating, basic dynamic load rating, dynamic rating]
  inputs.static_load_rating: [basic static load rating]
  inputs.specific_load: [specific load factor]
  inputs.thread:
    any: [thread size, thread designation, screw thread, thread spec, trapezoidal thread, acme thread,
          stem thread, spindle thread, nut thread, lead screw thread, jack thread, acme size, screw designation]
    lead_screw: [screw, lead screw, screw size, size, lead screw size, acme screw, power screw, nut size]
  inputs.starts: [number of starts, number of thread starts, thread starts]
  inputs.pitch_diameter: [effective diameter]
  inputs.root_diameter: [minor diameter, core diameter]
  inputs.lead:
    lead_screw: [screw lead, thread lead]
  inputs.nut_length:
    any: [engaged length, engagement length, length of engagement, thread engagement, nut height, nut thickness,
          thread engagement length, engaged thread length, nut engagement, length of thread engagement]
    lead_screw: [length]
  inputs.contact_factor:
    lead_screw: [correction factor]
  inputs.rated_load:
    any: [rated load of the nut]
    lead_screw: [load rating, dynamic load rating, nut rating]
  inputs.unsupported_length: [free length, buckling length]
  inputs.end_fixing: [end fixity, end support, end supports, end conditions]
  inputs.yield_strength: [yield strength of the screw]

  inputs.load:
    any: [force, bearing load, applied load, working load, operating load, load per bearing, load per bush,
          design load, reaction, bearing reaction, reaction force, reaction load, support reaction]
    sleeve flanged_bush spherical: [radial load, radial force, radial, radial reaction]
    thrust_washer lead_screw: [axial, axial load, axial force, thrust, thrust load, thrust force]
    lead_screw: [load to be raised, load to be lifted, lifting load, lifted load, load lifted, lift load,
                 lifting force, linear force, push force, pull force, feed force, stem thrust, screw thrust]
    slide_plate: [normal load, normal force, load per pad, pad reaction, perpendicular load]
  inputs.axial_load:
    sleeve flanged_bush spherical slide_plate: [axial, axial force, thrust, thrust load, thrust force]
    flanged_bush: [flange load]
  inputs.pressure: [given pressure, bearing pressure, surface pressure, contact pressure, unit load, specific pressure,
                    unit pressure, bearing stress, projected pressure, specific bearing load]
  inputs.service_factor:
    [safety factor, factor of safety, application factor, shock factor, dynamic factor, impact factor, overload factor,
     load factor, design factor, fos, sf, load multiplier, service factor ks, service factor sf, service factor fs,
     safety factor s, safety factor sf, application factor ka]
  inputs.motion: [motion type, type of motion, movement, movement type, kind of motion, mode of motion]
  inputs.speed:
    any: [rpm, shaft speed, rotational speed, rotation speed, rotary speed, speed of rotation, journal speed,
          operating speed, running speed, shaft rpm, angular velocity, angular speed, wheel speed,
          roller speed, rotation, revolutions, revs, rotation rate, rotating speed, turning speed, rotational velocity,
          rotation velocity, rate of rotation, slew rate, slewing speed, slew speed, revolution speed, rotational frequency, spin speed, revolutions per minute, rev/min,
          rev per min, rev per minute, r/min]
    lead_screw: [screw speed, screw rpm, nut rpm, stem speed, stem rpm]
  inputs.travel_speed:
    lead_screw: [speed, travel, linear speed, linear velocity, feed, feed rate, feed speed, nut speed, traverse speed,
                 lifting speed, lift speed, travel rate, travel velocity, axial speed, axial velocity,
                 traverse rate, translation speed, actuation speed, rapid speed, raising speed, jacking speed,
                 stroke speed, extension speed, linear travel speed, nut velocity, carriage velocity, axis velocity,
                 slide velocity, table velocity]
  inputs.velocity:
    any: [sliding velocity, sliding speed, surface speed, surface velocity, rubbing speed, rubbing velocity, slip velocity,
          slip speed, journal surface speed, shaft surface speed]
    slide_plate: [speed, travel, travel speed, slide speed, traverse speed, feed rate, extension speed, stroke speed,
                  travel velocity, slide velocity, feed speed, traverse rate, telescoping speed]
    sleeve slide_plate: [linear speed, linear velocity]
  inputs.swing: [swing end to end, total swing, total swing angle, total angle, swing angle, angle of swing, sweep,
                 sweep angle, swept angle, total sweep, total sweep angle, full swing, swing range, arc of travel,
                 angular travel, angular stroke, range of motion]
  inputs.half_angle: [half swing, half angle of oscillation, half swing angle, half sweep]
  inputs.stroke: [stroke length, travel, travel length, length of travel, travel per stroke, full stroke]
  inputs.frequency: [cycle frequency, cycle rate, oscillation frequency, oscillation speed, cycle speed,
                     frequency of oscillation, cpm,
                     cycles per minute, cycles/min, cycles per min, oscillations per minute, cycles per second,
                     cycles per hour, cycles/h, cycles/hr, cycling rate, cycles, oscillations, double strokes]
  inputs.temperature: [operating temperature, bearing temperature, working temperature]
  inputs.ambient_temperature: [ambient, ambient air temperature, surrounding temperature]
  inputs.lubrication: [lubricated, greased, oiled, lubrication method, lubrication condition, lubrication type, lubricant,
                       lubricant type, lubrication regime, lubrication mode, lubricated with, lubricated by]
  inputs.operating_time: [operating hours, running time, running hours]
  inputs.required_life: [life required, target life, design life, required service life, desired life,
                        life requirement, life target, min life, required lifetime, target service life, design service life,
                        required hours]
  inputs.wear_allow: [allowable wear, wear limit, wear allowance, allowable wear depth, max allowable wear]
  inputs.shaft_roughness: [shaft finish, shaft surface finish, shaft surface roughness, rz, ra, shaft rz, shaft ra, roughness rz, roughness ra]
  inputs.cases: [load cases]

  inputs.shaft_material: [pin material, axle material, journal material, rod material, counterface, counterface material,
                          mating material]
  inputs.load_direction: [direction of load]

  material.base: [bearing material, bush material, nut material, washer material, pad material, plate material,
                  liner material, sliding material, material grade, material id, material spec, material specification,
                  material type, sleeve material, liner, bearing alloy, moc, material of construction, bush moc,
                  lining material, bush grade, bearing grade, wear pad material, slide material]
  material.p_allow: [allowable pressure, allowable bearing pressure, pressure limit, p limit, allowable p,
                     allowable dynamic load, allowable dynamic pressure, p allowable, p all, limiting pressure, safe pressure,
                     pressure rating, p rating, p lim, allowable bearing stress, allowable unit load]
  material.p_static_allow: [allowable static pressure, static pressure limit, allowable static load]
  material.v_allow: [allowable sliding velocity, allowable velocity, velocity limit, v limit, allowable v,
                     allowable sliding speed, allowable surface speed, v all, limiting velocity, velocity rating,
                     v rating, v lim]
  material.v_allow_oscillating: [allowable velocity oscillating]
  material.v_allow_reciprocating: [allowable velocity reciprocating]
  material.pv_allow: [p x v limit, allowable pu, pu limit, pu lim, allowable pv value, allowable pv, pv limit, limiting pv, pv rating, pv lim, pv all]
  material.temperature_min: [lowest temperature, min temperature, min operating temperature, min service temperature]
  material.temperature_max: [highest temperature, max temperature, max operating temperature, max service temperature,
                             temperature limit, allowable temperature]
  material.p_derating: [derating of pressure]
  material.pv_derating: [derating of pv]
  material.friction: [coefficient of friction, friction coefficient, cof, mu, µ, thread friction, friction factor,
                      coefficient of thread friction, coefficient of sliding friction]

# Words that hold only while no other word, in any layer, gives the same input. Beside one they may be a part of it,
# or another figure.
keys_if_alone:
  inputs.load:
    any: [weight on bearing, weight on bush, nominal load]
    sleeve flanged_bush: [side load, side force, lateral load, lateral force, transverse load, transverse force]
    sleeve: [horizontal load, horizontal force, weight on pin, weight on journal]
    sleeve thrust_washer lead_screw slide_plate: [vertical load, vertical force]
    thrust_washer: [weight on washer]
    lead_screw: [weight on nut, weight on screw, weight lifted, weight to be lifted]
    slide_plate: [weight on pad, weight on plate, contact force, contact load]
  inputs.velocity:
    sleeve: [travel, rod speed, rod velocity, travel speed, travel velocity, stroke speed, stroke velocity, piston speed,
             ram speed, slide speed, carriage speed, traverse speed, reciprocating speed, extension speed]
  inputs.speed: [nominal speed]
  material.base: [alloy]
  inputs.frequency: [rate, swings, load cycles, machine cycles, operating cycles, oscillating speed]
  inputs.diameter:
    sleeve flanged_bush spherical:
      [column diameter, pillar diameter, guide pillar diameter, guide pin diameter, guide bar diameter, ram diameter,
       plunger diameter, hinge diameter, stub axle diameter, rudder stock diameter, pintle diameter, arbor diameter,
       nominal bore, nominal id, stem od, journal od, axle od, stem size, finished bore, finished id]
  inputs.length:
    sleeve flanged_bush: [guide length, guided length, engaged length of bush, bearing land, land length, bore length]
  inputs.shaft_material: [runs on, runs against, running against, mating surface, stem material, counter surface,
                          counter material, shaft grade, shaft moc]

# Makers who mean the half say so beside these words, but print the same symbol. So each is read with a reservation,
# and refused where the half would rate worse.
keys_with_reservation:
  inputs.swing: [oscillation angle, angle of oscillation, oscillating angle, oscillation, swivel angle, pivot angle,
                 rotation angle, angle of rotation, opening angle]

# Words that only their block settles. Over a column they could be a duty or a limit, or be plain bookkeeping.
# There, one for a load, a speed, a diameter or a length holds if it is alone.
keys_in_a_block:
  inputs.length:
    sleeve flanged_bush slide_plate: [effective length]
    sleeve flanged_bush: [height]
  inputs.shaft_roughness: [surface finish, surface roughness, roughness]
  inputs.required_life: [service life, life, lifetime]
  inputs.frequency: [oscillation rate]
  project.name: [title]
  project.revision: [rev]
  project.prepared_by: [author, engineer]
  inputs.load:
    any: [max load, peak load, max force]
    sleeve flanged_bush spherical: [max radial load]
    thrust_washer lead_screw: [max axial load, max thrust]
  inputs.speed: [max speed, max rpm]
  inputs.travel_speed:
    lead_screw: [max speed]
  inputs.velocity:
    slide_plate: [max speed]
  inputs.temperature: [max temperature, max operating temperature, peak temperature]
  inputs.cases.name: [case, load case]
  inputs.cases.share: [time share, share of time, time, time fraction, percent of time, portion]
  material.base: [grade]
  material.name: [material name, trade name]
  material.source: [manufacturer, maker, supplier, data sheet, reference]
  material.temperature_max: [t max, temperature rating, rated temperature]
  material.temperature_min: [t min]
  material.p_allow: [max pressure, max p, p max, pmax, max dynamic load, max dynamic pressure, p dynamic,
                     max load, max specific load]
  material.p_static_allow: [max static pressure, max static load, p static]
  material.v_allow: [max velocity, max v, v max, vmax, max sliding velocity, max speed, max sliding speed,
                     allowable speed, speed limit, speed rating, limiting speed, max surface speed, u max]
  material.pv_allow: [max p x v, allowable p x v, max pv, max pv value, pv max, pvmax, pv, pv value, p x v max, pxv max,
                      max pxv, allowable pxv, pxv limit, pu max]
  report.notes: [assumptions]
  report.figures: [pictures, images]
  report.figures.image: [file, path, picture]
  report.figures.caption: [title]
  report.attachments.file: [path]
  report.attachments.description: [caption, title]

# Words that may stand beside any word for these keys, and change nothing. One under part types limits a word that
# holds for all types: a journal load is radial, and so is no washer's load.
qualifiers:
  load axial_load:
    any: [bearing, pivot, stem, applied, working, operating, service, design, acting, resultant, steady, constant,
          transmitted, estimated, expected, assumed, calculated, actual, approx, external, net, "on", per, each, one,
          hinge, joint, at, running]
  load:
    sleeve flanged_bush spherical: [bush, pin, journal, sleeve, trunnion]
    thrust_washer: [washer]
    thrust_washer lead_screw: [screw]
    lead_screw: [nut]
    slide_plate: [pad, plate]
  axial_load: [bush, pin, journal, sleeve, trunnion, washer, screw, nut, pad, plate]
  speed: [shaft, journal, spindle, drum, pulley, sheave, roller, idler, axle, sleeve, bush, bearing, fan, impeller,
          rotor, screw, agitator, mixer, auger, crank, crankshaft, cam, camshaft, wheel, roll, reel, spool, sprocket,
          turntable, pin, pivot, washer, propeller, blade, barrel, lead, relative, steady, normal, table, disc, disk, gear, pinion, arm, estimated, expected, assumed,
          actual, operating, working, running, design, constant]
  travel_speed: [operating, working, design, constant, nut, pad, slide, carriage, axis, table]
  velocity:
    any: [operating, working, design, constant]
    sleeve slide_plate: [pad, slide, carriage, axis, table]
  length width: [bush, bearing, sleeve, nominal, overall]
  thickness inner_diameter outer_diameter: [bush, bearing, sleeve, washer, pad, plate, nominal]
  diameter: [nominal, for]
  nut_length: [nut]
  service_factor: [required, design, min, target, applied, assumed]
  required_life: [bearing, bush, operating]
  swing half_angle: [operating, working, pivot, lever, arm, shaft]
  stroke: [working, linear]
  frequency: [oscillating, oscillation, reciprocating, reciprocation, swing, pivot, operating, cycling]
  temperature: [running, service, design, continuous]
  p_allow p_static_allow v_allow pv_allow: [max, value, factor, continuous, recommended, bearing, surface, specific,
                                            sliding, rated, contact, limit, rating]
  temperature_max temperature_min: [allowable, continuous, working, long, term, application]
qualifiers_in_a_block:
  load axial_load speed travel_speed frequency: [max, peak]
  velocity:
    any: [peak]
    slide_plate: [max]  # where the velocity follows from a speed, "max velocity" may be the material's limit

# In a spec, one or two owners may say whose these are. Other words may name another figure, as in "cotter pin
# diameter", "inner shaft diameter" and "combined bush length".
after_an_owner: [shaft diameter, pin diameter, journal diameter, axle diameter, bush length, bush width, bush id, bush od,
                 bush bore]
owners: [agitator, arm, auger, axle, bearing, bell, blade, blower, bogie, boom, brake, bucket, cam, camshaft, caster,
         clevis, clutch, connecting, conveyor, crane, crank, crankshaft, cylinder, damper, door, drive, driven, drum, fan,
         feeder, follower, front, gate, gear, guide, gudgeon, hinge, hoist, idler, impeller, input, jack, joint, king,
         lever, lift, line, link, linkage, lower, main, mixer, output, paddle, pedal, pinion, piston, pivot, planet, prop,
         propeller, pulley, pump, rear, reel, rocker, rod, roll, roller, rotor, rudder, shaft, sheave, spindle, spool,
         sprocket, steel, steering, stirrer, stub, suspension, swing, swivel, tail, tensioner, toggle, trolley, trunnion,
         turbine, turntable, upper, valve, wheel, winch, wrist]

restated:  # figures that have no key, but give one
  radius: [radius, shaft radius, journal radius, pin radius, bore radius]
  inner_radius: [inner radius]
  outer_radius: [outer radius]
  length_ratio: [l/d, l/d ratio, b/d, length to diameter ratio]
  shaft: [shaft, pin, axle, journal]
  major_diameter: [major diameter, screw diameter, thread diameter, nominal diameter, screw od, thread od,
                   lead screw diameter, screw outer diameter, screw major diameter, nominal thread diameter]
  pitch: [pitch, thread pitch, screw pitch, lead screw pitch]
  tpi: [tpi, threads per inch]
  engaged_threads: [threads in engagement, engaged threads, number of engaged threads, threads engaged,
                    number of threads in engagement, threads in contact, engaged turns]
  thread_form: [thread form, thread type, thread profile, form, profile]
  cycle_time: [cycle time, time per cycle, cycle period, cycle duration]
  temperature_range: [temperature range, working temperature range, operating temperature range, service temperature range]

angles:
  either:  # the whole swing or its half, unless a ± or one of the words below says which
    [angle, oscillation, oscillation angle, angle of oscillation, swivel, swivel angle, pivot angle, rotation angle,
     angle of rotation, rotation, oscillating angle, rocking angle, articulation, articulation angle, steering angle,
     slew angle, slewing angle, lever angle, hinge angle, rudder angle, opening angle, operating angle, working angle,
     angular movement, arc, swing, swing angle]
  swing: [total, full, overall, end to end, peak to peak, stop to stop, lock to lock]
  half_angle: [half, each way, each side, either side]

headers:  # of a list only
  part.name: [part, component, bearing]
  part.position: [item]
  project.name: [project]
  material.base: [material, material / lubrication, material and lubrication, ptc material name, ptc master material, sw material, physical material]
  material.v_allow: [allowable speed]

# Columns that tell where a part sits. One names the part where nothing else does.
places: [location, tag, tag number, joint, service, application, function, used on, where used, station, axis, mark,
         equipment, equipment number, equipment tag, bearing location, bearing position, bush location, pivot point,
         model name, instance name, file name, case, usage, sheave, pad, bush, nut, washer]

units:  # words that are the unit of a bare number
  rpm: [rpm, revolutions per minute, rev/min, rev per min, rev per minute, r/min, shaft rpm, screw rpm, max rpm]
  cycles/min: [cpm, cycles per minute, cycles/min, cycles per min, oscillations per minute]
  cycles/h: [cycles per hour, cycles/h, cycles/hr]
  Hz: [cycles per second]

choices:
  sleeve: [sleeve bearing, sleeve bush, bush, plain bush, plain bearing, journal bearing, cylindrical bush,
           radial bearing, cylindrical bearing, plain sleeve, straight bush, wrapped bush, radial plain bearing,
           plain journal bearing, linear bush, guide bush, bronze bush, plastic bush, pin bush, pivot bush, guide ring, wear ring,
           cylindrical, cylindrical plain bearing, straight sleeve, straight, plain, split bush, sintered bush,
           linear plain bearing, rod guide bush, rod bush, sleeve type, journal, stave bearing]
  thrust_washer: [washer, thrust bearing, thrust ring, thrust disc, plain thrust bearing, thrust collar,
                  axial washer, thrust, bearing washer, wear washer]
  flanged_bush: [flange bush, flanged bearing, flanged sleeve, flanged sleeve bearing, flanged, flanged plain bearing,
                 flanged sleeve bush, flange bearing, flange sleeve, top hat bush, collar bush, flanged bronze bush,
                 flange, flange type, flanged type, top hat]
  slide_plate: [wear pad, wear plate, wear strip, slide pad, sliding pad, sliding plate, plate, pad, slider,
                slider block, slide block, sliding block, slide shoe, gib, slideway, slide bearing pad, slide strip,
                slide way, bearing pad, glide pad, way liner, slide, sliding strip, wear liner, guide pad, guide strip,
                sliding shoe, glide strip]
  spherical: [spherical plain bearing, spherical bearing, rod end, rod end bearing, radial spherical plain bearing,
              spherical bush, spherical plain]
  lead_screw: [lead screw nut, nut, power screw, acme nut, acme screw, trapezoidal nut, trapezoidal screw, screw,
               screw jack, jack screw, screw nut, lead nut, power screw nut, stem nut, drive nut, lifting nut, jack nut,
               spindle nut, travelling nut, traveling nut, feed nut, acme lead screw, trapezoidal lead screw]
  rotating: [rotation, rotary, rotational, continuous rotation, rotate, revolving, continuous rotary, rotates,
             spinning, full rotation, rotary motion, rotating shaft, continuous rotating, rotating continuously]
  oscillating: [oscillation, oscillatory, pivoting, swivelling, swiveling, rocking, oscillate, oscillates, swinging, swing,
                swivel, pivot, quarter turn, part turn, oscillating motion, rotary oscillation, oscillating rotation]
  reciprocating: [reciprocation, linear, linear motion, reciprocate, reciprocates, linear reciprocating, linear sliding,
                  reciprocating motion, stroking, translation, translating, linear stroke]
  steady: [constant, unidirectional constant, constant direction and magnitude]
  pulsating: [pulsing]
  alternating: [reversing, reversed, fully reversed]
  static: [stationary, at rest, none, no motion]
  dry: [none, "no", "n", "false", unlubricated, dry running, self lubricating, self lubricated, maintenance free,
        not lubricated, no lubrication, no lubricant, without lubrication, non lubricated, none required, lubrication free]
  grease: [greased, grease lubricated, grease lubrication, lithium grease, grease nipple, grease fitting,
           grease packed, grease filled, ep2 grease, ep grease, moly grease, nlgi 2 grease]
  oil: [oiled, oil lubricated, oil lubrication, oil bath, way oil, gear oil, machine oil, mineral oil,
        splash oil, oil splash, splash, splash lubrication, oil drip, drip oil, oil mist, engine oil, hydraulic oil,
        light oil, sae 30 oil, oil sump]
  trapezoidal_form: [trapezoidal, tr, metric trapezoidal, iso trapezoidal]
  square_form: [square, square thread]
  acme_form: [acme, acme thread, general purpose acme]
  outer: [outer diameter]
  mean: [mean diameter]
  supported-supported: [simple simple, pinned pinned]
  fixed-supported: [fixed simple, fixed pinned]
  steel: [hardened steel, mild steel, carbon steel, unalloyed steel]
  zinc_plated: [galvanised, galvanized]
  nickel: [nickel plated]
  copper_alloy: [brass, bronze]
  anodised_aluminium: [anodized aluminum]
  hard_anodised_aluminium: [hard anodized aluminum]
  stainless: [stainless steel]
  hard_chrome: [hard chromed, hard chrome plated]
  grey_iron: [gray iron, grey cast iron]
  en: [english]
  de: [german]
  si: [metric]
  us: [imperial, inch]

# A shaft's grades, as patterns over the name in lower case without spaces and punctuation.
shaft_grades:
  steel:
    - c[kfm]?[1-6][05][er]?|c22e?|cf53|c53g?   # C45, Ck45
    - '(?!\d+cr1[2-9])[1-9]\d{1,2}(cr|mn|ni|mo|s|si|v|al|pb){1,4}\d{1,2}'  # 42CrMo4, 16MnCr5, 100Cr6, 11SMnPb30
    - s(235|275|355)(j[r02]|k2)?[cn]?|e(295|335|360)|st(37|44|50|52|60|70)[23]?|etg(88|100)
    - 1(0|1|5|6|7)\d{3}|13505  # material numbers: 1.0503, 1.7225
    - (c?1[01]\d\d|12l14|1215|4[13][1-5]\d|8620|52100|a36)|en(3|8|9|16|19|24|36)[abdt]?|s45c|scm4[1-4][05]
  stainless:
    - (ss|sus|stainless)?(30[34]|316|321|41[06]|420|43[01]|440)(l|ti|b|c|f)?(ss|stainless)?|174ph(ss|stainless)?
    - 14[0-5]\d\d|v[24]a|\d{1,2}cr1[2-9]|x\d{1,3}cr(ni|mo|ti|s|v|cu|nb|n)*(1[2-9]|2[0-5])\d{0,3}
beside_a_grade: [steel, aisi, sae, astm, type, grade, carbon, alloy, hardened, case, induction, tempered, ground, and,
                 polished, cold, rolled, drawn, crs, qt, n]

# What a list may hold beside its parts' figures. Bookkeeping cannot bear on a rating, whatever numbers it holds.
bookkeeping:
  [quantity, count, pcs, pieces, item quantity, quantity reqd, unit quantity, quantity per machine, number off, nos,
   unit qty, number, unit, units, uom, unit of measure, lot size, pack size, batch size, stock, in stock, safety stock,
   wear part, bin, price, unit price, total price, cost, unit cost, total cost, material cost, price factor, total,
   amount, currency, cost centre, cost center, supplier, vendor, manufacturer, maker, make, brand, mfr, mfg, source,
   part source, make buy, procurement type, buyer, country of origin, cage code, lead time, delivery, delivery time,
   author, engineer, drawn by, owner, responsible, company, department, phone, created, modified, rev, revision number,
   issue, eco, ecn, sheet, page, scale, link, url, file, file name, thumbnail, standard, ref, reference, line, index,
   row, level, bom level, bom structure, balloon, material number, serial number, serial, sr, sr number, sl number,
   s number, asset id, project code, priority, lifecycle state]
remarks:  # known not to be an input, so they are unread text and are not refused
  [note, notes, remark, remarks, comment, comments, info, status, state, location, assembly, subassembly, machine, group,
   category, title, configuration, colour, color, tag, function, application, used on, where used, area, zone, service,
   equipment, system, plant, site, vessel, joint, side, mounting, case, load case, item type, keywords, criticality,
   safety critical, housing, housing material, housing bore, housing diameter, housing length, shaft length,
   shaft tolerance, shaft hardness, chamfer, tolerance, finish, surface treatment, centre distance, center distance,
   outer ring width, outer race width, race width, spacing, envelope, clearance, volume, density, surface area,
   projected area, proj area, l/d, l/d ratio, utilisation, utilization, pv utilisation, pv utilization, p utilisation,
   p utilization, v utilisation, v utilization, utilisation %, utilization %, "% of limit", result, verdict, pass fail,
   check, pv check, ok]
clerical:  # any header with one of these words in it, unless it is also telling
  [quantity, price, cost, discount, date, delivery, supplier, vendor, manufacturer, order, stock, note, notes, comment,
   comments, remark, remarks, status, code, by, description, text, name, number, rev, revision, version, brand, mfr,
   mfg, maker, housing, spare, spares, modified, changed, updated, edited, replaced, inspection, inspected,
   source, ref, purchase, document, doc]
note_columns: [info, details, description, text]  # beside those under notes
results:  # a column that the author's sheet calculated
  p: [calculated p, p calc, actual p, calculated pressure, actual pressure, resulting pressure]
  v: [calculated v, v calc, actual v, calculated velocity, actual velocity]
  pv: [pv, p x v, pv value, pv factor, calculated pv, pv calc, actual pv, operating pv, resulting pv, pv product,
       pu, pu factor, pu value, pxv]
notes: [note, notes, general notes, remark, remarks, comment, comments, legend, nb, assumptions]  # under a table
part_numbers:  # bookkeeping that names a part which has no other name
  [part number, pn, article, article number, stock number, catalogue number, catalog number, sku, order code,
   part or identifying number, supplier part number, manufacturer part number, vendor number, model,
   mpn, mfr part number, mfg part number, vendor part number, bearing number, bush number, bearing code, bearing model,
   model number, ordering code, order designation, bearing designation, bearing reference, bearing ref, cat number]
bookkeeping_beside:  # only where the list has a column for this key; else it might be meant as that
  load: [weight, mass, unit weight, total weight]
  diameter: [id]
totals: [total, totals, sum, subtotal, grand total, total quantity, total parts, total cost, total weight, result]

# A header with one of these words in it bears on the calculation.
telling:
  load: [load, loads, loading, force, radial, peak, overload, preload, payload, tension]
  axial_load: [axial, thrust]
  speed: [speed, rpm, velocity, feed]
  diameter: [diameter, bore, od, radius]
  length: [length, width]
  size: [size]
  service_factor: [factor, safety, shock, impact, multiplier, sf, ks, ka, fs]
  temperature: [temperature]
  material: [material, liner, alloy]
  pressure: [pressure, pv]
  frequency: [frequency, cycles, strokes, spm]
  stroke: [stroke]
  swing: [angle, swing, oscillation, amplitude]
  duty_cycle: [duty]
  lubrication: [lubrication, lubricant]
  motion: [motion]
  thread: [thread, pitch]
  wear_allow: [wear]
  moment: [moment, torque, tilt, tilting, overturning]
