# The words of the rating life, in English.
subscript: {req: req, least: least, start: start}
factor: {at: read at, for: "for {choice}"}
unit: {cycles: cycles, rev: rev}

input:
  load_min: Least load
  load_frequency: Load frequency
  load_direction: Kind of load
  turning: Turning part
  shaft_material: Shaft material
  shaft_roughness: Shaft roughness
  relubrication_interval: Relubrication interval
  required_life: Required life

choice:
  steady: steady
  pulsating: pulsating
  alternating: alternating
  shaft: shaft
  bush: bush
  steel: unalloyed steel
  nitrided: nitrided steel
  stainless: stainless steel
  hard_chrome: hard chrome
  grey_iron: grey cast iron
  copper_alloy: copper alloy
  hard_anodised_aluminium: hard-anodised aluminium
  anodised_aluminium: anodised aluminium
  zinc_plated: zinc-plated steel
  phosphated: phosphated steel
  nickel: nickel
  # What a factor was taken for
  life_ring: a flat ring
  life_linear: linear motion
  life_shaft_turns: a turning shaft
  life_bush_turns: a bush that turns under the load
  life_bush_rocks: a bush that swings less than 180°
  life_rotation: rotation
  life_steady: a steady load
  life_pulsating: a pulsating load
  life_alternating: an alternating load
  # What a model's range bounds, and where
  life_p: the pressure
  life_p_at_v: the pressure at this velocity
  life_v: the sliding velocity
  life_pv: the p·v value
  life_temperature: the temperature
  life_roughness: the shaft's roughness
  life_stroke: the stroke
  life_swing: the swing
  life_bore: the bore
  life_sphere: the sphere's diameter
  life_load_frequency: the load frequency
  life_f_v: the velocity factor
  life_f_hz: the load-frequency factor
  life_on_part: ""
  life_on_sleeve: " for the sleeve"
  life_on_flange: " for the flange"
  life_is: "is"
  life_is_at_least: "is at least"
  life_is_at_most: "is at most"

result:
  design_load_min: Least design load
  mean_load: Mean of the pulsating load
  axial_load_allow: Allowable axial load
  axial_ratio: Axial over radial load
  axial_factor: Axial load factor
  equivalent_load: Equivalent load
  peak_axial_ratio: Axial over peak load
  peak_axial_factor: Axial factor at the peak
  peak_equivalent_load: Equivalent peak load
  peak_p: Peak pressure
  life_roughness: Roughness, converted
  life_v_mean: Velocity at mean diameter
  life_v_outer: Velocity at outer diameter
  life_pv: p·v value for the life
  life_rated_p: Pressure as SKF rates it
  life_least_pv: p·v, raised to its floor
  life_p: Pressure in N/mm²
  life_v: Velocity in mm/s
  life_least_v: Velocity, raised to its floor
  life_frequency: Frequency in min⁻¹
  life_load_frequency: Load frequency in Hz
  life_swing: Swing in degrees
  life_sphere: Sphere diameter in mm
  life_rz: Roughness Rz in µm
  life_temperature: Temperature in °C
  life_exponent: Exponent for velocity
  life_load_exponent: Exponent for load frequency
  life_f_p: Pressure factor
  life_f_v: Velocity factor
  life_f_pv: p·v factor
  life_f_t: Temperature factor
  life_f_r: Roughness factor
  life_f_a: Load zone factor
  life_f_w: Shaft material factor
  life_f_l: Stroke factor
  life_f_swing: Swing factor
  life_f_hz: Load frequency factor
  life_f_direction: Load direction factor
  life_f_h: Relubrication factor
  life_distance: Sliding distance in m
  life_cycles: Life in cycles
  life_varying_cycles: Cycles under this load
  life_greasing_cycles: Cycles between greasings
  life_regreased_cycles: Cycles when regreased
  life_used: Life used in 1000 h
  rating_life: Rating life
  rating_life_at_most: Upper bound on the life
  sleeve_life_used: Sleeve life used in 1000 h
  sleeve_rating_life: Sleeve rating life
  sleeve_rating_life_at_most: Upper bound, sleeve life
  flange_life_v_mean: Flange velocity at mean diameter
  flange_life_v_outer: Flange velocity at outer diameter
  flange_life_pv: Flange p·v for the life
  flange_life_least_pv: Flange p·v, raised to its floor
  flange_life_f_p: Flange pressure factor
  flange_life_f_v: Flange velocity factor
  flange_life_f_pv: Flange p·v factor
  flange_life_f_t: Flange temperature factor
  flange_life_f_a: Flange load zone factor
  flange_life_used: Flange life used in 1000 h
  flange_rating_life: Flange rating life
  flange_rating_life_at_most: Upper bound, flange life
  life_start_p: "Pressure, raised for the bound"
  life_start_v: "Velocity, raised for the bound"
  life_start_pv: "p·v, raised for the bound"
  flange_life_start_p: "Flange pressure, raised"
  flange_life_start_v: "Flange velocity, raised"
  flange_life_start_pv: "Flange p·v, raised"
  rating_life_at_least: "Lower bound on the life"
  sleeve_rating_life_at_least: "Lower bound, sleeve life"
  flange_rating_life_at_least: "Lower bound, flange life"
  life_used_at_most: "Most life used in 1000 h"
  sleeve_life_used_at_most: "Most sleeve life used in 1000 h"
  flange_life_used_at_most: "Most flange life used in 1000 h"
  required_life_rate: "Mean rate for the required life"
  operating_time_rate: "Mean rate for the operating time"
  required_life_hours: "Required life in hours"
  operating_time_hours: "Operating time in hours"

