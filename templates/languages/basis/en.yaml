# The calculation basis, in English.
topic:
  method: Method
  pressure: Pressure
  velocity: Velocity
  rating: Rating
  wear: Wear
  friction: Friction
  screw: Screw
  assumed: Assumed
  not_covered: Not covered
  references: References

basis:
  method: The p·v method for dry or mixed friction. Pressure $p$, sliding velocity $v$ and their product, a measure of heating and wear, are each rated against the material's own limit.
  cases: Every load case is rated on its own.
  rated_pressure: $p$ = $K$·$F$/$C$, from the catalogue's load rating $C$ and its specific load factor $K$.
  given_pressure: The pressure is taken as given in the spec.
  service_factor: The service factor $f_s$ multiplies the loads.
  rotating: In rotation, $v$ = π·$d$·$n$ at the sliding diameter.
  oscillating: In oscillation, $v$ = π·$d$·$φ$·$f$/180°, with the swing $φ$ from end to end and $f$ in full out-and-back cycles. This is a mean; a sinusoidal motion peaks at π/2 times it.
  reciprocating: In reciprocation, $v$ = 2·$s$·$f$, with $f$ in full out-and-back cycles. This is a mean; a sinusoidal motion peaks at π/2 times it.
  static: At rest $v$ and p·v are not rated, and the pressure is held against the static limit where the material has one.
  helix: The flanks slide along the helix, so $v$ is the helix length per turn times the screw speed.
  sphere: The sliding diameter is that of the sphere.
  velocity_outer: The ring's velocity is taken at its outer diameter (Schaeffler's convention; SKF takes the mean).
  velocity_mean: The ring's velocity is taken at its mean diameter (SKF's convention; Schaeffler takes the outer).
  given_velocity: The sliding velocity is taken as given in the spec.
  rating: Utilisation is value over limit. It passes up to and including {threshold}, is marginal up to and including 100 %, and fails above. The worst rating is the overall rating.
  pv_band: For p·v, a pass ends at {pv}.
  safety_factor: That is the recommended safety factor of 2; no other margin is stacked on it.
  temperature: Temperature passes or fails against the material's range.
  derating: Derating curves are interpolated linearly.
  wear: Wear depth is $K_w$·$p$·$v$·$t$ over the sliding time $t$, summed over load cases by their shares. Life is the operating time until the allowable wear is reached.
  friction: Friction power is $μ$·$F$·$v$, with the highest coefficient of friction. Torque acts at the sliding diameter.
  drive: Torque and efficiency use the highest friction, and self-locking the lowest. Collar and bearing friction come on top.
  shaft: Critical speed and buckling are calculated on the root diameter, with the end factors $C_n$ and $C_k$. The limits are 80 % of the critical speed and half the buckling load. The whole load is taken as compression.
  assumed: The load is steady and spread evenly, the parts are aligned, and the mating surface is as the material's maker specifies.
  room_temperature: The part runs at room temperature.
  not_covered: Hydrodynamic running, running-in and edge loading.
  no_clearance: Clearance and fits are not rated.
  no_heat: The temperature rise from friction is not calculated.
  no_wear: Wear is not rated.
  no_shaft: Critical speed and buckling are not rated.
