sextant: 1
title: Two sources that each overfill a tilted limit
mission:
  epoch: 2027-03-14T00:00:00 UTC
  trajectory: {type: circular-orbit, altitude: 2000 km, inclination: 30 deg}
  end: 400 s
  step: 400 s
suite: {sensors: []}
budget:
  initial: {knowledge: {position: [100 m, 0 m, 0 m], velocity: [0 m/s, 0.25 m/s, 0 m/s]}}
metrics:
  - {id: t, of: dispersion, quantity: position-transverse, at: end}
  - {id: r, of: dispersion, quantity: position-radial, at: end}
allocation:
  sources: [{source: budget, least: 0.01, most: 30}]
  ellipses: [{name: box, x: t, x-at-most: 0.15 km, y: r, y-at-most: 0.12 km, correlation: -0.8}]
