# Load histories, in English.
input:
  history: Load history

result:
  p_time: Time of the greatest pressure
  v_time: Time of the greatest sliding velocity
  pv_time: Time of the greatest p·v value
  flange_p_time: Time of the greatest pressure on the flange
  flange_pv_time: Time of the greatest p·v value on the flange
  v_mean: Mean sliding velocity of the history
  pv_mean: Mean p·v value of the history
  flange_pv_mean: Mean p·v value of the history, flange
  friction_power_hottest: Friction power that sets the heat
  sliding_distance: Sliding distance in the history
  moves: Moves between reversals

reference:
  history_mean: reportgen's own rule, as stated in the notes or the calculation basis
  history_classes: Summed over the history's classes of like duty, each by its share of the time

basis:
  recorded_velocity: >-
    A history gives the velocity of each sample, and not a mean. From an angle or a position, it is the higher of the
    velocities to the sample before and to the one after.

history:
  title: Load history
  case_title: "Load history: {name}"
  summary: "{count} samples, from {first} s to {last} s: $t_H$ = {duration} s."
  cut: The author has left out whatever lies outside this span.
  columns: Columns for {columns}.
  moves: "Moves between reversals: {count}. The longest swing or stroke is {longest}."
  file: "From {file}, SHA-256 {sha256}. The samples that were used are embedded as {embedded}."
  peak_of: peak, from {columns} in {file}
  time: Time
  instant: Instant, and what it decides
  mark:
    m: Mean; a load is averaged over the path
    h: Mean of the stretch with the most friction
  plot_description: Load and sliding velocity over time, with the instants that decide.
  plot_caption: Loads and velocity are drawn without their sign, and loads without a service factor. No peak is left out.
  cloud_caption: Small dots are the history's samples, and letters its instants.
  classes: Classes of like duty
  classes_caption: Each is rated like a load case with the share q. In a swing or a stroke, v is the mean of that move.
  column:
    time: time
    load: load
    pair_load: load on the pair
    axial_load: axial load
    angle: angle
    speed: speed
    position: position
    velocity: sliding velocity
    travel_speed: travel speed
    temperature: temperature

note:
  history-rated: >-
    Every sample of the history is rated, and it is taken to repeat throughout the service. The inputs show its peaks,
    which need not come together. Headroom and remedies scale a whole load or speed column with its peak.
  history-unwrapped: The angle in {subject} starts again after each full turn, and was counted on through those jumps.
  history-noise: >-
    The greatest velocity in {subject}, at {time}, comes from two neighbouring positions, and noise may have raised it.
    Over five intervals it is at most {v}. Nothing was smoothed; if it is noise, give a filtered position or a measured speed.
  history-heat: >-
    The running temperature is that of the history's move, or else second, with the most friction, as if it lasted.
    The mean friction of the whole history would give {mean}.
  history-cycles: A cycle of the history is two moves, each at least half as long as the longest.
  history-load-varies: >-
    The load in {subject} varies, but is rated as steady, while the maker rates a varying load more severely.
  history-unit-unknown: "The history's file gives a unit that is not known, and the author's was taken for it: {subject}."

clear:
  history-unit-unknown: Write a known unit in the file, or list history-unit-unknown under accepted.
  history-load-varies: State load_direction.
