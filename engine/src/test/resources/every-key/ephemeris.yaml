sextant: 1
title: A high lunar orbit, tracked from the ground
mission:
  epoch: 2027-03-21T08:00:00 UTC
  end: 30 min
  step: 30 min
  trajectory: {type: circular-orbit, altitude: 20000 km, inclination: 80 deg}
  burns: [{name: trim, at: 16 min}]
suite:
  sensors:
    - name: ground
      type: ground-network
      interval: 5 min
      range-noise: 2 m
      stations: [{name: a, latitude: 1 deg, longitude: 0 deg}, {name: b, latitude: 1 deg, longitude: 120 deg}, {name: c, latitude: 1 deg, longitude: -120 deg}]
budget:
  initial: {knowledge: {position: [30 m, 40 m, 50 m], velocity: [3 cm/s, 4 cm/s, 5 cm/s]}}
  moon-ephemeris: 20 m
metrics:
  - {id: error, of: navigation-error, quantity: position-rss, at: end, unit: m}
