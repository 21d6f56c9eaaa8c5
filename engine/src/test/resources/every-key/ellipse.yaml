sextant: 1
title: Events of a closed orbit
mission:
  epoch: 2027-03-21T08:00:00 UTC
  trajectory: {type: elements, semi-major-axis: 2000 km, eccentricity: 0.05, true-anomaly: -10 deg}
  end: 4 h
  step: 4 h
  events:
    - {name: low, type: periapsis}
    - {name: high, type: apoapsis}
    - {name: middle, type: altitude, altitude: 250 km, direction: ascending}
suite: {sensors: []}
budget:
  initial: {knowledge: {position: [30 m, 40 m, 50 m], velocity: [3 cm/s, 4 cm/s, 5 cm/s]}}
metrics:
  - {id: low, of: dispersion, quantity: position-rss, at: low}
  - {id: high, of: dispersion, quantity: position-rss, at: high}
  - {id: middle, of: dispersion, quantity: position-rss, at: middle}
