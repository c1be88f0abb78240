# Clearance, running temperature, catalogue nuts and stock parts, in English.
input:
  designation: Part number
  shaft_fit: Tolerance class of the shaft
  housing_fit: Tolerance class of the housing
  bore_fit: Bore after pressing in
  wall_series: Wall series of the wrapped bush
  ambient_temperature: Ambient temperature
  cooling_area: Cooling area
  heat_transfer: Heat transfer coefficient
  torque: Drive torque

result:
  clearance_min: Least clearance
  clearance_max: Greatest clearance
  clearance_min_cold: Least clearance, cold
  clearance_max_warm: Greatest clearance, warm
  clearance_loss: Clearance lost to warmth
  temperature_rise: Temperature rise, estimated
  running_temperature: Running temperature, estimated
  best_efficiency: Efficiency at the lowest friction
  thrust: Greatest thrust
  safety_factor: Safety factor on the rated thrust

check:
  clearance: Clearance

verdict:
  clearance: "Governing criterion: {criterion}. At its least it is {value}, and it must be above zero."

note:
  can-bind: The fit can bind, because the largest shaft is not smaller than the smallest bore.
  looser-shaft: With a shaft of class {fit} the clearance passes.
  rigid-housing: The clearance holds for a rigid housing of steel or cast iron. A light-alloy or thin-walled housing needs its own figures.
  usual-wall: "No outer diameter is given, so the wall is the usual one for this bore: the housing is {outside}."
  loose-bush: The housing can be as large as the bush, so the press fit is not assured.
  given-bore: The class of the bore after pressing in is taken as given. It holds only in the housing for which the maker states it.
  other-housing: The housing is not H7, for which makers state a bore after pressing in. The clearance takes no account of that.
  tighter-bore: The wrapped bush takes a bore that may be {by} smaller than the class given. The clearance holds only if the bore is finished to that class.
  cold-clearance: The clearance is that at room temperature. It holds warm only if the maker's bore class allows for that.
  heat-estimate: The running temperature is an estimate. It takes the highest friction and continuous running, and lets no heat leave through the shaft or the frame.
  still-air: No heat transfer coefficient is given, so that of still air is taken, {transfer}.
  heat-beyond-source: The heat balance was published for a bush in steady rotation, and is carried over to this part and motion.
  catalogue-nut: The pressure follows from the nut's rated thrust, with no correction factor. That gives about a third of the pressure of the correction-factor method, so the limits must come from the same catalogue.
  nut-limits: The nut is rated by its catalogue thrust, but against limits that were not made for that method.
  nut-safety: The safety factor on the rated thrust is {factor}. THK asks for 2 to 3 in ordinary running, and 4 with shock.
  greatest-thrust: The load is the greatest thrust that the torque can give, at the lowest friction and with no collar friction.
  thrust-unknown: The friction with this lubrication is not known. A lower one would give more thrust than is rated.
  stock-part: "Next stock part that passes: {designation} ({size})."
  stock-size: "Next stock size that passes: {size}. Ask whether it is made in this material."
  no-stock: No stock size of about this bore passes.

chart:
  zones_caption: Tolerance zones at room temperature
  zones_description: The tolerance zones of the bore and the shaft, with the least and the greatest clearance between them.
  zone_wrapped: Bore, in {fit} housing
  zone_bore: Bore {fit}
  zone_shaft: Shaft {fit}
  zone_scale_si: Deviations from {size}, in µm
  zone_scale_us: Deviations from {size}, in thousandths of an inch

topic:
  clearance: Clearance
  heat: Heat

basis:
  clearance: Clearances are on the diameter, between the limits of the ISO 286 classes. $EI$ and $ES$ are the lower and upper deviation of a hole, $ei$ and $es$ those of the shaft. A fit passes if its least clearance is above zero.
  wrapped_bush: The bore of a wrapped bush is the housing (H) less twice the wall (s).
  warm_clearance: Above $T_0$, the lining grows into the clearance.
  heat: The friction power leaves through the cooling area $A_c$ with the coefficient $h$. The housing's skin is halfway between bearing and air, hence the factor 2. The running temperature enters the derating, the life and the temperature criterion; the lowest temperature is held against the ambient.
  catalogue_nut: $p$ = $K$·$F$/$F_rated$, where $K$ is the pressure that the catalogue pairs with its rated thrust.
  thrust: The thrust of the torque leaves out the flank angle, which errs towards more thrust.

reference:
  wrapped_bush: Schaeffler, Metal/polymer composite plain bearings, TPI 211, Russian edition, 2012, pp. 21–28 (copy on GitHub)
  given_bore: igus, Tolerances of iglidur plain bearings (web page)
  warm_clearance: SKF, Composite plain bearings, PUB BU/P2 11004 EN, 2012, pp. 15–18 (copy on GitHub)
  temperature_rise: &shigley Budynas and Nisbett, Shigley's Mechanical Engineering Design, McGraw-Hill, 10th and 11th ed., section 12-15 (at second hand)
  running_temperature: *shigley
  catalogue_nut: &thk THK, General Catalog, English edition, pp. A-833 to A-849 (copy on GitHub)
  best_efficiency: *thk
  thrust: *thk
  safety_factor: *thk