check:
  rating_life: Rating life
  life_range: Range of the life model
  p_at_v: Pressure at this velocity
  flange_p_at_v: Flange pressure at its velocity
  flange_life_range: Range of the flange's life model
  peak_p: Peak pressure
  axial_ratio: Axial load

note:
  life-no-model: The required life is not rated, because the material has no maker's life model. With a wear factor, rate the wear over an operating time instead.
  life-nothing-wears: The required life is not rated, because no surface slides under load.
  life-not-required: The rating life is {life}. It is no criterion, because no required life is given.
  life-renamed: The material has another name than the library entry {id}. The life model holds for that product alone, and for no like one.
  life-inputs-unread: "These inputs do not enter the rating, because no life model of this material reads them: {keys}."
  life-needs: "No rating life, because the maker's model needs these inputs: {keys}."
  life-part-type: No rating life, because the maker's model does not cover this type of part.
  life-motion: No rating life, because the maker's model does not cover {motion} motion.
  life-lubrication: "No rating life, because the maker's model is for another lubrication: {wanted}, where the spec has {given}."
  life-steel-only: No rating life, because the maker's model is for a steel shaft and has no factor for {material}.
  life-specific-load: No rating life, because the maker's model takes the load rating of its own catalogue, with a specific load factor of {wanted}.
  life-too-axial: No rating life, because the axial load is more than the maker's model allows.
  life-too-high: "No rating life{surface}: {quantity} is {value}, and the maker's model ends at {bound}."
  life-too-high-in-case: "No rating life{surface} in case {case}: {quantity} is {value}, and the maker's model ends at {bound}."
  life-too-low: "No rating life{surface}: {quantity} is {value}, and the maker's model starts at {bound}."
  life-too-low-in-case: "No rating life{surface} in case {case}: {quantity} is {value}, and the maker's model starts at {bound}."
  life-too-slow: "No rating life: the sliding velocity is {value}, and the maker's model starts at {bound}. The life at that velocity is only an upper bound."
  life-too-slow-in-case: "No rating life in case {case}: the sliding velocity is {value}, and the maker's model starts at {bound}. The life at that velocity is only an upper bound."
  life-room-temperature: The rating life is taken at {temperature}, because no temperature is given.
  life-roughness-converted: The life model takes the other one of Ra and Rz. The roughness is converted by the scales of Schaeffler's chart, which is a rule of thumb.
  life-regreased-late: Relubrication earns no credit, because the interval is above half the life of the first greasing, {longest}.
  life-first-greasing: The rating life is that of the first greasing, because no relubrication interval is given.
  life-no-example: No published example was found to check this use of the life model against.
  life-projected-area: SKF takes the pressure from its load rating. Here it is that on the projected area, which may be up to a tenth lower. Give the part number or the load rating to rate it as SKF does.
  life-rated-length: SKF's load rating of this bush counts 1 mm less than its length. The life and the pressure at this velocity allow for that; the bearing pressure is that on the projected area.
  life-zone: SKF gives no limit of p·v. In its place, the pressure is held against the edge of the zone in which SKF calculates a life, read from its diagram to about 4 %.
  life-cooling: At this velocity factor the maker demands that the heat is carried away well.
  life-light-load: Below 25 N/mm², INA asks to be consulted about ELGOGLIDE.
  too-axial: A radial spherical bearing takes an axial load of at most 0.3 times its radial load. Beyond that the maker gives no equivalent load, so the pressure shown leaves the axial load out. Choose an angular contact or a thrust type.
  life-at-start: "The duty is below the maker's model, in which {subject} starts at {bound}. The life is calculated for a duty raised into that range, and is a lower bound. That is reportgen's own rule."
  life-pressure-floor: "For the lower bound, a pressure under 1 N/mm² is taken as 1 N/mm², as Schaeffler asks in its catalogue HG 1, p. 50."
  life-bound-too-short: "The required life is not rated. The duty is below the maker's model, and the lower bound of {life} is too short to pass it."
  life-of-like-part: "SKF's life needs charts that reportgen lacks. As a guide only: by INA's model, the life of the like Schaeffler bearing{designation} {bound} {life}."
  other-part-type: "The material is not made as this type of part, so its limits are those of another."
  other-specific-load: "The specific load factor is {given}, but the material's maker pairs its load ratings with {wanted}."
  distance-slid: "A distance is the path over which the surface slides, out and back: {keys}."
  distance-travelled: "A distance is the nut's travel along the screw, out and back: {keys}."
  counted-in-some-cases: "Only the cases of the counted motion add to this count, while the others wear by their shares of the time: {keys}."
  life-alternating-limit: "Under an alternating load, Schaeffler allows steel on steel {limit} (HG 1, p. 50)."

