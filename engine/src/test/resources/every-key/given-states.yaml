sextant: 1
title: Given states
mission:
  epoch: 2027-03-21T08:00:00 UTC
  end: 30 min
  step: 30 min
  trajectory:
    type: ephemeris
    states:
      - {name: first, at: 0 s, position: [40000 km, 10 km, 10 km], velocity: [10 m/s, 350 m/s, 10 m/s], delta-v: [1 m/s, 1 m/s, 1 m/s]}
      - {name: last, at: 20 min, position: [40010 km, 433 km, 23 km], velocity: [7 m/s, 351 m/s, 11 m/s]}
suite: {sensors: []}
budget:
  initial: {knowledge: {position: [30 m, 40 m, 50 m], velocity: [3 cm/s, 4 cm/s, 5 cm/s]}}
  engines: [{name: main, scale-factor: 1 %}]
metrics:
  - {id: error, of: navigation-error, quantity: position-rss, at: end, unit: m}
  - {id: radial, of: dispersion, quantity: position-radial, at: end, unit: m}
