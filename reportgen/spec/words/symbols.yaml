# Formula symbols. Case counts, and a symbol holds only with a unit of its key's kind. An underscore may be left out.
inputs.diameter:
  sleeve flanged_bush spherical: [d, d1, Di, di, ds, dw, dW, dj, Ød]
inputs.inner_diameter:
  thrust_washer: [d, d1, Di, di, Ød]
inputs.outer_diameter:
  sleeve flanged_bush spherical thrust_washer: [D, d2, Do, do, Da, da]
inputs.length:
  sleeve flanged_bush: [L, l, B, b, b1, Lb, LB]
  slide_plate: [L, l]
inputs.width:
  slide_plate: [W, w, B, b]
  spherical: [B]
inputs.temperature: [T, ϑ]
inputs.thickness:
  thrust_washer slide_plate: [t, s, T, H, h]
  thrust_washer: [L, l, B, b, b1]
inputs.wall_thickness:
  sleeve: [s, t, s3]
inputs.flange_diameter:
  flanged_bush: [Df, Dfl, DFL, d3]
inputs.flange_thickness:
  flanged_bush: [sf, sfl, SFL, b2]
inputs.sphere_diameter:
  spherical: [dk, dK]
inputs.load_rating:
  sleeve spherical: [C, Cr]
inputs.static_load_rating: [C0, C0r]
inputs.specific_load:
  sleeve spherical: [K]
inputs.pitch_diameter:
  lead_screw: [d2]
inputs.root_diameter:
  lead_screw: [d3]
inputs.lead:
  lead_screw: [Ph]
inputs.nut_length:
  lead_screw: [lN]
inputs.load:
  any: [F, W, P]
  sleeve flanged_bush spherical: [Fr, FR, Frad, Wr]
  thrust_washer lead_screw: [Fa, FA, Fax, Wa]
  slide_plate: [Fn, FN]
inputs.axial_load:
  sleeve flanged_bush spherical slide_plate: [Fa, FA, Fax]
inputs.pressure: [p, P]
inputs.speed: [n, N, ω]
inputs.velocity:
  sleeve flanged_bush spherical thrust_washer slide_plate: [v, V, U, vg, vG]
inputs.frequency: [f, fosc, nosc, Nosc, Nosz, nosz]