clear:
  life-no-model: Or ask the maker, and list life-no-model under accepted.
  life-nothing-wears: Give the load and the motion, or remove required_life.
  life-needs: Give them.
  life-room-temperature: Give temperature.
  life-roughness-converted: Give the other one as shaft_roughness.
  life-regreased-late: Regrease sooner, or remove relubrication_interval.
  life-steel-only: Use a steel shaft, or list life-steel-only under accepted.
  life-specific-load: Give load_rating and specific_load from that catalogue.
  other-specific-load: Take load_rating, specific_load and the material from one catalogue entry.
  other-part-type: Correct part.type, or choose a material that is made for it.
  life-too-axial: Lower the axial load.
  life-bound-too-short: Ask the maker, and list life-bound-too-short under accepted.
  life-part-type: Ask the maker, and list life-part-type under accepted.
  life-motion: Ask the maker, and list life-motion under accepted.
  life-lubrication: Ask the maker, and list life-lubrication under accepted.
  life-too-low: Ask the maker, and list life-too-low under accepted.
  life-too-low-in-case: Ask the maker, and list life-too-low-in-case under accepted.
  life-too-slow: Ask the maker, and list life-too-slow under accepted.
  life-too-slow-in-case: Ask the maker, and list life-too-slow-in-case under accepted.
  life-too-high: Stay within that, or ask the maker and list life-too-high under accepted.
  life-too-high-in-case: Stay within that, or ask the maker and list life-too-high-in-case under accepted.

remedy: {follows: "with it, the {name} goes from {old} to {new}"}
dossier:
  verdict:
    pass_as_rated: "All rated criteria are met. Parts with a criterion that is not rated: {count} of {total}."

verdict:
  met_as_rated: "All rated criteria are met; the governing one is {criterion}, at {value} against a limit of {limit}."
  life_range: &beyond "The required life is not shown, because the duty is beyond the maker's life model: {value} against a bound of {limit}."
  flange_life_range: *beyond

