sextant: 1
title: A little of everything
question: How noisy may the camera be?
mission:
  epoch: 2027-03-14T00:00:00 UTC
  trajectory: {type: circular-orbit, altitude: 500 km}
  end: 20 min
  burns: [{name: trim, at: 10 min, frame: RTN, delta-v: [0 m/s, 3 m/s, 0 m/s]}]
suite: suite.yaml
budget: budget.yaml
factors:
  - {name: interval, sets: suite.sensors.camera.interval, levels: [2 min, 5 min]}
metrics:
  - {id: error, title: Final error, of: navigation-error, quantity: position-rss, at: end, unit: m}
requirements:
  - {metric: error, at-most: 750 m}
findings:
  - {id: worst-noise, solve-for: suite.sensors.camera.noise, between: [1 arcsec, 500 arcsec], spacing: logarithmic}
breakdown: {cases: all, over-time: [2 min]}
monte-carlo: {cases: [2 min], samples: 50}
allocation: {margin: 10 %}
sensitivity: [{of: error}]
