sextant: 1
title: The largest error over a span, in a linear problem
mission:
  epoch: 2027-03-14T00:00:00 UTC
  gravity: {third-bodies: "no", lunar-harmonics: none}
  trajectory: {type: circular-orbit, altitude: 15 km}
  end: 300 s
suite:
  sensors:
    - {name: v, type: velocimeter, interval: 1 s, noise: 1 mm/s, works-below: 3000 m/s}
budget:
  initial: {knowledge: {position: [1 m, 1 m, 1 m], velocity: [1 mm/s, 1 mm/s, 1 mm/s]}}
  disturbances: [{name: d, type: white-noise, density: 1e-6 m^2/s^3}]
metrics:
  - {id: maxr, of: navigation-error, quantity: velocity-radial, max-over: last 200 s}
  - {id: maxt, of: navigation-error, quantity: velocity-transverse, max-over: last 200 s}
  - {id: maxn, of: navigation-error, quantity: velocity-normal, max-over: last 200 s}
  - {id: maxl, of: navigation-error, quantity: velocity-largest-axis, max-over: last 200 s}
  - {id: maxh, of: navigation-error, quantity: velocity-horizontal, max-over: last 200 s}
  - {id: mean, of: navigation-error, quantity: velocity-radial, mean-over: last 200 s}
monte-carlo: {cases: [baseline], samples: 100}
