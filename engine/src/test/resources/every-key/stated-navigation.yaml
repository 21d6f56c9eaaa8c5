sextant: 1
title: Shares of a dispersion, a region, and planned burns
mission:
  epoch: 2027-03-21T08:00:00 UTC
  end: 30 min
  step: 30 min
  trajectory: {type: elements, semi-major-axis: 2000 km, eccentricity: 0.05, inclination: 20 deg}
  target: {type: state, position: [1950 km, 150 km, 50 km], velocity: [-120 m/s, 1490 m/s, 540 m/s]}
  burns:
    - {name: raise, at: 2 min, plan: {type: opposite-altitude, altitude: 300 km}}
    - {name: round, at: 4 min, plan: {type: circularise}}
    - {name: meet, at: 9 min, plan: {type: intercept, at: end}, aim: {type: target, at: end}}
suite: {sensors: []}
budget:
  initial:
    relation: error-independent-of-estimate
    knowledge: {position-share: 10 %, velocity-share: 10 %}
    dispersion: {position: [1 km, 2 km, 3 km], velocity: [1 m/s, 2 m/s, 3 m/s]}
  stated-navigation: [{name: region, during: 8 min to 20 min, position: 100 m, velocity: 0.1 m/s}]
metrics:
  - {id: error, of: navigation-error, quantity: position-rss, at: end, unit: m}
  - {id: radial, of: dispersion, quantity: position-radial, at: end, unit: m}
  - {id: total, of: delta-v, quantity: total}
  - {id: early, of: navigation-error, quantity: position-rss, at: 5 min, unit: m}
