sextant: 1
title: Half an hour behind a target, for every sensor of an orbit
mission:
  epoch: 2027-03-21T08:00:00 UTC
  gravity: {third-bodies: "yes"}
  trajectory: {type: circular-orbit, altitude: 300 km, inclination: 70 deg, argument-of-latitude: -20 deg}
  target: {type: circular-orbit, altitude: 340 km, inclination: 71 deg, argument-of-latitude: -17 deg}
  end: 30 min
  step: 30 min
  passes: [{name: pass, type: window, from: 2 min, length: 22 min}]
  burns: [{name: trim, at: 16 min, aim: {type: target, at: end}}]
suite: {sensors: []}
budget:
  initial: {knowledge: {position: [30 m, 40 m, 50 m], velocity: [3 cm/s, 4 cm/s, 5 cm/s]}}
  target: {position: [20 m, 30 m, 20 m], velocity: [2 cm/s, 2 cm/s, 3 cm/s], correlations: [{of: x, with: vy, coefficient: 0.3}]}
metrics:
  - {id: error, of: navigation-error, quantity: position-rss, at: end, unit: m}
  - {id: radial, of: dispersion, quantity: position-radial, at: end, unit: m}
