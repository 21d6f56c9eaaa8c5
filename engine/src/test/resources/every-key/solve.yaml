sextant: 1
title: Solving for a value
mission:
  epoch: 2027-03-21T08:00:00 UTC
  end: 30 min
  step: 30 min
  trajectory: {type: circular-orbit, altitude: 100 km, inclination: 70 deg}
suite:
  sensors: [{name: camera, type: star-horizon, interval: 10 min, noise: 0.01 mrad, camera-bias: 0.01 mrad, lighting: ignored, mass: 1 kg, power: 9 W, cost: 1}]
budget:
  initial: {knowledge: {position: [30 m, 40 m, 50 m], velocity: [3 cm/s, 4 cm/s, 5 cm/s]}}
metrics:
  - {id: error, of: navigation-error, quantity: position-rss, at: end, unit: m}
  - {id: radial, of: dispersion, quantity: position-radial, at: end, unit: m}
requirements: [{metric: error, at-most: 150 m}, {metric: radial, at-most: 9 km}]
findings: [{id: loosest, solve-for: suite.sensors.camera.noise, between: [0.001 mrad, 0.1 mrad]}]
