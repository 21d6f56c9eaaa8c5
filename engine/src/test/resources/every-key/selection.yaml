sextant: 1
title: A suite selection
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
requirements: [{metric: error, at-most: 9 km}]
selection:
  each-failing-at: 15 min
  candidates:
    - name: second
      grades: [{name: spare, type: star-horizon, interval: 7 min, noise: 0.01 mrad, lighting: ignored, mass: 2 kg, power: 1 W, cost: 5}]
