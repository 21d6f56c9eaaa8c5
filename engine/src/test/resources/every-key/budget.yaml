sextant: 1
title: Every part of a budget
mission:
  epoch: 2027-03-21T08:00:00 UTC
  end: 30 min
  step: 30 min
  trajectory: {type: circular-orbit, altitude: 100 km, inclination: 70 deg}
  target: {type: elements, semi-major-axis: 1900 km, eccentricity: 0.01, inclination: 70 deg, true-anomaly: 3 deg}
  burns:
    - {name: push, at: 5 min, delta-v: [1 m/s, 2 m/s, 3 m/s]}
    - {name: trim, at: 20 min, data-cut-off: 6 min, aim: {type: position, at: end}}
suite:
  sensors: [{name: radar, type: rendezvous-radar, interval: 5 min, range-noise: 9 m, range-noise-grows-from: 9 km, angle-noise: 1 mrad, angle-noise-grows-from: 9 km, with: both, range-rate-noise: 1 cm/s, range-rate-noise-grows-from: 1 m/s}]
budget:
  initial:
    relation: error-independent-of-dispersion
    knowledge: {position: [30 m, 40 m, 50 m], velocity: [3 cm/s, 4 cm/s, 5 cm/s], correlations: [{of: x, with: vy, coefficient: 0.3}]}
    dispersion: {position: [1 km, 2 km, 3 km], velocity: [1 m/s, 2 m/s, 3 m/s], correlations: [{of: x, with: vy, coefficient: 0.3}]}
  disturbances:
    - {name: white, type: white-noise, density: 1e-6 m^2/s^3, during: 1 min to 9 min, repeats-every: 12 min}
    - {name: held, type: held-noise, sigma: 1e-4 m/s^2, held-for: 3 min, during: 1 min to 9 min, repeats-every: 12 min}
    - {name: vent, type: acceleration, sigma: 1e-4 m/s^2, during: 1 min to 9 min, repeats-every: 12 min}
    - {name: kaula, type: unmodelled-gravity, time-constant: 100 s, during: 1 min to 9 min, repeats-every: 12 min}
    - name: truncated
      type: truncated-gravity
      during: 1 min to 9 min
      repeats-every: 12 min
      table:
        - {altitude: 50 km, vertical: 9 mGal, vertical-distance: 20 km, horizontal: 6 mGal, along-distance: 16 km, across-distance: 30 km}
        - {altitude: 150 km, vertical: 4 mGal, vertical-distance: 24 km, horizontal: 3 mGal, along-distance: 18 km, across-distance: 35 km}
  engines:
    - {name: main, noise: 1 cm/s, bias: 1 cm/s, fixed-magnitude: 1 cm/s, fixed-pointing: 1 cm/s, scale-factor: 1 %, pointing: 9 mrad, accelerometer-bias: 1 mm/s^2, acceleration: 0.1 m/s^2}
    - {name: spare, noise: 1 m/s}
metrics:
  - {id: error, of: navigation-error, quantity: position-rss, at: trim, unit: m, side: after, craft: vehicle}
  - {id: miss, of: dispersion, quantity: position-normal, at: end, unit: m}
  - {id: mean, of: navigation-error, quantity: position-radial, mean-over: last 12 min, unit: m, sampled: in-time}
  - {id: peak, of: navigation-error, quantity: velocity-rss, max-over: first 4 min}
  - {id: burn, of: delta-v, burn: trim, size-of: executed}