topic: {life: Rating life}
basis:
  life: The life is a guide value in operating hours, pauses included. The model is the maker's own, and holds for this product alone.
  life_cases: Load cases combine as 1/$L_R$ = Σ($q$/$L$); a case at rest uses up no life.
  life_required: The utilisation is the required life over the rating life before rounding. A duty that is too severe for the model fails.
  life_equivalent: A pulsating load is taken to vary linearly over the swing, and a combined load is made an equivalent radial one (INA, catalogue 238, pp. 17–19).
  assumed_varying: The load is spread evenly, the parts are aligned, and the mating surface is as the material's maker specifies.
  no_tilting: Tilting.
  life_model:
    schaeffler-e40: Schaeffler's model for its layer E40, in the edition TPI 211. The factors were measured from its charts to about ±0.015, and are interpolated linearly.
    schaeffler-e50: Schaeffler's model for its layer E50 on a steel shaft, in the edition TPI 211. The factors were measured from its charts to about ±0.015, and are interpolated linearly.
    skf-ptfe: SKF's model for its PTFE composite on a steel shaft, in the edition of 2012 (PUB BU/P2 11004 EN). The factors were measured from its charts to about ±0.01, and are interpolated linearly.
    skf-pom: SKF's model for its POM composite on a steel shaft, greased at assembly, in the edition of 2012 (PUB BU/P2 11004 EN). The factors were measured from its charts to about ±0.01, and are interpolated linearly.
    ina-elgoglide: "INA's model for ELGOGLIDE, in the edition of catalogue 238; Schaeffler's later HG 1 has another. It is for radial spherical bearings of 17 to 300 mm bore other than GE..DW, and for bushes on a shaft of 55 HRC or more that does not tilt. A symbol with * is a bare number of the maker's unit."
    ina-ptfe-composite: "INA's model for radial spherical bearings with PTFE composite, of 6 to 30 mm bore, in the edition of catalogue 238; Schaeffler's later HG 1 has another. A symbol with * is a bare number of the maker's unit."
    ina-ptfe-film: "INA's model for radial spherical bearings with PTFE-bronze film, of 5 to 30 mm bore, in the edition of catalogue 238; Schaeffler's later HG 1 has another. A symbol with * is a bare number of the maker's unit."
    ina-steel-steel: "INA's model for greased steel/steel radial spherical bearings of 6 to 300 mm bore, in the edition of catalogue 238; Schaeffler's later HG 1 has another. A symbol with * is a bare number of the maker's unit."
    ina-steel-bronze: "INA's model for greased steel/bronze radial spherical bearings of 5 to 30 mm bore, in the edition of catalogue 238; Schaeffler's later HG 1 has another. A symbol with * is a bare number of the maker's unit."

reference:
  counted: "Definition: the count over its mean rate, with the pauses"
  life_model:
    schaeffler-e40: &schaeffler Schaeffler, Metal/polymer composite plain bearings, TPI 211, Russian edition, 2012, pp. 9–16 (copy on GitHub)
    schaeffler-e50: *schaeffler
    skf-ptfe: &skf SKF, Composite plain bearings, PUB BU/P2 11004 EN, 2012, pp. 10–14 (copy on GitHub)
    skf-pom: *skf
    ina-elgoglide: &dry INA, Spherical plain bearings, plain bushes, rod ends, catalogue 238, pp. 63–73 (copy on GitHub)
    ina-ptfe-composite: *dry
    ina-ptfe-film: *dry
    ina-steel-steel: &greased INA, Spherical plain bearings, plain bushes, rod ends, catalogue 238, pp. 97–103 (copy on GitHub)
    ina-steel-bronze: *greased
  design_load_min: &load INA, Spherical plain bearings, plain bushes, rod ends, catalogue 238, pp. 17–19 (copy on GitHub)
  mean_load: *load
  axial_load_allow: *load
  axial_ratio: *load
  axial_factor: *load
  equivalent_load: *load
  peak_axial_ratio: *load
  peak_axial_factor: *load
  peak_equivalent_load: *load
  peak_p: *load
