sextant: 1
title: A listed force and its error
mission:
  epoch: 2027-03-21T08:00:00 UTC
  trajectory: {type: circular-orbit, altitude: 300 km}
  target: {type: circular-orbit, altitude: 340 km}
  end: 30 min
  step: 30 min
  forces:
    - {name: vent, type: steady-acceleration, acceleration: [1e-4 m/s^2, 2e-4 m/s^2, 0 m/s^2], acts-on: both}
    - {name: leak, type: steady-acceleration, acceleration: [0 m/s^2, 0 m/s^2, 5e-5 m/s^2]}
  burns: [{name: trim, at: 16 min, aim: {type: target, at: end}}]
suite: {sensors: []}
budget:
  initial: {knowledge: {position: [30 m, 40 m, 50 m], velocity: [3 cm/s, 4 cm/s, 5 cm/s]}}
  disturbances:
    - {name: flow, type: force-error, force: vent, sigma: 20 %, during: first 20 min}
metrics:
  - {id: error, of: navigation-error, quantity: position-rss, at: end, unit: m}
  - {id: believed, of: onboard-error, quantity: position-rss, at: end, unit: m}
