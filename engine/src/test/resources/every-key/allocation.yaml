sextant: 1
title: An allocation
mission:
  epoch: 2027-03-21T08:00:00 UTC
  end: 10 min
  step: 30 min
  trajectory: {type: circular-orbit, altitude: 100 km, inclination: 70 deg}
suite:
  sensors: [{name: camera, type: star-horizon, interval: 10 min, noise: 0.01 mrad, lighting: ignored, mass: 1 kg, power: 9 W, cost: 1}]
budget:
  initial: {knowledge: {position: [30 m, 40 m, 50 m], velocity: [3 cm/s, 4 cm/s, 5 cm/s]}}
metrics:
  - {id: error, of: navigation-error, quantity: position-rss, at: end, unit: m}
  - {id: radial, of: dispersion, quantity: position-radial, at: end, unit: m}
  - {id: along, of: dispersion, quantity: position-transverse, at: end, unit: m}
  - {id: across, of: dispersion, quantity: position-normal, at: end, unit: m}
requirements: [{metric: error, at-most: 200 m}]
allocation:
  limits: survivability
  survivability-factor: 1.1
  sources: [{source: suite.camera.noise, least: 0.5, most: 2}, {source: budget.initial.knowledge.velocity, fixed: 1}]
  ellipses: [{name: corridor, x: radial, x-at-most: 300 m, y: along, y-at-most: 300 m}]
